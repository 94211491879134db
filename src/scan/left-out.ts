import { lastPartStart } from "../build-files/text.ts";
import { getOrCreate } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import type { Exclusion } from "../settings/scope.ts";
import type { LeftOut } from "./result.ts";

/** The folders above a path, outermost first. */
function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.indexOf("/") + 1; end > 0; end = path.indexOf("/", end) + 1) folders.push(path.slice(0, end));
  return folders;
}

/** The sources that get no findings, each under the widest folder in which none gets any. `isListed` picks among them. */
export function leftOutIn(
  { sources }: Project,
  exclusionOf: (path: string) => Exclusion | undefined,
  isListed: (path: string) => boolean,
): LeftOut[] | undefined {
  const listed = sources.filter(({ path }) => isListed(path) && exclusionOf(path));
  if (listed.length === 0) return undefined;
  const reviewedFolders = new Set<string>();
  for (const { path } of sources) if (!exclusionOf(path)) reviewedFolders.add(path.slice(0, lastPartStart(path)));
  const withReviewed = new Set([...reviewedFolders].flatMap(foldersAbove));

  const groups = new Map<string, { exclusion: Exclusion; paths: string[] }>();
  for (const { path } of listed) {
    const exclusion = exclusionOf(path)!;
    const place = foldersAbove(path).find((folder) => !withReviewed.has(folder)) ?? path;
    getOrCreate(groups, `${place}\0${exclusion.kind} ${exclusion.reason}`, () => ({ exclusion, paths: [] })).paths.push(
      path,
    );
  }
  // Paths are in order, so the first and the last have in common what all have.
  return [...groups.values()].map(({ exclusion, paths }) => {
    const common =
      paths.length > 1 ? foldersAbove(paths[0]!).findLast((folder) => paths.at(-1)!.startsWith(folder)) : undefined;
    return { path: common ?? paths[0]!, files: paths.length, ...exclusion };
  });
}
