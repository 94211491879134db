import type { Define, SourceFile } from "../../syntax/directive.ts";
import { spell } from "../../syntax/lexer.ts";
import { append, groupBy, lazy, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { findOptions } from "./options.ts";
import { inferOutsideTesters, outsideValuesOf } from "./outside-testers.ts";
import { findReads, type SwitchRead } from "./reads.ts";
import { isSlipOf } from "./slips.ts";
import { argumentFor, findTesters, type Tester } from "./testers.ts";
import { SwitchValues, aliasOf } from "./values.ts";

/** A tree's switches, with their testers, tokens and options. All are empty in a tree that does not use the idiom. */
export class Switches {
  readonly testers: ReadonlyMap<string, Tester>;
  readonly reads: readonly SwitchRead[];
  /** The macros that switches are set to: `LIB_ON`, `LIB_DEFAULT_OFF`. */
  readonly tokens = new Set<string>();
  /** The switches that the tree defines. */
  readonly names = new Set<string>();
  readonly values: SwitchValues;
  private readonly readsByName: ReadonlyMap<string, readonly SwitchRead[]>;
  private readonly mappings = lazy(() => this.mapOptions());

  constructor(private readonly project: Project) {
    const called: string[] = [];
    for (const [name, tests] of project.macros.expanded)
      if (tests.some(({ form }) => form === "call")) called.push(name);
    const testers = findTesters(project, called);
    const defined = [...testers.values()];
    for (const tester of inferOutsideTesters(project, called)) testers.set(tester.name, tester);
    this.testers = testers;
    this.reads = findReads(project, testers);
    this.readsByName = groupBy(this.reads, ({ name }) => name);
    for (const token of this.outsideTokens()) this.tokens.add(token);
    this.values = new SwitchValues(project, defined, this.tokens);
    this.classify(defined);
  }

  isSwitch(name: string): boolean {
    return this.names.has(name);
  }

  isTester(name: string): boolean {
    return this.testers.has(name);
  }

  /** Where testers read a switch, under whatever spelling. */
  readsOf(name: string): readonly SwitchRead[] {
    return this.readsByName.get(name) ?? [];
  }

  /** The options that the user sets to control a switch. */
  optionsOf(name: string): readonly string[] {
    return this.mappings().bySwitch.get(name) ?? [];
  }

  /** Each mapped option, with the switches that it controls. */
  get options(): ReadonlyMap<string, readonly string[]> {
    return this.mappings().byOption;
  }

  /** A switch's name less what testers paste on: the shortest spelling by which it is read. */
  stemOf(name: string): string {
    const spellings = [...this.testers.values()].map((tester) => argumentFor(tester, name) ?? name);
    return spellings.reduce((shortest, next) => (next.length < shortest.length ? next : shortest), name);
  }

  /** What the switches of outside testers are set to, less the misspellings of a more common value. */
  private outsideTokens(): string[] {
    const read = new Set(this.reads.flatMap(({ tester, name }) => (tester.definition ? [] : name)));
    const values = [...read].flatMap((name) => outsideValuesOf(this.project, name));
    const uses = [...groupBy(values, (value) => value)];
    return uses.flatMap(([value, { length }]) =>
      length === 1 && uses.some(([other, more]) => more.length > 1 && isSlipOf(value, other)) ? [] : value,
    );
  }

  private classify(testers: readonly Tester[]): void {
    const { macros } = this.project;
    const { values, tokens, names } = this;
    const homes = new Set(testers.map(({ definition }) => definition!.file));
    const besideTesters = [...homes].flatMap((file) =>
      file.defines.flatMap((define) => (define.body.length > 0 && values.isValid(define) ? define.name : [])),
    );
    const found = new Set([...besideTesters, ...this.readsByName.keys(), ...tokens]);
    const searched = new Set<SourceFile>();
    const isOperator = (define: Define): boolean => define.body.every(({ kind }) => kind !== "identifier");
    for (const name of found) {
      if (!values.hasValid(name)) continue;
      const valid = macros.definitions(name).filter((define) => values.isValid(define));
      const isFixed = valid.every((define) => isOperator(define) && spell(define.body) === spell(valid[0]!.body));
      const isToken = isFixed && (!this.readsByName.has(name) || valid.every(({ file }) => homes.has(file)));
      (isToken || tokens.has(name) ? tokens : names).add(name);
      for (const define of valid) found.add(aliasOf(define) ?? name);
      // A switch that no tester reads yet is known by its value alone.
      for (const file of macros.filesUsing(name).filter((user) => !searched.has(user))) {
        searched.add(file);
        for (const define of file.defines) if (!isOperator(define) && values.isValid(define)) found.add(define.name);
      }
    }
  }

  private mapOptions(): Record<"bySwitch" | "byOption", Map<string, string[]>> {
    const bySwitch = new Map<string, string[]>();
    const byOption = new Map<string, string[]>();
    for (const name of this.names) {
      for (const option of findOptions(this.project, this.stemOf(name), this.project.macros.definitions(name))) {
        if (this.names.has(option) || this.tokens.has(option) || this.isTester(option)) continue;
        append(bySwitch, name, option);
        append(byOption, option, name);
      }
    }
    return { bySwitch, byOption };
  }
}

export const switchesOf = memoize((project: Project): Switches => new Switches(project));
