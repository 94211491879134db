import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { user } from "../support/fake-github/model.ts";
import { mergeGroupEvent, pullRequestEvent } from "../support/workflow-events.ts";
import { CLEAN, CONFIG, install, READ_ONLY, SETTINGS, suggestionIn, testing, TYPO } from "./setup.ts";

const copies = (count) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`q${n}.c`, TYPO["queue.c"]]));
// Each is an error of its own, on every other line.
const broken = (count) => ({ "many.h": Array.from({ length: count }, (_, n) => `#if A${n} = 1\n#endif\n`).join("") });

describe("a pull request", () => {
  test.each(["pull_request", "pull_request_target"])("with a typo is reviewed on %s", async (name) => {
    const { repository, run } = await install();
    const pull = repository.openPull(TYPO);
    const job = await run(pullRequestEvent(pull, name));

    expect(job.exitCode).toBe(1);
    expect(pull.reviews).toMatchObject([{ state: "COMMENTED", commit_id: pull.headSha }]);
    expect(pull.reviewComments).toMatchObject([{ path: "queue.c", line: 2, side: "RIGHT" }]);
    expect(pull.reviewComments[0].body).toMatch(/^<!-- ifdefender:v1 finding=\S+ -->\n\*\*Error:\*\*/);
    expect(suggestionIn(pull.reviewComments[0])).toBe("#ifdef KITE_HAS_THREADS");
    expect(repository.checkRuns).toMatchObject([
      {
        name: "ifdefender summary",
        head_sha: pull.headSha,
        conclusion: "failure",
        output: { title: "1 error", summary: job.summary },
        annotations: [{ path: "queue.c", start_line: 2, start_column: 8, end_column: 23, annotation_level: "failure" }],
      },
    ]);
    expect(job.log).toContain("queue.c:2:8: error:");
    expect(job.outputs).toMatchObject({ errors: "1", warnings: "0", notes: "0" });
    const [{ results }] = JSON.parse(readFileSync(job.outputs["sarif-file"], "utf8")).runs;
    expect(results).toMatchObject([{ ruleId: "misspelled-macro", level: "error" }]);
  });

  test.each([
    ["that leaves an old typo alone", CLEAN],
    ["with no C in it", { "README.md": "Kite.\n" }],
  ])("%s passes with no review", async (_, files) => {
    const { repository, review } = await install({ "old.c": testing("KITE_HAS_SYSLGO") });
    const pull = repository.openPull(files);
    expect(await review(pull)).toMatchObject({ exitCode: 0, errors: [], warnings: [], outputs: { errors: "0" } });
    expect(pull.reviews).toEqual([]);
    expect(repository.checkRuns).toMatchObject([{ conclusion: "success", annotations: [] }]);
  });

  test("keeps one comment through a rerun, a push and the fix", async () => {
    const { repository, run, review } = await install();
    const pull = repository.openPull(TYPO);
    const event = pullRequestEvent(pull);
    await run(event);
    await run(event);
    pull.push({ "queue.c": `// A queue.\n\n${TYPO["queue.c"]}` });
    expect((await review(pull)).exitCode).toBe(1);
    pull.push(CLEAN);
    expect((await review(pull)).exitCode).toBe(0);
    expect(pull.reviewComments).toMatchObject([{ body: expect.stringContaining(`**Resolved** in ${pull.headSha}`) }]);
    expect(pull.reviews).toHaveLength(1);
  });

  test("that fixes the first of two copies has that one's comment resolved", async () => {
    const { repository, review } = await install();
    const pull = repository.openPull(copies(2));
    await review(pull);
    pull.push({ "q0.c": CLEAN["queue.c"] });
    await review(pull);
    const states = pull.reviewComments.map(({ path, body }) => [path, body.includes("Resolved")]);
    expect(states).toEqual([
      ["q0.c", true],
      ["q1.c", false],
    ]);
  });

  test("that breaks untouched files gets one comment on the line that did it", async () => {
    const { repository, review } = await install({ "net.c": testing("KITE_HAS_SYSLOG") });
    const pull = repository.openPull({ "config.h": CONFIG.replace("#define KITE_HAS_SYSLOG 1\n", "") });
    expect(await review(pull)).toMatchObject({ exitCode: 1, outputs: { errors: "2" } });
    expect(pull.reviewComments).toMatchObject([{ path: "config.h", side: "LEFT", line: 6 }]);
    for (const path of ["log.c", "net.c"]) expect(pull.reviewComments[0].body).toContain(`${pull.headSha}/${path}#L2`);
  });

  test("has a summary with the verdict first and the notes folded away", async () => {
    const { repository, review } = await install({ "old.c": testing("KITE_HAS_SYSLGO") });
    const pull = repository.openPull({
      ...TYPO,
      "old.c": null,
      "extra.c": testing("WOMBAT_MODE"),
      "config.h": `${CONFIG}#define KITE_VERSION 2\n`,
    });
    const { summary, outputs } = await review(pull);
    expect(summary).toMatch(
      /^### Failed: 1 error[^]*THRAEDS[^]*Fixed[^]*SYSLGO[^]*KITE_VERSION[^]*<details>[^]*WOMBAT/,
    );
    expect(outputs.notes).toBe("1");
    expect(pull.reviewComments).toHaveLength(1);
  });

  test("with more findings than the cap has the rest in the summary, also after a rerun", async () => {
    const { repository, review } = await install();
    const pull = repository.openPull(broken(60));
    const step = { inputs: { "max-comments": "30" } };
    await review(pull, step);
    const { summary } = await review(pull, step);
    expect(pull.reviewComments).toHaveLength(30);
    expect(summary).toContain(`${repository.webUrl}/blob/${pull.headSha}/many.h#L119`);
    expect(repository.checkRuns.map(({ annotations }) => annotations.length)).toEqual([60, 60]);
  });

  test("with too much for a check's summary has more on the job's, within its limit too", async () => {
    const { repository, review } = await install();
    const pull = repository.openPull({ [`${"deep/".repeat(100)}many.h`]: broken(1200)["many.h"] });
    const { summary, outputs } = await review(pull);
    expect(outputs.errors).toBe("1200");
    expect(pull.reviewComments).toHaveLength(20);
    expect(repository.checkRuns).toMatchObject([{ conclusion: "failure" }]);
    expect(Buffer.byteLength(summary)).toBeGreaterThan(65_535);
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
  });

  test("with more files than GitHub lists is reviewed to the last", async () => {
    const { repository, review } = await install();
    const filler = Object.fromEntries(Array.from({ length: 3100 }, (_, n) => [`docs/${n}.png`, `${n}\n`]));
    const pull = repository.openPull({ ...filler, ...TYPO });
    expect((await review(pull)).exitCode).toBe(1);
    expect(pull.reviewComments).toMatchObject([{ path: "queue.c" }]);
  });

  test("passes once the suggestion for a missing <version> is applied, and its file is still CRLF", async () => {
    const { repository, review } = await install();
    const lines = [
      "#include <cstdint>",
      "#ifdef __cpp_lib_span",
      "int on;",
      "#endif",
      "#if __cpp_lib_ranges",
      "#endif",
    ];
    const file = lines.map((line) => `${line}\r\n`).join("");
    const pull = repository.openPull({ "view.cpp": file });
    const step = { inputs: { "fail-on": "warning" } };
    expect((await review(pull, step)).exitCode).toBe(1);
    const [comment, ...others] = pull.reviewComments.filter(suggestionIn);
    expect(others).toEqual([]);
    const first = comment.start_line ?? comment.line;
    const fixed = file
      .split("\n")
      .toSpliced(first - 1, comment.line - first + 1, suggestionIn(comment))
      .join("\n");
    expect(fixed).toContain("#include <version>\r\n");
    expect(fixed).not.toMatch(/[^\r]\n/);
    pull.push({ "view.cpp": fixed });
    expect((await review(pull, step)).exitCode).toBe(0);
    expect(pull.reviewComments.filter(({ body }) => !body.includes("Resolved"))).toEqual([]);
  });

  test("has suggestions that keep each file's line endings", async () => {
    const { repository, review } = await install();
    const pull = repository.openPull({
      "crlf.c": testing("KITE_HAS_THRAEDS").replaceAll("\n", "\r\n"),
      "marked.c": "\ufeff#ifdef KITE_HAS_SYSLGO\n#endif",
    });
    await review(pull);
    expect(pull.reviewComments.map(suggestionIn)).toEqual([
      "#ifdef KITE_HAS_THREADS\r",
      "\ufeff#ifdef KITE_HAS_SYSLOG",
    ]);
  });
});

describe("with a fork's read-only token", () => {
  test("the job still annotates, summarises and gates", async () => {
    const { repository, review, writes } = await install();
    const pull = repository.openPull(TYPO, { fork: true });
    const job = await review(pull, { permissions: READ_ONLY });
    expect(job).toMatchObject({ exitCode: 1, warnings: [], outputs: { errors: "1" } });
    const properties = { title: "misspelled-macro", file: "queue.c", line: "2", col: "8" };
    expect(job.commands).toContainEqual({
      name: "error",
      properties: expect.objectContaining(properties),
      message: expect.stringContaining("KITE_HAS_THREADS"),
    });
    expect(job.summary).toContain(`/blob/${pull.headSha}/queue.c#L2`);
    // One try each for the review and the check: a missing permission is never tried again.
    expect(writes().map(({ status }) => status)).toEqual([403, 403]);

    pull.push(CLEAN);
    expect(await review(pull, { permissions: { contents: "read" } })).toMatchObject({ exitCode: 0, warnings: [] });
  });

  test("the annotations stop at the runner's limit, which leaves room for the verdict", async () => {
    const { repository, review } = await install();
    const job = await review(repository.openPull(broken(15), { fork: true }), { permissions: READ_ONLY });
    expect(job.errors).toHaveLength(10);
    expect(job.errors.at(-1)).toContain("15 errors");
    expect(job.log).toContain("many.h:29:");
  });
});

describe("with a token of the user's own", () => {
  test.each([
    ["a person's", { user: user("keeper") }],
    ["an app's", { user: user("helper[bot]"), app: { id: 7, slug: "helper" } }],
  ])("%s comments are recognised, and forged markers are not", async (_, owner) => {
    const { github, repository, review } = await install({}, { enterprise: true });
    const token = github.addToken({ ...owner, permissions: { contents: "read", pull_requests: "write" } });
    const pull = repository.openPull(TYPO);
    const step = { inputs: { "github-token": token } };
    await review(pull, step);
    const [first] = pull.reviewComments;
    first.user = user("visitor");
    pull.reviewComments.push({ ...first, id: 1, user: user("echo[bot]") });
    await review(pull, step);
    expect((await review(pull, step)).warnings).toEqual([]);
    expect(pull.reviewComments.map(({ user }) => user.login)).toEqual(["visitor", "echo[bot]", owner.user.login]);
  });
});

test("a merge group fails for an error of a group ahead of it, which may never have been checked", async () => {
  const { repository, run, writes } = await install();
  const branch = "gh-readonly-queue/main/pr-1";
  const [first, second] = [TYPO, { "other.c": CLEAN["queue.c"] }].map((files) => repository.commit(files, branch));
  expect((await run(mergeGroupEvent(repository.tip(), first))).exitCode).toBe(1);
  expect((await run(mergeGroupEvent(first, second))).exitCode).toBe(1);
  expect(repository.checkRuns).toMatchObject([
    { name: "ifdefender summary", head_sha: first, conclusion: "failure" },
    { name: "ifdefender summary", head_sha: second, conclusion: "failure" },
  ]);
  expect(writes().filter(({ operation }) => !operation.startsWith("checks/"))).toEqual([]);
});

describe("the whole tree", () => {
  test.each(["push", "schedule", "workflow_dispatch"])("is scanned on %s, and only the job reports", async (name) => {
    const { repository, run, writes } = await install(TYPO);
    const sha = repository.commit({ "README.md": "Kite.\n" });
    repository.commit(CLEAN);
    const job = await run({ name, payload: {}, sha });
    expect(job).toMatchObject({ exitCode: 1, outputs: { errors: "1" } });
    expect(job.summary).toContain(`/blob/${sha}/queue.c#L2`);
    expect(job.commands.map(({ properties }) => properties.file)).toContain("queue.c");
    expect(writes()).toEqual([]);
  });

  test("is scanned under its own settings", async () => {
    const { repository, run } = await install({ ...TYPO, [SETTINGS]: "rules: { misspelled-macro: warning }\n" });
    const job = await run({ name: "push", payload: {}, sha: repository.tip() }, { permissions: { contents: "read" } });
    expect(job).toMatchObject({ exitCode: 0, errors: [], warnings: { length: 1 }, outputs: { warnings: "1" } });
  });
});
