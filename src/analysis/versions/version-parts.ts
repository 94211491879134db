import { Branch, Define } from "../../syntax/directive.ts";
import { substitute } from "../../syntax/expansion.ts";
import type { Expression } from "../../syntax/expression.ts";
import { spell, tokenize } from "../../syntax/lexer.ts";
import { and, assign, atomsOf, not, or, variablesOf, type Formula } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import type { Project } from "../../index/project.ts";
import type { Fix } from "../../diagnostics/diagnostic.ts";
import { replace, textOf } from "../../diagnostics/ranges.ts";
import type { Problem } from "../../diagnostics/rule.ts";
import { code } from "../../diagnostics/wording.ts";
import { contextOf, type Reading } from "../conditions/readings.ts";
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

/** `major >= a && minor >= b` becomes `major > a || (major == a && minor >= b)`, and likewise for `<=`. */
function fixFor({ at, around }: Reading, major: string): Fix | undefined {
  const [lesser, run] = around;
  if (lesser?.kind !== "binary" || run?.kind !== "and") return undefined;
  const greater: Expression | undefined = run.operands[run.operands.indexOf(lesser) - 1];
  if (greater?.kind !== "binary" || textOf(at, greater.left) !== major) return undefined;
  const [direction, inclusive] = greater.operator;
  if (inclusive !== "=" || !"<>".includes(direction!) || !lesser.operator.startsWith(direction!)) return undefined;
  const bound = textOf(at, greater.right);
  const cure = `${major} ${direction} ${bound} || (${major} == ${bound} && ${textOf(at, lesser)})`;
  const isWhole = at instanceof Branch && at.condition === run && run.operands.length === 2;
  const isEnclosed = run.parenthesized === true && run.operands.length === 2;
  const edit = replace(at, { first: greater.first, last: lesser.last }, isWhole || isEnclosed ? cure : `(${cure})`);
  return { description: "Compare the minor version only where the major one is equal", edits: [edit], confident: true };
}

/** Finds a test in which the lesser part still decides for a major version beyond all that it names. */
export function judgeVersionParts(project: Project, reading: Reading): Problem | undefined {
  const { at, leaf, around } = reading;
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

  const decidesAt = (version: number): boolean => {
    const at = (part: number): Formula =>
      assign(
        own,
        new Map([
          [major, version],
          [minor, part],
        ]),
      );
    const differs = or(and(at(LOWEST_PART), not(at(HIGHEST_PART))), and(not(at(LOWEST_PART)), at(HIGHEST_PART)));
    return isSatisfiable(and(assign(context, new Map([[major, version]])), differs));
  };
  const isTooWide = boundsLater.every((bound) => bound <= highest) && decidesAt(highest + 1);
  const fix = fixFor(reading, major);
  const isTooDeep =
    fix !== undefined && lowest > 2 && boundsLater.every((bound) => bound >= lowest) && decidesAt(lowest - 2);
  if (!isTooWide && !isTooDeep) return undefined;
  const [wrong, beyond] = isTooWide ? [`${highest + 1}.0`, "later"] : [`${lowest - 2}.9`, "earlier"];
  const example = at instanceof Define && at.parameters ? "" : `, such as ${wrong}`;
  return {
    at,
    span: around[0],
    // A compiler's past releases are known, and the author has usually checked against them.
    severity: !isTooWide && major.startsWith("__") ? "note" : undefined,
    name: minor,
    message: `${code(minor)} is compared whatever ${code(major)} is, so the test is wrong for some ${beyond} versions${example}`,
    help: `compare ${code(minor)} only where ${code(major)} is equal: ${code("MAJOR > a || (MAJOR == a && MINOR >= b)")}`,
    fix,
  };
}
