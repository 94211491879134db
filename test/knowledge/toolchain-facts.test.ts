import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseMacroDump } from "../../scripts/knowledge/compilers.ts";
import { compilerCommand } from "../../scripts/knowledge/toolchains/run-toolchain.ts";
import { featureMacro } from "../../src/knowledge/feature-macros.ts";
import { selectingMacro, selectingMacroNames } from "../../src/knowledge/selecting-macros.ts";
import { standardName, standardNames } from "../../src/knowledge/standard-names.ts";
import { headerBit, RECORDED_HEADERS, recordedFacts } from "../../src/knowledge/toolchain-facts.ts";
import { modeOf } from "../../src/knowledge/toolchain-format.ts";
import { BUILT_IN_TOOLCHAINS, builtInToolchain } from "../../src/knowledge/toolchains.ts";
import { hasProgram } from "../support/programs.ts";

const factsOf = (profile) => recordedFacts(...profile.split("/"));
const profiles = BUILT_IN_TOOLCHAINS.flatMap(({ id, standards }) => standards.map((mode) => `${id}/${mode}`));

/** The definition after one header, or with no header at all. */
function definition(profile, name, header = "") {
  const fact = factsOf(profile).macro(name);
  return fact && (fact.headers === 0n || (fact.headers & headerBit(header)) !== 0n)
    ? fact.definition.trim()
    : undefined;
}

describe("the list of toolchains", () => {
  it.each([
    ["gcc", "gcc-12"],
    ["clang", "clang-22"],
    ["apple-clang", "apple-clang-17"],
    ["msvc", "msvc-2022"],
    ["mingw", "mingw-12"],
  ])("keeps %s for %s", (alias, id) => {
    expect(builtInToolchain(alias).id).toBe(id);
    expect(recordedFacts(alias, "c++17")).toBe(recordedFacts(id, "c++17"));
  });

  it("has facts for each mode that it lists, and for no other", () => {
    expect(profiles.filter((profile) => !factsOf(profile))).toEqual([]);
    expect(["gcc-7/c++20", "gcc-7/c", "msvc/c++11", "gcc-12-musl/c++17", "icc/c"].filter(factsOf)).toEqual([]);
  });

  it("names each compiler's release as the compiler does", () => {
    for (const { id, compiler, release, standards } of BUILT_IN_TOOLCHAINS.filter((one) => one.compiler !== "msvc")) {
      const macro = compiler === "gcc" ? "__GNUC__" : "__clang_major__";
      expect([id, definition(`${id}/${standards[0]}`, macro)]).toEqual([id, String(release)]);
    }
  });

  it.each([
    ["gcc-9/c++20", "g++-9 -std=c++2a"],
    ["gcc-12/gnu23", "gcc-12 -std=gnu2x"],
    ["clang-14/c++20", "clang++-14 -stdlib=libc++ -std=c++20"],
    ["msvc/c++17", "cl /std:c++17"],
    ["msvc-2019/c++23", "cl /std:c++latest"],
    ["msvc-2015/c99", "cl"],
  ])("spells %s as a user would", (profile, command) => {
    expect(factsOf(profile).command.join(" ")).toBe(command);
  });

  it("reads a mode", () => {
    expect(["c", "gnu99", "gnu++17"].map(modeOf)).toEqual([
      { language: "c", year: 2017, isGnu: false },
      { language: "c", year: 1999, isGnu: true },
      { language: "c++", year: 2017, isGnu: true },
    ]);
  });
});

describe("macros", () => {
  it.each([
    ["gcc-9/c++20", "__cplusplus", "", "201709L"],
    ["gcc-13/c++23", "__cplusplus", "", "202100L"],
    ["msvc/c++20", "__cplusplus", "", "199711L"],
    ["clang-cl-19/c++20", "__cplusplus", "", "202002L"],
    ["clang-cl-19/c++20", "__GNUC__", "", undefined],
    ["gcc-12/gnu17", "linux", "", "1"],
    ["gcc-12/c", "linux", "", undefined],
    ["mingw/gnu17", "WIN32", "", "1"],
    ["mingw/c", "WIN32", "", undefined],
    ["msvc/c", "WIN32", "", undefined],
    ["msvc/c", "WIN32", "windows.h", "?"],
    ["gcc-12-arm/c", "__SIZEOF_POINTER__", "", "4"],
    ["gcc-12-aarch64/c", "__aarch64__", "", "1"],
    ["msvc-2022-aarch64/c", "_M_ARM64", "", "1"],
    ["gcc-4/c++11", "__has_include", "", undefined],
    ["gcc-5/c++11", "__has_include", "", "?"],
    ["msvc-2015/c++14", "__has_include", "", undefined],
    ["gcc-9/c++17", "__has_builtin", "", undefined],
    ["gcc-10/c++17", "__has_builtin(__builtin_expect)", "", "1"],
    ["gcc-13/c++20", "__cpp_lib_span", "version", "202002L"],
    ["gcc-13/c++20", "__cpp_lib_span", "cstddef", undefined],
    ["clang-14/c++20", "__cpp_lib_span", "cstddef", "202002L"],
    ["msvc-2019/c++20", "__cpp_lib_span", "cstddef", "202002L"],
    ["msvc-2019/c++23", "__cpp_lib_expected", "version", undefined],
    ["msvc-2017/c++17", "__cpp_lib_optional", "optional", "??"],
    ["gcc-12/c", "__GLIBC__", "", undefined],
    ["gcc-12/c", "__GLIBC__", "stdio.h", "2"],
    ["gcc-12/c", "__GLIBC__", "stddef.h", undefined],
    ["gcc-12-musl/c", "__GLIBC__", "stdio.h", undefined],
    ["gcc-12/gnu17", "BYTE_ORDER", "endian.h", "__BYTE_ORDER"],
    ["gcc-12/c", "BYTE_ORDER", "endian.h", undefined],
    ["arm-none-eabi-12/gnu17", "__NEWLIB__", "stdio.h", "3"],
    ["clang-19-freebsd/gnu17", "__FreeBSD_version", "", undefined],
    ["clang-19-freebsd/gnu17", "__FreeBSD_version", "sys/param.h", "1400097"],
    ["clang-19-wasi/c", "__wasi__", "", "1"],
    ["apple-clang-15/c", "TARGET_OS_IPHONE", "", undefined],
    ["apple-clang-15/c", "TARGET_OS_IPHONE", "TargetConditionals.h", "0"],
    ["apple-clang-15/c", "__MAC_OS_X_VERSION_MAX_ALLOWED", "Availability.h", "?"],
  ])("on %s, %s after <%s> is %s", (profile, name, header, expected) => {
    expect(definition(profile, name, header)).toBe(expected);
  });

  it("leaves a library's private macro in doubt, but only after that library's headers", () => {
    expect(definition("clang-18/c++17", "_LIBCPP_HIDE_FROM_ABI", "vector")).toBe("??");
    expect(definition("clang-18/c++17", "_LIBCPP_HIDE_FROM_ABI")).toBeUndefined();
    expect(definition("gcc-13/c++17", "_LIBCPP_HIDE_FROM_ABI", "vector")).toBeUndefined();
    expect(definition("gcc-13/c++17", "_GLIBCXX_RELEASE", "vector")).toBe("13");
    expect(definition("gcc-13/c++17", "_GLIBCXX_DEBUG", "vector")).toBeUndefined();
  });
});

it.each([
  ["gcc-10/c++20", "coroutine", "error"],
  ["gcc-11/c++20", "coroutine", "complete"],
  ["arm-none-eabi-12/c", "dirent.h", "error"],
  ["gcc-12/c++17", "span", "complete"],
  ["gcc-8/c++17", "version", "missing"],
  ["gcc-6/c++14", "optional", "missing"],
  ["msvc-2017/c++17", "version", "missing"],
  ["clang-10-libstdc++-9/c++20", "span", "missing"],
  ["gcc-12/c", "vector", "missing"],
  ["mingw/c", "sys/wait.h", "missing"],
  ["mingw/c", "windows.h", "partial"],
  ["gcc-12/c", "zlib.h", "unknown"],
])("on %s, <%s> is %s", (profile, header, state) => {
  expect(factsOf(profile).header(header)).toBe(state);
});

describe("standard names", () => {
  const featured = standardNames()
    .map(standardName)
    .filter(({ feature }) => feature);

  it.each([
    ["std::optional", "optional", 2017, "optional", 201606],
    ["std::pmr::vector", "vector", 2017, "memory_resource", 201603],
    ["std::integral", "concepts", 2020, "concepts", 201907],
    ["std::jthread", "thread", 2020, "jthread", 201907],
    ["std::formatter", "format", 2020, "format", 201907],
    ["std::ranges::to", "ranges", 2023, "ranges_to_container", 202202],
    ["std::ranges::views::zip", "ranges", 2023, "ranges_zip", 202110],
    ["std::print", "print", 2023, "print", 202207],
  ])("knows %s", (name, header, since, feature, value) => {
    expect(standardName(name)).toMatchObject({ header, since, feature: { macro: `__cpp_lib_${feature}`, value } });
  });

  it("leaves out the names of C++98", () => {
    expect(["std::vector", "std::sort", "std::unexpected", "optional"].filter(standardName)).toEqual([]);
  });

  it.each([
    ["gcc-12/c++20", "std::format", false],
    ["gcc-13/c++20", "std::format", true],
    ["gcc-13/c++17", "std::span", false],
    ["gcc-13/c++23", "std::ranges::to", false],
    ["gcc-14/c++23", "std::ranges::to", true],
    ["gcc-9/c++17", "std::from_chars", true],
    ["gcc-9/c++17", "std::from_chars(double)", false],
    ["gcc-11/c++17", "std::from_chars(double)", true],
    ["gcc-9/c++14", "std::void_t", false],
    ["gcc-9/gnu++14", "std::void_t", true],
    ["clang-15/c++17", "std::pmr::monotonic_buffer_resource", false],
    ["clang-16/c++17", "std::pmr::monotonic_buffer_resource", true],
    ["apple-clang-15/c++20", "std::jthread", false],
    ["msvc-2019/c++20", "std::format", true],
    ["msvc-2019/c++23", "std::expected", false],
    ["msvc-2015/c++14", "std::filesystem::path", false],
    ["msvc-2015/c++14", "std::as_const", undefined],
    ["gcc-12/c++17", "std::not_a_name", undefined],
  ])("on %s, %s is declared: %s", (profile, name, expected) => {
    expect(factsOf(profile).declares(name)).toBe(expected);
  });

  it("is declared wherever its macro promises it, but for the gaps that libraries shipped", () => {
    const gaps = new Set();
    for (const profile of profiles.filter((profile) => profile.includes("/c++")).map(factsOf)) {
      for (const { name, feature } of featured) {
        const isPromised = parseInt(profile.macro(feature.macro)?.definition) >= feature.value;
        if (isPromised && profile.declares(name) === false) gaps.add(name.slice("std::".length));
      }
    }
    expect([...gaps].sort()).toMatchInlineSnapshot(`
      [
        "atomic_char8_t",
        "atomic_flag_notify_all",
        "atomic_flag_notify_one",
        "atomic_flag_test",
        "atomic_flag_test_explicit",
        "atomic_flag_wait",
        "atomic_flag_wait_explicit",
        "hardware_constructive_interference_size",
        "hardware_destructive_interference_size",
        "pmr::u8string",
        "ranges::join_view",
        "ranges::lazy_split_view",
        "ranges::range_adaptor_closure",
        "ranges::range_common_reference_t",
        "reference_constructs_from_temporary",
        "reference_constructs_from_temporary_v",
        "reference_converts_from_temporary",
        "reference_converts_from_temporary_v",
        "views::join",
        "views::lazy_split",
      ]
    `);
  });

  it("gives each a value that its macro has had", () => {
    expect(featured.filter(({ feature }) => !featureMacro(feature.macro)?.values.includes(feature.value))).toEqual([]);
  });
});

describe("selecting macros", () => {
  it.each([
    ["_GNU_SOURCE", "glibc", ["stdio.h", "limits.h"], ["stddef.h", "stdbool.h"]],
    ["_FILE_OFFSET_BITS", "glibc", ["stdio.h", "string"], ["stdarg.h"]],
    ["_DARWIN_C_SOURCE", "macos", ["stdio.h"], ["stdbool.h"]],
    ["WIN32_LEAN_AND_MEAN", "mingw-w64", ["windows.h", "winsock2.h"], ["stdio.h", "vector"]],
    ["NOMINMAX", "ucrt", ["windows.h"], ["stdio.h"]],
    ["_WIN32_WINNT", "ucrt", ["windows.h", "sdkddkver.h"], ["stdio.h"]],
    ["_USE_MATH_DEFINES", "ucrt", ["cmath"], ["stdio.h"]],
  ])("%s on %s", (name, cLibrary, late, harmless) => {
    const headers = selectingMacro(name).tooLateAfter(cLibrary);
    expect([...late, ...harmless].filter((header) => headers.includes(header))).toEqual(late);
    expect(selectingMacroNames()).toContain(name);
  });

  it("has none for a macro that is read again, or a library that never reads it", () => {
    expect(selectingMacro("NDEBUG")).toBeUndefined();
    expect(selectingMacro("NOMINMAX").tooLateAfter("glibc")).toEqual([]);
  });
});

describe.skipIf(!hasProgram("g++-12"))("against the real GCC 12", () => {
  const { standards } = builtInToolchain("gcc-12");
  const run = (standard, flags, input) => {
    const [program, ...options] = compilerCommand("gcc-12", standard);
    return spawnSync(program, [...options, ...flags, "-"], { input, encoding: "utf8" });
  };

  it("gives each header the macros that it defines alone, and no others", () => {
    const watched = ["EOF", "INT_MAX", "BYTE_ORDER", "__GLIBC__", "errno", "__cpp_lib_void_t", "__cpp_lib_concepts"];
    const pair = fc.tuple(fc.constantFrom(...standards), fc.constantFrom(...RECORDED_HEADERS));
    const complete = pair.filter(
      ([standard, header]) => recordedFacts("gcc-12", standard).header(header) === "complete",
    );
    fc.assert(
      fc.property(complete, ([standard, header]) => {
        const real = parseMacroDump(run(standard, ["-E", "-dM"], `#include <${header}>\n`).stdout);
        const recorded = (name) => definition(`gcc-12/${standard}`, name, header);
        // All of them can agree only on the C library that was measured.
        const names = real.get("__GLIBC_MINOR__") === " 36" ? [...real.keys(), ...watched] : watched;
        expect(names.filter((name) => real.has(name) !== (recorded(name) !== undefined))).toEqual([]);
      }),
      { seed: 9, numRuns: 25 },
    );
  });

  it("declares a name exactly where its header alone does", () => {
    const names = standardNames().filter((name) => ["bit", "utility", "span"].includes(standardName(name).header));
    for (const standard of ["c++17", "gnu++20"]) {
      const lines = names.map((name, at) => `namespace n${at} { using ${name}; }`);
      const source = `#include <bit>\n#include <utility>\n#include <span>\n#line 1\n${lines.join("\n")}\n`;
      const { stderr } = run(standard, ["-fsyntax-only"], source);
      const real = names.filter((_, at) => !new RegExp(`^<stdin>:${at + 1}:\\d+: error`, "m").test(stderr));
      expect(names.filter((name) => recordedFacts("gcc-12", standard).declares(name))).toEqual(real);
    }
  });
});
