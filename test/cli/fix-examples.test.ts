import { expect, test } from "vitest";
import { fix } from "../../src/cli/fix.ts";
import { RULES } from "../../src/settings/rule-list.ts";
import { scanTree } from "../../src/scan/scan.ts";
import { openTree } from "../../src/source/tree.ts";
import { temporaryTree } from "../support/trees.ts";

const crlf = (text) => text.replaceAll("\n", "\r\n");
const utf16 = (text) => Buffer.from(`\ufeff${crlf(text)}`, "utf16le");

async function fixed(files, save) {
  const directory = temporaryTree(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)])));
  const tree = await openTree(directory);
  const run = () => fix({ tree, revision: undefined, analyse: scanTree }, { directory }, false);
  return { first: await run(), second: await run() };
}

test.each(RULES.filter(({ fixable }) => fixable).map(({ id, example }) => [id, example]))(
  "--fix cures the example of %s, in any encoding, and only once",
  async (id, { wrong }) => {
    const { first, second } = await fixed(wrong, String);
    const before = first.unfixed.findings;
    expect(before).toContainEqual(expect.objectContaining({ rule: id, fix: expect.anything() }));
    const isGuess = !before.some((finding) => finding.fix?.confident);
    expect(second.unfixed.findings).toEqual(isGuess ? before : []);
    expect(second.files).toEqual([]);

    const inUtf16 = (await fixed(wrong, utf16)).first.files;
    expect(inUtf16.map(({ after }) => after)).toEqual(first.files.map(({ after }) => utf16(String(after))));
  },
);
