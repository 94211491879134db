/** The condition that holds on each platform. It reads only what compilers predefine, so it needs no header. */
export const PLATFORMS = {
  windows: "defined(_WIN32)",
  cygwin: "defined(__CYGWIN__)",
  linux: "defined(__linux__)",
  android: "defined(__ANDROID__)",
  apple: "defined(__APPLE__)",
  macos: "defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)",
  ios: "defined(__ENVIRONMENT_IPHONE_OS_VERSION_MIN_REQUIRED__)",
  freebsd: "defined(__FreeBSD__)",
  netbsd: "defined(__NetBSD__)",
  openbsd: "defined(__OpenBSD__)",
  solaris: "defined(__sun)",
  aix: "defined(_AIX)",
  emscripten: "defined(__EMSCRIPTEN__)",
  wasi: "defined(__wasi__)",
  unix: "defined(__unix__) || defined(__APPLE__) || defined(_AIX)",
} as const;

export type Platform = keyof typeof PLATFORMS;

const OTHER_NAMES = new Map<string, Platform>([
  ["win", "windows"],
  ["win32", "windows"],
  ["mac", "macos"],
  ["osx", "macos"],
  ["macosx", "macos"],
  ["darwin", "apple"],
  ["sunos", "solaris"],
]);

export function platformOf(word: string): Platform | undefined {
  const name = word.toLowerCase();
  return Object.hasOwn(PLATFORMS, name) ? (name as Platform) : OTHER_NAMES.get(name);
}
