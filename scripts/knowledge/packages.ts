import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { CACHE, mustRun } from "./run.ts";

/** Unpacks Debian packages without installing them, so that packages that conflict can stand side by side. */
export function unpackInto(directory: string, names: readonly string[]): void {
  const download = `${directory}.download`;
  rmSync(download, { recursive: true, force: true });
  mkdirSync(download, { recursive: true });
  mustRun(["apt-get", "download", ...names], "", download);
  for (const file of readdirSync(download)) mustRun(["dpkg", "-x", file, "root"], "", download);
  renameSync(`${download}/root`, directory);
  rmSync(download, { recursive: true });
}

export function unpacked(name: string): string {
  const directory = `${CACHE}/packages/${name}`;
  if (!existsSync(directory)) unpackInto(directory, [name]);
  return directory;
}

export interface PackageFile {
  /** Relative to the root of the package. */
  readonly path: string;
  readonly read: () => string;
}

/** The regular files of a Debian package whose paths match, in a fixed order. */
export function packageFiles(name: string, pattern: RegExp): PackageFile[] {
  const root = unpacked(name);
  const paths = mustRun(["find", ".", "-type", "f", "-printf", "%P\\n"], "", root).split("\n");
  const matching = paths.filter((path) => path !== "" && pattern.test(path)).sort();
  if (matching.length === 0) throw new Error(`No file of ${name} matches ${String(pattern)}`);
  return matching.map((path) => ({ path, read: () => readFileSync(`${root}/${path}`, "latin1") }));
}
