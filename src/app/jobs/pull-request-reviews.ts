import type { Logger } from "pino";
import type { RepositoryApi } from "../../github/api.ts";
import {
  CheckRun,
  findCheckRun,
  hasVerdict,
  listCheckRuns,
  type CheckReport,
  type CheckState,
} from "../../github/check-run.ts";
import { awaitPullRequest, hasChanged, readPullRequest, type PullRequest } from "../../github/pull-request.ts";
import { isTransient, statusOf } from "../../github/retry.ts";
import { reviewPullRequest } from "../../github/review.ts";
import { checkOptions } from "../checks.ts";
import type { RepositoryAccess } from "../installations.ts";
import type { Job, JobOf } from "../queue/job.ts";
import { placementOf } from "../queue/placement.ts";
import type { JobContext } from "../queue/runner.ts";
import { concludeCheck, failedReport, refusalReport, SUPERSEDED } from "./conclusion.ts";
import { parseProgress, progressNote } from "./progress.ts";
import type { Services } from "./services.ts";

type PullRequestJob = JobOf<"pull-request">;

/** Past this many reviews of one repository, a job opens its check and goes to the backlog. Fewer than its share. */
const MAX_REVIEWS_OF_A_REPOSITORY = 4;

interface RunningReview {
  readonly job: PullRequestJob;
  readonly api: RepositoryApi;
  readonly pull: PullRequest;
  readonly superseded: AbortController;
  /** Heads that events have named, and that need no second look. */
  readonly heard: Set<string>;
}

/** A review, nothing, or a review only if it would differ from this check. */
type Need = "review" | "nothing" | CheckState;

/**
 * Brings pull requests up to date. A job only says which one, so neither repeats nor the order of events matter. A check
 * is opened before its review reads the branches, so the newest check of a commit has seen the newest state.
 */
export class PullRequestReviews {
  readonly #running = new Set<RunningReview>();

  constructor(private readonly services: Services) {}

  async run(job: PullRequestJob, context: JobContext): Promise<void> {
    const { installations, queue } = this.services;
    const access = await installations.access(job.repository, context.signal);
    const { api } = access;
    const isAnnounced = job.reason === "push" || job.updatedAt !== undefined;
    const pull = await awaitPullRequest(api, job.number, isAnnounced ? job : {});
    const need = await this.#needOf(api, job, pull);
    if (need === "nothing" || (need !== "review" && (await this.#stillHolds(need, access, job, pull)))) return;

    const { lane } = placementOf(job);
    await queue.writeNote(lane, progressNote(pull, "started"));
    const check = await CheckRun.open(api, checkOptions(job, pull.headSha));
    if (this.#mustWait(job)) return queue.add({ ...job, reason: "backlog", headSha: pull.headSha });

    const { report, isHead } = await this.#review(access, job, pull, context);
    await concludeCheck(check, report, job, context);
    const { repository, number } = job;
    if (!isHead) await queue.add({ kind: "commit-left", repository, number, headSha: pull.headSha });
    // The event for the change may never come.
    if (report === SUPERSEDED) return queue.add({ kind: "pull-request", repository, reason: "push", number });
    // Without the note, a repeated event costs one more review.
    await queue.writeNote(lane, progressNote(pull, "finished")).catch(() => undefined);
  }

  async giveUp(job: PullRequestJob, cause: string, context: JobContext): Promise<void> {
    const { api } = await this.services.installations.access(job.repository, context.signal);
    const pull = await readPullRequest(api, job.number);
    const need = await this.#needOf(api, job, pull);
    // An outage must not fail every pull request that has a verdict, so a second look is put off instead.
    if (need !== "review") return this.run(job, context);
    const check = await CheckRun.open(api, checkOptions(job, pull.headSha));
    await concludeCheck(check, failedReport(cause, job), job, context);
  }

  /** Stops a review whose head is gone. The event may be an old one, so GitHub is asked first. */
  async supersede(added: Job, log: Logger): Promise<void> {
    if (added.kind !== "pull-request" || added.headSha === undefined) return;
    const review = [...this.#running].find(({ job }) => placementOf(job).lane === placementOf(added).lane);
    if (!review || review.heard.has(added.headSha)) return;
    review.heard.add(added.headSha);
    try {
      if (hasChanged(review.pull, await readPullRequest(review.api, added.number))) review.superseded.abort();
    } catch (error) {
      log.warn({ err: error }, "Cannot tell whether a review is superseded, so it runs on");
    }
  }

  /** On the way, cancels the check that an interrupted review left on a commit that no longer matters. */
  async #needOf(api: RepositoryApi, job: PullRequestJob, pull: PullRequest): Promise<Need> {
    const { queue } = this.services;
    const last = parseProgress(await queue.readNote(placementOf(job).lane));
    if (last?.state === "started" && (last.headSha !== pull.headSha || !pull.isOpen)) {
      const options = checkOptions(job, last.headSha);
      const left = await findCheckRun(api, options);
      if (left && !left.isConcluded) {
        await queue.add({ kind: "commit-left", repository: job.repository, number: job.number, headSha: last.headSha });
        await CheckRun.resume(api, left, options).conclude(SUPERSEDED);
      }
    }
    if (!pull.isOpen) return "nothing";
    if (job.reason === "request" || last?.state === "started") return "review";
    // A head that comes back has its verdict, but the comments have since been written for another.
    if (last && (last.headSha !== pull.headSha || last.baseBranch !== pull.base.ref)) return "review";

    const options = checkOptions(job, pull.headSha);
    const runs = await listCheckRuns(api, options);
    const [newest, own] = [runs[0], runs.find(({ externalId }) => externalId === options.externalId)];
    if (!hasVerdict(newest) || !hasVerdict(own)) return "review";
    const isRepeat = job.reason === "catch-up" || (job.reason !== "recheck" && last && newest === own);
    return isRepeat ? "nothing" : newest;
  }

  /** Judges the pull request and writes nothing. The title has the number of errors and of warnings. */
  async #stillHolds(
    check: CheckState,
    access: RepositoryAccess,
    job: PullRequestJob,
    pull: PullRequest,
  ): Promise<boolean> {
    const { conclusion, title } = await this.services.analyser
      .withRepository(
        job.repository,
        access,
        async (context) => (await reviewPullRequest(context, pull, { maxComments: 0 })).report,
      )
      .catch((error: unknown) => refusalReport(error, job));
    return conclusion === check.conclusion && title === check.title;
  }

  #mustWait(job: PullRequestJob): boolean {
    const others = [...this.#running].filter((review) => review.job.repository.id === job.repository.id);
    return !placementOf(job).background && others.length >= MAX_REVIEWS_OF_A_REPOSITORY;
  }

  async #review(
    { api, ...credentials }: RepositoryAccess,
    job: PullRequestJob,
    pull: PullRequest,
    { signal, isLastAttempt }: JobContext,
  ): Promise<{ report: CheckReport; isHead: boolean }> {
    const superseded = new AbortController();
    const review = { job, api, pull, superseded, heard: new Set([pull.headSha]) };
    const access = { ...credentials, api: api.withSignal(AbortSignal.any([signal, superseded.signal])) };
    this.#running.add(review);
    try {
      const { report, comments } = await this.services.analyser.withRepository(job.repository, access, (context) =>
        reviewPullRequest(context, pull, job.quiet ? { maxComments: 0 } : {}),
      );
      // The check stays open while the comments may yet be written, so that a restart finds it.
      const mayPass = (error: unknown): boolean => isTransient(error) || statusOf(error) === 401;
      if (comments.state === "failed" && mayPass(comments.error) && !isLastAttempt) throw comments.error;
      if (comments.state === "superseded") return { report: SUPERSEDED, isHead: false };
      return { report, isHead: comments.state !== "closed" };
    } catch (error) {
      const { aborted } = superseded.signal;
      return { report: aborted ? SUPERSEDED : refusalReport(error, job), isHead: !aborted };
    } finally {
      this.#running.delete(review);
    }
  }
}
