import { describe, expect, it } from "vitest";
import { isBuildFile, readBuildFile } from "../../src/build-files/read.ts";
import { SAMPLES } from "./samples.ts";

const sorted = (names = "") => names.split(" ").filter(Boolean).sort();
const namesOf = ({ definitions }, kind) =>
  definitions
    .filter((each) => each.kind === kind)
    .map(({ name }) => name)
    .sort();

describe.each(Object.entries(SAMPLES))("%s", (path, { text, flag, generated, ci, variable, ...settings }) => {
  const facts = readBuildFile(path, text);

  it("gives its names and no others", () => {
    for (const [kind, names] of Object.entries({ flag, generated, ci, variable })) {
      expect(namesOf(facts, kind), kind).toEqual(sorted(names));
    }
  });

  it("gives its settings and no others", () => {
    const none = { cxxStandards: [], includeDirectories: [], forcedIncludes: [], dependencies: [], families: [] };
    expect(facts).toMatchObject({ ...none, targetsMsvc: false, ...settings });
  });

  it.each([
    ["a BOM", `\uFEFF${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["no final newline", text.trimEnd()],
    ["Ctrl-Z", `${text.trimEnd()}\x1a`],
    ["blanks after a backslash", text.replaceAll("\\\n", "\\ \t\n")],
    ["blanks at the end of each line", text.replaceAll("\n", " \n")],
  ])("gives the same with %s", (_form, saved) => {
    expect(readBuildFile(path, saved)).toEqual(facts);
  });

  it("counts lines from the top", () => {
    const moved = facts.definitions.map((each) => ({ ...each, line: each.line + 2 }));
    expect(readBuildFile(path, `\n\n${text}`).definitions).toEqual(moved);
  });
});

it("places a name on its own line of a continued command", () => {
  const { definitions } = readBuildFile("Makefile", "all:\nCFLAGS = -DOAK_A \\\n\t-DOAK_B\n");
  expect(definitions.map(({ name, line }) => [name, line])).toEqual([
    ["OAK_A", 2],
    ["OAK_B", 3],
  ]);
});

it.each([
  "GNUmakefile",
  "src/Makevars.in",
  "Make.inc",
  "cmake/Oak.CMAKE",
  "config.hpp.in",
  "config.h.generic",
  "arch/configs/board_defconfig",
  "platformio_override.ini.sample",
  "ini/boards.ini",
  "scripts/oak.lua",
  "oak-1.0.rockspec",
  ".gitlab-ci.yml",
  ".travis.yml",
  "appveyor.yml",
  "azure-pipelines.yml",
  ".bazelrc",
  "auto/os/linux",
  "debian/rules",
])("reads %s", (path) => expect(isBuildFile(path)).toBe(true));

it.each([
  "src/oak.c",
  "src/generic.c",
  "include/plugin.h",
  "docs/makefiles.rst",
  "Kconfig.rst",
  "game/level.lua",
  "data/cities.yml",
  ".github/ifdefender.yml",
  ".github/CODEOWNERS",
  "include/oak/config",
])("does not read %s", (path) => expect(isBuildFile(path)).toBe(false));
