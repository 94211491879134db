import type { MacroDirective, MacroTest, SourceFile } from "../../syntax/directive.ts";
import { append, groupBy, memoizeByKey } from "../../index/memo.ts";
import { hasSource } from "../../index/name-origin.ts";
import type { CheckContext, RuleContext } from "../../diagnostics/rule.ts";
import type { CodeTest } from "../switches/tests-in-code.ts";
import { guessesForDefinitions, guessesForTests } from "./guesses.ts";
import { isAtLeast, isOneSlip } from "./likeness.ts";
import { isYoung } from "./name-families.ts";
import { isDefaultFor, isLineOfGuard, isListedWith, placementOf } from "./relations.ts";
import {
  SIGNALS,
  filesToRead,
  isClearSlip,
  isNewName,
  isRealWord,
  signalsOf,
  type CodeOf,
  type Guess,
  type Signal,
} from "./signals.ts";
import { filesOf, perFocus, testsOf, unsourcedInCode, unsourcedNames } from "./suspects.ts";
import { ERROR_SCORE, WARNING_SCORE, WEIGHTS, scoreOf } from "./weights.ts";

/** One place where a name is misspelled. */
export interface Misspelling {
  readonly place: MacroTest | CodeTest | MacroDirective;
  readonly guess: Guess;
  /** One slip, with a real name for it and nothing that speaks against it. */
  readonly isCertain: boolean;
  /** Whether the name is garbled, and not only another way to write it, or leaves a bound that never applies. */
  readonly isGlaring: boolean;
  /** Whether another near name is as likely. */
  readonly isAmbiguous: boolean;
}

interface Weighed {
  readonly guess: Guess;
  readonly signals: readonly Signal[];
  readonly score: number;
}

const LONG_NAME = 10;
const LONG_WORD = 8;

/** Every near name that comes into question for a name in the conditions of the focus. */
export const guessesForConditions = perFocus((context: RuleContext): ReadonlyMap<string, readonly Guess[]> => {
  const suspects = [...unsourcedNames(context.focus)].map(([name, tests]) => ({
    name,
    tests,
    codeTests: [],
    files: filesOf(tests),
  }));
  return groupBy(guessesForTests(context, suspects), ({ name }) => name);
});

const HEAVIEST_FIRST = (Object.keys(SIGNALS) as (keyof typeof SIGNALS)[]).sort((a, b) => WEIGHTS[b] - WEIGHTS[a]);

/** What speaks against a guess is asked only while its score is enough, since that takes indexes of the whole tree. */
function mayWarn(guess: Guess): boolean {
  let score = WEIGHTS[guess.meant.grade];
  for (const signal of HEAVIEST_FIRST) {
    if (WEIGHTS[signal] < 0 && score < WARNING_SCORE) return false;
    if (SIGNALS[signal](guess, undefined)) score += WEIGHTS[signal];
  }
  return score >= WARNING_SCORE;
}

/** The guesses that are likely enough for the code around them to decide. */
const likelyGuesses = perFocus((context: RuleContext): readonly Guess[] => {
  const { project, focus } = context;
  const inTests = [...guessesForConditions(context).values()].flat().filter(mayWarn);
  // A definition in any file may be the one at fault for a test in these.
  const rivals = filesOf(inTests.flatMap(({ meant }) => project.macros.directives(meant.name)));
  return [...inTests, ...guessesForDefinitions(context, new Set([...focus.files, ...rivals])).filter(mayWarn)];
});

/** The files whose directives may have a misspelling, each with the files whose code `misspellingsIn` reads for it. */
export const filesToCheck = perFocus((context: RuleContext): ReadonlyMap<SourceFile, readonly SourceFile[]> => {
  const needs = new Map<SourceFile, SourceFile[]>();
  for (const guess of likelyGuesses(context)) {
    const blamed = guess.directive ? filesOf(testsOf(context.project, guess.meant.name)) : [];
    for (const read of filesToRead(guess)) for (const file of [...guess.files, ...blamed]) append(needs, file, read);
  }
  return needs;
});

/** With the tests that only the code shows. */
function allGuesses(context: CheckContext): Guess[] {
  const { project, focus } = context;
  const inCode = unsourcedInCode(context);
  const onlyInCode = [...inCode].flatMap(([name, codeTests]) => {
    const tests = testsOf(project, name);
    return unsourcedNames(focus).has(name) ? [] : { name, tests, codeTests, files: filesOf([...codeTests, ...tests]) };
  });
  const known = likelyGuesses(context).map((guess) => ({ ...guess, codeTests: inCode.get(guess.name) ?? [] }));
  return [...known, ...guessesForTests(context, onlyInCode)];
}

/** Of a name that nothing reads and one that nothing defines, the definition is at fault only if the words say so. */
function isUnproven(guess: Guess, codeOf: NonNullable<CodeOf>): boolean {
  const { project, directive, meant } = guess;
  if (!directive || hasSource(project, meant.name) || project.documents.offered().has(meant.name)) return false;
  if (placementOf(directive, meant.name) && project.macros.isUsed(meant.name)) return false;
  return !isRealWord(guess, meant.meantWord, meant.name, codeOf);
}

/** Whether real names differ in this way too often for an error: by a prefix's letter, outer underscores, or as USART does. */
function mayBeOtherName({ directive, meant }: Guess): boolean {
  const { kind, position, writtenWord, meantWord } = meant;
  if (kind === "inner")
    return directive
      ? !placementOf(directive, meant.name)
      : writtenWord.length > meantWord.length && writtenWord.length < LONG_WORD;
  return kind === "underscores" ? meant.grade === "marks" : position === 0 && (kind === "replace" || kind === "edge");
}

function isCertain({ guess, signals, score }: Weighed): boolean {
  const { project, name, meant } = guess;
  if (score < ERROR_SCORE || !isOneSlip(meant) || !hasSource(project, meant.name)) return false;
  // A default that is always taken is wrong only for those who set the macro themselves.
  if (project.macros.definitions(meant.name).some((define) => isDefaultFor(define, name))) return false;
  if (guess.directive && placementOf(guess.directive, meant.name) === "default") return false;
  if (signals.slice(1).some((signal) => WEIGHTS[signal] < 0 && signal !== "definition")) return false;
  // In a grown tree, many an old slip in a toolchain's name or in a definition has stayed because it does no harm.
  const isPlainSlip = !guess.directive && !name.startsWith("_") && isClearSlip(guess);
  if (!isPlainSlip && !isNewName(guess) && !isYoung(project)) return false;
  return (
    signals.includes("wellKnown") || (name.length >= LONG_NAME && isAtLeast(meant, "letter") && !mayBeOtherName(guess))
  );
}

const isBound = ({ parent }: MacroTest): boolean => parent?.kind === "binary" && /^[<>]=?$/.test(parent.operator);

function placesOf({ guess, signals }: Weighed): Misspelling["place"][] {
  const { project, name, directive, tests, codeTests, meant } = guess;
  const isAtFault = (test: MacroTest): boolean =>
    !isLineOfGuard(test.branch) && (signals.includes("tookItsPlace") || !isListedWith(test, meant.name));
  if (!directive) return [...tests.filter(isAtFault), ...codeTests];
  if (isLineOfGuard(directive)) return [];
  // The `#ifndef` that avoids defining the name twice has the same mistake.
  return [directive, ...project.macros.tests(name).filter(({ branch }) => branch === directive.parent)];
}

/** By file. It reads the code of `filesToCheck`, and of the files that have tests in their code. */
export const misspellingsIn = perFocus((context: CheckContext): ReadonlyMap<SourceFile, readonly Misspelling[]> => {
  const codeOf = memoizeByKey((file: SourceFile) => context.codeOf(file)?.toString("latin1") ?? "");
  const likely = allGuesses(context)
    .map((guess): Weighed => {
      const signals = signalsOf(guess, codeOf);
      return { guess, signals, score: scoreOf(signals) };
    })
    .filter(({ guess, score }) => score >= WARNING_SCORE && !isUnproven(guess, codeOf))
    .sort((a, b) => b.score - a.score || (a.guess.meant.name < b.guess.meant.name ? -1 : 1));
  const blamed = new Set(likely.flatMap(({ guess }) => (guess.directive ? `${guess.meant.name} ${guess.name}` : [])));
  const found = [...groupBy(likely, ({ guess }) => guess.directive ?? guess.name).values()].flatMap(
    ([best, second]) => {
      const { guess, score } = best!;
      if (blamed.has(`${guess.name} ${guess.meant.name}`)) return [];
      const verdict = {
        guess,
        isCertain: isCertain(best!),
        isGlaring: isClearSlip(guess) || guess.meant.kind === "junk" || guess.tests.some(isBound),
        isAmbiguous: second !== undefined && score - second.score < 1,
      };
      return placesOf(best!).map((place) => ({ ...verdict, place }));
    },
  );
  return groupBy(found, ({ place }) => place.file);
});
