// A row of FACTS is a macro or a probe, the number of a line of SHAPES, and its definitions. A shape has one field for
// each profile: the number of a line of HEADER_SETS, and after a colon that of the definition if it is not the first.
import { FACTS, HEADER_SETS, HEADERS, SHAPES, STATES } from "./generated/toolchain-facts.ts";
import { lookUp } from "./sorted-table.ts";
import { HEADER_STATES, type HeaderState, type Standard } from "./toolchain-format.ts";
import { BUILT_IN_TOOLCHAINS, builtInToolchain } from "./toolchains.ts";

export interface MacroFact {
  /** What follows the name in a `#define`, or `UNKNOWN_VALUE` or `UNKNOWN_PRESENCE`. */
  readonly definition: string;
  /** The `headerBit`s of the headers that define it. None for a predefined macro. */
  readonly headers: bigint;
}

export interface ProfileFacts {
  /** A probe is named as it is asked: `__has_builtin(__builtin_expect)`. */
  macro(name: string): MacroFact | undefined;
  /** "error" where including it fails to compile. A header that is empty in this mode is "complete". */
  header(name: string): HeaderState;
  /** Whether a name of standard-names.ts can be used once its header is included. Undefined where that is not known. */
  declares(name: string): boolean | undefined;
  /** What a user types: `g++-9 -std=c++2a`. */
  readonly command: readonly string[];
}

export const RECORDED_HEADERS: readonly string[] = HEADERS.split("\n");

const DRIVERS: Readonly<Record<string, readonly string[]>> = {
  gcc: ["gcc-12", "g++-12"],
  clang: ["clang-22", "clang++-22 -stdlib=libc++"],
  "apple-clang": ["clang", "clang++"],
  msvc: ["cl", "cl"],
  mingw: ["x86_64-w64-mingw32-gcc", "x86_64-w64-mingw32-g++"],
};

const MOST_REMEMBERED = 50_000;

const positions = new Map(RECORDED_HEADERS.map((header, position) => [header, position]));
const states = STATES.split("\n");
const headerSets = HEADER_SETS.split("\n");
const shapes = SHAPES.split("\n");
const profiles = BUILT_IN_TOOLCHAINS.flatMap(({ id, standards }) => standards.map((standard) => `${id} ${standard}`));
const decoded = new Map<string, readonly (MacroFact | undefined)[]>();

/** Zero for a header that is not recorded. */
export function headerBit(name: string): bigint {
  const position = positions.get(name);
  return position === undefined ? 0n : 1n << BigInt(position);
}

function decode(row: string): (MacroFact | undefined)[] {
  const [shape = "", ...definitions] = row.split("\t");
  return shapes[parseInt(shape, 36)]!.split(",").map((field) => {
    if (field === "") return undefined;
    const [set = 0, definition = 0] = field.split(":").map((number) => parseInt(number, 36));
    return { definition: definitions[definition]!, headers: BigInt(`0x${headerSets[set]}`) };
  });
}

function factsOnEachProfile(name: string): readonly (MacroFact | undefined)[] {
  let facts = decoded.get(name);
  if (facts) return facts;
  // A server is asked about the names of every project that it sees.
  if (decoded.size === MOST_REMEMBERED) decoded.clear();
  const row = lookUp(FACTS, name);
  decoded.set(name, (facts = row === undefined ? [] : decode(row)));
  return facts;
}

/** Undefined where the toolchain is not built in, or has no such mode. */
export function recordedFacts(toolchain: string, standard: Standard): ProfileFacts | undefined {
  const builtIn = builtInToolchain(toolchain);
  const profile = profiles.indexOf(`${builtIn?.id} ${standard}`);
  if (!builtIn || profile < 0) return undefined;
  const [c = "", cxx = ""] = DRIVERS[builtIn.family]!;
  const flag = `${builtIn.compiler === "msvc" ? "/std:" : "-std="}${standard === "c" ? "c17" : standard}`;
  return {
    command: [...(standard === "c" ? c : cxx).split(" "), flag],
    declares: () => undefined,
    macro: (name) => factsOnEachProfile(name)[profile],
    header: (name) => {
      const letter = states[profile]![positions.get(name) ?? -1];
      return HEADER_STATES.find((state) => state[0] === letter) ?? "unknown";
    },
  };
}
