import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { chooseProfiles, type Profile } from "./profiles.ts";

/** What a project is built with. */
export interface ProjectToolchains {
  /** Those that a message should name first come first. */
  readonly profiles: readonly Profile[];
  readonly supportsMsvc: boolean;
}

function asksForMsvc({ build, macros }: Project): boolean {
  return build.targetsMsvc || macros.tests("_MSC_VER").length > 0;
}

export const toolchainsOf = memoize((project: Project): ProjectToolchains => {
  const { settings } = project;
  const isSet = (settings.toolchains?.length ?? 0) > 0;
  const chosen = chooseProfiles(isSet ? settings : { ...settings, toolchains: undefined });
  const isMsvc = ({ toolchain }: Profile): boolean => toolchain?.id === "msvc";
  const profiles = chosen.filter(
    (profile) =>
      isSet ||
      ((profile.language === "c" || profile.year >= Math.min(project.cxxStandard, 2023)) &&
        (!isMsvc(profile) || asksForMsvc(project))),
  );
  return { profiles, supportsMsvc: profiles.some(isMsvc) };
});
