import { posix } from "node:path";
import { withoutTemplateSuffix } from "../../index/source-paths.ts";

const GUARD_ENDING = /(?:_(?:H|HH|HPP|HXX|IPP|INL|INC|CUH|INCLUDED?|HEADER|GUARD)|HPP)+_*$/i;
const GUARD_START = /^_*(?:INCLUDED?|INC|H)_/;

/** Letters and digits in capitals, so that `RingBuffer` and `RING_BUFFER` are alike. */
const lettersOf = (text: string): string => text.replace(/[^a-z\d]/gi, "").toUpperCase();

export function looksLikeGuard(name: string): boolean {
  return GUARD_ENDING.test(name) || GUARD_START.test(name);
}

/** A file's name without its folder and extension. */
export function stemOf(path: string): string {
  return posix.parse(withoutTemplateSuffix(path)).name;
}

/** How many letters of a file's name the guard ends in: all of them, or 0. */
export function fitOf(guard: string, path: string): number {
  const stem = lettersOf(stemOf(path));
  return [guard, guard.replace(GUARD_ENDING, "")].some((name) => lettersOf(name).endsWith(stem)) ? stem.length : 0;
}

/** Whether one file's name has all the words of the other's, as `config_win32` does `config`. */
export function areVariants(a: string, b: string): boolean {
  const wordsIn = (path: string): string[] =>
    stemOf(path)
      .toLowerCase()
      .match(/[a-z]+|\d+/g) ?? [];
  const isWithin = (part: string, whole: string): boolean =>
    wordsIn(part).every((word) => wordsIn(whole).includes(word));
  return isWithin(a, b) || isWithin(b, a);
}

/** The guard that a file would have if it were named as a neighbour's is. Undefined if that one is not named after its file. */
export function byAnalogy(path: string, neighbour: { path: string; guard: string }): string | undefined {
  const asWords = (file: string): string => stemOf(file).replace(/\W/g, "_").toUpperCase();
  const at = neighbour.guard.lastIndexOf(asWords(neighbour.path));
  if (at < 0 || fitOf(neighbour.guard, neighbour.path) === 0) return undefined;
  const name =
    neighbour.guard.slice(0, at) + asWords(path) + neighbour.guard.slice(at + asWords(neighbour.path).length);
  return /^\d/.test(name) ? undefined : name;
}
