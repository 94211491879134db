import { wordsOf, type Likeness, type LikenessKind } from "./likeness.ts";

/** Words that say how a name is meant and not what it is about. They are easy to forget. */
const FILLERS = new Set("HAS HAVE USE ENABLE WITH CONFIG H IS".split(" "));
const OPPOSITES = new Set("NO NOT NON DISABLE DISABLED WITHOUT DONT OFF OMIT EXCLUDE SKIP".split(" "));
const WORD_KINDS = new Set<LikenessKind>(["order", "synonym", "word-dropped", "word-added", "prefix"]);
const SLIP_KINDS = new Set<LikenessKind>(["underscores", "swap", "double", "inner", "replace", "edge", "junk", "case"]);
const WEAK_KINDS = new Set<LikenessKind>(["replace", "edge", "two-slips", "word-dropped", "word-added"]);

/** A likeness of this weight is a mistake far more often than not. */
export const STRONG_LIKENESS = 5;

export const isWordMistake = ({ kind }: Likeness): boolean => WORD_KINDS.has(kind);
export const isOneSlip = ({ kind }: Likeness): boolean => SLIP_KINDS.has(kind);
export const mayBeOtherWord = ({ kind }: Likeness): boolean => WEAK_KINDS.has(kind);
export const hasSlipInWord = (likeness: Likeness): boolean => likeness.writtenWord !== "" && !isWordMistake(likeness);

/** STRCHRNUL is no form of STRCHR, as LOGGING is of LOG. */
const isLongerWord = (word: string, stem: string): boolean =>
  word.startsWith(stem) && !/^(?:.?ING|.?E[DRS]|ION|.)$/.test(word.slice(stem.length));

/** How much it counts against a slip that the written word is a real one. A wrong form of the right word always is. */
export function realWordPoints({ kind, writtenWord, meantWord }: Likeness): number {
  const isOtherForm = kind === "plural" || (kind === "ending" && !isLongerWord(writtenWord, meantWord));
  return isOtherForm ? -1 : -4;
}

/** Whether the written name has a further word that says something, as OAK_NVRAM_WRITE_SUPPORT has. */
export const addsMeaning = ({ kind, writtenWord, position }: Likeness): boolean =>
  kind === "word-added" && position > 0 && !FILLERS.has(writtenWord);

const trimUnderscores = (name: string): string => name.replace(/^_+|(?<!_)_+$/g, "");

/** How many of a name's words say what it is about. */
function substanceOf(name: string): number {
  return wordsOf(name).filter((word) => word.length > 2 && !FILLERS.has(word) && !OPPOSITES.has(word)).length;
}

/** Short words and the ends of words say little, since that is where real names differ: SSE and SVE, POLL and EPOLL. */
function weightOfSlip({ kind, writtenWord, meantWord }: Likeness): number {
  const length = Math.max(writtenWord.length, meantWord.length);
  // ESP32H2 and ESP32S2 are part numbers, in which every letter counts.
  if (/\d/.test(writtenWord) && kind !== "swap" && kind !== "double") return kind === "inner" ? 3 : 1;
  switch (kind) {
    case "swap":
    case "double":
      return length >= 4 ? 6 : 3;
    case "inner":
      return length >= 6 ? 6 : length === 5 ? 5 : 3;
    case "replace":
      return length < 5 ? 1 : (length >= 7 ? 4 : 3) - Number(writtenWord[0] !== meantWord[0]);
    case "edge":
      return length >= 6 ? 4 : 2;
    case "two-slips":
      return length >= 8 ? 3 : 2;
    default:
      return 4;
  }
}

function weightOfWord({ kind, writtenWord, meantWord, position }: Likeness, shorter: string): number {
  const word = writtenWord + meantWord;
  const substance = substanceOf(shorter);
  if (OPPOSITES.has(word) || /\d/.test(word)) return 0;
  if (FILLERS.has(word)) return position > 0 || substance >= 2 ? 3 : 1;
  // A real name with a word after it is how an option's options are named.
  if (kind === "word-added" && position === wordsOf(shorter).length) return 0;
  return substance >= 3 ? 2 : substance === 2 ? 1 : 0;
}

/** How much a likeness alone says that a name is a mistake, from 0 to 6. */
export function weightOf(likeness: Likeness, written: string, meant: string): number {
  switch (likeness.kind) {
    case "junk":
      return 6;
    case "underscores":
      return trimUnderscores(written) === trimUnderscores(meant) ? 3 : 6;
    case "case":
    case "synonym":
      return 4;
    case "order":
      return wordsOf(written).length >= 3 ? 5 : 3;
    case "word-added":
      return weightOfWord(likeness, meant);
    case "word-dropped":
      return weightOfWord(likeness, written);
    case "prefix":
      return [likeness.writtenWord, likeness.meantWord].some((word) => OPPOSITES.has(word) || FILLERS.has(word))
        ? 0
        : Math.min(substanceOf(written) - 1, 2);
    default:
      return weightOfSlip(likeness);
  }
}
