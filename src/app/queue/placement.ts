import type { Job, ReviewJob } from "./job.ts";

/** How a queue schedules a job. */
export interface Placement {
  /** Waiting jobs with one key do the same work, so only one is kept. */
  readonly key: string;
  /** Jobs in one lane never overlap, on any instance. */
  readonly lane: string;
  /** An instance runs only a few jobs of one share at a time, so that no repository takes every slot. */
  readonly share: string;
  /** Background jobs give way to the others. */
  readonly background: boolean;
}

export function placementOf(job: Job): Placement {
  switch (job.kind) {
    case "pull-request": {
      const placement = reviewPlacement(job, `pull/${job.repository.id}/${job.number}`);
      // A job waits until GitHub shows its event's change, so a late event must not take the place of a newer one.
      return job.updatedAt ? { ...placement, key: `${placement.key}/${job.updatedAt}/${job.headSha}` } : placement;
    }
    case "branch-moved":
      return alone(`${job.kind}/${job.repository.id}/${job.branch}`, `recheck/${job.repository.id}`, true);
    case "commit-left":
      return alone(
        `${job.kind}/${job.repository.id}/${job.number}/${job.headSha}`,
        `recheck/${job.repository.id}`,
        true,
      );
    case "merge-group":
      return reviewPlacement(job, `merge-group/${job.repository.id}/${job.headSha}`);
    case "check-suite":
      return alone(`${job.kind}/${job.repository.id}/${job.headSha}`, `repository/${job.repository.id}`, false);
    case "command":
      return alone(`${job.kind}/${job.repository.id}/${job.request.commentId}`, `commands/${job.repository.id}`, false);
    case "catch-up-app":
      return alone(job.kind, job.kind, true);
    case "catch-up-installation":
      return alone(`${job.kind}/${job.installationId}`, catchUpShare(job.installationId), true);
    case "catch-up-repository":
      return alone(`${job.kind}/${job.repository.id}`, catchUpShare(job.repository.installationId), true);
    case "catch-up-pull":
      return alone(`${job.kind}/${job.repository.id}/${job.number}`, catchUpShare(job.repository.installationId), true);
    case "uninstall":
      return alone(`${job.kind}/${job.installationId}/${job.repositoryId ?? "all"}`, job.kind, false);
  }
}

function reviewPlacement({ repository, reason }: ReviewJob, lane: string): Placement {
  const key = `${lane}/${reason}`;
  if (reason === "catch-up") return { key, lane, share: catchUpShare(repository.installationId), background: true };
  const background = reason === "backlog" || reason === "recheck";
  return { key, lane, share: `${background ? reason : "repository"}/${repository.id}`, background };
}

/** An installation has one rate limit, so all of its catching up is one share. */
function catchUpShare(installationId: number): string {
  return `catch-up/${installationId}`;
}

function alone(key: string, share: string, background: boolean): Placement {
  return { key, lane: key, share, background };
}
