import { join, relative } from "node:path";
import { pathWithin, type Tree } from "../source/tree.ts";

/** Turns a path in the tree into one that resolves from where the command runs, so that a terminal can open it. */
export function locatorFor({ kind, root }: Tree): (path: string) => string {
  const here = process.cwd();
  if (kind === "bare" || here === root) return (path) => path;
  const isNear = (pathWithin(root, here) ?? pathWithin(here, root)) !== undefined;
  return (path) => (isNear ? relative(here, join(root, path)) : join(root, path));
}
