import type { Branch, Conditional, Directive, SourceFile } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import { afterDefinitionOf } from "../availability/defining-headers.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { holdsIn } from "../availability/macro-state.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { isDisabled } from "../conditions/disabled-code.ts";
import { allOf, and, anyOf, not, TRUE, type Formula } from "../conditions/formula.ts";
import { contextOf } from "../conditions/macro-references.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import type { Scope } from "../toolchains/scope.ts";
import type { SwitchRead } from "./reads.ts";

/** A way through a conditional that leaves a switch undefined, though another way defines it. */
export interface Gap {
  /** The branch that forgets it or, where an `#else` is missing, the last one. */
  readonly branch: Branch;
  readonly isMissingElse: boolean;
  /** A test that then does not compile. */
  readonly read: SwitchRead;
  /** Undefined where the way is for a platform that is not among the project's toolchains. */
  readonly found: Counterexample | undefined;
}

/** The one file that decides whether a switch exists: by its `#define`s, and its `#include`s of a header for each platform. */
export function hostOf({ macros, includes }: Project, name: string): SourceFile | undefined {
  const definers = [...new Set(macros.definitions(name).map(({ file }) => file))];
  const includersOf = (definer: SourceFile): SourceFile[] => includes.includers(definer).map(({ file }) => file);
  if (definers.length < 2) return definers[0];
  return [...definers, ...includersOf(definers[0]!)].find((host) =>
    definers.every((definer) => definer === host || includersOf(definer).includes(host)),
  );
}

function waysPast(providers: readonly Directive[]): Pick<Gap, "branch" | "isMissingElse">[] {
  const providing = new Set(providers.flatMap(({ ancestors }) => ancestors));
  const chains = new Set<Conditional>([...providing].flatMap((branch) => (branch.isGuard ? [] : branch.conditional)));
  return [...chains].flatMap(({ branches }) => {
    const ways = branches.flatMap((branch) => (providing.has(branch) ? [] : { branch, isMissingElse: false }));
    const last = branches.at(-1)!;
    return last.kind === "else" ? ways : [...ways, { branch: last, isMissingElse: true }];
  });
}

/** The first way through the host on which one of these reads is reached, with no later default and no `#error`. */
export function findGap(
  project: Project,
  name: string,
  host: SourceFile,
  reads: readonly SwitchRead[],
): Gap | undefined {
  const conditions = conditionsOf(project).defaults;
  const sets = profileSetsOf(project);
  const providers = afterDefinitionOf(project)(name)
    .providersIn(host)
    .map(({ directive }) => directive);
  const stops = [...providers, ...host.directivesOfKind("error")];
  const isUndefined = allOf(stops.map((directive) => not(conditions.presence(directive))));
  const reachOf = ({ at, file }: SwitchRead): Formula => {
    const includers = project.includes.includers(file).map((include) => conditions.presence(include));
    return and(contextOf(conditions, at), includers.length > 0 ? anyOf(includers) : TRUE);
  };
  for (const { branch, isMissingElse } of waysPast(providers)) {
    const way = isMissingElse
      ? and(conditions.evaluated(branch), not(conditions.of(branch)))
      : conditions.inside(branch);
    const when = and(way, isUndefined);
    if (!isSatisfiable(when)) continue;
    const reached = reads.filter((read) => !isDisabled(read.at) && isSatisfiable(and(when, reachOf(read))));
    // The least guarded read is the likeliest to be reached, so it stands for all.
    const [read] = reached.sort((a, b) => reachOf(a).size - reachOf(b).size);
    if (!read) continue;
    const shows = (scope: Scope): boolean | undefined => holdsIn(scope, `!defined ${name}`);
    const found = findCounterexample(project, { at: read.at, when, shows });
    // A branch that someone wrote is meant to be taken, and a lone `#if` to be skipped, on platforms that we lack too.
    const isIntended = !isMissingElse || branch.position === 0;
    if (found || (isIntended && sets.possible(reachOf(read)) === sets.all))
      return { branch, isMissingElse, read, found };
  }
  return undefined;
}
