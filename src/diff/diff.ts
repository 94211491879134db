import { openTree } from "../source/tree.ts";
import { addedIgnores, isSilenced, waiverOf } from "./added-ignores.ts";
import { byPath, check, skippedIn, statsOf } from "../scan/analysis.ts";
import { findCauses } from "./causes.ts";
import { levelsFor } from "./change-levels.ts";
import { leftOutNotices, unreadBaseNotices } from "./diff-notices.ts";
import { exclusionsOf } from "./exclusions.ts";
import { toFindings } from "../scan/findings.ts";
import { fingerprinter } from "../scan/fingerprint.ts";
import type { Versions } from "./footprint.ts";
import { type Gate, gateOf } from "./gate.ts";
import { leftOutIn } from "../scan/left-out.ts";
import { macroChanges } from "./macro-changes.ts";
import { matchFindings } from "./match-findings.ts";
import { narrowingNotices } from "./narrowed-toolchains.ts";
import type { DiffOptions } from "../scan/options.ts";
import { reachOf } from "./reach.ts";
import type { DiffResult } from "../scan/result.ts";
import { ruleLevelsOf } from "../settings/rule-levels.ts";
import { scopeOf } from "../settings/scope.ts";
import { settingsNotices } from "../settings/settings-notices.ts";
import { settingsInFile } from "../settings/settings.ts";
import { type IndexedSides, indexSides, openSides, type Sides } from "./sides.ts";
import { toolchainChanges } from "./toolchain-changes.ts";

/** Up to here, checking both trees in full costs little. */
const WHOLE_TREE_LIMIT = 2000;

/** Paths are the head's, or that of a deleted file. */
type PathFilter = (path: string) => boolean;

function versionsOf({ base, head, change }: IndexedSides, path: string): Versions {
  const basePath = change.basePathOf(path);
  return [basePath === undefined ? undefined : base.files.get(basePath), head.files.get(path)];
}

function changedFiles(sides: IndexedSides, accepts: PathFilter): Versions[] {
  return sides.change.files
    .filter(({ path }) => accepts(path))
    .sort(byPath)
    .map(({ path }) => versionsOf(sides, path));
}

/** Both sides are checked in the same files, so leaving one out can hide a finding but never makes an old one new. */
function worthChecking(sides: IndexedSides, wholeTreeLimit: number): PathFilter {
  const { base, head, change } = sides;
  if (head.project.sources.length <= wholeTreeLimit) return () => true;
  const changed = changedFiles(sides, () => true);
  const reached = reachOf(base.project, head.project, changed);
  return (path) => !reached || reached.has(path) || change.file(path) !== undefined;
}

/** What a head introduces and fixes since its merge base with `base`. Whole trees are compared, not only changed lines. */
export async function diffTrees(options: DiffOptions): Promise<DiffResult> {
  const { directory, configFile } = options;
  const tree = options.tree ?? (await openTree(directory));
  const snapshots = await openSides(tree, options);
  const gate: Gate =
    configFile === undefined
      ? await gateOf(snapshots)
      : { settings: await settingsInFile(tree, configFile), waivers: [], notices: [] };
  return compareSides(snapshots, gate, options);
}

export async function compareSides(snapshots: Sides, gate: Gate, options: DiffOptions): Promise<DiffResult> {
  const { wholeTreeLimit = WHOLE_TREE_LIMIT } = options;
  const { settings } = gate;

  const sides = await indexSides(snapshots, settings, options);
  const { base, head, change } = sides;
  const exclusionOf = await exclusionsOf(sides, await scopeOf(settings, snapshots.tip));
  const isLeftOut: PathFilter = (path) => exclusionOf(path) !== undefined;
  const isReviewed: PathFilter = (path) => !isLeftOut(path);
  const isWorthChecking = worthChecking(sides, wholeTreeLimit);
  const isChecked: PathFilter = (path) => isWorthChecking(path) && isReviewed(path);

  const levels = levelsFor(change, await ruleLevelsOf(settings));
  const headRun = await check(head, levels.head, isChecked, base);
  // The toolchain table tells of its own limits, so what it hits later is left out.
  const bounds = head.project.bounds.hits();
  const baseRun = await check(base, levels.base, (path) => isChecked(change.headPathOf(path)));
  const { introduced, fixed } = await matchFindings(baseRun.diagnostics, headRun.diagnostics, change);
  const causes = await findCauses(introduced, change, base, head);

  const reviewed = changedFiles(sides, isReviewed);
  const [before, after] = [reviewed.flatMap(([file]) => file ?? []), reviewed.flatMap(([, file]) => file ?? [])];
  const changes = macroChanges({ project: base.project, files: before }, { project: head.project, files: after });
  const ignores = addedIgnores(before, after);
  const trulyFixed = fixed.filter((diagnostic) => !isSilenced(diagnostic, change.headPathOf(diagnostic.path), ignores));

  const fingerprintOf = fingerprinter();
  const findings = await toFindings(introduced, head.snapshot, fingerprintOf);
  return {
    version: 1,
    findings: findings.map((finding, index) => ({ ...finding, cause: causes.get(introduced[index]!) })),
    fixed: await toFindings(trulyFixed, base.snapshot, fingerprintOf),
    changes,
    toolchains: await toolchainChanges({ base, head, change, changes, isReviewed }),
    waivers: [...gate.waivers, ...ignores.map(waiverOf)],
    skipped: skippedIn(head, headRun, (path) => change.file(path) !== undefined && isReviewed(path)),
    leftOut: leftOutIn(head.project, exclusionOf, (path) => change.file(path) !== undefined),
    bounds,
    stats: statsOf(head, isLeftOut, headRun),
    failOn: options.failOn ?? settings["fail-on"] ?? "error",
    notices: [
      ...gate.notices,
      ...(await settingsNotices(settings, snapshots.head, snapshots.tip)),
      ...unreadBaseNotices(base, head, change),
      ...leftOutNotices(head, change, isLeftOut),
      ...narrowingNotices(base.project, head.project),
    ],
  };
}
