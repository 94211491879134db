import { execFileSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { diffTrees } from "../../src/diff/diff.ts";
import { indexRevision, scanTree } from "../../src/scan/scan.ts";
import { hasProgram } from "../support/programs.ts";
import { projectOf } from "../support/review.ts";
import { temporaryRepository, temporaryTree, writeFiles } from "../support/trees.ts";

const SOURCES = { "src/a.c": "", "a.c": "", "include/first.h": "" };
const stated = ({ definitions, includeDirectories, forcedIncludes }) => [
  [...definitions.keys()],
  [...includeDirectories],
  [...forcedIncludes],
];
const EXPECTED = [["OAK_A", "OAK_B"], ["include"], ["include/first.h"]];

it.each([
  {
    directory: "/work/oak/build",
    file: "/work/oak/src/a.c",
    command: String.raw`cc -DOAK_A -DOAK_B="\"x -DOAK_NO\"" -I/work/oak/include -isystem /opt/elm -include /work/oak/include/first.h`,
  },
  {
    directory: "/my work/oak/build",
    file: "../src/a.c",
    arguments: ["cc", "-D", "OAK_A", "-DOAK_B=1", "-I", "../include/", "-include", "../include/first.h", "/Data/a.o"],
  },
  {
    directory: "C:/my work/oak/build",
    file: String.raw`c:\my work\oak\src\a.c`,
    command: String.raw`"C:\Program Files\cl.exe" /DOAK_A -DOAK_B /I"C:\my work\oak\include" "/FIC:/my work/oak/include/first.h"`,
  },
  {
    directory: ".",
    file: "../src/a.c",
    command: "clang -DOAK_A '-DOAK_B(x)=x*2' -I../include -Xclang -include -Xclang include/first.h",
  },
])("reads the flags of %j", (entry) => {
  const { build } = projectOf({ ...SOURCES, "build/compile_commands.json": JSON.stringify([null, {}, entry]) });
  expect(stated(build)).toEqual(EXPECTED);
});

it("reads a database past the limit for build files, and places each name on its line", () => {
  const entry = (flag) => ({ directory: "/oak", file: "a.c", command: `cc ${flag} ${"-Wall ".repeat(800)}` });
  const text = JSON.stringify([...Array(1000).fill(entry("-DOAK_A")), entry("-DOAK_B")], null, 1);
  expect(text.length).toBeGreaterThan(4 * 2 ** 20);
  const [{ line }] = projectOf({ "compile_commands.json": text }).build.definitionsOf("OAK_B");
  expect(text.split("\n")[line - 1]).toContain("-DOAK_B");
});

const NEAR_NAMES = {
  ".gitignore": "build\nout\ncompile_commands.json\n",
  "config.h": "#pragma once\n#define OAK_HAS_THREAD_NAMES 1\n",
  "a.c":
    '#include "config.h"\n#ifdef OAK_HAS_THREAD_NAME\nint one;\n#endif\n#if OAK_HAS_THREAD_NAMES\nint all;\n#endif\n',
};
const DATABASE = JSON.stringify([{ directory: "/oak", file: "a.c", command: "cc -DOAK_HAS_THREAD_NAME -c a.c" }]);

it.each(["", "build/", "out/build/x64/"])(
  "finds an ignored database in '%s', for both sides of a change",
  async (folder) => {
    const directory = temporaryRepository(NEAR_NAMES);
    expect((await scanTree({ directory })).findings).toHaveLength(1);
    writeFiles(directory, { [`${folder}compile_commands.json`]: DATABASE });
    expect((await scanTree({ directory })).findings).toEqual([]);
    expect(await diffTrees({ directory, base: "HEAD" })).toMatchObject({ findings: [], fixed: [], changes: [] });
    expect((await scanTree({ directory, revision: "HEAD" })).findings).toHaveLength(1);
  },
);

it("follows no symlink out of the tree", async () => {
  const directory = temporaryRepository(NEAR_NAMES);
  const outside = temporaryTree({ "compile_commands.json": DATABASE });
  symlinkSync(outside, join(directory, "build"));
  symlinkSync(join(outside, "compile_commands.json"), join(directory, "compile_commands.json"));
  expect((await scanTree({ directory })).findings).toHaveLength(1);
});

it.each([
  [DATABASE.slice(0, -9), "not valid JSON"],
  ["{}", "not a list"],
])("reviews the tree without %s, and says so", async (text, reason) => {
  const { findings, skipped } = await scanTree({
    directory: temporaryTree({ ...NEAR_NAMES, "compile_commands.json": text }),
  });
  expect(findings).toHaveLength(1);
  expect(skipped).toEqual([{ path: "compile_commands.json", reason: expect.stringContaining(reason) }]);
});

it.skipIf(!["cmake", "make", "gcc"].every(hasProgram))(
  "reads what CMake writes, after the tree has moved",
  async () => {
    const built = temporaryTree({
      ...SOURCES,
      "CMakeLists.txt": `cmake_minimum_required(VERSION 3.16)
set(CMAKE_C_COMPILER_WORKS ON)
project(oak C)
add_library(oak src/a.c)
target_compile_definitions(oak PRIVATE OAK_A OAK_B="x y")
target_include_directories(oak PRIVATE include)
target_compile_options(oak PRIVATE -include \${PROJECT_SOURCE_DIR}/include/first.h)`,
    });
    execFileSync("cmake", ["-B", "build", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON"], { cwd: built, stdio: "pipe" });
    const directory = temporaryTree(SOURCES);
    cpSync(join(built, "build/compile_commands.json"), join(directory, "build/compile_commands.json"));
    expect(stated((await indexRevision({ directory })).project.build)).toEqual(EXPECTED);
  },
);
