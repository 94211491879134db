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

/** Visits each file's facts once, in any order. A commit's files get no threads, as git already works beside us. */
export async function readFacts(snapshot: Snapshot, request: Request, visit: FactsVisitor): Promise<void> {
  const { paths, asSource, threads = threadsFor(paths.length) } = request;
  const { diskRoot: root } = snapshot;
  if (root === undefined || threads.count === 0 || paths.length === 0) {
    return snapshot.read(paths, (path, content) => visit(path, factsOf(path, content, asSource)));
  }
  const { readInThreads } = await import("./in-threads.ts");
  return readInThreads({ root, paths, asSource }, threads, visit);
}
