import type { RepositoryApi } from "./api.ts";
import type { CommandRequest } from "./command.ts";
import { listOwnComments, marked, type Marker, ownComments } from "./marker.ts";
import { type PullRequest, readPullRequest } from "./pull-request.ts";
import { statusOf } from "./retry.ts";

/** What differs between the Action and the app. Each returns Markdown to reply with, if it has something to say. */
export interface CommandHandlers {
  rescan(pull: PullRequest): Promise<string | undefined>;
  explain(pull: PullRequest, name: string): Promise<string>;
}

export type CommandOutcome = "answered" | "closed" | "not-permitted";

const HELP = `The pull request's author, and anyone with write access, can use:

- \`/ifdefender rescan\` to review the current head again
- \`/ifdefender explain NAME\` to describe a macro, a header, a standard name or a rule`;

/** Checks the commenter's permission, acknowledges the command and carries it out. A repeat posts no second reply. */
export async function answerCommand(
  api: RepositoryApi,
  request: CommandRequest,
  handlers: CommandHandlers,
): Promise<CommandOutcome> {
  const { command, login } = request;
  const pull = await readPullRequest(api, request.pullNumber);
  if (!pull.isOpen) return "closed";
  // A stranger gets no answer at all, or anyone could make the bot fill a thread.
  if (login !== pull.author && !(await canWrite(api, login))) return "not-permitted";
  if (command.kind === "help") {
    await replyTo(api, request, HELP);
    return "answered";
  }
  await acknowledge(api, request);
  const answer = command.kind === "rescan" ? await handlers.rescan(pull) : await handlers.explain(pull, command.name);
  if (answer !== undefined) await replyTo(api, request, answer);
  return "answered";
}

/** Posts the one reply that a command gets, where the command was given. */
export async function replyTo(api: RepositoryApi, request: CommandRequest, markdown: string): Promise<void> {
  const { pullNumber: number, threadId } = request;
  const id = String(request.commentId);
  const listConversation = async (): Promise<{ marker: Marker }[]> =>
    ownComments(
      api.identity,
      await api.list((rest, page) => rest.issues.listComments({ ...page, issue_number: number })),
    );
  const findReply = async (): Promise<object | undefined> => {
    const comments = threadId === undefined ? await listConversation() : await listOwnComments(api, number);
    return comments.find(({ marker }) => marker.kind === "reply" && marker.id === id);
  };
  if (await findReply()) return;
  const body = marked({ kind: "reply", id }, markdown);
  await api.sendOnce<object, object>(
    (rest, common) =>
      threadId === undefined
        ? rest.issues.createComment({ ...common, issue_number: number, body })
        : rest.pulls.createReplyForReviewComment({ ...common, pull_number: number, comment_id: threadId, body }),
    findReply,
  );
}

/** `author_association` cannot tell this: it shows a private member as a contributor, and a reader as a collaborator. */
async function canWrite(api: RepositoryApi, username: string): Promise<boolean> {
  try {
    const { permission } = await api.send((rest, common) =>
      rest.repos.getCollaboratorPermissionLevel({ ...common, username }),
    );
    return permission === "admin" || permission === "write";
  } catch (error) {
    if (statusOf(error) === 404) return false;
    throw error;
  }
}

async function acknowledge(api: RepositoryApi, { commentId, threadId }: CommandRequest): Promise<void> {
  const create = threadId === undefined ? "createForIssueComment" : "createForPullRequestReviewComment";
  try {
    await api.send((rest, common) => rest.reactions[create]({ ...common, comment_id: commentId, content: "eyes" }));
  } catch (error) {
    // A locked conversation takes no reaction, and a deleted comment none either. The command still stands.
    if (statusOf(error) === undefined) throw error;
  }
}
