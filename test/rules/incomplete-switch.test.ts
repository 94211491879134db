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

const chain = (second) =>
  `#ifdef A\n#define OPEN() 1\n#define SHUT() 2\n#else\n#define OPEN() 3\n#define ${second}() 4\n#endif\n`;

testRule("incomplete-switch", {
  "the toolchain that no branch takes": read(`${OPEN}«#endif»\n`, {
    finding: { witness: { toolchain: expect.stringMatching(/^apple-clang/), outcome: "does-not-compile" } },
  }),
  "the option that reaches the gap": read("«#ifdef SMALL»\n#else\n#define FORK YES\n#endif\n", {
    finding: { witness: { file: "main.c", defines: { SMALL: "1" } } },
  }),
  "a chain that all of the project's toolchains enter": read(`${OPEN}#endif\n`, { settings: { toolchains: ["gcc"] } }),
  "a copied definition that keeps its name": { files: chain("«OPEN»"), fixed: chain("SHUT") },
  "a definition that keeps the name of the chain above":
    "#define CXX_YEAR 0\n#if A\n#define C_YEAR 1\n#elif B\n#define «CXX_YEAR» 2\n#else\n#define C_YEAR 0\n#endif\n",
  "a macro for each branch": "#ifdef A\n#define IS_A 1\n#else\n#define IS_B 1\n#endif\n",
  "a redefinition after #undef":
    "#define IS_B 0\n#ifdef A\n#define IS_A 1\n#else\n#undef IS_B\n#define IS_B 1\n#endif\n",
});
