import { context } from "@actions/github";
import { answerCommand, type CommandOutcome, replyTo } from "../github/answer-command.ts";
import { failureReply } from "../github/check-report.ts";
import { commandRequest, type CommentEvent } from "../github/command.ts";
import { explainOnPullRequest } from "../github/explain.ts";
import { isForbidden } from "../github/retry.ts";
import type { Job } from "./job.ts";
import { reportUnwritten } from "./publish.ts";
import { rerunReview } from "./rerun.ts";

const CHECK_PERMISSIONS = "Check the workflow's `permissions`: a rescan needs `actions: write`.";

const LOG_LINES: Record<CommandOutcome, string> = {
  answered: "Answered the command.",
  closed: "Ignored the command: the pull request is closed.",
  "not-permitted": "Ignored the command: only the author and those with write access can give one.",
};

/** This job judges nothing, so it passes unless the command itself fails. */
export async function onComment(job: Job): Promise<boolean> {
  const request = commandRequest(context.payload as CommentEvent);
  if (!request) {
    job.log.print("The comment holds no command for ifdefender.");
    return true;
  }
  // Nobody looks at this job's log, so a failure is told where the command was given.
  const tellAndFail = async (error: unknown): Promise<never> => {
    const reply = failureReply(error, isForbidden(error) ? CHECK_PERMISSIONS : "To try again, post a new comment.");
    await replyTo(job.api, request, reply).catch((other: unknown) =>
      reportUnwritten(job.log, "a reply", "pull-requests", other),
    );
    throw error;
  };
  const outcome = await answerCommand(job.api, request, {
    rescan: (pull) => rerunReview(job.api, pull).catch(tellAndFail),
    explain: (pull, name) => explainOnPullRequest(job, pull, name).catch(tellAndFail),
  });
  job.log.print(LOG_LINES[outcome]);
  return true;
}
