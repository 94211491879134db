import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LIMITS, LimitError } from "../../../src/syntax/limits.ts";
import { FALSE, TRUE, assign, isOpaque, variablesOf } from "../../../src/analysis/conditions/formula.ts";
import { implies, isSatisfiable } from "../../../src/analysis/conditions/solver.ts";
import { hasProgram } from "../../support/programs.ts";
import { projectOf } from "../../support/review.ts";
import { conditionsOf } from "../../../src/analysis/conditions/conditions.ts";

const OPTIONS = ["OPT_A", "OPT_B", "OPT_C"];
const WRAPPERS = ["WRAP_A", "WRAP_B"];
const HELPERS = `#define IS_ON(s) ((1 s 1) != 0)
#define PASTED_ON(s) IS_ON(s##_I)
#define AT_LEAST(n) (OPT_A >= (n))
#define LOOSE_EITHER(a, b) a || b
#define SAME(x) x
#define PLAIN 1
#define MARK_1 0,
#define SECOND(first, second, ...) second
#define ENABLED(x) ENABLED_VALUE(x)
#define ENABLED_VALUE(value) ENABLED_MARK(MARK_##value)
#define ENABLED_MARK(mark) SECOND(mark 1, 0, 0)
#define ENABLED_OPT(n) ENABLED_MARK(MARK_##n)
#if OPT_B
#define SWITCH_I +
#else
#define SWITCH_I -
#endif
`;

function programs({ names, leaves = [], operators, defines }) {
  const name = fc.constantFrom(...names);
  const number = fc.constantFrom("0", "1", "2");
  const compared = fc.tuple(name, fc.constantFrom("<", "<=", ">", ">=", "==", "!="), number);
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        name,
        name.map((each) => `defined(${each})`),
        compared.map((parts) => `(${parts.join(" ")})`),
        compared.map((parts) => `(${parts.toReversed().join(" ")})`),
        fc.constantFrom("0", "1", ...leaves),
      ),
      tie("expression").map((operand) => `!${operand}`),
      tie("operation"),
      tie("operation").map((inner) => `(${inner})`),
      fc.tuple(tie("expression"), number, number).map(([test, a, b]) => `(${test} ? ${a} : ${b})`),
    ),
    operation: fc.tuple(tie("expression"), fc.constantFrom(...operators), tie("expression")).map((p) => p.join(" ")),
  }));
  const wrapper = fc.constantFrom(...WRAPPERS);
  const change = fc.oneof(
    fc.tuple(wrapper, fc.oneof(number, expression)).map(([each, body]) => `#undef ${each}\n#define ${each} ${body}\n`),
    wrapper.map((each) => `#undef ${each}\n`),
  );
  const { block } = fc.letrec((tie) => ({
    block: fc.array(tie("item"), { maxLength: 3 }).map((items) => items.join("")),
    item: fc.oneof({ maxDepth: 2 }, defines ? change : fc.constant(""), tie("conditional"), tie("conditional")),
    conditional: fc
      .tuple(
        fc.oneof(
          expression.map((test) => `#if ${test}`),
          name.map((each) => `#ifdef ${each}`),
          name.map((each) => `#ifndef ${each}`),
        ),
        fc.array(
          expression.map((test) => `#elif ${test}`),
          { maxLength: 2 },
        ),
        fc.subarray(["#else"]),
        fc.array(tie("block"), { minLength: 4, maxLength: 4 }),
      )
      .map(([first, middle, last, bodies]) => {
        const branches = [first, ...middle, ...last].map((line, at) => `${line}\ntaken __LINE__\n${bodies[at]}`);
        return `${branches.join("")}#endif\n`;
      }),
  }));
  const start = defines ? fc.array(change, { minLength: 2, maxLength: 3 }) : fc.constant([]);
  return fc.tuple(start, block).map(([changes, rest]) => `${HELPERS}${changes.join("")}${rest}`);
}

const world = fc
  .tuple(...OPTIONS.map(() => fc.constantFrom(undefined, -1, 0, 1, 2)))
  .map((values) => new Map(OPTIONS.map((name, at) => [name, values[at]])));

/** For each text and its options, the lines of the branches that gcc takes. */
function takenByGcc(runs) {
  const reset = [...OPTIONS, ...WRAPPERS, "SWITCH_I"].map((name) => `#undef ${name}\n`).join("");
  const input = runs.map(({ text, values }) => {
    const set = [...values].map(([name, value]) => (value === undefined ? "" : `#define ${name} (${value})\n`));
    return `run\n${reset}${set.join("")}#line 1\n${text}`;
  });
  const gcc = spawnSync("gcc", ["-E", "-P", "-w", "-xc", "-"], {
    input: input.join(""),
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  expect(gcc.stderr).toBe("");
  const outputs = gcc.stdout.split("run").slice(1);
  return outputs.map((output) => new Set([...output.matchAll(/taken (\d+)/g)].map(([, line]) => line - 1)));
}

/** Fails where the formulas rule out what gcc did. Returns the share of branches that they decide. */
function checkAgainstGcc(texts, view) {
  const samples = fc.sample(fc.tuple(texts, fc.array(world, { minLength: 4, maxLength: 4 })), 250);
  const runs = samples.flatMap(([text, worlds]) => {
    const project = projectOf({ "a.c": text });
    return worlds.map((values) => ({ text, project, values }));
  });
  const taken = takenByGcc(runs);
  let [decided, all] = [0, 0];
  for (const [at, { text, project, values }] of runs.entries()) {
    for (const branch of project.sources[0].branches.slice(2)) {
      const formula = assign(conditionsOf(project)[view].inside(branch), values);
      const real = taken[at].has(branch.line) ? TRUE : FALSE;
      const free = [...variablesOf(formula)].filter((variable) => !isOpaque(variable));
      const rest = assign(formula, new Map(free.map((variable) => [variable, undefined])));
      if (real === TRUE ? !isSatisfiable(rest) : implies(TRUE, rest)) {
        expect.fail(`line ${branch.line} with ${JSON.stringify([...values])}:\n${text}`);
      }
      all++;
      if (rest === real) decided++;
    }
  }
  expect(all).toBeGreaterThan(2000);
  return decided / all;
}

describe.runIf(hasProgram("gcc"))("presence conditions against gcc -E", () => {
  const logical = ["&&", "||"];
  const names = [...OPTIONS, ...WRAPPERS];

  it("decides every branch of plain conditions", () => {
    expect(checkAgainstGcc(programs({ names: OPTIONS, operators: logical }), "literal")).toBe(1);
  });

  it("decides every branch through testers and function-like wrappers", () => {
    const leaves = ["IS_ON(SWITCH_I)", "PASTED_ON(SWITCH)", "AT_LEAST(1)", "AT_LEAST(1 + 1)", "SAME(SAME(OPT_C))"];
    expect(checkAgainstGcc(programs({ names: OPTIONS, leaves, operators: logical }), "defaults")).toBe(1);
  });

  it("decides nearly every branch through macros that the file defines and undefines", () => {
    expect(checkAgainstGcc(programs({ names, operators: logical, defines: true }), "defaults")).toBeGreaterThan(0.85);
  });

  it.each(["defaults", "overridable"])("is never wrong about arithmetic and macro tricks in the %s view", (view) => {
    const leaves = [
      "ENABLED(PLAIN)",
      "ENABLED_OPT(1)",
      "LOOSE_EITHER(OPT_A, OPT_B)",
      "SAME(SAME(OPT_C))",
      "-OPT_A",
      "~OPT_B",
    ];
    const operators = [...logical, "+", "-", "*", "&", "|", "<", ">=", "=="];
    expect(checkAgainstGcc(programs({ names, leaves, operators, defines: true }), view)).toBeGreaterThan(0.3);
  });
});

describe("macros from other files", () => {
  const CONFIG = "#ifdef __SSE2__\n#define KIT_SIMD 2\n#else\n#define KIT_SIMD 0\n#endif\n";
  const lastBranch = (files, view = "defaults") => {
    const project = projectOf(files);
    const conditions = conditionsOf(project)[view];
    return { conditions, inside: conditions.inside(project.source("a.c").branches.at(-1)) };
  };

  it("sees through a header's definitions", () => {
    const { conditions, inside } = lastBranch({
      "kit.h": CONFIG,
      "a.c": '#include "kit.h"\n#if KIT_SIMD > 1\n#endif\n',
    });
    expect(implies(inside, conditions.parse("defined(__SSE2__)"))).toBe(true);
  });

  it("lets the user override a default only in the overridable view", () => {
    const files = { "kit.h": "#ifndef KIT_DEPTH\n#define KIT_DEPTH 4\n#endif\n", "a.c": "#if KIT_DEPTH > 4\n#endif\n" };
    expect(isSatisfiable(lastBranch(files).inside)).toBe(false);
    expect(isSatisfiable(lastBranch(files, "overridable").inside)).toBe(true);
  });

  it("allows that a header which is included on one branch was not read", () => {
    const files = {
      "msvc.h": "#define KIT_MSVC _MSC_VER\n",
      "a.c": '#ifdef _MSC_VER\n#include "msvc.h"\n#endif\n#ifndef KIT_MSVC\n#endif\n',
    };
    expect(isSatisfiable(lastBranch(files).inside)).toBe(true);
    expect(isSatisfiable(lastBranch({ ...files, "a.c": '#include "msvc.h"\n#ifndef KIT_MSVC\n#endif\n' }).inside)).toBe(
      false,
    );
  });

  it("heeds an #undef in the file that tests the macro", () => {
    const files = { "kit.h": CONFIG, "a.c": '#include "kit.h"\n#undef KIT_SIMD\n#ifndef KIT_SIMD\n#endif\n' };
    expect(isSatisfiable(lastBranch(files).inside)).toBe(true);
  });

  it("does not take a macro that it cannot follow for the same before and after a change", () => {
    const text = "#ifdef KIT_SIMD\n#undef KIT_SIMD\n#ifndef KIT_SIMD\n#endif\n#endif\n";
    expect(isSatisfiable(lastBranch({ "x86.h": CONFIG, "arm.h": CONFIG, "a.c": text }).inside)).toBe(true);
  });
});

describe("limits", () => {
  const lines = (count, line) => Array.from({ length: count }, (_, at) => `${line(at)}\n`).join("");
  const canReachLast = (text) => {
    const project = projectOf({ "a.c": text });
    return isSatisfiable(conditionsOf(project).defaults.inside(project.sources[0].branches.at(-1)));
  };
  const chain = (length) => `#if BOARD == -1\n${lines(length - 1, (at) => `#elif BOARD == ${at}`)}#endif\n`;

  it("follows the longest chain that the limit allows", () => {
    expect(canReachLast(chain(LIMITS.branches))).toBe(true);
  });

  it.each([
    ["a longer chain", chain(LIMITS.branches + 1), /branches/],
    ["sums that double", `${lines(60, (at) => `#define M${at + 1} (M${at} + M${at})`)}#if M60\n#endif\n`, /tokens/],
    ["tokens that double", `${lines(60, (at) => `#define M${at + 1} M${at} M${at}`)}#if M60\n#endif\n`, /tokens/],
    ["calls that double", `#define F(x) (x + x)\n#if ${"F(".repeat(60)}A${")".repeat(60)}\n#endif\n`, /tokens/],
    ["a huge formula", `${lines(20, (at) => `#if ${`A${at} || `.repeat(1000)}B`)}${"#endif\n".repeat(20)}`, /terms/],
  ])("refuses %s", (_title, text, reason) => {
    expect(() => canReachLast(text)).toThrow(LimitError);
    expect(() => canReachLast(text)).toThrow(reason);
  });

  it("stops at macros that are defined through each other", () => {
    expect(canReachLast("#define A (B + 1)\n#define B (A + 1)\n#if A == 2\n#endif\n")).toBe(true);
  });
});
