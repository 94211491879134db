import { describe } from "vitest";
import { testRule } from "../support/review.ts";

const RULE = "malformed-directive";
const opening = (line) => `${line}\nint x;\n#endif\n`;
const following = (line) => opening(`#ifdef A\nint a;\n${line}`);
const rewrites = (wrap, rows, confident = true) =>
  Object.fromEntries(
    rows.map(([written, fixed]) => [
      written,
      { files: wrap(written), finding: { severity: "error", fix: { confident } }, fixed: wrap(fixed) },
    ]),
  );
const warned = (files) => ({ files, finding: { severity: "warning" } });
const inFile = (path, text) => ({ files: { [path]: text } });

describe("conditions", () => {
  testRule(RULE, {
    ...rewrites(opening, [
      ["#ifdef A «&& B» // both", "#if defined(A) && defined(B) // both"],
      ["#ifdef A «or !(B || defined(C))»", "#if defined(A) or !(defined(B) || defined(C))"],
      ["#ifdef A «&& (A >= 3)»", "#if defined(A) && (A >= 3)"],
      ["#ifdef A «& 4»", "#if A & 4"],
      ["#ifdef A «< 502»", "#if A < 502"],
      ["#ifdef«(A)»", "#ifdef A"],
      ["#ifdef «!A»", "#if !defined(A)"],
      ["#ifdef defined«(A)»", "#if defined(A)"],
      ["#if A «=» 1 || B = 2", "#if A == 1 || B == 2"],
      ["#if A «=»> 3", "#if A >= 3"],
      ["#if A <«>» 3", "#if A != 3"],
      ["#if A «=»! 3", "#if A != 3"],
      ["#if if «defined»(A)", "#if defined(A)"],
      ["#if ifndef «A»", "#if !defined A"],
      ["#if defined(A «||» B)", "#if defined(A) || defined(B)"],
      ["#if !defined(A «!=» 0)", "#if !(A != 0)"],
      ["#if «define»(A)", "#if defined(A)"],
      ["#if !defiend «A»", "#if !defined A"],
      ["#if A >= «x0102ff»", "#if A >= 0x0102ff"],
      ["#if A«;»", "#if A"],
    ]),
    ...rewrites(
      opening,
      [
        ["#ifndef A «&& !B»", "#if !defined(A) && !defined(B)"],
        ["#ifdef __has_include«(<a.h>)»", "#if __has_include(<a.h>)"],
        ["#ifndef A «|| A == 0»", "#if !defined(A) || A == 0"],
        ["#ifndef A «> 2»", "#if !(A > 2)"],
        ["#if (A > 1)«)» && B", "#if (A > 1) && B"],
        ["#if (A && «B»", "#if (A && B)"],
        ["#if A «||»", "#if A"],
      ],
      false,
    ),
    ...rewrites(following, [["«#elif»", "#else"]]),
    ...rewrites(following, [["#else «ifndef B»", "#elif !defined(B)"]], false),
    "a list that may be negated whole or in part": { files: opening("#ifndef A «&& B»"), finding: { fix: undefined } },
    "no condition, before an #error": warned(following("«#elif»\n#error no")),
    "a call of a macro from outside the tree": opening("#if 0 FOR_EACH(OR, A, B)"),
    "a macro that is an operator by one of many definitions": `${"#define OP 1\n".repeat(9)}#define OP +\n${opening("#if 1 OP 1")}`,
    "a slot in a template": opening("#ifndef _<DEVICE>_H_"),
    "a list of names": { files: opening("#ifdef A«, B»"), finding: { severity: "error", fix: undefined } },
    "a string": opening('#if A == «"x"»'),
    "a fraction": opening("#if A > «1.5»"),
    "a missing operator, on a continued line": opening("#if defined(A) \\\n «defined»(B)"),
    "no name": opening("«#ifdef»"),
    "a remark after the name": warned(opening("#ifdef A «only here»")),
    "a hyphen in a name": warned(opening("#ifndef MY«-LIB_H»")),
    "a macro's parameters": warned(opening("#ifndef MAX«(a, b)»")),
    "macros that stand for operators": `#define AND &&\n#define NOTHING\n${opening("#if A AND NOTHING B")}`,
    "an assertion": opening("#if #cpu(x86)"),
    "a macro named like a keyword": `#define DEFINE(x) x\n${opening("#if DEFINE(1)")}`,
    labels: "#ifdef A\n#else !A\n#endif A\n",
    "disabled code": `#if 0\n${opening("#if A = 1")}#endif\n`,
  });
});

describe("a macro that is defined as nothing", () => {
  const including = (header, line, name = "config.h") => ({
    files: { [name]: header, "a.c": `#include "config.h"\n${opening(line)}` },
  });
  testRule(RULE, {
    "read in its own file": {
      files: { "a.c": `#define OAK_FAST\n${opening("#if !«OAK_FAST»")}` },
      finding: { severity: "warning", witness: { file: "a.c", outcome: "does-not-compile" } },
      fixed: `#define OAK_FAST\n${opening("#if !defined(OAK_FAST)")}`,
    },
    "on one branch of a header": {
      ...including("#ifdef OAK_TINY\n#define OAK_FAST\n#else\n#define OAK_FAST 1\n#endif\n", "#if «OAK_FAST» > 0"),
      finding: { witness: { defines: { OAK_TINY: "1" } }, fix: undefined },
    },
    "by #cmakedefine": including("#cmakedefine OAK_FAST\n", "#if «OAK_FAST»", "config.h.in"),
    "not by #cmakedefine with a value": including("#cmakedefine OAK_FAST 1\n", "#if OAK_FAST", "config.h.in"),
    "with 0 added": including("#define OAK_FAST\n", "#if OAK_FAST + 0"),
    "given a value first": including("#define OAK_FAST\n#undef OAK_FAST\n#define OAK_FAST 1\n", "#if OAK_FAST"),
    "after the test": inFile("a.c", `${opening("#if OAK_FAST")}#define OAK_FAST\n`),
    "on a branch that excludes the test": inFile(
      "a.c",
      `#ifdef A\n#define OAK_FAST\n#else\n${opening("#if OAK_FAST")}#endif\n`,
    ),
    "in a header that is not included": { files: { "b.h": "#define OAK_FAST\n", "a.c": opening("#if OAK_FAST") } },
  });
});

describe("keywords", () => {
  testRule(RULE, {
    ...rewrites(following, [
      ["#«elseif» B", "#elif B"],
      ["# «elsif» B", "# elif B"],
      ["#«elseif»", "#else"],
      ["#«eliif» B", "#elif B"],
      ["#«elseifdef» B", "#elif defined B"],
      ["#«esle»", "#else"],
      ["#«defined» B 1", "#define B 1"],
      ["#«inlcude» <a.h>", "#include <a.h>"],
    ]),
    ...rewrites(opening, [
      ["#«ifdefined»(A)", "#if defined(A)"],
      ["#«IFDEF» A", "#ifdef A"],
    ]),
    "a misspelled #endif, and not the imbalance too": "#ifdef A\n#«endf»\n",
    "a misspelled #error": { files: following("#«eror» no"), finding: { severity: "note" } },
    "extensions and markers": following('#using <a.dll>\n#ident "a"\n#cmakedefine B\n# 12 "a.c"\n#'),
    "a word under #if 0": "#if 0\n#defines go here\n#endif\n",
  });
});

describe("balance", () => {
  const guarded = (text) => `#ifndef A_H\n#define A_H\n${text}#endif\n`;
  testRule(RULE, {
    "an open #if": "#if A\n#endif\n«#if B»\n#if C\n#endif\n",
    "an open guard": "«#ifndef A_H»\n#define A_H\n#if B\n#endif // B\n",
    "an #if that took the guard's #endif": guarded("#if A\n#endif\n«#if B»\n#if C\n#endif\n"),
    "an #if that took a labelled #endif": guarded("#if N > 0\n«#if N > 1»\n#if N > 2\n#endif\n#endif // N > 0\n"),
    "an #if that took an outer indentation's #endif": "#if A\n«#  if B»\n#    if C\n#    endif\n#endif\n",
    "an #if that took an #else too": "#if A\n«#if B»\n#else\n#else\n#endif\n",
    "an #if where the chain goes on": {
      files: "#if A\n#define N 1\n«#ifdef B»\n#define N 2\n#else\n#define N 3\n#endif\n",
      fixed: "#if A\n#define N 1\n#elif defined B\n#define N 2\n#else\n#define N 3\n#endif\n",
    },
    "a last #endif too many": "#if A\n#endif\n«#endif»\n",
    "an #endif that closed the guard": guarded("#if A\n#endif\n«#endif»\n#if B\n#endif\n"),
    "an #endif that is indented too far": "#if A\n«#  endif»\n#endif\n",
    "an #elif after the chain's end": {
      files: "#if A\n#endif\n«#elif B»\n#else\n#endif\n",
      fixed: "#if A\n#endif\n#if B\n#else\n#endif\n",
    },
    "an #else that joined the guard": guarded("#if A\n#endif\n«#else»\n#endif\n"),
    "an #elif after #else": "#if A\n#else\n«#elif B»\n#endif\n",
    "an #else #if, and not the imbalance too": "#if A\n#else «#if B»\n#endif\n#endif\n",
  });
});

describe("files that are not compiled as they stand", () => {
  const BROKEN = opening("#if A = 1");
  testRule(RULE, {
    "comments in assembly": inFile("copy.S", "# if the count is zero, stop\n# else go on\n#defines follow\n# end\n"),
    "a real slip in assembly": inFile("copy.S", following("#«elseif» B")),
    "an assembler's comment in a header": opening("#if A == 1 ; tiny model"),
    placeholders: inFile("config.h.in", opening("#if @HAVE_A@") + opening("#ifdef ${NAME}_H")),
    "a real slip in a template": inFile("config.h.in", opening("#ifdef A «|| B»")),
    "a head and a foot": { files: { "parts/head.h": "#ifndef A\n", "parts/foot.h": "#endif\n" } },
    "a head that is included": {
      files: { "head.h": "«#ifndef A»\n", "foot.h": "«#endif»\n", "a.c": '#include "head.h"\n#include "foot.h"\n' },
    },
    "a fixture": inFile("tools/testdata/a.c", BROKEN),
    "an invalid input": inFile("tests/invalid_if.c", BROKEN),
    "an expected diagnostic": inFile("a.c", `// expected-error@+1 {{token}}\n${BROKEN}`),
    "a test": { ...inFile("tests/queue.c", opening("#if A «=» 1")), finding: { severity: "error" } },
    "what may be a test's input": {
      ...inFile("test/issue7/a.c", opening("#if A «=» 1")),
      finding: { severity: "note" },
    },
  });
});

describe("conditions that parse", () => {
  const [CLANG, GCC, X86] = ["defined(__clang__)", "defined(__GNUC__)", "defined(__x86_64__)"];
  const built = (text, more) => ({ files: { "a.c": opening(text), ...more } });
  testRule(RULE, {
    "a processor that binds to the second compiler alone": {
      ...warned(opening(`#if ${CLANG} || ${GCC} && «${X86}»`)),
      fixed: opening(`#if (${CLANG} || ${GCC}) && ${X86}`),
    },
    "the same with parentheses": opening(`#if ${CLANG} || (${GCC} && ${X86})`),
    "a version that binds to the second compiler": opening(`#if ${CLANG} || ${GCC} && __GNUC__ > 4`),
    "a macro that Make passes as nothing": built("#if «OAK_FOG»", { Makefile: "CFLAGS += -DOAK_FOG=\n" }),
    "one that autoconf defines as nothing": built("#if «OAK_FOG»", {
      "configure.ac": "AC_DEFINE([OAK_FOG], [], [f])\n",
    }),
    "one that Make passes with no value, which is 1": built("#if OAK_FOG", { Makefile: "CFLAGS += -DOAK_FOG\n" }),
    "a test for an empty macro": `#define FOG\n${opening("#if defined(FOG) && ~(~FOG + 0) == 0")}`,
    "an open conditional in a file to be filled in": inFile("new.c", "#if !defined(OAK_NO_<module>)\n"),
  });
});

describe("what has long been there", () => {
  const LAST = following("#else «if B»");
  testRule(RULE, {
    "a last #else if": { ...warned(LAST), fixed: following("#elif B") },
    "the same, in the change that writes it": { base: following("#else"), files: LAST, finding: { severity: "error" } },
    "a header for the documentation": { ...inFile("doc/all.h", "#«defined» A\n"), finding: { severity: "note" } },
  });
});
