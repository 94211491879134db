"use strict";
let node_events = require("node:events");
let node_worker_threads = require("node:worker_threads");
const require_reader = require("./reader.js");
const require_app = require("./app.js");
// src/app/intake-thread.ts
const config = node_worker_threads.workerData;
const log = require_app.createLog(config.logLevel).child({ name: "intake" });
const post = (message) => node_worker_threads.parentPort.postMessage(message);
var RelayQueue = class extends require_app.MemoryQueue {
	add(job) {
		return Promise.resolve(post({
			kind: "job",
			job
		}));
	}
};
async function takeWebhooks() {
	const queue = await require_app.openSharedQueue(config, log) ?? new RelayQueue();
	queue.events.on("reconnected", () => {
		queue.add({ kind: "catch-up-app" }).catch((error) => log.error({ err: error }, "Cannot catch up"));
	});
	const routes = await require_app.publicRoutes(config, queue, log, (status, seconds) => post({
		kind: "answered",
		status,
		seconds
	}));
	const server = await require_app.listen(config.address, "PORT", routes, log);
	post({
		kind: "listening",
		port: server.port
	});
	await (0, node_events.once)(node_worker_threads.parentPort, "message");
	await server.close();
}
takeWebhooks().catch((error) => {
	if (!(error instanceof require_reader.UserError)) throw error;
	post({
		kind: "refused",
		cause: error.message
	});
}).then(() => process.exit());
