import { groupBy } from "../index/memo.ts";
import { problemsOf } from "../report/wording.ts";
import { mistakeIn } from "../scan/fingerprint.ts";
import type { DiffResult } from "../scan/result.ts";
import type { RepositoryApi } from "./api.ts";
import { findingComment, resolvedComment, reviewBody } from "./comment-text.ts";
import { listOwnComments, type OwnComment } from "./marker.ts";
import type { Permalink } from "./permalink.ts";
import { DiffPlaces } from "./placement.ts";
import { type DraftComment, postReview } from "./post-review.ts";
import { statusOf } from "./retry.ts";
import { isStillTrue, OpenComments, topicsOf } from "./topics.ts";

export interface CommentTarget {
  readonly api: RepositoryApi;
  readonly number: number;
  readonly permalink: Permalink;
  readonly revisions: { readonly directory: string; readonly mergeBase: string; readonly head: string };
}

export interface CommentCounts {
  readonly posted: number;
  readonly resolved: number;
  /** Errors and warnings whose comments GitHub would not take. */
  readonly refused: number;
  /** Those that are outside the diff or over the cap. */
  readonly withoutComment: number;
}

/** Brings the pull request's comments in line with a result. GitHub holds all the state, so it can be run again. */
export async function updateComments(target: CommentTarget, result: DiffResult, cap: number): Promise<CommentCounts> {
  const { api, number, permalink } = target;
  const { directory, mergeBase, head } = target.revisions;
  const existing = await listOwnComments(api, number);
  const problems = problemsOf(result.findings);
  const topics = topicsOf(problems);
  const open = new OpenComments(existing);
  const fresh = new Set(topics.filter((topic) => !open.take(topic)));
  const toPlace = [...fresh].map(([finding]) => finding);
  const diff = await DiffPlaces.read({ directory, base: mergeBase, head }, toPlace);

  const drafts: DraftComment[] = [];
  for (const topic of fresh) {
    // Open comments count against the cap, or each rerun would post another batch of the findings that did not fit.
    if (topics.length - fresh.size + drafts.length >= cap) break;
    const places = await diff.placesFor(topic[0]);
    const choices = places.map((place) => ({ ...place, body: findingComment(topic, place, permalink) }));
    if (open.take(topic, places)) fresh.delete(topic);
    else if (choices.length > 0) drafts.push({ topic, choices });
  }
  const posted = await postReview({ api, number, head, body: reviewBody(problems, head), existing }, drafts);
  if (posted.length > 0) await deleteTwins(target, existing);

  const gone = open.untaken.filter((comment) => isGone(comment, result));
  const commentedAnew = new Set(posted.map(({ topic }) => mistakeIn(topic[0].fingerprint)));
  for (const { id, marker, body: earlier } of gone) {
    const body = resolvedComment(marker.id, earlier, head, commentedAnew.has(mistakeIn(marker.id)));
    await unlessDeleted(
      api.send((rest, common) => rest.pulls.updateReviewComment({ ...common, comment_id: id, body })),
    );
  }

  const findingsIn = (comments: readonly DraftComment[]): number => comments.flatMap(({ topic }) => topic).length;
  return {
    posted: posted.length,
    resolved: gone.length,
    refused: findingsIn(drafts) - findingsIn(posted),
    withoutComment: [...fresh].flat().length - findingsIn(drafts),
  };
}

/** A finding that is missing because a file could not be read is not known to be gone. */
function isGone(comment: OwnComment, { findings, skipped }: DiffResult): boolean {
  return !isStillTrue(comment, findings) && !skipped.some(({ path, blocking }) => blocking || path === comment.path);
}

/** Two runs for one head can post at the same moment. Whichever looks last sees both, and deletes the later copies. */
async function deleteTwins({ api, number }: CommentTarget, earlier: readonly OwnComment[]): Promise<void> {
  const known = new Set(earlier.map(({ id }) => id));
  const recent = (await listOwnComments(api, number)).filter(({ id }) => !known.has(id)).sort((a, b) => a.id - b.id);
  const copies = groupBy(recent, ({ marker, path, side, line }) => JSON.stringify([marker, path, side, line]));
  for (const { id } of [...copies.values()].flatMap((twins) => twins.slice(1))) {
    await unlessDeleted(api.send((rest, common) => rest.pulls.deleteReviewComment({ ...common, comment_id: id })));
  }
}

async function unlessDeleted(request: Promise<unknown>): Promise<void> {
  try {
    await request;
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
  }
}
