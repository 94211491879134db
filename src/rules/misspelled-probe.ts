import { plainProbeArgument, probeArguments } from "../knowledge/probes.ts";
import { parseHeaderName, type MacroTest } from "../syntax/directive.ts";
import { spell, type Token } from "../syntax/lexer.ts";
import { probesOf, type Probe } from "../analysis/features/probes.ts";
import { isToolchainHeader } from "../index/includes/header-resolver.ts";
import type { Project } from "../index/project.ts";
import { replace, type Span } from "../diagnostics/ranges.ts";
import type { Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { nearArgument, nearHeader, operatorsKnowing, type NearArgument } from "../analysis/spelling/near-arguments.ts";

const LONGEST_ARGUMENT = 200;
const ARGUMENT_NAME = /^\w+(?:::\w+)?$/;

const spanOf = (tokens: readonly Token[]): Span => ({ first: tokens[0]!, last: tokens.at(-1)! });

function typo(
  { branch }: MacroTest,
  span: Span,
  name: string,
  near: NearArgument,
  message: string,
  text = near.meant,
): Problem {
  return {
    at: branch,
    span,
    severity: near.isCertain ? "error" : "warning",
    name,
    suggestion: near.meant,
    slip: { branch },
    message,
    help: `did you mean ${code(text)}?`,
    fix: { description: `write ${code(text)}`, edits: [replace(branch, span, text)], confident: near.isCertain },
  };
}

/** A conditional that also asks for the near name means to try both spellings. */
function asksForBoth({ branch }: MacroTest, meant: string): boolean {
  return branch.conditional.branches.some(({ tokens }) =>
    tokens.some(({ text }) => text === meant || parseHeaderName(text)?.name === meant),
  );
}

function headerProblem(project: Project, { test, argument }: Probe): Problem | undefined {
  const written = spell(argument);
  const header = parseHeaderName(written);
  if (!header || isToolchainHeader(header.name) || project.includes.resolve(header, test.file.path).length > 0)
    return undefined;
  const { name, isAngled } = header;
  const joined = name.trim().replace(/\s*([/-])\s*/g, "$1");
  const hasSpaces = isAngled && joined !== name;
  const isInTree = (): boolean => project.paths.some((path) => path === name || path.endsWith(`/${name}`));
  const near = hasSpaces
    ? { meant: joined, isCertain: true }
    : isAngled || !name.includes(".")
      ? nearHeader(name)
      : undefined;
  if (!near || asksForBoth(test, near.meant) || isInTree()) return undefined;
  const fault = hasSpaces
    ? `the spaces in ${code(written)} are part of the file's name`
    : `no toolchain has ${code(written)}`;
  const outcome = near.meant === name.toLowerCase() ? "false wherever file names are case-sensitive" : "always false";
  const text = isAngled ? `<${near.meant}>` : `"${near.meant}"`;
  const problem = typo(test, spanOf(argument), name, near, `${fault}, so this probe is ${outcome}`, text);
  // Once the probe is true, an `#include` with the same typo is reached.
  const includes = test.file.includes.filter((include) => include.header?.name === name);
  const edits = includes.map((include) => replace(include, include.tokens[0], text));
  // Or a flag hands the answer on, to an `#include` that this file's fix cannot correct.
  const isIncludedElsewhere = project.includes.outside.get(name)?.some(({ file }) => file !== test.file) ?? false;
  const isFirst =
    probesOf(project).find((other) => other.file === test.file && spell(other.argument) === written)?.test === test;
  const { description, edits: own, confident } = problem.fix!;
  return {
    ...problem,
    fix: { description, edits: [...own, ...(isFirst ? edits : [])], confident: confident && !isIncludedElsewhere },
  };
}

function nameProblem(project: Project, { test, operators, argument }: Probe): Problem | undefined {
  const written = argument.map(({ text }) => text).join("");
  const isKnown = operators.some(({ name }) => probeArguments(name).has(plainProbeArgument(name, written)));
  if (isKnown || !ARGUMENT_NAME.test(written) || project.macros.isDefined(written)) return undefined;
  const operator = operators[0]!;
  if (probeArguments(operator.name).size === 0) return undefined;
  const knowing = operatorsKnowing(written);
  // Compilers differ over which of two operators of a kind answers for a name.
  if (knowing.some((other) => operators.some((one) => one.argument === other.argument))) return undefined;

  const near = nearArgument(operator, written);
  if (near && (knowing.length === 0 || operator.argument === "builtin")) {
    const message = `no known compiler has the ${operator.argument} ${code(written)}, so this probe is always false`;
    return asksForBoth(test, near.meant) ? undefined : typo(test, spanOf(argument), written, near, message);
  }
  const [right] = knowing;
  const isAskedTwice =
    test.branch.conditional.branches.flatMap(({ tokens }) => tokens).filter(({ text }) => text === written).length > 1;
  if (!right || isAskedTwice) return undefined;
  return {
    at: test.branch,
    span: spanOf(argument),
    name: written,
    suggestion: right.name,
    slip: { branch: test.branch },
    message: `${code(written)} is no ${operator.argument}, so ${code(operator.name)} always says no to it`,
    help: `ask ${code(right.name)}, which knows this ${right.argument}`,
  };
}

export const misspelledProbe: Rule<Probe> = {
  id: "misspelled-probe",
  severity: "error",
  summary: "A `__has_*` operator is asked for something that does not exist, and that is near something that does.",
  why:
    "The operators answer 0 for any name that they do not know, so a typo looks like a toolchain without the feature. The rule " +
    "also reports spaces that a formatter put into a header's name, and a name that belongs to another operator. " +
    "It sees through wrapper macros. The finding is a warning where the near name is more than one slip away, or is " +
    "a header of one platform.",
  silentOn: [
    "the project's own headers, and third-party ones",
    "unknown arguments with no near name",
    "a sibling of a known builtin for another type or width",
    "a conditional that asks for both spellings, or asks both operators",
  ],
  fixable: true,
  example: {
    wrong: {
      "hint.h": "#ifdef __has_builtin\n#if __has_builtin(__builtin_prefecth)\n#define OAK_PREFETCH 1\n#endif\n#endif\n",
    },
    right: {
      "hint.h": "#ifdef __has_builtin\n#if __has_builtin(__builtin_prefetch)\n#define OAK_PREFETCH 1\n#endif\n#endif\n",
    },
  },

  select: ({ project }) => probesOf(project).filter(({ argument }) => spell(argument).length <= LONGEST_ARGUMENT),

  check(probe, { project, report }) {
    const problem = (probe.operators[0]!.argument === "header" ? headerProblem : nameProblem)(project, probe);
    if (problem) report(problem);
  },
};
