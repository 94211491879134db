import type { Octokit } from "@octokit/rest";
import { DEFAULT_RETRY_POLICY, type RetryPolicy, withRetries } from "./retry.ts";

/** Who ifdefender is on GitHub. Nothing counts as its own work on the strength of a marker or a name alone. */
export interface Identity {
  /** Whether this is the login that it comments as, such as "github-actions[bot]". */
  isSelf(login: string): boolean | Promise<boolean>;
  /** The app that owns its check runs, where that is known. */
  readonly appId?: number;
}

export interface ApiOptions {
  /** From @octokit/rest, @actions/github or Probot. Its own retries are turned off for each request. */
  readonly octokit: Pick<Octokit, "rest">;
  readonly owner: string;
  readonly repo: string;
  readonly identity: Identity;
  readonly retry?: Partial<RetryPolicy>;
  /** Stops the work between requests. One in flight is left to end, so that the next review sees what it wrote. */
  readonly signal?: AbortSignal;
}

/** The parameters that each request spreads into its own. */
export type Common = { owner: string; repo: string; request: { retries: 0; signal: AbortSignal } };
export type Page = Common & { per_page: number; page: number };

type Request<Parameters, Data> = (
  rest: Octokit["rest"],
  parameters: Parameters,
) => Promise<{ data: Data; headers: { link?: string } }>;

/** Where an answer breaks off, Octokit gives text in place of its data. As a list, that would read as an empty one. */
export function whole<Response extends { data: unknown }>(response: Response): Response {
  if (typeof response.data !== "string") return response;
  throw Object.assign(new Error("GitHub's answer broke off, or was not JSON"), { status: 502 });
}

/** One repository's REST API, under one policy for retries and rate limits. */
export class RepositoryApi {
  private readonly policy: RetryPolicy;

  constructor(private readonly options: ApiOptions) {
    this.policy = { ...DEFAULT_RETRY_POLICY, ...options.retry };
  }

  get identity(): Identity {
    return this.options.identity;
  }

  get signal(): AbortSignal | undefined {
    return this.options.signal;
  }

  /** The same API under another signal, or under none, as for concluding a check after an abort. */
  withSignal(signal: AbortSignal | undefined): RepositoryApi {
    return new RepositoryApi({ ...this.options, signal });
  }

  withRetry(retry: Partial<RetryPolicy>): RepositoryApi {
    return new RepositoryApi({ ...this.options, retry: { ...this.policy, ...retry } });
  }

  /** For a request that does no harm when it is repeated. */
  async send<Data>(request: Request<Common, Data>): Promise<Data> {
    return (await this.sendForResponse(request)).data;
  }

  /** Every page of a list. `itemsOf` unwraps the lists that come inside an object. */
  list<Item>(request: Request<Page, Item[]>): Promise<Item[]>;
  list<Data, Item>(request: Request<Page, Data>, itemsOf: (data: Data) => Item[]): Promise<Item[]>;
  async list(request: Request<Page, unknown>, itemsOf = (data: unknown) => data as unknown[]): Promise<unknown[]> {
    const items: unknown[] = [];
    for (let page = 1; ; page++) {
      const response = await this.sendForResponse((rest, common) => request(rest, { ...common, per_page: 100, page }));
      items.push(...itemsOf(response.data));
      if (!response.headers.link?.includes('rel="next"')) return items;
    }
  }

  /**
   * For a write that must not be repeated. A 502 or a dropped connection may have had its effect, so `findEffect` looks
   * for it before each further try.
   */
  sendOnce<Data, Effect>(
    request: Request<Common, Data>,
    findEffect: () => Promise<Effect | undefined>,
  ): Promise<Data | Effect> {
    const attempt = async (number: number): Promise<Data | Effect> =>
      (number > 1 ? await findEffect() : undefined) ?? (await request(this.options.octokit.rest, this.common())).data;
    return withRetries(attempt, this.policy, this.signal);
  }

  private sendForResponse<Data>(request: Request<Common, Data>): ReturnType<Request<Common, Data>> {
    return withRetries(() => request(this.options.octokit.rest, this.common()).then(whole), this.policy, this.signal);
  }

  private common(): Common {
    const { owner, repo } = this.options;
    return { owner, repo, request: { retries: 0, signal: AbortSignal.timeout(this.policy.requestTimeoutMs) } };
  }
}
