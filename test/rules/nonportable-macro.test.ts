import { expect } from "vitest";
import { testRule } from "../support/review.ts";

const built = (text, toolchains, more = {}) => ({ files: { "a.c": text, ...more }, settings: { toolchains } });
const either = (test, header) => `${test}\n#include <windows.h>\n#else\n#include <${header}>\n#endif\n`;
const WINDOWS = ["gcc", "msvc"];
const WIDTH = "#define OAK_64_BITS 1\n#else\n#define OAK_64_BITS 0\n#endif\n";

testRule("nonportable-macro", {
  "WIN32, which MSVC lacks": {
    ...built(either("#ifdef «WIN32»", "unistd.h"), WINDOWS),
    fixed: either("#ifdef _WIN32", "unistd.h"),
    finding: { suggestion: "_WIN32", witness: { toolchain: "msvc/c", outcome: "does-not-compile" } },
  },
  "MinGW's spelling": {
    ...built("#ifndef «__WIN32__»\nint pid;\n#endif\n", WINDOWS),
    finding: { witness: { outcome: "silently-on" } },
  },
  "linux in a strict mode": {
    ...built("#if defined(«linux»)\nint epoll;\n#endif\n", ["gcc-12/c11"]),
    finding: { suggestion: "__linux__", witness: { outcome: "silently-off" } },
  },
  "the odd one out in a public header, though the build passes it": {
    files: {
      Makefile: "CFLAGS += -DWIN32\n",
      "include/oak.h": `#pragma once\n${"#ifdef _WIN32\n#endif\n".repeat(3)}#ifdef «WIN32»\nint handle;\n#endif\n`,
    },
    settings: { toolchains: WINDOWS },
  },
  "a name that decides nothing, beside one that cannot be followed": built(
    "#if !defined(OAK_WINDOWS) && (defined(WIN64) || defined(_MSC_VER))\n#define OAK_WINDOWS\n#endif\n",
    WINDOWS,
    { "b.h": "#define OAK_WINDOWS\n" },
  ),
  "linux in a GNU mode": built("#if defined(linux)\nint epoll;\n#endif\n", ["gcc-12/gnu11"]),
  "both spellings": built(either("#if defined(WIN32) || defined(_WIN32)", "unistd.h"), WINDOWS),
  "a compiler's name beside it": built(either("#if defined(WIN32) || defined(_MSC_VER)", "unistd.h"), WINDOWS),
  "a build that passes it": built(either("#ifdef WIN32", "unistd.h"), WINDOWS, { Makefile: "CFLAGS += -DWIN32\n" }),
  "a tree that defines it": built(either("#ifdef WIN32", "unistd.h"), WINDOWS, { "os.h": "#define WIN32\n" }),
  "after <windows.h>, which defines it": built(
    "#ifdef _WIN32\n#include <windows.h>\n#endif\n#ifdef WIN32\nint h;\n#endif\n",
    WINDOWS,
  ),
  "a project with no Windows build": built(either("#ifdef WIN32", "unistd.h"), ["gcc"]),

  "_MSC_VER for Windows, under MinGW": {
    ...built(either("#ifdef «_MSC_VER»", "dlfcn.h"), ["msvc", "mingw"]),
    finding: { witness: { toolchain: "mingw/c", outcome: "does-not-compile" } },
  },
  "_MSC_VER where MinGW has the other header": built(either("#ifdef _MSC_VER", "unistd.h"), ["msvc", "mingw"]),
  "_MSC_VER with no MinGW": built(either("#ifdef _MSC_VER", "dlfcn.h"), WINDOWS),
  "_MSC_VER with MinGW beside it": built(either("#if defined(_MSC_VER) || defined(__MINGW32__)", "dlfcn.h"), ["mingw"]),

  "a processor's names, less MSVC's": {
    ...built(`#if defined(«__x86_64__») || defined(__amd64__)\n${WIDTH}`, WINDOWS),
    fixed: `#if defined(__x86_64__) || defined(_M_X64) || defined(__amd64__)\n${WIDTH}`,
  },
  "Apple's name for a processor": {
    ...built(`#ifdef «__arm64__»\n${WIDTH}`, ["msvc-2022-aarch64"]),
    fixed: `#if defined(__arm64__) || defined(_M_ARM64)\n${WIDTH}`,
  },
  "a ladder of processors that ends in #error": {
    ...built(
      "#if defined(«__x86_64__»)\nint a;\n#elif defined(__aarch64__)\nint b;\n#else\n#error which\n#endif\n",
      WINDOWS,
    ),
    finding: { message: expect.stringContaining("line 6 stops the build") },
  },
  "a processor's name around assembly": built('#ifdef __x86_64__\nvoid f(void) { asm("pause"); }\n#endif\n', WINDOWS),
  "a flag for assembly": built("#ifdef __x86_64__\n#define OAK_X64_ASM\n#endif\n", WINDOWS),
  "MSVC's name on another branch": built(
    `#ifdef __x86_64__\n#define OAK_64_BITS 1\n#elif defined(_M_AMD64)\n${WIDTH}`,
    WINDOWS,
  ),
});

const CMAKE = { "CMakeLists.txt": "project(oak C)\n" };
const HANDLE = "#ifdef «WIN32»\nint handle;\n#endif\n";
const unmarked = (text) => text.replace(/[«»]/g, "");
const LADDER = "«#if defined(__linux__)»\nint a;\n#elif defined(__APPLE__)\nint b;\n#else\n#error which\n#endif\n";

testRule("nonportable-macro", {
  "a header for users, in a project with a Meson build too": built("", WINDOWS, {
    ...CMAKE,
    "meson.build": "project('oak', 'c')\n",
    "include/oak.h": HANDLE,
  }),
  "the same where only CMake builds it": built("", WINDOWS, { ...CMAKE, "include/oak.h": unmarked(HANDLE) }),
  "linux where the build asks for a strict mode": {
    files: { Makefile: "CFLAGS = -std=c11\n", "a.c": "#ifdef «linux»\nint epoll;\n#endif\n" },
  },
  "linux where it asks for none": {
    files: { "tools/build.sh": "cc a.c\n", "a.c": "#ifdef linux\nint epoll;\n#endif\n" },
  },
  "a name that misleads many files": {
    ...built(HANDLE, WINDOWS, { "b.c": HANDLE, "c.c": HANDLE, "d.c": HANDLE, "e.c": HANDLE }),
    finding: { severity: "note" },
  },
  "a processor's name around a type": built(
    "#ifdef «__x86_64__»\ntypedef long long word;\n#else\ntypedef int word;\n#endif\n",
    WINDOWS,
  ),
  "the same around a compiler's own type": built(
    "#ifdef __x86_64__\ntypedef __int128 word;\n#else\ntypedef int word;\n#endif\n",
    WINDOWS,
  ),
  "an #error for a platform that the project builds on": {
    ...built(LADDER, WINDOWS),
    finding: { witness: { toolchain: "msvc/c", outcome: "does-not-compile" } },
  },
  "an #error for other platforms": built(unmarked(LADDER), ["gcc"]),
  "an #error in one file of several": built(unmarked(LADDER), WINDOWS, { "b.c": "", "c.c": "" }),
});

testRule("nonportable-macro", {
  "a processor's name around one compiler's header": built(
    "#ifdef __x86_64__\n#include <cpuid.h>\n#else\n#error which\n#endif\n",
    WINDOWS,
    { "b.c": "" },
  ),
  "a spelling that only supplies the build's own": built("#ifdef __WIN32__\n#define WIN32\n#endif\n", WINDOWS, CMAKE),
});
