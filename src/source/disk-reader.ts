import { closeSync, constants, fstatSync, openSync, readSync } from "node:fs";
import { atPath } from "./path-bytes.ts";
import type { Visitor } from "./snapshot.ts";
import { MAX_FILE_BYTES, tooLarge, Unreadable } from "./unreadable.ts";
import { causeOf } from "./user-error.ts";

// Without O_NONBLOCK, opening a named pipe would wait for a writer.
const OPEN_FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/** Nearly every file fits, and is then read with no call to ask for its size. */
const usualScratch = Buffer.allocUnsafeSlow(2 ** 20);
/** Large files come in runs, and a new buffer for each would set off a full collection every few files. */
let largeScratch: WeakRef<Buffer> | undefined;

const open = (location: string | Buffer): number => openSync(location, OPEN_FLAGS);

/** How many bytes there are once the buffer is full or the file has ended. */
function fill(descriptor: number, buffer: Buffer): number {
  let length = 0;
  for (let count = -1; count !== 0 && length < buffer.length; length += count) {
    count = readSync(descriptor, buffer, length, buffer.length - length, length);
  }
  return length;
}

function readUsual(descriptor: number): Buffer | undefined {
  try {
    const length = fill(descriptor, usualScratch);
    return length > 0 && length < usualScratch.length ? usualScratch.subarray(0, length) : undefined;
  } catch {
    // A folder or a pipe. Its kind gives the better reason.
    return undefined;
  }
}

function readUnusual(descriptor: number): Buffer | Unreadable {
  const stats = fstatSync(descriptor);
  if (!stats.isFile()) return new Unreadable("it is not a regular file");
  if (stats.size > MAX_FILE_BYTES) return tooLarge(stats.size);
  let buffer = largeScratch?.deref();
  if (!buffer || buffer.length < stats.size) largeScratch = new WeakRef((buffer = Buffer.allocUnsafe(stats.size)));
  return buffer.subarray(0, fill(descriptor, buffer.subarray(0, stats.size)));
}

function read(root: string, path: string): Buffer | Unreadable {
  let descriptor: number | undefined;
  try {
    descriptor = atPath(root, path, open);
    return readUsual(descriptor) ?? readUnusual(descriptor);
  } catch (error) {
    return new Unreadable(causeOf(error));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/**
 * Reads files one after another into one buffer, so `visit` must not read another. For many small files, this is several
 * times faster than async I/O.
 */
export function readFromDisk(root: string, paths: readonly string[], visit: Visitor): void {
  for (const path of paths) visit(path, read(root, path));
}
