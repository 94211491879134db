import { words } from "../../src/knowledge/sorted-table.ts";
import {
  type BuiltInToolchain,
  type Standard,
  USUAL_STANDARDS,
  UNKNOWN_VALUE,
} from "../../src/knowledge/toolchain-format.ts";
import { getOrCreate } from "../../src/index/memo.ts";
import { commandFor, compilerProfile } from "./compiler-profile.ts";
import { documentedProfile } from "./documented-profile.ts";
import { lines, readYaml, sortedTable, writeModule } from "./files.ts";
import { type ProfileRecord, recordedHeaders, type ToolchainSpec } from "./toolchain-spec.ts";

// Longer ones are nearly all code, which no condition reads.
const LONGEST_DEFINITION = 110;

/** How the macros of the libraries and systems that have no profile start. */
const ALL_LACK = `__UCLIBC __BIONIC _+NEWLIB _+PICOLIBC __FreeBSD __NetBSD __DragonFly __SGI_STL _STLP __STL_ _RWSTD
  __STD_RW __LIBCOMO __GLIBCPP _MSL_ _EWL_ _DLIB_ _NTO_ _WIN32_WCE _XBOX _GAMING_`;

function describe({
  id,
  label,
  description,
  standards,
  command,
  lacks,
  documented,
}: ToolchainSpec): Pick<
  BuiltInToolchain,
  "id" | "label" | "description" | "source" | "standards" | "lacks" | "wasProbed"
> {
  return {
    id,
    label,
    description,
    source: documented ? "documentation" : "compiler",
    standards: standards ? (words(standards) as Standard[]) : USUAL_STANDARDS,
    lacks: `^(?:${words(`${lacks} ${ALL_LACK}`).join("|")})`,
    wasProbed: command !== undefined,
  };
}

function recordOf({ command, documented }: ToolchainSpec, standard: Standard): ProfileRecord {
  const compiler = command === undefined ? undefined : commandFor(command, standard);
  return documented ? documentedProfile(documented, standard, compiler) : compilerProfile(compiler!);
}

/** Each macro of a profile, with the set of headers that define it as bits. A predefined one has none. */
function factsOf({ predefined, headers }: ProfileRecord, order: readonly string[]): Map<string, [bigint, string]> {
  const facts = new Map([...predefined].map(([name, definition]) => [name, [0n, definition] as [bigint, string]]));
  for (const [position, header] of order.entries()) {
    for (const [name, definition] of headers.get(header)!.macros) {
      const fact = getOrCreate(facts, name, (): [bigint, string] => [0n, definition]);
      if (!predefined.has(name)) fact[0] |= 1n << BigInt(position);
      if (fact[1] !== definition) fact[1] = UNKNOWN_VALUE;
    }
  }
  return facts;
}

/** Numbers distinct strings in base 36, in the order that they first come. */
class Pool {
  private readonly numbers = new Map<string, string>();

  numberOf(text: string): string {
    return getOrCreate(this.numbers, text, () => this.numbers.size.toString(36));
  }

  get all(): string[] {
    return [...this.numbers.keys()];
  }
}

/** src/knowledge/toolchain-facts.ts describes the tables. */
export function generateToolchains(): void {
  const specs = readYaml<ToolchainSpec[]>("toolchains.yml");
  const records = specs.flatMap((spec) => describe(spec).standards.map((standard) => recordOf(spec, standard)));
  const order = Object.values(recordedHeaders()).flat();
  const facts = records.map((record) => factsOf(record, order));
  const [headerSets, shapes] = [new Pool(), new Pool()];

  const rows = [...new Set(facts.flatMap((profile) => [...profile.keys()]))].sort().map((name): [string, string] => {
    const definitions = new Pool();
    const shape = facts.map((profile) => {
      const [headers, definition] = profile.get(name) ?? [];
      if (definition === undefined) return "";
      const kept = definition.length > LONGEST_DEFINITION || /[^ -~]/.test(definition) ? UNKNOWN_VALUE : definition;
      return `${headerSets.numberOf(headers!.toString(16))}:${definitions.numberOf(kept)}`.replace(/:0$/, "");
    });
    return [name, [shapes.numberOf(shape.join(",")), ...definitions.all].join("\t")];
  });

  writeModule("toolchain-list", [
    'import type { BuiltInToolchain } from "../toolchain-format.ts";',
    `export const BUILT_IN_TOOLCHAINS: readonly BuiltInToolchain[] = ${JSON.stringify(specs.map(describe), undefined, 1)};`,
  ]);
  const states = records.map(({ headers }) => order.map((header) => headers.get(header)!.state[0]).join(""));
  writeModule("toolchain-facts", [
    `export const HEADERS: string = ${lines(order)};`,
    `export const STATES: string = ${lines(states)};`,
    `export const HEADER_SETS: string = ${lines(headerSets.all)};`,
    `export const SHAPES: string = ${lines(shapes.all)};`,
    `export const FACTS: string = ${sortedTable(rows)};`,
  ]);
}
