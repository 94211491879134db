import type { Logger } from "pino";
import { isTransient, RateLimitError, statusOf } from "../../github/retry.ts";
import type { Job } from "../queue/job.ts";
import { placementOf } from "../queue/placement.ts";
import { Postponed, type JobContext, type JobHandler } from "../queue/runner.ts";
import { catchUpApp, catchUpInstallation, catchUpPull, catchUpRepository, rerunSuite } from "./catch-up.ts";
import { runCommand } from "./command.ts";
import { checkMergeGroup } from "./merge-group.ts";
import { PullRequestReviews } from "./pull-request-reviews.ts";
import { recheckPullsAt, recheckPullsInto } from "./rechecks.ts";
import type { Services } from "./services.ts";

/** Sends each kind of job to its code, within the installation's rate limit. */
export class AppJobHandler implements JobHandler {
  readonly #reviews: PullRequestReviews;

  constructor(
    private readonly services: Services,
    log: Logger,
  ) {
    this.#reviews = new PullRequestReviews(services);
    services.queue.events.on("added", (job) => {
      void this.#reviews.supersede(job, log);
      // Each instance has mirrors of its own, and only one will run the job.
      if (job.kind === "uninstall") void services.analyser.mirrors.drop(job.installationId, job.repositoryId);
    });
  }

  run(job: Job, context: JobContext): Promise<void> {
    return this.#withinRateLimit(job, () => this.#run(job, context));
  }

  async giveUp(job: Job, cause: string, context: JobContext): Promise<void> {
    try {
      await this.#withinRateLimit(job, () => this.#giveUp(job, cause, context));
    } catch (error) {
      // GitHub will go on refusing where the app has been uninstalled, or lacks a permission.
      if (statusOf(error) === undefined || isTransient(error)) throw error;
      context.log.error({ err: error }, "GitHub refuses this job's requests");
    }
  }

  #run(job: Job, context: JobContext): Promise<void> {
    const { services } = this;
    switch (job.kind) {
      case "pull-request":
        return this.#reviews.run(job, context);
      case "merge-group":
        return checkMergeGroup(services, job, context);
      case "branch-moved":
        return recheckPullsInto(services, job, context);
      case "commit-left":
        return recheckPullsAt(services, job, context);
      case "check-suite":
        return rerunSuite(services, job, context);
      case "command":
        return runCommand(services, job, context);
      case "catch-up-app":
        return catchUpApp(services, context);
      case "catch-up-installation":
        return catchUpInstallation(services, job, context);
      case "catch-up-repository":
        return catchUpRepository(services, job, context);
      case "catch-up-pull":
        return catchUpPull(services, job, context);
      case "uninstall":
        return services.analyser.mirrors.drop(job.installationId, job.repositoryId);
    }
  }

  #giveUp(job: Job, cause: string, context: JobContext): Promise<void> {
    if (job.kind === "pull-request") return this.#reviews.giveUp(job, cause, context);
    if (job.kind === "merge-group") return checkMergeGroup(this.services, job, context, cause);
    if (job.kind === "command") return runCommand(this.services, job, context, cause);
    // The others have nobody to tell, and checks depend on them, so they go on trying while GitHub is down.
    return this.#run(job, context);
  }

  async #withinRateLimit(job: Job, work: () => Promise<void>): Promise<void> {
    const { rateLimits } = this.services.installations;
    const installationId = installationOf(job);
    const canWait =
      "reason" in job ? job.reason === "catch-up" || job.reason === "recheck" : placementOf(job).background;
    const waitMs = installationId === undefined ? 0 : rateLimits.waitMs(installationId, canWait);
    if (waitMs > 0) throw new Postponed("Waiting for GitHub's rate limit", waitMs);
    try {
      await work();
    } catch (error) {
      if (!(error instanceof RateLimitError)) throw error;
      if (installationId !== undefined) rateLimits.block(installationId, error.retryAt);
      throw new Postponed(error.message, Math.max(error.retryAt.getTime() - Date.now(), 1000));
    }
  }
}

/** The installation whose rate limit the job uses. */
function installationOf(job: Job): number | undefined {
  if ("repository" in job) return job.repository.installationId;
  return job.kind === "catch-up-installation" ? job.installationId : undefined;
}
