import { expect, it } from "vitest";
import { parseHeaderName } from "../../../src/syntax/directive.ts";
import { HeaderResolver } from "../../../src/index/includes/header-resolver.ts";

function resolve(written, from, paths, includeDirectories) {
  const resolver = new HeaderResolver(
    paths.map((path) => ({ path })),
    new Set(includeDirectories),
  );
  return resolver.resolve(parseHeaderName(written), from).map(({ path }) => path);
}

it.each([
  ["the file beside a quoted include", '"a.h"', "src/m.c", ["include/a.h", "src/a.h"], ["src/a.h"]],
  ["a path by its end", "<oak/a.h>", "m.c", ["include/oak/a.h", "include/cloak/a.h"], ["include/oak/a.h"]],
  ["a parent folder", '"../a.h"', "src/sub/m.c", ["src/a.h", "src/sub/a.h"], ["src/a.h"]],
  ["a parent folder of the search path", '"../lib/a.h"', "x/y/m.c", ["lib/a.h"], ["lib/a.h"]],
  ["backslashes", '"..\\inc\\a.h"', "src/m.c", ["inc/a.h"], ["inc/a.h"]],
  ["backslashes in angle brackets", "<oak\\a.h>", "m.c", ["include/oak/a.h"], ["include/oak/a.h"]],
  ["doubled slashes beside the file", '"sub//a.h"', "src/m.c", ["src/sub/a.h", "src/x/sub/a.h"], ["src/sub/a.h"]],
  ["another case", '"Oak/CONFIG.h"', "m.c", ["include/oak/config.h"], ["include/oak/config.h"]],
  ["the exact case first", "<Oak.h>", "m.c", ["a/Oak.h", "b/oak.h"], ["a/Oak.h"]],
  ["the exact case first, beside the file", '"Oak.h"', "a/m.c", ["a/Oak.h", "a/oak.h"], ["a/Oak.h"]],
  ["a template for its output", '"config.h"', "src/m.c", ["cmake/config.h.in"], ["cmake/config.h.in"]],
  ["each platform's header", '"port.h"', "src/m.c", ["arm/port.h", "x86/port.h"], ["arm/port.h", "x86/port.h"]],
  ["the nearest of several", '"port.h"', "arm/m.c", ["arm/inc/port.h", "x86/port.h"], ["arm/inc/port.h"]],
  ["no namesake that needs its folder's name", '"a.h"', "x/m.c", ["x/include/oak/a.h", "y/a.h"], ["y/a.h"]],
  ["no namesake of a system header", "<string.h>", "m.c", ["lib/string.h"], []],
  ["a system header in an include folder", "<string.h>", "m.c", ["libc/include/string.h"], ["libc/include/string.h"]],
  ["no VERSION file for <version>", "<version>", "m.cpp", ["VERSION"], []],
  ["nothing outside the tree", "<zlib.h>", "m.c", ["a.h"], []],
])("finds %s", (_title, written, from, paths, found) => {
  expect(resolve(written, from, paths)).toEqual(found);
});

it("finds a namesake of a system header in a folder that the build searches", () => {
  expect(resolve("<string.h>", "m.c", ["lib/string.h"], ["lib"])).toEqual(["lib/string.h"]);
});

it("prefers the build's search path to the nearest file of that name", () => {
  const paths = ["src/core/port.h", "src/m4/include/chip/port.h", "test/port.h"];
  expect(resolve('"port.h"', "src/m4/m.c", paths, ["src/core"])).toEqual(["src/core/port.h"]);
  expect(resolve('"port.h"', "b/m.c", ["a/include/port.h", "b/include/port.h"], ["a/include"])).toEqual([
    "b/include/port.h",
  ]);
});
