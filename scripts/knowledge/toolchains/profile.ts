import { lazy } from "../../../src/index/memo.ts";
import { words } from "../../../src/knowledge/sorted-table.ts";
import type { StandardName } from "../../../src/knowledge/standard-names.ts";
import { type HeaderState, UNKNOWN_PRESENCE, UNKNOWN_VALUE } from "../../../src/knowledge/toolchain-format.ts";
import { readYaml } from "../files.ts";
import { standardHeaders } from "../headers.ts";

export interface Fact {
  readonly definition: string;
  /** The recorded headers that define it, as bits. None for a predefined macro. */
  readonly headers: bigint;
}

/** What is known of one toolchain in one mode. */
export interface Profile {
  /** A probe stands as `__has_builtin(x)`. */
  readonly macros: Map<string, Fact>;
  readonly states: Map<string, HeaderState>;
  /** Whether each standard name can be used. One that is left out is not known. */
  readonly declared: Map<string, boolean>;
  /** For each selecting macro, the headers after which it comes too late. */
  readonly tooLate: Map<string, bigint>;
}

export const recordedHeaders = lazy(() => {
  const data = readYaml<Record<"read" | "sampled" | "wanted" | "looked-for", string>>("recorded-headers.yml");
  const [read, sampled] = [[...standardHeaders().keys(), ...words(data.read)], words(data.sampled)];
  const lookedFor = words(data["looked-for"]);
  return { read, sampled, lookedFor, wanted: words(data.wanted), all: [...read, ...sampled, ...lookedFor] };
});

export function bitsOf(headers: readonly string[]): bigint {
  const { all } = recordedHeaders();
  const unrecorded = headers.find((header) => !all.includes(header));
  if (unrecorded) throw new Error(`<${unrecorded}> is not in recorded-headers.yml`);
  return headers.reduce((bits, header) => bits | (1n << BigInt(all.indexOf(header))), 0n);
}

export const isCxxHeader = (header: string): boolean => !header.endsWith(".h");

/** Libraries write the same value as `201703` in one header and `201703L` in another. */
function commonDefinition(first: string, second: string): string {
  const plain = (definition: string): string => definition.replace(/^( \d+)L$/, "$1");
  if (first === second || plain(first) === plain(second)) return first;
  return first === UNKNOWN_PRESENCE || second === UNKNOWN_PRESENCE ? UNKNOWN_PRESENCE : UNKNOWN_VALUE;
}

/** Notes that these headers define a macro. A predefined one stays so. */
export function addMacro(macros: Map<string, Fact>, name: string, definition: string, headers: bigint): void {
  const known = macros.get(name);
  if (!known) return void macros.set(name, { definition, headers });
  macros.set(name, {
    definition: commonDefinition(known.definition, definition),
    headers: known.headers === 0n ? 0n : known.headers | headers,
  });
}

/** Whether the feature-test macro has a value that promises the name. */
export function isPromised({ macros }: Profile, { feature }: StandardName): boolean {
  return feature !== undefined && parseInt(macros.get(feature.macro)?.definition ?? "") >= feature.value;
}

/** What holds whichever of the two is the real toolchain. The rest is unknown. */
export function agreed(first: Profile, second: Profile): Profile {
  const macros = new Map<string, Fact>();
  for (const [one, other] of [
    [first, second],
    [second, first],
  ] as const) {
    for (const [name, { definition, headers }] of one.macros) {
      addMacro(macros, name, other.macros.has(name) ? definition : UNKNOWN_PRESENCE, headers);
    }
  }
  return {
    macros,
    states: new Map(
      [...first.states].map(([name, state]) => [name, second.states.get(name) === state ? state : "unknown"]),
    ),
    declared: new Map([...first.declared].filter(([name, is]) => second.declared.get(name) === is)),
    tooLate: new Map([...first.tooLate].map(([name, bits]) => [name, bits & (second.tooLate.get(name) ?? 0n)])),
  };
}
