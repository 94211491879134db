import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { isSourcePath } from "../../src/index/tree-file.ts";
import { RULES } from "../../src/settings/rule-list.ts";
import { hasProgram } from "../support/programs.ts";
import { applyEdits, review } from "../support/review.ts";
import { temporaryTree } from "../support/trees.ts";

const hasCompiler = hasProgram("g++");

const findingsIn = async (files, base) => (await review(files, { base })).diagnostics;

function withFixes(files, findings) {
  const editsOf = (path) => findings.flatMap((found) => (found.path === path ? (found.fix?.edits ?? []) : []));
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, applyEdits(text, editsOf(path))]));
}

it("gives each rule an id of its own", () => {
  expect(new Set(RULES.map(({ id }) => id)).size).toBe(RULES.length);
});

describe.each(RULES)("the example of $id", ({ id, severity, fixable, example: { base, wrong, right } }) => {
  it("has this rule's finding, and no comment from another", async () => {
    const findings = await findingsIn(wrong, base);
    expect(findings).toContainEqual(expect.objectContaining({ rule: id, severity }));
    expect(findings.filter((found) => found.rule !== id && found.severity !== "note")).toEqual([]);
  });

  it("has no finding once it is corrected", async () => {
    expect(await findingsIn(right, base)).toEqual([]);
  });

  if (!fixable) return;

  it("is cured by its fix, which adds no finding", async () => {
    const before = await findingsIn(wrong, base);
    const after = await findingsIn(withFixes({ ...base, ...wrong }, before), base);
    const others = before.filter(({ rule }) => rule !== id).map(({ rule, name }) => ({ rule, name }));
    expect(
      after.filter((found) => !others.some(({ rule, name }) => rule === found.rule && name === found.name)),
    ).toEqual([]);
  });

  it.skipIf(!hasCompiler)("still preprocesses after its fix", async () => {
    const fixed = withFixes({ ...base, ...wrong }, await findingsIn(wrong, base));
    const cwd = temporaryTree(fixed);
    for (const path of Object.keys(fixed).filter(isSourcePath)) {
      const flags = ["-E", "-x", "c++", "-std=c++20", "-I.", "-Iinclude", "-o", "/dev/null"];
      const { status, stderr } = spawnSync("g++", [...flags, path], { cwd, encoding: "utf8" });
      expect(status, stderr).toBe(0);
    }
  });
});
