import { textWith } from "./compressed-text.ts";
import { COLUMN, KIND_CODE, ROW_WIDTH } from "./directive-table.ts";
import type { Define, SourceFile } from "./directive.ts";
import { HASH_PRIME, HASH_SEED, hashName, isWordCharacter } from "./name-hash.ts";

function hasWord(text: string, start: number, end: number, hashes: ReadonlySet<number>): boolean {
  let hash = HASH_SEED;
  for (let at = start; at <= end; at++) {
    const code = at < end ? text.charCodeAt(at) : 0;
    if (isWordCharacter(code)) hash = Math.imul(hash ^ code, HASH_PRIME);
    else if (code < 0x80 && hash !== HASH_SEED) {
      if (hashes.has(hash)) return true;
      hash = HASH_SEED;
    }
  }
  return false;
}

/** The `#define`s whose bodies have one of the names. No other becomes an object: a chip's header has 20,000. */
export function definesUsing(files: Iterable<SourceFile>, names: ReadonlySet<string>): Define[] {
  const hashes = new Set([...names].map(hashName));
  const found: Define[] = [];
  for (const file of files) {
    const { rows } = file.table;
    for (let row = 0, at = 0; row < file.rowCount; row++, at += ROW_WIDTH) {
      if (rows[at + COLUMN.kind] !== KIND_CODE.define) continue;
      if (!hasWord(textWith(file.table, row), rows[at + COLUMN.hash]!, rows[at + COLUMN.end]!, hashes)) continue;
      const define = file.directiveAt(row) as Define;
      if (define.body.some(({ text }) => names.has(text))) found.push(define);
    }
  }
  return found;
}
