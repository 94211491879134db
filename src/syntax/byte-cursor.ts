import { offerBefore } from "./comment-offers.ts";
import type { CommentOffer } from "./directive-table.ts";
import { HASH_PRIME, HASH_SEED } from "./name-hash.ts";
import type { WordSet } from "./word-set.ts";

export const LF = 10;
export const CR = 13;
export const QUOTE = 34;
const APOSTROPHE = 39;
const STAR = 42;
const SLASH = 47;
const BACKSLASH = 92;
const DOT = 46;
const TAB = 9;
const SPACE = 32;
export const HASH = 35;
export const PERCENT = 37;
const OPEN_PARENTHESIS = 40;
const CAPITAL_R = 82;
const RAW_DELIMITER_LIMIT = 16;

// Bits that say what a byte is, and in which kinds of text it needs a closer look.
export const BLANK = 1;
export const WORD = 2;
const DIGIT = 4;
const CAPITAL_OR_UNDERSCORE = 8;
const STOPS_CODE = 16;
const STOPS_COMMENT = 32;
const STOPS_LITERAL = 64;
const CAPITAL = 128;
/** Turns the `CAPITAL` bit into `CAPITAL_OR_UNDERSCORE`. */
const CAPITAL_SHIFT = 4;

/** Which line feeds `seek` passes: none, all, or those before a line that is plainly code. */
type Lines = "none" | "all" | "of-code";

export const TRAITS = new Uint8Array(256);
function mark(characters: string, bits: number): void {
  for (const character of characters) TRAITS[character.charCodeAt(0)]! |= bits;
}
mark(" \t\f\v\0\x1a", BLANK);
mark("abcdefghijklmnopqrstuvwxyz$", WORD);
mark("0123456789", WORD | DIGIT);
mark("_", WORD | CAPITAL_OR_UNDERSCORE);
mark("ABCDEFGHIJKLMNOPQRSTUVWXYZ", WORD | CAPITAL_OR_UNDERSCORE | CAPITAL);
mark("\n\r\\", STOPS_CODE | STOPS_COMMENT | STOPS_LITERAL);
mark("\"'", STOPS_CODE | STOPS_LITERAL);
mark("/", STOPS_CODE | STOPS_COMMENT);

const MAY_LEAD_DIRECTIVE = TRAITS.map((traits, byte) =>
  Number((traits & BLANK) !== 0 || [HASH, PERCENT, SLASH, BACKSLASH].includes(byte)),
);

/** Moves over the lexical elements of C and C++ source, counting lines and collecting macro-like words. */
export class ByteCursor {
  at = 0;
  line = 1;
  /** Where the current physical line starts. */
  lineStart = 0;
  /** Receive the words of code, and of comments and strings. Undefined where they are not wanted. */
  codeWords: WordSet | undefined;
  proseWords: WordSet | undefined;
  onComment: ((start: number, line: number) => void) | undefined;
  /** How many comments have been passed. */
  comments = 0;
  readonly offers: CommentOffer[] = [];

  constructor(readonly bytes: Buffer) {}

  /** The byte at an offset, or LF past either end, so that the last line needs no special case. */
  byteAt(at: number): number {
    return at < this.bytes.length && at >= 0 ? this.bytes[at]! : LF;
  }

  /** The offset after the backslash-newline at `at`, or `at` if there is none. Compilers allow blanks between the two. */
  private afterSplice(at: number): number {
    if (this.byteAt(at) !== BACKSLASH) return at;
    let next = at + 1;
    while (TRAITS[this.byteAt(next)]! & BLANK) next++;
    const byte = this.byteAt(next);
    if (byte === CR && this.byteAt(next + 1) === LF) next++;
    return byte === LF || byte === CR ? Math.min(next + 1, this.bytes.length) : at;
  }

  /** The next byte after the current one, looking through splices. */
  peek(): number {
    let at = this.at + 1;
    for (let next = this.afterSplice(at); next !== at; next = this.afterSplice(at)) at = next;
    return this.byteAt(at);
  }

  /** Moves over any splices, and says whether there was one. */
  skipSplices(): boolean {
    const from = this.at;
    for (let next = this.afterSplice(this.at); next !== this.at; next = this.afterSplice(this.at)) {
      this.at = this.lineStart = next;
      this.line++;
    }
    return this.at !== from;
  }

  /** Moves over one character and the splices after it. */
  advance(): void {
    this.at++;
    this.skipSplices();
  }

  skipNewline(): void {
    this.at += this.byteAt(this.at) === CR && this.byteAt(this.at + 1) === LF ? 2 : 1;
    this.lineStart = this.at;
    this.line++;
  }

  /** Moves over blanks, splices and comments, and returns the byte that it stops at. */
  skipSpace(): number {
    const { bytes } = this;
    for (;;) {
      let at = this.at;
      while (at < bytes.length && TRAITS[bytes[at]!]! & BLANK) at++;
      this.at = at;
      const byte = this.byteAt(at);
      if (!(byte === SLASH ? this.skipComment() : byte === BACKSLASH && this.skipSplices())) return byte;
    }
  }

  /**
   * Moves to the newline that ends the logical line. In a directive, not even a raw string goes past it. With
   * `goesOn`, it also passes the lines after it that cannot be directives.
   */
  skipLine(inDirective: boolean, goesOn = false): void {
    for (;;) {
      const byte = this.seek(STOPS_CODE, this.codeWords, goesOn ? "of-code" : "none");
      if (byte === LF || byte === CR) return;
      if (byte === SLASH) {
        if (!this.skipComment()) this.at++;
      } else if (byte === BACKSLASH) {
        if (!this.skipSplices()) this.at++;
      } else if (!(byte === QUOTE ? this.skipRawString(inDirective) : this.skipSeparatedDigits())) {
        this.skipLiteral(byte, true);
      }
    }
  }

  /** Moves over a string, character or header name. An unclosed one ends with its line, as in a compiler. */
  skipLiteral(closer: number, hasEscapes: boolean): void {
    this.at++;
    for (;;) {
      const byte = this.seek(STOPS_LITERAL, hasEscapes ? this.proseWords : undefined, "none");
      if (byte === LF || byte === CR) return;
      if (byte === BACKSLASH && this.skipSplices()) continue;
      this.advance();
      if (byte === closer) return;
      if (byte === BACKSLASH && hasEscapes && this.byteAt(this.at) !== LF && this.byteAt(this.at) !== CR) this.at++;
    }
  }

  /** The hot loop: moves to the next byte with one of the `stops` bits, and returns it. */
  private seek(stops: number, words: WordSet | undefined, lines: Lines): number {
    const { bytes } = this;
    const { length } = bytes;
    // A word is macro-like from a capital before another or an underscore. A mask finds that with no branch to mispredict.
    const secondLetter = words === undefined ? 0 : CAPITAL_OR_UNDERSCORE;
    let at = this.at;
    for (;;) {
      let traits = 0;
      for (let mask = stops; at < length; at++) {
        traits = TRAITS[bytes[at]!]!;
        if ((traits & mask) !== 0) break;
        mask = stops | ((traits >> CAPITAL_SHIFT) & secondLetter);
      }
      if (at >= length) break;
      if ((traits & WORD) !== 0) {
        at = this.collectWord(at, words!);
        continue;
      }
      if (lines === "none" || bytes[at] !== LF) break;
      let next = at + 1;
      while (next < length && (bytes[next] === SPACE || bytes[next] === TAB)) next++;
      if (lines === "of-code" && (next === length || MAY_LEAD_DIRECTIVE[bytes[next]!] === 1)) break;
      this.line++;
      this.lineStart = at + 1;
      at = next;
    }
    this.at = at;
    return at < length ? bytes[at]! : LF;
  }

  /** Adds the word around an offset, and returns where it ends. */
  private collectWord(within: number, words: WordSet): number {
    const { bytes } = this;
    const { length } = bytes;
    let at = within;
    while (at > 0 && TRAITS[bytes[at - 1]!]! & WORD) at--;
    // In prose, -DNAME stands for NAME.
    const isProse = words === this.proseWords;
    const isFlag = isProse && at > 0 && bytes[at] === 68 && bytes[at - 1] === 45;
    const start = isFlag ? ++at : at;
    let hash = HASH_SEED;
    while (at < length && TRAITS[bytes[at]!]! & WORD) hash = Math.imul(hash ^ bytes[at++]!, HASH_PRIME);
    words.add(hash);
    const form = isFlag ? "instruction" : isProse ? offerBefore(bytes, start) : undefined;
    if (form) this.offers.push({ name: bytes.toString("latin1", start, at), line: this.line, form });
    return at;
  }

  /** Moves over the comment that starts at the current slash, and says whether there was one. */
  private skipComment(): boolean {
    const second = this.peek();
    if (second !== STAR && second !== SLASH) return false;
    const { at: start, line } = this;
    this.advance();
    this.at++;
    if (second === STAR) this.skipBlockComment();
    else this.skipLineComment();
    this.comments++;
    this.onComment?.(start, line);
    return true;
  }

  private skipLineComment(): void {
    for (;;) {
      const byte = this.seek(STOPS_COMMENT, this.proseWords, "none");
      if (byte === LF || byte === CR) return;
      if (!this.skipSplices()) this.at++;
    }
  }

  // It looks for the slash, since stars are far more common in comments.
  private skipBlockComment(): void {
    const bodyStart = this.at;
    for (;;) {
      const byte = this.seek(STOPS_COMMENT, this.proseWords, "all");
      if (this.at >= this.bytes.length) return;
      if (byte === LF || byte === CR) {
        this.skipNewline();
        continue;
      }
      const followsStar = this.at > bodyStart && this.bytes[this.at - 1] === STAR;
      const spliced = this.skipSplices();
      const closes = followsStar && this.byteAt(this.at) === SLASH;
      if (closes || !spliced) this.at++;
      if (closes) return;
    }
  }

  private wordStartBefore(end: number): number {
    let at = end;
    while (TRAITS[this.byteAt(at - 1)]! & WORD) at--;
    return at;
  }

  /** If the current apostrophe is a digit separator, as in 1'000, moves over the rest of the number. */
  private skipSeparatedDigits(): boolean {
    if ((TRAITS[this.peek()]! & WORD) === 0) return false;
    let start = this.wordStartBefore(this.at);
    if (start === this.at) return false;
    if (!(TRAITS[this.byteAt(start)]! & DIGIT) && this.byteAt(start - 1) === DOT)
      start = this.wordStartBefore(start - 1);
    if (!(TRAITS[this.byteAt(start)]! & DIGIT)) return false;
    for (;;) {
      const byte = this.byteAt(this.at);
      if (!(TRAITS[byte]! & WORD || byte === DOT || (byte === APOSTROPHE && TRAITS[this.peek()]! & WORD))) return true;
      this.advance();
    }
  }

  /** If the current quote opens a raw string, moves over it. */
  private skipRawString(inDirective: boolean): boolean {
    const { bytes, at } = this;
    if (this.byteAt(at - 1) !== CAPITAL_R) return false;
    if (!/^(?:u8|[uUL])?R$/.test(bytes.toString("latin1", this.wordStartBefore(at), at))) return false;
    const length = bytes.subarray(at + 1, at + 2 + RAW_DELIMITER_LIMIT).indexOf(OPEN_PARENTHESIS);
    const delimiter = bytes.toString("latin1", at + 1, at + 1 + length);
    if (length < 0 || /[\s)\\]/.test(delimiter)) return false;
    const closer = `)${delimiter}"`;
    this.at += length + 2;
    while (this.at < bytes.length) {
      const byte = bytes[this.at];
      if (byte === LF || byte === CR) {
        if (inDirective) break;
        this.skipNewline();
      } else if (
        byte === closer.charCodeAt(0) &&
        bytes.toString("latin1", this.at, this.at + closer.length) === closer
      ) {
        this.at += closer.length;
        break;
      } else if (!(inDirective && this.skipSplices())) this.at++;
    }
    return true;
  }
}
