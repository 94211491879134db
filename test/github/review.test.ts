import { describe, expect, test } from "vitest";
import { user } from "../support/fake-github/model.ts";
import { BOT, connect, finding, numberedLines, replacing } from "./setup.ts";

const PATHS = ["a.h", "b.h", "c.h", "d.h"];
const [A, B] = PATHS.map((path) => finding(path, 2, replacing(2, 2, ["fixed"])));
const ONE_IN_EACH = PATHS.map((path) => finding(path, 2));

async function withPull(options) {
  const connection = await connect(undefined, options);
  const pull = connection.repository.openPull(Object.fromEntries(PATHS.map((path) => [path, numberedLines(50)])));
  const review = (findings, reviewOptions) => connection.review(pull, findings, reviewOptions);
  const paths = () => pull.reviewComments.map(({ path }) => path);
  return { ...connection, pull, review, paths };
}

describe("over the life of a pull request", () => {
  test("a push gets one review, with only what is new", async () => {
    const { pull, review, paths } = await withPull();
    await review([A]);
    await review([A]);
    const first = pull.headSha;
    pull.push({ "a.h": `\n${numberedLines(50)}` });
    const { comments } = await review([{ ...A, line: 3 }, ...ONE_IN_EACH.slice(1)]);
    expect(comments).toEqual({ state: "updated", posted: 3, resolved: 0, refused: 0, withoutComment: 0 });
    expect(pull.reviews.map(({ commit_id }) => commit_id)).toEqual([first, pull.headSha]);
    expect(paths()).toEqual(PATHS);
  });

  test("a finding keeps its comment where git numbers its line differently", async () => {
    const { pull, review } = await withPull();
    pull.push({ "a.h": `int a;\rint b;\r${numberedLines(9)}` });
    await review([finding("a.h", 5)]);
    await review([finding("a.h", 5)]);
    expect(pull.reviewComments).toMatchObject([{ line: 3, body: expect.not.stringContaining("Resolved") }]);
  });

  test("notes get no review", async () => {
    const { pull, review } = await withPull();
    await review([{ ...A, severity: "note" }]);
    expect(pull.reviews).toEqual([]);
  });

  test("a comment is edited once when its finding goes, and a new one is posted when it returns", async () => {
    const { github, pull, review } = await withPull();
    await review([A, B]);
    const bodies = () => pull.reviewComments.map(({ body }) => body);
    const original = bodies();
    await review([B]);
    await review([B]);
    expect(bodies()[0]).toContain(`**Resolved** in ${pull.headSha}`);
    expect(bodies()[0]).toContain("> **Error:** Nothing defines `KITE_TIAL`.");
    expect(bodies()[0]).not.toContain("suggestion");
    expect(github.requestsFor("pulls/update-review-comment")).toHaveLength(1);
    await review([A, B]);
    expect(bodies().slice(1)).toEqual(original.toReversed());
  });

  test.each([[{ path: "a.h" }], [{ path: "b.h", blocking: true }]])(
    "a comment is not resolved while %o is unread",
    async (file) => {
      const { pull, review } = await withPull();
      await review([A]);
      await review([], { result: { skipped: [{ ...file, reason: "too large" }] } });
      expect(pull.reviewComments[0].body).not.toContain("Resolved");
    },
  );

  test("the cap takes errors first, holds on a rerun, and makes room as findings are fixed", async () => {
    const { pull, review } = await withPull();
    const warnings = Array.from({ length: 40 }, (_, index) => finding("a.h", index + 1, { severity: "warning" }));
    const { report } = await review([...warnings, B]);
    await review([...warnings, B]);
    expect(pull.reviewComments).toHaveLength(20);
    expect(pull.reviewComments[0].path).toBe("b.h");
    expect(report.summary).toContain("21 findings");
    expect(report.summary).toContain("a.h#L40");
    const { comments } = await review(warnings.slice(2));
    expect(comments).toMatchObject({ posted: 3, resolved: 3, withoutComment: 18 });
  });
});

describe("copies of one mistake", () => {
  const copiesAt = (...places) =>
    places.map(([path, line], index) => finding(path, line, { fingerprint: `0a1b:${index + 1}` }));
  const states = (pull) =>
    pull.reviewComments.map(({ path, original_line, body }) => [path, original_line, body.includes("Resolved")]);

  test.each(["a.h", "b.h"])("each keep their own comment as they come and go, with the second in %s", async (path) => {
    const { pull, review } = await withPull();
    const [first, second] = [
      ["a.h", 5],
      [path, 9],
    ];
    await review(copiesAt(second));
    await review(copiesAt(first, second));
    expect(states(pull)).toEqual([
      [...second, false],
      [...first, false],
    ]);
    await review(copiesAt(second));
    expect(states(pull)).toEqual([
      [...second, false],
      [...first, true],
    ]);
    await review(copiesAt(first));
    expect(states(pull)).toEqual([
      [...second, true],
      [...first, true],
      [...first, false],
    ]);
  });

  test("a new copy is posted after a 502, although an older comment has its number", async () => {
    const { github, review, paths } = await withPull();
    await review(copiesAt(["b.h", 9]));
    github.faults.fail("pulls/create-review");
    await review(copiesAt(["a.h", 5], ["b.h", 9]));
    expect(paths()).toEqual(["b.h", "a.h"]);
  });

  test("a finding gets a new comment when its file is renamed", async () => {
    const { pull, review } = await withPull();
    await review(copiesAt(["a.h", 5]));
    pull.push({ "a.h": null, "z.h": numberedLines(50) });
    await review(copiesAt(["z.h", 5]));
    expect(states(pull)).toEqual([
      ["a.h", 5, true],
      ["z.h", 5, false],
    ]);
  });

  test("that one line caused share a comment, which is open until the last is gone", async () => {
    const { pull, review } = await withPull();
    const cause = { path: "a.h", line: 7, side: "head" };
    const copies = copiesAt(...[1, 2, 3, 4, 5, 6, 7].map((line) => ["use.c", line])).map((each) => ({
      ...each,
      cause,
    }));
    expect((await review(copies)).comments).toMatchObject({ posted: 1, withoutComment: 0 });
    expect(pull.reviewComments[0].body).toMatch(/affects \[`use.c:1`\].*use.c#L5\) and 2 more\./);
    await review(copies.slice(6));
    expect(states(pull)).toEqual([["a.h", 7, false]]);
    await review([]);
    expect(states(pull)).toEqual([["a.h", 7, true]]);
  });
});

describe("findings that one fix cures", () => {
  const [early, late] = [5, 9].map((line) => finding("a.h", line, replacing(1, 1, ["#include <version>"])));

  test("share one suggestion, also when an earlier one joins them", async () => {
    const { pull, review } = await withPull();
    await review([late]);
    expect((await review([early, late])).comments).toMatchObject({ posted: 0, resolved: 0, withoutComment: 0 });
    expect(pull.reviewComments).toMatchObject([{ line: 1 }]);
  });

  test("keep the comments that they had before it did", async () => {
    const { review } = await withPull();
    await review([early, late].map((each) => ({ ...each, replacement: undefined })));
    expect((await review([early, late])).comments).toMatchObject({ posted: 0, resolved: 0 });
  });
});

describe("whose comment it is", () => {
  const markedBy = (pull, login, body) =>
    pull.reviewComments.push({ id: pull.reviewComments.length + 1, user: user(login), body, path: "a.h", line: 2 });

  test("version 1 of the marker is written, and is recognised past the first page", async () => {
    const { pull, review } = await withPull();
    for (let index = 0; index < 120; index++) markedBy(pull, "visitor", "A remark.");
    markedBy(pull, BOT, "<!-- ifdefender:v1 finding=0a1b -->\nAn earlier comment.");
    await review([
      { ...A, fingerprint: "0a1b" },
      { ...B, fingerprint: "2c3d" },
    ]);
    expect(pull.reviewComments.slice(121).map(({ body }) => body.split("\n")[0])).toEqual([
      "<!-- ifdefender:v1 finding=2c3d -->",
    ]);
  });

  test.each([
    ["a stranger's", "visitor", ""],
    ["another bot's", "echo[bot]", ""],
    ["a quoted", BOT, "Another workflow says: "],
  ])("%s marker neither silences a finding nor gets edited", async (_, login, prefix) => {
    const { github, pull, review } = await withPull();
    for (const id of [A.fingerprint, "ffff"]) markedBy(pull, login, `${prefix}<!-- ifdefender:v1 finding=${id} -->`);
    expect((await review([A])).comments).toMatchObject({ posted: 1, resolved: 0 });
    expect(github.requestsFor("pulls/update-review-comment")).toEqual([]);
  });
});

describe("when GitHub fails", () => {
  test.each([
    { when: "after" },
    { when: "after", status: "drop" },
    { when: "before", times: 2 },
    { status: 403, message: "secondary rate limit", headers: { "retry-after": "0" } },
  ])("the review is posted once despite %o", async (failure) => {
    const { github, pull, review, paths } = await withPull();
    github.faults.fail("pulls/create-review", failure);
    expect((await review(ONE_IN_EACH)).comments).toMatchObject({ posted: 4 });
    expect(pull.reviews).toHaveLength(1);
    expect(paths()).toEqual(PATHS);
  });

  test("a file too large for its diff costs only its own comment, and no second review", async () => {
    const { pull, review, paths } = await withPull();
    pull.oversizedPaths.add("b.h");
    const { comments, report } = await review(ONE_IN_EACH);
    expect(paths()).toEqual(["a.h", "c.h", "d.h"]);
    expect(pull.reviews).toHaveLength(1);
    expect(comments.refused).toBe(1);
    expect(report.summary).toContain("b.h#L2");
  });

  test("an anchor that is refused for no visible reason costs only its own comment", async () => {
    const { pull, review, paths } = await withPull();
    pull.unresolvablePaths.add("c.h");
    await review(ONE_IN_EACH);
    await review(ONE_IN_EACH);
    expect(paths()).toEqual(["a.h", "b.h", "d.h"]);
  });

  test("one such anchor among twenty costs only its own comment", async () => {
    const { pull, review } = await withPull();
    pull.unresolvablePaths.add("b.h");
    const others = Array.from({ length: 19 }, (_, index) => finding("a.h", index + 1));
    expect((await review([ONE_IN_EACH[1], ...others])).comments).toMatchObject({ posted: 19, refused: 1 });
  });

  test("a suggestion whose lines are refused becomes a comment on the finding's line", async () => {
    const { github, pull, review } = await withPull();
    github.faults.fail("pulls/create-review", { status: 422, times: 2 });
    await review([finding("a.h", 9, replacing(1, 2, ["fixed"]))]);
    expect(pull.reviewComments).toMatchObject([{ line: 9, body: expect.stringContaining("```cpp\nfixed") }]);
  });

  test("a bot's unsubmitted review is cleared away", async () => {
    const { pull, review } = await withPull();
    pull.reviews.push({ id: 1, user: user(BOT), state: "PENDING" });
    await review([A]);
    expect(pull.reviews.map(({ state }) => state)).toEqual(["COMMENTED"]);
  });

  test("a person's unsubmitted review is kept, even under their token", async () => {
    const permissions = { contents: "read", pull_requests: "write" };
    const { pull, review } = await withPull({
      token: (github) => github.addToken({ user: user("keeper"), permissions }),
    });
    pull.reviews.push({ id: 1, user: user("keeper"), state: "PENDING" });
    expect((await review([A])).comments.error.message).toContain("keeper has an unsubmitted review");
    expect(pull.reviews.map(({ state }) => state)).toEqual(["PENDING"]);
  });

  test("the verdict stands without comments, and the next review supplies them", async () => {
    const { github, review, paths } = await withPull();
    github.faults.fail("pulls/create-review", { times: Infinity });
    expect(await review([A])).toMatchObject({ comments: { state: "failed" }, report: { conclusion: "failure" } });
    github.faults.clear();
    await review([A]);
    expect(paths()).toEqual(["a.h"]);
  });

  test.each([1, 2, 3])("one request in five, nothing is lost or repeated (seed %i)", async (seed) => {
    const { github, pull, review, paths } = await withPull({ retry: { attempts: 12 } });
    github.faults.failAtRate(0.2, seed);
    await review([A, B]);
    await review(ONE_IN_EACH.slice(1));
    expect(paths()).toEqual(PATHS);
    expect(pull.reviewComments.map(({ body }) => body.includes("Resolved"))).toEqual([true, false, false, false]);
    expect(github.requests.some(({ status }) => status === 502)).toBe(true);
  });
});

describe("nothing is written", () => {
  test.each([
    ["superseded", (pull) => ({ whileAnalysing: () => pull.push({ "e.h": "" }) })],
    ["closed", (pull) => ({ whileAnalysing: () => (pull.state = "closed") })],
    ["off", () => ({ maxComments: 0 })],
  ])("when the comments are %s, but the verdict is given", async (state, optionsFor) => {
    const { pull, review } = await withPull();
    await review([A]);
    const bodies = pull.reviewComments.map(({ body }) => body);
    expect(await review([B], optionsFor(pull))).toMatchObject({
      comments: { state },
      report: { conclusion: "failure" },
    });
    expect(pull.reviewComments.map(({ body }) => body)).toEqual(bodies);
  });

  test("after an abort", async () => {
    const { pull, review } = await withPull();
    const controller = new AbortController();
    const options = { signal: controller.signal, whileAnalysing: () => controller.abort(new Error("superseded")) };
    await expect(review([A], options)).rejects.toThrow("superseded");
    expect(pull.reviews).toEqual([]);
  });
});

test.each([1, 1500])("a comment on enormous text fits GitHub's limit, with paths of %i parts", async (parts) => {
  const { pull, review } = await withPull();
  const huge = "@a\u202e`".repeat(30_000);
  const witness = { command: "a".repeat(3980) };
  const fields = { witness, message: huge, help: huge, cause: { path: "a.h", line: 2, side: "head" } };
  const copy = (number) => ({ ...fields, ...replacing(2, 2, ["\u202e".repeat(4000)]), fingerprint: `0a1b:${number}` });
  await review(Array.from({ length: 9 }, (_, index) => finding("\u202e/".repeat(parts), index + 1, copy(index))));
  expect(pull.reviewComments).toHaveLength(1);
});
