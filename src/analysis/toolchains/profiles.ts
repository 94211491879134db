import { versionOf } from "../../knowledge/language-standards.ts";
import type { CustomToolchain } from "../../index/toolchain-settings.ts";
import { type MacroFact, type ProfileFacts, recordedFacts } from "../../knowledge/toolchain-facts.ts";
import { type BuiltInToolchain, modeOf, type Standard, UNKNOWN_PRESENCE } from "../../knowledge/toolchain-format.ts";
import { memoizeByKey } from "../../index/memo.ts";

/** One toolchain in one language mode. */
export interface Profile extends ProfileFacts {
  /** As `gcc-9/c++17`, or as the settings spell it. */
  readonly id: string;
  readonly label: string;
  readonly standard: Standard;
  /** The built-in toolchain that it is or extends. */
  readonly toolchain: BuiltInToolchain | undefined;
  readonly language: "c" | "c++";
  /** Of its standard, as 2017. */
  readonly year: number;
  /** Whether the mode has GNU extensions, as `-std=gnu++17`. */
  readonly isGnu: boolean;
  /** Whether the settings or CI name this very compiler release. */
  readonly isNamed: boolean;
  /** Whether all of its facts come from running the compiler. */
  readonly isMeasured: boolean;
  readonly wasProbed: boolean;
  /** Whether a macro belongs to another platform, so that none of this toolchain's headers defines it. */
  lacks(name: string): boolean;
}

const predefined = (definition: string): MacroFact => ({ definition, headers: 0n });
const patternOf = memoizeByKey((lacks: string) => new RegExp(lacks));

/** What holds for any compiler: the standard's version, and nothing about its features or headers. */
export function bareFacts(standard: Standard): ProfileFacts {
  const { language, year } = modeOf(standard);
  const version = predefined(` ${versionOf(language, year)}L`);
  const inDoubt = language === "c" ? /^__(?:has_|STDC_)/ : /^__(?:has_|cpp_|STDC(?!_VERSION))/;
  return {
    macro: (name) => {
      if (name === (language === "c" ? "__STDC_VERSION__" : "__cplusplus")) return version;
      return inDoubt.test(name) ? predefined(UNKNOWN_PRESENCE) : undefined;
    },
    header: () => "unknown",
    declares: () => undefined,
    command: [],
  };
}

export function factsOf(toolchain: BuiltInToolchain | undefined, standard: Standard): ProfileFacts {
  return (toolchain && recordedFacts(toolchain.id, standard)) ?? bareFacts(standard);
}

export interface Naming {
  /** The id without its mode. */
  readonly name: string;
  readonly label: string;
  readonly toolchain: BuiltInToolchain | undefined;
  readonly isNamed: boolean;
}

export function profileOf(
  { name, label, toolchain, isNamed }: Naming,
  standard: Standard,
  facts: ProfileFacts,
): Profile {
  const { language, year, isGnu } = modeOf(standard);
  const lacked = toolchain && patternOf(toolchain.lacks);
  return {
    id: `${name}/${standard}`,
    label,
    standard,
    toolchain,
    language,
    year,
    isGnu,
    isNamed,
    isMeasured: toolchain?.source === "compiler",
    wasProbed: toolchain?.wasProbed ?? false,
    command: facts.command,
    macro: (macro) => facts.macro(macro),
    header: (header) => facts.header(header),
    declares: (declared) => facts.declares(declared),
    lacks: (macro) => lacked?.test(macro) === true,
  };
}

/** Applies what an entry of `custom-toolchains` defines, undefines and lacks. */
export function customized(base: Profile, custom: CustomToolchain): Profile {
  const overrides = new Map<string, MacroFact | undefined>((custom.undefine ?? []).map((name) => [name, undefined]));
  for (const [name, value] of Object.entries(custom.define ?? {})) overrides.set(name, predefined(` ${value ?? ""}`));
  const missing = new Set(custom["missing-headers"]);
  return {
    ...base,
    isMeasured: base.isMeasured && overrides.size + missing.size === 0,
    lacks: (name) => overrides.has(name) || base.lacks(name),
    macro: (name) => (overrides.has(name) ? overrides.get(name) : base.macro(name)),
    header: (name) => (missing.has(name) ? "missing" : base.header(name)),
  };
}

export function documentedLabels(profiles: readonly Profile[]): string[] {
  return [...new Set(profiles.flatMap(({ isMeasured, label }) => (isMeasured ? [] : label)))];
}
