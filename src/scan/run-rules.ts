import type { Directive } from "../syntax/directive.ts";
import { LimitError } from "../syntax/limits.ts";
import { memoize } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { isDisabled } from "../analysis/conditions/disabled-code.ts";
import { mitigationOf } from "../analysis/consequence/consequence.ts";
import { RULES } from "../settings/rule-list.ts";
import type { Diagnostic, Severity, Skipped } from "../diagnostics/diagnostic.ts";
import { Focus } from "../diagnostics/focus.ts";
import { isIgnored } from "../settings/ignore-comments.ts";
import { onePerMistake } from "./one-per-mistake.ts";
import { rangeOf } from "../diagnostics/ranges.ts";
import type { CheckContext, Problem, Rule, RuleContext } from "../diagnostics/rule.ts";

export interface RunOptions {
  /** The merge base, where a change is under review. */
  readonly base?: Project;
  /** From the settings, by rule id. */
  readonly severities?: ReadonlyMap<string, Severity | "off">;
  readonly reportsOn?: (path: string) => boolean;
  /** Reads source files again, as UTF-8, for the few rules that look at code. */
  readonly read: (paths: readonly string[]) => Promise<ReadonlyMap<string, Buffer>>;
}

export interface RunResult {
  /** In order of path and position. */
  readonly diagnostics: readonly Diagnostic[];
  readonly skipped: readonly Skipped[];
  /** How many findings ignore comments silenced. */
  readonly ignored: number;
}

const RANK: Readonly<Record<Severity, number>> = { note: 0, warning: 1, error: 2 };
const WHOLE_FILE = { line: 1, column: 1, endLine: 1, endColumn: 1 };

/** A setting is the severity of a rule's full-strength findings. Those on weaker evidence can only be lowered by it. */
function severityOf(
  rule: Rule,
  { severity = rule.severity }: Problem,
  setting: Severity | "off" | undefined,
): Severity {
  if (setting === undefined || setting === "off") return severity;
  return RANK[severity] < RANK[rule.severity] && RANK[severity] < RANK[setting] ? severity : setting;
}

const summaryOf = memoize(({ keyword, tokens, line, endLine }: Directive) => ({
  line,
  endLine,
  text: [`#${keyword?.text ?? ""}`, ...tokens.map(({ text }) => text)].join(" "),
}));

function diagnosticOf(rule: Rule, problem: Problem, severity: Severity): Diagnostic {
  const { at, span, name, suggestion, message, help, fix, witness } = problem;
  const said = { name, suggestion, message, help, fix, witness };
  if (typeof at === "string") return { rule: rule.id, severity, path: at, ...WHOLE_FILE, ...said };
  return { rule: rule.id, severity, path: at.file.path, ...rangeOf(at, span), ...said, directive: summaryOf(at) };
}

/** Lowers a problem whose slip has no consequence, and says why. */
function weighed(rule: Rule, problem: Problem, context: CheckContext): Problem {
  const { slip, message, severity = rule.severity } = problem;
  const mitigation = slip && mitigationOf(slip, context);
  if (!mitigation || RANK[mitigation.atMost] >= RANK[severity]) return problem;
  return { ...problem, severity: mitigation.atMost, message: `${message} (${mitigation.reason})` };
}

/** Runs every rule that is on, and settles what they find against each other and against ignore comments. */
export async function runRules(project: Project, options: RunOptions): Promise<RunResult> {
  const { base, severities, reportsOn = () => true, read } = options;
  const context: RuleContext = { project, focus: new Focus(project, reportsOn), base };
  const skipped = new Map<string, Skipped>();
  const attempt = (rule: Rule, path: string, work: () => void): void => {
    const key = `${rule.id} ${path}`;
    try {
      // One refusal is enough: the file's other subjects would each take as long to refuse.
      if (skipped.size === 0 || !skipped.has(key)) work();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      skipped.set(key, { path, reason: error.message, check: rule.id });
    }
  };

  const wanted = new Set<string>();
  const plans = RULES.filter(({ id }) => severities?.get(id) !== "off").map((rule) => {
    const subjects = [...rule.select(context)].filter(({ file }) => reportsOn(file.path));
    for (const subject of rule.needsCode ? subjects : []) {
      attempt(rule, subject.file.path, () => {
        for (const { path } of rule.needsCode!(subject, context)) wanted.add(path);
      });
    }
    return { rule, subjects };
  });
  const code = new Map<string, Buffer>();
  const readCode = async (paths: Iterable<string>): Promise<void> => {
    const unread = [...new Set(paths)].filter((path) => !code.has(path)).sort();
    if (unread.length > 0) for (const [path, bytes] of await read(unread)) code.set(path, bytes);
  };
  await readCode(wanted);

  const reported: { rule: Rule; problem: Problem; checkContext: CheckContext }[] = [];
  const explained = new Set<Problem["at"]>();
  for (const { rule, subjects } of plans) {
    const report = (problem: Problem): void => {
      const { at, alsoAt } = problem;
      if (explained.has(at) || (typeof at !== "string" && !rule.checksDisabledCode && isDisabled(at))) return;
      if (alsoAt) explained.add(alsoAt);
      reported.push({ rule, problem, checkContext });
    };
    const checkContext: CheckContext = { ...context, report, codeOf: ({ path }) => code.get(path) };
    for (const subject of subjects) attempt(rule, subject.file.path, () => rule.check(subject, checkContext));
  }

  await readCode(reported.flatMap(({ problem }) => problem.slip?.branch.file.path ?? []));
  const found = reported.map(({ rule, problem, checkContext }) => {
    if (problem.slip)
      attempt(rule, problem.slip.branch.file.path, () => (problem = weighed(rule, problem, checkContext)));
    return diagnosticOf(rule, problem, severityOf(rule, problem, severities?.get(rule.id)));
  });

  const settled = onePerMistake(found);
  const diagnostics = settled.filter((diagnostic) => !isIgnored(diagnostic, project)).sort(byPosition);
  return { diagnostics, skipped: [...skipped.values()], ignored: settled.length - diagnostics.length };
}

function byPosition(a: Diagnostic, b: Diagnostic): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
