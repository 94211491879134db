import type { Directive, Include, SourceFile } from "../../syntax/directive.ts";
import { groupBy } from "../memo.ts";
import type { IncludeGraph } from "./include-graph.ts";
import type { NumberSet } from "./links.ts";

/** How a file is entered: whether what a Supply stands for is already there. */
export interface Entries {
  /** Some chain of includes reaches the file after the supply. */
  readonly supplied: boolean;
  /** Files that nothing includes, from which a chain reaches the file without it. It may be the file itself. */
  readonly unsuppliedRoots: readonly SourceFile[];
}

const NO_ROW = 2 ** 30 - 1;

/** Something that certain directives provide, such as `<version>` or a macro, followed through the include graph. */
export class Supply {
  private readonly carriers: NumberSet;
  private readonly firstRows = new Map<number, number>();
  private readonly providers: ReadonlyMap<number, readonly Directive[]>;

  constructor(
    private readonly graph: IncludeGraph,
    providers: Iterable<Directive>,
    /** The files that have or include a provider, where the caller has found them already. */
    carriers?: NumberSet,
  ) {
    this.providers = groupBy(providers, ({ file }) => graph.numberOf(file));
    this.carriers = carriers ?? graph.reaching([...this.providers.keys()]);
  }

  /** Whether the build forces in a header that provides it. */
  get isForced(): boolean {
    return this.graph.forced().some((file) => this.isCarriedBy(file));
  }

  /** Whether including the file may provide it. */
  isCarriedBy(file: SourceFile): boolean {
    return this.carriers.has(this.graph.numberOf(file));
  }

  /** The first `#include` of a file that may provide it through another of the tree's files. */
  firstInclude(file: SourceFile): Include | undefined {
    const number = this.graph.numberOf(file);
    const include = this.carriers.has(number) ? this.graph.links().includeInto(this.carriers, number) : -1;
    return include < 0 ? undefined : this.graph.includeAt(include);
  }

  /** The directives of a file that may provide it, themselves or through another file. */
  providersIn(file: SourceFile): Directive[] {
    const { graph, carriers } = this;
    const number = graph.numberOf(file);
    const found = [...(this.providers.get(number) ?? [])];
    const next = (from?: number): number => graph.links().includeInto(carriers, number, from);
    for (let include = next(); include >= 0; include = next(include + 1)) found.push(graph.includeAt(include));
    return found;
  }

  /** Whether an earlier line of the directive's own file may provide it, on any branch. */
  precedes({ file, row }: Directive): boolean {
    return this.firstRowIn(this.graph.numberOf(file)) < row;
  }

  /** Follows a file's includers upwards, as far as those that provide it first. */
  entries(file: SourceFile): Entries {
    return this.followUp(file, false);
  }

  /** Whether it may be there at a directive: forced in, from an earlier line, or from any one includer. */
  mayReach(directive: Directive): boolean {
    return this.precedes(directive) || this.isForced || this.followUp(directive.file, true).supplied;
  }

  private followUp(file: SourceFile, stopsAtSupply: boolean): Entries {
    const { graph } = this;
    const { owners, rows, includers } = graph.links();
    const unsuppliedRoots: SourceFile[] = [];
    let supplied = false;
    const reached = new Set([graph.numberOf(file)]);
    for (const current of reached) {
      const end = includers.starts[current + 1]!;
      if (includers.starts[current] === end) unsuppliedRoots.push(graph.fileAt(current));
      for (let at = includers.starts[current]!; at < end; at++) {
        const include = includers.values[at]!;
        if (this.firstRowIn(owners[include]!) < rows[include]!) supplied = true;
        else reached.add(owners[include]!);
      }
      if (supplied && stopsAtSupply) break;
    }
    return { supplied, unsuppliedRoots };
  }

  private firstRowIn(file: number): number {
    if (!this.carriers.has(file)) return NO_ROW;
    let first = this.firstRows.get(file);
    if (first === undefined) {
      const links = this.graph.links();
      const include = links.includeInto(this.carriers, file);
      first = include < 0 ? NO_ROW : links.rows[include]!;
      for (const { row } of this.providers.get(file) ?? []) first = Math.min(first, row);
      this.firstRows.set(file, first);
    }
    return first;
  }
}
