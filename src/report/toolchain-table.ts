import { groupBy } from "../index/memo.ts";
import { code } from "../diagnostics/wording.ts";
import type { Cell, ChangeRow, ToolchainChanges } from "../analysis/toolchains/table.ts";
import { toolchainsInWords } from "../analysis/toolchains/columns.ts";
import type { Section } from "./markdown-sections.ts";
import { messageMarkdown, tableCell } from "./markdown-text.ts";

const MOST_LINES = 50;
const MOST_UNFOLDED_ROWS = 15;

/** Like a finding's message, this has the repository's text between backticks. */
export function cellText({ state, value, dependsOn = [] }: Cell): string {
  if (state === "unknown") return `depends on ${dependsOn.map(code).join(", ")}`;
  if (state === "error") return `does not compile (${code(value ?? "")})`;
  return state === "value" ? code(value ?? "") : state;
}

function changeText({ before, after }: ChangeRow): string {
  const [from, to] = [cellText(before), cellText(after)];
  if (from !== to) return `${from} → ${to}`;
  if (before.state === "unknown") return `may change: ${from}`;
  // One switch token for another, or a value whose change lies past the part that is shown.
  return before.state === "value" ? `${from} changes` : `${from} (${code(before.value!)} → ${code(after.value!)})`;
}

function optionsText({ given, options }: ChangeRow): string {
  const others = options.length > 0 ? `${options.map(code).join(", ")} not set` : "";
  return [given === undefined ? "" : code(given), others].filter(Boolean).join(" and ");
}

/** Says which toolchains' values come from no compiler. Undefined if there are none. */
export function documentedNote(labels: readonly string[]): string | undefined {
  return labels.length > 0
    ? `From documentation or settings, not from a compiler: ${toolchainsInWords(labels, labels, true).join(", ")}.`
    : undefined;
}

function notesOf({ rows, truncated, documented }: ToolchainChanges): string[] {
  return [
    ...(truncated ? ["The change reaches more macros than were evaluated."] : []),
    ...(rows.length > 0 ? [documentedNote(documented) ?? []].flat() : []),
  ];
}

/** Changes that only some toolchains see come first: they are the ones that a reviewer's own build may not show. */
function inReadingOrder(rows: readonly ChangeRow[]): ChangeRow[] {
  const byName = [...groupBy(rows, ({ name }) => name).values()];
  const isUniform = (group: readonly ChangeRow[]): number => Number(group[0]!.where === "all toolchains");
  return byName.sort((a, b) => isUniform(a) - isUniform(b)).flat();
}

export function toolchainLines(changes: ToolchainChanges): string[] {
  const lines = inReadingOrder(changes.rows).map((row) => {
    const options = optionsText(row);
    return `${code(row.name)}: ${changeText(row)} for ${row.where}${options && ` (with ${options})`}`;
  });
  const more = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more, which the JSON report lists`] : [];
  return [...lines.slice(0, MOST_LINES), ...more, ...notesOf(changes)];
}

export function markdownRow(messages: readonly string[]): string {
  return `| ${messages.map((message) => tableCell(messageMarkdown(message))).join(" | ")} |`;
}

export function toolchainSection(changes: ToolchainChanges): Section {
  const title = "On each toolchain";
  const notes = notesOf(changes).map(messageMarkdown);
  if (changes.rows.length === 0) return { title, items: notes };
  const hasOptions = changes.rows.some((row) => optionsText(row) !== "");
  const line = (cells: readonly string[]): string => markdownRow(hasOptions ? cells : cells.slice(0, -1));
  const head = `${line(["Macro", "Change", "Where", "With"])}\n|${" --- |".repeat(hasOptions ? 4 : 3)}`;
  return {
    title,
    lead: notes.length > 0 ? `<sub>${notes.join(" ")}</sub>\n\n${head}` : head,
    items: inReadingOrder(changes.rows).map((row) =>
      line([code(row.name), changeText(row), row.where, optionsText(row)]),
    ),
    folded: changes.rows.length > MOST_UNFOLDED_ROWS,
  };
}
