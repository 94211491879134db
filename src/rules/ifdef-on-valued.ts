import { Include, MacroDirective, type Branch, type Directive, type MacroTest } from "../syntax/directive.ts";
import { precedenceOf } from "../syntax/expression.ts";
import { macroTestsOf } from "../syntax/macro-tests.ts";
import { memoize, memoizeByKey } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { codeLinesOf, linesWith, type CodeLine } from "../analysis/code/code-lines.ts";
import { isParked } from "../analysis/conditions/disabled-code.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { CheckContext, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { definersOf } from "../analysis/availability/defining-headers.ts";
import { bodyOf, governsLine, testsWithin, wholeConditional } from "../analysis/conditions/readings.ts";
import { definitionHiddenFrom, isValuedFlag, valuedByBuild } from "../analysis/availability/valued-macros.ts";

/** Whether the conditional only makes sure of the macro: it supplies it, demands it, or goes on to read its value. */
function handlesValue(project: Project, test: MacroTest): boolean {
  const { name, branch } = test;
  const supply = definersOf(project, name)?.supply();
  const nearby = [...testsWithin(branch), ...branch.ancestors.flatMap(macroTestsOf)];
  const readsValue = nearby.some((other) => other.name === name && other.form !== "defined");
  const handles = (directive: Directive): boolean => {
    if (directive instanceof MacroDirective) return directive.tokens.some(({ text }) => text === name);
    if (directive instanceof Include)
      return (
        !supply?.precedes(branch) && project.includes.targets(directive).some((target) => supply?.isCarriedBy(target))
      );
    return (
      (directive.kind === "error" || directive.kind === "warning") &&
      directive.parent?.conditional === branch.conditional
    );
  };
  return readsValue || wholeConditional(branch).some(handles);
}

const linesUsing = memoize((lines: readonly CodeLine[]) =>
  memoizeByKey((name: string) => linesWith(lines, name, () => true)),
);

/** Whether the code that the conditional governs uses the macro, so that the test asks whether it may. */
function isUsedInCode({ name, branch, file }: MacroTest, context: CheckContext): boolean {
  return linesUsing(codeLinesOf(file, context))(name).some(({ line }) => governsLine(branch, line));
}

function fixFor({ macros }: Project, { name, branch, leaf, token }: MacroTest): Fix {
  const { kind, keyword } = branch;
  const isKeyword = kind.endsWith("def");
  const edit = isKeyword
    ? replace(
        branch,
        { first: keyword!, last: token },
        `${kind.replace(/n?def$/, "")} ${kind.endsWith("ndef") ? "!" : ""}${name}`,
      )
    : replace(branch, leaf, leaf.parenthesized ? `(${name})` : name);
  // `!X` would bind to the first operand alone of a body such as `A || B`.
  const isOneOperand = macros.definitions(name).every((define) => {
    const body = bodyOf(define);
    return !body || precedenceOf(body) === Infinity;
  });
  return { description: `Test the value of ${name}`, edits: [edit], confident: isOneOperand || kind === "ifdef" };
}

/** The line that defines the flag even when it is off. */
function sourceOfValue(project: Project, test: MacroTest): { path: string; line: number } | undefined {
  const built = valuedByBuild(project, test.name);
  const define = built ? undefined : definitionHiddenFrom(project, test);
  return built ?? (define && { path: define.file.path, line: define.line });
}

const isPlainDefinedTest = ({ form, branch }: MacroTest): boolean =>
  form === "defined" && !branch.isGuard && !suppliesDefault(branch);

function suppliesDefault({ file, row, endRow, tokens }: Branch): boolean {
  return (
    row + 1 < endRow &&
    file.directiveAt(row + 1).kind === "define" &&
    tokens.some(({ text }) => text === file.directiveAt(row + 1).tokens[0]?.text)
  );
}

export const ifdefOnValued: Rule<MacroTest> = {
  id: "ifdef-on-valued",
  severity: "warning",
  summary: "`#ifdef` or `defined` reads a macro that is always defined, as 0 or 1.",
  why:
    "The macro is turned off by defining it as 0, which `#ifdef` cannot tell from 1, so the feature stays on. That holds for " +
    "a `#define` on every branch, for a default that the user overrides, and for `#cmakedefine01`.",
  silentOn: [
    "a test that supplies a default, or guards an `#error` or an `#undef`",
    "`defined(X) && X`, and any conditional that goes on to read the value",
    "macros that some branch leaves undefined, and numbers that only some boards define",
    "numbers that happen to be 0, such as an index",
  ],
  fixable: true,
  example: {
    wrong: {
      "oak.c":
        "#ifndef OAK_TRACE\n#define OAK_TRACE 0\n#endif\n\n#if OAK_TRACE\nint depth;\n#endif\n#ifdef OAK_TRACE\nvoid trace(void);\n#endif\n",
    },
    right: {
      "oak.c":
        "#ifndef OAK_TRACE\n#define OAK_TRACE 0\n#endif\n\n#if OAK_TRACE\nint depth;\n#endif\n#if OAK_TRACE\nvoid trace(void);\n#endif\n",
    },
  },

  *select({ project, focus }) {
    for (const [name, tests] of focus.tested) {
      if (tests.every(({ branch }) => branch.isGuard)) continue;
      if (!definersOf(project, name) && !project.build.definitions.has(name)) continue;
      if (tests.some(isPlainDefinedTest) && (valuedByBuild(project, name) || isValuedFlag(project, name))) {
        yield* tests.filter(isPlainDefinedTest);
      }
    }
  },

  needsCode: (test, { project }) =>
    project.macros.isUsedIn(test.file, test.name) && sourceOfValue(project, test) ? [test.file] : [],

  check(test, context) {
    const { project, report } = context;
    const { name, branch, token } = test;
    const source = sourceOfValue(project, test);
    if (!source || handlesValue(project, test) || isParked(branch) || isUsedInCode(test, context)) return;
    report({
      at: branch,
      span: token,
      name,
      message: `${code(name)} is always defined (${code(`${source.path}:${source.line}`)}), so this test is the same when it is turned off with 0`,
      help: `test its value with ${code(`#if ${branch.kind.endsWith("ndef") ? "!" : ""}${name}`)}`,
      fix: fixFor(project, test),
    });
  },
};
