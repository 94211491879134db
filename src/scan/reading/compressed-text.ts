import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { FileFacts } from "../../index/tree-file.ts";
import { COLUMN, KIND_CODE, ROW_WIDTH, type DirectiveTable } from "../../syntax/directive-table.ts";

const SMALLEST_COMPRESSED = 200_000;
const TOP_LENGTH = 2048;

/** Whether the `#if` tree can be built from the top of the text alone. */
function isListOfDefines({ rows }: DirectiveTable): boolean {
  for (let at = 0; at < rows.length; at += ROW_WIDTH) {
    const kind = rows[at + COLUMN.kind];
    if (kind !== KIND_CODE.define && kind !== KIND_CODE.endif && rows[at + COLUMN.end]! >= TOP_LENGTH) return false;
  }
  return true;
}

/** Most of the directives' text in Linux is in tables of registers, which few rules ever read. */
export function compressed(facts: FileFacts): FileFacts {
  const { table } = facts;
  if (!table || table.text.length < SMALLEST_COMPRESSED || !isListOfDefines(table)) return facts;
  const bytes = Buffer.from(table.text, "latin1");
  const compressedText = new Uint8Array(deflateRawSync(bytes, { level: 1 }));
  return { ...facts, table: { ...table, text: bytes.toString("latin1", 0, TOP_LENGTH) }, compressedText };
}

/** The same facts, with a table that inflates its text when that is first read. */
export function withWholeText(facts: FileFacts): FileFacts {
  const { table, compressedText } = facts;
  if (!table || !compressedText) return facts;
  let whole: string | undefined;
  return {
    ...facts,
    table: {
      ...table,
      top: table.text,
      get text(): string {
        return (whole ??= inflateRawSync(compressedText).toString("latin1"));
      },
    },
  };
}
