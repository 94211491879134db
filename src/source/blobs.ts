import { GitError, gitText, streamGit } from "./git.ts";
import type { Visitor } from "./snapshot.ts";
import { MAX_FILE_BYTES, tooLarge, Unreadable } from "./unreadable.ts";

const LINE_FEED = 0x0a;
export const MISSING_BLOB = "its content is missing from this clone";

/** Splits the output of `git cat-file --batch` into blobs. One that lies within a chunk is not copied. */
export class BatchReader {
  private header = "";
  private size = 0;
  /** Bytes still to come of the current blob and its closing line feed. 0 between blobs. */
  private remaining = 0;
  private scratch = Buffer.alloc(0);

  constructor(private readonly deliver: (content: Buffer | Unreadable) => void) {}

  push(chunk: Buffer): void {
    for (let at = 0; at < chunk.length;)
      at = this.remaining > 0 ? this.readBody(chunk, at) : this.readHeader(chunk, at);
  }

  private readHeader(chunk: Buffer, start: number): number {
    const end = chunk.indexOf(LINE_FEED, start);
    this.header += chunk.toString("latin1", start, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.length;
    const [, , size] = this.header.split(" ");
    this.header = "";
    if (size === undefined) this.deliver(new Unreadable(MISSING_BLOB));
    else this.remaining = (this.size = Number(size)) + 1;
    return end + 1;
  }

  private readBody(chunk: Buffer, start: number): number {
    const { size } = this;
    const received = size + 1 - this.remaining;
    const end = Math.min(chunk.length, start + this.remaining);
    this.remaining -= end - start;
    if (size > MAX_FILE_BYTES) {
      if (this.remaining === 0) this.deliver(tooLarge(size));
    } else if (received === 0 && this.remaining === 0) {
      this.deliver(chunk.subarray(start, start + size));
    } else {
      if (this.scratch.length <= size) this.scratch = Buffer.allocUnsafe(size + 1);
      chunk.copy(this.scratch, received, start, end);
      if (this.remaining === 0) this.deliver(this.scratch.subarray(0, size));
    }
    return end;
  }
}

async function missingObjects(root: string, commit: string): Promise<Set<string>> {
  const listing = ["rev-list", "--objects", "--no-object-names", "--missing=print", `${commit}^{tree}`];
  const lines = (await gitText(root, listing)).split("\n");
  return new Set(lines.filter((line) => line.startsWith("?")).map((line) => line.slice(1)));
}

/** Delivers the blobs in order, through one git process. */
export function streamBlobs(
  root: string,
  ids: readonly string[],
  deliver: (content: Buffer | Unreadable) => void,
): Promise<void> {
  const reader = new BatchReader(deliver);
  const input = ids.map((id) => `${id}\n`).join("");
  return streamGit(root, ["cat-file", "--batch", "--buffer"], (chunk) => reader.push(chunk), { input });
}

/** Reads blobs of a commit. `blobs` pairs each path with its id. */
export async function readBlobs(
  root: string,
  commit: string,
  blobs: readonly (readonly [path: string, id: string])[],
  visit: Visitor,
): Promise<void> {
  if (blobs.length === 0) return;
  let delivered = 0;
  const ids = blobs.map(([, id]) => id);
  try {
    await streamBlobs(root, ids, (content) => visit(blobs[delivered++]![0], content));
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    // In a partial clone, git dies at the first blob that it is not allowed to fetch.
    const missing = await missingObjects(root, commit);
    const rest = blobs.slice(delivered);
    const present = rest.filter(([, id]) => !missing.has(id));
    if (present.length === rest.length) throw error;
    for (const [path, id] of rest) if (missing.has(id)) visit(path, new Unreadable(MISSING_BLOB));
    await readBlobs(root, commit, present, visit);
  }
}
