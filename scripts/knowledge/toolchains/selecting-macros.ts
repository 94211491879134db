import { getOrCreate } from "../../../src/index/memo.ts";
import type { CLibrary } from "../../../src/knowledge/toolchain-format.ts";
import { sortedTable, writeModule } from "../files.ts";
import { bitsOf, type Profile } from "./profile.ts";

interface Tally {
  /** The headers that test the macro once, on some profile. */
  late: bigint;
  /** The headers that do not, on some profile. */
  harmless: bigint;
}

/** Finds the headers after which a macro comes too late on every profile of a C library that has them. */
export class SelectingMacros {
  private readonly tallies = new Map<string, Map<CLibrary, Tally>>();

  constructor(private readonly names: readonly string[]) {}

  add(cLibrary: CLibrary, { macros, states, tooLate }: Profile): void {
    const present = bitsOf(
      [...states].flatMap(([header, state]) => (state === "complete" || state === "partial" ? header : [])),
    );
    // Where the compiler defines it, as g++ does _GNU_SOURCE, the order does not matter.
    for (const name of this.names.filter((name) => macros.get(name)?.headers !== 0n)) {
      const byLibrary = getOrCreate(this.tallies, name, () => new Map<CLibrary, Tally>());
      const tally = getOrCreate(byLibrary, cLibrary, () => ({ late: 0n, harmless: 0n }));
      tally.late |= tooLate.get(name) ?? 0n;
      tally.harmless |= present & ~(tooLate.get(name) ?? 0n);
    }
  }

  write(): void {
    const rows = [...this.tallies].flatMap(([name, byLibrary]): [string, string][] => {
      const fields = [...byLibrary].flatMap(([cLibrary, { late, harmless }]) => {
        const bits = late & ~harmless;
        return bits === 0n ? [] : `${cLibrary}=${bits.toString(16)}`;
      });
      return fields.length === 0 ? [] : [[name, fields.join(" ")]];
    });
    writeModule("selecting-macros", [`export const SELECTING_MACROS: string = ${sortedTable(rows)};`]);
  }
}
