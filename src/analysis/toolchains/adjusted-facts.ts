// A recorded profile often only stands in for what a project runs. What may differ there is made unknown.
import type { CompilerFlag } from "../../knowledge/compiler-flags.ts";
import type { MacroFact, ProfileFacts } from "../../knowledge/toolchain-facts.ts";
import { type HeaderState, UNKNOWN_PRESENCE, UNKNOWN_VALUE } from "../../knowledge/toolchain-format.ts";
import { memoizeByKey } from "../../index/memo.ts";

const exists = (state: HeaderState): boolean => state === "complete" || state === "partial";
/** The answer of a `__has_*` operator is always a value. */
const unknownFor = (name: string): string => (name.endsWith(")") ? UNKNOWN_VALUE : UNKNOWN_PRESENCE);

function adjusted(own: ProfileFacts, changes: Partial<ProfileFacts>): ProfileFacts {
  return {
    command: changes.command ?? own.command,
    macro: changes.macro ?? ((name) => own.macro(name)),
    header: changes.header ?? ((name) => own.header(name)),
    declares: changes.declares ?? ((name) => own.declares(name)),
  };
}

/** Keeps only the facts on which `a` and `b` agree, among those whose names match. */
export function whereAlike(own: ProfileFacts, a: ProfileFacts, b: ProfileFacts, names = /^/): ProfileFacts {
  const blended = memoizeByKey((name: string): MacroFact | undefined => {
    const [fact, first, second] = [own.macro(name), a.macro(name), b.macro(name)];
    if (!names.test(name)) return fact;
    const headers = fact?.headers === 0n ? 0n : (fact?.headers ?? 0n) | (second?.headers ?? first?.headers ?? 0n);
    if (first?.definition === second?.definition)
      return fact && (first?.headers === second?.headers ? fact : { definition: fact.definition, headers });
    if (!first || !second) return { definition: unknownFor(name), headers };
    return fact && { definition: fact.definition === UNKNOWN_PRESENCE ? UNKNOWN_PRESENCE : UNKNOWN_VALUE, headers };
  });
  return adjusted(own, {
    macro: (name) => (a.macro(name) === b.macro(name) ? own.macro(name) : blended(name)),
    header: (name) => {
      const isAlike = !names.test(name) || exists(a.header(name)) === exists(b.header(name));
      return isAlike ? own.header(name) : "unknown";
    },
    declares: (name) => (!names.test(name) || a.declares(name) === b.declares(name) ? own.declares(name) : undefined),
  });
}

/** The macros whose names match may or may not be predefined. */
export function withUnknownMacros(own: ProfileFacts, isUnknown: (name: string) => boolean): ProfileFacts {
  const macro = (name: string): MacroFact | undefined =>
    isUnknown(name) ? { definition: unknownFor(name), headers: 0n } : own.macro(name);
  return adjusted(own, { macro: memoizeByKey(macro) });
}

export function withFlags(own: ProfileFacts, flags: readonly CompilerFlag[]): ProfileFacts {
  const mayChange = (name: string, isThere: boolean): boolean =>
    flags.some(({ changes, onlyAdds }) => !(onlyAdds && isThere) && changes.test(name));
  return adjusted(own, {
    macro: memoizeByKey((name) => {
      const fact = own.macro(name);
      if (name[0] !== "_" || !mayChange(name, fact !== undefined)) return fact;
      return { definition: unknownFor(name), headers: fact?.headers ?? 0n };
    }),
    header: (name) => (mayChange(name, exists(own.header(name))) ? "unknown" : own.header(name)),
    declares: (name) => (mayChange(name, own.declares(name) === true) ? undefined : own.declares(name)),
  });
}

/** MSVC with `/Zc:__cplusplus`. */
export function withAccurateCplusplus(own: ProfileFacts, flag: string): ProfileFacts {
  return adjusted(own, {
    command: [...own.command, flag],
    macro: (name) => (name === "__cplusplus" ? own.macro("_MSVC_LANG") : undefined) ?? own.macro(name),
  });
}
