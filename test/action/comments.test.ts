import { describe, expect, test } from "vitest";
import { threadEvent } from "../support/workflow-events.ts";
import { install, permissionsOf, SETTINGS, TYPO } from "./setup.ts";

const TWENTY = { "many.h": Array.from({ length: 20 }, (_, n) => `#if A${n} = 1\n#endif\n`).join("") };
const openOnes = (pull) => pull.visibleComments().filter(({ body }) => body.includes("ifdefender:v1 finding="));

async function reviewed() {
  const installed = await install();
  const pull = installed.repository.openPull({ ...TYPO, "ring.c": "int ring;\n" });
  await installed.review(pull);
  return { ...installed, pull };
}

describe("a finding gets a new comment when", () => {
  test.each([
    ["it moves to another file", { "queue.c": "int queue;\n", "ring.c": TYPO["queue.c"] }, "ring.c"],
    ["its line is edited", { "queue.c": TYPO["queue.c"].replace("#ifdef", "# ifdef") }, "queue.c"],
  ])("%s, which outdates the old one", async (_, files, path) => {
    const { pull, review } = await reviewed();
    pull.push(files);
    await review(pull);
    expect(openOnes(pull)).toMatchObject([{ path, line: 2 }]);
    expect(pull.reviewComments[0]).toMatchObject({ line: null, body: expect.stringContaining("a new comment stands") });
  });

  test("it returns under a resolved thread", async () => {
    const { pull, review } = await reviewed();
    pull.push({ [SETTINGS]: "known-macros: [KITE_HAS_THRAEDS]\n" });
    await review(pull);
    pull.resolvedThreads.add(pull.reviewComments[0].id);
    pull.push({ [SETTINGS]: null });
    await review(pull);
    expect(openOnes(pull)).toMatchObject([{ path: "queue.c", line: 2 }]);
  });
});

test("a finding whose thread someone has resolved is not raised again while it stays", async () => {
  const { pull, review } = await reviewed();
  pull.resolvedThreads.add(pull.reviewComments[0].id);
  expect((await review(pull)).exitCode).toBe(1);
  expect(pull.reviewComments).toHaveLength(1);
});

test("two runs for one head that post at the same moment leave one comment", async () => {
  const { github, repository, review } = await install();
  const pull = repository.openPull(TYPO);
  const holds = [1, 2].map(() => github.faults.hold("pulls/create-review"));
  const jobs = holds.map(() => review(pull));
  await Promise.all(holds.map(({ reached }) => reached));
  for (const { release } of holds) release();
  expect(await Promise.all(jobs)).toMatchObject([{ warnings: [] }, { warnings: [] }]);
  expect(pull.reviewComments).toHaveLength(1);
});

test.each([
  [["was submitted too quickly"], 1],
  [[{ resource: "PullRequestReview", code: "abuse", field: "base" }], 1],
  [["words that have not been seen"], 5],
])("a review that is always refused with %j takes %i requests, and the summary says so", async (errors, posts) => {
  const { github, repository, review } = await install();
  github.faults.fail("pulls/create-review", { status: 422, message: "Validation Failed", errors, times: Infinity });
  const job = await review(repository.openPull(TWENTY));
  expect(job).toMatchObject({ exitCode: 1, warnings: { length: 1 } });
  expect(job.summary).toContain("GitHub refused the review comments");
  expect(github.requestsFor("pulls/create-review")).toHaveLength(posts);
});

test("a command in a review thread is answered there, once", async () => {
  const { pull, run } = await reviewed();
  const [first] = pull.reviewComments;
  const command = pull.reply(pull.author, "/ifdefender explain KITE_HAS_THREADS", first);
  const step = { permissions: permissionsOf("ifdefender-commands") };
  await run(threadEvent(pull, command), step);
  expect((await run(threadEvent(pull, command), step)).exitCode).toBe(0);
  expect(command.reactedWith).toMatchObject([{ content: "eyes" }]);
  expect(pull.reviewComments.slice(2)).toMatchObject([
    { in_reply_to_id: first.id, body: expect.stringContaining("config.h") },
  ]);
});
