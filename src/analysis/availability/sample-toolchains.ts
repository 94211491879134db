import type { ProbeOperator } from "../../knowledge/probes.ts";
import { standardHeader } from "../../knowledge/standard-headers.ts";

/**
 * A compiler, its library and a language mode. A rule reports only what it can show to go wrong on one of these, so
 * they sketch just the releases on either side of a change that a rule cares about.
 */
export interface Toolchain {
  readonly compiler: "gcc" | "clang" | "msvc";
  /** The major version, or `_MSC_VER`. */
  readonly release: number;
  /** For messages: "GCC 8". */
  readonly name: string;
  /** The year of the C++ standard that it compiles. */
  readonly standard: number | "c";
  /** The year of the newest standard whose headers it ships. */
  readonly library: number;
  /** `lagging` is a current compiler whose library lacks the `LATE_HEADERS`, and all that came after C++17. */
  readonly age: "current" | "lagging" | "old";
}

/** The value of `__cplusplus` in each mode. C++26 has none yet, so it gets one after all of its features. */
export const CPLUSPLUS: ReadonlyMap<number, number> = new Map([
  [1998, 199711],
  [2011, 201103],
  [2014, 201402],
  [2017, 201703],
  [2020, 202002],
  [2023, 202302],
  [2026, 202612],
]);

/** Headers that libraries shipped after compilers had their language mode, with the first GCC that has each. */
export const LATE_HEADERS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    8: "charconv filesystem",
    9: "execution memory_resource",
    10: "compare concepts coroutine numbers ranges span stop_token",
    11: "barrier latch semaphore source_location syncstream",
    12: "expected spanstream stacktrace",
    13: "format stdfloat",
    14: "generator print",
    15: "flat_map flat_set",
    16: "mdspan",
  }).flatMap(([release, headers]) => headers.split(" ").map((header) => [header, Number(release)] as const)),
);

/** A message names the first that shows a fault, so the newest come first. `newest` is the last mode that it has. */
const RELEASES: readonly (Omit<Toolchain, "standard" | "library"> & { readonly newest: number })[] = [
  { compiler: "gcc", release: 15, name: "GCC 15", age: "current", newest: 2026 },
  { compiler: "clang", release: 22, name: "Clang 22", age: "current", newest: 2026 },
  { compiler: "msvc", release: 1944, name: "MSVC", age: "current", newest: 2026 },
  { compiler: "clang", release: 22, name: "Clang with an older library", age: "lagging", newest: 2026 },
  { compiler: "gcc", release: 13, name: "GCC 13", age: "old", newest: 2023 },
  { compiler: "gcc", release: 8, name: "GCC 8", age: "old", newest: 2017 },
  { compiler: "clang", release: 6, name: "Clang 6", age: "old", newest: 2017 },
  { compiler: "msvc", release: 1916, name: "Visual Studio 2017", age: "old", newest: 2017 },
  { compiler: "msvc", release: 1900, name: "Visual Studio 2015", age: "old", newest: 2014 },
  { compiler: "gcc", release: 4, name: "GCC 4.8", age: "old", newest: 2011 },
];
const OLDEST_MSVC_MODE = 2014;

export const TOOLCHAINS: readonly Toolchain[] = RELEASES.flatMap(({ newest, ...release }) => {
  const oldest = release.compiler === "msvc" ? OLDEST_MSVC_MODE : 0;
  const modes = [...CPLUSPLUS.keys()].filter((year) => year >= oldest && year <= newest).reverse();
  return [...modes, "c" as const].map((standard) => ({ ...release, standard, library: newest }));
});

export function hasOperator({ compiler, release, standard }: Toolchain, { name, compilers }: ProbeOperator): boolean {
  if (standard === "c" && name === "__has_cpp_attribute" && compiler !== "gcc") return false;
  return release >= (compilers[compiler] ?? Infinity);
}

/** Whether the file exists, which it does in every mode. Undefined for a header that is not standard C++. */
export function hasHeader({ library, age }: Toolchain, name: string): boolean | undefined {
  const header = standardHeader(name);
  if (header?.language !== "c++") return undefined;
  return header.since <= library && !(age === "lagging" && LATE_HEADERS.has(name));
}

/** Whether it compiles C++ older than a standard. */
export function isBefore({ standard }: Toolchain, year: number): boolean {
  return standard !== "c" && standard < year;
}
