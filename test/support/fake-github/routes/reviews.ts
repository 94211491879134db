import { type FileDiff, hunksOf } from "../git-store.ts";
import { nextId, type Review } from "../model.ts";
import { found, paged, Refusal, requireAtMost, Violation } from "../reply.ts";
import type { Call, Route } from "../route.ts";

interface DraftComment {
  path: string;
  body: string;
  line?: number;
  side?: "LEFT" | "RIGHT";
  start_line?: number;
  start_side?: "LEFT" | "RIGHT";
}

interface DraftReview {
  commit_id?: string;
  body?: string;
  event?: string;
  comments?: DraftComment[];
}

export const MAX_BODY = 65536;
const MAX_COMMENTS_IN_REVIEW = 30;

export const REVIEW_ROUTES: Route[] = [
  {
    operation: "pulls/create-review",
    needs: ["pull_requests:write"],
    handle({ pull, token: { user }, body: draft }: Call<DraftReview>) {
      const { body = "", event, comments = [] } = draft;
      if (event === "COMMENT" && body === "") throw new Violation("a COMMENT review needs a body");
      requireAtMost("the number of comments", comments.length, MAX_COMMENTS_IN_REVIEW);
      for (const text of [body, ...comments.map((each) => each.body)]) requireAtMost("a body", text.length, MAX_BODY);
      if (pull.reviews.some((review) => review.state === "PENDING" && review.user.login === user.login)) {
        throw unprocessable("User can only have one pending review per pull request");
      }
      const commit = pull.repository.git.resolve(draft.commit_id ?? pull.headSha);
      if (!commit) throw unprocessable("The commitOID is not part of the pull request");
      const files = pull.files(commit).filter(({ filename }) => !pull.unresolvablePaths.has(filename));
      if (!comments.every((comment) => isInDiff(comment, files))) throw unprocessable("Line could not be resolved");

      const review: Review = { id: nextId(), user, body, state: event ? "COMMENTED" : "PENDING", commit_id: commit };
      pull.reviews.push(review);
      for (const { path, body, line = 0, side = "RIGHT", start_line = null } of comments) {
        const place = { path, side, line, start_line, original_line: line };
        const commits = { commit_id: commit, original_commit_id: commit };
        pull.reviewComments.push({ id: nextId(), pull_request_review_id: review.id, user, body, ...place, ...commits });
      }
      pull.moveComments(
        commit,
        pull.reviewComments.filter((each) => each.pull_request_review_id === review.id),
      );
      return { status: 200, body: review };
    },
  },
  {
    operation: "pulls/list-reviews",
    needs: ["pull_requests:read"],
    handle({ url, pull, token }) {
      const visible = pull.reviews.filter(({ state, user }) => state !== "PENDING" || user.login === token.user.login);
      return paged(url, visible);
    },
  },
  {
    operation: "pulls/delete-pending-review",
    needs: ["pull_requests:write"],
    handle({ pull, parameters }) {
      const review = found(pull.reviews.find(({ id }) => id === Number(parameters.review_id)));
      if (review.state !== "PENDING") throw new Violation("a submitted review cannot be deleted");
      pull.reviews.splice(pull.reviews.indexOf(review), 1);
      return { status: 200, body: review };
    },
  },
  {
    operation: "pulls/list-review-comments",
    needs: ["pull_requests:read"],
    handle: ({ url, pull }) => paged(url, pull.reviewComments),
  },
  {
    operation: "pulls/update-review-comment",
    needs: ["pull_requests:write"],
    handle({ repository, parameters, token, body: { body } }: Call<{ body: string }>) {
      const comments = repository.pulls.flatMap((pull) => pull.reviewComments);
      const comment = found(comments.find(({ id }) => id === Number(parameters.comment_id)));
      if (comment.user.type === "User" && comment.user.login !== token.user.login) {
        throw new Violation("that comment is a person's own", 403);
      }
      requireAtMost("the body", body.length, MAX_BODY);
      comment.body = body;
      return { status: 200, body: comment };
    },
  },
  {
    operation: "pulls/delete-review-comment",
    needs: ["pull_requests:write"],
    handle({ repository, parameters, token }) {
      const isIt = ({ id }: { id: number }): boolean => id === Number(parameters.comment_id);
      const { reviewComments } = found(repository.pulls.find((pull) => pull.reviewComments.some(isIt)));
      const [deleted] = reviewComments.splice(reviewComments.findIndex(isIt), 1);
      if (deleted?.user.login !== token.user.login) throw new Violation("that comment is another's", 403);
      return { status: 204 };
    },
  },
  {
    operation: "pulls/create-reply-for-review-comment",
    needs: ["pull_requests:write"],
    handle({ pull, parameters, token, body: { body } }: Call<{ body: string }>) {
      const first = found(pull.reviewComments.find(({ id }) => id === Number(parameters.comment_id)));
      if (first.in_reply_to_id !== undefined) throw new Violation("a reply cannot be replied to");
      requireAtMost("the body", body.length, MAX_BODY);
      return { status: 201, body: pull.reply(token.user.login, body, first) };
    },
  },
  {
    operation: "reactions/create-for-pull-request-review-comment",
    needs: ["pull_requests:write"],
    handle({ repository, parameters, token: { user }, body: { content } }: Call<{ content: string }>) {
      const comments = repository.pulls.flatMap((pull) => pull.reviewComments);
      const comment = found(comments.find(({ id }) => id === Number(parameters.comment_id)));
      comment.reactedWith = [{ user, content }];
      return { status: 201, body: { user, content } };
    },
  },
];

function unprocessable(reason: string): Refusal {
  return new Refusal(422, "Unprocessable Entity", [reason]);
}

function isInDiff(comment: DraftComment, files: readonly FileDiff[]): boolean {
  const { path, line, side = "RIGHT", start_line, start_side } = comment;
  if (line === undefined || !["LEFT", "RIGHT"].includes(side)) throw new Violation("a comment needs a line and a side");
  if (start_line !== undefined && (start_line >= line || start_side !== side)) {
    throw new Violation("a range needs a start_line before its line, and a start_side");
  }
  if (side === "LEFT" && /^`{3,}suggestion/m.test(comment.body)) {
    throw new Violation("a suggestion cannot replace a deleted line");
  }
  const hunks = hunksOf(files.find(({ filename }) => filename === path)?.patch);
  return hunks.some(({ [side]: [start, count] }) => start <= (start_line ?? line) && line < start + count);
}
