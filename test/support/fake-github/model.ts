export type Access = "read" | "write";
export type Scope = "actions" | "checks" | "contents" | "issues" | "metadata" | "pull_requests";
export type Role = "admin" | "maintain" | "write" | "triage" | "read";

export interface User {
  readonly login: string;
  readonly type: "User" | "Bot";
}

export interface Token {
  readonly user: User;
  readonly permissions: Partial<Record<Scope, Access>>;
  /** The app behind an installation token. Only an app can write check runs. */
  readonly app?: { readonly id: number; readonly slug: string };
  /** Full names. By default the token reaches every repository. */
  readonly repositories?: readonly string[];
  /** Milliseconds since the epoch. */
  expiresAt?: number;
  /** Until a new token has reached all of GitHub, it is refused: with 403, if it is narrowed. */
  readonly unknown?: { readonly until: number; readonly status: 401 | 403 };
}

export interface Review {
  id: number;
  user: User;
  body: string;
  state: "COMMENTED" | "PENDING";
  commit_id: string;
}

export interface ReviewComment {
  id: number;
  pull_request_review_id: number;
  user: User;
  body: string;
  path: string;
  side: "LEFT" | "RIGHT";
  /** Null once a push has changed the line. */
  line: number | null;
  start_line: number | null;
  original_line: number;
  commit_id: string;
  original_commit_id: string;
  in_reply_to_id?: number;
  reactedWith?: IssueComment["reactedWith"];
}

export interface IssueComment {
  id: number;
  user: User;
  body: string;
  /** Kept by the fake for tests to read. */
  reactedWith: { user: User; content: string }[];
}

export interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  start_column?: number;
  end_column?: number;
  annotation_level: "notice" | "warning" | "failure";
  title?: string;
  message: string;
}

export interface CheckRun {
  id: number;
  name: string;
  head_sha: string;
  external_id: string;
  status: "queued" | "in_progress" | "completed";
  conclusion: string | null;
  app: { id: number; slug: string };
  /** A run that a workflow's token makes joins the commit's first workflow run, whichever made it. */
  workflowRunId?: number;
  output: { title: string | null; summary: string | null };
  annotations: Annotation[];
  actions: { label: string; description: string; identifier: string }[];
}

export interface WorkflowRun {
  id: number;
  name: string;
  path: string;
  event: string;
  head_sha: string;
  status: "queued" | "in_progress" | "completed";
  run_attempt: number;
  conclusion: string | null;
  created_at: string;
  pull_requests: { number: number }[];
  jobs: { id: number; name: string; run_attempt: number }[];
}

export function user(login: string): User {
  return { login, type: login.endsWith("[bot]") ? "Bot" : "User" };
}

let lastId = 1000;

export function nextId(): number {
  return ++lastId;
}
