import { modeOf, type Standard } from "../../../src/knowledge/toolchain-format.ts";
import { predefinedFacts } from "./compiler-state.ts";
import type { DeclaredNames } from "./declared-names.ts";
import { headerFacts } from "./header-macros.ts";
import type { Invocation } from "./invocation.ts";
import { addMacro, isPromised, type Profile } from "./profile.ts";
import { standardNames } from "./standard-names.ts";

/** libstdc++ declares these only if the C library had them when it was built, and conda-forge builds on an old one. */
const FROM_C11 = /^std::(?:aligned_alloc|timespec\w*|(?:at_)?quick_exit|mbrtoc\d+|c\d+rtomb)$/;

/** Puts together all that a real compiler said of one mode. */
export function profileOn({ command, compiler }: Invocation, standard: Standard, names: DeclaredNames): Profile {
  const { language, year, isGnu } = modeOf(standard);
  const { macros: fromHeaders, states, tooLate } = headerFacts(command, compiler);
  const profile: Profile = { macros: predefinedFacts(compiler), states, declared: new Map(), tooLate };
  for (const [name, { definition, headers }] of fromHeaders) addMacro(profile.macros, name, definition, headers);
  for (const header of names.broken) states.set(header, "error");

  for (const name of language === "c" ? [] : standardNames().values()) {
    const state = states.get(name.header);
    // libstdc++ offers a few names early in GNU modes, and says so with their macros.
    const isEarly = isGnu && name.since > year && isPromised(profile, name);
    // Another header may declare it ahead, as <iosfwd> does a stream, which is of no use without its own.
    const isDeclared = state === "complete" && (isEarly || names.declared.get(name.name) === true);
    const isInDoubt = state === "unknown" || (!isDeclared && name.since <= year && FROM_C11.test(name.name));
    if (!isInDoubt) profile.declared.set(name.name, isDeclared);
  }
  return profile;
}
