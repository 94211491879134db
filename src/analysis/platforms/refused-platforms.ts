import { systemMacro } from "../../knowledge/system-macros.ts";
import type { Branch, Directive, SourceFile } from "../../syntax/directive.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath, isTranslationUnit } from "../../index/source-paths.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import type { RuleContext } from "../../diagnostics/rule.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { isNew } from "../consequence/novelty.ts";

/** An `#error` that only the names of systems, processors and compilers lead to. */
export interface PlatformCheck {
  readonly file: SourceFile;
  readonly opener: Branch;
  readonly error: Directive;
}

/** Flags such as `-mavx2` and `-pthread` set the others, and a job may pass them. */
const NAMES_A_PLATFORM =
  /^_+(?:WIN(?:32|64)|linux|unix|APPLE|MACH|\w*BSD|ANDROID|CYGWIN|MINGW\d+|sun|GNUC|clang|MSC_VER|x86_64|amd64|i386|aarch64|arm(?:64)?|M_(?:X64|AMD64|IX86|ARM(?:64)?))_*$/;

const namedProfilesOf = memoize((project: Project) => profileSetsOf(project).where(({ isNamed }) => isNamed));
const ownUnitsOf = memoize(({ sources }: Project) =>
  sources.filter(({ path }) => isTranslationUnit(path) && !isTestOrExamplePath(path)),
);

function checkAt(branch: Branch): PlatformCheck | undefined {
  const { file, row, endRow, conditional } = branch;
  const error = endRow === row + 2 && isUnconditional(branch) ? file.directiveAt(row + 1) : undefined;
  if (error?.kind !== "error") return undefined;
  const tests = conditional.branches.flatMap(({ tests }) => tests);
  const isOfPlatforms =
    tests.some(({ name }) => NAMES_A_PLATFORM.test(name)) &&
    tests.every(({ name, parent }) => parent?.kind !== "binary" && systemMacro(name)?.origin === "compiler") &&
    (tests.length > 1 || NAMES_A_PLATFORM.test(tests[0]!.name));
  return isOfPlatforms ? { file, opener: conditional.branches[0]!, error } : undefined;
}

export function platformChecksIn({ project, files }: Focus): PlatformCheck[] {
  if (namedProfilesOf(project) === 0n) return [];
  return files.flatMap(({ branches }) => branches.flatMap((branch) => checkAt(branch) ?? []));
}

/**
 * A toolchain that CI or the settings name, and that the check turns away. A file that few units read may be for other
 * platforms' builds alone, so most of them must. Where CI has long passed, we have more likely misread it, so all must.
 */
export function refusedBy(
  { project, base }: RuleContext,
  { file, opener, error }: PlatformCheck,
): Counterexample | undefined {
  const reached = conditionsOf(project).defaults.presence(error);
  const on = namedProfilesOf(project) & profileSetsOf(project).byDefault(reached);
  if (on === 0n) return undefined;
  const { includes } = project;
  const reading = includes.reaching([includes.numberOf(file)]);
  const units = ownUnitsOf(project);
  const readers = units.filter((unit) => reading.has(includes.numberOf(unit)));
  const isWritten = [...opener.conditional.branches, error].some((directive) => isNew(directive, base));
  const isRead = 2 * readers.length > units.length && (isWritten || readers.length === units.length);
  const found = isRead ? findCounterexample(project, { at: error, on }) : undefined;
  return found && Object.keys(found.defines).length === 0 ? found : undefined;
}
