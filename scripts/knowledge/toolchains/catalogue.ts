// The built-in toolchains.
import { lazy } from "../../../src/index/memo.ts";
import { words } from "../../../src/knowledge/sorted-table.ts";
import {
  type BuiltInToolchain,
  modeOf,
  type Processor,
  type Standard,
} from "../../../src/knowledge/toolchain-format.ts";
import { appleClangProfile, standIns, type Xcode, XCODES } from "./apple-clang.ts";
import { profileOn } from "./compiler-profile.ts";
import { predefinedFacts } from "./compiler-state.ts";
import type { Installation } from "./installation.ts";
import { invoke, measuredNames } from "./invocation.ts";
import { OLD_GCC_VERSIONS, oldGccProfile, oldGccStandards } from "./old-gcc.ts";
import type { Profile } from "./profile.ts";
import * as runners from "./runners.ts";
import { documentedMacros, libraryOf, visualStudio, visualStudioProfile } from "./visual-studio.ts";

type Identity = Omit<BuiltInToolchain, "aliases" | "source" | "standards" | "lacks" | "wasProbed">;

export interface Toolchain {
  readonly identity: Identity;
  /** What a user types to compile C and C++, but for the mode. */
  readonly drivers: readonly [c: string, cxx: string];
  /** Only where all of it can be run. */
  readonly runner?: runners.Runner;
  readonly needs: readonly Installation[];
  readonly wasProbed: boolean;
  /** Undefined where it has no such mode. The flag is empty for the compiler's default. */
  profile(standard: Standard): { readonly flag: string; readonly profile: Profile } | undefined;
}

/** The ids of the first release of ifdefender. */
export const ALIASES: Readonly<Record<string, string>> = {
  "gcc-12": "gcc",
  "clang-22": "clang",
  "apple-clang-17": "apple-clang",
  "msvc-2022": "msvc",
  "mingw-12": "mingw",
};

/** Each Clang with the libstdc++ that Ubuntu or Debian shipped beside it. */
const LIBSTDCXX_OF_CLANG = { 10: 9, 11: 9, 12: 10, 13: 11, 14: 11, 15: 12, 16: 12, 17: 13, 18: 13, 19: 14, 20: 14 };

const LINUX = { system: "linux", cLibrary: "glibc", processor: "x86-64" } as const;
const WINDOWS = { system: "windows", cLibrary: "ucrt", processor: "x86-64" } as const;

interface Exceptions {
  /** Headers that a real system has from a package that is not unpacked here. */
  readonly doubtful?: readonly string[];
  /** The same compiler and C++ library for another target, whose standard names are not compiled a second time. */
  readonly namesFrom?: runners.Runner;
}

function measured(
  identity: Identity,
  drivers: Toolchain["drivers"],
  runner: runners.Runner,
  exceptions: Exceptions = {},
): Toolchain {
  const { doubtful = [], namesFrom = runner } = exceptions;
  return {
    identity,
    drivers,
    runner,
    needs: runner.needs,
    wasProbed: true,
    profile: (standard) => {
      const invocation = identity.library || modeOf(standard).language === "c" ? invoke(runner, standard) : undefined;
      if (!invocation) return undefined;
      const profile = profileOn(invocation, standard, measuredNames(namesFrom, standard));
      for (const header of doubtful) profile.states.set(header, "unknown");
      return { flag: invocation.flag, profile };
    },
  };
}

function gccIdentity(version: string): Identity {
  const release = parseInt(version);
  return {
    ...{ id: `gcc-${release}`, family: "gcc", compiler: "gcc", release, ...LINUX },
    library: { name: "libstdc++", release },
    label: `GCC ${release === 4 ? "4.8" : release}`,
    description: `GCC ${version.replace(/\.\d+$/, "")} with libstdc++ and glibc 2.36, x86-64 Linux`,
  };
}

function gcc(version: string): Toolchain {
  const release = parseInt(version);
  return measured(gccIdentity(version), [`gcc-${release}`, `g++-${release}`], runners.gcc(release));
}

function oldGcc(version: string): Toolchain {
  const [identity, oldest] = [gccIdentity(version), gcc(runners.GCC_VERSIONS[0]!)];
  const suffix = identity.label.slice("GCC ".length);
  return {
    identity,
    drivers: [`gcc-${suffix}`, `g++-${suffix}`],
    needs: oldest.needs,
    wasProbed: false,
    profile: (standard) => {
      const later = oldGccStandards(identity.release).includes(standard) ? oldest.profile(standard) : undefined;
      return later && { flag: later.flag, profile: oldGccProfile(version, later.profile) };
    },
  };
}

function clangIdentity(release: number): Identity {
  return {
    ...{ id: `clang-${release}`, family: "clang", compiler: "clang", release, ...LINUX },
    library: { name: "libc++", release },
    label: `Clang ${release}`,
    description: `Clang ${release} with libc++ ${release} and glibc 2.36, x86-64 Linux`,
  };
}

function clang(release: number): Toolchain {
  const runner = runners.clang(release, runners.libcxx(release));
  return measured(clangIdentity(release), [`clang-${release}`, `clang++-${release} -stdlib=libc++`], runner);
}

function clangOnLibstdcxx(release: number, library: number): Toolchain {
  const identity: Identity = {
    ...clangIdentity(release),
    id: `clang-${release}-libstdc++-${library}`,
    family: "clang-libstdc++",
    library: { name: "libstdc++", release: library },
    label: `Clang ${release} with libstdc++ ${library}`,
    description: `Clang ${release} with libstdc++ ${library} and glibc 2.36, x86-64 Linux`,
  };
  return measured(
    identity,
    [`clang-${release}`, `clang++-${release}`],
    runners.clang(release, runners.libstdcxx(library)),
  );
}

function appleClang(xcode: Xcode): Toolchain {
  const release = parseInt(xcode.version);
  return {
    identity: {
      ...{ id: `apple-clang-${release}`, family: "apple-clang", compiler: "apple-clang", release },
      ...{ system: "macos", cLibrary: "macos", processor: "aarch64" },
      library: { name: "libc++", release: xcode.libraries[0]! },
      label: `Apple Clang ${release}`,
      description: `Apple Clang ${release} (Xcode ${xcode.xcode}) with libc++, arm64 macOS ${xcode.macos}`,
    },
    drivers: ["clang", "clang++"],
    needs: standIns(xcode).flatMap(({ needs }) => needs),
    wasProbed: true,
    profile: (standard) => appleClangProfile(xcode, standard),
  };
}

const slashFlag = (standard: Standard): string =>
  standard === "c99" ? "" : `/std:${standard === "c" ? "c17" : standard}`;

function msvc(year: number, processor: Processor = "x86-64"): Toolchain {
  const release = visualStudio().releases[year]!;
  const isArm = processor === "aarch64";
  return {
    identity: {
      ...{ compiler: "msvc", release: year, ...WINDOWS, processor },
      id: `msvc-${year}${isArm ? "-aarch64" : ""}`,
      family: `msvc${isArm ? "-aarch64" : ""}`,
      library: { name: "msvc-stl", release: year },
      label: `Visual Studio ${year}${isArm ? " for ARM64" : ""}`,
      description: `${release.description}, ${isArm ? "ARM64" : "x64"}, /EHsc /MD and no /Zc:__cplusplus`,
    },
    drivers: ["cl", "cl"],
    needs: libraryOf(release),
    wasProbed: false,
    profile: (standard) => {
      if (!words(release.standards).includes(standard)) return undefined;
      const profile = visualStudioProfile(release, standard, documentedMacros(release, processor, standard));
      return { flag: release.flags?.[standard] ?? slashFlag(standard), profile };
    },
  };
}

function clangCl(release: number, year: number): Toolchain {
  const [runner, library] = [runners.clang(release, undefined, runners.CLANG_CL), visualStudio().releases[year]!];
  return {
    identity: {
      ...{ id: `clang-cl-${release}`, family: "clang-cl", compiler: "clang-cl", release, ...WINDOWS },
      library: { name: "msvc-stl", release: year },
      label: `clang-cl ${release}`,
      description: `clang-cl ${release} with the libraries of Visual Studio ${year}, x64, /EHsc /MD`,
    },
    drivers: ["clang-cl", "clang-cl"],
    needs: [...runner.needs, ...libraryOf(library)],
    wasProbed: true,
    profile: (standard) => {
      if (!words(library.standards).includes(standard)) return undefined;
      const { compiler, flag } = invoke(runner, standard)!;
      const profile = visualStudioProfile(library, standard, predefinedFacts(compiler));
      for (const header of ["x86intrin.h", "cpuid.h", "unwind.h", "stdckdint.h"]) profile.states.set(header, "partial");
      return { flag: standard === "c++23" || standard === "c99" ? `/clang:${flag}` : slashFlag(standard), profile };
    },
  };
}

/** Other processors and C libraries, each on one release. */
function otherTargets(): Toolchain[] {
  const [gcc12, clang19] = [gccIdentity("12.2.0"), clangIdentity(19)];
  const variant = (
    base: Identity,
    name: string,
    where: string,
    libraries: string,
    changes: Partial<Identity>,
  ): Identity => ({
    ...base,
    id: `${base.id}-${name}`,
    family: `${base.family}-${name}`,
    label: `${base.label} ${where}`,
    description: `${base.label} with ${libraries}`,
    ...changes,
  });
  const prefixed = (triple: string): Toolchain["drivers"] => [`${triple}-gcc`, `${triple}-g++`];
  return [
    measured(
      variant(gcc12, "mingw", "", "libstdc++ and mingw-w64 10, x86-64 Windows, POSIX threads", {
        ...{ id: "mingw-12", family: "mingw", label: "MinGW GCC 12", system: "windows", cLibrary: "mingw-w64" },
      }),
      prefixed("x86_64-w64-mingw32"),
      runners.MINGW,
    ),
    measured(
      variant(gcc12, "aarch64", "for AArch64", "libstdc++ and glibc 2.36, AArch64 Linux", { processor: "aarch64" }),
      prefixed("aarch64-linux-gnu"),
      runners.linuxCrossGcc("gcc-12-aarch64", "aarch64-linux-gnu", "arm64"),
      { namesFrom: runners.gcc(12) },
    ),
    measured(
      variant(gcc12, "arm", "for 32-bit ARM", "libstdc++ and glibc 2.36, ARMv7 Linux", { processor: "arm" }),
      prefixed("arm-linux-gnueabihf"),
      runners.linuxCrossGcc("gcc-12-arm", "arm-linux-gnueabihf", "armhf"),
      { namesFrom: runners.gcc(12) },
    ),
    measured(
      variant(gcc12, "musl", "with musl", "musl 1.2.3, x86-64 Linux, C only", { cLibrary: "musl", library: undefined }),
      ["musl-gcc", ""],
      runners.MUSL_GCC,
      { doubtful: ["linux/version.h"] },
    ),
    measured(
      variant(gcc12, "newlib", "for bare-metal ARM", "libstdc++ and newlib 3.3, Cortex-M4 with no system", {
        ...{ id: "arm-none-eabi-12", family: "arm-none-eabi", system: "none", cLibrary: "newlib", processor: "arm" },
      }),
      ["arm-none-eabi-gcc -mcpu=cortex-m4", "arm-none-eabi-g++ -mcpu=cortex-m4"],
      runners.ARM_NONE_EABI,
    ),
    measured(
      variant(clang19, "freebsd", "on FreeBSD", "libc++ 19, x86-64 FreeBSD 14", {
        system: "freebsd",
        cLibrary: "freebsd",
      }),
      ["clang", "clang++"],
      runners.clang(19, runners.libcxx(19), runners.FREEBSD),
      { namesFrom: runners.clang(19, runners.libcxx(19)) },
    ),
    measured(
      variant(clang19, "wasi", "for WASI", "wasi-libc of May 2022, 32-bit WebAssembly, C only", {
        ...{ system: "wasi", cLibrary: "wasi-libc", processor: "wasm32", library: undefined },
      }),
      ["clang-19 --target=wasm32-wasi", ""],
      runners.clang(19, undefined, runners.WASI),
    ),
  ];
}

export const catalogue = lazy((): Toolchain[] => [
  ...OLD_GCC_VERSIONS.map(oldGcc),
  ...runners.GCC_VERSIONS.map(gcc),
  ...runners.CLANG_VERSIONS.map((version) => clang(parseInt(version))),
  ...Object.entries(LIBSTDCXX_OF_CLANG).map(([release, library]) => clangOnLibstdcxx(Number(release), library)),
  ...XCODES.map(appleClang),
  ...Object.keys(visualStudio().releases).map((year) => msvc(Number(year))),
  msvc(2022, "aarch64"),
  clangCl(19, 2022),
  ...otherTargets(),
]);
