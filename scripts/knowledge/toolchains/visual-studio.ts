// Profiles of Visual Studio, from Microsoft's documents and the source of its C++ library.
import { existsSync } from "node:fs";
import { lazy } from "../../../src/index/memo.ts";
import { featureMacro, featureMacroNames } from "../../../src/knowledge/feature-macros.ts";
import { words } from "../../../src/knowledge/sorted-table.ts";
import { standardHeader } from "../../../src/knowledge/standard-headers.ts";
import type { StandardName } from "../../../src/knowledge/standard-names.ts";
import {
  type HeaderState,
  modeOf,
  type Standard,
  STANDARDS,
  UNKNOWN_PRESENCE,
  UNKNOWN_VALUE,
} from "../../../src/knowledge/toolchain-format.ts";
import { readYaml } from "../files.ts";
import { type Installation, microsoftStl } from "./installation.ts";
import {
  addMacro,
  agreed,
  bitsOf,
  type Fact,
  isCxxHeader,
  isPromised,
  type Profile,
  recordedHeaders,
} from "./profile.ts";
import { Replayer } from "./replay.ts";
import { standardNames } from "./standard-names.ts";

type ByStandard = Partial<Record<Standard | "all", string>>;
type ByHeaders = Readonly<Record<string, string>>;

/** data/visual-studio.yml describes the keys. */
export interface Release {
  readonly description: string;
  readonly standards: string;
  readonly tag?: string;
  readonly headers?: number;
  readonly complete: number;
  readonly flags?: Partial<Record<Standard, string>>;
  readonly predefined: ByStandard;
  readonly "language-features"?: string;
  readonly "missing-headers"?: string;
}

interface Documents extends Record<"headers" | "missing-headers" | "doubtful-headers" | "later-headers", string> {
  readonly predefined: ByStandard;
  readonly processors: Readonly<Record<string, string>>;
  readonly releases: Readonly<Record<string, Release>>;
  readonly "header-macros": ByHeaders;
}

const ABSENT = "-";
const LIBRARY_MACRO = /^(?:__cpp_lib_|_MSVC_STL_|_CPPLIB_VER|_HAS_)/;

export const visualStudio = lazy(() => readYaml<Documents>("visual-studio.yml"));

export const libraryOf = ({ tag }: Release): Installation[] => (tag ? [microsoftStl(tag)] : []);

function parseMacros(text: string): [name: string, definition: string][] {
  return words(text).map((word) => {
    const [name = "", value = ""] = word.split("=");
    return [name, /^[?-]/.test(value) ? value : ` ${value}`];
  });
}

export function documentedMacros(release: Release, processor: string, standard: Standard): Map<string, Fact> {
  const { predefined, processors } = visualStudio();
  const { language, year } = modeOf(standard);
  const modes = STANDARDS.filter((mode) => modeOf(mode).language === language && modeOf(mode).year <= year);
  const inMode = (lists: ByStandard): string => [lists.all, ...modes.map((mode) => lists[mode])].join(" ");
  const macros = new Map(parseMacros(`${inMode(predefined)} ${processors[processor]} ${inMode(release.predefined)}`));
  const features = release["language-features"];
  for (const name of features === undefined ? [] : macros.keys()) {
    if (name.startsWith("__cpp_")) macros.set(name, features!);
    if (name.includes("(")) macros.set(name, ABSENT);
  }
  const present = [...macros].filter(([, definition]) => definition !== ABSENT);
  return new Map(present.map(([name, definition]) => [name, { definition, headers: 0n }]));
}

function stateOf(release: Release, standard: Standard, header: string): HeaderState {
  const documents = visualStudio();
  const lists = (list: string | undefined): boolean => words(list ?? "").includes(header);
  const [library] = libraryOf(release);
  if (lists(documents["missing-headers"]) || lists(release["missing-headers"])) return "missing";
  if (lists(documents["doubtful-headers"])) return "unknown";
  if (lists(documents["later-headers"])) return library ? "partial" : "unknown";
  if (!isCxxHeader(header)) return standardHeader(header) || lists(documents.headers) ? "partial" : "missing";
  if (modeOf(standard).language === "c") return "missing";
  if (library) return existsSync(`${library.folder}/stl/inc/${header}`) ? "partial" : "missing";
  if (header.startsWith("experimental/")) return header.endsWith("/filesystem") ? "partial" : "unknown";
  // Visual Studio 2015 has the technical specification's classes under this name too.
  if (header === "filesystem") return "partial";
  return (standardHeader(header)?.since ?? Infinity) <= release.headers! ? "partial" : "missing";
}

/** What <yvals_core.h> defines, which every C++ header includes. */
function libraryMacros(release: Release, year: number, compiler: ReadonlyMap<string, Fact>): [string, string][] {
  // <vcruntime.h>, which is not in the repository, derives these from the mode.
  const modes = [17, 20, 23]
    .filter((mode) => mode <= release.complete % 100 || (release.tag !== undefined && mode === 23))
    .map((mode): [string, string] => [`_HAS_CXX${mode}`, year % 100 >= mode ? " 1" : " 0"]);
  const [library] = libraryOf(release);
  if (!library) {
    const isPossible = (name: string): boolean =>
      featureMacro(name)!.scope === "library" &&
      (release["language-features"] === ABSENT
        ? name.includes("experimental")
        : featureMacro(name)!.values[0]! < 201800);
    const features = featureMacroNames().filter(isPossible);
    return [["_CPPLIB_VER", " 650"], ...modes, ...features.map((name): [string, string] => [name, UNKNOWN_PRESENCE])];
  }
  // An unknown value is taken to be recent: the library only asks whether the compiler is new enough.
  const known = [...compiler].map(([name, { definition }]): [string, string] => [
    name,
    definition.replace(/^\?+$/, " 999999999"),
  ]);
  const replayer = new Replayer({
    predefined: new Map([...known.filter(([name]) => !name.startsWith("__has_")), ...modes]),
    operators: [...compiler.keys()].filter((name) => /^__has_\w+$/.test(name)),
    searchPath: [`${library.folder}/stl/inc`],
    ask: (question) => (compiler.has(question) ? "1" : "0"),
    skipsMissingHeaders: true,
  });
  const defined = replayer.include(["yvals_core.h"]).macros.filter(({ name }) => LIBRARY_MACRO.test(name));
  return [...modes, ...defined.map(({ name, definition }): [string, string] => [name, definition])];
}

function isDeclared(release: Release, year: number, profile: Profile, name: StandardName): boolean | undefined {
  const { header, since, feature } = name;
  if (profile.states.get(header) === "missing") return false;
  if (isPromised(profile, name)) return true;
  const isInDoubt =
    feature && [UNKNOWN_PRESENCE, UNKNOWN_VALUE].includes(profile.macros.get(feature.macro)?.definition ?? "");
  // The library defines each macro as soon as it has the feature.
  if (release.tag && feature) return isInDoubt ? undefined : false;
  // Floating-point <charconv> was finished in 2019, and the C library still lacks some of C11.
  if (name.name.endsWith("(double)") || /^c(?:stdlib|time|uchar)$/.test(header)) return undefined;
  if (since <= Math.min(year, release.complete)) return true;
  // Some of C++17 is there in every mode.
  return since > Math.max(year, 2017) || standardHeader(header)!.since > year ? false : undefined;
}

function profileWith(release: Release, standard: Standard, compiler: ReadonlyMap<string, Fact>): Profile {
  const { language, year } = modeOf(standard);
  const states = new Map(recordedHeaders().all.map((header) => [header, stateOf(release, standard, header)]));
  const present = (headers: readonly string[]): bigint =>
    bitsOf(headers.filter((header) => states.get(header) === "partial"));
  const profile: Profile = { macros: new Map(compiler), states, declared: new Map(), tooLate: new Map() };
  for (const [headers, macros] of Object.entries(visualStudio()["header-macros"])) {
    for (const [name, definition] of parseMacros(macros))
      addMacro(profile.macros, name, definition, present(words(headers)));
  }
  for (const [headers, names] of Object.entries(readYaml<{ ucrt: ByHeaders }>("selecting-macros.yml").ucrt)) {
    for (const name of words(names))
      profile.tooLate.set(name, (profile.tooLate.get(name) ?? 0n) | present(words(headers)));
  }
  if (language === "c") return profile;

  const cxxHeaders = present([...states.keys()].filter((header) => isCxxHeader(header) || header === "yvals_core.h"));
  for (const [name, definition] of libraryMacros(release, year, compiler))
    addMacro(profile.macros, name, definition, cxxHeaders);
  for (const name of standardNames().values()) {
    const declared = isDeclared(release, year, profile, name);
    if (declared !== undefined) profile.declared.set(name.name, declared);
  }
  return profile;
}

/** Visual Studio's libraries under a compiler that predefines these macros. */
export function visualStudioProfile(
  release: Release,
  standard: Standard,
  compiler: ReadonlyMap<string, Fact>,
): Profile {
  const certain = new Map([...compiler].filter(([, { definition }]) => definition !== UNKNOWN_PRESENCE));
  return agreed(profileWith(release, standard, compiler), profileWith(release, standard, certain));
}
