import fc from "fast-check";
import { diffTrees } from "../../../src/diff/diff.ts";
import { verdictOf } from "../../../src/report/verdict.ts";
import { CORRECT, LIBRARY, RENAMED, TYPO } from "./stage.ts";

const BRANCHES = ["main", "release"];
const SETTINGS = ".github/ifdefender.yml";

/** Random things that happen to a repository. Each leaves its webhooks in `undelivered`. */
export class History {
  log = [];
  undelivered = [];
  delivered = [];
  /** The merge queue's commits, which end when main moves. */
  groups = [];
  #numbers;

  constructor(stage, seed) {
    this.events = stage.events;
    this.repository = stage.repository();
    this.repository.commit({}, "release");
    this.#numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
  }

  get openPulls() {
    return this.repository.pulls.filter(({ state }) => state === "open");
  }

  random(limit) {
    return this.#numbers.pop() % limit;
  }

  pick(choices) {
    return choices[this.random(choices.length)];
  }

  /** Two pull requests, and then every kind of step in a random order. */
  plan() {
    const deck = [...Object.keys(this.#steps), "push", "moveBase", "shareHead"];
    return [
      "open",
      "open",
      ...deck
        .map((name) => [this.random(1e6), name])
        .sort(([a], [b]) => a - b)
        .map(([, name]) => name),
    ];
  }

  play(step) {
    const name = this.openPulls.length > 0 ? step : "open";
    const pull = this.pick(this.openPulls);
    this.log.push(`${name} #${pull?.number}`);
    this.#steps[name](pull);
    // GitHub is late with a test merge as often as not.
    if (pull?.state === "open" && this.random(2)) pull.updateTestMerge();
  }

  /** Some of the webhooks, in any order, and perhaps one again. With `all`, none is left. */
  takeDeliveries(all) {
    const count = all ? this.undelivered.length : this.random(this.undelivered.length + 1);
    const taken = Array.from(
      { length: count },
      () => this.undelivered.splice(this.random(this.undelivered.length), 1)[0],
    );
    this.delivered.push(...taken);
    return this.delivered.length > 0 && this.random(3) === 0 ? [...taken, this.pick(this.delivered)] : taken;
  }

  /** From the whole history, with nothing of the code that talks to GitHub. */
  async freshVerdict(head) {
    const { git } = this.repository;
    const comparisons = this.groups.includes(head) ? [{ base: "main", head }] : [];
    for (const { baseRef, stackBase } of this.openPulls.filter(({ headSha }) => headSha === head)) {
      const [base, tip] = [stackBase?.ref ?? baseRef, this.repository.tip(baseRef)];
      comparisons.push({ base, mergeBase: git.mergeBase(tip, head), head });
      const merge = git.merge("refs/scratch", tip, head);
      if (merge) comparisons.push({ base, mergeBase: tip, head: merge });
    }
    for (const comparison of comparisons) {
      if (verdictOf(await diffTrees({ directory: git.directory, ...comparison })).outcome !== "passed")
        return "failure";
    }
    return "success";
  }

  #send(action, pull, fields) {
    this.undelivered.push(this.events.pullRequest(action, pull, fields));
  }

  #source(number) {
    return { [`src/${number}.c`]: `${this.pick([CORRECT, CORRECT, TYPO])}// ${this.log.length}\n` };
  }

  #open(options) {
    const { repository } = this;
    const pull = repository.openPull(this.#source(repository.pulls.length + 1), options);
    this.#send("opened", pull);
    return pull;
  }

  #moveBranch(branch, move) {
    const before = this.repository.tip(branch);
    move();
    if (branch === "main") this.groups = [];
    this.undelivered.push(this.events.push(this.repository, branch, before));
  }

  #moveHead(pull, move) {
    this.#moveBranch(pull.headRef, move);
    this.#send("synchronize", pull);
  }

  #steps = {
    open: () => this.#open({ base: this.pick(BRANCHES) }),
    push: (pull) => this.#moveHead(pull, () => pull.push(this.#source(pull.number))),
    laggingPush: (pull) => this.#moveHead(pull, () => pull.pushWithLag(this.#source(pull.number), 600)),
    rebase: (pull) =>
      this.#moveHead(pull, () => pull.push(this.#source(pull.number), this.repository.tip(pull.baseRef))),
    undoPush: (pull) => this.#moveHead(pull, () => pull.forcePush(pull.formerHeadSha)),
    shareHead: ({ headSha, baseRef }) => this.#open({ head: headSha, base: baseRef === "main" ? "release" : "main" }),
    edit: (pull) => (pull.touch(), this.#send("edited", pull, { changes: { title: { from: "Old" } } })),
    moveBase: ({ baseRef, stackBase }) => {
      const branch = stackBase?.ref ?? (BRANCHES.includes(baseRef) ? baseRef : "main");
      const isRenamed =
        this.repository.git.run(["show", `${branch}:include/kiln/config.h`]) !== LIBRARY["include/kiln/config.h"];
      this.#moveBranch(branch, () => this.repository.commit(isRenamed ? LIBRARY : RENAMED, branch));
    },
    changeSettings: () => {
      const branch = this.pick(BRANCHES);
      this.#moveBranch(branch, () => this.repository.commit({ [SETTINGS]: "fail-on: never\n" }, branch));
    },
    retarget: (pull) => {
      const from = pull.baseRef;
      pull.stackBase = undefined;
      pull.retarget(from === "main" ? "release" : "main");
      this.#send("edited", pull, { changes: { base: { ref: { from } } } });
    },
    stack: () => {
      const lower = this.repository.openPull({ [SETTINGS]: "fail-on: never\n" });
      this.#send("opened", lower);
      for (const layer of [lower, this.#open({ base: lower.headRef })]) {
        layer.joinStack();
        this.#send("stacked", layer);
      }
    },
    enqueue: () => {
      const { repository } = this;
      for (const { headSha } of this.openPulls.filter(({ baseRef }) => baseRef === "main").slice(0, 2)) {
        const parent = this.groups.at(-1) ?? repository.tip();
        const group = repository.git.merge(`refs/heads/gh-readonly-queue/main/pr-1-${parent}`, parent, headSha);
        if (!group) continue;
        this.groups.push(group);
        this.undelivered.push(this.events.mergeGroup(repository, parent, group));
      }
    },
    rerun: () => {
      const run = this.pick(this.repository.checkRuns);
      if (run) this.undelivered.push(this.events.checkRun(this.repository, run));
    },
    close: (pull) => {
      pull.state = "closed";
      pull.touch();
      this.#send("closed", pull);
    },
    reopen: () => {
      const pull = this.repository.pulls.find(({ state }) => state === "closed");
      if (!pull) return;
      pull.state = "open";
      pull.touch();
      this.#send("reopened", pull);
    },
  };
}
