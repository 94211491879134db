import type { Severity } from "../diagnostics/diagnostic.ts";
import { memoizeByKey } from "../index/memo.ts";
import type { PathMatcher } from "./globs.ts";
import type { Settings } from "./settings.ts";

type Level = Severity | "off";
type Levels = Readonly<Record<string, Level | null | undefined>>;

/** What the settings make of each rule. */
export interface RuleLevels {
  /** Undefined where the rule has its default. */
  readonly of: (rule: string, path: string) => Level | undefined;
  readonly isOnAnywhere: (rule: string) => boolean;
}

interface Override {
  readonly matches: PathMatcher;
  readonly rules: Levels;
}

export function ruleLevels(rules: Levels = {}, overrides: readonly Override[] = []): RuleLevels {
  const overridesOf = memoizeByKey((path: string) => overrides.filter(({ matches }) => matches(path)));
  const rulesAt = (rule: string, path: string): Levels =>
    overridesOf(path).findLast((override) => override.rules[rule])?.rules ?? rules;
  return {
    of: (rule, path) => (overrides.length === 0 ? rules : rulesAt(rule, path))[rule] ?? undefined,
    isOnAnywhere: (rule) =>
      rules[rule] !== "off" || overrides.some((override) => (override.rules[rule] ?? "off") !== "off"),
  };
}

export async function ruleLevelsOf({ rules, overrides }: Settings): Promise<RuleLevels> {
  if (!overrides?.length) return ruleLevels(rules ?? {});
  const { settingsMatcher } = await import("./globs.ts");
  return ruleLevels(
    rules ?? {},
    overrides.map((override) => ({ matches: settingsMatcher(override.paths), rules: override.rules ?? {} })),
  );
}
