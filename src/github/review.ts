import { count } from "../diagnostics/wording.ts";
import type { Revisions } from "../diff/pull-request-diff.ts";
import { codeSpan, link } from "../report/markdown-text.ts";
import { clip, problemsOf } from "../report/wording.ts";
import type { DiffResult, ScanResult } from "../scan/result.ts";
import { checkReport } from "./check-report.ts";
import type { CheckReport } from "./check-run.ts";
import { type Permalink, permalinkIn } from "./permalink.ts";
import { hasChanged, type PullRequest, pullsSharingHead, readPullRequest } from "./pull-request.ts";
import { isThrottled } from "./retry.ts";
import { type CommentCounts, updateComments } from "./review-comments.ts";
import { type MergeGroup, type Sources, type Subject, subjectOfGroup, subjectOfPull } from "./revisions.ts";

export interface ReviewContext extends Sources {
  /** The repository's page, such as https://github.com/acme/widgets. */
  readonly webUrl: string;
  readonly analyse: (revisions: Revisions, signal?: AbortSignal) => Promise<DiffResult>;
}

export interface ReviewOptions {
  /** How many comments may be open on the pull request at once. With 0, none is written or edited. */
  readonly maxComments?: number;
}

export interface Review {
  readonly result: ScanResult;
  readonly permalink: Permalink;
  readonly report: CheckReport;
  /** Markdown that stands above the summary. */
  readonly preface?: string;
}

export type CommentOutcome =
  | ({ readonly state: "updated" } & CommentCounts)
  | { readonly state: "off" | "closed" | "superseded" }
  /** The verdict stands all the same. Reviewing again completes the comments and repeats none. */
  | { readonly state: "failed"; readonly error: unknown };

export interface PullRequestReview extends Review {
  readonly comments: CommentOutcome;
}

export const DEFAULT_MAX_COMMENTS = 20;
// Even with each character escaped, the preface fits between the summary's size and GitHub's limit.
const MAX_BRANCH_LENGTH = 100;

/**
 * Reviews `pull.headSha`, and comments if that is still the head afterwards. The caller publishes the report. A check
 * belongs to a commit, so the report passes only if every open pull request with that head does.
 */
export async function reviewPullRequest(
  context: ReviewContext,
  pull: PullRequest,
  { maxComments = DEFAULT_MAX_COMMENTS }: ReviewOptions = {},
): Promise<PullRequestReview> {
  const subject = await subjectOfPull(context, pull);
  const result = await analyse(context, subject);
  const comments = await comment(context, pull, subject.revisions, result, maxComments);
  const notices = [...result.notices, ...(problemsOf(result.findings).length > 0 ? commentNotices(comments) : [])];
  const own = reviewOf(context, pull.headSha, { ...result, notices });

  const isHead = comments.state !== "closed" && comments.state !== "superseded";
  let decisive = isHead ? own : undefined;
  if (decisive?.report.conclusion === "failure") return { ...own, comments };
  for (const other of await pullsSharingHead(context.api, pull, isHead)) {
    const review = await reviewInPlaceOf(context, other);
    if (review.report.conclusion === "failure") return { ...review, comments };
    decisive ??= review;
  }
  return { ...(decisive ?? own), comments };
}

export async function reviewMergeGroup(context: ReviewContext, group: MergeGroup): Promise<Review> {
  return reviewOf(context, group.headSha, await analyse(context, await subjectOfGroup(context, group)));
}

async function analyse({ api, analyse }: ReviewContext, { revisions, notices }: Subject): Promise<DiffResult> {
  const result = await analyse(revisions, api.signal);
  return { ...result, notices: [...notices, ...result.notices] };
}

export function reviewOf({ webUrl }: Pick<ReviewContext, "webUrl">, head: string, result: ScanResult): Review {
  const permalink = permalinkIn(webUrl, head);
  return { result, permalink, report: checkReport(result, permalink) };
}

async function reviewInPlaceOf(context: ReviewContext, other: PullRequest): Promise<Review> {
  const { number, headSha, base } = other;
  const review = reviewOf(context, headSha, await analyse(context, await subjectOfPull(context, other)));
  const name = `${link(`#${number}`, `${context.webUrl}/pull/${number}`)} into ${codeSpan(clip(base.ref, MAX_BRANCH_LENGTH))}`;
  const preface = `This is the review of ${name}. It has the same head commit, and a commit has one verdict.\n\n`;
  const { title, summary } = review.report;
  return {
    ...review,
    preface,
    report: { ...review.report, title: `${title} in #${number}`, summary: preface + summary },
  };
}

async function comment(
  { api, webUrl }: ReviewContext,
  pull: PullRequest,
  revisions: Revisions,
  result: DiffResult,
  maxComments: number,
): Promise<CommentOutcome> {
  try {
    const now = await readPullRequest(api, pull.number);
    if (!now.isOpen) return { state: "closed" };
    // The comments belong to the newest review. An older one would reopen what that has resolved.
    if (hasChanged(pull, now)) return { state: "superseded" };
    if (maxComments === 0) return { state: "off" };
    const target = { api, number: pull.number, revisions, permalink: permalinkIn(webUrl, pull.headSha) };
    return { state: "updated", ...(await updateComments(target, result, maxComments)) };
  } catch (error) {
    api.signal?.throwIfAborted();
    return { state: "failed", error };
  }
}

function commentNotices(comments: CommentOutcome): string[] {
  if (comments.state === "superseded") return ["The pull request has changed since, so this review left no comments."];
  if (comments.state === "failed") {
    const what = isThrottled(comments.error)
      ? "GitHub refused the review comments as sent too quickly"
      : "Review comments could not be written";
    return [`${what}, so the findings are only here.`];
  }
  if (comments.state !== "updated") return [];
  const { refused, withoutComment } = comments;
  return [
    refused > 0 && `GitHub refused the review comments on ${count(refused, "finding")}, which only this summary has.`,
    withoutComment > 0 &&
      `Only in this summary: ${count(withoutComment, "finding")} outside the diff or over the limit on open comments.`,
  ].filter((notice) => notice !== false);
}
