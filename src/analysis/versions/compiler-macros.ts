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

/** Macros that only say which compiler or platform this is, each with the macro that has its version. */
export const VERSION_BESIDE_FLAG: ReadonlyMap<string, string> = new Map([
  ["__clang__", "__clang_major__"],
  ["__PATHSCALE__", "__PATHCC__"],
  ["__PGI", "__PGIC__"],
  ["__CUDACC__", "__CUDACC_VER_MAJOR__"],
  ["__NVCC__", "__CUDACC_VER_MAJOR__"],
  ["__ICCARM__", "__VER__"],
  ["__CC_ARM", "__ARMCC_VERSION"],
  ["__MINGW32__", "__MINGW32_MAJOR_VERSION"],
  ["__MINGW64__", "__MINGW64_VERSION_MAJOR"],
  ["__ANDROID__", "__ANDROID_API__"],
  ["__NetBSD__", "__NetBSD_Version__"],
  ["_WIN32", "_WIN32_WINNT"],
]);

/** The range that a compiler's version stays in, with room for decades of releases, and how it is written. */
export const VERSION_SCALES: ReadonlyMap<string, { lowest: number; highest: number; form: string }> = new Map([
  ["_MSC_VER", { lowest: 500, highest: 9999, form: "four digits, such as 1930" }],
  ["_MSC_FULL_VER", { lowest: 10_000_000, highest: 999_999_999, form: "nine digits, such as 193030705" }],
  ["__GNUC__", { lowest: 0, highest: 199, form: "the major version alone, such as 12" }],
  ["__clang_major__", { lowest: 0, highest: 199, form: "the major version alone, such as 16" }],
]);
