import { CheckRun, findCheckRun, hasVerdict } from "../../github/check-run.ts";
import { reviewMergeGroup } from "../../github/review.ts";
import { checkOptions } from "../checks.ts";
import type { JobOf } from "../queue/job.ts";
import type { JobContext } from "../queue/runner.ts";
import { concludeCheck, failedReport, refusalReport } from "./conclusion.ts";
import type { Services } from "./services.ts";

/** Concludes a merge group's check: with a review, or with the `cause` for which there will be none. */
export async function checkMergeGroup(
  { installations, analyser }: Services,
  job: JobOf<"merge-group">,
  context: JobContext,
  cause?: string,
): Promise<void> {
  const access = await installations.access(job.repository, context.signal);
  const options = checkOptions(job, job.headSha);
  if (job.reason !== "request" && hasVerdict(await findCheckRun(access.api, options))) return;
  const check = await CheckRun.open(access.api, options);
  const group = { branch: job.branch, headSha: job.headSha, parentSha: job.baseSha };
  const report =
    cause === undefined
      ? await analyser
          .withRepository(
            job.repository,
            access,
            async (repository) => (await reviewMergeGroup(repository, group)).report,
          )
          .catch((error: unknown) => refusalReport(error, job))
      : failedReport(cause, job);
  await concludeCheck(check, report, job, context);
}
