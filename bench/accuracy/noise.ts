import { spawnSync } from "node:child_process";
import { diffTrees } from "../../src/diff/diff.ts";
import { FileCache } from "../../src/scan/file-cache.ts";
import { CACHE_BYTES, isComment, type Clone } from "./corpus.ts";
import type { Comment } from "./labels.ts";

const CONDITION = "-G^[[:space:]]*#[[:space:]]*(if|elif)";
const SOURCES = ["*.c", "*.cc", "*.cpp", "*.cxx", "*.h", "*.hh", "*.hpp", "*.ipp"];

/** The comments on each of the latest commits of the main line that add or remove a condition. */
export async function replayMerged({ repo, directory, head }: Clone, count: number): Promise<Comment[][]> {
  const listing = [
    "log",
    "--first-parent",
    "--min-parents=1",
    "--no-renames",
    "-s",
    "--format=%H",
    `-${count}`,
    CONDITION,
    head,
    "--",
    ...SOURCES,
  ];
  const cache = new FileCache(CACHE_BYTES);
  const reviews: Comment[][] = [];
  // The engine's own git takes paths literally, and these are patterns.
  const listed = spawnSync("git", listing, { cwd: directory, encoding: "utf8" });
  if (listed.status !== 0) {
    console.error(`left out\t${repo}\t${listed.stderr.trim()}`);
    return [];
  }
  const commits = listed.stdout.split("\n").filter(Boolean);
  for (const commit of commits) {
    const { findings } = await diffTrees({ directory, base: `${commit}^`, head: commit, cache });
    reviews.push(findings.filter(isComment).map((finding) => ({ ...finding, repo, commit })));
  }
  return reviews;
}
