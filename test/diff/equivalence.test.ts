import { join } from "node:path";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { RULES } from "../../src/settings/rule-list.ts";
import { diffTrees } from "../../src/diff/diff.ts";
import { FileCache } from "../../src/scan/file-cache.ts";
import { scanTree } from "../../src/scan/scan.ts";
import { PROJECT, RIGHT, SETTINGS, TYPO } from "../support/samples.ts";
import { commit, temporaryRepository, temporaryTree } from "../support/trees.ts";

// Each run of a property makes a repository and starts git dozens of times.
vi.setConfig({ testTimeout: 600_000 });

/** A rule's example with one file or line taken out, or with one file of the right version put in. */
const history = fc.constantFrom(...RULES).chain(({ example: { base, wrong, right } }) => {
  const tree = { ...base, ...wrong };
  const variant = fc.constantFrom(...Object.entries(tree)).chain(([path, text]) => {
    const lines = text.split("\n");
    const withoutLine = fc.nat(lines.length - 1).map((at) => lines.toSpliced(at, 1).join("\n"));
    return fc.oneof(fc.constantFrom(right[path] ?? "", ""), withoutLine).map((edited) => ({ ...tree, [path]: edited }));
  });
  return fc.tuple(variant, fc.boolean()).map(([edited, isUndone]) => (isUndone ? [edited, tree] : [tree, edited]));
});

function repositoryOf([first, ...rest]) {
  return temporaryRepository({ ...PROJECT, "bystander.c": TYPO, ...first }, ...rest);
}

const isBystander = ({ path }) => path === "bystander.c";
const hashes = (findings) => findings.map(({ fingerprint }) => fingerprint.split(":")[0]);

test("a diff is the difference of two full scans", async () => {
  let differing = 0;
  await fc.assert(
    fc.asyncProperty(history, async (trees) => {
      // A scan has no base, which this rule needs. A diff judges both sides on the head's toolchains, so they are fixed.
      const settings = "rules: { removed-macro: off }\ntoolchains: [gcc-9, gcc, clang, msvc]";
      const directory = repositoryOf([{ ...trees[0], [SETTINGS]: settings }, trees[1]]);
      const [before, after] = await Promise.all(["HEAD~", "HEAD"].map((revision) => scanTree({ directory, revision })));
      const { findings, fixed } = await diffTrees({ directory, base: "HEAD~", head: "HEAD" });
      expect(hashes([...before.findings, ...findings]).sort()).toEqual(hashes([...after.findings, ...fixed]).sort());
      expect(hashes([...findings, ...fixed])).not.toContain(hashes(before.findings.filter(isBystander))[0]);
      differing += Number(findings.length + fixed.length > 0);
    }),
    { numRuns: 25 },
  );
  expect(differing).toBeGreaterThan(5);
});

test("checking only what a change reaches finds what checking everything does", async () => {
  await fc.assert(
    fc.asyncProperty(history, async (trees) => {
      const options = { directory: repositoryOf(trees), base: "HEAD~", head: "HEAD" };
      expect(await diffTrees({ ...options, wholeTreeLimit: 0 })).toEqual(await diffTrees(options));
    }),
    { numRuns: 25 },
  );
});

test.each([
  ["a near name that is new", { "a.c": `#include "b.h"\n${TYPO}`, "b.h": "" }, { "b.h": "#define OAK_USE_THREADS\n" }],
  [
    "a definition that is gone",
    { "a.c": `#include "b.h"\n${RIGHT}`, "b.h": "#define OAK_USE_THREADS\n" },
    { "b.h": "" },
  ],
  [
    "a header that a sibling leaned on",
    {
      "a.cpp": '#include "b.hpp"\n#include "c.hpp"\n',
      "b.hpp": "#include <span>\n",
      "c.hpp": "#ifdef __cpp_lib_span\n#endif\n",
    },
    { "b.hpp": "" },
  ],
])("a change reaches an untouched file through %s", async (_, base, head) => {
  const { findings } = await diffTrees({
    directory: temporaryRepository(base, head),
    base: "HEAD~",
    wholeTreeLimit: 0,
  });
  expect(findings.filter(({ path, severity }) => !(path in head) && severity !== "note")).toHaveLength(1);
});

test("a file that the change cannot reach is not checked", async () => {
  const ignored = `// ifdefender-ignore: misspelled-macro\n${TYPO}`;
  const directory = temporaryRepository({ ...PROJECT, "a.c": ignored }, { "b.c": "#define ELM_SIZE 4\n" });
  const ignoredWith = async (wholeTreeLimit) =>
    (await diffTrees({ directory, base: "HEAD~", wholeTreeLimit })).stats.ignored;
  expect([await ignoredWith(0), await ignoredWith(undefined)]).toEqual([0, 1]);
});

test("results are the same with no cache and with one of any size, which keeps to its budget", async () => {
  const caches = [5000, 100_000, Infinity].map((budget) => ({ budget, cache: new FileCache(budget) }));
  await fc.assert(
    fc.asyncProperty(history, fc.constantFrom("", "known-macros: [OAK_*]"), async ([first, second], settings) => {
      const directory = repositoryOf([first, second, { ...first, [SETTINGS]: settings, "new.c": TYPO }]);
      for (const head of ["HEAD~", "HEAD"]) {
        const options = { directory, base: "HEAD~2", head };
        const expected = await diffTrees(options);
        for (const { budget, cache } of caches) {
          expect(await diffTrees({ ...options, cache })).toEqual(expected);
          expect(cache.bytes).toBeLessThanOrEqual(budget);
        }
      }
    }),
    { numRuns: 6 },
  );
});

test("with a cache, the next push reads only the files that are new", async () => {
  const directory = temporaryRepository({ ...PROJECT, "a.c": RIGHT }, { "b.c": RIGHT });
  const cache = new FileCache(Infinity);
  async function filesRead(base) {
    let read = 0;
    await diffTrees({
      directory,
      base,
      head: "HEAD",
      cache,
      onProgress: ({ phase }) => (read += Number(phase === "reading")),
    });
    return read;
  }
  expect(await filesRead("HEAD~")).toBe(4);
  commit(directory, { "a.c": TYPO });
  expect([await filesRead("HEAD~2"), await filesRead("HEAD~")]).toEqual([1, 0]);
});

test("a cached base is not used under other settings", async () => {
  const directory = temporaryRepository({ ...PROJECT, "a.c": TYPO }, { "a.c": RIGHT });
  const options = { directory, base: "HEAD~", head: "HEAD", cache: new FileCache(Infinity) };
  const configFile = join(temporaryTree({ "known.yml": "known-macros: [OAK_USE_THRAEDS]\n" }), "known.yml");
  expect((await diffTrees(options)).fixed).toHaveLength(1);
  expect((await diffTrees({ ...options, configFile })).fixed).toHaveLength(0);
  expect((await diffTrees(options)).fixed).toHaveLength(1);
});

test("a macro that only an #error's condition reads can change the toolchains", async () => {
  const check = '#include "limits.hpp"\n#if __cplusplus < OAK_OLDEST\n#error too old\n#endif\n';
  const limits = (oldest, size) => ({ "limits.hpp": `#define OAK_OLDEST ${oldest}\n#define OAK_SIZE ${size}\n` });
  const directory = temporaryRepository(
    { "oak.hpp": check, ...limits("201103L", 1) },
    limits("201103L", 2),
    limits("201703L", 2),
  );
  const noticesOf = async (head) => (await diffTrees({ directory, base: `${head}~`, head })).notices;
  expect(await noticesOf("HEAD~")).toEqual([]);
  expect(await noticesOf("HEAD")).toEqual([expect.stringContaining("narrows the project's toolchains")]);
});

test("a change reaches an untouched file through a macro's body", async () => {
  const directory = temporaryRepository(
    {
      "a.h": "#define OAK_LEVEL 2\n",
      "b.h": '#include "a.h"\n#define OAK_DEPTH (OAK_LEVEL + 1)\n#define OAK_WIDTH 4\n',
      "c.c": `#include "b.h"\n#if OAK_DEPTH > 2\n#endif\n// ifdefender-ignore: misspelled-macro\n#ifdef __cpluplus\n#endif\n`,
      "d.c": `#include "b.h"\n#if OAK_WIDTH > 2\n#endif\n// ifdefender-ignore: misspelled-macro\n#ifdef __cpluplus\n#endif\n`,
    },
    { "a.h": "#define OAK_LEVEL 3\n" },
  );
  expect((await diffTrees({ directory, base: "HEAD~", wholeTreeLimit: 0 })).stats.ignored).toBe(1);
});
