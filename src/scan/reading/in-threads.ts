import { Worker } from "node:worker_threads";
import { isMirror } from "../../source/git.ts";
import type { Snapshot } from "../../source/snapshot.ts";
import { BATCH_FILES, readBatch, visitBatch, type Batch, type BlobWork, type SharedWork } from "./batches.ts";
import type { FactsVisitor } from "./file-facts.ts";

/** The threads that help the main one to read. */
export interface Threads {
  readonly script: URL;
  readonly count: number;
}

/** Visits each file on this thread, which also reads a batch itself whenever none is waiting. */
export async function readInThreads(
  files: Omit<SharedWork, "taken">,
  { script, count }: Threads,
  visit: FactsVisitor,
): Promise<void> {
  const work = { ...files, taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
  const workers = Array.from({ length: count }, () => new Worker(script, { workerData: work }));
  const arrived: Batch[] = [];
  let failure: Error | undefined;
  let wake = (): void => {};
  for (const worker of workers) {
    worker.on("message", (batch: Batch) => (arrived.push(batch), wake()));
    worker.on("error", (error: Error) => ((failure = error), wake()));
  }

  let remaining = work.paths.length;
  const deliver: FactsVisitor = (path, facts) => {
    remaining--;
    visit(path, facts);
  };
  try {
    while (remaining > 0) {
      if (failure) throw failure;
      const batch = arrived.shift();
      if (batch) {
        visitBatch(batch, work.paths, deliver);
        if (arrived.length === 0) await new Promise(setImmediate);
      } else if (readBatch(work, deliver) !== undefined) await new Promise(setImmediate);
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

/** Leaves all of the reading to the other threads, since git works beside them. Returns the paths that git failed on. */
export async function readBlobsInThreads(
  { root, paths, asSource }: Pick<BlobWork, "root" | "paths" | "asSource">,
  ids: Snapshot["files"],
  { script, count }: Threads,
  visit: FactsVisitor,
): Promise<string[]> {
  const workers: Worker[] = [];
  let isOver = false;
  const readShare = (share: readonly string[]): Promise<string[]> =>
    new Promise((resolve, reject) => {
      const work = { root, isMirror: isMirror(root), paths: share, ids: share.map((path) => ids.get(path)!), asSource };
      const worker = new Worker(script, { workerData: work satisfies BlobWork });
      workers.push(worker);
      let delivered = 0;
      worker.on("message", (batch: Batch) => {
        try {
          if (!isOver) visitBatch(batch, share, visit);
          if ((delivered += batch.files.length) === share.length) resolve([]);
        } catch (error) {
          reject(error instanceof Error ? error : new Error(String(error)));
        }
      });
      worker.on("error", reject).on("exit", () => resolve(share.slice(delivered)));
    });
  const shares = Array.from({ length: count }, (_, thread) =>
    paths.filter((_path, at) => Math.floor(at / BATCH_FILES) % count === thread),
  );
  try {
    return (await Promise.all(shares.map(readShare))).flat();
  } finally {
    isOver = true;
    for (const worker of workers) void worker.terminate();
  }
}
