import { HASH_PRIME, HASH_SEED } from "../../syntax/name-hash.ts";
import { append } from "../../index/memo.ts";

const UNDERSCORE = 95;
/** More than a name of the longest that is checked can have. */
const MOST_WORDS = 128;
/** Names that share a key with this many others are a family, such as numbered registers, and not slips of each other. */
const LARGEST_BUCKET = 200;
const FILTER_BITS = 1 << 20;
const SMALL_INTEGER = 0x3fffffff;

const keys = new Int32Array(3 * MOST_WORDS + 5);
const wordHashes = new Int32Array(MOST_WORDS);
const firstLetters = new Int32Array(MOST_WORDS);
const lastLetters = new Int32Array(MOST_WORDS);

const mix = (hash: number): number => Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
const AS_WHOLE = 1;
const AS_REMAINDER = 2;
const AS_TAIL = 3;

/**
 * Fills `keys` so that near names share one, and returns how many there are. Words are summed, so their order does not
 * matter. A name has a key for its letters without underscores, one for all its words, and for each word three for the
 * others: alone, with that word's first letter, and with its last. A slip within a word leaves one of the two.
 * A long name has more, for all but a prefix of one word or two.
 */
function fillKeys(text: string, start: number, end: number, isQuery: boolean): number {
  let words = 0;
  let sum = 0;
  let letters = HASH_SEED;
  for (let at = start; at < end; at++) {
    if (text.charCodeAt(at) === UNDERSCORE) continue;
    if (words === MOST_WORDS) return 0;
    let hash = HASH_SEED;
    firstLetters[words] = text.charCodeAt(at) | 32;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === UNDERSCORE) break;
      hash = Math.imul(hash ^ (code | 32), HASH_PRIME);
      letters = Math.imul(letters ^ (code | 32), HASH_PRIME);
    }
    lastLetters[words] = text.charCodeAt(at - 1) | 32;
    sum = (sum + (wordHashes[words++] = mix(hash))) | 0;
  }
  let count = 0;
  keys[count++] = letters;
  keys[count++] = sum;
  // One name's whole meets another's remainder. Two remainders do not meet: any word could stand for any other.
  keys[count++] = sum + (isQuery ? AS_REMAINDER : AS_WHOLE);
  if (words > 2) keys[count++] = sum - wordHashes[0]! + AS_TAIL;
  if (words > 4 && isQuery) keys[count++] = sum - wordHashes[0]! - wordHashes[1]! + AS_WHOLE;
  for (let word = 0; word < words; word++) {
    const others = sum - wordHashes[word]!;
    keys[count++] = others + (isQuery ? AS_WHOLE : AS_REMAINDER);
    keys[count++] = others + mix(firstLetters[word]!);
    keys[count++] = others + mix(lastLetters[word]! << 8);
  }
  return count;
}

/** Finds, without comparing all pairs, the names that may be near a given one. `likenessOf` has the last word. */
export class NameIndex {
  /** The families that were passed over. */
  readonly crowded = new Set<readonly string[]>();
  private readonly buckets = new Map<number, string[]>();
  /** Most keys are in no bucket, and a bit is quicker to ask than the Map. */
  private readonly filter = new Uint32Array(FILTER_BITS / 32);

  constructor(names: Iterable<string>) {
    for (const name of names) {
      const count = fillKeys(name, 0, name.length, false);
      for (let at = 0; at < count; at++) {
        const key = keys[at]!;
        this.filter[(key & (FILTER_BITS - 1)) >> 5]! |= 1 << key;
        append(this.buckets, key & SMALL_INTEGER, name);
      }
    }
  }

  /** For the name that is a part of a text. Undefined where there are none. */
  candidatesFor(text: string, start = 0, end = text.length): Set<string> | undefined {
    let found: Set<string> | undefined;
    const count = fillKeys(text, start, end, true);
    for (let at = 0; at < count; at++) {
      const key = keys[at]!;
      if ((this.filter[(key & (FILTER_BITS - 1)) >> 5]! & (1 << key)) === 0) continue;
      const bucket = this.buckets.get(key & SMALL_INTEGER);
      if (!bucket) continue;
      if (bucket.length > LARGEST_BUCKET) this.crowded.add(bucket);
      else
        for (const other of bucket)
          if (other.length !== end - start || !text.startsWith(other, start)) (found ??= new Set()).add(other);
    }
    return found;
  }
}
