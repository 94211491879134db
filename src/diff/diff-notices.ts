import { code } from "../diagnostics/wording.ts";
import type { RuleLevels } from "../settings/rule-levels.ts";
import { RULE_IDS } from "../settings/rule-list.ts";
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

/** Moving a file is the one way in which a change can choose its own `overrides`. */
export function movedNotices({ files }: Change, levels: RuleLevels): string[] {
  const paths = files
    .filter(({ status }) => status === "renamed")
    .filter(({ path, basePath }) => RULE_IDS.some((rule) => levels.of(rule, path) !== levels.of(rule, basePath!)))
    .map(({ path }) => path);
  return paths.length === 0 ? [] : [`Moved to where \`overrides\` set other severities: ${listed(paths)}.`];
}
