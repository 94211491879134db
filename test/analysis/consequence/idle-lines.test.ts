import { expect, it } from "vitest";
import { mitigationOf } from "../../../src/analysis/consequence/consequence.ts";
import { projectOf, review } from "../../support/review.ts";

/** Why a slip in the marked branch of a.c is harmless. */
function reasonFor(text, slip, { others = {}, base = undefined } = {}) {
  const tree = { "a.c": text, ...others };
  const project = projectOf(tree);
  const branch = project.source("a.c").branches.find((each) => each.text.includes("// slip"));
  const codeOf = ({ path }) => Buffer.from(tree[path]);
  return mitigationOf({ branch, ...slip }, { project, codeOf, base: base && projectOf(base) })?.reason;
}

const TYPO = { rename: { from: "BAD", to: "GOOD" } };
const TAKEN = { wrongly: "taken", macro: "A" };
const NETDB = '#ifdef BAD // slip\n#include <netdb.h>\n#endif\n#include "net.h"\n';
const ANYWAY = "its header is included anyway";

it.each([
  ["always", "#include <netdb.h>\n", ANYWAY],
  ["under the name that was meant", "#ifdef GOOD\n#include <netdb.h>\n#endif\n", ANYWAY],
  ["under another name", "#ifdef OTHER\n#include <netdb.h>\n#endif\n", undefined],
  ["not at all", "#include <stdio.h>\n", undefined],
])("a skipped include that a header makes %s", (_title, header, reason) => {
  expect(reasonFor(NETDB, TYPO, { others: { "net.h": header } })).toBe(reason);
});

it.each([
  ["only declares", "void sfd(void);\n", "a spare header does no harm"],
  ["steers a condition", "#define HAS_SFD 1\n", undefined],
])("a needless include of a header that %s", (_title, body, reason) => {
  const others = { "sfd.h": `#ifndef SFD_H\n#define SFD_H\n${body}#endif\n` };
  const text = '#ifdef A // slip\n#include "sfd.h"\n#endif\n#if HAS_SFD\n#endif\n';
  expect(reasonFor(text, TAKEN, { others })).toBe(reason);
});

it("does not excuse a slip that the change writes", () => {
  const others = { "net.h": "#include <netdb.h>\n" };
  expect(reasonFor(NETDB, TYPO, { others, base: { "a.c": "" } })).toBeUndefined();
  expect(reasonFor(NETDB, TYPO, { others, base: { "a.c": NETDB } })).toBe(ANYWAY);
});

it.each([
  ["#ifndef BAD // slip\n#define GOOD\n#endif", TYPO, "it only repeats a definition"],
  ["#ifndef BAD // slip\n#define GOOD 4\n#endif", TYPO],
  [
    "#ifdef BAD // slip\n#define N 1\n#endif\n#ifndef N\n#define N 1\n#endif",
    TYPO,
    "the default on line 5 is the same",
  ],
  ["#ifdef BAD // slip\n#define N 2\n#endif\n#ifndef N\n#define N 1\n#endif", TYPO],
  [
    "#ifdef GOOD\nint a;\n#elif defined BAD // slip\nint b;\n#endif",
    TYPO,
    "an earlier test has already settled the case",
  ],
  ['#if BAD // slip\nstatic_assert(N > 1,\n "few");\n#endif', TYPO, "only an assertion is skipped"],
  ['#if BAD // slip\nstatic_assert(false, "no");\n#endif', TYPO],
  ['#if A // slip\nstatic_assert(N > 1, "few");\n#endif', TAKEN],
  ["#if BAD // slip\n#if !GOOD\nint b;\n#endif\n#endif", TYPO, "nothing in it is for that configuration"],
  ["#if BAD // slip\n#if !GOOD\nint b;\n#endif\n#else\nint c;\n#endif", TYPO],
  [
    "#ifdef A // slip\nvoid *f(int n);\n#endif\n#if A\nvoid *f(int n) {}\n#endif",
    TAKEN,
    "a spare prototype does no harm",
  ],
  ["#ifdef A // slip\nvoid f(void);\n#endif\n#if A\nint b;\n#endif", TAKEN],
  ["#ifdef A // slip\nreturn f(n);\n#endif\n#if A\nint f(int n) {}\n#endif", TAKEN],
  ['#ifdef A // slip\n#define KEY_NAME "k"\n#endif\nf(KEY_NAME);', TAKEN, "a spare constant does no harm"],
  ["#ifdef A // slip\n#define HAS_KEY 1\n#endif\n", TAKEN],
])("%j", (text, slip, reason) => {
  expect(reasonFor(text, slip)).toBe(reason);
});

it.each([
  ["int b;", "note"],
  ['void b(void) { trace("b"); }', "warning"],
])("weighs a missing header by what its unit uses: %s", async (code, severity) => {
  const { diagnostics } = await review({
    "config.h": "#pragma once\n#ifdef __linux__\n#define OAK_TRACE\n#endif\n",
    "log.h": "#pragma once\n#ifdef OAK_TRACE\n#define trace(s) puts(s)\n#else\n#define trace(s)\n#endif\n",
    "a.c": '#include "config.h"\n#include "log.h"\nvoid a(void) { trace("a"); }\n',
    "b.c": `#include "log.h"\n${code}\n`,
  });
  expect(diagnostics).toMatchObject([{ rule: "missing-config-include", severity }]);
});

it("does not excuse what a change writes in a folder of retired code", async () => {
  const { diagnostics } = await review({ "attic/a.c": "#ifdef A && B\n#endif\n" }, { base: { "b.c": "" } });
  expect(diagnostics).toMatchObject([{ rule: "malformed-directive", severity: "error" }]);
});

it("makes notes of the findings in retired code", async () => {
  const { diagnostics } = await review({ "attic/a.c": "#ifdef A && B\n#endif\n" });
  expect(diagnostics).toMatchObject([{ rule: "malformed-directive", severity: "note" }]);
});
