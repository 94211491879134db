import type { SourceFile } from "../../syntax/directive.ts";
import { getOrCreate, groupBy } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { changedCells, withoutRepeats } from "./changed-cells.ts";
import { dependentsOf, optionsOf } from "./dependencies.ts";
import { entryHeaderFor } from "./entry-header.ts";
import { diffBudget, Evaluator, profilesFor, type Question } from "./evaluator.ts";
import type { Profile } from "./profiles.ts";
import { NOT_DEFINED, type MacroValue } from "./macro-value.ts";
import type { ChangeRow, ToolchainChanges } from "./table.ts";
import { Worklist } from "./worklist.ts";

const MOST_OPTIONS_TRIED = 4;
const MOST_OPTIONS_SHOWN = 3;
const MOST_ROWS = 200;

/** Macros to evaluate, and a file that has directives for them. It is in the base only if the head has deleted it. */
export interface Candidates {
  readonly file: SourceFile;
  readonly names: readonly string[];
}

export interface Comparison {
  readonly base: Project;
  readonly head: Project;
  readonly candidates: readonly Candidates[];
  /** The macros whose own definitions, or the conditions around them, differ. */
  readonly touched: ReadonlySet<string>;
  /** Undefined for an added file. */
  readonly basePathOf: (path: string) => string | undefined;
  readonly isReviewed: (path: string) => boolean;
}

type Found = Omit<ChangeRow, "options">;

/** One release of each family, in its newest mode. */
function sampleOf(profiles: readonly Profile[]): Profile[] {
  const newest = (modes: Profile[]): Profile => modes.findLast(({ language }) => language === "c++") ?? modes[0]!;
  return [
    ...groupBy(profiles, ({ toolchain, label }) => (toolchain?.label === label ? toolchain.family : label)).values(),
  ].map(newest);
}

/** A macro that has moved out of the entry header's reach is read where that side has it. */
function readSide(
  evaluator: Evaluator,
  other: Project,
  { entry, names, given }: Question & { readonly entry: SourceFile | undefined },
  profiles: readonly Profile[],
): Map<string, MacroValue[]> | undefined {
  const { project } = evaluator;
  const movedEntry = (name: string): SourceFile | undefined => {
    const definitions = project.macros.definitions(name);
    const hasLeft = other.macros
      .definitions(name)
      .some(({ file }) => !project.source(file.path)?.macroDirectivesNamed(name).length);
    const moved =
      hasLeft && definitions.find(({ file }) => !other.source(file.path)?.macroDirectivesNamed(name).length);
    return moved ? entryHeaderFor(project, moved.file) : undefined;
  };
  const alwaysRead = new Set(entry && [entry]);
  for (const read of alwaysRead) {
    const certain = read.includes.filter(({ ancestors }) => ancestors.every(({ isGuard }) => isGuard));
    for (const file of certain.flatMap((include) => project.includes.targets(include))) alwaysRead.add(file);
  }
  const isInReach = (name: string): boolean =>
    project.macros.definitions(name).some(({ file }) => alwaysRead.has(file));
  const values = new Map<string, MacroValue[]>();
  for (const [file, group] of groupBy(names, (name) => (isInReach(name) ? entry : (movedEntry(name) ?? entry)))) {
    const found = file
      ? evaluator.evaluate({ entry: file, names: group, given }, profiles)
      : group.map(() => profiles.map(() => NOT_DEFINED));
    if (!found) return undefined;
    for (const [at, name] of group.entries()) values.set(name, found[at]!);
  }
  return values;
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
    const { candidates, touched, head } = this.comparison;
    for (const { file, names } of candidates) for (const name of names) this.worklist.add(file, name);
    const listed = new Set(candidates.flatMap(({ names }) => names));
    // A function-like macro reads the same even where a macro in its body has changed.
    const passesOn = (name: string): boolean =>
      !listed.has(name) && head.macros.tests(name).some(({ form }) => form === "call");
    const quiet = new Map<SourceFile, string[]>();
    for (const [entry, names] of this.worklist) {
      const found = this.compare(entry, names, profilesFor(entry.path, this.profiles));
      if (!found) continue;
      const changed = new Set(found.map(({ name }) => name));
      this.record(found.filter((row) => !this.restatesTheDiff(row)));
      // The default of a new macro, where it is the same everywhere, is seldom what the macro is there for.
      const isTold = (name: string): boolean =>
        found.some(
          (row) =>
            row.name === name &&
            (row.before.state !== "undefined" || found.some((other) => other.name === name && other !== row)),
        );
      getOrCreate(quiet, entry, () => []).push(...names.filter((name) => touched.has(name) && !isTold(name)));
      for (const name of names) if (changed.has(name) || passesOn(name)) this.addDependents(name);
    }
    for (const [entry, names] of quiet) this.tryOptions(entry, names);
  }

  /** Whether the row only repeats a plain `#define` that the change adds, removes or edits. */
  private restatesTheDiff({ name, before, after }: Found): boolean {
    const { base, head, touched } = this.comparison;
    const isPlain = ({ macros }: Project): boolean => {
      const [define, rival] = macros.definitions(name);
      if (!define || rival) return !rival;
      const isDefault = define.ancestors.every(
        (branch) => branch.isGuard || branch.tests.every((test) => test.name === name),
      );
      const isLiteral =
        define.parameters !== undefined ||
        define.body.every(
          ({ kind, text }) => kind !== "identifier" || (!macros.mayHaveDirective(text) && text[0] !== "_"),
        );
      return isDefault && isLiteral;
    };
    return touched.has(name) && before.state !== "error" && after.state !== "error" && isPlain(base) && isPlain(head);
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
        const isNews = (row: Found): boolean => {
          const key = (one: Found): string => JSON.stringify([one.name, one.before, one.after]);
          return !this.rows.some((other) => key(other) === key(row));
        };
        if (!this.compare(entry, left, sampleOf(profiles), given)?.some(isNews)) continue;
        const found = this.compare(entry, left, profiles, given)?.filter(isNews) ?? [];
        this.record(found);
        // Each option may give a new macro another meaning.
        for (const { name, before } of found) if (before.state !== "undefined") shown.add(name);
      }
    }
  }

  private optionsOf(name: string): string[] {
    const { base, head } = this.comparison;
    return [...new Set([head, base].flatMap((project) => optionsOf(project, name)))].slice(0, MOST_OPTIONS_SHOWN);
  }

  private record(found: readonly Found[]): void {
    const { macros } = this.comparison.head;
    for (const row of found) {
      // An option that a header gives a default is set by the time that it is read.
      const isUnset = (option: string): boolean => option === row.name || !macros.isDefined(option);
      const options = this.optionsOf(row.name).filter(
        (option) => isUnset(option) && !row.given?.startsWith(`${option}=`),
      );
      this.rows.push({ ...row, options });
    }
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
export function compareMacros(
  comparison: Comparison,
  profiles: readonly Profile[],
): Pick<ToolchainChanges, "rows" | "truncated"> {
  const comparer = new Comparer(comparison, profiles);
  comparer.run();
  const rows = withoutRepeats(comparer.rows);
  return { rows: rows.slice(0, MOST_ROWS), truncated: !comparer.worklist.isComplete || rows.length > MOST_ROWS };
}
