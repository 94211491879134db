/** A compiler that other compilers do not all imitate, so that its version reads as 0 on some. */
export interface Compiler {
  readonly name: string;
  readonly versionMacros: readonly string[];
  /** What a project's own macros and paths call it, or a platform that has no other compiler. */
  readonly spelling: RegExp;
}

export const MSVC: Compiler = {
  name: "MSVC",
  versionMacros: ["_MSC_VER", "_MSC_FULL_VER"],
  spelling: /(?<![a-z])(?:msv?c|msvs|vc|vs|visual|win)/i,
};

export const GCC: Compiler = {
  name: "GCC",
  versionMacros: ["__GNUC__", "__GNUG__", "__GNUC_MINOR__", "__GNUC_PATCHLEVEL__"],
  spelling: /gcc|gnu|gxx|mingw|posix|unix|linux/i,
};

export const COMPILERS: readonly Compiler[] = [
  MSVC,
  GCC,
  {
    name: "Clang",
    versionMacros: ["__clang_major__", "__clang_minor__", "__clang_patchlevel__"],
    spelling: /clang|llvm|apple|darwin/i,
  },
  { name: "Intel C++", versionMacros: ["__INTEL_COMPILER", "__ICL", "__ICC"], spelling: /intel|ic[cl]/i },
];
