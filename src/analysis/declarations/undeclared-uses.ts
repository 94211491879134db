import type { CheckContext, Subject } from "../../diagnostics/rule.ts";
import { isOffered } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { languageOf } from "../../index/source-paths.ts";
import type { Branch, Directive, SourceFile } from "../../syntax/directive.ts";
import { evaluate } from "../../syntax/evaluation.ts";
import { macroTestsOf } from "../../syntax/macro-tests.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { tryOut } from "../availability/trial-run.ts";
import { buildFilesBehind, isFreelySet } from "../build/option-ties.ts";
import { valuedByBuild } from "../build/valued-by-build.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import {
  allOf,
  and,
  anyOf,
  assign,
  atLeast,
  defined,
  not,
  or,
  variablesOf,
  type Formula,
} from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { hasDefault, isDerived, mayBeOption } from "./settable-options.ts";
import { mayDeclare, type WiderUse } from "./wider-uses.ts";

/** A use that options alone part from its declarations, as far as the file's own lines tell. */
export interface ExposedUse extends WiderUse {
  /** The outermost branch that holds the first declaration and not the use. */
  readonly guard: Branch;
  readonly used: Formula;
  readonly declared: Formula;
  /** The options in the guards of the declarations, and those in the guards of the use, less the guards of both. */
  readonly options: readonly string[];
  readonly otherOptions: readonly string[];
}

const chainOf = (branch: Branch | undefined): Branch[] => (branch ? [branch, ...branch.ancestors] : []);

/** Users override defaults, and leave alone what the sources work out. */
function asUsersSetIt(project: Project, formula: Formula): Formula {
  const derived = [...variablesOf(formula)].filter((name) => isDerived(project, name) && mayBeOption(project, name));
  return assign(formula, new Map(derived.map((name) => [name, undefined])));
}

function presenceOf(project: Project, branch: Branch | undefined): Formula {
  return asUsersSetIt(project, conditionsOf(project).overridable.inside(branch));
}

function optionsOf(project: Project, branches: readonly Branch[]): string[] {
  const formula = allOf(branches.map((branch) => conditionsOf(project).overridable.taken(branch)));
  return [...variablesOf(asUsersSetIt(project, formula))].filter((name) => mayBeOption(project, name));
}

/** Whether the tree shows that the macro is the user's to choose, and no board's or dependency's. */
function isPlainlyOption(project: Project, name: string): boolean {
  return (
    name === "NDEBUG" || project.build.definitions.has(name) || hasDefault(project, name) || isOffered(project, name)
  );
}

const headersOf = ({ includes }: Project, file: SourceFile): SourceFile[] =>
  [...includes.reachedFrom([file, ...includes.forced()])].filter((other) => other !== file);

/** Whether only the command line can supply a name that the tree lacks: no generated header, SDK or dependency is read. */
function isSelfContained(project: Project, file: SourceFile): boolean {
  const { includes, build } = project;
  const isOutside = (name: string): boolean => includes.resolve({ name, isAngled: true }, "").length === 0;
  return (
    ![...build.forcedIncludes].some(isOutside) &&
    ![file, ...headersOf(project, file)].some((each) => each.includes.some((include) => includes.isOpaque(include)))
  );
}

/** The guard of a pasted header, or a stand-in for what another header may have declared with its macro. */
function definesWhatItTests(branch: Branch): boolean {
  return macroTestsOf(branch).some(({ name }) =>
    branch.file.macroDirectivesNamed(name).some((each) => branch.contains(each)),
  );
}

export function exposedUseOf(project: Project, use: WiderUse): ExposedUse | undefined {
  const usedUnder = chainOf(use.usedIn);
  const guards = use.declaredIn.flatMap(chainOf).filter((branch) => !usedUnder.includes(branch));
  const useGuards = usedUnder.filter((branch) => !chainOf(use.declaredIn[0]).includes(branch));
  const [options, otherOptions] = [optionsOf(project, guards), optionsOf(project, useGuards)];
  const [used, declared] = [
    presenceOf(project, use.usedIn),
    anyOf(use.declaredIn.map((branch) => presenceOf(project, branch))),
  ];
  if (options.length === 0 || guards.some(definesWhatItTests) || !isSatisfiable(and(used, not(declared))))
    return undefined;
  // `A || B` at the use shows that its author has B without A in mind.
  const tested = new Set(useGuards.flatMap(macroTestsOf).map(({ name }) => name));
  const isWidened = guards.flatMap(macroTestsOf).some(({ name }) => tested.has(name));
  const isOneGuard = use.declaredIn.every((branch) => !isSatisfiable(and(declared, not(presenceOf(project, branch)))));
  // Otherwise several declarations are a choice, of which users know to pick one.
  if (!isWidened && !isOneGuard) return undefined;
  if (!options.every((name) => isPlainlyOption(project, name)) && !isSelfContained(project, guards[0]!.file))
    return undefined;
  const guard = chainOf(use.declaredIn[0]).findLast((branch) => !usedUnder.includes(branch))!;
  return { ...use, guard, used, declared, options, otherOptions };
}

/** What `counterexampleFor` reads. */
export function filesBehind(project: Project, file: SourceFile, uses: readonly ExposedUse[]): Subject["file"][] {
  const names = new Set(uses.flatMap(({ options, otherOptions }) => [...options, ...otherOptions]));
  return [...headersOf(project, file), ...buildFilesBehind(project, [...names], file.path)];
}

/** Those of the directives whose conditions share a variable with the formula, directly or through each other. */
function bearingOn(project: Project, formula: Formula, directives: readonly Directive[]): Formula[] {
  const variables = variablesOf(formula);
  const rest = new Set(directives.map(({ parent }) => presenceOf(project, parent)));
  const found: Formula[] = [];
  for (let count = -1; count < found.length;) {
    count = found.length;
    for (const presence of rest) {
      const own = [...variablesOf(presence)];
      if (!own.some((name) => variables.has(name) && mayBeOption(project, name))) continue;
      for (const name of own) variables.add(name);
      found.push(presence);
      rest.delete(presence);
    }
  }
  return found;
}

/** Users give a flag no value but 0 or 1, and 0 only where leaving it out is not the way to turn it off. */
function usualValuesOf(project: Project, { options, otherOptions, guard, declaredIn, usedIn }: ExposedUse): Formula {
  const tests = [...declaredIn, usedIn]
    .flatMap(chainOf)
    .flatMap(({ conditional }) => conditional.branches.flatMap(macroTestsOf));
  return allOf(
    [...options, ...otherOptions].map((name) => {
      const comparisons = tests.flatMap((test) =>
        test.name === name && test.parent?.kind === "binary" ? test.parent : [],
      );
      const isLevel = comparisons.some(
        ({ operator, right }) => !/^[=!]=$/.test(operator) || (evaluate(right)?.value ?? 2n) > 1n,
      );
      if (isLevel) return atLeast(name, 0);
      const isBit = and(atLeast(name, 0), not(atLeast(name, 2)));
      if (valuedByBuild(project, name, guard.file.path)) return and(isBit, defined(name));
      const mayBeZero = hasDefault(project, name) || comparisons.length > 0;
      return mayBeZero ? isBit : and(isBit, or(not(defined(name)), atLeast(name, 1)));
    }),
  );
}

/** Options with which the file uses the name, and nothing has declared it. */
export function counterexampleFor(
  file: SourceFile,
  use: ExposedUse,
  context: CheckContext,
): Counterexample | undefined {
  const { project, codeOf } = context;
  const { used, declared, usedIn, declaredIn } = use;
  if (!isFreelySet(use.options, use.otherOptions, file.path, context)) return undefined;
  const headers = headersOf(project, file);
  const isCxx = languageOf(file.path) !== "c";
  const declares = (header: SourceFile): boolean => {
    const bytes = codeOf(header);
    return !bytes || mayDeclare(bytes, use, isCxx);
  };
  if (headers.some(declares)) return undefined;

  const files = [file, ...headers];
  const broken = and(used, not(declared));
  const refusals = bearingOn(
    project,
    broken,
    files.flatMap((each) => each.directivesOfKind("error")),
  );
  // The witness must also meet what the file demands of other options.
  const demands = file
    .directivesOfKind("error")
    .map(({ parent }) => presenceOf(project, parent))
    .filter((presence) => [...variablesOf(presence)].every((name) => mayBeOption(project, name)));
  // A header from outside that stands in for the guarded code may declare the same names.
  const standIns = files
    .flatMap(({ includes }) => includes)
    .filter((include) => include.parent && !include.parent.isGuard && project.includes.targets(include).length === 0)
    .map(({ parent }) => presenceOf(project, parent))
    .filter(
      (presence) =>
        [...variablesOf(presence)].some((name) => use.options.includes(name)) &&
        !isSatisfiable(and(presence, declared)),
    );
  const found = findCounterexample(project, {
    at: file.branches[0]!,
    on: profileSetsOf(project).possible(and(used, declared)),
    when: and(broken, usualValuesOf(project, use), not(anyOf([...refusals, ...demands, ...standIns]))),
    startsAt: (entry) => entry === file,
    // That the run gets here says nothing of the declaration, so the formulas must prove it.
    shows: () => undefined,
  });
  const isEntered = (branch: Branch): boolean | undefined =>
    tryOut(project, found!, { at: branch, isInside: true }).isShown;
  if (!found || (usedIn && isEntered(usedIn) === false) || declaredIn.some((branch) => isEntered(branch)))
    return undefined;
  return found;
}
