import { detached } from "./detached.ts";

const CAPACITY = 100_000;
const LONGEST_KEY = 1000;

/** Remembers what was made of each text, since a tree repeats most of its lines. It starts afresh when it is full. */
export class RecentResults<Result> {
  private readonly results = new Map<string, Result>();

  get(text: string, make: (text: string) => Result): Result {
    if (text.length > LONGEST_KEY) return make(text);
    let result = this.results.get(text);
    if (result === undefined) {
      if (this.results.size === CAPACITY) this.results.clear();
      const key = detached(text);
      this.results.set(key, (result = make(key)));
    }
    return result;
  }
}
