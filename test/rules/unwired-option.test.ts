import { testRule } from "../support/review.ts";

const TEST = "#ifdef «OAK_FOG»\nint fog;\n#endif\n";
const OPTION = 'project(oak C)\noption(OAK_FOG "Draw fog" ON)\nadd_library(oak oak.c)\n';
const unwired = (files, source = TEST) => ({ files: { ...files, "oak.c": source } });
const wired = (files, source = TEST) => unwired(files, source.replace(/[«»]/g, ""));
const cmake = (text, more) => ({ "CMakeLists.txt": OPTION + text, ...more });
const meson = (text) => ({
  "meson.options": "option('fog', type: 'boolean', value: true)\n",
  "meson.build": `project('oak', 'c')\n${text}`,
});
const ENABLE = "AC_INIT([oak], [1])\nAC_ARG_ENABLE([fog], [draw fog])\n";
const CONDITIONAL = `${ENABLE}AM_CONDITIONAL([OAK_FOG], [test "$enable_fog" = yes])\n`;

testRule("unwired-option", {
  "CMake's option": {
    ...unwired(cmake("")),
    finding: { severity: "warning", witness: { file: "oak.c", defines: {}, outcome: "silently-off" } },
  },
  "a header that the build writes for the file": wired(cmake(""), `#include "oak_paths.h"\n${TEST}`),
  "an option that only adds a source and a message": unwired(
    cmake('if(OAK_FOG)\n  target_sources(oak PRIVATE fog.c)\nendif()\nmessage(STATUS "OAK_FOG: ${OAK_FOG}")'),
  ),
  "an option that the template lacks": unwired(
    cmake("configure_file(config.h.in config.h)", { "config.h.in": "#cmakedefine OAK_RAIN\n" }),
  ),
  "a cached switch": unwired({ "CMakeLists.txt": 'set(OAK_FOG ON CACHE BOOL "")' }),
  "a dependent option": unwired({ "CMakeLists.txt": 'cmake_dependent_option(OAK_FOG "" ON "UNIX" OFF)' }),
  "a check's result": unwired({ "CMakeLists.txt": "check_include_file(fog.h OAK_FOG)" }),
  "an option that CI sets": unwired(cmake("", { ".github/workflows/ci.yml": "run: cmake -DOAK_FOG=ON ." })),
  "an option that only another build system passes": unwired(cmake("", { "meson.build": "args = '-DOAK_FOG'" })),
  "a negated test": {
    ...unwired(cmake(""), "#ifndef «OAK_FOG»\nint clear;\n#endif\n"),
    finding: { witness: { outcome: "silently-on" } },
  },
  "a default that always stands, reported once": unwired(
    cmake(""),
    "#ifndef OAK_FOG\n#define OAK_FOG 0\n#endif\n#if «OAK_FOG»\nint fog;\n#endif\n#if OAK_FOG\nint mist;\n#endif\n",
  ),
  "Meson's option": unwired(meson("if get_option('fog')\n  sources += 'fog.c'\nendif")),
  "autoconf's option": unwired({ "configure.ac": ENABLE }, "#ifdef «ENABLE_FOG»\nint fog;\n#endif\n"),
  "automake's conditional": unwired({ "configure.ac": CONDITIONAL, "Makefile.am": "if OAK_FOG\nX = 1\nendif" }),
  "Make's variable": unwired({ Makefile: "OAK_FOG ?= 1\nifeq ($(OAK_FOG),1)\nLDLIBS += -lm\nendif" }),

  "a definition in another folder": wired(cmake("", { "src/CMakeLists.txt": "add_definitions(-DOAK_FOG)" })),
  "a generator expression": wired(cmake("target_compile_definitions(oak PRIVATE $<$<BOOL:${OAK_FOG}>:OAK_FOG>)")),
  "a template": wired(cmake("", { "config.h.in": "#cmakedefine OAK_FOG\n" })),
  "a template with a header's name": wired(cmake("", { "template.h": "#cmakedefine OAK_FOG\n" })),
  "a template of another name": wired(cmake("configure_file(settings.txt.in settings.h)")),
  "a function that is not in the tree": wired(cmake("include(Helpers)\nhand_over(oak OAK_FOG)")),
  "a list that another file reads": wired(cmake("list(APPEND OAK_SWITCHES\n  OAK_FOG)")),
  "a name that a function completes": wired(
    cmake("hand_over(FOG)", { "x.cmake": "function(hand_over x)\nadd_definitions(-DOAK_${x})\nendfunction()" }),
  ),
  "a loop over names from elsewhere": wired(cmake("foreach(x ${names})\nadd_definitions(-D${x})\nendforeach()")),
  "a loop over all variables": wired(cmake("get_cmake_property(all VARIABLES)")),
  "a dependency's option": wired(cmake("FetchContent_Declare(oak)")),
  "a compilation database": wired(cmake("", { "compile_commands.json": '[{"command": "cc -DOAK_FOG"}]' })),
  "a source that works it out": wired(cmake(""), `#ifdef __linux__\n#define OAK_FOG\n#endif\n${TEST}`),
  "the build's own spelling beside it": wired(
    cmake("add_definitions(-DWITH_MIST)"),
    "#if defined(OAK_FOG) || defined(WITH_MIST)\nint fog;\n#endif\n",
  ),
  "Meson's configuration data": wired(meson("conf.set('OAK_FOG', get_option('fog'))")),
  "an option of a package in another folder": wired({ "lib/elm/configure.ac": ENABLE }),
  "a probe's result with an option's words": wired(meson(""), "#ifdef OAK_HAVE_FOG\nint fog;\n#endif\n"),
  "Meson's loop": wired(meson("foreach o : names\n  conf.set(o.to_upper(), get_option(o))\nendforeach")),
  "AC_DEFINE beside the conditional": wired({ "configure.ac": `${CONDITIONAL}AC_DEFINE([OAK_FOG], [1])` }),
  "Make's flag": wired({ Makefile: "OAK_FOG ?= 1\nCFLAGS += $(if $(OAK_FOG),-DOAK_FOG)" }),
  "Make's loop": wired({ Makefile: "OAK_FOG ?= 1\nCFLAGS += $(foreach x,$(ALL),-D$(x))" }),
  "a header that sed makes of Make's settings": wired({
    "config.mk": "OAK_FOG = y",
    Makefile: "config.h: config.mk\n\tsed 's/\\(.*\\) = y/#define \\1/' $< > $@",
  }),
});

const GUARDED = '#ifdef «HAVE_CONFIG_H»\n#include "config.h"\n#endif\n';
const WRITES = { "CMakeLists.txt": "configure_file(config.h.in ${CMAKE_BINARY_DIR}/config.h)\n" };
const AUTOCONF = "AC_INIT\nAC_CONFIG_HEADERS([config.h])\n";
const AUTOMAKE = { "configure.ac": `${AUTOCONF}AM_INIT_AUTOMAKE` };

testRule("unwired-option", {
  "CMake writes config.h": unwired(WRITES, GUARDED),
  "CMake writes it, and only automake passes the macro": unwired({ ...WRITES, ...AUTOMAKE }, GUARDED),
  "Meson writes it": unwired({ "meson.build": "configure_file(output: 'config.h', configuration: conf)" }, GUARDED),
  "a makefile that leaves out DEFS": unwired({ "configure.ac": AUTOCONF, "Makefile.in": "CC = @CC@" }, GUARDED),

  "automake passes it": wired(AUTOMAKE, GUARDED),
  "a makefile with DEFS": wired({ "configure.ac": AUTOCONF, "Makefile.in": "CFLAGS = @DEFS@" }, GUARDED),
  "no build writes the header": wired({ "CMakeLists.txt": "project(oak C)" }, GUARDED),
  "the header is forced in": wired({ ...WRITES, "flags.cmake": "add_compile_options(-include config.h)" }, GUARDED),
  "another header includes it": wired({ ...WRITES, "oak.h": '#include "config.h"\n' }, `${GUARDED}#include "oak.h"\n`),
});

testRule("unwired-option", {
  "a Meson option with the macro's own name": unwired({
    "meson.options": "option('OAK_FOG', type: 'boolean', value: true)\n",
    "meson.build": "project('oak', 'c')\n",
  }),
  "an old name for a flag that the sources work out": wired(
    { "configure.ac": CONDITIONAL },
    "#ifdef OAK_FOG\n#define OAK_USE_FOG\n#endif\n#ifdef __linux__\n#define OAK_USE_FOG\n#endif\n",
  ),
});

testRule("unwired-option", {
  "HAVE_CONFIG_H in one file, where the others include the header outright": {
    files: {
      "configure.ac": "AC_INIT([oak], [1])\nAC_CONFIG_HEADERS([config.h])\n",
      "getopt.c": '#ifdef HAVE_CONFIG_H\n#include "config.h"\n#endif\n',
      "a.c": '#include "config.h"\n',
      "b.c": '#include "config.h"\n',
    },
  },
});
