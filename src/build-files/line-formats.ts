import type { BuildFile } from "./build-file.ts";
import { computedNames } from "./computed-names.ts";
import { readCommentedFlags, readFlags } from "./flags.ts";
import { blank, joinContinuations, splitWords, withoutHashComments } from "./text.ts";

/** The values of `KEY = ...`, `KEY += ...` and `KEY *= ...`, and where each starts. */
function assignments(code: string, key: string): { value: string; offset: number }[] {
  return Array.from(code.matchAll(new RegExp(`\\b(${key}[ \\t]*[+*]?=)(.*)`, "g")), (match) => ({
    value: match[2] ?? "",
    offset: match.index + (match[1]?.length ?? 0),
  }));
}

function codeOf(file: BuildFile): string {
  return withoutHashComments(joinContinuations(file.text));
}

/** Boost.Build. */
export function readJam(file: BuildFile): void {
  const code = codeOf(file);
  for (const match of code.matchAll(/<define>"?/g)) {
    for (const name of computedNames(code, match.index + match[0].length).names) file.define(name, match.index, "flag");
  }
  for (const [, feature, value = ""] of code.matchAll(/<(include|cxxstd)>(\S+)/g)) {
    if (feature === "include") file.includeDirectory(value);
    else file.useStandard(value);
  }
  readFlags(file, code);
  file.targetsMsvc = code.includes("<toolset>msvc");
}

export function readQmake(file: BuildFile): void {
  const code = codeOf(file);
  const words = (key: string): string[] =>
    assignments(code, key).flatMap(({ value }) => splitWords(value.replace(/\$\$\{?PWD\}?/g, ".")));
  for (const { value, offset } of assignments(code, "DEFINES")) file.defineAll(value, offset);
  for (const path of words("INCLUDEPATH")) file.includeDirectory(path);
  for (const header of words("PRECOMPILED_HEADER")) file.forceInclude(header, true);
  for (const word of words("CONFIG")) if (word.startsWith("c++")) file.useStandard(word);
  readFlags(file, code);
  // From its specifications for Windows.
  if (file.name.endsWith(".pro")) file.implicitFlags.add("WIN32").add("UNICODE").add("_UNICODE");
  file.targetsMsvc = /\bmsvc/.test(code);
}

/** What Doxygen defines while it reads the sources, such as the macro that hides details from it. */
export function readDoxyfile(file: BuildFile): void {
  for (const { value, offset } of assignments(codeOf(file), "PREDEFINED")) {
    file.defineAll(
      value.replaceAll(":=", "= ").replace(/"\w+[=(][^"]*"/g, (entry) => entry.replace(/\s/g, "_")),
      offset,
    );
  }
  // The stock comments name hundreds of Doxygen's own settings.
  file.mentioningText = "";
}

/** PlatformIO, and the platform.txt and boards.txt of an Arduino core. */
export function readBoardSettings(file: BuildFile): void {
  readFlags(file, blank(codeOf(file), /(?<!\S);.*/g));
  readCommentedFlags(file, /(?<!\S)[#;]+(.*)/g);
  for (const match of file.text.matchAll(/\.build\.board=(\w+)/g))
    file.define(`ARDUINO_${match[1]}`, match.index, "flag");
}
