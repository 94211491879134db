import { featureMacroNames } from "../../knowledge/feature-macros.ts";
import { PROBE_OPERATORS } from "../../knowledge/probe-operators.ts";
import { commonSystemMacros } from "../../knowledge/system-macros.ts";
import { IntList } from "../../syntax/int-list.ts";
import { HASH_PRIME, HASH_SEED, hashName } from "../../syntax/name-hash.ts";
import { HashIndex } from "../../index/hash-index.ts";
import { append, lazy, memoize, memoizeByKey } from "../../index/memo.ts";
import { commentOffersOf, hasSource, isOffered } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { definedNamesOf, LARGEST_FILE } from "./defined-names.ts";
import { GRADES, likenessOf, variantsOf, type Likeness } from "./likeness.ts";
import { NameIndex } from "./name-index.ts";

const UNDERSCORE = 95;

export interface NearName extends Likeness {
  readonly name: string;
}

/** Calls its argument with each of some names. They can be millions, so they are not collected. */
type Names = (visit: (name: string) => void) => void;

/** Each name that the tree tests, documents or defines, and the toolchains' best-known ones. Some come more than once. */
function knownNames(project: Project): Names {
  return (visit) => {
    for (const [name, tests] of project.macros.testedBeyondGuards) if (!tests[0]!.branch.isGuard) visit(name);
    for (const file of project.sources) {
      if (file.rowCount > LARGEST_FILE) project.bounds.note("file-directives", file.path);
      definedNamesOf(file).all.forEach(visit);
    }
    for (const named of [project.build.definitions, project.documents.mentioned(), commentOffersOf(project)])
      for (const name of named.keys()) visit(name);
    commonSystemMacros().forEach(visit);
    featureMacroNames().forEach(visit);
    for (const { name } of PROBE_OPERATORS) visit(name);
  };
}

const byGrade = (a: Likeness, b: Likeness): number => GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade);

function search(
  written: readonly string[],
  names: Names,
  has: (name: string) => boolean,
  project?: Project,
): Map<string, NearName[]> {
  const found = new Map<string, NearName[]>();
  if (written.length === 0) return found;
  const consider = (one: string, name: string): void => {
    const likeness = likenessOf(one, name);
    if (likeness) append(found, one, { ...likeness, name });
  };
  const variants = new Map(written.map((one) => [one, variantsOf(one).filter(has)]));
  variants.forEach((all, one) => all.forEach((name) => consider(one, name)));
  const index = new NameIndex(written);
  // The headers of a family of chips define the same names again and again.
  const compared = new Set<string>();
  names((name) => {
    const candidates = compared.has(name) ? undefined : index.candidatesFor(name);
    if (!candidates) return;
    compared.add(name);
    for (const one of candidates) if (!variants.get(one)!.includes(name)) consider(one, name);
  });
  for (const [name = ""] of index.crowded) {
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
  return search(written, knownNames(project), isKnown, project);
}

/** Like `nearNames`, among the given ones. A search for many names needs the project, to note a bound there. */
export function nearNamesAmong(
  written: readonly string[],
  names: ReadonlySet<string>,
  project?: Project,
): Map<string, NearName[]> {
  return search(
    written,
    (visit) => names.forEach(visit),
    (name) => names.has(name),
    project,
  );
}

/** Finds the known names by the hashes of their words. */
function indexByWord(project: Project): (word: string) => string[] {
  const owners: string[] = [];
  const hashes = new IntList();
  knownNames(project)((name) => {
    let hash = HASH_SEED;
    for (let at = 0; at <= name.length; at++) {
      const code = at < name.length ? name.charCodeAt(at) : UNDERSCORE;
      if (code !== UNDERSCORE) hash = Math.imul(hash ^ (code | 32), HASH_PRIME);
      else if (hash !== HASH_SEED) {
        hashes.push(hash);
        owners.push(name);
        hash = HASH_SEED;
      }
    }
  });
  const index = new HashIndex([{ values: hashes.drain(), offset: 0, stride: 1 }]);
  return (word) => index.find(hashName(word.toLowerCase()), (_, at) => owners[at]!);
}

const namesByWord = memoize((project: Project) => {
  const index = lazy(() => indexByWord(project));
  return memoizeByKey((word: string): string[] => index()(word));
});

/** Whether another name has this word, by default one that has a source. A slip makes a word that none has. */
export function isWordOfOtherName(project: Project, word: string, name: string, counts = hasSource): boolean {
  return namesByWord(project)(word).some(
    (other) => other !== name && other.toUpperCase().split("_").includes(word) && counts(project, other),
  );
}
