import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { memoizeByKey } from "../../src/index/memo.ts";

export const CACHE = ".cache/knowledge";

export interface Output {
  readonly ok: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

export function run([program = "", ...args]: readonly string[], input = "", cwd?: string): Output {
  const env = { ...process.env, LC_ALL: "C" };
  const result = spawnSync(program, args, { input, cwd, env, encoding: "latin1", maxBuffer: 1 << 30 });
  // A compiler that rejects its flags exits before it reads its input.
  if (result.error && result.status === null) {
    throw new Error(`Could not run ${program} (${result.error.message}). docs/knowledge.md lists what to install.`);
  }
  return { ok: result.status === 0, stdout: result.stdout, stderr: result.stderr };
}

export function mustRun(command: readonly string[], input = "", cwd?: string): string {
  const { ok, stdout, stderr } = run(command, input, cwd);
  if (!ok) throw new Error(`${command.join(" ")} failed:\n${stderr.slice(0, 2000)}`);
  return stdout;
}

/** The value that was made for the same key before, or else a new one, which is then kept on disk. */
export function cached<T>(key: unknown, make: () => T): T {
  const path = `${CACHE}/answers/${createHash("sha256").update(JSON.stringify(key)).digest("hex")}`;
  if (existsSync(path)) return deserialize(readFileSync(path)) as T;
  const value = make();
  mkdirSync(`${CACHE}/answers`, { recursive: true });
  writeFileSync(`${path}.${process.pid}`, serialize(value));
  renameSync(`${path}.${process.pid}`, path);
  return value;
}

export const versionOf = memoizeByKey((program: string) => mustRun([program, "--version"]));

/** Runs a program, or recalls what the same release said before: a whole generation asks thousands of questions. */
export function runCached(command: readonly string[], input = ""): Output {
  return cached([versionOf(command[0] ?? ""), command, input], () => run(command, input));
}
