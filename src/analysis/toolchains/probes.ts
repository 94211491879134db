import { plainProbeArgument, probeArguments, type ProbeOperator } from "../../knowledge/probes.ts";
import { UNKNOWN_VALUE } from "../../knowledge/toolchain-format.ts";
import { parseHeaderName } from "../../syntax/directive.ts";
import { interned } from "../../syntax/detached.ts";
import type { CallExpression } from "../../syntax/expression.ts";
import type { Scope } from "./scope.ts";

type Asker = Pick<Scope, "project" | "profile">;

/** Its answer is undefined where that was not recorded. */
type Probe = (asker: Asker) => bigint | undefined;

function headerProbe(spelled: string, fromPath: string): Probe {
  const header = parseHeaderName(spelled);
  return ({ project, profile }) => {
    if (!header) return undefined;
    if (project.includes.resolve(header, fromPath).length > 0) return 1n;
    const state = profile.header(header.name);
    if (state === "unknown") return undefined;
    return state === "missing" ? 0n : 1n;
  };
}

/** The call of a `__has_*` operator, to be put to one profile after another. */
export function probeOf({ name, argument: kind }: ProbeOperator, call: CallExpression, fromPath: string): Probe {
  const spelled = call.arguments.map((tokens) => tokens.map(({ text }) => text).join("")).join("");
  if (name === "__has_include") return headerProbe(spelled, fromPath);
  const argument = plainProbeArgument(name, spelled);
  const question = interned(`${name}(${argument})`);
  // Clang lists its features and warnings in full. Builtins and attributes that were not asked about may exist.
  const wasAsked =
    kind === "feature" ||
    (kind === "warning" && /^"-W(?!no-)[\w+-]+"$/.test(argument)) ||
    probeArguments(name).has(argument);
  return ({ profile }) => {
    const answer = profile.macro(question)?.definition;
    if (answer !== undefined) return answer === UNKNOWN_VALUE ? undefined : BigInt(answer);
    return profile.wasProbed && wasAsked ? 0n : undefined;
  };
}
