import { NEWEST, visualStudioYear } from "../../knowledge/runner-images.ts";
import type { Compiler, Target } from "./facts.ts";

const PROCESSORS: readonly (readonly [RegExp, string])[] = [
  [/^(?:x86[-_]64|amd64|x64)/, "x86-64"],
  [/^(?:i[3-6]86|x86)/, "x86"],
  [/^(?:aarch64|arm64)/, "aarch64"],
  [/^(?:arm|thumb)/, "arm"],
  [/^riscv/, "riscv"],
  [/^(?:powerpc|ppc)/, "powerpc"],
  [/^mips/, "mips"],
  [/^(?:s390|sparc|loongarch|xtensa|avr|msp430|m68k|wasm|hppa|alpha|sh4)/, ""],
];

export function processorNamed(word: string): string | undefined {
  for (const [pattern, name] of PROCESSORS) {
    const match = pattern.exec(word.toLowerCase());
    if (match) return name || match[0];
  }
  return undefined;
}

const TRIPLE =
  /(?<![a-z\d])([a-z][a-z\d_]{1,14})-(?:(?:unknown|pc|none|buildroot|zephyr|esp\w{0,6}|lx106)-)?(linux-(?:gnu|musl|android|uclibc)|(?:none-)?eabi|elf\b|w64-mingw32|freebsd|wasi)/;

function targetOfTriple(text: string): Target | undefined {
  const [, first = "", rest = ""] = TRIPLE.exec(text) ?? [];
  const processor = processorNamed(first);
  if (!processor) return undefined;
  if (/eabi|elf/.test(rest)) return { system: "none", processor };
  if (rest.includes("mingw")) return { system: "windows" };
  if (rest.endsWith("android")) return { system: "android" };
  if (!rest.startsWith("linux")) return { system: rest };
  // The build machine's own triple is in many paths, and says nothing.
  if (processor === "x86-64" && rest.endsWith("gnu")) return undefined;
  return { system: "linux", processor, isMusl: rest.endsWith("musl") };
}

/** The target that a word names, as in `arm-none-eabi-gcc`, `g++-mingw-w64` or `--host=aarch64-linux-gnu`. */
export function targetIn(word: string): Target | undefined {
  const text = word.toLowerCase();
  const ofTriple = targetOfTriple(text);
  if (ofTriple) return ofTriple;
  if (/mingw|^(?:ucrt|clang)64$/.test(text)) return { system: "windows" };
  if (/cygwin/.test(text)) return { system: "cygwin" };
  if (/^musl(?:-(?:gcc|clang|tools))?$/.test(text)) return { system: "linux", isMusl: true };
  const bare = /(?:^|[/\\])(?:(avr|msp430)-(?:$|g[c+]{2})|gcc-(avr|msp430)$)/.exec(text);
  return bare ? { system: "none", processor: bare[1] ?? bare[2] } : undefined;
}

const OTHER_COMPILERS: readonly (readonly [RegExp, Compiler])[] = [
  [/^(?:icc|icpc|icx|icpx|icl|intel(?:-\w+)?)$/, { compiler: "Intel" }],
  [/^(?:icc(?:arm|avr|rx|rl78|riscv|430)|iar)$/, { compiler: "IAR", system: "none" }],
  [/^(?:armcc|armclang)$/, { compiler: "Arm Compiler", system: "none" }],
  [/^(?:nvcc|nvc|nvc\+\+|pgcc|pgc\+\+)$/, { compiler: "NVIDIA" }],
  [/^(?:emcc|em\+\+|emcmake|emmake|emconfigure|emscripten|emsdk)$/, { compiler: "Emscripten", system: "emscripten" }],
  [/^(?:xlc|xlc\+\+|xlclang(?:\+\+)?)$/, { compiler: "IBM XL" }],
  [/^sdcc$/, { compiler: "SDCC", system: "none" }],
  [/^xc(?:8|16|32)(?:-g?cc)?$/, { compiler: "MPLAB XC", system: "none" }],
  [/^tcc$/, { compiler: "TinyCC" }],
];

/** Before GCC 5 and Clang 4, the second number told the releases apart. */
export function releaseOf(version: string | undefined): number | undefined {
  if (/^(?:latest|dev|trunk|snapshot|head)$/.test(version ?? "")) return NEWEST;
  const [, major, minor = "0"] = /^(\d{1,2})(?!\d)(?:\.(\d))?/.exec(version ?? "") ?? [];
  if (major === undefined || Number(major) < 3) return undefined;
  // Old package names drop the dot: gcc48, clang39.
  if (Number(major) >= 33) return Number(major) < 50 ? Number(major) / 10 : undefined;
  return Number(major) < 5 ? Number(`${major}.${minor}`) : Number(major);
}

const VERSION = String.raw`(?:[-@_:]?(\d[\d.]*|latest|dev|trunk|snapshot|head))?`;
const GCC_OR_CLANG = new RegExp(
  String.raw`^(?:(.*)-)?(gcc|g\+\+|clang(?:\+\+)?|llvm)(?:-c\+\+|-toolset)?${VERSION}(?:-(.+))?$`,
);
/** What may follow a compiler's name in that of its package or image. `clang-format` is no compiler. */
const VARIANT = /^(?:multilib|posix|win32|gcc(?:-c\+\+)?|libc\+\+|libstdc\+\+|bullseye|bookworm|buster|trixie)$/;

/** The compiler that a program's, a package's or a toolset's name stands for. */
export function compilerNamed(word: string): Compiler | undefined {
  const path = word.toLowerCase().replace(/\.exe$/, "");
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  if (/^clang[-_]?(?:cl|win)(?:-\d+)?$/.test(name)) return { compiler: "clang-cl", system: "windows" };
  const studio = /^(?:cl|msvc|vs(?=-?\d))(?:[-_]?(\d[\d.]*))?$|^v(1[0-4]\d)(?:_xp)?$/.exec(name);
  if (studio) {
    const number = studio[2] ? Number(studio[2]) / 10 : parseFloat(studio[1] ?? "");
    return { compiler: "msvc", system: "windows", release: visualStudioYear(number) };
  }
  const apple = /^apple-?clang(?:-(\d+))?/.exec(name);
  if (apple) return { compiler: "apple-clang", system: "macos", release: releaseOf(apple[1]) };
  const [, prefix, driver, version, suffix] = GCC_OR_CLANG.exec(name) ?? [];
  if (driver === undefined) return OTHER_COMPILERS.find(([pattern]) => pattern.test(name))?.[1];
  const target = targetIn(name);
  const isToolset = /^(?:devtoolset|gcc-toolset)-\d+$/.test(prefix ?? "");
  if (!target && suffix !== undefined && !VARIANT.test(suffix) && !/^x86.64-linux-gnu$/.test(suffix)) return undefined;
  if (!target && prefix !== undefined && !isToolset && !/^(?:x86_64-.*|linux|ubuntu)$/.test(prefix)) return undefined;
  const ofFolder = /(?:llvm|gcc)[-@](\d+)[\w.]*\/bin\//.exec(path)?.[1];
  const release = releaseOf(isToolset ? /\d+/.exec(prefix!)![0] : (version ?? ofFolder));
  return { compiler: driver.startsWith("g") ? "gcc" : "clang", release, ...target };
}
