import type { ProbeOperator } from "../knowledge/probes.ts";
import type { MacroTest } from "../syntax/directive.ts";
import { FALSE, and } from "../analysis/conditions/formula.ts";
import { hasOperator } from "../analysis/availability/sample-toolchains.ts";
import { groupBy } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Problem, Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { operatorUsesOf, type BodyCall, type OperatorUses } from "../analysis/availability/operator-calls.ts";
import { nestedGuard, shim } from "../analysis/availability/operator-fixes.ts";
import { riskOf, type Risk } from "../analysis/availability/operator-risk.ts";
import { inMode } from "../analysis/availability/phrases.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";

/** Names the mode only where the compiler has the operator in another. */
function lackerOf({ toolchain }: Risk, operator: ProbeOperator): string {
  return hasOperator({ ...toolchain, standard: 2017 }, operator) ? inMode(toolchain) : toolchain.name;
}

const nestingHelp = (name: string): string =>
  `nest the call under ${code(`#ifdef ${name}`)}, or call a wrapper macro that is 0 where the operator is missing`;

/** `#if __has_include && ...` */
function missingOperand(project: Project, test: MacroTest): Problem | undefined {
  const { branch, token, name } = test;
  if (conditionsOf(project).literal.evaluated(branch) === FALSE) return undefined;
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

function callInCondition(
  project: Project,
  operator: ProbeOperator,
  call: MacroTest,
  isGuardedInLine: boolean,
): Problem | undefined {
  const { branch, token, name } = call;
  const reached = conditionsOf(project).defaults.evaluated(branch);
  const risk = riskOf(project, operator, { at: branch, reached, isGuardedInLine });
  if (!risk) return undefined;
  const lacker = lackerOf(risk, operator);
  return {
    at: branch,
    span: token,
    severity: risk.severity,
    name,
    message: isGuardedInLine
      ? `${code(`defined(${name})`)} does not protect a call on the same line: ${lacker} lacks the operator, and cannot parse this condition`
      : `${code(name)} is called where it may be undefined: ${lacker} lacks the operator, and cannot parse this condition`,
    help: nestingHelp(name),
    fix: nestedGuard(call) ?? shim(project, call),
  };
}

function callInBody(
  project: Project,
  operator: ProbeOperator,
  { define, token, expansions }: BodyCall,
): Problem | undefined {
  const { defaults } = conditionsOf(project);
  const isGuardedInLine = define.body.some(({ text }) => text === "defined");
  // Most wrappers are guarded, and this spares a look at each of their uses.
  if (!riskOf(project, operator, { at: define, reached: defaults.presence(define), isGuardedInLine })) return undefined;
  for (const { branch } of expansions) {
    if (!project.includes.reaches(branch.file, define.file)) continue;
    const reached = and(defaults.presence(define), defaults.evaluated(branch));
    const risk = riskOf(project, operator, { at: branch, reached, isGuardedInLine });
    if (!risk) continue;
    return {
      at: define,
      span: token,
      severity: risk.severity,
      name: operator.name,
      message:
        `${code(define.name)} calls ${code(operator.name)} even where that is undefined: ${lackerOf(risk, operator)} lacks the ` +
        `operator, and cannot parse the condition at ${placeOf(branch)}`,
      help: `define ${code(define.name)} this way under ${code(`#ifdef ${operator.name}`)}, and as 0 in the ${code("#else")}`,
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
    "The finding is a note where only long-gone compilers lack the operator, as with `__has_include`, or where the tree " +
    "calls it bare in five files or more. A one-line guard of " +
    "`__has_include` is a warning only in a file that has branches for such compilers.",
  silentOn: [
    "a call nested under `#ifdef` of the operator",
    "a shim that defines the operator first, in the file, a header or an includer",
    "a branch, or a whole project, for a compiler or a standard that has the operator",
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

  check({ operator, tests, bodyCalls }, { project, report }) {
    let hasBareCall = false;
    for (const ofBranch of groupBy(tests, ({ branch }) => branch).values()) {
      const [bare, call, guard] = ["value", "call", "defined"].map((form) =>
        ofBranch.find((test) => test.form === form),
      );
      // One shim cures all of a file's bare calls.
      const isRepeat: boolean = hasBareCall && !guard;
      const problem = bare
        ? missingOperand(project, bare)
        : call && !isRepeat && callInCondition(project, operator, call, guard !== undefined);
      if (!problem) continue;
      hasBareCall ||= !bare && !guard;
      report(problem);
    }
    for (const call of bodyCalls) {
      const problem = callInBody(project, operator, call);
      if (problem) report(problem);
    }
  },
};
