import fc from "fast-check";
import type { Delivery } from "../../test/app/support/delivery.ts";
import { checksOf, testing, type Stage } from "../../test/app/support/stage.ts";
import type { FakePull } from "../../test/support/fake-github/pull.ts";
import type { FakeRepository } from "../../test/support/fake-github/repository.ts";

export const DELIVERIES = 1000;
export const PULL_REQUESTS = 50;
const REPOSITORIES = 5;
const HEADS = 8 * PULL_REQUESTS;
/** A delivery can be overtaken by those of this many later pushes: three to each pull request. */
const MAX_LATENESS = 3 * PULL_REQUESTS;

const FILES = [
  { path: "src/oven.c", macro: "KILN_ENABLE_THERMOSTAT", typo: "KILN_ENABLE_THERMOSTTA" },
  { path: "src/fan.c", macro: "KILN_HAVE_VENTILATION", typo: "KILN_HAVE_VENTILATOIN" },
];

interface Push {
  readonly pull: FakePull;
  readonly headSha: string;
  readonly updatedAt: string;
  readonly delivery: Delivery;
}

/** Pushes that add and fix typos at random, their webhooks, and what GitHub must show in the end. */
export class Workload {
  readonly #repositories: FakeRepository[];
  readonly #pulls: FakePull[] = [];
  /** The files with a typo at each pull request's head. */
  readonly #typos = new Map<FakePull, string[]>();
  readonly #numbers: number[];
  /** Made in advance, so that git does not hold up the sending. */
  readonly #pushes: Push[];

  constructor(
    private readonly stage: Stage,
    seed: number,
  ) {
    const config = `#pragma once\n${FILES.map(({ macro }) => `#define ${macro} 1\n`).join("")}`;
    this.#repositories = Array.from({ length: REPOSITORIES }, () =>
      stage.repository({ "include/kiln/config.h": config }),
    );
    this.#numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2 * DELIVERIES + FILES.length * HEADS });
    this.#pushes = Array.from({ length: HEADS }, (_, count) => this.#preparePush(count));
  }

  /** Each head's webhook comes once or more, and late. A head is pushed as the deliveries reach its time. */
  *deliveries(): Generator<Delivery> {
    const schedule = Array.from({ length: DELIVERIES }, (_, index) => {
      const push = index < HEADS ? index : this.#random(HEADS);
      return { push, time: push + this.#random(MAX_LATENESS) };
    }).sort((a, b) => a.time - b.time);
    let pushed = 0;
    for (const { push, time } of schedule) {
      for (const { pull, headSha, updatedAt } of this.#pushes.slice(pushed, time + 1))
        Object.assign(pull, { headSha, updatedAt });
      pushed = time + 1;
      yield this.#pushes[push]!.delivery;
    }
  }

  get checkRunCount(): number {
    return this.#repositories.flatMap(({ checkRuns }) => checkRuns).length;
  }

  get commentCount(): number {
    return this.#pulls.flatMap(({ reviewComments }) => reviewComments).length;
  }

  /** All that differs from the right outcome. */
  faults(): string[] {
    const unfinished = this.#repositories.flatMap(({ checkRuns }) => checkRuns).filter((run) => !run.conclusion);
    return [
      ...unfinished.map(({ head_sha }) => `the check on ${head_sha} has not concluded`),
      ...this.#pulls.flatMap((pull) =>
        this.#faultsOf(pull).map((fault) => `${pull.repository.fullName}#${pull.number}: ${fault}`),
      ),
    ];
  }

  #faultsOf(pull: FakePull): string[] {
    const typos = this.#typos.get(pull) ?? [];
    const faults: string[] = [];
    const compare = (what: string, actual: readonly unknown[], expected: readonly unknown[]): void => {
      const [is, shouldBe] = [actual, expected].map((list) => JSON.stringify(list.toSorted()));
      if (is !== shouldBe) faults.push(`${what} are ${is}, not ${shouldBe}`);
    };
    const pathsOf = (items: readonly { path: string }[]): string[] => items.map(({ path }) => path);
    const checks = checksOf(pull);
    const conclusions = checks.map(({ conclusion }) => conclusion);
    const open = pull.reviewComments.filter(({ body }) => body.startsWith("<!-- ifdefender:v1 finding="));
    compare("the head's conclusions", conclusions, [typos.length > 0 ? "failure" : "success"]);
    compare("the annotations", pathsOf(checks.flatMap(({ annotations }) => annotations)), typos);
    compare("the open comments", pathsOf(open), typos);
    const posted = pull.reviewComments.map(({ path, original_commit_id }) => `${path} at ${original_commit_id}`);
    compare("all comments", posted, [...new Set(posted)]);
    return faults;
  }

  #preparePush(count: number): Push {
    const wrong = FILES.filter(() => this.#random(2) === 0);
    const sources = FILES.map((file) => [file.path, testing(wrong.includes(file) ? file.typo : file.macro)] as const);
    const files = Object.fromEntries(sources);
    const index = count % PULL_REQUESTS;
    const isNew = count === index;
    const pull = (this.#pulls[index] ??= this.#repositories[index % REPOSITORIES]!.openPull(files));
    this.#typos.set(
      pull,
      wrong.map(({ path }) => path),
    );
    const before = pull.headSha;
    if (!isNew) pull.headSha = pull.repository.git.commit(`refs/pull/${pull.number}/head`, before, files);
    pull.touch();
    const change = isNew ? {} : { before, after: pull.headSha };
    const delivery = this.stage.events.pullRequest(isNew ? "opened" : "synchronize", pull, change);
    return { pull, headSha: pull.headSha, updatedAt: pull.updatedAt, delivery };
  }

  #random(limit: number): number {
    return this.#numbers.pop()! % limit;
  }
}
