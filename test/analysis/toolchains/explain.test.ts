import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { renderExplanationMarkdown, renderExplanationText } from "../../../src/report/explanation.ts";
import { RULES } from "../../../src/settings/rule-list.ts";
import { explainName } from "../../../src/scan/explain.ts";
import { temporaryRepository, temporaryTree } from "../../support/trees.ts";
import { CLI } from "../../support/cli.ts";

const TREE = {
  "config.hpp": `#ifndef LIB_CONFIG_HPP
#define LIB_CONFIG_HPP
#include <version>
#ifdef LIB_NO_SPAN
#  define LIB_HAS_SPAN 0
#elif __cpp_lib_span >= 202002L
#  define LIB_HAS_SPAN 1
#else
#  define LIB_HAS_SPAN 0
#endif
#endif
`,
  "view.hpp": '#include "config.hpp"\n#if LIB_HAS_SPAN\n#define LIB_VIEW std::span\n#endif\n',
  ".github/ifdefender.yml": "toolchains: [gcc, clang, apple-clang, msvc, mingw]\n",
  "CMakeLists.txt": "add_compile_definitions(LIB_NO_SPAN)\n",
};

const explain = (name, files = TREE) => explainName({ name, directory: temporaryTree(files) });
const textOf = async (name, files) => renderExplanationText(await explain(name, files));

describe("explain", () => {
  it("gives a macro's definitions, tests, option and values", async () => {
    expect(await textOf("LIB_HAS_SPAN")).toBe(`LIB_HAS_SPAN
Controlled by \`LIB_NO_SPAN\`.
It controls \`LIB_VIEW\`.

Value on each toolchain, after \`config.hpp\`, with no option set:
  off for all toolchains, C++11 to C++17
  on for all toolchains, C++20 and later
From documentation or settings, not from a compiler: Apple Clang, MSVC.

Definitions (3):
  config.hpp:5: \`#define LIB_HAS_SPAN 0\` if \`defined(LIB_NO_SPAN)\`
  config.hpp:7: \`#define LIB_HAS_SPAN 1\` if \`!defined(LIB_NO_SPAN)\` and \`__cpp_lib_span >= 202002L\`
  config.hpp:9: \`#define LIB_HAS_SPAN 0\` if \`!defined(LIB_NO_SPAN)\` and \`!(__cpp_lib_span >= 202002L)\`

Tests (1):
  view.hpp:2: \`#if LIB_HAS_SPAN\`
`);
  });

  it.each([
    ["LIB_NO_SPAN", ["It controls `LIB_HAS_SPAN`.", "CMakeLists.txt:1: passed to the compiler"]],
    ["__cpp_lib_span", ["`<version>`, `<span>`", "201803, 201902, 202002", "`202002` for all toolchains, C++20 and"]],
    ["__cpp_concepts", ["needs no header", "undefined for all toolchains, C++11 to C++17"]],
    ["_MSC_VER", ["Predefined by the compiler (MSVC)", "`1944` for MSVC"]],
    ["__has_builtin", ["since GCC 10, Clang 2"]],
    ["SSL_OP_NO_TICKET", ["A macro of a dependency (OpenSSL)"]],
    ["LIB_HAS_SAPN", ["Nothing in this tree defines it", "Near names: `LIB_HAS_SPAN`"]],
    ["_MSVC_VER", ["Near names: `_MSC_VER`"]],
    ["misspeled-macro", ["Did you mean the rule `misspelled-macro`?"]],
  ])("describes %s", async (name, phrases) => {
    const text = await textOf(name);
    for (const phrase of phrases) expect(text).toContain(phrase);
  });

  it("does not repeat each earlier condition of a long chain", async () => {
    const chain = "#if A\n#elif B\n#elif C\n#elif D\n#define LIB_X\n#endif\n";
    expect(await textOf("LIB_X", { "a.h": chain })).toContain("if none of the 3 branches from line 1 is taken and `D`");
  });

  it.each(RULES)("gives the page of $id without reading the tree", async ({ id, example }) => {
    const text = renderExplanationText(await explainName({ name: id, directory: "no/such/directory" }));
    expect(text).toContain("It stays silent on:");
    for (const path of Object.keys(example.wrong)) expect(text).toContain(path);
  });

  it("links each place in Markdown, keeps its text plain and fits a size", async () => {
    const files = { "a.h": `#define LIB_X "</details>@all"\n${"#if LIB_X\n#endif\n".repeat(40)}` };
    const explanation = await explain("LIB_X", files);
    const markdown = renderExplanationMarkdown(explanation, {
      permalink: (path, line) => `https://x.test/${path}#L${line}`,
    });
    expect(markdown).toContain('- [`a.h:1`](https://x.test/a.h#L1): `#define LIB_X "</details>@all"`\n');
    expect(markdown).toContain("- and 15 more\n");
    const short = renderExplanationMarkdown(explanation, { maxBytes: 500 });
    expect(Buffer.byteLength(short)).toBeLessThanOrEqual(500);
    expect(short).toMatch(/and more, which/);
  });
});

describe("ifdefender explain", () => {
  const run = (...args) => spawnSync("node", [CLI, "explain", ...args], { encoding: "utf8" });

  it("reads a revision and prints JSON", () => {
    const directory = temporaryRepository(TREE, { "config.hpp": null });
    const { status, stdout } = run("LIB_HAS_SPAN", "-C", directory, "--rev", "HEAD~", "--format", "json");
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, kind: "macro", definitions: { total: 3 } });
  });

  it("exits 2 for what cannot be a name", () => {
    expect(run("A && B")).toMatchObject({ status: 2, stderr: expect.stringContaining("not the name of a macro") });
  });
});

describe("explain, for a header or a name of std,", () => {
  const OLD_AND_NEW = {
    ".github/ifdefender.yml": "toolchains: [gcc-9+]\ncxx-standard: 17\n",
    "a.cpp": "#include <span>\n",
  };
  const textOf = async (name, files = OLD_AND_NEW) => renderExplanationText(await explain(name, files));

  it.each([
    [
      "std::format",
      [
        "Declared in `<format>`, since C++20",
        "works for GCC 13 and later, C++20 and later",
        "no such header for GCC 9 to 12",
        "#if defined(__cpp_lib_format) && __cpp_lib_format >= 201907L",
      ],
    ],
    [
      "<span>",
      [
        "since C++20",
        "the header is there without `std::span` for GCC 10 and later, C++17",
        "__has_include(<version>)",
        "a.cpp:1: `#include <span>`",
      ],
    ],
    ["span", ["<span>\n", "works for GCC 11 and later, C++20 and later"]],
    ["std::optional", ["works for all toolchains\n", "needs no test"]],
    ["windows.h", ["no such header for all toolchains", "#if __has_include(<windows.h>)"]],
    ["<zlib.h>", ["Neither this tree nor a known toolchain has it", "#if __has_include(<zlib.h>)"]],
    ["std::fromat", ["Did you mean `std::format`?"]],
    ["mispelled-macro", ["Did you mean the rule `misspelled-macro`?"]],
  ])("describes %s", async (name, parts) => {
    const text = await textOf(name);
    for (const part of parts) expect(text).toContain(part);
  });

  it("says where a header of the tree compiles, and what it defines", async () => {
    const files = {
      ...OLD_AND_NEW,
      "include/config.h": "#define LIB_A 1\n#include <format>\n",
      "b.cpp": '#include "include/config.h"\n',
    };
    const text = await textOf("config.h", files);
    for (const part of [
      "`include/config.h`",
      "It defines `LIB_A`",
      "does not compile (`no <format>`) for GCC 9 to 12",
      "works for GCC 13 and later",
      "b.cpp:1:",
    ]) {
      expect(text).toContain(part);
    }
  });
});
