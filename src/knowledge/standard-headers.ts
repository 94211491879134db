import { STANDARD_HEADERS, SYSTEM_HEADERS } from "./generated/headers.ts";
import { keysOf, SortedTable, words } from "./sorted-table.ts";
import type { CxxLibrary } from "./toolchain-format.ts";

export interface StandardHeader {
  readonly name: string;
  readonly language: "c" | "c++";
  /** The year of the standard that added it: 1998, 2011, 2020. */
  readonly since: number;
  /** The feature-test macros that prove that it works, the usual one first. Empty if it has none. */
  readonly featureMacros: readonly string[];
}

const standardHeaders = new SortedTable(STANDARD_HEADERS);
const systemHeaders = new SortedTable(SYSTEM_HEADERS);
let standardNames: readonly string[] | undefined;
let systemNames: readonly string[] | undefined;

/** `name` is what stands between the angle brackets: "span", "stdint.h". */
export function standardHeader(name: string): StandardHeader | undefined {
  const row = standardHeaders.get(name);
  if (row === undefined) return undefined;
  const [since, ...featureMacros] = words(row);
  return { name, language: name.endsWith(".h") ? "c" : "c++", since: Number(since), featureMacros };
}

/** Whether the library prints a warning where the header is included in an older mode: Microsoft's STL4038. */
export function warnsBeforeItsStandard({ name, since }: StandardHeader, library: CxxLibrary | undefined): boolean {
  return library?.name === "msvc-stl" && library.release >= 2019 && since >= 2017 && name !== "version";
}

export function standardHeaderNames(): readonly string[] {
  return (standardNames ??= keysOf(STANDARD_HEADERS));
}

/** Whether some compiler, C or C++ library, or operating system ships this header. Standard headers count. */
export function isSystemHeader(name: string): boolean {
  return systemHeaders.get(name) !== undefined;
}

export function systemHeaderNames(): readonly string[] {
  return (systemNames ??= keysOf(SYSTEM_HEADERS));
}
