import type { Branch, Define, MacroTest } from "../../syntax/directive.ts";
import { flatten, walk, type Expression } from "../../syntax/expression.ts";
import { negatedName } from "../../syntax/include-guard.ts";
import { macroTestsOf } from "../../syntax/macro-tests.ts";
import type { NearName } from "./search.ts";
import type { Project } from "../../index/project.ts";
import { isWordMistake } from "./likeness-weight.ts";
import { hasSource } from "../../index/name-origin.ts";

const LONG_LIST = 5;

function reads(expression: Expression, name: string, kind: "name" | "defined"): boolean {
  let found = false;
  walk(expression, (node) => {
    found ||= node.kind === kind && node.token.text === name;
  });
  return found;
}

/** Whether a branch has `defined(guarded) && valued`, or `!defined(guarded) || valued`, with neither name in the other role. */
function guardsOther({ condition }: Branch, guarded: string, valued: string): boolean {
  if (!condition || reads(condition, valued, "defined") || reads(condition, guarded, "name")) return false;
  let found = false;
  walk(condition, (node) => {
    if (node.kind !== "and" && node.kind !== "or") return;
    const operands = flatten(node, node.kind);
    const isGuard = (operand: Expression): boolean =>
      node.kind === "and"
        ? operand.kind === "defined" && operand.token.text === guarded
        : negatedName(operand) === guarded;
    const next = operands.find((_, at) => at > 0 && isGuard(operands[at - 1]!));
    found ||= next !== undefined && reads(next, valued, "name");
  });
  return found;
}

/** Whether a test and another name stand as the two halves of `defined(A) && A`. */
export function isPairedWith({ branch, name }: MacroTest, other: string): boolean {
  return guardsOther(branch, name, other) || guardsOther(branch, other, name);
}

/** Whether a condition has the other name in the same role, as in `defined(A) || defined(B)`. */
export function isBeside({ branch, form, parent }: MacroTest, other: string): boolean {
  return macroTestsOf(branch).some(
    (test) => test.name === other && test.form === form && (parent?.kind !== "binary" || parent === test.parent),
  );
}

const isEquatedWithName = ({ parent }: MacroTest): boolean =>
  parent?.kind === "binary" && parent.operator === "==" && parent.left.kind === "name" && parent.right.kind === "name";

/** Like `isBeside`, and also where each is the constant of a comparison, as in `A == X || B == _X`. */
export function isListedWith(test: MacroTest, other: string): boolean {
  const isOtherConstant = (each: MacroTest): boolean => each.name === other && isEquatedWithName(each);
  return isBeside(test, other) || (isEquatedWithName(test) && macroTestsOf(test.branch).some(isOtherConstant));
}

/** Whether it is one of a long list of alternatives, as the spellings of a platform's name are. */
export function isInLongList({ parent }: MacroTest): boolean {
  return parent?.kind === "or" && parent.operands.length >= LONG_LIST;
}

/** Whether its name is that of a real macro in the same condition with a word after it: `X`, `X_MODULE`. */
export function extendsNeighbour(project: Project, { name, branch }: MacroTest): boolean {
  return macroTestsOf(branch).some((other) => name.startsWith(`${other.name}_`) && hasSource(project, other.name));
}

/** Whether one chain of `#if` and `#elif` tests both names. */
export function sharesConditional(project: Project, tests: readonly MacroTest[], other: string): boolean {
  const conditionals = new Set(tests.map(({ branch }) => branch.conditional));
  return project.macros.tests(other).some(({ branch }) => conditionals.has(branch.conditional));
}

/** Whether a test of one name stands inside a branch on the other, as that of a sub-option does. */
export function areNested(project: Project, tests: readonly MacroTest[], other: string): boolean {
  const isWithin = (inner: readonly MacroTest[], outer: readonly MacroTest[]): boolean => {
    const conditionals = new Set(outer.map(({ branch }) => branch.conditional));
    return inner.some(({ branch }) => branch.ancestors.some(({ conditional }) => conditionals.has(conditional)));
  };
  const others = project.macros.tests(other);
  return isWithin(tests, others) || isWithin(others, tests);
}

function requiresUndefined({ condition }: Branch, name: string): boolean {
  return condition !== undefined && flatten(condition, "and").some((part) => negatedName(part) === name);
}

/** Whether a `#define` stands under `#ifndef name`, and so reads as that name's default. */
export function isDefaultFor({ ancestors }: Define, name: string): boolean {
  return ancestors.some((branch) => requiresUndefined(branch, name));
}

/** Whether the tested name decides how the other is defined: an option and its switch, or an old name and its new one. */
export function feeds(project: Project, tests: readonly MacroTest[], other: NearName): boolean {
  const { name } = tests[0]!;
  const conditionals = new Set(tests.map(({ branch }) => branch.conditional));
  const directives = project.macros.directives(other.name);
  const governed = directives.filter(({ ancestors }) =>
    ancestors.some(({ conditional }) => conditionals.has(conditional)),
  );
  const defaults = project.macros
    .definitions(other.name)
    .filter((define) =>
      isWordMistake(other) ? define.parent && requiresUndefined(define.parent, name) : isDefaultFor(define, name),
    );
  return governed.length > defaults.length || directives.some(({ tokens }) => tokens.some(({ text }) => text === name));
}
