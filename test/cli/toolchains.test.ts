import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runCli } from "../support/cli.ts";
import { temporaryTree } from "../support/trees.ts";

const WORKFLOW = ".github/workflows/ifdefender.yml";
const SETTINGS = ".github/ifdefender.yml";
const SOURCES = {
  "CMakeLists.txt": "project(kite CXX)\nset(CMAKE_CXX_STANDARD 17)\n",
  "src/text.cpp":
    "#if __cplusplus > 201703L\n#include <span>\n#include <format>\n#endif\n#ifdef __cpp_lib_byte\nint a;\n#endif\n",
};
const WITH_CI = {
  ...SOURCES,
  ".github/workflows/ci.yml": `jobs:
  linux:
    runs-on: ubuntu-22.04
    strategy:
      matrix:
        cxx:
          - g++-9
          - clang++-14
          - icpx
    steps:
      - run: cmake -B build
`,
};
const jsonOf = (directory, ...args) => JSON.parse(runCli(directory, [...args, "--format", "json"]).stdout);

describe("toolchains", () => {
  it("gives the line behind each part, and says what has no profile", () => {
    const directory = temporaryTree(WITH_CI);
    const { status, stdout } = runCli(directory, ["toolchains"]);
    expect(status).toBe(0);
    expect(stdout).toContain("  .github/workflows/ci.yml:7: GCC 9\n");
    expect(stdout).toContain("  .github/workflows/ci.yml:9: Intel (no profile, so it is not checked)\n");
    expect(stdout).toContain("  CMakeLists.txt:2: C++17 and later, GNU\n");
    const report = jsonOf(directory, "toolchains");
    expect(report.origin).toBe("tree");
    expect(report.toolchains[0]).toMatchObject({ id: "gcc-9", isNamed: true, modes: ["gnu++17", "gnu++20"] });
  });

  it("shows refusals, settings and files that it cannot read", () => {
    const refusing = { "a.cpp": "#ifdef __clang__\n#error no\n#endif\n", ".travis.yml": "language: 'c\n" };
    expect(jsonOf(temporaryTree(refusing), "toolchains")).toMatchObject({
      origin: "defaults",
      refused: [{ path: "a.cpp", line: 2, where: expect.stringContaining("Apple Clang") }],
      unread: [{ path: ".travis.yml" }],
    });
    expect(jsonOf(temporaryTree(refusing), "scan").skipped).toMatchObject([{ path: ".travis.yml" }]);
    expect(jsonOf(temporaryTree({ [SETTINGS]: "# Ours\ntoolchains: [gcc]\n" }), "toolchains").evidence).toEqual([
      { source: "settings", path: SETTINGS, line: 2, compiler: "gcc", toolchains: ["gcc"] },
    ]);
  });
});

describe("init", () => {
  it.each([
    ["CI", WITH_CI, /^toolchains: \[gcc-9\+, clang-1\d-libstdc/m],
    ["the defaults", SOURCES, /^toolchains: \[gcc-8\+, clang-12\+/m],
    [
      "a set that no list gives",
      { ...SOURCES, "a.ewp": "", "CMakeLists.txt": "", ".travis.yml": "language: c\ncompiler: icc\n" },
      /^# toolchains: /m,
    ],
  ])("writes the workflow and the toolchains of %s, and changes no finding", (_title, files, toolchains) => {
    const directory = temporaryTree(files);
    const state = () => [jsonOf(directory, "scan").findings, jsonOf(directory, "toolchains").toolchains];
    const before = state();
    expect(runCli(directory, ["init"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Wrote ${WORKFLOW}`),
    });
    expect(readFileSync(join(directory, WORKFLOW), "utf8")).toBe(
      readFileSync("examples/workflows/ifdefender.yml", "utf8"),
    );
    expect(readFileSync(join(directory, SETTINGS), "utf8")).toMatch(toolchains);
    expect(state()).toEqual(before);
  });

  it("overwrites nothing, and adds no second file under another name", () => {
    const files = {
      ".ifdefender.yml": "not: valid\n",
      ".github/workflows/review.yml": "steps:\n  - uses: someone/ifdefender@v1\n",
    };
    const directory = temporaryTree(files);
    expect(runCli(directory, ["init"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Kept .*\nKept .*\n$/),
    });
    for (const [path, text] of Object.entries(files)) expect(readFileSync(join(directory, path), "utf8")).toBe(text);
    expect([WORKFLOW, SETTINGS].filter((path) => existsSync(join(directory, path)))).toEqual([]);
  });

  it("does not write through a link", () => {
    const [directory, outside] = [temporaryTree(SOURCES), temporaryTree()];
    symlinkSync(outside, join(directory, ".github"));
    expect(runCli(directory, ["init"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is not a folder"),
    });
    expect(existsSync(join(outside, "ifdefender.yml"))).toBe(false);
  });
});
