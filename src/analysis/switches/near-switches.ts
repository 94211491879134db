import { groupBy, memoize } from "../../index/memo.ts";
import { likenessOf, variantsOf, wordsOf, type Likeness } from "../spelling/likeness.ts";
import { NameIndex } from "../spelling/name-index.ts";
import type { NearName } from "../spelling/search.ts";
import type { Project } from "../../index/project.ts";
import { switchesOf } from "./switches.ts";
import { weightOf } from "../spelling/likeness-weight.ts";

const indexOf = memoize((names: ReadonlySet<string>) => new NameIndex(names));

/** Those of the names that are near the written one, the likeliest first. */
export function nearAmong(written: string, names: ReadonlySet<string>): NearName[] {
  const candidates = [...(indexOf(names).candidatesFor(written) ?? []), ...variantsOf(written)];
  const weight = (near: Likeness & { name: string }): number => weightOf(near, written, near.name);
  return [...new Set(candidates)]
    .flatMap((name) => {
      const likeness = names.has(name) ? likenessOf(written, name) : undefined;
      return likeness ? { ...likeness, name } : [];
    })
    .sort((a, b) => weight(b) - weight(a));
}

/** The prefix with the group, which is the second word, and the prefix with the subject, which is the rest. */
function keysOf(project: Project, name: string): { group: string; subject: string } {
  const words = wordsOf(switchesOf(project).stemOf(name));
  return { group: words.slice(0, 2).join(), subject: words.length > 2 ? words.toSpliced(1, 1).join() : name };
}

const groupingOf = memoize((project: Project) => {
  const { names } = switchesOf(project);
  return {
    groups: new Set([...names].map((name) => keysOf(project, name).group)),
    bySubject: groupBy(names, (name) => keysOf(project, name).subject),
  };
});

/** The only switch of the same subject in another group: `LIB_COMPILER_GCC` for `LIB_PLATFORM_GCC`. */
export function inOtherGroup(project: Project, written: string): string | undefined {
  const { groups, bySubject } = groupingOf(project);
  const { group, subject } = keysOf(project, written);
  const matches = bySubject.get(subject);
  return matches?.length === 1 && groups.has(group) ? matches[0] : undefined;
}

/** Whether a submodule or a dependency that the build fetches may define names that the tree does not. */
export const hasSourcesOutside = memoize(
  ({ submodules, paths, build }: Project): boolean =>
    submodules.length > 0 || paths.includes(".gitmodules") || build.dependencies.some(({ fetched }) => fetched),
);

/** The words that all of the tree's switches start with, such as `LIB_NET_`. */
export const ownPrefixOf = memoize((project: Project): string => {
  const switches = switchesOf(project);
  const [first = "", ...others] = switches.names;
  const words = switches.stemOf(first).replace(/_+$/, "").split("_").slice(0, -1);
  const prefixes = words.map((_, at) => `${words.slice(0, at + 1).join("_")}_`);
  return prefixes.findLast((prefix) => others.every((name) => name.startsWith(prefix))) ?? "";
});
