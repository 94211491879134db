import { readBlobs } from "./blobs.ts";
import { runGit } from "./git.ts";
import { splitRecords } from "./path-bytes.ts";
import { Listing, type Snapshot } from "./snapshot.ts";

/** A commit's files, read from the object store with no checkout. */
export async function revisionSnapshot(root: string, commit: string): Promise<Snapshot> {
  const listing = new Listing();
  for (const record of splitRecords(await runGit(root, ["ls-tree", "-r", "-z", "--full-tree", commit]))) {
    const tab = record.indexOf("\t");
    listing.addGitEntry(record.slice(0, 6), record.slice(tab + 1), record.slice(record.indexOf(" ", 7) + 1, tab));
  }
  return {
    ...listing,
    blobRoot: root,
    read: (paths, visit) =>
      readBlobs(
        root,
        commit,
        paths.map((path) => [path, listing.files.get(path)!]),
        visit,
      ),
  };
}
