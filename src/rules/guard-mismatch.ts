import { Define, Include, type Branch, type SourceFile } from "../syntax/directive.ts";
import { negatedName } from "../syntax/include-guard.ts";
import { originOutsideSources } from "../index/name-origin.ts";
import { isAtLeast, isWordMistake, likenessOf } from "../analysis/spelling/likeness.ts";
import type { Project } from "../index/project.ts";
import { isTranslationUnit } from "../index/source-paths.ts";
import { isDefaultFor } from "../analysis/spelling/relations.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { fitOf, looksLikeGuard } from "../analysis/structure/guard-names.ts";
import { isTestInput } from "../analysis/structure/not-compiled.ts";

/** `#ifndef A`, and next `#define B`. */
interface Pair {
  readonly file: SourceFile;
  readonly branch: Branch;
  readonly tested: string;
  readonly define: Define;
}

/** A `#define` as nothing or as 1. Tokenizing each one that follows an `#ifndef` would be slow. */
const MARKER = /^\s*#\s*define\s+(\w+)(?:\s+1)?\s*(?:$|\/[/*])/;

const withGuard = (defined: string): Record<string, string> => ({
  "queue.h": `#ifndef OAK_QUEUE_H\n#define ${defined}\nstruct queue { int length; };\n#endif\n`,
});

function pairAt(branch: Branch): Pair | undefined {
  const { file, row, conditional } = branch;
  if (conditional.branches.length > 1 || !conditional.endif || branch.isGuard) return undefined;
  const tested = negatedName(branch.condition);
  if (tested === undefined) return undefined;
  let next = file.directiveAt(row + 1);
  if (next.kind === "pragma") next = file.directiveAt(row + 2);
  if (!(next instanceof Define)) return undefined;
  const defined = MARKER.exec(next.text)?.[1];
  return defined === undefined || defined === tested ? undefined : { file, branch, tested, define: next };
}

function wrapsHeader({ file, branch }: Pair): boolean {
  const outside = file.rowCount - (branch.endRow - branch.row + 1);
  const isWidest = !branch.parent && (outside <= 1 || (branch.row <= 1 && 2 * outside < file.rowCount));
  return isWidest && !file.guard && !isTranslationUnit(file.path);
}

/** Whether the tested name has a meaning of its own, so that the branch supplies another macro on purpose. */
function isTestedOnPurpose(project: Project, { branch, tested }: Pair): boolean {
  const definitions = project.macros.definitions(tested);
  const definesIt = (include: Include): boolean =>
    project.includes.targets(include).some((target) => definitions.some(({ file }) => file === target));
  return (
    originOutsideSources(project, tested) !== undefined ||
    definitions.some((define) => branch.contains(define) || !isDefaultFor(define, tested)) ||
    (definitions.length > 0 && branch.contents.some((found) => found instanceof Include && definesIt(found)))
  );
}

function isMeantAsGuard(project: Project, pair: Pair): boolean {
  const { file, branch, tested, define } = pair;
  const likeness = likenessOf(define.name, tested);
  const isNear = likeness !== undefined && isAtLeast(likeness, "word");
  const holdsMore = branch.closingLine - define.endLine > 1;
  if (wrapsHeader(pair)) {
    const isHeaderName = (name: string): boolean => looksLikeGuard(name) && !/(?:^|_)(?:HAVE|HAS|NO|USE)_/.test(name);
    if (isHeaderName(tested) && (isHeaderName(define.name) || fitOf(define.name, file.path) > 0)) return true;
    if (isNear && [tested, define.name].some(isHeaderName)) return true;
  }
  if (!likeness || !holdsMore || define.line - branch.line > 2) return false;
  const { macros } = project;
  if (macros.tested.has(define.name) || macros.isUsed(define.name) || originOutsideSources(project, define.name))
    return false;
  if (macros.definitions(tested).length > 0) return isNear;
  if (isAtLeast(likeness, "letter") && !isWordMistake(likeness)) return true;
  // With only the project's prefix dropped, a long name says the same thing. An option would say more.
  const prefix = `${likeness.meantWord}_`;
  const isPrefixed = likeness.kind === "word-dropped" && likeness.position === 0 && isNear;
  return isPrefixed && file.guard?.name.startsWith(prefix) === true;
}

export const guardMismatch: Rule<Pair> = {
  id: "guard-mismatch",
  severity: "error",
  summary: "An include guard tests one name and defines another.",
  why:
    "Such a guard never closes, so a second `#include` defines everything again. If the tested name is another header's " +
    "guard, this header is empty wherever that one comes first. The guard of a section, such as a forward declaration, is " +
    "checked too. The finding is on the name that does not fit the file's, and is a warning where `#pragma once` does the work.",
  silentOn: [
    "`#ifndef A` that supplies another macro on purpose, such as `#ifndef NDEBUG`",
    "a tested name that is defined further down, or by a header that the branch includes",
    "a conditional with an `#else`",
  ],
  fixable: true,
  example: { wrong: withGuard("OAK_QEUEU_H"), right: withGuard("OAK_QUEUE_H") },

  *select({ focus }) {
    for (const { branches } of focus.files) {
      for (const branch of branches) {
        const pair = pairAt(branch);
        if (pair) yield pair;
      }
    }
  },

  check(pair, { project, report }) {
    const { file, branch, tested, define } = pair;
    if (!isMeantAsGuard(project, pair) || isTestedOnPurpose(project, pair)) return;
    if (isTestInput(file.path, undefined)) return;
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
        // Another file may rely on the name that would go.
        confident: project.macros.tests(token.text).every((test) => test.file === file || test.branch.isGuard),
      },
    });
  },
};
