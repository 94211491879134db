const FIRST_CAPACITY: usize = 16_384;
const RECENT_SLOTS = 1024;

/** A growable list of 32-bit integers. It lives until the next file is loaded. */
export class IntList {
  start: usize = heap.alloc(FIRST_CAPACITY);
  end: usize = this.start;
  private limit: usize = this.start + FIRST_CAPACITY;

  push(value: i32): void {
    if (this.end === this.limit) this.grow();
    store<i32>(this.end, value);
    this.end += sizeof<i32>();
  }

  get length(): i32 {
    return ((this.end - this.start) / sizeof<i32>()) as i32;
  }

  get(at: i32): i32 {
    return load<i32>(this.start + at * sizeof<i32>());
  }

  set(at: i32, value: i32): void {
    store<i32>(this.start + at * sizeof<i32>(), value);
  }

  /** Removes the last values. */
  drop(count: i32): void {
    this.end -= count * sizeof<i32>();
  }

  private grow(): void {
    const size = this.end - this.start;
    this.start = heap.realloc(this.start, 2 * size);
    this.end = this.start + size;
    this.limit = this.end + size;
  }
}

/** Collects the hashes of one file's words. Most repeats are dropped; the few that remain do no harm. */
export class WordSet {
  readonly hashes: IntList = new IntList();
  private readonly recent: StaticArray<i32> = new StaticArray<i32>(RECENT_SLOTS);

  /** For the words of comments and strings, it has a list for those that may be offered as macros to set. */
  constructor(readonly offers: IntList | null) {}

  add(hash: i32): void {
    const slot = hash & (RECENT_SLOTS - 1);
    if (this.recent[slot] === hash) return;
    this.recent[slot] = hash;
    this.hashes.push(hash);
  }
}

/** Lays out a result for the host: the length of each list, and then all of their values. */
export function packed(lists: StaticArray<IntList>): usize {
  let size: usize = lists.length * sizeof<i32>();
  for (let nth = 0; nth < lists.length; nth++) size += lists[nth].end - lists[nth].start;
  const result = heap.alloc(size);
  let at = result + lists.length * sizeof<i32>();
  for (let nth = 0; nth < lists.length; nth++) {
    const bytes = lists[nth].end - lists[nth].start;
    store<i32>(result + nth * sizeof<i32>(), lists[nth].length);
    memory.copy(at, lists[nth].start, bytes);
    at += bytes;
  }
  return result;
}
