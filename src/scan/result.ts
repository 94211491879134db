import type { Diagnostic, Severity, Skipped } from "../diagnostics/diagnostic.ts";
import type { ToolchainChanges } from "../analysis/toolchains/table.ts";
import type { BoundHit } from "../index/bounds.ts";
import type { Exclusion } from "../settings/scope.ts";

export type FailOn = Exclude<Severity, "note"> | "never";

/** A changed line: an added one, numbered in the head, or a deleted one, numbered in the merge base. */
export interface ChangedLine {
  /** The file's path in the head, or in the base if the change deletes it. */
  readonly path: string;
  readonly line: number;
  readonly side: "base" | "head";
}

/** A fix as whole lines, which is the form of a GitHub suggestion. `lines` carry no line endings. */
export interface LineReplacement {
  readonly line: number;
  readonly endLine: number;
  readonly lines: readonly string[];
  readonly lineEnding: "\n" | "\r\n" | "\r";
}

export interface Finding extends Omit<Diagnostic, "directive"> {
  /**
   * Unique within a result. It survives moved lines, re-indentation and file renames. It has the form `HASH:N`, where
   * copies of one mistake share HASH and are numbered in order, so adding or fixing one can renumber the others.
   */
  readonly fingerprint: string;
  /** The physical line that the finding starts on, cut at 1,000 characters. */
  readonly sourceLine: string;
  readonly replacement?: LineReplacement;
  /** In a comparison, where the finding's own line is unchanged: the changed line that caused it. */
  readonly cause?: ChangedLine;
  /** Where only a pull request's merge has the finding, on a line that the head lacks: the commit that has the line. */
  readonly commit?: string;
}

export interface MacroChange {
  readonly name: string;
  readonly change: "added" | "removed" | "changed";
}

/** A name or a line that the change itself vouches for. */
export type Waiver =
  | { readonly kind: "known-macro"; readonly pattern: string }
  | {
      readonly kind: "ignore-comment";
      readonly path: string;
      readonly line: number;
      /** `*` stands for every rule. */
      readonly rules: readonly string[];
      /** Only where it holds for the whole file. */
      readonly scope?: "file";
    };

export interface SkippedFile extends Skipped {
  /** A source file that the change touches, that could not be read, and that is not excluded. It fails the check. */
  readonly blocking?: boolean;
}

/** A source file, or a folder of them with a `/` at its end, that gets no findings. */
export interface LeftOut extends Exclusion {
  readonly path: string;
  readonly files: number;
}

export interface Stats {
  /** C and C++ files that were read. */
  readonly files: number;
  /** Of those, the ones that get no findings because they are excluded, vendored or generated. */
  readonly leftOut: number;
  /** Findings that ignore comments silenced. */
  readonly ignored: number;
}

/** A fix that `--fix` made, at the place that its finding had just before. */
export interface AppliedFix extends Pick<Diagnostic, "rule" | "path" | "line" | "column"> {
  readonly description: string;
}

/** Plain data: it is the JSON report, and it can cross a process boundary. */
export interface ScanResult {
  readonly version: 1;
  /** Sorted by path and position. In a comparison, only the findings that the head introduces. */
  readonly findings: readonly Finding[];
  readonly skipped: readonly SkippedFile[];
  /** In a comparison, only the files that the change touches. Absent where there are none. */
  readonly leftOut?: readonly LeftOut[];
  /** The bounds that cut a search short, which may hide a finding. Absent where none was hit. */
  readonly bounds?: readonly BoundHit[];
  readonly stats: Stats;
  readonly failOn: FailOn;
  /** Things that the reader should know about the run, such as invalid settings in the base. */
  readonly notices: readonly string[];
  /** Only after `--fix`. The findings are then those that are left. */
  readonly applied?: readonly AppliedFix[];
}

export interface DiffResult extends ScanResult {
  /** Findings of the merge base that the head no longer has, at their place in the base. */
  readonly fixed: readonly Finding[];
  readonly changes: readonly MacroChange[];
  /** Absent where the change can touch no macro. */
  readonly toolchains?: ToolchainChanges;
  readonly waivers: readonly Waiver[];
}

/** Whether any finding is at or above the result's `failOn`. */
export function hasFailingFindings({ findings, failOn }: ScanResult): boolean {
  if (failOn === "never") return false;
  return findings.some(({ severity }) => severity === "error" || severity === failOn);
}

export function isDiffResult(result: ScanResult): result is DiffResult {
  return "changes" in result;
}
