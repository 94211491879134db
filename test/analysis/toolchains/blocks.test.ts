import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkBlocks } from "../../../bench/block-oracle.ts";
import { COMPILERS } from "../../../bench/compiler-oracle.ts";
import { diffTrees } from "../../../src/diff/diff.ts";
import { blockLines } from "../../../src/report/block-list.ts";
import { renderMarkdown } from "../../../src/report/markdown.ts";
import { renderText } from "../../../src/report/text.ts";
import { hasProgram } from "../../support/programs.ts";
import { temporaryRepository, temporaryTree } from "../../support/trees.ts";

const SETTINGS = ".github/ifdefender.yml";
const RELEASED = { [SETTINGS]: "toolchains: [gcc, clang, apple-clang, msvc, mingw]\n" };
const diff = (base, head) =>
  diffTrees({ directory: temporaryRepository({ ...RELEASED, ...base }, head), base: "HEAD~", head: "HEAD" });
const linesOf = async (base, head) => blockLines({ rows: [], ...(await diff(base, head)).toolchains, documented: [] });
const net = (text) => ({ "src/net.c": text });
const under = (condition, code = "int a;\nint b;\n") => `#if ${condition}\n${code}#endif\n`;

describe("a changed condition", () => {
  it("says which toolchains lose its block, in each format", async () => {
    const result = await diff(net(under("defined(_WIN32)")), net(under("defined(_MSC_VER)")));
    expect(renderText(result)).toContain("src/net.c:2-3: no longer compiled with MinGW\n");
    expect(renderMarkdown(result)).toContain("- `src/net.c:2-3`: no longer compiled with MinGW\n");
    expect(result.toolchains.blocks).toMatchObject([
      {
        path: "src/net.c",
        line: 2,
        endLine: 3,
        before: { profiles: ["msvc/c", "mingw/c"] },
        after: { profiles: ["msvc/c"] },
        lost: { profiles: ["mingw/c"] },
      },
    ]);
  });

  it.each([
    [
      "an #else, and a conditional inside",
      `#ifdef __linux__\n${under("__GNUC__")}#else\nint c;\n#endif\n`,
      `#ifndef _WIN32\n${under("__GNUC__")}#else\nint c;\n#endif\n`,
      ["7: no longer compiled with Apple Clang", "2-5: now compiled with Apple Clang"],
    ],
    [
      "code that gets a condition",
      "int a;\nint b;\n",
      under("!defined(_WIN32)"),
      ["2-3: no longer compiled with MSVC and MinGW"],
    ],
    ["code that loses one", under("!defined(__APPLE__)"), "int a;\nint b;\n", ["1-2: now compiled with Apple Clang"]],
    [
      "an #endif that moves",
      "#ifdef __clang__\nint a;\n#endif\nint b;\nint c;\n",
      "#ifdef __clang__\nint a;\nint b;\nint c;\n#endif\n",
      ["3-4: no longer compiled with GCC, MSVC and MinGW"],
    ],
    ["a rewrite", under("_WIN32"), under("defined(_WIN32)"), ["2-3: still compiled with MSVC and MinGW"]],
    [
      "an option",
      under("_MSC_VER"),
      under("_MSC_VER && defined(LIB_FAST)"),
      ["2-3: no longer compiled with MSVC, or any other (with `LIB_FAST` not set)"],
    ],
    ["layout", under("_WIN32 && 1"), under("_WIN32&&1 // Windows"), []],
    [
      "a dependency's macro",
      `#include <zlib.h>\n${under("ZLIB_VERNUM > 1")}`,
      `#include <zlib.h>\n${under("ZLIB_VERNUM > 2")}`,
      [],
    ],
    ["the result of a check", under("_WIN32"), under("HAVE_WINSOCK_H"), []],
    [
      "definitions, which the table of macros has",
      under("_WIN32", "#define A\n"),
      under("_MSC_VER", "#define A\n"),
      [],
    ],
  ])("handles %s", async (_title, before, after, expected) => {
    expect(await linesOf(net(before), net(after))).toEqual(expected.map((line) => `src/net.c:${line}`));
  });

  it("follows the tree's own macros, and names the modes", async () => {
    const config = { "config.hpp": "#define LIB_CXX __cplusplus\n" };
    const user = (year) => ({ "a.cpp": `#include "config.hpp"\n${under(`LIB_CXX > ${year}`)}` });
    expect(await linesOf({ ...config, ...user(201402) }, user(201703))).toEqual([
      "a.cpp:3-4: no longer compiled with GCC, Clang, Apple Clang and MinGW, C++17",
    ]);
  });

  it("says nothing of a macro that the file's includers may bring", async () => {
    const tree = { "config.h": "#define LIB_A 1\n", "a.c": '#include "config.h"\n#include "part.h"\n' };
    expect(await linesOf({ ...tree, "part.h": under("_WIN32") }, { "part.h": under("LIB_A") })).toEqual([]);
  });

  it("leaves out the toolchains that never get the file", async () => {
    const file = (condition) => ({ "src/win/a.c": under(condition) });
    expect(await linesOf(file("_MSC_VER"), file("!__clang__"))).toEqual(["src/win/a.c:2-3: now compiled with MinGW"]);
  });
});

describe("new code", () => {
  const start = "int start;\n";
  const added = (text, others = {}) => linesOf({ ...net(start), ...others }, net(start + text));

  it.each([
    [
      under("defined(__sun)", `int a;\n${under("__GNUC__")}int c;\n`),
      ["3-8: new code that none of the toolchains compiles"],
    ],
    [under("defined(LIB_TRACE)"), ["3-4: new code that none of the toolchains compiles (with `LIB_TRACE` not set)"]],
    [under("defined(__APPLE__)"), ["3-4: new code, compiled with Apple Clang"]],
    [under("0"), []],
    [under("!defined(LIB_OFF)"), []],
    [under("defined(__sun)", "// Later.\n"), []],
    [under("defined(__sun)", '#error "no"\n'), []],
    [under("defined(NDEBUG)"), []],
  ])("in %j", async (text, expected) => {
    expect(await added(text)).toEqual(expected.map((line) => `src/net.c:${line}`));
  });

  it("is named under an old condition too", async () => {
    expect(await linesOf(net(under("__sun")), net(under("__sun", "int a;\nint c;\nint b;\n")))).toEqual([
      "src/net.c:3: new code that none of the toolchains compiles",
    ]);
  });

  it("may have been seen if a build passes its option", async () => {
    expect(await added(under("defined(LIB_TRACE)"), { Makefile: "CFLAGS += -DLIB_TRACE\n" })).toEqual([]);
  });

  it("may be compiled by a compiler that has no profile", async () => {
    const ci =
      "jobs:\n  a:\n    runs-on: ubuntu-22.04\n    strategy: { matrix: { cc: [gcc-12, icx] } }\n    steps:\n      - run: make\n";
    expect(await added(under("defined(__sun)"), { [SETTINGS]: "", ".github/workflows/ci.yml": ci })).toContain(
      "Not evaluated, for want of a profile: Intel.",
    );
  });
});

describe("on generated changes", () => {
  const atom = fc.constantFrom(
    ...`defined(__clang__) __GNUC__>=12 __clang_major__>20 __cplusplus>=201703L defined(__cplusplus) defined(_WIN32) __linux__
      __STDC_VERSION__>=201112L defined(LIB_OPTION) LIB_LEVEL>1 defined(LIB_MODERN) defined(__GLIBC__) __cpp_lib_span
      __cpp_concepts __has_include(<span>) __has_attribute(cold) INT_MAX>65536`.split(/\s+/),
  );
  const condition = fc.oneof(
    atom,
    atom.map((one) => `!(${one})`),
    fc.tuple(atom, fc.constantFrom("&&", "||"), atom).map((parts) => parts.join(" ")),
  );
  const versions = fc.oneof(
    condition.map((one) => [one, one]),
    fc.tuple(condition, condition),
  );
  const section = fc.record({
    first: versions,
    second: versions,
    inner: versions,
    edit: fc.constantFrom("none", "wrap", "unwrap", "add"),
  });
  const CONFIG = `#include <limits.h>\n#ifdef __cplusplus\n#include <version>\n#define LIB_LEVEL 2\n#endif\n${under("__cplusplus > 201402L", "#define LIB_MODERN\n")}`;

  function fileOf(sections, side) {
    const parts = sections.map(({ first, second, inner, edit }, at) => {
      const line = (name) => `int ${name}${at};\n`;
      const isBare = edit === ["wrap", "unwrap"][side];
      const nested = isBare ? line("b") : under(inner[side], line("b"));
      const added = edit === "add" && side === 1 ? under(second[0], line("n")) : "";
      return `#if ${first[side]} // ${at}\n${line("a")}${nested}#elif ${second[side]}\n${line("c")}#else\n${line("d")}#endif // ${at}\n${added}${line("z")}`;
    });
    return { "lib.h": `#include "config.h"\n${parts.join("")}`, "config.h": CONFIG };
  }

  const hasCompilers = ["gcc", "clang"].every((name) => hasProgram(COMPILERS[name][0]));
  const settings = {
    [SETTINGS]: "toolchains: [gcc/c++11, gcc/c++20, gcc/c, clang/c++17, clang/c++23, clang/c]\n",
    "a.c": "",
    "a.cpp": "",
  };

  async function tallyOf(sections, tamper = (rows) => rows) {
    const [before, after] = [fileOf(sections, 0), fileOf(sections, 1)];
    const rows = tamper((await diff({ ...settings, ...before }, after)).toolchains.blocks);
    const tally = { agreed: 0, unchecked: 0, faults: [] };
    await checkBlocks(temporaryTree(before), ["."], rows, "before", tally);
    await checkBlocks(temporaryTree(after), ["."], rows, "after", tally);
    return tally;
  }

  it.skipIf(!hasCompilers)("agrees with gcc -E and clang -E", async () => {
    const tally = await tallyOf(fc.sample(section, 40));
    expect(tally).toMatchObject({ faults: [], unchecked: 0 });
    expect(tally.agreed).toBeGreaterThan(600);
  });

  it.skipIf(!hasCompilers)("is checked by an oracle that sees a wrong claim", async () => {
    const swap = (rows) =>
      rows.map((row) => ({
        ...row,
        before: undefined,
        after: { profiles: row.after.skipped, skipped: row.after.profiles },
      }));
    const tally = await tallyOf(fc.sample(section, 4), swap);
    expect([tally.agreed, tally.faults.length > 0]).toEqual([0, true]);
  });
});
