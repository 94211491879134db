import { featureMacroNames } from "../../knowledge/feature-macros.ts";
import { PROBE_OPERATORS } from "../../knowledge/probe-operators.ts";
import { commonSystemMacros } from "../../knowledge/system-macros.ts";
import { HASH_PRIME, HASH_SEED, hashName } from "../../syntax/name-hash.ts";
import { HashIndex } from "../../index/hash-index.ts";
import { append, concatenated, memoize, memoizeByKey } from "../../index/memo.ts";
import { commentOffersOf, hasSource, isOffered } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { definedNamesIn } from "./defined-names.ts";
import { GRADES, likenessOf, variantsOf, type Likeness } from "./likeness.ts";
import { NameIndex } from "./name-index.ts";
import { LINE_FEED, listsOf, namesIn, type NameList } from "./name-list.ts";
import { WordSet } from "./word-set.ts";

const UNDERSCORE = 95;

export interface NearName extends Likeness {
  readonly name: string;
}

/** Each name that the tree tests, documents or defines, and the toolchains' best-known ones. Some come more than once. */
const knownNames = memoize((project: Project): readonly NameList[] => {
  const { macros, build, documents } = project;
  const tested = [...macros.testedBeyondGuards.keys()].filter((name) => !macros.tests(name)[0]!.branch.isGuard);
  return concatenated([
    listsOf(tested),
    definedNamesIn(project).map(({ all }) => all),
    ...[build.definitions, documents.mentioned(), commentOffersOf(project)].map((named) => listsOf(named.keys())),
    listsOf([...commonSystemMacros(), ...featureMacroNames(), ...PROBE_OPERATORS.map(({ name }) => name)]),
  ]);
});

const byGrade = (a: Likeness, b: Likeness): number => GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade);

function search(
  written: readonly string[],
  lists: readonly NameList[],
  has: (name: string) => boolean,
  project?: Project,
): Map<string, NearName[]> {
  const found = new Map<string, NearName[]>();
  if (written.length === 0) return found;
  const consider = (one: string, name: string): void => {
    const likeness = likenessOf(one, name);
    if (likeness) append(found, one, Object.assign(likeness, { name }));
  };
  const variants = new Map(written.map((one) => [one, variantsOf(one).filter(has)]));
  variants.forEach((all, one) => all.forEach((name) => consider(one, name)));
  const index = new NameIndex(written);
  // The headers of a family of chips define the same names again and again.
  const compared = new Set<string>();
  const compare = (name: string, candidates: ReadonlySet<string>): void => {
    if (compared.size === compared.add(name).size) return;
    for (const one of candidates) if (!variants.get(one)!.includes(name)) consider(one, name);
  };
  for (const list of lists) index.search(list, compare);
  for (const name of index.crowded) {
    const at = project?.macros.tests(name)[0]?.branch ?? project?.macros.definitions(name)[0];
    if (at) project?.bounds.note("similar-names", at.file.path);
  }
  for (const near of found.values()) near.sort(byGrade);
  return found;
}

/** For each of these names, the known ones that are near it, the nearest first. One pass over the tree serves them all. */
export function nearNames(project: Project, written: readonly string[]): Map<string, NearName[]> {
  const isKnown = (name: string): boolean =>
    project.macros.tested.has(name) || hasSource(project, name) || isOffered(project, name);
  return search(written, written.length > 0 ? knownNames(project) : [], isKnown, project);
}

/** Like `nearNames`, among the given ones. A search for many names needs the project, to note a bound there. */
export function nearNamesAmong(
  written: readonly string[],
  names: ReadonlySet<string>,
  project?: Project,
): Map<string, NearName[]> {
  return search(written, listsOf(names), (name) => names.has(name), project);
}

const words = new WordSet();

function wordHashesIn(list: NameList): Int32Array {
  let hash = HASH_SEED;
  for (let at = 0; at < list.length; at++) {
    const code = list[at]!;
    if (code !== UNDERSCORE && code !== LINE_FEED) hash = Math.imul(hash ^ (code | 32), HASH_PRIME);
    else if (hash !== HASH_SEED) {
      words.add(hash);
      hash = HASH_SEED;
    }
  }
  return words.drain();
}

/** The lists of known names that may have a word. */
const listsByWord = memoize((project: Project) => {
  const lists = knownNames(project);
  const index = new HashIndex(lists.map((list) => ({ values: wordHashesIn(list), offset: 0, stride: 1 })));
  return memoizeByKey((word: string) => index.find(hashName(word.toLowerCase()), (owner) => lists[owner]!));
});

/** Whether another name has this word, by default one that has a source. A slip makes a word that none has. */
export function isWordOfOtherName(project: Project, word: string, name: string, counts = hasSource): boolean {
  const fits = (other: string): boolean => {
    const upper = other.toUpperCase();
    return other !== name && upper.includes(word) && upper.split("_").includes(word) && counts(project, other);
  };
  return listsByWord(project)(word).some((list) => namesIn(list).some(fits));
}
