import { commonSystemMacros, systemMacro } from "../../knowledge/system-macros.ts";
import type { MacroDirective } from "../../syntax/directive.ts";
import { definedNamesOf } from "./defined-names.ts";
import { likenessOf, variantsOf, wordsOf } from "./likeness.ts";
import { NameIndex } from "./name-index.ts";
import type { NearName } from "./search.ts";
import type { Project } from "../../index/project.ts";
import { bodyOf } from "../conditions/readings.ts";
import { GROUNDS, groundFor, type Ground } from "./grounds.ts";
import {
  STRONG_LIKENESS,
  hasSlipInWord,
  isOneSlip,
  isWordMistake,
  mayBeOtherWord,
  realWordPoints,
  weightOf,
} from "./likeness-weight.ts";
import { isForeign, isStrayPrefix } from "./name-families.ts";
import { WARNING_SCORE, points, scoreOf, type Evidence } from "./points.ts";
import { isReserved } from "./toolchain-evidence.ts";
import { areFlagsRead, isUnread, mayBePasted } from "./unread-names.ts";
import { isWordOfOtherName } from "./vocabulary.ts";

/** A `#define` or `#undef` of a name that nothing reads, and the name that was probably meant. */
export interface SuspectDefinition {
  readonly directive: MacroDirective;
  readonly meant: NearName;
  readonly ground: Ground;
  readonly evidence: Evidence;
}

const FAINT_LIKENESS = 3;
/** A name that is defined more often than this is a convention. */
const MOST_COPIES = 50;

function hasValue({ macros }: Project, name: string): boolean {
  return macros.definitions(name).some(({ body }) => body.length > 1 || !["1", "0", undefined].includes(body[0]?.text));
}

/** Whether it stands for code, as an attribute or a type does, and not for a number. */
function hasText({ macros }: Project, name: string): boolean {
  return macros.definitions(name).some((define) => define.body.length > 1 && !bodyOf(define));
}

function evidenceFor(project: Project, directive: MacroDirective, meant: NearName, ground: Ground): Evidence {
  const { macros } = project;
  const { name, file } = directive;
  const copies = macros.directives(name).length;
  const meantCopies = macros.definitions(meant.name).length;
  const isWordy = isWordMistake(meant);
  const isStray = isStrayPrefix(project, name, meant);
  const likeness = weightOf(meant, name, meant.name);
  const isSettledHere = (other: string): boolean =>
    file.macroDirectivesNamed(other).filter(({ kind }) => kind === "define").length > 1;
  // The rest of a long name leaves no doubt about a short word: WIN32_LEAN_AND_MEEN.
  const isInContext = ground === "library" && isOneSlip(meant) && wordsOf(name).length > 3;
  const isInPlace = ground === "sibling" || ground === "default";
  return {
    likeness,
    ground: GROUNDS[ground].worth,
    // A library defines values for its users, and need not read them itself.
    value: points(
      hasValue(project, name),
      likeness < STRONG_LIKENESS ? -5 : isInPlace ? 0 : hasText(project, name) ? -8 : -3,
    ),
    // Each branch or platform may define a name of its own, such as HAVE_POLL here and HAVE_EPOLL there.
    alternative: points(
      mayBeOtherWord(meant) && !isStray && !isInContext && meantCopies < 2 && ground !== "default",
      -3,
    ),
    // A file that settles each of two names on its own branches means both.
    settledApart: points(isWordy && !isInPlace && isSettledHere(name) && isSettledHere(meant.name), -3),
    inContext: points(isInContext, 3),
    standsOut: points(areFlagsRead(project, file), 1),
    oftenTested: points(macros.tests(meant.name).length >= 4 && meantCopies >= copies, 1),
    slipInPrefix: points(isStray, isWordy ? 1 : 3),
    otherPrefix: points(meant.kind === "prefix" && !isStray, -5),
    repeated: points(copies > 2 && copies >= meantCopies, -3),
    inComment: points(macros.filesMentioning(name).length > 0, -3),
    foreign: points(ground !== "library" && !isInPlace && (isForeign(project, name) || isReserved(name)), -2),
    pasted: points(mayBePasted(project, name), isWordy ? -4 : -1),
    ending: points(meant.kind === "ending", -2),
  };
}

function readingsOf(project: Project, written: string, name: string): SuspectDefinition[] {
  const likeness = likenessOf(written, name);
  if (!likeness || weightOf(likeness, written, name) === 0 || name === name.toLowerCase()) return [];
  if (isUnread(project, name)) return [];
  const meant = { ...likeness, name };
  // No other evidence makes up for a value and a faint likeness, and nearly all candidates are such.
  const isFaint = weightOf(likeness, written, name) <= FAINT_LIKENESS && !isStrayPrefix(project, written, meant);
  if (isFaint && hasValue(project, written)) return [];
  const definitions = project.macros.definitions(written);
  if (definitions.length > MOST_COPIES) return [];
  return (definitions.length > 0 ? definitions : project.macros.directives(written)).flatMap((directive) => {
    const ground = groundFor(project, directive, name);
    if (!ground || (ground === "spelling" && !hasSlipInWord(meant))) return [];
    const evidence = evidenceFor(project, directive, meant, ground);
    if (scoreOf(evidence) < WARNING_SCORE - 1) return [];
    const isRealWord = hasSlipInWord(meant) && isWordOfOtherName(project, meant.writtenWord, written);
    return { directive, meant, ground, evidence: { ...evidence, realWord: points(isRealWord, realWordPoints(meant)) } };
  });
}

/** The names that a definition may be meant for: those that conditions or system headers read, or that its file defines. */
function namesThatMatter(project: Project, unread: ReadonlySet<string>): Set<string> {
  const names = new Set(commonSystemMacros().filter((name) => systemMacro(name)?.origin === "user"));
  for (const name of project.macros.testedBeyondGuards.keys()) names.add(name);
  const undefining = [...unread].flatMap((name) =>
    project.macros.definitions(name).length > 0 ? [] : project.macros.directives(name).map(({ file }) => file),
  );
  for (const file of new Set(undefining)) for (const name of definedNamesOf(file).all) names.add(name);
  return names;
}

/** The likeliest reading of each directive whose name nothing reads, and is near one that matters. */
export function suspectDefinitions(project: Project, unread: ReadonlySet<string>): SuspectDefinition[] {
  if (unread.size === 0) return [];
  const best = new Map<MacroDirective, SuspectDefinition>();
  const consider = (written: string, name: string): void => {
    for (const found of readingsOf(project, written, name)) {
      const earlier = best.get(found.directive);
      if (!earlier || scoreOf(found.evidence) > scoreOf(earlier.evidence)) best.set(found.directive, found);
    }
  };
  const index = new NameIndex(unread);
  const targets = namesThatMatter(project, unread);
  for (const name of targets) index.candidatesFor(name)?.forEach((written) => consider(written, name));
  for (const written of unread) for (const name of variantsOf(written)) if (targets.has(name)) consider(written, name);
  return [...best.values()];
}
