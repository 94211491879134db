import { describe, expect, it } from "vitest";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { renderText } from "../../src/report/text.ts";
import { result } from "../report/results.ts";
import { review, testRule } from "../support/review.ts";

const when = (...names) => `#ifdef __linux__\n${names.map((name) => `#define ${name}\n`).join("")}#endif\n`;
const testing = (...names) => names.map((name) => `#ifdef ${name}\nint code;\n#endif\n`).join("");
/** A config header that defines some names, and a source that includes it. */
const project = (defined, source, others = {}) => ({
  "config.h": when(...defined),
  "main.c": `#include "config.h"\n${source}`,
  ...others,
});
const slip = (meant, written, severity) => ({
  files: project([meant], testing(`«${written}»`)),
  finding: { name: written, suggestion: meant, severity },
  fixed: `#include "config.h"\n${testing(meant)}`,
});
const apart = (defined, tested, code = "") => ({ files: project([defined], testing(tested) + code) });
const toolchain = (written, meant) => ({ files: testing(`«${written}»`), finding: { suggestion: meant } });
const FAMILY = ["OAK_HAS_PIPES", "OAK_HAS_TIMERS", "OAK_HAS_SIGNALS", "OAK_HAS_SOCKETS"];

describe("a slip in a tested name", () => {
  testRule("misspelled-macro", {
    "two letters swapped": slip("OAK_USE_SENDFILE", "OAK_USE_SENDFIEL", "error"),
    "a tester with a stray underscore": {
      files: "#define IS_ON(s) (1 s 1)\n#define TINY +\n#if IS_ON(TINY)\n#elif «IS_ON_»(TINY)\n#endif\n",
      finding: { suggestion: "IS_ON" },
    },
    "a language macro with one underscore": toolchain("_cplusplus", "__cplusplus"),
    "a key struck before the name": toolchain("q__cpp_concepts", "__cpp_concepts"),
    "a library's words in another order": toolchain("PY_VERSION_MINOR", "PY_MINOR_VERSION"),
    "the guard of a value, above its #undef": {
      files: "#if defined(«FILE_OFFSET_BITS») && _FILE_OFFSET_BITS == 32\n#undef _FILE_OFFSET_BITS\n#endif\n",
      finding: { suggestion: "_FILE_OFFSET_BITS" },
    },
    "a short word swapped in a name that is tested everywhere": {
      files: {
        Makefile: "CFLAGS += -DMCU_$(SERIES)\n",
        "pins.c": testing("MCU_OAK51").repeat(10) + testing("«MUC_OAK51»"),
      },
      finding: { suggestion: "MCU_OAK51" },
    },
    "a check of the build, tested without the prefix that it has": {
      files: {
        "config.h.in": "#cmakedefine OAK_HAVE_PTHREAD_SETNAME_1\n",
        "thread.c": testing("«HAVE_PTHREAD_SETNAME_1»"),
      },
      finding: { suggestion: "OAK_HAVE_PTHREAD_SETNAME_1" },
    },
    "a short word of a long name that system headers read": {
      files: "#define «WIN32_LEAN_AND_MEEN»\n#include <windows.h>\n",
      finding: { suggestion: "WIN32_LEAN_AND_MEAN" },
    },
    "the prefix left out, in a young project": slip("OAK_HAS_THREAD_POOL", "HAS_THREAD_POOL", "warning"),
    "a letter of the prefix, in a young project": slip("OAK_HAS_THREAD_POOL", "OAL_HAS_THREAD_POOL", "warning"),
    "a letter dropped": slip("OAK_USE_SENDFILE", "OAK_USE_SNDFILE", "error"),
    "a letter doubled": slip("OAK_USE_SENDFILE", "OAK_USE_SENNDFILE", "error"),
    "a letter replaced": slip("OAK_NORMALIZE_PATHS", "OAK_NORMALISE_PATHS", "warning"),
    "an underscore inside a word": slip("OAK_USE_SENDFILE", "OAK_USE_SEND_FILE", "error"),
    "a lost trailing underscore": slip("OAK_USE_SENDFILE_", "OAK_USE_SENDFILE", "warning"),
    "the wrong case": slip("OAK_USE_SENDFILE", "OAK_USE_SendFile", "warning"),
    "a plural": slip("OAK_CHECK_BOUND", "OAK_CHECK_BOUNDS", "warning"),
    "stray letters after it": slip("OAK_USE_SENDFILE", "OAK_USE_SENDFILEw", "error"),
    "its start pasted twice": slip("OAK_NO_SENDFILE", "OAK_NO_OAK_NO_SENDFILE", "error"),
    "a guard for another name's value": {
      files: "#if defined(«OAK_TRACE_LEVLE») && OAK_TRACE_LEVEL > 2\n#endif\n",
      finding: { suggestion: "OAK_TRACE_LEVEL", severity: "warning" },
    },
    "one arm of a chain on a value": {
      files: "#define OAK_HASH_METHOD 2\n#if OAK_HASH_METHOD == 1\n#elif «OAK_HASH_MEHTOD» == 2\n#endif\n",
    },
    "the guard of a function's default": {
      files: "#ifndef «OAK_ASERT_INDEX»\n#define OAK_ASSERT_INDEX(i) check(i)\n#endif\nint a = OAK_ASSERT_INDEX(1);\n",
    },
    "an option that only the manual has": {
      files: {
        "README.md": "Define `OAK_CHECKED_ITERATOR` to check them.\n",
        "a.c": testing("«OAK_CHECKED_ITERATORS»"),
      },
    },
    "a name that is given to a macro that takes names": {
      files: project(
        FAMILY,
        `#define ON(x) x\n${[...FAMILY, "«OAK_HAS_SOKCETS»"].map((name) => `#if ON(${name})\n#endif\n`).join("")}`,
      ),
    },
  });
});

describe("a mistake of a whole word", () => {
  testRule("misspelled-macro", {
    dropped: slip("OAK_ATOMIC_FILE_RENAME", "OAK_ATOMIC_RENAME", "warning"),
    added: slip("OAK_ATOMIC_RENAME", "OAK_ATOMIC_FILE_RENAME", "warning"),
    swapped: slip("OAK_DISABLE_METRICS", "OAK_METRICS_DISABLE", "warning"),
    "a synonym": slip("OAK_HAS_SENDFILE", "OAK_HAVE_SENDFILE", "warning"),
    "another project's prefix": {
      files: project(
        [...FAMILY, "OAK_ZERO_COPY_READS"],
        testing(...FAMILY, "OAK_ZERO_COPY_READS", "«ELM_ZERO_COPY_READS»"),
      ),
      finding: { suggestion: "OAK_ZERO_COPY_READS" },
    },
  });
});

describe("a toolchain's name", () => {
  testRule("misspelled-macro", {
    "with its end cut off": toolchain("__FreeBSD_", "__FreeBSD__"),
    "with no trailing underscores": toolchain("__EMSCRIPTEN", "__EMSCRIPTEN__"),
    "with a wrong letter": toolchain("_MSX_VER", "_MSC_VER"),
    "in the wrong case": toolchain("__CLANG__", "__clang__"),
    "with a word by analogy": toolchain("__GNUC_MAJOR__", "__GNUC__"),
    "by the compiler's everyday name": toolchain("__GCC__", "__GNUC__"),
    "of a feature test": toolchain("__cpp_lib_filesytem", "__cpp_lib_filesystem"),
    "of a feature test, less a word": toolchain("__cpp_string_view", "__cpp_lib_string_view"),
    "of an operator": toolchain("__has_inlcude", "__has_include"),
    "is not a feature test newer than our tables": testing("__cpp_lib_ranges_juggle"),
    "is not one of a list of spellings": "#if defined(__HAIKU) || defined(__HAIKU__)\n#endif\n",
    "is not another vendor's spelling of a shared one": testing("__ILP32"),
    "is not a plain word that a project chose": testing("LINUX", "CYGWIN"),
  });
});

describe("a slip in a definition", () => {
  const tested = { "main.c": testing("OAK_USE_SENDFILE") };
  testRule("misspelled-macro", {
    "in one branch of several": {
      files: { ...tested, "config.h": "#if A\n#define OAK_USE_SENDFILE\n#else\n#define «OAK_USE_SENDFIEL»\n#endif\n" },
      finding: { suggestion: "OAK_USE_SENDFILE", severity: "error" },
    },
    "in one platform's header": {
      files: { ...tested, "bsd.h": when("OAK_USE_SENDFILE"), "sun.h": when("«OAK_USE_SNEDFILE»") },
    },
    "of a documented option, where the tests are right": {
      files: {
        ...tested,
        "README.md": "Define `OAK_USE_SENDFILE` for speed.\n",
        "demo.c": "#define «OAK_USE_SNEDFILE»\n",
      },
    },
    "of a name that system headers read": { files: "#define «WIN32_MEAN_AND_LEAN»\n#include <windows.h>\n" },
    "where the code shows which spelling is right": {
      files: project(["«OAK_USE_SNEDFILE»"], "#ifdef OAK_USE_SENDFILE\nlong sent = sendfile(1, 0, 0, 9);\n#endif\n"),
    },
    "with the guard that repeats it": {
      files: {
        ...tested,
        "bsd.h": when("OAK_USE_SENDFILE"),
        "sun.h": "int a;\n#ifndef «OAK_USE_SNEDFILE»\n#define «OAK_USE_SNEDFILE»\n#endif\n",
      },
    },
    "in an #undef": {
      files: "#define OAK_LOCAL_HELPER(x) x\nint a = OAK_LOCAL_HELPER(1);\n#undef «OAK_LOCAL_HEPLER»\n",
      finding: { suggestion: "OAK_LOCAL_HELPER" },
    },
    "is not each branch's own name":
      "#if A\n#define OAK_EPOLL\n#else\n#define OAK_POLL\n#endif\n#ifdef OAK_EPOLL\n#endif\n",
    "is not an alias beside the real name": {
      files: { ...tested, "config.h": when("OAK_USE_SENDFILE", "OAK_USE_SEND_FILE") },
    },
    "is not a value for the library's users": {
      files: "#ifdef A\n#define OAK_ENTRY __stdcall\n#else\n#define OAK_ENTRYP (*)\n#endif\n#ifdef OAK_ENTRY\n#endif\n",
    },
  });
});

describe("names that differ on purpose", () => {
  testRule("misspelled-macro", {
    "numbered ones": apart("OAK_BOARD_TIMER1", "OAK_BOARD_TIMER2"),
    "part numbers": apart("OAK_TARGET_QX32S2", "OAK_TARGET_QX32H2"),
    "lettered ones": { files: project(["OAKPORTA_BASE", "OAKPORTB_BASE"], testing("OAKPORTA_BASE", "OAKPORTW_BASE")) },
    opposites: apart("OAK_FAST_MATH_CALLS", "OAK_NO_FAST_MATH_CALLS"),
    "an option of an option": apart("OAK_TRACE_SOCKET_CALLS", "OAK_TRACE_SOCKET_CALLS_VERBOSE"),
    "a word that the code has": apart("HAVE_SETRESUID", "HAVE_SETRESGID", "int done = setresgid(0, 0, 0);\n"),
    "a name that the code uses": apart("OAK_USE_SENDFILE", "OAK_USE_SNDFILE", "int on = OAK_USE_SNDFILE;\n"),
    "alternatives in one condition": {
      files: project(["OAK_USE_SENDFILE"], "#if defined(OAK_USE_SENDFILE) || defined(OAK_USE_SNDFILE)\n#endif\n"),
    },
    "an old name that sets the new one": `#ifdef OAK_USE_SEND_FILE\n#define OAK_USE_SENDFILE\n#endif\n${testing("OAK_USE_SENDFILE")}`,
    "a name of a library that is included": {
      files: project(
        [...FAMILY, "OAK_ZERO_COPY_READS"],
        `#include <elm/elm.h>\n${testing(...FAMILY, "OAK_ZERO_COPY_READS", "ELM_ZERO_COPY_READS")}`,
      ),
    },
    "a name that the build sets": {
      files: project(["OAK_USE_SENDFILE"], testing("OAK_USE_SNDFILE"), { Makefile: "CFLAGS += -DOAK_USE_SNDFILE\n" }),
    },
    "a name that the settings vouch for": {
      files: project(["OAK_USE_SENDFILE"], testing("OAK_USE_SNDFILE")),
      knownMacros: (name) => name === "OAK_USE_SNDFILE",
    },
    "disabled code": { files: project(["OAK_USE_SENDFILE"], `#if 0\n${testing("OAK_USE_SNDFILE")}#endif\n`) },
    "the lines of an include guard, which another rule compares":
      "#ifndef OAK_BUFFER_H\n#define OAK_BUFER_H\nint a;\n#endif\n",
  });
});

describe("the change under review", () => {
  const files = project(["OAK_HAS_POOL"], testing("OAK_HAS_POOL", "«OAK_HAS_TOOL»"));
  testRule("misspelled-macro", {
    "tips a weak likeness when it adds the name": { files, base: project(["OAK_HAS_POOL"], testing("OAK_HAS_POOL")) },
    "which a scan lets pass": { files: project(["OAK_HAS_POOL"], testing("OAK_HAS_POOL", "OAK_HAS_TOOL")) },
  });
});

describe("near names that are both meant", () => {
  const onOrOff = (name, option) => `#ifdef ${option}\n#define ${name} 1\n#else\n#define ${name} 0\n#endif\n`;
  testRule("misspelled-macro", {
    "spellings in the alternatives of one condition":
      "#if OAK_ORDER == __ORDER_BIG_ENDIAN || OAK_BYTES == __ORDER_BIG_ENDIAN__\n#endif\n",
    "one more spelling in a long list of platforms":
      "#if defined(__386__)\n#endif\n#if defined(_M_IX86) || defined(__i386__) || defined(_X86_) || defined(__I86__) || defined(__386)\n#endif\n",
    "a toolchain's name near a word of the documentation": {
      files: { "README.md": "The `REGPARAM` event sets a register.\n", "jump.c": testing("_REGPARM") },
    },
    "a private debug option near another component's": {
      files: { "video/sis.h": "#ifdef __linux__\n#define TWDEBUG\n#endif\n", "scsi/tw.c": testing("TW_DEBUG") },
    },
    "a slip and other underscores at once": testing("_DEBUG", "__KDEBUG"),
    "a constant that is also a lower-case attribute": apart("notrace", "NOTRACE"),
    "a real name with a word after it, beside that name": {
      files: project(
        ["OAK_HOTPLUG_PCI", "OAK_HOTPLUG_PCI_COMPAQ_MODULE"],
        "#if defined(OAK_HOTPLUG_PCI) || defined(OAK_HOTPLUG_PCI_MODULE)\n#endif\n",
      ),
    },
    "a longer function's name": apart("OAK_ARCH_STRCHR", "OAK_ARCH_STRCHRNUL", "char *strchrnul(const char *, int);\n"),
    "a sub-option of a well-used option": apart(
      "OAK_NVRAM_SUPPORT",
      "OAK_NVRAM_WRITE_SUPPORT",
      testing("OAK_NVRAM_SUPPORT").repeat(3),
    ),
    "a condition that a constant overrules": {
      files: project(["OAK_USE_SENDFILE"], "#if defined(OAK_USE_SENDFIEL) || 1\n#endif\n"),
    },
    "another function of the C library": {
      files: { "configure.ac": "AC_CHECK_FUNCS([strlcpy])\n", "text.c": testing("HAVE_STRLCAT") },
    },
    "two flags that one file settles apart": {
      files: {
        "README.md": "Read `OAK_USING_EXCEPTIONS` to learn whether errors throw.\n",
        "oak.h": `${onOrOff("OAK_USING_EXCEPTIONS", "__EXCEPTIONS")}${onOrOff("OAK_DEBUG_USING_EXCEPTIONS", "_DEBUG")}`,
        "oak.c": `#include "oak.h"\n${"#if OAK_USING_EXCEPTIONS\n#endif\n".repeat(4)}`,
      },
    },
    "a macro that stands for code, beside another header's": {
      files: {
        "desktop.h": "#ifndef OAKCALLPTR\n#define OAKCALLPTR __cdecl *\n#endif\n",
        "mobile.h":
          "#ifndef OAK_CALLPTR\n#define OAK_CALLPTR *\n#endif\n".repeat(4) + "int (OAK_CALLPTR hook)(void);\n",
      },
    },
  });
});

describe("text that repeats a typo", () => {
  const files = (others) => project(["OAK_USE_SENDFILE"], testing("«OAK_USE_SNEDFILE»"), others);
  const stillAnError = (others) => ({ files: files(others), finding: { severity: "error" } });
  testRule("misspelled-macro", {
    "in a note": stillAnError({ "NOTES.md": "- OAK_USE_SNEDFILE branch is untested\n" }),
    "in a comment": stillAnError({ "notes.c": "// What about OAK_USE_SNEDFILE?\n" }),
    "in a script": stillAnError({ Makefile: "# OAK_USE_SNEDFILE\n" }),
    "in three files": stillAnError({
      "b.c": `#include "config.h"\n${testing("«OAK_USE_SNEDFILE»")}`,
      "c.c": `#include "config.h"\n${testing("«OAK_USE_SNEDFILE»")}`,
    }),
    "that the change adds, even for a weak likeness": {
      base: project(["OAK_CHECK_BOUND"], ""),
      files: project(["OAK_CHECK_BOUND"], testing("«OAK_CHECK_BOUNDS»"), { "NOTES.md": "See OAK_CHECK_BOUNDS.\n" }),
    },
    "is not an offer in a comment": apart(
      "OAK_USE_SENDFILE",
      "OAK_USE_SNDFILE",
      "// Define OAK_USE_SNDFILE for audio.\n",
    ),
    "is not a row of a table of options": {
      files: project(["OAK_USE_SENDFILE"], testing("OAK_USE_SENDFILE", "OAK_USE_SNDFILE"), {
        "README.md": "| `OAK_USE_SNDFILE` | audio |\n",
      }),
    },
  });

  it.each([renderText, renderMarkdown])("in a report that was saved in the tree", async (render) => {
    const tree = {
      ...files(),
      "bsd.h": when("OAK_USE_KQUEUE"),
      "sun.h": when("OAK_USE_KQEUUE"),
      "loop.c": `#include "bsd.h"\n${testing("OAK_USE_KQUEUE")}`,
    };
    const { diagnostics } = await review(tree);
    const findings = diagnostics.map((found) => ({
      ...found,
      sourceLine: tree[found.path].split("\n")[found.line - 1],
    }));
    const report = render(result({ findings }));
    expect(diagnostics.map(({ name }) => name)).toEqual(["OAK_USE_SNEDFILE", "OAK_USE_KQEUUE"]);
    expect((await review({ ...tree, "findings.md": report })).diagnostics).toEqual(diagnostics);
  });
});

describe("the argument of a tester", () => {
  const TESTERS = [
    "#define OAK_SLOT_1 0,",
    "#define OAK_PICK(skipped, value, ...) value",
    "#define OAK_TRY(slot) OAK_PICK(slot 1, 0)",
    "#define OAK_PASTE(value) OAK_TRY(OAK_SLOT_##value)",
    "#define OAK_ON(option) OAK_PASTE(option)",
    "#define OAK_EITHER(a, b) (OAK_ON(a) || OAK_ON(b))",
    "#define OAK_USES(part) OAK_ON(OAK_USE_##part)",
    "#define OAK_WIRED(part) (part##_GPIO > 0)",
    "#define OAK_TEXT(word) #word",
    "//#define OAK_USE_HEATER",
    "#define OAK_USE_SENSOR 1",
    "#define OAK_BUZZER_GPIO 4",
  ].join("\n");
  const using = (source, finding) => ({
    files: { "oak.h": `${TESTERS}\n`, "main.c": `#include "oak.h"\n${source}\n` },
    finding,
  });
  const KCONFIG = 'config OAK_DEEP_SLEEP\n\tbool "Sleep"\n';
  const module = (source, finding) => ({ files: { Kconfig: KCONFIG, "main.c": `${source}\n` }, finding });
  testRule("misspelled-macro", {
    "in a condition": using("#if OAK_ON(«OAK_USE_SNESOR»)\n#endif", {
      suggestion: "OAK_USE_SENSOR",
      severity: "error",
    }),
    "in second place": using("#if OAK_EITHER(OAK_USE_SENSOR, «OAK_USE_HAETER»)\n#endif", {
      suggestion: "OAK_USE_HEATER",
    }),
    "with a pasted suffix": using("#if OAK_WIRED(«OAK_BUZER»)\n#endif", { suggestion: "OAK_BUZZER" }),
    "with a pasted prefix, in code": {
      ...using("int a = OAK_USES(«SNESOR»);"),
      fixed: '#include "oak.h"\nint a = OAK_USES(SENSOR);\n',
    },
    "on a later line, after an accent": using(
      'int a = OAK_EITHER(OAK_USE_HEATER,\r\n  «OAK_USE_HAETER»), b = f("é", OAK_ON(«OAK_USE_SNESOR»));',
    ),
    "in a macro's body": using("#define OAK_WARM OAK_ON(«OAK_USE_HAETER»)"),
    "of an SDK, in a condition": module("#if IS_ENABLED(«CONFIG_OAK_DEEP_SLEP»)\n#endif"),
    "of an SDK, in code": module("int n = COND_CODE_1(«CONFIG_OAK_DEEP_SLEEEP», (1), (2));", { severity: "error" }),
    "of a dependency that is given macros": module(
      "#if ELM_ON(CONFIG_OAK_DEEP_SLEEP)\n#endif\nint a = ELM_ON(«CONFIG_OAK_DEEP_SELEP»);",
    ),
    "is not a symbol of the SDK": module("int a = IS_ENABLED(CONFIG_DEEP_SLEEP) + IS_ENABLED(CONFIG_PM_DEVICE);"),
    "is not in a comment, a string or disabled code": using(
      '// OAK_ON(OAK_USE_SNESOR)\nchar *s = "OAK_ON(OAK_USE_SNESOR)";\n#if 0\nint a = OAK_ON(OAK_USE_SNESOR);\n#endif',
    ),
    "is not a parameter": using("#define OAK_WARM(OAK_USE_SNESOR) OAK_ON(OAK_USE_SNESOR)"),
    "is not what a macro quotes or hands to an operator": using(
      "#define OAK_ASKS(x) __has_feature(x)\n#if OAK_ASKS(OAK_USE_SNESOR)\n#endif\nchar *s = OAK_TEXT(OAK_USE_HAETER);",
    ),
    "is not what an unknown macro may paste on": using("#if ELM_FEATURE(USE_SENSOR)\n#endif"),
  });
});

describe("a name that the change replaces", () => {
  const replaced = (before, after) => ({ base: { "a.c": testing(before) }, files: { "a.c": testing(after) } });
  testRule("misspelled-macro", {
    "with no trace of the old one": {
      ...replaced("ELM_PORTABLE_TIMERS", "«ELM_PORTALBE_TIMERS»"),
      finding: { suggestion: "ELM_PORTABLE_TIMERS", severity: "warning" },
    },
    "in the chain that gives the old one its default": {
      base: "int a;\n#ifdef OAK_NODISCARD\n#else\n#define OAK_NODISCARD [[nodiscard]]\n#endif\n",
      files: "int a;\n#ifdef «OAK_NODISCRAD»\n#else\n#define OAK_NODISCARD [[nodiscard]]\n#endif\n",
    },
    "in a list of the old one's spellings": {
      base: "#if defined(OAK_HEATER) || defined(OAK_HEATER_)\nint b;\n#endif\n",
      files: "#if defined(«OAK_HAETER») || defined(OAK_HEATER_)\nint b;\n#endif\n",
      finding: { suggestion: "OAK_HEATER" },
    },
    "of a toolchain, in a list of its spellings": {
      base: "#if defined(__mips__) || defined(__mips)\nint a;\n#endif\n",
      files: "#if defined(«__mps__») || defined(__mips)\nint a;\n#endif\n",
    },
    "beside the old one": {
      base: "#if OAK_MODEL == 1 || OAK_MODEL == 2\nint a;\n#endif\n",
      files: "#if «OAK_MOODEL» == 1 || OAK_MODEL == 2\nint a;\n#endif\n",
    },
    "is not the repair of a typo": replaced("ELM_LIB_VERISON", "ELM_LIB_VERSION"),
    "is not a new name for an option": replaced("ELM_TIMERS", "ELM_PORTABLE_TIMERS"),
  });
});

describe("two spellings of a name from outside", () => {
  testRule("misspelled-macro", {
    "as a flag and as a number": "#if !«ELM_VERISON» || ELM_VERSION >= 3\n#endif\n",
    "in one condition": {
      files: "#if ELM_VERSION >= 3 && «ELM_VERISON» < 5\n#endif\n",
      finding: { suggestion: "ELM_VERSION" },
    },
  });
});

describe("the build's own name for a macro", () => {
  const CHECKS = ["FORK", "PIPE", "MMAP", "POLL", "KQUEUE"];
  const cmake = (macro) =>
    `option(OAK_WITH_ZLIB "" ON)\nif(OAK_WITH_ZLIB)\n  add_compile_definitions(${macro})\nendif()\n`;
  testRule("misspelled-macro", {
    "an option of CMake": {
      files: {
        "CMakeLists.txt": cmake("OAK_HAVE_ZLIB"),
        "README.md": "Pass `-DOAK_WITH_ZLIB=OFF`.\n",
        "a.c": testing("«OAK_WITH_ZLIB»"),
      },
      finding: { suggestion: "OAK_HAVE_ZLIB", severity: "warning" },
    },
    "is not one that is passed as it is": {
      files: { "CMakeLists.txt": cmake("OAK_HAVE_ZLIB OAK_WITH_ZLIB"), "a.c": testing("OAK_WITH_ZLIB") },
    },
    "a check of autoconf, where the others have a prefix": {
      files: {
        "configure.ac": `AC_CHECK_FUNCS([${CHECKS.join(" ").toLowerCase()} sendfile])\n`,
        "a.c": testing(...CHECKS.map((check) => `OAK_HAVE_${check}`), "«HAVE_SENDFILE»"),
      },
      finding: { suggestion: "OAK_HAVE_SENDFILE" },
    },
  });
});

describe("deliberate tests", () => {
  testRule("misspelled-macro", {
    "an old spelling that is refused": {
      files: project(
        ["OAK_USE_SENDFILE"],
        '#ifdef OAK_USE_SNEDFILE\n#error "Write OAK_USE_SENDFILE for OAK_USE_SNEDFILE"\n#endif\n',
      ),
    },
    "but not a check that can never fire": {
      files: project(["OAK_USE_SENDFILE"], '#ifdef «OAK_USE_SNEDFILE»\n#error "This port has no such call"\n#endif\n'),
    },
    "a toggle that its file undefines": {
      files: { "a.c": `#undef OAK_DUMPFILES\n${testing("OAK_DUMPFILES")}`, "b.c": testing("OAK_DUMP_FILES").repeat(3) },
    },
    "a list of spellings that none of our tables has": "#if defined(__LLP64__) || defined(__LLP64)\n#endif\n",
    "a word that a compiler has with underscores": testing("ASSEMBLER"),
    "two functions that differ by an underscore, in one chain": {
      files: project(
        ["OAK_HAVE_SETNAME"],
        "#ifdef OAK_HAVE_SETNAME\nint a;\n#elif defined(OAK_HAVE_SET_NAME)\nint b;\n#endif\n",
      ),
    },
    "a name that is derived from an option": {
      files: {
        "README.md": "Define `OAK_WIRE_BIG_ENDIAN` for such a host.\n",
        "a.h":
          "int a;\n#ifndef OAK_WIRE_BIG_ENDIAN\n#define OAK_WIRE_ENDIAN 0\n#else\n#define OAK_WIRE_ENDIAN 1\n#endif\n",
      },
    },
    "a type in lower case that the code has": {
      files:
        "int a;\n#ifndef oak_mesh_point\n#define OAK_MESH_POINT 1\ntypedef int oak_mesh_point;\noak_mesh_point origin;\n#endif\n",
    },
    "a chip's family": apart("QX32F4", "QX32F4xx"),
    "the other direction": apart("OAK_UART_TX_DMA", "OAK_UART_RX_DMA", testing("OAK_UART_TX_DMA")),
    "the check for a function that the code beside it calls": {
      files: {
        "tool/config.h": "#define HAVE_MBTOWC 1\n",
        "tool/print.c": "int n = mbtowc(0, 0, 0);\n",
        "lib/bsd.h": "#define HAVE_MBRTOWC 1\n",
        "lib/text.c": testing("HAVE_MBRTOWC"),
      },
    },
    "a note for the guard of a default that nothing overrides": {
      files: {
        "image.c":
          "#ifndef «OAK_IMAGE__SECTION»\n#define OAK_IMAGE_SECTION\n#endif\nOAK_IMAGE_SECTION int image;\n#define N\n",
      },
      finding: { severity: "note" },
    },
    "an operator is named with no empty parentheses": {
      files: testing("«__HAS_FEATURE»"),
      finding: { help: expect.stringContaining("`__has_feature` (an operator of the preprocessor)?") },
    },
  });
});

testRule("misspelled-macro", {
  "silent on a test that an x turns off": {
    files: project(["OAK_LINEAR_SPEED"], "#if xOAK_LINEAR_SPEED\nint code;\n#endif\n"),
  },
  "silent in a list of a board's names": {
    files: project(
      ["A_LIMIT_MAX_PIN"],
      "#if defined(X_LIMIT_PIN_MAX) || defined(Y_LIMIT_PIN_MAX) || defined(A_LIMIT_PIN_MAX)\nint code;\n#endif\n",
    ),
  },
  "silent on a system in capitals after a dependency, which may spell it so": {
    files: { "a.c": "#include <elm.h>\n#ifdef __FREEBSD__\nint code;\n#endif\n" },
  },
  "a system in capitals with no such dependency": toolchain("__FREEBSD__", "__FreeBSD__"),
  "a compiler in capitals after a dependency": { files: `#include <elm.h>\n${testing("«__CLANG__»")}` },
});

describe("slips that are of no other name", () => {
  testRule("misspelled-macro", {
    "a width that no processor has": toolchain("_M_X66", "_M_X64"),
    "the digits of a width, swapped": toolchain("__aarch46__", "__aarch64__"),
    "is not another width": testing("_WIN16", "__LP32__"),
    "a letter three times over": {
      files: project(["OAK_HTTPS_PROXY"], testing("«OAK_USE_HTTTPS»")),
      finding: { suggestion: "OAK_USE_HTTPS" },
    },
    "is not three letters in a short word, or where the tree has no word with two": testing(
      "OAK_USE_SSSE",
      "OAK_USE_PPPOAK",
    ),
    "two doubled letters that are single": slip("OAK_CHECK_ADDRESS", "OAK_CHECK_ADRES", "error"),
    "the same in two names that a build computes": {
      files: {
        Makefile: "CFLAGS += -DPART_$(PART)\n",
        "a.c": testing("«PART_CAPE_LC12»", "PART_CAPE_LLCC12", "PART_LLCC12"),
      },
      finding: { suggestion: "PART_CAPE_LLCC12" },
    },
    "an #undef that is cut short to a real word": {
      files: `${when("OAK_HAS_HASH")}#ifdef OAK_HAS_HASH\n#if SMALL\n#undef «OAK_HAS_HAS»\n#endif\n#endif\n`,
      finding: { suggestion: "OAK_HAS_HASH" },
    },
    "another edition's prefix in one case of a default": {
      files: {
        "a.h": `int a;\n#ifndef OAK_HAS_MOVE\n${when("OAK_HAS_MOVE").repeat(2)}${when("«ELM_OAK_HAS_MOVE»")}#endif\n`,
        "a.c": testing("OAK_HAS_MOVE").repeat(3),
      },
    },
  });
});

describe("a grown tree", () => {
  const options = Array.from({ length: 30 }, (_, at) => `OAK_OPTION_${at}`);
  const grown = (files) => ({ "options.h": when(...options) + testing(...options), ...files });
  const old = (source, severity) => ({ files: grown({ "a.c": source }), finding: { severity } });
  const written = (source, severity) => ({ ...old(source, severity), base: grown({ "a.c": "" }) });
  const helper = "#define OAK_LOCAL_HELPER(x) x\nint a = OAK_LOCAL_HELPER(1);\n#undef «OAK_LOCAL_HEPLER»\n";
  testRule("misspelled-macro", {
    "blocks on an old slip of the fingers in its own name": old(
      when("OAK_USE_SENDFILE") + testing("«OAK_USE_SNEDFILE»"),
      "error",
    ),
    "only warns of an old slip in a toolchain's name": old(testing("«__FreeBSD_»"), "warning"),
    "blocks the change that makes it": written(testing("«__FreeBSD_»"), "error"),
    ...Object.fromEntries(
      [
        [7, "warning"],
        [8, "note"],
      ].map(([count, severity]) => [
        `gives a ${severity} for a dropped word in ${count} files`,
        {
          files: grown({
            "os.h": when("OAK_OS_VXWORKS_RTP") + testing("OAK_OS_VXWORKS_RTP").repeat(9),
            ...Object.fromEntries(
              options.slice(0, count).map((name) => [`${name}.c`, `#include "os.h"\n${testing("«OAK_VXWORKS_RTP»")}`]),
            ),
          }),
          finding: { severity },
        },
      ]),
    ),
    "notes an old slip in a terse name": old(
      when("SIGZERR") + testing("SIGZERR").repeat(3) + testing("«SIGERR»"),
      "note",
    ),
    "notes an old slip in a retired platform's name": old(testing("«__BORLANDC_»"), "note"),
    "is silent on an option that is renamed with its switch": {
      base: grown({ "a.c": "#ifdef OAK_PLATFORM_FREEBSD\n#define OAK_PLATFORM_FREEBSD_I_ 1\n#endif\n" }),
      files: { "a.c": "#ifdef OAK_PLATFORM_FREE_BSD\n#define OAK_PLATFORM_FREE_BSD_I_ 1\n#endif\n" },
    },
    "blocks the change that makes that one too": written(testing("«__BORLANDC_»"), "error"),
    "warns of it where the platform is still served": {
      files: grown({
        ...Object.fromEntries(options.slice(0, 10).map((name) => [`${name}.c`, testing("__BORLANDC__")])),
        "a.c": testing("«__BORLANDC_»"),
      }),
      finding: { severity: "warning" },
    },
    "notes an old clean-up that misses its helper": old(helper, "note"),
    "warns of a cut-off that never applies, even around a prototype": old(
      "#define OAK_VERSION_NUMBER 3\n#if OAK_VERSION_NUMBER < 4\nint a;\n#endif\n#if «OAK_VERSION» < 4\nvoid oak_free(void);\n#endif\n",
      "warning",
    ),
    "reports a new one": written(helper, "error"),
    "has short names that are anagrams": { files: grown({ "a.c": when("RGBW") + testing("RGBW", "GRBW") }) },
    "has parts that differ in their last letter": {
      files: grown({
        "a.c": when("OAK_USE_DRIVER_QXN") + testing("OAK_USE_DRIVER_QXN").repeat(3) + testing("OAK_USE_DRIVER_QXE"),
      }),
    },
    "has a choice beside a check of the same thing": {
      files: grown({ "a.c": when("HAVE_SYSLOG") + testing("HAVE_SYSLOG").repeat(3) + testing("USE_SYSLOG") }),
    },
    "has a word and its plural": {
      files: grown({
        "a.h": when("PROTOTYPE"),
        "b.h": when("PROTOTYPE") + testing("PROTOTYPE").repeat(3),
        "c.h": when("PROTOTYPES"),
      }),
    },
    "has a debug switch for each part": {
      files: grown({
        "a.c": when("OAK_MATH_INSTRUMENT") + testing("OAK_MATH_INSTRUMENT").repeat(3),
        "b.c": `#include "a.c"\n${testing("OAK_INSTRUMENT")}`,
      }),
    },
    "has a guess at a spelling in a long list of processors": {
      files: grown({
        "a.c": `#if ${["__x86_64__", "__AMD64__", "_M_IX86", "_M_X64", "__i386__"].map((name) => `defined(${name})`).join(" || ")}\nint a;\n#endif\n`,
      }),
    },
    "evaluates a name near one that stands for nothing": {
      files: grown({
        "a.c": "#define OAK_CARD_STATIC\nOAK_CARD_STATIC int a;\n#if !OAK_USE_CARD_STATIC\nint b;\n#endif\n",
      }),
    },
  });
});
