import { foreignFamily } from "../../knowledge/system-macros.ts";
import { isToolchainHeader } from "../../index/includes/header-resolver.ts";
import { append, memoize, memoizeByKey } from "../../index/memo.ts";
import { wordsOf } from "./likeness.ts";
import type { NearName } from "./search.ts";
import type { Project } from "../../index/project.ts";
import { isWordMistake } from "./likeness-weight.ts";
import { unsourcedTests } from "./unsourced-names.ts";

const FEWEST_MEMBERS = 4;
const FEW_NAMES = 12;
const CLOSED_SHARE = 0.85;

/** The first words of a name, with the underscore after them. Undefined if it has no more than those. */
function prefixOf(name: string, words: number): string | undefined {
  let end = name.search(/[^_]/);
  for (let word = 0; word < words && end >= 0; word++) end = name.indexOf("_", end + 1);
  return end < 0 ? undefined : name.slice(0, end + 1);
}

const testedByPrefix = memoize((project: Project): ReadonlyMap<string, readonly string[]> => {
  const members = new Map<string, string[]>();
  for (const [name, tests] of project.macros.testedBeyondGuards) {
    if (tests[0]!.branch.isGuard || tests[0]!.form === "argument") continue;
    for (const words of [1, 2, 3]) {
      const prefix = prefixOf(name, words);
      if (prefix !== undefined) append(members, prefix, name);
    }
  }
  return members;
});

/** How many of the tested names with a prefix the tree itself defines, and how many nothing does. */
interface Census {
  readonly own: number;
  readonly unsourced: number;
}

const censusTaker = memoize((project: Project) =>
  memoizeByKey((prefix: string): Census => {
    const members = testedByPrefix(project).get(prefix) ?? [];
    const isOwn = (name: string): boolean =>
      project.macros.mayHaveDirective(name) || project.build.definitions.has(name);
    const others = members.filter((name) => !isOwn(name));
    return {
      own: members.length - others.length,
      unsourced: others.filter((name) => unsourcedTests(project, name).length > 0).length,
    };
  }),
);

const censusOf = (project: Project, prefix: string | undefined): Census => censusTaker(project)(prefix ?? "");

/**
 * Whether the tree defines nearly all the other tested names that begin as this one does (`closed`), so that this one
 * stands out, or leaves most of them to its users or a dependency (`open`).
 */
export function familyOf(project: Project, name: string): "closed" | "open" | undefined {
  for (const words of [3, 2, 1]) {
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

/** Whether the meant name begins with one of the tree's prefixes, and hardly a name begins as the written one does. */
export function isStrayPrefix(project: Project, written: string, meant: NearName): boolean {
  const namesLike = (name: string): number => testedByPrefix(project).get(prefixOf(name, 1) ?? "")?.length ?? 0;
  // A young project has too few names to count, and any prefix that it defines with is its own.
  const isYoung = project.macros.tested.size < FEW_NAMES && wordsOf(written).length > 2;
  const isInPrefix = meant.kind !== "prefix" && meant.position === 0 && meant.meantWord !== "";
  const isOwn =
    namesLike(meant.name) >= FEWEST_MEMBERS || (isYoung && isInPrefix && project.macros.mayHaveDirective(meant.name));
  return isOwn && namesLike(written) <= (isWordMistake(meant) ? 1 : 2);
}
