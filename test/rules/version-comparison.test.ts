import { expect, it } from "vitest";
import { review, testRule } from "../support/review.ts";

const test = (condition, body = "") => `#if ${condition}\n${body}#endif\n`;
const GCC = "#ifdef __GNUC__\n#define OAK_GCC (__GNUC__ * 100 + __GNUC_MINOR__)\n#else\n#define OAK_GCC 0\n#endif\n";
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
  "the negation": test("__GNUC__ < 4 || «__GNUC_MINOR__ < 6»"),
  "an upper bound": test("__GNUC__ <= 4 && «__GNUC_MINOR__ < 6»"),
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
    fixed: GCC + test("OAK_GCC && OAK_GCC < 500"),
  },
  "MSVC's own macro": {
    files: test("«_MSC_VER <= 1800» || OLD"),
    fixed: test("(defined(_MSC_VER) && _MSC_VER <= 1800) || OLD"),
  },
  "a guard on the line": GCC + test("OAK_GCC != 0 && OAK_GCC < 500") + test("defined(__GNUC__) && OAK_GCC < 500"),
  "that compiler's branch":
    test("defined(_MSC_VER)", test("_MSC_VER < 1900")) + test("defined(_WIN32)", test("_MSC_VER < 1900")),
  "other compilers on purpose": test("!defined(_MSC_VER) || _MSC_VER < 1900"),
  "a guard that cannot be seen into": test("defined(OAK_MSVC) && _MSC_VER < 1900"),
  "a file that refuses other compilers": `#ifndef _MSC_VER\n#error "MSVC only"\n#endif\n${test("_MSC_VER < 1900")}`,
  "a header that only that compiler includes": {
    files: { "a.c": test("defined(_MSC_VER)", '#include "old.h"\n'), "old.h": test("_MSC_VER < 1900") },
  },
  "a stand-in for an extension": test("_MSC_VER") + test("__GNUC__ < 3", "#define __attribute__(x)\n"),
});

it("comments once on a condition that a file repeats", async () => {
  const { diagnostics } = await review({ "a.c": test("_MSC_VER < 1900").repeat(5) });
  expect(diagnostics.map(({ severity }) => severity)).toEqual(["warning", "note", "note", "note", "note"]);
});

it("only notes a test that is wrong for a compiler's earlier releases", async () => {
  const { diagnostics } = await review({ "a.c": test("defined(__GNUC__) && __GNUC__ <= 4 && __GNUC_MINOR__ < 9") });
  expect(diagnostics).toMatchObject([{ rule: "version-comparison", severity: "note" }]);
});
