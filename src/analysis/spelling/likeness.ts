import { RecentResults } from "../../syntax/recent-results.ts";
import { differingParts, editDistance } from "./edit-distance.ts";

/**
 * How a written name differs from a meant one.
 *
 * Within one word: `swap` (THRAEDS), `double` (HTTTP, BUFER), `inner` (a letter added or dropped inside it), `plural`,
 * `edge` (a letter added or dropped at either end), `replace` (one letter for another), `two-slips`, `ending`
 * (GENERATION for GENERATING), `junk` (lower-case letters around the name, or its start written twice).
 * Of whole words: `order`, `synonym`, `word-dropped`, `word-added`, `prefix` (another first word).
 */
export type LikenessKind =
  | "underscores"
  | "case"
  | "swap"
  | "double"
  | "inner"
  | "plural"
  | "edge"
  | "replace"
  | "two-slips"
  | "ending"
  | "junk"
  | "order"
  | "synonym"
  | "word-dropped"
  | "word-added"
  | "prefix";

export interface Likeness {
  readonly kind: LikenessKind;
  /** The word that differs, in capitals. Empty on the side that lacks it, and where no one word differs. */
  readonly writtenWord: string;
  readonly meantWord: string;
  /** Which word it is, from 0. */
  readonly position: number;
}

/** Words that projects use for each other. */
const SYNONYMS = [
  ["HAS", "HAVE"],
  ["USE", "USES", "USING"],
  ["ENABLE", "ENABLED"],
  ["DISABLE", "DISABLED"],
  ["VER", "VERSION"],
];
const NEGATING_PREFIX = /^(?:UN|NO|NON|DE|DIS|IN|A|RE)$/;
const STRAY_LETTERS = /^(\w*(?:[A-Z]|[^_]__(?=.$)))[a-z][a-z_]*$/;
const LONG_WORD = 7;
const WORDS_AFTER_PREFIX = 2;

export function wordsOf(name: string): string[] {
  return name.toUpperCase().match(/[^_]+/g) ?? [];
}

/** The name less what a stray key or a second paste added to it. */
function withoutJunk(name: string): string {
  return STRAY_LETTERS.exec(name)?.[1] ?? name.replace(/^[a-z](?=__)|^([A-Z]\w{3,40}?)_?(?=\1_)/, "");
}

/** The names that this one may stand for, and that an index on spelling would not find. */
export function variantsOf(name: string): string[] {
  return [...synonymsOf(name), withoutJunk(name)].filter((variant) => variant !== name);
}

function synonymsOf(name: string): string[] {
  const words = name.split("_");
  return words.flatMap((word, at) =>
    (SYNONYMS.find((group) => group.includes(word)) ?? []).flatMap((other) =>
      other === word ? [] : words.with(at, other).join("_"),
    ),
  );
}

const recentWords = new RecentResults<readonly string[]>();

const letterCount = (words: readonly string[]): number => words.reduce((sum, { length }) => sum + length, 0);

function digitsOf(text: string): string {
  let digits = "";
  for (let at = 0; at < text.length; at++) if (text[at]! <= "9" && text[at]! >= "0") digits += text[at];
  return digits;
}

function slipKind(written: string, meant: string): LikenessKind | undefined {
  if (digitsOf(written) !== digitsOf(meant)) return undefined;
  if (SYNONYMS.some((group) => group.includes(written) && group.includes(meant))) return "synonym";
  const { start, inA, inB } = differingParts(written, meant);
  const longer = written.length > meant.length ? written : meant;
  const distance = editDistance(written, meant, 2);
  if (distance === 1) {
    if (inA.length === inB.length) return inA.length === 2 ? "swap" : "replace";
    if (start === longer.length - 1 && longer.endsWith("S")) return "plural";
    if (start === 0 || start === longer.length - 1 || (longer[0] === longer[start]! && start === 1)) return "edge";
    return longer[start] === longer[start - 1] ? "double" : "inner";
  }
  if (Math.min(written.length, meant.length) < LONG_WORD - 1 || longer.length < LONG_WORD) return undefined;
  if (start === 0 && (NEGATING_PREFIX.test(inA) || NEGATING_PREFIX.test(inB))) return undefined;
  if (start >= LONG_WORD - 1 && longer.length - start <= 3) return "ending";
  return distance === 2 ? "two-slips" : undefined;
}

function withoutOneWord(longer: readonly string[], shorter: readonly string[]): number | undefined {
  const position = longer.findIndex((word, at) => word !== shorter[at]);
  return shorter.every((word, at) => word === longer[at < position ? at : at + 1]) ? position : undefined;
}

/** Undefined where the names are not near, or differ as the members of a numbered family do. */
export function likenessOf(written: string, meant: string): Likeness | undefined {
  const whole = (kind: LikenessKind): Likeness => ({ kind, writtenWord: "", meantWord: "", position: 0 });
  const a = recentWords.get(written, wordsOf);
  const b = recentWords.get(meant, wordsOf);
  if (written === meant || a.length === 0 || b.length === 0) return undefined;
  if (letterCount(a) === letterCount(b) && a.join("") === b.join("")) {
    if (written.match(/\d+/g)?.join() !== meant.match(/\d+/g)?.join()) return undefined;
    return whole(written.replaceAll("_", "") === meant.replaceAll("_", "") ? "underscores" : "case");
  }
  if (written.includes(meant) && withoutJunk(written) === meant) return whole("junk");

  if (a.length === b.length) {
    const position = a.findIndex((word, at) => word !== b[at]);
    if (a.findLastIndex((word, at) => word !== b[at]) > position) {
      const isReordered = a.every((word) => b.includes(word)) && a.toSorted().join() === b.toSorted().join();
      return isReordered && digitsOf(written) === digitsOf(meant) ? whole("order") : undefined;
    }
    const isPrefix = position === 0 && a.length > WORDS_AFTER_PREFIX;
    const kind = slipKind(a[position]!, b[position]!) ?? (isPrefix ? "prefix" : undefined);
    return kind && { kind, writtenWord: a[position]!, meantWord: b[position]!, position };
  }
  if (Math.abs(a.length - b.length) > 1) return undefined;
  const position = a.length > b.length ? withoutOneWord(a, b) : withoutOneWord(b, a);
  if (position === undefined) return undefined;
  return a.length > b.length
    ? { kind: "word-added", writtenWord: a[position]!, meantWord: "", position }
    : { kind: "word-dropped", writtenWord: "", meantWord: b[position]!, position };
}
