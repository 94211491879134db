import { expect, it } from "vitest";
import { mitigationOf } from "../../../src/analysis/consequence/consequence.ts";
import { projectOf, review } from "../../support/review.ts";

/** What is made of a slip in the branch that is marked with a comment. */
function verdictOn(text, slipOf = () => ({})) {
  const project = projectOf(text);
  const { branches } = project.sources[0];
  const branch = branches.find((each) => each.text.includes("// slip"));
  const found = mitigationOf({ branch, ...slipOf(branches) }, { project, codeOf: () => Buffer.from(text) });
  return found && `${found.atMost}: ${found.reason}`;
}

const SAME = "note: the branches do the same";
const WARNINGS = "only the compiler's warnings depend on it";

it.each([
  ["the same code, spaced otherwise", "#if A // slip\nint a; /* one */\n#else\nint\n  a;\n#endif", SAME],
  ["the same definitions", "#if A // slip\n#define N 1\n#elif B\n#define N 1\n#else\n# define N  1\n#endif", SAME],
  ["other code beside the same definition", "#if A // slip\n#define N\nint a;\n#else\n#define N\nint b;\n#endif"],
  ["the same code, unless neither is taken", "#if A // slip\nint a;\n#elif B\nint a;\n#endif"],
  ["an earlier branch that differs", "#if B\nint b;\n#elif A // slip\nint a;\n#else\nint a;\n#endif", SAME],
  ["empty blocks", "#if A // slip\n#else\n#endif"],
  ["two errors", "#if A // slip\n#error a\n#else\n#error b\n#endif", "note: an `#error` stops the build either way"],
  ["an error that may be passed", "#if A // slip\n#error a\n#endif"],
  ["an error on a further condition", "#if A // slip\n#if B\n#error a\n#endif\n#else\n#error b\n#endif"],
  ["warnings", "#if A // slip\n#if B\n#pragma warning(push)\n#endif\n#warning old\n#endif", `note: ${WARNINGS}`],
  ["a pragma that changes the code", "#if A // slip\n#pragma pack(1)\n#endif"],
  ["a pragma beside code", "#if A // slip\n#pragma GCC diagnostic push\nint a;\n#endif"],
])("a misjudged condition over %s", (_title, text, verdict) => {
  expect(verdictOn(text)).toBe(verdict);
});

it.each([
  ["#if defined(GOOD) || defined(BAD) // slip\nint a;\n#endif", "note: another operand covers the case"],
  ["#if !BAD && !GOOD // slip\nint a;\n#endif", "note: another operand covers the case"],
  ["#if defined(BAD) || defined(OTHER) // slip\nint a;\n#endif"],
  ["#if defined(GOOD) && BAD > 1 // slip\nint a;\n#endif"],
  ["#if BAD > 2 // slip\nint a;\n#elif GOOD > 1\nint a;\n#else\nint b;\n#endif", SAME],
  ["#ifdef BAD // slip\nint a;\n#elif defined(GOOD)\nint a;\n#endif", SAME],
  ["#ifdef BAD // slip\n#pragma warning(disable: 4996)\n#endif", `warning: ${WARNINGS}`],
])("a misspelled name in %j", (text, verdict) => {
  expect(verdictOn(text, () => ({ rename: { from: "BAD", to: "GOOD" } }))).toBe(verdict);
});

it.each([
  ["#if A\nwait();\nsend();\n#elif A // slip\nsend();\n#endif"],
  ["#if A\nint a;\n#define B\n#elif A // slip\n#define B\n#endif", "note: the branch on line 1 already does its job"],
  ["#if A\nint a;\n#elif A // slip\nint a;\nint b;\n#endif"],
  ["#if A\nint a;\n#elif A // slip\n#pragma warning(pop)\n#endif", `note: ${WARNINGS}`],
])("a dead branch in %j", (text, verdict) => {
  expect(verdictOn(text, ([live]) => ({ takenInstead: live }))).toBe(verdict);
});

it("lowers a finding, and says why", async () => {
  const { diagnostics } = await review("#if __cplusplus >= 2017\nint a;\n#else\nint a;\n#endif\n");
  expect(diagnostics).toMatchObject([{ severity: "note", message: expect.stringMatching(/do the same\)$/) }]);
});
