import type { CheckOptions } from "../github/check-run.ts";
import type { Repository, ReviewJob } from "./queue/job.ts";

export const CHECK_NAME = "ifdefender";

// A check run's webhooks name no pull request for a fork, and no merge group at all, so its external id does.
const EXTERNAL_ID = /^v1:(?:pull:(?<number>\d+)|merge-group:(?<branch>.+))$/;

type Subject = { readonly number: number } | { readonly branch: string };

export function checkOptions(subject: Subject, headSha: string): CheckOptions {
  const externalId = "number" in subject ? `v1:pull:${subject.number}` : `v1:merge-group:${subject.branch}`;
  return { name: CHECK_NAME, headSha, externalId, rescanButton: true };
}

/** The job that repeats one of the app's check runs. */
export function rerunJob(
  repository: Repository,
  run: { readonly external_id: string | null; readonly head_sha: string },
): ReviewJob | undefined {
  const { number, branch } = EXTERNAL_ID.exec(run.external_id ?? "")?.groups ?? {};
  const common = { repository, reason: "request", headSha: run.head_sha } as const;
  if (number !== undefined) return { kind: "pull-request", ...common, number: Number(number) };
  return branch === undefined ? undefined : { kind: "merge-group", ...common, branch };
}

export function pullNumberIn(externalId: string | null): number | undefined {
  const number = EXTERNAL_ID.exec(externalId ?? "")?.groups?.number;
  return number === undefined ? undefined : Number(number);
}
