import { featureMacroNames } from "../../knowledge/feature-macros.ts";
import { PROBE_OPERATORS } from "../../knowledge/probe-operators.ts";
import { commonSystemMacros } from "../../knowledge/system-macros.ts";
import { getOrCreate } from "../../index/memo.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { definedNamesOf } from "./defined-names.ts";
import { likenessOf, variantsOf, type Likeness } from "./likeness.ts";
import { NameIndex } from "./name-index.ts";

const MOST_NEAR_NAMES = 50;

export interface NearName extends Likeness {
  readonly name: string;
}

/** Each name that the tree tests, documents or defines, and the toolchains' best-known ones. Some come more than once. */
export function visitKnownNames(project: Project, visit: (name: string) => void): void {
  for (const [name, tests] of project.macros.testedBeyondGuards) if (!tests[0]!.branch.isGuard) visit(name);
  for (const file of project.sources) definedNamesOf(file).all.forEach(visit);
  for (const name of project.build.definitions.keys()) visit(name);
  for (const name of project.documents.mentioned().keys()) visit(name);
  commonSystemMacros().forEach(visit);
  featureMacroNames().forEach(visit);
  for (const { name } of PROBE_OPERATORS) visit(name);
}

/** For each of these names, the known ones that are near it. One pass over the tree serves them all. */
export function nearNames(project: Project, names: readonly string[]): Map<string, NearName[]> {
  const found = new Map<string, NearName[]>();
  if (names.length === 0) return found;
  const consider = (written: string, name: string): void => {
    const near = found.get(written);
    if (near && (near.length === MOST_NEAR_NAMES || near.some((earlier) => earlier.name === name))) return;
    const likeness = likenessOf(written, name);
    if (likeness) getOrCreate(found, written, () => []).push({ ...likeness, name });
  };
  const isKnown = (name: string): boolean =>
    project.macros.tested.has(name) ||
    project.macros.definitions(name).length > 0 ||
    project.documents.mentioned().has(name) ||
    originOutsideSources(project, name) !== undefined;

  for (const written of names) for (const name of variantsOf(written).filter(isKnown)) consider(written, name);
  const index = new NameIndex(names);
  visitKnownNames(project, (name) => index.candidatesFor(name)?.forEach((written) => consider(written, name)));
  return found;
}
