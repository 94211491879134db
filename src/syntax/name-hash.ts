// FNV-1a. The scanner hashes names as bytes, so that the millions that nobody asks about never become strings.
export const HASH_SEED = 0x811c9dc5 | 0;
export const HASH_PRIME = 0x01000193;

const IS_WORD = Uint8Array.from({ length: 0x100 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

/** Whether a byte is an ASCII character of a name. */
export const isWordCharacter = (code: number): boolean => IS_WORD[code] === 1;

export function hashName(name: string): number {
  let hash = HASH_SEED;
  for (let at = 0; at < name.length; at++) {
    const code = name.charCodeAt(at);
    if (code < 0x80) hash = Math.imul(hash ^ code, HASH_PRIME);
  }
  return hash;
}

/** Whether the scanner records this word where code or a comment has it. Others are too many and too rarely macros. */
export function isMacroLike(name: string): boolean {
  return /[A-Z][A-Z_]/.test(name);
}
