import { expect } from "vitest";
import { testRule } from "../support/review.ts";

const chain = (...conditions) => `#if ${conditions.join("\n#elif ")}\n#endif\n`;
const nested = (outer, between, inner) => `#if ${outer}\n${between}#if ${inner}\n#endif\n#endif\n`;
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
