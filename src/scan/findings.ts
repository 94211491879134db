import { isUtf8 } from "node:buffer";
import { groupBy } from "../index/memo.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { decodeText } from "../source/encoding.ts";
import type { Snapshot } from "../source/snapshot.ts";
import { TextLines } from "../source/text-lines.ts";
import { Unreadable } from "../source/unreadable.ts";
import { replacementOf } from "./edits.ts";
import type { Finding } from "./result.ts";

const MAX_SOURCE_LINE = 1000;

type Excerpt = Pick<Finding, "sourceLine" | "replacement">;

function excerptOf({ line, fix }: Diagnostic, lines: TextLines, bytes: Buffer): Excerpt {
  const sourceLine = lines.line(line).slice(0, MAX_SOURCE_LINE);
  const replacement = fix && replacementOf(fix, lines);
  // GitHub writes a suggestion as UTF-8, which would mangle the accents on a line in another encoding.
  const isSafe = replacement && (!/[^\0-\x7f]/.test(replacement.lines.join("")) || isUtf8(bytes));
  return isSafe ? { sourceLine, replacement } : { sourceLine };
}

/** Adds to each diagnostic what reports need from its file, and a fingerprint. */
export async function toFindings(
  diagnostics: readonly Diagnostic[],
  snapshot: Snapshot,
  fingerprintOf: (diagnostic: Diagnostic) => string,
): Promise<Finding[]> {
  const byFile = groupBy(diagnostics, ({ path }) => path);
  const excerpts = new Map<Diagnostic, Excerpt>();
  const paths = [...byFile.keys()].filter((path) => snapshot.files.has(path));
  await snapshot.read(paths, (path, bytes) => {
    if (bytes instanceof Unreadable) return;
    const text = decodeText(bytes);
    if (text instanceof Unreadable) return;
    const lines = new TextLines(text);
    for (const diagnostic of byFile.get(path)!) excerpts.set(diagnostic, excerptOf(diagnostic, lines, bytes));
  });
  return diagnostics.map((diagnostic) => {
    const { rule, severity, path, line, column, endLine, endColumn, name, suggestion, message, help } = diagnostic;
    const { fix, witness } = diagnostic;
    const place = { path, line, column, endLine, endColumn };
    const fingerprint = fingerprintOf(diagnostic);
    const excerpt = excerpts.get(diagnostic) ?? { sourceLine: "" };
    return { rule, severity, ...place, name, suggestion, message, help, fingerprint, fix, witness, ...excerpt };
  });
}
