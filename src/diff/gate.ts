import type { Snapshot } from "../source/snapshot.ts";
import { UserError } from "../source/user-error.ts";
import { isSpecific } from "../settings/known-macros.ts";
import type { Waiver } from "../scan/result.ts";
import { type Settings, SETTINGS_PATHS, settingsIn } from "../settings/settings.ts";
import type { Sides } from "./sides.ts";

/** The settings that a change is judged by. */
export interface Gate {
  readonly settings: Settings;
  readonly waivers: readonly Waiver[];
  readonly notices: readonly string[];
}

function settingsOrError(snapshot: Snapshot): Promise<Settings | UserError> {
  return settingsIn(snapshot).catch((error: unknown) => {
    if (error instanceof UserError) return error;
    throw error;
  });
}

function haveSameSettings(committed: Snapshot, other: Snapshot): boolean {
  return SETTINGS_PATHS.every(
    (path) =>
      committed.files.has(path) === other.files.has(path) &&
      committed.files.get(path) === other.files.get(path) &&
      committed.symlinks.includes(path) === other.symlinks.includes(path),
  );
}

const orDefaults = (settings: Settings | UserError): Settings => (settings instanceof UserError ? {} : settings);
const knownMacros = (settings: Settings): readonly string[] => settings["known-macros"] ?? [];
const otherSettings = (settings: Settings): string => JSON.stringify({ ...settings, "known-macros": undefined });

/** A change cannot weaken its own gate: the base branch's settings apply, and the head may only add known macros. */
export async function gateOf({ tip, mergeBase, head }: Sides): Promise<Gate> {
  if (tip === head) return { settings: await settingsIn(head), waivers: [], notices: [] };
  const ofTip = await settingsOrError(tip);
  const isUntouched = haveSameSettings(mergeBase, head);
  // A branch that only lags behind a repair of the settings is not at fault.
  if (isUntouched && !(ofTip instanceof UserError)) return { settings: ofTip, waivers: [], notices: [] };

  const proposed = await settingsIn(head);
  const inherited = orDefaults(await settingsOrError(mergeBase));
  const settings = orDefaults(ofTip);
  const old = new Set([...knownMacros(settings), ...knownMacros(inherited)]);
  const added = [...new Set(knownMacros(proposed))].filter((pattern) => !old.has(pattern));
  const honoured = added.filter(isSpecific);

  const notices = added
    .filter((pattern) => !isSpecific(pattern))
    .map(
      (pattern) => `The \`known-macros\` pattern \`${pattern}\` names no macro, so it applies only once it is merged.`,
    );
  if (ofTip instanceof UserError) {
    notices.push(`The settings of the base branch are invalid, so the defaults apply. ${ofTip.message}`);
  }
  if (otherSettings(proposed) !== otherSettings(inherited)) {
    notices.push("This change edits the settings. Apart from `known-macros`, the edits apply only once it is merged.");
  }
  return {
    settings: { ...settings, "known-macros": [...knownMacros(settings), ...honoured] },
    waivers: honoured.map((pattern) => ({ kind: "known-macro", pattern })),
    notices,
  };
}
