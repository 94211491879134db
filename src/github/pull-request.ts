import type { RestEndpointMethodTypes } from "@octokit/rest";
import type { RepositoryApi } from "./api.ts";
import { isForbidden, lookAgain, statusOf } from "./retry.ts";

/** A branch, and its commit as of the pull request's last push. The branch may have moved since. */
export interface Branch {
  readonly ref: string;
  readonly sha: string;
}

export interface PullRequest {
  readonly number: number;
  readonly isOpen: boolean;
  readonly author: string | undefined;
  /** Milliseconds since the epoch. */
  readonly updatedAt: number;
  readonly headSha: string;
  readonly base: Branch;
  /** The branch whose settings apply: the base, or that of the whole stack. */
  readonly target: Branch;
  readonly isStacked: boolean;
}

/** What an event says of a pull request. */
export type Announcement = Partial<Pick<PullRequest, "headSha" | "updatedAt">>;

type Listed = RestEndpointMethodTypes["pulls"]["list"]["response"]["data"][number];

interface Payload extends Pick<Listed, "number" | "state" | "updated_at"> {
  readonly user: { readonly login: string } | null;
  readonly head: Branch;
  readonly base: Branch;
  readonly stack?: { readonly base: Branch } | null;
}

function toPullRequest({ number, state, user, updated_at, head, base, stack }: Payload): PullRequest {
  const branch = ({ ref, sha }: Branch): Branch => ({ ref, sha });
  return {
    number,
    isOpen: state === "open",
    author: user?.login,
    updatedAt: Date.parse(updated_at),
    headSha: head.sha,
    base: branch(base),
    target: branch(stack?.base ?? base),
    isStacked: !!stack,
  };
}

/** The pull request as it is now. An event's payload may be old: events queue, and a rerun replays one. */
export async function readPullRequest(api: RepositoryApi, number: number): Promise<PullRequest> {
  return toPullRequest(await api.send((rest, common) => rest.pulls.get({ ...common, pull_number: number })));
}

/** The same, once GitHub shows the change that an event announced, or a later one. It can lag by some seconds. */
export function awaitPullRequest(api: RepositoryApi, number: number, event: Announcement): Promise<PullRequest> {
  const hasArrived = ({ headSha, updatedAt }: PullRequest): boolean => {
    const leadMs = updatedAt - (event.updatedAt ?? updatedAt);
    return leadMs > 0 || (leadMs === 0 && headSha === (event.headSha ?? headSha));
  };
  return lookAgain(() => readPullRequest(api, number), hasArrived, api.signal);
}

/** Whether a review of `pull` is no longer one of `now`. An answer that lags behind `pull` shows no change. */
export function hasChanged(pull: PullRequest, now: PullRequest): boolean {
  if (now.updatedAt < pull.updatedAt) return false;
  return now.headSha !== pull.headSha || now.base.ref !== pull.base.ref || now.target.ref !== pull.target.ref;
}

export async function listOpenPulls(api: RepositoryApi, base?: string): Promise<PullRequest[]> {
  return (await api.list((rest, page) => rest.pulls.list({ ...page, base }))).map(toPullRequest);
}

/** The other open pull requests that have the same head. `isHead` says that `pull` is open, and still has it. */
export async function pullsSharingHead(api: RepositoryApi, pull: PullRequest, isHead: boolean): Promise<PullRequest[]> {
  let pulls: PullRequest[] = [];
  try {
    const listed = await api.list((rest, page) =>
      rest.repos.listPullRequestsAssociatedWithCommit({ ...page, commit_sha: pull.headSha }),
    );
    pulls = listed.map(toPullRequest);
  } catch (error) {
    // A workflow may grant no more than `contents: read`.
    if (isForbidden(error)) return [];
    if (statusOf(error) !== 404 && statusOf(error) !== 422) throw error;
  }
  // That list lacks the open pull requests of a commit that is new, or that is on the default branch.
  if (isHead && !pulls.some(({ number }) => number === pull.number)) pulls = await listOpenPulls(api);
  return pulls.filter(({ number, isOpen, headSha }) => number !== pull.number && isOpen && headSha === pull.headSha);
}
