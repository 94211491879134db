import { type Annotation, type CheckRun, nextId } from "../model.ts";
import { found, paged, Refusal, requireAtMost, Violation } from "../reply.ts";
import type { Call, Route } from "../route.ts";

type Change = Partial<Pick<CheckRun, "name" | "head_sha" | "external_id" | "status" | "conclusion" | "actions">> & {
  output?: { title?: string; summary: string; text?: string; annotations?: Annotation[] };
};

export const CHECK_ROUTES: Route[] = [
  {
    operation: "checks/create",
    needs: ["checks:write"],
    handle({ repository, token: { app }, body }: Call<Change>) {
      if (!app) throw new Refusal(403, "You must authenticate via a GitHub App.");
      const { name = "", head_sha = "" } = body;
      if (repository.namesUnknownCommit(head_sha) || repository.git.resolve(head_sha) !== head_sha)
        throw new Refusal(422, `No commit found for SHA: ${head_sha}`);
      const blank = { external_id: "", conclusion: null, output: { title: null, summary: null } };
      const run: CheckRun = {
        id: nextId(),
        name,
        head_sha,
        app,
        workflowRunId:
          app.slug === "github-actions"
            ? repository.workflowRuns.find((run) => run.head_sha === head_sha)?.id
            : undefined,
        status: "queued",
        annotations: [],
        actions: [],
        ...blank,
      };
      apply(body, run);
      repository.checkRuns.push(run);
      return { status: 201, body: present(run) };
    },
  },
  {
    operation: "checks/update",
    needs: ["checks:write"],
    handle(call: Call<Change>) {
      const run = runOf(call);
      if (run.app.id !== call.token.app?.id) throw new Violation("that check run is another app's", 403);
      apply(call.body, run);
      return { status: 200, body: present(run) };
    },
  },
  { operation: "checks/get", needs: ["checks:read"], handle: (call) => ({ status: 200, body: present(runOf(call)) }) },
  {
    operation: "checks/list-annotations",
    needs: ["checks:read"],
    handle: (call) => paged(call.url, runOf(call).annotations),
  },
  {
    operation: "checks/list-for-ref",
    needs: ["checks:read"],
    handle({ url, repository, parameters: { ref = "", check_name, status, app_id, filter = "latest" } }) {
      const sha = /^[0-9a-f]{40}$/.test(ref) ? ref : repository.git.resolve(ref);
      const newestFirst = repository.checkRuns.filter((run) => run.head_sha === sha).reverse();
      const isLatest = (run: CheckRun): boolean =>
        run === newestFirst.find(({ name, app }) => name === run.name && app.id === run.app.id);
      const runs = newestFirst
        .filter((run) => filter === "all" || isLatest(run))
        .filter((run) => (check_name ?? run.name) === run.name && (status ?? run.status) === run.status)
        .filter((run) => Number(app_id ?? run.app.id) === run.app.id);
      return paged(url, runs.map(present), "check_runs");
    },
  },
];

function runOf({ repository, parameters }: Call): CheckRun {
  return found(repository.checkRuns.find(({ id }) => id === Number(parameters.check_run_id)));
}

function present({ id, name, head_sha, external_id, status, conclusion, app, output, annotations }: CheckRun): object {
  const counted = { ...output, annotations_count: annotations.length };
  return { id, name, head_sha, external_id, status, conclusion, app, output: counted };
}

function apply({ output, ...fields }: Change, run: CheckRun): void {
  if (fields.conclusion === "stale") throw new Violation("only GitHub can mark a check run stale");
  if (fields.status === "completed" && !fields.conclusion) throw new Violation("a completed run needs a conclusion");
  if (output) {
    if (output.title === undefined) throw new Violation("output needs a title");
    requireAtMost("the summary in bytes", Buffer.byteLength(output.summary), 65535);
    requireAtMost("the text in bytes", Buffer.byteLength(output.text ?? ""), 65535);
    output.annotations?.forEach(checkAnnotation);
    run.output = { title: output.title, summary: output.summary };
    run.annotations.push(...(output.annotations ?? []));
  }
  Object.assign(run, fields, fields.conclusion ? { status: "completed" } : {});
}

function checkAnnotation({ start_line, end_line, start_column, end_column, title = "", message }: Annotation): void {
  if (start_line < 1 || end_line < start_line) throw new Violation("an annotation's lines count up from 1");
  if (start_line !== end_line && (start_column ?? end_column) !== undefined) {
    throw new Violation("an annotation on several lines takes no columns");
  }
  if ((end_column ?? Infinity) < (start_column ?? 1)) throw new Violation("an annotation's columns count up from 1");
  requireAtMost("an annotation's title", title.length, 255);
  requireAtMost("an annotation's message in bytes", Buffer.byteLength(message), 65536);
}
