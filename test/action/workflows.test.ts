import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { lexer, walkTokens } from "marked";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { survivingRuns } from "../support/fake-github/concurrency.ts";
import { hasProgram } from "../support/programs.ts";
import { temporaryTree } from "../support/trees.ts";
import { pullRequestEvent } from "../support/workflow-events.ts";
import { CLEAN, exampleWorkflow, install, permissionsOf, testing, TYPO } from "./setup.ts";

const ROOT = join(import.meta.dirname, "../..");
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

const RELEASED = "test/upgrade/1.0.0/workflow.yml";
const FILES = [...filesIn(".github/workflows", ".yml"), ...filesIn("examples/workflows", ".yml"), RELEASED];
const IN_DOCS = ["README.md", ...filesIn("docs", ".md")].flatMap((page) => {
  const blocks = [];
  walkTokens(lexer(read(page)), ({ type, lang, text }) => {
    if (type === "code" && /^ya?ml$/.test(lang) && /^jobs:/m.test(text) && /^on:/m.test(text)) blocks.push(`${text}\n`);
  });
  return blocks;
});

test.skipIf(!hasProgram("actionlint"))("actionlint passes on every workflow in the repository and the docs", () => {
  // As a local action, the inputs and outputs that a workflow uses are checked against action.yml.
  const local = (text) => text.replaceAll("OWNER/ifdefender@v1", "./");
  const workflows = Object.fromEntries([
    ...FILES.map((path) => [`.github/workflows/${path.split("/").at(-1)}`, local(read(path))]),
    ...IN_DOCS.map((text, index) => [`.github/workflows/docs-${index}.yml`, local(text)]),
  ]);
  expect(Object.keys(workflows)).toHaveLength(FILES.length + IN_DOCS.length);
  const cwd = temporaryTree({ ...workflows, ".git/HEAD": "", "action.yml": read("action.yml"), "dist/action.js": "" });
  expect(spawnSync("actionlint", ["-no-color"], { cwd, encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" });
});

test("the docs show the workflows as the examples have them", () => {
  expect(IN_DOCS).toContain(read("examples/workflows/ifdefender.yml"));
  expect(FILES.map(read)).toEqual(expect.arrayContaining(IN_DOCS.filter((text) => text.includes("/ifdefender@"))));
});

test("the review's workflow has a job to require that nothing can skip or leave pending", () => {
  const { on, jobs } = exampleWorkflow("ifdefender");
  expect(Object.keys(jobs)).toEqual(["ifdefender"]);
  expect(Object.keys(jobs.ifdefender)).toEqual(["runs-on", "steps"]);
  expect(on).toEqual({ pull_request: { types: expect.arrayContaining(["synchronize", "edited"]) }, merge_group: null });
});

test.each(["ifdefender-commands", "ifdefender-code-scanning"])("%s has no job that could pass as that one", (file) => {
  const { jobs } = exampleWorkflow(file);
  expect(Object.entries(jobs).map(([id, { name = id }]) => name)).not.toContain("ifdefender");
});

test("neither an edit nor a rerun of an old commit displaces the head's run, as they did in 1.0.0", async () => {
  const { repository, run } = await install();
  const pull = repository.openPull(TYPO);
  const rerun = pullRequestEvent(pull);
  pull.push(CLEAN);
  const events = [{ ...rerun }, pullRequestEvent(pull), pullRequestEvent(pull, "pull_request", "edited"), rerun];
  const { concurrency } = parse(read(RELEASED));
  for (const cancels of [true, false]) {
    expect(survivingRuns({ ...concurrency, "cancel-in-progress": cancels }, events)).not.toContain(events[1]);
  }
  const jobs = survivingRuns(exampleWorkflow("ifdefender").concurrency, events).slice(1);
  expect((await Promise.all(jobs.map((event) => run(event)))).map(({ exitCode }) => exitCode)).toEqual([0, 0, 1]);
});

test("the code scanning workflow files alerts under the commit that was scanned, and they keep their identity", async () => {
  const { permissions, jobs } = exampleWorkflow("ifdefender-code-scanning");
  expect(permissions).toMatchObject({ actions: "read", "security-events": "write" });
  const [scan, upload] = jobs["code-scanning"].steps;
  const { repository, review } = await install();
  const pull = repository.openPull({ "a.c": TYPO["queue.c"], "b.c": TYPO["queue.c"].repeat(2) });

  async function alerts() {
    const { outputs } = await review(pull, {
      permissions: permissionsOf("ifdefender-code-scanning"),
      inputs: scan.with,
    });
    const given = (name) => outputs[/steps\.ifdefender\.outputs\.([\w-]+)/.exec(upload.with[name])[1]];
    expect([given("ref"), given("sha")]).toEqual(["refs/pull/1/head", pull.headSha]);
    const [{ results }] = JSON.parse(readFileSync(given("sarif_file"), "utf8")).runs;
    return results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
  }
  const [, ...inSecondFile] = await alerts();
  expect(new Set(inSecondFile).size).toBe(2);
  pull.push({ "a.c": testing("KITE_HAS_THREADS"), "b.c": `\n${TYPO["queue.c"].repeat(2)}` });
  expect(await alerts()).toEqual(inSecondFile);
});
