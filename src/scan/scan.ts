import { isWanted } from "../index/tree-file.ts";
import { openSnapshot, withEdits } from "../source/open-snapshot.ts";
import { commitToRead } from "../source/revisions.ts";
import { openTree } from "../source/tree.ts";
import { check, indexTree, skippedIn, statsOf } from "./analysis.ts";
import { toFindings } from "./findings.ts";
import { fingerprinter } from "./fingerprint.ts";
import { leftOutIn } from "./left-out.ts";
import { type NamedPaths, namedPaths, requireExisting, selectNamed } from "./named-paths.ts";
import type { AnalysisOptions } from "./options.ts";
import { parseTree } from "./parsed-tree.ts";
import type { ScanResult } from "./result.ts";
import type { Revision } from "./revision.ts";
import { ruleLevelsOf } from "../settings/rule-levels.ts";
import { settingsNotices } from "../settings/settings-notices.ts";
import { exclusionsIn } from "../settings/scope.ts";
import { type Settings, settingsIn, settingsInFile } from "../settings/settings.ts";

export interface ScanOptions extends AnalysisOptions {
  /** The default is what is on disk, or HEAD in a bare repository. */
  readonly revision?: string;
  /** What to report on, relative to `directory`. The whole tree is indexed all the same. */
  readonly paths?: readonly string[];
}

export interface IndexedRevision extends Revision {
  readonly settings: Settings;
  readonly named: NamedPaths;
}

const hasNoExtension = (path: string): boolean => !path.slice(path.lastIndexOf("/") + 1).includes(".");

/** Indexes one revision of a tree. Throws a UserError for a bad directory, revision, path or setting. */
export async function indexRevision(options: ScanOptions): Promise<IndexedRevision> {
  const { directory, revision, paths = [], configFile, edited, cache, threads, onProgress } = options;
  const tree = options.tree ?? (await openTree(directory));
  const named = namedPaths(tree, paths);
  const commit = await commitToRead(tree, revision);
  const snapshot = withEdits(await openSnapshot(tree, commit, [...named.keys()]), edited);
  requireExisting(named, snapshot, tree, commit && (revision ?? "HEAD"));
  const settings = await (configFile === undefined ? settingsIn(snapshot) : settingsInFile(tree, configFile));
  const alsoSource = [...named.keys()].filter(
    (path) => snapshot.files.has(path) && hasNoExtension(path) && !isWanted(path),
  );
  const parsed = await parseTree(snapshot, { cache, threads, onProgress, alsoSource });
  onProgress?.({ phase: "checking" });
  return { ...indexTree(parsed, settings), settings, named };
}

/** The findings in one revision of a tree. */
export async function scanTree(options: ScanOptions): Promise<ScanResult> {
  const revision = await indexRevision(options);
  const { snapshot, settings, named, project } = revision;
  const exclusionOf = await exclusionsIn(revision, settings);
  const { isNamed, isLeftOut, notices } = selectNamed(named, revision, (path) => exclusionOf(path) !== undefined);
  const run = await check(revision, await ruleLevelsOf(settings), (path) => isNamed(path) && !isLeftOut(path));
  return {
    version: 1,
    findings: await toFindings(run.diagnostics, snapshot, fingerprinter()),
    skipped: skippedIn(revision, run),
    leftOut: leftOutIn(project, (path) => (isLeftOut(path) ? exclusionOf(path) : undefined), isNamed),
    bounds: project.bounds.hits(),
    stats: statsOf(revision, (path) => isNamed(path) && isLeftOut(path), run),
    failOn: options.failOn ?? settings["fail-on"] ?? "error",
    notices: [...notices, ...(await settingsNotices(settings, snapshot))],
  };
}
