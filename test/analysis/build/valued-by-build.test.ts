import { expect, it } from "vitest";
import { isPassedByBuild } from "../../../src/analysis/build/passed-macros.ts";
import { valuedByBuild } from "../../../src/analysis/build/valued-by-build.ts";
import { projectOf } from "../../support/review.ts";

const make = (text) => ({ Makefile: text });
const cmake = (text, more) => ({ "CMakeLists.txt": `option(OAK_X "" ON)\n${text}`, ...more });
const defining = (text) => cmake(`target_compile_definitions(oak PRIVATE ${text})`);
const meson = (text) => ({ "meson.build": text, "meson.options": "option('x', type: 'boolean', value: true)" });
const autoconf = (text, more) => ({ "configure.ac": text, ...more });

it.each([
  [make("OAK_X ?= 0\nCFLAGS += -DOAK_X=$(OAK_X)"), "Makefile:2 0"],
  [make("TRACE = 1\nCFLAGS += -DOAK_X=${TRACE}"), "Makefile:2 0"],
  [make("OAK_X ?= yes\nCFLAGS += -DOAK_X=$(OAK_X)"), "Makefile:2 no"],
  [{ ...make("include config.mk\nCFLAGS += -DOAK_X=$(X)"), "config.mk": "X := 0 # or 1" }, "Makefile:2 0"],
  [make("ifdef X\nCFLAGS += -DOAK_X=1\nelse\nCFLAGS += -DOAK_X=0\nendif"), "Makefile:4 0"],
  [make("CFLAGS += -DOAK_X=$(if $(filter y,$(X)),1,0)"), "Makefile:1 0"],
  [make("X ?= 0\nifeq ($(X),1)\nLIBS = -lx\nendif\nCFLAGS += -DOAK_X=$(X)"), "Makefile:5 0"],
  [make("CFLAGS = -O2 -DOAK_X=0"), "Makefile:1 0"],
  [defining("OAK_X=$<BOOL:${OAK_X}>"), "CMakeLists.txt:2 0"],
  [defining('"OAK_X=$<IF:$<CONFIG:Debug>,1,0>"'), "CMakeLists.txt:2 0"],
  [defining("-DOAK_X=$<NOT:$<BOOL:${PLAIN}>>"), "CMakeLists.txt:2 0"],
  [defining("$<IF:$<BOOL:${OAK_X}>,OAK_X=1,OAK_X=0>"), "CMakeLists.txt:2 0"],
  [defining("OAK_X=${OAK_X}"), "CMakeLists.txt:2 OFF"],
  [cmake("", { "src/CMakeLists.txt": "add_definitions(-DOAK_X=${OAK_X})" }), "src/CMakeLists.txt:1 OFF"],
  [cmake("if(OAK_X)\nset(x 1)\nelse()\nset(x 0)\nendif()\nadd_compile_definitions(OAK_X=${x})"), "CMakeLists.txt:7 0"],
  [cmake("foreach(o OAK_X OAK_Y)\nadd_compile_definitions(${o}=$<BOOL:${${o}}>)\nendforeach()"), "CMakeLists.txt:3 0"],
  [cmake("foreach(o OAK_X OAK_Y)\nadd_compile_definitions(${o}=${${o}})\nendforeach()"), "CMakeLists.txt:3 OFF"],
  [cmake("", { "config.h.in": "#cmakedefine01 OAK_X" }), "config.h.in:1 0"],
  [cmake("", { "config.h.in": "#define OAK_X @OAK_X@" }), "config.h.in:1 OFF"],
  [meson("conf.set10('OAK_X', get_option('x'))"), "meson.build:1 0"],
  [meson("conf.set('OAK_X', get_option('x') ? 1 : 0)"), "meson.build:1 0"],
  [meson("conf.set('OAK_X', get_option('x').to_int())"), "meson.build:1 0"],
  [meson("args += '-DOAK_X=@0@'.format(get_option('x').to_int())"), "meson.build:1 0"],
  [meson("args += '-DOAK_X=' + (get_option('x') ? '1' : '0')"), "meson.build:1 0"],
  [meson("args += '-DOAK_X=@0@'.format(get_option('x'))"), "meson.build:1 false"],
  [autoconf("AS_IF([test $x = yes], [AC_DEFINE([OAK_X], [1])],\n[AC_DEFINE([OAK_X], [0])])"), "configure.ac:2 0"],
  [autoconf("AC_ARG_ENABLE([x], [], [x=1], [x=0])\nAC_DEFINE_UNQUOTED([OAK_X], [$x], [X])"), "configure.ac:2 0"],
  [autoconf("X=0\nAC_SUBST([X])", { "Makefile.am": "AM_CPPFLAGS = -DOAK_X=@X@" }), "Makefile.am:1 0"],
  [{ "oak.vcxproj": "<PreprocessorDefinitions>WIN32;OAK_X=0;</PreprocessorDefinitions>" }, "oak.vcxproj:1 0"],
  [{ "platformio.ini": "[env]\nbuild_flags = -D OAK_X=0" }, "platformio.ini:2 0"],
])("%j leaves the flag defined when it is off", (files, expected) => {
  const { path, line, off } = valuedByBuild(projectOf(files), "OAK_X");
  expect(`${path}:${line} ${off}`).toBe(expected);
});

it.each([
  make("OAK_X ?= 0\nifeq ($(OAK_X),1)\nCFLAGS += -DOAK_X=1\nendif"),
  make("OAK_X ?= 0\nifneq ($(OAK_X),0)\nCFLAGS += -DOAK_X=$(OAK_X)\nendif"),
  make("X ?= 1\nCFLAGS += $(if $(filter 1,$(X)),-DOAK_X=$(X))"),
  make("OAK_X ?= 4\nCFLAGS += -DOAK_X=$(OAK_X)"),
  make("CFLAGS += -DOAK_X=$(VERSION)"),
  make('CFLAGS += -DOAK_X=\\"0\\"'),
  make("# CFLAGS += -DOAK_X=0"),
  make("a: CFLAGS += -DOAK_X=0\nb: CFLAGS += -DOAK_X=2"),
  { ...make("CFLAGS += -DOAK_X=0"), "a.c": "int port = OAK_X;\n" },
  { ...make("X ?= 0\nCFLAGS += -DOAK_X=$(X)"), "a.h": "#if !OAK_X\n#undef OAK_X\n#endif\n" },
  { ...make("X ?= 0\nCFLAGS += -DOAK_X=$(X)"), "a.c": "#if OAK_X >= 2\n#endif\n" },
  { "tests/Makefile": "CFLAGS += -DOAK_X=0" },
  { ".github/workflows/ci.yml": "run: make CFLAGS=-DOAK_X=0" },
  defining("$<$<BOOL:${OAK_X}>:OAK_X=1>"),
  defining("$<$<BOOL:${OAK_X}>:OAK_X=${OAK_X}>"),
  cmake("if(UNIX AND\n  OAK_X)\nadd_definitions(-DOAK_X=${OAK_X})\nendif()"),
  cmake("", { "config.h.in": "#cmakedefine OAK_X @OAK_X@" }),
  meson("conf.set('OAK_X', get_option('x'))"),
  meson("conf.set('OAK_X', parts[1].to_int())"),
  meson("if get_option('x')\nargs += '-DOAK_X=@0@'.format(get_option('x'))\nendif"),
  autoconf('x=0\nif test "$x" = 1; then\nAC_DEFINE_UNQUOTED([OAK_X], [$x])\nfi'),
  autoconf("x=0\nAS_IF([test $x = 1], [AC_DEFINE_UNQUOTED([OAK_X], [$x])])"),
])("%j does not", (files) => expect(valuedByBuild(projectOf(files), "OAK_X")).toBeUndefined());

it("lets a test's build speak for the test's own sources", () => {
  const project = projectOf({ "tests/Makefile": "X ?= 1\nCFLAGS += -DOAK_X=$(X)" });
  expect(valuedByBuild(project, "OAK_X", "tests/a.c").how).toBe("the build defines it as `0` when `X` is off");
});

it.each([
  [{ "CMakeLists.txt": "project(oak C)" }, "WIN32", true],
  [{ "third_party/elm/CMakeLists.txt": "project(elm C)" }, "WIN32", false],
  [make("all:"), "WIN32", false],
  [{ ".github/workflows/ci.yml": "run: cl /c /DWIN32 a.c" }, "WIN32", true],
  [{ "oak.vcxproj": "<CharacterSet>Unicode</CharacterSet>" }, "_UNICODE", true],
  [autoconf("AC_INIT\nAM_INIT_AUTOMAKE\nAC_CONFIG_HEADERS([config.h])"), "HAVE_CONFIG_H", true],
  [autoconf("AC_INIT\nAC_CONFIG_HEADERS([config.h])", { "Makefile.in": "CFLAGS = @DEFS@" }), "HAVE_CONFIG_H", true],
  [autoconf("AC_INIT\nAC_CONFIG_HEADERS([config.h])", { "Makefile.in": "CFLAGS = -O2" }), "HAVE_CONFIG_H", false],
  [cmake(""), "OAK_X", false],
])("%j passes %s: %s", (files, name, expected) => expect(isPassedByBuild(projectOf(files), name)).toBe(expected));

it.each([
  [make("CFLAGS = -Wall -Wno-undef"), "undef", true],
  [make("CFLAGS = -Wno-error=undef # -Wno-undef"), "undef", false],
  [cmake("add_compile_options($<$<C_COMPILER_ID:GNU>:-Wno-undef> /wd5105)"), "undef", true],
  [cmake("add_compile_options(/wd5105)"), "C5105", true],
  [meson("add_project_arguments('-Wno-undef', language: 'c')"), "undef", true],
  [{ "third_party/elm/Makefile": "CFLAGS = -Wno-undef" }, "undef", false],
])("%j disables %s: %s", (files, name, expected) => {
  expect(projectOf(files).build.disablesWarning(name)).toBe(expected);
});
