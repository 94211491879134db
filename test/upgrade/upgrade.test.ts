import { readFileSync } from "node:fs";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { parseStoredJob } from "../../src/app/queue/job.ts";
import { CLEAN, install, permissionsOf, TYPO } from "../action/setup.ts";
import { untilIdle } from "../app/support/app-process.ts";
import { ownRedis, ownStage } from "../app/support/fixtures.ts";
import * as kiln from "../app/support/stage.ts";
import { hasProgram } from "../support/programs.ts";
import { commentEvent, mergeGroupEvent } from "../support/workflow-events.ts";

// What release 1.0.0 shipped and wrote. These files never change.
const released = (name) => readFileSync(new URL(`1.0.0/${name}`, import.meta.url), "utf8");
const stepOf = (name) => ({ permissions: permissionsOf(name, parse(released(name))) });

test("its comments are known, and are resolved when their findings go", async () => {
  const { repository, review } = await install();
  const { files, comments } = JSON.parse(released("comments.json"));
  const pull = repository.openPull(files);
  pull.reviewComments.push(...structuredClone(comments));
  expect((await review(pull)).exitCode).toBe(1);
  expect(pull.reviewComments).toEqual(comments);

  pull.push(CLEAN);
  await review(pull);
  const earlierHeadline = comments.find(({ path }) => path === "queue.c").body.split("\n")[1];
  const { body } = pull.reviewComments.find(({ path }) => path === "queue.c");
  expect([body.includes("v1 resolved="), body.endsWith(earlierHeadline), pull.reviews]).toEqual([true, true, []]);
});

test("its workflows still review, check a merge group and take a command", async () => {
  const { repository, review, run } = await install();
  const pull = repository.openPull(TYPO);
  const step = stepOf("workflow.yml");
  expect(await review(pull, step)).toMatchObject({ exitCode: 1, warnings: [], outputs: { errors: "1" } });
  expect(pull.reviewComments).toHaveLength(1);
  expect((await run(mergeGroupEvent(repository.tip(), repository.commit(CLEAN, "queue")), step)).exitCode).toBe(0);

  const workflowRun = repository.addWorkflowRun({ head_sha: pull.headSha });
  await run(commentEvent(pull, pull.comment(pull.author, "/ifdefender rescan")), stepOf("commands-workflow.yml"));
  expect(workflowRun.run_attempt).toBe(2);
});

test("each kind of job that it queued is read whole", () => {
  const jobs = JSON.parse(released("jobs.json"));
  expect(jobs.map(parseStoredJob)).toEqual(jobs);
});

test.skipIf(!hasProgram("redis-server"))("the jobs that it left in Redis are carried out", async () => {
  const [stage, redis] = [await ownStage(), await ownRedis()];
  const repository = stage.repository();
  const pull = repository.openPull({ "src/oven.c": kiln.TYPO });
  const group = { repository, headSha: repository.commit({ "src/fan.c": kiln.CORRECT }, "queue") };
  const { id, owner, name, cloneUrl, webUrl } = repository;
  const place = { installationId: stage.app.installationOf(repository).id, id, owner, name, cloneUrl, webUrl };
  const fields = {
    "pull-request": { headSha: pull.headSha },
    "merge-group": { headSha: group.headSha, baseSha: repository.tip() },
    command: {},
  };

  const connection = new Redis(redis.url).on("error", () => {});
  onTestFinished(() => connection.disconnect());
  const prefix = `ifdefender:${stage.app.id}`;
  await connection.set(`${prefix}:note:pull/${id}/1`, `v1 started ${pull.headSha} main`);
  const queue = new Queue("jobs", { connection, prefix }).on("error", () => {});
  for (const { job, ...stored } of JSON.parse(released("jobs.json")).filter(({ job }) => job.kind in fields)) {
    await queue.add(job.kind, { ...stored, job: { ...job, repository: place, ...fields[job.kind] } });
  }
  // With no installation to list, catching up cannot do the work in their place.
  stage.github.addRoutes({ operation: "apps/list-installations", handle: () => ({ status: 200, body: [] }) });
  await untilIdle([await stage.serve({ REDIS_URL: redis.url })]);
  expect([pull, group].map((head) => kiln.checksOf(head).map(({ conclusion }) => conclusion))).toEqual([
    ["failure"],
    ["success"],
  ]);
  expect([pull.reviewComments.length, pull.issueComments.length]).toEqual([1, 1]);
});
