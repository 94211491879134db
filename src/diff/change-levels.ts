import type { RuleLevels } from "../settings/rule-levels.ts";
import { RULES } from "../settings/rule-list.ts";
import type { Change } from "./change.ts";

const STRICTNESS = ["off", "note", "warning", "error"];

/** Moving a file is the one way in which a change could choose its own `overrides`, so the stricter path's apply. */
export function levelsFor(change: Change, levels: RuleLevels): Record<"head" | "base", RuleLevels> {
  const inHead: RuleLevels["of"] = (rule, path) => {
    const [before, after] = [levels.of(rule, change.basePathOf(path) ?? path), levels.of(rule, path)];
    if (before === after) return after;
    const { severity } = RULES.find(({ id }) => id === rule)!;
    return STRICTNESS.indexOf(before ?? severity) > STRICTNESS.indexOf(after ?? severity) ? before : after;
  };
  return {
    head: { ...levels, of: inHead },
    base: { ...levels, of: (rule, path) => inHead(rule, change.headPathOf(path)) },
  };
}
