import { columnsOf, listed, toolchainsInWords } from "../analysis/toolchains/columns.ts";
import type { Evidence } from "../analysis/toolchains/found-toolchains.ts";
import { type LanguageUse, languagesOf } from "../analysis/toolchains/language-modes.ts";
import type { Profile } from "../analysis/toolchains/profiles.ts";
import { nameOf, type ProjectToolchains, toolchainsOf } from "../analysis/toolchains/project-toolchains.ts";
import type { Columns } from "../analysis/toolchains/table.ts";
import type { Place } from "../index/compiler-index.ts";
import { groupBy } from "../index/memo.ts";
import { SETTINGS_PATHS } from "../settings/settings.ts";
import { readTexts, type Snapshot } from "../source/snapshot.ts";
import { indexRevision, type ScanOptions } from "./scan.ts";

export interface ReportedToolchain {
  readonly id: string;
  readonly label: string;
  readonly modes: readonly string[];
  /** Whether the settings or CI name this very release. */
  readonly isNamed: boolean;
  readonly isMeasured: boolean;
}

/** The JSON output of `ifdefender toolchains`. */
export interface ToolchainReport {
  readonly version: 1;
  readonly origin: ProjectToolchains["origin"];
  readonly toolchains: readonly ReportedToolchain[];
  readonly evidence: readonly Evidence[];
  readonly refused: readonly (Place & Columns)[];
  readonly languages: readonly (LanguageUse & Partial<Place> & { readonly language: string })[];
  readonly flags: readonly (Place & { readonly flag: string })[];
  /** CI files whose compilers could not be read. */
  readonly unread: readonly { readonly path: string; readonly reason: string }[];
}

export function inWords(toolchains: readonly Pick<Profile, "label">[]): string {
  const labels = [...new Set(toolchains.map(({ label }) => label))];
  return listed(toolchainsInWords(labels, labels, true));
}

/** The index keeps no line for facts that a whole file gives. */
async function firstLine(snapshot: Snapshot, path: string | undefined, pattern: RegExp): Promise<Partial<Place>> {
  if (path === undefined) return {};
  const text = (await readTexts(snapshot, [path])).get(path);
  const lines = typeof text === "string" ? text.split(/\r\n?|\n/) : [];
  return { path, line: Math.max(1, lines.findIndex((line) => !/^\s*#/.test(line) && pattern.test(line)) + 1) };
}

/** A project's toolchains, with the line behind each part. */
export async function reportToolchains(options: ScanOptions): Promise<ToolchainReport> {
  const { project, snapshot, settings } = await indexRevision(options);
  const { profiles, origin, evidence, refused } = toolchainsOf(project);
  const settingsPath =
    options.configFile === undefined ? SETTINGS_PATHS.find((path) => snapshot.files.has(path)) : undefined;
  const placed = async (one: Evidence): Promise<Evidence> => {
    if (one.source === "settings") {
      const isCustom = settings["custom-toolchains"]?.some(({ name }) => name === one.compiler);
      return {
        ...one,
        ...(await firstLine(snapshot, settingsPath, isCustom ? /custom-toolchains/ : /(?<!-)toolchains/)),
      };
    }
    return one.line === undefined
      ? { ...one, ...(await firstLine(snapshot, one.path, /msvc|visual studio|\bcl\b/i)) }
      : one;
  };
  const standardAt = (language: string, { oldest, isStated }: LanguageUse): Promise<Partial<Place>> => {
    if (language === "c++" && settings["cxx-standard"]) return firstLine(snapshot, settingsPath, /cxx-standard/);
    const path = language === "c" ? project.compilers.cStandardFile : project.build.cxxStandardFile;
    const asked = new RegExp(`(?:std|standard).{0,60}(?<!\\d)${String(oldest).slice(2)}(?!\\d)`, "i");
    return firstLine(snapshot, isStated ? path : undefined, asked);
  };
  const languages = Object.entries(languagesOf(project)).filter(([language]) =>
    profiles.some((one) => one.language === language),
  );
  const all = [...profiles, ...refused.flatMap((one) => one.profiles)];
  return {
    version: 1,
    origin,
    toolchains: [...groupBy(profiles, nameOf)].map(([id, modes]) => {
      const { label, isNamed, isMeasured } = modes[0]!;
      return { id, label, modes: modes.map(({ standard }) => standard), isNamed, isMeasured };
    }),
    evidence: await Promise.all(evidence.map(placed)),
    refused: refused.map(({ path, line, profiles: taken }) => ({ path, line, ...columnsOf(taken, all) })),
    languages: await Promise.all(
      languages.map(async ([language, use]) => ({ language, ...use, ...(await standardAt(language, use)) })),
    ),
    flags: Array.from(project.compilers.flags, ([flag, place]) => ({ flag, ...place })),
    unread: project.compilers.problems,
  };
}
