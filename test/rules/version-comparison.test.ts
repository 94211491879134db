import { expect, it } from "vitest";
import { review, testRule } from "../support/review.ts";

const test = (condition, body = "") => `#if ${condition}\n${body}#endif\n`;
const GCC = "#ifdef __GNUC__\n#define OAK_GCC (__GNUC__ * 100 + __GNUC_MINOR__)\n#else\n#define OAK_GCC 0\n#endif\n";
const on = (...toolchains) => ({ settings: { toolchains } });
const REFUSAL = '#error "too old"\n';
const FEATURE = "#define OAK_HAS_VIEW 1\n";

testRule("version-comparison", {
  "major and minor apart": {
    files: test("ZIP_MAJOR >= 2 && «ZIP_MINOR > 6»"),
    fixed: test("ZIP_MAJOR > 2 || (ZIP_MAJOR == 2 && ZIP_MINOR > 6)"),
    finding: { message: expect.stringContaining("3.0") },
  },
  "among other operands": {
    files: test("defined(__GLIBC__) && __GLIBC__ >= 2 && «__GLIBC_MINOR__ >= 17»"),
    fixed: test("defined(__GLIBC__) && (__GLIBC__ > 2 || (__GLIBC__ == 2 && __GLIBC_MINOR__ >= 17))"),
  },
  "the negation": {
    files: test("ZIP_MAJOR < 4 || «ZIP_MINOR < 6»"),
    fixed: test("ZIP_MAJOR < 4 || (ZIP_MAJOR == 4 && ZIP_MINOR < 6)"),
    finding: { message: expect.stringMatching(/wrongly true for some later versions, such as 5\.0/) },
  },
  "under a !": {
    files: test("!(ZIP_MAJOR >= 4 && «ZIP_MINOR >= 6»)"),
    fixed: test("!(ZIP_MAJOR > 4 || (ZIP_MAJOR == 4 && ZIP_MINOR >= 6))"),
    finding: { message: expect.stringContaining("wrongly true") },
  },
  "an upper bound": {
    files: test("ZIP_MAJOR <= 4 && «ZIP_MINOR < 6»"),
    fixed: test("ZIP_MAJOR < 4 || (ZIP_MAJOR == 4 && ZIP_MINOR < 6)"),
    finding: { message: expect.stringMatching(/wrongly false for some earlier versions, such as 3\.9/) },
  },
  "the early releases of one major version": {
    files: test("ZIP_MAJOR >= 2 && «ZIP_MINOR < 3»"),
    fixed: test("ZIP_MAJOR == 2 && ZIP_MINOR < 3"),
    finding: { message: expect.stringMatching(/wrongly true .* 3\.0/), help: expect.not.stringContaining(">") },
  },
  "nested conditionals": test("__clang_major__ >= 3", test("«__clang_minor__ >= 4»")),
  "minor and patch apart": test("ZIP_MAJOR == 1 && ZIP_MINOR >= 2 && «ZIP_PATCH >= 3»"),
  "a macro with parameters": `#define SINCE(a, b) (__GNUC__ >= (a) && «__GNUC_MINOR__ >= (b)»)\n${test("SINCE(4, 6)")}`,
  "an equal major": test("__GNUC__ == 4 && __GNUC_MINOR__ >= 6"),
  "later majors as an alternative": test("__GNUC__ >= 5 || (__GNUC__ >= 4 && __GNUC_MINOR__ >= 6)"),
  "later majors on an earlier branch": "#if __GNUC__ > 4\n#elif __GNUC__ >= 4 && __GNUC_MINOR__ >= 6\n#endif\n",
  "later majors on a later branch": "#if __GNUC__ >= 4 && __GNUC_MINOR__ >= 6\n#elif __GNUC__ >= 5\n#endif\n",
  "a minor of zero": test("__GNUC__ >= 4 && __GNUC_MINOR__ >= 0"),
  "parts that are added up": test("__GNUC__ + (__GNUC_MINOR__ >= 6) > 4"),
  "a sound macro with parameters": `#define SINCE(a, b) (__GNUC__ > (a) || (__GNUC__ == (a) && __GNUC_MINOR__ >= (b)))\n${test("SINCE(4, 6)")}`,

  "a feature for exactly one standard": {
    files: test("«__cplusplus == 201703L»", FEATURE),
    fixed: test("__cplusplus >= 201703L", FEATURE),
  },
  "a standard header for exactly its standard": {
    files: test("«201703L == __cplusplus»", "#include <optional>\n"),
    fixed: test("201703L <= __cplusplus", "#include <optional>\n"),
  },
  "a standard that some compilers report with a draft's value": {
    files: test("«__cplusplus == 202302L»", FEATURE),
    fixed: test("__cplusplus > 202002L", FEATURE),
    ...on("gcc"),
  },
  "a keyword in the #else of an inequality": test(
    "«__cplusplus != 201402L»",
    "#define OAK_CONST\n#else\n#define OAK_CONST constexpr\n",
  ),
  "a quirk of one standard": test("__cplusplus == 201103L", "#define OAK_CONST\n#else\n#define OAK_CONST constexpr\n"),
  "a workaround for one standard": test("__cplusplus == 201703L", "#define OAK_USE_WORKAROUND 1\n"),
  "a ladder of standards": `#if __cplusplus == 201703L\n${FEATURE}#elif __cplusplus > 201703L\n#define OAK_HAS_SPAN 1\n#endif\n`,
  "a list of standards": test("__cplusplus == 201703L || __cplusplus >= 202002L", FEATURE),

  "a wrapper that is 0 elsewhere": {
    files: GCC + test("«OAK_GCC < 500»"),
    ...on("gcc", "msvc"),
    fixed: GCC + test("OAK_GCC && OAK_GCC < 500"),
  },
  "MSVC's own macro": {
    files: test("«_MSC_VER <= 1800» || OLD"),
    fixed: test("(defined(_MSC_VER) && _MSC_VER <= 1800) || OLD"),
  },
  "a guard on the line": GCC + test("OAK_GCC != 0 && OAK_GCC < 500") + test("defined(__GNUC__) && OAK_GCC < 500"),
  "that compiler's branch": {
    files: test("defined(_MSC_VER)", test("_MSC_VER < 1900")) + test("defined(_WIN32)", test("_MSC_VER < 1900")),
    ...on("gcc", "msvc"),
  },
  "Windows, where MinGW builds too": {
    files: test("defined(_WIN32)", test("«_MSC_VER < 1900»")),
    ...on("mingw", "msvc"),
    finding: { witness: { toolchain: expect.stringMatching(/^mingw/), outcome: "silently-on" } },
  },
  "a wrapper that leaves Clang out":
    GCC.replace("ifdef __GNUC__", "if defined(__GNUC__) && !defined(__clang__)") + test("«OAK_GCC < 500»"),
  "a project of that compiler alone": { files: GCC + test("OAK_GCC < 500"), ...on("gcc", "clang") },
  "a workaround for another compiler": test("«__INTEL_COMPILER <= 1000»", "#define OAK_NO_LONG_DOUBLE\n"),
  "other compilers on purpose": test("!defined(_MSC_VER) || _MSC_VER < 1900"),
  "a guard that cannot be seen into": test("defined(OAK_MSVC) && _MSC_VER < 1900"),
  "a file that refuses other compilers": `#ifndef _MSC_VER\n#error "MSVC only"\n#endif\n${test("_MSC_VER < 1900")}`,
  "a header that only that compiler includes": {
    files: { "a.c": test("defined(_MSC_VER)", '#include "old.h"\n'), "old.h": test("_MSC_VER < 1900") },
  },
  "an extension that is turned off": test("_MSC_VER") + test("__GNUC__ < 4", "#undef OAK_FAST\n"),
  "a stand-in for an extension": test("_MSC_VER") + test("__GNUC__ < 3", "#define __attribute__(x)\n"),
});

testRule("version-comparison", {
  "a floor for GCC, which Clang falls below": {
    files: test("defined(__GNUC__) && «__GNUC__ < 9»", REFUSAL),
    fixed: test("defined(__GNUC__) && (!defined(__clang__) && __GNUC__ < 9)", REFUSAL),
    ...on("gcc", "clang"),
    finding: { witness: { toolchain: expect.stringMatching(/^clang/), outcome: "does-not-compile" } },
  },
  "the same through a wrapper and an #else": {
    files: GCC + test("«OAK_GCC >= 500»", `#else\n${REFUSAL}`),
    ...on("gcc", "clang"),
    finding: { message: expect.stringContaining("GCC 4.2") },
  },
  "a floor for MSVC, which GCC falls below": { files: test("«_MSC_VER < 1900»", REFUSAL), ...on("gcc", "msvc") },
  "a floor above a listed compiler": { files: test("«__GNUC__ < 13»", REFUSAL), ...on("gcc") },
  "a floor that leaves Clang out": {
    files: test("!defined(__clang__) && __GNUC__ < 9", REFUSAL),
    ...on("gcc", "clang"),
  },
  "a floor after Clang's branch": {
    files: test("defined(__clang__)", `#elif __GNUC__ < 9\n${REFUSAL}`),
    ...on("gcc", "clang"),
  },
  "a floor in a header for builds with no configure script": {
    files: { "a.c": test("!defined(HAVE_CONFIG_H)", '#include "old.h"\n'), "old.h": test("__GNUC__ > 5", REFUSAL) },
    ...on("gcc"),
  },
  "a floor in a project of GCC alone": { files: test("__GNUC__ < 9", REFUSAL), ...on("gcc") },
  "a file for MSVC alone": { files: test("!defined(_MSC_VER) || _MSC_VER < 1900", REFUSAL), ...on("gcc", "msvc") },
});

it("comments once on a condition that a file repeats", async () => {
  const { diagnostics } = await review({ "a.c": test("_MSC_VER < 1900").repeat(5) });
  expect(diagnostics.map(({ severity }) => severity)).toEqual(["warning", "note", "note", "note", "note"]);
});

it("only notes a test that is wrong for a compiler's earlier releases", async () => {
  const { diagnostics } = await review({ "a.c": test("defined(__GNUC__) && __GNUC__ <= 4 && __GNUC_MINOR__ < 9") });
  expect(diagnostics).toMatchObject([{ rule: "version-comparison", severity: "note" }]);
});

const judged = (severity, files, more = {}) => ({ files, finding: { severity }, ...more });

testRule("version-comparison", {
  "glibc 3": judged("note", test("__GLIBC__ >= 2 && «__GLIBC_MINOR__ >= 17»")),
  "a library's first series": judged("note", test("GTK_MAJOR <= 2 && «GTK_MINOR < 24»")),
  "a library's next series": judged("warning", test("GTK_MAJOR >= 2 && «GTK_MINOR >= 24»")),
  "MSVC's old name, on MinGW": judged(
    "note",
    test("defined(_WIN32)", test("«_MSC_VER < 1400»", "#define vsnprintf _vsnprintf\n")),
    on("mingw", "msvc"),
  ),
  "the same on Linux": judged(
    "warning",
    test("«_MSC_VER < 1400»", "#define vsnprintf _vsnprintf\n"),
    on("gcc", "msvc"),
  ),
  "a library's name for exactly its standard": test("«__cplusplus == 201703L»", "std::optional<int> port;\n"),
  "a flag for each standard": test("__cplusplus == 201703L", "#define OAK_CPP17\n#else\n#define OAK_CPP20\n"),
  "one comment for a floor of two parts": {
    files: test("__GNUC__ < 4 || («__GNUC__ == 4» && __GNUC_MINOR__ < 8)", REFUSAL),
    ...on("gcc", "clang"),
  },
});
