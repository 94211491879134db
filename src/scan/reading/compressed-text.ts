import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { getOrCreate } from "../../index/memo.ts";
import { detached } from "../../syntax/detached.ts";
import type { FileFacts } from "../../index/tree-file.ts";
import { COLUMN, KIND_CODE, ROW_WIDTH, type DirectiveTable } from "../../syntax/directive-table.ts";

const SMALLEST_COMPRESSED = 100_000;
/** The first part holds the include guard, which is always read, so it is short and stays as it is. */
const ROWS_IN_FIRST_PART = 32;
const ROWS_IN_PART = 512;
/** The headers of a family of chips all define a name, and a rule reads each of them several times. */
const RECENT_PARTS = 200;

const QUICKLY = { params: { [constants.BROTLI_PARAM_QUALITY]: 1, [constants.BROTLI_PARAM_LGWIN]: 16 } };

const partOf = (row: number): number => Math.floor((row - ROWS_IN_FIRST_PART) / ROWS_IN_PART) + 1;

/** Whether the `#if` tree can be built from the first part alone. */
function isListOfDefines({ rows }: DirectiveTable): boolean {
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
export function compressed(facts: FileFacts): FileFacts {
  const { table } = facts;
  if (!table || table.text.length < SMALLEST_COMPRESSED || !isListOfDefines(table)) return facts;
  const [first, ...later] = splitRows(table.rows).map((start, part, starts) =>
    table.text.slice(start, starts[part + 1]),
  );
  const compressedParts = later.map((part) => new Uint8Array(brotliCompressSync(Buffer.from(part, "latin1"), QUICKLY)));
  return { ...facts, table: { ...table, text: detached(first!) }, compressedParts };
}

const recentParts = new Map<Uint8Array, string>();

function inflated(part: Uint8Array): string {
  if (recentParts.size > RECENT_PARTS) recentParts.clear();
  return getOrCreate(recentParts, part, () => brotliDecompressSync(part).toString("latin1"));
}

/** The same facts, with a table that inflates a part of its text whenever that is read. */
export function withWholeText(facts: FileFacts): FileFacts {
  const { table, compressedParts } = facts;
  if (!table || !compressedParts) return facts;
  return {
    ...facts,
    table: {
      ...table,
      partWith: (row) => (row < ROWS_IN_FIRST_PART ? table.text : inflated(compressedParts[partOf(row) - 1]!)),
      get text(): string {
        return table.text + compressedParts.map(inflated).join("");
      },
    },
  };
}
