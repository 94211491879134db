import { UNKNOWN } from "./macro-words.ts";
import { closingBracket } from "./text.ts";
import { pastBound } from "./reader-bounds.ts";

export const MOST_VALUES = 1000;
const LONGEST_VALUE = 300;
const DEEPEST_REFERENCE = 8;
const LONGEST_REFERENCE = 2000;

/** The values of something that is past a bound. */
export const tooMany = (): string[] => pastBound("build-values", [UNKNOWN]);

/** Bounds the work that one file's computed names may cause. Once it is spent, every computed value is UNKNOWN. */
export class Effort {
  #left = 300_000;

  spend(steps: number): boolean {
    this.#left -= steps;
    return this.#left > 0 || pastBound("build-values", false);
  }

  /** Every way to join one head to one tail. */
  concatenate(heads: readonly string[], tails: readonly string[]): string[] {
    const count = heads.length * tails.length;
    if (count > 1 && !this.spend(Math.min(count, MOST_VALUES))) return [UNKNOWN];
    return heads.flatMap((head) =>
      (count <= MOST_VALUES || tails.length === 1 ? tails : tooMany()).map((tail) =>
        head.length + tail.length > LONGEST_VALUE ? pastBound("build-values", UNKNOWN) : head + tail,
      ),
    );
  }
}

/** Evaluates the inside of a `$(...)` that is more than a name, such as a call to one of Make's functions. */
export type Evaluator = (inside: string, expand: (text: string) => string[]) => readonly string[] | undefined;

/**
 * The words that each variable of a build file may hold. A list and a loop variable are alike here: both stand for all
 * their words at once, so a loop's body is read once and never unrolled.
 */
export class Variables {
  readonly effort = new Effort();
  readonly #values = new Map<string, readonly string[]>();
  readonly #evaluate: Evaluator | undefined;

  constructor(evaluate?: Evaluator) {
    this.#evaluate = evaluate;
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  get(name: string): readonly string[] {
    const values = this.#values.get(name);
    return values && this.effort.spend(values.length) ? values : [UNKNOWN];
  }

  set(name: string, values: readonly string[]): void {
    const distinct = [...new Set(values)];
    this.#values.set(name, distinct.length > MOST_VALUES ? tooMany() : distinct);
  }

  add(name: string, values: readonly string[]): void {
    this.set(name, this.has(name) ? [...this.get(name), ...values] : values);
  }

  /** The words that a text may give, with each `${X}`, `$(X)` and `$X` replaced. Blanks, quotes and `;` separate words. */
  expand(text: string, depth = 0): string[] {
    const words: string[] = [];
    let current = [""];
    const endWord = (): void => {
      for (const word of current) if (word !== "") words.push(word);
      current = [""];
    };
    const piece = /([\s;"']+)|\$\$?([({])|\$\$?(\w+)|[^\s;"'$]+|\$/y;
    for (let match = piece.exec(text); match; match = piece.exec(text)) {
      const [literal, separator, bracket, name] = match;
      if (separator !== undefined) {
        endWord();
        continue;
      }
      let values: readonly string[] = name === undefined ? [literal] : this.get(name);
      if (bracket !== undefined) {
        const close = closingBracket(text, piece.lastIndex - 1, LONGEST_REFERENCE);
        values = close < 0 ? [UNKNOWN] : this.#reference(text.slice(piece.lastIndex, close), depth);
        piece.lastIndex = close < 0 ? text.length : close + 1;
      }
      if (values.length > 0) current = this.effort.concatenate(current, values);
    }
    endWord();
    return words;
  }

  #reference(inside: string, depth: number): readonly string[] {
    if (/^[\w.-]+$/.test(inside)) return this.get(inside);
    if (depth >= DEEPEST_REFERENCE || !this.effort.spend(1)) return tooMany();
    const expand = (text: string): string[] => this.expand(text, depth + 1);
    const result = this.#evaluate?.(inside, expand);
    if (result) return result;
    return /\s/.test(inside) ? [UNKNOWN] : expand(inside).flatMap((name) => this.get(name));
  }
}
