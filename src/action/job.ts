import { join } from "node:path";
import { setSecret } from "@actions/core";
import { context, getOctokit } from "@actions/github";
import { RepositoryApi } from "../github/api.ts";
import { ShallowMirror } from "../github/commit-store.ts";
import type { ExplainContext } from "../github/explain.ts";
import { basicCredentials } from "../github/git-remote.ts";
import type { ReviewContext } from "../github/review.ts";
import { diffPullRequest } from "../diff/pull-request-diff.ts";
import { explainName } from "../scan/explain.ts";
import { FileCache } from "../scan/file-cache.ts";
import { tokenIdentity } from "./identity.ts";
import type { Inputs } from "./inputs.ts";
import type { JobLog } from "./job-log.ts";

/** What the handler of each event works with. */
export interface Job extends ReviewContext, ExplainContext {
  readonly inputs: Inputs;
  readonly log: JobLog;
  /** A directory outside the workspace that lasts until the job ends. */
  readonly scratch: string;
}

// A head and its merge share most of their files.
const MERGE_CACHE_BYTES = 1024 ** 3;

export function createJob(inputs: Inputs, log: JobLog, scratch: string): Job {
  const { token, failOn } = inputs;
  // The runner hides the token, but not this form of it.
  setSecret(basicCredentials(token));
  const octokit = getOctokit(token);
  const { owner, repo } = context.repo;
  const webUrl = `${context.serverUrl}/${owner}/${repo}`;
  // The step before may have made the token. A 403 is not waited out, because every fork gets one.
  const retry = { newToken: { madeAt: Date.now(), statuses: [401] } };
  return {
    inputs,
    log,
    scratch,
    webUrl,
    api: new RepositoryApi({ octokit, owner, repo, identity: tokenIdentity(octokit), retry }),
    // A checkout, if there is one, holds the test merge and no base. It is neither read nor touched.
    commits: new ShallowMirror(join(scratch, "commits.git"), { url: `${webUrl}.git`, token, retry }),
    analyse: (revisions) =>
      diffPullRequest({ ...revisions, failOn, cache: revisions.merge && new FileCache(MERGE_CACHE_BYTES) }),
    explain: explainName,
  };
}
