import type { PullRequest } from "../../github/pull-request.ts";

/** How far the last review of a pull request got. It is kept as the note of the pull request's lane. */
export interface Progress {
  readonly headSha: string;
  readonly baseBranch: string;
  readonly state: "started" | "finished";
}

export function progressNote({ headSha, base }: PullRequest, state: Progress["state"]): string {
  return ["v1", state, headSha, base.ref].join(" ");
}

export function parseProgress(note = ""): Progress | undefined {
  const [version, state, headSha = "", baseBranch = ""] = note.split(" ");
  return version === "v1" && (state === "started" || state === "finished") ? { state, headSha, baseBranch } : undefined;
}
