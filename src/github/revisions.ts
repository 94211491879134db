import type { Revisions } from "../diff/pull-request-diff.ts";
import { UserError } from "../source/user-error.ts";
import type { RepositoryApi } from "./api.ts";
import type { CommitStore } from "./commit-store.ts";
import { mergeResultOf } from "./merge-result.ts";
import type { Branch, PullRequest } from "./pull-request.ts";

export interface Sources {
  /** Its signal aborts the review. */
  readonly api: RepositoryApi;
  readonly commits: CommitStore;
}

export interface MergeGroup {
  readonly branch: string;
  readonly headSha: string;
  /** The commit before it in the queue. Only the group's own event names it. */
  readonly parentSha?: string;
}

/** The commits that a review compares, which have been fetched, and what the summary says of that choice. */
export interface Subject {
  readonly revisions: Revisions;
  readonly notices: readonly string[];
}

export async function subjectOfPull(sources: Sources, pull: PullRequest): Promise<Subject> {
  const { api, commits } = sources;
  const { headSha: head, base, target } = pull;
  // After a merge the branch holds the head, and comparing the two would find nothing.
  const tipOf = async ({ ref, sha }: Branch): Promise<string> =>
    (pull.isOpen ? await commits.branchTip(ref, api.signal) : undefined) ?? sha;
  const tip = await tipOf(base);
  const mergeBase = await findMergeBase(sources, tip, head);
  const isUpperLayer = target.ref !== base.ref;
  const targetTip = isUpperLayer ? await tipOf(target) : tip;
  const forkPoint = isUpperLayer ? await findMergeBase(sources, targetTip, head) : undefined;
  await commits.fetch([tip, targetTip, mergeBase, forkPoint ?? mergeBase, head], api.signal);

  const revisions = { directory: commits.directory, base: targetTip, mergeBase, head, forkPoint };
  const notices = isUpperLayer ? [`The settings are those of \`${target.ref}\`, the base of this stack.`] : [];
  // Where one side holds the other, the merge is that side.
  if (mergeBase === tip || mergeBase === head) return { revisions, notices };

  const result = await mergeResultOf(commits, pull.number, { tip, mergeBase, head }, api.signal);
  const theBase = `\`${base.ref}\` at \`${tip.slice(0, 7)}\``;
  if (typeof result === "string") {
    const why =
      result === "conflict"
        ? `it conflicts with ${theBase}, so there is no merge to judge`
        : `GitHub has no test merge with ${theBase} yet, and this git is too old to make one`;
    return { revisions, notices: [...notices, `Only the head was judged: ${why}.`] };
  }
  return {
    revisions: { ...revisions, merge: { branch: base.ref, tip, commit: result.commit } },
    notices: [...notices, `The head was judged, and so was its merge with ${theBase}.`],
  };
}

/** A queue may check only its last group, so each is judged along with all that are ahead of it. */
export async function subjectOfGroup(
  sources: Sources,
  { branch, headSha: head, parentSha }: MergeGroup,
): Promise<Subject> {
  const { api, commits } = sources;
  const base = (await commits.branchTip(branch, api.signal)) ?? parentSha;
  if (base === undefined) throw new UserError(`the branch ${branch} no longer exists`);
  const forkPoint = await findMergeBase(sources, base, head);
  // A group that has been merged is a part of the branch.
  const mergeBase = forkPoint === head ? (parentSha ?? head) : forkPoint;
  await commits.fetch([base, mergeBase, head], api.signal);
  return { revisions: { directory: commits.directory, base, mergeBase, head }, notices: [] };
}

/** GitHub's comparison computes a whole diff, and fails where that is large or a commit is new to it. */
async function findMergeBase({ api, commits }: Sources, base: string, head: string): Promise<string> {
  try {
    const { merge_base_commit } = await api
      .withRetry({ attempts: 2 })
      .send((rest, common) =>
        rest.repos.compareCommitsWithBasehead({ ...common, basehead: `${base}...${head}`, per_page: 1 }),
      );
    return merge_base_commit.sha;
  } catch {
    api.signal?.throwIfAborted();
    return commits.mergeBase(base, head, api.signal);
  }
}
