import { posix } from "node:path";
import { LimitError } from "../syntax/limits.ts";
import { type BuildFile, ROOT } from "./build-file.ts";

/** Enough of the compiled files to tell where the tree stood, though many of them may be a dependency's. */
const SAMPLED_FILES = 200;
const WORD = /(?:[^\s"'\\]+|\\[^]?|"(?:[^"\\]+|\\[^]?)*"?|'[^']*'?)+/g;
const GNU_FLAG = /^(?:(-D|--define-macro=?)|(-I|-isystem|-iquote|-idirafter)|(-include(?!-)|--include=|-imacros))(.*)/s;
const MSVC_FLAG = /^[-/](?:(D)|(I|external:I|imsvc)|(FI))(.*)/s;
const MSVC_DRIVER = /(?:^|[\\/])(?:clang-)?cl(?:\.exe)?$|^--driver-mode=cl$/i;

interface Entry {
  readonly directory?: unknown;
  readonly file?: unknown;
  readonly command?: unknown;
  readonly arguments?: unknown;
}

export const isCompileDatabase = (path: string): boolean => /(?:^|\/)compile_commands\.json$/.test(path);

function entriesOf(text: string): readonly (Entry | null)[] {
  let entries: unknown;
  try {
    entries = JSON.parse(text.trim() || "[]");
  } catch {
    throw new LimitError("it is not valid JSON, so no compiler flags are taken from it");
  }
  if (!Array.isArray(entries))
    throw new LimitError("it is not a list of commands, so no compiler flags are taken from it");
  return entries as (Entry | null)[];
}

/** A backslash escapes only a quote or a blank, since on Windows it also separates folders. */
const unquoted = (word: string): string => (/["'\\]/.test(word) ? word.replace(/\\(["' ])|["']/g, "$1") : word);

function wordsOf({ command, arguments: list }: Entry): string[] {
  if (Array.isArray(list)) return list.filter((word) => typeof word === "string");
  return typeof command === "string" ? (command.match(WORD) ?? []).map(unquoted) : [];
}

/** Absolute where either part is, and otherwise relative to the tree's root. */
function resolve(directory: string, spelling: string): string {
  const path = spelling.replaceAll("\\", "/").replace(/^[a-z]:(?=\/)/i, (drive) => `/${drive.toLowerCase()}`);
  return posix.join(path.startsWith("/") ? "/" : directory, path).replace(/(?<=.)\/$/, "");
}

/** Clang's JSON compilation database. It records one configuration, so it says nothing of the oldest standard. */
export function readCompileDatabase(file: BuildFile): void {
  const entries = entriesOf(file.text);
  const stride = Math.ceil(entries.length / SAMPLED_FILES);
  const seen = new Set<string>();
  const absolute = { files: [] as string[], includeDirectories: new Set<string>(), forcedIncludes: new Set<string>() };
  let offset = 0;
  entries.forEach((entry, index) => {
    if (!entry) return;
    const directory = resolve(
      file.directory.slice(ROOT.length),
      typeof entry.directory === "string" ? entry.directory : "",
    );
    if (index % stride === 0 && typeof entry.file === "string") absolute.files.push(resolve(directory, entry.file));
    const words = wordsOf(entry).filter((word) => word !== "-Xclang");
    const isMsvc = words.slice(0, 3).some((word) => MSVC_DRIVER.test(word));
    words.forEach((word, at) => {
      const [flag, define, folder, , joined] = GNU_FLAG.exec(word) ?? (isMsvc ? MSVC_FLAG.exec(word) : null) ?? [];
      if (flag === undefined) return;
      const operand = joined || (words[at + 1] ?? "");
      const isSame = define !== undefined || operand.startsWith("/");
      const key = `${define ?? folder} ${isSame ? "" : directory} ${define ? operand.replace(/=(?![01]$).*/s, "") : operand}`;
      if (seen.has(key)) return;
      seen.add(key);
      if (define) {
        // New names come in the order of the text, so the search never goes back.
        const name = /^\w*/.exec(operand)![0];
        offset = offset < 0 ? offset : file.text.indexOf(name, offset);
        file.define(operand.replaceAll("*", ""), Math.max(offset, 0), "flag");
        return;
      }
      const path = resolve(directory, operand);
      if (path.startsWith("/")) absolute[folder ? "includeDirectories" : "forcedIncludes"].add(path);
      else if (folder) file.includeDirectory(ROOT + path);
      // The compiler looks for a bare name along the include path too.
      if (!folder && !/^(?:[/\\]|[a-z]:)/i.test(operand)) file.forceInclude(operand);
    });
  });
  file.mentioningText = "";
  file.absolutePaths = {
    files: absolute.files,
    includeDirectories: [...absolute.includeDirectories],
    forcedIncludes: [...absolute.forcedIncludes],
  };
}
