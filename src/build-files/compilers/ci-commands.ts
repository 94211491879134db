import { appleClangOfXcode, NEWEST, visualStudioYear } from "../../knowledge/runner-images.ts";
import { compilerNamed, releaseOf, targetIn } from "./compiler-names.ts";
import type { Compiler, Target } from "./facts.ts";
import { UNRESOLVED } from "./github-expression.ts";

/** One thing that a setting or a command of a CI job says. What is chosen counts for more than what is installed. */
export type Clue =
  | { readonly kind: "chosen" | "installed"; readonly compiler: Compiler }
  | { readonly kind: "target" | "installed-target"; readonly target: Target }
  /** The release of a compiler, if that one is used. */
  | { readonly kind: "release"; readonly of: string | undefined; readonly release: number }
  | { readonly kind: "libc++" | "chosen-unknown" }
  /** It builds C or C++, as these files or presets say. */
  | { readonly kind: "builds"; readonly through: readonly string[] };

const COMPILER_KEY =
  /^(?:-D|--)?(?:\w{1,20}[-_])??(?:cc|cxx|cpp|comp|compilers?|toolset|toolchain)(?:[-_](?:name|id|exe|bin|path|c|cxx|cpp))?$/i;
const TARGET_KEY = /^(?:-D|--)?(?:\w{1,20}[-_])?(?:c?host|target|triple|cross(?:[-_]\w{1,9})?|msystem|sys)$/i;
const PACKAGE_KEY = /install|packages|pkgs|pacboy|^apt|^deps$/i;
const PROSE_KEY =
  /^(?:(?:display|job_?)?name|title|description|if|id|uses|key|path|restore-keys|body|paths?|condition)$/i;

const INSTALLS = /\b(?:install|apk add|pacman -S\w*|pacboy|update-alternatives)\s/;
const BUILD_TOOL =
  /^(?:cmake|ctest|g?make|mingw32-make|nmake|ninja|meson|configure|bazel(?:isk)?|scons|b2|bjam|xmake|waf|qmake\d?|premake\d|msbuild|devenv|xcodebuild|conan|cc|c\+\+|autoreconf)$/;
const BUILD_SCRIPT = /^(?:\w{1,20}[-_])?(?:build|compile|ci|tests?|check|getdeps)[\w-]{0,30}\.(?:sh|bat|cmd|ps1|py)$/;
const OTHER_WORK = /(?<![a-z])(?:docs?|doxygen|html|format|lint|spell\w*|style|website)(?![a-z])/i;
/** Words that stand before the program that a command runs. */
const LAUNCHER =
  /^(?:sudo|env|time|exec|call|then|else|do|cmd|\/c|bash|sh|pwsh|python3?|ccache|scan-build\S*|&|-\w+|\w+=.*)$/;

/** The programs of firmware SDKs, which bring their own cross GCC. */
const SDK_BUILDS: readonly (readonly [RegExp, string | undefined])[] = [
  [/\bidf\.py\b/, "xtensa"],
  [/\bwest (?:build|twister)\b/, undefined],
  [/\barduino-cli compile\b.*:avr:/, "avr"],
  [/\barduino-cli compile\b/, undefined],
];

const wordsOf = (text: string): string[] => text.match(/[^\s"',;()]+/g) ?? [];

function installed(words: readonly string[]): Clue[] {
  return words.flatMap((word): Clue[] => {
    const libstdcxx = /^libstdc\+\+-?(\d+)-dev/.exec(word)?.[1];
    if (libstdcxx) return [{ kind: "release", of: "libstdc++", release: Number(libstdcxx) }];
    // The package `llvm` is often there for its tools alone.
    const compiler = /^llvm(?!@)/.test(word) ? undefined : compilerNamed(word.replace(/[=:].*/, ""));
    if (compiler) return [{ kind: "installed", compiler }];
    const target = word.includes("/") ? undefined : targetIn(word);
    return target ? [{ kind: "installed-target", target }] : [];
  });
}

/** `CXX=g++-9`, `compiler: clang` or `--host=arm-linux-gnueabi`. */
function assigned(key: string, value: string): Clue[] {
  const words = wordsOf(value);
  const isTargetKey = TARGET_KEY.test(key);
  if (!isTargetKey && !COMPILER_KEY.test(key)) return [];
  const clues = words.flatMap((word): Clue[] => {
    const [compiler, target] = [compilerNamed(word), targetIn(word)];
    if (compiler) return [{ kind: "chosen", compiler }];
    return target ? [{ kind: "target", target }] : [];
  });
  const isUnknown = clues.length === 0 && !isTargetKey && value.includes(UNRESOLVED);
  return isUnknown ? [{ kind: "chosen-unknown" }] : clues;
}

/** What says the same wherever it stands. */
function hints(text: string): Clue[] {
  const clues: Clue[] = [];
  if (/stdlib[=:]\s?["']?libc\+\+|^libc\+\+$|^libcxx$/.test(text)) clues.push({ kind: "libc++" });
  const xcode = /Xcode[-_](\d+(?:\.\d)?)/.exec(text)?.[1];
  if (xcode) clues.push({ kind: "release", of: "apple-clang", release: appleClangOfXcode(Number(xcode)) });
  const llvm = releaseOf(/llvm\.sh (\d+)/.exec(text)?.[1]);
  if (llvm) clues.push({ kind: "installed", compiler: { compiler: "clang", release: llvm } });
  const toolset = compilerNamed(/(?:-T ?|PlatformToolset=)["']?(v1\d\d|clang-?cl)/i.exec(text)?.[1] ?? "");
  const studio = /Visual Studio[ \\/](\d+)|vcvars_ver=(\d+\.\d)/.exec(text);
  const release = studio ? visualStudioYear(Number(studio[1] ?? studio[2])) : undefined;
  if (toolset) clues.push({ kind: "chosen", compiler: toolset });
  else if (release) clues.push({ kind: "release", of: "msvc", release });
  if (/(?:MinGW|MSYS) Makefiles|mingw32-make|\bC:[\\/]+(?:mingw|msys64[\\/]+(?:mingw|ucrt))/i.test(text)) {
    clues.push({ kind: "installed-target", target: { system: "windows" } });
  }
  if (/\bC:[\\/]+cygwin/i.test(text)) clues.push({ kind: "installed-target", target: { system: "cygwin" } });
  if (/android\.toolchain\.cmake|\bndk-build\b/.test(text)) {
    clues.push({ kind: "chosen", compiler: { compiler: "clang", system: "android" } });
  }
  return clues;
}

function buildsOf(program: string, command: string): Clue[] {
  const files = command.matchAll(
    /(?:--toolchain|TOOLCHAIN_FILE(?::\w+)?|--cross-file|--native-file|--preset)[= ]+["']?([^\s"']+)/g,
  );
  const through = Array.from(files, ([, file = ""]) => file.replace(/.*[\\/]/, ""));
  const isBuild = BUILD_TOOL.test(program) || BUILD_SCRIPT.test(program);
  if (/^(?:g?make|ninja)$|\./.test(program) && OTHER_WORK.test(command)) return [];
  if (/ (?:--version|-E|-P)\b/.test(command) || (!isBuild && through.length === 0)) return [];
  if (/make$/.test(program)) through.push(program === "cmake" ? "/CMakeLists.txt" : "/Makefile");
  return [{ kind: "builds", through }];
}

function cluesOfCommand(command: string): Clue[] {
  const words = wordsOf(command);
  const first = words.find((word) => !LAUNCHER.test(word)) ?? "";
  const program = first.replace(/.*[\\/]|\.exe$/gi, "").toLowerCase();
  if (/^(?:wget|curl|rm|if|elif|test|\[+|which)$|^#/.test(program) || /\b(?:purge|remove|uninstall)\b/.test(command))
    return [];
  if (program === "echo" && !/GITHUB_(?:ENV|PATH)|setvariable/.test(command)) return [];
  if (INSTALLS.test(command) && !BUILD_TOOL.test(program)) return installed(words);
  const sdk = SDK_BUILDS.find(([pattern]) => pattern.test(command));
  if (sdk) return [{ kind: "chosen", compiler: { compiler: "gcc", system: "none", processor: sdk[1] } }];
  const clues = [...hints(command), ...buildsOf(program, command)];
  for (const [, key = "", value = ""] of command.matchAll(
    /(?<![\w-])([\w-]{1,40})(?::[A-Z]+)?=("[^"]*"|'[^']*'|\S*)/g,
  )) {
    clues.push(...assigned(key, value));
  }
  const compiler = words.length > 1 && !/ -(?:-version|v|dumpversion)\b/.test(command) && compilerNamed(first);
  return compiler ? [...clues, { kind: "chosen", compiler }] : clues;
}

export interface PlacedClue {
  readonly clue: Clue;
  /** How many lines into the text it stands. */
  readonly offset: number;
}

function cluesOfScript(script: string): PlacedClue[] {
  const placed: PlacedClue[] = [];
  let offset = 0;
  for (const line of script.split(/(?<![\\`^])\n/)) {
    const commands = line.replace(/[\\`^]\n/g, " ").split(/&&|\|\||;\s/);
    for (const clue of commands.flatMap(cluesOfCommand)) placed.push({ clue, offset });
    offset += line.split("\n").length;
  }
  return placed;
}

function cluesOfSetting(key: string, value: string, isInMatrix: boolean): Clue[] {
  if (PACKAGE_KEY.test(key) && !/\b(?:apt|sudo|brew)\b|\n.*=/.test(value)) return installed(wordsOf(value));
  const versioned = /^(?:(gcc|clang|llvm|xcode)(?:[-_]?ver(?:sion)?)?|(?:compiler[-_]?)?ver(?:sion)?)$/i.exec(key);
  const of = versioned?.[1]?.toLowerCase().replace("llvm", "clang");
  const release = versioned && (of || isInMatrix) ? releaseOf(value) : undefined;
  if (release && of === "xcode") {
    return [
      {
        kind: "release",
        of: "apple-clang",
        release: appleClangOfXcode(release === NEWEST ? NEWEST : parseFloat(value)),
      },
    ];
  }
  if (release) return [{ kind: "release", of, release }];
  const compiler = isInMatrix && !/\s/.test(value) ? compilerNamed(value) : undefined;
  return compiler ? [{ kind: "chosen", compiler }] : assigned(key, value);
}

/** What one value in a CI file says, whether it is a setting or a script. */
export function cluesOf(key: string, text: string, isInMatrix: boolean): PlacedClue[] {
  if (PROSE_KEY.test(key)) return [];
  const ofSetting = cluesOfSetting(key, text, isInMatrix).map((clue) => ({ clue, offset: 0 }));
  const isPackageList = PACKAGE_KEY.test(key) && !/[=/]|install/.test(text);
  return isPackageList ? ofSetting : [...ofSetting, ...cluesOfScript(text)];
}
