import { SELECTED_NAMES, SELECTORS } from "./generated/selected-names.ts";
import { SELECTING_MACROS } from "./generated/selecting-macros.ts";
import { RECORDED_HEADERS } from "./generated/toolchain-list.ts";
import { keysOf, lookUp, words } from "./sorted-table.ts";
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
  const lists = new Map(
    words(row).map((field) => {
      const [cLibrary, hexadecimal] = field.split("=");
      const bits = BigInt(`0x${hexadecimal}`);
      return [cLibrary, RECORDED_HEADERS.filter((_, position) => ((bits >> BigInt(position)) & 1n) === 1n)];
    }),
  );
  return { name, tooLateAfter: (cLibrary) => lists.get(cLibrary) ?? [] };
}

export function selectingMacroNames(): readonly string[] {
  return keysOf(SELECTING_MACROS);
}

/**
 * Tells whether glibc declares a name only with the macro, in a GNU mode or a strict one. A function is asked for with `(`
 * after its name. Undefined for a macro whose names were not measured.
 */
export function namesSelectedBy(macro: string): ((name: string, isGnu: boolean) => boolean) | undefined {
  const position = SELECTORS.indexOf(macro);
  if (position < 0) return undefined;
  return (name, isGnu) => {
    const ways = parseInt(lookUp(SELECTED_NAMES, name) ?? "0", 36);
    return (ways & (2 << position)) !== 0 && !(isGnu && ways & 1);
  };
}
