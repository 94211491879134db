import { expect } from "vitest";
import { testRule } from "../support/review.ts";
import { USING, using } from "./idiom.ts";

const read = (chain, options) => using(USING + chain, "#if USING(FORK)", options);
const OPEN = "#ifdef _WIN32\n#define FORK NO\n#elif defined(__unix__)\n#define FORK YES\n";
const WINDOWS = "#ifdef _WIN32\n#define WINDOWS YES\n#else\n#define WINDOWS NO\n#endif\n";
const MISSPELLED = "#ifdef _WIN32\n#define «FROK» NO\n#else\n#define FORK YES\n#endif\n";

testRule("incomplete-switch", {
  "a branch that forgets it": read("«#ifdef _WIN32»\n#define PIPES YES\n#else\n#define FORK YES\n#endif\n", {
    finding: { name: "FORK", help: expect.stringContaining("#define FORK NO") },
  }),
  "no #else": read(`${OPEN}«#endif»\n`),
  "no #else in a nested conditional": read(
    "#ifdef __unix__\n#if A > 3\n#define FORK YES\n«#endif»\n#else\n#define FORK NO\n#endif\n",
  ),
  "a condition that cannot be seen into": read("#if A * 100 + B > C\n#define FORK YES\n«#endif»\n"),
  "several switches, reported together": using(
    `${USING}#ifdef A\n#define FORK YES\n#define PIPES YES\n«#endif»\n`,
    "#if USING(FORK) && USING(PIPES)",
    { finding: { message: expect.stringContaining("`FORK`, `PIPES`") } },
  ),
  "a branch that misspells it": read(MISSPELLED, { finding: { suggestion: "FORK", fix: { confident: true } } }),
  "a read through another name": using(`${USING}${OPEN}«#endif»\n#define SPAWN FORK\n`, "#if USING(SPAWN)"),
  "a platform's header that forgets it": read(
    '#ifdef A\n#include "a.h"\n#elif B\n#include "b.h"\n«#else»\n#include "c.h"\n#endif\n',
    {
      files: { "a.h": "#define FORK YES\n", "b.h": "#define FORK NO\n", "c.h": "#define PIPES NO\n" },
    },
  ),
  "a default that is itself conditional": read(
    `${OPEN}«#endif»\n#if !defined(FORK) && defined(A)\n#define FORK NO\n#endif\n`,
  ),
  "an #else": read(`${OPEN}#else\n#define FORK NO\n#endif\n`),
  "an #error": read(`${OPEN}#else\n#error unsupported\n#endif\n`),
  "an earlier #error": read(`#if !defined(_WIN32) && !defined(__unix__)\n#error unsupported\n#endif\n${OPEN}#endif\n`),
  "a later #error": read(`${OPEN}#endif\n#ifndef FORK\n#error unsupported\n#endif\n`),
  "a later default": read(`${OPEN}#endif\n#ifndef FORK\n#define FORK NO\n#endif\n`),
  "an earlier default": read("#define FORK NO\n#ifdef __unix__\n#undef FORK\n#define FORK YES\n#endif\n"),
  "only a default": read("#ifndef FORK\n#define FORK NO\n#endif\n"),
  "a default in an included header": read(`${OPEN}#endif\n#include "defaults.h"\n`, {
    files: { "defaults.h": "#ifndef FORK\n#define FORK NO\n#endif\n" },
  }),
  "a default in the file that reads it": using(
    `${USING}${OPEN}#endif\n`,
    "#ifndef FORK\n#define FORK NO\n#endif\n#if USING(FORK)",
  ),
  "opposite conditions": read("#if A\n#define FORK NO\n#endif\n#if !A\n#define FORK YES\n#endif\n"),
  "both states of another switch": read(
    `${WINDOWS}#if USING(WINDOWS)\n#define FORK NO\n#elif !USING(WINDOWS)\n#define FORK YES\n#endif\n`,
  ),
  "a read under the same condition": using(
    `${USING}${WINDOWS}#ifndef _WIN32\n#define FORK YES\n#endif\n`,
    "#if USING(WINDOWS)\n#elif USING(FORK)",
  ),
  "a read under a platform that may imply it": using(
    `${USING}${OPEN}#endif\n`,
    "#ifdef __linux__\n#if USING(FORK)\n#endif",
  ),
  "a read in a header that is included only then": {
    files: {
      "config.h": `${USING}#if A\n#define FORK YES\n#include "fork.h"\n#endif\n`,
      "fork.h": "#if USING(FORK)\n#endif\n",
    },
  },
  "a switch that nothing reads": `${USING}${OPEN}#endif\n`,
  "a switch that the build defines": read(`${OPEN}#endif\n`, { files: { Makefile: "CFLAGS += -DFORK=NO\n" } }),
});
