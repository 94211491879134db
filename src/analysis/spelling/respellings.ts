import { systemMacro } from "../../knowledge/system-macros.ts";
import type { Project } from "../../index/project.ts";
import { editDistance } from "./edit-distance.ts";
import { likenessOf } from "./likeness.ts";
import { isWordOfOtherName, type NearName } from "./near-names.ts";

const WIDTHS = ["32", "64", "86"];
const OTHER_WIDTHS = /^(?:16|24|31|36)$/;
/** IEEE and SSSE3 are words. */
const SHORTEST_WORD = 5;

/** Other digits make another member of a family, except in a well-known name with no such width: `_M_X66`, `_WIN23`. */
export function withWidthMended(name: string): NearName[] {
  const [, start, digits = "", end] = /^(_\w*?\D)(\d\d)(_*)$/.exec(name) ?? [];
  if (start === undefined || WIDTHS.includes(digits) || OTHER_WIDTHS.test(digits)) return [];
  return WIDTHS.filter(
    (width) => editDistance(digits, width, 1) === 1 && systemMacro(start + width + end!)?.common,
  ).map((width) => ({
    name: start + width + end!,
    kind: "replace",
    grade: "letter",
    writtenWord: digits,
    meantWord: width,
    position: 1,
  }));
}

/** A letter three times over, where the tree has the word with two, is a slip even if no name is near. */
export function withStutterMended(project: Project, name: string): NearName[] {
  const mended = name.replace(/([A-Z])\1\1/, "$1$1");
  const likeness = mended === name ? undefined : likenessOf(name, mended);
  if (likeness?.grade !== "slip" || likeness.meantWord.length < SHORTEST_WORD) return [];
  return isWordOfOtherName(project, likeness.meantWord, name) ? [{ ...likeness, name: mended }] : [];
}
