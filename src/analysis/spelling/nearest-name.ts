import { editDistance } from "./edit-distance.ts";
import { isWordMistake, likenessOf } from "./likeness.ts";

const SHORTEST_FOR_ONE_EDIT = 3;
const SHORTEST_FOR_TWO_EDITS = 8;

const wordsIn = (name: string): string[] => name.toLowerCase().match(/[a-z]+|\d+/g) ?? [];

/** The first of the candidates that the fewest edits make of a name, if that is no more than `limit`. */
export function nearestByEdits(
  written: string,
  candidates: readonly string[],
  limit: number,
  spellingOf: (name: string) => string = (name) => name,
): { name: string; edits: number } | undefined {
  const spelling = spellingOf(written);
  for (let edits = 0; edits <= limit; edits++) {
    const name = candidates.find((one) => editDistance(spelling, spellingOf(one), edits) <= edits);
    if (name !== undefined) return { name, edits };
  }
  return undefined;
}

/**
 * The one of a closed list that a name which is not on it was meant to be, as for a settings key or a rule id. Case and
 * separators count for nothing. Undefined where none is near; of several that are equally near, the first.
 */
export function nearestName(written: string, candidates: Iterable<string>): string | undefined {
  const names = [...candidates];
  const lettersOf = (name: string): string => wordsIn(name).join("");
  const { length } = lettersOf(written);
  const limit = length >= SHORTEST_FOR_TWO_EDITS ? 2 : length >= SHORTEST_FOR_ONE_EDIT ? 1 : 0;
  const differsInWords = (name: string): boolean => {
    const likeness = likenessOf(wordsIn(written).join("_"), wordsIn(name).join("_"));
    return likeness !== undefined && isWordMistake(likeness);
  };
  return nearestByEdits(written, names, limit, lettersOf)?.name ?? names.find(differsInWords);
}
