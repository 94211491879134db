import type { Branch, SourceFile } from "../syntax/directive.ts";
import type { Token } from "../syntax/lexer.ts";
import { isToolchainHeader } from "../index/includes/header-resolver.ts";
import { append } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { findCounterexample, isReachable, type Counterexample } from "../analysis/availability/counterexample.ts";
import { profileSetsOf } from "../analysis/availability/profile-sets.ts";
import { inWords, witnessOf } from "../analysis/availability/witness.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";
import { assign, differs, variablesOf } from "../analysis/conditions/formula.ts";
import { featureDefinitionsOf } from "../analysis/features/feature-definitions.ts";
import { includeVersionAbove, versionHeaderOf } from "../analysis/features/version-header.ts";

/** A condition that reads a library macro. `token` is the macro, or a macro of the tree that expands to it. */
interface LibraryTest {
  readonly macro: string;
  readonly branch: Branch;
  readonly token: Token;
}

interface FileTests {
  readonly file: SourceFile;
  /** In order of position. */
  readonly tests: readonly LibraryTest[];
}

/** Where the library has the macros, no header has given any of them yet, and the branch goes the other way for that. */
function whereEarly(project: Project, branch: Branch, macros: readonly string[]): Counterexample | undefined {
  const version = versionHeaderOf(project);
  const condition = conditionsOf(project).defaults.of(branch);
  const when = differs(condition, assign(condition, new Map(macros.map((macro) => [macro, undefined]))));
  const question = { at: branch, when, on: version.defining(macros[0]!) };
  // One availability answers for most macros, and each further one costs a walk of the include graph.
  if (!isReachable(project, { ...question, without: version.itself() })) return undefined;
  return findCounterexample(project, {
    ...question,
    without: version.anyMacro(macros.join(" ")),
    shows(scope) {
      const kinds = macros.map((macro) => scope.lookUp(macro).kind);
      return kinds.includes("macro") ? false : kinds.includes("doubt") ? undefined : true;
    },
  });
}

function whereTestIsEarly(
  project: Project,
  test: LibraryTest,
  all: readonly LibraryTest[],
): Counterexample | undefined {
  const { macro, branch } = test;
  // In `A || B`, losing either alone changes nothing.
  const together = [...new Set(all.filter((other) => other.branch === branch).map((other) => other.macro))];
  const isFirstOfSeveral = together.length > 1 && together[0] === macro;
  return whereEarly(project, branch, [macro]) ?? (isFirstOfSeveral ? whereEarly(project, branch, together) : undefined);
}

/** The later branch that all of the failing profiles take while no library macro is defined. */
function takenInstead(project: Project, branch: Branch, { alike }: Counterexample): Branch | undefined {
  const sets = profileSetsOf(project);
  const failing = sets.ofAll(alike);
  return branch.conditional.branches.slice(branch.position + 1).find((later) => {
    const taken = conditionsOf(project).defaults.taken(later);
    const absent = [...variablesOf(taken)].filter((name) => name.startsWith("__cpp_lib_"));
    return (failing & ~sets.byDefault(assign(taken, new Map(absent.map((name) => [name, undefined]))))) === 0n;
  });
}

export const missingVersionInclude: Rule<FileTests> = {
  id: "missing-version-include",
  severity: "warning",
  summary: "A `__cpp_lib_*` macro is tested before `<version>` or another header that must define it.",
  why:
    "The library defines these macros, not the compiler. libc++ defines most of them through nearly any C++ header, while " +
    "libstdc++ promises them only through `<version>` and the feature's own headers. So the code works on one library and " +
    "silently takes its fallback on another, or differs between translation units with the order of their includes. " +
    "Each macro is reported at its first test in a file that goes wrong.",
  silentOn: [
    "a config header, a forced include or every includer supplying it first",
    "a header that gives the macro on all of the project's toolchains, whether or not the standard promises it",
    "a header of a dependency that comes first, since it may supply it",
    "language macros such as `__cpp_concepts`, which need no header",
    "a condition that comes out the same without the macro",
  ],
  fixable: true,
  example: {
    wrong: { "view.hpp": "#pragma once\n#include <cstddef>\n#ifdef __cpp_lib_ranges\n#include <ranges>\n#endif\n" },
    right: {
      "view.hpp":
        "#pragma once\n#include <cstddef>\n#ifdef __has_include\n#if __has_include(<version>)\n#include <version>\n#endif\n#endif\n" +
        "#ifdef __cpp_lib_ranges\n#include <ranges>\n#endif\n",
    },
  },

  *select({ project, focus }) {
    const { macros, build, includes } = project;
    const mayGiveMacros = (name: string): boolean =>
      includes.resolve({ name, isAngled: true }, "").length === 0 &&
      !(name.endsWith(".h") && isToolchainHeader(name.toLowerCase()));
    if ([...build.forcedIncludes].some(mayGiveMacros)) return;
    const byFile = new Map<SourceFile, LibraryTest[]>();
    const add = (macro: string, tests: readonly Omit<LibraryTest, "macro">[]): void => {
      // A tree that defines the macro is a standard library, or stands in for one.
      if (!macro.startsWith("__cpp_lib_") || macros.isDefined(macro)) return;
      for (const { branch, token } of tests) append(byFile, branch.file, { macro, branch, token });
    };
    for (const [name, tests] of focus.tested) add(name, tests);
    for (const { define, expansions } of featureDefinitionsOf(project)) {
      for (const { text } of define.body) add(text, expansions);
    }
    for (const [file, tests] of byFile) {
      yield { file, tests: tests.sort((a, b) => a.branch.row - b.branch.row || a.token.start - b.token.start) };
    }
  },

  needsCode: ({ file }) => [file],

  check({ file, tests }, context) {
    const { project, report } = context;
    const reported = new Set<string>();
    for (const test of tests) {
      const { macro, branch, token } = test;
      const found = reported.has(macro) ? undefined : whereTestIsEarly(project, test, tests);
      if (!found) continue;
      const through = token.text === macro ? "" : `, through ${code(token.text)},`;
      // One include cures all of a file's findings.
      const edits = reported.size === 0 ? [includeVersionAbove(branch, context)] : undefined;
      reported.add(macro);
      // This finding stands for the file's later tests of the macro too.
      const alike = tests.flatMap((other) =>
        other.macro === macro && other.branch.row > branch.row ? { branch: other.branch } : [],
      );
      report({
        at: branch,
        span: token,
        name: macro,
        message:
          `${code(macro)} is tested${through} before any header that defines it: on ${inWords(found, file)} ` +
          "it is undefined here, though the library has the feature",
        help: `include ${code("<version>")} above this test, where ${code("__has_include")} finds it`,
        fix: edits && { description: `include ${code("<version>")}`, edits, confident: true },
        witness: witnessOf(project, found, "silently-off", macro),
        slip: { branch, takenInstead: alike.length === 0 ? takenInstead(project, branch, found) : undefined, alike },
      });
    }
  },
};
