import { TOOLCHAINS } from "./generated/toolchain-list.ts";
import type { BuiltInToolchain } from "./toolchain-format.ts";

type Described = Omit<BuiltInToolchain, "lacks">;

/** How the macros of each library and system start, and the toolchains whose headers may define them. */
const OWNED_MACROS: readonly (readonly [starts: string, isOwner: (toolchain: Described) => boolean])[] = [
  ["_HAS_|_ITERATOR_DEBUG|_CPPLIB|_MSVC_|_YVALS", ({ cLibrary }) => cLibrary === "ucrt"],
  ["_LIBCPP", ({ library }) => library?.name === "libc++"],
  ["_+GLIBCXX", ({ library }) => library?.name === "libstdc++"],
  ["__GLIBC_|__GNU_LIBRARY", ({ cLibrary }) => cLibrary === "glibc"],
  ["_UCRT|_?WIN", ({ system }) => system === "windows"],
  ["__MINGW", ({ cLibrary }) => cLibrary === "mingw-w64"],
  ["_POSIX_VERSION|_*BYTE_ORDER", ({ cLibrary }) => cLibrary !== "ucrt"],
  ["TARGET_|_*MAC_OS|__IPHONE", ({ system }) => system === "macos"],
  ["__FreeBSD", ({ system }) => system === "freebsd"],
  ["_+NEWLIB", ({ cLibrary }) => cLibrary === "newlib"],
  ["__UCLIBC|__BIONIC|_+PICOLIBC|__NetBSD|__DragonFly|_NTO_|_WIN32_WCE|_XBOX|_GAMING_", () => false],
  ["__SGI_STL|_STLP|__STL_|_RWSTD|__STD_RW|__LIBCOMO|__GLIBCPP|_MSL_|_EWL_|_DLIB_", () => false],
];

export const BUILT_IN_TOOLCHAINS: readonly BuiltInToolchain[] = TOOLCHAINS.map((toolchain) => ({
  ...toolchain,
  lacks: `^(?:${OWNED_MACROS.flatMap(([starts, isOwner]) => (isOwner(toolchain) ? [] : starts)).join("|")})`,
}));

const byId = new Map(BUILT_IN_TOOLCHAINS.flatMap((one) => [one.id, ...one.aliases].map((id) => [id, one])));

export function builtInToolchain(idOrAlias: string): BuiltInToolchain | undefined {
  return byId.get(idOrAlias);
}
