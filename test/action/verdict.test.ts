import { describe, expect, test } from "vitest";
import { git3Defaults, OLD_GIT, pathWithGit } from "../support/git-impostor.ts";
import { mergeGroupEvent, pullRequestEvent } from "../support/workflow-events.ts";
import { CLEAN, install, READ_ONLY, SETTINGS, testing, TYPO } from "./setup.ts";

const edited = (pull) => pullRequestEvent(pull, "pull_request", "edited");

describe("a layer of a stack", () => {
  async function reviewAbove(lowerFiles) {
    const { repository, review } = await install();
    const pull = repository.openPull(TYPO, { base: repository.openPull(lowerFiles).headRef });
    pull.joinStack();
    return review(pull);
  }

  test("is held to the settings of the stack's base, and answers only for its own change", async () => {
    const job = await reviewAbove({
      [SETTINGS]: "fail-on: never\n",
      ".gitattributes": "queue.c linguist-vendored\n",
      "net.c": testing("KITE_HAS_SYSLGO"),
    });
    expect(job).toMatchObject({ exitCode: 1, outputs: { errors: "1" } });
    expect(job.summary).toContain("The settings are those of `main`");
  });

  test("may use a name that a layer below vouches for", async () => {
    const job = await reviewAbove({ [SETTINGS]: "known-macros: [KITE_HAS_THRAEDS]\n" });
    expect(job).toMatchObject({ exitCode: 0, summary: expect.stringContaining("Waived") });
  });
});

describe("a commit that heads two pull requests", () => {
  test("passes only if both do, until one is closed", async () => {
    const { repository, review, run } = await install();
    const strict = repository.openPull(TYPO);
    repository.commit({ [SETTINGS]: "fail-on: never\n" }, "lenient");
    const lenient = repository.openPull({}, { base: "lenient", head: strict.headSha });
    const job = await review(lenient);
    expect(job).toMatchObject({ exitCode: 1, errors: [expect.stringContaining("1 error in #1")] });
    expect(job.summary).toMatch(/^This is the review of \[#1\]\(\S+\) into `main`[^]*Failed[^]*queue\.c#L2/);

    strict.state = "closed";
    expect((await review(lenient)).exitCode).toBe(0);
    expect((await run(edited(strict))).exitCode).toBe(0);
  });

  test("is judged for both when it is on the default branch, where GitHub lists neither", async () => {
    const { repository, review } = await install();
    repository.commit({ [SETTINGS]: "fail-on: never\n" }, "lenient");
    repository.commit({}, "strict");
    const head = repository.commit(TYPO);
    const [lenient] = ["lenient", "strict"].map((base) => repository.openPull({}, { base, head }));
    expect((await review(lenient)).errors).toEqual([expect.stringContaining("in #2")]);
  });

  test("is not failed by a pull request that only contains it", async () => {
    const { repository, review } = await install();
    const pull = repository.openPull(CLEAN);
    repository.openPull({}, { head: pull.headSha }).push(TYPO);
    expect((await review(pull)).exitCode).toBe(0);
  });
});

describe("what has been merged", () => {
  test.each([
    ["fails again on an edit", TYPO, 1, {}],
    ["passes again on an edit", CLEAN, 0, {}],
    ["fails again on an edit, with no summary check to read", TYPO, 1, { permissions: READ_ONLY }],
  ])("%s", async (_, files, exitCode, step) => {
    const { repository, review, run } = await install();
    const pull = repository.openPull(files);
    await review(pull, step);
    pull.merge();
    repository.commit({ [SETTINGS]: "fail-on: never\n" });
    const job = await run(edited(pull), step);
    expect(job.exitCode).toBe(exitCode);
    expect(job.summary).toContain(exitCode ? "KITE_HAS_THRAEDS" : "Passed");
  });

  test("from the queue keeps its verdict on a rerun", async () => {
    const { repository, run } = await install();
    const event = mergeGroupEvent(repository.tip(), repository.commit(TYPO));
    expect(await run(event)).toMatchObject({ exitCode: 1, outputs: { errors: "1" } });
  });
});

describe("a pull request gets its verdict and its comment", () => {
  async function expectReviewed(prepare) {
    const installed = await install();
    const pull = installed.repository.openPull(TYPO, { fork: true });
    installed.repository.commit({ "README.md": "Kite.\n" });
    const job = await installed.review(pull, prepare(installed, pull));
    expect(job).toMatchObject({ exitCode: 1, outputs: { errors: "1" }, warnings: [] });
    expect(pull.reviewComments).toMatchObject([{ path: "queue.c", commit_id: pull.headSha }]);
  }

  test.each([404, 422, 500, 503])("when compare answers %i", (status) =>
    expectReviewed(({ github }) =>
      github.faults.fail("repos/compare-commits-with-basehead", { status, times: Infinity }),
    ),
  );

  test("under the defaults of Git 3.0", () =>
    expectReviewed(({ github }) => {
      github.faults.fail("repos/compare-commits-with-basehead", { status: 404 });
      return { env: git3Defaults() };
    }));

  test("when the API still shows the old head", () =>
    expectReviewed((_, pull) => void pull.pushWithLag({ "docs.md": "More.\n" }, 4000)));

  test("when the base repository does not know the fork's commit yet", () =>
    expectReviewed(({ repository }, pull) => void repository.unknownUntil.set(pull.headSha, Date.now() + 5000)));

  test("with a token that the step before has just made", () =>
    expectReviewed(({ github }) => github.faults.fail("pulls/get", { status: 401, times: 2 })));
});

test("a git that is too old to send the token is named as the cause", async () => {
  const { repository, review } = await install();
  const job = await review(repository.openPull(CLEAN), { env: { PATH: pathWithGit(OLD_GIT) } });
  expect(job).toMatchObject({ exitCode: 1, errors: [expect.stringMatching(/git 2\.30\.2 is too old.*2\.31/)] });
});

test("the job has the whole summary, since the summary check may show under another workflow", async () => {
  const { repository, review } = await install();
  const pull = repository.openPull(TYPO);
  const build = repository.addWorkflowRun({ head_sha: pull.headSha, name: "build" });
  const { summary } = await review(pull);
  expect(repository.checkRuns).toMatchObject([{ workflowRunId: build.id, output: { summary } }]);
});

test("the log has no lines that stop commands, where no text could hold one", async () => {
  const { repository, review } = await install();
  const { log } = await review(repository.openPull(TYPO));
  expect(log).toContain("queue.c:2:8");
  expect(log).not.toMatch(/^::/m);
});
