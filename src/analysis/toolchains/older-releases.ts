import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isOwnPath } from "../../index/source-paths.ts";
import { OLDEST_VERSIONS_IN_USE } from "../../knowledge/compiler-versions.ts";
import { BUILT_IN_TOOLCHAINS } from "../../knowledge/toolchains.ts";
import type { Directive, SourceFile } from "../../syntax/directive.ts";
import { asComparison, isEquality, thresholdOf, type Comparison } from "../conditions/comparisons.ts";
import { referencesIn } from "../conditions/macro-references.ts";
import type { Profile } from "./profiles.ts";
import { toolchainsOf, trialOf } from "./project-toolchains.ts";

/** A release that is older than the project's set, and that its code still has a branch for. */
export interface OlderRelease {
  /** In the project's oldest mode of a language. */
  readonly profile: Profile;
  /** The test that tells it, or an older one, from the later releases. */
  readonly toldAt: Directive;
}

const isOwn = ({ path, generated }: SourceFile): boolean => !generated && isOwnPath(path);

const firstNewer = (test: Comparison): number => (isEquality(test) ? test.value + 1 : thresholdOf(test));

/** The newest come first. With the `toolchains` setting there are none. */
export const olderReleasesOf = memoize((project: Project): readonly OlderRelease[] => {
  if (project.judgedLike) return olderReleasesOf(project.judgedLike);
  const { origin, profiles: members } = toolchainsOf(project);
  if (origin === "settings") return [];
  return OLDEST_VERSIONS_IN_USE.flatMap(({ family, macro, version }) => {
    const [oldest] = project.macros
      .tests(macro)
      .filter(({ form, file }) => form === "value" && isOwn(file))
      .flatMap(({ branch }) => referencesIn(branch).get(macro) ?? [])
      .flatMap((reference) => asComparison(reference) ?? [])
      .filter((test) => firstNewer(test) > version)
      .sort((a, b) => firstNewer(a) - firstNewer(b));
    if (!oldest) return [];
    const inSet = members.flatMap(({ toolchain }) => (toolchain?.family === family ? toolchain.release : []));
    const trials = BUILT_IN_TOOLCHAINS.filter((one) => one.family === family)
      .sort((a, b) => b.release - a.release)
      .map((toolchain) => trialOf(project, toolchain));
    const isToldApart = ({ profiles: [profile] }: { profiles: Profile[] }): boolean =>
      parseInt(profile?.macro(macro)?.definition ?? "") < firstNewer(oldest);
    const last = trials.findIndex(isToldApart);
    return trials
      .slice(0, last < 0 ? undefined : last + 1)
      .flatMap(({ profiles, refusal }) =>
        refusal ? [] : profiles.filter((one, at) => one.language !== profiles[at - 1]?.language),
      )
      .filter(({ toolchain }) => inSet.every((release) => toolchain!.release < release))
      .map((profile) => ({ profile, toldAt: oldest.at }));
  });
});
