import type { MacroTest } from "../syntax/directive.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { replace, textOf } from "../diagnostics/ranges.ts";
import type { CheckContext, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { inWords, witnessOf } from "../analysis/availability/witness.ts";
import { isPassedByBuild } from "../analysis/build/passed-macros.ts";
import type { NarrowName } from "../analysis/platforms/misled-branches.ts";
import { findNarrowName, isHabit, mayBeNarrow } from "../analysis/platforms/narrow-names.ts";
import { holdsOnlyData, mayNeedCode } from "../analysis/platforms/processor-lists.ts";
import { platformChecksIn, refusedBy, type PlatformCheck } from "../analysis/platforms/refused-platforms.ts";

function fixFor({ name, branch, token, leaf, parent }: MacroTest, { kind, wider }: NarrowName): Fix {
  const description = `test ${code(wider)}`;
  if (kind !== "processor") return { description, edits: [replace(branch, token, wider)], confident: false };
  const isKeyword = branch.kind.endsWith("def");
  const either = `${isKeyword ? `defined(${name})` : textOf(branch, leaf)} || defined(${wider})`;
  const opening = `${branch.position === 0 ? "if" : "elif"} ${branch.kind.endsWith("ndef") ? `!(${either})` : either}`;
  const edit = isKeyword
    ? replace(branch, { first: branch.keyword!, last: token }, opening)
    : replace(branch, leaf, !parent || parent.kind === "or" ? either : `(${either})`);
  return { description, edits: [edit], confident: false };
}

const MISTAKES: Readonly<Record<NarrowName["kind"], string>> = {
  spelling: "is not predefined everywhere",
  compiler: "stands for Windows here, but names one compiler",
  processor: "is not every compiler's name for this processor",
};

function checkRefusal(check: PlatformCheck, context: CheckContext): void {
  const { project, report } = context;
  const found = refusedBy(context, check);
  if (!found) return;
  report({
    at: check.opener,
    message: `this check turns away a toolchain that the project builds with: line ${check.error.line} stops the build on ${inWords(found, check.file)}`,
    help: "add a branch for it, or take it out of CI and the settings",
    witness: witnessOf(project, found, "does-not-compile"),
  });
}

const nap = (name: string): Record<string, string> => ({
  "compat.h": "#pragma once\n#ifdef _MSC_VER\n#define OAK_INLINE __forceinline\n#endif\n",
  "nap.c": `#ifdef ${name}\n#include <windows.h>\n#else\n#include <unistd.h>\n#endif\n`,
});

export const nonportableMacro: Rule<MacroTest | PlatformCheck> = {
  id: "nonportable-macro",
  severity: "warning",
  summary: "A platform is told by a name that some of the project's builds on it lack.",
  why:
    "`WIN32` comes from project files and not from MSVC, `linux` goes away in a strict mode, MinGW is Windows without " +
    "`_MSC_VER`, and MSVC calls x86-64 `_M_X64`. The build that lacks the name silently takes another platform's branch. " +
    "An `#error` for other platforms is reported where CI or the settings name one of those.",
  silentOn: [
    "a portable spelling beside it",
    "a name that the tree defines or the build passes, as CMake does `WIN32`, unless the header is one that users compile, or Meson or Bazel builds it too",
    "`linux` in a project whose build does not ask for a strict mode",
    "a name that misleads more than four files alike, since that toolchain cannot be in use (a note)",
    "`_MSC_VER` where the other branch compiles on MinGW, or the project has no MinGW",
    "an `#error` in a file that some translation units do not read or, if it is new, that most do not",
    "a processor's name around code that may be for one compiler, such as assembly",
  ],
  fixable: true,
  example: { wrong: nap("WIN32"), right: nap("_WIN32") },

  *select({ project, focus }) {
    for (const [name, tests] of focus.tested) {
      if (mayBeNarrow(project, name)) yield* tests.filter(({ form }) => form === "defined" || form === "value");
    }
    yield* platformChecksIn(focus);
  },

  needsCode: (subject, { project }) => ("error" in subject || !mayNeedCode(project, subject) ? [] : [subject.file]),

  check(test, context) {
    if ("error" in test) return checkRefusal(test, context);
    const { project, report } = context;
    const { name, file, branch, token } = test;
    const narrow = findNarrowName(project, test, () => holdsOnlyData(branch, context));
    if (!narrow) return;
    const { kind, wider, found, outcome, failsAt } = narrow;
    const isPassed = kind === "spelling" && isPassedByBuild(project, name);
    const effect = failsAt
      ? `line ${failsAt.line} stops the build`
      : `this branch is ${outcome === "silently-on" ? "taken" : "skipped"}`;
    report({
      at: branch,
      span: token,
      name,
      severity: isHabit(project)(name) ? "note" : undefined,
      habit: name,
      suggestion: wider,
      message: `${code(name)} ${MISTAKES[kind]}: ${isPassed ? "outside the build that passes it, " : ""}on ${inWords(found, file)} it is undefined, so ${effect}`,
      help: `test ${code(wider)} ${kind === "processor" ? "too" : "instead"}`,
      fix: fixFor(test, narrow),
      witness: witnessOf(project, found, outcome, name),
      slip: failsAt ? undefined : { branch },
    });
  },
};
