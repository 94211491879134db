#!/usr/bin/env node
"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_v8 = require("node:v8");
let node_os = require("node:os");
let node_vm = require("node:vm");
// src/scan/engine-tuning.ts
function tuneEngine() {
	if (!process.versions.node.startsWith("20.")) return;
	(0, node_v8.setFlagsFromString)("--max-inlined-bytecode-size-cumulative=0");
	(0, node_v8.setFlagsFromString)("--no-turbo-loop-peeling");
	(0, node_v8.setFlagsFromString)("--interrupt-budget=100000");
	(0, node_v8.setFlagsFromString)("--always-sparkplug");
	(0, node_v8.setFlagsFromString)("--max-valid-polymorphic-map-count=8");
	(0, node_v8.setFlagsFromString)("--semi-space-growth-factor=16");
}
// src/cli/code-cache.ts
const READ_ONLY = 256;
const WRITABLE = 146;
const LINE_FEED = 10;
const RUN_LENGTHS = [
	2e5,
	4e5,
	8e5
];
function cacheFolder() {
	const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
	const home = XDG_CACHE_HOME ?? LOCALAPPDATA ?? (0, node_path.join)((0, node_os.homedir)(), ".cache");
	return NODE_DISABLE_COMPILE_CACHE || !(0, node_path.isAbsolute)(home) ? void 0 : (0, node_path.join)(home, "ifdefender");
}
function ifPossible(work) {
	try {
		return work();
	} catch {
		return;
	}
}
function readOwnFile(path) {
	const descriptor = (0, node_fs.openSync)(path, node_fs.constants.O_RDONLY | node_fs.constants.O_NOFOLLOW);
	try {
		const { mode, uid } = (0, node_fs.fstatSync)(descriptor);
		return (mode & WRITABLE) === 0 && uid === (process.getuid?.() ?? uid) ? (0, node_fs.readFileSync)(descriptor) : void 0;
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
function replaceFile(path, content) {
	const temporary = `${path}.${process.pid}`;
	(0, node_fs.mkdirSync)((0, node_path.join)(path, ".."), {
		recursive: true,
		mode: 448
	});
	try {
		(0, node_fs.writeFileSync)(temporary, content, {
			mode: READ_ONLY,
			flag: "wx",
			flush: true
		});
		(0, node_fs.rmSync)(path, { force: true });
		(0, node_fs.renameSync)(temporary, path);
	} finally {
		(0, node_fs.rmSync)(temporary, { force: true });
	}
}
function compileWithCache(filename, code) {
	const folder = ifPossible(cacheFolder);
	if (folder === void 0) return new node_vm.Script(code, { filename });
	const { ino, size, ctimeMs } = (0, node_fs.statSync)(filename);
	const key = `${process.version} ${process.arch} ${ino} ${size} ${ctimeMs} `;
	const path = (0, node_path.join)(folder, `${(0, node_path.basename)(filename, ".js")}.bytecode`);
	const stored = ifPossible(() => readOwnFile(path));
	const isCurrent = stored?.toString("latin1", 0, key.length) === key;
	const cachedData = isCurrent ? stored.subarray(stored.indexOf(LINE_FEED) + 1) : void 0;
	const script = new node_vm.Script(code, {
		filename,
		cachedData
	});
	const storedRank = isCurrent && !script.cachedDataRejected ? Number(stored.toString("latin1", key.length, key.length + 1)) : -1;
	process.once("exit", () => {
		const rank = RUN_LENGTHS.filter((length) => process.cpuUsage().user > length).length;
		if (rank > storedRank) ifPossible(() => replaceFile(path, Buffer.concat([Buffer.from(`${key}${rank}\n`), script.createCachedData()])));
	});
	return script;
}
// src/cli/launcher.ts
const loaded = new Map();
function loadPart(id) {
	if (!id.startsWith("./")) return require(id);
	if (!loaded.has(id)) {
		const [exports, filename] = [{}, (0, node_path.join)(__dirname, id)];
		loaded.set(id, exports);
		compileWithCache(filename, `(function (exports, require, __filename, __dirname) {${(0, node_fs.readFileSync)(filename, "utf8")}\n})`).runInThisContext()(exports, loadPart, filename, __dirname);
	}
	return loaded.get(id);
}
for (const name of [
	"child_process",
	"tty",
	"worker_threads",
	"zlib"
]) loadPart(`node:${name}`);
tuneEngine();
try {
	loadPart("./main.js");
} catch (error) {
	process.exitCode = 2;
	console.error("ifdefender: cannot start:", error);
}
