// One table holds every fact of every profile. A row is a key, the number of a line of SHAPES, and the definitions
// that the key has anywhere. A shape cuts the list of profiles into runs, each `length.definition.list`, where
// `definition` counts the row's from 1 and `list` is the number of a line of HEADER_LISTS. Zeros at the end of a run
// are left out, and numbers are in base 36.
//
// A macro's list has only the fewest headers that give it. The row of each `<header>` lists in turn the headers that
// give all that it gives, so a C macro has one run across all the C++ libraries that include its header.
import * as tables from "./generated/toolchain-facts.ts";
import { lookUp } from "./sorted-table.ts";

export interface Run {
  readonly definition: string;
  /** Positions among the recorded headers. */
  readonly headers: readonly number[];
}

export interface Row {
  /** Undefined for a run on which the key has no definition. */
  readonly runs: readonly (Run | undefined)[];
  /** For each profile, its place in `runs`. */
  readonly runOf: Uint16Array;
}

interface Shape {
  readonly runs: readonly { readonly definition: number; readonly headers: readonly number[] }[];
  readonly runOf: Uint16Array;
}

let lines: Record<"shapes" | "lists", readonly string[]> | undefined;
const shapes = new Map<number, Shape>();
const headerLists: Record<number, readonly number[]> = {};

const DOT = 46;

/** `split` and `parseInt` are slower, and a scan reads thousands of runs. */
function numbersIn(text: string): number[] {
  const numbers = text === "" ? [] : [0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === DOT) numbers.push(0);
    else numbers[numbers.length - 1] = 36 * numbers[numbers.length - 1]! + (code >= 97 ? code - 87 : code - 48);
  }
  return numbers;
}

function decodeShape(number: number): Shape {
  const { shapes, lists } = (lines ??= { shapes: tables.SHAPES.split("\n"), lists: tables.HEADER_LISTS.split("\n") });
  const fields = shapes[number]!.split(",").map(numbersIn);
  const runOf = new Uint16Array(fields.reduce((sum, field) => sum + field[0]!, 0));
  let start = 0;
  const runs = fields.map((field, run) => {
    const list = field[2] ?? 0;
    runOf.fill(run, start, (start += field[0]!));
    return { definition: field[1] ?? 0, headers: (headerLists[list] ??= numbersIn(lists[list]!)) };
  });
  return { runs, runOf };
}

export function readRow(key: string): Row | undefined {
  const text = lookUp(tables.FACTS, key);
  if (text === undefined) return undefined;
  const fields = text.split("\t");
  const number = parseInt(fields[0]!, 36);
  let shape = shapes.get(number);
  if (!shape) shapes.set(number, (shape = decodeShape(number)));
  const runs = shape.runs.map(({ definition, headers }) =>
    definition === 0 ? undefined : { definition: fields[definition]!, headers },
  );
  return { runs, runOf: shape.runOf };
}

let profiles: Map<string, { readonly position: number; readonly command: string }> | undefined;

/** `id` is as `gcc-9/c++20`. */
export function findProfile(id: string): { readonly position: number; readonly command: string } | undefined {
  profiles ??= new Map(
    tables.PROFILES.split("\n").map((line, position) => {
      const idEnd = line.indexOf(" ");
      return [line.slice(0, idEnd), { position, command: line.slice(idEnd + 1) }];
    }),
  );
  return profiles.get(id);
}
