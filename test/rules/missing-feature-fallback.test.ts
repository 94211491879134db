import { expect } from "vitest";
import { testRule } from "../support/review.ts";
import { VERSION, lines, on } from "./snippets.ts";

const marked = (condition, isFound) => `#if ${isFound ? `«${condition}»` : condition}`;
const header = (isFound) => lines(VERSION, marked("__cpp_lib_span", isFound), "#include <span>", "#endif");
const macro = (isFound) => lines(marked("__cpp_constinit", isFound), "#define OAK_INIT constinit", "#endif");
const alias = (isFound, declaration = "using bytes = std::span<char>;") =>
  lines(VERSION, marked("__cpp_lib_span", isFound), declaration, "#endif");
const SPAN_USE = "void f(std::span<int>);";
const MACRO_USE = "OAK_INIT int rows = 4;";

testRule("missing-feature-fallback", {
  "a header": {
    files: header(true) + lines(SPAN_USE),
    finding: { name: "span", message: expect.stringContaining("`lib.hpp:9`") },
  },
  "a header under a standard": lines("#if «__cplusplus >= 201703L»", "#include <any>", "#endif", "std::any a;"),
  "a header under a probe": lines("#if «__has_include(<span>)»", "#include <span>", "#endif", SPAN_USE),
  "a header under the project's macro": {
    files: {
      "config.hpp": lines(
        VERSION,
        "#ifdef __cpp_lib_span",
        "#define OAK_HAS_SPAN 1",
        "#else",
        "#define OAK_HAS_SPAN 0",
        "#endif",
      ),
      "a.hpp": lines('#include "config.hpp"', "#if «OAK_HAS_SPAN»", "#include <span>", "#endif", SPAN_USE),
    },
  },
  "a header that an includer needs": { files: { "a.hpp": header(true), "b.cpp": lines('#include "a.hpp"', SPAN_USE) } },
  "a use under a weaker condition": header(true) + lines("#if __cplusplus >= 201703L", SPAN_USE, "#endif"),
  "a late header in a project of its standard": on("gcc-9/c++20", header(true) + lines(SPAN_USE)),
  "a macro": macro(true) + lines(MACRO_USE),
  "a macro that another file uses": { files: { "a.hpp": macro(true), "b.cpp": lines('#include "a.hpp"', MACRO_USE) } },
  "a macro that the #else forgets": lines(
    "#if «__cpp_constinit»",
    "#define OAK_A",
    "#define OAK_INIT constinit",
    "#else",
    "#define OAK_A",
    "#endif",
    MACRO_USE,
  ),
  "a macro whose fallback misses compilers with no operator": on(
    "msvc",
    lines(
      "#ifdef «__has_attribute»",
      "#if __has_attribute(cold)",
      "#define OAK_COLD __attribute__((cold))",
      "#else",
      "#define OAK_COLD",
      "#endif",
      "#endif",
      "OAK_COLD void f();",
    ),
  ),
  "a function-like macro": lines(
    VERSION,
    "#if «__cpp_lib_unreachable»",
    "#define OAK_NEVER() std::unreachable()",
    "#endif",
    "void f() { OAK_NEVER(); }",
  ),
  "an alias": alias(true) + lines("void f(bytes input);"),
  "an alias under the project's macro": lines(
    "#if __cplusplus >= 201703L",
    "#define OAK_17",
    "#endif",
    "#ifdef «OAK_17»",
    "using octet = std::byte;",
    "#endif",
    "octet first;",
  ),
  "a typedef": alias(true, "typedef std::span<char> bytes;") + lines("bytes input;"),
  "a using-declaration": alias(true, "using std::span;") + lines("span<int> input;"),
  "a namespace alias": lines(
    VERSION,
    "#if «__cpp_lib_ranges»",
    "namespace rg = std::ranges;",
    "#endif",
    "auto s = rg::size(v);",
  ),
  "an alias that an includer needs": {
    files: {
      "a.hpp": header(false) + lines("namespace oak {") + alias(true) + lines("}"),
      "b.cpp": lines('#include "a.hpp"', "oak::bytes input;"),
    },
  },

  "silent on words in comments and strings":
    header(false) + lines("/* std::span", "std::span */", 'auto s = "std::span";', 'auto r = R"(', "std::span", ')";'),
  "silent on another namespace": header(false) + lines("gsl::span<int> input;"),
  "silent under a condition that implies it": header(false) + lines("#if __cpp_lib_mdspan", SPAN_USE, "#endif"),
  "silent under a macro that the branch defines": lines(
    "#if __cpp_lib_span",
    "#include <span>",
    "#define OAK_SPAN",
    "#endif",
    "#ifdef OAK_SPAN",
    SPAN_USE,
    "#endif",
  ),
  "silent under an option": header(false) + lines("#ifdef OAK_WITH_VIEWS", SPAN_USE, "#endif"),
  "silent with a substitute header": lines(
    "#if __cpp_lib_span",
    "#include <span>",
    "#else",
    "#include <elm/span>",
    "#endif",
    SPAN_USE,
  ),
  "silent with a substitute on another branch": lines(
    "#if __has_include(<elm/any>)",
    "#include <elm/any>",
    "#elif __has_include(<any>)",
    "#include <any>",
    "#endif",
    "std::any a;",
  ),
  "silent where the includer has the header too": {
    files: { "a.hpp": header(false), "b.cpp": lines('#include "a.hpp"', "#include <span>", SPAN_USE) },
  },
  "silent in a project that has the feature": { files: macro(false) + lines(MACRO_USE), cxxStandard: 20 },
  "silent with a later default": macro(false) + lines("#ifndef OAK_INIT", "#define OAK_INIT", "#endif", MACRO_USE),
  "silent with an #error": lines(
    "#if __cpp_constinit",
    "#define OAK_INIT constinit",
    "#else",
    "#error too old",
    "#endif",
    MACRO_USE,
  ),
  "silent under a test of the macro": macro(false) + lines("#ifdef OAK_INIT", MACRO_USE, "#endif"),
  "silent with a default in another header": {
    files: { "a.hpp": macro(false) + lines(MACRO_USE), "b.hpp": lines("#define OAK_INIT") },
  },
  "silent on the argument of a macro": macro(false) + lines("auto s = OAK_QUOTE(OAK_INIT);"),
  "silent on a macro that replaces a function": lines(
    "int OAK_add(int);",
    "#if __has_builtin(__builtin_abs)",
    "#define OAK_add(a) a",
    "#endif",
    "int b = OAK_add(1);",
  ),
  "silent on a macro that a constant stands in for": lines(
    "#if __cpp_constinit",
    "#define OAK_MAX 4",
    "#else",
    "enum { OAK_MAX = 4 };",
    "#endif",
    "int a[OAK_MAX];",
  ),
  "silent on a file that only newer modes include": {
    files: {
      "a.hpp": macro(false) + lines("#if __cplusplus >= 202002L", '#include "b.hpp"', "#endif"),
      "b.hpp": lines('#include "a.hpp"', MACRO_USE),
      "main.cpp": lines('#include "a.hpp"'),
    },
  },
  "silent on an alias with a fallback elsewhere":
    alias(false) + lines("#ifndef __cpp_lib_span", "struct bytes {};", "#endif", "bytes input;"),
  "silent on the same word outside the alias's block": lines("void f() {") + alias(false) + lines("}", "bytes input;"),
});

testRule("missing-feature-fallback", {
  "a user that gets the header from another file too": {
    files: {
      "typing.hpp": "#if __cpp_consteval\n#include <string_view>\n#endif\n",
      "core.hpp": "#include <string_view>\n",
      "use.cpp": '#include "core.hpp"\n#include "typing.hpp"\nstd::string_view name;\n',
    },
  },
  "silent on a use in a test": {
    files: { "lib.hpp": macro(false), "test/a.cpp": lines('#include "../lib.hpp"', MACRO_USE) },
  },
  "silent on a stand-in for what a probed header declares": {
    files: {
      "real.hpp": "enum { OAK_NONE };\n",
      "lib.hpp": lines(
        '#if __has_include("real.hpp")',
        '#include "real.hpp"',
        "#define OAK_REAL",
        "#endif",
        "#ifndef OAK_REAL",
        "#define OAK_NONE 0",
        "#endif",
        "int none = OAK_NONE;",
      ),
    },
  },
});
