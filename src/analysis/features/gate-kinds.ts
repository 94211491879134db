import { standardAt, YEARS_BETWEEN_STANDARDS } from "../../knowledge/language-standards.ts";
import { featureMacro } from "../../knowledge/feature-macros.ts";
import { standardHeader } from "../../knowledge/standard-headers.ts";
import type { Project } from "../../index/project.ts";
import { callVariable } from "../conditions/conditions.ts";
import { atomsOf, type Atom, type Formula } from "../conditions/formula.ts";
import type { LibraryUse } from "./library-uses.ts";

/** What a condition takes as proof of a feature: that its header is found, a feature-test macro, or the language mode. */
export type GateKind = "probe" | "macro" | "standard";

/** The standard that an atom tells from the older ones. Undefined if it is about no standard. */
function standardAskedBy(atom: Atom): number | undefined {
  const bound = atom.kind === "atLeast" ? atom.bound : 0;
  if (atom.variable === "__cplusplus" || atom.variable === "_MSVC_LANG")
    return bound > 1 ? standardAt(bound) : undefined;
  const mode = /^_HAS_CXX(\d\d)$/.exec(atom.variable)?.[1];
  if (mode) return 2000 + Number(mode);
  const first = atom.variable.startsWith("__cpp_") ? featureMacro(atom.variable)?.values[0] : undefined;
  return first === undefined ? undefined : standardAt(Math.max(first, bound));
}

export const asksForFeature = (formula: Formula): boolean =>
  atomsOf(formula).some((atom) => atom.variable.startsWith("__has_include(") || standardAskedBy(atom) !== undefined);

export const sinceOf = ({ name, header }: LibraryUse): number =>
  name?.since ?? standardHeader(header.replace("experimental/", ""))!.since;

/** `__cpp_concepts` for `<concepts>`, whatever date a technical specification first gave it. */
function isNamesakeOf(macro: string, { header }: LibraryUse): boolean {
  const feature = /^__cpp_(?:impl_)?(\w+?)s?$/.exec(macro)?.[1];
  return feature === header.replace(/s$/, "");
}

/**
 * Whether an atom is meant to vouch for a use. A test for a much older standard is there for something else, and so is
 * one that all of the project's modes pass anyway.
 */
export function vouchesFor(project: Project, atom: Atom, kind: GateKind, use: LibraryUse): boolean {
  if (kind === "probe") {
    return (use.name?.headers ?? [use.header]).some(
      (header) => atom.variable === callVariable("__has_include", `<${header}>`),
    );
  }
  if (kind === "macro" && isNamesakeOf(atom.variable, use)) return true;
  const asked = atom.variable.startsWith("__cpp_") === (kind === "macro") ? standardAskedBy(atom) : undefined;
  const since = sinceOf(use);
  return (
    asked !== undefined && (asked >= since || (asked >= since - YEARS_BETWEEN_STANDARDS && asked > project.cxxStandard))
  );
}
