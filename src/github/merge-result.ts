import { GitError, gitText } from "../source/git.ts";
import type { CommitStore } from "./commit-store.ts";

export interface MergeSides {
  readonly tip: string;
  readonly mergeBase: string;
  readonly head: string;
}

export type MergeResult = { readonly commit: string } | "conflict" | "unavailable";

// The same sides always give the same commits, which the mirror then already has.
const SIGNATURE = Object.fromEntries(
  ["AUTHOR", "COMMITTER"].flatMap((role) => [
    [`GIT_${role}_NAME`, "ifdefender"],
    [`GIT_${role}_EMAIL`, "ifdefender@example.invalid"],
    [`GIT_${role}_DATE`, "1000000000 +0000"],
  ]),
);

/**
 * What a pull request would land. GitHub makes its test merge some time after a push, so it may be missing or be of
 * other commits, and then git makes one. The three commits must have been fetched.
 */
export async function mergeResultOf(
  commits: CommitStore,
  number: number,
  sides: MergeSides,
  signal?: AbortSignal,
): Promise<MergeResult> {
  const commit = await commits.fetchRef(`refs/pull/${number}/merge`, signal);
  // Only the raw object names the parents of a shallow commit.
  const [, ...lines] = commit ? (await gitText(commits.directory, ["cat-file", "commit", commit])).split("\n") : [];
  if (commit && lines[0] === `parent ${sides.tip}` && lines[1] === `parent ${sides.head}`) return { commit };
  return mergeWithGit(commits.directory, sides, signal);
}

async function mergeWithGit(directory: string, sides: MergeSides, signal?: AbortSignal): Promise<MergeResult> {
  const git = (...args: string[]): Promise<string> => gitText(directory, args, { env: SIGNATURE, signal });
  // The mirror has no history, so each side is made a child of the merge base.
  const onMergeBase = (treeish: string): Promise<string> =>
    git("commit-tree", "-m", "merge", "-p", sides.mergeBase, `${treeish}^{tree}`);
  const [tip, head] = await Promise.all([onMergeBase(sides.tip), onMergeBase(sides.head)]);
  try {
    return { commit: await onMergeBase(await git("merge-tree", "--write-tree", "--no-messages", tip, head)) };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    if (error.exitCode === 1) return "conflict";
    // Before 2.38, git cannot merge without a work tree.
    if (/^usage:|unknown rev --write-tree/m.test(error.stderr)) return "unavailable";
    throw error;
  }
}
