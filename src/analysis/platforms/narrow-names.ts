import { PROCESSOR_NAMES } from "../../knowledge/processor-names.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import { RECORDED_HEADERS } from "../../knowledge/toolchain-facts.ts";
import type { Processor } from "../../knowledge/toolchain-format.ts";
import {
  Define,
  Include,
  type Branch,
  type Directive,
  type MacroTest,
  type SourceFile,
} from "../../syntax/directive.ts";
import { macroTestsOf } from "../../syntax/macro-tests.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath } from "../../index/source-paths.ts";
import type { Witness } from "../../diagnostics/diagnostic.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { Availability } from "../availability/availability.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { isPublicHeader } from "../availability/meant-header.ts";
import { profileSetsOf, type ProfileSet } from "../availability/profile-sets.ts";
import { isPassedByBuild } from "../build/passed-macros.ts";
import { codeLinesOf } from "../code/code-lines.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and } from "../conditions/formula.ts";
import { conditionIf, whereDecides } from "../conditions/stand-ins.ts";

/** A test by a name that one of the project's toolchains lacks, though it is what the name stands for. */
export interface NarrowName {
  readonly kind: "spelling" | "compiler" | "processor";
  /** A name that it has. */
  readonly wider: string;
  readonly found: Counterexample;
  readonly outcome: Witness["outcome"];
  /** The line that then stops the build. */
  readonly failsAt?: Directive;
}

/** A name is the odd one out where the tree has this many tests of the portable one for each of its own. */
const OUTNUMBERED = 3;
/** The files of builds that pass nothing unasked. */
const OTHER_BUILDS = [/(?:^|\/)meson\.build$/, /(?:^|\/)BUILD(?:\.bazel)?$|\.bzl$|bazelrc$/];
/** Where more files than this go wrong alike, no build that the project relies on can lack the name. */
const FEW_FILES = 4;
/** A spelling that more files than this test is the project's own, and its builds see to it. */
const MANY_FILES = 20;
const ABOUT_PROCESSOR = /ARCH|CPU|PROCESSOR|PLATFORM|X86|X64|AMD64|ARM|BITS?(?:_|$)|64|WORD/i;
const PLAIN_DATA =
  /^(?!.*(?:__|\basm\b))(?:typedef [\w *]+|using \w+ = [\w: ]+|(?:[\w:*]+ +)+\*?\w+ = (?:\w+|"[^"]*"));/;
const ABOUT_COMPILER = /ASM|GCC|GNU|MSV?C|HAS|HAVE|USE|ENABLE|SUPPORT/i;

const predefining = (project: Project, name: string): ProfileSet => profileSetsOf(project).predefining(name);

const processorOf = (name: string): Processor | undefined =>
  [...PROCESSOR_NAMES].find(([, names]) => names.includes(name))?.[0];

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

/** A platform's own header may define the name, as `<windows.h>` does `WIN32`. */
const headersDefining = memoize((project: Project) =>
  memoizeByKey((name: string) => {
    const sets = profileSetsOf(project);
    const providers = RECORDED_HEADERS.flatMap((header) => {
      const includes = (project.includes.outside.get(header) ?? []).filter(
        ({ parent }) => !parent?.tokens.some(({ text }) => text === name),
      );
      const giving = includes.length > 0 ? sets.giving(header, name) : 0n;
      return giving === 0n ? [] : includes.map((directive) => ({ directive, when: sets.formulaFor(giving) }));
    });
    return new Availability(project, { providers });
  }),
);

/** The lines of a conditional that stop the build, each with the profiles on which it does. */
function failuresIn(project: Project, branches: readonly Branch[]): [Directive, ProfileSet][] {
  const sets = profileSetsOf(project);
  return branches
    .flatMap(({ contents }) => contents)
    .flatMap((directive): [Directive, ProfileSet][] => {
      if (directive.kind === "error") return [[directive, sets.all]];
      const isOutside =
        directive instanceof Include && directive.header && project.includes.targets(directive).length === 0;
      return isOutside ? [[directive, sets.rejecting(directive.header.name)]] : [];
    });
}

/** A configuration in which the missing name sends the conditional the wrong way, with a failure if there is one. */
function misled(
  project: Project,
  test: MacroTest,
  on: ProfileSet,
  mustFail: boolean,
): Omit<NarrowName, "kind" | "wider"> | undefined {
  const { name, branch } = test;
  const sets = profileSetsOf(project);
  const { defaults } = conditionsOf(project);
  const when = whereDecides(defaults, branch, name);
  const wrong = on & sets.possible(when);
  if (wrong === 0n) return undefined;
  const lacking = { when, absent: name, without: headersDefining(project)(name) };
  for (const [failsAt, failing] of failuresIn(project, branch.conditional.branches.slice(branch.position))) {
    const found =
      (wrong & failing) !== 0n && findCounterexample(project, { ...lacking, at: failsAt, on: wrong & failing });
    if (found) return { found, outcome: "does-not-compile", failsAt };
  }
  const found = mustFail ? undefined : findCounterexample(project, { ...lacking, at: branch, on: wrong });
  return (
    found && {
      found,
      outcome:
        (sets.possible(and(when, conditionIf(defaults, branch, name, 0n))) & sets.of(found.profile)) !== 0n
          ? "silently-on"
          : "silently-off",
    }
  );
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
  if (wider === undefined || project.macros.definitions(name).length > 0 || isTestedBeside(test, wider))
    return undefined;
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

/** The profiles that are on the processor which a condition of nothing but processors lists, and have none of the file's names for it. */
function unlistedProfiles(project: Project, test: MacroTest): ProfileSet {
  const { name, file, branch } = test;
  const processor = processorOf(name);
  const tests = macroTestsOf(branch);
  const first = tests.find((other) => processorOf(other.name) === processor);
  if (!processor || first!.token !== test.token || !tests.every((other) => processorOf(other.name))) return 0n;
  const sets = profileSetsOf(project);
  const names = PROCESSOR_NAMES.get(processor)!;
  const covered = file.tests.reduce(
    (set, other) => (names.includes(other.name) ? set | sets.having(other.name) : set),
    0n,
  );
  return sets.where(({ toolchain }) => toolchain?.processor === processor) & ~covered;
}

/** Whether `holdsOnlyData` may be asked of the test's branch. */
export const mayNeedCode = (project: Project, test: MacroTest): boolean =>
  test.branch.contents.length === 0 &&
  test.branch.conditional.branches.length > 1 &&
  unlistedProfiles(project, test) !== 0n;

/** Whether a branch only declares types and constants in plain C, which every compiler for its processor should get. */
export function holdsOnlyData({ file, line, closingLine }: Branch, context: CheckContext): boolean {
  const lines = codeLinesOf(file, context).filter((each) => each.line > line && each.line < closingLine);
  return lines.length > 0 && lines.every(({ text }) => PLAIN_DATA.test(text));
}

/** `__x86_64__ || __amd64__`, with no name that MSVC has. A block for one compiler's assembly or builtins is meant so. */
function byProcessor(project: Project, test: MacroTest, isData: () => boolean): NarrowName | undefined {
  const { name, branch } = test;
  const names = PROCESSOR_NAMES.get(processorOf(name)!)!;
  const on = unlistedProfiles(project, test);
  // A header for the processor, such as <cpuid.h>, is one compiler's.
  if (on === 0n || branch.contents.some((inner) => inner instanceof Include)) return undefined;
  const own = branch.contents;
  const onlyNames =
    own.length > 0 &&
    own.every((one) => one instanceof Define && ABOUT_PROCESSOR.test(one.name) && !ABOUT_COMPILER.test(one.name));
  const wrong = misled(project, test, on, !onlyNames && !(mayNeedCode(project, test) && isData()));
  // An option on the way, such as the result of a check, may be what keeps that compiler out.
  if (!wrong || Object.keys(wrong.found.defines).length > 0) return undefined;
  const wider = names.find((other) => wrong.found.profile.macro(other)?.headers === 0n);
  return wider ? { kind: "processor", wider, ...wrong } : undefined;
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
