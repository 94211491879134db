import { requireRecentGit } from "../github/git-remote.ts";
import { readConfig } from "./config.ts";
import { createLog } from "./log.ts";
import { serve } from "./serve.ts";

const SECRETS = ["PRIVATE_KEY", "WEBHOOK_SECRET", "REDIS_URL"];

/** Runs the app as the environment configures it, until SIGTERM or SIGINT. */
export async function runApp(): Promise<void> {
  const config = readConfig(process.env, process.cwd());
  // Git would inherit them.
  for (const name of SECRETS) delete process.env[name];
  await requireRecentGit();
  const stopped = new Promise<void>((resolve) => process.on("SIGTERM", resolve).once("SIGINT", resolve));
  await serve(config, createLog(config.logLevel), stopped);
}
