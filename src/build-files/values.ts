import type { BuildDefinition } from "./facts.ts";
import { detached } from "../syntax/detached.ts";
import { closingBracket } from "./text.ts";

export type BuildValue = Pick<BuildDefinition, "value" | "variable" | "alwaysValued">;

/** Stands, in a flag's text, for an expression that gives 0 or 1. */
export const ZERO_OR_ONE = "0|1";

const LONGEST_VALUE = 300;
const OFF = /^(?:0|false|off|no|n|disabled)$/i;
const ON = /^(?:1|true|on|yes|y|enabled)$/i;
const ENDS = String.raw`(?![^\s;,"'>)\]<])`;
const LITERAL = new RegExp(String.raw`^(?:-?\d\w{0,20}|[a-z]{1,8})${ENDS}`, "i");
const REFERENCE = new RegExp(String.raw`^(?:\$\((\w+)\)|\$\$?\{(\w+)\}|\$\$?(\w+)|@([a-z_]\w*)@)${ENDS}`, "i");
/** Make's `$(if COND,1,0)`, and the shell's `test COND && echo 1 || echo 0`. */
const CHOICE = /^\$[({]if\s.*,\s*(?:1\s*,\s*0|0\s*,\s*1)\s*[)}]$|^(?:`|\$\().*\becho (?:1\b.*\becho 0|0\b.*\becho 1)\b/;

export const meansOff = (value: string): boolean => OFF.test(value);
export const isTruthValue = (value: string): boolean => OFF.test(value) || ON.test(value);

const OPPOSITES = new Map(Object.entries({ 1: "0", true: "false", on: "off", yes: "no", y: "n", enabled: "disabled" }));

/** How off is spelled where this truth value is the default. */
export function offSpelling(value: string): string {
  const off = OPPOSITES.get(value.toLowerCase()) ?? value;
  return value === value.toUpperCase() ? off.toUpperCase() : off;
}

/** What the text at `start`, just after a `=`, makes of a macro. */
export function valueAt(text: string, start: number): BuildValue {
  const rest = text.slice(start, start + LONGEST_VALUE).replace(/^["'](?=[$@`])/, "");
  const call = /^\$[({]/.test(rest) ? rest.slice(0, closingBracket(rest, 1, LONGEST_VALUE) + 1) : rest;
  if (rest.startsWith(ZERO_OR_ONE) || CHOICE.test(call)) return { alwaysValued: true };
  const variable = REFERENCE.exec(rest)?.slice(1).join("");
  if (variable !== undefined) return { variable: detached(variable) };
  const literal = LITERAL.exec(rest)?.[0];
  return literal !== undefined && (/\d/.test(literal) || isTruthValue(literal)) ? { value: literal } : {};
}
