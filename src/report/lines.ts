import type { ScanResult } from "../scan/result.ts";
import { terminalText } from "./terminal-text.ts";
import { located, type TextOptions } from "./text-options.ts";
import { skipReason } from "./wording.ts";

const asLines = (lines: readonly string[]): string => lines.map((line) => `${terminalText(line)}\n`).join("");

/** One line a finding, in the form of a compiler's, which editors already read. */
export function renderLines({ findings }: ScanResult, { notes = false, locate = String }: TextOptions = {}): string {
  return asLines(
    findings
      .filter(({ severity }) => notes || severity !== "note")
      .map(({ path, line, column, severity, message, help, rule }) => {
        return `${locate(path)}:${line}:${column}: ${severity}: ${located(`${message}; ${help}`, locate)} [${rule}]`;
      }),
  );
}

/** What an editor should not take for findings, and a person should still be told. */
export function renderRemarks(
  { applied = [], skipped, notices }: ScanResult,
  { locate = String }: TextOptions = {},
): string {
  const remarks = [
    ...applied.map(({ path, line, description }) => `fixed line ${line} of ${locate(path)}: ${description}`),
    ...skipped.map((file) => `skipped ${locate(file.path)}: ${skipReason(file)}`),
    ...notices,
  ];
  return asLines(remarks.map((remark) => `ifdefender: ${remark}`));
}
