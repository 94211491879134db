import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { renderJson } from "../../src/report/json.ts";
import { renderReadablePatch } from "../../src/report/patch.ts";
import { sourceExcerpt } from "../../src/report/source-excerpt.ts";
import { renderLines, renderRemarks } from "../../src/report/lines.ts";
import { renderText } from "../../src/report/text.ts";
import { finding, fullDiff, HOSTILE } from "./results.ts";

test("a comparison", () => {
  expect(renderText(fullDiff())).toMatchInlineSnapshot(`
    "x.c:3:8: warning: nothing defines \`OAK_LGOS\` [misspelled-macro]
        3 | #ifdef OAK_LGOS x
          |        ^~~~~~~~
      cause: the line added at x.c:7
      to see it: g++ -c x.c
      help: did you mean \`OAK_LOGS\`?

    src/a.c:3:8: error: nothing defines \`OAK_LGOS\` [misspelled-macro]
        3 | #ifdef OAK_LGOS
          |        ^~~~~~~~
      cause: the line deleted at x.c:2
      help: did you mean \`OAK_LOGS\`?

    Fixed by this change:
      x.c:3: x [misspelled-macro]

    Macros:
      added: x
      removed: A

    Waived by this change:
      known-macros: x
      x.c:5: ignores dead-branch

    Skipped:
      x.c: it is binary
      x.c: it is too long (only the dead-branch check was skipped)

    Mind \`x\`.

    If a finding is intended, put \`// ifdefender-ignore: misspelled-macro\` (with its rule) on or above the line.

    1 error and 1 warning; 1 changed file could not be read. 1 note not shown. Read 9 source files. Left out 2 as vendored, generated or excluded. Ignore comments silenced 1 finding.
    "
  `);
});

test("colour changes no word", () => {
  const coloured = renderText(fullDiff(), { colour: true });
  expect(coloured).toContain("\x1b[");
  expect(stripVTControlCharacters(coloured)).toBe(renderText(fullDiff()));
});

test.each([
  ["a tab", "\t#if ", "    #if ", 8],
  ["wide characters", "/*日本*/", "/*日本*/", 8],
  ["a combining accent", "/*e\u0301*/", "/*e\u0301*/", 5],
  ["an escape", "/*\x1b*/", "/*\\x1b*/", 8],
  ["a long line", "y".repeat(500), `…${"y".repeat(100)}`, 101],
])("the caret stands under its token after %s", (_, lead, shown, width) => {
  const at = finding({ sourceLine: `${lead}ABC`, column: lead.length + 1, endColumn: lead.length + 4 });
  expect(sourceExcerpt(at)).toEqual({ code: `${shown}ABC`, marks: `${" ".repeat(width)}^~~` });
});

test("a range of several lines is marked to the end of its first, and a whole file has no excerpt", () => {
  expect(sourceExcerpt(finding({ endLine: 4, endColumn: 2 })).marks).toBe("       ^~~~~~~~");
  expect(sourceExcerpt(finding({ column: 1, endColumn: 1 }))).toBeUndefined();
});

test.each(HOSTILE)("%j gives a terminal or a CI log no command", (text) => {
  const rewrite = { path: text, before: Buffer.from(`${text}\na\n`), after: Buffer.from(`${text}\nb\n`) };
  const json = renderJson(fullDiff(text));
  expect(JSON.parse(json)).toEqual(fullDiff(text));
  const lines = [renderLines, renderRemarks].map((render) => render(fullDiff(text), { notes: true }));
  for (const output of [renderText(fullDiff(text), { notes: true }), ...lines, json, renderReadablePatch([rewrite])]) {
    expect(output.replace(/[\n\t]/g, "")).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(output).not.toMatch(/^\s*::|##(vso)?\[/m);
  }
});

test("every path is shown as the reader can open it, and a witness's command goes to the root first", () => {
  const diff = fullDiff();
  const findings = [{ ...diff.findings[0], help: "see `x.c:9`, not `a ? b:1`" }];
  const text = renderText({ ...diff, findings }, { locate: (path) => `it's/${path}` });
  expect(text).toContain("see `it's/x.c:9`, not `a ? b:1`");
  expect(text).toContain("to see it: (cd -- 'it'\\''s/' && g++ -c x.c)");
  expect(text).not.toMatch(/(?<!\/)x\.c:/);
});
