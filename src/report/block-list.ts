import { listed } from "../analysis/toolchains/columns.ts";
import type { BlockRow, ToolchainChanges } from "../analysis/toolchains/table.ts";
import { code } from "../diagnostics/wording.ts";
import type { Section } from "./markdown-sections.ts";
import { messageMarkdown } from "./markdown-text.ts";
import { documentedNote } from "./toolchain-table.ts";

const MOST_LINES = 50;
const MOST_UNFOLDED_ROWS = 15;
const MOST_COMPILERS = 5;

/** What a reviewer's own build is least likely to show comes first. */
function rankOf({ before, after, gained, lost }: BlockRow): number {
  if (lost?.profiles.length) return 0;
  if (!before) return after.profiles.length === 0 ? 1 : 3;
  return gained?.profiles.length ? 2 : 4;
}

function blockText({ before, after, gained, lost, isDecided, options }: BlockRow): string {
  const unset = options.length > 0 ? ` (with ${options.map(code).join(", ")} not set)` : "";
  const isCompiled = after.profiles.length > 0;
  if (!before && !isCompiled) return `new code that none of the toolchains compiles${unset}`;
  if (!before) return `new code, compiled with ${after.where}${isDecided ? "" : ", and perhaps others"}${unset}`;
  const parts = [
    lost?.where && `no longer compiled with ${lost.where}`,
    gained?.where && `now compiled with ${gained.where}`,
  ].filter(Boolean);
  if (parts.length === 0)
    return `${isCompiled ? `still compiled with ${after.where}` : "still compiled with none of the toolchains"}${unset}`;
  return `${parts.join(". It is ")}${isDecided && !isCompiled && lost?.where !== "all toolchains" ? ", or any other" : ""}${unset}`;
}

function notesOf({ blocks = [], blocksTruncated, unprofiled = [], documented, rows }: ToolchainChanges): string[] {
  const named =
    unprofiled.length > MOST_COMPILERS
      ? [...unprofiled.slice(0, MOST_COMPILERS), `${unprofiled.length - MOST_COMPILERS} more`]
      : unprofiled;
  return [
    blocksTruncated && "The change has more conditional code than was evaluated.",
    named.length > 0 && `Not evaluated, for want of a profile: ${listed(named)}.`,
    // The table of macros has this note too.
    blocks.length > 0 && rows.length === 0 && documentedNote(documented),
  ].flatMap((note) => note || []);
}

const inReadingOrder = ({ blocks = [] }: ToolchainChanges): BlockRow[] =>
  blocks.toSorted((a, b) => rankOf(a) - rankOf(b));
const rangeOf = ({ line, endLine }: BlockRow): string => (endLine > line ? `${line}-${endLine}` : String(line));

export function blockLines(changes: ToolchainChanges, locate = (path: string): string => path): string[] {
  const lines = inReadingOrder(changes).map((row) => `${locate(row.path)}:${rangeOf(row)}: ${blockText(row)}`);
  const more = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more, which the JSON report lists`] : [];
  return [...lines.slice(0, MOST_LINES), ...more, ...notesOf(changes)];
}

export function blockSection(
  changes: ToolchainChanges,
  place: (path: string, line: number, endLine?: number) => string,
): Section {
  const items = inReadingOrder(changes).map(
    (row) => `- ${place(row.path, row.line, row.endLine)}: ${messageMarkdown(blockText(row))}`,
  );
  const notes = notesOf(changes).map(messageMarkdown);
  const title = "Which toolchains compile it";
  if (items.length === 0) return { title, items: notes };
  return {
    title,
    lead: notes.length > 0 ? `<sub>${notes.join(" ")}</sub>\n` : undefined,
    items,
    folded: items.length > MOST_UNFOLDED_ROWS,
  };
}
