import { isSystemHeader, standardHeader } from "../../knowledge/standard-headers.ts";
import {
  Branch,
  Define,
  type Directive,
  Include,
  MacroDirective,
  parseHeaderName,
  type SourceFile,
} from "../../syntax/directive.ts";
import { interned } from "../../syntax/detached.ts";
import { spell } from "../../syntax/lexer.ts";
import { LimitError } from "../../syntax/limits.ts";
import { append, memoize } from "../../index/memo.ts";
import { isTemplatePath } from "../../index/source-paths.ts";
import { type Binding, bindingOf, type Doubt, jointDoubt, parseBinding, UNDEFINED } from "./binding.ts";
import { expandIn, type Verdict } from "./condition.ts";
import { decisionOn } from "./known-verdicts.ts";
import type { Outcome, Scope } from "./scope.ts";
import type { Slice } from "./slice.ts";

const DEEPEST_INCLUDE = 40;
/** The files that are open when includes stop being followed get this many times the allowance to finish. */
const OVERRUN = 10;
const SEEN = parseBinding("", " 1");

const onceMarkOf = memoize(({ path }: SourceFile) => interned(`#once ${path}`));
const placeOf = ({ file, line }: Directive): string => `${file.path}:${line}`;

const isFalse = (verdict: Verdict): boolean => verdict.kind === "integer" && verdict.value === 0n;

/** Follows a run. `isCertain` is false inside a branch whose condition is in doubt. */
export interface Observer {
  /** Before a directive takes effect, or a branch's condition is evaluated. */
  reaches(directive: Directive, isCertain: boolean): void;
  enters(branch: Branch, isCertain: boolean): void;
}

/** Runs a file's directives as a preprocessor would. Where a condition is in doubt, it runs each branch and merges. */
export class Preprocessor {
  /** The work done: about one for each directive. */
  steps = 0;
  private depth = 0;
  private doubtfulBranches = 0;
  private readonly pushed = new Map<string, Binding[]>();

  /** Past `allowance` steps, the tree's headers are no longer read, and what they may define is in doubt. */
  constructor(
    private readonly scope: Scope,
    private readonly allowance: number,
    private readonly followsIncludes: boolean,
    private readonly observer?: Observer,
    private readonly slice?: Slice,
  ) {}

  /** Throws a LimitError where the work or an expansion is too large. */
  read(file: SourceFile): void {
    if (this.scope.boundTo(onceMarkOf(file)) === SEEN) return;
    this.depth++;
    this.runRows(file, 0, file.rowCount);
    this.depth--;
  }

  private runRows(file: SourceFile, start: number, end: number): void {
    for (let row = start; row < end && this.scope.failure === undefined; row++) {
      row = this.slice?.nextRow(file, row) ?? row;
      if (row >= end) break;
      if (++this.steps > this.allowance * OVERRUN) throw new LimitError(`${file.path} has too many directives`);
      const directive = file.directiveAt(row);
      if (!(directive instanceof Branch)) this.observer?.reaches(directive, this.doubtfulBranches === 0);
      if (directive instanceof Branch) {
        const { branches } = directive.conditional;
        this.runConditional(branches);
        row = branches.at(-1)!.endRow;
      } else if (directive instanceof MacroDirective) {
        this.scope.bind(directive.name, directive instanceof Define ? bindingOf(directive) : UNDEFINED);
      } else if (directive instanceof Include) {
        this.include(directive);
      } else if (directive.kind === "error") {
        this.scope.fail(`#error at ${placeOf(directive)}`);
      } else if (directive.kind === "pragma") {
        this.pragma(directive);
      }
    }
  }

  private runConditional(branches: readonly Branch[]): void {
    for (let at = 0; at < branches.length; at++) {
      const branch = branches[at]!;
      this.observer?.reaches(branch, this.doubtfulBranches === 0);
      const verdict = this.verdictOn(branch);
      if (verdict.kind === "doubt") return this.runInDoubt(branch, verdict);
      if (!isFalse(verdict)) return this.runBranch(branch, verdict);
    }
  }

  /** Runs the first branch that is in doubt, and each later one that may be taken, and merges what they do. */
  private runInDoubt(first: Branch, doubt: Doubt): void {
    const { scope } = this;
    const tryOut = (branch: Branch, verdict: Verdict): Outcome =>
      scope.tryOut(() => {
        this.doubtfulBranches++;
        this.runBranch(branch, verdict);
        this.doubtfulBranches--;
      });
    const doubts = [doubt];
    const outcomes = [tryOut(first, doubt)];
    for (const branch of first.conditional.branches.slice(first.position + 1)) {
      this.observer?.reaches(branch, false);
      const verdict = this.verdictOn(branch);
      if (isFalse(verdict)) continue;
      outcomes.push(tryOut(branch, verdict));
      if (verdict.kind !== "doubt") break;
      doubts.push(verdict);
    }
    if (outcomes.length === doubts.length) outcomes.push(scope.tryOut(() => undefined));
    for (const { bindings } of outcomes) this.steps += bindings.size * outcomes.length;
    scope.merge(outcomes, jointDoubt("", doubts));
  }

  private runBranch(branch: Branch, verdict: Verdict): void {
    if (verdict.kind === "invalid") return this.scope.fail(`an invalid condition at ${placeOf(branch)}`);
    this.observer?.enters(branch, this.doubtfulBranches === 0);
    this.runRows(branch.file, branch.row + 1, branch.endRow);
  }

  private verdictOn(branch: Branch): Verdict {
    const { verdict, steps } = decisionOn(this.scope, branch);
    this.steps += steps;
    return verdict;
  }

  private include(include: Include): void {
    const { scope } = this;
    const header = include.header ?? parseHeaderName(spell(expandIn(scope, include.tokens).tokens));
    if (!header) return scope.includeUnread({ name: spell(include.tokens), kind: "own" });
    const name = header.isAngled ? `<${header.name}>` : `"${header.name}"`;
    const found = scope.project.includes.resolve(header, include.file.path);
    const targets = include.kind === "include_next" ? found.filter((file) => file !== include.file) : found;
    const target = targets[0];
    if (target) {
      const isSpent = !this.followsIncludes || this.steps > this.allowance || this.depth >= DEEPEST_INCLUDE;
      const isGuarded = target.guard && scope.boundTo(target.guard.name)?.kind === "macro";
      if (targets.length > 1 || isTemplatePath(target.path)) scope.includeUnread({ name, kind: "own" });
      else if (isSpent && !isGuarded) scope.includeUnread({ name, kind: "skipped" });
      else this.read(target);
    } else if (standardHeader(header.name) || scope.profile.header(header.name) !== "unknown") {
      scope.includeRecorded(header.name);
    } else {
      const kind = isSystemHeader(header.name) ? "platform" : scope.unreadHeaders.kindOfMissing(header.name);
      scope.includeUnread({ name, kind });
    }
  }

  private pragma({ tokens, file }: Directive): void {
    const verb = tokens[0]?.text;
    const name = tokens[2]?.text.slice(1, -1) ?? "";
    if (verb === "once") this.scope.bind(onceMarkOf(file), SEEN);
    if (verb === "push_macro") append(this.pushed, name, this.scope.lookUp(name));
    const saved = verb === "pop_macro" ? this.pushed.get(name)?.pop() : undefined;
    if (saved) this.scope.bind(name, saved);
  }
}
