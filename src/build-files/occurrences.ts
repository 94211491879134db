import { parseCMake } from "./cmake-syntax.ts";
import { Conditionals, variableWords } from "./conditionals.ts";
import type { BuildSystem } from "./facts.ts";
import { blank, joinContinuations, lastAtOrBefore, lineBefore, plainText, withoutHashComments } from "./text.ts";

/** One place where a build file has a word. */
export interface Occurrence {
  /**
   * - `read`: its value is tested, expanded or shown
   * - `set`: it is declared or assigned
   * - `data`: the word itself is passed on, as a flag, an argument or an item of a list
   */
  readonly role: "read" | "set" | "data";
  /** The words that decide whether or how it takes effect there. Undefined where conditions nest too deeply to tell. */
  readonly context: () => readonly string[] | undefined;
}

const LONGEST_LINE = 600;
const CMAKE_READS = /^(?:(?:else|end)?if|else|while|message|mark_as_advanced|add_feature_info|cmake_print_variables)$/;
const CMAKE_SETS = /^(?:(?:un)?set|option|cmake_dependent_option)$/;
const LINE_READS = /^\s*(?:[.!]?(?:else\s+|el)?if(?:n?def|n?eq)?|else|endif)\b|\bAC_MSG_/;
const LINE_SETS = /\b(?:AM_CONDITIONAL|AC_SUBST)\(\[?$/;

/** A build file's text, for the questions that are asked of too few names to keep the answers in the index. */
export class BuildText {
  readonly #code: string;
  readonly #commands: ReturnType<typeof parseCMake>;
  readonly #starts: readonly number[];
  #conditionals: Conditionals | undefined;

  constructor(text: string, system: BuildSystem | undefined) {
    this.#code = blank(withoutHashComments(joinContinuations(plainText(text))), /\bdnl\b.*/g);
    this.#commands = system === "cmake" ? parseCMake(this.#code).filter(({ args }) => args.length > 0) : [];
    this.#starts = this.#commands.map(({ args }) => args[0]!.offset);
  }

  /** Where the word stands by itself, or after a `-D`. */
  *occurrencesOf(word: string): Generator<Occurrence> {
    const code = this.#code;
    for (let at = code.indexOf(word); at >= 0; at = code.indexOf(word, at + word.length)) {
      const before = lineBefore(code, at);
      const after = code.slice(at + word.length, at + word.length + LONGEST_LINE).replace(/\n[^]*/, "");
      if (/^\w\w/.test(word.slice(-1) + after) || /\w/.test(before.replace(/[-/]D$/, " ").slice(-1))) continue;
      const offset = at;
      yield { role: this.#roleOf(at, before, after), context: () => this.#contextOf(offset, before, after) };
    }
  }

  #roleOf(at: number, before: string, after: string): Occurrence["role"] {
    if (/(?:\$[({]?|@)$/.test(before)) return "read";
    const command = this.#commands[lastAtOrBefore(this.#starts, at)];
    if (!command) {
      if (LINE_READS.test(before)) return "read";
      return LINE_SETS.test(before) || (/^\s*[:?+]?=/.test(after) && !/[-/]D$/.test(before)) ? "set" : "data";
    }
    if (CMAKE_SETS.test(command.name) ? command.args[0]!.offset === at : command.name.startsWith("check_"))
      return "set";
    return CMAKE_READS.test(command.name) || command.name.endsWith("dependent_option") ? "read" : "data";
  }

  #contextOf(at: number, before: string, after: string): string[] | undefined {
    const around = (this.#conditionals ??= new Conditionals(this.#code)).wordsAround(at);
    const command = this.#commands[lastAtOrBefore(this.#starts, at)];
    if (command?.name.endsWith("dependent_option")) {
      return around?.concat(command.args.slice(2).flatMap(({ text }) => variableWords(text)));
    }
    // Flags that share a line do not bear on each other. An assignment's two sides do.
    const beside = /(?:[^\s=]*\s*[:+?]?=\s*)?\S*$/.exec(before.slice(-200))![0] + /^\S*/.exec(after)![0];
    const isAssigned = this.#roleOf(at, before, after) === "set";
    const text = isAssigned ? before + after : `${/^\s*\S*/.exec(before)![0]} ${beside}`;
    const read = Array.from(text.matchAll(/(?:\$[({]?|get_option\(')([\w-]+)/g), (match) => match[1]!);
    return around?.concat(read, /\$<CONFIG/.test(beside) ? "CMAKE_BUILD_TYPE" : []);
  }
}
