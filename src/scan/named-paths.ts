import { existsSync } from "node:fs";
import { join } from "node:path";
import { memoizeByKey } from "../index/memo.ts";
import type { Snapshot } from "../source/snapshot.ts";
import { type Tree, treePath } from "../source/tree.ts";
import { UserError } from "../source/user-error.ts";
import type { Revision } from "./revision.ts";

/** The files and folders that the user named: each as a path in the tree, and as it was typed. */
export type NamedPaths = ReadonlyMap<string, string>;

export interface Selection {
  readonly isNamed: (path: string) => boolean;
  readonly isLeftOut: (path: string) => boolean;
  readonly notices: readonly string[];
}

export function namedPaths(tree: Tree, typed: readonly string[]): NamedPaths {
  return new Map(typed.map((argument) => [treePath(tree, argument), argument]));
}

/** The path itself and each folder above it, up to the root, which is "". */
function selfAndFolders(path: string): string[] {
  const all = [path];
  for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) all.push(path.slice(0, end));
  return [...all, ""];
}

/** `revision` is undefined where the snapshot is of the disk, which can also hold empty folders. */
export function requireExisting(named: NamedPaths, snapshot: Snapshot, tree: Tree, revision: string | undefined): void {
  const others = [...named].filter(([path]) => path !== "" && !snapshot.files.has(path));
  if (others.length === 0) return;
  const entries = [...snapshot.files.keys(), ...snapshot.symlinks, ...snapshot.submodules];
  for (const [path, typed] of others) {
    if (entries.some((entry) => entry === path || entry.startsWith(`${path}/`))) continue;
    if (revision !== undefined) throw new UserError(`${typed} does not exist in revision '${revision}'`);
    if (!existsSync(join(tree.root, path))) throw new UserError(`${typed} does not exist in ${tree.start}`);
  }
}

/**
 * Naming a path always gets a report on it. So `third_party` is reported on although all of it is left out by default,
 * while `src` or `.` still leaves out the vendored and generated files within it.
 */
export function selectNamed(
  named: NamedPaths,
  { project, unread }: Revision,
  isLeftOutByDefault: (path: string) => boolean,
): Selection {
  const unreadSources = [...unread].filter(([, { isSource }]) => isSource).map(([path]) => path);
  const sources = [...project.sources.map(({ path }) => path), ...unreadSources];
  if (named.size === 0) {
    const notices = sources.length === 0 ? ["The tree holds no C or C++ source."] : [];
    return { isNamed: () => true, isLeftOut: isLeftOutByDefault, notices };
  }
  const namesOf = memoizeByKey((path: string) => selfAndFolders(path).filter((candidate) => named.has(candidate)));
  const withSources = new Set(sources.flatMap(namesOf));
  const withReviewed = new Set(
    sources.filter((path) => namesOf(path).length > 0 && !isLeftOutByDefault(path)).flatMap(namesOf),
  );
  return {
    isNamed: (path) => namesOf(path).length > 0,
    isLeftOut: (path) =>
      namesOf(path).every((name) => name === "" || withReviewed.has(name)) && isLeftOutByDefault(path),
    notices: [...named].flatMap(([path, typed]) =>
      withSources.has(path) ? [] : `No C or C++ source was found at \`${typed}\`.`,
    ),
  };
}
