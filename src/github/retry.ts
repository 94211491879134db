import { setTimeout as sleep } from "node:timers/promises";
import { UserError } from "../source/user-error.ts";

export interface RetryPolicy {
  /** How often one request is tried in all. */
  readonly attempts: number;
  /** The wait before the second try. It doubles for each later one. */
  readonly firstDelayMs: number;
  /** A rate limit that lasts longer is not waited for: it becomes a `RateLimitError`. */
  readonly longestWaitMs: number;
  readonly requestTimeoutMs: number;
  /** When the token was made, if it may be new, and the statuses that it can get until all of GitHub knows it. */
  readonly newToken?: { readonly madeAt: number; readonly statuses: readonly number[] };
}

export const DEFAULT_RETRY_POLICY: RetryPolicy = {
  attempts: 5,
  firstDelayMs: 500,
  longestWaitMs: 300_000,
  requestTimeoutMs: 60_000,
};

/** How long a token counts as new. Octokit's own app authentication allows 5 s. */
export const NEW_TOKEN_MS = 10_000;
const UNSTATED_RATE_LIMIT_MS = 60_000;
const LAG_PAUSES_MS = [250, 500, 1000, 2000, 2000, 4000, 4000];

export class RateLimitError extends UserError {
  override name = "RateLimitError";

  constructor(readonly retryAt: Date) {
    super(`GitHub's rate limit allows no more requests until ${retryAt.toISOString()}`);
  }
}

/** The shape of Octokit's errors. A connection that failed has status 500 and no response. */
interface RequestFailure extends Error {
  readonly status: number;
  readonly response?: {
    readonly headers: Readonly<Record<string, string | number | undefined>>;
    readonly data?: unknown;
  };
}

function isRequestFailure(error: unknown): error is RequestFailure {
  return error instanceof Error && "status" in error && typeof error.status === "number";
}

export function statusOf(error: unknown): number | undefined {
  return isRequestFailure(error) ? error.status : undefined;
}

/** Whether GitHub refused for want of a permission, as it does for a fork's token. Rate limits never get this far. */
export function isForbidden(error: unknown): boolean {
  return statusOf(error) === 403;
}

/** Whether a 422 says that content is being made too fast, and not that this content is wrong. */
export function isThrottled(error: unknown): boolean {
  if (!isRequestFailure(error) || error.status !== 422) return false;
  const { headers = {}, data } = error.response ?? {};
  return "retry-after" in headers || /too quickly|abuse|spam|rate limit/i.test(JSON.stringify(data ?? error.message));
}

/** Whether the same work may well succeed later. */
export function isTransient(error: unknown): boolean {
  return error instanceof RateLimitError || (statusOf(error) ?? 0) >= 500;
}

function rateLimitWaitMs(error: unknown, attempt: number): number | undefined {
  if (!isRequestFailure(error) || (error.status !== 403 && error.status !== 429)) return undefined;
  if (/Resource not accessible/i.test(error.message)) return undefined;
  const headers = error.response?.headers ?? {};
  const retryAfter = Number(headers["retry-after"]);
  if (retryAfter >= 0) return retryAfter * 1000;
  const reset = Number(headers["x-ratelimit-reset"]);
  if (String(headers["x-ratelimit-remaining"]) === "0" && reset > 0) return Math.max(reset * 1000 - Date.now(), 1000);
  if (error.status === 403 && !/rate limit|abuse/i.test(error.message)) return undefined;
  return UNSTATED_RATE_LIMIT_MS * 2 ** (attempt - 1);
}

function isTooEarlyForToken(error: unknown, { newToken }: RetryPolicy): boolean {
  return !!newToken?.statuses.includes(statusOf(error) ?? 0) && Date.now() < newToken.madeAt + NEW_TOKEN_MS;
}

/** Reads until the answer shows a change that GitHub has announced. After 14 s, it settles for what there is. */
export async function lookAgain<T>(
  read: () => Promise<T>,
  hasArrived: (answer: T) => boolean,
  signal: AbortSignal | undefined,
): Promise<T> {
  for (const pauseMs of LAG_PAUSES_MS) {
    const answer = await read();
    if (hasArrived(answer)) return answer;
    await sleep(pauseMs, undefined, { signal });
  }
  return read();
}

/** Runs `action` until it succeeds, fails for good, or has used its attempts. */
export async function withRetries<T>(
  action: (attempt: number) => Promise<T>,
  policy: RetryPolicy,
  signal: AbortSignal | undefined,
  mayPass: (error: unknown) => boolean = (error) => (statusOf(error) ?? 0) >= 500,
): Promise<T> {
  for (let attempt = 1, earlyTries = 0; ; attempt++) {
    signal?.throwIfAborted();
    try {
      return await action(attempt);
    } catch (error) {
      const limitMs = rateLimitWaitMs(error, attempt - earlyTries);
      if (limitMs === undefined && isTooEarlyForToken(error, policy)) {
        await sleep(policy.firstDelayMs * ++earlyTries, undefined, { signal });
        continue;
      }
      const isLast = attempt - earlyTries >= policy.attempts;
      if (limitMs === undefined && (isLast || !mayPass(error))) throw error;
      if (limitMs !== undefined && (isLast || limitMs > policy.longestWaitMs)) {
        throw new RateLimitError(new Date(Date.now() + limitMs));
      }
      await sleep(limitMs ?? policy.firstDelayMs * 2 ** (attempt - earlyTries - 1), undefined, { signal });
    }
  }
}
