// Where each compiler and library comes from, and how it is run from there.
import { readdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { fromCondaForge, fromDebian, type Installation, zig } from "./installation.ts";

export interface Runner {
  readonly needs: readonly Installation[];
  /** The program and its flags, but for the language and the mode. It may look into what it `needs`. */
  command(language: "c" | "c++"): string[];
}

/** A C++ library's headers. */
export interface Library {
  readonly needs: readonly Installation[];
  folders(): string[];
}

/** GCC 12 is the system's. */
export const GCC_VERSIONS = "7.5.0 8.5.0 9.5.0 10.4.0 11.4.0 12.2.0 13.4.0 14.4.0 15.3.0 16.2.0".split(" ");
/** Clang 22 is the system's. conda-forge has no libc++ headers for 15, 16 and 19, so those are Debian's. */
export const CLANG_VERSIONS =
  "10.0.0 11.1.0 12.0.1 13.0.1 14.0.6 15.0.6 16.0.6 17.0.6 18.1.8 19.1.7 20.1.8 21.1.8 22.1.8".split(" ");
const DEBIAN_CLANGS = [15, 16, 19];

/** Every Linux release is given the system's glibc, so that releases differ only in the compiler and its library. */
const SYSTEM_GLIBC = ["--sysroot=/", "-idirafter", "/usr/include/x86_64-linux-gnu"];

const versionOf = (versions: readonly string[], release: number): string =>
  versions.find((version) => parseInt(version) === release)!;
const systemFolders = (folders: readonly string[]): string[] => folders.flatMap((folder) => ["-isystem", folder]);

function folderOf(root: string, ending: string): string {
  const path = readdirSync(root, { recursive: true, encoding: "utf8" }).find((path) => path.endsWith(ending));
  if (path === undefined) throw new Error(`${root} has no ${ending}`);
  return dirname(`${root}/${path}`);
}

function condaGcc(release: number): Installation {
  const names = ["gxx_impl", "gcc_impl", "libstdcxx-devel", "libgcc-devel"];
  const specs = names.map((name) => `${name}_linux-64=${versionOf(GCC_VERSIONS, release)}`);
  return fromCondaForge(`gcc-${release}`, ["--no-deps", ...specs]);
}

export function gcc(release: number): Runner {
  if (release === 12) return { needs: [], command: () => ["gcc-12"] };
  const installation = condaGcc(release);
  const program = `${installation.folder}/bin/x86_64-conda-linux-gnu-gcc`;
  return { needs: [installation], command: () => [program, ...SYSTEM_GLIBC] };
}

export function libstdcxx(release: number): Library {
  if (release === 12) {
    const folders = ["/usr/include/c++/12", "/usr/include/x86_64-linux-gnu/c++/12", "/usr/include/c++/12/backward"];
    return { needs: [], folders: () => folders };
  }
  const installation = condaGcc(release);
  let top: string | undefined;
  return {
    needs: [installation],
    folders: () => {
      top ??= dirname(folderOf(installation.folder, "/bits/stl_vector.h"));
      return [top, `${top}/x86_64-conda-linux-gnu`, `${top}/backward`];
    },
  };
}

function llvm(release: number): { needs: Installation[]; prefix: string } {
  const name = `clang-${release}`;
  if (release === 22) return { needs: [], prefix: "/usr/lib/llvm-22" };
  if (DEBIAN_CLANGS.includes(release)) {
    const development = ["libclang-common", "libc++", "libc++abi"].map((name) => `${name}-${release}-dev`);
    const { folder, fetch } = fromDebian(name, [name, `libclang-cpp${release}`, `libllvm${release}`, ...development]);
    const [prefix, shared] = [`${folder}/usr/lib/llvm-${release}`, `${folder}/usr/lib/x86_64-linux-gnu`];
    // The compiler looks for its shared libraries beside itself, and then only in the system's folders.
    const fetchAndLink = (): void => {
      fetch();
      for (const file of readdirSync(shared).filter((file) => file.startsWith("libLLVM"))) {
        rmSync(`${prefix}/lib/${file}`, { force: true });
        symlinkSync(`${shared}/${file}`, `${prefix}/lib/${file}`);
      }
    };
    return { needs: [{ folder, fetch: fetchAndLink }], prefix };
  }
  const version = versionOf(CLANG_VERSIONS, release);
  const specs = release === 10 ? [`clang=${version}`, "libcxx=10.0.1"] : [`${name}=${version}`, `libcxx=${version}`];
  const installation = fromCondaForge(name, release < 17 ? specs : [...specs, `libcxx-devel=${version}`]);
  return { needs: [installation], prefix: installation.folder };
}

export function libcxx(release: number): Library {
  const { needs, prefix } = llvm(release);
  return { needs, folders: () => [`${prefix}/include/c++/v1`] };
}

/** The flags for a system and its C library. */
export interface Target {
  readonly needs: readonly Installation[];
  readonly flags: readonly string[];
}

const LINUX: Target = { needs: [], flags: ["--target=x86_64-pc-linux-gnu", ...SYSTEM_GLIBC] };

function foreignTarget(triple: string, installation: Installation, folders: readonly string[]): Target {
  const search = folders.flatMap((folder) => ["-idirafter", `${installation.folder}/${folder}`]);
  return { needs: [installation], flags: [`--target=${triple}`, "-nostdlibinc", ...search] };
}

const zigTarget = (triple: string, folders: readonly string[]): Target =>
  foreignTarget(
    triple,
    zig(),
    folders.map((folder) => `lib/zig/libc/include/${folder}`),
  );

export const macos = (version: number): Target => zigTarget(`arm64-apple-macos${version}`, ["any-macos-any"]);
export const FREEBSD = zigTarget("x86_64-unknown-freebsd14.0", ["x86_64-freebsd-none", "generic-freebsd"]);
export const WASI = foreignTarget("wasm32-wasi", fromDebian("wasi-libc", ["wasi-libc"]), ["usr/include/wasm32-wasi"]);
/** Only the compiler: the C library of Visual Studio is not to be had. */
export const CLANG_CL: Target = {
  needs: [],
  flags: ["--target=x86_64-pc-windows-msvc19.44", "-nostdinc", "-D_MT", "-D_DLL"],
};

export function clang(release: number, library?: Library, target = LINUX): Runner {
  const { needs, prefix } = llvm(release);
  const program = `${prefix}/bin/${release === 22 || DEBIAN_CLANGS.includes(release) ? "clang" : `clang-${release}`}`;
  return {
    needs: [...needs, ...(library?.needs ?? []), ...target.needs],
    command: (language) => [
      program,
      ...(language === "c++" ? ["-nostdinc++", ...systemFolders(library?.folders() ?? [])] : []),
      ...target.flags,
    ],
  };
}

function debianGcc(
  name: string,
  program: string,
  packages: readonly string[],
  flags: (root: string) => string[],
): Runner {
  const installation = fromDebian(name, packages);
  const { folder } = installation;
  return { needs: [installation], command: () => [`${folder}/usr/bin/${program}`, ...flags(folder)] };
}

export function linuxCrossGcc(name: string, triple: string, architecture: string): Runner {
  const compilers = ["cpp", "gcc", "g++"].map((part) => `${part}-12-${triple}`);
  const libraries = ["libgcc-12-dev", "libstdc++-12-dev", "libc6-dev", "linux-libc-dev"];
  const packages = [...compilers, ...libraries.map((library) => `${library}-${architecture}-cross`)];
  return debianGcc(name, `${triple}-gcc-12`, packages, (root) => [`--sysroot=${root}`]);
}

export const MINGW = debianGcc(
  "mingw-12",
  "x86_64-w64-mingw32-gcc-posix",
  ["gcc-mingw-w64-x86-64-posix", "g++-mingw-w64-x86-64-posix", "mingw-w64-common", "mingw-w64-x86-64-dev"],
  () => [],
);

// The packages join the compiler to its libraries by absolute links, which lead out of an unpacked copy.
const NEWLIB = fromDebian("arm-none-eabi-12", ["gcc-arm-none-eabi", "libnewlib-dev", "libstdc++-arm-none-eabi-dev"]);
export const ARM_NONE_EABI: Runner = {
  needs: [NEWLIB],
  command: (language) => {
    const newlib = `${NEWLIB.folder}/usr/include/newlib`;
    const cxx = ["", "/arm-none-eabi/thumb/v7e-m/nofp", "/backward"].map((folder) => `${newlib}/c++/12.2.1${folder}`);
    return [
      `${NEWLIB.folder}/usr/bin/arm-none-eabi-gcc`,
      "-mcpu=cortex-m4",
      "-mthumb",
      ...(language === "c++" ? systemFolders(cxx) : []),
      ...["-idirafter", newlib],
    ];
  },
};

const MUSL = fromDebian("gcc-12-musl", ["musl-dev"]);
export const MUSL_GCC: Runner = {
  needs: [MUSL],
  command: () => [
    "gcc-12",
    "-nostdinc",
    ...systemFolders([`${MUSL.folder}/usr/include/x86_64-linux-musl`, "/usr/lib/gcc/x86_64-linux-gnu/12/include"]),
  ],
};
