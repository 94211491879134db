import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { diffTrees } from "../../src/diff/diff.ts";
import { BatchReader } from "../../src/source/blobs.ts";
import { changedFiles, hunksOf } from "../../src/source/changes.ts";
import { decodeText, spliceBytes } from "../../src/source/encoding.ts";
import { rewriteFiles } from "../../src/source/rewrite.ts";
import { Unreadable } from "../../src/source/unreadable.ts";
import { places, PROJECT, RIGHT, TYPO } from "../support/samples.ts";
import { git, temporaryRepository, temporaryTree, writeFiles } from "../support/trees.ts";

test("git's batch output gives the same blobs wherever it is cut", () => {
  const blobs = fc.array(fc.option(fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes))));
  fc.assert(
    fc.property(blobs, fc.integer({ min: 1, max: 90 }), (sent, step) => {
      const parts = sent.flatMap((blob) => (blob ? [`id blob ${blob.length}\n`, blob, "\n"] : ["id missing\n"]));
      const stream = Buffer.concat(parts.map((part) => Buffer.from(part)));
      const received = [];
      const reader = new BatchReader((blob) => received.push(blob instanceof Unreadable ? null : Buffer.from(blob)));
      for (let at = 0; at < stream.length; at += step) reader.push(stream.subarray(at, at + step));
      expect(received).toEqual(sent);
    }),
  );
});

test("an insertion into text in any encoding keeps every other byte", () => {
  const noise = fc.array(fc.integer({ min: 32, max: 255 })).map((bytes) => Buffer.from(bytes));
  fc.assert(
    fc.property(noise, noise, (before, after) => {
      const withMiddle = (middle) => Buffer.concat([Buffer.from("// "), before, Buffer.from(`\n${middle}\n`), after]);
      const start = decodeText(withMiddle("")).indexOf("\n") + 1;
      expect(spliceBytes(withMiddle(""), [{ start, end: start, text: "#endif" }])).toEqual(withMiddle("#endif"));
    }),
  );
});

test("hunks are found under unusual names, in renamed files, and in lines that look like a patch", async () => {
  const long = "one\ntwo\nthree\nfour\nfive\nsix\n";
  const directory = temporaryRepository(
    { 'é "a"\t.c': "-- a\n", "old name.c": long },
    { 'é "a"\t.c': "++ b\n@@ -1 +1 @@", "old name.c": null, "new name.c": `${long}seven\n` },
  );
  const comparison = { directory, base: "HEAD~", head: "HEAD" };
  expect(Object.fromEntries(await hunksOf(comparison, await changedFiles(comparison)))).toMatchObject({
    'é "a"\t.c': [
      { deleted: [{ line: 1, text: "-- a" }], added: [{ text: "++ b" }, { line: 2, text: "@@ -1 +1 @@" }] },
    ],
    "new name.c": [{ deleted: [], added: [{ line: 7, text: "seven" }] }],
  });
});

test("no program that a repository's configuration names is run", async () => {
  const directory = temporaryRepository({ ...PROJECT, "a.c": TYPO + RIGHT, ".gitattributes": "* filter=x diff=x" });
  const trace = join(temporaryTree(), "ran");
  for (const key of ["core.fsmonitor", "filter.x.clean", "diff.x.textconv", "diff.external"]) {
    git(directory, "config", key, `touch '${trace}'; cat`);
  }
  writeFiles(directory, { "a.c": TYPO + TYPO });
  expect(places((await diffTrees({ directory, base: "HEAD" })).findings)).toEqual(["a.c:4"]);
  expect(existsSync(trace)).toBe(false);
});

test("if one file changed during the run, none is rewritten and nothing is left behind", () => {
  const root = temporaryTree({ a: "old", b: "the user's edit" });
  const rewrites = ["a", "b"].map((path) => ({ path, before: Buffer.from("old"), after: Buffer.from("new") }));
  expect(() => rewriteFiles(root, rewrites)).toThrow("cannot write b: it changed during the run");
  expect(readdirSync(root).map((path) => readFileSync(join(root, path), "utf8"))).toEqual(["old", "the user's edit"]);
});
