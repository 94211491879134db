import type { Command } from "commander";
import { errorCode, UserError } from "../source/user-error.ts";
import { reportFailure } from "./exit.ts";

const HELP = `
It is configured by environment variables. These are required:
  APP_ID            the App ID on the app's settings page
  PRIVATE_KEY       its private key, or PRIVATE_KEY_PATH for the .pem file
  WEBHOOK_SECRET    its webhook secret

HOST and PORT (localhost:3000) say where to listen, REDIS_URL shares the work
between instances, and GHE_HOST names a GitHub Enterprise Server. docs/app.md
has the rest.`;

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("run the GitHub App")
    .addHelpText("after", HELP)
    // Connections to Redis and to GitHub would keep the process alive.
    .action(async () => process.exit(await serve().then(() => 0, reportFailure)));
}

async function serve(): Promise<void> {
  const { runApp } = await import("../app/main.ts").catch((error: Error) => {
    if (errorCode(error) === "ERR_REQUIRE_ESM") throw new UserError("the app needs Node 20.19, 22.12 or a later one");
    if (errorCode(error) !== "MODULE_NOT_FOUND") throw error;
    throw new UserError(
      `the app's dependencies are not installed. Run "npm ci --omit=dev". ${error.message.split("\n")[0]}`,
    );
  });
  await runApp();
}
