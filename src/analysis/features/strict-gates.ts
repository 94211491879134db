import { standardAt } from "../../knowledge/language-standards.ts";
import type { Define } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { asComparison, type Comparison } from "../conditions/comparisons.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { atLeast, not } from "../conditions/formula.ts";
import { referencesIn } from "../conditions/macro-references.ts";
import { featureNamedBy } from "./feature-flags.ts";
import { profilesLacking } from "./library-uses.ts";

/** A test that keeps a flag off where the feature that it is named for works. */
interface StrictGate {
  readonly comparison: Comparison;
  readonly flag: Define;
  readonly name: string;
  /** The value that promises the feature. */
  readonly value: number;
  readonly found: Counterexample;
}

/** A later value may stand for a defect report. It is too strict only if no toolchain has it in the feature's own standard. */
export function strictGatesIn(project: Project, flags: readonly Define[]): StrictGate[] {
  const sets = profileSetsOf(project);
  return flags.flatMap((flag) => {
    const named = /C(?:XX|PP)_?\d\d/.test(flag.name) ? undefined : featureNamedBy(flag);
    if (!named?.feature || !flag.parent || !flag.name.toLowerCase().endsWith(named.name.slice("std::".length)))
      return [];
    const { macro, value } = named.feature;
    const [reference] =
      referencesIn(flag.parent)
        .get(macro)
        ?.filter(({ leaf }) => leaf.kind === "name") ?? [];
    const comparison = reference && asComparison(reference);
    if (comparison?.operator !== ">=" || standardAt(comparison.value) <= named.since) return [];
    const ownMode = sets.where(({ language, year }) => language === "c++" && year === named.since);
    if ((ownMode & sets.possible(atLeast(macro, comparison.value))) !== 0n) return [];
    const off = sets.byDefault(not(conditionsOf(project).defaults.of(flag.parent)));
    const on = ownMode & off & sets.byDefault(atLeast(macro, value)) & ~profilesLacking(project)(named.name);
    const found = findCounterexample(project, { at: flag.parent, on });
    return found ? [{ comparison, flag, name: named.name, value, found }] : [];
  });
}
