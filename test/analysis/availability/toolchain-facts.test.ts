import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { PROBE_OPERATORS } from "../../../src/knowledge/probes.ts";
import { standardHeader } from "../../../src/knowledge/standard-headers.ts";
import { LATE_HEADERS, TOOLCHAINS, hasOperator } from "../../../src/analysis/availability/sample-toolchains.ts";
import { factOf } from "../../../src/analysis/availability/toolchain-facts.ts";
import { hasProgram } from "../../support/programs.ts";

const sample = (name, standard) => TOOLCHAINS.find((one) => one.name === name && one.standard === standard);

function preprocess(compiler, standard, text) {
  const flags = standard === "c" ? ["-xc", "-std=c11"] : ["-xc++", `-std=c++${String(standard).slice(2)}`];
  return spawnSync(compiler, [...flags, "-E", "-P", "-"], { input: text, encoding: "utf8" });
}

/** The conditions that hold. */
function holding(compiler, standard, conditions, prelude = "") {
  const text = conditions.map((condition, at) => `#if ${condition}\nholds ${at}\n#endif\n`).join("");
  const { stdout, stderr, status } = preprocess(compiler, standard, prelude + text);
  expect(status, stderr).toBe(0);
  return [...stdout.matchAll(/^holds (\d+)/gm)].map(([, at]) => conditions[at]);
}

const releaseOf = (compiler) => parseInt(spawnSync(compiler, ["-dumpversion"], { encoding: "utf8" }).stdout);

it.each([
  ["__cplusplus", "GCC 15", 2017, 201703],
  ["__cplusplus", "GCC 15", "c", "undefined"],
  ["_MSVC_LANG", "MSVC", 2020, 202002],
  ["_HAS_CXX20", "MSVC", 2017, 0],
  ["__GNUC__", "Clang 22", 2017, 4],
  ["__APPLE__", "GCC 15", 2017, "undefined"],
  ["__APPLE__", "Clang 22", 2017, "free"],
  ["__linux__", "MSVC", 2017, "undefined"],
  ["__INTEL_COMPILER", "GCC 15", 2017, "undefined"],
  ["__has_include(<version>)", "GCC 8", 2017, 0],
  ["__has_include(<span>)", "GCC 15", 2011, 1],
  ["__has_include(<zlib.h>)", "GCC 15", 2011, "unknown"],
  ["__has_builtin(__builtin_trap)", "GCC 8", 2011, 0],
  ["__has_cpp_attribute(likely)", "GCC 8", 2017, 0],
  ["__has_cpp_attribute(likely)", "GCC 15", 2017, "unknown"],
  ["__has_cpp_attribute(gnu::cold)", "MSVC", 2020, 0],
  ["__cpp_lib_format", "Clang with an older library", 2020, "undefined"],
  ["__cpp_lib_optional", "Clang with an older library", 2017, 201606],
  ["OAK_HAVE_SPAN", "GCC 15", 2017, "unknown"],
  ["OAK_HASH_SEED", "GCC 15", 2017, "free"],
])("knows %s on %s in mode %s", (variable, name, standard, fact) => {
  expect(factOf(variable, sample(name, standard))).toBe(fact);
});

for (const compiler of ["gcc", "clang"]) {
  describe.skipIf(!hasProgram(compiler))(`the installed ${compiler}`, () => {
    it.each([2017, "c"])("has the operators that its release is said to have, in mode %s", (standard) => {
      const toolchain = { compiler, release: releaseOf(compiler), standard };
      // Clang 14 hides C's own operator from C++, where nobody asks for it.
      const operators = PROBE_OPERATORS.filter(({ name }) => standard === "c" || name !== "__has_c_attribute");
      const guard = ({ name }) => `defined(${name})`;
      expect(holding(compiler, standard, operators.map(guard))).toEqual(
        operators.filter((operator) => hasOperator(toolchain, operator)).map(guard),
      );
    });

    it("refuses a one-line guard of an operator that it lacks, and an operator with no argument", () => {
      expect(preprocess(compiler, "c", "#if defined(__has_oak) && __has_oak(x)\n#endif\n").status).toBe(1);
      expect(preprocess(compiler, "c", "#if __has_include\n#endif\n").status).toBe(1);
    });

    it("takes spaces for part of a header's name", () => {
      const probes = ["__has_include(<sys/types.h>)", "__has_include(<sys / types.h>)"];
      expect(holding(compiler, "c", probes)).toEqual([probes[0]]);
    });
  });
}

describe.skipIf(!hasProgram("g++"))("the installed libstdc++", () => {
  it("has the late headers of its release, even in C++11 mode", () => {
    const probe = (header) => `__has_include(<${header}>)`;
    const shipped = [...LATE_HEADERS].filter(([, release]) => release <= releaseOf("g++"));
    expect(holding("g++", 2011, [...LATE_HEADERS.keys()].map(probe))).toEqual(shipped.map(([header]) => probe(header)));
  });

  it.each([2011, 2014, 2017, 2020])("turns a header's macro on in the modes that the samples say: %s", (standard) => {
    const headers = ["shared_mutex", "optional", "filesystem", "span", "ranges", "compare", "expected"];
    const macros = [...headers.map((header) => standardHeader(header).featureMacros[0]), "__cpp_concepts"];
    expect(holding("g++", standard, macros, "#include <version>\n")).toEqual(
      macros.filter((name) => factOf(name, sample("GCC 15", standard)) !== "undefined"),
    );
  });

  it("refuses <coroutine> before C++20", () => {
    expect(preprocess("g++", 2017, "#include <coroutine>\n").stderr).toContain("#error");
  });
});
