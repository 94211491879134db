import { DEFAULT_RELEASES } from "../knowledge/runner-images.ts";
import type { Project } from "../index/project.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { faultyGatesIn, filesToRead, gatedFilesIn, type GatedFile } from "../analysis/features/faulty-gates.ts";
import { neededBy, problemWith } from "../analysis/features/feature-advice.ts";
import { standardOfYear } from "../analysis/availability/witness.ts";
import { profileSetsOf, type ProfileSet } from "../analysis/availability/profile-sets.ts";
import type { Profile } from "../analysis/toolchains/profiles.ts";
import { toolchainsOf } from "../analysis/toolchains/project-toolchains.ts";

/** A project that turns some of the default releases away has likely left the oldest of the others behind too. */
function isOutgrown(project: Project, failing: ProfileSet): boolean {
  const { origin, refused } = toolchainsOf(project);
  const isOldest = ({ toolchain }: Profile): boolean =>
    toolchain?.release === DEFAULT_RELEASES[toolchain?.compiler ?? ""];
  const isTurnedAway = (profile: Profile): boolean =>
    !toolchainsOf(project).profiles.some(({ toolchain }) => toolchain === profile.toolchain);
  return (
    origin === "defaults" &&
    refused.some(({ profiles }) => profiles.some(isTurnedAway)) &&
    profileSetsOf(project).members(failing).every(isOldest)
  );
}

export const standardAsFeature: Rule<GatedFile> = {
  id: "standard-as-feature",
  severity: "warning",
  summary: "The language version alone stands for a library feature that one of the project's toolchains lacks.",
  why:
    "Compilers gain a language mode years before their libraries have all of it, and Clang is often paired with an older " +
    "libstdc++. GCC 11 and 12 report C++20 and have no `<format>`. The rule looks at the standard includes and `std::` " +
    "names that the test lets through. A flag that is named for a feature, as `LIB_HAS_FORMAT`, is reported where it is " +
    "defined, and one that is named for a mode, as `LIB_CXX20`, where it is taken for more.\n\n" +
    "The finding is a note if only the oldest of the default releases fail, in a project that already turns others away.",
  silentOn: [
    "features that all of the project's toolchains have in that mode, as they have `<optional>`",
    "a condition that also tests the feature's macro, or a release that has the feature",
    "a header that the file, or most of the project, includes with no test",
  ],
  fixable: true,
  example: {
    wrong: { "text.hpp": "#if __cplusplus >= 202002L\n#include <format>\n#endif\n" },
    right: {
      "text.hpp":
        "#if __has_include(<version>)\n#include <version>\n#endif\n" +
        "#ifdef __cpp_lib_format\n#include <format>\n#endif\n",
    },
  },

  select: ({ focus }) => gatedFilesIn(focus),

  needsCode: filesToRead,

  check(subject, context) {
    for (const gate of faultyGatesIn(subject, "standard", context)) {
      const mode = standardOfYear(gate.found.profile.year);
      const problem = problemWith(gate, `${mode} mode does not mean that the library has ${neededBy(gate)}`, context);
      context.report(isOutgrown(context.project, gate.on) ? { ...problem, severity: "note" } : problem);
    }
  },
};
