import { isRetiredPlatform } from "../../knowledge/retired-platforms.ts";
import { isOffered, originOutsideSources } from "../../index/name-origin.ts";
import { isTranslationUnit } from "../../index/source-paths.ts";
import { isWordMistake } from "./likeness.ts";
import type { Misspelling } from "./misspellings.ts";
import { isYoung } from "./name-families.ts";
import { isNewName, isWellKnown } from "./signals.ts";
import { filesOf, testsOf } from "./suspects.ts";

/** A tree that tests a platform's name in this many files still serves it. */
const FILES_OF_A_PORT = 10;
/** So many files do not all lose the same word by mistake. */
const FILES_OF_A_CONVENTION = 8;
const TERSE_NAME = /^[A-Z]{1,7}$/;

/** Whether a test only lets users override a default, in a source file, and nothing in the tree does. */
function guardsUnusedDefault({ place, guess: { project, meant } }: Misspelling): boolean {
  const [only, other] = project.macros.definitions(meant.name);
  const isGuard = "form" in place && only !== undefined && !other && only.parent === place.branch;
  return (
    isGuard &&
    isTranslationUnit(place.file.path) &&
    !originOutsideSources(project, meant.name) &&
    !isOffered(project, meant.name)
  );
}

/** Why a misspelling is too slight for a comment, where its place and not its branch makes it so. */
export function whyMinor(misspelling: Misspelling): string | undefined {
  const { project, directive, name, meant, tests } = misspelling.guess;
  if (guardsUnusedDefault(misspelling)) return "nothing overrides this default";
  if (isNewName(misspelling.guess) || isYoung(project)) return undefined;
  if (directive?.kind === "undef" && directive.ancestors.every(({ isGuard }) => isGuard)) {
    const isHelper = project.macros.tests(meant.name).length === 0;
    return isHelper ? "it only leaves a helper defined" : undefined;
  }
  const testers = filesOf(tests).length;
  if (isWordMistake(meant) && testers >= FILES_OF_A_CONVENTION)
    return `${testers} files test it, so it may be set from outside`;
  // Registers, signals and other systems' constants have such names by the thousand.
  if (!directive && TERSE_NAME.test(name) && !isWellKnown(meant.name)) return "so short a name may be another system's";
  const isRetired = isRetiredPlatform(meant.name) && filesOf(testsOf(project, meant.name)).length < FILES_OF_A_PORT;
  return isRetired ? "that platform is long retired" : undefined;
}
