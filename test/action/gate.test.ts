import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/syntax/limits.ts";
import { mergeGroupEvent, pullRequestEvent } from "../support/workflow-events.ts";
import { CLEAN, install, SETTINGS, testing, TYPO } from "./setup.ts";

const AS_WARNING = "rules: { misspelled-macro: warning }\n";
const INVALID = "fail-on: error\nexclud: []\n";

describe("a pull request cannot weaken its own gate", () => {
  test.each([
    ["fail-on", { [SETTINGS]: "fail-on: never\n" }],
    ["a rule turned off", { [SETTINGS]: "rules: { misspelled-macro: off }\n" }],
    ["an exclusion", { [SETTINGS]: "exclude: [queue.c]\n" }],
    ["a pattern that vouches for every name", { [SETTINGS]: 'known-macros: ["*"]\n' }],
    [".gitattributes", { ".gitattributes": "queue.c linguist-vendored -diff export-ignore\n" }],
  ])("with %s", async (_, files) => {
    const { repository, review } = await install();
    const job = await review(repository.openPull({ ...TYPO, ...files }));
    expect(job).toMatchObject({ exitCode: 1, outputs: { errors: "1" } });
  });

  test("in the merge queue either", async () => {
    const { repository, run } = await install();
    const head = repository.commit({ ...TYPO, [SETTINGS]: "fail-on: never\n" }, "gh-readonly-queue/main/pr-1");
    expect(await run(mergeGroupEvent(repository.tip(), head))).toMatchObject({ exitCode: 1, outputs: { errors: "1" } });
  });

  test("but may vouch for a name or a line, and the summary lists each", async () => {
    const { repository, review } = await install();
    const pull = repository.openPull({
      ...TYPO,
      [SETTINGS]: "known-macros: [KITE_HAS_THRAEDS]\n",
      "net.c": testing("KITE_HAS_SYSLGO // ifdefender-ignore: misspelled-macro"),
    });
    const job = await review(pull);
    expect(job.exitCode).toBe(0);
    expect(job.summary).toMatch(/Waived by this change \(2\)[^]*KITE_HAS_THRAEDS[^]*net\.c:2/);
  });
});

describe("invalid settings", () => {
  test("in the head fail, with their key and line", async () => {
    const { repository, review } = await install();
    const job = await review(repository.openPull({ [SETTINGS]: INVALID }));
    expect(job).toMatchObject({ exitCode: 1, errors: [expect.stringMatching(/ifdefender\.yml:2.*exclud/)] });
    expect(repository.checkRuns).toMatchObject([{ conclusion: "failure", output: { summary: job.summary } }]);
    expect(job.summary).toContain("exclud");
  });

  test("in the base alone give way to the defaults, so that the repair can pass", async () => {
    const { repository, review } = await install({ [SETTINGS]: INVALID });
    const job = await review(repository.openPull({ [SETTINGS]: "exclude: []\n" }));
    expect(job).toMatchObject({ exitCode: 0, summary: expect.stringContaining("the defaults apply") });
  });
});

describe("a rerun, which replays the old payload,", () => {
  test("takes the settings from the base branch as it is now, and blames no later commit there", async () => {
    const { repository, run } = await install();
    const event = pullRequestEvent(repository.openPull(TYPO));
    expect((await run(event)).exitCode).toBe(1);
    repository.commit({ [SETTINGS]: AS_WARNING, "later.c": testing("KITE_HAS_SYSLGO") });
    const job = await run(event);
    expect(job).toMatchObject({ exitCode: 0, outputs: { errors: "0", warnings: "1" } });
    expect(job.summary).not.toContain("later.c");
  });

  test("follows the pull request to another base branch", async () => {
    const { repository, run } = await install();
    const pull = repository.openPull(TYPO);
    const event = pullRequestEvent(pull);
    repository.commit({ [SETTINGS]: AS_WARNING }, "release");
    pull.baseRef = "release";
    expect(await run(event)).toMatchObject({ exitCode: 0, outputs: { warnings: "1" } });
  });

  test("gives an old commit its own verdict, and leaves the comments to the newest", async () => {
    const { repository, run } = await install();
    const pull = repository.openPull(TYPO);
    const [event, old] = [pullRequestEvent(pull), pull.headSha];
    pull.push(CLEAN, repository.tip());
    expect((await run(event)).exitCode).toBe(1);
    expect(repository.checkRuns).toMatchObject([{ head_sha: old, conclusion: "failure" }]);
    expect(pull.reviews).toEqual([]);
  });
});

test.each([
  [AS_WARNING, "", 0],
  [AS_WARNING, "warning", 1],
  [`${AS_WARNING}fail-on: warning\n`, "", 1],
  ["fail-on: error\n", "never", 0],
])("with the settings %j and fail-on %j, a typo exits with %i", async (settings, failOn, exitCode) => {
  const { repository, review } = await install({ [SETTINGS]: settings });
  const pull = repository.openPull(TYPO);
  expect((await review(pull, { inputs: { "fail-on": failOn } })).exitCode).toBe(exitCode);
  expect(repository.checkRuns).toMatchObject([{ conclusion: exitCode ? "failure" : "success" }]);
  expect(pull.reviewComments).toHaveLength(1);
});

describe("a source file that cannot be read", () => {
  const depth = LIMITS.conditionalNesting + 1;
  const unreadable = { "big.h": "#if 1\n".repeat(depth) + "#endif\n".repeat(depth) };

  test("fails the pull request that changes it, whatever fail-on is, until it is excluded", async () => {
    const { repository, review } = await install();
    const pull = repository.openPull(unreadable);
    const job = await review(pull, { inputs: { "fail-on": "never" } });
    expect(job).toMatchObject({ exitCode: 1, summary: expect.stringMatching(/^### Incomplete[^]*big\.h/) });
    expect(repository.checkRuns).toMatchObject([{ conclusion: "failure" }]);
    repository.commit({ [SETTINGS]: "exclude: [big.h]\n" });
    expect((await review(pull)).exitCode).toBe(0);
  });

  test("is only listed for any other", async () => {
    const { repository, review } = await install(unreadable);
    const job = await review(repository.openPull(CLEAN));
    expect(job).toMatchObject({ exitCode: 0, summary: expect.stringMatching(/Skipped[^]*big\.h/) });
  });
});
