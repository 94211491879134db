import { groupBy } from "../index/memo.ts";
import { mistakeIn } from "../scan/fingerprint.ts";
import type { ChangedLine, Finding } from "../scan/result.ts";
import { type LineMap, lineMap } from "./line-map.ts";

/** What merging a head would make of a branch. */
export interface Merge {
  readonly branch: string;
  readonly tip: string;
  readonly commit: string;
}

interface Commits {
  readonly directory: string;
  readonly mergeBase: string;
  readonly head: string;
  readonly merge: Merge;
}

const GRAVITY = { note: 0, warning: 1, error: 2 };

/** Ways for a finding of the merge to be one that the head has, from the surest down. */
const LIKENESSES: readonly ((finding: Finding) => string)[] = [
  ({ path, line, fingerprint }) => `${line}\0${mistakeIn(fingerprint)}\0${path}`,
  // Another rule explains it in the merge.
  ({ path, line, column }) => `${line}\0${column}\0${path}`,
  // The base has edited its line.
  ({ path, fingerprint }) => `${mistakeIn(fingerprint)}\0${path}`,
];

/** The head's findings, and those that only the merge has, moved to lines that the pull request's page can show. */
export async function withMergeFindings(
  ofHead: readonly Finding[],
  ofMerge: readonly Finding[],
  commits: Commits,
): Promise<Finding[]> {
  const kept = new Set(ofHead);
  const unpaired = new Set(ofHead);
  const added = new Set(await outOfMerge(gravestAtEachPlace(ofMerge), commits));
  const graver: Finding[] = [];
  for (const keyOf of LIKENESSES) {
    const candidates = groupBy(unpaired, keyOf);
    for (const finding of added) {
      const twin = candidates.get(keyOf(finding))?.shift();
      if (!twin) continue;
      unpaired.delete(twin);
      added.delete(finding);
      if (GRAVITY[finding.severity] > GRAVITY[twin.severity] && kept.delete(twin)) graver.push(finding);
    }
  }
  const fingerprints = new Set(ofHead.map(({ fingerprint }) => fingerprint));
  const labelled = [...graver, ...added].map((finding) => {
    let copy = 1;
    while (fingerprints.has(`${mistakeIn(finding.fingerprint)}:${copy}`)) copy++;
    const fingerprint = `${mistakeIn(finding.fingerprint)}:${copy}`;
    fingerprints.add(fingerprint);
    return {
      ...finding,
      fingerprint,
      message: `once this is merged into \`${commits.merge.branch}\`, ${finding.message}`,
    };
  });
  return [...kept, ...labelled];
}

/** Of findings that are as grave, the first. */
function gravestAtEachPlace(findings: readonly Finding[]): Finding[] {
  const byPlace = groupBy(findings, ({ path, line, column, name, rule }) =>
    JSON.stringify([path, line, column, name ?? rule]),
  );
  return [...byPlace.values()].map((alike) =>
    alike.reduce((best, each) => (GRAVITY[each.severity] > GRAVITY[best.severity] ? each : best)),
  );
}

/** A finding goes to its line in the head. Where only the base has that line, it goes there, and keeps its cause. */
async function outOfMerge(
  findings: readonly Finding[],
  { directory, mergeBase, head, merge }: Commits,
): Promise<Finding[]> {
  const paths = findings.flatMap(({ path, cause }) => (cause ? [path, cause.path] : [path]));
  const [toHead, toTip, tipToMergeBase] = await Promise.all([
    lineMap({ directory, base: merge.commit, head }, paths),
    lineMap({ directory, base: merge.commit, head: merge.tip }, paths),
    lineMap({ directory, base: merge.tip, head: mergeBase }, paths),
  ]);
  const movedCause = (cause: ChangedLine): ChangedLine | undefined => {
    const place = (cause.side === "head" ? toHead : tipToMergeBase)(cause);
    return place && { ...place, side: cause.side };
  };
  return findings.map((original) => {
    const finding = { ...original, cause: original.cause && movedCause(original.cause) };
    const inHead = moved(finding, toHead);
    if (inHead) return inHead;
    return { ...(moved(finding, toTip) ?? finding), commit: merge.tip, fix: undefined, replacement: undefined };
  });
}

/** A fix comes along only if the lines that it replaces are still together. */
function moved(finding: Finding, map: LineMap): Finding | undefined {
  const place = map(finding);
  if (!place) return undefined;
  const shiftAt = (line: number): number => (map({ path: finding.path, line })?.line ?? NaN) - line;
  const shifted = <Lines extends { line: number; endLine: number }>(lines: Lines, by: number): Lines => ({
    ...lines,
    line: lines.line + by,
    endLine: lines.endLine + by,
  });
  const there = {
    ...shifted(finding, place.line - finding.line),
    path: place.path,
    fix: undefined,
    replacement: undefined,
  };
  const { fix, replacement } = finding;
  if (!fix || !replacement) return there;
  const by = shiftAt(replacement.line);
  for (let line = replacement.line; line <= replacement.endLine; line++) if (shiftAt(line) !== by) return there;
  const edits = fix.edits.map((edit) => shifted(edit, by));
  return { ...there, fix: { ...fix, edits }, replacement: shifted(replacement, by) };
}
