import { textWith } from "../../syntax/compressed-text.ts";
import { COLUMN, KIND_CODE, ROW_WIDTH } from "../../syntax/directive-table.ts";
import { detached } from "../../syntax/detached.ts";
import type { SourceFile } from "../../syntax/directive.ts";
import { matchEnd } from "../../syntax/lexer.ts";
import { isWordCharacter } from "../../syntax/name-hash.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { NameListBuilder, type NameList } from "./name-list.ts";
import { trimmed } from "../../syntax/trimmed.ts";

/** A file with more directives than this is a table of registers or opcodes, where all names are near each other. */
const LARGEST_FILE = 3000;
const PLACEHOLDER = /[1_][ \t]+[\w~ ]{0,12},/;
/** The parameters and body of a macro that has one parameter, and starts with a constant and a name with no operator between. */
const TESTER_SHAPE = /\([ \t]*[\w.]+[ \t]*\)[\s(!\\]{1,80}(?:\d\w*|true)\)?[ \t]+[A-Za-z_]/y;
const [TAB, SPACE, HASH, PARENTHESIS, STAR, SLASH, ONE, UNDERSCORE] = Buffer.from("\t #(*/1_");

export interface DefinedNames {
  readonly all: NameList;
  /** The object-like ones that are defined as nothing or as 1: they exist to be tested. */
  readonly flags: readonly string[];
  /** The other object-like ones that an `#if` chooses. */
  readonly chosen: readonly string[];
  readonly undefined: readonly string[];
  /** Whether it has the heart of the `IS_ENABLED` idiom, such as `#define PLACEHOLDER_1 0,`. */
  readonly hasPlaceholder: boolean;
  /** The rows of the macros that look like the tester of a switch, as `#define IS_ON(s) ((1 s 1) != 0)` does. */
  readonly testerRows: readonly number[];
}

const list = new NameListBuilder();

function afterBlanks(text: string, from: number, end: number): number {
  let at = from;
  while (at < end && (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB)) at++;
  return at;
}

/** Where the name starts in a directive of the usual form, and `end` in any other. */
function nameStart(text: string, hash: number, end: number, keyword: "define" | "undef"): number {
  const keywordEnd = afterBlanks(text, hash + 1, end) + keyword.length;
  const start = afterBlanks(text, keywordEnd, end);
  const isUsual =
    start > keywordEnd &&
    text.charCodeAt(hash) === HASH &&
    text.charCodeAt(keywordEnd - 1) === keyword.charCodeAt(keyword.length - 1);
  return isUsual ? start : end;
}

function isFlagValue(text: string, from: number, end: number): boolean {
  let at = afterBlanks(text, from, end);
  if (at < end && text.charCodeAt(at) === ONE) at = afterBlanks(text, at + 1, end);
  if (at + 1 >= end) return at === end;
  return text.charCodeAt(at) === SLASH && (text.charCodeAt(at + 1) === SLASH || text.charCodeAt(at + 1) === STAR);
}

/** The names that a file defines, other than its guard. It reads the table's text, as tokenizing them all would be slow. */
export const definedNamesOf = memoize(({ table, rowCount, guard }: SourceFile): DefinedNames => {
  const flags: string[] = [];
  const chosen: string[] = [];
  const undefinedNames: string[] = [];
  const testerRows: number[] = [];
  const { rows } = table;
  const guardRow = guard ? guard.define.row : -1;
  let depth = 0;
  let hasPlaceholder = false;
  for (let row = 0, at = 0; row < rowCount && rowCount <= LARGEST_FILE; row++, at += ROW_WIDTH) {
    const kind = rows[at + COLUMN.kind]!;
    if (kind >= KIND_CODE.if && kind <= KIND_CODE.ifndef) depth++;
    if (kind === KIND_CODE.endif || row === guardRow) depth--;
    if ((kind !== KIND_CODE.define && kind !== KIND_CODE.undef) || row === guardRow) continue;
    const text = textWith(table, row);
    // The next directive may follow with nothing between.
    const end = rows[at + COLUMN.end]!;
    const start = nameStart(text, rows[at + COLUMN.hash]!, end, kind === KIND_CODE.define ? "define" : "undef");
    let nameEnd = start;
    while (nameEnd < end && isWordCharacter(text.charCodeAt(nameEnd))) nameEnd++;
    if (nameEnd === start) continue;
    let group: string[] | undefined = undefinedNames;
    if (kind === KIND_CODE.define) {
      list.add(text, start, nameEnd);
      const last = text.charCodeAt(nameEnd - 1);
      hasPlaceholder ||= (last === ONE || last === UNDERSCORE) && PLACEHOLDER.test(text.slice(start, end));
      const hasParameters = nameEnd < end && text.charCodeAt(nameEnd) === PARENTHESIS;
      if (hasParameters && (matchEnd(TESTER_SHAPE, text, nameEnd) ?? Infinity) <= end) testerRows.push(row);
      group = hasParameters ? undefined : isFlagValue(text, nameEnd, end) ? flags : depth > 0 ? chosen : undefined;
    }
    group?.push(table.laterParts ? detached(text.slice(start, nameEnd)) : text.slice(start, nameEnd));
  }
  return {
    all: list.drain(),
    flags: trimmed(flags),
    chosen: trimmed(chosen),
    undefined: trimmed(undefinedNames),
    hasPlaceholder,
    testerRows: trimmed(testerRows),
  };
});

/** Those of each source, in order. */
export const definedNamesIn = memoize(({ sources, bounds }: Project): readonly DefinedNames[] => {
  for (const { rowCount, path } of sources) if (rowCount > LARGEST_FILE) bounds.note("file-directives", path);
  return sources.map(definedNamesOf);
});
