import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { diffTrees } from "../../src/diff/diff.ts";
import { scanTree } from "../../src/scan/scan.ts";
import { CONFIG, places, PROJECT, RIGHT, SETTINGS, TYPO } from "../support/samples.ts";
import { commit, git, temporaryRepository, temporaryTree, writeFiles } from "../support/trees.ts";

const FILLER = "int one;\nint two;\nint three;\nint four;\n";

function diff(base, head) {
  return diffTrees({ directory: temporaryRepository({ ...PROJECT, ...base }, head), base: "HEAD~", head: "HEAD" });
}

/** A pull request whose base branch has moved on by `tip` since it forked. */
function pullRequest({ base = {}, tip = {}, head }) {
  const directory = temporaryRepository({ ...PROJECT, ...base });
  git(directory, "branch", "topic");
  commit(directory, tip);
  git(directory, "switch", "topic");
  commit(directory, head);
  return diffTrees({ directory, base: "main", head: "topic" });
}

describe("an old finding is neither new nor fixed, and keeps its fingerprint", () => {
  test.each([
    ["moved", { "a.c": FILLER + FILLER + TYPO }],
    ["re-indented", { "a.c": TYPO.replace("#ifdef ", "  #  ifdef\t") + FILLER }],
    ["given other line endings", { "a.c": (TYPO + FILLER).replaceAll("\n", "\r\n") }],
    ["in an edited directive", { "a.c": TYPO.replace(/ifdef (\w+)/, "if defined($1) && !defined(_WIN32)") + FILLER }],
    ["in a renamed file", { "a.c": null, "src/b.c": TYPO + FILLER }],
    ["moved to another file", { "a.c": FILLER, "b.c": TYPO }],
  ])("%s", async (_, head) => {
    const directory = temporaryRepository({ ...PROJECT, "a.c": TYPO + FILLER }, head);
    expect(await diffTrees({ directory, base: "HEAD~" })).toMatchObject({ findings: [], fixed: [] });
    const [before, after] = await Promise.all(["HEAD~", "HEAD"].map((revision) => scanTree({ directory, revision })));
    expect(after.findings).toMatchObject([{ fingerprint: before.findings[0].fingerprint }]);
  });
});

describe.each(["\n", "\r\n", "\r"])("a further copy is new, on the added line, with endings %j", (ending) => {
  const saved = (text) => text.replaceAll("\n", ending);

  test.each([
    ["above", TYPO + FILLER + TYPO, "a.c:1"],
    ["below", FILLER + TYPO + "int five;\n" + TYPO, "a.c:9"],
  ])("%s", async (_, text, place) => {
    expect(places((await diff({ "a.c": saved(FILLER + TYPO) }, { "a.c": saved(text) })).findings)).toEqual([place]);
  });
});

test("copies in another file are new, and each has its own fingerprint", async () => {
  const { findings } = await diff({ "m.c": TYPO }, { "a.c": TYPO + TYPO });
  expect(places(findings)).toEqual(["a.c:1", "a.c:4"]);
  expect(findings[0].fingerprint).not.toBe(findings[1].fingerprint);
});

test.each([
  ["corrected", { "a.c": RIGHT }],
  ["deleted", { "a.c": null }],
  ["defined elsewhere", { "b.h": "#define OAK_USE_THRAEDS\n" }],
])("a finding is fixed when it is %s", async (_, head) => {
  expect(places((await diff({ "a.c": FILLER + TYPO }, head)).fixed)).toEqual(["a.c:5"]);
});

test("what the base branch did since the fork is not the change's doing", async () => {
  const result = await pullRequest({
    base: { "a.c": TYPO },
    tip: { "a.c": RIGHT, "b.c": TYPO },
    head: { "c.c": RIGHT },
  });
  expect(result).toMatchObject({ findings: [], fixed: [], changes: [] });
});

test("the default head is the work tree, with its untracked files, or HEAD in a bare clone", async () => {
  const directory = temporaryRepository({ ...PROJECT, "a.c": FILLER }, { "a.c": FILLER + TYPO });
  writeFiles(directory, { "a.c": TYPO + FILLER, "new.c": FILLER + TYPO });
  expect(places((await diffTrees({ directory, base: "HEAD~" })).findings)).toEqual(["a.c:1", "new.c:5"]);
  const bare = join(temporaryTree(), "bare.git");
  git(directory, "clone", "--bare", ".", bare);
  expect(places((await diffTrees({ directory: bare, base: "HEAD~" })).findings)).toEqual(["a.c:5"]);
});

describe("a finding on an unchanged line names its cause", () => {
  const user = { "a.c": `#include "config.h"\n${RIGHT}` };

  test.each([
    [
      "a deleted definition",
      {},
      { "config.h": "#ifdef __linux__\n#endif\n" },
      { path: "config.h", line: 2, side: "base" },
    ],
    ["a deleted file", { "a.c": RIGHT }, { "config.h": null }, { path: "config.h", line: 2, side: "base" }],
    [
      "a build file",
      { "config.h": "", Makefile: "all:\nCFLAGS += -DOAK_USE_THREADS\n" },
      { Makefile: "all:\n" },
      { path: "Makefile", line: 2, side: "base" },
    ],
    [
      "an added definition",
      { "config.h": "", "a.c": `#include "config.h"\n${TYPO}` },
      { "config.h": CONFIG },
      { path: "config.h", line: 2, side: "head" },
    ],
  ])("%s", async (_, base, head, cause) => {
    expect((await diff({ Makefile: "", ...user, ...base }, head)).findings).toMatchObject([{ path: "a.c", cause }]);
  });

  test("and one on an added line needs none", async () => {
    expect((await diff({ "a.c": RIGHT }, { "a.c": TYPO })).findings).toMatchObject([{ cause: undefined }]);
  });
});

test("macros that are added, removed and changed are listed, but not guards or moves", async () => {
  const base = { "a.h": "#define GONE 1\n#define VALUE 1\n#define MOVED 1\n#if A\n#define GATED\n#endif\n" };
  const head = {
    "a.h": "#  define VALUE  2\n#define FRESH 1\n#if B\n#define GATED\n#endif\n",
    "b.h": "#ifndef B_H\n#define B_H\n#define MOVED 1 // here\n#endif\n",
  };
  expect((await diff(base, head)).changes).toEqual([
    { name: "FRESH", change: "added" },
    { name: "GATED", change: "changed" },
    { name: "GONE", change: "removed" },
    { name: "VALUE", change: "changed" },
  ]);
});

describe("a change cannot weaken its own gate", () => {
  const generated = `// Generated by bake. Do not edit.\n${TYPO}`;

  test.each([
    [{ [SETTINGS]: "fail-on: never" }],
    [{ [SETTINGS]: "rules: { misspelled-macro: off }" }],
    [{ [SETTINGS]: "exclude: [a.c]" }],
    [{ [SETTINGS]: 'known-macros: ["*_*"]' }],
    [{ ".gitattributes": "a.c linguist-vendored -diff" }],
    [{ "a.c": generated }],
  ])("with %j", async (head) => {
    const result = await pullRequest({ base: { "a.c": RIGHT }, head: { "a.c": TYPO, ...head } });
    expect(result).toMatchObject({ failOn: "error", findings: [{ severity: "error" }], waivers: [] });
  });

  test("the settings and attributes are those of the base branch's tip", async () => {
    const tip = { [SETTINGS]: "fail-on: warning\nexclude: [a.c]", ".gitattributes": "b.c linguist-generated" };
    const result = await pullRequest({ tip, head: { "a.c": TYPO, "b.c": TYPO } });
    expect(result).toMatchObject({ failOn: "warning", findings: [] });
    expect(result.notices).toEqual(["Changed, but left out as vendored, generated or excluded: `a.c`, `b.c`."]);
  });

  test("it may vouch for a name, and that is listed", async () => {
    const base = { [SETTINGS]: "known-macros: [OLD]" };
    const result = await pullRequest({
      base,
      head: { "a.c": TYPO, [SETTINGS]: "known-macros: [OLD, OAK_USE_THRAEDS]" },
    });
    expect(result).toMatchObject({ findings: [], waivers: [{ kind: "known-macro", pattern: "OAK_USE_THRAEDS" }] });
  });

  test("it may vouch for a line, which is listed and is no fix", async () => {
    const ignored = `// ifdefender-ignore: misspelled-macro\n${TYPO}`;
    const result = await diff({ "a.c": TYPO, "b.c": ignored }, { "a.c": ignored, "b.c": FILLER + ignored });
    const waiver = { kind: "ignore-comment", path: "a.c", line: 1, rules: ["misspelled-macro"] };
    expect(result).toMatchObject({ findings: [], fixed: [], waivers: [waiver] });
  });

  test("it may vouch for a file, or for every rule, and a comment that does not work vouches for nothing", async () => {
    const head = { "a.c": `${TYPO}// ifdefender-ignore-file\n`, "b.c": `// ifdefender-ignore: typo\n${RIGHT}` };
    expect(await diff({ "a.c": TYPO }, head)).toMatchObject({
      findings: [{ path: "b.c", rule: "unused-ignore" }],
      fixed: [],
      waivers: [{ path: "a.c", rules: ["*"], scope: "file" }],
    });
  });

  test.each([SETTINGS, ".ifdefender.yml"])("its own overrides in %s wait for the merge", async (path) => {
    const settings = { [path]: "overrides: [{ paths: [tests], rules: { misspelled-macro: off } }]" };
    const head = { "tests/a.c": TYPO };
    expect(places((await pullRequest({ head: { ...head, ...settings } })).findings)).toEqual(["tests/a.c:1"]);
    const { findings } = await pullRequest({ base: settings, head });
    expect(findings.map(({ rule }) => rule)).not.toContain("misspelled-macro");
  });

  test.each([
    ["a.c", "tests/a.c"],
    ["tests/a.c", "a.c"],
  ])("a file that moves from %s to %s has the stricter severities", async (from, to) => {
    const body = FILLER.repeat(5) + TYPO;
    const base = { [SETTINGS]: "overrides: [{ paths: [tests], rules: { misspelled-macro: off } }]", [from]: body };
    expect(await diff(base, { [from]: null, [to]: body + TYPO })).toMatchObject({
      findings: [{ path: to, line: 24, severity: "error" }],
      fixed: [],
    });
  });

  test("invalid settings in the head fail", async () => {
    await expect(pullRequest({ head: { [SETTINGS]: "\nrulez: {}" } })).rejects.toThrow(
      `${SETTINGS}:2: unknown key 'rulez'`,
    );
    await expect(pullRequest({ base: { [SETTINGS]: "rulez: {}" }, head: {} })).rejects.toThrow("unknown key");
  });

  test("invalid settings in the base alone give the defaults, and a notice", async () => {
    const base = { [SETTINGS]: "fail-on: never\nrulez: {}" };
    const result = await pullRequest({ base, head: { [SETTINGS]: "fail-on: never" } });
    expect(result.failOn).toBe("error");
    expect(result.notices[0]).toMatch(/base branch are invalid, so the defaults apply.*:2: unknown key 'rulez'/);
  });

  test("a branch that lags behind a repair of the settings is not at fault", async () => {
    const result = await pullRequest({
      base: { [SETTINGS]: "rulez: {}" },
      tip: { [SETTINGS]: "fail-on: warning" },
      head: {},
    });
    expect(result.failOn).toBe("warning");
  });

  test("a changed source that cannot be read blocks, unless it is excluded, and its macros are not taken for removed", async () => {
    const deep = "#if 1\n".repeat(1000);
    const base = {
      [SETTINGS]: "exclude: [data.h]",
      Makefile: "",
      "a.c": `#include "config.h"\n${RIGHT}`,
      "old.h": deep,
    };
    const { skipped, findings, changes } = await diff(base, { "config.h": deep, "data.h": deep });
    expect(skipped.map(({ path, blocking }) => [path, blocking])).toEqual([
      ["config.h", true],
      ["data.h", undefined],
      ["old.h", undefined],
    ]);
    expect([findings, changes]).toEqual([[], []]);
  });
});
