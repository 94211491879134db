import { LANGUAGE_VERSIONS, standardFrom } from "../knowledge/language-standards.ts";
import { Branch, type Directive, type SourceFile } from "../syntax/directive.ts";
import { memoize, memoizeByKey } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { isTestOrExamplePath } from "../index/source-paths.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { replace, textOf } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { profilesReading } from "../analysis/availability/entry-files.ts";
import { profileSetsOf } from "../analysis/availability/profile-sets.ts";
import { inWords, witnessOf } from "../analysis/availability/witness.ts";
import { afterDefinitionOf } from "../analysis/availability/defining-headers.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";
import { contextOf } from "../analysis/conditions/macro-references.ts";
import { implies } from "../analysis/conditions/solver.ts";
import { thresholdOf, type Comparison } from "../analysis/conditions/comparisons.ts";
import { losesNothing } from "../analysis/features/msvc-losses.ts";
import { mainLanguageOf } from "../analysis/toolchains/language-modes.ts";
import {
  hasAlternative,
  isHabitIn,
  misreportingIn,
  standardTestsIn,
  TESTS_OF_A_FILES_HABIT,
  TESTS_OF_A_HABIT,
  versionMacrosOf,
  whereMisreported,
} from "../analysis/features/msvc-mode.ts";

/** MSVC has `__VA_OPT__` only under `/Zc:preprocessor`, whatever the standard. */
const gatesVaOpt = (at: Directive): boolean =>
  at instanceof Branch && at.contents.some(({ text }) => text.includes("__VA_OPT__"));

/** Whether the file is for MSVC's library alone, or has another test that gets its standard right. */
function mindsMsvcMode(project: Project, file: SourceFile): boolean {
  const others = profileSetsOf(project).where(({ toolchain }) => toolchain?.library?.name !== "msvc-stl");
  const isTrueVersion = (name: string): boolean =>
    name === "_MSVC_LANG" || versionMacrosOf(project).some((cure) => cure.name === name);
  return (
    (others !== 0n && (profilesReading(project, file) & others) === 0n) ||
    file.tests.some(({ name }) => isTrueVersion(name))
  );
}

const toleranceOf = memoize((project: Project) =>
  memoizeByKey(
    (file: SourceFile): boolean =>
      isTestOrExamplePath(file.path) ||
      ((mainLanguageOf(project) === "c" || isHabitIn(project, file)) && !mindsMsvcMode(project, file)),
  ),
);

function fixFor(comparison: Comparison, cure: string | undefined): Fix | undefined {
  const { at, node, leaf, operator, constant } = comparison;
  if (cure !== undefined)
    return { description: `Test ${cure}`, edits: [replace(at, leaf.token, cure)], confident: true };
  // In a macro's body the cure would expand to `defined`.
  if (!(at instanceof Branch)) return undefined;
  const same = `_MSVC_LANG ${operator} ${textOf(at, constant)}`;
  const added = operator.startsWith(">")
    ? `|| (defined(_MSVC_LANG) && ${same})`
    : `&& (!defined(_MSVC_LANG) || ${same})`;
  const both = `${textOf(at, node)} ${added}`;
  const edits = [replace(at, node, node === at.condition ? both : `(${both})`)];
  return { description: "Test _MSVC_LANG too", edits, confident: true };
}

/** One that is sure to be defined by then. Any other would read as 0 on every compiler. */
function cureAt(project: Project, at: Directive): string | undefined {
  const reached = contextOf(conditionsOf(project).defaults, at);
  return versionMacrosOf(project).find(({ name }) => implies(reached, afterDefinitionOf(project)(name).before(at)))
    ?.name;
}

export const msvcCplusplus: Rule<Comparison> = {
  id: "msvc-cplusplus",
  severity: "warning",
  summary: "A project that supports MSVC tests `__cplusplus`, which is 199711 there in every standard.",
  why:
    "MSVC reports its language mode in `__cplusplus` only under `/Zc:__cplusplus`, which is off by default. Without it the " +
    "code for the older standard is compiled, with no diagnostic. `_MSVC_LANG` always has the real value.\n\n" +
    "The finding is a note where MSVC loses nothing of note: the newer standard's branch gives it only assertions, or " +
    "both branches are plain code with no new or removed name of the library. It is one too in tests and examples, and in a project that is mostly C or has more " +
    `than ${TESTS_OF_A_HABIT} such tests (or ${TESTS_OF_A_FILES_HABIT} in the file), unless the same file gets it right elsewhere.`,
  silentOn: [
    "conditions and conditionals with an alternative on `_MSVC_LANG`, `_MSC_VER` or a feature-test macro, or with a substitute header that tests `_MSVC_LANG`",
    "projects whose build passes `/Zc:__cplusplus`, unless a header-only library passes it only to its own tests",
    "an `#error` in a project that knows of that flag",
    "branches and headers that MSVC does not reach",
    "projects whose toolchains do not include MSVC",
  ],
  fixable: true,
  example: {
    wrong: {
      "CMakeLists.txt": "if(MSVC)\n  add_compile_options(/W4)\nendif()\n",
      "oak.hpp": "#if __cplusplus >= 201703L\n#define OAK_NODISCARD [[nodiscard]]\n#endif\n",
    },
    right: {
      "CMakeLists.txt": "if(MSVC)\n  add_compile_options(/W4)\nendif()\n",
      "oak.hpp":
        "#if __cplusplus >= 201703L || (defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)\n" +
        "#define OAK_NODISCARD [[nodiscard]]\n#endif\n",
    },
  },

  select: ({ project, focus }) => (misreportingIn(project) === 0n ? [] : standardTestsIn(focus)),

  needsCode: ({ at, file }, { project }) => (at instanceof Branch && !toleranceOf(project)(file) ? [file] : []),

  check(comparison, context) {
    const { project, report } = context;
    const { at, file, name, leaf } = comparison;
    const standard = standardFrom(LANGUAGE_VERSIONS.get("__cplusplus")!, thresholdOf(comparison));
    const isFine = standard === undefined || gatesVaOpt(at) || hasAlternative(project, comparison);
    const found = isFine ? undefined : whereMisreported(project, comparison);
    if (!found) return;

    const cure = cureAt(project, at);
    const failing = profileSetsOf(project).ofAll(found.alike);
    const isHarmless =
      !found.stops &&
      (toleranceOf(project)(file) || (at instanceof Branch && losesNothing(at, found.isTaken, failing, context)));
    report({
      at,
      span: leaf.token,
      name,
      suggestion: cure ?? "_MSVC_LANG",
      severity: isHarmless ? "note" : undefined,
      message:
        `MSVC reports ${code(name)} as 199711 unless it is given ${code("/Zc:__cplusplus")}: on ${inWords(found)} ` +
        `this takes it for older than ${standard}${found.stops ? ", and stops the build" : ""}`,
      help: cure
        ? `test ${code(cure)}, which has the real value on MSVC`
        : `test ${code("_MSVC_LANG")} too, where it is defined`,
      fix: fixFor(comparison, cure),
      witness: witnessOf(
        project,
        found,
        found.stops ? "does-not-compile" : found.isTaken ? "silently-on" : "silently-off",
      ),
      slip: at instanceof Branch ? { branch: at } : undefined,
    });
  },
};
