import { describe } from "vitest";
import { testRule } from "../support/review.ts";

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
    "a letter replaced": slip("OAK_NORMALIZE_PATHS", "OAK_NORMALISE_PATHS", "error"),
    "an underscore inside a word": slip("OAK_USE_SENDFILE", "OAK_USE_SEND_FILE", "error"),
    "a lost trailing underscore": slip("OAK_USE_SENDFILE_", "OAK_USE_SENDFILE", "warning"),
    "the wrong case": slip("OAK_USE_SENDFILE", "OAK_USE_SendFile", "error"),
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
    "parked code": { files: project(["OAK_USE_SENDFILE"], `#if 0\n${testing("OAK_USE_SNDFILE")}#endif\n`) },
    "the lines of an include guard, which another rule compares":
      "#ifndef OAK_BUFFER_H\n#define OAK_BUFER_H\nint a;\n#endif\n",
  });
});

describe("the change under review", () => {
  const files = project(["OAK_POOL"], testing("OAK_POOL", "«OAK_TOOL»"));
  testRule("misspelled-macro", {
    "tips a weak likeness when it adds the name": { files, base: project(["OAK_POOL"], testing("OAK_POOL")) },
    "which a scan lets pass": { files: project(["OAK_POOL"], testing("OAK_POOL", "OAK_TOOL")) },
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
