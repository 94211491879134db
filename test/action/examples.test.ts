import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test("the demo prints the comments and the summary", async () => {
  const options = { cwd: new URL("../..", import.meta.url), env: { ...process.env, NO_COLOR: "1" } };
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", "scripts/demo.ts"], options);
  expect(stdout).toMatch(/Comment on src\/queue\.cpp:20[^]*\+ #ifdef KITE_HAS_THREADS[^]*Summary[^]*Failed: 2 errors/);
  expect(stdout).toContain("This change affects `src/log.cpp:3`");
  expect(stdout).not.toMatch(/<!--|<sub>|<details>|\]\(http/);
});
