import { standardHeader } from "../../knowledge/standard-headers.ts";
import { Branch, Include, type Directive, type SourceFile } from "../../syntax/directive.ts";
import { LimitError } from "../../syntax/limits.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTemplatePath } from "../../index/source-paths.ts";
import { parseBinding } from "../toolchains/binding.ts";
import { Preprocessor } from "../toolchains/preprocess.ts";
import type { Profile } from "../toolchains/profiles.ts";
import { Scope } from "../toolchains/scope.ts";
import { UnreadHeaders } from "../toolchains/unread-headers.ts";
import { forcedInto, LONGEST_CHAIN } from "./availability.ts";
import { isUnconditional } from "../conditions/unconditional.ts";

/** Enough for a library's config headers. Past it, the run is in doubt. */
export const STEPS_IN_A_TRIAL = 3000;

/** One way to compile one file. */
export interface Configuration {
  readonly profile: Profile;
  readonly entry: SourceFile;
  readonly defines: Readonly<Record<string, string>>;
}

/** A place in the directives: just before one, or just inside a branch. */
export interface Point {
  readonly at: Directive;
  readonly isInside?: boolean;
  /** Whether the macros there show the mistake. Undefined if they do not tell. */
  readonly shows?: (scope: Scope) => boolean | undefined;
}

export interface Trial {
  /** Undefined where a header that we cannot read leaves it open. */
  readonly isShown: boolean | undefined;
  /** Whether it was too long to finish. */
  readonly isCut: boolean;
  /** About one for each directive. */
  readonly steps: number;
}

/** Goes on past the failures that are findings of their own, so that one does not hide the next. */
class TrialScope extends Scope {
  current: Directive | undefined;

  override fail(failure: string): void {
    const { current } = this;
    const name = current instanceof Include ? current.header?.name : undefined;
    const header = name === "version" || (current && !isUnconditional(current)) ? name : undefined;
    if (!(current instanceof Branch) && standardHeader(header ?? "")?.language !== "c++") super.fail(failure);
  }

  stop(): void {
    super.fail("the point is reached");
  }
}

/** Whether so many directives come first, on all branches together, that a run would not get to the point. */
function isFarIn({ includes }: Project, entry: SourceFile, at: Directive): boolean {
  const seen = new Set<SourceFile>();
  let rows = 0;
  const endsIn = (file: SourceFile): boolean => {
    if (seen.has(file)) return false;
    seen.add(file);
    const end = file === at.file ? at.row : file.rowCount;
    rows += end;
    if (rows > 2 * STEPS_IN_A_TRIAL || seen.size > LONGEST_CHAIN) return true;
    return (
      file.includes.some((include) => include.row < end && includes.targets(include).some(endsIn)) || file === at.file
    );
  };
  endsIn(entry);
  return rows > 2 * STEPS_IN_A_TRIAL || seen.size > LONGEST_CHAIN;
}

/** Whether a file may lie behind an include that a run cannot follow: one of a template, or of several candidates. */
function mayHide({ includes }: Project, include: Include, file: SourceFile): boolean {
  const targets = include.header ? includes.targets(include) : [];
  const isUnread = targets.length > 1 || targets.some(({ path }) => isTemplatePath(path));
  return isUnread && targets.some((target) => includes.reaches(target, file));
}

const unreadHeadersFrom = memoize((project: Project) =>
  memoizeByKey((entry: SourceFile) => new UnreadHeaders(project, entry)),
);

/** Runs the directives for one configuration, as far as a point. */
export function tryOut(
  project: Project,
  { profile, entry, defines }: Configuration,
  { at, isInside = false, shows }: Point,
): Trial {
  if (isFarIn(project, entry, at)) return { isShown: undefined, isCut: true, steps: 0 };
  const scope = new TrialScope(project, profile, unreadHeadersFrom(project)(entry));
  for (const [name, value] of Object.entries(defines)) scope.bind(name, parseBinding(name, ` ${value}`));
  let isShown: boolean | undefined = false;
  const arrive = (isCertain: boolean): void => {
    const shown = shows ? shows(scope) : true;
    if (shown === false) return;
    isShown = (isCertain && shown) || undefined;
    if (isShown) scope.stop();
  };
  const preprocessor: Preprocessor = new Preprocessor(scope, STEPS_IN_A_TRIAL, true, {
    reaches(directive, isCertain) {
      scope.current = directive;
      if (preprocessor.steps > STEPS_IN_A_TRIAL) throw new LimitError("the trial is too long");
      if (directive instanceof Include && mayHide(project, directive, at.file)) isShown ||= undefined;
      if (directive === at && !isInside) arrive(isCertain);
    },
    enters(branch, isCertain) {
      if (branch === at && isInside) arrive(isCertain);
    },
  });
  try {
    for (const file of [...forcedInto(project, entry), entry]) preprocessor.read(file);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { isShown: isShown || undefined, isCut: true, steps: preprocessor.steps };
  }
  return { isShown, isCut: false, steps: preprocessor.steps };
}
