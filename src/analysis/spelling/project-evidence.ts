import { systemMacro } from "../../knowledge/system-macros.ts";
import type { MacroTest } from "../../syntax/directive.ts";
import { wordsOf } from "./likeness.ts";
import type { NearName } from "./search.ts";
import type { Project } from "../../index/project.ts";
import { isTranslationUnit } from "../../index/source-paths.ts";
import { switchesOf } from "../switches/switches.ts";
import { addsMeaning, isWordMistake } from "./likeness-weight.ts";
import { familyOf, isStrayPrefix } from "./name-families.ts";
import { points, type Evidence } from "./points.ts";
import { isDefaultFor } from "./relations.ts";
import { isReserved } from "./toolchain-evidence.ts";

/** Enough to tell whether a macro can be seen from a test. Each costs a walk of the include graph. */
const DEFINITIONS_TO_FOLLOW = 8;
/** A name that is tested this many times more often is one that every author knows, and types fast. */
const HOUSEHOLD_RATIO = 10;

/** How well the near name would fit where the written one is tested. */
function fit(project: Project, tests: readonly MacroTest[], near: NearName): Evidence {
  const { macros, includes, build, documents } = project;
  const files = new Set(tests.map(({ file }) => file));
  const definitions = macros.definitions(near.name);
  const otherTests = macros
    .tests(near.name)
    .filter(({ branch }) => !definitions.some(({ parent }) => parent === branch));
  const isFromBuild = build.definitionsOf(near.name).some(({ kind }) => kind !== "variable");
  const isLocal = definitions.every(({ file }) => isTranslationUnit(file.path) && !files.has(file));
  const isVisible =
    isFromBuild ||
    definitions
      .slice(0, DEFINITIONS_TO_FOLLOW)
      .some((define) => [...files].some((file) => includes.reaches(file, define.file)));
  const isDefaulted = definitions.some((define) => isDefaultFor(define, tests[0]!.name));
  const isFlag =
    isDefaulted ||
    otherTests.length > 0 ||
    isFromBuild ||
    definitions.some(({ body }) => body.length === 0 || body[0]!.text === "1");
  const isCompared = tests.every(({ form, parent }) => form === "value" && parent?.kind === "binary");
  const isUnread = otherTests.length === 0 && !macros.isUsed(near.name);
  const isOnlyDocumented = definitions.length === 0 && !isFromBuild && documents.mentioned().has(near.name);
  return {
    visible: points(isVisible && (isFlag || isCompared), 2),
    elsewhere: points(definitions.length > 0 && !isVisible, isLocal ? -4 : -1),
    neverAFlag: points(!isFlag && !isOnlyDocumented && tests.every(({ form }) => form === "defined"), -2),
    // A well-used option tends to have sub-options.
    oftenTested: points(otherTests.length >= 3 && otherTests.length > tests.length, addsMeaning(near) ? -1 : 1),
    household: points(near.kind === "swap" && otherTests.length >= HOUSEHOLD_RATIO * tests.length, 1),
    sameFile: points(
      otherTests.some(({ file }) => files.has(file)),
      1,
    ),
    // One name that nothing defines and one that nothing reads are two halves of a mistake.
    unread: points(isUnread && (definitions.length > 0 || isFromBuild || isOnlyDocumented), 1),
    unreadWithPrefix: points(isUnread && isFromBuild && near.kind === "word-dropped" && near.position === 0, 1),
    offered: points(isOnlyDocumented && documents.offered().has(near.name), 1),
    // Prose has words of every shape, and one of them is no reason to doubt a toolchain's name.
    proseOnly: points(isOnlyDocumented && isReserved(tests[0]!.name) !== isReserved(near.name), -3),
    debugOption: points(!isVisible && /_DEBUG_*$/.test(tests[0]!.name), -2),
    compared: points(isCompared, 1),
    defaulted: points(isDefaulted, 1),
  };
}

/** What it says that the near name is the project's own. */
export function projectEvidence(project: Project, tests: readonly MacroTest[], near: NearName): Evidence {
  const { name } = tests[0]!;
  const isClosed = familyOf(project, name) === "closed";
  const isStray = isStrayPrefix(project, name, near);
  return {
    ...fit(project, tests, near),
    tester: points(tests[0]!.form === "call" && switchesOf(project).isTester(near.name), 4),
    closedFamily: points(isClosed, 1),
    slipInPrefix: points(isStray && !isWordMistake(near), 3),
    lostPrefix: points(isStray && near.kind === "word-dropped" && wordsOf(name).length > 2, 2),
    ownPrefix: points(near.kind === "word-added" && near.position === 0, -1),
    otherPrefix: points(near.kind === "prefix" && !isStray, -5),
    // A reserved name is some toolchain's, unless the project names its own macros that way.
    reserved: points(
      (isReserved(name) && !isClosed && !systemMacro(near.name)) || isReserved(name) !== isReserved(near.name),
      -2,
    ),
    // The C library's functions are this near each other: strlcpy and strlcat.
    otherFunction: points(near.kind === "two-slips" && name.includes("HAVE_"), -2),
    lowerCase: points(
      [name, near.name].some((each) => each === each.toLowerCase()),
      -3,
    ),
    short: points(name.replaceAll("_", "").length < 7, -2),
  };
}
