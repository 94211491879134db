import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { GitError, gitText } from "./git.ts";
import { causeOf, UserError } from "./user-error.ts";

/** What a command works on: the git repository that holds a directory, or else that directory. */
export interface Tree {
  readonly kind: "work-tree" | "bare" | "directory";
  readonly root: string;
  /** The directory that was asked for. Paths on the command line are relative to it. */
  readonly start: string;
}

function realDirectory(directory: string): string {
  try {
    if (statSync(directory).isDirectory()) return realpathSync.native(directory);
  } catch (error) {
    throw new UserError(`cannot open the directory ${directory}: ${causeOf(error)}`);
  }
  throw new UserError(`${directory} is not a directory`);
}

/** A plain directory is scanned without starting git, which may not be installed. */
function mayBeInRepository(directory: string): boolean {
  if (existsSync(join(directory, ".git")) || existsSync(join(directory, "HEAD"))) return true;
  return dirname(directory) !== directory && mayBeInRepository(dirname(directory));
}

export async function openTree(directory: string): Promise<Tree> {
  const start = realDirectory(directory);
  const plain: Tree = { kind: "directory", root: start, start };
  if (!mayBeInRepository(start)) return plain;
  try {
    const [inside, up = ""] = (await gitText(start, ["rev-parse", "--is-inside-work-tree", "--show-cdup"])).split("\n");
    return inside === "true" ? { kind: "work-tree", root: resolve(start, up), start } : { ...plain, kind: "bare" };
  } catch (error) {
    if (error instanceof GitError && error.stderr.includes("not a git repository")) return plain;
    throw error;
  }
}

/** A location as a path under a folder, which is "" for the folder itself. Undefined if it is outside. */
export function pathWithin(root: string, location: string): string | undefined {
  const path = relative(root, location).replaceAll(sep, "/");
  return path === ".." || path.startsWith("../") || isAbsolute(path) ? undefined : path;
}

/** A path from the command line as a path in the tree, where "" is the root. A symlink stands for its target. */
export function treePath({ root, start }: Tree, argument: string): string {
  const location = resolve(start, argument);
  const real = existsSync(location) ? pathWithin(root, realpathSync.native(location)) : undefined;
  const path = real ?? pathWithin(root, location);
  if (path !== undefined) return path;
  throw new UserError(`${argument} is outside the tree at ${root}: use -C to choose another tree`);
}
