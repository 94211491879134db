import { once } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { UserError } from "../source/user-error.ts";
import type { AppConfig } from "./config.ts";
import { listen } from "./http-server.ts";
import type { IntakeMessage } from "./intake/intake.ts";
import { publicRoutes } from "./intake/routes.ts";
import { createLog } from "./log.ts";
import type { Job } from "./queue/job.ts";
import { MemoryQueue } from "./queue/memory-queue.ts";
import { openSharedQueue } from "./queue/shared-queue.ts";

const config = workerData as AppConfig;
const log = createLog(config.logLevel).child({ name: "intake" });
const post = (message: IntakeMessage): void => parentPort!.postMessage(message);

/** Keeps its own notes, and hands its jobs to the queue of the main thread. */
class RelayQueue extends MemoryQueue {
  override add(job: Job): Promise<void> {
    return Promise.resolve(post({ kind: "job", job }));
  }
}

async function takeWebhooks(): Promise<void> {
  const queue = (await openSharedQueue(config, log)) ?? new RelayQueue();
  queue.events.on("reconnected", () => {
    queue.add({ kind: "catch-up-app" }).catch((error: unknown) => log.error({ err: error }, "Cannot catch up"));
  });
  const routes = await publicRoutes(config, queue, log, (status, seconds) =>
    post({ kind: "answered", status, seconds }),
  );
  const server = await listen(config.address, "PORT", routes, log);
  post({ kind: "listening", port: server.port });
  await once(parentPort!, "message");
  await server.close();
}

void takeWebhooks()
  .catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error;
    post({ kind: "refused", cause: error.message });
  })
  // This ends only the thread.
  .then(() => process.exit());
