import type { Define, SourceFile } from "../../syntax/directive.ts";
import { LimitError } from "../../syntax/limits.ts";
import { memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { languageOf } from "../../index/source-paths.ts";
import { parseBinding } from "./binding.ts";
import { Preprocessor } from "./preprocess.ts";
import type { Profile } from "./profiles.ts";
import { type MacroValue, readMacro } from "./macro-value.ts";
import { Scope } from "./scope.ts";
import { Slice } from "./slice.ts";
import { UnreadHeaders } from "./unread-headers.ts";

const STEPS_IN_A_VALUE = 1;

/** Work, in steps. A directive takes about one. */
export interface Budget {
  /** For all the evaluators that share it. */
  left: number;
  /** For one file on one profile, after which its remaining includes are not read. */
  readonly eachRun: number;
}

/** Holds a change's table to a small part of the time that a scan of Boost takes. */
export const diffBudget = (): Budget => ({ left: 600_000, eachRun: 3000 });
/** One macro is all that was asked for, so it gets more. */
export const explainBudget = (): Budget => ({ left: 3_000_000, eachRun: 30_000 });

export interface Question {
  /** The file to preprocess, or the name of a toolchain's header, or nothing. */
  readonly entry: SourceFile | string | undefined;
  readonly names: readonly string[];
  /** An option to set first, as `NAME=VALUE`. */
  readonly given?: string;
  /** The default is to read the tree's other headers only if they can matter to the names. */
  readonly followsIncludes?: boolean;
}

/** The profiles of a file's language. */
export function profilesFor(path: string, profiles: readonly Profile[]): readonly Profile[] {
  const language = languageOf(path);
  if (language !== "c" && language !== "c++") return profiles;
  return profiles.filter((profile) => profile.language === language);
}

/** Whether no other header of the tree can matter to a macro, as none does to most. */
function standsAlone({ macros }: Project, file: SourceFile | undefined, name: string): boolean {
  const isPlain = ({ parameters, body }: Define): boolean =>
    parameters !== undefined || body.every(({ kind }) => kind !== "identifier");
  return (
    macros.directives(name).every((one) => one.file === file && one.ancestors.every(({ isGuard }) => isGuard)) &&
    macros.definitions(name).every(isPlain)
  );
}

/** Evaluates the macros of one revision on profiles. */
export class Evaluator {
  private readonly unreadHeaders = memoizeByKey(
    (path: string) => new UnreadHeaders(this.project, this.project.source(path)),
  );

  constructor(
    readonly project: Project,
    private readonly budget: Budget,
  ) {}

  /** For each name, its value on each profile. Undefined once the budget is spent, or past another limit. */
  evaluate(question: Question, profiles: readonly Profile[]): MacroValue[][] | undefined {
    const { entry, names } = question;
    const file = typeof entry === "object" ? entry : undefined;
    const followsIncludes = question.followsIncludes ?? !names.every((name) => standsAlone(this.project, file, name));
    try {
      const slice = file && new Slice(this.project, file, names);
      const columns = profiles.map((profile) => {
        const scope = this.run(question, profile, followsIncludes, slice);
        this.spend(names.length * STEPS_IN_A_VALUE);
        return names.map((name) => readMacro(scope, name, file?.path ?? ""));
      });
      return names.map((_, row) => columns.map((column) => column[row]!));
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }

  private run({ entry, given }: Question, profile: Profile, followsIncludes: boolean, slice: Slice | undefined): Scope {
    const scope = new Scope(this.project, profile, this.unreadHeaders(typeof entry === "object" ? entry.path : ""));
    const [option, value] = given?.split("=") ?? [];
    if (option !== undefined) scope.bind(option, parseBinding(option, ` ${value}`));
    if (typeof entry === "string") scope.includeRecorded(entry);
    if (typeof entry !== "object") return scope;
    this.spend(0);
    const preprocessor = new Preprocessor(scope, this.budget.eachRun, followsIncludes, undefined, slice);
    try {
      preprocessor.read(entry);
    } finally {
      this.budget.left -= preprocessor.steps;
    }
    return scope;
  }

  private spend(steps: number): void {
    if (this.budget.left < steps) throw new LimitError("the toolchain table has used up its work");
    this.budget.left -= steps;
  }
}
