import type { CommentOffer } from "./directive-table.ts";

const SPACE = 32;
const TAB = 9;
const LONGEST_LEAD = 24;
const CANDIDATE_WIDTH = 4;
/** What stands before the name: a commented-out directive, or the verb of an instruction. */
const LEAD = /(?:(#)[ \t]*(?:define|undef)|(?:^|\W)[Dd]efine)$/;

/** How the prose before a word offers it as a macro to set, if it does. */
function offerBefore(bytes: Buffer, wordStart: number): CommentOffer["form"] | undefined {
  let end = wordStart;
  while (end > 0 && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
  const lead = LEAD.exec(bytes.toString("latin1", Math.max(end - LONGEST_LEAD, 0), end));
  return lead ? (lead[1] ? "directive" : "instruction") : undefined;
}

/** Each candidate is a word's start, end and line, and whether `-D` stands before it. */
export function offersAmong(bytes: Buffer, candidates: Int32Array): CommentOffer[] {
  const offers: CommentOffer[] = [];
  for (let at = 0; at < candidates.length; at += CANDIDATE_WIDTH) {
    const start = candidates[at]!;
    const form = candidates[at + 3] === 1 ? "instruction" : offerBefore(bytes, start);
    if (form)
      offers.push({ name: bytes.toString("latin1", start, candidates[at + 1]), line: candidates[at + 2]!, form });
  }
  return offers;
}
