import type { Project } from "../../index/project.ts";
import type { Directive } from "../../syntax/directive.ts";
import { placeOf } from "../../diagnostics/wording.ts";
import { findCounterexample, isReachable, type Counterexample } from "../availability/counterexample.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { tryOut, type Point } from "../availability/trial-run.ts";
import { inWords } from "../availability/witness.ts";
import { olderReleasesOf } from "../toolchains/older-releases.ts";
import type { Profile } from "../toolchains/profiles.ts";

/** `toldAt` is set where the toolchain is not in the project's set. */
export type Found = Counterexample & { readonly toldAt?: Directive };

/**
 * A release older than the project's set that its code still provides for, on which a point is reached.
 * The formulas know only the set, so they give the entry file, and a run must be certain of the rest.
 */
export function findOnOlderRelease(
  project: Project,
  point: Point,
  lacks: (profile: Profile) => boolean,
): Found | undefined {
  const sets = profileSetsOf(project);
  const { at } = point;
  for (const { profile, toldAt } of olderReleasesOf(project)) {
    if (!lacks(profile)) continue;
    const inLanguage = sets.where(({ language }) => language === profile.language);
    const kin = inLanguage & sets.where(({ toolchain }) => toolchain?.family === profile.toolchain!.family);
    const oldestYear = Math.min(...sets.members(kin || inLanguage).map(({ year }) => year));
    const alike = (kin || inLanguage) & sets.where(({ year }) => year <= Math.max(profile.year, oldestYear));
    const start = { at: at.file.directiveAt(0), on: alike };
    if (!isReachable(project, start)) continue;
    // Where the way from the entry file is in doubt, the file may show it by itself.
    for (const { entry, defines } of [
      findCounterexample(project, start) ?? [],
      { entry: at.file, defines: {} },
    ].flat()) {
      const { isShown } = tryOut(project, { profile, entry, defines }, point);
      if (isShown) return { profile, entry, defines, alike: [profile], toldAt };
      if (isShown === false) break;
    }
  }
  return undefined;
}

/** As `inWords`, with the reason why a toolchain outside the set counts. */
export const foundInWords = (found: Found): string =>
  inWords(found) + (found.toldAt ? `, which ${placeOf(found.toldAt)} still provides for,` : "");
