/**
 * How the thousands of macros start that a library keeps for itself. The few that projects test have rows of their
 * own. The rest share one, `_LIBCPP_*`, which says that they may be defined after the library's headers.
 */
const PRIVATE_PREFIX =
  /^(?:_LIBCPP_|_GLIBCXX|__glibcxx_|_+PSTL_|__AVAILABILITY_INTERNAL|__API_|__SPI_|__NR_|__MINGW_(?:ATTRIB|GNUC)_)/;

/** The key of the row that stands for this name, if it has none of its own. */
export function privateFamilyOf(name: string): string | undefined {
  const prefix = PRIVATE_PREFIX.exec(name)?.[0];
  return prefix && `${prefix}*`;
}
