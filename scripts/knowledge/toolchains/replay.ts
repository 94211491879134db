// Runs the directives of a toolchain's headers with that compiler's own macros, search path and answers. There are
// 150,000 pairs of a profile and a header, and starting a compiler for each would take hours.
import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import { getOrCreate, memoizeByKey } from "../../../src/index/memo.ts";
import { type Environment, evaluate, expand } from "./condition.ts";
import { type Branch, type Directive, directivesOf, type Macro, macroOf, slotOf, tokensOf } from "./directives.ts";

/** What the compiler itself brings to a translation unit. */
export interface CompilerState {
  readonly predefined: ReadonlyMap<string, string>;
  readonly operators: readonly string[];
  readonly searchPath: readonly string[];
  /** What an operator gives: `__has_builtin(__builtin_expect)`. */
  ask(question: string): string;
  /** The names whose tests are noted. */
  readonly watched?: ReadonlySet<string>;
  /** For a library that is read without the C library below it. */
  readonly skipsMissingHeaders?: boolean;
}

export interface Replayed {
  readonly failure?: "error" | "missing-header";
  /** What the headers leave defined. */
  readonly macros: readonly Macro[];
  /** The watched names that were tested inside an include guard, so that a later definition is not seen there. */
  readonly testedOnce: ReadonlySet<string>;
}

interface Header {
  readonly path: string;
  /** Where in the search path `#include_next` goes on. */
  readonly next: number;
}

/** A condition's outcome, which holds while the macros that it read stay as they were. */
interface Outcome {
  readonly isTrue: boolean;
  readonly slots: readonly number[];
  readonly macros: readonly (Macro | undefined)[];
  readonly watched: readonly string[];
  /** Its outcome with other macros. */
  readonly earlier: Outcome | undefined;
}

const OPERATOR = macroOf("", "");
const isFile = memoizeByKey((path: string) => statSync(path, { throwIfNoEntry: false })?.isFile() === true);

/** Fills the gap, since an array with large holes becomes a slow dictionary. */
function put<T>(array: (T | undefined)[], at: number, value: T | undefined): void {
  while (array.length < at) array.push(undefined);
  array[at] = value;
}

export class Replayer {
  private readonly predefined: (Macro | undefined)[] = [];
  /** By the place in the search path where the search starts. */
  private readonly headers: Map<string, Header | undefined>[] = [];
  private readonly outcomes: (Outcome | undefined)[] = [];
  private macros: (Macro | undefined)[] = [];
  private defined: { readonly slot: number; readonly macro: Macro }[] = [];
  private pushed = new Map<number, (Macro | undefined)[]>();
  private readOnce = new Set<string>();
  private testedOnce = new Set<string>();
  private failure: Replayed["failure"];

  constructor(private readonly compiler: CompilerState) {
    for (const [name, definition] of compiler.predefined) put(this.predefined, slotOf(name), macroOf(name, definition));
    for (const name of compiler.operators) put(this.predefined, slotOf(name), OPERATOR);
  }

  has(header: string): boolean {
    return this.search(`<${header}>`, 0) !== undefined;
  }

  /** Runs a translation unit that includes these headers and nothing else. */
  include(headers: readonly string[]): Replayed {
    [this.macros, this.defined, this.failure] = [this.predefined.slice(), [], undefined];
    [this.pushed, this.readOnce, this.testedOnce] = [new Map<number, Macro[]>(), new Set(), new Set()];
    const directives = headers.map((header): Directive => ({ kind: "include", text: `<${header}>` }));
    this.run(directives, { path: "", next: 0 }, undefined);
    const macros = this.defined.filter(({ slot, macro }) => this.macros[slot] === macro).map(({ macro }) => macro);
    return { failure: this.failure, macros, testedOnce: this.testedOnce };
  }

  /** As it stands at the end of the last translation unit. */
  macro(name: string): Macro | undefined {
    return this.macros[slotOf(name)];
  }

  private search(spelled: string, start: number): Header | undefined {
    const found = (this.headers[start] ??= new Map<string, Header | undefined>());
    const known = found.get(spelled);
    if (known) return known;
    if (!found.has(spelled)) {
      const paths = this.compiler.searchPath.map((folder) => `${folder}/${spelled.slice(1, -1)}`);
      const at = paths.findIndex((path, at) => at >= start && isFile(path));
      found.set(spelled, at < 0 ? undefined : { path: paths[at]!, next: at + 1 });
    }
    return found.get(spelled);
  }

  private resolve(spelled: string, from: Header, isNext: boolean): Header | undefined {
    if (isNext || spelled.startsWith("<")) return this.search(spelled, isNext ? from.next : 0);
    const path = join(dirname(from.path), spelled.slice(1, -1));
    return isFile(path) ? { path, next: from.next } : this.search(spelled, 0);
  }

  private environment(file: Header, reads = new Map<string, Macro | undefined>()): Environment {
    return {
      macro: (name) => {
        const macro = this.macro(name);
        if (/^[A-Za-z_]/.test(name)) reads.set(name, macro);
        return macro;
      },
      isOperator: (name) => this.macro(name) === OPERATOR,
      answer: (operator, argument) => {
        if (!operator.startsWith("__has_include")) return this.compiler.ask(`${operator}(${argument})`);
        return this.resolve(argument, file, operator.includes("next")) ? "1" : "0";
      },
    };
  }

  private stillHolds({ slots, macros }: Outcome): boolean {
    for (let at = 0; at < slots.length; at++) if (this.macros[slots[at]!] !== macros[at]) return false;
    return true;
  }

  private isTaken(branch: Branch, file: Header, isGuarded: boolean): boolean {
    if (branch.defaulted !== undefined) return this.macros[branch.defaulted] === undefined;
    let outcome = this.outcomes[branch.number];
    while (outcome && !this.stillHolds(outcome)) outcome = outcome.earlier;
    if (!outcome) {
      const reads = new Map<string, Macro | undefined>();
      const isTrue = evaluate(branch.condition, this.environment(file, reads));
      const watched = [...reads.keys()].filter((name) => this.compiler.watched?.has(name));
      const earlier = this.outcomes[branch.number];
      outcome = { isTrue, slots: [...reads.keys()].map(slotOf), macros: [...reads.values()], watched, earlier };
      put(this.outcomes, branch.number, outcome);
    }
    if (isGuarded && outcome.watched.length > 0) for (const name of outcome.watched) this.testedOnce.add(name);
    return outcome.isTrue;
  }

  private includeFile(text: string, from: Header, isNext: boolean): void {
    const spelled =
      text[0] === "<" || text[0] === '"'
        ? text
        : expand(tokensOf(text), this.environment(from))
            .join("")
            .replace(/^#(.*)/, '"$1"');
    const file = this.resolve(spelled, from, isNext);
    if (!file && !this.compiler.skipsMissingHeaders) this.failure ??= "missing-header";
    if (file && (this.readOnce.size === 0 || !this.readOnce.has(file.path)))
      this.run(directivesOf(file.path), file, undefined);
  }

  /** `isGuarded` is undefined at the top of a file, where an `#if` may be its include guard. */
  private run(directives: readonly Directive[], file: Header, isGuarded: boolean | undefined): void {
    for (const directive of directives) {
      switch (directive.kind) {
        case "if":
          for (const branch of directive.branches) {
            if (!this.isTaken(branch, file, isGuarded === true)) continue;
            this.run(branch.directives, file, isGuarded ?? branch.defaulted !== undefined);
            break;
          }
          break;
        case "define":
          put(this.macros, directive.slot, directive.macro);
          this.defined.push(directive);
          break;
        case "undef":
          put(this.macros, directive.slot, undefined);
          break;
        case "push_macro":
          getOrCreate(this.pushed, directive.slot, () => []).push(this.macros[directive.slot]);
          break;
        case "pop_macro": {
          const stack = this.pushed.get(directive.slot);
          if (stack?.length) put(this.macros, directive.slot, stack.pop());
          break;
        }
        case "once":
          this.readOnce.add(file.path);
          break;
        case "error":
          this.failure ??= "error";
          break;
        default:
          this.includeFile(directive.text, file, directive.kind === "include_next");
      }
    }
  }
}
