// Checks which toolchains are said to compile the blocks of real commits against gcc -E and clang -E.
// Usage: npm run bench:blocks -- CLONES [LIST], where CLONES holds each repository as OWNER+NAME or OWNER+NAME/repo.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { diffTrees } from "../src/diff/diff.ts";
import { RULES } from "../src/settings/rule-list.ts";
import { checkBlocks, type Tally } from "./block-oracle.ts";

const SETTINGS = {
  toolchains: ["gcc/c++11", "gcc/c++20", "gcc/c", "clang/c++17", "clang/c++23", "clang/c"],
  rules: Object.fromEntries(RULES.map(({ id }) => [id, "off"])),
};
const INCLUDE_DIRECTORIES = [".", "include", "src", "lib"];

function exportTree(repository: string, commit: string, directory: string): string {
  mkdirSync(directory);
  const archive = execFileSync("git", ["-C", repository, "archive", commit], { maxBuffer: 1 << 30 });
  execFileSync("tar", ["-x", "-C", directory], { input: archive });
  return directory;
}

const [clones, list = new URL("changed-blocks.tsv", import.meta.url)] = process.argv.slice(2);
if (clones === undefined) throw new Error("Usage: npm run bench:blocks -- CLONES [LIST]");
const total: Tally = { agreed: 0, unchecked: 0, faults: [] };
let blockCount = 0;
console.log("| Commit | Blocks | Agreed | Wrong | Not checked |\n| --- | --- | --- | --- | --- |");
for (const [name = "", head = ""] of readFileSync(list, "utf8")
  .trim()
  .split("\n")
  .map((row) => row.split("\t"))) {
  const clone = join(clones, name.replace("/", "+"));
  const directory = existsSync(join(clone, "repo")) ? join(clone, "repo") : clone;
  const work = mkdtempSync(join(tmpdir(), "ifdefender-bench-"));
  const tally: Tally = { agreed: 0, unchecked: 0, faults: [] };
  try {
    const configFile = join(work, "settings.yml");
    writeFileSync(configFile, JSON.stringify(SETTINGS));
    const rows = (await diffTrees({ directory, base: `${head}~`, head, configFile })).toolchains?.blocks ?? [];
    for (const [side, commit] of [
      ["before", `${head}~`],
      ["after", head],
    ] as const) {
      if (!rows.some((row) => row[side])) continue;
      await checkBlocks(exportTree(directory, commit, join(work, side)), INCLUDE_DIRECTORIES, rows, side, tally);
    }
    console.log(
      `| ${[`${name} ${head.slice(0, 8)}`, rows.length, tally.agreed, tally.faults.length, tally.unchecked].join(" | ")} |`,
    );
    blockCount += rows.length;
  } finally {
    rmSync(work, { recursive: true });
  }
  total.agreed += tally.agreed;
  total.unchecked += tally.unchecked;
  total.faults.push(...tally.faults.map((fault) => `${name} ${head.slice(0, 8)} ${fault}`));
}
console.log(`| All | ${[blockCount, total.agreed, total.faults.length, total.unchecked].join(" | ")} |`);
for (const fault of total.faults) console.error(fault);
process.exitCode = total.faults.length > 0 || total.agreed === 0 ? 1 : 0;
