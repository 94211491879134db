import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { COMPILERS, disagreements } from "../../../bench/compiler-oracle.ts";
import { Evaluator, explainBudget } from "../../../src/analysis/toolchains/evaluator.ts";
import { toolchainsOf } from "../../../src/analysis/toolchains/project-toolchains.ts";
import { hasProgram } from "../../support/programs.ts";
import { projectOf } from "../../support/review.ts";
import { temporaryTree } from "../../support/trees.ts";

const HEADERS = Number(process.env.GENERATED_HEADERS ?? 3);
const NAMES = Array.from({ length: 40 }, (_, at) => `LIB_${at}`);
const TOOLCHAIN_MACROS = `__GNUC__ __clang_major__ _MSC_VER __linux__ _WIN32 __STDC_VERSION__ __cplusplus __GLIBCXX__
  _LIBCPP_VERSION __GLIBC__ __SIZEOF_INT128__ __EXCEPTIONS __cpp_constexpr __cpp_concepts __cpp_char8_t __cpp_lib_span
  __cpp_lib_optional __cpp_lib_string_view __cpp_lib_byte __cpp_lib_void_t __cpp_lib_launder __cpp_lib_expected INT_MAX
  SIZE_MAX EINTR _POSIX_VERSION LIB_OPTION`.split(/\s+/);
const PROBES = `HAS_BUILTIN(__builtin_expect) HAS_BUILTIN(__builtin_assume) HAS_BUILTIN(__builtin_bit_cast)
  HAS_FEATURE(cxx_rtti) HAS_FEATURE(address_sanitizer) HAS_ATTRIBUTE(nodiscard) HAS_ATTRIBUTE(gnu::cold)
  HAS_ATTRIBUTE(clang::lifetimebound) __has_attribute(__packed__) __has_include(<span>) __has_include(<format>)
  __has_include(<windows.h>) __has_include("part.h") __has_include(<unistd.h>) __has_include(<vendor/absent.h>)
  AT_LEAST(12,1) AT_LEAST(4,8) true`.split(/\s+/);
const PRELUDE = `#ifdef __has_builtin
#define HAS_BUILTIN(x) __has_builtin(x)
#else
#define HAS_BUILTIN(x) 0
#endif
#ifdef __has_feature
#define HAS_FEATURE(x) __has_feature(x)
#else
#define HAS_FEATURE(x) 0
#endif
#if defined(__cplusplus) && defined(__has_cpp_attribute)
#define HAS_ATTRIBUTE(x) __has_cpp_attribute(x)
#else
#define HAS_ATTRIBUTE(x) 0
#endif
#define AT_LEAST(major, minor) (__GNUC__ * 100 + __GNUC_MINOR__ >= (major) * 100 + (minor))
`;

const own = fc.constantFrom(...NAMES);
const name = fc.oneof(own, fc.constantFrom(...TOOLCHAIN_MACROS));
const number = fc.constantFrom("0", "1", "2", "-1", "12", "201402L", "201703L", "202002L", "0xffffffffu");
const { expression, block } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    name.map((one) => `defined(${one})`),
    fc.tuple(name, fc.constantFrom(">=", "<", "==", "+", "&"), number).map((parts) => `(${parts.join(" ")})`),
    fc.constantFrom(...PROBES),
    tie("expression").map((operand) => `!${operand}`),
    fc.tuple(tie("expression"), fc.constantFrom("&&", "||"), tie("expression")).map((parts) => `(${parts.join(" ")})`),
  ),
  statement: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 6,
      arbitrary: fc
        .tuple(own, fc.oneof(number, name, fc.constantFrom("(__cplusplus >= 201703L)", "AT_LEAST(5, 0)")))
        .map(([one, value]) => `#undef ${one}\n#define ${one} ${value}\n`),
    },
    own.map((one) => `#undef ${one}\n`),
    fc.constantFrom("limits.h", "stdint.h", "errno.h", "unistd.h").map((header) => `#include <${header}>\n`),
    fc
      .constantFrom("version", "cstddef", "type_traits", "new", "utility")
      .map((header) => `#ifdef __cplusplus\n#include <${header}>\n#endif\n`),
    fc.constant('#include "part.h"\n'),
    {
      weight: 5,
      arbitrary: fc
        .tuple(tie("expression"), tie("block"), tie("expression"), tie("block"), tie("block"))
        .map(([a, first, b, second, third]) => `#if ${a}\n${first}#elif ${b}\n${second}#else\n${third}#endif\n`),
    },
  ),
  block: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join("")),
}));

const tree = fc
  .tuple(fc.array(block, { minLength: 25, maxLength: 25 }), block, expression)
  .map(([blocks, part, last]) => ({
    "lib.h": `${PRELUDE}${blocks.join("")}#if ${last}\n#define LIB_LAST\n#endif\n`,
    "part.h": `#pragma once\n${part}`,
  }));

function columnOf(files, profile, names) {
  const project = projectOf(files);
  const table = new Evaluator(project, explainBudget()).evaluate({ entry: project.source("lib.h"), names }, [profile]);
  return new Map(names.map((one, row) => [one, table[row][0]]));
}

const unitOf = (files) => ({ directory: temporaryTree(files), header: "lib.h", includeDirectory: "." });

describe.each(["gcc", "clang"])("the %s profiles", (toolchain) => {
  const { profiles } = toolchainsOf(projectOf({}, { settings: { toolchains: [toolchain] } }));
  const withCompiler = it.skipIf(!hasProgram(COMPILERS[toolchain][0]));

  withCompiler.each(profiles)("agree with -E -dM on generated headers: $id", async (profile) => {
    const states = [];
    for (const files of fc.sample(tree, HEADERS)) {
      const column = columnOf(files, profile, [...NAMES, "LIB_LAST"]);
      expect(await disagreements(unitOf(files), profile, column), files["lib.h"]).toEqual([]);
      states.push(...[...column.values()].map(({ cell }) => cell.state));
    }
    const withValue = states.filter((state) => ["on", "off", "value"].includes(state));
    expect(withValue.length).toBeGreaterThan(states.length / 4);
  });

  withCompiler("are checked by an oracle that sees a wrong definition, value and presence", async () => {
    const believed = { "lib.h": "#define BASE 1\n#define SUM (BASE + 1)\n#define GONE\n" };
    const real = { "lib.h": "#define BASE 2\n#define SUM (BASE + 1)\n#define NEW\n" };
    const column = columnOf(believed, profiles[0], ["BASE", "SUM", "GONE", "NEW"]);
    expect(await disagreements(unitOf(real), profiles[0], column)).toHaveLength(4);
  });
});
