import picocolors from "picocolors";
import { count } from "../diagnostics/wording.ts";
import { type DiffResult, type Finding, isDiffResult, type ScanResult, type Waiver } from "../scan/result.ts";
import { sourceExcerpt } from "./source-excerpt.ts";
import { terminalText } from "./terminal-text.ts";
import { type Locate, located, type TextOptions } from "./text-options.ts";
import { blockLines } from "./block-list.ts";
import { toolchainLines } from "./toolchain-table.ts";
import { coverageOf, verdictOf } from "./verdict.ts";
import {
  BOUNDS_TITLE,
  boundsText,
  howToSilence,
  leftOutReasons,
  namesByChange,
  skipReason,
  waivedBy,
  withSeverity,
} from "./wording.ts";

type Colours = ReturnType<typeof picocolors.createColors>;

const SEVERITY_COLOUR = { error: "red", warning: "yellow", note: "cyan" } as const;
const MAX_NAMES = 50;
const MAX_LEFT_OUT = 20;

const shellWord = (text: string): string =>
  /^[\w./][\w./-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** A witness's command runs in the tree's root. */
function commandFromHere(command: string, root: string): string {
  return root === "" ? command : `(cd -- ${shellWord(root)} && ${command})`;
}

function findingText(finding: Finding, colours: Colours, locate: Locate): string {
  const { line, column, severity, rule, cause, witness } = finding;
  const [path, message, help] = [locate(finding.path), located(finding.message, locate), located(finding.help, locate)];
  const paint = colours[SEVERITY_COLOUR[severity]];
  const place = colours.bold(terminalText(`${path}:${line}:${column}:`));
  const lines = [
    `${place} ${paint(colours.bold(`${severity}:`))} ${terminalText(message)} ${colours.dim(`[${rule}]`)}`,
  ];
  const excerpt = sourceExcerpt(finding);
  if (excerpt) {
    const number = String(line).padStart(5);
    lines.push(`${colours.dim(`${number} |`)} ${excerpt.code}`);
    lines.push(`${colours.dim(`${" ".repeat(number.length)} |`)} ${paint(excerpt.marks)}`);
  }
  if (cause) {
    const what = cause.side === "base" ? "deleted" : "added";
    lines.push(`  ${colours.bold("cause:")} the line ${what} at ${terminalText(locate(cause.path))}:${cause.line}`);
  }
  if (witness?.command !== undefined)
    lines.push(`  ${colours.bold("to see it:")} ${terminalText(commandFromHere(witness.command, locate("")))}`);
  return [...lines, `  ${colours.green(colours.bold("help:"))} ${terminalText(help)}`].join("\n");
}

function list(title: string, items: readonly string[], colours: Colours): string[] {
  if (items.length === 0) return [];
  return [[colours.bold(`${title}:`), ...items.map((item) => terminalText(`  ${item}`))].join("\n")];
}

function waiverText(waiver: Waiver, locate: Locate): string {
  if (waiver.kind === "known-macro") return `known-macros: ${waiver.pattern}`;
  return `${locate(waiver.path)}:${waiver.line}: ${waivedBy(waiver, String)}`;
}

function comparisonText(
  result: DiffResult,
  isShown: (finding: Finding) => boolean,
  colours: Colours,
  locate: Locate,
): string[] {
  const fixed = result.fixed.filter(isShown).map(({ path, line, rule, name }) => {
    return `${locate(path)}:${line}: ${name === undefined ? "" : `${name} `}[${rule}]`;
  });
  const macros = namesByChange(result.changes).map(([change, names]) => {
    const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : "";
    return `${change}: ${names.slice(0, MAX_NAMES).join(", ")}${more}`;
  });
  return [
    ...list("Fixed by this change", fixed, colours),
    ...list("Macros", macros, colours),
    ...list("Which toolchains compile it", result.toolchains ? blockLines(result.toolchains, locate) : [], colours),
    ...list("On each toolchain", result.toolchains ? toolchainLines(result.toolchains) : [], colours),
    ...list(
      "Waived by this change",
      result.waivers.map((waiver) => waiverText(waiver, locate)),
      colours,
    ),
  ];
}

function summaryText(result: ScanResult, notes: boolean, colours: Colours): string {
  const { outcome, title } = verdictOf(result);
  const noteCount = withSeverity(result.findings, "note").length;
  const aboutNotes = noteCount === 0 ? "" : ` ${count(noteCount, "note")}${notes ? "" : " not shown"}.`;
  const headline = colours[outcome === "passed" ? "green" : "red"](colours.bold(`${title}.`));
  return `${headline}${aboutNotes} ${coverageOf(result)}`;
}

/** The report for a terminal or a log. Each finding starts with `path:line:column:`, as a compiler's does. */
export function renderText(
  result: ScanResult,
  { colour = false, notes = false, locate = String }: TextOptions = {},
): string {
  const colours = picocolors.createColors(colour);
  const isShown = ({ severity }: Finding): boolean => notes || severity !== "note";
  const leftOut = leftOutReasons(result.leftOut).map(([path, reason]) => `${locate(path)}: ${reason}`);
  const unlisted = leftOut.splice(MAX_LEFT_OUT).length;
  if (unlisted > 0) leftOut.push(`and ${unlisted} more, which the JSON report lists`);
  const skipped = result.skipped.map((file) => `${locate(file.path)}: ${skipReason(file)}`);
  const applied = (result.applied ?? []).map(
    ({ path, line, column, description, rule }) => `${locate(path)}:${line}:${column}: ${description} [${rule}]`,
  );
  const paragraphs = [
    ...list("Applied fixes", applied, colours),
    ...result.findings.filter(isShown).map((finding) => findingText(finding, colours, locate)),
    ...(isDiffResult(result) ? comparisonText(result, isShown, colours, locate) : []),
    ...list("Left out", leftOut, colours),
    ...list("Skipped", skipped, colours),
    ...(result.bounds ? [colours.dim(terminalText(`${BOUNDS_TITLE}: ${boundsText(result.bounds, locate)}.`))] : []),
    ...result.notices.map(terminalText),
    ...howToSilence(result.findings.filter(isShown)).map(colours.dim),
    summaryText(result, notes, colours),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
