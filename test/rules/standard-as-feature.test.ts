import { expect } from "vitest";
import { testRule } from "../support/review.ts";
import { LANGUAGE, SHORT_VERSION, lines, on } from "./snippets.ts";

const under = (condition, ...body) => lines(`#if ${condition}`, ...body, "#endif");
const includes = (condition, header) => under(condition, `#include <${header}>`);
const FORMAT = 'auto text = std::format("{}", 1);';
const MODE_FLAG = under("__cplusplus >= 202002L", "#define OAK_CXX20");

testRule("standard-as-feature", {
  "a late header": {
    files: includes("«__cplusplus > 202002L»", "print"),
    finding: {
      severity: "warning",
      suggestion: "__cpp_lib_print",
      message: expect.stringContaining("GCC 11 to 13 in C++23 mode"),
      witness: {
        toolchain: "gcc-13/c++23",
        file: "lib.hpp",
        defines: {},
        outcome: "does-not-compile",
        command: "g++-13 -std=c++23 -fsyntax-only -x c++ lib.hpp",
      },
    },
    fixed: lines(SHORT_VERSION) + includes("defined(__cpp_lib_print)", "print"),
  },
  "a name in an old header": on("gcc-10", under("«__cplusplus > 201703L»", "int n = std::bit_cast<int>(1.f);"), {
    finding: { suggestion: "__cpp_lib_bit_cast" },
  }),
  "a name in a macro's body": under("«__cplusplus >= 202002L»", "#define OAK_TEXT(x) std::format(x)"),
  "through a macro": on("gcc-7", lines(LANGUAGE) + includes("«OAK_LANG >= 201703L»", "filesystem")),
  "an #else": {
    files: under("«__cplusplus < 202002L»", "#else", FORMAT),
    fixed: lines(SHORT_VERSION) + under("!defined(__cpp_lib_format)", "#else", FORMAT),
  },
  "keeps the rest of a condition": {
    files: lines(SHORT_VERSION) + under("«__cplusplus >= 202002L && !defined(OAK_PLAIN)»", FORMAT),
    fixed:
      lines(SHORT_VERSION) +
      under("__cplusplus >= 202002L && !defined(OAK_PLAIN) && defined(__cpp_lib_format)", FORMAT),
  },
  "a fix is confident where it turns nothing off that worked": on(
    ["gcc-12/c++20", "gcc-13/c++20"],
    under("«__cplusplus >= 202002L»", FORMAT),
    { finding: { fix: { confident: true } } },
  ),
  "and a guess where a library has the feature before its macro": on(
    ["gcc-12/c++20", "clang-17/c++20"],
    under("«__cplusplus >= 202002L»", FORMAT),
    { finding: { fix: { confident: false } } },
  ),
  "a test for the standard before": under("«__cplusplus >= 201402L»", "std::optional<int> port;"),
  "a flag that is named for the feature, where it is defined": {
    files: {
      "config.hpp": under("«__cplusplus >= 202002L»", "#define OAK_HAS_STD_FORMAT 1"),
      "a.cpp": lines('#include "config.hpp"') + under("OAK_HAS_STD_FORMAT", FORMAT),
    },
    finding: { witness: { file: "a.cpp", outcome: "does-not-compile" } },
  },
  "such a flag that only users read": {
    files: under("«__cplusplus >= 202002L»", "#define OAK_HAS_STD_FORMAT 1"),
    finding: { witness: { outcome: "silently-on" } },
  },
  "a flag that is named for the mode, where it is taken for more": {
    files: { "config.hpp": MODE_FLAG, "a.cpp": lines('#include "config.hpp"') + under("«defined(OAK_CXX20)»", FORMAT) },
  },
  "once for such a flag in a file":
    MODE_FLAG + includes("«defined(OAK_CXX20)»", "format") + under("defined(OAK_CXX20)", FORMAT),
  "silent where only an option for the library leads there": under(
    "defined(OAK_USE_STD_TEXT)",
    under("__cplusplus >= 202002L", FORMAT),
  ),
  "a header of the tree that needs it": {
    files: {
      "a.hpp": under("«__cplusplus >= 202002L»", '#include "text.hpp"'),
      "text.hpp": lines("#include <format>", FORMAT),
    },
  },
  "the option that leads there": {
    files: under("defined(OAK_WITH_LOG)", includes("«__cplusplus >= 202002L»", "format")),
    finding: { witness: { defines: { OAK_WITH_LOG: "1" } } },
  },
  "each of two tests":
    includes("«__cplusplus >= 202002L»", "format") + includes("«__cplusplus >= 202002L»", "source_location"),
  "one finding for one condition": under("«__cplusplus >= 202002L»", "#include <format>", "#include <source_location>"),

  "silent with the macro": includes("__cplusplus >= 202002L && __cpp_lib_format", "format"),
  "silent with a probe": under("__cplusplus >= 202002L", includes("__has_include(<format>)", "format")),
  "silent under releases that have it": under("__cplusplus >= 202002L && __GNUC__ >= 13", FORMAT),
  "silent where the user asks for it": under("__cplusplus >= 202002L && defined(OAK_MODERN)", FORMAT),
  "silent under a check of the build": under("defined(HAVE_STD_FORMAT)", under("__cplusplus >= 202002L", FORMAT)),
  "silent where the project's toolchains all have it": on("gcc-13+", under("__cplusplus >= 202002L", FORMAT)),
  "silent where the file needs it anyway": lines(FORMAT) + under("__cplusplus >= 202002L", FORMAT),
  "silent on the argument of a macro that may drop it":
    lines("#define OAK_REQUIRES(...)") +
    under(
      "__cplusplus >= 201703L",
      "template <class T> OAK_REQUIRES(std::copyable<T> &&\n  std::movable<T>) void f(T);",
    ),
  "silent on a flag that a probe takes back": on(
    "gcc-7",
    under("__cplusplus >= 201703L", "#define OAK_HAS_FILESYSTEM") +
      under("!__has_include(<filesystem>)", "#undef OAK_HAS_FILESYSTEM"),
  ),
  "silent where only the documentation's build leads there": under(
    "defined(OAK_DOXYGEN)",
    under("__cplusplus >= 202002L", FORMAT),
  ),
  "silent on comments and strings": under("__cplusplus >= 202002L", "// std::format", 'auto name = "std::format";'),
  "silent on a header that came with its mode": includes("__cplusplus >= 201703L", "optional"),
  "silent on a language feature": under("__cplusplus >= 202002L", "#define OAK_HAS_CONCEPTS 1"),
  "silent with no test of the standard": includes("defined(__linux__)", "print"),
  "an operand that only another library defines": on(
    "gcc-7",
    includes("«__cplusplus >= 201703L && !defined(_LIBCPP_HAS_NO_FILESYSTEM_LIBRARY)»", "filesystem"),
  ),
  "the oldest default release": {
    files: includes("«__cplusplus >= 202002L»", "ranges"),
    finding: { severity: "warning" },
  },
  "the oldest default release is a note where the project refuses others": {
    files: under("!defined(__clang__) && __GNUC__ < 10", "#error") + includes("«__cplusplus >= 202002L»", "ranges"),
    finding: { severity: "note" },
  },
});
