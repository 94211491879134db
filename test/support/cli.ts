import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { BUNDLE } from "./bundle.ts";

export const CLI = join(BUNDLE, "cli.js");

/** Runs the built program in a directory, with no colour unless `env` asks for it. */
export function runCli(directory, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd: directory,
    env: { ...process.env, NO_COLOR: "", FORCE_COLOR: "", ...env },
    maxBuffer: 2 ** 28,
  });
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}
