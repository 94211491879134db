import { COMMON, FAMILIES, MACROS, SOURCES } from "./generated/system-macros.ts";
import { SortedTable, words } from "./sorted-table.ts";

/** "user" is a name that the system reads and the user or the build sets: `NDEBUG`, `_GNU_SOURCE`, `WIN32`. */
export type MacroOrigin = "compiler" | "header" | "library" | "user";

export interface SystemMacro {
  readonly name: string;
  /** "MSVC", "glibc". Where several define the name, the best known. */
  readonly owner: string;
  readonly origin: MacroOrigin;
  /** So widely tested that a near miss is probably a typo of it. */
  readonly common: boolean;
}

const macros = new SortedTable(MACROS);
let common: readonly string[] | undefined;
const familiesByStart = new Map<string, readonly (readonly [owner: string, pattern: RegExp])[]>();

/** A macro of a compiler, a system header or a common dependency. Feature-test macros are in feature-macros.ts. */
export function systemMacro(name: string): SystemMacro | undefined {
  const row = macros.get(name);
  const source = row === undefined ? undefined : SOURCES[parseInt(row, 36)];
  return source && { name, owner: source[0], origin: source[1], common: row?.endsWith("!") === true };
}

export function commonSystemMacros(): readonly string[] {
  return (common ??= words(COMMON));
}

/** The patterns that a name with these first characters may fit. Compiling all would take a twentieth of a small scan. */
function familiesStarting(start: string): (readonly [string, RegExp])[] {
  const mayFit = (pattern: string): boolean => pattern.startsWith(start) || !/^\w\w(?![*?+{])/.test(pattern);
  return FAMILIES.flatMap(([owner, all]) => {
    const patterns = all.split("|").filter(mayFit);
    return patterns.length > 0 ? [[owner, new RegExp(`^(?:${patterns.join("|")})$`)] as const] : [];
  });
}

/**
 * The owner of a pattern whose members cannot all be listed: `OPENSSL_*`, `SYS_*`, `__ARM_FEATURE_*`.
 * It says nothing about a name in the owner's own repository, where the real members are known.
 */
export function foreignFamily(name: string): string | undefined {
  const start = name.slice(0, 2);
  let families = familiesByStart.get(start);
  if (!families) familiesByStart.set(start, (families = familiesStarting(start)));
  return families.find(([, pattern]) => pattern.test(name))?.[0];
}
