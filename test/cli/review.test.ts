import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { ProgressLine } from "../../src/cli/progress.ts";
import { CLI, runCli } from "../support/cli.ts";
import { hasProgram } from "../support/programs.ts";
import { PROJECT, SETTINGS, TYPO, UNKNOWN } from "../support/samples.ts";
import { git, temporaryRepository, temporaryTree } from "../support/trees.ts";

const withTypo = (files = {}) => temporaryRepository({ ...PROJECT }, { "a.c": TYPO, ...files });

test.each(["text", "line", "json", "sarif", "markdown"])("the exit code is the same in %s", (format) => {
  const directory = withTypo();
  const statusOf = (...args) => runCli(directory, [...args, "--format", format]).status;
  expect([statusOf("scan"), statusOf("diff", "HEAD~"), statusOf("diff", "HEAD")]).toEqual([1, 1, 0]);
});

test("--fail-on sets the least severity that exits 1, and notes never do", () => {
  const directory = withTypo({ [SETTINGS]: "rules: { misspelled-macro: warning }", "b.c": UNKNOWN });
  const statusOf = (...args) => runCli(directory, ["scan", ...args]).status;
  expect([statusOf(), statusOf("--fail-on", "warning"), statusOf("b.c", "--fail-on", "warning")]).toEqual([0, 1, 0]);
  expect(runCli(withTypo(), ["scan", "--fail-on", "never"]).status).toBe(0);
});

test("the JSON report has the promised fields, and -C works before or after the command", () => {
  const directory = withTypo({ "b.h": "#define OAK_LEVEL 3\n" });
  const { stdout } = runCli("/", ["-C", directory, "diff", "HEAD~", "--format", "json"]);
  expect(runCli("/", ["diff", "HEAD~", "--format=json", "-C", directory]).stdout).toBe(stdout);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    findings: [
      {
        ...{ rule: "misspelled-macro", severity: "error", path: "a.c", line: 1, column: 8, endLine: 1, endColumn: 23 },
        ...{ name: "OAK_USE_THRAEDS", suggestion: "OAK_USE_THREADS", fix: { edits: [{ text: "OAK_USE_THREADS" }] } },
        fingerprint: expect.stringMatching(/^[0-9a-f]{16}:\d+$/),
      },
    ],
    skipped: [],
    changes: [{ name: "OAK_LEVEL", change: "added" }],
    stats: { files: 3 },
  });
});

describe("what it cannot do exits 2 and names the cause", () => {
  test.each([
    [["scan", "--frmat", "json"], "unknown option '--frmat'"],
    [["scan", "--format", "xml"], "'xml' is invalid"],
    [["scan", "--fail-on", "note"], "'note' is invalid"],
    [["scna"], "unknown command 'scna' (did you mean 'scan'?)"],
    [["dif", "--staged"], "unknown command 'dif' (did you mean 'diff'?)"],
    [["check", "."], "unknown command 'check' (did you mean 'scan'?)"],
    [["--notes", "zebra"], "unknown command 'zebra', and no such path"],
    [["--format", "json", "diff", "main"], "the command 'diff' must come before its options"],
    [["scan", "scna"], "scna does not exist"],
    [["nope.c"], "nope.c does not exist"],
    [["scan", "--format", "jsno"], "Did you mean 'json'?"],
    [[], "Usage: ifdefender"],
    [["diff", "mian"], "unknown revision 'mian' (did you mean 'main'?)"],
    [["diff", "master"], "unknown revision 'master' (did you mean 'main'?)"],
    [["diff", ".."], "'..' is a path, not a revision"],
    [["--staged"], "did you mean 'diff --staged'?"],
    [["diff", "a.c"], "'a.c' is a path, not a revision"],
    [["diff", "--staged", "HEAD~..HEAD"], "with one revision, not with two"],
    [["diff", "a", "b", "c"], "too many arguments"],
    [["diff", "nope"], "unknown revision 'nope'"],
    [["diff", "HEAD", ""], "unknown revision ''"],
    [["scan", "--rev", "HEAD~..HEAD"], "not a range"],
    [["scan", "--rev", "--all"], "unknown revision '--all'"],
    [["scan", "--rev", "\x1b[2J\n::error::x"], "unknown revision '\\x1b[2J\\n::error::x'"],
    [["scan", "nope.c"], "nope.c does not exist"],
    [["scan", "a.c", "--rev", "HEAD~"], "a.c does not exist in revision 'HEAD~'"],
    [["scan", ".."], "is outside the tree"],
    [["scan", "-C", "nope"], "cannot open the directory nope: it does not exist"],
    [["scan", "-C", "a.c"], "a.c is not a directory"],
    [["scan", "--config", "nope.yml"], "nope.yml: it does not exist"],
    [["scan", "--config", "bad.yml"], "bad.yml:2: unknown key 'rulez'"],
  ])("%j", (args, cause) => {
    const { status, stdout, stderr } = runCli(withTypo({ "bad.yml": "\nrulez: {}" }), args);
    expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(cause)]);
  });

  test("a diff outside a repository, or with no shared history", () => {
    expect(runCli(temporaryTree(), ["diff", "main"]).stderr).toContain("is not in a git repository");
    const origin = withTypo();
    git(origin, "branch", "old", "HEAD~");
    const shallow = temporaryTree();
    git(shallow, "clone", "--depth=1", "--no-single-branch", `file://${origin}`, ".");
    expect(runCli(shallow, ["diff", "origin/old"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--unshallow"),
    });
  });

  test("no git, which a plain directory does not need", () => {
    expect(runCli(withTypo(), ["scan"], { PATH: "" })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("not installed"),
    });
    expect(runCli(temporaryTree({ ...PROJECT, "a.c": TYPO }), ["scan"], { PATH: "" }).status).toBe(1);
  });

  test.runIf(existsSync("/dev/full"))("a full disk", () => {
    const full = openSync("/dev/full", "w");
    const { status, stderr } = spawnSync(process.execPath, [CLI, "scan"], {
      cwd: withTypo(),
      stdio: ["ignore", full, "pipe"],
    });
    closeSync(full);
    expect([status, stderr.toString()]).toEqual([2, "ifdefender: cannot write the output: the disk is full\n"]);
  });
});

test("--help and --version exit 0", () => {
  expect(runCli("/", ["scan", "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--directory") });
  expect(runCli("/", ["--version"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
});

describe("a report that is larger than a pipe", () => {
  function start() {
    const cwd = temporaryTree({ ...PROJECT, "a.c": TYPO.repeat(1500) });
    return spawn(process.execPath, [CLI, "scan", "--format", "json"], { cwd });
  }

  test("arrives whole", async () => {
    expect(JSON.parse(await text(start().stdout)).findings).toHaveLength(1500);
  });

  test("ends quietly, with the same exit code, when the reader leaves", async () => {
    const child = start();
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [1, null]]);
  });
});

test("text shows notes only on request", () => {
  const directory = temporaryTree({ "b.c": UNKNOWN });
  expect(runCli(directory, ["scan"]).stdout).toBe("No problems found. 1 note not shown. Read 1 source file.\n");
  expect(runCli(directory, ["scan", "--notes"]).stdout).toMatch(/^b\.c:1:8: note: /);
});

describe("colour", () => {
  test("is off in a pipe, even in CI, unless it is forced", () => {
    const directory = withTypo();
    expect(runCli(directory, ["scan"], { CI: "true" }).stdout).not.toContain("\x1b");
    expect(runCli(directory, ["scan"], { FORCE_COLOR: "1" }).stdout).toContain("\x1b[31m");
  });

  test.runIf(process.platform === "linux" && hasProgram("script"))(
    "is on in a terminal, unless NO_COLOR is set",
    () => {
      const cwd = withTypo();
      function onTerminal(NO_COLOR) {
        const env = { ...process.env, TERM: "xterm", FORCE_COLOR: "", NO_COLOR, NODE: process.execPath, CLI };
        return spawnSync("script", ["-qc", '"$NODE" "$CLI" scan', join(cwd, "log")], { cwd, env, encoding: "utf8" })
          .stdout;
      }
      expect(onTerminal("")).toContain("\x1b[31m");
      expect(onTerminal("1")).toContain("a.c:1:8: error: ");
    },
  );
});

test("progress starts late, is redrawn at a steady pace, and is erased", () => {
  const written = [];
  let now = 0;
  const line = new ProgressLine(
    (drawn) => written.push(drawn),
    () => now,
  );
  for (now of [100, 500, 550, 700]) line.update({ phase: "reading", done: now, total: 900 });
  line.update({ phase: "checking" });
  line.clear();
  const drawn = ["Reading files: 500 of 900", "Reading files: 700 of 900", "Checking…", ""];
  expect(written).toEqual(drawn.map((each) => `\r\x1b[K${each}`));
});
