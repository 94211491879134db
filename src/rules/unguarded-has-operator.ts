import type { MacroTest } from "../syntax/directive.ts";
import { groupBy } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Problem, Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import type { Counterexample } from "../analysis/availability/counterexample.ts";
import { witnessOf } from "../analysis/availability/witness.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";
import { and, defined, not } from "../analysis/conditions/formula.ts";
import { isSatisfiable } from "../analysis/conditions/solver.ts";
import {
  isTakenForGranted,
  whereOperatorIsMissing,
  type OperatorCall,
} from "../analysis/features/missing-operators.ts";
import { foundInWords } from "../analysis/features/older-witness.ts";
import { isModuleUnit, mayBeModuleUnit } from "../analysis/features/library-uses.ts";
import { operatorUsesOf, type BodyCall, type OperatorUses } from "../analysis/features/operator-calls.ts";
import { nestedGuard, shim } from "../analysis/features/operator-fixes.ts";

/** `#if __has_include && ...` */
function missingOperand(test: MacroTest): Problem {
  const { branch, token, name } = test;
  const isAlone = branch.condition === test.leaf;
  const asDefined = {
    description: `write ${code(`defined(${name})`)}`,
    edits: [replace(branch, token, `defined(${name})`)],
    confident: true,
  };
  return {
    at: branch,
    span: token,
    name,
    message: `${code(name)} has no argument here, which is an error on the very compilers that have the operator`,
    help: `ask whether it exists with ${code(`#ifdef ${name}`)}, and nest any call under that`,
    fix: isAlone ? asDefined : nestedGuard(test),
  };
}

function evidence(project: Project, found: Counterexample, call: OperatorCall): Pick<Problem, "severity" | "witness"> {
  // MSVC mostly warns, and drops the rest of the line.
  const outcome = found.profile.toolchain?.compiler === "msvc" ? "silently-off" : "does-not-compile";
  const isHabit = !call.isGuardedInLine && isTakenForGranted(project, call.operator);
  return { severity: isHabit ? "note" : "warning", witness: witnessOf(project, found, outcome) };
}

function callInCondition(project: Project, call: MacroTest, isGuardedInLine: boolean): Problem | undefined {
  const { branch, token, name } = call;
  const asked = { operator: name, branch, isGuardedInLine };
  const found = whereOperatorIsMissing(project, asked);
  const isUnshielded = (): boolean =>
    !project.macros.isDefined(name) &&
    isSatisfiable(and(conditionsOf(project).literal.evaluated(branch), not(defined(name))));
  if (!found && !(isGuardedInLine && isUnshielded())) return undefined;
  const mistake = isGuardedInLine
    ? `${code(`defined(${name})`)} does not protect a call on the same line`
    : `${code(name)} is called where it may be undefined`;
  const effect = found
    ? `on ${foundInWords(found)} there is no such operator, and the condition does not parse`
    : "a compiler that lacks the operator cannot parse it, though none of the project's does";
  return {
    at: branch,
    span: token,
    name,
    message: `${mistake}: ${effect}`,
    help: `nest the call under ${code(`#ifdef ${name}`)}, or call a wrapper macro that is 0 where the operator is missing`,
    fix: nestedGuard(call) ?? shim(project, call),
    ...(found ? evidence(project, found, asked) : { severity: "note" }),
  };
}

function callInBody(project: Project, { define, token, expansions }: BodyCall): Problem | undefined {
  const operator = token.text;
  const isGuardedInLine = define.body.some(({ text }) => text === "defined");
  for (const { branch } of expansions) {
    const asked = { operator, branch, isGuardedInLine, through: define };
    const found = whereOperatorIsMissing(project, asked);
    if (!found) continue;
    return {
      at: define,
      span: token,
      name: operator,
      message:
        `${code(define.name)} calls ${code(operator)} even where that is undefined: on ${foundInWords(found)} ` +
        `the condition at ${placeOf(branch)} does not parse`,
      help: `define ${code(define.name)} this way under ${code(`#ifdef ${operator}`)}, and as 0 in the ${code("#else")}`,
      ...evidence(project, found, asked),
    };
  }
  return undefined;
}

export const unguardedHasOperator: Rule<OperatorUses> = {
  id: "unguarded-has-operator",
  severity: "warning",
  summary: "A `__has_*` operator is called where it may be undefined.",
  why:
    "A compiler that lacks the operator reads `__has_feature(x)` as `0(x)`, and cannot parse the line. `defined(__has_feature) &&` " +
    "in front does not help, because the whole line is parsed before any of it is evaluated. Each such one-line guard is " +
    "reported, and so is a file's first call with no guard at all.\n\n" +
    "The finding is a note where the tree calls the operator bare in five files or more, and for a one-line guard that " +
    "none of the project's toolchains needs. For a one-line guard, those include the older releases that the code still has branches for.",
  silentOn: [
    "a call nested under `#ifdef` of the operator",
    "a shim that defines the operator first, in the file, a header or an includer",
    "a branch, or a whole project, for a compiler or a standard that has the operator",
    "a standard operator in a module unit",
    "a bare call after a dependency's header, which may hold a shim",
  ],
  fixable: true,
  example: {
    wrong: { "pool.c": "#if defined(__has_feature) && __has_feature(memory_sanitizer)\nint zero_fill = 1;\n#endif\n" },
    right: {
      "pool.c": "#if defined(__has_feature)\n#if __has_feature(memory_sanitizer)\nint zero_fill = 1;\n#endif\n#endif\n",
    },
  },

  select: ({ project }) => operatorUsesOf(project),

  needsCode: ({ file }) => (mayBeModuleUnit(file) ? [file] : []),

  check({ file, tests, bodyCalls, operator }, context) {
    const { project, report } = context;
    if (operator.standards.cxx !== undefined && mayBeModuleUnit(file) && isModuleUnit(file, context)) return;
    let hasBareCall = false;
    for (const ofBranch of groupBy(tests, ({ branch }) => branch).values()) {
      const [bare, call, guard] = ["value", "call", "defined"].map((form) =>
        ofBranch.find((test) => test.form === form),
      );
      // One shim cures all of a file's bare calls.
      const isRepeat: boolean = hasBareCall && !guard;
      const problem = bare
        ? missingOperand(bare)
        : call && !isRepeat && callInCondition(project, call, guard !== undefined);
      if (!problem) continue;
      hasBareCall ||= !bare && !guard;
      report(problem);
    }
    for (const call of bodyCalls) {
      const problem = callInBody(project, call);
      if (problem) report(problem);
    }
  },
};
