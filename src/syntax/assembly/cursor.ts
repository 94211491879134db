import { APOSTROPHE, BACKSLASH, CR, HASH_PRIME, HASH_SEED, LF, QUOTE, SLASH, SPACE, STAR, TAB } from "./bytes";
import { byteAt, isBlank, isDigit, isNewline, isWord, mayLeadDirective, spells, wordStartBefore } from "./bytes";
import { CLOSE_PARENTHESIS, OPEN_PARENTHESIS } from "./bytes";
import { IntList, WordSet } from "./lists";
import { afterSpacesAndTabs, nextStop, Text } from "./search";

const MINUS = 45;
const DOT = 46;
const CAPITAL_D = 68;
const CAPITAL_R = 82;
const RAW_DELIMITER_LIMIT: usize = 16;
/** The last two letters of `define` and of `undef`, as they lie in memory. */
const END_OF_DEFINE = 0x656e;
const END_OF_UNDEF = 0x6665;

/** Which line feeds `seek` passes: none, all, or those before a line that is plainly code. */
enum Lines {
  None,
  All,
  OfCode,
}

/** Moves over the lexical elements of C and C++ source, counting lines and collecting macro-like words. */
export class Cursor {
  at: usize;
  line: i32 = 1;
  /** Where the current physical line starts. */
  lineStart: usize;
  /** Receive the words of code, and of comments and strings. Null where they are not wanted. */
  codeWords: WordSet | null = null;
  proseWords: WordSet | null = null;
  /** How many comments have been passed. */
  commentCount: i32 = 0;
  /** Receives the start, end, first line and last line of each comment, and `isInDirective`. */
  comments: IntList | null = null;
  /** In a directive, not even a raw string goes past the end of the logical line. */
  isInDirective: bool = false;

  constructor(
    readonly start: usize,
    readonly end: usize,
  ) {
    this.at = this.lineStart = start;
  }

  offsetOf(at: usize): i32 {
    return (at - this.start) as i32;
  }

  /** The place after the backslash-newline at `at`, or `at` if there is none. Compilers allow blanks between the two. */
  private afterSplice(at: usize): usize {
    if (byteAt(at) !== BACKSLASH) return at;
    let next = at + 1;
    while (isBlank(byteAt(next))) next++;
    const byte = byteAt(next);
    if (byte === CR && byteAt(next + 1) === LF) next++;
    return isNewline(byte) ? min(next + 1, this.end) : at;
  }

  /** The next byte after the current one, looking through splices. */
  peek(): i32 {
    let at = this.at + 1;
    for (let next = this.afterSplice(at); next !== at; next = this.afterSplice(at)) at = next;
    return byteAt(at);
  }

  /** Moves over any splices, and says whether there was one. */
  skipSplices(): bool {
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
    this.at += byteAt(this.at) === CR && byteAt(this.at + 1) === LF ? 2 : 1;
    this.lineStart = this.at;
    this.line++;
  }

  /** Moves over blanks, splices and comments, and returns the byte that it stops at. */
  skipSpace(): i32 {
    let byte: i32;
    do {
      let at = afterSpacesAndTabs(this.at);
      while (isBlank((byte = byteAt(at)))) at++;
      this.at = at;
    } while (byte === SLASH ? this.skipComment() : byte === BACKSLASH && this.skipSplices());
    return byte;
  }

  /** Moves to the newline that ends the logical line. With `goesOn`, it also passes the lines after it that cannot be directives. */
  skipLine(goesOn: bool): void {
    const lines = goesOn ? Lines.OfCode : Lines.None;
    let byte: i32;
    while (!isNewline((byte = this.seek(Text.Code, this.codeWords, lines)))) this.skipElement(byte);
  }

  /** Moves over what the current slash, backslash, quote or apostrophe starts. It says whether that is a comment or a literal. */
  skipElement(byte: i32): bool {
    if (byte === SLASH && this.skipComment()) return true;
    if (byte === SLASH || byte === BACKSLASH) {
      if (!this.skipSplices()) this.at++;
      return false;
    }
    if (byte === APOSTROPHE && this.skipSeparatedDigits()) return false;
    if (byte === APOSTROPHE || !this.skipRawString()) this.skipLiteral(byte, true);
    return true;
  }

  /** Moves over a string, character or header name. An unclosed one ends with its line, as in a compiler. */
  skipLiteral(closer: i32, hasEscapes: bool): void {
    this.at++;
    let byte: i32;
    while (!isNewline((byte = this.seek(Text.Literal, hasEscapes ? this.proseWords : null, Lines.None)))) {
      if (byte === BACKSLASH && this.skipSplices()) continue;
      this.advance();
      if (byte === closer) return;
      if (byte === BACKSLASH && hasEscapes && !isNewline(byteAt(this.at))) this.at++;
    }
  }

  /** Moves to the next byte that may end this kind of text, and returns it. */
  private seek(text: Text, words: WordSet | null, lines: Lines): i32 {
    let at = nextStop(this.at, text, words !== null);
    for (; at < this.end; at = nextStop(at, text, words !== null)) {
      const byte = byteAt(at);
      if (isWord(byte)) {
        at = this.collectWord(at, words!);
        continue;
      }
      if (lines === Lines.None || byte !== LF) break;
      const next = afterSpacesAndTabs(at + 1);
      if (lines === Lines.OfCode && (next === this.end || mayLeadDirective(byteAt(next)))) break;
      this.line++;
      this.lineStart = at + 1;
      at = next;
    }
    this.at = at;
    return byteAt(at);
  }

  /** Adds the word around a place, and returns where it ends. */
  private collectWord(within: usize, words: WordSet): usize {
    const offers = words.offers;
    let at = wordStartBefore(within);
    // In prose, -DNAME stands for NAME.
    const isFlag = offers !== null && byteAt(at) === CAPITAL_D && byteAt(at - 1) === MINUS;
    const start = isFlag ? ++at : at;
    let hash = HASH_SEED;
    for (let byte = byteAt(at); isWord(byte); byte = byteAt(++at)) hash = (hash ^ byte) * HASH_PRIME;
    words.add(hash);
    if (offers && (isFlag || mayFollowVerb(start))) {
      offers.push(this.offsetOf(start));
      offers.push(this.offsetOf(at));
      offers.push(this.line);
      offers.push(i32(isFlag));
    }
    return at;
  }

  /** Moves over the comment that starts at the current slash, and says whether there was one. */
  private skipComment(): bool {
    const second = this.peek();
    if (second !== STAR && second !== SLASH) return false;
    const start = this.at;
    const line = this.line;
    this.advance();
    this.at++;
    if (second === STAR) this.skipBlockComment();
    else while (!isNewline(this.seek(Text.Comment, this.proseWords, Lines.None))) if (!this.skipSplices()) this.at++;
    this.commentCount++;
    const comments = this.comments;
    if (comments) {
      comments.push(this.offsetOf(start));
      comments.push(this.offsetOf(this.at));
      comments.push(line);
      comments.push(this.line);
      comments.push(i32(this.isInDirective));
    }
    return true;
  }

  // It looks for the slash, since stars are far more common in comments.
  private skipBlockComment(): void {
    const bodyStart = this.at;
    for (let closes = false; !closes;) {
      const byte = this.seek(Text.Comment, this.proseWords, Lines.All);
      if (this.at >= this.end) return;
      if (isNewline(byte)) {
        this.skipNewline();
        continue;
      }
      const followsStar = this.at > bodyStart && byteAt(this.at - 1) === STAR;
      const spliced = this.skipSplices();
      closes = followsStar && byteAt(this.at) === SLASH;
      if (closes || !spliced) this.at++;
    }
  }

  /** If the current apostrophe is a digit separator, as in 1'000, moves over the rest of the number. */
  private skipSeparatedDigits(): bool {
    let start = wordStartBefore(this.at);
    if (start === this.at || !isWord(this.peek())) return false;
    if (!isDigit(byteAt(start)) && byteAt(start - 1) === DOT) start = wordStartBefore(start - 1);
    if (!isDigit(byteAt(start))) return false;
    for (let byte = APOSTROPHE; isWord(byte) || byte === DOT || (byte === APOSTROPHE && isWord(this.peek()));) {
      this.advance();
      byte = byteAt(this.at);
    }
    return true;
  }

  /** If the current quote opens a raw string, moves over it. */
  private skipRawString(): bool {
    if (!followsRawPrefix(this.at)) return false;
    const delimiter = this.at + 1;
    let length: usize = 0;
    for (; byteAt(delimiter + length) !== OPEN_PARENTHESIS; length++) {
      if (length === RAW_DELIMITER_LIMIT || !fitsDelimiter(byteAt(delimiter + length))) return false;
    }
    this.at += length + 2;
    while (this.at < this.end) {
      const at = this.at;
      const byte = byteAt(at);
      if (isNewline(byte)) {
        if (this.isInDirective) break;
        this.skipNewline();
      } else if (
        byte === CLOSE_PARENTHESIS &&
        byteAt(at + 1 + length) === QUOTE &&
        memory.compare(at + 1, delimiter, length) === 0
      ) {
        this.at += length + 2;
        break;
      } else if (!(this.isInDirective && this.skipSplices())) this.at++;
    }
    return true;
  }
}

/** Whether `define` or `undef` may stand before a word. This spares the host nearly every other word. */
function mayFollowVerb(wordStart: usize): bool {
  let end = wordStart;
  while (byteAt(end - 1) === SPACE || byteAt(end - 1) === TAB) end--;
  const letters = load<u16>(end - 2) as i32;
  return letters === END_OF_DEFINE || letters === END_OF_UNDEF;
}

function followsRawPrefix(quote: usize): bool {
  if (byteAt(quote - 1) !== CAPITAL_R) return false;
  const start = wordStartBefore(quote);
  if (quote - start === 2) return spells(start, "u") || spells(start, "U") || spells(start, "L");
  return quote - start === 1 || spells(start, 'u8R"');
}

function fitsDelimiter(byte: i32): bool {
  return byte !== SPACE && (byte < TAB || byte > CR) && byte !== CLOSE_PARENTHESIS && byte !== BACKSLASH;
}
