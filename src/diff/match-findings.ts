import { groupBy, memoizeByKey } from "../index/memo.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { type Change, lineRanks } from "./change.ts";
import { mistakeOf } from "../scan/fingerprint.ts";

export interface Unmatched {
  readonly introduced: readonly Diagnostic[];
  readonly fixed: readonly Diagnostic[];
}

/** A finding of either side, placed in terms that both sides share. */
interface Placed {
  readonly diagnostic: Diagnostic;
  readonly mistake: string;
  /** The file's path in the head. */
  readonly path: string;
  /** Undefined on a changed line. */
  readonly rank: number | undefined;
  readonly isInChangedFile: boolean;
}

/** Ways for two findings of one mistake to be the same finding, from the surest down. Undefined rules one out. */
const LIKENESSES: readonly ((placed: Placed) => string | undefined)[] = [
  ({ path, rank }) => (rank === undefined ? undefined : `${rank}\0${path}`),
  // Moved within the file, or re-indented.
  ({ path, diagnostic }) => `${diagnostic.directive?.text}\0${path}`,
  // Another part of the directive was edited.
  ({ path }) => path,
  // Moved to another file.
  ({ isInChangedFile, diagnostic }) => (isInChangedFile ? diagnostic.directive?.text : undefined),
];

function place(diagnostics: readonly Diagnostic[], change: Change, side: "added" | "deleted"): Placed[] {
  const ranksIn = memoizeByKey((path: string) => lineRanks(change.hunks(path), side));
  return diagnostics.map((diagnostic) => {
    const path = side === "added" ? diagnostic.path : change.headPathOf(diagnostic.path);
    const rank = ranksIn(path)(diagnostic.line);
    return { diagnostic, mistake: mistakeOf(diagnostic), path, rank, isInChangedFile: change.file(path) !== undefined };
  });
}

/** Pairs off the findings of a base and a head. Copies are counted, so a further one is new, and on the added line. */
export async function matchFindings(
  ofBase: readonly Diagnostic[],
  ofHead: readonly Diagnostic[],
  change: Change,
): Promise<Unmatched> {
  const pathsInBase = new Set(ofBase.map(({ path }) => change.headPathOf(path)));
  await change.loadHunks(ofHead.map(({ path }) => path).filter((path) => pathsInBase.has(path)));
  const before = new Set(place(ofBase, change, "deleted"));
  const after = new Set(place(ofHead, change, "added"));
  for (const likeness of LIKENESSES) {
    const keyOf = (placed: Placed): string | undefined => {
      const key = likeness(placed);
      return key === undefined ? undefined : `${placed.mistake}\0${key}`;
    };
    const candidates = groupBy([...before].reverse(), keyOf);
    candidates.delete(undefined);
    for (const placed of after) {
      const partner = candidates.get(keyOf(placed))?.pop();
      if (partner && before.delete(partner)) after.delete(placed);
    }
  }
  const diagnosticsOf = (left: Set<Placed>): Diagnostic[] => [...left].map(({ diagnostic }) => diagnostic);
  return { introduced: diagnosticsOf(after), fixed: diagnosticsOf(before) };
}
