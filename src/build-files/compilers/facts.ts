/** What code is compiled for. A part is absent where it is that of the machine that builds. */
export interface Target {
  /** As `linux`, `windows` or `freebsd`. Bare metal is `none`. */
  readonly system?: string;
  /** As `aarch64`, `arm` or `avr`. */
  readonly processor?: string;
  readonly isMusl?: boolean;
}

export interface Compiler extends Target {
  /** `gcc`, `clang`, `apple-clang`, `msvc` and `clang-cl`, or any other's name as people write it. */
  readonly compiler: string;
  /** As 9 or 4.8, or the year of a Visual Studio. */
  readonly release?: number;
}

/** A compiler that a file says the project is built with. */
export interface NamedCompiler extends Compiler {
  readonly line: number;
  /** For Clang on Linux, which uses libstdc++ unless it is told otherwise. */
  readonly library?: "libc++" | "libstdc++";
  readonly libraryRelease?: number;
  /** Set where the release is only what a machine such as `ubuntu-latest` has today. */
  readonly isFloating?: boolean;
  /**
   * - `ci`: a CI job runs it.
   * - `build`: a build file chooses it.
   * - `extra`: it is one way to build among others that the file does not name.
   */
  readonly role: "ci" | "build" | "extra";
  /** Set where it is only a machine's default. It yields to a compiler that these files or presets choose. */
  readonly yieldsTo?: readonly string[];
  /** The CMake preset that chooses it. */
  readonly preset?: string;
}

/** A check that stops the build. */
export interface Refusal {
  readonly line: number;
  /** An `#if` expression, over a compiler's own macros and the names in `BUILD_TERMS`. */
  readonly condition: string;
  /** The CMake function or macro that holds it. */
  readonly within?: string;
}

/** What a build system knows of a compiler. A version is `major * 10000 + minor * 100 + patch`. */
export const BUILD_TERMS = {
  gcc: "IS_GCC",
  clang: "IS_CLANG",
  appleClang: "IS_APPLE_CLANG",
  msvc: "IS_MSVC",
  version: "COMPILER_VERSION",
  unknown: "UNKNOWN",
} as const;

/** Holds where the compiler's version stands in this relation to one such as "9" or "19.20.1". */
export function versionTest(operator: string, version: string): string {
  if (!/^\d+(?:\.\d+)*$/.test(version)) return BUILD_TERMS.unknown;
  const [major = 0, minor = 0, patch = 0] = version.split(".").map(Number);
  // No profile is so exact that a build number could tell it from another.
  return `(${BUILD_TERMS.version} ${operator} ${major * 10000 + minor * 100 + (patch < 100 ? patch : 0)})`;
}

/** `c++17` is strict, and `gnu++17` is not. */
export type Dialect = `${"strict" | "gnu"} ${"c" | "c++"}`;

/** What one file says about compilers. */
export interface CompilerFacts {
  readonly compilers?: readonly NamedCompiler[];
  readonly refusals?: readonly Refusal[];
  /** The CMake modules, folders and commands that it always runs, in lower case. */
  readonly runs?: readonly string[];
  /** Those of `COMPILER_FLAGS` that it passes, each at its first line. A private one never reaches its users. */
  readonly flags?: readonly { readonly flag: string; readonly line: number; readonly isPrivate?: true }[];
  readonly dialects?: readonly Dialect[];
  /** The oldest C standard that it asks for, as a year. */
  readonly cStandard?: number;
  /** Why its compilers could not be read. */
  readonly problem?: string;
}
