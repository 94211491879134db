import { cxxVersionBefore } from "../../knowledge/language-standards.ts";
import { groupBy } from "../../index/memo.ts";
import { type StandardName, standardName, standardNames } from "../../knowledge/standard-names.ts";
import { standardHeader } from "../../knowledge/standard-headers.ts";
import { UNKNOWN_PRESENCE } from "../../knowledge/toolchain-format.ts";
import { columnsOf } from "./columns.ts";
import type { Profile } from "./profiles.ts";
import type { Columns } from "./table.ts";

/** `undeclared`: the header is there, and lacks the name. `error`: including it does not compile. */
export type Support = "works" | "undeclared" | "error" | "missing" | "unknown";

export interface SupportRow extends Columns {
  readonly support: Support;
  /** Why a header of the tree does not compile. */
  readonly cause?: string;
}

export interface FeatureTest {
  readonly lines: readonly string[];
  /** Where it says no although the feature works. */
  readonly tooStrictOn?: string;
}

export interface SupportTable {
  readonly rows: readonly SupportRow[];
  /** Absent where it works everywhere, or no test is right on all of these toolchains. */
  readonly test?: FeatureTest;
}

interface Candidate {
  readonly lines: readonly string[];
  readonly passes: (profile: Profile) => boolean | undefined;
}

const guardedInclude = (header: string): string[] => [
  "#ifdef __has_include",
  `#if __has_include(<${header}>)`,
  `#include <${header}>`,
  "#endif",
  "#endif",
];

/** The name that a standard header is included for. A header of C++98 has none that is recorded. */
export function mainNameOf(header: string): StandardName | undefined {
  const since = standardHeader(header)?.since;
  const own = standardNames()
    .flatMap((name) => standardName(name) ?? [])
    .filter((one) => one.header === header && one.since === since);
  const isNamesake = ({ name, feature }: StandardName): number =>
    2 * Number(name === `std::${header}`) + Number(feature?.macro === `__cpp_lib_${header}`) + Number(!!feature) / 2;
  return own.sort((a, b) => isNamesake(b) - isNamesake(a))[0];
}

function supportOn(profile: Profile, header: string, name: StandardName | undefined): Support {
  const state = profile.header(header);
  if (state === "missing" || state === "error") return state;
  const isDeclared = name ? profile.declares(name.name) : state !== "unknown" || undefined;
  return isDeclared === undefined ? "unknown" : isDeclared ? "works" : "undeclared";
}

function valueOn(profile: Profile, macro: string): number | undefined {
  const definition = profile.macro(macro)?.definition ?? "0";
  return definition.startsWith("?") ? undefined : parseInt(definition);
}

function candidatesFor(header: string, name: StandardName | undefined, profiles: readonly Profile[]): Candidate[] {
  const exists = (profile: Profile, one: string): boolean | undefined => {
    const [operator, state] = [profile.macro("__has_include")?.definition, profile.header(one)];
    return operator === UNKNOWN_PRESENCE || state === "unknown"
      ? undefined
      : operator !== undefined && state !== "missing";
  };
  const byInclude = { lines: guardedInclude(header), passes: (profile: Profile) => exists(profile, header) };
  if (!name) return [byInclude];
  const { feature, since } = name;
  const block = (condition: string): string[] => [`#if ${condition}`, `#include <${header}>`, "#endif"];
  // A compiler reports less than a standard's own value until it supports all of it.
  const earlier = cxxVersionBefore(since);
  const hasMsvc = profiles.some((one) => one.macro("_MSVC_LANG"));
  const byStandard = {
    lines: block(`__cplusplus > ${earlier}L${hasMsvc ? ` || (defined(_MSVC_LANG) && _MSVC_LANG > ${earlier}L)` : ""}`),
    passes: (profile: Profile) => profile.year >= since,
  };
  if (!feature) return [byStandard, byInclude];
  const byFeature = {
    lines: [
      ...guardedInclude("version"),
      ...block(`defined(${feature.macro}) && ${feature.macro} >= ${feature.value}L`),
    ],
    passes: (profile: Profile) => {
      const value = valueOn(profile, feature.macro);
      return exists(profile, "version") && (value === undefined ? undefined : value >= feature.value);
    },
  };
  return [byFeature, byStandard];
}

/** Where a toolchain's header, or a name of the standard library in it, can be used, and a test that holds on these profiles. */
export function supportOf(header: string, name: StandardName | undefined, profiles: readonly Profile[]): SupportTable {
  const bySupport = groupBy(profiles, (profile) => supportOn(profile, header, name));
  const order: readonly Support[] = ["works", "undeclared", "error", "missing", "unknown"];
  const rows = order.flatMap((support) =>
    bySupport.has(support) ? { support, ...columnsOf(bySupport.get(support)!, profiles) } : [],
  );
  const working = bySupport.get("works") ?? [];
  if (working.length === profiles.length) return { rows };
  const broken = [...bySupport].flatMap(([support, some]) =>
    support === "works" || support === "unknown" ? [] : some,
  );
  const test = candidatesFor(header, name, profiles).find(({ passes }) => !broken.some(passes));
  const missed = working.filter((profile) => test?.passes(profile) === false);
  return {
    rows,
    test: test && { lines: test.lines, tooStrictOn: missed.length > 0 ? columnsOf(missed, profiles).where : undefined },
  };
}
