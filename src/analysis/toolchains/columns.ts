import { groupBy } from "../../index/memo.ts";
import type { Profile } from "./profiles.ts";
import type { Columns } from "./table.ts";

/** Toolchains that are chosen in the same modes. */
interface Group {
  readonly labels: string[];
  /** A profile for each mode that one of them has, and whether it is chosen. */
  readonly modes: Map<string, { readonly profile: Profile; readonly isChosen: boolean }>;
}

const RELEASE = /(?<= )\d[\d.]*(?= |$)/;

export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** Names some of an ordered list, with its runs shortened: "8 to 10", "13 and later". */
function runsOf(chosen: readonly string[], all: readonly string[]): string[] {
  const runs: string[][] = [];
  all.forEach((item, at) => {
    if (!chosen.includes(item)) return;
    if (at > 0 && runs.at(-1)?.at(-1) === all[at - 1]) runs.at(-1)!.push(item);
    else runs.push([item]);
  });
  return runs.flatMap((run) => {
    if (run.length > 1 && run.at(-1) === all.at(-1)) return `${run[0]} and later`;
    return run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run;
  });
}

export const standardLabel = (language: string, year: number): string => language.toUpperCase() + String(year).slice(2);

/** "C++20 and later". Empty for all modes. */
function modesOf({ modes }: Group): string {
  const all = [...modes.values()].sort((a, b) => a.profile.year - b.profile.year);
  if (all.every(({ isChosen }) => isChosen)) return "";
  const dialects = new Set(all.flatMap(({ profile, isChosen }) => (isChosen ? profile.isGnu : [])));
  const isSplit = all.some(
    (a) =>
      a.isChosen &&
      all.some((b) => !b.isChosen && b.profile.year === a.profile.year && b.profile.language === a.profile.language),
  );
  const inDialect = (isGnu: boolean | undefined): string[] =>
    (["c", "c++"] as const).flatMap((language) => {
      const own = all.filter(
        ({ profile }) => profile.language === language && (isGnu ?? profile.isGnu) === profile.isGnu,
      );
      const names = (some: typeof all): string[] => [
        ...new Set(some.map(({ profile }) => standardLabel(language, profile.year))),
      ];
      const chosen = names(own.filter(({ isChosen }) => isChosen));
      const parts =
        chosen.length > 0 && chosen.length === names(own).length
          ? [language.toUpperCase()]
          : runsOf(chosen, names(own));
      return isGnu === undefined ? parts : parts.map((part) => `${isGnu ? "GNU" : "strict"} ${part}`);
    });
  return listed(isSplit ? [...dialects].flatMap(inDialect) : inDialect(undefined));
}

/** "GCC 8 to 10", or just "GCC" for all of its releases that are among `all`. */
export function toolchainsInWords(chosen: readonly string[], all: readonly string[], keepsReleases = false): string[] {
  const releaseOf = (label: string): string => RELEASE.exec(label)?.[0] ?? "";
  const isChosen = (label: string): boolean => chosen.includes(label);
  return [...groupBy(all, (label) => label.split(RELEASE)[0]!.trim())].flatMap(([compiler, labels]) => {
    if (labels.length > 1 && !keepsReleases && labels.every(isChosen)) return compiler;
    // A library's release goes with the compiler's.
    const families = groupBy(labels, (label) => label.replace(RELEASE, "#").replace(RELEASE, "").trim());
    return [...families].flatMap(([pattern, family]) => {
      const own = family.filter(isChosen);
      if (own.length < 2) return own;
      const releases = family.map(releaseOf).sort((a, b) => Number(a) - Number(b));
      const runs = runsOf(own.map(releaseOf), keepsReleases ? [...releases, ""] : releases);
      return (pattern.endsWith("#") ? runs : [listed(runs)]).map((run) => pattern.replace("#", run));
    });
  });
}

/** Names some of the profiles in few words. A mode that a toolchain lacks, as MSVC does C++11, never splits a group. */
export function columnsOf(chosen: readonly Profile[], all: readonly Profile[]): Columns {
  const isChosen = new Set(chosen);
  const byToolchain = groupBy(all, ({ label }) => label);
  const groups: Group[] = [];
  for (const [label, profiles] of [...byToolchain].sort((a, b) => b[1].length - a[1].length)) {
    if (!profiles.some((profile) => isChosen.has(profile))) continue;
    const modeOf = ({ language, year, isGnu }: Profile): string => `${language} ${year} ${isGnu}`;
    const fits = ({ modes }: Group): boolean =>
      profiles.every((one) => {
        const known = modes.get(modeOf(one)) ?? modes.get(modeOf({ ...one, isGnu: !one.isGnu }));
        return (known?.isChosen ?? isChosen.has(one)) === isChosen.has(one);
      });
    let group = groups.find(fits);
    if (!group) groups.push((group = { labels: [], modes: new Map() }));
    group.labels.push(label);
    for (const profile of profiles) group.modes.set(modeOf(profile), { profile, isChosen: isChosen.has(profile) });
  }
  const order = [...byToolchain.keys()];
  const first = ({ labels }: Group): number => order.findIndex((label) => labels.includes(label));
  const phrases = groups
    .sort((a, b) => first(a) - first(b))
    .map((group) => {
      const isAll = order.length > 1 && group.labels.length === order.length;
      const toolchains = isAll ? "all toolchains" : listed(toolchainsInWords(group.labels, order));
      return [toolchains, modesOf(group)].filter(Boolean).join(", ");
    });
  return { profiles: chosen.map(({ id }) => id), where: phrases.join("; ") };
}
