import { testRule } from "../support/review.ts";

const test = (condition) => `#if ${condition}\n#endif\n`;
const corrects = (wrong, right) => ({
  files: test(wrong),
  fixed: test(right),
  finding: { severity: "error", fix: { confident: true } },
});
const warns = (condition) => ({ files: test(condition), finding: { severity: "warning" } });
const WRAPPER = "#ifdef _MSVC_LANG\n#define OAK_CXX _MSVC_LANG\n#else\n#define OAK_CXX __cplusplus\n#endif\n";

testRule("impossible-value", {
  "a year": corrects("__cplusplus >= «2014»", "__cplusplus >= 201402L"),
  "two digits, with the macro on the right": corrects("«17» <= __cplusplus", "201703L <= __cplusplus"),
  "a year that names a standard of another date": corrects("__STDC_VERSION__ >= «2011»", "__STDC_VERSION__ >= 201112L"),
  "a digit too many": corrects("(__cplusplus + 0) < «2011003L»", "(__cplusplus + 0) < 201103L"),
  "a digit too few": corrects("_MSVC_LANG > «20202L»", "_MSVC_LANG > 202002L"),
  "equality with a month that no standard has": corrects("__cplusplus != «201400L»", "__cplusplus != 201402L"),
  "C++'s value for C's macro": corrects("__STDC_VERSION__ == «201103L»", "__STDC_VERSION__ == 201112L"),
  "a feature-test macro against a year": corrects("__cpp_if_constexpr >= «2016»", "__cpp_if_constexpr >= 201606L"),
  "a feature-test macro against its standard's date": {
    files: test("__cpp_if_constexpr >= «201703L»"),
    finding: { severity: "error", suggestion: "201606L", fix: { confident: false } },
  },
  "more than a feature's last value": warns("«__cpp_if_constexpr > 201606»"),
  "through a wrapper": WRAPPER + test("OAK_CXX >= «2020»"),
  "in a macro's body": `#define OAK_CXX17 (__cplusplus >= «2017»)\n${test("OAK_CXX17")}`,
  "as a wrapper's argument": `#define OAK_SINCE(v) (__cplusplus >= (v))\n${test("OAK_SINCE(«2017»)")}${test("OAK_SINCE(201703L)")}`,
  "a compiler's flag for its version": { ...warns("«__clang__» >= 9"), fixed: test("__clang_major__ >= 9") },
  "a compiler's version on another scale": warns("_MSC_VER >= «19» || __GNUC__ >= «40800»"),

  "thresholds between real values": test("__cplusplus > 201703L && __cplusplus < 202000 || __cplusplus >= 201500"),
  "values of drafts": test("__cplusplus == 201709L || __STDC_VERSION__ == 202000L || _MSVC_LANG == 201704"),
  "dates beyond the tables": test("__cplusplus == 202612L || __cpp_if_constexpr >= 202906L"),
  "tests that ask only whether there is a value": test(
    "__cplusplus > 0 && __cplusplus != 1 && __cplusplus > 100 && __cpp_rtti >= 1",
  ),
  "a date before a feature's first": test("__cpp_constexpr >= 200000"),
  "a wrapper with a scale of its own": `#if __cplusplus >= 201703L\n#define OAK_STD 17\n#else\n#define OAK_STD 11\n#endif\n${test("OAK_STD >= 17")}`,
  "a wrapper that divides": `#define OAK_YEAR (__cplusplus / 100)\n${test("OAK_YEAR >= 2017")}${test("__cplusplus / 100 >= 2017")}`,
  "a wrapper's own value for an old standard": `#ifdef __STDC_VERSION__\n#define OAK_C __STDC_VERSION__\n#else\n#define OAK_C 199000L\n#endif\n${test("OAK_C == 199000L")}`,
  "nines for every version": test("__clang_major__ < 9999"),
  "disabled code": `#if 0\n${test("__cplusplus >= 2017")}#endif\n`,
});
