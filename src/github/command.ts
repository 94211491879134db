import { isExplainable } from "../scan/explainable.ts";

export type Command =
  { readonly kind: "rescan" } | { readonly kind: "explain"; readonly name: string } | { readonly kind: "help" };

/** A command, and who gave it where. It is plain data, so it can wait in a queue. */
export interface CommandRequest {
  readonly command: Command;
  readonly pullNumber: number;
  readonly commentId: number;
  readonly login: string;
  /** For a command in a review thread, the thread's first comment. */
  readonly threadId?: number;
}

/** The parts of an `issue_comment` or a `pull_request_review_comment` payload that matter here. */
export interface CommentEvent {
  readonly action?: string;
  readonly issue?: { readonly number: number; readonly state?: string; readonly pull_request?: unknown };
  readonly pull_request?: { readonly number: number; readonly state?: string };
  readonly comment: {
    readonly id: number;
    readonly body: string;
    readonly in_reply_to_id?: number;
    readonly user: { readonly login: string; readonly type?: string } | null;
  };
}

// Four spaces would make it a block of code.
const COMMAND = /^ {0,3}\/ifdefender(?=\s|$)/i;
const FENCE = /^[ \t]*(?:(?:[-*+]|\d{1,9}[.)]) +)?(`{3,}(?!.*`)|~{3,})/;
const HTML_BLOCK = /^ {0,3}<(!--|pre\b|code\b|blockquote\b)/i;

/** The command in a new comment by a person on an open pull request. It costs no request. */
export function commandRequest({ action, issue, pull_request, comment }: CommentEvent): CommandRequest | undefined {
  const pull = issue?.pull_request ? issue : pull_request;
  if (action !== "created" || !pull || pull.state === "closed") return undefined;
  if (!comment.user || comment.user.type === "Bot") return undefined;
  const command = parseCommand(comment.body);
  const thread = issue ? {} : { threadId: comment.in_reply_to_id ?? comment.id };
  return command && { command, pullNumber: pull.number, commentId: comment.id, login: comment.user.login, ...thread };
}

/** The first command that starts a line, outside quotations, code and hidden text. */
export function parseCommand(body: string): Command | undefined {
  let endsBlock: ((line: string) => boolean) | undefined;
  for (const line of body.split(/\r\n?|\n/)) {
    if (endsBlock) endsBlock = endsBlock(line) ? undefined : endsBlock;
    else if (COMMAND.test(line)) return commandOf(line.trim().split(/\s+/));
    else endsBlock = blockOpenedBy(line);
  }
  return undefined;
}

function blockOpenedBy(line: string): ((line: string) => boolean) | undefined {
  const fence = FENCE.exec(line)?.[1];
  if (fence) return (later) => later.trim().startsWith(fence) && /^(`+|~+)$/.test(later.trim());
  const tag = HTML_BLOCK.exec(line)?.[1]?.toLowerCase();
  if (!tag) return undefined;
  const closes = (later: string): boolean => later.toLowerCase().includes(tag === "!--" ? "-->" : `</${tag}>`);
  return closes(line) ? undefined : closes;
}

function commandOf([, verb = "", argument = ""]: readonly string[]): Command {
  const kind = verb.toLowerCase().replace(/[.,!]$/, "");
  const name = argument.replace(/[.,?!]$/, "").replace(/^`(.*)`$/, "$1");
  if (kind === "rescan") return { kind };
  return kind === "explain" && isExplainable(name) ? { kind, name } : { kind: "help" };
}
