import { expect } from "vitest";
import { testRule } from "../support/review.ts";
import { lines } from "./snippets.ts";

const MSVC_BUILD = { "CMakeLists.txt": "if(MSVC)\n  add_compile_options(/W4)\nendif()\n" };
const built = (text, more = {}) => ({ files: { ...MSVC_BUILD, "oak.hpp": text, ...more } });
const GATE = "#if «__cplusplus» >= 201703L\n#endif\n";
const QUIET_GATE = "#if __cplusplus >= 201703L\n#endif\n";
const WRAPPER =
  "#ifdef _MSVC_LANG\n#define OAK_CXX _MSVC_LANG\n#else\n#define OAK_CXX __cplusplus\n#endif\n#if OAK_CXX >= 201402L\n#endif\n";
const gated = (severity, ...body) => ({
  ...built(lines("#if «__cplusplus» >= 201703L", ...body, "#endif")),
  finding: { severity },
});
const headerOnly = (command, text) => ({
  files: { "CMakeLists.txt": `if(MSVC)\n  ${command}\nendif()\n`, "test/a.cpp": "", "oak.hpp": text },
});

testRule("msvc-cplusplus", {
  "a build for MSVC": {
    ...built(GATE),
    finding: { severity: "warning", witness: { toolchain: expect.stringMatching(/^msvc/), outcome: "silently-off" } },
    fixed: "#if __cplusplus >= 201703L || (defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)\n#endif\n",
  },
  "a test for older standards, beside another": {
    ...built("#if «__cplusplus» < 201402 && 1\n#endif\n"),
    fixed: "#if (__cplusplus < 201402 && (!defined(_MSVC_LANG) || _MSVC_LANG < 201402)) && 1\n#endif\n",
  },
  "another file that tests for MSVC": { files: { "dll.hpp": "#ifdef _MSC_VER\n#endif\n", "oak.hpp": GATE } },
  "MSVC's own branch": `#ifdef _MSC_VER\n${GATE}#endif\n`,
  "a test that bypasses the project's wrapper": {
    files: WRAPPER + GATE,
    fixed: `${WRAPPER}#if OAK_CXX >= 201703L\n#endif\n`,
  },
  "a wrapper that forgets MSVC": built("#define OAK_CXX __cplusplus\n#if «OAK_CXX» > 201402L\n#endif\n"),
  "a macro's body": built("#define OAK_CXX17 («__cplusplus» >= 201703L)\n#if OAK_CXX17\n#endif\n"),
  "the outer of two nested tests": built(`#if «__cplusplus» >= 201402L\n${QUIET_GATE}#endif\n`),
  "a flag that only the tests get": built(GATE, { "test/CMakeLists.txt": "add_compile_options(/Zc:__cplusplus)\n" }),
  "under an option with the prefix of a well-known library that is this project": built("", {
    "folly/Portability.h": `#include <folly/folly-config.h>\n#ifndef FOLLY_PLAIN\n${GATE}#endif\n`,
  }),
  "not the version of C beside it": built("#if «__cplusplus» >= 201703L || __STDC_VERSION__ >= 202311L\n#endif\n"),
  "a note in a test": { ...built("", { "test/span.cpp": GATE }), finding: { severity: "note" } },
  "a note where the newer standard only needs less": {
    ...built("#if «__cplusplus» >= 201703L\n// Implicitly inline.\n#else\nconstexpr int oak::size;\n#endif\n"),
    finding: { severity: "note" },
  },
  "a note where only the older standard needs a line": {
    ...built("#if !(«__cplusplus» >= 201703L)\nconstexpr int oak::size;\n#endif\n"),
    finding: { severity: "note", witness: { outcome: "silently-on" } },
  },
  "a note where the project has dozens": {
    ...built(GATE, Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`part${at}/a.hpp`, GATE]))),
    finding: { severity: "note" },
  },

  "a branch for MSVC inside the older standard's": built(
    "#if __cplusplus < 201402L\n#ifndef _MSC_VER\n#endif\n#endif\n",
  ),
  "a test beside a macro that each compiler's header decides": built(
    '#include "gcc.hpp"\n#include "mingw.hpp"\n#if OAK_GCC >= 40800 && __cplusplus >= 201103L\n#endif\n',
    { "gcc.hpp": "#define OAK_GCC 120000\n", "mingw.hpp": "#define OAK_GCC 80000\n" },
  ),
  "__VA_OPT__, which needs another flag": built(
    "#if __cplusplus > 201703L\n#define OAK_TAIL(...) __VA_OPT__(,)\n#endif\n",
  ),
  "an earlier branch on the full version": built(
    "#if _MSC_FULL_VER >= 190000000\n#elif __cplusplus >= 201703L\n#endif\n",
  ),
  "a macro that a profile for each toolchain defines": built("#if OAK_OLD\n#endif\n", {
    "profiles/keil.hpp": "#define OAK_OLD (__cplusplus < 201103L)\n",
    "profiles/desktop.hpp": "#define OAK_OLD 0\n",
  }),
  "a branch for other libraries than MSVC's": built(`#ifndef _CPPLIB_VER\n${QUIET_GATE}#endif\n`),
  "a fallback after MSVC's own header": built(
    "#if !defined(OAK_OLD) && __cplusplus >= 201402L\n#define OAK_OLD [[deprecated]]\n#endif\n",
    {
      "compiler/visualc.hpp": "#define OAK_OLD __declspec(deprecated)\n",
    },
  ),
  "a project with no sign of MSVC": QUIET_GATE,
  "a build that passes the flag": built(QUIET_GATE, { "cmake/flags.cmake": "add_compile_options(/Zc:__cplusplus)\n" }),
  "an alternative on the line": built("#if __cplusplus >= 201103L || _MSC_VER >= 1900\n#endif\n"),
  "an alternative through a wrapper": built("#define OAK_VC _MSC_VER\n#if __cplusplus >= 201103L || OAK_VC\n#endif\n"),
  "a later branch for MSVC": built("#if __cplusplus >= 201103L\n#elif defined(_MSC_VER)\n#endif\n"),
  "an earlier branch for MSVC": built(
    "#if defined(_MSVC_LANG) && _MSVC_LANG >= 201703L\n#elif __cplusplus >= 201703L\n#endif\n",
  ),
  "a separate definition for MSVC": built(
    "#if __cplusplus >= 201103L\n#define OAK_MOVE 1\n#endif\n#if _MSC_VER >= 1900\n#define OAK_MOVE 1\n#endif\n",
  ),
  "a feature-test macro as the alternative": built(
    "#if __cplusplus >= 201703L || defined(__cpp_if_constexpr)\n#endif\n",
  ),
  "other compilers' branches": built(`#ifdef __GNUC__\n${QUIET_GATE}#endif\n#ifndef _WIN32\n${QUIET_GATE}#endif\n`),
  "a header that only other compilers include": built('#ifndef _MSC_VER\n#include "rest.hpp"\n#endif\n', {
    "rest.hpp": QUIET_GATE,
  }),
  "the wrapper itself": `${WRAPPER}#if OAK_CXX >= 201703L\n#endif\n`,
  "a test that MSVC passes": built("#if __cplusplus >= 199711L\n#endif\n#ifdef __cplusplus\n#endif\n"),
  "only an assertion is lost": gated("note", 'static_assert(sizeof(int) > 1, "a; b");'),
  "only another form of an assertion is lost": gated(
    "note",
    "#define OAK_CHECK(c) static_assert(c)",
    "#else",
    "#define OAK_CHECK(c) char ok[c]",
  ),
  "nothing inside is for MSVC": gated("note", "#ifdef __GNUC__", "#define OAK_ALIGNED 1", "#endif"),
  "only <version> is lost": gated("note", "#include <version>"),
  "only a header of C++98 is lost": gated("note", "#include <utility>"),
  "the same job in other words": gated("note", "inline constexpr int rows = 4;", "#else", "const int rows = 4;"),
  "a type of the library is lost": gated("warning", "using text = std::string_view;", "#else", "using text = char*;"),
  "the older side has a removed name": gated("warning", "std::unique_ptr<int> p;", "#else", "std::auto_ptr<int> p;"),
  "a declaration is lost": gated("warning", "void modern();"),
  "a flag for a workaround in its own file": {
    ...built(
      lines(
        "#if «__cplusplus» < 201703L",
        "#define OAK_REPEAT",
        "#endif",
        "#ifdef OAK_REPEAT",
        "constexpr int oak::rows;",
        "#endif",
      ),
    ),
    finding: { severity: "note" },
  },
  "a flag that users may read": {
    ...built(lines("#if «__cplusplus» < 201703L", "#define OAK_NO_VIEWS", "#endif")),
    finding: { severity: "warning" },
  },
  "a file that is full of such tests": { ...built(GATE.repeat(9)), finding: { severity: "note" } },
  "a substitute that gets the mode right": built(
    lines("#if __cplusplus >= 201703L", "#include <optional>", "#else", '#include "lite.hpp"', "#endif"),
    { "lite.hpp": WRAPPER },
  ),
  "a substitute that does not": built(
    lines("#if «__cplusplus» >= 201703L", "#include <optional>", "#else", '#include "lite.hpp"', "#endif"),
    { "lite.hpp": "" },
  ),
  "a project that is mostly C": { ...built(GATE, { "a.c": "", "b.c": "" }), finding: { severity: "note" } },
  "an operand that means to let MSVC in": built(
    "#if «__cplusplus» >= 201703L && (defined(_MSC_VER) || __GNUC__ > 6)\n#endif\n",
  ),
  "a definition for MSVC on a branch that it does not take": built(
    lines(
      "#ifdef __has_include",
      "#if «__cplusplus» >= 201703L",
      "#define OAK_VIEW 1",
      "#endif",
      "#else",
      "#if _MSVC_LANG > 201402L",
      "#define OAK_VIEW 1",
      "#endif",
      "#endif",
    ),
  ),
  "a floor that turns MSVC away": {
    ...built(lines("#if «__cplusplus» < 201703L", "#error", "#endif")),
    finding: { severity: "warning", witness: { outcome: "does-not-compile" } },
  },
  "a floor that asks for the flag": built(lines("#if __cplusplus < 201703L", "#error pass /Zc:__cplusplus", "#endif")),
  "a flag that a header-only library keeps to its tests": headerOnly("add_compile_options(/Zc:__cplusplus)", GATE),
  "a flag that it exports": headerOnly("target_compile_options(oak INTERFACE /Zc:__cplusplus)", QUIET_GATE),
  "a floor in a library that knows of the flag": headerOnly(
    "add_compile_options(/Zc:__cplusplus)",
    lines("#if __cplusplus < 201703L", "#error", "#endif"),
  ),
});
