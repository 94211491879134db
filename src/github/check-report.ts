import { renderMarkdown } from "../report/markdown.ts";
import { codeBlock } from "../report/markdown-text.ts";
import { visibleText } from "../report/terminal-text.ts";
import { verdictOf } from "../report/verdict.ts";
import { clip, problemsOf, wellFormed } from "../report/wording.ts";
import type { Finding, ScanResult } from "../scan/result.ts";
import { causeOf } from "../source/user-error.ts";
import type { Annotation, CheckReport } from "./check-run.ts";
import type { Permalink } from "./permalink.ts";

// Each fifty cost one request.
const MAX_ANNOTATIONS = 500;
// The runner's limit. A check run's is higher.
const MAX_ANNOTATION_LENGTH = 4096;
const MAX_CAUSE_LENGTH = 4000;

export function checkReport(result: ScanResult, permalink: Permalink): CheckReport {
  const { outcome, title } = verdictOf(result);
  return {
    conclusion: outcome === "passed" ? "success" : "failure",
    title,
    summary: wellFormed(renderMarkdown(result, { permalink })),
    annotations: problemsOf(result.findings).filter(isInHead).slice(0, MAX_ANNOTATIONS).map(annotationOf),
  };
}

/** The report of a review that could not be done. `howToRetry` is Markdown. */
export function failureReport(error: unknown, howToRetry: string): CheckReport {
  return {
    conclusion: "failure",
    title: "The review could not be completed",
    summary: `### ifdefender could not complete the review\n\n${causeMarkdown(error)}\n\n${howToRetry}\n`,
    annotations: [],
  };
}

/** The reply to a command that could not be carried out. */
export function failureReply(error: unknown, howToRetry: string): string {
  return `ifdefender could not carry out the command.\n\n${causeMarkdown(error)}\n\n${howToRetry}`;
}

function causeMarkdown(error: unknown): string {
  return codeBlock(wellFormed(clip(causeOf(error), MAX_CAUSE_LENGTH)).split(/\r?\n/), "text");
}

function isInHead({ commit }: Finding): boolean {
  return commit === undefined;
}

function annotationOf({ path, line, endLine, column, endColumn, severity, rule, message, help }: Finding): Annotation {
  return {
    path: wellFormed(path),
    start_line: line,
    end_line: endLine,
    // GitHub's last column is inclusive.
    ...(line === endLine ? { start_column: column, end_column: Math.max(column, endColumn - 1) } : {}),
    annotation_level: severity === "error" ? "failure" : "warning",
    title: rule,
    message: wellFormed(clip(`${visibleText(message)}\n${visibleText(help)}`, MAX_ANNOTATION_LENGTH)),
  };
}
