import { replace } from "../diagnostics/ranges.ts";
import type { Problem, Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { fitOf } from "../analysis/structure/guard-names.ts";
import { isBrokenGuard, pairAt, wrapsHeader, type GuardPair } from "../analysis/structure/guard-pairs.ts";
import { copiedHeaderChecks, type CopiedCheck } from "../analysis/structure/header-checks.ts";
import { isTestInput } from "../analysis/structure/not-compiled.ts";

const withGuard = (defined: string): Record<string, string> => ({
  "queue.h": `#ifndef OAK_QUEUE_H\n#define ${defined}\nstruct queue { int length; };\n#endif\n`,
});

function aboutCopiedCheck({ test: { branch, token, name }, include, meant }: CopiedCheck): Problem {
  const help = `write ${code(meant)}`;
  return {
    at: branch,
    span: token,
    severity: "warning",
    name,
    suggestion: meant,
    message: `${code(name)} says nothing of ${code(include.header!.name)}, which is then included where it is missing and skipped where it is needed`,
    help,
    fix: { description: help, edits: [replace(branch, token, meant)], confident: false },
  };
}

export const guardMismatch: Rule<GuardPair | CopiedCheck> = {
  id: "guard-mismatch",
  severity: "error",
  summary: "An include guard tests one name and defines another.",
  why:
    "Such a guard never closes, so a second `#include` defines everything again. If the tested name is another header's " +
    "guard, this header is empty wherever that one comes first. The guard of a section, such as a forward declaration, is " +
    "checked too. The finding is on the name that does not fit the file's, and is a warning where `#pragma once` does the work. " +
    "`#ifdef HAVE_A_H` that was copied to guard `#include <b.h>` is a warning too.",
  silentOn: [
    "`#ifndef A` that supplies another macro on purpose, such as `#ifndef NDEBUG`",
    "a tested name that is defined further down, or by a header that the branch includes",
    "a conditional with an `#else`",
  ],
  fixable: true,
  example: { wrong: withGuard("OAK_QEUEU_H"), right: withGuard("OAK_QUEUE_H") },

  *select({ project, focus }) {
    for (const [name, tests] of focus.tested) yield* copiedHeaderChecks(project, name, tests);
    for (const { branches } of focus.files) {
      for (const branch of branches) {
        const pair = pairAt(branch);
        if (pair) yield pair;
      }
    }
  },

  check(pair, { project, report }) {
    if ("meant" in pair) return report(aboutCopiedCheck(pair));
    const { file, branch, tested, define } = pair;
    if (!isBrokenGuard(project, pair) || isTestInput(file.path, undefined)) return;
    const owner = wrapsHeader(pair)
      ? project.macros.definitions(tested).find((other) => other.file !== file)
      : undefined;
    const [testedFit, definedFit] = [fitOf(tested, file.path), fitOf(define.name, file.path)];
    const isTestWrong = definedFit > testedFit || (owner !== undefined && definedFit === testedFit);
    const [at, token, suggestion] = isTestWrong
      ? [branch, branch.tokens.find(({ text }) => text === tested)!, define.name]
      : [define, define.nameToken, tested];
    const effect = owner
      ? `its contents vanish after ${placeOf(owner)}, and are otherwise read again by each \`#include\``
      : "it does not keep its contents from being read twice";
    const isOnce = file.directivesOfKind("pragma").some(({ tokens }) => tokens[0]?.text === "once");
    report({
      at,
      span: token,
      alsoAt: isTestWrong ? define : branch,
      severity: isOnce && !owner && wrapsHeader(pair) ? "warning" : "error",
      name: token.text,
      suggestion,
      message: `this guard tests ${code(tested)} but defines ${code(define.name)}, so ${effect}`,
      help: `write ${code(suggestion)} in both lines`,
      fix: {
        description: `write ${code(suggestion)}`,
        edits: [replace(at, token, suggestion)],
        // Another file may rely on the name that would go, or define the one that would come.
        confident:
          project.macros.tests(token.text).every((test) => test.file === file || test.branch.isGuard) &&
          project.macros.definitions(suggestion).every((other) => other.file === file),
      },
    });
  },
};
