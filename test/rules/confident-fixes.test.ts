import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isTranslationUnit } from "../../src/index/source-paths.ts";
import { RULES } from "../../src/settings/rule-list.ts";
import { hasProgram } from "../support/programs.ts";
import { applyEdits, review } from "../support/review.ts";
import { temporaryTree } from "../support/trees.ts";
import { BLOCKS, projectWith, SLIPS } from "./sound-programs.ts";

const CONFIGURATIONS = [
  ["g++", "-std=c++11"],
  ["g++", "-std=gnu++20", "-DOAK_SMALL", "-DOAK_LEVEL=3"],
  ["clang++", "-std=c++17", "-DOAK_TRACE=0"],
];
const SAMPLES = Number(process.env.FIX_SAMPLES ?? 400);

/** The tree after each confident fix, alone. */
async function confidentFixes(tree, base) {
  const { diagnostics } = await review(tree, { base });
  return diagnostics
    .filter(({ fix }) => fix?.confident)
    .map(({ rule, path, line, fix }) => ({
      label: `${rule} in ${path}, ${tree[path].split("\n")[line - 1]}: ${fix.description}`,
      fixed: { ...tree, [path]: applyEdits(tree[path], fix.edits) },
    }));
}

/** For each configuration, whether the tree compiles, and which of the blocks that announce themselves it takes. */
function compile(tree) {
  const cwd = temporaryTree(tree);
  const sources = Object.keys(tree).filter((path) => /\.(?:[ch]|[ch]pp)$/.test(path));
  const units = sources.some(isTranslationUnit) ? sources.filter(isTranslationUnit) : sources;
  return CONFIGURATIONS.map(([compiler, ...flags]) => {
    const args = ["-fsyntax-only", "-xc++", "-I.", "-Iinclude", ...flags, ...units];
    const { status, stderr } = spawnSync(compiler, args, { cwd, encoding: "utf8" });
    return { compiles: status === 0, taken: new Set(stderr.match(/taken-\w+/g)), error: /error: .*/.exec(stderr)?.[0] };
  });
}

/** What a fix breaks: a build that worked, or a block that both the faulty tree and the sound one take. */
function harmDone(faulty, fixed, sound) {
  const [before, after] = [compile(faulty), compile(fixed)];
  return CONFIGURATIONS.flatMap((configuration, at) => {
    if (!before[at].compiles) return [];
    if (!after[at].compiles) return `${configuration.join(" ")}: ${after[at].error}`;
    const lost = [...before[at].taken].filter((block) => !after[at].taken.has(block));
    const wronglyLost = sound && lost.length > 0 ? lost.filter((block) => compile(sound)[at].taken.has(block)) : [];
    return wronglyLost.map((block) => `${configuration.join(" ")}: no longer ${block}`);
  });
}

/** A sound project, and the same with one slip: in one line, or wherever its text stands in that file. */
const slips = fc
  .record({
    blocks: fc.uniqueArray(fc.constantFrom(...BLOCKS), { minLength: 1, maxLength: 2 }),
    slip: fc.constantFrom(...SLIPS),
    inHeader: fc.oneof({ weight: 4, arbitrary: fc.constant(false) }, fc.constant(true)),
    place: fc.nat(),
    everywhere: fc.boolean(),
  })
  .map(({ blocks, slip: [pattern, replacement], inHeader, place, everywhere }) => {
    const sound = projectWith(blocks);
    const matches = Object.keys(sound)
      .filter((path) => (inHeader ? path.endsWith(".h") : path === "main.cpp"))
      .flatMap((path) => [...sound[path].matchAll(new RegExp(pattern, "gm"))].map((match) => ({ path, match })));
    if (matches.length === 0) return undefined;
    const { path, match } = matches[place % matches.length];
    const slipped =
      typeof replacement === "string"
        ? replacement.replace(/\$(\d)/g, (_, at) => match[at])
        : replacement(match[0], place);
    const text =
      everywhere && typeof replacement !== "string"
        ? sound[path].replaceAll(match[0], slipped)
        : sound[path].slice(0, match.index) + slipped + sound[path].slice(match.index + match[0].length);
    return { sound, faulty: { ...sound, [path]: text }, path };
  })
  .filter(Boolean);

describe.skipIf(!hasProgram("g++") || !hasProgram("clang++"))("a confident fix breaks nothing that compiled", () => {
  it("starts from programs that compile", () => {
    expect(compile(projectWith(BLOCKS)).map(({ error }) => error)).toEqual(CONFIGURATIONS.map(() => undefined));
  });

  it.each(RULES.filter(({ fixable }) => fixable).map(({ id, example }) => [id, example]))(
    "in the example of %s",
    async (_id, { base, wrong }) => {
      const faulty = { ...base, ...wrong };
      for (const { label, fixed } of await confidentFixes(faulty, base))
        expect(harmDone(faulty, fixed), label).toEqual([]);
    },
  );

  it("after a generated slip", { timeout: 600_000 }, async () => {
    const failures = new Map();
    const seen = new Set();
    const rules = new Set();
    for (const { sound, faulty, path } of fc.sample(slips, SAMPLES)) {
      for (const { label, fixed } of await confidentFixes(faulty)) {
        rules.add(label.split(" ")[0]);
        const isRestored = Object.keys(sound).every((each) => fixed[each] === sound[each]);
        // Compilers are slow, and most fixes come up again and again.
        if (isRestored || seen.has(label)) continue;
        seen.add(label);
        const [harm] = harmDone(faulty, fixed, sound);
        if (harm) failures.set(label, `${label}\n${harm}\n${faulty[path]}`);
      }
    }
    expect([...failures.values()].join("\n")).toBe("");
    expect(rules.size).toBeGreaterThanOrEqual(5);
  });
});
