import fc from "fast-check";
import { expect, test } from "vitest";
import { ActionRunner } from "../support/action-runner.ts";
import { gitCanMerge } from "../support/programs.ts";
import { temporaryTree } from "../support/trees.ts";
import { pullRequestEvent } from "../support/workflow-events.ts";
import { sharedServer } from "./support/fixtures.ts";
import { History } from "./support/history.ts";

// FC_SEED chooses other histories, and HISTORIES how many.
const SEEDS = Array.from({ length: Number(process.env.HISTORIES ?? 2) }, (_, n) => fc.readConfigureGlobal().seed + n);
const STEPS_BETWEEN_RESTS = 5;

const app = sharedServer();

async function expectFreshVerdicts(history) {
  const { repository, openPulls, groups, log } = history;
  for (const head of new Set([...openPulls.map(({ headSha }) => headSha), ...groups])) {
    expect(repository.requiredCheck(head)?.conclusion, `${head} after ${log.join(", ")}`).toBe(
      await history.freshVerdict(head),
    );
  }
  expect(repository.checkRuns.filter(({ conclusion }) => !conclusion)).toEqual([]);
  for (const pull of openPulls) {
    const paths = pull.visibleComments().flatMap(({ body, path }) => (body.includes("v1 finding=") ? path : []));
    expect(paths).toEqual([...new Set(paths)]);
  }
}

test.skipIf(!gitCanMerge()).each(SEEDS)(
  "at rest, each check has the verdict of a fresh review (seed %i)",
  async (seed) => {
    const { github, server } = app;
    const history = new History(app.stage, seed);
    github.faults.failAtRate(0.04, seed);
    const plan = history.plan();
    for (const [index, step] of plan.entries()) {
      history.play(step);
      const rests = (plan.length - 1 - index) % STEPS_BETWEEN_RESTS === 0;
      for (const delivery of history.takeDeliveries(rests)) expect(await server.deliver(delivery)).toBe(200);
      if (!rests) continue;
      await app.handle();
      await expectFreshVerdicts(history);
    }

    const runner = new ActionRunner(temporaryTree());
    const token = github.addWorkflowToken({ contents: "read", pull_requests: "read" });
    for (const pull of history.openPulls) {
      const event = pullRequestEvent(pull, "pull_request_target");
      const { exitCode } = await runner.run({ github, repository: history.repository, token, event });
      expect(exitCode === 0 ? "success" : "failure").toBe(await history.freshVerdict(pull.headSha));
    }
  },
  300_000,
);
