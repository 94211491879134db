import { Worker } from "node:worker_threads";
import { Unreadable } from "../../source/unreadable.ts";
import { readBatch, type Batch, type SharedWork } from "./batches.ts";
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
        for (const [at, file] of batch.files.entries())
          deliver(work.paths[batch.start + at]!, typeof file === "string" ? new Unreadable(file) : file);
        if (arrived.length === 0) await new Promise(setImmediate);
      } else if (readBatch(work, deliver) !== undefined) await new Promise(setImmediate);
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
