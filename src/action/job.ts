import { join } from "node:path";
import { setSecret } from "@actions/core";
import { context, getOctokit } from "@actions/github";
import { RepositoryApi } from "../github/api.ts";
import { basicCredentials, ShallowMirror } from "../github/commit-store.ts";
import type { ExplainContext } from "../github/explain.ts";
import type { ReviewContext } from "../github/review.ts";
import { diffTrees } from "../diff/diff.ts";
import { explainName } from "../scan/explain.ts";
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

export function createJob(inputs: Inputs, log: JobLog, scratch: string): Job {
  const { token, failOn } = inputs;
  // The runner hides the token, but not this form of it.
  setSecret(basicCredentials(token));
  const octokit = getOctokit(token);
  const { owner, repo } = context.repo;
  const webUrl = `${context.serverUrl}/${owner}/${repo}`;
  return {
    inputs,
    log,
    scratch,
    webUrl,
    api: new RepositoryApi({ octokit, owner, repo, identity: tokenIdentity(octokit) }),
    // A checkout, if there is one, holds the test merge and no base. It is neither read nor touched.
    commits: new ShallowMirror(join(scratch, "commits.git"), { url: `${webUrl}.git`, token }),
    analyse: (revisions) => diffTrees({ ...revisions, failOn }),
    explain: explainName,
  };
}
