// Profiles of the releases of GCC before the oldest that can be installed, from GCC's release notes.
import { PROBE_OPERATORS } from "../../../src/knowledge/probes.ts";
import { standardHeader } from "../../../src/knowledge/standard-headers.ts";
import { systemMacro } from "../../../src/knowledge/system-macros.ts";
import {
  type HeaderState,
  type Standard,
  UNKNOWN_PRESENCE,
  UNKNOWN_VALUE,
} from "../../../src/knowledge/toolchain-format.ts";
import { bitsOf, type Fact, isCxxHeader, type Profile, recordedHeaders } from "./profile.ts";
import { standardNames } from "./standard-names.ts";

export const OLD_GCC_VERSIONS = ["4.8.5", "5.5.0", "6.5.0"];

/** The first major release with each of the headers that 4.8 lacks. Those that 4.9 added stand as 5. */
const FIRST_RELEASES: Readonly<Record<string, number>> = { "stdatomic.h": 5, shared_mutex: 5, codecvt: 5, cuchar: 6 };
const TARGET_MACRO =
  /^(?:_*(?:linux|unix|amd64|x86_64|LP64|ELF)_*|__(?:gnu_linux|SIZEOF_\w+|ORDER_\w+|\w+_ORDER|\w+_(?:MAX|TYPE))__|_GNU_SOURCE)$/;

export function oldGccStandards(release: number): Standard[] {
  const newer: Standard[] = release >= 5 ? ["c++14", "gnu++14"] : [];
  return ["c++11", "gnu++11", ...newer, "c99", "c11", "gnu99", "gnu11"];
}

function stateOf(release: number, header: string, later: HeaderState): HeaderState {
  if (later === "missing" || release < (FIRST_RELEASES[header] ?? 0)) return "missing";
  if (header.startsWith("experimental/")) return release < 5 ? "missing" : "unknown";
  if (!isCxxHeader(header)) return later;
  return (standardHeader(header)?.since ?? 0) > 2014 ? "missing" : "partial";
}

/** `later` is the same mode on the oldest measured release. It stands for the target and the C library. */
export function oldGccProfile(version: string, later: Profile): Profile {
  const [release = 0, minor, patch] = version.split(".").map(Number);
  const states = new Map([...later.states].map(([header, state]) => [header, stateOf(release, header, state)]));
  const present = recordedHeaders().all.filter((header) => ["complete", "partial"].includes(states.get(header)!));
  const [all, cHeaders] = [bitsOf(present), bitsOf(present.filter((header) => /^c|\.h$/.test(header)))];
  const macros = new Map<string, Fact>();
  const put = (name: string, definition: string, headers = 0n): void => void macros.set(name, { definition, headers });

  for (const [name, { definition, headers }] of later.macros) {
    if (name.startsWith("__has_") || name === "_GLIBCXX_RELEASE") continue;
    if (name.startsWith("__cpp_")) {
      // Feature-test macros came in 4.9.
      if (release >= 5 && (headers === 0n || (headers & all) !== 0n)) put(name, UNKNOWN_PRESENCE, headers & all);
    } else if (headers === 0n) {
      put(name, systemMacro(name)?.common || TARGET_MACRO.test(name) ? definition : UNKNOWN_PRESENCE);
    } else if (/^_+GLIBCXX/i.test(name)) {
      if ((headers & all) !== 0n) put(name, name === "__GLIBCXX__" ? UNKNOWN_VALUE : UNKNOWN_PRESENCE, headers & all);
    } else if ((headers & cHeaders) !== 0n) {
      put(name, definition, headers & cHeaders);
    }
  }
  for (const { name, compilers } of PROBE_OPERATORS)
    if (release >= (compilers.gcc ?? Infinity)) put(name, UNKNOWN_VALUE);
  for (const [name, value] of Object.entries({
    __GNUC__: release,
    __GNUC_MINOR__: minor,
    __GNUC_PATCHLEVEL__: patch,
  })) {
    put(name, ` ${value}`);
  }
  if (macros.has("__GNUG__")) put("__GNUG__", ` ${release}`);
  for (const name of ["__VERSION__", "__GXX_ABI_VERSION"]) put(name, UNKNOWN_VALUE);

  // libstdc++ has all of C++11 and C++14 from release 5 on.
  const declared = [...standardNames().values()].flatMap(({ name, header, since }): [string, boolean][] => {
    if (later.declared.size === 0) return [];
    if (later.declared.get(name) === false || states.get(header) === "missing") return [[name, false]];
    return release >= 5 && since <= 2014 && later.declared.get(name) ? [[name, true]] : [];
  });
  return { macros, states, declared: new Map(declared), tooLate: new Map() };
}
