import { tmpdir } from "node:os";
import { lazy } from "../index/memo.ts";
import { GitError, gitText } from "../source/git.ts";
import { UserError } from "../source/user-error.ts";
import { DEFAULT_RETRY_POLICY, type RetryPolicy, withRetries } from "./retry.ts";

export interface Remote {
  readonly url: string;
  readonly token: string;
  readonly retry?: Partial<RetryPolicy>;
}

/** What `gitOnline` calls the remote. */
export const ORIGIN = "ifdefender";

const OLDEST_GIT = { major: 2, minor: 31 };
const UNAUTHORISED = /Authentication failed|could not read Username|returned error: 401/i;
const FORBIDDEN = /returned error: 403/;
// "Not our ref" is not among these, because a fork's new commit takes a moment to reach the base repository.
const NOT_FOUND = /not found|couldn't find remote ref|returned error: 40[04]/i;
const STALLED_AFTER_SECONDS = 120;

/** The token as git sends it. It is as secret as the token itself. */
export function basicCredentials(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString("base64");
}

/** An older git ignores `GIT_CONFIG_COUNT`, and would ask with no token. */
export const requireRecentGit = lazy(async (): Promise<void> => {
  const [version, major, minor] = /(\d+)\.(\d+)\S*/.exec(await gitText(tmpdir(), ["--version"])) ?? [];
  if ((Number(major) - OLDEST_GIT.major || Number(minor) - OLDEST_GIT.minor) < 0) {
    throw new UserError(
      `git ${version} is too old to be given a token: install git ${OLDEST_GIT.major}.${OLDEST_GIT.minor} or later`,
    );
  }
});

/** Runs a git command that talks to `ORIGIN`, with retries. The token reaches git only through the environment. */
export async function gitOnline(
  directory: string,
  remote: Remote,
  args: readonly string[],
  signal?: AbortSignal,
): Promise<string> {
  await requireRecentGit();
  const options = { network: true, env: environment(remote), signal };
  const attempt = (): Promise<string> =>
    gitText(directory, args, options).catch((error: unknown) => {
      const stderr = error instanceof GitError ? error.stderr : "";
      const status = UNAUTHORISED.test(stderr) ? 401 : FORBIDDEN.test(stderr) ? 403 : undefined;
      if (status === undefined) throw error;
      // Git's own words for this ask for a user name.
      throw new TokenRefusal(remote.url, status);
    });
  const mayPass = (error: unknown): boolean => error instanceof GitError && !NOT_FOUND.test(error.stderr);
  return withRetries(attempt, { ...DEFAULT_RETRY_POLICY, ...remote.retry }, signal, mayPass);
}

class TokenRefusal extends UserError {
  constructor(
    url: string,
    readonly status: number,
  ) {
    super(`${url} refused the token: it has expired, or cannot read the contents`);
  }
}

function environment({ url, token }: Remote): Record<string, string> {
  const header = `http.${new URL(url).origin}/.extraheader`;
  const settings = [
    [`remote.${ORIGIN}.url`, url],
    // The empty values drop any header or helper that the machine has configured.
    [header, ""],
    [header, `AUTHORIZATION: basic ${basicCredentials(token)}`],
    ["credential.helper", ""],
    // Only version 2 lets a client ask for any commit by its id.
    ["protocol.version", "2"],
    ["http.lowSpeedLimit", "1"],
    ["http.lowSpeedTime", String(STALLED_AFTER_SECONDS)],
  ] as const;
  const env: Record<string, string> = {};
  let count = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  for (const [key, value] of settings) {
    env[`GIT_CONFIG_KEY_${count}`] = key;
    env[`GIT_CONFIG_VALUE_${count++}`] = value;
  }
  return { ...env, GIT_CONFIG_COUNT: String(count) };
}
