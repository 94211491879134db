import * as v from "valibot";

const Id = v.pipe(v.number(), v.safeInteger());
/** Milliseconds since the epoch. */
const Time = v.number();
const Sha = v.pipe(v.string(), v.regex(/^[0-9a-f]{40,64}$/));
const RepositoryName = v.object({ installationId: Id, id: Id, owner: v.string(), name: v.string() });
const Repository = v.object({ ...RepositoryName.entries, cloneUrl: v.string(), webUrl: v.string() });

const review = {
  repository: Repository,
  /**
   * - `push`: the head may be new. Nothing is done if it has been reviewed.
   * - `request`: review it again, whatever its check says.
   * - `catch-up`: it was found with no concluded check.
   * - `backlog`: its check is open, and it waits behind other reviews of the repository.
   * - `recheck`: something that its verdict rests on has changed. It gets a new check only if the result differs.
   */
  reason: v.picklist(["push", "request", "catch-up", "backlog", "recheck"]),
};

const Command = v.variant("kind", [
  v.object({ kind: v.picklist(["rescan", "help"]) }),
  v.object({ kind: v.literal("explain"), name: v.string() }),
]);

const JobSchema = v.variant("kind", [
  v.object({
    kind: v.literal("pull-request"),
    ...review,
    number: Id,
    /** The head as the event had it. The pull request is read afresh when the job runs. */
    headSha: v.optional(Sha),
    /** The time of the change that the event announced. */
    updatedAt: v.optional(Time),
    /** Give it a check and no comments. */
    quiet: v.optional(v.boolean()),
  }),
  v.object({ kind: v.literal("merge-group"), ...review, headSha: Sha, branch: v.string(), baseSha: v.optional(Sha) }),
  v.object({ kind: v.literal("branch-moved"), repository: Repository, branch: v.string(), formerTip: Sha }),
  v.object({
    kind: v.literal("commit-left"),
    repository: Repository,
    number: Id,
    headSha: Sha,
    updatedAt: v.optional(Time),
  }),
  v.object({ kind: v.literal("check-suite"), repository: Repository, headSha: Sha }),
  v.object({
    kind: v.literal("command"),
    repository: Repository,
    request: v.object({ command: Command, pullNumber: Id, commentId: Id, login: v.string(), threadId: v.optional(Id) }),
  }),
  v.object({ kind: v.literal("catch-up-app") }),
  v.object({ kind: v.literal("catch-up-installation"), installationId: Id, installedAt: Time }),
  v.object({ kind: v.literal("catch-up-repository"), repository: RepositoryName, installedAt: Time }),
  v.object({
    kind: v.literal("catch-up-pull"),
    repository: Repository,
    number: Id,
    headSha: Sha,
    createdAt: Time,
    updatedAt: Time,
    installedAt: Time,
  }),
  v.object({ kind: v.literal("uninstall"), installationId: Id, repositoryId: v.optional(Id) }),
]);

export type RepositoryName = v.InferOutput<typeof RepositoryName>;
export type Repository = v.InferOutput<typeof Repository>;
export type Job = v.InferOutput<typeof JobSchema>;
export type JobOf<Kind extends Job["kind"]> = Extract<Job, { kind: Kind }>;
export type ReviewJob = JobOf<"pull-request" | "merge-group">;

const StoredJobSchema = v.object({
  version: v.literal(1),
  job: JobSchema,
  failures: v.number(),
  /** The message of the last failure of its work. */
  cause: v.optional(v.string()),
});

/** A job as a queue keeps it. Instances of different releases read each other's, so the format has a version. */
export type StoredJob = v.InferOutput<typeof StoredJobSchema>;

export function toStoredJob(job: Job): StoredJob {
  return { version: 1, job, failures: 0 };
}

/** Undefined for a job that this release cannot read. */
export function parseStoredJob(data: unknown): StoredJob | undefined {
  const parsed = v.safeParse(StoredJobSchema, data);
  return parsed.success ? parsed.output : undefined;
}
