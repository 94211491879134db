import {
  Branch,
  Define,
  type Conditional,
  type Directive,
  type MacroDirective,
  type MacroTest,
} from "../../syntax/directive.ts";
import { flatten, walk, type Expression } from "../../syntax/expression.ts";
import { negatedName } from "../../syntax/include-guard.ts";
import { hasSource } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isWordMistake } from "./likeness.ts";
import type { NearName } from "./near-names.ts";

const RETIRED =
  /\b(?:no longer|now|renamed|replaced|removed|deprecated|obsolete|misspel+ed|spel+(?:ed|t|ing)|typo|mean)\b/i;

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

const isEquatedWithName = ({ parent }: MacroTest): boolean =>
  parent?.kind === "binary" && parent.operator === "==" && parent.left.kind === "name" && parent.right.kind === "name";

/**
 * Whether a condition has the other name in the same role, as in `defined(A) || defined(B)`, or `X == A || Y == B`. Two
 * bounds, as in `A > 1 && B < 3`, are two roles.
 */
export function isListedWith(test: MacroTest, other: string): boolean {
  const { branch, form, parent } = test;
  const isAlike = (each: MacroTest): boolean =>
    (parent?.kind !== "binary" && each.parent?.kind !== "binary") ||
    parent === each.parent ||
    (isEquatedWithName(test) && isEquatedWithName(each));
  return branch.tests.some((each) => each.name === other && each.form === form && isAlike(each));
}

/** Whether its condition lists the name with other underscores or in another case too, as compilers differ. */
export function isOneOfSpellings(test: MacroTest): boolean {
  const plain = (name: string): string => name.replaceAll("_", "").toLowerCase();
  const isSpelling = ({ name }: MacroTest): boolean => name !== test.name && plain(name) === plain(test.name);
  return test.branch.tests.some((other) => isSpelling(other) && isListedWith(test, other.name));
}

export function extendsNeighbour(project: Project, { name, branch }: MacroTest): boolean {
  return branch.tests.some((other) => name.startsWith(`${other.name}_`) && hasSource(project, other.name));
}

/** Whether a test is there to turn away an old name: its branch is an `#error` or a `#warning` that speaks of it so. */
export function refusesName({ branch, file, name }: MacroTest, successor: string): boolean {
  if (branch.kind.endsWith("ndef") || branch.endRow === branch.row + 1) return false;
  const { kind, text } = file.directiveAt(branch.row + 1);
  if (kind !== "error" && kind !== "warning" && !/^\W*pragma\s+(?:GCC\s+)?(?:message|warning|error)/.test(text))
    return false;
  const words: readonly string[] = text.match(/\w+/g) ?? [];
  return RETIRED.test(text) || (words.includes(name) && words.includes(successor));
}

/** Whether an `#undef` that no test of the name governs declares it, as a toggle to be edited by hand. */
export function isToggle({ macros }: Project, name: string): boolean {
  const tests = macros.tests(name);
  return macros.directives(name).some((undef) => {
    const inFile = tests.filter(({ file }) => file === undef.file);
    return (
      inFile.every(({ branch }) => branch.row > undef.row) && (inFile.length > 0 || undef.file.guard !== undefined)
    );
  });
}

const conditionalsOf = (tests: readonly MacroTest[]): ReadonlySet<Conditional> =>
  new Set(tests.map(({ branch }) => branch.conditional));

/** Whether one chain of `#if` and `#elif` has both names, on different branches. */
export function areChained(tests: readonly MacroTest[], others: readonly MacroTest[]): boolean {
  const [conditionals, branches] = [conditionalsOf(tests), new Set(tests.map(({ branch }) => branch))];
  return others.some(({ branch }) => conditionals.has(branch.conditional) && !branches.has(branch));
}

/** Whether a test of one name stands inside a branch on the other, as that of a sub-option does. */
export function areNested(tests: readonly MacroTest[], others: readonly MacroTest[]): boolean {
  const isWithin = (inner: readonly MacroTest[], outer: ReadonlySet<Conditional>): boolean =>
    inner.some(({ branch }) => branch.ancestors.some(({ conditional }) => outer.has(conditional)));
  return isWithin(tests, conditionalsOf(others)) || isWithin(others, conditionalsOf(tests));
}

function requiresUndefined({ condition }: Branch, name: string): boolean {
  return condition !== undefined && flatten(condition, "and").some((part) => negatedName(part) === name);
}

/** Whether a `#define` stands under `#ifndef name`, and so reads as that name's default. */
export function isDefaultFor({ ancestors }: Define, name: string): boolean {
  return ancestors.some((branch) => requiresUndefined(branch, name));
}

/** Whether a test maps an option to a macro that is named after it, as `X` to `X_I_`. */
export function setsOwnSwitch({ name, branch }: MacroTest): boolean {
  return branch.contents.some((inner) => inner instanceof Define && inner.name.startsWith(`${name}_`));
}

/** Whether the tested name decides how the other is defined: an option and its switch, or an old name and its new one. */
export function feeds({ macros }: Project, name: string, tests: readonly MacroTest[], other: NearName): boolean {
  const conditionals = conditionalsOf(tests);
  const directives = macros.directives(other.name);
  const governed = directives.filter(({ ancestors }) =>
    ancestors.some(({ conditional }) => conditionals.has(conditional)),
  );
  const defaults = macros
    .definitions(other.name)
    .filter((define) =>
      isWordMistake(other) ? define.parent && requiresUndefined(define.parent, name) : isDefaultFor(define, name),
    );
  return governed.length > defaults.length || directives.some((directive) => directive.hasToken(name));
}

/** What the directives around a `#define` or an `#undef` say of another name. */
export type Placement = "beside" | "alternative" | "default" | "left-defined";

export function placementOf(directive: MacroDirective, other: string): Placement | undefined {
  const inFile = directive.file.macroDirectivesNamed(other);
  const around = directive.ancestors.filter((branch) => !branch.isGuard);
  const isBeside = ({ kind, parent }: MacroDirective): boolean =>
    kind === directive.kind && (parent === directive.parent || around.includes(parent!));
  if (inFile.some(isBeside)) return "beside";
  if (!(directive instanceof Define)) {
    const isLeft = inFile.some(({ row }) => row < directive.row) && inFile.every(({ kind }) => kind === "define");
    return isLeft ? "left-defined" : undefined;
  }
  const conditionals = new Set(around.map(({ conditional }) => conditional));
  const isAlternative = ({ kind, ancestors }: MacroDirective): boolean =>
    kind === "define" &&
    ancestors.some((branch) => conditionals.has(branch.conditional) && !branch.contains(directive));
  if (inFile.some(isAlternative)) return "alternative";
  // With a value for each case, the name is derived from the other, and is not its default.
  const isDerived = directive.file.macroDirectivesNamed(directive.name).some(isAlternative);
  return isDefaultFor(directive, other) && !isDerived ? "default" : undefined;
}

/** Whether an `#ifndef` and the `#define` after it are the two lines of an include guard, which another rule compares. */
export function isLineOfGuard(directive: Directive): boolean {
  const { file, row } = directive;
  const branch = directive instanceof Branch ? directive : directive.parent;
  if (!branch || branch.parent || branch.endRow !== file.rowCount - 1 || row > branch.row + 1) return false;
  const next = file.directiveAt(branch.row + 1);
  const isMarker = next instanceof Define && next.body.length === 0;
  return isMarker && negatedName(branch.condition) !== undefined && branch.closingLine - branch.line > 2;
}
