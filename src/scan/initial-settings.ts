import { nameOf, toolchainsOf, toolchainsWith } from "../analysis/toolchains/project-toolchains.ts";
import type { Profile } from "../analysis/toolchains/profiles.ts";
import { groupBy } from "../index/memo.ts";
import type { Project } from "../index/project.ts";

/** The oldest release of each family, as a range. */
function rangesOf(profiles: readonly Profile[]): string[] {
  const builtIn = profiles
    .filter(({ toolchain }) => toolchain)
    .sort((a, b) => a.toolchain!.release - b.toolchain!.release);
  const families = groupBy(builtIn, ({ toolchain }) => toolchain!.family);
  return [...new Set(profiles.flatMap(({ toolchain }) => toolchain?.family ?? []))].map(
    (family) => `${nameOf(families.get(family)![0]!)}+`,
  );
}

/** A settings file that lists the toolchains found, and changes no finding. */
export function initialSettings(project: Project): string {
  const { profiles, origin } = toolchainsOf(project);
  const toolchains = rangesOf(profiles);
  const ids = (some: readonly Profile[]): string => some.map(({ id }) => id).join();
  const isExact = toolchains.length > 0 && ids(toolchainsWith(project, { toolchains }).profiles) === ids(profiles);
  const source = origin === "defaults" ? "These are the defaults" : "These come from CI and the build files";
  return [
    "# Settings of ifdefender. Every key is optional.",
    "",
    `# The compilers that the project supports, each with its later releases. ${source}.`,
    isExact
      ? "# Without this key, they follow the tree, and `ifdefender toolchains` shows how."
      : "# No list says quite what `ifdefender toolchains` shows, so this one is only a start.",
    `${isExact ? "" : "# "}toolchains: [${toolchains.join(", ")}]`,
    "",
    "# fail-on: warning",
    '# exclude: ["third_party/**"]',
    "",
  ].join("\n");
}
