import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUNDLE } from "../support/bundle.ts";
import { CLI, runCli } from "../support/cli.ts";
import { hasProgram } from "../support/programs.ts";
import { places, PROJECT, RIGHT, SETTINGS, TYPO } from "../support/samples.ts";
import { commit, git, temporaryRepository, temporaryTree, writeFiles } from "../support/trees.ts";

function stage(directory, files) {
  writeFiles(directory, files);
  git(directory, "add", "-A");
  return directory;
}

const staged = (directory, ...args) =>
  JSON.parse(runCli(directory, ["diff", "--staged", "-f", "json", ...args]).stdout);

test("the index is judged, and not the disk", () => {
  const directory = stage(temporaryRepository({ ...PROJECT, "old.c": TYPO, "src/b.c": RIGHT }), { "a.c": TYPO });
  writeFiles(directory, { "a.c": RIGHT, "src/b.c": TYPO, "untracked.h": "#define OAK_USE_THRAEDS\n" });
  expect(places(staged(join(directory, "src")).findings)).toEqual(["a.c:1"]);
});

test("a staged rename or move keeps its old finding old", () => {
  const filler = "int one;\nint two;\nint three;\n";
  const directory = temporaryRepository({ ...PROJECT, "a.c": TYPO + filler });
  stage(directory, { "a.c": null, "b.c": `int zero;\n${TYPO}${filler}` });
  writeFiles(directory, { "b.c": null });
  expect(staged(directory)).toMatchObject({ findings: [], fixed: [] });
});

test("with a base, the branch's commits count too", () => {
  const directory = stage(temporaryRepository(PROJECT, { "a.c": TYPO }), { "b.c": TYPO });
  expect(places(staged(directory, "HEAD~").findings)).toEqual(["a.c:1", "b.c:1"]);
});

test("before the first commit all is new, and the staged settings apply", () => {
  const directory = stage(temporaryRepository(), { ...PROJECT, "a.c": TYPO, [SETTINGS]: "fail-on: warning" });
  expect(staged(directory)).toMatchObject({ findings: [{ path: "a.c" }], failOn: "warning", notices: [] });
});

test("a conflict, or no repository, is an error", () => {
  const directory = temporaryRepository({ "a.c": "int a;\n" }, { "a.c": "int b;\n" });
  git(directory, "switch", "-c", "other", "HEAD~");
  commit(directory, { "a.c": "int c;\n" });
  expect(() => git(directory, "merge", "main")).toThrow();
  expect(runCli(directory, ["diff", "--cached"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a.c has a merge conflict"),
  });
  expect(runCli(temporaryTree(), ["diff", "--staged"]).stderr).toContain("not in a git repository");
});

test("--fix edits the disk and still fails, since the index has the mistake; unstaged edits are never lost", () => {
  const directory = stage(temporaryRepository(PROJECT), { "a.c": TYPO });
  const fix = () => [
    runCli(directory, ["diff", "--staged", "--fix"]).status,
    readFileSync(join(directory, "a.c"), "utf8"),
  ];
  expect(fix()).toEqual([1, RIGHT]);
  writeFiles(directory, { "a.c": `${TYPO}int mine;\n` });
  expect(fix()).toEqual([2, `${TYPO}int mine;\n`]);
});

test.each([["-a"], ["a.c"]])("a git hook sees the index of `git commit %s`", (argument) => {
  const directory = temporaryRepository({ ...PROJECT, "a.c": RIGHT });
  const hook = `#!/bin/sh\nexec "${process.execPath}" "${CLI}" diff --staged\n`;
  writeFileSync(join(directory, ".git/hooks/pre-commit"), hook, { mode: 0o755 });
  writeFiles(directory, { "a.c": TYPO });
  expect(() => git(directory, "commit", "-m", "change", argument)).toThrow("misspelled-macro");
});

describe.runIf(hasProgram("pre-commit"))("with pre-commit", () => {
  function projectWith(id) {
    const hooks = temporaryRepository();
    cpSync(".pre-commit-hooks.yaml", join(hooks, ".pre-commit-hooks.yaml"));
    cpSync(BUNDLE, join(hooks, "dist"), { recursive: true });
    const config = `repos: [{ repo: "${hooks}", rev: "${commit(hooks, {})}", hooks: [{ id: ${id} }] }]\n`;
    const cwd = temporaryRepository({ ...PROJECT, "old.c": TYPO, ".pre-commit-config.yaml": config });
    const env = { ...process.env, PRE_COMMIT_HOME: temporaryTree() };
    return { cwd, run: (program, ...args) => spawnSync(program, args, { cwd, env, encoding: "utf8" }) };
  }

  test("a staged typo stops the commit, and its correction goes in", () => {
    const { cwd, run } = projectWith("ifdefender");
    const tryCommit = () =>
      run("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "change");
    expect(run("pre-commit", "install").status).toBe(0);
    stage(cwd, { "a.c": TYPO });
    expect(tryCommit()).toMatchObject({ status: 1, stderr: expect.stringContaining("a.c:1:8: error:") });
    stage(cwd, { "a.c": RIGHT });
    expect(tryCommit()).toMatchObject({ status: 0, stderr: expect.stringContaining("Passed") });
  });

  test("ifdefender-scan checks all files", () => {
    const outcome = projectWith("ifdefender-scan").run("pre-commit", "run", "--all-files");
    expect(outcome).toMatchObject({ status: 1, stdout: expect.stringContaining("old.c:1:8: error:") });
  });
});
