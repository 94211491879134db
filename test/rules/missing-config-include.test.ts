import { expect } from "vitest";
import { testRule } from "../support/review.ts";

const CONFIG = "#pragma once\n#ifdef __linux__\n#define OAK_EPOLL\n#define OAK_FUTEX\n#endif\n";
const INCLUDE = '#include "config.h"\n';
const EARLY = "#ifdef «OAK_EPOLL»\n#endif\n";
const QUIET = "#ifdef OAK_EPOLL\n#endif\n";
const tree = (files) => ({ files: { "config.h": CONFIG, ...files } });
const TEMPLATE = { "config.h.in": "#cmakedefine OAK_EPOLL\n" };

testRule("missing-config-include", {
  "a header that undefines the macro where its detection fails": {
    files: {
      "lock.h": "#define OAK_EPOLL\n#ifdef __linux__\n#include <pthread.h>\n#else\n#undef OAK_EPOLL\n#endif\n",
      "loop.c": `${EARLY}#include "lock.h"\n`,
    },
  },
  "an include further down, once for the header": {
    ...tree({ "loop.c": `${EARLY}${INCLUDE}#ifdef OAK_FUTEX\n#endif\n` }),
    fixed: `${INCLUDE}${QUIET}#ifdef OAK_FUTEX\n#endif\n`,
  },
  "several tests that need one header": tree({ "loop.c": `${EARLY}#ifdef OAK_FUTEX\n#endif\n${INCLUDE}` }),
  "an include further down, through another header": tree({
    "loop.h": INCLUDE,
    "loop.c": `${EARLY}#include "loop.h"\n`,
  }),
  "an include inside the branch that needs it": {
    files: { ...TEMPLATE, "loop.c": `#ifdef «OAK_EPOLL»\n${INCLUDE}#endif\n` },
    fixed: `${INCLUDE}${QUIET}`,
  },
  "a port's own header, which a shared one includes": {
    files: {
      Makefile: "CFLAGS += -Iarm\n",
      "include/oak.h": "#pragma once\n#include <port.h>\n",
      "arm/port.h": "#pragma once\n",
      "mips/port.h": CONFIG,
      "mips/loop.c": `#include <oak.h>\n${QUIET}`,
    },
  },
  "no include at all": tree({ "loop.c": `#include <stdio.h>\n${EARLY}` }),
  "a public header": tree({ "loop.h": `#pragma once\n${EARLY}` }),
  "a header that one of two units includes too early": {
    ...tree({ "loop.h": EARLY, "a.c": `${INCLUDE}#include "loop.h"\n`, "b.c": `#include "loop.h"\n${INCLUDE}` }),
    finding: { message: expect.stringContaining("`b.c`") },
  },
  "the value of a default that is not 0": {
    files: {
      "config.h": "#ifndef OAK_DEPTH\n#define OAK_DEPTH 8\n#endif\n",
      "a.c": `#if «OAK_DEPTH» > 4\n#endif\n${INCLUDE}`,
    },
  },
  "a feature that the header detects unless the user has decided": {
    files: { "config.h": `#ifndef OAK_EPOLL\n${CONFIG}#endif\n`, "loop.c": EARLY + INCLUDE },
  },
  "a header that Autoconf writes": {
    files: { "configure.ac": "AC_DEFINE([OAK_EPOLL], [1], [epoll])\n", "loop.c": EARLY + INCLUDE },
  },
  "a header with any name": {
    files: { "log.h": "#define OAK_EPOLL 1\n", "loop.c": EARLY },
    finding: { witness: { file: "loop.c", outcome: "silently-off" } },
  },
  "a precompiled header that the file includes too late": tree({
    "CMakeLists.txt": "target_precompile_headers(oak PRIVATE config.h)\n",
    "loop.c": EARLY + INCLUDE,
    "other.c": QUIET,
  }),
  "a public header that includes it too late, though the tree's own files never show that": tree({
    "include/loop.h": `#pragma once\n${EARLY}${INCLUDE}`,
    "a.c": `${INCLUDE}#include "loop.h"\n`,
  }),
  "an include on the other branch": tree({ "loop.c": `#ifdef _WIN32\n${INCLUDE}#else\n${EARLY}#endif\n` }),
  "an include inside the branch, through another header": tree({
    "loop.h": INCLUDE,
    "loop.c": '#ifdef «OAK_EPOLL»\n#include "loop.h"\n#endif\n',
  }),
  "a header that the user copies from a sample": {
    files: { "oak_conf_sample.h": "#define OAK_FILES 1\n", "a.c": '#if «OAK_FILES»\n#include "oak_conf.h"\n#endif\n' },
  },
  "a dependency's version": {
    files: { "a.c": "#if «ELM_VERSION» >= 3\n#endif\n#include <elm/elm.h>\n#include <time.h>\n" },
    fixed: "#include <elm/elm.h>\n#if ELM_VERSION >= 3\n#endif\n#include <time.h>\n",
  },
  "a dependency's macro that other files take from its config header": {
    files: {
      "a.c": "#include <elm/config.h>\n#ifdef ELM_NO_THREADS\n#endif\n",
      "b.c": "#include <elm/config.h>\n#ifdef ELM_NO_THREADS\n#endif\n",
      "c.c": "#include <stdio.h>\n#ifdef «ELM_NO_THREADS»\n#endif\n",
    },
  },

  "an include above": tree({ "loop.h": INCLUDE, "loop.c": `#include "loop.h"\n${QUIET}` }),
  "a forced include": tree({ Makefile: "CFLAGS += -include config.h\n", "loop.c": QUIET + INCLUDE }),
  "a flag of the build": tree({ Makefile: "CFLAGS += -DOAK_EPOLL\n", "loop.c": QUIET + INCLUDE }),
  "a header that is reached only after it": tree({
    "loop.h": `#pragma once\n${QUIET}`,
    "a.c": `${INCLUDE}#include "loop.h"\n`,
  }),
  "a header that the config header includes": {
    files: { "config.h": `${CONFIG}#include "loop.h"\n`, "loop.h": QUIET, "a.c": '#include "loop.h"\n' },
  },
  "a test that fetches the header": tree({ "loop.c": `#ifndef OAK_EPOLL\n${INCLUDE}#endif\n` }),
  "a test that forbids the macro": tree({ "loop.c": `#ifdef OAK_EPOLL\n#error "set by config.h"\n#endif\n${INCLUDE}` }),
  "an option that the header only has a default for": {
    files: { "config.h": "#ifndef OAK_EPOLL\n#define OAK_EPOLL 0\n#endif\n", "loop.c": QUIET + INCLUDE },
  },
  "an unknown header that may include it": tree({ "loop.c": `#include "sdk.h"\n${QUIET}` }),
  "a plain word that some header has too": {
    files: { "log.h": "#define VERBOSE 1\n", "a.c": "#if VERBOSE\n#endif\n" },
  },
  "a question whether the platform has what a later header falls back on": {
    files: {
      "compat.h": "#ifndef __AVR__\n#ifndef OAK_EPOLL\n#define OAK_EPOLL 1\n#endif\n#endif\n",
      "a.c": `${QUIET}#include "compat.h"\n`,
    },
  },
  "a unit test that stubs the configuration out": tree({
    "loop.h": QUIET,
    "a.c": `${INCLUDE}#include "loop.h"\n`,
    "test/a_test.c": '#include "../loop.h"\n',
  }),
  "a platform's header, which is not for every file": tree({
    "all.h": `#ifdef OAK_NRF\n${INCLUDE}#endif\n`,
    "loop.c": QUIET,
  }),
  "a copy of a settings header that nothing includes": tree({ "presets/big/more.h": `#pragma once\n${QUIET}` }),
  "an include that may mean another file of its name": tree({
    "core/port.h": INCLUDE,
    "m4/inc/port.h": "",
    "m4/a.c": `#include "port.h"\n${QUIET}${INCLUDE}`,
  }),
  "one board's header among namesakes": tree({ "other/config.h": "", "loop.c": QUIET }),
  "an include under an unrelated option": tree({ "loop.c": `#ifdef OAK_TUNED\n${INCLUDE}#endif\n${QUIET}` }),
  "a dependency's option, which the user sets": {
    files: { "a.c": "#ifdef ELM_STATIC\n#endif\n#include <elm/elm.h>\n" },
  },
  "a header for another compiler": {
    files: {
      "pick.h":
        '#pragma once\n#ifdef __clang__\n#define PICKED "one.h"\n#else\n#define PICKED "config.h"\n#endif\n#include PICKED\n',
      "config.h": CONFIG,
      "one.h": QUIET,
      "a.c": '#include "pick.h"\n',
    },
  },
  "a constant that has an option's name": {
    files: { "flags.h": "#define OAK_EPOLL (1 << 4)\n", "loop.c": `${QUIET}#include "flags.h"\n` },
  },
  "a macro that its header sets only while it reads the file again": {
    files: {
      "again.h": "#define OAK_AGAIN\n#include OAK_EVENTS\n#undef OAK_AGAIN\n",
      "events.h": '#pragma once\n#ifdef OAK_AGAIN\n#endif\n#include "again.h"\n',
    },
  },
  "an option that the user's own header has in a comment": tree({
    "user_config.h": "// #define OAK_EPOLL\n",
    "loop.c": `#include "user_config.h"\n${QUIET}${INCLUDE}`,
  }),
  "a folder of parts that a generated header includes": tree(
    Object.fromEntries(["a", "b", "c"].map((part) => [`parts/${part}.h`, `#pragma once\n${QUIET}`])),
  ),
  "a header that demands another macro of the config header": tree({
    "part.h": `#pragma once\n#ifndef OAK_FUTEX\n#error include oak.h\n#endif\n${QUIET}`,
  }),
  "an option that only the tests' header sets": { files: { "test/config.h": CONFIG, "src/loop.c": QUIET } },
  "a name that another component defines for itself": {
    files: { "alloc/types.h": CONFIG, "alloc/heap.c": `#include "types.h"\n${QUIET}`, "python/loop.c": QUIET },
  },
  "a fragment that nothing includes by name": tree({ "loop.inl": QUIET }),
  "the guard of config.h": {
    files: { "configure.ac": "AC_CONFIG_HEADERS([config.h])\n", "a.c": `#ifdef HAVE_CONFIG_H\n${INCLUDE}#endif\n` },
  },
});

const inC = (text, ...toolchains) => ({ files: { "a.c": text }, settings: { toolchains } });
const test = (condition) => `#if ${condition}\n#endif\n`;

testRule("missing-config-include", {
  "the C library's version before any header": {
    ...inC(`${test("«__GLIBC__» >= 2")}#include <stdio.h>\n`, "gcc"),
    finding: { witness: { toolchain: "gcc/c", outcome: "silently-off" } },
  },
  "the C library's version after a compiler's header": inC(
    `#include <stddef.h>\n${test("defined(«__GLIBC__»)")}`,
    "gcc",
  ),
  "the C++ library's version": { files: { "a.cpp": `#include <stdio.h>\n${test("defined(«__GLIBCXX__»)")}` } },
  "a dependency's header that a flag of the build leaves out": {
    files: {
      Makefile: "CFLAGS += -DOAK_ALONE\n",
      "a.c": `#ifndef OAK_ALONE\n#include <elm.h>\n#endif\n${test("«__GLIBC__» >= 2")}`,
    },
    finding: { witness: { defines: { OAK_ALONE: "1" } } },
  },
  "byte order as 0 == 0": {
    ...inC(test("«__BYTE_ORDER» == __LITTLE_ENDIAN"), "gcc"),
    finding: { help: expect.stringContaining("<endian.h>"), witness: { outcome: "silently-on" } },
  },
  "a limit": inC(`#include <stdio.h>\n${test("«UINTPTR_MAX» > 0xffffffff")}`, "gcc"),
  "a POSIX option": inC(`#include <time.h>\n${test("defined(«_POSIX_TIMERS») && _POSIX_TIMERS > 0")}`, "gcc"),
  "a header on the other branch": inC(
    `#ifdef __APPLE__\n#include <unistd.h>\n#elif «_POSIX_TIMERS» > 0\n#endif\n`,
    "gcc",
  ),
  "an Apple target after standard headers only": inC(
    `#include <stdio.h>\n${test("«TARGET_OS_IPHONE»")}`,
    "apple-clang-14",
  ),
  "Apple's availability": inC(test("«MAC_OS_X_VERSION_MIN_REQUIRED» >= 101200"), "apple-clang-14"),
  "a fallback ahead of the standard header": inC(
    "#ifndef «PATH_MAX»\n#define PATH_MAX 256\n#endif\n#include <limits.h>\n",
    "gcc-12/gnu17",
  ),

  "the C library's version after any of its headers": inC(`#include <stdio.h>\n${test("__GLIBC__ >= 2")}`, "gcc"),
  "an Apple target after its header": inC(
    `#include <TargetConditionals.h>\n${test("TARGET_OS_IPHONE")}`,
    "apple-clang-14",
  ),
  "an Apple target in a project for Linux": inC(test("TARGET_OS_IPHONE"), "gcc"),
  "a header that a check has found": inC(
    `#ifdef HAVE_UNISTD_H\n#include <unistd.h>\n#endif\n${test("_POSIX_TIMERS > 0")}`,
    "gcc",
  ),
  "a dependency's header, which may bring it": inC(`#include <elm.h>\n${test("__GLIBC__ >= 2")}`, "gcc"),
  "a read that another operand makes needless": inC(test("__GNUC__ >= 5 || __GLIBC__ >= 2"), "gcc"),
  "a question whether the header has been read": inC(test("defined(EOF)"), "gcc"),
  "one of several ways to tell byte order": inC(
    test("defined(__BIG_ENDIAN__) || (defined(__BYTE_ORDER) && __BYTE_ORDER == __BIG_ENDIAN)"),
    "gcc",
  ),
  "a constant that stands in for the macro": {
    ...inC("#ifndef «PATH_MAX»\nenum { PATH_MAX = 256 };\n#endif\n", "gcc-12/gnu17"),
    finding: { severity: "note" },
  },
  "a test that fetches the system's header": inC("#ifndef __BYTE_ORDER\n#include <endian.h>\n#endif\n", "gcc"),
  "a fallback where the header never comes": inC("#ifndef PATH_MAX\n#define PATH_MAX 256\n#endif\n", "gcc-12/gnu17"),
});

testRule("missing-config-include", {
  "silent on a platform's reserved name that a header only stands in for": {
    files: {
      "chip.h": "#pragma once\n#ifdef __OAK51J__\n#define _OAK51_\n#endif\n",
      "a.c": '#include "chip.h"\n#ifdef _OAK51_\n#endif\n',
      "b.c": "#ifdef _OAK51_\nint pins;\n#endif\n",
    },
  },
});

const judged = (severity, testCase) => ({ ...testCase, finding: { severity } });
const shared = (header, use) =>
  tree({
    "loop.h": `#pragma once\n${header}`,
    "a.c": `${INCLUDE}#include "loop.h"\n`,
    "b.c": `#include "loop.h"\n${use}`,
  });
const WAIT = "static inline int oak_wait(void) {\n#ifdef «OAK_EPOLL»\n  return 1;\n#endif\n  return 0;\n}\n";
const MESON = "conf.set('OAK_EPOLL', true)\nconfigure_file(input: 'config.h.in', output: 'config.h')\n";

testRule("missing-config-include", {
  "a member that one unit lacks": judged(
    "warning",
    shared("struct loop {\n#ifdef «OAK_EPOLL»\nint fd;\n#endif\n};\n", ""),
  ),
  "a function that the unit calls": judged("warning", shared(WAIT, "int b(void) { return oak_wait(); }\n")),
  "a function that it does not call": judged("note", shared(WAIT, "int b;\n")),
  "a prototype": judged("note", shared("#ifdef «OAK_EPOLL»\nint poll_fd(void);\n#endif\n", "int b;\n")),
  "includes that an option leaves out": judged(
    "note",
    tree({ "a.c": `#ifndef «OAK_EPOLL»\n#include <poll.h>\n#endif\n${INCLUDE}` }),
  ),
  "a later tab of a sketch": {
    files: { "oak/config.h": CONFIG, "oak/oak.ino": INCLUDE, "oak/loop.ino": QUIET },
  },
  "a list of options for the documentation": {
    files: { "config.h": "#ifdef DOXYGEN\n#define OAK_EPOLL\n#endif\n", "a.c": QUIET + INCLUDE },
  },
  "a header that Meson writes": { files: { ...TEMPLATE, "meson.build": MESON, "a.c": EARLY } },
  "the same, forced in through a variable": {
    files: { ...TEMPLATE, "meson.build": `${MESON}add_project_arguments('-include', path)\n`, "a.c": QUIET },
  },
  "a limit that only a strict mode hides": {
    files: { "a.c": "#include <limits.h>\n#ifdef PATH_MAX\nint a;\n#endif\n" },
  },
  "a mark that a header has been read": { files: { "a.c": "#ifdef _VA_LIST\nint a;\n#endif\n" } },
  "Qt's version": { files: { "a.cpp": "#if «QT_VERSION» >= 0x060000\nint a;\n#endif\n#include <QtGlobal>\n" } },
});

testRule("missing-config-include", {
  "one include among many": judged(
    "note",
    tree({
      "a.c": `#include <stdio.h>\n#include <fcntl.h>\n#ifdef «OAK_EPOLL»\n#include <poll.h>\n#endif\n${INCLUDE}`,
    }),
  ),
  "code after such an include": judged(
    "warning",
    tree({
      "a.c": `#include <stdio.h>\n#include <fcntl.h>\n#ifdef OAK_EPOLL\n#include <poll.h>\n#endif\n${EARLY}${INCLUDE}`,
    }),
  ),
});
