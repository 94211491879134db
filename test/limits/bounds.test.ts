import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { READER_BOUNDS } from "../../src/build-files/reader-bounds.ts";
import { diffTrees } from "../../src/diff/diff.ts";
import { ANALYSIS_BOUNDS } from "../../src/index/bounds.ts";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { renderText } from "../../src/report/text.ts";
import { verdictOf } from "../../src/report/verdict.ts";
import { FileCache } from "../../src/scan/file-cache.ts";
import { scanTree } from "../../src/scan/scan.ts";
import { PROJECT, TYPO } from "../support/samples.ts";
import { temporaryRepository, temporaryTree } from "../support/trees.ts";

const times = (count, line, between = "\n") => Array.from({ length: count }, (_, at) => line(at)).join(between);
const filesOf = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, at) => entry(at)));
const block = (condition, body = "int a;") => `#if ${condition}\n${body}\n#endif\n`;
const guarded = (guard, body) => `#ifndef ${guard}\n#define ${guard}\n${body}\n#endif\n`;
const SPAN = block("defined(__cpp_lib_span)", "#include <span>");
const letters = (at) => [...String(at)].map((digit) => "BCDFGHJKLM"[digit]).join("");

/** For each bound: a size within it, one past it, the file that is named, and the tree of a size. */
const TREES = {
  "macro-directives": [
    20,
    21,
    "a.cpp",
    (n) => ({
      "a.cpp": `${times(n, () => "#undef OAK_STD\n#define OAK_STD __cplusplus")}\n${block("OAK_STD >= 2017")}`,
    }),
  ],
  "macro-cases": [
    5,
    30,
    "a.cpp",
    (n) => ({
      "a.cpp": `#define OAK_0 __cplusplus\n${times(n, (at) => `#define OAK_${at + 1} OAK_${at}`)}\n${block(`OAK_${n} >= 2017`)}`,
    }),
  ],
  "condition-operands": [
    99,
    100,
    "a.cpp",
    (n) => ({
      "a.cpp": block(`__cplusplus == 201703L && ${times(n, (at) => `defined(A${at})`, " && ")}`, "#include <optional>"),
    }),
  ],
  "availability-formula": [
    5,
    450,
    "a.cpp",
    (n) => ({
      "a.cpp":
        block(
          times(n, (at) => `defined(OAK_${at})`, " && "),
          "#include <span>",
        ) + SPAN,
    }),
  ],
  "include-chain": [
    5,
    210,
    "h200.h",
    (n) => ({
      ...filesOf(n, (at) => [`h${at}.h`, `#include "h${at + 1}.h"\n`]),
      [`h${n}.h`]: block("defined(OAK_SPAN)", "#include <span>"),
      "a.cpp": `#include "h0.h"\n${SPAN}`,
    }),
  ],
  "trial-steps": [
    5,
    2500,
    "a.cpp",
    (n) => ({
      "meson.build": "conf.set('HAVE_OAK', cc.has_header('oak.h'))\n",
      "a.cpp": `${times(n, () => "#if 1\n#else\n#endif")}\n${block("!__has_include(<oak.h>)", SPAN)}`,
    }),
  ],
  "common-includers": [
    8,
    9,
    "b.h",
    (n) => ({
      "a.h": guarded("OAK_A_H", "int a;"),
      "b.h": guarded("OAK_A_H", "int b;"),
      ...filesOf(n, (at) => [`u${at}.c`, '#include "a.h"\n#include "b.h"\n']),
    }),
  ],
  "file-directives": [3000, 3001, "regs.h", (n) => ({ "regs.h": times(n, (at) => `#define REG_${at} ${at}`) })],
  "similar-names": [
    150,
    250,
    "a.c",
    (n) => ({ "a.c": times(n, (at) => block(`defined(OAK_USE_X${letters(at)})`)), "b.h": "#define OAK_USE_XML 1\n" }),
  ],
  "tester-expansion": [
    5,
    2000,
    "a.c",
    (n) => ({ "a.c": `#define OAK_HAS(x) (x ${times(n, () => "+ 0", " ")})\n${block("OAK_HAS(OAK_THREADS)")}` }),
  ],
  "build-values": [
    1000,
    1001,
    "CMakeLists.txt",
    (n) => ({ "CMakeLists.txt": `set(PARTS ${times(n, (at) => `P${at}`)})\n`, "a.c": "int a;\n" }),
  ],
  "build-compilers": [
    8,
    9,
    ".gitlab-ci.yml",
    (n) => ({
      ".gitlab-ci.yml": `build:\n  extends: [${times(n, (at) => `.p${at}`, ", ")}]\n  script: gcc a.c\n`,
      "a.c": "int a;\n",
    }),
  ],
};

const treeOf = (bound) => TREES[bound][3](TREES[bound][1]);
const scan = (files) => scanTree({ directory: temporaryTree(files) });

describe.each(Object.entries(TREES))("%s", (bound, [within, past, path, tree]) => {
  test("is not named within it", async () => {
    expect((await scan(tree(within))).bounds).toBeUndefined();
  });

  test("is named past it, and skips nothing", async () => {
    const { bounds, skipped } = await scan(tree(past));
    expect(bounds).toContainEqual({ bound, count: 1, path });
    expect(skipped).toEqual([]);
  });
});

test("a comparison names the macro at which it stopped following a change", async () => {
  const chain = (length) => filesOf(length, (at) => [`h${at + 1}.h`, `#define OAK_${at + 1} OAK_${at}\n`]);
  const boundsWith = async (length) => {
    const directory = temporaryRepository(
      { ...chain(length), "h0.h": "#define OAK_0 1\n" },
      { "h0.h": "#define OAK_0 2\n" },
    );
    return (await diffTrees({ directory, base: "HEAD~", head: "HEAD", wholeTreeLimit: 0 })).bounds;
  };
  expect(await boundsWith(2)).toBeUndefined();
  expect(await boundsWith(4)).toEqual([{ bound: "change-reach", count: 1, path: "h3.h" }]);
});

test("cached files and a cached base report what fresh ones do", async () => {
  const files = { ...PROJECT, ...treeOf("build-values"), ...treeOf("file-directives"), ...treeOf("macro-cases") };
  const directory = temporaryRepository(files, { "new.c": TYPO });
  const options = { directory, base: "HEAD~", head: "HEAD", cache: new FileCache(2 ** 30) };
  const fresh = await diffTrees(options);
  expect(fresh.bounds.map(({ bound }) => bound)).toEqual(["build-values", "file-directives", "macro-cases"]);
  expect(options.cache.bytes).toBeGreaterThan(0);
  expect((await diffTrees(options)).bounds).toEqual(fresh.bounds);
});

test("the reports say it once, and still pass", async () => {
  const { "regs.h": registers } = treeOf("file-directives");
  const result = await scan({ ...treeOf("build-values"), "b.h": registers, "a.h": registers });
  const title = "Searches that were cut short, which may hide a finding";
  expect(result.bounds[1]).toEqual({ bound: "file-directives", count: 2, path: "a.h" });
  expect(verdictOf(result).outcome).toBe("passed");
  expect(renderText(result)).toContain(`${title}: build-values (CMakeLists.txt), file-directives (2 files).\n`);
  expect(renderMarkdown(result)).toContain(
    `<details><summary>${title}</summary>\n\nbuild-values (\`CMakeLists.txt\`), file-directives (2 files)\n\n</details>`,
  );
  const plain = await scan(PROJECT);
  expect(renderText(plain) + renderMarkdown(plain)).not.toContain(title);
});

test("the page of limits lists each bound once", () => {
  const page = readFileSync(new URL("../../docs/limits.md", import.meta.url), "utf8");
  const listed = [...page.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, name]) => name);
  expect(listed).toEqual([...ANALYSIS_BOUNDS, ...READER_BOUNDS]);
});
