import { listCheckRuns } from "../../github/check-run.ts";
import { listOpenPulls, type PullRequest, readPullRequest } from "../../github/pull-request.ts";
import { lookAgain } from "../../github/retry.ts";
import { CHECK_NAME, pullNumberIn } from "../checks.ts";
import type { JobOf } from "../queue/job.ts";
import type { JobContext } from "../queue/runner.ts";
import type { Services } from "./services.ts";

// A verdict can go stale with no event on its own pull request. These jobs find the pull requests to look at again.

/** A push to a branch changes the merges into it, and perhaps the settings. */
export async function recheckPullsInto(
  { installations, analyser, queue }: Services,
  { repository, branch, formerTip }: JobOf<"branch-moved">,
  { signal }: JobContext,
): Promise<void> {
  const access = await installations.access(repository, signal);
  const direct = await listOpenPulls(access.api, branch);
  if (direct.length === 0) return;
  // The upper layers of a stack have other bases, and take their settings from this one.
  const pulls = direct.some(({ isStacked }) => isStacked) ? await listOpenPulls(access.api) : direct;
  await analyser.withRepository(repository, access, ({ commits }) =>
    lookAgain(
      () => commits.branchTip(branch, signal),
      (tip) => tip !== formerTip,
      signal,
    ),
  );
  for (const { number, base, target } of pulls) {
    if (base.ref !== branch && target.ref !== branch) continue;
    await queue.add({ kind: "pull-request", repository, reason: "recheck", number });
  }
}

/** A pull request that leaves a commit takes its verdict along, so the others with that head may now pass. */
export async function recheckPullsAt(
  { installations, queue }: Services,
  { repository, number, headSha, updatedAt = 0 }: JobOf<"commit-left">,
  { signal }: JobContext,
): Promise<void> {
  const { api } = await installations.access(repository, signal);
  const runs = await listCheckRuns(api, { name: CHECK_NAME, headSha });
  const others = new Set(runs.flatMap(({ externalId }) => pullNumberIn(externalId) ?? []));
  others.delete(number);
  if (others.size === 0) return;
  const hasLeft = (pull: PullRequest): boolean =>
    !pull.isOpen || pull.headSha !== headSha || pull.updatedAt > updatedAt;
  await lookAgain(() => readPullRequest(api, number), hasLeft, signal);
  for (const other of others) await queue.add({ kind: "pull-request", repository, reason: "recheck", number: other });
}
