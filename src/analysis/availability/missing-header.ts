import { wholeText } from "../../syntax/compressed-text.ts";
import {
  MacroDirective,
  type Directive,
  type Include,
  type MacroTest,
  type SourceFile,
} from "../../syntax/directive.ts";
import type { Leaf } from "../../syntax/expression.ts";
import { negatedName } from "../../syntax/include-guard.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath, isTranslationUnit, withoutTemplateSuffix } from "../../index/source-paths.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and, defined, not, TRUE, type Formula } from "../conditions/formula.ts";
import { wholeConditional } from "../conditions/macro-references.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { numberFor, whereChanged } from "../conditions/stand-ins.ts";
import { stopsTheBuild } from "../consequence/block-effect.ts";
import type { Availability } from "./availability.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { findCounterexample, type Counterexample } from "./counterexample.ts";
import { definersOf, type Definers } from "./defining-headers.ts";
import { isEntryFile } from "./entry-files.ts";
import { holdsIn } from "./macro-state.ts";
import { habitsOf, isMeant, isParameter, isPart, isPublicHeader, mayBeMeant, mayMeanAnother } from "./meant-header.ts";
import { profileSetsOf } from "./profile-sets.ts";
import { unreadHeadersOf } from "./unread-includes.ts";
import { kindOf } from "./valued-macros.ts";

const MANY_INCLUDES = 3;

/** A header that a test needs and does not have. */
export interface MissingHeader {
  /** Its path in the tree, or its name as it is included. */
  readonly header: string;
  /** The line further down that includes it. */
  readonly late?: Include;
  /** A file to compile that reaches the test without it. */
  readonly entry: SourceFile;
  readonly found: Counterexample | undefined;
  /** All the translation units that do, where others have the header first. */
  readonly units?: readonly SourceFile[];
  /** Whether it matters only off the project's toolchains, under an option that leaves the header out, or not at all. */
  readonly isElsewhere?: boolean;
}

/** Whether a header stops the build unless some macro is set first, as one does that only another may include. */
const demandsContext = memoize(({ branches, path }: SourceFile): boolean =>
  branches.some((branch) => !isTranslationUnit(path) && negatedName(branch.condition) && stopsTheBuild(branch)),
);

/** A header with no guard is a fragment, which a macro names or a script joins to others. */
export const standsAlone = (file: SourceFile): boolean =>
  (file.guard !== undefined || /pragma[ \t]+once/.test(wholeText(file.table))) && !demandsContext(file);

const readByUnits = memoize(({ sources, includes }: Project) =>
  includes.reachedFrom(sources.filter(({ path }) => isTranslationUnit(path))),
);

/** The files to compile that reach a test with none of these there, the translation units first. */
export function entriesWithout(project: Project, test: MacroTest, ...all: readonly Availability[]): SourceFile[] {
  const { file, branch } = test;
  if (demandsContext(file)) return [];
  if (!readByUnits(project).has(file) && all.some((one) => one.isProvidedOnSome(branch))) return [];
  const chains = all.map((availability) => availability.chainsTo(branch));
  const starts = chains
    .map(({ startingWithout }) => startingWithout)
    .reduce((some, others) => {
      const kept = new Set(others);
      return some.filter((start) => kept.has(start));
    });
  // What is included after the provider even once may be meant for that place alone, and unit tests stub it out.
  const isEverProvided = chains.some(({ isProvidedOnSome }) => isProvidedOnSome);
  const isStub = ({ path }: SourceFile): boolean =>
    isEverProvided && isTestOrExamplePath(path) && !isTestOrExamplePath(file.path);
  const units = starts.filter(
    (start) => isTranslationUnit(start.path) && !isStub(start) && isEntryFile(project, start),
  );
  if (units.length > 0 || isEverProvided) return units;
  return starts.filter((start) => standsAlone(start) && isEntryFile(project, start));
}

/** Whether the conditional expects that the macro may not be there yet: it supplies it, complains, or fetches it. */
export function expectsAbsence(
  project: Project,
  { name, branch }: MacroTest,
  ...late: readonly (Directive | undefined)[]
): boolean {
  return wholeConditional(branch).some((directive) => {
    if (directive instanceof MacroDirective) return directive.name === name;
    if (late.includes(directive))
      return isSatisfiable(and(conditionsOf(project).literal.presence(directive), not(defined(name))));
    return /^(?:error|warning)$/.test(directive.kind) && directive.parent?.conditional === branch.conditional;
  });
}

/** The counterexample for a header that is missing whatever the toolchain is. It only shows the mistake. */
export const shownFrom = (
  project: Project,
  test: MacroTest,
  entry: SourceFile,
  when: Formula = TRUE,
): Counterexample | undefined =>
  findCounterexample(project, {
    at: test.branch,
    when,
    startsAt: (start) => start === entry,
    shows: (scope) => holdsIn(scope, `!defined ${test.name}`),
  });

/** `#define VERBOSE (1 << 4)`. */
function isConstant({ macros }: Project, name: string): boolean {
  const definitions = macros.definitions(name);
  return (
    definitions.length > 0 && definitions.every((define) => isUnconditional(define) && kindOf(define) === "number")
  );
}

function hasOnlyFallbacks({ macros }: Project, name: string): boolean {
  const definitions = macros.definitions(name);
  return definitions.length > 0 && definitions.every(({ parent }) => negatedName(parent?.condition) === name);
}

/** Where the condition would come out otherwise after the header. Undefined if nowhere. */
function whereWrong(
  project: Project,
  { name, branch, form, leaf }: MacroTest,
  definers: Definers,
): Formula | undefined {
  if (form === "call") return TRUE;
  const { defaults } = conditionsOf(project);
  // If the header always defines it, `#ifdef` asks something else: whether the user has set it, or a namesake.
  const isMoot =
    form === "defined" &&
    (hasOnlyFallbacks(project, name) ||
      isConstant(project, name) ||
      !isSatisfiable(not(defaults.truthOf(leaf, branch))));
  if (isMoot && !habitsOf(project)(name).provided.some((other) => other.form === "defined")) return undefined;
  const isAbsent = ({ token }: Leaf): boolean => definersOf(project, token.text) === definers;
  const wrong = whereChanged(defaults, branch, (other) => (isAbsent(other) ? numberFor(other, 0n) : undefined));
  return isSatisfiable(and(wrong, defaults.evaluated(branch))) ? wrong : undefined;
}

/**
 * Whether a conditional holds nothing but includes, in a file that builds either way. It does if they are only added, as
 * under `#ifndef NO_GLOB`, or if it has so many others that one of those brings what it needs.
 */
function onlyChoosesIncludes({ branch, parent, file }: MacroTest): boolean {
  const { branches } = branch.conditional;
  const inside = wholeConditional(branch);
  const hasOnlyIncludes =
    branches.at(-1)!.closingLine - branches[0]!.line - 1 === inside.length &&
    inside.some(({ kind }) => kind === "include") &&
    inside.every(({ kind }) => /^(?:include|if|el|endif)/.test(kind));
  const onlyAdds = branches.length === 1 && (branch.kind === "ifndef" || parent?.kind === "unary");
  return hasOnlyIncludes && (onlyAdds || file.includes.filter(isUnconditional).length >= MANY_INCLUDES);
}

/** For a macro that a header of the tree defines. */
export function missingTreeHeader(project: Project, test: MacroTest): MissingHeader | undefined {
  const { name, file, branch } = test;
  const definers = definersOf(project, name)!;
  const availability = definers.availability();
  const late = availability.providersIn(file).find(({ directive }) => directive.row > branch.row)?.directive as
    Include | undefined;
  // A plain word such as `ESP32` or `DEBUG` has many homes, so only an include of the very header shows that it is meant.
  const isDirect = late && project.includes.targets(late).some((one) => definers.files.includes(one));
  const isShown = isDirect || (late && name.includes("_"));
  if (!(isShown || mayBeMeant(project, test, definers))) return undefined;
  const unread = unreadHeadersOf(project);
  // A header outside the tree may include ours, unless this file does that itself. It may also have the real macro.
  const others = isDirect && test.form !== "call" && !hasOnlyFallbacks(project, name) ? [] : [unread];
  if (others.some((other) => other.mayPrecede(branch)) || expectsAbsence(project, test, late)) return undefined;
  if (isParameter(project, test, definers) || mayMeanAnother(project, test, availability)) return undefined;
  // A public header that includes the definition itself does not count on its includers, and users may include it first.
  const isEntered = late && isPublicHeader(file.path) && standsAlone(file);
  const entries = [...entriesWithout(project, test, availability, ...others), ...(isEntered ? [file] : [])];
  const [entry] = entries;
  if (!entry || isPart(project, file, definers)) return undefined;
  const when = isShown || isMeant(project, test, entry, definers) ? whereWrong(project, test, definers) : undefined;
  if (!when) return undefined;
  const [first, rival] = definers.files;
  const header = (rival && late?.header?.name) ?? withoutTemplateSuffix(first!.path);
  const isElsewhere = (!late && profileSetsOf(project).possible(when) === 0n) || onlyChoosesIncludes(test);
  const units =
    !isEntered && [availability, ...others].some((one) => one.isProvidedOnSome(branch)) ? entries : undefined;
  return { header, late, entry, units, isElsewhere, found: shownFrom(project, test, entry, when) };
}
