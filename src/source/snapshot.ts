import { decodeText } from "./encoding.ts";
import { Unreadable } from "./unreadable.ts";
import { UserError } from "./user-error.ts";

/** The buffer is valid only during the call. */
export type Visitor = (path: string, content: Buffer | Unreadable) => void;

/** The files of a tree at one moment. Paths are relative to its root, with `/`. */
export interface Snapshot {
  /** Each regular file, with its blob id where git vouches for its content. */
  readonly files: ReadonlyMap<string, string | undefined>;
  /** They are never followed: a target in the tree is read under its own path. */
  readonly symlinks: readonly string[];
  readonly submodules: readonly string[];
  /** Folders whose contents could not be listed. */
  readonly unlisted: readonly { readonly path: string; readonly reason: string }[];
  /** Those of the files that a build wrote, and that no commit has. */
  readonly local?: readonly string[];
  /** Files whose content is only in memory. */
  readonly edited?: ReadonlySet<string>;
  /** The folder that holds all of its files just as they are, if one does. */
  readonly diskRoot?: string;
  /** The repository that holds all of its files under their blob ids, if one does. */
  readonly blobRoot?: string;
  /** Visits each of the given files once, in any order. */
  read(paths: readonly string[], visit: Visitor): Promise<void>;
}

/** A snapshot's lists while they are being filled. */
export class Listing {
  readonly files = new Map<string, string | undefined>();
  readonly symlinks: string[] = [];
  readonly submodules: string[] = [];
  readonly unlisted: { path: string; reason: string }[] = [];

  addGitEntry(mode: string, path: string, id: string | undefined): void {
    if (mode === "160000") this.submodules.push(path);
    else if (mode === "120000") this.symlinks.push(path);
    else this.files.set(path, id);
  }
}

/** The decoded text of some files, or why there is none. */
export async function readTexts(
  snapshot: Snapshot,
  paths: readonly string[],
): Promise<Map<string, string | Unreadable>> {
  const texts = new Map<string, string | Unreadable>();
  await snapshot.read(paths, (path, bytes) => texts.set(path, bytes instanceof Unreadable ? bytes : decodeText(bytes)));
  return texts;
}

function cannotRead(path: string, why: Unreadable | undefined): UserError {
  return new UserError(`cannot read ${path}: ${why?.reason ?? "it does not exist"}`);
}

/** For a file that the job cannot do without. */
export function requireText(path: string, text: string | Unreadable | undefined): string {
  if (typeof text === "string") return text;
  throw cannotRead(path, text);
}

/** The bytes of files that the job cannot do without. */
export async function readRequired(snapshot: Snapshot, paths: readonly string[]): Promise<Map<string, Buffer>> {
  const contents = new Map<string, Buffer>();
  await snapshot.read(paths, (path, bytes) => {
    if (bytes instanceof Unreadable) throw cannotRead(path, bytes);
    contents.set(path, Buffer.from(bytes));
  });
  return contents;
}
