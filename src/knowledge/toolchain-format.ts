const CXX_STANDARDS = ["c++11", "c++14", "c++17", "c++20", "c++23", "c++26"] as const;
const GNU_CXX_STANDARDS = ["gnu++11", "gnu++14", "gnu++17", "gnu++20", "gnu++23", "gnu++26"] as const;
const C_STANDARDS = ["c99", "c11", "c", "c23"] as const;
const GNU_C_STANDARDS = ["gnu99", "gnu11", "gnu17", "gnu23"] as const;

/** The language modes that a toolchain can have a profile for. `c` is C17. */
export const STANDARDS = [...CXX_STANDARDS, ...GNU_CXX_STANDARDS, ...C_STANDARDS, ...GNU_C_STANDARDS] as const;

export type Standard = (typeof STANDARDS)[number];

/** The modes that a toolchain stands for when the settings name it without one. */
export const USUAL_STANDARDS = ["c++11", "c++14", "c++17", "c++20", "c++23", "c"] as const;

export interface Mode {
  readonly language: "c" | "c++";
  /** 1999, 2017. */
  readonly year: number;
  readonly isGnu: boolean;
}

export function modeOf(standard: Standard): Mode {
  const digits = standard === "c" ? 17 : Number(standard.slice(-2));
  return {
    language: standard.includes("++") ? "c++" : "c",
    year: digits + (digits === 99 ? 1900 : 2000),
    isGnu: standard.startsWith("gnu"),
  };
}

/** In place of a macro's definition: it is defined, but as what is not recorded. */
export const UNKNOWN_VALUE = "?";
/** In place of a macro's definition: whether it is defined is not known. */
export const UNKNOWN_PRESENCE = "??";

/** What a profile knows of a header. The generated table has the first letter. */
export const HEADER_STATES = ["complete", "partial", "error", "missing", "unknown"] as const;

/** All the macros of a `complete` header are recorded. A `partial` one exists, and may define more than is recorded. */
export type HeaderState = (typeof HEADER_STATES)[number];

export type Compiler = "gcc" | "clang" | "apple-clang" | "clang-cl" | "msvc";
export type System = "linux" | "windows" | "macos" | "freebsd" | "wasi" | "none";
export type CLibrary = "glibc" | "musl" | "mingw-w64" | "ucrt" | "macos" | "freebsd" | "newlib" | "wasi-libc";
export type Processor = "x86-64" | "x86" | "aarch64" | "arm" | "wasm32";

export interface CxxLibrary {
  readonly name: "libstdc++" | "libc++" | "msvc-stl";
  readonly release: number;
}

export interface BuiltInToolchain {
  /** `gcc-9`, `clang-10-libstdc++-9`, `msvc-2019`. */
  readonly id: string;
  /** Other ids that the settings may use: `gcc` is `gcc-12`. */
  readonly aliases: readonly string[];
  /** Shared by the toolchains that differ only in their release: `gcc`, `clang-libstdc++`, `mingw`. */
  readonly family: string;
  readonly compiler: Compiler;
  /** The major version, or Visual Studio's year. */
  readonly release: number;
  /** Absent where only C is recorded. */
  readonly library?: CxxLibrary;
  readonly system: System;
  readonly cLibrary: CLibrary;
  readonly processor: Processor;
  /** As a person says it: "GCC 9". */
  readonly label: string;
  readonly description: string;
  readonly source: "compiler" | "documentation";
  readonly standards: readonly Standard[];
  /** A regular expression for the macros of other platforms, which none of its headers defines. */
  readonly lacks: string;
  /** Whether a compiler was asked about every known argument of the `__has_*` operators. */
  readonly wasProbed: boolean;
}
