import type { Logger } from "pino";
import { ShallowMirror, type CommitStore } from "../../github/commit-store.ts";
import type { ExplainContext } from "../../github/explain.ts";
import type { ReviewContext } from "../../github/review.ts";
import type { AppConfig } from "../config.ts";
import type { RepositoryAccess } from "../installations.ts";
import type { Metrics } from "../metrics.ts";
import type { Repository } from "../queue/job.ts";
import { Mirrors } from "./mirrors.ts";
import type { AnalysisRequest } from "./protocol.ts";
import { WorkerPool } from "./worker-pool.ts";
import { ScanLimitError } from "./worker-process.ts";

/** Gives the shared review code a mirror to fetch into, and an analysis that runs off the event loop. */
export class Analyser {
  static async open(config: AppConfig, script: string, metrics: Metrics, log: Logger): Promise<Analyser> {
    const { cacheDirectory, diskBytes, workers, scanTimeoutMs: timeoutMs, scanMemoryBytes: memoryBytes } = config;
    const mirrors = await Mirrors.open(cacheDirectory, diskBytes, log);
    return new Analyser(mirrors, new WorkerPool(workers, { script, timeoutMs, memoryBytes }), timeoutMs, metrics);
  }

  private constructor(
    readonly mirrors: Mirrors,
    private readonly pool: WorkerPool<AnalysisRequest, unknown>,
    private readonly timeoutMs: number,
    private readonly metrics: Metrics,
  ) {}

  withRepository<T>(
    repository: Repository,
    { api, token, retry }: RepositoryAccess,
    task: (context: ReviewContext & ExplainContext) => Promise<T>,
  ): Promise<T> {
    return this.mirrors.use(repository, (directory) =>
      task({
        api,
        webUrl: repository.webUrl,
        commits: this.#limited(new ShallowMirror(directory, { url: repository.cloneUrl, token, retry })),
        analyse: (revisions, signal) => this.#ask(repository, { kind: "diff", revisions }, signal),
        explain: (question, signal) => this.#ask(repository, { kind: "explain", question }, signal),
      }),
    );
  }

  close(): void {
    this.pool.close();
  }

  #ask<Result>({ id }: Repository, request: AnalysisRequest, signal: AbortSignal | undefined): Promise<Result> {
    const stopTimer = this.metrics.scanSeconds.startTimer({ step: "analyse" });
    return (this.pool.ask(id, request, signal) as Promise<Result>).finally(stopTimer);
  }

  #limited(store: CommitStore): CommitStore {
    const fetching = <T>(signal: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T> =>
      this.#inTime(signal, work).finally(this.metrics.scanSeconds.startTimer({ step: "fetch" }));
    return {
      directory: store.directory,
      branchTip: (branch, signal) => this.#inTime(signal, (limited) => store.branchTip(branch, limited)),
      fetch: (commits, signal) => fetching(signal, (limited) => store.fetch(commits, limited)),
      fetchRef: (ref, signal) => fetching(signal, (limited) => store.fetchRef(ref, limited)),
      mergeBase: (one, other, signal) => fetching(signal, (limited) => store.mergeBase(one, other, limited)),
    };
  }

  async #inTime<T>(signal: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const timeout = AbortSignal.timeout(this.timeoutMs);
    try {
      return await work(signal ? AbortSignal.any([signal, timeout]) : timeout);
    } catch (error) {
      throw timeout.aborted ? new ScanLimitError("time", `${this.timeoutMs / 1000} s`) : error;
    }
  }
}
