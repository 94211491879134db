import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { decodeText } from "../source/encoding.ts";
import { readTexts, requireText, type Snapshot } from "../source/snapshot.ts";
import type { Tree } from "../source/tree.ts";
import { causeOf, UserError } from "../source/user-error.ts";
import type { Settings } from "./settings-schema.ts";

export type { Settings };

export const SETTINGS_PATHS: readonly string[] = [
  ".github/ifdefender.yml",
  ".github/ifdefender.yaml",
  ".ifdefender.yml",
  ".ifdefender.yaml",
];

/** Most projects have no settings, and should not pay for loading the parser. */
async function parse(text: string, label: string): Promise<Settings> {
  const { parseSettings } = await import("./settings-parser.ts");
  return parseSettings(text, label);
}

/** The settings that a tree holds. Throws a UserError if they are invalid. */
export async function settingsIn(snapshot: Snapshot): Promise<Settings> {
  const link = SETTINGS_PATHS.find((path) => snapshot.symlinks.includes(path));
  if (link !== undefined) throw new UserError(`${link} is a symlink, and those are never followed`);
  const [path, other] = SETTINGS_PATHS.filter((candidate) => snapshot.files.has(candidate));
  if (path === undefined) return {};
  if (other !== undefined) throw new UserError(`${path} and ${other} both exist: keep one`);
  return parse(requireText(path, (await readTexts(snapshot, [path])).get(path)), path);
}

/** The settings in a file that the user named. */
export function settingsInFile({ start }: Tree, file: string): Promise<Settings> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(resolve(start, file));
  } catch (error) {
    throw new UserError(`cannot read the settings file ${resolve(start, file)}: ${causeOf(error)}`);
  }
  return parse(requireText(file, decodeText(bytes)), file);
}
