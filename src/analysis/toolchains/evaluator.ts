import type { Define, SourceFile } from "../../syntax/directive.ts";
import { LimitError } from "../../syntax/limits.ts";
import { getOrCreate, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { languageOf } from "../../index/source-paths.ts";
import { parseBinding } from "./binding.ts";
import { Preprocessor } from "./preprocess.ts";
import type { Profile } from "./profiles.ts";
import { type Reading, readMacro } from "./reading.ts";
import { Scope } from "./scope.ts";
import { UnreadHeaders } from "./unread-headers.ts";

const STEPS_IN_A_READING = 1;

/** Work, in steps. A directive takes about one. */
interface Budget {
  /** For all the evaluators that share it. */
  left: number;
  /** For one file on one profile, after which its remaining includes are not read. */
  readonly eachRun: number;
}

/** Holds a change's table to a small part of the time that a scan of Boost takes. */
export const diffBudget = (): Budget => ({ left: 300_000, eachRun: 3000 });
/** One macro is all that was asked for, so it gets more. */
export const explainBudget = (): Budget => ({ left: 2_000_000, eachRun: 30_000 });

export interface Question {
  /** The file to preprocess, or the name of a toolchain's header, or nothing. */
  readonly entry: SourceFile | string | undefined;
  readonly names: readonly string[];
  /** An option to set first, as `NAME=VALUE`. */
  readonly given?: string;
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

/** Evaluates the macros of one revision on profiles. A file that was run once serves later questions too. */
export class Evaluator {
  private readonly scopes = new Map<string, Scope>();
  private readonly unreadHeaders = memoizeByKey(
    (path: string) => new UnreadHeaders(this.project, this.project.source(path)),
  );

  constructor(
    readonly project: Project,
    private readonly budget: Budget,
  ) {}

  /** For each name, its reading on each profile. Undefined once the budget is spent, or past another limit. */
  evaluate(question: Question, profiles: readonly Profile[]): Reading[][] | undefined {
    const { entry, names, given } = question;
    const file = typeof entry === "object" ? entry : undefined;
    const followsIncludes = !names.every((name) => standsAlone(this.project, file, name));
    const path = file?.path ?? "";
    try {
      const scopes = profiles.map((profile) =>
        getOrCreate(this.scopes, JSON.stringify([profile.id, file?.path ?? entry, given, followsIncludes]), () =>
          this.run(question, profile, followsIncludes),
        ),
      );
      this.spend(scopes.length * names.length * STEPS_IN_A_READING);
      return names.map((name) => scopes.map((scope) => readMacro(scope, name, path)));
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }

  private run({ entry, given }: Question, profile: Profile, followsIncludes: boolean): Scope {
    const scope = new Scope(this.project, profile, this.unreadHeaders(typeof entry === "object" ? entry.path : ""));
    const [option, value] = given?.split("=") ?? [];
    if (option !== undefined) scope.bind(option, parseBinding(option, ` ${value}`));
    if (typeof entry === "string") scope.includeRecorded(entry);
    if (typeof entry !== "object") return scope;
    this.spend(0);
    const preprocessor = new Preprocessor(scope, this.budget.eachRun, followsIncludes);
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
