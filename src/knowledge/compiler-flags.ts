/** A flag that changes what a compiler defines or accepts. The profiles were recorded without it. */
export interface CompilerFlag {
  /** As it is shown. */
  readonly name: string;
  readonly spelling: RegExp;
  /** The macros, headers and standard names that it can change. */
  readonly changes: RegExp;
  /** Whether what is there without the flag is there with it too. */
  readonly onlyAdds?: boolean;
  /** The library that it acts on, if it is only one. */
  readonly library?: string;
}

export const ACCURATE_CPLUSPLUS = "/Zc:__cplusplus";

export const COMPILER_FLAGS: readonly CompilerFlag[] = [
  { name: ACCURATE_CPLUSPLUS, spelling: /Zc:__cplusplus(?!-)/, changes: /^$/ },
  { name: "/Zc:preprocessor", spelling: /Zc:preprocessor(?!-)/, changes: /^_MSVC_TRADITIONAL$/ },
  {
    name: "-fcoroutines",
    spelling: /-fcoroutines|\/await\b/,
    changes: /coroutine|^std::suspend_/,
    onlyAdds: true,
  },
  { name: "-fconcepts", spelling: /-fconcepts(?!-diag)/, changes: /^__cpp_concepts$/, onlyAdds: true },
  {
    name: "-fexperimental-library",
    spelling: /-fexperimental-library|_LIBCPP_ENABLE_EXPERIMENTAL/,
    changes: /format|ranges|views|jthread|stop_|syncbuf|syncstream|execution|parallel|chrono|print/,
    onlyAdds: true,
    library: "libc++",
  },
  { name: "-fchar8_t", spelling: /-f(?:no-)?char8_t|Zc:char8_t/, changes: /char8_t|^std::u8string/i },
  { name: "-fmodules", spelling: /-fmodules/, changes: /modules/, onlyAdds: true },
  { name: "-freflection", spelling: /-freflection/, changes: /reflection|^meta$/, onlyAdds: true },
  { name: "-fsized-deallocation", spelling: /-fsized-deallocation/, changes: /sized_dealloc/, onlyAdds: true },
  { name: "-faligned-new", spelling: /-faligned-(?:new|allocation)/, changes: /aligned_new/, onlyAdds: true },
  {
    name: "-fno-exceptions",
    spelling: /-fno-exceptions|\/EHs-/,
    changes: /^(?:__cpp_exceptions|__EXCEPTIONS|_CPPUNWIND)$|\(cxx_exceptions\)/,
  },
  { name: "-fno-rtti", spelling: /-fno-rtti|\/GR-/, changes: /^(?:__cpp_rtti|__GXX_RTTI|_CPPRTTI)$|\(cxx_rtti\)/ },
  { name: "-pthread", spelling: /-pthread\b/, changes: /^_REENTRANT$/, onlyAdds: true },
  { name: "-fopenmp", spelling: /-fopenmp|\/openmp|OpenMP::OpenMP/, changes: /^_OPENMP$/, onlyAdds: true },
  {
    name: "-march",
    spelling: /-m(?:arch=|cpu=|fpu=|float-abi=|thumb|avx|s?sse[34]|fma|bmi|aes|pclmul|f16c|popcnt)|\/arch:/,
    changes:
      /^__(?:S?SSE[34]|AVX|FMA|BMI|AES|PCLMUL|F16C|POPCNT|LZCNT|SHA__|GFNI|VAES|VPCLMUL|XOP|ARM_(?!EABI|32|64)|[tT](?:humb|HUMB)|SOFTFP|GCC_HAVE_SYNC)/,
  },
];
