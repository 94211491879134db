import { RecentResults } from "../../syntax/recent-results.ts";
import { differingParts, editDistance } from "./edit-distance.ts";

/**
 * How a written name differs from a meant one.
 *
 * Of the whole name: `underscores`, `case`, `junk` (lower-case letters around it, or its start written twice).
 * Within one word: `swap` (THRAEDS), `double` (HTTTP, BUFER), `inner` (a letter added or dropped inside it), `edge` (the
 * same at either end), `replace`, `two-slips`, `ending` (a plural, or GENERATION for GENERATING).
 * Of whole words: `order`, `synonym`, `word-dropped`, `word-added`, `prefix` (another first word).
 */
export type LikenessKind = (typeof WORD_KINDS)[number] | (typeof SLIP_KINDS)[number] | "two-slips" | "ending";

const SLIP_KINDS = ["underscores", "case", "junk", "swap", "double", "inner", "edge", "replace"] as const;
const WORD_KINDS = ["order", "synonym", "word-dropped", "word-added", "prefix"] as const;

/**
 * How much a difference says by itself that it is a mistake, from the most down.
 *
 * - `slip`: hardly ever another real name
 * - `marks`: the case, or the underscores at the ends
 * - `wording`: the same words in another order, or a synonym
 * - `letter`: one letter, where that may make another word
 * - `filler`: a word such as HAS, which says nothing of what the name is about
 * - `short`: another letter in a short word or a part number, as real names have: SSE and SVE
 * - `word`: any other word more or less, or another prefix
 * - `remote`: related, but as an opposite or a sub-option is
 */
export const GRADES = ["slip", "marks", "wording", "letter", "filler", "short", "word", "remote"] as const;
export type Grade = (typeof GRADES)[number];

interface Difference {
  readonly kind: LikenessKind;
  /** The word that differs, in capitals. Empty on the side that lacks it, and where no one word differs. */
  readonly writtenWord: string;
  readonly meantWord: string;
  /** Which word it is, from 0. */
  readonly position: number;
}

export interface Likeness extends Difference {
  readonly grade: Grade;
}

const SYNONYMS = ["HAS HAVE", "USE USES USING", "ENABLE ENABLED", "DISABLE DISABLED", "VER VERSION", "GCC GNUC"].map(
  split,
);
/** Each says that a feature is on, though projects use them for different steps of their configuration. */
const ON_WORDS = split("HAS HAVE USE WITH ENABLE");
const ALTERNATIVES = new Map(
  [...SYNONYMS, ON_WORDS]
    .flat()
    .map((word) => [word, [...SYNONYMS, ON_WORDS].filter((group) => group.includes(word)).flat()]),
);
const HAS_ALTERNATIVE = new RegExp(`(?:^|_)(?:${[...ALTERNATIVES.keys()].join("|")})(?:_|$)`);
const FILLERS = new Set([...ON_WORDS, ...split("CONFIG CFG IS H T LIB")]);
/** Added to a compiler's macro by analogy with its neighbours: `__GNUC_MAJOR__`. */
const VERSION_WORDS = new Set(split("MAJOR VER VERSION"));
const OPPOSITES = new Set(split("NO NOT NON DISABLE DISABLED WITHOUT DONT OFF OMIT EXCLUDE SKIP"));
const NEGATING_PREFIX = /^(?:UN|NO|NON|DE|DIS|IN|A|RE)$/;
const INFLECTION = /^(?:.?ING|.?E[DRS]|I?ON|NG|E|S|)$/;
const STRAY_LETTERS = /^(\w{2,}(?:[A-Z]{2}|[^_]__(?=.$)))(?!x+$)[a-z][a-z_]*$/;
/** Vendors write `X`, `_X`, `__X`, `_X_` and `__X__`. None writes `__X_` or `_X__`. */
const LOPSIDED = /^(?:__[^_].*[^_]_|_[^_].*[^_]__|___.*|.*___)$/;
const LONG_WORD = 7;

function split(words: string): string[] {
  return words.split(" ");
}

export const isWordMistake = ({ kind }: Difference): boolean => WORD_KINDS.some((one) => one === kind);
export const isOneSlip = ({ kind }: Difference): boolean => SLIP_KINDS.some((one) => one === kind);
export const hasSlipInWord = (likeness: Difference): boolean => likeness.writtenWord !== "" && !isWordMistake(likeness);
export const isAtLeast = ({ grade }: Likeness, least: Grade): boolean => GRADES.indexOf(grade) <= GRADES.indexOf(least);

export function wordsOf(name: string): string[] {
  return name.toUpperCase().match(/[^_]+/g) ?? [];
}

/** How many of a name's words say what it is about. */
export function substanceOf(name: string): number {
  return wordsOf(name).filter((word) => word.length > 2 && !FILLERS.has(word) && !OPPOSITES.has(word)).length;
}

/** The name less what a stray key or a second paste added to it. */
function withoutJunk(name: string): string {
  return (
    STRAY_LETTERS.exec(name)?.[1] ??
    name.replace(/^[a-z](?=__)|^([A-Z]\w{3,40}?)_?(?=\1_)|(?<=_)([A-Z]{3,20}_)(?=\2)/, "")
  );
}

/** The names that this one may stand for, and that an index on spelling would not find. */
export function variantsOf(name: string): string[] {
  const words = HAS_ALTERNATIVE.test(name) ? name.split("_") : [];
  const variants = new Set<string>();
  words.forEach((word, at) =>
    ALTERNATIVES.get(word)?.forEach((other) => variants.add(words.with(at, other).join("_"))),
  );
  variants.add(withoutJunk(name)).delete(name);
  return [...variants];
}

const recentWords = new RecentResults<readonly string[]>();

const letterCount = (words: readonly string[]): number => words.reduce((sum, { length }) => sum + length, 0);
const areIn = (group: readonly string[], a: string, b: string): boolean => group.includes(a) && group.includes(b);

const undoubled = (word: string): string => word.replace(/([A-Z])\1/g, "$1");

const isDigitAt = (text: string, at: number): boolean => text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;

/** It makes no strings, since a tree of chip headers asks it a million times. */
function haveSameDigits(a: string, b: string): boolean {
  for (let inA = 0, inB = 0; ; inA++, inB++) {
    while (inA < a.length && !isDigitAt(a, inA)) inA++;
    while (inB < b.length && !isDigitAt(b, inB)) inB++;
    if (inA >= a.length || inB >= b.length) return inA >= a.length && inB >= b.length;
    if (a[inA] !== b[inB]) return false;
  }
}

function slipKind(written: string, meant: string): LikenessKind | undefined {
  if (ALTERNATIVES.get(written)?.includes(meant)) return "synonym";
  const longer = written.length > meant.length ? written : meant;
  const isOtherNumber = !haveSameDigits(written, meant);
  if (isOtherNumber && (written.length !== meant.length || longer.length < LONG_WORD)) return undefined;
  const { start, inA, inB } = differingParts(written, meant);
  // Other digits make another member of a family, unless a letter was struck for one in a long word.
  if (isOtherNumber) return inA.length === 1 && !isDigitAt(inA, 0) ? "replace" : undefined;
  // ADRES for ADDRESS is one mistake, made twice.
  if (Math.abs(written.length - meant.length) === 2 && undoubled(written) === undoubled(meant)) return "double";
  const distance = editDistance(written, meant, longer.length < LONG_WORD ? 1 : 2);
  if (distance === 1) {
    if (inA.length === inB.length) return inA.length === 2 ? "swap" : "replace";
    if (start === longer.length - 1 && longer.endsWith("S") && !longer.endsWith("SS")) return "ending";
    if (start === 0 || start === longer.length - 1 || (longer[0] === longer[start]! && start === 1)) return "edge";
    return longer[start] === longer[start - 1] ? "double" : "inner";
  }
  if (Math.min(written.length, meant.length) < LONG_WORD - 1 || longer.length < LONG_WORD) return undefined;
  if (start === 0 && (NEGATING_PREFIX.test(inA) || NEGATING_PREFIX.test(inB))) return undefined;
  if (start >= LONG_WORD - 1 && INFLECTION.test(inA) && INFLECTION.test(inB)) return "ending";
  return distance === 2 ? "two-slips" : undefined;
}

function withoutOneWord(longer: readonly string[], shorter: readonly string[]): number | undefined {
  const position = longer.findIndex((word, at) => word !== shorter[at]);
  return shorter.every((word, at) => word === longer[at < position ? at : at + 1]) ? position : undefined;
}

function differenceOf(written: string, meant: string): Difference | undefined {
  const whole = (kind: LikenessKind): Difference => ({ kind, writtenWord: "", meantWord: "", position: 0 });
  const a = recentWords.get(written, wordsOf);
  const b = recentWords.get(meant, wordsOf);
  if (written === meant || a.length === 0 || b.length === 0) return undefined;
  if (letterCount(a) === letterCount(b) && a.join("") === b.join("")) {
    if (written.match(/\d+/g)?.join() !== meant.match(/\d+/g)?.join()) return undefined;
    return whole(written.replaceAll("_", "") === meant.replaceAll("_", "") ? "underscores" : "case");
  }
  const mayHaveJunk = written.includes(meant) || (a.length > b.length && a.some((word, at) => word === a[at + 1]));
  if (mayHaveJunk && withoutJunk(written) === meant) return whole("junk");

  if (a.length === b.length) {
    const position = a.findIndex((word, at) => word !== b[at]);
    if (a.findLastIndex((word, at) => word !== b[at]) > position) {
      const isReordered = a.every((word) => b.includes(word)) && a.toSorted().join() === b.toSorted().join();
      return isReordered && haveSameDigits(written, meant) ? whole("order") : undefined;
    }
    const kind = slipKind(a[position]!, b[position]!) ?? (position === 0 && a.length > 2 ? "prefix" : undefined);
    return kind && { kind, writtenWord: a[position]!, meantWord: b[position]!, position };
  }
  if (b.length === a.length + 2 && a.length > 2 && meant.endsWith(`_${written}`))
    return { kind: "word-dropped", writtenWord: "", meantWord: `${b[0]!}_${b[1]!}`, position: 0 };
  if (Math.abs(a.length - b.length) > 1) return undefined;
  const position = a.length > b.length ? withoutOneWord(a, b) : withoutOneWord(b, a);
  if (position === undefined) return undefined;
  return a.length > b.length
    ? { kind: "word-added", writtenWord: a[position]!, meantWord: "", position }
    : { kind: "word-dropped", writtenWord: "", meantWord: b[position]!, position };
}

function gradeOfSlip({ kind, writtenWord, meantWord }: Difference, written: string): Grade {
  const length = Math.max(writtenWord.length, meantWord.length);
  if (kind === "swap" || kind === "double")
    return length - (writtenWord.match(/\d/g)?.length ?? 0) >= 4 ? "slip" : "letter";
  // ESP32H2 and ESP32S2 are part numbers, in which every letter counts.
  const isPartNumber = /\d/.test(writtenWord + meantWord);
  if (kind === "inner") return length >= 5 && !isPartNumber ? "slip" : "letter";
  // STRLCAT and STRLCPY, or THREADS and THREADEX: two letters make another word far more often than a mistake.
  const isExtended = writtenWord.includes(meantWord) || meantWord.includes(writtenWord);
  if (kind === "two-slips") return length >= 9 && !isPartNumber && !isExtended ? "letter" : "remote";
  // TX and RX, or the compilers `__ICC` and `__XCC`.
  if (length <= (wordsOf(written).length > 1 ? 2 : 3)) return "remote";
  if (isPartNumber) return kind === "ending" ? "remote" : "short";
  return length >= (kind === "edge" && writtenWord[0] !== meantWord[0] ? 6 : 5) ? "letter" : "short";
}

function gradeOfWord({ kind, writtenWord, meantWord, position }: Difference, written: string, meant: string): Grade {
  const words = [writtenWord, meantWord].filter((word) => word !== "");
  const substance = substanceOf(kind === "word-added" ? meant : written) - Number(kind === "prefix");
  if (words.some((word) => OPPOSITES.has(word))) return "remote";
  if (kind === "prefix") return substance < 1 || words.some((word) => FILLERS.has(word)) ? "remote" : "word";
  if (written.startsWith("__") && VERSION_WORDS.has(writtenWord)) return "wording";
  if (FILLERS.has(words[0]!)) return position > 0 || substance >= 2 ? "filler" : "word";
  // A real name with a word after it is how an option's options are named.
  const isExtended = kind === "word-added" && position === wordsOf(meant).length;
  const isPrefix = position === 0 && wordsOf(written).length > 1;
  return isExtended || /^\d/.test(words[0]!) || substance < (isPrefix ? 1 : 2) ? "remote" : "word";
}

function gradeOf(difference: Difference, written: string, meant: string): Grade {
  const trimmed = (name: string): string => name.replace(/^_+|(?<!_)_+$/g, "");
  // An x in front is how a test is turned off by hand.
  if (/^[A-Z]/.test(meant) && written.replace(/^x+_?/, "") === meant) return "remote";
  switch (difference.kind) {
    case "junk":
      return "slip";
    case "underscores":
      return trimmed(written) === trimmed(meant) && !LOPSIDED.test(written) ? "marks" : "slip";
    case "case":
      return "marks";
    case "order":
      return wordsOf(written).length >= 3 ? "wording" : "word";
    case "synonym":
      return SYNONYMS.some((group) => areIn(group, difference.writtenWord, difference.meantWord)) ? "wording" : "word";
    default:
      return isWordMistake(difference) ? gradeOfWord(difference, written, meant) : gradeOfSlip(difference, written);
  }
}

/** Undefined where the names are not near, or differ as the members of a numbered family do. */
export function likenessOf(written: string, meant: string): Likeness | undefined {
  const difference = differenceOf(written, meant);
  if (!difference) return undefined;
  const { kind, writtenWord, meantWord, position } = difference;
  return { kind, writtenWord, meantWord, position, grade: gradeOf(difference, written, meant) };
}
