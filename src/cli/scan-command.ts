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

/** A path that lies beside the current tree, not in it or above it, brings its own. */
async function treeFor(directory: string, [first]: readonly string[]): Promise<Tree> {
  const tree = await openTree(directory);
  const typed = resolve(tree.start, first ?? "");
  if (pathWithin(tree.root, typed) !== undefined || !existsSync(typed)) return tree;
  const location = realpathSync.native(typed);
  if ((pathWithin(tree.root, location) ?? pathWithin(location, tree.root)) !== undefined) return tree;
  return { ...(await openTree(statSync(location).isDirectory() ? location : dirname(location))), start: tree.start };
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
