import { COLUMN, KIND_CODE, ROW_WIDTH, textWith } from "../../syntax/directive-table.ts";
import { detached } from "../../syntax/detached.ts";
import type { SourceFile } from "../../syntax/directive.ts";
import { matchEnd } from "../../syntax/lexer.ts";
import { memoize } from "../../index/memo.ts";

/** A file with more directives than this is a table of registers or opcodes, where all names are near each other. */
export const LARGEST_FILE = 3000;
const UP_TO_NAME = /#[ \t]*(?:define|undef)[ \t]+(?=\w)/y;
const NAME = /\w+/y;
const UP_TO_VALUE = /[ \t]*(?:1[ \t]*)?/y;
const PLACEHOLDER = /[1_][ \t]+[\w~ ]{0,12},/;

export interface DefinedNames {
  /** A line for each. As strings of their own, the million of a large tree would take three times the memory. */
  readonly all: string;
  /** The object-like ones that are defined as nothing or as 1: they exist to be tested. */
  readonly flags: readonly string[];
  /** The other object-like ones that an `#if` chooses. */
  readonly chosen: readonly string[];
  readonly undefined: readonly string[];
  /** Whether it has the heart of the `IS_ENABLED` idiom, such as `#define PLACEHOLDER_1 0,`. */
  readonly hasPlaceholder: boolean;
}

/** The names that a file defines, other than its guard. It reads the table's text, as tokenizing them all would be slow. */
export const definedNamesOf = memoize((file: SourceFile): DefinedNames => {
  const names: Record<"all" | "flags" | "chosen" | "undefined", string[]> = {
    all: [],
    flags: [],
    chosen: [],
    undefined: [],
  };
  const { rows } = file.table;
  const guardRow = file.guard?.define.row;
  let depth = 0;
  let hasPlaceholder = false;
  for (let row = 0; row < file.rowCount && file.rowCount <= LARGEST_FILE; row++) {
    const at = row * ROW_WIDTH;
    const kind = rows[at + COLUMN.kind]!;
    if (kind >= KIND_CODE.if && kind <= KIND_CODE.ifndef) depth++;
    if (kind === KIND_CODE.endif || row === guardRow) depth--;
    if ((kind !== KIND_CODE.define && kind !== KIND_CODE.undef) || row === guardRow) continue;
    const text = textWith(file.table, row);
    const end = rows[at + COLUMN.end]!;
    const start = matchEnd(UP_TO_NAME, text, rows[at + COLUMN.hash]!) ?? end;
    if (start >= end) continue;
    // The next directive may follow with nothing between.
    const nameEnd = Math.min(matchEnd(NAME, text, start)!, end);
    const name = file.table.partWith ? detached(text.slice(start, nameEnd)) : text.slice(start, nameEnd);
    if (kind === KIND_CODE.undef) names.undefined.push(name);
    else {
      names.all.push(name);
      hasPlaceholder ||=
        (name.endsWith("1") || name.endsWith("_")) && PLACEHOLDER.test(text.slice(rows[at + COLUMN.hash], end));
      if (nameEnd < end && text[nameEnd] === "(") continue;
      const value = matchEnd(UP_TO_VALUE, text, nameEnd)!;
      if (value >= end || (text[value] === "/" && value + 1 < end && "/*".includes(text[value + 1]!)))
        names.flags.push(name);
      else if (depth > 0) names.chosen.push(name);
    }
  }
  return {
    all: names.all.join("\n"),
    flags: names.flags.slice(),
    chosen: names.chosen.slice(),
    undefined: names.undefined.slice(),
    hasPlaceholder,
  };
});
