import type * as Sarif from "sarif";
import manifest from "../../package.json" with { type: "json" };
import { RULES } from "../settings/rule-list.ts";
import type { Range } from "../diagnostics/diagnostic.ts";
import type { RuleInfo } from "../diagnostics/rule.ts";
import { mistakeIn } from "../scan/fingerprint.ts";
import type { Finding, ScanResult } from "../scan/result.ts";
import { renderJson } from "./json.ts";
import { asSentence, skipReason, urlPath } from "./wording.ts";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

/** In SARIF even plain text has `{0}` placeholders and `[text](target)` links. */
function messageOf(...sentences: string[]): Sarif.Message {
  return { text: sentences.map(asSentence).join(" ").replace(/[{}]/g, "$&$&").replaceAll("](", "] (") };
}

function artifactAt(path: string): Sarif.ArtifactLocation {
  return { uri: urlPath(path), uriBaseId: "%SRCROOT%" };
}

function regionOf({ line, column, endLine, endColumn }: Range): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function locationOf(path: string, region?: Sarif.Region): Sarif.Location {
  return { physicalLocation: { artifactLocation: artifactAt(path), region } };
}

function fixesOf({ path, fix, replacement }: Finding): Sarif.Fix[] | undefined {
  if (!fix) return undefined;
  const replacements = fix.edits.map((edit) => ({
    deletedRegion: regionOf(edit),
    insertedContent: { text: edit.text.replaceAll("\n", replacement?.lineEnding ?? "\n") },
  }));
  const artifactChanges = [{ artifactLocation: artifactAt(path), replacements }];
  return [{ description: messageOf(fix.description), artifactChanges }];
}

/** Code scanning matches alerts by this alone. Copies are numbered by file, so that a fix elsewhere moves no alert. */
function lineHashes(findings: readonly Finding[]): string[] {
  const copies = new Map<string, number>();
  return findings.map(({ path, fingerprint }) => {
    const key = mistakeIn(fingerprint) + path;
    copies.set(key, (copies.get(key) ?? 0) + 1);
    return `${mistakeIn(fingerprint)}:${copies.get(key)}`;
  });
}

function resultOf(finding: Finding, primaryLocationLineHash: string): Sarif.Result {
  const { rule, severity, path, message, help, fingerprint, cause } = finding;
  const causes = cause?.side === "head" ? [locationOf(cause.path, { startLine: cause.line })] : undefined;
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ id }) => id === rule),
    level: severity,
    message: messageOf(message, help),
    locations: [locationOf(path, regionOf(finding))],
    relatedLocations: causes?.map((location) => ({ ...location, message: messageOf("This change caused it") })),
    partialFingerprints: { "ifdefender/v1": fingerprint, primaryLocationLineHash },
    fixes: fixesOf(finding),
    properties: finding.witness && { witness: finding.witness },
  };
}

function descriptorOf({ id, severity, summary, why }: RuleInfo): Sarif.ReportingDescriptor {
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    help: { text: why, markdown: why },
    defaultConfiguration: { level: severity },
  };
}

function notificationsOf({ skipped, notices, applied = [] }: ScanResult): Sarif.Notification[] {
  return [
    ...skipped.map((file): Sarif.Notification => ({
      level: file.blocking ? "error" : "warning",
      message: messageOf(`Skipped: ${skipReason(file)}`),
      locations: [locationOf(file.path)],
    })),
    ...applied.map(({ path, line, description }): Sarif.Notification => ({
      level: "note",
      message: messageOf(`Applied: ${description}`),
      locations: [locationOf(path, { startLine: line })],
    })),
    ...notices.map((notice): Sarif.Notification => ({ level: "note", message: messageOf(notice) })),
  ];
}

/** The result as a SARIF 2.1.0 log. */
export function renderSarif(result: ScanResult): string {
  const hashes = lineHashes(result.findings);
  const run: Sarif.Run = {
    tool: { driver: { name: manifest.name, version: manifest.version, rules: RULES.map(descriptorOf) } },
    columnKind: "utf16CodeUnits",
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notificationsOf(result) }],
    results: result.findings.map((finding, index) => resultOf(finding, hashes[index]!)),
  };
  return renderJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] } satisfies Sarif.Log);
}
