import { describe, expect, it } from "vitest";
import { renderMarkdown } from "../../../src/report/markdown.ts";
import { renderText } from "../../../src/report/text.ts";
import { toolchainLines } from "../../../src/report/toolchain-table.ts";
import { diffTrees } from "../../../src/diff/diff.ts";
import { temporaryRepository } from "../../support/trees.ts";

const SETTINGS = ".github/ifdefender.yml";
const RELEASED = { [SETTINGS]: "toolchains: [gcc, clang, apple-clang, msvc, mingw]\n" };
const diff = (base, head) =>
  diffTrees({ directory: temporaryRepository({ ...RELEASED, ...base }, head), base: "HEAD~", head: "HEAD" });
const flag = (name, condition) => `#if ${condition}\n#define ${name} 1\n#else\n#define ${name} 0\n#endif\n`;

async function linesOf(base, head) {
  const { toolchains } = await diff(base, head);
  return toolchainLines({ ...toolchains, documented: [] });
}

const SPAN = { "lib.hpp": `#include <version>\n${flag("LIB_HAS_SPAN", "defined(__cpp_lib_span)")}` };
const BROKEN_SPAN = { "lib.hpp": `#include <version>\n${flag("LIB_HAS_SPAN", "__cplusplus >= 202002L")}` };

describe("a change's table", () => {
  it("has only the cells that changed, in each format", async () => {
    const result = await diff(SPAN, BROKEN_SPAN);
    expect(result.toolchains).toEqual({
      rows: [
        {
          name: "LIB_HAS_SPAN",
          path: "lib.hpp",
          before: { state: "on", value: "1" },
          after: { state: "off", value: "0" },
          profiles: ["msvc/c++20", "msvc/c++23"],
          where: "MSVC, C++20 and later",
          options: [],
        },
      ],
      truncated: false,
      documented: ["Apple Clang", "MSVC"],
    });
    expect(renderText(result)).toContain("`LIB_HAS_SPAN`: on → off for MSVC, C++20 and later\n");
    expect(renderMarkdown(result)).toContain("| `LIB_HAS_SPAN` | on → off | MSVC, C++20 and later |\n");
  });

  it.each([
    ["code", { "lib.hpp": `${SPAN["lib.hpp"]}int f();\n` }],
    ["a comment on a directive", { "lib.hpp": SPAN["lib.hpp"].replace("#else", "#else // old") }],
    ["an include in a file with no macro", { "main.cpp": "#include <vector>\n" }],
    ["vendored code", { "third_party/z.h": "#define Z_LEVEL 2\n" }],
  ])("is absent for a change to %s", async (_title, head) => {
    expect((await diff(SPAN, head)).toolchains).toBeUndefined();
  });

  it("is empty where a condition is only rewritten", async () => {
    const head = { "lib.hpp": SPAN["lib.hpp"].replace("defined(__cpp_lib_span)", "__cpp_lib_span >= 201902L") };
    const result = await diff(SPAN, head);
    expect(result.toolchains.rows).toEqual([]);
    expect(renderText(result) + renderMarkdown(result)).not.toContain("On each toolchain");
  });

  it("follows a macro through conditions, bodies and function-like macros in other files", async () => {
    const users = {
      "a.hpp": `#include "lib.hpp"\n${flag("LIB_VIEWS", "LIB_HAS_SPAN")}#define LIB_CAN(x) (LIB_VIEWS && x)\n`,
      "b.hpp": `#include "a.hpp"\n#define LIB_LEVEL (LIB_VIEWS + 4)\n${flag("LIB_FAST", "LIB_CAN(1)")}`,
    };
    expect((await linesOf({ ...SPAN, ...users }, BROKEN_SPAN)).sort()).toEqual([
      "`LIB_FAST`: on → off for MSVC, C++20 and later",
      "`LIB_HAS_SPAN`: on → off for MSVC, C++20 and later",
      "`LIB_LEVEL`: `5` → `4` for MSVC, C++20 and later",
      "`LIB_VIEWS`: on → off for MSVC, C++20 and later",
    ]);
  });

  it("follows a changed function-like macro", async () => {
    const user = { "a.hpp": `#include "lib.hpp"\n${flag("LIB_NEW", "LIB_GCC(12)")}` };
    const check = (operator) => ({ "lib.hpp": `#define LIB_GCC(n) (__GNUC__ ${operator} n)\n` });
    expect(await linesOf({ ...user, ...check(">=") }, check(">"))).toContain("`LIB_NEW`: on → off for GCC and MinGW");
  });

  it("sees a standard header dropped from a header that has no macro", async () => {
    const base = { "pre.hpp": "#include <version>\n", "lib.hpp": SPAN["lib.hpp"].replace("<version>", '"pre.hpp"') };
    expect(await linesOf(base, { "pre.hpp": "\n" })).toEqual([
      "`LIB_HAS_SPAN`: on → off for all toolchains, C++20 and later",
    ]);
  });

  it("shows macros that come and go with their files", async () => {
    const only = (name) => `#ifdef _MSC_VER\n#define ${name}\n#endif\n`;
    const lines = await linesOf(
      { "old.h": `${only("LIB_OLD")}${"int a;\n".repeat(9)}` },
      { "old.h": null, "new.h": only("LIB_NEW") },
    );
    expect(lines.sort()).toEqual([
      "`LIB_NEW`: undefined → defined for MSVC",
      "`LIB_OLD`: defined → undefined for MSVC",
    ]);
  });

  it("shows nothing for a macro that moves to a new header", async () => {
    const base = { "lib.hpp": `#define LIB_SIZE 4\n${"int a;\n".repeat(9)}` };
    const head = {
      "lib.hpp": `#include "size.hpp"\n${"int a;\n".repeat(9)}`,
      "size.hpp": "#if 1\n#define LIB_SIZE 4\n#endif\n",
    };
    expect(await linesOf(base, head)).toEqual([]);
  });

  it("shows nothing for a macro that moves to a header which includes its old one", async () => {
    const moved = `#ifndef LIB_X\n${flag("LIB_X", "defined(__clang__)")}#endif\n`;
    const base = { "base.hpp": `int a;\n${moved}`, "all.hpp": '#include "base.hpp"\n' };
    expect(await linesOf(base, { "base.hpp": "int a;\n", "all.hpp": `#include "base.hpp"\n${moved}` })).toEqual([]);
  });

  it.each([
    ["#define LIB_X 4\n", "#define LIB_X 8\n"],
    ["\n", "#ifndef LIB_X\n#define LIB_X 1\n#endif\n"],
    ["#define LIB_X(a) f(a)\n", "\n"],
  ])("does not repeat a plain definition: %j to %j", async (before, after) => {
    expect(await linesOf({ "lib.h": before }, { "lib.h": after })).toEqual([]);
  });

  it("shows what each option makes of a new macro, and gives an empty one no value", async () => {
    const text = `#ifdef __GNUC__\n#define LIB_SHOW(how) __attribute__((visibility(how)))\n#else\n#define LIB_SHOW(how)\n#endif
#if defined(_WIN32) && defined(LIB_EXPORT)\n#define LIB_API dllexport\n#elif defined(_WIN32) && defined(LIB_SHARED)
#define LIB_API dllimport\n#else\n#define LIB_API\n#endif\n`;
    expect(await linesOf({ "lib.h": "\n" }, { "lib.h": text })).toEqual(
      expect.arrayContaining([
        "`LIB_SHOW`: undefined → defined for MSVC",
        "`LIB_API`: undefined → `dllexport` for MSVC and MinGW (with `LIB_EXPORT=1` and `LIB_SHARED` not set)",
        "`LIB_API`: undefined → `dllimport` for MSVC and MinGW (with `LIB_SHARED=1` and `LIB_EXPORT` not set)",
      ]),
    );
  });

  it("does not call a macro unset that a header gives a default", async () => {
    const bundled = { "bundled/fmt.h": `#ifndef FMT_ON\n${flag("FMT_ON", "defined(__clang__)")}#endif\n` };
    const header = (test) => ({ "lib.h": `#include "bundled/fmt.h"\n${flag("LIB_X", test)}` });
    expect(await linesOf({ ...bundled, ...header("__GNUC__") }, header("FMT_ON"))).toEqual([
      "`LIB_X`: on → off for GCC and MinGW",
    ]);
  });

  it("names the options that a value hangs on", async () => {
    const header = (test) => ({ "lib.h": flag("LIB_SIMD", `${test} && !defined(LIB_NO_SIMD)`) });
    expect(await linesOf(header("defined(__GNUC__)"), header("defined(__linux__)"))).toEqual([
      "`LIB_SIMD`: on → off for Apple Clang and MinGW (with `LIB_NO_SIMD` not set)",
    ]);
  });

  it("sets an option to show a change in its branch", async () => {
    const header = (size) => ({ "lib.h": `#ifdef LIB_SMALL\n#define LIB_BUFFER ${size}\n#endif\n` });
    expect(await linesOf(header(16), header(32))).toEqual([
      "`LIB_BUFFER`: `16` → `32` for all toolchains (with `LIB_SMALL=1`)",
    ]);
  });

  it("takes no option from a header that only tidies up", async () => {
    const head = {
      "lib.h": "#ifndef LIB_X\n#define LIB_X (__STDC_HOSTED__ + 0)\n#endif\n",
      "end.h": "#ifndef LIB_KEEP\n#undef LIB_X\n#endif\n",
    };
    expect(await linesOf({ "lib.h": "\n", "end.h": "\n" }, head)).toEqual([
      "`LIB_X`: undefined → on for all toolchains (with `LIB_X` not set)",
    ]);
  });

  it("names the unknown header that a change hangs on, and leaves the other doubtful macros out", async () => {
    const header = (version) => ({
      "lib.h": `#include <zlib.h>\n${flag("LIB_GZ", `ZLIB_VERNUM > ${version}`)}${flag("LIB_SAME", "ZLIB_VERNUM")}`,
    });
    expect(await linesOf(header(1), header(2))).toEqual([
      "`LIB_GZ`: may change: depends on `<zlib.h>` for all toolchains",
    ]);
  });

  it("says once that a header stops compiling", async () => {
    const macros = flag("LIB_A", "defined(__GNUC__)") + flag("LIB_B", "defined(__GNUC__)");
    expect(await linesOf({ "lib.h": macros }, { "lib.h": `#include <unistd.h>\n${macros}` })).toEqual([
      "`LIB_A`: off → does not compile (`no <unistd.h>`) for MSVC",
    ]);
  });

  it("is bounded, and says so", async () => {
    const header = (value) =>
      Array.from({ length: 700 }, (_, at) => `#define LIB_R${at} (__STDC_HOSTED__ + ${at + value})\n`).join("");
    const result = await diff({ "lib.h": header(2) }, { "lib.h": header(3) });
    expect(result.toolchains.rows).toHaveLength(200);
    for (const report of [renderText(result), renderMarkdown(result)]) expect(report).toContain("more macros than");
  });

  it("keeps a definition's text out of the Markdown", async () => {
    const result = await diff(
      { "lib.h": "#define LIB_T a\n" },
      { "lib.h": '#define LIB_U "`|@all <b>"\n#define LIB_T LIB_U\n' },
    );
    expect(renderMarkdown(result)).toContain('| `LIB_T` | `a` → `"\'\\|@all <b>"` | all toolchains |\n');
  });
});

describe("the settings", () => {
  it("choose and add toolchains", async () => {
    const settings = `toolchains: [gcc, msvc/c++20]
custom-toolchains:
  - { name: fixed MSVC, extends: msvc, standards: [c++17], define: { __cplusplus: 202002L } }
`;
    expect(await linesOf({ ...SPAN, [SETTINGS]: settings }, BROKEN_SPAN)).toEqual([
      "`LIB_HAS_SPAN`: on → off for MSVC",
      "`LIB_HAS_SPAN`: off → on for fixed MSVC",
    ]);
  });

  it("turn the table off with an empty list", async () => {
    expect((await diff({ ...SPAN, [SETTINGS]: "toolchains: []\n" }, BROKEN_SPAN)).toolchains).toBeUndefined();
  });

  it.each([
    ["toolchains: [gcc, msvcc]", /ifdefender\.yml:1.*did you mean 'msvc/],
    ["toolchains: [msvc/c++11]", /has no mode/],
    ["custom-toolchains: [{ name: gcc }]", /no built-in toolchain has/],
    ["custom-toolchains: [{ name: a }, { name: a }]", /different names/],
    ["custom-toolchains: [{ name: a, extends: msvc, standards: [c++11] }]", /a standard which their base has/],
    ["custom-toolchains: [{ name: a, defines: {} }]", /defines/],
  ])("refuse %s", async (text, message) => {
    await expect(diff(SPAN, { [SETTINGS]: `${text}\n` })).rejects.toThrow(message);
  });
});
