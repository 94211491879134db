/** One owner's hashes: every `stride`-th value from `offset`. A zero is no entry. */
export interface HashColumn {
  readonly values: Int32Array;
  readonly offset: number;
  readonly stride: number;
}

/** Finds the owners of a name's hash. It is all typed arrays, since a Map of five million strings takes a gigabyte. */
export class HashIndex {
  private readonly heads: Int32Array;
  private readonly next: Int32Array;
  private readonly hashes: Int32Array;
  /** The number of each owner's first entry. */
  private readonly starts: Int32Array;

  constructor(columns: readonly HashColumn[]) {
    const total = columns.reduce((sum, { values, stride }) => sum + values.length / stride, 0);
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(total / 2 + 2))).fill(-1);
    this.next = new Int32Array(total);
    this.hashes = new Int32Array(total);
    this.starts = new Int32Array(columns.length);
    let entry = 0;
    columns.forEach((column, owner) => (entry = this.add(column, (this.starts[owner] = entry))));
  }

  /** Returns the number of the next entry. */
  private add({ values, offset, stride }: HashColumn, first: number): number {
    const { heads, next, hashes } = this;
    const mask = heads.length - 1;
    let entry = first;
    for (let at = offset; at < values.length; at += stride, entry++) {
      const hash = values[at]!;
      if (hash === 0) continue;
      hashes[entry] = hash;
      next[entry] = heads[hash & mask]!;
      heads[hash & mask] = entry;
    }
    return entry;
  }

  has(hash: number): boolean {
    let entry = this.heads[hash & (this.heads.length - 1)]!;
    while (entry >= 0 && this.hashes[entry] !== hash) entry = this.next[entry]!;
    return entry >= 0;
  }

  /** Whether some entry with this hash fits. */
  some(hash: number, fits: (owner: number, position: number) => boolean): boolean {
    for (let entry = this.heads[hash & (this.heads.length - 1)]!; entry >= 0; entry = this.next[entry]!) {
      const owner = this.hashes[entry] === hash ? this.ownerOf(entry) : -1;
      if (owner >= 0 && fits(owner, entry - this.starts[owner]!)) return true;
    }
    return false;
  }

  /** What `read` makes of each entry with this hash, in the order of the columns. */
  find<T>(hash: number, read: (owner: number, position: number) => T): T[] {
    const found: T[] = [];
    for (let entry = this.heads[hash & (this.heads.length - 1)]!; entry >= 0; entry = this.next[entry]!) {
      if (this.hashes[entry] !== hash) continue;
      const owner = this.ownerOf(entry);
      found.push(read(owner, entry - this.starts[owner]!));
    }
    return found.reverse();
  }

  private ownerOf(entry: number): number {
    let low = 0;
    for (let high = this.starts.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.starts[middle]! <= entry) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
