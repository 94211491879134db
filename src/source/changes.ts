import { GitError, type GitOptions, runGit, withoutFilters } from "./git.ts";
import { type Hunk, parsePatch } from "./patch.ts";
import { splitRecords } from "./path-bytes.ts";
import { withHookIndex } from "./staged-snapshot.ts";

export type { Hunk, PatchLine } from "./patch.ts";

/** Two commit ids, and the root of their repository. With no `head`, the tracked files of the work tree stand for it. */
export interface Comparison {
  readonly directory: string;
  readonly base: string;
  readonly head?: string;
}

/** On a user's machine, the index can stand for the head too. */
export interface LocalComparison extends Comparison {
  readonly staged?: boolean;
}

export interface ChangedFile {
  /** The path in the head, or in the base if the change deletes the file. */
  readonly path: string;
  /** Absent for an added file. */
  readonly basePath?: string;
  readonly status: "added" | "deleted" | "modified" | "renamed";
}

// Windows allows 32,767 characters on a command line.
const PATHSPEC_BUDGET = 24_000;

const PLAIN_DIFF = ["--no-ext-diff", "--no-textconv", "--ignore-submodules=all", "-r"];
const PATCH = ["--patch", "--text", "--unified=3", "--no-prefix", "--no-color"];

type Differ = (flags: readonly string[], paths?: readonly string[]) => Promise<Buffer>;

async function differ({ directory, base, head, staged }: LocalComparison): Promise<Differ> {
  const isOnDisk = head === undefined && !staged;
  const options: GitOptions = isOnDisk ? await withoutFilters(directory) : staged ? withHookIndex(directory) : {};
  const command = head !== undefined ? ["diff-tree"] : staged ? ["diff-index", "--cached"] : ["diff-index"];
  const revisions = head === undefined ? [base] : [base, head];
  return (flags, paths = []) =>
    runGit(directory, [...command, ...PLAIN_DIFF, ...flags, "--end-of-options", ...revisions, "--", ...paths], options);
}

/** The files that differ, with renames found as git finds them. */
export async function changedFiles(comparison: LocalComparison): Promise<ChangedFile[]> {
  const diff = await differ(comparison);
  const list = (renames: string): Promise<Buffer> => diff(["--name-status", "-z", renames, "-l5000"]);
  // Finding an edited rename reads blobs, and a partial clone may lack them.
  const output = await list("-M").catch((error: unknown) => {
    if (error instanceof GitError) return list("-M100%");
    throw error;
  });
  const records = splitRecords(output);
  const files: ChangedFile[] = [];
  for (let at = 0; at < records.length; at += 2) {
    const [status = "", path = "", renamedTo = ""] = records.slice(at, at + 3);
    if (status === "A") files.push({ path, status: "added" });
    else if (!status.startsWith("R"))
      files.push({ path, basePath: path, status: status === "D" ? "deleted" : "modified" });
    else {
      files.push({ path: renamedTo, basePath: path, status: "renamed" });
      at++;
    }
  }
  return files;
}

function batches(files: readonly ChangedFile[]): ChangedFile[][] {
  const all: ChangedFile[][] = [];
  let room = 0;
  for (const file of files) {
    const size = file.path.length + (file.basePath?.length ?? 0) + 6;
    if (size > room) {
      all.push([]);
      room = PATHSPEC_BUDGET;
    }
    all.at(-1)?.push(file);
    room -= size;
  }
  return all;
}

/**
 * The hunks of some changed files, by `path`, with three lines of context as GitHub shows them. No attribute can hide a
 * change. Ask only for the files that matter: a binary one is compared as text.
 */
export async function hunksOf(
  comparison: LocalComparison,
  files: readonly ChangedFile[],
): Promise<Map<string, Hunk[]>> {
  const hunks = new Map<string, Hunk[]>();
  if (files.length === 0) return hunks;
  const diff = await differ(comparison);
  for (const batch of batches(files)) {
    const paths = new Set(batch.flatMap(({ path, basePath }) => [path, basePath ?? path]));
    for (const [path, found] of parsePatch(await diff([...PATCH, "-M"], [...paths]))) hunks.set(path, found);
  }
  return hunks;
}
