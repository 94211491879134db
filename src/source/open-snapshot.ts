import { withCompileDatabases } from "./compile-databases.ts";
import { directorySnapshot } from "./directory-snapshot.ts";
import { revisionSnapshot } from "./revision-snapshot.ts";
import type { Snapshot } from "./snapshot.ts";
import type { Tree } from "./tree.ts";
import { workTreeSnapshot } from "./work-tree-snapshot.ts";

/** A commit or, with none, what is on disk. `named` paths on disk are listed even if git ignores them. */
export async function openSnapshot(
  { kind, root }: Tree,
  commit?: string,
  named?: readonly string[],
): Promise<Snapshot> {
  if (commit !== undefined) return revisionSnapshot(root, commit);
  return kind === "directory"
    ? directorySnapshot(root)
    : withCompileDatabases(await workTreeSnapshot(root, named), root);
}

/** The snapshot as it would be if some of its files had other content. */
export function withEdits(snapshot: Snapshot, edited: ReadonlyMap<string, Buffer> | undefined): Snapshot {
  if (!edited?.size) return snapshot;
  const files = new Map(snapshot.files);
  for (const path of edited.keys()) files.set(path, undefined);
  return {
    ...snapshot,
    diskRoot: undefined,
    blobRoot: undefined,
    files,
    edited: new Set(edited.keys()),
    read(paths, visit): Promise<void> {
      for (const path of paths) if (edited.has(path)) visit(path, edited.get(path)!);
      const unedited = paths.filter((path) => !edited.has(path));
      return snapshot.read(unedited, visit);
    },
  };
}
