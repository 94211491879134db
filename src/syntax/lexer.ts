import { interned } from "./detached.ts";
import { LIMITS } from "./limits.ts";
import { RecentResults } from "./recent-results.ts";

export type TokenKind = "identifier" | "number" | "string" | "character" | "header" | "punctuator";

export interface Token {
  readonly kind: TokenKind;
  /** The spelling, less any splices. */
  readonly text: string;
  /** Offsets into the text that was tokenized. */
  readonly start: number;
  readonly end: number;
  readonly spaceBefore: boolean;
}

const SPLICE = /\\[ \t\f\v]*(?:\r\n|\n|\r|$)/g;
const NUMBER = /\.?\d(?:[eEpP][+-]|'(?=\w)|[\w.$])*/y;
const PUNCTUATOR = /%:%:|\.\.\.|<<=|>>=|<=>|##|%:|&&|\|\||<<|>>|\+\+|--|->|::|[-+*/%^&|!=<>]=|[^]/y;
const INCLUDED_HEADER = /<[^>]*>|"[^"]*"/y;
// No expression has `(<`, so it can only open the argument of __has_include or of a wrapper for it.
const PROBED_HEADER = /<[^<>(),]*>/y;
const RAW_OPENER = /"([^\s()\\]{0,16})\(/y;
const LITERAL_PREFIX = /^(?:u8|[uUL])?R?$/;
const INCLUDE_KEYWORDS = new Set(["include", "include_next", "import", "embed"]);

/** One string for each name makes it quick to look up: equal strings are then the same object. */
const names = new RecentResults<string>(interned);

/** Reading past the end would throw the optimised code away. */
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : 0);
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isQuote = (code: number): boolean => code === 34 || code === 39;
const isLetter = (code: number): boolean =>
  (code >= 65 && code <= 90) || (code >= 97 && code <= 122) || code === 95 || code === 36 || code >= 0x80;

const same = (text: string): string => text;

const mayContinuePunctuator = (code: number): boolean => code >= 35 && code !== 40 && !isLetter(code);

/** Where a sticky pattern ends, if it matches at an offset. */
export function matchEnd(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function identifierEnd(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!isLetter(code) && !isDigit(code)) return at;
  }
  return text.length;
}

function endAfter(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? text.length : at + closer.length;
}

function literalEnd(text: string, quoteAt: number, isRaw: boolean): number {
  RAW_OPENER.lastIndex = quoteAt;
  const opener = isRaw ? RAW_OPENER.exec(text) : null;
  if (opener) return endAfter(text, `)${opener[1]}"`, RAW_OPENER.lastIndex);
  let at = quoteAt + 1;
  while (at < text.length && text[at] !== text[quoteAt]) at += text[at] === "\\" ? 2 : 1;
  return Math.min(at + 1, text.length);
}

function headerEnd(text: string, at: number, before: readonly Token[]): number | undefined {
  const previous = before.at(-1)?.text;
  if (previous === "(") return matchEnd(PROBED_HEADER, text, at);
  return before.length === 2 && INCLUDE_KEYWORDS.has(previous!) ? matchEnd(INCLUDED_HEADER, text, at) : undefined;
}

function tokenizeUnspliced(text: string, from: number, limit: number, isKept: boolean): Token[] {
  const tokens: Token[] = [];
  let spaceBefore = false;
  for (let start = from, end: number; start < text.length && tokens.length < limit; start = end) {
    const code = text.charCodeAt(start);
    end = start + 1;
    if (code <= 32 || (code === 47 && (codeAt(text, end) === 42 || codeAt(text, end) === 47))) {
      if (code === 47) end = text[end] === "/" ? text.length : endAfter(text, "*/", start + 2);
      spaceBefore = true;
      continue;
    }
    let kind: TokenKind = "punctuator";
    let quoteAt = start;
    const header = code === 60 || code === 34 ? headerEnd(text, start, tokens) : undefined;
    if (isLetter(code)) {
      kind = "identifier";
      end = identifierEnd(text, end);
      if (end - start <= 3 && isQuote(codeAt(text, end)) && LITERAL_PREFIX.test(text.slice(start, end))) quoteAt = end;
    } else if (isDigit(code) || (code === 46 && isDigit(codeAt(text, end)))) {
      kind = "number";
      end = matchEnd(NUMBER, text, start)!;
    } else if (code !== 40 && code !== 41 && mayContinuePunctuator(codeAt(text, end))) {
      end = matchEnd(PUNCTUATOR, text, start)!;
    }
    if (header !== undefined) {
      kind = "header";
      end = header;
    } else if (isQuote(text.charCodeAt(quoteAt))) {
      kind = text[quoteAt] === '"' ? "string" : "character";
      end = literalEnd(text, quoteAt, quoteAt > start && text[quoteAt - 1] === "R");
    }
    const spelling = text.slice(start, end);
    // V8 makes a literal's objects among the long-lived ones once most of them have lasted, so each kind has its own.
    if (isKept)
      tokens.push({
        kind,
        text: kind === "identifier" ? names.get(spelling, same) : spelling,
        start,
        end,
        spaceBefore,
      });
    else tokens.push({ kind, text: spelling, start, end, spaceBefore });
    spaceBefore = false;
  }
  return tokens;
}

/** The tokens of one logical line, from an offset, and at most `limit` of them. It never throws. */
export function tokenize(text: string, from = 0, limit = Infinity, isKept = true): Token[] {
  if (!text.includes("\\", from)) return tokenizeUnspliced(text, from, limit, isKept);
  const splices = [...text.matchAll(SPLICE)];
  let passed = 0;
  let removed = 0;
  const originalOffset = (offset: number): number => {
    while (passed < splices.length && splices[passed]!.index <= offset + removed)
      removed += splices[passed++]![0].length;
    return offset + removed;
  };
  return tokenizeUnspliced(text.replace(SPLICE, ""), from, limit, isKept).map((token) => ({
    kind: token.kind,
    text: token.text,
    start: originalOffset(token.start),
    end: originalOffset(token.end - 1) + 1,
    spaceBefore: token.spaceBefore,
  }));
}

/** The same for code, whose tokens are many and soon dropped. */
export const tokenizeCode = (text: string): Token[] => tokenize(text, 0, LIMITS.expansionTokens, false);

/** Tokens as they were written, with one space for any gap. */
export function spell(tokens: readonly Token[]): string {
  return tokens.map((token, at) => (at > 0 && token.spaceBefore ? ` ${token.text}` : token.text)).join("");
}
