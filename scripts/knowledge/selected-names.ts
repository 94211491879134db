import { words } from "../../src/knowledge/sorted-table.ts";
import { readYaml, sortedTable, writeModule } from "./files.ts";
import { mustRun } from "./run.ts";

interface Selection {
  readonly headers: string;
  /** Each as it is given to `-D`. */
  readonly macros: string;
}

const PUBLIC_NAME = /^(?!volatile$)[A-Za-z]\w*$/;
/** The twins of <math.h> for the `_FloatN` types are half of all names, and next to never used. */
const FLOAT_N = /f(?:32|64|128)|F(?:32|64|128)|^FLT\d/;

/** The macros, and the names at file scope. A function has `(` after its name. */
function declaredWith(flags: readonly string[], source: string): Set<string> {
  const preprocess = (flag: string): string => mustRun(["gcc-12", "-w", "-E", flag, ...flags, "-xc", "-"], source);
  const names = new Set(Array.from(preprocess("-dM").matchAll(/^#define (\w+)/gm), ([, name]) => name!));
  const tokens = preprocess("-P").match(/"[^"]*"|\w+|\S/g)!;
  let depth = 0;
  for (const [at, token] of tokens.entries()) {
    if ("({".includes(token)) depth++;
    else if (")}".includes(token)) depth--;
    else if (depth === 0) names.add(tokens[at + 1] === "(" ? `${token}(` : token);
  }
  return new Set([...names].filter((name) => PUBLIC_NAME.test(name.replace("(", "")) && !FLOAT_N.test(name)));
}

/** For each name that glibc hides in a strict mode, a bit for each way to get it. The lowest is a GNU mode alone. */
export function generateSelectedNames(): void {
  const { headers, macros } = readYaml<{ glibc: Selection }>("selecting-macros.yml").glibc;
  const source = words(headers)
    .map((header) => `#include <${header}>\n`)
    .join("");
  const always = declaredWith(["-std=c17"], source);
  const ways = [["-std=gnu17"], ...words(macros).map((macro) => ["-std=c17", `-D${macro}`])];
  const bits = new Map<string, number>();
  for (const [at, flags] of ways.entries()) {
    for (const name of declaredWith(flags, source)) {
      if (!always.has(name)) bits.set(name, (bits.get(name) ?? 0) | (1 << at));
    }
  }
  const selectors = words(macros).map((macro) => macro.replace(/=.*/, ""));
  const rows = [...bits].flatMap(([name, set]): [string, string][] => (set > 1 ? [[name, set.toString(36)]] : []));
  writeModule("selected-names", [
    `export const SELECTORS: readonly string[] = ${JSON.stringify(selectors)};`,
    `export const SELECTED_NAMES: string = ${sortedTable(rows)};`,
  ]);
}
