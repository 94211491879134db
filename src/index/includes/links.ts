import { IntList } from "../../syntax/int-list.ts";
import { lazy } from "../memo.ts";
import { componentsOf } from "./components.ts";
import { inverted, type Lists } from "./lists.ts";
import { Reaching } from "./reaching.ts";

/**
 * The include graph as numbers, which are many times quicker to follow than objects. A file's number is its place among
 * the project's sources. Includes are numbered through all files in turn.
 */
export class Links {
  /** For each include, the file that has it. */
  readonly owners: Int32Array;
  /** For each file, the includes that may read it. */
  readonly includers: Lists;
  private readonly components = lazy(() => {
    const { starts, values } = this.targets;
    return componentsOf({ starts: this.firstIncludes.map((include) => starts[include]!), values });
  });

  constructor(
    /** For each file, the number of its first include, and then the number of all includes. */
    readonly firstIncludes: Int32Array,
    /** For each include, the files that it may read. */
    readonly targets: Lists,
  ) {
    const files = firstIncludes.length - 1;
    this.owners = new Int32Array(targets.starts.length - 1);
    for (let file = 0; file < files; file++) this.owners.fill(file, firstIncludes[file], firstIncludes[file + 1]);
    this.includers = inverted(targets, files);
  }

  /** These files, any that `isGoal` tells, and all that include one of them at any depth. */
  reaching(goals: readonly number[], isGoal?: (file: number) => boolean): Reaching {
    return new Reaching(this.components(), goals, isGoal);
  }

  /** A file, and all that include it at any depth through the includes that are followed. */
  above(file: number, isFollowed: (include: number) => boolean): Set<number> {
    const { starts, values } = this.includers;
    const found = new Set([file]);
    for (const below of found) {
      for (let at = starts[below]!; at < starts[below + 1]!; at++) {
        const including = this.owners[values[at]!]!;
        if (!found.has(including) && isFollowed(values[at]!)) found.add(including);
      }
    }
    return found;
  }

  /** The first of a file's includes that may read a member of the set, from the include `from` on. -1 if none does. */
  includeInto(set: Reaching, file: number, from: number = this.firstIncludes[file]!): number {
    const { starts, values } = this.targets;
    for (let include = from, end = this.firstIncludes[file + 1]!; include < end; include++) {
      for (let at = starts[include]!; at < starts[include + 1]!; at++) if (set.has(values[at]!)) return include;
    }
    return -1;
  }
}

/** Collects the includes of each file in turn. */
export class LinksBuilder {
  private readonly firstIncludes = new IntList();
  private readonly starts = new IntList();
  private readonly targets = new IntList();

  addFile(): void {
    this.firstIncludes.push(this.starts.length);
  }

  addInclude(): void {
    this.starts.push(this.targets.length);
  }

  addTarget(file: number): void {
    this.targets.push(file);
  }

  /** Gives the current file the includes that it has in other links, whose files are numbered alike. */
  copyIncludes({ firstIncludes, targets: { starts, values } }: Links, file: number): void {
    for (let include = firstIncludes[file]!; include < firstIncludes[file + 1]!; include++) {
      this.addInclude();
      for (let at = starts[include]!; at < starts[include + 1]!; at++) this.addTarget(values[at]!);
    }
  }

  /** Where `earlier` has just the same links, it is returned, with all that it has worked out. */
  finish(earlier?: Links): Links {
    this.addFile();
    this.addInclude();
    const firstIncludes = this.firstIncludes.drain();
    const targets = { starts: this.starts.drain(), values: this.targets.drain() };
    const isSame =
      earlier &&
      areEqual(firstIncludes, earlier.firstIncludes) &&
      areEqual(targets.starts, earlier.targets.starts) &&
      areEqual(targets.values, earlier.targets.values);
    return isSame ? earlier : new Links(firstIncludes, targets);
  }
}

const areEqual = (a: Int32Array, b: Int32Array): boolean => Buffer.from(a.buffer).equals(Buffer.from(b.buffer));
