import { testRule } from "../support/review.ts";
import { LANGUAGE, VERSION, WRAPPER, ciOn, lines, on } from "./snippets.ts";

const under = (condition) => lines(`#if ${condition}`, "#include <version>", "#endif");
const foundUnder = (condition) => lines(`#if ${condition}`, "#include «<version>»", "#endif");

testRule("unguarded-version-include", {
  "a bare include": { files: lines("#include «<version>»"), finding: { severity: "warning" }, fixed: lines(VERSION) },
  "a C++17 project": { files: lines("#include «<version>»"), cxxStandard: 17 },
  "a test that the operator exists": foundUnder("defined(__has_include)"),
  "a platform": foundUnder("defined(__linux__)"),
  "an option": foundUnder("!defined(OAK_TINY)"),
  "a probe for an older header": foundUnder("__has_include(<optional>)"),
  "a guard with a way round it": on("msvc-2017", foundUnder("__cplusplus >= 202002L || defined(_MSC_VER)")),
  "C++17 through a macro": lines(LANGUAGE) + foundUnder("OAK_LANG >= 201703L"),
  "the wrong branch": lines("#if __has_include(<version>)", "#else", "#include «<version>»", "#endif"),
  "a wrapper that falls back to yes": on(
    "gcc-4",
    lines("#ifdef __has_include", "#define OAK_FINDS __has_include", "#else", "#define OAK_FINDS(h) 1", "#endif") +
      foundUnder("OAK_FINDS(<version>)"),
  ),
  "silent where all of the project's toolchains have it": on("gcc-9+", lines("#include <version>")),
  "a test is a note": { files: { "tests/a.cpp": lines("#include «<version>»") }, finding: { severity: "note" } },

  "silent under a probe": lines(VERSION),
  "silent under a wrapper from another file": {
    files: { "find.hpp": lines(WRAPPER), "a.hpp": lines('#include "find.hpp"') + under("OAK_FINDS(<version>)") },
  },
  "silent under a macro that a probe defined":
    lines("#if __has_include(<version>)", "#define OAK_FOUND 1", "#endif") + under("defined(OAK_FOUND)"),
  "silent under C++20 on either macro": under("__cplusplus >= 202002L || _MSVC_LANG > 201703L"),
  "silent under C++20 through a macro": lines(LANGUAGE) + under("OAK_LANG > 201703L"),
  "silent under MSVC's own flag": under("_HAS_CXX20"),
  "silent under a C++20 language feature": under("defined(__cpp_concepts)"),
  "silent in the #else of older modes": lines("#if __cplusplus < 202002L", "#else", "#include <version>", "#endif"),
  "silent under releases that have it": under("__GNUC__ >= 9 || _MSC_VER >= 1922 || _LIBCPP_VERSION >= 7000"),
  "silent under a result of the build": under("HAVE_VERSION"),
  "silent in a C++20 project": { files: lines("#include <version>"), cxxStandard: 20 },
  "silent beside another C++20 header": lines("#include <version>", "#include <concepts>"),
  "silent in a module": lines("module;", "#include <version>", "export module oak;"),
  "silent where a config header refuses older modes": {
    files: {
      "config.hpp": lines("#if __cplusplus < 202002L", "#error C++20 is needed", "#endif"),
      "a.hpp": lines('#include "config.hpp"', "#include <version>"),
    },
  },
  "silent where every includer guards the file": {
    files: {
      "all.hpp": lines("#if __cplusplus >= 202002L", '#include "new.hpp"', "#endif"),
      "new.hpp": lines("#include <version>"),
    },
  },
  "an older release that the code has a branch for": {
    files: { ...ciOn("ubuntu-24.04"), "lib.hpp": lines("#if __GNUC__ < 8", "#endif", "#include «<version>»") },
    finding: { witness: { toolchain: "gcc-8/c++11" } },
  },
  "silent where only CI's own releases count": {
    files: { ...ciOn("ubuntu-24.04"), "lib.hpp": lines("#include <version>") },
  },
});
