import { IntList } from "../../syntax/int-list.ts";
import { HASH_PRIME, HASH_SEED, hashName } from "../../syntax/name-hash.ts";
import { HashIndex } from "../../index/hash-index.ts";
import { lazy, memoize, memoizeByKey } from "../../index/memo.ts";
import { visitKnownNames } from "./search.ts";
import type { Project } from "../../index/project.ts";
import { hasSource } from "../../index/name-origin.ts";

const UNDERSCORE = 95;

/** A change often asks about one word, and for that a search is quicker than an index. */
const MOST_SEARCHES = 1;

/** Finds the known names by the hashes of their words. */
function indexByWord(project: Project): (word: string) => string[] {
  const owners: string[] = [];
  const hashes = new IntList();
  visitKnownNames(project, (name) => {
    let hash = HASH_SEED;
    for (let at = 0; at <= name.length; at++) {
      const code = at < name.length ? name.charCodeAt(at) : UNDERSCORE;
      if (code !== UNDERSCORE) hash = Math.imul(hash ^ code, HASH_PRIME);
      else if (hash !== HASH_SEED) {
        hashes.push(hash);
        owners.push(name);
        hash = HASH_SEED;
      }
    }
  });
  const index = new HashIndex([{ values: hashes.drain(), offset: 0, stride: 1 }]);
  return (word) => index.find(hashName(word), (_, at) => owners[at]!);
}

/** The known names that may have a word. */
const namesByWord = memoize((project: Project) => {
  const index = lazy(() => indexByWord(project));
  let searches = 0;
  return memoizeByKey((word: string): string[] => {
    if (++searches > MOST_SEARCHES) return index()(word);
    const names: string[] = [];
    visitKnownNames(project, (name) => name.includes(word) && names.push(name));
    return names;
  });
});

/** Whether another name that has a source has this word. A slip makes a word that none has. */
export function isWordOfOtherName(project: Project, word: string, name: string): boolean {
  return namesByWord(project)(word).some(
    (other) => other !== name && other.split("_").includes(word) && hasSource(project, other),
  );
}

/** Whether a file's code or comments have the word, in any case, other than as a part of the name in question. */
export function isWordInCode(code: Buffer | undefined, word: string, name: string): boolean {
  if (!code || !/^[A-Z\d]+$/.test(word)) return false;
  const capitalized = word[0]! + word.slice(1).toLowerCase();
  const asWord = `(?<![A-Za-z])(?:${word}(?![A-Za-z])|${word.toLowerCase()}(?![a-z]))|${capitalized}(?![a-z])`;
  return new RegExp(asWord).test(code.toString("latin1").replaceAll(name, " "));
}
