import { BUILD_TERMS } from "../../build-files/compilers/facts.ts";
import type { Place } from "../../index/compiler-index.ts";
import type { Project } from "../../index/project.ts";
import { evaluate, ONE, ZERO } from "../../syntax/evaluation.ts";
import type { Integer, Leaf } from "../../syntax/expression.ts";
import { tokenize } from "../../syntax/lexer.ts";
import { LimitError } from "../../syntax/limits.ts";
import { ParseFailure, parseExpression } from "../../syntax/parser.ts";
import type { Profile } from "./profiles.ts";

/** A check that stops the whole project from building on some profiles. */
export interface Check extends Place {
  readonly refuses: (profile: Profile) => boolean;
  /** Whether it asks only for a language standard. */
  readonly isOfStandard?: boolean;
}

/** The macros that hold a compiler's name or version, or that tell its system. */
const IDENTITY = /^(?:__GNUC\w*|__clang\w*|_MSC_(?:FULL_)?VER|__apple_build_version__|__APPLE__|_WIN32|__MINGW32__)$/;

function numberOf(profile: Profile, name: string): number | undefined {
  const fact = profile.macro(name);
  const value = fact ? parseInt(fact.definition) : 0;
  return Number.isNaN(value) ? undefined : value;
}

/** The version that CMake and Meson report. A profile stands for the last update of its release. */
function versionOf(profile: Profile): number | undefined {
  const { compiler, release } = profile.toolchain!;
  if (compiler === "msvc") return (numberOf(profile, "_MSC_VER") ?? NaN) * 100 || undefined;
  const minor = numberOf(profile, compiler === "gcc" ? "__GNUC_MINOR__" : "__clang_minor__");
  return minor === undefined ? undefined : release * 10000 + minor * 100 + 99;
}

function valueOf(profile: Profile, { kind, token: { text } }: Leaf): Integer | undefined {
  const { compiler } = profile.toolchain!;
  const truth = (holds: boolean): Integer => (holds ? ONE : ZERO);
  if (text === BUILD_TERMS.gcc) return truth(compiler === "gcc");
  if (text === BUILD_TERMS.clang) return truth(compiler === "clang" || compiler === "clang-cl");
  if (text === BUILD_TERMS.appleClang) return truth(compiler === "apple-clang");
  if (text === BUILD_TERMS.msvc) return truth(compiler === "msvc");
  if (text !== BUILD_TERMS.version && !IDENTITY.test(text)) return undefined;
  if (kind === "defined") return truth(profile.macro(text) !== undefined);
  const value = text === BUILD_TERMS.version ? versionOf(profile) : numberOf(profile, text);
  return value === undefined ? undefined : { value: BigInt(value), unsigned: false };
}

/** The checks of the compiler in CMake, Meson and autoconf. One that hangs on an option refuses nothing. */
export function buildChecksOf({ compilers }: Project): Check[] {
  return compilers.refusals.flatMap(({ path, line, condition }) => {
    try {
      const expression = parseExpression(tokenize(condition));
      if (expression instanceof ParseFailure) return [];
      const refuses = (profile: Profile): boolean =>
        profile.toolchain !== undefined && !!evaluate(expression, (leaf) => valueOf(profile, leaf))?.value;
      return { path, line, refuses };
    } catch (error) {
      if (error instanceof LimitError) return [];
      throw error;
    }
  });
}
