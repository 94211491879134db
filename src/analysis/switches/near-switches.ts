import { groupBy, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { wordsOf } from "../spelling/likeness.ts";
import { nearNamesAmong, type NearName } from "../spelling/near-names.ts";
import type { SwitchRead } from "./reads.ts";
import { switchesOf } from "./switches.ts";

const SWITCHES_OF_A_GROUP = 3;

/** Those of the names that are near the written one, the nearest first. */
export function nearAmong(written: string, names: ReadonlySet<string>): NearName[] {
  return nearNamesAmong([written], names).get(written) ?? [];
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

/**
 * Whether a name is of a kind that only this tree defines, whatever its dependencies are: it has a prefix that tells the
 * tree from the library whose tester it uses, or is of a group that the file which reads it defines.
 */
export function isOwnKind(project: Project, { name, file, tester }: SwitchRead): boolean {
  const switches = switchesOf(project);
  const prefix = ownPrefixOf(project);
  if (!tester.definition) return wordsOf(prefix).length > 1 && name.startsWith(prefix);
  const { group } = keysOf(project, name);
  const inGroup = file.defines.filter(
    (other) => switches.isSwitch(other.name) && keysOf(project, other.name).group === group,
  );
  return new Set(inGroup.map((other) => other.name)).size >= SWITCHES_OF_A_GROUP;
}
