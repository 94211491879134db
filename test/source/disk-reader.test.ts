import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { readFromDisk } from "../../src/source/disk-reader.ts";

const root = mkdtempSync(join(tmpdir(), "ifdefender-test-"));
afterAll(() => rmSync(root, { recursive: true }));

function read(paths) {
  const contents = [];
  readFromDisk(root, paths, (_path, content) => contents.push(content.reason ?? content.toString()));
  return contents;
}

it("reads each file whole, on either side of its buffer's size and after a larger one", () => {
  const sizes = [3 * 2 ** 20, 2 ** 20 + 1, 2 ** 20, 2 ** 20 - 1, 1, 0];
  const texts = sizes.map((size, at) => String(at).repeat(size));
  texts.forEach((text, at) => writeFileSync(join(root, `${at}.h`), text));
  const contents = read(texts.map((_, at) => `${at}.h`));
  expect(contents.map((content, at) => content === texts[at])).toEqual(sizes.map(() => true));
});

it("says that a folder or a pipe is no file, and does not wait for a writer", () => {
  mkdirSync(join(root, "folder.h"));
  execFileSync("mkfifo", [join(root, "pipe.h")]);
  expect(read(["folder.h", "pipe.h"])).toEqual(["it is not a regular file", "it is not a regular file"]);
});
