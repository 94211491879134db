import { expect } from "vitest";
import { testRule } from "../support/review.ts";
import { LANGUAGE, SHORT_VERSION, WRAPPER, ciOn, lines, on } from "./snippets.ts";

const turnsOn = (condition) => lines(`#if ${condition}`, "#define OAK_SPAN 1", "#endif");
const MACRO_TEST = "#ifdef __cpp_lib_span\n#endif";

testRule("has-include-as-feature", {
  "a definition": {
    files: turnsOn("__has_include(«<span>»)"),
    finding: {
      severity: "warning",
      name: "span",
      suggestion: "__cpp_lib_span",
      message: expect.stringContaining("C++17 mode"),
      witness: { file: "lib.hpp", outcome: "silently-on" },
    },
    fixed: lines(SHORT_VERSION) + turnsOn("defined(__cpp_lib_span)"),
  },
  code: lines("#if __has_include(«<span>»)", "#include <span>", "void f(std::span<int>);", "#endif", MACRO_TEST),
  "a header of the project": {
    files: {
      "a.hpp": lines("#if __has_include(«<span>»)", '#include "b.hpp"', "#endif"),
      "b.hpp": lines("#include <span>", "std::span<int> all;"),
    },
  },
  "a choice between it and a substitute": lines(
    "#if __has_include(«<optional>»)",
    "#include <optional>",
    "#else",
    "#include <experimental/optional>",
    "#endif",
  ),
  "a probe that guards only the include is a note": {
    files: lines("#if __has_include(«<span>»)", "#include <span>", "#endif"),
    finding: { severity: "note" },
  },
  "an alias of a namespace": lines("#if __has_include(«<memory_resource>»)", "namespace pmr = std::pmr;", "#endif"),
  "a header that came before its contents": on(
    "clang-14/c++20",
    lines("#if __has_include(«<format>»)", 'auto text = std::format("{}", 1);', "#endif"),
    { finding: { witness: { toolchain: "clang-14/c++20", outcome: "does-not-compile" } } },
  ),
  "<coroutine>, which GCC refuses": {
    files: lines(
      "#if __has_include(«<coroutine>»)",
      "#include <coroutine>",
      "#endif",
      "#if __cpp_lib_coroutine",
      "#endif",
    ),
    finding: { message: expect.stringContaining("`<coroutine>` is an error") },
  },
  "a wrapper": lines(WRAPPER) + turnsOn("OAK_FINDS(«<span>»)"),
  "a macro that is the probe": lines(
    "#define OAK_HAS_SPAN __has_include(«<span>»)",
    "#if OAK_HAS_SPAN",
    "int spans;",
    "#endif",
  ),
  "the #else of a negated probe": lines(
    "#if !__has_include(«<span>»)",
    "#define OAK_SPAN 0",
    "#else",
    "#define OAK_SPAN 1",
    "#endif",
  ),
  "an #elif after the macro": lines(
    "#ifdef __cpp_lib_span",
    "#elif __has_include(«<span>»)",
    "#define OAK_SPAN 1",
    "#endif",
  ),
  "a default that the user may override": lines(
    "#ifndef OAK_HAS_SPAN",
    "#if __has_include(«<span>»)",
    "#define OAK_HAS_SPAN 1",
    "#endif",
    "#endif",
  ),
  "too old a standard": turnsOn("__cplusplus >= 201703L && __has_include(«<span>»)"),
  "a standard as an alternative": turnsOn("__cplusplus >= 202002L || __has_include(«<span>»)"),
  "a standard for one compiler only": turnsOn(
    "__has_include(«<span>») && (__cplusplus >= 202002L || defined(_MSC_VER))",
  ),
  "a project that is one standard behind": {
    files: turnsOn("__has_include(«<expected>»)").replace("SPAN", "EXPECTED"),
    cxxStandard: 20,
  },
  "a definition that is read as it is":
    turnsOn("__has_include(«<span>»)") + lines("#ifndef OAK_SPAN", "int substitute;", "#endif"),

  "silent with the standard around it":
    lines("#if __cplusplus > 201703L") + turnsOn("__has_include(<span>)") + lines("#endif"),
  "silent with the standard inside it": lines(
    "#if __has_include(<span>)",
    "#if __cplusplus > 201703L",
    "#include <span>",
    "int spans;",
    "#endif",
    "#endif",
  ),
  "silent with the standard through a macro": lines(LANGUAGE) + turnsOn("OAK_LANG >= 202002L && __has_include(<span>)"),
  "silent after a branch for older modes": lines(
    "#if __cplusplus < 202002L",
    "#elif __has_include(<span>)",
    "int spans;",
    "#endif",
  ),
  "silent with a language feature of that standard": turnsOn(
    "defined(__cpp_impl_coroutine) && __has_include(<coroutine>)",
  ),
  "silent with the macro on the same line": turnsOn("__has_include(<span>) && __cpp_lib_span"),
  "silent where the macro is tested next": lines(
    "#if __has_include(<span>)",
    "// only to learn more",
    "#include <span>",
    "#endif",
    MACRO_TEST,
  ),
  "silent on the fallback of a nested test": lines(
    "#if __has_include(<span>)",
    "#include <span>",
    "#if __cpp_lib_span",
    "#define OAK_SPAN 1",
    "#else",
    "#define OAK_SPAN 0",
    "#endif",
    "#endif",
  ),
  "silent where each reader tests the standard":
    turnsOn("__has_include(<span>)") + lines("#if defined(OAK_SPAN) && __cplusplus >= 202002L", "#endif"),
  "silent on a record of the file": lines("#if __has_include(<span>)", "#define OAK_HAS_SPAN_HEADER 1", "#endif"),
  "silent on a record of its absence": lines("#if !__has_include(<span>)", "#define OAK_LACKS_SPAN", "#endif"),
  "silent in a project of that standard": { files: turnsOn("__has_include(<variant>)"), cxxStandard: 17 },
  "silent in a file of that standard": lines("#include <string_view>") + turnsOn("__has_include(<variant>)"),
  "silent on other headers": turnsOn(
    "__has_include(<version>) && __has_include(<atomic>) && __has_include(<threads.h>)",
  ),
  "an include that Microsoft's library warns of": {
    files: {
      ...ciOn("windows-2022"),
      "lib.hpp": lines("#if __has_include(«<span>»)", "#include <span>", "#endif", MACRO_TEST),
    },
    finding: { severity: "warning", witness: { toolchain: "msvc-2022/c++17" } },
    fixed: lines(
      "#if __has_include(<span>) && (__cplusplus > 201703L || (defined(_MSVC_LANG) && _MSVC_LANG > 201703L))",
      "#include <span>",
      "#endif",
      MACRO_TEST,
    ),
  },
  "the same in a test is a note": {
    files: { ...ciOn("windows-2022"), "test/a.cpp": lines("#if __has_include(«<span>»)", "#include <span>", "#endif") },
    finding: { severity: "note" },
  },
  "silent on that where the file needs the standard anyway": on(
    "msvc-2022",
    lines(
      "#ifndef OAK_MODULE",
      "#include <concepts>",
      "#if __has_include(<span>)",
      "#include <span>",
      "#endif",
      "#endif",
    ),
  ),
  "silent on that where the header is required": on(
    "msvc-2022",
    lines("#if __has_include(<span>)", "#include <span>", "#else", "#error", "#endif"),
  ),
  "an alias that is chosen between the header and its specification": on(
    "gcc-12/c++14",
    lines(
      "#if __has_include(«<filesystem>»)",
      "#include <filesystem>",
      "namespace fs = std::filesystem;",
      "#else",
      "#include <experimental/filesystem>",
      "#endif",
    ),
    { finding: { severity: "warning" } },
  ),
  "an example that may be built in a newer mode is a note": {
    files: { "examples/a.cpp": lines("#if __has_include(«<span>»)", "std::span<int> all;", "#endif") },
    finding: { severity: "note" },
  },
});
