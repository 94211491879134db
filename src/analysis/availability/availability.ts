import type { Directive, Include, SourceFile } from "../../syntax/directive.ts";
import type { Bound } from "../../index/bounds.ts";
import type { Reaching } from "../../index/includes/reaching.ts";
import { getOrCreate, groupBy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTranslationUnit } from "../../index/source-paths.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and, anyOf, FALSE, TRUE, type Formula } from "../conditions/formula.ts";
import { contextOf } from "../conditions/macro-references.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { profileSetsOf } from "./profile-sets.ts";
import type { VariableState } from "./variables.ts";
import { NONE } from "../../syntax/trimmed.ts";

/** A directive that makes something available: a `#define`, or the `#include` of a header outside the tree. */
export interface Provider {
  readonly directive: Directive;
  /** Where it does so, if not wherever it takes effect. */
  readonly when?: Formula;
}

export type ProvidersByFile = ReadonlyMap<SourceFile, readonly Provider[]>;

export const byFile = (providers: readonly Provider[]): ProvidersByFile =>
  groupBy(providers, ({ directive }) => directive.file);

export interface Sources {
  readonly providers?: readonly Provider[];
  /** More of them, which many availabilities have in common. */
  readonly shared?: ProvidersByFile;
  /** Where including a header from outside the tree provides it. */
  readonly outside?: (header: string) => Formula;
  /** The includes of such headers that do not count. */
  readonly except?: readonly Include[];
  /** Files that provide it by being read, as a template does that the build fills in. */
  readonly files?: readonly SourceFile[];
}

/** The include chains to a line, by whether anything on them may provide it. */
export interface Chains {
  readonly isProvidedOnSome: boolean;
  /** The files that nothing includes and that start a chain with no provider. The line's own file may be one. */
  readonly startingWithout: readonly SourceFile[];
}

// Past these the thing counts as available, since we cannot show that it is missing.
const LARGEST_FORMULA = 400;
export const LONGEST_CHAIN = 200;

/** The build may pass a flag unasked, so its absence cannot be counted on. Its presence can be had with `-D`. */
const isUpToUser = (state: VariableState, isNegated: boolean): boolean =>
  state === "option" || (state === "built" && isNegated);

/** By the number of their file. */
const outsideIncludesOf = memoize(({ includes, sources }: Project) => {
  const byNumber = sources.map((): { readonly header: string; readonly directive: Include }[] | undefined => undefined);
  for (const [header, directives] of includes.outside) {
    for (const directive of directives)
      (byNumber[includes.numberOf(directive.file)] ??= []).push({ header, directive });
  }
  return byNumber;
});

/** Whether one configuration can reach a directive and a later one of its file. Their places mostly tell. */
function mayBothBeReached(project: Project, earlier: Directive, later: Directive): boolean {
  if (isUnconditional(earlier) || earlier.parent!.contains(later)) return true;
  for (let branch = earlier.parent; branch && !branch.contains(later); branch = branch.parent) {
    if (later.row < branch.conditional.branches.at(-1)!.endRow) return false;
  }
  const { literal } = conditionsOf(project);
  return isSatisfiable(and(literal.presence(earlier), contextOf(literal, later)));
}

/** The headers that the build reads first. Those that it precompiles do not reach a user who includes one of its headers. */
export function forcedInto({ includes, build }: Project, entry: SourceFile): readonly SourceFile[] {
  if (isTranslationUnit(entry.path)) return includes.forced();
  const names = [...build.forcedIncludes].filter((name) => !build.precompiledHeaders.has(name));
  return names.flatMap((name) => includes.resolve({ name, isAngled: true }, ""));
}

/**
 * Under what condition a macro, a header or an operator is there at a line, as a formula over toolchains and options.
 * It follows the order and the branches of includes. Whatever is not known counts as providing it.
 */
export class Availability {
  private readonly providers: ProvidersByFile;
  private readonly shared: ProvidersByFile | undefined;
  private readonly outside: Sources["outside"];
  private readonly outsideIncludes: ReturnType<typeof outsideIncludesOf>;
  private readonly except: ReadonlySet<Include>;
  private readonly files: ReadonlySet<SourceFile>;
  private readonly reaching: Reaching;
  private readonly afterFile = new Map<SourceFile, Formula>();
  private readonly firstProviderIn = memoizeByKey((number: number) => this.findFirstProvider(number));
  private readonly allProvidersIn = memoizeByKey((file: SourceFile) => this.findProviders(file));
  private readonly isPreceded = new Map<Directive, boolean>();
  private readonly isProvidedAbove = memoizeByKey((file: SourceFile) => this.walkUp(file, true).isProvidedOnSome);
  /** Questions come file by file, and the chains of all files would not fit in memory. */
  private lastChains: { readonly file: SourceFile; readonly chains: Chains } | undefined;
  private depth = 0;

  constructor(
    private readonly project: Project,
    { providers = [], outside, except = [], files = [], shared }: Sources,
  ) {
    const { includes } = project;
    this.providers = byFile(providers);
    this.shared = shared;
    this.files = new Set(files);
    this.outside = outside && memoizeByKey(outside);
    this.outsideIncludes = outside ? outsideIncludesOf(project) : [];
    this.except = new Set(except);
    const numbers = [...this.providers.keys(), ...files].map((file) => includes.numberOf(file));
    const provides = (number: number): boolean => this.ownProvidersIn(number).length > 0;
    this.reaching = outside || shared ? includes.links().reaching(numbers, provides) : includes.reaching(numbers);
  }

  /** Where a header that the build forces in provides it. */
  get atStart(): Formula {
    return anyOf(this.project.includes.forced().map((file) => this.after(file)));
  }

  /** The same for one entry file. */
  atStartOf(entry: SourceFile): Formula {
    return anyOf(forcedInto(this.project, entry).map((file) => this.after(file)));
  }

  /** Whether reading the file may provide it, on any branch. */
  comesWith(file: SourceFile): boolean {
    return this.reaching.has(this.project.includes.numberOf(file));
  }

  /** The directives of a file that may provide it, themselves or through another file, in order. */
  providersIn(file: SourceFile, endRow = Infinity): Provider[] {
    return this.comesWith(file) ? this.allProvidersIn(file).filter(({ directive }) => directive.row < endRow) : [];
  }

  /** Whether an earlier line of a directive's own file may provide it, on a branch that does not exclude the directive. */
  mayPrecede(directive: Directive): boolean {
    const { file, row } = directive;
    const number = this.project.includes.numberOf(file);
    const first = this.reaching.has(number) && this.firstProviderIn(number);
    if (!first || first.row >= row) return false;
    return (
      isUnconditional(first) ||
      getOrCreate(this.isPreceded, directive, () =>
        this.providersIn(file, row).some((provider) => mayBothBeReached(this.project, provider.directive, directive)),
      )
    );
  }

  /** Follows the includers upwards as far as those that may provide it first. It is quick, and makes no formulas. */
  chainsTo(directive: Directive): Chains {
    if (this.mayPrecede(directive)) return { isProvidedOnSome: true, startingWithout: [] };
    const { file } = directive;
    if (this.lastChains?.file !== file) this.lastChains = { file, chains: this.walkUp(file, false) };
    return this.lastChains.chains;
  }

  /** `chainsTo(directive).isProvidedOnSome`, which the nearest includers mostly settle. */
  isProvidedOnSome(directive: Directive): boolean {
    return this.mayPrecede(directive) || this.isProvidedAbove(directive.file);
  }

  /** Whether it may be there at a directive: forced in, from an earlier line, or from any one includer. */
  mayReach(directive: Directive): boolean {
    return this.mayPrecede(directive) || this.atStart !== FALSE || this.isProvidedAbove(directive.file);
  }

  /** Where the earlier lines of a directive's own file provide it. */
  before({ file, row }: Directive): Formula {
    return this.through(file, row);
  }

  /** Where reading a file provides it. */
  after(file: SourceFile): Formula {
    if (this.files.has(file)) return TRUE;
    if (this.depth >= LONGEST_CHAIN) return this.pastBound("include-chain", file);
    let formula = this.afterFile.get(file);
    if (!formula) {
      // In a circle of includes, the order hangs on which file is read first.
      this.afterFile.set(file, TRUE);
      this.depth++;
      try {
        this.afterFile.set(file, (formula = this.through(file, Infinity)));
      } finally {
        this.depth--;
      }
    }
    return formula;
  }

  private pastBound(bound: Bound, { path }: SourceFile): Formula {
    this.project.bounds.note(bound, path);
    return TRUE;
  }

  private walkUp(start: SourceFile, stopsIfProvided: boolean): Chains {
    const { includes } = this.project;
    const { owners, includers } = includes.links();
    const { starts, values } = includers;
    const startingWithout: SourceFile[] = [];
    let isProvidedOnSome = false;
    const reached = new Set([includes.numberOf(start)]);
    for (const file of reached) {
      if (isProvidedOnSome && stopsIfProvided) break;
      if (starts[file] === starts[file + 1]) startingWithout.push(includes.fileAt(file));
      // A file may include another hundreds of times, through a macro.
      let settled = -1;
      for (let at = starts[file]!; at < starts[file + 1]!; at++) {
        const includer = owners[values[at]!]!;
        if (includer === settled) continue;
        const mayProvide = this.reaching.has(includer) && this.firstProviderIn(includer) !== undefined;
        if (mayProvide && this.mayPrecede(includes.includeAt(values[at]!))) isProvidedOnSome = true;
        else reached.add(includer);
        if (!mayProvide || (isProvidedOnSome && reached.has(includer))) settled = includer;
      }
    }
    return { isProvidedOnSome, startingWithout };
  }

  private ownProvidersIn(number: number): readonly Provider[] {
    const file = this.project.includes.fileAt(number);
    const shared = this.shared?.get(file);
    let found: readonly Provider[] = this.providers.get(file) ?? NONE;
    if (shared) found = found.concat(shared);
    const includes = this.outsideIncludes[number];
    if (!includes) return found;
    const all = found.slice();
    for (const { header, directive } of includes) {
      const when = this.outside!(header);
      if (when !== FALSE && !this.except.has(directive)) all.push({ directive, when });
    }
    return all;
  }

  private findProviders(file: SourceFile): Provider[] {
    const { includes } = this.project;
    const links = includes.links();
    const number = includes.numberOf(file);
    const found = [...this.ownProvidersIn(number)];
    let include = links.includeInto(this.reaching, number);
    for (; include >= 0; include = links.includeInto(this.reaching, number, include + 1)) {
      found.push({ directive: includes.includeAt(include) });
    }
    return found.sort((a, b) => a.directive.row - b.directive.row);
  }

  private findFirstProvider(number: number): Directive | undefined {
    const { includes } = this.project;
    const include = includes.links().includeInto(this.reaching, number);
    let first: Directive | undefined = include >= 0 ? includes.includeAt(include) : undefined;
    for (const { directive } of this.ownProvidersIn(number)) {
      if (!first || directive.row < first.row) first = directive;
    }
    return first;
  }

  private through(file: SourceFile, endRow: number): Formula {
    const { project } = this;
    const ways: Formula[] = [];
    for (const { directive, when } of this.providersIn(file, endRow)) {
      const targets = when || directive.kind === "define" ? [] : project.includes.targets(directive as Include);
      const provides = when ?? (targets.length > 0 ? anyOf(targets.map((target) => this.after(target))) : TRUE);
      if (provides === FALSE) continue;
      const way = isUnconditional(directive) ? provides : and(provides, this.presenceOf(directive));
      if (way === TRUE) return TRUE;
      ways.push(way);
    }
    // Nearly always the toolchain alone decides, and then one set stands for all the ways.
    const sets = profileSetsOf(project);
    const certain = ways.reduce((set, way) => set | sets.regardless(way), 0n);
    const formula = anyOf([sets.formulaFor(certain), ...ways.filter((way) => (sets.possible(way) & ~certain) !== 0n)]);
    return formula.size > LARGEST_FORMULA ? this.pastBound("availability-formula", file) : formula;
  }

  private presenceOf(directive: Directive): Formula {
    const presence = conditionsOf(this.project).defaults.presence(directive);
    return presence.size > LARGEST_FORMULA
      ? this.pastBound("availability-formula", directive.file)
      : profileSetsOf(this.project).assuming(presence, true, isUpToUser);
  }
}
