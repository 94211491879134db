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
  "the C library's version before any header": {
    files: { "a.c": "#if «__GLIBC__» >= 2\n#endif\n#include <stdio.h>\n" },
  },
  "an Apple target after standard headers only": {
    files: { "a.c": "#include <stdio.h>\n#if «TARGET_OS_IPHONE»\n#endif\n" },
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
  "an unrelated header with the same name in it": { files: { "log.h": "#define OAK_EPOLL 1\n", "loop.c": QUIET } },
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
  "the C library's version after any header": { files: { "a.c": "#include <stdio.h>\n#if __GLIBC__ >= 2\n#endif\n" } },
  "an Apple target after its header": {
    files: { "a.c": "#include <TargetConditionals.h>\n#if TARGET_OS_IPHONE\n#endif\n" },
  },
});
