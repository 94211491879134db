import { Define, Include, type Branch, type SourceFile } from "../../syntax/directive.ts";
import { negatedName } from "../../syntax/include-guard.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isTranslationUnit } from "../../index/source-paths.ts";
import { isAtLeast, isWordMistake, likenessOf } from "../spelling/likeness.ts";
import { isDefaultFor } from "../spelling/relations.ts";
import { fitOf, looksLikeGuard } from "./guard-names.ts";

/** `#ifndef A`, and next `#define B`. */
export interface GuardPair {
  readonly file: SourceFile;
  readonly branch: Branch;
  readonly tested: string;
  readonly define: Define;
}

/** A `#define` as nothing or as 1. Tokenizing each one that follows an `#ifndef` would be slow. */
const MARKER = /^\s*#\s*define\s+(\w+)(?:\s+1)?\s*(?:$|\/[/*])/;

export function pairAt(branch: Branch): GuardPair | undefined {
  const { file, row, conditional } = branch;
  if (conditional.branches.length > 1 || branch.endRow === file.rowCount || branch.isGuard) return undefined;
  const tested = negatedName(branch.condition);
  if (tested === undefined) return undefined;
  let next = file.directiveAt(row + 1);
  if (next.kind === "pragma") next = file.directiveAt(row + 2);
  if (!(next instanceof Define)) return undefined;
  const defined = MARKER.exec(next.text)?.[1];
  return defined === undefined || defined === tested ? undefined : { file, branch, tested, define: next };
}

export function wrapsHeader({ file, branch }: GuardPair): boolean {
  const outside = file.rowCount - (branch.endRow - branch.row + 1);
  const isWidest = !branch.parent && (outside <= 1 || (branch.row <= 1 && 2 * outside < file.rowCount));
  return isWidest && !file.guard && !isTranslationUnit(file.path);
}

/** Whether the tested name has a meaning of its own, so that the branch supplies another macro on purpose. */
function isTestedOnPurpose(project: Project, { branch, tested }: GuardPair): boolean {
  const definitions = project.macros.definitions(tested);
  const definesIt = (include: Include): boolean =>
    project.includes.targets(include).some((target) => definitions.some(({ file }) => file === target));
  return (
    originOutsideSources(project, tested) !== undefined ||
    definitions.some((define) => branch.contains(define) || !isDefaultFor(define, tested)) ||
    (definitions.length > 0 && branch.contents.some((found) => found instanceof Include && definesIt(found)))
  );
}

function isMeantAsGuard(project: Project, pair: GuardPair): boolean {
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
  if (macros.isDefined(tested)) return isNear;
  if (isAtLeast(likeness, "letter") && !isWordMistake(likeness)) return true;
  // With only the project's prefix dropped, a long name says the same thing. An option would say more.
  const prefix = `${likeness.meantWord}_`;
  const isPrefixed = likeness.kind === "word-dropped" && likeness.position === 0 && isNear;
  return isPrefixed && file.guard?.name.startsWith(prefix) === true;
}

/** Whether the two names were meant to be one. */
export const isBrokenGuard = (project: Project, pair: GuardPair): boolean =>
  isMeantAsGuard(project, pair) && !isTestedOnPurpose(project, pair);
