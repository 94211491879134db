import { type Hunk, parsePatch } from "../source/patch.ts";
import { UserError } from "../source/user-error.ts";
import type { RepositoryApi } from "./api.ts";
import { listOwnComments, type OwnComment } from "./marker.ts";
import { type Anchor, fitsOneHunk } from "./placement.ts";
import { isThrottled, statusOf } from "./retry.ts";
import type { Topic } from "./topics.ts";

export interface DraftReview {
  readonly api: RepositoryApi;
  readonly number: number;
  readonly head: string;
  readonly body: string;
  /** Our comments from before this review. */
  readonly existing: readonly OwnComment[];
}

export interface DraftComment {
  readonly topic: Topic;
  /** The comment as it would be at each place that can take it, best first. */
  readonly choices: readonly (Anchor & { readonly body: string })[];
}

type Drafts = readonly DraftComment[];

// So many refusals in a row are no fault of an anchor, and more requests would only prolong a throttle.
const MAX_REFUSALS_IN_A_ROW = 4;

/**
 * Posts the comments as one review, and returns those that were taken. GitHub refuses a whole review for one bad anchor
 * and does not say which, so after a refusal the causes are ruled out one by one.
 */
export async function postReview(review: DraftReview, drafts: Drafts): Promise<Drafts> {
  if (await submit(review, drafts)) return drafts;
  if ((await deletePendingReview(review)) && (await submit(review, drafts))) return drafts;
  return submitInParts(review, await withinGitHubsDiff(review, drafts));
}

/** Both halves are tried before any quarter, so with one bad anchor every other request succeeds. */
async function submitInParts(review: DraftReview, drafts: Drafts): Promise<Drafts> {
  const taken: DraftComment[] = [];
  const parts = [drafts];
  let refusals = 0;
  for (const part of parts) {
    if (part.length === 0) continue;
    if (await submit(review, part)) {
      taken.push(...part);
      refusals = 0;
    } else if (++refusals === MAX_REFUSALS_IN_A_ROW) break;
    else if (part.length > 1) parts.push(part.slice(0, part.length >> 1), part.slice(part.length >> 1));
    else parts.push(narrowed(part, (_, index) => index > 0));
  }
  return taken;
}

/** False if GitHub refuses what the review holds. */
async function submit({ api, number, head, body, existing }: DraftReview, drafts: Drafts): Promise<boolean> {
  if (drafts.length === 0) return true;
  const comments = drafts
    .flatMap(({ choices }) => choices.slice(0, 1))
    .map(({ path, side, startLine, line, body }) => {
      const range = startLine < line ? { start_line: startLine, start_side: side } : {};
      return { path, side, line, ...range, body };
    });
  const isFirstDraft = ({ id, marker }: OwnComment): boolean =>
    marker.id === drafts[0]?.topic[0].fingerprint && !existing.some((earlier) => earlier.id === id);
  try {
    await api.sendOnce(
      (rest, common) =>
        rest.pulls.createReview({ ...common, pull_number: number, commit_id: head, event: "COMMENT", body, comments }),
      async () => (await listOwnComments(api, number)).find(isFirstDraft),
    );
    return true;
  } catch (error) {
    if (statusOf(error) === 422 && !isThrottled(error)) return false;
    throw error;
  }
}

/** An author with an unsubmitted review can post no other. A person's draft is never deleted, even under their token. */
async function deletePendingReview({ api, number }: DraftReview): Promise<boolean> {
  const reviews = await api.list((rest, page) => rest.pulls.listReviews({ ...page, pull_number: number }));
  const pending = reviews.find(({ state }) => state === "PENDING");
  if (!pending?.user || !(await api.identity.isSelf(pending.user.login))) return false;
  if (pending.user.type !== "Bot") {
    throw new UserError(`${pending.user.login} has an unsubmitted review here, so their token cannot post another`);
  }
  try {
    await api.send((rest, common) =>
      rest.pulls.deletePendingReview({ ...common, pull_number: number, review_id: pending.id }),
    );
  } catch (error) {
    // An earlier try had its effect.
    if (statusOf(error) !== 404) throw error;
  }
  return true;
}

/** GitHub's diff can differ from git's: it hides large files, and may pair lines or renamed files in another way. */
async function withinGitHubsDiff({ api, number }: DraftReview, drafts: Drafts): Promise<Drafts> {
  const files = await api.list((rest, page) => rest.pulls.listFiles({ ...page, pull_number: number }));
  const patches = new Map(files.map(({ filename, patch }) => [filename, patch ?? ""]));
  const hunksIn = (path: string): Hunk[] => [...parsePatch(Buffer.from(patches.get(path) ?? "")).values()].flat();
  return narrowed(drafts, (place) => fitsOneHunk(place, hunksIn(place.path)));
}

/** The drafts with only the accepted places, less those that have none left. */
function narrowed(drafts: Drafts, accepts: (place: Anchor, index: number) => boolean): Drafts {
  return drafts
    .map((draft) => ({ ...draft, choices: draft.choices.filter(accepts) }))
    .filter(({ choices }) => choices.length > 0);
}
