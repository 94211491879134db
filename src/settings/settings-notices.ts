import { code } from "../diagnostics/wording.ts";
import type { Snapshot } from "../source/snapshot.ts";
import { type Settings, SETTINGS_PATHS } from "./settings.ts";

const MISPLACED = ["ifdefender", ".github/.ifdefender"].flatMap((name) => [`${name}.yml`, `${name}.yaml`]);

/** A glob that matches no file of any of the trees is a slip, or has outlived its folder. */
async function unmatchedGlobNotices(settings: Settings, snapshots: readonly Snapshot[]): Promise<string[]> {
  const globsByKey = Object.entries({
    exclude: settings.exclude ?? [],
    "always-review": settings["always-review"] ?? [],
    overrides: settings.overrides?.flatMap(({ paths }) => paths) ?? [],
  }).filter(([, globs]) => globs.length > 0);
  if (globsByKey.length === 0) return [];
  const { settingsMatcher } = await import("./globs.ts");
  const paths = snapshots.flatMap(({ files, symlinks, submodules }) => [...files.keys(), ...symlinks, ...submodules]);
  const submodules = snapshots.flatMap((snapshot) => snapshot.submodules);
  // What a submodule holds is not listed.
  const isMatched = (glob: string): boolean => {
    const matches = settingsMatcher([glob]);
    return submodules.some((folder) => glob.includes(`${folder}/`)) || paths.some((path) => matches(path));
  };
  return globsByKey.flatMap(([key, globs]) =>
    [...new Set(globs)]
      .filter((glob) => !isMatched(glob))
      .map((glob) => `${code(glob)} under \`${key}\` matches no file.`),
  );
}

/** What was set and has no effect. `head` is the tree under review, and `base` the one that a change is compared with. */
export async function settingsNotices(settings: Settings, head: Snapshot, base?: Snapshot): Promise<string[]> {
  const hasSettings = Object.keys(settings).length > 0;
  const misplaced = hasSettings ? [] : MISPLACED.filter((path) => head.files.has(path));
  return [
    ...misplaced.map((path) => `${code(path)} is not read: settings belong in ${code(SETTINGS_PATHS[0]!)}.`),
    ...(await unmatchedGlobNotices(settings, base ? [head, base] : [head])),
  ];
}
