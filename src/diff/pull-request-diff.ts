import { byPath } from "../scan/analysis.ts";
import type { AnalysisOptions } from "../scan/options.ts";
import type { DiffResult } from "../scan/result.ts";
import { openSnapshot } from "../source/open-snapshot.ts";
import { openTree } from "../source/tree.ts";
import { testsOfWhatBaseRemoved } from "./base-removals.ts";
import { compareSides } from "./diff.ts";
import { gateOf } from "./gate.ts";
import { type Merge, withMergeFindings } from "./merge-findings.ts";
import { openSides } from "./sides.ts";

/** The commits of a review, in a bare repository that needs no history. */
export interface Revisions {
  readonly directory: string;
  /** The tip of the branch whose settings apply. */
  readonly base: string;
  readonly mergeBase: string;
  readonly head: string;
  /** For a layer of a stack: where the whole stack left `base`. What the layers below vouch for counts as its own. */
  readonly forkPoint?: string;
  readonly merge?: Merge;
}

/** What a head introduces, and what more its merge would. Both are judged by the same settings. */
export async function diffPullRequest(options: Revisions & AnalysisOptions): Promise<DiffResult> {
  const { forkPoint, merge } = options;
  const tree = await openTree(options.directory);
  const sides = await openSides(tree, options);
  const gate = await gateOf(forkPoint ? { ...sides, mergeBase: await openSnapshot(tree, forkPoint) } : sides);
  const ofHead = await compareSides(sides, gate, options);
  if (!merge) return ofHead;

  const [tipToMerge, headToMerge] = await Promise.all([
    openSides(tree, { ...options, mergeBase: merge.tip, head: merge.commit }),
    openSides(tree, { ...options, mergeBase: options.head, head: merge.commit }),
  ]);
  const ofMerge = await compareSides(tipToMerge, gate, options);
  const removals = await testsOfWhatBaseRemoved({ tipToMerge, headToMerge }, gate.settings, options);
  const unread = new Set(ofHead.skipped.filter(({ blocking }) => blocking).map(({ path }) => path));
  const skipped = [...ofHead.skipped, ...ofMerge.skipped.filter(({ blocking, path }) => blocking && !unread.has(path))];
  const findings = await withMergeFindings(ofHead.findings, [...removals, ...ofMerge.findings], { ...options, merge });
  return { ...ofHead, findings: findings.sort((a, b) => byPath(a, b) || a.line - b.line), skipped };
}
