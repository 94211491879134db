import type { Define, SourceFile } from "../../syntax/directive.ts";
import { reachingEach } from "../../index/includes/reaching-each.ts";
import { getOrCreate, lazy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { Availability } from "./availability.ts";

/** The files that define a macro, by `#define` or as templates that the build fills in. */
export interface Definers {
  readonly files: readonly SourceFile[];
  /** Where one of those files has been read. Names with the same files share it. */
  readonly availability: () => Availability;
}

/** A header may list every option under `#ifdef DOXYGEN`, which no compiler reads. */
const isForDocumentation = ({ ancestors }: Define): boolean =>
  ancestors.some(({ condition }) => condition && "token" in condition && condition.token.text.includes("DOXYGEN"));

function filesDefining(project: Project, name: string): SourceFile[] {
  const { macros, build } = project;
  const written = macros.mayHaveDirective(name)
    ? macros.definitions(name).filter((define) => !isForDocumentation(define))
    : [];
  if (written.some(({ file, parent }) => file.guard?.name === name && parent?.isGuard)) return [];
  const templates = build.definitionsOf(name).flatMap(({ path }) => project.source(path) ?? []);
  return [...new Set([...written.map(({ file }) => file), ...templates])];
}

/** One pass for all tested names costs about as much as a walk of the include graph for each so many of them. */
const NAMES_IN_A_WALK = 32;

const definerFinder = memoize((project: Project) => {
  const { includes, macros } = project;
  const byNumbers = new Map<string, Definers>();
  const numbersOf = (files: readonly SourceFile[]): number[] => files.map((file) => includes.numberOf(file));
  const reachingAll = lazy(() => {
    for (const name of macros.testedBeyondGuards.keys()) find(name);
    const all = [...byNumbers.values()];
    const groups = all.map(({ files }) => numbersOf(files));
    return new Map(reachingEach(includes.links(), groups).map((reaching, at) => [all[at], reaching]));
  });
  let walks = 0;
  const availabilityOf = (definers: Definers): Availability =>
    new Availability(project, {
      files: definers.files,
      reaching: walks++ * NAMES_IN_A_WALK < macros.testedBeyondGuards.size ? undefined : reachingAll().get(definers),
    });
  const find = memoizeByKey((name: string): Definers | undefined => {
    const files = macros.tests(name).every(({ branch }) => branch.isGuard) ? [] : filesDefining(project, name);
    if (files.length === 0) return undefined;
    return getOrCreate(byNumbers, numbersOf(files).join(), () => {
      const definers: Definers = { files, availability: lazy(() => availabilityOf(definers)) };
      return definers;
    });
  });
  return find;
});

/** Undefined unless the name is tested, a file of the tree defines it, and it is no include guard. */
export function definersOf(project: Project, name: string): Definers | undefined {
  return definerFinder(project)(name);
}

/** Where one of a name's `#define`s has taken effect. */
export const afterDefinitionOf = memoize((project: Project) =>
  memoizeByKey(
    (name: string) =>
      new Availability(project, { providers: project.macros.definitions(name).map((directive) => ({ directive })) }),
  ),
);
