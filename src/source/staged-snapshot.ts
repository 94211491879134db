import { resolve } from "node:path";
import { readBlobs } from "./blobs.ts";
import { type GitOptions, runGit } from "./git.ts";
import { splitRecords } from "./path-bytes.ts";
import { Listing, type Snapshot } from "./snapshot.ts";
import { pathWithin, type Tree } from "./tree.ts";
import { UserError } from "./user-error.ts";

/** `git commit -a` and `git commit FILE` stage into an index of their own, and name it to the hook that they run. */
export function withHookIndex(root: string): GitOptions {
  const index = process.env.GIT_INDEX_FILE;
  return index && pathWithin(root, process.cwd()) !== undefined ? { env: { GIT_INDEX_FILE: resolve(index) } } : {};
}

/** The files as the next commit would have them. */
export async function stagedSnapshot({ kind, root }: Tree): Promise<Snapshot> {
  if (kind !== "work-tree") {
    throw new UserError(`nothing can be staged: ${root} is ${kind === "bare" ? "a bare" : "not in a git"} repository`);
  }
  const listing = new Listing();
  for (const record of splitRecords(await runGit(root, ["ls-files", "-z", "--stage"], withHookIndex(root)))) {
    const tab = record.indexOf("\t");
    const path = record.slice(tab + 1);
    if (record[tab - 1] !== "0") throw new UserError(`${path} has a merge conflict: resolve it, and stage the file`);
    listing.addGitEntry(record.slice(0, 6), path, record.slice(7, tab - 2));
  }
  return {
    ...listing,
    blobRoot: root,
    read: (paths, visit) =>
      readBlobs(
        root,
        "HEAD",
        paths.map((path) => [path, listing.files.get(path)!]),
        visit,
      ),
  };
}
