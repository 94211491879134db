import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compare } from "../../../src/syntax/evaluation.ts";
import { LimitError } from "../../../src/syntax/limits.ts";
import { FALSE, TRUE, allOf, and, anyOf, assign } from "../../../src/analysis/conditions/formula.ts";
import { comparison, defined, nonZero, not } from "../../../src/analysis/conditions/formula.ts";
import { findModel, implies, isSatisfiable } from "../../../src/analysis/conditions/solver.ts";

const NAMES = ["A", "B", "C", "constructor"];
const VALUES = [undefined, -2, -1, 0, 1, 2, 3];
const WORLDS = NAMES.reduce(
  (worlds, name) => worlds.flatMap((world) => VALUES.map((value) => new Map([...world, [name, value]]))),
  [new Map()],
);

// Each statement is a formula beside a plain function that says the same, so the constructors are checked too.
const name = fc.constantFrom(...NAMES);
const { statement } = fc.letrec((tie) => ({
  statement: fc.oneof({ maxDepth: 4 }, tie("compared"), tie("defined"), tie("not"), tie("joined"), tie("joined")),
  defined: name.map((variable) => ({
    formula: defined(variable),
    holds: (world) => world.get(variable) !== undefined,
  })),
  compared: fc
    .tuple(name, fc.constantFrom("<", "<=", ">", ">=", "==", "!="), fc.integer({ min: -1, max: 2 }))
    .map(([variable, operator, bound]) => ({
      formula: comparison(variable, operator, bound),
      holds: (world) => compare(world.get(variable) ?? 0, operator, bound),
    })),
  not: tie("statement").map(({ formula, holds }) => ({ formula: not(formula), holds: (world) => !holds(world) })),
  joined: fc.tuple(fc.boolean(), fc.array(tie("statement"), { maxLength: 4 })).map(([all, parts]) => ({
    formula: (all ? allOf : anyOf)(parts.map(({ formula }) => formula)),
    holds: (world) => parts[all ? "every" : "some"](({ holds }) => holds(world)),
  })),
}));

const range = (length) => Array.from({ length }, (_, at) => at);

describe("against brute force", () => {
  it("finds a model exactly where one exists, and any values for the names that it leaves out will do", () => {
    const verdicts = new Set();
    fc.assert(
      fc.property(fc.array(statement, { minLength: 1, maxLength: 5 }), fc.constantFrom(...WORLDS), (parts, rest) => {
        const holds = (world) => parts.every((part) => part.holds(world));
        const whole = allOf(parts.map(({ formula }) => formula));
        const model = findModel(whole);
        expect(isSatisfiable(whole)).toBe(model !== undefined);
        verdicts.add(model !== undefined);
        expect(model ? holds(new Map([...rest, ...model])) : !WORLDS.some(holds)).toBe(true);
      }),
      { numRuns: 1500 },
    );
    expect(verdicts.size).toBe(2);
  });

  it("proves exactly the implications that hold", () => {
    fc.assert(
      fc.property(statement, statement, (premise, conclusion) => {
        const follows = WORLDS.every((world) => !premise.holds(world) || conclusion.holds(world));
        expect(implies(premise.formula, conclusion.formula)).toBe(follows);
      }),
      { numRuns: 500 },
    );
  });

  it("reduces a formula to its truth once every name has a value", () => {
    fc.assert(
      fc.property(statement, fc.constantFrom(...WORLDS), ({ formula, holds }, world) => {
        expect(assign(formula, world)).toBe(holds(world) ? TRUE : FALSE);
      }),
      { numRuns: 500 },
    );
  });
});

describe("large conditions", () => {
  it.each([
    ["a name each", (at) => defined(`BOARD_${at}`)],
    ["a value each", (at) => comparison("BOARD", "==", at)],
    ["a shared name and one of their own", (at) => and(defined(`BOARD_${at}`), nonZero("ARM"))],
  ])("follows a chain of 1,500 branches that test %s", (_title, test) => {
    const earlier = allOf(range(1500).map((at) => not(test(at))));
    expect(isSatisfiable(and(earlier, test(1500)))).toBe(true);
    expect(isSatisfiable(and(earlier, test(700)))).toBe(false);
  });

  it("finds a contradiction that stands beside many unrelated choices", () => {
    const either = (a, b) => anyOf([a, b]);
    const choices = range(60).map((at) => either(defined(`LEFT_${at}`), defined(`RIGHT_${at}`)));
    const [x, y] = [defined("X"), defined("Y")];
    const contradiction = [either(x, y), either(x, not(y)), either(not(x), y), either(not(x), not(y))];
    expect(isSatisfiable(allOf([...choices, ...contradiction]))).toBe(false);
  });

  it("refuses a hard puzzle and does not guess", () => {
    const sits = (bird, hole) => defined(`BIRD_${bird}_IN_${hole}`);
    const placed = range(12).map((bird) => anyOf(range(11).map((hole) => sits(bird, hole))));
    const apart = range(11).flatMap((hole) =>
      range(12).flatMap((bird) => range(bird).map((other) => not(and(sits(bird, hole), sits(other, hole))))),
    );
    expect(() => isSatisfiable(allOf([...placed, ...apart]))).toThrow(LimitError);
  });
});
