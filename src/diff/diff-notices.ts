import { code } from "../diagnostics/wording.ts";
import type { Change } from "./change.ts";
import type { ParsedTree } from "../scan/revision.ts";

const MAX_LISTED = 5;

function listed(paths: string[]): string {
  const more = paths.length > MAX_LISTED ? ` and ${paths.length - MAX_LISTED} more` : "";
  return paths.sort().slice(0, MAX_LISTED).map(code).join(", ") + more;
}

export function unreadBaseNotices(base: ParsedTree, head: ParsedTree, change: Change): string[] {
  return [...base.unread]
    .filter(([path]) => head.files.get(change.headPathOf(path))?.source)
    .map(([path, { reason }]) => `In the base, ${code(path)} was skipped (${reason}), so its findings count as new.`);
}

/** A new file can call itself generated, or lie in `vendor/`, so a reviewer is told which ones went unreviewed. */
export function leftOutNotices(head: ParsedTree, change: Change, isLeftOut: (path: string) => boolean): string[] {
  const paths = change.files.map(({ path }) => path).filter((path) => head.files.get(path)?.source && isLeftOut(path));
  return paths.length === 0 ? [] : [`Changed, but left out as vendored, generated or excluded: ${listed(paths)}.`];
}
