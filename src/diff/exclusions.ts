import { folderOf } from "../build-files/text.ts";
import { groupBy, lazy, memoizeByKey } from "../index/memo.ts";
import { type Evidence, evidenceIn, type Exclusion, type LeavesOut } from "../settings/scope.ts";
import type { IndexedSides } from "./sides.ts";

/**
 * What is left out of a comparison, by the path in the head. A change cannot hide a file that the base would review, and
 * a licence or a copyright notice that it adds counts only once it is merged.
 */
export async function exclusionsOf(
  { base, head, change }: IndexedSides,
  leavesOut: LeavesOut,
): Promise<(path: string) => Exclusion | undefined> {
  const inBase = await evidenceIn(base);
  const baseFolders = lazy(() => groupBy(base.project.sources, ({ path }) => folderOf(path)));
  const isThirdPartyFolder = memoizeByKey(
    (folder: string) =>
      baseFolders()
        .get(folder)
        ?.every(({ path }) => inBase(path).thirdParty) ?? false,
  );
  /** A library that the base has may be moved, or gain a file. */
  const inheritsEvidence = (path: string): boolean => {
    const basePath = change.basePathOf(path);
    if (basePath === path || !head.files.get(path)?.source) return false;
    return basePath === undefined ? isThirdPartyFolder(folderOf(path)) : inBase(basePath).thirdParty !== undefined;
  };
  const inHead = change.files.some(({ path }) => inheritsEvidence(path)) ? await evidenceIn(head) : undefined;

  return memoizeByKey((path: string) => {
    const basePath = change.basePathOf(path);
    const before: Evidence = basePath === undefined ? { isGenerated: true } : inBase(basePath);
    if (basePath !== undefined && basePath !== path && !leavesOut(basePath, before)) return undefined;
    const after = head.files.get(path)?.source;
    return leavesOut(path, {
      isGenerated: after ? after.generated && before.isGenerated !== false : basePath === path && before.isGenerated,
      thirdParty: inheritsEvidence(path) ? inHead!(path).thirdParty : before.thirdParty,
    });
  });
}
