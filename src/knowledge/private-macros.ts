/** How the thousands of macros start that a library keeps for itself. */
const PRIVATE_PREFIX =
  /^(?:_LIBCPP_|_GLIBCXX|__glibcxx_|_+PSTL_|__AVAILABILITY_INTERNAL|__API_|__SPI_|__NR_|__MINGW_(?:ATTRIB|GNUC)_)/;

/** Those of them that projects do test or set: versions, the ABI and the configuration. */
const TESTED = [
  /^_LIBCPP_(?:VERSION|STD_VER|ABI_(?:VERSION|NAMESPACE|UNSTABLE)|HARDENING_MODE\w*|DEBUG|ENABLE_ASSERTIONS)$/,
  /^_LIBCPP_(?:HAS_|HAS_NO_|NO_)(?:THREADS|EXCEPTIONS|RTTI|LOCALIZATION|INT128|WIDE_CHARACTERS|INCOMPLETE_\w+)$/,
  /^_GLIBCXX_(?:RELEASE|HOSTED|HAS_GTHREADS|USE_(?:CXX11_ABI|DUAL_ABI|INT128|FLOAT128|WCHAR_T|LONG_LONG))$/,
  /^_GLIBCXX_(?:DEBUG|DEBUG_PEDANTIC|ASSERTIONS|PARALLEL|PROFILE|SANITIZE_VECTOR|CONCEPT_CHECKS)$/,
];

/**
 * The key of the row that a macro is recorded in. A library's private macros share one, `_LIBCPP_*`, which says only
 * that they may be defined after its headers.
 */
export function rowKeyOf(name: string): string {
  const prefix = PRIVATE_PREFIX.exec(name)?.[0];
  return prefix === undefined || TESTED.some((pattern) => pattern.test(name)) ? name : `${prefix}*`;
}
