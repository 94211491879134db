import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { ActionRunner } from "../test/support/action-runner.ts";
import type { Files } from "../test/support/fake-github/git-store.ts";
import type { ReviewComment } from "../test/support/fake-github/model.ts";
import type { FakePull } from "../test/support/fake-github/pull.ts";
import { FakeGitHub } from "../test/support/fake-github/server.ts";
import { pullRequestEvent } from "../test/support/workflow-events.ts";

export interface ShownComment {
  /** As `src/a.c:12`. */
  readonly place: string;
  /** The lines that it stands on. */
  readonly lines: readonly string[];
  readonly isOnDeletedLines: boolean;
  readonly body: string;
}

export interface ExampleReview {
  readonly comments: readonly ShownComment[];
  readonly summary: string;
  readonly passes: boolean;
}

function exampleFiles(side: "base" | "head"): Files {
  const root = join(import.meta.dirname, "../examples/pull-request", side);
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(root, path).replaceAll("\\", "/"), readFileSync(path)]));
}

function shown(pull: FakePull, { path, side, start_line, original_line: line, body }: ReviewComment): ShownComment {
  const isOnDeletedLines = side === "LEFT";
  const text = pull.repository.git.run(["show", `${isOnDeletedLines ? pull.baseSha : pull.headSha}:${path}`]);
  return {
    place: `${path}:${line}`,
    lines: text.split("\n").slice((start_line ?? line) - 1, line),
    isOnDeletedLines,
    body,
  };
}

/** Reviews examples/pull-request with the built Action, against a stand-in for GitHub on loopback. */
export async function reviewExample(): Promise<ExampleReview> {
  const directory = mkdtempSync(join(tmpdir(), "ifdefender-demo-"));
  const github = await FakeGitHub.start();
  try {
    const repository = github.createRepository("example/kite", exampleFiles("base"));
    const pull = repository.openPull(exampleFiles("head"));
    const token = github.addWorkflowToken({ contents: "read", pull_requests: "write", checks: "write" });
    const job = await new ActionRunner(directory).run({ github, repository, token, event: pullRequestEvent(pull) });
    if (job.outputs.errors === undefined) throw new Error(`The Action did not finish:\n${job.log}\n${job.summary}`);
    const comments = pull.reviewComments.map((comment) => shown(pull, comment));
    return { comments, summary: job.summary, passes: job.exitCode === 0 };
  } finally {
    await github.stop();
    rmSync(directory, { recursive: true, force: true });
  }
}
