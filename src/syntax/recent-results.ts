import { detached } from "./detached.ts";

const CAPACITY = 100_000;
const LONGEST_KEY = 1000;

/** Remembers what was made of each text, since a tree repeats most of its lines. It starts afresh when it is full. */
export class RecentResults<Result> {
  private readonly results = new Map<string, Result>();

  /** `keep` gives the form in which a text is kept. */
  constructor(private readonly keep: (text: string) => string = detached) {}

  get(text: string, make: (text: string) => Result): Result {
    const known = this.find(text);
    if (known !== undefined) return known;
    const key = this.keep(text);
    return this.store(key, make(key));
  }

  find(text: string): Result | undefined {
    return text.length > LONGEST_KEY ? undefined : this.results.get(text);
  }

  add(text: string, result: Result): Result {
    return this.store(this.keep(text), result);
  }

  private store(key: string, result: Result): Result {
    if (this.results.size === CAPACITY) this.results.clear();
    if (key.length <= LONGEST_KEY) this.results.set(key, result);
    return result;
  }
}
