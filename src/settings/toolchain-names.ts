import { DRAFT_YEARS } from "../knowledge/language-standards.ts";
import { lazy } from "../index/memo.ts";
import { type Standard, STANDARDS } from "../knowledge/toolchain-format.ts";
import { BUILT_IN_TOOLCHAINS, builtInToolchain } from "../knowledge/toolchains.ts";

const STANDARD = /^(?:[-/]?std[=:])?(gnu|c)?(\+\+|xx|pp)?(?:_std_)?[ _-]?(?:19|20)?(\d[\da-z])(?:\d\dl?)?$/;

/** What people and package managers call each compiler. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/clang\+\+|^llvm/, "clang"],
  [/g\+\+|^gnu/, "gcc"],
  [/^(?:(?:microsoft )?visual[ -]?(?:studio|c\+\+)|vs|cl(?:\.exe)?$)/, "msvc"],
  // CMake's generators have both the release and the year.
  [/^msvc \d\d (?=20)/, "msvc"],
  [/(?<=eabi)-gcc/, ""],
  [/^mingw-?(?:w64|64|32)/, "mingw"],
  // Only the major release has a profile.
  [/(?<=\d)(?:\.[\dx]+)+/g, ""],
];

/** `C++17`, `-std=gnu++2a`, `cxx_std_20`, `201703L` or `c11`. A bare year is one of C++. */
function standardIn(word: string): { dialect: string; isCxx: boolean; year: string } | undefined {
  const [, dialect, plus, year] = STANDARD.exec(word) ?? [];
  if (year === undefined) return undefined;
  return {
    dialect: dialect ?? "c",
    isCxx: plus !== undefined || dialect === undefined,
    year: DRAFT_YEARS[year] ?? year,
  };
}

export function cxxStandardOf(word: string): number | undefined {
  const standard = standardIn(word.replace(/^1997/, "1998"));
  return standard?.isCxx ? Number(standard.year) : undefined;
}

export function languageModeOf(word: string): Standard | undefined {
  const standard = standardIn(word);
  const mode = standard ? `${standard.dialect}${standard.isCxx ? "++" : ""}${standard.year}` : word;
  return STANDARDS.find((known) => known === (mode === "c17" ? "c" : mode));
}

function lettersOf(name: string): string {
  const plain = SYNONYMS.reduce((text, [pattern, word]) => text.replace(pattern, word), name.toLowerCase());
  return plain.replace(/[\s_@-]/g, "");
}

/** A later entry outranks an earlier one: a family stands for its newest release, unless an alias says otherwise. */
const idsByLetters = lazy(() => {
  const oldestFirst = BUILT_IN_TOOLCHAINS.toSorted((a, b) => a.release - b.release);
  const named: (readonly [name: string, id: string])[] = [
    ...oldestFirst.map(({ family, id }) => [family, id] as const),
    ...oldestFirst.map(({ label, id }) => [label, id] as const),
    ...TOOLCHAIN_IDS.map((id) => [id, id] as const),
  ];
  return new Map(named.map(([name, id]) => [lettersOf(name), id]));
});

export const TOOLCHAIN_IDS = [
  ...BUILT_IN_TOOLCHAINS.map(({ id }) => id),
  ...BUILT_IN_TOOLCHAINS.flatMap(({ aliases }) => aliases),
];

export const PROFILE_IDS = TOOLCHAIN_IDS.flatMap((id) =>
  builtInToolchain(id)!.standards.map((mode) => `${id}/${mode}`),
);

/** `gcc-9+` is that release and the later ones of its family. */
export const TOOLCHAIN_RANGES = TOOLCHAIN_IDS.map((id) => `${id}+`);

/** `GCC 9`, `g++-9` and `gcc9.4` are all `gcc-9`. */
export function toolchainIdOf(word: string): string | undefined {
  return idsByLetters().get(lettersOf(word));
}

/** A toolchain: alone, with its later releases, or with a mode, which it may lack. */
export function profileIdOf(word: string): string | undefined {
  const oldest =
    /^(.*\d) ?(?:\+|(?:and|or) (?:later|newer))$/.exec(word)?.[1] ??
    (word.includes(">=") ? word.replace(">=", "") : undefined);
  if (oldest !== undefined) return toolchainIdOf(oldest)?.concat("+");
  const [, name = word, written] = /^(.*)[/ ](\S+)$/.exec(word.replace(/ ?\/ ?/, "/")) ?? [];
  const [id, mode] = [toolchainIdOf(name), written === undefined ? undefined : languageModeOf(written)];
  // In "gcc 17" the number is a release.
  const isMode = word.includes("/") || /^\D/.test(written ?? "");
  return toolchainIdOf(word) ?? (id && mode && isMode ? `${id}/${mode}` : undefined);
}

/** For a known compiler in a release or a mode that is not recorded, where the nearest spelling would mislead. */
export function whyNoProfile(value: unknown): string | undefined {
  const [name = "", mode] = String(value).split("/");
  if (mode !== undefined && /\d\+$/.test(name)) return "a range of releases takes no mode: set `cxx-standard` instead";
  const toolchain = builtInToolchain(toolchainIdOf(name) ?? "");
  if (toolchain && mode !== undefined)
    return `${toolchain.label} has no mode '${mode.slice(0, 20)}' (it has ${toolchain.standards.join(", ")})`;
  const family = builtInToolchain(toolchainIdOf(name.replace(/\d[\d.]*\+?$/, "")) ?? "")?.family;
  const releases = BUILT_IN_TOOLCHAINS.filter((one) => one.family === family).map(({ release }) => release);
  if (releases.length === 0) return undefined;
  return `'${name.slice(0, 40)}' is not built in (the releases of ${family} are ${releases.sort((a, b) => a - b).join(", ")})`;
}
