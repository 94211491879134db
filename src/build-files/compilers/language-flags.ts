import { COMPILER_FLAGS } from "../../knowledge/compiler-flags.ts";
import { withoutHashComments } from "../text.ts";
import type { CompilerFacts, Dialect } from "./facts.ts";
import { lineFinder } from "./lines.ts";

const ANY_FLAG = new RegExp(COMPILER_FLAGS.map(({ spelling }) => `(${spelling.source})`).join("|"), "g");
/** `-std=gnu11`, and Meson's `cpp_std=c++17`. */
const STANDARD = /(?:-std=|\bc(?:pp)?_std['"]? ?[=:] ?\[?['"]?)(c|gnu|iso9899:(?:19|20))(\+\+)?(\d[\dx]|\d[a-z]|\$)/g;
const CMAKE_C_STANDARD = /(?:\b(?:CMAKE_)?C_STANDARD["']?[ \t=:]+["']?|\bc_std_)(\d\d)\b/g;
const CMAKE_EXTENSIONS = /\b(?:CMAKE_)?(C|CXX)_EXTENSIONS(?::BOOL)?["']?[ \t=:]+["']?(\w+)/g;
/** The start of a CMake command whose flags no dependent project inherits. */
const OWN_BUILD = /(?:add_compile_options\s*\(|\bPRIVATE\b|CMAKE_CXX_FLAGS)(?:(?!PUBLIC|INTERFACE)[^)])*$/;
const LONGEST_COMMAND = 300;

function yearOfC(digits: string): number | undefined {
  if (/^(?:89|90|99)$/.test(digits)) return 1900 + Number(digits);
  const year = { "1x": 11, "18": 17, "2x": 23 }[digits] ?? Number(digits);
  return [11, 17, 23].includes(year) ? 2000 + year : undefined;
}

/** What a build file passes that changes the language: its dialect, the C standard, and flags that turn features on. */
export function readLanguageFlags(text: string): CompilerFacts {
  if (!/-[fm]|std|_STANDARD|_EXTENSIONS|Zc:|-pthread|\/(?:await|arch|EHs|GR|openmp)|_EXPERIMENTAL|OpenMP/.test(text))
    return {};
  const code = withoutHashComments(text);
  const lineAt = lineFinder(code);
  const flags = new Map<string, number>();
  const shared = new Set<string>();
  for (const match of code.matchAll(ANY_FLAG)) {
    const { name } = COMPILER_FLAGS[match.slice(1).findIndex(Boolean)]!;
    if (!flags.has(name)) flags.set(name, lineAt(match.index));
    if (!OWN_BUILD.test(code.slice(Math.max(match.index - LONGEST_COMMAND, 0), match.index))) shared.add(name);
  }
  const dialects = new Set<Dialect>();
  const years = Array.from(code.matchAll(CMAKE_C_STANDARD), ([, digits = ""]) => yearOfC(digits));
  for (const [, family, plus, digits = ""] of code.matchAll(STANDARD)) {
    dialects.add(`${family === "gnu" ? "gnu" : "strict"} ${plus ? "c++" : "c"}`);
    if (!plus) years.push(yearOfC(digits));
  }
  for (const [, language, value = ""] of code.matchAll(CMAKE_EXTENSIONS)) {
    dialects.add(`${/^(?:0|OFF|NO|FALSE)$/i.test(value) ? "strict" : "gnu"} ${language === "C" ? "c" : "c++"}`);
  }
  return {
    flags: Array.from(flags, ([flag, line]) => (shared.has(flag) ? { flag, line } : { flag, line, isPrivate: true })),
    dialects: [...dialects],
    cStandard: years.filter((year) => year !== undefined).sort((a, b) => a - b)[0],
  };
}
