import type { Compiler, NamedCompiler } from "../../build-files/compilers/facts.ts";
import { NEWEST } from "../../knowledge/runner-images.ts";
import type { BuiltInToolchain } from "../../knowledge/toolchain-format.ts";
import { BUILT_IN_TOOLCHAINS } from "../../knowledge/toolchains.ts";

/** A built-in toolchain, and how the compiler that it stands for differs from it. */
export interface Match {
  readonly toolchain: BuiltInToolchain;
  /** The same compiler on x86-64 Linux, at this toolchain's release and at the later one that is run. */
  readonly releases?: readonly [recorded: BuiltInToolchain, run: BuiltInToolchain];
  /** The GCCs whose libstdc++ it was recorded with and, later than that, is run with. */
  readonly libraries?: readonly [recorded: BuiltInToolchain, run: BuiltInToolchain];
  /** The processor that is built for, or "" if that is not known. */
  readonly processor?: string;
}

type Named = Compiler & Partial<NamedCompiler>;

const COMPILER_LABELS = new Map(
  Object.entries({ gcc: "GCC", clang: "Clang", "apple-clang": "Apple Clang", msvc: "MSVC" }),
);
const SYSTEM_LABELS = new Map(
  Object.entries({
    none: "bare metal",
    windows: "Windows",
    macos: "macOS",
    freebsd: "FreeBSD",
    openbsd: "OpenBSD",
    netbsd: "NetBSD",
    wasi: "WASI",
    android: "Android",
    cygwin: "Cygwin",
    ios: "iOS",
  }),
);

/** As a person says it: "GCC 4.8", "Clang 15 with libstdc++ 12", "GCC for bare metal on avr". */
export function describe(named: Named): string {
  const { compiler, release, system = "linux", processor = "x86-64", isMusl, library, libraryRelease } = named;
  const isMingw = compiler === "gcc" && system === "windows";
  const isImplied = isMingw || system === "linux" || !/^(?:gcc|clang)$/.test(compiler);
  const numbered = (name: string, number?: number): string =>
    number && number !== NEWEST ? `${name} ${number}` : name;
  return [
    numbered(isMingw ? "MinGW" : (COMPILER_LABELS.get(compiler) ?? compiler), release),
    library && `with ${numbered(library, libraryRelease)}`,
    isMusl && "with musl",
    !isImplied && `for ${SYSTEM_LABELS.get(system) ?? system}`,
    processor !== "x86-64" && `on ${processor}`,
  ]
    .filter(Boolean)
    .join(" ");
}

const byRelease = (a: BuiltInToolchain, b: BuiltInToolchain): number => a.release - b.release;
export const usesLibstdcxx = ({ compiler, library }: BuiltInToolchain): boolean =>
  compiler === "clang" && library?.name === "libstdc++";
export const isPlainLinux = (one: BuiltInToolchain): boolean =>
  one.cLibrary === "glibc" && one.processor === "x86-64" && !usesLibstdcxx(one);

/** The first plain release at or after one, or else the newest. */
function plainRelease(compiler: string, release: number): BuiltInToolchain | undefined {
  const all = BUILT_IN_TOOLCHAINS.filter((one) => one.compiler === compiler && isPlainLinux(one)).sort(byRelease);
  return all.find((one) => one.release >= Math.floor(release)) ?? all.at(-1);
}

/** The GCCs or Clangs of two releases, if the second is later. */
function gapBetween(compiler: string, recorded: number, run: number): Match["releases"] {
  const [first, second] = [plainRelease(compiler, recorded), plainRelease(compiler, run)];
  return first && second && first.release < second.release ? [first, second] : undefined;
}

function familyOf({ compiler, system = "linux", processor, isMusl = false, library }: Named): Match[] {
  const ofCompiler = BUILT_IN_TOOLCHAINS.filter(
    (one) => one.compiler === compiler && one.system === system && (one.cLibrary === "musl") === isMusl,
  ).sort(byRelease);
  const withLibrary = ofCompiler.filter((one) => usesLibstdcxx(one) === (library !== "libc++"));
  const onSystem = withLibrary.length > 0 ? withLibrary : ofCompiler;
  const on = (wanted: string | undefined): BuiltInToolchain[] => onSystem.filter((one) => one.processor === wanted);
  const usual =
    on(system === "none" ? "arm" : "x86-64").length > 0 ? on(system === "none" ? "arm" : "x86-64") : onSystem;
  if (processor === undefined && system !== "none") return usual.map((toolchain) => ({ toolchain }));
  if (on(processor).length > 0) return on(processor).map((toolchain) => ({ toolchain }));
  return usual.map((toolchain) => ({ toolchain, processor: processor ?? "" }));
}

/** The toolchains that stand for a compiler from a release on, the nearest first. Empty if none honestly can. */
export function toolchainsFrom(named: Named, release: number): Match[] {
  const family = familyOf(named);
  const later = family.filter(({ toolchain }) => toolchain.release >= Math.floor(release));
  const compiler = named.compiler === "clang-cl" ? "clang" : named.compiler;
  return (later.length > 0 ? later : family.slice(-1)).map((match) => {
    const { toolchain } = match;
    const libraries = usesLibstdcxx(toolchain)
      ? gapBetween("gcc", toolchain.library!.release, named.libraryRelease ?? NEWEST)
      : undefined;
    return { ...match, releases: gapBetween(compiler, toolchain.release, release), libraries };
  });
}

/** Why the nearest toolchain is not quite the compiler that is named. */
export function caveatOf(named: Compiler, nearest: Match | undefined): string | undefined {
  if (!nearest) return "no profile, so it is not checked";
  const { toolchain, releases, libraries, processor } = nearest;
  const unknown = [
    releases && "what later releases changed",
    libraries && "what a later libstdc++ changed",
    processor !== undefined && "the processor's macros",
  ].filter(Boolean);
  if (unknown.length > 0) return `${toolchain.label} stands in, without ${unknown.join(" or ")}`;
  const isOther =
    named.release !== undefined && named.release !== NEWEST && toolchain.release !== Math.floor(named.release);
  return isOther ? `no profile of that release: the nearest is ${toolchain.label}` : undefined;
}
