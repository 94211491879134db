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
  return row && { ...row, facts: new Array<MacroFact | undefined>(row.runOf.length), distinct: [] };
}

function readName(spelled: string): Row | undefined {
  const name = standardName(spelled)?.name;
  return name === undefined ? undefined : readRow(name);
}

class RecordedProfile implements ProfileFacts {
  private readonly givers = new Array<bigint | undefined>(RECORDED_HEADERS.length);

  constructor(
    private readonly position: number,
    readonly command: readonly string[],
  ) {}

  macro = (name: string): MacroFact | undefined => {
    const row = remembered(macroRows, name, readMacro);
    const run = row?.runs[row.runOf[this.position]!];
    if (!row || !run) return undefined;
    let fact = row.facts[this.position];
    if (!fact) {
      const { definition } = run;
      const headers = this.giversOf(run);
      fact = row.distinct.find((one) => one.definition === definition && one.headers === headers);
      if (!fact) row.distinct.push((fact = { definition, headers }));
      row.facts[this.position] = fact;
    }
    return fact;
  };

  header = (name: string): HeaderState => {
    const position = positions.get(name);
    return position === undefined ? "unknown" : statesByLetter.get(this.headerRun(position).definition)!;
  };

  declares = (name: string): boolean | undefined => {
    const row = remembered(nameRows, name, readName);
    const run = row?.runs[row.runOf[this.position]!];
    return run && run.definition === "1";
  };

  private headerRun(header: number): Run {
    const { runs, runOf } = (headerRows[header] ??= readRow(`<${RECORDED_HEADERS[header]}>`)!);
    return runs[runOf[this.position]!]!;
  }

  /** The run's headers, and every header that gives all that one of them gives. */
  private giversOf({ headers }: Run): bigint {
    let all = 0n;
    for (const header of headers) {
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
