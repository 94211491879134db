import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Snapshot } from "./snapshot.ts";

const NAME = "compile_commands.json";
/** Holds a folder for each configuration, as `build/debug` and `out/build/x64` are. */
const BUILD_FOLDER = /^[._]?(?:cmake-)?(?:build|out)/i;
const DEEPEST_FOLDER = 3;

function entriesOf(folder: string): { name: string; isFile(): boolean; isDirectory(): boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // The database is never required, and nothing says that this folder has one.
    return [];
  }
}

/** Symlinks are not followed. The usual one at the root leads to a folder that is searched anyway. */
function databasesUnder(root: string, folders: readonly string[]): string[] {
  const entries = entriesOf(join(root, ...folders));
  if (folders.length > 0 && entries.some((entry) => entry.name === NAME && entry.isFile())) {
    return [[...folders, NAME].join("/")];
  }
  const goesOn = folders.length === 0 || (folders.length < DEEPEST_FOLDER && BUILD_FOLDER.test(folders[0]!));
  return entries.flatMap((entry) => {
    if (entry.isDirectory())
      return goesOn && entry.name !== ".git" ? databasesUnder(root, [...folders, entry.name]) : [];
    return entry.name === NAME && entry.isFile() ? [NAME] : [];
  });
}

/** Adds the compilation databases that a build has left in a work tree, which git usually ignores. */
export function withCompileDatabases(snapshot: Snapshot, root: string): Snapshot {
  const local = databasesUnder(root, []).filter((path) => snapshot.files.get(path) === undefined);
  if (local.length === 0) return snapshot;
  const files = new Map(snapshot.files);
  for (const path of local) {
    const stats = lstatSync(join(root, path), { throwIfNoEntry: false });
    // In place of a blob id, so that both sides of a change see one unchanged file.
    files.set(path, `local ${stats?.size} ${stats?.mtimeMs}`);
  }
  return { ...snapshot, files, local };
}

/** A commit with a work tree's databases. They describe the checkout, and are no part of a change. */
export function withDatabasesOf(workTree: Snapshot, commit: Snapshot): Snapshot {
  const local = (workTree.local ?? []).filter((path) => !commit.files.has(path));
  if (local.length === 0) return commit;
  return {
    ...commit,
    blobRoot: undefined,
    files: new Map([...commit.files, ...local.map((path) => [path, workTree.files.get(path)] as const)]),
    async read(paths, visit): Promise<void> {
      await workTree.read(
        paths.filter((path) => local.includes(path)),
        visit,
      );
      await commit.read(
        paths.filter((path) => !local.includes(path)),
        visit,
      );
    },
  };
}
