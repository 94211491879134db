import { standardHeader } from "../../knowledge/standard-headers.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import type { MacroTest, SourceFile } from "../../syntax/directive.ts";
import { isToolchainHeader } from "../../index/includes/header-resolver.ts";
import { commentOffersOf, originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isTranslationUnit } from "../../index/source-paths.ts";
import { isPassedByBuild } from "../build/passed-macros.ts";
import { definersOf } from "./defining-headers.ts";
import { missingTreeHeader, type MissingHeader } from "./missing-header.ts";
import { isDependencyMacro, missingConfigHeader, missingDependencyHeader } from "./missing-outside-header.ts";
import { missingSystemHeader } from "./missing-system-header.ts";
import { unreadHeadersOf } from "./unread-includes.ts";

/** A test that may come before its macro's header, with the question that settles it. */
export interface EarlyTest {
  readonly test: MacroTest;
  readonly findHeader: (project: Project, test: MacroTest) => MissingHeader | undefined;
}

/** `#ifndef toupper` asks whether a function is a macro at this point, and is content with either answer. */
const mayNeedHeader = ({ form, name }: MacroTest): boolean =>
  form !== "argument" && (form !== "defined" || /[A-Z]/.test(name));

/** Sorts out cheaply the tests of a name that only a header can define, where that header may not have been read. */
export function earlyTestsOf(project: Project, name: string, all: readonly MacroTest[]): EarlyTest[] {
  const { build, includes } = project;
  if (all.every(({ branch }) => branch.isGuard) || isPassedByBuild(project, name) || project.isKnownMacro(name))
    return [];
  const early = (findHeader: EarlyTest["findHeader"], mayBe: (test: MacroTest) => boolean): EarlyTest[] =>
    all.filter((test) => mayNeedHeader(test) && mayBe(test)).map((test) => ({ test, findHeader }));
  const isAfterNothingUnread = ({ branch }: MacroTest): boolean =>
    build.forcedIncludes.size === 0 && !unreadHeadersOf(project).mayPrecede(branch);

  const origin = systemMacro(name)?.origin;
  if (origin === "header") {
    // A dependency's header that is forced in may give any macro, and a standard one gives many.
    const isUnknown = (header: string): boolean =>
      !isToolchainHeader(header.toLowerCase()) && includes.resolve({ name: header, isAngled: true }, "").length === 0;
    const gives = (header: string): boolean => isUnknown(header) || standardHeader(header) !== undefined;
    return [...build.forcedIncludes].some(gives) ? [] : early(missingSystemHeader, () => true);
  }
  if (origin !== "library" && originOutsideSources(project, name) === "toolchain") return [];
  const definers = definersOf(project, name);
  const built = build.definitionsOf(name);
  if (!definers) {
    if (built.some(({ kind }) => kind === "generated")) return early(missingConfigHeader, isAfterNothingUnread);
    const isOutside = built.length === 0 && isDependencyMacro(project, name);
    return isOutside ? early(missingDependencyHeader, isAfterNothingUnread) : [];
  }
  const { files, availability } = definers;
  const mayBePassed = (built.length > 0 && !built.some(({ path }) => project.source(path))) || build.familyOf(name);
  const isOfferedElsewhere = commentOffersOf(project)
    .get(name)
    ?.some(({ file }) => !files.includes(file));
  if (mayBePassed || isOfferedElsewhere || files.some(({ path }) => isTranslationUnit(path))) return [];
  const isSample = files.every((file) => includes.includers(file).length === 0);
  // A file that includes a precompiled header itself does not count on the build to do so.
  const isForcedInto = (file: SourceFile): boolean =>
    includes
      .forced()
      .some(
        (header) =>
          availability().comesWith(header) &&
          !(
            includes.precompiled().includes(header) &&
            includes.includers(header).some((include) => include.file === file)
          ),
      );
  return early(
    isSample ? (_, test) => missingConfigHeader(project, test) ?? missingTreeHeader(project, test) : missingTreeHeader,
    ({ file, branch }) => !availability().mayPrecede(branch) && !files.includes(file) && !isForcedInto(file),
  );
}
