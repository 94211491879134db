import type { FileFacts } from "../../index/tree-file.ts";
import { readFromDisk } from "../../source/disk-reader.ts";
import { Unreadable } from "../../source/unreadable.ts";
import { factsOf, type FactsVisitor } from "./file-facts.ts";

export const BATCH_FILES = 128;

/** Files on disk that several threads read together, each taking the next batch when it is free. */
export interface SharedWork {
  readonly root: string;
  readonly paths: readonly string[];
  readonly asSource: boolean;
  /** How many of the paths have been taken. It is in shared memory. */
  readonly taken: Int32Array;
}

/** One thread's share of a commit's files, which it reads through a git process of its own. */
export interface BlobWork {
  readonly root: string;
  readonly isMirror: boolean;
  readonly paths: readonly string[];
  readonly ids: readonly string[];
  readonly asSource: boolean;
}

/** What a thread sends for a batch: the place of its first path, and each file's facts or why it has none. */
export interface Batch {
  readonly start: number;
  readonly files: readonly (FileFacts | string)[];
}

export function visitBatch({ start, files }: Batch, paths: readonly string[], visit: FactsVisitor): void {
  files.forEach((file, at) => visit(paths[start + at]!, typeof file === "string" ? new Unreadable(file) : file));
}

/** Reads the next batch, and returns the place of its first path. Undefined when all are taken. */
export function readBatch({ root, paths, asSource, taken }: SharedWork, visit: FactsVisitor): number | undefined {
  const start = Atomics.add(taken, 0, BATCH_FILES);
  if (start >= paths.length) return undefined;
  readFromDisk(root, paths.slice(start, start + BATCH_FILES), (path, content) => {
    visit(path, factsOf(path, content, asSource));
  });
  return start;
}
