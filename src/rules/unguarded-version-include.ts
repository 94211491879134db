import { standardHeader } from "../knowledge/standard-headers.ts";
import type { Include } from "../syntax/directive.ts";
import type { Project } from "../index/project.ts";
import { isTestPath } from "../index/source-paths.ts";
import { insertAfter, insertBefore } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { findCounterexample } from "../analysis/availability/counterexample.ts";
import { profileSetsOf } from "../analysis/availability/profile-sets.ts";
import { witnessOf } from "../analysis/availability/witness.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";
import { variablesOf } from "../analysis/conditions/formula.ts";
import { unsupportedBy } from "../analysis/features/library-uses.ts";
import { findOnOlderRelease, foundInWords } from "../analysis/features/older-witness.ts";
import { guardedVersionInclude } from "../analysis/features/version-header.ts";

/** Whether a mode before C++20 reaches it with no probe on the way. Most includes are not, which saves their runs. */
function isUnguarded(project: Project, include: Include): boolean {
  const presence = conditionsOf(project).defaults.presence(include);
  const sets = profileSetsOf(project);
  const older = sets.where(({ language, year }) => language === "c++" && year < standardHeader("version")!.since);
  return (
    (older & sets.byDefault(presence)) !== 0n &&
    ![...variablesOf(presence)].some((name) => name.startsWith("__has_include("))
  );
}

export const unguardedVersionInclude: Rule<Include> = {
  id: "unguarded-version-include",
  severity: "warning",
  summary: "`<version>` is included where it may not exist.",
  why:
    "The header is new in C++20. Current libraries have it in every mode, so the mistake passes CI and stops the build only for " +
    "someone on an older one, such as GCC 8 or Visual Studio 2017. A test for C++17 does not prove that it exists. In a test, which is " +
    "often built for one standard only, the finding is a note.",
  silentOn: [
    "a guard of `__has_include(<version>)` or of C++20, also through the project's macros or at every include of the file",
    "a guard of a compiler or library release that has it, or of a result from the build such as `HAVE_VERSION`",
    "projects whose toolchains all have it, such as those that need C++20",
    "a file that always needs another part of the C++20 library, or uses modules",
  ],
  fixable: true,
  example: {
    wrong: { "config.hpp": "#pragma once\n#include <version>\n" },
    right: {
      "config.hpp":
        "#pragma once\n#ifdef __has_include\n#if __has_include(<version>)\n#include <version>\n#endif\n#endif\n",
    },
  },

  select: ({ project }) => project.includes.outside.get("version")?.filter(({ header }) => header?.isAngled) ?? [],

  needsCode: ({ file }) => [file],

  check(include, context) {
    const { project, report } = context;
    const { file } = include;
    const unsupported = unsupportedBy(file, context);
    const on = profileSetsOf(project).rejecting("version") & ~unsupported;
    const found =
      findCounterexample(project, { at: include, on }) ??
      (unsupported === 0n && isUnguarded(project, include)
        ? findOnOlderRelease(project, { at: include }, (profile) => profile.header("version") === "missing")
        : undefined);
    if (!found) return;
    const guarded = guardedVersionInclude(include);
    report({
      at: include,
      span: include.tokens[0],
      severity: isTestPath(file.path) && !(found.profile.isNamed && found.entry === file) ? "note" : "warning",
      name: "version",
      message: `${code("<version>")} is included where it may not exist: on ${foundInWords(found)} the build stops here`,
      help: `put it under ${code("#ifdef __has_include")} and ${code("#if __has_include(<version>)")}, or set ${code("cxx-standard: 20")}`,
      fix: {
        description: "include it only where it exists",
        edits: [insertBefore(include, guarded.slice(0, 2)), insertAfter(include, guarded.slice(3))],
        confident: true,
      },
      witness: witnessOf(project, found, "does-not-compile"),
    });
  },
};
