import { describe, expect, test } from "vitest";
import { untilIdle } from "./support/app-process.ts";
import { ownStage, sharedServer } from "./support/fixtures.ts";
import { checksOf, concluded, CORRECT, TYPO } from "./support/stage.ts";
import { until } from "./support/waiting.ts";

const app = sharedServer();
const statusOf = async (url) => (await fetch(url)).status;

describe("the server", () => {
  test("refuses a webhook with a wrong signature, or with none", async () => {
    const pull = app.stage.repository().openPull({ "src/oven.c": TYPO });
    const { headers, body } = app.events.pullRequest("opened", pull);
    const unsigned = Object.fromEntries(Object.entries(headers).filter(([name]) => !name.includes("signature")));
    expect(await app.server.deliver({ headers, body: `${body} ` })).toBe(400);
    expect(await app.server.deliver({ headers: unsigned, body })).toBe(400);
    await app.handle();
    expect(checksOf(pull)).toEqual([]);
  });

  test("refuses a body that is larger than any webhook", async () => {
    const { headers } = app.events.checkSuite(app.stage.repository(), "a".repeat(40));
    expect(await app.server.deliver({ headers, body: " ".repeat(25 * 2 ** 20 + 1) })).toBe(413);
  });

  test("answers health checks, and keeps its metrics off the public port", async () => {
    const paths = ["/healthz", "/ping", "/probot", "/metrics"];
    expect(await Promise.all(paths.map((path) => statusOf(app.server.url + path)))).toEqual([200, 200, 200, 404]);
  });

  test("logs and counts a review", async () => {
    const { repository } = await app.reviewed({ "src/oven.c": TYPO });
    const entry = { level: "info", repository: repository.fullName, conclusion: "failure", msg: "Check concluded" };
    expect(app.server.log).toContainEqual(expect.objectContaining(entry));
    const metric = await app.server.metrics();
    expect(metric('ifdefender_job_duration_seconds_count{kind="pull-request",outcome="done"}')).toBe(1);
    expect(metric('ifdefender_webhook_duration_seconds_count{status="200"}')).toBe(1);
    expect(metric("ifdefender_scan_duration_seconds_count")).toBe(2);
    expect(metric("ifdefender_mirror_bytes")).toBeGreaterThan(0);
    const apiRequests = app.github.requests.filter(({ operation }) => operation !== "git");
    expect(metric("ifdefender_github_requests_total")).toBe(apiRequests.length);
  });

  test("spends the number of requests on a review that docs/app.md gives", async () => {
    const pull = await app.reviewed({ "src/oven.c": CORRECT });
    const costOf = async (files) => {
      const before = app.github.requests.length;
      pull.push(files);
      await app.handle(app.events.pullRequest("synchronize", pull));
      return app.github.requests.slice(before).filter(({ url }) => url.startsWith("/api/v3/repos/")).length;
    };
    expect(await costOf({ "README.md": "More.\n" })).toBe(9);
    expect(await costOf({ "src/oven.c": TYPO, "src/fan.c": TYPO })).toBe(10);
    expect(await costOf({ "src/oven.c": CORRECT, "src/fan.c": CORRECT })).toBe(11);
  });
});

describe("starting", () => {
  test("is refused without credentials, and each that is missing is named", async () => {
    const server = app.stage.spawn({ APP_ID: undefined, PRIVATE_KEY: undefined, WEBHOOK_SECRET: "" });
    expect(await server.exited).toBe(2);
    expect(server.stderr).toMatch(/^ifdefender: .*APP_ID is not set.*PRIVATE_KEY.*WEBHOOK_SECRET is not set.*\n$/);
  });

  test("is refused on a port that is taken", async () => {
    const server = app.stage.spawn({ PORT: new URL(app.server.url).port });
    expect(await server.exited).toBe(2);
    expect(server.stderr).toContain("it is in use. Set PORT to another.");
  });
});

test("a review past the time limit fails its check, and names the limit", async () => {
  const stage = await ownStage();
  const pull = stage.repository().openPull({ "src/oven.c": CORRECT });
  stage.github.faults.hold("git");
  await stage.serve({ IFDEFENDER_SCAN_SECONDS: "1" });
  const { conclusion, output } = await concluded(pull);
  expect([conclusion, output.summary]).toEqual(["failure", expect.stringContaining("time limit of 1 s")]);
});

test("with no disk budget, no mirror outlasts its review", async () => {
  const stage = await ownStage();
  const pull = stage.repository().openPull({ "src/oven.c": TYPO });
  await stage.serve({ IFDEFENDER_DISK_MB: "0" });
  expect((await concluded(pull)).annotations).toHaveLength(1);
  expect(stage.hasMirrorOf(pull.repository)).toBe(false);
});

test("a rate limit stops one installation's requests, and no other's", async () => {
  const stage = await ownStage();
  const server = await stage.serve();
  await untilIdle([server]);
  const open = async (repository) => {
    const pull = repository.openPull({ "src/oven.c": CORRECT });
    await server.deliver(stage.events.pullRequest("opened", pull));
    return pull;
  };
  const postponed = () => server.log.filter(({ delayMs }) => delayMs > 3_000_000);
  const limited = stage.repository();
  stage.github.faults.rateLimit("pulls/get", 3600);
  for (const count of [1, 2]) {
    await open(limited);
    await until(() => postponed().length === count);
  }
  await concluded(await open(stage.repository()));
  expect(stage.github.requests.filter(({ url }) => url.includes(`${limited.fullName}/`))).toHaveLength(1);
});
