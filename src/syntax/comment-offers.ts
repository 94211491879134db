import type { CommentOffer } from "./directive-table.ts";

const SPACE = 32;
const TAB = 9;
const LONGEST_LEAD = 24;
/** What stands before the name: a commented-out directive, or the verb of an instruction. */
const LEAD = /(?:(#)[ \t]*(?:define|undef)|(?:^|\W)[Dd]efine)$/;
/** The last two letters of `define` and of `undef`. They spare nearly every other word the pattern. */
const LEAD_ENDS = [0x6e65, 0x6566];

/** How the prose before a word offers it as a macro to set, if it does. */
export function offerBefore(bytes: Buffer, wordStart: number): CommentOffer["form"] | undefined {
  let end = wordStart;
  while (end > 0 && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
  if (end < 2 || !LEAD_ENDS.includes((bytes[end - 2]! << 8) | bytes[end - 1]!)) return undefined;
  const lead = LEAD.exec(bytes.toString("latin1", Math.max(end - LONGEST_LEAD, 0), end));
  return lead ? (lead[1] ? "directive" : "instruction") : undefined;
}
