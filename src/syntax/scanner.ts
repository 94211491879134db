import { offersAmong } from "./comment-offers.ts";
import { keptText } from "./compressed-text.ts";
import { ROW_WIDTH, type DirectiveTable } from "./directive-table.ts";
import { ignoreCommentsAmong } from "./ignore-comment-reader.ts";
import { LimitError, LIMITS } from "./limits.ts";
import { runScanner } from "./scanner-module.ts";
import { NONE } from "./trimmed.ts";

const LISTS_OF_A_TABLE = 6;
const LINE_WIDTH = 4;

/** Finds the directives that a compiler would, in UTF-8 with no BOM. It throws only a LimitError, and keeps no hold on `file`. */
export function scanDirectives(file: Buffer): DirectiveTable {
  const { bytes, integers, fileStart, resultStart } = runScanner("scanDirectives", file);
  if (integers[resultStart]! > LIMITS.directives * ROW_WIDTH) {
    throw new LimitError(`it has more than ${LIMITS.directives} directives`);
  }
  const rows = resultStart + LISTS_OF_A_TABLE;
  const uses = rows + integers[resultStart]!;
  const mentions = uses + integers[resultStart + 1]!;
  const offers = mentions + integers[resultStart + 2]!;
  const comments = offers + integers[resultStart + 3]!;
  const end = comments + integers[resultStart + 4]!;
  const kept = integers.slice(rows, offers);
  const keptRows = kept.subarray(0, uses - rows);
  const { firstPart, laterParts } = keptText(bytes.subarray(fileStart, fileStart + integers[end]!), keptRows);
  return {
    firstPart,
    laterParts,
    rows: keptRows,
    uses: kept.subarray(uses - rows, mentions - rows),
    mentions: kept.subarray(mentions - rows),
    offers: offers < comments ? offersAmong(file, integers.subarray(offers, comments)) : NONE,
    ignoreComments: comments < end ? ignoreCommentsAmong(file, integers.subarray(comments, end)) : NONE,
  };
}

/** A logical line that is not all comment, from its first token on. */
export interface LogicalLine {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** `code` leaves out the directives. */
export function scanLines(file: Buffer, wanted: "code" | "all"): LogicalLine[] {
  const { integers, resultStart } = runScanner("scanLines", file);
  const lines: LogicalLine[] = [];
  for (let at = resultStart + 1, end = at + integers[resultStart]!; at < end; at += LINE_WIDTH) {
    const isWanted = wanted === "all" || integers[at + 3] === 0;
    if (isWanted) lines.push({ line: integers[at]!, start: integers[at + 1]!, end: integers[at + 2]! });
  }
  return lines;
}
