import { renderPatch, renderReadablePatch } from "../report/patch.ts";
import { FileCache } from "../scan/file-cache.ts";
import { type FixPlan, planFixes } from "../scan/fix.ts";
import type { AnalysisOptions } from "../scan/options.ts";
import { openSnapshot } from "../source/open-snapshot.ts";
import { rewriteFiles } from "../source/rewrite.ts";
import { readRequired } from "../source/snapshot.ts";
import { commitToRead } from "../source/revisions.ts";
import { stagedSnapshot } from "../source/staged-snapshot.ts";
import type { Tree } from "../source/tree.ts";
import { UserError } from "../source/user-error.ts";
import { isTerminal } from "./output.ts";
import type { Subject } from "./subject.ts";

async function requireAsStaged(tree: Tree, { files }: FixPlan): Promise<void> {
  const paths = files.map(({ path }) => path);
  const onDisk = await readRequired(await openSnapshot(tree), paths);
  const edited = files.find(({ path, before }) => !onDisk.get(path)!.equals(before));
  if (edited) throw new UserError(`${edited.path} differs from what is staged, so nothing was fixed: stage it first`);
}

/** Works out the fixes and, unless it is a dry run, writes them. */
export async function fix(
  { tree, revision, staged, analyse }: Subject,
  options: AnalysisOptions,
  isDryRun: boolean,
): Promise<FixPlan> {
  const commit = await commitToRead(tree, revision);
  if (commit !== undefined && !isDryRun) {
    const remedy = tree.kind === "bare" ? "and a bare repository has none" : `not revision '${revision}'`;
    throw new UserError(`--fix edits the files on disk, ${remedy}: use --dry-run to see the patch`);
  }
  const cache = new FileCache(Infinity);
  const plan = await planFixes({
    analyse: (edited) => analyse({ ...options, cache, edited }),
    read: async (paths) =>
      readRequired(await (staged ? stagedSnapshot(tree) : openSnapshot(tree, commit, paths)), paths),
  });
  if (isDryRun) return plan;
  if (staged) await requireAsStaged(tree, plan);
  rewriteFiles(tree.root, plan.files);
  if (!staged || plan.files.length === 0) return plan;
  const notices = [...plan.result.notices, "The fixes are on disk, and not staged: review them, and run `git add`."];
  return { ...plan, result: { ...plan.result, notices } };
}

export function patchOf({ files }: FixPlan): string | Buffer {
  return isTerminal(1) ? renderReadablePatch(files) : renderPatch(files);
}
