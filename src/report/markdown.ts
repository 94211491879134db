import { type DiffResult, type Finding, isDiffResult, type ScanResult, type Waiver } from "../scan/result.ts";
import { fitSections, type Section } from "./markdown-sections.ts";
import { codeSpan, link, messageMarkdown } from "./markdown-text.ts";
import { blockSection } from "./block-list.ts";
import { toolchainSection } from "./toolchain-table.ts";
import { coverageOf, verdictOf } from "./verdict.ts";
import {
  asSentence,
  BOUNDS_TITLE,
  boundsText,
  clip,
  howToSilence,
  leftOutReasons,
  namesByChange,
  problemsOf,
  skipReason,
  waivedBy,
  withSeverity,
} from "./wording.ts";

export interface MarkdownOptions {
  /** Where a line of the reviewed commit can be seen. */
  readonly permalink?: (path: string, line: number, commit?: string) => string;
  /** The default fits a check run's summary, and a comment. */
  readonly maxBytes?: number;
}

type Place = (path: string, line: number, commit?: string, endLine?: number) => string;

const DEFAULT_MAX_BYTES = 64_000;
const MAX_TEXT = 700;
const MAX_CODE = 300;
const MAX_URL = 2000;
const NAMES_PER_LINE = 10;
/** A list that is longer than this is folded away, unless the reader must see it. */
const LONG_LIST = 10;

const OUTCOMES = { passed: "Passed", failed: "Failed", incomplete: "Incomplete" };
const SEVERITIES = { error: "**Error** in ", warning: "**Warning** in ", note: "" };

const code = (text: string): string => codeSpan(clip(text, MAX_CODE));
const sentence = (message: string): string => messageMarkdown(asSentence(clip(message, MAX_TEXT)));
const unlinked: Place = (path, line, _commit, endLine = line) =>
  codeSpan(`${clip(path, MAX_CODE)}:${line}${endLine > line ? `-${endLine}` : ""}`);

export function placeWith(permalink: MarkdownOptions["permalink"]): Place {
  return (path, line, commit, endLine) => {
    const url = permalink?.(path, line, commit);
    const text = unlinked(path, line, commit, endLine);
    return url === undefined || url.length > MAX_URL ? text : link(text, url);
  };
}

function causeMarkdown({ cause }: Finding, place: Place): string {
  if (!cause) return "";
  if (cause.side === "base") return ` Caused by deleting ${unlinked(cause.path, cause.line)}.`;
  return ` Caused by ${place(cause.path, cause.line)}.`;
}

/** A command that is cut short would not run, so a long one is left to the JSON report. */
function witnessMarkdown({ witness }: Finding): string {
  const command = witness?.command;
  return command === undefined || command.length > MAX_TEXT ? "" : ` To see it: ${codeSpan(command)}`;
}

function findingItem(finding: Finding, place: Place): string {
  const { severity, path, line, message, help, rule } = finding;
  const text = `${sentence(message)} ${sentence(help)}${causeMarkdown(finding, place)}${witnessMarkdown(finding)}`;
  return `- ${SEVERITIES[severity]}${place(path, line, finding.commit)}: ${text} <sub>${rule}</sub>`;
}

function waiverItem(waiver: Waiver, place: Place): string {
  if (waiver.kind === "known-macro") return `- ${code(waiver.pattern)} is added to \`known-macros\``;
  return `- ${place(waiver.path, waiver.line)} ${waivedBy(waiver, code)}`;
}

function macroSection(change: string, names: readonly string[]): Section {
  const items = Array.from({ length: Math.ceil(names.length / NAMES_PER_LINE) }, (_, row) =>
    names
      .slice(row * NAMES_PER_LINE, (row + 1) * NAMES_PER_LINE)
      .map(code)
      .join(" "),
  );
  return { title: `Macros ${change} (${names.length})`, items, folded: names.length > 2 * NAMES_PER_LINE };
}

function counting(title: string, items: readonly string[], folded = false): Section {
  return { title: `${title} (${items.length})`, items, folded };
}

function comparisonSections({ fixed, changes, toolchains, waivers }: DiffResult, place: Place): Section[] {
  // These lines are in the base, so they have no link.
  const fixedItems = problemsOf(fixed).map(
    ({ path, line, message, rule }) => `- ${unlinked(path, line)}: ${sentence(message)} <sub>${rule}</sub>`,
  );
  const waiverItems = waivers.map((waiver) => waiverItem(waiver, place));
  return [
    counting("Fixed", fixedItems, fixedItems.length > LONG_LIST),
    ...(toolchains
      ? [
          blockSection(toolchains, (path, line, endLine) => place(path, line, undefined, endLine)),
          toolchainSection(toolchains),
        ]
      : []),
    ...namesByChange(changes).map(([change, names]) => macroSection(change, names)),
    counting("Waived by this change", waiverItems),
  ];
}

function skippedSections({ skipped }: ScanResult): Section[] {
  const itemsWhere = (isBlocking: boolean): string[] =>
    skipped
      .filter(({ blocking = false }) => blocking === isBlocking)
      .map((file) => `- ${code(file.path)}: ${sentence(skipReason(file))}`);
  const others = itemsWhere(false);
  const lead = "They were not reviewed. To accept that, list them under `exclude` in the base branch's settings.\n";
  return [
    { ...counting("Changed files that could not be read", itemsWhere(true)), lead },
    counting("Skipped", others, others.length > LONG_LIST),
  ];
}

/** The summary: the verdict, then the findings, what else a change does, and what was passed over. */
export function renderMarkdown(result: ScanResult, options: MarkdownOptions = {}): string {
  const place = placeWith(options.permalink);
  const itemsOf = (findings: readonly Finding[]): string[] => findings.map((finding) => findingItem(finding, place));
  const { outcome, title } = verdictOf(result);
  const applied = (result.applied ?? []).map(
    ({ path, line, description, rule }) => `- ${place(path, line)}: ${sentence(description)} <sub>${rule}</sub>`,
  );
  const leftOut = leftOutReasons(result.leftOut).map(([path, reason]) => `- ${code(path)}: ${sentence(reason)}`);
  const sections = [
    counting(isDiffResult(result) ? "Introduced" : "Findings", itemsOf(problemsOf(result.findings))),
    ...(isDiffResult(result) ? comparisonSections(result, place) : []),
    counting("Applied fixes", applied),
    counting("Notes", itemsOf(withSeverity(result.findings, "note")), true),
    ...skippedSections(result),
    counting("Left out", leftOut, !isDiffResult(result) || leftOut.length > LONG_LIST),
    { title: BOUNDS_TITLE, items: result.bounds ? [boundsText(result.bounds, code)] : [], folded: true },
    { title: "About this run", items: result.notices.map((notice) => `- ${sentence(notice)}`) },
  ];
  const top = `### ${OUTCOMES[outcome]}: ${title.charAt(0).toLowerCase()}${title.slice(1)}`;
  return fitSections(
    top,
    sections,
    `<sub>ifdefender · ${[coverageOf(result), ...howToSilence(problemsOf(result.findings))].join(" ")}</sub>`,
    options.maxBytes ?? DEFAULT_MAX_BYTES,
  );
}
