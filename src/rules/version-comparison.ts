import { COMPILER_VERSIONS } from "../knowledge/compiler-versions.ts";
import type { SourceFile } from "../syntax/directive.ts";
import type { Project } from "../index/project.ts";
import type { CheckContext, Problem, Rule } from "../diagnostics/rule.ts";
import { judgeAbsentCompiler, judgeRefusal } from "../analysis/versions/compiler-version.ts";
import { comparisonsOf, isEquality } from "../analysis/conditions/comparisons.ts";
import { judgeExactStandard } from "../analysis/versions/exact-standard.ts";
import { languageWrappers } from "../analysis/conditions/language-versions.ts";
import {
  expansionsOf,
  referencesTo,
  withWrappers,
  type MacroReference,
} from "../analysis/conditions/macro-references.ts";
import { judgeVersionParts, partsBefore } from "../analysis/versions/version-parts.ts";

/** One of the ways in which a comparison can be wrong, ready to be tried on one. */
interface Trial {
  readonly file: SourceFile;
  readonly readsCode?: boolean;
  readonly judge: (context: CheckContext) => Problem | undefined;
}

const LESSER_PART = /min|patch|micro/i;

function trials<R extends MacroReference>(
  project: Project,
  references: readonly R[],
  judge: (project: Project, reference: R) => Problem | undefined,
): Trial[] {
  return references.map((reference) => ({ file: reference.file, judge: () => judge(project, reference) }));
}

export const versionComparison: Rule<Trial> = {
  id: "version-comparison",
  severity: "warning",
  summary: "A test of a version is wrong for later versions, or for other compilers.",
  why:
    "`MAJOR >= 4 && MINOR >= 6` is false for 5.0. `__cplusplus == 201703L` turns a feature off again in C++20. " +
    "`GCC_VERSION < 409` is true on every compiler that is not GCC, where the macro is 0. " +
    "`__GNUC__ < 9` around an `#error` turns away every Clang, which poses as GCC 4.2. An `#error` that a compiler's " +
    "version leads to is also reported where CI or the settings name that compiler. " +
    "Each is right on the day that it is written, on its author's toolchain.",
  silentOn: [
    "`MAJOR == a && MINOR >= b`, and tests whose context settles the major version",
    "a test that is wrong only for glibc 3, or for releases long gone (a note)",
    "MSVC's old names for MinGW, which has them too (a note)",
    "an equality for one standard's quirk, or in a ladder of standards",
    "a compiler's version under that compiler's branch, or in a header that only it reads",
    "stand-ins for a GNU extension, which other compilers need too",
    "an upper bound that no other toolchain of the project reaches",
  ],
  fixable: true,
  example: {
    wrong: {
      "oak.h": "#if __GNUC__ >= 4 && __GNUC_MINOR__ >= 5\n#define OAK_NEVER() __builtin_unreachable()\n#endif\n",
    },
    right: {
      "oak.h":
        "#if __GNUC__ > 4 || (__GNUC__ == 4 && __GNUC_MINOR__ >= 5)\n#define OAK_NEVER() __builtin_unreachable()\n#endif\n",
    },
  },

  select({ project, focus }) {
    const read = new Set([...focus.tested.keys(), ...expansionsOf(project).bodiesWith.keys()]);
    const lesserParts = [...read]
      .filter((name) => LESSER_PART.test(name) && partsBefore(name).some((part) => read.has(part)))
      .flatMap((name) => referencesTo(focus, name));
    const standards = comparisonsOf(focus, languageWrappers(project)).filter(isEquality);
    const compilers = comparisonsOf(focus, withWrappers(project, COMPILER_VERSIONS.keys()));
    return [
      ...trials(project, lesserParts, judgeVersionParts),
      ...standards.map((one): Trial => ({
        file: one.file,
        readsCode: true,
        judge: (context) => judgeExactStandard(context, one),
      })),
      ...trials(project, compilers, judgeRefusal),
      ...trials(project, compilers, judgeAbsentCompiler),
    ];
  },

  needsCode: ({ file, readsCode }) => (readsCode ? [file] : []),

  check({ judge }, context) {
    const problem = judge(context);
    if (problem) context.report(problem);
  },
};
