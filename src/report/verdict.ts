import { count } from "../diagnostics/wording.ts";
import { hasFailingFindings, type ScanResult } from "../scan/result.ts";
import { problemCounts } from "./wording.ts";

export interface Verdict {
  /** `incomplete` has no failing finding, but a changed source file could not be read. */
  readonly outcome: "passed" | "failed" | "incomplete";
  /** Plain text, such as "2 errors and 1 warning". */
  readonly title: string;
}

export function verdictOf(result: ScanResult): Verdict {
  const unread = result.skipped.filter(({ blocking }) => blocking).length;
  const problems = [
    problemCounts(result.findings),
    unread > 0 ? `${count(unread, "changed file")} could not be read` : "",
  ];
  return {
    outcome: hasFailingFindings(result) ? "failed" : unread > 0 ? "incomplete" : "passed",
    title: problems.filter(Boolean).join("; ") || "No problems found",
  };
}

/** How much was read, and how much of that got no findings. */
export function coverageOf({ stats: { files, leftOut, ignored } }: ScanResult): string {
  const sentences = [
    `Read ${count(files, "source file")}.`,
    leftOut > 0 ? `Left out ${leftOut} as vendored, generated or excluded.` : "",
    ignored > 0 ? `Ignore comments silenced ${count(ignored, "finding")}.` : "",
  ];
  return sentences.filter(Boolean).join(" ");
}
