import { expect, it } from "vitest";
import { includedPaths } from "../../src/index/included-paths.ts";
import { Project } from "../../src/index/project.ts";
import { isWanted, parseTreeFile } from "../../src/index/tree-file.ts";
import { runRules } from "../../src/scan/run-rules.ts";
import { ruleLevels } from "../../src/settings/rule-levels.ts";

// «...» marks where a finding is expected, and is no part of the file.
const withoutMarks = (text) => text.replace(/[«»]/g, "");
const asTree = (files) => (typeof files === "string" ? { "lib.hpp": files } : files);

/** A project of `{ path: text }`, held in memory. A string is one file, lib.hpp. */
export function projectOf(files, input = {}) {
  const tree = asTree(files);
  const paths = Object.keys(tree).filter((path) => tree[path] !== null);
  const parse = (path, asSource) => parseTreeFile(path, Buffer.from(withoutMarks(tree[path])), { asSource });
  const parsed = paths.filter(isWanted).map((path) => parse(path, false));
  const included = includedPaths(parsed, paths);
  const kept = parsed.filter(({ path }) => !included.includes(path));
  return new Project({ files: [...kept, ...included.map((path) => parse(path, true))], paths, ...input });
}

/** Runs all rules. With `base`, `files` are changes to it. Other options go to the Project. */
export function review(files, { base, severities, ...input } = {}) {
  const tree = { ...asTree(base ?? {}), ...asTree(files) };
  const read = async (paths, visit) => paths.forEach((path) => visit(path, Buffer.from(withoutMarks(tree[path]))));
  return runRules(projectOf(tree, input), {
    base: base && projectOf(base, input),
    levels: ruleLevels(Object.fromEntries(severities ?? [])),
    read,
  });
}

function offsetOf(text, line, column) {
  return text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, 0) + column - 1;
}

export function applyEdits(text, edits) {
  const placed = edits.map((edit) => ({
    start: offsetOf(text, edit.line, edit.column),
    end: offsetOf(text, edit.endLine, edit.endColumn),
    text: edit.text,
  }));
  return placed
    .toReversed()
    .sort((a, b) => b.start - a.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

function marked(text, findings) {
  const marks = findings.flatMap(({ line, column, endLine, endColumn }) => [
    { line, column, endLine: line, endColumn: column, text: "«" },
    { line: endLine, column: endColumn, endLine, endColumn, text: "»" },
  ]);
  return applyEdits(withoutMarks(text), marks);
}

/**
 * A test for each case. A case is a text, or `{ files, ...options }`, and the rule must report exactly the «marked» ranges,
 * so a case with no mark tests silence. `finding` must match each finding, and `fixed` is the marked file after its fixes,
 * on which the rule must be silent.
 */
export function testRule(rule, cases) {
  it.each(Object.entries(cases))("%s", async (_title, testCase) => {
    const { files, finding, fixed, ...options } = typeof testCase === "string" ? { files: testCase } : testCase;
    const tree = { ...asTree(options.base ?? {}), ...asTree(files) };
    const findingsIn = async (changed) =>
      (await review(changed, options)).diagnostics.filter((found) => found.rule === rule);
    const findings = await findingsIn(tree);
    for (const [path, text] of Object.entries(tree).filter(([, text]) => text !== null)) {
      expect(
        marked(
          text,
          findings.filter((found) => found.path === path),
        ),
        path,
      ).toBe(text);
    }
    if (finding) expect(findings).toMatchObject(findings.map(() => finding));
    if (fixed === undefined) return;
    const { path } = findings[0];
    const edits = findings.flatMap((found) => (found.path === path ? (found.fix?.edits ?? []) : []));
    expect(applyEdits(withoutMarks(tree[path]), edits)).toBe(fixed);
    expect(await findingsIn({ ...tree, [path]: fixed })).toEqual([]);
  });
}
