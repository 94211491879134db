import { parentPort, workerData } from "node:worker_threads";
import type { FileFacts } from "../../index/tree-file.ts";
import { streamBlobs } from "../../source/blobs.ts";
import { asMirror } from "../../source/git.ts";
import { Unreadable } from "../../source/unreadable.ts";
import { UserError } from "../../source/user-error.ts";
import { BATCH_FILES, readBatch, type Batch, type BlobWork, type SharedWork } from "./batches.ts";
import { factsOf } from "./file-facts.ts";

/** Sends a batch with all of its tables in one buffer, which moves between threads with no copy. */
function send(start: number, files: readonly (FileFacts | Unreadable)[]): void {
  const tables = files.flatMap((file) => (file instanceof Unreadable ? [] : (file.table ?? [])));
  const pool = new Int32Array(
    tables.reduce((sum, { rows, uses, mentions }) => sum + rows.length + uses.length + mentions.length, 0),
  );
  let filled = 0;
  const pooled = (values: Int32Array): Int32Array => {
    pool.set(values, filled);
    return pool.subarray(filled, (filled += values.length));
  };
  const packed = files.map((file) => {
    if (file instanceof Unreadable) return file.reason;
    const { table } = file;
    if (!table) return file;
    return {
      ...file,
      table: { ...table, rows: pooled(table.rows), uses: pooled(table.uses), mentions: pooled(table.mentions) },
    };
  });
  parentPort!.postMessage({ start, files: packed } satisfies Batch, [pool.buffer]);
}

function readDisk(work: SharedWork): void {
  for (;;) {
    const files: (FileFacts | Unreadable)[] = [];
    const start = readBatch(work, (_path, facts) => files.push(facts));
    if (start === undefined) break;
    send(start, files);
  }
}

async function readCommit({ root, isMirror, paths, ids, asSource }: BlobWork): Promise<void> {
  const files: (FileFacts | Unreadable)[] = [];
  let read = 0;
  try {
    await streamBlobs(isMirror ? asMirror(root) : root, ids, (content) => {
      files.push(factsOf(paths[read++]!, content, asSource));
      if (files.length === BATCH_FILES || read === paths.length) send(read - files.length, files.splice(0));
    });
  } catch (error) {
    // The main thread reads what is left, and meets the same failure.
    if (!(error instanceof UserError)) throw error;
  }
}

const work = workerData as SharedWork | BlobWork;
if ("ids" in work) void readCommit(work);
else readDisk(work);
