import { Project } from "../index/project.ts";
import type { RuleLevels } from "../settings/rule-levels.ts";
import { runRules, type CodeVisitor, type RunResult } from "./run-rules.ts";
import { toUtf8 } from "../source/encoding.ts";
import type { Snapshot } from "../source/snapshot.ts";
import { Unreadable } from "../source/unreadable.ts";
import { knownMacroMatcher } from "../settings/known-macros.ts";
import type { ParsedTree, Revision } from "./revision.ts";
import type { SkippedFile, Stats } from "./result.ts";
import type { Settings } from "../settings/settings.ts";

export function indexTree(tree: ParsedTree, settings: Settings, earlier?: Revision): Revision {
  const { snapshot, files } = tree;
  const project = new Project({
    files: [...files.values()],
    paths: [...snapshot.files.keys(), ...snapshot.symlinks],
    submodules: snapshot.submodules,
    knownMacros: knownMacroMatcher(settings["known-macros"] ?? []),
    cxxStandard: settings["cxx-standard"] ?? undefined,
    settings,
    earlier: earlier?.project,
  });
  return { ...tree, project };
}

/** Passes over the files that cannot be read. A buffer is valid only during its visit. */
function visitUtf8(snapshot: Snapshot, paths: readonly string[], visit: CodeVisitor): Promise<void> {
  return snapshot.read(paths, (path, bytes) => {
    const utf8 = bytes instanceof Unreadable ? bytes : toUtf8(bytes);
    if (!(utf8 instanceof Unreadable)) visit(path, utf8);
  });
}

export async function readUtf8(snapshot: Snapshot, paths: readonly string[]): Promise<Map<string, Buffer>> {
  const contents = new Map<string, Buffer>();
  await visitUtf8(snapshot, paths, (path, utf8) => contents.set(path, Buffer.from(utf8)));
  return contents;
}

export function check(
  { project, snapshot }: Revision,
  levels: RuleLevels,
  reportsOn: (path: string) => boolean,
  base?: Revision,
): Promise<RunResult> {
  return runRules(project, {
    base: base?.project,
    levels,
    reportsOn,
    read: (paths, visit) => visitUtf8(snapshot, paths, visit),
  });
}

export function statsOf({ project }: Revision, isLeftOut: (path: string) => boolean, { ignored }: RunResult): Stats {
  const { sources } = project;
  return { files: sources.length, leftOut: sources.filter(({ path }) => isLeftOut(path)).length, ignored };
}

export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return a.path === b.path ? 0 : a.path < b.path ? -1 : 1;
}

/** Files, folders and checks that were passed over. `isGated` picks the files that must not go unread. */
export function skippedIn(
  { snapshot, unread, project }: Revision,
  { skipped }: RunResult,
  isGated: (path: string) => boolean = () => false,
): SkippedFile[] {
  const files = [...unread].map(([path, { reason, isSource }]) =>
    isSource && isGated(path) ? { path, reason, blocking: true } : { path, reason },
  );
  const { compilers, settings } = project;
  const ci = settings.toolchains?.length ? [] : compilers.problems;
  const unreadCi = ci.map(({ path, reason }) => ({ path, reason: `its compilers were not read, since ${reason}` }));
  return [...files, ...unreadCi, ...snapshot.unlisted, ...skipped].sort(byPath);
}
