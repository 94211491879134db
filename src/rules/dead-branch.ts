import { Branch, type MacroTest, type SourceFile } from "../syntax/directive.ts";
import { operatorOf } from "../syntax/parser.ts";
import { TRUE, not, variablesOf } from "../analysis/conditions/formula.ts";
import { isSatisfiable } from "../analysis/conditions/solver.ts";
import type { Project } from "../index/project.ts";
import type { CheckContext, Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { IMPLIED_MACROS, findContradiction, type Premise } from "../analysis/conditions/contradiction.ts";
import { enumeratorLine, possibleDeclarers, testsOfCodeNames } from "../analysis/code/enumerators.ts";
import { LANGUAGE_VERSIONS, languageWrappers } from "../analysis/conditions/language-versions.ts";
import { governsLine } from "../analysis/conditions/readings.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";

const FAR_LINES = 10;

/** Most conditions that have a name twice are `defined(X) && X > 1`, which cannot clash. */
function mayClash(first: MacroTest, second: MacroTest): boolean {
  return first.form === second.form || second.branch.tokens.some((token) => operatorOf(token) === "!");
}

/** Only a branch that tests a name again, or follows one that does, can contradict anything. */
function branchesThatRepeat(file: SourceFile, versionNames: ReadonlySet<string>): Set<Branch> {
  const found = new Set<Branch>();
  // For each name, the last test of it, and the row where all the conditionals that test it have ended.
  const seen = new Map<string, { last: MacroTest; until: number }>();
  for (const test of file.tests) {
    const { name, branch, form } = test;
    if (form === "argument" || branch.isGuard) continue;
    const key = versionNames.has(name) ? "__cplusplus" : (IMPLIED_MACROS.get(name) ?? name);
    const { branches } = branch.conditional;
    const { last, until = 0 } = seen.get(key) ?? {};
    if (last?.branch === branch) {
      if (mayClash(last, test)) found.add(branch);
    } else if (until > branch.row) found.add(branch).add(branches[branch.position + 1] ?? branch);
    seen.set(key, { last: test, until: Math.max(until, branches.at(-1)!.endRow) });
  }
  return found;
}

const isSanityCheck = ({ contents }: Branch): boolean =>
  contents.some(({ kind }) => kind === "error" || kind === "warning");

/** Whether the branch is a step in a ladder of versions that macros wrap: `AT_LEAST(4)`, then `AT_LEAST(5)`. */
function isWrappedStep(project: Project, branch: Branch): boolean {
  const { condition, conditional, position } = branch;
  if (position === 0 || !condition || !("token" in condition) || condition.kind === "defined") return false;
  const before = conditional.branches.slice(0, position).map((earlier) => earlier.tokens[0]?.text);
  if (condition.kind === "call") return before.includes(condition.token.text);
  const variables = [...variablesOf(conditionsOf(project).overridable.of(branch))];
  return variables.some((variable) => LANGUAGE_VERSIONS.has(variable));
}

function explain(branch: Branch, cause: Premise | "itself"): Pick<Problem, "message" | "help"> {
  if (cause === "itself") {
    return {
      message: "this branch is never taken: its condition contradicts itself",
      help: `check the names and the operators: ${code("||")} may be meant for ${code("&&")}`,
    };
  }
  const test = `the ${code(`#${cause.from.kind}`)} on line ${cause.from.line}`;
  if (cause.from.conditional === branch.conditional && branch.kind !== "else") {
    return {
      message: `this branch is never taken: wherever its condition holds, ${test} or a branch after it is taken first`,
      help: "put the narrower test first, or correct the one that repeats",
    };
  }
  return {
    message: `this branch is never taken: it is reached only where ${test} is ${cause.holds}, which rules it out`,
    help: "correct the condition, move the branch out of the other, or remove it",
  };
}

/** `X != 1 || X != 2`. */
function excludesNothing(project: Project, branch: Branch): boolean {
  const { literal } = conditionsOf(project);
  const inequalities = branch.tokens.filter(({ text }) => text === "!=");
  return inequalities.length > 1 && literal.of(branch) !== TRUE && !isSatisfiable(not(literal.of(branch)));
}

/** Whether it is one side of a complete choice, far inside the test that makes it. Such code was moved there, and works. */
function isPortableSnippet({ conditional, line }: Branch, cause: Premise | "itself"): boolean {
  if (cause === "itself" || cause.from.conditional === conditional) return false;
  return conditional.branches.length > 1 && line - cause.from.line > FAR_LINES;
}

function checkBranch(branch: Branch, { project, report }: CheckContext): void {
  const { literal, overridable } = conditionsOf(project);
  if (excludesNothing(project, branch)) {
    const help = `join the ${code("!=")} tests with ${code("&&")}`;
    return report({ at: branch, span: branch.condition, message: "this condition is true for every value", help });
  }
  let cause = findContradiction(project, literal, branch);
  if (!cause && isWrappedStep(project, branch)) {
    cause = findContradiction(project, overridable, branch);
    if (cause === "itself" || cause?.from.conditional !== branch.conditional) return;
  }
  if (!cause || isSanityCheck(branch)) return;
  // An `#else` after tests that cover every case is more often caution than a mistake.
  const severity = branch.kind === "else" || isPortableSnippet(branch, cause) ? "note" : undefined;
  report({
    at: branch,
    span: branch.kind.endsWith("if") ? branch.condition : undefined,
    severity,
    slip: {
      branch,
      takenInstead: cause !== "itself" && cause.from.conditional === branch.conditional ? cause.from : "none",
    },
    ...explain(branch, cause),
  });
}

function checkEnumerator(test: MacroTest, context: CheckContext): void {
  const { name, branch, token, form } = test;
  const { project, report } = context;
  const declarer = possibleDeclarers(project, test).find((file) => {
    const line = enumeratorLine(file, name, context);
    // An enumerator under a test of its own name stands in for a macro that some systems have.
    return line !== undefined && !file.tests.some((other) => other.name === name && governsLine(other.branch, line));
  });
  if (!declarer || isSanityCheck(branch)) return;
  report({
    at: branch,
    span: token,
    name,
    message: `${code(name)} is an enumerator in ${code(declarer.path)}, which the preprocessor cannot see: here it is always ${form === "value" ? "0" : "undefined"}`,
    help: `test a macro instead, or use an ordinary ${code("if")}`,
  });
}

export const deadBranch: Rule<Branch | MacroTest> = {
  id: "dead-branch",
  severity: "warning",
  summary: "A branch contradicts the conditions around it, or an earlier branch always wins.",
  why:
    "No configuration compiles the branch, so no compiler or test ever looks at it. The usual causes are a ladder of " +
    "versions in the wrong order, a copied condition, and a test of an enumerator, which the preprocessor cannot see. " +
    "An `#else` that cannot be reached is a note, and so is one side of an `#if` and `#else` far inside the test that decides it.",
  silentOn: [
    "`#if 0`, and any other condition that a constant decides",
    "a `#define`, `#undef` or `#include` between the two tests",
    "a branch that defines just what the one that shadows it does",
    "branches that hold an `#error` or a `#warning`",
    "branches that are dead only under the project's present configuration",
  ],
  fixable: false,
  example: {
    wrong: {
      "oak.c": "#if OAK_LEVEL >= 1\nint some;\n#elif OAK_LEVEL >= 2\nint more;\n#endif\n",
      Makefile: "CFLAGS += -DOAK_LEVEL=2\n",
    },
    right: {
      "oak.c": "#if OAK_LEVEL >= 2\nint more;\n#elif OAK_LEVEL >= 1\nint some;\n#endif\n",
      Makefile: "CFLAGS += -DOAK_LEVEL=2\n",
    },
  },

  *select({ project, focus }) {
    const versionNames = languageWrappers(project);
    for (const file of focus.files) if (file.tests.length > 1) yield* branchesThatRepeat(file, versionNames);
    yield* testsOfCodeNames(focus);
  },

  needsCode: (subject, { project }) => (subject instanceof Branch ? [] : possibleDeclarers(project, subject)),

  check(subject, context) {
    if (subject instanceof Branch) checkBranch(subject, context);
    else checkEnumerator(subject, context);
  },
};
