#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tuneEngine } from "../scan/engine-tuning.ts";
import { compileWithCache } from "./code-cache.ts";

type ModuleBody = (exports: object, load: typeof loadPart, filename: string, dirname: string) => void;

const loaded = new Map<string, object>();

/** A `require` for the bundle's own files that keeps their bytecode between runs, which Node 20 cannot do. */
function loadPart(id: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (!id.startsWith("./")) return require(id);
  if (!loaded.has(id)) {
    const [exports, filename] = [{}, join(__dirname, id)];
    loaded.set(id, exports);
    const code = `(function (exports, require, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
    (compileWithCache(filename, code).runInThisContext() as ModuleBody)(exports, loadPart, filename, __dirname);
  }
  return loaded.get(id);
}

// Node's own modules load sooner before the engine is tuned than after.
for (const name of ["child_process", "tty", "worker_threads", "zlib"]) loadPart(`node:${name}`);
// Bytecode is valid only under the flags that it was made with, so they are set first.
tuneEngine();
try {
  loadPart("./main.js");
} catch (error) {
  // Node would exit with 1, which means findings.
  process.exitCode = 2;
  console.error("ifdefender: cannot start:", error);
}
