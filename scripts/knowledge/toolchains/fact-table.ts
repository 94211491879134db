// Writes the table that src/knowledge/fact-table.ts describes.
import { getOrCreate, memoizeByKey } from "../../../src/index/memo.ts";
import { rowKeyOf } from "../../../src/knowledge/private-macros.ts";
import { UNKNOWN_PRESENCE, UNKNOWN_VALUE } from "../../../src/knowledge/toolchain-format.ts";
import { lines, sortedTable } from "../files.ts";
import { addMacro, type Fact, type Profile, recordedHeaders } from "./profile.ts";

/** Longer ones are nearly all code, which no condition reads. */
const LONGEST_DEFINITION = 110;
/** Statements, attributes and members, which no condition can hold. */
const CODE = /[^ -~]|[;{}[\]]|->|__attribute__|__asm|__declspec|_Pragma|__extension__/;

const keyOf = memoizeByKey(rowKeyOf);

const shortened = memoizeByKey((definition: string) =>
  definition.length > LONGEST_DEFINITION || CODE.test(definition) ? UNKNOWN_VALUE : definition,
);

/** What the table keeps of a profile's macros. */
export function keptMacros({ macros }: Profile): Map<string, Fact> {
  const kept = new Map<string, Fact>();
  for (const [name, { definition, headers }] of macros) {
    const key = keyOf(name);
    if (key === name) kept.set(name, { definition: shortened(definition), headers });
    else if (headers !== 0n) addMacro(kept, key, UNKNOWN_PRESENCE, headers);
  }
  return kept;
}

/** Numbers distinct strings in base 36, in the order that they first come. */
class Pool {
  private readonly numbers = new Map<string, string>();

  constructor(...first: string[]) {
    for (const text of first) this.numberOf(text);
  }

  numberOf(text: string): string {
    return getOrCreate(this.numbers, text, () => this.numbers.size.toString(36));
  }

  get all(): string[] {
    return [...this.numbers.keys()];
  }
}

/** Writes a set of headers as the few from which the others follow. */
class HeaderCover {
  /** For each header, those that give all that it gives. Of two that give the same, the later follows from the earlier. */
  readonly followers: bigint[];
  private readonly widestFirst: number[];
  private readonly bits = recordedHeaders().all.map((_, header) => 1n << BigInt(header));

  constructor(sets: readonly bigint[]) {
    const givers = this.bits.map((bit) => {
      const containing = sets.filter((set) => (set & bit) !== 0n);
      return containing.length === 0 ? bit : containing.reduce((all, set) => all & set);
    });
    this.followers = givers.map((set, header) =>
      givers.slice(0, header).reduce((rest, other, at) => (other === set ? rest & ~this.bits[at]! : rest), set),
    );
    const sizes = this.followers.map((set) => set.toString(2).replaceAll("0", "").length);
    this.widestFirst = [...sizes.keys()].sort((a, b) => sizes[b]! - sizes[a]!);
  }

  readonly listOf = memoizeByKey((set: bigint): string => {
    const list: number[] = [];
    let rest = set;
    for (const header of this.widestFirst) {
      if (rest === 0n) break;
      if ((rest & this.bits[header]!) === 0n) continue;
      list.push(header);
      rest &= ~this.followers[header]!;
    }
    return list
      .sort((a, b) => a - b)
      .map((header) => header.toString(36))
      .join(".");
  });
}

interface Run {
  readonly start: number;
  end: number;
  readonly definition: string;
  readonly list: string;
}

export class FactTable {
  private readonly profiles: string[] = [];
  private readonly rows = new Map<string, Run[]>();

  /** Profiles that are alike should come one after the other. */
  add(id: string, command: string, profile: Profile): void {
    const macros = keptMacros(profile);
    const cover = new HeaderCover([...new Set([...macros.values()].map(({ headers }) => headers))]);
    for (const [name, { definition, headers }] of macros)
      this.note(name, definition, headers === 0n ? "" : cover.listOf(headers));
    for (const [at, header] of recordedHeaders().all.entries()) {
      const followers = cover.followers[at]! & ~(1n << BigInt(at));
      this.note(`<${header}>`, profile.states.get(header)![0]!, cover.listOf(followers));
    }
    for (const [name, isDeclared] of profile.declared) this.note(name, isDeclared ? "1" : "0", "");
    this.profiles.push(`${id} ${command}`);
  }

  /** The statements of the generated module. */
  toStatements(): string[] {
    const [lists, shapes] = [new Pool(""), new Pool()];
    const rows = [...this.rows.keys()].sort().map((key): [string, string] => {
      const definitions = new Pool("\n");
      const fields: string[] = [];
      let end = 0;
      for (const run of this.rows.get(key)!) {
        if (run.start > end) fields.push((run.start - end).toString(36));
        const numbers = [
          (run.end - run.start).toString(36),
          definitions.numberOf(run.definition),
          lists.numberOf(run.list),
        ];
        fields.push(numbers.join(".").replace(/\.0$/, ""));
        end = run.end;
      }
      if (end < this.profiles.length) fields.push((this.profiles.length - end).toString(36));
      return [key, [shapes.numberOf(fields.join()), ...definitions.all.slice(1)].join("\t")];
    });
    return [
      `export const PROFILES: string = ${lines(this.profiles)};`,
      `export const HEADER_LISTS: string = ${lines(lists.all)};`,
      `export const SHAPES: string = ${lines(shapes.all)};`,
      `export const FACTS: string = ${sortedTable(rows)};`,
    ];
  }

  private note(key: string, definition: string, list: string): void {
    const position = this.profiles.length;
    let runs = this.rows.get(key);
    if (!runs) this.rows.set(key, (runs = []));
    const last = runs.at(-1);
    if (last?.end === position && last.definition === definition && last.list === list) last.end++;
    else runs.push({ start: position, end: position + 1, definition, list });
  }
}
