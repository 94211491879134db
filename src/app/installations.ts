import type { Logger } from "pino";
import { RepositoryApi, whole } from "../github/api.ts";
import { DEFAULT_RETRY_POLICY, NEW_TOKEN_MS, statusOf, withRetries, type RetryPolicy } from "../github/retry.ts";
import type { AppConfig } from "./config.ts";
import type { Metrics } from "./metrics.ts";
import { PlainOctokit, quietened } from "./octokit.ts";
import { proxiedFetch } from "./proxy.ts";
import type { RepositoryName } from "./queue/job.ts";
import { RateLimits } from "./rate-limits.ts";

/** A token lasts an hour. One is reused only while a whole review still fits in what is left. */
const TOKEN_REUSE_MS = 25 * 60_000;
/** A job that would wait longer goes back to the queue, and leaves its slot to others. */
const RETRY: RetryPolicy = { ...DEFAULT_RETRY_POLICY, longestWaitMs: 5000 };

type Octokit = InstanceType<typeof PlainOctokit>;
type RequestOptions = { request: { signal: AbortSignal } };

interface Session {
  readonly octokit: Octokit;
  readonly token: string;
  readonly retry: RetryPolicy;
}

export interface RepositoryAccess {
  readonly api: RepositoryApi;
  readonly token: string;
  readonly retry: RetryPolicy;
}

/** The app's installations, and access to their repositories. Each token reaches one repository, and stays in memory. */
export class Installations {
  readonly rateLimits = new RateLimits();
  /** Authenticated as the app itself. */
  readonly #app: Octokit;
  readonly #sessions = new Map<string, Promise<Session>>();
  readonly #fetch: ReturnType<typeof proxiedFetch>;
  #login: string | undefined;

  constructor(
    private readonly config: AppConfig,
    private readonly metrics: Metrics,
    private readonly log: Logger,
  ) {
    this.#fetch = proxiedFetch(config.proxy);
    this.#app = this.#connect({ appId: config.appId, privateKey: config.privateKey }, () => undefined);
  }

  /** Those that are not suspended. */
  async list(signal: AbortSignal): Promise<{ installationId: number; installedAt: number }[]> {
    const all = await send(
      (options) => this.#app.paginate("GET /app/installations", { ...options, per_page: 100 }),
      signal,
    );
    return all
      .filter(({ suspended_at }) => !suspended_at)
      .map(({ id, created_at }) => ({ installationId: id, installedAt: Date.parse(created_at) }));
  }

  /** Those that can take a check: an archived repository is read-only. */
  async repositories(installationId: number, signal: AbortSignal): Promise<RepositoryName[]> {
    const { octokit, retry } = await this.#session(installationId, undefined);
    const all = await send(
      (options) => octokit.paginate("GET /installation/repositories", { ...options, per_page: 100 }),
      signal,
      retry,
    );
    return all
      .filter(({ archived, disabled }) => !archived && !disabled)
      .map(({ id, owner, name }) => ({ installationId, id, owner: owner.login, name }));
  }

  async access({ installationId, id, owner, name }: RepositoryName, signal: AbortSignal): Promise<RepositoryAccess> {
    const { octokit, token, retry } = await this.#session(installationId, id);
    const isSelf = async (login: string): Promise<boolean> => login === (await this.#ownLogin());
    const identity = { appId: this.config.appId, isSelf };
    return { token, retry, api: new RepositoryApi({ octokit, owner, repo: name, identity, retry, signal }) };
  }

  /** True only where GitHub says so. */
  async isUninstalled(installationId: number, repositoryId: number): Promise<boolean> {
    return this.#session(installationId, repositoryId).then(
      () => false,
      (error) => statusOf(error) === 404 || statusOf(error) === 422,
    );
  }

  async #ownLogin(): Promise<string> {
    if (this.#login === undefined) {
      const { data } = await send((options) => this.#app.rest.apps.getAuthenticated(options));
      this.#login = `${data?.slug}[bot]`;
    }
    return this.#login;
  }

  #session(installationId: number, repositoryId: number | undefined): Promise<Session> {
    const key = `${installationId}/${repositoryId}`;
    const cached = this.#sessions.get(key);
    if (cached) return cached;
    const forget = (): void => {
      if (this.#sessions.get(key) === session) this.#sessions.delete(key);
    };
    const session = this.#createToken(installationId, repositoryId).then((token) => {
      const madeAt = Date.now();
      const octokit = this.#connect({ token }, (status, headers) => {
        // A new token is refused until it has reached all of GitHub, and another would start that wait again.
        if (status === 401 && Date.now() >= madeAt + NEW_TOKEN_MS) forget();
        this.rateLimits.record(installationId, headers);
      });
      return { octokit, token, retry: { ...RETRY, newToken: { madeAt, statuses: [401, 403] } } };
    });
    this.#sessions.set(key, session);
    session.catch(forget);
    setTimeout(forget, TOKEN_REUSE_MS).unref();
    return session;
  }

  /** With no repository, the token can only list them. */
  async #createToken(installationId: number, repositoryId: number | undefined): Promise<string> {
    const scope =
      repositoryId === undefined ? { permissions: { metadata: "read" as const } } : { repository_ids: [repositoryId] };
    const { apps } = this.#app.rest;
    const { data } = await send((options) =>
      apps.createInstallationAccessToken({ ...options, installation_id: installationId, ...scope }),
    );
    return data.token;
  }

  #connect(auth: object, onReply: (status: number, headers: Readonly<Record<string, unknown>>) => void): Octokit {
    const octokit = new PlainOctokit({
      auth,
      baseUrl: this.config.apiUrl,
      request: { fetch: this.#fetch },
      log: quietened(this.log),
    });
    const record = (response?: { status: number; headers: Record<string, unknown> }): void => {
      this.metrics.githubRequests.inc({ status: response?.status ?? "none" });
      if (response) onReply(response.status, response.headers);
    };
    octokit.hook.after("request", record);
    octokit.hook.error("request", (error) => {
      record("response" in error ? error.response : undefined);
      throw error;
    });
    octokit.hook.after("request", (response) => void whole(response));
    return octokit;
  }
}

function send<T>(request: (options: RequestOptions) => Promise<T>, signal?: AbortSignal, retry = RETRY): Promise<T> {
  return withRetries(
    () => request({ request: { signal: AbortSignal.timeout(RETRY.requestTimeoutMs) } }),
    retry,
    signal,
  );
}
