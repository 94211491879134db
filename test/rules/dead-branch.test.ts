import { expect } from "vitest";
import { testRule } from "../support/review.ts";

const chain = (...conditions) => `#if ${conditions.join("\n#elif ")}\n#endif\n`;
const nested = (outer, between, inner) => `#if ${outer}\n${between}#if ${inner}\n#endif\n#endif\n`;
const FAR = `#ifndef _WIN32\n${"int code;\n".repeat(30)}#if «defined(_WIN32)»\nint win;\n#endif\n#endif\n`;
const COLOURS = "enum colour {\n  OAK_RED, /* first, */\n#ifdef __linux__\n  OAK_BLUE = 4\n#endif\n};\n";

testRule("dead-branch", {
  "a ladder in the wrong order": {
    files: chain("LEVEL > 1", "defined(X)", "«LEVEL >= 3»"),
    finding: { message: expect.stringContaining("line 1") },
  },
  "a repeated test": "#ifdef A\n#elif defined(B)\n«#elifdef A»\n#endif\n",
  "a test that two earlier ones cover": chain("defined(A)", "defined(B)", "«defined(A) || defined(B)»"),
  "the first branch after tests that cover everything": chain("A", "!A", "«B»", "C"),
  "a test against its context, and not those inside it": `#ifndef A\n#if «A > 1»\n${chain("defined(A)")}#endif\n#endif\n`,
  "a test in the #else of itself": "#ifdef A\n#else\n«#ifdef A»\n#endif\n#endif\n",
  "a change to another macro between the tests": nested("!defined(A)", "#define B 1\n", "«defined(A)»"),
  "a change on a branch that is not taken": "#ifdef A\n#undef A\n#elif «defined(A)»\n#endif\n",
  "a condition against itself": chain("«MODE == 1 && MODE == 2»"),
  "inequalities joined by ||": chain("«MODE != 1 || MODE != 2»"),
  "a platform after the one that includes it": chain("defined(_WIN32)", "«defined(_WIN64)»"),
  "a ladder of calls": `#define SINCE(n) (__GNUC__ >= (n))\n${chain("SINCE(4)", "«SINCE(7)»")}`,
  "a ladder of named standards": `#define CXX14 (__cplusplus >= 201402L)\n#define CXX17 (__cplusplus >= 201703L)\n${chain("CXX14", "«CXX17»")}`,
  "an #else that nothing reaches is a note": {
    files: "#ifdef A\n#ifdef A\n«#else»\n#endif\n#endif\n",
    finding: { severity: "note" },
  },
  "a note for one side of a choice far inside the test that makes it": {
    files: `#ifndef _WIN32\n${"int code;\n".repeat(30)}#if «defined(_WIN32)»\nint win;\n#else\nint rest;\n#endif\n#endif\n`,
    finding: { severity: "note" },
  },
  "a note for one side of a choice just inside that test": {
    files: "#ifndef _WIN32\n#if «defined(_WIN32)»\nint win;\n#else\nint rest;\n#endif\n#endif\n",
    finding: { severity: "note" },
  },
  "a note for an old branch far inside the test": { files: FAR, finding: { severity: "note" } },
  "a new branch far inside the test": {
    base: "#ifndef _WIN32\n#endif\n",
    files: FAR,
    finding: { severity: "warning" },
  },
  "an Apple device after the macro that covers them all": chain(
    "«TARGET_OS_MAC» == 1",
    "TARGET_OS_IOS",
    "TARGET_OS_TV",
  ),
  "Apple's devices in the right order": chain("TARGET_OS_IOS", "TARGET_OS_IPHONE", "TARGET_OS_MAC"),
  "a test of the file's own guard": '#ifndef A_H\n#define A_H\n«#ifndef A_H»\n#include "b.h"\n#endif\n#endif\n',
  "a default that kept the test of the one above": "#ifndef W\n#define W 4\n#endif\n«#ifndef W»\n#define H 3\n#endif\n",
  "a default that is given twice": "#ifndef W\n#define W 4\n#endif\n#ifndef W\n#define W 4\n#endif\n",
  "a setting that stands for an enumerator": `${COLOURS}#define OAK_TINT (OAK_BLUE)\n${chain("«OAK_TINT» > 2")}`,
  "an enumerator in mixed case": `enum Level : char { kOff, kInfo = f(1, kOff), kAll };\n${chain("LEVEL >= «kAll»")}`,
  "an enumerator that many files use": {
    files: {
      ...Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`use${at}.c`, "int tint = OAK_BLUE;\n"])),
      "colour.h": COLOURS,
      "a.c": `#include "colour.h"\n${chain("TINT == «OAK_BLUE»")}`,
    },
  },
  "a number that is compared with the enumerator for 0": {
    files: `${COLOURS}#define OAK_TINT 4\n${chain("OAK_TINT > «OAK_RED»")}`,
    severities: new Map([["unknown-macro", "off"]]),
    finding: { severity: "note" },
  },
  "an enumerator": {
    files: { "colour.h": COLOURS, "a.c": '#include "colour.h"\n#ifdef «OAK_BLUE»\n#elif TINT == «OAK_RED»\n#endif\n' },
  },

  "a ladder in the right order": chain("LEVEL >= 3", "LEVEL > 1"),
  constants: `${chain("0 && defined(A)", "1 || defined(A)", "defined(A)")}#if 0\n${chain("A", "A")}#endif\n`,
  "a #define between the tests": nested("!defined(A)", "#if B\n#define A\n#endif\n", "defined(A)"),
  "an #undef between the tests": nested("defined(A)", "#undef A\n", "!defined(A)"),
  "an #include between the tests": nested("!defined(A)", "#include <limits.h>\n", "defined(A)"),
  "a pop_macro between the tests": nested("!defined(A)", '#pragma pop_macro("A")\n', "defined(A)"),
  "a change to what the tested macro expands to": `#define WIDE (BITS > 32)\n${nested("!WIDE", "#define BITS 64\n", "WIDE")}`,
  "a sanity check": '#ifdef A\n#ifndef A\n#error "broken"\n#endif\n#endif\n',
  "a branch that only this configuration rules out": `#define LEVEL 2\n${chain("LEVEL == 2", "LEVEL == 3")}`,
  "separate conditionals": chain("defined(A)") + chain("!defined(A)"),
  "a macro that is defined as 0": chain("A", "defined(A)"),
  "an enumerator in a sanity check": `${COLOURS}#if OAK_LAST != OAK_RED\n#error update this table\n#endif\n`,
  "a note for a shadowed branch that says the same": {
    files: "#if LEVEL >= 7\n#define OAK_QUIET 163\n#elif «LEVEL >= 8»\n#define OAK_QUIET 163\n#endif\n",
    finding: { severity: "note" },
  },
  "an enumerator that is also a macro": `${COLOURS}#define OAK_RED OAK_RED\n${chain("defined(OAK_RED)")}`,
  "an enumerator that the file cannot see": { files: { "colour.h": COLOURS, "a.c": chain("defined(OAK_RED)") } },
  "a name in a list that is no enum": "enum kind { OAK_ONE };\nint sizes[] = { OAK_RED, 2 };\n#ifdef OAK_RED\n#endif\n",
  "an enumerator in the #else of its own test":
    "enum {\n#if defined(OAK_RED)\n  UNUSED,\n#else\n  OAK_RED,\n#endif\n};\n",
  "an enumerator that stands in for a missing macro": "#ifndef OAK_RED\nenum { OAK_RED = 1 };\n#endif\n",
});

testRule("dead-branch", {
  "a constant of the code": {
    files: "static const int OAK_DEPTH = 4;\n#if «OAK_DEPTH» > 2\nint a;\n#endif\n",
    finding: { message: expect.stringContaining("is a constant") },
  },
  "an #undef of what cannot be defined": {
    files: "#ifndef A\n«#ifdef A»\n#undef A\n#endif\n#endif\n",
    finding: { severity: "note" },
  },
  "a parser's input": { files: { "tests/tags/twice.c": "#ifdef A\nint a;\n#elif defined(A)\nint b;\n#endif\n" } },
});
