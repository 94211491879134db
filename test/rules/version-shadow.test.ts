import { expect, it } from "vitest";
import { review } from "../support/review.ts";

async function findingsIn(files) {
  const { diagnostics } = await review({ "main.cpp": "int main() {}\n", ...files });
  return diagnostics.filter(({ rule }) => rule === "version-shadow");
}

it.each([
  ["CMake", "VERSION", { "CMakeLists.txt": "include_directories(${PROJECT_SOURCE_DIR})\n" }],
  ["a Makefile", "VERSION", { Makefile: "CXXFLAGS = -I.\n" }],
  ["Meson", "src/Version", { "meson.build": "inc = include_directories('src')\n" }],
  ["a header-only library", "VERSION", { Makefile: "CXXFLAGS = -I.\n", "main.cpp": null, "oak.h": "#include <map>\n" }],
  ["Automake's default", "VERSION", { "Makefile.am": "oak_SOURCES = main.cpp\n" }],
])("finds a file that %s puts on the path", async (_build, path, build) => {
  expect(await findingsIn({ [path]: "1.0\n", ...build })).toMatchObject([
    { path, line: 1, severity: "warning", message: expect.stringContaining("macOS and Windows") },
  ]);
});

it("says that a lower-case name hides the header everywhere", async () => {
  const [{ message }] = await findingsIn({ version: "1.0\n", Makefile: "CXXFLAGS = -I.\n" });
  expect(message).toContain("on every system");
});

it.each([
  ["another directory", { VERSION: "1.0\n", Makefile: "CXXFLAGS = -Iinclude\n" }],
  ["an extension", { "VERSION.txt": "1.0\n", Makefile: "CXXFLAGS = -I.\n" }],
  ["a directory of that name", { "version/a.hpp": "\n", Makefile: "CXXFLAGS = -I.\n" }],
  ["a C project", { VERSION: "1.0\n", Makefile: "CFLAGS = -I.\n", "main.cpp": null, "main.c": "\n" }],
  ["a standard library", { "include/version": "\n", "include/cstddef": "\n", Makefile: "CXXFLAGS = -Iinclude\n" }],
  ["Automake without its default", { VERSION: "1.0\n", "Makefile.am": "DEFAULT_INCLUDES =\noak_SOURCES = main.cpp\n" }],
])("is silent on %s", async (_title, files) => {
  expect(await findingsIn(files)).toEqual([]);
});
