import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { CLI, runCli } from "../support/cli.ts";
import { PROJECT, TYPO } from "../support/samples.ts";
import { temporaryTree } from "../support/trees.ts";

const FOUR_GIB_IN_KIB = 4 * 2 ** 20;

test.runIf(process.platform === "linux")("a scan gives the same report and exit code under `ulimit -v`", () => {
  const root = temporaryTree({ ...PROJECT, "a.c": TYPO });
  const command = [process.execPath, CLI, "scan", "--format", "json"];
  const script = `ulimit -v ${FOUR_GIB_IN_KIB} && exec "$@"`;
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script, "sh", ...command], { cwd: root, encoding: "utf8" });
  expect({ status, stdout, stderr }).toEqual({ status: 1, stdout: runCli(root, command.slice(2)).stdout, stderr: "" });
});
