import type { Reply } from "./reply.ts";

/** Whether the request has had its effect by the time that it fails or is held. */
export type Moment = "before" | "after";

export type Interruption = "drop" | "cut";

export interface Failure {
  /** 502 by default. "drop" closes the connection with no answer, and "cut" in the middle of the body. */
  readonly status?: number | Interruption;
  readonly message?: string;
  readonly errors?: readonly unknown[];
  readonly headers?: Readonly<Record<string, string>>;
  readonly when?: Moment;
  readonly times?: number;
  /** How many matching requests succeed first. */
  readonly skip?: number;
}

export interface Hold {
  /** Settles when a request is being held. */
  readonly reached: Promise<void>;
  release(): void;
}

interface Rule {
  readonly operation: string;
  readonly when: Moment;
  skip: number;
  times: number;
  act(): Promise<Reply | Interruption | undefined>;
}

/** Failure injection. An operation is an OpenAPI id such as "pulls/create-review", or "git", or "*" for any. */
export class Faults {
  private rules: Rule[] = [];
  private random?: { rate: number; state: number };

  fail(operation: string, failure: Failure = {}): void {
    const { status = 502, message = "Server Error", errors, headers, when = "before", times = 1, skip = 0 } = failure;
    const outcome = typeof status === "string" ? status : { status, headers, body: { message, errors } };
    this.rules.push({ operation, when, times, skip, act: () => Promise.resolve(outcome) });
  }

  /** Answers with a secondary rate limit. */
  rateLimit(operation: string, retryAfterSeconds: number): void {
    const headers = { "retry-after": String(retryAfterSeconds) };
    this.fail(operation, { status: 403, message: "You have exceeded a secondary rate limit.", headers });
  }

  /** Fails this share of all requests with a 502, half of them after their effect. */
  failAtRate(rate: number, seed = 1): void {
    this.random = { rate, state: seed };
  }

  /** Keeps the next such request waiting until it is released. */
  hold(operation: string, when: Moment = "before"): Hold {
    let arrive = (): void => {};
    let release = (): void => {};
    const reached = new Promise<void>((resolve) => (arrive = resolve));
    const released = new Promise<undefined>((resolve) => (release = () => resolve(undefined)));
    const act = (): Promise<undefined> => {
      arrive();
      return released;
    };
    this.rules.push({ operation, when, times: 1, skip: 0, act });
    return { reached, release };
  }

  clear(): void {
    this.rules = [];
    this.random = undefined;
  }

  /** What to answer in place of the real reply, if anything. */
  async intercept(operation: string, when: Moment): Promise<Reply | Interruption | undefined> {
    const rule = this.rules.find(
      (each) => each.times > 0 && each.when === when && [operation, "*"].includes(each.operation),
    );
    if (rule && rule.skip-- <= 0) {
      rule.times--;
      return rule.act();
    }
    if (!this.random) return undefined;
    this.random.state = (Math.imul(this.random.state, 1664525) + 1013904223) >>> 0;
    const fails = this.random.state / 2 ** 32 < this.random.rate / 2;
    return fails ? { status: 502, body: { message: "Server Error" } } : undefined;
  }
}
