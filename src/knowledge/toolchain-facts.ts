import { findProfile, readRow, type Row, type Run } from "./fact-table.ts";
import { RECORDED_HEADERS } from "./generated/toolchain-list.ts";
import { rowKeyOf } from "./private-macros.ts";
import { standardName } from "./standard-names.ts";
import { HEADER_STATES, type HeaderState, type Standard } from "./toolchain-format.ts";
import { builtInToolchain } from "./toolchains.ts";

export { RECORDED_HEADERS };

export interface MacroFact {
  /** What follows the name in a `#define`, or `UNKNOWN_VALUE` or `UNKNOWN_PRESENCE`. */
  readonly definition: string;
  /** The `headerBit`s of the headers that define it. None for a predefined macro. */
  readonly headers: bigint;
}

export interface ProfileFacts {
  /** A probe is named as it is asked: `__has_builtin(__builtin_expect)`. Equal facts of a name are one object. */
  macro(name: string): MacroFact | undefined;
  /** "error" where including it fails to compile. A header that is empty in this mode is "complete". */
  header(name: string): HeaderState;
  /** Whether a name of standard-names.ts can be used once its header is included. Undefined where that is not known. */
  declares(name: string): boolean | undefined;
  /** What a user types: `g++-9 -std=c++2a`. */
  readonly command: readonly string[];
}

interface MacroRow extends Row {
  /** By profile, once it is asked for. */
  readonly facts: (MacroFact | undefined)[];
  readonly distinct: MacroFact[];
}

/** Only bounds a cache: a server is asked about the names of every project that it sees. */
const MOST_REMEMBERED = 50_000;

const positions = new Map(RECORDED_HEADERS.map((header, position) => [header, position]));
const BITS = RECORDED_HEADERS.map((_, position) => 1n << BigInt(position));
const statesByLetter = new Map(HEADER_STATES.map((state) => [state[0], state]));
const headerRows: Row[] = [];
const macroRows = new Map<string, MacroRow | null>();
const nameRows = new Map<string, Row | null>();
/** A name is mostly asked of all profiles in turn. */
let lastMacro: { readonly name: string; readonly row: MacroRow | null } = { name: "", row: null };
const profiles = new Map<string, ProfileFacts>();

/** Zero for a header that is not recorded. */
export function headerBit(name: string): bigint {
  const position = positions.get(name);
  return position === undefined ? 0n : BITS[position]!;
}

function remembered<T>(rows: Map<string, T | null>, name: string, read: (name: string) => T | undefined): T | null {
  let row = rows.get(name);
  if (row !== undefined) return row;
  if (rows.size === MOST_REMEMBERED) rows.clear();
  rows.set(name, (row = read(name) ?? null));
  return row;
}

function readMacro(name: string): MacroRow | undefined {
  const row = readRow(rowKeyOf(name));
  return (
    row && { runs: row.runs, runOf: row.runOf, facts: new Array<MacroFact | undefined>(row.runOf.length), distinct: [] }
  );
}

function readName(spelled: string): Row | undefined {
  const name = standardName(spelled)?.name;
  return name === undefined ? undefined : readRow(name);
}

function factAmong(distinct: MacroFact[], { definition }: Run, headers: bigint): MacroFact {
  for (let at = distinct.length - 1; at >= 0; at--) {
    const fact = distinct[at]!;
    if (fact.definition === definition && fact.headers === headers) return fact;
  }
  return (distinct[distinct.length] = { definition, headers });
}

class RecordedProfile implements ProfileFacts {
  private readonly givers = new Array<bigint | undefined>(RECORDED_HEADERS.length);

  constructor(
    private readonly position: number,
    readonly command: readonly string[],
  ) {}

  macro(name: string): MacroFact | undefined {
    if (name !== lastMacro.name) lastMacro = { name, row: remembered(macroRows, name, readMacro) };
    const { row } = lastMacro;
    const run = row?.runs[row.runOf[this.position]!];
    return row && run ? (row.facts[this.position] ??= factAmong(row.distinct, run, this.giversOf(run))) : undefined;
  }

  header(name: string): HeaderState {
    const position = positions.get(name);
    return position === undefined ? "unknown" : statesByLetter.get(this.headerRun(position).definition)!;
  }

  declares(name: string): boolean | undefined {
    const row = remembered(nameRows, name, readName);
    const run = row?.runs[row.runOf[this.position]!];
    return run && run.definition === "1";
  }

  private headerRun(header: number): Run {
    const { runs, runOf } = (headerRows[header] ??= readRow(`<${RECORDED_HEADERS[header]}>`)!);
    return runs[runOf[this.position]!]!;
  }

  /** The run's headers, and every header that gives all that one of them gives. */
  private giversOf({ headers }: Run): bigint {
    let all = 0n;
    for (let at = 0; at < headers.length; at++) {
      const header = headers[at]!;
      const bits = (this.givers[header] ??= BITS[header]! | this.giversOf(this.headerRun(header)));
      all = all === 0n ? bits : all | bits;
    }
    return all;
  }
}

/** Undefined where the toolchain is not built in, or has no such mode. */
export function recordedFacts(toolchain: string, standard: Standard): ProfileFacts | undefined {
  const id = `${builtInToolchain(toolchain)?.id}/${standard}`;
  const found = profiles.has(id) ? undefined : findProfile(id);
  if (found) profiles.set(id, new RecordedProfile(found.position, found.command.split(" ")));
  return profiles.get(id);
}
