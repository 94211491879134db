export interface LanguageVersions {
  /** The value of each published standard, and its name. */
  readonly standards: ReadonlyMap<number, string>;
  /** What compilers report for drafts, and in modes that follow no standard. */
  readonly interim: readonly number[];
}

const CXX: LanguageVersions = {
  standards: new Map([
    [199711, "C++98"],
    [201103, "C++11"],
    [201402, "C++14"],
    [201703, "C++17"],
    [202002, "C++20"],
    [202302, "C++23"],
  ]),
  interim: [1, 199707, 201300, 201305, 201403, 201406, 201500, 201704, 201705, 201707, 201709, 202004, 202100, 202101],
};

const C: LanguageVersions = {
  standards: new Map([
    [199409, "C95"],
    [199901, "C99"],
    [201112, "C11"],
    [201710, "C17"],
    [202311, "C23"],
  ]),
  interim: [201000, 202000],
};

export const LANGUAGE_VERSIONS: ReadonlyMap<string, LanguageVersions> = new Map([
  ["__cplusplus", CXX],
  ["_MSVC_LANG", CXX],
  ["__STDC_VERSION__", C],
]);

/** The names that compilers take for a standard before its year is known. */
export const DRAFT_YEARS: Readonly<Record<string, string>> = {
  "0x": "11",
  "1y": "14",
  "1z": "17",
  "2a": "20",
  "2b": "23",
  "2c": "26",
  "2x": "23",
};

export const YEARS_BETWEEN_STANDARDS = 3;
/** What compilers report for the C++ standard that is not published yet. */
const NEXT_CXX_VERSION = 202400;
const CXX_VERSIONS = [...CXX.standards.keys()];

const yearOf = (version: number): number => Math.floor(version / 100);

/** The value of the language's version macro in the standard of a year. */
export function versionOf(language: "c" | "c++", year: number): number {
  const { standards } = language === "c" ? C : CXX;
  return [...standards.keys()].find((version) => yearOf(version) === year) ?? NEXT_CXX_VERSION;
}

/** The value of `__cplusplus` in the standard before that of a year. */
export const cxxVersionBefore = (year: number): number => CXX_VERSIONS.findLast((version) => yearOf(version) < year)!;

/** The year of the first C++ standard whose version is at least this date. */
export function standardAt(date: number): number {
  const version = CXX_VERSIONS.find((each) => each >= date);
  return version ? yearOf(version) : yearOf(CXX_VERSIONS.at(-1)!) + YEARS_BETWEEN_STANDARDS;
}

/** The first published standard whose value is at least this. */
export function standardFrom({ standards }: LanguageVersions, threshold: number): string | undefined {
  return [...standards].find(([value]) => value >= threshold)?.[1];
}
