import { BUILT_IN_TOOLCHAINS, builtInToolchain } from "../../knowledge/toolchains.ts";
import { type MacroFact, type ProfileFacts, recordedFacts } from "../../knowledge/toolchain-facts.ts";
import type { CustomToolchain, ToolchainSettings } from "../../index/toolchain-settings.ts";
import {
  type BuiltInToolchain,
  type Standard,
  UNKNOWN_PRESENCE,
  USUAL_STANDARDS,
} from "../../knowledge/toolchain-format.ts";

/** One toolchain in one language mode. */
export interface Profile extends ProfileFacts {
  /** As `gcc/c++17`. */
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

const VERSION_MACROS: Partial<Record<Standard, readonly [name: string, value: string]>> = {
  "c++11": ["__cplusplus", "201103L"],
  "c++14": ["__cplusplus", "201402L"],
  "c++17": ["__cplusplus", "201703L"],
  "c++20": ["__cplusplus", "202002L"],
  "c++23": ["__cplusplus", "202302L"],
  c: ["__STDC_VERSION__", "201710L"],
};

const ALIAS_LABELS = new Map([
  ["gcc", "GCC"],
  ["clang", "Clang"],
  ["apple-clang", "Apple Clang"],
  ["msvc", "MSVC"],
  ["mingw", "MinGW"],
]);

const predefined = (definition: string): MacroFact => ({ definition, headers: 0n });

/** What holds for any compiler: the standard's version, and nothing about its features or headers. */
function bareFacts(standard: Standard): ProfileFacts {
  const [versionName, version] = VERSION_MACROS[standard] ?? [];
  const inDoubt = standard === "c" ? /^__(?:has_|STDC_(?!VERSION))/ : /^__(?:has_|cpp_|STDC(?!_VERSION))/;
  return {
    macro: (name) => {
      if (name === versionName) return predefined(` ${version}`);
      return inDoubt.test(name) ? predefined(UNKNOWN_PRESENCE) : undefined;
    },
    header: () => "unknown",
    declares: () => undefined,
    command: [],
  };
}

function profilesOf(choice: CustomToolchain, byDefault: readonly Standard[], isNamed: boolean): Profile[] {
  const base = builtInToolchain(choice.extends ?? "");
  const overrides = new Map<string, MacroFact | undefined>((choice.undefine ?? []).map((name) => [name, undefined]));
  for (const [name, value] of Object.entries(choice.define ?? {})) overrides.set(name, predefined(` ${value ?? ""}`));
  const missing = new Set(choice["missing-headers"]);
  const lacked = base && new RegExp(base.lacks);
  const wanted = choice.standards ?? byDefault;
  const standards = (base?.standards ?? USUAL_STANDARDS).filter((standard) => wanted.includes(standard));
  return standards.map((standard) => {
    const facts = (base && recordedFacts(base.id, standard)) ?? bareFacts(standard);
    return {
      id: `${choice.name}/${standard}`,
      label: ALIAS_LABELS.get(choice.name) ?? choice.name,
      standard,
      toolchain: base,
      language: standard === "c" ? "c" : "c++",
      year: standard === "c" ? 2017 : 2000 + Number(standard.slice(3)),
      isGnu: false,
      isNamed,
      isMeasured: base?.source === "compiler" && overrides.size + missing.size === 0,
      wasProbed: base?.wasProbed ?? false,
      command: facts.command,
      declares: (name) => facts.declares(name),
      lacks: (name) => overrides.has(name) || (lacked?.test(name) ?? false),
      macro: (name) => (overrides.has(name) ? overrides.get(name) : facts.macro(name)),
      header: (name) => (missing.has(name) ? "missing" : facts.header(name)),
    };
  });
}

export function chooseProfiles(settings: ToolchainSettings = {}): Profile[] {
  const oldest = Math.min((settings["cxx-standard"] ?? 0) % 98, 23);
  const supported = USUAL_STANDARDS.filter((standard) => standard === "c" || Number(standard.slice(3)) >= oldest);
  const isListed = (id: string): boolean => settings.toolchains?.includes(id) ?? !id.includes("/");
  const builtIn = BUILT_IN_TOOLCHAINS.flatMap(({ aliases }) => aliases).map((id) => ({
    name: id,
    extends: id,
    standards: USUAL_STANDARDS.filter(
      (mode) => isListed(`${id}/${mode}`) || (isListed(id) && supported.includes(mode)),
    ),
  }));
  return [...builtIn, ...(settings["custom-toolchains"] ?? [])].flatMap((choice) =>
    profilesOf(choice, supported, !!settings.toolchains),
  );
}

export function documentedLabels(profiles: readonly Profile[]): string[] {
  return [...new Set(profiles.flatMap(({ isMeasured, label }) => (isMeasured ? [] : label)))];
}
