import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { ShallowMirror } from "../../src/github/commit-store.ts";
import { basicCredentials } from "../../src/github/git-remote.ts";
import { git, temporaryTree } from "../support/trees.ts";
import { connect } from "./setup.ts";

test("fetches single commits, a fork's among them, with no history", async () => {
  const { repository, commits } = await connect();
  const base = repository.commit({ "a.h": "int a;\n" });
  const { headSha } = repository.openPull({ "a.h": "int b;\n" }, { fork: true });
  await commits.fetch([base, headSha, base]);
  expect(git(commits.directory, "show", `${headSha}:a.h`)).toBe("int b;");
  expect(git(commits.directory, "rev-list", "--all").split("\n").sort()).toEqual([base, headSha].sort());
});

test("asks for nothing that it has", async () => {
  const { github, repository, commits } = await connect();
  await commits.fetch([repository.tip()]);
  const requests = github.requests.length;
  await commits.fetch([repository.tip()]);
  expect(github.requests).toHaveLength(requests);
});

test("takes fetches at the same time, also after a process was killed in one", async () => {
  const { repository, commits } = await connect();
  await commits.fetch([repository.tip()]);
  writeFileSync(join(commits.directory, "shallow.lock"), "");
  const heads = [1, 2, 3].map((number) => repository.openPull({ "a.h": `int v${number};\n` }).headSha);
  await Promise.all(heads.map((head) => commits.fetch([head])));
  expect(heads.map((head) => git(commits.directory, "show", `${head}:a.h`))).toEqual(["int v1;", "int v2;", "int v3;"]);
});

test("finds a branch's tip by its whole name", async () => {
  const { repository, commits } = await connect();
  repository.commit({ "a.h": "" }, "a/refs/heads/main");
  const release = repository.commit({ "b.h": "" }, "release/1.x");
  expect(await commits.branchTip("main")).toBe(repository.tip());
  expect(await commits.branchTip("release/1.x")).toBe(release);
  expect(await commits.branchTip("1.x")).toBeUndefined();
});

test("keeps the token out of URLs and files, and sends no other", async () => {
  const { github, repository, commits, token } = await connect();
  const config = temporaryTree({ config: `[http "${github.url}/"]\nextraheader = AUTHORIZATION: basic b2xk\n` });
  vi.stubEnv("GIT_CONFIG_GLOBAL", join(config, "config"));
  onTestFinished(() => vi.unstubAllEnvs());
  await commits.fetch([repository.tip()]);
  const files = readdirSync(commits.directory, { recursive: true, withFileTypes: true }).filter((each) =>
    each.isFile(),
  );
  const written = files.map((file) => readFileSync(join(file.parentPath, file.name), "latin1"));
  const exposed = [...written, ...github.requests.map(({ url }) => url)].join();
  expect(exposed).not.toContain(token);
  expect(exposed).not.toContain(basicCredentials(token));
});

test("tries again after a 502, but not with a bad token", async () => {
  const { github, repository, commits } = await connect();
  github.faults.fail("git", { times: 2 });
  await commits.fetch([repository.tip()]);
  github.requests.length = 0;
  const refused = new ShallowMirror(temporaryTree(), { url: repository.cloneUrl, token: "expired" });
  await expect(refused.fetch([repository.tip()])).rejects.toThrow(/refused the token/);
  expect(github.requests).toHaveLength(1);
});

test("finds the nearest merge base, where a shorter way leads to an older one", async () => {
  const { repository, commits } = await connect();
  const { git: store } = repository;
  const oldest = repository.tip();
  const nearest = repository.commit({ "a.h": "" });
  const head = repository.commit({ "b.h": "" }, "topic");
  const chain = Array.from(
    { length: 70 },
    (_, n) =>
      `commit refs/heads/main\ncommitter t <t@example.invalid> ${1_800_000_000 + n} +0000\ndata 0\n${n ? "" : `from ${nearest}\n`}`,
  );
  store.run(["fast-import", "--quiet"], Buffer.from(chain.join("\n")));
  const side = store.commit("refs/heads/side", oldest, {});
  const merge = ["commit-tree", "-m", "merge", "-p", "main", "-p", side, "main^{tree}"];
  const tip = store.run(["-c", "user.name=t", "-c", "user.email=t@example.invalid", ...merge]).trim();
  expect(await commits.mergeBase(tip, head)).toBe(nearest);
  expect(readdirSync(commits.directory)).toEqual([]);
});

test("says so where two commits have no merge base", async () => {
  const { repository, commits } = await connect();
  const orphan = repository.git.commit("refs/heads/orphan", undefined, { "a.h": "" });
  await expect(commits.mergeBase(repository.tip(), orphan)).rejects.toThrow("no history in common");
});

test("passes git nothing but commit ids", async () => {
  const { commits } = await connect();
  await expect(commits.fetch(["--all"])).rejects.toThrow('"--all" is not a commit id');
});
