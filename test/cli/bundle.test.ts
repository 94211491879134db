import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BUNDLE } from "../support/bundle.ts";
import { runCli } from "../support/cli.ts";
import { PROJECT, TYPO } from "../support/samples.ts";
import { temporaryTree } from "../support/trees.ts";

test("the bundle is a few files with stable names", () => {
  expect(readdirSync(BUNDLE).sort().join(" ")).toBe(
    "action.js analysis-worker.js app.js cli.js engine.js extras.js github.js globs.js intake-thread.js licenses.txt " +
      "main.js package.json reader-thread.js reader.js rolldown-runtime.js settings.js tables.txt workflow.yml",
  );
});

function scanner() {
  const [tree, home] = [temporaryTree({ ...PROJECT, "a.c": TYPO }), temporaryTree()];
  const scan = (env = {}) => runCli(tree, ["."], { XDG_CACHE_HOME: home, NODE_DISABLE_COMPILE_CACHE: "", ...env });
  return { scan, home, folder: join(home, "ifdefender") };
}

test("a scan compiles only the engine, and its bytecode changes no result", () => {
  const { scan, folder } = scanner();
  const first = scan();
  expect(first).toMatchObject({ status: 1, stderr: "" });
  expect(readdirSync(folder).sort()).toEqual(
    ["engine", "main", "reader", "rolldown-runtime"].map((part) => `${part}.bytecode`),
  );
  expect(scan()).toEqual(first);
});

test("bytecode is kept while it is valid, and replaced if it is cut short or anyone could have written it", () => {
  const { scan, folder } = scanner();
  const first = scan();
  const path = join(folder, "engine.bytecode");
  // No run outranks this one, so only a refusal replaces the file.
  const kept = Buffer.from(readFileSync(path, "latin1").replace(/\d\n/, "9\n"), "latin1");
  function survives(content, mode) {
    chmodSync(path, 0o600);
    writeFileSync(path, content);
    chmodSync(path, mode);
    expect(scan()).toEqual(first);
    return readFileSync(path).equals(content);
  }
  expect([survives(kept, 0o400), survives(kept.subarray(0, 5000), 0o400), survives(kept, 0o644)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(statSync(path).mode & 0o222).toBe(0);
});

test("the cache can be turned off, and one that cannot be written is no failure", () => {
  const { scan, home, folder } = scanner();
  const uncached = scan({ NODE_DISABLE_COMPILE_CACHE: "1" });
  expect(readdirSync(home)).toEqual([]);
  writeFileSync(folder, "");
  expect(scan()).toEqual(uncached);
});
