/** The macros that hold a compiler's version, each with that compiler's name. Which others imitate it is in the profiles. */
export const COMPILER_VERSIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    MSVC: ["_MSC_VER", "_MSC_FULL_VER"],
    GCC: ["__GNUC__", "__GNUG__", "__GNUC_MINOR__", "__GNUC_PATCHLEVEL__"],
    Clang: ["__clang_major__", "__clang_minor__", "__clang_patchlevel__"],
    "Intel C++": ["__INTEL_COMPILER", "__ICL", "__ICC"],
  }).flatMap(([compiler, macros]) => macros.map((macro) => [macro, compiler] as const)),
);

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

/** GCC 5 and Visual Studio 2013. A test that tells only older releases apart is a leftover, and says nothing of today. */
export const OLDEST_VERSIONS_IN_USE = [
  { family: "gcc", macro: "__GNUC__", version: 5 },
  { family: "msvc", macro: "_MSC_VER", version: 1800 },
] as const;
