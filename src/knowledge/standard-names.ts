import { STANDARD_NAMES } from "./generated/standard-names.ts";
import { keysOf, SortedTable } from "./sorted-table.ts";

/** A name that C++11 or a later standard added to `std` or a namespace inside it. */
export interface StandardName {
  readonly name: string;
  readonly header: string;
  /** `header`, and the others that the standard declares it in: `std::erase_if` is in each container's. */
  readonly headers: readonly string[];
  /** The year of the standard that added it. */
  readonly since: number;
  /** The library's feature-test macro, and its first value that promises the name. */
  readonly feature?: { readonly macro: string; readonly value: number };
}

const table = new SortedTable(STANDARD_NAMES);
let names: readonly string[] | undefined;

/** `std::ranges::views::zip` is found as `std::views::zip`. A class's members are not listed. */
export function standardName(spelled: string): StandardName | undefined {
  const name = spelled.replace(/^::/, "").replace("std::ranges::views::", "std::views::");
  const row = name.startsWith("std::") ? table.get(name.slice("std::".length)) : undefined;
  if (row === undefined) return undefined;
  const [list = "", since, macro, value] = row.split(" ");
  const headers = list.split(",");
  const feature = macro === undefined ? undefined : { macro: `__cpp_lib_${macro}`, value: Number(value) };
  return { name, header: headers[0]!, headers, since: 2000 + Number(since), feature };
}

export function standardNames(): readonly string[] {
  return (names ??= keysOf(STANDARD_NAMES).map((name) => `std::${name}`));
}

const REMOVED =
  /^std::(?:auto_ptr|(?:un|bin)ary_(?:function|negate)|bind(?:1st|2nd)|(?:ptr|mem)_fun(?:_ref)?|not[12]|random_shuffle|result_of(?:_t)?|is_literal_type|uncaught_exception|(?:set_|get_)?unexpected|tr1)\b/;

/** Whether C++17 or C++20 took the name out of the library, or it was only ever in TR1. */
export const isRemovedName = (name: string): boolean => REMOVED.test(name);
