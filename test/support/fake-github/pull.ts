import { type FileDiff, type Files, hunksOf } from "./git-store.ts";
import { type IssueComment, nextId, type Review, type ReviewComment, user } from "./model.ts";
import type { FakeRepository } from "./repository.ts";

export interface PullOptions {
  readonly author?: string;
  readonly base?: string;
  /** A fork's commits are in the base repository only under refs/pull. */
  readonly fork?: boolean;
  readonly draft?: boolean;
  readonly createdAt?: string;
  /** A commit to head it, in place of a new one. */
  readonly head?: string;
}

export class FakePull {
  readonly id = nextId();
  readonly author: string;
  readonly fork: boolean;
  readonly createdAt: string;
  updatedAt: string;
  state: "open" | "closed" = "open";
  draft: boolean;
  baseRef: string;
  /** As on GitHub, this is the base as of the last push, not the branch's tip. */
  baseSha = "";
  headSha: string;
  formerHeadSha = "";
  merged = false;
  /** The base of the stack that it is a layer of. */
  stackBase: { ref: string; sha: string } | undefined;
  /** The first comments of the threads that someone has resolved. REST does not show this. */
  readonly resolvedThreads = new Set<number>();
  private lagging: { readonly until: number; readonly shown: Record<string, unknown> } | undefined;
  readonly reviews: Review[] = [];
  readonly reviewComments: ReviewComment[] = [];
  readonly issueComments: IssueComment[] = [];
  /** Files whose diff is too large to show: they have no patch, and take no comment. */
  readonly oversizedPaths = new Set<string>();
  /** Files that take no comment although their patch is listed, as when GitHub cannot resolve a line. */
  readonly unresolvablePaths = new Set<string>();

  constructor(
    readonly repository: FakeRepository,
    readonly number: number,
    files: Files,
    options: PullOptions,
  ) {
    this.author = options.author ?? "contributor";
    this.fork = options.fork ?? false;
    this.draft = options.draft ?? false;
    this.createdAt = options.createdAt ?? new Date().toISOString();
    this.baseRef = options.base ?? "main";
    this.headSha = repository.tip(this.baseRef);
    if (options.head) this.forcePush(options.head);
    else this.push(files);
    this.updatedAt = this.createdAt;
  }

  get headRef(): string {
    return `topic-${this.number}`;
  }

  /** Adds a commit, and returns the new head. Another `parent` than the head makes it a force push. */
  push(files: Files, parent = this.headSha): string {
    return this.moveHead(this.repository.git.commit(`refs/pull/${this.number}/head`, parent, files));
  }

  forcePush(commit: string): string {
    this.repository.git.run(["update-ref", `refs/pull/${this.number}/head`, commit]);
    return this.moveHead(commit);
  }

  /** For a while after this push, the API shows the old head, and a fork's new commit is unknown. */
  pushWithLag(files: Files, lagMs: number): string {
    const until = Date.now() + lagMs;
    this.lagging = { until, shown: this.toJSON() };
    this.push(files);
    if (this.fork) this.repository.unknownUntil.set(this.headSha, until);
    return this.headSha;
  }

  /** Each change gets a later time than the last. */
  touch(): void {
    this.updatedAt = new Date(Math.max(Date.now(), Date.parse(this.updatedAt) + 1 || 0)).toISOString();
  }

  retarget(branch: string): void {
    this.baseRef = branch;
    this.baseSha = this.repository.tip(branch);
    this.touch();
  }

  joinStack(branch = "main"): void {
    this.stackBase = { ref: branch, sha: this.repository.tip(branch) };
    this.touch();
  }

  /** GitHub does this some time after a change. Until then the test merge is missing, or of older commits. */
  updateTestMerge(): string | undefined {
    const { git } = this.repository;
    const ref = `refs/pull/${this.number}/merge`;
    const commit = git.merge(ref, this.repository.tip(this.baseRef), this.headSha);
    if (!commit) git.run(["update-ref", "-d", ref]);
    return commit;
  }

  merge(): void {
    const { repository, baseRef, headSha } = this;
    if (!repository.git.merge(`refs/heads/${baseRef}`, repository.tip(baseRef), headSha)) throw new Error("a conflict");
    [this.state, this.merged] = ["closed", true];
    this.touch();
  }

  /** The comments that the diff shows. */
  visibleComments(): ReviewComment[] {
    return this.reviewComments.filter(
      ({ id, line, in_reply_to_id = id }) => line !== null && !this.resolvedThreads.has(in_reply_to_id),
    );
  }

  reply(login: string, body: string, { id, ...first }: ReviewComment): ReviewComment {
    const reply = { ...first, id: nextId(), in_reply_to_id: id, user: user(login), body, reactedWith: [] };
    this.reviewComments.push(reply);
    return reply;
  }

  comment(login: string, body: string): IssueComment {
    const comment = { id: nextId(), user: user(login), body, reactedWith: [] };
    this.issueComments.push(comment);
    return comment;
  }

  /** The "Files changed" tab as of a commit. */
  files(commit = this.headSha): FileDiff[] {
    const { git } = this.repository;
    return git
      .diff(git.mergeBase(`refs/heads/${this.baseRef}`, commit), commit)
      .map((file) => (this.oversizedPaths.has(file.filename) ? { ...file, patch: undefined } : file));
  }

  /** As the API shows it. */
  shown(): Record<string, unknown> {
    return this.lagging && Date.now() < this.lagging.until ? this.lagging.shown : this.toJSON();
  }

  toJSON(): Record<string, unknown> {
    const repo = this.repository.toJSON();
    const fork = { ...repo, id: this.id, full_name: `${this.author}/${this.repository.name}`, fork: true };
    return {
      id: this.id,
      number: this.number,
      state: this.state,
      draft: this.draft,
      merged: this.merged,
      stack: this.stackBase && { base: this.stackBase },
      user: user(this.author),
      created_at: this.createdAt,
      updated_at: this.updatedAt,
      html_url: `${this.repository.webUrl}/pull/${this.number}`,
      head: { ref: this.headRef, sha: this.headSha, repo: this.fork ? fork : repo },
      base: { ref: this.baseRef, sha: this.baseSha, repo },
    };
  }

  private moveHead(commit: string): string {
    const { git } = this.repository;
    this.formerHeadSha = this.headSha;
    this.headSha = commit;
    this.baseSha = this.repository.tip(this.baseRef);
    this.touch();
    if (!this.fork) git.run(["update-ref", `refs/heads/${this.headRef}`, commit]);
    this.moveComments(this.formerHeadSha);
    return commit;
  }

  /** A comment follows its line, and becomes outdated when the line changes or its file is renamed. */
  moveComments(from: string, comments = this.reviewComments): void {
    if (comments.length === 0 || from === this.headSha) return;
    const changes = this.repository.git.diff(from, this.headSha, 0);
    for (const comment of comments) {
      if (comment.line === null) continue;
      const [first, last] = [comment.start_line ?? comment.line, comment.line];
      const change = changes.find((file) => (file.previous_filename ?? file.filename) === comment.path);
      const hunks = comment.side === "RIGHT" ? hunksOf(change?.patch) : [];
      const above = hunks.filter(({ LEFT: [start, count] }) => start + Math.max(count, 1) <= first);
      const touched =
        !!change?.previous_filename ||
        hunks.some((hunk) => !above.includes(hunk) && hunk.LEFT[1] > 0 && hunk.LEFT[0] <= last);
      const shift = above.reduce((sum, { LEFT, RIGHT }) => sum + RIGHT[1] - LEFT[1], 0);
      comment.line = touched ? null : last + shift;
      comment.start_line = touched || comment.start_line === null ? null : first + shift;
      if (!touched) comment.commit_id = this.headSha;
    }
  }
}
