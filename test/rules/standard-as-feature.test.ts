import { expect } from "vitest";
import { testRule } from "../support/review.ts";
import { LANGUAGE, lines } from "./snippets.ts";

const includes = (condition, header) => lines(`#if ${condition}`, `#include <${header}>`, "#endif");

testRule("standard-as-feature", {
  "a late header": {
    files: includes("«__cplusplus > 202002L»", "print"),
    finding: { severity: "note", suggestion: "__cpp_lib_print", message: expect.stringContaining("GCC 14") },
  },
  "through a macro": lines(LANGUAGE) + includes("«OAK_LANG >= 201703L»", "filesystem"),
  "an #else": lines("#if «__cplusplus < 202002L»", "#else", "#include <latch>", "#endif"),
  "a macro that vouches for it": lines("#if «__cplusplus >= 202002L»", "#define OAK_HAS_STD_FORMAT 1", "#endif"),
  "one note for one condition": lines(
    "#if «__cplusplus >= 202002L»",
    "#include <latch>",
    "#include <barrier>",
    "#endif",
  ),

  "silent with the macro": includes("__cplusplus >= 202002L && __cpp_lib_format", "format"),
  "silent with a probe":
    lines("#if __cplusplus >= 202002L") + includes("__has_include(<format>)", "format") + lines("#endif"),
  "silent on a header that came with its mode": includes("__cplusplus >= 201703L", "optional"),
  "silent on a language feature": lines("#if __cplusplus >= 202002L", "#define OAK_HAS_CONCEPTS 1", "#endif"),
  "silent with no test of the standard": lines("#include <format>") + includes("defined(_WIN32)", "print"),
});
