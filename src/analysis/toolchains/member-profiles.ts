import type { Project } from "../../index/project.ts";
import { ACCURATE_CPLUSPLUS, COMPILER_FLAGS } from "../../knowledge/compiler-flags.ts";
import type { ProfileFacts } from "../../knowledge/toolchain-facts.ts";
import { type BuiltInToolchain, modeOf, type Standard } from "../../knowledge/toolchain-format.ts";
import { whereAlike, withAccurateCplusplus, withFlags, withUnknownMacros } from "./adjusted-facts.ts";
import { languagesOf } from "./language-modes.ts";
import type { Match } from "./nearest-toolchains.ts";
import { factsOf } from "./profiles.ts";

/** What a strict mode takes away or adds, before any header. */
const SET_BY_DIALECT = /^(?:linux|unix|i386|WIN(?:32|64|NT)|__STRICT_ANSI__)$/;
/** Its macros, its names and its headers. */
const OF_CXX_LIBRARY = /^(?:__cpp_lib_|_+GLIBCXX|std::)|^[a-z][a-z_\d/]*$/;
const SET_BY_PROCESSOR =
  /^_+(?:x86|amd64|i[3-6]86|k8|arm|aarch64|thumb|neon|vfp|softfp|mmx|s?sse|avx|riscv|xtensa|avr|msp430|mips|s390|ppc|power|arch_|altivec|vsx|sparc|loongarch|m68k|I?LP(?:32|64)|sizeof_|byte_order|(?:big|little)_endian|char_unsigned|(?:int|long|size|intptr|uintptr)_(?:max|width))/i;

function inMode(toolchain: BuiltInToolchain, standard: Standard, isGnu?: boolean): ProfileFacts | undefined {
  const { language, year } = modeOf(standard);
  const alike = toolchain.standards.filter((one) => modeOf(one).language === language && modeOf(one).year === year);
  const found =
    alike.find((one) => modeOf(one).isGnu === (isGnu ?? modeOf(standard).isGnu)) ?? (isGnu ? undefined : alike[0]);
  return found && factsOf(toolchain, found);
}

/** A toolchain's facts as they are under the flags that the project passes. */
export function factsInProject(project: Project, match: Match, standard: Standard, isExactMode: boolean): ProfileFacts {
  const { toolchain, releases, libraries, processor } = match;
  const { language, isGnu } = modeOf(standard);
  const recorded = factsOf(toolchain, standard);
  let facts = recorded;
  const [before, after] = releases?.map((one) => inMode(one, standard)) ?? [];
  if (before && after) facts = whereAlike(facts, before, after);
  const [older, newer] = libraries?.map((one) => inMode(one, standard) ?? factsOf(undefined, standard)) ?? [];
  if (older && newer && language === "c++") facts = whereAlike(facts, older, newer, OF_CXX_LIBRARY);
  if (processor !== undefined) facts = withUnknownMacros(facts, (name) => SET_BY_PROCESSOR.test(name));

  const isMicrosofts = toolchain.compiler === "msvc" || toolchain.compiler === "clang-cl";
  if (!isExactMode && !isGnu && !isMicrosofts && !languagesOf(project)[language].strict) {
    const gnu = inMode(toolchain, standard, true);
    facts = gnu ? whereAlike(facts, recorded, gnu) : withUnknownMacros(facts, (name) => SET_BY_DIALECT.test(name));
  }
  const passed = project.compilers.flags;
  const flags = COMPILER_FLAGS.filter(
    ({ name, library }) =>
      passed.has(name) &&
      (library ?? toolchain.library?.name) === toolchain.library?.name &&
      (name[0] !== "/" || isMicrosofts),
  );
  if (flags.length > 0) facts = withFlags(facts, flags);
  const isAccurate = toolchain.compiler === "msvc" && language === "c++" && passed.has(ACCURATE_CPLUSPLUS);
  return isAccurate ? withAccurateCplusplus(facts, ACCURATE_CPLUSPLUS) : facts;
}
