import { describe, expect, test } from "vitest";
import { git3Defaults, OLD_GIT, pathWithGit } from "../support/git-impostor.ts";
import { ownStage } from "./support/fixtures.ts";
import { proxyTo } from "./support/proxy.ts";
import { freePort } from "./support/redis.ts";
import { concluded, TYPO } from "./support/stage.ts";
import { until } from "./support/waiting.ts";

async function expectReview(stage, variables) {
  const pull = stage.repository().openPull({ "src/oven.c": TYPO });
  await stage.serve(variables);
  expect((await concluded(pull)).output.title).toBe("1 error");
  expect(pull.reviewComments).toHaveLength(1);
}

test("reviews under the defaults of Git 3.0", async () => expectReview(await ownStage(), git3Defaults()));

test("does not start with a git that is too old to send the token", async () => {
  const server = (await ownStage()).spawn({ PATH: pathWithGit(OLD_GIT) });
  expect(await server.exited).toBe(2);
  expect(server.stderr).toMatch(/git 2\.30\.2 is too old.*2\.31/);
});

describe("behind a proxy", () => {
  test("the API and git both go through it", async () => {
    const stage = await ownStage();
    const proxy = await proxyTo(stage.github.url);
    // Nothing listens there, so only the proxy leads to the API.
    const GHE_HOST = `127.0.0.1:${await freePort()}`;
    await expectReview(stage, { http_proxy: proxy.url, GHE_HOST });
    expect(proxy.seen).toContain(`CONNECT ${GHE_HOST}`);
    expect(proxy.seen).toContainEqual(expect.stringContaining("git-upload-pack"));
  });

  test("HTTPS_PROXY is asked for an HTTPS host, also with no scheme", async () => {
    const stage = await ownStage();
    const proxy = await proxyTo(stage.github.url);
    await stage.serve({ HTTPS_PROXY: new URL(proxy.url).host, GHE_PROTOCOL: "https" });
    expect(await until(() => proxy.seen[0])).toBe(`CONNECT ${new URL(stage.github.url).host}`);
  });

  test("a host in NO_PROXY is reached directly", async () => {
    const stage = await ownStage();
    const proxy = await proxyTo(stage.github.url);
    await expectReview(stage, { http_proxy: proxy.url, NO_PROXY: "127.0.0.1" });
    expect(proxy.seen).toEqual([]);
  });
});
