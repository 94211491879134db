import { commonSystemMacros, systemMacro } from "../../knowledge/system-macros.ts";
import { Define, type MacroDirective, type SourceFile } from "../../syntax/directive.ts";
import { hasSource, isOffered } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import type { RuleContext } from "../../diagnostics/rule.ts";
import { bodyOf } from "../conditions/macro-references.ts";
import { argumentTestsOf } from "../switches/option-testers.ts";
import { macroForBuildName, prefixedByBuild } from "./build-names.ts";
import { definedNamesOf } from "./defined-names.ts";
import { hasSlipInWord, isAtLeast, isOneSlip, isWordMistake, likenessOf } from "./likeness.ts";
import { namesIn } from "./name-list.ts";
import { isWordOfOtherName, nearNames, nearNamesAmong, type NearName } from "./near-names.ts";
import {
  areChained,
  extendsNeighbour,
  feeds,
  isOneOfSpellings,
  isListedWith,
  isPairedWith,
  isToggle,
  placementOf,
  refusesName,
  setsOwnSwitch,
} from "./relations.ts";
import { withStutterMended, withWidthMended } from "./respellings.ts";
import { isWellKnown, tookItsPlace, type Guess } from "./signals.ts";
import { filesOf, hasValue, isUnread, testsOf, unreadNames, type Suspect } from "./suspects.ts";

/** A name that is defined more often than this is a convention. */
const COPIES_OF_A_CONVENTION = 50;

/** Whether the near name has more standing than the written one. Of two names with no source, the rarer is the mistake. */
function isBetterKnown(project: Project, { name, tests, codeTests }: Suspect, meant: NearName): boolean {
  if (hasSource(project, meant.name) || isOffered(project, meant.name)) return true;
  if (withStutterMended(project, name)[0]?.name === meant.name) return true;
  if (project.documents.mentioned().has(meant.name) && /^[A-Z\d]+(?:_[A-Z\d]+)+$/.test(meant.name)) return true;
  const others = testsOf(project, meant.name).length;
  if (others !== tests.length + codeTests.length) return others > tests.length + codeTests.length;
  if (hasSlipInWord(meant) && isWordOfOtherName(project, meant.meantWord, meant.name)) return true;
  const isCommon = (word: string, of: string): boolean => isWordOfOtherName(project, word, of, () => true);
  if (meant.kind === "double" && isCommon(meant.meantWord, meant.name) && !isCommon(meant.writtenWord, name))
    return true;
  return tests.some((test) => test.form === "defined" && isPairedWith(test, meant.name));
}

/** Whether the near name could not stand in the tests, as one that takes no arguments cannot in a call. */
function differInForm({ macros }: Project, { tests }: Suspect, meant: NearName): boolean {
  const definitions = macros.definitions(meant.name);
  const isCalled = tests.some(({ form }) => form === "call");
  // `#if` cannot evaluate a macro that is defined as nothing.
  const isEmpty = definitions.length > 0 && definitions.every(({ body }) => body.length === 0);
  if (isEmpty && isWordMistake(meant) && macros.isUsed(meant.name) && tests.some(({ form }) => form === "value"))
    return true;
  const differ =
    definitions.length > 0 && definitions.every(({ parameters }) => (parameters !== undefined) !== isCalled);
  return differ && (isCalled || !isAtLeast(meant, "marks"));
}

/** Whether the tree shows that its authors know the two names apart. */
function areToldApart(project: Project, { name, tests }: Suspect, meant: NearName): boolean {
  if (tests.some((test) => isPairedWith(test, meant.name))) return false;
  if (feeds(project, name, tests, meant)) return true;
  // One chain that tries both SET_NAME and SETNAME has met both.
  const isSplit =
    meant.kind === "underscores" && !isWellKnown(meant.name) && tests.every(({ form }) => form === "defined");
  if (isSplit && areChained(tests, testsOf(project, meant.name))) return true;
  // A real name of the same condition with a word after it, as `X_MODULE` beside `X`.
  if (isWordMistake(meant) && tests.length > 0 && tests.every((test) => extendsNeighbour(project, test))) return true;
  // One list of a compiler's spellings is no proof that each is right elsewhere.
  const listed = tests.filter((test) => isListedWith(test, meant.name));
  return listed.length > 0 && (listed.length === tests.length || !isWellKnown(meant.name));
}

/** The names that the suspect's files tested before the change, where the head may keep no trace of them. */
function nearInBase(base: Project | undefined, { name, tests, files }: Suspect): NearName[] {
  // An option whose switch has the new spelling too was renamed on purpose.
  if (!base || base.macros.tested.has(name) || tests.some(setsOwnSwitch)) return [];
  const tested = new Set(files.flatMap(({ path }) => base.source(path)?.tests.map((test) => test.name) ?? []));
  return [...tested].flatMap((other) => {
    const likeness = likenessOf(name, other);
    return likeness ? { ...likeness, name: other } : [];
  });
}

function forTest({ project, base }: RuleContext, suspect: Suspect, known: readonly NearName[]): Guess[] {
  const { name, tests } = suspect;
  const all = [
    ...(known.some(isOneSlip) ? [] : withStutterMended(project, name)),
    ...known,
    ...nearInBase(base, suspect),
    ...prefixedByBuild(project, name),
    ...withWidthMended(name),
  ];
  const near = [...new Map(all.map((one) => [one.name, one])).values()].filter(({ grade }) => grade !== "remote");
  if (near.some((meant) => tests.some((test) => refusesName(test, meant.name)))) return [];
  const candidates = near.map((meant) => ({ ...suspect, project, base, meant, near }));
  const isReplaced = (guess: Guess): boolean =>
    isOneSlip(guess.meant) && guess.meant.grade !== "marks" && tookItsPlace(guess);
  // What the head says of two names cannot outweigh that the change made one of the other.
  const replaced = candidates.filter(
    (guess) =>
      (guess.meant.grade === "slip" || systemMacro(guess.meant.name)) && isReplaced(guess) && !hasSource(project, name),
  );
  if (replaced.length > 0) return replaced;
  if (tests.length > 0 && tests.every(isOneOfSpellings)) return [];
  const guesses = candidates.filter((guess) => {
    const { meant } = guess;
    if (hasSource(project, name)) return macroForBuildName(project, name, meant);
    // Many a project has another library's names behind its own long prefix.
    if (meant.meantWord.includes("_") && !suspect.files.some((file) => project.macros.isUsedIn(file, meant.name)))
      return false;
    return (isReplaced(guess) || isBetterKnown(project, suspect, meant)) && !differInForm(project, suspect, meant);
  });
  // A name that is told apart from a near one is meant, unless another is nearer still.
  const apart = guesses.filter((guess) => areToldApart(project, suspect, guess.meant));
  return guesses.filter(({ meant }) => !apart.some((other) => isAtLeast(other.meant, meant.grade)));
}

/** What these tested names may have been meant to be. One that a document offers is meant, unless it is the build's. */
export function guessesForTests(context: RuleContext, suspects: readonly Suspect[]): Guess[] {
  const { project } = context;
  const doubted = suspects.filter(
    ({ name }) => (hasSource(project, name) || !isOffered(project, name)) && !isToggle(project, name),
  );
  const near = nearNames(
    project,
    doubted.map(({ name }) => name),
  );
  return doubted.flatMap((suspect) => forTest(context, suspect, near.get(suspect.name) ?? []));
}

/** The names that a definition may be meant for: those that conditions or system headers read, or that its file defines. */
function namesThatMatter(project: Project, unread: readonly string[]): Set<string> {
  const names = new Set(commonSystemMacros().filter((name) => systemMacro(name)?.origin === "user"));
  for (const tested of [project.macros.testedBeyondGuards, argumentTestsOf(project)])
    for (const name of tested.keys()) names.add(name);
  const undefs = unread.flatMap((name) => (project.macros.isDefined(name) ? [] : project.macros.directives(name)));
  for (const file of filesOf(undefs)) for (const name of namesIn(definedNamesOf(file).all)) names.add(name);
  return names;
}

/** Whether anything says that a directive was meant for another name, more than that the two are alike. */
function hasReason(project: Project, directive: MacroDirective, meant: NearName): boolean {
  const placement = placementOf(directive, meant.name);
  // A macro that stands for code, as an attribute or a type does, is there for the library's users.
  const standsForCode = directive instanceof Define && directive.body.length > 1 && !bodyOf(directive);
  if (placement === "beside" || (standsForCode && !(placement && meant.grade === "slip"))) return false;
  const others = project.macros.definitions(meant.name);
  if (directive.kind === "undef") return placement !== undefined || others.length >= 2;
  if (placement === "alternative" || systemMacro(meant.name)?.origin === "user") return true;
  if (others.some(({ file }) => file !== directive.file) || isOffered(project, meant.name)) return true;
  if (placement === "default" && (hasSource(project, meant.name) || project.macros.isUsed(meant.name))) return true;
  // Of a name that nothing reads and one that nothing defines, the test is at fault unless the spelling says otherwise.
  return hasSlipInWord(meant) && !hasSource(project, meant.name);
}

/** What the `#define`s and `#undef`s of these files that nothing reads may have been meant for. */
export function guessesForDefinitions({ project, base }: RuleContext, files: Iterable<SourceFile>): Guess[] {
  const unread = unreadNames(project, files);
  if (unread.length === 0) return [];
  return [...nearNamesAmong(unread, namesThatMatter(project, unread), project)].flatMap(([name, all]) => {
    const definitions = project.macros.definitions(name);
    if (definitions.length > COPIES_OF_A_CONVENTION) return [];
    const near = all.filter(
      (meant) => meant.grade !== "remote" && /[A-Z]/.test(meant.name) && !isUnread(project, meant.name),
    );
    // A library defines values for its users, and need not read them itself.
    const isValue = hasValue(project, name);
    return (definitions.length > 0 ? definitions : project.macros.directives(name)).flatMap((directive) =>
      near
        .filter((meant) => (!isValue || !isWordMistake(meant)) && hasReason(project, directive, meant))
        .map((meant) => ({
          name,
          tests: [],
          codeTests: [],
          directive,
          files: [directive.file],
          project,
          base,
          meant,
          near,
        })),
    );
  });
}
