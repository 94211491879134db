import { changedFiles, type Comparison, hunksOf } from "../source/changes.ts";
import { lineRanks } from "./change.ts";

export interface Place {
  readonly path: string;
  readonly line: number;
}

/** Where a line of one commit is in another. Undefined if the other has changed it, or lacks it. */
export type LineMap = (place: Place) => Place | undefined;

/** From the comparison's base to its head, for the lines of these paths. */
export async function lineMap(comparison: Required<Comparison>, paths: readonly string[]): Promise<LineMap> {
  const wanted = new Set<string | undefined>(paths);
  const files = paths.length === 0 ? [] : (await changedFiles(comparison)).filter((file) => wanted.has(file.basePath));
  const byBasePath = new Map(files.map((file) => [file.basePath, file]));
  const hunks = await hunksOf(
    comparison,
    files.filter(({ status }) => status !== "deleted"),
  );
  return ({ path, line }) => {
    const file = byBasePath.get(path);
    if (!file) return { path, line };
    const changes = hunks.get(file.path) ?? [];
    const rank = file.status === "deleted" ? undefined : lineRanks(changes, "deleted")(line);
    if (rank === undefined) return undefined;
    const added = changes.flatMap((hunk) => hunk.added);
    return { path: file.path, line: added.reduce((at, each) => (each.line <= at ? at + 1 : at), rank) };
  };
}
