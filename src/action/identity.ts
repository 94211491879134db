import type { getOctokit } from "@actions/github";
import type { Identity } from "../github/api.ts";
import { DEFAULT_RETRY_POLICY, statusOf, withRetries } from "../github/retry.ts";
import { lazy } from "../index/memo.ts";

type Octokit = ReturnType<typeof getOctokit>;

const BOT_SUFFIX = "[bot]";
const WORKFLOW_LOGIN = "github-actions[bot]";

/** The workflow's own bot, and whoever owns the token. GitHub is asked only once a marker has some other author. */
export function tokenIdentity(octokit: Octokit): Identity {
  const person = askOnce(async () => (await octokit.rest.users.getAuthenticated()).data.login);
  // Only GraphQL tells an installation token its own login.
  const bot = askOnce(async () => {
    const { viewer } = await octokit.graphql<{ viewer: { login: string } }>("{ viewer { login } }");
    return viewer.login;
  });
  return {
    isSelf: async (login) =>
      login === WORKFLOW_LOGIN || login === (await (login.endsWith(BOT_SUFFIX) ? bot : person)()),
  };
}

/** A token that may not ask for a login has none of that kind. */
function askOnce(ask: () => Promise<string>): () => Promise<string | undefined> {
  return lazy(() =>
    withRetries(ask, DEFAULT_RETRY_POLICY, undefined).catch((error: unknown) => {
      if (statusOf(error) === 403 || statusOf(error) === 404) return undefined;
      throw error;
    }),
  );
}
