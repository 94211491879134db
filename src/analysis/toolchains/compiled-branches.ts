import { lazy, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath, isTranslationUnit } from "../../index/source-paths.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import type { Branch, SourceFile } from "../../syntax/directive.ts";
import { LimitError } from "../../syntax/limits.ts";
import { isPassedByBuild } from "../build/passed-macros.ts";
import { entryHeaderFor } from "./entry-header.ts";
import type { Budget } from "./evaluator.ts";
import { Preprocessor } from "./preprocess.ts";
import type { Profile } from "./profiles.ts";
import { Scope } from "./scope.ts";
import { Slice } from "./slice.ts";
import { UnreadHeaders } from "./unread-headers.ts";

/** Which branches of a file one profile compiles. */
export interface Trace {
  /** Whether the preprocessor rejects the translation unit. */
  readonly fails: boolean;
  /** Whether it passed over some of the tree's headers, to bound the work. */
  readonly isCutShort: boolean;
  /** Undefined where that is not known. No branch stands for the file's top level. */
  compiles(branch: Branch | undefined): boolean | undefined;
}

/** Any CI has jobs that differ in these. */
const SET_BY_BUILD_TYPE = /^(?:_?N?DEBUG|__OPTIMIZE\w*|__SANITIZE\w+|__NO_INLINE__|__pic__|__PIC__)$/;

/** Runs one file of a revision on profiles, from the header or translation unit that it is a part of. */
export class BranchTracer {
  readonly entry: SourceFile;
  private readonly unreadHeaders: UnreadHeaders;
  private readonly slice: Slice;
  private readonly includers: ReadonlySet<SourceFile>;
  private readonly reached = lazy(() => this.project.includes.reachedFrom([this.entry]));
  private readonly forced = lazy(() => this.project.includes.reachedFrom(this.project.includes.forced()));

  /** Whether a name may be defined before the run starts, by a check of the build or by a file that includes this one. */
  private readonly mayBeDefined = memoizeByKey((name: string): boolean => {
    const { macros, build } = this.project;
    const isChecked = /^HAVE_/.test(name) && !macros.isDefined(name);
    if (isChecked || build.implicitFlags.has(name) || build.familyOf(name)) return true;
    if (build.definitionsOf(name).some(({ kind }) => kind === "generated")) return true;
    // A macro that one translation unit sets for itself is an option of the headers that it does not name.
    const mayPrecede = (file: SourceFile): boolean =>
      isTranslationUnit(file.path) ? this.includers.has(file) : this.includers.size > 0 || this.forced().has(file);
    return macros
      .definitions(name)
      .some(({ file }) => !this.reached().has(file) && !isTestOrExamplePath(file.path) && mayPrecede(file));
  });

  constructor(
    private readonly project: Project,
    private readonly file: SourceFile,
    branches: readonly Branch[],
    private readonly budget: Budget,
  ) {
    this.entry = entryHeaderFor(project, file);
    this.unreadHeaders = new UnreadHeaders(project, this.entry);
    this.slice = new Slice(project, this.entry, [], branches);
    this.includers = new Set(
      project.includes.includers(this.entry).flatMap((one) => (isTestOrExamplePath(one.file.path) ? [] : one.file)),
    );
  }

  /** With `heedsBuild`, whatever some build or CI job may pass is left open. Throws a LimitError past the budget. */
  trace(profile: Profile, heedsBuild = false): Trace {
    const { project, file, budget } = this;
    if (budget.left <= 0) throw new LimitError("the table of blocks has used up its work");
    const isOpen = (name: string): boolean =>
      this.mayBeDefined(name) ||
      (this.includers.size > 0 && profile.macro(name) !== undefined) ||
      // An SDK passes the names of its chips and boards.
      ((profile.toolchain?.system ?? "none") === "none" &&
        !systemMacro(name) &&
        !project.macros.mayHaveDirective(name)) ||
      (heedsBuild &&
        (isPassedByBuild(project, name) ||
          project.macros.definitions(name).some((one) => !this.reached().has(one.file)) ||
          SET_BY_BUILD_TYPE.test(name)));
    const scope = new Scope(project, profile, this.unreadHeaders, isOpen);
    const entered = new Map<Branch | undefined, boolean>();
    const note = (branch: Branch | undefined, isCertain: boolean): void =>
      void entered.set(branch, isCertain || !!entered.get(branch));
    const preprocessor = new Preprocessor(
      scope,
      budget.eachRun,
      true,
      { reaches: (one, isCertain) => one.file === file && note(undefined, isCertain), enters: note },
      this.slice,
    );
    if (file === this.entry) note(undefined, true);
    try {
      preprocessor.read(this.entry);
    } finally {
      budget.left -= preprocessor.steps;
    }
    const fails = scope.failure !== undefined;
    const compiles = (branch: Branch | undefined): boolean | undefined =>
      entered.has(branch) ? entered.get(branch) || undefined : fails || !entered.has(undefined) ? undefined : false;
    return { fails: fails || !entered.has(undefined), isCutShort: preprocessor.steps > budget.eachRun, compiles };
  }
}
