import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isOwnPath, isTranslationUnit, languageOf } from "../../index/source-paths.ts";
import { type Mode, modeOf, type Standard, USUAL_STANDARDS } from "../../knowledge/toolchain-format.ts";

/** What compilers have taken by default for years. */
const DEFAULT_C_STANDARD = 2017;

export interface LanguageUse {
  /** Whether anything in the tree may be compiled as it. */
  readonly isUsed: boolean;
  /** As a year. */
  readonly oldest: number;
  readonly isStated: boolean;
  readonly strict: boolean;
  readonly gnu: boolean;
}

export type Languages = Readonly<Record<Mode["language"], LanguageUse>>;

/** The language that more of the tree's files are in, if either is. */
export const mainLanguageOf = memoize(({ sources }: Project): Mode["language"] | "either" => {
  const languages = sources.map(({ path }) => languageOf(path));
  const count = (wanted: string): number => languages.filter((language) => language === wanted).length;
  const lead = count("c++") - count("c");
  return lead === 0 ? "either" : lead > 0 ? "c++" : "c";
});

export const languagesOf = memoize((project: Project): Languages => {
  const { sources, compilers, macros, cxxStandard, statesCxxStandard } = project;
  const has = (language: string): boolean => sources.some(({ path }) => languageOf(path) === language);
  const [hasC, hasCxx] = [has("c"), has("c++")];
  // The users of a header-only library, or of loose sources, choose the flags.
  const isBuilt = compilers.hasPortableBuild && sources.some(({ path }) => isTranslationUnit(path) && isOwnPath(path));
  const isCxx = hasCxx || statesCxxStandard;
  const isUsed = { c: hasC || !isCxx, "c++": isCxx || !hasC || macros.tests("__cplusplus").length > 0 };
  const use = (language: Mode["language"], oldest: number, isStated: boolean): LanguageUse => {
    const isStrict = compilers.dialects.has(`strict ${language}`);
    // A compiler's default is GNU, and so is that of CMake's `CXX_STANDARD`.
    const gnu = compilers.dialects.has(`gnu ${language}`) || (compilers.hasPortableBuild && !isStrict);
    return { isUsed: isUsed[language], oldest, isStated, gnu, strict: isStrict || !isBuilt || !gnu };
  };
  const { cStandard } = compilers;
  return {
    "c++": use("c++", cxxStandard, statesCxxStandard),
    c: use("c", cStandard ?? DEFAULT_C_STANDARD, cStandard !== undefined),
  };
});

/**
 * Of the modes that a toolchain has, those that the project uses. Where it uses both dialects, `takesBoth` is false for
 * the releases that add nothing to what another shows of GNU's.
 */
export function modesAmong(available: readonly Standard[], project: Project, takesBoth: boolean): Standard[] {
  return Object.entries(languagesOf(project)).flatMap(([language, use]) => {
    const all = available
      .map((standard) => ({ standard, ...modeOf(standard) }))
      .filter((one) => one.language === language);
    const oldest = use.isStated ? use.oldest : Math.min(use.oldest, Math.max(...all.map(({ year }) => year)));
    const hasTwin = ({ year, isGnu }: Mode): boolean =>
      all.some((other) => other.year === year && other.isGnu !== isGnu);
    const isWanted = (mode: Mode): boolean => (mode.isGnu ? use.gnu && (takesBoth || !use.strict) : use.strict);
    return all
      .filter((mode) => use.isUsed && mode.year >= oldest && (isWanted(mode) || !hasTwin(mode)))
      .sort((a, b) => a.year - b.year || Number(a.isGnu) - Number(b.isGnu))
      .map(({ standard }) => standard);
  });
}

/** The strict modes of both languages, as the ids without a release and the custom toolchains have always had them. */
export function usualModesAmong(available: readonly Standard[], { cxxStandard }: Project): Standard[] {
  const oldest = Math.min(cxxStandard, 2023);
  return USUAL_STANDARDS.filter((mode) => available.includes(mode) && (mode === "c" || modeOf(mode).year >= oldest));
}
