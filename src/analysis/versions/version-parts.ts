import { Branch, Define } from "../../syntax/directive.ts";
import { substitute } from "../../syntax/expansion.ts";
import type { Expression } from "../../syntax/expression.ts";
import { spell, tokenize } from "../../syntax/lexer.ts";
import { and, assign, atomsOf, not, variablesOf, type Formula } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import type { Project } from "../../index/project.ts";
import type { Fix } from "../../diagnostics/diagnostic.ts";
import { replace, textOf } from "../../diagnostics/ranges.ts";
import type { Problem } from "../../diagnostics/rule.ts";
import { code } from "../../diagnostics/wording.ts";
import { contextOf, type MacroReference } from "../conditions/macro-references.ts";
import { conditionsOf } from "../conditions/conditions.ts";

/** How the name of a version's lesser part turns into that of the part before it. */
const PART_BEFORE: readonly (readonly [RegExp, string])[] = [
  [/MINOR/, "MAJOR"],
  [/minor/, "major"],
  [/Minor/, "Major"],
  [/(?<=VER(?:SION)?_)MIN(?![A-Z])/, "MAJ"],
  [/_?MINOR/, ""],
  [/PATCH(?:_?LEVEL)?|MICRO/, "MINOR"],
  [/patch(?:level)?/, "minor"],
];
const ANY_ARGUMENT = tokenize("5");
const [LOWEST_PART, HIGHEST_PART] = [0, 9999];

/** The names that the part before this one may have. Empty if it is not named as a lesser part. */
export function partsBefore(name: string): string[] {
  return PART_BEFORE.flatMap(([pattern, text]) => (pattern.test(name) ? name.replace(pattern, text) : []));
}

function conditionAt(project: Project, at: Branch | Define): Formula {
  const { literal } = conditionsOf(project);
  if (at instanceof Branch) return literal.of(at);
  return literal.parse(spell(substitute(at, at.parameters?.map(() => ANY_ARGUMENT) ?? [])));
}

const boundsOf = (formula: Formula, variable: string): number[] =>
  atomsOf(formula).flatMap((atom) => (atom.kind === "atLeast" && atom.variable === variable ? atom.bound : []));

/** The two comparisons, as they should be joined. Undefined unless they stand side by side and show what was meant. */
function cureFor({ at, around }: MacroReference, major: string): { text: string; fix: Fix } | undefined {
  const [lesser, run] = around;
  if (lesser?.kind !== "binary" || !run || !("operands" in run)) return undefined;
  const greater: Expression | undefined = run.operands[run.operands.indexOf(lesser) - 1];
  if (greater?.kind !== "binary" || textOf(at, greater.left) !== major || !("token" in lesser.left)) return undefined;
  const [direction, inclusive] = greater.operator;
  const isSameWay = lesser.operator.startsWith(direction!);
  if (!/^[<>]$/.test(direction!) || !/^[<>]/.test(lesser.operator)) return undefined;
  if (run.kind === "and" ? inclusive !== "=" : inclusive === "=" || !isSameWay) return undefined;
  const bound = textOf(at, greater.right);
  const equal = `${major} == ${bound} && ${textOf(at, lesser)}`;
  const text = isSameWay ? `${major} ${direction} ${bound} || (${equal})` : equal;
  const isAlone = run.operands.length === 2 && (run.parenthesized || (at instanceof Branch && at.condition === run));
  const needsParentheses = isSameWay && run.kind === "and" && !isAlone;
  const edits = [replace(at, { first: greater.first, last: lesser.last }, needsParentheses ? `(${text})` : text)];
  const description = "Compare the lesser part only where the greater one is equal";
  return { text, fix: { description, edits, confident: isSameWay } };
}

/** Finds a test in which the lesser part still decides for a major version beyond all that it names. */
export function judgeVersionParts(project: Project, reference: MacroReference): Problem | undefined {
  const { at, leaf, around } = reference;
  const minor = leaf.token.text;
  const own = conditionAt(project, at);
  const context = contextOf(conditionsOf(project).literal, at);
  const whole = and(context, own);
  const major = partsBefore(minor).find((name) => boundsOf(whole, name).length > 0);
  if (major === undefined) return undefined;
  // Arithmetic such as `MAJOR + (MINOR >= 6) > 4` ties the parts together in a way that the formula lacks.
  if (
    [...variablesOf(whole)].some(
      (variable) => variable !== major && variable !== minor && (variable.includes(major) || variable.includes(minor)),
    )
  )
    return undefined;
  // Where an outer test has both parts, any fault is there.
  if (at.ancestors.some(({ tokens }) => tokens.some(({ text }) => text === minor))) return undefined;
  const later = at instanceof Branch ? at.conditional.branches.slice(at.position + 1) : [];
  const bounds = boundsOf(whole, major);
  const [lowest, highest] = [Math.min(...bounds), Math.max(...bounds)];
  const boundsLater = later.flatMap((branch) => boundsOf(conditionsOf(project).literal.of(branch), major));

  /** What the condition is at the lowest minor version of a major one, if it is the opposite at the highest. */
  const turnsFrom = (version: number): boolean | undefined => {
    const at = (part: number): Formula => assign(own, new Map(Object.entries({ [major]: version, [minor]: part })));
    const reached = assign(context, new Map([[major, version]]));
    if (isSatisfiable(and(reached, at(LOWEST_PART), not(at(HIGHEST_PART))))) return true;
    return isSatisfiable(and(reached, not(at(LOWEST_PART)), at(HIGHEST_PART))) ? false : undefined;
  };
  const cure = cureFor(reference, major);
  const above = boundsLater.every((bound) => bound <= highest) ? turnsFrom(highest + 1) : undefined;
  const looksBelow = cure && around[1]?.kind === "and" && lowest > 2 && boundsLater.every((bound) => bound >= lowest);
  const below = looksBelow ? turnsFrom(lowest - 2) : undefined;
  if (above === undefined && below === undefined) return undefined;
  const [truth, beyond, version] =
    above === undefined
      ? [!below, "earlier", `${lowest - 2}.${Math.max(9, ...boundsOf(own, minor))}`]
      : [above, "later", `${highest + 1}.0`];
  const example =
    at instanceof Define && at.parameters ? "" : `, such as ${partsBefore(major).length > 0 ? "x." : ""}${version}`;
  // A compiler's past releases have been checked against, a library's first series is long gone, and glibc stays at 2.
  const isOnlyInTheory = above === undefined ? major.startsWith("__") || lowest <= 3 : major === "__GLIBC__";
  return {
    at,
    span: around[0],
    severity: isOnlyInTheory ? "note" : undefined,
    name: minor,
    message: `${code(minor)} is compared whatever ${code(major)} is, so the condition is wrongly ${truth} for some ${beyond} versions${example}`,
    help: `compare ${code(minor)} only where ${code(major)} equals its bound${cure ? `: ${code(cure.text)}` : ""}`,
    fix: cure?.fix,
    slip: at instanceof Branch ? { branch: at } : undefined,
  };
}
