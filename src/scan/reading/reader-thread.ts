import { parentPort, workerData } from "node:worker_threads";
import type { FileFacts } from "../../index/tree-file.ts";
import { Unreadable } from "../../source/unreadable.ts";
import { readBatch, type Batch, type SharedWork } from "./batches.ts";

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

for (;;) {
  const files: (FileFacts | Unreadable)[] = [];
  const start = readBatch(workerData as SharedWork, (_path, facts) => files.push(facts));
  if (start === undefined) break;
  send(start, files);
}
