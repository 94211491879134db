import { expect } from "vitest";
import { testRule } from "../support/review.ts";
import { ciOn, lines, on } from "./snippets.ts";

const SHIM = "#ifndef __has_feature\n#define __has_feature(x) 0\n#endif";
const ONE_LINE = "#if defined(__has_include) && «__has_include»(<zlib.h>)\n#endif";
const CALL = "#if __has_feature(modules)\n#endif";
const FOUND = "#if «__has_feature»(modules)\n#endif";

testRule("unguarded-has-operator", {
  "nests a one-line guard": {
    files: lines("#  if defined(__has_feature) && «__has_feature»(modules) && (A || B)", "int a;", "#  endif"),
    finding: { severity: "warning", message: expect.stringContaining("GCC 11 to 13"), fix: { confident: true } },
    fixed: lines(
      "#  if defined(__has_feature)",
      "#  if __has_feature(modules) && (A || B)",
      "int a;",
      "#  endif",
      "#  endif",
    ),
  },
  "shims a one-line guard that has an #else": {
    files: lines("#if defined __has_feature && «__has_feature»(modules)", "#else", "#endif"),
    finding: { fix: { confident: true } },
    fixed: lines(SHIM, "#if defined __has_feature && __has_feature(modules)", "#else", "#endif"),
  },
  "is unsure of a shim where another test has a fallback": {
    files: lines(FOUND, "#ifdef __has_feature", "#else", "#endif"),
    finding: { fix: { confident: false } },
  },
  "reports the first bare call of a file": { files: lines(FOUND, CALL), fixed: lines(SHIM, CALL, CALL) },
  "a negated one-line guard": lines("#if !defined(__has_builtin) || !«__has_builtin»(__builtin_trap)", "#endif"),
  "a compiler test on the same line": lines('#if defined(__clang__) && «__has_warning»("-Wall")', "#endif"),
  "a guard for another operator": lines("#ifdef __has_attribute", FOUND, "#endif"),
  "the #else of the guard": lines("#ifdef __has_feature", "#else", FOUND, "#endif"),
  "a shim that comes later": lines(FOUND, SHIM),
  "a shim in a header that is not included": { files: { "shim.h": lines(SHIM), "a.c": lines(FOUND) } },
  "GCC before 10 lacks __has_builtin": lines(
    "#ifdef __GNUC__",
    "#if «__has_builtin»(__builtin_trap)",
    "#endif",
    "#endif",
  ),
  "Clang lacks __has_cpp_attribute in C": {
    files: { "a.c": lines("#ifdef __clang__", "#if «__has_cpp_attribute»(noreturn)", "#endif", "#endif") },
    finding: { message: expect.stringContaining("in C17 mode") },
  },
  "a wrapper with no guard": lines("#define OAK_HAS(x) «__has_feature»(x)", "#if OAK_HAS(modules)", "#endif"),
  "an operator with no argument": {
    files: lines("#if «__has_include» && __has_include(<zlib.h>)", "#endif"),
    finding: { severity: "warning" },
    fixed: lines("#if defined(__has_include)", "#if __has_include(<zlib.h>)", "#endif", "#endif"),
  },
  "an operator alone": {
    files: lines("#if «__has_builtin»", "#endif"),
    fixed: lines("#if defined(__has_builtin)", "#endif"),
  },
  "a one-line guard that no toolchain of the project needs is a note": {
    files: lines(ONE_LINE),
    finding: { severity: "note", witness: undefined },
  },
  "and a warning where one does": on("gcc-4", lines(ONE_LINE), {
    finding: { severity: "warning", witness: { outcome: "does-not-compile" } },
  }),
  "a bare __has_attribute is a warning for MSVC": on("msvc", lines("#if «__has_attribute»(cold)", "#endif"), {
    finding: { severity: "warning" },
  }),
  "silent on that in a tree that never speaks of MSVC": lines("#if __has_attribute(cold)", "#endif"),
  "a note in a tree that always calls it bare": {
    files: Object.fromEntries([..."abcde"].map((name) => [`${name}.c`, lines(FOUND)])),
    finding: { severity: "note" },
  },

  "silent in an #elif after the operator's absence": lines(
    "#ifndef __has_feature",
    "#elif __has_feature(modules)",
    "#endif",
  ),
  "silent in an #elif after other compilers": lines(
    "#if !defined(__clang__)",
    "#elif __has_feature(modules)",
    "#endif",
  ),
  "silent under a macro for Clang": lines(
    "#ifdef __clang__",
    "#define OAK_LLVM",
    "#endif",
    "#ifdef OAK_LLVM",
    CALL,
    "#endif",
  ),
  "silent under a new GCC": lines("#if __GNUC__ >= 14", CALL, "#endif"),
  "silent on Apple systems": lines("#ifdef __APPLE__", CALL, "#endif"),
  "silent under a compiler that we do not sample": lines("#ifdef __ibmxl__", CALL, "#endif"),
  "silent in Objective-C": { files: { "a.m": lines(CALL), "b.mm": lines(CALL) } },
  "silent under C++20": lines("#if __cplusplus >= 202002L", "#if __has_cpp_attribute(likely)", "#endif", "#endif"),
  "silent in a C++17 project": { files: lines("#if __has_include(<zlib.h>)", "#endif"), cxxStandard: 17 },
  "silent on a one-line guard after a shim": lines(
    SHIM,
    "#if defined(__has_feature) && __has_feature(modules)",
    "#endif",
  ),
  "silent where the includer has the shim": { files: { "a.c": lines(SHIM, '#include "b.h"'), "b.h": lines(CALL) } },
  "silent where only Clang includes the file": {
    files: { "a.h": lines("#ifdef __clang__", '#include "llvm.h"', "#endif"), "llvm.h": lines(CALL) },
  },
  "silent where other compilers are refused": lines("#ifndef __clang__", "#error Clang only", "#endif", CALL),
  "silent after a dependency": lines("#include <elm.h>", CALL),
  "silent on a guarded wrapper": lines(
    "#ifdef __has_feature",
    "#define OAK_HAS(x) __has_feature(x)",
    "#else",
    "#define OAK_HAS(x) 0",
    "#endif",
    "#if OAK_HAS(modules)",
    "#endif",
  ),
  "silent on a wrapper that only Clang calls": lines(
    "#define OAK_HAS(x) __has_feature(x)",
    "#ifdef __clang__",
    "#if OAK_HAS(modules)",
    "#endif",
    "#endif",
  ),
  "a one-line guard, where the code has a branch for a compiler that needs it": {
    files: { ...ciOn("windows-2022"), "old.hpp": "#if _MSC_VER < 1900\n#endif\n", "lib.hpp": lines(ONE_LINE) },
    finding: {
      severity: "warning",
      message: expect.stringContaining("`old.hpp:1`"),
      witness: { toolchain: "msvc-2015/c++14" },
    },
  },
  "the same is a note where that branch refuses the compiler": {
    files: {
      ...ciOn("windows-2022"),
      "lib.hpp": lines("#if defined(_MSC_VER) && _MSC_VER < 1920", "#error", "#endif", ONE_LINE),
    },
    finding: { severity: "note" },
  },
  "the same is a note where the branch is for a compiler long gone": {
    files: { ...ciOn("windows-2022"), "old.hpp": "#if _MSC_VER < 1400\n#endif\n", "lib.hpp": lines(ONE_LINE) },
    finding: { severity: "note" },
  },
  "the same is a note where the settings name the toolchains": on(
    "msvc-2022",
    lines("#if _MSC_VER < 1900", "#endif", ONE_LINE),
    { finding: { severity: "note" } },
  ),
  "silent on a standard operator in a module unit": on("gcc-4", {
    "oak.cc": lines("module;", "#if __has_include(<zlib.h>)", "#endif"),
  }),
});
