import { PROCESSOR_NAMES } from "../../knowledge/processor-names.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import { RECORDED_HEADERS } from "../../knowledge/toolchain-facts.ts";
import type { Processor } from "../../knowledge/toolchain-format.ts";
import { Define, Include, type Branch, type Directive, type MacroTest } from "../../syntax/directive.ts";
import { macroTestsOf } from "../../syntax/macro-tests.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import type { Witness } from "../../diagnostics/diagnostic.ts";
import { Availability } from "../availability/availability.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { isPublicHeader } from "../availability/meant-header.ts";
import { profileSetsOf, type ProfileSet } from "../availability/profile-sets.ts";
import { isPassedByBuild } from "../build/passed-macros.ts";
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
const ABOUT_PROCESSOR = /ARCH|CPU|PROCESSOR|PLATFORM|X86|X64|AMD64|ARM|BITS?(?:_|$)|64|WORD/i;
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

/** `WIN32` or `linux`. */
function bySpelling(project: Project, test: MacroTest): NarrowName | undefined {
  const { macros } = project;
  const { name, file } = test;
  const wider = portableSpellingOf(project, name);
  if (wider === undefined || macros.definitions(name).length > 0 || isTestedBeside(test, wider)) return undefined;
  // The project's build has no say in how users compile its public headers.
  const isPublic = isPublicHeader(file.path);
  const isOdd = macros.tests(wider).length >= OUTNUMBERED * macros.tests(name).length;
  if (project.isKnownMacro(name) || (isPassedByBuild(project, name) && !(isPublic && isOdd))) return undefined;
  const wrong = misled(project, test, predefining(project, wider) & ~predefining(project, name), false);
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

/** `__x86_64__ || __amd64__`, with no name that MSVC has. A block for one compiler's assembly or builtins is meant so. */
function byProcessor(project: Project, test: MacroTest): NarrowName | undefined {
  const { name, file, branch } = test;
  const processor = processorOf(name)!;
  const tests = macroTestsOf(branch);
  const listed = tests.filter((other) => processorOf(other.name) === processor);
  if (listed[0]!.token !== test.token || !tests.every((other) => processorOf(other.name))) return undefined;
  const sets = profileSetsOf(project);
  const names = PROCESSOR_NAMES.get(processor)!;
  const covered = file.tests.reduce(
    (set, other) => (names.includes(other.name) ? set | sets.having(other.name) : set),
    0n,
  );
  const on = sets.where(({ toolchain }) => toolchain?.processor === processor) & ~covered;
  const own = branch.contents;
  const onlyNames =
    own.length > 0 &&
    own.every((one) => one instanceof Define && ABOUT_PROCESSOR.test(one.name) && !ABOUT_COMPILER.test(one.name));
  const wrong = on === 0n ? undefined : misled(project, test, on, !onlyNames);
  const wider = wrong && names.find((other) => wrong.found.profile.macro(other)?.headers === 0n);
  return wrong && wider ? { kind: "processor", wider, ...wrong } : undefined;
}

/** A quick test. */
export const mayBeNarrow = (project: Project, name: string): boolean =>
  name === "_MSC_VER" || processorOf(name) !== undefined || portableSpellingOf(project, name) !== undefined;

export function findNarrowName(project: Project, test: MacroTest): NarrowName | undefined {
  if (test.name === "_MSC_VER") return byCompiler(project, test);
  return processorOf(test.name) ? byProcessor(project, test) : bySpelling(project, test);
}
