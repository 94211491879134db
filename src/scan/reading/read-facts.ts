import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import type { Snapshot } from "../../source/snapshot.ts";
import { factsOf, type FactsVisitor } from "./file-facts.ts";
import type { Threads } from "./in-threads.ts";

/** With fewer, a thread costs more to start than it saves. */
const FILES_PER_THREAD = 3000;
/** With more, the main thread cannot keep up. */
const MOST_THREADS = 3;

interface Request {
  readonly paths: readonly string[];
  readonly asSource: boolean;
  readonly threads: Threads | undefined;
}

/** The script is beside the bundle, so code that runs from the source has no threads. */
function threadsFor(files: number): Threads {
  const script = new URL("reader-thread.js", import.meta.url);
  const wanted = Math.floor(files / FILES_PER_THREAD);
  return {
    script,
    count: wanted > 0 && existsSync(script) ? Math.min(wanted, MOST_THREADS, availableParallelism() - 1) : 0,
  };
}

/** Visits each file's facts once, in any order. */
export async function readFacts(snapshot: Snapshot, request: Request, visit: FactsVisitor): Promise<void> {
  const { paths, asSource, threads = threadsFor(paths.length) } = request;
  const readHere = (some: readonly string[]): Promise<void> =>
    snapshot.read(some, (path, content) => visit(path, factsOf(path, content, asSource)));
  const root = snapshot.diskRoot ?? snapshot.blobRoot;
  if (root === undefined || threads.count === 0 || paths.length === 0) return readHere(paths);
  const { readBlobsInThreads, readInThreads } = await import("./in-threads.ts");
  if (snapshot.diskRoot !== undefined) return readInThreads({ root, paths, asSource }, threads, visit);
  // The snapshot knows how to get past a blob that a partial clone lacks, and how to word any other failure.
  return readHere(await readBlobsInThreads({ root, paths, asSource }, snapshot.files, threads, visit));
}
