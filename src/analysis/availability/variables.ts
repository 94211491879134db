import { foreignFamily, systemMacro } from "../../knowledge/system-macros.ts";
import { probeOperator } from "../../knowledge/probe-operators.ts";
import { UNKNOWN_PRESENCE } from "../../knowledge/toolchain-format.ts";
import { evaluate } from "../../syntax/evaluation.ts";
import type { CallExpression, Expression, Leaf } from "../../syntax/expression.ts";
import { tokenize } from "../../syntax/lexer.ts";
import { ParseFailure, parseExpression } from "../../syntax/parser.ts";
import { RecentResults } from "../../syntax/recent-results.ts";
import { folderOf } from "../../build-files/text.ts";
import { groupBy, lazy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isNamedAfterOption } from "../build/option-names.ts";
import { isOpaque } from "../conditions/formula.ts";
import { probeOf } from "../toolchains/probes.ts";
import type { Profile } from "../toolchains/profiles.ts";

/**
 * What a variable of a formula is on one profile: its value, or one of these.
 * - `defined`: as something that is no known integer
 * - `option`: undefined, unless a user sets it
 * - `built`: an option that the build may pass unasked
 * - `unknown`: it may follow from the toolchain in a way that we cannot see, as the result of a check does
 */
export type VariableState = number | "undefined" | "defined" | "option" | "built" | "unknown";

/** Words by which a name tells of the toolchain, whoever sets it. */
const DESCRIBES_TOOLCHAIN =
  /(?:^|_)(?:HAVE|HAS|SUPPORTS?|STD|STL|CXX\w*|CPP\w*|COMPILER|MSVC|GCC|GNUC|CLANG|WIN(?:32|64|DOWS)?|MINGW|LINUX|UNIX|APPLE|MAC(?:OSX?)?|POSIX)(?:_|$)/i;
const DEEPEST_ALIAS = 8;
const GENERATED_HEADERS = 10;

const parsed = new RecentResults<ParsedText>();

interface ParsedText {
  readonly expression: Expression | undefined;
  /** Where it reads no name, and so is the same on every profile. */
  readonly constant: number | undefined;
}

function parseText(text: string): ParsedText {
  const tokens = tokenize(text);
  const result = parseExpression(tokens);
  const expression = result instanceof ParseFailure ? undefined : result;
  const hasNames = tokens.some(({ kind }) => kind === "identifier");
  return { expression, constant: hasNames ? undefined : valueOf(expression, () => "unknown") };
}

/** Whether a name has the prefix of a dependency: one that we know, or the first folder of headers from outside. */
const dependencyTestOf = memoize(({ includes, paths }: Project) => {
  const outside = groupBy(includes.outside.keys(), (name) => /^[a-z\d]*/i.exec(name)![0].toLowerCase());
  // The few headers that are missing from the project's own folder are ones that its build writes.
  const folderNames = lazy(() => new Set([...new Set(paths.map(folderOf))].join("/").toLowerCase().split("/")));
  const isOwn = (word: string): boolean =>
    (outside.get(word)?.length ?? 0) <= GENERATED_HEADERS && word !== "" && folderNames().has(word);
  return (name: string): boolean => {
    const word = name.split("_")[0]!.toLowerCase();
    return (outside.has(word) || foreignFamily(name) !== undefined) && !isOwn(word);
  };
});

function stateOfFreeName(project: Project, name: string): VariableState {
  const { macros, build } = project;
  const passed = build.definitionsOf(name).some(({ kind }) => kind === "flag" || kind === "generated");
  const definitions = macros.mayHaveDirective(name) ? macros.definitions(name) : [];
  // The reasoner sees through the rest, and leaves a variable only for what comes from outside.
  if (definitions.some(({ parent }) => !parent || parent.isGuard)) return "unknown";
  if (definitions.length > 0) return passed ? "built" : "option";
  if (passed && isNamedAfterOption(project, name)) return "built";
  if (DESCRIBES_TOOLCHAIN.test(name) || project.isKnownMacro(name)) return "unknown";
  if (passed || build.familyOf(name)) return "built";
  const isDependencys = !build.definitions.has(name) && dependencyTestOf(project)(name);
  return isDependencys || name.startsWith("_") ? "unknown" : "option";
}

function valueOf(expression: Expression | undefined, stateOf: (leaf: Leaf) => VariableState): number | undefined {
  const result =
    expression &&
    evaluate(expression, (leaf) => {
      const state = stateOf(leaf);
      const value = state === "undefined" ? 0 : state;
      return typeof value === "number" && leaf.kind !== "defined"
        ? { value: BigInt(value), unsigned: false }
        : undefined;
    });
  return result && Number(result.value);
}

function stateOfMacro(profile: Profile, name: string, otherwise: VariableState, depth = 0): VariableState {
  const definition = profile.macro(name)?.definition;
  if (definition === undefined) return otherwise === "unknown" && profile.lacks(name) ? "undefined" : otherwise;
  if (definition === UNKNOWN_PRESENCE) return "unknown";
  if (depth >= DEEPEST_ALIAS || !definition.startsWith(" ")) return "defined";
  const { expression, constant } = parsed.get(definition, parseText);
  return (
    constant ?? valueOf(expression, ({ token }) => stateOfMacro(profile, token.text, "unknown", depth + 1)) ?? "defined"
  );
}

type StateOn = (profile: Profile) => VariableState;

function statesOfProbe(project: Project, call: CallExpression): StateOn {
  const operator = probeOperator(call.token.text);
  if (!operator) return () => "unknown";
  const probe = probeOf(operator, call, "");
  return (profile) => {
    const state = stateOfMacro(profile, operator.name, "undefined");
    if (state !== "defined") return state;
    const answer = probe({ project, profile });
    return answer === undefined ? "unknown" : Number(answer);
  };
}

/** What a name is on the profiles that do not define it. Undefined if it is no toolchain's name. */
function stateWhereUnrecorded(project: Project, name: string): VariableState | undefined {
  const origin = name.startsWith("__cpp_") || probeOperator(name) ? "compiler" : systemMacro(name)?.origin;
  if (origin === undefined) return undefined;
  if (project.macros.mayHaveDirective(name) || project.build.definitions.has(name)) return "unknown";
  if (origin === "user") return DESCRIBES_TOOLCHAIN.test(name) ? "unknown" : "built";
  return origin === "compiler" ? "undefined" : "unknown";
}

/**
 * A variable's state on each profile, or the one state that it has on all. A macro of a header counts as if that header
 * were included: whether it is, is a question of availability.
 */
export function statesOf(project: Project, variable: string): VariableState | StateOn {
  if (!variable.endsWith(")")) {
    if (isOpaque(variable)) return "unknown";
    const otherwise = stateWhereUnrecorded(project, variable);
    return otherwise ? (profile) => stateOfMacro(profile, variable, otherwise) : stateOfFreeName(project, variable);
  }
  // A probe, or arithmetic such as `__GNUC__ * 100 + __GNUC_MINOR__`.
  const { expression } = parsed.get(variable.replace(/\?(?=\()/g, ""), parseText);
  if (!expression) return "unknown";
  if (expression.kind === "call") return statesOfProbe(project, expression);
  const statesOfLeaf = memoizeByKey((leaf: Leaf): StateOn => {
    if (leaf.kind === "call") return statesOfProbe(project, leaf);
    const otherwise = stateWhereUnrecorded(project, leaf.token.text);
    return (profile) => (otherwise ? stateOfMacro(profile, leaf.token.text, otherwise) : "unknown");
  });
  return (profile) => valueOf(expression, (leaf) => statesOfLeaf(leaf)(profile)) ?? "unknown";
}
