import type { FileChange } from "../analysis/toolchains/changed-blocks.ts";
import type { SourceFile } from "../syntax/directive.ts";
import type { Hunk } from "../source/changes.ts";
import { readTexts } from "../source/snapshot.ts";
import { isTemplatePath } from "../index/source-paths.ts";
import type { IndexedSides } from "./sides.ts";

const MOST_FILES = 40;
/** A file with more is a table of registers or an amalgamation. */
const MOST_DIRECTIVES = 5000;

const hasConditions = (file: SourceFile | undefined): boolean =>
  file?.branches.some(({ isGuard }) => !isGuard) ?? false;

function baseLinesOf(hunks: readonly Hunk[], lineCount: number): (line: number) => number | undefined {
  const changed = (side: "added" | "deleted"): Set<number> =>
    new Set(hunks.flatMap((hunk) => hunk[side].map(({ line }) => line)));
  const [added, deleted] = [changed("added"), changed("deleted")];
  const baseLines: (number | undefined)[] = [];
  for (let line = 1, baseLine = 1; line <= lineCount; line++) {
    while (deleted.has(baseLine)) baseLine++;
    baseLines[line] = added.has(line) ? undefined : baseLine++;
  }
  return (line) => baseLines[line];
}

/** The changed files in which a condition differs, or lines were added under one. */
export async function filesWithChangedBlocks(
  { base, head, change }: IndexedSides,
  isReviewed: (path: string) => boolean,
): Promise<{ files: FileChange[]; truncated: boolean }> {
  const pairs = change.files.flatMap(({ path, basePath }) => {
    const [before, after] = [
      basePath === undefined ? undefined : base.project.source(basePath),
      head.project.source(path),
    ];
    const isWanted =
      after && (hasConditions(after) || hasConditions(before)) && !isTemplatePath(path) && isReviewed(path);
    return isWanted ? { before, after } : [];
  });
  const small = pairs
    .filter(({ after }) => after.rowCount <= MOST_DIRECTIVES)
    .sort((a, b) => (a.after.path < b.after.path ? -1 : 1));
  const conditionsIn = (file: SourceFile | undefined): string => file?.branches.map(({ text }) => text).join() ?? "";
  const rank = ({ before, after }: (typeof pairs)[number]): number =>
    Number(conditionsIn(before) === conditionsIn(after));
  const chosen = small.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_FILES);
  const paths = chosen.map(({ after }) => after.path);
  const reading = readTexts(head.snapshot, paths);
  const [texts] = await Promise.all([reading, change.loadHunks(paths, reading)]);
  const deleted = new Set(
    paths.flatMap((path) => change.hunks(path).flatMap((hunk) => hunk.deleted.map(({ text }) => text.trim()))),
  );
  const files = chosen.flatMap(({ before, after }) => {
    const text = texts.get(after.path);
    if (typeof text !== "string") return [];
    const lines = text.split(/\r\n?|\n/);
    const isMoved = (line: number): boolean => deleted.has(lines[line - 1]!.trim());
    return { before, after, text, baseLineOf: baseLinesOf(change.hunks(after.path), lines.length), isMoved };
  });
  return { files, truncated: chosen.length < pairs.length };
}
