// What release 1.0.0 promised, as its own data. Add to the product freely, and never edit this file to make it pass.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { runCli } from "../support/cli.ts";
import { temporaryRepository, temporaryTree } from "../support/trees.ts";

const RULE_IDS = `malformed-directive guard-mismatch duplicate-guard undefined-switch switch-value switch-misuse
  incomplete-switch raw-option-check removed-macro misspelled-macro unknown-macro misspelled-probe unguarded-has-operator
  missing-version-include unguarded-version-include missing-feature-fallback has-include-as-feature standard-as-feature
  version-shadow impossible-value dead-branch version-comparison msvc-cplusplus ifdef-on-valued missing-config-include
  expansion-to-defined`.split(/\s+/);
const TOOLCHAINS = ["gcc", "clang", "apple-clang", "msvc", "mingw"];
const MODES = ["c++11", "c++14", "c++17", "c++20", "c++23", "c"];
const PROFILES = TOOLCHAINS.flatMap((id) => MODES.map((mode) => `${id}/${mode}`)).filter((id) => id !== "msvc/c++11");

const SETTINGS = ".github/ifdefender.yml";
const MAKEFILE = { Makefile: "CFLAGS += -DOAK_USE_THREADS\n" };
const TYPO = "#ifdef OAK_USE_THRAEDS\nint workers;\n#endif\n";
const NOTE = "#ifdef ELM_TINY_CACHE\nint slots;\n#endif\n";
const LEVEL = "#ifdef _WIN32\n#define OAK_LEVEL 1\n#endif\n";
const SPEC = `version: 1\nprefix: KITE\noutput: out.h\nplatforms: [windows]\nfeatures: { SPAN: __cpp_lib_span >= 202002 }
options: { THREADS: on, WIDE: windows }\n`;

const [text, number] = [expect.any(String), expect.any(Number)];
const json = (directory, ...args) => JSON.parse(runCli(directory, [...args, "--format", "json"]).stdout);

describe("flags", () => {
  const FILES = {
    "a.c": TYPO,
    "b.c": NOTE,
    "level.h": LEVEL,
    "soft.yml": "rules: { misspelled-macro: warning }",
    "s.yml": SPEC,
  };

  test.each([
    ["scan", 1, "a.c:1:8: error: "],
    ["scan b.c --notes --format text", 0, "b.c:1:8: note: "],
    ["scan --rev HEAD~ --directory .", 0, "No problems found"],
    ["-C . scan --config soft.yml --fail-on error", 0, "a.c:1:8: warning: "],
    ["scan --config soft.yml --fail-on warning --format markdown", 1, "### Failed"],
    ["scan --fail-on never --format sarif", 0, '"ifdefender/v1": "2a93d33dcb3aafc1:1"'],
    ["scan --dry-run", 1, "-#ifdef OAK_USE_THRAEDS\n+#ifdef OAK_USE_THREADS\n"],
    ["diff HEAD~ --fix --notes", 0, "Applied fixes"],
    ["diff HEAD~ HEAD -C . --config soft.yml --fail-on warning --dry-run", 1, "--- a/a.c"],
    ["diff HEAD~ HEAD --format markdown", 1, "Introduced (1)"],
    ["explain OAK_LEVEL --rev HEAD --config soft.yml --format text", 0, "level.h:2"],
    ["explain dead-branch --format markdown", 0, "dead-branch"],
    ["header s.yml", 0, "wrote out.h"],
    ["header s.yml -o -", 0, "#define KITE_IS_ON(s)"],
    ["header s.yml --output other.h --check", 1, "other.h is missing"],
    ["serve --help", 0, "APP_ID"],
    ["-V", 0, "."],
    ["diff nope", 2, ""],
  ])("%s exits %d", (line, status, printed) => {
    const outcome = runCli(temporaryRepository(MAKEFILE, FILES), line.split(" "));
    expect(outcome).toMatchObject({ status, stdout: expect.stringContaining(printed) });
  });
});

describe("settings", () => {
  test.each([SETTINGS, ".github/ifdefender.yaml"])("in %s, each key has its effect", (path) => {
    const settings = `version: 1\nfail-on: warning\nrules: { misspelled-macro: warning }\nexclude: ["old/**", "*.pb.h"]
always-review: [vendor/ours]\nknown-macros: ["ELM_*_CACH?"]\n`;
    const typos = Object.fromEntries(
      ["old/a.c", "x/a.pb.h", "vendor/ours/a.c", "vendor/a.c"].map((name) => [name, TYPO]),
    );
    expect(json(temporaryTree({ ...MAKEFILE, ...typos, "b.c": NOTE, [path]: settings }), "scan")).toMatchObject({
      failOn: "warning",
      findings: [{ path: "vendor/ours/a.c", severity: "warning" }],
    });
  });

  test.each([98, 3, 11, 14, 17, 20, 23, 26])("every rule, level and profile is taken, with cxx-standard %d", (year) => {
    const rules = Object.fromEntries(
      RULE_IDS.map((id, at) => [id, ["error", "warning", "note", "off"][(at + year) % 4]]),
    );
    const settings = { "cxx-standard": year, rules, toolchains: year % 2 ? PROFILES : TOOLCHAINS, exclude: null };
    expect(
      runCli(temporaryTree({ "a.cpp": "int a;\n", [SETTINGS]: JSON.stringify(settings) }), ["scan"]),
    ).toMatchObject({ status: 0, stderr: "" });
  });

  test("toolchains and custom-toolchains choose the profiles", () => {
    const settings = `toolchains: [gcc/c++17, msvc/c++20]
custom-toolchains:
  - { name: gcc-9, extends: gcc, standards: [c++14], define: { _WIN32: 1, EMPTY: } }
  - { name: No Windows, extends: mingw, standards: [c++20], undefine: [_WIN32], missing-headers: [thread] }\n`;
    const { rows } = json(temporaryTree({ "level.hpp": LEVEL, [SETTINGS]: settings }), "explain", "OAK_LEVEL").values;
    expect(Object.fromEntries(rows.map(({ value, profiles }) => [value.state, profiles.toSorted()]))).toEqual({
      on: ["gcc-9/c++14", "msvc/c++20"],
      undefined: ["No Windows/c++20", "gcc/c++17"],
    });
  });

  test("ignore comments", () => {
    const files = {
      "a.c": `/* why: ifdefender-ignore : dead-branch ,misspelled-macro because */\n${TYPO}`,
      "b.c": TYPO.replace("\n", " // ifdefender-ignore: misspelled-macro\n"),
    };
    const { findings, stats } = json(temporaryTree({ ...MAKEFILE, ...files }), "scan");
    expect([findings.filter(({ severity }) => severity !== "note"), stats.ignored]).toEqual([[], 2]);
  });
});

describe("JSON fields", () => {
  const RANGE = { line: 1, column: 8, endLine: 1, endColumn: 23 };
  const FINDING = {
    ...{ rule: "misspelled-macro", severity: "error", path: "a.c", ...RANGE, message: text, help: text },
    ...{ name: "OAK_USE_THRAEDS", suggestion: "OAK_USE_THREADS", sourceLine: "#ifdef OAK_USE_THRAEDS" },
    fingerprint: "2a93d33dcb3aafc1:1",
    fix: { description: text, confident: true, edits: [{ ...RANGE, text: "OAK_USE_THREADS" }] },
    replacement: { line: 1, endLine: 1, lines: ["#ifdef OAK_USE_THREADS"], lineEnding: "\n" },
  };

  test("of scan, and of --fix", () => {
    const directory = temporaryTree({ ...MAKEFILE, "a.c": TYPO, "vendor/b.c": "", "deep.h": "#if 1\n".repeat(300) });
    expect(json(directory, "scan")).toMatchObject({
      ...{ version: 1, failOn: "error", notices: [], findings: [FINDING] },
      skipped: [{ path: "deep.h", reason: text }],
      stats: { files: 2, leftOut: 1, ignored: 0 },
    });
    const applied = [{ rule: "misspelled-macro", path: "a.c", line: 1, column: 8, description: text }];
    expect(json(directory, "scan", "--fix")).toMatchObject({ findings: [], applied });
    expect(readFileSync(join(directory, "a.c"), "utf8")).toContain("OAK_USE_THREADS");
  });

  test("of diff", () => {
    const reader = '#include "config.h"\n#ifdef OAK_POOL\nint pool;\n#endif\n';
    const base = {
      ...MAKEFILE,
      "a.c": TYPO,
      "b.c": reader,
      "config.h": "#define OAK_POOL\n",
      [SETTINGS]: "toolchains: [gcc/c++17, msvc/c++17]",
    };
    const head = {
      ...{ "a.c": "", "config.h": "", "level.hpp": LEVEL, "deep.h": "#if 1\n".repeat(300) },
      "c.c": "// ifdefender-ignore: dead-branch\n#if defined(_WIN32) && !defined(_WIN32)\nint never;\n#endif\n",
      [SETTINGS]: `${base[SETTINGS]}\nknown-macros: [ELM_*]`,
    };
    const report = json(temporaryRepository(base, head), "diff", "HEAD~", "HEAD");
    expect(report).toMatchObject({
      findings: [{ rule: "removed-macro", path: "b.c", cause: { path: "config.h", line: 1, side: "base" } }],
      fixed: [FINDING],
      skipped: [{ path: "deep.h", blocking: true }],
      changes: [
        { name: "OAK_LEVEL", change: "added" },
        { name: "OAK_POOL", change: "removed" },
      ],
      waivers: [
        { kind: "known-macro", pattern: "ELM_*" },
        { kind: "ignore-comment", path: "c.c", line: 1, rules: ["dead-branch"] },
      ],
      toolchains: { truncated: false, documented: ["MSVC"] },
    });
    expect(report.toolchains.rows.find(({ name }) => name === "OAK_LEVEL")).toMatchObject({
      ...{ path: "level.hpp", before: { state: "undefined" }, after: { state: "on", value: "1" } },
      ...{ profiles: ["msvc/c++17"], where: text, options: [] },
    });
  });

  test("of explain", () => {
    const directory = temporaryTree({ ...MAKEFILE, "level.h": `${LEVEL}#if OAK_LEVEL\n#endif\n` });
    const site = { path: "level.h", line: number, text };
    expect(json(directory, "explain", "OAK_LEVEL")).toMatchObject({
      ...{ version: 1, kind: "macro", name: "OAK_LEVEL", options: [], near: [] },
      definitions: { total: 1, items: [{ ...site, conditions: [text] }] },
      tests: { total: 1, items: [site] },
      buildDefinitions: { total: 0, items: [] },
      controls: { total: 0, items: [] },
      values: { after: "level.h", documented: expect.any(Array), rows: expect.any(Array) },
    });
    expect(json(directory, "explain", "OAK_LEVLE")).toMatchObject({ kind: "unknown", near: ["OAK_LEVEL"] });
    expect(json(directory, "explain", "dead-branch")).toMatchObject({
      kind: "rule",
      rule: { id: "dead-branch", severity: text, summary: text, why: text, silentOn: expect.any(Array), example: {} },
    });
  });
});
