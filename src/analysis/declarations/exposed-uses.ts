import { memoize, memoizeByKey } from "../../index/memo.ts";
import { isOffered } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import type { Branch, SourceFile } from "../../syntax/directive.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { allOf, and, anyOf, assign, not, variablesOf, type Formula } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { hasDefault, isDerived, mayBeOption } from "./settable-options.ts";
import { type WiderUse } from "./wider-uses.ts";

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

export const chainOf = (branch: Branch | undefined): Branch[] => (branch ? [branch, ...branch.ancestors] : []);

/** Users override defaults, and leave alone what the sources work out. */
function asUsersSetIt(project: Project, formula: Formula): Formula {
  const derived = [...variablesOf(formula)].filter((name) => isDerived(project, name) && mayBeOption(project, name));
  return assign(formula, new Map(derived.map((name) => [name, undefined])));
}

const presencesOf = memoize((project: Project) =>
  memoizeByKey((branch: Branch | undefined) => asUsersSetIt(project, conditionsOf(project).overridable.inside(branch))),
);
export const presenceOf = (project: Project, branch: Branch | undefined): Formula => presencesOf(project)(branch);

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

export const headersOf = ({ includes }: Project, file: SourceFile): SourceFile[] =>
  [...includes.reachedFrom([file, ...includes.forced()])].filter((other) => other !== file);

/** Whether only the command line can supply a name that the tree lacks: no generated header, SDK or dependency is read. */
export function isSelfContained(project: Project, file: SourceFile): boolean {
  const { includes, build } = project;
  const isOutside = (name: string): boolean => includes.resolve({ name, isAngled: true }, "").length === 0;
  return (
    ![...build.forcedIncludes].some(isOutside) &&
    ![file, ...headersOf(project, file)].some((each) => each.includes.some((include) => includes.isOpaque(include)))
  );
}

/** The guard of a pasted header, or a stand-in for what another header may have declared with its macro. */
function definesWhatItTests(branch: Branch): boolean {
  return branch.tests.some(({ name }) => branch.file.macroDirectivesNamed(name).some((each) => branch.contains(each)));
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
  const tested = new Set(useGuards.flatMap(({ tests }) => tests).map(({ name }) => name));
  const isWidened = guards.flatMap(({ tests }) => tests).some(({ name }) => tested.has(name));
  const isOneGuard = use.declaredIn.every((branch) => !isSatisfiable(and(declared, not(presenceOf(project, branch)))));
  // Otherwise several declarations are a choice, of which users know to pick one.
  if (!isWidened && !isOneGuard) return undefined;
  // By its name, `OAK_CACHE_WRITES` is a part of `OAK_CACHE`.
  if (!isWidened && otherOptions.some((other) => options.some((name) => other.startsWith(`${name}_`))))
    return undefined;
  const unoffered = options.filter((name) => !isPlainlyOption(project, name));
  // Nobody sets a macro that nothing offers, unless the use's own condition does.
  const asBuilt = assign(and(used, not(declared)), new Map(unoffered.map((name) => [name, undefined])));
  if (!isWidened && !isSatisfiable(asBuilt)) return undefined;
  if ((use.isShared || unoffered.length > 0) && !isSelfContained(project, guards[0]!.file)) return undefined;
  const guard = chainOf(use.declaredIn[0]).findLast((branch) => !usedUnder.includes(branch))!;
  return { ...use, guard, used, declared, options, otherOptions };
}
