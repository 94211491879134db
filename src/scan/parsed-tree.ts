import { includedPaths } from "../index/included-paths.ts";
import { isSourcePath, isWanted, treeFileOf, type TreeFile } from "../index/tree-file.ts";
import type { Snapshot } from "../source/snapshot.ts";
import { Unreadable } from "../source/unreadable.ts";
import { interned } from "../syntax/detached.ts";
import type { AnalysisOptions } from "./options.ts";
import { withinLimits } from "./reading/file-facts.ts";
import { readFacts } from "./reading/read-facts.ts";
import type { ParsedTree, UnreadFile } from "./revision.ts";

export interface ParseOptions extends Pick<AnalysisOptions, "cache" | "threads" | "onProgress"> {
  /** Another revision, whose files are shared where they are the same, however small the cache is. */
  readonly sibling?: ParsedTree;
  /** Files to read as source although their names do not say so. */
  readonly alsoSource?: readonly string[];
}

export async function parseTree(snapshot: Snapshot, options: ParseOptions = {}): Promise<ParsedTree> {
  const { cache, threads, onProgress, sibling, alsoSource = [] } = options;
  const files = new Map<string, TreeFile>();
  const unread = new Map<string, UnreadFile>();

  function cacheKey(path: string, asSource: boolean): string | undefined {
    const id = snapshot.files.get(path);
    return id === undefined ? undefined : `${id}${asSource ? "+" : " "}${path}`;
  }

  function parsedBefore(path: string, asSource: boolean): TreeFile | undefined {
    const id = snapshot.files.get(path);
    if (id === undefined) return undefined;
    const shared = sibling?.snapshot.files.get(path) === id ? sibling.files.get(path) : undefined;
    if (shared && (shared.source !== undefined) === (asSource || isSourcePath(path))) return shared;
    return cache?.file(cacheKey(path, asSource)!);
  }

  async function load(paths: readonly string[], asSource: boolean): Promise<TreeFile[]> {
    const loaded: TreeFile[] = [];
    const toRead: string[] = [];
    for (const path of paths) {
      const file = parsedBefore(path, asSource);
      if (file) loaded.push(file);
      else toRead.push(path);
    }
    let done = 0;
    await readFacts(snapshot, { paths: toRead, asSource, threads }, (path, facts) => {
      // A path is a slice of the whole listing, which a cached file must not keep alive. It is also the key of many maps.
      const ownPath = interned(path);
      const file = facts instanceof Unreadable ? facts : withinLimits(path, () => treeFileOf(ownPath, facts));
      if (file instanceof Unreadable)
        unread.set(path, { reason: file.reason, isSource: asSource || isSourcePath(path) });
      else {
        loaded.push(file);
        const key = cache && cacheKey(path, asSource);
        if (key) cache.addFile(key, file);
      }
      onProgress?.({ phase: "reading", done: ++done, total: toRead.length });
    });
    for (const file of loaded) files.set(file.path, file);
    return loaded;
  }

  const paths = [...snapshot.files.keys()];
  let fresh = [...(await load(paths.filter(isWanted), false)), ...(await load(alsoSource, true))];
  // A header with no extension is known only by being included, and can include more of its kind.
  while (fresh.length > 0) {
    const included = includedPaths(fresh, paths).filter((path) => !files.get(path)?.source && !unread.has(path));
    fresh = await load(included, true);
  }
  return { snapshot, files, unread };
}
