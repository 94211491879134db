import { type Files, GitStore } from "./git-store.ts";
import { type CheckRun, nextId, type Role, user, type WorkflowRun } from "./model.ts";
import { FakePull, type PullOptions } from "./pull.ts";

export class FakeRepository {
  readonly id = nextId();
  readonly git: GitStore;
  readonly pulls: FakePull[] = [];
  readonly checkRuns: CheckRun[] = [];
  readonly workflowRuns: WorkflowRun[] = [];
  readonly collaborators = new Map<string, Role>();
  /** Commits of forks that have yet to reach this repository, and when each will. */
  readonly unknownUntil = new Map<string, number>();

  constructor(
    readonly owner: string,
    readonly name: string,
    private readonly serverUrl: string,
    directory: string,
  ) {
    this.git = new GitStore(directory);
  }

  get fullName(): string {
    return `${this.owner}/${this.name}`;
  }

  get webUrl(): string {
    return `${this.serverUrl}/${this.fullName}`;
  }

  get cloneUrl(): string {
    return `${this.webUrl}.git`;
  }

  tip(branch = "main"): string {
    return this.git.run(["rev-parse", `refs/heads/${branch}`]).trim();
  }

  /** Whether a text names such a commit. */
  namesUnknownCommit(text: string): boolean {
    return [...this.unknownUntil].some(([commit, until]) => Date.now() < until && text.includes(commit));
  }

  /** The run that counts for a merge: checks belong to a commit, and the newest of a name hides the others. */
  requiredCheck(commit: string, name = "ifdefender"): CheckRun | undefined {
    return this.checkRuns.findLast((run) => run.head_sha === commit && run.name === name);
  }

  /** Commits to a branch. A new branch starts from main. */
  commit(files: Files, branch = "main"): string {
    const ref = `refs/heads/${branch}`;
    return this.git.commit(ref, this.git.resolve(ref) ?? this.git.resolve("refs/heads/main"), files);
  }

  openPull(files: Files, options: PullOptions = {}): FakePull {
    const pull = new FakePull(this, this.pulls.length + 1, files, options);
    this.pulls.push(pull);
    return pull;
  }

  addWorkflowRun(run: Partial<Omit<WorkflowRun, "jobs">> & { head_sha: string; jobs?: string[] }): WorkflowRun {
    const added: WorkflowRun = {
      id: nextId(),
      name: "ifdefender",
      path: ".github/workflows/ifdefender.yml",
      event: "pull_request",
      status: "completed",
      conclusion: "failure",
      run_attempt: 1,
      created_at: new Date().toISOString(),
      pull_requests: [],
      ...run,
      jobs: (run.jobs ?? ["ifdefender"]).map((name) => ({ id: nextId(), name, run_attempt: 1 })),
    };
    this.workflowRuns.push(added);
    return added;
  }

  toJSON(): Record<string, unknown> {
    return {
      id: this.id,
      name: this.name,
      full_name: this.fullName,
      owner: user(this.owner),
      private: true,
      default_branch: "main",
      html_url: this.webUrl,
      clone_url: this.cloneUrl,
    };
  }
}
