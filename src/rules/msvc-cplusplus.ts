import { posix } from "node:path";
import { spell } from "../syntax/lexer.ts";
import { Branch, Define, type Directive, type SourceFile } from "../syntax/directive.ts";
import { TRUE, and, assign, isOpaque, not, variablesOf } from "../analysis/conditions/formula.ts";
import { isSatisfiable } from "../analysis/conditions/solver.ts";
import { onToolchain } from "../analysis/availability/on-toolchain.ts";
import { TOOLCHAINS } from "../analysis/availability/sample-toolchains.ts";
import { findToolchain } from "../analysis/availability/supported-toolchains.ts";
import { groupBy, memoize } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { isTestOrExamplePath, isVendoredPath, languageOf } from "../index/source-paths.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { codeLinesOf } from "../analysis/code/code-lines.ts";
import { Focus } from "../diagnostics/focus.ts";
import { replace, textOf } from "../diagnostics/ranges.ts";
import type { CheckContext, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { comparisonsOf, isEquality, thresholdOf, type Comparison } from "../analysis/conditions/comparisons.ts";
import { COMPILERS, MSVC } from "../analysis/versions/compiler-macros.ts";
import { directivesIn } from "../analysis/availability/defining-headers.ts";
import {
  LANGUAGE_VERSIONS,
  languageMacrosBehind,
  languageWrappers,
  standardFrom,
} from "../analysis/conditions/language-versions.ts";
import {
  bodyOf,
  contextOf,
  expansionsOf,
  whereDecisive,
  wholeConditional,
  withWrappers,
} from "../analysis/conditions/readings.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";

const REPORTED_BY_MSVC = 199711;
const MSVC_MACROS = [
  "_MSVC_LANG",
  "_MSC_VER",
  "_MSC_FULL_VER",
  "_HAS_CXX17",
  "_HAS_CXX20",
  "_HAS_CXX23",
  "_CPPLIB_VER",
];
const NEWEST_MSVC = TOOLCHAINS.find(({ compiler }) => compiler === "msvc")!;
const FEATURE_TEST = /^__cpp_|^__has_cpp_attribute/;
/** Where fewer files test `_MSC_VER`, they are borrowed code in a project that MSVC never builds. */
const SHARE_OF_MSVC_FILES = 0.02;

/** A test that a folder repeats more often than this is a convention: one comment on it is enough. */
const MOST_REPEATS = 5;
/** A project that has more such tests than this gets on well enough with them, or its users pass the flag. */
const MOST_IN_PROJECT = 25;

interface VersionGate extends Comparison {
  readonly isRepeat: boolean;
}

const factsOf = memoize((project: Project) => {
  const { sources, macros, build } = project;
  const files = new Set(MSVC_MACROS.flatMap((name) => macros.tests(name).map(({ file }) => file)));
  const inLanguage = (language: string): number => sources.filter(({ path }) => languageOf(path) === language).length;
  return {
    supportsMsvc: build.targetsMsvc || files.size >= SHARE_OF_MSVC_FILES * sources.length,
    isWrittenInC: inLanguage("c") > inLanguage("c++"),
    alternatives: withWrappers(project, MSVC_MACROS),
    /** The definitions that give the real version on MSVC. */
    cures: (expansionsOf(project).bodiesWith.get("_MSVC_LANG") ?? []).filter(
      (define) => !define.parameters && bodyOf(define)?.kind === "name",
    ),
  };
});

const gatesIn = memoize((focus: Focus): Comparison[] =>
  comparisonsOf(focus, languageWrappers(focus.project)).filter(
    (each) => !isEquality(each) && thresholdOf(each) > REPORTED_BY_MSVC,
  ),
);

const isHabitOf = memoize((project: Project): boolean => {
  const { alternatives } = factsOf(project);
  const isAlone = ({ at }: Comparison): boolean => !at.tokens.some(({ text }) => alternatives.has(text));
  const gates = gatesIn(new Focus(project, (path) => !isTestOrExamplePath(path) && !isVendoredPath(path)));
  return (
    gates.filter((gate) => !gate.file.generated && !alternatives.has(gate.name) && isAlone(gate)).length >
    MOST_IN_PROJECT
  );
});

/** Whether the condition, a branch on the older standard's side, or another definition of what it decides has a test that MSVC can pass. */
function hasAlternative(project: Project, { at, file, operator }: Comparison): boolean {
  const { alternatives } = factsOf(project);
  const isForMsvc = (name: string): boolean => alternatives.has(name) || /MSV?C/.test(name);
  if (at instanceof Define) {
    // Several files that define one macro are each for a toolchain.
    const isOneOfMany = project.macros
      .definitions(at.name)
      .some((other) => other.file !== file && !other.file.generated);
    return isOneOfMany || at.body.some(({ text }) => isForMsvc(text));
  }
  const mentionsMsvc = ({ tokens }: Branch): boolean => tokens.some(({ text }) => isForMsvc(text));
  const contents = wholeConditional(at);
  const from = operator.startsWith("<") ? at.row : at.endRow;
  const later = contents.filter(
    (directive): directive is Branch => directive instanceof Branch && directive.row >= from,
  );
  if (
    [at, ...later].some(mentionsMsvc) ||
    later.some(({ tokens }) => tokens.some(({ text }) => FEATURE_TEST.test(text)))
  )
    return true;
  const decided = new Set(contents.flatMap((directive) => (directive instanceof Define ? directive.name : [])));
  // `!defined(X) && ...` is a fallback for the compilers whose own headers have not set X.
  const isFallback = (name: string): boolean =>
    at.tokens.some(({ text }) => text === name) &&
    project.macros.definitions(name).some((other) => other.file !== file && MSVC.spelling.test(other.file.path));
  if ([...decided].some(isFallback)) return true;
  const elsewhere = [...decided]
    .flatMap((name) => directivesIn(project, file, name))
    .filter((other) => !contents.includes(other));
  const around = new Set(at.ancestors.map(({ conditional }) => conditional));
  return elsewhere.some(({ ancestors }) =>
    ancestors.some((outer) => !around.has(outer.conditional) && mentionsMsvc(outer)),
  );
}

/** A macro such as `LIB_GCC`, which cannot be seen through because a header for each compiler decides it. */
const mayPickCompiler = (variable: string): boolean => isOpaque(variable) && /GCC|GNUC|CLANG|MSVC/.test(variable);

/** MSVC has `__VA_OPT__` only under `/Zc:preprocessor`, whatever the standard. */
const gatesVaOpt = (at: Directive): boolean =>
  at instanceof Branch && at.contents.some(({ text }) => text.includes("__VA_OPT__"));

/** Whether MSVC compiles the test, and takes the older standard's side only because of `__cplusplus`. */
function misleadsMsvc(project: Project, comparison: Comparison): boolean {
  const { at, file, around, node, operator } = comparison;
  const { defaults } = conditionsOf(project);
  if (COMPILERS.some((other) => other !== MSVC && other.spelling.test(file.path))) return false;
  const decisive = whereDecisive(defaults, comparison, node);
  if (!decisive) return false;
  const asReported = assign(and(decisive, contextOf(defaults, at)), new Map([["__cplusplus", REPORTED_BY_MSVC]]));
  const onMsvc = onToolchain(asReported, NEWEST_MSVC);
  if (!isSatisfiable(onMsvc) || [...variablesOf(onMsvc)].some(mayPickCompiler)) return false;
  // In `new enough || another test`, MSVC may get through by the other.
  const isAlternative = around[around.indexOf(node) + 1]?.kind === (operator.startsWith(">") ? "or" : "and");
  const rest = onToolchain(decisive, NEWEST_MSVC);
  const mayPass =
    isSatisfiable(not(rest)) && [...variablesOf(rest)].some((name) => isOpaque(name) || name.startsWith("_"));
  return (
    !(isAlternative && mayPass) && findToolchain(project, file, TRUE, (each) => each === NEWEST_MSVC) !== undefined
  );
}

/** Whether the file has another test that gets MSVC's standard right. */
function mindsMsvcMode(project: Project, { tests }: SourceFile): boolean {
  return tests.some(({ name }) => name === "_MSVC_LANG" || factsOf(project).cures.some((cure) => cure.name === name));
}

function mayOnlyDropCode(at: Directive, operator: string): at is Branch {
  const isShort = at instanceof Branch && at.closingLine - at.endLine <= 3 && at.endRow === at.row + 1;
  return isShort && operator.startsWith(">") && at.conditional.branches.length > 1;
}

/** Whether the newer standard's side is empty, as for a definition that C++17 makes redundant but still accepts. */
function onlyDropsCode(at: Directive, operator: string, context: CheckContext): boolean {
  if (!mayOnlyDropCode(at, operator)) return false;
  const lines = codeLinesOf(at.file, context);
  return lines.length > 0 && !lines.some(({ line }) => line > at.line && line < at.closingLine);
}

function fixFor(comparison: Comparison, cure: string | undefined): Fix | undefined {
  const { at, node, leaf, operator, constant } = comparison;
  if (cure !== undefined)
    return { description: `Test ${cure}`, edits: [replace(at, leaf.token, cure)], confident: true };
  // In a macro's body the cure would expand to `defined`.
  if (!(at instanceof Branch)) return undefined;
  const same = `_MSVC_LANG ${operator} ${textOf(at, constant)}`;
  const added = operator.startsWith(">")
    ? `|| (defined(_MSVC_LANG) && ${same})`
    : `&& (!defined(_MSVC_LANG) || ${same})`;
  const both = `${textOf(at, node)} ${added}`;
  const edits = [replace(at, node, node === at.condition ? both : `(${both})`)];
  return { description: "Test _MSVC_LANG too", edits, confident: true };
}

function cureAt(project: Project, at: Directive): string | undefined {
  return factsOf(project).cures.find(({ file, row }) =>
    file === at.file ? row < at.row : project.includes.reaches(at.file, file),
  )?.name;
}

export const msvcCplusplus: Rule<VersionGate> = {
  id: "msvc-cplusplus",
  severity: "warning",
  summary: "A project that supports MSVC tests `__cplusplus`, which is 199711 there in every standard.",
  why:
    "MSVC reports its language mode in `__cplusplus` only under `/Zc:__cplusplus`, which is off by default. Without it the " +
    "code for the older standard is compiled, with no diagnostic. `_MSVC_LANG` always has the real value.\n\n" +
    "The finding is a note in tests and examples, in a project that is mostly C, for the repeats of a test that one folder " +
    `has more than ${MOST_REPEATS} times, and in a project with more than ${MOST_IN_PROJECT} such tests, unless the same file gets it right elsewhere. So it is where the newer standard's branch is empty.`,
  silentOn: [
    "conditions and conditionals with an alternative on `_MSVC_LANG`, `_MSC_VER` or a feature-test macro",
    "projects whose build passes `/Zc:__cplusplus`",
    "branches and headers that MSVC does not reach",
    "projects with no sign of support for MSVC",
  ],
  fixable: true,
  example: {
    wrong: {
      "CMakeLists.txt": "if(MSVC)\n  add_compile_options(/W4)\nendif()\n",
      "oak.hpp": "#if __cplusplus >= 201703L\n#define OAK_NODISCARD [[nodiscard]]\n#endif\n",
    },
    right: {
      "CMakeLists.txt": "if(MSVC)\n  add_compile_options(/W4)\nendif()\n",
      "oak.hpp":
        "#if __cplusplus >= 201703L || (defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)\n" +
        "#define OAK_NODISCARD [[nodiscard]]\n#endif\n",
    },
  },

  select({ project, focus }) {
    if (project.build.fixesMsvcCplusplus || gatesIn(focus).length === 0 || !factsOf(project).supportsMsvc) return [];
    const folders = new Set(gatesIn(focus).map(({ file }) => posix.dirname(file.path)));
    const gates = gatesIn(new Focus(project, (path) => folders.has(posix.dirname(path)))).filter(
      ({ name }) => !factsOf(project).alternatives.has(name),
    );
    const alike = groupBy(gates, (gate) => `${posix.dirname(gate.file.path)} ${spell(gate.at.tokens)}`);
    return [...alike.values()].flatMap((group) =>
      group.map((gate, at) => ({ ...gate, isRepeat: at > 0 && group.length > MOST_REPEATS })),
    );
  },

  needsCode: ({ at, file, operator }) => (mayOnlyDropCode(at, operator) ? [file] : []),

  check(comparison, context) {
    const { project, report } = context;
    const { at, file, name, leaf, operator, isRepeat } = comparison;
    const standard = standardFrom(LANGUAGE_VERSIONS.get("__cplusplus")!, thresholdOf(comparison));
    if (standard === undefined || languageMacrosBehind(project, leaf, at).join() !== "__cplusplus") return;
    if (gatesVaOpt(at) || hasAlternative(project, comparison) || !misleadsMsvc(project, comparison)) return;

    const cure = cureAt(project, at);
    const isTolerated =
      isRepeat ||
      factsOf(project).isWrittenInC ||
      isTestOrExamplePath(file.path) ||
      (!mindsMsvcMode(project, file) && isHabitOf(project)) ||
      onlyDropsCode(at, operator, context);
    report({
      at,
      span: leaf.token,
      name,
      suggestion: cure ?? "_MSVC_LANG",
      severity: isTolerated ? "note" : undefined,
      message: `MSVC reports ${code(name)} as 199711 unless it is given ${code("/Zc:__cplusplus")}, so it fails this test for ${standard} in every mode`,
      help: cure
        ? `test ${code(cure)}, which has the real value on MSVC`
        : `test ${code("_MSVC_LANG")} too, where it is defined`,
      fix: fixFor(comparison, cure),
    });
  },
};
