"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_engine = require("./engine.js");
const require_reader = require("./reader.js");
const require_settings = require("./settings.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
// src/report/markdown-sections.ts
var import_picocolors = require_rolldown_runtime.__toESM(require_engine.require_picocolors(), 1);
function sectionMarkdown({ title, lead, items, folded }, limit) {
	const lines = [...lead === void 0 ? [] : [lead], ...items.slice(0, limit)];
	const more = items.length > limit ? `\n\n…and ${items.length - limit} more. The JSON report lists them all.` : "";
	const body = lines.join("\n") + more;
	return folded ? `<details><summary>${title}</summary>\n\n${body}\n\n</details>` : `#### ${title}\n\n${body}`;
}
function fitSections(top, sections, bottom, maxBytes) {
	const filled = sections.filter(({ items }) => items.length > 0);
	const withLimit = (limit) => `${[
		top,
		...filled.map((section) => sectionMarkdown(section, limit)),
		bottom
	].join("\n\n")}\n`;
	let fits = 0;
	let tooMany = Math.min(maxBytes, Math.max(0, ...filled.map(({ items }) => items.length))) + 1;
	for (let limit = tooMany - 1; limit > fits; limit = fits + tooMany >> 1) if (Buffer.byteLength(withLimit(limit)) <= maxBytes) fits = limit;
	else tooMany = limit;
	return withLimit(fits);
}
// src/report/markdown.ts
var markdown_exports = require_rolldown_runtime.__exportAll({ renderMarkdown: () => renderMarkdown });
const DEFAULT_MAX_BYTES$1 = 64e3;
const MAX_TEXT = 700;
const MAX_CODE = 300;
const MAX_URL = 2e3;
const NAMES_PER_LINE = 10;
const LONG_LIST = 10;
const OUTCOMES = {
	passed: "Passed",
	failed: "Failed",
	incomplete: "Incomplete"
};
const SEVERITIES = {
	error: "**Error** in ",
	warning: "**Warning** in ",
	note: ""
};
const code = (text) => require_engine.codeSpan(require_engine.clip(text, MAX_CODE));
const sentence = (message) => require_engine.messageMarkdown(require_engine.asSentence(require_engine.clip(message, MAX_TEXT)));
const unlinked = (path, line, _commit, endLine = line) => require_engine.codeSpan(`${require_engine.clip(path, MAX_CODE)}:${line}${endLine > line ? `-${endLine}` : ""}`);
function placeWith(permalink) {
	return (path, line, commit, endLine) => {
		const url = permalink?.(path, line, commit);
		const text = unlinked(path, line, commit, endLine);
		return url === void 0 || url.length > MAX_URL ? text : require_engine.link(text, url);
	};
}
function causeMarkdown({ cause }, place) {
	if (!cause) return "";
	if (cause.side === "base") return ` Caused by deleting ${unlinked(cause.path, cause.line)}.`;
	return ` Caused by ${place(cause.path, cause.line)}.`;
}
function witnessMarkdown({ witness }) {
	const command = witness?.command;
	return command === void 0 || command.length > MAX_TEXT ? "" : ` To see it: ${require_engine.codeSpan(command)}`;
}
function findingItem(finding, place) {
	const { severity, path, line, message, help, rule } = finding;
	const text = `${sentence(message)} ${sentence(help)}${causeMarkdown(finding, place)}${witnessMarkdown(finding)}`;
	return `- ${SEVERITIES[severity]}${place(path, line, finding.commit)}: ${text} <sub>${rule}</sub>`;
}
function waiverItem(waiver, place) {
	if (waiver.kind === "known-macro") return `- ${code(waiver.pattern)} is added to \`known-macros\``;
	return `- ${place(waiver.path, waiver.line)} ${require_engine.waivedBy(waiver, code)}`;
}
function macroSection(change, names) {
	const items = Array.from({ length: Math.ceil(names.length / NAMES_PER_LINE) }, (_, row) => names.slice(row * NAMES_PER_LINE, (row + 1) * NAMES_PER_LINE).map(code).join(" "));
	return {
		title: `Macros ${change} (${names.length})`,
		items,
		folded: names.length > 20
	};
}
function counting(title, items, folded = false) {
	return {
		title: `${title} (${items.length})`,
		items,
		folded
	};
}
function comparisonSections({ fixed, changes, toolchains, waivers }, place) {
	const fixedItems = require_engine.problemsOf(fixed).map(({ path, line, message, rule }) => `- ${unlinked(path, line)}: ${sentence(message)} <sub>${rule}</sub>`);
	const waiverItems = waivers.map((waiver) => waiverItem(waiver, place));
	return [
		counting("Fixed", fixedItems, fixedItems.length > LONG_LIST),
		...toolchains ? [require_engine.blockSection(toolchains, (path, line, endLine) => place(path, line, void 0, endLine)), require_engine.toolchainSection(toolchains)] : [],
		...require_engine.namesByChange(changes).map(([change, names]) => macroSection(change, names)),
		counting("Waived by this change", waiverItems)
	];
}
function skippedSections({ skipped }) {
	const itemsWhere = (isBlocking) => skipped.filter(({ blocking = false }) => blocking === isBlocking).map((file) => `- ${code(file.path)}: ${sentence(require_engine.skipReason(file))}`);
	const others = itemsWhere(false);
	const lead = "They were not reviewed. To accept that, list them under `exclude` in the base branch's settings.\n";
	return [{
		...counting("Changed files that could not be read", itemsWhere(true)),
		lead
	}, counting("Skipped", others, others.length > LONG_LIST)];
}
function renderMarkdown(result, options = {}) {
	const place = placeWith(options.permalink);
	const itemsOf = (findings) => findings.map((finding) => findingItem(finding, place));
	const { outcome, title } = require_engine.verdictOf(result);
	const applied = (result.applied ?? []).map(({ path, line, description, rule }) => `- ${place(path, line)}: ${sentence(description)} <sub>${rule}</sub>`);
	const leftOut = require_engine.leftOutReasons(result.leftOut).map(([path, reason]) => `- ${code(path)}: ${sentence(reason)}`);
	const sections = [
		counting(require_engine.isDiffResult(result) ? "Introduced" : "Findings", itemsOf(require_engine.problemsOf(result.findings))),
		...require_engine.isDiffResult(result) ? comparisonSections(result, place) : [],
		counting("Applied fixes", applied),
		counting("Notes", itemsOf(require_engine.withSeverity(result.findings, "note")), true),
		...skippedSections(result),
		counting("Left out", leftOut, !require_engine.isDiffResult(result) || leftOut.length > LONG_LIST),
		{
			title: require_engine.BOUNDS_TITLE,
			items: result.bounds ? [require_engine.boundsText(result.bounds, code)] : [],
			folded: true
		},
		{
			title: "About this run",
			items: result.notices.map((notice) => `- ${sentence(notice)}`)
		}
	];
	return fitSections(`### ${OUTCOMES[outcome]}: ${title.charAt(0).toLowerCase()}${title.slice(1)}`, sections, `<sub>ifdefender · ${[require_engine.coverageOf(result), ...require_engine.howToSilence(require_engine.problemsOf(result.findings))].join(" ")}</sub>`, options.maxBytes ?? DEFAULT_MAX_BYTES$1);
}
// src/scan/explainable.ts
const NAME = /^[\p{L}_$][\p{L}\p{N}_$-]{0,199}$/u;
const HEADER = /^(?:<[^\s<>"]{1,200}>|"[^<>"\n]{1,200}"|[\p{L}\p{N}_+./-]{0,200}[./][\p{L}\p{N}_+-]{1,40})$/u;
const STANDARD_NAME = /^(?:::)?std(?:::\w{1,60}){1,4}(?:\(\w{0,20}\))?$/;
const isExplainable = (name) => [
	NAME,
	HEADER,
	STANDARD_NAME
].some((form) => form.test(name));
// src/report/explanation-outline.ts
const BUILD_KINDS = {
	flag: "passed to the compiler",
	generated: "written to a generated header",
	ci: "passed to the compiler by a CI job",
	variable: "a variable of the build"
};
const heading = (text) => ({
	kind: "heading",
	text
});
const paragraph = (text) => ({
	kind: "paragraph",
	text
});
const names = (list) => list.map(require_engine.code).join(", ");
function sampleList(title, { total, items }, describe) {
	if (total === 0) return [];
	const more = total > items.length ? [{ text: `and ${total - items.length} more` }] : [];
	return [heading(`${title} (${total})`), {
		kind: "list",
		items: [...items.map(describe), ...more]
	}];
}
function featureText({ name, scope, headers, values }) {
	const all = name.startsWith("__cpp_lib_experimental_") ? headers : ["version", ...headers];
	return `${scope === "language" ? "A language feature-test macro: the compiler defines it, and it needs no header." : `A library feature-test macro: to be sure of it, first include one of ${names(all.map((one) => `<${one}>`))}.`} Its values: ${values.join(", ")}.`;
}
function probeText({ compilers: { gcc, clang, msvc }, standards: { cxx, c } }) {
	return `An operator of the preprocessor, since ${[
		gcc && `GCC ${gcc}`,
		clang && `Clang ${clang}`,
		msvc && `MSVC ${msvc / 100}`,
		cxx && `C++${cxx % 100}`,
		c && `C${c % 100}`
	].filter(Boolean).join(", ")}. Elsewhere, calling it is an error.`;
}
function originText({ kind, feature, probe, outside }) {
	if (kind === "unknown") return "Nothing in this tree defines it, and no known toolchain or library does.";
	if (feature) return featureText(feature);
	if (probe) return probeText(probe);
	return outside && {
		compiler: `Predefined by the compiler (${outside.owner}).`,
		header: `Defined by a system header (${outside.owner}).`,
		library: `A macro of a dependency (${outside.owner}).`,
		user: `Set by the user or the build (${outside.owner}).`,
		settings: "Defined outside this tree, as `known-macros` in the settings says."
	}[outside.origin];
}
function valueBlocks({ after, rows, documented }, hasOptions) {
	const terms = [after && `after ${require_engine.code(after)}`, hasOptions && "with no option set"].filter(Boolean);
	const note = require_engine.documentedNote(documented);
	return [
		heading(["Value on each toolchain", ...terms].join(", ")),
		{
			kind: "table",
			head: ["Value", "Where"],
			rows: rows.map(({ value, where }) => [require_engine.cellText(value), where])
		},
		...note ? [paragraph(note)] : []
	];
}
function macroOutline(explanation) {
	const { name, document, definitions, buildDefinitions, tests, options, controls, values, near } = explanation;
	const others = options.filter((option) => option !== name);
	const moreControlled = controls.total - controls.items.length;
	return [
		...[
			originText(explanation),
			near.length > 0 && (near[0].includes("-") ? `Did you mean the rule ${names(near)}?` : `Near names: ${names(near)}.`),
			options.includes(name) && "The user may set it.",
			others.length > 0 && `Controlled by ${names(others)}.`,
			controls.total > 0 && `It controls ${names(controls.items)}${moreControlled ? ` and ${moreControlled} more` : ""}.`,
			document && `Named in ${require_engine.code(document)}.`
		].flatMap((sentence) => sentence ? paragraph(sentence) : []),
		...values ? valueBlocks(values, options.length > 0) : [],
		...sampleList("Definitions", definitions, ({ text, conditions, ...place }) => ({
			place,
			text: `${require_engine.code(text)}${conditions.length > 0 ? ` if ${conditions.join(" and ")}` : ""}`
		})),
		...sampleList("In the build", buildDefinitions, ({ kind, ...place }) => ({
			place,
			text: BUILD_KINDS[kind]
		})),
		...sampleList("Tests", tests, ({ text, ...place }) => ({
			place,
			text: require_engine.code(text)
		}))
	];
}
function supportBlocks(explanation, needed) {
	const { rows, test, documented } = explanation;
	const supportText = ({ support, cause }) => ({
		works: "works",
		undeclared: `the header is there without ${require_engine.code(needed ?? "")}`,
		error: cause === void 0 ? "including the header is an error" : `does not compile (${require_engine.code(cause)})`,
		missing: "no such header",
		unknown: "not known"
	})[support];
	const note = require_engine.documentedNote(documented);
	const isKnown = rows.some(({ support }) => support !== "unknown");
	const table = [
		heading("On each toolchain"),
		{
			kind: "table",
			head: ["Support", "Where"],
			rows: rows.map((row) => [supportText(row), row.where])
		},
		...note ? [paragraph(note)] : []
	];
	const advice = test ? [{
		kind: "code",
		lines: test.lines
	}, ...test.tooStrictOn ? [paragraph(`This also turns it off, although it works, for ${test.tooStrictOn}.`)] : []] : [paragraph(noTestText(explanation))];
	return rows.length === 0 ? [] : [
		...isKnown ? table : [],
		heading("How to test for it"),
		...advice
	];
}
function noTestText(explanation) {
	if (explanation.kind === "header" && explanation.origin === "tree") return "It is the project's own, so include it, before any test of its macros.";
	return explanation.rows.every(({ support }) => support === "works") ? "It needs no test on these toolchains." : "No test in the preprocessor is right on all of these toolchains. Have the build try it.";
}
function headerOutline(explanation) {
	const { origin, standard, mainName, files, defines, includes } = explanation;
	const [file = "", ...others] = files.items;
	const moreDefined = defines.total - defines.items.length;
	return [
		...[
			{
				tree: `A header of this tree: ${require_engine.code(file)}.`,
				standard: `A header of the standard library, since ${standard && require_engine.standardLabel(standard.language, standard.since)}.`,
				system: "A header of the system or the compiler.",
				unknown: "Neither this tree nor a known toolchain has it. A dependency or the build may supply it."
			}[origin],
			others.length > 0 && `Others of that name: ${names(others)}.`,
			defines.total > 0 && `It defines ${names(defines.items)}${moreDefined ? ` and ${moreDefined} more` : ""}.`
		].flatMap((sentence) => sentence ? paragraph(sentence) : []),
		...supportBlocks(explanation, mainName),
		...sampleList("Included", includes, ({ text, ...place }) => ({
			place,
			text: require_engine.code(text)
		}))
	];
}
function standardNameOutline(explanation) {
	const { name, header, since, near } = explanation;
	if (header === void 0) {
		const suggestion = near.length > 0 ? ` Did you mean ${names(near)}?` : "";
		return [paragraph(`It is not among the recorded names, which are those that C++11 and later added.${suggestion}`)];
	}
	return [paragraph(`Declared in ${require_engine.code(`<${header}>`)}, since ${require_engine.standardLabel("c++", since)}.`), ...supportBlocks(explanation, name)];
}
function listing(title, tree) {
	const files = Object.entries(tree).flatMap(([path, text]) => [paragraph(require_engine.code(path)), {
		kind: "code",
		lines: text.trimEnd().split("\n")
	}]);
	return files.length > 0 ? [heading(title), ...files] : [];
}
function ruleOutline({ severity, summary, why, silentOn, fixable, example }) {
	const corrected = Object.entries(example.right).filter(([path, text]) => example.wrong[path] !== text);
	return [
		paragraph(summary),
		paragraph(`Default: ${severity}.${fixable ? " It suggests a fix where the cure is known." : ""}`),
		heading("Why"),
		...why.split(/\n\s*\n/).map((text) => paragraph(text.replace(/\s*\n\s*/g, " "))),
		...listing("Before the change", example.base ?? {}),
		...listing("Example", example.wrong),
		...listing("Corrected", Object.fromEntries(corrected)),
		heading("It stays silent on"),
		{
			kind: "list",
			items: silentOn.map((text) => ({ text }))
		}
	];
}
function outlineOf(explanation) {
	if (explanation.kind === "header") return headerOutline(explanation);
	if (explanation.kind === "standard-name") return standardNameOutline(explanation);
	return explanation.kind === "rule" ? ruleOutline(explanation.rule) : macroOutline(explanation);
}
// src/report/explanation.ts
var explanation_exports = require_rolldown_runtime.__exportAll({
	renderExplanationMarkdown: () => renderExplanationMarkdown,
	renderExplanationText: () => renderExplanationText
});
const DEFAULT_MAX_BYTES = 6e4;
const CUT = "…and more, which `ifdefender explain` prints.";
function blockMarkdown(block, itemMarkdown) {
	switch (block.kind) {
		case "heading": return [`#### ${require_engine.messageMarkdown(block.text)}`];
		case "paragraph": return [require_engine.messageMarkdown(block.text)];
		case "list": return block.items.map(itemMarkdown);
		case "table": return [
			require_engine.markdownRow(block.head),
			`|${" --- |".repeat(block.head.length)}`,
			...block.rows.map(require_engine.markdownRow)
		];
		case "code": return [require_engine.codeBlock(block.lines, "cpp")];
	}
}
function renderExplanationMarkdown(explanation, options = {}) {
	const placeMarkdown = placeWith(options.permalink);
	const itemMarkdown = ({ place, text }) => `- ${place ? `${placeMarkdown(place.path, place.line)}: ` : ""}${require_engine.messageMarkdown(text)}`;
	const lines = outlineOf(explanation).flatMap((block) => ["", ...blockMarkdown(block, itemMarkdown)]);
	const room = (options.maxBytes ?? DEFAULT_MAX_BYTES) - Buffer.byteLength(`\n${CUT}\n`);
	let markdown = `### ${require_engine.codeSpan(explanation.name)}\n`;
	for (const line of lines) {
		if (Buffer.byteLength(markdown + line) >= room) return `${markdown}\n${CUT}\n`;
		markdown += `${line}\n`;
	}
	return markdown;
}
function blockLines(block) {
	switch (block.kind) {
		case "heading": return [`${block.text}:`];
		case "paragraph": return [block.text];
		case "list": return block.items.map(({ place, text }) => `  ${place ? `${place.path}:${place.line}: ` : "- "}${text}`);
		case "table": return block.rows.map((row) => `  ${row.join(" for ")}`);
		case "code": return block.lines.map((line) => `    ${line}`);
	}
}
function renderExplanationText(explanation, colour = false) {
	const { bold } = import_picocolors.default.createColors(colour);
	const lines = outlineOf(explanation).flatMap((block) => {
		const plain = blockLines(block).map(require_engine.terminalText);
		return block.kind === "heading" ? ["", ...plain.map(bold)] : plain;
	});
	return `${[bold(require_engine.terminalText(explanation.name)), ...lines].join("\n")}\n`;
}
// src/report/sarif.ts
var sarif_exports = require_rolldown_runtime.__exportAll({ renderSarif: () => renderSarif });
const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
function messageOf(...sentences) {
	return { text: sentences.map(require_engine.asSentence).join(" ").replace(/[{}]/g, "$&$&").replaceAll("](", "] (") };
}
function artifactAt(path) {
	return {
		uri: require_engine.urlPath(path),
		uriBaseId: "%SRCROOT%"
	};
}
function regionOf({ line, column, endLine, endColumn }) {
	return {
		startLine: line,
		startColumn: column,
		endLine,
		endColumn
	};
}
function locationOf(path, region) {
	return { physicalLocation: {
		artifactLocation: artifactAt(path),
		region
	} };
}
function fixesOf({ path, fix, replacement }) {
	if (!fix) return void 0;
	const replacements = fix.edits.map((edit) => ({
		deletedRegion: regionOf(edit),
		insertedContent: { text: edit.text.replaceAll("\n", replacement?.lineEnding ?? "\n") }
	}));
	const artifactChanges = [{
		artifactLocation: artifactAt(path),
		replacements
	}];
	return [{
		description: messageOf(fix.description),
		artifactChanges
	}];
}
function lineHashes(findings) {
	const copies = new Map();
	return findings.map(({ path, fingerprint }) => {
		const key = require_engine.mistakeIn(fingerprint) + path;
		copies.set(key, (copies.get(key) ?? 0) + 1);
		return `${require_engine.mistakeIn(fingerprint)}:${copies.get(key)}`;
	});
}
function resultOf(finding, primaryLocationLineHash) {
	const { rule, severity, path, message, help, fingerprint, cause } = finding;
	const causes = cause?.side === "head" ? [locationOf(cause.path, { startLine: cause.line })] : void 0;
	return {
		ruleId: rule,
		ruleIndex: require_engine.RULES.findIndex(({ id }) => id === rule),
		level: severity,
		message: messageOf(message, help),
		locations: [locationOf(path, regionOf(finding))],
		relatedLocations: causes?.map((location) => ({
			...location,
			message: messageOf("This change caused it")
		})),
		partialFingerprints: {
			"ifdefender/v1": fingerprint,
			primaryLocationLineHash
		},
		fixes: fixesOf(finding),
		properties: finding.witness && { witness: finding.witness }
	};
}
function descriptorOf({ id, severity, summary, why }) {
	return {
		id,
		shortDescription: { text: summary },
		fullDescription: { text: summary },
		help: {
			text: why,
			markdown: why
		},
		defaultConfiguration: { level: severity }
	};
}
function notificationsOf({ skipped, notices, applied = [] }) {
	return [
		...skipped.map((file) => ({
			level: file.blocking ? "error" : "warning",
			message: messageOf(`Skipped: ${require_engine.skipReason(file)}`),
			locations: [locationOf(file.path)]
		})),
		...applied.map(({ path, line, description }) => ({
			level: "note",
			message: messageOf(`Applied: ${description}`),
			locations: [locationOf(path, { startLine: line })]
		})),
		...notices.map((notice) => ({
			level: "note",
			message: messageOf(notice)
		}))
	];
}
function renderSarif(result) {
	const hashes = lineHashes(result.findings);
	const run = {
		tool: { driver: {
			name: require_engine.name,
			version: require_engine.version,
			rules: require_engine.RULES.map(descriptorOf)
		} },
		columnKind: "utf16CodeUnits",
		invocations: [{
			executionSuccessful: true,
			toolExecutionNotifications: notificationsOf(result)
		}],
		results: result.findings.map((finding, index) => resultOf(finding, hashes[index]))
	};
	return require_engine.renderJson({
		$schema: SCHEMA,
		version: "2.1.0",
		runs: [run]
	});
}
// src/diff/line-map.ts
async function lineMap(comparison, paths) {
	const wanted = new Set(paths);
	const files = paths.length === 0 ? [] : (await require_engine.changedFiles(comparison)).filter((file) => wanted.has(file.basePath));
	const byBasePath = new Map(files.map((file) => [file.basePath, file]));
	const hunks = await require_engine.hunksOf(comparison, files.filter(({ status }) => status !== "deleted"));
	return ({ path, line }) => {
		const file = byBasePath.get(path);
		if (!file) return {
			path,
			line
		};
		const changes = hunks.get(file.path) ?? [];
		const rank = file.status === "deleted" ? void 0 : require_engine.lineRanks(changes, "deleted")(line);
		if (rank === void 0) return void 0;
		const added = changes.flatMap((hunk) => hunk.added);
		return {
			path: file.path,
			line: added.reduce((at, each) => each.line <= at ? at + 1 : at, rank)
		};
	};
}
// src/diff/base-removals.ts
async function testsOfWhatBaseRemoved({ headToMerge, tipToMerge }, settings, options) {
	const sides = await require_engine.indexSides(headToMerge, settings, options);
	const exclusionOf = await require_engine.exclusionsOf(sides, await require_engine.scopeOf(settings, headToMerge.tip));
	const isChanged = (path) => tipToMerge.mergeBase.files.get(path) !== tipToMerge.head.files.get(path);
	const levels = await require_engine.ruleLevelsOf(settings);
	const { diagnostics } = await require_engine.check(sides.head, {
		...levels,
		isOnAnywhere: (rule) => rule === require_engine.removedMacro.id && levels.isOnAnywhere(rule)
	}, (path) => isChanged(path) && exclusionOf(path) === void 0, sides.base);
	const { directory, base: tip, head: merge } = tipToMerge.comparison;
	const toTip = await lineMap({
		directory,
		base: merge,
		head: tip
	}, diagnostics.map(({ path }) => path));
	const own = diagnostics.filter((diagnostic) => !toTip(diagnostic)).map((diagnostic) => ({
		...diagnostic,
		message: diagnostic.message.replace(/^this change/, "a later change there")
	}));
	return require_engine.toFindings(own, sides.head.snapshot, require_engine.fingerprinter());
}
// src/diff/merge-findings.ts
const GRAVITY = {
	note: 0,
	warning: 1,
	error: 2
};
const LIKENESSES = [
	({ path, line, fingerprint }) => `${line}\0${require_engine.mistakeIn(fingerprint)}\0${path}`,
	({ path, line, column }) => `${line}\0${column}\0${path}`,
	({ path, fingerprint }) => `${require_engine.mistakeIn(fingerprint)}\0${path}`
];
async function withMergeFindings(ofHead, ofMerge, commits) {
	const kept = new Set(ofHead);
	const unpaired = new Set(ofHead);
	const added = new Set(await outOfMerge(gravestAtEachPlace(ofMerge), commits));
	const graver = [];
	for (const keyOf of LIKENESSES) {
		const candidates = require_engine.groupBy(unpaired, keyOf);
		for (const finding of added) {
			const twin = candidates.get(keyOf(finding))?.shift();
			if (!twin) continue;
			unpaired.delete(twin);
			added.delete(finding);
			if (GRAVITY[finding.severity] > GRAVITY[twin.severity] && kept.delete(twin)) graver.push(finding);
		}
	}
	const fingerprints = new Set(ofHead.map(({ fingerprint }) => fingerprint));
	const labelled = [...graver, ...added].map((finding) => {
		let copy = 1;
		while (fingerprints.has(`${require_engine.mistakeIn(finding.fingerprint)}:${copy}`)) copy++;
		const fingerprint = `${require_engine.mistakeIn(finding.fingerprint)}:${copy}`;
		fingerprints.add(fingerprint);
		return {
			...finding,
			fingerprint,
			message: `once this is merged into \`${commits.merge.branch}\`, ${finding.message}`
		};
	});
	return [...kept, ...labelled];
}
function gravestAtEachPlace(findings) {
	return [...require_engine.groupBy(findings, ({ path, line, column, name, rule }) => JSON.stringify([
		path,
		line,
		column,
		name ?? rule
	])).values()].map((alike) => alike.reduce((best, each) => GRAVITY[each.severity] > GRAVITY[best.severity] ? each : best));
}
async function outOfMerge(findings, { directory, mergeBase, head, merge }) {
	const paths = findings.flatMap(({ path, cause }) => cause ? [path, cause.path] : [path]);
	const [toHead, toTip, tipToMergeBase] = await Promise.all([
		lineMap({
			directory,
			base: merge.commit,
			head
		}, paths),
		lineMap({
			directory,
			base: merge.commit,
			head: merge.tip
		}, paths),
		lineMap({
			directory,
			base: merge.tip,
			head: mergeBase
		}, paths)
	]);
	const movedCause = (cause) => {
		const place = (cause.side === "head" ? toHead : tipToMergeBase)(cause);
		return place && {
			...place,
			side: cause.side
		};
	};
	return findings.map((original) => {
		const finding = {
			...original,
			cause: original.cause && movedCause(original.cause)
		};
		const inHead = moved(finding, toHead);
		if (inHead) return inHead;
		return {
			...moved(finding, toTip) ?? finding,
			commit: merge.tip,
			fix: void 0,
			replacement: void 0
		};
	});
}
function moved(finding, map) {
	const place = map(finding);
	if (!place) return void 0;
	const shiftAt = (line) => (map({
		path: finding.path,
		line
	})?.line ?? NaN) - line;
	const shifted = (lines, by) => ({
		...lines,
		line: lines.line + by,
		endLine: lines.endLine + by
	});
	const there = {
		...shifted(finding, place.line - finding.line),
		path: place.path,
		fix: void 0,
		replacement: void 0
	};
	const { fix, replacement } = finding;
	if (!fix || !replacement) return there;
	const by = shiftAt(replacement.line);
	for (let line = replacement.line; line <= replacement.endLine; line++) if (shiftAt(line) !== by) return there;
	const edits = fix.edits.map((edit) => shifted(edit, by));
	return {
		...there,
		fix: {
			...fix,
			edits
		},
		replacement: shifted(replacement, by)
	};
}
// src/diff/pull-request-diff.ts
async function diffPullRequest(options) {
	const { forkPoint, merge } = options;
	const tree = await require_engine.openTree(options.directory);
	const sides = await require_engine.openSides(tree, options);
	const gate = await require_engine.gateOf(forkPoint ? {
		...sides,
		mergeBase: await require_engine.openSnapshot(tree, forkPoint)
	} : sides);
	const ofHead = await require_engine.compareSides(sides, gate, options);
	if (!merge) return ofHead;
	const [tipToMerge, headToMerge] = await Promise.all([require_engine.openSides(tree, {
		...options,
		mergeBase: merge.tip,
		head: merge.commit
	}), require_engine.openSides(tree, {
		...options,
		mergeBase: options.head,
		head: merge.commit
	})]);
	const ofMerge = await require_engine.compareSides(tipToMerge, gate, options);
	const removals = await testsOfWhatBaseRemoved({
		tipToMerge,
		headToMerge
	}, gate.settings, options);
	const unread = new Set(ofHead.skipped.filter(({ blocking }) => blocking).map(({ path }) => path));
	const skipped = [...ofHead.skipped, ...ofMerge.skipped.filter(({ blocking, path }) => blocking && !unread.has(path))];
	const findings = await withMergeFindings(ofHead.findings, [...removals, ...ofMerge.findings], {
		...options,
		merge
	});
	return {
		...ofHead,
		findings: findings.sort((a, b) => require_engine.byPath(a, b) || a.line - b.line),
		skipped
	};
}
// src/analysis/toolchains/values.ts
function tableOf(project, name, entry, profiles) {
	const values = new require_engine.Evaluator(project, require_engine.explainBudget()).evaluate({
		entry,
		names: [name]
	}, profiles)?.[0];
	if (!values?.length) return void 0;
	const cells = require_engine.cellsOf(values).map((value, at) => ({
		value,
		profile: profiles[at]
	}));
	const rows = [...require_engine.groupBy(cells, ({ value }) => JSON.stringify(value)).values()].map((group) => ({
		value: group[0].value,
		...require_engine.columnsOf(group.map(({ profile }) => profile), profiles)
	}));
	return {
		after: typeof entry === "string" ? `<${entry}>` : entry?.path,
		rows,
		documented: require_engine.documentedLabels(profiles)
	};
}
function projectValues(project, name, profiles, isReviewed) {
	const byFile = [...require_engine.groupBy(project.macros.definitions(name), ({ file }) => file)];
	const rank = ({ path }) => 2 * Number(isReviewed(path)) + Number(!require_reader.isTranslationUnit(path));
	const [best] = byFile.filter(([{ path }]) => !require_reader.isTemplatePath(path)).sort(([a, inA], [b, inB]) => rank(b) - rank(a) || inB.length - inA.length);
	const entry = best && require_engine.entryHeaderFor(project, best[0]);
	return entry && tableOf(project, name, entry, require_engine.profilesFor(entry.path, profiles));
}
function toolchainValues(project, name, profiles) {
	const feature = require_engine.featureMacro(name);
	const facts = profiles.flatMap((profile) => profile.macro(name) ?? []);
	if (!feature && facts.length === 0 && require_engine.systemMacro(name)?.origin !== "compiler") return void 0;
	const reach = (header) => facts.filter(({ headers }) => headers & require_engine.headerBit(header)).length;
	const widest = ["version", ...require_engine.RECORDED_HEADERS].reduce((best, next) => reach(next) > reach(best) ? next : best);
	const header = feature?.scope === "library" && reach(widest) === 0 ? "version" : reach(widest) > 0 ? widest : void 0;
	const isCxx = feature !== void 0 || header !== void 0 && !header.endsWith(".h");
	return tableOf(project, name, header, profiles.filter(({ language }) => !isCxx || language === "c++"));
}
function preprocessingOf(project, file, all) {
	const profiles = require_engine.profilesFor(file.path, all);
	const values = new require_engine.Evaluator(project, require_engine.explainBudget()).evaluate({
		entry: file,
		names: ["__FILE__"],
		followsIncludes: true
	}, profiles)?.[0];
	const causes = require_engine.groupBy(values?.keys() ?? [], (at) => values[at].cell.state === "error" ? values[at].cell.value : void 0);
	return Array.from(causes, ([cause, places]) => ({
		support: cause === void 0 ? "works" : "error",
		cause,
		...require_engine.columnsOf(places.map((at) => profiles[at]), profiles)
	}));
}
// src/analysis/toolchains/library-support.ts
const guardedInclude = (header) => [
	"#ifdef __has_include",
	`#if __has_include(<${header}>)`,
	`#include <${header}>`,
	"#endif",
	"#endif"
];
function mainNameOf(header) {
	const since = require_engine.standardHeader(header)?.since;
	const own = require_engine.standardNames().flatMap((name) => require_engine.standardName(name) ?? []).filter((one) => one.header === header && one.since === since);
	const isNamesake = ({ name, feature }) => 2 * Number(name === `std::${header}`) + Number(feature?.macro === `__cpp_lib_${header}`) + Number(!!feature) / 2;
	return own.sort((a, b) => isNamesake(b) - isNamesake(a))[0];
}
function supportOn(profile, header, name) {
	const state = profile.header(header);
	if (state === "missing" || state === "error") return state;
	const isDeclared = name ? profile.declares(name.name) : state !== "unknown" || void 0;
	return isDeclared === void 0 ? "unknown" : isDeclared ? "works" : "undeclared";
}
function valueOn(profile, macro) {
	const definition = profile.macro(macro)?.definition ?? "0";
	return definition.startsWith("?") ? void 0 : parseInt(definition);
}
function candidatesFor(header, name, profiles) {
	const exists = (profile, one) => {
		const [operator, state] = [profile.macro("__has_include")?.definition, profile.header(one)];
		return operator === "??" || state === "unknown" ? void 0 : operator !== void 0 && state !== "missing";
	};
	const byInclude = {
		lines: guardedInclude(header),
		passes: (profile) => exists(profile, header)
	};
	if (!name) return [byInclude];
	const { feature, since } = name;
	const block = (condition) => [
		`#if ${condition}`,
		`#include <${header}>`,
		"#endif"
	];
	const earlier = require_reader.cxxVersionBefore(since);
	const byStandard = {
		lines: block(`__cplusplus > ${earlier}L${profiles.some((one) => one.macro("_MSVC_LANG")) ? ` || (defined(_MSVC_LANG) && _MSVC_LANG > ${earlier}L)` : ""}`),
		passes: (profile) => profile.year >= since
	};
	if (!feature) return [byStandard, byInclude];
	return [{
		lines: [...guardedInclude("version"), ...block(`defined(${feature.macro}) && ${feature.macro} >= ${feature.value}L`)],
		passes: (profile) => {
			const value = valueOn(profile, feature.macro);
			return exists(profile, "version") && (value === void 0 ? void 0 : value >= feature.value);
		}
	}, byStandard];
}
function supportOf(header, name, profiles) {
	const bySupport = require_engine.groupBy(profiles, (profile) => supportOn(profile, header, name));
	const rows = [
		"works",
		"undeclared",
		"error",
		"missing",
		"unknown"
	].flatMap((support) => bySupport.has(support) ? {
		support,
		...require_engine.columnsOf(bySupport.get(support), profiles)
	} : []);
	const working = bySupport.get("works") ?? [];
	if (working.length === profiles.length) return { rows };
	const broken = [...bySupport].flatMap(([support, some]) => support === "works" || support === "unknown" ? [] : some);
	const test = candidatesFor(header, name, profiles).find(({ passes }) => !broken.some(passes));
	const missed = working.filter((profile) => test?.passes(profile) === false);
	return {
		rows,
		test: test && {
			lines: test.lines,
			tooStrictOn: missed.length > 0 ? require_engine.columnsOf(missed, profiles).where : void 0
		}
	};
}
// src/scan/explanation.ts
const MOST_ITEMS = 25;
const LONGEST_TEXT = 300;
function sample(all, describe) {
	return {
		total: all.length,
		items: all.slice(0, MOST_ITEMS).map(describe)
	};
}
function siteOf({ file, line, kind, tokens }) {
	return {
		path: file.path,
		line,
		text: `#${kind} ${require_reader.spell(tokens)}`.slice(0, LONGEST_TEXT)
	};
}
// src/scan/explain-header.ts
const inCxx = (profiles) => profiles.filter(({ language }) => language === "c++");
function filesNamed({ sources }, header) {
	const fits = (path) => `/${path}`.endsWith(`/${header}`);
	return sources.filter(({ path }) => fits(path) || fits(require_reader.withoutTemplateSuffix(path))).sort((a, b) => a.path.length - b.path.length);
}
function explainHeader(project, written, all) {
	const header = written.replace(/^[<"]|[>"]$/g, "").replace(/^\.\//, "");
	const standard = require_engine.standardHeader(header);
	const isToolchains = standard !== void 0 || all.some((profile) => profile.header(header) !== "unknown");
	const found = filesNamed(project, header);
	const files = isToolchains && written.startsWith("<") && !found.some(({ path }) => path === header) ? [] : found;
	const [file] = files;
	const includes = file ? project.includes.includers(file) : project.includes.outside.get(header) ?? [];
	const mainName = !file && standard?.language === "c++" ? mainNameOf(header) : void 0;
	const profiles = !file && standard?.language === "c++" ? inCxx(all) : all;
	const defined = new Set(file?.defines.filter((define) => define !== file.guard?.define).map(({ name }) => name));
	return {
		version: 1,
		kind: "header",
		name: written,
		origin: file ? "tree" : standard ? "standard" : isToolchains ? "system" : "unknown",
		standard: !file && standard ? {
			language: standard.language,
			since: standard.since
		} : void 0,
		mainName: mainName?.name,
		files: sample(files, ({ path }) => path),
		...file ? { rows: preprocessingOf(project, file, all) } : supportOf(header, mainName, profiles),
		defines: sample([...defined], (name) => name),
		includes: sample(includes, siteOf),
		documented: require_engine.documentedLabels(profiles)
	};
}
function explainStandardName(written, all) {
	const spelled = written.replace(/\(\)$/, "");
	const known = require_engine.standardName(spelled);
	const profiles = inCxx(all);
	const common = {
		version: 1,
		kind: "standard-name",
		name: written
	};
	if (!known) return {
		...common,
		rows: [],
		documented: [],
		near: [require_engine.nearestName(spelled, require_engine.standardNames()) ?? []].flat()
	};
	const { header, since, feature } = known;
	return {
		...common,
		header,
		since,
		feature,
		...supportOf(header, known, profiles),
		documented: require_engine.documentedLabels(profiles),
		near: []
	};
}
// src/scan/explain.ts
var explain_exports = require_rolldown_runtime.__exportAll({ explainName: () => explainName });
const MOST_NAMES = 8;
const MOST_LEVELS = 8;
const MOST_EARLIER_BRANCHES = 2;
function conditionText({ kind, tokens, condition }, isTaken) {
	const text = require_reader.spell(tokens);
	if (kind.endsWith("def")) return `${kind.endsWith("ndef") === isTaken ? "!" : ""}defined(${text})`;
	if (isTaken) return text;
	if (condition?.kind === "unary" && condition.operator === "!" && text.startsWith("!")) return text.slice(1).trim();
	return condition && ("token" in condition || condition.parenthesized) ? `!${text}` : `!(${text})`;
}
function enclosingConditions({ ancestors }) {
	return ancestors.filter(({ isGuard }) => !isGuard).slice(0, MOST_LEVELS).toReversed().flatMap((branch) => {
		const earlier = branch.conditional.branches.slice(0, branch.position);
		const passed = earlier.length > MOST_EARLIER_BRANCHES ? [`none of the ${earlier.length} branches from line ${earlier[0].line} is taken`] : earlier.map((one) => require_engine.code(conditionText(one, false)));
		return branch.kind === "else" ? passed : [...passed, require_engine.code(conditionText(branch, true))];
	});
}
function outsideOf(project, name) {
	const system = require_engine.systemMacro(name);
	if (system) return {
		owner: system.owner,
		origin: system.origin
	};
	return project.isKnownMacro(name) ? {
		owner: "known-macros",
		origin: "settings"
	} : void 0;
}
function nearOf(project, name) {
	const rule = name === name.toLowerCase() || name.includes("-") ? require_engine.nearestName(name, require_engine.RULES.map(({ id }) => id)) : void 0;
	return rule ? [rule] : (require_engine.nearNames(project, [name]).get(name) ?? []).slice(0, MOST_NAMES).map((near) => near.name);
}
function explainMacro(project, name, profiles, isReviewed) {
	const { macros, build, documents } = project;
	const switches = require_engine.switchesOf(project);
	const readers = [...macros.tests(name).map(({ branch }) => branch), ...switches.readsOf(name).map(({ at }) => at)];
	const sources = {
		feature: require_engine.featureMacro(name),
		probe: require_engine.probeOperator(name),
		outside: outsideOf(project, name)
	};
	const isToolchains = sources.feature ?? sources.probe ?? /^(?:compiler|header)$/.test(sources.outside?.origin ?? "");
	const document = documents.offered().get(name) ?? documents.mentioned().get(name);
	const isKnown = Object.values(sources).some(Boolean) || macros.directives(name).length + build.definitionsOf(name).length > 0 || document !== void 0 || switches.options.has(name);
	const near = isKnown ? [] : nearOf(project, name);
	const family = isKnown || near.length > 0 ? void 0 : require_engine.foreignFamily(name);
	const controlled = new Set(require_engine.dependentsOf(project, name).directives.map((directive) => directive.name));
	return {
		version: 1,
		kind: isKnown || family ? "macro" : "unknown",
		name,
		...sources,
		...family && { outside: {
			owner: family,
			origin: "library"
		} },
		document,
		definitions: sample(macros.directives(name), (one) => ({
			...siteOf(one),
			conditions: enclosingConditions(one)
		})),
		buildDefinitions: sample(build.definitionsOf(name), ({ path, line, kind }) => ({
			path,
			line,
			kind
		})),
		tests: sample([...new Set(readers)], siteOf),
		options: [...new Set([...switches.optionsOf(name), ...require_engine.optionsOf(project, name)])].slice(0, MOST_NAMES),
		controls: sample([...controlled], (one) => one),
		values: (isToolchains && !sources.probe ? toolchainValues(project, name, profiles) : void 0) ?? projectValues(project, name, profiles, isReviewed),
		near
	};
}
async function explainName({ name, ...options }) {
	if (!isExplainable(name)) throw new require_reader.UserError(`"${name.slice(0, 200)}" is not the name of a macro, a header, a rule or something in std`);
	const rule = require_engine.RULES.find(({ id }) => id === name);
	if (rule) {
		const { id, severity, summary, why, silentOn, fixable, example } = rule;
		return {
			version: 1,
			kind: "rule",
			name,
			rule: {
				id,
				severity,
				summary,
				why,
				silentOn,
				fixable,
				example
			}
		};
	}
	const { project, settings, snapshot } = await require_engine.indexRevision(options);
	const { profiles } = require_engine.toolchainsOf(project);
	if (STANDARD_NAME.test(name)) return explainStandardName(name, profiles);
	const isBareHeader = require_engine.standardHeader(name) && !project.macros.tested.has(name) && project.macros.directives(name).length === 0;
	if (HEADER.test(name) || isBareHeader) return explainHeader(project, isBareHeader && !name.includes(".") ? `<${name}>` : name, profiles);
	const exclusionOf = await require_engine.exclusionsIn({
		project,
		snapshot
	}, settings);
	const isReviewed = (path) => !exclusionOf(path);
	return explainMacro(project, name, require_engine.tableProfilesOf(project), isReviewed);
}
// src/scan/file-cache.ts
const REVISION_WEIGHT = 1.5;
var FileCache = class {
	constructor(budgetBytes) {
		this.budgetBytes = budgetBytes;
		this.entries = new Map();
		this.weight = 0;
	}
	get bytes() {
		return this.weight;
	}
	file(key) {
		return this.use(key)?.file;
	}
	revision(key) {
		return this.use(key)?.revision;
	}
	addFile(key, file) {
		if (file.weight <= this.budgetBytes) this.add(key, {
			file,
			weight: file.weight
		});
	}
	addRevision(key, revision) {
		const ofFiles = [...revision.files.values()].reduce((sum, { weight }) => sum + weight, 0);
		const weight = Math.ceil(ofFiles * REVISION_WEIGHT);
		if (weight + ofFiles <= this.budgetBytes) this.add(key, {
			revision,
			weight
		});
	}
	use(key) {
		const entry = this.entries.get(key);
		if (entry && this.entries.delete(key)) this.entries.set(key, entry);
		return entry;
	}
	add(key, entry) {
		this.remove(key);
		this.entries.set(key, entry);
		this.weight += entry.weight;
		while (this.weight > this.budgetBytes) this.remove(this.entries.keys().next().value);
	}
	remove(key) {
		this.weight -= this.entries.get(key)?.weight ?? 0;
		this.entries.delete(key);
	}
};
// node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
// node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
new CharacterDiff();
// node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}
// node_modules/diff/libesm/diff/word.js
const extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
const tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const overlap = maximumOverlap(trailingWs(deletion.value, segmenter), endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const overlap = maximumOverlap(trailingWs(startKeep.value, segmenter), leadingWs(deletion.value, segmenter));
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
new WordsWithSpaceDiff();
// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
	return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}
// node_modules/diff/libesm/diff/sentence.js
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
new SentenceDiff();
// node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
new CssDiff();
// node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj) if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}
// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
new ArrayDiff();
// node_modules/diff/libesm/patch/create.js
function needsQuoting(s) {
	for (let i = 0; i < s.length; i++) if (s[i] < " " || s[i] > "~" || s[i] === "\"" || s[i] === "\\") return true;
	return false;
}
function quoteFileNameIfNeeded(s) {
	if (!needsQuoting(s)) return s;
	let result = "\"";
	const bytes = new TextEncoder().encode(s);
	let i = 0;
	while (i < bytes.length) {
		const b = bytes[i];
		if (b === 7) result += "\\a";
		else if (b === 8) result += "\\b";
		else if (b === 9) result += "\\t";
		else if (b === 10) result += "\\n";
		else if (b === 11) result += "\\v";
		else if (b === 12) result += "\\f";
		else if (b === 13) result += "\\r";
		else if (b === 34) result += "\\\"";
		else if (b === 92) result += "\\\\";
		else if (b >= 32 && b <= 126) result += String.fromCharCode(b);
		else result += "\\" + b.toString(8).padStart(3, "0");
		i++;
	}
	result += "\"";
	return result;
}
const INCLUDE_HEADERS = {
	includeIndex: true,
	includeUnderline: true,
	includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
	includeIndex: false,
	includeUnderline: false,
	includeFileHeaders: true
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	let optionsObj;
	if (!options) optionsObj = {};
	else if (typeof options === "function") optionsObj = { callback: options };
	else optionsObj = options;
	if (typeof optionsObj.context === "undefined") optionsObj.context = 4;
	const context = optionsObj.context;
	if (optionsObj.newlineIsToken) throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
	if (!optionsObj.callback) return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
	else {
		const { callback } = optionsObj;
		diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
			const patch = diffLinesResultToPatch(diff);
			callback(patch);
		} }));
	}
	function diffLinesResultToPatch(diff) {
		if (!diff) return;
		diff.push({
			value: "",
			lines: []
		});
		function contextLines(lines) {
			return lines.map(function(entry) {
				return " " + entry;
			});
		}
		const hunks = [];
		let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
		for (let i = 0; i < diff.length; i++) {
			const current = diff[i], lines = current.lines || splitLines(current.value);
			current.lines = lines;
			if (current.added || current.removed) {
				if (!oldRangeStart) {
					const prev = diff[i - 1];
					oldRangeStart = oldLine;
					newRangeStart = newLine;
					if (prev) {
						curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
						oldRangeStart -= curRange.length;
						newRangeStart -= curRange.length;
					}
				}
				for (const line of lines) curRange.push((current.added ? "+" : "-") + line);
				if (current.added) newLine += lines.length;
				else oldLine += lines.length;
			} else {
				if (oldRangeStart) {
					if (lines.length <= context * 2 && i < diff.length - 2) for (const line of contextLines(lines)) curRange.push(line);
					else {
						const contextSize = Math.min(lines.length, context);
						for (const line of contextLines(lines.slice(0, contextSize))) curRange.push(line);
						const hunk = {
							oldStart: oldRangeStart,
							oldLines: oldLine - oldRangeStart + contextSize,
							newStart: newRangeStart,
							newLines: newLine - newRangeStart + contextSize,
							lines: curRange
						};
						hunks.push(hunk);
						oldRangeStart = 0;
						newRangeStart = 0;
						curRange = [];
					}
				}
				oldLine += lines.length;
				newLine += lines.length;
			}
		}
		for (const hunk of hunks) for (let i = 0; i < hunk.lines.length; i++) if (hunk.lines[i].endsWith("\n")) hunk.lines[i] = hunk.lines[i].slice(0, -1);
		else {
			hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
			i++;
		}
		return {
			oldFileName,
			newFileName,
			oldHeader,
			newHeader,
			hunks
		};
	}
}
function formatPatch(patch, headerOptions) {
	var _a, _b, _c, _d, _e, _f;
	if (!headerOptions) headerOptions = INCLUDE_HEADERS;
	if (Array.isArray(patch)) {
		if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every((p) => p.isGit)) throw new Error("Cannot omit file headers on a multi-file patch. (The result would be unparseable; how would a tool trying to apply the patch know which changes are to which file?)");
		return patch.map((p) => formatPatch(p, headerOptions)).join("\n");
	}
	const ret = [];
	if (patch.isGit) {
		headerOptions = INCLUDE_HEADERS;
		if (!patch.oldFileName) throw new Error("oldFileName must be specified for Git patches");
		if (!patch.newFileName) throw new Error("newFileName must be specified for Git patches");
		let gitOldName = patch.oldFileName;
		let gitNewName = patch.newFileName;
		if (patch.isCreate && gitOldName === "/dev/null") gitOldName = gitNewName.replace(/^b\//, "a/");
		else if (patch.isDelete && gitNewName === "/dev/null") gitNewName = gitOldName.replace(/^a\//, "b/");
		ret.push("diff --git " + quoteFileNameIfNeeded(gitOldName) + " " + quoteFileNameIfNeeded(gitNewName));
		if (patch.isDelete) ret.push("deleted file mode " + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : "100644"));
		if (patch.isCreate) ret.push("new file mode " + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : "100644"));
		if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
			ret.push("old mode " + patch.oldMode);
			ret.push("new mode " + patch.newMode);
		}
		if (patch.isRename) {
			ret.push("rename from " + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : "").replace(/^a\//, "")));
			ret.push("rename to " + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : "").replace(/^b\//, "")));
		}
		if (patch.isCopy) {
			ret.push("copy from " + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : "").replace(/^a\//, "")));
			ret.push("copy to " + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : "").replace(/^b\//, "")));
		}
	} else {
		if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== void 0) ret.push("Index: " + patch.oldFileName);
		if (headerOptions.includeUnderline) ret.push("===================================================================");
	}
	const hasHunks = patch.hunks.length > 0;
	if (headerOptions.includeFileHeaders && patch.oldFileName !== void 0 && patch.newFileName !== void 0 && (!patch.isGit || hasHunks)) {
		ret.push("--- " + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? "	" + patch.oldHeader : ""));
		ret.push("+++ " + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? "	" + patch.newHeader : ""));
	}
	for (let i = 0; i < patch.hunks.length; i++) {
		const hunk = patch.hunks[i];
		const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
		const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
		ret.push("@@ -" + oldStart + "," + hunk.oldLines + " +" + newStart + "," + hunk.newLines + " @@");
		for (const line of hunk.lines) ret.push(line);
	}
	return ret.join("\n") + "\n";
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	if (typeof options === "function") options = { callback: options };
	if (!(options === null || options === void 0 ? void 0 : options.callback)) {
		const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
		if (!patchObj) return;
		return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
	} else {
		const { callback } = options;
		structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: (patchObj) => {
			if (!patchObj) callback(void 0);
			else callback(formatPatch(patchObj, options.headerOptions));
		} }));
	}
}
function createPatch(fileName, oldStr, newStr, oldHeader, newHeader, options) {
	return createTwoFilesPatch(fileName, fileName, oldStr, newStr, oldHeader, newHeader, options);
}
function splitLines(text) {
	const hasTrailingNl = text.endsWith("\n");
	const result = text.split("\n").map((line) => line + "\n");
	if (hasTrailingNl) result.pop();
	else result.push(result.pop().slice(0, -1));
	return result;
}
// src/report/patch.ts
function hunksOf(before, after) {
	const patch = formatPatch(structuredPatch("", "", before, after, void 0, void 0, { context: 3 }), FILE_HEADERS_ONLY);
	return patch.slice(patch.indexOf("@@"));
}
function quoted(path) {
	const bytes = Buffer.from(path).toString("latin1");
	const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
	if (escaped !== bytes) return `"${escaped}"`;
	return path.includes(" ") ? `${path}\t` : path;
}
const headerOf = (path) => `--- ${quoted(`a/${path}`)}\n+++ ${quoted(`b/${path}`)}\n`;
function renderPatch(files) {
	const patches = files.map(({ path, before, after }) => headerOf(path) + hunksOf(before.toString("latin1"), after.toString("latin1")));
	return Buffer.from(patches.join(""), "latin1");
}
function renderReadablePatch(files) {
	return files.map(({ path, before, after }) => {
		const textOf = (bytes) => require_engine.requireText(path, require_reader.decodeText(bytes)).replace(/\r\n?/g, "\n");
		return headerOf(path) + hunksOf(textOf(before), textOf(after));
	}).join("").split("\n").map(require_engine.terminalText).join("\n");
}
// src/scan/fix.ts
const MAX_ROUNDS = 20;
function claimsOf({ edits }) {
	const lines = edits.flatMap(({ line, endLine }) => Array.from({ length: endLine - line + 1 }, (_, at) => line + at));
	return edits.every(({ line, column, endLine, endColumn, text }) => line === endLine && column === endColumn && text.includes("\n")) ? [...lines, edits.map(({ text }) => text.replace(/\s/g, "")).join()] : lines;
}
function withoutConflicts(findings) {
	const claimed = new Set();
	return findings.filter(({ fix }) => {
		const claims = claimsOf(fix);
		if (claims.some((claim) => claimed.has(claim))) return false;
		for (const claim of claims) claimed.add(claim);
		return true;
	});
}
function withFixes(draft, findings) {
	const chosen = withoutConflicts(findings);
	const lines = new require_engine.TextLines(require_engine.requireText(draft.path, require_reader.decodeText(draft.after)));
	const splices = chosen.flatMap(({ fix }) => require_engine.splicesOf(fix, lines)).sort((a, b) => a.start - b.start);
	const applied = chosen.map(({ rule, path, line, column, fix }) => {
		return {
			rule,
			path,
			line,
			column,
			description: fix.description
		};
	});
	return {
		...draft,
		after: require_reader.spliceBytes(draft.after, splices),
		applied: [...draft.applied, ...applied]
	};
}
async function planFixes(target) {
	const drafts = new Map();
	const unsettled = new Set();
	const isFixable = (finding) => !!finding.fix?.confident && !unsettled.has(finding.path);
	const analyse = () => target.analyse(new Map([...drafts].map(([path, { after }]) => [path, after])));
	const unfixed = await analyse();
	for (let round = 1, result = unfixed;; round++, result = await analyse()) {
		const fixable = require_engine.groupBy(result.findings.filter(isFixable), ({ path }) => path);
		if (fixable.size === 0) {
			const files = [...drafts.values()];
			const gaveUp = [...unsettled].map((path) => `\`${path}\` was left as it is: its fixes kept calling for more.`);
			const applied = files.flatMap((file) => file.applied);
			return {
				files,
				unfixed,
				result: {
					...result,
					applied,
					notices: [...result.notices, ...gaveUp]
				}
			};
		}
		for (const [path, before] of await target.read([...fixable.keys()].filter((path) => !drafts.has(path)))) drafts.set(path, {
			path,
			before,
			after: before,
			applied: []
		});
		for (const [path, findings] of fixable) if (round <= MAX_ROUNDS) drafts.set(path, withFixes(drafts.get(path), findings));
		else if (drafts.delete(path)) unsettled.add(path);
	}
}
// src/cli/fix.ts
var fix_exports = require_rolldown_runtime.__exportAll({
	fix: () => fix,
	patchOf: () => patchOf
});
async function requireAsStaged(tree, { files }) {
	const paths = files.map(({ path }) => path);
	const onDisk = await require_engine.readRequired(await require_engine.openSnapshot(tree), paths);
	const edited = files.find(({ path, before }) => !onDisk.get(path).equals(before));
	if (edited) throw new require_reader.UserError(`${edited.path} differs from what is staged, so nothing was fixed: stage it first`);
}
async function fix({ tree, revision, staged, analyse }, options, isDryRun) {
	const commit = await require_engine.commitToRead(tree, revision);
	if (commit !== void 0 && !isDryRun) {
		const remedy = tree.kind === "bare" ? "and a bare repository has none" : `not revision '${revision}'`;
		throw new require_reader.UserError(`--fix edits the files on disk, ${remedy}: use --dry-run to see the patch`);
	}
	const cache = new FileCache(1e400);
	const plan = await planFixes({
		analyse: (edited) => analyse({
			...options,
			cache,
			edited
		}),
		read: async (paths) => require_engine.readRequired(await (staged ? require_engine.stagedSnapshot(tree) : require_engine.openSnapshot(tree, commit, paths)), paths)
	});
	if (isDryRun) return plan;
	if (staged) await requireAsStaged(tree, plan);
	require_settings.rewriteFiles(tree.root, plan.files);
	if (!staged || plan.files.length === 0) return plan;
	const notices = [...plan.result.notices, "The fixes are on disk, and not staged: review them, and run `git add`."];
	return {
		...plan,
		result: {
			...plan.result,
			notices
		}
	};
}
function patchOf({ files }) {
	return require_engine.isTerminal(1) ? renderReadablePatch(files) : renderPatch(files);
}
// src/scan/initial-settings.ts
function rangesOf(profiles) {
	const builtIn = profiles.filter(({ toolchain }) => toolchain).sort((a, b) => a.toolchain.release - b.toolchain.release);
	const families = require_engine.groupBy(builtIn, ({ toolchain }) => toolchain.family);
	return [...new Set(profiles.flatMap(({ toolchain }) => toolchain?.family ?? []))].map((family) => `${require_engine.nameOf(families.get(family)[0])}+`);
}
function initialSettings(project) {
	const { profiles, origin } = require_engine.toolchainsOf(project);
	const toolchains = rangesOf(profiles);
	const ids = (some) => some.map(({ id }) => id).join();
	const isExact = toolchains.length > 0 && ids(require_engine.toolchainsWith(project, { toolchains }).profiles) === ids(profiles);
	return [
		"# Settings of ifdefender. Every key is optional.",
		"",
		`# The compilers that the project supports, each with its later releases. ${origin === "defaults" ? "These are the defaults" : "These come from CI and the build files"}.`,
		isExact ? "# Without this key, they follow the tree, and `ifdefender toolchains` shows how." : "# No list says quite what `ifdefender toolchains` shows, so this one is only a start.",
		`${isExact ? "" : "# "}toolchains: [${toolchains.join(", ")}]`,
		"",
		"# fail-on: warning",
		"# exclude: [\"third_party/**\"]",
		""
	].join("\n");
}
// src/cli/init.ts
var init_exports = require_rolldown_runtime.__exportAll({ initialize: () => initialize });
const WORKFLOWS = ".github/workflows";
const WORKFLOW = `${WORKFLOWS}/ifdefender.yml`;
const SETTINGS = ".github/ifdefender.yml";
const USES_ACTION = /^[ \t-]*uses:[ \t]*["']?[\w.-]+\/ifdefender@/m;
const entryAt = (path) => (0, node_fs.lstatSync)(path, { throwIfNoEntry: false });
function existingWorkflow(root) {
	if (entryAt((0, node_path.join)(root, WORKFLOW))) return WORKFLOW;
	return (entryAt((0, node_path.join)(root, WORKFLOWS)) ? (0, node_fs.readdirSync)((0, node_path.join)(root, WORKFLOWS), { withFileTypes: true }) : []).filter((entry) => entry.isFile() && /\.ya?ml$/.test(entry.name) && !entry.name.includes("command")).map(({ name }) => `${WORKFLOWS}/${name}`).find((path) => USES_ACTION.test((0, node_fs.readFileSync)((0, node_path.join)(root, path), "utf8")));
}
async function initialize(directory) {
	const tree = await require_engine.openTree(directory);
	const { root } = tree;
	if (tree.kind === "bare") throw new require_reader.UserError(`${root} is a bare repository, so there is nowhere to write`);
	const obstacle = [".github", WORKFLOWS].find((path) => entryAt((0, node_path.join)(root, path))?.isDirectory() === false);
	if (obstacle) throw new require_reader.UserError(`${(0, node_path.join)(root, obstacle)} is not a folder, so nothing was written`);
	const locate = require_engine.locatorFor(tree);
	const lines = [];
	const settings = require_engine.SETTINGS_PATHS.find((path) => entryAt((0, node_path.join)(root, path)));
	if (settings === void 0) {
		const text = initialSettings((await require_engine.indexRevision({
			directory,
			tree
		})).project);
		require_settings.createFile((0, node_path.join)(root, SETTINGS), text);
		lines.push(`Wrote ${locate(SETTINGS)}`, ...text.split("\n").flatMap((line) => line.startsWith("toolchains:") ? `  ${line}` : []));
	} else lines.push(`Kept ${locate(settings)}, which is already there`);
	const workflow = existingWorkflow(root);
	if (workflow === void 0) {
		const text = (0, node_fs.readFileSync)(new URL("workflow.yml", require("url").pathToFileURL(__filename).href), "utf8");
		require_settings.createFile((0, node_path.join)(root, WORKFLOW), text);
		lines.push(`Wrote ${locate(WORKFLOW)}`);
		if (text.includes("OWNER/")) lines.push("  Replace OWNER in it with the account that hosts ifdefender.");
	} else lines.push(`Kept ${locate(workflow)}, which is already there`);
	return `${lines.map(require_engine.terminalText).join("\n")}\n`;
}
// src/scan/toolchain-report.ts
var toolchain_report_exports$1 = require_rolldown_runtime.__exportAll({ reportToolchains: () => reportToolchains });
function inWords(toolchains) {
	const labels = [...new Set(toolchains.map(({ label }) => label))];
	return require_engine.listed(require_engine.toolchainsInWords(labels, labels, true));
}
async function firstLine(snapshot, path, pattern) {
	if (path === void 0) return {};
	const text = (await require_engine.readTexts(snapshot, [path])).get(path);
	const lines = typeof text === "string" ? text.split(/\r\n?|\n/) : [];
	return {
		path,
		line: Math.max(1, lines.findIndex((line) => !/^\s*#/.test(line) && pattern.test(line)) + 1)
	};
}
async function reportToolchains(options) {
	const { project, snapshot, settings } = await require_engine.indexRevision(options);
	const { profiles, origin, evidence, refused } = require_engine.toolchainsOf(project);
	const settingsPath = options.configFile === void 0 ? require_engine.SETTINGS_PATHS.find((path) => snapshot.files.has(path)) : void 0;
	const placed = async (one) => {
		if (one.source === "settings") {
			const isCustom = settings["custom-toolchains"]?.some(({ name }) => name === one.compiler);
			return {
				...one,
				...await firstLine(snapshot, settingsPath, isCustom ? /custom-toolchains/ : /(?<!-)toolchains/)
			};
		}
		return one.line === void 0 ? {
			...one,
			...await firstLine(snapshot, one.path, /msvc|visual studio|\bcl\b/i)
		} : one;
	};
	const standardAt = (language, { oldest, isStated }) => {
		if (language === "c++" && settings["cxx-standard"]) return firstLine(snapshot, settingsPath, /cxx-standard/);
		const path = language === "c" ? project.compilers.cStandardFile : project.build.cxxStandardFile;
		const asked = new RegExp(`(?:std|standard).{0,60}(?<!\\d)${String(oldest).slice(2)}(?!\\d)`, "i");
		return firstLine(snapshot, isStated ? path : void 0, asked);
	};
	const languages = Object.entries(require_engine.languagesOf(project)).filter(([language]) => profiles.some((one) => one.language === language));
	const all = [...profiles, ...refused.flatMap((one) => one.profiles)];
	return {
		version: 1,
		origin,
		toolchains: [...require_engine.groupBy(profiles, require_engine.nameOf)].map(([id, modes]) => {
			const { label, isNamed, isMeasured } = modes[0];
			return {
				id,
				label,
				modes: modes.map(({ standard }) => standard),
				isNamed,
				isMeasured
			};
		}),
		evidence: await Promise.all(evidence.map(placed)),
		refused: refused.map(({ path, line, profiles: taken }) => ({
			path,
			line,
			...require_engine.columnsOf(taken, all)
		})),
		languages: await Promise.all(languages.map(async ([language, use]) => ({
			language,
			...use,
			...await standardAt(language, use)
		}))),
		flags: Array.from(project.compilers.flags, ([flag, place]) => ({
			flag,
			...place
		})),
		unread: project.compilers.problems
	};
}
// src/report/toolchain-report.ts
var toolchain_report_exports = require_rolldown_runtime.__exportAll({ renderToolchainReport: () => renderToolchainReport });
const ORIGINS = {
	settings: "Toolchains, from the settings",
	tree: "Toolchains, from CI and the build files, each from its oldest release on",
	defaults: "Toolchains, by default, since nothing here says what the project builds with"
};
function toolchainLines({ toolchains }) {
	const byName = toolchains.toSorted((a, b) => a.label.localeCompare(b.label, "en", { numeric: true }));
	const rows = [...require_engine.groupBy(byName, ({ label }) => label.replace(/ [\d.]+/g, "")).values()].flatMap((family) => Array.from(require_engine.groupBy(family, ({ modes }) => modes.join(" ")), ([modes, alike]) => [inWords(alike), modes]));
	const width = Math.min(48, Math.max(...rows.map(([names]) => names.length)));
	return rows.map(([names, modes]) => `${names.padEnd(width)}  ${modes}`);
}
function evidenceLines({ evidence }, at) {
	return evidence.map(({ source, compiler, caveat, ...place }) => {
		const what = source === "code" ? `asks for ${compiler.replace(/ \d+/, "")}` : compiler;
		return `${at(place, source)}: ${what}${source === "default" ? " and later" : ""}${caveat ? ` (${caveat})` : ""}`;
	});
}
function languageLines({ languages, flags }, at) {
	return [...languages.map(({ language, oldest, strict, gnu, ...place }) => {
		const dialects = require_engine.listed([...strict ? ["strict"] : [], ...gnu ? ["GNU"] : []]);
		return `${at(place)}: ${require_engine.standardLabel(language, oldest)} and later, ${dialects}`;
	}), ...flags.map(({ flag, ...place }) => `${at(place)}: ${flag}`)];
}
function renderToolchainReport(report, colour = false, locate = (path) => path) {
	const at = ({ path, line }, otherwise = "default") => path === void 0 ? otherwise : `${locate(path)}:${line}`;
	const { bold } = import_picocolors.default.createColors(colour);
	const blocks = [
		[ORIGINS[report.origin], toolchainLines(report)],
		["Named", evidenceLines(report, at)],
		["Refused", report.refused.map(({ where, ...place }) => `${at(place)}: ${where}`)],
		["Modes and flags", languageLines(report, at)],
		["Not read", report.unread.map(({ path, reason }) => `${locate(path)}: ${reason}`)]
	].flatMap(([title, lines]) => lines.length > 0 ? [bold(`${title}:`), ...lines.map((line) => require_engine.terminalText(`  ${line}`))].join("\n") : []);
	const note = require_engine.documentedNote(report.toolchains.flatMap(({ label, isMeasured }) => isMeasured ? [] : label));
	return `${[...blocks, ...note ? [require_engine.terminalText(note)] : []].join("\n\n")}\n`;
}
// src/source/text-hunks.ts
var text_hunks_exports = require_rolldown_runtime.__exportAll({ hunksBetween: () => hunksBetween });
const MAX_CHANGED_LINES = 2e3;
function hunksBetween(before, after) {
	const [a, b] = [before.replace(/\r\n?/g, "\n"), after.replace(/\r\n?/g, "\n")];
	const patch = createPatch("text", a, b, void 0, void 0, {
		context: 3,
		maxEditLength: MAX_CHANGED_LINES
	});
	return patch === void 0 ? void 0 : require_engine.parsePatch(Buffer.from(patch)).get("text") ?? [];
}
Object.defineProperty(exports, "FileCache", {
	enumerable: true,
	get: function() {
		return FileCache;
	}
});
Object.defineProperty(exports, "diffPullRequest", {
	enumerable: true,
	get: function() {
		return diffPullRequest;
	}
});
Object.defineProperty(exports, "explainName", {
	enumerable: true,
	get: function() {
		return explainName;
	}
});
Object.defineProperty(exports, "explain_exports", {
	enumerable: true,
	get: function() {
		return explain_exports;
	}
});
Object.defineProperty(exports, "explanation_exports", {
	enumerable: true,
	get: function() {
		return explanation_exports;
	}
});
Object.defineProperty(exports, "fix_exports", {
	enumerable: true,
	get: function() {
		return fix_exports;
	}
});
Object.defineProperty(exports, "init_exports", {
	enumerable: true,
	get: function() {
		return init_exports;
	}
});
Object.defineProperty(exports, "isExplainable", {
	enumerable: true,
	get: function() {
		return isExplainable;
	}
});
Object.defineProperty(exports, "markdown_exports", {
	enumerable: true,
	get: function() {
		return markdown_exports;
	}
});
Object.defineProperty(exports, "renderExplanationMarkdown", {
	enumerable: true,
	get: function() {
		return renderExplanationMarkdown;
	}
});
Object.defineProperty(exports, "renderMarkdown", {
	enumerable: true,
	get: function() {
		return renderMarkdown;
	}
});
Object.defineProperty(exports, "renderSarif", {
	enumerable: true,
	get: function() {
		return renderSarif;
	}
});
Object.defineProperty(exports, "sarif_exports", {
	enumerable: true,
	get: function() {
		return sarif_exports;
	}
});
Object.defineProperty(exports, "text_hunks_exports", {
	enumerable: true,
	get: function() {
		return text_hunks_exports;
	}
});
Object.defineProperty(exports, "toolchain_report_exports", {
	enumerable: true,
	get: function() {
		return toolchain_report_exports;
	}
});
Object.defineProperty(exports, "toolchain_report_exports$1", {
	enumerable: true,
	get: function() {
		return toolchain_report_exports$1;
	}
});
