import type { Directive } from "../syntax/directive.ts";
import { LimitError } from "../syntax/limits.ts";
import { append, groupBy, memoize } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { isDisabled } from "../analysis/conditions/disabled-code.ts";
import { mitigationOf, type Mitigation } from "../analysis/consequence/consequence.ts";
import { filesBehind } from "../analysis/consequence/idle-lines.ts";
import { isNew } from "../analysis/consequence/novelty.ts";
import { isRetired } from "../analysis/structure/not-compiled.ts";
import { RULE_IDS, RULES } from "../settings/rule-list.ts";
import type { Diagnostic, Severity, Skipped } from "../diagnostics/diagnostic.ts";
import { Focus } from "../diagnostics/focus.ts";
import { ignoresIn, silences } from "../analysis/ignores/ignores.ts";
import { type RuleLevels, ruleLevels } from "../settings/rule-levels.ts";
import { onePerMistake } from "./one-per-mistake.ts";
import { rangeOf } from "../diagnostics/ranges.ts";
import type { CheckContext, Problem, Rule, RuleContext, RunSoFar, Subject } from "../diagnostics/rule.ts";

/** The buffer is valid only during the call. */
export type CodeVisitor = (path: string, code: Buffer) => void;

export interface RunOptions {
  /** The merge base, where a change is under review. */
  readonly base?: Project;
  readonly levels?: RuleLevels;
  readonly reportsOn?: (path: string) => boolean;
  /** Reads source files again, as UTF-8, for the few rules that look at code. */
  readonly read: (paths: readonly string[], visit: CodeVisitor) => Promise<void>;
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

const pathOf = ({ at }: Problem): string => (typeof at === "string" ? at : at.file.path);

function diagnosticOf(rule: Rule, problem: Problem, severity: Severity): Diagnostic {
  const { at, span, range = WHOLE_FILE, name, suggestion, message, help, fix, witness } = problem;
  const said = { name, suggestion, message, help, fix, witness };
  if (typeof at === "string") return { rule: rule.id, severity, path: at, ...range, ...said };
  return { rule: rule.id, severity, path: at.file.path, ...rangeOf(at, span), ...said, directive: summaryOf(at) };
}

const RETIRED: Mitigation = { reason: "its folder holds retired code", atMost: "note" };

/** Lowers a problem whose slip has no consequence, and says why. */
function weighed(rule: Rule, problem: Problem, context: CheckContext): Problem {
  const { at, slip, message, severity = rule.severity } = problem;
  // A change cannot excuse its own lines by the name of their folder.
  const isLeftBehind =
    isRetired(pathOf(problem)) && (typeof at === "string" ? !context.base : !isNew(at, context.base));
  const mitigation = isLeftBehind ? RETIRED : slip && mitigationOf(slip, context);
  if (!mitigation || RANK[mitigation.atMost] >= RANK[severity]) return problem;
  return { ...problem, severity: mitigation.atMost, message: `${message} (${mitigation.reason})` };
}

/** Runs every rule that is on, and settles what they find against each other and against ignore comments. */
export async function runRules(project: Project, options: RunOptions): Promise<RunResult> {
  const { base, levels = ruleLevels(), reportsOn = () => true, read } = options;
  const context: RuleContext = { project, focus: new Focus(project, reportsOn), base };
  const skipped = new Map<string, Skipped>();
  const attempt = (rule: Rule, path: string, work: () => void): void => {
    try {
      // One refusal is enough: the file's other subjects would each take as long to refuse.
      if (skipped.size === 0 || !skipped.has(`${rule.id} ${path}`)) work();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      skipped.set(`${rule.id} ${path}`, { path, reason: error.message, check: rule.id });
    }
  };

  const isOn = (rule: string, path: string): boolean => levels.of(rule, path) !== "off";
  const wanted = new Set<string>();
  const screened = async (rule: Rule, subjects: readonly Subject[]): Promise<Subject[]> => {
    const byPath = groupBy(subjects, ({ file }) => file.path);
    const kept = new Set<Subject>();
    await read([...byPath.keys()], (path, bytes) => {
      for (const subject of byPath.get(path)!) {
        attempt(rule, path, () => rule.screen!(subject, bytes, context) && kept.add(subject));
      }
    });
    return subjects.filter((subject) => kept.has(subject));
  };
  const plans: { rule: Rule; subjects: readonly Subject[] }[] = [];
  for (const rule of RULES.filter(({ id }) => levels.isOnAnywhere(id))) {
    const selected = [...rule.select(context)].filter(({ file }) => reportsOn(file.path) && isOn(rule.id, file.path));
    const subjects = rule.screen && selected.length > 0 ? await screened(rule, selected) : selected;
    for (const subject of rule.needsCode ? subjects : []) {
      attempt(rule, subject.file.path, () => {
        for (const { path } of rule.needsCode!(subject, context)) wanted.add(path);
      });
    }
    plans.push({ rule, subjects });
  }
  const code = new Map<string, Buffer>();
  const readCode = async (paths: Iterable<string>): Promise<void> => {
    const unread = [...new Set(paths)].filter((path) => !code.has(path)).sort();
    if (unread.length > 0) await read(unread, (path, bytes) => code.set(path, Buffer.from(bytes)));
  };
  await readCode(wanted);

  const reportedIn = new Map<string, { rule: Rule; problem: Problem; checkContext: CheckContext }[]>();
  const run: RunSoFar = {
    ruleIds: RULE_IDS,
    hasChecked: (rule, path) => isOn(rule, path) && !skipped.has(`${rule} ${path}`),
    findingsIn: (path) =>
      (reportedIn.get(path) ?? []).map(({ rule, problem }) => diagnosticOf(rule, problem, rule.severity)),
  };
  const explained = new Set<Problem["at"]>();
  for (const { rule, subjects } of plans) {
    const report = (problem: Problem): void => {
      const { at, alsoAt } = problem;
      if (explained.has(at) || (typeof at !== "string" && !rule.checksDisabledCode && isDisabled(at))) return;
      if (alsoAt) explained.add(alsoAt);
      append(reportedIn, pathOf(problem), { rule, problem, checkContext });
    };
    const checkContext: CheckContext = { ...context, report, run, codeOf: ({ path }) => code.get(path) };
    for (const subject of subjects) attempt(rule, subject.file.path, () => rule.check(subject, checkContext));
  }

  const reported = [...reportedIn.values()].flat();
  const slips = reported.flatMap(({ problem: { slip } }) => (slip ? [slip, ...(slip.alike ?? [])] : []));
  await readCode(slips.flatMap((slip) => filesBehind(project, slip).map(({ path }) => path)));
  const habits = new Set<string>();
  const isRepeat = ({ id }: Rule, { habit, at, severity }: Problem): boolean => {
    if (habit === undefined || severity === "note" || typeof at === "string" || isNew(at, base)) return false;
    return habits.size === habits.add(`${id} ${habit}`).size;
  };
  const found = reported.map(({ rule, problem, checkContext }) => {
    attempt(rule, pathOf(problem), () => (problem = weighed(rule, problem, checkContext)));
    if (isRepeat(rule, problem)) problem = { ...problem, severity: "note" };
    return diagnosticOf(rule, problem, severityOf(rule, problem, levels.of(rule.id, pathOf(problem))));
  });

  const settled = onePerMistake(found);
  const diagnostics = settled.filter((diagnostic) => !isIgnored(diagnostic, project)).sort(byPosition);
  return { diagnostics, skipped: [...skipped.values()], ignored: settled.length - diagnostics.length };
}

function isIgnored(diagnostic: Diagnostic, project: Project): boolean {
  const file = project.source(diagnostic.path);
  return file !== undefined && ignoresIn(file, RULE_IDS).some((ignore) => silences(ignore, diagnostic));
}

function byPosition(a: Diagnostic, b: Diagnostic): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
