import { MacroDirective, type SourceFile } from "../syntax/directive.ts";
import { definesUsing } from "../syntax/defines-using.ts";
import { LimitError } from "../syntax/limits.ts";
import { originOutsideSources } from "../index/name-origin.ts";
import { nearNames } from "../analysis/spelling/near-names.ts";
import type { Project } from "../index/project.ts";
import { type Footprint, footprintOf, governedBy, type Versions } from "./footprint.ts";

/** A wrapper of a wrapper of a wrapper is still followed. */
const HOPS = 3;
/** Past this many names or directives, checking everything costs less than working out what not to check. */
const MOST_NAMES = 2000;
const MOST_DIRECTIVES = 100_000;
/** With this many tests of a name, one more `#ifdef` or one fewer says nothing new of its definitions. */
const WELL_TESTED = 20;

/** What holds for a whole project, so that a change to it can reach any file. */
function globalFacts({ cxxStandard, submodules, build }: Project): string {
  const { includeDirectories, forcedIncludes, families, dependencies } = build;
  const patterns = families.map(({ prefix, suffix }) => [prefix, suffix]);
  const paths = [[...includeDirectories], [...forcedIncludes], submodules];
  return JSON.stringify([cxxStandard, paths, patterns, dependencies]);
}

/** The macros that are defined under a test of one of these names, or in terms of one. */
function dependents({ macros }: Project, names: ReadonlySet<string>): string[] {
  const branches = new Set([...names].flatMap((name) => macros.tests(name).map(({ branch }) => branch)));
  const users = new Set([...names].flatMap((name) => macros.filesUsing(name)));
  return [
    ...[...branches].flatMap((branch) => (branch.isGuard ? [] : governedBy(branch))),
    ...definesUsing(users, names),
  ].flatMap((directive) => (directive instanceof MacroDirective ? directive.name : []));
}

/** Undefined where they are too many. */
function withDependents(project: Project, names: ReadonlySet<string>): Set<string> | undefined {
  const all = new Set(names);
  let fresh = names;
  for (let hop = 0; hop < HOPS && fresh.size > 0 && all.size <= MOST_NAMES; hop++) {
    fresh = new Set(dependents(project, fresh).filter((name) => !all.has(name)));
    for (const name of fresh) all.add(name);
  }
  if (all.size > MOST_NAMES) return undefined;
  for (const name of fresh) project.bounds.note("change-reach", project.macros.directives(name)[0]!.file.path);
  return all;
}

/** The names that a new one, or one that is gone, may be a misspelling of, or that may be misspellings of it. */
function nearToNovel(base: Project, head: Project, { redefined, named }: Footprint): string[] {
  const standing = ({ macros, build }: Project, name: string): string =>
    [macros.tested.has(name), macros.isDefined(name), build.definitions.has(name)].join();
  const novel = [...new Set([...redefined, ...named])].filter((name) => standing(base, name) !== standing(head, name));
  return [...nearNames(head, novel).values()].flat().map(({ name }) => name);
}

/** All that is compiled together with a rewired file. */
function compiledWith(project: Project, paths: ReadonlySet<string>): SourceFile[] {
  const rewired = [...paths].flatMap((path) => project.source(path) ?? []);
  if (rewired.length === 0) return [];
  const { includes, sources } = project;
  const above = includes.reaching(rewired.map((file) => includes.numberOf(file)));
  return [...includes.reachedFrom(sources.filter((_, number) => above.has(number)))];
}

function reachedFiles(base: Project, head: Project, footprint: Footprint): SourceFile[] | undefined {
  const redefined = withDependents(head, footprint.redefined);
  if (!redefined || footprint.named.size > MOST_NAMES) return undefined;
  const { macros } = head;
  const named = [...footprint.named, ...nearToNovel(base, head, footprint)];
  // Other tests of a name bear on each other only as evidence about a name that nothing defines.
  const unsourced = named.filter((name) => !macros.mayHaveDirective(name) && !originOutsideSources(head, name));
  const isWellTested = (name: string): boolean =>
    !footprint.expanded.has(name) && [base, head].every((side) => side.macros.tests(name).length >= WELL_TESTED);
  return [
    ...[...redefined, ...named.filter((name) => !isWellTested(name))].flatMap((name) =>
      macros.directives(name).map(({ file }) => file),
    ),
    ...[...redefined, ...unsourced].flatMap((name) => macros.tests(name).map(({ file }) => file)),
    ...[...redefined].flatMap((name) => macros.filesUsing(name)),
    ...[base, head].flatMap((project) => compiledWith(project, footprint.rewired)),
  ];
}

/**
 * The paths of the unchanged files in which a change may introduce or fix a finding, through a name or an `#include`.
 * Undefined if that may be any file.
 */
export function reachOf(base: Project, head: Project, changed: readonly Versions[]): ReadonlySet<string> | undefined {
  const size = changed.flat().reduce((sum, file) => sum + (file?.source?.rowCount ?? 0), 0);
  if (size > MOST_DIRECTIVES || globalFacts(base) !== globalFacts(head)) return undefined;
  try {
    const files = reachedFiles(base, head, footprintOf(changed));
    return files && new Set(files.map(({ path }) => path));
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
