import type { Directive, SourceFile } from "../../syntax/directive.ts";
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
function isForDocumentation({ parent }: Directive): boolean {
  if (!parent) return false;
  const { condition } = parent;
  return (
    (!!condition && "token" in condition && condition.token.text.includes("DOXYGEN")) || isForDocumentation(parent)
  );
}

function filesDefining(project: Project, name: string): SourceFile[] {
  const { macros, build } = project;
  const written = macros.mayHaveDirective(name)
    ? macros.definitions(name).filter((define) => !isForDocumentation(define))
    : [];
  if (written.some(({ file, parent }) => file.guard?.name === name && parent?.isGuard)) return [];
  const templates = build.definitionsOf(name).flatMap(({ path }) => project.source(path) ?? []);
  return [...new Set([...written.map(({ file }) => file), ...templates])];
}

const definerFinder = memoize((project: Project) => {
  const byNumbers = new Map<string, Definers>();
  return memoizeByKey((name: string): Definers | undefined => {
    const files = project.macros.tests(name).every(({ branch }) => branch.isGuard) ? [] : filesDefining(project, name);
    if (files.length === 0) return undefined;
    return getOrCreate(byNumbers, files.map((file) => project.includes.numberOf(file)).join(), () => ({
      files,
      availability: lazy(() => new Availability(project, { files })),
    }));
  });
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
