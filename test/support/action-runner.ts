import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { parse } from "yaml";
import type { FakeRepository } from "./fake-github/repository.ts";
import type { FakeGitHub } from "./fake-github/server.ts";
import { readLog, type StepLog } from "./step-log.ts";
import { BUNDLE } from "./bundle.ts";

export interface WorkflowEvent {
  readonly name: string;
  readonly payload: object;
  readonly sha: string;
}

export interface Step {
  readonly github: FakeGitHub;
  readonly repository: FakeRepository;
  readonly event: WorkflowEvent;
  /** The workflow's GITHUB_TOKEN. */
  readonly token: string;
  readonly inputs?: Readonly<Record<string, string>>;
  readonly workspace?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Cancels the job. */
  readonly signal?: AbortSignal;
}

export interface StepResult extends StepLog {
  /** Null where a signal ended the process. */
  readonly exitCode: number | null;
  readonly summary: string;
  readonly outputs: Readonly<Record<string, string>>;
  readonly runnerTemp: string;
}

interface Metadata {
  readonly inputs: Record<string, { default?: string }>;
  readonly outputs: Record<string, unknown>;
  readonly runs: { main: string };
}

const ROOT = join(import.meta.dirname, "../..");
// CI points this at the Node that action.yml asks GitHub for.
const NODE = process.env.IFDEFENDER_ACTION_NODE ?? process.execPath;

/** Runs the built Action as GitHub's runner would: by its action.yml, from a copy that has no node_modules. */
export class ActionRunner {
  private readonly metadata: Metadata;

  /** `directory` takes the copy and each step's files. The caller removes it. */
  constructor(private readonly directory: string) {
    for (const name of ["action.yml", "package.json"]) {
      cpSync(join(ROOT, name), join(directory, "action", name), { recursive: true });
    }
    cpSync(BUNDLE, join(directory, "action/dist"), { recursive: true });
    this.metadata = parse(readFileSync(join(directory, "action/action.yml"), "utf8")) as Metadata;
  }

  async run(step: Step): Promise<StepResult> {
    const env = { ...this.environment(step), ...this.inputs(step) };
    const child = spawn(NODE, [join(this.directory, "action", this.metadata.runs.main)], {
      cwd: env.GITHUB_WORKSPACE,
      env: { ...env, ...step.env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    step.signal?.addEventListener("abort", () => child.kill("SIGINT"));
    const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
    return {
      ...readLog(stdout + stderr),
      exitCode: child.exitCode,
      summary: readFileSync(env.GITHUB_STEP_SUMMARY!, "utf8"),
      outputs: this.outputs(readFileSync(env.GITHUB_OUTPUT!, "utf8")),
      runnerTemp: env.RUNNER_TEMP!,
    };
  }

  /** Only PATH is inherited, so no proxy or token of the machine's is used, and every URL is the fake's. */
  private environment({ github, repository, event, workspace }: Step): NodeJS.ProcessEnv {
    const job = mkdtempSync(join(this.directory, "job-"));
    const file = (name: string, content = ""): string => {
      writeFileSync(join(job, name), content);
      return join(job, name);
    };
    const folder = (name: string): string => {
      mkdirSync(join(job, name));
      return join(job, name);
    };
    return {
      PATH: process.env.PATH,
      HOME: folder("home"),
      RUNNER_TEMP: folder("temp"),
      GITHUB_WORKSPACE: workspace ?? folder("workspace"),
      GITHUB_SERVER_URL: github.url,
      GITHUB_API_URL: github.apiUrl,
      GITHUB_GRAPHQL_URL: github.graphqlUrl,
      GITHUB_REPOSITORY: repository.fullName,
      GITHUB_WORKFLOW: "ifdefender",
      GITHUB_RUN_ID: "42",
      GITHUB_SHA: event.sha,
      GITHUB_REF: "refs/heads/main",
      GITHUB_EVENT_NAME: event.name,
      GITHUB_EVENT_PATH: file("event.json", JSON.stringify(event.payload)),
      GITHUB_OUTPUT: file("output"),
      GITHUB_STEP_SUMMARY: file("summary"),
    };
  }

  private inputs({ inputs = {}, token }: Step): NodeJS.ProcessEnv {
    requireDeclared("input", Object.keys(inputs), this.metadata.inputs);
    const entries = Object.entries(this.metadata.inputs).map(([name, input]): [string, string] => [
      `INPUT_${name.toUpperCase()}`,
      inputs[name] ?? input.default?.replace("${{ github.token }}", token) ?? "",
    ]);
    return Object.fromEntries(entries);
  }

  private outputs(file: string): Record<string, string> {
    const blocks = [...file.matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm)];
    const outputs = Object.fromEntries(blocks.map(([, name = "", , value = ""]) => [name, value]));
    requireDeclared("output", Object.keys(outputs), this.metadata.outputs);
    return outputs;
  }
}

function requireDeclared(kind: string, names: readonly string[], declared: object): void {
  const unknown = names.find((name) => !(name in declared));
  if (unknown !== undefined) throw new Error(`action.yml declares no ${kind} named ${unknown}`);
}
