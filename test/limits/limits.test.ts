import { describe, expect, it } from "vitest";
import { runCli } from "../support/cli.ts";
import { commit, temporaryRepository, temporaryTree } from "../support/trees.ts";

const lines = (count, line) => Array.from({ length: count }, (_, at) => `${line(at)}\n`).join("");
const letters = (number) =>
  [...number.toString(26).padStart(4, "0")].map((digit) => String.fromCharCode(65 + parseInt(digit, 26))).join("");
// Its prefix is its own: thousands of undefined names with the same one would be a sign that such names come from outside.
const ORDINARY = { "ordinary.c": "#define ELM_USE_SENDFILE\n#ifdef ELM_USE_SENDFIEL\n#endif\n" };

/** Runs under a 1 GiB heap, and checks that an ordinary file beside the others is still reviewed. */
function report(directory, ...args) {
  const { status, stdout, stderr } = runCli(directory, [...args, "--format", "json"], {
    NODE_OPTIONS: "--max-old-space-size=1024",
  });
  expect(status, stderr).toBe(1);
  const result = JSON.parse(stdout);
  expect(result.findings).toContainEqual(expect.objectContaining({ path: "ordinary.c", rule: "misspelled-macro" }));
  return result;
}

const COMMANDS = {
  scan: (files) => report(temporaryTree({ ...ORDINARY, ...files }), "scan"),
  diff(files) {
    const directory = temporaryRepository({});
    commit(directory, { ...ORDINARY, ...files });
    return report(directory, "diff", "HEAD^", "HEAD");
  },
};

const DOUBLING = `#define D0 1\n${lines(60, (at) => `#define D${at + 1} (D${at} + D${at})`)}`;
const DOUBLING_CALLS = `#define F0(x) x\n${lines(60, (at) => `#define F${at + 1}(x) (F${at}(x) + F${at}(x))`)}`;
/** To judge it, a rule has to expand the condition. */
const guardedInclude = (condition) => `#if ${condition} > 1\n#include <version>\n#endif\n`;

describe.each(Object.entries(COMMANDS))("%s", (_name, run) => {
  it.each([
    ["100,000 nested conditionals", "#if A\n".repeat(100_000) + "#endif\n".repeat(100_000), /nested more than 256/],
    ["500,000 parentheses", `#if ${"(".repeat(500_000)}1${")".repeat(500_000)}\n#endif\n`, /more than \d+ tokens/],
    ["5,000 parentheses", `#if ${"(".repeat(5000)}1${")".repeat(5000)}\n#endif\n`, /nested more than 256/],
    ["5,000 negations", `#if ${"!".repeat(5000)}A\n#endif\n`, /nested more than 256/],
    [
      "a chain of 20,000 branches",
      `#if A\n${lines(20_000, (at) => `#elif defined(B${at})\n#define C ${at}`)}#endif\n`,
      /2000 branches/,
    ],
    ["macros that double 60 times", DOUBLING + guardedInclude("D60"), /expands through more than/],
    ["calls that double 60 times", DOUBLING_CALLS + guardedInclude("F60(1)"), /expands through more than/],
    ["30 million directives", "#\n".repeat(30_000_000), /more than 4000000 directives/],
    ["a file of 65 MiB", Buffer.alloc(65 * 2 ** 20, "int a;\n"), /limit is 64 MiB/],
  ])("skips %s, and says why", (_title, text, reason) => {
    const { skipped } = run({ "huge.h": text });
    expect(skipped).toContainEqual(expect.objectContaining({ path: "huge.h", reason: expect.stringMatching(reason) }));
  });

  it.each([
    [
      "50,000 near-identical names",
      {
        ...Object.fromEntries(
          Array.from({ length: 25 }, (_, file) => [
            `defines${file}.h`,
            lines(1000, (at) => `#define OAK_FEATURE_${letters(2 * (1000 * file + at))}`),
          ]),
        ),
        "tests.h": lines(25_000, (at) => `#ifdef OAK_FEATURE_${letters(2 * at + 1)}\n#endif`),
      },
    ],
    [
      "50,000 copies of a test",
      { "tests.h": lines(50_000, () => "#ifdef OAK_PLAIN\n#endif"), "on.h": "#define OAK_PLAIN\n" },
    ],
    ["doubling macros that no rule has to expand", { "double.h": `${DOUBLING}#if D60 > 1\n#endif\n` }],
    ["a condition of 4,000 terms", { "wide.h": `#if A${lines(4000, (at) => ` || B${at} \\`)}\n#endif\n` }],
    ["a name of a million letters", { "long.h": `#ifdef ${"A".repeat(1e6)}\n#define ${"AB".repeat(5e5)}\n#endif\n` }],
    ["macros that name each other", { "loop.h": "#define A B\n#define B A\n#if A\n#elif B\n#endif\n" }],
    ["a header that includes itself", { "self.h": '#include "self.h"\n#if OAK_LEVEL\n#endif\n#define OAK_LEVEL 1\n' }],
    [
      "a cycle of 5,000 includes",
      Object.fromEntries(
        Array.from({ length: 5000 }, (_, at) => [
          `ring/${at}.h`,
          `#include "${(at + 1) % 5000}.h"\n#define OAK_${at} 1\n#if OAK_${(at + 9) % 5000}\n#endif\n`,
        ]),
      ),
    ],
  ])("reviews %s, and finds no fault", (_title, files) => {
    const { findings, stats } = run(files);
    expect(stats.files).toBe(Object.keys(files).length + 1);
    expect(findings.filter(({ path, severity }) => path !== "ordinary.c" && severity === "error")).toEqual([]);
  });
});
