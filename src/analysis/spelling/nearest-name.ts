import { editDistance } from "./edit-distance.ts";

const SHORTEST_FOR_ONE_EDIT = 3;
const SHORTEST_FOR_TWO_EDITS = 8;
/** What a whole word that is dropped, added or moved counts as. */
const WORD_EDIT = 2.5;

const wordsIn = (name: string): string[] => name.toLowerCase().match(/[a-z]+|\d+/g) ?? [];

function differInOneWord(a: readonly string[], b: readonly string[]): boolean {
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  return shorter.length > 0 && longer.length - shorter.length <= 1 && shorter.every((word) => longer.includes(word));
}

/** In edits. Case and separators count for nothing. */
function distanceBetween(written: string, meant: string): number {
  const [a, b] = [wordsIn(written), wordsIn(meant)];
  const letters = a.join("");
  const limit = letters.length >= SHORTEST_FOR_TWO_EDITS ? 2 : letters.length >= SHORTEST_FOR_ONE_EDIT ? 1 : 0;
  const edits = editDistance(letters, b.join(""), limit);
  return edits <= limit ? edits : differInOneWord(a, b) ? WORD_EDIT : Infinity;
}

/**
 * The one of a closed list that a name which is not on it was meant to be, as for a settings key or a rule id.
 * Undefined where none is near. Of several that are equally near, the first.
 */
export function nearestName(written: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of candidates) {
    const distance = distanceBetween(written, name);
    if (distance < least) [nearest, least] = [name, distance];
  }
  return nearest;
}
