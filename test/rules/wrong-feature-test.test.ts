import { expect } from "vitest";
import { testRule } from "../support/review.ts";
import { SHORT_VERSION, lines, on } from "./snippets.ts";

const under = (condition, ...body) => lines(SHORT_VERSION, `#if ${condition}`, ...body, "#endif");
const COLLECT = "auto all = std::ranges::to<std::vector>(some);";

testRule("wrong-feature-test", {
  "the language's macro for the library's": on(
    "clang-12",
    under("«__cpp_concepts»", "template <std::integral T> void f(T);"),
    {
      finding: {
        suggestion: "__cpp_lib_concepts",
        witness: { toolchain: "clang-12/c++20", outcome: "does-not-compile" },
      },
    },
  ),
  "and so in a project of that very standard": on(
    "clang-12/c++20",
    under("defined(«__cpp_concepts»)", "std::integral auto n = 1;"),
    { cxxStandard: 20 },
  ),
  "another feature's macro": {
    files: under("defined(«__cpp_lib_ranges»)", COLLECT),
    finding: { suggestion: "__cpp_lib_ranges_to_container" },
    fixed: under("defined(__cpp_lib_ranges_to_container)", COLLECT),
  },
  "too early a value": {
    files: under("defined(«__cpp_lib_chrono»)", "auto zone = std::chrono::current_zone();"),
    finding: { message: expect.stringContaining("this value of"), help: expect.stringContaining(">= 201907L") },
  },
  "too late a value for a flag of the plain feature": {
    files: under("__cpp_lib_variant >= «202106L»", "#define OAK_HAS_VARIANT 1"),
    finding: { witness: { outcome: "silently-off", toolchain: expect.stringContaining("++17") } },
    fixed: under("__cpp_lib_variant >= 201606L", "#define OAK_HAS_VARIANT 1"),
  },

  "silent on the right macro": under("defined(__cpp_lib_ranges_to_container)", COLLECT),
  "silent on a macro that implies the right one": under("__cpp_lib_expected", "std::optional<int> port;"),
  "silent where the syntax is all that is used": under("__cpp_concepts", "template <class T> concept any = true;"),
  "silent on a macro that is there for something else": under("__cpp_exceptions", COLLECT),
  "silent on a later value for a flag that says so": under(
    "__cpp_lib_variant >= 202106L",
    "#define OAK_HAS_CONSTEXPR_VARIANT 1",
  ),
  "silent on a value that a defect report brought": under("__cpp_lib_format >= 202110L", "#define OAK_HAS_FORMAT 1"),
});
