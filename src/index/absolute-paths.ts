import type { BuildFacts } from "../build-files/facts.ts";

/** The folder that the tree stood in when a database was written, by the files that it compiles. It ends in a slash. */
function rootOf(files: readonly string[], sources: ReadonlySet<string>): string | undefined {
  const votes = new Map<string, number>();
  for (const file of files) {
    for (let end = file.indexOf("/") + 1; end > 0; end = file.indexOf("/", end) + 1) {
      if (sources.has(file.slice(end))) votes.set(file.slice(0, end), (votes.get(file.slice(0, end)) ?? 0) + 1);
    }
  }
  return [...votes].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length)[0]?.[0];
}

/** Makes a compilation database's paths relative to the tree, which may have moved or been built in a container. */
export function withTreePaths(facts: BuildFacts, sources: () => ReadonlySet<string>): BuildFacts {
  const { absolutePaths } = facts;
  const root = absolutePaths && rootOf(absolutePaths.files, sources());
  if (!absolutePaths || root === undefined) return facts;
  const inTree = (paths: readonly string[]): string[] =>
    paths.filter((path) => `${path}/`.startsWith(root)).map((path) => path.slice(root.length));
  return {
    ...facts,
    includeDirectories: [...facts.includeDirectories, ...inTree(absolutePaths.includeDirectories)],
    forcedIncludes: [...facts.forcedIncludes, ...inTree(absolutePaths.forcedIncludes)],
  };
}
