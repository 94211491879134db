import { MacroDirective, type Branch, type Include, type MacroTest, type SourceFile } from "../syntax/directive.ts";
import { negatedName } from "../syntax/include-guard.ts";
import { and, defined, not } from "../analysis/conditions/formula.ts";
import { isSatisfiable } from "../analysis/conditions/solver.ts";
import { isUnconditional } from "../analysis/availability/availability.ts";
import { groupBy, memoize, memoizeByKey } from "../index/memo.ts";
import { originOutsideSources } from "../index/name-origin.ts";
import type { Project } from "../index/project.ts";
import { isTranslationUnit } from "../index/source-paths.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { isParked } from "../analysis/conditions/disabled-code.ts";
import { insertBefore, rangeOf } from "../diagnostics/ranges.ts";
import type { Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { definersOf } from "../analysis/availability/defining-headers.ts";
import {
  missingGeneratedHeader,
  missingSystemHeader,
  missingTreeHeader,
} from "../analysis/availability/missing-header.ts";
import type { MissingHeader } from "../analysis/availability/missing-header.ts";
import { GENERATED_CONFIG, systemHeaderFor } from "../analysis/availability/outside-headers.ts";
import { wholeConditional } from "../analysis/conditions/readings.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";

/** The tests of one file that may come before their headers. */
interface EarlyTests {
  readonly file: SourceFile;
  readonly tests: readonly MacroTest[];
}

/** Where the name comes from, if that can only be a header. */
function sourceOf(project: Project, name: string): "tree" | "generated" | "system" | undefined {
  const definitions = project.build.definitionsOf(name);
  if (definitions.some(({ kind }) => kind === "flag" || kind === "ci") || project.isKnownMacro(name)) return undefined;
  if (systemHeaderFor(name) !== undefined) return project.macros.mayHaveDirective(name) ? undefined : "system";
  const isGenerated = definitions.some(({ kind }) => kind === "generated");
  const files = definersOf(project, name)?.files;
  if (!files && !isGenerated) return undefined;
  if (originOutsideSources(project, name) === "toolchain" || name === "HAVE_CONFIG_H") return undefined;
  if (!files) return "generated";
  if (files.some(({ path }) => isTranslationUnit(path))) return undefined;
  if (definitions.length === 0) return project.build.familyOf(name) ? undefined : "tree";
  return definitions.some(({ path }) => project.source(path)) ? "tree" : undefined;
}

const sourcesOf = memoize((project: Project) => memoizeByKey((name: string) => sourceOf(project, name)));

function earlyTestsOf(project: Project, name: string, tests: readonly MacroTest[]): readonly MacroTest[] {
  const source = tests.every(({ branch }) => branch.isGuard) ? undefined : sourcesOf(project)(name);
  if (source === undefined) return [];
  if (source === "system") return tests;
  if (source === "generated") {
    const isLate = ({ file, branch }: MacroTest): boolean =>
      file.includes.some(({ row, header }) => row > branch.row && GENERATED_CONFIG.test(header?.name ?? ""));
    return project.build.forcedIncludes.size > 0 ? [] : tests.filter(isLate);
  }
  const { files, supply } = definersOf(project, name)!;
  const early = tests.filter(({ file, branch }) => !files.includes(file) && !supply().precedes(branch));
  return early.length > 0 && supply().isForced ? [] : early;
}

const FINDERS = { tree: missingTreeHeader, generated: missingGeneratedHeader, system: missingSystemHeader };

/** Whether the conditional expects that the macro may not be there yet: it demands it, supplies it or fetches it. */
function isDeliberate(project: Project, { name, branch }: MacroTest, late: Include | undefined): boolean {
  const contents = wholeConditional(branch);
  const expects = contents.some((directive) =>
    directive instanceof MacroDirective ? directive.name === name : /^(?:error|warning)$/.test(directive.kind),
  );
  if (expects || !late || !contents.includes(late)) return expects;
  // `#ifdef USE_X` around x.h, which defines it again, shows that the user sets it. No user sets what a template does.
  const isSetByUser =
    project.build.definitionsOf(name).length === 0 && late.parent === branch && !/conf/i.test(late.header?.name ?? "");
  return isSetByUser || isSatisfiable(and(conditionsOf(project).literal.presence(late), not(defined(name))));
}

function demands({ name, branch }: MacroTest): boolean {
  return negatedName(branch.condition) === name && branch.contents.some(({ kind }) => kind === "error");
}

function moveUp(late: Include, branch: Branch): Fix | undefined {
  if (!late.header || !(isUnconditional(late) || late.parent === branch)) return undefined;
  const outermost = [branch, ...branch.ancestors].findLast((each) => !each.isGuard) ?? branch;
  const hasNextLine = late.row + 1 < late.file.rowCount;
  const range = hasNextLine ? { line: late.line, column: 1, endLine: late.endLine + 1, endColumn: 1 } : rangeOf(late);
  return {
    description: `Include ${late.header.name} first`,
    edits: [insertBefore(outermost.conditional.branches[0]!, [late.text.trim()]), { ...range, text: "" }],
    // The header may need those that it would now come before.
    confident: !late.file.includes.some(
      (other) => other.row > outermost.row && other.row < late.row && isUnconditional(other),
    ),
  };
}

function problemFor({ name, branch, token, form }: MacroTest, { header, late, unit }: MissingHeader): Problem {
  const where = late ? `is not included until line ${late.line}` : "is not included before this line";
  const effect =
    { defined: "it is undefined here", value: "it reads as 0 here" }[form as string] ?? "this line does not compile";
  return {
    at: branch,
    span: token,
    name,
    message: `${code(name)} comes from ${code(header)}, which ${where}${unit ? ` when ${code(unit.path)} is compiled` : ""}, so ${effect}`,
    help: late ? `move that ${code("#include")} above this test` : `include ${code(header)} above this test`,
    fix: late && moveUp(late, branch),
  };
}

const CONFIG = "#pragma once\n#ifdef __linux__\n#define OAK_HAS_EPOLL\n#endif\n";
const USE = "#ifdef OAK_HAS_EPOLL\nint epoll_fd;\n#endif\n";

export const missingConfigInclude: Rule<EarlyTests> = {
  id: "missing-config-include",
  severity: "warning",
  summary: "A macro is tested before the header that defines it is included.",
  why:
    "The test is false in this file and true in others, so a feature is lost or two files disagree about a type. It is the " +
    "same with macros that only look predefined, such as `__GLIBC__` and `TARGET_OS_IPHONE`. A file gets one finding for " +
    "each header, on the first test that needs it.",
  silentOn: [
    "headers that the build forces in or precompiles",
    "a header that is reached only through files that have included the definition",
    "names that the build passes as flags, and options that the header only supplies a default for",
    "a test that includes the header, supplies the macro or raises an `#error` if it is missing",
    "a folder of headers that nothing includes and that all do without it, as a generated header's parts do",
    "a macro that only a test's header, or another component's, defines",
    "files that include an unknown header, unless they go on to include the right one",
  ],
  fixable: true,
  example: {
    wrong: { "config.h": CONFIG, "loop.c": `${USE}#include "config.h"\n` },
    right: { "config.h": CONFIG, "loop.c": `#include "config.h"\n${USE}` },
  },

  select({ project, focus }) {
    const early = [...focus.tested].flatMap(([name, tests]) => earlyTestsOf(project, name, tests));
    const read = early.filter(({ form }) => form !== "argument");
    return [...groupBy(read, ({ file }) => file)].map(([file, tests]) => ({ file, tests }));
  },

  check({ tests }, { project, report }) {
    const settled = new Set<string>();
    for (const test of tests.toSorted((a, b) => a.branch.row - b.branch.row || a.token.start - b.token.start)) {
      const missing = FINDERS[sourcesOf(project)(test.name)!](project, test);
      if (!missing || settled.has(missing.header)) continue;
      if (isParked(test.branch)) continue;
      // A file that refuses to compile without one of the header's macros is entered after that header.
      const isDemanded = !missing.late && demands(test);
      if (!isDemanded && isDeliberate(project, test, missing.late)) continue;
      settled.add(missing.header);
      if (!isDemanded) report(problemFor(test, missing));
    }
  },
};
