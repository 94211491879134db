"use strict";
let node_worker_threads = require("node:worker_threads");
const require_reader = require("./reader.js");
// src/scan/reading/reader-thread.ts
function send(start, files) {
	const tables = files.flatMap((file) => file instanceof require_reader.Unreadable ? [] : file.table ?? []);
	const pool = new Int32Array(tables.reduce((sum, { rows, uses, mentions }) => sum + rows.length + uses.length + mentions.length, 0));
	let filled = 0;
	const pooled = (values) => {
		pool.set(values, filled);
		return pool.subarray(filled, filled += values.length);
	};
	const packed = files.map((file) => {
		if (file instanceof require_reader.Unreadable) return file.reason;
		const { table } = file;
		if (!table) return file;
		return {
			...file,
			table: {
				...table,
				rows: pooled(table.rows),
				uses: pooled(table.uses),
				mentions: pooled(table.mentions)
			}
		};
	});
	node_worker_threads.parentPort.postMessage({
		start,
		files: packed
	}, [pool.buffer]);
}
function readDisk(work) {
	for (;;) {
		const files = [];
		const start = require_reader.readBatch(work, (_path, facts) => files.push(facts));
		if (start === void 0) break;
		send(start, files);
	}
}
async function readCommit({ root, isMirror, paths, ids, asSource }) {
	const files = [];
	let read = 0;
	try {
		await require_reader.streamBlobs(isMirror ? require_reader.asMirror(root) : root, ids, (content) => {
			files.push(require_reader.factsOf(paths[read++], content, asSource));
			if (files.length === 128 || read === paths.length) send(read - files.length, files.splice(0));
		});
	} catch (error) {
		if (!(error instanceof require_reader.UserError)) throw error;
	}
}
const work = node_worker_threads.workerData;
if ("ids" in work) readCommit(work);
else readDisk(work);
