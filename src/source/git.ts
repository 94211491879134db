import { spawn } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { causeOf, errorCode, UserError } from "./user-error.ts";

export interface GitOptions {
  /** Added to the environment. Pass secrets here, as `GIT_CONFIG_COUNT` and its keys, and never as arguments. */
  readonly env?: Readonly<Record<string, string>>;
  readonly input?: string;
  /** Lets git reach a remote. Without it, even a partial clone cannot fetch what it lacks. */
  readonly network?: boolean;
  readonly signal?: AbortSignal;
}

export class GitError extends UserError {
  override name = "GitError";

  constructor(
    command: string,
    /** Null where a signal ended git. */
    readonly exitCode: number | null,
    readonly stderr: string,
  ) {
    super(`git ${command} failed: ${stderr.trim() || (exitCode === null ? "it was killed" : `exit code ${exitCode}`)}`);
  }
}

// A repository's own config can name programs for git to run. Flags on the command line outrank it.
const SAFE_FLAGS = ["--no-pager", "-c", "core.fsmonitor=false", "-c", "core.hooksPath=/dev/null"];

const FIXED_ENVIRONMENT = {
  LC_ALL: "C",
  GIT_TERMINAL_PROMPT: "0",
  GIT_OPTIONAL_LOCKS: "0",
  GIT_LITERAL_PATHSPECS: "1",
  GIT_NO_LAZY_FETCH: "1",
};

// Git sets some of these for hooks, where they would point it away from the directory that was asked for.
const NOT_INHERITED = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|DIFF_OPTS|EXTERNAL_DIFF|\w+_PATHSPECS)$/;

const STDERR_LIMIT = 4096;

const mirrors = new Set<string>();

/**
 * Marks a bare repository that ifdefender made, and returns its directory. From then on it is named to git, which under
 * `safe.bareRepository=explicit` would refuse to find it. Any other repository stays subject to that setting.
 */
export function asMirror(directory: string): string {
  mirrors.add(directory).add(realpathSync.native(directory));
  return directory;
}

export const isMirror = (directory: string): boolean => mirrors.has(directory);

function environment({ env, network }: GitOptions): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  // Older versions ignore GIT_NO_LAZY_FETCH, but with no protocol allowed their fetch fails at once.
  const offline = network ? {} : { GIT_ALLOW_PROTOCOL: "none" };
  return { ...Object.fromEntries(inherited), ...FIXED_ENVIRONMENT, ...offline, ...env };
}

function startFailure(directory: string, error: Error): Error {
  if (error.name === "AbortError") return error;
  if (errorCode(error) !== "ENOENT") return new UserError(`cannot run git: ${causeOf(error)}`);
  return new UserError(existsSync(directory) ? "git is not installed, or not on PATH" : `${directory} does not exist`);
}

/** Runs git in a directory and hands over its output as it arrives. If `consume` throws, git is stopped. */
export function streamGit(
  directory: string,
  args: readonly string[],
  consume: (chunk: Buffer) => void,
  options: GitOptions = {},
): Promise<void> {
  return new Promise((resolve, reject) => {
    const { input, signal } = options;
    const flags = mirrors.has(directory) ? [...SAFE_FLAGS, "--git-dir=."] : SAFE_FLAGS;
    const child = spawn("git", [...flags, ...args], { cwd: directory, env: environment(options), signal });
    let stderr = "";
    child.on("error", (error) => reject(startFailure(directory, error)));
    child.stderr.setEncoding("utf8").on("data", (text: string) => (stderr = (stderr + text).slice(-STDERR_LIMIT)));
    child.stdout.on("data", (chunk: Buffer) => {
      try {
        consume(chunk);
      } catch (error) {
        child.stdout.removeAllListeners("data").destroy();
        child.kill();
        reject(error instanceof Error ? error : new Error(String(error)));
      }
    });
    // If git stops reading early, its exit code says why.
    child.stdin.on("error", () => undefined).end(input);
    child.on("close", (exitCode) => {
      if (exitCode === 0) resolve();
      else reject(new GitError(args.find((arg) => /^[a-z][a-z-]*$/.test(arg)) ?? "", exitCode, stderr));
    });
  });
}

/** Git's output. Throws a `GitError` unless it exits with 0. */
export async function runGit(directory: string, args: readonly string[], options?: GitOptions): Promise<Buffer> {
  const chunks: Buffer[] = [];
  await streamGit(directory, args, (chunk) => chunks.push(chunk), options);
  return Buffer.concat(chunks);
}

/** Git's output as text, less the final line break. */
export async function gitText(directory: string, args: readonly string[], options?: GitOptions): Promise<string> {
  return (await runGit(directory, args, options)).toString().trimEnd();
}

/** For commands that answer "there is none" with exit code 1. */
export async function gitAnswer(directory: string, args: readonly string[]): Promise<string | undefined> {
  try {
    return await gitText(directory, args);
  } catch (error) {
    if (error instanceof GitError && error.exitCode === 1) return undefined;
    throw error;
  }
}

/** Options for commands that compare work-tree files, which would pass them through the configured filter programs. */
export async function withoutFilters(directory: string): Promise<GitOptions> {
  const keys = await gitAnswer(directory, ["config", "-z", "--name-only", "--get-regexp", "^filter\\."]);
  const env: Record<string, string> = {};
  let count = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  for (const key of keys?.split("\0").filter(Boolean) ?? []) {
    env[`GIT_CONFIG_KEY_${count}`] = key;
    env[`GIT_CONFIG_VALUE_${count++}`] = "";
  }
  return { env: { ...env, GIT_CONFIG_COUNT: String(count) } };
}
