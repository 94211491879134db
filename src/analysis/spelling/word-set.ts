import { IntList } from "../../syntax/int-list.ts";

const RECENT_SLOTS = 1024;

/** Collects the hashes of some words. Most repeats are dropped; the few that remain do no harm. */
export class WordSet {
  private readonly hashes = new IntList();
  private readonly recent = new Int32Array(RECENT_SLOTS);

  add(hash: number): void {
    const slot = hash & (RECENT_SLOTS - 1);
    if (this.recent[slot] === hash) return;
    this.recent[slot] = hash;
    this.hashes.push(hash);
  }

  /** Returns the hashes and empties the set. */
  drain(): Int32Array {
    const hashes = this.hashes.drain();
    for (const hash of hashes) this.recent[hash & (RECENT_SLOTS - 1)] = 0;
    return hashes;
  }
}
