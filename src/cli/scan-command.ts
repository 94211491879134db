import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Command } from "commander";
import { scanTree } from "../scan/scan.ts";
import { openTree, pathWithin, type Tree } from "../source/tree.ts";
import { type ReviewFlags, withReviewFlags } from "./review-flags.ts";
import { review } from "./review.ts";

interface ScanFlags extends ReviewFlags {
  readonly rev?: string;
}

/** Paths that lie beside the current tree bring their own. */
async function treeFor(directory: string, paths: readonly string[]): Promise<Tree> {
  const tree = await openTree(directory);
  const typed = paths.map((path) => resolve(tree.start, path));
  if (typed.length === 0 || !typed.every((path) => existsSync(path))) return tree;
  const first = realpathSync.native(typed[0]!);
  const isInside = (pathWithin(tree.root, typed[0]!) ?? pathWithin(tree.root, first)) !== undefined;
  if (isInside || pathWithin(first, tree.root) !== undefined) return tree;
  return { ...(await openTree(statSync(first).isDirectory() ? first : dirname(first))), start: tree.start };
}

async function scan(paths: readonly string[], flags: ScanFlags): Promise<void> {
  const { directory, rev: revision } = flags;
  const tree = await treeFor(directory, paths);
  await review({ tree, revision, analyse: (options) => scanTree({ ...options, paths, revision }) }, flags);
}

export function addScanCommand(program: Command): void {
  const command = program
    .command("scan", { isDefault: true })
    .description("report on a tree, or on some of its paths (the default command)")
    .argument("[path...]", "the files and folders to report on (default: all)")
    .option("--rev <revision>", "read this commit instead of the files on disk");
  withReviewFlags(command).action((paths: string[]) => scan(paths, command.optsWithGlobals()));
}
