import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sharedServer } from "./support/fixtures.ts";
import { checksOf, concluded, CORRECT, LIBRARY, TYPO } from "./support/stage.ts";
import { until } from "./support/waiting.ts";

const app = sharedServer();
const conclusions = (head) => checksOf(head).map(({ conclusion }) => conclusion);

function push(pull, files, parent) {
  pull.push(files, parent);
  return app.events.pullRequest("synchronize", pull);
}

describe("a pull request", () => {
  test("gets a comment and a failed check for a typo, and passes once it is fixed", async () => {
    const pull = await app.reviewed({ "src/oven.c": TYPO });
    expect(checksOf(pull)).toMatchObject([
      {
        name: "ifdefender",
        conclusion: "failure",
        external_id: "v1:pull:1",
        actions: [{ label: "Rescan" }],
        annotations: [{ path: "src/oven.c", start_line: 2, title: "misspelled-macro" }],
      },
    ]);
    expect(pull.reviewComments).toMatchObject([{ path: "src/oven.c", line: 2 }]);
    expect(pull.reviewComments[0].body).toContain("suggestion\n#ifdef KILN_ENABLE_THERMOSTAT\n");

    await app.handle(push(pull, { "src/oven.c": CORRECT }));
    expect(conclusions(pull)).toEqual(["success"]);
    expect(pull.reviewComments).toMatchObject([{ body: expect.stringContaining("ifdefender:v1 resolved=") }]);
    expect(pull.reviews).toHaveLength(1);
  });

  test("is reviewed in full when it comes from a fork", async () => {
    const pull = await app.reviewed({ "src/oven.c": TYPO }, { fork: true, author: "stranger" });
    expect(conclusions(pull)).toEqual(["failure"]);
    expect(pull.reviewComments).toHaveLength(1);
  });

  test("passes with no C or C++ in it", async () => {
    const pull = app.stage.repository({ "README.md": "Words.\n" }).openPull({ "README.md": "Other words.\n" });
    await app.handle(app.events.pullRequest("opened", pull));
    expect(conclusions(pull)).toEqual(["success"]);
    expect(pull.reviews).toEqual([]);
  });

  test("has its webhook answered and its check shown before anything is fetched", async () => {
    const pull = app.stage.repository().openPull({ "src/oven.c": CORRECT });
    const fetch = app.github.faults.hold("git");
    expect(await app.server.deliver(app.events.pullRequest("opened", pull))).toBe(200);
    await fetch.reached;
    expect(checksOf(pull)).toMatchObject([{ status: "in_progress" }]);
    fetch.release();
    await concluded(pull);
  });

  test.each(["reopened", "ready_for_review"])("is reviewed again, once, when it is %s", async (action) => {
    const pull = await app.reviewed({ "src/oven.c": TYPO });
    const delivery = app.events.pullRequest(action, pull);
    await app.handle(delivery);
    await app.handle(delivery);
    expect(conclusions(pull)).toEqual(["failure", "failure"]);
    expect(pull.reviewComments).toHaveLength(1);
  });

  test("is reviewed again for a new base, and not for a new title or label", async () => {
    const pull = await app.reviewed({ "src/oven.c": TYPO });
    await app.handle(app.events.pullRequest("edited", pull, { changes: { title: { from: "Old" } } }));
    await app.handle(app.events.pullRequest("labeled", pull));
    expect(conclusions(pull)).toEqual(["failure"]);

    pull.repository.commit({ ".github/ifdefender.yml": "fail-on: never\n" }, "lenient");
    pull.baseRef = "lenient";
    await app.handle(app.events.pullRequest("edited", pull, { changes: { base: { ref: { from: "main" } } } }));
    expect(conclusions(pull)).toEqual(["failure", "success"]);
  });

  test("is left alone if it was closed before its event came", async () => {
    const pull = app.stage.repository().openPull({ "src/oven.c": TYPO });
    const opened = app.events.pullRequest("opened", pull);
    pull.state = "closed";
    await app.handle(opened);
    expect([checksOf(pull), pull.reviews]).toEqual([[], []]);
  });
});

describe("deliveries", () => {
  test("that are repeated and out of order lead to one review of the newest head", async () => {
    const pull = app.stage.repository().openPull({ "src/old.c": TYPO });
    const opened = app.events.pullRequest("opened", pull);
    const pushed = push(pull, { "src/old.c": null, "src/new.c": TYPO });
    await app.handle(pushed, opened, pushed);
    await app.handle(opened);
    expect(pull.repository.checkRuns).toMatchObject([{ head_sha: pull.headSha, conclusion: "failure" }]);
    expect(pull.reviewComments).toMatchObject([{ path: "src/new.c" }]);
  });

  test("of a newer head stop the review of an older one", async () => {
    const pull = app.stage.repository().openPull({ "src/oven.c": TYPO });
    const old = { ...pull };
    const fetch = app.github.faults.hold("git");
    await app.server.deliver(app.events.pullRequest("opened", pull));
    await fetch.reached;
    await app.handle(push(pull, { "src/oven.c": CORRECT }));
    expect([conclusions(old), conclusions(pull), pull.reviews]).toEqual([["cancelled"], ["success"], []]);
  });

  test("of a head that comes back give it a comment again", async () => {
    const pull = await app.reviewed({ "src/oven.c": TYPO });
    const first = pull.headSha;
    await app.handle(push(pull, { "src/oven.c": CORRECT }));
    pull.forcePush(first);
    await app.handle(app.events.pullRequest("synchronize", pull));
    expect(pull.visibleComments()).toMatchObject([{ body: expect.stringContaining("ifdefender:v1 finding=") }]);
  });

  test("for more pull requests than are reviewed at a time show every check, and leave room for others", async () => {
    const busy = app.stage.repository();
    const pulls = Array.from({ length: 10 }, () => busy.openPull({ "src/oven.c": CORRECT }));
    const held = Array.from({ length: 6 }, () => app.github.faults.hold("repos/compare-commits-with-basehead"));
    for (const pull of pulls) await app.server.deliver(app.events.pullRequest("opened", pull));
    await Promise.all(held.map(({ reached }) => reached));
    await until(() => busy.checkRuns.length === pulls.length);

    const other = app.stage.repository().openPull({ "src/oven.c": CORRECT });
    await app.server.deliver(app.events.pullRequest("opened", other));
    await concluded(other);
    for (const { release } of held) release();
    await app.handle();
    expect(pulls.map(conclusions)).toEqual(pulls.map(() => ["success"]));
  });
});

describe("a merge group", () => {
  async function queued(files) {
    const repository = app.stage.repository();
    const headSha = repository.commit(files, "queue");
    const delivery = app.events.mergeGroup(repository, repository.tip(), headSha);
    await app.handle(delivery);
    await app.handle(delivery);
    return { repository, headSha };
  }

  test.each([
    [TYPO, "failure"],
    [CORRECT, "success"],
  ])("gets one check of the same name %#", async (source, conclusion) => {
    expect(checksOf(await queued({ "src/oven.c": source }))).toMatchObject([{ name: "ifdefender", conclusion }]);
  });

  test("is reviewed again by its check's button", async () => {
    const group = await queued({ "src/oven.c": TYPO });
    await app.handle(app.events.checkRun(group.repository, checksOf(group)[0], "rescan"));
    expect(conclusions(group)).toEqual(["failure", "failure"]);
  });
});

describe("settings", () => {
  test("that are broken fail the check with their key and line", async () => {
    const pull = await app.reviewed({ ".github/ifdefender.yml": "fail-on: error\nexclud: [a]\n" });
    expect(checksOf(pull)).toMatchObject([{ conclusion: "failure" }]);
    expect(checksOf(pull)[0].output.summary).toMatch(/ifdefender\.yml:2\b.*exclud\b[^]*\/ifdefender rescan/);
  });

  test("that are broken in the base can be repaired", async () => {
    const repository = app.stage.repository({ ...LIBRARY, ".github/ifdefender.yml": "exclud: [a]\n" });
    const pull = repository.openPull({ ".github/ifdefender.yml": "exclude: [a]\n" });
    await app.handle(app.events.pullRequest("opened", pull));
    expect(conclusions(pull)).toEqual(["success"]);
  });
});

describe("a failure at GitHub", () => {
  test.each([
    ["apps/create-installation-access-token", {}],
    ["checks/create", { when: "after" }],
    ["pulls/create-review", { when: "after", status: "drop" }],
    ["pulls/create-review", { status: 401 }],
    ["checks/update", { when: "after" }],
    ["git", {}],
  ])("in %s (%o) loses nothing and repeats nothing", async (operation, failure) => {
    app.github.faults.fail(operation, failure);
    const pull = await app.reviewed({ "src/oven.c": TYPO });
    expect(checksOf(pull)).toMatchObject([{ conclusion: "failure", annotations: [{ start_line: 2 }] }]);
    expect(pull.reviewComments).toHaveLength(1);
  });

  test("that lasts fails the check with its cause and how to retry", async () => {
    app.github.faults.fail("git", { status: 403, times: Infinity });
    const pull = await app.reviewed({ "src/oven.c": CORRECT });
    expect(conclusions(pull)).toEqual(["failure"]);
    expect(checksOf(pull)[0].output.summary).toMatch(/refused the token[^]*\*\*Rescan\*\*/);
  });
});

test("each token reaches one repository, and is in no URL, file or log", async () => {
  const repository = app.stage.repository();
  app.stage.app.installationOf(repository).repositories.push(app.github.createRepository("acme/secret", LIBRARY));
  const pull = repository.openPull({ "src/oven.c": TYPO });
  await app.handle(app.events.pullRequest("opened", pull));

  const tokens = [...app.github.tokens];
  expect(tokens.at(-1)[1].repositories).toEqual([repository.fullName]);
  const paths = readdirSync(app.stage.cacheDirectory, { recursive: true }).map((path) =>
    join(app.stage.cacheDirectory, path),
  );
  const files = paths.filter((path) => statSync(path).isFile()).map((path) => readFileSync(path, "latin1"));
  expect(files.length).toBeGreaterThan(0);
  const written = JSON.stringify([files, app.server.log, app.github.requests.map(({ url }) => url)]);
  const forms = tokens.flatMap(([secret]) => [secret, Buffer.from(`x-access-token:${secret}`).toString("base64")]);
  expect(app.server.stderr).toBe("");
  expect(forms.filter((form) => written.includes(form))).toEqual([]);
});
