import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { diffTrees } from "../../src/diff/diff.ts";
import { scanTree } from "../../src/scan/scan.ts";
import { runCli } from "../support/cli.ts";
import { CONFIG, places, PROJECT, RIGHT, TYPO } from "../support/samples.ts";
import { commit, git, temporaryRepository, temporaryTree } from "../support/trees.ts";

const CLEAN =
  '#include "config.h"\n// note\n#if defined(__linux__) && \\\n    defined(OAK_USE_THRAEDS)\nint a;\n#endif\n';
const AT = { rule: "misspelled-macro", line: 4, column: 13, endLine: 4, endColumn: 28, suggestion: "OAK_USE_THREADS" };

const latin1 = (text) => Buffer.from(text, "latin1");
const utf16le = (text) => Buffer.from(text, "utf16le");
const crlf = (text) => text.replaceAll("\n", "\r\n");

/** Each saves a text as some editor would. */
const FORMS = {
  "UTF-8 with a BOM": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => utf16le(`\ufeff${crlf(text)}`),
  "UTF-16BE": (text) => utf16le(`\ufeff${text}`).swap16(),
  "UTF-16LE with no BOM": utf16le,
  "UTF-16BE with no BOM": (text) => utf16le(text).swap16(),
  "a Latin-1 comment": (text) => latin1(text.replace("note", "caf\xe9 \xa9")),
  // The last character's second byte is a backslash, which would splice the #if into the comment.
  "a Shift-JIS comment": (text) => latin1(text.replace("note", "\x82\xb1\x82\xcc\x8b\x40\x94\x5c")),
  CRLF: crlf,
  CR: (text) => text.replaceAll("\n", "\r"),
  "mixed endings": (text) => text.replace("note\n", "note\r").replace("\\\n", "\\\r\n"),
  "no final newline": (text) => text.trimEnd(),
  "form feeds": (text) => text.replace("#if", "\f#if").replace("int", "\f\nint"),
  "Ctrl-Z": (text) => `${crlf(text)}\x1a`,
  "Ctrl-Z straight after a directive": (text) => `${text.trimEnd()}\x1a`,
  "blanks after a backslash": (text) => text.replace("\\\n", "\\ \t\n"),
};

describe.each(Object.entries(FORMS))("%s", (_, save) => {
  const files = { "config.h": save(CONFIG), "a.c": save(CLEAN) };

  test("gives the findings of a clean file, on disk and in a commit", async () => {
    const directory = temporaryRepository(files);
    for (const revision of [undefined, "HEAD"]) {
      const { findings, skipped } = await scanTree({ directory, revision });
      expect(findings).toMatchObject([{ ...AT, sourceLine: "    defined(OAK_USE_THRAEDS)" }]);
      expect(skipped).toEqual([]);
    }
  });

  test("is fixed with every other byte kept", () => {
    const directory = temporaryTree(files);
    expect(runCli(directory, ["scan", "--fix"]).status).toBe(0);
    expect(readFileSync(join(directory, "a.c"))).toEqual(Buffer.from(save(CLEAN.replace("THRAEDS", "THREADS"))));
  });
});

test.each([
  ["UTF-8", (text) => text.replace("?", "é😀"), 3],
  ["UTF-16", (text) => utf16le(`\ufeff${text.replace("?", "é😀")}`), 3],
  ["Latin-1", (text) => latin1(text.replace("?", "\xe9\xe8")), 2],
  ["Shift-JIS", (text) => latin1(text.replace("?", "\x82\xb1\x94\x5c")), 2],
])("columns count UTF-16 units after a comment in %s", async (_, save, units) => {
  const line = "#ifdef /*?*/ OAK_USE_THRAEDS\n#endif\n";
  const directory = temporaryTree({ ...PROJECT, "a.c": save(line) });
  expect((await scanTree({ directory })).findings).toMatchObject([{ line: 1, column: 13 + units }]);
  runCli(directory, ["scan", "--fix"]);
  expect(readFileSync(join(directory, "a.c"))).toEqual(Buffer.from(save(line.replace("THRAEDS", "THREADS"))));
});

test.each(["\n", "\r\n", "\r"])("a suggestion keeps the line ending %j", async (lineEnding) => {
  const directory = temporaryTree({ ...PROJECT, "a.c": TYPO.replaceAll("\n", lineEnding) });
  const [{ replacement }] = (await scanTree({ directory })).findings;
  expect(replacement).toEqual({ line: 1, endLine: 1, lines: ["#ifdef OAK_USE_THREADS"], lineEnding });
});

test("no one-click suggestion would rewrite a Latin-1 line as UTF-8", async () => {
  const directory = temporaryTree({ ...PROJECT, "a.c": latin1(TYPO.replace("\n", " // \xe9\n")) });
  const [{ fix, replacement }] = (await scanTree({ directory })).findings;
  expect([fix.confident, replacement]).toEqual([true, undefined]);
});

test.each([
  ...["A.C", "A.H", "A.CPP", "A.HPP", "a.h.in", "a.hpp.cmake", "a.cu", "a.cuh", "a.m", "a.mm", "a.ino", "a.cppm"],
  ...["a.ixx", "a.S", "a.sx", "a.inl", "my dir/a b.c", "café/ünï.c", "-rf.c", "--help/-.c", ":(top)*.c", 'a"\\\n.c'],
])("%j is read", async (path) => {
  const directory = temporaryRepository({ ...PROJECT }, { [path]: RIGHT });
  commit(directory, { [path]: TYPO });
  for (const result of [
    await scanTree({ directory, paths: [path] }),
    await diffTrees({ directory, base: "HEAD~", head: "HEAD" }),
  ]) {
    expect(result.findings).toMatchObject([{ path, line: 1, column: 8 }]);
    expect(result.findings[0].cause).toBeUndefined();
  }
});

test("a path with a leading dash can be named after --", () => {
  expect(runCli(temporaryTree({ ...PROJECT, "-a.c": TYPO }), ["scan", "--", "-a.c"]).stdout).toMatch(/^-a\.c:1:8: /);
});

test.runIf(process.platform === "linux")("a file whose name is not UTF-8 is read", async () => {
  const directory = temporaryRepository({ ...PROJECT });
  writeFileSync(Buffer.concat([Buffer.from(directory), latin1("/caf\xe9.c")]), TYPO);
  commit(directory, {});
  for (const revision of [undefined, "HEAD"]) {
    expect(places((await scanTree({ directory, revision })).findings)).toEqual(["café.c:1"]);
  }
});

test("a header with no extension is read if it is included, at any depth, or named", async () => {
  const files = { "a.cpp": "#include <oak/Core>\n", "oak/Core": '#include "Pool"\n', "oak/Pool": TYPO, NOTES: TYPO };
  const directory = temporaryTree({ ...PROJECT, ...files });
  expect(places((await scanTree({ directory })).findings)).toEqual(["oak/Pool:1"]);
  expect(places((await scanTree({ directory, paths: ["NOTES"] })).findings)).toEqual(["NOTES:1"]);
});

test.each(["sub\\table.def", "SUB/Table.DEF", "..\\src\\Sub\\table.def"])(
  "an include may be spelled %j",
  async (name) => {
    const directory = temporaryTree({ ...PROJECT, "src/a.c": `#include "${name}"\n`, "src/sub/table.def": TYPO });
    expect(places((await scanTree({ directory })).findings)).toEqual(["src/sub/table.def:1"]);
  },
);

test("symlinks are not followed, so nothing is read twice or from outside", async () => {
  const outside = temporaryTree({ "secret.h": TYPO });
  const [plain, repository] = [temporaryTree, temporaryRepository].map((make) => make({ ...PROJECT, "a.c": TYPO }));
  const links = { "in.c": "a.c", "out.h": join(outside, "secret.h"), folder: outside, loop: ".", "dead.h": "nowhere" };
  for (const directory of [plain, repository]) {
    for (const [path, target] of Object.entries(links)) symlinkSync(target, join(directory, path));
  }
  commit(repository, {});
  for (const options of [
    { directory: plain },
    { directory: repository },
    { directory: repository, revision: "HEAD" },
  ]) {
    const { findings, stats, skipped } = await scanTree(options);
    expect([places(findings), stats.files, skipped]).toEqual([["a.c:1"], 2, []]);
  }
  expect(places((await scanTree({ directory: plain, paths: ["in.c"] })).findings)).toEqual(["a.c:1"]);
});

test("a submodule is passed over, even one that is named like a header", async () => {
  const directory = temporaryRepository({ ...PROJECT, "a.c": TYPO });
  git(directory, "-c", "protocol.file.allow=always", "submodule", "add", temporaryRepository({ "b.c": TYPO }), "lib.h");
  commit(directory, {});
  for (const revision of [undefined, "HEAD"]) {
    const { findings, skipped } = await scanTree({ directory, revision });
    expect([places(findings), skipped]).toEqual([["a.c:1"], []]);
  }
});

test("an LFS pointer is skipped, and the rest is scanned", async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"0".repeat(64)}\nsize 12\n`;
  const directory = temporaryTree({ ...PROJECT, "a.c": TYPO, "big.h": pointer });
  const { findings, skipped } = await scanTree({ directory });
  expect([places(findings), skipped]).toEqual([["a.c:1"], [{ path: "big.h", reason: "it is a Git LFS pointer" }]]);
});
