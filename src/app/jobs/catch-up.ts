import type { RepositoryApi } from "../../github/api.ts";
import { findCheckRun, hasVerdict } from "../../github/check-run.ts";
import { CHECK_NAME, checkOptions, rerunJob } from "../checks.ts";
import type { JobOf, Repository } from "../queue/job.ts";
import type { JobContext } from "../queue/runner.ts";
import { toRepository } from "../repository.ts";
import type { Services } from "./services.ts";

// Catching up fans out into small jobs, so that one that a rate limit postpones loses little work.

const MERGE_QUEUE_REF = /^refs\/heads\/gh-readonly-queue\/(.+)\/pr-\d+-[0-9a-f]+$/;

export async function catchUpApp({ installations, queue }: Services, { signal }: JobContext): Promise<void> {
  for (const installation of await installations.list(signal)) {
    await queue.add({ kind: "catch-up-installation", ...installation });
  }
}

export async function catchUpInstallation(
  { installations, queue }: Services,
  { installationId, installedAt }: JobOf<"catch-up-installation">,
  { signal }: JobContext,
): Promise<void> {
  for (const repository of await installations.repositories(installationId, signal)) {
    await queue.add({ kind: "catch-up-repository", repository, installedAt });
  }
}

export async function catchUpRepository(
  services: Services,
  { repository: name, installedAt }: JobOf<"catch-up-repository">,
  { signal }: JobContext,
): Promise<void> {
  const { api } = await services.installations.access(name, signal);
  const pulls = await api.list((rest, page) => rest.pulls.list({ ...page, sort: "updated", direction: "desc" }));
  // With no open pull request, the merge queue is empty too.
  if (!pulls[0]) return;
  const repository = toRepository(name.installationId, pulls[0].base.repo);
  for (const { number, head, created_at, updated_at } of pulls) {
    const times = { createdAt: Date.parse(created_at), updatedAt: Date.parse(updated_at), installedAt };
    await services.queue.add({ kind: "catch-up-pull", repository, number, headSha: head.sha, ...times });
  }
  await catchUpMergeQueue(services, api, repository);
}

export async function catchUpPull(
  { installations, queue }: Services,
  { repository, number, headSha, createdAt, updatedAt, installedAt }: JobOf<"catch-up-pull">,
  { signal }: JobContext,
): Promise<void> {
  const { api } = await installations.access(repository, signal);
  const check = await findCheckRun(api, checkOptions({ number }, headSha));
  if (hasVerdict(check)) return;
  // An old pull request that was pushed to since is owed the comments of the review that was cut short.
  const wasCutShort = check !== undefined && updatedAt > installedAt;
  const quiet = createdAt < installedAt && !wasCutShort;
  await queue.add({ kind: "pull-request", repository, reason: "catch-up", number, headSha, quiet });
}

/** "Re-run all checks" names only a commit. */
export async function rerunSuite(
  { installations, queue }: Services,
  { repository, headSha }: JobOf<"check-suite">,
  { signal }: JobContext,
): Promise<void> {
  const { api } = await installations.access(repository, signal);
  const filter = { ref: headSha, check_name: CHECK_NAME, app_id: api.identity.appId, filter: "all" } as const;
  const runs = await api.list(
    (rest, page) => rest.checks.listForRef({ ...page, ...filter }),
    (data) => data.check_runs,
  );
  for (const run of new Map(runs.map((each) => [each.external_id, each])).values()) {
    const job = rerunJob(repository, run);
    if (job) await queue.add(job);
  }
  if (runs.length > 0) return;
  for (const { number, head } of await api.list((rest, page) => rest.pulls.list(page))) {
    if (head.sha === headSha) await queue.add({ kind: "pull-request", repository, reason: "request", number, headSha });
  }
}

async function catchUpMergeQueue({ queue }: Services, api: RepositoryApi, repository: Repository): Promise<void> {
  const refs = await api.send((rest, common) =>
    rest.git.listMatchingRefs({ ...common, ref: "heads/gh-readonly-queue" }),
  );
  for (const { ref, object } of refs) {
    const branch = MERGE_QUEUE_REF.exec(ref)?.[1];
    if (branch) await queue.add({ kind: "merge-group", repository, reason: "catch-up", headSha: object.sha, branch });
  }
}
