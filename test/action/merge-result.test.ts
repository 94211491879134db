import { describe, expect, test } from "vitest";
import { pathWithGit } from "../support/git-impostor.ts";
import { gitCanMerge } from "../support/programs.ts";
import { pullRequestEvent } from "../support/workflow-events.ts";
import { CLEAN, CONFIG, install, SETTINGS, suggestionIn, testing, TYPO } from "./setup.ts";

const RENAME = {
  "config.h": CONFIG.replace("KITE_HAS_THREADS", "KITE_USE_WORKERS"),
  "pool.c": testing("KITE_USE_WORKERS"),
};
const CANNOT_MERGE = `case "$*" in *merge-tree*) echo "usage: git merge-tree <base-tree> <branch1> <branch2>" >&2; exit 129;; esac`;
const withoutLocalMerge = () => ({ env: { PATH: pathWithGit(CANNOT_MERGE) } });
// This event is sent whether or not there is a test merge.
const target = (pull) => pullRequestEvent(pull, "pull_request_target");
const FILLER = "int a;\nint b;\nint c;\nint d;\nint e;\n";

describe.skipIf(!gitCanMerge())("what would land", () => {
  test("fails where the base has renamed a macro that the head tests, with a comment on the head's line", async () => {
    const { repository, review } = await install({ "queue.c": FILLER });
    const pull = repository.openPull({ "queue.c": FILLER + CLEAN["queue.c"] });
    repository.commit({ ...RENAME, "queue.c": `// Two lines\n// from the base.\n${FILLER}` });
    const job = await review(pull, withoutLocalMerge());
    expect(job).toMatchObject({ exitCode: 1, outputs: { errors: "1" } });
    expect(job.summary).toContain(`its merge with \`main\` at \`${repository.tip().slice(0, 7)}\``);
    expect(pull.reviewComments).toMatchObject([
      {
        path: "queue.c",
        line: 7,
        commit_id: pull.headSha,
        body: expect.stringContaining("Once this is merged into `main`, a later change there removes"),
      },
    ]);
    expect(suggestionIn(pull.reviewComments[0])).toBe("#ifdef KITE_USE_WORKERS");
    expect(repository.checkRuns).toMatchObject([{ annotations: [{ path: "queue.c", start_line: 7 }] }]);
  });

  test("fails where the head removes a macro that the base has begun to test, with a comment on the removal", async () => {
    const { repository, review } = await install({ "config.h": `${CONFIG}${FILLER}#define KITE_LEGACY_API 1\n` });
    const pull = repository.openPull({ "config.h": CONFIG + FILLER });
    const tip = repository.commit({
      "config.h": `// A line from the base.\n${CONFIG}${FILLER}#define KITE_LEGACY_API 1\n`,
      "old.c": testing("KITE_LEGACY_API"),
    });
    const job = await review(pull);
    expect(job).toMatchObject({ exitCode: 1, summary: expect.stringContaining(`/blob/${tip}/old.c#L2`) });
    await review(pull);
    expect(pull.reviewComments).toMatchObject([
      { path: "config.h", side: "LEFT", line: 13, body: expect.stringContaining(`/blob/${tip}/old.c#L2`) },
    ]);
    expect(repository.checkRuns[0].annotations).toEqual([]);
  });

  test("is not blamed for a test that the base's own rename left behind in a file that both change", async () => {
    const { repository, review } = await install({ "queue.c": CLEAN["queue.c"] + FILLER });
    const pull = repository.openPull({ "queue.c": `${CLEAN["queue.c"]}${FILLER}int f;\n` });
    repository.commit(RENAME);
    expect(await review(pull)).toMatchObject({ exitCode: 0, outputs: { warnings: "0" } });
  });

  test("counts once an error that both have, and blames neither the base's errors nor its broken settings", async () => {
    const { repository, review } = await install({ "queue.c": FILLER });
    const pull = repository.openPull({ "queue.c": FILLER + TYPO["queue.c"] });
    repository.commit({
      "queue.c": null,
      "ring.c": `\n${FILLER}`,
      "net.c": testing("KITE_HAS_SYSLGO"),
      [SETTINGS]: "exclud: []\n",
    });
    const job = await review(pull);
    expect(job).toMatchObject({ outputs: { errors: "1" }, summary: expect.stringContaining("so was its merge") });
    expect(job.summary).not.toContain("Once this is merged");
  });

  test.each([
    ["is missing", () => {}],
    ["is of an older head", (pull) => (pull.updateTestMerge(), pull.push(CLEAN))],
    ["is of an older base", (pull) => (pull.push(CLEAN), pull.updateTestMerge())],
  ])("is merged by git where the test merge %s", async (state, prepare) => {
    const { repository, run } = await install();
    const pull = repository.openPull(state === "is missing" ? CLEAN : { "README.md": "Kite.\n" });
    prepare(pull);
    repository.commit(RENAME);
    expect(await run(target(pull))).toMatchObject({ exitCode: 1, outputs: { errors: "1" } });
  });

  test("is not judged by an older test merge where git cannot merge, and the summary says so", async () => {
    const { repository, run } = await install();
    const pull = repository.openPull(TYPO);
    repository.commit({ "README.md": "Kite.\n" });
    pull.updateTestMerge();
    pull.push(CLEAN);
    const job = await run(target(pull), withoutLocalMerge());
    expect(job).toMatchObject({
      exitCode: 0,
      summary: expect.stringMatching(/Only the head was judged: .*no test merge/),
    });
  });

  test("is not judged where there is a conflict, and the summary says so", async () => {
    const { repository, run } = await install();
    const pull = repository.openPull(CLEAN);
    repository.commit({ "queue.c": FILLER });
    const job = await run(target(pull));
    expect(job).toMatchObject({
      exitCode: 0,
      summary: expect.stringContaining("Only the head was judged: it conflicts"),
    });
  });
});
