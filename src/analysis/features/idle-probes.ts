import { standardHeader, warnsBeforeItsStandard, type StandardHeader } from "../../knowledge/standard-headers.ts";
import type { Branch, SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath } from "../../index/source-paths.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { profilesReading } from "../availability/entry-files.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { not } from "../conditions/formula.ts";
import { stopsTheBuild } from "../consequence/block-effect.ts";
import { toolchainsOf } from "../toolchains/project-toolchains.ts";

export interface IdleProbe {
  readonly branch: Branch;
  readonly token: Token;
  readonly header: StandardHeader;
  /** Where a toolchain that the project says it builds with prints a warning for it. */
  readonly found?: Counterexample;
}

/** The year of the newest C++ header that its file includes wherever it reaches a branch. */
function standardNeededAround(branch: Branch): number {
  return branch.file.includes.reduce((newest, { parent, header }) => {
    const known = header?.isAngled && header.name !== "version" ? standardHeader(header.name) : undefined;
    const isAround = !parent || branch.ancestors.includes(parent);
    return known?.language === "c++" && isAround ? Math.max(newest, known.since) : newest;
  }, 0);
}

/** The probes that let a standard header be included in a mode too old for it. */
export function idleProbesIn(project: Project, file: SourceFile): IdleProbe[] {
  const sets = profileSetsOf(project);
  return file.includes.flatMap((include) => {
    const branch = include.parent;
    const token = branch?.tokens.find(({ text }) => text === `<${include.header?.name}>`);
    const header = token && standardHeader(include.header!.name);
    if (!branch || !token || header?.language !== "c++") return [];
    // A file that cannot do without the header is not meant for the older modes.
    if (branch.conditional.branches.some(stopsTheBuild)) return [];
    const oldest = standardNeededAround(branch);
    const tooOld = sets.where(({ language, year }) => language === "c++" && year >= oldest && year < header.since);
    const included = conditionsOf(project).defaults.inside(branch);
    const idle = tooOld & ~sets.byDefault(not(included)) & profilesReading(project, file);
    if (idle === 0n) return [];
    // No user sees the warnings of a test or an example, and among the defaults MSVC is only a guess.
    const isSeen = toolchainsOf(project).origin !== "defaults" && !isTestOrExamplePath(file.path);
    const on = isSeen ? idle & sets.where(({ toolchain }) => warnsBeforeItsStandard(header, toolchain?.library)) : 0n;
    const found = findCounterexample(project, { at: include, on });
    const isForItsMacro = header.featureMacros.some((macro) => project.macros.tests(macro).length > 0);
    const isIdle = header.featureMacros.length > 0 && !isForItsMacro && (idle & sets.byDefault(included)) !== 0n;
    return found || isIdle ? [{ branch, token, header, found }] : [];
  });
}
