import type { Severity } from "../diagnostics/diagnostic.ts";
import { count } from "../diagnostics/wording.ts";
import type { BoundHit } from "../index/bounds.ts";
import type { Finding, LeftOut, MacroChange, SkippedFile, Waiver } from "../scan/result.ts";

/** At most `limit` UTF-16 units, and never half of a character. */
export function clip(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function withSeverity(findings: readonly Finding[], severity: Severity): Finding[] {
  return findings.filter((finding) => finding.severity === severity);
}

/** The findings that get a comment and an annotation, errors first. Notes stay in the summary. */
export function problemsOf(findings: readonly Finding[]): Finding[] {
  return [...withSeverity(findings, "error"), ...withSeverity(findings, "warning")];
}

/** Such as "2 errors and 1 warning". It is empty where there are neither. */
export function problemCounts(findings: readonly Finding[]): string {
  return (["error", "warning"] as const)
    .filter((severity) => findings.some((finding) => finding.severity === severity))
    .map((severity) => count(withSeverity(findings, severity).length, severity))
    .join(" and ");
}

/** A message with a capital and a full stop. A first word that is code or a name, such as libc++, keeps its case. */
export function asSentence(message: string): string {
  const text = message.replace(/^[a-z](?=[a-z]*[ ,])/, (letter) => letter.toUpperCase());
  return /[.?!…]$/.test(text) ? text : `${text}.`;
}

/** Each kind of change that occurs, with its macros. */
export function namesByChange(changes: readonly MacroChange[]): [MacroChange["change"], string[]][] {
  return (["added", "removed", "changed"] as const).flatMap((kind) => {
    const names = changes.filter(({ change }) => change === kind).map(({ name }) => name);
    return names.length > 0 ? [[kind, names]] : [];
  });
}

/** What an ignore comment waives. `quote` marks the names of rules. */
export function waivedBy(
  { rules, scope }: Waiver & { kind: "ignore-comment" },
  quote: (text: string) => string,
): string {
  return `ignores ${rules.includes("*") ? "every rule" : quote(rules.join(", "))}${scope ? " in the whole file" : ""}`;
}

/** Said once in a report that has findings. */
export function howToSilence(findings: readonly Finding[]): string[] {
  const finding = findings.find(({ rule }) => rule !== "unused-ignore");
  if (!finding) return [];
  const isOnFile = finding.endLine === 1 && finding.endColumn === 1;
  return [
    isOnFile
      ? `If a finding is intended, put \`// ifdefender-ignore-file: ${finding.rule}\` (with its rule) in the file.`
      : `If a finding is intended, put \`// ifdefender-ignore: ${finding.rule}\` (with its rule) on or above the line.`,
  ];
}

export function skipReason({ reason, check }: SkippedFile): string {
  return check === undefined ? reason : `${reason} (only the ${check} check was skipped)`;
}

export const BOUNDS_TITLE = "Searches that were cut short, which may hide a finding";

/** Such as "macro-cases (3 files), trial-steps (src/a.c)". `quote` marks a path. */
export function boundsText(bounds: readonly BoundHit[], quote: (path: string) => string): string {
  return bounds.map(({ bound, count, path }) => `${bound} (${count > 1 ? `${count} files` : quote(path)})`).join(", ");
}

/** Such as "12 files, vendored: it has a licence of its own", the largest first. */
export function leftOutReasons(leftOut: readonly LeftOut[] = []): [path: string, reason: string][] {
  return leftOut
    .toSorted((a, b) => b.files - a.files)
    .map(({ path, files, kind, reason }) => [path, `${files > 1 ? `${files} files, ` : ""}${kind}: ${reason}`]);
}

/** A file name that is not UTF-8 holds lone surrogates, which neither a URL nor a request can carry. */
export function wellFormed(text: string): string {
  return Buffer.from(text).toString();
}

/** A path in the tree as the path of a URL. */
export function urlPath(path: string): string {
  return wellFormed(path).split("/").map(encodeURIComponent).join("/");
}
