import type { Branch, Define } from "../../syntax/directive.ts";
import { groupBy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { Availability } from "../availability/availability.ts";
import { findCounterexample } from "../availability/counterexample.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { unreadIncludesOf } from "../availability/unread-includes.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { TRUE } from "../conditions/formula.ts";
import type { Scope } from "../toolchains/scope.ts";
import { findOnOlderRelease, type Found } from "./older-witness.ts";

const FILES_OF_A_HABIT = 5;

/** A condition that calls an operator. */
export interface OperatorCall {
  readonly operator: string;
  readonly branch: Branch;
  /** The definition of a macro that makes the call for it. */
  readonly through?: Define;
  /** As in `defined(OP) && OP(x)`, whose author expects no shim and means to support compilers that lack it. */
  readonly isGuardedInLine: boolean;
}

const shimsOf = memoize((project: Project) => {
  const shims = (withUnread: boolean): ((operator: string) => Availability) =>
    memoizeByKey((operator: string) => {
      const directives = [...project.macros.definitions(operator), ...(withUnread ? unreadIncludesOf(project) : [])];
      return new Availability(project, { providers: directives.map((directive) => ({ directive, when: TRUE })) });
    });
  return { own: shims(false), ownOrUnread: shims(true) };
});

/** A tree that calls an operator bare in many files, and has no shim, has long needed a compiler that has it. */
export function isTakenForGranted({ macros }: Project, operator: string): boolean {
  if (macros.isDefined(operator)) return false;
  const byFile = [...groupBy(macros.tests(operator), ({ file }) => file).values()];
  const bare = byFile.filter((tests) => tests.every(({ form }) => form === "call")).length;
  return bare >= FILES_OF_A_HABIT && 2 * bare > byFile.length;
}

const isSupplied = (project: Project, operator: string): boolean =>
  project.build.definitions.has(operator) || project.isKnownMacro(operator);

const lackingIn = memoize((project: Project) =>
  memoizeByKey((operator: string) => profileSetsOf(project).where((profile) => !profile.macro(operator))),
);

/** A toolchain of the project that lacks the operator and still meets the call, with no shim. */
export function whereOperatorIsMissing(
  project: Project,
  { operator, branch, through, isGuardedInLine }: OperatorCall,
): Found | undefined {
  if (isSupplied(project, operator) || (through && !project.includes.reaches(branch.file, through.file)))
    return undefined;
  const when = through ? conditionsOf(project).defaults.presence(through) : TRUE;
  const on = lackingIn(project)(operator) & profileSetsOf(project).possible(when);
  const shows = (scope: Scope): boolean | undefined => {
    const wrapper = through && scope.lookUp(through.name);
    if (wrapper?.kind === "doubt") return undefined;
    return (
      scope.lookUp(operator).kind === "undefined" &&
      (!wrapper || (wrapper.kind === "macro" && wrapper.macro === through))
    );
  };
  const shims = isGuardedInLine ? shimsOf(project).own : shimsOf(project).ownOrUnread;
  const found =
    on === 0n
      ? undefined
      : findCounterexample(project, { at: branch, on, when, absent: operator, without: shims(operator), shows });
  // The guard itself says that compilers without the operator are meant to work.
  if (found || !isGuardedInLine || shims(operator).mayReach(branch)) return found;
  return findOnOlderRelease(project, { at: branch, shows }, (profile) => !profile.macro(operator));
}
