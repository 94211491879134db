import { mkdir, mkdtemp, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { asMirror, gitAnswer, GitError, gitText } from "../source/git.ts";
import { UserError } from "../source/user-error.ts";
import { gitOnline, ORIGIN, type Remote, requireRecentGit } from "./git-remote.ts";

/** A local repository into which the commits of a review are brought. */
export interface CommitStore {
  readonly directory: string;
  /** The commit that a branch is at now, if the branch exists. */
  branchTip(branch: string, signal?: AbortSignal): Promise<string | undefined>;
  /** Makes sure that each commit's whole tree is there. */
  fetch(commits: readonly string[], signal?: AbortSignal): Promise<void>;
  /** Fetches the commit that a ref is at now, if the ref exists. */
  fetchRef(ref: string, signal?: AbortSignal): Promise<string | undefined>;
  /** Fetches as much history as it takes, so it is slower than asking GitHub. */
  mergeBase(one: string, other: string, signal?: AbortSignal): Promise<string>;
}

// Git writes a ref only after its objects, so one here proves a whole commit, and tells the server what to leave out.
const FETCHED = "refs/fetched/";
const COMMIT_ID = /^[0-9a-f]{40}$/;
const FETCH = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--no-auto-gc"];
// To git, the last means all of the history.
const DEPTHS = [64, 1024, 16_384, 2 ** 31 - 1];

const lastTurnIn = new Map<string, Promise<unknown>>();

/**
 * A bare repository of single commits with no history. It is created on first use, and may be kept for later reviews.
 * The directory must belong to this process alone.
 */
export class ShallowMirror implements CommitStore {
  constructor(
    readonly directory: string,
    private readonly remote: Remote,
  ) {}

  async branchTip(branch: string, signal?: AbortSignal): Promise<string | undefined> {
    await mkdir(this.directory, { recursive: true });
    const ref = `refs/heads/${branch}`;
    const listing = await gitOnline(
      asMirror(this.directory),
      this.remote,
      ["ls-remote", "--heads", ORIGIN, ref],
      signal,
    );
    const entries = listing.split("\n").map((line) => line.split("\t"));
    return entries.find(([, name]) => name === ref)?.[0];
  }

  async fetch(commits: readonly string[], signal?: AbortSignal): Promise<void> {
    const refs = [...new Set(commits)].map(refOf);
    await this.inTurn(refs, async () => {
      const present = await gitText(this.directory, ["for-each-ref", "--format=%(refname)", ...refs]);
      const refspecs = refs.filter((ref) => !present.includes(ref)).map(refspecOf);
      if (refspecs.length > 0) await this.fetchShallow(refspecs, signal);
    });
  }

  fetchRef(ref: string, signal?: AbortSignal): Promise<string | undefined> {
    return this.inTurn([ref], async () => {
      try {
        await this.fetchShallow([`+${ref}:${ref}`], signal);
      } catch (error) {
        if (error instanceof GitError && error.stderr.includes("couldn't find remote ref")) return undefined;
        throw error;
      }
      return gitText(this.directory, ["rev-parse", "--verify", ref]);
    });
  }

  /** The history has no trees, so it stays out of the mirror, where each commit is whole. */
  async mergeBase(one: string, other: string, signal?: AbortSignal): Promise<string> {
    const refspecs = [...new Set([one, other])].map(refOf).map(refspecOf);
    await mkdir(this.directory, { recursive: true });
    const history = await mkdtemp(join(this.directory, "tmp_history-"));
    try {
      await initialise(history);
      for (const depth of DEPTHS) {
        await gitOnline(
          history,
          this.remote,
          [...FETCH, `--depth=${depth}`, "--filter=tree:0", ORIGIN, ...refspecs],
          signal,
        );
        const found = await gitAnswer(history, ["merge-base", one, other]);
        if (found !== undefined && !(await isCutOffAbove(history, found, [one, other]))) return found;
      }
      throw new UserError(`${one} and ${other} have no history in common`);
    } finally {
      await rm(history, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  private async fetchShallow(refspecs: readonly string[], signal?: AbortSignal): Promise<void> {
    await gitOnline(this.directory, this.remote, [...FETCH, "--depth=1", ORIGIN, ...refspecs], signal);
  }

  /** Two shallow fetches into one repository would fight over its list of shallow commits. */
  private async inTurn<T>(refs: readonly string[], work: () => Promise<T>): Promise<T> {
    const start = async (): Promise<T> => {
      await mkdir(this.directory, { recursive: true });
      // A process that was killed leaves its locks behind.
      for (const file of ["config", "HEAD", "shallow", ...refs]) {
        await rm(join(this.directory, `${file}.lock`), { force: true });
      }
      await initialise(this.directory);
      return work();
    };
    const turn = (lastTurnIn.get(this.directory) ?? Promise.resolve()).then(start, start);
    lastTurnIn.set(this.directory, turn);
    try {
      return await turn;
    } finally {
      if (lastTurnIn.get(this.directory) === turn) lastTurnIn.delete(this.directory);
    }
  }
}

function refOf(commit: string): string {
  if (!COMMIT_ID.test(commit)) throw new UserError(`"${commit}" is not a commit id`);
  return FETCHED + commit;
}

function refspecOf(ref: string): string {
  return `${ref.slice(FETCHED.length)}:${ref}`;
}

/** The machine's default may be SHA-256, which cannot hold GitHub's commits. */
async function initialise(directory: string): Promise<void> {
  await requireRecentGit();
  await gitText(asMirror(directory), ["init", "--quiet", "--bare", "--template=", "--object-format=sha1"]);
}

/** Where the fetch cut off a line of history above a common ancestor, a nearer one may lie past the cut. */
async function isCutOffAbove(directory: string, ancestor: string, tips: readonly string[]): Promise<boolean> {
  const cuts = new Set((await readFile(join(directory, "shallow"), "utf8").catch(() => "")).match(/\w+/g));
  const above = await gitText(directory, ["rev-list", ...tips, `^${ancestor}`]);
  return above.split("\n").some((commit) => cuts.has(commit));
}
