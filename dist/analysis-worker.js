"use strict";
const require_extras = require("./extras.js");
const require_engine = require("./engine.js");
const require_reader = require("./reader.js");
// src/app/analysis/answer-requests.ts
const MEMORY_CHECK_MS = 100;
function answerRequests(create) {
	const memoryBytes = Number(process.argv[2]);
	const answer = create(memoryBytes);
	process.on("message", (request) => {
		const watch = setInterval(() => {
			if (process.memoryUsage.rss() > memoryBytes) process.exit(86);
		}, MEMORY_CHECK_MS);
		answer(request).then((result) => ({ result }), toErrorReply).then((reply) => process.send?.(reply)).finally(() => clearInterval(watch));
	});
	process.on("disconnect", () => process.exit());
	process.on("SIGTERM", () => void 0);
}
function toErrorReply(error) {
	const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
	return {
		error: {
			name,
			message,
			stack
		},
		isRefusal: error instanceof require_reader.UserError && !(error instanceof require_reader.GitError)
	};
}
// src/app/analysis-worker.ts
const CACHE_SHARE = 1 / 3;
require_engine.tuneEngine();
answerRequests((memoryBytes) => {
	const cache = new require_extras.FileCache(memoryBytes * CACHE_SHARE);
	return async (request) => request.kind === "diff" ? require_extras.diffPullRequest({
		...request.revisions,
		directory: require_reader.asMirror(request.revisions.directory),
		cache
	}) : require_extras.explainName({
		...request.question,
		directory: require_reader.asMirror(request.question.directory),
		cache
	});
});
