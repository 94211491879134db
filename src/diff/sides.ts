import { memoizeByKey } from "../index/memo.ts";
import { MISSING_BLOB } from "../source/blobs.ts";
import type { LocalComparison } from "../source/changes.ts";
import { withDatabasesOf } from "../source/compile-databases.ts";
import { openSnapshot, withEdits } from "../source/open-snapshot.ts";
import { stagedSnapshot } from "../source/staged-snapshot.ts";
import type { Snapshot } from "../source/snapshot.ts";
import { commitToRead, emptyTreeId, findMergeBase, hasCommits, resolveCommit } from "../source/revisions.ts";
import type { Tree } from "../source/tree.ts";
import { indexTree } from "../scan/analysis.ts";
import { Change } from "./change.ts";
import { withSameToolchains } from "./narrowed-toolchains.ts";
import type { DiffOptions } from "../scan/options.ts";
import { parseTree } from "../scan/parsed-tree.ts";
import type { ParsedTree, Revision } from "../scan/revision.ts";
import type { Settings } from "../settings/settings.ts";

/** The three trees of a comparison. */
export interface Sides {
  readonly comparison: LocalComparison;
  /** The base branch as it is now. */
  readonly tip: Snapshot;
  readonly mergeBase: Snapshot;
  readonly head: Snapshot;
}

export interface IndexedSides {
  /** The merge base. */
  readonly base: Revision;
  readonly head: Revision;
  readonly change: Change;
}

const cacheKey = (directory: string, commit: string): string => JSON.stringify([directory, commit]);

/** All of it is new, and its own settings are the only ones. */
async function firstCommitSides(tree: Tree, head: Snapshot): Promise<Sides> {
  const base = await emptyTreeId(tree);
  const comparison = { directory: tree.root, base, staged: true };
  return { comparison, tip: head, mergeBase: await openSnapshot(tree, base), head };
}

export async function openSides(tree: Tree, options: DiffOptions): Promise<Sides> {
  const { staged, edited } = options;
  const index = staged ? await stagedSnapshot(tree) : undefined;
  if (index && options.base === "HEAD" && !(await hasCommits(tree)))
    return firstCommitSides(tree, withEdits(index, edited));
  const commitOf = memoizeByKey((revision: string) => resolveCommit(tree, revision));
  const tipId = await commitOf(options.base);
  const headId = await commitToRead(tree, options.head);
  const baseId = await (options.mergeBase === undefined
    ? findMergeBase(tree, tipId, headId ?? (await commitOf("HEAD")))
    : commitOf(options.mergeBase));
  const snapshotOf = memoizeByKey(async (commit: string | undefined) => {
    const known = commit === undefined ? undefined : options.cache?.revision(cacheKey(tree.root, commit))?.snapshot;
    // With no `blobRoot`, it has files that the commit has not.
    return known?.blobRoot === undefined ? openSnapshot(tree, commit) : known;
  });
  const [tip, mergeBase, head] = await Promise.all([
    snapshotOf(tipId),
    snapshotOf(baseId),
    index ?? snapshotOf(headId),
  ]);
  const comparison = { directory: tree.root, base: baseId, head: headId, staged };
  return { comparison, tip, mergeBase: withDatabasesOf(head, mergeBase), head: withEdits(head, edited) };
}

/** A file that the head cannot read is not gone. Left in the base, its macros would look removed and its bugs fixed. */
function withoutUnreadInHead(base: ParsedTree, head: ParsedTree, change: Change): ParsedTree | undefined {
  const kept = head.unread.size > 0 && [...base.files].filter(([path]) => !head.unread.has(change.headPathOf(path)));
  return kept && kept.length < base.files.size ? { ...base, files: new Map(kept) } : undefined;
}

/** Parses what the two sides share only once. The pushes to a pull request share a merge base, so the cache keeps that. */
export async function indexSides(sides: Sides, settings: Settings, options: DiffOptions): Promise<IndexedSides> {
  const { cache, threads, onProgress } = options;
  const key = cacheKey(sides.comparison.directory, sides.comparison.base);
  const known = cache?.revision(key);
  const cached = JSON.stringify(known?.project.settings) === JSON.stringify(settings) ? known : undefined;
  const parsedHead = await parseTree(sides.head, { cache, threads, onProgress, sibling: cached });
  const parsedBase = cached ?? (await parseTree(sides.mergeBase, { cache, threads, onProgress, sibling: parsedHead }));
  const change = await Change.between(sides.comparison, parsedBase, parsedHead);
  onProgress?.({ phase: "checking" });
  const reduced = withoutUnreadInHead(parsedBase, parsedHead, change);
  const sidesOf = (base: Revision, head: Revision): IndexedSides => withSameToolchains({ base, head, change });
  if (reduced) return sidesOf(indexTree(reduced, settings), indexTree(parsedHead, settings));
  const base = cached ?? indexTree(parsedBase, settings);
  // A blob that is missing now may be there the next time.
  if (!cached && ![...base.unread.values()].some(({ reason }) => reason === MISSING_BLOB))
    cache?.addRevision(key, base);
  return sidesOf(base, indexTree(parsedHead, settings, base));
}
