import type { Probot } from "probot";
import { RESCAN_BUTTON } from "../../github/check-run.ts";
import { commandRequest } from "../../github/command.ts";
import { rerunJob } from "../checks.ts";
import type { Job, Repository } from "../queue/job.ts";
import type { JobQueue } from "../queue/queue.ts";
import { toRepository, type RepositoryPayload } from "../repository.ts";

const REVIEWED_AGAIN = new Set(["reopened", "ready_for_review", "stacked"]);

/** Turns each event into jobs, with no request to GitHub. A delivery fails unless its jobs are queued. */
export function queueEvents(probot: Probot, queue: JobQueue, appId: number): void {
  const add = async (...jobs: Job[]): Promise<void> => {
    await Promise.all(jobs.map((job) => queue.add(job)));
  };
  // A repeated push finds its head reviewed. A request to review it again can be told from a repeat only by its id.
  const addOnce = async (deliveryId: string, job: Job | undefined): Promise<void> => {
    const key = `delivery/${deliveryId}`;
    if (!job || (await queue.readNote(key))) return;
    await queue.add(job);
    await queue.writeNote(key, "v1");
  };

  probot.on("pull_request", async ({ id, payload }) => {
    const { action, pull_request: pull } = payload;
    const repository = repositoryOf(payload);
    const event = { repository, number: pull.number, headSha: pull.head.sha, updatedAt: Date.parse(pull.updated_at) };
    if (payload.action === "synchronize") await add({ kind: "commit-left", ...event, headSha: payload.before });
    if (action === "closed") await add({ kind: "commit-left", ...event });
    if (action === "opened" || action === "synchronize") await add({ kind: "pull-request", ...event, reason: "push" });
    if (REVIEWED_AGAIN.has(action) || (payload.action === "edited" && payload.changes.base !== undefined)) {
      await addOnce(id, { kind: "pull-request", ...event, reason: "request" });
    }
  });

  probot.on("push", async ({ payload }) => {
    const branch = /^refs\/heads\/(?!gh-readonly-queue\/)(.+)$/.exec(payload.ref)?.[1];
    if (branch === undefined || payload.created || payload.deleted) return;
    const repository = repositoryOf(payload as Parameters<typeof repositoryOf>[0]);
    await add({ kind: "branch-moved", repository, branch, formerTip: payload.before });
  });

  probot.on("merge_group.checks_requested", ({ payload }) => {
    const { head_sha: headSha, base_sha: baseSha, base_ref } = payload.merge_group;
    const branch = base_ref.replace(/^refs\/heads\//, "");
    return add({ kind: "merge-group", repository: repositoryOf(payload), reason: "push", headSha, baseSha, branch });
  });

  probot.on(["check_run.rerequested", "check_run.requested_action"], async ({ id, payload }) => {
    const isOtherButton =
      payload.action === "requested_action" && payload.requested_action?.identifier !== RESCAN_BUTTON.identifier;
    if (payload.check_run.app?.id !== appId || isOtherButton) return;
    await addOnce(id, rerunJob(repositoryOf(payload), payload.check_run));
  });

  probot.on("check_suite.rerequested", async ({ id, payload }) => {
    if (payload.check_suite.app.id !== appId) return;
    await addOnce(id, {
      kind: "check-suite",
      repository: repositoryOf(payload),
      headSha: payload.check_suite.head_sha,
    });
  });

  probot.on(["issue_comment.created", "pull_request_review_comment.created"], ({ id, payload }) => {
    const request = commandRequest(payload);
    return addOnce(id, request && { kind: "command", repository: repositoryOf(payload), request });
  });

  probot.on(["installation.created", "installation.unsuspend", "installation.new_permissions_accepted"], (context) => {
    const { id, created_at } = context.payload.installation;
    // Some payloads give it in seconds.
    const installedAt = typeof created_at === "number" ? created_at * 1000 : Date.parse(created_at);
    return add({ kind: "catch-up-installation", installationId: id, installedAt });
  });

  probot.on("installation_repositories.added", ({ payload: { installation, repositories_added } }) => {
    const jobs = repositories_added.map(({ id, name, full_name }): Job => {
      const repository = { installationId: installation.id, id, owner: full_name.slice(0, -name.length - 1), name };
      return { kind: "catch-up-repository", repository, installedAt: Date.now() };
    });
    return add(...jobs);
  });

  probot.on("installation.deleted", ({ payload }) =>
    add({ kind: "uninstall", installationId: payload.installation.id }),
  );

  probot.on("installation_repositories.removed", ({ payload: { installation, repositories_removed } }) => {
    const installationId = installation.id;
    return add(...repositories_removed.map(({ id }): Job => ({ kind: "uninstall", installationId, repositoryId: id })));
  });
}

function repositoryOf(payload: { installation?: { id: number }; repository?: RepositoryPayload }): Repository {
  const { installation, repository } = payload;
  if (installation && repository) return toRepository(installation.id, repository);
  const message = "The event names no installation. It must come from the GitHub App, not from a repository's webhook.";
  throw Object.assign(new Error(message), { status: 400 });
}
