import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { COLUMN, KIND_CODE, ROW_WIDTH, type DirectiveTable } from "./directive-table.ts";

const SMALLEST_COMPRESSED = 100_000;
/** The first part holds the include guard, which is always read, so it is short and stays as it is. */
const ROWS_IN_FIRST_PART = 32;
const ROWS_IN_PART = 512;
/** The headers of a family of chips all define a name, and a rule reads each of them several times. */
const RECENT_PARTS = 200;

const QUICKLY = { params: { [constants.BROTLI_PARAM_QUALITY]: 1, [constants.BROTLI_PARAM_LGWIN]: 16 } };

const partOf = (row: number): number => Math.floor((row - ROWS_IN_FIRST_PART) / ROWS_IN_PART) + 1;

/** Whether the `#if` tree can be built from the first part alone. */
function isListOfDefines(rows: Int32Array): boolean {
  for (let at = ROWS_IN_FIRST_PART * ROW_WIDTH; at < rows.length; at += ROW_WIDTH) {
    const kind = rows[at + COLUMN.kind];
    if (kind !== KIND_CODE.define && kind !== KIND_CODE.endif) return false;
  }
  return true;
}

/** Makes each row's offsets count from the start of its part, and returns those starts. */
function splitRows(rows: Int32Array): number[] {
  const starts = [0];
  for (let row = 0, at = 0, end = 0; at < rows.length; row++, at += ROW_WIDTH) {
    const start = (starts[partOf(row)] ??= end);
    end = rows[at + COLUMN.end]!;
    rows[at + COLUMN.hash]! -= start;
    rows[at + COLUMN.end]! -= start;
  }
  return starts;
}

/** Most of the directives' text in Linux is in tables of registers, of which rules read a few lines at most. */
export function keptText(bytes: Buffer, rows: Int32Array): Pick<DirectiveTable, "firstPart" | "laterParts"> {
  if (bytes.length < SMALLEST_COMPRESSED || !isListOfDefines(rows)) {
    return { firstPart: bytes.toString("latin1"), laterParts: undefined };
  }
  const [first, ...later] = splitRows(rows).map((start, part, starts) => bytes.subarray(start, starts[part + 1]));
  // A copy has no hold on the compressor's larger buffer.
  return {
    firstPart: first!.toString("latin1"),
    laterParts: later.map((part) => new Uint8Array(brotliCompressSync(part, QUICKLY))),
  };
}

const recentParts = new Map<Uint8Array, string>();

function inflated(part: Uint8Array): string {
  let text = recentParts.get(part);
  if (text !== undefined) return text;
  if (recentParts.size > RECENT_PARTS) recentParts.clear();
  recentParts.set(part, (text = brotliDecompressSync(part).toString("latin1")));
  return text;
}

/** The table's text, or as much of it as holds a row. */
export function textWith({ firstPart, laterParts }: DirectiveTable, row: number): string {
  return laterParts && row >= ROWS_IN_FIRST_PART ? inflated(laterParts[partOf(row) - 1]!) : firstPart;
}

/** All of the table's text. It is slow for a table of registers. */
export function wholeText({ firstPart, laterParts }: DirectiveTable): string {
  return laterParts ? firstPart + laterParts.map(inflated).join("") : firstPart;
}
