// The loops that see every byte. Each looks at sixteen at a time, and ends at the line feeds after the file.
import { APOSTROPHE, BACKSLASH, byteAt, CLOSE_BRACE, CLOSE_PARENTHESIS, CR, HASH, LF } from "./bytes";
import { OPEN_BRACE, QUOTE, SEMICOLON, SLASH, SPACE, TAB } from "./bytes";

const LANES = 16;
const LOWER_CASE = 0x20;
const CAPITAL_A = 65;
const UNDERSCORE = 95;

/** The kinds of text, which differ in the bytes that need a closer look. */
export enum Text {
  Code,
  Comment,
  Literal,
}

function lanesWith(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(byte as i8));
}

function capitalsIn(bytes: v128): v128 {
  return i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(CAPITAL_A as i8)), i8x16.splat(26));
}

/** The next byte that may end this kind of text. With `wantsWords`, also a capital before another or an underscore. */
export function nextStop(from: usize, text: Text, wantsWords: bool): usize {
  const quote = text === Text.Comment ? LF : QUOTE;
  const apostrophe = text === Text.Comment ? LF : APOSTROPHE;
  const slash = text === Text.Literal ? LF : SLASH;
  let at = from;
  for (let found = 0; found === 0; at += found === 0 ? LANES : ctz(found)) {
    const bytes = v128.load(at);
    const ofLines = v128.or(v128.or(lanesWith(bytes, LF), lanesWith(bytes, CR)), lanesWith(bytes, BACKSLASH));
    const ofText = v128.or(v128.or(lanesWith(bytes, quote), lanesWith(bytes, apostrophe)), lanesWith(bytes, slash));
    let stops = v128.or(ofLines, ofText);
    if (wantsWords) {
      const next = v128.load(at + 1);
      stops = v128.or(stops, v128.and(capitalsIn(bytes), v128.or(capitalsIn(next), lanesWith(next, UNDERSCORE))));
    }
    found = i8x16.bitmask(stops);
  }
  return at;
}

/** Where a byte next stands, or `end`. */
export function nextByte(from: usize, end: usize, byte: i32): usize {
  for (let at = from; at < end; at += LANES) {
    const found = i8x16.bitmask(lanesWith(v128.load(at), byte));
    if (found !== 0) return min(at + ctz(found), end);
  }
  return end;
}

/** The next parenthesis, brace, semicolon or `#`, or byte that may start a comment or a literal. Otherwise `end`. */
export function nextMark(from: usize, end: usize): usize {
  for (let at = from; at < end; at += LANES) {
    const bytes = v128.load(at);
    // With their lowest bit set, `"` is `#` and `(` is `)`.
    const odd = v128.or(bytes, i8x16.splat(1));
    const pairs = v128.or(lanesWith(odd, HASH), lanesWith(odd, CLOSE_PARENTHESIS));
    const braces = v128.or(lanesWith(bytes, OPEN_BRACE), lanesWith(bytes, CLOSE_BRACE));
    const others = v128.or(v128.or(lanesWith(bytes, SEMICOLON), lanesWith(bytes, SLASH)), lanesWith(bytes, APOSTROPHE));
    const found = i8x16.bitmask(v128.or(v128.or(pairs, braces), others));
    if (found !== 0) return at + ctz(found);
  }
  return end;
}

export function afterSpacesAndTabs(from: usize): usize {
  let at = from;
  for (let count = LANES; count === LANES; at += count) {
    const bytes = v128.load(at);
    count = ctz(~i8x16.bitmask(v128.or(lanesWith(bytes, SPACE), lanesWith(bytes, TAB))));
  }
  return at;
}

function lettersAt(at: usize, letter: i32): v128 {
  return lanesWith(v128.or(v128.load(at), i8x16.splat(LOWER_CASE as i8)), letter);
}

/** Whether a word of at most sixteen small letters stands anywhere, in any case. */
export function hasWord(start: usize, end: usize, word: string): bool {
  const last = word.length - 1;
  const firstLetter = word.charCodeAt(0);
  const lastLetter = word.charCodeAt(last);
  for (let at = start; at < end; at += LANES) {
    let found = i8x16.bitmask(v128.and(lettersAt(at, firstLetter), lettersAt(at + last, lastLetter)));
    for (; found !== 0; found &= found - 1) {
      let nth = 1;
      while (nth < last && (byteAt(at + ctz(found) + nth) | LOWER_CASE) === word.charCodeAt(nth)) nth++;
      if (nth === last) return true;
    }
  }
  return false;
}
