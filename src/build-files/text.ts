import { detached } from "../syntax/detached.ts";

const SLASH = 47;

/** The text with LF line endings and no byte-order mark or Ctrl-Z, so that no reader has to think of them. */
export function plainText(text: string): string {
  const body = text.slice(text.startsWith("\uFEFF") ? 1 : 0, text.endsWith("\x1a") ? -1 : undefined);
  return body.includes("\r") ? body.replace(/\r\n?/g, "\n") : body;
}

/** Replaces each match with spaces. Offsets into the result are still offsets into `text`. */
export function blank(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match) => " ".repeat(match.length));
}

/** Joins lines that end in a backslash, and keeps offsets. */
export function joinContinuations(text: string): string {
  return blank(text, /\\[ \t]{0,80}\n/g);
}

/** Blanks `#` comments as shells and their kin write them, and keeps offsets. */
export function withoutHashComments(text: string): string {
  return blank(text, /(?<!\S)#.*/g);
}

const LONGEST_COMMAND = 600;

/** What precedes an offset on its line, as far back as a command reaches. */
export function lineBefore(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - LONGEST_COMMAND), offset);
  return before.slice(before.lastIndexOf("\n") + 1);
}

export function splitWords(text: string): string[] {
  return text.match(/[^\s;,"']+/g) ?? [];
}

/** The index of the bracket that closes the one at `open`, or -1 if none does within `reach` characters. */
export function closingBracket(text: string, open: number, reach: number): number {
  const opener = text[open];
  const closer = opener === "(" ? ")" : opener === "[" ? "]" : "}";
  const end = Math.min(text.length, open + reach);
  for (let index = open, depth = 0; index < end; index++) {
    if (text[index] === opener) depth++;
    else if (text[index] === closer && --depth === 0) return index;
  }
  return -1;
}

/** The index of the last of the sorted numbers that is at most `limit`, or 0. */
export function lastAtOrBefore(sorted: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = sorted.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) <= limit) low = middle;
    else high = middle;
  }
  return low;
}

/** Detaches many words at the cost of one. They must hold no blank. */
export function detachedWords(words: ReadonlySet<string>): string[] {
  return words.size === 0 ? [] : detached([...words].join(" ")).split(" ");
}

/** Where the last part of a path starts, or the last before `end`. `lastIndexOf` is slower. */
export function lastPartStart(path: string, end = path.length): number {
  let at = end;
  while (at > 0 && path.charCodeAt(at - 1) !== SLASH) at--;
  return at;
}

export function baseName(path: string): string {
  return path.slice(lastPartStart(path));
}

/** Without a final slash. The root is "". */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(lastPartStart(path) - 1, 0));
}

/** In lower case and without the dot. Empty for `Makefile` and `.clangd`. */
export function extensionOf(name: string): string {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(dot + 1).toLowerCase() : "";
}
