import { runScanner } from "./scanner-module.ts";

/** The columns of a statement and of a block. Statements and blocks are named by their numbers, and -1 is none. */
export const STATEMENT = { end: 0, block: 1, opens: 2, follows: 3, width: 4 } as const;
export const BLOCK = { parent: 0, head: 1, end: 2, width: 4 } as const;

const LISTS = 4;

/** The statements and braces of a file, with the code of all its branches side by side. */
export interface Structure {
  /** The file's bytes, one character each, with its comments, literals and directives blanked. */
  readonly text: string;
  readonly statements: Int32Array;
  /** The first is the file itself. */
  readonly blocks: Int32Array;
  readonly lineStarts: Int32Array;
  /** Whether braces and parentheses pair up. */
  readonly isSound: boolean;
  /** How deep braces nest. */
  readonly depth: number;
}

export function scanStructure(file: Buffer): Structure {
  const { bytes, integers, fileStart, resultStart } = runScanner("scanStructure", file);
  const blocks = integers[resultStart]!;
  const lines = blocks + integers[resultStart + 1]!;
  const end = lines + integers[resultStart + 2]!;
  const kept = integers.slice(resultStart + LISTS, resultStart + LISTS + end);
  return {
    text: bytes.toString("latin1", fileStart, fileStart + file.length),
    statements: kept.subarray(0, blocks),
    blocks: kept.subarray(blocks, lines),
    lineStarts: kept.subarray(lines),
    isSound: integers[resultStart + LISTS + end] === 1,
    depth: integers[resultStart + LISTS + end + 1]!,
  };
}
