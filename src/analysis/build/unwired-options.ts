import type { BuildFacts, BuildOption, BuildSystem } from "../../build-files/facts.ts";
import { isBuildFile } from "../../build-files/read.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import type { InFile } from "../../index/build-index.ts";
import { memoize } from "../../index/memo.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isSourcePath, isTestOrExamplePath, isVendoredPath } from "../../index/source-paths.ts";
import { foreignFamily, systemMacro } from "../../knowledge/system-macros.ts";
import { Define, type MacroTest, type SourceFile } from "../../syntax/directive.ts";
import { isDisabled } from "../conditions/disabled-code.ts";
import { isConfiguration } from "../provenance/project-headers.ts";
import { folderOf, isPartOf, speaksFor } from "./build-scope.ts";
import { occurrencesIn } from "./build-text.ts";
import { optionsSpelledLike } from "./option-names.ts";

/** A test of a macro that a build has an option for, and shows no sign of defining. */
export interface UnwiredOption {
  readonly file: SourceFile;
  readonly test: MacroTest;
  readonly option: InFile<BuildOption>;
}

/** The options that `OAK_USE_SOFT_SHADOWS` is named after, if they lead to no macro of any spelling. */
function optionsNamedLike(project: Project, name: string): InFile<BuildOption>[] {
  const { words, options } = optionsSpelledLike(project, name) ?? {};
  // A bare `DEBUG` is not named after anything.
  if (!words || !options || !name.includes("_") || name.includes("HAVE_")) return [];
  if (originOutsideSources(project, name) || project.build.mentions(name)) return [];
  const isWired = [...project.build.definitions].some(
    ([other, all]) => other.includes(words) && all.some(({ kind }) => kind === "flag" || kind === "generated"),
  );
  return isWired ? [] : options;
}

/** Whether a build with this system defines the name, or may. */
function mayHandOver(project: Project, builder: BuildSystem | undefined, name: string, source: SourceFile): boolean {
  const { build } = project;
  const isHere = ({ system }: InFile<object>): boolean => isPartOf(system, builder);
  const isWired = build.definitionsOf(name).some((each) => isHere(each) && /flag|generated/.test(each.kind));
  if (isWired) return true;
  const isComputed = build.families.some(
    (family) => isHere(family) && name.startsWith(family.prefix) && name.endsWith(family.suffix),
  );
  // A script may write a makefile's header, where the other systems have commands of their own.
  const mayBeAmongUnknown = (file: InFile<BuildFacts>): boolean =>
    file.definesUnknownNames && (file.system === builder || builder === "make") && speaksFor(file.path, source.path);
  const hasUnreadTemplate = ({ system, generatedHeaders }: InFile<BuildFacts>): boolean =>
    system === builder &&
    generatedHeaders.some(({ template }) => template && !isBuildFile(template) && !isSourcePath(template));
  return (
    isComputed ||
    build.files.some(hasUnreadTemplate) ||
    project.isKnownMacro(name) ||
    build.files.some(mayBeAmongUnknown)
  );
}

const isDefault = ({ parent, name }: Define): boolean =>
  parent !== undefined &&
  !parent.isGuard &&
  (parent.parent?.isGuard ?? true) &&
  parent.tests.every((test) => test.name === name);

/** Those of `#cmakedefine` and its kin. */
const templatedNamesOf = memoize(
  ({ sources }: Project) =>
    new Set(sources.flatMap(({ unknownDirectives }) => unknownDirectives).map(({ tokens }) => tokens[0]?.text)),
);

/** Whether something other than the build defines it: a source, a template with a header's name, or a dependency. */
function hasOtherSource(project: Project, name: string): boolean {
  const { macros, build, submodules } = project;
  if (!macros.definitions(name).every(isDefault) || systemMacro(name) || foreignFamily(name)) return true;
  const prefix = name.split("_")[0]!.toLowerCase();
  const dependencies = [
    ...build.dependencies.map((each) => each.name),
    ...submodules.map((path) => path.replace(/.*\//, "")),
  ];
  return dependencies.some((dependency) => dependency.toLowerCase() === prefix) || templatedNamesOf(project).has(name);
}

/** Whether the build gets the test's effect by another macro: one that stands beside it, or that the branch defines. */
function hasWiredSubstitute(
  project: Project,
  { branch, name, parent, file }: MacroTest,
  builder?: BuildSystem,
): boolean {
  const [only, more] = branch.contents;
  // An old name for a flag that the sources also work out for themselves.
  const isAlias = only instanceof Define && !more && only.body.length === 0 && branch.closingLine === branch.line + 2;
  if (isAlias && project.macros.definitions(only.name).length > 1) return true;
  const beside = parent && (parent.kind === "or" || parent.kind === "unary") ? branch.tests : [];
  return [...beside, ...branch.contents.filter((directive) => directive instanceof Define)].some(
    (other) => other.name !== name && mayHandOver(project, builder, other.name, file),
  );
}

/** Whether the file has just read a header that the build writes for it, by a rule that may be out of our sight. */
function followsOwnGeneratedHeader({ includes }: Project, { file, branch }: MacroTest): boolean {
  return file.includes.some((include) => {
    const { header, row } = include;
    return (
      row < branch.row && header?.isAngled === false && !isConfiguration(header.name) && includes.isOpaque(include)
    );
  });
}

/** One for each name, at its first test that matters. It needs `isPassedOn` to confirm it. */
export function* unwiredOptionsIn(focus: Focus): Generator<UnwiredOption> {
  const { project } = focus;
  if (project.build.options.size === 0) return;
  for (const [name, tests] of focus.tested) {
    const options = project.build.options.get(name) ?? optionsNamedLike(project, name);
    if (options.length === 0 || hasOtherSource(project, name)) continue;
    const live = tests.filter(({ branch, file }) => focus.has(file) && !branch.isGuard && !isDisabled(branch));
    const rank = ({ branch, file }: MacroTest): number =>
      2 * Number(isTestOrExamplePath(file.path)) +
      Number(project.macros.definitions(name).some(({ parent }) => parent === branch));
    const [test] = live.sort((a, b) => rank(a) - rank(b));
    const option = options.find(
      ({ path, system }) =>
        test &&
        !isVendoredPath(path) &&
        // Like words are weaker evidence than the same name.
        (project.build.options.has(name)
          ? speaksFor(path, test.file.path)
          : test.file.path.startsWith(folderOf(path))) &&
        !mayHandOver(project, system, name, test.file) &&
        !live.some((each) => hasWiredSubstitute(project, each, system)),
    );
    if (test && option && !followsOwnGeneratedHeader(project, test)) yield { file: test.file, test, option };
  }
}

export function buildFilesNaming(
  { build }: Project,
  name: string,
  builder: BuildSystem | undefined,
): InFile<BuildFacts>[] {
  // Meson's list of options only declares them.
  return build
    .filesMentioning(name)
    .filter(({ system, path }) => system !== undefined && isPartOf(system, builder) && !/meson[._]options/.test(path));
}

/** Whether the name itself goes into a list or a call, from where it may become a flag in a way that we cannot follow. */
export function isPassedOn(name: string, builder: BuildSystem | undefined, context: CheckContext): boolean {
  const occurrences = occurrencesIn(buildFilesNaming(context.project, name, builder), name, context);
  return occurrences?.some(({ role }) => role === "data") ?? true;
}
