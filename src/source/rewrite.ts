import { randomUUID } from "node:crypto";
import { chmodSync, chownSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { atPath } from "./path-bytes.ts";
import { causeOf, UserError } from "./user-error.ts";

export interface Rewrite {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

/** With `before`, the file must still hold that. */
type Write = Omit<Rewrite, "before"> & Partial<Rewrite>;

function prepare(location: string | Buffer, temporary: string, { before, after }: Write): void {
  const { mode, uid, gid } = lstatSync(location);
  if (before && !readFileSync(location).equals(before)) throw new Error("it changed during the run");
  writeFileSync(temporary, after, { flag: "wx", mode: 0o600, flush: true });
  // Root in a container would otherwise take over the user's file.
  if (process.getuid?.() === 0) chownSync(temporary, uid, gid);
  chmodSync(temporary, mode);
}

/**
 * Replaces each file in one step, so that an interruption leaves the old file or the new, and keeps its mode. All the new
 * contents are on disk before the first file is replaced, so a full disk or a read-only folder changes nothing.
 */
export function rewriteFiles(root: string, rewrites: readonly Write[]): void {
  const temporaries = rewrites.map(({ path }) => join(root, dirname(path), `.ifdefender-${randomUUID()}`));
  function forEach(step: (location: string | Buffer, temporary: string, rewrite: Write) => void): void {
    for (const [index, rewrite] of rewrites.entries()) {
      try {
        atPath(root, rewrite.path, (location) => step(location, temporaries[index]!, rewrite));
      } catch (error) {
        for (const temporary of temporaries) rmSync(temporary, { force: true });
        throw new UserError(`cannot write ${rewrite.path}: ${causeOf(error)}`);
      }
    }
  }
  forEach(prepare);
  forEach((location, temporary) => renameSync(temporary, location));
}

/** Writes a new file and its folders. It never replaces one. */
export function createFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
  } catch (error) {
    throw new UserError(`cannot write ${path}: ${causeOf(error)}`);
  }
}
