import { expect } from "vitest";
import { testRule } from "../support/review.ts";
import { SHORT_VERSION, VERSION, WRAPPER, lines, on } from "./snippets.ts";

const TEST = "#ifdef __cpp_lib_ranges\n#endif";
const FOUND = "#ifdef «__cpp_lib_ranges»\n#endif";

testRule("missing-version-include", {
  "adds the include after the file's first includes": {
    files: lines("#pragma once", "#include <map>", "#include <set>", "namespace oak {", FOUND, "}"),
    finding: { severity: "warning", name: "__cpp_lib_ranges" },
    fixed: lines("#pragma once", "#include <map>", "#include <set>", SHORT_VERSION, "namespace oak {", TEST, "}"),
  },
  "adds it inside an include guard": {
    files: lines("#ifndef OAK_H", "#define OAK_H", FOUND, "#endif"),
    fixed: lines("#ifndef OAK_H", "#define OAK_H", SHORT_VERSION, TEST, "#endif"),
  },
  "adds it above the code of a file with no directive to follow": {
    files: lines("// Oak", "void f() {", FOUND, "}"),
    fixed: lines("// Oak", SHORT_VERSION, "void f() {", TEST, "}"),
  },
  "asks for the operator too, where a toolchain lacks it": on(["gcc-12", "gcc-4"], lines(FOUND), {
    fixed: lines(VERSION, TEST),
  }),
  "names the option that leaves <version> out": {
    files: lines("#ifndef OAK_TINY", VERSION, "#endif", FOUND),
    finding: { witness: { defines: { OAK_TINY: "1" }, outcome: "silently-off" } },
  },
  "either of two macros": on("gcc-12", lines("#if defined(«__cpp_lib_span») || defined(__cpp_lib_ranges)", "#endif")),
  "a public header, which a precompiled one does not reach": {
    files: {
      "CMakeLists.txt": "target_precompile_headers(oak PRIVATE pch.hpp)\n",
      "pch.hpp": lines(VERSION),
      "a.hpp": lines(FOUND),
    },
  },
  "silent where the project's one library gives it through any header": on(
    "clang-14",
    lines("#include <cstddef>", "#ifdef __cpp_lib_span", "#endif"),
  ),
  "reports each macro once, and adds one include for all": {
    files: lines(FOUND, TEST, "#if «__cpp_lib_bitops» > 1", "#endif"),
    fixed: lines(SHORT_VERSION, TEST, TEST, "#if __cpp_lib_bitops > 1", "#endif"),
  },
  "a negated test": lines("#ifndef «__cpp_lib_launder»", "#endif"),
  "a test in an #elif": lines("#ifdef OAK_SMALL", "#elif defined «__cpp_lib_launder»", "#endif"),
  "a test through a macro": lines("#define OAK_RANGES (__cpp_lib_ranges > 0)", "#if «OAK_RANGES»", "#endif"),
  "a test as an argument": lines("#define OAK_NEW(m, v) (m >= v)", "#if OAK_NEW(«__cpp_lib_ranges», 1)", "#endif"),
  "<version> on another branch": lines("#ifdef _WIN32", "#include <version>", "#else", FOUND, "#endif"),
  "a config header that comes later": {
    files: { "config.hpp": lines(VERSION), "a.hpp": lines(FOUND, '#include "config.hpp"') },
  },
  "a header that is included only under the macro": {
    files: {
      "a.hpp": lines("#if «__cpp_lib_ranges»", "#include <ranges>", "#endif"),
      "b.hpp": lines('#include "a.hpp"', FOUND),
    },
  },
  "one includer of two that does not supply it": {
    files: {
      "a.cpp": lines(VERSION, '#include "part.hpp"'),
      "b.cpp": lines('#include "part.hpp"'),
      "part.hpp": lines(FOUND),
    },
    finding: { message: expect.stringContaining("when `b.cpp` is compiled") },
  },
  "a user's optional header": lines("#ifdef OAK_USER_HEADER", "#include OAK_USER_HEADER", "#endif", FOUND),

  "silent after <version> through a wrapper": lines(
    WRAPPER,
    "#if OAK_FINDS(<version>)",
    "#include <version>",
    "#endif",
    TEST,
  ),
  "silent after any header that the standard lists": lines("#include <iterator>", TEST),
  "silent after a header that must include a listed one": lines(
    "#include <tuple>",
    "#if __cpp_lib_three_way_comparison",
    "#endif",
  ),
  "silent two headers away": {
    files: { "a.hpp": lines(VERSION), "b.hpp": lines('#include "a.hpp"'), "c.hpp": lines('#include "b.hpp"', TEST) },
  },
  "silent where a sibling header came first": {
    files: { "all.hpp": lines('#include "a.hpp"', '#include "b.hpp"'), "a.hpp": lines(VERSION), "b.hpp": lines(TEST) },
  },
  "silent after a dependency": lines("#include <elm/core.hpp>", TEST),
  "silent after a dependency on the same branch": lines("#ifdef OAK_ELM", "#include <elm/core.hpp>", TEST, "#endif"),
  "silent with a precompiled <version>": {
    files: { "CMakeLists.txt": "target_precompile_headers(oak PRIVATE <version>)\n", "a.cpp": lines(TEST) },
  },
  "silent with a forced config header": {
    files: { Makefile: "CXXFLAGS += -include config.hpp\n", "config.hpp": lines(VERSION), "a.cpp": lines(TEST) },
  },
  "silent where the standard alone decides": lines("#if defined(__cpp_lib_any) || __cplusplus >= 201703L", "#endif"),
  "silent in disabled code": lines("#if 0", TEST, "#endif"),
  "silent on language macros": lines("#if __cpp_modules", "#endif"),
  "silent in a library that defines the macro": lines(
    "#ifndef __cpp_lib_ranges",
    "#define __cpp_lib_ranges 201911L",
    "#endif",
  ),
  "a warning where the first test is idle and a later one is not": {
    files: lines(
      "#ifdef «__cpp_lib_span»",
      "#include <span>",
      "#endif",
      "#ifdef __cpp_lib_span",
      "int spans;",
      "#endif",
      "#include <span>",
    ),
    finding: { severity: "warning" },
  },
  "a note where a later branch does the same": {
    files: lines(
      "#if defined(«__cpp_lib_filesystem»)",
      "#define OAK_FILES 1",
      "#elif __has_include(<filesystem>)",
      "#define OAK_FILES 1",
      "#endif",
    ),
    settings: { toolchains: ["gcc-12"] },
    finding: { severity: "note" },
  },
});
