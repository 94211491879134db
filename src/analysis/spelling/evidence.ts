import { systemMacro } from "../../knowledge/system-macros.ts";
import type { MacroTest } from "../../syntax/directive.ts";
import type { NearName } from "./search.ts";
import type { Project } from "../../index/project.ts";
import { STRONG_LIKENESS, hasSlipInWord, isWordMistake, weightOf } from "./likeness-weight.ts";
import { familyOf, isForeign } from "./name-families.ts";
import { points, type Evidence } from "./points.ts";
import { projectEvidence } from "./project-evidence.ts";
import { areNested, extendsNeighbour, feeds, isBeside, isPairedWith, sharesConditional } from "./relations.ts";
import { isWellKnown, toolchainEvidence } from "./toolchain-evidence.ts";
import { fileCount } from "./unsourced-names.ts";
import { hasSource } from "../../index/name-origin.ts";

/** Signs that the written name is real, and defined where we cannot see. */
function signsOfLife(project: Project, tests: readonly MacroTest[], near: NearName): Evidence {
  const { macros, build } = project;
  const { name } = tests[0]!;
  const isWordy = isWordMistake(near);
  // No library has two names with the same words.
  const isTheirsReordered = near.kind === "order" && systemMacro(near.name) !== undefined;
  const nearFiles = fileCount(macros.tests(near.name));
  return {
    usedInCode: points(macros.isUsed(name), -5),
    inComment: points(macros.filesMentioning(name).length > 0, isWordy ? -4 : -2),
    inBuildFile: points(build.mentions(name), -4),
    computedByBuild: points(build.familyOf(name) !== undefined, isWordy ? -4 : -1),
    foreign: points(isForeign(project, name) && !isTheirsReordered, isWordy ? -4 : -2),
    undefined: points(macros.directives(name).length > 0, -2),
    widespread: points(nearFiles > 0 && fileCount(tests) > Math.max(nearFiles, 2), -2),
    openFamily: points(familyOf(project, name) === "open", isWordy ? -3 : -1),
  };
}

/** Whether the near name has more standing than the written one. Of two names with no source, the rarer is the mistake. */
function isBetterKnown(project: Project, tests: readonly MacroTest[], { name }: NearName, isPaired: boolean): boolean {
  if (hasSource(project, name) || project.documents.mentioned().has(name)) return true;
  const surplus = project.macros.tests(name).length - tests.length;
  return surplus > 0 || (isPaired && surplus === 0 && tests[0]!.form === "defined");
}

/** Whether one name is called and the other takes no arguments, or the other way round. */
function differInForm(project: Project, tests: readonly MacroTest[], near: NearName): boolean {
  const definitions = project.macros.definitions(near.name);
  const isCalled = tests.some(({ form }) => form === "call");
  const differ =
    definitions.length > 0 && definitions.every(({ parameters }) => (parameters !== undefined) !== isCalled);
  return differ && (isCalled || isWordMistake(near));
}

const leadOf = (name: string): number => name.search(/[^_]/);

function isToolchains(name: string): boolean {
  return isWellKnown(name) || systemMacro(name)?.origin === "compiler";
}

/** Undefined where the two names are known to be different things. */
export function evidenceFor(project: Project, tests: readonly MacroTest[], near: NearName): Evidence | undefined {
  const { name } = tests[0]!;
  const likeness = weightOf(near, name, near.name);
  const isTheirs = isToolchains(near.name);
  if (likeness === 0 && !isTheirs) return undefined;
  const isPaired = tests.some((test) => isPairedWith(test, near.name));
  if (!isBetterKnown(project, tests, near, isPaired) || differInForm(project, tests, near)) return undefined;
  if (!isPaired && feeds(project, tests, near)) return undefined;

  // An author who tests both names knows them apart. Lists of a compiler's spellings are no proof of each one, though.
  if (!isWellKnown(near.name) && tests.some((test) => isBeside(test, near.name))) return undefined;
  // A call of an undefined macro does not compile, so it is no sibling.
  const isChained = !isPaired && tests[0]!.form !== "call" && sharesConditional(project, tests, near.name);
  const areValues = tests.every(({ parent }) => parent?.kind === "binary");
  if (isChained && !isTheirs && likeness < (areValues ? 3 : STRONG_LIKENESS)) return undefined;
  return {
    likeness,
    paired: points(isPaired, isWordMistake(near) ? 2 : 4),
    chained: points(isChained, -1),
    nested: points(isWordMistake(near) && areNested(project, tests, near.name), -2),
    derived: points(isWordMistake(near) && tests.every((test) => extendsNeighbour(project, test)), -3),
    // A slip in a word and other underscores too are two mistakes, which is rare.
    twoMistakes: points(hasSlipInWord(near) && leadOf(name) !== leadOf(near.name), -3),
    ...signsOfLife(project, tests, near),
    ...(isTheirs
      ? toolchainEvidence(tests, near, project.macros.tested.has(near.name))
      : projectEvidence(project, tests, near)),
  };
}
