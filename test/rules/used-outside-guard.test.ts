import { expect, it } from "vitest";
import { diffTrees } from "../../src/diff/diff.ts";
import { scanTree } from "../../src/scan/scan.ts";
import { temporaryRepository, temporaryTree } from "../support/trees.ts";
import { review, testRule } from "../support/review.ts";

const EITHER = "#if defined(OAK_TLS) || defined(OAK_ZIP)";
const guarded = (declaration) => `«#ifdef OAK_TLS»\n${declaration}\n#endif\n`;
const wider = (declaration, use) => `${guarded(declaration)}void run(void) {\n${EITHER}\n${use}\n#endif\n}\n`;
const HELPER = wider("static void flush(void) {}", "flush();");
const BARE = `${guarded("static int depth;")}int run(void) { return depth; }\n`;
const wrong = (text, more = {}, path = "oak.c") => ({ files: { [path]: text, ...more } });
const right = (text, ...rest) => wrong(text.replace(/[«»]/g, ""), ...rest);
const passing = (name) => `if(${name})\n  add_compile_definitions(${name})\nendif()\n`;
const cmake = (text) => ({ "CMakeLists.txt": `option(OAK_TLS "" ON)\noption(OAK_ZIP "" OFF)\n${text}` });
const BOTH = passing("OAK_TLS") + passing("OAK_ZIP");
const configured = (text) => text.replaceAll("OAK_", "CONFIG_OAK_");
const kconfig = (text) => ({ Kconfig: `config OAK_TLS\n\tbool "TLS"\n\nconfig OAK_ZIP\n\tbool "Zip"\n${text}` });

testRule("used-outside-guard", {
  "a function": {
    ...wrong(HELPER),
    finding: {
      name: "flush",
      message: expect.stringMatching(/line 6 .* with `-DOAK_ZIP=1` and without `OAK_TLS`/),
      witness: { file: "oak.c", defines: { OAK_ZIP: "1" }, outcome: "does-not-compile" },
    },
  },
  "a function with a prototype": wrong(
    wider("static int\nflush(void);\nstatic int\nflush(void)\n{ return 0; }", "flush();"),
  ),
  "the last of several variables": wrong(wider("static const char *first = 0, *rest[2];", "puts(rest[0]);")),
  "a pointer to a function": wrong(wider("static void (*hook)(int);", "hook(1);")),
  "a global": wrong(wider("int oak_depth __attribute__((used));", "oak_depth++;")),
  "a typedef": wrong(wider("typedef struct { int fd; } session;", "static session one;")),
  "a struct": wrong(wider("struct session { int fd; };", "struct session one;")),
  "an enumerator": wrong(
    `enum state { IDLE,\n${guarded("SHAKING,")}DONE };\n${EITHER}\nint state = SHAKING;\n#endif\n`,
  ),
  "a local": wrong(`void other(int rc) {}\nvoid run(void) {\n${guarded("int rc;")}${EITHER}\nrc = 1;\n#endif\n}\n`),
  "a class in an unnamed namespace": wrong(
    `namespace {\n${guarded("class Session { int fd; };")}}\n${EITHER}\nSession one;\n#endif\n`,
    {},
    "oak.cpp",
  ),
  "a declaration that needs both": wrong(
    "«#if defined(OAK_TLS) && defined(OAK_ZIP)»\nstatic int depth;\n#endif\n#ifdef OAK_TLS\nint *p = &depth;\n#endif\n",
  ),
  "two levels": {
    ...wrong("«#if OAK_LEVEL >= 2»\nstatic int depth;\n#endif\n#if OAK_LEVEL >= 1\nint *p = &depth;\n#endif\n"),
    finding: { witness: { defines: { OAK_LEVEL: "1" } } },
  },
  "defaults that the user overrides": {
    ...wrong(
      '#include "oak.h"\n«#if OAK_TLS»\nstatic int depth;\n#endif\n#if OAK_TLS || OAK_ZIP\nint *p = &depth;\n#endif\n',
      {
        "oak.h": "#ifndef OAK_TLS\n#define OAK_TLS 1\n#endif\n#ifndef OAK_ZIP\n#define OAK_ZIP 0\n#endif\n",
      },
    ),
    finding: { witness: { defines: { OAK_TLS: "0", OAK_ZIP: "1" } } },
  },
  "two of CMake's options": wrong(HELPER, cmake(BOTH)),
  "options in generator expressions": wrong(
    HELPER,
    cmake("target_compile_definitions(oak PRIVATE $<$<BOOL:${OAK_TLS}>:OAK_TLS> $<$<BOOL:${OAK_ZIP}>:OAK_ZIP>)"),
  ),
  "no guard at the use of CMake's option": wrong(BARE, cmake(BOTH)),
  "an option in a template": wrong(`#include "config.h"\n${BARE}`, {
    ...cmake(""),
    "config.h.in": "#cmakedefine OAK_TLS\n",
  }),
  "Make's option": wrong(BARE, { Makefile: "TLS ?= 1\nifeq ($(TLS),1)\nCFLAGS += -DOAK_TLS\nendif\noak.o: oak.c" }),
  "Make's undeclared option": wrong(BARE, { Makefile: "ifdef TLS\nCFLAGS += -DOAK_TLS\nendif" }),
  "Meson's option": wrong(BARE, {
    "meson.options": "option('tls', type: 'boolean')",
    "meson.build": "if get_option('tls')\n  args += '-DOAK_TLS'\nendif",
  }),
  "autoconf's option": wrong(BARE, {
    "configure.ac": 'AC_ARG_ENABLE([tls])\nAS_IF([test "x$enable_tls" = xyes], [AC_DEFINE([OAK_TLS], [1])])',
  }),
  "no guard at the use": wrong(BARE),
  "an option with a check's name": wrong(HELPER.replaceAll("OAK_TLS", "HAVE_TLS"), {
    "configure.ac": 'AC_ARG_WITH([tls])\nif test "$with_tls" = yes; then\nAC_DEFINE([HAVE_TLS], [1])\nfi',
  }),
  "an option that the README offers": wrong(`#include <elm/elm.h>\n${BARE}`, {
    "README.md": "Build with `-DOAK_TLS` for TLS.\n",
  }),
  "two of Kconfig's symbols": wrong(configured(HELPER), kconfig("")),
  "a helper for debug builds": wrong(BARE.replace("#ifdef OAK_TLS", "#ifndef NDEBUG")),

  "the same guard": right(HELPER.replace(EITHER, "#if defined(OAK_TLS) && OAK_ZIP")),
  "a stub in the other branch": right(
    wider("static void flush(void) {}\n#else\nstatic void flush(void) {}", "flush();"),
  ),
  "a macro in the other branch": right(wider("static void flush(void) {}\n#else\n#define flush()", "flush();")),
  "a header that declares it": right(`#include "oak.h"\n${wider("void flush(void) {}", "flush();")}`, {
    "oak.h": "void flush(void);\n",
  }),
  "a library in the other branch": right(
    wider("static void flush(void) {}\n#else\n#include <elm/flush.h>", "flush();"),
  ),
  "an #error": right(`${HELPER}#if defined(OAK_ZIP) && !defined(OAK_TLS)\n#error no\n#endif\n`),
  "an #error in a header": right(`#include "oak.h"\n${HELPER}`, {
    "oak.h": "#ifdef OAK_ZIP\n#ifndef OAK_TLS\n#error no\n#endif\n#endif\n",
  }),
  "a header that turns one on with the other": right(`#include "oak.h"\n${HELPER}`, {
    "oak.h": "#if defined(OAK_ZIP) && !defined(OAK_TLS)\n#define OAK_TLS\n#endif\n",
  }),
  "a macro that follows from the option": right(`#ifdef OAK_TLS\n#define OAK_ZIP\n#endif\n${HELPER}`),
  "a macro that drops its arguments": right(wider("static int depth;", "LOG(f(depth));\nassert(depth);")),
  "a member, a local and a parameter of that name": right(
    `${wider("static int depth;", "p->depth = 1;\n{ int a, depth; depth = 2; }")}${EITHER}\nint f(int *depth) { return *depth; }\n#endif\n`,
  ),
  "a comment and a string": right(wider("static int depth;", 'puts("depth"); /* depth */')),
  "a pointer to a struct": right(wider("struct session { int fd; };", "struct session *one;")),
  "an assignment, which declares nothing": right(
    `void run(void) {\n${guarded("depth = a * b;")}${EITHER}\nb = depth;\n#endif\n}\n`,
  ),
  "a file that another includes": right(HELPER, { "all.c": '#include "oak.c"\n' }),
  "a name that an SDK may define": right(`#include <elm/board.h>\n${BARE}`),
  "a choice of declarations": right(BARE.replace("#endif", "#elif defined(OAK_ZIP)\nstatic long depth;\n#endif")),
  "a loop that declares it in the other branch": right(
    `void run(void) {\n${guarded("int *item;\nEACH(all, item) {\n#else\neach_of(int, item) {")}*item = 0;\n}\n}\n`,
  ),
  "only an odd value tells them apart": right(
    "#if OAK_TLS == 1\nstatic int depth;\n#endif\n#ifdef OAK_TLS\n#if OAK_TLS\nint *p = &depth;\n#endif\n#endif\n",
  ),
  "the guard of a pasted header": right(
    "#include <stdio.h>\n#ifndef OAK_H\n#define OAK_H\ntypedef int id;\n#endif\nid one;\n#if A\n#endif\n",
  ),
  "a name that the build computes": right(HELPER, { Makefile: "CFLAGS += -DOAK_$(MODULE)" }),
  "a flag that the build defines even when it is off": right(BARE, {
    Makefile: "TLS ?= 1\nCFLAGS += -DOAK_TLS=$(TLS)",
  }),
  "a prototype of someone else's function": right(
    `#include <string.h>\n${wider("char *strdup(const char *);", 'strdup("");')}`,
  ),
  "a global that an SDK may declare": right(`#include <elm/board.h>\n${wider("int depth;", "depth++;")}`, cmake(BOTH)),
  "a header in the other branch that leads to a library": right(
    wider('static void flush(void) {}\n#else\n#include "port.h"', "flush();"),
    { ...cmake(BOTH), "port.h": "#include <elm/flush.h>\n" },
  ),
  "an option that is named as a part of the other": right(HELPER.replace(EITHER, "#ifdef OAK_TLS_TICKETS")),
  "a way to leave it out that nothing offers": right(BARE.replace("#ifdef", "#ifndef")),
  "a head in each branch, for one body": right(
    "static void\n#ifdef OAK_TLS\nflush(int line)\n#else\nflush(void)\n#endif\n{}\n",
    cmake(BOTH),
  ),
  "a file that includes itself for a second pass": right(
    `${BARE.replace("#ifdef", "#ifndef")}#if !defined(OAK_TLS) && OAK_ZIP\n#define OAK_TLS\n#include "oak.c"\n#endif\n`,
  ),
  "Kconfig's choice": right(configured(HELPER), { Kconfig: `choice\n${kconfig("endchoice").Kconfig}` }),
  "a symbol that depends on the use's": right(configured(HELPER), {
    Kconfig: kconfig("").Kconfig.replace("\n\n", "\n\tdepends on !OAK_ZIP\n"),
  }),
  "a symbol with no prompt": right(configured(BARE), { Kconfig: "config OAK_TLS\n\tdef_bool y\n" }),
  "a test": right(HELPER, {}, "tests/oak.c"),
  "a platform": right(HELPER.replaceAll("OAK_TLS", "_WIN32")),
  "a check's result": right(HELPER.replaceAll("OAK_TLS", "HAVE_TLS")),
  "a flag that the build always passes": right(HELPER, { Makefile: "CFLAGS += -DOAK_TLS" }),
  "an option inside the other": right(
    HELPER,
    cmake(`if(OAK_TLS)\nadd_definitions(-DOAK_TLS)\n${passing("OAK_ZIP")}endif()`),
  ),
  "an option that forces the other": right(HELPER, cmake(`if(OAK_ZIP)\nset(OAK_TLS ON)\nendif()\n${BOTH}`)),
  "a refusal in CMake": right(HELPER, cmake(`if(OAK_ZIP AND NOT OAK_TLS)\nmessage(FATAL_ERROR no)\nendif()\n${BOTH}`)),
  "a dependent option": right(HELPER, cmake(`cmake_dependent_option(OAK_ZIP "" ON "OAK_TLS" OFF)\n${BOTH}`)),
  "a file that is built only with the option": right(
    BARE,
    cmake(`${BOTH}if(OAK_TLS)\nadd_library(oak oak.c)\nendif()`),
  ),
  "a folder that is built only with it": right(
    BARE,
    cmake(`${BOTH}if(OAK_TLS)\nadd_subdirectory(net)\nendif()`),
    "net/oak.c",
  ),
  "Kconfig's depends on": right(configured(HELPER), kconfig("\tdepends on OAK_TLS\n")),
  "Kconfig's select": right(configured(HELPER), kconfig("\tselect OAK_TLS\n")),
  "Kbuild's choice of files": right(configured(BARE), { ...kconfig(""), Makefile: "obj-$(CONFIG_OAK_TLS) += oak.o" }),
  "symbols of a Kconfig outside the tree": right(configured(HELPER), { "prj.conf": "CONFIG_OAK_ZIP=y\n" }),
});

it.each([
  ["a BOM", `\uFEFF${HELPER}`],
  ["CRLF", HELPER.replaceAll("\n", "\r\n")],
  ["CR", HELPER.replaceAll("\n", "\r")],
  ["braces in literals", `${HELPER}char a = '{', b[] = R"x(}")x"; int c = 1'000; // {\n#define OPEN { /* \n } */\n`],
])("gives the same with %s", async (_form, text) => {
  const { findings } = await scanTree({ directory: temporaryTree({ "oak.c": text.replace(/[«»]/g, "") }) });
  expect(findings.filter(({ rule }) => rule === "used-outside-guard")).toMatchObject([
    { line: 1, message: expect.stringContaining("line 6") },
  ]);
});

it.each([
  ["becomes", "", "#define flush() 0\n", { findings: [], fixed: [{ name: "flush" }] }],
  ["stops being", "#define flush() 0\n", "", { findings: [{ name: "flush" }], fixed: [] }],
  ["is never", "", "#define other() 0\n", { findings: [], fixed: [] }],
])("judges an unchanged file on each side, where its name %s a macro", async (_change, before, after, result) => {
  const directory = temporaryRepository(right(HELPER, { ...cmake(BOTH), "io.h": before }).files, { "io.h": after });
  expect(await diffTrees({ directory, base: "HEAD~", head: "HEAD" })).toMatchObject(result);
});

it.each([
  ["4 MiB", " ".repeat(4 * 2 ** 20)],
  ["256 deep", "{".repeat(300)],
  ["steps", `int all[] = {${"flush,".repeat(6000)}};`],
])("says that it passed the limit of %s", async (reason, rest) => {
  const { skipped } = await review({ "oak.c": HELPER + rest });
  expect(skipped).toEqual([{ path: "oak.c", check: "used-outside-guard", reason: expect.stringContaining(reason) }]);
});
