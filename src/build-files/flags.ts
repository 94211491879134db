import type { BuildFile } from "./build-file.ts";
import { computedNames, operandEnd } from "./computed-names.ts";
import type { BuildDefinition } from "./facts.ts";
import { isMacroLike, UNKNOWN } from "./macro-words.ts";
import { lineBefore } from "./text.ts";
import { valueAt } from "./values.ts";
import { Variables } from "./variables.ts";

export interface FlagOptions {
  /** Resolves `-DUSE_$(NAME)`. Without it every variable is unknown. */
  readonly variables?: Variables;
  /** Where the flags stand, if the text is not aligned with the file's own. */
  readonly offset?: number;
  /** Tells a compiler's `-D` from another tool's, given the name and the flag's extent. Undefined rejects it. */
  readonly classify?: (name: string, start: number, end: number) => BuildDefinition["kind"] | undefined;
  /** A script may run anywhere, so its `-I` says nothing about the tree. */
  readonly runsElsewhere?: boolean;
}

const DEFINE_FLAG = /(?<![^\s"'`=,;:([{>|])([-/]D|--define[= ])([ \t]{0,8}\\?["']?)/g;
const PATH_FLAG =
  /(?<![^\s"'`=,;:([{>|])(?:([-/]I|-isystem|-iquote)|--?include=?|-imacros|[-/]FI|[-/]Yu)[ \t]{0,8}\\?["']?/g;
const STANDARD_FLAG = /[-/]std[=:](?:c|gnu)\+\+(\w{2}\b|\$[({]\w{1,40}[)}])/g;
const DISABLED_WARNING = /(?<![\w-])(?:-Wno-([a-z][\w+-]{0,80})|[-/]wd ?(\d{4}))(?![\w=+-])/g;
/** Options of Microsoft's linker that only look like `/D` and `-D`. */
const OTHER_OPTIONS = /^(?:EBUG|LL|EF|YNAMICBASE|ELAY\w*|RIVER|EFAULTLIB|EPENDENTS|ISASM)$/;

/** What stands before a `#define` that a script looks for, and does not print. */
const SEARCH = /(?:grep\b[^|;]{0,40}|(?:=~ ?m?|\bre\.\w{1,9}\(r?|regex\w{0,20}=)["'/]\^?)$/i;

function readDefineFlags(file: BuildFile, text: string, { variables, offset, classify }: FlagOptions): void {
  let readUpTo = 0;
  for (const match of text.matchAll(DEFINE_FLAG)) {
    if (match.index < readUpTo) continue;
    const [whole, flag, gap = ""] = match;
    const start = match.index + whole.length;
    const { names, end } = computedNames(text, start, variables);
    readUpTo = end;
    const isPathOrProperty = /^[./-]\w/.test(text.slice(end, end + 2));
    // As in Make's `$(addprefix -DLIB_,...)`, whose result is read apart.
    const isOnlyPrefix = /^[^_]_(?:,\s?\$|%[,)}])/.test(text.slice(end - 2, end + 3));
    if (isPathOrProperty || isOnlyPrefix) continue;
    const isDoubtful = flag !== "-D" || /^[ \t]/.test(gap);
    // Only CMake takes `-DNAME:BOOL=ON`.
    const isTyped = /^:[A-Z]+=/.test(text.slice(end, end + 10));
    const isEmpty = file.system === "make" && /^=\s/.test(text.slice(end, end + 2));
    const value = isEmpty ? { value: "" } : text[end] === "=" ? valueAt(text, end + 1) : {};
    for (const name of names) {
      if ((isDoubtful && !isMacroLike(name)) || OTHER_OPTIONS.test(name)) continue;
      const kind = classify ? classify(name, match.index, end) : "flag";
      if (kind) file.define(name, offset ?? start, isTyped ? "variable" : kind, value);
    }
  }
}

/** Reads compiler flags wherever they stand in a text: `-D`, `-I`, `-include`, `-std=` and MSVC's forms of them. */
export function readFlags(file: BuildFile, text: string, options: FlagOptions = {}): void {
  const { variables = new Variables() } = options;
  readDefineFlags(file, text, { ...options, variables });
  let readUpTo = 0;
  for (const match of text.matchAll(PATH_FLAG)) {
    if (match.index < readUpTo) continue;
    const [whole, directoryFlag] = match;
    const start = match.index + whole.length;
    readUpTo = operandEnd(text, start, /[\w./\\+*@-]/);
    const operand = text.slice(start, readUpTo);
    // `/INCREMENTAL` and its kin belong to the linker.
    if (operand.startsWith("-") || (directoryFlag === "/I" && /^[A-Z]{4}/.test(operand))) continue;
    for (const path of variables.expand(operand)) {
      if (directoryFlag === undefined) {
        if (/\w\.(?:h|hh|hpp|hxx|pch)$/i.test(path)) file.forceInclude(path, whole.startsWith("Yu", 1));
        // At the start of a line it is Make's own `-include`.
        else if (path.endsWith(UNKNOWN) && /FLAGS|options|definitions/i.test(lineBefore(text, match.index)))
          file.forcesGeneratedHeader = true;
      } else if (!options.runsElsewhere) file.includeDirectory(path);
    }
  }
  for (const [, name, number] of text.matchAll(DISABLED_WARNING)) file.disabledWarnings.add(name ?? `C${number}`);
  for (const [, standard = ""] of text.matchAll(STANDARD_FLAG)) {
    for (const value of variables.expand(standard)) file.useStandard(value);
  }
}

/** A flag in a comment (`# CFLAGS += -DTRACE`) shows an option that the reader may turn on. */
export function readCommentedFlags(file: BuildFile, comments = /(?<!\S)#+(.*)/g): void {
  if (!file.text.includes("-D")) return;
  for (const comment of file.text.matchAll(comments)) {
    if (!comment[1]?.includes("-D")) continue;
    const classify = (name: string): "variable" | undefined => (isMacroLike(name) ? "variable" : undefined);
    readDefineFlags(file, comment[1], { offset: comment.index, classify });
  }
}

/** Reads `#define NAME` where a script or a build rule prints it into a header. */
export function readPrintedDefines(file: BuildFile, text: string, { variables, offset }: FlagOptions = {}): void {
  for (const match of text.matchAll(/#[ \t]{0,8}define(?:[ \t]|\\t){1,40}/g)) {
    if (SEARCH.test(lineBefore(text, match.index))) continue;
    const start = match.index + match[0].length;
    const { names, end } = computedNames(text, start, variables);
    const isPattern = /^(?:[[.]|\\[wSd(]|\([[.\\?])/.test(text.slice(end, end + 2));
    if (isPattern) continue;
    // `#define \1` or `#define $1`, from sed or awk.
    file.definesUnknownNames ||= names.includes(UNKNOWN) || /^(?:\\\d|&|")/.test(text.slice(start, start + 2));
    const value = text[end] === " " ? valueAt(text, end + 1) : {};
    for (const name of names) if (isMacroLike(name)) file.define(name, offset ?? start, "generated", value);
  }
}

/** CMake's `-DOPTION=ON` looks like a compiler's flag, but sets only a variable of the build. */
export function kindOfFlag(code: string, name: string, start: number, end: number): "flag" | "variable" | undefined {
  if (name.startsWith("CMAKE_")) return undefined;
  const value = code.slice(end, end + 8);
  if (!value.startsWith("=")) return "flag";
  const command = lineBefore(code, start);
  if (/FLAGS\w{0,20}(?::STRING)?[ \t]{0,8}[+:?]?=[ \t]{0,8}(?:["'][^"']*)?$/.test(command)) return "flag";
  return /^=["']?(?:ON|OFF|YES|NO|TRUE|FALSE)\b/i.test(value) || /cmake|meson/i.test(command) ? "variable" : "flag";
}
