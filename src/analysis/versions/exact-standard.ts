import { LANGUAGE_VERSIONS } from "../../knowledge/language-standards.ts";
import { standardHeader } from "../../knowledge/standard-headers.ts";
import { isRemovedName, standardName } from "../../knowledge/standard-names.ts";
import { Branch, Define, Include, type Directive } from "../../syntax/directive.ts";
import { spell } from "../../syntax/lexer.ts";
import { MIRRORED, type ComparisonOperator } from "../../syntax/expression.ts";
import { assign, atLeast, atomsOf, not, and, type Formula } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import type { Project } from "../../index/project.ts";
import { replace, textOf } from "../../diagnostics/ranges.ts";
import type { CheckContext, Problem } from "../../diagnostics/rule.ts";
import { code } from "../../diagnostics/wording.ts";
import { findCounterexample } from "../availability/counterexample.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { inWords, witnessOf } from "../availability/witness.ts";
import { codeLinesOf } from "../code/code-lines.ts";
import { whereDecisive } from "../conditions/macro-references.ts";
import type { Comparison } from "../conditions/comparisons.ts";
import { languageMacrosBehind } from "../conditions/language-versions.ts";
import { conditionsOf } from "../conditions/conditions.ts";

const LATER_STANDARD = 209_901;
const FEATURE_NAME =
  /(?:^|_)(?:HAS|HAVE|USE|ENABLED?|SUPPORTS?|SUPPORTED|FEATURES?|AVAILABLE|WITH|C(?:XX|PP)\d\d)(?:_|$)/;
const QUIRK_NAME =
  /(?:^|_)(?:NO|NOT|IS|NEEDS?|BUG|BROKEN|WORKAROUND|QUIRK|FALLBACK|LEGACY|OLD|OWN|COMPAT|ONLY|DEPRECATED)(?:_|$)/;
const NEWER_SYNTAX =
  /^\[\[|^(?:inline )?(?:if )?const(?:expr|eval|init)\b|^(?:noexcept|override|nullptr)\b|^_[A-Z][a-z]/;

/** What the directive turns on, if it reads as something that later standards have too. */
function featureOf(directive: Directive, year: number): string | undefined {
  if (directive instanceof Include) {
    const { name = "" } = directive.header ?? {};
    return standardHeader(name)?.since === year ? `<${name}>` : undefined;
  }
  if (!(directive instanceof Define) || QUIRK_NAME.test(directive.name)) return undefined;
  const body = spell(directive.body);
  const isOn = FEATURE_NAME.test(directive.name) && ["", "1", "true"].includes(body);
  return isOn || NEWER_SYNTAX.test(body) ? directive.name : undefined;
}

/** The names of the standard library in a branch's code that came with the standard of that year, and have stayed. */
function namesOfYearIn({ file, line, closingLine }: Branch, year: number, context: CheckContext): string[] {
  return codeLinesOf(file, context)
    .filter((each) => each.line > line && each.line < closingLine)
    .flatMap(({ text }) => text.match(/\bstd::\w+/g) ?? [])
    .filter((name) => standardName(name)?.since === year && !isRemovedName(name));
}

/** Whether the file has a test of the version for a later standard, of which this one is then a rung. */
function isInLadder(project: Project, { at, file, name, value }: Comparison): boolean {
  const { literal } = conditionsOf(project);
  const { branches } = (at as Branch).conditional;
  const isAbove = (branch: Branch, margin: number): boolean =>
    atomsOf(literal.of(branch)).some(
      (atom) => atom.kind === "atLeast" && atom.variable === name && atom.bound > value + margin,
    );
  const others = file.tests.filter((test) => test.name === name && test.branch !== at).map(({ branch }) => branch);
  const isEqualityStep = (branch: Branch): boolean => branch.tokens.some(({ text }) => text === "==");
  return (
    isAbove(at as Branch, 1) ||
    others.some((other) => (branches.includes(other) || isEqualityStep(other)) && isAbove(other, 0))
  );
}

/** Finds `__cplusplus == 201703L` around something that C++20 should have too. */
export function judgeExactStandard(context: CheckContext, comparison: Comparison): Problem | undefined {
  const { project } = context;
  const { at, name, leaf, node, constant, value, operator } = comparison;
  if (!(at instanceof Branch)) return undefined;
  const [macro] = languageMacrosBehind(project, leaf, at);
  const standards = LANGUAGE_VERSIONS.get(macro ?? "")?.standards;
  const standard = standards?.get(value);
  if (standard === undefined || value === 199711) return undefined;

  const { literal, defaults } = conditionsOf(project);
  const governed = operator === "==" ? at : at.conditional.branches[at.position + 1];
  if (!governed) return undefined;
  const takenAt = (version: number): Formula => assign(literal.inside(governed), new Map([[name, version]]));
  if (!isSatisfiable(and(takenAt(value), not(takenAt(LATER_STANDARD))))) return undefined;
  const elsewhere = at.conditional.branches.flatMap((other) => (other === governed ? [] : other.contents));
  const year = Math.floor(value / 100);
  // `CPP20` on another branch is the next rung after `CPP17`.
  const rungOf = (feature: string | undefined): string | undefined => feature?.replace(/\d\d/, "#");
  const kept = new Set(elsewhere.map((directive) => featureOf(directive, year)));
  const later = new Set([...kept].filter((other) => Number(/\d\d/.exec(other ?? "")) > year % 100).map(rungOf));
  for (const other of at.conditional.branches)
    if (other !== governed) for (const used of namesOfYearIn(other, year, context)) kept.add(used);
  const feature = [
    ...governed.contents.map((directive) => featureOf(directive, year)),
    ...namesOfYearIn(governed, year, context),
  ].find((found) => found && !kept.has(found) && !later.has(rungOf(found)));
  if (feature === undefined || isInLadder(project, comparison)) return undefined;

  // Some compilers report a draft's value for a standard, which only "after the one before" admits.
  const sets = profileSetsOf(project);
  const previous = [...standards!.keys()].findLast((other) => other < value) ?? value;
  const isDraftReported = sets.regardless(and(atLeast(macro!, previous + 1), not(atLeast(macro!, value)))) !== 0n;
  const [from, below, bound] = isDraftReported ? [">", "<=", `${previous}L`] : [">=", "<", textOf(at, constant)];
  const sign = operator === "==" ? from : below;
  const isMacroFirst = constant === node.right;
  const cure = isMacroFirst
    ? `${textOf(at, node.left)} ${sign} ${bound}`
    : `${bound} ${MIRRORED[sign as ComparisonOperator]} ${textOf(at, node.right)}`;
  const decisive = whereDecisive(defaults, comparison, node);
  const found = decisive && findCounterexample(project, { at, when: and(decisive, atLeast(macro!, value + 1)) });
  return {
    at,
    span: node,
    name,
    message: `this test singles out ${standard}, so ${code(feature)} is lost again in every later standard${found ? `, as on ${inWords(found, at.file)}` : ""}`,
    help: `write ${code(cure)}`,
    fix: {
      description: `Allow standards after ${standard}`,
      edits: [replace(at, { first: node.left.first, last: node.right.last }, cure)],
      confident: !isDraftReported,
    },
    witness: found && witnessOf(project, found, operator === "==" ? "silently-off" : "silently-on", macro),
  };
}
