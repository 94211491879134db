import { testRule } from "../support/review.ts";

const header = (guard, body) =>
  `#ifndef ${guard}\n#define ${guard.replace(/[«»]/g, "")}\n${body}\n#endif // ${guard.replace(/[«»]/g, "")}\n`;
const includes = (...names) => names.map((name) => `#include "${name}"\n`).join("");
const HEAP = { "heap.h": header("ELM_HEAP_H", "struct heap;") };
const PORTS = {
  "unix/port.h": header("PORT_H", "typedef int fd;"),
  "dos/port.h": header("PORT_H", "typedef long fd;"),
};
const CLOCKS = { "rtc.h": header("CLOCK_H", "int rtc;"), "tsc.h": header("CLOCK_H", "int tsc;") };

testRule("duplicate-guard", {
  "a neighbour's guard": {
    files: { ...HEAP, "arena.h": header("«ELM_HEAP_H»", "struct arena;") },
    finding: { suggestion: "ELM_ARENA_H" },
    fixed: header("ELM_ARENA_H", "struct arena;"),
  },
  "the guard of a header in another folder": {
    files: { ...HEAP, "io/file.h": header("«ELM_HEAP_H»", "struct file;") },
    finding: { severity: "warning", fix: undefined },
  },
  "a name that only ends in the other's": { files: { ...HEAP, "cheap.h": header("«ELM_HEAP_H»", "struct cheap;") } },
  "namesakes that one file includes, at any depth": {
    files: {
      ...PORTS,
      "unix/port.h": header("«PORT_H»", "typedef int pid;"),
      "io.h": includes("unix/port.h"),
      "a.c": includes("io.h", "dos/port.h"),
    },
  },
  "the newer of two with equal right": {
    base: { "tsc.h": CLOCKS["tsc.h"] },
    files: { "rtc.h": header("«CLOCK_H»", "int rtc;"), "a.c": includes("rtc.h", "tsc.h") },
  },
  "a namesake in a folder whose guards have its name": {
    files: {
      "elm/all.h": header("ELM_ALL_H", "int a;"),
      "elm/tls/all.h": header("«ELM_ALL_H»", "int b;"),
      "elm/tls/a.ipp": header("ELM_TLS_A_IPP", "int d;"),
      "elm/tls/key.h": header("ELM_TLS_KEY_H", "int c;"),
    },
    finding: { suggestion: "ELM_TLS_ALL_H" },
  },
  "an unchanged copy in a folder that names each guard after its header": {
    files: {
      ...Object.fromEntries(
        ["heap", "list", "map", "set"].map((name) => [`${name}.h`, header(`ELM_${name.toUpperCase()}_H`, "int a;")]),
      ),
      "arena.h": header("«ELM_HEAP_H»", "int a;"),
    },
  },
  "a longer name beside its model": { files: { ...HEAP, "heap_stats.h": header("«ELM_HEAP_H»", "struct stats;") } },
  "a new header with a sibling's guard, which is named after neither": {
    base: { "tsc.h": CLOCKS["tsc.h"] },
    files: { "rtc.h": header("«CLOCK_H»", "int rtc;") },
    finding: { severity: "warning" },
  },
  "a note for boards side by side": {
    files: { "hw/a/acorn.h": header("ACORN_H", "int a;"), "hw/b/beech.h": header("«ACORN_H»", "int b;") },
    finding: { severity: "note" },
  },
  "a namesake that is included first to replace the other": {
    files: {
      "test/log.h": header("LOG_H", "namespace elm { inline void log(int) { fail(); } }"),
      "report/log.h": header("LOG_H", "namespace elm {\nvoid log(int level);\nvoid flush();\n}"),
      "a.c": includes("report/log.h", "test/log.h"),
    },
  },
  "a board that sets the same macros as its model": {
    files: { "acorn.h": header("ACORN_H", "#define PINS 4"), "beech.h": header("ACORN_H", "#define PINS 8") },
  },
  "revisions of a board, which set a flag and include its header": {
    files: {
      "acorn.h": header("ACORN_H", '#define ACORN_V1\n#include "core.h"'),
      "acorn_v2.h": header("ACORN_H", '#define ACORN_V2\n#include "core.h"'),
    },
  },
  "alternatives in a folder each": { files: { ...PORTS, "a.c": includes("port.h") } },
  "alternatives in one folder": { files: CLOCKS },
  "alternatives in the branches of a conditional": {
    files: {
      ...HEAP,
      "arena.h": header("ELM_HEAP_H", "int b;"),
      "a.c": `#if A\n${includes("heap.h")}#else\n${includes("arena.h")}#endif\n`,
    },
  },
  "alternatives under separate conditions": {
    files: { ...CLOCKS, "a.c": `#if A\n${includes("rtc.h")}#endif\n#if B\n${includes("tsc.h")}#endif\n` },
  },
  "a variant that replaces the general header": {
    files: {
      ...HEAP,
      "heap_debug.h": header("ELM_HEAP_H", "int b;"),
      "a.c": `#if A\n${includes("heap_debug.h")}#endif\n${includes("heap.h")}`,
    },
  },
  "a copy with other comments": {
    files: {
      ...HEAP,
      "old/heap.h": header("ELM_HEAP_H", "struct  heap; // kept"),
      "a.c": includes("heap.h", "old/heap.h"),
    },
  },
  "an amalgamation": { files: { ...HEAP, "elm.h": header("ELM_HEAP_H", "struct heap;\nstruct arena;") } },
  "a template": { files: { ...HEAP, "arena.h.in": header("ELM_HEAP_H", "int b;") } },
  "a wrapper": { files: { ...HEAP, "shim.h": header("ELM_HEAP_H", "#include_next <heap.h>") } },
  "a guard that is undefined between them": {
    files: { ...CLOCKS, "a.c": `${includes("rtc.h")}#undef CLOCK_H\n${includes("tsc.h")}` },
  },
});
