import { featureMacro, type FeatureMacro } from "../knowledge/feature-macros.ts";
import type { Branch, Directive, SourceFile } from "../syntax/directive.ts";
import type { Token } from "../syntax/lexer.ts";
import { and, assign, not, or } from "../analysis/conditions/formula.ts";
import { isSatisfiable } from "../analysis/conditions/solver.ts";
import { featureDefinitionsOf } from "../analysis/availability/feature-definitions.ts";
import { onToolchain } from "../analysis/availability/on-toolchain.ts";
import { TOOLCHAINS } from "../analysis/availability/sample-toolchains.ts";
import { isUnconditional } from "../analysis/availability/supported-toolchains.ts";
import { append, groupBy } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { languageOf } from "../index/source-paths.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { insertAfter, leadOf } from "../diagnostics/ranges.ts";
import type { CheckContext, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { codeLinesOf } from "../analysis/code/code-lines.ts";
import { guardedVersionInclude, outermostIf } from "../analysis/availability/layout.ts";
import { isInVersionHeader, unsuppliedEntry } from "../analysis/availability/version-supply.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";

/** A condition that reads a library macro. `token` is the macro, or a macro of the tree that expands to it. */
interface Reading {
  readonly macro: FeatureMacro;
  readonly branch: Branch;
  readonly token: Token;
}

interface FileReadings {
  readonly file: SourceFile;
  /** In order of position. */
  readonly readings: readonly Reading[];
}

const CURRENT = TOOLCHAINS.filter(({ age }) => age === "current");

function libraryMacro(project: Project, name: string): FeatureMacro | undefined {
  // A tree that defines the macro is a standard library, or stands in for one.
  return name.startsWith("__cpp_lib_") && project.macros.definitions(name).length === 0
    ? featureMacro(name)
    : undefined;
}

/** Whether losing the macro can change the branch. In `__cpp_lib_any || __cplusplus >= 201703L` it cannot. */
function decides(project: Project, { macro, branch }: Reading): boolean {
  const { overridable } = conditionsOf(project);
  const supplied = overridable.of(branch);
  const missing = assign(supplied, new Map([[macro.name, undefined]]));
  const differs = and(overridable.evaluated(branch), or(and(supplied, not(missing)), and(not(supplied), missing)));
  return CURRENT.some((toolchain) => isSatisfiable(onToolchain(differs, toolchain)));
}

/** What a new include goes after: the file's first run of includes, or else what makes it be read once. */
function anchorBefore(branch: Branch): Directive | undefined {
  const { file, row } = outermostIf(branch);
  const includes = file.includes.filter((include) => include.row < row && isUnconditional(include));
  const lastOfRun = includes.find((include, at) => includes[at + 1]?.line !== include.endLine + 1);
  const once = file.directivesOfKind("pragma").find((one) => one.tokens[0]?.text === "once" && isUnconditional(one));
  return [lastOfRun, file.guard?.define, once].find((anchor) => anchor && anchor.row < row);
}

function fixFor(branch: Branch, context: CheckContext): Fix {
  const { file } = branch;
  const first = outermostIf(branch);
  const isAlwaysThere = context.project.cxxStandard >= 2020 && languageOf(file.path) === "c++";
  const lines = isAlwaysThere ? [`${leadOf(first)}include <version>`] : guardedVersionInclude(first);
  const anchor = anchorBefore(branch);
  // The test may stand in a namespace or a function, where no header can be included.
  const line = Math.min(first.line, codeLinesOf(file, context)[0]?.line ?? Infinity);
  const atTop = { line, column: 1, endLine: line, endColumn: 1, text: `${lines.join("\n")}\n` };
  return {
    description: `include ${code("<version>")}`,
    edits: [anchor ? insertAfter(anchor, lines) : atTop],
    confident: true,
  };
}

function helpFor(project: Project, macro: FeatureMacro): string {
  const [own] = macro.headers;
  if (!isInVersionHeader(macro)) return `include ${code(`<${own}>`)} first, where ${code("__has_include")} finds it`;
  const guard =
    project.cxxStandard >= 2020 ? "" : `, under ${code("__has_include(<version>)")} since older libraries lack it`;
  return `include ${code("<version>")} above this test${guard}`;
}

export const missingVersionInclude: Rule<FileReadings> = {
  id: "missing-version-include",
  severity: "warning",
  summary: "A `__cpp_lib_*` macro is tested before `<version>` or another header that must define it.",
  why:
    "The library defines these macros, not the compiler. libc++ defines most of them through nearly any C++ header, while " +
    "libstdc++ promises them only through `<version>` and the feature's own headers. So the code works on one library and " +
    "silently takes its fallback on another, or differs between translation units with the order of their includes. " +
    "Each macro is reported at its first test in a file, and that of a technical specification only as a note.",
  silentOn: [
    "a config header, a forced include or every includer supplying it first",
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
    const byFile = new Map<SourceFile, Reading[]>();
    const add = (name: string, tests: readonly Omit<Reading, "macro">[]): void => {
      const macro = libraryMacro(project, name);
      if (macro) for (const { branch, token } of tests) append(byFile, branch.file, { macro, branch, token });
    };
    for (const [name, tests] of focus.tested) add(name, tests);
    for (const { define, expansions } of featureDefinitionsOf(project)) {
      for (const { text } of define.body) add(text, expansions);
    }
    for (const [file, readings] of byFile) {
      readings.sort((a, b) => a.branch.row - b.branch.row || a.token.start - b.token.start);
      if (languageOf(file.path) !== "c") yield { file, readings };
    }
  },

  needsCode: ({ file, readings }) => (anchorBefore(readings[0]!.branch) ? [] : [file]),

  check({ file, readings }, context) {
    const { project, report } = context;
    let isFixed = false;
    const unsupplied = [...groupBy(readings, ({ macro }) => macro.name).values()].flatMap((ofMacro) => {
      for (const reading of ofMacro) {
        const entry = unsuppliedEntry(project, reading.macro, reading.branch);
        if (entry && decides(project, reading)) return [{ ...reading, entry }];
      }
      return [];
    });
    for (const { macro, branch, token, entry } of unsupplied.sort((a, b) => a.branch.row - b.branch.row)) {
      const through = token.text === macro.name ? "" : `, through ${code(token.text)},`;
      const when = entry === file ? "" : ` when ${code(entry.path)} includes this file`;
      // One include cures all of a file's findings.
      const fix: Fix | undefined = isFixed || !isInVersionHeader(macro) ? undefined : fixFor(branch, context);
      isFixed ||= fix !== undefined;
      report({
        at: branch,
        span: token,
        severity: isInVersionHeader(macro) ? "warning" : "note",
        name: macro.name,
        message:
          `${code(macro.name)} is tested${through} before any header that must define it${when}, ` +
          "so it may be undefined even where the library has the feature, above all with libstdc++",
        help: helpFor(project, macro),
        fix,
      });
    }
  },
};
