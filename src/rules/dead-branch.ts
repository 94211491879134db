import { LANGUAGE_VERSIONS } from "../knowledge/language-standards.ts";
import { Branch, type MacroTest } from "../syntax/directive.ts";
import type { Project } from "../index/project.ts";
import type { CheckContext, Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { enumeratorOf, possibleDeclarers, testsOfCodeNames, type CodeNameTest } from "../analysis/code/enumerators.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";
import { findContradiction, type Premise } from "../analysis/conditions/contradiction.ts";
import { TRUE, not, variablesOf } from "../analysis/conditions/formula.ts";
import { languageWrappers } from "../analysis/conditions/language-versions.ts";
import { isSatisfiable } from "../analysis/conditions/solver.ts";
import { isNew } from "../analysis/consequence/novelty.ts";
import { isParserInput } from "../analysis/structure/not-compiled.ts";
import { branchesThatRepeat, overlookedDefinition } from "../analysis/structure/repeated-tests.ts";
import { groupBy } from "../index/memo.ts";

/** One condition's tests of names that are no macros. */
interface CodeNames {
  readonly file: Branch["file"];
  readonly reads: readonly CodeNameTest[];
}

const FAR_LINES = 6;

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

/**
 * Whether the branch was left behind when a test was put around it: another of its conditional does the job, or the test
 * is far off. In a change that writes the branch, a far test is more likely to have been overlooked.
 */
function isLeftover(branch: Branch, { from }: Premise, base: Project | undefined): boolean {
  const { conditional, line } = branch;
  if (from.conditional === conditional) return false;
  return conditional.branches.length > 1 || (line - from.line > FAR_LINES && !isNew(branch, base));
}

/** Where `TARGET_OS_MAC` shadows a device's branch, the mistake is that name, and not the order. */
function takenForMacOs(from: Branch, dead: Branch): Problem | undefined {
  const [name, suggestion] = ["TARGET_OS_MAC", "TARGET_OS_OSX"];
  const span = from.tokens.find(({ text }) => text === name);
  if (!span || dead.kind === "else" || dead.tokens.some(({ text }) => text === name)) return undefined;
  const message = `${code(name)} is 1 on every Apple system, so the branch on line ${dead.line} is never taken`;
  return { at: from, span, name, suggestion, message, help: `write ${code(suggestion)} for macOS` };
}

function checkBranch(branch: Branch, { project, base, report }: CheckContext): void {
  const { literal, overridable } = conditionsOf(project);
  const place = { at: branch, span: branch.kind.endsWith("if") ? branch.condition : undefined };
  if (excludesNothing(project, branch)) {
    const help = `join the ${code("!=")} tests with ${code("&&")}`;
    return report({ ...place, message: "this condition is true for every value", help, slip: { branch } });
  }
  const define = overlookedDefinition(project, branch);
  if (define && !isSanityCheck(branch)) {
    const message = `this branch is never taken: line ${define.line} has made sure that ${code(define.name)} is defined`;
    return report({ ...place, name: define.name, message, help: "test the name that this branch is about" });
  }
  let cause = findContradiction(project, literal, branch);
  if (!cause && isWrappedStep(project, branch)) {
    cause = findContradiction(project, overridable, branch);
    if (cause === "itself" || cause?.from.conditional !== branch.conditional) return;
  }
  if (!cause || isSanityCheck(branch)) return;
  const mac = cause !== "itself" && cause.from.conditional === branch.conditional && takenForMacOs(cause.from, branch);
  if (mac) return report(mac);
  // An `#else` after tests that cover every case is more often caution than a mistake.
  const severity =
    branch.kind === "else" || (cause !== "itself" && isLeftover(branch, cause, base)) ? "note" : undefined;
  const takenInstead = cause !== "itself" && cause.from.conditional === branch.conditional ? cause.from : "none";
  report({ ...place, severity, slip: { branch, takenInstead }, ...explain(branch, cause) });
}

function checkEnumerators({ reads }: CodeNames, context: CheckContext): void {
  const found = reads.flatMap((read) => {
    const enumerator = enumeratorOf(read, context);
    return enumerator ? { ...read, ...enumerator } : [];
  });
  const { test, name, file, kind, isZero } = found.find((each) => each.name === each.test.name) ?? found[0] ?? {};
  if (!test || isSanityCheck(test.branch)) return;
  const { branch, token, form } = test;
  const subject = name === test.name ? code(name) : `${code(test.name)} stands for ${code(name!)}, and that`;
  // A number that is compared with the first of an enum's names gets the right answer.
  const isDefined = (other: MacroTest): boolean => context.project.macros.isDefined(other.name);
  const isHarmless =
    isZero &&
    found.length === 1 &&
    branch.tests.some((other) => other.name !== test.name && other.parent === test.parent && isDefined(other));
  context.report({
    at: branch,
    span: token,
    name: test.name,
    severity: isHarmless && form === "value" ? "note" : undefined,
    slip: { branch },
    message: `${subject} is ${kind} in ${code(file!.path)}, which the preprocessor cannot see: here it is always ${form === "value" ? "0" : "undefined"}`,
    help: `test a macro instead, or use an ordinary ${code("if")}`,
  });
}

export const deadBranch: Rule<Branch | CodeNames> = {
  id: "dead-branch",
  severity: "warning",
  summary: "A branch contradicts the conditions around it, or an earlier branch always wins.",
  why:
    "No configuration compiles the branch, so no compiler or test ever looks at it. The usual causes are a ladder of " +
    "versions in the wrong order, a copied condition, and a test of an enumerator or a `const` variable, which the preprocessor cannot see. " +
    "An `#else` that cannot be reached is a note, and so is a leftover: one side of a choice that an outer test has already made, or an old branch far inside that test.",
  silentOn: [
    "`#if 0`, and any other condition that a constant decides",
    "a `#define`, `#undef` or `#include` between the two tests",
    "a branch whose job the one that shadows it does, or that holds only warning pragmas (a note)",
    "a test's input that includes nothing",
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
    for (const [{ file }, reads] of groupBy(testsOfCodeNames(focus), ({ test }) => test.branch)) yield { file, reads };
  },

  needsCode: (subject, { project }) =>
    subject instanceof Branch ? [] : subject.reads.flatMap((read) => possibleDeclarers(project, read)),

  check(subject, context) {
    if (isParserInput(context.project, subject.file)) return;
    if (subject instanceof Branch) checkBranch(subject, context);
    else checkEnumerators(subject, context);
  },
};
