import { context } from "@actions/github";
import { awaitPullRequest, pullsSharingHead } from "../github/pull-request.ts";
import { type CommentOutcome, type Review, reviewMergeGroup, reviewOf, reviewPullRequest } from "../github/review.ts";
import { scanTree } from "../scan/scan.ts";
import { UserError } from "../source/user-error.ts";
import type { Job } from "./job.ts";
import {
  jobFailureReport,
  publishCheck,
  repeatVerdict,
  reportOnJob,
  reportUnwritten,
  type Scanned,
} from "./publish.ts";

interface Payload {
  readonly pull_request?: {
    readonly number: number;
    readonly updated_at?: string;
    readonly head: { readonly sha: string };
  };
  readonly merge_group?: { readonly base_ref: string; readonly base_sha: string; readonly head_sha: string };
}

function fromPayload<Key extends keyof Payload>(key: Key): NonNullable<Payload[Key]> {
  const value = (context.payload as Payload)[key];
  if (!value) throw new UserError(`the event's payload has no ${key}`);
  return value;
}

export async function onPullRequest(job: Job): Promise<boolean> {
  const { number, head, updated_at } = fromPayload("pull_request");
  const event = { headSha: head.sha, updatedAt: updated_at ? Date.parse(updated_at) : undefined };
  const outcome = await failingCheckOnError(job, head.sha, async () => {
    // GitHub files the job's result under the event's commit, so that is the one to judge. The rest is read afresh.
    const pull = { ...(await awaitPullRequest(job.api, number, event)), headSha: head.sha };
    if (!pull.isOpen && (await pullsSharingHead(job.api, pull, false)).length === 0) {
      const passed = await repeatVerdict(job, head.sha);
      if (passed !== undefined) return passed;
    }
    const review = await reviewPullRequest(job, pull, { maxComments: job.inputs.maxComments });
    logComments(job, review.comments);
    return review;
  });
  return typeof outcome === "boolean"
    ? outcome
    : publish(job, outcome, { ref: `refs/pull/${number}/head`, sha: head.sha });
}

export async function onMergeGroup(job: Job): Promise<boolean> {
  const { base_ref, base_sha: parentSha, head_sha: headSha } = fromPayload("merge_group");
  const group = { branch: base_ref.replace(/^refs\/heads\//, ""), parentSha, headSha };
  const review = await failingCheckOnError(job, headSha, () => reviewMergeGroup(job, group));
  return publish(job, review, { ref: context.ref, sha: headSha });
}

export async function onWholeTree(job: Job): Promise<boolean> {
  const { commits, inputs } = job;
  const { ref, sha } = context;
  await commits.fetch([sha]);
  const review = reviewOf(
    job,
    sha,
    await scanTree({ directory: commits.directory, revision: sha, failOn: inputs.failOn }),
  );
  job.log.annotate(review.report.annotations);
  return reportOnJob(job, review, { ref, sha });
}

/** Otherwise the summary check of an earlier run would still show a pass. */
function failingCheckOnError<T>(job: Job, headSha: string, work: () => Promise<T>): Promise<T> {
  return work().catch(async (error: unknown) => {
    await publishCheck(job, headSha, jobFailureReport(error));
    throw error;
  });
}

async function publish(job: Job, review: Review, scanned: Scanned): Promise<boolean> {
  // With both, the diff would show each annotation twice.
  if (!(await publishCheck(job, scanned.sha, review.report))) job.log.annotate(review.report.annotations);
  return reportOnJob(job, review, scanned);
}

function logComments({ log }: Job, comments: CommentOutcome): void {
  if (comments.state === "failed") reportUnwritten(log, "the review comments", "pull-requests", comments.error);
  if (comments.state === "updated") {
    log.print(`Comments: ${comments.posted} posted, ${comments.resolved} resolved.`);
    if (comments.refused > 0) log.warn("GitHub refused some review comments. The summary has their findings.");
  }
}
