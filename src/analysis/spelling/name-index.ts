import { HASH_PRIME, HASH_SEED } from "../../syntax/name-hash.ts";
import { HashIndex } from "../../index/hash-index.ts";
import { IntList } from "../../syntax/int-list.ts";
import { LINE_FEED, listOf, type NameList } from "./name-list.ts";

const UNDERSCORE = 95;
const LOWER_CASE = 32;
/** More than a name of the longest that is checked can have. */
const MOST_WORDS = 128;
/** Names that share a key with this many others are a family, such as numbered registers, and not slips of each other. */
const LARGEST_BUCKET = 200;
const FILTER_BITS_FOR_A_KEY = 32;

const mix = (hash: number): number => Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
const AS_WHOLE = 1;
const AS_REMAINDER = 2;
const AS_TAIL = 3;

/**
 * The keys of one name after another, made so that near names share one. Words are summed, so their order does not
 * matter. A name has a key for its letters without underscores, one for all its words, and for each word three for the
 * others: alone, with that word's first letter, and with its last. A slip within a word leaves one of the two.
 * A long name has more, for all but a prefix of one word or two.
 */
class Keys {
  readonly values = new Int32Array(3 * MOST_WORDS + 5);
  count = 0;
  /** For each word, its hash and those of its first and last letters. */
  private readonly words = new Int32Array(3 * MOST_WORDS);

  constructor(private readonly isQuery: boolean) {}

  /** Takes the name that starts at an offset, and returns where it ends. */
  read(list: NameList, start: number): number {
    const { words } = this;
    let filled = 0;
    let letters = HASH_SEED;
    let at = start;
    for (let byte = list[at]!; byte !== LINE_FEED;) {
      if (byte === UNDERSCORE) {
        byte = list[++at]!;
        continue;
      }
      const first = byte;
      let hash = HASH_SEED;
      for (; byte !== UNDERSCORE && byte !== LINE_FEED; byte = list[++at]!) {
        hash = Math.imul(hash ^ (byte | LOWER_CASE), HASH_PRIME);
        letters = Math.imul(letters ^ (byte | LOWER_CASE), HASH_PRIME);
      }
      if (filled < words.length) {
        words[filled] = mix(hash);
        words[filled + 1] = mix(first | LOWER_CASE);
        words[filled + 2] = mix((list[at - 1]! | LOWER_CASE) << 8);
      }
      filled += 3;
    }
    this.count = filled > words.length ? 0 : this.fill(filled, letters);
    return at;
  }

  private fill(filled: number, letters: number): number {
    const { words, values, isQuery } = this;
    let sum = 0;
    for (let at = 0; at < filled; at += 3) sum = (sum + words[at]!) | 0;
    let count = 0;
    values[count++] = letters;
    values[count++] = sum;
    // One name's whole meets another's remainder. Two remainders do not meet: any word could stand for any other.
    values[count++] = sum + (isQuery ? AS_REMAINDER : AS_WHOLE);
    if (filled > 2 * 3) values[count++] = sum - words[0]! + AS_TAIL;
    if (filled > 4 * 3 && isQuery) values[count++] = sum - words[0]! - words[3]! + AS_WHOLE;
    for (let at = 0; at < filled; at += 3) {
      const others = (sum - words[at]!) | 0;
      values[count++] = others + (isQuery ? AS_WHOLE : AS_REMAINDER);
      values[count++] = others + words[at + 1]!;
      values[count++] = others + words[at + 2]!;
    }
    return count;
  }
}

/** Finds, without comparing all pairs, the names that may be near a given one. `likenessOf` has the last word. */
export class NameIndex {
  /** The first name of each family that was passed over. */
  readonly crowded = new Set<string>();
  /** For each key of each name, that name's number. */
  private readonly owners: Int32Array;
  private readonly keys: HashIndex;
  private readonly buckets = new Map<number, readonly string[]>();
  /** Most keys are in no bucket, and a bit is quicker to ask. */
  private readonly filter: Int32Array;
  private readonly query = new Keys(true);

  constructor(private readonly names: readonly string[]) {
    const [list, keys, values, owners] = [listOf(names), new Keys(false), new IntList(), new IntList()];
    for (let owner = 0, start = 0; start < list.length; owner++) {
      start = keys.read(list, start) + 1;
      for (let at = 0; at < keys.count; at++) {
        values.push(keys.values[at]!);
        owners.push(owner);
      }
    }
    this.owners = owners.drain();
    const all = values.drain();
    this.keys = new HashIndex([{ values: all, offset: 0, stride: 1 }]);
    const filter = new Int32Array(2 ** Math.ceil(Math.log2(((all.length + 1) * FILTER_BITS_FOR_A_KEY) / 32)));
    for (let at = 0; at < all.length; at++) filter[(all[at]! >>> 5) & (filter.length - 1)]! |= 1 << all[at]!;
    this.filter = filter;
  }

  /** Visits each name of a list that may be near others of this index, with those others. */
  search(list: NameList, visit: (name: string, candidates: ReadonlySet<string>) => void): void {
    const { query, filter } = this;
    const { values } = query;
    for (let start = 0, end: number; start < list.length; start = end + 1) {
      end = query.read(list, start);
      let candidates: Set<string> | undefined;
      for (let at = 0; at < query.count; at++) {
        const key = values[at]!;
        if ((filter[(key >>> 5) & (filter.length - 1)]! & (1 << key)) === 0 || !this.keys.has(key)) continue;
        for (const other of this.bucketOf(key)) (candidates ??= new Set()).add(other);
      }
      if (!candidates) continue;
      const name = list.toString("utf8", start, end);
      candidates.delete(name);
      if (candidates.size > 0) visit(name, candidates);
    }
  }

  private bucketOf(key: number): readonly string[] {
    let bucket = this.buckets.get(key);
    if (bucket) return bucket;
    bucket = this.keys.find(key, (_, position) => this.names[this.owners[position]!]!);
    if (bucket.length > LARGEST_BUCKET) {
      this.crowded.add(bucket[0]!);
      bucket = [];
    }
    this.buckets.set(key, bucket);
    return bucket;
  }
}
