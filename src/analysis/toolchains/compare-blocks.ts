import { groupBy, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import type { Branch, SourceFile } from "../../syntax/directive.ts";
import { LimitError } from "../../syntax/limits.ts";
import { profilesReadingDespiteErrors, profilesStartingAt } from "../availability/entry-files.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { isDisabled, isOverruled } from "../conditions/disabled-code.ts";
import { type Block, changedBlocks, type FileChange } from "./changed-blocks.ts";
import { columnsOf } from "./columns.ts";
import { BranchTracer, type Trace } from "./compiled-branches.ts";
import { decidingBranches } from "./deciding-branches.ts";
import { isOption } from "./dependencies.ts";
import { type Budget, diffBudget, profilesFor } from "./evaluator.ts";
import type { Profile } from "./profiles.ts";
import { tableProfilesOf } from "./project-toolchains.ts";
import type { BlockRow, Columns, Compiled } from "./table.ts";

const MOST_ROWS = 200;
const MOST_OPTIONS_SHOWN = 3;

interface Run {
  readonly profile: Profile;
  readonly now: Trace;
  readonly was: Trace | undefined;
}

/** The profiles that the build may give a file to, by its name and the headers that it needs. */
function profilesOfFile(project: Project, file: SourceFile): readonly Profile[] {
  const profiles = profilesFor(file.path, tableProfilesOf(project));
  const sets = profileSetsOf(project);
  const reading = profilesReadingDespiteErrors(project, file);
  const starting = profiles.filter((one) => sets.of(one) & reading & profilesStartingAt(project, file));
  return starting.length > 0 ? starting : profiles.filter((one) => sets.of(one) & reading);
}

function optionsOf(project: Project, branches: readonly (Branch | undefined)[]): string[] {
  const deciding = branches.flatMap((branch) =>
    branch ? [...decidingBranches(branch), ...branch.conditional.branches.slice(0, branch.position + 1)] : [],
  );
  const names = new Set(
    deciding
      .flatMap(({ tests }) => tests)
      .flatMap(({ name, form }) => (form === "defined" || form === "value" ? name : [])),
  );
  return [...names]
    .filter((name) => !project.macros.isDefined(name) && isOption(project, name))
    .slice(0, MOST_OPTIONS_SHOWN);
}

/** The first and the last profile of each compiler, in each language. */
function extremesOf(profiles: readonly Profile[]): Profile[] {
  const groups = groupBy(profiles, ({ toolchain, language }) => `${toolchain?.compiler} ${language}`);
  return [...groups.values()].flatMap((group) => [group[0]!, group.at(-1)!]);
}

/** Whether a few runs leave it worth making the hundreds of others. */
function mayGetRow({ branch, base, isNewCondition }: Block, sample: readonly Run[]): boolean {
  // New code under an old condition is named only where nothing compiles it.
  if (!base && !isNewCondition) return sample.every(({ now }) => now.compiles(branch) === false);
  return sample.length === 0 || sample.some(({ now }) => !now.isCutShort || now.compiles(branch) !== undefined);
}

function rowsOfFile(base: Project, head: Project, change: FileChange, budget: Budget): BlockRow[] {
  const { before, after } = change;
  const blocks = changedBlocks(change).filter(
    ({ base, branch }) => base ?? !(isDisabled(branch!) || isOverruled(branch!)),
  );
  const candidates = blocks.length > 0 ? profilesOfFile(head, after) : [];
  if (candidates.length === 0) return [];
  const tracer = new BranchTracer(
    head,
    after,
    blocks.flatMap(({ branch }) => branch ?? []),
    budget,
  );
  const baseTracer =
    before &&
    blocks.some((block) => block.base) &&
    new BranchTracer(
      base,
      before,
      blocks.flatMap((block) => block.base?.branch ?? []),
      budget,
    );
  const runOn = memoizeByKey((profile: Profile): Run => ({
    profile,
    now: tracer.trace(profile),
    was: baseTracer ? baseTracer.trace(profile) : undefined,
  }));
  const runsOn = (profiles: readonly Profile[]): Run[] =>
    profiles.map(runOn).filter(({ now, was }) => !now.fails || was?.fails === false);
  const sample = runsOn(extremesOf(candidates));
  if (!blocks.some((block) => mayGetRow(block, sample))) return [];
  const runs = runsOn(candidates);
  const all = runs.map(({ profile }) => profile);
  const where = (holds: (run: Run) => boolean): Columns =>
    columnsOf(
      runs.filter(holds).map(({ profile }) => profile),
      all,
    );
  const compiled = (isCompiled: (run: Run) => boolean | undefined): Compiled => ({
    ...where((run) => isCompiled(run) === true),
    skipped: runs.flatMap((run) => (isCompiled(run) === false ? run.profile.id : [])),
  });
  let withBuild: Trace[] | undefined;

  return blocks.flatMap(({ line, endLine, branch, base: old, isNewCondition }: Block): BlockRow[] => {
    const now = (run: Run): boolean | undefined => run.now.compiles(branch);
    const was = (run: Run): boolean | undefined => run.was?.compiles(old?.branch);
    const isDecided =
      runs.length > 0 && runs.every((run) => now(run) !== undefined && (!old || was(run) !== undefined));
    const row = {
      path: after.path,
      line,
      endLine,
      entry: tracer.entry.path,
      after: compiled(now),
      isDecided,
      options: optionsOf(head, [branch, old?.branch]),
    };
    if (old) {
      const gained = where((run) => was(run) === false && now(run) === true);
      const lost = where((run) => was(run) === true && now(run) === false);
      const isNews = isDecided || gained.profiles.length + lost.profiles.length > 0;
      return isNews ? [{ ...row, baseLine: old.line, before: compiled(was), gained, lost }] : [];
    }
    const count = row.after.profiles.length;
    if (count > 0) return isNewCondition && row.after.skipped.length > 0 ? [row] : [];
    // A branch that only stops the build is meant to be passed over.
    if (!isDecided || branch!.contents.some((one) => one.parent === branch && /^(?:error|warning)$/.test(one.kind)))
      return [];
    withBuild ??= all.map((profile) => tracer.trace(profile, true));
    return withBuild.every((trace) => trace.compiles(branch) === false) ? [row] : [];
  });
}

/** Code that no toolchain compiles is named once, with all that is nested in it. */
function withoutNested(rows: readonly BlockRow[]): BlockRow[] {
  const isNever = ({ before, after }: BlockRow): boolean => !before && after.profiles.length === 0;
  return rows.filter(
    (row) => !rows.some((outer) => isNever(outer) && outer.line < row.line && outer.endLine >= row.endLine),
  );
}

/** Which toolchains compile the blocks whose conditions changed, and the new code that stands under a condition. */
export function compareBlocks(
  base: Project,
  head: Project,
  changes: readonly FileChange[],
): { rows: BlockRow[]; truncated: boolean } {
  const budget = diffBudget();
  const rows: BlockRow[] = [];
  let truncated = false;
  for (const change of changes) {
    try {
      rows.push(...withoutNested(rowsOfFile(base, head, change, budget).slice(0, MOST_ROWS + 1)));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      truncated = true;
    }
  }
  return { rows: rows.slice(0, MOST_ROWS), truncated: truncated || rows.length > MOST_ROWS };
}
