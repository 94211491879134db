import { featureMacro } from "../../knowledge/feature-macros.ts";
import { probeOperator } from "../../knowledge/probe-operators.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import type { MacroTest } from "../../syntax/directive.ts";
import { wordsOf } from "./likeness.ts";
import type { NearName } from "./search.ts";
import { isWordMistake } from "./likeness-weight.ts";
import { points, type Evidence } from "./points.ts";
import { isInLongList } from "./relations.ts";

/** Words that people add to a compiler's version macro, by analogy with its neighbours. */
const VERSION_WORDS = new Set(["MAJOR", "VER", "VERSION"]);

export const isReserved = (name: string): boolean => /^_[A-Z_]/.test(name);

/** Whether the name is one of a toolchain's best known. */
export function isWellKnown(name: string): boolean {
  return (featureMacro(name) ?? probeOperator(name)) !== undefined || systemMacro(name)?.common === true;
}

/** Vendors write `X`, `_X`, `__X`, `_X_` and `__X__`. None writes `__X_` or `_X__`. */
const isLopsided = (name: string): boolean => /^(?:__[^_].*[^_]_|_[^_].*[^_]__|___.*|.*___)$/.test(name);

/** The standard adds macros by putting a word after an old one, and our tables will not have next year's. */
function featureTestEvidence({ kind, position, name }: NearName): Evidence {
  const isExtension = kind === "word-added" && position === wordsOf(name).length;
  return { featureTest: isExtension || kind === "prefix" ? -5 : 5 };
}

function wordEvidence(written: string, { kind, writtenWord, name }: NearName): Evidence {
  const isCompilers = systemMacro(name)?.origin === "compiler";
  return {
    wellKnown: points(kind === "order" || kind === "synonym", 2),
    versionWord: points(
      isCompilers && isReserved(written) && kind === "word-added" && VERSION_WORDS.has(writtenWord),
      6,
    ),
  };
}

/** Whether the name may be one more vendor's way to write the near one, as `__LP64` is beside `_LP64` and `__LP64__`. */
function mayBeVariant(written: string, near: string): boolean {
  const stem = written.replace(/^_+|_+$/g, "");
  const spellings = [`_${stem}`, `__${stem}`, `__${stem}__`];
  if (!spellings.includes(written)) return false;
  return near === stem || spellings.filter((spelling) => systemMacro(spelling)).length > 1;
}

/** What it says that the near name is a toolchain's. */
export function toolchainEvidence(tests: readonly MacroTest[], near: NearName, isTested: boolean): Evidence {
  const { name: written } = tests[0]!;
  if (written.startsWith("__cpp_") && featureMacro(near.name)) return featureTestEvidence(near);
  if (isWordMistake(near)) return wordEvidence(written, near);
  const { kind, name } = near;
  const origin = systemMacro(name)?.origin;
  const isMarkedAlike = written.startsWith("_") === name.startsWith("_");
  const isOneWord = wordsOf(name).length === 1;
  const isLetterSlip = kind !== "underscores" && kind !== "case" && kind !== "junk";
  const isWeakSlip = kind === "replace" || kind === "edge";
  // LINUX and _DEBUG_ are names that projects choose for themselves.
  const isDistinct = !isOneWord || (isMarkedAlike && written.startsWith("_"));
  return {
    wellKnown: points(isDistinct && isWellKnown(name), 3),
    // Among thousands of rare macros, some are near any name. One counts where the tree itself tests it.
    rare: points(!isWellKnown(name), isDistinct && isTested && kind === "underscores" ? 2 : -1),
    ownName: points(!isMarkedAlike && isLetterSlip, -5),
    lopsided: points(isLopsided(written), 2),
    variant: points(kind === "underscores" && (origin === "user" || mayBeVariant(written, name)), -2),
    listed: points(`${written}__` === name && !isWellKnown(name) && tests.every(isInLongList), -2),
    // The longer name gives a short word the context that it lacks: _MSV_VER.
    inContext: points(isWeakSlip && !isOneWord && isReserved(written) && origin === "compiler", 1),
    farOff: points(kind === "two-slips" || kind === "ending", -3),
    short: points(kind !== "underscores" && written.replaceAll("_", "").length < (isWellKnown(name) ? 5 : 7), -2),
  };
}
