import type { BuildSystem } from "../../build-files/facts.ts";
import { isOwnPath } from "../../index/source-paths.ts";

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

/** Whether a build file may have a say in how a source is compiled. That of a test or a copy speaks only for its folder. */
export function speaksFor(buildPath: string, sourcePath: string): boolean {
  const folder = folderOf(buildPath);
  return sourcePath.startsWith(folder) || isOwnPath(folder);
}

/** Whether what a file of `system` does may be part of a build with `builder`. A makefile may drive any other tool. */
export function isPartOf(system: BuildSystem | undefined, builder: BuildSystem | undefined): boolean {
  return (
    system === undefined ||
    system === "kconfig" ||
    system === builder ||
    builder === "make" ||
    (builder === "autoconf" && system === "make")
  );
}
