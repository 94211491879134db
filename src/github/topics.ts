import { groupBy } from "../index/memo.ts";
import { mistakeIn } from "../scan/fingerprint.ts";
import type { Finding } from "../scan/result.ts";
import type { OwnComment } from "./marker.ts";
import type { Anchor } from "./placement.ts";

/** What one comment is about: a finding, those that one fix cures, or the copies of a mistake that one line caused. */
export type Topic = readonly [Finding, ...Finding[]];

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

function isOpen({ marker }: OwnComment): boolean {
  return marker.kind === "finding";
}

function isOnLine(comment: OwnComment, { path, line, replacement, cause }: Finding): boolean {
  const lines = [line, replacement?.endLine ?? line];
  const isOnCause = comment.path === cause?.path && comment.line === cause.line;
  return isOnCause || (comment.path === path && lines.some((each) => each === comment.line));
}

/**
 * Hands out the comment that each topic already has. Fingerprints number the copies of a mistake, and the numbers shift
 * as copies come and go, so a copy is known by where its comment stands. An outdated comment stands nowhere, and the
 * thread of a resolved one may be collapsed, so a finding that moves or returns gets a new one.
 */
export class OpenComments {
  private readonly byMistake: Map<string, OwnComment[]>;

  constructor(comments: readonly OwnComment[]) {
    this.byMistake = groupBy(comments.filter(isOpen), ({ marker }) => mistakeIn(marker.id));
  }

  get untaken(): OwnComment[] {
    return [...this.byMistake.values()].flat();
  }

  /** `anchors` add the places where git numbers the topic's lines in another way than a compiler. */
  take(topic: Topic, anchors: readonly Anchor[] = []): boolean {
    return topic.some((finding) => {
      const candidates = this.byMistake.get(mistakeIn(finding.fingerprint)) ?? [];
      const index = candidates.findIndex(
        (comment) =>
          isOnLine(comment, finding) ||
          anchors.some(({ path, line }) => path === comment.path && line === comment.line),
      );
      return index >= 0 && candidates.splice(index, 1).length > 0;
    });
  }
}

/** Whether a finding is still where the comment says. A comment can be so and unpaired, once two topics have merged. */
export function isStillTrue(comment: OwnComment, findings: readonly Finding[]): boolean {
  const mistake = mistakeIn(comment.marker.id);
  return findings.some((finding) => isOnLine(comment, finding) && mistakeIn(finding.fingerprint) === mistake);
}
