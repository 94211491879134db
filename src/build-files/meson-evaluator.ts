import { asIdentifier, UNKNOWN } from "./macro-words.ts";
import { markOf, type Token } from "./tokens.ts";
import { Effort, MOST_VALUES, tooMany } from "./variables.ts";

/** A dictionary is a list of pairs. */
type Value = string | readonly Values[];
/** Everything that an expression may be. A loop variable is all its items at once, so no loop is unrolled. */
type Values = readonly Value[];

export interface MesonListener {
  /** A function or method call, with the strings that each positional argument may be or hold. */
  call(name: string, args: readonly (readonly string[])[], offset: number): void;
  /** A string that some expression may give. */
  string(value: string, offset: number): void;
}

const DEEPEST_EXPRESSION = 60;
const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

const strings = (values: Values): string[] => values.filter((value) => typeof value === "string");
const lists = (values: Values): (readonly Values[])[] => values.filter((value) => typeof value !== "string");

/** Evaluates as much of Meson as it takes to know the strings that a file builds. The rest is UNKNOWN. */
export class MesonEvaluator {
  readonly #tokens: readonly Token[];
  readonly #listener: MesonListener;
  readonly #variables = new Map<string, Values>();
  readonly #effort = new Effort();
  #next = 0;
  #depth = 0;

  constructor(tokens: readonly Token[], listener: MesonListener) {
    this.#tokens = tokens;
    this.#listener = listener;
  }

  run(): void {
    let openBranches = 0;
    for (let token = this.#peek(); token; token = this.#peek()) {
      const word = token.kind === "word" ? token.text : "";
      const operator = markOf(this.#peek(1));
      if (word === "foreach") this.#foreach();
      else if (word !== "" && (operator === "=" || operator === "+=")) {
        this.#next += 2;
        const value = this.#expression();
        if (operator === "+=") this.#bind(word, this.#add(this.#lookUp(word), value));
        else
          this.#bind(word, openBranches > 0 && this.#variables.has(word) ? [...this.#lookUp(word), ...value] : value);
      } else if (word === "if" || word === "endif") {
        openBranches += word === "if" ? 1 : -1;
        this.#next++;
      } else this.#expression();
    }
  }

  #peek(ahead = 0): Token | undefined {
    return this.#tokens[this.#next + ahead];
  }

  #accept(mark: string): boolean {
    const found = markOf(this.#peek()) === mark;
    if (found) this.#next++;
    return found;
  }

  #bounded(values: Values): Values {
    return values.length <= MOST_VALUES && this.#effort.spend(values.length) ? values : tooMany();
  }

  #bind(name: string, values: Values): void {
    this.#variables.set(name, this.#bounded([...new Set(values)]));
  }

  #lookUp(name: string): Values {
    return this.#bounded(this.#variables.get(name) ?? [UNKNOWN]);
  }

  #items(values: Values): Values {
    const items: Value[] = [];
    for (const value of values) {
      for (const item of typeof value === "string" ? [[UNKNOWN]] : value) {
        if (items.push(...item) > MOST_VALUES || !this.#effort.spend(item.length + 1)) return tooMany();
      }
    }
    return items;
  }

  #foreach(): void {
    const names: string[] = [];
    do names.push(this.#tokens[(this.#next += 1)]?.text ?? "");
    while (markOf(this.#tokens[(this.#next += 1)]) === ",");
    this.#accept(":");
    const items = this.#items(this.#expression());
    names.forEach((name, index) => this.#bind(name, names.length > 1 ? this.#index(items, [String(index)]) : items));
  }

  #add(left: Values, right: Values): Values {
    if (lists(left).length === 0 && lists(right).length === 0) {
      return this.#effort.concatenate(strings(left), strings(right));
    }
    // Only the items of a list matter, and not which of the alternatives holds them.
    return this.#bounded([...left, ...lists(right), ...(strings(right).length > 0 ? [[strings(right)]] : [])]);
  }

  #index(values: Values, keys: Values): Values {
    const [key = UNKNOWN] = strings(keys);
    const found: Value[] = [];
    for (const value of values) {
      if (typeof value === "string" || !this.#effort.spend(value.length)) found.push(UNKNOWN);
      else if (/^\d+$/.test(key)) found.push(...(value[Number(key)] ?? []));
      else for (const [name, entry] of value.flatMap(lists)) if (name?.includes(key)) found.push(...(entry ?? []));
      if (found.length > MOST_VALUES) return tooMany();
    }
    return found.length > 0 ? found : [UNKNOWN];
  }

  /** Always consumes a token, unless there are none left. */
  #expression(): Values {
    const offset = this.#peek()?.offset ?? 0;
    if (this.#depth >= DEEPEST_EXPRESSION) {
      this.#next++;
      return tooMany();
    }
    this.#depth++;
    let values = this.#term();
    while (this.#accept("+")) values = this.#add(values, this.#term());
    if (this.#accept("?")) values = [...this.#expression(), ...(this.#accept(":") ? this.#expression() : [])];
    this.#depth--;
    for (const value of strings(values)) this.#listener.string(value, offset);
    return this.#bounded(values);
  }

  #term(): Values {
    let values = this.#primary();
    for (;;) {
      if (this.#accept("[")) values = this.#index(values, this.#elements("]").positional[0] ?? []);
      else if (markOf(this.#peek()) === "." && markOf(this.#peek(2)) === "(") {
        this.#next++;
        values = this.#call(values);
      } else return values;
    }
  }

  #primary(): Values {
    const token = this.#peek();
    if (token?.kind === "word" && markOf(this.#peek(1)) === "(") return this.#call([UNKNOWN]);
    this.#next++;
    if (token?.kind === "string") return [token.text];
    if (token?.kind === "word") {
      if (token.text !== "f" || this.#peek()?.kind !== "string") {
        return /^\d/.test(token.text) ? [token.text] : this.#lookUp(token.text);
      }
      return this.#format(strings(this.#primary()), (name) => this.#lookUp(name));
    }
    const closer = CLOSERS.get(markOf(token));
    if (closer === undefined) return [UNKNOWN];
    const { positional, pairs } = this.#elements(closer);
    if (closer === ")") return positional[0] ?? [UNKNOWN];
    return [closer === "]" ? positional : pairs.map((pair) => [pair])];
  }

  #elements(closer: string): { positional: Values[]; pairs: Values[][] } {
    const positional: Values[] = [];
    const pairs: Values[][] = [];
    while (this.#peek() && !this.#accept(closer)) {
      if (this.#accept(",") || this.#accept("\n")) continue;
      const value = this.#expression();
      if (this.#accept(":")) pairs.push([value, this.#expression()]);
      else positional.push(value);
    }
    return { positional, pairs };
  }

  #format(templates: readonly string[], valueOf: (field: string) => Values): Values {
    return this.#bounded(
      templates.flatMap((template) =>
        template
          .slice(0, 300)
          .split(/@(\w+)@/)
          .reduce((heads, part, at) => this.#effort.concatenate(heads, at % 2 ? strings(valueOf(part)) : [part]), [""]),
      ),
    );
  }

  /** `to_int()` also parses a string, such as a part of a version or a command's output. */
  #isTruth(end: number): boolean {
    const recent = this.#tokens.slice(Math.max(0, end - 3), end + 1);
    return markOf(recent.at(-1)) !== "]" && !recent.some(({ text }) => /^(?:strip|stdout)$|version/.test(text));
  }

  #call(receiver: Values): Values {
    const { text: name = "", offset = 0 } = this.#peek() ?? {};
    const receiverEnd = this.#next - 2;
    this.#next += 2;
    const args = this.#elements(")").positional;
    const flat = args.map((values) => [...strings(values), ...strings(this.#items(lists(values)))]);
    this.#listener.call(name, flat, offset);
    const texts = strings(this.#bounded(receiver));
    const [first = "", second = ""] = flat.map((values) => values[0]?.slice(0, 40));
    switch (name) {
      case "to_upper":
        return texts.map((text) => text.toUpperCase());
      case "to_lower":
        return texts.map((text) => text.toLowerCase());
      case "underscorify":
        return texts.map(asIdentifier);
      case "replace":
        return texts.map((text) => text.slice(0, 300).split(first).join(second));
      case "format":
        return this.#format(texts, (field) => args[Number(field)] ?? [UNKNOWN]);
      case "to_int":
        return texts.includes(UNKNOWN) && this.#isTruth(receiverEnd) ? ["0", "1"] : texts;
      case "to_string":
        return texts;
      case "get":
        return this.#index(receiver, args[0] ?? []);
      case "split":
        return this.#bounded(
          texts.map((text) =>
            text
              .slice(0, 4000)
              .split(first || /\s+/, MOST_VALUES)
              .map((part) => [part]),
          ),
        );
      default:
        return [UNKNOWN];
    }
  }
}
