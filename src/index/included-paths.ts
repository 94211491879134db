import type { Include, SourceFile } from "../syntax/directive.ts";
import { HeaderResolver } from "./includes/header-resolver.ts";
import { concatenated, memoize } from "./memo.ts";
import { isSourcePath } from "./source-paths.ts";
import type { TreeFile } from "./tree-file.ts";

const isUnusual = ({ header }: Include): boolean => header !== undefined && !isSourcePath(header.name);
const unusualIncludes = memoize(({ includes }: SourceFile) => includes.filter(isUnusual));

/** The paths with no source extension, such as `Eigen/Core` or `ops.def`, that these files include. */
export function includedPaths(files: readonly TreeFile[], paths: readonly string[]): string[] {
  const unusual = concatenated(files.map(({ source }) => (source ? unusualIncludes(source) : [])));
  if (unusual.length === 0) return [];
  const others = paths.filter((path) => !isSourcePath(path)).map((path) => ({ path }));
  if (others.length === 0) return [];
  const resolver = new HeaderResolver(others);
  const found = new Set<string>();
  for (const { header, file } of unusual) {
    // Only the exact case will do here: `#include "version"` must not pull in a VERSION file.
    const name = header!.name.replace(/^.*[\\/]/, "");
    for (const { path } of resolver.resolve(header!, file.path)) {
      if (name.includes(".") || path.endsWith(name)) found.add(path);
    }
  }
  return [...found].sort();
}
