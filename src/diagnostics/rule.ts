import type { Branch, Directive, SourceFile } from "../syntax/directive.ts";
import type { Project } from "../index/project.ts";
import type { Diagnostic, Fix, Range, Severity, Witness } from "./diagnostic.ts";
import type { Focus } from "./focus.ts";
import type { Span } from "./ranges.ts";

/** A mistake whose only harm is that a branch is wrongly taken or skipped. */
export interface Slip {
  readonly branch: Branch;
  /** Where the mistake is a name that nothing defines: the name that is written, and the one that was meant. */
  readonly rename?: { readonly from: string; readonly to: string };
  /** Whether it is so plainly a slip of the fingers that its authors would mend it even where luck makes it harmless. */
  readonly isGlaring?: boolean;
  /** Where the branch is dead: the one that is taken in its place. */
  readonly takenInstead?: Branch | "none";
  /** Which way the branch goes wrong, if it is always the one way. A `rename` implies it. */
  readonly wrongly?: "taken" | "skipped";
  /** The macro that is misread here, and that other conditions may read rightly. A `rename` implies it. */
  readonly macro?: string;
  /** All the translation units in which it goes wrong, where there are others in which it does not. */
  readonly units?: readonly SourceFile[];
  /** Other branches that the same mistake misleads. It is harmless only if each of them is. */
  readonly alike?: readonly Slip[];
}

/** What a rule found. The runner makes a Diagnostic of it. */
export interface Problem {
  /** A directive, or the path of a file that is at fault as a whole. */
  readonly at: Directive | string;
  /** The offending token or expression of the directive. The default is all of it. */
  readonly span?: Span;
  /** Where `at` is a path: the place in that file, if it is not on a directive. */
  readonly range?: Range;
  /** Another directive that is part of the same mistake. Later rules' findings on it are dropped. */
  readonly alsoAt?: Directive;
  /** Only where the evidence calls for less than the rule's default. */
  readonly severity?: Severity;
  readonly name?: string;
  readonly suggestion?: string;
  readonly message: string;
  readonly help: string;
  readonly fix?: Fix;
  readonly witness?: Witness;
  /** Names a mistake that shows in many places. Only the first of them, and those that a change writes, get a comment. */
  readonly habit?: string;
  /** With this, the runner lowers the severity if it does not matter which way the branch goes. */
  readonly slip?: Slip;
}

export interface RuleContext {
  readonly project: Project;
  readonly focus: Focus;
  /** The merge base, where a change is under review. */
  readonly base: Project | undefined;
}

export interface CheckContext extends RuleContext {
  readonly report: (problem: Problem) => void;
  /** The UTF-8 bytes of a file that `needsCode` asked for. Undefined if it could not be read again. */
  readonly codeOf: (file: Subject["file"]) => Buffer | undefined;
  readonly run: RunSoFar;
}

/** What the rules before this one did. */
export interface RunSoFar {
  /** Of all the rules. */
  readonly ruleIds: readonly string[];
  /** False if the rule is off for that file, or was skipped there. */
  readonly hasChecked: (rule: string, path: string) => boolean;
  /** With those that ignore comments will silence. */
  readonly findingsIn: (path: string) => readonly Diagnostic[];
}

/** Paths, and the text of each file. */
export type ExampleTree = Readonly<Record<string, string>>;

/** What the rule's page, SARIF and the settings schema say of it. The text is Markdown. */
export interface RuleInfo {
  readonly id: string;
  /** The default, and the most that a finding has unless the settings say otherwise. */
  readonly severity: Severity;
  /** One sentence. */
  readonly summary: string;
  /** What goes wrong, and why no compiler says so. */
  readonly why: string;
  readonly silentOn: readonly string[];
  /** Whether findings can carry a fix. */
  readonly fixable: boolean;
  /** The tests run them: `wrong` has a finding of this rule, and `right` has none of any. Both are changes to `base`, if given. */
  readonly example: { readonly base?: ExampleTree; readonly wrong: ExampleTree; readonly right: ExampleTree };
}

/** What a rule looks at, one at a time. Its findings are all in `file`. */
export interface Subject {
  readonly file: { readonly path: string };
}

/**
 * A pure check of a project. `select` is cheap, and must give at least the subjects in the focus. `check` runs only
 * on those; a LimitError from it skips that check in that file.
 */
export interface Rule<S extends Subject = Subject> extends RuleInfo {
  /** Whether findings count in code that `#if 0` disables. Otherwise the runner drops them. */
  readonly checksDisabledCode?: boolean;
  select(context: RuleContext): Iterable<S>;
  /** For a rule that must read many files to find a few: whether to go on with a subject, by its file's bytes. */
  screen?(subject: S, code: Buffer, context: RuleContext): boolean;
  /** The index keeps only directives. A rule that reads the code between them names those files first. */
  needsCode?(subject: S, context: RuleContext): Iterable<Subject["file"]>;
  check(subject: S, context: CheckContext): void;
}
