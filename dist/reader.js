"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_child_process = require("node:child_process");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_zlib = require("node:zlib");
let node_buffer = require("node:buffer");
// src/source/user-error.ts
var UserError = class extends Error {
	constructor(..._args) {
		super(..._args);
		this.name = "UserError";
	}
};
const SYSTEM_CAUSES = new Map([
	["ENOENT", "it does not exist"],
	["EACCES", "permission denied"],
	["EPERM", "permission denied"],
	["EISDIR", "it is a directory"],
	["ENOTDIR", "it is not a directory"],
	["EROFS", "the file system is read-only"],
	["ENOSPC", "the disk is full"]
]);
function errorCode(error) {
	return error instanceof Error ? error.code : void 0;
}
function causeOf(error) {
	return SYSTEM_CAUSES.get(errorCode(error) ?? "") ?? (error instanceof Error ? error.message : String(error));
}
// src/syntax/detached.ts
const SHORTEST_VIEW = 13;
function detached(text) {
	return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}
function interned(text) {
	const holder = Object.create(null);
	holder[text] = true;
	return Object.keys(holder)[0];
}
// src/syntax/recent-results.ts
const CAPACITY = 1e5;
const LONGEST_KEY = 1e3;
var RecentResults = class {
	constructor(keep = detached) {
		this.keep = keep;
		this.results = new Map();
	}
	get(text, make) {
		const known = this.find(text);
		if (known !== void 0) return known;
		const key = this.keep(text);
		return this.store(key, make(key));
	}
	find(text) {
		return text.length > LONGEST_KEY ? void 0 : this.results.get(text);
	}
	add(text, result) {
		return this.store(this.keep(text), result);
	}
	store(key, result) {
		if (this.results.size === CAPACITY) this.results.clear();
		if (key.length <= LONGEST_KEY) this.results.set(key, result);
		return result;
	}
};
// src/source/git.ts
var GitError = class extends UserError {
	constructor(command, exitCode, stderr) {
		super(`git ${command} failed: ${stderr.trim() || (exitCode === null ? "it was killed" : `exit code ${exitCode}`)}`);
		this.exitCode = exitCode;
		this.stderr = stderr;
		this.name = "GitError";
	}
};
const SAFE_FLAGS = [
	"--no-pager",
	"-c",
	"core.fsmonitor=false",
	"-c",
	"core.hooksPath=/dev/null"
];
const FIXED_ENVIRONMENT = {
	LC_ALL: "C",
	GIT_TERMINAL_PROMPT: "0",
	GIT_OPTIONAL_LOCKS: "0",
	GIT_LITERAL_PATHSPECS: "1",
	GIT_NO_LAZY_FETCH: "1"
};
const NOT_INHERITED = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|DIFF_OPTS|EXTERNAL_DIFF|\w+_PATHSPECS)$/;
const mirrors = new Set();
function asMirror(directory) {
	mirrors.add(directory).add(node_fs.realpathSync.native(directory));
	return directory;
}
const isMirror = (directory) => mirrors.has(directory);
function environment({ env, network }) {
	const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
	const offline = network ? {} : { GIT_ALLOW_PROTOCOL: "none" };
	return {
		...Object.fromEntries(inherited),
		...FIXED_ENVIRONMENT,
		...offline,
		...env
	};
}
function startFailure(directory, error) {
	if (error.name === "AbortError") return error;
	if (errorCode(error) !== "ENOENT") return new UserError(`cannot run git: ${causeOf(error)}`);
	return new UserError((0, node_fs.existsSync)(directory) ? "git is not installed, or not on PATH" : `${directory} does not exist`);
}
function streamGit(directory, args, consume, options = {}) {
	return new Promise((resolve, reject) => {
		const { input, signal } = options;
		const flags = mirrors.has(directory) ? [...SAFE_FLAGS, "--git-dir=."] : SAFE_FLAGS;
		const child = (0, node_child_process.spawn)("git", [...flags, ...args], {
			cwd: directory,
			env: environment(options),
			signal
		});
		let stderr = "";
		child.on("error", (error) => reject(startFailure(directory, error)));
		child.stderr.setEncoding("utf8").on("data", (text) => stderr = (stderr + text).slice(-4096));
		child.stdout.on("data", (chunk) => {
			try {
				consume(chunk);
			} catch (error) {
				child.stdout.removeAllListeners("data").destroy();
				child.kill();
				reject(error instanceof Error ? error : new Error(String(error)));
			}
		});
		child.stdin.on("error", () => void 0).end(input);
		child.on("close", (exitCode) => {
			if (exitCode === 0) resolve();
			else reject(new GitError(args.find((arg) => /^[a-z][a-z-]*$/.test(arg)) ?? "", exitCode, stderr));
		});
	});
}
async function runGit(directory, args, options) {
	const chunks = [];
	await streamGit(directory, args, (chunk) => chunks.push(chunk), options);
	return Buffer.concat(chunks);
}
async function gitText(directory, args, options) {
	return (await runGit(directory, args, options)).toString().trimEnd();
}
async function gitAnswer(directory, args) {
	try {
		return await gitText(directory, args);
	} catch (error) {
		if (error instanceof GitError && error.exitCode === 1) return void 0;
		throw error;
	}
}
async function withoutFilters(directory) {
	const keys = await gitAnswer(directory, [
		"config",
		"-z",
		"--name-only",
		"--get-regexp",
		"^filter\\."
	]);
	const env = {};
	let count = Number(process.env.GIT_CONFIG_COUNT ?? 0);
	for (const key of keys?.split("\0").filter(Boolean) ?? []) {
		env[`GIT_CONFIG_KEY_${count}`] = key;
		env[`GIT_CONFIG_VALUE_${count++}`] = "";
	}
	return { env: {
		...env,
		GIT_CONFIG_COUNT: String(count)
	} };
}
// src/syntax/limits.ts
const LIMITS = {
	directives: 4e6,
	conditionalNesting: 256,
	branches: 2e3,
	expressionDepth: 256,
	conditionTokens: 2e4,
	expansionTokens: 1e5,
	formulaSize: 2e4,
	reasoningSteps: 2e6,
	buildFileMiB: 4
};
var LimitError = class extends Error {
	constructor(..._args) {
		super(..._args);
		this.name = "LimitError";
	}
};
// src/knowledge/language-standards.ts
const CXX = {
	standards: new Map([
		[199711, "C++98"],
		[201103, "C++11"],
		[201402, "C++14"],
		[201703, "C++17"],
		[202002, "C++20"],
		[202302, "C++23"]
	]),
	interim: [
		1,
		199707,
		201300,
		201305,
		201403,
		201406,
		201500,
		201704,
		201705,
		201707,
		201709,
		202004,
		202100,
		202101
	]
};
const C = {
	standards: new Map([
		[199409, "C95"],
		[199901, "C99"],
		[201112, "C11"],
		[201710, "C17"],
		[202311, "C23"]
	]),
	interim: [201e3, 202e3]
};
const LANGUAGE_VERSIONS = new Map([
	["__cplusplus", CXX],
	["_MSVC_LANG", CXX],
	["__STDC_VERSION__", C]
]);
const DRAFT_YEARS = {
	"0x": "11",
	"1y": "14",
	"1z": "17",
	"2a": "20",
	"2b": "23",
	"2c": "26",
	"2x": "23"
};
const NEXT_CXX_VERSION = 202400;
const CXX_VERSIONS = [...CXX.standards.keys()];
const yearOf = (version) => Math.floor(version / 100);
function versionOf(language, year) {
	const { standards } = language === "c" ? C : CXX;
	return [...standards.keys()].find((version) => yearOf(version) === year) ?? NEXT_CXX_VERSION;
}
const cxxVersionBefore = (year) => CXX_VERSIONS.findLast((version) => yearOf(version) < year);
function standardAt(date) {
	const version = CXX_VERSIONS.find((each) => each >= date);
	return version ? yearOf(version) : yearOf(CXX_VERSIONS.at(-1)) + 3;
}
function standardFrom({ standards }, threshold) {
	return [...standards].find(([value]) => value >= threshold)?.[1];
}
// src/syntax/directive-table.ts
const DIRECTIVE_KINDS = [
	"unknown",
	"if",
	"ifdef",
	"ifndef",
	"elif",
	"elifdef",
	"elifndef",
	"else",
	"endif",
	"define",
	"undef",
	"include",
	"include_next",
	"import",
	"embed",
	"error",
	"warning",
	"pragma",
	"line",
	"empty"
];
const KIND_CODE = Object.fromEntries(DIRECTIVE_KINDS.map((kind, code) => [kind, code]));
const COLUMN = {
	kind: 0,
	line: 1,
	hash: 2,
	end: 3,
	nameHash: 4
};
// src/syntax/compressed-text.ts
const SMALLEST_COMPRESSED = 1e5;
const ROWS_IN_FIRST_PART = 32;
const ROWS_IN_PART = 512;
const RECENT_PARTS = 200;
const QUICKLY = { params: {
	[node_zlib.constants.BROTLI_PARAM_QUALITY]: 1,
	[node_zlib.constants.BROTLI_PARAM_LGWIN]: 16
} };
const partOf = (row) => Math.floor((row - ROWS_IN_FIRST_PART) / ROWS_IN_PART) + 1;
function isListOfDefines(rows) {
	for (let at = 160; at < rows.length; at += 5) {
		const kind = rows[at + COLUMN.kind];
		if (kind !== KIND_CODE.define && kind !== KIND_CODE.endif) return false;
	}
	return true;
}
function splitRows(rows) {
	const starts = [0];
	for (let row = 0, at = 0, end = 0; at < rows.length; row++, at += 5) {
		const start = starts[partOf(row)] ??= end;
		end = rows[at + COLUMN.end];
		rows[at + COLUMN.hash] -= start;
		rows[at + COLUMN.end] -= start;
	}
	return starts;
}
function keptText(bytes, rows) {
	if (bytes.length < SMALLEST_COMPRESSED || !isListOfDefines(rows)) return {
		firstPart: bytes.toString("latin1"),
		laterParts: void 0
	};
	const [first, ...later] = splitRows(rows).map((start, part, starts) => bytes.subarray(start, starts[part + 1]));
	return {
		firstPart: first.toString("latin1"),
		laterParts: later.map((part) => new Uint8Array((0, node_zlib.brotliCompressSync)(part, QUICKLY)))
	};
}
const recentParts = new Map();
function inflated(part) {
	let text = recentParts.get(part);
	if (text !== void 0) return text;
	if (recentParts.size > RECENT_PARTS) recentParts.clear();
	recentParts.set(part, text = (0, node_zlib.brotliDecompressSync)(part).toString("latin1"));
	return text;
}
function textWith({ firstPart, laterParts }, row) {
	return laterParts && row >= ROWS_IN_FIRST_PART ? inflated(laterParts[partOf(row) - 1]) : firstPart;
}
function wholeText({ firstPart, laterParts }) {
	return laterParts ? firstPart + laterParts.map(inflated).join("") : firstPart;
}
// src/syntax/expression.ts
const PRECEDENCE = new Map([
	",",
	"?",
	"||",
	"&&",
	"|",
	"^",
	"&",
	"== !=",
	"< <= > >=",
	"<< >>",
	"+ -",
	"* / %"
].flatMap((row, rank) => row.split(" ").map((operator) => [operator, rank + 1])));
function precedenceOf(expression) {
	if (expression.parenthesized) return 1e400;
	if (expression.kind === "binary") return PRECEDENCE.get(expression.operator);
	if (expression.kind === "and") return PRECEDENCE.get("&&");
	if (expression.kind === "or") return PRECEDENCE.get("||");
	return expression.kind === "ternary" ? PRECEDENCE.get("?") : 1e400;
}
const MIRRORED = {
	"<": ">",
	"<=": ">=",
	">": "<",
	">=": "<=",
	"==": "==",
	"!=": "!="
};
const COMPARISONS = new Set(Object.keys(MIRRORED));
function isComparison(operator) {
	return COMPARISONS.has(operator);
}
function operandsOf(expression) {
	switch (expression.kind) {
		case "unary": return [expression.operand];
		case "binary": return [expression.left, expression.right];
		case "and":
		case "or": return expression.operands;
		case "ternary": return [
			expression.test,
			expression.ifTrue,
			expression.ifFalse
		];
		default: return [];
	}
}
function walk(expression, visit, parent) {
	visit(expression, parent);
	if (expression.kind === "defined" || expression.kind === "name") return;
	if (expression.kind === "unary") return walk(expression.operand, visit, expression);
	for (const operand of operandsOf(expression)) walk(operand, visit, expression);
}
function flatten(expression, kind) {
	if (expression.kind !== kind) return [expression];
	const { operands } = expression;
	return operands.every((operand) => operand.kind !== kind) ? operands.slice() : operands.flatMap((operand) => flatten(operand, kind));
}
// src/syntax/trimmed.ts
const NONE = [];
const trimmed = (list) => list.length === 0 ? NONE : list.slice();
// src/syntax/name-reads.ts
function addReads(node, parent, reads) {
	if (node.kind === "unary") return addReads(node.operand, node, reads);
	if (node.kind !== "defined" && node.kind !== "name" && node.kind !== "call") {
		for (const operand of operandsOf(node)) addReads(operand, node, reads);
		return;
	}
	const form = node.kind === "name" ? "value" : node.kind;
	reads.push({
		name: node.token.text,
		token: node.token,
		form,
		leaf: node,
		parent
	});
	if (node.kind !== "call") return;
	for (const argument of node.arguments) for (const token of argument) {
		if (token.kind !== "identifier" || token.text === "defined") continue;
		reads.push({
			name: token.text,
			token,
			form: "argument",
			leaf: node,
			parent
		});
	}
}
function readsOf(expression) {
	const reads = [];
	addReads(expression, void 0, reads);
	return trimmed(reads);
}
// src/syntax/lexer.ts
const SPLICE = /\\[ \t\f\v]*(?:\r\n|\n|\r|$)/g;
const NUMBER = /\.?\d(?:[eEpP][+-]|'(?=\w)|[\w.$])*/y;
const PUNCTUATOR = /%:%:|\.\.\.|<<=|>>=|<=>|##|%:|&&|\|\||<<|>>|\+\+|--|->|::|[-+*/%^&|!=<>]=|[^]/y;
const INCLUDED_HEADER = /<[^>]*>|"[^"]*"/y;
const PROBED_HEADER = /<[^<>(),]*>/y;
const RAW_OPENER = /"([^\s()\\]{0,16})\(/y;
const LITERAL_PREFIX = /^(?:u8|[uUL])?R?$/;
const INCLUDE_KEYWORDS = new Set([
	"include",
	"include_next",
	"import",
	"embed"
]);
const names = new RecentResults(interned);
const codeAt = (text, at) => at < text.length ? text.charCodeAt(at) : 0;
const isDigit = (code) => code >= 48 && code <= 57;
const isQuote = (code) => code === 34 || code === 39;
const isLetter = (code) => code >= 65 && code <= 90 || code >= 97 && code <= 122 || code === 95 || code === 36 || code >= 128;
const same = (text) => text;
const mayContinuePunctuator = (code) => code >= 35 && code !== 40 && !isLetter(code);
function matchEnd(pattern, text, at) {
	pattern.lastIndex = at;
	return pattern.test(text) ? pattern.lastIndex : void 0;
}
function identifierEnd(text, from) {
	for (let at = from; at < text.length; at++) {
		const code = text.charCodeAt(at);
		if (!isLetter(code) && !isDigit(code)) return at;
	}
	return text.length;
}
function endAfter(text, closer, from) {
	const at = text.indexOf(closer, from);
	return at < 0 ? text.length : at + closer.length;
}
function literalEnd(text, quoteAt, isRaw) {
	RAW_OPENER.lastIndex = quoteAt;
	const opener = isRaw ? RAW_OPENER.exec(text) : null;
	if (opener) return endAfter(text, `)${opener[1]}"`, RAW_OPENER.lastIndex);
	let at = quoteAt + 1;
	while (at < text.length && text[at] !== text[quoteAt]) at += text[at] === "\\" ? 2 : 1;
	return Math.min(at + 1, text.length);
}
function headerEnd(text, at, before) {
	const previous = before.at(-1)?.text;
	if (previous === "(") return matchEnd(PROBED_HEADER, text, at);
	return before.length === 2 && INCLUDE_KEYWORDS.has(previous) ? matchEnd(INCLUDED_HEADER, text, at) : void 0;
}
function tokenizeUnspliced(text, from, limit, isKept) {
	const tokens = [];
	let spaceBefore = false;
	for (let start = from, end; start < text.length && tokens.length < limit; start = end) {
		const code = text.charCodeAt(start);
		end = start + 1;
		if (code <= 32 || code === 47 && (codeAt(text, end) === 42 || codeAt(text, end) === 47)) {
			if (code === 47) end = text[end] === "/" ? text.length : endAfter(text, "*/", start + 2);
			spaceBefore = true;
			continue;
		}
		let kind = "punctuator";
		let quoteAt = start;
		const header = code === 60 || code === 34 ? headerEnd(text, start, tokens) : void 0;
		if (isLetter(code)) {
			kind = "identifier";
			end = identifierEnd(text, end);
			if (end - start <= 3 && isQuote(codeAt(text, end)) && LITERAL_PREFIX.test(text.slice(start, end))) quoteAt = end;
		} else if (isDigit(code) || code === 46 && isDigit(codeAt(text, end))) {
			kind = "number";
			end = matchEnd(NUMBER, text, start);
		} else if (code !== 40 && code !== 41 && mayContinuePunctuator(codeAt(text, end))) end = matchEnd(PUNCTUATOR, text, start);
		if (header !== void 0) {
			kind = "header";
			end = header;
		} else if (isQuote(text.charCodeAt(quoteAt))) {
			kind = text[quoteAt] === "\"" ? "string" : "character";
			end = literalEnd(text, quoteAt, quoteAt > start && text[quoteAt - 1] === "R");
		}
		const spelling = text.slice(start, end);
		if (isKept) tokens.push({
			kind,
			text: kind === "identifier" ? names.get(spelling, same) : spelling,
			start,
			end,
			spaceBefore
		});
		else tokens.push({
			kind,
			text: spelling,
			start,
			end,
			spaceBefore
		});
		spaceBefore = false;
	}
	return tokens;
}
function tokenize$1(text, from = 0, limit = 1e400, isKept = true) {
	if (!text.includes("\\", from)) return tokenizeUnspliced(text, from, limit, isKept);
	const splices = [...text.matchAll(SPLICE)];
	let passed = 0;
	let removed = 0;
	const originalOffset = (offset) => {
		while (passed < splices.length && splices[passed].index <= offset + removed) removed += splices[passed++][0].length;
		return offset + removed;
	};
	return tokenizeUnspliced(text.replace(SPLICE, ""), from, limit, isKept).map((token) => ({
		kind: token.kind,
		text: token.text,
		start: originalOffset(token.start),
		end: originalOffset(token.end - 1) + 1,
		spaceBefore: token.spaceBefore
	}));
}
const tokenizeCode = (text) => tokenize$1(text, 0, LIMITS.expansionTokens, false);
function spell(tokens) {
	return tokens.map((token, at) => at > 0 && token.spaceBefore ? ` ${token.text}` : token.text).join("");
}
// src/syntax/literals.ts
const INTEGER = /^(0x[\da-f]+|0b[01]+|0o?[0-7]*|[1-9]\d*)(u?(?:ll?|z|wb|i(?:8|16|32|64))?|(?:ll?|z|wb)u)$/;
const PLAIN_DECIMAL = /^(?:0|[1-9]\d{0,8})$/;
const CHARACTER = /^(u8|[uUL])?'(?:\\x([\da-fA-F]+)|\\([0-7]{1,3})|\\(.)|([^\\']))(.*)'$/u;
const ESCAPES = {
	a: 7,
	b: 8,
	t: 9,
	n: 10,
	v: 11,
	f: 12,
	r: 13,
	e: 27
};
const LONGEST_NUMBER = 140;
const SIGNED_LIMIT = 1n << 63n;
function numberValue(text) {
	if (PLAIN_DECIMAL.test(text)) return {
		value: BigInt(Number(text)),
		unsigned: false
	};
	const match = text.length > LONGEST_NUMBER ? null : INTEGER.exec(text.toLowerCase().replaceAll("'", ""));
	if (!match || match[1] === "0o") return void 0;
	const value = BigInt.asUintN(64, BigInt(match[1].replace(/^0(?=\d)/, "0o")));
	return {
		value,
		unsigned: match[2].includes("u") || value >= SIGNED_LIMIT
	};
}
function characterValue(text) {
	const match = CHARACTER.exec(text);
	if (!match) return void 0;
	const [, prefix, hexadecimal, octal, escaped, plain] = match;
	let code;
	if (hexadecimal !== void 0) code = parseInt(hexadecimal.slice(-8), 16);
	else if (octal !== void 0) code = parseInt(octal, 8);
	else code = ESCAPES[escaped ?? ""] ?? (escaped ?? plain).codePointAt(0);
	return {
		value: prefix === void 0 ? BigInt.asIntN(8, BigInt(code)) : BigInt(code),
		unsigned: false
	};
}
function literalValue({ kind, text }) {
	if (kind === "number") return numberValue(text);
	return kind === "character" ? characterValue(text) : void 0;
}
// src/syntax/parser.ts
var ParseFailure = class {
	constructor(reason, token) {
		this.reason = reason;
		this.token = token;
	}
};
const ALTERNATIVE_SPELLINGS = new Map([
	["and", "&&"],
	["or", "||"],
	["not", "!"],
	["not_eq", "!="],
	["bitand", "&"],
	["bitor", "|"],
	["xor", "^"],
	["compl", "~"]
]);
const UNARY_OPERATORS = new Set([
	"!",
	"~",
	"-",
	"+"
]);
function operatorOf(token) {
	if (token?.kind === "punctuator") return token.text;
	return token === void 0 || token.text.length > 6 ? "" : ALTERNATIVE_SPELLINGS.get(token.text) ?? "";
}
function readArguments(tokens, open) {
	const found = [[]];
	let depth = 0;
	for (let at = open + 1; at < tokens.length; at++) {
		const token = tokens[at];
		if (token.text === "(") depth++;
		else if (token.text === ")" && depth-- === 0) return {
			arguments: found,
			close: at
		};
		if (token.text === "," && depth === 0) found.push([]);
		else found.at(-1).push(token);
	}
}
var Parser = class {
	constructor(tokens) {
		this.tokens = tokens;
		this.at = 0;
		this.depth = 0;
	}
	parse() {
		const expression = this.operation(0);
		const rest = this.tokens[this.at];
		if (expression && rest) this.fail(rest.text === ")" ? "this parenthesis closes nothing" : "an operator is missing");
		return this.failure ?? expression;
	}
	fail(reason) {
		this.failure ??= new ParseFailure(reason, this.tokens[this.at]);
	}
	deepen() {
		if (++this.depth <= LIMITS.expressionDepth) return;
		throw new LimitError(`a condition is nested more than ${LIMITS.expressionDepth} deep`);
	}
	accept(text) {
		return operatorOf(this.tokens[this.at]) === text ? this.tokens[this.at++] : void 0;
	}
	operation(floor) {
		const { depth } = this;
		let left = this.operand();
		while (left) {
			const operator = operatorOf(this.tokens[this.at]);
			const precedence = PRECEDENCE.get(operator) ?? 0;
			if (precedence <= floor) break;
			this.deepen();
			if (operator === "&&" || operator === "||") left = this.logical(left, operator, precedence);
			else if (operator === "?") left = this.ternary(left, precedence);
			else left = this.binary(left, operator, precedence);
		}
		this.depth = depth;
		return left;
	}
	logical(left, operator, precedence) {
		const operands = [left];
		while (this.accept(operator)) {
			const operand = this.operation(precedence);
			if (!operand) return void 0;
			operands.push(operand);
		}
		return {
			kind: operator === "&&" ? "and" : "or",
			operands,
			first: left.first,
			last: operands.at(-1).last,
			parenthesized: false
		};
	}
	binary(left, operator, precedence) {
		this.at++;
		const right = this.operation(precedence);
		return right && {
			kind: "binary",
			operator,
			left,
			right,
			first: left.first,
			last: right.last,
			parenthesized: false
		};
	}
	ternary(test, precedence) {
		this.at++;
		const ifTrue = this.operation(0);
		if (!ifTrue || !this.accept(":")) return this.fail("`?` has no `:`");
		const ifFalse = this.operation(precedence - 1);
		return ifFalse && {
			kind: "ternary",
			test,
			ifTrue,
			ifFalse,
			first: test.first,
			last: ifFalse.last,
			parenthesized: false
		};
	}
	operand() {
		const first = this.tokens[this.at];
		const operator = operatorOf(first);
		if (first && (operator === "(" || UNARY_OPERATORS.has(operator))) {
			this.at++;
			this.deepen();
			const expression = operator === "(" ? this.group(first) : this.unary(first, operator);
			this.depth--;
			return expression;
		}
		if (first === void 0 || operator !== "") return this.fail("an operand is missing");
		if (first.kind === "identifier") return first.text === "defined" ? this.defined(first) : this.nameOrCall(first);
		const integer = literalValue(first);
		if (!integer) return this.fail("only integers can be compared");
		this.at++;
		return {
			kind: "number",
			value: integer.value,
			unsigned: integer.unsigned,
			first,
			last: first,
			parenthesized: false
		};
	}
	group(first) {
		const inner = this.operation(0);
		const last = this.accept(")");
		if (inner && last) return Object.assign(inner, {
			first,
			last,
			parenthesized: true
		});
		return this.fail(this.tokens[this.at] ? "an operator is missing" : "a parenthesis is not closed");
	}
	unary(first, operator) {
		const operand = this.operand();
		return operand && {
			kind: "unary",
			operator,
			operand,
			first,
			last: operand.last,
			parenthesized: false
		};
	}
	defined(first) {
		this.at++;
		const open = this.accept("(");
		const token = this.tokens[this.at];
		if (token?.kind !== "identifier") return this.fail("`defined` needs a name");
		this.at++;
		const last = open ? this.accept(")") : token;
		return last ? {
			kind: "defined",
			token,
			first,
			last,
			parenthesized: false
		} : this.fail("`defined(` takes one name and then `)`");
	}
	nameOrCall(token) {
		this.at++;
		if (this.tokens[this.at]?.text !== "(") {
			if (token.text !== "true" && token.text !== "false") return {
				kind: "name",
				token,
				first: token,
				last: token,
				parenthesized: false
			};
			return {
				kind: "number",
				value: token.text === "true" ? 1n : 0n,
				unsigned: false,
				first: token,
				last: token,
				parenthesized: false
			};
		}
		const call = readArguments(this.tokens, this.at);
		this.at = call ? call.close + 1 : this.tokens.length;
		if (!call) return this.fail("a parenthesis is not closed");
		return {
			kind: "call",
			token,
			arguments: call.arguments,
			first: token,
			last: this.tokens[call.close],
			parenthesized: false
		};
	}
};
function parseExpression(tokens) {
	if (tokens.length > LIMITS.conditionTokens) throw new LimitError(`a condition has more than ${LIMITS.conditionTokens} tokens`);
	return new Parser(tokens).parse();
}
// src/syntax/directive.ts
const NON_ASCII = /[\x80-\xff]/;
const SPLICE_IN_WORD = /\S\\[ \t\f\v]*[\r\n]+\S/;
const LINE_BREAK = /\r\n|\n|\r/g;
const isLineBreak = (code) => code === 10 || code === 13;
const decode = (bytes) => NON_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString() : bytes;
let lastLines = {
	text: "",
	starts: [0]
};
function lineStartsOf(text) {
	if (lastLines.text !== text) lastLines = {
		text,
		starts: [0, ...[...text.matchAll(LINE_BREAK)].map((match) => match.index + match[0].length)]
	};
	return lastLines.starts;
}
var Directive = class {
	constructor(file, row, parent) {
		this.file = file;
		this.row = row;
		this.parent = parent;
		this.lexed = void 0;
		this.kind = DIRECTIVE_KINDS[this.cell(COLUMN.kind)];
	}
	cell(column) {
		return this.file.table.rows[this.row * 5 + column];
	}
	get line() {
		return this.cell(COLUMN.line);
	}
	get endLine() {
		return /[\r\n]/.test(this.bytes) ? this.positionAt(1e400).line : this.line;
	}
	get text() {
		return decode(this.bytes);
	}
	get start() {
		const { row, file } = this;
		const text = textWith(file.table, row);
		const previousEnd = row > 0 ? file.table.rows[(row - 1) * 5 + COLUMN.end] : 0;
		let at = this.cell(COLUMN.hash);
		while (at > 0 && at !== previousEnd && !isLineBreak(text.charCodeAt(at - 1))) at--;
		return at;
	}
	get bytes() {
		return this.kept(textWith(this.file.table, this.row).slice(this.start, this.cell(COLUMN.end)));
	}
	get hash() {
		return this.lex().hash;
	}
	get keyword() {
		return this.lex().keyword;
	}
	get tokens() {
		return this.lex().tokens;
	}
	hasToken(word) {
		const text = this.lexed ? void 0 : this.text;
		if (text !== void 0 && !text.includes(word) && !SPLICE_IN_WORD.test(text)) return false;
		return this.tokens.some((token) => token.text === word);
	}
	get ancestors() {
		const branches = [];
		for (let branch = this.parent; branch; branch = branch.parent) branches.push(branch);
		return branches;
	}
	positionAt(offset) {
		const { text } = this;
		const starts = lineStartsOf(text);
		const end = Math.min(offset, text.length);
		const index = starts.findLastIndex((start) => start <= end);
		return {
			line: this.line + index,
			column: end - starts[index] + 1
		};
	}
	match(pattern) {
		pattern.lastIndex = this.cell(COLUMN.hash);
		const found = pattern.exec(textWith(this.file.table, this.row));
		return found && pattern.lastIndex <= this.cell(COLUMN.end) ? this.kept(found[1]) : void 0;
	}
	kept(piece) {
		return this.file.table.laterParts ? detached(piece) : piece;
	}
	lex() {
		if (this.lexed) return this.lexed;
		const { bytes } = this;
		const text = decode(bytes);
		const indentation = this.cell(COLUMN.hash) - this.start;
		const tokens = tokenize$1(text, text === bytes ? indentation : decode(bytes.slice(0, indentation)).length, LIMITS.expansionTokens);
		return this.lexed = {
			hash: tokens[0],
			keyword: tokens[1],
			tokens: tokens.slice(2)
		};
	}
};
const UP_TO_NAME = /#[ \t]*(?:define|undef)[ \t]+(?=[A-Za-z_])/y;
const ENDS_NAME = " 	(";
const PLAIN_MACRO_NAME = /#[ \t]*(?:define|undef)[ \t]+([A-Za-z_]\w*)(?![\w\\$\x80-\xff])/y;
var MacroDirective = class extends Directive {
	constructor(..._args) {
		super(..._args);
		this.macroName = void 0;
	}
	get name() {
		return this.macroName ??= this.match(PLAIN_MACRO_NAME) ?? (this.tokens[0]?.kind === "identifier" ? this.tokens[0].text : "");
	}
	isNamed(wanted) {
		if (this.macroName === void 0 && this.spellsName(wanted)) this.macroName = wanted;
		return this.name === wanted;
	}
	spellsName(name) {
		const text = textWith(this.file.table, this.row);
		const start = matchEnd(UP_TO_NAME, text, this.cell(COLUMN.hash)) ?? 1e400;
		const end = start + name.length;
		const lineEnd = this.cell(COLUMN.end);
		return end <= lineEnd && text.startsWith(name, start) && (end === lineEnd || ENDS_NAME.includes(text[end]));
	}
	get nameToken() {
		return this.tokens[0] ?? this.hash;
	}
};
const OBJECT_LIKE = /#[ \t]*define[ \t]+[A-Za-z_]\w*()(?![\w\\$\x80-\xff(])/y;
const PLAIN_BODY = /#[ \t]*define[ \t]+\w+()(?:\(|[ \t]+[\w("-])/y;
var Define = class extends MacroDirective {
	constructor(..._args2) {
		super(..._args2);
		this.parts = void 0;
	}
	get parameters() {
		return !this.parts && this.match(OBJECT_LIKE) !== void 0 ? void 0 : this.split().parameters;
	}
	get isEmpty() {
		return this.match(PLAIN_BODY) === void 0 && !this.parameters && this.body.length === 0;
	}
	get isVariadic() {
		return this.split().isVariadic;
	}
	get body() {
		return this.split().body;
	}
	split() {
		if (this.parts) return this.parts;
		const { tokens } = this;
		const close = tokens[1]?.text === "(" && !tokens[1].spaceBefore ? tokens.findIndex(({ text }) => text === ")") : -1;
		if (close < 0) return this.parts = {
			parameters: void 0,
			isVariadic: false,
			body: tokens.slice(1)
		};
		const parameters = tokens.slice(2, close).filter(({ kind }) => kind === "identifier").map(({ text }) => text);
		const isVariadic = tokens[close - 1].text === "...";
		if (isVariadic && tokens[close - 2].kind !== "identifier") parameters.push("__VA_ARGS__");
		return this.parts = {
			parameters,
			isVariadic,
			body: tokens.slice(close + 1)
		};
	}
};
function parseHeaderName(text) {
	const isAngled = text.startsWith("<") && text.endsWith(">");
	const isQuoted = text.length > 1 && text.startsWith("\"") && text.endsWith("\"");
	return isAngled || isQuoted ? {
		name: text.slice(1, -1),
		isAngled
	} : void 0;
}
const PLAIN_INCLUDE = /#[ \t]*include[ \t]*(<[ -=?-[\]-~]*>|"[ !#-[\]-~]*")/y;
const includeLines = new RecentResults();
var Include = class extends Directive {
	constructor(file, row, parent, position) {
		super(file, row, parent);
		this.position = position;
		const { bytes } = this;
		const line = includeLines.find(bytes) ?? includeLines.add(bytes, this.readLine());
		this.header = line.header;
		this.lexed = line.lexed;
	}
	readLine() {
		const header = parseHeaderName(this.match(PLAIN_INCLUDE) ?? this.tokens[0]?.text ?? "");
		return {
			header: header && {
				name: interned(header.name),
				isAngled: header.isAngled
			},
			lexed: this.lexed
		};
	}
};
var Conditional = class {
	constructor() {
		this.branches = NONE;
	}
	get endif() {
		const { file, endRow } = this.branches.at(-1);
		return endRow < file.rowCount ? file.directiveAt(endRow) : void 0;
	}
};
const ELSE = {
	lexed: void 0,
	condition: void 0,
	failure: void 0,
	reads: NONE
};
const branchLines = new RecentResults();
var Branch = class extends Directive {
	constructor(file, row, parent, conditional, position, tests) {
		super(file, row, parent);
		this.conditional = conditional;
		this.position = position;
		this.endRow = this.file.rowCount;
		this.isGuard = false;
		const bytes = this.kind === "else" ? void 0 : this.bytes;
		const line = bytes === void 0 ? ELSE : branchLines.find(bytes) ?? branchLines.add(bytes, this.readLine());
		this.lexed = line.lexed;
		this.condition = line.condition;
		this.shared = line;
		this.firstTest = tests.length;
		for (let at = 0; at < line.reads.length; at++) {
			const { name, token, form, leaf, parent } = line.reads[at];
			tests.push({
				name,
				token,
				branch: this,
				file,
				form,
				leaf,
				parent
			});
		}
	}
	get failure() {
		return this.shared.failure;
	}
	get tests() {
		return this.file.tests.slice(this.firstTest, this.firstTest + this.shared.reads.length);
	}
	get closingLine() {
		const { rowCount, table } = this.file;
		return this.endRow < rowCount ? table.rows[this.endRow * 5 + COLUMN.line] : 1e400;
	}
	get contents() {
		return this.file.directivesBetween(this.row + 1, this.endRow);
	}
	contains({ file, row }) {
		return file === this.file && row > this.row && row < this.endRow;
	}
	readLine() {
		const lexed = this.lex();
		const parsed = this.parse();
		return parsed instanceof ParseFailure ? {
			lexed,
			condition: void 0,
			failure: parsed,
			reads: NONE
		} : {
			lexed,
			condition: parsed,
			failure: void 0,
			reads: readsOf(parsed)
		};
	}
	parse() {
		const { kind } = this;
		if (kind === "if" || kind === "elif") return parseExpression(this.tokens);
		const [token] = this.tokens;
		if (token?.kind !== "identifier") return new ParseFailure(`\`#${kind}\` needs a name`, token);
		const operand = {
			kind: "defined",
			token,
			first: token,
			last: token,
			parenthesized: false
		};
		return kind.endsWith("ndef") ? {
			kind: "unary",
			operator: "!",
			operand,
			first: token,
			last: token,
			parenthesized: false
		} : operand;
	}
};
// src/syntax/name-hash.ts
const HASH_SEED = -0x7ee3623b;
const HASH_PRIME = 16777619;
const IS_WORD = Uint8Array.from({ length: 256 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));
const isWordCharacter = (code) => IS_WORD[code] === 1;
function hashName(name) {
	let hash = HASH_SEED;
	for (let at = 0; at < name.length; at++) {
		const code = name.charCodeAt(at);
		if (code < 128) hash = Math.imul(hash ^ code, HASH_PRIME);
	}
	return hash;
}
function isMacroLike$1(name) {
	return /[A-Z][A-Z_]/.test(name);
}
// src/syntax/comment-offers.ts
const SPACE = 32;
const TAB = 9;
const LONGEST_LEAD = 24;
const CANDIDATE_WIDTH = 4;
const LEAD = /(?:(#)[ \t]*(?:define|undef)|(?:^|\W)[Dd]efine)$/;
function offerBefore(bytes, wordStart) {
	let end = wordStart;
	while (end > 0 && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
	const lead = LEAD.exec(bytes.toString("latin1", Math.max(end - LONGEST_LEAD, 0), end));
	return lead ? lead[1] ? "directive" : "instruction" : void 0;
}
function offersAmong(bytes, candidates) {
	const offers = [];
	for (let at = 0; at < candidates.length; at += CANDIDATE_WIDTH) {
		const start = candidates[at];
		const form = candidates[at + 3] === 1 ? "instruction" : offerBefore(bytes, start);
		if (form) offers.push({
			name: bytes.toString("latin1", start, candidates[at + 1]),
			line: candidates[at + 2],
			form
		});
	}
	return offers;
}
// src/syntax/ignore-comment-reader.ts
const USUAL_MARK = Buffer.from("ifdefender-ignore");
const MARK = /ifdefender(?:-ignore|[-_: ] ?(?:ignore|disable)(?![a-z]))[\w-]*/gi;
const NEXT_LINE = /next(?:[-_]?line)?$/i;
const BLANKS = Buffer.from(" 	\f\v\0");
const LF = 10;
const CR = 13;
const COMMENT_WIDTH = 5;
const LOWER_CASE = 32;
const [I, F, D] = Buffer.from("ifd");
const LONGEST_OPENER = 12;
var IgnoreCommentReader = class {
	constructor(bytes) {
		this.bytes = bytes;
		this.found = [];
		this.runStart = 0;
		this.runEnd = 0;
		this.lastMark = {
			offset: 0,
			column: 1
		};
		this.hasUsualMark = bytes.includes(USUAL_MARK);
	}
	read(start, end, line, endLine, isOnDirective) {
		if (this.runStart < this.found.length) {
			const isOwnLine = line === this.runEnd + 1 && this.startsLine(start);
			if (isOnDirective || !(isOwnLine || line === this.runEnd)) this.endRun();
		}
		if (this.hasUsualMark || this.mayStartWithMark(start)) this.readMarks(start, end, line, endLine);
		this.runEnd = endLine;
		if (isOnDirective) this.endRun(true);
	}
	endRun(isOnDirective = false) {
		for (; this.runStart < this.found.length; this.runStart++) {
			const comment = this.found[this.runStart];
			comment.lastLine = isOnDirective && !NEXT_LINE.test(comment.mark) ? this.runEnd : this.runEnd + 1;
		}
	}
	startsLine(start) {
		let at = start - 1;
		while (at >= 0 && BLANKS.includes(this.bytes[at])) at--;
		return at < 0 || this.bytes[at] === LF || this.bytes[at] === CR;
	}
	mayStartWithMark(start) {
		const { bytes } = this;
		const last = Math.min(start + LONGEST_OPENER, bytes.length - 3);
		let at = start + 2;
		while (at < last && !isWordCharacter(bytes[at])) at++;
		return at < last && (bytes[at] | LOWER_CASE) === I && (bytes[at + 1] | LOWER_CASE) === F && (bytes[at + 2] | LOWER_CASE) === D;
	}
	readMarks(start, end, firstLine, endLine) {
		const text = this.bytes.toString("latin1", start, end);
		const marks = [...text.matchAll(MARK)];
		let line = firstLine;
		for (const [number, { 0: mark, index }] of marks.entries()) {
			const before = text.slice(marks[number - 1]?.index ?? 0, index).split(/\r\n?|\n/);
			line += before.length - 1;
			const rest = text.slice(index + mark.length, marks[number + 1]?.index).replace(/\*\/$/, "");
			this.found.push({
				mark,
				rest: Buffer.from(rest, "latin1").toString(),
				startsComment: !/\w/.test(before.at(-1).split(/\/\/|; /).at(-1)),
				line,
				column: this.columnOf(start + index),
				firstLine: NEXT_LINE.test(mark) ? endLine + 1 : firstLine,
				lastLine: endLine
			});
		}
	}
	columnOf(offset) {
		const { bytes, lastMark } = this;
		let from = offset;
		while (from > lastMark.offset && bytes[from - 1] !== LF && bytes[from - 1] !== CR) from--;
		const column = (from === lastMark.offset ? lastMark.column : 1) + bytes.toString("utf8", from, offset).length;
		this.lastMark = {
			offset,
			column
		};
		return column;
	}
};
function ignoreCommentsAmong(bytes, comments) {
	const reader = new IgnoreCommentReader(bytes);
	for (let at = 0; at < comments.length; at += COMMENT_WIDTH) reader.read(comments[at], comments[at + 1], comments[at + 2], comments[at + 3], comments[at + 4] === 1);
	reader.endRun();
	return reader.found;
}
// src/syntax/generated/scanner-code.ts
const SCANNER_CODE = `
AGFzbQEAAAABMQlgAX8Bf2ACf38AYAJ/fwF/YAABf2AEf39/fwF/YAF/AGADf39/AX9gA39/fwBgAAADHRwBAwACAAEBBAAAAgQGAAAHAgAIBQUDAwAAAQIA
BQMBAAEGFQR/AUEAC38BQQALfwFBAAt/AUEACwdPBghhbGxvY2F0ZQAYDnNjYW5EaXJlY3RpdmVzABcJc2NhbkxpbmVzABYNc2NhblN0cnVjdHVyZQAVCnNl
dEtleXdvcmQAGQZtZW1vcnkCAAgBEgwBGArZQxydAwEIfyAAKAIEIgIgACgCCEYEQCACIAAoAgAiA2siCUEBdCEEIANBD3FBASADGwRAAAsjAyADQQRrIgco
AgAiCCADakYhAiAEQRNqQXBxQQRrIQYgBCAISwRAIAIEQCAEQfz///8DSwRAAAsgAyAGaiIFPwAiBEEQdEEPakFwcSICSwRAIAQgBSACa0H//wNqQYCAfHFB
EHYiAiACIARIG0AAQQBIBEAgAkAAQQBIBEAACwsLIAUkAyAHIAY2AgAFIAYgCEEBdCICIAIgBkkbIgRB/P///wNLBEAACyMDQQRqIgIgBEETakFwcUEEayIH
aiIGPwAiBUEQdEEPakFwcSIESwRAIAUgBiAEa0H//wNqQYCAfHFBEHYiBCAEIAVIG0AAQQBIBEAgBEAAQQBIBEAACwsLIwMgBiQDIAc2AgAgAiADIAj8CgAA
IAIhAwsFIAIEQCADIAZqJAMgByAGNgIACwsgACADNgIAIAAgACgCACAJajYCBCAAIAAoAgQgCWo2AggLIAAoAgQgATYCACAAIAAoAgRBBGo2AgQLlwEBBX9B
DEEGEAMiAEUEQEEAQQAQAyEACyMDQQRqIgJBjIABaiIBPwAiA0EQdEEPakFwcSIESwRAIAMgASAEa0H//wNqQYCAfHFBEHYiBCADIARKG0AAQQBIBEAgBEAA
QQBIBEAACwsLIwMgASQDQYyAATYCACAAIAI2AgAgACAAKAIANgIEIAAgACgCAEGAgAFqNgIIIAALswIBBH8gACgCACIBIQMgAS0AAEHcAEYEQCABQQFqIQID
QCACLQAAQYAIai0AAEEBcQRAIAJBAWohAgwBCwsgAkEBaiACIAItAAAiBEENRgR/IAItAAFBCkYFQQALGyECIARBDUYgBEEKRnIEQCACQQFqIgEgACgCJCIC
IAEgAkkbIQELCwNAIAEgACgCAEcEQCAAIAE2AgggACABNgIAIAAgACgCBEEBajYCBCAAKAIAIgEtAABB3ABGBEAgAUEBaiECA0AgAi0AAEGACGotAABBAXEE
QCACQQFqIQIMAQsLIAJBAWogAiACLQAAIgRBDUYEfyACLQABQQpGBUEACxshAiAEQQ1GIARBCkZyBEAgAkEBaiIBIAAoAiQiAiABIAJJGyEBCwsMAQsLIAAo
AgAgA0cLrQEBBX8gAEHs////A0sEQAALIABBEGoiA0H8////A0sEQAALIwNBBGoiAiADQRNqQXBxQQRrIgNqIgQ/ACIFQRB0QQ9qQXBxIgZLBEAgBSAEIAZr
Qf//A2pBgIB8cUEQdiIGIAUgBkobQABBAEgEQCAGQABBAEgEQAALCwsjAyAEJAMgAzYCACACQQRrIgNBADYCBCADQQA2AgggAyABNgIMIAMgADYCECACQRBq
C6oBAgJ/AXsDQCAAKAIAIQFBECECA0AgAkEQRgRAIAH9AAQAIgP9DCAgICAgICAgICAgICAgICD9IyAD/QwJCQkJCQkJCQkJCQkJCQkJ/SP9UP1kQX9zaCIC
IAFqIQEMAQsLA0AgAS0AACICQYAIai0AAEEBcQRAIAFBAWohAQwBCwsgACABNgIAIAJBL0YEfyAAEBEFIAJB3ABGBH8gABACBUEACwsNAAsgAgtQAQF/IAAo
AgAgACgCJCICKAIAIAIoAiBrEAAgACgCACAAKAIUEAAgACgCACABEAAgACgCACAAKAIYEAAgACAAKAIgQQFqNgIgIABBfzYCGAs1AQF/QQJBACABGyECA0Ag
AEEAIAAoAgwgAhAHIgFBDUYgAUEKRnJFBEAgACABEBAaDAELCwvVBAIGfwF7IAAoAgAgASACQQBHEAwhBQNAIAUgACgCJEkEQAJAAkAgBS0AACIEQYAIai0A
AEECcQRAIAUhBCACRQRAAAsgAigCCCEIA0AgBEEBayIFLQAAQYAIai0AAEECcQRAIAUhBAwBCwsgCEEARyIFBEAgBC0AAEHEAEYhBQsgBEEBaiAEIAUEfyAE
QQFrLQAAQS1GBSAFCyIHGyIFIQRBxbvyiHghBiAFLQAAIQkDQCAJQYAIai0AAEECcQRAIAYgCXNBk4OACGwhBiAFQQFqIgUtAAAhCQwBCwsgAigCBCAGQf8H
cUECdGoiCSgCACAGRwRAIAkgBjYCACACKAIAIAYQAAsgCAR/IAcEfyAHBSAEIQYDQCAGQQFrLQAAQSBGBH9BAQUgBkEBay0AAEEJRgsEQCAGQQFrIQYMAQsL
IAZBAmsvAQAiBkHlzAFGIAZB7soBRnILBUEACwRAIAggBCAAKAIgaxAAIAggBSAAKAIgaxAAIAggACgCBBAAIAggB0EARxAACyAFIQQMAQsgA0UgBEEKR3IN
ASAFQQFqIQRBECEGA0AgBkEQRgRAIAT9AAQAIgr9DCAgICAgICAgICAgICAgICD9IyAK/QwJCQkJCQkJCQkJCQkJCQkJ/SP9UP1kQX9zaCIGIARqIQQMAQsL
IANBAkYEfyAEIAAoAiRGBH9BAQUgBC0AAEGACGotAABBBHELBUEACw0BIAAgACgCBEEBajYCBCAAIAVBAWo2AggLIAQgASACQQBHEAwhBQwCCwsLIAAgBTYC
ACAFLQAAC54CAQN/An8gACgCAEEBaiIBIAEtAABB3ABHDQAaIAFBAWohAgNAIAItAABBgAhqLQAAQQFxBEAgAkEBaiECDAELCyACQQFqIAIgAi0AACIDQQ1G
BH8gAi0AAUEKRgVBAAsbIQIgA0ENRiADQQpGcgR/IAJBAWoiAyAAKAIkIgIgAiADSxsFIAELCyECA0AgASACRwRAAn8gAiIBIAItAABB3ABHDQAaIAJBAWoh
AgNAIAItAABBgAhqLQAAQQFxBEAgAkEBaiECDAELCyACQQFqIAIgAi0AACIDQQ1GBH8gAi0AAUEKRgVBAAsbIQIgA0ENRiADQQpGcgR/IAJBAWoiAyAAKAIk
IgIgAiADSxsFIAELCyECDAELCyABLQAAC6oCAQZ/IABBFGsoAhBBfHEhAQNAIAIgAEEUaygCEEECdkgEQCABIAAgAkECdGooAgAiASgCBCABKAIAa2ohASAC
QQFqIQIMAQsLIAFB/P///wNLBEAACyMDQQRqIgQgAUETakFwcUEEayIBaiICPwAiBUEQdEEPakFwcSIGSwRAIAUgAiAGa0H//wNqQYCAfHFBEHYiBiAFIAZK
G0AAQQBIBEAgBkAAQQBIBEAACwsLIwMgAiQDIAE2AgAgBCAAQRRrKAIQQXxxaiECA0AgAyAAQRRrKAIQQQJ2SARAIANBAnQiASAAaigCACIFKAIEIAUoAgBr
IQUgASAEaiAFQQJ2NgIAIAIgACABaigCACgCACAF/AoAACACIAVqIQIgA0EBaiEDDAELCyAEC2ABAX9BKEEEEAMiAiAANgIgIAIgATYCJCACQQA2AgAgAkEB
NgIEIAJBADYCCCACQQA2AgwgAkEANgIQIAJBADYCFCACQQA2AhggAkEAOgAcIAIgADYCCCACIAA2AgAgAgtQACAAKAIEIAEQACAAKAIEIAIQACAAKAIEQX8Q
ACAAKAIEIAMQACAAIAAoAgwiASADIAEgA0obNgIMIAAoAgQiACgCBCAAKAIAa0EEdkEBawu1AgICewN/QQpBIiABQQFGIgYbIQVBCkEnIAYbIQZBCkEvIAFB
AkYbIQdBACEBA0AgAUUEQCAA/QAEACID/QwKCgoKCgoKCgoKCgoKCgoK/SMgA/0MDQ0NDQ0NDQ0NDQ0NDQ0NDf0j/VAgA/0MXFxcXFxcXFxcXFxcXFxcXP0j
/VAgAyAF/Q/9IyADIAb9D/0j/VAgAyAH/Q/9I/1Q/VAhBCAAIAIEeyAEIAP9DEFBQUFBQUFBQUFBQUFBQUH9cf0MGhoaGhoaGhoaGhoaGhoaGv0mIAD9AAQB
IgP9DEFBQUFBQUFBQUFBQUFBQUH9cf0MGhoaGhoaGhoaGhoaGhoaGv0mIAP9DF9fX19fX19fX19fX19fX1/9I/1Q/U79UAUgBAv9ZCIBaEEQIAEbaiEADAEL
CyAACzIBAX9BDEEFEAMiASAANgIIIAEQATYCAEGAIEEHEAMiAEEAQYAg/AsAIAEgADYCBCABC3ABA38gACgCGCECQcW78oh4IQEDQCACKAIAIgMtAAAhAANA
QQEgAEH/AEsgAEGACGotAABBAnEbBEAgACABc0GTg4AIbCABIABB/wBNGyEBIANBAWoiAy0AACEADAELCyACIAM2AgAgAhACDQALIAELnAEBAX8gACAAKAIA
QQFqNgIAA0AgAEECIAIEfyAAKAIQBUEAC0EAEAciA0ENRiADQQpGckUEQCADQdwARgR/IAAQAgVBAAsNASAAIAAoAgBBAWo2AgAgABACGiABIANGBEAPCyAC
QQAgA0HcAEYbBH8gACgCAC0AACIDQQ1GIANBCkZyBUEBC0UEQCAAIAAoAgBBAWo2AgALDAELCwv7AgECfyABQS9GBH8gABARBUEACwRAQQEPCyABQdwARiAB
QS9GcgRAIAAQAkUEQCAAIAAoAgBBAWo2AgALQQAPCyABQSdGBH8CfyAAKAIAIQIDQCACQQFrIgMtAABBgAhqLQAAQQJxBEAgAyECDAELC0EAIAIgACgCAEYE
f0EABSAAEAhBgAhqLQAAQQJxQQBHC0UNABogAi0AACIDQTlNIANBME9xBH9BAAUgAkEBay0AAEEuRgsEQCACQQFrIQIDQCACQQFrIgMtAABBgAhqLQAAQQJx
BEAgAyECDAELCwtBACACLQAAIgJBOU0gAkEwT3FFDQAaQSchAgNAQQEgAkEuRiACQYAIai0AAEECcRsEf0EBBSACQSdGBH8gABAIQYAIai0AAEECcQVBAAsL
BEAgACAAKAIAQQFqNgIAIAAQAhogACgCAC0AACECDAELC0EBCwVBAAsEQEEADwsgAUEnRgR/QQAFIAAQGwtFBEAgACABQQEQDwtBAQuVAwEGfyAAEAgiBEEv
RyAEQSpHcQRAQQAPCyAAKAIEIQMgACAAKAIAIgJBAWo2AgAgABACGiAAIAAoAgBBAWo2AgAgBEEqRgRAAkAgACgCACEFA0AgAUUEQCAAQQEgACgCEEEBEAch
BiAAKAIAIgQgACgCJE8NAiAGQQ1GIAZBCkZyBEAgACAEQQJBASAELQAAQQ1GBH8gBC0AAUEKRgVBAAsbajYCACAAIAAoAgA2AgggACAAKAIEQQFqNgIEDAIL
IAUgACgCACIESSIBBEAgBEEBay0AAEEqRiEBC0EAIAAQAiABBH8gACgCAC0AAEEvRgVBAAsiARtFBEAgACAAKAIAQQFqNgIACwwBCwsLBQNAIABBASAAKAIQ
QQAQByIBQQ1GIAFBCkZyRQRAIAAQAkUEQCAAIAAoAgBBAWo2AgALDAELCwsgACAAKAIUQQFqNgIUIAAoAhgiAQRAIAEgAiAAKAIgaxAAIAEgACgCACAAKAIg
axAAIAEgAxAAIAEgACgCBBAAIAEgAC0AHEEARxAAC0EBC+UBAQJ/A0BBnAooAgBBAXYiASAASgRAIAAgAU8Ef0F/BSAAQQF0QaAKai8BAAtBgAhqIgEgAS0A
AEEFcjoAACAAQQFqIQAMAQsLQQAhAANAQbwKKAIAQQF2IgEgAEoEQCAAIAFPBH9BfwUgAEEBdEHACmovAQALQYAIaiIBIAEtAABBBHI6AAAgAEEBaiEADAEL
C0EAIQADQEHcCigCAEEBdiIBIABKBEAgACABTwR/QX8FIABBAXRB4ApqLwEAC0GACGoiASABLQAAQQJyOgAAIABBAWohAAwBCwtBzA8kAkHMDyQDC/IFAgV/
AnsgACgCJCEDIABBf0F/QQAQCxoDQCADKAIkIQIgAygCACEEAkADQCACIARLBEAgBCAE/QAEACIG/QwBAQEBAQEBAQEBAQEBAQEB/VAiB/0MIyMjIyMjIyMj
IyMjIyMjI/0jIAf9DCkpKSkpKSkpKSkpKSkpKSn9I/1QIAb9DHt7e3t7e3t7e3t7e3t7e3v9IyAG/Qx9fX19fX19fX19fX19fX19/SP9UP1QIAb9DDs7Ozs7
Ozs7Ozs7Ozs7Ozv9IyAG/QwvLy8vLy8vLy8vLy8vLy8v/SP9UCAG/QwnJycnJycnJycnJycnJycn/SP9UP1Q/WQiBWhqIQEgBQ0CIARBEGohBAwBCwsgAiEB
CyADIAE2AgAgAygCJCABSwRAIAMoAgAiAi0AACIEQSNGBEAgABAUCyAEQSNGBH9BAQUCfyAEQTtGIgFFBEAgBEH7AEYhAQtBACABIARB/QBGIAEbRSAEQShH
cSAEQSlHcQ0AGiAAKAIkIgEgASgCAEEBajYCACAEQShGBEAgACAAKAIcQQFqNgIcBSAEQSlGBEAgACAALQAIBH8gACAAKAIcQQFrIgE2AhwgAUEATgVBAAs6
AAgFIAAoAhxBAEoEQEEBDAMFIARBO0YEQCAAQX8QBQUgBEH7AEYEQCAAIAAgACgCFCIBIAAoAiAgACgCBCgCACABQQJ0QQNqQQJ0aigCAEEBahALIgEQBSAA
IAE2AhQFAkAgAEF/EAUgACgCFEUEQCAAQQA6AAgMAQsgACgCBCgCACAAKAIUQQJ0QQJqQQJ0aiAAKAIkIgEoAgAgASgCIGs2AgAgACAAKAIUNgIYIAAgACgC
BCgCACAAKAIUQQR0aigCADYCFAsLCwsLC0EBCwR/QQAFIAMgBBAQCwsEQCACQSAgAygCACIBIAMoAiQiBCABIARJGyACa/wLAAsMAQsLIAMgAygCJDYCACAA
QX8QBSAAKAIUBH9BAQUgACgCHAsEQCAAQQA6AAgLC7sDAQV/IAAoAhAhAiAAKAIkIgQgBCgCAEEBajYCACAEQQE6ABwgBBAEGiAEKAIAIQMgBEEAEAYgBEEA
OgAcAn8DQCABQfwOKAIAQQF2IgRIBEAgASADai0AACEFQQAgASAETwR/QX8FIAFBAXRBgA9qLwEACyAFRw0CGiABQQFqIQEMAQsLQQELBEAgAiAAKAIUEAAg
AiAAKAIcEAAFIAIoAgQgAigCAGtBAnYEfwJ/QQAhAQNAIAFBnA8oAgBBAXYiBEgEQCABIANqLQAAIQVBACABIARPBH9BfwUgAUEBdEGgD2ovAQALIAVHDQIa
IAFBAWohAQwBCwtBAQsFQQALBEAgAiACKAIEQQhrNgIEBSACKAIEIAIoAgBrQQJ2BH8Cf0EAIQEDQCABQbwPKAIAQQF2IgRIBEAgASADai0AACEFQQAgASAE
TwR/QX8FIAFBAXRBwA9qLwEACyAFRw0CGiABQQFqIQEMAQsLQQELBUEACwRAIAAgAigCACIBIAIoAgQgAWtBAnZBAmtBAnRqKAIANgIUIAAgAigCACACKAIE
IAIoAgBrQQJ2QQFrQQJ0aigCADYCHAsLCwveAgEGfyMAIgEhAEEKQQ0jASICAn8DQCAAIAJJBEAgAP0ABAD9DAoKCgoKCgoKCgoKCgoKCgr9I/1kIgMEQCAA
IANoaiIAIAIgACACSRsMAwsgAEEQaiEADAELCyACC0sbIQUQASEEIAEhAANAIAAgAk0EQCAEIAAgAWsQAAJ/A0AgACACSQRAIAD9AAQAIAX9D/0j/WQiAwRA
IAAgA2hqIgAgAiAAIAJJGwwDCyAAQRBqIQAMAQsLIAILQQFqIQAMAQsLIwAjARAKIQBBKEEKEAMiASAANgIkIAEQATYCACABEAE2AgQgAUEBOgAIIAFBADYC
DCABEAE2AhAgAUEANgIUIAFBfzYCGCABQQA2AhwgAUEANgIgIAEQExABIgAgAS0ACEEARxAAIAAgASgCDBAAQRBBCRADIgIgASgCADYCACACIAEoAgQ2AgQg
AiAENgIIIAIgADYCDCACEAkL4gEBA38jACMBEAohARABIQADQCMBIAEoAgBLBEAgARAEIgJBDUYgAkEKRnJFBEAgASACQSNGBH9BAQUgAkElRgR/IAEoAgAt
AAFBOkYFQQALCzoAHCAAIAEoAgQQACAAIAEoAgAgASgCIGsQACABQQAQBiAAIAEoAgAgASgCIGsQACAAIAEtABxBAEcQAAsgAUECQQEgASgCACICLQAAQQ1G
BH8gAi0AAUEKRgVBAAsbIAJqNgIAIAEgASgCADYCCCABIAEoAgRBAWo2AgQMAQsLQQRBCRADIgEgADYCACABEAkLogYBCX8jACMBEAohCBABIQQCfyMAIQIj
ASEJQcwMKAIAQQF2IgFBAWshBSABBH9B0AwvAQAFQX8LIQYgBUHMDCgCAEEBdk8Ef0F/BSAFQQF0QdAMai8BAAshBwNAIAIgCUkEQCAC/QAEAP0MICAgICAg
ICAgICAgICAgIP1QIAb9D/0jIAIgBWr9AAQA/QwgICAgICAgICAgICAgICAg/VAgB/0P/SP9Tv1kIQMDQCADBEBBASEBA0AgASAFSAR/IAFBzAwoAgBBAXZP
BH9BfwUgAUEBdEHQDGovAQALIAIgA2hqIAFqLQAAQSByRgVBAAsEQCABQQFqIQEMAQsLQQEgASAFRg0EGiADIANBAWtxIQMMAQsLIAJBEGohAgwBCwtBAAsE
QCAIIAQ2AhgLQRxBCBADIgIgCDYCGCACEAE2AgAgAkEAEA02AgQgAhABEA02AgggAkEANgIMIAJBADYCECACQQA2AhQgAiAIKAIgIgE2AhQgAiABNgIQIAAh
AUEAIQAgAigCGCEDA0AgAygCACADKAIkSQR/IAFBBWwgAigCACIFKAIEIAUoAgBrQQJ2TgVBAAsEQCADKAIUIQUgAyAABH9BAAUgAigCCAs2AhAgAxAEIgZB
I0YEf0EBBSAGQSVGBH8gAxAIQTpGBUEACwsEfyACIAYQGiIAQQhGIABBB0ZyBH8gBSADKAIUSAVBAAsFIAZBDUYgBkEKRnIEfyAABH8gBSADKAIUSAVBAAsF
IAMgAigCBDYCDCADIABFEAZBAAsLIQAgA0ECQQEgAygCACIFLQAAQQ1GBH8gBS0AAUEKRgVBAAsbIAVqNgIAIAMgAygCADYCCCADIAMoAgRBAWo2AgQMAQsL
IAIoAhgoAiAgAigCDGogAigCECIAIAIoAhQgAGv8CgAAIAIgAigCDCACKAIUIAIoAhBrajYCDCACKAIIIQAQASIBIAIoAgwQAEEYQQkQAyIDIAIoAgA2AgAg
AyACKAIEKAIANgIEIAMgACgCADYCCCAAKAIIIgBFBEAACyADIAA2AgwgAyAENgIQIAMgATYCFCADEAkLpgEBBX8jAiQDIABBgAFqIgJB/P///wNLBEAACyMD
QQRqIgEgAkETakFwcUEEayICaiIDPwAiBEEQdEEPakFwcSIFSwRAIAQgAyAFa0H//wNqQYCAfHFBEHYiBSAEIAVKG0AAQQBIBEAgBUAAQQBIBEAACwsLIwMg
AyQDIAI2AgAgAUFAayQAIwAgAGokASMAQUBqQQpBwAD8CwAjAUEKQcAA/AsAIwALGAAgAEETSARAIABBAnRB7AtqIAE2AgALC6sEAQh/IAAoAhgiBCgCACEG
IAQoAgQhByAEKAIIIQUgBEEBOgAcIAFBJUYEQCAEIAQoAgBBAWo2AgAgBBACGgsgBCAEKAIAQQFqNgIAIAQQBCIBQQ1GIAFBCkZyBH9BEwUgABAOIQFBASED
An8DQCADQRNIBEAgAyADQQJ0QewLaigCACABRg0CGiADQQFqIQMMAQsLQQALCyIIQQ9OIgEEQCAIQRFMIQELIAhBC04iAgRAIAhBDkwhAgsgBCABBH8gACgC
CAVBASAIQQlGIAIbBH8gACgCBAVBAAsLNgIMIAQgCEEITCAIQQBKcQR/QQAFIAAoAggLNgIQQQAhAyAIQQpGIAhBCUZyBEAgBBAEGiAAEA4hAwUgAgRAAkAg
ACgCGCICEAQiAUEiRgRAIAJBIkEAEA8LIAFBPEcNACACKAIAIQEDQCABLQAAIglBPkcEfyAJQQ1GIAlBCkZyBUEBC0UEQCABQQFqIQEMAQsLIAEtAABBPkYE
QCACIAE2AgALCwsLIARBABAGIARBADoAHCAFIAAoAhQiAWtBBEsEQCAAKAIYKAIgIAAoAgxqIAAoAhAiAiABIAJr/AoAACAAIAAoAgwgACgCFCAAKAIQa2o2
AgwgACAFNgIQCyAAIAQoAgA2AhQgACgCECAAKAIMayEBIAAoAgAgCBAAIAAoAgAgBxAAIAAoAgAgBiABaxAAIAAoAgAgBCgCACABaxAAIAAoAgAgAxAAIAgL
twcBCH8Cf0EAIAAoAgAiA0EBay0AAEHSAEcNABogAyEBA0AgAUEBayICLQAAQYAIai0AAEECcQRAIAIhAQwBCwsgAyABa0ECRgRAAn8DQCAFQfwNKAIAQQF2
IgNIBEAgASAFai0AACECQQAgAyAFTQR/QX8FIAVBAXRBgA5qLwEACyACRw0CGiAFQQFqIQUMAQsLQQELBH9BAQUCf0EAIQUDQCAFQZwOKAIAQQF2IgNIBEAg
ASAFai0AACECQQAgAyAFTQR/QX8FIAVBAXRBoA5qLwEACyACRw0CGiAFQQFqIQUMAQsLQQELCwR/QQEFAn9BACEFA0AgBUG8DigCAEEBdiIDSARAIAEgBWot
AAAhAkEAIAMgBU0Ef0F/BSAFQQF0QcAOai8BAAsgAkcNAhogBUEBaiEFDAELC0EBCwsMAQsgAyABa0EBRgR/QQEFAn8DQCAFQdwOKAIAQQF2IgNIBEAgASAF
ai0AACECQQAgAyAFTQR/QX8FIAVBAXRB4A5qLwEACyACRw0CGiAFQQFqIQUMAQsLQQELCwtFBEBBAA8LIAAoAgBBAWohAwNAIAMgBGotAABBKEcEQCAEQRBG
BH9BAAUgAyAEai0AACIFQdwARyAFQSlHIQEgBUEgRwR/IAVBCUkgBUENS3IFQQALIAFxcQtFBEBBAA8LIARBAWohBAwBCwsgACAAKAIAIARBAmpqNgIAA0Ag
ACgCACICIAAoAiRJBEACQCACLQAAIgFBDUYgAUEKRnIEQCAALQAcDQEgACACQQJBASACLQAAQQ1GBH8gAi0AAUEKRgVBAAsbajYCACAAIAAoAgA2AgggACAA
KAIEQQFqNgIEBSABQSlGBH8gAkEBaiAEai0AAEEiRgVBAAsEQCAEIQFBACEIAkAgAkEBaiIHIAMiBUYNACAHQQdxIAVBB3FGBEADQCAHQQdxBEBBACEIIAFF
DQMgBy0AACIGIAUtAAAiAmshCCACIAZHDQMgAUEBayEBIAdBAWohByAFQQFqIQUMAQsLA0AgAUEITwRAIAcpAwAgBSkDAFEEQCAHQQhqIQcgBUEIaiEFIAFB
CGshAQwCCwsLCwNAIAEiAkEBayEBIAIEQCAHLQAAIgYgBS0AACICayEIIAIgBkcNAiAHQQFqIQcgBUEBaiEFDAELC0EAIQgLBUEBIQgLIAgEQCAALQAcBH8g
ABACBUEAC0UEQCAAIAAoAgBBAWo2AgALBSAAIAAoAgAgBEECamo2AgAMAgsLDAILCwtBAQsLmAQYAEGMCgsBHABBmAoLEwIAAAAMAAAAIAAJAAwACwAAABoA
QawKCwEcAEG4CgsPAgAAAAgAAAAjACUALwBcAEHMCgsBnABB2AoLhwECAAAAgAAAAGEAYgBjAGQAZQBmAGcAaABpAGoAawBsAG0AbgBvAHAAcQByAHMAdAB1
AHYAdwB4AHkAegBBAEIAQwBEAEUARgBHAEgASQBKAEsATABNAE4ATwBQAFEAUgBTAFQAVQBWAFcAWABZAFoAMAAxADIAMwA0ADUANgA3ADgAOQBfACQAQbwM
CwEsAEHIDAsbAgAAABQAAABpAGYAZABlAGYAZQBuAGQAZQByAEHsDAsBfABB+AwLZQIAAABeAAAAVQBuAGUAeABwAGUAYwB0AGUAZAAgACcAbgB1AGwAbAAn
ACAAKABuAG8AdAAgAGEAcwBzAGkAZwBuAGUAZAAgAG8AcgAgAGYAYQBpAGwAZQBkACAAYwBhAHMAdAApAEHsDQsBHABB+A0LCQIAAAACAAAAdQBBjA4LARwA
QZgOCwkCAAAAAgAAAFUAQawOCwEcAEG4DgsJAgAAAAIAAABMAEHMDgsBHABB2A4LDwIAAAAIAAAAdQA4AFIAIgBB7A4LARwAQfgOCwsCAAAABAAAAGkAZgBB
jA8LARwAQZgPCxECAAAACgAAAGUAbgBkAGkAZgBBrA8LARwAQbgPCwsCAAAABAAAAGUAbA==
`;
// src/syntax/scanner-module.ts
const LARGEST_USUAL_FILE = 2 ** 20;
let compiled;
var ScannerModule = class {
	constructor() {
		this.bytes = Buffer.alloc(0);
		this.integers = new Int32Array();
		this.fileStart = 0;
		this.resultStart = 0;
		compiled ??= new WebAssembly.Module(Buffer.from(SCANNER_CODE, "base64"));
		this.exports = new WebAssembly.Instance(compiled).exports;
		DIRECTIVE_KINDS.forEach((keyword, kind) => this.exports.setKeyword(kind, hashName(keyword)));
	}
	run(scan, file) {
		this.fileStart = this.exports.allocate(file.length);
		this.renewViews();
		this.bytes.set(file, this.fileStart);
		this.resultStart = this.exports[scan](LIMITS.directives) / Int32Array.BYTES_PER_ELEMENT;
		this.renewViews();
	}
	renewViews() {
		if (this.bytes.length > 0) return;
		this.bytes = Buffer.from(this.exports.memory.buffer);
		this.integers = new Int32Array(this.exports.memory.buffer);
	}
};
let usual;
let large;
function moduleFor({ length }) {
	if (length <= LARGEST_USUAL_FILE) return usual ??= new ScannerModule();
	const module = large?.deref() ?? new ScannerModule();
	large = new WeakRef(module);
	return module;
}
function runScanner(scan, file) {
	const module = moduleFor(file);
	module.run(scan, file);
	return module;
}
// src/syntax/scanner.ts
const LISTS_OF_A_TABLE = 6;
const LINE_WIDTH = 4;
function scanDirectives(file) {
	const { bytes, integers, fileStart, resultStart } = runScanner("scanDirectives", file);
	if (integers[resultStart] > LIMITS.directives * 5) throw new LimitError(`it has more than ${LIMITS.directives} directives`);
	const rows = resultStart + LISTS_OF_A_TABLE;
	const uses = rows + integers[resultStart];
	const mentions = uses + integers[resultStart + 1];
	const offers = mentions + integers[resultStart + 2];
	const comments = offers + integers[resultStart + 3];
	const end = comments + integers[resultStart + 4];
	const kept = integers.slice(rows, offers);
	const keptRows = kept.subarray(0, uses - rows);
	const { firstPart, laterParts } = keptText(bytes.subarray(fileStart, fileStart + integers[end]), keptRows);
	return {
		firstPart,
		laterParts,
		rows: keptRows,
		uses: kept.subarray(uses - rows, mentions - rows),
		mentions: kept.subarray(mentions - rows),
		offers: offers < comments ? offersAmong(file, integers.subarray(offers, comments)) : NONE,
		ignoreComments: comments < end ? ignoreCommentsAmong(file, integers.subarray(comments, end)) : NONE
	};
}
function scanLines(file, wanted) {
	const { integers, resultStart } = runScanner("scanLines", file);
	const lines = [];
	for (let at = resultStart + 1, end = at + integers[resultStart]; at < end; at += LINE_WIDTH) if (wanted === "all" || integers[at + 3] === 0) lines.push({
		line: integers[at],
		start: integers[at + 1],
		end: integers[at + 2]
	});
	return lines;
}
// src/index/source-paths.ts
const C_EXTENSIONS = "c|m";
const CXX_UNIT_EXTENSIONS = "cc|cpp|cxx|c\\+\\+|cp|mm|cu|hip|ino|pde|ixx|cppm|ccm|cxxm|c\\+\\+m|mpp|mxx";
const CXX_HEADER_EXTENSIONS = "hh|hpp|hxx|h\\+\\+|hp|ipp|tpp|tcc|txx|cuh";
const SHARED_EXTENSIONS = "h|inl|inc|pch";
const SOURCE = new RegExp(`\\.(?:${C_EXTENSIONS}|${CXX_UNIT_EXTENSIONS}|${CXX_HEADER_EXTENSIONS}|h|inl|pch|sx)(?:[._-]in|\\.cmake(?:\\.?in)?|\\.meson)?$`, "i");
const TEMPLATE = /(?:[._-]in|\.cmake(?:\.?in)?|\.meson)$/i;
const C_UNIT = new RegExp(`\\.(?:${C_EXTENSIONS})$`, "i");
const CXX_UNIT = new RegExp(`\\.(?:${CXX_UNIT_EXTENSIONS})$`, "i");
const CXX_HEADER = new RegExp(`\\.(?:${CXX_HEADER_EXTENSIONS})$`, "i");
const SHARED = new RegExp(`\\.(?:${SHARED_EXTENSIONS})$`, "i");
const TEST_OR_EXAMPLE = /(?:^|[/._-])(?:tests?|testing|examples?|samples?|bench(?:marks?)?|compil(?:e|ation)[_-](?:errors?|fail(?:ures?|s)?))[/._-]|[a-z]Tests?[/.]/;
const ASSEMBLY = /\.(?:s|sx|asm)$/i;
const VENDORED_FOLDER = /(?:^|\/)(?:(?:third|3rd)[-_]?part(?:y|ies)|_?vendor(?:ed)?|extern|externals?|_?deps|dependencies|bundled|subprojects|node_modules|pods|vcpkg_installed|managed_components|libdeps|[^/]+\.framework)\//i;
const TEST_FOLDER = /(?:^|[/_-])(?:tests?|testing|testsuite|unittests?|t|specs?)\d*[/_-]/i;
const answersByPath = new RecentResults(interned);
let questions = 0;
const noAnswers = () => new Array(questions);
function remembered(ask) {
	const question = questions++;
	return (path) => answersByPath.get(path, noAnswers)[question] ??= ask(path);
}
function isSourcePath(path) {
	return SOURCE.test(path) || path.endsWith(".S");
}
const isVendoredPath = remembered((path) => VENDORED_FOLDER.test(path));
const isTestOrExamplePath = remembered((path) => TEST_OR_EXAMPLE.test(path));
const isOwnPath = (path) => !isVendoredPath(path) && !isTestOrExamplePath(path);
const isTemplatePath = remembered((path) => TEMPLATE.test(path));
function isTestPath(path) {
	return TEST_FOLDER.test(path);
}
function withoutTemplateSuffix(path) {
	return path.replace(TEMPLATE, "");
}
const languageOf = remembered((path) => {
	const name = withoutTemplateSuffix(path);
	if (CXX_UNIT.test(name) || CXX_HEADER.test(name) || name.endsWith(".C")) return "c++";
	if (C_UNIT.test(name)) return "c";
	if (SHARED.test(name)) return "either";
	return ASSEMBLY.test(name) ? "assembly" : "other";
});
const isTranslationUnit = remembered((path) => {
	const name = withoutTemplateSuffix(path);
	return C_UNIT.test(name) || CXX_UNIT.test(name) || ASSEMBLY.test(name);
});
// src/syntax/include-guard.ts
const HEADER_NAME = /_(?:H|HH|HPP|HXX|INCLUDED)_*$/i;
function negatedName(condition) {
	if (condition?.kind !== "unary" || condition.operator !== "!") return void 0;
	return condition.operand.kind === "defined" ? condition.operand.token.text : void 0;
}
function guardOf(branch) {
	const { condition } = branch;
	const name = negatedName(condition?.kind === "or" ? flatten(condition, "or")[0] : condition);
	if (name === void 0 || branch.position > 0) return void 0;
	const definesIt = (found) => found instanceof Define && found.isNamed(name) && branch.contains(found);
	const next = branch.row + 1 < branch.endRow ? branch.file.directiveAt(branch.row + 1) : void 0;
	const define = next && definesIt(next) ? next : branch.file.macroDirectivesNamed(name).find(definesIt);
	if (!(define instanceof Define) || define.parameters) return void 0;
	if (HEADER_NAME.test(name)) return {
		name,
		branch,
		define
	};
	const isMarker = define.body.length === 0 || define.body.length === 1 && define.body[0].text === "1";
	const holdsMore = branch.endRow - branch.row > 2 || branch.closingLine - define.endLine > 2;
	return isMarker && holdsMore ? {
		name,
		branch,
		define
	} : void 0;
}
function findIncludeGuard(file) {
	let widest;
	for (const branch of file.branches) if (!branch.parent && (!widest || branch.endRow - branch.row > widest.endRow - widest.row)) widest = branch;
	if (!widest || 2 * (widest.endRow - widest.row + 1) < file.rowCount) return void 0;
	return guardOf(widest);
}
// src/build-files/text.ts
const SLASH = 47;
function plainText(text) {
	const body = text.slice(text.startsWith("﻿") ? 1 : 0, text.endsWith("") ? -1 : void 0);
	return body.includes("\r") ? body.replace(/\r\n?/g, "\n") : body;
}
function blank(text, pattern) {
	return text.replace(pattern, (match) => " ".repeat(match.length));
}
function joinContinuations(text) {
	return blank(text, /\\[ \t]{0,80}\n/g);
}
function withoutHashComments(text) {
	return blank(text, /(?<!\S)#.*/g);
}
const LONGEST_COMMAND$1 = 600;
function lineBefore(text, offset) {
	const before = text.slice(Math.max(0, offset - LONGEST_COMMAND$1), offset);
	return before.slice(before.lastIndexOf("\n") + 1);
}
function splitWords(text) {
	return text.match(/[^\s;,"']+/g) ?? [];
}
function closingBracket(text, open, reach) {
	const opener = text[open];
	const closer = opener === "(" ? ")" : opener === "[" ? "]" : "}";
	const end = Math.min(text.length, open + reach);
	for (let index = open, depth = 0; index < end; index++) if (text[index] === opener) depth++;
	else if (text[index] === closer && --depth === 0) return index;
	return -1;
}
function lastAtOrBefore(sorted, limit) {
	let low = 0;
	for (let high = sorted.length; high - low > 1;) {
		const middle = low + high >> 1;
		if ((sorted[middle] ?? 0) <= limit) low = middle;
		else high = middle;
	}
	return low;
}
function detachedWords(words) {
	return words.size === 0 ? [] : detached([...words].join(" ")).split(" ");
}
function lastPartStart(path, end = path.length) {
	let at = end;
	while (at > 0 && path.charCodeAt(at - 1) !== SLASH) at--;
	return at;
}
function baseName(path) {
	return path.slice(lastPartStart(path));
}
function folderOf(path) {
	return path.slice(0, Math.max(lastPartStart(path) - 1, 0));
}
function extensionOf(name) {
	const dot = name.lastIndexOf(".");
	return dot > 0 ? name.slice(dot + 1).toLowerCase() : "";
}
// src/build-files/compilers/facts.ts
const BUILD_TERMS = {
	gcc: "IS_GCC",
	clang: "IS_CLANG",
	appleClang: "IS_APPLE_CLANG",
	msvc: "IS_MSVC",
	version: "COMPILER_VERSION",
	unknown: "UNKNOWN"
};
function versionTest(operator, version) {
	if (!/^\d+(?:\.\d+)*$/.test(version)) return BUILD_TERMS.unknown;
	const [major = 0, minor = 0, patch = 0] = version.split(".").map(Number);
	return `(${BUILD_TERMS.version} ${operator} ${major * 1e4 + minor * 100 + (patch < 100 ? patch : 0)})`;
}
// src/knowledge/runner-images.ts
const NEWEST = 9999;
const LINUX = [
	[
		/ubuntu\D?12\.?04|precise/,
		4.6,
		3
	],
	[
		/ubuntu\D?14\.?04|trusty/,
		4.8,
		3.4
	],
	[
		/ubuntu\D?16\.?04|xenial/,
		5,
		3.8
	],
	[
		/ubuntu\D?18\.?04|bionic/,
		7,
		6,
		9
	],
	[
		/ubuntu\D?20\.?04|focal/,
		9,
		10,
		10
	],
	[
		/ubuntu\D?22\.?04|jammy/,
		11,
		14,
		12
	],
	[
		/ubuntu\D?23\.?(?:04|10)|lunar|mantic/,
		12,
		15
	],
	[
		/ubuntu\D?24\.?04|noble|ubuntu(?:[-:](?:latest|slim)|$)/,
		13,
		18,
		14
	],
	[
		/ubuntu\D?(?:24\.?10|25\.?04)|oracular|plucky/,
		14,
		19
	],
	[
		/ubuntu\D?(?:25\.?10|26\.?04)|questing|resolute/,
		15,
		20
	],
	[
		/debian\D?8\b|jessie/,
		4.9,
		3.5
	],
	[
		/debian\D?9\b|stretch/,
		6,
		3.8
	],
	[
		/debian\D?10\b|buster/,
		8,
		7
	],
	[
		/debian\D?11\b|bullseye/,
		10,
		11
	],
	[
		/debian\D?12\b|bookworm|debian:oldstable/,
		12,
		14
	],
	[
		/debian\D?13\b|trixie|debian(?::(?:latest|stable)|$)/,
		14,
		19
	],
	[/(?:centos|oraclelinux)\D{0,8}7/, 4.8],
	[/(?:centos|rockylinux|almalinux|oraclelinux|ubi)\D{0,8}8/, 8],
	[/(?:centos|rockylinux|almalinux|oraclelinux|ubi)\D{0,8}9/, 11],
	[/(?:centos|rockylinux|almalinux|oraclelinux|ubi)\D{0,8}10/, 14],
	[/amazonlinux:2\b/, 7],
	[/amazonlinux:2023/, 11],
	[/alpine\D?3\.1[2-5]/, 9],
	[/alpine\D?3\.1[6-8]/, 11],
	[/alpine\D?3\.(?:19|20)/, 13],
	[/alpine(?:\D?3\.2[1-9]|[:/]latest|$)/, 14],
	[
		/archlinux|tumbleweed|gentoo|rawhide|alpine[:/]edge|fedora(?::latest|$)|debian[:/](?:testing|sid|unstable)|ubuntu:(?:devel|rolling)/,
		NEWEST,
		NEWEST
	]
];
const gccOfFedora = (release) => Math.floor(release / 2) - 6;
const XCODE_OF_MACOS = {
	"10": 12.4,
	"11": 13.2,
	"12": 14.2,
	monterey: 14.2,
	"13": 15.2,
	ventura: 14.3,
	"14": 15.4,
	sonoma: 15.4,
	"15": 16.4,
	sequoia: 16.4,
	latest: 16.4,
	"26": 26,
	tahoe: 26
};
function appleClangOfXcode(xcode) {
	return xcode >= 26.4 ? 21 : xcode >= 16.3 ? 17 : Math.floor(xcode);
}
const VISUAL_STUDIO = [
	[
		18,
		14.5,
		2026
	],
	[
		17,
		14.3,
		2022
	],
	[
		16,
		14.2,
		2019
	],
	[
		15,
		14.1,
		2017
	],
	[
		14,
		14,
		2015
	],
	[
		12,
		12,
		2013
	],
	[
		11,
		11,
		2012
	],
	[
		10,
		10,
		2010
	],
	[
		9,
		9,
		2008
	]
];
function visualStudioYear(number) {
	if (number > 2e3) return number;
	return VISUAL_STUDIO.find(([version, toolset]) => number >= (number < 15 ? toolset : version))?.[2];
}
const MSVC_OF_WINDOWS = {
	"2016": 2017,
	"2019": 2019,
	"2022": 2022,
	"2025": 2022,
	"11": 2022,
	latest: 2022
};
const DEFAULT_RELEASES = {
	gcc: 8,
	clang: 12,
	"apple-clang": 14,
	msvc: 2019
};
function linuxHost(name) {
	const fedora = /fedora\D?(\d\d)\b/.exec(name)?.[1];
	if (fedora) return {
		system: "linux",
		gcc: gccOfFedora(Number(fedora))
	};
	const [, gcc, clang, onGitHub] = LINUX.find(([names]) => names.test(name)) ?? [];
	if (gcc === void 0 && !/linux|ubuntu|debian|alpine|centos|fedora|suse/.test(name)) return void 0;
	return {
		system: "linux",
		gcc,
		clang,
		libstdcxx: name.startsWith("ubuntu-") ? onGitHub : void 0,
		isMusl: /alpine|musl/.test(name)
	};
}
function hostOfSystem(name) {
	const studio = /(?:visual studio |\bvs)(20\d\d)/.exec(name)?.[1];
	if (studio) return {
		system: "windows",
		msvc: Number(studio)
	};
	if (/windows|^win\b/.test(name)) return {
		system: "windows",
		msvc: MSVC_OF_WINDOWS[/(?:windows\D?|servercore:)(\d+|latest)/.exec(name)?.[1] ?? ""]
	};
	if (/mac-?os|osx|xcode|darwin/.test(name)) {
		const named = /xcode\D?(\d+(?:\.\d)?)/.exec(name)?.[1];
		const macos = /macos-(?:runner:)?(\d+|[a-z]+)/.exec(name)?.[1] ?? "";
		const xcode = named ? Number(named) : Object.hasOwn(XCODE_OF_MACOS, macos) ? XCODE_OF_MACOS[macos] : void 0;
		return {
			system: "macos",
			appleClang: xcode && appleClangOfXcode(xcode)
		};
	}
	const other = /freebsd|openbsd|netbsd|dragonfly|solaris|omnios|haiku/.exec(name)?.[0];
	return other ? { system: other } : linuxHost(name);
}
function hostNamed(label) {
	const name = label.toLowerCase().replace(/@sha256:.*/, "");
	const host = hostOfSystem(name);
	if (!host) return void 0;
	const processor = /-arm$|arm64|aarch64/.test(name) ? "aarch64" : /arm32|armv7|armhf/.test(name) ? "arm" : void 0;
	return {
		...host,
		processor,
		isFloating: name.includes("latest") || void 0
	};
}
// src/knowledge/compiler-flags.ts
const ACCURATE_CPLUSPLUS = "/Zc:__cplusplus";
const COMPILER_FLAGS = [
	{
		name: ACCURATE_CPLUSPLUS,
		spelling: /Zc:__cplusplus(?!-)/,
		changes: /^$/
	},
	{
		name: "/Zc:preprocessor",
		spelling: /Zc:preprocessor(?!-)/,
		changes: /^_MSVC_TRADITIONAL$/
	},
	{
		name: "-fcoroutines",
		spelling: /-fcoroutines|\/await\b/,
		changes: /coroutine|^std::suspend_/,
		onlyAdds: true
	},
	{
		name: "-fconcepts",
		spelling: /-fconcepts(?!-diag)/,
		changes: /^__cpp_concepts$/,
		onlyAdds: true
	},
	{
		name: "-fexperimental-library",
		spelling: /-fexperimental-library|_LIBCPP_ENABLE_EXPERIMENTAL/,
		changes: /format|ranges|views|jthread|stop_|syncbuf|syncstream|execution|parallel|chrono|print/,
		onlyAdds: true,
		library: "libc++"
	},
	{
		name: "-fchar8_t",
		spelling: /-f(?:no-)?char8_t|Zc:char8_t/,
		changes: /char8_t|^std::u8string/i
	},
	{
		name: "-fmodules",
		spelling: /-fmodules/,
		changes: /modules/,
		onlyAdds: true
	},
	{
		name: "-freflection",
		spelling: /-freflection/,
		changes: /reflection|^meta$/,
		onlyAdds: true
	},
	{
		name: "-fsized-deallocation",
		spelling: /-fsized-deallocation/,
		changes: /sized_dealloc/,
		onlyAdds: true
	},
	{
		name: "-faligned-new",
		spelling: /-faligned-(?:new|allocation)/,
		changes: /aligned_new/,
		onlyAdds: true
	},
	{
		name: "-fno-exceptions",
		spelling: /-fno-exceptions|\/EHs-/,
		changes: /^(?:__cpp_exceptions|__EXCEPTIONS|_CPPUNWIND)$|\(cxx_exceptions\)/
	},
	{
		name: "-fno-rtti",
		spelling: /-fno-rtti|\/GR-/,
		changes: /^(?:__cpp_rtti|__GXX_RTTI|_CPPRTTI)$|\(cxx_rtti\)/
	},
	{
		name: "-pthread",
		spelling: /-pthread\b/,
		changes: /^_REENTRANT$/,
		onlyAdds: true
	},
	{
		name: "-fopenmp",
		spelling: /-fopenmp|\/openmp|OpenMP::OpenMP/,
		changes: /^_OPENMP$/,
		onlyAdds: true
	},
	{
		name: "-march",
		spelling: /-m(?:arch=|cpu=|fpu=|float-abi=|thumb|avx|s?sse[34]|fma|bmi|aes|pclmul|f16c|popcnt)|\/arch:/,
		changes: /^__(?:S?SSE[34]|AVX|FMA|BMI|AES|PCLMUL|F16C|POPCNT|LZCNT|SHA__|GFNI|VAES|VPCLMUL|XOP|ARM_(?!EABI|32|64)|[tT](?:humb|HUMB)|SOFTFP|GCC_HAVE_SYNC)/
	}
];
function isMacroLike(word) {
	return word.length > 2 && /[A-Z][A-Z\d_]|_[A-Z_]|^_[a-z]/.test(word);
}
function asIdentifier(word) {
	return word.replace(/[^\w*]/g, "_");
}
function asMacroName(word) {
	return asIdentifier(word).toUpperCase();
}
function isWordCode(code) {
	return code >= 97 && code <= 122 || code >= 65 && code <= 90 || code >= 48 && code <= 57 || code === 95;
}
function macroWords(text) {
	const words = new Set();
	const telling = /[A-Z][A-Z\d_]\w*|_[A-Z_]\w*/g;
	for (let match = telling.exec(text); match; match = telling.exec(text)) {
		let start = match.index;
		while (isWordCode(text.charCodeAt(start - 1))) start--;
		const length = telling.lastIndex - start;
		if (length < 3 || length > 200 || text.charCodeAt(start) <= 57) continue;
		const word = text.slice(start, telling.lastIndex);
		const isFlag = word.startsWith("D") && text[start - 1] === "-" && !isWordCode(text.charCodeAt(start - 2));
		words.add(isFlag ? word.slice(1) : word);
	}
	return detachedWords(words);
}
const LONGEST_VALUE$1 = 300;
const OFF = /^(?:0|false|off|no|n|disabled)$/i;
const ON = /^(?:1|true|on|yes|y|enabled)$/i;
const ENDS = String.raw`(?![^\s;,"'>)\]<])`;
const LITERAL = new RegExp(String.raw`^(?:-?\d\w{0,20}|[a-z]{1,8})${ENDS}`, "i");
const REFERENCE = new RegExp(String.raw`^(?:\$\((\w+)\)|\$\$?\{(\w+)\}|\$\$?(\w+)|@([a-z_]\w*)@)${ENDS}`, "i");
const CHOICE = /^\$[({]if\s.*,\s*(?:1\s*,\s*0|0\s*,\s*1)\s*[)}]$|^(?:`|\$\().*\becho (?:1\b.*\becho 0|0\b.*\becho 1)\b/;
const meansOff = (value) => OFF.test(value);
const isTruthValue = (value) => OFF.test(value) || ON.test(value);
const OPPOSITES = new Map(Object.entries({
	1: "0",
	true: "false",
	on: "off",
	yes: "no",
	y: "n",
	enabled: "disabled"
}));
function offSpelling(value) {
	const off = OPPOSITES.get(value.toLowerCase()) ?? value;
	return value === value.toUpperCase() ? off.toUpperCase() : off;
}
function valueAt(text, start) {
	const rest = text.slice(start, start + LONGEST_VALUE$1).replace(/^["'](?=[$@`])/, "");
	const call = /^\$[({]/.test(rest) ? rest.slice(0, closingBracket(rest, 1, LONGEST_VALUE$1) + 1) : rest;
	if (rest.startsWith("0|1") || CHOICE.test(call)) return { alwaysValued: true };
	const variable = REFERENCE.exec(rest)?.slice(1).join("");
	if (variable !== void 0) return { variable: detached(variable) };
	const literal = LITERAL.exec(rest)?.[0];
	return literal !== void 0 && (/\d/.test(literal) || isTruthValue(literal)) ? { value: literal } : {};
}
// src/build-files/autoconf-macros.ts
const DEFINED_BY = [
	[/^AC_INIT$/, "HAVE_CONFIG_H PACKAGE_NAME PACKAGE_TARNAME PACKAGE_VERSION PACKAGE_STRING PACKAGE_BUGREPORT PACKAGE_URL STDC_HEADERS HAVE_STDIO_H HAVE_STDLIB_H HAVE_STRING_H HAVE_STRINGS_H HAVE_MEMORY_H HAVE_INTTYPES_H HAVE_STDINT_H HAVE_UNISTD_H HAVE_SYS_TYPES_H HAVE_SYS_STAT_H"],
	[/^AM_INIT_AUTOMAKE$/, "PACKAGE VERSION"],
	[/^(?:LT_INIT|A[CM]_PROG_LIBTOOL)$/, "HAVE_DLFCN_H LT_OBJDIR PIC DLL_EXPORT"],
	[/^AM_GNU_GETTEXT$/, "ENABLE_NLS HAVE_GETTEXT HAVE_DCGETTEXT HAVE_ICONV"],
	[/^AM_ICONV$/, "HAVE_ICONV ICONV_CONST"],
	[/^AM_LANGINFO_CODESET$/, "HAVE_LANGINFO_CODESET"],
	[/^A[CM]_LC_MESSAGES$/, "HAVE_LC_MESSAGES"],
	[/^AM_WITH_DMALLOC$/, "WITH_DMALLOC"],
	[/^AC?X_PTHREAD$/, "HAVE_PTHREAD HAVE_PTHREAD_PRIO_INHERIT PTHREAD_CREATE_JOINABLE"],
	[/^AC_PATH_XTRA$/, "X_DISPLAY_MISSING"],
	[/^AC_PROG_LEX$/, "YYTEXT_POINTER"],
	[/^A[CM]_PROG_CC_C_O$/, "NO_MINUS_C_MINUS_O"],
	[/^AC_C_BIGENDIAN$/, "WORDS_BIGENDIAN AC_APPLE_UNIVERSAL_BUILD"],
	[/^AC_C_PROTOTYPES$/, "PROTOTYPES __PROTOTYPES"],
	[/^AC_C_VARARRAYS$/, "HAVE_C_VARARRAYS"],
	[/^AC_C__GENERIC$/, "HAVE_C__GENERIC"],
	[/^AC_C_FLEXIBLE_ARRAY_MEMBER$/, "FLEXIBLE_ARRAY_MEMBER"],
	[/^AC_HEADER_DIRENT$/, "HAVE_DIRENT_H HAVE_SYS_NDIR_H HAVE_SYS_DIR_H HAVE_NDIR_H"],
	[/^AC_HEADER_MAJOR$/, "MAJOR_IN_MKDEV MAJOR_IN_SYSMACROS"],
	[/^AC_HEADER_RESOLV$/, "HAVE_NETINET_IN_H HAVE_ARPA_NAMESER_H HAVE_NETDB_H HAVE_RESOLV_H"],
	[/^AC_HEADER_STAT$/, "STAT_MACROS_BROKEN"],
	[/^AC_(?:CHECK_)?HEADER_STDBOOL$/, "HAVE_STDBOOL_H HAVE__BOOL"],
	[/^AC_HEADER_SYS_WAIT$/, "HAVE_SYS_WAIT_H"],
	[/^AC_HEADER_TIME$/, "TIME_WITH_SYS_TIME HAVE_SYS_TIME_H"],
	[/^AC_HEADER_TIOCGWINSZ$/, "GWINSZ_IN_SYS_IOCTL"],
	[/^AC_FUNC_ALLOCA$/, "HAVE_ALLOCA_H C_ALLOCA STACK_DIRECTION"],
	[/^AC_FUNC_CLOSEDIR_VOID$/, "CLOSEDIR_VOID"],
	[/^AC_FUNC_V?FORK$/, "HAVE_VFORK HAVE_VFORK_H HAVE_WORKING_FORK HAVE_WORKING_VFORK"],
	[/^AC_FUNC_GETPGRP$/, "GETPGRP_VOID"],
	[/^AC_FUNC_SETPGRP$/, "SETPGRP_VOID"],
	[/^AC_FUNC_L?STAT/, "HAVE_STAT_EMPTY_STRING_BUG HAVE_LSTAT_EMPTY_STRING_BUG LSTAT_FOLLOWS_SLASHED_SYMLINK"],
	[/^AC_FUNC_MKTIME$/, "HAVE_ALARM HAVE_SYS_TIME_H"],
	[/^AC_FUNC_MMAP$/, "HAVE_GETPAGESIZE HAVE_SYS_PARAM_H"],
	[/^AC_FUNC_SELECT_ARGTYPES$/, "SELECT_TYPE_ARG1 SELECT_TYPE_ARG234 SELECT_TYPE_ARG5 HAVE_SYS_SELECT_H HAVE_SYS_SOCKET_H"],
	[/^AC_FUNC_SETVBUF_REVERSED$/, "SETVBUF_REVERSED"],
	[/^AC_FUNC_STRERROR_R$/, "HAVE_DECL_STRERROR_R STRERROR_R_CHAR_P"],
	[/^AC_FUNC_UTIME_NULL$/, "HAVE_UTIME_H"],
	[/^AC_FUNC_VPRINTF$/, "HAVE_DOPRNT"],
	[/^AC_STRUCT_DIRENT_D_INO$/, "HAVE_STRUCT_DIRENT_D_INO"],
	[/^AC_STRUCT_DIRENT_D_TYPE$/, "HAVE_STRUCT_DIRENT_D_TYPE"],
	[/^AC_STRUCT_ST_BLKSIZE$/, "HAVE_STRUCT_STAT_ST_BLKSIZE HAVE_ST_BLKSIZE"],
	[/^AC_STRUCT_ST_BLOCKS$/, "HAVE_STRUCT_STAT_ST_BLOCKS HAVE_ST_BLOCKS"],
	[/^AC_STRUCT_ST_RDEV$/, "HAVE_STRUCT_STAT_ST_RDEV HAVE_ST_RDEV"],
	[/^AC_STRUCT_TM$/, "TM_IN_SYS_TIME"],
	[/^AC_STRUCT_TIMEZONE$/, "TM_IN_SYS_TIME HAVE_STRUCT_TM_TM_ZONE HAVE_TM_ZONE HAVE_TZNAME HAVE_DECL_TZNAME"],
	[/^AC_SYS_LONG_FILE_NAMES$/, "HAVE_LONG_FILE_NAMES"],
	[/^AC_SYS_RESTARTABLE_SYSCALLS$/, "HAVE_RESTARTABLE_SYSCALLS"],
	[/^AC_(?:USE_SYSTEM_EXTENSIONS|GNU_SOURCE)$/, "_GNU_SOURCE"],
	[/^AC_SYS_LARGEFILE$/, "_FILE_OFFSET_BITS _LARGE_FILES"],
	[/^AC_TYPE_GETGROUPS$/, "GETGROUPS_T"],
	[/^AC_TYPE_SIGNAL$/, "RETSIGTYPE"]
];
const NAMED_AFTER_SUBJECT = /^AC_(?:FUNC_(ALLOCA|CHOWN|FNMATCH|V?FORK|FSEEKO|GETGROUPS|GETLOADAVG|GETMNTENT|MALLOC|REALLOC|MBRTOWC|MMAP|OBSTACK|STRCOLL|STRERROR_R|STRFTIME|STRTOLD|UTIME_NULL|VPRINTF|WAIT3)|TYPE_(U?INT(?:MAX|PTR)_T|\w*LONG\w*|MBSTATE_T)|C_(TYPEOF|STRINGIZE|LONG_DOUBLE))$/;
function namesDefinedBy(macro) {
	const names = DEFINED_BY.flatMap(([macros, defined]) => macros.test(macro) ? defined.split(" ") : []);
	const subject = NAMED_AFTER_SUBJECT.exec(macro)?.slice(1).join("");
	return subject === void 0 ? names : [...names, `HAVE_${subject}`];
}
// src/build-files/reader-bounds.ts
let hit;
function pastBound(bound, instead) {
	(hit ??= new Set()).add(bound);
	return instead;
}
function withBounds(read) {
	hit = void 0;
	const facts = read();
	return hit ? {
		...facts,
		bounds: [...hit]
	} : facts;
}
// src/build-files/variables.ts
const MOST_VALUES$1 = 1e3;
const LONGEST_VALUE = 300;
const DEEPEST_REFERENCE = 8;
const LONGEST_REFERENCE = 2e3;
const tooMany = () => pastBound("build-values", ["*"]);
var Effort = class {
	#left = 3e5;
	spend(steps) {
		this.#left -= steps;
		return this.#left > 0 || pastBound("build-values", false);
	}
	concatenate(heads, tails) {
		const count = heads.length * tails.length;
		if (count > 1 && !this.spend(Math.min(count, 1e3))) return ["*"];
		return heads.flatMap((head) => (count <= 1e3 || tails.length === 1 ? tails : tooMany()).map((tail) => head.length + tail.length > LONGEST_VALUE ? pastBound("build-values", "*") : head + tail));
	}
};
var Variables = class {
	#values;
	#evaluate;
	constructor(evaluate) {
		this.effort = new Effort();
		this.#values = new Map();
		this.#evaluate = evaluate;
	}
	has(name) {
		return this.#values.has(name);
	}
	get(name) {
		const values = this.#values.get(name);
		return values && this.effort.spend(values.length) ? values : ["*"];
	}
	set(name, values) {
		const distinct = [...new Set(values)];
		this.#values.set(name, distinct.length > 1e3 ? tooMany() : distinct);
	}
	add(name, values) {
		this.set(name, this.has(name) ? [...this.get(name), ...values] : values);
	}
	expand(text, depth = 0) {
		const words = [];
		let current = [""];
		const endWord = () => {
			for (const word of current) if (word !== "") words.push(word);
			current = [""];
		};
		const piece = /([\s;"']+)|\$\$?([({])|\$\$?(\w+)|[^\s;"'$]+|\$/y;
		for (let match = piece.exec(text); match; match = piece.exec(text)) {
			const [literal, separator, bracket, name] = match;
			if (separator !== void 0) {
				endWord();
				continue;
			}
			let values = name === void 0 ? [literal] : this.get(name);
			if (bracket !== void 0) {
				const close = closingBracket(text, piece.lastIndex - 1, LONGEST_REFERENCE);
				values = close < 0 ? ["*"] : this.#reference(text.slice(piece.lastIndex, close), depth);
				piece.lastIndex = close < 0 ? text.length : close + 1;
			}
			if (values.length > 0) current = this.effort.concatenate(current, values);
		}
		endWord();
		return words;
	}
	#reference(inside, depth) {
		if (/^[\w.-]+$/.test(inside)) return this.get(inside);
		if (depth >= DEEPEST_REFERENCE || !this.effort.spend(1)) return tooMany();
		const expand = (text) => this.expand(text, depth + 1);
		const result = this.#evaluate?.(inside, expand);
		if (result) return result;
		return /\s/.test(inside) ? ["*"] : expand(inside).flatMap((name) => this.get(name));
	}
};
// src/build-files/computed-names.ts
const LONGEST_OPERAND = 300;
const FORMAT_FIELD = /^(?:(?:%(?:\(\w{1,40}\))?-?\d{0,3}[sdiux](?![a-z]+%)|%\w{1,40}%|#?\{[^{}\n]{0,80}\}|@\w{1,80}@)(\w{0,80})){1,4}/;
const JOINED = /^(?:`|\\?["'][ \t]{0,4}[-+.,$<"'a-z])/;
function operandEnd(text, start, plain) {
	const limit = Math.min(text.length, start + LONGEST_OPERAND);
	let end = start;
	while (end < limit) {
		const character = text.charAt(end);
		if (character === "$" && /[({]/.test(text.charAt(end + 1))) {
			const close = closingBracket(text, end + 1, limit - end);
			if (close < 0) return end + 1;
			end = close + 1;
		} else if (character === "$" || plain.test(character)) end++;
		else break;
	}
	return end;
}
function computedNames(text, start, variables) {
	const end = operandEnd(text, start, /[\w*]/);
	const spelling = text.slice(start, end);
	const following = text.slice(end, end + 170);
	const format = FORMAT_FIELD.exec(following);
	const whole = (format !== null || /[^_]_$/.test(spelling) && JOINED.test(following) ? spelling + "*" + (format?.[1] ?? "") : spelling).replace(/\$(?![\w({$])/g, "*");
	return {
		names: whole.includes("$") ? (variables ?? new Variables()).expand(whole) : [whole],
		end
	};
}
// src/build-files/flags.ts
const DEFINE_FLAG = /(?<![^\s"'`=,;:([{>|])([-/]D|--define[= ])([ \t]{0,8}\\?["']?)/g;
const PATH_FLAG = /(?<![^\s"'`=,;:([{>|])(?:([-/]I|-isystem|-iquote)|--?include=?|-imacros|[-/]FI|[-/]Yu)[ \t]{0,8}\\?["']?/g;
const STANDARD_FLAG = /[-/]std[=:](?:c|gnu)\+\+(\w{2}\b|\$[({]\w{1,40}[)}])/g;
const DISABLED_WARNING = /(?<![\w-])(?:-Wno-([a-z][\w+-]{0,80})|[-/]wd ?(\d{4}))(?![\w=+-])/g;
const OTHER_OPTIONS = /^(?:EBUG|LL|EF|YNAMICBASE|ELAY\w*|RIVER|EFAULTLIB|EPENDENTS|ISASM)$/;
const SEARCH = /(?:grep\b[^|;]{0,40}|(?:=~ ?m?|\bre\.\w{1,9}\(r?|regex\w{0,20}=)["'/]\^?)$/i;
function readDefineFlags(file, text, { variables, offset, classify }) {
	let readUpTo = 0;
	for (const match of text.matchAll(DEFINE_FLAG)) {
		if (match.index < readUpTo) continue;
		const [whole, flag, gap = ""] = match;
		const start = match.index + whole.length;
		const { names, end } = computedNames(text, start, variables);
		readUpTo = end;
		const isPathOrProperty = /^[./-]\w/.test(text.slice(end, end + 2));
		const isOnlyPrefix = /^[^_]_(?:,\s?\$|%[,)}])/.test(text.slice(end - 2, end + 3));
		if (isPathOrProperty || isOnlyPrefix) continue;
		const isDoubtful = flag !== "-D" || /^[ \t]/.test(gap);
		const isTyped = /^:[A-Z]+=/.test(text.slice(end, end + 10));
		const value = file.system === "make" && /^=\s/.test(text.slice(end, end + 2)) ? { value: "" } : text[end] === "=" ? valueAt(text, end + 1) : {};
		for (const name of names) {
			if (isDoubtful && !isMacroLike(name) || OTHER_OPTIONS.test(name)) continue;
			const kind = classify ? classify(name, match.index, end) : "flag";
			if (kind) file.define(name, offset ?? start, isTyped ? "variable" : kind, value);
		}
	}
}
function readFlags(file, text, options = {}) {
	const { variables = new Variables() } = options;
	readDefineFlags(file, text, {
		...options,
		variables
	});
	let readUpTo = 0;
	for (const match of text.matchAll(PATH_FLAG)) {
		if (match.index < readUpTo) continue;
		const [whole, directoryFlag] = match;
		const start = match.index + whole.length;
		readUpTo = operandEnd(text, start, /[\w./\\+*@-]/);
		const operand = text.slice(start, readUpTo);
		if (operand.startsWith("-") || directoryFlag === "/I" && /^[A-Z]{4}/.test(operand)) continue;
		for (const path of variables.expand(operand)) if (directoryFlag === void 0) {
			if (/\w\.(?:h|hh|hpp|hxx|pch)$/i.test(path)) file.forceInclude(path, whole.startsWith("Yu", 1));
			else if (path.endsWith("*") && /FLAGS|options|definitions/i.test(lineBefore(text, match.index))) file.forcesGeneratedHeader = true;
		} else if (!options.runsElsewhere) file.includeDirectory(path);
	}
	for (const [, name, number] of text.matchAll(DISABLED_WARNING)) file.disabledWarnings.add(name ?? `C${number}`);
	for (const [, standard = ""] of text.matchAll(STANDARD_FLAG)) for (const value of variables.expand(standard)) file.useStandard(value);
}
function readCommentedFlags(file, comments = /(?<!\S)#+(.*)/g) {
	if (!file.text.includes("-D")) return;
	for (const comment of file.text.matchAll(comments)) {
		if (!comment[1]?.includes("-D")) continue;
		const classify = (name) => isMacroLike(name) ? "variable" : void 0;
		readDefineFlags(file, comment[1], {
			offset: comment.index,
			classify
		});
	}
}
function readPrintedDefines(file, text, { variables, offset } = {}) {
	for (const match of text.matchAll(/#[ \t]{0,8}define(?:[ \t]|\\t){1,40}/g)) {
		if (SEARCH.test(lineBefore(text, match.index))) continue;
		const start = match.index + match[0].length;
		const { names, end } = computedNames(text, start, variables);
		if (/^(?:[[.]|\\[wSd(]|\([[.\\?])/.test(text.slice(end, end + 2))) continue;
		file.definesUnknownNames ||= names.includes("*") || /^(?:\\\d|&|")/.test(text.slice(start, start + 2));
		const value = text[end] === " " ? valueAt(text, end + 1) : {};
		for (const name of names) if (isMacroLike(name)) file.define(name, offset ?? start, "generated", value);
	}
}
function kindOfFlag(code, name, start, end) {
	if (name.startsWith("CMAKE_")) return void 0;
	const value = code.slice(end, end + 8);
	if (!value.startsWith("=")) return "flag";
	const command = lineBefore(code, start);
	if (/FLAGS\w{0,20}(?::STRING)?[ \t]{0,8}[+:?]?=[ \t]{0,8}(?:["'][^"']*)?$/.test(command)) return "flag";
	return /^=["']?(?:ON|OFF|YES|NO|TRUE|FALSE)\b/i.test(value) || /cmake|meson/i.test(command) ? "variable" : "flag";
}
// src/build-files/shell.ts
function upperCasedEcho(command, expand) {
	const echoed = /^(?:echo|\$as_echo) ([^|]*)\|.*(?:A-Z|ABCDEF|:upper:|tr_cpp)/.exec(command.slice(0, 300))?.[1];
	return echoed === void 0 ? void 0 : expand(echoed).map(asMacroName);
}
const BINDING = /\bfor[ \t]+(\w+)[ \t]+in[ \t]([^;\n]*)|^[ \t]*(?:export |local )?(\w+)=(?:"([^"]{0,4000})"|'([^']{0,4000})'|(.*))/gm;
function shellVariables(code) {
	const variables = new Variables((inside, expand) => {
		const upperCased = /^(\w+)\^\^$/.exec(inside)?.[1];
		return upperCased === void 0 ? upperCasedEcho(inside, expand) : variables.get(upperCased).map(asMacroName);
	});
	for (const [, loopName, list, name, doubleQuoted, singleQuoted, bare] of code.matchAll(BINDING)) {
		const value = list ?? doubleQuoted ?? singleQuoted ?? bare ?? "";
		const words = variables.expand(value.replace(/`([^`]*)`/g, "$$($1)"));
		variables.add(loopName ?? name ?? "", words.map((word) => /[[\]()]/.test(word) ? "*" : word));
	}
	return variables;
}
// src/build-files/autoconf.ts
const CALL = /\b(?:(?!AS_TR_|m4_toupper)(?:_?[A-Z][A-Za-z\d]{1,20}|gl|gt|m4)_\w+(?=\()|(?:A[CMX]|ACX|LT)_[A-Z_\d]+\b)/g;
const UPPER_CASING = /(?:AS_TR_CPP|m4_toupper)\(([^()]*)\)/g;
function argumentsAt(text) {
	if (!text.startsWith("(")) return [];
	const args = [""];
	let quotes = 0;
	let parentheses = 0;
	for (const [piece] of text.slice(1).matchAll(/[[\](),]|[^[\](),]+/g)) if (piece === "[") quotes++;
	else if (piece === "]") quotes--;
	else if (quotes <= 0 && parentheses === 0 && piece === ")") break;
	else if (quotes <= 0 && parentheses === 0 && piece === ",") args.push("");
	else {
		if (quotes <= 0) parentheses += piece === "(" ? 1 : piece === ")" ? -1 : 0;
		args[args.length - 1] += piece;
	}
	return args.map((argument) => argument.trim());
}
function parseCalls(code) {
	const matches = [...code.matchAll(CALL)];
	return matches.map(({ 0: macro, index }, at) => ({
		macro,
		offset: index,
		args: argumentsAt(code.slice(index + macro.length, matches[at + 1]?.index))
	}));
}
const DERIVING_CHECKS = [
	{
		macro: /^AC_CHECK_(?:FUNCS|HEADERS)(?:_ONCE)?$|^AC_REPLACE_FUNCS$|^AC_CHECK_FILES$/,
		prefix: "HAVE_",
		separator: /\s+/
	},
	{
		macro: /^(?!AC_)\w+_CHECK_(?:FUNC|HEADER)(?:S|S?_\w+)?$/,
		prefix: "HAVE_",
		separator: /\s+/
	},
	{
		macro: /^AC_CHECK_(?:TYPES|MEMBERS)$/,
		prefix: "HAVE_",
		separator: /,/
	},
	{
		macro: /^AC_CHECK_DECLS(?:_ONCE)?$/,
		prefix: "HAVE_DECL_",
		separator: /,/,
		valued: true
	},
	{
		macro: /^AC_CHECK_SIZEOF$/,
		prefix: "SIZEOF_",
		separator: /,/
	},
	{
		macro: /^AC_CHECK_ALIGNOF$/,
		prefix: "ALIGNOF_",
		separator: /,/
	},
	{
		macro: /^AC_(?:CHECK_LIB|HAVE_LIBRARY|LIB_HAVE_LINKFLAGS)$/,
		prefix: "HAVE_LIB",
		separator: /\s+/
	},
	{
		macro: /^AX_GCC_BUILTIN$/,
		prefix: "HAVE_",
		separator: /\s+/
	},
	{
		macro: /^AX_GCC_FUNC_ATTRIBUTE$/,
		prefix: "HAVE_FUNC_ATTRIBUTE_",
		separator: /\s+/
	},
	{
		macro: /^AX_GCC_VAR_ATTRIBUTE$/,
		prefix: "HAVE_VAR_ATTRIBUTE_",
		separator: /\s+/
	}
];
function readDerivedNames(file, { macro, offset, args }, variables) {
	const check = DERIVING_CHECKS.find((candidate) => candidate.macro.test(macro));
	if (!check || macro === "AC_CHECK_LIB" && args[2]) return;
	const value = check.valued ? { alwaysValued: true } : {};
	for (const item of (args[0] ?? "").replace(/\([^()]*\)/g, "").split(check.separator)) {
		const spelling = item.trim().replaceAll("*", "P").replace(/\s+/g, "_");
		for (const word of variables.expand(spelling)) if (word !== "*") file.define(check.prefix + asMacroName(word), offset, "generated", value);
	}
}
function readDefinition(file, { macro, offset, args }, variables) {
	const spelling = args[0] ?? "";
	const unwrapped = spelling.replace(UPPER_CASING, "$1");
	const template = unwrapped.replace(/(?:m4_|translit|patsubst|AS_TR_)[^]*/, "*").replace(/\([^]*/, "");
	const value = macro === "AH_TEMPLATE" ? {} : args[1] === "" ? { value: "" } : valueAt(args[1] ?? "", 0);
	for (const name of variables.expand(template)) file.define(unwrapped === spelling ? name : asMacroName(name), offset, "generated", value);
}
function readCall(file, call, variables) {
	const { macro, offset, args } = call;
	const [first = "", second = ""] = args;
	if (/^(?:AC_DEFINE(?:_UNQUOTED)?|AH_TEMPLATE|A[CX]_DEFINE_DIR)$/.test(macro)) readDefinition(file, call, variables);
	else if (macro === "AM_CONDITIONAL") {
		file.define(first, offset, "variable");
		file.declare(first, "result", offset);
	} else if (/^AC_ARG_(?:ENABLE|WITH)$/.test(macro)) file.declare(asIdentifier(`${macro.slice(7).toLowerCase()}_${first}`), "option", offset);
	else if (/^A[CM]_CONFIG_HEADERS?$/.test(macro)) for (const header of splitWords(first)) file.generateHeader(header.replace(/:.*/, ""), offset);
	else if (/^(?:m4_foreach(?:_w)?|AC_FOREACH|AS_FOR)$/.test(macro)) variables.set(first, splitWords(second));
	else if (macro === "AC_SUBST") file.assign(first, second, offset);
	else if (macro === "PKG_CHECK_MODULES") for (const word of splitWords(second)) file.dependOn(word, false);
	else if (macro.startsWith("AX_CXX_COMPILE_STDCXX")) {
		const standard = /\d\d$/.exec(macro)?.[0] ?? first;
		file.useStandard(standard);
		file.define(`HAVE_CXX${standard}`, offset, "generated");
	} else {
		if (macro === "AC_CHECK_LIB") file.dependOn(first, false);
		readDerivedNames(file, call, variables);
		for (const name of namesDefinedBy(macro)) file.define(name, offset, "generated");
	}
}
function readAutoconf(file) {
	const code = blank(joinContinuations(file.text), /\bdnl\b.*|(?<!\S)#(?![ \t]{0,8}(?:define|undef)\b).*/g);
	file.system = "autoconf";
	if (code.includes("AM_INIT_AUTOMAKE") && /A[CM]_CONFIG_HEADER/.test(code)) file.implicitFlags.add("HAVE_CONFIG_H");
	for (const { 1: name = "", 2: value = "", index } of code.matchAll(/(?<![^\s;[(,)])(\w{1,80})=["']?(\w{1,20}.?)/g)) file.assign(name, value, index);
	const variables = shellVariables(code);
	const calls = parseCalls(code);
	const callsOf = new Map();
	for (const call of calls) if (!callsOf.get(call.macro)?.push(call)) callsOf.set(call.macro, [call]);
	for (const call of calls) {
		if (/^(?:AC_DEFUN|m4_define|m4_defun)/.test(call.macro)) {
			const uses = callsOf.get(call.args[0] ?? "") ?? [];
			const known = uses.length > 0 && variables.effort.spend(uses.length);
			for (const index of [
				0,
				1,
				2
			]) {
				const passed = known ? uses.flatMap(({ args }) => variables.expand(args[index]?.slice(0, 4e3) ?? "")) : ["*"];
				variables.set(String(index + 1), passed);
			}
		} else readCall(file, call, variables);
		if (/^AH_(?:TOP|BOTTOM|VERBATIM)$/.test(call.macro)) for (const [, name = ""] of call.args.join("\n").matchAll(/#[ \t]{0,8}(?:define|undef)[ \t]+(\w+)/g)) file.define(name, call.offset, "generated");
	}
	readFlags(file, code, {
		variables,
		runsElsewhere: true
	});
	if (file.name.endsWith(".m4")) file.definesUnknownNames = false;
	if (/^(?:ax_|aclocal\.)/.test(file.name)) file.forgetStandards();
}
// src/build-files/conditionals.ts
const KEYWORD = /(?:^[ \t]{0,200}[.!]?|[;[][ \t]{0,8}|\bthen )(?:(if(?:n?eq|n?def)?|case)|(el(?:se ?)?if\w{0,4})|endif|fi|esac)\b/gim;
const CONDITIONAL_CALL = /\bAS_(?:IF|CASE|VAR_IF)\(|\$\((?=if )/g;
const LONGEST_CONDITION$1 = 600;
const LONGEST_CALL$1 = 2e3;
const DEEPEST_CONDITIONAL = 40;
function conditionAt(text, start) {
	const rest = text.slice(start, start + LONGEST_CONDITION$1);
	const close = /^ ?\(/.test(rest) ? closingBracket(rest, rest.indexOf("("), LONGEST_CONDITION$1) : 0;
	const end = rest.slice(Math.max(close, 0)).search(/(?<!\\)\n|\bthen\b/);
	return end < 0 ? rest : rest.slice(0, Math.max(close, 0) + end);
}
const variableWords = (text) => text.match(/[A-Za-z_][\w-]*/g) ?? [];
var Conditionals = class {
	#text;
	#offsets = [0];
	#innermost = [void 0];
	constructor(text) {
		this.#text = text;
		let open;
		for (const match of text.matchAll(KEYWORD)) {
			const [whole, opens, continues] = match;
			const conditions = opens ?? continues ? conditionAt(text, match.index + whole.length) : "";
			if (opens) open = {
				conditions,
				parent: open,
				depth: (open?.depth ?? 0) + 1
			};
			else if (!continues) open = open?.parent;
			else if (open) open = {
				...open,
				conditions: `${conditions} ${open.conditions.slice(0, LONGEST_CONDITION$1)}`
			};
			this.#offsets.push(match.index);
			this.#innermost.push(open);
		}
	}
	wordsAround(offset) {
		const texts = this.#openCalls(offset);
		let open = this.#innermost[lastAtOrBefore(this.#offsets, offset)];
		if (open && open.depth > DEEPEST_CONDITIONAL) return pastBound("build-values", void 0);
		for (; open; open = open.parent) texts.push(open.conditions);
		return texts.flatMap(variableWords);
	}
	#openCalls(offset) {
		const before = this.#text.slice(Math.max(0, offset - LONGEST_CALL$1), offset);
		return [...before.matchAll(CONDITIONAL_CALL)].filter((match) => closingBracket(before, match.index + match[0].length - 1, LONGEST_CALL$1) < 0).map((match) => before.slice(match.index).replace(/(?<=[\]\s]),[^]*/, ""));
	}
};
// src/build-files/kconfig-ties.ts
const LINE = /^[ \t]*((?:menu)?config|choice|endchoice|bool|tristate|prompt|depends|select|imply|if|visible|default|def_\w+)\b(.*)/gm;
function tiedSymbolsIn(text) {
	const tied = new Set();
	let unprompted;
	let isInChoice = false;
	for (const [, keyword = "", rest = ""] of joinContinuations(text).matchAll(LINE)) {
		const symbols = rest.replace(/"[^"]*"?|#.*/g, "").match(/\b[A-Z\d]\w*/g) ?? [];
		if (/config$|choice$/.test(keyword)) {
			if (unprompted) tied.add(unprompted);
			if (keyword.endsWith("choice")) isInChoice = keyword === "choice";
			unprompted = symbols[0];
			continue;
		}
		if (!isInChoice && /^(?:bool|tristate|prompt)$/.test(keyword) && /^\s*["']/.test(rest)) unprompted = void 0;
		for (const symbol of symbols) tied.add(symbol);
	}
	if (unprompted) tied.add(unprompted);
	return detachedWords(tied);
}
const STANDARD_YEARS = /^(?:(?:19)?(98)|(?:20)?(03|11|14|17|20|23|26)|(0x|1y|1z|2a|2b|2c))$/;
const FEWEST_FAMILY_LETTERS = 3;
const isVariableName = (name) => name.length <= 200 && /^[A-Za-z_][\w-]*$/.test(name);
var BuildFile = class {
	#definitions;
	#families;
	#variables;
	#options;
	#generatedHeaders;
	#standards;
	#includeDirectories;
	#forcedIncludes;
	#dependencies;
	#lineStarts;
	#conditionals;
	constructor(path, text) {
		this.definesUnknownNames = false;
		this.targetsMsvc = false;
		this.implicitFlags = new Set();
		this.forcesGeneratedHeader = false;
		this.disabledWarnings = new Set();
		this.#definitions = new Map();
		this.#families = new Map();
		this.#variables = new Map();
		this.#options = new Map();
		this.#generatedHeaders = new Map();
		this.#standards = new Set();
		this.#includeDirectories = new Set();
		this.#forcedIncludes = new Map();
		this.#dependencies = new Map();
		this.text = plainText(text);
		this.mentioningText = this.text;
		this.name = baseName(path);
		this.directory = "//" + path.slice(0, Math.max(0, path.lastIndexOf("/")));
	}
	define(spelling, offset, kind, given) {
		const name = /^[A-Za-z_*][\w*]*(?=$|[=(])/.exec(spelling)?.[0];
		if (name === void 0 || name.length > 200) return;
		if (name.includes("*")) {
			if (kind !== "variable") this.#defineFamily(name, offset);
			return;
		}
		const written = given ?? (spelling[name.length] === "=" ? valueAt(spelling, name.length + 1) : {});
		const value = kind === "variable" || this.#isOnlyWhenOn(name, written, offset) ? {} : written;
		const key = `${kind} ${name} ${value.alwaysValued ?? value.value ?? value.variable}`;
		if (this.#definitions.has(key)) return;
		this.#definitions.set(key, {
			name: detached(name),
			line: this.#lineAt(offset),
			kind,
			...value
		});
	}
	assign(name, text, offset) {
		const { value, alwaysValued } = valueAt(text, 0);
		for (const each of alwaysValued ? ["0", "1"] : value === void 0 ? [] : [value]) this.#addVariable({
			name,
			value: each
		}, offset);
	}
	offer(name, off, offset) {
		this.#addVariable({
			name,
			value: off,
			isOption: true
		}, offset);
		this.declare(name, "option", offset);
	}
	declare(name, kind, offset) {
		if (!isVariableName(name) || this.#options.has(name)) return;
		this.#options.set(name, {
			name: detached(name),
			line: this.#lineAt(offset),
			kind
		});
	}
	generateHeader(path, offset, template) {
		const name = baseName(path);
		if (!/^[\w.-]+\.h(?:h|pp|xx)?$/.test(name)) return;
		this.#generatedHeaders.set(name, {
			name: detached(name),
			line: this.#lineAt(offset),
			template: template && detached(baseName(template))
		});
	}
	defineAll(list, offset, kind = "flag") {
		for (const entry of list.matchAll(/(?<![^\s;,])\\?["']?(\w+)(?![^\s;,="'\\(])(?:=(?:\\?"[^"\n]{0,200}")?[^\s;]*)?/g)) if (isMacroLike(entry[1] ?? "")) this.define(entry[0].replace(/^\W+/, ""), offset + entry.index, kind);
	}
	useStandard(spelling) {
		const [, old, year, draft] = STANDARD_YEARS.exec(spelling.toLowerCase().replace(/^[a-z+_]+/, "")) ?? [];
		if (old !== void 0) this.#standards.add(1998);
		else if (year !== void 0) this.#standards.add(2e3 + Number(year));
		else if (draft !== void 0) this.#standards.add(2e3 + Number(DRAFT_YEARS[draft]));
	}
	forgetStandards() {
		this.#standards.clear();
	}
	includeDirectory(spelling) {
		const path = spelling.replaceAll("\\", "/");
		if (!/^(?:\/\/|(?!\/))[^*$%@<>:"'`={}()]*$/.test(path) || path === "") return;
		const fromRoot = path.startsWith("//") ? path : `${this.directory}/${path}`;
		const normal = node_path.posix.normalize(`./${fromRoot}/`).slice(0, -1);
		if (normal !== ".." && !normal.startsWith("../")) this.#includeDirectories.add(normal === "." ? "" : normal);
	}
	forceInclude(spelling, isPrecompiled = false) {
		const parts = spelling.replace(/[<>"']/g, "").split(/[\\/]/);
		const path = parts.slice(parts.findLastIndex((part) => /[*$%@]/.test(part)) + 1).filter((part) => part !== "" && part !== "." && part !== "..").join("/");
		if (path !== "") this.#forcedIncludes.set(detached(path), isPrecompiled || this.#forcedIncludes.get(path) === true);
	}
	dependOn(name, fetched) {
		if (!/^[A-Za-z][\w+.-]{0,80}$/.test(name)) return;
		const key = detached(name.toLowerCase());
		this.#dependencies.set(key, fetched || this.#dependencies.get(key) === true);
	}
	facts() {
		return {
			system: this.system,
			definitions: [...this.#definitions.values()].sort((a, b) => a.line - b.line),
			families: [...this.#families.values()],
			variables: [...this.#variables.values()],
			options: [...this.#options.values()],
			generatedHeaders: [...this.#generatedHeaders.values()],
			definesUnknownNames: this.definesUnknownNames,
			tiedSymbols: this.system === "kconfig" ? tiedSymbolsIn(this.text) : void 0,
			implicitFlags: [...this.implicitFlags],
			disabledWarnings: Array.from(this.disabledWarnings, detached),
			mentions: macroWords(this.mentioningText),
			cxxStandards: [...this.#standards].sort((a, b) => a - b),
			includeDirectories: Array.from(this.#includeDirectories, detached),
			forcesGeneratedHeader: this.forcesGeneratedHeader,
			forcedIncludes: [...this.#forcedIncludes.keys()],
			precompiledHeaders: [...this.#forcedIncludes].flatMap(([path, isPrecompiled]) => isPrecompiled ? path : []),
			absolutePaths: this.absolutePaths,
			targetsMsvc: this.targetsMsvc,
			dependencies: Array.from(this.#dependencies, ([name, fetched]) => ({
				name,
				fetched
			}))
		};
	}
	#isOnlyWhenOn(name, { variable, alwaysValued }, offset) {
		if (variable === void 0 && !alwaysValued) return false;
		this.#conditionals ??= new Conditionals(this.text);
		return this.#conditionals.wordsAround(offset)?.includes(variable ?? name) ?? true;
	}
	#addVariable(variable, offset) {
		const { name, value, isOption } = variable;
		const key = `${name} ${value} ${isOption}`;
		if (!isVariableName(name) || this.#variables.has(key)) return;
		this.#variables.set(key, {
			...variable,
			name: detached(name),
			line: this.#lineAt(offset)
		});
	}
	#defineFamily(pattern, offset) {
		const prefix = detached(pattern.slice(0, pattern.indexOf("*")));
		const suffix = detached(pattern.slice(pattern.lastIndexOf("*") + 1));
		const key = prefix + "*" + suffix;
		const isVague = key.replace(/[_*]/g, "").length < FEWEST_FAMILY_LETTERS || !key.includes("_");
		this.definesUnknownNames ||= isVague;
		if (isVague || this.#families.has(key)) return;
		this.#families.set(key, {
			prefix,
			suffix,
			line: this.#lineAt(offset)
		});
	}
	#lineAt(offset) {
		if (!this.#lineStarts) {
			this.#lineStarts = [0];
			for (let end = this.text.indexOf("\n"); end >= 0; end = this.text.indexOf("\n", end + 1)) this.#lineStarts.push(end + 1);
		}
		return lastAtOrBefore(this.#lineStarts, offset) + 1;
	}
};
// src/build-files/cmake-syntax.ts
const SCOPE = /^(?:PUBLIC|PRIVATE|INTERFACE|SYSTEM|BEFORE|AFTER|NO_EXPORT|APPEND|PARENT_SCOPE|REUSE_FROM)$/;
function quoteEnd(text, start) {
	let index = start;
	while (index < text.length && text[index] !== "\"") index += text[index] === "\\" ? 2 : 1;
	return Math.min(index, text.length);
}
function parseCMake(text) {
	const commands = [];
	const token = /#?\[(={0,20})\[|#.*|["()]|[^\s"()#]+/g;
	let args = [];
	let name = "";
	let depth = 0;
	for (let match = token.exec(text); match; match = token.exec(text)) {
		const [lexeme, equals] = match;
		const start = token.lastIndex;
		if (lexeme === "(") {
			if (depth++ === 0) commands.push({
				name: name.toLowerCase(),
				args: args = []
			});
		} else if (lexeme === ")") depth = Math.max(0, depth - 1);
		else if (equals !== void 0 || lexeme === "\"" && text[match.index - 1] !== "\\") {
			const closer = equals === void 0 ? "\"" : `]${equals}]`;
			const found = equals === void 0 ? quoteEnd(text, start) : text.indexOf(closer, start);
			const end = found < 0 ? text.length : found;
			if (depth > 0 && !lexeme.startsWith("#")) args.push({
				text: text.slice(start, end),
				offset: start
			});
			token.lastIndex = Math.min(text.length, end + closer.length);
		} else if (!lexeme.startsWith("#") && lexeme !== "\"") {
			if (depth > 0) args.push({
				text: lexeme,
				offset: match.index
			});
			else name = lexeme;
		}
	}
	return commands;
}
const YIELDING = /^(?:|1|IF|BUILD_INTERFACE|BUILD_LOCAL_INTERFACE|UPPER_CASE|LOWER_CASE)$/;
const TRUTH = /^(?:BOOL|NOT|AND|OR|\w*EQUAL|IN_LIST|VERSION_\w+|CONFIG|\w+_ID|TARGET_EXISTS|COMPILE_LANGUAGE)$/;
function withoutGeneratorExpressions(text) {
	if (!text.includes("$<")) return text.includes("<") ? text : text.replaceAll(">", "");
	const open = [];
	let hidden = 0;
	let result = "";
	for (const [piece] of text.matchAll(/\$<|[>:,]|[^$>:,]+|\$/g)) {
		const top = open.at(-1);
		if (piece === "$<") {
			open.push({
				head: "",
				inHead: true,
				yields: false,
				inCondition: false
			});
			hidden++;
		} else if (top && piece === ">") {
			open.pop();
			if (!top.yields) hidden--;
			if (hidden === 0 && !top.yields) result += !top.inHead && TRUTH.test(top.head) ? "0|1" : "*";
		} else if (top?.inHead && piece === ":") {
			top.inHead = false;
			top.inCondition = top.head === "IF";
			top.yields = !top.inCondition && (YIELDING.test(top.head) || top.head.startsWith("$"));
			if (top.yields) hidden--;
		} else if (top?.inHead) top.head += piece;
		else if (top?.head === "IF" && piece === ",") {
			if (top.inCondition) hidden--;
			else if (hidden === 0) result += ";";
			top.inCondition = false;
			top.yields = true;
		} else if (hidden === 0) result += piece;
	}
	return result.replace(/=(?:1;0|0;1)(?![^;])/g, `=0|1`);
}
// src/build-files/cmake-settings.ts
function readSettings(file, { name, args }, variables) {
	const operands = (from) => variables.words(args.slice(from)).filter((word) => !SCOPE.test(word));
	const first = () => variables.words(args.slice(0, 1))[0] ?? "";
	if (name.endsWith("include_directories")) {
		for (const path of operands(name.startsWith("target_") ? 1 : 0)) if (file.name === "CMakeLists.txt" || path.startsWith("/")) file.includeDirectory(path);
	} else if (name === "set" || name === "list") {
		const at = name === "list" ? 1 : 0;
		const isPathList = /_INCLUDE_(?:DIRS?|DIRECTORIES|PATHS?)$/.test(args[at]?.text ?? "");
		for (const path of isPathList ? operands(at + 1) : []) if (path.startsWith("//")) file.includeDirectory(path);
	} else if (name === "target_precompile_headers" && args[1]?.text !== "REUSE_FROM") for (const header of operands(1)) file.forceInclude(header, true);
	else if (name === "find_package" || name === "find_dependency") file.dependOn(first(), false);
	else if (name === "fetchcontent_declare" || name === "externalproject_add") file.dependOn(first(), true);
	else if (name === "pkg_check_modules" || name === "pkg_search_module") {
		for (const word of operands(1)) if (!/^[A-Z_]+$/.test(word)) file.dependOn(word.replace(/[<>=].*/, ""), false);
	} else if (name === "cpmaddpackage" || name === "cpmfindpackage") {
		const words = operands(0);
		const shorthand = first().split(/[@#]/)[0]?.split("/").at(-1) ?? "";
		file.dependOn(words.includes("NAME") ? words[words.indexOf("NAME") + 1] ?? "" : shorthand, true);
	}
	args.forEach((argument, index) => {
		const previous = args[index - 1]?.text ?? "";
		if (argument.text.startsWith("cxx_std_") || /^(?:CMAKE_)?CXX_STANDARD$/.test(previous)) for (const standard of variables.words([argument])) file.useStandard(standard);
		else if (previous === "CMAKE_INCLUDE_CURRENT_DIR" && /^(?:1|ON|TRUE|YES)$/i.test(argument.text)) file.includeDirectory(".");
	});
}
// src/build-files/cmake-variables.ts
const LONGEST_RANGE = 64;
var CMakeVariables = class extends Variables {
	#directory;
	#openBranches = 0;
	constructor(file) {
		super();
		this.#directory = file.directory;
		this.set("CMAKE_CURRENT_LIST_DIR", [file.directory]);
		if (file.name === "CMakeLists.txt") this.set("CMAKE_CURRENT_SOURCE_DIR", [file.directory]);
		this.set("CMAKE_SOURCE_DIR", ["//"]);
		this.set("PROJECT_SOURCE_DIR", ["//"]);
	}
	words(args) {
		return args.flatMap(({ text }) => this.expand(withoutGeneratorExpressions(text)));
	}
	follow({ name, args }) {
		const [first = "", second = ""] = args.map(({ text }) => text);
		if (name === "if") this.#openBranches++;
		else if (name === "endif") this.#openBranches = Math.max(0, this.#openBranches - 1);
		else if (name === "set") this.#set(first, args.slice(1));
		else if (name === "foreach") this.set(first, this.#loopValues(args.slice(1)));
		else if (name === "string") this.#string(first, args.slice(1));
		else if (name === "project") this.#project(this.expand(first));
		else if (name === "list" && /^(?:APPEND|PREPEND)$/.test(first)) this.add(second, this.words(args.slice(2)));
		else if (name === "list" && first === "GET") this.#assign(args.at(-1)?.text ?? "", this.get(second));
	}
	#assign(name, values) {
		if (this.#openBranches > 0) this.add(name, values);
		else this.set(name, values);
	}
	#set(name, args) {
		const end = args.findIndex(({ text }) => text === "CACHE" || text === "PARENT_SCOPE");
		const values = this.words(end < 0 ? args : args.slice(0, end));
		this.#assign(name, args[end]?.text === "CACHE" ? [...values, "*"] : values);
	}
	#project(names) {
		this.set("PROJECT_NAME", names);
		this.set("PROJECT_SOURCE_DIR", [this.#directory]);
		this.set(`${names[0] ?? ""}_SOURCE_DIR`, [this.#directory]);
	}
	#loopValues(args) {
		const words = this.words(args);
		if (words[0] === "RANGE") {
			const [from = NaN, to = NaN] = words.length === 2 ? [0, Number(words[1])] : words.slice(1).map(Number);
			if (!(to >= from)) return ["*"];
			if (to - from >= LONGEST_RANGE) return tooMany();
			return Array.from({ length: to - from + 1 }, (_, index) => String(from + index));
		}
		if (words[0] !== "IN") return words;
		let section = "";
		return words.slice(1).flatMap((word) => {
			if (!/^(?:LISTS|ZIP_LISTS|ITEMS)$/.test(word)) return section === "ITEMS" ? [word] : this.get(word);
			section = word;
			return [];
		});
	}
	#string(operation, args) {
		const text = (index) => args[index]?.text ?? "";
		const convert = (input, output, change) => {
			this.set(output, this.words(input).map(change));
		};
		if (operation === "TOUPPER") convert(args.slice(0, 1), text(1), (word) => word.toUpperCase());
		else if (operation === "TOLOWER") convert(args.slice(0, 1), text(1), (word) => word.toLowerCase());
		else if (operation === "MAKE_C_IDENTIFIER") convert(args.slice(0, 1), text(1), asIdentifier);
		else if (operation === "REPLACE") convert(args.slice(3), text(2), (word) => word.split(text(0)).join(text(1).slice(0, 40)));
		else if (operation === "REGEX" && text(0) === "REPLACE") convert(args.slice(4), text(3), text(2) === "_" ? asIdentifier : () => "*");
	}
};
// src/build-files/templates.ts
const MARKER = /(?:#[ \t]{0,40}(?:cmakedefine(01)?|mesondefine)|\$\{define)[ \t]+/g;
function readTemplateMarkers(file) {
	let found = false;
	for (const match of file.text.matchAll(MARKER)) {
		found = true;
		if (!match[0].startsWith("$")) file.system = match[0].includes("meson") ? "meson" : "cmake";
		for (const name of computedNames(file.text, match.index + match[0].length).names) file.define(name, match.index, "generated", match[1] ? { alwaysValued: true } : {});
	}
	return found;
}
function readTemplate(file) {
	const undefIsMarker = !readTemplateMarkers(file);
	const isSource = /\.(?:h|hh|hpp|hxx)(?:\.in)?$/i.test(file.name);
	file.mentioningText = file.text.replace(/^[ \t]*#[ \t]*(?:el)?if.*/gm, "");
	for (const match of file.text.matchAll(/^[ \t]*(?:#[ \t]*(define|undef)|@\w+@)[ \t]+(.*)/gm)) {
		const [, directive, rest = ""] = match;
		const isFilledIn = directive === void 0 ? /^[A-Z_\d]+(?:\s|$)/.test(rest) : /@\w+@|\$\{/.test(rest);
		if (directive === "undef" && undefIsMarker && file.text.includes("autoheader")) file.system = "autoconf";
		if (directive === "undef" ? undefIsMarker : isFilledIn || directive === "define" && !isSource) {
			const { names, end } = computedNames(rest, 0);
			const value = isFilledIn && directive ? valueAt(rest.slice(end).replace(/^\s+\(?/, ""), 0) : {};
			for (const name of names) file.define(name, match.index, "generated", value);
		}
	}
}
// src/build-files/cmake.ts
const DEFINITION_LIST = /(?:^|_)(?:defs|defines|definitions)(?:_|$)/i;
const DEFINITION_KEYWORD = /^(?:[A-Z]+_){0,2}(?:DEFS|DEFINES|DEFINITIONS|DEFINE_SYMBOL)(?:_DEBUG|_RELEASE)?$/;
const OTHER_KEYWORD = /^(?:[A-Z]+_){0,2}(?:SOURCES?|SRCS|HDRS|HEADERS|DEPS|DEPENDS|LIBS|LIBRARIES|OPTIONS|C?OPTS|LINKOPTS|C?FLAGS|INCLUDES|DIRECTORIES|DIRS|NAME|PROPERTIES|OUTPUT_VARIABLE|VERSION|SOVERSION|FOLDER|COMMAND|ARGS|CACHE|TESTONLY)$/;
const SWITCH_VALUE = /^(?:[01]|ON|OFF|TRUE|FALSE|YES|NO)$/i;
const BUILT_IN_QUERY = /^(?:if|elseif|else|endif|while|message|unset|mark_as_advanced|get_\w+|remove_definitions)$/;
const isOptionCommand = (name) => /(?:^|_)option(?:_|$)/.test(name);
const listsAllVariables = ({ name, args }) => /^get_\w+_property$/.test(name) && args.some(({ text }) => /^(?:CACHE_)?VARIABLES$/.test(text));
function argumentText({ text }) {
	const tested = /^\$<\$<BOOL:(\$\{\w+\})>:/.exec(text)?.[1];
	return withoutGeneratorExpressions(tested ? text.replaceAll(`=${tested}`, `=*`) : text);
}
var CMakeReader = class {
	#file;
	#variables;
	#functions = new Map();
	constructor(file) {
		this.#file = file;
		this.#variables = new CMakeVariables(file);
	}
	read() {
		let body;
		let loops = 0;
		for (const command of parseCMake(this.#file.text)) {
			if (command.name === "function" || command.name === "macro") {
				const [name = "", ...parameters] = command.args.map(({ text }) => text);
				body = this.#functions.get(name.toLowerCase())?.body ?? [];
				this.#functions.set(name.toLowerCase(), {
					parameters,
					body,
					calls: []
				});
			} else if (command.name === "endfunction" || command.name === "endmacro") body = void 0;
			else if (body) body.push(command);
			else {
				loops += command.name === "foreach" ? 1 : command.name === "endforeach" ? -1 : 0;
				const { definesUnknownNames } = this.#file;
				this.#command(command);
				if (loops <= 0) this.#file.definesUnknownNames = definesUnknownNames;
			}
			this.#file.definesUnknownNames ||= listsAllVariables(command);
		}
		for (const { parameters, body, calls } of [...this.#functions.values()].reverse()) {
			const bind = (name, pick) => {
				const known = calls.length > 0 && this.#variables.effort.spend(calls.length);
				this.#variables.set(name, known ? calls.flatMap(pick) : ["*"]);
			};
			parameters.forEach((name, index) => bind(name, (call) => call[index] ?? []));
			bind("ARGN", (call) => call.slice(parameters.length).flat());
			for (const command of body) this.#command(command);
		}
	}
	#command(command) {
		const { name, args } = command;
		if (name === "if" || name === "elseif") this.#file.targetsMsvc ||= args.some(({ text }, at) => /^MSVC/.test(text) && args[at - 1]?.text !== "NOT");
		if (name === "project") this.#file.implicitFlags.add("WIN32").add("_WINDOWS").add("NDEBUG");
		if (!BUILT_IN_QUERY.test(name)) {
			this.#functions.get(name)?.calls.push(args.map((argument) => this.#variables.words([argument])));
			this.#flags(command);
			this.#definitions(command);
			this.#options(command);
			this.#assignments(command);
			readSettings(this.#file, command, this.#variables);
		}
		this.#variables.follow(command);
	}
	#flags({ name, args }) {
		const variables = this.#variables;
		const runsCMake = /^(?:externalproject_add|try_compile|try_run|vcpkg_\w+)$/.test(name) || args.some(({ text }) => /CMAKE_COMMAND|CMAKE_CTEST_COMMAND|CMAKE_ARGS$/.test(text)) || /^(?:set|list)$/.test(name) && args.some(({ text }) => /^-DCMAKE_\w+[=:]/.test(text));
		const edits = name === "string" && /^(?:REGEX|REPLACE|FIND)$/.test(args[0]?.text ?? "");
		args.forEach(({ text, offset }, index) => {
			if (text.includes("define") && /^(?:file|set|string|list)$/.test(name) && !edits && !/\bmain\b/.test(text)) readPrintedDefines(this.#file, text, {
				variables,
				offset
			});
			if (!/[-/]/.test(text) || edits && index < 2) return;
			this.#file.targetsMsvc ||= /_COMPILER_ID:MSVC|:\$\{MSVC\}/.test(text);
			const operand = /^(?:-include|-D|\/FI|\/D)$/.test(text) ? ` ${args[index + 1]?.text ?? ""}` : "";
			readFlags(this.#file, argumentText({
				text,
				offset
			}) + operand, {
				variables,
				offset,
				classify: (_, start) => runsCMake && start === 0 ? "variable" : "flag"
			});
		});
	}
	#define(args, kind, accepts = isMacroLike) {
		for (const argument of args) {
			if (argument.text.startsWith("\\")) continue;
			for (const entry of argumentText(argument).split(";")) {
				const [spelling = "", written] = entry.split(/=([^]*)/);
				if (spelling.startsWith("-")) continue;
				for (const word of this.#variables.expand(spelling)) {
					if (SCOPE.test(word) || !accepts(word.replace(/=.*/, ""))) continue;
					const value = written === `\${${spelling}}` ? { variable: word } : written ? valueAt(written, 0) : void 0;
					this.#file.define(word, argument.offset, kind, value);
				}
			}
		}
	}
	#definitions({ name, args }) {
		const [first = "", second = ""] = args.map(({ text }) => text);
		const values = (from) => {
			const end = args.findIndex(({ text }) => text === "CACHE");
			return args.slice(from, end < 0 ? void 0 : end);
		};
		if (name === "target_compile_definitions") this.#define(args.slice(1), "flag", () => true);
		else if (name === "add_compile_definitions") this.#define(args, "flag", () => true);
		else if (/_(?:definitions?|defines?)(?:_|$)/.test(name)) this.#define(args, "flag");
		else if (name === "set" && DEFINITION_LIST.test(first)) this.#define(values(1), "flag");
		else if (name === "list" && first === "APPEND" && DEFINITION_LIST.test(second)) this.#define(values(2), "flag");
		else if (name === "configure_file") this.#file.generateHeader(second, args[0]?.offset ?? 0, first);
		else if (name === "generate_export_header") this.#exportHeader(args);
		else if (name === "add_library" && !/^(?:STATIC|INTERFACE|ALIAS|OBJECT|UNKNOWN)$/.test(second)) for (const target of this.#variables.expand(first)) this.#file.define(`${asIdentifier(target)}_EXPORTS`, args[0]?.offset ?? 0, "flag");
		else if (!/^(?:set|list|cmake_parse_arguments)$/.test(name)) {
			let listed = false;
			for (const argument of args) if (DEFINITION_KEYWORD.test(argument.text)) listed = true;
			else if (OTHER_KEYWORD.test(argument.text)) listed = false;
			else if (listed) {
				this.#define([argument], "flag");
				listed = !name.endsWith("_properties");
			}
		}
	}
	#exportHeader(args) {
		const after = (keyword) => {
			const index = args.findIndex(({ text }) => text === keyword);
			return index < 0 ? void 0 : this.#variables.words(args.slice(index + 1, index + 2));
		};
		const prefix = after("PREFIX_NAME")?.[0] ?? "";
		const bases = after("BASE_NAME") ?? this.#variables.words(args.slice(0, 1));
		for (const suffix of [
			"EXPORT",
			"NO_EXPORT",
			"DEPRECATED",
			"NO_DEPRECATED",
			"STATIC_DEFINE"
		]) {
			const chosen = after(suffix === "STATIC_DEFINE" ? suffix : `${suffix}_MACRO_NAME`);
			for (const name of chosen ?? bases.map((base) => `${asMacroName(base)}_${suffix}`)) this.#file.define(prefix + name, args[0]?.offset ?? 0, "generated");
		}
	}
	#assignments({ name, args }) {
		const [first, second] = args;
		if (!first || !(name === "set" || isOptionCommand(name))) return;
		const value = second?.text ?? "";
		const isCachedSwitch = args[2]?.text === "CACHE" && args[3]?.text === "BOOL" && args.at(-1)?.text !== "FORCE";
		for (const variable of this.#variables.expand(first.text)) if (name !== "set") this.#file.offer(variable, "OFF", first.offset);
		else if (isCachedSwitch) this.#file.offer(variable, isTruthValue(value) ? offSpelling(value) : "OFF", first.offset);
		else this.#file.assign(variable, value, first.offset);
	}
	#options({ name, args }) {
		const texts = args.map(({ text }) => text);
		if (isOptionCommand(name)) this.#define(args.slice(0, 1), "variable");
		else if (name === "set" && (texts.includes("CACHE") || SWITCH_VALUE.test(texts[1] ?? ""))) {
			if (!texts[0]?.startsWith("CMAKE_")) this.#define(args.slice(0, 1), "variable");
		} else if (name === "try_compile" || name === "try_run" || name === "test_big_endian") this.#define(args.slice(0, 1), "variable");
		else if (name === "check_type_size") {
			const result = args.slice(1, 2);
			this.#define([...result, ...result.map((word) => ({
				...word,
				text: `HAVE_${word.text}`
			}))], "variable");
		} else if (/(?:^|_)check_/.test(name)) {
			const result = args.findLast(({ text }, index) => index > 0 && /^[\w${}]+$/.test(text) && text.includes("_"));
			if (result && result.text !== "FAIL_REGEX") this.#define([result], "variable");
			if (result && name.startsWith("check_")) this.#file.declare(result.text, "result", result.offset);
		}
	}
};
function readCMake(file) {
	file.system = "cmake";
	new CMakeReader(file).read();
	readCommentedFlags(file);
	readTemplateMarkers(file);
}
// src/build-files/compile-database.ts
const SAMPLED_FILES = 200;
const WORD = /(?:[^\s"'\\]+|\\[^]?|"(?:[^"\\]+|\\[^]?)*"?|'[^']*'?)+/g;
const GNU_FLAG = /^(?:(-D|--define-macro=?)|(-I|-isystem|-iquote|-idirafter)|(-include(?!-)|--include=|-imacros))(.*)/s;
const MSVC_FLAG = /^[-/](?:(D)|(I|external:I|imsvc)|(FI))(.*)/s;
const MSVC_DRIVER = /(?:^|[\\/])(?:clang-)?cl(?:\.exe)?$|^--driver-mode=cl$/i;
const isCompileDatabase = (path) => /(?:^|\/)compile_commands\.json$/.test(path);
function entriesOf$1(text) {
	let entries;
	try {
		entries = JSON.parse(text.trim() || "[]");
	} catch {
		throw new LimitError("it is not valid JSON, so no compiler flags are taken from it");
	}
	if (!Array.isArray(entries)) throw new LimitError("it is not a list of commands, so no compiler flags are taken from it");
	return entries;
}
const unquoted = (word) => /["'\\]/.test(word) ? word.replace(/\\(["' ])|["']/g, "$1") : word;
function wordsOf$1({ command, arguments: list }) {
	if (Array.isArray(list)) return list.filter((word) => typeof word === "string");
	return typeof command === "string" ? (command.match(WORD) ?? []).map(unquoted) : [];
}
function resolve(directory, spelling) {
	const path = spelling.replaceAll("\\", "/").replace(/^[a-z]:(?=\/)/i, (drive) => `/${drive.toLowerCase()}`);
	return node_path.posix.join(path.startsWith("/") ? "/" : directory, path).replace(/(?<=.)\/$/, "");
}
function readCompileDatabase(file) {
	const entries = entriesOf$1(file.text);
	const stride = Math.ceil(entries.length / SAMPLED_FILES);
	const seen = new Set();
	const absolute = {
		files: [],
		includeDirectories: new Set(),
		forcedIncludes: new Set()
	};
	let offset = 0;
	entries.forEach((entry, index) => {
		if (!entry) return;
		const directory = resolve(file.directory.slice(2), typeof entry.directory === "string" ? entry.directory : "");
		if (index % stride === 0 && typeof entry.file === "string") absolute.files.push(resolve(directory, entry.file));
		const words = wordsOf$1(entry).filter((word) => word !== "-Xclang");
		const isMsvc = words.slice(0, 3).some((word) => MSVC_DRIVER.test(word));
		words.forEach((word, at) => {
			const [flag, define, folder, , joined] = GNU_FLAG.exec(word) ?? (isMsvc ? MSVC_FLAG.exec(word) : null) ?? [];
			if (flag === void 0) return;
			const operand = joined || (words[at + 1] ?? "");
			const isSame = define !== void 0 || operand.startsWith("/");
			const key = `${define ?? folder} ${isSame ? "" : directory} ${define ? operand.replace(/=(?![01]$).*/s, "") : operand}`;
			if (seen.has(key)) return;
			seen.add(key);
			if (define) {
				const name = /^\w*/.exec(operand)[0];
				offset = offset < 0 ? offset : file.text.indexOf(name, offset);
				file.define(operand.replaceAll("*", ""), Math.max(offset, 0), "flag");
				return;
			}
			const path = resolve(directory, operand);
			if (path.startsWith("/")) absolute[folder ? "includeDirectories" : "forcedIncludes"].add(path);
			else if (folder) file.includeDirectory("//" + path);
			if (!folder && !/^(?:[/\\]|[a-z]:)/i.test(operand)) file.forceInclude(operand);
		});
	});
	file.mentioningText = "";
	file.absolutePaths = {
		files: absolute.files,
		includeDirectories: [...absolute.includeDirectories],
		forcedIncludes: [...absolute.forcedIncludes]
	};
}
// src/build-files/tokens.ts
const STRING = String.raw`("""|''')([^]*?)(?:\1|$)|(["'])((?:(?!\3)[^\\\n]|\\.){0,2000})\3?`;
function tokenize(text, comments) {
	const tokens = [];
	for (const match of text.matchAll(new RegExp(String.raw`${STRING}|(\w+)|${comments}.*|([+=!]=|\S|\n)`, "g"))) {
		const [, longQuote, longString, quote, string, word, mark] = match;
		const opener = longQuote ?? quote;
		if (opener) tokens.push({
			kind: "string",
			text: longString ?? string ?? "",
			offset: match.index + opener.length
		});
		else if (word) tokens.push({
			kind: "word",
			text: word,
			offset: match.index
		});
		else if (mark) tokens.push({
			kind: "mark",
			text: mark,
			offset: match.index
		});
	}
	return tokens;
}
function markOf(token) {
	return token?.kind === "mark" ? token.text : "";
}
// src/build-files/keyed-strings.ts
function keyedStrings(tokens, key) {
	const found = [];
	let open;
	if (!key) return found;
	tokens.forEach((token, position) => {
		const mark = markOf(token);
		const previous = markOf(tokens[position - 1]);
		if (!open) {
			const next = tokens[position + 1];
			const takesValue = next?.kind === "string" || /^(?:\+?=|[:.([{])$/.test(markOf(next));
			if (token.kind !== "mark" && takesValue && key.test(token.text)) open = [];
		} else if (token.kind === "string") {
			const afterKey = /^[:=]$/.test(previous) && (tokens[position - 2]?.kind === "string" || markOf(tokens[position - 2]) === "]");
			const isValue = previous === "," && open.at(-1) === "(" || afterKey && found.at(-1) !== void 0 && position - (found.at(-1)?.position ?? 0) <= 3;
			found.push({
				...token,
				position,
				isValue
			});
		} else if (/^[([{]$/.test(mark)) open.push(mark);
		else if (/^[)\]}]$/.test(mark)) {
			if (open.pop() === void 0) open = void 0;
		} else if (open.length === 0 && /^[,;\n]$/.test(mark) && !/^(?:\+?=|[+:])$/.test(previous)) open = void 0;
	});
	return found;
}
function readDialect(file, dialect) {
	const tokens = tokenize(file.text, dialect.comments);
	const define = (key, kind, separateValues = false) => {
		for (const { text, offset, position, isValue } of keyedStrings(tokens, key)) {
			if (isValue && separateValues) continue;
			const { names, end } = computedNames(file.text, offset);
			if (!/^(?:$|[=(%{@#])/.test(text.slice(end - offset))) continue;
			const endsJoinedName = /^_[^_]/.test(text) && /^[+.]$/.test(markOf(tokens[position - 1]));
			const value = text.slice(end - offset).startsWith("=") ? valueAt(text, end - offset + 1) : {};
			for (const name of names) if (isMacroLike(name)) file.define(endsJoinedName ? "*" + name : name, offset, kind, value);
		}
	};
	define(dialect.definitions, "flag", dialect.separateValues);
	define(dialect.generated, "generated", true);
	for (const { text } of keyedStrings(tokens, dialect.includeDirectories)) file.includeDirectory(text);
	for (const { text } of keyedStrings(tokens, dialect.forcedIncludes)) file.forceInclude(text);
	for (const { text } of keyedStrings(tokens, dialect.standards)) if (/\+\+|xx/.test(text)) file.useStandard(text);
	for (const { text } of keyedStrings(tokens, dialect.fetches)) file.dependOn(text.replace(/[/ ].*/, ""), true);
}
// src/build-files/scripts.ts
const STANDARD_SETTING = /st(?<=(?:\b|(?:cxx|cpp)_?)st)(?:d|andard)(?::STRING)?["']?[ \t]{0,4}[:=][ \t]{0,4}([[\w"'+, ]{2,100})/gi;
const NAME_FOR_A_HELPER = /(?:have|feature|macro)\w{0,12}="?([A-Z][A-Z\d]*_[A-Z\d_]+)(?![^\s";])/g;
function readCommands(file, flagKind) {
	const joined = joinContinuations(file.text);
	const code = withoutHashComments(joined);
	const variables = /(?:-D|define )\w{0,80}\$/.test(joined) ? shellVariables(code) : void 0;
	const classify = (name, start, end) => {
		const kind = isMacroLike(name) ? kindOfFlag(code, name, start, end) : void 0;
		return kind === "flag" ? flagKind : kind;
	};
	readFlags(file, code, {
		variables,
		runsElsewhere: true,
		classify
	});
	readPrintedDefines(file, joined, { variables });
	readCommentedFlags(file);
	for (const match of code.matchAll(/(?<![\w-])define=(\w+)/g)) file.defineAll(match[1] ?? "", match.index, flagKind);
	for (const match of code.matchAll(NAME_FOR_A_HELPER)) file.define(match[1] ?? "", match.index, "variable");
	for (const [, list = ""] of code.matchAll(STANDARD_SETTING)) for (const word of list.match(/(?<![\w+])(?:(?:c|gnu)\+\+)?\d\w\b/g) ?? []) file.useStandard(word);
	file.targetsMsvc ||= /\bmsvc\b|Visual Studio \d|vcvars|\bmsbuild\b|\bcl\.exe\b/i.test(code) || /\bwindows-(?:latest|20\d\d)/.test(code) && !/mingw|msys|cygwin/i.test(code);
}
function readScript(file) {
	readCommands(file, /(?:^|\/)\.?(?:ci|drone|github)\b/.test(file.directory + "/" + file.name) ? "ci" : "flag");
}
function readCiFile(file) {
	readCommands(file, "ci");
}
function readConfigureScript(file) {
	readScript(file);
	file.forgetStandards();
	const lists = [...file.text.matchAll(/^(ARCH|CONFIG|HAVE)_LIST=/gm)];
	if (lists.length === 0) return;
	const variables = shellVariables(withoutHashComments(file.text));
	for (const { 1: prefix, index } of lists) for (const word of variables.get(`${prefix}_LIST`)) if (word !== "*") file.define(`${prefix}_${asMacroName(word)}`, index, "generated");
}
function readGeneratorProgram(file) {
	for (const literal of file.text.matchAll(/"(?:\\n)?#[ \t]{0,8}define.*/g)) readPrintedDefines(file, literal[0], { offset: literal.index });
	file.mentioningText = "";
}
function readCMakePresets(file) {
	readScript(file);
	for (const match of file.text.matchAll(/"(?!CMAKE_)([A-Z][A-Z\d]*_\w+)"[ \t]*:/g)) file.define(match[1] ?? "", match.index, "variable");
}
// src/build-files/dialects.ts
function readStarlark(file) {
	readDialect(file, {
		comments: "#",
		definitions: /(?:^|_)defines$/i,
		includeDirectories: /^(?:includes|strip_include_prefix|(?:public_)?include_directories)$/
	});
	readScript(file);
	for (const [, name = ""] of file.text.matchAll(/\b(?:bazel_dep|http_archive|(?:new_)?git_repository)\(\s{0,40}name ?= ?"([^"\n]{1,80})"/g)) file.dependOn(name, true);
}
function readGn(file) {
	readDialect(file, {
		comments: "#",
		definitions: /(?:^|_)defines$/,
		generated: /^(?:flags|response_file_contents)$/,
		includeDirectories: /^include_dirs$/,
		forcedIncludes: /^(?:msvs_)?precompiled_header$/
	});
	readFlags(file, withoutHashComments(file.text));
	file.targetsMsvc = /\bmsvs_|\bmsvc\b/.test(file.text);
}
function readLuaBuild(file) {
	readDialect(file, {
		comments: "--",
		definitions: /^(?:add_)?defines$/,
		generated: /^(?:set_configvar|(?:configvar_)?check_(?:c|cxx)?(?:funcs|includes|types|snippets|links|flags|macros|features))$/,
		includeDirectories: /^(?:add_)?includedirs$/,
		forcedIncludes: /^(?:(?:add_)?forceincludes|pchheader|set_pc(?:xx)?header)$/,
		standards: /^(?:cppdialect|set_languages)$/,
		fetches: /^add_requires$/
	});
	readScript(file);
}
function readPython(file) {
	readScript(file);
	if (file.name.endsWith(".py") && !/^(?:setup|conanfile)\.py$/.test(file.name) && !/define_macros|CPPDEFINES/.test(file.text)) return;
	readDialect(file, {
		comments: "#",
		definitions: /^(?:CPPDEFINES|DEFINES\w*|(?:export_)?defines|define_macros|preprocessor_definitions)$/,
		separateValues: true,
		generated: /^(?:define|Define|define_cond|define_name)$/,
		includeDirectories: /^(?:CPPPATH|include_dirs)$/,
		fetches: file.name === "conanfile.py" ? /^requires$/ : void 0
	});
	for (const match of file.text.matchAll(/(?:\b(?:header_name|function_name) ?= ?|\.Check(?:C|CXX)?Header\(|\.CheckFunc\()["']([\w./]{1,80})["']/g)) file.define(`HAVE_${asMacroName(match[1] ?? "")}`, match.index, "generated");
}
function readForeignBuild(file) {
	readDialect(file, {
		comments: "//",
		definitions: /^(?:define|addCMacro|defineCMacro)$/,
		separateValues: true,
		includeDirectories: /^(?:include|addIncludePath|headerSearchPath)$/
	});
	readFlags(file, file.text);
	for (const match of file.text.matchAll(/^[ \t]*\.([A-Z_][A-Z\d_]{2,}) = /gm)) file.define(match[1] ?? "", match.index, "generated");
	file.useStandard(/cxxLanguageStandard: \.(\w+)/.exec(file.text)?.[1] ?? "");
}
// src/build-files/ide-projects.ts
function* settings(text, pattern) {
	for (const match of text.matchAll(pattern)) {
		const value = match.at(-1) ?? "";
		yield [value, match.index + match[0].length - value.length];
	}
}
function readMsBuild(file) {
	const code = blank(file.text, /&quot;|&#x0[AD];/g);
	const values = (name) => settings(code, new RegExp(`(?:<${name}(?: [^<>]{0,300})?>|\\s${name}=")([^<"]*)`, "g"));
	for (const [list, offset] of values("(?:NMake)?PreprocessorDefinitions")) file.defineAll(list, offset);
	for (const [flags, offset] of values("AdditionalOptions")) readFlags(file, flags, { offset });
	for (const [standard] of values("LanguageStandard")) file.useStandard(standard);
	for (const [list] of values("ForcedIncludeFiles")) for (const header of splitWords(list)) file.forceInclude(header);
	for (const [header] of values("PrecompiledHeaderFile")) file.forceInclude(header.trim(), true);
	for (const [list] of values("AdditionalIncludeDirectories")) for (const path of list.split(/[;,]/)) file.includeDirectory(path.trim().replace(/^\$\((?:ProjectDir|MSBuildThisFileDirectory)\)/, "./"));
	for (const [list] of values("DisableSpecificWarnings")) for (const number of list.match(/\b\d{4}\b/g) ?? []) file.disabledWarnings.add(`C${number}`);
	for (const [setting] of values("(?:CharacterSet|ConfigurationType)")) if (setting === "Unicode") file.implicitFlags.add("UNICODE").add("_UNICODE");
	else if (setting === "MultiByte") file.implicitFlags.add("_MBCS");
	else if (setting === "DynamicLibrary") file.implicitFlags.add("_WINDLL");
	file.targetsMsvc = /<ClCompile\b|VCCLCompilerTool/.test(code);
}
function readXcode(file) {
	const values = (name) => settings(file.text, new RegExp(`\\b${name}\\w{0,40}(?:\\[[^\\]\\n]{0,80}\\])?["']? ?(?:=>?|:) ?(\\([ \\t]*\\n[^;]*|.*)`, "g"));
	for (const [list, offset] of values("GCC_PREPROCESSOR_DEFINITIONS")) file.defineAll(list, offset);
	for (const [standard] of values("CLANG_CXX_LANGUAGE_STANDARD")) file.useStandard(splitWords(standard)[0] ?? "");
	for (const [header] of values("GCC_PREFIX_HEADER")) file.forceInclude(splitWords(header)[0] ?? "");
	readFlags(file, file.text, { runsElsewhere: true });
}
function readEmbeddedProject(file) {
	for (const pattern of [
		/<Define>([^<]*)/g,
		/<name>CCDefines<\/name>((?:\s{0,40}<state>[^<]{0,300}<\/state>){1,500})/g,
		/valueType="definedSymbols">((?:\s{0,40}<listOptionValue [^<>]{0,300}>){1,500})/g,
		/\bc_preprocessor_definitions="([^"]*)/g,
		/key="(?:preprocessor|define)-macros"\s{1,40}value="([^"]*)/g
	]) for (const [list, offset] of settings(file.text, pattern)) file.defineAll(blank(list, /<\/?state>|<listOptionValue|builtIn="\w{1,5}"|value="|"\/>/g), offset);
	readFlags(file, file.text, { runsElsewhere: true });
}
// src/build-files/kconfig.ts
const PREFIX = "CONFIG_";
const ENTRY$1 = /^[ \t]*(?:(?:menuconfig|config|configdefault|choice)[ \t]+([\w$()-]+)[ \t]*(?:#.*)?$|(?:def_)?tristate\b)/gm;
function readKconfig(file) {
	file.system = "kconfig";
	let symbols = [];
	let offset = 0;
	for (const match of file.text.matchAll(ENTRY$1)) {
		if (match[1] === void 0) {
			for (const symbol of symbols) file.define(`${symbol}_MODULE`, offset, "generated");
			continue;
		}
		symbols = match[1].includes("$") ? computedNames(PREFIX + match[1], 0).names : [PREFIX + match[1]];
		offset = match.index;
		for (const symbol of symbols) file.define(symbol, offset, "generated");
	}
	file.mentioningText = file.text.match(/\bCONFIG_\w+/g)?.join(" ") ?? "";
}
function readKconfigValues(file) {
	for (const match of file.text.matchAll(/^(?:# )?(CONFIG_\w+)(?:=| is not set)/gm)) file.define(match[1] ?? "", match.index, "variable");
}
// src/build-files/line-formats.ts
function assignments(code, key) {
	return Array.from(code.matchAll(new RegExp(`\\b(${key}[ \\t]*[+*]?=)(.*)`, "g")), (match) => ({
		value: match[2] ?? "",
		offset: match.index + (match[1]?.length ?? 0)
	}));
}
function codeOf(file) {
	return withoutHashComments(joinContinuations(file.text));
}
function readJam(file) {
	const code = codeOf(file);
	for (const match of code.matchAll(/<define>"?/g)) for (const name of computedNames(code, match.index + match[0].length).names) file.define(name, match.index, "flag");
	for (const [, feature, value = ""] of code.matchAll(/<(include|cxxstd)>(\S+)/g)) if (feature === "include") file.includeDirectory(value);
	else file.useStandard(value);
	readFlags(file, code);
	file.targetsMsvc = code.includes("<toolset>msvc");
}
function readQmake(file) {
	const code = codeOf(file);
	const words = (key) => assignments(code, key).flatMap(({ value }) => splitWords(value.replace(/\$\$\{?PWD\}?/g, ".")));
	for (const { value, offset } of assignments(code, "DEFINES")) file.defineAll(value, offset);
	for (const path of words("INCLUDEPATH")) file.includeDirectory(path);
	for (const header of words("PRECOMPILED_HEADER")) file.forceInclude(header, true);
	for (const word of words("CONFIG")) if (word.startsWith("c++")) file.useStandard(word);
	readFlags(file, code);
	if (file.name.endsWith(".pro")) file.implicitFlags.add("WIN32").add("UNICODE").add("_UNICODE");
	file.targetsMsvc = /\bmsvc/.test(code);
}
function readDoxyfile(file) {
	for (const { value, offset } of assignments(codeOf(file), "PREDEFINED")) file.defineAll(value.replaceAll(":=", "= ").replace(/"\w+[=(][^"]*"/g, (entry) => entry.replace(/\s/g, "_")), offset);
	file.mentioningText = "";
}
function readBoardSettings(file) {
	readFlags(file, blank(codeOf(file), /(?<!\S);.*/g));
	readCommentedFlags(file, /(?<!\S)[#;]+(.*)/g);
	for (const match of file.text.matchAll(/\.build\.board=(\w+)/g)) file.define(`ARDUINO_${match[1]}`, match.index, "flag");
}
// src/build-files/make.ts
const ASSIGNMENT = /^[ \t]*(?:(?:export|override)[ \t]+)?([\w.-]+)[ \t]*([:+?]{0,2})=(.*)/gm;
const SETTING = /^[ \t]*(?:(?:export|override)[ \t]+)?(\w+)[ \t]*(\?|:{0,2})=[ \t]*(\w{1,20}[ \t]*$|\$[({]if .*)/gm;
const TEST = /^[ \t]*(?:ifn?def[ \t]+(\w+)|ifn?eq[ \t]*\(\$[({](\w+)[)}], ?(\w+)\))/gm;
const COMPUTED_FLAG = /(?:[-/][DI]|std=\w{1,3}\+\+|define )[\w./]{0,80}[$%,]/;
function splitArguments(text) {
	const args = [];
	let start = 0;
	for (let index = 0, depth = 0; index < text.length; index++) {
		const character = text[index];
		if (character === "(" || character === "{") depth++;
		else if (character === ")" || character === "}") depth--;
		else if (character === "," && depth === 0) {
			args.push(text.slice(start, index));
			start = index + 1;
		}
	}
	return [...args, text.slice(start)];
}
function substitutePattern(words, pattern, replacement) {
	const [before = "", after = ""] = pattern.split("%");
	return words.map((word) => {
		if (!word.startsWith(before) || !word.endsWith(after)) return word;
		return replacement.replace("%", () => word.slice(before.length, word.length - after.length));
	});
}
function makeVariables() {
	const variables = new Variables((inside, expand) => {
		const [, listName, pattern = "", replacement = ""] = /^([\w.-]+):(%[^=]*)=(.*)$/.exec(inside) ?? [];
		if (listName !== void 0) return substitutePattern(variables.get(listName), pattern, expand(replacement)[0] ?? "");
		const [, name, operands = ""] = /^([a-z-]+)[ \t](.*)$/.exec(inside) ?? [];
		const [first = "", second = "", third = ""] = splitArguments(operands);
		switch (name) {
			case "addprefix": return variables.effort.concatenate(expand(first), expand(second));
			case "addsuffix": return variables.effort.concatenate(expand(second), expand(first));
			case "patsubst": return substitutePattern(expand(third), first.trim(), expand(second)[0] ?? "");
			case "subst": return expand(third).map((word) => word.split(first).join(second.slice(0, 40)));
			case "foreach":
				variables.set(first.trim(), expand(second));
				return expand(third);
			case "if": return expand(`${second} ${third}`);
			case "sort":
			case "strip": return expand(first);
			case "filter-out": return expand(second);
			case "call": return /upper|^uc$/i.test(first) ? expand(second).map(asMacroName) : void 0;
			case "shell": return upperCasedEcho(operands, expand);
			default: return;
		}
	});
	return variables;
}
function readAssignments(file, code, variables) {
	for (const match of code.matchAll(ASSIGNMENT)) {
		const [, name = "", operator, value = ""] = match;
		if ((operator === "+" || operator === "?") && !variables.has(name)) variables.set(name, ["*"]);
		const words = variables.expand(value);
		variables.add(name, words);
		if (/addprefix|patsubst|foreach|:%=/.test(value)) readFlags(file, words.join(" "), { offset: match.index });
	}
}
function readMake(file) {
	file.system = /\.(?:am|in)$/.test(file.name) ? "autoconf" : "make";
	const joined = joinContinuations(file.text);
	const code = blank(withoutHashComments(joined), /^ACLOCAL_AMFLAGS.*/gm);
	const variables = makeVariables();
	for (const name of [
		"srcdir",
		"abs_srcdir",
		"src",
		"CURDIR",
		".CURDIR"
	]) variables.set(name, [file.directory]);
	for (const name of [
		"top_srcdir",
		"abs_top_srcdir",
		"srctree"
	]) variables.set(name, ["//"]);
	if (COMPUTED_FLAG.test(joined)) readAssignments(file, code, variables);
	for (const { 1: name = "", 2: operator, 3: value = "", index } of code.matchAll(SETTING)) {
		file.assign(name, value, index);
		if (isTruthValue(value.trim())) file.declare(name, "option", index);
		if (operator === "?" && isTruthValue(value.trim())) file.offer(name, offSpelling(value.trim()), index);
	}
	const assigned = new Set(Array.from(code.matchAll(ASSIGNMENT), (match) => match[1]));
	for (const { 1: asked, 2: compared, 3: value = "1", index } of code.matchAll(TEST)) {
		const name = asked ?? compared ?? "";
		if (isTruthValue(value) && !assigned.has(name)) file.declare(name, "option", index);
	}
	if (/@DEFS@|\$[({]DEFS[)}]/.test(code) && file.system === "autoconf") file.implicitFlags.add("HAVE_CONFIG_H");
	readFlags(file, code, {
		variables,
		classify: (...flag) => kindOfFlag(code, ...flag)
	});
	readPrintedDefines(file, joined, { variables });
	readCommentedFlags(file);
	for (const list of code.matchAll(/^[ \t]*(?:\w{1,60}_)?(?:C|CPP|CXX)?DEF(?:INE)?S[ \t]*[:+?]?=(.*)/gm)) file.defineAll(list[1] ?? "", list.index);
	if (file.name.endsWith(".am") && code.includes("_SOURCES") && !/nostdinc|^DEFAULT_INCLUDES\s*=/m.test(code)) file.includeDirectory(".");
	file.targetsMsvc = /^!(?:if|include)|^(?:CC|CXX|CPP)[ \t]*[:?]?=[ \t]*cl\b|[-/]nologo\b/im.test(code);
}
// src/build-files/meson-evaluator.ts
const DEEPEST_EXPRESSION = 60;
const CLOSERS = new Map([
	["(", ")"],
	["[", "]"],
	["{", "}"]
]);
const strings = (values) => values.filter((value) => typeof value === "string");
const lists = (values) => values.filter((value) => typeof value !== "string");
var MesonEvaluator = class {
	#tokens;
	#listener;
	#variables = new Map();
	#effort = new Effort();
	#next = 0;
	#depth = 0;
	constructor(tokens, listener) {
		this.#tokens = tokens;
		this.#listener = listener;
	}
	run() {
		let openBranches = 0;
		for (let token = this.#peek(); token; token = this.#peek()) {
			const word = token.kind === "word" ? token.text : "";
			const operator = markOf(this.#peek(1));
			if (word === "foreach") this.#foreach();
			else if (word !== "" && (operator === "=" || operator === "+=")) {
				this.#next += 2;
				const value = this.#expression();
				if (operator === "+=") this.#bind(word, this.#add(this.#lookUp(word), value));
				else this.#bind(word, openBranches > 0 && this.#variables.has(word) ? [...this.#lookUp(word), ...value] : value);
			} else if (word === "if" || word === "endif") {
				openBranches += word === "if" ? 1 : -1;
				this.#next++;
			} else this.#expression();
		}
	}
	#peek(ahead = 0) {
		return this.#tokens[this.#next + ahead];
	}
	#accept(mark) {
		const found = markOf(this.#peek()) === mark;
		if (found) this.#next++;
		return found;
	}
	#bounded(values) {
		return values.length <= 1e3 && this.#effort.spend(values.length) ? values : tooMany();
	}
	#bind(name, values) {
		this.#variables.set(name, this.#bounded([...new Set(values)]));
	}
	#lookUp(name) {
		return this.#bounded(this.#variables.get(name) ?? ["*"]);
	}
	#items(values) {
		const items = [];
		for (const value of values) for (const item of typeof value === "string" ? [["*"]] : value) if (items.push(...item) > 1e3 || !this.#effort.spend(item.length + 1)) return tooMany();
		return items;
	}
	#foreach() {
		const names = [];
		do
			names.push(this.#tokens[this.#next += 1]?.text ?? "");
		while (markOf(this.#tokens[this.#next += 1]) === ",");
		this.#accept(":");
		const items = this.#items(this.#expression());
		names.forEach((name, index) => this.#bind(name, names.length > 1 ? this.#index(items, [String(index)]) : items));
	}
	#add(left, right) {
		if (lists(left).length === 0 && lists(right).length === 0) return this.#effort.concatenate(strings(left), strings(right));
		return this.#bounded([
			...left,
			...lists(right),
			...strings(right).length > 0 ? [[strings(right)]] : []
		]);
	}
	#index(values, keys) {
		const [key = "*"] = strings(keys);
		const found = [];
		for (const value of values) {
			if (typeof value === "string" || !this.#effort.spend(value.length)) found.push("*");
			else if (/^\d+$/.test(key)) found.push(...value[Number(key)] ?? []);
			else for (const [name, entry] of value.flatMap(lists)) if (name?.includes(key)) found.push(...entry ?? []);
			if (found.length > 1e3) return tooMany();
		}
		return found.length > 0 ? found : ["*"];
	}
	#expression() {
		const offset = this.#peek()?.offset ?? 0;
		if (this.#depth >= DEEPEST_EXPRESSION) {
			this.#next++;
			return tooMany();
		}
		this.#depth++;
		let values = this.#term();
		while (this.#accept("+")) values = this.#add(values, this.#term());
		if (this.#accept("?")) values = [...this.#expression(), ...this.#accept(":") ? this.#expression() : []];
		this.#depth--;
		for (const value of strings(values)) this.#listener.string(value, offset);
		return this.#bounded(values);
	}
	#term() {
		let values = this.#primary();
		for (;;) if (this.#accept("[")) values = this.#index(values, this.#elements("]").positional[0] ?? []);
		else if (markOf(this.#peek()) === "." && markOf(this.#peek(2)) === "(") {
			this.#next++;
			values = this.#call(values);
		} else return values;
	}
	#primary() {
		const token = this.#peek();
		if (token?.kind === "word" && markOf(this.#peek(1)) === "(") return this.#call(["*"]);
		this.#next++;
		if (token?.kind === "string") return [token.text];
		if (token?.kind === "word") {
			if (token.text !== "f" || this.#peek()?.kind !== "string") return /^\d/.test(token.text) ? [token.text] : this.#lookUp(token.text);
			return this.#format(strings(this.#primary()), (name) => this.#lookUp(name));
		}
		const closer = CLOSERS.get(markOf(token));
		if (closer === void 0) return ["*"];
		const { positional, pairs } = this.#elements(closer);
		if (closer === ")") return positional[0] ?? ["*"];
		return [closer === "]" ? positional : pairs.map((pair) => [pair])];
	}
	#elements(closer) {
		const positional = [];
		const pairs = [];
		while (this.#peek() && !this.#accept(closer)) {
			if (this.#accept(",") || this.#accept("\n")) continue;
			const value = this.#expression();
			if (this.#accept(":")) pairs.push([value, this.#expression()]);
			else positional.push(value);
		}
		return {
			positional,
			pairs
		};
	}
	#format(templates, valueOf) {
		return this.#bounded(templates.flatMap((template) => template.slice(0, 300).split(/@(\w+)@/).reduce((heads, part, at) => this.#effort.concatenate(heads, at % 2 ? strings(valueOf(part)) : [part]), [""])));
	}
	#isTruth(end) {
		const recent = this.#tokens.slice(Math.max(0, end - 3), end + 1);
		return markOf(recent.at(-1)) !== "]" && !recent.some(({ text }) => /^(?:strip|stdout)$|version/.test(text));
	}
	#call(receiver) {
		const { text: name = "", offset = 0 } = this.#peek() ?? {};
		const receiverEnd = this.#next - 2;
		this.#next += 2;
		const args = this.#elements(")").positional;
		const flat = args.map((values) => [...strings(values), ...strings(this.#items(lists(values)))]);
		this.#listener.call(name, flat, offset);
		const texts = strings(this.#bounded(receiver));
		const [first = "", second = ""] = flat.map((values) => values[0]?.slice(0, 40));
		switch (name) {
			case "to_upper": return texts.map((text) => text.toUpperCase());
			case "to_lower": return texts.map((text) => text.toLowerCase());
			case "underscorify": return texts.map(asIdentifier);
			case "replace": return texts.map((text) => text.slice(0, 300).split(first).join(second));
			case "format": return this.#format(texts, (field) => args[Number(field)] ?? ["*"]);
			case "to_int": return texts.includes("*") && this.#isTruth(receiverEnd) ? ["0", "1"] : texts;
			case "to_string": return texts;
			case "get": return this.#index(receiver, args[0] ?? []);
			case "split": return this.#bounded(texts.map((text) => text.slice(0, 4e3).split(first || /\s+/, MOST_VALUES$1).map((part) => [part])));
			default: return ["*"];
		}
	}
};
// src/build-files/meson.ts
const LONGEST_FLAG = 300;
function readMeson(file) {
	file.system = "meson";
	if (/^project\(/m.test(file.text)) file.implicitFlags.add("_FILE_OFFSET_BITS").add("NDEBUG");
	const lineFrom = (offset) => file.text.slice(offset, offset + LONGEST_FLAG).replace(/\n[^]*/, "");
	new MesonEvaluator(tokenize(file.text, "#"), {
		call(name, args, offset) {
			const isValued = name === "set10" && !/^[^,]*,\s*true\s*\)/.test(file.text.slice(offset, offset + LONGEST_FLAG));
			const numbers = name === "set" ? (args[1] ?? []).filter((value) => /^\d+$/.test(value)) : [];
			const values = numbers.length > 0 ? numbers.map((value) => ({ value })) : [isValued ? { alwaysValued: true } : {}];
			for (const first of args[0] ?? []) if (/^set(?:10|_quoted)?$/.test(name)) for (const value of values) file.define(first, offset, "generated", value);
			else if (name === "dependency" || name === "subproject") file.dependOn(first, name === "subproject");
			if (name === "include_directories") for (const path of args.flat()) file.includeDirectory(path);
		},
		string(value, offset) {
			if (value.length > LONGEST_FLAG) return;
			const option = value.endsWith(`=*`) && /\bget_option\('([\w-]+)'\)/.exec(lineFrom(offset))?.[1];
			if (option && value.startsWith("-D")) file.define(value.slice(2), offset, "flag", { variable: option });
			else if (/^[-/]/.test(value)) readFlags(file, value, { offset });
			else if (value.includes("define") && !/[;{]/.test(value)) readPrintedDefines(file, value, { offset });
			else if (value.startsWith("cpp_std=")) file.useStandard(value.slice(8).replace(/,.*/, ""));
			else if (value === "msvc") file.targetsMsvc = true;
		}
	}).run();
	for (const [, standard = ""] of file.text.matchAll(/'cpp_std' ?: ?\[?'([\w+]+)/g)) file.useStandard(standard);
	for (const [setting, header = ""] of file.text.matchAll(/(?:\bc(?:pp)?_pch ?:|'(?:-include|\/FI)',) ?\[?'([^'\n]+\.h\w*)'/g)) file.forceInclude(header, /^c(?:pp)?_pch/.test(setting));
	for (const { 1: header = "", index } of file.text.matchAll(/\boutput ?: ?'([^'\n]{1,200})'/g)) file.generateHeader(header, index);
	if (/'(?:-include|\/FI)'\s*[,+]\s*[a-z]/.test(file.text)) file.forcesGeneratedHeader = true;
	for (const match of file.text.matchAll(/[{,\n][ \t]{0,40}'([A-Z][A-Z\d]*_[A-Z\d_]+)'[ \t]*:/g)) file.define(match[1] ?? "", match.index + 1, "generated");
}
function readMesonOptions(file) {
	file.system = "meson";
	for (const { 1: name = "", 2: type, index } of withoutHashComments(file.text).matchAll(/\boption\(\s*'([\w-]+)'(?:(?!\boption\()[^]){0,600}?\btype\s*:\s*'(boolean|feature)'/g)) file.offer(name, type === "boolean" ? "false" : "disabled", index);
}
function readMesonWrap(file) {
	file.dependOn(file.name.replace(/\.wrap$/, ""), true);
}
// src/build-files/read.ts
function readConfigIn(file) {
	if (/^(?:menu)?config[ \t]/m.test(file.text)) readKconfig(file);
	else readTemplate(file);
}
const readOnlyMentions = () => void 0;
const BY_NAME = [
	[/[._](?:h|hh|hpp|hxx)[._-](?:c?in|cmake|cmakein|cmake_in|meson|template|tmpl|j2|jinja2?)(?:\.in)?$|\.h-?in$/i, readTemplate],
	[/\.(?:h|hh|hpp|hxx)[._-](?:default|dist|example|generic|prebuilt|sample|msvc|vc|w(?:in)?32|mingw|vms)(?:\.in)?$/i, readTemplate],
	[/[._-](?:in|cmake)\.(?:h|hpp)$|^acconfig\.h$/, readTemplate],
	[/^CMakeLists\.txt|\.cmake(?:\.in)?$/i, readCMake],
	[/^compile_commands\.json$/, readCompileDatabase],
	[/^CMake(?:UserPresets|Presets|Settings)\.json$/, readCMakePresets],
	[/^Kconfig(?!.*\.(?:rst|md|txt|py)$)|\.[kK]config$/, readKconfig],
	[/^config\.(?:in|src)$/i, readConfigIn],
	[/defconfig$/, readOnlyMentions],
	[/^prj.*\.conf$|^sdkconfig|^app\.config/, readKconfigValues],
	[/^(?:GNU|BSD|N)?makefile(?!.*\.(?:rst|md|html)$)|^Make(?:vars|rules|conf(?:ig)?|\.(?:inc|defs|rules))\b|^Kbuild(?:\.include)?$|\.(?:mk|mak|make|makefile|am|gmk|nmake)(?:\.in)?$/i, readMake],
	[/^configure\.(?:ac|in)$|\.m4$/, readAutoconf],
	[/^meson\.build$/, readMeson],
	[/^meson(?:\.options|_options\.txt)$/, readMesonOptions],
	[/\.wrap$/, readMesonWrap],
	[/^(?:BUILD|BUCK|TARGETS|WORKSPACE)$|\.(?:bazel|bzl|BUILD)$/, readStarlark],
	[/\.(?:gni?|gypi?)$/, readGn],
	[/\.(?:vcx?proj|vcxitems|props|vsprops|targets)$/i, readMsBuild],
	[/\.(?:pbxproj|xcconfig|podspec|podspec\.json)$/, readXcode],
	[/\.(?:uvprojx?|ewp|cbp|emProject)$|^\.cproject$|^configurations\.xml$/, readEmbeddedProject],
	[/^Jam(?:file|root|rules)|\.jam$/i, readJam],
	[/^(?:premake\d?|xmake|genie)\.lua$|\.rockspec$/, readLuaBuild],
	[/^(?:SConstruct|SConscript|SCsub|wscript(?:_build)?)$|\.py$/, readPython],
	[/\.pr[oif]$/, readQmake],
	[/^platformio.*\.ini(?:\.\w+)?$|^(?:platform|boards)\.txt$|^library\.json$/, readBoardSettings],
	[/^(?:build\.zig|build\.rs|Package(?:@.*)?\.swift)$/, readForeignBuild],
	[/doxyfile|\.doxy(?:conf|cfg)?(?:\.in)?$|^doxygen\.(?:cfg|conf|config)/i, readDoxyfile],
	[/\.(?:sh|bash|zsh|bat|cmd|ps1|pl|pm|rb|awk|tcl|gradle|nix|spec|pc|bp|dsp|ninja|bazelrc|jsonnet|star)(?:\.in)?$/i, readScript],
	[/^(?:Configure|configure\.js|Jenkinsfile|Dockerfile.*|Rakefile|[Jj]ustfile|Tupfile|PKGBUILD|config\.w32|pyproject\.toml)$/, readScript],
	[/^configure$/, readConfigureScript],
	[/^(?:\.clangd|compile_flags\.txt)$/, readScript]
];
const BY_PATH = [
	[/(?:^|\/)(?:\.github\/(?:workflows|actions)\/|\.?(?:ci|circleci|gitlab|azure|buildkite|cirrus|drone|travis|appveyor|woodpecker|builds)[/._-]).*ya?ml$/, readCiFile],
	[/(?:[._-]ci|pipelines?|(?:^|\/)(?:testcase|sample))\.ya?ml$/, readCiFile],
	[/(?:^|\/)(?:(?:scripts?|\.?ci|\.github|build-aux)\/[a-z][\w-]*|debian\/rules|project\.ya?ml)$|^(?:build|bootstrap|compile|config|auto\/[\w/-]+)$/, readScript],
	[/(?:^|\/)(?:scripts|build|premake|xmake)\/[^/]*\.lua$/, readLuaBuild],
	[/(?:^|\/)ini\/[^/]*\.ini$/, readBoardSettings]
];
const SOURCE_OR_DATA = /\.(?:[chS]|cc|[ch]pp|rst|md|png|svg|dtsi?)$/;
const TEMPLATE_OF_SOURCE = /(?:in|cmake|acconfig)\.h(?:pp)?$/;
const GENERATOR_PROGRAM = /^(?:(?:mk|make|gen(?!er[ai][cl]))[\w-]*|[\w-]*[_-]gen|confdata)\.(?:c|cc|cpp)$/;
function readerFor$1(path) {
	const name = baseName(path);
	if (SOURCE_OR_DATA.test(name) && !TEMPLATE_OF_SOURCE.test(name)) return GENERATOR_PROGRAM.test(name) ? readGeneratorProgram : void 0;
	return (BY_NAME.find(([pattern]) => pattern.test(name)) ?? BY_PATH.find(([pattern]) => pattern.test(path)))?.[1];
}
function isBuildFile(path) {
	return readerFor$1(path) !== void 0;
}
function readBuildFile(path, text) {
	const file = new BuildFile(path, text);
	readerFor$1(path)?.(file);
	return file.facts();
}
// src/source/legacy-encodings.ts
const UTF8_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const SHIFT_JIS_CHARACTER = /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]|[\x80-\xff]/g;
const JAPANESE_PAIR = /[\x81-\x83][\x40-\xfc]|[\x88-\x9f][\x5c\x80-\xfc]/;
const LATIN_1 = {
	characters: UTF8_OR_BYTE,
	decode: (character) => character.length === 1 ? character : Buffer.from(character, "latin1").toString()
};
function shiftJis() {
	const decoder = new TextDecoder("shift_jis");
	const known = new Map();
	return {
		characters: SHIFT_JIS_CHARACTER,
		decode(character) {
			if (!known.has(character)) known.set(character, decoder.decode(Buffer.from(character, "latin1")).charAt(0));
			return known.get(character);
		}
	};
}
function isShiftJis(bytes) {
	if (!JAPANESE_PAIR.test(bytes)) return false;
	const characters = bytes.match(SHIFT_JIS_CHARACTER) ?? [];
	const strays = characters.filter((character) => /^[^\xa1-\xdf]$/.test(character)).length;
	const sequences = bytes.match(UTF8_OR_BYTE) ?? [];
	const isMostlyUtf8 = sequences.filter(({ length }) => length > 1).length * 2 >= sequences.length;
	return strays * 20 <= characters.length && !isMostlyUtf8;
}
function legacyEncodingOf(bytes) {
	return isShiftJis(bytes) ? shiftJis() : LATIN_1;
}
// src/source/unreadable.ts
const MAX_FILE_BYTES = 64 * 2 ** 20;
var Unreadable = class {
	constructor(reason) {
		this.reason = reason;
	}
};
function tooLarge(size) {
	return new Unreadable(`it has ${Math.ceil(size / 2 ** 20)} MiB, and the limit is ${MAX_FILE_BYTES / 2 ** 20} MiB`);
}
// src/source/encoding.ts
const SAMPLE_BYTES = 4096;
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\//;
const LFS_POINTER_BYTES = 1024;
const isControl = (code) => code < 9 || code > 13 && code < 32;
function isUnmarkedUtf16(sample, highByte) {
	let [ascii, controls] = [0, 0];
	for (let at = 0; at + 1 < sample.length; at += 2) {
		if (sample[at + highByte] !== 0) continue;
		if (isControl(sample[at + 1 - highByte])) controls++;
		else ascii++;
	}
	const opposite = sample.filter((byte, at) => byte === 0 && at % 2 !== highByte).length;
	return ascii > 2 && ascii * 16 >= sample.length && controls <= 1 && ascii > opposite;
}
function isBinary(sample) {
	const controls = sample.filter(isControl).length;
	return controls > 2 && controls * 20 > sample.length;
}
function formOf(bytes) {
	if (bytes[0] === 255 && bytes[1] === 254 && (bytes[2] !== 0 || bytes[3] !== 0)) return {
		encoding: "utf-16le",
		mark: 2
	};
	if (bytes[0] === 254 && bytes[1] === 255) return {
		encoding: "utf-16be",
		mark: 2
	};
	const sample = bytes.length > SAMPLE_BYTES ? bytes.subarray(0, SAMPLE_BYTES) : bytes;
	if (sample.includes(0)) {
		if (isUnmarkedUtf16(sample, 1)) return {
			encoding: "utf-16le",
			mark: 0
		};
		if (isUnmarkedUtf16(sample, 0)) return {
			encoding: "utf-16be",
			mark: 0
		};
		if (isBinary(sample)) return new Unreadable("it is binary, or in an encoding such as UTF-32 that is not supported");
	}
	if (bytes.length < LFS_POINTER_BYTES && LFS_POINTER.test(bytes.toString("latin1", 0, 64))) return new Unreadable("it is a Git LFS pointer");
	const mark = bytes[0] === 239 && bytes[1] === 187 && bytes[2] === 191 ? 3 : 0;
	return {
		encoding: (0, node_buffer.isUtf8)(bytes) ? "utf-8" : "legacy",
		mark
	};
}
function textOf$1(bytes, { encoding, mark }) {
	if (encoding === "utf-8") return bytes.toString("utf8", mark);
	if (encoding === "legacy") {
		const raw = bytes.toString("latin1", mark);
		const legacy = legacyEncodingOf(raw);
		return raw.replace(legacy.characters, (character) => legacy.decode(character));
	}
	const units = bytes.subarray(mark, bytes.length - bytes.length % 2);
	return (encoding === "utf-16le" ? units : Buffer.from(units).swap16()).toString("utf16le");
}
function decodeText(bytes) {
	const form = formOf(bytes);
	return form instanceof Unreadable ? form : textOf$1(bytes, form);
}
function toUtf8(bytes) {
	const form = formOf(bytes);
	if (form instanceof Unreadable) return form;
	if (form.encoding !== "utf-8") return Buffer.from(textOf$1(bytes, form));
	return form.mark === 0 ? bytes : bytes.subarray(form.mark);
}
function legacyEncoder(raw) {
	const legacy = legacyEncodingOf(raw);
	const characters = [...raw.matchAll(legacy.characters)].map(({ 0: bytes, index }) => ({
		bytes,
		index,
		text: legacy.decode(bytes)
	}));
	const spellings = new Map(characters.map(({ text, bytes }) => [text, bytes]));
	return {
		offsetOf(offset) {
			let shift = 0;
			for (const { bytes, index, text } of characters) {
				if (index - shift >= offset) break;
				shift += bytes.length - text.length;
			}
			return offset + shift;
		},
		encode: (text) => Buffer.from([...text].map((character) => spellings.get(character) ?? character).join(""), "latin1")
	};
}
function encoderOf(bytes, form) {
	if (form.encoding === "legacy") return legacyEncoder(bytes.toString("latin1", form.mark));
	if (form.encoding === "utf-8") {
		const whole = textOf$1(bytes, form);
		return {
			offsetOf: (offset) => Buffer.byteLength(whole.slice(0, offset)),
			encode: (text) => Buffer.from(text)
		};
	}
	return {
		offsetOf: (offset) => offset * 2,
		encode: (text) => form.encoding === "utf-16le" ? Buffer.from(text, "utf16le") : Buffer.from(text, "utf16le").swap16()
	};
}
function spliceBytes(bytes, splices) {
	const form = formOf(bytes);
	if (form instanceof Unreadable) throw new Error(`cannot edit a file that is not text: ${form.reason}`);
	const encoder = encoderOf(bytes, form);
	const parts = [];
	let kept = 0;
	for (const { start, end, text } of splices) {
		parts.push(bytes.subarray(kept, form.mark + encoder.offsetOf(start)), encoder.encode(text));
		kept = form.mark + encoder.offsetOf(end);
	}
	return Buffer.concat([...parts, bytes.subarray(kept)]);
}
// src/index/file-notice.ts
const TOP_BYTES = 2048;
const COPYRIGHT = /copyright(?:text)?:?[ \t]*(?:\(c\)|&copy;|[^\0-\x7f]+|by |ed work of |(?=\[?\d{4})|(?=the [\w ]{1,30} (?:authors|contributors|project)))(.{0,100})/gi;
const NO_PART_OF_A_NAME = /<[^>]*>|\S+@\S+|https?:\S+|\(c\)|%\w+%|&copy;|all right.*|(?<=[a-z]{3})\. .*|\b(?:see|use,|distributed|licensed) .*/g;
const FILLER = new Set("the by and of its or inc ltd llc co corp corporation limited gmbh ag ab asa sa as international copyright present authors contributors developers project team others et al affiliates".split(" "));
const LICENCES = Object.entries({
	Boost: "Boost Software Licen|BSL-1",
	Apache: "Apache[ -](?:Licen|2|Software)",
	LGPL: "LGPL|(?:Lesser|LESSER|Library|LIBRARY)\\W+(?:General|GENERAL)",
	GPL: "GPL|General\\W+Public|GENERAL PUBLIC",
	Mozilla: "Mozilla Public|MPL-[12]",
	MIT: "\\bMIT\\b|Permission is hereby granted",
	BSD: "BSD[- ][\\dlLs]|Redistribution and use",
	ISC: "\\bISC\\b|Permission to use, copy",
	zlib: "Identifier: Zlib|provided ['\"]as-is['\"]"
});
const LICENCE = new RegExp(LICENCES.map(([, pattern]) => `(${pattern})`).join("|"));
const PUBLIC_DOMAIN = /[Pp]ublic[ -][Dd]omain|PUBLIC DOMAIN|Unlicense|CC0/;
const ELSEWHERE = String.raw`[^\n]{0,60}(?:https?://|\b(?:project|library|repository|upstream|release)\b)`;
const COPY = new RegExp([
	String.raw`\bthis (?:file|header|code|source) is an? (?:(?:verbatim|unmodified|unchanged|exact|vendored) copy\b|(?:\w+ )?(?<!modified )copy of${ELSEWHERE})`,
	String.raw`\bthis (?:file|header) (?:is|was|has been) (?:copied|imported|taken) (?:verbatim |unmodified |as is )?from${ELSEWHERE}`,
	String.raw`\bcanonical source of this file is maintained (?:with|in|at)\b`,
	String.raw`^[\s/*#]{1,12}(?:vendored (?:from|copy)|(?:verbatim|unmodified) copy of|copied (?:verbatim|unmodified) from)\b`
].join("|"), "im");
const MAY_BE_COPY = /[Vv](?:erbatim|endored)|nmodified|anonical source|his (?:file|header|code|source) (?:is|was|has been) (?:an? (?:\w+ )?copy|copied|imported|taken)/;
const holdersByLine = new RecentResults();
function holderIn(line) {
	return (line.toLowerCase().replace(NO_PART_OF_A_NAME, " ").match(/[a-z]{2,}/g) ?? []).filter((word) => !FILLER.has(word)).slice(0, 2).join(" ");
}
let last = { holders: [] };
function shared(notice) {
	const { holders, licence, claim } = notice;
	return licence === last.licence && claim === last.claim && holders.join() === last.holders.join() ? last : last = {
		holders: holders.slice(),
		licence,
		claim
	};
}
const topOf = (utf8) => utf8.toString("latin1", 0, TOP_BYTES);
function readNotice(utf8, start = topOf(utf8)) {
	const end = start.indexOf("\n#include");
	const top = end < 0 ? start : start.slice(0, end);
	const holders = [];
	for (let match = COPYRIGHT.exec(top); match; match = COPYRIGHT.exec(top)) {
		const holder = holdersByLine.get(match[1], holderIn);
		if (holder !== "" && holder !== "free software" && !holders.includes(holder)) holders.push(holder);
	}
	const named = LICENCE.exec(top)?.slice(1);
	const licence = named ? LICENCES[named.findIndex(Boolean)][0] : PUBLIC_DOMAIN.test(top) ? "public domain" : void 0;
	if (holders[0] === "stmicroelectronics" && utf8.includes("USER CODE BEGIN")) return shared({
		holders,
		licence,
		claim: "skeleton"
	});
	return shared({
		holders,
		licence,
		claim: MAY_BE_COPY.test(top) && COPY.test(top) ? "copy" : void 0
	});
}
// src/source/path-bytes.ts
function decodePath(bytes) {
	return bytes.toString((0, node_buffer.isUtf8)(bytes) ? "utf8" : "latin1");
}
function splitRecords(output) {
	const records = (0, node_buffer.isUtf8)(output) ? output.toString().split("\0") : output.toString("latin1").split("\0").map((record) => decodePath(Buffer.from(record, "latin1")));
	records.pop();
	return records;
}
function atPath(root, path, call) {
	try {
		return call(`${root}/${path}`);
	} catch (error) {
		if (error.code !== "ENOENT" || !/[\x80-\xff]/.test(path)) throw error;
		return call(Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, "latin1")]));
	}
}
// src/source/blobs.ts
const LINE_FEED = 10;
const MISSING_BLOB = "its content is missing from this clone";
var BatchReader = class {
	constructor(deliver) {
		this.deliver = deliver;
		this.header = "";
		this.size = 0;
		this.remaining = 0;
		this.scratch = Buffer.alloc(0);
	}
	push(chunk) {
		for (let at = 0; at < chunk.length;) at = this.remaining > 0 ? this.readBody(chunk, at) : this.readHeader(chunk, at);
	}
	readHeader(chunk, start) {
		const end = chunk.indexOf(LINE_FEED, start);
		this.header += chunk.toString("latin1", start, end < 0 ? chunk.length : end);
		if (end < 0) return chunk.length;
		const [, , size] = this.header.split(" ");
		this.header = "";
		if (size === void 0) this.deliver(new Unreadable(MISSING_BLOB));
		else this.remaining = (this.size = Number(size)) + 1;
		return end + 1;
	}
	readBody(chunk, start) {
		const { size } = this;
		const received = size + 1 - this.remaining;
		const end = Math.min(chunk.length, start + this.remaining);
		this.remaining -= end - start;
		if (size > MAX_FILE_BYTES) {
			if (this.remaining === 0) this.deliver(tooLarge(size));
		} else if (received === 0 && this.remaining === 0) this.deliver(chunk.subarray(start, start + size));
		else {
			if (this.scratch.length <= size) this.scratch = Buffer.allocUnsafe(size + 1);
			chunk.copy(this.scratch, received, start, end);
			if (this.remaining === 0) this.deliver(this.scratch.subarray(0, size));
		}
		return end;
	}
};
async function missingObjects(root, commit) {
	const lines = (await gitText(root, [
		"rev-list",
		"--objects",
		"--no-object-names",
		"--missing=print",
		`${commit}^{tree}`
	])).split("\n");
	return new Set(lines.filter((line) => line.startsWith("?")).map((line) => line.slice(1)));
}
function streamBlobs(root, ids, deliver) {
	const reader = new BatchReader(deliver);
	return streamGit(root, [
		"cat-file",
		"--batch",
		"--buffer"
	], (chunk) => reader.push(chunk), { input: ids.map((id) => `${id}\n`).join("") });
}
async function readBlobs(root, commit, blobs, visit) {
	if (blobs.length === 0) return;
	let delivered = 0;
	const ids = blobs.map(([, id]) => id);
	try {
		await streamBlobs(root, ids, (content) => visit(blobs[delivered++][0], content));
	} catch (error) {
		if (!(error instanceof GitError)) throw error;
		const missing = await missingObjects(root, commit);
		const rest = blobs.slice(delivered);
		const present = rest.filter(([, id]) => !missing.has(id));
		if (present.length === rest.length) throw error;
		for (const [path, id] of rest) if (missing.has(id)) visit(path, new Unreadable(MISSING_BLOB));
		await readBlobs(root, commit, present, visit);
	}
}
// src/source/disk-reader.ts
const OPEN_FLAGS = node_fs.constants.O_RDONLY | node_fs.constants.O_NOFOLLOW | node_fs.constants.O_NONBLOCK;
const usualScratch = Buffer.allocUnsafeSlow(2 ** 20);
let largeScratch;
const open = (location) => (0, node_fs.openSync)(location, OPEN_FLAGS);
function fill(descriptor, buffer) {
	let length = 0;
	for (let count = -1; count !== 0 && length < buffer.length; length += count) count = (0, node_fs.readSync)(descriptor, buffer, length, buffer.length - length, length);
	return length;
}
function readUsual(descriptor) {
	try {
		const length = fill(descriptor, usualScratch);
		return length > 0 && length < usualScratch.length ? usualScratch.subarray(0, length) : void 0;
	} catch {
		return;
	}
}
function readUnusual(descriptor) {
	const stats = (0, node_fs.fstatSync)(descriptor);
	if (!stats.isFile()) return new Unreadable("it is not a regular file");
	if (stats.size > MAX_FILE_BYTES) return tooLarge(stats.size);
	let buffer = largeScratch?.deref();
	if (!buffer || buffer.length < stats.size) largeScratch = new WeakRef(buffer = Buffer.allocUnsafe(stats.size));
	return buffer.subarray(0, fill(descriptor, buffer.subarray(0, stats.size)));
}
function read(root, path) {
	let descriptor;
	try {
		descriptor = atPath(root, path, open);
		return readUsual(descriptor) ?? readUnusual(descriptor);
	} catch (error) {
		return new Unreadable(causeOf(error));
	} finally {
		if (descriptor !== void 0) (0, node_fs.closeSync)(descriptor);
	}
}
function readFromDisk(root, paths, visit) {
	for (const path of paths) visit(path, read(root, path));
}
// src/build-files/compilers/conditions.ts
const LONGEST_CONDITION = 4e3;
const { unknown: unknown$3 } = BUILD_TERMS;
function joined(operator, conditions, ofNone) {
	const text = conditions.join(operator);
	if (conditions.length < 2) return text || ofNone;
	return text.length > LONGEST_CONDITION ? pastBound("build-compilers", unknown$3) : `(${text})`;
}
const allOf = (conditions) => joined(" && ", conditions, "1");
const anyOf = (conditions) => joined(" || ", conditions, "0");
const not = (condition) => `!(${condition})`;
const testsCompiler = (condition) => /IS_|COMPILER_VERSION|__GNUC__|__clang|_MSC_/.test(condition);
var OpenBranches = class {
	constructor() {
		this.open = [];
		this.notReturned = [];
	}
	get isUnconditional() {
		return this.open.length === 0;
	}
	get condition() {
		if (this.open.length + this.notReturned.length > 40) return unknown$3;
		return allOf([...this.notReturned, ...this.open.flatMap(({ passed, current }) => [...passed, current])]);
	}
	enter(condition) {
		this.open.push({
			passed: [],
			current: condition
		});
	}
	otherwise(condition = "1") {
		const last = this.open.at(-1);
		if (!last) return;
		last.passed.splice(0, 1e400, allOf([...last.passed, not(last.current)]));
		last.current = condition;
	}
	leave() {
		this.open.pop();
	}
	return() {
		if (testsCompiler(this.condition)) this.notReturned.push(not(this.condition));
	}
};
function booleanExpression(words, atom) {
	const OPERATORS = {
		and: "&&",
		or: "||",
		not: "!",
		"(": "(",
		")": ")"
	};
	const parts = [];
	let run = [];
	let calls = 0;
	for (const word of [...words, ")"]) {
		const isInCall = calls > 0 || word === "(" && run.length > 0;
		const isOperator = !isInCall && Object.hasOwn(OPERATORS, word.toLowerCase()) && !(/^not$/i.test(word) && run.length > 0);
		if (isInCall) calls += Number(word === "(") - Number(word === ")");
		if (!isOperator) run.push(word);
		else {
			parts.push(...run.length > 0 ? [atom(run)] : [], OPERATORS[word.toLowerCase()]);
			run = [];
		}
	}
	return words.length > 200 || calls > 0 ? unknown$3 : `(${parts.join(" ")}`;
}
// src/build-files/compilers/lines.ts
function lineFinder(text) {
	let [from, line] = [0, 1];
	return (offset) => {
		if (offset < from) [from, line] = [0, 1];
		for (let end = text.indexOf("\n", from); end >= 0 && end < offset; end = text.indexOf("\n", from)) {
			from = end + 1;
			line++;
		}
		return line;
	};
}
// src/build-files/compilers/autoconf.ts
const { gcc: gcc$2, clang: clang$2, appleClang: appleClang$2, msvc: msvc$2, unknown: unknown$2 } = BUILD_TERMS;
const VENDORS = new Map([
	["gnu", gcc$2],
	["clang", `(${clang$2} || ${appleClang$2})`],
	["microsoft", msvc$2]
]);
const RELATIONS$1 = new Map(Object.entries({
	lt: "<",
	le: "<=",
	gt: ">",
	ge: ">=",
	eq: "==",
	ne: "!="
}));
const LONGEST_CALL = 4e3;
const DEEPEST_CALL = 10;
const STATEMENT$1 = /\b(AC_MSG_(?:ERROR|FAILURE))\b|\b([A-Za-z]\w{1,60})\(|(?<![^\s;[])(?:(if|elif)[ \t]+([^;\n]*)|(else|fi|case|esac)(?![^\s;\]]))/g;
function argumentsOf(text, open, close) {
	const spans = [[open + 1, close]];
	for (let at = open + 1, depth = 0; at < close; at++) {
		depth += Number("([".includes(text[at])) - Number(")]".includes(text[at]));
		if (text[at] !== "," || depth > 0) continue;
		spans.at(-1)[1] = at;
		spans.push([at + 1, close]);
	}
	return spans;
}
function shellTest(command) {
	const atom = (test) => {
		const [, name = "", operator, value = ""] = /^test x?\$\{?(\w+)\}? (!?==?) x?(\w*)$/.exec(test.replace(/["[\]]/g, "").trim()) ?? [];
		const holds = (/^(?:GCC|GXX|ac_cv_c(?:xx)?_compiler_gnu)$/.test(name) && value === "yes" ? "defined(__GNUC__)" : void 0) ?? (name.endsWith("_compiler_vendor") ? VENDORS.get(value) ?? "0" : unknown$2);
		return operator === "!=" ? not(holds) : holds;
	};
	return anyOf(command.split("||").map((part) => allOf(part.split("&&").map(atom))));
}
function failureOf(program) {
	const [, kind, condition] = /#[ \t]*if(n?def)?[ \t]+(.*)\n\s*(?:#[ \t]*error|choke me)/.exec(program) ?? [];
	if (condition === void 0 || program.match(/#[ \t]*if/g).length > 1) return unknown$2;
	return kind ? `${kind === "ndef" ? "!" : ""}defined(${condition.trim()})` : `(${condition})`;
}
function readAutoconfRefusals(source) {
	const text = blank(source, /\bdnl\b.*|^[ \t]*#(?![ \t]*(?:if|error|endif)).*/gm);
	const [branches, lineAt] = [new OpenBranches(), lineFinder(text)];
	const refusals = [];
	function conditionsOfCall(name, args) {
		const [first = "", second = "", third = ""] = args.map((one) => one.replace(/^[\s["]+|[\s\]"]+$/g, "").slice(0, LONGEST_CALL));
		if (name === "AS_IF") return [
			void 0,
			shellTest(first),
			args.length === 3 ? not(shellTest(first)) : void 0
		];
		if (/^AC_(?:COMPILE|PREPROC)_IFELSE$/.test(name)) return [
			void 0,
			not(failureOf(first)),
			failureOf(first)
		];
		const relation = RELATIONS$1.get(second);
		if (name !== "AX_COMPARE_VERSION" || !relation || !/_compiler_version/.test(first)) return [];
		return [
			void 0,
			void 0,
			void 0,
			versionTest(relation, third),
			not(versionTest(relation, third))
		];
	}
	function read(start, end, depth) {
		const part = text.slice(start, end);
		const statements = new RegExp(STATEMENT$1);
		for (let match = statements.exec(part); match; match = statements.exec(part)) {
			const [, error, call, opener, test = "", keyword] = match;
			if (error && testsCompiler(branches.condition)) refusals.push({
				line: lineAt(start + match.index),
				condition: branches.condition
			});
			else if (opener === "if") branches.enter(shellTest(test));
			else if (opener === "elif") branches.otherwise(shellTest(test));
			else if (keyword === "else") branches.otherwise();
			else if (keyword === "case") branches.enter(unknown$2);
			else if (keyword) branches.leave();
			const open = statements.lastIndex - (error ? 0 : 1);
			const close = (call ?? error) && part[open] === "(" ? closingBracket(part, open, LONGEST_CALL) : -1;
			if (close < 0) continue;
			statements.lastIndex = close;
			const spans = call && (depth < DEEPEST_CALL || pastBound("build-compilers", false)) ? argumentsOf(part, open, close) : [];
			const conditions = conditionsOfCall(call ?? "", spans.map((span) => part.slice(...span)));
			spans.forEach(([from, to], at) => {
				if (conditions[at] === void 0) return;
				branches.enter(conditions[at]);
				read(start + from, start + to, depth + 1);
				branches.leave();
			});
		}
	}
	if (/__GNUC__|__clang|_MSC_VER|\$\{?G(?:CC|XX)\b|_compiler_(?:gnu|ve)/.test(text)) read(0, text.length, 0);
	return { refusals };
}
// src/build-files/compilers/compiler-names.ts
const PROCESSORS = [
	[/^(?:x86[-_]64|amd64|x64)/, "x86-64"],
	[/^(?:i[3-6]86|x86)/, "x86"],
	[/^(?:aarch64|arm64)/, "aarch64"],
	[/^(?:arm|thumb)/, "arm"],
	[/^riscv/, "riscv"],
	[/^(?:powerpc|ppc)/, "powerpc"],
	[/^mips/, "mips"],
	[/^(?:s390|sparc|loongarch|xtensa|avr|msp430|m68k|wasm|hppa|alpha|sh4)/, ""]
];
function processorNamed(word) {
	for (const [pattern, name] of PROCESSORS) {
		const match = pattern.exec(word.toLowerCase());
		if (match) return name || match[0];
	}
}
const TRIPLE = /(?<![a-z\d])([a-z][a-z\d_]{1,14})-(?:(?:unknown|pc|none|buildroot|zephyr|esp\w{0,6}|lx106)-)?(linux-(?:gnu|musl|android|uclibc)|(?:none-)?eabi|elf\b|w64-mingw32|freebsd|wasi)/;
function targetOfTriple(text) {
	const [, first = "", rest = ""] = TRIPLE.exec(text) ?? [];
	const processor = processorNamed(first);
	if (!processor) return void 0;
	if (/eabi|elf/.test(rest)) return {
		system: "none",
		processor
	};
	if (rest.includes("mingw")) return { system: "windows" };
	if (rest.endsWith("android")) return { system: "android" };
	if (!rest.startsWith("linux")) return { system: rest };
	if (processor === "x86-64" && rest.endsWith("gnu")) return void 0;
	return {
		system: "linux",
		processor,
		isMusl: rest.endsWith("musl")
	};
}
function targetIn(word) {
	const text = word.toLowerCase();
	const ofTriple = targetOfTriple(text);
	if (ofTriple) return ofTriple;
	if (/mingw|^(?:ucrt|clang)64$/.test(text)) return { system: "windows" };
	if (/cygwin/.test(text)) return { system: "cygwin" };
	if (/^musl(?:-(?:gcc|clang|tools))?$/.test(text)) return {
		system: "linux",
		isMusl: true
	};
	const bare = /(?:^|[/\\])(?:(avr|msp430)-(?:$|g[c+]{2})|gcc-(avr|msp430)$)/.exec(text);
	return bare ? {
		system: "none",
		processor: bare[1] ?? bare[2]
	} : void 0;
}
const OTHER_COMPILERS = [
	[/^(?:icc|icpc|icx|icpx|icl|intel(?:-\w+)?)$/, { compiler: "Intel" }],
	[/^(?:icc(?:arm|avr|rx|rl78|riscv|430)|iar)$/, {
		compiler: "IAR",
		system: "none"
	}],
	[/^(?:armcc|armclang)$/, {
		compiler: "Arm Compiler",
		system: "none"
	}],
	[/^(?:nvcc|nvc|nvc\+\+|pgcc|pgc\+\+)$/, { compiler: "NVIDIA" }],
	[/^(?:emcc|em\+\+|emcmake|emmake|emconfigure|emscripten|emsdk)$/, {
		compiler: "Emscripten",
		system: "emscripten"
	}],
	[/^(?:xlc|xlc\+\+|xlclang(?:\+\+)?)$/, { compiler: "IBM XL" }],
	[/^sdcc$/, {
		compiler: "SDCC",
		system: "none"
	}],
	[/^xc(?:8|16|32)(?:-g?cc)?$/, {
		compiler: "MPLAB XC",
		system: "none"
	}],
	[/^tcc$/, { compiler: "TinyCC" }]
];
function releaseOf(version) {
	if (/^(?:latest|dev|trunk|snapshot|head)$/.test(version ?? "")) return NEWEST;
	const [, major, minor = "0"] = /^(\d{1,2})(?!\d)(?:\.(\d))?/.exec(version ?? "") ?? [];
	if (major === void 0 || Number(major) < 3) return void 0;
	if (Number(major) >= 33) return Number(major) < 50 ? Number(major) / 10 : void 0;
	return Number(major) < 5 ? Number(`${major}.${minor}`) : Number(major);
}
const VERSION = String.raw`(?:[-@_:]?(\d[\d.]*|latest|dev|trunk|snapshot|head))?`;
const GCC_OR_CLANG = new RegExp(String.raw`^(?:(.*)-)?(gcc|g\+\+|clang(?:\+\+)?|llvm)(?:-c\+\+|-toolset)?${VERSION}(?:-(.+))?$`);
const VARIANT = /^(?:multilib|posix|win32|gcc(?:-c\+\+)?|libc\+\+|libstdc\+\+|bullseye|bookworm|buster|trixie)$/;
function compilerNamed(word) {
	const path = word.toLowerCase().replace(/\.exe$/, "");
	const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
	if (/^clang[-_]?(?:cl|win)(?:-\d+)?$/.test(name)) return {
		compiler: "clang-cl",
		system: "windows"
	};
	const studio = /^(?:cl|msvc|vs(?=-?\d))(?:[-_]?(\d[\d.]*))?$|^v(1[0-4]\d)(?:_xp)?$/.exec(name);
	if (studio) return {
		compiler: "msvc",
		system: "windows",
		release: visualStudioYear(studio[2] ? Number(studio[2]) / 10 : parseFloat(studio[1] ?? ""))
	};
	const apple = /^apple-?clang(?:-(\d+))?/.exec(name);
	if (apple) return {
		compiler: "apple-clang",
		system: "macos",
		release: releaseOf(apple[1])
	};
	const [, prefix, driver, version, suffix] = GCC_OR_CLANG.exec(name) ?? [];
	if (driver === void 0) return OTHER_COMPILERS.find(([pattern]) => pattern.test(name))?.[1];
	const target = targetIn(name);
	const isToolset = /^(?:devtoolset|gcc-toolset)-\d+$/.test(prefix ?? "");
	if (!target && suffix !== void 0 && !VARIANT.test(suffix) && !/^x86.64-linux-gnu$/.test(suffix)) return void 0;
	if (!target && prefix !== void 0 && !isToolset && !/^(?:x86_64-.*|linux|ubuntu)$/.test(prefix)) return void 0;
	const ofFolder = /(?:llvm|gcc)[-@](\d+)[\w.]*\/bin\//.exec(path)?.[1];
	const release = releaseOf(isToolset ? /\d+/.exec(prefix)[0] : version ?? ofFolder);
	return {
		compiler: driver.startsWith("g") ? "gcc" : "clang",
		release,
		...target
	};
}
// node_modules/yaml/dist/nodes/identity.js
var require_identity = require_rolldown_runtime.__commonJSMin(((exports) => {
	const ALIAS = Symbol.for("yaml.alias");
	const DOC = Symbol.for("yaml.document");
	const MAP = Symbol.for("yaml.map");
	const PAIR = Symbol.for("yaml.pair");
	const SCALAR = Symbol.for("yaml.scalar");
	const SEQ = Symbol.for("yaml.seq");
	const NODE_TYPE = Symbol.for("yaml.node.type");
	const isAlias = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS;
	const isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
	const isMap = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP;
	const isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
	const isScalar = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR;
	const isSeq = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
	function isCollection(node) {
		if (node && typeof node === "object") switch (node[NODE_TYPE]) {
			case MAP:
			case SEQ: return true;
		}
		return false;
	}
	function isNode(node) {
		if (node && typeof node === "object") switch (node[NODE_TYPE]) {
			case ALIAS:
			case MAP:
			case SCALAR:
			case SEQ: return true;
		}
		return false;
	}
	const hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;
	exports.ALIAS = ALIAS;
	exports.DOC = DOC;
	exports.MAP = MAP;
	exports.NODE_TYPE = NODE_TYPE;
	exports.PAIR = PAIR;
	exports.SCALAR = SCALAR;
	exports.SEQ = SEQ;
	exports.hasAnchor = hasAnchor;
	exports.isAlias = isAlias;
	exports.isCollection = isCollection;
	exports.isDocument = isDocument;
	exports.isMap = isMap;
	exports.isNode = isNode;
	exports.isPair = isPair;
	exports.isScalar = isScalar;
	exports.isSeq = isSeq;
}));
// node_modules/yaml/dist/visit.js
var require_visit = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	const BREAK = Symbol("break visit");
	const SKIP = Symbol("skip children");
	const REMOVE = Symbol("remove node");
	function visit(node, visitor) {
		const visitor_ = initVisitor(visitor);
		if (identity.isDocument(node)) {
			if (visit_(null, node.contents, visitor_, Object.freeze([node])) === REMOVE) node.contents = null;
		} else visit_(null, node, visitor_, Object.freeze([]));
	}
	visit.BREAK = BREAK;
	visit.SKIP = SKIP;
	visit.REMOVE = REMOVE;
	function visit_(key, node, visitor, path) {
		const ctrl = callVisitor(key, node, visitor, path);
		if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
			replaceNode(key, path, ctrl);
			return visit_(key, ctrl, visitor, path);
		}
		if (typeof ctrl !== "symbol") {
			if (identity.isCollection(node)) {
				path = Object.freeze(path.concat(node));
				for (let i = 0; i < node.items.length; ++i) {
					const ci = visit_(i, node.items[i], visitor, path);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						node.items.splice(i, 1);
						i -= 1;
					}
				}
			} else if (identity.isPair(node)) {
				path = Object.freeze(path.concat(node));
				const ck = visit_("key", node.key, visitor, path);
				if (ck === BREAK) return BREAK;
				else if (ck === REMOVE) node.key = null;
				const cv = visit_("value", node.value, visitor, path);
				if (cv === BREAK) return BREAK;
				else if (cv === REMOVE) node.value = null;
			}
		}
		return ctrl;
	}
	async function visitAsync(node, visitor) {
		const visitor_ = initVisitor(visitor);
		if (identity.isDocument(node)) {
			if (await visitAsync_(null, node.contents, visitor_, Object.freeze([node])) === REMOVE) node.contents = null;
		} else await visitAsync_(null, node, visitor_, Object.freeze([]));
	}
	visitAsync.BREAK = BREAK;
	visitAsync.SKIP = SKIP;
	visitAsync.REMOVE = REMOVE;
	async function visitAsync_(key, node, visitor, path) {
		const ctrl = await callVisitor(key, node, visitor, path);
		if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
			replaceNode(key, path, ctrl);
			return visitAsync_(key, ctrl, visitor, path);
		}
		if (typeof ctrl !== "symbol") {
			if (identity.isCollection(node)) {
				path = Object.freeze(path.concat(node));
				for (let i = 0; i < node.items.length; ++i) {
					const ci = await visitAsync_(i, node.items[i], visitor, path);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						node.items.splice(i, 1);
						i -= 1;
					}
				}
			} else if (identity.isPair(node)) {
				path = Object.freeze(path.concat(node));
				const ck = await visitAsync_("key", node.key, visitor, path);
				if (ck === BREAK) return BREAK;
				else if (ck === REMOVE) node.key = null;
				const cv = await visitAsync_("value", node.value, visitor, path);
				if (cv === BREAK) return BREAK;
				else if (cv === REMOVE) node.value = null;
			}
		}
		return ctrl;
	}
	function initVisitor(visitor) {
		if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) return Object.assign({
			Alias: visitor.Node,
			Map: visitor.Node,
			Scalar: visitor.Node,
			Seq: visitor.Node
		}, visitor.Value && {
			Map: visitor.Value,
			Scalar: visitor.Value,
			Seq: visitor.Value
		}, visitor.Collection && {
			Map: visitor.Collection,
			Seq: visitor.Collection
		}, visitor);
		return visitor;
	}
	function callVisitor(key, node, visitor, path) {
		if (typeof visitor === "function") return visitor(key, node, path);
		if (identity.isMap(node)) return visitor.Map?.(key, node, path);
		if (identity.isSeq(node)) return visitor.Seq?.(key, node, path);
		if (identity.isPair(node)) return visitor.Pair?.(key, node, path);
		if (identity.isScalar(node)) return visitor.Scalar?.(key, node, path);
		if (identity.isAlias(node)) return visitor.Alias?.(key, node, path);
	}
	function replaceNode(key, path, node) {
		const parent = path[path.length - 1];
		if (identity.isCollection(parent)) parent.items[key] = node;
		else if (identity.isPair(parent)) {
			if (key === "key") parent.key = node;
			else parent.value = node;
		} else if (identity.isDocument(parent)) parent.contents = node;
		else {
			const pt = identity.isAlias(parent) ? "alias" : "scalar";
			throw new Error(`Cannot replace node with ${pt} parent`);
		}
	}
	exports.visit = visit;
	exports.visitAsync = visitAsync;
}));
// node_modules/yaml/dist/doc/directives.js
var require_directives = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var visit = require_visit();
	const escapeChars = {
		"!": "%21",
		",": "%2C",
		"[": "%5B",
		"]": "%5D",
		"{": "%7B",
		"}": "%7D"
	};
	const escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
	var Directives = class Directives {
		constructor(yaml, tags) {
			this.docStart = null;
			this.docEnd = false;
			this.yaml = Object.assign({}, Directives.defaultYaml, yaml);
			this.tags = Object.assign({}, Directives.defaultTags, tags);
		}
		clone() {
			const copy = new Directives(this.yaml, this.tags);
			copy.docStart = this.docStart;
			return copy;
		}
		atDocument() {
			const res = new Directives(this.yaml, this.tags);
			switch (this.yaml.version) {
				case "1.1":
					this.atNextDocument = true;
					break;
				case "1.2":
					this.atNextDocument = false;
					this.yaml = {
						explicit: Directives.defaultYaml.explicit,
						version: "1.2"
					};
					this.tags = Object.assign({}, Directives.defaultTags);
			}
			return res;
		}
		add(line, onError) {
			if (this.atNextDocument) {
				this.yaml = {
					explicit: Directives.defaultYaml.explicit,
					version: "1.1"
				};
				this.tags = Object.assign({}, Directives.defaultTags);
				this.atNextDocument = false;
			}
			const parts = line.trim().split(/[ \t]+/);
			const name = parts.shift();
			switch (name) {
				case "%TAG": {
					if (parts.length !== 2) {
						onError(0, "%TAG directive should contain exactly two parts");
						if (parts.length < 2) return false;
					}
					const [handle, prefix] = parts;
					this.tags[handle] = prefix;
					return true;
				}
				case "%YAML": {
					this.yaml.explicit = true;
					if (parts.length !== 1) {
						onError(0, "%YAML directive should contain exactly one part");
						return false;
					}
					const [version] = parts;
					if (version === "1.1" || version === "1.2") {
						this.yaml.version = version;
						return true;
					} else {
						const isValid = /^\d+\.\d+$/.test(version);
						onError(6, `Unsupported YAML version ${version}`, isValid);
						return false;
					}
				}
				default:
					onError(0, `Unknown directive ${name}`, true);
					return false;
			}
		}
		tagName(source, onError) {
			if (source === "!") return "!";
			if (source[0] !== "!") {
				onError(`Not a valid tag: ${source}`);
				return null;
			}
			if (source[1] === "<") {
				const verbatim = source.slice(2, -1);
				if (verbatim === "!" || verbatim === "!!") {
					onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
					return null;
				}
				if (source[source.length - 1] !== ">") onError("Verbatim tags must end with a >");
				return verbatim;
			}
			const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
			if (!suffix) onError(`The ${source} tag has no suffix`);
			const prefix = this.tags[handle];
			if (prefix) try {
				return prefix + decodeURIComponent(suffix);
			} catch (error) {
				onError(String(error));
				return null;
			}
			if (handle === "!") return source;
			onError(`Could not resolve tag: ${source}`);
			return null;
		}
		tagString(tag) {
			for (const [handle, prefix] of Object.entries(this.tags)) if (tag.startsWith(prefix)) return handle + escapeTagName(tag.substring(prefix.length));
			return tag[0] === "!" ? tag : `!<${tag}>`;
		}
		toString(doc) {
			const lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
			const tagEntries = Object.entries(this.tags);
			let tagNames;
			if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
				const tags = {};
				visit.visit(doc.contents, (_key, node) => {
					if (identity.isNode(node) && node.tag) tags[node.tag] = true;
				});
				tagNames = Object.keys(tags);
			} else tagNames = [];
			for (const [handle, prefix] of tagEntries) {
				if (handle === "!!" && prefix === "tag:yaml.org,2002:") continue;
				if (!doc || tagNames.some((tn) => tn.startsWith(prefix))) lines.push(`%TAG ${handle} ${prefix}`);
			}
			return lines.join("\n");
		}
	};
	Directives.defaultYaml = {
		explicit: false,
		version: "1.2"
	};
	Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };
	exports.Directives = Directives;
}));
// node_modules/yaml/dist/doc/anchors.js
var require_anchors = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var visit = require_visit();
	function anchorIsValid(anchor) {
		if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
			const msg = `Anchor must not contain whitespace or control characters: ${JSON.stringify(anchor)}`;
			throw new Error(msg);
		}
		return true;
	}
	function anchorNames(root) {
		const anchors = new Set();
		visit.visit(root, { Value(_key, node) {
			if (node.anchor) anchors.add(node.anchor);
		} });
		return anchors;
	}
	function findNewAnchor(prefix, exclude) {
		for (let i = 1;; ++i) {
			const name = `${prefix}${i}`;
			if (!exclude.has(name)) return name;
		}
	}
	function createNodeAnchors(doc, prefix) {
		const aliasObjects = [];
		const sourceObjects = new Map();
		let prevAnchors = null;
		return {
			onAnchor: (source) => {
				aliasObjects.push(source);
				prevAnchors ?? (prevAnchors = anchorNames(doc));
				const anchor = findNewAnchor(prefix, prevAnchors);
				prevAnchors.add(anchor);
				return anchor;
			},
			setAnchors: () => {
				for (const source of aliasObjects) {
					const ref = sourceObjects.get(source);
					if (typeof ref === "object" && ref.anchor && (identity.isScalar(ref.node) || identity.isCollection(ref.node))) ref.node.anchor = ref.anchor;
					else {
						const error = new Error("Failed to resolve repeated object (this should not happen)");
						error.source = source;
						throw error;
					}
				}
			},
			sourceObjects
		};
	}
	exports.anchorIsValid = anchorIsValid;
	exports.anchorNames = anchorNames;
	exports.createNodeAnchors = createNodeAnchors;
	exports.findNewAnchor = findNewAnchor;
}));
// node_modules/yaml/dist/doc/applyReviver.js
var require_applyReviver = require_rolldown_runtime.__commonJSMin(((exports) => {
	function applyReviver(reviver, obj, key, val) {
		if (val && typeof val === "object") {
			if (Array.isArray(val)) for (let i = 0, len = val.length; i < len; ++i) {
				const v0 = val[i];
				const v1 = applyReviver(reviver, val, String(i), v0);
				if (v1 === void 0) delete val[i];
				else if (v1 !== v0) val[i] = v1;
			}
			else if (val instanceof Map) for (const k of Array.from(val.keys())) {
				const v0 = val.get(k);
				const v1 = applyReviver(reviver, val, k, v0);
				if (v1 === void 0) val.delete(k);
				else if (v1 !== v0) val.set(k, v1);
			}
			else if (val instanceof Set) for (const v0 of Array.from(val)) {
				const v1 = applyReviver(reviver, val, v0, v0);
				if (v1 === void 0) val.delete(v0);
				else if (v1 !== v0) {
					val.delete(v0);
					val.add(v1);
				}
			}
			else for (const [k, v0] of Object.entries(val)) {
				const v1 = applyReviver(reviver, val, k, v0);
				if (v1 === void 0) delete val[k];
				else if (v1 !== v0) val[k] = v1;
			}
		}
		return reviver.call(obj, key, val);
	}
	exports.applyReviver = applyReviver;
}));
// node_modules/yaml/dist/nodes/toJS.js
var require_toJS = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	function toJS(value, arg, ctx) {
		if (Array.isArray(value)) return value.map((v, i) => toJS(v, String(i), ctx));
		if (value && typeof value.toJSON === "function") {
			if (!ctx || !identity.hasAnchor(value)) return value.toJSON(arg, ctx);
			const data = {
				aliasCount: 0,
				count: 1,
				res: void 0
			};
			ctx.anchors.set(value, data);
			ctx.onCreate = (res) => {
				data.res = res;
				delete ctx.onCreate;
			};
			const res = value.toJSON(arg, ctx);
			if (ctx.onCreate) ctx.onCreate(res);
			return res;
		}
		if (typeof value === "bigint" && !ctx?.keep) return Number(value);
		return value;
	}
	exports.toJS = toJS;
}));
// node_modules/yaml/dist/nodes/Node.js
var require_Node = require_rolldown_runtime.__commonJSMin(((exports) => {
	var applyReviver = require_applyReviver();
	var identity = require_identity();
	var toJS = require_toJS();
	var NodeBase = class {
		constructor(type) {
			Object.defineProperty(this, identity.NODE_TYPE, { value: type });
		}
		clone() {
			const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
			if (!identity.isDocument(doc)) throw new TypeError("A document argument is required");
			const ctx = {
				anchors: new Map(),
				doc,
				keep: true,
				mapAsMap: mapAsMap === true,
				mapKeyWarned: false,
				maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
			};
			const res = toJS.toJS(this, "", ctx);
			if (typeof onAnchor === "function") for (const { count, res } of ctx.anchors.values()) onAnchor(res, count);
			return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
		}
	};
	exports.NodeBase = NodeBase;
}));
// node_modules/yaml/dist/nodes/Alias.js
var require_Alias = require_rolldown_runtime.__commonJSMin(((exports) => {
	var anchors = require_anchors();
	var visit = require_visit();
	var identity = require_identity();
	var Node = require_Node();
	var toJS = require_toJS();
	var Alias = class extends Node.NodeBase {
		constructor(source) {
			super(identity.ALIAS);
			this.source = source;
			Object.defineProperty(this, "tag", { set() {
				throw new Error("Alias nodes cannot have tags");
			} });
		}
		resolve(doc, ctx) {
			if (ctx?.maxAliasCount === 0) throw new ReferenceError("Alias resolution is disabled");
			let nodes;
			if (ctx?.aliasResolveCache) nodes = ctx.aliasResolveCache;
			else {
				nodes = [];
				visit.visit(doc, { Node: (_key, node) => {
					if (identity.isAlias(node) || identity.hasAnchor(node)) nodes.push(node);
				} });
				if (ctx) ctx.aliasResolveCache = nodes;
			}
			let found = void 0;
			for (const node of nodes) {
				if (node === this) break;
				if (node.anchor === this.source) found = node;
			}
			if (found && ctx) {
				const { anchors, doc, maxAliasCount } = ctx;
				let data = anchors.get(found);
				if (!data) {
					toJS.toJS(found, null, ctx);
					data = anchors.get(found);
				}
				if (data?.res === void 0) throw new ReferenceError("This should not happen: Alias anchor was not resolved?");
				if (maxAliasCount >= 0) {
					data.count += 1;
					if (data.aliasCount === 0) data.aliasCount = getAliasCount(doc, found, anchors);
					if (data.count * data.aliasCount > maxAliasCount) throw new ReferenceError("Excessive alias count indicates a resource exhaustion attack");
				}
			}
			return found;
		}
		toJSON(_arg, ctx) {
			if (!ctx) return { source: this.source };
			const source = this.resolve(ctx.doc, ctx);
			if (!source) {
				const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
				throw new ReferenceError(msg);
			}
			return ctx.anchors.get(source).res;
		}
		toString(ctx, _onComment, _onChompKeep) {
			const src = `*${this.source}`;
			if (ctx) {
				anchors.anchorIsValid(this.source);
				if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
					const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
					throw new Error(msg);
				}
				if (ctx.implicitKey) return `${src} `;
			}
			return src;
		}
	};
	function getAliasCount(doc, node, anchors) {
		if (identity.isAlias(node)) {
			const source = node.resolve(doc);
			const anchor = anchors && source && anchors.get(source);
			return anchor ? anchor.count * anchor.aliasCount : 0;
		} else if (identity.isCollection(node)) {
			let count = 0;
			for (const item of node.items) {
				const c = getAliasCount(doc, item, anchors);
				if (c > count) count = c;
			}
			return count;
		} else if (identity.isPair(node)) {
			const kc = getAliasCount(doc, node.key, anchors);
			const vc = getAliasCount(doc, node.value, anchors);
			return Math.max(kc, vc);
		}
		return 1;
	}
	exports.Alias = Alias;
}));
// node_modules/yaml/dist/nodes/Scalar.js
var require_Scalar = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var Node = require_Node();
	var toJS = require_toJS();
	const isScalarValue = (value) => !value || typeof value !== "function" && typeof value !== "object";
	var Scalar = class extends Node.NodeBase {
		constructor(value) {
			super(identity.SCALAR);
			this.value = value;
		}
		toJSON(arg, ctx) {
			return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
		}
		toString() {
			return String(this.value);
		}
	};
	Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
	Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
	Scalar.PLAIN = "PLAIN";
	Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
	Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";
	exports.Scalar = Scalar;
	exports.isScalarValue = isScalarValue;
}));
// node_modules/yaml/dist/doc/createNode.js
var require_createNode = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Alias = require_Alias();
	var identity = require_identity();
	var Scalar = require_Scalar();
	const defaultTagPrefix = "tag:yaml.org,2002:";
	function findTagObject(value, tagName, tags) {
		if (tagName) {
			const match = tags.filter((t) => t.tag === tagName);
			const tagObj = match.find((t) => !t.format) ?? match[0];
			if (!tagObj) throw new Error(`Tag ${tagName} not found`);
			return tagObj;
		}
		return tags.find((t) => t.identify?.(value) && !t.format);
	}
	function createNode(value, tagName, ctx) {
		if (identity.isDocument(value)) value = value.contents;
		if (identity.isNode(value)) return value;
		if (identity.isPair(value)) {
			const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
			map.items.push(value);
			return map;
		}
		if (value instanceof String || value instanceof Number || value instanceof Boolean || typeof BigInt !== "undefined" && value instanceof BigInt) value = value.valueOf();
		const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
		let ref = void 0;
		if (aliasDuplicateObjects && value && typeof value === "object") {
			ref = sourceObjects.get(value);
			if (ref) {
				ref.anchor ?? (ref.anchor = onAnchor(value));
				return new Alias.Alias(ref.anchor);
			} else {
				ref = {
					anchor: null,
					node: null
				};
				sourceObjects.set(value, ref);
			}
		}
		if (tagName?.startsWith("!!")) tagName = defaultTagPrefix + tagName.slice(2);
		let tagObj = findTagObject(value, tagName, schema.tags);
		if (!tagObj) {
			if (value && typeof value.toJSON === "function") value = value.toJSON();
			if (!value || typeof value !== "object") {
				const node = new Scalar.Scalar(value);
				if (ref) ref.node = node;
				return node;
			}
			tagObj = value instanceof Map ? schema[identity.MAP] : Symbol.iterator in Object(value) ? schema[identity.SEQ] : schema[identity.MAP];
		}
		if (onTagObj) {
			onTagObj(tagObj);
			delete ctx.onTagObj;
		}
		const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value, ctx) : new Scalar.Scalar(value);
		if (tagName) node.tag = tagName;
		else if (!tagObj.default) node.tag = tagObj.tag;
		if (ref) ref.node = node;
		return node;
	}
	exports.createNode = createNode;
}));
// node_modules/yaml/dist/nodes/Collection.js
var require_Collection = require_rolldown_runtime.__commonJSMin(((exports) => {
	var createNode = require_createNode();
	var identity = require_identity();
	var Node = require_Node();
	function collectionFromPath(schema, path, value) {
		let v = value;
		for (let i = path.length - 1; i >= 0; --i) {
			const k = path[i];
			if (typeof k === "number" && Number.isInteger(k) && k >= 0) {
				const a = [];
				a[k] = v;
				v = a;
			} else v = new Map([[k, v]]);
		}
		return createNode.createNode(v, void 0, {
			aliasDuplicateObjects: false,
			keepUndefined: false,
			onAnchor: () => {
				throw new Error("This should not happen, please report a bug.");
			},
			schema,
			sourceObjects: new Map()
		});
	}
	const isEmptyPath = (path) => path == null || typeof path === "object" && !!path[Symbol.iterator]().next().done;
	var Collection = class extends Node.NodeBase {
		constructor(type, schema) {
			super(type);
			Object.defineProperty(this, "schema", {
				value: schema,
				configurable: true,
				enumerable: false,
				writable: true
			});
		}
		clone(schema) {
			const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
			if (schema) copy.schema = schema;
			copy.items = copy.items.map((it) => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		addIn(path, value) {
			if (isEmptyPath(path)) this.add(value);
			else {
				const [key, ...rest] = path;
				const node = this.get(key, true);
				if (identity.isCollection(node)) node.addIn(rest, value);
				else if (node === void 0 && this.schema) this.set(key, collectionFromPath(this.schema, rest, value));
				else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
			}
		}
		deleteIn(path) {
			const [key, ...rest] = path;
			if (rest.length === 0) return this.delete(key);
			const node = this.get(key, true);
			if (identity.isCollection(node)) return node.deleteIn(rest);
			else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
		}
		getIn(path, keepScalar) {
			const [key, ...rest] = path;
			const node = this.get(key, true);
			if (rest.length === 0) return !keepScalar && identity.isScalar(node) ? node.value : node;
			else return identity.isCollection(node) ? node.getIn(rest, keepScalar) : void 0;
		}
		hasAllNullValues(allowScalar) {
			return this.items.every((node) => {
				if (!identity.isPair(node)) return false;
				const n = node.value;
				return n == null || allowScalar && identity.isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
			});
		}
		hasIn(path) {
			const [key, ...rest] = path;
			if (rest.length === 0) return this.has(key);
			const node = this.get(key, true);
			return identity.isCollection(node) ? node.hasIn(rest) : false;
		}
		setIn(path, value) {
			const [key, ...rest] = path;
			if (rest.length === 0) this.set(key, value);
			else {
				const node = this.get(key, true);
				if (identity.isCollection(node)) node.setIn(rest, value);
				else if (node === void 0 && this.schema) this.set(key, collectionFromPath(this.schema, rest, value));
				else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
			}
		}
	};
	exports.Collection = Collection;
	exports.collectionFromPath = collectionFromPath;
	exports.isEmptyPath = isEmptyPath;
}));
// node_modules/yaml/dist/stringify/stringifyComment.js
var require_stringifyComment = require_rolldown_runtime.__commonJSMin(((exports) => {
	const stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
	function indentComment(comment, indent) {
		if (/^\n+$/.test(comment)) return comment.substring(1);
		return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
	}
	const lineComment = (str, indent, comment) => str.endsWith("\n") ? indentComment(comment, indent) : comment.includes("\n") ? "\n" + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;
	exports.indentComment = indentComment;
	exports.lineComment = lineComment;
	exports.stringifyComment = stringifyComment;
}));
// node_modules/yaml/dist/stringify/foldFlowLines.js
var require_foldFlowLines = require_rolldown_runtime.__commonJSMin(((exports) => {
	const FOLD_FLOW = "flow";
	const FOLD_BLOCK = "block";
	const FOLD_QUOTED = "quoted";
	function foldFlowLines(text, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
		if (!lineWidth || lineWidth < 0) return text;
		if (lineWidth < minContentWidth) minContentWidth = 0;
		const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
		if (text.length <= endStep) return text;
		const folds = [];
		const escapedFolds = {};
		let end = lineWidth - indent.length;
		if (typeof indentAtStart === "number") {
			if (indentAtStart > lineWidth - Math.max(2, minContentWidth)) folds.push(0);
			else end = lineWidth - indentAtStart;
		}
		let split = void 0;
		let prev = void 0;
		let overflow = false;
		let i = -1;
		let escStart = -1;
		let escEnd = -1;
		if (mode === FOLD_BLOCK) {
			i = consumeMoreIndentedLines(text, i, indent.length);
			if (i !== -1) end = i + endStep;
		}
		for (let ch; ch = text[i += 1];) {
			if (mode === FOLD_QUOTED && ch === "\\") {
				escStart = i;
				switch (text[i + 1]) {
					case "x":
						i += 3;
						break;
					case "u":
						i += 5;
						break;
					case "U":
						i += 9;
						break;
					default: i += 1;
				}
				escEnd = i;
			}
			if (ch === "\n") {
				if (mode === FOLD_BLOCK) i = consumeMoreIndentedLines(text, i, indent.length);
				end = i + indent.length + endStep;
				split = void 0;
			} else {
				if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
					const next = text[i + 1];
					if (next && next !== " " && next !== "\n" && next !== "	") split = i;
				}
				if (i >= end) {
					if (split) {
						folds.push(split);
						end = split + endStep;
						split = void 0;
					} else if (mode === FOLD_QUOTED) {
						while (prev === " " || prev === "	") {
							prev = ch;
							ch = text[i += 1];
							overflow = true;
						}
						const j = i > escEnd + 1 ? i - 2 : escStart - 1;
						if (escapedFolds[j]) return text;
						folds.push(j);
						escapedFolds[j] = true;
						end = j + endStep;
						split = void 0;
					} else overflow = true;
				}
			}
			prev = ch;
		}
		if (overflow && onOverflow) onOverflow();
		if (folds.length === 0) return text;
		if (onFold) onFold();
		let res = text.slice(0, folds[0]);
		for (let i = 0; i < folds.length; ++i) {
			const fold = folds[i];
			const end = folds[i + 1] || text.length;
			if (fold === 0) res = `\n${indent}${text.slice(0, end)}`;
			else {
				if (mode === FOLD_QUOTED && escapedFolds[fold]) res += `${text[fold]}\\`;
				res += `\n${indent}${text.slice(fold + 1, end)}`;
			}
		}
		return res;
	}
	function consumeMoreIndentedLines(text, i, indent) {
		let end = i;
		let start = i + 1;
		let ch = text[start];
		while (ch === " " || ch === "	") if (i < start + indent) ch = text[++i];
		else {
			do
				ch = text[++i];
			while (ch && ch !== "\n");
			end = i;
			start = i + 1;
			ch = text[start];
		}
		return end;
	}
	exports.FOLD_BLOCK = FOLD_BLOCK;
	exports.FOLD_FLOW = FOLD_FLOW;
	exports.FOLD_QUOTED = FOLD_QUOTED;
	exports.foldFlowLines = foldFlowLines;
}));
// node_modules/yaml/dist/stringify/stringifyString.js
var require_stringifyString = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var foldFlowLines = require_foldFlowLines();
	const getFoldOptions = (ctx, isBlock) => ({
		indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
		lineWidth: ctx.options.lineWidth,
		minContentWidth: ctx.options.minContentWidth
	});
	const containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
	function lineLengthOverLimit(str, lineWidth, indentLength) {
		if (!lineWidth || lineWidth < 0) return false;
		const limit = lineWidth - indentLength;
		const strLen = str.length;
		if (strLen <= limit) return false;
		for (let i = 0, start = 0; i < strLen; ++i) if (str[i] === "\n") {
			if (i - start > limit) return true;
			start = i + 1;
			if (strLen - start <= limit) return false;
		}
		return true;
	}
	function doubleQuotedString(value, ctx) {
		const json = JSON.stringify(value);
		if (ctx.options.doubleQuotedAsJSON) return json;
		const { implicitKey } = ctx;
		const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
		const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
		let str = "";
		let start = 0;
		for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
			if (ch === " " && json[i + 1] === "\\" && json[i + 2] === "n") {
				str += json.slice(start, i) + "\\ ";
				i += 1;
				start = i;
				ch = "\\";
			}
			if (ch === "\\") switch (json[i + 1]) {
				case "u":
					{
						str += json.slice(start, i);
						const code = json.substr(i + 2, 4);
						switch (code) {
							case "0000":
								str += "\\0";
								break;
							case "0007":
								str += "\\a";
								break;
							case "000b":
								str += "\\v";
								break;
							case "001b":
								str += "\\e";
								break;
							case "0085":
								str += "\\N";
								break;
							case "00a0":
								str += "\\_";
								break;
							case "2028":
								str += "\\L";
								break;
							case "2029":
								str += "\\P";
								break;
							default: if (code.substr(0, 2) === "00") str += "\\x" + code.substr(2);
							else str += json.substr(i, 6);
						}
						i += 5;
						start = i + 1;
					}
					break;
				case "n":
					if (implicitKey || json[i + 2] === "\"" || json.length < minMultiLineLength) i += 1;
					else {
						str += json.slice(start, i) + "\n\n";
						while (json[i + 2] === "\\" && json[i + 3] === "n" && json[i + 4] !== "\"") {
							str += "\n";
							i += 2;
						}
						str += indent;
						if (json[i + 2] === " ") str += "\\";
						i += 1;
						start = i + 1;
					}
					break;
				default: i += 1;
			}
		}
		str = start ? str + json.slice(start) : json;
		return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
	}
	function singleQuotedString(value, ctx) {
		if (ctx.options.singleQuote === false || ctx.implicitKey && value.includes("\n") || /[ \t]\n|\n[ \t]/.test(value)) return doubleQuotedString(value, ctx);
		const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
		const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&\n${indent}`) + "'";
		return ctx.implicitKey ? res : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
	}
	function quotedString(value, ctx) {
		const { singleQuote } = ctx.options;
		let qs;
		if (singleQuote === false) qs = doubleQuotedString;
		else {
			const hasDouble = value.includes("\"");
			const hasSingle = value.includes("'");
			if (hasDouble && !hasSingle) qs = singleQuotedString;
			else if (hasSingle && !hasDouble) qs = doubleQuotedString;
			else qs = singleQuote ? singleQuotedString : doubleQuotedString;
		}
		return qs(value, ctx);
	}
	let blockEndNewlines;
	try {
		blockEndNewlines = new RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
	} catch {
		blockEndNewlines = /\n+(?!\n|$)/g;
	}
	function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
		const { blockQuote, commentString, lineWidth } = ctx.options;
		if (!blockQuote || /\n[\t ]+$/.test(value)) return quotedString(value, ctx);
		const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value) ? "  " : "");
		const literal = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.Scalar.BLOCK_FOLDED ? false : type === Scalar.Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value, lineWidth, indent.length);
		if (!value) return literal ? "|\n" : ">\n";
		let chomp;
		let endStart;
		for (endStart = value.length; endStart > 0; --endStart) {
			const ch = value[endStart - 1];
			if (ch !== "\n" && ch !== "	" && ch !== " ") break;
		}
		let end = value.substring(endStart);
		const endNlPos = end.indexOf("\n");
		if (endNlPos === -1) chomp = "-";
		else if (value === end || endNlPos !== end.length - 1) {
			chomp = "+";
			if (onChompKeep) onChompKeep();
		} else chomp = "";
		if (end) {
			value = value.slice(0, -end.length);
			if (end[end.length - 1] === "\n") end = end.slice(0, -1);
			end = end.replace(blockEndNewlines, `$&${indent}`);
		}
		let startWithSpace = false;
		let startEnd;
		let startNlPos = -1;
		for (startEnd = 0; startEnd < value.length; ++startEnd) {
			const ch = value[startEnd];
			if (ch === " ") startWithSpace = true;
			else if (ch === "\n") startNlPos = startEnd;
			else break;
		}
		let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
		if (start) {
			value = value.substring(start.length);
			start = start.replace(/\n+/g, `$&${indent}`);
		}
		let header = (startWithSpace ? indent ? "2" : "1" : "") + chomp;
		if (comment) {
			header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " "));
			if (onComment) onComment();
		}
		if (!literal) {
			const foldedValue = value.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
			let literalFallback = false;
			const foldOptions = getFoldOptions(ctx, true);
			if (blockQuote !== "folded" && type !== Scalar.Scalar.BLOCK_FOLDED) foldOptions.onOverflow = () => {
				literalFallback = true;
			};
			const body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
			if (!literalFallback) return `>${header}\n${indent}${body}`;
		}
		value = value.replace(/\n+/g, `$&${indent}`);
		return `|${header}\n${indent}${start}${value}${end}`;
	}
	function plainString(item, ctx, onComment, onChompKeep) {
		const { type, value } = item;
		const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
		if (implicitKey && value.includes("\n") || inFlow && /[[\]{},]/.test(value)) return quotedString(value, ctx);
		if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) return implicitKey || inFlow || !value.includes("\n") ? quotedString(value, ctx) : blockString(item, ctx, onComment, onChompKeep);
		if (!implicitKey && !inFlow && type !== Scalar.Scalar.PLAIN && value.includes("\n")) return blockString(item, ctx, onComment, onChompKeep);
		if (containsDocumentMarker(value)) {
			if (indent === "") {
				ctx.forceBlockIndent = true;
				return blockString(item, ctx, onComment, onChompKeep);
			} else if (implicitKey && indent === indentStep) return quotedString(value, ctx);
		}
		const str = value.replace(/\n+/g, `$&\n${indent}`);
		if (actualString) {
			const test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str);
			const { compat, tags } = ctx.doc.schema;
			if (tags.some(test) || compat?.some(test)) return quotedString(value, ctx);
		}
		return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
	}
	function stringifyString(item, ctx, onComment, onChompKeep) {
		const { implicitKey, inFlow } = ctx;
		const ss = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
		let { type } = item;
		if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
			if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value)) type = Scalar.Scalar.QUOTE_DOUBLE;
		}
		const _stringify = (_type) => {
			switch (_type) {
				case Scalar.Scalar.BLOCK_FOLDED:
				case Scalar.Scalar.BLOCK_LITERAL: return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
				case Scalar.Scalar.QUOTE_DOUBLE: return doubleQuotedString(ss.value, ctx);
				case Scalar.Scalar.QUOTE_SINGLE: return singleQuotedString(ss.value, ctx);
				case Scalar.Scalar.PLAIN: return plainString(ss, ctx, onComment, onChompKeep);
				default: return null;
			}
		};
		let res = _stringify(type);
		if (res === null) {
			const { defaultKeyType, defaultStringType } = ctx.options;
			const t = implicitKey && defaultKeyType || defaultStringType;
			res = _stringify(t);
			if (res === null) throw new Error(`Unsupported default string type ${t}`);
		}
		return res;
	}
	exports.stringifyString = stringifyString;
}));
// node_modules/yaml/dist/stringify/stringify.js
var require_stringify = require_rolldown_runtime.__commonJSMin(((exports) => {
	var anchors = require_anchors();
	var identity = require_identity();
	var stringifyComment = require_stringifyComment();
	var stringifyString = require_stringifyString();
	function createStringifyContext(doc, options) {
		const opt = Object.assign({
			blockQuote: true,
			commentString: stringifyComment.stringifyComment,
			defaultKeyType: null,
			defaultStringType: "PLAIN",
			directives: null,
			doubleQuotedAsJSON: false,
			doubleQuotedMinMultiLineLength: 40,
			falseStr: "false",
			flowCollectionPadding: true,
			indentSeq: true,
			lineWidth: 80,
			minContentWidth: 20,
			nullStr: "null",
			simpleKeys: false,
			singleQuote: null,
			trailingComma: false,
			trueStr: "true",
			verifyAliasOrder: true
		}, doc.schema.toStringOptions, options);
		let inFlow;
		switch (opt.collectionStyle) {
			case "block":
				inFlow = false;
				break;
			case "flow":
				inFlow = true;
				break;
			default: inFlow = null;
		}
		return {
			anchors: new Set(),
			doc,
			flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
			indent: "",
			indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
			inFlow,
			options: opt
		};
	}
	function getTagObject(tags, item) {
		if (item.tag) {
			const match = tags.filter((t) => t.tag === item.tag);
			if (match.length > 0) return match.find((t) => t.format === item.format) ?? match[0];
		}
		let tagObj = void 0;
		let obj;
		if (identity.isScalar(item)) {
			obj = item.value;
			let match = tags.filter((t) => t.identify?.(obj));
			if (match.length > 1) {
				const testMatch = match.filter((t) => t.test);
				if (testMatch.length > 0) match = testMatch;
			}
			tagObj = match.find((t) => t.format === item.format) ?? match.find((t) => !t.format);
		} else {
			obj = item;
			tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
		}
		if (!tagObj) {
			const name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
			throw new Error(`Tag not resolved for ${name} value`);
		}
		return tagObj;
	}
	function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
		if (!doc.directives) return "";
		const props = [];
		const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
		if (anchor && anchors.anchorIsValid(anchor)) {
			anchors$1.add(anchor);
			props.push(`&${anchor}`);
		}
		const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
		if (tag) props.push(doc.directives.tagString(tag));
		return props.join(" ");
	}
	function stringify(item, ctx, onComment, onChompKeep) {
		if (identity.isPair(item)) return item.toString(ctx, onComment, onChompKeep);
		if (identity.isAlias(item)) {
			if (ctx.doc.directives) return item.toString(ctx);
			if (ctx.resolvedAliases?.has(item)) throw new TypeError(`Cannot stringify circular structure without alias nodes`);
			else {
				if (ctx.resolvedAliases) ctx.resolvedAliases.add(item);
				else ctx.resolvedAliases = new Set([item]);
				item = item.resolve(ctx.doc);
			}
		}
		let tagObj = void 0;
		const node = identity.isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
		tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
		const props = stringifyProps(node, tagObj, ctx);
		if (props.length > 0) ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
		const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : identity.isScalar(node) ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
		if (!props) return str;
		return identity.isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}\n${ctx.indent}${str}`;
	}
	exports.createStringifyContext = createStringifyContext;
	exports.stringify = stringify;
}));
// node_modules/yaml/dist/stringify/stringifyPair.js
var require_stringifyPair = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
		const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
		let keyComment = identity.isNode(key) && key.comment || null;
		if (simpleKeys) {
			if (keyComment) throw new Error("With simple keys, key nodes cannot have comments");
			if (identity.isCollection(key) || !identity.isNode(key) && typeof key === "object") throw new Error("With simple keys, collection cannot be used as a key value");
		}
		let explicitKey = !simpleKeys && (!key || keyComment && value == null && !ctx.inFlow || identity.isCollection(key) || (identity.isScalar(key) ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL : typeof key === "object"));
		ctx = Object.assign({}, ctx, {
			allNullValues: false,
			implicitKey: !explicitKey && (simpleKeys || !allNullValues),
			indent: indent + indentStep
		});
		let keyCommentDone = false;
		let chompKeep = false;
		let str = stringify.stringify(key, ctx, () => keyCommentDone = true, () => chompKeep = true);
		if (!explicitKey && !ctx.inFlow && str.length > 1024) {
			if (simpleKeys) throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
			explicitKey = true;
		}
		if (ctx.inFlow) {
			if (allNullValues || value == null) {
				if (keyCommentDone && onComment) onComment();
				return str === "" ? "?" : explicitKey ? `? ${str}` : str;
			}
		} else if (allNullValues && !simpleKeys || value == null && explicitKey) {
			str = `? ${str}`;
			if (keyComment && !keyCommentDone) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
			else if (chompKeep && onChompKeep) onChompKeep();
			return str;
		}
		if (keyCommentDone) keyComment = null;
		if (explicitKey) {
			if (keyComment) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
			str = `? ${str}\n${indent}:`;
		} else {
			str = `${str}:`;
			if (keyComment) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
		}
		let vsb, vcb, valueComment;
		if (identity.isNode(value)) {
			vsb = !!value.spaceBefore;
			vcb = value.commentBefore;
			valueComment = value.comment;
		} else {
			vsb = false;
			vcb = null;
			valueComment = null;
			if (value && typeof value === "object") value = doc.createNode(value);
		}
		ctx.implicitKey = false;
		if (!explicitKey && !keyComment && identity.isScalar(value)) ctx.indentAtStart = str.length + 1;
		chompKeep = false;
		if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && identity.isSeq(value) && !value.flow && !value.tag && !value.anchor) ctx.indent = ctx.indent.substring(2);
		let valueCommentDone = false;
		const valueStr = stringify.stringify(value, ctx, () => valueCommentDone = true, () => chompKeep = true);
		let ws = " ";
		if (keyComment || vsb || vcb) {
			ws = vsb ? "\n" : "";
			if (vcb) {
				const cs = commentString(vcb);
				ws += `\n${stringifyComment.indentComment(cs, ctx.indent)}`;
			}
			if (valueStr === "" && !ctx.inFlow) {
				if (ws === "\n" && valueComment) ws = "\n\n";
			} else ws += `\n${ctx.indent}`;
		} else if (!explicitKey && identity.isCollection(value)) {
			const vs0 = valueStr[0];
			const nl0 = valueStr.indexOf("\n");
			const hasNewline = nl0 !== -1;
			const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
			if (hasNewline || !flow) {
				let hasPropsLine = false;
				if (hasNewline && (vs0 === "&" || vs0 === "!")) {
					let sp0 = valueStr.indexOf(" ");
					if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") sp0 = valueStr.indexOf(" ", sp0 + 1);
					if (sp0 === -1 || nl0 < sp0) hasPropsLine = true;
				}
				if (!hasPropsLine) ws = `\n${ctx.indent}`;
			}
		} else if (valueStr === "" || valueStr[0] === "\n") ws = "";
		str += ws + valueStr;
		if (ctx.inFlow) {
			if (valueCommentDone && onComment) onComment();
		} else if (valueComment && !valueCommentDone) str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
		else if (chompKeep && onChompKeep) onChompKeep();
		return str;
	}
	exports.stringifyPair = stringifyPair;
}));
// node_modules/yaml/dist/log.js
var require_log = require_rolldown_runtime.__commonJSMin(((exports) => {
	var node_process = require("process");
	function debug(logLevel, ...messages) {
		if (logLevel === "debug") console.log(...messages);
	}
	function warn(logLevel, warning) {
		if (logLevel === "debug" || logLevel === "warn") {
			if (typeof node_process.emitWarning === "function") node_process.emitWarning(warning);
			else console.warn(warning);
		}
	}
	exports.debug = debug;
	exports.warn = warn;
}));
// node_modules/yaml/dist/schema/yaml-1.1/merge.js
var require_merge = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	const MERGE_KEY = "<<";
	const merge = {
		identify: (value) => value === MERGE_KEY || typeof value === "symbol" && value.description === MERGE_KEY,
		default: "key",
		tag: "tag:yaml.org,2002:merge",
		test: /^<<$/,
		resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), { addToJSMap: addMergeToJSMap }),
		stringify: () => MERGE_KEY
	};
	const isMergeKey = (ctx, key) => (merge.identify(key) || identity.isScalar(key) && (!key.type || key.type === Scalar.Scalar.PLAIN) && merge.identify(key.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge.tag && tag.default);
	function addMergeToJSMap(ctx, map, value) {
		const source = resolveAliasValue(ctx, value);
		if (identity.isSeq(source)) for (const it of source.items) mergeValue(ctx, map, it);
		else if (Array.isArray(source)) for (const it of source) mergeValue(ctx, map, it);
		else mergeValue(ctx, map, source);
	}
	function mergeValue(ctx, map, value) {
		const source = resolveAliasValue(ctx, value);
		if (!identity.isMap(source)) throw new Error("Merge sources must be maps or map aliases");
		const srcMap = source.toJSON(null, ctx, Map);
		for (const [key, value] of srcMap) if (map instanceof Map) {
			if (!map.has(key)) map.set(key, value);
		} else if (map instanceof Set) map.add(key);
		else if (!Object.prototype.hasOwnProperty.call(map, key)) Object.defineProperty(map, key, {
			value,
			writable: true,
			enumerable: true,
			configurable: true
		});
		return map;
	}
	function resolveAliasValue(ctx, value) {
		return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
	}
	exports.addMergeToJSMap = addMergeToJSMap;
	exports.isMergeKey = isMergeKey;
	exports.merge = merge;
}));
// node_modules/yaml/dist/nodes/addPairToJSMap.js
var require_addPairToJSMap = require_rolldown_runtime.__commonJSMin(((exports) => {
	var log = require_log();
	var merge = require_merge();
	var stringify = require_stringify();
	var identity = require_identity();
	var toJS = require_toJS();
	function addPairToJSMap(ctx, map, { key, value }) {
		if (identity.isNode(key) && key.addToJSMap) key.addToJSMap(ctx, map, value);
		else if (merge.isMergeKey(ctx, key)) merge.addMergeToJSMap(ctx, map, value);
		else {
			const jsKey = toJS.toJS(key, "", ctx);
			if (map instanceof Map) map.set(jsKey, toJS.toJS(value, jsKey, ctx));
			else if (map instanceof Set) map.add(jsKey);
			else {
				const stringKey = stringifyKey(key, jsKey, ctx);
				const jsValue = toJS.toJS(value, stringKey, ctx);
				if (stringKey in map) Object.defineProperty(map, stringKey, {
					value: jsValue,
					writable: true,
					enumerable: true,
					configurable: true
				});
				else map[stringKey] = jsValue;
			}
		}
		return map;
	}
	function stringifyKey(key, jsKey, ctx) {
		if (jsKey === null) return "";
		if (typeof jsKey !== "object") return String(jsKey);
		if (identity.isNode(key) && ctx?.doc) {
			const strCtx = stringify.createStringifyContext(ctx.doc, {});
			strCtx.anchors = new Set();
			for (const node of ctx.anchors.keys()) strCtx.anchors.add(node.anchor);
			strCtx.inFlow = true;
			strCtx.inStringifyKey = true;
			const strKey = key.toString(strCtx);
			if (!ctx.mapKeyWarned) {
				let jsonStr = JSON.stringify(strKey);
				if (jsonStr.length > 40) jsonStr = jsonStr.substring(0, 36) + "...\"";
				log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
				ctx.mapKeyWarned = true;
			}
			return strKey;
		}
		return JSON.stringify(jsKey);
	}
	exports.addPairToJSMap = addPairToJSMap;
}));
// node_modules/yaml/dist/nodes/Pair.js
var require_Pair = require_rolldown_runtime.__commonJSMin(((exports) => {
	var createNode = require_createNode();
	var stringifyPair = require_stringifyPair();
	var addPairToJSMap = require_addPairToJSMap();
	var identity = require_identity();
	function createPair(key, value, ctx) {
		return new Pair(createNode.createNode(key, void 0, ctx), createNode.createNode(value, void 0, ctx));
	}
	var Pair = class Pair {
		constructor(key, value = null) {
			Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
			this.key = key;
			this.value = value;
		}
		clone(schema) {
			let { key, value } = this;
			if (identity.isNode(key)) key = key.clone(schema);
			if (identity.isNode(value)) value = value.clone(schema);
			return new Pair(key, value);
		}
		toJSON(_, ctx) {
			const pair = ctx?.mapAsMap ? new Map() : {};
			return addPairToJSMap.addPairToJSMap(ctx, pair, this);
		}
		toString(ctx, onComment, onChompKeep) {
			return ctx?.doc ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
		}
	};
	exports.Pair = Pair;
	exports.createPair = createPair;
}));
// node_modules/yaml/dist/stringify/stringifyCollection.js
var require_stringifyCollection = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyCollection(collection, ctx, options) {
		return (ctx.inFlow ?? collection.flow ? stringifyFlowCollection : stringifyBlockCollection)(collection, ctx, options);
	}
	function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
		const { indent, options: { commentString } } = ctx;
		const itemCtx = Object.assign({}, ctx, {
			indent: itemIndent,
			type: null
		});
		let chompKeep = false;
		const lines = [];
		for (let i = 0; i < items.length; ++i) {
			const item = items[i];
			let comment = null;
			if (identity.isNode(item)) {
				if (!chompKeep && item.spaceBefore) lines.push("");
				addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
				if (item.comment) comment = item.comment;
			} else if (identity.isPair(item)) {
				const ik = identity.isNode(item.key) ? item.key : null;
				if (ik) {
					if (!chompKeep && ik.spaceBefore) lines.push("");
					addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
				}
			}
			chompKeep = false;
			let str = stringify.stringify(item, itemCtx, () => comment = null, () => chompKeep = true);
			if (comment) str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
			if (chompKeep && comment) chompKeep = false;
			lines.push(blockItemPrefix + str);
		}
		let str;
		if (lines.length === 0) str = flowChars.start + flowChars.end;
		else {
			str = lines[0];
			for (let i = 1; i < lines.length; ++i) {
				const line = lines[i];
				str += line ? `\n${indent}${line}` : "\n";
			}
		}
		if (comment) {
			str += "\n" + stringifyComment.indentComment(commentString(comment), indent);
			if (onComment) onComment();
		} else if (chompKeep && onChompKeep) onChompKeep();
		return str;
	}
	function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
		const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
		itemIndent += indentStep;
		const itemCtx = Object.assign({}, ctx, {
			indent: itemIndent,
			inFlow: true,
			type: null
		});
		let reqNewline = false;
		let linesAtValue = 0;
		const lines = [];
		for (let i = 0; i < items.length; ++i) {
			const item = items[i];
			let comment = null;
			if (identity.isNode(item)) {
				if (item.spaceBefore) lines.push("");
				addCommentBefore(ctx, lines, item.commentBefore, false);
				if (item.comment) comment = item.comment;
			} else if (identity.isPair(item)) {
				const ik = identity.isNode(item.key) ? item.key : null;
				if (ik) {
					if (ik.spaceBefore) lines.push("");
					addCommentBefore(ctx, lines, ik.commentBefore, false);
					if (ik.comment) reqNewline = true;
				}
				const iv = identity.isNode(item.value) ? item.value : null;
				if (iv) {
					if (iv.comment) comment = iv.comment;
					if (iv.commentBefore) reqNewline = true;
				} else if (item.value == null && ik?.comment) comment = ik.comment;
			}
			if (comment) reqNewline = true;
			let str = stringify.stringify(item, itemCtx, () => comment = null);
			reqNewline || (reqNewline = lines.length > linesAtValue || str.includes("\n"));
			if (i < items.length - 1) str += ",";
			else if (ctx.options.trailingComma) {
				if (ctx.options.lineWidth > 0) reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
				if (reqNewline) str += ",";
			}
			if (comment) str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
			lines.push(str);
			linesAtValue = lines.length;
		}
		const { start, end } = flowChars;
		if (lines.length === 0) return start + end;
		else {
			if (!reqNewline) {
				const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
				reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
			}
			if (reqNewline) {
				let str = start;
				for (const line of lines) str += line ? `\n${indentStep}${indent}${line}` : "\n";
				return `${str}\n${indent}${end}`;
			} else return `${start}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
		}
	}
	function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
		if (comment && chompKeep) comment = comment.replace(/^\n+/, "");
		if (comment) {
			const ic = stringifyComment.indentComment(commentString(comment), indent);
			lines.push(ic.trimStart());
		}
	}
	exports.stringifyCollection = stringifyCollection;
}));
// node_modules/yaml/dist/nodes/YAMLMap.js
var require_YAMLMap = require_rolldown_runtime.__commonJSMin(((exports) => {
	var stringifyCollection = require_stringifyCollection();
	var addPairToJSMap = require_addPairToJSMap();
	var Collection = require_Collection();
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	function findPair(items, key) {
		const k = identity.isScalar(key) ? key.value : key;
		for (const it of items) if (identity.isPair(it)) {
			if (it.key === key || it.key === k) return it;
			if (identity.isScalar(it.key) && it.key.value === k) return it;
		}
	}
	var YAMLMap = class extends Collection.Collection {
		static get tagName() {
			return "tag:yaml.org,2002:map";
		}
		constructor(schema) {
			super(identity.MAP, schema);
			this.items = [];
		}
		static from(schema, obj, ctx) {
			const { keepUndefined, replacer } = ctx;
			const map = new this(schema);
			const add = (key, value) => {
				if (typeof replacer === "function") value = replacer.call(obj, key, value);
				else if (Array.isArray(replacer) && !replacer.includes(key)) return;
				if (value !== void 0 || keepUndefined) map.items.push(Pair.createPair(key, value, ctx));
			};
			if (obj instanceof Map) for (const [key, value] of obj) add(key, value);
			else if (obj && typeof obj === "object") for (const key of Object.keys(obj)) add(key, obj[key]);
			if (typeof schema.sortMapEntries === "function") map.items.sort(schema.sortMapEntries);
			return map;
		}
		add(pair, overwrite) {
			let _pair;
			if (identity.isPair(pair)) _pair = pair;
			else if (!pair || typeof pair !== "object" || !("key" in pair)) _pair = new Pair.Pair(pair, pair?.value);
			else _pair = new Pair.Pair(pair.key, pair.value);
			const prev = findPair(this.items, _pair.key);
			const sortEntries = this.schema?.sortMapEntries;
			if (prev) {
				if (!overwrite) throw new Error(`Key ${_pair.key} already set`);
				if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value)) prev.value.value = _pair.value;
				else prev.value = _pair.value;
			} else if (sortEntries) {
				const i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
				if (i === -1) this.items.push(_pair);
				else this.items.splice(i, 0, _pair);
			} else this.items.push(_pair);
		}
		delete(key) {
			const it = findPair(this.items, key);
			if (!it) return false;
			return this.items.splice(this.items.indexOf(it), 1).length > 0;
		}
		get(key, keepScalar) {
			const node = findPair(this.items, key)?.value;
			return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? void 0;
		}
		has(key) {
			return !!findPair(this.items, key);
		}
		set(key, value) {
			this.add(new Pair.Pair(key, value), true);
		}
		toJSON(_, ctx, Type) {
			const map = Type ? new Type() : ctx?.mapAsMap ? new Map() : {};
			if (ctx?.onCreate) ctx.onCreate(map);
			for (const item of this.items) addPairToJSMap.addPairToJSMap(ctx, map, item);
			return map;
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			for (const item of this.items) if (!identity.isPair(item)) throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
			if (!ctx.allNullValues && this.hasAllNullValues(false)) ctx = Object.assign({}, ctx, { allNullValues: true });
			return stringifyCollection.stringifyCollection(this, ctx, {
				blockItemPrefix: "",
				flowChars: {
					start: "{",
					end: "}"
				},
				itemIndent: ctx.indent || "",
				onChompKeep,
				onComment
			});
		}
	};
	exports.YAMLMap = YAMLMap;
	exports.findPair = findPair;
}));
// node_modules/yaml/dist/schema/common/map.js
var require_map = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var YAMLMap = require_YAMLMap();
	exports.map = {
		collection: "map",
		default: true,
		nodeClass: YAMLMap.YAMLMap,
		tag: "tag:yaml.org,2002:map",
		resolve(map, onError) {
			if (!identity.isMap(map)) onError("Expected a mapping for this tag");
			return map;
		},
		createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
	};
}));
// node_modules/yaml/dist/nodes/YAMLSeq.js
var require_YAMLSeq = require_rolldown_runtime.__commonJSMin(((exports) => {
	var createNode = require_createNode();
	var stringifyCollection = require_stringifyCollection();
	var Collection = require_Collection();
	var identity = require_identity();
	var Scalar = require_Scalar();
	var toJS = require_toJS();
	var YAMLSeq = class extends Collection.Collection {
		static get tagName() {
			return "tag:yaml.org,2002:seq";
		}
		constructor(schema) {
			super(identity.SEQ, schema);
			this.items = [];
		}
		add(value) {
			this.items.push(value);
		}
		delete(key) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") return false;
			return this.items.splice(idx, 1).length > 0;
		}
		get(key, keepScalar) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") return void 0;
			const it = this.items[idx];
			return !keepScalar && identity.isScalar(it) ? it.value : it;
		}
		has(key) {
			const idx = asItemIndex(key);
			return typeof idx === "number" && idx < this.items.length;
		}
		set(key, value) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") throw new Error(`Expected a valid index, not ${key}.`);
			const prev = this.items[idx];
			if (identity.isScalar(prev) && Scalar.isScalarValue(value)) prev.value = value;
			else this.items[idx] = value;
		}
		toJSON(_, ctx) {
			const seq = [];
			if (ctx?.onCreate) ctx.onCreate(seq);
			let i = 0;
			for (const item of this.items) seq.push(toJS.toJS(item, String(i++), ctx));
			return seq;
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			return stringifyCollection.stringifyCollection(this, ctx, {
				blockItemPrefix: "- ",
				flowChars: {
					start: "[",
					end: "]"
				},
				itemIndent: (ctx.indent || "") + "  ",
				onChompKeep,
				onComment
			});
		}
		static from(schema, obj, ctx) {
			const { replacer } = ctx;
			const seq = new this(schema);
			if (obj && Symbol.iterator in Object(obj)) {
				let i = 0;
				for (let it of obj) {
					if (typeof replacer === "function") {
						const key = obj instanceof Set ? it : String(i++);
						it = replacer.call(obj, key, it);
					}
					seq.items.push(createNode.createNode(it, void 0, ctx));
				}
			}
			return seq;
		}
	};
	function asItemIndex(key) {
		let idx = identity.isScalar(key) ? key.value : key;
		if (idx && typeof idx === "string") idx = Number(idx);
		return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
	}
	exports.YAMLSeq = YAMLSeq;
}));
// node_modules/yaml/dist/schema/common/seq.js
var require_seq = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var YAMLSeq = require_YAMLSeq();
	exports.seq = {
		collection: "seq",
		default: true,
		nodeClass: YAMLSeq.YAMLSeq,
		tag: "tag:yaml.org,2002:seq",
		resolve(seq, onError) {
			if (!identity.isSeq(seq)) onError("Expected a sequence for this tag");
			return seq;
		},
		createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
	};
}));
// node_modules/yaml/dist/schema/common/string.js
var require_string = require_rolldown_runtime.__commonJSMin(((exports) => {
	var stringifyString = require_stringifyString();
	exports.string = {
		identify: (value) => typeof value === "string",
		default: true,
		tag: "tag:yaml.org,2002:str",
		resolve: (str) => str,
		stringify(item, ctx, onComment, onChompKeep) {
			ctx = Object.assign({ actualString: true }, ctx);
			return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
		}
	};
}));
// node_modules/yaml/dist/schema/common/null.js
var require_null = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	const nullTag = {
		identify: (value) => value == null,
		createNode: () => new Scalar.Scalar(null),
		default: true,
		tag: "tag:yaml.org,2002:null",
		test: /^(?:~|[Nn]ull|NULL)?$/,
		resolve: () => new Scalar.Scalar(null),
		stringify: ({ source }, ctx) => typeof source === "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
	};
	exports.nullTag = nullTag;
}));
// node_modules/yaml/dist/schema/core/bool.js
var require_bool$1 = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	const boolTag = {
		identify: (value) => typeof value === "boolean",
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
		resolve: (str) => new Scalar.Scalar(str[0] === "t" || str[0] === "T"),
		stringify({ source, value }, ctx) {
			if (source && boolTag.test.test(source)) {
				if (value === (source[0] === "t" || source[0] === "T")) return source;
			}
			return value ? ctx.options.trueStr : ctx.options.falseStr;
		}
	};
	exports.boolTag = boolTag;
}));
// node_modules/yaml/dist/stringify/stringifyNumber.js
var require_stringifyNumber = require_rolldown_runtime.__commonJSMin(((exports) => {
	function stringifyNumber({ format, minFractionDigits, tag, value }) {
		if (typeof value === "bigint") return String(value);
		const num = typeof value === "number" ? value : Number(value);
		if (!isFinite(num)) return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
		let n = Object.is(value, -0) ? "-0" : JSON.stringify(value);
		if (!format && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
			let i = n.indexOf(".");
			if (i < 0) {
				i = n.length;
				n += ".";
			}
			let d = minFractionDigits - (n.length - i - 1);
			while (d-- > 0) n += "0";
		}
		return n;
	}
	exports.stringifyNumber = stringifyNumber;
}));
// node_modules/yaml/dist/schema/core/float.js
var require_float$1 = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var stringifyNumber = require_stringifyNumber();
	const floatNaN = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
		resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
		stringify: stringifyNumber.stringifyNumber
	};
	const floatExp = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "EXP",
		test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
		resolve: (str) => parseFloat(str),
		stringify(node) {
			const num = Number(node.value);
			return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
		}
	};
	exports.float = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
		resolve(str) {
			const node = new Scalar.Scalar(parseFloat(str));
			const dot = str.indexOf(".");
			if (dot !== -1 && str[str.length - 1] === "0") node.minFractionDigits = str.length - dot - 1;
			return node;
		},
		stringify: stringifyNumber.stringifyNumber
	};
	exports.floatExp = floatExp;
	exports.floatNaN = floatNaN;
}));
// node_modules/yaml/dist/schema/core/int.js
var require_int$1 = require_rolldown_runtime.__commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	const intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
	const intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
	function intStringify(node, radix, prefix) {
		const { value } = node;
		if (intIdentify(value) && value >= 0) return prefix + value.toString(radix);
		return stringifyNumber.stringifyNumber(node);
	}
	const intOct = {
		identify: (value) => intIdentify(value) && value >= 0,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "OCT",
		test: /^0o[0-7]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
		stringify: (node) => intStringify(node, 8, "0o")
	};
	const int = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		test: /^[-+]?[0-9]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
		stringify: stringifyNumber.stringifyNumber
	};
	const intHex = {
		identify: (value) => intIdentify(value) && value >= 0,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "HEX",
		test: /^0x[0-9a-fA-F]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
		stringify: (node) => intStringify(node, 16, "0x")
	};
	exports.int = int;
	exports.intHex = intHex;
	exports.intOct = intOct;
}));
// node_modules/yaml/dist/schema/core/schema.js
var require_schema$2 = require_rolldown_runtime.__commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var bool = require_bool$1();
	var float = require_float$1();
	var int = require_int$1();
	exports.schema = [
		map.map,
		seq.seq,
		string.string,
		_null.nullTag,
		bool.boolTag,
		int.intOct,
		int.int,
		int.intHex,
		float.floatNaN,
		float.floatExp,
		float.float
	];
}));
// node_modules/yaml/dist/schema/json/schema.js
var require_schema$1 = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var map = require_map();
	var seq = require_seq();
	function intIdentify(value) {
		return typeof value === "bigint" || Number.isInteger(value);
	}
	const stringifyJSON = ({ value }) => JSON.stringify(value);
	const jsonScalars = [
		{
			identify: (value) => typeof value === "string",
			default: true,
			tag: "tag:yaml.org,2002:str",
			resolve: (str) => str,
			stringify: stringifyJSON
		},
		{
			identify: (value) => value == null,
			createNode: () => new Scalar.Scalar(null),
			default: true,
			tag: "tag:yaml.org,2002:null",
			test: /^null$/,
			resolve: () => null,
			stringify: stringifyJSON
		},
		{
			identify: (value) => typeof value === "boolean",
			default: true,
			tag: "tag:yaml.org,2002:bool",
			test: /^true$|^false$/,
			resolve: (str) => str === "true",
			stringify: stringifyJSON
		},
		{
			identify: intIdentify,
			default: true,
			tag: "tag:yaml.org,2002:int",
			test: /^-?(?:0|[1-9][0-9]*)$/,
			resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
			stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
		},
		{
			identify: (value) => typeof value === "number",
			default: true,
			tag: "tag:yaml.org,2002:float",
			test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
			resolve: (str) => parseFloat(str),
			stringify: stringifyJSON
		}
	];
	exports.schema = [map.map, seq.seq].concat(jsonScalars, {
		default: true,
		tag: "",
		test: /^/,
		resolve(str, onError) {
			onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
			return str;
		}
	});
}));
// node_modules/yaml/dist/schema/yaml-1.1/binary.js
var require_binary = require_rolldown_runtime.__commonJSMin(((exports) => {
	var node_buffer = require("buffer");
	var Scalar = require_Scalar();
	var stringifyString = require_stringifyString();
	exports.binary = {
		identify: (value) => value instanceof Uint8Array,
		default: false,
		tag: "tag:yaml.org,2002:binary",
		resolve(src, onError) {
			if (typeof node_buffer.Buffer === "function") return node_buffer.Buffer.from(src, "base64");
			else if (typeof atob === "function") {
				const str = atob(src.replace(/[\n\r]/g, ""));
				const buffer = new Uint8Array(str.length);
				for (let i = 0; i < str.length; ++i) buffer[i] = str.charCodeAt(i);
				return buffer;
			} else {
				onError("This environment does not support reading binary tags; either Buffer or atob is required");
				return src;
			}
		},
		stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
			if (!value) return "";
			const buf = value;
			let str;
			if (typeof node_buffer.Buffer === "function") str = buf instanceof node_buffer.Buffer ? buf.toString("base64") : node_buffer.Buffer.from(buf.buffer).toString("base64");
			else if (typeof btoa === "function") {
				let s = "";
				for (let i = 0; i < buf.length; ++i) s += String.fromCharCode(buf[i]);
				str = btoa(s);
			} else throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
			type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
			if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
				const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
				const n = Math.ceil(str.length / lineWidth);
				const lines = new Array(n);
				for (let i = 0, o = 0; i < n; ++i, o += lineWidth) lines[i] = str.substr(o, lineWidth);
				str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? "\n" : " ");
			}
			return stringifyString.stringifyString({
				comment,
				type,
				value: str
			}, ctx, onComment, onChompKeep);
		}
	};
}));
// node_modules/yaml/dist/schema/yaml-1.1/pairs.js
var require_pairs = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	var YAMLSeq = require_YAMLSeq();
	function resolvePairs(seq, onError) {
		if (identity.isSeq(seq)) for (let i = 0; i < seq.items.length; ++i) {
			let item = seq.items[i];
			if (identity.isPair(item)) continue;
			else if (identity.isMap(item)) {
				if (item.items.length > 1) onError("Each pair must have its own sequence indicator");
				const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
				if (item.commentBefore) pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}\n${pair.key.commentBefore}` : item.commentBefore;
				if (item.comment) {
					const cn = pair.value ?? pair.key;
					cn.comment = cn.comment ? `${item.comment}\n${cn.comment}` : item.comment;
				}
				item = pair;
			}
			seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
		}
		else onError("Expected a sequence for this tag");
		return seq;
	}
	function createPairs(schema, iterable, ctx) {
		const { replacer } = ctx;
		const pairs = new YAMLSeq.YAMLSeq(schema);
		pairs.tag = "tag:yaml.org,2002:pairs";
		let i = 0;
		if (iterable && Symbol.iterator in Object(iterable)) for (let it of iterable) {
			if (typeof replacer === "function") it = replacer.call(iterable, String(i++), it);
			let key, value;
			if (Array.isArray(it)) {
				if (it.length === 2) {
					key = it[0];
					value = it[1];
				} else throw new TypeError(`Expected [key, value] tuple: ${it}`);
			} else if (it && it instanceof Object) {
				const keys = Object.keys(it);
				if (keys.length === 1) {
					key = keys[0];
					value = it[key];
				} else throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
			} else key = it;
			pairs.items.push(Pair.createPair(key, value, ctx));
		}
		return pairs;
	}
	const pairs = {
		collection: "seq",
		default: false,
		tag: "tag:yaml.org,2002:pairs",
		resolve: resolvePairs,
		createNode: createPairs
	};
	exports.createPairs = createPairs;
	exports.pairs = pairs;
	exports.resolvePairs = resolvePairs;
}));
// node_modules/yaml/dist/schema/yaml-1.1/omap.js
var require_omap = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var toJS = require_toJS();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var pairs = require_pairs();
	var YAMLOMap = class YAMLOMap extends YAMLSeq.YAMLSeq {
		constructor() {
			super();
			this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
			this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
			this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
			this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
			this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
			this.tag = YAMLOMap.tag;
		}
		toJSON(_, ctx) {
			if (!ctx) return super.toJSON(_);
			const map = new Map();
			if (ctx?.onCreate) ctx.onCreate(map);
			for (const pair of this.items) {
				let key, value;
				if (identity.isPair(pair)) {
					key = toJS.toJS(pair.key, "", ctx);
					value = toJS.toJS(pair.value, key, ctx);
				} else key = toJS.toJS(pair, "", ctx);
				if (map.has(key)) throw new Error("Ordered maps must not include duplicate keys");
				map.set(key, value);
			}
			return map;
		}
		static from(schema, iterable, ctx) {
			const pairs$1 = pairs.createPairs(schema, iterable, ctx);
			const omap = new this();
			omap.items = pairs$1.items;
			return omap;
		}
	};
	YAMLOMap.tag = "tag:yaml.org,2002:omap";
	const omap = {
		collection: "seq",
		identify: (value) => value instanceof Map,
		nodeClass: YAMLOMap,
		default: false,
		tag: "tag:yaml.org,2002:omap",
		resolve(seq, onError) {
			const pairs$1 = pairs.resolvePairs(seq, onError);
			const seenKeys = [];
			for (const { key } of pairs$1.items) if (identity.isScalar(key)) {
				if (seenKeys.includes(key.value)) onError(`Ordered maps must not include duplicate keys: ${key.value}`);
				else seenKeys.push(key.value);
			}
			return Object.assign(new YAMLOMap(), pairs$1);
		},
		createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
	};
	exports.YAMLOMap = YAMLOMap;
	exports.omap = omap;
}));
// node_modules/yaml/dist/schema/yaml-1.1/bool.js
var require_bool = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	function boolStringify({ value, source }, ctx) {
		if (source && (value ? trueTag : falseTag).test.test(source)) return source;
		return value ? ctx.options.trueStr : ctx.options.falseStr;
	}
	const trueTag = {
		identify: (value) => value === true,
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
		resolve: () => new Scalar.Scalar(true),
		stringify: boolStringify
	};
	const falseTag = {
		identify: (value) => value === false,
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
		resolve: () => new Scalar.Scalar(false),
		stringify: boolStringify
	};
	exports.falseTag = falseTag;
	exports.trueTag = trueTag;
}));
// node_modules/yaml/dist/schema/yaml-1.1/float.js
var require_float = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var stringifyNumber = require_stringifyNumber();
	const floatNaN = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
		resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
		stringify: stringifyNumber.stringifyNumber
	};
	const floatExp = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "EXP",
		test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
		resolve: (str) => parseFloat(str.replace(/_/g, "")),
		stringify(node) {
			const num = Number(node.value);
			return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
		}
	};
	exports.float = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
		resolve(str) {
			const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, "")));
			const dot = str.indexOf(".");
			if (dot !== -1) {
				const f = str.substring(dot + 1).replace(/_/g, "");
				if (f[f.length - 1] === "0") node.minFractionDigits = f.length;
			}
			return node;
		},
		stringify: stringifyNumber.stringifyNumber
	};
	exports.floatExp = floatExp;
	exports.floatNaN = floatNaN;
}));
// node_modules/yaml/dist/schema/yaml-1.1/int.js
var require_int = require_rolldown_runtime.__commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	const intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
	function intResolve(str, offset, radix, { intAsBigInt }) {
		const sign = str[0];
		if (sign === "-" || sign === "+") offset += 1;
		str = str.substring(offset).replace(/_/g, "");
		if (intAsBigInt) {
			switch (radix) {
				case 2:
					str = `0b${str}`;
					break;
				case 8:
					str = `0o${str}`;
					break;
				case 16: str = `0x${str}`;
			}
			const n = BigInt(str);
			return sign === "-" ? BigInt(-1) * n : n;
		}
		const n = parseInt(str, radix);
		return sign === "-" ? -1 * n : n;
	}
	function intStringify(node, radix, prefix) {
		const { value } = node;
		if (intIdentify(value)) {
			const str = value.toString(radix);
			return value < 0 ? "-" + prefix + str.substr(1) : prefix + str;
		}
		return stringifyNumber.stringifyNumber(node);
	}
	const intBin = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "BIN",
		test: /^[-+]?0b[0-1_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
		stringify: (node) => intStringify(node, 2, "0b")
	};
	const intOct = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "OCT",
		test: /^[-+]?0[0-7_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
		stringify: (node) => intStringify(node, 8, "0")
	};
	const int = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		test: /^[-+]?[0-9][0-9_]*$/,
		resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
		stringify: stringifyNumber.stringifyNumber
	};
	const intHex = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "HEX",
		test: /^[-+]?0x[0-9a-fA-F_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
		stringify: (node) => intStringify(node, 16, "0x")
	};
	exports.int = int;
	exports.intBin = intBin;
	exports.intHex = intHex;
	exports.intOct = intOct;
}));
// node_modules/yaml/dist/schema/yaml-1.1/set.js
var require_set = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var YAMLSet = class YAMLSet extends YAMLMap.YAMLMap {
		constructor(schema) {
			super(schema);
			this.tag = YAMLSet.tag;
		}
		add(key) {
			let pair;
			if (identity.isPair(key)) pair = key;
			else if (key && typeof key === "object" && "key" in key && "value" in key && key.value === null) pair = new Pair.Pair(key.key, null);
			else pair = new Pair.Pair(key, null);
			if (!YAMLMap.findPair(this.items, pair.key)) this.items.push(pair);
		}
		get(key, keepPair) {
			const pair = YAMLMap.findPair(this.items, key);
			return !keepPair && identity.isPair(pair) ? identity.isScalar(pair.key) ? pair.key.value : pair.key : pair;
		}
		set(key, value) {
			if (typeof value !== "boolean") throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
			const prev = YAMLMap.findPair(this.items, key);
			if (prev && !value) this.items.splice(this.items.indexOf(prev), 1);
			else if (!prev && value) this.items.push(new Pair.Pair(key));
		}
		toJSON(_, ctx) {
			return super.toJSON(_, ctx, Set);
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			if (this.hasAllNullValues(true)) return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
			else throw new Error("Set items must all have null values");
		}
		static from(schema, iterable, ctx) {
			const { replacer } = ctx;
			const set = new this(schema);
			if (iterable && Symbol.iterator in Object(iterable)) for (let value of iterable) {
				if (typeof replacer === "function") value = replacer.call(iterable, value, value);
				set.items.push(Pair.createPair(value, null, ctx));
			}
			return set;
		}
	};
	YAMLSet.tag = "tag:yaml.org,2002:set";
	const set = {
		collection: "map",
		identify: (value) => value instanceof Set,
		nodeClass: YAMLSet,
		default: false,
		tag: "tag:yaml.org,2002:set",
		createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
		resolve(map, onError) {
			if (identity.isMap(map)) {
				if (map.hasAllNullValues(true)) return Object.assign(new YAMLSet(), map);
				else onError("Set items must all have null values");
			} else onError("Expected a mapping for this tag");
			return map;
		}
	};
	exports.YAMLSet = YAMLSet;
	exports.set = set;
}));
// node_modules/yaml/dist/schema/yaml-1.1/timestamp.js
var require_timestamp = require_rolldown_runtime.__commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	function parseSexagesimal(str, asBigInt) {
		const sign = str[0];
		const parts = sign === "-" || sign === "+" ? str.substring(1) : str;
		const num = (n) => asBigInt ? BigInt(n) : Number(n);
		const res = parts.replace(/_/g, "").split(":").reduce((res, p) => res * num(60) + num(p), num(0));
		return sign === "-" ? num(-1) * res : res;
	}
	function stringifySexagesimal(node) {
		let { value } = node;
		let num = (n) => n;
		if (typeof value === "bigint") num = (n) => BigInt(n);
		else if (isNaN(value) || !isFinite(value)) return stringifyNumber.stringifyNumber(node);
		let sign = "";
		if (value < 0) {
			sign = "-";
			value *= num(-1);
		}
		const _60 = num(60);
		const parts = [value % _60];
		if (value < 60) parts.unshift(0);
		else {
			value = (value - parts[0]) / _60;
			parts.unshift(value % _60);
			if (value >= 60) {
				value = (value - parts[0]) / _60;
				parts.unshift(value);
			}
		}
		return sign + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
	}
	const intTime = {
		identify: (value) => typeof value === "bigint" || Number.isInteger(value),
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "TIME",
		test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
		resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
		stringify: stringifySexagesimal
	};
	const floatTime = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "TIME",
		test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
		resolve: (str) => parseSexagesimal(str, false),
		stringify: stringifySexagesimal
	};
	const timestamp = {
		identify: (value) => value instanceof Date,
		default: true,
		tag: "tag:yaml.org,2002:timestamp",
		test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
		resolve(str) {
			const match = str.match(timestamp.test);
			if (!match) throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
			const [, year, month, day, hour, minute, second] = match.map(Number);
			const millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0;
			let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
			const tz = match[8];
			if (tz && tz !== "Z") {
				let d = parseSexagesimal(tz, false);
				if (Math.abs(d) < 30) d *= 60;
				date -= 6e4 * d;
			}
			return new Date(date);
		},
		stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
	};
	exports.floatTime = floatTime;
	exports.intTime = intTime;
	exports.timestamp = timestamp;
}));
// node_modules/yaml/dist/schema/yaml-1.1/schema.js
var require_schema = require_rolldown_runtime.__commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var binary = require_binary();
	var bool = require_bool();
	var float = require_float();
	var int = require_int();
	var merge = require_merge();
	var omap = require_omap();
	var pairs = require_pairs();
	var set = require_set();
	var timestamp = require_timestamp();
	exports.schema = [
		map.map,
		seq.seq,
		string.string,
		_null.nullTag,
		bool.trueTag,
		bool.falseTag,
		int.intBin,
		int.intOct,
		int.int,
		int.intHex,
		float.floatNaN,
		float.floatExp,
		float.float,
		binary.binary,
		merge.merge,
		omap.omap,
		pairs.pairs,
		set.set,
		timestamp.intTime,
		timestamp.floatTime,
		timestamp.timestamp
	];
}));
// node_modules/yaml/dist/schema/tags.js
var require_tags = require_rolldown_runtime.__commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var bool = require_bool$1();
	var float = require_float$1();
	var int = require_int$1();
	var schema = require_schema$2();
	var schema$1 = require_schema$1();
	var binary = require_binary();
	var merge = require_merge();
	var omap = require_omap();
	var pairs = require_pairs();
	var schema$2 = require_schema();
	var set = require_set();
	var timestamp = require_timestamp();
	const schemas = new Map([
		["core", schema.schema],
		["failsafe", [
			map.map,
			seq.seq,
			string.string
		]],
		["json", schema$1.schema],
		["yaml11", schema$2.schema],
		["yaml-1.1", schema$2.schema]
	]);
	const tagsByName = {
		binary: binary.binary,
		bool: bool.boolTag,
		float: float.float,
		floatExp: float.floatExp,
		floatNaN: float.floatNaN,
		floatTime: timestamp.floatTime,
		int: int.int,
		intHex: int.intHex,
		intOct: int.intOct,
		intTime: timestamp.intTime,
		map: map.map,
		merge: merge.merge,
		null: _null.nullTag,
		omap: omap.omap,
		pairs: pairs.pairs,
		seq: seq.seq,
		set: set.set,
		timestamp: timestamp.timestamp
	};
	function getTags(customTags, schemaName, addMergeTag) {
		const schemaTags = schemas.get(schemaName);
		if (schemaTags && !customTags) return addMergeTag && !schemaTags.includes(merge.merge) ? schemaTags.concat(merge.merge) : schemaTags.slice();
		let tags = schemaTags;
		if (!tags) {
			if (Array.isArray(customTags)) tags = [];
			else {
				const keys = Array.from(schemas.keys()).filter((key) => key !== "yaml11").map((key) => JSON.stringify(key)).join(", ");
				throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
			}
		}
		if (Array.isArray(customTags)) for (const tag of customTags) tags = tags.concat(tag);
		else if (typeof customTags === "function") tags = customTags(tags.slice());
		if (addMergeTag) tags = tags.concat(merge.merge);
		return tags.reduce((tags, tag) => {
			const tagObj = typeof tag === "string" ? tagsByName[tag] : tag;
			if (!tagObj) {
				const tagName = JSON.stringify(tag);
				const keys = Object.keys(tagsByName).map((key) => JSON.stringify(key)).join(", ");
				throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
			}
			if (!tags.includes(tagObj)) tags.push(tagObj);
			return tags;
		}, []);
	}
	exports.coreKnownTags = {
		"tag:yaml.org,2002:binary": binary.binary,
		"tag:yaml.org,2002:merge": merge.merge,
		"tag:yaml.org,2002:omap": omap.omap,
		"tag:yaml.org,2002:pairs": pairs.pairs,
		"tag:yaml.org,2002:set": set.set,
		"tag:yaml.org,2002:timestamp": timestamp.timestamp
	};
	exports.getTags = getTags;
}));
// node_modules/yaml/dist/schema/Schema.js
var require_Schema = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var map = require_map();
	var seq = require_seq();
	var string = require_string();
	var tags = require_tags();
	const sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
	exports.Schema = class Schema {
		constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
			this.compat = Array.isArray(compat) ? tags.getTags(compat, "compat") : compat ? tags.getTags(null, compat) : null;
			this.name = typeof schema === "string" && schema || "core";
			this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
			this.tags = tags.getTags(customTags, this.name, merge);
			this.toStringOptions = toStringDefaults ?? null;
			Object.defineProperty(this, identity.MAP, { value: map.map });
			Object.defineProperty(this, identity.SCALAR, { value: string.string });
			Object.defineProperty(this, identity.SEQ, { value: seq.seq });
			this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
		}
		clone() {
			const copy = Object.create(Schema.prototype, Object.getOwnPropertyDescriptors(this));
			copy.tags = this.tags.slice();
			return copy;
		}
	};
}));
// node_modules/yaml/dist/stringify/stringifyDocument.js
var require_stringifyDocument = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyDocument(doc, options) {
		const lines = [];
		let hasDirectives = options.directives === true;
		if (options.directives !== false && doc.directives) {
			const dir = doc.directives.toString(doc);
			if (dir) {
				lines.push(dir);
				hasDirectives = true;
			} else if (doc.directives.docStart) hasDirectives = true;
		}
		if (hasDirectives) lines.push("---");
		const ctx = stringify.createStringifyContext(doc, options);
		const { commentString } = ctx.options;
		if (doc.commentBefore) {
			if (lines.length !== 1) lines.unshift("");
			const cs = commentString(doc.commentBefore);
			lines.unshift(stringifyComment.indentComment(cs, ""));
		}
		let chompKeep = false;
		let contentComment = null;
		if (doc.contents) {
			if (identity.isNode(doc.contents)) {
				if (doc.contents.spaceBefore && hasDirectives) lines.push("");
				if (doc.contents.commentBefore) {
					const cs = commentString(doc.contents.commentBefore);
					lines.push(stringifyComment.indentComment(cs, ""));
				}
				ctx.forceBlockIndent = !!doc.comment;
				contentComment = doc.contents.comment;
			}
			const onChompKeep = contentComment ? void 0 : () => chompKeep = true;
			let body = stringify.stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
			if (contentComment) body += stringifyComment.lineComment(body, "", commentString(contentComment));
			if ((body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---") lines[lines.length - 1] = `--- ${body}`;
			else lines.push(body);
		} else lines.push(stringify.stringify(doc.contents, ctx));
		if (doc.directives?.docEnd) {
			if (doc.comment) {
				const cs = commentString(doc.comment);
				if (cs.includes("\n")) {
					lines.push("...");
					lines.push(stringifyComment.indentComment(cs, ""));
				} else lines.push(`... ${cs}`);
			} else lines.push("...");
		} else {
			let dc = doc.comment;
			if (dc && chompKeep) dc = dc.replace(/^\n+/, "");
			if (dc) {
				if ((!chompKeep || contentComment) && lines[lines.length - 1] !== "") lines.push("");
				lines.push(stringifyComment.indentComment(commentString(dc), ""));
			}
		}
		return lines.join("\n") + "\n";
	}
	exports.stringifyDocument = stringifyDocument;
}));
// node_modules/yaml/dist/doc/Document.js
var require_Document = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Alias = require_Alias();
	var Collection = require_Collection();
	var identity = require_identity();
	var Pair = require_Pair();
	var toJS = require_toJS();
	var Schema = require_Schema();
	var stringifyDocument = require_stringifyDocument();
	var anchors = require_anchors();
	var applyReviver = require_applyReviver();
	var createNode = require_createNode();
	var directives = require_directives();
	function assertCollection(contents) {
		if (identity.isCollection(contents)) return true;
		throw new Error("Expected a YAML collection as document contents");
	}
	exports.Document = class Document {
		constructor(value, replacer, options) {
			this.commentBefore = null;
			this.comment = null;
			this.errors = [];
			this.warnings = [];
			Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
			let _replacer = null;
			if (typeof replacer === "function" || Array.isArray(replacer)) _replacer = replacer;
			else if (options === void 0 && replacer) {
				options = replacer;
				replacer = void 0;
			}
			const opt = Object.assign({
				intAsBigInt: false,
				keepSourceTokens: false,
				logLevel: "warn",
				prettyErrors: true,
				strict: true,
				stringKeys: false,
				uniqueKeys: true,
				version: "1.2"
			}, options);
			this.options = opt;
			let { version } = opt;
			if (options?._directives) {
				this.directives = options._directives.atDocument();
				if (this.directives.yaml.explicit) version = this.directives.yaml.version;
			} else this.directives = new directives.Directives({ version });
			this.setSchema(version, options);
			this.contents = value === void 0 ? null : this.createNode(value, _replacer, options);
		}
		clone() {
			const copy = Object.create(Document.prototype, { [identity.NODE_TYPE]: { value: identity.DOC } });
			copy.commentBefore = this.commentBefore;
			copy.comment = this.comment;
			copy.errors = this.errors.slice();
			copy.warnings = this.warnings.slice();
			copy.options = Object.assign({}, this.options);
			if (this.directives) copy.directives = this.directives.clone();
			copy.schema = this.schema.clone();
			copy.contents = identity.isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents;
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		add(value) {
			if (assertCollection(this.contents)) this.contents.add(value);
		}
		addIn(path, value) {
			if (assertCollection(this.contents)) this.contents.addIn(path, value);
		}
		createAlias(node, name) {
			if (!node.anchor) {
				const prev = anchors.anchorNames(this);
				node.anchor = !name || prev.has(name) ? anchors.findNewAnchor(name || "a", prev) : name;
			}
			return new Alias.Alias(node.anchor);
		}
		createNode(value, replacer, options) {
			let _replacer = void 0;
			if (typeof replacer === "function") {
				value = replacer.call({ "": value }, "", value);
				_replacer = replacer;
			} else if (Array.isArray(replacer)) {
				const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
				const asStr = replacer.filter(keyToStr).map(String);
				if (asStr.length > 0) replacer = replacer.concat(asStr);
				_replacer = replacer;
			} else if (options === void 0 && replacer) {
				options = replacer;
				replacer = void 0;
			}
			const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
			const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(this, anchorPrefix || "a");
			const ctx = {
				aliasDuplicateObjects: aliasDuplicateObjects ?? true,
				keepUndefined: keepUndefined ?? false,
				onAnchor,
				onTagObj,
				replacer: _replacer,
				schema: this.schema,
				sourceObjects
			};
			const node = createNode.createNode(value, tag, ctx);
			if (flow && identity.isCollection(node)) node.flow = true;
			setAnchors();
			return node;
		}
		createPair(key, value, options = {}) {
			const k = this.createNode(key, null, options);
			const v = this.createNode(value, null, options);
			return new Pair.Pair(k, v);
		}
		delete(key) {
			return assertCollection(this.contents) ? this.contents.delete(key) : false;
		}
		deleteIn(path) {
			if (Collection.isEmptyPath(path)) {
				if (this.contents == null) return false;
				this.contents = null;
				return true;
			}
			return assertCollection(this.contents) ? this.contents.deleteIn(path) : false;
		}
		get(key, keepScalar) {
			return identity.isCollection(this.contents) ? this.contents.get(key, keepScalar) : void 0;
		}
		getIn(path, keepScalar) {
			if (Collection.isEmptyPath(path)) return !keepScalar && identity.isScalar(this.contents) ? this.contents.value : this.contents;
			return identity.isCollection(this.contents) ? this.contents.getIn(path, keepScalar) : void 0;
		}
		has(key) {
			return identity.isCollection(this.contents) ? this.contents.has(key) : false;
		}
		hasIn(path) {
			if (Collection.isEmptyPath(path)) return this.contents !== void 0;
			return identity.isCollection(this.contents) ? this.contents.hasIn(path) : false;
		}
		set(key, value) {
			if (this.contents == null) this.contents = Collection.collectionFromPath(this.schema, [key], value);
			else if (assertCollection(this.contents)) this.contents.set(key, value);
		}
		setIn(path, value) {
			if (Collection.isEmptyPath(path)) this.contents = value;
			else if (this.contents == null) this.contents = Collection.collectionFromPath(this.schema, Array.from(path), value);
			else if (assertCollection(this.contents)) this.contents.setIn(path, value);
		}
		setSchema(version, options = {}) {
			if (typeof version === "number") version = String(version);
			let opt;
			switch (version) {
				case "1.1":
					if (this.directives) this.directives.yaml.version = "1.1";
					else this.directives = new directives.Directives({ version: "1.1" });
					opt = {
						resolveKnownTags: false,
						schema: "yaml-1.1"
					};
					break;
				case "1.2":
				case "next":
					if (this.directives) this.directives.yaml.version = version;
					else this.directives = new directives.Directives({ version });
					opt = {
						resolveKnownTags: true,
						schema: "core"
					};
					break;
				case null:
					if (this.directives) delete this.directives;
					opt = null;
					break;
				default: {
					const sv = JSON.stringify(version);
					throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
				}
			}
			if (options.schema instanceof Object) this.schema = options.schema;
			else if (opt) this.schema = new Schema.Schema(Object.assign(opt, options));
			else throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
		}
		toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
			const ctx = {
				anchors: new Map(),
				doc: this,
				keep: !json,
				mapAsMap: mapAsMap === true,
				mapKeyWarned: false,
				maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
			};
			const res = toJS.toJS(this.contents, jsonArg ?? "", ctx);
			if (typeof onAnchor === "function") for (const { count, res } of ctx.anchors.values()) onAnchor(res, count);
			return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
		}
		toJSON(jsonArg, onAnchor) {
			return this.toJS({
				json: true,
				jsonArg,
				mapAsMap: false,
				onAnchor
			});
		}
		toString(options = {}) {
			if (this.errors.length > 0) throw new Error("Document with errors cannot be stringified");
			if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
				const s = JSON.stringify(options.indent);
				throw new Error(`"indent" option must be a positive integer, not ${s}`);
			}
			return stringifyDocument.stringifyDocument(this, options);
		}
	};
}));
// node_modules/yaml/dist/errors.js
var require_errors = require_rolldown_runtime.__commonJSMin(((exports) => {
	var YAMLError = class extends Error {
		constructor(name, pos, code, message) {
			super();
			this.name = name;
			this.code = code;
			this.message = message;
			this.pos = pos;
		}
	};
	var YAMLParseError = class extends YAMLError {
		constructor(pos, code, message) {
			super("YAMLParseError", pos, code, message);
		}
	};
	var YAMLWarning = class extends YAMLError {
		constructor(pos, code, message) {
			super("YAMLWarning", pos, code, message);
		}
	};
	const prettifyError = (src, lc) => (error) => {
		if (error.pos[0] === -1) return;
		error.linePos = error.pos.map((pos) => lc.linePos(pos));
		const { line, col } = error.linePos[0];
		error.message += ` at line ${line}, column ${col}`;
		let ci = col - 1;
		let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
		if (ci >= 60 && lineStr.length > 80) {
			const trimStart = Math.min(ci - 39, lineStr.length - 79);
			lineStr = "…" + lineStr.substring(trimStart);
			ci -= trimStart - 1;
		}
		if (lineStr.length > 80) lineStr = lineStr.substring(0, 79) + "…";
		if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
			let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
			if (prev.length > 80) prev = prev.substring(0, 79) + "…\n";
			lineStr = prev + lineStr;
		}
		if (/[^ ]/.test(lineStr)) {
			let count = 1;
			const end = error.linePos[1];
			if (end?.line === line && end.col > col) count = Math.max(1, Math.min(end.col - col, 80 - ci));
			const pointer = " ".repeat(ci) + "^".repeat(count);
			error.message += `:\n\n${lineStr}\n${pointer}\n`;
		}
	};
	exports.YAMLError = YAMLError;
	exports.YAMLParseError = YAMLParseError;
	exports.YAMLWarning = YAMLWarning;
	exports.prettifyError = prettifyError;
}));
// node_modules/yaml/dist/compose/resolve-props.js
var require_resolve_props = require_rolldown_runtime.__commonJSMin(((exports) => {
	function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
		let spaceBefore = false;
		let atNewline = startOnNewline;
		let hasSpace = startOnNewline;
		let comment = "";
		let commentSep = "";
		let hasNewline = false;
		let reqSpace = false;
		let tab = null;
		let anchor = null;
		let tag = null;
		let newlineAfterProp = null;
		let comma = null;
		let found = null;
		let start = null;
		for (const token of tokens) {
			if (reqSpace) {
				if (token.type !== "space" && token.type !== "newline" && token.type !== "comma") onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
				reqSpace = false;
			}
			if (tab) {
				if (atNewline && token.type !== "comment" && token.type !== "newline") onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
				tab = null;
			}
			switch (token.type) {
				case "space":
					if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("	")) tab = token;
					hasSpace = true;
					break;
				case "comment": {
					if (!hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
					const cb = token.source.substring(1) || " ";
					if (!comment) comment = cb;
					else comment += commentSep + cb;
					commentSep = "";
					atNewline = false;
					break;
				}
				case "newline":
					if (atNewline) {
						if (comment) comment += token.source;
						else if (!found || indicator !== "seq-item-ind") spaceBefore = true;
					} else commentSep += token.source;
					atNewline = true;
					hasNewline = true;
					if (anchor || tag) newlineAfterProp = token;
					hasSpace = true;
					break;
				case "anchor":
					if (anchor) onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
					if (token.source.endsWith(":")) onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
					anchor = token;
					start ?? (start = token.offset);
					atNewline = false;
					hasSpace = false;
					reqSpace = true;
					break;
				case "tag":
					if (tag) onError(token, "MULTIPLE_TAGS", "A node can have at most one tag");
					tag = token;
					start ?? (start = token.offset);
					atNewline = false;
					hasSpace = false;
					reqSpace = true;
					break;
				case indicator:
					if (anchor || tag) onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`);
					if (found) onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`);
					found = token;
					atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
					hasSpace = false;
					break;
				case "comma": if (flow) {
					if (comma) onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
					comma = token;
					atNewline = false;
					hasSpace = false;
					break;
				}
				default:
					onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`);
					atNewline = false;
					hasSpace = false;
			}
		}
		const last = tokens[tokens.length - 1];
		const end = last ? last.offset + last.source.length : offset;
		if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
		if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq")) onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
		return {
			comma,
			found,
			spaceBefore,
			comment,
			hasNewline,
			anchor,
			tag,
			newlineAfterProp,
			end,
			start: start ?? end
		};
	}
	exports.resolveProps = resolveProps;
}));
// node_modules/yaml/dist/compose/util-contains-newline.js
var require_util_contains_newline = require_rolldown_runtime.__commonJSMin(((exports) => {
	function containsNewline(key) {
		if (!key) return null;
		switch (key.type) {
			case "alias":
			case "scalar":
			case "double-quoted-scalar":
			case "single-quoted-scalar":
				if (key.source.includes("\n")) return true;
				if (key.end) {
					for (const st of key.end) if (st.type === "newline") return true;
				}
				return false;
			case "flow-collection":
				for (const it of key.items) {
					for (const st of it.start) if (st.type === "newline") return true;
					if (it.sep) {
						for (const st of it.sep) if (st.type === "newline") return true;
					}
					if (containsNewline(it.key) || containsNewline(it.value)) return true;
				}
				return false;
			default: return true;
		}
	}
	exports.containsNewline = containsNewline;
}));
// node_modules/yaml/dist/compose/util-flow-indent-check.js
var require_util_flow_indent_check = require_rolldown_runtime.__commonJSMin(((exports) => {
	var utilContainsNewline = require_util_contains_newline();
	function flowIndentCheck(indent, fc, onError) {
		if (fc?.type === "flow-collection") {
			const end = fc.end[0];
			if (end.indent === indent && (end.source === "]" || end.source === "}") && utilContainsNewline.containsNewline(fc)) onError(end, "BAD_INDENT", "Flow end indicator should be more indented than parent", true);
		}
	}
	exports.flowIndentCheck = flowIndentCheck;
}));
// node_modules/yaml/dist/compose/util-map-includes.js
var require_util_map_includes = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	function mapIncludes(ctx, items, search) {
		const { uniqueKeys } = ctx.options;
		if (uniqueKeys === false) return false;
		const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b) => a === b || identity.isScalar(a) && identity.isScalar(b) && a.value === b.value;
		return items.some((pair) => isEqual(pair.key, search));
	}
	exports.mapIncludes = mapIncludes;
}));
// node_modules/yaml/dist/compose/resolve-block-map.js
var require_resolve_block_map = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var resolveProps = require_resolve_props();
	var utilContainsNewline = require_util_contains_newline();
	var utilFlowIndentCheck = require_util_flow_indent_check();
	var utilMapIncludes = require_util_map_includes();
	const startColMsg = "All mapping items must start at the same column";
	function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
		const map = new ((tag?.nodeClass) ?? YAMLMap.YAMLMap)(ctx.schema);
		if (ctx.atRoot) ctx.atRoot = false;
		let offset = bm.offset;
		let commentEnd = null;
		for (const collItem of bm.items) {
			const { start, key, sep, value } = collItem;
			const keyProps = resolveProps.resolveProps(start, {
				indicator: "explicit-key-ind",
				next: key ?? sep?.[0],
				offset,
				onError,
				parentIndent: bm.indent,
				startOnNewline: true
			});
			const implicitKey = !keyProps.found;
			if (implicitKey) {
				if (key) {
					if (key.type === "block-seq") onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
					else if ("indent" in key && key.indent !== bm.indent) onError(offset, "BAD_INDENT", startColMsg);
				}
				if (!keyProps.anchor && !keyProps.tag && !sep) {
					commentEnd = keyProps.end;
					if (keyProps.comment) {
						if (map.comment) map.comment += "\n" + keyProps.comment;
						else map.comment = keyProps.comment;
					}
					continue;
				}
				if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) onError(key ?? start[start.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
			} else if (keyProps.found?.indent !== bm.indent) onError(offset, "BAD_INDENT", startColMsg);
			ctx.atKey = true;
			const keyStart = keyProps.end;
			const keyNode = key ? composeNode(ctx, key, keyProps, onError) : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
			if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
			ctx.atKey = false;
			if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode)) onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
			const valueProps = resolveProps.resolveProps(sep ?? [], {
				indicator: "map-value-ind",
				next: value,
				offset: keyNode.range[2],
				onError,
				parentIndent: bm.indent,
				startOnNewline: !key || key.type === "block-scalar"
			});
			offset = valueProps.end;
			if (valueProps.found) {
				if (implicitKey) {
					if (value?.type === "block-map" && !valueProps.hasNewline) onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
					if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024) onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
				}
				const valueNode = value ? composeNode(ctx, value, valueProps, onError) : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
				if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError);
				offset = valueNode.range[2];
				const pair = new Pair.Pair(keyNode, valueNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				map.items.push(pair);
			} else {
				if (implicitKey) onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
				if (valueProps.comment) {
					if (keyNode.comment) keyNode.comment += "\n" + valueProps.comment;
					else keyNode.comment = valueProps.comment;
				}
				const pair = new Pair.Pair(keyNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				map.items.push(pair);
			}
		}
		if (commentEnd && commentEnd < offset) onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
		map.range = [
			bm.offset,
			offset,
			commentEnd ?? offset
		];
		return map;
	}
	exports.resolveBlockMap = resolveBlockMap;
}));
// node_modules/yaml/dist/compose/resolve-block-seq.js
var require_resolve_block_seq = require_rolldown_runtime.__commonJSMin(((exports) => {
	var YAMLSeq = require_YAMLSeq();
	var resolveProps = require_resolve_props();
	var utilFlowIndentCheck = require_util_flow_indent_check();
	function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
		const seq = new ((tag?.nodeClass) ?? YAMLSeq.YAMLSeq)(ctx.schema);
		if (ctx.atRoot) ctx.atRoot = false;
		if (ctx.atKey) ctx.atKey = false;
		let offset = bs.offset;
		let commentEnd = null;
		for (const { start, value } of bs.items) {
			const props = resolveProps.resolveProps(start, {
				indicator: "seq-item-ind",
				next: value,
				offset,
				onError,
				parentIndent: bs.indent,
				startOnNewline: true
			});
			if (!props.found) {
				if (props.anchor || props.tag || value) {
					if (value?.type === "block-seq") onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
					else onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
				} else {
					commentEnd = props.end;
					if (props.comment) seq.comment = props.comment;
					continue;
				}
			}
			const node = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, start, null, props, onError);
			if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError);
			offset = node.range[2];
			seq.items.push(node);
		}
		seq.range = [
			bs.offset,
			offset,
			commentEnd ?? offset
		];
		return seq;
	}
	exports.resolveBlockSeq = resolveBlockSeq;
}));
// node_modules/yaml/dist/compose/resolve-end.js
var require_resolve_end = require_rolldown_runtime.__commonJSMin(((exports) => {
	function resolveEnd(end, offset, reqSpace, onError) {
		let comment = "";
		if (end) {
			let hasSpace = false;
			let sep = "";
			for (const token of end) {
				const { source, type } = token;
				switch (type) {
					case "space":
						hasSpace = true;
						break;
					case "comment": {
						if (reqSpace && !hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
						const cb = source.substring(1) || " ";
						if (!comment) comment = cb;
						else comment += sep + cb;
						sep = "";
						break;
					}
					case "newline":
						if (comment) sep += source;
						hasSpace = true;
						break;
					default: onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
				}
				offset += source.length;
			}
		}
		return {
			comment,
			offset
		};
	}
	exports.resolveEnd = resolveEnd;
}));
// node_modules/yaml/dist/compose/resolve-flow-collection.js
var require_resolve_flow_collection = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var resolveEnd = require_resolve_end();
	var resolveProps = require_resolve_props();
	var utilContainsNewline = require_util_contains_newline();
	var utilMapIncludes = require_util_map_includes();
	const blockMsg = "Block collections are not allowed within flow collections";
	const isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
	function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
		const isMap = fc.start.source === "{";
		const fcName = isMap ? "flow map" : "flow sequence";
		const coll = new ((tag?.nodeClass) ?? (isMap ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq))(ctx.schema);
		coll.flow = true;
		const atRoot = ctx.atRoot;
		if (atRoot) ctx.atRoot = false;
		if (ctx.atKey) ctx.atKey = false;
		let offset = fc.offset + fc.start.source.length;
		for (let i = 0; i < fc.items.length; ++i) {
			const collItem = fc.items[i];
			const { start, key, sep, value } = collItem;
			const props = resolveProps.resolveProps(start, {
				flow: fcName,
				indicator: "explicit-key-ind",
				next: key ?? sep?.[0],
				offset,
				onError,
				parentIndent: fc.indent,
				startOnNewline: false
			});
			if (!props.found) {
				if (!props.anchor && !props.tag && !sep && !value) {
					if (i === 0 && props.comma) onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
					else if (i < fc.items.length - 1) onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
					if (props.comment) {
						if (coll.comment) coll.comment += "\n" + props.comment;
						else coll.comment = props.comment;
					}
					offset = props.end;
					continue;
				}
				if (!isMap && ctx.options.strict && utilContainsNewline.containsNewline(key)) onError(key, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
			}
			if (i === 0) {
				if (props.comma) onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
			} else {
				if (!props.comma) onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
				if (props.comment) {
					let prevItemComment = "";
					loop: for (const st of start) switch (st.type) {
						case "comma":
						case "space": break;
						case "comment":
							prevItemComment = st.source.substring(1);
							break loop;
						default: break loop;
					}
					if (prevItemComment) {
						let prev = coll.items[coll.items.length - 1];
						if (identity.isPair(prev)) prev = prev.value ?? prev.key;
						if (prev.comment) prev.comment += "\n" + prevItemComment;
						else prev.comment = prevItemComment;
						props.comment = props.comment.substring(prevItemComment.length + 1);
					}
				}
			}
			if (!isMap && !sep && !props.found) {
				const valueNode = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, sep, null, props, onError);
				coll.items.push(valueNode);
				offset = valueNode.range[2];
				if (isBlock(value)) onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
			} else {
				ctx.atKey = true;
				const keyStart = props.end;
				const keyNode = key ? composeNode(ctx, key, props, onError) : composeEmptyNode(ctx, keyStart, start, null, props, onError);
				if (isBlock(key)) onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
				ctx.atKey = false;
				const valueProps = resolveProps.resolveProps(sep ?? [], {
					flow: fcName,
					indicator: "map-value-ind",
					next: value,
					offset: keyNode.range[2],
					onError,
					parentIndent: fc.indent,
					startOnNewline: false
				});
				if (valueProps.found) {
					if (!isMap && !props.found && ctx.options.strict) {
						if (sep) for (const st of sep) {
							if (st === valueProps.found) break;
							if (st.type === "newline") {
								onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
								break;
							}
						}
						if (props.start < valueProps.found.offset - 1024) onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
					}
				} else if (value) {
					if ("source" in value && value.source?.[0] === ":") onError(value, "MISSING_CHAR", `Missing space after : in ${fcName}`);
					else onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
				}
				const valueNode = value ? composeNode(ctx, value, valueProps, onError) : valueProps.found ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError) : null;
				if (valueNode) {
					if (isBlock(value)) onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
				} else if (valueProps.comment) {
					if (keyNode.comment) keyNode.comment += "\n" + valueProps.comment;
					else keyNode.comment = valueProps.comment;
				}
				const pair = new Pair.Pair(keyNode, valueNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				if (isMap) {
					const map = coll;
					if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode)) onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
					map.items.push(pair);
				} else {
					const map = new YAMLMap.YAMLMap(ctx.schema);
					map.flow = true;
					map.items.push(pair);
					const endRange = (valueNode ?? keyNode).range;
					map.range = [
						keyNode.range[0],
						endRange[1],
						endRange[2]
					];
					coll.items.push(map);
				}
				offset = valueNode ? valueNode.range[2] : valueProps.end;
			}
		}
		const expectedEnd = isMap ? "}" : "]";
		const [ce, ...ee] = fc.end;
		let cePos = offset;
		if (ce?.source === expectedEnd) cePos = ce.offset + ce.source.length;
		else {
			const name = fcName[0].toUpperCase() + fcName.substring(1);
			const msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
			onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
			if (ce && ce.source.length !== 1) ee.unshift(ce);
		}
		if (ee.length > 0) {
			const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
			if (end.comment) {
				if (coll.comment) coll.comment += "\n" + end.comment;
				else coll.comment = end.comment;
			}
			coll.range = [
				fc.offset,
				cePos,
				end.offset
			];
		} else coll.range = [
			fc.offset,
			cePos,
			cePos
		];
		return coll;
	}
	exports.resolveFlowCollection = resolveFlowCollection;
}));
// node_modules/yaml/dist/compose/compose-collection.js
var require_compose_collection = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var resolveBlockMap = require_resolve_block_map();
	var resolveBlockSeq = require_resolve_block_seq();
	var resolveFlowCollection = require_resolve_flow_collection();
	function resolveCollection(CN, ctx, token, onError, tagName, tag) {
		const coll = token.type === "block-map" ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag) : token.type === "block-seq" ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag) : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
		const Coll = coll.constructor;
		if (tagName === "!" || tagName === Coll.tagName) {
			coll.tag = Coll.tagName;
			return coll;
		}
		if (tagName) coll.tag = tagName;
		return coll;
	}
	function composeCollection(CN, ctx, token, props, onError) {
		const tagToken = props.tag;
		const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
		if (token.type === "block-seq") {
			const { anchor, newlineAfterProp: nl } = props;
			const lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
			if (lastProp && (!nl || nl.offset < lastProp.offset)) onError(lastProp, "MISSING_CHAR", "Missing newline after block sequence props");
		}
		const expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
		if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.YAMLSeq.tagName && expType === "seq") return resolveCollection(CN, ctx, token, onError, tagName);
		let tag = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
		if (!tag) {
			const kt = ctx.schema.knownTags[tagName];
			if (kt?.collection === expType) {
				ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
				tag = kt;
			} else {
				if (kt) onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, true);
				else onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
				return resolveCollection(CN, ctx, token, onError, tagName);
			}
		}
		const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
		const res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
		const node = identity.isNode(res) ? res : new Scalar.Scalar(res);
		node.range = coll.range;
		node.tag = tagName;
		if (tag?.format) node.format = tag.format;
		return node;
	}
	exports.composeCollection = composeCollection;
}));
// node_modules/yaml/dist/compose/resolve-block-scalar.js
var require_resolve_block_scalar = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	function resolveBlockScalar(ctx, scalar, onError) {
		const start = scalar.offset;
		const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
		if (!header) return {
			value: "",
			type: null,
			comment: "",
			range: [
				start,
				start,
				start
			]
		};
		const type = header.mode === ">" ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
		const lines = scalar.source ? splitLines(scalar.source) : [];
		let chompStart = lines.length;
		for (let i = lines.length - 1; i >= 0; --i) {
			const content = lines[i][1];
			if (content === "" || content === "\r") chompStart = i;
			else break;
		}
		if (chompStart === 0) {
			const value = header.chomp === "+" && lines.length > 0 ? "\n".repeat(Math.max(1, lines.length - 1)) : "";
			let end = start + header.length;
			if (scalar.source) end += scalar.source.length;
			return {
				value,
				type,
				comment: header.comment,
				range: [
					start,
					end,
					end
				]
			};
		}
		let trimIndent = scalar.indent + header.indent;
		let offset = scalar.offset + header.length;
		let contentStart = 0;
		for (let i = 0; i < chompStart; ++i) {
			const [indent, content] = lines[i];
			if (content === "" || content === "\r") {
				if (header.indent === 0 && indent.length > trimIndent) trimIndent = indent.length;
			} else {
				if (indent.length < trimIndent) onError(offset + indent.length, "MISSING_CHAR", "Block scalars with more-indented leading empty lines must use an explicit indentation indicator");
				if (header.indent === 0) trimIndent = indent.length;
				contentStart = i;
				if (trimIndent === 0 && !ctx.atRoot) onError(offset, "BAD_INDENT", "Block scalar values in collections must be indented");
				break;
			}
			offset += indent.length + content.length + 1;
		}
		for (let i = lines.length - 1; i >= chompStart; --i) if (lines[i][0].length > trimIndent) chompStart = i + 1;
		let value = "";
		let sep = "";
		let prevMoreIndented = false;
		for (let i = 0; i < contentStart; ++i) value += lines[i][0].slice(trimIndent) + "\n";
		for (let i = contentStart; i < chompStart; ++i) {
			let [indent, content] = lines[i];
			offset += indent.length + content.length + 1;
			const crlf = content[content.length - 1] === "\r";
			if (crlf) content = content.slice(0, -1);
			if (content && indent.length < trimIndent) {
				const message = `Block scalar lines must not be less indented than their ${header.indent ? "explicit indentation indicator" : "first line"}`;
				onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
				indent = "";
			}
			if (type === Scalar.Scalar.BLOCK_LITERAL) {
				value += sep + indent.slice(trimIndent) + content;
				sep = "\n";
			} else if (indent.length > trimIndent || content[0] === "	") {
				if (sep === " ") sep = "\n";
				else if (!prevMoreIndented && sep === "\n") sep = "\n\n";
				value += sep + indent.slice(trimIndent) + content;
				sep = "\n";
				prevMoreIndented = true;
			} else if (content === "") {
				if (sep === "\n") value += "\n";
				else sep = "\n";
			} else {
				value += sep + content;
				sep = " ";
				prevMoreIndented = false;
			}
		}
		switch (header.chomp) {
			case "-": break;
			case "+":
				for (let i = chompStart; i < lines.length; ++i) value += "\n" + lines[i][0].slice(trimIndent);
				if (value[value.length - 1] !== "\n") value += "\n";
				break;
			default: value += "\n";
		}
		const end = start + header.length + scalar.source.length;
		return {
			value,
			type,
			comment: header.comment,
			range: [
				start,
				end,
				end
			]
		};
	}
	function parseBlockScalarHeader({ offset, props }, strict, onError) {
		if (props[0].type !== "block-scalar-header") {
			onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
			return null;
		}
		const { source } = props[0];
		const mode = source[0];
		let indent = 0;
		let chomp = "";
		let error = -1;
		for (let i = 1; i < source.length; ++i) {
			const ch = source[i];
			if (!chomp && (ch === "-" || ch === "+")) chomp = ch;
			else {
				const n = Number(ch);
				if (!indent && n) indent = n;
				else if (error === -1) error = offset + i;
			}
		}
		if (error !== -1) onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
		let hasSpace = false;
		let comment = "";
		let length = source.length;
		for (let i = 1; i < props.length; ++i) {
			const token = props[i];
			switch (token.type) {
				case "space": hasSpace = true;
				case "newline":
					length += token.source.length;
					break;
				case "comment":
					if (strict && !hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
					length += token.source.length;
					comment = token.source.substring(1);
					break;
				case "error":
					onError(token, "UNEXPECTED_TOKEN", token.message);
					length += token.source.length;
					break;
				default: {
					onError(token, "UNEXPECTED_TOKEN", `Unexpected token in block scalar header: ${token.type}`);
					const ts = token.source;
					if (ts && typeof ts === "string") length += ts.length;
				}
			}
		}
		return {
			mode,
			indent,
			chomp,
			comment,
			length
		};
	}
	function splitLines(source) {
		const split = source.split(/\n( *)/);
		const first = split[0];
		const m = first.match(/^( *)/);
		const lines = [m?.[1] ? [m[1], first.slice(m[1].length)] : ["", first]];
		for (let i = 1; i < split.length; i += 2) lines.push([split[i], split[i + 1]]);
		return lines;
	}
	exports.resolveBlockScalar = resolveBlockScalar;
}));
// node_modules/yaml/dist/compose/resolve-flow-scalar.js
var require_resolve_flow_scalar = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var resolveEnd = require_resolve_end();
	function resolveFlowScalar(scalar, strict, onError) {
		const { offset, type, source, end } = scalar;
		let _type;
		let value;
		const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
		switch (type) {
			case "scalar":
				_type = Scalar.Scalar.PLAIN;
				value = plainValue(source, _onError);
				break;
			case "single-quoted-scalar":
				_type = Scalar.Scalar.QUOTE_SINGLE;
				value = singleQuotedValue(source, _onError);
				break;
			case "double-quoted-scalar":
				_type = Scalar.Scalar.QUOTE_DOUBLE;
				value = doubleQuotedValue(source, _onError);
				break;
			default:
				onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
				return {
					value: "",
					type: null,
					comment: "",
					range: [
						offset,
						offset + source.length,
						offset + source.length
					]
				};
		}
		const valueEnd = offset + source.length;
		const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
		return {
			value,
			type: _type,
			comment: re.comment,
			range: [
				offset,
				valueEnd,
				re.offset
			]
		};
	}
	function plainValue(source, onError) {
		let badChar = "";
		switch (source[0]) {
			case "	":
				badChar = "a tab character";
				break;
			case ",":
				badChar = "flow indicator character ,";
				break;
			case "%":
				badChar = "directive indicator character %";
				break;
			case "|":
			case ">":
				badChar = `block scalar indicator ${source[0]}`;
				break;
			case "@":
			case "`": badChar = `reserved character ${source[0]}`;
		}
		if (badChar) onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
		return unfoldLines(source);
	}
	function singleQuotedValue(source, onError) {
		if (source[source.length - 1] !== "'" || source.length === 1) onError(source.length, "MISSING_CHAR", "Missing closing 'quote");
		return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
	}
	function unfoldLines(source) {
		const line = /(.*?)\r?\n/sy;
		let match = line.exec(source);
		if (!match) return source;
		let trimEnd, trimBoth;
		try {
			trimEnd = new RegExp("(?<![ 	])[ 	]+$");
			trimBoth = new RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
		} catch {
			trimEnd = /[ \t]+$/;
			trimBoth = /^[ \t]+|[ \t]+$/g;
		}
		let res = match[1].replace(trimEnd, "");
		let sep = " ";
		let pos = line.lastIndex;
		while (match = line.exec(source)) {
			const lm = match[1].replace(trimBoth, "");
			if (lm === "") {
				if (sep === "\n") res += sep;
				else sep = "\n";
			} else {
				res += sep + lm;
				sep = " ";
			}
			pos = line.lastIndex;
		}
		const last = /[ \t]*(.*)/sy;
		last.lastIndex = pos;
		match = last.exec(source);
		return res + sep + (match?.[1] ?? "");
	}
	function doubleQuotedValue(source, onError) {
		let res = "";
		for (let i = 1; i < source.length - 1; ++i) {
			const ch = source[i];
			if (ch === "\r" && source[i + 1] === "\n") continue;
			if (ch === "\n") {
				const { fold, offset } = foldNewline(source, i);
				res += fold;
				i = offset;
			} else if (ch === "\\") {
				let next = source[++i];
				const cc = escapeCodes[next];
				if (cc) res += cc;
				else if (next === "\n") {
					next = source[i + 1];
					while (next === " " || next === "	") next = source[++i + 1];
				} else if (next === "\r" && source[i + 1] === "\n") {
					next = source[++i + 1];
					while (next === " " || next === "	") next = source[++i + 1];
				} else if (next === "x" || next === "u" || next === "U") {
					const length = next === "x" ? 2 : next === "u" ? 4 : 8;
					res += parseCharCode(source, i + 1, length, onError);
					i += length;
				} else {
					const raw = source.substr(i - 1, 2);
					onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
					res += raw;
				}
			} else if (ch === " " || ch === "	") {
				const wsStart = i;
				let next = source[i + 1];
				while (next === " " || next === "	") next = source[++i + 1];
				if (next !== "\n" && !(next === "\r" && source[i + 2] === "\n")) res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
			} else res += ch;
		}
		if (source[source.length - 1] !== "\"" || source.length === 1) onError(source.length, "MISSING_CHAR", "Missing closing \"quote");
		return res;
	}
	function foldNewline(source, offset) {
		let fold = "";
		let ch = source[offset + 1];
		while (ch === " " || ch === "	" || ch === "\n" || ch === "\r") {
			if (ch === "\r" && source[offset + 2] !== "\n") break;
			if (ch === "\n") fold += "\n";
			offset += 1;
			ch = source[offset + 1];
		}
		if (!fold) fold = " ";
		return {
			fold,
			offset
		};
	}
	const escapeCodes = {
		"0": "\0",
		a: "\x07",
		b: "\b",
		e: "\x1B",
		f: "\f",
		n: "\n",
		r: "\r",
		t: "	",
		v: "\v",
		N: "",
		_: "\xA0",
		L: "\u2028",
		P: "\u2029",
		" ": " ",
		"\"": "\"",
		"/": "/",
		"\\": "\\",
		"	": "	"
	};
	function parseCharCode(source, offset, length, onError) {
		const cc = source.substr(offset, length);
		const code = cc.length === length && /^[0-9a-fA-F]+$/.test(cc) ? parseInt(cc, 16) : NaN;
		try {
			return String.fromCodePoint(code);
		} catch {
			const raw = source.substr(offset - 2, length + 2);
			onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
			return raw;
		}
	}
	exports.resolveFlowScalar = resolveFlowScalar;
}));
// node_modules/yaml/dist/compose/compose-scalar.js
var require_compose_scalar = require_rolldown_runtime.__commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var resolveBlockScalar = require_resolve_block_scalar();
	var resolveFlowScalar = require_resolve_flow_scalar();
	function composeScalar(ctx, token, tagToken, onError) {
		const { value, type, comment, range } = token.type === "block-scalar" ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError) : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
		const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
		let tag;
		if (ctx.options.stringKeys && ctx.atKey) tag = ctx.schema[identity.SCALAR];
		else if (tagName) tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
		else if (token.type === "scalar") tag = findScalarTagByTest(ctx, value, token, onError);
		else tag = ctx.schema[identity.SCALAR];
		let scalar;
		try {
			const res = tag.resolve(value, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
			scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
		} catch (error) {
			const msg = error instanceof Error ? error.message : String(error);
			onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg);
			scalar = new Scalar.Scalar(value);
		}
		scalar.range = range;
		scalar.source = value;
		if (type) scalar.type = type;
		if (tagName) scalar.tag = tagName;
		if (tag.format) scalar.format = tag.format;
		if (comment) scalar.comment = comment;
		return scalar;
	}
	function findScalarTagByName(schema, value, tagName, tagToken, onError) {
		if (tagName === "!") return schema[identity.SCALAR];
		const matchWithTest = [];
		for (const tag of schema.tags) if (!tag.collection && tag.tag === tagName) {
			if (tag.default && tag.test) matchWithTest.push(tag);
			else return tag;
		}
		for (const tag of matchWithTest) if (tag.test?.test(value)) return tag;
		const kt = schema.knownTags[tagName];
		if (kt && !kt.collection) {
			schema.tags.push(Object.assign({}, kt, {
				default: false,
				test: void 0
			}));
			return kt;
		}
		onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
		return schema[identity.SCALAR];
	}
	function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
		const tag = schema.tags.find((tag) => (tag.default === true || atKey && tag.default === "key") && tag.test?.test(value)) || schema[identity.SCALAR];
		if (schema.compat) {
			const compat = schema.compat.find((tag) => tag.default && tag.test?.test(value)) ?? schema[identity.SCALAR];
			if (tag.tag !== compat.tag) onError(token, "TAG_RESOLVE_FAILED", `Value may be parsed as either ${directives.tagString(tag.tag)} or ${directives.tagString(compat.tag)}`, true);
		}
		return tag;
	}
	exports.composeScalar = composeScalar;
}));
// node_modules/yaml/dist/compose/util-empty-scalar-position.js
var require_util_empty_scalar_position = require_rolldown_runtime.__commonJSMin(((exports) => {
	function emptyScalarPosition(offset, before, pos) {
		if (before) {
			pos ?? (pos = before.length);
			for (let i = pos - 1; i >= 0; --i) {
				let st = before[i];
				switch (st.type) {
					case "space":
					case "comment":
					case "newline":
						offset -= st.source.length;
						continue;
				}
				st = before[++i];
				while (st?.type === "space") {
					offset += st.source.length;
					st = before[++i];
				}
				break;
			}
		}
		return offset;
	}
	exports.emptyScalarPosition = emptyScalarPosition;
}));
// node_modules/yaml/dist/compose/compose-node.js
var require_compose_node = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Alias = require_Alias();
	var identity = require_identity();
	var composeCollection = require_compose_collection();
	var composeScalar = require_compose_scalar();
	var resolveEnd = require_resolve_end();
	var utilEmptyScalarPosition = require_util_empty_scalar_position();
	const CN = {
		composeNode,
		composeEmptyNode
	};
	function composeNode(ctx, token, props, onError) {
		const atKey = ctx.atKey;
		const { spaceBefore, comment, anchor, tag } = props;
		let node;
		let isSrcToken = true;
		switch (token.type) {
			case "alias":
				node = composeAlias(ctx, token, onError);
				if (anchor || tag) onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
				break;
			case "scalar":
			case "single-quoted-scalar":
			case "double-quoted-scalar":
			case "block-scalar":
				node = composeScalar.composeScalar(ctx, token, tag, onError);
				if (anchor) node.anchor = anchor.source.substring(1);
				break;
			case "block-map":
			case "block-seq":
			case "flow-collection":
				try {
					node = composeCollection.composeCollection(CN, ctx, token, props, onError);
					if (anchor) node.anchor = anchor.source.substring(1);
				} catch (error) {
					onError(token, "RESOURCE_EXHAUSTION", error instanceof Error ? error.message : String(error));
				}
				break;
			default:
				onError(token, "UNEXPECTED_TOKEN", token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`);
				isSrcToken = false;
		}
		node ?? (node = composeEmptyNode(ctx, token.offset, void 0, null, props, onError));
		if (anchor && node.anchor === "") onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
		if (atKey && ctx.options.stringKeys && (!identity.isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) onError(tag ?? token, "NON_STRING_KEY", "With stringKeys, all keys must be strings");
		if (spaceBefore) node.spaceBefore = true;
		if (comment) {
			if (token.type === "scalar" && token.source === "") node.comment = comment;
			else node.commentBefore = comment;
		}
		if (ctx.options.keepSourceTokens && isSrcToken) node.srcToken = token;
		return node;
	}
	function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
		const token = {
			type: "scalar",
			offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
			indent: -1,
			source: ""
		};
		const node = composeScalar.composeScalar(ctx, token, tag, onError);
		if (anchor) {
			node.anchor = anchor.source.substring(1);
			if (node.anchor === "") onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
		}
		if (spaceBefore) node.spaceBefore = true;
		if (comment) {
			node.comment = comment;
			node.range[2] = end;
		}
		return node;
	}
	function composeAlias({ options }, { offset, source, end }, onError) {
		const alias = new Alias.Alias(source.substring(1));
		if (alias.source === "") onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
		if (alias.source.endsWith(":")) onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
		const valueEnd = offset + source.length;
		const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
		alias.range = [
			offset,
			valueEnd,
			re.offset
		];
		if (re.comment) alias.comment = re.comment;
		return alias;
	}
	exports.composeEmptyNode = composeEmptyNode;
	exports.composeNode = composeNode;
}));
// node_modules/yaml/dist/compose/compose-doc.js
var require_compose_doc = require_rolldown_runtime.__commonJSMin(((exports) => {
	var Document = require_Document();
	var composeNode = require_compose_node();
	var resolveEnd = require_resolve_end();
	var resolveProps = require_resolve_props();
	function composeDoc(options, directives, { offset, start, value, end }, onError) {
		const opts = Object.assign({ _directives: directives }, options);
		const doc = new Document.Document(void 0, opts);
		const ctx = {
			atKey: false,
			atRoot: true,
			directives: doc.directives,
			options: doc.options,
			schema: doc.schema
		};
		const props = resolveProps.resolveProps(start, {
			indicator: "doc-start",
			next: value ?? end?.[0],
			offset,
			onError,
			parentIndent: 0,
			startOnNewline: true
		});
		if (props.found) {
			doc.directives.docStart = true;
			if (value && (value.type === "block-map" || value.type === "block-seq") && !props.hasNewline) onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
		}
		doc.contents = value ? composeNode.composeNode(ctx, value, props, onError) : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
		const contentEnd = doc.contents.range[2];
		const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
		if (re.comment) doc.comment = re.comment;
		doc.range = [
			offset,
			contentEnd,
			re.offset
		];
		return doc;
	}
	exports.composeDoc = composeDoc;
}));
// node_modules/yaml/dist/compose/composer.js
var require_composer = require_rolldown_runtime.__commonJSMin(((exports) => {
	var node_process = require("process");
	var directives = require_directives();
	var Document = require_Document();
	var errors = require_errors();
	var identity = require_identity();
	var composeDoc = require_compose_doc();
	var resolveEnd = require_resolve_end();
	function getErrorPos(src) {
		if (typeof src === "number") return [src, src + 1];
		if (Array.isArray(src)) return src.length === 2 ? src : [src[0], src[1]];
		const { offset, source } = src;
		return [offset, offset + (typeof source === "string" ? source.length : 1)];
	}
	function parsePrelude(prelude) {
		let comment = "";
		let atComment = false;
		let afterEmptyLine = false;
		for (let i = 0; i < prelude.length; ++i) {
			const source = prelude[i];
			switch (source[0]) {
				case "#":
					comment += (comment === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source.substring(1) || " ");
					atComment = true;
					afterEmptyLine = false;
					break;
				case "%":
					if (prelude[i + 1]?.[0] !== "#") i += 1;
					atComment = false;
					break;
				default:
					if (!atComment) afterEmptyLine = true;
					atComment = false;
			}
		}
		return {
			comment,
			afterEmptyLine
		};
	}
	var Composer = class {
		constructor(options = {}) {
			this.doc = null;
			this.atDirectives = false;
			this.prelude = [];
			this.errors = [];
			this.warnings = [];
			this.onError = (source, code, message, warning) => {
				const pos = getErrorPos(source);
				if (warning) this.warnings.push(new errors.YAMLWarning(pos, code, message));
				else this.errors.push(new errors.YAMLParseError(pos, code, message));
			};
			this.directives = new directives.Directives({ version: options.version || "1.2" });
			this.options = options;
		}
		decorate(doc, afterDoc) {
			const { comment, afterEmptyLine } = parsePrelude(this.prelude);
			if (comment) {
				const dc = doc.contents;
				if (afterDoc) doc.comment = doc.comment ? `${doc.comment}\n${comment}` : comment;
				else if (afterEmptyLine || doc.directives.docStart || !dc) doc.commentBefore = comment;
				else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
					let it = dc.items[0];
					if (identity.isPair(it)) it = it.key;
					const cb = it.commentBefore;
					it.commentBefore = cb ? `${comment}\n${cb}` : comment;
				} else {
					const cb = dc.commentBefore;
					dc.commentBefore = cb ? `${comment}\n${cb}` : comment;
				}
			}
			if (afterDoc) {
				for (let i = 0; i < this.errors.length; ++i) doc.errors.push(this.errors[i]);
				for (let i = 0; i < this.warnings.length; ++i) doc.warnings.push(this.warnings[i]);
			} else {
				doc.errors = this.errors;
				doc.warnings = this.warnings;
			}
			this.prelude = [];
			this.errors = [];
			this.warnings = [];
		}
		streamInfo() {
			return {
				comment: parsePrelude(this.prelude).comment,
				directives: this.directives,
				errors: this.errors,
				warnings: this.warnings
			};
		}
		*compose(tokens, forceDoc = false, endOffset = -1) {
			for (const token of tokens) yield* this.next(token);
			yield* this.end(forceDoc, endOffset);
		}
		*next(token) {
			if (node_process.env.LOG_STREAM) console.dir(token, { depth: null });
			switch (token.type) {
				case "directive":
					this.directives.add(token.source, (offset, message, warning) => {
						const pos = getErrorPos(token);
						pos[0] += offset;
						this.onError(pos, "BAD_DIRECTIVE", message, warning);
					});
					this.prelude.push(token.source);
					this.atDirectives = true;
					break;
				case "document": {
					const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
					if (this.atDirectives && !doc.directives.docStart) this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
					this.decorate(doc, false);
					if (this.doc) yield this.doc;
					this.doc = doc;
					this.atDirectives = false;
					break;
				}
				case "byte-order-mark":
				case "space": break;
				case "comment":
				case "newline":
					this.prelude.push(token.source);
					break;
				case "error": {
					const msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message;
					const error = new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
					if (this.atDirectives || !this.doc) this.errors.push(error);
					else this.doc.errors.push(error);
					break;
				}
				case "doc-end": {
					if (!this.doc) {
						this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", "Unexpected doc-end without preceding document"));
						break;
					}
					this.doc.directives.docEnd = true;
					const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
					this.decorate(this.doc, true);
					if (end.comment) {
						const dc = this.doc.comment;
						this.doc.comment = dc ? `${dc}\n${end.comment}` : end.comment;
					}
					this.doc.range[2] = end.offset;
					break;
				}
				default: this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
			}
		}
		*end(forceDoc = false, endOffset = -1) {
			if (this.doc) {
				this.decorate(this.doc, true);
				yield this.doc;
				this.doc = null;
			} else if (forceDoc) {
				const opts = Object.assign({ _directives: this.directives }, this.options);
				const doc = new Document.Document(void 0, opts);
				if (this.atDirectives) this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
				doc.range = [
					0,
					endOffset,
					endOffset
				];
				this.decorate(doc, false);
				yield doc;
			}
		}
	};
	exports.Composer = Composer;
}));
// node_modules/yaml/dist/parse/cst-scalar.js
var require_cst_scalar = require_rolldown_runtime.__commonJSMin(((exports) => {
	var resolveBlockScalar = require_resolve_block_scalar();
	var resolveFlowScalar = require_resolve_flow_scalar();
	var errors = require_errors();
	var stringifyString = require_stringifyString();
	function resolveAsScalar(token, strict = true, onError) {
		if (token) {
			const _onError = (pos, code, message) => {
				const offset = typeof pos === "number" ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
				if (onError) onError(offset, code, message);
				else throw new errors.YAMLParseError([offset, offset + 1], code, message);
			};
			switch (token.type) {
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
				case "block-scalar": return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
			}
		}
		return null;
	}
	function createScalarToken(value, context) {
		const { implicitKey = false, indent, inFlow = false, offset = -1, type = "PLAIN" } = context;
		const source = stringifyString.stringifyString({
			type,
			value
		}, {
			implicitKey,
			indent: indent > 0 ? " ".repeat(indent) : "",
			inFlow,
			options: {
				blockQuote: true,
				lineWidth: -1
			}
		});
		const end = context.end ?? [{
			type: "newline",
			offset: -1,
			indent,
			source: "\n"
		}];
		switch (source[0]) {
			case "|":
			case ">": {
				const he = source.indexOf("\n");
				const head = source.substring(0, he);
				const body = source.substring(he + 1) + "\n";
				const props = [{
					type: "block-scalar-header",
					offset,
					indent,
					source: head
				}];
				if (!addEndtoBlockProps(props, end)) props.push({
					type: "newline",
					offset: -1,
					indent,
					source: "\n"
				});
				return {
					type: "block-scalar",
					offset,
					indent,
					props,
					source: body
				};
			}
			case "\"": return {
				type: "double-quoted-scalar",
				offset,
				indent,
				source,
				end
			};
			case "'": return {
				type: "single-quoted-scalar",
				offset,
				indent,
				source,
				end
			};
			default: return {
				type: "scalar",
				offset,
				indent,
				source,
				end
			};
		}
	}
	function setScalarValue(token, value, context = {}) {
		let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
		let indent = "indent" in token ? token.indent : null;
		if (afterKey && typeof indent === "number") indent += 2;
		if (!type) switch (token.type) {
			case "single-quoted-scalar":
				type = "QUOTE_SINGLE";
				break;
			case "double-quoted-scalar":
				type = "QUOTE_DOUBLE";
				break;
			case "block-scalar": {
				const header = token.props[0];
				if (header.type !== "block-scalar-header") throw new Error("Invalid block scalar header");
				type = header.source[0] === ">" ? "BLOCK_FOLDED" : "BLOCK_LITERAL";
				break;
			}
			default: type = "PLAIN";
		}
		const source = stringifyString.stringifyString({
			type,
			value
		}, {
			implicitKey: implicitKey || indent === null,
			indent: indent !== null && indent > 0 ? " ".repeat(indent) : "",
			inFlow,
			options: {
				blockQuote: true,
				lineWidth: -1
			}
		});
		switch (source[0]) {
			case "|":
			case ">":
				setBlockScalarValue(token, source);
				break;
			case "\"":
				setFlowScalarValue(token, source, "double-quoted-scalar");
				break;
			case "'":
				setFlowScalarValue(token, source, "single-quoted-scalar");
				break;
			default: setFlowScalarValue(token, source, "scalar");
		}
	}
	function setBlockScalarValue(token, source) {
		const he = source.indexOf("\n");
		const head = source.substring(0, he);
		const body = source.substring(he + 1) + "\n";
		if (token.type === "block-scalar") {
			const header = token.props[0];
			if (header.type !== "block-scalar-header") throw new Error("Invalid block scalar header");
			header.source = head;
			token.source = body;
		} else {
			const { offset } = token;
			const indent = "indent" in token ? token.indent : -1;
			const props = [{
				type: "block-scalar-header",
				offset,
				indent,
				source: head
			}];
			if (!addEndtoBlockProps(props, "end" in token ? token.end : void 0)) props.push({
				type: "newline",
				offset: -1,
				indent,
				source: "\n"
			});
			for (const key of Object.keys(token)) if (key !== "type" && key !== "offset") delete token[key];
			Object.assign(token, {
				type: "block-scalar",
				indent,
				props,
				source: body
			});
		}
	}
	function addEndtoBlockProps(props, end) {
		if (end) for (const st of end) switch (st.type) {
			case "space":
			case "comment":
				props.push(st);
				break;
			case "newline":
				props.push(st);
				return true;
		}
		return false;
	}
	function setFlowScalarValue(token, source, type) {
		switch (token.type) {
			case "scalar":
			case "double-quoted-scalar":
			case "single-quoted-scalar":
				token.type = type;
				token.source = source;
				break;
			case "block-scalar": {
				const end = token.props.slice(1);
				let oa = source.length;
				if (token.props[0].type === "block-scalar-header") oa -= token.props[0].source.length;
				for (const tok of end) tok.offset += oa;
				delete token.props;
				Object.assign(token, {
					type,
					source,
					end
				});
				break;
			}
			case "block-map":
			case "block-seq": {
				const nl = {
					type: "newline",
					offset: token.offset + source.length,
					indent: token.indent,
					source: "\n"
				};
				delete token.items;
				Object.assign(token, {
					type,
					source,
					end: [nl]
				});
				break;
			}
			default: {
				const indent = "indent" in token ? token.indent : -1;
				const end = "end" in token && Array.isArray(token.end) ? token.end.filter((st) => st.type === "space" || st.type === "comment" || st.type === "newline") : [];
				for (const key of Object.keys(token)) if (key !== "type" && key !== "offset") delete token[key];
				Object.assign(token, {
					type,
					indent,
					source,
					end
				});
			}
		}
	}
	exports.createScalarToken = createScalarToken;
	exports.resolveAsScalar = resolveAsScalar;
	exports.setScalarValue = setScalarValue;
}));
// node_modules/yaml/dist/parse/cst-stringify.js
var require_cst_stringify = require_rolldown_runtime.__commonJSMin(((exports) => {
	const stringify = (cst) => "type" in cst ? stringifyToken(cst) : stringifyItem(cst);
	function stringifyToken(token) {
		switch (token.type) {
			case "block-scalar": {
				let res = "";
				for (const tok of token.props) res += stringifyToken(tok);
				return res + token.source;
			}
			case "block-map":
			case "block-seq": {
				let res = "";
				for (const item of token.items) res += stringifyItem(item);
				return res;
			}
			case "flow-collection": {
				let res = token.start.source;
				for (const item of token.items) res += stringifyItem(item);
				for (const st of token.end) res += st.source;
				return res;
			}
			case "document": {
				let res = stringifyItem(token);
				if (token.end) for (const st of token.end) res += st.source;
				return res;
			}
			default: {
				let res = token.source;
				if ("end" in token && token.end) for (const st of token.end) res += st.source;
				return res;
			}
		}
	}
	function stringifyItem({ start, key, sep, value }) {
		let res = "";
		for (const st of start) res += st.source;
		if (key) res += stringifyToken(key);
		if (sep) for (const st of sep) res += st.source;
		if (value) res += stringifyToken(value);
		return res;
	}
	exports.stringify = stringify;
}));
// node_modules/yaml/dist/parse/cst-visit.js
var require_cst_visit = require_rolldown_runtime.__commonJSMin(((exports) => {
	const BREAK = Symbol("break visit");
	const SKIP = Symbol("skip children");
	const REMOVE = Symbol("remove item");
	function visit(cst, visitor) {
		if ("type" in cst && cst.type === "document") cst = {
			start: cst.start,
			value: cst.value
		};
		_visit(Object.freeze([]), cst, visitor);
	}
	visit.BREAK = BREAK;
	visit.SKIP = SKIP;
	visit.REMOVE = REMOVE;
	visit.itemAtPath = (cst, path) => {
		let item = cst;
		for (const [field, index] of path) {
			const tok = item?.[field];
			if (tok && "items" in tok) item = tok.items[index];
			else return void 0;
		}
		return item;
	};
	visit.parentCollection = (cst, path) => {
		const parent = visit.itemAtPath(cst, path.slice(0, -1));
		const field = path[path.length - 1][0];
		const coll = parent?.[field];
		if (coll && "items" in coll) return coll;
		throw new Error("Parent collection not found");
	};
	function _visit(path, item, visitor) {
		let ctrl = visitor(item, path);
		if (typeof ctrl === "symbol") return ctrl;
		for (const field of ["key", "value"]) {
			const token = item[field];
			if (token && "items" in token) {
				for (let i = 0; i < token.items.length; ++i) {
					const ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						token.items.splice(i, 1);
						i -= 1;
					}
				}
				if (typeof ctrl === "function" && field === "key") ctrl = ctrl(item, path);
			}
		}
		return typeof ctrl === "function" ? ctrl(item, path) : ctrl;
	}
	exports.visit = visit;
}));
// node_modules/yaml/dist/parse/cst.js
var require_cst = require_rolldown_runtime.__commonJSMin(((exports) => {
	var cstScalar = require_cst_scalar();
	var cstStringify = require_cst_stringify();
	var cstVisit = require_cst_visit();
	const BOM = "﻿";
	const DOCUMENT = "";
	const FLOW_END = "";
	const SCALAR = "";
	const isCollection = (token) => !!token && "items" in token;
	const isScalar = (token) => !!token && (token.type === "scalar" || token.type === "single-quoted-scalar" || token.type === "double-quoted-scalar" || token.type === "block-scalar");
	function prettyToken(token) {
		switch (token) {
			case BOM: return "<BOM>";
			case DOCUMENT: return "<DOC>";
			case FLOW_END: return "<FLOW_END>";
			case SCALAR: return "<SCALAR>";
			default: return JSON.stringify(token);
		}
	}
	function tokenType(source) {
		switch (source) {
			case BOM: return "byte-order-mark";
			case DOCUMENT: return "doc-mode";
			case FLOW_END: return "flow-error-end";
			case SCALAR: return "scalar";
			case "---": return "doc-start";
			case "...": return "doc-end";
			case "":
			case "\n":
			case "\r\n": return "newline";
			case "-": return "seq-item-ind";
			case "?": return "explicit-key-ind";
			case ":": return "map-value-ind";
			case "{": return "flow-map-start";
			case "}": return "flow-map-end";
			case "[": return "flow-seq-start";
			case "]": return "flow-seq-end";
			case ",": return "comma";
		}
		switch (source[0]) {
			case " ":
			case "	": return "space";
			case "#": return "comment";
			case "%": return "directive-line";
			case "*": return "alias";
			case "&": return "anchor";
			case "!": return "tag";
			case "'": return "single-quoted-scalar";
			case "\"": return "double-quoted-scalar";
			case "|":
			case ">": return "block-scalar-header";
		}
		return null;
	}
	exports.createScalarToken = cstScalar.createScalarToken;
	exports.resolveAsScalar = cstScalar.resolveAsScalar;
	exports.setScalarValue = cstScalar.setScalarValue;
	exports.stringify = cstStringify.stringify;
	exports.visit = cstVisit.visit;
	exports.BOM = BOM;
	exports.DOCUMENT = DOCUMENT;
	exports.FLOW_END = FLOW_END;
	exports.SCALAR = SCALAR;
	exports.isCollection = isCollection;
	exports.isScalar = isScalar;
	exports.prettyToken = prettyToken;
	exports.tokenType = tokenType;
}));
// node_modules/yaml/dist/parse/lexer.js
var require_lexer = require_rolldown_runtime.__commonJSMin(((exports) => {
	var cst = require_cst();
	function isEmpty(ch) {
		switch (ch) {
			case void 0:
			case " ":
			case "\n":
			case "\r":
			case "	": return true;
			default: return false;
		}
	}
	const hexDigits = new Set("0123456789ABCDEFabcdef");
	const tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
	const flowIndicatorChars = new Set(",[]{}");
	const invalidAnchorChars = new Set(" ,[]{}\n\r	");
	const isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
	var Lexer = class {
		constructor() {
			this.atEnd = false;
			this.blockScalarIndent = -1;
			this.blockScalarKeep = false;
			this.buffer = "";
			this.flowKey = false;
			this.flowLevel = 0;
			this.indentNext = 0;
			this.indentValue = 0;
			this.lineEndPos = null;
			this.next = null;
			this.pos = 0;
		}
		*lex(source, incomplete = false) {
			if (source) {
				if (typeof source !== "string") throw TypeError("source is not a string");
				this.buffer = this.buffer ? this.buffer + source : source;
				this.lineEndPos = null;
			}
			this.atEnd = !incomplete;
			let next = this.next ?? "stream";
			while (next && (incomplete || this.hasChars(1))) next = yield* this.parseNext(next);
		}
		atLineEnd() {
			let i = this.pos;
			let ch = this.buffer[i];
			while (ch === " " || ch === "	") ch = this.buffer[++i];
			if (!ch || ch === "#" || ch === "\n") return true;
			if (ch === "\r") return this.buffer[i + 1] === "\n";
			return false;
		}
		charAt(n) {
			return this.buffer[this.pos + n];
		}
		continueScalar(offset) {
			let ch = this.buffer[offset];
			if (this.indentNext > 0) {
				let indent = 0;
				while (ch === " ") ch = this.buffer[++indent + offset];
				if (ch === "\r") {
					const next = this.buffer[indent + offset + 1];
					if (next === "\n" || !next && !this.atEnd) return offset + indent + 1;
				}
				return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
			}
			if (ch === "-" || ch === ".") {
				const dt = this.buffer.substr(offset, 3);
				if ((dt === "---" || dt === "...") && isEmpty(this.buffer[offset + 3])) return -1;
			}
			return offset;
		}
		getLine() {
			let end = this.lineEndPos;
			if (typeof end !== "number" || end !== -1 && end < this.pos) {
				end = this.buffer.indexOf("\n", this.pos);
				this.lineEndPos = end;
			}
			if (end === -1) return this.atEnd ? this.buffer.substring(this.pos) : null;
			if (this.buffer[end - 1] === "\r") end -= 1;
			return this.buffer.substring(this.pos, end);
		}
		hasChars(n) {
			return this.pos + n <= this.buffer.length;
		}
		setNext(state) {
			this.buffer = this.buffer.substring(this.pos);
			this.pos = 0;
			this.lineEndPos = null;
			this.next = state;
			return null;
		}
		peek(n) {
			return this.buffer.substr(this.pos, n);
		}
		*parseNext(next) {
			switch (next) {
				case "stream": return yield* this.parseStream();
				case "line-start": return yield* this.parseLineStart();
				case "block-start": return yield* this.parseBlockStart();
				case "doc": return yield* this.parseDocument();
				case "flow": return yield* this.parseFlowCollection();
				case "quoted-scalar": return yield* this.parseQuotedScalar();
				case "block-scalar": return yield* this.parseBlockScalar();
				case "plain-scalar": return yield* this.parsePlainScalar();
			}
		}
		*parseStream() {
			let line = this.getLine();
			if (line === null) return this.setNext("stream");
			if (line[0] === cst.BOM) {
				yield* this.pushCount(1);
				line = line.substring(1);
			}
			if (line[0] === "%") {
				let dirEnd = line.length;
				let cs = line.indexOf("#");
				while (cs !== -1) {
					const ch = line[cs - 1];
					if (ch === " " || ch === "	") {
						dirEnd = cs - 1;
						break;
					} else cs = line.indexOf("#", cs + 1);
				}
				while (true) {
					const ch = line[dirEnd - 1];
					if (ch === " " || ch === "	") dirEnd -= 1;
					else break;
				}
				const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
				yield* this.pushCount(line.length - n);
				this.pushNewline();
				return "stream";
			}
			if (this.atLineEnd()) {
				const sp = yield* this.pushSpaces(true);
				yield* this.pushCount(line.length - sp);
				yield* this.pushNewline();
				return "stream";
			}
			yield cst.DOCUMENT;
			return yield* this.parseLineStart();
		}
		*parseLineStart() {
			const ch = this.charAt(0);
			if (!ch && !this.atEnd) return this.setNext("line-start");
			if (ch === "-" || ch === ".") {
				if (!this.atEnd && !this.hasChars(4)) return this.setNext("line-start");
				const s = this.peek(3);
				if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) {
					yield* this.pushCount(3);
					this.indentValue = 0;
					this.indentNext = 0;
					return s === "---" ? "doc" : "stream";
				}
			}
			this.indentValue = yield* this.pushSpaces(false);
			if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1))) this.indentNext = this.indentValue;
			return yield* this.parseBlockStart();
		}
		*parseBlockStart() {
			const [ch0, ch1] = this.peek(2);
			if (!ch1 && !this.atEnd) return this.setNext("block-start");
			if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
				const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
				this.indentNext = this.indentValue + 1;
				this.indentValue += n;
				return "block-start";
			}
			return "doc";
		}
		*parseDocument() {
			yield* this.pushSpaces(true);
			const line = this.getLine();
			if (line === null) return this.setNext("doc");
			let n = yield* this.pushIndicators();
			switch (line[n]) {
				case "#": yield* this.pushCount(line.length - n);
				case void 0:
					yield* this.pushNewline();
					return yield* this.parseLineStart();
				case "{":
				case "[":
					yield* this.pushCount(1);
					this.flowKey = false;
					this.flowLevel = 1;
					return "flow";
				case "}":
				case "]":
					yield* this.pushCount(1);
					return "doc";
				case "*":
					yield* this.pushUntil(isNotAnchorChar);
					return "doc";
				case "\"":
				case "'": return yield* this.parseQuotedScalar();
				case "|":
				case ">":
					n += yield* this.parseBlockScalarHeader();
					n += yield* this.pushSpaces(true);
					yield* this.pushCount(line.length - n);
					yield* this.pushNewline();
					return yield* this.parseBlockScalar();
				default: return yield* this.parsePlainScalar();
			}
		}
		*parseFlowCollection() {
			let nl, sp;
			let indent = -1;
			do {
				nl = yield* this.pushNewline();
				if (nl > 0) {
					sp = yield* this.pushSpaces(false);
					this.indentValue = indent = sp;
				} else sp = 0;
				sp += yield* this.pushSpaces(true);
			} while (nl + sp > 0);
			const line = this.getLine();
			if (line === null) return this.setNext("flow");
			if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) {
				if (!(indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}"))) {
					this.flowLevel = 0;
					yield cst.FLOW_END;
					return yield* this.parseLineStart();
				}
			}
			let n = 0;
			while (line[n] === ",") {
				n += yield* this.pushCount(1);
				n += yield* this.pushSpaces(true);
				this.flowKey = false;
			}
			n += yield* this.pushIndicators();
			switch (line[n]) {
				case void 0: return "flow";
				case "#":
					yield* this.pushCount(line.length - n);
					return "flow";
				case "{":
				case "[":
					yield* this.pushCount(1);
					this.flowKey = false;
					this.flowLevel += 1;
					return "flow";
				case "}":
				case "]":
					yield* this.pushCount(1);
					this.flowKey = true;
					this.flowLevel -= 1;
					return this.flowLevel ? "flow" : "doc";
				case "*":
					yield* this.pushUntil(isNotAnchorChar);
					return "flow";
				case "\"":
				case "'":
					this.flowKey = true;
					return yield* this.parseQuotedScalar();
				case ":": {
					const next = this.charAt(1);
					if (this.flowKey || isEmpty(next) || next === ",") {
						this.flowKey = false;
						yield* this.pushCount(1);
						yield* this.pushSpaces(true);
						return "flow";
					}
				}
				default:
					this.flowKey = false;
					return yield* this.parsePlainScalar();
			}
		}
		*parseQuotedScalar() {
			const quote = this.charAt(0);
			let end = this.buffer.indexOf(quote, this.pos + 1);
			if (quote === "'") while (end !== -1 && this.buffer[end + 1] === "'") end = this.buffer.indexOf("'", end + 2);
			else while (end !== -1) {
				let n = 0;
				while (this.buffer[end - 1 - n] === "\\") n += 1;
				if (n % 2 === 0) break;
				end = this.buffer.indexOf("\"", end + 1);
			}
			const qb = this.buffer.substring(0, end);
			let nl = qb.indexOf("\n", this.pos);
			if (nl !== -1) {
				while (nl !== -1) {
					const cs = this.continueScalar(nl + 1);
					if (cs === -1) break;
					nl = qb.indexOf("\n", cs);
				}
				if (nl !== -1) end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
			}
			if (end === -1) {
				if (!this.atEnd) return this.setNext("quoted-scalar");
				end = this.buffer.length;
			}
			yield* this.pushToIndex(end + 1, false);
			return this.flowLevel ? "flow" : "doc";
		}
		*parseBlockScalarHeader() {
			this.blockScalarIndent = -1;
			this.blockScalarKeep = false;
			let i = this.pos;
			while (true) {
				const ch = this.buffer[++i];
				if (ch === "+") this.blockScalarKeep = true;
				else if (ch > "0" && ch <= "9") this.blockScalarIndent = Number(ch) - 1;
				else if (ch !== "-") break;
			}
			return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
		}
		*parseBlockScalar() {
			let nl = this.pos - 1;
			let indent = 0;
			let ch;
			loop: for (let i = this.pos; ch = this.buffer[i]; ++i) switch (ch) {
				case " ":
					indent += 1;
					break;
				case "\n":
					nl = i;
					indent = 0;
					break;
				case "\r": {
					const next = this.buffer[i + 1];
					if (!next && !this.atEnd) return this.setNext("block-scalar");
					if (next === "\n") break;
				}
				default: break loop;
			}
			if (!ch && !this.atEnd) return this.setNext("block-scalar");
			if (indent >= this.indentNext) {
				if (this.blockScalarIndent === -1) this.indentNext = indent;
				else this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
				do {
					const cs = this.continueScalar(nl + 1);
					if (cs === -1) break;
					nl = this.buffer.indexOf("\n", cs);
				} while (nl !== -1);
				if (nl === -1) {
					if (!this.atEnd) return this.setNext("block-scalar");
					nl = this.buffer.length;
				}
			}
			let i = nl + 1;
			ch = this.buffer[i];
			while (ch === " ") ch = this.buffer[++i];
			if (ch === "	") {
				while (ch === "	" || ch === " " || ch === "\r" || ch === "\n") ch = this.buffer[++i];
				nl = i - 1;
			} else if (!this.blockScalarKeep) do {
				let i = nl - 1;
				let ch = this.buffer[i];
				if (ch === "\r") ch = this.buffer[--i];
				const lastChar = i;
				while (ch === " ") ch = this.buffer[--i];
				if (ch === "\n" && i >= this.pos && i + 1 + indent > lastChar) nl = i;
				else break;
			} while (true);
			yield cst.SCALAR;
			yield* this.pushToIndex(nl + 1, true);
			return yield* this.parseLineStart();
		}
		*parsePlainScalar() {
			const inFlow = this.flowLevel > 0;
			let end = this.pos - 1;
			let i = this.pos - 1;
			let ch;
			while (ch = this.buffer[++i]) if (ch === ":") {
				const next = this.buffer[i + 1];
				if (isEmpty(next) || inFlow && flowIndicatorChars.has(next)) break;
				end = i;
			} else if (isEmpty(ch)) {
				let next = this.buffer[i + 1];
				if (ch === "\r") {
					if (next === "\n") {
						i += 1;
						ch = "\n";
						next = this.buffer[i + 1];
					} else end = i;
				}
				if (next === "#" || inFlow && flowIndicatorChars.has(next)) break;
				if (ch === "\n") {
					const cs = this.continueScalar(i + 1);
					if (cs === -1) break;
					i = Math.max(i, cs - 2);
				}
			} else {
				if (inFlow && flowIndicatorChars.has(ch)) break;
				end = i;
			}
			if (!ch && !this.atEnd) return this.setNext("plain-scalar");
			yield cst.SCALAR;
			yield* this.pushToIndex(end + 1, true);
			return inFlow ? "flow" : "doc";
		}
		*pushCount(n) {
			if (n > 0) {
				yield this.buffer.substr(this.pos, n);
				this.pos += n;
				return n;
			}
			return 0;
		}
		*pushToIndex(i, allowEmpty) {
			const s = this.buffer.slice(this.pos, i);
			if (s) {
				yield s;
				this.pos += s.length;
				return s.length;
			} else if (allowEmpty) yield "";
			return 0;
		}
		*pushIndicators() {
			let n = 0;
			loop: while (true) {
				switch (this.charAt(0)) {
					case "!":
						n += yield* this.pushTag();
						n += yield* this.pushSpaces(true);
						continue loop;
					case "&":
						n += yield* this.pushUntil(isNotAnchorChar);
						n += yield* this.pushSpaces(true);
						continue loop;
					case "-":
					case "?":
					case ":": {
						const inFlow = this.flowLevel > 0;
						const ch1 = this.charAt(1);
						if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
							if (!inFlow) this.indentNext = this.indentValue + 1;
							else if (this.flowKey) this.flowKey = false;
							n += yield* this.pushCount(1);
							n += yield* this.pushSpaces(true);
							continue loop;
						}
					}
				}
				break loop;
			}
			return n;
		}
		*pushTag() {
			if (this.charAt(1) === "<") {
				let i = this.pos + 2;
				let ch = this.buffer[i];
				while (!isEmpty(ch) && ch !== ">") ch = this.buffer[++i];
				return yield* this.pushToIndex(ch === ">" ? i + 1 : i, false);
			} else {
				let i = this.pos + 1;
				let ch = this.buffer[i];
				while (ch) if (tagChars.has(ch)) ch = this.buffer[++i];
				else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) ch = this.buffer[i += 3];
				else break;
				return yield* this.pushToIndex(i, false);
			}
		}
		*pushNewline() {
			const ch = this.buffer[this.pos];
			if (ch === "\n") return yield* this.pushCount(1);
			else if (ch === "\r" && this.charAt(1) === "\n") return yield* this.pushCount(2);
			else return 0;
		}
		*pushSpaces(allowTabs) {
			let i = this.pos - 1;
			let ch;
			do
				ch = this.buffer[++i];
			while (ch === " " || allowTabs && ch === "	");
			const n = i - this.pos;
			if (n > 0) {
				yield this.buffer.substr(this.pos, n);
				this.pos = i;
			}
			return n;
		}
		*pushUntil(test) {
			let i = this.pos;
			let ch = this.buffer[i];
			while (!test(ch)) ch = this.buffer[++i];
			return yield* this.pushToIndex(i, false);
		}
	};
	exports.Lexer = Lexer;
}));
// node_modules/yaml/dist/parse/line-counter.js
var require_line_counter = require_rolldown_runtime.__commonJSMin(((exports) => {
	var LineCounter = class {
		constructor() {
			this.lineStarts = [];
			this.addNewLine = (offset) => this.lineStarts.push(offset);
			this.linePos = (offset) => {
				let low = 0;
				let high = this.lineStarts.length;
				while (low < high) {
					const mid = low + high >> 1;
					if (this.lineStarts[mid] < offset) low = mid + 1;
					else high = mid;
				}
				if (this.lineStarts[low] === offset) return {
					line: low + 1,
					col: 1
				};
				if (low === 0) return {
					line: 0,
					col: offset
				};
				const start = this.lineStarts[low - 1];
				return {
					line: low,
					col: offset - start + 1
				};
			};
		}
	};
	exports.LineCounter = LineCounter;
}));
// node_modules/yaml/dist/parse/parser.js
var require_parser = require_rolldown_runtime.__commonJSMin(((exports) => {
	var node_process = require("process");
	var cst = require_cst();
	var lexer = require_lexer();
	function includesToken(list, type) {
		for (let i = 0; i < list.length; ++i) if (list[i].type === type) return true;
		return false;
	}
	function findNonEmptyIndex(list) {
		for (let i = 0; i < list.length; ++i) switch (list[i].type) {
			case "space":
			case "comment":
			case "newline": break;
			default: return i;
		}
		return -1;
	}
	function isFlowToken(token) {
		switch (token?.type) {
			case "alias":
			case "scalar":
			case "single-quoted-scalar":
			case "double-quoted-scalar":
			case "flow-collection": return true;
			default: return false;
		}
	}
	function getPrevProps(parent) {
		switch (parent.type) {
			case "document": return parent.start;
			case "block-map": {
				const it = parent.items[parent.items.length - 1];
				return it.sep ?? it.start;
			}
			case "block-seq": return parent.items[parent.items.length - 1].start;
			default: return [];
		}
	}
	function getFirstKeyStartProps(prev) {
		if (prev.length === 0) return [];
		let i = prev.length;
		loop: while (--i >= 0) switch (prev[i].type) {
			case "doc-start":
			case "explicit-key-ind":
			case "map-value-ind":
			case "seq-item-ind":
			case "newline": break loop;
		}
		while (prev[++i]?.type === "space");
		return prev.splice(i, prev.length);
	}
	function arrayPushArray(target, source) {
		if (source.length < 1e5) Array.prototype.push.apply(target, source);
		else for (let i = 0; i < source.length; ++i) target.push(source[i]);
	}
	function fixFlowSeqItems(fc) {
		if (fc.start.type === "flow-seq-start") {
			for (const it of fc.items) if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
				if (it.key) it.value = it.key;
				delete it.key;
				if (isFlowToken(it.value)) {
					if (it.value.end) arrayPushArray(it.value.end, it.sep);
					else it.value.end = it.sep;
				} else arrayPushArray(it.start, it.sep);
				delete it.sep;
			}
		}
	}
	var Parser = class {
		constructor(onNewLine) {
			this.atNewLine = true;
			this.atScalar = false;
			this.indent = 0;
			this.offset = 0;
			this.onKeyLine = false;
			this.stack = [];
			this.source = "";
			this.type = "";
			this.lexer = new lexer.Lexer();
			this.onNewLine = onNewLine;
		}
		*parse(source, incomplete = false) {
			if (this.onNewLine && this.offset === 0) this.onNewLine(0);
			for (const lexeme of this.lexer.lex(source, incomplete)) yield* this.next(lexeme);
			if (!incomplete) yield* this.end();
		}
		*next(source) {
			this.source = source;
			if (node_process.env.LOG_TOKENS) console.log("|", cst.prettyToken(source));
			if (this.atScalar) {
				this.atScalar = false;
				yield* this.step();
				this.offset += source.length;
				return;
			}
			const type = cst.tokenType(source);
			if (!type) {
				const message = `Not a YAML token: ${source}`;
				yield* this.pop({
					type: "error",
					offset: this.offset,
					message,
					source
				});
				this.offset += source.length;
			} else if (type === "scalar") {
				this.atNewLine = false;
				this.atScalar = true;
				this.type = "scalar";
			} else {
				this.type = type;
				yield* this.step();
				switch (type) {
					case "newline":
						this.atNewLine = true;
						this.indent = 0;
						if (this.onNewLine) this.onNewLine(this.offset + source.length);
						break;
					case "space":
						if (this.atNewLine && source[0] === " ") this.indent += source.length;
						break;
					case "explicit-key-ind":
					case "map-value-ind":
					case "seq-item-ind":
						if (this.atNewLine) this.indent += source.length;
						break;
					case "doc-mode":
					case "flow-error-end": return;
					default: this.atNewLine = false;
				}
				this.offset += source.length;
			}
		}
		*end() {
			while (this.stack.length > 0) yield* this.pop();
		}
		get sourceToken() {
			return {
				type: this.type,
				offset: this.offset,
				indent: this.indent,
				source: this.source
			};
		}
		*step() {
			const top = this.peek(1);
			if (this.type === "doc-end" && top?.type !== "doc-end") {
				while (this.stack.length > 0) yield* this.pop();
				this.stack.push({
					type: "doc-end",
					offset: this.offset,
					source: this.source
				});
				return;
			}
			if (!top) return yield* this.stream();
			switch (top.type) {
				case "document": return yield* this.document(top);
				case "alias":
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return yield* this.scalar(top);
				case "block-scalar": return yield* this.blockScalar(top);
				case "block-map": return yield* this.blockMap(top);
				case "block-seq": return yield* this.blockSequence(top);
				case "flow-collection": return yield* this.flowCollection(top);
				case "doc-end": return yield* this.documentEnd(top);
			}
			yield* this.pop();
		}
		peek(n) {
			return this.stack[this.stack.length - n];
		}
		*pop(error) {
			const token = error ?? this.stack.pop();
			if (!token) yield {
				type: "error",
				offset: this.offset,
				source: "",
				message: "Tried to pop an empty stack"
			};
			else if (this.stack.length === 0) yield token;
			else {
				const top = this.peek(1);
				if (token.type === "block-scalar") token.indent = "indent" in top ? top.indent : 0;
				else if (token.type === "flow-collection" && top.type === "document") token.indent = 0;
				if (token.type === "flow-collection") fixFlowSeqItems(token);
				switch (top.type) {
					case "document":
						top.value = token;
						break;
					case "block-scalar":
						top.props.push(token);
						break;
					case "block-map": {
						const it = top.items[top.items.length - 1];
						if (it.value) {
							top.items.push({
								start: [],
								key: token,
								sep: []
							});
							this.onKeyLine = true;
							return;
						} else if (it.sep) it.value = token;
						else {
							Object.assign(it, {
								key: token,
								sep: []
							});
							this.onKeyLine = !it.explicitKey;
							return;
						}
						break;
					}
					case "block-seq": {
						const it = top.items[top.items.length - 1];
						if (it.value) top.items.push({
							start: [],
							value: token
						});
						else it.value = token;
						break;
					}
					case "flow-collection": {
						const it = top.items[top.items.length - 1];
						if (!it || it.value) top.items.push({
							start: [],
							key: token,
							sep: []
						});
						else if (it.sep) it.value = token;
						else Object.assign(it, {
							key: token,
							sep: []
						});
						return;
					}
					default:
						yield* this.pop();
						yield* this.pop(token);
				}
				if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
					const last = token.items[token.items.length - 1];
					if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token.indent))) {
						if (top.type === "document") top.end = last.start;
						else top.items.push({ start: last.start });
						token.items.splice(-1, 1);
					}
				}
			}
		}
		*stream() {
			switch (this.type) {
				case "directive-line":
					yield {
						type: "directive",
						offset: this.offset,
						source: this.source
					};
					return;
				case "byte-order-mark":
				case "space":
				case "comment":
				case "newline":
					yield this.sourceToken;
					return;
				case "doc-mode":
				case "doc-start": {
					const doc = {
						type: "document",
						offset: this.offset,
						start: []
					};
					if (this.type === "doc-start") doc.start.push(this.sourceToken);
					this.stack.push(doc);
					return;
				}
			}
			yield {
				type: "error",
				offset: this.offset,
				message: `Unexpected ${this.type} token in YAML stream`,
				source: this.source
			};
		}
		*document(doc) {
			if (doc.value) return yield* this.lineEnd(doc);
			switch (this.type) {
				case "doc-start":
					if (findNonEmptyIndex(doc.start) !== -1) {
						yield* this.pop();
						yield* this.step();
					} else doc.start.push(this.sourceToken);
					return;
				case "anchor":
				case "tag":
				case "space":
				case "comment":
				case "newline":
					doc.start.push(this.sourceToken);
					return;
			}
			const bv = this.startBlockValue(doc);
			if (bv) this.stack.push(bv);
			else yield {
				type: "error",
				offset: this.offset,
				message: `Unexpected ${this.type} token in YAML document`,
				source: this.source
			};
		}
		*scalar(scalar) {
			if (this.type === "map-value-ind") {
				const start = getFirstKeyStartProps(getPrevProps(this.peek(2)));
				let sep;
				if (scalar.end) {
					sep = scalar.end;
					sep.push(this.sourceToken);
					delete scalar.end;
				} else sep = [this.sourceToken];
				const map = {
					type: "block-map",
					offset: scalar.offset,
					indent: scalar.indent,
					items: [{
						start,
						key: scalar,
						sep
					}]
				};
				this.onKeyLine = true;
				this.stack[this.stack.length - 1] = map;
			} else yield* this.lineEnd(scalar);
		}
		*blockScalar(scalar) {
			switch (this.type) {
				case "space":
				case "comment":
				case "newline":
					scalar.props.push(this.sourceToken);
					return;
				case "scalar":
					scalar.source = this.source;
					this.atNewLine = true;
					this.indent = 0;
					if (this.onNewLine) {
						let nl = this.source.indexOf("\n") + 1;
						while (nl !== 0) {
							this.onNewLine(this.offset + nl);
							nl = this.source.indexOf("\n", nl) + 1;
						}
					}
					yield* this.pop();
					break;
				default:
					yield* this.pop();
					yield* this.step();
			}
		}
		*blockMap(map) {
			const it = map.items[map.items.length - 1];
			switch (this.type) {
				case "newline":
					this.onKeyLine = false;
					if (it.value) {
						const end = "end" in it.value ? it.value.end : void 0;
						if ((Array.isArray(end) ? end[end.length - 1] : void 0)?.type === "comment") end?.push(this.sourceToken);
						else map.items.push({ start: [this.sourceToken] });
					} else if (it.sep) it.sep.push(this.sourceToken);
					else it.start.push(this.sourceToken);
					return;
				case "space":
				case "comment":
					if (it.value) map.items.push({ start: [this.sourceToken] });
					else if (it.sep) it.sep.push(this.sourceToken);
					else {
						if (this.atIndentedComment(it.start, map.indent)) {
							const end = map.items[map.items.length - 2]?.value?.end;
							if (Array.isArray(end)) {
								arrayPushArray(end, it.start);
								end.push(this.sourceToken);
								map.items.pop();
								return;
							}
						}
						it.start.push(this.sourceToken);
					}
					return;
			}
			if (this.indent >= map.indent) {
				const atMapIndent = !this.onKeyLine && this.indent === map.indent;
				const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
				let start = [];
				if (atNextItem && it.sep && !it.value) {
					const nl = [];
					for (let i = 0; i < it.sep.length; ++i) {
						const st = it.sep[i];
						switch (st.type) {
							case "newline":
								nl.push(i);
								break;
							case "space": break;
							case "comment":
								if (st.indent > map.indent) nl.length = 0;
								break;
							default: nl.length = 0;
						}
					}
					if (nl.length >= 2) start = it.sep.splice(nl[1]);
				}
				switch (this.type) {
					case "anchor":
					case "tag":
						if (atNextItem || it.value) {
							start.push(this.sourceToken);
							map.items.push({ start });
							this.onKeyLine = true;
						} else if (it.sep) it.sep.push(this.sourceToken);
						else it.start.push(this.sourceToken);
						return;
					case "explicit-key-ind":
						if (!it.sep && !it.explicitKey) {
							it.start.push(this.sourceToken);
							it.explicitKey = true;
						} else if (atNextItem || it.value) {
							start.push(this.sourceToken);
							map.items.push({
								start,
								explicitKey: true
							});
						} else this.stack.push({
							type: "block-map",
							offset: this.offset,
							indent: this.indent,
							items: [{
								start: [this.sourceToken],
								explicitKey: true
							}]
						});
						this.onKeyLine = true;
						return;
					case "map-value-ind":
						if (it.explicitKey) {
							if (!it.sep) {
								if (includesToken(it.start, "newline")) Object.assign(it, {
									key: null,
									sep: [this.sourceToken]
								});
								else {
									const start = getFirstKeyStartProps(it.start);
									this.stack.push({
										type: "block-map",
										offset: this.offset,
										indent: this.indent,
										items: [{
											start,
											key: null,
											sep: [this.sourceToken]
										}]
									});
								}
							} else if (it.value) map.items.push({
								start: [],
								key: null,
								sep: [this.sourceToken]
							});
							else if (includesToken(it.sep, "map-value-ind")) this.stack.push({
								type: "block-map",
								offset: this.offset,
								indent: this.indent,
								items: [{
									start,
									key: null,
									sep: [this.sourceToken]
								}]
							});
							else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
								const start = getFirstKeyStartProps(it.start);
								const key = it.key;
								const sep = it.sep;
								sep.push(this.sourceToken);
								delete it.key;
								delete it.sep;
								this.stack.push({
									type: "block-map",
									offset: this.offset,
									indent: this.indent,
									items: [{
										start,
										key,
										sep
									}]
								});
							} else if (start.length > 0) it.sep = it.sep.concat(start, this.sourceToken);
							else it.sep.push(this.sourceToken);
						} else if (!it.sep) Object.assign(it, {
							key: null,
							sep: [this.sourceToken]
						});
						else if (it.value || atNextItem) map.items.push({
							start,
							key: null,
							sep: [this.sourceToken]
						});
						else if (includesToken(it.sep, "map-value-ind")) this.stack.push({
							type: "block-map",
							offset: this.offset,
							indent: this.indent,
							items: [{
								start: [],
								key: null,
								sep: [this.sourceToken]
							}]
						});
						else it.sep.push(this.sourceToken);
						this.onKeyLine = true;
						return;
					case "alias":
					case "scalar":
					case "single-quoted-scalar":
					case "double-quoted-scalar": {
						const fs = this.flowScalar(this.type);
						if (atNextItem || it.value) {
							map.items.push({
								start,
								key: fs,
								sep: []
							});
							this.onKeyLine = true;
						} else if (it.sep) this.stack.push(fs);
						else {
							Object.assign(it, {
								key: fs,
								sep: []
							});
							this.onKeyLine = true;
						}
						return;
					}
					default: {
						const bv = this.startBlockValue(map);
						if (bv) {
							if (bv.type === "block-seq") {
								if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
									yield* this.pop({
										type: "error",
										offset: this.offset,
										message: "Unexpected block-seq-ind on same line with key",
										source: this.source
									});
									return;
								}
							} else if (atMapIndent) map.items.push({ start });
							this.stack.push(bv);
							return;
						}
					}
				}
			}
			yield* this.pop();
			yield* this.step();
		}
		*blockSequence(seq) {
			const it = seq.items[seq.items.length - 1];
			switch (this.type) {
				case "newline":
					if (it.value) {
						const end = "end" in it.value ? it.value.end : void 0;
						if ((Array.isArray(end) ? end[end.length - 1] : void 0)?.type === "comment") end?.push(this.sourceToken);
						else seq.items.push({ start: [this.sourceToken] });
					} else it.start.push(this.sourceToken);
					return;
				case "space":
				case "comment":
					if (it.value) seq.items.push({ start: [this.sourceToken] });
					else {
						if (this.atIndentedComment(it.start, seq.indent)) {
							const end = seq.items[seq.items.length - 2]?.value?.end;
							if (Array.isArray(end)) {
								arrayPushArray(end, it.start);
								end.push(this.sourceToken);
								seq.items.pop();
								return;
							}
						}
						it.start.push(this.sourceToken);
					}
					return;
				case "anchor":
				case "tag":
					if (it.value || this.indent <= seq.indent) break;
					it.start.push(this.sourceToken);
					return;
				case "seq-item-ind":
					if (this.indent !== seq.indent) break;
					if (it.value || includesToken(it.start, "seq-item-ind")) seq.items.push({ start: [this.sourceToken] });
					else it.start.push(this.sourceToken);
					return;
			}
			if (this.indent > seq.indent) {
				const bv = this.startBlockValue(seq);
				if (bv) {
					this.stack.push(bv);
					return;
				}
			}
			yield* this.pop();
			yield* this.step();
		}
		*flowCollection(fc) {
			const it = fc.items[fc.items.length - 1];
			if (this.type === "flow-error-end") {
				let top;
				do {
					yield* this.pop();
					top = this.peek(1);
				} while (top?.type === "flow-collection");
			} else if (fc.end.length === 0) {
				switch (this.type) {
					case "comma":
					case "explicit-key-ind":
						if (!it || it.sep) fc.items.push({ start: [this.sourceToken] });
						else it.start.push(this.sourceToken);
						return;
					case "map-value-ind":
						if (!it || it.value) fc.items.push({
							start: [],
							key: null,
							sep: [this.sourceToken]
						});
						else if (it.sep) it.sep.push(this.sourceToken);
						else Object.assign(it, {
							key: null,
							sep: [this.sourceToken]
						});
						return;
					case "space":
					case "comment":
					case "newline":
					case "anchor":
					case "tag":
						if (!it || it.value) fc.items.push({ start: [this.sourceToken] });
						else if (it.sep) it.sep.push(this.sourceToken);
						else it.start.push(this.sourceToken);
						return;
					case "alias":
					case "scalar":
					case "single-quoted-scalar":
					case "double-quoted-scalar": {
						const fs = this.flowScalar(this.type);
						if (!it || it.value) fc.items.push({
							start: [],
							key: fs,
							sep: []
						});
						else if (it.sep) this.stack.push(fs);
						else Object.assign(it, {
							key: fs,
							sep: []
						});
						return;
					}
					case "flow-map-end":
					case "flow-seq-end":
						fc.end.push(this.sourceToken);
						return;
				}
				const bv = this.startBlockValue(fc);
				if (bv) this.stack.push(bv);
				else {
					yield* this.pop();
					yield* this.step();
				}
			} else {
				const parent = this.peek(2);
				if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
					yield* this.pop();
					yield* this.step();
				} else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
					const start = getFirstKeyStartProps(getPrevProps(parent));
					fixFlowSeqItems(fc);
					const sep = fc.end.splice(1, fc.end.length);
					sep.push(this.sourceToken);
					const map = {
						type: "block-map",
						offset: fc.offset,
						indent: fc.indent,
						items: [{
							start,
							key: fc,
							sep
						}]
					};
					this.onKeyLine = true;
					this.stack[this.stack.length - 1] = map;
				} else yield* this.lineEnd(fc);
			}
		}
		flowScalar(type) {
			if (this.onNewLine) {
				let nl = this.source.indexOf("\n") + 1;
				while (nl !== 0) {
					this.onNewLine(this.offset + nl);
					nl = this.source.indexOf("\n", nl) + 1;
				}
			}
			return {
				type,
				offset: this.offset,
				indent: this.indent,
				source: this.source
			};
		}
		startBlockValue(parent) {
			switch (this.type) {
				case "alias":
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return this.flowScalar(this.type);
				case "block-scalar-header": return {
					type: "block-scalar",
					offset: this.offset,
					indent: this.indent,
					props: [this.sourceToken],
					source: ""
				};
				case "flow-map-start":
				case "flow-seq-start": return {
					type: "flow-collection",
					offset: this.offset,
					indent: this.indent,
					start: this.sourceToken,
					items: [],
					end: []
				};
				case "seq-item-ind": return {
					type: "block-seq",
					offset: this.offset,
					indent: this.indent,
					items: [{ start: [this.sourceToken] }]
				};
				case "explicit-key-ind": {
					this.onKeyLine = true;
					const start = getFirstKeyStartProps(getPrevProps(parent));
					start.push(this.sourceToken);
					return {
						type: "block-map",
						offset: this.offset,
						indent: this.indent,
						items: [{
							start,
							explicitKey: true
						}]
					};
				}
				case "map-value-ind": {
					this.onKeyLine = true;
					const start = getFirstKeyStartProps(getPrevProps(parent));
					return {
						type: "block-map",
						offset: this.offset,
						indent: this.indent,
						items: [{
							start,
							key: null,
							sep: [this.sourceToken]
						}]
					};
				}
			}
			return null;
		}
		atIndentedComment(start, indent) {
			if (this.type !== "comment") return false;
			if (this.indent <= indent) return false;
			return start.every((st) => st.type === "newline" || st.type === "space");
		}
		*documentEnd(docEnd) {
			if (this.type !== "doc-mode") {
				if (docEnd.end) docEnd.end.push(this.sourceToken);
				else docEnd.end = [this.sourceToken];
				if (this.type === "newline") yield* this.pop();
			}
		}
		*lineEnd(token) {
			switch (this.type) {
				case "comma":
				case "doc-start":
				case "doc-end":
				case "flow-seq-end":
				case "flow-map-end":
				case "map-value-ind":
					yield* this.pop();
					yield* this.step();
					break;
				case "newline": this.onKeyLine = false;
				default:
					if (token.end) token.end.push(this.sourceToken);
					else token.end = [this.sourceToken];
					if (this.type === "newline") yield* this.pop();
			}
		}
	};
	exports.Parser = Parser;
}));
// node_modules/yaml/dist/public-api.js
var require_public_api = require_rolldown_runtime.__commonJSMin(((exports) => {
	var composer = require_composer();
	var Document = require_Document();
	var errors = require_errors();
	var log = require_log();
	var identity = require_identity();
	var lineCounter = require_line_counter();
	var parser = require_parser();
	function parseOptions(options) {
		const prettyErrors = options.prettyErrors !== false;
		return {
			lineCounter: options.lineCounter || prettyErrors && new lineCounter.LineCounter() || null,
			prettyErrors
		};
	}
	function parseAllDocuments(source, options = {}) {
		const { lineCounter, prettyErrors } = parseOptions(options);
		const parser$1 = new parser.Parser(lineCounter?.addNewLine);
		const composer$1 = new composer.Composer(options);
		const docs = Array.from(composer$1.compose(parser$1.parse(source)));
		if (prettyErrors && lineCounter) for (const doc of docs) {
			doc.errors.forEach(errors.prettifyError(source, lineCounter));
			doc.warnings.forEach(errors.prettifyError(source, lineCounter));
		}
		if (docs.length > 0) return docs;
		return Object.assign([], { empty: true }, composer$1.streamInfo());
	}
	function parseDocument(source, options = {}) {
		const { lineCounter, prettyErrors } = parseOptions(options);
		const parser$1 = new parser.Parser(lineCounter?.addNewLine);
		const composer$1 = new composer.Composer(options);
		let doc = null;
		for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) if (!doc) doc = _doc;
		else if (doc.options.logLevel !== "silent") {
			doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
			break;
		}
		if (prettyErrors && lineCounter) {
			doc.errors.forEach(errors.prettifyError(source, lineCounter));
			doc.warnings.forEach(errors.prettifyError(source, lineCounter));
		}
		return doc;
	}
	function parse(src, reviver, options) {
		let _reviver = void 0;
		if (typeof reviver === "function") _reviver = reviver;
		else if (options === void 0 && reviver && typeof reviver === "object") options = reviver;
		const doc = parseDocument(src, options);
		if (!doc) return null;
		doc.warnings.forEach((warning) => log.warn(doc.options.logLevel, warning));
		if (doc.errors.length > 0) {
			if (doc.options.logLevel !== "silent") throw doc.errors[0];
			else doc.errors = [];
		}
		return doc.toJS(Object.assign({ reviver: _reviver }, options));
	}
	function stringify(value, replacer, options) {
		let _replacer = null;
		if (typeof replacer === "function" || Array.isArray(replacer)) _replacer = replacer;
		else if (options === void 0 && replacer) options = replacer;
		if (typeof options === "string") options = options.length;
		if (typeof options === "number") {
			const indent = Math.round(options);
			options = indent < 1 ? void 0 : indent > 8 ? { indent: 8 } : { indent };
		}
		if (value === void 0) {
			const { keepUndefined } = options ?? replacer ?? {};
			if (!keepUndefined) return void 0;
		}
		if (identity.isDocument(value) && !_replacer) return value.toString(options);
		return new Document.Document(value, _replacer, options).toString(options);
	}
	exports.parse = parse;
	exports.parseAllDocuments = parseAllDocuments;
	exports.parseDocument = parseDocument;
	exports.stringify = stringify;
}));
// node_modules/yaml/dist/index.js
var require_dist = require_rolldown_runtime.__commonJSMin(((exports) => {
	var composer = require_composer();
	var Document = require_Document();
	var Schema = require_Schema();
	var errors = require_errors();
	var Alias = require_Alias();
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	require_cst();
	var lexer = require_lexer();
	var lineCounter = require_line_counter();
	var parser = require_parser();
	var publicApi = require_public_api();
	var visit = require_visit();
	exports.Composer = composer.Composer;
	exports.Document = Document.Document;
	exports.Schema = Schema.Schema;
	exports.YAMLError = errors.YAMLError;
	exports.YAMLParseError = errors.YAMLParseError;
	exports.YAMLWarning = errors.YAMLWarning;
	exports.Alias = Alias.Alias;
	exports.isAlias = identity.isAlias;
	exports.isCollection = identity.isCollection;
	exports.isDocument = identity.isDocument;
	exports.isMap = identity.isMap;
	exports.isNode = identity.isNode;
	exports.isPair = identity.isPair;
	exports.isScalar = identity.isScalar;
	exports.isSeq = identity.isSeq;
	exports.Pair = Pair.Pair;
	exports.Scalar = Scalar.Scalar;
	exports.YAMLMap = YAMLMap.YAMLMap;
	exports.YAMLSeq = YAMLSeq.YAMLSeq;
	exports.Lexer = lexer.Lexer;
	exports.LineCounter = lineCounter.LineCounter;
	exports.Parser = parser.Parser;
	exports.parse = publicApi.parse;
	exports.parseAllDocuments = publicApi.parseAllDocuments;
	exports.parseDocument = publicApi.parseDocument;
	exports.stringify = publicApi.stringify;
	exports.visit = visit.visit;
	exports.visitAsync = visit.visitAsync;
}));
// src/build-files/compilers/yaml-tree.ts
var import_dist = require_dist();
const LONGEST_FILE = 524288;
const MOST_ENTRIES = 2e4;
const EMPTY = new Map();
const isMapping = (value) => value instanceof Map;
const isText = (value) => value !== void 0 && "text" in value;
const mappingOf = (value) => isMapping(value) ? value : EMPTY;
const textOf = (value) => isText(value) ? value.text : void 0;
function listOf(value) {
	if (value === void 0) return [];
	return isMapping(value) || isText(value) ? [value] : value;
}
function without(mapping, isDropped) {
	return new Map([...mapping].filter(([key]) => !isDropped(key)));
}
function entriesOf(root, rootKey = "") {
	const entries = [];
	let visits = 0;
	const visit = (value, key, section) => {
		if (++visits > MOST_ENTRIES) throw new LimitError(`a job has more than ${MOST_ENTRIES} values`);
		if (isText(value)) entries.push({
			text: value.text,
			line: value.line,
			key,
			section
		});
		else if (isMapping(value)) for (const [name, child] of value) visit(child, name, key);
		else for (const item of value) visit(item, key, section);
	};
	if (root) visit(root, rootKey, "");
	return entries;
}
function parseYaml(text) {
	if (text.length > LONGEST_FILE) throw new LimitError(`it is over ${LONGEST_FILE / 1024} KiB`);
	const lineCounter = new import_dist.LineCounter();
	const anchors = new Map();
	const build = (node) => {
		if ((0, import_dist.isSeq)(node)) return node.items.map(convert);
		if ((0, import_dist.isScalar)(node)) {
			const { line } = lineCounter.linePos(node.range?.[0] ?? 0);
			return {
				text: String(node.value),
				line: node.type?.startsWith("BLOCK") ? line + 1 : line
			};
		}
		const mapping = new Map();
		for (const pair of (0, import_dist.isMap)(node) ? node.items : []) {
			const [key, value] = [textOf(convert(pair.key)) ?? "", convert(pair.value)];
			if (key !== "<<") mapping.set(key, value);
			for (const [name, merged] of key === "<<" ? listOf(value).flatMap((one) => [...mappingOf(one)]) : []) if (!mapping.has(name)) mapping.set(name, merged);
		}
		return mapping;
	};
	const convert = (node) => {
		if ((0, import_dist.isAlias)(node)) return anchors.get(node.source) ?? EMPTY;
		const value = build(node);
		if (((0, import_dist.isScalar)(node) || (0, import_dist.isMap)(node) || (0, import_dist.isSeq)(node)) && node.anchor) anchors.set(node.anchor, value);
		return value;
	};
	const documents = (0, import_dist.parseAllDocuments)(text, {
		schema: "failsafe",
		uniqueKeys: false,
		prettyErrors: false,
		lineCounter
	});
	const error = documents.flatMap(({ errors }) => errors).find(({ code }) => code !== "BAD_INDENT");
	if (error) throw new LimitError(`line ${lineCounter.linePos(error.pos[0]).line} is not valid YAML`);
	return documents.map(({ contents }) => mappingOf(convert(contents)));
}
const TOKEN = /'(?:[^']|'')*'|[\w.*-]+|[=!<>]=|&&|\|\||\S/g;
const LONGEST_EXPRESSION = 2e3;
const isTrue = (value) => value === void 0 ? void 0 : value !== "" && value !== false && value !== "false" && value !== "0";
const folded = (value) => String(value).toLowerCase();
function call(name, args) {
	if (name === "success" || name === "always") return true;
	const [first, ...rest] = args;
	if (first === void 0 || rest.includes(void 0)) return void 0;
	const [text, part] = [folded(first), folded(rest[0] ?? "")];
	if (name === "contains") return text.includes(part);
	if (name === "startswith") return text.startsWith(part);
	if (name === "endswith") return text.endsWith(part);
	if (name === "format") return String(first).replace(/\{(\d)\}/g, (_, at) => String(rest[Number(at)]));
	return name === "join" ? first : void 0;
}
function evaluate(expression, contexts) {
	if (expression.length > LONGEST_EXPRESSION) return pastBound("build-compilers", void 0);
	const tokens = expression.match(TOKEN) ?? [];
	let at = 0;
	const accept = (token) => tokens[at] === token && ++at > 0;
	function operand() {
		const token = tokens[at++] ?? "";
		if (token === "!") {
			const holds = isTrue(operand());
			return holds === void 0 ? void 0 : !holds;
		}
		if (token === "(") return list()[0];
		if (accept("(")) return call(token.toLowerCase(), list());
		if (token.startsWith("'")) return token.slice(1, -1).replaceAll("''", "'");
		if (/^(?:\d|true$|false$)/.test(token)) return token;
		if (token === "null") return "";
		const value = contexts(token.toLowerCase().split("."));
		if (value === void 0 || isText(value)) return value?.text;
		return entriesOf(value).map(({ text }) => text).join(" ");
	}
	function list() {
		const values = [];
		while (at < tokens.length && !accept(")")) if (!accept(",")) values.push(either());
		return values;
	}
	function comparison() {
		const left = operand();
		const operator = /^(?:[=!]=|[<>]=?)$/.test(tokens[at] ?? "") ? tokens[at++] : void 0;
		if (operator === void 0) return left;
		const right = operand();
		if (left === void 0 || right === void 0 || /[<>]/.test(operator)) return void 0;
		return folded(left) === folded(right) === (operator === "==");
	}
	function both() {
		let value = comparison();
		while (accept("&&")) {
			const right = comparison();
			if (value === void 0) value = isTrue(right) === false ? false : void 0;
			else if (isTrue(value)) value = right;
		}
		return value;
	}
	function either() {
		let value = both();
		while (accept("||")) {
			const right = both();
			if (isTrue(value) === false) value = right;
		}
		return value;
	}
	const value = either();
	return at === tokens.length ? value : void 0;
}
function interpolate(text, contexts) {
	if (!text.includes("${{")) return text;
	return text.replace(/\$\{\{([^]{0,2000}?)\}\}/g, (_, inside) => String(evaluate(inside, contexts) ?? "$?"));
}
function isSkipped(condition, contexts) {
	return condition !== void 0 && isTrue(evaluate(condition.replace(/\$\{\{|\}\}/g, ""), contexts)) === false;
}
// src/build-files/compilers/ci-commands.ts
const COMPILER_KEY = /^(?:-D|--)?(?:\w{1,20}[-_])??(?:cc|cxx|cpp|comp|compilers?|toolset|toolchain)(?:[-_](?:name|id|exe|bin|path|c|cxx|cpp))?$/i;
const TARGET_KEY = /^(?:-D|--)?(?:\w{1,20}[-_])?(?:c?host|target|triple|cross(?:[-_]\w{1,9})?|msystem|sys)$/i;
const PACKAGE_KEY = /install|packages|pkgs|pacboy|^apt|^deps$/i;
const PROSE_KEY = /^(?:(?:display|job_?)?name|title|description|if|id|uses|key|path|restore-keys|body|paths?|condition)$/i;
const INSTALLS = /\b(?:install|apk add|pacman -S\w*|pacboy|update-alternatives)\s/;
const BUILD_TOOL = /^(?:cmake|ctest|g?make|mingw32-make|nmake|ninja|meson|configure|bazel(?:isk)?|scons|b2|bjam|xmake|waf|qmake\d?|premake\d|msbuild|devenv|xcodebuild|conan|cc|c\+\+|autoreconf)$/;
const BUILD_SCRIPT = /^(?:\w{1,20}[-_])?(?:build|compile|ci|tests?|check|getdeps)[\w-]{0,30}\.(?:sh|bat|cmd|ps1|py)$/;
const OTHER_WORK = /(?<![a-z])(?:docs?|doxygen|html|format|lint|spell\w*|style|website)(?![a-z])/i;
const LAUNCHER = /^(?:sudo|env|time|exec|call|then|else|do|cmd|\/c|bash|sh|pwsh|python3?|ccache|scan-build\S*|&|-\w+|\w+=.*)$/;
const SDK_BUILDS = [
	[/\bidf\.py\b/, "xtensa"],
	[/\bwest (?:build|twister)\b/, void 0],
	[/\barduino-cli compile\b.*:avr:/, "avr"],
	[/\barduino-cli compile\b/, void 0]
];
const wordsOf = (text) => text.match(/[^\s"',;()]+/g) ?? [];
function installed(words) {
	return words.flatMap((word) => {
		const libstdcxx = /^libstdc\+\+-?(\d+)-dev/.exec(word)?.[1];
		if (libstdcxx) return [{
			kind: "release",
			of: "libstdc++",
			release: Number(libstdcxx)
		}];
		const compiler = /^llvm(?!@)/.test(word) ? void 0 : compilerNamed(word.replace(/[=:].*/, ""));
		if (compiler) return [{
			kind: "installed",
			compiler
		}];
		const target = word.includes("/") ? void 0 : targetIn(word);
		return target ? [{
			kind: "installed-target",
			target
		}] : [];
	});
}
function assigned(key, value) {
	const words = wordsOf(value);
	const isTargetKey = TARGET_KEY.test(key);
	if (!isTargetKey && !COMPILER_KEY.test(key)) return [];
	const clues = words.flatMap((word) => {
		const [compiler, target] = [compilerNamed(word), targetIn(word)];
		if (compiler) return [{
			kind: "chosen",
			compiler
		}];
		return target ? [{
			kind: "target",
			target
		}] : [];
	});
	return clues.length === 0 && !isTargetKey && value.includes("$?") ? [{ kind: "chosen-unknown" }] : clues;
}
function hints(text) {
	const clues = [];
	if (/stdlib[=:]\s?["']?libc\+\+|^libc\+\+$|^libcxx$/.test(text)) clues.push({ kind: "libc++" });
	const xcode = /Xcode[-_](\d+(?:\.\d)?)/.exec(text)?.[1];
	if (xcode) clues.push({
		kind: "release",
		of: "apple-clang",
		release: appleClangOfXcode(Number(xcode))
	});
	const llvm = releaseOf(/llvm\.sh (\d+)/.exec(text)?.[1]);
	if (llvm) clues.push({
		kind: "installed",
		compiler: {
			compiler: "clang",
			release: llvm
		}
	});
	const toolset = compilerNamed(/(?:-T ?|PlatformToolset=)["']?(v1\d\d|clang-?cl)/i.exec(text)?.[1] ?? "");
	const studio = /Visual Studio[ \\/](\d+)|vcvars_ver=(\d+\.\d)/.exec(text);
	const release = studio ? visualStudioYear(Number(studio[1] ?? studio[2])) : void 0;
	if (toolset) clues.push({
		kind: "chosen",
		compiler: toolset
	});
	else if (release) clues.push({
		kind: "release",
		of: "msvc",
		release
	});
	if (/(?:MinGW|MSYS) Makefiles|mingw32-make|\bC:[\\/]+(?:mingw|msys64[\\/]+(?:mingw|ucrt))/i.test(text)) clues.push({
		kind: "installed-target",
		target: { system: "windows" }
	});
	if (/\bC:[\\/]+cygwin/i.test(text)) clues.push({
		kind: "installed-target",
		target: { system: "cygwin" }
	});
	if (/android\.toolchain\.cmake|\bndk-build\b/.test(text)) clues.push({
		kind: "chosen",
		compiler: {
			compiler: "clang",
			system: "android"
		}
	});
	return clues;
}
function buildsOf(program, command) {
	const files = command.matchAll(/(?:--toolchain|TOOLCHAIN_FILE(?::\w+)?|--cross-file|--native-file|--preset)[= ]+["']?([^\s"']+)/g);
	const through = Array.from(files, ([, file = ""]) => file.replace(/.*[\\/]/, ""));
	const isBuild = BUILD_TOOL.test(program) || BUILD_SCRIPT.test(program);
	if (/^(?:g?make|ninja)$|\./.test(program) && OTHER_WORK.test(command)) return [];
	if (/ (?:--version|-E|-P)\b/.test(command) || !isBuild && through.length === 0) return [];
	if (/make$/.test(program)) through.push(program === "cmake" ? "/CMakeLists.txt" : "/Makefile");
	return [{
		kind: "builds",
		through
	}];
}
function cluesOfCommand(command) {
	const words = wordsOf(command);
	const first = words.find((word) => !LAUNCHER.test(word)) ?? "";
	const program = first.replace(/.*[\\/]|\.exe$/gi, "").toLowerCase();
	if (/^(?:wget|curl|rm|if|elif|test|\[+|which)$|^#/.test(program) || /\b(?:purge|remove|uninstall)\b/.test(command)) return [];
	if (program === "echo" && !/GITHUB_(?:ENV|PATH)|setvariable/.test(command)) return [];
	if (INSTALLS.test(command) && !BUILD_TOOL.test(program)) return installed(words);
	const sdk = SDK_BUILDS.find(([pattern]) => pattern.test(command));
	if (sdk) return [{
		kind: "chosen",
		compiler: {
			compiler: "gcc",
			system: "none",
			processor: sdk[1]
		}
	}];
	const clues = [...hints(command), ...buildsOf(program, command)];
	for (const [, key = "", value = ""] of command.matchAll(/(?<![\w-])([\w-]{1,40})(?::[A-Z]+)?=("[^"]*"|'[^']*'|\S*)/g)) clues.push(...assigned(key, value));
	const compiler = words.length > 1 && !/ -(?:-version|v|dumpversion)\b/.test(command) && compilerNamed(first);
	return compiler ? [...clues, {
		kind: "chosen",
		compiler
	}] : clues;
}
function cluesOfScript(script) {
	const placed = [];
	let offset = 0;
	for (const line of script.split(/(?<![\\`^])\n/)) {
		const commands = line.replace(/[\\`^]\n/g, " ").split(/&&|\|\||;\s/);
		for (const clue of commands.flatMap(cluesOfCommand)) placed.push({
			clue,
			offset
		});
		offset += line.split("\n").length;
	}
	return placed;
}
function cluesOfSetting(key, value, isInMatrix) {
	if (PACKAGE_KEY.test(key) && !/\b(?:apt|sudo|brew)\b|\n.*=/.test(value)) return installed(wordsOf(value));
	const versioned = /^(?:(gcc|clang|llvm|xcode)(?:[-_]?ver(?:sion)?)?|(?:compiler[-_]?)?ver(?:sion)?)$/i.exec(key);
	const of = versioned?.[1]?.toLowerCase().replace("llvm", "clang");
	const release = versioned && (of || isInMatrix) ? releaseOf(value) : void 0;
	if (release && of === "xcode") return [{
		kind: "release",
		of: "apple-clang",
		release: appleClangOfXcode(release === 9999 ? NEWEST : parseFloat(value))
	}];
	if (release) return [{
		kind: "release",
		of,
		release
	}];
	const compiler = isInMatrix && !/\s/.test(value) ? compilerNamed(value) : void 0;
	return compiler ? [{
		kind: "chosen",
		compiler
	}] : assigned(key, value);
}
function cluesOf(key, text, isInMatrix) {
	if (PROSE_KEY.test(key)) return [];
	const ofSetting = cluesOfSetting(key, text, isInMatrix).map((clue) => ({
		clue,
		offset: 0
	}));
	return PACKAGE_KEY.test(key) && !/[=/]|install/.test(text) ? ofSetting : [...ofSetting, ...cluesOfScript(text)];
}
// src/build-files/compilers/ci-job.ts
function compilerOfImage(image) {
	if (/espressif\/idf/.test(image)) return {
		compiler: "gcc",
		system: "none",
		processor: "xtensa"
	};
	if (/zephyr|zmk-|devkitpro/.test(image)) return {
		compiler: "gcc",
		system: "none"
	};
	if (/emsdk/.test(image)) return compilerNamed("emsdk");
	const [, compiler, version] = /(?:^|[/:_-])(gcc|clang)(?:-ubuntu)?(?:[-:_]?(\d[\d.]*|latest|dev)|$)/.exec(image) ?? [];
	const target = targetIn(image);
	if (!compiler) return target && {
		compiler: "gcc",
		...target
	};
	return {
		compiler,
		release: releaseOf(version ?? "latest"),
		...target
	};
}
function hostOf({ machines, hasContainer }) {
	const known = machines.flatMap(({ text, line }) => {
		const host = hostNamed(text);
		return host ? {
			...host,
			line
		} : [];
	});
	const image = hasContainer ? machines.at(-1) : void 0;
	const last = known.at(-1);
	const processor = machines.flatMap(({ text }) => text.split(" ").flatMap((word) => /^\w+$/.test(word) && processorNamed(word) || [])).at(-1);
	if (image && !hostNamed(image.text) && (last?.system ?? "linux") === "linux") return {
		system: "linux",
		processor: processor ?? last?.processor,
		line: image.line
	};
	if (!last) return void 0;
	const isExact = (host) => (host.gcc ?? host.appleClang ?? host.msvc) !== void 0;
	return {
		...(image ? void 0 : known.findLast((one) => one.system === last.system && isExact(one))) ?? last,
		processor: processor ?? known.findLast((one) => one.processor)?.processor
	};
}
function defaultCompiler({ system }) {
	if (system === "windows") return "msvc";
	if (system === "macos") return "apple-clang";
	return system === "freebsd" || system === "openbsd" || system === "wasi" || system === "android" ? "clang" : "gcc";
}
function meantOn(host, { compiler, release, system }) {
	if (system !== void 0) return compiler;
	if (host?.system === "macos" && release === void 0 && /^(?:gcc|clang)$/.test(compiler)) return "apple-clang";
	return host?.system === "windows" && compiler === "clang" ? "clang-cl" : compiler;
}
function releaseOn(host, compiler) {
	if (compiler === "msvc") return host?.msvc;
	if (compiler === "apple-clang") return host?.appleClang;
	if (host?.system === "windows" || host?.system === "macos") return NEWEST;
	return compiler === "gcc" ? host?.gcc : compiler === "clang" ? host?.clang : void 0;
}
var JobReader = class {
	constructor() {
		this.clues = new Map();
	}
	compilersOf(job) {
		const clues = job.entries.flatMap((entry) => this.cluesIn(entry));
		const all = (kind) => clues.filter((clue) => clue.kind === kind);
		const compilers = (kind) => all(kind).map(({ compiler, line }) => ({
			...compiler,
			line
		}));
		const host = hostOf(job);
		const ofImage = job.machines.flatMap(({ text, line }) => {
			const compiler = job.hasContainer ? compilerOfImage(text) : void 0;
			return compiler ? {
				...compiler,
				line
			} : [];
		});
		const [chosen, installed] = [compilers("chosen"), [...ofImage.slice(-1), ...compilers("installed")]];
		if (chosen.length === 0 && (all("chosen-unknown").length > 0 || !(job.builds || all("builds").length > 0))) return [];
		const usesInstalled = chosen.length === 0 || host?.system === "windows";
		const cross = all("target")[0] ?? (usesInstalled ? all("installed-target").at(-1) : void 0);
		let used = chosen.length > 0 ? chosen : installed.filter((one) => isBuiltWith(one, installed, cross?.target));
		if (used.length === 0 && cross) used = [{
			compiler: cross.target.system === "windows" ? "gcc" : defaultCompiler(cross.target),
			line: cross.line
		}];
		const isDefault = used.length === 0;
		if (isDefault && host) used = [{
			compiler: defaultCompiler(host),
			line: host.line
		}];
		const through = all("builds").flatMap((clue) => clue.through);
		const stated = (of) => all("release").find((one) => one.of === of)?.release;
		return used.flatMap((one) => {
			const sameName = (other) => other.compiler === one.compiler && other.release !== void 0;
			if (one.release === void 0 && used.some((other) => sameName(other) && other.system === one.system)) return [];
			if ((one.compiler === "msvc" || one.compiler === "clang-cl") && host && host.system !== "windows") return [];
			const named = one.release ?? stated(one.compiler) ?? installed.find(sameName)?.release;
			const target = one.system === void 0 ? cross?.target : one;
			const compiler = meantOn(host, {
				...one,
				release: named,
				system: target?.system
			});
			const ofMatrix = /^(?:gcc|clang)$/.test(compiler) && !isDefault && !job.hasContainer ? stated(void 0) : void 0;
			const isPackaged = installed.some((other) => other.system === target?.system && !ofImage.includes(other));
			const isOfHost = /^(?:linux|windows)$/.test(target?.system ?? "linux") || isPackaged && target?.system === "none";
			const pinned = named ?? stated(compiler) ?? ofMatrix;
			const release = pinned ?? (isOfHost ? releaseOn(host, compiler) : void 0);
			const isFloating = pinned === void 0 ? host?.isFloating : void 0;
			const { system = "linux", isMusl } = target ?? host ?? {};
			const found = {
				compiler,
				release,
				isFloating,
				system,
				processor: /^(?:linux|none)$/.test(system) || compiler === "msvc" ? (target ?? host)?.processor : void 0,
				isMusl,
				line: one.line,
				role: "ci"
			};
			const isHabit = job.builds && one.compiler === "gcc" && named === void 0 && !target;
			const yielding = isDefault || isHabit ? {
				...found,
				yieldsTo: [...new Set(through)]
			} : found;
			if (compiler !== "clang" || system !== "linux") return [yielding];
			if (all("libc++").length > 0) return [{
				...yielding,
				library: "libc++"
			}];
			const libraryRelease = stated("libstdc++") ?? host?.libstdcxx ?? host?.gcc;
			return [{
				...yielding,
				library: "libstdc++",
				libraryRelease
			}];
		});
	}
	cluesIn({ key, section, text, line }) {
		const isInMatrix = section === "matrix" || /^(?:config|compiler|build|sys|toolchain|platform)$/.test(section);
		const id = `${key} ${isInMatrix} ${text}`;
		let placed = this.clues.get(id);
		if (!placed) this.clues.set(id, placed = cluesOf(key, text, isInMatrix));
		return placed.map(({ clue, offset }) => ({
			...clue,
			line: line + offset
		}));
	}
};
function isBuiltWith(one, installed, cross) {
	return !(one.system === void 0 && one.release === void 0) || !cross && installed.every(({ system }) => system === void 0);
}
// src/build-files/compilers/matrix.ts
const MOST_COMBINATIONS = 4096;
function combinations(axes) {
	let all = [new Map()];
	for (const [key, values] of axes) {
		const choices = listOf(values);
		if (all.length * choices.length > MOST_COMBINATIONS) throw new LimitError(`a matrix has more than ${MOST_COMBINATIONS} combinations`);
		if (choices.length > 0) all = all.flatMap((one) => choices.map((choice) => new Map([...one, [key, choice]])));
	}
	return all;
}
// src/build-files/compilers/ci-services.ts
const MACHINE_KEY = /^(?:os|dist|arch|image|image_name|image_family|vmImage|osx_image|xcode|tags|executor|container|APPVEYOR_BUILD_WORKER_IMAGE)$/;
const VARIABLE = /\$(?:env:)?(\w+)|\$[{(](\w+)[})]|%(\w+)%|(?:<<|\$\{\{) ?(?:parameters|variables)\.([\w-]+) ?(?:>>|\}\})/g;
const DEEPEST_NESTING = 8;
const isMachine = ({ key, section }) => section !== "services" && (MACHINE_KEY.test(key) || key === "name" && /^(?:image|executor)$/.test(section));
function jobOf$1(layers, variant, builds = false) {
	const [own, shared] = [entriesOf(variant, "matrix"), entriesOf(layers)];
	const variables = new Map();
	for (const { key, text, section } of [...shared, ...own]) {
		variables.set(key === "default" ? section : key, text);
		const assignments = key === "env" || key === "global" ? text.matchAll(/(?<!\S)(\w+)=["']?([^\s"']*)/g) : [];
		for (const [, name = "", value = ""] of assignments) variables.set(name, value);
	}
	const resolve = (entry) => ({
		...entry,
		text: entry.text.replace(VARIABLE, (whole, ...names) => variables.get(names.find(Boolean)) ?? whole)
	});
	const ownKeys = new Set(own.flatMap(({ key }) => /^(?:CC|CXX|compiler)$/.test(key) ? key : []));
	const entries = [...shared.filter(({ key }) => !ownKeys.has(key)), ...own].map(resolve);
	const machines = entries.filter(isMachine);
	return {
		machines: machines.map((entry) => entry.key === "xcode" ? {
			...entry,
			text: `xcode${entry.text}`
		} : entry),
		hasContainer: machines.some(({ key }) => key === "image" || key === "container" || key === "name"),
		entries: entries.filter((entry) => !isMachine(entry)),
		builds
	};
}
const only = (mapping, keys) => without(mapping, (key) => !keys.test(key));
const orOne = (variants) => variants.length > 0 ? variants : [void 0];
const setting = (key, text) => new Map([[key, {
	text,
	line: 1
}]]);
function travisJobs(file) {
	const env = file.get("env");
	const rows = isMapping(env) ? env.get("jobs") ?? env.get("matrix") : env;
	const axes = new Map([...only(file, /^(?:os|compiler|arch|osx_image|dist)$/), ["env", rows ?? []]]);
	const shared = new Map(without(file, (key) => axes.has(key) || /^(?:matrix|jobs|deploy)$|^[._]/.test(key)));
	shared.set("global", mappingOf(env).get("global") ?? []);
	const included = listOf(mappingOf(file.get("jobs") ?? file.get("matrix")).get("include")).map(mappingOf);
	const all = combinations(axes);
	return [...all.length > 1 || included.length === 0 ? all : [], ...included].map((variant) => {
		const job = new Map([
			...setting("dist", "xenial"),
			...shared,
			...all[0],
			...variant
		]);
		const os = textOf(job.get("os")) ?? "linux";
		job.delete(os === "linux" ? "osx_image" : "dist");
		return jobOf$1([], job, /^(?:c|cpp|c\+\+)$/i.test(textOf(job.get("language")) ?? ""));
	});
}
function appVeyorJobs(file) {
	const environment = mappingOf(file.get("environment"));
	const shared = without(file, (key) => /^(?:environment|image|os|matrix|for|deploy|artifacts)$/.test(key));
	const images = listOf(file.get("image") ?? file.get("os") ?? setting("image", "Visual Studio 2015").get("image"));
	return combinations(new Map([["image", images], ...only(environment, /^matrix$/)])).map((row) => ({
		...jobOf$1([shared, without(environment, (key) => key === "matrix")], row, true),
		hasContainer: false
	}));
}
function gitLabJobs(file) {
	const inherited = (job, depth) => {
		const [all, most] = [listOf(job.get("extends")), DEEPEST_NESTING >> depth];
		return [...(all.length > most ? pastBound("build-compilers", all.slice(0, most)) : all).flatMap((name) => inherited(mappingOf(file.get(textOf(name) ?? "")), depth + 1)), job];
	};
	const defaults = [only(file, /^(?:image|variables|before_script)$/), mappingOf(file.get("default"))];
	return [...file].flatMap(([name, value]) => {
		const layers = [...defaults, ...inherited(mappingOf(value), 0)];
		const job = new Map(layers.flatMap((layer) => [...layer]));
		if (name.startsWith(".") || !job.has("script")) return [];
		job.set("variables", new Map(layers.flatMap((layer) => [...mappingOf(layer.get("variables"))])));
		const rows = listOf(mappingOf(job.get("parallel")).get("matrix")).flatMap((axes) => combinations(mappingOf(axes)));
		return orOne(rows).map((row) => jobOf$1([only(job, /^(?:image|tags|variables|(?:before_)?script)$/)], row));
	});
}
function* azureJobs(node, outer = []) {
	const variables = listOf(node.get("variables")).map((one) => {
		const [name, value] = [textOf(mappingOf(one).get("name")), mappingOf(one).get("value")];
		return name !== void 0 && value ? new Map([[name, value]]) : one;
	});
	const layers = [
		...outer,
		...variables,
		only(node, /^(?:pool|container)$/)
	];
	const children = [...listOf(node.get("stages")), ...listOf(node.get("jobs"))].map(mappingOf);
	for (const child of children) yield* azureJobs(child, layers);
	if (children.length > 0) return;
	const rows = [...mappingOf(mappingOf(node.get("strategy")).get("matrix")).values()];
	const work = only(node, /^(?:steps|parameters)$/);
	for (const row of orOne(rows)) yield jobOf$1([...layers, work], row, node.has("template"));
}
function circleJobs(file) {
	const calls = [...mappingOf(file.get("workflows")).values()].flatMap((one) => listOf(mappingOf(one).get("jobs")));
	return [...mappingOf(file.get("jobs"))].flatMap(([name, value]) => {
		const rows = calls.flatMap((call) => {
			const given = mappingOf(call).get(name);
			if (!isMapping(given)) return [];
			const fixed = without(given, (key) => /^(?:matrix|requires|filters|context)$/.test(key));
			return combinations(new Map([...fixed, ...mappingOf(mappingOf(given.get("matrix")).get("parameters"))]));
		});
		const executor = mappingOf(value).get("executor");
		const executorName = textOf(isText(executor) ? executor : mappingOf(executor).get("name")) ?? "";
		const job = new Map([...mappingOf(mappingOf(file.get("executors")).get(executorName)), ...mappingOf(value)]);
		job.set("docker", listOf(job.get("docker")).slice(0, 1));
		return orOne(rows).map((row) => jobOf$1([job], row));
	});
}
function cirrusVariants(value, depth = 0) {
	if (!isMapping(value) || depth > 2) return [value];
	return combinations(new Map([...value].map(([key, child]) => [key, key === "matrix" ? child : cirrusVariants(child, depth + 1)]))).map((one) => new Map([...without(one, (key) => key === "matrix"), ...mappingOf(one.get("matrix"))]));
}
function cirrusJobs(file) {
	const isTask = (key) => /(?:^|_)task$/.test(key);
	const shared = only(file, /^env$|(?:container|instance)$/);
	return [...file].flatMap(([key, task]) => (isTask(key) ? cirrusVariants(task) : []).map((variant) => jobOf$1([shared], variant)));
}
function pipelineJobs(file) {
	const steps = file.get("steps") ?? file.get("pipeline");
	const matrix = mappingOf(file.get("matrix"));
	const rows = matrix.has("include") ? listOf(matrix.get("include")) : combinations(matrix);
	const shared = only(file, /^(?:platform|environment)$/);
	return (steps ? isMapping(steps) ? [...steps.values()] : listOf(steps) : [file]).flatMap((step) => rows.map((row) => jobOf$1([shared, step], row)));
}
// src/build-files/compilers/github-workflow.ts
const NOTHING = {
	text: "",
	line: 0
};
const RUNNER_OS = {
	linux: "Linux",
	macos: "macOS",
	windows: "Windows"
};
const ACTIONS = [
	[/\/(?:setup|install)-gcc@/, "install gcc-$version"],
	[/\/(?:setup-clang|setup-llvm|install-llvm-action)@/, "install clang-$version"],
	[/\/setup-xcode@/, "xcode-select Xcode_$xcode-version"],
	[/\/(?:msvc-dev-cmd|setup-msvc-dev|gha-setup-vsdevenv)@/, "vcvarsall -vcvars_ver=$toolset"],
	[/\/setup-msys2@/, "install mingw-w64-$msystem"],
	[/\/(?:setup|install)-mingw@/, "install mingw-w64"],
	[/cygwin/, "install cygwin"],
	[/arm-none-eabi/, "install arm-none-eabi-gcc-$release"],
	[/\/setup-emsdk@/, "install emsdk"],
	[/\/setup-ndk@/, "install aarch64-linux-android-clang"],
	[/\/esp-idf-ci-action@/, "idf.py build"],
	[/^arduino\/compile-sketches@/, "arduino-cli compile $fqbn"],
	[/\/run-cmake@/, "cmake --preset $configurePreset"],
	[/cmake-action@|action-cmake@|\/meson-build@|\/cibuildwheel@/, "cmake"]
];
const MACHINES = [
	[/^vmactions\//, "$uses"],
	[/^cross-platform-actions\//, "$operating_system"],
	[/\/setup-alpine@/, "alpine"],
	[/\/run-on-arch-action@/, "linux $distro $arch"]
];
function isPartOf(part, whole) {
	if (isMapping(part)) return [...part].every(([key, value]) => isPartOf(value, mappingOf(whole).get(key)));
	const spelled = (value) => entriesOf(value).map(({ text }) => text).join();
	return isText(part) ? part.text === textOf(whole) : spelled(part) === spelled(whole);
}
function expandMatrix(matrix) {
	const axes = without(matrix, (key) => key === "include" || key === "exclude");
	const excluded = listOf(matrix.get("exclude")).filter(isMapping);
	const originals = (axes.size > 0 ? combinations(axes) : []).filter((one) => !excluded.some((exclusion) => isPartOf(exclusion, one))).map((one) => new Map(one));
	const added = [];
	for (const include of listOf(matrix.get("include")).filter(isMapping)) {
		const own = without(include, (key) => !axes.has(key));
		const joined = originals.filter((one) => isPartOf(own, one));
		for (const one of joined) for (const [key, value] of include) one.set(key, value);
		if (joined.length === 0) added.push(include);
	}
	return originals.length + added.length > 0 ? [...originals, ...added] : [new Map()];
}
function member(value, name) {
	const mapping = mappingOf(value);
	return mapping.get(name) ?? [...mapping].find(([key]) => key.toLowerCase() === name)?.[1];
}
function jobOf(workflow, job, matrix, hasComputedMatrix) {
	const env = new Map();
	let system = void 0;
	const contexts = ([context, ...path]) => {
		if (context === "matrix") return path.reduce(member, matrix) ?? (hasComputedMatrix ? void 0 : NOTHING);
		if (context === "env") return path.reduce(member, env);
		return context === "runner" && path[0] === "os" && system ? {
			text: system,
			line: 0
		} : void 0;
	};
	const resolved = (value, key) => entriesOf(value, key).map((entry) => ({
		...entry,
		text: interpolate(entry.text, contexts)
	}));
	if (isSkipped(textOf(job.get("if")), contexts)) return void 0;
	const entries = [...resolved(matrix, "matrix"), ...resolved(job.get("with"), "matrix")];
	const addEnvironment = (owner) => {
		for (const entry of resolved(owner.get("env"), "env")) {
			env.set(entry.key, entry);
			entries.push(entry);
		}
	};
	addEnvironment(workflow);
	addEnvironment(job);
	const runners = job.has("uses") ? entries.filter(({ key }) => /^(?:os|run)/i.test(key)) : resolved(job.get("runs-on"));
	const container = job.get("container");
	const images = resolved(isMapping(container) ? container.get("image") : container).filter(({ text }) => text !== "");
	system = RUNNER_OS[runners.map(({ text }) => hostNamed(text)?.system).find(Boolean) ?? ""];
	for (const step of listOf(job.get("steps")).map(mappingOf)) {
		if (isSkipped(textOf(step.get("if")), contexts)) continue;
		addEnvironment(step);
		const inputs = [...resolved(step.get("with"), "with"), ...resolved(step.get("uses"), "uses")];
		const uses = inputs.find(({ key }) => key === "uses");
		const amountsTo = (table) => {
			const template = uses && table.find(([pattern]) => pattern.test(uses.text.toLowerCase()))?.[1];
			const input = (_, name) => inputs.find(({ key }) => key === name)?.text ?? "";
			const text = template?.replace(/\$([\w-]+)/g, input).replace(/-$/, "");
			return text ? [{
				...uses,
				key: "run",
				text
			}] : [];
		};
		images.push(...amountsTo(MACHINES));
		entries.push(...amountsTo(ACTIONS), ...inputs, ...resolved(step.get("run"), "run"));
	}
	const builds = entries.some(({ key, text }) => key === "uses" && /^\.\/.*(?:build|cmake|compile)/.test(text));
	return {
		machines: [...runners, ...images],
		hasContainer: images.length > 0,
		entries,
		builds
	};
}
function* gitHubJobs(workflow) {
	for (const job of [...mappingOf(workflow.get("jobs")).values()].map(mappingOf)) {
		const matrix = mappingOf(job.get("strategy")).get("matrix");
		const isComputed = (value) => interpolate(textOf(value) ?? "", () => void 0) === "$?";
		const hasComputedMatrix = isComputed(matrix) || [...mappingOf(matrix).values()].some(isComputed);
		for (const combination of expandMatrix(mappingOf(matrix))) {
			const found = jobOf(workflow, job, combination, hasComputedMatrix);
			if (found) yield found;
		}
	}
}
// src/build-files/compilers/ci-file.ts
const SERVICES = [
	[/^\.(?:github|gitea|forgejo)\/workflows\/[^/]+\.ya?ml$/, gitHubJobs],
	[/^\.travis\.ya?ml$/, travisJobs],
	[/^(?:[^/]+\/)?[^/]*appveyor[^/]*\.ya?ml$/, appVeyorJobs],
	[/^\.gitlab(?:-ci)?(?:\/.*)?\.ya?ml$|^(?:\.?ci\/)?[^/]*\.gitlab-ci\.ya?ml$/, gitLabJobs],
	[/^(?:\.?ci\/)?\.?azure[-_](?:pipelines?|devops)[^/]*(?:\/[^/]+)?\.ya?ml$|^\.azure\/.*\.ya?ml$/, azureJobs],
	[/^\.circleci\/config\.ya?ml$/, circleJobs],
	[/^\.cirrus\.ya?ml$/, cirrusJobs],
	[/^(?:\.drone|\.woodpecker(?:\/[^/]+)?|\.builds?(?:\/[^/]+)?|bitbucket-pipelines)\.ya?ml$/, pipelineJobs]
];
const SIDE_WORKFLOW = /(?<![a-z])(?:codeql|coverity|sonar\w*|(?:ci)?fuzz\w*|lint\w*|format\w*|docs?|doxygen|pages|tidy|analy[sz]\w+|copilot)(?![a-z])[^/]*$/i;
const MAY_BUILD = /make|meson|ninja|build|compil|configure|bazel|scons|gcc|g\+\+|clang|msvc|\bcl\b|\bcc\b|c\+\+|cxx|\.(?:sh|bat|ps1|py)\b|language|visual studio/i;
const VALUES_IN_ANY_JOB = 10;
const MOST_VALUES = 5e5;
function withoutRepeats(compilers) {
	const distinct = new Map();
	for (const one of compilers) {
		const key = JSON.stringify({
			...one,
			line: void 0
		});
		if (!distinct.has(key)) distinct.set(key, one);
	}
	return [...distinct.values()];
}
function ciReaderFor(path) {
	const jobsOf = SERVICES.find(([pattern]) => pattern.test(path))?.[1];
	if (!jobsOf) return /^\.drone\.(?:star|jsonnet)$/.test(path) ? readPipelineProgram : void 0;
	return (text) => {
		const reader = new JobReader();
		const compilers = [];
		let values = 0;
		for (const document of MAY_BUILD.test(text) ? parseYaml(text) : []) for (const job of jobsOf(document)) {
			values += VALUES_IN_ANY_JOB + job.entries.length;
			if (values > MOST_VALUES) throw new LimitError(`its jobs have more than ${MOST_VALUES} values in all`);
			compilers.push(...reader.compilersOf(job));
		}
		const role = SIDE_WORKFLOW.test(path) ? "extra" : "ci";
		return { compilers: withoutRepeats(compilers).map((one) => ({
			...one,
			role
		})) };
	};
}
function readPipelineProgram(text) {
	const lineAt = lineFinder(text);
	return { compilers: withoutRepeats([...text.matchAll(/["']((?:g\+\+|gcc|clang(?:\+\+)?|msvc)-[\d.]{1,6})["']/g)].flatMap(({ 1: name = "", index }) => {
		const named = compilerNamed(name);
		return named ? [{
			system: "linux",
			...named,
			line: lineAt(index),
			role: "ci"
		}] : [];
	})) };
}
// src/build-files/compilers/cross-compiler.ts
const SYSTEMS = {
	generic: "none",
	"generic-elf": "none",
	"bare metal": "none",
	baremetal: "none",
	darwin: "macos"
};
function crossCompiler(command, systemName, processorName) {
	const words = command.split(/[\s;]+/);
	const named = words.map((word) => compilerNamed(word) ?? compilerNamed(word.replace(/.*[*}]-?(?=\w)/, ""))).find(Boolean);
	const system = systemName?.toLowerCase();
	const stated = {
		system: system && Object.hasOwn(SYSTEMS, system) ? SYSTEMS[system] : system,
		processor: processorNamed(processorName?.replace(/^cortex-m.*/i, "arm") ?? "")
	};
	const ofTriple = named?.system ? named : words.map(targetIn).find(Boolean);
	const target = {
		...stated,
		...ofTriple,
		processor: ofTriple?.processor ?? stated.processor
	};
	if (!named) return ofTriple && {
		compiler: "gcc",
		...target
	};
	const isApples = /^(?:macos|ios)$/.test(target.system ?? "") && named.compiler === "clang";
	return {
		...named,
		...target,
		compiler: isApples ? "apple-clang" : named.compiler
	};
}
// src/build-files/compilers/cmake.ts
const { gcc: gcc$1, clang: clang$1, appleClang: appleClang$1, msvc: msvc$1, unknown: unknown$1 } = BUILD_TERMS;
const COMPILER_IDS$1 = Object.entries({
	GNU: gcc$1,
	Clang: clang$1,
	AppleClang: appleClang$1,
	MSVC: msvc$1
});
const SWITCHES = new Map([
	["MSVC", "defined(_MSC_VER)"],
	["MINGW", "defined(__MINGW32__)"],
	["WIN32", "defined(_WIN32)"],
	["UNIX", "!defined(_WIN32)"],
	["APPLE", "defined(__APPLE__)"],
	["CMAKE_COMPILER_IS_GNUCC", gcc$1],
	["CMAKE_COMPILER_IS_GNUCXX", gcc$1]
]);
const RELATIONS = new Map(Object.entries({
	LESS: "<",
	LESS_EQUAL: "<=",
	GREATER: ">",
	GREATER_EQUAL: ">=",
	EQUAL: "=="
}));
const BUILT_IN = /^CMAKE_(?:C|CXX)_COMPILER_(?:ID|VERSION)$|^MSVC_VERSION$/;
const SDKS = [
	[/^include .*IDF_PATH.*project\.cmake/, "xtensa"],
	[/^find_package Zephyr\b/, void 0],
	[/^pico_sdk_init/, "arm"]
];
function matchesId(pattern, id) {
	const isPlain = /^[\w|^$()?.*[\]]{1,80}$/.test(pattern) && !/\)\*/.test(pattern) && pattern.split("*").length < 6;
	try {
		return isPlain && new RegExp(pattern).test(id);
	} catch {
		return false;
	}
}
var CMakeCompilers = class {
	constructor(text) {
		this.text = text;
		this.branches = new OpenBranches();
		this.variables = new Map();
		this.refusals = [];
		this.runs = new Set();
		this.sdks = [];
		this.lineAt = lineFinder(text);
	}
	read() {
		for (const command of parseCMake(this.text)) this.run(command);
		return {
			compilers: [...this.sdks, ...this.chosen()],
			refusals: this.refusals,
			runs: [...this.runs]
		};
	}
	run({ name, args }) {
		const { branches } = this;
		const [first = "", ...rest] = args.map(({ text }) => text);
		const line = () => this.lineAt(args[0]?.offset ?? 0);
		if (name === "if") branches.enter(this.conditionOf(args));
		else if (name === "elseif") branches.otherwise(this.conditionOf(args));
		else if (name === "else") branches.otherwise();
		else if (name === "foreach" || name === "while") branches.enter(unknown$1);
		else if (/^end(?:if|foreach|while)$/.test(name)) branches.leave();
		else if (name === "function" || name === "macro") this.within = first.toLowerCase();
		else if (name === "endfunction" || name === "endmacro") this.within = void 0;
		else if (name === "return" && this.within === void 0) branches.return();
		else if (name === "message") {
			const { condition } = branches;
			if (/^(?:FATAL|SEND)_ERROR$/.test(first) && testsCompiler(condition)) this.refusals.push({
				line: line(),
				condition,
				within: this.within
			});
		} else if (name === "set" || name === "option" || name.startsWith("cmake_force_")) {
			const variable = name.startsWith("cmake_force_") ? "CMAKE_C_COMPILER" : first;
			const value = this.expanded((name === "set" ? rest[0] : name === "option" ? rest[1] : first) ?? "");
			const { condition, isUnconditional } = branches;
			const earlier = isUnconditional ? [] : (this.variables.get(variable) ?? []).slice(-8);
			this.variables.set(variable, [...earlier, {
				value,
				condition,
				line: line(),
				isUnconditional
			}]);
		} else if (branches.isUnconditional && this.within === void 0) {
			const target = /^(?:include|add_subdirectory)$/.test(name) ? first.replace(/.*\/|\.cmake$/g, "") : name;
			this.runs.add(target.toLowerCase());
			const sdk = SDKS.find(([pattern]) => pattern.test(`${name} ${first}`));
			if (sdk) this.sdks.push({
				compiler: "gcc",
				system: "none",
				processor: sdk[1],
				line: line(),
				role: "build"
			});
		}
	}
	valueOf(name) {
		return this.variables.get(name)?.at(-1)?.value;
	}
	expanded(text) {
		return text.replace(/\$\{(\w+)\}/g, (whole, name) => this.valueOf(name) ?? whole).slice(0, 300);
	}
	chosen() {
		const assignments = this.variables.get("CMAKE_CXX_COMPILER") ?? this.variables.get("CMAKE_C_COMPILER") ?? [];
		const triple = this.valueOf("CMAKE_C_COMPILER_TARGET") ?? this.valueOf("CMAKE_CXX_COMPILER_TARGET") ?? "";
		const [system, processor] = [this.valueOf("CMAKE_SYSTEM_NAME"), this.valueOf("CMAKE_SYSTEM_PROCESSOR")];
		const isToolchainFile = this.variables.get("CMAKE_SYSTEM_NAME")?.[0]?.isUnconditional ?? false;
		return assignments.flatMap(({ value, line, isUnconditional }) => {
			const found = () => /[\w-]{1,60}-g(?:cc|\+\+)/.exec(this.text)?.[0] ?? "";
			const compiler = crossCompiler(`${value} ${triple}`, system, processor) ?? (isToolchainFile ? crossCompiler(found(), system, processor) : void 0);
			return compiler ? {
				...compiler,
				line,
				role: isUnconditional || isToolchainFile ? "build" : "extra"
			} : [];
		});
	}
	conditionOf(args) {
		const words = [];
		let depth = 0;
		const addParentheses = (gap) => {
			for (const mark of gap.replace(/#.*/g, "").match(/[()]/g) ?? []) {
				depth += mark === "(" ? 1 : -1;
				words.push(mark);
			}
		};
		args.forEach(({ text, offset }, at) => {
			const previous = args[at - 1];
			if (previous) addParentheses(this.text.slice(previous.offset + previous.text.length, offset));
			else addParentheses(/[\s("]*$/.exec(this.text.slice(Math.max(0, offset - 80), offset))[0].replace("(", ""));
			words.push(text);
		});
		words.push(...Array(Math.max(0, depth)).fill(")"));
		return booleanExpression(words, (run) => this.atom(run));
	}
	withEachValue(word, test) {
		const assignments = this.variables.get(word.replace(/^\$\{(\w+)\}$/, "$1"));
		if (!assignments) return word.includes("$") ? unknown$1 : test(word);
		const cases = assignments.map(({ value, condition }, at) => {
			const overridden = assignments.slice(at + 1).map((later) => `!(${later.condition})`);
			return allOf([
				condition,
				...overridden,
				test(value)
			]);
		});
		return anyOf([...cases, allOf([...assignments.map(({ condition }) => `!(${condition})`), unknown$1])]);
	}
	atom([left = "", operator, right = "", ...extra]) {
		const unwrapped = left.replace(/^x?\$\{(\w+)\}$/, "$1");
		const subject = BUILT_IN.test(unwrapped) ? unwrapped : this.expanded(left).replace(/^\$\{(\w+)\}$/, "$1");
		if (operator === void 0) {
			const isOn = (value) => /^(?:1|ON|YES|TRUE)$/i.test(value) ? "1" : "0";
			const derived = this.variables.get(unwrapped)?.filter(({ condition }) => testsCompiler(condition)) ?? [];
			const ofVariable = anyOf(derived.map(({ condition, value }) => allOf([condition, isOn(value)])));
			return SWITCHES.get(unwrapped) ?? (derived.length > 0 ? ofVariable : unknown$1);
		}
		if (extra.length > 0 || !BUILT_IN.test(subject)) return unknown$1;
		if (subject.endsWith("_ID")) {
			const fits = (value, id) => operator === "MATCHES" ? matchesId(value, id) : value.replace(/^x/, "") === id;
			if (operator !== "MATCHES" && operator !== "STREQUAL") return unknown$1;
			return this.withEachValue(right, (value) => anyOf(COMPILER_IDS$1.flatMap(([id, term]) => fits(value, id) ? term : [])));
		}
		const relation = RELATIONS.get(operator.replace("VERSION_", ""));
		if (!relation) return unknown$1;
		return this.withEachValue(right, (value) => {
			if (subject !== "MSVC_VERSION") return versionTest(relation, value);
			return /^\d+$/.test(value) ? `(defined(_MSC_VER) && _MSC_VER ${relation} ${value})` : unknown$1;
		});
	}
};
function readCMakeCompilers(text, isTop) {
	return isTop || /_COMPILER\b/i.test(text) || text.includes("_ERROR") && /_COMPILER_|MSVC|MINGW/.test(text) ? new CMakeCompilers(text).read() : {};
}
// src/build-files/compilers/cmake-presets.ts
function settingsOf(preset, byName) {
	const chain = new Set([preset]);
	for (const one of chain) for (const parent of listOf(one.get("inherits"))) chain.add(byName.get(textOf(parent)) ?? one);
	return [...chain].flatMap((one) => entriesOf(one));
}
function compilerOf(settings) {
	const find = (name) => settings.find(({ key, section }) => name.test(key === "value" ? section : key));
	const generator = find(/^generator$/);
	const studio = visualStudioYear(Number(/^Visual Studio (\d+)/.exec(generator?.text ?? "")?.[1]));
	const command = find(/^(?:CMAKE_CXX_COMPILER|CXX)$/) ?? find(/^(?:CMAKE_C_COMPILER|CC)$/) ?? find(/^toolset$/);
	const onHost = settings.find(({ key, text }) => key === "rhs" && /^(?:Windows|Darwin)$/.test(text))?.text;
	const system = find(/^CMAKE_SYSTEM_NAME$/)?.text ?? onHost;
	const named = command && crossCompiler(command.text, system, find(/^CMAKE_SYSTEM_PROCESSOR$/)?.text);
	if (named) {
		const isOnWindows = named.compiler === "clang" && named.system === "windows" && !/mingw/.test(command.text);
		const library = settings.some(({ text }) => text.includes("-stdlib=libc++")) ? "libc++" : void 0;
		const release = named.release ?? (named.compiler === "msvc" ? studio : void 0);
		return {
			...named,
			...isOnWindows && compilerNamed("clang-cl"),
			release,
			library,
			line: command.line
		};
	}
	if (generator?.text === "Xcode") return {
		compiler: "apple-clang",
		system: "macos",
		line: generator.line
	};
	if (generator?.text === "MinGW Makefiles") return {
		compiler: "gcc",
		system: "windows",
		line: generator.line
	};
	return generator && studio ? {
		compiler: "msvc",
		system: "windows",
		release: studio,
		line: generator.line
	} : void 0;
}
function readPresetCompilers(text) {
	const presets = listOf(parseYaml(text)[0]?.get("configurePresets")).map(mappingOf);
	const byName = new Map(presets.map((preset) => [textOf(preset.get("name")), preset]));
	const found = presets.filter((preset) => textOf(preset.get("hidden")) !== "true").map((preset) => {
		const settings = settingsOf(preset, byName);
		const hasToolchainFile = settings.some(({ key, text }) => /toolchain_?file/i.test(key) && !/vcpkg|conan/i.test(text));
		return {
			preset: textOf(preset.get("name")),
			compiler: compilerOf(settings),
			hasToolchainFile
		};
	});
	const role = found.every(({ compiler, hasToolchainFile }) => compiler ?? hasToolchainFile) ? "build" : "extra";
	return { compilers: found.flatMap(({ preset, compiler }) => compiler ? {
		...compiler,
		role,
		preset
	} : []) };
}
// src/build-files/compilers/firmware-projects.ts
const PROCESSORS_OF_PLATFORMS = [
	[/avr/, "avr"],
	[/espressif/, "xtensa"],
	[/msp430/, "msp430"],
	[/pic32/, "mips"],
	[/gd32v|sifive|kendryte|ch32v|riscv/, "riscv"],
	[/stm32|atmelsam|nrf5|teensy|raspberrypi|nxp|kinetis|silicon|titiva|renesas|maxim|apollo/, "arm"]
];
function readPlatformIo(text) {
	const lineAt = lineFinder(text);
	return { compilers: [...text.matchAll(/^platform[ \t]*=\s*([^\s;$][^\s;]*)/gm)].map(({ 1: platform = "", index }) => {
		const found = {
			compiler: "gcc",
			line: lineAt(index),
			role: "build"
		};
		if (/native|linux/.test(platform)) return {
			...found,
			system: "linux"
		};
		if (/windows/.test(platform)) return {
			...found,
			system: "windows"
		};
		if (/mcs51|stm8/.test(platform)) return {
			...found,
			compiler: "SDCC",
			system: "none"
		};
		const processor = PROCESSORS_OF_PLATFORMS.find(([pattern]) => pattern.test(platform))?.[1];
		return {
			...found,
			system: "none",
			processor
		};
	}) };
}
function ideProject(compiler) {
	return () => ({ compilers: [{
		compiler,
		system: "none",
		line: 1,
		role: "extra"
	}] });
}
// src/build-files/compilers/language-flags.ts
const ANY_FLAG = new RegExp(COMPILER_FLAGS.map(({ spelling }) => `(${spelling.source})`).join("|"), "g");
const STANDARD = /(?:-std=|\bc(?:pp)?_std['"]? ?[=:] ?\[?['"]?)(c|gnu|iso9899:(?:19|20))(\+\+)?(\d[\dx]|\d[a-z]|\$)/g;
const CMAKE_C_STANDARD = /(?:\b(?:CMAKE_)?C_STANDARD["']?[ \t=:]+["']?|\bc_std_)(\d\d)\b/g;
const CMAKE_EXTENSIONS = /\b(?:CMAKE_)?(C|CXX)_EXTENSIONS(?::BOOL)?["']?[ \t=:]+["']?(\w+)/g;
const OWN_BUILD = /(?:add_compile_options\s*\(|\bPRIVATE\b|CMAKE_CXX_FLAGS)(?:(?!PUBLIC|INTERFACE)[^)])*$/;
const LONGEST_COMMAND = 300;
function yearOfC(digits) {
	if (/^(?:89|90|99)$/.test(digits)) return 1900 + Number(digits);
	const year = {
		"1x": 11,
		"18": 17,
		"2x": 23
	}[digits] ?? Number(digits);
	return [
		11,
		17,
		23
	].includes(year) ? 2e3 + year : void 0;
}
function readLanguageFlags(text) {
	if (!/-[fm]|std|_STANDARD|_EXTENSIONS|Zc:|-pthread|\/(?:await|arch|EHs|GR|openmp)|_EXPERIMENTAL|OpenMP/.test(text)) return {};
	const code = withoutHashComments(text);
	const lineAt = lineFinder(code);
	const flags = new Map();
	const shared = new Set();
	for (const match of code.matchAll(ANY_FLAG)) {
		const { name } = COMPILER_FLAGS[match.slice(1).findIndex(Boolean)];
		if (!flags.has(name)) flags.set(name, lineAt(match.index));
		if (!OWN_BUILD.test(code.slice(Math.max(match.index - LONGEST_COMMAND, 0), match.index))) shared.add(name);
	}
	const dialects = new Set();
	const years = Array.from(code.matchAll(CMAKE_C_STANDARD), ([, digits = ""]) => yearOfC(digits));
	for (const [, family, plus, digits = ""] of code.matchAll(STANDARD)) {
		dialects.add(`${family === "gnu" ? "gnu" : "strict"} ${plus ? "c++" : "c"}`);
		if (!plus) years.push(yearOfC(digits));
	}
	for (const [, language, value = ""] of code.matchAll(CMAKE_EXTENSIONS)) dialects.add(`${/^(?:0|OFF|NO|FALSE)$/i.test(value) ? "strict" : "gnu"} ${language === "C" ? "c" : "c++"}`);
	return {
		flags: Array.from(flags, ([flag, line]) => shared.has(flag) ? {
			flag,
			line
		} : {
			flag,
			line,
			isPrivate: true
		}),
		dialects: [...dialects],
		cStandard: years.filter((year) => year !== void 0).sort((a, b) => a - b)[0]
	};
}
// src/build-files/compilers/make.ts
const STATEMENT = /^[ \t]*(?:(if(?:n?eq|n?def))\b|(endif)\b|(?:(?:export|override)[ \t]+)?(\w+)[ \t]*[:?]{0,2}=[ \t]*(.{0,300}))/gm;
const CHOOSES_COMPILER = /^(?:CC|CXX|TARGET_CC|TRGT|PREFIX)$|CROSS|TOOLCHAIN|(?:SDK|GCC|ARM|TOOLS?|GNU)_?PREFIX/;
function readMakeCompilers(text, isMain) {
	if (!/-(?:eabi|elf|linux-|w64-)|avr-|msp430-/.test(text)) return {};
	const lineAt = lineFinder(text);
	const compilers = [];
	let depth = 0;
	let buildsForHost = false;
	for (const { 1: opens, 2: closes, 3: name = "", 4: value = "", index } of withoutHashComments(text).matchAll(STATEMENT)) {
		depth = Math.max(0, depth + Number(!!opens) - Number(!!closes));
		if (!CHOOSES_COMPILER.test(name)) continue;
		const command = value.replace(/\$[({]\w+[)}]/g, "/").trim();
		const compiler = command.split(/\s+/).some(targetIn) ? crossCompiler(command) : void 0;
		buildsForHost ||= /^(?:CC|CXX)$/.test(name) && /^(?:cc|gcc|clang|[cg]\+\+)\b/.test(value) && !compiler;
		const isOnlyWay = compiler?.system === "none" || isMain && depth === 0;
		if (compiler) compilers.push({
			...compiler,
			line: lineAt(index),
			role: isOnlyWay ? "build" : "extra"
		});
	}
	return { compilers: buildsForHost ? compilers.map((one) => ({
		...one,
		role: "extra"
	})) : compilers };
}
// src/build-files/compilers/meson.ts
const { gcc, clang, appleClang, msvc, unknown } = BUILD_TERMS;
const COMPILER_IDS = new Map([
	["gcc", gcc],
	["clang", `(${clang} && !defined(_MSC_VER) || ${appleClang})`],
	["clang-cl", `(${clang} && defined(_MSC_VER))`],
	["msvc", msvc]
]);
function statementsOf(text) {
	const statements = [];
	let current;
	let depth = 0;
	for (const { kind, text: word, offset } of tokenize(text, "#")) {
		if (kind === "mark") depth += Number("([{".includes(word)) - Number(")]}".includes(word));
		if (kind === "mark" && word === "\n") current = depth > 0 ? current : void 0;
		else {
			if (!current) statements.push(current = {
				words: [],
				offset
			});
			current.words.push(kind === "string" ? `'${word}'` : word);
		}
	}
	return statements;
}
function readMesonRefusals(text) {
	if (!/get_id|version_compare/.test(text)) return {};
	const [branches, lineAt] = [new OpenBranches(), lineFinder(text)];
	const variables = new Map();
	const refusals = [];
	const expanded = (words) => words.flatMap((word, at) => words[at - 1] === "." ? word : variables.get(word) ?? word);
	function atom(words) {
		const [, call = ""] = /^meson\.get_compiler\([^()]*\)\.(.*)/.exec(words.join("")) ?? [];
		const [, relation, version = ""] = /^version\(\)\.version_compare\('([<>=!]*) ?([\d.]+)'\)$/.exec(call) ?? [];
		if (relation !== void 0) return versionTest(/^=?$/.test(relation) ? "==" : relation, version);
		const [, operator, list = ""] = /^get_id\(\)(==|!=|in|notin)(['[].*['\]])$/.exec(call) ?? [];
		const isListed = anyOf(Array.from(list.matchAll(/'([\w-]+)'/g), ([, id = ""]) => COMPILER_IDS.get(id) ?? "0"));
		return operator === void 0 ? unknown : /^[!n]/.test(operator) ? not(isListed) : isListed;
	}
	const conditionOf = (words) => booleanExpression(expanded(words), atom);
	for (const { words, offset } of statementsOf(text)) {
		const [first = "", ...rest] = words;
		if (first === "if") branches.enter(conditionOf(rest));
		else if (first === "elif") branches.otherwise(conditionOf(rest));
		else if (first === "else") branches.otherwise();
		else if (first === "foreach") branches.enter(unknown);
		else if (first === "endif" || first === "endforeach") branches.leave();
		else if (rest[0] === "=") {
			const value = expanded(rest.slice(1));
			const isTest = value.some((word) => /^(?:and|or|not|==|!=|in)$/.test(word));
			if (branches.isUnconditional && value.length < 80) variables.set(first, isTest ? [
				"(",
				...value,
				")"
			] : value);
			else variables.delete(first);
		} else if (first === "error" || first === "assert") {
			const lastList = rest.lastIndexOf("]");
			const message = rest.findLastIndex((word, at) => at > lastList && word === "," && rest[at + 1]?.startsWith("'"));
			const failing = first === "assert" ? not(conditionOf(rest.slice(1, message))) : "1";
			const condition = allOf([branches.condition, failing]);
			if (testsCompiler(condition)) refusals.push({
				line: lineAt(offset),
				condition
			});
		}
	}
	return { refusals };
}
function readMesonMachineFile(text) {
	const entry = (key) => new RegExp(`^${key}[ \\t]*=(.{0,500})`, "m").exec(text);
	const command = text.includes("[binaries]") && (entry("cpp") ?? entry("c"));
	if (!command) return {};
	const valueOf = (match) => match?.[1].replace(/\b(\w+) ?\+ ?'/g, (_, name) => entry(name)?.[1].trim().slice(0, -1) ?? "*").replace(/['[\],]/g, " ").trim();
	const compiler = crossCompiler(valueOf(command), valueOf(entry("system")), valueOf(entry("cpu_family")));
	return { compilers: compiler ? [{
		...compiler,
		line: lineFinder(text)(command.index),
		role: "build"
	}] : [] };
}
// src/build-files/compilers/read.ts
const MACHINE_FILE = /(?:cross|native|toolchain|meson)[^/]*(?:\/[^/]+)?\.(?:ini|txt|meson|build)$|\.cross$/i;
const MAY_NAME_COMPILERS = /\.(?:ya?ml|ini|txt|meson|build|cross|star|jsonnet)$/;
function readerFor(path) {
	const name = baseName(path);
	if (/^CMakeLists\.txt$|\.cmake$/.test(name)) return (text) => readCMakeCompilers(text, path === "CMakeLists.txt");
	if (name === "CMakePresets.json") return readPresetCompilers;
	if (name === "meson.build") return path === name ? readMesonRefusals : void 0;
	if (/^configure\.(?:ac|in)$/.test(path)) return readAutoconfRefusals;
	if (/^(?:GNU)?makefile|\.mk$/i.test(name)) return (text) => readMakeCompilers(text, /^(?:GNU)?makefile$/i.test(path));
	if (/^platformio\.ini$|(?:^|\/)ini\/[^/]*\.ini$/.test(path) || name === "platformio.ini") return readPlatformIo;
	if (name.endsWith(".ewp")) return ideProject("IAR");
	if (/\.uvprojx?$/.test(name)) return ideProject("Arm Compiler");
	return ciReaderFor(path) ?? (MACHINE_FILE.test(path) ? readMesonMachineFile : void 0);
}
function mayNameCompilers(path) {
	return MAY_NAME_COMPILERS.test(path) && readerFor(path) !== void 0;
}
function readCompilerFacts(path, content) {
	const text = plainText(content);
	let facts = /(?:^|\/)configure$|\.m4$/.test(path) ? {} : readLanguageFlags(text);
	try {
		facts = {
			...facts,
			...readerFor(path)?.(text)
		};
	} catch (error) {
		if (!(error instanceof LimitError || error instanceof RangeError)) throw error;
		facts = {
			...facts,
			problem: error instanceof LimitError ? error.message : "it is nested too deeply"
		};
	}
	const says = (value) => Array.isArray(value) ? value.length > 0 : value !== void 0;
	return Object.values(facts).some(says) ? structuredClone(facts) : void 0;
}
// src/build-files/history.ts
const TITLES = String.raw`change[_ -]?logs?|changes|news|history|rel(?:ease)?[_ -]?notes?|what'?s[_ -]?new`;
const HISTORY_PATH = new RegExp(String.raw`(?:^|[/._ -])(?:${TITLES}|releases|changesets?)(?:$|[/._ -])`, "i");
const HISTORY_TITLE = new RegExp(String.raw`^(?:(?:version|release|revision|recent|breaking) )?(?:${TITLES}):?$`, "i");
const MAY_HAVE_HISTORY = /(?:change[ -]?log|changes|news|history|notes|new):? ?#{0,6}$/im;
const HEADING = /^(?:(#{1,6}) +(.*)|(\w.{0,120})\n([=~^*-])\4{2,200}$|```)/gm;
function isHistoryPath(path) {
	return HISTORY_PATH.test(path);
}
function withoutHistory(text) {
	if (!MAY_HAVE_HISTORY.test(text)) return text;
	const underlines = [];
	let kept = "";
	let keptFrom = 0;
	let historyLevel = 0;
	let inCode = false;
	for (const { 1: hashes, 2: hashTitle, 3: title = hashTitle, 4: underline = "", index } of text.matchAll(HEADING)) {
		if (title === void 0) inCode = !inCode;
		if (title === void 0 || inCode) continue;
		if (underline !== "" && !underlines.includes(underline)) underlines.push(underline);
		const level = hashes?.length ?? underlines.indexOf(underline) + 1;
		if (level <= historyLevel) [historyLevel, keptFrom] = [0, index];
		if (historyLevel === 0 && HISTORY_TITLE.test(title.replaceAll("#", "").trim())) {
			kept += text.slice(keptFrom, index);
			historyLevel = level;
		}
	}
	return historyLevel === 0 ? kept + text.slice(keptFrom) : kept;
}
// src/build-files/documents.ts
const PROSE = /^(?:md|markdown|mdx|rst|rest|txt|adoc|asciidoc|qbk|html?|dox|doxygen|texi|texinfo|tex|pod|org|wiki|textile|man|[1-8])$/;
const MARKUP = /^(?:xml|sgml|xhtml|docbook|dbk|inc)$/;
const WELL_KNOWN = /^(?:readme|install|building|hacking|porting|faq|configuration|options|usage|manual)(?:$|[._-])/i;
const DOCUMENTATION_FOLDER = /(?:^|\/)(?:docs?|documentation|manual|man)\//i;
const DATA_FOLDER = /(?:^|\/)(?:test[_-]?(?:data|files|vectors)|data|fixtures?|corpus|corpora|node_modules)\//i;
function isDocument(path) {
	const name = baseName(path);
	const extension = extensionOf(name.endsWith(".in") ? name.slice(0, -3) : name);
	if (!(PROSE.test(extension) || WELL_KNOWN.test(name) && (extension === "" || /^[A-Z]{3}/.test(name)) || MARKUP.test(extension) && DOCUMENTATION_FOLDER.test(path)) || isHistoryPath(path) || isBuildFile(path)) return false;
	return WELL_KNOWN.test(name) || extension === "md" || !DATA_FOLDER.test(path);
}
const OPENER = String.raw`(?:[\`*"'[]{1,3}|<\w{1,12}>)?`;
const CLOSER = String.raw`(?:[\`*"'\]]{1,3}|</\w{1,12}>)?`;
const MACRO = String.raw`(?:the )?(?:(?:preprocessor )?(?:macro|symbol|option) )?${OPENER}(\w{1,200})`;
const EXPLANATION = String.raw`[ \t]{0,40}(?:$|[-–—:|=(<\]]|(?:to|if|when|(?:en|dis)able|turn|control|select|set|make|use|add|allow|force)s?\b)`;
const INSTRUCTIONS = [
	/(?<![\w-])[-/]D ?(\w+)/g,
	/# ?define[ \t]+(\w+)/g,
	String.raw`(?<!\b(?:will|we|they|not|never) )\b(?:defin(?:e|ing)|set(?:ting)?)\s{1,20}${MACRO}`,
	String.raw`\b(?:if|when|unless|with)\s{1,20}${MACRO}${CLOSER}(?: macro)?\s{1,20}(?:is )?(?:not )?(?:defined|set)\b`
].map((pattern) => typeof pattern === "string" ? new RegExp(pattern, "gi") : pattern);
const INSTRUCTION_AFTERWARDS = new RegExp(String.raw`${CLOSER}(?: macro)? (?:can|may|must|should) be (?:defined|set)\b`, "g");
const ENTRY = new RegExp(String.raw`^[ \t]{0,12}(?:\||#{1,6} |[*+-] |\[\[|\.IP |\.B |<t[dh]>|<dt>)[ \t]{0,12}${OPENER}(\w{1,200})\b${CLOSER}${EXPLANATION}`, "gim");
const TO_DO = /\b(?:TODO|FIXME)\b/;
const FINDING = /\b(?:misspelled|removed|unknown)-macro\b/;
function withoutRemarks(prose) {
	const without = (text, separator, mark) => mark.test(text) ? text.split(separator).filter((part) => !mark.test(part)).join(separator) : text;
	return without(without(prose, "\n\n", FINDING), "\n", TO_DO);
}
function readDocument(text) {
	const prose = withoutRemarks(withoutHistory(plainText(text))).replaceAll("\\_", "_");
	const mentions = macroWords(prose);
	if (mentions.length === 0) return {
		mentions,
		offered: [],
		settable: []
	};
	const namesAt = (pattern) => [...prose.matchAll(pattern)].map(([, name = ""]) => name);
	const wordBefore = ({ index }) => prose.slice(Math.max(0, index - 200), index).split(/\W/).at(-1);
	const macrosAmong = (names) => detachedWords(new Set(names.filter((name) => isMacroLike(name) && !/^\d/.test(name) && name.length <= 200)));
	const settable = macrosAmong([...INSTRUCTIONS.flatMap(namesAt), ...[...prose.matchAll(INSTRUCTION_AFTERWARDS)].map(wordBefore)]);
	return {
		mentions,
		offered: macrosAmong([...settable, ...namesAt(ENTRY)]),
		settable
	};
}
// src/syntax/source-file.ts
const NO_NOTICE = { holders: NONE };
var ParsedSourceFile = class {
	constructor(path, table) {
		this.path = path;
		this.table = table;
		this.branches = NONE;
		this.includes = NONE;
		this.unknownDirectives = NONE;
		this.strayDirectives = NONE;
		this.tests = NONE;
		this.generated = false;
		this.notice = NO_NOTICE;
		this.numberHint = 0;
		this.rowCount = table.rows.length / 5;
		this.made = table.laterParts ? [] : new Array(this.rowCount);
		this.buildTree();
		this.guard = findIncludeGuard(this);
		if (this.guard) this.guard.branch.isGuard = true;
	}
	get directives() {
		return this.directivesBetween(0, this.rowCount);
	}
	get defines() {
		return this.rowsWhere(COLUMN.kind, KIND_CODE.define).map((row) => this.directiveAt(row));
	}
	directivesOfKind(kind) {
		return this.rowsWhere(COLUMN.kind, KIND_CODE[kind]).map((row) => this.directiveAt(row));
	}
	macroDirectivesNamed(name) {
		return this.rowsWhere(COLUMN.nameHash, hashName(name)).map((row) => this.directiveAt(row)).filter((directive) => directive instanceof MacroDirective && directive.isNamed(name));
	}
	directivesBetween(startRow, endRow) {
		const directives = [];
		for (let row = startRow; row < endRow; row++) directives.push(this.directiveAt(row));
		return directives;
	}
	directiveAt(row) {
		let directive = this.made[row];
		if (!directive) {
			const kind = this.kindAt(row);
			directive = new (kind === KIND_CODE.define ? Define : kind === KIND_CODE.undef ? MacroDirective : Directive)(this, row, this.branchAround(row));
			this.made[row] = directive;
		}
		return directive;
	}
	branchAtLine(line) {
		const { rows } = this.table;
		let low = 0;
		for (let high = this.rowCount; low < high;) {
			const middle = low + high >> 1;
			if (rows[middle * 5 + COLUMN.line] < line) low = middle + 1;
			else high = middle;
		}
		const isOnDirective = low < this.rowCount && rows[low * 5 + COLUMN.line] === line;
		return this.branchAround(low, isOnDirective ? low : low - 1);
	}
	branchAround(row, lastRow = row) {
		let low = 0;
		for (let high = this.branches.length; low < high;) {
			const middle = low + high >> 1;
			if (this.branches[middle].row < row) low = middle + 1;
			else high = middle;
		}
		let branch = low > 0 ? this.branches[low - 1] : void 0;
		while (branch && branch.endRow <= lastRow) branch = branch.parent;
		return branch;
	}
	kindAt(row) {
		return this.table.rows[row * 5 + COLUMN.kind];
	}
	rowsWhere(column, value) {
		const { rows } = this.table;
		const found = [];
		for (let row = 0; row < this.rowCount; row++) if (rows[row * 5 + column] === value) found.push(row);
		return found;
	}
	buildTree() {
		const branches = [];
		const includes = [];
		const unknown = [];
		const stray = [];
		const tests = [];
		let current;
		let depth = 0;
		for (let row = 0; row < this.rowCount; row++) {
			const kind = this.kindAt(row);
			if (kind >= KIND_CODE.include && kind <= KIND_CODE.import) includes.push(this.made[row] = new Include(this, row, current, includes.length));
			else if (kind > KIND_CODE.endif) continue;
			else if (kind === KIND_CODE.unknown) unknown.push(this.made[row] = new Directive(this, row, current));
			else if (kind <= KIND_CODE.ifndef) {
				if (depth++ === LIMITS.conditionalNesting) throw new LimitError(`#if is nested more than ${LIMITS.conditionalNesting} deep`);
				branches.push(current = this.openBranch(row, current, new Conditional(), tests));
			} else if (!current) stray.push(this.made[row] = new Directive(this, row, void 0));
			else {
				current.endRow = row;
				if (kind !== KIND_CODE.endif) {
					branches.push(current = this.openBranch(row, current.parent, current.conditional, tests));
					continue;
				}
				current = current.parent;
				depth--;
			}
		}
		this.branches = trimmed(branches);
		this.includes = trimmed(includes);
		this.unknownDirectives = trimmed(unknown);
		this.strayDirectives = trimmed(stray);
		this.tests = trimmed(tests);
	}
	openBranch(row, parent, conditional, tests) {
		const earlier = conditional.branches;
		if (earlier.length === LIMITS.branches) throw new LimitError(`a conditional has more than ${LIMITS.branches} branches`);
		const branch = new Branch(this, row, parent, conditional, earlier.length, tests);
		conditional.branches = earlier.length === 0 ? [branch] : earlier.concat([branch]);
		return this.made[row] = branch;
	}
};
// src/index/generated-source.ts
const GENERATED_BANNER = new RegExp([
	String.raw`@generated`,
	String.raw`\bdo not (?:edit|modify)(?: this file| by hand| manually|[ \t]*(?:[.!*-]|$(?![\s*/]{1,12}(?:them|these|those|their)\b)))`,
	String.raw`\b(?:file|header|code|source) (?:is|was|has been) (?:automatically |auto-?|machine[ -])?generated\b`,
	String.raw`(?:^|/\*)[\s/*!#-]{0,40}(?:(?:automatically |auto-?|machine[ -])generated\b|generated (?:automatically|by|from|with|on)\b)`,
	String.raw`\b(?:is an amalgamation|amalgamated (?:source|header|file|version))\b`,
	String.raw`\bA Bison parser, made by|lexical scanner generated by flex`
].join("|"), "im");
const JOINED_HEADERS = 8;
const REPLACED_INCLUDES = 30;
const SMALLEST_JOINED = 1e5;
const HEADER_GUARD_NAME = /_(?:H|HH|HPP|HXX|IPP|INCLUDED)_*$/;
function hasReplacedIncludes(bytes) {
	if (bytes.length < SMALLEST_JOINED) return false;
	let [count, at] = [0, 0];
	while (count < REPLACED_INCLUDES && at >= 0) if ((at = bytes.indexOf("\n// #include ", at + 1)) >= 0) count++;
	return count === REPLACED_INCLUDES;
}
function hasGeneratedBanner(bytes, top) {
	if (hasReplacedIncludes(bytes)) return true;
	return /generated|do not|amalgamat|bison/i.test(top) && GENERATED_BANNER.test(top);
}
function isAmalgamation({ branches, table }) {
	if (branches.length < JOINED_HEADERS) return false;
	if (branches.filter((branch) => {
		const name = branch.kind === "ifndef" ? branch.tokens[0]?.text : void 0;
		if (name === void 0 || !HEADER_GUARD_NAME.test(name) || branch.endRow === branch.row + 1) return false;
		return branch.file.directiveAt(branch.row + 1).tokens[0]?.text === name && branch.closingLine - branch.line > 4;
	}).length >= JOINED_HEADERS) return true;
	const text = wholeText(table);
	const isRepeated = (start) => text.includes(start) && text.split(start, 9).length > JOINED_HEADERS;
	return isRepeated("#pragma once") || isRepeated("#line 1 \"");
}
// src/index/tree-file.ts
const FILE_WEIGHT = 1500;
const DIRECTIVE_WEIGHT = 900;
const WORD_WEIGHT = 80;
function isWanted(path) {
	return isSourcePath(path) || isBuildFile(path) || isDocument(path) || mayNameCompilers(path);
}
function parseBuildFile(path, utf8, isSource) {
	if (!isSource && !isCompileDatabase(path) && utf8.length > LIMITS.buildFileMiB * 2 ** 20) throw new LimitError(`it is over the limit of ${LIMITS.buildFileMiB} MiB for a build file or script`);
	return readBuildFile(path, utf8.toString());
}
function weightOf({ table, branches, includes }) {
	return (table.laterParts ? table.rows.byteLength : table.firstPart.length) + table.rows.byteLength + table.uses.byteLength + table.mentions.byteLength + (2 * branches.length + includes.length / 4) * DIRECTIVE_WEIGHT;
}
function factsIn(path, utf8, asSource) {
	const isSource = asSource || isSourcePath(path);
	const build = isBuildFile(path) ? parseBuildFile(path, utf8, isSource) : void 0;
	const top = isSource ? topOf(utf8) : "";
	const mayName = !isSource && !isCompileDatabase(path) && (build !== void 0 || mayNameCompilers(path));
	return {
		table: isSource ? scanDirectives(utf8) : void 0,
		hasBanner: isSource && hasGeneratedBanner(utf8, top),
		notice: isSource ? readNotice(utf8, top) : void 0,
		build,
		compilers: mayName ? readCompilerFacts(path, utf8.toString()) : void 0,
		document: !isSource && !build && isDocument(path) ? readDocument(utf8.toString()) : void 0
	};
}
function readFileFacts(path, utf8, asSource) {
	return withBounds(() => factsIn(path, utf8, asSource));
}
function treeFileOf(path, { table, hasBanner, notice, build, compilers, document, bounds }) {
	const source = table && new ParsedSourceFile(path, table);
	if (source) source.generated = hasBanner || isAmalgamation(source);
	if (source && notice) source.notice = notice;
	const words = (build ? build.definitions.length + build.mentions.length : 0) + (document?.mentions.length ?? 0);
	return {
		path,
		source,
		build,
		compilers,
		document,
		bounds,
		weight: FILE_WEIGHT + words * WORD_WEIGHT + (source ? weightOf(source) : 0)
	};
}
// src/scan/reading/file-facts.ts
function withinLimits(path, parse) {
	try {
		return parse();
	} catch (error) {
		if (error instanceof LimitError) return new Unreadable(error.message);
		throw new Error(`failed to parse ${path}`, { cause: error });
	}
}
function factsOf(path, content, asSource) {
	const utf8 = content instanceof Unreadable ? content : toUtf8(content);
	return utf8 instanceof Unreadable ? utf8 : withinLimits(path, () => readFileFacts(path, utf8, asSource));
}
function visitBatch({ start, files }, paths, visit) {
	files.forEach((file, at) => visit(paths[start + at], typeof file === "string" ? new Unreadable(file) : file));
}
function readBatch({ root, paths, asSource, taken }, visit) {
	const start = Atomics.add(taken, 0, 128);
	if (start >= paths.length) return void 0;
	readFromDisk(root, paths.slice(start, start + 128), (path, content) => {
		visit(path, factsOf(path, content, asSource));
	});
	return start;
}
Object.defineProperty(exports, "ACCURATE_CPLUSPLUS", {
	enumerable: true,
	get: function() {
		return ACCURATE_CPLUSPLUS;
	}
});
Object.defineProperty(exports, "BUILD_TERMS", {
	enumerable: true,
	get: function() {
		return BUILD_TERMS;
	}
});
Object.defineProperty(exports, "Branch", {
	enumerable: true,
	get: function() {
		return Branch;
	}
});
Object.defineProperty(exports, "COLUMN", {
	enumerable: true,
	get: function() {
		return COLUMN;
	}
});
Object.defineProperty(exports, "COMPILER_FLAGS", {
	enumerable: true,
	get: function() {
		return COMPILER_FLAGS;
	}
});
Object.defineProperty(exports, "Conditionals", {
	enumerable: true,
	get: function() {
		return Conditionals;
	}
});
Object.defineProperty(exports, "DEFAULT_RELEASES", {
	enumerable: true,
	get: function() {
		return DEFAULT_RELEASES;
	}
});
Object.defineProperty(exports, "DRAFT_YEARS", {
	enumerable: true,
	get: function() {
		return DRAFT_YEARS;
	}
});
Object.defineProperty(exports, "Define", {
	enumerable: true,
	get: function() {
		return Define;
	}
});
Object.defineProperty(exports, "GitError", {
	enumerable: true,
	get: function() {
		return GitError;
	}
});
Object.defineProperty(exports, "HASH_PRIME", {
	enumerable: true,
	get: function() {
		return HASH_PRIME;
	}
});
Object.defineProperty(exports, "HASH_SEED", {
	enumerable: true,
	get: function() {
		return HASH_SEED;
	}
});
Object.defineProperty(exports, "Include", {
	enumerable: true,
	get: function() {
		return Include;
	}
});
Object.defineProperty(exports, "KIND_CODE", {
	enumerable: true,
	get: function() {
		return KIND_CODE;
	}
});
Object.defineProperty(exports, "LANGUAGE_VERSIONS", {
	enumerable: true,
	get: function() {
		return LANGUAGE_VERSIONS;
	}
});
Object.defineProperty(exports, "LIMITS", {
	enumerable: true,
	get: function() {
		return LIMITS;
	}
});
Object.defineProperty(exports, "LimitError", {
	enumerable: true,
	get: function() {
		return LimitError;
	}
});
Object.defineProperty(exports, "MIRRORED", {
	enumerable: true,
	get: function() {
		return MIRRORED;
	}
});
Object.defineProperty(exports, "MISSING_BLOB", {
	enumerable: true,
	get: function() {
		return MISSING_BLOB;
	}
});
Object.defineProperty(exports, "MacroDirective", {
	enumerable: true,
	get: function() {
		return MacroDirective;
	}
});
Object.defineProperty(exports, "NEWEST", {
	enumerable: true,
	get: function() {
		return NEWEST;
	}
});
Object.defineProperty(exports, "NONE", {
	enumerable: true,
	get: function() {
		return NONE;
	}
});
Object.defineProperty(exports, "PRECEDENCE", {
	enumerable: true,
	get: function() {
		return PRECEDENCE;
	}
});
Object.defineProperty(exports, "ParseFailure", {
	enumerable: true,
	get: function() {
		return ParseFailure;
	}
});
Object.defineProperty(exports, "RecentResults", {
	enumerable: true,
	get: function() {
		return RecentResults;
	}
});
Object.defineProperty(exports, "Unreadable", {
	enumerable: true,
	get: function() {
		return Unreadable;
	}
});
Object.defineProperty(exports, "UserError", {
	enumerable: true,
	get: function() {
		return UserError;
	}
});
Object.defineProperty(exports, "asMacroName", {
	enumerable: true,
	get: function() {
		return asMacroName;
	}
});
Object.defineProperty(exports, "asMirror", {
	enumerable: true,
	get: function() {
		return asMirror;
	}
});
Object.defineProperty(exports, "atPath", {
	enumerable: true,
	get: function() {
		return atPath;
	}
});
Object.defineProperty(exports, "baseName", {
	enumerable: true,
	get: function() {
		return baseName;
	}
});
Object.defineProperty(exports, "blank", {
	enumerable: true,
	get: function() {
		return blank;
	}
});
Object.defineProperty(exports, "causeOf", {
	enumerable: true,
	get: function() {
		return causeOf;
	}
});
Object.defineProperty(exports, "cxxVersionBefore", {
	enumerable: true,
	get: function() {
		return cxxVersionBefore;
	}
});
Object.defineProperty(exports, "decodePath", {
	enumerable: true,
	get: function() {
		return decodePath;
	}
});
Object.defineProperty(exports, "decodeText", {
	enumerable: true,
	get: function() {
		return decodeText;
	}
});
Object.defineProperty(exports, "detached", {
	enumerable: true,
	get: function() {
		return detached;
	}
});
Object.defineProperty(exports, "errorCode", {
	enumerable: true,
	get: function() {
		return errorCode;
	}
});
Object.defineProperty(exports, "factsOf", {
	enumerable: true,
	get: function() {
		return factsOf;
	}
});
Object.defineProperty(exports, "flatten", {
	enumerable: true,
	get: function() {
		return flatten;
	}
});
Object.defineProperty(exports, "folderOf", {
	enumerable: true,
	get: function() {
		return folderOf;
	}
});
Object.defineProperty(exports, "gitAnswer", {
	enumerable: true,
	get: function() {
		return gitAnswer;
	}
});
Object.defineProperty(exports, "gitText", {
	enumerable: true,
	get: function() {
		return gitText;
	}
});
Object.defineProperty(exports, "hashName", {
	enumerable: true,
	get: function() {
		return hashName;
	}
});
Object.defineProperty(exports, "interned", {
	enumerable: true,
	get: function() {
		return interned;
	}
});
Object.defineProperty(exports, "isBuildFile", {
	enumerable: true,
	get: function() {
		return isBuildFile;
	}
});
Object.defineProperty(exports, "isComparison", {
	enumerable: true,
	get: function() {
		return isComparison;
	}
});
Object.defineProperty(exports, "isMacroLike", {
	enumerable: true,
	get: function() {
		return isMacroLike$1;
	}
});
Object.defineProperty(exports, "isMirror", {
	enumerable: true,
	get: function() {
		return isMirror;
	}
});
Object.defineProperty(exports, "isOwnPath", {
	enumerable: true,
	get: function() {
		return isOwnPath;
	}
});
Object.defineProperty(exports, "isSourcePath", {
	enumerable: true,
	get: function() {
		return isSourcePath;
	}
});
Object.defineProperty(exports, "isTemplatePath", {
	enumerable: true,
	get: function() {
		return isTemplatePath;
	}
});
Object.defineProperty(exports, "isTestOrExamplePath", {
	enumerable: true,
	get: function() {
		return isTestOrExamplePath;
	}
});
Object.defineProperty(exports, "isTestPath", {
	enumerable: true,
	get: function() {
		return isTestPath;
	}
});
Object.defineProperty(exports, "isTranslationUnit", {
	enumerable: true,
	get: function() {
		return isTranslationUnit;
	}
});
Object.defineProperty(exports, "isTruthValue", {
	enumerable: true,
	get: function() {
		return isTruthValue;
	}
});
Object.defineProperty(exports, "isVendoredPath", {
	enumerable: true,
	get: function() {
		return isVendoredPath;
	}
});
Object.defineProperty(exports, "isWanted", {
	enumerable: true,
	get: function() {
		return isWanted;
	}
});
Object.defineProperty(exports, "isWordCharacter", {
	enumerable: true,
	get: function() {
		return isWordCharacter;
	}
});
Object.defineProperty(exports, "joinContinuations", {
	enumerable: true,
	get: function() {
		return joinContinuations;
	}
});
Object.defineProperty(exports, "languageOf", {
	enumerable: true,
	get: function() {
		return languageOf;
	}
});
Object.defineProperty(exports, "lastAtOrBefore", {
	enumerable: true,
	get: function() {
		return lastAtOrBefore;
	}
});
Object.defineProperty(exports, "lastPartStart", {
	enumerable: true,
	get: function() {
		return lastPartStart;
	}
});
Object.defineProperty(exports, "lineBefore", {
	enumerable: true,
	get: function() {
		return lineBefore;
	}
});
Object.defineProperty(exports, "literalValue", {
	enumerable: true,
	get: function() {
		return literalValue;
	}
});
Object.defineProperty(exports, "matchEnd", {
	enumerable: true,
	get: function() {
		return matchEnd;
	}
});
Object.defineProperty(exports, "meansOff", {
	enumerable: true,
	get: function() {
		return meansOff;
	}
});
Object.defineProperty(exports, "negatedName", {
	enumerable: true,
	get: function() {
		return negatedName;
	}
});
Object.defineProperty(exports, "operandsOf", {
	enumerable: true,
	get: function() {
		return operandsOf;
	}
});
Object.defineProperty(exports, "operatorOf", {
	enumerable: true,
	get: function() {
		return operatorOf;
	}
});
Object.defineProperty(exports, "parseCMake", {
	enumerable: true,
	get: function() {
		return parseCMake;
	}
});
Object.defineProperty(exports, "parseExpression", {
	enumerable: true,
	get: function() {
		return parseExpression;
	}
});
Object.defineProperty(exports, "parseHeaderName", {
	enumerable: true,
	get: function() {
		return parseHeaderName;
	}
});
Object.defineProperty(exports, "plainText", {
	enumerable: true,
	get: function() {
		return plainText;
	}
});
Object.defineProperty(exports, "precedenceOf", {
	enumerable: true,
	get: function() {
		return precedenceOf;
	}
});
Object.defineProperty(exports, "readArguments", {
	enumerable: true,
	get: function() {
		return readArguments;
	}
});
Object.defineProperty(exports, "readBatch", {
	enumerable: true,
	get: function() {
		return readBatch;
	}
});
Object.defineProperty(exports, "readBlobs", {
	enumerable: true,
	get: function() {
		return readBlobs;
	}
});
Object.defineProperty(exports, "readFromDisk", {
	enumerable: true,
	get: function() {
		return readFromDisk;
	}
});
Object.defineProperty(exports, "readNotice", {
	enumerable: true,
	get: function() {
		return readNotice;
	}
});
Object.defineProperty(exports, "require_dist", {
	enumerable: true,
	get: function() {
		return require_dist;
	}
});
Object.defineProperty(exports, "runGit", {
	enumerable: true,
	get: function() {
		return runGit;
	}
});
Object.defineProperty(exports, "runScanner", {
	enumerable: true,
	get: function() {
		return runScanner;
	}
});
Object.defineProperty(exports, "scanLines", {
	enumerable: true,
	get: function() {
		return scanLines;
	}
});
Object.defineProperty(exports, "spell", {
	enumerable: true,
	get: function() {
		return spell;
	}
});
Object.defineProperty(exports, "spliceBytes", {
	enumerable: true,
	get: function() {
		return spliceBytes;
	}
});
Object.defineProperty(exports, "splitRecords", {
	enumerable: true,
	get: function() {
		return splitRecords;
	}
});
Object.defineProperty(exports, "standardAt", {
	enumerable: true,
	get: function() {
		return standardAt;
	}
});
Object.defineProperty(exports, "standardFrom", {
	enumerable: true,
	get: function() {
		return standardFrom;
	}
});
Object.defineProperty(exports, "streamBlobs", {
	enumerable: true,
	get: function() {
		return streamBlobs;
	}
});
Object.defineProperty(exports, "textWith", {
	enumerable: true,
	get: function() {
		return textWith;
	}
});
Object.defineProperty(exports, "toUtf8", {
	enumerable: true,
	get: function() {
		return toUtf8;
	}
});
Object.defineProperty(exports, "tokenize", {
	enumerable: true,
	get: function() {
		return tokenize$1;
	}
});
Object.defineProperty(exports, "tokenizeCode", {
	enumerable: true,
	get: function() {
		return tokenizeCode;
	}
});
Object.defineProperty(exports, "treeFileOf", {
	enumerable: true,
	get: function() {
		return treeFileOf;
	}
});
Object.defineProperty(exports, "trimmed", {
	enumerable: true,
	get: function() {
		return trimmed;
	}
});
Object.defineProperty(exports, "variableWords", {
	enumerable: true,
	get: function() {
		return variableWords;
	}
});
Object.defineProperty(exports, "versionOf", {
	enumerable: true,
	get: function() {
		return versionOf;
	}
});
Object.defineProperty(exports, "visitBatch", {
	enumerable: true,
	get: function() {
		return visitBatch;
	}
});
Object.defineProperty(exports, "walk", {
	enumerable: true,
	get: function() {
		return walk;
	}
});
Object.defineProperty(exports, "wholeText", {
	enumerable: true,
	get: function() {
		return wholeText;
	}
});
Object.defineProperty(exports, "withinLimits", {
	enumerable: true,
	get: function() {
		return withinLimits;
	}
});
Object.defineProperty(exports, "withoutFilters", {
	enumerable: true,
	get: function() {
		return withoutFilters;
	}
});
Object.defineProperty(exports, "withoutHashComments", {
	enumerable: true,
	get: function() {
		return withoutHashComments;
	}
});
Object.defineProperty(exports, "withoutTemplateSuffix", {
	enumerable: true,
	get: function() {
		return withoutTemplateSuffix;
	}
});
