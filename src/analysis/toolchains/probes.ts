import { plainProbeArgument, probeArguments, type ProbeOperator } from "../../knowledge/probes.ts";
import { UNKNOWN_VALUE } from "../../knowledge/toolchain-format.ts";
import { parseHeaderName } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import type { Scope } from "./scope.ts";

type Asker = Pick<Scope, "project" | "profile">;

function hasHeader({ project, profile }: Asker, spelled: string, fromPath: string): bigint | undefined {
  const header = parseHeaderName(spelled);
  if (!header) return undefined;
  if (project.includes.resolve(header, fromPath).length > 0) return 1n;
  const state = profile.header(header.name);
  if (state === "unknown") return undefined;
  return state === "missing" ? 0n : 1n;
}

/** What a `__has_*` operator answers on the scope's profile, or undefined if that was not recorded. */
export function answerProbe(
  scope: Asker,
  { name, argument: kind }: ProbeOperator,
  tokens: readonly Token[],
  fromPath: string,
): bigint | undefined {
  const spelled = tokens.map(({ text }) => text).join("");
  if (name === "__has_include") return hasHeader(scope, spelled, fromPath);
  const argument = plainProbeArgument(name, spelled);
  const question = `${name}(${argument})`;
  const answer = scope.profile.macro(question)?.definition;
  if (answer !== undefined) return answer === UNKNOWN_VALUE ? undefined : BigInt(answer);
  // Clang lists its features and warnings in full. Builtins and attributes that were not asked about may exist.
  const wasAsked =
    kind === "feature" ||
    (kind === "warning" && /^"-W(?!no-)[\w+-]+"$/.test(argument)) ||
    probeArguments(name).has(argument);
  return scope.profile.wasProbed && wasAsked ? 0n : undefined;
}
