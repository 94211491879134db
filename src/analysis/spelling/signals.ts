import { featureMacro } from "../../knowledge/feature-macros.ts";
import { probeOperator } from "../../knowledge/probe-operators.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import { Define, type MacroDirective, type MacroTest, type SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import { groupBy, memoize } from "../../index/memo.ts";
import { hasSource, isOffered, originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { unreadHeadersOf } from "../availability/unread-includes.ts";
import { differingParts } from "./edit-distance.ts";
import { hasSlipInWord, isOneSlip, isWordMistake, substanceOf, wordsOf, type Grade } from "./likeness.ts";
import { areFlagsRead, familyOf, hasMainPrefix, isForeign, isStrayPrefix, isYoung } from "./name-families.ts";
import { isWordOfOtherName, type NearName } from "./near-names.ts";
import { areChained, areNested, isDefaultFor, isPairedWith, placementOf } from "./relations.ts";
import { filesOf, hasValue, isRead, testsOf, type Suspect } from "./suspects.ts";

/** That a suspect was meant to be a near name. */
export interface Guess extends Suspect {
  readonly project: Project;
  readonly base: Project | undefined;
  readonly meant: NearName;
  /** All the names that are near the suspect. */
  readonly near: readonly NearName[];
}

/** The text of the files in `filesToRead`. Before they are read it is undefined, and each signal hopes for the best. */
export type CodeOf = ((file: SourceFile) => string) | undefined;

/** A sample is enough: each file costs a read or a walk of the include graph. */
const SAMPLE = 8;
const NEIGHBOURS = 40;
const LINES_OF_A_BODY = 12;

const DEBUG_WORD = /(?:^|_)(?:DEBUG|DBG|VERBOSE|TRACER?|INSTRUMENT|DUMP)(?:_|$)/;
const LETTERS_OF_A_TINY_NAME = 5;

const isReserved = (name: string): boolean => /^_[A-Z_]/.test(name);
const leadOf = (name: string): number => name.search(/[^_]/);
const folderOf = ({ path }: SourceFile): string => path.slice(0, path.lastIndexOf("/") + 1);
const filesByFolder = memoize(({ sources }: Project) => groupBy(sources, folderOf));
const hasBuildName = ({ project, directive, name }: Guess): boolean => !directive && hasSource(project, name);
export const isClearSlip = ({ meant }: Guess): boolean => meant.grade === "slip" && hasSlipInWord(meant);

/** Whether the name is one of a toolchain's best known. */
export function isWellKnown(name: string): boolean {
  return (featureMacro(name) ?? probeOperator(name)) !== undefined || systemMacro(name)?.common === true;
}

/** Those of the meant name, less the ones that only guard its definition. Those of a well-known name say nothing new. */
function otherTests({ project, meant }: Guess): MacroTest[] {
  if (isWellKnown(meant.name)) return [];
  const guards = new Set(project.macros.definitions(meant.name).map(({ parent }) => parent));
  return testsOf(project, meant.name).filter(({ branch }) => !guards.has(branch));
}

const isInSameFile = (guess: Guess): boolean => otherTests(guess).some(({ file }) => guess.files.includes(file));

/** The files whose words count. A definition in a config header is about the code beside it. */
export function filesToRead({ project, directive, files, meant }: Guess): readonly SourceFile[] {
  if (!directive || !hasSlipInWord(meant)) return files.slice(0, SAMPLE);
  const beside = filesByFolder(project).get(folderOf(directive.file))!;
  return [directive.file, ...beside.slice(0, NEIGHBOURS), ...filesOf(testsOf(project, meant.name)).slice(0, 1)];
}

/** Whether a word of a name is also in another name, or in the code or the comments nearby, in any case. */
export function isRealWord(guess: Guess, word: string, name: string, codeOf: NonNullable<CodeOf>): boolean {
  if (isWordOfOtherName(guess.project, word, name)) return true;
  if (!/^[A-Z\d]+$/.test(word)) return false;
  const capitalized = word[0]! + word.slice(1).toLowerCase();
  const pattern = new RegExp(
    `(?<![A-Za-z])(?:${word}(?![A-Za-z])|${word.toLowerCase()}(?![a-z]))|${capitalized}(?![a-z])`,
  );
  // A tester may be given only a part of the name.
  const spellings = new Set([
    name,
    ...guess.tests.map(({ token }) => token.text),
    ...guess.codeTests.map(({ argument }) => argument),
  ]);
  const without = (code: string): string =>
    [...spellings].reduce((rest, spelling) => rest.replaceAll(spelling, " "), code);
  return filesToRead(guess).some((file) => pattern.test(without(codeOf(file))));
}

function hasRealWord(guess: Guess, codeOf: CodeOf): boolean {
  const { project, name, meant } = guess;
  if (!codeOf || !hasSlipInWord(meant) || (isReserved(name) && isWellKnown(meant.name))) return false;
  // A wrong form of the right word is always a real one, and so may the project's own name be with a letter less.
  const isProjectName =
    meant.position === 0 && isStrayPrefix(project, name, meant) && hasMainPrefix(project, meant.name);
  // Nor can the word excuse an `#undef` of what nothing defines, where its file leaves the near name defined.
  const isLeftDefined = guess.directive && placementOf(guess.directive, meant.name) === "left-defined";
  if (meant.kind === "ending" || isProjectName || isLeftDefined) return false;
  return isRealWord(guess, meant.writtenWord, name, codeOf);
}

/** Whether a guarded block has the meant name, as `#ifdef LED_PIN` around a use of `BOARD_LED_PIN` does. */
function guardsMeant({ project, tests, meant }: Guess, codeOf: CodeOf): boolean {
  return tests.slice(0, SAMPLE).some(({ file, branch }) => {
    if (meant.kind === "word-added" || !project.macros.isUsedIn(file, meant.name)) return false;
    const end = Math.min(branch.closingLine - 1, branch.endLine + LINES_OF_A_BODY);
    const lines = codeOf?.(file).split("\n", end).slice(branch.endLine);
    return lines?.some((line) => line.split(/\W+/).includes(meant.name)) ?? true;
  });
}

/** LINUX and DEBUG_ are names that projects choose for themselves, and a word more makes a new one. */
function isNearWellKnown({ name, meant }: Guess): boolean {
  const isOtherName =
    isWordMistake(meant) && meant.grade !== "wording" && !(name.startsWith("__cpp_") && meant.kind === "word-dropped");
  return isWellKnown(meant.name) && !isOtherName && (name.startsWith("_") || wordsOf(name).length > 1);
}

function isInScope(guess: Guess): boolean {
  const { project, directive, files, tests, meant, name } = guess;
  if (isWellKnown(meant.name)) return false;
  const definitions = project.macros.definitions(meant.name);
  if (directive) return filesOf(definitions).length > 1 && definitions.every(({ file }) => file !== directive.file);
  if (project.build.definitionsOf(meant.name).some(({ kind }) => kind === "flag" || kind === "generated")) return true;
  if (definitions.length === 0) return isOffered(project, meant.name) && !systemMacro(meant.name);
  const isTestable =
    tests.every(({ form }) => form !== "defined") ||
    otherTests(guess).length > 0 ||
    !hasValue(project, meant.name) ||
    definitions.some((define) => isDefaultFor(define, name));
  const isSeenFrom = (file: SourceFile): boolean =>
    definitions.slice(0, SAMPLE).some((define) => project.includes.reaches(file, define.file));
  return isTestable && files.slice(0, SAMPLE).some(isSeenFrom);
}

function isLoneSibling({ project, name, meant }: Guess): boolean {
  const mayBeOtherWord = meant.kind === "edge" || meant.kind === "replace";
  if (meant.grade === "word") return true;
  return mayBeOtherWord && project.macros.definitions(meant.name).length < 2 && !isStrayPrefix(project, name, meant);
}

/** Whether a `#define` is one case of a block that works out the meant name, as the other cases do, unless it is set. */
function isAmongDefaults({ directive, meant }: Guess): boolean {
  const isCase = (one: MacroDirective | undefined): boolean => one instanceof Define && isDefaultFor(one, meant.name);
  return isCase(directive) && directive!.file.macroDirectivesNamed(meant.name).filter(isCase).length > 1;
}

/** Whether a well-used name has got a word more, as `NVRAM_WRITE_SUPPORT` has beside `NVRAM_SUPPORT`. */
function isSubOption(guess: Guess): boolean {
  const { directive, meant } = guess;
  return !directive && meant.kind === "word-added" && meant.grade === "word" && otherTests(guess).length > 2;
}

/** Whether names like it come from a dependency, a user or a build that computes them. */
function mayBeOutside(guess: Guess): boolean {
  const { project, name, meant } = guess;
  if (isWellKnown(meant.name) || hasBuildName(guess)) return false;
  // Whoever defines them, no two names that one file tests differ by a doubled letter.
  if (meant.kind === "double" && isInSameFile(guess)) return false;
  // A module's Kconfig symbols share `CONFIG_` with those of its system, and have the next word to themselves.
  const isOwnGroup =
    meant.position > 1 &&
    name.startsWith("CONFIG_") &&
    project.build.definitionsOf(meant.name).some(({ kind }) => kind === "generated");
  if (!isOwnGroup && isForeign(project, name)) return true;
  return (
    familyOf(project, name, isOwnGroup ? 2 : 1) === "open" ||
    !!project.build.familyOf(name) ||
    isReserved(name) !== isReserved(meant.name)
  );
}

/** Whether a mistake of a whole word leaves a name that still says what the meant one does. */
function saysTheSame({ name, meant }: Guess): boolean {
  if (!isWordMistake(meant) || meant.kind === "synonym") return false;
  const isInside = meant.grade === "word" && meant.position > 0;
  return !isInside || Math.min(substanceOf(name), substanceOf(meant.name)) >= 3;
}

/** Whether it is the sort of name that any file may make up: short, in lower case, one word, or its own debug switch. */
function isPlainName(guess: Guess): boolean {
  const { name, meant } = guess;
  if (name.startsWith("__cpp")) return false;
  if (systemMacro(meant.name) && (isReserved(name) || /^[A-Z]+$/.test(name))) return !isReserved(name);
  // Each part of a grown tree has its own, which are set by hand and follow no scheme.
  const mayBeOwnSwitch = (): boolean => !isInScope(guess) || (meant.grade === "word" && !isYoung(guess.project));
  if (DEBUG_WORD.test(name) && !isClearSlip(guess) && mayBeOwnSwitch()) return true;
  if (!name.includes("_") && meant.kind === "ending") return true;
  return name.replaceAll("_", "").length < 8 || [name, meant.name].some((one) => /^[a-z][^A-Z]*$/.test(one));
}

function isUsedInCode({ project, name, tests, codeTests, files }: Guess, codeOf: CodeOf): boolean {
  if (!codeOf) return false;
  // The index has no lower-case words. A test has the name once, and once more if its `#endif` is labelled.
  if (/^[a-z]+_[a-z_]+$/.test(name)) return codeOf(files[0]!).split(name).length - 1 > 2 * tests.length;
  return project.macros.filesUsing(name).some((file) => codeTests.every((test) => test.file !== file));
}

function isMentioned({ macros, build, documents }: Project, name: string): boolean {
  return macros.filesMentioning(name).length > 0 || build.mentions(name) || documents.mentioned().has(name);
}

/** Whether it may be one more vendor's way to write the meant name, as `__LP64` is beside `_LP64` and `__LP64__`. */
function isVendorSpelling({ name, meant, tests }: Guess): boolean {
  if (meant.grade !== "marks") return false;
  const stem = name.replace(/^_+|_+$/g, "");
  const spellings = [`_${stem}`, `__${stem}`, `__${stem}__`];
  const isOneOfMany = meant.name === stem || spellings.filter((spelling) => systemMacro(spelling)).length > 1;
  const isInLongList =
    tests.length > 0 && tests.every(({ parent }) => parent?.kind === "or" && parent.operands.length > 4);
  return (spellings.includes(name) && isOneOfMany) || isInLongList;
}

/** Whether its condition lists names of the same pattern that nothing defines either, as those of a board's pins are. */
function isInOutsideList({ project, name, tests }: Guess): boolean {
  const words = wordsOf(name);
  const isAlike = ({ text }: Token): boolean => {
    const others = wordsOf(text);
    const differing = others.length === words.length ? others.filter((word, at) => word !== words[at]) : [];
    return words.length > 2 && differing.length === 1 && !hasSource(project, text);
  };
  return tests.length > 0 && tests.every(({ branch }) => branch.tokens.filter(isAlike).length > 1);
}

/** Whether a dependency's header comes first, and may have its own spelling of a platform's name, as SDL has. */
function mayBeRespelled({ project, name, tests, meant }: Guess): boolean {
  const isAfterDependency = ({ branch }: MacroTest): boolean => unreadHeadersOf(project).mayPrecede(branch);
  return (
    name === meant.name.toUpperCase() &&
    systemMacro(meant.name)?.owner === "the target system" &&
    tests.length > 0 &&
    tests.slice(0, SAMPLE).every(isAfterDependency)
  );
}

/** Whether it may be one of a series: others differ from it in the same letter, or that letter ends a short last word. */
function isLettered({ project, name, meant, near }: Guess): boolean {
  const placeOf = (other: NearName): number => differingParts(name, other.name).start;
  if (!hasSlipInWord(meant)) return false;
  const isSuffix = meant.kind === "replace" && meant.grade === "short" && placeOf(meant) === name.length - 1;
  if (isSuffix && !isWellKnown(meant.name) && !isYoung(project)) return true;
  return near.some((other) => other !== meant && other.kind === "replace" && placeOf(other) === placeOf(meant));
}

function hasOtherPrefix(guess: Guess): boolean {
  const { project, name, meant } = guess;
  if (meant.position > 0) return false;
  // A bare USE_X is a choice, and HAVE_X what a check has found.
  if (meant.kind === "synonym") return meant.grade === "word" && !hasBuildName(guess);
  if (meant.kind === "word-added") return !isAmongDefaults(guess);
  return (
    meant.kind === "prefix" &&
    (!hasMainPrefix(project, meant.name) || !isStrayPrefix(project, name, meant) || isForeign(project, name))
  );
}

export const isNewName = ({ base, name }: Guess): boolean =>
  base !== undefined && testsOf(base, name).length === 0 && !base.macros.isUsed(name) && !hasSource(base, name);

/** Whether the change took a test of the meant name out of a file, and put the suspect in. */
export function tookItsPlace(guess: Guess): boolean {
  const { project, base, files, meant } = guess;
  const count = (side: Project, path: string): number =>
    testsOf(side, meant.name).filter(({ file }) => file.path === path).length;
  return isNewName(guess) && files.slice(0, SAMPLE).some(({ path }) => count(base!, path) > count(project, path));
}

/** Each says one thing of a guess. docs/name-sources.md has them in words, and weights.ts what they count. */
export const SIGNALS = {
  definition: ({ directive, meant }) => directive !== undefined && !isWellKnown(meant.name),

  wellKnown: isNearWellKnown,
  inScope: isInScope,
  established: (guess) => !isSubOption(guess) && otherTests(guess).length > Math.max(guess.tests.length, 2),
  sameFile: isInSameFile,
  unread: ({ project, directive, meant }) =>
    !directive && !isRead(project, meant.name) && !systemMacro(meant.name) && !isWellKnown(meant.name),
  inPlace: (guess, codeOf) => {
    const { project, directive, tests, name, meant } = guess;
    // Each branch may define a name of its own, such as HAVE_POLL here and HAVE_EPOLL there.
    const placement = directive && placementOf(directive, meant.name);
    if (directive)
      return (
        placement !== undefined && (placement !== "alternative" || !isLoneSibling(guess) || isAmongDefaults(guess))
      );
    const isDefaulted = project.macros.definitions(meant.name).some((define) => isDefaultFor(define, name));
    return isDefaulted || tests.some((test) => isPairedWith(test, meant.name)) || guardsMeant(guess, codeOf);
  },
  needsValue: ({ tests }) => tests.length > 0 && tests.every(({ form }) => form === "value" || form === "call"),
  closedFamily: ({ project, directive, name }) =>
    name.startsWith("__cpp_") ||
    familyOf(project, name) === "closed" ||
    (!!directive && areFlagsRead(project, directive.file)),
  strayPrefix: ({ project, name, meant }) => isStrayPrefix(project, name, meant),
  longName: ({ name, meant }) => Math.min(wordsOf(name).length, wordsOf(meant.name).length) > 3,
  youngTree: (guess) => isYoung(guess.project) && saysTheSame(guess) && isInScope(guess),
  buildName: hasBuildName,
  newName: (guess) => isOneSlip(guess.meant) && isNewName(guess),
  tookItsPlace: (guess, codeOf) => tookItsPlace(guess) && !hasRealWord(guess, codeOf),

  realWord: hasRealWord,
  usedInCode: isUsedInCode,
  // Text that repeats a clear slip says nothing, and neither does text that came with the change.
  mentioned: (guess) =>
    !isClearSlip(guess) &&
    !hasBuildName(guess) &&
    isMentioned(guess.project, guess.name) &&
    isMentioned(guess.base ?? guess.project, guess.name),
  foreign: mayBeOutside,
  sibling: ({ project, tests, meant }) => {
    const others = testsOf(project, meant.name);
    const isOnValue = tests.every(({ form, parent }) => form === "call" || parent?.kind === "binary");
    return (
      (!isOnValue && !isWellKnown(meant.name) && areChained(tests, others)) ||
      (isWordMistake(meant) && areNested(tests, others))
    );
  },
  lettered: isLettered,
  ambiguous: ({ meant, near }) =>
    isWordMistake(meant) &&
    near.some((other) => other !== meant && other.kind === meant.kind && other.position === meant.position),
  subOption: isSubOption,
  otherPrefix: hasOtherPrefix,
  twoMistakes: ({ name, meant }) =>
    (meant.kind !== "underscores" && meant.kind !== "junk" && leadOf(name) !== leadOf(meant.name)) ||
    (meant.kind === "order" && /[a-z]/.test(name) !== /[a-z]/.test(meant.name)),
  plainName: isPlainName,
  tinyName: ({ project, name, meant }) =>
    name.replaceAll("_", "").length <= LETTERS_OF_A_TINY_NAME &&
    !(isReserved(name) && systemMacro(meant.name)) &&
    !isYoung(project),
  vendorSpelling: isVendorSpelling,
  outsideList: isInOutsideList,
  respelled: mayBeRespelled,
  value: ({ project, directive, name, meant }) =>
    !!directive && hasValue(project, name) && !(meant.grade === "slip" && placementOf(directive, meant.name)),
  outOfScope: (guess) =>
    !guess.directive &&
    !originOutsideSources(guess.project, guess.meant.name) &&
    hasSource(guess.project, guess.meant.name) &&
    !isInScope(guess),
} satisfies Record<string, (guess: Guess, codeOf: CodeOf) => boolean>;

export type Signal = Grade | keyof typeof SIGNALS;

/** The grade of the likeness, and the signals that hold. */
export function signalsOf(guess: Guess, codeOf: CodeOf): Signal[] {
  const names = Object.keys(SIGNALS) as (keyof typeof SIGNALS)[];
  return [guess.meant.grade, ...names.filter((signal) => SIGNALS[signal](guess, codeOf))];
}
