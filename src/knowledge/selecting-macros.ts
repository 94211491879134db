import { SELECTING_MACROS } from "./generated/selecting-macros.ts";
import { lookUp, words } from "./sorted-table.ts";
import type { CLibrary } from "./toolchain-format.ts";

/** A macro that users set to select what system headers declare: `_GNU_SOURCE`, `NOMINMAX`. */
export interface SelectingMacro {
  readonly name: string;
  /** The recorded headers after which defining it is too late. Empty where the C library does not read it. */
  tooLateAfter(cLibrary: CLibrary): readonly string[];
}

export function selectingMacro(name: string): SelectingMacro | undefined {
  const row = lookUp(SELECTING_MACROS, name);
  if (row === undefined) return undefined;
  const lists = new Map(words(row).map((field) => field.split("=") as [string, string]));
  return { name, tooLateAfter: (cLibrary) => lists.get(cLibrary)?.split(",") ?? [] };
}
