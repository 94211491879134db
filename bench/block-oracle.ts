import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { BlockRow, Compiled } from "../src/analysis/toolchains/table.ts";
import { dumpMacros } from "./compiler-oracle.ts";

const MARKER = "ORACLE_BLOCK_";

export interface Tally {
  agreed: number;
  /** Claims about a translation unit that the compiler rejects, so that it shows nothing. */
  unchecked: number;
  readonly faults: string[];
}

/** Checks what a report says of one side's blocks. It defines a macro at the start of each, so it changes the files. */
export async function checkBlocks(
  directory: string,
  includeDirectories: readonly string[],
  rows: readonly BlockRow[],
  side: "before" | "after",
  tally: Tally,
): Promise<void> {
  const claims = rows.flatMap((row, at) => {
    const [compiled, line]: [Compiled | undefined, number | undefined] = [
      row[side],
      side === "after" ? row.line : row.baseLine,
    ];
    return compiled && line ? { ...row, compiled, line, marker: MARKER + at } : [];
  });
  for (const { path, line, marker } of claims.toSorted((a, b) => b.line - a.line)) {
    const lines = readFileSync(join(directory, path), "latin1").split("\n");
    writeFileSync(join(directory, path), lines.toSpliced(line - 1, 0, `#define ${marker}`).join("\n"), "latin1");
  }
  const dumps = new Map<string, Map<string, string> | undefined>();
  for (const { path, line, entry, compiled, marker } of claims) {
    for (const id of [...compiled.profiles, ...compiled.skipped]) {
      const key = `${id} ${entry}`;
      if (!dumps.has(key)) dumps.set(key, await dumpMacros(id, directory, includeDirectories, `#include "${entry}"\n`));
      const isCompiled = dumps.get(key)?.has(marker);
      if (isCompiled === undefined) tally.unchecked++;
      else if (isCompiled === compiled.profiles.includes(id)) tally.agreed++;
      else tally.faults.push(`${path}:${line} ${side}: ${id} ${isCompiled ? "compiles" : "skips"} it`);
    }
  }
}
