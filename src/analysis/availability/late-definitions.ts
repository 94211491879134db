import { selectingMacro } from "../../knowledge/selecting-macros.ts";
import type { CLibrary } from "../../knowledge/toolchain-format.ts";
import type { Define, Directive, Include } from "../../syntax/directive.ts";
import { spell } from "../../syntax/lexer.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTranslationUnit } from "../../index/source-paths.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and, assign } from "../conditions/formula.ts";
import { Availability } from "./availability.ts";
import { findCounterexample, type Counterexample } from "./counterexample.ts";
import { afterDefinitionOf } from "./defining-headers.ts";
import { profileSetsOf, type ProfileSet } from "./profile-sets.ts";

/** A definition that comes after a system header has read the macro. */
export interface LateDefinition {
  /** The `#define`, or the `#include` that brings it. */
  readonly at: Directive;
  /** The line of the same file that brings the system header. */
  readonly early: Include;
  readonly found: Counterexample;
}

const orderOf = memoize((project: Project) =>
  memoizeByKey((name: string) => {
    const sets = profileSetsOf(project);
    const tooLateAfter = memoizeByKey((library: CLibrary) => selectingMacro(name)!.tooLateAfter(library));
    const libraries = new Set(sets.members(sets.all).flatMap(({ toolchain }) => toolchain?.cLibrary ?? []));
    const headers = new Set([...libraries].flatMap(tooLateAfter));
    const reading = (header: string): ProfileSet =>
      sets.where(({ toolchain }) => toolchain && tooLateAfter(toolchain.cLibrary).includes(header));
    return {
      read: new Availability(project, {
        outside: (header) => sets.formulaFor(headers.has(header) ? reading(header) : 0n),
      }),
      defined: afterDefinitionOf(project)(name),
    };
  }),
);

/**
 * Whether a header's definition is meant for the files that include it. One that goes on to include the system's headers
 * may only be looking after itself, but no file may differ from the others on the size of a type.
 */
export function isForIncluders(project: Project, { name, file, row }: Define): boolean {
  const { read } = orderOf(project)(name);
  if (isTranslationUnit(file.path)) return false;
  return name.endsWith("_BITS") || read.providersIn(file).every(({ directive }) => directive.row < row);
}

/** Whether a header has read the macro by the time of `at`, which is the definition or leads to it. */
export function lateAt(project: Project, define: Define, at: Directive): LateDefinition | undefined {
  const { name, body } = define;
  const { read, defined } = orderOf(project)(name);
  if (!read.mayPrecede(at) || defined.mayPrecede(at)) return undefined;
  // Who takes it back afterwards, or replaces the Windows version that the headers chose, sets it for one header alone.
  const isTakenBack = ({ kind, row }: Directive): boolean =>
    kind === "undef" && (row > define.row || /WINVER|WINNT|NTDDI/.test(name));
  if (define.file.macroDirectivesNamed(name).some(isTakenBack)) return undefined;
  const sets = profileSetsOf(project);
  // Where the compiler or its headers set the same themselves, as g++ does `_GNU_SOURCE`, nothing is lost.
  const on = sets.where((profile) => {
    const fact = profile.macro(name);
    return !fact || (fact.headers !== 0n && body.length > 0 && fact.definition.trim() !== spell(body));
  });
  const presence = assign(conditionsOf(project).defaults.presence(define), new Map([[name, undefined]]));
  const when = and(read.before(at), presence);
  // A run that stops at the include cannot confirm the definition's own conditions.
  const sure = at === define ? on : on & sets.byDefault(presence);
  const found = findCounterexample(project, { at, on: sure, when, without: defined, absent: name });
  const isRead = (directive: Directive): boolean =>
    (sets.possible(read.before(at.file.directiveAt(directive.row + 1))) & sets.of(found!.profile)) !== 0n;
  const early = found && read.providersIn(at.file, at.row).find(({ directive }) => isRead(directive));
  return early && { at, early: early.directive as Include, found };
}
