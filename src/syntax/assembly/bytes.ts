export const LF = 10;
export const CR = 13;
export const TAB = 9;
export const SPACE = 32;
export const QUOTE = 34;
export const HASH = 35;
export const PERCENT = 37;
export const APOSTROPHE = 39;
export const OPEN_PARENTHESIS = 40;
export const CLOSE_PARENTHESIS = 41;
export const STAR = 42;
export const SLASH = 47;
export const COLON = 58;
export const SEMICOLON = 59;
export const BACKSLASH = 92;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;

/** FNV-1a, as in name-hash.ts. */
export const HASH_SEED: i32 = 0x811c9dc5;
export const HASH_PRIME: i32 = 0x01000193;

const BLANK = 1;
const WORD = 2;
const MAY_LEAD_DIRECTIVE = 4;
const TRAITS = memory.data(256);

function mark(characters: string, bits: i32): void {
  for (let at = 0; at < characters.length; at++) {
    const place = TRAITS + characters.charCodeAt(at);
    store<u8>(place, load<u8>(place) | bits);
  }
}
mark(" \t\f\v\0\x1a", BLANK | MAY_LEAD_DIRECTIVE);
mark("#%/\\", MAY_LEAD_DIRECTIVE);
mark("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$", WORD);

/** The file has line feeds on either side, so its first and last lines need no special case. */
export function byteAt(at: usize): i32 {
  return load<u8>(at);
}

export function isBlank(byte: i32): bool {
  return (load<u8>(TRAITS + byte) & BLANK) !== 0;
}

export function isWord(byte: i32): bool {
  return (load<u8>(TRAITS + byte) & WORD) !== 0;
}

export function mayLeadDirective(byte: i32): bool {
  return (load<u8>(TRAITS + byte) & MAY_LEAD_DIRECTIVE) !== 0;
}

export function isDigit(byte: i32): bool {
  return byte >= 48 && byte <= 57;
}

export function isNewline(byte: i32): bool {
  return byte === LF || byte === CR;
}

export function wordStartBefore(end: usize): usize {
  let at = end;
  while (isWord(byteAt(at - 1))) at--;
  return at;
}

/** Whether the bytes at a place spell a text. */
export function spells(at: usize, text: string): bool {
  for (let nth = 0; nth < text.length; nth++) if (byteAt(at + nth) !== text.charCodeAt(nth)) return false;
  return true;
}
