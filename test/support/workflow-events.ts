import type { WorkflowEvent } from "./action-runner.ts";
import type { IssueComment, ReviewComment } from "./fake-github/model.ts";
import type { FakePull } from "./fake-github/pull.ts";

/** The event for the pull request as it is now. Running it again later is a rerun, which replays the old payload. */
export function pullRequestEvent(pull: FakePull, name = "pull_request", action = "synchronize"): WorkflowEvent {
  const { repository, number } = pull;
  const payload = { action, number, pull_request: pull.toJSON(), repository: repository.toJSON() };
  // On neither event is GITHUB_SHA the head.
  const sha = (name === "pull_request" && !pull.merged ? pull.updateTestMerge() : undefined) ?? pull.baseSha;
  return { name, payload, sha };
}

export function commentEvent(pull: FakePull, comment: IssueComment): WorkflowEvent {
  const issue = { number: pull.number, state: pull.state, pull_request: {} };
  return { name: "issue_comment", payload: { action: "created", issue, comment }, sha: pull.repository.tip() };
}

export function threadEvent(pull: FakePull, comment: ReviewComment): WorkflowEvent {
  const payload = { action: "created", pull_request: pull.toJSON(), comment };
  return { name: "pull_request_review_comment", payload, sha: pull.baseSha };
}

export function mergeGroupEvent(baseSha: string, headSha: string): WorkflowEvent {
  const group = { base_ref: "refs/heads/main", base_sha: baseSha, head_sha: headSha };
  return { name: "merge_group", payload: { action: "checks_requested", merge_group: group }, sha: headSha };
}
