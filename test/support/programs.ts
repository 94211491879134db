import { spawnSync } from "node:child_process";

/** Whether a program that some tests need is installed. CI allows no skip, so there a missing one is an error. */
export function hasProgram(name) {
  if (!spawnSync(name, ["--version"]).error) return true;
  if (process.env.IFDEFENDER_NO_SKIP)
    throw new Error(`${name} is not installed, and IFDEFENDER_NO_SKIP forbids skipping`);
  process.stderr.write(`notice: ${name} is not installed, so the tests that need it are skipped\n`);
  return false;
}

/** Whether git can merge without a work tree, as it can from 2.38. */
export function gitCanMerge() {
  const { stdout, stderr } = spawnSync("git", ["merge-tree", "-h"], { encoding: "utf8" });
  if ((stdout + stderr).includes("--write-tree")) return true;
  if (process.env.IFDEFENDER_NO_SKIP)
    throw new Error("git is older than 2.38, and IFDEFENDER_NO_SKIP forbids skipping");
  process.stderr.write("notice: git is older than 2.38, so the tests of merges are skipped\n");
  return false;
}
