import { Branch, type Directive, Include, MacroDirective, type SourceFile } from "../syntax/directive.ts";
import type { CommentOffer } from "../syntax/directive-table.ts";
import type { TreeFile } from "../index/tree-file.ts";
import { difference } from "./multiset.ts";

/** The two versions of a changed file. A side that lacks the file, or did not read it, has none. */
export type Versions = readonly [before: TreeFile | undefined, after: TreeFile | undefined];

/** What a change touches directly. It errs on the side of too much. */
export interface Footprint {
  /** Names whose definitions may differ. */
  readonly redefined: ReadonlySet<string>;
  /** Names that are tested or documented differently. */
  readonly named: ReadonlySet<string>;
  /** Those of `named` that a condition expands, as opposed to asking whether they are defined. */
  readonly expanded: ReadonlySet<string>;
  /** Paths of the sources that include something else, or under other conditions, or that came or went. */
  readonly rewired: ReadonlySet<string>;
}

/** A branch, the later ones of its conditional, and all that they hold. */
export function governedBy({ file, row, conditional }: Branch): Directive[] {
  return file.directivesBetween(row, conditional.branches.at(-1)!.endRow);
}

/** On both sides, the directives from the first that differs to the last, and those that depend on a branch among them. */
export function disturbedIn(before: SourceFile | undefined, after: SourceFile | undefined): Directive[] {
  if (!before || !after || before.path !== after.path) return [before, after].flatMap((file) => file?.directives ?? []);
  const isSame = (a: number, b: number): boolean => before.directiveAt(a).text === after.directiveAt(b).text;
  const shortest = Math.min(before.rowCount, after.rowCount);
  let [top, bottom] = [0, 0];
  while (top < shortest && isSame(top, top)) top++;
  while (top + bottom < shortest && isSame(before.rowCount - bottom - 1, after.rowCount - bottom - 1)) bottom++;
  return [before, after].flatMap((file) => {
    const edited = file.directivesBetween(top, file.rowCount - bottom);
    const end = edited.reduce(
      (row, one) => Math.max(row, one instanceof Branch ? one.conditional.branches.at(-1)!.endRow : one.row + 1),
      top,
    );
    return file.directivesBetween(top, end);
  });
}

function buildDefinitionsIn(file: TreeFile | undefined): { name: string; key: string }[] {
  const { definitions = [], variables = [], options = [] } = file?.build ?? {};
  return [...definitions, ...variables, ...options].map((fact) => ({
    name: fact.name,
    key: JSON.stringify({ ...fact, line: 0 }),
  }));
}

function mentionsIn(file: TreeFile | undefined): string[] {
  const { mentions, offered, settable } = file?.document ?? {};
  return [file?.build?.mentions, mentions, offered, settable].flatMap((names) => names ?? []);
}

function offersIn(file: TreeFile | undefined): readonly CommentOffer[] {
  return file?.source?.table.offers ?? [];
}

export function footprintOf(files: readonly Versions[]): Footprint {
  const [redefined, named, expanded] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const rewired = new Set<string>();
  for (const [before, after] of files) {
    for (const directive of disturbedIn(before?.source, after?.source)) {
      if (directive instanceof MacroDirective) redefined.add(directive.name);
      else if (directive instanceof Include) rewired.add(directive.file.path);
      for (const { name, form } of directive instanceof Branch ? directive.tests : []) {
        named.add(name);
        if (form !== "defined") expanded.add(name);
      }
    }
    if (before?.source?.path !== after?.source?.path) {
      for (const file of [before, after]) if (file?.source) rewired.add(file.path);
    }
    const inBuild = difference(buildDefinitionsIn(before), buildDefinitionsIn(after), ({ key }) => key);
    const inComments = difference(offersIn(before), offersIn(after), ({ name, form }) => `${name} ${form}`);
    for (const { name } of [...inBuild, ...inComments]) redefined.add(name);
    for (const name of difference(mentionsIn(before), mentionsIn(after), (mention) => mention)) named.add(name);
  }
  return { redefined, named, expanded, rewired };
}
