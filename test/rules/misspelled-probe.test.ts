import { testRule } from "../support/review.ts";
import { WRAPPER, lines } from "./snippets.ts";

const probe = (condition) => lines(`#if ${condition}`, "#endif");
const typo = (operator, written, meant, severity = "error") => ({
  files: probe(`${operator}(«${written}»)`),
  finding: { severity, suggestion: meant.replace(/[<>]/g, "") },
  fixed: probe(`${operator}(${meant})`),
});
const silentOn = (operator, ...all) =>
  Object.fromEntries(all.map((argument) => [`silent on ${operator}(${argument})`, probe(`${operator}(${argument})`)]));

testRule("misspelled-probe", {
  "a dropped letter in a header": typo("__has_include", "<concept>", "<concepts>"),
  "a short header": typo("__has_include", "<sapn>", "<span>"),
  "a hyphen": typo("__has_include", "<string-view>", "<string_view>"),
  "a capital": typo("__has_include", "<stop_Token>", "<stop_token>"),
  "a first capital": typo("__has_include", "<Version>", "<version>"),
  "a folder": typo("__has_include", "<experimentl/optional>", "<experimental/optional>"),
  "a C header": typo("__has_include", "<stdatomc.h>", "<stdatomic.h>"),
  "a POSIX header": typo("__has_include", "<unitsd.h>", "<unistd.h>"),
  "a platform's header": typo("__has_include", "<sys/epol.h>", "<sys/epoll.h>", "warning"),
  "spaces from a formatter": typo("__has_include", "<elm / core.h>", "<elm/core.h>"),
  "a builtin": typo("__has_builtin", "__builtin_expcet", "__builtin_expect"),
  "a builtin's prefix": typo("__has_builtin", "__bultin_trap", "__builtin_trap"),
  "a builtin with no prefix": typo("__has_builtin", "bit_cast", "__builtin_bit_cast"),
  "a feature": typo("__has_feature", "thread_sanitiser", "thread_sanitizer"),
  "a feature that lacks a word": typo(
    "__has_feature",
    "undefined_sanitizer",
    "undefined_behavior_sanitizer",
    "warning",
  ),
  "an attribute": typo("__has_attribute", "alway_inline", "always_inline"),
  "a standard attribute": typo("__has_cpp_attribute", "no_discard", "nodiscard"),
  "a scoped attribute": typo("__has_cpp_attribute", "clang::falthrough", "clang::fallthrough"),
  "the #include that repeats the typo": {
    files: lines("#if __has_include(«<optinal>»)", "#include <optinal>", "#endif"),
    finding: { fix: { confident: true } },
    fixed: lines("#if __has_include(<optional>)", "#include <optional>", "#endif"),
  },
  "no confident fix where another file has that #include": {
    files: {
      "config.hpp": lines("#if __has_include(«<optinal>»)", "#define OAK_MAYBE", "#endif"),
      "maybe.hpp": lines('#include "config.hpp"', "#ifdef OAK_MAYBE", "#include <optinal>", "#endif"),
    },
    finding: { fix: { confident: false } },
  },
  "through a wrapper": lines(WRAPPER) + probe("OAK_FINDS(«<varient>»)"),
  "a feature given to an attribute operator": {
    files: probe("__has_cpp_attribute(«cxx_lambdas»)"),
    finding: { severity: "error", suggestion: "__has_feature", fix: undefined },
  },
  "a builtin given to __has_feature": {
    files: probe("__has_feature(«__builtin_trap»)"),
    finding: { suggestion: "__has_builtin" },
  },

  ...silentOn(
    "__has_include",
    "<QString>",
    "<QList>",
    "<slist>",
    "<gsl>",
    "<dmalloc.h>",
    "<zstd.h>",
    "<Windows.h>",
    "<d3d13.h>",
  ),
  ...silentOn(
    "__has_include",
    "<optional.hpp>",
    '"times2.h"',
    "<__config>",
    "<Eigen/Core>",
    "<tl/expected.hpp>",
    "<sqlite3.h>",
  ),
  ...silentOn(
    "__has_builtin",
    "__builtin_oak_magic",
    "__builtin_bswap256",
    "__builtin_ia32_pause",
    "__builtin_clzq",
    "strlcpy",
    "__is_same",
  ),
  ...silentOn("__has_attribute", "__cold__", "nodiscard", "oak_special"),
  ...silentOn("__has_cpp_attribute", "__gnu__::__cold__", "msvc::no_unique_address", "oak::nodiscard"),
  ...silentOn("__has_extension", "is_assignable", "c_lambdas"),
  "silent on the project's own header": { files: { "a.hpp": probe("__has_include(<spam>)"), "include/spam": "" } },
  "silent on a macro as the argument": lines("#define nodiscard_ nodiscard") + probe("__has_cpp_attribute(nodiscard_)"),
  "silent where both spellings are tried": probe("__has_include(<range>) || __has_include(<ranges>)"),
  "silent where both operators are asked": probe("__has_feature(cxx_lambdas) || __has_attribute(cxx_lambdas)"),
});
