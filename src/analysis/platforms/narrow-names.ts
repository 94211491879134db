import { systemMacro } from "../../knowledge/system-macros.ts";
import { Define, Include, type MacroTest, type SourceFile } from "../../syntax/directive.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath } from "../../index/source-paths.ts";
import { isPublicHeader } from "../availability/meant-header.ts";
import { profileSetsOf, type ProfileSet } from "../availability/profile-sets.ts";
import { isPassedByBuild } from "../build/passed-macros.ts";
import { misled, type NarrowName } from "./misled-branches.ts";
import { byProcessor, processorOf } from "./processor-lists.ts";

/** A name is the odd one out where the tree has this many tests of the portable one for each of its own. */
const OUTNUMBERED = 3;
/** The files of builds that pass nothing unasked. */
const OTHER_BUILDS = [/(?:^|\/)meson\.build$/, /(?:^|\/)BUILD(?:\.bazel)?$|\.bzl$|bazelrc$/];
/** Where more files than this go wrong alike, no build that the project relies on can lack the name. */
const FEW_FILES = 4;
/** A spelling that more files than this test is the project's own, and its builds see to it. */
const MANY_FILES = 20;
const predefining = (project: Project, name: string): ProfileSet => profileSetsOf(project).predefining(name);

/** `_WIN32` for `WIN32` and `__WIN32__`, or `__linux__` for `linux`: the spelling that most profiles predefine. */
function portableSpellingOf(project: Project, name: string): string | undefined {
  const word = /^_*([A-Za-z][A-Za-z\d]*)_*$/.exec(name)?.[1];
  if (word === undefined || !/^(?:compiler|user)$/.test(systemMacro(name)?.origin ?? "")) return undefined;
  const isSystemOrProcessor = (other: string): boolean => systemMacro(other)?.owner.startsWith("the target") === true;
  return [`_${word}`, `__${word}__`].find((other) => {
    if (other === name || !isSystemOrProcessor(other)) return false;
    const [own, theirs] = [predefining(project, name), predefining(project, other)];
    return (theirs & ~own) !== 0n && (own & ~theirs) === 0n;
  });
}

const isTestedBeside = ({ branch }: MacroTest, name: string): boolean =>
  branch.conditional.branches.some((other) => other.tokens.some(({ text }) => text === name));

/** Whether a build at the root, other than those that pass the name, compiles with the bare compiler. */
function hasBuildWithout({ build }: Project, name: string): boolean {
  const passing = build.definitionsOf(name).map(({ path }) => path);
  return OTHER_BUILDS.some(
    (files) =>
      build.files.some(({ path }) => !path.includes("/") && files.test(path)) &&
      !passing.some((path) => files.test(path)),
  );
}

/** Whether the file may be compiled without the name, though a build of the project passes it. */
function escapesTheBuild(project: Project, { name, file }: MacroTest, wider: string): boolean {
  // The project's build has no say in how users compile its headers.
  const isInstalled = /(?:^|\/)include\//.test(file.path) && !isTestOrExamplePath(file.path);
  const knowsBetter = project.macros.tests(wider).length > 0;
  const isOdd = project.macros.tests(wider).length >= OUTNUMBERED * project.macros.tests(name).length;
  return (isInstalled && knowsBetter) || ((isInstalled || isOdd) && hasBuildWithout(project, name));
}

/** The profiles of strict modes that the file is not known to be compiled in. A compiler's default is a GNU mode. */
function unchosenStrictModes(project: Project, { file }: MacroTest): ProfileSet {
  const { compilers, settings, build } = project;
  if (settings.toolchains?.length) return 0n;
  // Users choose the mode for loose sources and public headers, but hardly a strict one on Windows.
  const isUsersChoice = build.files.length === 0 || isPublicHeader(file.path);
  const isChosen = (language: "c" | "c++"): boolean =>
    compilers.dialects.has(`strict ${language}`) && !compilers.dialects.has(`gnu ${language}`);
  return profileSetsOf(project).where(
    ({ isGnu, language, toolchain }) =>
      !isGnu &&
      !/msvc|clang-cl/.test(toolchain?.compiler ?? "") &&
      !isChosen(language) &&
      !(isUsersChoice && toolchain?.system !== "windows"),
  );
}

/** `WIN32` or `linux`. */
function bySpelling(project: Project, test: MacroTest): NarrowName | undefined {
  const { name } = test;
  const wider = portableSpellingOf(project, name);
  if (wider === undefined || project.macros.isDefined(name) || isTestedBeside(test, wider)) return undefined;
  if (project.isKnownMacro(name) || (isPassedByBuild(project, name) && !escapesTheBuild(project, test, wider)))
    return undefined;
  // `#ifdef __WIN32__`, `#define WIN32` makes up for the compilers whose builds do not pass it.
  if (test.branch.contents.some((inner) => inner instanceof Define && isPassedByBuild(project, inner.name)))
    return undefined;
  const lacking = predefining(project, wider) & ~predefining(project, name) & ~unchosenStrictModes(project, test);
  const wrong = misled(project, test, lacking, false);
  return wrong && { kind: "spelling", wider, ...wrong };
}

/** `_MSC_VER` where Windows is meant, as an `#else` shows that cannot be compiled on Windows. */
function byCompiler(project: Project, test: MacroTest): NarrowName | undefined {
  const others = predefining(project, "_WIN32") & ~predefining(project, test.name);
  const wrong =
    others === 0n || (test.form !== "defined" && test.parent?.kind === "binary")
      ? undefined
      : misled(project, test, others, true);
  return wrong?.failsAt instanceof Include ? { kind: "compiler", wider: "_WIN32", ...wrong } : undefined;
}

/** A quick test. */
export const mayBeNarrow = (project: Project, name: string): boolean =>
  name === "_MSC_VER" || processorOf(name) !== undefined || portableSpellingOf(project, name) !== undefined;

export function findNarrowName(
  project: Project,
  test: MacroTest,
  isData = (): boolean => false,
): NarrowName | undefined {
  if (test.name === "_MSC_VER") return byCompiler(project, test);
  return processorOf(test.name) ? byProcessor(project, test, isData) : bySpelling(project, test);
}

/** Whether so many files are misled by the name that the toolchain which lacks it cannot be in use. */
export const isHabit = memoize((project: Project) =>
  memoizeByKey((name: string): boolean => {
    const testers = new Set(project.macros.tests(name).map(({ file }) => file));
    if (portableSpellingOf(project, name) !== undefined && testers.size > MANY_FILES) return true;
    const files = new Set<SourceFile>();
    return project.macros
      .tests(name)
      .some((test) => !files.has(test.file) && findNarrowName(project, test) && files.add(test.file).size > FEW_FILES);
  }),
);
