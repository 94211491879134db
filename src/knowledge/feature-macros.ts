import { FEATURE_MACROS } from "./generated/feature-macros.ts";
import { keysOf, SortedTable, words } from "./sorted-table.ts";

export interface FeatureMacro {
  readonly name: string;
  readonly scope: "language" | "library";
  /** The headers that must define it, besides `<version>`. A technical specification's macro is not in `<version>`. */
  readonly headers: readonly string[];
  /** Ascending: every value that a paper or a compiler has given it. */
  readonly values: readonly number[];
}

const macros = new SortedTable(FEATURE_MACROS);
let names: readonly string[] | undefined;

export function featureMacro(name: string): FeatureMacro | undefined {
  const row = name.startsWith("__cpp_") ? macros.get(name) : undefined;
  if (row === undefined) return undefined;
  const [values = "", headers = ""] = row.split(";");
  const scope = name.startsWith("__cpp_lib_") ? "library" : "language";
  return { name, scope, headers: words(headers), values: words(values).map(Number) };
}

export function featureMacroNames(): readonly string[] {
  return (names ??= keysOf(FEATURE_MACROS));
}
