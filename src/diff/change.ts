import { type ChangedFile, changedFiles, type LocalComparison, type Hunk, hunksOf } from "../source/changes.ts";
import { readTexts } from "../source/snapshot.ts";
import type { ParsedTree } from "../scan/revision.ts";

function wholeFileHunk(text: string): Hunk {
  const added = text.split(/\r\n?|\n/).map((line, index) => ({ line: index + 1, text: line }));
  return { baseLine: 0, baseCount: 0, headLine: 1, headCount: added.length, deleted: [], added };
}

/** The snapshots decide what changed, because git's own list has no untracked files. Git only pairs the renames. */
async function listFiles(comparison: LocalComparison, base: ParsedTree, head: ParsedTree): Promise<ChangedFile[]> {
  const [before, after] = [base.snapshot.files, head.snapshot.files];
  const files: ChangedFile[] = [];
  const added = new Set<string>();
  for (const [path, id] of after) {
    const baseId = before.get(path);
    if (baseId === undefined) added.add(path);
    else if (baseId !== id) files.push({ path, basePath: path, status: "modified" });
  }
  const deleted = new Set([...before.keys()].filter((path) => !after.has(path)));
  for (const file of added.size > 0 && deleted.size > 0 ? await changedFiles(comparison) : []) {
    if (file.status !== "renamed" || !added.has(file.path) || !deleted.has(file.basePath!)) continue;
    files.push(file);
    added.delete(file.path);
    deleted.delete(file.basePath!);
  }
  for (const path of added) files.push({ path, status: "added" });
  for (const path of deleted) files.push({ path, basePath: path, status: "deleted" });
  return files;
}

/** The files and lines that differ between a merge base and a head. */
export class Change {
  private readonly byPath: ReadonlyMap<string, ChangedFile>;
  private readonly byBasePath: ReadonlyMap<string | undefined, ChangedFile>;
  private readonly loaded = new Map<string, readonly Hunk[]>();

  private constructor(
    readonly files: readonly ChangedFile[],
    private readonly comparison: LocalComparison,
    private readonly base: ParsedTree,
    private readonly head: ParsedTree,
  ) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
    this.byBasePath = new Map(files.map((file) => [file.basePath, file]));
  }

  static async between(comparison: LocalComparison, base: ParsedTree, head: ParsedTree): Promise<Change> {
    return new Change(await listFiles(comparison, base, head), comparison, base, head);
  }

  /** By the path in the head, or that of a deleted file. Undefined for an unchanged file. */
  file(path: string): ChangedFile | undefined {
    return this.byPath.get(path);
  }

  /** Undefined for an added file. */
  basePathOf(path: string): string | undefined {
    const file = this.byPath.get(path);
    return file ? file.basePath : path;
  }

  /** A deleted file keeps its path. */
  headPathOf(basePath: string): string {
    return this.byBasePath.get(basePath)?.path ?? basePath;
  }

  /** Empty until `loadHunks` has been given the path. */
  hunks(path: string): readonly Hunk[] {
    return this.loaded.get(path) ?? [];
  }

  /**
   * Compares the lines of those of the paths that changed and that were parsed on each side that has them. `headTexts` has
   * them as they are in the head, where the caller has read them anyway.
   */
  async loadHunks(paths: Iterable<string>, headTexts?: ReturnType<typeof readTexts>): Promise<void> {
    const files = [...new Set(paths)]
      .flatMap((path) => (this.loaded.has(path) ? [] : (this.byPath.get(path) ?? [])))
      .filter(({ path, status }) => status === "deleted" || this.head.files.has(path))
      .filter(({ basePath }) => basePath === undefined || this.base.files.has(basePath));
    const inHead = files.filter(({ status }) => status !== "deleted").map(({ path }) => path);
    const compared = files.filter(({ status }) => status !== "added");
    const [texts, hunks] = await Promise.all([
      headTexts ?? readTexts(this.head.snapshot, inHead),
      hunksOf(this.comparison, compared),
    ]);
    for (const { path, basePath } of files) {
      const text = texts.get(path);
      const own = typeof text === "string" ? await this.hunksUnknownToGit(path, basePath, text) : undefined;
      this.loaded.set(path, own ?? hunks.get(path) ?? []);
    }
  }

  /** Git knows nothing of untracked files or of edits in memory, and does not count a lone CR as a line's end. */
  private async hunksUnknownToGit(
    path: string,
    basePath: string | undefined,
    text: string,
  ): Promise<Hunk[] | undefined> {
    if (basePath === undefined) return [wholeFileHunk(text)];
    if (!this.head.snapshot.edited?.has(path) && !/\r(?!\n)/.test(text)) return undefined;
    const before = (await readTexts(this.base.snapshot, [basePath])).get(basePath);
    const { hunksBetween } = await import("../source/text-hunks.ts");
    return typeof before === "string" ? hunksBetween(before, text) : undefined;
  }
}

/** How many of a sorted list's lines are at most `line`. */
function countUpTo(lines: readonly number[], line: number): number {
  let low = 0;
  for (let high = lines.length; low < high;) {
    const middle = (low + high) >> 1;
    if (lines[middle]! <= line) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Numbers one side's unchanged lines in order, so that a line has the same rank on both. A changed line has none. */
export function lineRanks(hunks: readonly Hunk[], side: "added" | "deleted"): (line: number) => number | undefined {
  const changed = hunks.flatMap((hunk) => hunk[side].map(({ line }) => line));
  return (line) => {
    const count = countUpTo(changed, line);
    return changed[count - 1] === line ? undefined : line - count;
  };
}
