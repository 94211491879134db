import { removedMacro } from "../rules/removed-macro.ts";
import { check } from "../scan/analysis.ts";
import { toFindings } from "../scan/findings.ts";
import { fingerprinter } from "../scan/fingerprint.ts";
import type { DiffOptions } from "../scan/options.ts";
import type { Finding } from "../scan/result.ts";
import { ruleLevelsOf } from "../settings/rule-levels.ts";
import { scopeOf } from "../settings/scope.ts";
import type { Settings } from "../settings/settings.ts";
import { exclusionsOf } from "./exclusions.ts";
import { lineMap } from "./line-map.ts";
import { indexSides, type Sides } from "./sides.ts";

/**
 * The tests that a pull request adds of macros that its base has since removed, at their places in the merge. Compared
 * with the base, such a name is only unknown. It takes the head to show that it had a definition.
 */
export async function testsOfWhatBaseRemoved(
  { headToMerge, tipToMerge }: Record<"headToMerge" | "tipToMerge", Sides>,
  settings: Settings,
  options: DiffOptions,
): Promise<Finding[]> {
  const sides = await indexSides(headToMerge, settings, options);
  const exclusionOf = await exclusionsOf(sides, await scopeOf(settings, headToMerge.tip));
  const isChanged = (path: string): boolean => tipToMerge.mergeBase.files.get(path) !== tipToMerge.head.files.get(path);
  const levels = await ruleLevelsOf(settings);
  const { diagnostics } = await check(
    sides.head,
    { ...levels, isOnAnywhere: (rule) => rule === removedMacro.id && levels.isOnAnywhere(rule) },
    (path) => isChanged(path) && exclusionOf(path) === undefined,
    sides.base,
  );
  const { directory, base: tip, head: merge } = tipToMerge.comparison;
  const toTip = await lineMap(
    { directory, base: merge!, head: tip },
    diagnostics.map(({ path }) => path),
  );
  const own = diagnostics
    .filter((diagnostic) => !toTip(diagnostic))
    .map((diagnostic) => ({
      ...diagnostic,
      message: diagnostic.message.replace(/^this change/, "a later change there"),
    }));
  return toFindings(own, sides.head.snapshot, fingerprinter());
}
