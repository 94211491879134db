import { isVendoredPath } from "../index/source-paths.ts";
import type { Snapshot } from "../source/snapshot.ts";
import { linguistAttributesIn } from "./attributes.ts";
import type { Settings } from "./settings.ts";

/** Whether a file gets no findings. `looksGenerated` is what its own text suggests. */
export type LeavesOut = (path: string, looksGenerated: boolean) => boolean;

const GENERATED_FOLDER = /(?:^|\/)(?:(?:auto)?generated|amalgamat(?:ed|ion)|single[-_]include|cmakefiles)\//i;

async function matcherOf(patterns: readonly string[] | null | undefined): Promise<(path: string) => boolean> {
  if (!patterns?.length) return () => false;
  const { settingsMatcher } = await import("./globs.ts");
  return settingsMatcher(patterns);
}

/** The settings outrank the snapshot's .gitattributes, and those outrank folder names and a file's own text. */
export async function scopeOf(settings: Settings, snapshot: Snapshot): Promise<LeavesOut> {
  const isAlwaysReviewed = await matcherOf(settings["always-review"]);
  const isExcluded = await matcherOf(settings.exclude);
  const attributesOf = await linguistAttributesIn(snapshot);
  return (path, looksGenerated) => {
    if (isAlwaysReviewed(path)) return false;
    if (isExcluded(path)) return true;
    const { vendored, generated } = attributesOf(path);
    return (vendored ?? isVendoredPath(path)) || (generated ?? (looksGenerated || GENERATED_FOLDER.test(path)));
  };
}
