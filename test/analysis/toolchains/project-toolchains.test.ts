import { describe, expect, it } from "vitest";
import { nameOf, toolchainsOf } from "../../../src/analysis/toolchains/project-toolchains.ts";
import { diffTrees } from "../../../src/diff/diff.ts";
import { projectOf } from "../../support/review.ts";
import { temporaryRepository } from "../../support/trees.ts";

const setOf = (files, settings) => toolchainsOf(projectOf({ "src/a.cpp": "", ...files }, { settings }));
const namesOf = (...args) => [...new Set(setOf(...args).profiles.map(nameOf))];
const profileOf = (id, ...args) => setOf(...args).profiles.find((profile) => profile.id === id);
const modesOf = (name, ...args) => setOf(...args).profiles.flatMap((one) => (nameOf(one) === name ? one.standard : []));
const ci = (compilers, runner = "ubuntu-22.04") => ({
  ".github/workflows/ci.yml": `jobs:\n  a:\n    runs-on: ${runner}\n    strategy: { matrix: { cxx: [${compilers}] } }\n    steps:\n      - run: make\n`,
});
/** The oldest release of each usual compiler that is left. */
const oldestOf = (...args) =>
  ["gcc", "clang", "apple-clang", "msvc"]
    .flatMap((family) => {
      const releases = setOf(...args).profiles.flatMap(({ toolchain }) =>
        toolchain.family === family ? toolchain.release : [],
      );
      return releases.length > 0 ? `${family}-${Math.min(...releases)}` : [];
    })
    .join(" ");
const DEFAULTS = "gcc-8 clang-12 apple-clang-14";

describe("the set", () => {
  it.each([
    ["by default", {}, DEFAULTS],
    ["with a test of MSVC", { "a.h": "#ifdef _MSC_VER\n#endif\n" }, `${DEFAULTS} msvc-2019`],
    ["with one in a macro", { "a.h": "#define IS_MSVC defined(_MSC_VER)\n" }, `${DEFAULTS} msvc-2019`],
    ["with one in someone else's code", { "third_party/a.h": "#ifdef _MSC_VER\n#endif\n" }, DEFAULTS],
    [
      "with CI, and code for MSVC's modes",
      { ...ci("g++-9"), "a.h": "#if _MSVC_LANG > 1\n#endif\n" },
      "gcc-9 msvc-2019",
    ],
    ["with a solution", { "kite.sln": "" }, `${DEFAULTS} msvc-2019`],
    ["with CI, whatever the code asks for", { ...ci("g++-13, g++-9"), "a.h": "#ifdef _MSC_VER\n#endif\n" }, "gcc-9"],
    ["with a floating runner, for an application", ci("g++", "ubuntu-latest"), "gcc-13"],
    ["with a floating runner, for a library", { ...ci("g++", "ubuntu-latest"), "include/a.hpp": "" }, "gcc-8"],
    ["with a fixed runner, for a library", { ...ci("g++", "ubuntu-24.04"), "include/a.hpp": "" }, "gcc-13"],
    ["with a release on a floating runner", { ...ci("g++, g++-11", "ubuntu-latest"), "include/a.hpp": "" }, "gcc-11"],
    [
      "with a floor below CI's oldest release",
      { ...ci("g++-12"), "src/a.cpp": "#if defined(__GNUC__) && __GNUC__ < 7\n#error\n#endif\n" },
      "gcc-7",
    ],
    [
      "with a bundled library's toolchain file",
      { "CMakeLists.txt": "project(a)\n", "lib/lua/util/old.toolchain.cmake": "set(CMAKE_CXX_COMPILER g++-5)\n" },
      DEFAULTS,
    ],
  ])("%s", (_title, files, expected) => expect(oldestOf(files)).toBe(expected));

  it("has what CI names first, and then the later releases", () => {
    expect(namesOf(ci("g++-13, g++-11")).slice(0, 4)).toEqual(["gcc-11", "gcc-13", "gcc-12", "gcc-14"]);
  });

  it("pairs Clang with the libstdc++ of the oldest GCC", () => {
    const spanOn = (compilers) => profileOf("clang-10-libstdc++-9/c++20", ci(compilers, "ubuntu-20.04")).header("span");
    expect([spanOn("clang++-10"), spanOn("clang++-10, g++-9")]).toEqual(["unknown", "missing"]);
  });

  it("is what the settings say, as they spell it", () => {
    expect(namesOf(ci("g++-9"), { toolchains: ["clang-14", "gcc"] })).toEqual(["gcc", "clang-14"]);
    expect(namesOf(ci("g++-15"), { toolchains: [], "custom-toolchains": [{ name: "IAR" }] }).slice(0, 2)).toEqual([
      "gcc-15",
      "IAR",
    ]);
    expect(oldestOf({}, { toolchains: ["gcc-11+"] })).toBe("gcc-11");
  });

  it("has no MSVC and no glibc for firmware, and does not know a chip that has no profile", () => {
    const { profiles, evidence } = setOf({ Makefile: "CC = avr-gcc\n", "a.h": "#ifdef _MSC_VER\n#endif\n" });
    expect([...new Set(profiles.map(({ toolchain }) => toolchain.cLibrary))]).toEqual(["newlib"]);
    expect(["__AVR__", "__arm__", "__linux__"].map((name) => profiles[0].macro(name)?.definition)).toEqual([
      "??",
      "??",
      undefined,
    ]);
    expect(evidence[0].caveat).toMatch(/stands in, without the processor's macros/);
  });

  it("knows only the standard where no compiler has a profile", () => {
    const { profiles, evidence } = setOf(ci("icpx"));
    expect([profiles[0].id, profiles[0].macro("__GNUC__").definition]).toEqual(["Intel/c++11", "??"]);
    expect(evidence).toMatchObject([{ toolchains: [], caveat: expect.stringContaining("no profile") }]);
  });

  it("does not take an old release's lack for that of the newer one that CI runs", () => {
    const [older, newer] = ["x86_64-w64-mingw32-g++-12", "x86_64-w64-mingw32-g++-14"].map((name) =>
      profileOf("mingw-12/c++20", ci(name)),
    );
    expect([older.header("format"), newer.header("format"), newer.header("unistd.h")]).toEqual([
      "missing",
      "unknown",
      older.header("unistd.h"),
    ]);
  });
});

describe("the modes", () => {
  const cmake = (text) => ({ "CMakeLists.txt": `set(CMAKE_CXX_STANDARD 20)\n${text}` });
  it.each([
    ["CMake's default", cmake(""), "gnu++20 gnu++23"],
    ["no extensions", cmake("set(CMAKE_CXX_EXTENSIONS OFF)"), "c++20 c++23"],
    ["a makefile's flag", { Makefile: "CXXFLAGS = -std=c++17\n" }, "c++17 c++20 c++23"],
    ["C", { "src/a.cpp": null, "a.c": "", Makefile: "CFLAGS = -std=gnu11\n" }, "gnu11 gnu17 gnu23"],
    ["a header-only library", { ...cmake(""), "src/a.cpp": null, "a.hpp": "" }, "c++20 gnu++20 c++23 gnu++23"],
    ["an #error", { "src/a.cpp": "#if __cplusplus < 201703L\n#error old\n#endif\n" }, "c++17 c++20 c++23"],
  ])("follow %s", (_title, files, expected) =>
    expect(modesOf("gcc-12", { ...ci("g++-12"), ...files }).join(" ")).toBe(expected),
  );

  it("have the draft C++20 of GCC 9 only where it is named", () => {
    expect([{}, ci("g++-8"), ci("g++-9")].map((files) => modesOf("gcc-9", files).includes("c++20"))).toEqual([
      false,
      false,
      true,
    ]);
  });
});

describe("a flag", () => {
  const settings = { toolchains: ["msvc/c++17", "gcc-10/c++20"] };
  it("corrects MSVC's __cplusplus, unless only the tests pass it", () => {
    const valueWith = (path) =>
      profileOf("msvc/c++17", { [path]: "add_compile_options(/Zc:__cplusplus)\n" }, settings).macro("__cplusplus")
        .definition;
    expect(["CMakeLists.txt", "test/CMakeLists.txt"].map(valueWith)).toEqual([" 201703L", " 199711L"]);
  });

  it("makes what it changes unknown", () => {
    const factsWith = (text) => profileOf("gcc-10/c++20", { Makefile: text }, settings);
    const [plain, flagged] = [factsWith("# -fcoroutines\n"), factsWith("CXXFLAGS += -fcoroutines\n")];
    expect([plain.header("coroutine"), flagged.header("coroutine"), flagged.header("span")]).toEqual([
      "error",
      "unknown",
      "complete",
    ]);
  });
});

describe("a refusal", () => {
  const GCC_11 = "gcc-11 clang-12 apple-clang-14";
  const fatal = (condition) => `if(${condition})\n  message(FATAL_ERROR "no")\nendif()\n`;
  const OLD_GCC = 'CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 11';
  const error = (condition) => `#if ${condition}\n#error no\n#endif\n`;
  const FLOOR = error("defined(__GNUC__) && !defined(__clang__) && __GNUC__ < 11");
  const user = { "src/a.cpp": '#include "config.h"\n' };

  it.each([
    ["CMake", { "CMakeLists.txt": fatal(OLD_GCC) }, GCC_11],
    [
      "CMake, of all but one",
      { "CMakeLists.txt": fatal('NOT (CMAKE_CXX_COMPILER_ID MATCHES "Clang")') },
      "clang-12 apple-clang-14",
    ],
    ["CMake, of MSVC", { "CMakeLists.txt": fatal("MSVC") }, DEFAULTS],
    [
      "CMake, by MSVC's version",
      { "CMakeLists.txt": fatal("MSVC AND MSVC_VERSION LESS 1930") },
      `${DEFAULTS} msvc-2022`,
    ],
    [
      "CMake, through a variable",
      {
        "CMakeLists.txt": `if(CMAKE_COMPILER_IS_GNUCXX)\nset(MIN 11)\nelse()\nset(MIN 17)\nendif()\n${fatal("CMAKE_CXX_COMPILER_VERSION VERSION_LESS ${MIN}")}`,
      },
      "gcc-11 clang-17 apple-clang-17",
    ],
    ["CMake, under an option", { "CMakeLists.txt": fatal(`WITH_MODULES AND (${OLD_GCC})`) }, DEFAULTS],
    [
      "a module that is always run",
      { "CMakeLists.txt": "include(Check)\n", "cmake/Check.cmake": fatal(OLD_GCC) },
      GCC_11,
    ],
    [
      "a module for an option",
      { "CMakeLists.txt": "if(COVERAGE)\ninclude(Check)\nendif()\n", "cmake/Check.cmake": fatal(OLD_GCC) },
      DEFAULTS,
    ],
    [
      "a function that is never called",
      { "CMakeLists.txt": `function(check)\n${fatal(OLD_GCC)}endfunction()\n` },
      DEFAULTS,
    ],
    [
      "Meson",
      {
        "meson.build":
          "cc = meson.get_compiler('cpp')\nif cc.get_id() == 'gcc' and cc.version().version_compare('<11')\n  error('no')\nendif\n",
      },
      GCC_11,
    ],
    [
      "Meson's assert",
      { "meson.build": "assert(meson.get_compiler('c').get_id() in ['gcc', 'icc'], 'no')\n" },
      "gcc-8",
    ],
    [
      "autoconf's test program",
      { "configure.ac": `AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[\n${FLOOR}]])], [], [AC_MSG_ERROR([no, really])])\n` },
      GCC_11,
    ],
    [
      "autoconf's vendor",
      {
        "configure.ac":
          'if test "x$ax_cv_cxx_compiler_vendor" = xgnu; then\nAX_COMPARE_VERSION([$ax_cv_cxx_compiler_version], [lt], [11], [AC_MSG_ERROR([no])])\nfi\n',
      },
      GCC_11,
    ],
    ["an #error", { ...user, "src/config.h": FLOOR }, GCC_11],
    ["an #error that hits Clang by mistake", { ...user, "src/config.h": error("__GNUC__ < 11") }, GCC_11],
    [
      "an #error through a version macro",
      {
        ...user,
        "src/config.h": `#ifndef __clang__\n#define KITE_GCC (__GNUC__ * 100)\n#endif\n${error("defined(KITE_GCC) && KITE_GCC < 1100")}`,
      },
      GCC_11,
    ],
    [
      "an #error in a compiler's own header",
      { ...user, "src/config.h": '#ifndef __clang__\n#include "gcc.h"\n#endif\n', "src/gcc.h": error("__GNUC__ < 11") },
      GCC_11,
    ],
    ["an #error in one optional file", { "src/fast.hpp": FLOOR }, DEFAULTS],
    ["an #error under an option", { "src/a.cpp": `#ifdef KITE_FAST\n${FLOOR}#endif\n` }, DEFAULTS],
    ["an #error that CI would reach", { ...ci("g++-9"), "src/a.cpp": FLOOR }, "gcc-9"],
  ])("by %s", (_title, files, expected) => expect(oldestOf(files)).toBe(expected));
});

describe("a change to the set", () => {
  const text = "#if __cplusplus >= 202002L\n#include <format>\n#endif\n";
  const diff = (base, head) =>
    diffTrees({ directory: temporaryRepository({ "a.hpp": text, ...base }, head), base: "HEAD~", head: "HEAD" });

  it("is announced if it narrows, and fixes nothing", async () => {
    const { notices, fixed } = await diff(ci("g++-10"), ci("g++-13"));
    expect([notices, fixed]).toEqual([[expect.stringMatching(/narrows.*: GCC 10 to 12\.$/)], []]);
  });

  it("is not blamed for what was there if it widens", async () => {
    const { notices, findings } = await diff(ci("g++-13"), ci("g++-10"));
    expect([notices, findings]).toEqual([[], []]);
  });
});
