// The scanner, in AssemblyScript. `npm run generate` compiles it to ../generated/scanner-code.ts, and ../scanner-module.ts
// is its host. Each call of `scan...` reads the file that the host has put at the place that `allocate` gave.
import { byteAt, COLON, HASH, isNewline, LF, PERCENT } from "./bytes";
import { Cursor } from "./cursor";
import { DirectiveScanner } from "./directives";
import { IntList, packed } from "./lists";
import { hasWord } from "./search";
import { lineStartsIn, StructureScanner } from "./structure";

export { setKeyword } from "./directives";

/** More than any search reads past either end of the file. */
const MARGIN: usize = 64;

let start: usize = 0;
let end: usize = 0;

/** Frees all that the last file needed, and returns where to put this one. */
export function allocate(length: usize): usize {
  heap.reset();
  start = heap.alloc(length + 2 * MARGIN) + MARGIN;
  end = start + length;
  memory.fill(start - MARGIN, LF as u8, MARGIN);
  memory.fill(end, LF as u8, MARGIN);
  return start;
}

/** Gives six lists: the rows, uses and mentions, the possible offers, the comments if one may address us, and the text's length. */
export function scanDirectives(mostRows: i32): usize {
  const cursor = new Cursor(start, end);
  const comments = new IntList();
  if (hasWord(start, end, "ifdefender")) cursor.comments = comments;
  const scanner = new DirectiveScanner(cursor);
  scanner.scan(mostRows);
  const mentions = scanner.mentions;
  const textLength = new IntList();
  textLength.push(scanner.textLength as i32);
  return packed([scanner.rows, scanner.uses.hashes, mentions.hashes, mentions.offers!, comments, textLength]);
}

/** Gives one list: for each logical line that has a token, its number, its first token, its end, and whether it is a directive. */
export function scanLines(): usize {
  const cursor = new Cursor(start, end);
  const lines = new IntList();
  for (; cursor.at < end; cursor.skipNewline()) {
    const first = cursor.skipSpace();
    if (isNewline(first)) continue;
    cursor.isInDirective = first === HASH || (first === PERCENT && byteAt(cursor.at + 1) === COLON);
    lines.push(cursor.line);
    lines.push(cursor.offsetOf(cursor.at));
    cursor.skipLine(false);
    lines.push(cursor.offsetOf(cursor.at));
    lines.push(i32(cursor.isInDirective));
  }
  return packed([lines]);
}

/** Gives four lists: the statements, the blocks, the starts of lines, and whether all pairs up and how deep it nests. */
export function scanStructure(): usize {
  const lineStarts = lineStartsIn(start, end);
  const scanner = new StructureScanner(new Cursor(start, end));
  scanner.scan();
  const summary = new IntList();
  summary.push(i32(scanner.isSound));
  summary.push(scanner.deepest);
  return packed([scanner.statements, scanner.blocks, lineStarts, summary]);
}
