import { posix } from "node:path";
import type { Include, MacroTest, SourceFile } from "../../syntax/directive.ts";
import { groupBy, memoize, memoizeByKey } from "../../index/memo.ts";
import { isOffered } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isTemplatePath, isTestOrExamplePath, isTranslationUnit } from "../../index/source-paths.ts";
import { isOptionalHeader } from "../conditions/history.ts";
import { type Availability } from "./availability.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { definersOf, type Definers } from "./defining-headers.ts";

/** So many files may forget a header alike. Where more do without it, something that we cannot see defines the macro. */
const FEW_FILES = 3;

export const isPublicHeader = (path: string): boolean =>
  /(?:^|\/)include\//.test(path) &&
  !/\/(?:details?|internal|impl|private)\//.test(path) &&
  !isTranslationUnit(path) &&
  !isTestOrExamplePath(path);

/** A header that takes a macro back, or includes the testing file itself, passes it as a parameter. */
export function isParameter({ macros, includes }: Project, { name, file }: MacroTest, { files }: Definers): boolean {
  const last = macros.directives(name).at(-1);
  // An `#undef` in one branch of a ladder says that a detection failed.
  const isTakenBack = last?.kind === "undef" && files.includes(last.file) && !last.parent?.conditional.branches[1];
  return isTakenBack || files.some((definer) => includes.reaches(definer, file));
}

const filesOf = (tests: readonly MacroTest[]): number => new Set(tests.map(({ file }) => file)).size;

/** The tests of each name outside its headers, by whether one of those may come first. */
export const habitsOf = memoize((project: Project) =>
  memoizeByKey((name: string) => {
    const { files, availability } = definersOf(project, name)!;
    const tests = project.macros.tests(name).filter(({ file }) => !files.includes(file));
    const groups = groupBy(tests, ({ branch }) => availability().mayReach(branch));
    return { provided: groups.get(true) ?? [], lacking: groups.get(false) ?? [] };
  }),
);

const sourcesByFolder = memoize(({ sources }: Project) => groupBy(sources, ({ path }) => posix.dirname(path)));

const isAlternative = (project: Project, header: SourceFile): boolean =>
  isOptionalHeader(project, header) ||
  project.includes.resolve({ name: posix.basename(header.path), isAngled: true }, "").length > 1;

/** What `isMeant` takes for granted. It needs no walk of the include graph. */
export function mayBeMeant(project: Project, { name, file, form }: MacroTest, definers: Definers): boolean {
  const { files, availability } = definers;
  // Headers for each platform or board are alternatives, and none of them is for every file.
  const isCommon = availability().comesWith(file) || (files.length === 1 && !isAlternative(project, files[0]!));
  if (!(isCommon || files.some(({ path }) => isTemplatePath(path)))) return false;
  // A plain word has many homes, and a reserved name is a platform's, which a header of the tree only stands in for.
  if (!name.includes("_") || name.startsWith("_") || (form !== "call" && isOffered(project, name))) return false;
  // A test's header, or another component's, may only have a macro of the same name.
  return isTestOrExamplePath(file.path) || !files.every(({ path }) => isTestOrExamplePath(path));
}

/** With no include to show it, whether the rest of the project does: that the header is where this test's name comes from. */
export function isMeant(project: Project, { name, file }: MacroTest, entry: SourceFile, definers: Definers): boolean {
  const { files, availability } = definers;
  const { provided, lacking } = habitsOf(project)(name);
  if (filesOf(lacking) > filesOf(provided) + FEW_FILES) return false;
  const folder = posix.dirname(entry.path);
  const isBeside = sourcesByFolder(project)
    .get(folder)!
    .some((neighbour) => availability().comesWith(neighbour));
  const isShared = ({ path }: SourceFile): boolean => !path.includes("/") || path.startsWith("include/");
  if (!isTranslationUnit(entry.path))
    return isPublicHeader(entry.path) || files.some(({ path }) => posix.dirname(path) === folder);
  return isBeside || (files.some(isShared) && !provided.some((test) => test.file === file));
}

/** Where several files have an include's name, the graph has only the likeliest. Another may bring the header. */
export function mayMeanAnother(
  { includes }: Project,
  { file, branch }: MacroTest,
  availability: Availability,
): boolean {
  const namesakes = (include: Include): readonly SourceFile[] => {
    const isBeside =
      include.header &&
      includes.targets(include)[0]?.path === posix.join(posix.dirname(file.path), include.header.name);
    return include.header && !isBeside ? includes.resolve(include.header, "") : [];
  };
  const earlier = file.includes.filter((include) => include.row < branch.row && isUnconditional(include));
  if (earlier.some((include) => namesakes(include).some((one) => availability.comesWith(one)))) return true;
  // A shared header names the one that each port has, and the port's folder is searched when its files are compiled.
  const isOfPort = ({ header }: Include): boolean =>
    header !== undefined && includes.resolve({ ...header, isAngled: false }, file.path).some(isBesideFile);
  const isBesideFile = (one: SourceFile): boolean =>
    posix.dirname(one.path) === posix.dirname(file.path) && one !== file && availability.comesWith(one);
  const read = includes.reachedFrom(earlier.flatMap((include) => includes.targets(include)));
  return [...read].some((header) => header.includes.some((include) => isUnconditional(include) && isOfPort(include)));
}

/** Several headers of a folder that nothing includes, and that all do without it, are parts of one that the build writes. */
export function isPart(project: Project, file: SourceFile, definers: Definers): boolean {
  const doesWithout = (header: SourceFile): boolean =>
    !isTranslationUnit(header.path) &&
    project.includes.includers(header).length === 0 &&
    header.tests.some(
      ({ name, branch }) => definersOf(project, name) === definers && !definers.availability().mayPrecede(branch),
    );
  return (
    doesWithout(file) && sourcesByFolder(project).get(posix.dirname(file.path))!.filter(doesWithout).length >= FEW_FILES
  );
}
