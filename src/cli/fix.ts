import { renderPatch, renderReadablePatch } from "../report/patch.ts";
import { FileCache } from "../scan/file-cache.ts";
import { type FixPlan, planFixes } from "../scan/fix.ts";
import type { AnalysisOptions } from "../scan/options.ts";
import { openSnapshot } from "../source/open-snapshot.ts";
import { rewriteFiles } from "../source/rewrite.ts";
import { readRequired } from "../source/snapshot.ts";
import { commitToRead, openTree } from "../source/tree.ts";
import { UserError } from "../source/user-error.ts";
import { isTerminal } from "./output.ts";
import type { Subject } from "./subject.ts";

/** Works out the fixes and, unless it is a dry run, writes them. */
export async function fix(
  { revision, analyse }: Subject,
  options: AnalysisOptions,
  isDryRun: boolean,
): Promise<FixPlan> {
  const tree = await openTree(options.directory);
  const commit = await commitToRead(tree, revision);
  if (commit !== undefined && !isDryRun) {
    const remedy = tree.kind === "bare" ? "and a bare repository has none" : `not revision '${revision}'`;
    throw new UserError(`--fix edits the files on disk, ${remedy}: use --dry-run to see the patch`);
  }
  const cache = new FileCache(Infinity);
  const plan = await planFixes({
    analyse: (edited) => analyse({ ...options, cache, edited }),
    read: async (paths) => readRequired(await openSnapshot(tree, commit, paths), paths),
  });
  if (!isDryRun) rewriteFiles(tree.root, plan.files);
  return plan;
}

export function patchOf({ files }: FixPlan): string | Buffer {
  return isTerminal(1) ? renderReadablePatch(files) : renderPatch(files);
}
