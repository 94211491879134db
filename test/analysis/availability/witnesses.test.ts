import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { replay } from "../../../bench/witnesses/replay.ts";
import { scanTree } from "../../../src/scan/scan.ts";
import { hasProgram } from "../../support/programs.ts";
import { temporaryTree } from "../../support/trees.ts";

// Light headers, so that the compilers are quick.
const FEATURES = [
  { header: "any", year: 17, macro: "any", use: "std::any value;" },
  { header: "bit", year: 20, macro: "bit_cast", use: "int value = std::bit_cast<int>(1.0f);" },
  { header: "bit", year: 23, macro: "byteswap", use: "int value = std::byteswap(1);" },
  { header: "numbers", year: 20, macro: "math_constants", use: "double value = std::numbers::pi;" },
  { header: "coroutine", year: 20, macro: "coroutine", use: "std::coroutine_handle<> value;" },
  { header: "utility", year: 23, macro: "forward_like", use: "int value = std::forward_like<int>(1);" },
];
const BEFORE = { 17: "201402L", 20: "201703L", 23: "202002L" };
const VERSION = "#if __has_include(<version>)\n#include <version>\n#endif";

const GATES = {
  standard: ({ year }) => ["", `__cplusplus > ${BEFORE[year]}`],
  probe: ({ header }) => ["", `__has_include(<${header}>)`],
  both: ({ year, header }) => ["", `__cplusplus > ${BEFORE[year]} && __has_include(<${header}>)`],
  macro: ({ macro }) => [VERSION, `defined(__cpp_lib_${macro})`],
  early: ({ macro }) => ["#include <cstddef>", `defined(__cpp_lib_${macro})`],
  optional: ({ macro }) => [`#ifndef OAK_TINY\n${VERSION}\n#endif`, `defined(__cpp_lib_${macro})`],
};

const LAYOUTS = {
  direct: (before, condition, body) => ({ "use.cpp": `${before}\n#if ${condition}\n${body}\n#endif\n` }),
  otherwise: (before, condition, body) => ({
    "use.cpp": `${before}\n#if !(${condition})\nint none;\n#else\n${body}\n#endif\n`,
  }),
  flag: (before, condition, body, flag) => ({
    "config.hpp": `#pragma once\n${before}\n#if ${condition}\n#define ${flag} 1\n#else\n#define ${flag} 0\n#endif\n`,
    "use.cpp": `#include "config.hpp"\n#if ${flag}\n${body}\n#endif\n`,
  }),
  option: (before, condition, body) => ({
    "part.hpp": `#pragma once\n${before}\n#if ${condition}\n${body}\n#endif\n`,
    "use.cpp": '#if OAK_LEVEL >= 2\n#include "part.hpp"\n#endif\n',
  }),
};

const samples = fc.record({
  feature: fc.constantFrom(...FEATURES),
  layout: fc.constantFrom(...Object.keys(LAYOUTS)),
});

function treeOf(all, profile) {
  const files = all.flatMap(({ feature, gate, layout }, number) => {
    const flag = `OAK${number}_HAS_STD_${feature.macro.toUpperCase()}`;
    const texts = LAYOUTS[layout](...GATES[gate](feature), `#include <${feature.header}>\n${feature.use}`, flag);
    return Object.entries(texts).map(([name, text]) => [`part${number}/${name}`, text]);
  });
  return temporaryTree({ ...Object.fromEntries(files), ".github/ifdefender.yml": `toolchains: [${profile}]\n` });
}

describe.each([
  ["gcc-12/c++17", ["g++-12", "-std=c++17"]],
  ["gcc-12/c++23", ["g++-12", "-std=c++23"]],
  ["clang-22/c++14", ["clang++-22", "-stdlib=libc++", "-std=c++14"]],
  ["clang-22/c++20", ["clang++-22", "-stdlib=libc++", "-std=c++20"]],
])("%s", (profile, compiler) => {
  test.skipIf(!hasProgram(compiler[0]))("confirms each witness, and compiles each file that has none", async () => {
    const gates = Object.keys(GATES);
    const all = fc
      .sample(samples, 3 * gates.length)
      .map((sample, at) => ({ ...sample, gate: gates[at % gates.length] }));
    const directory = treeOf(all, profile);
    const { findings } = await scanTree({ directory });
    const comments = findings.filter(({ severity }) => severity !== "note");
    expect(comments.length).toBeGreaterThan(0);
    for (const finding of comments) {
      expect(finding.witness?.toolchain, finding.message).toBe(profile);
      expect(replay(directory, finding, compiler), finding.message).toMatchObject({ kind: "confirmed" });
    }
    for (const [number, sample] of all.entries()) {
      const words = [...compiler.slice(1), "-fsyntax-only", "-DOAK_LEVEL=2", `part${number}/use.cpp`];
      const isReported = comments.some(
        ({ path, witness }) => path.startsWith(`part${number}/`) && witness.outcome === "does-not-compile",
      );
      if (!isReported) expect(spawnSync(compiler[0], words, { cwd: directory }).status, JSON.stringify(sample)).toBe(0);
    }
  });
});

test("a path that a shell or a compiler would obey stays one file name in the command", async () => {
  const name = "-o $(id) 'x'.cpp";
  const directory = temporaryTree({
    [name]: "#include <version>\n",
    ".github/ifdefender.yml": "toolchains: [gcc-8/c++17]\n",
  });
  const [{ witness }] = (await scanTree({ directory })).findings;
  const { stdout } = spawnSync("sh", ["-c", `printf '%s\\n' ${witness.command}`], { encoding: "utf8" });
  expect(stdout.trimEnd().split("\n")).toEqual(["g++-8", "-std=c++17", "-fsyntax-only", `./${name}`]);
});
