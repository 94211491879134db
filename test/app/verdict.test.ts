import { describe, expect, test } from "vitest";
import { gitCanMerge } from "../support/programs.ts";
import { sharedServer } from "./support/fixtures.ts";
import { checksOf, CORRECT, RENAMED, TYPO } from "./support/stage.ts";

const app = sharedServer();
const LENIENT = { ".github/ifdefender.yml": "fail-on: never\n" };
const verdictOf = ({ repository, headSha }) => repository.requiredCheck(headSha)?.conclusion;

function pushTo(repository, branch, files) {
  const before = repository.tip(branch);
  repository.commit(files, branch);
  return app.handle(app.events.push(repository, branch, before));
}

describe.skipIf(!gitCanMerge())("a push to the base", () => {
  test("fails a pull request that would merge into a broken tree, and writes nothing where nothing changes", async () => {
    const pull = await app.reviewed({ "src/oven.c": CORRECT });
    await pushTo(pull.repository, "main", { "README.md": "More.\n" });
    expect(checksOf(pull)).toMatchObject([{ conclusion: "success" }]);

    await pushTo(pull.repository, "main", RENAMED);
    expect(verdictOf(pull)).toBe("failure");
    expect(pull.reviewComments).toMatchObject([{ path: "src/oven.c", line: 2 }]);
  });

  test("reaches the upper layer of a stack, which takes its settings from there once it has joined", async () => {
    const lower = await app.reviewed(LENIENT);
    const upper = lower.repository.openPull({ "src/oven.c": TYPO }, { base: lower.headRef });
    await app.handle(app.events.pullRequest("opened", upper));
    expect(verdictOf(upper)).toBe("success");

    for (const layer of [lower, upper]) layer.joinStack();
    await app.handle(app.events.pullRequest("stacked", upper));
    expect(verdictOf(upper)).toBe("failure");
    await pushTo(lower.repository, "main", LENIENT);
    expect(verdictOf(upper)).toBe("success");
  });
});

test.each([
  ["closed", (pull) => (pull.state = "closed")],
  ["synchronize", (pull) => pull.push({ "README.md": "More.\n" })],
])("a commit fails while one of its two pull requests does, and passes after that one's %s", async (action, leave) => {
  const strict = await app.reviewed({ "src/oven.c": TYPO });
  strict.repository.commit(LENIENT, "lenient");
  const lenient = strict.repository.openPull({}, { base: "lenient", head: strict.headSha });
  await app.handle(app.events.pullRequest("opened", lenient));
  expect(checksOf(lenient).at(-1)).toMatchObject({ conclusion: "failure", output: { title: "1 error in #1" } });

  leave(strict);
  await app.handle(app.events.pullRequest(action, strict));
  expect(verdictOf(lenient)).toBe("success");
});

test("a merge group fails for an error of the group ahead of it", async () => {
  const repository = app.stage.repository();
  const [ahead, headSha] = [TYPO, CORRECT].map((source, n) => repository.commit({ [`src/${n}.c`]: source }, "queue"));
  await app.handle(app.events.mergeGroup(repository, ahead, headSha));
  expect(verdictOf({ repository, headSha })).toBe("failure");
});

test("a merged pull request keeps its verdict through an edit and a rerun", async () => {
  const pull = await app.reviewed({ "src/oven.c": TYPO });
  pull.merge();
  await app.handle(
    app.events.pullRequest("closed", pull),
    app.events.pullRequest("edited", pull, { changes: { title: { from: "Old" } } }),
    app.events.checkRun(pull.repository, checksOf(pull)[0]),
  );
  expect(checksOf(pull)).toMatchObject([{ conclusion: "failure" }]);
});

test("a push is reviewed although the API still shows the old head, and a late event comes on its heels", async () => {
  const pull = await app.reviewed({ "src/oven.c": CORRECT }, { fork: true });
  const late = app.events.pullRequest("opened", pull);
  pull.pushWithLag({ "src/oven.c": TYPO }, 3000);
  await app.handle(late, app.events.pullRequest("synchronize", pull), late);
  expect([verdictOf(pull), pull.reviewComments.length]).toEqual(["failure", 1]);
});

test.each([401, 403])("a new token that gets %i is waited for, and not replaced", async (status) => {
  const pull = app.stage.repository().openPull({ "src/oven.c": TYPO });
  app.stage.app.installationOf(pull.repository).tokenLag = { ms: 5000, status };
  const tokens = app.github.tokens.size;
  await app.handle(app.events.pullRequest("opened", pull));
  expect([verdictOf(pull), pull.reviewComments.length, app.github.tokens.size]).toEqual(["failure", 1, tokens + 1]);
});

test("a clean pull request passes although compare fails", async () => {
  app.github.faults.fail("repos/compare-commits-with-basehead", { status: 422, times: Infinity });
  expect(verdictOf(await app.reviewed({ "src/oven.c": CORRECT }))).toBe("success");
});

test("a throttled review is sent once, and the check concludes and says so", async () => {
  const sent = app.github.requestsFor("pulls/create-review").length;
  app.github.faults.fail("pulls/create-review", {
    status: 422,
    errors: ["was submitted too quickly"],
    times: Infinity,
  });
  const [{ conclusion, output }] = checksOf(await app.reviewed({ "src/oven.c": TYPO, "src/fan.c": TYPO }));
  expect([conclusion, output.summary]).toEqual([
    "failure",
    expect.stringContaining("GitHub refused the review comments"),
  ]);
  expect(app.github.requestsFor("pulls/create-review")).toHaveLength(sent + 1);
});

test("a command in a review thread is carried out", async () => {
  const pull = await app.reviewed({ "src/oven.c": TYPO });
  const [first] = pull.reviewComments;
  const commands = ["rescan", "help"].map((word) => pull.reply(pull.author, `/ifdefender ${word}`, first));
  await app.handle(...commands.map((comment) => app.events.threadComment(pull, comment)));
  expect(checksOf(pull)).toHaveLength(2);
  expect(pull.reviewComments.slice(3)).toMatchObject([{ in_reply_to_id: first.id, user: { type: "Bot" } }]);
});
