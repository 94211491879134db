import { IntList } from "../../syntax/int-list.ts";

/** Numbered lists of numbers in two arrays. List `n` is `values` from `starts[n]` up to `starts[n + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly values: Int32Array;
}

/** A set of files, by their numbers. */
export interface NumberSet {
  has(file: number): boolean;
}

/**
 * The include graph as numbers, which are many times quicker to follow than objects. A file's number is its place among
 * the project's sources. Includes are numbered through all files in turn.
 */
export class Links {
  /** For each include, the file that has it. */
  readonly owners: Int32Array;
  /** For each file, the includes that may read it. */
  readonly includers: Lists;
  /** For each file, the files that have those includes, once each. A macro can name one header in hundreds of them. */
  readonly includingFiles: Lists;

  constructor(
    /** For each file, the number of its first include, and then the number of all includes. */
    readonly firstIncludes: Int32Array,
    /** For each include, its row in its file. */
    readonly rows: Int32Array,
    /** For each include, the files that it may read. */
    readonly targets: Lists,
  ) {
    const files = firstIncludes.length - 1;
    this.owners = new Int32Array(rows.length);
    for (let file = 0; file < files; file++) this.owners.fill(file, firstIncludes[file], firstIncludes[file + 1]);
    this.includers = inverted(targets, files);
    this.includingFiles = distinctOwners(this.includers, this.owners);
  }

  /** The files of these groups, and all that include one of them at any depth. Its cost is the size of the answer. */
  reaching(groups: readonly (readonly number[])[], follows?: (include: number) => boolean): NumberSet {
    const { owners } = this;
    const { starts, values } = follows ? this.includers : this.includingFiles;
    const seen = new Int32Array((starts.length + 31) >> 5);
    const pending: number[] = [];
    for (const files of groups) {
      for (const file of files) {
        if ((seen[file >> 5]! & (1 << file)) === 0) pending.push(file);
        seen[file >> 5]! |= 1 << file;
      }
    }
    while (pending.length > 0) {
      const file = pending.pop()!;
      for (let at = starts[file]!, end = starts[file + 1]!; at < end; at++) {
        const including = follows ? owners[values[at]!]! : values[at]!;
        if ((seen[including >> 5]! & (1 << including)) !== 0 || follows?.(values[at]!) === false) continue;
        seen[including >> 5]! |= 1 << including;
        pending.push(including);
      }
    }
    return { has: (file) => (seen[file >> 5]! & (1 << file)) !== 0 };
  }

  /** The first of a file's includes that may read a member of the set, from the include `from` on. -1 if none does. */
  includeInto(set: NumberSet, file: number, from: number = this.firstIncludes[file]!): number {
    const { starts, values } = this.targets;
    for (let include = from, end = this.firstIncludes[file + 1]!; include < end; include++) {
      for (let at = starts[include]!; at < starts[include + 1]!; at++) if (set.has(values[at]!)) return include;
    }
    return -1;
  }
}

/** For each of `count` values, the lists that have it. */
function inverted({ starts, values }: Lists, count: number): Lists {
  const result = { starts: new Int32Array(count + 1), values: new Int32Array(values.length) };
  for (let at = 0; at < values.length; at++) result.starts[values[at]! + 1]!++;
  for (let value = 0; value < count; value++) result.starts[value + 1]! += result.starts[value]!;
  const free = result.starts.slice();
  for (let list = 0, at = 0; at < values.length; at++) {
    while (starts[list + 1]! <= at) list++;
    result.values[free[values[at]!]!++] = list;
  }
  return result;
}

/** A file's includes have neighbouring numbers, so its repeats in a list stand together. */
function distinctOwners({ starts, values }: Lists, owners: Int32Array): Lists {
  const result = { starts: new Int32Array(starts.length), values: new Int32Array(values.length) };
  let count = 0;
  for (let list = 0; list + 1 < starts.length; list++) {
    for (let at = starts[list]!, last = -1; at < starts[list + 1]!; at++) {
      if (owners[values[at]!] !== last) result.values[count++] = last = owners[values[at]!]!;
    }
    result.starts[list + 1] = count;
  }
  return result;
}

/** Collects the includes of each file in turn. */
export class LinksBuilder {
  private readonly firstIncludes = new IntList();
  private readonly rows = new IntList();
  private readonly starts = new IntList();
  private readonly targets = new IntList();

  addFile(): void {
    this.firstIncludes.push(this.rows.length);
  }

  addInclude(row: number): void {
    this.rows.push(row);
    this.starts.push(this.targets.length);
  }

  addTarget(file: number): void {
    this.targets.push(file);
  }

  /** Gives the current file the includes that it has in other links, whose files are numbered alike. */
  copyIncludes({ firstIncludes, rows, targets: { starts, values } }: Links, file: number): void {
    for (let include = firstIncludes[file]!; include < firstIncludes[file + 1]!; include++) {
      this.addInclude(rows[include]!);
      for (let at = starts[include]!; at < starts[include + 1]!; at++) this.addTarget(values[at]!);
    }
  }

  finish(): Links {
    this.addFile();
    this.starts.push(this.targets.length);
    const targets = { starts: this.starts.drain(), values: this.targets.drain() };
    return new Links(this.firstIncludes.drain(), this.rows.drain(), targets);
  }
}
