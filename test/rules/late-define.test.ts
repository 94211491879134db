import { expect, it } from "vitest";
import { review, testRule } from "../support/review.ts";

const LATE = "#define «_GNU_SOURCE»\n";
const DEFINE = "#define _GNU_SOURCE\n";
const STDIO = "#include <stdio.h>\n";
const inC = (text, more = {}) => ({ files: { "a.c": text, ...more } });
const onWindows = (text) => ({ files: { "a.cpp": text }, settings: { toolchains: ["gcc", "msvc"] } });

testRule("late-define", {
  "after a header of the C library": {
    ...inC(`${STDIO}${LATE}#include <string.h>\n`),
    fixed: `${DEFINE}${STDIO}#include <string.h>\n`,
    finding: { message: expect.stringContaining("`<stdio.h>` (line 1)"), witness: { outcome: "silently-off" } },
  },
  "after a header of the tree that includes one": inC(`#include "log.h"\n${LATE}`, { "log.h": STDIO }),
  "under a test of itself": inC(`${STDIO}#ifndef _GNU_SOURCE\n${LATE}#endif\n`),
  "the width of off_t, in C++ too": { files: { "a.cpp": "#include <cstdio>\n#define «_FILE_OFFSET_BITS» 64\n" } },
  "in a header that its one includer reads too late": inC(`${STDIO}#include "os.h"\n`, { "os.h": LATE }),
  "in a header that one of its includers reads too late": inC(`${STDIO}«#include "os.h"»\n`, {
    "os.h": DEFINE,
    "b.c": `#include "os.h"\n${STDIO}`,
  }),
  "after <windows.h>": onWindows("#ifdef _WIN32\n#include <windows.h>\n#define «NOMINMAX»\n#endif\n"),

  first: inC(DEFINE + STDIO),
  "after a header that includes nothing": inC(`#include "version.h"\n${DEFINE}${STDIO}`, { "version.h": "" }),
  "after a header that does not read it": onWindows(
    "#include <vector>\n#ifdef _WIN32\n#define NOMINMAX\n#include <windows.h>\n#endif\n",
  ),
  "after a header on another branch": inC(`#ifdef __APPLE__\n${STDIO}#else\n${DEFINE}#endif\n`),
  "again, after an early definition": inC(`${DEFINE}${STDIO}#include "os.h"\n`, { "os.h": STDIO + DEFINE }),
  "in a header that sets it for its own includes": inC(`${STDIO}#include "os.h"\n`, { "os.h": DEFINE + STDIO }),
  "passed by the build too": inC(STDIO + DEFINE, { Makefile: "CFLAGS += -D_GNU_SOURCE\n" }),
  "in C++, where the compiler defines it": { files: { "a.cpp": STDIO + DEFINE }, settings: { toolchains: ["gcc"] } },
});

const judged = (severity, testCase) => ({ ...testCase, finding: { severity } });
const STRICT = { Makefile: "CFLAGS = -std=c11\n" };
const POSIX = `${STDIO}#define «_POSIX_C_SOURCE» 200809L\nchar *f(void) { return strdup(""); }\n`;
const windows = (lines) => onWindows(`#ifdef _WIN32\n#include <windows.h>\n${lines}#endif\n`);

testRule("late-define", {
  "a function that is lost": {
    ...inC(`${STDIO}${LATE}int f(void) { return sched_getcpu(); }\n`),
    finding: { severity: "warning", message: expect.stringContaining("uses `sched_getcpu`") },
  },
  "nothing that is lost": judged("note", inC(`${STDIO}${LATE}int f(void) { return puts(""); }\n`)),
  "a member with a hidden function's name": judged("note", inC(`${STDIO}${LATE}void f(T *t) { t->pipe2(); }\n`)),
  "nothing that is lost, in a change that writes it": judged("warning", {
    ...inC(`${STDIO}${LATE}int n;\n`),
    base: { "a.c": `${STDIO}int n;\n` },
  }),
  "POSIX in a strict mode": judged("warning", inC(POSIX, STRICT)),
  "POSIX in a GNU mode": judged("note", inC(POSIX, { Makefile: "CFLAGS = -std=gnu11\n" })),
  "NOMINMAX before std::max": judged("warning", windows("#define «NOMINMAX»\nint n = std::max(1, 2);\n")),
  "NOMINMAX with no min or max": judged("note", windows("#define «NOMINMAX»\nint n;\n")),
  "a lean <windows.h> before Winsock 2": judged(
    "warning",
    windows("#define «WIN32_LEAN_AND_MEAN»\n#include <winsock2.h>\n"),
  ),
  "a lean <windows.h> for its own sake": judged("note", windows("#define «WIN32_LEAN_AND_MEAN»\n")),
  "for one header alone": inC(`${STDIO}${DEFINE}#include <ucontext.h>\n#undef _GNU_SOURCE\n`),
});

it("comments once on a habit, and again where a change repeats it", async () => {
  const late = STDIO + DEFINE;
  const severities = async (options) =>
    (await review({ "a.c": late, "b.c": late }, options)).diagnostics.map(({ severity }) => severity);
  expect(await severities()).toEqual(["warning", "note"]);
  expect(await severities({ base: { "a.c": late, "b.c": STDIO } })).toEqual(["warning", "warning"]);
});
