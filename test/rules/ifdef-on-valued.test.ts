import { expect } from "vitest";
import { testRule } from "../support/review.ts";

const CONFIG = "#pragma once\n#ifdef __SSE2__\n#define OAK_SIMD 1\n#else\n#define OAK_SIMD 0\n#endif\n";
const using = (text, config = CONFIG, more = {}) => ({
  files: { "config.h": config, "sum.c": `#include "config.h"\n${text}`, ...more },
});
const fixes = (wrong, right) => ({ ...using(wrong), fixed: `#include "config.h"\n${right}` });
const IFDEF = "#ifdef «OAK_SIMD»\n#endif\n";
const QUIET = "#ifdef OAK_SIMD\n#endif\n";
const generated = (text, more) => ({ files: { "sum.c": `#include "config.h"\n${text}`, ...more } });

testRule("ifdef-on-valued", {
  "#ifdef": fixes(IFDEF, "#if OAK_SIMD\n#endif\n"),
  "#ifndef": fixes("#  ifndef «OAK_SIMD» // slow\n#endif\n", "#  if !OAK_SIMD // slow\n#endif\n"),
  "defined, among other operands": fixes("#if A && (!defined «OAK_SIMD»)\n#endif\n", "#if A && (!OAK_SIMD)\n#endif\n"),
  "a line that shows its value in the preprocessor's output": using('#ifdef OAK_SIMD\n#### "simd" OAK_SIMD\n#endif\n'),
  "a name in a comment is no use": using(
    "#ifdef «OAK_SIMD»\nint x; // OAK_SIMD\n#endif /* OAK_SIMD */\nint y = OAK_SIMD;\n",
  ),
  "a default that the user turns off": using(
    `${IFDEF}#if OAK_SIMD\n#endif\n`,
    "#ifndef OAK_SIMD\n#define OAK_SIMD 1\n#endif\n",
  ),
  "a later default": using(
    IFDEF,
    "#ifdef __SSE2__\n#define OAK_SIMD 1\n#endif\n#ifndef OAK_SIMD\n#define OAK_SIMD 0\n#endif\n",
  ),
  "a condition as the body": using(IFDEF, "#define OAK_SIMD (__SSE2__ || __ARM_NEON)\n"),
  "a redefinition after #undef": using(
    IFDEF,
    "#define OAK_SIMD 0\n#if __SSE2__\n#undef OAK_SIMD\n#define OAK_SIMD 1\n#endif\n",
  ),
  "a branch that ends in #error": using(
    IFDEF,
    "#if A\n#define OAK_SIMD 1\n#elif B\n#define OAK_SIMD 0\n#else\n#error no\n#endif\n",
  ),
  "a flag of the file's own": "#define ENABLE_TRACE 0\n#ifdef «ENABLE_TRACE»\n#endif\n",
  "a header that its includer supplies": using('#include "sum.h"\n', CONFIG, { "sum.h": IFDEF }),
  "a header for each board": generated(IFDEF, {
    "a/config.h": "#define OAK_SIMD 1\n",
    "b/config.h": "#define OAK_SIMD 0\n",
  }),
  "#cmakedefine01": generated(IFDEF, { "config.h.in": "#cmakedefine01 OAK_SIMD\n" }),
  "Meson's set10": generated(IFDEF, { "meson.build": "conf.set10('OAK_SIMD', get_option('simd'))\n" }),
  AC_CHECK_DECLS: generated("#ifdef «HAVE_DECL_STRLCPY»\n#endif\n", {
    "configure.ac": "AC_CHECK_DECLS([strlcpy])\n",
    "config.h.in": "#undef HAVE_DECL_STRLCPY\n",
  }),

  "a test of the value beside it": using(
    "#if defined(OAK_SIMD) && OAK_SIMD\n#elif !defined(OAK_SIMD) || OAK_SIMD == 0\n#endif\n",
  ),
  "a test of the value inside it": using("#ifdef OAK_SIMD\n#if OAK_SIMD\n#endif\n#endif\n"),
  "code that uses the value": using("#ifdef OAK_SIMD\nint simd = OAK_SIMD;\n#endif\n"),
  "a default, a demand and an #undef": using(
    "#ifndef OAK_SIMD\n#define OAK_SIMD 0\n#endif\n#ifndef OAK_SIMD\n#error no\n#endif\n#ifdef OAK_SIMD\n#undef OAK_SIMD\n#endif\n",
  ),
  "a branch that leaves it undefined": using(QUIET, "#if A\n#define OAK_SIMD 1\n#elif B\n#define OAK_SIMD 0\n#endif\n"),
  "a branch that undefines it": using(QUIET, `${CONFIG}#ifdef PLAIN\n#undef OAK_SIMD\n#endif\n`),
  "a header that undefines it": using(`#include "undo.h"\n${QUIET}`, CONFIG, { "undo.h": "#undef OAK_SIMD\n" }),
  "a header that may not be included": {
    files: { "config.h": CONFIG, "sum.c": `#if A\n#include "config.h"\n#endif\n${QUIET}` },
  },
  "a test before the definitions": QUIET + CONFIG,
  "a setting that is only ever 1": using(QUIET, "#define OAK_SIMD 1\n"),
  "a number that happens to be 0": "#define LED_PIN 0\n#ifdef LED_PIN\n#endif\n",
  "#cmakedefine": generated(QUIET, { "config.h.in": "#cmakedefine OAK_SIMD 1\n" }),
});

testRule("ifdef-on-valued", {
  "a port whose own boards all turn it on": {
    files: {
      ...Object.fromEntries(["elm/a", "elm/b", "fir"].map((board) => [`${board}/board.h`, "#define OAK_HAS_KEY 1\n"])),
      "yew/board.h": "#define OAK_HAS_KEY 0\n",
      "oak.h": '#include "board.h"\n#if OAK_HAS_KEY\n#endif\n',
      "elm/main.c": '#include "oak.h"\n#ifdef OAK_HAS_KEY\nint key;\n#endif\n',
    },
  },
  "an address that only some boards define": {
    files: {
      "boards/a/board.h": "#define OAK_PHY_ADDRESS 0\n",
      "boards/b/board.h": "#define OAK_PHY_ADDRESS 1\n",
      "boards/c/board.h": "#define OAK_PINS 4\n",
      "main.c": '#include "board.h"\n#ifdef OAK_PHY_ADDRESS\nint led;\n#endif\n',
    },
  },
});

const OPEN = "#if A\n#define OAK_SIMD 1\n#elif B\n#define OAK_SIMD 0\n#endif\n";
const onApple = (text) => ({ files: { "a.c": `#ifdef __APPLE__\n#include <TargetConditionals.h>\n${text}#endif\n` } });
const withEndian = (text) => ({ files: { "a.c": `#include <endian.h>\n${text}` } });

testRule("ifdef-on-valued", {
  "the odd one out, where the flag may also be undefined": using(`${IFDEF}#if OAK_SIMD\n#endif\n`, OPEN),
  "a header that undefines it only afterwards": using(`${IFDEF}#include "undo.h"\n`, CONFIG, {
    "undo.h": "#undef OAK_SIMD\n",
  }),
  "a default of 0, whatever its name": using(
    "#ifdef «OAK_MODE»\n#endif\n",
    "#ifndef OAK_MODE\n#define OAK_MODE 0\n#endif\n",
  ),
  "a test beside another macro's default": using("#if !defined(CALL) && defined(«OAK_SIMD»)\n#define CALL 3\n#endif\n"),
  "an #error for the flag being on": using("#ifdef «OAK_SIMD»\n#error unsupported\n#endif\n"),
  "a witness that overrides the default": {
    ...using(`${IFDEF}#if OAK_SIMD\n#endif\n`, "#ifndef OAK_SIMD\n#define OAK_SIMD 1\n#endif\n"),
    finding: { witness: { file: "sum.c", defines: { OAK_SIMD: "0" }, outcome: "silently-on" } },
  },
  "a flag that the build always passes": {
    files: { Makefile: "OAK_SIMD ?= 0\nCFLAGS += -DOAK_SIMD=$(OAK_SIMD)\n", "sum.c": IFDEF },
    finding: { message: expect.stringContaining("Makefile:2"), witness: { defines: { OAK_SIMD: "0" } } },
  },
  "an Apple target": {
    ...onApple("#ifndef «TARGET_OS_IPHONE»\n#endif\n"),
    finding: { witness: { toolchain: expect.stringMatching(/^apple-clang/), outcome: "silently-off" } },
  },
  "a byte order's constant": {
    ...withEndian("#ifdef «__BIG_ENDIAN»\n#endif\n"),
    finding: { fix: undefined, help: expect.stringContaining("__BYTE_ORDER == __BIG_ENDIAN") },
  },

  "a system's constant that is 0": { files: { "a.c": "#include <fcntl.h>\n#ifdef O_RDONLY\n#endif\n" } },
  "a byte order that allows for both being defined": withEndian(
    "#if defined(__BIG_ENDIAN) && !defined(__LITTLE_ENDIAN)\n#endif\n",
  ),
  "an Apple target's value": onApple("#if defined(TARGET_OS_IPHONE) && TARGET_OS_IPHONE\n#endif\n"),
  "a unit test that demands it": using('#ifdef OAK_SIMD\nassert(1);\n#else\nassert(!"missing");\n#endif\n'),
  "a test that fetches the header with the default": {
    files: { "config.h": CONFIG, "sum.c": '#ifndef OAK_SIMD\n#include "config.h"\n#endif\n' },
  },
  "a board's header that is read before the default": {
    files: {
      "config.h": '#include "board.h"\n#ifndef OAK_SIMD\n#define OAK_SIMD 0\n#endif\n',
      "board.h": `#pragma once\n${QUIET}`,
      "sum.c": '#include "config.h"\n#include "board.h"\n#if OAK_SIMD\n#endif\n',
    },
  },
  "a detection that the user may preset, and that is 1 or undefined": using(
    `${QUIET}#if OAK_SIMD\n#endif\n`,
    "#ifndef OAK_SIMD\n#ifdef __SSE2__\n#define OAK_SIMD 1\n#endif\n#endif\n",
  ),
  "a port's number": using(
    "#ifdef OAK_PORT\n#endif\n#if OAK_PORT == 1\n#elif OAK_PORT == 3\n#endif\n",
    "#define OAK_PORT 0\n",
  ),
  "a check's result that one platform presets": using(
    "#ifdef HAVE_UTIMES\n#endif\n#if HAVE_UTIMES\n#endif\n",
    "#ifndef HAVE_UTIMES\n#define HAVE_UTIMES 1\n#endif\n",
  ),
});

const after = (header, name) => ({
  files: { "a.cpp": `#include <${header}>\n#ifdef ${name}\nint a;\n#endif\n` },
  settings: { toolchains: ["gcc"] },
});
const BOARDS = { "one/board.h": "#define OAK_PWM 0\n", "two/board.h": "#define OAK_PWM 1\n" };

testRule("ifdef-on-valued", {
  "Apple's flag, in a project with no Apple toolchain": after("TargetConditionals.h", "«TARGET_OS_IPHONE»"),
  "a flag of Boost.Predef": after("boost/predef.h", "«BOOST_OS_WINDOWS»"),
  "its twin that is undefined when off": after("boost/predef.h", "BOOST_OS_WINDOWS_AVAILABLE"),
  "the little-endian constant": after("endian.h", "«__LITTLE_ENDIAN»"),
  "a change that stops reading the value": {
    base: { ...BOARDS, "pwm.c": "#if OAK_PWM\nint a;\n#endif\n" },
    files: { "pwm.c": "#ifdef «OAK_PWM»\nint a;\n#endif\n" },
  },
  "a default that a change adds while it drops a test of the value": {
    base: { ...BOARDS, "pwm.c": "#if OAK_PWM\nint a;\n#endif\n" },
    files: {
      "pwm.c":
        "#ifndef OAK_PWM\n#ifdef __arm__\n#define OAK_PWM __ARM_ARCH\n#else\n#define OAK_PWM 0\n#endif\n#endif\n",
    },
  },
  "the same for a flag that is never 0": {
    base: { "two/board.h": "#define OAK_PWM 1\n", "pwm.c": "#if OAK_PWM\nint a;\n#endif\n" },
    files: { "pwm.c": "#ifdef OAK_PWM\nint a;\n#endif\n" },
  },
  "a default that a template supplies": {
    files: { "config.h.in": "#ifndef OAK_SIMD\n#cmakedefine01 OAK_SIMD\n#endif\n" },
  },
  "a flag that a compiler's branch turns on": using(
    QUIET,
    "#pragma once\n#ifndef OAK_SIMD\n#ifdef __SSE2__\n#define OAK_SIMD 1\n#endif\n#endif\n",
  ),
  "an option that CMake hands to another run of itself": generated(QUIET, {
    "CMakeLists.txt": 'option(OAK_SIMD "s" OFF)\nset(ARGS -DOAK_SIMD=${OAK_SIMD} -DCMAKE_BUILD_TYPE=Release)\n',
  }),
});

testRule("ifdef-on-valued", {
  "a ladder that ends in #error": using(
    "#if defined(«OAK_SIMD»)\nint a;\n#elif defined(B)\nint b;\n#else\n#error which\n#endif\n",
  ),
  "an example's header": {
    files: {
      "examples/board/config.h": "#define OAK_USE_SIMD 0\n",
      "src/sum.c": '#include "config.h"\n#if OAK_USE_SIMD\n#endif\n#ifdef OAK_USE_SIMD\nint a;\n#endif\n',
    },
  },
});

testRule("ifdef-on-valued", {
  "a 0 in one platform's makefile": generated(QUIET, {
    Makefile: "all: sum.o\n",
    "Makefile.os9": "CFLAGS = -DOAK_SIMD=0\n",
  }),
});
