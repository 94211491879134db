import { Branch, type Directive, type MacroTest, type SourceFile } from "../syntax/directive.ts";
import type { Project } from "../index/project.ts";
import { languageOf } from "../index/source-paths.ts";
import { isDisabled } from "../analysis/conditions/disabled-code.ts";
import type { Problem, Rule, Subject } from "../diagnostics/rule.ts";
import { isNew } from "../analysis/consequence/novelty.ts";
import { balanceFaultsOf, isUnbalanced } from "../analysis/structure/balance.ts";
import { faultsOf, isMisshapen, mayBeMistypedSyntax } from "../analysis/structure/branch-faults.ts";
import { faultOfEmptyMacro, testsOfEmptyMacros } from "../analysis/structure/empty-macros.ts";
import { isConditionalKeyword, keywordMeantBy, misspelledKeyword } from "../analysis/structure/keywords.ts";
import { faultOfPrecedence } from "../analysis/structure/precedence.ts";
import {
  hasPlaceholder,
  isForReaders,
  isFragment,
  isTestInput,
  mayBeComment,
  mayBeTestInput,
} from "../analysis/structure/not-compiled.ts";

interface SuspectFile extends Subject {
  readonly file: SourceFile;
}

const withTest = (directive: string): Record<string, string> => ({
  "simd.h": `#pragma once\n${directive}\n#define OAK_X86 1\n#endif\n`,
});

const followsElse = ({ conditional, position }: Branch): boolean =>
  position > 0 && conditional.branches[position - 1]!.kind === "else";

function looksMalformed(file: SourceFile): boolean {
  const { branches, unknownDirectives } = file;
  return (
    unknownDirectives.length > 0 ||
    isUnbalanced(file) ||
    branches.some((branch) => isMisshapen(branch) || followsElse(branch))
  );
}

const isCompiled = (directive: Directive): boolean => !isDisabled(directive) && !hasPlaceholder(directive);

/** In assembly, `#defines follow` is as good a comment as any. Only the words of a conditional are taken for slips. */
function isSlip(directive: Directive, meant: string): boolean {
  if (!isCompiled(directive) || mayBeComment(directive)) return false;
  const { file, keyword } = directive;
  return (
    languageOf(file.path) !== "assembly" || (/^(?:el|endi|if[dn])/.test(keyword!.text) && isConditionalKeyword(meant))
  );
}

function* faultsIn(project: Project, file: SourceFile): Generator<Problem> {
  // A misspelled `#endif` or an `#else if` explains the imbalance that follows from it.
  let isImbalanceExplained = file.strayDirectives.some(mayBeComment);
  for (const directive of file.unknownDirectives) {
    const meant = keywordMeantBy(directive);
    if (meant === undefined || !isSlip(directive, meant)) continue;
    yield misspelledKeyword(project, directive, meant);
    isImbalanceExplained ||= isConditionalKeyword(meant);
  }
  for (const branch of file.branches.filter(isCompiled)) {
    const isComment = isMisshapen(branch) && mayBeComment(branch);
    const faults = isComment ? [] : faultsOf(project, branch);
    const misgrouped = isMisshapen(branch) ? undefined : faultOfPrecedence(branch);
    yield* misgrouped ? [...faults, misgrouped] : faults;
    isImbalanceExplained ||= isComment || (branch.kind === "else" && faults.length > 0);
  }
  if (!isImbalanceExplained && !(isUnbalanced(file) && isFragment(project, file))) yield* balanceFaultsOf(file);
}

/** A last `#else if` that has long stood there compiles, and often has no other case to keep out. */
const isOldLastResort = ({ at }: Problem, base: Project | undefined): boolean =>
  at instanceof Branch &&
  at.kind === "else" &&
  at.conditional.branches.at(-1) === at &&
  at.tokens[0]?.text === "if" &&
  !isUnbalanced(at.file) &&
  !isNew(at, base);

export const malformedDirective: Rule<SuspectFile | MacroTest> = {
  id: "malformed-directive",
  severity: "error",
  summary: "A directive is misspelled, does not parse, ignores part of its condition, or is unbalanced.",
  why:
    "Compilers read only the first name of `#ifdef A && B`, and ignore the condition of `#else if`. In a branch that they " +
    "skip they ignore unknown directives such as `#elseif`, and do not parse conditions, so `=` for `==`, `#ifdef(A)` or an " +
    "`#elif` with no condition waits for the platform that reaches it. So does `#if X` where `X` is defined as nothing, which is a warning, as is `CLANG || GCC && X86`. A missing or surplus `#endif` is reported on the " +
    "line that the file's comments, indentation and definitions point to, not at the end of the file.",
  silentOn: [
    "`#` comments in assembly",
    "anything but balance under `#if 0`",
    "unknown directives that resemble no real one, such as `#using` and `#cmakedefine`",
    "a condition that parses once its macros are expanded, or whose expansion cannot be finished",
    "template placeholders, pieces that a script joins, and test inputs that are broken on purpose",
    "a file in a subfolder of the tests, or a header among the documents, that nothing includes (a note)",
    "`#warn` and a misspelled `#error`, which do their job all the same (notes)",
    "a label after `#else` or `#endif`",
  ],
  fixable: true,
  example: {
    wrong: withTest("#ifdef __i386__ || __x86_64__"),
    right: withTest("#if defined(__i386__) || defined(__x86_64__)"),
  },
  // Compilers pair conditionals even in the lines that they skip.
  checksDisabledCode: true,

  select({ focus }) {
    const files = new Set(focus.files.filter(looksMalformed));
    for (const [name, tests] of focus.tested) {
      if (mayBeMistypedSyntax(name)) for (const { file } of tests) files.add(file);
    }
    for (const { file, branch } of focus.tested.get("__clang__") ?? []) if (faultOfPrecedence(branch)) files.add(file);
    return [...[...files].map((file) => ({ file })), ...testsOfEmptyMacros(focus)];
  },

  needsCode: ({ file }) => [file],

  check(subject, { project, base, report, codeOf }) {
    const { file } = subject;
    if (isTestInput(file.path, codeOf(file)) || ("branch" in subject && !isCompiled(subject.branch))) return;
    for (const fault of "branch" in subject
      ? [faultOfEmptyMacro(project, subject) ?? []].flat()
      : faultsIn(project, file)) {
      const isUnbuilt = mayBeTestInput(project, file) || isForReaders(project, file);
      report({ ...fault, severity: isUnbuilt ? "note" : isOldLastResort(fault, base) ? "warning" : fault.severity });
    }
  },
};
