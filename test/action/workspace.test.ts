import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { basicCredentials } from "../../src/github/git-remote.ts";
import { pathWithGit } from "../support/git-impostor.ts";
import { git, temporaryTree, writeFiles } from "../support/trees.ts";
import { pullRequestEvent } from "../support/workflow-events.ts";
import { install, SETTINGS, TYPO } from "./setup.ts";

function stateOf(directory) {
  return readdirSync(directory, { recursive: true }).map((path) => {
    const { mtimeMs, size } = statSync(join(directory, path));
    return { path, mtimeMs, size };
  });
}

test("with no checkout, leaves nothing behind but the SARIF file", async () => {
  const { repository, review } = await install();
  const workspace = temporaryTree();
  const job = await review(repository.openPull(TYPO), { workspace });
  expect(job.outputs.errors).toBe("1");
  expect(readdirSync(workspace)).toEqual([]);
  const files = readdirSync(job.runnerTemp, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
  expect(files.map(({ parentPath, name }) => join(parentPath, name))).toEqual([job.outputs["sarif-file"]]);
});

test("after a shallow checkout with stored credentials, neither reads nor changes it", async () => {
  const { github, repository, run } = await install();
  const pull = repository.openPull(TYPO);
  repository.commit({ "later.c": "int later;\n" });
  const event = pullRequestEvent(pull);
  const workspace = temporaryTree();
  git(workspace, "init", "-q");
  git(workspace, "fetch", "-q", "--depth=1", `file://${repository.git.directory}`, `refs/pull/${pull.number}/merge`);
  git(workspace, "checkout", "-q", "FETCH_HEAD");
  git(workspace, "remote", "add", "origin", repository.cloneUrl);
  git(workspace, "config", `http.${github.url}/.extraheader`, "AUTHORIZATION: basic b2xk");
  writeFiles(workspace, { [SETTINGS]: "fail-on: never\n" });
  const before = stateOf(workspace);

  expect(await run(event, { workspace })).toMatchObject({ exitCode: 1, outputs: { errors: "1" } });
  expect(pull.reviewComments).toHaveLength(1);
  expect(stateOf(workspace)).toEqual(before);
});

test("keeps the token out of git's arguments, and masks the form that git sends", async () => {
  const { repository, review } = await install();
  const log = join(temporaryTree(), "git.log");
  const job = await review(repository.openPull(TYPO), { env: { PATH: pathWithGit(`echo "$@" >> "${log}"`) } });
  const calls = readFileSync(log, "utf8");
  expect(calls).toContain(`--depth=1`);
  for (const secret of [job.token, basicCredentials(job.token)]) expect(calls).not.toContain(secret);
  expect(job.masked).toEqual([basicCredentials(job.token)]);
});
