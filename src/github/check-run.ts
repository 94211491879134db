import { type RepositoryApi, whole } from "./api.ts";

export interface Annotation {
  readonly path: string;
  readonly start_line: number;
  readonly end_line: number;
  readonly start_column?: number;
  readonly end_column?: number;
  readonly annotation_level: "warning" | "failure";
  readonly title: string;
  readonly message: string;
}

/** The end of a check. Neutral and skipped are not offered, because a required check counts them as a pass. */
export interface CheckReport {
  readonly conclusion: "success" | "failure" | "cancelled" | "timed_out";
  readonly title: string;
  /** Markdown, which GitHub refuses past 65,535 bytes. */
  readonly summary: string;
  readonly annotations: readonly Annotation[];
}

export interface CheckOptions {
  readonly name: string;
  readonly headSha: string;
  /** Comes back in the check's webhooks, which name no pull request for a fork. */
  readonly externalId: string;
  readonly detailsUrl?: string;
  /** Only an app that receives `check_run.requested_action` can answer the button. */
  readonly rescanButton?: boolean;
}

export interface CheckState {
  readonly id: number;
  readonly externalId: string | null;
  readonly isConcluded: boolean;
  readonly conclusion: string | null;
  readonly title: string | null;
  readonly summary: string | null;
}

export const RESCAN_BUTTON = { label: "Rescan", description: "Review this commit again", identifier: "rescan" };
const ANNOTATIONS_PER_REQUEST = 50;

const REPLACED: CheckReport = {
  conclusion: "cancelled",
  title: "Replaced",
  summary: "A newer run of this check has taken over.",
  annotations: [],
};

/** Our check runs with this name on the commit, newest first. The first is the one that counts for a merge. */
export async function listCheckRuns(
  api: RepositoryApi,
  { name, headSha }: Pick<CheckOptions, "name" | "headSha">,
): Promise<CheckState[]> {
  const runs = await api.list(
    (rest, page) =>
      rest.checks.listForRef({ ...page, ref: headSha, check_name: name, app_id: api.identity.appId, filter: "all" }),
    (data) => data.check_runs,
  );
  return runs
    .sort((one, other) => other.id - one.id)
    .map(({ id, external_id: externalId, status, conclusion, output: { title, summary } }) => {
      return { id, externalId, isConcluded: status === "completed", conclusion, title, summary };
    });
}

/** The newest of those that have this external id. */
export async function findCheckRun(api: RepositoryApi, options: CheckOptions): Promise<CheckState | undefined> {
  return (await listCheckRuns(api, options)).find(({ externalId }) => externalId === options.externalId);
}

/** A run that was cancelled, or that GitHub marked stale, judged nothing. */
export function hasVerdict(check: CheckState | undefined): check is CheckState & { conclusion: "success" | "failure" } {
  return check?.conclusion === "success" || check?.conclusion === "failure";
}

/** A check run in progress. */
export class CheckRun {
  private constructor(
    private readonly api: RepositoryApi,
    readonly id: number,
    private readonly options: CheckOptions,
    private mayHaveAnnotations: boolean,
  ) {}

  /** Takes over the run that an earlier attempt left unfinished, if that still counts, or else starts one. */
  static async open(api: RepositoryApi, options: CheckOptions): Promise<CheckRun> {
    const findUnfinished = async (): Promise<CheckState | undefined> => {
      const run = await findCheckRun(api, options);
      return run?.isConcluded ? undefined : run;
    };
    const { name, headSha: head_sha, externalId: external_id, detailsUrl: details_url } = options;
    const fields = { name, head_sha, external_id, details_url, status: "in_progress" } as const;
    const runs = await listCheckRuns(api, options);
    const left = runs.find(({ externalId }) => externalId === external_id);
    const unfinished = left?.isConcluded || left !== runs[0] ? undefined : left;
    if (left && !left.isConcluded && !unfinished) await CheckRun.resume(api, left, options).conclude(REPLACED);
    const { id } =
      unfinished ??
      (await api.sendOnce(
        async (rest, common) => whole(await rest.checks.create({ ...common, ...fields })),
        findUnfinished,
      ));
    // A check has to conclude even when the review is aborted.
    return new CheckRun(api.withSignal(undefined), id, options, unfinished !== undefined);
  }

  static resume(api: RepositoryApi, { id }: CheckState, options: CheckOptions): CheckRun {
    return new CheckRun(api.withSignal(undefined), id, options, true);
  }

  /** Safe to call again after a failure. The conclusion goes with the last request, so a concluded run is whole. */
  async conclude({ conclusion, title, summary, annotations }: CheckReport): Promise<void> {
    let unsent = this.mayHaveAnnotations ? await this.unsent(annotations) : annotations;
    this.mayHaveAnnotations ||= annotations.length > 0;
    const ending = {
      status: "completed",
      conclusion,
      actions: this.options.rescanButton ? [RESCAN_BUTTON] : undefined,
    };
    do {
      let batch = unsent.slice(0, ANNOTATIONS_PER_REQUEST);
      unsent = unsent.slice(ANNOTATIONS_PER_REQUEST);
      await this.api.sendOnce(
        (rest, common) =>
          rest.checks.update({
            ...common,
            ...(unsent.length === 0 ? (ending as object) : {}),
            check_run_id: this.id,
            output: { title, summary, annotations: batch },
          }),
        // Annotations append. The rest of an update can be repeated, so it is resent with only those that are missing.
        async () => void (batch = await this.unsent(batch)),
      );
    } while (unsent.length > 0);
  }

  private async unsent(annotations: readonly Annotation[]): Promise<Annotation[]> {
    if (annotations.length === 0) return [];
    const sent = await this.api.list((rest, page) => rest.checks.listAnnotations({ ...page, check_run_id: this.id }));
    const keyOf = ({ path, start_line, start_column, title }: (typeof sent)[number] | Annotation): string =>
      JSON.stringify([path, start_line, start_column ?? null, title]);
    const keys = new Set(sent.map(keyOf));
    return annotations.filter((annotation) => !keys.has(keyOf(annotation)));
  }
}
