import { posix } from "node:path";
import type { SourceFile } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import { languageOf, isTranslationUnit } from "../../index/source-paths.ts";
import type { Witness } from "../../diagnostics/diagnostic.ts";
import { code } from "../../diagnostics/wording.ts";
import type { Profile } from "../toolchains/profiles.ts";
import type { Counterexample } from "./counterexample.ts";

const HEADERS_FOR_A_COMMAND = 200;
const PLAIN_WORD = /^[\w@%+=:,./-]+$/;
const UNPRINTABLE = /\p{C}/u;

const quoted = (word: string): string => (PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
/** A compiler takes a leading `-` for an option, and `@` for a file of them. */
const asOperand = (path: string): string => (/^[\w.]/.test(path) ? path : `./${path}`);

/** The folders that the nearest headers of an entry file need on the search path. */
function searchPath({ includes }: Project, entry: SourceFile): Set<string> {
  const folders = new Set<string>();
  const files = new Set([entry]);
  for (const file of files) {
    for (const include of file.includes) {
      const [target] = includes.targets(include);
      if (target && files.size < HEADERS_FOR_A_COMMAND) files.add(target);
      const { name, isAngled } = include.header ?? {};
      if (name === undefined || !target || !`/${target.path}`.endsWith(`/${name}`)) continue;
      const folder = posix.normalize(`${target.path.slice(0, -name.length)}.`);
      if (isAngled || folder !== posix.dirname(file.path)) folders.add(folder);
    }
  }
  return folders;
}

function commandFor(
  project: Project,
  found: Counterexample,
  outcome: Witness["outcome"],
  macro?: string,
): string | undefined {
  const { profile, entry, defines } = found;
  const compiler = profile.toolchain?.compiler;
  if (!compiler || profile.command.length === 0) return undefined;
  const isCl = compiler === "msvc" || compiler === "clang-cl";
  const isCxx = profile.language === "c++";
  const saysLanguage = isTranslationUnit(entry.path) && languageOf(entry.path) === profile.language;
  const language = saysLanguage ? [] : isCl ? [isCxx ? "/TP" : "/TC"] : ["-x", profile.language];
  // GCC can list each macro that a condition reads, as it was at that point.
  const lists = macro !== undefined && compiler === "gcc" && outcome !== "does-not-compile";
  const action = outcome === "does-not-compile" ? [isCl ? "/Zs" : "-fsyntax-only"] : lists ? ["-E", "-dU"] : ["-E"];
  const words = [
    ...profile.command,
    ...action,
    ...Object.entries(defines).map(([name, value]) => `-D${name}=${value}`),
    ...[...searchPath(project, entry)].map((folder) => `-I${asOperand(folder)}`),
    ...language,
    asOperand(entry.path),
  ];
  if (words.some((word) => UNPRINTABLE.test(word))) return undefined;
  return words.map(quoted).join(" ") + (lists ? ` | grep -w ${quoted(macro)}` : "");
}

/** `macro` is the one whose state shows a silent outcome. */
export function witnessOf(
  project: Project,
  found: Counterexample,
  outcome: Witness["outcome"],
  macro?: string,
): Witness {
  const { profile, entry, defines } = found;
  return {
    toolchain: profile.id,
    file: entry.path,
    defines,
    outcome,
    command: commandFor(project, found, outcome, macro),
  };
}

export const standardOfYear = (year: number, language = "c++"): string =>
  `${language.toUpperCase()}${String(year).slice(2)}`;

/** "GCC 12", "GCC 11 and 12" or "GCC 8 to 12": the releases next to the profile's own that are alike. */
function releasesOf(profile: Profile, alike: readonly Profile[]): string {
  const { toolchain, label, standard } = profile;
  if (!toolchain || !label.endsWith(` ${toolchain.release}`)) return label;
  const siblings = alike.filter((other) => other.toolchain?.family === toolchain.family && other.standard === standard);
  const releases = new Set(siblings.map((other) => other.toolchain!.release));
  let [first, last] = [toolchain.release, toolchain.release];
  while (releases.has(first - 1)) first--;
  while (releases.has(last + 1)) last++;
  const name = label.slice(0, label.lastIndexOf(" "));
  return first === last ? label : `${name} ${first} ${last === first + 1 ? "and" : "to"} ${last}`;
}

/** A counterexample as a person says it, to follow "on". It names the entry file unless that is `file`. */
export function inWords({ profile, alike, defines, entry }: Counterexample, file?: SourceFile): string {
  const options = Object.entries(defines).map(([name, value]) => `-D${name}=${value}`);
  return [
    `${releasesOf(profile, alike)} in ${standardOfYear(profile.year, profile.language)} mode`,
    ...(options.length > 0 ? [`with ${code(options.join(" "))}`] : []),
    ...(file && entry !== file ? [`when ${code(entry.path)} is compiled`] : []),
  ].join(" ");
}
