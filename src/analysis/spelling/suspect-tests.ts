import type { MacroTest } from "../../syntax/directive.ts";
import { memoize } from "../../index/memo.ts";
import { differingParts } from "./edit-distance.ts";
import { nearNames, type NearName } from "./search.ts";
import type { Project } from "../../index/project.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import { evidenceFor } from "./evidence.ts";
import { hasSlipInWord, realWordPoints } from "./likeness-weight.ts";
import { WARNING_SCORE, points, scoreOf, type Evidence } from "./points.ts";
import { isListedWith } from "./relations.ts";
import { isWellKnown } from "./toolchain-evidence.ts";
import { unsourcedNames } from "./unsourced-names.ts";
import { isWordOfOtherName } from "./vocabulary.ts";

interface Reading {
  readonly meant: NearName;
  readonly evidence: Evidence;
}

/** A tested name that nothing defines or documents, and the name that was most likely meant. */
export interface SuspectTest extends Reading {
  readonly tests: readonly MacroTest[];
  /** Whether another near name is as likely. */
  readonly isAmbiguous: boolean;
}

/** Whether several names differ from this one in the same letter, as GPIOA and GPIOB do from GPIOX. */
function isOfLetteredFamily(written: string, near: readonly NearName[]): boolean {
  const places = near.flatMap(({ kind, name }) => (kind === "replace" ? differingParts(written, name).start : []));
  return new Set(places).size < places.length;
}

function readingsOf(project: Project, tests: readonly MacroTest[], near: readonly NearName[]): Reading[] {
  const { name } = tests[0]!;
  // A list of one name's spellings is on purpose, whichever of them is nearest.
  const spellings = near.filter(({ kind }) => kind === "underscores" || kind === "case");
  if (tests.every((test) => spellings.some((other) => isListedWith(test, other.name)))) return [];
  const isLettered = isOfLetteredFamily(name, near);
  return near.flatMap((meant) => {
    const evidence = evidenceFor(project, tests, meant);
    if (!evidence) return [];
    const matters = hasSlipInWord(meant) && !isWellKnown(meant.name) && scoreOf(evidence) >= WARNING_SCORE - 1;
    const realWord = points(matters && isWordOfOtherName(project, meant.writtenWord, name), realWordPoints(meant));
    return { meant, evidence: { ...evidence, realWord, lettered: points(matters && isLettered, -4) } };
  });
}

/** By name. Those under WARNING_SCORE are good only for a hint. */
export const suspectTests = memoize((focus: Focus): ReadonlyMap<string, SuspectTest> => {
  const { project } = focus;
  const unsourced = unsourcedNames(focus);
  const undocumented = [...unsourced.keys()].filter((name) => !project.documents.mentioned().has(name));
  const suspects = new Map<string, SuspectTest>();
  for (const [name, near] of nearNames(project, undocumented)) {
    const tests = unsourced.get(name)!;
    const [best, second] = readingsOf(project, tests, near).sort(
      (a, b) => scoreOf(b.evidence) - scoreOf(a.evidence) || (a.meant.name < b.meant.name ? -1 : 1),
    );
    const isAmbiguous = second !== undefined && scoreOf(second.evidence) === scoreOf(best!.evidence);
    if (best) suspects.set(name, { ...best, tests, isAmbiguous });
  }
  return suspects;
});
