// Profiles of Apple Clang. Each release of Xcode is cut from a release of LLVM, which stands in for it here, over the
// C headers of macOS 15.5.
import { type Standard, UNKNOWN_PRESENCE, UNKNOWN_VALUE } from "../../../src/knowledge/toolchain-format.ts";
import { invoke, measuredNames } from "./invocation.ts";
import { agreed, isCxxHeader, type Profile } from "./profile.ts";
import { clang, libcxx, macos, type Runner } from "./runners.ts";
import { profileOn } from "./compiler-profile.ts";

export interface Xcode {
  /** `__clang_major__`, `__clang_minor__` and `__clang_patchlevel__`. */
  readonly version: string;
  readonly xcode: string;
  readonly build?: number;
  readonly llvm: number;
  /** Where there are two, the library lies between them, and only what they agree on is known. */
  readonly libraries: readonly number[];
  /** The deployment target. */
  readonly macos: number;
}

export const XCODES: readonly Xcode[] = [
  { version: "14.0.3", xcode: "14.3", build: 14030022, llvm: 15, libraries: [15], macos: 13 },
  { version: "15.0.0", xcode: "15", llvm: 16, libraries: [16, 17], macos: 14 },
  { version: "16.0.0", xcode: "16.0", build: 16000026, llvm: 17, libraries: [18], macos: 15 },
  { version: "17.0.0", xcode: "16.3", build: 17000013, llvm: 19, libraries: [19], macos: 15 },
  { version: "21.0.0", xcode: "26.4", llvm: 21, libraries: [20, 21], macos: 15 },
];

/** The headers at hand are only those that Zig chose to ship, so one that is not there may still be in the SDK. */
const NOT_IN_SDK =
  /^(?:threads|stdbit|features|byteswap|malloc|osreldate|newlib|_mingw|win\w+|sdkddkver|crtdbg|io|ws2tcpip|tchar|sal|vcruntime|yvals_core|process|direct|sys\/(?:epoll|auxv|prctl|eventfd|inotify)|(?:linux|android|bits)\/.*)\.h$/;
const OF_NEWER_SDKS = /^_*(?:MAC_OS_VERSION|MAC|IPHONE)_1[4-9]_|^TARGET_OS_(?:VISION|XR)$/;

export function standIns({ llvm, libraries, macos: version }: Xcode): Runner[] {
  return libraries.map((library) => clang(llvm, libcxx(library), macos(version)));
}

function asApple({ version, build, macos: sdk }: Xcode, profile: Profile): Profile {
  const [major = 0, minor, patch] = version.split(".").map(Number);
  const { macros, states } = profile;
  const predefine = (name: string, definition: string): void => void macros.set(name, { definition, headers: 0n });
  for (const [name, { headers }] of macros) {
    if (/VERSION_MAX_ALLOWED$|^__VERSION__$|^__clang_version__$/.test(name))
      macros.set(name, { definition: UNKNOWN_VALUE, headers });
    if (sdk < 15 && OF_NEWER_SDKS.test(name)) macros.set(name, { definition: UNKNOWN_PRESENCE, headers });
    // Apple began to predefine these ahead of LLVM.
    if (major === 16 && name.startsWith("TARGET_OS_")) predefine(name, UNKNOWN_PRESENCE);
  }
  for (const [part, value] of Object.entries({ major, minor, patchlevel: patch }))
    predefine(`__clang_${part}__`, ` ${value}`);
  predefine("__apple_build_version__", build ? ` ${build}` : UNKNOWN_VALUE);
  for (const [header, state] of states) {
    if (isCxxHeader(header) && state === "complete") states.set(header, "partial");
    if (!isCxxHeader(header) && state === "missing" && !NOT_IN_SDK.test(header)) states.set(header, "unknown");
  }
  return profile;
}

export function appleClangProfile(xcode: Xcode, standard: Standard): { flag: string; profile: Profile } | undefined {
  const invocations = standIns(xcode).map((runner) => invoke(runner, standard));
  if (!invocations[0]) return undefined;
  const profiles = xcode.libraries.map((library, at) =>
    profileOn(invocations[at]!, standard, measuredNames(clang(library, libcxx(library)), standard)),
  );
  return { flag: invocations[0].flag, profile: asApple(xcode, profiles.reduce(agreed)) };
}
