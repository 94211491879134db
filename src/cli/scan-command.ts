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

/**
 * Paths bring their own tree if they lie beside the current one, or in one repository under a plain directory, as a
 * project does under a home folder.
 */
async function treeFor(directory: string, paths: readonly string[]): Promise<Tree> {
  const tree = await openTree(directory);
  const typed = paths.map((path) => resolve(tree.start, path));
  if (typed.length === 0 || !typed.every((path) => existsSync(path))) return tree;
  const locations = typed.map((path) => realpathSync.native(path));
  const first = locations[0]!;
  const isInside = (pathWithin(tree.root, typed[0]!) ?? pathWithin(tree.root, first)) !== undefined;
  if (pathWithin(first, tree.root) !== undefined || (isInside && tree.kind !== "directory")) return tree;
  const own = await openTree(statSync(first).isDirectory() ? first : dirname(first));
  const holdsAll = own.kind === "work-tree" && locations.every((path) => pathWithin(own.root, path) !== undefined);
  return isInside && !holdsAll ? tree : { ...own, start: tree.start };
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
