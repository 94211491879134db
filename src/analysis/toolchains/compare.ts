import type { SourceFile } from "../../syntax/directive.ts";
import { getOrCreate, groupBy } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { changedCells, withoutRepeats } from "./changed-cells.ts";
import { dependentsOf, optionsOf } from "./dependencies.ts";
import { entryHeaderFor } from "./entry-header.ts";
import { diffBudget, Evaluator, profilesFor, type Question } from "./evaluator.ts";
import { documentedLabels, type Profile } from "./profiles.ts";
import { tableProfilesOf } from "./project-toolchains.ts";
import { NOT_DEFINED, type Reading } from "./reading.ts";
import type { ChangeRow, ToolchainChanges } from "./table.ts";
import { Worklist } from "./worklist.ts";

const MOST_OPTIONS_TRIED = 4;
const MOST_OPTIONS_SHOWN = 3;
const MOST_ROWS = 200;

/** Macros to evaluate, and a file that has directives for them. It is in the base only if the head has deleted it. */
export interface Suspects {
  readonly file: SourceFile;
  readonly names: readonly string[];
}

export interface Comparison {
  readonly base: Project;
  readonly head: Project;
  readonly suspects: readonly Suspects[];
  /** The macros whose own definitions, or the conditions around them, differ. */
  readonly touched: ReadonlySet<string>;
  /** Undefined for an added file. */
  readonly basePathOf: (path: string) => string | undefined;
  readonly isReviewed: (path: string) => boolean;
}

type Found = Omit<ChangeRow, "options">;

/** The newest mode of each toolchain. */
function sampleOf(profiles: readonly Profile[]): Profile[] {
  const newest = (modes: Profile[]): Profile => modes.findLast(({ language }) => language === "c++") ?? modes[0]!;
  return [...groupBy(profiles, ({ label }) => label).values()].map(newest);
}

/** Where one side lacks the entry header, a macro that has moved is read where that side has it. */
function readSide(
  evaluator: Evaluator,
  other: Project,
  { entry, names, given }: Question & { readonly entry: SourceFile | undefined },
  profiles: readonly Profile[],
): Map<string, Reading[]> | undefined {
  const { project } = evaluator;
  const movedEntry = (name: string): SourceFile | undefined => {
    const definitions = project.macros.definitions(name);
    const moved = definitions.find(({ file }) => !other.source(file.path)?.macroDirectivesNamed(name).length);
    return moved && entryHeaderFor(project, moved.file);
  };
  const readings = new Map<string, Reading[]>();
  for (const [file, group] of groupBy(names, (name) => entry ?? movedEntry(name))) {
    const found = file
      ? evaluator.evaluate({ entry: file, names: group, given }, profiles)
      : group.map(() => profiles.map(() => NOT_DEFINED));
    if (!found) return undefined;
    for (const [at, name] of group.entries()) readings.set(name, found[at]!);
  }
  return readings;
}

class Comparer {
  readonly rows: ChangeRow[] = [];
  readonly worklist: Worklist;
  private readonly before: Evaluator;
  private readonly after: Evaluator;

  constructor(
    private readonly comparison: Comparison,
    private readonly profiles: readonly Profile[],
  ) {
    const { base, head } = comparison;
    const budget = diffBudget();
    this.before = new Evaluator(base, budget);
    this.after = new Evaluator(head, budget);
    this.worklist = new Worklist((file) => entryHeaderFor(head.source(file.path) ? head : base, file));
  }

  run(): void {
    const { suspects, touched, head } = this.comparison;
    for (const { file, names } of suspects) for (const name of names) this.worklist.add(file, name);
    const suspected = new Set(suspects.flatMap(({ names }) => names));
    // A function-like macro reads the same even where a macro in its body has changed.
    const passesOn = (name: string): boolean =>
      !suspected.has(name) && head.macros.tests(name).some(({ form }) => form === "call");
    const quiet = new Map<SourceFile, string[]>();
    for (const [entry, names] of this.worklist) {
      const found = this.compare(entry, names, profilesFor(entry.path, this.profiles));
      if (!found) continue;
      const changed = this.record(found);
      getOrCreate(quiet, entry, () => []).push(...names.filter((name) => touched.has(name) && !changed.has(name)));
      for (const name of names) if (changed.has(name) || passesOn(name)) this.addDependents(name);
    }
    for (const [entry, names] of quiet) this.tryOptions(entry, names);
  }

  private addDependents(name: string): void {
    if (this.rows.length > MOST_ROWS) return;
    const { directives, isComplete } = dependentsOf(this.comparison.head, name);
    this.worklist.isComplete &&= isComplete;
    for (const one of directives) if (this.comparison.isReviewed(one.file.path)) this.worklist.add(one.file, one.name);
  }

  /** A change in a branch that only an option turns on shows in no cell until that option is set. */
  private tryOptions(entry: SourceFile, names: readonly string[]): void {
    const profiles = profilesFor(entry.path, this.profiles);
    const pairs = names.flatMap((name) =>
      this.optionsOf(name).flatMap((option) => (option === name ? [] : { name, option })),
    );
    const shown = new Set<string>();
    for (const [option, group] of [...groupBy(pairs, ({ option }) => option)].slice(0, MOST_OPTIONS_TRIED)) {
      for (const given of [`${option}=1`, `${option}=0`]) {
        const left = group.flatMap(({ name }) => (shown.has(name) ? [] : name));
        if (!this.compare(entry, left, sampleOf(profiles), given)?.length) continue;
        for (const name of this.record(this.compare(entry, left, profiles, given) ?? [])) shown.add(name);
      }
    }
  }

  private optionsOf(name: string): string[] {
    const { base, head } = this.comparison;
    return [...new Set([head, base].flatMap((project) => optionsOf(project, name)))].slice(0, MOST_OPTIONS_SHOWN);
  }

  /** Returns the names of the rows. */
  private record(found: readonly Found[]): Set<string> {
    for (const row of found) {
      const options = this.optionsOf(row.name).filter((option) => !row.given?.startsWith(`${option}=`));
      this.rows.push({ ...row, options });
    }
    return new Set(found.map(({ name }) => name));
  }

  /** Undefined past a limit. */
  private compare(
    { path }: SourceFile,
    names: string[],
    profiles: readonly Profile[],
    given?: string,
  ): Found[] | undefined {
    const { base, head, basePathOf, touched } = this.comparison;
    const basePath = basePathOf(path);
    const baseEntry = basePath === undefined ? undefined : base.source(basePath);
    const hasRoom = this.rows.length <= MOST_ROWS;
    const after = hasRoom && readSide(this.after, base, { entry: head.source(path), names, given }, profiles);
    const before = after && readSide(this.before, head, { entry: baseEntry, names, given }, profiles);
    if (!before) {
      this.worklist.isComplete = false;
      return undefined;
    }
    return names.flatMap((name) => {
      const cells = changedCells(profiles, before.get(name)!, after.get(name)!, touched.has(name));
      return cells.map((row) => ({ name, path, ...row, ...(given && { given }) }));
    });
  }
}

/** What a change does to macros on each profile: to those that it defines, and to those that hang on them. */
export function compareOnToolchains(comparison: Comparison): ToolchainChanges | undefined {
  const profiles = tableProfilesOf(comparison.head);
  if (profiles.length === 0) return undefined;
  const comparer = new Comparer(comparison, profiles);
  comparer.run();
  const rows = withoutRepeats(comparer.rows);
  return {
    rows: rows.slice(0, MOST_ROWS),
    truncated: !comparer.worklist.isComplete || rows.length > MOST_ROWS,
    documented: documentedLabels(profiles),
  };
}
