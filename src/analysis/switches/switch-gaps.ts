import { Branch, type Conditional, type Directive, type SourceFile } from "../../syntax/directive.ts";
import { allOf, and, anyOf, assign, isOpaque, not, variablesOf } from "../conditions/formula.ts";
import type { Formula } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { memoize } from "../../index/memo.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import type { SwitchRead } from "./reads.ts";
import { isParked } from "../conditions/disabled-code.ts";
import { conditionsOf } from "../conditions/conditions.ts";

/** A way through a conditional that leaves a switch undefined, though another way defines it. */
export interface Gap {
  /** The branch that forgets it or, where an `#else` is missing, the last one. */
  readonly branch: Branch;
  readonly isMissingElse: boolean;
}

const MOST_DEFINERS = 20;
const MOST_READS = 40;

const errorsIn = memoize((file: SourceFile) => file.directivesOfKind("error"));

/**
 * The directives of one file that decide whether a switch exists: its `#define`s, and its `#include`s of a header for
 * each platform. Undefined where the definitions are spread wider than that.
 */
export function providersOf(project: Project, name: string): Directive[] | undefined {
  const definitions = project.macros.definitions(name);
  const definers = [...new Set(definitions.map(({ file }) => file))];
  if (definers.length > MOST_DEFINERS) return undefined;
  if (definers.length === 1) return [...definitions];
  const includesOf = (host: SourceFile, definer: SourceFile): Directive[] =>
    project.includes.includers(definer).filter(({ file }) => file === host);
  const host = [...definers, ...project.includes.includers(definers[0]!).map(({ file }) => file)].find((candidate) =>
    definers.every((definer) => definer === candidate || includesOf(candidate, definer).length > 0),
  );
  return (
    host && [
      ...definitions.filter(({ file }) => file === host),
      ...definers.flatMap((definer) => includesOf(host, definer)),
    ]
  );
}

export function gapsAmong(providers: readonly Directive[]): Gap[] {
  const providing = new Set(providers.flatMap(({ ancestors }) => ancestors));
  const chains = new Set<Conditional>([...providing].flatMap((branch) => (branch.isGuard ? [] : branch.conditional)));
  return [...chains].flatMap(({ branches }) => {
    const gaps = branches
      .filter((branch) => !providing.has(branch))
      .map((branch) => ({ branch, isMissingElse: false }));
    const last = branches.at(-1)!;
    return last.kind === "else" ? gaps : [...gaps, { branch: last, isMissingElse: true }];
  });
}

/** Whether it can hold whatever the parts that the reasoner cannot see into turn out to be, as far as two tries show. */
function holdsDespiteUnknowns(formula: Formula, taken: ReadonlySet<string>): boolean {
  const unknowns = [...variablesOf(formula)].filter((variable) => isOpaque(variable) && !taken.has(variable));
  return (unknowns.length > 0 ? [undefined, 1] : [undefined]).every((value) =>
    isSatisfiable(assign(formula, new Map(unknowns.map((variable) => [variable, value])))),
  );
}

/** Where a read is evaluated, with the conditions under which its file is included. */
function reachOf(project: Project, { at, file }: SwitchRead): Formula {
  const conditions = conditionsOf(project).defaults;
  const own = at instanceof Branch ? conditions.evaluated(at) : conditions.presence(at);
  const includers = project.includes.includers(file);
  if (includers.length === 0 || includers.length > MOST_READS) return own;
  return and(own, anyOf(includers.map((include) => conditions.presence(include))));
}

/** A read that some configuration reaches through the gap, with no later default and no `#error` on the way. */
export function readThrough(
  project: Project,
  { branch, isMissingElse }: Gap,
  providers: readonly Directive[],
  reads: readonly SwitchRead[],
): SwitchRead | undefined {
  const conditions = conditionsOf(project).defaults;
  const way = isMissingElse ? and(conditions.evaluated(branch), not(conditions.of(branch))) : conditions.inside(branch);
  const lacking = and(way, not(anyOf(providers.map((provider) => conditions.presence(provider)))));
  const variables = variablesOf(lacking);
  // A branch that someone wrote is meant to be taken. That none of several is taken may be impossible.
  const taken = isMissingElse && branch.position > 0 ? new Set<string>() : variablesOf(way);
  if (!holdsDespiteUnknowns(lacking, taken)) return undefined;

  const refusalsIn = (file: SourceFile): Formula[] =>
    errorsIn(file)
      .map((error) => conditions.presence(error))
      .filter((presence) => [...variablesOf(presence)].some((variable) => variables.has(variable)));
  const nearby = branch.file.includes.flatMap((include) => project.includes.targets(include));
  const refusals = [branch.file, ...nearby].flatMap(refusalsIn);
  const refusesInside =
    !isMissingElse && branch.contents.some(({ kind, parent }) => kind === "error" && parent === branch);
  if (refusesInside) return undefined;

  return reads.slice(0, MOST_READS).find((read) => {
    if (isParked(read.at)) return false;
    const reach = reachOf(project, read);
    // One platform macro may imply another, as `_MSC_VER` does `_WIN32`, and the formulas do not know it.
    const isForOtherPlatform = [...variablesOf(reach)].some(
      (variable) => !variables.has(variable) && originOutsideSources(project, variable) === "toolchain",
    );
    const accepted = allOf([...refusals, ...refusalsIn(read.file)].map(not));
    return !isForOtherPlatform && holdsDespiteUnknowns(and(lacking, reach, accepted), taken);
  });
}
