import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { WorkerProcess } from "../../../src/app/analysis/worker-process.ts";
import { commit, git, temporaryRepository } from "../../support/trees.ts";
import { CORRECT, LIBRARY, TYPO } from "../support/stage.ts";
import { BUNDLE } from "../../support/bundle.ts";

test("the built worker does not read a file again for the next push", async () => {
  const script = join(BUNDLE, "analysis-worker.js");
  const worker = new WorkerProcess({ script, timeoutMs: 100_000, memoryBytes: 2 ** 30 });
  onTestFinished(() => worker.stop());
  const directory = temporaryRepository({ ...LIBRARY, "src/untouched.c": "int untouched;\n" });
  const base = git(directory, "rev-parse", "HEAD");
  const [first, second] = [CORRECT, TYPO].map((source) => commit(directory, { "src/oven.c": source }));
  const analyse = (head) =>
    worker.ask({ kind: "diff", revisions: { directory: join(directory, ".git"), base, mergeBase: base, head } });

  await analyse(first);
  const blob = git(directory, "rev-parse", "HEAD:src/untouched.c");
  rmSync(join(directory, ".git/objects", blob.slice(0, 2), blob.slice(2)));
  expect(await analyse(second)).toMatchObject({ findings: [{ rule: "misspelled-macro" }], skipped: [] });

  worker.stop();
  expect((await analyse(second)).skipped).toMatchObject([{ path: "src/untouched.c" }]);
});
