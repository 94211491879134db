import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { context } from "@actions/github";
import { causeOf, UserError } from "../source/user-error.ts";
import { onComment } from "./comment-event.ts";
import { readInputs } from "./inputs.ts";
import { JobLog } from "./job-log.ts";
import { createJob, type Job } from "./job.ts";
import { reportFailure } from "./publish.ts";
import { onMergeGroup, onPullRequest, onWholeTree } from "./review-events.ts";

/** Each resolves to whether the job passes. */
const HANDLERS = new Map<string, (job: Job) => Promise<boolean>>([
  ["pull_request", onPullRequest],
  ["pull_request_target", onPullRequest],
  ["merge_group", onMergeGroup],
  ["issue_comment", onComment],
  ["pull_request_review_comment", onComment],
  ["push", onWholeTree],
  ["schedule", onWholeTree],
  ["workflow_dispatch", onWholeTree],
]);

/** Resolves to whether the job passes. Whatever goes wrong, it does not. */
export async function runAction(): Promise<boolean> {
  const log = new JobLog();
  try {
    const handle = HANDLERS.get(context.eventName);
    if (!handle) {
      throw new UserError(`the event is ${context.eventName}, but must be one of ${[...HANDLERS.keys()].join(", ")}`);
    }
    const job = createJob(readInputs(), log, await makeScratch());
    try {
      return await handle(job);
    } finally {
      await rm(job.commits.directory, { recursive: true, force: true, maxRetries: 3 });
    }
  } catch (error) {
    await reportFailure(log, error);
    return false;
  }
}

function makeScratch(): Promise<string> {
  const parent = process.env.RUNNER_TEMP || tmpdir();
  return mkdtemp(join(parent, "ifdefender-")).catch((error: unknown) => {
    throw new UserError(`cannot write to ${parent}: ${causeOf(error)}`);
  });
}
