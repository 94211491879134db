import { PROCESSOR_NAMES } from "../../knowledge/processor-names.ts";
import type { Processor } from "../../knowledge/toolchain-format.ts";
import { Define, Include, type Branch, type MacroTest } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { profileSetsOf, type ProfileSet } from "../availability/profile-sets.ts";
import { codeLinesOf } from "../code/code-lines.ts";
import { misled, type NarrowName } from "./misled-branches.ts";

const ABOUT_PROCESSOR = /ARCH|CPU|PROCESSOR|PLATFORM|X86|X64|AMD64|ARM|BITS?(?:_|$)|64|WORD/i;
const PLAIN_DATA =
  /^(?!.*(?:__|\basm\b))(?:typedef [\w *]+|using \w+ = [\w: ]+|(?:[\w:*]+ +)+\*?\w+ = (?:\w+|"[^"]*"));/;
const ABOUT_COMPILER = /ASM|GCC|GNU|MSV?C|HAS|HAVE|USE|ENABLE|SUPPORT/i;

export const processorOf = (name: string): Processor | undefined =>
  [...PROCESSOR_NAMES].find(([, names]) => names.includes(name))?.[0];

/** For a list of processors: the profiles on this one that have none of the file's names for it. */
function unlistedProfiles(project: Project, test: MacroTest): ProfileSet {
  const { name, file, branch } = test;
  const processor = processorOf(name);
  const tests = branch.tests;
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
export function byProcessor(project: Project, test: MacroTest, isData: () => boolean): NarrowName | undefined {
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
