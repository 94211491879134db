"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_reader = require("./reader.js");
const require_github = require("./github.js");
const require_settings = require("./settings.js");
let node_events = require("node:events");
let node_child_process = require("node:child_process");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_fs_promises = require("node:fs/promises");
let node_http = require("node:http");
let node_worker_threads = require("node:worker_threads");
let node_crypto = require("node:crypto");
let node_url = require("node:url");
let node_timers_promises = require("node:timers/promises");
let probot = require("probot");
let pino = require("pino");
let prom_client = require("prom-client");
let bullmq = require("bullmq");
let ioredis = require("ioredis");
// src/app/http-server.ts
async function listen({ host, port }, portVariable, routes, log) {
	const server = (0, node_http.createServer)({
		keepAliveTimeout: 75e3,
		requestTimeout: 3e4
	}, (request, response) => {
		response.on("finish", () => server.listening || request.socket.end());
		answer(routes, request, response, log);
	});
	try {
		await (0, node_events.once)(server.listen(port, host), "listening");
	} catch (error) {
		const cause = require_reader.errorCode(error) === "EADDRINUSE" ? `it is in use. Set ${portVariable} to another.` : require_reader.causeOf(error);
		throw new require_reader.UserError(`cannot listen on port ${port} of ${host}: ${cause}`);
	}
	return {
		port: server.address().port,
		close: () => close(server)
	};
}
function reply(response, status, body, type = "text/plain") {
	response.writeHead(status, { "content-type": type }).end(body);
}
async function answer(routes, request, response, log) {
	const [path = ""] = (request.url ?? "").split("?", 1);
	const key = `${request.method === "HEAD" ? "GET" : request.method} ${path}`;
	const route = routes.get(key) ?? routes.get(key.replace(/\/$/, ""));
	try {
		await route?.(request, response);
		if (!response.headersSent) reply(response, 404, "Not found\n");
	} catch (error) {
		log.error({ err: error }, "Request failed");
		if (!response.headersSent) reply(response, 500, "Internal error\n");
	}
}
function close(server) {
	return new Promise((resolve) => server.close(() => resolve()));
}
// src/app/octokit.ts
const PlainOctokit = probot.ProbotOctokit.defaults((options) => ({
	...options,
	retry: { enabled: false },
	throttle: { enabled: false }
}));
function quietened(log) {
	return log.child({}, { level: log.isLevelEnabled("warn") ? "warn" : log.level });
}
// src/app/checks.ts
const CHECK_NAME = "ifdefender";
const EXTERNAL_ID = /^v1:(?:pull:(?<number>\d+)|merge-group:(?<branch>.+))$/;
function checkOptions(subject, headSha) {
	const externalId = "number" in subject ? `v1:pull:${subject.number}` : `v1:merge-group:${subject.branch}`;
	return {
		name: CHECK_NAME,
		headSha,
		externalId,
		rescanButton: true
	};
}
function rerunJob(repository, run) {
	const { number, branch } = EXTERNAL_ID.exec(run.external_id ?? "")?.groups ?? {};
	const common = {
		repository,
		reason: "request",
		headSha: run.head_sha
	};
	if (number !== void 0) return {
		kind: "pull-request",
		...common,
		number: Number(number)
	};
	return branch === void 0 ? void 0 : {
		kind: "merge-group",
		...common,
		branch
	};
}
function pullNumberIn(externalId) {
	const number = EXTERNAL_ID.exec(externalId ?? "")?.groups?.number;
	return number === void 0 ? void 0 : Number(number);
}
// src/app/repository.ts
function toRepository(installationId, payload) {
	const { id, name, owner, clone_url, html_url } = payload;
	return {
		installationId,
		id,
		owner: owner.login,
		name,
		cloneUrl: clone_url,
		webUrl: html_url
	};
}
// src/app/intake/events.ts
const REVIEWED_AGAIN = new Set([
	"reopened",
	"ready_for_review",
	"stacked"
]);
function queueEvents(probot, queue, appId) {
	const add = async (...jobs) => {
		await Promise.all(jobs.map((job) => queue.add(job)));
	};
	const addOnce = async (deliveryId, job) => {
		const key = `delivery/${deliveryId}`;
		if (!job || await queue.readNote(key)) return;
		await queue.add(job);
		await queue.writeNote(key, "v1");
	};
	probot.on("pull_request", async ({ id, payload }) => {
		const { action, pull_request: pull } = payload;
		const event = {
			repository: repositoryOf(payload),
			number: pull.number,
			headSha: pull.head.sha,
			updatedAt: Date.parse(pull.updated_at)
		};
		if (payload.action === "synchronize") await add({
			kind: "commit-left",
			...event,
			headSha: payload.before
		});
		if (action === "closed") await add({
			kind: "commit-left",
			...event
		});
		if (action === "opened" || action === "synchronize") await add({
			kind: "pull-request",
			...event,
			reason: "push"
		});
		if (REVIEWED_AGAIN.has(action) || payload.action === "edited" && payload.changes.base !== void 0) await addOnce(id, {
			kind: "pull-request",
			...event,
			reason: "request"
		});
	});
	probot.on("push", async ({ payload }) => {
		const branch = /^refs\/heads\/(?!gh-readonly-queue\/)(.+)$/.exec(payload.ref)?.[1];
		if (branch === void 0 || payload.created || payload.deleted) return;
		const repository = repositoryOf(payload);
		await add({
			kind: "branch-moved",
			repository,
			branch,
			formerTip: payload.before
		});
	});
	probot.on("merge_group.checks_requested", ({ payload }) => {
		const { head_sha: headSha, base_sha: baseSha, base_ref } = payload.merge_group;
		const branch = base_ref.replace(/^refs\/heads\//, "");
		return add({
			kind: "merge-group",
			repository: repositoryOf(payload),
			reason: "push",
			headSha,
			baseSha,
			branch
		});
	});
	probot.on(["check_run.rerequested", "check_run.requested_action"], async ({ id, payload }) => {
		const isOtherButton = payload.action === "requested_action" && payload.requested_action?.identifier !== require_github.RESCAN_BUTTON.identifier;
		if (payload.check_run.app?.id !== appId || isOtherButton) return;
		await addOnce(id, rerunJob(repositoryOf(payload), payload.check_run));
	});
	probot.on("check_suite.rerequested", async ({ id, payload }) => {
		if (payload.check_suite.app.id !== appId) return;
		await addOnce(id, {
			kind: "check-suite",
			repository: repositoryOf(payload),
			headSha: payload.check_suite.head_sha
		});
	});
	probot.on(["issue_comment.created", "pull_request_review_comment.created"], ({ id, payload }) => {
		const request = require_github.commandRequest(payload);
		return addOnce(id, request && {
			kind: "command",
			repository: repositoryOf(payload),
			request
		});
	});
	probot.on([
		"installation.created",
		"installation.unsuspend",
		"installation.new_permissions_accepted"
	], (context) => {
		const { id, created_at } = context.payload.installation;
		const installedAt = typeof created_at === "number" ? created_at * 1e3 : Date.parse(created_at);
		return add({
			kind: "catch-up-installation",
			installationId: id,
			installedAt
		});
	});
	probot.on("installation_repositories.added", ({ payload: { installation, repositories_added } }) => {
		const jobs = repositories_added.map(({ id, name, full_name }) => {
			return {
				kind: "catch-up-repository",
				repository: {
					installationId: installation.id,
					id,
					owner: full_name.slice(0, -name.length - 1),
					name
				},
				installedAt: Date.now()
			};
		});
		return add(...jobs);
	});
	probot.on("installation.deleted", ({ payload }) => add({
		kind: "uninstall",
		installationId: payload.installation.id
	}));
	probot.on("installation_repositories.removed", ({ payload: { installation, repositories_removed } }) => {
		const installationId = installation.id;
		return add(...repositories_removed.map(({ id }) => ({
			kind: "uninstall",
			installationId,
			repositoryId: id
		})));
	});
}
function repositoryOf(payload) {
	const { installation, repository } = payload;
	if (installation && repository) return toRepository(installation.id, repository);
	throw Object.assign(new Error("The event names no installation. It must come from the GitHub App, not from a repository's webhook."), { status: 400 });
}
// src/app/intake/webhook-route.ts
const MAX_BODY_BYTES = 26214400;
async function webhookRoute(probot, log, onAnswered) {
	const middleware = await probot.getNodeMiddleware();
	return async (request, response) => {
		const started = performance.now();
		const body = await readBody(request);
		if (body === void 0) reply(response, 413, "A webhook is at most 25 MB.\n");
		else await middleware(Object.assign(request, { body }), response);
		const elapsedMs = performance.now() - started;
		const { "x-github-event": event, "x-github-delivery": delivery } = request.headers;
		onAnswered(response.statusCode, elapsedMs / 1e3);
		log.info({
			event,
			delivery,
			status: response.statusCode,
			ms: Math.round(elapsedMs)
		}, "Webhook answered");
	};
}
async function readBody(request) {
	const chunks = [];
	let bytes = 0;
	for await (const chunk of request) {
		bytes += chunk.length;
		if (bytes <= MAX_BODY_BYTES) chunks.push(chunk);
	}
	return bytes <= MAX_BODY_BYTES ? Buffer.concat(chunks).toString() : void 0;
}
// src/app/intake/routes.ts
async function publicRoutes({ appId, privateKey, webhookSecret: secret, webhookPath, apiUrl: baseUrl }, queue, log, onAnswered) {
	const options = {
		appId,
		privateKey,
		secret,
		webhookPath,
		baseUrl,
		Octokit: PlainOctokit,
		log: quietened(log)
	};
	const probot$1 = new probot.Probot(options);
	queueEvents(probot$1, queue, appId);
	const health = (_request, response) => {
		if (queue.isAvailable()) reply(response, 200, "ok\n");
		else reply(response, 503, "The queue is unavailable.\n");
	};
	return new Map([
		[`POST ${webhookPath}`, await webhookRoute(probot$1, log, onAnswered)],
		["GET /healthz", health],
		["GET /ping", (_request, response) => reply(response, 200, "PONG")],
		["GET /probot", (_request, response) => reply(response, 200, "ifdefender is running.\n")]
	]);
}
// src/app/log.ts
const CREDENTIALS = /\bgh[opsu]_[\w.-]+|\beyJ[\w-]+\.[\w.-]+|(?<=\bbasic )[\w+/=]{20,}/gi;
function createLog(level, stream = (0, pino.destination)({ sync: true })) {
	return (0, pino.pino)({
		level,
		timestamp: pino.pino.stdTimeFunctions.isoTime,
		formatters: { level: (label) => ({ level: label }) },
		serializers: { err: describeError },
		hooks: { streamWrite: (line) => line.replace(CREDENTIALS, "[redacted]") }
	}, stream);
}
function describeError(error) {
	if (!(error instanceof Error)) return { message: String(error) };
	const { name, message, stack, status, code } = error;
	return {
		name,
		message,
		status,
		code,
		stack
	};
}
// src/app/queue/job.ts
var import_undici = require_github.require_undici();
const Id = require_settings.pipe(require_settings.number(), require_settings.safeInteger());
const Time = require_settings.number();
const Sha = require_settings.pipe(require_settings.string(), require_settings.regex(/^[0-9a-f]{40,64}$/));
const RepositoryName = require_settings.object({
	installationId: Id,
	id: Id,
	owner: require_settings.string(),
	name: require_settings.string()
});
const Repository = require_settings.object({
	...RepositoryName.entries,
	cloneUrl: require_settings.string(),
	webUrl: require_settings.string()
});
const review = {
	repository: Repository,
	reason: require_settings.picklist([
		"push",
		"request",
		"catch-up",
		"backlog",
		"recheck"
	])
};
const Command = require_settings.variant("kind", [require_settings.object({ kind: require_settings.picklist(["rescan", "help"]) }), require_settings.object({
	kind: require_settings.literal("explain"),
	name: require_settings.string()
})]);
const JobSchema = require_settings.variant("kind", [
	require_settings.object({
		kind: require_settings.literal("pull-request"),
		...review,
		number: Id,
		headSha: require_settings.optional(Sha),
		updatedAt: require_settings.optional(Time),
		quiet: require_settings.optional(require_settings.boolean())
	}),
	require_settings.object({
		kind: require_settings.literal("merge-group"),
		...review,
		headSha: Sha,
		branch: require_settings.string(),
		baseSha: require_settings.optional(Sha)
	}),
	require_settings.object({
		kind: require_settings.literal("branch-moved"),
		repository: Repository,
		branch: require_settings.string(),
		formerTip: Sha
	}),
	require_settings.object({
		kind: require_settings.literal("commit-left"),
		repository: Repository,
		number: Id,
		headSha: Sha,
		updatedAt: require_settings.optional(Time)
	}),
	require_settings.object({
		kind: require_settings.literal("check-suite"),
		repository: Repository,
		headSha: Sha
	}),
	require_settings.object({
		kind: require_settings.literal("command"),
		repository: Repository,
		request: require_settings.object({
			command: Command,
			pullNumber: Id,
			commentId: Id,
			login: require_settings.string(),
			threadId: require_settings.optional(Id)
		})
	}),
	require_settings.object({ kind: require_settings.literal("catch-up-app") }),
	require_settings.object({
		kind: require_settings.literal("catch-up-installation"),
		installationId: Id,
		installedAt: Time
	}),
	require_settings.object({
		kind: require_settings.literal("catch-up-repository"),
		repository: RepositoryName,
		installedAt: Time
	}),
	require_settings.object({
		kind: require_settings.literal("catch-up-pull"),
		repository: Repository,
		number: Id,
		headSha: Sha,
		createdAt: Time,
		updatedAt: Time,
		installedAt: Time
	}),
	require_settings.object({
		kind: require_settings.literal("uninstall"),
		installationId: Id,
		repositoryId: require_settings.optional(Id)
	})
]);
const StoredJobSchema = require_settings.object({
	version: require_settings.literal(1),
	job: JobSchema,
	failures: require_settings.number(),
	cause: require_settings.optional(require_settings.string())
});
function toStoredJob(job) {
	return {
		version: 1,
		job,
		failures: 0
	};
}
function parseStoredJob(data) {
	const parsed = require_settings.safeParse(StoredJobSchema, data);
	return parsed.success ? parsed.output : void 0;
}
// src/app/queue/placement.ts
function placementOf(job) {
	switch (job.kind) {
		case "pull-request": {
			const placement = reviewPlacement(job, `pull/${job.repository.id}/${job.number}`);
			return job.updatedAt ? {
				...placement,
				key: `${placement.key}/${job.updatedAt}/${job.headSha}`
			} : placement;
		}
		case "branch-moved": return alone(`${job.kind}/${job.repository.id}/${job.branch}`, `recheck/${job.repository.id}`, true);
		case "commit-left": return alone(`${job.kind}/${job.repository.id}/${job.number}/${job.headSha}`, `recheck/${job.repository.id}`, true);
		case "merge-group": return reviewPlacement(job, `merge-group/${job.repository.id}/${job.headSha}`);
		case "check-suite": return alone(`${job.kind}/${job.repository.id}/${job.headSha}`, `repository/${job.repository.id}`, false);
		case "command": return alone(`${job.kind}/${job.repository.id}/${job.request.commentId}`, `commands/${job.repository.id}`, false);
		case "catch-up-app": return alone(job.kind, job.kind, true);
		case "catch-up-installation": return alone(`${job.kind}/${job.installationId}`, catchUpShare(job.installationId), true);
		case "catch-up-repository": return alone(`${job.kind}/${job.repository.id}`, catchUpShare(job.repository.installationId), true);
		case "catch-up-pull": return alone(`${job.kind}/${job.repository.id}/${job.number}`, catchUpShare(job.repository.installationId), true);
		case "uninstall": return alone(`${job.kind}/${job.installationId}/${job.repositoryId ?? "all"}`, job.kind, false);
	}
}
function reviewPlacement({ repository, reason }, lane) {
	const key = `${lane}/${reason}`;
	if (reason === "catch-up") return {
		key,
		lane,
		share: catchUpShare(repository.installationId),
		background: true
	};
	const background = reason === "backlog" || reason === "recheck";
	return {
		key,
		lane,
		share: `${background ? reason : "repository"}/${repository.id}`,
		background
	};
}
function catchUpShare(installationId) {
	return `catch-up/${installationId}`;
}
function alone(key, share, background) {
	return {
		key,
		lane: key,
		share,
		background
	};
}
// src/app/queue/memory-queue.ts
const MAX_NOTES = 5e4;
var MemoryQueue = class {
	constructor() {
		this.events = new node_events.EventEmitter();
		this.#waiting = new Map();
		this.#notes = new Map();
		this.#closed = false;
	}
	#waiting;
	#notes;
	#runner;
	#onDrained;
	#closed;
	add(job) {
		if (this.#closed) return Promise.reject(new Error("The queue is closed."));
		const placement = placementOf(job);
		clearTimeout(this.#waiting.get(placement.key)?.timer);
		this.#waiting.set(placement.key, {
			stored: toStoredJob(job),
			placement
		});
		this.events.emit("added", job);
		this.#startJobs();
		return Promise.resolve();
	}
	countWaiting() {
		return Promise.resolve(this.#waiting.size);
	}
	isAvailable() {
		return !this.#closed;
	}
	readNote(key) {
		return Promise.resolve(this.#notes.get(key));
	}
	writeNote(key, note) {
		this.#notes.delete(key);
		this.#notes.set(key, note);
		const [oldest] = this.#notes.keys();
		if (oldest !== void 0 && this.#notes.size > MAX_NOTES) this.#notes.delete(oldest);
		return Promise.resolve();
	}
	start(runner) {
		this.#runner = runner;
		this.#startJobs();
	}
	drain() {
		return new Promise((resolve) => {
			this.#onDrained = resolve;
			this.#startJobs();
		});
	}
	close() {
		this.#closed = true;
		for (const { timer } of this.#waiting.values()) clearTimeout(timer);
		this.#waiting.clear();
		return Promise.resolve();
	}
	#startJobs() {
		const runner = this.#runner;
		for (const background of this.#onDrained ? [false] : [false, true]) for (const entry of this.#waiting.values()) {
			if (entry.timer || entry.placement.background !== background || !runner?.hasRoom(entry.placement)) continue;
			this.#run(runner, entry);
		}
		if (!runner?.runningCount) this.#onDrained?.();
	}
	async #run(runner, { stored, placement }) {
		this.#waiting.delete(placement.key);
		const retry = await runner.run(stored);
		if (retry && !this.#closed && !this.#waiting.has(placement.key)) {
			const entry = {
				stored: retry.stored,
				placement
			};
			entry.timer = setTimeout(() => {
				entry.timer = void 0;
				this.#startJobs();
			}, retry.delayMs);
			this.#waiting.set(placement.key, entry);
		}
		this.#startJobs();
	}
};
// src/app/queue/shared-queue.ts
async function openSharedQueue({ redisUrl, appId }, log) {
	if (redisUrl === void 0) return void 0;
	const { RedisQueue } = await Promise.resolve().then(() => redis_queue_exports);
	return RedisQueue.connect({
		url: redisUrl,
		prefix: `ifdefender:${appId}`,
		log
	});
}
// node_modules/@probot/get-private-key/dist-bundle/index.js
var VERSION = "0.0.0-development";
var pkcs1Begin = "-----BEGIN RSA PRIVATE KEY-----";
var pkcs1End = "-----END RSA PRIVATE KEY-----";
var pkcs8Begin = "-----BEGIN PRIVATE KEY-----";
var pkcs8End = "-----END PRIVATE KEY-----";
function isPKCS1(privateKey) {
	return privateKey.includes(pkcs1Begin) && privateKey.includes(pkcs1End);
}
function isPKCS8(privateKey) {
	return privateKey.includes(pkcs8Begin) && privateKey.includes(pkcs8End);
}
function getPrivateKey(options = {}) {
	const env = options.env || process.env;
	const cwd = options.cwd || process.cwd();
	if (options.filepath) return (0, node_fs.readFileSync)((0, node_path.resolve)(cwd, options.filepath), "utf-8");
	if (env.PRIVATE_KEY) {
		let privateKey = env.PRIVATE_KEY;
		if (isBase64(privateKey)) privateKey = Buffer.from(privateKey, "base64").toString();
		if (privateKey.indexOf("\\n") !== -1) privateKey = privateKey.replace(/\\n/g, "\n");
		if (isPKCS1(privateKey)) {
			if (privateKey.indexOf("\n") === -1) privateKey = addNewlines({
				privateKey,
				begin: pkcs1Begin,
				end: pkcs1End
			});
			return privateKey;
		}
		if (isPKCS8(privateKey)) {
			if (privateKey.indexOf("\n") === -1) privateKey = addNewlines({
				privateKey,
				begin: pkcs8Begin,
				end: pkcs8End
			});
			return privateKey;
		}
		throw new Error(`[@probot/get-private-key] The contents of "env.PRIVATE_KEY" could not be validated. Please check to ensure you have copied the contents of the .pem file correctly.`);
	}
	if (env.PRIVATE_KEY_PATH) {
		const filepath = (0, node_path.resolve)(cwd, env.PRIVATE_KEY_PATH);
		if ((0, node_fs.existsSync)(filepath)) return (0, node_fs.readFileSync)(filepath, "utf-8");
		else throw new Error(`[@probot/get-private-key] Private key does not exists at path: "${env.PRIVATE_KEY_PATH}". Please check to ensure that "env.PRIVATE_KEY_PATH" is correct.`);
	}
	const pemFiles = (0, node_fs.readdirSync)(cwd).filter((path) => path.endsWith(".pem"));
	if (pemFiles.length > 1) {
		const paths = pemFiles.join(", ");
		throw new Error(`[@probot/get-private-key] More than one file found: "${paths}". Set { filepath } option or set one of the environment variables: PRIVATE_KEY, PRIVATE_KEY_PATH`);
	} else if (pemFiles[0]) return getPrivateKey({
		filepath: pemFiles[0],
		cwd
	});
	return null;
}
function isBase64(str) {
	return Buffer.from(str, "base64").toString("base64") === str;
}
function addNewlines({ privateKey, begin, end }) {
	const middleLength = privateKey.length - begin.length - end.length - 2;
	return `${begin}
${privateKey.substr(begin.length + 1, middleLength).trim().replace(/\s+/g, "\n")}
${end}`;
}
getPrivateKey.VERSION = VERSION;
// src/app/config.ts
const MEGABYTE$1 = 1048576;
const LOG_LEVELS = [
	"trace",
	"debug",
	"info",
	"warn",
	"error",
	"fatal"
];
function readConfig(environment, cwd) {
	const variables = new Variables(environment);
	const metricsPort = variables.text("METRICS_PORT") && variables.integer("METRICS_PORT", 0, 0, 65535);
	const cacheHome = variables.text("XDG_CACHE_HOME") ?? (0, node_path.join)((0, node_os.homedir)(), ".cache");
	variables.required("APP_ID", "the App ID on the app's settings page");
	const config = {
		appId: variables.integer("APP_ID", 0, 1, Number.MAX_SAFE_INTEGER),
		privateKey: readPrivateKey(variables, cwd),
		webhookSecret: variables.required("WEBHOOK_SECRET", "the webhook secret on the app's settings page"),
		webhookPath: variables.matching("WEBHOOK_PATH", /^\//, "a path that starts with /") ?? "/api/github/webhooks",
		address: {
			host: variables.text("HOST") ?? "localhost",
			port: variables.integer("PORT", 3e3, 0, 65535)
		},
		metricsAddress: typeof metricsPort === "number" ? {
			host: variables.text("METRICS_HOST") ?? "localhost",
			port: metricsPort
		} : void 0,
		apiUrl: readApiUrl(variables),
		proxy: {
			httpProxy: readProxyUrl(variables, "http_proxy") || readProxyUrl(variables, "HTTP_PROXY"),
			httpsProxy: readProxyUrl(variables, "https_proxy") || readProxyUrl(variables, "HTTPS_PROXY"),
			noProxy: variables.text("no_proxy") ?? variables.text("NO_PROXY") ?? ""
		},
		redisUrl: variables.matching("REDIS_URL", /^rediss?:\/\/./, "a redis:// or rediss:// URL"),
		logLevel: variables.oneOf("LOG_LEVEL", LOG_LEVELS) ?? "info",
		cacheDirectory: (0, node_path.resolve)(cwd, variables.text("IFDEFENDER_CACHE_DIR") ?? (0, node_path.join)(cacheHome, "ifdefender")),
		diskBytes: variables.integer("IFDEFENDER_DISK_MB", 10240, 0, 2 ** 30) * MEGABYTE$1,
		workers: variables.integer("IFDEFENDER_WORKERS", 2, 1, 64),
		scanMemoryBytes: variables.integer("IFDEFENDER_SCAN_MEMORY_MB", 3072, 128, 2 ** 20) * MEGABYTE$1,
		scanTimeoutMs: variables.integer("IFDEFENDER_SCAN_SECONDS", 600, 1, 1200) * 1e3,
		drainMs: variables.integer("IFDEFENDER_DRAIN_SECONDS", 25, 0, 3600) * 1e3
	};
	if (config.address.port !== 0 && config.address.port === config.metricsAddress?.port) variables.problems.push("METRICS_PORT must differ from PORT, which is public");
	if (variables.problems.length > 0) throw new require_reader.UserError(`the app cannot start. ${variables.problems.join("; ")}`);
	return config;
}
function readPrivateKey({ environment, problems }, cwd) {
	const { PRIVATE_KEY, PRIVATE_KEY_PATH } = environment;
	const source = PRIVATE_KEY ? "PRIVATE_KEY" : `the key file ${PRIVATE_KEY_PATH || "in the current directory"}`;
	try {
		const found = getPrivateKey({
			env: {
				PRIVATE_KEY: PRIVATE_KEY?.trim(),
				PRIVATE_KEY_PATH
			},
			cwd
		});
		if (found === null) {
			problems.push("PRIVATE_KEY or PRIVATE_KEY_PATH is not set: it is the .pem file from the app's settings page");
			return "";
		}
		const key = (0, node_crypto.createPrivateKey)(found);
		if (key.asymmetricKeyType === "rsa") return key.export({
			type: "pkcs8",
			format: "pem"
		}).toString();
	} catch (error) {
		if (!PRIVATE_KEY && error instanceof Error && !("opensslErrorStack" in error || "library" in error)) {
			problems.push(`cannot read the private key: ${error.message.replace(/^\[\S+\] /, "")}`);
			return "";
		}
	}
	problems.push(`${source} is not an RSA private key in PEM form`);
	return "";
}
function readApiUrl(variables) {
	const host = variables.matching("GHE_HOST", /^[^/\s@]+$/, "a host name, with no scheme or path");
	const protocol = variables.oneOf("GHE_PROTOCOL", ["https", "http"]) ?? "https";
	return host === void 0 ? "https://api.github.com" : `${protocol}://${host}/api/v3`;
}
function readProxyUrl(variables, name) {
	const value = variables.text(name);
	if (value === void 0) return "";
	const url = value.includes("://") ? value : `http://${value}`;
	if (!/^https?:/i.test(url) || !URL.canParse(url)) variables.problems.push(`${name} must be an http:// or https:// URL`);
	return url;
}
var Variables = class {
	constructor(environment) {
		this.environment = environment;
		this.problems = [];
	}
	text(name) {
		return this.environment[name]?.trim() || void 0;
	}
	required(name, meaning) {
		if (this.text(name) === void 0) this.problems.push(`${name} is not set: it is ${meaning}`);
		return this.environment[name] ?? "";
	}
	matching(name, pattern, expected) {
		return this.#checked(name, (value) => pattern.test(value), expected);
	}
	oneOf(name, choices) {
		return this.#checked(name, (value) => choices.includes(value), `one of ${choices.join(", ")}`);
	}
	integer(name, fallback, least, most) {
		const isValid = (value) => /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most;
		const range = most === Number.MAX_SAFE_INTEGER ? "" : ` from ${least} to ${most}`;
		return Number(this.#checked(name, isValid, `a whole number${range}`) ?? fallback);
	}
	#checked(name, isValid, expected) {
		const value = this.text(name);
		if (value === void 0 || isValid(value)) return value;
		this.problems.push(`${name} must be ${expected}`);
	}
};
// src/app/analysis/mirror-directory.ts
const OWNED = /^mirrors-(\d+)$/;
const LEFTOVER = /\.lock$|^tmp_|^shallow_/;
async function claimMirrorDirectory(cacheDirectory) {
	const own = (0, node_path.join)(cacheDirectory, `mirrors-${process.pid}`);
	try {
		await (0, node_fs_promises.mkdir)(cacheDirectory, {
			recursive: true,
			mode: 448
		});
		for (const name of await (0, node_fs_promises.readdir)(cacheDirectory)) {
			const owner = OWNED.exec(name)?.[1];
			if (owner === void 0 || isRunning(Number(owner))) continue;
			const orphan = (0, node_path.join)(cacheDirectory, name);
			await (0, node_fs_promises.rename)(orphan, own).catch(() => remove(orphan));
		}
		await (0, node_fs_promises.mkdir)(own, {
			recursive: true,
			mode: 448
		});
	} catch (error) {
		throw new require_reader.UserError(`cannot keep mirrors in ${cacheDirectory}: ${require_reader.causeOf(error)}. Set IFDEFENDER_CACHE_DIR.`);
	}
	return own;
}
async function diskUse(directory) {
	const paths = await (0, node_fs_promises.readdir)(directory, { recursive: true }).catch(() => []);
	let bytes = 0;
	for (const path of paths) {
		const stats = await (0, node_fs_promises.lstat)((0, node_path.join)(directory, path)).catch(() => void 0);
		if (stats?.isFile()) bytes += Math.max(stats.size, stats.blocks * 512);
	}
	return {
		bytes,
		files: paths.length
	};
}
async function removeLeftovers(directory) {
	for (const path of await (0, node_fs_promises.readdir)(directory, { recursive: true })) if (LEFTOVER.test((0, node_path.basename)(path))) await remove((0, node_path.join)(directory, path));
}
function remove(path) {
	return (0, node_fs_promises.rm)(path, {
		recursive: true,
		force: true,
		maxRetries: 3
	});
}
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return require_reader.errorCode(error) === "EPERM";
	}
}
// src/app/analysis/mirrors.ts
const MIRROR_NAME = /^(\d+)-(\d+)\.git$/;
const MAX_FAILURES = 2;
const MAX_FILES = 1e4;
var Mirrors = class Mirrors {
	#mirrors = new Map();
	static async open(cacheDirectory, budgetBytes, log) {
		const mirrors = new Mirrors(await claimMirrorDirectory(cacheDirectory), budgetBytes, log);
		for (const name of await (0, node_fs_promises.readdir)(mirrors.root)) {
			const [, installationId, id] = MIRROR_NAME.exec(name) ?? [];
			if (id === void 0) continue;
			const mirror = mirrors.#find({
				installationId: Number(installationId),
				id: Number(id)
			});
			mirror.usedAt = (await (0, node_fs_promises.stat)(mirror.directory)).mtimeMs;
			await removeLeftovers(mirror.directory).catch(() => mirrors.#drop(mirror));
			mirror.bytes = (await diskUse(mirror.directory)).bytes;
		}
		await mirrors.#evict();
		return mirrors;
	}
	constructor(root, budgetBytes, log) {
		this.root = root;
		this.budgetBytes = budgetBytes;
		this.log = log;
	}
	get bytes() {
		return totalBytes([...this.#mirrors.values()]);
	}
	list() {
		return [...this.#mirrors.values()].map(({ installationId, id }) => ({
			installationId,
			id
		}));
	}
	async use(id, task) {
		const mirror = this.#find(id);
		if (mirror.dropped) return mirror.dropped.then(() => this.use(id, task));
		const running = this.#run(mirror, task);
		mirror.tasks.add(running);
		try {
			return await running;
		} finally {
			mirror.tasks.delete(running);
			const { bytes, files } = await diskUse(mirror.directory);
			mirror.bytes = bytes;
			if (mirror.failures >= MAX_FAILURES || files > MAX_FILES) await this.#discard(mirror);
			await this.#evict();
		}
	}
	async drop(installationId, repositoryId) {
		const doomed = [...this.#mirrors.values()].filter((mirror) => mirror.installationId === installationId && (repositoryId ?? mirror.id) === mirror.id);
		await Promise.all(doomed.map((mirror) => this.#drop(mirror)));
	}
	#find({ installationId, id }) {
		const directory = (0, node_path.join)(this.root, `${installationId}-${id}.git`);
		let mirror = this.#mirrors.get(directory);
		if (!mirror) {
			mirror = {
				installationId,
				id,
				directory,
				tasks: new Set(),
				bytes: 0,
				usedAt: 0,
				failures: 0
			};
			this.#mirrors.set(directory, mirror);
		}
		return mirror;
	}
	async #run(mirror, task) {
		mirror.usedAt = Date.now();
		await (0, node_fs_promises.mkdir)(mirror.directory, { recursive: true });
		await (0, node_fs_promises.utimes)(mirror.directory, new Date(), new Date());
		try {
			const result = await task(mirror.directory);
			mirror.failures = 0;
			return result;
		} catch (error) {
			if (error instanceof Error && error.name === "GitError") mirror.failures++;
			throw error;
		}
	}
	#drop(mirror) {
		return mirror.dropped ??= Promise.allSettled(mirror.tasks).then(() => remove(mirror.directory)).catch((error) => this.log.error({ err: error }, "Cannot remove a mirror")).then(() => void this.#mirrors.delete(mirror.directory));
	}
	async #discard(mirror) {
		const { directory, bytes, failures } = mirror;
		if (!mirror.dropped) this.log.info({
			mirror: directory,
			bytes,
			failures
		}, "Dropping a mirror");
		const dropped = this.#drop(mirror);
		if (mirror.tasks.size === 0) await dropped;
	}
	async #evict() {
		for (;;) {
			const kept = [...this.#mirrors.values()].filter(({ dropped }) => !dropped);
			if (totalBytes(kept) <= this.budgetBytes) return;
			const victim = kept.find(({ bytes }) => bytes > this.budgetBytes) ?? kept.sort((a, b) => a.usedAt - b.usedAt)[0];
			if (victim) await this.#discard(victim);
		}
	}
};
function totalBytes(mirrors) {
	return mirrors.reduce((sum, { bytes }) => sum + bytes, 0);
}
// src/app/analysis/worker-process.ts
const MEGABYTE = 1048576;
const HEAP_SHARE = .75;
var ScanRefusal = class extends require_reader.UserError {};
var ScanLimitError = class extends ScanRefusal {
	constructor(limit, amount) {
		super(`The scan passed its ${limit} limit of ${amount}. Whoever runs the app can raise it with ${limit === "time" ? "IFDEFENDER_SCAN_SECONDS" : "IFDEFENDER_SCAN_MEMORY_MB"}.`);
		this.limit = limit;
		this.name = "ScanLimitError";
	}
};
var WorkerProcess = class {
	#options;
	#child;
	constructor(options) {
		this.#options = options;
	}
	async ask(request) {
		const wasWarm = this.#child !== void 0;
		try {
			return await this.#send(request);
		} catch (error) {
			if (wasWarm && error instanceof ScanLimitError && error.limit === "memory") return this.#send(request);
			throw error;
		}
	}
	stop() {
		const child = this.#child;
		this.#child = void 0;
		if (child?.pid === void 0) return;
		try {
			process.kill(-child.pid, "SIGKILL");
		} catch {
			child.kill("SIGKILL");
		}
	}
	#send(request) {
		const { timeoutMs } = this.#options;
		const child = this.#child ??= this.#start();
		return new Promise((resolve, reject) => {
			let stderr = "";
			const onStderr = (text) => void (stderr = (stderr + text).slice(-16384));
			const stopListening = () => {
				clearTimeout(timer);
				child.off("message", onReply).off("close", onClose).off("error", fail).stderr?.off("data", onStderr);
			};
			const fail = (error) => {
				stopListening();
				this.stop();
				reject(error);
			};
			const onClose = (code, signal) => fail(this.#death(code, signal, stderr));
			const onReply = (reply) => {
				stopListening();
				if ("result" in reply) resolve(reply.result);
				else reject(Object.assign(reply.isRefusal ? new ScanRefusal() : new Error(), reply.error));
			};
			const timer = setTimeout(() => fail(new ScanLimitError("time", `${timeoutMs / 1e3} s`)), timeoutMs);
			child.on("message", onReply).on("close", onClose).on("error", fail).stderr?.on("data", onStderr);
			child.send(request);
		});
	}
	#start() {
		const { script, memoryBytes } = this.#options;
		const { PATH, HOME, TMPDIR, SystemRoot } = process.env;
		const child = (0, node_child_process.fork)(script, [String(memoryBytes)], {
			execArgv: [`--max-old-space-size=${Math.ceil(memoryBytes * HEAP_SHARE / MEGABYTE)}`],
			env: {
				PATH,
				HOME,
				TMPDIR,
				SystemRoot
			},
			serialization: "advanced",
			stdio: [
				"ignore",
				"ignore",
				"pipe",
				"ipc"
			],
			detached: true
		});
		const forget = () => {
			if (this.#child === child) this.stop();
		};
		child.stderr?.setEncoding("utf8").resume();
		return child.on("exit", forget).on("error", forget);
	}
	#death(code, signal, stderr) {
		if (code === 86 || stderr.includes("out of memory")) return new ScanLimitError("memory", `${this.#options.memoryBytes / MEGABYTE} MB`);
		const error = new Error(`The analysis process ended with ${signal ?? `exit code ${code}`}.`);
		error.stack = `${error.message}\n${stderr}`;
		return error;
	}
};
// src/app/analysis/worker-pool.ts
var WorkerPool = class {
	#slots;
	#waiting = new Set();
	#closed = false;
	constructor(size, options) {
		this.#slots = Array.from({ length: size }, () => ({
			worker: new WorkerProcess(options),
			served: new Set(),
			busyMs: 0
		}));
	}
	ask(repositoryId, request, signal) {
		const answered = new AbortController();
		return new Promise((resolve, reject) => {
			signal?.throwIfAborted();
			const task = {
				repositoryId,
				request,
				resolve,
				reject
			};
			const giveUp = () => {
				this.#waiting.delete(task);
				task.reject(signal.reason);
			};
			signal?.addEventListener("abort", giveUp, { signal: answered.signal });
			this.#waiting.add(task);
			this.#dispatch();
		}).finally(() => answered.abort());
	}
	close() {
		this.#closed = true;
		for (const { worker } of this.#slots) worker.stop();
	}
	#dispatch() {
		for (const task of this.#waiting) {
			const slot = this.#slotFor(task.repositoryId);
			if (!slot) continue;
			this.#waiting.delete(task);
			if (this.#closed) task.reject(new Error("The worker pool is closed."));
			else this.#run(slot, task);
		}
	}
	#slotFor(repositoryId) {
		if (this.#slots.some(({ busyWith }) => busyWith === repositoryId)) return void 0;
		const idle = this.#slots.filter(({ busyWith }) => busyWith === void 0).sort((a, b) => a.busyMs - b.busyMs);
		return idle.find(({ served }) => served.has(repositoryId)) ?? idle[0];
	}
	async #run(slot, task) {
		const started = performance.now();
		slot.busyWith = task.repositoryId;
		slot.served.add(task.repositoryId);
		await slot.worker.ask(task.request).then(task.resolve, task.reject);
		slot.busyWith = void 0;
		slot.busyMs += performance.now() - started;
		for (const other of [...this.#waiting]) if (other.repositoryId === task.repositoryId && this.#waiting.delete(other)) this.#waiting.add(other);
		this.#dispatch();
	}
};
// src/app/analysis/analyser.ts
var Analyser = class Analyser {
	static async open(config, script, metrics, log) {
		const { cacheDirectory, diskBytes, workers, scanTimeoutMs: timeoutMs, scanMemoryBytes: memoryBytes } = config;
		const mirrors = await Mirrors.open(cacheDirectory, diskBytes, log);
		return new Analyser(mirrors, new WorkerPool(workers, {
			script,
			timeoutMs,
			memoryBytes
		}), timeoutMs, metrics);
	}
	constructor(mirrors, pool, timeoutMs, metrics) {
		this.mirrors = mirrors;
		this.pool = pool;
		this.timeoutMs = timeoutMs;
		this.metrics = metrics;
	}
	withRepository(repository, { api, token, retry }, task) {
		return this.mirrors.use(repository, (directory) => task({
			api,
			webUrl: repository.webUrl,
			commits: this.#limited(new require_github.ShallowMirror(directory, {
				url: repository.cloneUrl,
				token,
				retry
			})),
			analyse: (revisions, signal) => this.#ask(repository, {
				kind: "diff",
				revisions
			}, signal),
			explain: (question, signal) => this.#ask(repository, {
				kind: "explain",
				question
			}, signal)
		}));
	}
	close() {
		this.pool.close();
	}
	#ask({ id }, request, signal) {
		const stopTimer = this.metrics.scanSeconds.startTimer({ step: "analyse" });
		return this.pool.ask(id, request, signal).finally(stopTimer);
	}
	#limited(store) {
		const fetching = (signal, work) => this.#inTime(signal, work).finally(this.metrics.scanSeconds.startTimer({ step: "fetch" }));
		return {
			directory: store.directory,
			branchTip: (branch, signal) => this.#inTime(signal, (limited) => store.branchTip(branch, limited)),
			fetch: (commits, signal) => fetching(signal, (limited) => store.fetch(commits, limited)),
			fetchRef: (ref, signal) => fetching(signal, (limited) => store.fetchRef(ref, limited)),
			mergeBase: (one, other, signal) => fetching(signal, (limited) => store.mergeBase(one, other, limited))
		};
	}
	async #inTime(signal, work) {
		const timeout = AbortSignal.timeout(this.timeoutMs);
		try {
			return await work(signal ? AbortSignal.any([signal, timeout]) : timeout);
		} catch (error) {
			throw timeout.aborted ? new ScanLimitError("time", `${this.timeoutMs / 1e3} s`) : error;
		}
	}
};
// src/app/proxy.ts
function proxiedFetch(proxy) {
	if (!proxy.httpProxy && !proxy.httpsProxy) return void 0;
	const dispatcher = new import_undici.EnvHttpProxyAgent(proxy);
	return (url, init) => (0, import_undici.fetch)(url, {
		...init,
		dispatcher
	});
}
// src/app/rate-limits.ts
const RESERVE = .25;
var RateLimits = class {
	#blockedUntil = new Map();
	#lowUntil = new Map();
	record(installationId, headers) {
		const header = (name) => Number(headers[`x-ratelimit-${name}`]);
		if (header("remaining") < header("limit") * RESERVE) this.#lowUntil.set(installationId, header("reset") * 1e3);
	}
	block(installationId, until) {
		this.#blockedUntil.set(installationId, until.getTime());
	}
	waitMs(installationId, canWait) {
		const low = canWait ? this.#lowUntil.get(installationId) : void 0;
		return Math.max(this.#blockedUntil.get(installationId) ?? 0, low || 0) - Date.now();
	}
};
// src/app/installations.ts
const TOKEN_REUSE_MS = 15e5;
const RETRY = {
	...require_github.DEFAULT_RETRY_POLICY,
	longestWaitMs: 5e3
};
var Installations = class {
	#app;
	#sessions;
	#fetch;
	#login;
	constructor(config, metrics, log) {
		this.config = config;
		this.metrics = metrics;
		this.log = log;
		this.rateLimits = new RateLimits();
		this.#sessions = new Map();
		this.#fetch = proxiedFetch(config.proxy);
		this.#app = this.#connect({
			appId: config.appId,
			privateKey: config.privateKey
		}, () => void 0);
	}
	async list(signal) {
		return (await send((options) => this.#app.paginate("GET /app/installations", {
			...options,
			per_page: 100
		}), signal)).filter(({ suspended_at }) => !suspended_at).map(({ id, created_at }) => ({
			installationId: id,
			installedAt: Date.parse(created_at)
		}));
	}
	async repositories(installationId, signal) {
		const { octokit, retry } = await this.#session(installationId, void 0);
		return (await send((options) => octokit.paginate("GET /installation/repositories", {
			...options,
			per_page: 100
		}), signal, retry)).filter(({ archived, disabled }) => !archived && !disabled).map(({ id, owner, name }) => ({
			installationId,
			id,
			owner: owner.login,
			name
		}));
	}
	async access({ installationId, id, owner, name }, signal) {
		const { octokit, token, retry } = await this.#session(installationId, id);
		const isSelf = async (login) => login === await this.#ownLogin();
		const identity = {
			appId: this.config.appId,
			isSelf
		};
		return {
			token,
			retry,
			api: new require_github.RepositoryApi({
				octokit,
				owner,
				repo: name,
				identity,
				retry,
				signal
			})
		};
	}
	async isUninstalled(installationId, repositoryId) {
		return this.#session(installationId, repositoryId).then(() => false, (error) => require_github.statusOf(error) === 404 || require_github.statusOf(error) === 422);
	}
	async #ownLogin() {
		if (this.#login === void 0) {
			const { data } = await send((options) => this.#app.rest.apps.getAuthenticated(options));
			this.#login = `${data?.slug}[bot]`;
		}
		return this.#login;
	}
	#session(installationId, repositoryId) {
		const key = `${installationId}/${repositoryId}`;
		const cached = this.#sessions.get(key);
		if (cached) return cached;
		const forget = () => {
			if (this.#sessions.get(key) === session) this.#sessions.delete(key);
		};
		const session = this.#createToken(installationId, repositoryId).then((token) => {
			const madeAt = Date.now();
			return {
				octokit: this.#connect({ token }, (status, headers) => {
					if (status === 401 && Date.now() >= madeAt + 1e4) forget();
					this.rateLimits.record(installationId, headers);
				}),
				token,
				retry: {
					...RETRY,
					newToken: {
						madeAt,
						statuses: [401, 403]
					}
				}
			};
		});
		this.#sessions.set(key, session);
		session.catch(forget);
		setTimeout(forget, TOKEN_REUSE_MS).unref();
		return session;
	}
	async #createToken(installationId, repositoryId) {
		const scope = repositoryId === void 0 ? { permissions: { metadata: "read" } } : { repository_ids: [repositoryId] };
		const { apps } = this.#app.rest;
		const { data } = await send((options) => apps.createInstallationAccessToken({
			...options,
			installation_id: installationId,
			...scope
		}));
		return data.token;
	}
	#connect(auth, onReply) {
		const octokit = new PlainOctokit({
			auth,
			baseUrl: this.config.apiUrl,
			request: { fetch: this.#fetch },
			log: quietened(this.log)
		});
		const record = (response) => {
			this.metrics.githubRequests.inc({ status: response?.status ?? "none" });
			if (response) onReply(response.status, response.headers);
		};
		octokit.hook.after("request", record);
		octokit.hook.error("request", (error) => {
			record("response" in error ? error.response : void 0);
			throw error;
		});
		octokit.hook.after("request", (response) => void require_github.whole(response));
		return octokit;
	}
};
function send(request, signal, retry = RETRY) {
	return require_github.withRetries(() => request({ request: { signal: AbortSignal.timeout(RETRY.requestTimeoutMs) } }), retry, signal);
}
// src/app/intake/intake.ts
function startIntake(script, config, listener) {
	const thread = new node_worker_threads.Worker(script, { workerData: config });
	const close = async () => {
		thread.postMessage("close");
		await (0, node_events.once)(thread, "exit");
	};
	return new Promise((resolve, reject) => {
		thread.on("message", (message) => {
			if (message.kind === "listening") resolve({
				port: message.port,
				close
			});
			else if (message.kind === "refused") reject(new require_reader.UserError(message.cause));
			else if (message.kind === "job") listener.onJob(message.job);
			else listener.onAnswered(message.status, message.seconds);
		});
	});
}
// src/app/queue/runner.ts
var Postponed = class extends Error {
	constructor(message, delayMs) {
		super(message);
		this.delayMs = delayMs;
	}
};
const MINUTE_MS = 6e4;
const RUN_POLICY = {
	concurrency: 32,
	perShare: 8,
	perBackgroundShare: 2,
	retryDelaysMs: [
		500,
		2e3,
		5e3,
		15e3
	],
	giveUpDelaysMs: [
		5e3,
		15e3,
		MINUTE_MS,
		...Array(288).fill(5 * MINUTE_MS)
	]
};
var JobRunner = class {
	#options;
	#running = new Map();
	#aborted = false;
	constructor(options) {
		this.#options = options;
	}
	get concurrency() {
		return this.#options.policy.concurrency;
	}
	get runningCount() {
		return this.#running.size;
	}
	hasRoom({ lane, share, background }) {
		const { concurrency, perShare, perBackgroundShare } = this.#options.policy;
		if (this.#aborted || this.#running.size >= (background ? concurrency / 2 : concurrency)) return false;
		let sharing = 0;
		for (const other of this.#running.keys()) {
			if (other.lane === lane) return false;
			if (other.share === share) sharing++;
		}
		return sharing < (background ? perBackgroundShare : perShare);
	}
	async run(stored, laneLost) {
		const placement = placementOf(stored.job);
		const controller = new AbortController();
		laneLost?.addEventListener("abort", () => controller.abort(laneLost.reason));
		this.#running.set(placement, controller);
		const log = this.#options.log.child({ job: placement.key });
		const started = performance.now();
		const isLastAttempt = stored.failures >= this.#options.policy.retryDelaysMs.length;
		const [outcome, retry] = await this.#attempt(stored, {
			signal: controller.signal,
			log,
			isLastAttempt
		});
		this.#running.delete(placement);
		this.#options.onOutcome(stored.job, outcome, (performance.now() - started) / 1e3);
		return retry;
	}
	abort() {
		this.#aborted = true;
		for (const controller of this.#running.values()) controller.abort(new Error("The app is shutting down."));
	}
	async #attempt(stored, context) {
		const { handler, policy } = this.#options;
		const { job, failures } = stored;
		const givingUp = failures > policy.retryDelaysMs.length;
		try {
			if (givingUp) await handler.giveUp(job, stored.cause ?? "The app stopped each time that it tried.", context);
			else await handler.run(job, context);
			return [givingUp ? "failed" : "done"];
		} catch (error) {
			if (context.signal.aborted) return ["interrupted", {
				stored,
				delayMs: 0
			}];
			if (error instanceof Postponed) {
				context.log.info({ delayMs: error.delayMs }, error.message);
				return ["postponed", {
					stored,
					delayMs: error.delayMs
				}];
			}
			const delayMs = [
				...policy.retryDelaysMs,
				0,
				...policy.giveUpDelaysMs
			][failures];
			const level = failures < policy.retryDelaysMs.length ? "warn" : "error";
			context.log[level]({
				err: error,
				failures: failures + 1,
				delayMs
			}, "Job failed");
			if (delayMs === void 0) return ["dropped"];
			const cause = givingUp ? stored.cause : error instanceof Error ? error.message : String(error);
			return ["retried", {
				stored: {
					...stored,
					failures: failures + 1,
					cause
				},
				delayMs
			}];
		}
	}
};
// src/app/jobs/catch-up.ts
const MERGE_QUEUE_REF = /^refs\/heads\/gh-readonly-queue\/(.+)\/pr-\d+-[0-9a-f]+$/;
async function catchUpApp({ installations, queue }, { signal }) {
	for (const installation of await installations.list(signal)) await queue.add({
		kind: "catch-up-installation",
		...installation
	});
}
async function catchUpInstallation({ installations, queue }, { installationId, installedAt }, { signal }) {
	for (const repository of await installations.repositories(installationId, signal)) await queue.add({
		kind: "catch-up-repository",
		repository,
		installedAt
	});
}
async function catchUpRepository(services, { repository: name, installedAt }, { signal }) {
	const { api } = await services.installations.access(name, signal);
	const pulls = await api.list((rest, page) => rest.pulls.list({
		...page,
		sort: "updated",
		direction: "desc"
	}));
	if (!pulls[0]) return;
	const repository = toRepository(name.installationId, pulls[0].base.repo);
	for (const { number, head, created_at, updated_at } of pulls) {
		const times = {
			createdAt: Date.parse(created_at),
			updatedAt: Date.parse(updated_at),
			installedAt
		};
		await services.queue.add({
			kind: "catch-up-pull",
			repository,
			number,
			headSha: head.sha,
			...times
		});
	}
	await catchUpMergeQueue(services, api, repository);
}
async function catchUpPull({ installations, queue }, { repository, number, headSha, createdAt, updatedAt, installedAt }, { signal }) {
	const { api } = await installations.access(repository, signal);
	const check = await require_github.findCheckRun(api, checkOptions({ number }, headSha));
	if (require_github.hasVerdict(check)) return;
	const quiet = createdAt < installedAt && !(check !== void 0 && updatedAt > installedAt);
	await queue.add({
		kind: "pull-request",
		repository,
		reason: "catch-up",
		number,
		headSha,
		quiet
	});
}
async function rerunSuite({ installations, queue }, { repository, headSha }, { signal }) {
	const { api } = await installations.access(repository, signal);
	const filter = {
		ref: headSha,
		check_name: CHECK_NAME,
		app_id: api.identity.appId,
		filter: "all"
	};
	const runs = await api.list((rest, page) => rest.checks.listForRef({
		...page,
		...filter
	}), (data) => data.check_runs);
	for (const run of new Map(runs.map((each) => [each.external_id, each])).values()) {
		const job = rerunJob(repository, run);
		if (job) await queue.add(job);
	}
	if (runs.length > 0) return;
	for (const { number, head } of await api.list((rest, page) => rest.pulls.list(page))) if (head.sha === headSha) await queue.add({
		kind: "pull-request",
		repository,
		reason: "request",
		number,
		headSha
	});
}
async function catchUpMergeQueue({ queue }, api, repository) {
	const refs = await api.send((rest, common) => rest.git.listMatchingRefs({
		...common,
		ref: "heads/gh-readonly-queue"
	}));
	for (const { ref, object } of refs) {
		const branch = MERGE_QUEUE_REF.exec(ref)?.[1];
		if (branch) await queue.add({
			kind: "merge-group",
			repository,
			reason: "catch-up",
			headSha: object.sha,
			branch
		});
	}
}
// src/app/jobs/command.ts
const HOW_TO_RETRY = "To try again, post a new comment.";
async function runCommand({ installations, queue, analyser }, { repository, request }, { signal, log }, cause) {
	const access = await installations.access(repository, signal);
	async function rescan({ number, headSha }) {
		await queue.add({
			kind: "pull-request",
			repository,
			reason: "request",
			number,
			headSha
		});
	}
	async function explain(pull, name) {
		if (cause !== void 0) return require_github.failureReply(cause, HOW_TO_RETRY);
		try {
			return await analyser.withRepository(repository, access, (context) => require_github.explainOnPullRequest(context, pull, name));
		} catch (error) {
			if (error instanceof ScanRefusal) return require_github.failureReply(error, HOW_TO_RETRY);
			throw error;
		}
	}
	const outcome = await require_github.answerCommand(access.api, request, {
		rescan,
		explain
	});
	log.info({
		command: request.command.kind,
		login: request.login,
		outcome
	}, "Command handled");
}
// src/app/jobs/conclusion.ts
const SUPERSEDED = {
	conclusion: "cancelled",
	title: "Superseded",
	summary: "The pull request changed before this review finished.",
	annotations: []
};
function failedReport(cause, { kind }) {
	return require_github.failureReport(cause, `To try again, press **Rescan** on this check, or ${kind === "pull-request" ? "comment `/ifdefender rescan`" : "add the pull request to the queue again"}.`);
}
function refusalReport(error, job) {
	if (error instanceof ScanRefusal) return failedReport(error, job);
	throw error;
}
async function concludeCheck(check, report, { repository }, { log, signal }) {
	signal.throwIfAborted();
	await check.conclude(report);
	const { conclusion, title } = report;
	log.info({
		repository: `${repository.owner}/${repository.name}`,
		check: check.id,
		conclusion,
		title
	}, "Check concluded");
}
// src/app/jobs/merge-group.ts
async function checkMergeGroup({ installations, analyser }, job, context, cause) {
	const access = await installations.access(job.repository, context.signal);
	const options = checkOptions(job, job.headSha);
	if (job.reason !== "request" && require_github.hasVerdict(await require_github.findCheckRun(access.api, options))) return;
	const check = await require_github.CheckRun.open(access.api, options);
	const group = {
		branch: job.branch,
		headSha: job.headSha,
		parentSha: job.baseSha
	};
	await concludeCheck(check, cause === void 0 ? await analyser.withRepository(job.repository, access, async (repository) => (await require_github.reviewMergeGroup(repository, group)).report).catch((error) => refusalReport(error, job)) : failedReport(cause, job), job, context);
}
// src/app/jobs/progress.ts
function progressNote({ headSha, base }, state) {
	return [
		"v1",
		state,
		headSha,
		base.ref
	].join(" ");
}
function parseProgress(note = "") {
	const [version, state, headSha = "", baseBranch = ""] = note.split(" ");
	return version === "v1" && (state === "started" || state === "finished") ? {
		state,
		headSha,
		baseBranch
	} : void 0;
}
// src/app/jobs/pull-request-reviews.ts
const MAX_REVIEWS_OF_A_REPOSITORY = 4;
var PullRequestReviews = class {
	#running = new Set();
	constructor(services) {
		this.services = services;
	}
	async run(job, context) {
		const { installations, queue } = this.services;
		const access = await installations.access(job.repository, context.signal);
		const { api } = access;
		const isAnnounced = job.reason === "push" || job.updatedAt !== void 0;
		const pull = await require_github.awaitPullRequest(api, job.number, isAnnounced ? job : {});
		const need = await this.#needOf(api, job, pull);
		if (need === "nothing" || need !== "review" && await this.#stillHolds(need, access, job, pull)) return;
		const { lane } = placementOf(job);
		await queue.writeNote(lane, progressNote(pull, "started"));
		const check = await require_github.CheckRun.open(api, checkOptions(job, pull.headSha));
		if (this.#mustWait(job)) return queue.add({
			...job,
			reason: "backlog",
			headSha: pull.headSha
		});
		const { report, isHead } = await this.#review(access, job, pull, context);
		await concludeCheck(check, report, job, context);
		const { repository, number } = job;
		if (!isHead) await queue.add({
			kind: "commit-left",
			repository,
			number,
			headSha: pull.headSha
		});
		if (report === SUPERSEDED) return queue.add({
			kind: "pull-request",
			repository,
			reason: "push",
			number
		});
		await queue.writeNote(lane, progressNote(pull, "finished")).catch(() => void 0);
	}
	async giveUp(job, cause, context) {
		const { api } = await this.services.installations.access(job.repository, context.signal);
		const pull = await require_github.readPullRequest(api, job.number);
		if (await this.#needOf(api, job, pull) !== "review") return this.run(job, context);
		await concludeCheck(await require_github.CheckRun.open(api, checkOptions(job, pull.headSha)), failedReport(cause, job), job, context);
	}
	async supersede(added, log) {
		if (added.kind !== "pull-request" || added.headSha === void 0) return;
		const review = [...this.#running].find(({ job }) => placementOf(job).lane === placementOf(added).lane);
		if (!review || review.heard.has(added.headSha)) return;
		review.heard.add(added.headSha);
		try {
			if (require_github.hasChanged(review.pull, await require_github.readPullRequest(review.api, added.number))) review.superseded.abort();
		} catch (error) {
			log.warn({ err: error }, "Cannot tell whether a review is superseded, so it runs on");
		}
	}
	async #needOf(api, job, pull) {
		const { queue } = this.services;
		const last = parseProgress(await queue.readNote(placementOf(job).lane));
		if (last?.state === "started" && (last.headSha !== pull.headSha || !pull.isOpen)) {
			const options = checkOptions(job, last.headSha);
			const left = await require_github.findCheckRun(api, options);
			if (left && !left.isConcluded) {
				await queue.add({
					kind: "commit-left",
					repository: job.repository,
					number: job.number,
					headSha: last.headSha
				});
				await require_github.CheckRun.resume(api, left, options).conclude(SUPERSEDED);
			}
		}
		if (!pull.isOpen) return "nothing";
		if (job.reason === "request" || last?.state === "started") return "review";
		if (last && (last.headSha !== pull.headSha || last.baseBranch !== pull.base.ref)) return "review";
		const options = checkOptions(job, pull.headSha);
		const runs = await require_github.listCheckRuns(api, options);
		const [newest, own] = [runs[0], runs.find(({ externalId }) => externalId === options.externalId)];
		if (!require_github.hasVerdict(newest) || !require_github.hasVerdict(own)) return "review";
		return job.reason === "catch-up" || job.reason !== "recheck" && last && newest === own ? "nothing" : newest;
	}
	async #stillHolds(check, access, job, pull) {
		const { conclusion, title } = await this.services.analyser.withRepository(job.repository, access, async (context) => (await require_github.reviewPullRequest(context, pull, { maxComments: 0 })).report).catch((error) => refusalReport(error, job));
		return conclusion === check.conclusion && title === check.title;
	}
	#mustWait(job) {
		const others = [...this.#running].filter((review) => review.job.repository.id === job.repository.id);
		return !placementOf(job).background && others.length >= MAX_REVIEWS_OF_A_REPOSITORY;
	}
	async #review({ api, ...credentials }, job, pull, { signal, isLastAttempt }) {
		const superseded = new AbortController();
		const review = {
			job,
			api,
			pull,
			superseded,
			heard: new Set([pull.headSha])
		};
		const access = {
			...credentials,
			api: api.withSignal(AbortSignal.any([signal, superseded.signal]))
		};
		this.#running.add(review);
		try {
			const { report, comments } = await this.services.analyser.withRepository(job.repository, access, (context) => require_github.reviewPullRequest(context, pull, job.quiet ? { maxComments: 0 } : {}));
			const mayPass = (error) => require_github.isTransient(error) || require_github.statusOf(error) === 401;
			if (comments.state === "failed" && mayPass(comments.error) && !isLastAttempt) throw comments.error;
			if (comments.state === "superseded") return {
				report: SUPERSEDED,
				isHead: false
			};
			return {
				report,
				isHead: comments.state !== "closed"
			};
		} catch (error) {
			const { aborted } = superseded.signal;
			return {
				report: aborted ? SUPERSEDED : refusalReport(error, job),
				isHead: !aborted
			};
		} finally {
			this.#running.delete(review);
		}
	}
};
// src/app/jobs/rechecks.ts
async function recheckPullsInto({ installations, analyser, queue }, { repository, branch, formerTip }, { signal }) {
	const access = await installations.access(repository, signal);
	const direct = await require_github.listOpenPulls(access.api, branch);
	if (direct.length === 0) return;
	const pulls = direct.some(({ isStacked }) => isStacked) ? await require_github.listOpenPulls(access.api) : direct;
	await analyser.withRepository(repository, access, ({ commits }) => require_github.lookAgain(() => commits.branchTip(branch, signal), (tip) => tip !== formerTip, signal));
	for (const { number, base, target } of pulls) {
		if (base.ref !== branch && target.ref !== branch) continue;
		await queue.add({
			kind: "pull-request",
			repository,
			reason: "recheck",
			number
		});
	}
}
async function recheckPullsAt({ installations, queue }, { repository, number, headSha, updatedAt = 0 }, { signal }) {
	const { api } = await installations.access(repository, signal);
	const runs = await require_github.listCheckRuns(api, {
		name: CHECK_NAME,
		headSha
	});
	const others = new Set(runs.flatMap(({ externalId }) => pullNumberIn(externalId) ?? []));
	others.delete(number);
	if (others.size === 0) return;
	const hasLeft = (pull) => !pull.isOpen || pull.headSha !== headSha || pull.updatedAt > updatedAt;
	await require_github.lookAgain(() => require_github.readPullRequest(api, number), hasLeft, signal);
	for (const other of others) await queue.add({
		kind: "pull-request",
		repository,
		reason: "recheck",
		number: other
	});
}
// src/app/jobs/handler.ts
var AppJobHandler = class {
	#reviews;
	constructor(services, log) {
		this.services = services;
		this.#reviews = new PullRequestReviews(services);
		services.queue.events.on("added", (job) => {
			this.#reviews.supersede(job, log);
			if (job.kind === "uninstall") services.analyser.mirrors.drop(job.installationId, job.repositoryId);
		});
	}
	run(job, context) {
		return this.#withinRateLimit(job, () => this.#run(job, context));
	}
	async giveUp(job, cause, context) {
		try {
			await this.#withinRateLimit(job, () => this.#giveUp(job, cause, context));
		} catch (error) {
			if (require_github.statusOf(error) === void 0 || require_github.isTransient(error)) throw error;
			context.log.error({ err: error }, "GitHub refuses this job's requests");
		}
	}
	#run(job, context) {
		const { services } = this;
		switch (job.kind) {
			case "pull-request": return this.#reviews.run(job, context);
			case "merge-group": return checkMergeGroup(services, job, context);
			case "branch-moved": return recheckPullsInto(services, job, context);
			case "commit-left": return recheckPullsAt(services, job, context);
			case "check-suite": return rerunSuite(services, job, context);
			case "command": return runCommand(services, job, context);
			case "catch-up-app": return catchUpApp(services, context);
			case "catch-up-installation": return catchUpInstallation(services, job, context);
			case "catch-up-repository": return catchUpRepository(services, job, context);
			case "catch-up-pull": return catchUpPull(services, job, context);
			case "uninstall": return services.analyser.mirrors.drop(job.installationId, job.repositoryId);
		}
	}
	#giveUp(job, cause, context) {
		if (job.kind === "pull-request") return this.#reviews.giveUp(job, cause, context);
		if (job.kind === "merge-group") return checkMergeGroup(this.services, job, context, cause);
		if (job.kind === "command") return runCommand(this.services, job, context, cause);
		return this.#run(job, context);
	}
	async #withinRateLimit(job, work) {
		const { rateLimits } = this.services.installations;
		const installationId = installationOf(job);
		const canWait = "reason" in job ? job.reason === "catch-up" || job.reason === "recheck" : placementOf(job).background;
		const waitMs = installationId === void 0 ? 0 : rateLimits.waitMs(installationId, canWait);
		if (waitMs > 0) throw new Postponed("Waiting for GitHub's rate limit", waitMs);
		try {
			await work();
		} catch (error) {
			if (!(error instanceof require_github.RateLimitError)) throw error;
			if (installationId !== void 0) rateLimits.block(installationId, error.retryAt);
			throw new Postponed(error.message, Math.max(error.retryAt.getTime() - Date.now(), 1e3));
		}
	}
};
function installationOf(job) {
	if ("repository" in job) return job.repository.installationId;
	return job.kind === "catch-up-installation" ? job.installationId : void 0;
}
// src/app/metrics.ts
const WORK_BUCKETS = [
	.1,
	.25,
	.5,
	1,
	2.5,
	5,
	10,
	30,
	60,
	180,
	600
];
var Metrics = class {
	constructor() {
		this.registry = new prom_client.Registry();
		this.webhookSeconds = new prom_client.Histogram({
			name: "ifdefender_webhook_duration_seconds",
			help: "Time to answer a webhook, by HTTP status.",
			labelNames: ["status"],
			buckets: [
				.005,
				.01,
				.025,
				.05,
				.1,
				.25,
				1,
				5
			],
			registers: [this.registry]
		});
		this.jobSeconds = new prom_client.Histogram({
			name: "ifdefender_job_duration_seconds",
			help: "Time of one attempt at a job, by kind and outcome.",
			labelNames: ["kind", "outcome"],
			buckets: WORK_BUCKETS,
			registers: [this.registry]
		});
		this.scanSeconds = new prom_client.Histogram({
			name: "ifdefender_scan_duration_seconds",
			help: "Time to fetch and to analyse, by step.",
			labelNames: ["step"],
			buckets: WORK_BUCKETS,
			registers: [this.registry]
		});
		this.githubRequests = new prom_client.Counter({
			name: "ifdefender_github_requests_total",
			help: "Requests to GitHub's API, by HTTP status, or none where no answer came.",
			labelNames: ["status"],
			registers: [this.registry]
		});
	}
	watch({ waitingJobs, runningJobs, mirrorBytes }) {
		(0, prom_client.collectDefaultMetrics)({ register: this.registry });
		this.#gauge("ifdefender_jobs_waiting", "Jobs in the queue.", () => waitingJobs().catch(() => NaN));
		this.#gauge("ifdefender_jobs_running", "Jobs that this instance is running.", runningJobs);
		this.#gauge("ifdefender_mirror_bytes", "Disk space of this instance's mirrors.", mirrorBytes);
	}
	#gauge(name, help, read) {
		const gauge = new prom_client.Gauge({
			name,
			help,
			registers: [this.registry],
			collect: async () => gauge.set(await read())
		});
	}
};
// src/app/serve.ts
const HAND_BACK_MS = 2e3;
const entryPoint = (name) => (0, node_url.fileURLToPath)(new URL(name, require("url").pathToFileURL(__filename).href));
async function serve(config, log, stopped) {
	const metrics = new Metrics();
	const analyser = await Analyser.open(config, entryPoint("analysis-worker.js"), metrics, log);
	const queue = await openSharedQueue(config, log) ?? new MemoryQueue();
	const services = {
		queue,
		installations: new Installations(config, metrics, log),
		analyser
	};
	const runner = new JobRunner({
		handler: new AppJobHandler(services, log),
		policy: RUN_POLICY,
		log,
		onOutcome: ({ kind }, outcome, seconds) => metrics.jobSeconds.observe({
			kind,
			outcome
		}, seconds)
	});
	metrics.watch({
		waitingJobs: () => queue.countWaiting(),
		runningJobs: () => runner.runningCount,
		mirrorBytes: () => analyser.mirrors.bytes
	});
	const add = (job) => void queue.add(job).catch((error) => log.error({
		err: error,
		kind: job.kind
	}, "Cannot queue a job"));
	const metricsServer = await serveMetrics(config, metrics, log);
	const intake = await startIntake(entryPoint("intake-thread.js"), config, {
		onJob: add,
		onAnswered: (status, seconds) => metrics.webhookSeconds.observe({ status }, seconds)
	});
	queue.start(runner);
	add({ kind: "catch-up-app" });
	dropUninstalledMirrors(services);
	const ports = {
		port: intake.port,
		metricsPort: metricsServer?.port
	};
	log.info({
		host: config.address.host,
		...ports,
		queue: config.redisUrl ? "redis" : "process"
	}, "Listening");
	await stopped;
	log.info({ running: runner.runningCount }, "Draining");
	await Promise.race([intake.close().then(() => queue.drain()), (0, node_timers_promises.setTimeout)(config.drainMs)]);
	const interrupted = runner.runningCount;
	runner.abort();
	await Promise.race([queue.drain().then(() => queue.close()), (0, node_timers_promises.setTimeout)(HAND_BACK_MS)]);
	analyser.close();
	log.info({ interrupted }, "Stopped");
}
async function serveMetrics(config, { registry }, log) {
	const route = async (_request, response) => reply(response, 200, await registry.metrics(), registry.contentType);
	const routes = new Map([["GET /metrics", route]]);
	return config.metricsAddress && listen(config.metricsAddress, "METRICS_PORT", routes, log);
}
async function dropUninstalledMirrors({ installations, analyser: { mirrors } }) {
	for (const { installationId, id } of mirrors.list()) if (await installations.isUninstalled(installationId, id)) await mirrors.drop(installationId, id);
}
// src/app/main.ts
var main_exports = require_rolldown_runtime.__exportAll({ runApp: () => runApp });
const SECRETS = [
	"PRIVATE_KEY",
	"WEBHOOK_SECRET",
	"REDIS_URL"
];
async function runApp() {
	const config = readConfig(process.env, process.cwd());
	for (const name of SECRETS) delete process.env[name];
	await require_github.requireRecentGit();
	const stopped = new Promise((resolve) => process.on("SIGTERM", resolve).once("SIGINT", resolve));
	await serve(config, createLog(config.logLevel), stopped);
}
// src/app/queue/lane-leases.ts
const CLAIM = `
local holder = redis.call("GET", KEYS[1])
if holder and holder ~= ARGV[1] then return 0 end
redis.call("SET", KEYS[1], ARGV[1], "PX", ARGV[2])
return 1`;
const RELEASE = `if redis.call("GET", KEYS[1]) == ARGV[1] then redis.call("DEL", KEYS[1]) end`;
var LaneLeases = class {
	#redis;
	#leaseMs;
	#renewals = new Set();
	#closedUntil = 0;
	constructor(redis, leaseMs, reconnectMs) {
		this.#redis = redis;
		this.#leaseMs = leaseMs;
		redis.on("close", () => this.#closedUntil = 1e400);
		redis.on("ready", () => {
			this.#closedUntil = performance.now() + 4 * reconnectMs;
			for (const renew of this.#renewals) renew();
		});
	}
	async acquire(key) {
		const token = (0, node_crypto.randomUUID)();
		const claim = () => this.#redis.eval(CLAIM, 1, key, token, this.#leaseMs).then((reply) => reply === 1, () => void 0);
		if (performance.now() < this.#closedUntil || !await claim()) return void 0;
		const controller = new AbortController();
		const lose = () => controller.abort(new Error("The job's lease in Redis ran out."));
		const expiry = setTimeout(lose, this.#leaseMs * .8);
		const renew = () => void claim().then((held) => {
			if (held === false) lose();
			else if (held && this.#renewals.has(renew)) expiry.refresh();
		});
		const heartbeat = setInterval(renew, this.#leaseMs / 5);
		this.#renewals.add(renew);
		return {
			lost: controller.signal,
			release: async () => {
				clearTimeout(expiry);
				clearInterval(heartbeat);
				this.#renewals.delete(renew);
				await this.#redis.eval(RELEASE, 1, key, token).catch(() => void 0);
			}
		};
	}
};
// src/app/queue/redis-queue.ts
var redis_queue_exports = require_rolldown_runtime.__exportAll({ RedisQueue: () => RedisQueue });
const QUEUE_NAME = "jobs";
const RECONNECT_MS = 250;
const COMMAND_TIMEOUT_MS = 4e3;
const NOTE_SECONDS = 2592e3;
const UNREADABLE_JOB_DELAY_MS = 3e4;
var RedisQueue = class RedisQueue {
	#options;
	#redis;
	#subscriber;
	#workerConnection;
	#queue;
	#leases;
	#active;
	#worker;
	static async connect(options) {
		const redis = newConnection(options.url, {
			lazyConnect: true,
			enableOfflineQueue: false,
			maxRetriesPerRequest: 0,
			commandTimeout: COMMAND_TIMEOUT_MS
		});
		let cause;
		redis.once("error", (error) => cause = error);
		try {
			await redis.connect();
		} catch (error) {
			redis.disconnect();
			const { message, code } = cause ?? error;
			throw new require_reader.UserError(`cannot connect to the Redis that REDIS_URL names: ${message || code}`);
		}
		const queue = new RedisQueue(redis, {
			leaseMs: 1e4,
			...options
		});
		await Promise.all([queue.#queue.waitUntilReady(), queue.#subscriber.subscribe(queue.#key("added"))]);
		return queue;
	}
	constructor(redis, options) {
		this.events = new node_events.EventEmitter();
		this.#active = new Set();
		const { url, prefix, log, leaseMs } = options;
		this.#options = options;
		this.#redis = redis;
		this.#subscriber = newConnection(url, { maxRetriesPerRequest: null });
		this.#workerConnection = newConnection(url, { maxRetriesPerRequest: null });
		this.#leases = new LaneLeases(redis, leaseMs, RECONNECT_MS);
		this.#queue = new bullmq.Queue(QUEUE_NAME, {
			connection: redis,
			prefix
		});
		this.#queue.on("error", (error) => this.#logError(error));
		this.#subscriber.on("message", (_channel, message) => this.#announce(message));
		const onLost = () => log.error("Lost the connection to Redis. Webhooks are refused until it is back.");
		redis.once("reconnecting", onLost);
		redis.on("ready", () => {
			log.info("Reconnected to Redis");
			redis.once("reconnecting", onLost);
			this.events.emit("reconnected");
		});
	}
	async add(job) {
		const { key, background } = placementOf(job);
		const stored = toStoredJob(job);
		await this.#queue.add(job.kind, stored, {
			jobId: (0, node_crypto.randomUUID)(),
			deduplication: {
				id: key,
				replace: true,
				keepLastIfActive: true
			},
			priority: background ? 1 : 0,
			removeOnComplete: true,
			removeOnFail: true
		});
		this.#redis.publish(this.#key("added"), JSON.stringify(stored)).catch((error) => this.#logError(error));
	}
	countWaiting() {
		return this.#queue.count();
	}
	isAvailable() {
		return this.#redis.status === "ready";
	}
	async readNote(key) {
		return await this.#redis.get(this.#key(`note:${key}`)) ?? void 0;
	}
	async writeNote(key, note) {
		await this.#redis.set(this.#key(`note:${key}`), note, "EX", NOTE_SECONDS);
	}
	start(runner) {
		const { prefix, leaseMs } = this.#options;
		this.#worker = new bullmq.Worker(QUEUE_NAME, (job, token) => this.#process(runner, job, token), {
			connection: this.#workerConnection,
			prefix,
			concurrency: runner.concurrency,
			lockDuration: leaseMs,
			stalledInterval: leaseMs / 4,
			maxStalledCount: Number.MAX_SAFE_INTEGER,
			runRetryDelay: RECONNECT_MS
		});
		this.#worker.on("error", (error) => this.#logError(error));
	}
	async drain() {
		await this.#worker?.pause(true);
		while (this.#active.size > 0) await Promise.all(this.#active);
	}
	async close() {
		await this.#worker?.close(!this.isAvailable() || this.#active.size > 0);
		await this.#queue.close();
		for (const connection of [
			this.#redis,
			this.#subscriber,
			this.#workerConnection
		]) connection.disconnect();
	}
	async #process(runner, bullJob, token) {
		const stored = parseStoredJob(bullJob.data);
		let delayMs = UNREADABLE_JOB_DELAY_MS;
		if (stored) {
			const stalls = bullJob.stalledCounter;
			const attempt = this.#attempt(runner, {
				...stored,
				failures: stored.failures + stalls
			});
			this.#active.add(attempt);
			const retry = await attempt;
			this.#active.delete(attempt);
			if (!retry) return;
			const failures = retry.stored.failures - stalls;
			if (failures !== stored.failures) await bullJob.updateData({
				...retry.stored,
				failures
			});
			delayMs = retry.delayMs;
		} else this.#options.log.warn({ id: bullJob.id }, "Left a job of an unknown format for an instance of a newer release");
		await bullJob.moveToDelayed(Date.now() + delayMs, token);
		throw new bullmq.DelayedError();
	}
	async #attempt(runner, stored) {
		const placement = placementOf(stored.job);
		const lease = runner.hasRoom(placement) && await this.#leases.acquire(this.#key(`lane:${placement.lane}`));
		try {
			if (lease && runner.hasRoom(placement)) return await runner.run(stored, lease.lost);
		} finally {
			if (lease) await lease.release();
		}
		return {
			stored,
			delayMs: await this.#turnDelay(placement)
		};
	}
	async #turnDelay({ background }) {
		const delayed = background ? await this.#queue.getDelayedCount().catch(() => 0) : 0;
		return Math.round(50 + Math.random() * (300 + 40 * delayed));
	}
	#announce(message) {
		try {
			const stored = parseStoredJob(JSON.parse(message));
			if (stored) this.events.emit("added", stored.job);
		} catch (error) {
			this.#logError(error);
		}
	}
	#key(name) {
		return `${this.#options.prefix}:${name}`;
	}
	#logError(error) {
		this.#options.log[this.isAvailable() ? "warn" : "debug"]({ err: error }, "Redis error");
	}
};
function newConnection(url, options) {
	return new ioredis.Redis(url, {
		retryStrategy: () => RECONNECT_MS,
		...options
	}).on("error", () => void 0);
}
Object.defineProperty(exports, "MemoryQueue", {
	enumerable: true,
	get: function() {
		return MemoryQueue;
	}
});
Object.defineProperty(exports, "createLog", {
	enumerable: true,
	get: function() {
		return createLog;
	}
});
Object.defineProperty(exports, "listen", {
	enumerable: true,
	get: function() {
		return listen;
	}
});
Object.defineProperty(exports, "main_exports", {
	enumerable: true,
	get: function() {
		return main_exports;
	}
});
Object.defineProperty(exports, "openSharedQueue", {
	enumerable: true,
	get: function() {
		return openSharedQueue;
	}
});
Object.defineProperty(exports, "publicRoutes", {
	enumerable: true,
	get: function() {
		return publicRoutes;
	}
});
