import { groupBy } from "../index/memo.ts";
import { mistakeIn } from "../scan/fingerprint.ts";
import type { Finding } from "../scan/result.ts";
import type { OwnComment } from "./marker.ts";

/** What one comment is about: a finding, those that one fix cures, or the copies of a mistake that one line caused. */
export type Topic = readonly [Finding, ...Finding[]];

type Fit = (comment: OwnComment, finding: Finding) => boolean;

/** Two comments with one suggestion would invite applying it twice. */
function fixKey({ rule, path, replacement, fingerprint }: Finding): string {
  return replacement ? JSON.stringify([rule, path, replacement]) : fingerprint;
}

function causeKey({ fingerprint, cause }: Finding): string {
  return cause ? JSON.stringify([mistakeIn(fingerprint), cause]) : fingerprint;
}

/** In the order of their first findings. */
export function topicsOf(findings: readonly Finding[]): Topic[] {
  const byFix = groupBy(findings, fixKey).values();
  const byCause = groupBy(byFix, ([first]) => causeKey(first!)).values();
  return [...byCause].map((groups) => groups.flat() as [Finding, ...Finding[]]);
}

export function isOpen({ marker }: OwnComment): boolean {
  return marker.kind === "finding";
}

const inFile: Fit = (comment, { path, cause }) => comment.path === path || comment.path === cause?.path;

const onLine: Fit = (comment, { path, line, replacement, cause }) =>
  (comment.path === path && (comment.line === line || (!!replacement && comment.line === replacement.endLine))) ||
  (comment.path === cause?.path && comment.line === cause.line);

// Best first. The last follows a finding into a renamed file.
const FITS: readonly Fit[] = [
  (comment, finding) => isOpen(comment) && onLine(comment, finding),
  onLine,
  (comment, finding) => isOpen(comment) && inFile(comment, finding),
  inFile,
  isOpen,
];

/**
 * The comment that each topic already has. Fingerprints number the copies of a mistake, and the numbers shift as copies
 * come and go, so a copy is known by where its comment stands.
 */
export function pairWithComments(topics: readonly Topic[], comments: readonly OwnComment[]): Map<Topic, OwnComment> {
  const unpaired = groupBy(comments, ({ marker }) => mistakeIn(marker.id));
  const take = (topic: Topic, fits: Fit): OwnComment | undefined => {
    for (const finding of topic) {
      const candidates = unpaired.get(mistakeIn(finding.fingerprint)) ?? [];
      const index = candidates.findIndex((comment) => fits(comment, finding));
      if (index >= 0) return candidates.splice(index, 1)[0];
    }
    return undefined;
  };
  const pairs = new Map<Topic, OwnComment>();
  for (const fits of FITS) {
    for (const topic of topics) {
      const comment = pairs.get(topic) ?? take(topic, fits);
      if (comment) pairs.set(topic, comment);
    }
  }
  return pairs;
}

/** Whether a finding is still where the comment says. A comment can be so and unpaired, once two topics have merged. */
export function isStillTrue(comment: OwnComment, findings: readonly Finding[]): boolean {
  const mistake = mistakeIn(comment.marker.id);
  return findings.some((finding) => onLine(comment, finding) && mistakeIn(finding.fingerprint) === mistake);
}
