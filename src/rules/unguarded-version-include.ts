import type { Include } from "../syntax/directive.ts";
import { hasHeader, isBefore } from "../analysis/availability/sample-toolchains.ts";
import { findToolchain } from "../analysis/availability/supported-toolchains.ts";
import { isTestPath } from "../index/source-paths.ts";
import { insertAfter, insertBefore } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { codeLinesOf } from "../analysis/code/code-lines.ts";
import { guardedVersionInclude } from "../analysis/availability/layout.ts";
import { inMode, standardName } from "../analysis/availability/phrases.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";

/** Modules need C++20. */
const MODULE_LINE = /^(?:export\s+)?(?:module\s*;|(?:module|import)\s+[\w.:]+\s*;)/;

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
    "projects that need C++20, by their build files, the `cxx-standard` setting or an `#error`",
    "a file that always includes another C++20 header, or uses modules",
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
    if (codeLinesOf(include.file, context).some(({ text }) => MODULE_LINE.test(text))) return;
    const toolchain = findToolchain(
      project,
      include.file,
      conditionsOf(project).defaults.presence(include),
      (one) => isBefore(one, 2020) && !hasHeader(one, "version"),
    );
    if (!toolchain) return;
    const guarded = guardedVersionInclude(include);
    const standard = standardName(project.cxxStandard);
    const reason = project.statesCxxStandard
      ? `the project supports ${standard}`
      : "nothing says that the project needs C++20";
    report({
      at: include,
      span: include.tokens[0],
      severity: isTestPath(include.file.path) ? "note" : "warning",
      name: "version",
      message: `${code("<version>")} is included where it may not exist: ${reason}, and ${inMode(toolchain)} stops here`,
      help: `put it under ${code("#ifdef __has_include")} and ${code("#if __has_include(<version>)")}, or set ${code("cxx-standard: 20")}`,
      fix: {
        description: "include it only where it exists",
        edits: [insertBefore(include, guarded.slice(0, 2)), insertAfter(include, guarded.slice(3))],
        confident: true,
      },
    });
  },
};
