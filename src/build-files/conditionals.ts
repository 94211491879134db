import { closingBracket, lastAtOrBefore } from "./text.ts";
import { pastBound } from "./reader-bounds.ts";

/** The keywords that open, continue and close a conditional in CMake, Make, Meson and the shell. */
const KEYWORD =
  /(?:^[ \t]{0,200}[.!]?|[;[][ \t]{0,8}|\bthen )(?:(if(?:n?eq|n?def)?|case)|(el(?:se ?)?if\w{0,4})|endif|fi|esac)\b/gim;
/** Conditionals that are written as a call, in m4 and in Make. */
const CONDITIONAL_CALL = /\bAS_(?:IF|CASE|VAR_IF)\(|\$\((?=if )/g;
const LONGEST_CONDITION = 600;
const LONGEST_CALL = 2000;
const DEEPEST_CONDITIONAL = 40;

interface Conditional {
  readonly conditions: string;
  readonly parent: Conditional | undefined;
  readonly depth: number;
}

function conditionAt(text: string, start: number): string {
  const rest = text.slice(start, start + LONGEST_CONDITION);
  const close = /^ ?\(/.test(rest) ? closingBracket(rest, rest.indexOf("("), LONGEST_CONDITION) : 0;
  const end = rest.slice(Math.max(close, 0)).search(/(?<!\\)\n|\bthen\b/);
  return end < 0 ? rest : rest.slice(0, Math.max(close, 0) + end);
}

/** Meson's options may have hyphens. */
export const variableWords = (text: string): string[] => text.match(/[A-Za-z_][\w-]*/g) ?? [];

/** Which conditions stand around each place of a build file. */
export class Conditionals {
  readonly #text: string;
  readonly #offsets = [0];
  readonly #innermost: (Conditional | undefined)[] = [undefined];

  constructor(text: string) {
    this.#text = text;
    let open: Conditional | undefined;
    for (const match of text.matchAll(KEYWORD)) {
      const [whole, opens, continues] = match;
      const conditions = (opens ?? continues) ? conditionAt(text, match.index + whole.length) : "";
      if (opens) open = { conditions, parent: open, depth: (open?.depth ?? 0) + 1 };
      else if (!continues) open = open?.parent;
      else if (open) open = { ...open, conditions: `${conditions} ${open.conditions.slice(0, LONGEST_CONDITION)}` };
      this.#offsets.push(match.index);
      this.#innermost.push(open);
    }
  }

  /** The words of the conditions around an offset, and of one that holds it. Undefined where they nest too deeply. */
  wordsAround(offset: number): string[] | undefined {
    const texts = this.#openCalls(offset);
    let open = this.#innermost[lastAtOrBefore(this.#offsets, offset)];
    if (open && open.depth > DEEPEST_CONDITIONAL) return pastBound("build-values", undefined);
    for (; open; open = open.parent) texts.push(open.conditions);
    return texts.flatMap(variableWords);
  }

  #openCalls(offset: number): string[] {
    const before = this.#text.slice(Math.max(0, offset - LONGEST_CALL), offset);
    return [...before.matchAll(CONDITIONAL_CALL)]
      .filter((match) => closingBracket(before, match.index + match[0].length - 1, LONGEST_CALL) < 0)
      .map((match) => before.slice(match.index).replace(/(?<=[\]\s]),[^]*/, ""));
  }
}
