import { describe, expect, it } from "vitest";
import { cellText } from "../../../src/report/toolchain-table.ts";
import { tableProfilesOf } from "../../../src/analysis/toolchains/project-toolchains.ts";
import { projectValues } from "../../../src/analysis/toolchains/values.ts";
import { projectOf } from "../../support/review.ts";

const RELEASED = ["gcc", "clang", "apple-clang", "msvc", "mingw"];

function tableOf(files, settings = { toolchains: ["gcc/c++17"] }, input = {}) {
  const project = projectOf(files, { ...input, settings: { toolchains: RELEASED, ...settings } });
  return projectValues(project, "LIB_X", tableProfilesOf(project), () => true);
}
const valueOf = (...args) => cellText(tableOf(...args).rows[0].value);
const rowsOf = (...args) => tableOf(...args).rows.map(({ value, where }) => `${cellText(value)}: ${where}`);
const flag = (condition) => `#if ${condition}\n#define LIB_X 1\n#else\n#define LIB_X 0\n#endif\n`;

describe("a cell", () => {
  it.each([
    ["#define LIB_X\n", "defined"],
    ["#define LIB_X (2 * 3)\n", "`6`"],
    ["#define LIB_X 'a'\n", "`'a'`"],
    ["#define LIB_X 1, 2\n", "`1, 2`"],
    ["#define LIB_X inline\n", "`inline`"],
    ["#include <cstddef>\n#define LIB_NULL NULL\n#define LIB_X f(LIB_NULL)\n", "`f(NULL)`"],
    ["#define LIB_X(a, ...) f(a, __VA_ARGS__)\n", "`(a, ...) f(a, __VA_ARGS__)`"],
    ["#define LIB_X (__cpp_concepts >= 201907L)\n", "off"],
    ["#define LIB_X __has_include(<optional>)\n", "on"],
    ["#define LIB_X 1\n#undef LIB_X\n", "undefined"],
    ['#define LIB_X 5\n#pragma push_macro("LIB_X")\n#undef LIB_X\n#pragma pop_macro("LIB_X")\n', "`5`"],
    ["#define LIB_X 1\n#error no\n", "does not compile (`#error at lib.hpp:2`)"],
    ["#include <coroutine>\n#define LIB_X 1\n", "does not compile (`<coroutine> is an error in this mode`)"],
    ["#include <windows.h>\n#define LIB_X 1\n", "does not compile (`no <windows.h>`)"],
    [
      flag("defined(__has_feature) && __has_feature(cxx_rtti)"),
      "does not compile (`an invalid condition at lib.hpp:1`)",
    ],
  ])("of %j is %s", (text, expected) => expect(valueOf(text)).toBe(expected));

  it.each([
    ["LIB_ON", "on"],
    ["LIB_OFF", "off"],
  ])("reads a switch that is set to %s", (token, expected) => {
    const idiom = "#define LIB_ON +\n#define LIB_OFF -\n#define LIB_IS_ON(s) ((1 s 1) != 0)\n";
    expect(valueOf(`${idiom}#define LIB_X ${token}\n#if LIB_IS_ON(LIB_X)\n#endif\n`)).toBe(expected);
  });

  it("has a library's feature only after a header that defines it", () => {
    const test = flag("defined(__cpp_lib_optional)");
    const values = ["", "#include <cstdint>\n", "#include <optional>\n", "#include <version>\n"];
    expect(values.map((include) => valueOf(include + test))).toEqual(["off", "off", "on", "on"]);
  });

  it("takes `true` for 0 in C", () => {
    expect(rowsOf({ "lib.h": flag("true") }, { toolchains: ["gcc"] })).toEqual(["on: GCC, C++", "off: GCC, C"]);
  });

  it("ends where headers include each other without guards", () => {
    expect(valueOf({ "a.hpp": '#include "b.hpp"\n#define LIB_X 1\n', "b.hpp": '#include "a.hpp"\n' })).toBe("on");
  });
});

describe("a header that is passed over to bound the work", () => {
  const files = (test) => ({
    "lib.hpp": `#include "long.hpp"\n#include "late.hpp"\n${flag(`${test} || LIB_FILLER`)}`,
    "long.hpp": "#undef LIB_FILLER\n".repeat(31_000),
    "late.hpp": "#define LIB_LATE 1\n",
  });

  it("casts doubt on what it defines", () => expect(valueOf(files("LIB_LATE"))).toBe('depends on `"late.hpp"`'));
  it("casts none on a name that no header defines", () => expect(valueOf(files("LIB_OPTION"))).toBe("off"));
});

describe("what cannot be seen", () => {
  const zlib = "#include <zlib.h>\n";

  it.each([
    ["a dependency's macro", zlib + flag("ZLIB_VERNUM > 1"), "depends on `<zlib.h>`"],
    ["a feature that a dependency may bring in", zlib + flag("__cpp_lib_any"), "depends on `<zlib.h>`"],
    ["a feature that the mode does not have", zlib + flag("__cpp_lib_span"), "off"],
    ["the compiler's identity", zlib + flag("defined(_MSC_VER)"), "off"],
    ["the project's own option", zlib + flag("defined(LIB_OPTION)"), "off"],
    ["a generated header", `#include "config.h"\n${flag("defined(LIB_OPTION)")}`, 'depends on `"config.h"`'],
    ["a test before the header", flag("ZLIB_VERNUM > 1") + zlib, "off"],
    ["a condition that a known part settles", zlib + flag("defined(__GNUC__) || ZLIB_VERNUM"), "on"],
    ["branches that agree", `${zlib}#if ZLIB_VERNUM\n#define LIB_X 4\n#else\n#define LIB_X 4\n#endif\n`, "`4`"],
    ["a header that may not exist", flag("__has_include(<zlib.h>)"), "depends on `__has_include(<zlib.h>)`"],
    [
      "a standard header under a doubtful condition",
      `#if __has_include(<zlib.h>)\n#include <any>\n#endif\n${flag("__cpp_lib_any")}`,
      "depends on `__has_include(<zlib.h>)`",
    ],
    [
      "a doubtful name that is pasted",
      `${zlib}#define LIB_JOIN(a, b) a##b\n#define LIB_CAT(a, b) LIB_JOIN(a, b)\n${flag("LIB_CAT(LIB_V, ZLIB_VER_MAJOR)")}`,
      "depends on `<zlib.h>`",
    ],
    [
      "a macro that a later header defines again",
      "#define INT_MAX 1\n#include <climits>\n" + flag("INT_MAX > 1"),
      "depends on `INT_MAX`",
    ],
  ])("%s", (_title, text, expected) => expect(valueOf(text)).toBe(expected));

  it("includes a template that the build fills in", () => {
    const files = { "lib.hpp": `#include "cfg.h"\n${flag("defined(HAVE_Y)")}`, "cfg.h.in": "#undef HAVE_Y\n" };
    expect(valueOf(files)).toBe('depends on `"cfg.h"`');
  });

  it("includes the known-macros of the settings", () => {
    expect(valueOf(flag("VENDOR"), undefined, { knownMacros: (name) => name === "VENDOR" })).toBe(
      "depends on `VENDOR`",
    );
  });

  it("includes what _GNU_SOURCE adds to a C header", () => {
    const text = `#include <fcntl.h>\n${flag("defined(O_DIRECT)")}`;
    const inC = (source) => valueOf({ "lib.c": source }, { toolchains: ["gcc/c"] });
    expect([inC(text), inC(`#define _GNU_SOURCE\n${text}`)]).toEqual(["off", "depends on `<fcntl.h>`"]);
  });

  it("includes the system macros of a documented toolchain, but not those of another platform", () => {
    const onMsvc = (test) => valueOf(`#include <vector>\n${flag(test)}`, { toolchains: ["msvc/c++17"] });
    expect(["defined(EINTR)", "defined(__GLIBCXX__)", "__cpp_lib_any"].map(onMsvc)).toEqual([
      "depends on `<vector>`",
      "off",
      "on",
    ]);
  });
});

describe("equal columns", () => {
  it.each([
    ["1", "all toolchains"],
    ["defined(_WIN32)", "MSVC and MinGW"],
    ["defined(__cplusplus)", "all toolchains, C++"],
    ["defined(__cpp_concepts)", "all toolchains, C++20 and later"],
    ["_MSVC_LANG >= 202002L", "MSVC, C++20 and later"],
    ["__cplusplus >= 201703L", "GCC, Clang, Apple Clang and MinGW, C++17 and later"],
    ["defined(__cplusplus) && !defined(__cpp_concepts)", "all toolchains, C++11 to C++17"],
    ["defined(__APPLE__) && __cplusplus != 201402L && __cplusplus < 202002L", "Apple Clang, C, C++11 and C++17"],
    ["defined(_MSC_VER) || (defined(__linux__) && __cplusplus == 201103L)", "GCC and Clang, C++11; MSVC"],
  ])("of `%s` merge into %s", (condition, where) => {
    expect(rowsOf({ "lib.h": flag(condition) }, {})).toContain(`on: ${where}`);
  });
});

describe("the header that is evaluated", () => {
  it("is the one that selects a compiler's file", () => {
    const files = {
      "config.hpp": '#ifdef _MSC_VER\n#include "msvc.hpp"\n#endif\n',
      "msvc.hpp": "#define LIB_X 1\n",
      "user.hpp": '#include "config.hpp"\n',
    };
    expect(tableOf(files).after).toBe("config.hpp");
    expect(rowsOf(files, {})).toContain("on: MSVC");
  });

  it("is the one that defines what a part tests", () => {
    const files = { "all.hpp": '#define LIB_BASE 1\n#include "part.hpp"\n', "part.hpp": flag("LIB_BASE") };
    expect(tableOf(files)).toMatchObject({ after: "all.hpp", rows: [{ value: { state: "on" } }] });
  });
});

describe("the profiles", () => {
  const idsOf = (settings) =>
    tableProfilesOf(projectOf({}, { settings, cxxStandard: settings["cxx-standard"] })).map(({ id }) => id);

  it("leave out the modes before cxx-standard, unless they are named", () => {
    const ids = idsOf({ toolchains: ["msvc", "gcc/c++11"], "cxx-standard": 20 });
    expect(ids).toEqual(["gcc/c++11", "msvc/c++20", "msvc/c++23", "msvc/c"]);
    expect(idsOf({ toolchains: RELEASED, "cxx-standard": 98 })).toEqual(idsOf({ toolchains: RELEASED }));
  });

  it("can extend a built-in toolchain", () => {
    const board = { name: "board", extends: "gcc", define: { __arm__: 1 }, undefine: ["__linux__"] };
    const settings = { toolchains: ["gcc"], "custom-toolchains": [{ ...board, "missing-headers": ["thread"] }] };
    const text = flag("__arm__ && __GNUC__ && !defined(__linux__) && !__has_include(<thread>)");
    expect(rowsOf(text, settings)).toEqual(["off: GCC", "on: board"]);
    expect(tableOf(text, settings).documented).toEqual(["board"]);
  });

  it("know only the standard's version for a toolchain that extends none", () => {
    const settings = { toolchains: [], "custom-toolchains": [{ name: "IAR", standards: ["c++17"] }] };
    const values = ["__cplusplus == 201703L", "defined(__GNUC__)", "__cpp_constexpr", "__cpp_lib_any"].map((test) =>
      valueOf(`#include <any>\n${flag(test)}`, settings),
    );
    expect(values).toEqual(["on", "off", "depends on `__cpp_constexpr`", "depends on `__cpp_lib_any`"]);
  });
});
