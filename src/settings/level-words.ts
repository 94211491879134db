import type { Severity } from "../diagnostics/diagnostic.ts";

/** The words and numbers that other linters have for each level. */
const LEVELS: readonly (readonly [RegExp, Severity | "off"])[] = [
  [/^(?:err(?:ors?)?|deny|2)$/i, "error"],
  [/^(?:warn(?:ings?)?|1)$/i, "warning"],
  [/^(?:notes?|notice|info|hint)$/i, "note"],
  [/^(?:off|false|no|none|never|disabled?|ignored?|allow|0)$/i, "off"],
];

export const FAIL_ON_LEVELS = ["error", "warning", "never"] as const;

export function levelOf(word: string): Severity | "off" | undefined {
  return LEVELS.find(([pattern]) => pattern.test(word))?.[1];
}

/** A number could be a count of findings, so it is no level here. */
export function failOnLevelOf(word: string): (typeof FAIL_ON_LEVELS)[number] | undefined {
  const level = /\d/.test(word) ? undefined : levelOf(word);
  return level === "off" ? "never" : level === "note" ? undefined : level;
}
