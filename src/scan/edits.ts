import type { Fix } from "../diagnostics/diagnostic.ts";
import type { Splice } from "../source/encoding.ts";
import type { TextLines } from "../source/text-lines.ts";
import type { LineReplacement } from "./result.ts";

/** A fix as sorted splices of the file's text, with the file's own line endings. */
export function splicesOf({ edits }: Fix, lines: TextLines): Splice[] {
  return edits
    .map(({ line, column, endLine, endColumn, text }) => ({
      start: lines.offsetOf(line, column),
      end: lines.offsetOf(endLine, endColumn),
      text: text.replaceAll("\n", lines.endingAt(line)),
    }))
    .sort((a, b) => a.start - b.start);
}

/** A fix as the whole lines that it touches. */
export function replacementOf(fix: Fix, lines: TextLines): LineReplacement {
  const line = Math.min(lines.count, ...fix.edits.map((edit) => edit.line));
  const endLine = Math.min(lines.count, Math.max(...fix.edits.map((edit) => edit.endLine)));
  let text = "";
  let kept = lines.offsetOf(line);
  for (const splice of splicesOf(fix, lines)) {
    text += lines.text.slice(kept, splice.start) + splice.text;
    kept = splice.end;
  }
  text += lines.text.slice(kept, lines.offsetOf(endLine + 1));
  const replaced = text.split(/\r\n?|\n/);
  if (replaced.at(-1) === "") replaced.pop();
  return { line, endLine, lines: replaced, lineEnding: lines.endingAt(line) };
}
