import { foreignFamily, systemMacro } from "../../knowledge/system-macros.ts";
import type { SourceFile } from "../../syntax/directive.ts";
import { isToolchainHeader } from "../../index/includes/header-resolver.ts";
import { append, memoize, memoizeByKey } from "../../index/memo.ts";
import { hasSource, isOffered } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { argumentTestsOf } from "../switches/option-testers.ts";
import { definedNamesOf } from "./defined-names.ts";
import { isWordMistake, wordsOf } from "./likeness.ts";
import type { NearName } from "./near-names.ts";
import { isRead, testsOf } from "./suspects.ts";

const FEWEST_MEMBERS = 4;
const FEW_NAMES = 30;
const MAIN_SHARE = 0.25;
const READ_SHARE = 0.75;
const CLOSED_SHARE = 0.85;

/** The first words of a name, with the underscore after them. Undefined if it has no more than those. */
function prefixOf(name: string, words: number): string | undefined {
  let end = name.search(/[^_]/);
  for (let word = 0; word < words && end >= 0; word++) end = name.indexOf("_", end + 1);
  return end < 0 ? undefined : name.slice(0, end + 1);
}

const testedByPrefix = memoize((project: Project): ReadonlyMap<string, readonly string[]> => {
  const members = new Map<string, string[]>();
  const names = new Set(argumentTestsOf(project).keys());
  for (const [name, [first]] of project.macros.testedBeyondGuards)
    if (!first!.branch.isGuard && first!.form !== "argument") names.add(name);
  for (const name of names) {
    for (const words of [1, 2, 3]) {
      const prefix = prefixOf(name, words);
      if (prefix !== undefined) append(members, prefix, name);
    }
  }
  return members;
});

/** How many of the tested names with a prefix the tree itself defines or offers, and how many nothing does. */
interface Census {
  readonly own: number;
  readonly unsourced: number;
}

const censusTaker = memoize((project: Project) =>
  memoizeByKey((prefix: string): Census => {
    const members = testedByPrefix(project).get(prefix) ?? [];
    const isOwn = (name: string): boolean =>
      project.macros.mayHaveDirective(name) || project.build.definitions.has(name) || isOffered(project, name);
    const others = members.filter((name) => !isOwn(name));
    return {
      own: members.length - others.length,
      unsourced: others.filter((name) => !hasSource(project, name) && testsOf(project, name).length > 0).length,
    };
  }),
);

const censusOf = (project: Project, prefix: string | undefined): Census => censusTaker(project)(prefix ?? "");

/**
 * Whether the tree defines nearly all the other tested names that begin as this one does (`closed`), so that this one
 * stands out, or leaves most of them to its users or a dependency (`open`).
 */
export function familyOf(project: Project, name: string, fewestWords = 1): "closed" | "open" | undefined {
  for (let words = 3; words >= fewestWords; words--) {
    const { own, unsourced } = censusOf(project, prefixOf(name, words));
    const others = Math.max(unsourced - 1, 0);
    if (own + others < FEWEST_MEMBERS) continue;
    if (own >= CLOSED_SHARE * (own + others)) return "closed";
    return others > own ? "open" : undefined;
  }
  return undefined;
}

/** The first words of the headers and packages that the tree takes from outside: ZLIB for <zlib.h>, ACME for <acme/log.h>. */
const outsidePrefixes = memoize((project: Project): ReadonlySet<string> => {
  const headers = [...project.includes.outside.keys()].filter((header) => !isToolchainHeader(header));
  const names = [...headers, ...project.build.dependencies.map(({ name }) => name)];
  const words = names.map((name) => /^(?:lib)?([a-z\d]*)/i.exec(name)![1]!.toUpperCase());
  return new Set(words.filter((word) => word.length > 2 && word !== "CONFIG"));
});

/** Whether a name has the prefix of another library, and the tree is not that library. */
export function isForeign(project: Project, name: string): boolean {
  const { own, unsourced } = censusOf(project, prefixOf(name, 1));
  if (foreignFamily(name) !== undefined) return own < FEWEST_MEMBERS || 2 * own < unsourced;
  // A header that the build writes is outside the tree too, and has the project's own prefix.
  return own === 0 && outsidePrefixes(project).has(wordsOf(name)[0]!);
}

/** Whether the tree tests so few names that two are hardly near by chance. */
export const isYoung = ({ macros }: Project): boolean => macros.testedBeyondGuards.size < FEW_NAMES;

/** Whether a name begins as a good share of the tree's tested names do. */
export function hasMainPrefix(project: Project, name: string): boolean {
  const members = testedByPrefix(project).get(prefixOf(name, 1) ?? "") ?? [];
  return members.length >= MAIN_SHARE * project.macros.testedBeyondGuards.size;
}

/** Whether the meant name begins with one of the tree's prefixes, and hardly a name begins as the written one does. */
export function isStrayPrefix(project: Project, written: string, meant: NearName): boolean {
  const namesLike = (name: string): number => testedByPrefix(project).get(prefixOf(name, 1) ?? "")?.length ?? 0;
  // A young project has too few names to count, and any prefix that it defines with is its own.
  const isInPrefix = meant.kind !== "prefix" && meant.position === 0 && meant.meantWord !== "";
  const isOwn =
    namesLike(meant.name) >= FEWEST_MEMBERS ||
    (isYoung(project) &&
      isInPrefix &&
      wordsOf(meant.name).length > 2 &&
      hasSource(project, meant.name) &&
      !systemMacro(meant.name));
  const isAdded = meant.kind === "word-added";
  return isOwn && !isAdded && namesLike(written) <= (isWordMistake(meant) ? 1 : 2);
}

const flagReader = memoize((project: Project) =>
  memoizeByKey((file: SourceFile): boolean => {
    const { flags } = definedNamesOf(file);
    return (
      flags.length >= FEWEST_MEMBERS &&
      flags.filter((name) => isRead(project, name)).length >= READ_SHARE * flags.length
    );
  }),
);

/** Whether the tree reads most of a file's flags, so that one which it does not read stands out. */
export const areFlagsRead = (project: Project, file: SourceFile): boolean => flagReader(project)(file);
