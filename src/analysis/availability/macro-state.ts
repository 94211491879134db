import { tokenize } from "../../syntax/lexer.ts";
import { decide, expandIn } from "../toolchains/condition.ts";
import type { Scope } from "../toolchains/scope.ts";

/** Whether a condition holds at the point that a run has reached. Undefined where that is in doubt. */
export function holdsIn(scope: Scope, condition: string): boolean | undefined {
  const verdict = decide(scope, expandIn(scope, tokenize(condition)), "");
  return verdict.kind === "doubt" ? undefined : verdict.kind === "integer" && verdict.value !== 0n;
}
