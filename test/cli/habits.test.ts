import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { places, PROJECT, RIGHT, TYPO } from "../support/samples.ts";
import { commit, git, temporaryRepository, temporaryTree, writeFiles } from "../support/trees.ts";

const report = (directory, ...args) => JSON.parse(runCli(directory, [...args, "--format", "json"]).stdout);
const found = (directory, ...args) => places(report(directory, ...args).findings);

describe("with no command", () => {
  const project = () => temporaryRepository({ ...PROJECT, "a.c": TYPO, "src/b.c": TYPO, "header/c.h": TYPO });

  test.each([
    [["."], ["a.c:1", "header/c.h:1", "src/b.c:1"]],
    [["src/b.c"], ["src/b.c:1"]],
    [
      ["--fail-on", "Warn", "src", "a.c"],
      ["a.c:1", "src/b.c:1"],
    ],
    [["-C", "src", "b.c"], ["src/b.c:1"]],
    [["./header"], ["header/c.h:1"]],
  ])("%j is scanned", (args, expected) => {
    expect(found(project(), ...args)).toEqual(expected);
  });

  test("a folder that is named like a command is the command, with a word on how to scan it", () => {
    expect(runCli(project(), ["header"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("write ./header"),
    });
  });

  test("a repository that is named from a plain folder above it keeps its paths from that folder", () => {
    const home = temporaryTree({ "oak/a.c": TYPO });
    git(join(home, "oak"), "init");
    writeFiles(join(home, "oak"), PROJECT);
    expect(found(home, "oak")).toContain("oak/a.c:1");
  });

  test("a path in another tree is scanned in that tree", () => {
    expect(found(temporaryTree(), join(project(), "src"))).toEqual(["src/b.c:1"]);
  });
});

describe("paths resolve from where the command runs", () => {
  const project = () => temporaryRepository({ ...PROJECT, "a.c": TYPO, "src/b.c": TYPO });
  const starts = (directory, ...args) => runCli(directory, args).stdout.match(/^\S+(?=:1:8: error: )/gm);

  test.each(["text", "line"])("in %s", (format) => {
    const root = project();
    expect(starts(join(root, "src"), "scan", "-f", format)).toEqual(["../a.c", "b.c"]);
    expect(starts(root, "scan", "-C", "src", "-f", format)).toEqual(["a.c", "src/b.c"]);
    const [elsewhere] = starts(temporaryTree(), "scan", "-C", root, "-f", format);
    expect(elsewhere).toBe(join(git(root, "rev-parse", "--show-toplevel"), "a.c"));
  });

  test("but not in JSON", () => {
    expect(found(join(project(), "src"), "scan")).toEqual(["a.c:1", "src/b.c:1"]);
  });
});

test("the line format has one line a finding, and says the rest on standard error", () => {
  const directory = temporaryTree({ ...PROJECT, "a.c": TYPO, "deep.h": "#if 1\n".repeat(300) });
  expect(runCli(directory, [".", "--format", "concise"])).toMatchObject({
    stdout: expect.stringMatching(/^a\.c:1:8: error: .*`OAK_USE_THREADS`.* \[misspelled-macro\]\n$/),
    stderr: expect.stringMatching(/^ifdefender: skipped deep\.h: .*\n$/),
  });
});

describe("diff", () => {
  /** On a topic branch that adds new.c, while the default branch has an old finding and has moved on. */
  function onTopic(defaultBranch) {
    const directory = temporaryRepository({ ...PROJECT, "old.c": TYPO });
    git(directory, "branch", "topic");
    git(directory, "branch", "-m", defaultBranch);
    commit(directory, { "old.c": RIGHT });
    git(directory, "switch", "topic");
    commit(directory, { "new.c": TYPO });
    return directory;
  }
  function cloneOf(origin, ...flags) {
    const directory = temporaryTree();
    git(directory, "clone", ...flags, `file://${origin}`, ".");
    return directory;
  }
  function expectBase(directory, name) {
    expect(report(directory, "diff")).toMatchObject({
      findings: [{ path: "new.c" }],
      notices: [`Compared with \`${name}\`.`],
    });
  }

  test.each(["main", "master"])("with no remote compares with %s, from a detached head too", (name) => {
    const directory = onTopic(name);
    expectBase(directory, name);
    git(directory, "switch", "--detach");
    expectBase(directory, name);
  });

  test("compares with the remote's default branch, whatever its name", () => {
    const origin = onTopic("stable");
    git(origin, "branch", "main");
    git(origin, "switch", "stable");
    expectBase(cloneOf(origin, "--branch=topic"), "origin/stable");
  });

  test("does not guess among branches with unusual names", () => {
    expect(runCli(onTopic("stable"), ["diff"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("name it"),
    });
  });

  test("before the first commit says what to run", () => {
    expect(runCli(temporaryRepository(), ["diff"]).stderr).toContain("diff --staged");
  });

  test.each(["main...HEAD", "main..HEAD", "main...", "main..topic"])("takes %s", (range) => {
    expect(found(onTopic("main"), "diff", range)).toEqual(["new.c:1"]);
  });

  test.each([["origin/main"], ["main"], ["HEAD~"], []])(
    "in a shallow clone says what to fetch for %s, and that works",
    (...base) => {
      const directory = cloneOf(onTopic("main"), "--depth=1");
      git(directory, "remote", "set-head", "origin", "--delete");
      const { status, stderr } = runCli(directory, ["diff", ...base]);
      expect([status, stderr]).toEqual([2, expect.stringContaining("shallow")]);
      git(directory, .../`git (fetch .*)`/.exec(stderr)[1].split(" "));
      expect(found(directory, "diff", ...base)).toEqual(["new.c:1"]);
    },
  );
});
