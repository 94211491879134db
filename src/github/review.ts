import { problemsOf } from "../report/wording.ts";
import { count } from "../diagnostics/wording.ts";
import type { DiffResult } from "../scan/result.ts";
import type { RepositoryApi } from "./api.ts";
import { checkReport } from "./check-report.ts";
import type { CheckReport } from "./check-run.ts";
import type { CommitStore } from "./commit-store.ts";
import { type Permalink, permalinkIn } from "./permalink.ts";
import { type PullRequest, readMergeBase, readPullRequest } from "./pull-request.ts";
import { type CommentCounts, updateComments } from "./review-comments.ts";

/** Three commits in a bare repository, as `diffTrees` takes them. `base` is the base branch's tip. */
export interface Revisions {
  readonly directory: string;
  readonly base: string;
  readonly mergeBase: string;
  readonly head: string;
}

export interface ReviewContext {
  /** Its signal aborts the review. */
  readonly api: RepositoryApi;
  readonly commits: CommitStore;
  /** The repository's page, such as https://github.com/acme/widgets. */
  readonly webUrl: string;
  readonly analyse: (revisions: Revisions, signal?: AbortSignal) => Promise<DiffResult>;
}

export interface ReviewOptions {
  /** How many comments may be open on the pull request at once. With 0, none is written or edited. */
  readonly maxComments?: number;
}

export interface Review {
  readonly result: DiffResult;
  readonly permalink: Permalink;
  readonly report: CheckReport;
}

export type CommentOutcome =
  | ({ readonly state: "updated" } & CommentCounts)
  | { readonly state: "off" | "closed" | "superseded" }
  /** The verdict stands all the same. Reviewing again completes the comments and repeats none. */
  | { readonly state: "failed"; readonly error: unknown };

export interface PullRequestReview extends Review {
  readonly comments: CommentOutcome;
}

export interface MergeGroup {
  /** With or without "refs/heads/". */
  readonly baseRef: string;
  readonly baseSha: string;
  readonly headSha: string;
}

export const DEFAULT_MAX_COMMENTS = 20;

/** Reviews `pull.headSha`, and comments if that is still the head afterwards. The caller publishes the report. */
export async function reviewPullRequest(
  context: ReviewContext,
  pull: PullRequest,
  { maxComments = DEFAULT_MAX_COMMENTS }: ReviewOptions = {},
): Promise<PullRequestReview> {
  const base = await baseTip(context, pull);
  const mergeBase = await readMergeBase(context.api, base, pull.headSha);
  const revisions = { directory: context.commits.directory, base, mergeBase, head: pull.headSha };
  const result = await analyse(context, revisions);
  const comments = await comment(context, pull, revisions, result, maxComments);
  const notices = [...result.notices, ...(problemsOf(result.findings).length > 0 ? commentNotices(comments) : [])];
  return { ...reviewOf(context, revisions, { ...result, notices }), comments };
}

/** Reviews what a merge queue's commit adds to the one before it. */
export async function reviewMergeGroup(context: ReviewContext, group: MergeGroup): Promise<Review> {
  const base = await baseTip(context, { ...group, baseBranch: group.baseRef.replace(/^refs\/heads\//, "") });
  const revisions = { directory: context.commits.directory, base, mergeBase: group.baseSha, head: group.headSha };
  return reviewOf(context, revisions, await analyse(context, revisions));
}

/** The commit whose settings apply: the base branch as it is now, or as it last was if it has been deleted. */
async function baseTip(
  { api, commits }: Pick<ReviewContext, "api" | "commits">,
  { baseBranch, baseSha }: Pick<PullRequest, "baseBranch" | "baseSha">,
): Promise<string> {
  return (await commits.branchTip(baseBranch, api.signal)) ?? baseSha;
}

async function analyse({ api, commits, analyse }: ReviewContext, revisions: Revisions): Promise<DiffResult> {
  await commits.fetch([revisions.base, revisions.mergeBase, revisions.head], api.signal);
  return analyse(revisions, api.signal);
}

function reviewOf({ webUrl }: ReviewContext, { head }: Revisions, result: DiffResult): Review {
  const permalink = permalinkIn(webUrl, head);
  return { result, permalink, report: checkReport(result, permalink) };
}

async function comment(
  { api, webUrl }: ReviewContext,
  pull: PullRequest,
  revisions: Revisions,
  result: DiffResult,
  maxComments: number,
): Promise<CommentOutcome> {
  if (maxComments === 0) return { state: "off" };
  try {
    const now = await readPullRequest(api, pull.number);
    if (!now.isOpen) return { state: "closed" };
    // The comments belong to the newest review. An older one would reopen what that has resolved.
    if (now.headSha !== pull.headSha || now.baseBranch !== pull.baseBranch) return { state: "superseded" };
    const target = { api, number: pull.number, revisions, permalink: permalinkIn(webUrl, pull.headSha) };
    return { state: "updated", ...(await updateComments(target, result, maxComments)) };
  } catch (error) {
    api.signal?.throwIfAborted();
    return { state: "failed", error };
  }
}

function commentNotices(comments: CommentOutcome): string[] {
  if (comments.state === "superseded") return ["The pull request has changed since, so this review left no comments."];
  if (comments.state === "failed") return ["Review comments could not be written, so the findings are only here."];
  if (comments.state !== "updated" || comments.withoutComment === 0) return [];
  const findings = count(comments.withoutComment, "finding");
  return [`Only in this summary: ${findings} outside the diff or over the limit on open comments.`];
}
