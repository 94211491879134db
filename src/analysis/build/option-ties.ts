import type { BuildFacts } from "../../build-files/facts.ts";
import { baseName } from "../../build-files/text.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import type { InFile } from "../../index/build-index.ts";
import { groupBy, lazy, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTemplatePath } from "../../index/source-paths.ts";
import { folderOf, speaksFor } from "./build-scope.ts";
import { occurrencesIn } from "./build-text.ts";

type Files = readonly InFile<BuildFacts>[];

const KCONFIG_PREFIX = "CONFIG_";

const isKconfig = ({ system }: InFile<object>): boolean => system === "kconfig";
const isKconfigSymbol = ({ build }: Project, name: string): boolean => build.definitionsOf(name).some(isKconfig);
const tiedSymbolsOf = memoize(
  ({ build }: Project) => new Set(build.files.flatMap(({ tiedSymbols = [] }) => tiedSymbols)),
);
const usesKconfig = memoize(({ build }: Project): boolean =>
  build.files.some((file) => isKconfig(file) || /(?:^|\/)(?:prj[^/]*\.conf|sdkconfig[^/]*)$/.test(file.path)),
);
/** A CMake module may be included from anywhere, so it stands with the root's files. */
const filesByFolder = memoize(({ build }: Project) =>
  groupBy(
    build.files.filter((file) => file.system !== undefined && !isKconfig(file)),
    ({ path }) => (path.endsWith(".cmake") ? "" : folderOf(path)),
  ),
);

/** The build files that may choose whether a source is compiled. */
function filesAbove(project: Project, path: string): Files {
  const folders = ["", ...Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1))];
  return folders.flatMap((folder) => filesByFolder(project).get(folder) ?? []);
}

/** The files that set the macro, as against jobs and scripts that try one configuration. */
const filesSetting = ({ build }: Project, name: string, path: string): Files =>
  build
    .filesMentioning(name)
    .filter((file) => file.system !== undefined && !isKconfig(file) && speaksFor(file.path, path));

/** What `isFreelySet` reads. */
export function buildFilesBehind(project: Project, names: readonly string[], path: string): Files {
  return [...filesAbove(project, path), ...names.flatMap((name) => filesSetting(project, name, path))];
}

/** Whether Kconfig ties the symbol to others, or may: one that the tree lacks is an SDK's. It is quick. */
export function isTiedByKconfig(project: Project, name: string): boolean {
  if (!name.startsWith(KCONFIG_PREFIX) || !usesKconfig(project)) return false;
  return !isKconfigSymbol(project, name) || tiedSymbolsOf(project).has(name.slice(KCONFIG_PREFIX.length));
}

/** The build's own variables that bear on a word. Undefined where they cannot be told. */
function variablesBehind(files: Files, word: string, context: CheckContext): Set<string> | undefined {
  const found = new Set<string>();
  for (const occurrence of occurrencesIn(files, word, context) ?? [undefined]) {
    const words = occurrence?.context();
    if (!words) return undefined;
    for (const each of words) if (isVariable(context.project, each)) found.add(each);
  }
  return found;
}

const isVariable = ({ build }: Project, word: string): boolean =>
  build.options.has(word) || build.variables.has(word) || word === "CMAKE_BUILD_TYPE";

/** Whether each line that defines the macro follows an option, so that a user can build without it. */
function followsOption(name: string, path: string, context: CheckContext): boolean {
  const { build } = context.project;
  const isOption = (word: string): boolean =>
    word === "CMAKE_BUILD_TYPE" || (build.options.get(word)?.some(({ kind }) => kind === "option") ?? false);
  const definitions = build
    .definitionsOf(name)
    .filter((each) => /flag|generated/.test(each.kind) && speaksFor(each.path, path));
  return definitions.every(({ path: buildPath, system, variable = name, alwaysValued }) => {
    // Autoconf's and Meson's templates only repeat what another file defines.
    if (isTemplatePath(buildPath) && system !== "cmake" && definitions.length > 1) return true;
    const files = filesSetting(context.project, name, path).filter((file) => file.path === buildPath);
    const passed = occurrencesIn(files, name, context)?.filter(({ role }) => role === "data") ?? [];
    if (passed.length === 0) return isOption(variable) || alwaysValued === true;
    return passed.every((each) => each.context()?.some(isOption));
  });
}

/**
 * Whether a user may set each of `names` as they like, whatever `others` are, and still have the source compiled. It errs
 * towards no: two macros count as tied once one variable of the build bears on both.
 */
export function isFreelySet(
  names: readonly string[],
  others: readonly string[],
  path: string,
  context: CheckContext,
): boolean {
  const { project } = context;
  const behind = (name: string): Set<string> | undefined =>
    variablesBehind(filesSetting(project, name, path), name, context)?.add(name);
  const pathWords = [baseName(path).replace(/\.\w+$/, "."), ...folderOf(path).split("/").filter(Boolean)];
  const choosers = lazy(() => pathWords.map((word) => variablesBehind(filesAbove(project, path), word, context)));
  if ([...names, ...others].some((name) => isTiedByKconfig(project, name))) return false;
  return names.every((name) => {
    // Kbuild links a file through lists of objects, so any word of the symbol on the way to it counts.
    if (isKconfigSymbol(project, name))
      return !filesAbove(project, path).some(({ mentions }) => mentions.includes(name));
    // The build computes the name, by rules that we do not see.
    if (!project.build.definitions.has(name) && project.build.familyOf(name)) return false;
    const own = followsOption(name, path, context) && behind(name);
    if (!own) return false;
    const rest = [...choosers(), ...[...names, ...others].filter((other) => other !== name).map(behind)];
    return rest.every((each) => each && ![...own].some((word) => each.has(word)));
  });
}
