import type { Branch, Define, Directive, SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import { isMacroLike } from "../../syntax/name-hash.ts";
import type { Project } from "../../index/project.ts";
import { code } from "../../diagnostics/wording.ts";
import { linesWith, textAt, type CodeLine } from "../code/code-lines.ts";

/** Something that a file provides under a condition: a standard header, a macro or a type alias. */
export interface Provision {
  readonly name: string;
  /** For messages: "`<span>` is included". */
  readonly description: string;
  /** The branches that provide it, all in one file. Undefined stands for the lines outside any. */
  readonly branches: readonly (Branch | undefined)[];
  /** The lines of a file that need it, where that file has no other source for it. */
  usesIn(file: SourceFile, lines: readonly CodeLine[]): readonly CodeLine[];
}

/** The best-known names that only this header declares. */
const DECLARED_BY: Readonly<Record<string, string>> = {
  any: "any any_cast make_any",
  barrier: "barrier",
  bit: "bit_cast bit_ceil bit_floor bit_width byteswap countl_zero countr_zero endian has_single_bit popcount rotl rotr",
  charconv: "from_chars to_chars",
  compare: "partial_ordering strong_ordering weak_ordering",
  concepts: "convertible_to derived_from floating_point integral invocable same_as",
  coroutine: "coroutine_handle suspend_always suspend_never",
  execution: "execution",
  expected: "expected",
  filesystem: "filesystem",
  flat_map: "flat_map flat_multimap",
  flat_set: "flat_multiset flat_set",
  format: "format format_string format_to formatter vformat",
  generator: "generator",
  inplace_vector: "inplace_vector",
  latch: "latch",
  mdspan: "mdspan",
  memory_resource: "pmr",
  numbers: "numbers",
  optional: "make_optional nullopt optional",
  print: "print println",
  ranges: "ranges views",
  semaphore: "binary_semaphore counting_semaphore",
  shared_mutex: "shared_lock shared_mutex shared_timed_mutex",
  source_location: "source_location",
  span: "span",
  spanstream: "ispanstream ospanstream spanstream",
  stacktrace: "stacktrace",
  stop_token: "stop_source stop_token",
  string_view: "basic_string_view string_view wstring_view",
  syncstream: "osyncstream",
  variant: "holds_alternative monostate variant visit",
};

export const PROVIDED_HEADERS: readonly string[] = Object.keys(DECLARED_BY);

const parentsOf = (directives: readonly Directive[]): (Branch | undefined)[] => directives.map(({ parent }) => parent);

export function headerProvision(project: Project, owner: SourceFile, header: string): Provision {
  const all = project.includes.outside.get(header)!;
  const isInStd = (tokens: readonly Token[], at: number): boolean =>
    textAt(tokens, at - 1) === "::" && textAt(tokens, at - 2) === "std";
  return {
    name: header,
    description: `${code(`<${header}>`)} is included`,
    branches: parentsOf(all.filter(({ file }) => file === owner)),
    usesIn: (file, lines) =>
      all.some((include) => include.file !== owner && project.includes.reaches(file, include.file))
        ? []
        : DECLARED_BY[header]!.split(" ").flatMap((name) => linesWith(lines, name, isInStd)),
  };
}

/** `IS_ENABLED(NAME)` and `STRINGIFY(NAME)` work on a name that is not defined. */
function isMacroArgument(tokens: readonly Token[], at: number): boolean {
  const open = tokens.slice(0, at).findLastIndex(({ text }) => text === "(");
  const isWhole = /^[(,]$/.test(textAt(tokens, at - 1)) && /^[),]$/.test(textAt(tokens, at + 1));
  return isWhole && (open < 0 || isMacroLike(textAt(tokens, open - 1)));
}

export function macroProvision(project: Project, define: Define): Provision {
  const { name, parameters, file: owner } = define;
  const isExpanded = (tokens: readonly Token[], at: number): boolean =>
    parameters ? textAt(tokens, at + 1) === "(" : !isMacroArgument(tokens, at);
  return {
    name,
    description: `${code(name)} is defined`,
    branches: parentsOf(project.macros.definitions(name).filter(({ file }) => file === owner)),
    usesIn: (_file, lines) => linesWith(lines, name, isExpanded),
  };
}
