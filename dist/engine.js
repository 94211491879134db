"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_reader = require("./reader.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_buffer = require("node:buffer");
let node_os = require("node:os");
let node_util = require("node:util");
let node_tty = require("node:tty");
let node_v8 = require("node:v8");
let node_worker_threads = require("node:worker_threads");
// node_modules/commander/lib/error.js
var require_error = require_rolldown_runtime.__commonJSMin(((exports) => {
	var CommanderError = class extends Error {
		constructor(exitCode, code, message) {
			super(message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
			this.code = code;
			this.exitCode = exitCode;
			this.nestedError = void 0;
		}
	};
	var InvalidArgumentError = class extends CommanderError {
		constructor(message) {
			super(1, "commander.invalidArgument", message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
		}
	};
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
}));
// node_modules/commander/lib/argument.js
var require_argument = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Argument = class {
		constructor(name, description) {
			this.description = description || "";
			this.variadic = false;
			this.parseArg = void 0;
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.argChoices = void 0;
			switch (name[0]) {
				case "<":
					this.required = true;
					this._name = name.slice(1, -1);
					break;
				case "[":
					this.required = false;
					this._name = name.slice(1, -1);
					break;
				default:
					this.required = true;
					this._name = name;
			}
			if (this._name.endsWith("...")) {
				this.variadic = true;
				this._name = this._name.slice(0, -3);
			}
		}
		name() {
			return this._name;
		}
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		argRequired() {
			this.required = true;
			return this;
		}
		argOptional() {
			this.required = false;
			return this;
		}
	};
	function humanReadableArgName(arg) {
		const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
		return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
	}
	exports.Argument = Argument;
	exports.humanReadableArgName = humanReadableArgName;
}));
// node_modules/commander/lib/help.js
var require_help = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { humanReadableArgName } = require_argument();
	var Help = class {
		constructor() {
			this.helpWidth = void 0;
			this.minWidthToWrap = 40;
			this.sortSubcommands = false;
			this.sortOptions = false;
			this.showGlobalOptions = false;
		}
		prepareContext(contextOptions) {
			this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
		}
		visibleCommands(cmd) {
			const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
			const helpCommand = cmd._getHelpCommand();
			if (helpCommand && !helpCommand._hidden) visibleCommands.push(helpCommand);
			if (this.sortSubcommands) visibleCommands.sort((a, b) => {
				return a.name().localeCompare(b.name());
			});
			return visibleCommands;
		}
		compareOptions(a, b) {
			const getSortKey = (option) => {
				return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
			};
			return getSortKey(a).localeCompare(getSortKey(b));
		}
		visibleOptions(cmd) {
			const visibleOptions = cmd.options.filter((option) => !option.hidden);
			const helpOption = cmd._getHelpOption();
			if (helpOption && !helpOption.hidden) {
				const removeShort = helpOption.short && cmd._findOption(helpOption.short);
				const removeLong = helpOption.long && cmd._findOption(helpOption.long);
				if (!removeShort && !removeLong) visibleOptions.push(helpOption);
				else if (helpOption.long && !removeLong) visibleOptions.push(cmd.createOption(helpOption.long, helpOption.description));
				else if (helpOption.short && !removeShort) visibleOptions.push(cmd.createOption(helpOption.short, helpOption.description));
			}
			if (this.sortOptions) visibleOptions.sort(this.compareOptions);
			return visibleOptions;
		}
		visibleGlobalOptions(cmd) {
			if (!this.showGlobalOptions) return [];
			const globalOptions = [];
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
				const visibleOptions = ancestorCmd.options.filter((option) => !option.hidden);
				globalOptions.push(...visibleOptions);
			}
			if (this.sortOptions) globalOptions.sort(this.compareOptions);
			return globalOptions;
		}
		visibleArguments(cmd) {
			if (cmd._argsDescription) cmd.registeredArguments.forEach((argument) => {
				argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
			});
			if (cmd.registeredArguments.find((argument) => argument.description)) return cmd.registeredArguments;
			return [];
		}
		subcommandTerm(cmd) {
			const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
			return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + (args ? " " + args : "");
		}
		optionTerm(option) {
			return option.flags;
		}
		argumentTerm(argument) {
			return argument.name();
		}
		longestSubcommandTermLength(cmd, helper) {
			return helper.visibleCommands(cmd).reduce((max, command) => {
				return Math.max(max, this.displayWidth(helper.styleSubcommandTerm(helper.subcommandTerm(command))));
			}, 0);
		}
		longestOptionTermLength(cmd, helper) {
			return helper.visibleOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		longestGlobalOptionTermLength(cmd, helper) {
			return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		longestArgumentTermLength(cmd, helper) {
			return helper.visibleArguments(cmd).reduce((max, argument) => {
				return Math.max(max, this.displayWidth(helper.styleArgumentTerm(helper.argumentTerm(argument))));
			}, 0);
		}
		commandUsage(cmd) {
			let cmdName = cmd._name;
			if (cmd._aliases[0]) cmdName = cmdName + "|" + cmd._aliases[0];
			let ancestorCmdNames = "";
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
			return ancestorCmdNames + cmdName + " " + cmd.usage();
		}
		commandDescription(cmd) {
			return cmd.description();
		}
		subcommandDescription(cmd) {
			return cmd.summary() || cmd.description();
		}
		optionDescription(option) {
			const extraInfo = [];
			if (option.argChoices) extraInfo.push(`choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (option.defaultValue !== void 0) {
				if (option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean") extraInfo.push(`default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`);
			}
			if (option.presetArg !== void 0 && option.optional) extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
			if (option.envVar !== void 0) extraInfo.push(`env: ${option.envVar}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (option.description) return `${option.description} ${extraDescription}`;
				return extraDescription;
			}
			return option.description;
		}
		argumentDescription(argument) {
			const extraInfo = [];
			if (argument.argChoices) extraInfo.push(`choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (argument.defaultValue !== void 0) extraInfo.push(`default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (argument.description) return `${argument.description} ${extraDescription}`;
				return extraDescription;
			}
			return argument.description;
		}
		formatItemList(heading, items, helper) {
			if (items.length === 0) return [];
			return [
				helper.styleTitle(heading),
				...items,
				""
			];
		}
		groupItems(unsortedItems, visibleItems, getGroup) {
			const result = new Map();
			unsortedItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
			});
			visibleItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
				result.get(group).push(item);
			});
			return result;
		}
		formatHelp(cmd, helper) {
			const termWidth = helper.padWidth(cmd, helper);
			const helpWidth = helper.helpWidth ?? 80;
			function callFormatItem(term, description) {
				return helper.formatItem(term, termWidth, description, helper);
			}
			let output = [`${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`, ""];
			const commandDescription = helper.commandDescription(cmd);
			if (commandDescription.length > 0) output = output.concat([helper.boxWrap(helper.styleCommandDescription(commandDescription), helpWidth), ""]);
			const argumentList = helper.visibleArguments(cmd).map((argument) => {
				return callFormatItem(helper.styleArgumentTerm(helper.argumentTerm(argument)), helper.styleArgumentDescription(helper.argumentDescription(argument)));
			});
			output = output.concat(this.formatItemList("Arguments:", argumentList, helper));
			this.groupItems(cmd.options, helper.visibleOptions(cmd), (option) => option.helpGroupHeading ?? "Options:").forEach((options, group) => {
				const optionList = options.map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList(group, optionList, helper));
			});
			if (helper.showGlobalOptions) {
				const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList("Global Options:", globalOptionList, helper));
			}
			this.groupItems(cmd.commands, helper.visibleCommands(cmd), (sub) => sub.helpGroup() || "Commands:").forEach((commands, group) => {
				const commandList = commands.map((sub) => {
					return callFormatItem(helper.styleSubcommandTerm(helper.subcommandTerm(sub)), helper.styleSubcommandDescription(helper.subcommandDescription(sub)));
				});
				output = output.concat(this.formatItemList(group, commandList, helper));
			});
			return output.join("\n");
		}
		displayWidth(str) {
			return stripColor(str).length;
		}
		styleTitle(str) {
			return str;
		}
		styleUsage(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word === "[command]") return this.styleSubcommandText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleCommandText(word);
			}).join(" ");
		}
		styleCommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleOptionDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleSubcommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleArgumentDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleDescriptionText(str) {
			return str;
		}
		styleOptionTerm(str) {
			return this.styleOptionText(str);
		}
		styleSubcommandTerm(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleSubcommandText(word);
			}).join(" ");
		}
		styleArgumentTerm(str) {
			return this.styleArgumentText(str);
		}
		styleOptionText(str) {
			return str;
		}
		styleArgumentText(str) {
			return str;
		}
		styleSubcommandText(str) {
			return str;
		}
		styleCommandText(str) {
			return str;
		}
		padWidth(cmd, helper) {
			return Math.max(helper.longestOptionTermLength(cmd, helper), helper.longestGlobalOptionTermLength(cmd, helper), helper.longestSubcommandTermLength(cmd, helper), helper.longestArgumentTermLength(cmd, helper));
		}
		preformatted(str) {
			return /\n[^\S\r\n]/.test(str);
		}
		formatItem(term, termWidth, description, helper) {
			const itemIndent = 2;
			const itemIndentStr = " ".repeat(itemIndent);
			if (!description) return itemIndentStr + term;
			const paddedTerm = term.padEnd(termWidth + term.length - helper.displayWidth(term));
			const spacerWidth = 2;
			const remainingWidth = (this.helpWidth ?? 80) - termWidth - spacerWidth - itemIndent;
			let formattedDescription;
			if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) formattedDescription = description;
			else formattedDescription = helper.boxWrap(description, remainingWidth).replace(/\n/g, "\n" + " ".repeat(termWidth + spacerWidth));
			return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `\n${itemIndentStr}`);
		}
		boxWrap(str, width) {
			if (width < this.minWidthToWrap) return str;
			const rawLines = str.split(/\r\n|\n/);
			const chunkPattern = /[\s]*[^\s]+/g;
			const wrappedLines = [];
			rawLines.forEach((line) => {
				const chunks = line.match(chunkPattern);
				if (chunks === null) {
					wrappedLines.push("");
					return;
				}
				let sumChunks = [chunks.shift()];
				let sumWidth = this.displayWidth(sumChunks[0]);
				chunks.forEach((chunk) => {
					const visibleWidth = this.displayWidth(chunk);
					if (sumWidth + visibleWidth <= width) {
						sumChunks.push(chunk);
						sumWidth += visibleWidth;
						return;
					}
					wrappedLines.push(sumChunks.join(""));
					const nextChunk = chunk.trimStart();
					sumChunks = [nextChunk];
					sumWidth = this.displayWidth(nextChunk);
				});
				wrappedLines.push(sumChunks.join(""));
			});
			return wrappedLines.join("\n");
		}
	};
	function stripColor(str) {
		return str.replace(/\x1b\[\d*(;\d*)*m/g, "");
	}
	exports.Help = Help;
	exports.stripColor = stripColor;
}));
// node_modules/commander/lib/option.js
var require_option = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Option = class {
		constructor(flags, description) {
			this.flags = flags;
			this.description = description || "";
			this.required = flags.includes("<");
			this.optional = flags.includes("[");
			this.variadic = /\w\.\.\.[>\]]$/.test(flags);
			this.mandatory = false;
			const optionFlags = splitOptionFlags(flags);
			this.short = optionFlags.shortFlag;
			this.long = optionFlags.longFlag;
			this.negate = false;
			if (this.long) this.negate = this.long.startsWith("--no-");
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.presetArg = void 0;
			this.envVar = void 0;
			this.parseArg = void 0;
			this.hidden = false;
			this.argChoices = void 0;
			this.conflictsWith = [];
			this.implied = void 0;
			this.helpGroupHeading = void 0;
		}
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		preset(arg) {
			this.presetArg = arg;
			return this;
		}
		conflicts(names) {
			this.conflictsWith = this.conflictsWith.concat(names);
			return this;
		}
		implies(impliedOptionValues) {
			let newImplied = impliedOptionValues;
			if (typeof impliedOptionValues === "string") newImplied = { [impliedOptionValues]: true };
			this.implied = Object.assign(this.implied || {}, newImplied);
			return this;
		}
		env(name) {
			this.envVar = name;
			return this;
		}
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		makeOptionMandatory(mandatory = true) {
			this.mandatory = !!mandatory;
			return this;
		}
		hideHelp(hide = true) {
			this.hidden = !!hide;
			return this;
		}
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		name() {
			if (this.long) return this.long.replace(/^--/, "");
			return this.short.replace(/^-/, "");
		}
		attributeName() {
			if (this.negate) return camelcase(this.name().replace(/^no-/, ""));
			return camelcase(this.name());
		}
		helpGroup(heading) {
			this.helpGroupHeading = heading;
			return this;
		}
		is(arg) {
			return this.short === arg || this.long === arg;
		}
		isBoolean() {
			return !this.required && !this.optional && !this.negate;
		}
	};
	var DualOptions = class {
		constructor(options) {
			this.positiveOptions = new Map();
			this.negativeOptions = new Map();
			this.dualOptions = new Set();
			options.forEach((option) => {
				if (option.negate) this.negativeOptions.set(option.attributeName(), option);
				else this.positiveOptions.set(option.attributeName(), option);
			});
			this.negativeOptions.forEach((value, key) => {
				if (this.positiveOptions.has(key)) this.dualOptions.add(key);
			});
		}
		valueFromOption(value, option) {
			const optionKey = option.attributeName();
			if (!this.dualOptions.has(optionKey)) return true;
			const preset = this.negativeOptions.get(optionKey).presetArg;
			const negativeValue = preset !== void 0 ? preset : false;
			return option.negate === (negativeValue === value);
		}
	};
	function camelcase(str) {
		return str.split("-").reduce((str, word) => {
			return str + word[0].toUpperCase() + word.slice(1);
		});
	}
	function splitOptionFlags(flags) {
		let shortFlag;
		let longFlag;
		const shortFlagExp = /^-[^-]$/;
		const longFlagExp = /^--[^-]/;
		const flagParts = flags.split(/[ |,]+/).concat("guard");
		if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
		if (!shortFlag && shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (!shortFlag && longFlagExp.test(flagParts[0])) {
			shortFlag = longFlag;
			longFlag = flagParts.shift();
		}
		if (flagParts[0].startsWith("-")) {
			const unsupportedFlag = flagParts[0];
			const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
			if (/^-[^-][^-]/.test(unsupportedFlag)) throw new Error(`${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`);
			if (shortFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many short flags`);
			if (longFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many long flags`);
			throw new Error(`${baseError}
- unrecognised flag format`);
		}
		if (shortFlag === void 0 && longFlag === void 0) throw new Error(`option creation failed due to no flags found in '${flags}'.`);
		return {
			shortFlag,
			longFlag
		};
	}
	exports.Option = Option;
	exports.DualOptions = DualOptions;
}));
// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = require_rolldown_runtime.__commonJSMin(((exports) => {
	const maxDistance = 3;
	function editDistance(a, b) {
		if (Math.abs(a.length - b.length) > maxDistance) return Math.max(a.length, b.length);
		const d = [];
		for (let i = 0; i <= a.length; i++) d[i] = [i];
		for (let j = 0; j <= b.length; j++) d[0][j] = j;
		for (let j = 1; j <= b.length; j++) for (let i = 1; i <= a.length; i++) {
			let cost = 1;
			if (a[i - 1] === b[j - 1]) cost = 0;
			else cost = 1;
			d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + cost);
			if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
		}
		return d[a.length][b.length];
	}
	function suggestSimilar(word, candidates) {
		if (!candidates || candidates.length === 0) return "";
		candidates = Array.from(new Set(candidates));
		const searchingOptions = word.startsWith("--");
		if (searchingOptions) {
			word = word.slice(2);
			candidates = candidates.map((candidate) => candidate.slice(2));
		}
		let similar = [];
		let bestDistance = maxDistance;
		const minSimilarity = .4;
		candidates.forEach((candidate) => {
			if (candidate.length <= 1) return;
			const distance = editDistance(word, candidate);
			const length = Math.max(word.length, candidate.length);
			if ((length - distance) / length > minSimilarity) {
				if (distance < bestDistance) {
					bestDistance = distance;
					similar = [candidate];
				} else if (distance === bestDistance) similar.push(candidate);
			}
		});
		similar.sort((a, b) => a.localeCompare(b));
		if (searchingOptions) similar = similar.map((candidate) => `--${candidate}`);
		if (similar.length > 1) return `\n(Did you mean one of ${similar.join(", ")}?)`;
		if (similar.length === 1) return `\n(Did you mean ${similar[0]}?)`;
		return "";
	}
	exports.suggestSimilar = suggestSimilar;
}));
// node_modules/commander/lib/command.js
var require_command = require_rolldown_runtime.__commonJSMin(((exports) => {
	const EventEmitter = require("node:events").EventEmitter;
	const childProcess = require("node:child_process");
	const path = require("node:path");
	const fs = require("node:fs");
	const process = require("node:process");
	const { Argument, humanReadableArgName } = require_argument();
	const { CommanderError } = require_error();
	const { Help, stripColor } = require_help();
	const { Option, DualOptions } = require_option();
	const { suggestSimilar } = require_suggestSimilar();
	function incrementNodeInspectorPort(args) {
		return args.map((arg) => {
			if (!arg.startsWith("--inspect")) return arg;
			let debugOption;
			let debugHost = "127.0.0.1";
			let debugPort = "9229";
			let match;
			if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) debugOption = match[1];
			else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
				debugOption = match[1];
				if (/^\d+$/.test(match[3])) debugPort = match[3];
				else debugHost = match[3];
			} else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
				debugOption = match[1];
				debugHost = match[3];
				debugPort = match[4];
			}
			if (debugOption && debugPort !== "0") return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
			return arg;
		});
	}
	function useColor() {
		if (process.env.NO_COLOR || process.env.FORCE_COLOR === "0" || process.env.FORCE_COLOR === "false") return false;
		if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== void 0) return true;
	}
	exports.Command = class Command extends EventEmitter {
		constructor(name) {
			super();
			this.commands = [];
			this.options = [];
			this.parent = null;
			this._allowUnknownOption = false;
			this._allowExcessArguments = false;
			this.registeredArguments = [];
			this._args = this.registeredArguments;
			this.args = [];
			this.rawArgs = [];
			this.processedArgs = [];
			this._scriptPath = null;
			this._name = name || "";
			this._optionValues = {};
			this._optionValueSources = {};
			this._storeOptionsAsProperties = false;
			this._actionHandler = null;
			this._executableHandler = false;
			this._executableFile = null;
			this._executableDir = null;
			this._defaultCommandName = null;
			this._exitCallback = null;
			this._aliases = [];
			this._combineFlagAndOptionalValue = true;
			this._description = "";
			this._summary = "";
			this._argsDescription = void 0;
			this._enablePositionalOptions = false;
			this._passThroughOptions = false;
			this._lifeCycleHooks = {};
			this._showHelpAfterError = false;
			this._showSuggestionAfterError = true;
			this._savedState = null;
			this._outputConfiguration = {
				writeOut: (str) => process.stdout.write(str),
				writeErr: (str) => process.stderr.write(str),
				outputError: (str, write) => write(str),
				getOutHelpWidth: () => process.stdout.isTTY ? process.stdout.columns : void 0,
				getErrHelpWidth: () => process.stderr.isTTY ? process.stderr.columns : void 0,
				getOutHasColors: () => useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
				getErrHasColors: () => useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
				stripColor: (str) => stripColor(str)
			};
			this._hidden = false;
			this._helpOption = void 0;
			this._addImplicitHelpCommand = void 0;
			this._helpCommand = void 0;
			this._helpConfiguration = {};
			this._helpGroupHeading = void 0;
			this._defaultCommandGroup = void 0;
			this._defaultOptionGroup = void 0;
		}
		copyInheritedSettings(sourceCommand) {
			this._outputConfiguration = sourceCommand._outputConfiguration;
			this._helpOption = sourceCommand._helpOption;
			this._helpCommand = sourceCommand._helpCommand;
			this._helpConfiguration = sourceCommand._helpConfiguration;
			this._exitCallback = sourceCommand._exitCallback;
			this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
			this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
			this._allowExcessArguments = sourceCommand._allowExcessArguments;
			this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
			this._showHelpAfterError = sourceCommand._showHelpAfterError;
			this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
			return this;
		}
		_getCommandAndAncestors() {
			const result = [];
			for (let command = this; command; command = command.parent) result.push(command);
			return result;
		}
		command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
			let desc = actionOptsOrExecDesc;
			let opts = execOpts;
			if (typeof desc === "object" && desc !== null) {
				opts = desc;
				desc = null;
			}
			opts = opts || {};
			const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
			const cmd = this.createCommand(name);
			if (desc) {
				cmd.description(desc);
				cmd._executableHandler = true;
			}
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			cmd._hidden = !!(opts.noHelp || opts.hidden);
			cmd._executableFile = opts.executableFile || null;
			if (args) cmd.arguments(args);
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd.copyInheritedSettings(this);
			if (desc) return this;
			return cmd;
		}
		createCommand(name) {
			return new Command(name);
		}
		createHelp() {
			return Object.assign(new Help(), this.configureHelp());
		}
		configureHelp(configuration) {
			if (configuration === void 0) return this._helpConfiguration;
			this._helpConfiguration = configuration;
			return this;
		}
		configureOutput(configuration) {
			if (configuration === void 0) return this._outputConfiguration;
			this._outputConfiguration = {
				...this._outputConfiguration,
				...configuration
			};
			return this;
		}
		showHelpAfterError(displayHelp = true) {
			if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
			this._showHelpAfterError = displayHelp;
			return this;
		}
		showSuggestionAfterError(displaySuggestion = true) {
			this._showSuggestionAfterError = !!displaySuggestion;
			return this;
		}
		addCommand(cmd, opts) {
			if (!cmd._name) throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
			opts = opts || {};
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			if (opts.noHelp || opts.hidden) cmd._hidden = true;
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd._checkForBrokenPassThrough();
			return this;
		}
		createArgument(name, description) {
			return new Argument(name, description);
		}
		argument(name, description, parseArg, defaultValue) {
			const argument = this.createArgument(name, description);
			if (typeof parseArg === "function") argument.default(defaultValue).argParser(parseArg);
			else argument.default(parseArg);
			this.addArgument(argument);
			return this;
		}
		arguments(names) {
			names.trim().split(/ +/).forEach((detail) => {
				this.argument(detail);
			});
			return this;
		}
		addArgument(argument) {
			const previousArgument = this.registeredArguments.slice(-1)[0];
			if (previousArgument?.variadic) throw new Error(`only the last argument can be variadic '${previousArgument.name()}'`);
			if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) throw new Error(`a default value for a required argument is never used: '${argument.name()}'`);
			this.registeredArguments.push(argument);
			return this;
		}
		helpCommand(enableOrNameAndArgs, description) {
			if (typeof enableOrNameAndArgs === "boolean") {
				this._addImplicitHelpCommand = enableOrNameAndArgs;
				if (enableOrNameAndArgs && this._defaultCommandGroup) this._initCommandGroup(this._getHelpCommand());
				return this;
			}
			const [, helpName, helpArgs] = (enableOrNameAndArgs ?? "help [command]").match(/([^ ]+) *(.*)/);
			const helpDescription = description ?? "display help for command";
			const helpCommand = this.createCommand(helpName);
			helpCommand.helpOption(false);
			if (helpArgs) helpCommand.arguments(helpArgs);
			if (helpDescription) helpCommand.description(helpDescription);
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
			return this;
		}
		addHelpCommand(helpCommand, deprecatedDescription) {
			if (typeof helpCommand !== "object") {
				this.helpCommand(helpCommand, deprecatedDescription);
				return this;
			}
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			this._initCommandGroup(helpCommand);
			return this;
		}
		_getHelpCommand() {
			if (this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"))) {
				if (this._helpCommand === void 0) this.helpCommand(void 0, void 0);
				return this._helpCommand;
			}
			return null;
		}
		hook(event, listener) {
			const allowedValues = [
				"preSubcommand",
				"preAction",
				"postAction"
			];
			if (!allowedValues.includes(event)) throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
			if (this._lifeCycleHooks[event]) this._lifeCycleHooks[event].push(listener);
			else this._lifeCycleHooks[event] = [listener];
			return this;
		}
		exitOverride(fn) {
			if (fn) this._exitCallback = fn;
			else this._exitCallback = (err) => {
				if (err.code !== "commander.executeSubCommandAsync") throw err;
			};
			return this;
		}
		_exit(exitCode, code, message) {
			if (this._exitCallback) this._exitCallback(new CommanderError(exitCode, code, message));
			process.exit(exitCode);
		}
		action(fn) {
			const listener = (args) => {
				const expectedArgsCount = this.registeredArguments.length;
				const actionArgs = args.slice(0, expectedArgsCount);
				if (this._storeOptionsAsProperties) actionArgs[expectedArgsCount] = this;
				else actionArgs[expectedArgsCount] = this.opts();
				actionArgs.push(this);
				return fn.apply(this, actionArgs);
			};
			this._actionHandler = listener;
			return this;
		}
		createOption(flags, description) {
			return new Option(flags, description);
		}
		_callParseArg(target, value, previous, invalidArgumentMessage) {
			try {
				return target.parseArg(value, previous);
			} catch (err) {
				if (err.code === "commander.invalidArgument") {
					const message = `${invalidArgumentMessage} ${err.message}`;
					this.error(message, {
						exitCode: err.exitCode,
						code: err.code
					});
				}
				throw err;
			}
		}
		_registerOption(option) {
			const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
			if (matchingOption) {
				const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
				throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
			}
			this._initOptionGroup(option);
			this.options.push(option);
		}
		_registerCommand(command) {
			const knownBy = (cmd) => {
				return [cmd.name()].concat(cmd.aliases());
			};
			const alreadyUsed = knownBy(command).find((name) => this._findCommand(name));
			if (alreadyUsed) {
				const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
				const newCmd = knownBy(command).join("|");
				throw new Error(`cannot add command '${newCmd}' as already have command '${existingCmd}'`);
			}
			this._initCommandGroup(command);
			this.commands.push(command);
		}
		addOption(option) {
			this._registerOption(option);
			const oname = option.name();
			const name = option.attributeName();
			if (option.negate) {
				const positiveLongFlag = option.long.replace(/^--no-/, "--");
				if (!this._findOption(positiveLongFlag)) this.setOptionValueWithSource(name, option.defaultValue === void 0 ? true : option.defaultValue, "default");
			} else if (option.defaultValue !== void 0) this.setOptionValueWithSource(name, option.defaultValue, "default");
			const handleOptionValue = (val, invalidValueMessage, valueSource) => {
				if (val == null && option.presetArg !== void 0) val = option.presetArg;
				const oldValue = this.getOptionValue(name);
				if (val !== null && option.parseArg) val = this._callParseArg(option, val, oldValue, invalidValueMessage);
				else if (val !== null && option.variadic) val = option._collectValue(val, oldValue);
				if (val == null) {
					if (option.negate) val = false;
					else if (option.isBoolean() || option.optional) val = true;
					else val = "";
				}
				this.setOptionValueWithSource(name, val, valueSource);
			};
			this.on("option:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "cli");
			});
			if (option.envVar) this.on("optionEnv:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "env");
			});
			return this;
		}
		_optionEx(config, flags, description, fn, defaultValue) {
			if (typeof flags === "object" && flags instanceof Option) throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");
			const option = this.createOption(flags, description);
			option.makeOptionMandatory(!!config.mandatory);
			if (typeof fn === "function") option.default(defaultValue).argParser(fn);
			else if (fn instanceof RegExp) {
				const regex = fn;
				fn = (val, def) => {
					const m = regex.exec(val);
					return m ? m[0] : def;
				};
				option.default(defaultValue).argParser(fn);
			} else option.default(fn);
			return this.addOption(option);
		}
		option(flags, description, parseArg, defaultValue) {
			return this._optionEx({}, flags, description, parseArg, defaultValue);
		}
		requiredOption(flags, description, parseArg, defaultValue) {
			return this._optionEx({ mandatory: true }, flags, description, parseArg, defaultValue);
		}
		combineFlagAndOptionalValue(combine = true) {
			this._combineFlagAndOptionalValue = !!combine;
			return this;
		}
		allowUnknownOption(allowUnknown = true) {
			this._allowUnknownOption = !!allowUnknown;
			return this;
		}
		allowExcessArguments(allowExcess = true) {
			this._allowExcessArguments = !!allowExcess;
			return this;
		}
		enablePositionalOptions(positional = true) {
			this._enablePositionalOptions = !!positional;
			return this;
		}
		passThroughOptions(passThrough = true) {
			this._passThroughOptions = !!passThrough;
			this._checkForBrokenPassThrough();
			return this;
		}
		_checkForBrokenPassThrough() {
			if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`);
		}
		storeOptionsAsProperties(storeAsProperties = true) {
			if (this.options.length) throw new Error("call .storeOptionsAsProperties() before adding options");
			if (Object.keys(this._optionValues).length) throw new Error("call .storeOptionsAsProperties() before setting option values");
			this._storeOptionsAsProperties = !!storeAsProperties;
			return this;
		}
		getOptionValue(key) {
			if (this._storeOptionsAsProperties) return this[key];
			return this._optionValues[key];
		}
		setOptionValue(key, value) {
			return this.setOptionValueWithSource(key, value, void 0);
		}
		setOptionValueWithSource(key, value, source) {
			if (this._storeOptionsAsProperties) this[key] = value;
			else this._optionValues[key] = value;
			this._optionValueSources[key] = source;
			return this;
		}
		getOptionValueSource(key) {
			return this._optionValueSources[key];
		}
		getOptionValueSourceWithGlobals(key) {
			let source;
			this._getCommandAndAncestors().forEach((cmd) => {
				if (cmd.getOptionValueSource(key) !== void 0) source = cmd.getOptionValueSource(key);
			});
			return source;
		}
		_prepareUserArgs(argv, parseOptions) {
			if (argv !== void 0 && !Array.isArray(argv)) throw new Error("first parameter to parse must be array or undefined");
			parseOptions = parseOptions || {};
			if (argv === void 0 && parseOptions.from === void 0) {
				if (process.versions?.electron) parseOptions.from = "electron";
				const execArgv = process.execArgv ?? [];
				if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) parseOptions.from = "eval";
			}
			if (argv === void 0) argv = process.argv;
			this.rawArgs = argv.slice();
			let userArgs;
			switch (parseOptions.from) {
				case void 0:
				case "node":
					this._scriptPath = argv[1];
					userArgs = argv.slice(2);
					break;
				case "electron":
					if (process.defaultApp) {
						this._scriptPath = argv[1];
						userArgs = argv.slice(2);
					} else userArgs = argv.slice(1);
					break;
				case "user":
					userArgs = argv.slice(0);
					break;
				case "eval":
					userArgs = argv.slice(1);
					break;
				default: throw new Error(`unexpected parse option { from: '${parseOptions.from}' }`);
			}
			if (!this._name && this._scriptPath) this.nameFromFilename(this._scriptPath);
			this._name = this._name || "program";
			return userArgs;
		}
		parse(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			this._parseCommand([], userArgs);
			return this;
		}
		async parseAsync(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			await this._parseCommand([], userArgs);
			return this;
		}
		_prepareForParse() {
			if (this._savedState === null) this.saveStateBeforeParse();
			else this.restoreStateBeforeParse();
		}
		saveStateBeforeParse() {
			this._savedState = {
				_name: this._name,
				_optionValues: { ...this._optionValues },
				_optionValueSources: { ...this._optionValueSources }
			};
		}
		restoreStateBeforeParse() {
			if (this._storeOptionsAsProperties) throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
			this._name = this._savedState._name;
			this._scriptPath = null;
			this.rawArgs = [];
			this._optionValues = { ...this._savedState._optionValues };
			this._optionValueSources = { ...this._savedState._optionValueSources };
			this.args = [];
			this.processedArgs = [];
		}
		_checkForMissingExecutable(executableFile, executableDir, subcommandName) {
			if (fs.existsSync(executableFile)) return;
			const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory"}`;
			throw new Error(executableMissing);
		}
		_executeSubCommand(subcommand, args) {
			args = args.slice();
			let launchWithNode = false;
			const sourceExt = [
				".js",
				".ts",
				".tsx",
				".mjs",
				".cjs"
			];
			function findFile(baseDir, baseName) {
				const localBin = path.resolve(baseDir, baseName);
				if (fs.existsSync(localBin)) return localBin;
				if (sourceExt.includes(path.extname(baseName))) return void 0;
				const foundExt = sourceExt.find((ext) => fs.existsSync(`${localBin}${ext}`));
				if (foundExt) return `${localBin}${foundExt}`;
			}
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
			let executableDir = this._executableDir || "";
			if (this._scriptPath) {
				let resolvedScriptPath;
				try {
					resolvedScriptPath = fs.realpathSync(this._scriptPath);
				} catch {
					resolvedScriptPath = this._scriptPath;
				}
				executableDir = path.resolve(path.dirname(resolvedScriptPath), executableDir);
			}
			if (executableDir) {
				let localFile = findFile(executableDir, executableFile);
				if (!localFile && !subcommand._executableFile && this._scriptPath) {
					const legacyName = path.basename(this._scriptPath, path.extname(this._scriptPath));
					if (legacyName !== this._name) localFile = findFile(executableDir, `${legacyName}-${subcommand._name}`);
				}
				executableFile = localFile || executableFile;
			}
			launchWithNode = sourceExt.includes(path.extname(executableFile));
			let proc;
			if (process.platform !== "win32") {
				if (launchWithNode) {
					args.unshift(executableFile);
					args = incrementNodeInspectorPort(process.execArgv).concat(args);
					proc = childProcess.spawn(process.argv[0], args, { stdio: "inherit" });
				} else proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
			} else {
				this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				args.unshift(executableFile);
				args = incrementNodeInspectorPort(process.execArgv).concat(args);
				proc = childProcess.spawn(process.execPath, args, { stdio: "inherit" });
			}
			if (!proc.killed) [
				"SIGUSR1",
				"SIGUSR2",
				"SIGTERM",
				"SIGINT",
				"SIGHUP"
			].forEach((signal) => {
				process.on(signal, () => {
					if (proc.killed === false && proc.exitCode === null) proc.kill(signal);
				});
			});
			const exitCallback = this._exitCallback;
			proc.on("close", (code) => {
				code = code ?? 1;
				if (!exitCallback) process.exit(code);
				else exitCallback(new CommanderError(code, "commander.executeSubCommandAsync", "(close)"));
			});
			proc.on("error", (err) => {
				if (err.code === "ENOENT") this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				else if (err.code === "EACCES") throw new Error(`'${executableFile}' not executable`);
				if (!exitCallback) process.exit(1);
				else {
					const wrappedError = new CommanderError(1, "commander.executeSubCommandAsync", "(error)");
					wrappedError.nestedError = err;
					exitCallback(wrappedError);
				}
			});
			this.runningCommand = proc;
		}
		_dispatchSubcommand(commandName, operands, unknown) {
			const subCommand = this._findCommand(commandName);
			if (!subCommand) this.help({ error: true });
			subCommand._prepareForParse();
			let promiseChain;
			promiseChain = this._chainOrCallSubCommandHook(promiseChain, subCommand, "preSubcommand");
			promiseChain = this._chainOrCall(promiseChain, () => {
				if (subCommand._executableHandler) this._executeSubCommand(subCommand, operands.concat(unknown));
				else return subCommand._parseCommand(operands, unknown);
			});
			return promiseChain;
		}
		_dispatchHelpCommand(subcommandName) {
			if (!subcommandName) this.help();
			const subCommand = this._findCommand(subcommandName);
			if (subCommand && !subCommand._executableHandler) subCommand.help();
			return this._dispatchSubcommand(subcommandName, [], [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]);
		}
		_checkNumberOfArguments() {
			this.registeredArguments.forEach((arg, i) => {
				if (arg.required && this.args[i] == null) this.missingArgument(arg.name());
			});
			if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) return;
			if (this.args.length > this.registeredArguments.length) this._excessArguments(this.args);
		}
		_processArguments() {
			const myParseArg = (argument, value, previous) => {
				let parsedValue = value;
				if (value !== null && argument.parseArg) {
					const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
					parsedValue = this._callParseArg(argument, value, previous, invalidValueMessage);
				}
				return parsedValue;
			};
			this._checkNumberOfArguments();
			const processedArgs = [];
			this.registeredArguments.forEach((declaredArg, index) => {
				let value = declaredArg.defaultValue;
				if (declaredArg.variadic) {
					if (index < this.args.length) {
						value = this.args.slice(index);
						if (declaredArg.parseArg) value = value.reduce((processed, v) => {
							return myParseArg(declaredArg, v, processed);
						}, declaredArg.defaultValue);
					} else if (value === void 0) value = [];
				} else if (index < this.args.length) {
					value = this.args[index];
					if (declaredArg.parseArg) value = myParseArg(declaredArg, value, declaredArg.defaultValue);
				}
				processedArgs[index] = value;
			});
			this.processedArgs = processedArgs;
		}
		_chainOrCall(promise, fn) {
			if (promise?.then && typeof promise.then === "function") return promise.then(() => fn());
			return fn();
		}
		_chainOrCallHooks(promise, event) {
			let result = promise;
			const hooks = [];
			this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
				hookedCommand._lifeCycleHooks[event].forEach((callback) => {
					hooks.push({
						hookedCommand,
						callback
					});
				});
			});
			if (event === "postAction") hooks.reverse();
			hooks.forEach((hookDetail) => {
				result = this._chainOrCall(result, () => {
					return hookDetail.callback(hookDetail.hookedCommand, this);
				});
			});
			return result;
		}
		_chainOrCallSubCommandHook(promise, subCommand, event) {
			let result = promise;
			if (this._lifeCycleHooks[event] !== void 0) this._lifeCycleHooks[event].forEach((hook) => {
				result = this._chainOrCall(result, () => {
					return hook(this, subCommand);
				});
			});
			return result;
		}
		_parseCommand(operands, unknown) {
			const parsed = this.parseOptions(unknown);
			this._parseOptionsEnv();
			this._parseOptionsImplied();
			operands = operands.concat(parsed.operands);
			unknown = parsed.unknown;
			this.args = operands.concat(unknown);
			if (operands && this._findCommand(operands[0])) return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
			if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) return this._dispatchHelpCommand(operands[1]);
			if (this._defaultCommandName) {
				this._outputHelpIfRequested(unknown);
				return this._dispatchSubcommand(this._defaultCommandName, operands, unknown);
			}
			if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) this.help({ error: true });
			this._outputHelpIfRequested(parsed.unknown);
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			const checkForUnknownOptions = () => {
				if (parsed.unknown.length > 0) this.unknownOption(parsed.unknown[0]);
			};
			const commandEvent = `command:${this.name()}`;
			if (this._actionHandler) {
				checkForUnknownOptions();
				this._processArguments();
				let promiseChain;
				promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
				promiseChain = this._chainOrCall(promiseChain, () => this._actionHandler(this.processedArgs));
				if (this.parent) promiseChain = this._chainOrCall(promiseChain, () => {
					this.parent.emit(commandEvent, operands, unknown);
				});
				promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
				return promiseChain;
			}
			if (this.parent?.listenerCount(commandEvent)) {
				checkForUnknownOptions();
				this._processArguments();
				this.parent.emit(commandEvent, operands, unknown);
			} else if (operands.length) {
				if (this._findCommand("*")) return this._dispatchSubcommand("*", operands, unknown);
				if (this.listenerCount("command:*")) this.emit("command:*", operands, unknown);
				else if (this.commands.length) this.unknownCommand();
				else {
					checkForUnknownOptions();
					this._processArguments();
				}
			} else if (this.commands.length) {
				checkForUnknownOptions();
				this.help({ error: true });
			} else {
				checkForUnknownOptions();
				this._processArguments();
			}
		}
		_findCommand(name) {
			if (!name) return void 0;
			return this.commands.find((cmd) => cmd._name === name || cmd._aliases.includes(name));
		}
		_findOption(arg) {
			return this.options.find((option) => option.is(arg));
		}
		_checkForMissingMandatoryOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd.options.forEach((anOption) => {
					if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) cmd.missingMandatoryOptionValue(anOption);
				});
			});
		}
		_checkForConflictingLocalOptions() {
			const definedNonDefaultOptions = this.options.filter((option) => {
				const optionKey = option.attributeName();
				if (this.getOptionValue(optionKey) === void 0) return false;
				return this.getOptionValueSource(optionKey) !== "default";
			});
			definedNonDefaultOptions.filter((option) => option.conflictsWith.length > 0).forEach((option) => {
				const conflictingAndDefined = definedNonDefaultOptions.find((defined) => option.conflictsWith.includes(defined.attributeName()));
				if (conflictingAndDefined) this._conflictingOption(option, conflictingAndDefined);
			});
		}
		_checkForConflictingOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd._checkForConflictingLocalOptions();
			});
		}
		parseOptions(args) {
			const operands = [];
			const unknown = [];
			let dest = operands;
			function maybeOption(arg) {
				return arg.length > 1 && arg[0] === "-";
			}
			const negativeNumberArg = (arg) => {
				if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
				return !this._getCommandAndAncestors().some((cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short)));
			};
			let activeVariadicOption = null;
			let activeGroup = null;
			let i = 0;
			while (i < args.length || activeGroup) {
				const arg = activeGroup ?? args[i++];
				activeGroup = null;
				if (arg === "--") {
					if (dest === unknown) dest.push(arg);
					dest.push(...args.slice(i));
					break;
				}
				if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
					this.emit(`option:${activeVariadicOption.name()}`, arg);
					continue;
				}
				activeVariadicOption = null;
				if (maybeOption(arg)) {
					const option = this._findOption(arg);
					if (option) {
						if (option.required) {
							const value = args[i++];
							if (value === void 0) this.optionMissingArgument(option);
							this.emit(`option:${option.name()}`, value);
						} else if (option.optional) {
							let value = null;
							if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) value = args[i++];
							this.emit(`option:${option.name()}`, value);
						} else this.emit(`option:${option.name()}`);
						activeVariadicOption = option.variadic ? option : null;
						continue;
					}
				}
				if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
					const option = this._findOption(`-${arg[1]}`);
					if (option) {
						if (option.required || option.optional && this._combineFlagAndOptionalValue) this.emit(`option:${option.name()}`, arg.slice(2));
						else {
							this.emit(`option:${option.name()}`);
							activeGroup = `-${arg.slice(2)}`;
						}
						continue;
					}
				}
				if (/^--[^=]+=/.test(arg)) {
					const index = arg.indexOf("=");
					const option = this._findOption(arg.slice(0, index));
					if (option && (option.required || option.optional)) {
						this.emit(`option:${option.name()}`, arg.slice(index + 1));
						continue;
					}
				}
				if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) dest = unknown;
				if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
					if (this._findCommand(arg)) {
						operands.push(arg);
						unknown.push(...args.slice(i));
						break;
					} else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
						operands.push(arg, ...args.slice(i));
						break;
					} else if (this._defaultCommandName) {
						unknown.push(arg, ...args.slice(i));
						break;
					}
				}
				if (this._passThroughOptions) {
					dest.push(arg, ...args.slice(i));
					break;
				}
				dest.push(arg);
			}
			return {
				operands,
				unknown
			};
		}
		opts() {
			if (this._storeOptionsAsProperties) {
				const result = {};
				const len = this.options.length;
				for (let i = 0; i < len; i++) {
					const key = this.options[i].attributeName();
					result[key] = key === this._versionOptionName ? this._version : this[key];
				}
				return result;
			}
			return this._optionValues;
		}
		optsWithGlobals() {
			return this._getCommandAndAncestors().reduce((combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()), {});
		}
		error(message, errorOptions) {
			this._outputConfiguration.outputError(`${message}\n`, this._outputConfiguration.writeErr);
			if (typeof this._showHelpAfterError === "string") this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
			else if (this._showHelpAfterError) {
				this._outputConfiguration.writeErr("\n");
				this.outputHelp({ error: true });
			}
			const config = errorOptions || {};
			const exitCode = config.exitCode || 1;
			const code = config.code || "commander.error";
			this._exit(exitCode, code, message);
		}
		_parseOptionsEnv() {
			this.options.forEach((option) => {
				if (option.envVar && option.envVar in process.env) {
					const optionKey = option.attributeName();
					if (this.getOptionValue(optionKey) === void 0 || [
						"default",
						"config",
						"env"
					].includes(this.getOptionValueSource(optionKey))) {
						if (option.required || option.optional) this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
						else this.emit(`optionEnv:${option.name()}`);
					}
				}
			});
		}
		_parseOptionsImplied() {
			const dualHelper = new DualOptions(this.options);
			const hasCustomOptionValue = (optionKey) => {
				return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
			};
			this.options.filter((option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(this.getOptionValue(option.attributeName()), option)).forEach((option) => {
				Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
					this.setOptionValueWithSource(impliedKey, option.implied[impliedKey], "implied");
				});
			});
		}
		missingArgument(name) {
			const message = `error: missing required argument '${name}'`;
			this.error(message, { code: "commander.missingArgument" });
		}
		optionMissingArgument(option) {
			const message = `error: option '${option.flags}' argument missing`;
			this.error(message, { code: "commander.optionMissingArgument" });
		}
		missingMandatoryOptionValue(option) {
			const message = `error: required option '${option.flags}' not specified`;
			this.error(message, { code: "commander.missingMandatoryOptionValue" });
		}
		_conflictingOption(option, conflictingOption) {
			const findBestOptionFromValue = (option) => {
				const optionKey = option.attributeName();
				const optionValue = this.getOptionValue(optionKey);
				const negativeOption = this.options.find((target) => target.negate && optionKey === target.attributeName());
				const positiveOption = this.options.find((target) => !target.negate && optionKey === target.attributeName());
				if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) return negativeOption;
				return positiveOption || option;
			};
			const getErrorMessage = (option) => {
				const bestOption = findBestOptionFromValue(option);
				const optionKey = bestOption.attributeName();
				if (this.getOptionValueSource(optionKey) === "env") return `environment variable '${bestOption.envVar}'`;
				return `option '${bestOption.flags}'`;
			};
			const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
			this.error(message, { code: "commander.conflictingOption" });
		}
		unknownOption(flag) {
			if (this._allowUnknownOption) return;
			let suggestion = "";
			if (flag.startsWith("--") && this._showSuggestionAfterError) {
				let candidateFlags = [];
				let command = this;
				do {
					const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
					candidateFlags = candidateFlags.concat(moreFlags);
					command = command.parent;
				} while (command && !command._enablePositionalOptions);
				suggestion = suggestSimilar(flag, candidateFlags);
			}
			const message = `error: unknown option '${flag}'${suggestion}`;
			this.error(message, { code: "commander.unknownOption" });
		}
		_excessArguments(receivedArgs) {
			if (this._allowExcessArguments) return;
			const expected = this.registeredArguments.length;
			const s = expected === 1 ? "" : "s";
			const message = `error: too many arguments${this.parent ? ` for '${this.name()}'` : ""}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
			this.error(message, { code: "commander.excessArguments" });
		}
		unknownCommand() {
			const unknownName = this.args[0];
			let suggestion = "";
			if (this._showSuggestionAfterError) {
				const candidateNames = [];
				this.createHelp().visibleCommands(this).forEach((command) => {
					candidateNames.push(command.name());
					if (command.alias()) candidateNames.push(command.alias());
				});
				suggestion = suggestSimilar(unknownName, candidateNames);
			}
			const message = `error: unknown command '${unknownName}'${suggestion}`;
			this.error(message, { code: "commander.unknownCommand" });
		}
		version(str, flags, description) {
			if (str === void 0) return this._version;
			this._version = str;
			flags = flags || "-V, --version";
			description = description || "output the version number";
			const versionOption = this.createOption(flags, description);
			this._versionOptionName = versionOption.attributeName();
			this._registerOption(versionOption);
			this.on("option:" + versionOption.name(), () => {
				this._outputConfiguration.writeOut(`${str}\n`);
				this._exit(0, "commander.version", str);
			});
			return this;
		}
		description(str, argsDescription) {
			if (str === void 0 && argsDescription === void 0) return this._description;
			this._description = str;
			if (argsDescription) this._argsDescription = argsDescription;
			return this;
		}
		summary(str) {
			if (str === void 0) return this._summary;
			this._summary = str;
			return this;
		}
		alias(alias) {
			if (alias === void 0) return this._aliases[0];
			let command = this;
			if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) command = this.commands[this.commands.length - 1];
			if (alias === command._name) throw new Error("Command alias can't be the same as its name");
			const matchingCommand = this.parent?._findCommand(alias);
			if (matchingCommand) {
				const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
				throw new Error(`cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`);
			}
			command._aliases.push(alias);
			return this;
		}
		aliases(aliases) {
			if (aliases === void 0) return this._aliases;
			aliases.forEach((alias) => this.alias(alias));
			return this;
		}
		usage(str) {
			if (str === void 0) {
				if (this._usage) return this._usage;
				const args = this.registeredArguments.map((arg) => {
					return humanReadableArgName(arg);
				});
				return [].concat(this.options.length || this._helpOption !== null ? "[options]" : [], this.commands.length ? "[command]" : [], this.registeredArguments.length ? args : []).join(" ");
			}
			this._usage = str;
			return this;
		}
		name(str) {
			if (str === void 0) return this._name;
			this._name = str;
			return this;
		}
		helpGroup(heading) {
			if (heading === void 0) return this._helpGroupHeading ?? "";
			this._helpGroupHeading = heading;
			return this;
		}
		commandsGroup(heading) {
			if (heading === void 0) return this._defaultCommandGroup ?? "";
			this._defaultCommandGroup = heading;
			return this;
		}
		optionsGroup(heading) {
			if (heading === void 0) return this._defaultOptionGroup ?? "";
			this._defaultOptionGroup = heading;
			return this;
		}
		_initOptionGroup(option) {
			if (this._defaultOptionGroup && !option.helpGroupHeading) option.helpGroup(this._defaultOptionGroup);
		}
		_initCommandGroup(cmd) {
			if (this._defaultCommandGroup && !cmd.helpGroup()) cmd.helpGroup(this._defaultCommandGroup);
		}
		nameFromFilename(filename) {
			this._name = path.basename(filename, path.extname(filename));
			return this;
		}
		executableDir(path) {
			if (path === void 0) return this._executableDir;
			this._executableDir = path;
			return this;
		}
		helpInformation(contextOptions) {
			const helper = this.createHelp();
			const context = this._getOutputContext(contextOptions);
			helper.prepareContext({
				error: context.error,
				helpWidth: context.helpWidth,
				outputHasColors: context.hasColors
			});
			const text = helper.formatHelp(this, helper);
			if (context.hasColors) return text;
			return this._outputConfiguration.stripColor(text);
		}
		_getOutputContext(contextOptions) {
			contextOptions = contextOptions || {};
			const error = !!contextOptions.error;
			let baseWrite;
			let hasColors;
			let helpWidth;
			if (error) {
				baseWrite = (str) => this._outputConfiguration.writeErr(str);
				hasColors = this._outputConfiguration.getErrHasColors();
				helpWidth = this._outputConfiguration.getErrHelpWidth();
			} else {
				baseWrite = (str) => this._outputConfiguration.writeOut(str);
				hasColors = this._outputConfiguration.getOutHasColors();
				helpWidth = this._outputConfiguration.getOutHelpWidth();
			}
			const write = (str) => {
				if (!hasColors) str = this._outputConfiguration.stripColor(str);
				return baseWrite(str);
			};
			return {
				error,
				write,
				hasColors,
				helpWidth
			};
		}
		outputHelp(contextOptions) {
			let deprecatedCallback;
			if (typeof contextOptions === "function") {
				deprecatedCallback = contextOptions;
				contextOptions = void 0;
			}
			const outputContext = this._getOutputContext(contextOptions);
			const eventContext = {
				error: outputContext.error,
				write: outputContext.write,
				command: this
			};
			this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
			this.emit("beforeHelp", eventContext);
			let helpInformation = this.helpInformation({ error: outputContext.error });
			if (deprecatedCallback) {
				helpInformation = deprecatedCallback(helpInformation);
				if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) throw new Error("outputHelp callback must return a string or a Buffer");
			}
			outputContext.write(helpInformation);
			if (this._getHelpOption()?.long) this.emit(this._getHelpOption().long);
			this.emit("afterHelp", eventContext);
			this._getCommandAndAncestors().forEach((command) => command.emit("afterAllHelp", eventContext));
		}
		helpOption(flags, description) {
			if (typeof flags === "boolean") {
				if (flags) {
					if (this._helpOption === null) this._helpOption = void 0;
					if (this._defaultOptionGroup) this._initOptionGroup(this._getHelpOption());
				} else this._helpOption = null;
				return this;
			}
			this._helpOption = this.createOption(flags ?? "-h, --help", description ?? "display help for command");
			if (flags || description) this._initOptionGroup(this._helpOption);
			return this;
		}
		_getHelpOption() {
			if (this._helpOption === void 0) this.helpOption(void 0, void 0);
			return this._helpOption;
		}
		addHelpOption(option) {
			this._helpOption = option;
			this._initOptionGroup(option);
			return this;
		}
		help(contextOptions) {
			this.outputHelp(contextOptions);
			let exitCode = Number(process.exitCode ?? 0);
			if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) exitCode = 1;
			this._exit(exitCode, "commander.help", "(outputHelp)");
		}
		addHelpText(position, text) {
			const allowedValues = [
				"beforeAll",
				"before",
				"after",
				"afterAll"
			];
			if (!allowedValues.includes(position)) throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
			const helpEvent = `${position}Help`;
			this.on(helpEvent, (context) => {
				let helpStr;
				if (typeof text === "function") helpStr = text({
					error: context.error,
					command: context.command
				});
				else helpStr = text;
				if (helpStr) context.write(`${helpStr}\n`);
			});
			return this;
		}
		_outputHelpIfRequested(args) {
			const helpOption = this._getHelpOption();
			if (helpOption && args.find((arg) => helpOption.is(arg))) {
				this.outputHelp();
				this._exit(0, "commander.helpDisplayed", "(outputHelp)");
			}
		}
	};
	exports.useColor = useColor;
}));
// node_modules/commander/index.js
var require_commander = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { Argument } = require_argument();
	const { Command } = require_command();
	const { CommanderError, InvalidArgumentError } = require_error();
	const { Help } = require_help();
	const { Option } = require_option();
	exports.program = new Command();
	exports.createCommand = (name) => new Command(name);
	exports.createOption = (flags, description) => new Option(flags, description);
	exports.createArgument = (name, description) => new Argument(name, description);
	exports.Command = Command;
	exports.Option = Option;
	exports.Argument = Argument;
	exports.Help = Help;
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
	exports.InvalidOptionArgumentError = InvalidArgumentError;
}));
const { program, createCommand, createArgument, createOption, CommanderError, InvalidArgumentError, InvalidOptionArgumentError, Command, Argument, Option, Help } = require_rolldown_runtime.__toESM(require_commander(), 1).default;
// package.json
var name = "ifdefender";
var version = "1.0.0";
// src/analysis/spelling/edit-distance.ts
function differingParts(a, b) {
	const shorter = Math.min(a.length, b.length);
	let start = 0;
	let end = 0;
	while (start < shorter && a[start] === b[start]) start++;
	while (end < shorter - start && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
	return {
		start,
		inA: a.slice(start, a.length - end),
		inB: b.slice(start, b.length - end)
	};
}
function editDistance(a, b, limit) {
	if (a === b) return 0;
	if (limit === 0 || Math.abs(a.length - b.length) > limit) return limit + 1;
	const { inA, inB } = differingParts(a, b);
	if (inA === "" || inB === "") return inA.length + inB.length;
	const after = (skipA, skipB) => editDistance(inA.slice(skipA), inB.slice(skipB), limit - 1);
	const swapped = inA[0] === inB[1] && inA[1] === inB[0] ? after(2, 2) : limit;
	return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), swapped);
}
// src/analysis/spelling/likeness.ts
const SLIP_KINDS = [
	"underscores",
	"case",
	"junk",
	"swap",
	"double",
	"inner",
	"edge",
	"replace"
];
const WORD_KINDS = [
	"order",
	"synonym",
	"word-dropped",
	"word-added",
	"prefix"
];
const GRADES = [
	"slip",
	"marks",
	"wording",
	"letter",
	"filler",
	"short",
	"word",
	"remote"
];
const SYNONYMS = [
	"HAS HAVE",
	"USE USES USING",
	"ENABLE ENABLED",
	"DISABLE DISABLED",
	"VER VERSION",
	"GCC GNUC"
].map(split$1);
const ON_WORDS = split$1("HAS HAVE USE WITH ENABLE");
const ALTERNATIVES = new Map([...SYNONYMS, ON_WORDS].flat().map((word) => [word, [...SYNONYMS, ON_WORDS].filter((group) => group.includes(word)).flat()]));
const FILLERS = new Set([...ON_WORDS, ...split$1("CONFIG CFG IS H T LIB")]);
const VERSION_WORDS = new Set(split$1("MAJOR VER VERSION"));
const OPPOSITES = new Set(split$1("NO NOT NON DISABLE DISABLED WITHOUT DONT OFF OMIT EXCLUDE SKIP"));
const NEGATING_PREFIX = /^(?:UN|NO|NON|DE|DIS|IN|A|RE)$/;
const INFLECTION = /^(?:.?ING|.?E[DRS]|I?ON|NG|E|S|)$/;
const STRAY_LETTERS = /^(\w{2,}(?:[A-Z]{2}|[^_]__(?=.$)))(?!x+$)[a-z][a-z_]*$/;
const LOPSIDED = /^(?:__[^_].*[^_]_|_[^_].*[^_]__|___.*|.*___)$/;
const LONG_WORD$1 = 7;
function split$1(words) {
	return words.split(" ");
}
const isWordMistake = ({ kind }) => WORD_KINDS.some((one) => one === kind);
const isOneSlip = ({ kind }) => SLIP_KINDS.some((one) => one === kind);
const hasSlipInWord = (likeness) => likeness.writtenWord !== "" && !isWordMistake(likeness);
const isAtLeast = ({ grade }, least) => GRADES.indexOf(grade) <= GRADES.indexOf(least);
function wordsOf$1(name) {
	return name.toUpperCase().match(/[^_]+/g) ?? [];
}
function substanceOf(name) {
	return wordsOf$1(name).filter((word) => word.length > 2 && !FILLERS.has(word) && !OPPOSITES.has(word)).length;
}
function withoutJunk(name) {
	return STRAY_LETTERS.exec(name)?.[1] ?? name.replace(/^[a-z](?=__)|^([A-Z]\w{3,40}?)_?(?=\1_)|(?<=_)([A-Z]{3,20}_)(?=\2)/, "");
}
function variantsOf(name) {
	const words = name.split("_");
	const synonyms = words.flatMap((word, at) => (ALTERNATIVES.get(word) ?? []).map((other) => words.with(at, other).join("_")));
	return [...new Set([...synonyms, withoutJunk(name)])].filter((variant) => variant !== name);
}
const recentWords = new require_reader.RecentResults();
const letterCount = (words) => words.reduce((sum, { length }) => sum + length, 0);
const areIn = (group, a, b) => group.includes(a) && group.includes(b);
const isDigitAt = (text, at) => text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;
function haveSameDigits(a, b) {
	for (let inA = 0, inB = 0;; inA++, inB++) {
		while (inA < a.length && !isDigitAt(a, inA)) inA++;
		while (inB < b.length && !isDigitAt(b, inB)) inB++;
		if (inA >= a.length || inB >= b.length) return inA >= a.length && inB >= b.length;
		if (a[inA] !== b[inB]) return false;
	}
}
function slipKind(written, meant) {
	if (ALTERNATIVES.get(written)?.includes(meant)) return "synonym";
	const longer = written.length > meant.length ? written : meant;
	const isOtherNumber = !haveSameDigits(written, meant);
	if (isOtherNumber && (written.length !== meant.length || longer.length < LONG_WORD$1)) return void 0;
	const { start, inA, inB } = differingParts(written, meant);
	if (isOtherNumber) return inA.length === 1 && !isDigitAt(inA, 0) ? "replace" : void 0;
	const distance = editDistance(written, meant, longer.length < LONG_WORD$1 ? 1 : 2);
	if (distance === 1) {
		if (inA.length === inB.length) return inA.length === 2 ? "swap" : "replace";
		if (start === longer.length - 1 && longer.endsWith("S") && !longer.endsWith("SS")) return "ending";
		if (start === 0 || start === longer.length - 1 || longer[0] === longer[start] && start === 1) return "edge";
		return longer[start] === longer[start - 1] ? "double" : "inner";
	}
	if (Math.min(written.length, meant.length) < 6 || longer.length < LONG_WORD$1) return void 0;
	if (start === 0 && (NEGATING_PREFIX.test(inA) || NEGATING_PREFIX.test(inB))) return void 0;
	if (start >= 6 && INFLECTION.test(inA) && INFLECTION.test(inB)) return "ending";
	return distance === 2 ? "two-slips" : void 0;
}
function withoutOneWord(longer, shorter) {
	const position = longer.findIndex((word, at) => word !== shorter[at]);
	return shorter.every((word, at) => word === longer[at < position ? at : at + 1]) ? position : void 0;
}
function differenceOf(written, meant) {
	const whole = (kind) => ({
		kind,
		writtenWord: "",
		meantWord: "",
		position: 0
	});
	const a = recentWords.get(written, wordsOf$1);
	const b = recentWords.get(meant, wordsOf$1);
	if (written === meant || a.length === 0 || b.length === 0) return void 0;
	if (letterCount(a) === letterCount(b) && a.join("") === b.join("")) {
		if (written.match(/\d+/g)?.join() !== meant.match(/\d+/g)?.join()) return void 0;
		return whole(written.replaceAll("_", "") === meant.replaceAll("_", "") ? "underscores" : "case");
	}
	if ((written.includes(meant) || a.length > b.length && a.some((word, at) => word === a[at + 1])) && withoutJunk(written) === meant) return whole("junk");
	if (a.length === b.length) {
		const position = a.findIndex((word, at) => word !== b[at]);
		if (a.findLastIndex((word, at) => word !== b[at]) > position) return a.every((word) => b.includes(word)) && a.toSorted().join() === b.toSorted().join() && haveSameDigits(written, meant) ? whole("order") : void 0;
		const kind = slipKind(a[position], b[position]) ?? (position === 0 && a.length > 2 ? "prefix" : void 0);
		return kind && {
			kind,
			writtenWord: a[position],
			meantWord: b[position],
			position
		};
	}
	if (b.length === a.length + 2 && a.length > 2 && meant.endsWith(`_${written}`)) return {
		kind: "word-dropped",
		writtenWord: "",
		meantWord: `${b[0]}_${b[1]}`,
		position: 0
	};
	if (Math.abs(a.length - b.length) > 1) return void 0;
	const position = a.length > b.length ? withoutOneWord(a, b) : withoutOneWord(b, a);
	if (position === void 0) return void 0;
	return a.length > b.length ? {
		kind: "word-added",
		writtenWord: a[position],
		meantWord: "",
		position
	} : {
		kind: "word-dropped",
		writtenWord: "",
		meantWord: b[position],
		position
	};
}
function gradeOfSlip({ kind, writtenWord, meantWord }, written) {
	const length = Math.max(writtenWord.length, meantWord.length);
	if (kind === "swap" || kind === "double") return length - (writtenWord.match(/\d/g)?.length ?? 0) >= 4 ? "slip" : "letter";
	const isPartNumber = /\d/.test(writtenWord + meantWord);
	if (kind === "inner") return length >= 5 && !isPartNumber ? "slip" : "letter";
	const isExtended = writtenWord.includes(meantWord) || meantWord.includes(writtenWord);
	if (kind === "two-slips") return length >= 9 && !isPartNumber && !isExtended ? "letter" : "remote";
	if (length <= (wordsOf$1(written).length > 1 ? 2 : 3)) return "remote";
	if (isPartNumber) return kind === "ending" ? "remote" : "short";
	return length >= (kind === "edge" && writtenWord[0] !== meantWord[0] ? 6 : 5) ? "letter" : "short";
}
function gradeOfWord({ kind, writtenWord, meantWord, position }, written, meant) {
	const words = [writtenWord, meantWord].filter((word) => word !== "");
	const substance = substanceOf(kind === "word-added" ? meant : written) - Number(kind === "prefix");
	if (words.some((word) => OPPOSITES.has(word))) return "remote";
	if (kind === "prefix") return substance < 1 || words.some((word) => FILLERS.has(word)) ? "remote" : "word";
	if (written.startsWith("__") && VERSION_WORDS.has(writtenWord)) return "wording";
	if (FILLERS.has(words[0])) return position > 0 || substance >= 2 ? "filler" : "word";
	const isExtended = kind === "word-added" && position === wordsOf$1(meant).length;
	const isPrefix = position === 0 && wordsOf$1(written).length > 1;
	return isExtended || /^\d/.test(words[0]) || substance < (isPrefix ? 1 : 2) ? "remote" : "word";
}
function gradeOf(difference, written, meant) {
	const trimmed = (name) => name.replace(/^_+|(?<!_)_+$/g, "");
	if (/^[A-Z]/.test(meant) && written.replace(/^x+_?/, "") === meant) return "remote";
	switch (difference.kind) {
		case "junk": return "slip";
		case "underscores": return trimmed(written) === trimmed(meant) && !LOPSIDED.test(written) ? "marks" : "slip";
		case "case": return "marks";
		case "order": return wordsOf$1(written).length >= 3 ? "wording" : "word";
		case "synonym": return SYNONYMS.some((group) => areIn(group, difference.writtenWord, difference.meantWord)) ? "wording" : "word";
		default: return isWordMistake(difference) ? gradeOfWord(difference, written, meant) : gradeOfSlip(difference, written);
	}
}
function likenessOf(written, meant) {
	const difference = differenceOf(written, meant);
	return difference && {
		...difference,
		grade: gradeOf(difference, written, meant)
	};
}
// src/analysis/spelling/nearest-name.ts
const SHORTEST_FOR_ONE_EDIT = 3;
const SHORTEST_FOR_TWO_EDITS = 8;
const wordsIn = (name) => name.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
function nearestByEdits(written, candidates, limit, spellingOf = (name) => name) {
	const spelling = spellingOf(written);
	for (let edits = 0; edits <= limit; edits++) {
		const name = candidates.find((one) => editDistance(spelling, spellingOf(one), edits) <= edits);
		if (name !== void 0) return {
			name,
			edits
		};
	}
}
function nearestName(written, candidates) {
	const names = [...candidates];
	const lettersOf = (name) => wordsIn(name).join("");
	const { length } = lettersOf(written);
	const limit = length >= SHORTEST_FOR_TWO_EDITS ? 2 : length >= SHORTEST_FOR_ONE_EDIT ? 1 : 0;
	const differsInWords = (name) => {
		const likeness = likenessOf(wordsIn(written).join("_"), wordsIn(name).join("_"));
		return likeness !== void 0 && isWordMistake(likeness);
	};
	return nearestByEdits(written, names, limit, lettersOf)?.name ?? names.find(differsInWords);
}
// src/report/terminal-text.ts
const INVISIBLE = /[\0-\x08\n-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g;
function escaped(character) {
	if (character === "\n") return "\\n";
	if (character === "\r") return "\\r";
	const code = character.charCodeAt(0);
	return code <= 255 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16).padStart(4, "0")}`;
}
function visibleText(text) {
	return text.replace(INVISIBLE, escaped);
}
function terminalText(text) {
	return visibleText(text).replace(/(##(?:vso)?)\[/gi, "$1\\x5b").replace(/^(\s*):(?=:)/, "$1\\x3a");
}
// src/cli/default-command.ts
const HABITS = new Map([
	...[
		"check",
		"lint",
		"run"
	].map((word) => [word, "scan"]),
	["fix", "--fix"],
	["rule", "explain"],
	["rules", "explain"],
	["version", "--version"]
]);
function guardDefaultCommand(program) {
	const names = [...program.commands.map((command) => command.name()), "help"];
	const exists = (path) => (0, node_fs.existsSync)((0, node_path.resolve)(program.opts().directory, path));
	const refuse = (word) => {
		if (word === void 0 || /^-|[./\\]/.test(word) || exists(word)) return;
		if (names.includes(word)) throw new require_reader.UserError(`the command '${word}' must come before its options`);
		const near = HABITS.get(word) ?? nearestName(word, names);
		const hint = near === void 0 ? `, and no such path (the commands are ${names.join(", ")})` : ` (did you mean '${near}'?)`;
		throw new require_reader.UserError(`unknown command '${word}'${hint}`);
	};
	program.hook("preSubcommand", () => {
		const [first, second] = program.args;
		if (first === "--staged" || first === "--cached") throw new require_reader.UserError(`did you mean 'diff ${first}'?`);
		if (first === void 0 || !names.includes(first)) refuse(first);
		else if (second === void 0 && exists(`${first}/`)) process.stderr.write(terminalText(`ifdefender: '${first}' is a command. To scan the folder, write ./${first}`) + "\n");
	});
	program.hook("preAction", (_program, command) => {
		if (program.args[0] !== command.name() && command.opts().rev === void 0) refuse(command.args[0]);
	});
}
// src/source/tree.ts
var tree_exports = require_rolldown_runtime.__exportAll({ openTree: () => openTree });
function realDirectory(directory) {
	try {
		if ((0, node_fs.statSync)(directory).isDirectory()) return node_fs.realpathSync.native(directory);
	} catch (error) {
		throw new require_reader.UserError(`cannot open the directory ${directory}: ${require_reader.causeOf(error)}`);
	}
	throw new require_reader.UserError(`${directory} is not a directory`);
}
function mayBeInRepository(directory) {
	if ((0, node_fs.existsSync)((0, node_path.join)(directory, ".git")) || (0, node_fs.existsSync)((0, node_path.join)(directory, "HEAD"))) return true;
	return (0, node_path.dirname)(directory) !== directory && mayBeInRepository((0, node_path.dirname)(directory));
}
async function openTree(directory) {
	const start = realDirectory(directory);
	const plain = {
		kind: "directory",
		root: start,
		start
	};
	if (!mayBeInRepository(start)) return plain;
	try {
		const [inside, up = ""] = (await require_reader.gitText(start, [
			"rev-parse",
			"--is-inside-work-tree",
			"--show-cdup"
		])).split("\n");
		return inside === "true" ? {
			kind: "work-tree",
			root: (0, node_path.resolve)(start, up),
			start
		} : {
			...plain,
			kind: "bare"
		};
	} catch (error) {
		if (error instanceof require_reader.GitError && error.stderr.includes("not a git repository")) return plain;
		throw error;
	}
}
function pathWithin(root, location) {
	const path = (0, node_path.relative)(root, location).replaceAll(node_path.sep, "/");
	return path === ".." || path.startsWith("../") || (0, node_path.isAbsolute)(path) ? void 0 : path;
}
function treePath({ root, start }, argument) {
	const location = (0, node_path.resolve)(start, argument);
	const path = ((0, node_fs.existsSync)(location) ? pathWithin(root, node_fs.realpathSync.native(location)) : void 0) ?? pathWithin(root, location);
	if (path !== void 0) return path;
	throw new require_reader.UserError(`${argument} is outside the tree at ${root}: use -C to choose another tree`);
}
// src/index/memo.ts
function getOrCreate(map, key, make) {
	let value = map.get(key);
	if (value === void 0) map.set(key, value = make());
	return value;
}
function append(map, key, value) {
	const values = map.get(key);
	if (values) values.push(value);
	else map.set(key, [value]);
}
function groupBy(values, keyOf) {
	const groups = new Map();
	for (const value of values) append(groups, keyOf(value), value);
	return groups;
}
function memoize(compute) {
	const results = new WeakMap();
	return (key) => {
		const known = results.get(key);
		if (known !== void 0 || results.has(key)) return known;
		const result = compute(key);
		results.set(key, result);
		return result;
	};
}
function lazy(compute) {
	let result;
	return () => result ??= compute();
}
function memoizeByKey(compute) {
	const results = new Map();
	return (key) => {
		const known = results.get(key);
		if (known !== void 0 || results.has(key)) return known;
		const result = compute(key);
		results.set(key, result);
		return result;
	};
}
const FORMS = [
	"ifdefender-ignore",
	"ifdefender-ignore-next-line",
	"ifdefender-ignore-file"
];
const KNOWN_FORM = /(?:ignore|disable)(?:[-_](?:line|next(?:[-_]?line)?|all|(file)))?$/i;
const LISTED_WORD = /((?:[\s,:=([{"'`]|(?<=\n\s{0,80})\*(?=\s)){0,200})(\w[\w-]*|\*)/gy;
const BEFORE_REASON = /^[\s:=()[\]]*(?:$|--|[-–—#;.]\s|\/\/|\.$)/;
function rangeOf$2({ line, column }, offset, length) {
	return {
		line,
		column: column + offset,
		endLine: line,
		endColumn: column + offset + length
	};
}
function rangeOfMark(comment) {
	return rangeOf$2(comment, 0, comment.mark.length);
}
function rulesIn(comment, ruleIds) {
	const { mark, rest } = comment;
	const lineEnd = rest.search(/[\r\n]|$/);
	const rules = new Set();
	const unknown = [];
	for (const { 1: lead = "", 2: word = "", index } of rest.matchAll(LISTED_WORD)) {
		const id = word.toLowerCase().replaceAll("_", "-").replace(/--.*/, "");
		const offset = index + lead.length;
		if (ruleIds.includes(id)) rules.add(id);
		else if (index === 0 && /^(?:all|\*)$/.test(id)) return {
			rules: ["*"],
			unknown
		};
		else {
			const suggestion = index === 0 || id.includes("-") ? nearestName(id, ruleIds) : void 0;
			const isListItem = lead.includes(",") && id.includes("-") && /^\s*(?:[,)\]]|--|$)/.test(rest.slice(offset + word.length));
			if (index > 0 && suggestion === void 0 && !isListItem) break;
			const range = offset < lineEnd ? rangeOf$2(comment, mark.length + offset, word.length) : rangeOfMark(comment);
			unknown.push({
				kind: "rule",
				word,
				range,
				suggestion
			});
			if (suggestion === void 0 && !id.includes("-")) break;
		}
	}
	if (rules.size + unknown.length > 0) return {
		rules: [...rules],
		unknown
	};
	if (BEFORE_REASON.test(rest)) return {
		rules: ["*"],
		unknown
	};
	return {
		rules: [],
		unknown: [{
			kind: "rule",
			word: rest.trim(),
			range: rangeOfMark(comment),
			suggestion: void 0
		}]
	};
}
function ignoreOf(comment, ruleIds) {
	const { mark } = comment;
	const form = KNOWN_FORM.exec(mark);
	if (form) return {
		comment,
		isForFile: form[1] !== void 0,
		...rulesIn(comment, ruleIds)
	};
	const suggestion = nearestName(mark, FORMS);
	return {
		comment,
		isForFile: false,
		rules: [],
		unknown: [{
			kind: "form",
			word: mark,
			range: rangeOfMark(comment),
			suggestion
		}]
	};
}
function isMeant$1({ comment, rules, unknown }) {
	if (comment.startsComment || rules.some((rule) => rule !== "*")) return true;
	return unknown.some(({ kind, suggestion }) => kind === "rule" && suggestion !== void 0);
}
const known = new WeakMap();
function ignoresIn(file, ruleIds) {
	const comments = file.table.ignoreComments;
	if (comments.length === 0) return [];
	return getOrCreate(known, file, () => comments.map((comment) => ignoreOf(comment, ruleIds)).filter(isMeant$1));
}
function namesRule({ rules }, rule) {
	return rules.includes(rule) || rules.includes("*") && rule !== "unused-ignore";
}
function reaches({ comment, isForFile }, lines) {
	return isForFile || lines.line <= comment.lastLine && lines.endLine >= comment.firstLine;
}
function silences(ignore, finding) {
	return reaches(ignore, finding.directive ?? finding) && namesRule(ignore, finding.rule);
}
// src/scan/directive-text.ts
function directiveText(directive) {
	try {
		return [`#${directive.keyword?.text ?? ""}`, ...directive.tokens.map(({ text }) => text)].join(" ");
	} catch (error) {
		if (error instanceof require_reader.LimitError) return void 0;
		throw error;
	}
}
// src/diagnostics/wording.ts
const LONGEST_QUOTE = 120;
function code(text) {
	return `\`${(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text).replaceAll("`", "'").replace(/[\r\n]+/g, " ")}\``;
}
function placeOf$1({ file, line }) {
	return code(`${file.path}:${line}`);
}
function count(number, noun) {
	return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
// \0table-reader
var require__table_reader = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const { closeSync, openSync, readSync } = require("node:fs");
	module.exports = (start, length) => {
		const [bytes, descriptor] = [Buffer.allocUnsafe(length), openSync(__dirname + "/tables.txt")];
		const count = readSync(descriptor, bytes, 0, length, start);
		closeSync(descriptor);
		if (count !== length) throw new Error("tables.txt is cut short");
		return bytes.toString();
	};
}));
// src/knowledge/sorted-table.ts
var import_feature_macros = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const read = require__table_reader();
	const loaded = {};
	module.exports = { get FEATURE_MACROS() {
		return loaded.FEATURE_MACROS ??= read(20, 20787);
	} };
}))();
const SEARCHES_BEFORE_MAP = 1500;
var SortedTable = class {
	constructor(text) {
		this.text = text;
		this.searches = 0;
	}
	get(key) {
		if (this.rows) return this.rows.get(key);
		if (++this.searches === SEARCHES_BEFORE_MAP) this.rows = rowsOf(this.text);
		return lookUp(this.text, key);
	}
};
function rowsOf(table) {
	const rows = new Map();
	for (let start = 0, end; start < table.length; start = end + 1) {
		const keyEnd = table.indexOf(" ", start);
		end = table.indexOf("\n", keyEnd);
		rows.set(table.slice(start, keyEnd), table.slice(keyEnd + 1, end));
	}
	return rows;
}
function lookUp(table, key) {
	let low = 0;
	let high = table.length;
	while (low < high) {
		const start = table.lastIndexOf("\n", (low + high >>> 1) - 1) + 1;
		const keyEnd = table.indexOf(" ", start);
		const end = table.indexOf("\n", keyEnd);
		const found = table.slice(start, keyEnd);
		if (found === key) return table.slice(keyEnd + 1, end);
		if (found < key) low = end + 1;
		else high = start;
	}
}
function keysOf$1(table) {
	return table.match(/^\S+/gm) ?? [];
}
function words$1(text) {
	return text.match(/\S+/g) ?? [];
}
// src/knowledge/feature-macros.ts
const macros$1 = new SortedTable(import_feature_macros.FEATURE_MACROS);
let names$1;
function featureMacro(name) {
	const row = macros$1.get(name);
	if (row === void 0) return void 0;
	const [values = "", headers = ""] = row.split(";");
	return {
		name,
		scope: name.startsWith("__cpp_lib_") ? "library" : "language",
		headers: words$1(headers),
		values: words$1(values).map(Number)
	};
}
function featureMacroNames() {
	return names$1 ??= keysOf$1(import_feature_macros.FEATURE_MACROS);
}
// src/knowledge/probe-operators.ts
const PROBE_OPERATORS = [
	{
		name: "__has_include",
		argument: "header",
		standards: {
			cxx: 2017,
			c: 2023
		},
		compilers: {
			clang: 2,
			gcc: 5,
			msvc: 1911
		}
	},
	{
		name: "__has_include_next",
		argument: "header",
		standards: {},
		compilers: {
			clang: 2,
			gcc: 5
		}
	},
	{
		name: "__has_embed",
		argument: "header",
		standards: {
			cxx: 2026,
			c: 2023
		},
		compilers: {
			clang: 19,
			gcc: 15
		}
	},
	{
		name: "__has_cpp_attribute",
		argument: "attribute",
		standards: { cxx: 2020 },
		compilers: {
			clang: 3,
			gcc: 5,
			msvc: 1915
		}
	},
	{
		name: "__has_c_attribute",
		argument: "attribute",
		standards: { c: 2023 },
		compilers: {
			clang: 6,
			gcc: 11
		}
	},
	{
		name: "__has_attribute",
		argument: "attribute",
		standards: {},
		compilers: {
			clang: 2,
			gcc: 5
		}
	},
	{
		name: "__has_declspec_attribute",
		argument: "attribute",
		standards: {},
		compilers: { clang: 3 }
	},
	{
		name: "__has_builtin",
		argument: "builtin",
		standards: {},
		compilers: {
			clang: 2,
			gcc: 10
		}
	},
	{
		name: "__has_constexpr_builtin",
		argument: "builtin",
		standards: {},
		compilers: { clang: 16 }
	},
	{
		name: "__has_feature",
		argument: "feature",
		standards: {},
		compilers: {
			clang: 2,
			gcc: 14
		}
	},
	{
		name: "__has_extension",
		argument: "feature",
		standards: {},
		compilers: {
			clang: 3,
			gcc: 14
		}
	},
	{
		name: "__has_warning",
		argument: "warning",
		standards: {},
		compilers: { clang: 3 }
	},
	{
		name: "__is_identifier",
		argument: "identifier",
		standards: {},
		compilers: { clang: 3 }
	},
	{
		name: "__building_module",
		argument: "identifier",
		standards: {},
		compilers: { clang: 3 }
	},
	{
		name: "__is_target_arch",
		argument: "target",
		standards: {},
		compilers: { clang: 6 }
	},
	{
		name: "__is_target_vendor",
		argument: "target",
		standards: {},
		compilers: { clang: 6 }
	},
	{
		name: "__is_target_os",
		argument: "target",
		standards: {},
		compilers: { clang: 6 }
	},
	{
		name: "__is_target_environment",
		argument: "target",
		standards: {},
		compilers: { clang: 6 }
	},
	{
		name: "__is_target_variant_os",
		argument: "target",
		standards: {},
		compilers: { clang: 15 }
	},
	{
		name: "__is_target_variant_environment",
		argument: "target",
		standards: {},
		compilers: { clang: 15 }
	}
];
function probeOperator(name) {
	return name.startsWith("__") ? PROBE_OPERATORS.find((operator) => operator.name === name) : void 0;
}
// src/knowledge/system-macros.ts
var import_system_macros = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const read = require__table_reader();
	const loaded = {};
	module.exports = {
		COMMON: "ARDUINO\nBOOST_VERSION\nCHAR_BIT\nCLOCK_MONOTONIC\nDBL_MANT_DIG\nESP_PLATFORM\nFLT_EVAL_METHOD\nINT32_MAX\nINT64_MAX\nINTPTR_MAX\nINT_MAX\nLDBL_MANT_DIG\nLIBCURL_VERSION_NUM\nLIBRESSL_VERSION_NUMBER\nLINUX_VERSION_CODE\nLLONG_MAX\nLONG_MAX\nLUAJIT_VERSION\nLUA_VERSION_NUM\nMAC_OS_X_VERSION_MAX_ALLOWED\nMAC_OS_X_VERSION_MIN_REQUIRED\nMAP_ANONYMOUS\nMSG_NOSIGNAL\nNDEBUG\nNOMINMAX\nNTDDI_VERSION\nOPENSSL_IS_BORINGSSL\nOPENSSL_VERSION_MAJOR\nOPENSSL_VERSION_NUMBER\nO_CLOEXEC\nPATH_MAX\nPYPY_VERSION\nPY_MAJOR_VERSION\nPY_MINOR_VERSION\nPY_VERSION_HEX\nPy_LIMITED_API\nQT_VERSION\nQT_VERSION_CHECK\nQ_OS_ANDROID\nQ_OS_LINUX\nQ_OS_MACOS\nQ_OS_UNIX\nQ_OS_WIN\nSIZE_MAX\nTARGET_IPHONE_SIMULATOR\nTARGET_OS_IOS\nTARGET_OS_IPHONE\nTARGET_OS_MAC\nTARGET_OS_MACCATALYST\nTARGET_OS_OSX\nTARGET_OS_SIMULATOR\nTARGET_OS_TV\nTARGET_OS_VISION\nTARGET_OS_WATCH\nUINT32_MAX\nUINT64_MAX\nUINTPTR_MAX\nUINT_MAX\nULLONG_MAX\nULONG_MAX\nUNICODE\nWCHAR_MAX\nWIN32\nWIN32_LEAN_AND_MEAN\nWINAPI_FAMILY\nWINAPI_FAMILY_DESKTOP_APP\nWINAPI_FAMILY_PARTITION\nWINAPI_PARTITION_DESKTOP\nWINVER\nZLIB_VERNUM\nZLIB_VERSION\n_AIX\n_BSD_SOURCE\n_CPPLIB_VER\n_CPPRTTI\n_CPPUNWIND\n_CRT_NONSTDC_NO_DEPRECATE\n_CRT_SECURE_NO_DEPRECATE\n_CRT_SECURE_NO_WARNINGS\n_DARWIN_C_SOURCE\n_DEBUG\n_DEFAULT_SOURCE\n_FILE_OFFSET_BITS\n_FORTIFY_SOURCE\n_GLIBCXX_ASSERTIONS\n_GLIBCXX_DEBUG\n_GLIBCXX_RELEASE\n_GLIBCXX_USE_CXX11_ABI\n_GNU_SOURCE\n_HAS_CXX17\n_HAS_CXX20\n_HAS_CXX23\n_HAS_EXCEPTIONS\n_ITERATOR_DEBUG_LEVEL\n_LARGEFILE64_SOURCE\n_LARGEFILE_SOURCE\n_LIBCPP_VERSION\n_MSC_EXTENSIONS\n_MSC_FULL_VER\n_MSC_VER\n_MSVC_LANG\n_MSVC_STL_UPDATE\n_MSVC_STL_VERSION\n_MSVC_TRADITIONAL\n_M_AMD64\n_M_ARM\n_M_ARM64\n_M_ARM64EC\n_M_IX86\n_M_IX86_FP\n_M_X64\n_NATIVE_WCHAR_T_DEFINED\n_OPENMP\n_POSIX_C_SOURCE\n_POSIX_SOURCE\n_POSIX_THREADS\n_POSIX_TIMERS\n_POSIX_VERSION\n_REENTRANT\n_SCL_SECURE_NO_WARNINGS\n_UNICODE\n_USE_MATH_DEFINES\n_WIN32\n_WIN32_WCE\n_WIN32_WINNT\n_WIN64\n_XOPEN_SOURCE\n__ALTIVEC__\n__ANDROID_API__\n__ANDROID__\n__APPLE__\n__ARMCC_VERSION\n__ARM_ARCH\n__ARM_NEON\n__ARM_NEON__\n__ASSEMBLER__\n__AVR__\n__AVX2__\n__AVX512F__\n__AVX__\n__BIG_ENDIAN\n__BIG_ENDIAN__\n__BIONIC__\n__BORLANDC__\n__BYTE_ORDER\n__BYTE_ORDER__\n__CC_ARM\n__CHAR_UNSIGNED__\n__CODEGEARC__\n__COUNTER__\n__COVERITY__\n__CUDACC_VER_MAJOR__\n__CUDACC_VER_MINOR__\n__CUDACC__\n__CUDA_ARCH__\n__CYGWIN__\n__DragonFly__\n__EDG_VERSION__\n__EDG__\n__ELF__\n__EMSCRIPTEN__\n__EXCEPTIONS\n__FAST_MATH__\n__FreeBSD__\n__FreeBSD_version\n__Fuchsia__\n__GLIBCXX__\n__GLIBC_MINOR__\n__GLIBC_PREREQ\n__GLIBC__\n__GNUC_MINOR__\n__GNUC_PATCHLEVEL__\n__GNUC_STDC_INLINE__\n__GNUC__\n__GNUG__\n__GXX_EXPERIMENTAL_CXX0X__\n__GXX_RTTI\n__HAIKU__\n__HIPCC__\n__HIP_DEVICE_COMPILE__\n__IAR_SYSTEMS_ICC__\n__IBMCPP__\n__IBMC__\n__ICC\n__ICCARM__\n__ICL\n__ILP32__\n__INTELLISENSE__\n__INTEL_COMPILER\n__INTEL_LLVM_COMPILER\n__IPHONE_OS_VERSION_MAX_ALLOWED\n__IPHONE_OS_VERSION_MIN_REQUIRED\n__LITTLE_ENDIAN\n__LITTLE_ENDIAN__\n__LP64__\n__MACH__\n__MAC_OS_X_VERSION_MAX_ALLOWED\n__MAC_OS_X_VERSION_MIN_REQUIRED\n__MINGW32__\n__MINGW64_VERSION_MAJOR\n__MINGW64__\n__MVS__\n__MWERKS__\n__NEWLIB__\n__NVCC__\n__NVCOMPILER\n__NetBSD_Version__\n__NetBSD__\n__OBJC__\n__OPENCL_VERSION__\n__OPTIMIZE_SIZE__\n__OPTIMIZE__\n__ORDER_BIG_ENDIAN__\n__ORDER_LITTLE_ENDIAN__\n__OpenBSD__\n__PGI\n__QNXNTO__\n__QNX__\n__SANITIZE_ADDRESS__\n__SANITIZE_THREAD__\n__SIZEOF_FLOAT128__\n__SIZEOF_INT128__\n__SIZEOF_LONG__\n__SIZEOF_POINTER__\n__SSE2__\n__SSE3__\n__SSE4_1__\n__SSE4_2__\n__SSE__\n__SSSE3__\n__STDC_CONSTANT_MACROS\n__STDC_FORMAT_MACROS\n__STDC_HOSTED__\n__STDC_LIMIT_MACROS\n__STDC_NO_ATOMICS__\n__STDC_NO_THREADS__\n__STDC_VERSION__\n__STDC_WANT_LIB_EXT1__\n__STDC__\n__STRICT_ANSI__\n__SUNPRO_C\n__SUNPRO_CC\n__SYCL_DEVICE_ONLY__\n__TINYC__\n__TI_COMPILER_VERSION__\n__UCLIBC__\n__VXWORKS__\n__WATCOMC__\n__WORDSIZE\n__aarch64__\n__amd64__\n__apple_build_version__\n__arm64__\n__arm__\n__clang__\n__clang_analyzer__\n__clang_major__\n__clang_minor__\n__clang_patchlevel__\n__cplusplus\n__cplusplus_cli\n__cplusplus_winrt\n__hpux\n__i386__\n__ibmxl__\n__linux__\n__loongarch__\n__mips__\n__powerpc64__\n__powerpc__\n__riscv\n__riscv_xlen\n__s390__\n__s390x__\n__sparc__\n__sun\n__thumb__\n__unix__\n__wasi__\n__wasm__\n__x86_64__\n__xlC__",
		FAMILIES: [
			["the C standard", "__STDC_WANT_\\w*"],
			["Windows builds", "_SILENCE_\\w*_WARNING|_SILENCE_\\w*_WARNINGS|_CRT_SECURE_CPP_OVERLOAD_\\w*"],
			["Bison and Flex", "YY_\\w*|YYSTACK_\\w*|YYSTYPE_\\w*|YYLTYPE_\\w*|YYENABLE_\\w*"],
			["the standard", "__STDC_VERSION_\\w*_H__|__STDC_IEC_\\w*|__STDC_ENDIAN_\\w*"],
			["GCC and Clang", "__tune_\\w*|__GCC_HAVE_\\w*|__GCC_ATOMIC_\\w*|__BFLT16_\\w*"],
			["the target system", "_AIX\\d+|__SunOS_\\d+_\\d+|_WRS_\\w*|__EMSCRIPTEN_\\w*__"],
			["the target processor", "__ARM_FEATURE_\\w*|__ARM_ARCH_\\w*|__TARGET_ARCH_\\w*|__TARGET_FEATURE_\\w*|__TARGET_FPU_\\w*|__TARGET_CPU_\\w*|__riscv_\\w*|__AVR_\\w*|__loongarch_\\w*|__mips_\\w*|_MIPS_\\w*|_ARCH_\\w*|__wasm_\\w*|__HEXAGON_\\w*|__HVX_\\w*|__MSP430\\w*|__XTENSA_\\w*|__gfx\\d+\\w*|__GFX\\d+\\w*|__AMDGCN_\\w*|__convex_c\\d+__|__elbrus_\\w*__|__MC680\\d+__|__AVR32_\\w*"],
			["CUDA", "__CUDA_ARCH_FEAT_\\w*|__CUDA_NO_\\w*|__CUDACC_RTC_\\w*"],
			["HIP, SYCL and shader compilers", "__HIP_\\w*|HIP_VERSION\\w*|__SYCL_\\w*|SYCL_EXT_\\w*|__opencl_c_\\w*|cl_khr_\\w*|cl_ext_\\w*|cl_amd_\\w*|cl_intel_\\w*"],
			["IBM XL", "__IBMCPP_\\w*|__IBM_\\w*|__IBM__\\w*|__C99_\\w*"],
			["Watcom", "__SW_\\w*"],
			["Metrowerks", "_MSL_\\w*|_EWL_\\w*"],
			["IAR", "_DLIB_\\w*|__DATA_MODEL_\\w*|__CODE_MODEL_\\w*"],
			["TI compilers", "__TI_\\w*|__TMS320\\w*|_TMS320\\w*"],
			["EDG", "__EDG_\\w*"],
			["other compilers", "__ORANGEC_\\w*__|__SDCC_\\w*|__PIC32\\w*|__dsPIC\\w*|__PIC24\\w*|__ADSP\\w*"],
			["glibc", "SYS_\\w*|__NR_\\w*|__USE_\\w*|_SC_\\w*|_PC_\\w*|_CS_\\w*|_POSIX_\\w*|_POSIX2_\\w*|_XOPEN_\\w*|R_386_\\w*|R_X86_64_\\w*|R_ARM_\\w*|R_AARCH64_\\w*|R_PPC\\w*|R_MIPS_\\w*|R_RISCV_\\w*|R_SPARC_\\w*|R_390_\\w*|HWCAP_\\w*|HWCAP2_\\w*|PPC_FEATURE\\w*"],
			["Linux", "V4L2_\\w*|VIDIOC_\\w*|KVM_\\w*|NL80211_\\w*|IORING_\\w*|IOSQE_\\w*|BPF_\\w*|PERF_\\w*|ETHTOOL_\\w*|IFLA_\\w*|SNDRV_\\w*|SNDCTL_\\w*|DRM_\\w*|FUTEX_\\w*|SECCOMP_\\w*|LANDLOCK_\\w*|AUDIT_ARCH_\\w*|PR_SET_\\w*|PR_GET_\\w*|PTRACE_\\w*|STATX_\\w*|RISCV_HWPROBE_\\w*|USBDEVFS_\\w*|\\w*_SUPER_MAGIC"],
			["libstdc++", "_GLIBCXX_\\w*|_GLIBCPP_\\w*|__glibcxx_\\w*|_PSTL_\\w*"],
			["libc++", "_LIBCPP_\\w*|_LIBCXXABI_\\w*"],
			["the MSVC library", "_ATL_\\w*|_AFX_\\w*|_CRT_\\w*|_CRTDBG_\\w*|_HAS_DEPRECATED_\\w*|_HAS_FEATURES_REMOVED_IN_CXX\\d+|_MSVC_STL_HARDENING_\\w*|_ALLOW_\\w*_MISMATCH|_STL_DISABLE_\\w*|_STL_RESTORE_\\w*"],
			["other C++ libraries", "_STLP_\\w*|__STL_\\w*|_RWSTD_\\w*|_LIBCUDACXX_\\w*|_CCCL_\\w*"],
			["MinGW", "__MINGW_\\w*"],
			["the Windows SDK", "_WIN32_WINNT_\\w*|_WIN32_IE_\\w*|NTDDI_\\w*|WINAPI_PARTITION_\\w*|WM_\\w*|WS_EX_\\w*|VK_\\w*|SPI_GET\\w*|SPI_SET\\w*|SM_C\\w*|DWMWA_\\w*|WSA\\w*|SIO_\\w*|FSCTL_\\w*|IOCTL_\\w*|IO_REPARSE_TAG_\\w*|IMAGE_\\w*|PRODUCT_\\w*|LANG_\\w*|SUBLANG_\\w*|PF_\\w*_AVAILABLE|CALG_\\w*|CERT_\\w*|CRYPT_\\w*|BCRYPT_\\w*|szOID_\\w*|SP_PROT_\\w*|SCH_\\w*|SEC_E_\\w*|SECPKG_\\w*|SECBUFFER_\\w*|WINHTTP_\\w*|D3D\\w*|DXGI_\\w*|XINPUT_\\w*|AUDCLNT_\\w*|WAVE_FORMAT_\\w*|__I\\w*_INTERFACE_DEFINED__|__I\\w*_FWD_DEFINED__"],
			["the Apple SDK", "MAC_OS_X_VERSION_\\d+_\\w*|MAC_OS_VERSION_\\d+_\\w*|__MAC_\\d+_\\w*|__IPHONE_\\d+_\\w*|__TVOS_\\d+_\\w*|__WATCHOS_\\d+_\\w*|__VISIONOS_\\d+_\\w*|__DARWIN_\\w*|_DARWIN_FEATURE_\\w*|VM_FLAGS_\\w*|VM_MEMORY_\\w*|CPU_TYPE_\\w*|CPU_SUBTYPE_\\w*|CPUFAMILY_\\w*|NSAppKitVersionNumber\\d+\\w*|NSFoundationVersionNumber\\w*"],
			["the BSDs", "EVFILT_\\w*|NOTE_\\w*|KERN_\\w*|OpenBSD\\d+_\\d+|NetBSD\\d+_\\d+|UMTX_OP_\\w*"],
			["Android", "__ANDROID_API_\\w*__"],
			["newlib and other C libraries", "__UCLIBC_HAS_\\w*|_REENT_\\w*"],
			["avr-libc", "\\w*_vect|TCCR\\d+\\w*|TIMSK\\w*|TIFR\\w*|OCR\\d+\\w*|UBRR\\w*|UCSR\\w*|UDR\\d+|WGM\\d+\\w*|COM\\d+A\\d+|COM\\d+B\\d+|PCINT\\d+|PCMSK\\d+|PCICR|ADCSR\\w*|ADMUX|PORTA|PORTB|PORTC|PORTD|PORTE|PORTF|USBCON"],
			["OpenSSL", "OPENSSL_\\w*|LIBRESSL_\\w*|BORINGSSL_\\w*|AWSLC_\\w*|SSL_\\w*|SSL3_\\w*|TLS1_\\w*|TLSEXT_\\w*|X509_\\w*|EVP_\\w*|NID_\\w*|BIO_\\w*|OSSL_\\w*|ERR_LIB_\\w*|RSA_\\w*|CRYPTO_LOCK\\w*"],
			["other TLS libraries", "MBEDTLS_\\w*|PSA_WANT_\\w*|POLARSSL_\\w*|WOLFSSL_\\w*|LIBWOLFSSL_\\w*|GNUTLS_\\w*|GCRYPT_\\w*|NETTLE_\\w*|NSS_V\\w*|SODIUM_\\w*|BOTAN_\\w*|CRYPTOPP_\\w*|LIBSSH_\\w*|LIBSSH2_\\w*|GSS_C_\\w*"],
			["zlib", "ZLIB_\\w*|ZLIBNG_\\w*"],
			["compression and image libraries", "ZSTD_\\w*|LZ4_\\w*|LZMA_\\w*|BROTLI_\\w*|SNAPPY_\\w*|PNG_\\w*|JPEG_LIB_\\w*|LIBJPEG_\\w*|JCS_\\w*|TIFFLIB_\\w*|TIFFTAG_\\w*|WEBP_\\w*|GIFLIB_\\w*|STBI_\\w*|STB_\\w*|ARCHIVE_VERSION\\w*"],
			["Qt", "QT_\\w*|Q_\\w*"],
			["Python", "PY_\\w*|Py_\\w*|_Py\\w*|Py\\w*_Check|Py\\w*_CheckExact|PyDateTime_\\w*|METH_\\w*|NPY_\\w*|CYTHON_\\w*|PYBIND11_\\w*"],
			["Lua", "LUA_\\w*|LUAI_\\w*|LUAL_\\w*|LUAJIT_\\w*|LUALIB_\\w*|lua_\\w*|luaL_\\w*"],
			["other language runtimes", "RUBY_\\w*|PERL_\\w*|PHP_\\w*|ZEND_\\w*|TCL_\\w*|JNI_\\w*|NODE_\\w*_VERSION|NAPI_\\w*|V8_\\w*|R_VERSION|MATLAB_MEX_FILE|ERL_NIF_\\w*|LLVM_VERSION_\\w*|CINDEX_VERSION\\w*"],
			["Boost", "BOOST_\\w*"],
			["C++ libraries", "ABSL_\\w*|GTEST_\\w*|GMOCK_\\w*|CATCH_\\w*|DOCTEST_\\w*|BENCHMARK_\\w*|FMT_\\w*|EIGEN_\\w*|ASIO_\\w*|FOLLY_\\w*|TBB_\\w*|__TBB_\\w*|GOOGLE_PROTOBUF_\\w*|PROTOBUF_\\w*|GRPC_\\w*|NLOHMANN_JSON_\\w*|RAPIDJSON_\\w*|GLM_\\w*|IMGUI_\\w*|THRUST_\\w*|CUB_\\w*|KOKKOS_\\w*|TRACY_\\w*|JUCE_\\w*|POCO_\\w*|CV_\\w*|OPENCV_\\w*|VTK_\\w*|PCL_\\w*|TORCH_\\w*|C10_\\w*|GSL_\\w*|HEDLEY_\\w*|EASTL_\\w*|SFML_\\w*|MAGIC_ENUM_\\w*|CEREAL_\\w*|GFLAGS_\\w*|GLOG_\\w*|HWY_\\w*|XSIMD_\\w*|FLATBUFFERS_\\w*"],
			["graphics libraries", "GL_\\w*|GLX_\\w*|WGL_\\w*|EGL_\\w*|GLU_\\w*|GLEW_\\w*|GLAD_\\w*|GLFW_\\w*|__gl\\w*_h_|VULKAN_\\w*|CL_\\w*|AL_\\w*|ALC_\\w*|SDL_\\w*|XK_\\w*|XF86XK_\\w*|XKB_\\w*|XCB_\\w*|WL_\\w*|FT_CONFIG_\\w*|FT_LOAD_\\w*|FREETYPE_\\w*|FC_\\w*|HB_VERSION\\w*|CAIRO_\\w*|PANGO_\\w*|FRIBIDI_\\w*|XR_\\w*"],
			["GLib, GTK and wxWidgets", "GLIB_\\w*|G_OS_\\w*|G_GNUC_\\w*|G_LOG_\\w*|G_DISABLE_\\w*|G_ENABLE_\\w*|G_PLATFORM_\\w*|G_BYTE_ORDER|G_\\w*_ENDIAN|GTK_\\w*|GDK_\\w*|GST_\\w*|DBUS_\\w*|wx\\w*|__WX\\w*__"],
			["network libraries", "LIBCURL_\\w*|CURL_\\w*|CURLOPT_\\w*|CURLINFO_\\w*|CURLE_\\w*|ARES_\\w*|NGHTTP2_\\w*|NGTCP2_\\w*|NGHTTP3_\\w*|UV_\\w*|ZMQ_\\w*|LWIP_\\w*|LDAP_\\w*|PCAP_\\w*|DLT_\\w*|LIBUSB_\\w*|IDN2_\\w*|RTE_\\w*"],
			["data and text libraries", "SQLITE_\\w*|PG_VERSION\\w*|MYSQL_\\w*|MARIADB_\\w*|LIBXML_\\w*|XML_\\w*|PCRE_\\w*|PCRE2_\\w*|U_ICU_\\w*|U_PLATFORM\\w*|UCONFIG_\\w*|_LIBICONV_\\w*|NCURSES_\\w*|RL_\\w*_VERSION|H5_\\w*|__GNU_MP_\\w*|MPFR_\\w*|__MPIR_VERSION\\w*|U_SIZEOF_WCHAR_T|U_WCHAR_IS_\\w*"],
			["media libraries", "LIBAV\\w*|LIBSW\\w*|AV_\\w*|FF_API_\\w*|SND_\\w*|PA_\\w*|PW_CHECK_VERSION|X264_\\w*|FLAC_API_\\w*|OPUS_\\w*"],
			["numerical and system libraries", "MPI_\\w*|OMPI_\\w*|MPICH\\w*|OPEN_MPI|PETSC_\\w*|MKL_\\w*|INTEL_MKL_\\w*|__INTEL_MKL\\w*|CUDNN_\\w*|CUBLAS_\\w*|NCCL_\\w*|HWLOC_\\w*|JEMALLOC_\\w*|VALGRIND_\\w*|__VALGRIND_\\w*|UNW_\\w*|FUSE_\\w*"],
			["Arduino", "ARDUINO_\\w*|__IMXRT\\d+__|__MK\\d+\\w*|__MKL\\d+\\w*|__SAM\\w*__"],
			["Espressif", "ESP_IDF_\\w*|ESP_ARDUINO_\\w*|CONFIG_IDF_\\w*|CONFIG_ESP\\w*|CONFIG_FREERTOS_\\w*|CONFIG_SPIRAM\\w*|SOC_\\w*_SUPPORTED|XCHAL_\\w*|XSHAL_\\w*"],
			["embedded SDKs", "STM32\\w*|HAL_\\w*_MODULE_ENABLED|NRF5\\w*|NRF9\\w*|NRFX_\\w*|PICO_\\w*|MBED_\\w*|FSL_FEATURE_\\w*|__CMSIS_\\w*|__CM\\d+_REV|configUSE_\\w*|configSUPPORT_\\w*|INCLUDE_v\\w*|INCLUDE_x\\w*|INCLUDE_ux\\w*"]
		],
		get MACROS() {
			return loaded.MACROS ??= read(204422, 376252);
		},
		SOURCES: [
			["the C standard", "user"],
			["the C library", "user"],
			["Windows builds", "user"],
			["build systems", "user"],
			["documentation and analysis tools", "user"],
			["Bison and Flex", "user"],
			["libstdc++", "user"],
			["the standard", "compiler"],
			["GCC and Clang", "compiler"],
			["Clang", "compiler"],
			["the target system", "compiler"],
			["the target processor", "compiler"],
			["MSVC", "compiler"],
			["Intel C++", "compiler"],
			["CUDA", "compiler"],
			["HIP, SYCL and shader compilers", "compiler"],
			["NVIDIA HPC and PGI", "compiler"],
			["IBM XL", "compiler"],
			["Oracle Developer Studio", "compiler"],
			["HP and Compaq compilers", "compiler"],
			["Borland and Embarcadero", "compiler"],
			["Watcom", "compiler"],
			["Metrowerks", "compiler"],
			["Arm Compiler", "compiler"],
			["IAR", "compiler"],
			["TI compilers", "compiler"],
			["Cray", "compiler"],
			["EDG", "compiler"],
			["other compilers", "compiler"],
			["the C standard library", "header"],
			["glibc", "header"],
			["POSIX", "header"],
			["Linux", "header"],
			["libstdc++", "header"],
			["libc++", "header"],
			["the MSVC library", "header"],
			["other C++ libraries", "header"],
			["MinGW", "header"],
			["the Windows SDK", "header"],
			["the Apple SDK", "header"],
			["the BSDs", "header"],
			["Solaris, AIX, z/OS and QNX", "header"],
			["Android", "header"],
			["newlib and other C libraries", "header"],
			["avr-libc", "header"],
			["OpenSSL", "library"],
			["zlib", "library"],
			["Qt", "library"],
			["Python", "library"],
			["Lua", "library"],
			["Boost", "library"],
			["network libraries", "library"],
			["Arduino", "library"],
			["Espressif", "library"],
			["embedded SDKs", "library"],
			["GCC", "compiler"],
			["musl", "header"],
			["another toolchain", "compiler"]
		]
	};
}))();
const macros = new SortedTable(import_system_macros.MACROS);
let common;
let families;
function systemMacro(name) {
	const row = macros.get(name);
	const source = row === void 0 ? void 0 : import_system_macros.SOURCES[parseInt(row, 36)];
	return source && {
		name,
		owner: source[0],
		origin: source[1],
		common: row?.endsWith("!") === true
	};
}
function commonSystemMacros() {
	return common ??= words$1(import_system_macros.COMMON);
}
function foreignFamily(name) {
	families ??= new RegExp(`^(?:${import_system_macros.FAMILIES.map(([, pattern]) => `(${pattern})`).join("|")})$`);
	const group = families.exec(name)?.indexOf(name, 1);
	return group === void 0 ? void 0 : import_system_macros.FAMILIES[group - 1]?.[0];
}
// src/index/name-origin.ts
function originOutsideSources(project, name) {
	if (probeOperator(name) || featureMacro(name) || systemMacro(name)) return "toolchain";
	if (project.build.definitionsOf(name).length > 0) return "build";
	return project.isKnownMacro(name) ? "settings" : void 0;
}
function hasSource(project, name) {
	return project.macros.definitions(name).length > 0 || originOutsideSources(project, name) !== void 0;
}
const commentOffersOf = memoize(({ sources }) => {
	const offers = new Map();
	for (const file of sources) for (const offer of file.table.offers) append(offers, offer.name, {
		...offer,
		file
	});
	return offers;
});
function isOffered(project, name) {
	return project.documents.offered().has(name) || commentOffersOf(project).has(name);
}
// src/analysis/conditions/formula.ts
const TRUE = {
	kind: "constant",
	value: true,
	size: 1
};
const FALSE = {
	kind: "constant",
	value: false,
	size: 1
};
const OPAQUE_MARK = "?";
const opaque = (text) => isOpaque(text) ? text : OPAQUE_MARK + text;
const isOpaque = (variable) => variable.startsWith(OPAQUE_MARK);
const defined = (variable) => ({
	kind: "defined",
	variable,
	size: 1
});
const atLeast = (variable, bound) => ({
	kind: "atLeast",
	variable,
	bound,
	size: 1
});
function not(operand) {
	if (operand.kind === "constant") return operand.value ? FALSE : TRUE;
	return operand.kind === "not" ? operand.operand : {
		kind: "not",
		operand,
		size: operand.size + 1
	};
}
function join$3(kind, parts) {
	const decisive = kind === "and" ? FALSE : TRUE;
	const operands = [];
	let size = 1;
	for (const part of parts) {
		if (part === decisive) return decisive;
		if (part.kind === "constant") continue;
		operands.push(part);
		size += part.size;
	}
	return operands.length > 1 ? {
		kind,
		operands,
		size
	} : operands[0] ?? not(decisive);
}
const allOf = (parts) => join$3("and", parts);
const anyOf = (parts) => join$3("or", parts);
const and = (...parts) => allOf(parts);
const or = (...parts) => anyOf(parts);
const differs = (a, b) => or(and(a, not(b)), and(not(a), b));
function comparison(variable, operator, value) {
	switch (operator) {
		case ">=": return atLeast(variable, value);
		case ">": return atLeast(variable, value + 1);
		case "<": return not(atLeast(variable, value));
		case "<=": return not(atLeast(variable, value + 1));
		case "==": return and(atLeast(variable, value), not(atLeast(variable, value + 1)));
		case "!=": return or(not(atLeast(variable, value)), atLeast(variable, value + 1));
	}
}
const nonZero = (variable) => comparison(variable, "!=", 0);
function atomsOf(formula) {
	const atoms = [];
	const seen = new Set([formula]);
	for (const node of seen) if (node.kind === "not") seen.add(node.operand);
	else if ("operands" in node) for (const operand of node.operands) seen.add(operand);
	else if (node.kind !== "constant") atoms.push(node);
	return atoms;
}
function variablesOf(formula) {
	return new Set(atomsOf(formula).map(({ variable }) => variable));
}
function rewrite(formula, replace) {
	if (formula.kind === "constant") return formula;
	if (formula.kind === "not") {
		const operand = rewrite(formula.operand, replace);
		return operand === formula.operand ? formula : not(operand);
	}
	if (!("operands" in formula)) return replace(formula) ?? formula;
	const operands = formula.operands.map((operand) => rewrite(operand, replace));
	return operands.every((operand, at) => operand === formula.operands[at]) ? formula : join$3(formula.kind, operands);
}
function assign(formula, values) {
	return rewrite(formula, (atom) => {
		if (!values.has(atom.variable)) return void 0;
		const value = values.get(atom.variable);
		return (atom.kind === "defined" ? value !== void 0 : (value ?? 0) >= atom.bound) ? TRUE : FALSE;
	});
}
// src/analysis/conditions/macro-references.ts
const MOST_OPERANDS = 100;
const expansionsOf = memoize(({ macros }) => {
	const reached = new Map();
	for (const [name, tests] of macros.expanded) {
		const test = tests.find(({ form }) => form !== "defined");
		if (test) reached.set(name, test);
	}
	const expandedBy = new Map();
	const bodiesWith = new Map();
	for (const [name, test] of reached) for (const define of macros.mayHaveDirective(name) ? macros.definitions(name) : []) {
		expandedBy.set(define, test);
		for (const { kind, text } of define.body) {
			if (kind !== "identifier" || define.parameters?.includes(text)) continue;
			if (bodiesWith.get(text)?.at(-1) !== define) append(bodiesWith, text, define);
			if (!reached.has(text)) reached.set(text, test);
		}
	}
	return {
		expandedBy,
		bodiesWith
	};
});
const bodyOf = memoize((define) => {
	try {
		const parsed = require_reader.parseExpression(define.body);
		return parsed instanceof require_reader.ParseFailure ? void 0 : parsed;
	} catch (error) {
		if (error instanceof require_reader.LimitError) return void 0;
		throw error;
	}
});
const referencesIn = memoize((at) => {
	const references = new Map();
	const visit = (node, around) => {
		if ("token" in node) return append(references, node.token.text, {
			file: at.file,
			at,
			leaf: node,
			around
		});
		const inner = [node, ...around];
		for (const operand of require_reader.operandsOf(node)) visit(operand, inner);
	};
	const root = at instanceof require_reader.Branch ? at.condition : bodyOf(at);
	if (root) visit(root, []);
	return references;
});
function referencesTo(focus, name) {
	const directives = new Set();
	for (const { form, branch } of focus.tested.get(name) ?? []) if (form !== "defined") directives.add(branch);
	for (const define of expansionsOf(focus.project).bodiesWith.get(name) ?? []) directives.add(define);
	return [...directives].flatMap((at) => focus.has(at.file) && referencesIn(at).get(name) || []).filter(({ leaf }) => leaf.kind !== "defined");
}
function withWrappers(project, names) {
	const { bodiesWith } = expansionsOf(project);
	const found = new Set(names);
	for (const name of found) for (const define of bodiesWith.get(name) ?? []) found.add(define.name);
	return found;
}
function contextOf(conditions, at) {
	return at instanceof require_reader.Branch ? conditions.evaluated(at) : conditions.presence(at);
}
function wholeConditional({ file, conditional: { branches } }) {
	return file.directivesBetween(branches[0].row + 1, branches.at(-1).endRow);
}
function testsWithin(branch) {
	const inner = wholeConditional(branch).filter((directive) => directive instanceof require_reader.Branch);
	return [branch.conditional.branches[0], ...inner].flatMap(require_reader.macroTestsOf);
}
function governsLine({ conditional: { branches } }, line) {
	return line > branches[0].line && line < branches.at(-1).closingLine;
}
function whereDecisive(conditions, { at, around }, part) {
	const needs = [TRUE];
	let inner = part;
	for (const outer of around.slice(around.indexOf(part) + 1)) {
		if ("operands" in outer) {
			if (outer.operands.length > MOST_OPERANDS) {
				conditions.project.bounds.note("condition-operands", at.file.path);
				return;
			}
			const others = outer.operands.filter((operand) => operand !== inner).map((other) => conditions.truthOf(other, at));
			needs.push(allOf(outer.kind === "and" ? others : others.map(not)));
		} else if (outer.kind !== "unary" || outer.operator !== "!") return void 0;
		inner = outer;
	}
	return allOf(needs);
}
// src/analysis/code/code-lines.ts
const DIRECTIVE_START = /^(?:#|%:)/;
const split = memoize((bytes) => {
	const whole = bytes.toString("latin1");
	const cursor = new require_reader.ByteCursor(bytes);
	const lines = [];
	while (cursor.at < bytes.length) {
		const first = cursor.skipSpace();
		if (first !== 10 && first !== 13) {
			const { at, line } = cursor;
			const isDirective = DIRECTIVE_START.test(whole.slice(at, at + 2));
			cursor.skipLine(isDirective);
			if (!isDirective) lines.push({
				line,
				text: whole.slice(at, cursor.at)
			});
		}
		cursor.skipNewline();
	}
	return lines;
});
function codeLinesOf(file, { codeOf }) {
	const bytes = codeOf(file);
	return bytes ? split(bytes) : [];
}
const tokensOf = memoize(({ text }) => require_reader.tokenize(text, 0, require_reader.LIMITS.expansionTokens));
function linesWith(lines, word, fits) {
	return lines.filter((line) => line.text.includes(word) && tokensOf(line).some(({ text }, at, all) => text === word && fits(all, at)));
}
const textAt = (tokens, at) => tokens[at]?.text ?? "";
// src/analysis/code/enumerators.ts
function nameLeftBy(project, name) {
	const { macros } = project;
	if (!macros.mayHaveDirective(name)) return hasSource(project, name) ? void 0 : name;
	const [first, ...others] = macros.definitions(name);
	const body = first && !first.parameters ? bodyOf(first) : void 0;
	if (body?.kind !== "name" || others.some((other) => bodyOf(other)?.kind !== "name")) return void 0;
	return body.token.text === name || !hasSource(project, body.token.text) ? body.token.text : void 0;
}
function testsOfCodeNames({ project, tested }) {
	const { macros, build } = project;
	const found = [];
	for (const [written, tests] of tested) {
		const mayBeAsked = !macros.mayHaveDirective(written) && require_reader.isMacroLike(written);
		if (!mayBeAsked && !macros.expanded.has(written)) continue;
		const name = nameLeftBy(project, written);
		if (name === void 0 || require_reader.isMacroLike(name) && !macros.isUsed(name)) continue;
		const isAsked = mayBeAsked && !build.mentions(name) && !build.familyOf(name);
		for (const test of tests) if (test.form === "value" || isAsked && test.form === "defined") found.push({
			test,
			name
		});
	}
	return found;
}
function possibleDeclarers({ macros, includes }, { test: { file }, name }) {
	if (!require_reader.isMacroLike(name)) return [file, ...file.includes.flatMap((include) => includes.targets(include))];
	const isOptionIn = (user) => macros.tests(name).some((test) => test.file === user && test.form === "defined");
	return macros.filesUsing(name).filter((user) => user === file || includes.reaches(file, user) && !isOptionIn(user));
}
const enumeratorsIn = memoize((lines) => {
	const found = new Map();
	let state = "outside";
	let [previous, depth] = ["", 0];
	for (const each of lines) {
		const tokens = state !== "outside" || each.text.includes("enum") ? tokensOf(each) : [];
		for (const [at, { kind, text }] of tokens.entries()) {
			if (text === "enum") [state, depth] = ["head", 0];
			else if (text === ";" || text === "}" || state === "head" && (text === "=" || depth < 0)) state = "outside";
			else if (text === "(" || text === ")") depth += text === "(" ? 1 : -1;
			else if (state === "head" && text === "{") state = previous === ")" ? "outside" : "list";
			else if (state === "list" && depth === 0 && kind === "identifier" && (previous === "{" || previous === ",")) {
				const [next, value, after] = tokens.slice(at + 1, at + 4).map((token) => token.text);
				const isZero = next === "=" ? /^(?:0x)?0+u?$/i.test(value ?? "") && /^[,}]?$/.test(after ?? "") : previous === "{";
				if (next !== "(") found.set(text, {
					line: each.line,
					isZero
				});
			}
			previous = text;
		}
	}
	return found;
});
function enumeratorOf(read, context) {
	for (const file of possibleDeclarers(context.project, read)) {
		const bytes = context.codeOf(file);
		if (!bytes?.includes("enum") || !bytes.includes(read.name)) continue;
		const found = enumeratorsIn(codeLinesOf(file, context)).get(read.name);
		if (found && !file.tests.some(({ name, branch }) => name === read.name && governsLine(branch, found.line))) return {
			...found,
			file
		};
	}
}
// src/analysis/conditions/history.ts
const MOST_DIRECTIVES$3 = 40;
const SETTING_VALUES = new Set([
	"",
	"0",
	"1"
]);
function isOptionalHeader({ includes }, file) {
	const includers = includes.includers(file);
	return includers.length > 0 && includers.every(({ header, parent }) => !header || parent && !parent.isGuard);
}
function isSetting(directives) {
	return directives.every((directive) => (!directive.parent || directive.parent.isGuard) && (!(directive instanceof require_reader.Define) || directive.body.length <= 1 && SETTING_VALUES.has(directive.body[0]?.text ?? "")));
}
function withoutCleanUp(directives) {
	const lastDefine = directives.findLastIndex((directive) => directive instanceof require_reader.Define);
	return directives.filter(({ parent }, index) => index <= lastDefine || parent && !parent.isGuard);
}
const isUnusedCopy = ({ includes }, file) => require_reader.isVendoredPath(file.path) && includes.includers(file).length === 0;
function narrow(files, keep) {
	const kept = files.length > 1 ? files.filter(keep) : files;
	return kept.length > 0 ? kept : files;
}
var Histories = class {
	constructor(project) {
		this.project = project;
		this.sources = new Map();
	}
	of(name, at) {
		const sources = this.sourcesOf(name);
		if (sources === "free") return sources;
		const { byFile, definers, originals, isSetOutside } = sources;
		const own = (at && byFile.get(at.file)) ?? [];
		if (own.length > MOST_DIRECTIVES$3) return this.tooMany(at.file);
		const earlier = own.filter(({ row }) => row < at.row);
		if (at && definers.has(at.file)) {
			const hasOthers = originals.some((file) => file !== at.file && !file.generated && !isUnusedCopy(this.project, file));
			if (earlier.length === 0 && hasOthers) return "opaque";
			return {
				directives: earlier,
				hasOtherSource: isSetOutside || hasOthers,
				isOptional: false
			};
		}
		if (originals.length > MOST_DIRECTIVES$3) return this.tooMany(originals[0]);
		const files = at ? narrow(originals, (file) => this.project.includes.reaches(at.file, file)) : originals;
		const directives = byFile.get(files[0]);
		if (files.length > 1) return "opaque";
		if (directives.length > MOST_DIRECTIVES$3) return this.tooMany(files[0]);
		if (earlier.length > 0) return "opaque";
		if (isSetting(directives)) return "free";
		const isOptional = isOptionalHeader(this.project, files[0]);
		return {
			directives: withoutCleanUp(directives),
			hasOtherSource: isSetOutside,
			isOptional
		};
	}
	isFreeEverywhere(name) {
		return this.sourcesOf(name) === "free";
	}
	label(name, at) {
		const sources = this.sourcesOf(name);
		const next = at && sources !== "free" && sources.byFile.get(at.file)?.find(({ row }) => row > at.row);
		return next ? `${name} before ${next.file.path}:${next.line}` : name;
	}
	tooMany({ path }) {
		this.project.bounds.note("macro-directives", path);
		return "opaque";
	}
	sourcesOf(name) {
		const { macros } = this.project;
		if (!macros.mayHaveDirective(name)) return "free";
		return getOrCreate(this.sources, name, () => {
			const origin = originOutsideSources(this.project, name);
			if (origin === "toolchain" || macros.definitions(name).length === 0) return "free";
			const definers = new Set(macros.definitions(name).map(({ file }) => file));
			return {
				byFile: groupBy(macros.directives(name), ({ file }) => file),
				definers,
				originals: narrow([...definers], (file) => !file.generated),
				isSetOutside: origin !== void 0
			};
		});
	}
};
const FREE = [{
	when: TRUE,
	to: "outside"
}];
var Bindings = class {
	constructor(project, view, presence) {
		this.project = project;
		this.view = view;
		this.presence = presence;
		this.known = new Map();
		this.unfinished = [];
		this.circular = new Set();
		this.histories = new Histories(project);
	}
	of(name, at) {
		const history = this.view === "literal" ? "free" : this.histories.of(name, at);
		if (history === "free") return FREE;
		if (history === "opaque") return history;
		const { directives, hasOtherSource, isOptional } = history;
		const initial = hasOtherSource || this.view === "overridable" ? "outside" : "undefined";
		const key = `${name} ${initial} ${isOptional} ${directives.length} ${directives.at(-1)?.row} ${directives[0]?.file.path}`;
		const known = this.known.get(key);
		if (known) return known;
		const cycleStart = this.unfinished.indexOf(key);
		if (cycleStart >= 0 || this.unfinished.length > 24) {
			for (const member of cycleStart >= 0 ? this.unfinished.slice(cycleStart) : []) this.circular.add(member);
			return cycleStart >= 0 ? "opaque" : this.pastBound(at, "opaque");
		}
		this.unfinished.push(key);
		try {
			const isRead = isOptional ? defined(opaque(`#include ${directives[0].file.path}`)) : TRUE;
			const binding = this.bind(directives, initial, isRead);
			const isTooLarge = binding.reduce((sum, { when }) => sum + when.size, 0) > 600;
			return getOrCreate(this.known, key, () => isTooLarge ? this.pastBound(directives[0], "opaque") : this.circular.has(key) ? "opaque" : binding);
		} finally {
			this.unfinished.pop();
		}
	}
	pastBound(at, instead) {
		if (at) this.project.bounds.note("macro-cases", at.file.path);
		return instead;
	}
	variesByPlace(name) {
		return this.view !== "literal" && !this.histories.isFreeEverywhere(name);
	}
	opaqueVariable(name, at) {
		return opaque(this.histories.label(name, at));
	}
	mayHoldComma(name) {
		const { macros } = this.project;
		if (!macros.mayHaveDirective(name)) return false;
		const [first] = macros.definitions(name);
		return first !== void 0 && !first.parameters && first.body.some(({ text }) => text === ",");
	}
	bind(directives, initial, isRead) {
		const cases = [];
		let unreplaced = TRUE;
		for (const directive of directives.toReversed()) {
			const presence = and(isRead, this.presence(directive));
			cases.push({
				when: and(unreplaced, presence),
				to: directive instanceof require_reader.Define ? directive : "undefined"
			});
			unreplaced = and(unreplaced, not(presence));
		}
		return [...cases, {
			when: unreplaced,
			to: initial
		}].filter(({ when }) => when !== FALSE);
	}
};
// src/syntax/evaluation.ts
const ZERO = {
	value: 0n,
	unsigned: false
};
const ONE = {
	value: 1n,
	unsigned: false
};
const truth = (holds) => holds ? ONE : ZERO;
function wrap(value, unsigned) {
	return {
		value: unsigned ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value),
		unsigned
	};
}
function compare(left, operator, right) {
	if (left === right) return operator.endsWith("=") && operator !== "!=";
	return operator === "!=" || operator.startsWith(left < right ? "<" : ">");
}
function applyUnary(operator, { value, unsigned }) {
	if (operator === "!") return truth(value === 0n);
	return wrap(operator === "~" ? ~value : operator === "-" ? -value : value, unsigned);
}
function shiftLeft({ value, unsigned }, count) {
	return wrap(value << (count > 64n ? 64n : count < -64n ? -64n : count), unsigned);
}
function applyBinary(operator, left, right) {
	if (operator === ",") return right;
	if (operator === "<<" || operator === ">>") return shiftLeft(left, operator === "<<" ? right.value : -right.value);
	const unsigned = left.unsigned || right.unsigned;
	const a = wrap(left.value, unsigned).value;
	const b = wrap(right.value, unsigned).value;
	if (require_reader.isComparison(operator)) return truth(compare(a, operator, b));
	switch (operator) {
		case "+": return wrap(a + b, unsigned);
		case "-": return wrap(a - b, unsigned);
		case "*": return wrap(a * b, unsigned);
		case "&": return wrap(a & b, unsigned);
		case "^": return wrap(a ^ b, unsigned);
		case "|": return wrap(a | b, unsigned);
		default: return b === 0n ? void 0 : wrap(operator === "/" ? a / b : a % b, unsigned);
	}
}
function evaluate(expression, valueOf = () => void 0) {
	switch (expression.kind) {
		case "number": return {
			value: expression.value,
			unsigned: expression.unsigned
		};
		case "unary": {
			const operand = evaluate(expression.operand, valueOf);
			return operand && applyUnary(expression.operator, operand);
		}
		case "binary": {
			const left = evaluate(expression.left, valueOf);
			const right = evaluate(expression.right, valueOf);
			return left && right && applyBinary(expression.operator, left, right);
		}
		case "and":
		case "or": {
			const decisive = expression.kind === "or";
			let known = true;
			for (const operand of expression.operands) {
				const result = evaluate(operand, valueOf);
				if (!result) known = false;
				else if (result.value !== 0n === decisive) return truth(decisive);
			}
			return known ? truth(!decisive) : void 0;
		}
		case "ternary": {
			const test = evaluate(expression.test, valueOf);
			const arms = [evaluate(expression.ifFalse, valueOf), evaluate(expression.ifTrue, valueOf)];
			const chosen = test && arms[Number(test.value !== 0n)];
			const unsigned = arms.some((arm) => arm?.unsigned);
			return chosen && wrap(chosen.value, unsigned);
		}
		default: return valueOf(expression);
	}
}
// src/syntax/substitution.ts
const COMMA = {
	kind: "punctuator",
	text: ",",
	start: 0,
	end: 0,
	spaceBefore: false
};
const PLACEMARKER = {
	...COMMA,
	text: ""
};
const LONGEST_PASTE = 1024;
const isPaste = (token) => token?.text === "##" || token?.text === "%:%:";
function tooManyTokens() {
	return new require_reader.LimitError(`a macro expands through more than ${require_reader.LIMITS.expansionTokens} tokens`);
}
const withSpace = (token, spaceBefore) => token.spaceBefore === spaceBefore ? token : {
	...token,
	spaceBefore
};
function paste(left, right) {
	if (right.text === "") return [left];
	if (left.text === "") return [withSpace(right, left.spaceBefore)];
	const text = left.text + right.text;
	if (text.length > LONGEST_PASTE) throw new require_reader.LimitError(`## makes a token of more than ${LONGEST_PASTE} characters`);
	const [pasted] = require_reader.tokenize(text);
	const { start, end, spaceBefore } = left;
	return pasted?.text === text ? [{
		...pasted,
		start,
		end,
		spaceBefore
	}] : [left, right];
}
function stringize(hash, tokens) {
	const text = `"${tokens.map(({ kind, text, spaceBefore }, at) => {
		const escaped = kind === "string" || kind === "character" ? text.replace(/["\\]/g, "\\$&") : text;
		return at > 0 && spaceBefore ? ` ${escaped}` : escaped;
	}).join("")}"`;
	if (text.length > require_reader.LIMITS.expansionTokens) throw tooManyTokens();
	return {
		...hash,
		kind: "string",
		text
	};
}
function withoutPlacemarkers(tokens) {
	const kept = [];
	let hasSpace = false;
	for (const token of tokens) {
		if (token.text !== "") kept.push(hasSpace ? withSpace(token, true) : token);
		hasSpace = token.text === "" && (hasSpace || token.spaceBefore);
	}
	return kept;
}
function closeOf(tokens, open) {
	if (tokens[open]?.text !== "(") return void 0;
	for (let at = open, depth = 0; at < tokens.length; at++) if (tokens[at].text === "(") depth++;
	else if (tokens[at].text === ")" && --depth === 0) return at;
}
function substitute$1({ parameters, isVariadic, body }, given, prepare = (argument) => argument) {
	const rest = isVariadic ? parameters.length - 1 : void 0;
	const written = (position) => position === rest ? given.slice(rest).flatMap((argument, at) => at === 0 ? argument : [COMMA, ...argument]) : given[position] ?? [];
	const prepared = [];
	const expanded = (position) => prepared[position] ??= prepare(written(position));
	const positionAt = (at) => body[at] && parameters ? parameters.indexOf(body[at].text) : -1;
	const lacksRest = () => given.length <= rest || rest === 0 && written(0).length === 0;
	const replaced = (start, end, mayHaveOptional) => {
		const result = [];
		for (let at = start; at < end; at++) {
			const token = body[at];
			if (isPaste(token)) continue;
			let pastesLeft = isPaste(body[at - 1]) && result.length > 0;
			const isQuote = (token.text === "#" || token.text === "%:") && parameters !== void 0;
			const operand = isQuote ? at + 1 : at;
			const position = positionAt(operand);
			const close = mayHaveOptional && body[operand]?.text === "__VA_OPT__" ? closeOf(body, operand + 1) : void 0;
			let piece;
			if (close !== void 0) piece = expanded(rest).length > 0 ? replaced(operand + 2, close, false) : [];
			else if (position < 0) piece = [token];
			else piece = isQuote || pastesLeft || isPaste(body[at + 1]) ? written(position) : expanded(position);
			if (isQuote && (close !== void 0 || position >= 0)) piece = [stringize(token, withoutPlacemarkers(piece))];
			if (pastesLeft && !isQuote && position === rest && body[at - 2]?.text === ",") {
				if (lacksRest()) result.pop();
				pastesLeft = false;
			}
			at = close ?? (position < 0 ? at : operand);
			const first = piece[0] ?? PLACEMARKER;
			if (pastesLeft) result.push(...paste(result.pop(), first));
			else result.push(withSpace(first, token.spaceBefore));
			for (let next = 1; next < piece.length; next++) result.push(piece[next]);
			if (result.length > require_reader.LIMITS.expansionTokens) throw tooManyTokens();
		}
		return result;
	};
	return withoutPlacemarkers(replaced(0, body.length, isVariadic));
}
// src/syntax/expansion.ts
var Expander = class {
	constructor(lookUp, budget) {
		this.lookUp = lookUp;
		this.budget = budget;
		this.disabled = new Set();
	}
	expand(input, depth) {
		if (depth > require_reader.LIMITS.expressionDepth) throw new require_reader.LimitError(`macro calls nest more than ${require_reader.LIMITS.expressionDepth} deep`);
		const pending = input.toReversed();
		const output = [];
		let hasSpace = false;
		for (let next = this.read(pending); next; next = this.read(pending)) {
			const token = hasSpace ? withSpace(next, true) : next;
			const isOperandOfDefined = output.at(output.at(-1)?.text === "(" ? -2 : -1)?.text === "defined";
			const macro = token.kind === "identifier" && !token.isPainted && !isOperandOfDefined ? this.lookUp(token.text) : void 0;
			const given = macro?.parameters ? this.readArguments(pending) : [];
			hasSpace = false;
			if (!macro || !given) {
				output.push(token);
				continue;
			}
			const body = substitute$1(macro, given, (argument) => this.expand(argument, depth + 1));
			this.spend(body.length + 1);
			this.disabled.add(token.text);
			pending.push(token.text);
			for (let at = body.length - 1; at >= 0; at--) pending.push(at > 0 ? body[at] : withSpace(body[0], false));
			hasSpace = token.spaceBefore;
		}
		return output;
	}
	read(pending) {
		let next = pending.pop();
		for (; typeof next === "string"; next = pending.pop()) this.disabled.delete(next);
		return next && !next.isPainted && this.disabled.has(next.text) ? {
			...next,
			isPainted: true
		} : next;
	}
	readArguments(pending) {
		const close = this.findClose(pending);
		if (close === void 0) return void 0;
		const given = [[]];
		this.read(pending);
		for (let depth = 0, token = this.read(pending); pending.length > close; token = this.read(pending)) {
			if (token.text === "(") depth++;
			else if (token.text === ")") depth--;
			if (token.text === "," && depth === 0) given.push([]);
			else given.at(-1).push(token);
		}
		return given;
	}
	findClose(pending) {
		for (let at = pending.length - 1, depth = 0; at >= 0; at--) {
			const token = pending[at];
			if (typeof token === "string") continue;
			if (token.text === "(") depth++;
			else if (depth === 0) return void 0;
			else if (token.text === ")" && --depth === 0) return at;
		}
		this.spend(pending.length);
	}
	spend(tokens) {
		this.budget -= tokens;
		if (this.budget < 0) throw tooManyTokens();
	}
};
function expand(tokens, lookUp, limit = require_reader.LIMITS.expansionTokens) {
	return new Expander(lookUp, limit).expand(tokens, 0);
}
// src/analysis/conditions/value.ts
const MOST_CASES = 64;
const LONGEST_VARIABLE = 400;
const always$1 = (term) => [{
	when: TRUE,
	term
}];
const isFixed$1 = (value) => value.length === 1 && value[0].when === TRUE;
const isInteger = (term) => "value" in term;
const sizeOf = (value) => value.reduce((sum, { when }) => sum + when.size, 0);
function fromFormula(formula) {
	if (formula.kind === "constant") return always$1(formula.value ? ONE : ZERO);
	return [{
		when: formula,
		term: ONE
	}, {
		when: not(formula),
		term: ZERO
	}];
}
function choose(choices) {
	const cases = [];
	for (const choice of choices) if (choice[0] !== FALSE) for (const { when, term } of choice[1]) cases.push({
		when: and(choice[0], when),
		term
	});
	return cases;
}
function termTruth(term, test, holds) {
	if (isInteger(term)) return holds(term) ? TRUE : FALSE;
	if (!term.arithmetic?.whenUndefined) return test(term.variable);
	const anyDefined = anyOf(term.arithmetic.macros.map(defined));
	return holds(term.arithmetic.whenUndefined) ? or(not(anyDefined), test(term.variable)) : and(anyDefined, test(term.variable));
}
function truthOf(value) {
	const truths = value.map(({ term }) => termTruth(term, nonZero, (integer) => integer.value !== 0n));
	if (truths.every((truth) => truth === TRUE)) return TRUE;
	return anyOf(value.map(({ when }, at) => and(when, truths[at])));
}
const label = (term) => isInteger(term) ? String(term.value) : term.variable;
const macrosOf = (term) => isInteger(term) ? [] : term.arithmetic?.macros ?? [term.variable];
const baseOf = (term) => isInteger(term) ? term : term.arithmetic ? term.arithmetic.whenUndefined : ZERO;
function unknownResult(operator, left, right) {
	const variable = opaque(`(${label(left)} ${operator} ${label(right)})`);
	if (variable.length > LONGEST_VARIABLE) return void 0;
	const [a, b] = [baseOf(left), baseOf(right)];
	return {
		variable,
		arithmetic: {
			macros: [...new Set([...macrosOf(left), ...macrosOf(right)])],
			whenUndefined: a && b && applyBinary(operator, a, b)
		}
	};
}
function combineTerms(operator, left, right) {
	if (isInteger(left) && isInteger(right)) {
		const result = applyBinary(operator, left, right);
		return result && always$1(result);
	}
	if (isInteger(left) && require_reader.isComparison(operator)) return combineTerms(require_reader.MIRRORED[operator], right, left);
	if (isInteger(right) && require_reader.isComparison(operator) && Number.isSafeInteger(Number(right.value) + 1)) {
		const test = (variable) => comparison(variable, operator, Number(right.value));
		return fromFormula(termTruth(left, test, (integer) => applyBinary(operator, integer, right).value !== 0n));
	}
	if (isInteger(right) && right.value === 0n && (operator === "+" || operator === "-")) return always$1(left);
	const result = unknownResult(operator, left, right);
	return result && always$1(result);
}
function combine(operator, left, right) {
	if (left.length * right.length > MOST_CASES) return void 0;
	if (isFixed$1(left) && isFixed$1(right)) return combineTerms(operator, left[0].term, right[0].term);
	const choices = [];
	for (const a of left) for (const b of right) {
		const result = combineTerms(operator, a.term, b.term);
		if (!result) return void 0;
		choices.push([and(a.when, b.when), result]);
	}
	const value = choose(choices);
	return require_reader.isComparison(operator) && value.length > 2 ? fromFormula(truthOf(value)) : value;
}
function negate(operator, value) {
	return combine("-", always$1(applyUnary(operator, ZERO)), value);
}
// src/analysis/conditions/lowering.ts
const MOST_EXPANSIONS = 2e3;
const defer = (argument, within) => argument.map((token) => token.kind === "identifier" ? {
	within,
	...token
} : token);
const unknown = (text) => always$1({ variable: opaque(text) });
const newSite = (at) => ({
	at,
	expanding: [],
	whole: {
		expansionsLeft: MOST_EXPANSIONS,
		variesByPlace: false
	},
	group: { isBroken: false }
});
const inNewGroup = ({ at, expanding, whole }) => ({
	at,
	expanding,
	whole,
	group: { isBroken: false }
});
function isLogic(expression) {
	const { kind } = expression;
	return kind === "defined" || kind === "and" || kind === "or" || kind === "unary" && expression.operator === "!";
}
function callVariable(name, argument) {
	return `${name}(${argument})`;
}
function pastes({ body, parameters = [] }, position) {
	const isBesidePaste = (at) => body[at - 1]?.text === "##" || body[at + 1]?.text === "##";
	return body.some(({ text }, at) => text === parameters[position] && isBesidePaste(at));
}
var Lowering = class {
	constructor(bindings) {
		this.bindings = bindings;
		this.unknowns = new Map();
		this.unknownCount = 0;
		this.sameEverywhere = new Map();
	}
	ofExpression(expression, at) {
		return this.lowerGroup(expression, newSite(at));
	}
	truthOf(expression, at) {
		const known = this.sameEverywhere.get(expression);
		if (known) return known;
		const site = newSite(at);
		const truth = this.lowerTruth(expression, 0, site);
		if (!site.whole.variesByPlace) this.sameEverywhere.set(expression, truth);
		return truth;
	}
	ofTokens(tokens, at) {
		return this.lowerTokens(tokens, 0, newSite(at));
	}
	lower(expression, tightness, site) {
		if (expression.parenthesized || tightness === 0) return this.lowerGroup(expression, site);
		return this.lowerBare(expression, tightness, site);
	}
	lowerTruth(expression, tightness, site) {
		if (!isLogic(expression)) return truthOf(this.lower(expression, tightness, site));
		if (!expression.parenthesized && tightness > 0) return this.lowerLogic(expression, site);
		const inner = inNewGroup(site);
		const truth = this.lowerLogic(expression, inner);
		return inner.group.isBroken ? truthOf(this.unknownFor(expression, site)) : truth;
	}
	lowerLogic(expression, site) {
		if (expression.kind === "defined") return this.isDefined(expression.token.text, site);
		if (expression.kind !== "and" && expression.kind !== "or") return not(this.lowerTruth(require_reader.operandsOf(expression)[0], 13, site));
		const around = require_reader.PRECEDENCE.get(expression.kind === "and" ? "&&" : "||") - 1;
		const operands = expression.operands.map((operand) => this.lowerTruth(operand, around, site));
		return expression.kind === "and" ? allOf(operands) : anyOf(operands);
	}
	lowerGroup(expression, site) {
		const inner = inNewGroup(site);
		const value = this.lowerBare(expression, 0, inner);
		return inner.group.isBroken ? this.unknownFor(expression, site) : value;
	}
	lowerBare(expression, tightness, site) {
		switch (expression.kind) {
			case "number": return always$1({
				value: expression.value,
				unsigned: expression.unsigned
			});
			case "name":
			case "call": return this.lowerMacro(expression, tightness, site);
			case "defined":
			case "and":
			case "or": return fromFormula(this.lowerLogic(expression, site));
			case "unary": {
				const { operator } = expression;
				if (operator === "!") return fromFormula(this.lowerLogic(expression, site));
				const operand = this.lower(expression.operand, 13, site);
				return operator === "+" ? operand : negate(operator, operand) ?? this.unknownFor(expression, site);
			}
			case "binary": {
				const around = require_reader.PRECEDENCE.get(expression.operator);
				const left = this.lower(expression.left, around - 1, site);
				const result = combine(expression.operator, left, this.lower(expression.right, around, site));
				if (result && sizeOf(result) <= require_reader.LIMITS.formulaSize) return result;
				const mayDivideByZero = !result && (expression.operator === "/" || expression.operator === "%");
				const value = this.unknownFor(expression, site);
				return mayDivideByZero ? value : this.bindings.pastBound(site.at, value);
			}
			case "ternary": {
				const around = require_reader.PRECEDENCE.get("?");
				const test = truthOf(this.lower(expression.test, around, site));
				const value = choose([[test, this.lower(expression.ifTrue, 0, site)], [not(test), this.lower(expression.ifFalse, around - 1, site)]]);
				return sizeOf(value) <= require_reader.LIMITS.formulaSize ? value : this.bindings.pastBound(site.at, this.unknownFor(expression, site));
			}
		}
	}
	bindingOf(name, { at, whole }) {
		whole.variesByPlace ||= this.bindings.variesByPlace(name);
		return this.bindings.of(name, at);
	}
	isDefined(name, site) {
		const binding = this.bindingOf(name, site);
		if (binding === FREE) return defined(name);
		if (binding === "opaque") return defined(this.bindings.opaqueVariable(name, site.at));
		if (binding.every(({ to }) => to instanceof require_reader.Define)) return TRUE;
		return anyOf(binding.map(({ when, to }) => and(when, to === "outside" ? defined(name) : to === "undefined" ? FALSE : TRUE)));
	}
	lowerMacro(use, tightness, site) {
		const name = use.token.text;
		if (use.kind === "name" && this.bindings.view === "literal") return always$1({ variable: name });
		const given = use.kind === "call" ? use.arguments : void 0;
		const called = (callee) => given ? callVariable(callee, given.map(require_reader.spell).join(",")) : callee;
		const unseen = () => unknown(called(this.bindings.opaqueVariable(name, site.at)));
		const expanding = use.token.within ?? site.expanding;
		if (expanding.includes(name)) return given ? unseen() : always$1(ZERO);
		const binding = this.bindingOf(name, site);
		if (binding === "opaque") return unseen();
		if (expanding.length > 24) return this.bindings.pastBound(site.at, unseen());
		const inner = {
			...site,
			expanding: [...expanding, name]
		};
		const valueAs = (to) => {
			if (to === "outside") return always$1({ variable: called(name) });
			if (to === "undefined" || to.parameters && !given) return always$1(ZERO);
			if (!given) return this.lowerTokens(substitute$1(to, []), tightness, inner);
			if (to.parameters) {
				if (this.needsExpansion(to, given)) return unseen();
				const body = substitute$1(to, given, (argument) => defer(argument, expanding));
				return this.lowerTokens(body, tightness, inner);
			}
			const [alias, more] = to.body;
			return alias?.kind === "identifier" && !more ? this.lowerMacro({
				...use,
				token: alias
			}, tightness, inner) : unseen();
		};
		const hadBudget = site.whole.expansionsLeft >= 0;
		const value = choose(binding.map(({ when, to }) => [when, valueAs(to)]));
		if (hadBudget && site.whole.expansionsLeft < 0 && site.expanding.length === 0) this.refuseRunaway(use, site);
		return sizeOf(value) > 600 ? this.bindings.pastBound(site.at, unseen()) : value;
	}
	refuseRunaway(use, { at }) {
		const text = use.token.text + (use.kind === "call" ? `(${use.arguments.map(require_reader.spell).join(",")})` : "");
		expand(require_reader.tokenize(text), (name) => {
			const binding = this.bindings.of(name, at);
			return binding === "opaque" ? void 0 : binding.map(({ to }) => to).find((to) => to instanceof require_reader.Define);
		});
	}
	needsExpansion(macro, given) {
		return given.some((argument, position) => argument.some(({ within, text }) => within && (pastes(macro, position) || this.bindings.mayHoldComma(text))));
	}
	lowerTokens(tokens, tightness, site) {
		site.whole.expansionsLeft -= 1 + (tokens.length >> 4);
		if (site.whole.expansionsLeft < 0) return this.bindings.pastBound(site.at, unknown(require_reader.spell(tokens)));
		const parsed = require_reader.parseExpression(tokens);
		if (parsed instanceof require_reader.ParseFailure) return this.lowerOperatorMacro(tokens, parsed.token, tightness, site);
		if (require_reader.precedenceOf(parsed) > tightness) return this.lower(parsed, tightness, site);
		site.group.isBroken = true;
		return unknown(require_reader.spell(tokens));
	}
	lowerOperatorMacro(tokens, token, tightness, site) {
		const binding = token?.kind === "identifier" ? this.bindingOf(token.text, site) : "opaque";
		if (!token || binding === "opaque" || site.expanding.length > 24) return unknown(require_reader.spell(tokens));
		const inner = {
			...site,
			expanding: [...site.expanding, token.text]
		};
		const valueAs = (to) => {
			if (!(to instanceof require_reader.Define) || to.parameters) return unknown(require_reader.spell(tokens));
			const replaced = tokens.flatMap((each) => each.text === token.text ? to.body : each);
			return this.lowerTokens(replaced, tightness, inner);
		};
		const value = choose(binding.map(({ when, to }) => [when, valueAs(to)]));
		return sizeOf(value) > 600 ? this.bindings.pastBound(site.at, unknown(require_reader.spell(tokens))) : value;
	}
	unknownFor(expression, { at, whole }) {
		whole.variesByPlace = true;
		return getOrCreate(getOrCreate(this.unknowns, at, () => new Map()), expression, () => unknown(`${this.bindings.view} ${this.unknownCount++}`));
	}
};
// src/analysis/conditions/conditions.ts
var Conditions$1 = class {
	constructor(project, view) {
		this.project = project;
		this.own = new Map();
		this.presences = new Map();
		this.exclusions = new Map();
		this.lowering = new Lowering(new Bindings(project, view, (directive) => this.presence(directive)));
	}
	of(branch) {
		if (branch.kind === "else" || branch.isGuard) return TRUE;
		return getOrCreate(this.own, branch, () => branch.condition ? this.truthOf(branch.condition, branch) : truthOf(this.lowering.ofTokens(branch.tokens, branch)));
	}
	notEarlier({ conditional, position }) {
		if (position === 0) return TRUE;
		const negated = getOrCreate(this.exclusions, conditional, () => []);
		for (let at = negated.length; at < position; at++) negated[at] = not(this.of(conditional.branches[at]));
		return allOf(negated.slice(0, position));
	}
	taken(branch) {
		return and(this.notEarlier(branch), this.of(branch));
	}
	inside(branch) {
		return branch ? getOrCreate(this.presences, branch, () => and(this.inside(branch.parent), this.taken(branch))) : TRUE;
	}
	presence(directive) {
		return this.inside(directive.parent);
	}
	evaluated(branch) {
		return and(this.inside(branch.parent), this.notEarlier(branch));
	}
	truthOf(expression, at) {
		return this.lowering.truthOf(expression, at);
	}
	valueOf(expression, at) {
		return this.lowering.ofExpression(expression, at);
	}
	parse(condition, at) {
		return truthOf(this.lowering.ofTokens(require_reader.tokenize(condition), at));
	}
};
const conditionsOf = memoize((project) => ({
	literal: new Conditions$1(project, "literal"),
	defaults: new Conditions$1(project, "defaults"),
	overridable: new Conditions$1(project, "overridable")
}));
// src/analysis/conditions/first-fit.ts
const ANYTHING = {
	mayBeUndefined: true,
	lowest: -1e400,
	tooHigh: 1e400
};
function narrowed({ mayBeUndefined, lowest, tooHigh }, atom, holds) {
	if (atom.kind === "defined") return holds ? {
		mayBeUndefined: false,
		lowest,
		tooHigh
	} : {
		mayBeUndefined,
		lowest,
		tooHigh: -1e400
	};
	return {
		mayBeUndefined: mayBeUndefined && 0 >= atom.bound === holds,
		lowest: holds ? Math.max(lowest, atom.bound) : lowest,
		tooHigh: holds ? tooHigh : Math.min(tooHigh, atom.bound)
	};
}
function fitsAtOnce(formula) {
	const freedoms = new Map();
	const trail = [];
	const fit = (node, holds) => {
		if (node.kind === "constant") return node.value === holds;
		if (node.kind === "not") return fit(node.operand, !holds);
		if ("operands" in node) {
			if (node.kind === "and" === holds) return node.operands.every((operand) => fit(operand, holds));
			const mark = trail.length;
			return node.operands.some((operand) => {
				while (trail.length > mark) freedoms.set(...trail.pop());
				return fit(operand, holds);
			});
		}
		const before = freedoms.get(node.variable) ?? ANYTHING;
		const after = narrowed(before, node, holds);
		trail.push([node.variable, before]);
		freedoms.set(node.variable, after);
		return after.mayBeUndefined || after.lowest < after.tooHigh;
	};
	return fit(formula, true);
}
// src/analysis/conditions/solver.ts
function partsOf(formula, kind) {
	const parts = [];
	const pending = [[formula, true]];
	for (let next = pending.pop(); next; next = pending.pop()) {
		const [node, holds] = next;
		if (node.kind === "not") pending.push([node.operand, !holds]);
		else if ("operands" in node && node.kind === kind === holds) for (const operand of node.operands) pending.push([operand, holds]);
		else parts.push(holds ? node : not(node));
	}
	return parts;
}
function partsByVariable(variables) {
	const places = new Map();
	for (const [at, names] of variables.entries()) for (const name of names) append(places, name, at);
	return places;
}
function clustersOf(variables, places) {
	const clusters = variables.map(() => -1);
	for (const [start, names] of variables.entries()) {
		if (clusters[start] >= 0) continue;
		const linked = new Set(names);
		for (const name of linked) for (const at of places.get(name)) {
			if (clusters[at] < 0) for (const next of variables[at]) linked.add(next);
			clusters[at] = start;
		}
	}
	return clusters;
}
function candidateValues(parts, variable) {
	const bounds = new Set();
	let [lowest, tooHigh] = [-1e400, 1e400];
	for (const part of parts) for (const atom of atomsOf(part)) {
		if (atom.kind !== "atLeast" || atom.variable !== variable) continue;
		bounds.add(atom.bound);
		if (part === atom) lowest = Math.max(lowest, atom.bound);
		else if (part.kind === "not" && part.operand === atom) tooHigh = Math.min(tooHigh, atom.bound);
	}
	const sorted = [...bounds].sort((a, b) => b - a);
	return [
		void 0,
		...sorted,
		(sorted.at(-1) ?? 2) - 1
	].filter((value = 0) => value >= lowest && value < tooHigh);
}
var Search = class {
	constructor() {
		this.steps = 0;
	}
	solve(formula) {
		if (formula === TRUE) return new Map();
		if (formula === FALSE) return void 0;
		const alternatives = partsOf(formula, "or");
		if (alternatives.length > 1) return this.solveAny(alternatives);
		const parts = partsOf(formula, "and");
		const variables = parts.map(variablesOf);
		const places = partsByVariable(variables);
		const clusters = clustersOf(variables, places);
		if (clusters.some((cluster) => cluster > 0)) {
			const groups = groupBy(parts.keys(), (at) => clusters[at]);
			return this.solveAll([...groups.values()].map((group) => allOf(group.map((at) => parts[at]))));
		}
		const busiest = [...variables[parts.reduce((best, { size }, at) => size < parts[best].size ? at : best, 0)]].reduce((a, b) => places.get(b).length > places.get(a).length ? b : a);
		return this.split(formula, busiest, candidateValues(parts, busiest));
	}
	split(formula, variable, values) {
		const failed = [];
		for (const value of values) {
			this.spend(formula.size);
			const rest = assign(formula, new Map([[variable, value]]));
			if (failed.some((earlier) => isSame$1(earlier, rest))) continue;
			const model = this.solve(rest);
			if (model) return model.set(variable, value);
			failed.push(rest);
		}
	}
	solveAny(alternatives) {
		for (const alternative of alternatives) {
			const model = this.solve(alternative);
			if (model) return model;
		}
	}
	solveAll(unrelated) {
		const whole = new Map();
		for (const formula of unrelated) {
			const model = this.solve(formula);
			if (!model) return void 0;
			for (const [variable, value] of model) whole.set(variable, value);
		}
		return whole;
	}
	spend(steps) {
		this.steps += steps;
		if (this.steps > require_reader.LIMITS.reasoningSteps) throw new require_reader.LimitError(`reasoning about a condition takes more than ${require_reader.LIMITS.reasoningSteps} steps`);
	}
};
function isSame$1(a, b) {
	if (a === b) return true;
	if (a.kind !== b.kind || a.size !== b.size) return false;
	if (a.kind === "not" && b.kind === "not") return isSame$1(a.operand, b.operand);
	if (!("operands" in a && "operands" in b) || a.operands.length !== b.operands.length) return false;
	return a.operands.every((operand, at) => isSame$1(operand, b.operands[at]));
}
function findModel(formula) {
	if (formula.size > require_reader.LIMITS.formulaSize) throw new require_reader.LimitError(`a line's condition has more than ${require_reader.LIMITS.formulaSize} terms`);
	return new Search().solve(formula);
}
function isSatisfiable(formula) {
	return formula.size <= require_reader.LIMITS.formulaSize && fitsAtOnce(formula) || findModel(formula) !== void 0;
}
function implies(premise, conclusion) {
	return !isSatisfiable(and(premise, not(conclusion)));
}
// src/analysis/conditions/contradiction.ts
const IMPLIED_MACROS = new Map([
	["_WIN64", "_WIN32"],
	["__MINGW64__", "__MINGW32__"],
	["__ANDROID__", "__linux__"],
	["__AVX512F__", "__AVX2__"],
	["__AVX2__", "__AVX__"],
	["TARGET_OS_IOS", "TARGET_OS_IPHONE"],
	["TARGET_OS_TV", "TARGET_OS_IPHONE"],
	["TARGET_OS_WATCH", "TARGET_OS_IPHONE"],
	["TARGET_IPHONE_SIMULATOR", "TARGET_OS_IPHONE"],
	["TARGET_OS_IPHONE", "TARGET_OS_MAC"]
]);
const isOne = (name) => comparison(name, "==", 1);
const TOOLCHAIN_FACTS = [...IMPLIED_MACROS].map(([narrow, wide]) => ({
	narrow,
	formula: or(not(narrow.startsWith("TARGET_") ? nonZero(narrow) : defined(narrow)), isOne(wide))
}));
function isPossibleOnToolchains(formula) {
	const names = variablesOf(formula);
	for (const name of names) if (IMPLIED_MACROS.has(name)) names.add(IMPLIED_MACROS.get(name));
	const facts = TOOLCHAIN_FACTS.flatMap((fact) => names.has(fact.narrow) ? fact.formula : []);
	return isSatisfiable(and(formula, ...facts));
}
const MAY_CHANGE_ANYTHING = /^(?:include|import)/;
function changesBefore(inner, outer) {
	const names = [];
	for (const directive of outer.file.directivesBetween(outer.row + 1, inner.conditional.branches[0].row)) {
		if (MAY_CHANGE_ANYTHING.test(directive.kind)) return "anything";
		if (directive.kind === "pragma" && directive.tokens[0]?.text === "pop_macro") return "anything";
		if (directive instanceof require_reader.MacroDirective) names.push(directive.name);
	}
	return names;
}
function premisesOf({ macros }, conditions, branch) {
	const premises = [];
	const changed = new Set();
	const expandsToNames = (name) => macros.definitions(name).some(({ body }) => body.some(({ kind }) => kind === "identifier"));
	const add = (from, holds) => {
		const formula = rewrite(conditions.of(from), (atom) => {
			if (changed.size === 0) return void 0;
			return (atom.variable.match(/\w+/g) ?? []).some((name) => changed.has(name) || atom.kind !== "defined" && expandsToNames(name)) ? {
				...atom,
				variable: `${atom.variable} at ${from.row}`
			} : void 0;
		});
		premises.push({
			from,
			holds,
			formula: holds ? formula : not(formula)
		});
	};
	for (let inner = branch; inner; inner = inner.parent) {
		if (inner !== branch) add(inner, true);
		for (let at = inner.position - 1; at >= 0; at--) add(inner.conditional.branches[at], false);
		const changes = inner.parent ? changesBefore(inner, inner.parent) : [];
		if (changes === "anything") break;
		for (const name of changes) changed.add(name);
	}
	return premises;
}
const isPossible = (premises, own) => isPossibleOnToolchains(and(own, allOf(premises.map(({ formula }) => formula))));
function findContradiction(project, conditions, branch) {
	const own = conditions.of(branch);
	const evaluated = conditions.evaluated(branch);
	if (own === FALSE || evaluated === FALSE || isPossibleOnToolchains(and(own, evaluated))) return void 0;
	const premises = premisesOf(project, conditions, branch);
	if (isPossible(premises, own) || !isPossible(premises.slice(branch.position > 0 ? 1 : 0), TRUE)) return void 0;
	let [possible, impossible] = [-1, 0];
	while (isPossible(premises.slice(0, impossible), own)) [possible, impossible] = [impossible, 2 * impossible + 1];
	while (impossible - possible > 1) {
		const middle = possible + impossible >> 1;
		if (isPossible(premises.slice(0, middle), own)) possible = middle;
		else impossible = middle;
	}
	return premises[impossible - 1] ?? "itself";
}
// src/analysis/conditions/language-versions.ts
const languageWrappers = memoize((project) => withWrappers(project, require_reader.LANGUAGE_VERSIONS.keys()));
function languageMacrosBehind(project, expression, at) {
	const macros = new Set();
	for (const { term } of conditionsOf(project).defaults.valueOf(expression, at)) {
		if (isInteger(term) ? term.value > 0n && term.value < 198900n : !require_reader.LANGUAGE_VERSIONS.has(term.variable)) return [];
		if (!isInteger(term)) macros.add(term.variable);
	}
	return new Set([...macros].map((name) => require_reader.LANGUAGE_VERSIONS.get(name))).size === 1 ? [...macros] : [];
}
// src/analysis/structure/repeated-tests.ts
function mayClash(first, second) {
	return first.form === second.form || second.branch.tokens.some((token) => require_reader.operatorOf(token) === "!");
}
function widestOf(name) {
	const wider = IMPLIED_MACROS.get(name);
	return wider === void 0 ? name : widestOf(wider);
}
function branchesThatRepeat(file, versionNames) {
	const found = new Set();
	const seen = new Map();
	for (const test of file.tests) {
		const { name, branch, form } = test;
		if (form === "argument") continue;
		const key = versionNames.has(name) ? "__cplusplus" : widestOf(name);
		const { branches } = branch.conditional;
		const { last, until = -2 } = seen.get(key) ?? {};
		if (last?.branch === branch) {
			if (mayClash(last, test)) found.add(branch);
		} else if (until > branch.row) found.add(branch).add(branches[branch.position + 1] ?? branch);
		else if (until === branch.row - 1) found.add(branch);
		seen.set(key, {
			last: test,
			until: Math.max(until, branches.at(-1).endRow)
		});
	}
	return found;
}
function defaultIn({ file, row, endRow, conditional }) {
	const only = endRow === row + 2 && conditional.branches.length === 1 ? file.directiveAt(row + 1) : void 0;
	return only instanceof require_reader.Define ? only : void 0;
}
function overlookedDefinition({ macros }, branch) {
	const { file, row, condition, parent } = branch;
	const name = require_reader.negatedName(condition);
	if (name === void 0) return void 0;
	const { guard } = file;
	if (guard?.name === name && guard.branch.contains(branch) && guard.define.row < row) return guard.define.parent === guard.branch && macros.directives(name).every(({ kind }) => kind === "define") ? guard.define : void 0;
	const above = row >= 3 ? file.directiveAt(row - 2).parent : void 0;
	if (above?.row !== row - 3 || above.parent !== parent || require_reader.negatedName(above.condition) !== name) return void 0;
	const [first, second] = [defaultIn(above), defaultIn(branch)];
	return first?.name === name && second && second.name !== name ? first : void 0;
}
// src/rules/dead-branch.ts
const FAR_LINES = 10;
const isSanityCheck = ({ contents }) => contents.some(({ kind }) => kind === "error" || kind === "warning");
function isWrappedStep(project, branch) {
	const { condition, conditional, position } = branch;
	if (position === 0 || !condition || !("token" in condition) || condition.kind === "defined") return false;
	const before = conditional.branches.slice(0, position).map((earlier) => earlier.tokens[0]?.text);
	if (condition.kind === "call") return before.includes(condition.token.text);
	return [...variablesOf(conditionsOf(project).overridable.of(branch))].some((variable) => require_reader.LANGUAGE_VERSIONS.has(variable));
}
function explain$1(branch, cause) {
	if (cause === "itself") return {
		message: "this branch is never taken: its condition contradicts itself",
		help: `check the names and the operators: ${code("||")} may be meant for ${code("&&")}`
	};
	const test = `the ${code(`#${cause.from.kind}`)} on line ${cause.from.line}`;
	if (cause.from.conditional === branch.conditional && branch.kind !== "else") return {
		message: `this branch is never taken: wherever its condition holds, ${test} or a branch after it is taken first`,
		help: "put the narrower test first, or correct the one that repeats"
	};
	return {
		message: `this branch is never taken: it is reached only where ${test} is ${cause.holds}, which rules it out`,
		help: "correct the condition, move the branch out of the other, or remove it"
	};
}
function excludesNothing(project, branch) {
	const { literal } = conditionsOf(project);
	return branch.tokens.filter(({ text }) => text === "!=").length > 1 && literal.of(branch) !== TRUE && !isSatisfiable(not(literal.of(branch)));
}
function isLeftover({ conditional, line, file, text }, { from }, base) {
	if (from.conditional === conditional) return false;
	const copiesIn = (source) => source?.branches.filter((other) => other.text === text).length ?? 0;
	const isNew = base !== void 0 && copiesIn(file) > copiesIn(base.source(file.path));
	return conditional.branches.length > 1 || line - from.line > FAR_LINES && !isNew;
}
function takenForMacOs(from, dead) {
	const [name, suggestion] = ["TARGET_OS_MAC", "TARGET_OS_OSX"];
	const span = from.tokens.find(({ text }) => text === name);
	if (!span || dead.kind === "else" || dead.tokens.some(({ text }) => text === name)) return void 0;
	return {
		at: from,
		span,
		name,
		suggestion,
		message: `${code(name)} is 1 on every Apple system, so the branch on line ${dead.line} is never taken`,
		help: `write ${code(suggestion)} for macOS`
	};
}
function checkBranch(branch, { project, base, report }) {
	const { literal, overridable } = conditionsOf(project);
	const place = {
		at: branch,
		span: branch.kind.endsWith("if") ? branch.condition : void 0
	};
	if (excludesNothing(project, branch)) {
		const help = `join the ${code("!=")} tests with ${code("&&")}`;
		return report({
			...place,
			message: "this condition is true for every value",
			help,
			slip: { branch }
		});
	}
	const define = overlookedDefinition(project, branch);
	if (define && !isSanityCheck(branch)) {
		const message = `this branch is never taken: line ${define.line} has made sure that ${code(define.name)} is defined`;
		return report({
			...place,
			name: define.name,
			message,
			help: "test the name that this branch is about"
		});
	}
	let cause = findContradiction(project, literal, branch);
	if (!cause && isWrappedStep(project, branch)) {
		cause = findContradiction(project, overridable, branch);
		if (cause === "itself" || cause?.from.conditional !== branch.conditional) return;
	}
	if (!cause || isSanityCheck(branch)) return;
	const mac = cause !== "itself" && cause.from.conditional === branch.conditional && takenForMacOs(cause.from, branch);
	if (mac) return report(mac);
	const severity = branch.kind === "else" || cause !== "itself" && isLeftover(branch, cause, base) ? "note" : void 0;
	const takenInstead = cause !== "itself" && cause.from.conditional === branch.conditional ? cause.from : "none";
	report({
		...place,
		severity,
		slip: {
			branch,
			takenInstead
		},
		...explain$1(branch, cause)
	});
}
function checkEnumerators({ reads }, context) {
	const found = reads.flatMap((read) => {
		const enumerator = enumeratorOf(read, context);
		return enumerator ? {
			...read,
			...enumerator
		} : [];
	});
	const { test, name, file, isZero } = found.find((each) => each.name === each.test.name) ?? found[0] ?? {};
	if (!test || isSanityCheck(test.branch)) return;
	const { branch, token, form } = test;
	const subject = name === test.name ? code(name) : `${code(test.name)} stands for ${code(name)}, and that`;
	const isDefined = (other) => context.project.macros.definitions(other.name).length > 0;
	const isHarmless = isZero && found.length === 1 && require_reader.macroTestsOf(branch).some((other) => other.name !== test.name && other.parent === test.parent && isDefined(other));
	context.report({
		at: branch,
		span: token,
		name: test.name,
		severity: isHarmless && form === "value" ? "note" : void 0,
		slip: { branch },
		message: `${subject} is an enumerator in ${code(file.path)}, which the preprocessor cannot see: here it is always ${form === "value" ? "0" : "undefined"}`,
		help: `test a macro instead, or use an ordinary ${code("if")}`
	});
}
const deadBranch = {
	id: "dead-branch",
	severity: "warning",
	summary: "A branch contradicts the conditions around it, or an earlier branch always wins.",
	why: "No configuration compiles the branch, so no compiler or test ever looks at it. The usual causes are a ladder of versions in the wrong order, a copied condition, and a test of an enumerator, which the preprocessor cannot see. An `#else` that cannot be reached is a note, and so is a leftover: one side of a choice that an outer test has already made, or an old branch far inside that test.",
	silentOn: [
		"`#if 0`, and any other condition that a constant decides",
		"a `#define`, `#undef` or `#include` between the two tests",
		"a branch whose job the one that shadows it does, or that holds only warning pragmas (a note)",
		"branches that hold an `#error` or a `#warning`",
		"branches that are dead only under the project's present configuration"
	],
	fixable: false,
	example: {
		wrong: {
			"oak.c": "#if OAK_LEVEL >= 1\nint some;\n#elif OAK_LEVEL >= 2\nint more;\n#endif\n",
			Makefile: "CFLAGS += -DOAK_LEVEL=2\n"
		},
		right: {
			"oak.c": "#if OAK_LEVEL >= 2\nint more;\n#elif OAK_LEVEL >= 1\nint some;\n#endif\n",
			Makefile: "CFLAGS += -DOAK_LEVEL=2\n"
		}
	},
	*select({ project, focus }) {
		const versionNames = languageWrappers(project);
		for (const file of focus.files) if (file.tests.length > 1) yield* branchesThatRepeat(file, versionNames);
		for (const [{ file }, reads] of groupBy(testsOfCodeNames(focus), ({ test }) => test.branch)) yield {
			file,
			reads
		};
	},
	needsCode: (subject, { project }) => subject instanceof require_reader.Branch ? [] : subject.reads.flatMap((read) => possibleDeclarers(project, read)),
	check(subject, context) {
		if (subject instanceof require_reader.Branch) checkBranch(subject, context);
		else checkEnumerators(subject, context);
	}
};
// src/diagnostics/ranges.ts
function rangeOf$1(directive, span) {
	const whole = {
		first: directive.hash,
		last: directive.tokens.at(-1) ?? directive.keyword ?? directive.hash
	};
	const { first, last } = span === void 0 ? whole : "first" in span ? span : {
		first: span,
		last: span
	};
	const end = directive.positionAt(last.end);
	return {
		...directive.positionAt(first.start),
		endLine: end.line,
		endColumn: end.column
	};
}
function textOf$1(directive, span) {
	const { first, last } = "first" in span ? span : {
		first: span,
		last: span
	};
	return directive.text.slice(first.start, last.end).replace(/\r\n?/g, "\n");
}
function leadOf$1({ text, hash, keyword }) {
	const lead = text.slice(0, keyword?.start ?? hash.end);
	return /^[ \t]*#[ \t]*$/.test(lead) ? lead : "#";
}
function replace(directive, span, text) {
	return {
		...rangeOf$1(directive, span),
		text
	};
}
function insertBefore({ line }, lines) {
	return {
		line,
		column: 1,
		endLine: line,
		endColumn: 1,
		text: `${lines.join("\n")}\n`
	};
}
function insertAfter(directive, lines) {
	const { line, column } = directive.positionAt(1e400);
	return {
		line,
		column,
		endLine: line,
		endColumn: column,
		text: `\n${lines.join("\n")}`
	};
}
function remove(directive) {
	const { file, row, line, endLine } = directive;
	const whole = {
		line,
		column: 1,
		endLine: endLine + 1,
		endColumn: 1
	};
	return {
		...row + 1 < file.rowCount ? whole : rangeOf$1(directive),
		text: ""
	};
}
// src/analysis/structure/guard-names.ts
const GUARD_ENDING = /(?:_(?:H|HH|HPP|HXX|IPP|INL|INC|CUH|INCLUDED?|HEADER|GUARD)|HPP)+_*$/i;
const GUARD_START = /^_*(?:INCLUDED?|INC|H)_/;
const lettersOf = (text) => text.replace(/[^a-z\d]/gi, "").toUpperCase();
function looksLikeGuard(name) {
	return GUARD_ENDING.test(name) || GUARD_START.test(name);
}
function stemOf(path) {
	return node_path.posix.parse(require_reader.withoutTemplateSuffix(path)).name;
}
function fitOf(guard, path) {
	const stem = lettersOf(stemOf(path));
	return [guard, guard.replace(GUARD_ENDING, "")].some((name) => lettersOf(name).endsWith(stem)) ? stem.length : 0;
}
function areVariants(a, b) {
	const wordsIn = (path) => stemOf(path).toLowerCase().match(/[a-z]+|\d+/g) ?? [];
	const isWithin = (part, whole) => wordsIn(part).every((word) => wordsIn(whole).includes(word));
	return isWithin(a, b) || isWithin(b, a);
}
function byAnalogy(path, neighbour) {
	const asWords = (file) => stemOf(file).replace(/\W/g, "_").toUpperCase();
	const at = neighbour.guard.lastIndexOf(asWords(neighbour.path));
	if (at < 0 || fitOf(neighbour.guard, neighbour.path) === 0) return void 0;
	const name = neighbour.guard.slice(0, at) + asWords(path) + neighbour.guard.slice(at + asWords(neighbour.path).length);
	return /^\d/.test(name) ? void 0 : name;
}
// src/analysis/structure/common-includers.ts
const NEAREST_INCLUDERS = 200;
const NEAREST_COMMON = 8;
function waysTo({ includes, bounds }, header) {
	const ways = new Map([[header, []]]);
	for (const [file, below] of ways) for (const include of includes.includers(file)) {
		if (ways.size === NEAREST_INCLUDERS) {
			bounds.note("common-includers", header.path);
			return ways;
		}
		const isAboveGuard = include.row < (include.file.guard?.define.row ?? 0);
		if (ways.has(include.file) || isAboveGuard || !include.header || includes.targets(include).length > 1) continue;
		ways.set(include.file, [include, ...below]);
	}
	return ways;
}
function commonIncluders(project, a, b) {
	const conditionOf = (way) => allOf(way.map((include) => conditionsOf(project).literal.presence(include)));
	const toB = waysTo(project, b);
	const isVariant = areVariants(a.path, b.path);
	const common = [...waysTo(project, a)].filter(([file]) => toB.has(file));
	if (common.length > NEAREST_COMMON) project.bounds.note("common-includers", a.path);
	return common.slice(0, NEAREST_COMMON).map(([file, way]) => {
		const [whenA, whenB] = [conditionOf(way), conditionOf(toB.get(file))];
		if (!isSatisfiable(and(whenA, whenB))) return {
			file,
			kind: "exclusive"
		};
		const follows = [implies(whenA, whenB), implies(whenB, whenA)];
		return {
			file,
			kind: (isVariant ? follows.every(Boolean) : follows.some(Boolean)) ? "together" : "separate"
		};
	});
}
// src/analysis/structure/guard-clashes.ts
const CONVENTIONAL_NAMESAKES = 4;
const NEIGHBOURS_SAMPLED = 30;
const FIRM_CONVENTION = 4;
const folderOf$3 = ({ path }) => node_path.posix.dirname(path);
const guardedByFolder = memoize((project) => groupBy(project.sources.filter(({ guard }) => guard), folderOf$3));
function conventionalGuards(project, file) {
	return [...groupBy((guardedByFolder(project).get(folderOf$3(file)) ?? []).filter((neighbour) => neighbour !== file && node_path.posix.extname(neighbour.path) === node_path.posix.extname(file.path)).slice(0, NEIGHBOURS_SAMPLED).flatMap(({ path, guard }) => byAnalogy(file.path, {
		path,
		guard: guard.name
	}) ?? []), (guess) => guess).values()].sort((a, b) => b.length - a.length)[0] ?? [];
}
function keptGuardOf(project, file, owner, isPair) {
	const { name } = file.guard;
	const [conventional] = conventionalGuards(project, file);
	if (fitOf(name, owner.path) === 0 || conventional === name) return false;
	if (stemOf(file.path) !== stemOf(owner.path)) return (isPair || folderOf$3(file) === folderOf$3(owner)) && fitOf(name, file.path) < fitOf(name, owner.path);
	const folders = file.path.split("/");
	return folders.some((folder, at) => folders.toSpliced(at, 1).join("/") === owner.path && conventional?.replace(`${folder.toUpperCase()}_`, "") === name);
}
function byRight(group, base) {
	const { name } = group[0].guard;
	const hadIt = ({ path }) => Number(base?.source(path)?.guard?.name === name);
	const depth = ({ path }) => path.split("/").length;
	return group.toSorted((a, b) => fitOf(name, b.path) - fitOf(name, a.path) || hadIt(b) - hadIt(a) || depth(a) - depth(b));
}
function clashOf(project, file, ranked, base) {
	if (ranked.filter(({ path }) => stemOf(path) === stemOf(file.path)).length > CONVENTIONAL_NAMESAKES) return void 0;
	for (const owner of ranked.slice(0, Math.min(ranked.indexOf(file), CONVENTIONAL_NAMESAKES))) {
		const includers = commonIncluders(project, file, owner);
		const includer = includers.every(({ kind }) => kind === "together") ? includers[0]?.file : void 0;
		const [outer, inner] = [`${folderOf$3(file)}/`, `${folderOf$3(owner)}/`].sort((a, b) => a.length - b.length);
		const isKept = keptGuardOf(project, file, owner, ranked.length === 2);
		const isNewSibling = outer === inner && ranked.length === 2 && base?.source(owner.path) !== void 0 && !base.source(file.path);
		const isNamesake = stemOf(file.path) === stemOf(owner.path);
		const hasConvention = outer === inner && !areVariants(file.path, owner.path) && conventionalGuards(project, file).length >= FIRM_CONVENTION;
		const breaksConvention = isKept && (isNamesake || hasConvention);
		const isChosen = includers.some(({ kind }) => kind === "exclusive" || kind === "separate" && areVariants(file.path, owner.path));
		if (includer ?? (isKept && hasConvention || (isKept || isNewSibling) && !isChosen)) return {
			owner,
			includer,
			isNear: outer === "./" || inner.startsWith(outer) || isNamesake,
			isNamesake,
			breaksConvention
		};
	}
}
// src/analysis/structure/header-interface.ts
const NOT_A_DECLARATOR = /^(?:__\w+|_[A-Z]\w+|operator|decltype|noexcept|static_assert|sizeof|alignas|requires|throw|const|final|void|int|[A-Z][A-Z\d]*_[A-Z\d_]+)$/;
const ENDS_DECLARATOR$1 = new Set([
	"(",
	";",
	"=",
	"[",
	"{",
	":"
]);
function declaredNames(file, context) {
	const names = [];
	const open = [];
	let [previous, isScope, hidden] = [
		"",
		false,
		0
	];
	for (const { kind, text } of codeLinesOf(file, context).flatMap(tokensOf)) {
		if (hidden === 0 && !isScope && previous !== "" && ENDS_DECLARATOR$1.has(text)) names.push(previous);
		if (text === "{" || text === "(") {
			open.push(!(isScope && text === "{"));
			hidden += Number(open.at(-1));
		} else if (text === "}" || text === ")") hidden -= Number(open.pop() ?? false);
		isScope = text === "namespace" || kind === "string" || isScope && (kind === "identifier" || text === "::");
		previous = kind === "identifier" && !NOT_A_DECLARATOR.test(text) ? text : "";
	}
	return names;
}
function interfaceOf(file, declared) {
	const macros = file.defines.filter((define) => define !== file.guard?.define).map(({ name }) => name);
	return new Set([...macros, ...declared.length > 0 ? declared : file.includes.map(({ header }) => header?.name ?? "")]);
}
function overlapOf(a, b, context) {
	const [inA, inB] = [declaredNames(a, context), declaredNames(b, context)];
	const [smaller, larger] = [interfaceOf(a, inA), interfaceOf(b, inB)].sort((x, y) => x.size - y.size);
	return {
		share: smaller.size === 0 ? 0 : [...smaller].filter((name) => larger.has(name)).length / smaller.size,
		isOnlySettings: inA.length + inB.length === 0 && a.defines.length > 1 && b.defines.length > 1
	};
}
// src/analysis/structure/pairing.ts
const LABEL_POINTS = 4;
const GUARD_POINTS = 2;
const INDENTATION_POINTS = 1;
const LABELLED_BRANCHES = 8;
const LONGEST_BRANCH = 40;
const openerOf = ({ branches }) => branches[0];
function opensGuard({ parent, condition, file, row }) {
	const next = row + 1 < file.rowCount ? file.directiveAt(row + 1) : void 0;
	return !parent && row <= 1 && next instanceof require_reader.Define && next.name === require_reader.negatedName(condition);
}
const indentationOf = ({ keyword }) => keyword?.start ?? 0;
function affinity(conditional, endif) {
	const opener = openerOf(conditional);
	const label = new Set(endif.text.slice(endif.keyword.end).match(/\w+/g));
	const shareInLabel = ({ tokens }) => {
		const words = tokens.filter(({ kind, text }) => kind !== "punctuator" && text !== "defined");
		const named = words.filter(({ text }) => label.has(text));
		return named.some(({ kind }) => kind === "identifier") ? (1 + named.length / words.length) / 2 : 0;
	};
	return Math.max(...conditional.branches.slice(0, LABELLED_BRANCHES).map(shareInLabel)) * LABEL_POINTS + Number(opensGuard(opener) && endif.row === endif.file.rowCount - 1) * GUARD_POINTS + Number(indentationOf(opener) === indentationOf(endif)) * INDENTATION_POINTS;
}
function branchAfterElse({ branches }) {
	return branches.find((_, at) => branches[at - 1]?.kind === "else");
}
function continuesChain(opener) {
	const { parent, file, row } = opener;
	if (!parent || parent.kind === "else" || parent.endRow < parent.conditional.branches.at(-1).endRow) return false;
	const next = row + 1 < file.rowCount ? file.directiveAt(row + 1) : void 0;
	if (!(next instanceof require_reader.Define) || row - parent.row > LONGEST_BRANCH) return false;
	return file.directivesBetween(parent.row + 1, row).findLast((found) => found instanceof require_reader.MacroDirective && found.name === next.name && found.parent === parent) instanceof require_reader.Define;
}
// src/analysis/structure/balance.ts
const TELLTALE_POINTS = 3;
function likeliest(candidates, gainAt, isTelltale) {
	const gains = new Map();
	let best;
	let bestScore = 0;
	for (const conditional of candidates) {
		const around = openerOf(conditional).parent?.conditional;
		const gain = (gains.get(around) ?? 0) + gainAt(conditional, around);
		gains.set(conditional, gain);
		const score = gain + (isTelltale(conditional) ? TELLTALE_POINTS : 0);
		if (score > bestScore) [best, bestScore] = [conditional, score];
	}
	return best;
}
function conditionalsBetween(file, startRow, endRow) {
	return file.branches.flatMap(({ position, row, conditional }) => position === 0 && row >= startRow && row < endRow ? conditional : []);
}
function rename(directive, keyword) {
	const edits = [replace(directive, directive.keyword, keyword)];
	return {
		suggestion: keyword,
		fix: {
			description: `write ${code(`#${keyword}`)}`,
			edits,
			confident: false
		}
	};
}
function missingEndif(unclosed) {
	const { file, row } = unclosed;
	const culprit = likeliest(conditionalsBetween(file, row + 1, file.rowCount), (conditional, around) => affinity(around, conditional.endif) - affinity(conditional, conditional.endif), (conditional) => continuesChain(openerOf(conditional)) || branchAfterElse(conditional) !== void 0);
	const at = culprit ? openerOf(culprit) : unclosed;
	const message = `the file has an \`#endif\` too few, so it compiles nowhere; this ${code(`#${at.kind}`)} is the likeliest to lack one`;
	if (!continuesChain(at)) return {
		at,
		message,
		help: "add the `#endif`"
	};
	const keyword = {
		ifdef: "elif defined",
		ifndef: "elif !defined"
	}[at.kind] ?? "elif";
	return {
		at,
		message,
		help: `it reads as the next branch of the conditional around it: write ${code(`#${keyword}`)}`,
		...rename(at, keyword)
	};
}
function adoptedBranch(conditional) {
	const opener = openerOf(conditional);
	const isAstray = (branch) => opensGuard(opener) || indentationOf(branch) > indentationOf(opener);
	return branchAfterElse(conditional) ?? conditional.branches.slice(1).find(isAstray);
}
function strayDirective(stray) {
	const culprit = stray.kind === "endif" ? likeliest(conditionalsBetween(stray.file, 0, stray.row), (conditional, around) => affinity(conditional, around?.endif ?? stray) - affinity(conditional, conditional.endif), (conditional) => adoptedBranch(conditional) !== void 0) : void 0;
	const at = culprit ? adoptedBranch(culprit) ?? culprit.endif : stray;
	if (at.kind === "endif") return {
		at,
		message: "the file has an `#endif` too many, so it compiles nowhere; this one is the likeliest to have no `#if`",
		help: "remove it, or restore its `#if`"
	};
	const message = `this ${code(`#${at.kind}`)} has no \`#if\` of its own, so the file compiles nowhere`;
	if (at.kind === "else") return {
		at,
		message,
		help: "restore its `#if`, or remove the `#endif` above it"
	};
	const keyword = at.kind.slice(2);
	return {
		at,
		message,
		help: `write ${code(`#${keyword}`)}, or remove the \`#endif\` above it`,
		...rename(at, keyword)
	};
}
function unclosedIn({ branches }) {
	return branches.findLast(({ position, conditional }) => position === 0 && !conditional.endif);
}
function isUnbalanced(file) {
	return file.strayDirectives.length > 0 || unclosedIn(file) !== void 0;
}
function balanceFaultsOf(file) {
	const [stray] = file.strayDirectives;
	const unclosed = unclosedIn(file);
	if (stray ?? unclosed) return [stray ? strayDirective(stray) : missingEndif(unclosed)];
	return conditionalsBetween(file, 0, file.rowCount).flatMap((conditional) => {
		const at = branchAfterElse(conditional);
		if (!at) return [];
		return {
			at,
			message: `this ${code(`#${at.kind}`)} follows an \`#else\`, so the file compiles nowhere`,
			help: "make the earlier `#else` an `#elif`, or put it last"
		};
	});
}
// src/analysis/structure/not-compiled.ts
const PLACEHOLDER$1 = /@\w+@|\$[{(]|\{[{%]|<%|%\(?\w+[%)]|<<\w+>>|_<\w+>|<\w+>_/;
const NESTED_IN_TESTS = /(?:^|\/)test(?:s|suite)?\/[^/]+\//i;
const INPUT_FOLDER = /(?:^|\/)(?:test[-_]?(?:data|cases|files|inputs?)|fixtures?|corpus|fuzz[\w-]*)\//i;
const INPUT_WORD = /(?:^|[^a-z])(?:data|inputs?|cases|samples?|pp|preproc\w*|invalid|bad|broken|malformed|errors?|fail\w*|unterminated|unbalanced)(?![a-z])/i;
const EXPECTS_DIAGNOSTIC = /\b(?:dg-(?:error|warning|do)|expected-(?:error|warning))\b|\bRUN: /;
function isTestInput(path, code) {
	if (INPUT_FOLDER.test(path) || require_reader.isTestPath(path) && INPUT_WORD.test(path)) return true;
	return code !== void 0 && EXPECTS_DIAGNOSTIC.test(code.toString("latin1"));
}
function mayBeTestInput(project, file) {
	return NESTED_IN_TESTS.test(file.path) && project.includes.includers(file).length === 0;
}
function hasPlaceholder({ text }) {
	return PLACEHOLDER$1.test(text);
}
function mayBeComment({ file, hash, keyword }) {
	const language = require_reader.languageOf(file.path);
	return (language === "assembly" || language === "other" || file.path.endsWith(".inc")) && keyword?.start !== hash.end;
}
function isFragment(project, file) {
	const { path } = file;
	if (project.includes.includers(file).length > 0) return false;
	if (require_reader.isTemplatePath(path)) return true;
	const isHead = (piece) => unclosedIn(piece) !== void 0;
	const isCounterpart = (other) => (isHead(file) ? other.strayDirectives.length > 0 : isHead(other)) && other !== file && node_path.posix.dirname(other.path) === node_path.posix.dirname(path) && !require_reader.isTranslationUnit(other.path);
	return !require_reader.isTranslationUnit(path) && project.sources.some(isCounterpart);
}
// src/rules/duplicate-guard.ts
const STAND_IN_SHARE = .5;
const SAMPLE$1 = /[._-](?:template|sample|example|default)s?\.\w+$/i;
const withGuard$1 = (guard) => ({
	"encoder.h": "#ifndef OAK_ENCODER_H\n#define OAK_ENCODER_H\nstruct encoder;\n#endif\n",
	"decoder.h": `#ifndef ${guard}\n#define ${guard}\nstruct decoder;\n#endif\n`
});
function hasOwnGuard(file) {
	const { guard, generated, path, includes } = file;
	if (!guard || generated || require_reader.isTemplatePath(path) || SAMPLE$1.test(path) || require_reader.isTranslationUnit(path)) return false;
	return guard.branch.conditional.branches.length === 1 && !includes.some(({ kind }) => kind === "include_next");
}
function renaming({ guard }, to, confident) {
	const { name, branch, define } = guard;
	const { endif } = branch.conditional;
	const edits = [replace(branch, branch.tokens.find(({ text }) => text === name), to), replace(define, define.nameToken, to)];
	const start = endif?.text.indexOf(name) ?? -1;
	if (endif && start >= 0) edits.push(replace(endif, {
		...endif.hash,
		start,
		end: start + name.length
	}, to));
	return {
		description: `name the guard ${code(to)}`,
		edits,
		confident
	};
}
function freeGuardFor(project, file) {
	const [name] = conventionalGuards(project, file);
	return name !== void 0 && project.macros.directives(name).length === 0 ? name : void 0;
}
const duplicateGuard = {
	id: "duplicate-guard",
	severity: "warning",
	summary: "Two different headers share an include guard.",
	why: "Whichever is included second is empty, and the errors that follow point elsewhere. It is reported where one file includes both, or where a header kept the guard of the neighbour that it was copied from. The finding is on the header that the guard is not named after.",
	silentOn: [
		"alternatives for each platform or board, which no file includes together",
		"a header that declares much the same as the other, and so stands in for it",
		"templates and generated headers",
		"old headers in folders side by side that no file includes together (a note)",
		"a header that wraps another with `#include_next`, or undefines the guard"
	],
	fixable: true,
	example: {
		wrong: withGuard$1("OAK_ENCODER_H"),
		right: withGuard$1("OAK_DECODER_H")
	},
	*select({ project, focus, base }) {
		const isShared = (name) => project.macros.tests(name).length > 1;
		for (const name of new Set(focus.files.flatMap(({ guard }) => guard && isShared(guard.name) ? guard.name : []))) {
			const guarded = project.macros.tests(name).filter(({ branch, file }) => branch.isGuard && file.guard.name === name);
			const group = guarded.length > 1 ? [...new Set(guarded.map(({ file }) => file))].filter(hasOwnGuard) : [];
			if (group.length < 2 || project.macros.directives(name).some(({ kind }) => kind === "undef")) continue;
			const ranked = byRight(group, base);
			for (const file of ranked.slice(1).filter(({ path }) => !isTestInput(path, void 0))) yield {
				file,
				clashes: lazy(() => [clashOf(project, file, ranked, base) ?? []].flat())
			};
		}
	},
	needsCode: ({ file, clashes }) => clashes().flatMap(({ owner }) => [file, owner]),
	check({ file, clashes }, context) {
		const { project, base, report, codeOf } = context;
		for (const { owner, includer, isNear, isNamesake, breaksConvention } of clashes()) {
			if (!codeOf(file) || !codeOf(owner)) continue;
			const { share, isOnlySettings } = overlapOf(file, owner, context);
			if ((isNamesake ? share > 0 : share >= STAND_IN_SHARE) && !(breaksConvention && (isNamesake || !isOnlySettings))) continue;
			const { name, branch } = file.guard;
			const suggestion = freeGuardFor(project, file);
			const isNew = base !== void 0 && !base.source(file.path);
			const isSafe = !includer && share === 0 && project.macros.tests(name).every((test) => test.branch.isGuard);
			report({
				at: branch,
				span: branch.tokens.find(({ text }) => text === name),
				severity: includer ?? (isNear || isNew && share === 0) ? void 0 : "note",
				name,
				suggestion,
				message: `${code(name)} also guards ${code(owner.path)}, so whichever is included second is empty${includer ? `, as happens in ${code(includer.path)}` : ""}`,
				help: `give this header a guard of its own${suggestion === void 0 ? "" : `, such as ${code(suggestion)}`}`,
				fix: suggestion === void 0 ? void 0 : renaming(file, suggestion, isSafe)
			});
		}
	}
};
// src/knowledge/standard-headers.ts
var import_headers = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const read = require__table_reader();
	const loaded = {};
	module.exports = {
		STANDARD_HEADERS: "algorithm 1998\nany 2017 __cpp_lib_any\narray 2011\nassert.h 1989\natomic 2011\nbarrier 2020 __cpp_lib_barrier\nbit 2020 __cpp_lib_bitops __cpp_lib_bit_cast __cpp_lib_endian __cpp_lib_int_pow2 __cpp_lib_byteswap\nbitset 1998\ncassert 1998\nccomplex 2011\ncctype 1998\ncerrno 1998\ncfenv 2011\ncfloat 1998\ncharconv 2017 __cpp_lib_to_chars\nchrono 2011\ncinttypes 2011\nciso646 1998\nclimits 1998\nclocale 1998\ncmath 1998\ncodecvt 2011\ncompare 2020 __cpp_lib_three_way_comparison\ncomplex 1998\ncomplex.h 1999\nconcepts 2020 __cpp_lib_concepts\ncondition_variable 2011\ncontracts 2026 __cpp_lib_contracts\ncoroutine 2020 __cpp_lib_coroutine\ncsetjmp 1998\ncsignal 1998\ncstdalign 2011\ncstdarg 1998\ncstdbool 2011\ncstddef 1998\ncstdint 2011\ncstdio 1998\ncstdlib 1998\ncstring 1998\nctgmath 2011\nctime 1998\nctype.h 1989\ncuchar 2011\ncwchar 1998\ncwctype 1998\ndebugging 2026 __cpp_lib_debugging\ndeque 1998\nerrno.h 1989\nexception 1998\nexecution 2017 __cpp_lib_execution __cpp_lib_parallel_algorithm\nexpected 2023 __cpp_lib_expected\nfenv.h 1999\nfilesystem 2017 __cpp_lib_filesystem\nflat_map 2023 __cpp_lib_flat_map\nflat_set 2023 __cpp_lib_flat_set\nfloat.h 1989\nformat 2020 __cpp_lib_format\nforward_list 2011\nfstream 1998\nfunctional 1998\nfuture 2011\ngenerator 2023 __cpp_lib_generator\nhazard_pointer 2026 __cpp_lib_hazard_pointer\nhive 2026 __cpp_lib_hive\ninitializer_list 2011\ninplace_vector 2026 __cpp_lib_inplace_vector\ninttypes.h 1999\niomanip 1998\nios 1998\niosfwd 1998\niostream 1998\niso646.h 1995\nistream 1998\niterator 1998\nlatch 2020 __cpp_lib_latch\nlimits 1998\nlimits.h 1989\nlinalg 2026 __cpp_lib_linalg\nlist 1998\nlocale 1998\nlocale.h 1989\nmap 1998\nmath.h 1989\nmdspan 2023 __cpp_lib_mdspan\nmemory 1998\nmemory_resource 2017 __cpp_lib_memory_resource\nmeta 2026 __cpp_lib_reflection\nmutex 2011\nnew 1998\nnumbers 2020 __cpp_lib_math_constants\nnumeric 1998\noptional 2017 __cpp_lib_optional\nostream 1998\nprint 2023 __cpp_lib_print\nqueue 1998\nrandom 2011\nranges 2020 __cpp_lib_ranges\nratio 2011\nrcu 2026 __cpp_lib_rcu\nregex 2011\nscoped_allocator 2011\nsemaphore 2020 __cpp_lib_semaphore\nset 1998\nsetjmp.h 1989\nshared_mutex 2014 __cpp_lib_shared_timed_mutex __cpp_lib_shared_mutex\nsignal.h 1989\nsimd 2026 __cpp_lib_simd\nsource_location 2020 __cpp_lib_source_location\nspan 2020 __cpp_lib_span\nspanstream 2023 __cpp_lib_spanstream\nsstream 1998\nstack 1998\nstacktrace 2023 __cpp_lib_stacktrace\nstdalign.h 2011\nstdarg.h 1989\nstdatomic.h 2011\nstdbit.h 2023\nstdbool.h 1999\nstdckdint.h 2023\nstddef.h 1989\nstdexcept 1998\nstdfloat 2023\nstdint.h 1999\nstdio.h 1989\nstdlib.h 1989\nstdnoreturn.h 2011\nstop_token 2020 __cpp_lib_jthread\nstreambuf 1998\nstring 1998\nstring.h 1989\nstring_view 2017 __cpp_lib_string_view\nstrstream 1998\nsyncstream 2020 __cpp_lib_syncbuf\nsystem_error 2011\ntext_encoding 2026 __cpp_lib_text_encoding\ntgmath.h 1999\nthread 2011\nthreads.h 2011\ntime.h 1989\ntuple 2011\ntype_traits 2011\ntypeindex 2011\ntypeinfo 1998\nuchar.h 2011\nunordered_map 2011\nunordered_set 2011\nutility 1998\nvalarray 1998\nvariant 2017 __cpp_lib_variant\nvector 1998\nversion 2020\nwchar.h 1995\nwctype.h 1995\n",
		get SYSTEM_HEADERS() {
			return loaded.SYSTEM_HEADERS ??= read(20827, 33381);
		}
	};
}))();
const standardHeaders = new SortedTable(import_headers.STANDARD_HEADERS);
const systemHeaders = new SortedTable(import_headers.SYSTEM_HEADERS);
let standardNames$1;
let systemNames;
function standardHeader(name) {
	const row = standardHeaders.get(name);
	if (row === void 0) return void 0;
	const [since, ...featureMacros] = words$1(row);
	return {
		name,
		language: name.endsWith(".h") ? "c" : "c++",
		since: Number(since),
		featureMacros
	};
}
function standardHeaderNames() {
	return standardNames$1 ??= keysOf$1(import_headers.STANDARD_HEADERS);
}
function isSystemHeader(name) {
	return systemHeaders.get(name) !== void 0;
}
function systemHeaderNames() {
	return systemNames ??= keysOf$1(import_headers.SYSTEM_HEADERS);
}
// src/analysis/conditions/unconditional.ts
const isUnconditional = ({ parent }) => !parent || parent.isGuard && !parent.parent;
// src/knowledge/generated/toolchain-facts.ts
var require_toolchain_facts = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const read = require__table_reader();
	const loaded = {};
	module.exports = {
		get FACTS() {
			return loaded.FACTS ??= read(580685, 766255);
		},
		get HEADER_LISTS() {
			return loaded.HEADER_LISTS ??= read(1346958, 39710);
		},
		get PROFILES() {
			return loaded.PROFILES ??= read(1386682, 37250);
		},
		get SHAPES() {
			return loaded.SHAPES ??= read(1423944, 431463);
		}
	};
}));
// src/knowledge/fact-table.ts
var import_toolchain_facts = require_rolldown_runtime.__toESM(require_toolchain_facts(), 1);
let lines;
const shapes = new Map();
const numbersIn = (text) => text === "" ? [] : text.split(".").map((one) => parseInt(one, 36));
function decodeShape(number) {
	const { shapes, lists } = lines ??= {
		shapes: import_toolchain_facts.SHAPES.split("\n"),
		lists: import_toolchain_facts.HEADER_LISTS.split("\n")
	};
	const fields = shapes[number].split(",").map(numbersIn);
	const runOf = new Uint16Array(fields.reduce((sum, [length = 0]) => sum + length, 0));
	let start = 0;
	return {
		runs: fields.map(([length = 0, definition = 0, list = 0], run) => {
			runOf.fill(run, start, start += length);
			return {
				definition,
				headers: numbersIn(lists[list])
			};
		}),
		runOf
	};
}
function readRow(key) {
	const text = lookUp(import_toolchain_facts.FACTS, key);
	if (text === void 0) return void 0;
	const fields = text.split("	");
	const number = parseInt(fields[0], 36);
	let shape = shapes.get(number);
	if (!shape) shapes.set(number, shape = decodeShape(number));
	return {
		runs: shape.runs.map(({ definition, headers }) => definition === 0 ? void 0 : {
			definition: fields[definition],
			headers
		}),
		runOf: shape.runOf
	};
}
let profiles$1;
function findProfile(id) {
	profiles$1 ??= new Map(import_toolchain_facts.PROFILES.split("\n").map((line, position) => {
		const idEnd = line.indexOf(" ");
		return [line.slice(0, idEnd), {
			position,
			command: line.slice(idEnd + 1)
		}];
	}));
	return profiles$1.get(id);
}
// src/knowledge/generated/toolchain-list.ts
const TOOLCHAINS = [
	{
		"id": "gcc-4",
		"family": "gcc",
		"compiler": "gcc",
		"release": 4,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 4
		},
		"label": "GCC 4.8",
		"description": "GCC 4.8 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++11",
			"gnu++11",
			"c99",
			"c11",
			"gnu99",
			"gnu11"
		],
		"wasProbed": false
	},
	{
		"id": "gcc-5",
		"family": "gcc",
		"compiler": "gcc",
		"release": 5,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 5
		},
		"label": "GCC 5",
		"description": "GCC 5.5 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++11",
			"c++14",
			"gnu++11",
			"gnu++14",
			"c99",
			"c11",
			"gnu99",
			"gnu11"
		],
		"wasProbed": false
	},
	{
		"id": "gcc-6",
		"family": "gcc",
		"compiler": "gcc",
		"release": 6,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 6
		},
		"label": "GCC 6",
		"description": "GCC 6.5 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++11",
			"c++14",
			"gnu++11",
			"gnu++14",
			"c99",
			"c11",
			"gnu99",
			"gnu11"
		],
		"wasProbed": false
	},
	{
		"id": "gcc-7",
		"family": "gcc",
		"compiler": "gcc",
		"release": 7,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 7
		},
		"label": "GCC 7",
		"description": "GCC 7.5 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"c99",
			"c11",
			"gnu99",
			"gnu11"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-8",
		"family": "gcc",
		"compiler": "gcc",
		"release": 8,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 8
		},
		"label": "GCC 8",
		"description": "GCC 8.5 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"c99",
			"c11",
			"c",
			"gnu99",
			"gnu11",
			"gnu17"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-9",
		"family": "gcc",
		"compiler": "gcc",
		"release": 9,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 9
		},
		"label": "GCC 9",
		"description": "GCC 9.5 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-10",
		"family": "gcc",
		"compiler": "gcc",
		"release": 10,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 10
		},
		"label": "GCC 10",
		"description": "GCC 10.4 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-11",
		"family": "gcc",
		"compiler": "gcc",
		"release": 11,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 11
		},
		"label": "GCC 11",
		"description": "GCC 11.4 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-12",
		"family": "gcc",
		"compiler": "gcc",
		"release": 12,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 12
		},
		"label": "GCC 12",
		"description": "GCC 12.2 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": ["gcc"],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-13",
		"family": "gcc",
		"compiler": "gcc",
		"release": 13,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 13
		},
		"label": "GCC 13",
		"description": "GCC 13.4 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-14",
		"family": "gcc",
		"compiler": "gcc",
		"release": 14,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 14
		},
		"label": "GCC 14",
		"description": "GCC 14.4 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-15",
		"family": "gcc",
		"compiler": "gcc",
		"release": 15,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 15
		},
		"label": "GCC 15",
		"description": "GCC 15.3 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-16",
		"family": "gcc",
		"compiler": "gcc",
		"release": 16,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 16
		},
		"label": "GCC 16",
		"description": "GCC 16.2 with libstdc++ and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-10",
		"family": "clang",
		"compiler": "clang",
		"release": 10,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 10
		},
		"label": "Clang 10",
		"description": "Clang 10 with libc++ 10 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-11",
		"family": "clang",
		"compiler": "clang",
		"release": 11,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 11
		},
		"label": "Clang 11",
		"description": "Clang 11 with libc++ 11 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-12",
		"family": "clang",
		"compiler": "clang",
		"release": 12,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 12
		},
		"label": "Clang 12",
		"description": "Clang 12 with libc++ 12 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-13",
		"family": "clang",
		"compiler": "clang",
		"release": 13,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 13
		},
		"label": "Clang 13",
		"description": "Clang 13 with libc++ 13 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-14",
		"family": "clang",
		"compiler": "clang",
		"release": 14,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 14
		},
		"label": "Clang 14",
		"description": "Clang 14 with libc++ 14 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-15",
		"family": "clang",
		"compiler": "clang",
		"release": 15,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 15
		},
		"label": "Clang 15",
		"description": "Clang 15 with libc++ 15 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-16",
		"family": "clang",
		"compiler": "clang",
		"release": 16,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 16
		},
		"label": "Clang 16",
		"description": "Clang 16 with libc++ 16 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-17",
		"family": "clang",
		"compiler": "clang",
		"release": 17,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 17
		},
		"label": "Clang 17",
		"description": "Clang 17 with libc++ 17 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-18",
		"family": "clang",
		"compiler": "clang",
		"release": 18,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 18
		},
		"label": "Clang 18",
		"description": "Clang 18 with libc++ 18 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-19",
		"family": "clang",
		"compiler": "clang",
		"release": 19,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 19
		},
		"label": "Clang 19",
		"description": "Clang 19 with libc++ 19 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-20",
		"family": "clang",
		"compiler": "clang",
		"release": 20,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 20
		},
		"label": "Clang 20",
		"description": "Clang 20 with libc++ 20 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-21",
		"family": "clang",
		"compiler": "clang",
		"release": 21,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 21
		},
		"label": "Clang 21",
		"description": "Clang 21 with libc++ 21 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-22",
		"family": "clang",
		"compiler": "clang",
		"release": 22,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 22
		},
		"label": "Clang 22",
		"description": "Clang 22 with libc++ 22 and glibc 2.36, x86-64 Linux",
		"aliases": ["clang"],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-10-libstdc++-9",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 10,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 9
		},
		"label": "Clang 10 with libstdc++ 9",
		"description": "Clang 10 with libstdc++ 9 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-11-libstdc++-9",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 11,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 9
		},
		"label": "Clang 11 with libstdc++ 9",
		"description": "Clang 11 with libstdc++ 9 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-12-libstdc++-10",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 12,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 10
		},
		"label": "Clang 12 with libstdc++ 10",
		"description": "Clang 12 with libstdc++ 10 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-13-libstdc++-11",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 13,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 11
		},
		"label": "Clang 13 with libstdc++ 11",
		"description": "Clang 13 with libstdc++ 11 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-14-libstdc++-11",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 14,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 11
		},
		"label": "Clang 14 with libstdc++ 11",
		"description": "Clang 14 with libstdc++ 11 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-15-libstdc++-12",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 15,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 12
		},
		"label": "Clang 15 with libstdc++ 12",
		"description": "Clang 15 with libstdc++ 12 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-16-libstdc++-12",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 16,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 12
		},
		"label": "Clang 16 with libstdc++ 12",
		"description": "Clang 16 with libstdc++ 12 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-17-libstdc++-13",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 17,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 13
		},
		"label": "Clang 17 with libstdc++ 13",
		"description": "Clang 17 with libstdc++ 13 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-18-libstdc++-13",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 18,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 13
		},
		"label": "Clang 18 with libstdc++ 13",
		"description": "Clang 18 with libstdc++ 13 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-19-libstdc++-14",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 19,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 14
		},
		"label": "Clang 19 with libstdc++ 14",
		"description": "Clang 19 with libstdc++ 14 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-20-libstdc++-14",
		"family": "clang-libstdc++",
		"compiler": "clang",
		"release": 20,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 14
		},
		"label": "Clang 20 with libstdc++ 14",
		"description": "Clang 20 with libstdc++ 14 and glibc 2.36, x86-64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "apple-clang-14",
		"family": "apple-clang",
		"compiler": "apple-clang",
		"release": 14,
		"system": "macos",
		"cLibrary": "macos",
		"processor": "aarch64",
		"library": {
			"name": "libc++",
			"release": 15
		},
		"label": "Apple Clang 14",
		"description": "Apple Clang 14 (Xcode 14.3) with libc++, arm64 macOS 13",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "apple-clang-15",
		"family": "apple-clang",
		"compiler": "apple-clang",
		"release": 15,
		"system": "macos",
		"cLibrary": "macos",
		"processor": "aarch64",
		"library": {
			"name": "libc++",
			"release": 16
		},
		"label": "Apple Clang 15",
		"description": "Apple Clang 15 (Xcode 15) with libc++, arm64 macOS 14",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "apple-clang-16",
		"family": "apple-clang",
		"compiler": "apple-clang",
		"release": 16,
		"system": "macos",
		"cLibrary": "macos",
		"processor": "aarch64",
		"library": {
			"name": "libc++",
			"release": 18
		},
		"label": "Apple Clang 16",
		"description": "Apple Clang 16 (Xcode 16.0) with libc++, arm64 macOS 15",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "apple-clang-17",
		"family": "apple-clang",
		"compiler": "apple-clang",
		"release": 17,
		"system": "macos",
		"cLibrary": "macos",
		"processor": "aarch64",
		"library": {
			"name": "libc++",
			"release": 19
		},
		"label": "Apple Clang 17",
		"description": "Apple Clang 17 (Xcode 16.3) with libc++, arm64 macOS 15",
		"aliases": ["apple-clang"],
		"source": "documentation",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "apple-clang-21",
		"family": "apple-clang",
		"compiler": "apple-clang",
		"release": 21,
		"system": "macos",
		"cLibrary": "macos",
		"processor": "aarch64",
		"library": {
			"name": "libc++",
			"release": 20
		},
		"label": "Apple Clang 21",
		"description": "Apple Clang 21 (Xcode 26.4) with libc++, arm64 macOS 15",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"compiler": "msvc",
		"release": 2015,
		"system": "windows",
		"cLibrary": "ucrt",
		"processor": "x86-64",
		"id": "msvc-2015",
		"family": "msvc",
		"library": {
			"name": "msvc-stl",
			"release": 2015
		},
		"label": "Visual Studio 2015",
		"description": "MSVC 19.0 (Visual Studio 2015 Update 3), x64, /EHsc /MD and no /Zc:__cplusplus",
		"aliases": [],
		"source": "documentation",
		"standards": ["c++14", "c99"],
		"wasProbed": false
	},
	{
		"compiler": "msvc",
		"release": 2017,
		"system": "windows",
		"cLibrary": "ucrt",
		"processor": "x86-64",
		"id": "msvc-2017",
		"family": "msvc",
		"library": {
			"name": "msvc-stl",
			"release": 2017
		},
		"label": "Visual Studio 2017",
		"description": "MSVC 19.16 (Visual Studio 2017 15.9), x64, /EHsc /MD and no /Zc:__cplusplus",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++14",
			"c++17",
			"c99"
		],
		"wasProbed": false
	},
	{
		"compiler": "msvc",
		"release": 2019,
		"system": "windows",
		"cLibrary": "ucrt",
		"processor": "x86-64",
		"id": "msvc-2019",
		"family": "msvc",
		"library": {
			"name": "msvc-stl",
			"release": 2019
		},
		"label": "Visual Studio 2019",
		"description": "MSVC 19.29 (Visual Studio 2019 16.11), x64, /EHsc /MD and no /Zc:__cplusplus",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c99",
			"c11",
			"c"
		],
		"wasProbed": false
	},
	{
		"compiler": "msvc",
		"release": 2022,
		"system": "windows",
		"cLibrary": "ucrt",
		"processor": "x86-64",
		"id": "msvc-2022",
		"family": "msvc",
		"library": {
			"name": "msvc-stl",
			"release": 2022
		},
		"label": "Visual Studio 2022",
		"description": "MSVC 19.44 (Visual Studio 2022 17.14), x64, /EHsc /MD and no /Zc:__cplusplus",
		"aliases": ["msvc"],
		"source": "documentation",
		"standards": [
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c99",
			"c11",
			"c"
		],
		"wasProbed": false
	},
	{
		"compiler": "msvc",
		"release": 2026,
		"system": "windows",
		"cLibrary": "ucrt",
		"processor": "x86-64",
		"id": "msvc-2026",
		"family": "msvc",
		"library": {
			"name": "msvc-stl",
			"release": 2026
		},
		"label": "Visual Studio 2026",
		"description": "MSVC 19.50 (Visual Studio 2026 18.0), x64, /EHsc /MD and no /Zc:__cplusplus",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c99",
			"c11",
			"c"
		],
		"wasProbed": false
	},
	{
		"compiler": "msvc",
		"release": 2022,
		"system": "windows",
		"cLibrary": "ucrt",
		"processor": "aarch64",
		"id": "msvc-2022-aarch64",
		"family": "msvc-aarch64",
		"library": {
			"name": "msvc-stl",
			"release": 2022
		},
		"label": "Visual Studio 2022 for ARM64",
		"description": "MSVC 19.44 (Visual Studio 2022 17.14), ARM64, /EHsc /MD and no /Zc:__cplusplus",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c99",
			"c11",
			"c"
		],
		"wasProbed": false
	},
	{
		"id": "clang-cl-19",
		"family": "clang-cl",
		"compiler": "clang-cl",
		"release": 19,
		"system": "windows",
		"cLibrary": "ucrt",
		"processor": "x86-64",
		"library": {
			"name": "msvc-stl",
			"release": 2022
		},
		"label": "clang-cl 19",
		"description": "clang-cl 19 with the libraries of Visual Studio 2022, x64, /EHsc /MD",
		"aliases": [],
		"source": "documentation",
		"standards": [
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c99",
			"c11",
			"c"
		],
		"wasProbed": true
	},
	{
		"id": "mingw-12",
		"family": "mingw",
		"compiler": "gcc",
		"release": 12,
		"system": "windows",
		"cLibrary": "mingw-w64",
		"processor": "x86-64",
		"library": {
			"name": "libstdc++",
			"release": 12
		},
		"label": "MinGW GCC 12",
		"description": "GCC 12 with libstdc++ and mingw-w64 10, x86-64 Windows, POSIX threads",
		"aliases": ["mingw"],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-12-aarch64",
		"family": "gcc-aarch64",
		"compiler": "gcc",
		"release": 12,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "aarch64",
		"library": {
			"name": "libstdc++",
			"release": 12
		},
		"label": "GCC 12 for AArch64",
		"description": "GCC 12 with libstdc++ and glibc 2.36, AArch64 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-12-arm",
		"family": "gcc-arm",
		"compiler": "gcc",
		"release": 12,
		"system": "linux",
		"cLibrary": "glibc",
		"processor": "arm",
		"library": {
			"name": "libstdc++",
			"release": 12
		},
		"label": "GCC 12 for 32-bit ARM",
		"description": "GCC 12 with libstdc++ and glibc 2.36, ARMv7 Linux",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "gcc-12-musl",
		"family": "gcc-musl",
		"compiler": "gcc",
		"release": 12,
		"system": "linux",
		"cLibrary": "musl",
		"processor": "x86-64",
		"label": "GCC 12 with musl",
		"description": "GCC 12 with musl 1.2.3, x86-64 Linux, C only",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "arm-none-eabi-12",
		"family": "arm-none-eabi",
		"compiler": "gcc",
		"release": 12,
		"system": "none",
		"cLibrary": "newlib",
		"processor": "arm",
		"library": {
			"name": "libstdc++",
			"release": 12
		},
		"label": "GCC 12 for bare-metal ARM",
		"description": "GCC 12 with libstdc++ and newlib 3.3, Cortex-M4 with no system",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-19-freebsd",
		"family": "clang-freebsd",
		"compiler": "clang",
		"release": 19,
		"system": "freebsd",
		"cLibrary": "freebsd",
		"processor": "x86-64",
		"library": {
			"name": "libc++",
			"release": 19
		},
		"label": "Clang 19 on FreeBSD",
		"description": "Clang 19 with libc++ 19, x86-64 FreeBSD 14",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c++11",
			"c++14",
			"c++17",
			"c++20",
			"c++23",
			"c++26",
			"gnu++11",
			"gnu++14",
			"gnu++17",
			"gnu++20",
			"gnu++23",
			"gnu++26",
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	},
	{
		"id": "clang-19-wasi",
		"family": "clang-wasi",
		"compiler": "clang",
		"release": 19,
		"system": "wasi",
		"cLibrary": "wasi-libc",
		"processor": "wasm32",
		"label": "Clang 19 for WASI",
		"description": "Clang 19 with wasi-libc of May 2022, 32-bit WebAssembly, C only",
		"aliases": [],
		"source": "compiler",
		"standards": [
			"c99",
			"c11",
			"c",
			"c23",
			"gnu99",
			"gnu11",
			"gnu17",
			"gnu23"
		],
		"wasProbed": true
	}
];
const RECORDED_HEADERS = [
	"assert.h",
	"ctype.h",
	"errno.h",
	"float.h",
	"limits.h",
	"locale.h",
	"math.h",
	"setjmp.h",
	"signal.h",
	"stdarg.h",
	"stddef.h",
	"stdio.h",
	"stdlib.h",
	"string.h",
	"time.h",
	"iso646.h",
	"wchar.h",
	"wctype.h",
	"algorithm",
	"bitset",
	"cassert",
	"cctype",
	"cerrno",
	"cfloat",
	"ciso646",
	"climits",
	"clocale",
	"cmath",
	"complex",
	"csetjmp",
	"csignal",
	"cstdarg",
	"cstddef",
	"cstdio",
	"cstdlib",
	"cstring",
	"ctime",
	"cwchar",
	"cwctype",
	"deque",
	"exception",
	"fstream",
	"functional",
	"iomanip",
	"ios",
	"iosfwd",
	"iostream",
	"istream",
	"iterator",
	"limits",
	"list",
	"locale",
	"map",
	"memory",
	"new",
	"numeric",
	"ostream",
	"queue",
	"set",
	"sstream",
	"stack",
	"stdexcept",
	"streambuf",
	"string",
	"strstream",
	"typeinfo",
	"utility",
	"valarray",
	"vector",
	"complex.h",
	"fenv.h",
	"inttypes.h",
	"stdbool.h",
	"stdint.h",
	"tgmath.h",
	"array",
	"atomic",
	"ccomplex",
	"cfenv",
	"chrono",
	"cinttypes",
	"codecvt",
	"condition_variable",
	"cstdalign",
	"cstdbool",
	"cstdint",
	"ctgmath",
	"cuchar",
	"forward_list",
	"future",
	"initializer_list",
	"mutex",
	"random",
	"ratio",
	"regex",
	"scoped_allocator",
	"system_error",
	"thread",
	"tuple",
	"type_traits",
	"typeindex",
	"unordered_map",
	"unordered_set",
	"stdalign.h",
	"stdatomic.h",
	"stdnoreturn.h",
	"threads.h",
	"uchar.h",
	"shared_mutex",
	"any",
	"charconv",
	"execution",
	"filesystem",
	"memory_resource",
	"optional",
	"string_view",
	"variant",
	"barrier",
	"bit",
	"compare",
	"concepts",
	"coroutine",
	"format",
	"latch",
	"numbers",
	"ranges",
	"semaphore",
	"source_location",
	"span",
	"stop_token",
	"syncstream",
	"version",
	"expected",
	"flat_map",
	"flat_set",
	"generator",
	"mdspan",
	"print",
	"spanstream",
	"stacktrace",
	"stdfloat",
	"stdbit.h",
	"stdckdint.h",
	"contracts",
	"debugging",
	"hazard_pointer",
	"hive",
	"inplace_vector",
	"linalg",
	"meta",
	"rcu",
	"simd",
	"text_encoding",
	"experimental/coroutine",
	"experimental/filesystem",
	"experimental/optional",
	"experimental/string_view",
	"experimental/source_location",
	"experimental/memory_resource",
	"experimental/type_traits",
	"cxxabi.h",
	"bits/c++config.h",
	"__config",
	"features.h",
	"endian.h",
	"byteswap.h",
	"alloca.h",
	"malloc.h",
	"unistd.h",
	"fcntl.h",
	"pthread.h",
	"dlfcn.h",
	"execinfo.h",
	"strings.h",
	"sys/types.h",
	"sys/param.h",
	"sys/cdefs.h",
	"sys/stat.h",
	"sys/time.h",
	"sys/mman.h",
	"_mingw.h",
	"winapifamily.h",
	"sdkddkver.h",
	"crtdbg.h",
	"io.h",
	"TargetConditionals.h",
	"Availability.h",
	"AvailabilityMacros.h",
	"xlocale.h",
	"machine/endian.h",
	"sys/endian.h",
	"osreldate.h",
	"newlib.h",
	"sys/socket.h",
	"netinet/in.h",
	"netinet/tcp.h",
	"arpa/inet.h",
	"netdb.h",
	"poll.h",
	"sched.h",
	"semaphore.h",
	"dirent.h",
	"getopt.h",
	"libgen.h",
	"pwd.h",
	"sys/resource.h",
	"sys/wait.h",
	"sys/select.h",
	"sys/uio.h",
	"sys/un.h",
	"sys/file.h",
	"sys/utsname.h",
	"sys/epoll.h",
	"sys/random.h",
	"linux/version.h",
	"windows.h",
	"winsock2.h",
	"ws2tcpip.h",
	"sys/syscall.h",
	"sys/auxv.h",
	"sys/ioctl.h",
	"termios.h",
	"sys/event.h",
	"tchar.h",
	"intrin.h",
	"immintrin.h",
	"x86intrin.h",
	"cpuid.h",
	"arm_neon.h",
	"unwind.h",
	"sal.h",
	"vcruntime.h",
	"yvals_core.h",
	"android/api-level.h",
	"process.h",
	"direct.h",
	"syslog.h",
	"grp.h",
	"spawn.h",
	"glob.h",
	"fnmatch.h",
	"regex.h",
	"langinfo.h",
	"net/if.h",
	"ifaddrs.h",
	"sys/times.h",
	"sys/statvfs.h",
	"sys/sysctl.h",
	"sys/prctl.h",
	"sys/eventfd.h",
	"sys/inotify.h"
];
// src/knowledge/private-macros.ts
const PRIVATE_PREFIX = /^(?:_LIBCPP_|_GLIBCXX|__glibcxx_|_+PSTL_|__AVAILABILITY_INTERNAL|__API_|__SPI_|__NR_|__MINGW_(?:ATTRIB|GNUC)_)/;
const TESTED = [
	/^_LIBCPP_(?:VERSION|STD_VER|ABI_(?:VERSION|NAMESPACE|UNSTABLE)|HARDENING_MODE\w*|DEBUG|ENABLE_ASSERTIONS)$/,
	/^_LIBCPP_(?:HAS_|HAS_NO_|NO_)(?:THREADS|EXCEPTIONS|RTTI|LOCALIZATION|INT128|WIDE_CHARACTERS|INCOMPLETE_\w+)$/,
	/^_GLIBCXX_(?:RELEASE|HOSTED|HAS_GTHREADS|USE_(?:CXX11_ABI|DUAL_ABI|INT128|FLOAT128|WCHAR_T|LONG_LONG))$/,
	/^_GLIBCXX_(?:DEBUG|DEBUG_PEDANTIC|ASSERTIONS|PARALLEL|PROFILE|SANITIZE_VECTOR|CONCEPT_CHECKS)$/
];
function rowKeyOf(name) {
	const prefix = PRIVATE_PREFIX.exec(name)?.[0];
	return prefix === void 0 || TESTED.some((pattern) => pattern.test(name)) ? name : `${prefix}*`;
}
// src/knowledge/standard-names.ts
var import_standard_names = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const read = require__table_reader();
	const loaded = {};
	module.exports = { get STANDARD_NAMES() {
		return loaded.STANDARD_NAMES ??= read(126973, 77437);
	} };
}))();
const table = new SortedTable(import_standard_names.STANDARD_NAMES);
let names;
function standardName(spelled) {
	const name = spelled.replace(/^::/, "").replace("std::ranges::views::", "std::views::");
	const row = name.startsWith("std::") ? table.get(name.slice(5)) : void 0;
	if (row === void 0) return void 0;
	const [list = "", since, feature, value] = words$1(row);
	const headers = list.split(",");
	const found = {
		name,
		header: headers[0],
		headers,
		since: 2e3 + Number(since)
	};
	return feature === void 0 ? found : {
		...found,
		feature: {
			macro: `__cpp_lib_${feature}`,
			value: Number(value)
		}
	};
}
function standardNames() {
	return names ??= keysOf$1(import_standard_names.STANDARD_NAMES).map((name) => `std::${name}`);
}
// src/knowledge/toolchain-format.ts
const CXX_STANDARDS = [
	"c++11",
	"c++14",
	"c++17",
	"c++20",
	"c++23",
	"c++26"
];
const GNU_CXX_STANDARDS = [
	"gnu++11",
	"gnu++14",
	"gnu++17",
	"gnu++20",
	"gnu++23",
	"gnu++26"
];
const C_STANDARDS = [
	"c99",
	"c11",
	"c",
	"c23"
];
const GNU_C_STANDARDS = [
	"gnu99",
	"gnu11",
	"gnu17",
	"gnu23"
];
const STANDARDS = [
	...CXX_STANDARDS,
	...GNU_CXX_STANDARDS,
	...C_STANDARDS,
	...GNU_C_STANDARDS
];
const USUAL_STANDARDS = [
	"c++11",
	"c++14",
	"c++17",
	"c++20",
	"c++23",
	"c"
];
function modeOf(standard) {
	const digits = standard === "c" ? 17 : Number(standard.slice(-2));
	return {
		language: standard.includes("++") ? "c++" : "c",
		year: digits + (digits === 99 ? 1900 : 2e3),
		isGnu: standard.startsWith("gnu")
	};
}
const HEADER_STATES = [
	"complete",
	"partial",
	"error",
	"missing",
	"unknown"
];
// src/knowledge/toolchains.ts
const OWNED_MACROS = [
	["_HAS_|_ITERATOR_DEBUG|_CPPLIB|_MSVC_|_YVALS", ({ cLibrary }) => cLibrary === "ucrt"],
	["_LIBCPP", ({ library }) => library?.name === "libc++"],
	["_+GLIBCXX", ({ library }) => library?.name === "libstdc++"],
	["__GLIBC_|__GNU_LIBRARY", ({ cLibrary }) => cLibrary === "glibc"],
	["_UCRT|_?WIN", ({ system }) => system === "windows"],
	["__MINGW", ({ cLibrary }) => cLibrary === "mingw-w64"],
	["_POSIX_VERSION|_*BYTE_ORDER", ({ cLibrary }) => cLibrary !== "ucrt"],
	["TARGET_|_*MAC_OS|__IPHONE", ({ system }) => system === "macos"],
	["__FreeBSD", ({ system }) => system === "freebsd"],
	["_+NEWLIB", ({ cLibrary }) => cLibrary === "newlib"],
	["__UCLIBC|__BIONIC|_+PICOLIBC|__NetBSD|__DragonFly|_NTO_|_WIN32_WCE|_XBOX|_GAMING_", () => false],
	["__SGI_STL|_STLP|__STL_|_RWSTD|__STD_RW|__LIBCOMO|__GLIBCPP|_MSL_|_EWL_|_DLIB_", () => false]
];
const BUILT_IN_TOOLCHAINS = TOOLCHAINS.map((toolchain) => ({
	...toolchain,
	lacks: `^(?:${OWNED_MACROS.flatMap(([starts, isOwner]) => isOwner(toolchain) ? [] : starts).join("|")})`
}));
const byId = new Map(BUILT_IN_TOOLCHAINS.flatMap((one) => [one.id, ...one.aliases].map((id) => [id, one])));
function builtInToolchain(idOrAlias) {
	return byId.get(idOrAlias);
}
// src/knowledge/toolchain-facts.ts
const MOST_REMEMBERED = 5e4;
const positions = new Map(RECORDED_HEADERS.map((header, position) => [header, position]));
const headerBits = new Map(RECORDED_HEADERS.map((header, position) => [header, 1n << BigInt(position)]));
const statesByLetter = new Map(HEADER_STATES.map((state) => [state[0], state]));
const headerRows = [];
const macroRows = new Map();
const nameRows = new Map();
const profiles = new Map();
function headerBit(name) {
	return headerBits.get(name) ?? 0n;
}
function remembered(rows, name, read) {
	let row = rows.get(name);
	if (row !== void 0) return row;
	if (rows.size === MOST_REMEMBERED) rows.clear();
	rows.set(name, row = read(name) ?? null);
	return row;
}
function readMacro$1(name) {
	const row = readRow(rowKeyOf(name));
	return row && {
		...row,
		facts: new Map(),
		distinct: []
	};
}
function readName(spelled) {
	const name = standardName(spelled)?.name;
	return name === void 0 ? void 0 : readRow(name);
}
var RecordedProfile = class {
	constructor(position, command) {
		this.position = position;
		this.command = command;
		this.givers = new Map();
		this.macro = (name) => {
			const row = remembered(macroRows, name, readMacro$1);
			const run = row?.runs[row.runOf[this.position]];
			if (!row || !run) return void 0;
			let fact = row.facts.get(this.position);
			if (!fact) {
				const [{ definition }, headers] = [run, this.giversOf(run)];
				fact = row.distinct.find((one) => one.definition === definition && one.headers === headers);
				if (!fact) row.distinct.push(fact = {
					definition,
					headers
				});
				row.facts.set(this.position, fact);
			}
			return fact;
		};
		this.header = (name) => {
			const position = positions.get(name);
			return position === void 0 ? "unknown" : statesByLetter.get(this.headerRun(position).definition);
		};
		this.declares = (name) => {
			const row = remembered(nameRows, name, readName);
			const run = row?.runs[row.runOf[this.position]];
			return run && run.definition === "1";
		};
	}
	headerRun(header) {
		const { runs, runOf } = headerRows[header] ??= readRow(`<${RECORDED_HEADERS[header]}>`);
		return runs[runOf[this.position]];
	}
	giversOf({ headers }) {
		let all = 0n;
		for (const header of headers) {
			let bits = this.givers.get(header);
			if (bits === void 0) this.givers.set(header, bits = 1n << BigInt(header) | this.giversOf(this.headerRun(header)));
			all |= bits;
		}
		return all;
	}
};
function recordedFacts(toolchain, standard) {
	const id = `${builtInToolchain(toolchain)?.id}/${standard}`;
	const found = profiles.has(id) ? void 0 : findProfile(id);
	if (found) profiles.set(id, new RecordedProfile(found.position, found.command.split(" ")));
	return profiles.get(id);
}
// src/analysis/toolchains/adjusted-facts.ts
const exists = (state) => state === "complete" || state === "partial";
const unknownFor = (name) => name.endsWith(")") ? "?" : "??";
function adjusted(own, changes) {
	return {
		command: changes.command ?? own.command,
		macro: changes.macro ? memoizeByKey(changes.macro) : (name) => own.macro(name),
		header: changes.header ?? ((name) => own.header(name)),
		declares: changes.declares ?? ((name) => own.declares(name))
	};
}
function whereAlike(own, a, b, names = /^/) {
	return adjusted(own, {
		macro: (name) => {
			const fact = own.macro(name);
			if (!names.test(name)) return fact;
			const [first, second] = [a.macro(name), b.macro(name)];
			const headers = fact?.headers === 0n ? 0n : (fact?.headers ?? 0n) | (second?.headers ?? first?.headers ?? 0n);
			if (first?.definition === second?.definition) return fact && (first?.headers === second?.headers ? fact : {
				...fact,
				headers
			});
			if (!first || !second) return {
				definition: unknownFor(name),
				headers
			};
			return fact && {
				definition: fact.definition === "??" ? "??" : "?",
				headers
			};
		},
		header: (name) => {
			return !names.test(name) || exists(a.header(name)) === exists(b.header(name)) ? own.header(name) : "unknown";
		},
		declares: (name) => !names.test(name) || a.declares(name) === b.declares(name) ? own.declares(name) : void 0
	});
}
function withUnknownMacros(own, isUnknown) {
	const macro = (name) => isUnknown(name) ? {
		definition: unknownFor(name),
		headers: 0n
	} : own.macro(name);
	return adjusted(own, { macro });
}
function withFlags(own, flags) {
	const mayChange = (name, isThere) => flags.some(({ changes, onlyAdds }) => !(onlyAdds && isThere) && changes.test(name));
	return adjusted(own, {
		macro: (name) => {
			const fact = own.macro(name);
			if (name[0] !== "_" || !mayChange(name, fact !== void 0)) return fact;
			return {
				definition: unknownFor(name),
				headers: fact?.headers ?? 0n
			};
		},
		header: (name) => mayChange(name, exists(own.header(name))) ? "unknown" : own.header(name),
		declares: (name) => mayChange(name, own.declares(name) === true) ? void 0 : own.declares(name)
	});
}
function withAccurateCplusplus(own, flag) {
	return adjusted(own, {
		command: [...own.command, flag],
		macro: (name) => (name === "__cplusplus" ? own.macro("_MSVC_LANG") : void 0) ?? own.macro(name)
	});
}
// src/analysis/toolchains/build-refusals.ts
const IDENTITY = /^(?:__GNUC\w*|__clang\w*|_MSC_(?:FULL_)?VER|__apple_build_version__|__APPLE__|_WIN32|__MINGW32__)$/;
function numberOf(profile, name) {
	const fact = profile.macro(name);
	const value = fact ? parseInt(fact.definition) : 0;
	return Number.isNaN(value) ? void 0 : value;
}
function versionOf(profile) {
	const { compiler, release } = profile.toolchain;
	if (compiler === "msvc") return (numberOf(profile, "_MSC_VER") ?? NaN) * 100 || void 0;
	const minor = numberOf(profile, compiler === "gcc" ? "__GNUC_MINOR__" : "__clang_minor__");
	return minor === void 0 ? void 0 : release * 1e4 + minor * 100 + 99;
}
function valueOf$1(profile, { kind, token: { text } }) {
	const { compiler } = profile.toolchain;
	const truth = (holds) => holds ? ONE : ZERO;
	if (text === require_reader.BUILD_TERMS.gcc) return truth(compiler === "gcc");
	if (text === require_reader.BUILD_TERMS.clang) return truth(compiler === "clang" || compiler === "clang-cl");
	if (text === require_reader.BUILD_TERMS.appleClang) return truth(compiler === "apple-clang");
	if (text === require_reader.BUILD_TERMS.msvc) return truth(compiler === "msvc");
	if (text !== require_reader.BUILD_TERMS.version && !IDENTITY.test(text)) return void 0;
	if (kind === "defined") return truth(profile.macro(text) !== void 0);
	const value = text === require_reader.BUILD_TERMS.version ? versionOf(profile) : numberOf(profile, text);
	return value === void 0 ? void 0 : {
		value: BigInt(value),
		unsigned: false
	};
}
function buildChecksOf({ compilers }) {
	return compilers.refusals.flatMap(({ path, line, condition }) => {
		try {
			const expression = require_reader.parseExpression(require_reader.tokenize(condition));
			if (expression instanceof require_reader.ParseFailure) return [];
			const refuses = (profile) => profile.toolchain !== void 0 && !!evaluate(expression, (leaf) => valueOf$1(profile, leaf))?.value;
			return {
				path,
				line,
				refuses
			};
		} catch (error) {
			if (error instanceof require_reader.LimitError) return [];
			throw error;
		}
	});
}
// src/analysis/toolchains/binding.ts
const MOST_CAUSES = 3;
const UNDEFINED = { kind: "undefined" };
const bindingOf = memoize((macro) => ({
	kind: "macro",
	macro
}));
const firstCauses = (causes) => causes.length < 2 ? [...causes] : [...new Set(causes)].slice(0, MOST_CAUSES);
function doubtAbout(subject, causes, isDefined = false) {
	return {
		kind: "doubt",
		causes: firstCauses(causes),
		signature: require_reader.hashName(subject),
		isDefined
	};
}
const mix$1 = (hash, value) => Math.imul((hash << 5 | hash >>> 27) ^ value, require_reader.HASH_PRIME);
function combined(subject, doubts, isDefined) {
	const causes = [];
	let signature = subject;
	for (const doubt of doubts) {
		signature = mix$1(signature, doubt.signature);
		for (const cause of doubt.causes) if (causes.length < MOST_CAUSES && !causes.includes(cause)) causes.push(cause);
	}
	return {
		kind: "doubt",
		causes,
		signature,
		isDefined
	};
}
function jointDoubt(subject, doubts, isDefined = false) {
	return combined(require_reader.hashName(subject), doubts, isDefined);
}
const definitionText = memoize(({ parameters, isVariadic, body }) => {
	const list = parameters?.map((name, at) => isVariadic && at === parameters.length - 1 ? `${name.replace("__VA_ARGS__", "")}...` : name);
	return `${list ? `(${list.join(", ")}) ` : ""}${require_reader.spell(body)}`.trim();
});
function parseBinding(name, definition) {
	if (definition === "?" || definition === "??") return doubtAbout(name, [name], definition === "?");
	const list = /^\(([^)]*)\)/.exec(definition);
	return {
		kind: "macro",
		macro: {
			parameters: (list?.[1].match(/[^,\s]+/g) ?? (list ? [] : void 0))?.map((parameter) => parameter.replace("...", "") || "__VA_ARGS__"),
			isVariadic: list?.[1].endsWith("...") ?? false,
			body: require_reader.tokenize(definition.slice(list?.[0].length))
		},
		isToolchains: true
	};
}
const signatureOfMacro = memoize((macro) => require_reader.hashName(`=${definitionText(macro)}`));
function signatureOf$1(binding) {
	if (binding.kind === "macro") return signatureOfMacro(binding.macro);
	return binding.kind === "doubt" ? binding.signature : 0;
}
function isSame(a, b) {
	if (a.kind === "macro" && b.kind === "macro") return a === b || definitionText(a.macro) === definitionText(b.macro);
	return a.kind === b.kind && signatureOf$1(a) === signatureOf$1(b);
}
function eitherOf(outcomes, doubt) {
	if (outcomes.every((one) => isSame(one, outcomes[0]))) return outcomes[0];
	const isDefined = outcomes.every((one) => one.kind === "macro" || one.kind === "doubt" && one.isDefined);
	return combined(outcomes.reduce((hash, one) => mix$1(hash, signatureOf$1(one)), require_reader.HASH_SEED), [doubt, ...outcomes.filter((one) => one.kind === "doubt")], isDefined);
}
// src/analysis/toolchains/deciding-branches.ts
function decidingBranches$1({ ancestors }) {
	return ancestors.toReversed().flatMap((branch) => branch.isGuard ? [] : branch.conditional.branches.slice(0, branch.position + 1));
}
// src/knowledge/probes.ts
var import_probe_arguments = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const read = require__table_reader();
	const loaded = {};
	module.exports = { get PROBE_ARGUMENTS() {
		return loaded.PROBE_ARGUMENTS ??= read(54229, 72724);
	} };
}))();
const argumentSets = new Map();
function probeArguments(operator) {
	if (operator === "__has_constexpr_builtin") return probeArguments("__has_builtin");
	let known = argumentSets.get(operator);
	if (!known) argumentSets.set(operator, known = new Set(words$1(lookUp(import_probe_arguments.PROBE_ARGUMENTS, operator) ?? "")));
	return known;
}
function plainProbeArgument(operator, argument) {
	if (!/attribute|feature|extension/.test(operator)) return argument;
	const plain = (part) => part === "_Clang" ? "clang" : part.replace(/^__(.+)__$/, "$1");
	return argument.split("::").map((part) => plain(part.trim())).join("::");
}
// src/analysis/toolchains/probes.ts
function hasHeader({ project, profile }, spelled, fromPath) {
	const header = require_reader.parseHeaderName(spelled);
	if (!header) return void 0;
	if (project.includes.resolve(header, fromPath).length > 0) return 1n;
	const state = profile.header(header.name);
	if (state === "unknown") return void 0;
	return state === "missing" ? 0n : 1n;
}
function answerProbe(scope, { name, argument: kind }, tokens, fromPath) {
	const spelled = tokens.map(({ text }) => text).join("");
	if (name === "__has_include") return hasHeader(scope, spelled, fromPath);
	const argument = plainProbeArgument(name, spelled);
	const question = `${name}(${argument})`;
	const answer = scope.profile.macro(question)?.definition;
	if (answer !== void 0) return answer === "?" ? void 0 : BigInt(answer);
	const wasAsked = kind === "feature" || kind === "warning" && /^"-W(?!no-)[\w+-]+"$/.test(argument) || probeArguments(name).has(argument);
	return scope.profile.wasProbed && wasAsked ? 0n : void 0;
}
// src/analysis/toolchains/condition.ts
const INVALID = { kind: "invalid" };
const textOf = (tokens) => tokens.map(({ text }) => text).join(" ");
function expandIn(scope, tokens, withToolchains = true) {
	const doubts = new Map();
	return {
		tokens: expand(tokens, (name) => {
			const binding = withToolchains ? scope.lookUp(name) : scope.boundTo(name);
			if (binding?.kind === "doubt" && !probeOperator(name)) doubts.set(name, binding);
			return binding?.kind === "macro" ? binding.macro : void 0;
		}),
		doubts
	};
}
function valueOfLeaf(scope, leaf, fromPath) {
	const name = leaf.token.text;
	const binding = scope.lookUp(name);
	if (leaf.kind === "call") {
		const operator = binding.kind === "doubt" && binding.isDefined ? probeOperator(name) : void 0;
		const value = operator && scope.ask((asked) => answerProbe(asked, operator, leaf.arguments.flat(), fromPath));
		if (value !== void 0) return {
			value,
			unsigned: false
		};
		if (!operator && binding.kind === "doubt") return binding;
		const call = `${name}(${textOf(leaf.arguments.flat()).replaceAll(" ", "")})`;
		return doubtAbout(call, [call]);
	}
	if (binding.kind === "doubt") return leaf.kind === "defined" && binding.isDefined ? ONE : binding;
	return leaf.kind === "defined" && binding.kind === "macro" ? ONE : ZERO;
}
function decideExpression(scope, expression, tokens, from) {
	const doubts = [];
	const result = evaluate(expression, (leaf) => {
		const value = valueOfLeaf(scope, leaf, from);
		if (!("causes" in value)) return value;
		doubts.push(value);
	});
	if (result) return {
		kind: "integer",
		value: result.value
	};
	return doubts.length > 0 ? jointDoubt(textOf(tokens), doubts) : INVALID;
}
function callsNoMacro(scope, expression) {
	let found = false;
	require_reader.walk(expression, (node) => found ||= node.kind === "call" && scope.lookUp(node.token.text).kind !== "doubt");
	return found;
}
function decide(scope, { tokens, doubts }, fromPath) {
	const hasLostDoubt = [...doubts.keys()].some((name) => !tokens.some(({ text }) => text === name));
	const isC = scope.profile.language === "c";
	const expression = require_reader.parseExpression(isC ? tokens.map((token) => token.text === "true" ? {
		...token,
		text: "false"
	} : token) : tokens);
	if (hasLostDoubt || expression instanceof require_reader.ParseFailure) return doubts.size > 0 ? jointDoubt(textOf(tokens), [...doubts.values()]) : INVALID;
	if (scope.profile.wasProbed && callsNoMacro(scope, expression)) return INVALID;
	return decideExpression(scope, expression, tokens, fromPath);
}
// src/analysis/toolchains/known-verdicts.ts
const TOKENS_IN_A_STEP = 3;
const TAKEN = {
	verdict: {
		kind: "integer",
		value: 1n
	},
	steps: 0
};
const needsNoExpansion = memoize((branch) => require_reader.macroTestsOf(branch).every(({ form }) => form === "defined") && !branch.tokens.some(({ text }) => text === "true"));
function decideAnew(scope, branch) {
	const { condition, tokens, file } = branch;
	if (condition && needsNoExpansion(branch)) return {
		verdict: decideExpression(scope, condition, tokens, file.path),
		steps: 1
	};
	const expansion = expandIn(scope, tokens);
	return {
		verdict: decide(scope, expansion, file.path),
		steps: 1 + Math.ceil(expansion.tokens.length / TOKENS_IN_A_STEP)
	};
}
const treesOf = memoize(() => new Map());
const languageOf = ({ profile }) => Number(profile.language === "c") + 2 * Number(profile.wasProbed);
const keyOf = (binding) => binding.kind === "doubt" ? `${binding.signature} ${binding.isDefined} ${binding.causes.join()}` : binding;
const answer = (scope, query) => typeof query === "string" ? keyOf(scope.lookUp(query)) : query(scope);
function decisionOn(scope, branch) {
	if (branch.kind === "else") return TAKEN;
	const trees = treesOf(scope.project);
	let node = trees.get(branch);
	while (node?.query !== void 0) node = node.next.get(answer(scope, node.query));
	if (node?.decision) return node.decision;
	const [decision, queries] = scope.recording(() => decideAnew(scope, branch));
	if (!trees.has(branch)) trees.set(branch, {});
	let last = trees.get(branch);
	for (const query of [languageOf, ...queries]) {
		last.query ??= query;
		const key = answer(scope, last.query);
		last.next ??= new Map();
		if (!last.next.has(key)) last.next.set(key, {});
		last = last.next.get(key);
	}
	return last.decision = decision;
}
// src/analysis/toolchains/scope.ts
const DYNAMIC = /^__(?:FILE|LINE|DATE|TIME|TIMESTAMP|COUNTER)__$/;
const LIBRARY_DIALECT = /^(?:_[A-Z\d_]+_(?:SOURCE|BITS)|__STDC_WANT_\w+)$/;
const SET_BY_DIALECT$1 = /^_+(?:POSIX|XOPEN|USE_|GLIBC_USE)/;
const MOST_UNREAD = 32;
const parsedFacts = new WeakMap();
var Scope = class {
	constructor(project, profile, unreadHeaders, isOpen) {
		this.project = project;
		this.profile = profile;
		this.unreadHeaders = unreadHeaders;
		this.isOpen = isOpen;
		this.entries = new Map();
		this.progress = {
			certain: 0n,
			possible: 0n,
			unread: [],
			hasDialect: false
		};
	}
	get failure() {
		return this.progress.failure;
	}
	fail(failure) {
		if (this.failure === void 0) this.progress = {
			...this.progress,
			failure
		};
	}
	recording(compute) {
		const queries = this.queries = new Set();
		try {
			return [compute(), queries];
		} finally {
			this.queries = void 0;
		}
	}
	ask(query) {
		this.queries?.add(query);
		return query(this);
	}
	lookUp(name) {
		this.queries?.add(name);
		const entry = this.entries.get(name);
		if (!entry) return this.fromOutside(name);
		const { possible } = this.progress;
		if (possible === entry.headersBefore) return entry.binding;
		return ((this.profile.macro(name)?.headers ?? 0n) & possible & ~entry.headersBefore) !== 0n ? doubtAbout(name, [name], entry.binding.kind === "macro") : entry.binding;
	}
	boundTo(name) {
		return this.entries.get(name)?.binding;
	}
	bind(name, binding) {
		if (this.journal && !this.journal.has(name)) this.journal.set(name, this.entries.get(name));
		this.entries.set(name, {
			binding,
			headersBefore: this.progress.possible
		});
		if (name[0] === "_" && LIBRARY_DIALECT.test(name)) this.progress = {
			...this.progress,
			hasDialect: true
		};
	}
	includeRecorded(name) {
		const state = this.profile.header(name);
		if (state === "missing") return this.fail(`no <${name}>`);
		if (state === "error") return this.fail(`<${name}> is an error in this mode`);
		const { certain, possible, hasDialect } = this.progress;
		const bit = headerBit(name);
		this.progress = {
			...this.progress,
			certain: certain | bit,
			possible: possible | bit
		};
		if (state === "complete" && !hasDialect) return;
		this.includeUnread({
			name: `<${name}>`,
			kind: state === "complete" ? "c" : standardHeader(name)?.language ?? "platform"
		});
	}
	includeUnread(header) {
		const { unread } = this.progress;
		if (unread.length >= MOST_UNREAD && unread.some(({ kind }) => kind === header.kind) || unread.some(({ name }) => name === header.name)) return;
		this.progress = {
			...this.progress,
			unread: [...unread, header]
		};
	}
	tryOut(run) {
		const { journal: outer, progress: before } = this;
		const journal = this.journal = new Map();
		run();
		const bindings = new Map();
		for (const name of journal.keys()) bindings.set(name, this.lookUp(name));
		const outcome = {
			bindings,
			progress: this.progress
		};
		for (const [name, entry] of journal) if (entry) this.entries.set(name, entry);
		else this.entries.delete(name);
		this.journal = outer;
		this.progress = before;
		return outcome;
	}
	merge(outcomes, doubt) {
		const names = new Set();
		for (const { bindings } of outcomes) for (const name of bindings.keys()) names.add(name);
		const merged = [...names].map((name) => {
			return [name, eitherOf(outcomes.map(({ bindings }) => bindings.get(name) ?? this.lookUp(name)), doubt)];
		});
		const all = outcomes.map(({ progress }) => progress);
		const certain = all.reduce((bits, progress) => bits & progress.certain, -1n);
		const possible = all.reduce((bits, progress) => bits | progress.possible, 0n);
		this.progress = {
			...this.progress,
			certain,
			possible,
			doubt: this.progress.doubt ?? (certain === possible ? void 0 : doubt),
			hasDialect: all.some(({ hasDialect }) => hasDialect),
			failure: all.every(({ failure }) => failure !== void 0) ? all[0].failure : void 0
		};
		const known = this.progress.unread.length;
		for (const { unread } of all) for (const header of unread.slice(known)) this.includeUnread(header);
		for (const [name, binding] of merged) this.bind(name, binding);
	}
	fromOutside(name) {
		const { certain, possible, doubt, unread, hasDialect } = this.progress;
		const fact = this.profile.macro(name);
		if (fact && (fact.headers === 0n || (fact.headers & certain) !== 0n)) {
			if (hasDialect && SET_BY_DIALECT$1.test(name)) return doubtAbout(name, [name], true);
			if (fact.definition.startsWith("?")) return parseBinding(name, fact.definition);
			if (!parsedFacts.has(fact)) parsedFacts.set(fact, parseBinding(name, fact.definition));
			return parsedFacts.get(fact);
		}
		if (fact && (fact.headers & possible) !== 0n) return doubtAbout(name, doubt?.causes ?? [name]);
		if (DYNAMIC.test(name)) return doubtAbout(name, [name], true);
		if (this.project.isKnownMacro(name) || this.isOpen?.(name)) return doubtAbout(name, [name]);
		const suspects = unread.filter((header) => this.unreadHeaders.mayDefine(header, name, this.profile));
		if (suspects.length === 0) return UNDEFINED;
		return doubtAbout(name, suspects.map((header) => header.name));
	}
};
// src/analysis/toolchains/unread-headers.ts
const firstWord$1 = (name) => /[a-z\d]+/i.exec(name)?.[0].toLowerCase() ?? "";
const prefixOf$1 = memoize((file) => {
	const [prefix] = [...groupBy(file.defines, ({ name }) => firstWord$1(name))].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
	return prefix === void 0 || /^(?:have|has|use|config|with|enable)$/.test(prefix) ? void 0 : prefix;
});
var UnreadHeaders = class {
	constructor(project, entry) {
		this.project = project;
		this.entry = entry;
		this.ownerOf = memoizeByKey((name) => this.findOwner(name));
		this.isDefinedElsewhere = memoizeByKey((name) => this.project.macros.definitions(name).some(({ file }) => file !== this.entry && !require_reader.isTranslationUnit(file.path)));
		this.prefix = entry && prefixOf$1(entry);
	}
	kindOfMissing(name) {
		return name.toLowerCase().split(/[^a-z\d]+/).includes(this.prefix ?? "/") || /conf(?:ig)?(?![a-z])/i.test(name) ? "own" : "dependency";
	}
	mayDefine({ kind }, name, profile) {
		switch (this.ownerOf(name)) {
			case "set": return false;
			case "library-feature": return kind !== "c" && profile.macro(name) !== void 0;
			case "system": return !profile.lacks(name);
			case "project": return kind === "own" || kind === "skipped" && this.isDefinedElsewhere(name);
			case "anyone": return kind === "platform" ? !/^(?:HAVE|USE)_/.test(name) : kind !== "c" && kind !== "c++";
		}
	}
	findOwner(name) {
		const { macros, build } = this.project;
		const feature = featureMacro(name);
		if (feature) return feature.scope === "library" ? "library-feature" : "set";
		const origin = systemMacro(name)?.origin;
		if (origin === "compiler" || /^(?:__cpp_|__has_|__is_|_?N?DEBUG$)/.test(name)) return "set";
		if (origin === "header" || origin === "user" && name.startsWith("_")) return "system";
		if (macros.tests(name).some(({ branch }) => branch.isGuard && branch.file.guard.name === name)) return "set";
		if (build.definitionsOf(name).some(({ kind }) => kind === "generated")) return "anyone";
		if (firstWord$1(name) === this.prefix) return "project";
		return origin === void 0 && /^_[_A-Z]/.test(name) && foreignFamily(name) ? "system" : "anyone";
	}
};
// src/analysis/toolchains/error-refusals.ts
const COMPILER_NAME = /GNU[CG]|GCC|clang|CLANG|MSVC(?!_LANG)|_MSC_|__apple_build|__MINGW|COMPILER/;
const STANDARD_VERSION = /^(?:__cplusplus|_MSVC_LANG|__STDC_VERSION__)$/;
const SET_BY_FLAGS = /^__(?:S?SSE|AVX|FMA|BMI|AES|ARM_|FAST_MATH|OPTIMIZE|PI[CE]|EXCEPTIONS|GXX_RTTI|STRICT|SANITIZE)|^_(?:OPENMP|REENTRANT|CPP|MT|DLL)/;
const WAIVER = /ALLOW|IGNORE|SKIP|UNSUPPORTED|FORCE|NO_\w*CHECK/;
const DEEPEST_SELECTION = 2;
const DEEPEST_MACRO = 4;
const MOST_DEFINITIONS = 30;
const isOwn = ({ path }) => !require_reader.isVendoredPath(path) && !require_reader.isTestOrExamplePath(path);
const namesIn$1 = memoize((branch) => require_reader.macroTestsOf(branch).map(({ name }) => name));
const branchesDeciding = memoize(decidingBranches$1);
const definitionsRead = memoize(() => new Map());
function bearsOnErrorChecks(project, name) {
	return COMPILER_NAME.test(name) || STANDARD_VERSION.test(name) || definitionsRead(project).has(name);
}
var Conditions = class {
	constructor(project, profile) {
		this.project = project;
		this.seen = new Set();
		this.scope = new Scope(project, profile, new UnreadHeaders(project, void 0));
		const isClang = profile.macro("__clang__") !== void 0 && profile.macro("__GNUC__") !== void 0;
		for (const name of isClang ? ["__GNUC__", "__GNUG__"] : []) this.scope.bind(name, doubtAbout(name, [name], true));
	}
	isReached(directive, depth = 0) {
		let isCertain = true;
		for (const branch of branchesDeciding(directive)) {
			for (const name of namesIn$1(branch)) this.resolve(name, depth + 1);
			const { verdict } = decisionOn(this.scope, branch);
			if (verdict.kind !== "integer") isCertain = false;
			else if (verdict.value !== 0n !== branch.contains(directive)) return false;
		}
		return isCertain || void 0;
	}
	resolve(name, depth) {
		if (this.seen.has(name) || name === "defined") return;
		this.seen.add(name);
		const { scope, project } = this;
		const leaveOpen = () => scope.bind(name, doubtAbout(name, [name]));
		const definitions = getOrCreate(definitionsRead(project), name, () => project.macros.definitions(name).filter(({ file }) => isOwn(file)));
		if (systemMacro(name)?.origin === "compiler") return SET_BY_FLAGS.test(name) ? leaveOpen() : void 0;
		if (definitions.length === 0) return WAIVER.test(name) ? void 0 : leaveOpen();
		if (depth > DEEPEST_MACRO || definitions.length > MOST_DEFINITIONS) return leaveOpen();
		const reached = definitions.map((define) => this.isReached(define, depth));
		const [macro, rival] = definitions.filter((_, at) => reached[at]);
		if (rival || reached.includes(void 0)) return leaveOpen();
		if (!macro) return;
		for (const { kind, text } of macro.body) if (kind === "identifier" && !macro.parameters?.includes(text)) this.resolve(text, depth + 1);
		scope.bind(name, bindingOf(macro));
	}
};
var CentralFiles = class {
	constructor(project) {
		this.project = project;
		this.entries = lazy(() => {
			const { sources, includes } = this.project;
			const { owners, includers } = includes.links();
			const own = sources.map((file) => !file.generated && isOwn(file));
			const isIncluded = (file) => includers.values.subarray(includers.starts[file], includers.starts[file + 1]).some((one) => own[owners[one]]);
			return [...sources.keys()].filter((file) => own[file] && (!isIncluded(file) || require_reader.isTranslationUnit(sources[file].path)));
		});
		this.isCentral = memoizeByKey((file) => {
			const { includes } = this.project;
			const reached = includes.links().reaching([includes.numberOf(file)], (one) => isUnconditional(includes.includeAt(one)));
			return 2 * this.entries().filter((entry) => reached.has(entry)).length > this.entries().length;
		});
	}
	chainsTo(file, depth = 0) {
		if (this.isCentral(file)) return [[]];
		const includers = this.project.includes.includers(file);
		if (depth === DEEPEST_SELECTION || includers.length > DEEPEST_SELECTION) return [];
		return includers.flatMap((include) => include.header && !isUnconditional(include) ? this.chainsTo(include.file, depth + 1).map((chain) => [...chain, include]) : []);
	}
};
function errorChecksOf(project) {
	const files = new Set();
	for (const [name, tests] of project.macros.testedBeyondGuards) if (COMPILER_NAME.test(name) || STANDARD_VERSION.test(name)) for (const { file } of tests) files.add(file);
	const central = new CentralFiles(project);
	const conditionsOn = memoizeByKey((profile) => new Conditions(project, profile));
	return [...files].flatMap((file) => file.directivesOfKind("error").flatMap((error) => {
		const names = branchesDeciding(error).flatMap(namesIn$1);
		const isOfStandard = !names.some((name) => COMPILER_NAME.test(name));
		if (isOfStandard && !names.some((name) => STANDARD_VERSION.test(name)) || !isOwn(file)) return [];
		const chains = central.chainsTo(file);
		const language = require_reader.languageOf(file.path);
		const refuses = (profile) => {
			if ((language === "c" || language === "c++") && language !== profile.language) return false;
			try {
				return chains.some((chain) => [...chain, error].every((one) => conditionsOn(profile).isReached(one)));
			} catch (failure) {
				if (failure instanceof require_reader.LimitError) return false;
				throw failure;
			}
		};
		return chains.length > 0 ? [{
			path: file.path,
			line: error.line,
			refuses,
			isOfStandard
		}] : [];
	}));
}
// src/analysis/toolchains/nearest-toolchains.ts
const COMPILER_LABELS = new Map(Object.entries({
	gcc: "GCC",
	clang: "Clang",
	"apple-clang": "Apple Clang",
	msvc: "MSVC"
}));
const SYSTEM_LABELS = new Map(Object.entries({
	none: "bare metal",
	windows: "Windows",
	macos: "macOS",
	freebsd: "FreeBSD",
	openbsd: "OpenBSD",
	netbsd: "NetBSD",
	wasi: "WASI",
	android: "Android",
	cygwin: "Cygwin",
	ios: "iOS"
}));
function describe(named) {
	const { compiler, release, system = "linux", processor = "x86-64", isMusl, library, libraryRelease } = named;
	const isMingw = compiler === "gcc" && system === "windows";
	const isImplied = isMingw || system === "linux" || !/^(?:gcc|clang)$/.test(compiler);
	const numbered = (name, number) => number && number !== 9999 ? `${name} ${number}` : name;
	return [
		numbered(isMingw ? "MinGW" : COMPILER_LABELS.get(compiler) ?? compiler, release),
		library && `with ${numbered(library, libraryRelease)}`,
		isMusl && "with musl",
		!isImplied && `for ${SYSTEM_LABELS.get(system) ?? system}`,
		processor !== "x86-64" && `on ${processor}`
	].filter(Boolean).join(" ");
}
const byRelease = (a, b) => a.release - b.release;
const usesLibstdcxx = ({ compiler, library }) => compiler === "clang" && library?.name === "libstdc++";
const isPlainLinux = (one) => one.cLibrary === "glibc" && one.processor === "x86-64" && !usesLibstdcxx(one);
function plainRelease(compiler, release) {
	const all = BUILT_IN_TOOLCHAINS.filter((one) => one.compiler === compiler && isPlainLinux(one)).sort(byRelease);
	return all.find((one) => one.release >= Math.floor(release)) ?? all.at(-1);
}
function gapBetween(compiler, recorded, run) {
	const [first, second] = [plainRelease(compiler, recorded), plainRelease(compiler, run)];
	return first && second && first.release < second.release ? [first, second] : void 0;
}
function familyOf$1({ compiler, system = "linux", processor, isMusl = false, library }) {
	const ofCompiler = BUILT_IN_TOOLCHAINS.filter((one) => one.compiler === compiler && one.system === system && one.cLibrary === "musl" === isMusl).sort(byRelease);
	const withLibrary = ofCompiler.filter((one) => usesLibstdcxx(one) === (library !== "libc++"));
	const onSystem = withLibrary.length > 0 ? withLibrary : ofCompiler;
	const on = (wanted) => onSystem.filter((one) => one.processor === wanted);
	const usual = on(system === "none" ? "arm" : "x86-64").length > 0 ? on(system === "none" ? "arm" : "x86-64") : onSystem;
	if (processor === void 0 && system !== "none") return usual.map((toolchain) => ({ toolchain }));
	if (on(processor).length > 0) return on(processor).map((toolchain) => ({ toolchain }));
	return usual.map((toolchain) => ({
		toolchain,
		processor: processor ?? ""
	}));
}
function toolchainsFrom(named, release) {
	const family = familyOf$1(named);
	const later = family.filter(({ toolchain }) => toolchain.release >= Math.floor(release));
	const compiler = named.compiler === "clang-cl" ? "clang" : named.compiler;
	return (later.length > 0 ? later : family.slice(-1)).map((match) => {
		const { toolchain } = match;
		const libraries = usesLibstdcxx(toolchain) ? gapBetween("gcc", toolchain.library.release, named.libraryRelease ?? 9999) : void 0;
		return {
			...match,
			releases: gapBetween(compiler, toolchain.release, release),
			libraries
		};
	});
}
function caveatOf(named, nearest) {
	if (!nearest) return "no profile, so it is not checked";
	const { toolchain, releases, libraries, processor } = nearest;
	const unknown = [
		releases && "what later releases changed",
		libraries && "what a later libstdc++ changed",
		processor !== void 0 && "the processor's macros"
	].filter(Boolean);
	if (unknown.length > 0) return `${toolchain.label} stands in, without ${unknown.join(" or ")}`;
	return named.release !== void 0 && named.release !== 9999 && toolchain.release !== Math.floor(named.release) ? `no profile of that release: the nearest is ${toolchain.label}` : void 0;
}
// src/analysis/toolchains/found-toolchains.ts
const SHARE_OF_FILES = .01;
function askedFor({ macros, sources }, names) {
	const isOwn = ({ path, generated }) => !generated && !require_reader.isVendoredPath(path);
	const tests = names.flatMap((name) => macros.tests(name)).filter(({ file }) => isOwn(file));
	const isSmall = sources.length * SHARE_OF_FILES <= 1;
	const defines = (tests.length === 0 && isSmall ? sources.filter(isOwn) : []).filter(({ table }) => names.some((name) => table.text.includes(name))).flatMap((file) => file.defines.filter(({ body }) => body.some(({ text }) => names.includes(text))));
	const directives = [...tests.map(({ branch }) => branch), ...defines];
	const product = sources.filter(({ path }) => !require_reader.isTestOrExamplePath(path));
	if (new Set(directives.map(({ file }) => file)).size < product.length * SHARE_OF_FILES) return void 0;
	const first = directives.find(({ file }) => !require_reader.isTestOrExamplePath(file.path)) ?? directives[0];
	return first && {
		path: first.file.path,
		line: first.line
	};
}
function msvcAskedAt(project) {
	const solution = () => project.paths.find((path) => /\.slnx?$/.test(path) && !require_reader.isVendoredPath(path));
	const inBuild = project.build.msvcFile;
	const inCode = askedFor(project, [
		"_MSC_VER",
		"_MSC_FULL_VER",
		"_MSVC_LANG"
	]);
	if (inCode) return {
		...inCode,
		source: "code"
	};
	const path = inBuild ?? solution();
	return path === void 0 ? void 0 : {
		path,
		source: "build"
	};
}
const isOnX64 = ({ processor }) => processor === "x86-64";
var Finder = class {
	constructor(project) {
		this.project = project;
		this.members = new Map();
		this.evidence = [];
		const { named } = project.compilers;
		this.isStated = named.some(({ role }) => role !== "extra");
		if (!this.isStated) this.addDefaults();
		const said = new Set();
		const rank = ({ role, release }) => (role === "ci" ? 0 : 2) + Number(release === void 0);
		for (const one of named.toSorted((a, b) => rank(a) - rank(b) || (a.release ?? 0) - (b.release ?? 0))) {
			const compiler = describe(one);
			if (said.has(compiler)) continue;
			said.add(compiler);
			const matches = toolchainsFrom(one, one.release ?? this.assumedRelease(one.compiler));
			const [nearest] = matches;
			const isExact = nearest?.toolchain.release === Math.floor(one.release ?? 0) && nearest.processor === void 0;
			for (const match of matches) {
				const isInCi = one.role === "ci" && match === nearest && match.processor === void 0;
				this.add({
					...match,
					isInCi,
					isNamed: isInCi && isExact
				});
			}
			const toolchains = matches.map(({ toolchain }) => toolchain.id);
			const source = one.role === "ci" || /\.ya?ml$/.test(one.path) ? "ci" : "build";
			this.evidence.push({
				source,
				path: one.path,
				line: one.line,
				compiler,
				toolchains,
				caveat: caveatOf(one, nearest),
				isUnprofiled: !nearest || nearest.toolchain.release > (one.release ?? 9999) || void 0
			});
		}
		if (this.isStated) this.addMsvcIfHandled();
	}
	assumedRelease(compiler) {
		const releases = this.project.compilers.named.flatMap((one) => one.compiler === compiler && one.release !== void 0 && one.release !== 9999 ? one.release : []);
		const byDefault = require_reader.DEFAULT_RELEASES[compiler] ?? 0;
		return releases.length > 0 && this.isStated ? releases.reduce((a, b) => Math.min(a, b)) : byDefault;
	}
	add(member) {
		const known = this.members.get(member.toolchain) ?? member;
		const distance = ({ releases, libraries, processor }) => Number(!!releases) + Number(!!libraries) + 2 * Number(processor !== void 0);
		const closer = distance(member) < distance(known) || distance(member) === distance(known) && member.isNamed && !known.isNamed ? member : known;
		this.members.set(member.toolchain, {
			...closer,
			isNamed: known.isNamed || member.isNamed,
			isInCi: known.isInCi || member.isInCi
		});
	}
	addReleases(compiler, at, fits) {
		const release = require_reader.DEFAULT_RELEASES[compiler];
		const toolchains = BUILT_IN_TOOLCHAINS.filter((one) => one.compiler === compiler && one.release >= release && fits(one));
		for (const toolchain of toolchains) this.add({
			toolchain,
			isNamed: false,
			isInCi: false
		});
		const { system } = toolchains[0] ?? {};
		this.evidence.push({
			...at,
			compiler: describe({
				compiler,
				release,
				system
			}),
			toolchains: toolchains.map(({ id }) => id)
		});
	}
	addMsvcIfHandled() {
		const { named } = this.project.compilers;
		const place = named.some(({ compiler }) => compiler === "msvc") || named.every(({ system }) => system === "none") ? void 0 : askedFor(this.project, ["_MSVC_LANG"]);
		if (place) this.addReleases("msvc", {
			...place,
			source: "code"
		}, isOnX64);
	}
	addDefaults() {
		const isUsual = (one) => one.system === "macos" || one.cLibrary === "glibc" && (!usesLibstdcxx(one) || one.library.release >= require_reader.DEFAULT_RELEASES.gcc);
		for (const compiler of [
			"gcc",
			"clang",
			"apple-clang"
		]) this.addReleases(compiler, { source: "default" }, isUsual);
		const msvc = msvcAskedAt(this.project);
		if (msvc) this.addReleases("msvc", msvc, isOnX64);
		const mingw = askedFor(this.project, ["__MINGW32__", "__MINGW64__"]);
		if (mingw) this.addReleases("gcc", {
			...mingw,
			source: "code"
		}, ({ system }) => system === "windows");
	}
};
function findToolchains(project) {
	return new Finder(project);
}
// src/analysis/toolchains/language-modes.ts
const DEFAULT_C_STANDARD = 2017;
const languagesOf = memoize((project) => {
	const { sources, compilers, macros, cxxStandard, statesCxxStandard } = project;
	const has = (language) => sources.some(({ path }) => require_reader.languageOf(path) === language);
	const [hasC, hasCxx] = [has("c"), has("c++")];
	const isBuilt = compilers.hasPortableBuild && sources.some(({ path }) => require_reader.isTranslationUnit(path) && !require_reader.isTestOrExamplePath(path) && !require_reader.isVendoredPath(path));
	const isCxx = hasCxx || statesCxxStandard;
	const isUsed = {
		c: hasC || !isCxx,
		"c++": isCxx || !hasC || macros.tests("__cplusplus").length > 0
	};
	const use = (language, oldest, isStated) => {
		const isStrict = compilers.dialects.has(`strict ${language}`);
		const gnu = compilers.dialects.has(`gnu ${language}`) || compilers.hasPortableBuild && !isStrict;
		return {
			isUsed: isUsed[language],
			oldest,
			isStated,
			gnu,
			strict: isStrict || !isBuilt || !gnu
		};
	};
	const { cStandard } = compilers;
	return {
		"c++": use("c++", cxxStandard, statesCxxStandard),
		c: use("c", cStandard ?? DEFAULT_C_STANDARD, cStandard !== void 0)
	};
});
function modesAmong(available, project, takesBoth) {
	return Object.entries(languagesOf(project)).flatMap(([language, use]) => {
		const all = available.map((standard) => ({
			standard,
			...modeOf(standard)
		})).filter((one) => one.language === language);
		const oldest = use.isStated ? use.oldest : Math.min(use.oldest, Math.max(...all.map(({ year }) => year)));
		const hasTwin = ({ year, isGnu }) => all.some((other) => other.year === year && other.isGnu !== isGnu);
		const isWanted = (mode) => mode.isGnu ? use.gnu && (takesBoth || !use.strict) : use.strict;
		return all.filter((mode) => use.isUsed && mode.year >= oldest && (isWanted(mode) || !hasTwin(mode))).sort((a, b) => a.year - b.year || Number(a.isGnu) - Number(b.isGnu)).map(({ standard }) => standard);
	});
}
function usualModesAmong(available, { cxxStandard }) {
	const oldest = Math.min(cxxStandard, 2023);
	return USUAL_STANDARDS.filter((mode) => available.includes(mode) && (mode === "c" || modeOf(mode).year >= oldest));
}
// src/analysis/toolchains/profiles.ts
const predefined = (definition) => ({
	definition,
	headers: 0n
});
const lackedBy = memoize(({ lacks }) => new RegExp(lacks));
function bareFacts(standard) {
	const { language, year } = modeOf(standard);
	const version = predefined(` ${require_reader.versionOf(language, year)}L`);
	const inDoubt = language === "c" ? /^__(?:has_|STDC_)/ : /^__(?:has_|cpp_|STDC(?!_VERSION))/;
	return {
		macro: (name) => {
			if (name === (language === "c" ? "__STDC_VERSION__" : "__cplusplus")) return version;
			return inDoubt.test(name) ? predefined("??") : void 0;
		},
		header: () => "unknown",
		declares: () => void 0,
		command: []
	};
}
function factsOf(toolchain, standard) {
	return (toolchain && recordedFacts(toolchain.id, standard)) ?? bareFacts(standard);
}
function profileOf({ name, label, toolchain, isNamed }, standard, facts) {
	return {
		id: `${name}/${standard}`,
		label,
		standard,
		toolchain,
		...modeOf(standard),
		isNamed,
		isMeasured: toolchain?.source === "compiler",
		wasProbed: toolchain?.wasProbed ?? false,
		command: facts.command,
		macro: (macro) => facts.macro(macro),
		header: (header) => facts.header(header),
		declares: (declared) => facts.declares(declared),
		lacks: (macro) => toolchain !== void 0 && lackedBy(toolchain).test(macro)
	};
}
function customized(base, custom) {
	const overrides = new Map((custom.undefine ?? []).map((name) => [name, void 0]));
	for (const [name, value] of Object.entries(custom.define ?? {})) overrides.set(name, predefined(` ${value ?? ""}`));
	const missing = new Set(custom["missing-headers"]);
	return {
		...base,
		isMeasured: base.isMeasured && overrides.size + missing.size === 0,
		lacks: (name) => overrides.has(name) || base.lacks(name),
		macro: (name) => overrides.has(name) ? overrides.get(name) : base.macro(name),
		header: (name) => missing.has(name) ? "missing" : base.header(name)
	};
}
function documentedLabels(profiles) {
	return [...new Set(profiles.flatMap(({ isMeasured, label }) => isMeasured ? [] : label))];
}
// src/analysis/toolchains/member-profiles.ts
const SET_BY_DIALECT = /^(?:linux|unix|i386|WIN(?:32|64|NT)|__STRICT_ANSI__)$/;
const OF_CXX_LIBRARY = /^(?:__cpp_lib_|_+GLIBCXX|std::)|^[a-z][a-z_\d/]*$/;
const SET_BY_PROCESSOR = /^_+(?:x86|amd64|i[3-6]86|k8|arm|aarch64|thumb|neon|vfp|softfp|mmx|s?sse|avx|riscv|xtensa|avr|msp430|mips|s390|ppc|power|arch_|altivec|vsx|sparc|loongarch|m68k|I?LP(?:32|64)|sizeof_|byte_order|(?:big|little)_endian|char_unsigned|(?:int|long|size|intptr|uintptr)_(?:max|width))/i;
function inMode(toolchain, standard, isGnu) {
	const { language, year } = modeOf(standard);
	const alike = toolchain.standards.filter((one) => modeOf(one).language === language && modeOf(one).year === year);
	const found = alike.find((one) => modeOf(one).isGnu === (isGnu ?? modeOf(standard).isGnu)) ?? (isGnu ? void 0 : alike[0]);
	return found && factsOf(toolchain, found);
}
function factsInProject(project, match, standard, isExactMode) {
	const { toolchain, releases, libraries, processor } = match;
	const { language, isGnu } = modeOf(standard);
	const recorded = factsOf(toolchain, standard);
	let facts = recorded;
	const [before, after] = releases?.map((one) => inMode(one, standard)) ?? [];
	if (before && after) facts = whereAlike(facts, before, after);
	const [older, newer] = libraries?.map((one) => inMode(one, standard) ?? factsOf(void 0, standard)) ?? [];
	if (older && newer && language === "c++") facts = whereAlike(facts, older, newer, OF_CXX_LIBRARY);
	if (processor !== void 0) facts = withUnknownMacros(facts, (name) => SET_BY_PROCESSOR.test(name));
	const isMicrosofts = toolchain.compiler === "msvc" || toolchain.compiler === "clang-cl";
	if (!isExactMode && !isGnu && !isMicrosofts && !languagesOf(project)[language].strict) {
		const gnu = inMode(toolchain, standard, true);
		facts = gnu ? whereAlike(facts, recorded, gnu) : withUnknownMacros(facts, (name) => SET_BY_DIALECT.test(name));
	}
	const passed = project.compilers.flags;
	const flags = require_reader.COMPILER_FLAGS.filter(({ name, library }) => passed.has(name) && (library ?? toolchain.library?.name) === toolchain.library?.name && (name[0] !== "/" || isMicrosofts));
	if (flags.length > 0) facts = withFlags(facts, flags);
	return toolchain.compiler === "msvc" && language === "c++" && passed.has("/Zc:__cplusplus") ? withAccurateCplusplus(facts, require_reader.ACCURATE_CPLUSPLUS) : facts;
}
// src/analysis/toolchains/project-toolchains.ts
const RELEASED_LABELS = new Map(Object.entries({
	gcc: "GCC",
	clang: "Clang",
	"apple-clang": "Apple Clang",
	msvc: "MSVC",
	mingw: "MinGW"
}));
const USUAL_COMPILERS = [
	"gcc",
	"clang",
	"msvc",
	"apple-clang"
];
const DRAFT_CXX20 = 201709;
const isLastOfFamily = ({ family, release }) => BUILT_IN_TOOLCHAINS.every((other) => other.family !== family || other.release <= release);
function rankOf$1({ toolchain, isNamed }) {
	const isUsual = isPlainLinux(toolchain) || toolchain.compiler === "msvc" || toolchain.compiler === "apple-clang";
	return (isNamed ? 0 : 10) + (isUsual ? USUAL_COMPILERS.indexOf(toolchain.compiler) : 5);
}
function inOrder(members) {
	const place = ({ toolchain }) => BUILT_IN_TOOLCHAINS.findIndex(({ family }) => family === toolchain.family);
	return [...members].sort((a, b) => rankOf$1(a) - rankOf$1(b) || place(a) - place(b) || a.toolchain.release - b.toolchain.release);
}
function profilesOf(project, member, name = member.toolchain.id, modes) {
	const { toolchain, isNamed } = member;
	const label = RELEASED_LABELS.get(name) ?? toolchain.label;
	const byDefault = RELEASED_LABELS.has(name) ? usualModesAmong(toolchain.standards, project) : modesAmong(toolchain.standards, project, isNamed || isLastOfFamily(toolchain));
	return (modes ?? byDefault).map((standard) => profileOf({
		name,
		label,
		toolchain,
		isNamed
	}, standard, factsInProject(project, member, standard, !!modes))).filter((one) => isNamed || one.year !== 2020 || toolchain.compiler !== "gcc" || parseInt(one.macro("__cplusplus")?.definition ?? "") !== DRAFT_CXX20);
}
function withoutRefused(all, checks, inCi) {
	let kept = [...all];
	const refused = [];
	const oldestModes = [...groupBy(all, ({ label, language }) => label + language).values()].map(([first]) => first);
	for (const { path, line, refuses, isOfStandard } of checks) {
		if (!oldestModes.some(refuses)) continue;
		const hit = new Set(kept.filter(refuses));
		const modes = groupBy(kept, ({ language, year }) => `${language} ${year}`);
		const spared = new Set([...hit].flatMap(({ toolchain }) => toolchain && inCi.has(toolchain) ? toolchain.family : []));
		const profiles = isOfStandard ? [...modes.values()].filter((inMode) => inMode.every((one) => hit.has(one)) && inMode.some(({ toolchain }) => toolchain?.compiler !== "msvc")).flat() : [...hit].filter(({ toolchain }) => !spared.has(toolchain?.family ?? ""));
		if (profiles.length === 0 || profiles.length === kept.length) continue;
		refused.push({
			path,
			line,
			profiles
		});
		kept = kept.filter((one) => !profiles.includes(one));
	}
	return [kept, refused];
}
function unknownCompiler(project, label) {
	const naming = {
		name: label,
		label,
		toolchain: void 0,
		isNamed: false
	};
	return usualModesAmong(USUAL_STANDARDS, project).map((standard) => profileOf(naming, standard, withUnknownMacros(bareFacts(standard), (name) => /^_[_A-Z]/.test(name) && !/^__(?:cplusplus|STDC_VERSION__)$/.test(name))));
}
const fromTree = memoize((project) => {
	const { members, evidence, isStated } = findToolchains(project);
	const all = inOrder(members.values()).flatMap((member) => profilesOf(project, member));
	const inCi = new Set([...members.values()].flatMap(({ toolchain, isInCi }) => isInCi ? toolchain : []));
	const [kept, refused] = withoutRefused(all, [...buildChecksOf(project), ...errorChecksOf(project)], inCi);
	return {
		members,
		profiles: kept.length > 0 ? kept : unknownCompiler(project, evidence[0].compiler),
		evidence,
		refused,
		origin: isStated ? "tree" : "defaults"
	};
});
function profilesOfRange(project, first) {
	const { members, refused } = fromTree(project);
	const family = BUILT_IN_TOOLCHAINS.filter((one) => one.family === first.family && one.release >= first.release);
	const refusedIds = new Set(refused.flatMap(({ profiles }) => profiles.map(({ id }) => id)));
	return family.flatMap((toolchain) => {
		const all = profilesOf(project, members.get(toolchain) ?? {
			toolchain,
			isNamed: false,
			isInCi: false
		});
		const kept = all.filter(({ id }) => !refusedIds.has(id));
		return kept.length > 0 ? kept : all;
	});
}
function profilesOfEntry(project, entry) {
	const [name = "", mode] = entry.split("/");
	const toolchain = builtInToolchain(name.replace(/\+$/, ""));
	if (!toolchain) return [];
	if (name.endsWith("+")) return profilesOfRange(project, toolchain);
	const modes = mode === void 0 ? void 0 : toolchain.standards.filter((one) => one === mode);
	return profilesOf(project, {
		toolchain,
		isNamed: true,
		isInCi: false
	}, name, modes);
}
function fromSettings(project, entries) {
	const parts = entries.map((entry) => ({
		entry,
		profiles: profilesOfEntry(project, entry)
	}));
	const distinct = new Map(parts.flatMap(({ profiles }) => profiles.map((one) => [one.id, one])));
	const order = inOrder([...distinct.values()].map(({ toolchain, isNamed }) => ({
		toolchain,
		isNamed,
		isInCi: false
	})));
	const released = [...RELEASED_LABELS.keys()];
	const place = (profile) => released.includes(nameOf(profile)) ? released.indexOf(nameOf(profile)) - released.length : order.findIndex(({ toolchain }) => toolchain === profile.toolchain);
	const mode = ({ language, year }) => year + (language === "c" ? 100 : 0);
	return {
		origin: "settings",
		profiles: [...distinct.values()].sort((a, b) => place(a) - place(b) || mode(a) - mode(b)),
		evidence: parts.map(({ entry, profiles }) => ({
			source: "settings",
			compiler: entry,
			toolchains: namesOf(profiles)
		})),
		refused: []
	};
}
function customProfiles(project, settings) {
	return (settings["custom-toolchains"] ?? []).flatMap((custom) => {
		const toolchain = builtInToolchain(custom.extends ?? "");
		const has = (standard) => toolchain?.standards.includes(standard) ?? true;
		const modes = custom.standards?.filter(has) ?? usualModesAmong(toolchain?.standards ?? USUAL_STANDARDS, project);
		const naming = {
			name: custom.name,
			label: custom.name,
			toolchain,
			isNamed: true
		};
		return [...new Set(modes)].sort((a, b) => Number(modeOf(a).language === "c") - Number(modeOf(b).language === "c") || modeOf(a).year - modeOf(b).year).map((standard) => {
			const facts = toolchain ? factsInProject(project, { toolchain }, standard, true) : bareFacts(standard);
			return customized(profileOf(naming, standard, facts), custom);
		});
	});
}
const nameOf = ({ id }) => id.slice(0, id.lastIndexOf("/"));
const namesOf = (profiles) => [...new Set(profiles.map(nameOf))];
function toolchainsWith(project, settings) {
	const { origin, profiles: own, evidence, refused } = settings.toolchains?.length ? fromSettings(project, settings.toolchains) : fromTree(project);
	const custom = customProfiles(project, settings);
	const names = namesOf(custom);
	const builtIn = own.filter((one) => !names.includes(nameOf(one)));
	const profiles = [
		...builtIn.filter(({ isNamed }) => isNamed),
		...custom,
		...builtIn.filter(({ isNamed }) => !isNamed)
	];
	return {
		profiles,
		supportsMsvc: profiles.some(({ toolchain }) => toolchain?.compiler === "msvc"),
		origin,
		evidence: [...evidence, ...names.map((name) => ({
			source: "settings",
			compiler: name,
			toolchains: [name]
		}))],
		refused
	};
}
const toolchainsOf = memoize((project) => project.judgedLike ? toolchainsOf(project.judgedLike) : toolchainsWith(project, project.settings));
function isBehindToolchains(project, name) {
	toolchainsOf(project);
	return name.startsWith("_") || bearsOnErrorChecks(project, name);
}
function signatureOf(project) {
	const { profiles, evidence } = toolchainsOf(project);
	const caveats = evidence.flatMap(({ compiler, caveat }) => caveat ? compiler : []);
	return JSON.stringify([
		profiles.map(({ id, isNamed }) => [id, isNamed]),
		caveats,
		[...project.compilers.flags.keys()],
		languagesOf(project)
	]);
}
function tableProfilesOf(project) {
	const { profiles } = toolchainsOf(project);
	const { toolchains, "custom-toolchains": custom } = project.settings;
	return toolchains?.length === 0 ? profiles.filter(({ label }) => custom?.some(({ name }) => name === label)) : profiles;
}
function unprofiledCompilersOf(project) {
	return toolchainsOf(project).evidence.flatMap(({ compiler, isUnprofiled }) => isUnprofiled ? compiler : []);
}
// src/analysis/build/option-names.ts
const subjectOf = (name) => name.replace(/^(?:ENABLED?|WITH|USE|CONFIG|HAVE)_/, "").replace(/_(?:ENABLED|SUPPORT)$/, "");
const lowerCaseOptions = memoize(({ build }) => groupBy([...build.options.values()].flat().filter(({ name, system }) => /^[a-z]/.test(name) && (system === "meson" || system === "autoconf")), ({ name }) => subjectOf(require_reader.asMacroName(name))));
function optionsSpelledLike(project, name) {
	const byWords = lowerCaseOptions(project);
	if (byWords.size === 0) return void 0;
	const words = [name, name.replace(/^[A-Z\d]+_/, "")].map(subjectOf).find((each) => byWords.has(each));
	return words === void 0 ? void 0 : {
		words,
		options: byWords.get(words)
	};
}
function isNamedAfterOption(project, name) {
	return (project.build.options.get(name) ?? optionsSpelledLike(project, name)?.options ?? []).some(({ kind }) => kind === "option");
}
// src/analysis/availability/variables.ts
const DESCRIBES_TOOLCHAIN = /(?:^|_)(?:HAVE|HAS|SUPPORTS?|STD|STL|CXX\w*|CPP\w*|COMPILER|MSVC|GCC|GNUC|CLANG|WIN(?:32|64|DOWS)?|MINGW|LINUX|UNIX|APPLE|MAC(?:OSX?)?|POSIX)(?:_|$)/i;
const DEEPEST_ALIAS = 8;
const GENERATED_HEADERS = 10;
const expressions = new require_reader.RecentResults();
function parse$1(text) {
	return expressions.get(text, () => {
		const parsed = require_reader.parseExpression(require_reader.tokenize(text));
		return parsed instanceof require_reader.ParseFailure ? void 0 : parsed;
	});
}
const dependencyTestOf = memoize(({ includes, paths }) => {
	const outside = groupBy(includes.outside.keys(), (name) => /^[a-z\d]*/i.exec(name)[0].toLowerCase());
	const isOwn = memoizeByKey((word) => {
		const folder = new RegExp(`(?:^|/)${word.replace(/\W/g, "")}/`, "i");
		return (outside.get(word)?.length ?? 0) <= GENERATED_HEADERS && paths.some((path) => folder.test(path));
	});
	return (name) => {
		const word = name.split("_")[0].toLowerCase();
		return (outside.has(word) || foreignFamily(name) !== void 0) && !isOwn(word);
	};
});
function stateOfFreeName(project, name) {
	const { macros, build } = project;
	const passed = build.definitionsOf(name).some(({ kind }) => kind === "flag" || kind === "generated");
	const definitions = macros.mayHaveDirective(name) ? macros.definitions(name) : [];
	if (definitions.some(({ parent }) => !parent || parent.isGuard)) return "unknown";
	if (definitions.length > 0) return passed ? "built" : "option";
	if (passed && isNamedAfterOption(project, name)) return "built";
	if (DESCRIBES_TOOLCHAIN.test(name) || project.isKnownMacro(name)) return "unknown";
	if (passed || build.familyOf(name)) return "built";
	return !build.definitions.has(name) && dependencyTestOf(project)(name) || name.startsWith("_") ? "unknown" : "option";
}
function valueOf(expression, stateOf) {
	const result = expression && evaluate(expression, (leaf) => {
		const state = stateOf(leaf);
		const value = state === "undefined" ? 0 : state;
		return typeof value === "number" && leaf.kind !== "defined" ? {
			value: BigInt(value),
			unsigned: false
		} : void 0;
	});
	return result && Number(result.value);
}
function stateOfMacro(profile, name, otherwise, depth = 0) {
	const definition = profile.macro(name)?.definition;
	if (definition === void 0) return otherwise === "unknown" && profile.lacks(name) ? "undefined" : otherwise;
	if (definition === "??") return "unknown";
	return valueOf(depth < DEEPEST_ALIAS && definition.startsWith(" ") ? parse$1(definition) : void 0, ({ token }) => stateOfMacro(profile, token.text, "unknown", depth + 1)) ?? "defined";
}
function stateOfProbe(project, profile, call) {
	const operator = probeOperator(call.token.text);
	if (!operator || call.kind !== "call") return "unknown";
	const state = stateOfMacro(profile, operator.name, "undefined");
	if (state !== "defined") return state;
	const answer = answerProbe({
		project,
		profile
	}, operator, call.arguments.flat(), "");
	return answer === void 0 ? "unknown" : Number(answer);
}
function stateWhereUnrecorded(project, name) {
	const origin = name.startsWith("__cpp_") || probeOperator(name) ? "compiler" : systemMacro(name)?.origin;
	if (origin === void 0) return void 0;
	if (project.macros.mayHaveDirective(name) || project.build.definitions.has(name)) return "unknown";
	if (origin === "user") return DESCRIBES_TOOLCHAIN.test(name) ? "unknown" : "built";
	return origin === "compiler" ? "undefined" : "unknown";
}
function statesOf(project, variable) {
	if (!variable.endsWith(")")) {
		if (isOpaque(variable)) return "unknown";
		const otherwise = stateWhereUnrecorded(project, variable);
		return otherwise ? (profile) => stateOfMacro(profile, variable, otherwise) : stateOfFreeName(project, variable);
	}
	const expression = parse$1(variable.replace(/\?(?=\()/g, ""));
	if (!expression) return "unknown";
	if (expression.kind === "call") return (profile) => stateOfProbe(project, profile, expression);
	return (profile) => valueOf(expression, (leaf) => {
		if (leaf.kind === "call") return stateOfProbe(project, profile, leaf);
		const otherwise = stateWhereUnrecorded(project, leaf.token.text);
		return otherwise ? stateOfMacro(profile, leaf.token.text, otherwise) : "unknown";
	}) ?? "unknown";
}
// src/analysis/availability/profile-sets.ts
const SET_MARK = "#";
function holds(atom, state) {
	if (state === "defined") return atom.kind === "defined" || void 0;
	if (typeof state !== "number" && state !== "undefined") return void 0;
	return atom.kind === "defined" ? state !== "undefined" : (state === "undefined" ? 0 : state) >= atom.bound;
}
function substitute(formula, replace, isNegated = false) {
	if (formula.kind === "constant") return formula;
	if (formula.kind === "not") return not(substitute(formula.operand, replace, !isNegated));
	if ("operands" in formula) {
		const operands = formula.operands.map((operand) => substitute(operand, replace, isNegated));
		return formula.kind === "and" ? allOf(operands) : anyOf(operands);
	}
	const value = replace(formula, isNegated);
	return value === void 0 ? formula : value ? TRUE : FALSE;
}
var ProfileSets = class {
	constructor(project) {
		this.project = project;
		this.states = new Map();
		this.withAnyOptions = new WeakMap();
		this.withNoOptions = new WeakMap();
		this.byHeaderState = memoizeByKey((header) => this.split((profile) => profile.header(header)));
		this.byDefiningHeaders = memoizeByKey((name) => this.split((profile) => profile.macro(name)?.headers));
		this.profiles = toolchainsOf(project).profiles;
		this.bits = new Map(this.profiles.map((profile, at) => [profile, 1n << BigInt(at)]));
		this.all = (1n << BigInt(this.profiles.length)) - 1n;
	}
	where(isMember) {
		let set = 0n;
		this.bits.forEach((bit, profile) => isMember(profile) && (set |= bit));
		return set;
	}
	whereHeaderIs(header, ...states) {
		const byState = this.byHeaderState(header);
		return states.reduce((set, state) => set | (byState.get(state) ?? 0n), 0n);
	}
	rejecting(header) {
		return this.whereHeaderIs(header, "missing", "error");
	}
	having(name) {
		return this.all & ~(this.byDefiningHeaders(name).get(void 0) ?? 0n);
	}
	predefining(name) {
		return this.byDefiningHeaders(name).get(0n) ?? 0n;
	}
	giving(header, name) {
		const bit = headerBit(header);
		let giving = 0n;
		for (const [headers = 0n, set] of this.byDefiningHeaders(name)) if ((headers & bit) !== 0n) giving |= set;
		return giving;
	}
	of(profile) {
		return this.bits.get(profile);
	}
	members(set) {
		return this.profiles.filter((profile) => (set & this.of(profile)) !== 0n);
	}
	formulaFor(set) {
		if (set === 0n || set === this.all) return set === 0n ? FALSE : TRUE;
		const variable = SET_MARK + set.toString(32);
		this.states.set(variable, new Map().set(1, set).set("undefined", this.all & ~set));
		return defined(variable);
	}
	possible(formula) {
		return this.boundsOf(formula, this.withAnyOptions).possible;
	}
	regardless(formula) {
		return this.boundsOf(formula, this.withAnyOptions).certain;
	}
	byDefault(formula) {
		return this.boundsOf(formula, this.withNoOptions).certain;
	}
	onProfile(formula, profile) {
		return substitute(formula, (atom) => holds(atom, this.stateOn(profile, atom.variable)));
	}
	assuming(formula, outcome, isChosen, on = this.all) {
		return substitute(formula, (atom, isNegated) => {
			return [...this.statesOf(atom.variable)].every(([state, set]) => (set & on) === 0n || holds(atom, state) === void 0 && !isChosen(state, isNegated)) ? outcome !== isNegated : void 0;
		});
	}
	stateOn(profile, variable) {
		const bit = this.of(profile);
		return [...this.statesOf(variable)].find(([, set]) => (set & bit) !== 0n)[0];
	}
	statesOf(variable) {
		return getOrCreate(this.states, variable, () => {
			const stateOn = statesOf(this.project, variable);
			return typeof stateOn === "function" ? this.split(stateOn) : new Map([[stateOn, this.all]]);
		});
	}
	split(keyOf) {
		const sets = new Map();
		this.bits.forEach((bit, profile) => {
			const key = keyOf(profile);
			sets.set(key, (sets.get(key) ?? 0n) | bit);
		});
		return sets;
	}
	boundsOf(formula, known) {
		return getOrCreate(known, formula, () => {
			const { all } = this;
			if (formula.kind === "constant") return formula.value ? {
				certain: all,
				possible: all
			} : {
				certain: 0n,
				possible: 0n
			};
			if (formula.kind === "not") {
				const { certain, possible } = this.boundsOf(formula.operand, known);
				return {
					certain: all & ~possible,
					possible: all & ~certain
				};
			}
			let certain = formula.kind === "and" ? all : 0n;
			let possible = certain;
			if ("operands" in formula) {
				for (const operand of formula.operands) {
					const part = this.boundsOf(operand, known);
					certain = formula.kind === "and" ? certain & part.certain : certain | part.certain;
					possible = formula.kind === "and" ? possible & part.possible : possible | part.possible;
				}
				return {
					certain,
					possible
				};
			}
			for (const [state, set] of this.statesOf(formula.variable)) {
				const value = holds(formula, state === "option" && known === this.withNoOptions ? "undefined" : state);
				if (value === true) certain |= set;
				if (value !== false) possible |= set;
			}
			return {
				certain,
				possible
			};
		});
	}
};
const profileSetsOf = memoize((project) => new ProfileSets(project));
// src/analysis/availability/availability.ts
const LARGEST_FORMULA = 400;
const isUpToUser = (state, isNegated) => state === "option" || state === "built" && isNegated;
const outsideIncludesOf = memoize(({ includes }) => {
	const byFile = new Map();
	const filesByHeader = new Map();
	for (const [header, directives] of includes.outside) {
		for (const directive of directives) append(byFile, directive.file, {
			header,
			directive
		});
		filesByHeader.set(header, [...new Set(directives.map(({ file }) => includes.numberOf(file)))]);
	}
	return {
		byFile,
		filesByHeader
	};
});
function mayBothBeReached(project, earlier, later) {
	if (isUnconditional(earlier) || earlier.parent.contains(later)) return true;
	for (let branch = earlier.parent; branch && !branch.contains(later); branch = branch.parent) if (later.row < branch.conditional.branches.at(-1).endRow) return false;
	const { literal } = conditionsOf(project);
	return isSatisfiable(and(literal.presence(earlier), contextOf(literal, later)));
}
function forcedInto({ includes, build }, entry) {
	if (require_reader.isTranslationUnit(entry.path)) return includes.forced();
	return [...build.forcedIncludes].filter((name) => !build.precompiledHeaders.has(name)).flatMap((name) => includes.resolve({
		name,
		isAngled: true
	}, ""));
}
var Availability = class {
	constructor(project, { providers = [], outside, files = [], reaching }) {
		this.project = project;
		this.afterFile = new Map();
		this.firstProviderIn = memoizeByKey((number) => this.findFirstProvider(number));
		this.allProvidersIn = memoizeByKey((file) => this.findProviders(file));
		this.isPreceded = new Map();
		this.isProvidedAbove = memoizeByKey((file) => this.walkUp(file, true).isProvidedOnSome);
		this.depth = 0;
		const { includes } = project;
		this.providers = groupBy(providers, ({ directive }) => directive.file);
		this.files = new Set(files);
		this.outside = outside && memoizeByKey(outside);
		const numbers = [...this.providers.keys(), ...files].map((file) => includes.numberOf(file));
		for (const [header, including] of outside ? outsideIncludesOf(project).filesByHeader : []) if (this.outside(header) !== FALSE) for (const number of including) numbers.push(number);
		this.reaching = reaching ?? includes.reaching(numbers);
	}
	get atStart() {
		return anyOf(this.project.includes.forced().map((file) => this.after(file)));
	}
	atStartOf(entry) {
		return anyOf(forcedInto(this.project, entry).map((file) => this.after(file)));
	}
	comesWith(file) {
		return this.reaching.has(this.project.includes.numberOf(file));
	}
	providersIn(file, endRow = 1e400) {
		return this.comesWith(file) ? this.allProvidersIn(file).filter(({ directive }) => directive.row < endRow) : [];
	}
	mayPrecede(directive) {
		const { file, row } = directive;
		const number = this.project.includes.numberOf(file);
		const first = this.reaching.has(number) && this.firstProviderIn(number);
		if (!first || first.row >= row) return false;
		return isUnconditional(first) || getOrCreate(this.isPreceded, directive, () => this.providersIn(file, row).some((provider) => mayBothBeReached(this.project, provider.directive, directive)));
	}
	chainsTo(directive) {
		if (this.mayPrecede(directive)) return {
			isProvidedOnSome: true,
			startingWithout: []
		};
		const { file } = directive;
		if (this.lastChains?.file !== file) this.lastChains = {
			file,
			chains: this.walkUp(file, false)
		};
		return this.lastChains.chains;
	}
	isProvidedOnSome(directive) {
		return this.mayPrecede(directive) || this.isProvidedAbove(directive.file);
	}
	mayReach(directive) {
		return this.mayPrecede(directive) || this.atStart !== FALSE || this.isProvidedAbove(directive.file);
	}
	before({ file, row }) {
		return this.through(file, row);
	}
	after(file) {
		if (this.files.has(file)) return TRUE;
		if (this.depth >= 200) return this.pastBound("include-chain", file);
		let formula = this.afterFile.get(file);
		if (!formula) {
			this.afterFile.set(file, TRUE);
			this.depth++;
			try {
				this.afterFile.set(file, formula = this.through(file, 1e400));
			} finally {
				this.depth--;
			}
		}
		return formula;
	}
	pastBound(bound, { path }) {
		this.project.bounds.note(bound, path);
		return TRUE;
	}
	walkUp(start, stopsIfProvided) {
		const { includes } = this.project;
		const { owners, includers } = includes.links();
		const { starts, values } = includers;
		const startingWithout = [];
		let isProvidedOnSome = false;
		const reached = new Set([includes.numberOf(start)]);
		for (const file of reached) {
			if (isProvidedOnSome && stopsIfProvided) break;
			if (starts[file] === starts[file + 1]) startingWithout.push(includes.fileAt(file));
			let settled = -1;
			for (let at = starts[file]; at < starts[file + 1]; at++) {
				const includer = owners[values[at]];
				if (includer === settled) continue;
				const mayProvide = this.reaching.has(includer) && this.firstProviderIn(includer) !== void 0;
				if (mayProvide && this.mayPrecede(includes.includeAt(values[at]))) isProvidedOnSome = true;
				else reached.add(includer);
				if (!mayProvide || isProvidedOnSome && reached.has(includer)) settled = includer;
			}
		}
		return {
			isProvidedOnSome,
			startingWithout
		};
	}
	ownProvidersIn(file) {
		const found = [...this.providers.get(file) ?? []];
		for (const { header, directive } of (this.outside && outsideIncludesOf(this.project).byFile.get(file)) ?? []) {
			const when = this.outside(header);
			if (when !== FALSE) found.push({
				directive,
				when
			});
		}
		return found;
	}
	findProviders(file) {
		const { includes } = this.project;
		const [links, number] = [includes.links(), includes.numberOf(file)];
		const found = this.ownProvidersIn(file);
		let include = links.includeInto(this.reaching, number);
		for (; include >= 0; include = links.includeInto(this.reaching, number, include + 1)) found.push({ directive: includes.includeAt(include) });
		return found.sort((a, b) => a.directive.row - b.directive.row);
	}
	findFirstProvider(number) {
		const { includes } = this.project;
		const include = includes.links().includeInto(this.reaching, number);
		let first = include >= 0 ? includes.includeAt(include) : void 0;
		for (const { directive } of this.ownProvidersIn(includes.fileAt(number))) if (!first || directive.row < first.row) first = directive;
		return first;
	}
	through(file, endRow) {
		const { project } = this;
		const ways = [];
		for (const { directive, when } of this.providersIn(file, endRow)) {
			const targets = when || directive.kind === "define" ? [] : project.includes.targets(directive);
			const provides = when ?? (targets.length > 0 ? anyOf(targets.map((target) => this.after(target))) : TRUE);
			if (provides === FALSE) continue;
			const way = isUnconditional(directive) ? provides : and(provides, this.presenceOf(directive));
			if (way === TRUE) return TRUE;
			ways.push(way);
		}
		const sets = profileSetsOf(project);
		const certain = ways.reduce((set, way) => set | sets.regardless(way), 0n);
		const formula = anyOf([sets.formulaFor(certain), ...ways.filter((way) => (sets.possible(way) & ~certain) !== 0n)]);
		return formula.size > LARGEST_FORMULA ? this.pastBound("availability-formula", file) : formula;
	}
	presenceOf(directive) {
		const presence = conditionsOf(this.project).defaults.presence(directive);
		return presence.size > LARGEST_FORMULA ? this.pastBound("availability-formula", directive.file) : profileSetsOf(this.project).assuming(presence, true, isUpToUser);
	}
};
// src/analysis/availability/entry-files.ts
const FRAGMENT = /\.(?:inc|inl|ipp|tpp|tcc|txx|def)$/i;
const PATH_WORDS = [
	["win(?:32|64|dows|rt|nt)?|mingw|uwp", ({ system }) => system === "windows"],
	["msvc|visualc|dinkumware", ({ library }) => library?.name === "msvc-stl"],
	["linux|android", ({ system }) => system === "linux"],
	["apple|darwin|mac(?:osx?)?|osx|ios|cocoa|mm?$", ({ system }) => system === "macos"],
	["(?:free|net|open)?bsd", ({ system }) => system === "freebsd"],
	["unix|posix", ({ system }) => system !== "windows"],
	["gcc|libstdcpp\\d?", ({ compiler }) => compiler !== "msvc"],
	["clang|libcpp", ({ compiler }) => compiler.includes("clang")],
	["iar|intel|icc|keil|armcc|borland|sunpro|solaris|aix|haiku|emscripten|sx?$", () => false]
].map(([words, fits]) => [new RegExp(`(?:^|[/_.-])(?:${words})(?:[/_.-]|$)`, "i"), fits]);
function isEntryFile({ includes }, file) {
	const includers = includes.includers(file);
	if (require_reader.isTranslationUnit(file.path)) return includers.length === 0;
	if (FRAGMENT.test(file.path) || require_reader.isTemplatePath(file.path)) return false;
	const isTest = require_reader.isTestOrExamplePath(file.path);
	return includers.every((include) => !isTest && require_reader.isTestOrExamplePath(include.file.path));
}
const hasCUnits = memoize(({ sources }) => sources.some(({ path }) => require_reader.languageOf(path) === "c"));
const hasCxx = memoize(({ sources }) => sources.some(({ path }) => require_reader.languageOf(path) === "c++"));
var Requirements = class {
	constructor(project, heedsErrors) {
		this.project = project;
		this.heedsErrors = heedsErrors;
		this.known = new Map();
		this.inLanguage = memoizeByKey((wanted) => profileSetsOf(this.project).where(({ language }) => language === wanted));
		this.fitting = memoizeByKey((fits) => profileSetsOf(this.project).where(({ toolchain }) => !toolchain || fits(toolchain)));
		this.lacking = memoizeByKey((name) => {
			const sets = profileSetsOf(this.project);
			const header = standardHeader(name);
			if (header?.language !== "c++") return sets.rejecting(name);
			return sets.rejecting(name) | sets.where(({ language, year }) => language === "c" || year < header.since);
		});
	}
	startingAt(file) {
		if (require_reader.languageOf(file.path) === "c") return this.inLanguage("c");
		const isC = hasCUnits(this.project);
		return (isC ? this.inLanguage("c") : 0n) | (isC && !hasCxx(this.project) ? 0n : this.inLanguage("c++"));
	}
	reading(file) {
		let set = profileSetsOf(this.project).all;
		for (const [words, fits] of PATH_WORDS) if (words.test(file.path)) set &= this.fitting(fits);
		if (require_reader.languageOf(file.path) === "c++") set &= this.inLanguage("c++");
		return set & ~this.refusedBy(file);
	}
	refusedBy(file, depth = 0) {
		let set = this.known.get(file);
		if (set !== void 0 || depth > 200) return set ?? 0n;
		this.known.set(file, 0n);
		const { project } = this;
		set = 0n;
		for (const include of file.includes.filter(isUnconditional)) {
			const [target, rival] = project.includes.targets(include);
			const name = include.header?.name;
			if (target) set |= rival ? 0n : this.refusedBy(target, depth + 1);
			else if (name !== void 0 && name !== "version") set |= this.lacking(name);
		}
		for (const error of this.heedsErrors ? file.directivesOfKind("error") : []) set |= profileSetsOf(project).regardless(conditionsOf(project).defaults.presence(error));
		this.known.set(file, set);
		return set;
	}
};
const requirementsOf = memoize((project) => {
	const requirements = new Requirements(project, true);
	return {
		requirements,
		reading: memoizeByKey((file) => requirements.reading(file))
	};
});
const profilesReading = (project, file) => requirementsOf(project).reading(file);
const requirementsDespiteErrors = memoize((project) => new Requirements(project, false));
const profilesReadingDespiteErrors = (project, file) => requirementsDespiteErrors(project).reading(file);
const profilesStartingAt = (project, file) => requirementsOf(project).requirements.startingAt(file);
// src/analysis/toolchains/preprocess.ts
const DEEPEST_INCLUDE = 40;
const OVERRUN = 10;
const SEEN = parseBinding("", " 1");
const placeOf = ({ file, line }) => `${file.path}:${line}`;
var Preprocessor = class {
	constructor(scope, allowance, followsIncludes, observer, slice) {
		this.scope = scope;
		this.allowance = allowance;
		this.followsIncludes = followsIncludes;
		this.observer = observer;
		this.slice = slice;
		this.steps = 0;
		this.depth = 0;
		this.doubtfulBranches = 0;
		this.pushed = new Map();
	}
	read(file) {
		if (this.scope.boundTo(`#once ${file.path}`) === SEEN) return;
		this.depth++;
		this.runRows(file, 0, file.rowCount);
		this.depth--;
	}
	runRows(file, start, end) {
		for (let row = start; row < end && this.scope.failure === void 0; row++) {
			row = this.slice?.nextRow(file, row) ?? row;
			if (row >= end) break;
			if (++this.steps > this.allowance * OVERRUN) throw new require_reader.LimitError(`${file.path} has too many directives`);
			const directive = file.directiveAt(row);
			if (!(directive instanceof require_reader.Branch)) this.observer?.reaches(directive, this.doubtfulBranches === 0);
			if (directive instanceof require_reader.Branch) {
				const { branches } = directive.conditional;
				this.runConditional(branches);
				row = branches.at(-1).endRow;
			} else if (directive instanceof require_reader.MacroDirective) this.scope.bind(directive.name, directive instanceof require_reader.Define ? bindingOf(directive) : UNDEFINED);
			else if (directive instanceof require_reader.Include) this.include(directive);
			else if (directive.kind === "error") this.scope.fail(`#error at ${placeOf(directive)}`);
			else if (directive.kind === "pragma") this.pragma(directive);
		}
	}
	runConditional(branches) {
		const outcomes = [];
		const doubts = [];
		let last = () => void 0;
		for (const branch of branches) {
			this.observer?.reaches(branch, this.doubtfulBranches + doubts.length === 0);
			const verdict = this.verdictOn(branch);
			if (verdict.kind === "integer" && verdict.value === 0n) continue;
			const run = () => {
				if (verdict.kind === "invalid") return this.scope.fail(`an invalid condition at ${placeOf(branch)}`);
				const doubtful = Math.min(doubts.length, 1);
				this.doubtfulBranches += doubtful;
				this.observer?.enters(branch, this.doubtfulBranches === 0);
				this.runRows(branch.file, branch.row + 1, branch.endRow);
				this.doubtfulBranches -= doubtful;
			};
			if (verdict.kind !== "doubt") {
				last = run;
				break;
			}
			doubts.push(verdict);
			outcomes.push(this.scope.tryOut(run));
		}
		if (doubts.length === 0) return last();
		outcomes.push(this.scope.tryOut(last));
		for (const { bindings } of outcomes) this.steps += bindings.size * outcomes.length;
		this.scope.merge(outcomes, jointDoubt("", doubts));
	}
	verdictOn(branch) {
		const { verdict, steps } = decisionOn(this.scope, branch);
		this.steps += steps;
		return verdict;
	}
	include(include) {
		const { scope } = this;
		const header = include.header ?? require_reader.parseHeaderName(require_reader.spell(expandIn(scope, include.tokens).tokens));
		if (!header) return scope.includeUnread({
			name: require_reader.spell(include.tokens),
			kind: "own"
		});
		const name = header.isAngled ? `<${header.name}>` : `"${header.name}"`;
		const [target, rival] = scope.project.includes.resolve(header, include.file.path).filter((file) => file !== include.file || include.kind !== "include_next");
		if (target) {
			const isSpent = !this.followsIncludes || this.steps > this.allowance || this.depth >= DEEPEST_INCLUDE;
			const isGuarded = target.guard && scope.boundTo(target.guard.name)?.kind === "macro";
			if (rival || require_reader.isTemplatePath(target.path)) scope.includeUnread({
				name,
				kind: "own"
			});
			else if (isSpent && !isGuarded) scope.includeUnread({
				name,
				kind: "skipped"
			});
			else this.read(target);
		} else if (standardHeader(header.name) || scope.profile.header(header.name) !== "unknown") scope.includeRecorded(header.name);
		else {
			const kind = isSystemHeader(header.name) ? "platform" : scope.unreadHeaders.kindOfMissing(header.name);
			scope.includeUnread({
				name,
				kind
			});
		}
	}
	pragma({ tokens, file }) {
		const verb = tokens[0]?.text;
		const name = tokens[2]?.text.slice(1, -1) ?? "";
		if (verb === "once") this.scope.bind(`#once ${file.path}`, SEEN);
		if (verb === "push_macro") append(this.pushed, name, this.scope.lookUp(name));
		const saved = verb === "pop_macro" ? this.pushed.get(name)?.pop() : void 0;
		if (saved) this.scope.bind(name, saved);
	}
};
// src/analysis/availability/trial-run.ts
const STEPS_IN_A_TRIAL = 3e3;
var TrialScope = class extends Scope {
	fail(failure) {
		const { current } = this;
		const name = current instanceof require_reader.Include ? current.header?.name : void 0;
		const header = name === "version" || current && !isUnconditional(current) ? name : void 0;
		if (!(current instanceof require_reader.Branch) && standardHeader(header ?? "")?.language !== "c++") super.fail(failure);
	}
	stop() {
		super.fail("the point is reached");
	}
};
function isFarIn({ includes }, entry, at) {
	const seen = new Set();
	let rows = 0;
	const endsIn = (file) => {
		if (seen.has(file)) return false;
		seen.add(file);
		const end = file === at.file ? at.row : file.rowCount;
		rows += end;
		if (rows > 6e3 || seen.size > 200) return true;
		return file.includes.some((include) => include.row < end && includes.targets(include).some(endsIn)) || file === at.file;
	};
	endsIn(entry);
	return rows > 6e3 || seen.size > 200;
}
function mayHide({ includes }, include, file) {
	const targets = include.header ? includes.targets(include) : [];
	return (targets.length > 1 || targets.some(({ path }) => require_reader.isTemplatePath(path))) && targets.some((target) => includes.reaches(target, file));
}
function tryOut(project, { profile, entry, defines }, { at, isInside = false, shows }) {
	if (isFarIn(project, entry, at)) return {
		isShown: void 0,
		isCut: true,
		steps: 0
	};
	const scope = new TrialScope(project, profile, new UnreadHeaders(project, entry));
	for (const [name, value] of Object.entries(defines)) scope.bind(name, parseBinding(name, ` ${value}`));
	let isShown = false;
	const arrive = (isCertain) => {
		const shown = shows ? shows(scope) : true;
		if (shown === false) return;
		isShown = isCertain && shown || void 0;
		if (isShown) scope.stop();
	};
	const preprocessor = new Preprocessor(scope, STEPS_IN_A_TRIAL, true, {
		reaches(directive, isCertain) {
			scope.current = directive;
			if (preprocessor.steps > 3e3) throw new require_reader.LimitError("the trial is too long");
			if (directive instanceof require_reader.Include && mayHide(project, directive, at.file)) isShown ||= void 0;
			if (directive === at && !isInside) arrive(isCertain);
		},
		enters(branch, isCertain) {
			if (branch === at && isInside) arrive(isCertain);
		}
	});
	try {
		for (const file of [...forcedInto(project, entry), entry]) preprocessor.read(file);
	} catch (error) {
		if (!(error instanceof require_reader.LimitError)) throw error;
		return {
			isShown: isShown || void 0,
			isCut: true,
			steps: preprocessor.steps
		};
	}
	return {
		isShown,
		isCut: false,
		steps: preprocessor.steps
	};
}
// src/analysis/availability/counterexample.ts
const ENTRIES_TRIED = 3;
const STEPS_IN_A_QUESTION = 2 * STEPS_IN_A_TRIAL;
const USUAL_YEAR = 2019;
const NEVER_SET = /(?:^|_)(?:STD|STL|CXX\d*|CPP\d*|DOXYGEN|DOCUMENTATION)(?:_|$)/;
function whereReading(project, include, file) {
	const { defaults } = conditionsOf(project);
	const [name, more] = include.header ? [] : include.tokens;
	const namesIt = ({ body, file: { path } }) => {
		const header = require_reader.parseHeaderName(require_reader.spell(body));
		return !header || project.includes.resolve(header, path).includes(file);
	};
	const naming = name && !more ? project.macros.definitions(name.text).filter(namesIt) : [];
	return and(defaults.presence(include), naming.length > 0 ? anyOf(naming.map((define) => defaults.presence(define))) : TRUE);
}
function* chainsTo(project, { at, isInside, on, when = TRUE, without, absent }) {
	const sets = profileSetsOf(project);
	const conditions = conditionsOf(project).defaults;
	const reading = at.kind === "error" ? profilesReadingDespiteErrors : profilesReading;
	const given = (formula) => absent ? assign(formula, new Map([[absent, void 0]])) : formula;
	const pending = [];
	const followed = new Map();
	const extend = (file, formula, wanted) => {
		const seen = followed.get(file) ?? 0n;
		const possible = wanted & ~seen & sets.possible(formula);
		const profiles = possible && possible & reading(project, file);
		if (profiles === 0n) return;
		followed.set(file, seen | profiles);
		pending.push({
			file,
			formula,
			profiles
		});
	};
	const here = isInside ? conditions.inside(at) : contextOf(conditions, at);
	const wanted = (on ?? sets.all) & sets.possible(when) & sets.possible(given(here));
	if (wanted === 0n) return;
	const lacking = without ? not(without.before(at)) : TRUE;
	extend(at.file, and(when, given(here), lacking), wanted);
	for (const chain of pending) {
		if (isEntryFile(project, chain.file)) {
			const formula = without ? and(chain.formula, not(without.atStartOf(chain.file))) : chain.formula;
			const profiles = chain.profiles & sets.possible(formula) & profilesStartingAt(project, chain.file);
			if (profiles !== 0n) yield {
				file: chain.file,
				formula,
				profiles,
				mayHaveMore: chain !== pending.at(-1)
			};
		}
		const includers = project.includes.includers(chain.file);
		for (const include of includers.toSorted((a, b) => +require_reader.isTestOrExamplePath(a.file.path) - +require_reader.isTestOrExamplePath(b.file.path))) {
			if ((chain.profiles & ~(followed.get(include.file) ?? 0n)) === 0n) continue;
			const stillLacking = without ? not(without.before(include)) : TRUE;
			extend(include.file, and(stillLacking, given(whereReading(project, include, chain.file)), chain.formula), chain.profiles);
		}
	}
}
function representatives(profiles) {
	const distance = ({ year }) => Math.abs(year - USUAL_YEAR);
	const newest = (a, b) => distance(a) - distance(b) || a.year - b.year || (b.toolchain?.release ?? 0) - (a.toolchain?.release ?? 0);
	return [...groupBy(profiles, ({ toolchain, isNamed, label }) => `${isNamed} ${toolchain?.family ?? label}`).values()].flatMap((family) => [...groupBy(family.sort(newest), ({ language, year }) => language + year).values()].map(([first]) => first));
}
const isChosen = (state) => state === "option" || state === "built";
function optionsFor(project, formula, profile, hopes) {
	const sets = profileSetsOf(project);
	const open = sets.assuming(sets.onProfile(formula, profile), hopes, isChosen, sets.of(profile));
	const unset = [...variablesOf(open)].filter((name) => NEVER_SET.test(name));
	const model = findModel(assign(open, new Map(unset.map((name) => [name, void 0]))));
	return model && Object.fromEntries([...model].flatMap(([name, value]) => value === void 0 ? [] : [[name, String(value)]]));
}
function findCounterexample(project, question) {
	const sets = profileSetsOf(project);
	let [entries, steps] = [0, 0];
	for (const { file: entry, formula, profiles, mayHaveMore } of chainsTo(project, question)) {
		if (question.startsAt?.(entry) === false) continue;
		const byDefault = profiles & sets.byDefault(formula);
		for (const profile of [byDefault, profiles & ~byDefault].flatMap((set) => representatives(sets.members(set)))) {
			const proven = optionsFor(project, formula, profile, false);
			const needed = proven ?? optionsFor(project, formula, profile, true);
			if (!needed) continue;
			const defines = {
				...needed,
				...question.defines
			};
			const trial = tryOut(project, {
				profile,
				entry,
				defines
			}, question);
			if (!(trial.isShown ?? proven)) {
				steps += trial.steps;
				const isSpent = trial.isShown === void 0 ? trial.isCut : steps > STEPS_IN_A_QUESTION;
				if (isSpent) project.bounds.note("trial-steps", question.at.file.path);
				if (trial.isShown === void 0 || isSpent) return void 0;
				continue;
			}
			const alike = Object.keys(needed).length === 0 ? byDefault | sets.of(profile) : sets.of(profile);
			return {
				profile,
				entry,
				defines,
				alike: sets.members(alike)
			};
		}
		if (++entries < ENTRIES_TRIED) continue;
		if (mayHaveMore) project.bounds.note("entry-files", question.at.file.path);
		break;
	}
}
function isReachable(project, question) {
	return !chainsTo(project, question).next().done;
}
// src/analysis/availability/witness.ts
const HEADERS_FOR_A_COMMAND = 200;
const PLAIN_WORD = /^[\w@%+=:,./-]+$/;
const UNPRINTABLE = /\p{C}/u;
const quoted = (word) => PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
const asOperand = (path) => /^[\w.]/.test(path) ? path : `./${path}`;
function searchPath({ includes }, entry) {
	const folders = new Set();
	const files = new Set([entry]);
	for (const file of files) for (const include of file.includes) {
		const [target] = includes.targets(include);
		if (target && files.size < HEADERS_FOR_A_COMMAND) files.add(target);
		const { name, isAngled } = include.header ?? {};
		if (name === void 0 || !target || !`/${target.path}`.endsWith(`/${name}`)) continue;
		const folder = node_path.posix.normalize(`${target.path.slice(0, -name.length)}.`);
		if (isAngled || folder !== node_path.posix.dirname(file.path)) folders.add(folder);
	}
	return folders;
}
function commandFor(project, found, outcome, macro) {
	const { profile, entry, defines } = found;
	const compiler = profile.toolchain?.compiler;
	if (!compiler || profile.command.length === 0) return void 0;
	const isCl = compiler === "msvc" || compiler === "clang-cl";
	const isCxx = profile.language === "c++";
	const language = require_reader.isTranslationUnit(entry.path) && require_reader.languageOf(entry.path) === profile.language ? [] : isCl ? [isCxx ? "/TP" : "/TC"] : ["-x", profile.language];
	const lists = macro !== void 0 && compiler === "gcc" && outcome !== "does-not-compile";
	const action = outcome === "does-not-compile" ? [isCl ? "/Zs" : "-fsyntax-only"] : lists ? ["-E", "-dU"] : ["-E"];
	const words = [
		...profile.command,
		...action,
		...Object.entries(defines).map(([name, value]) => `-D${name}=${value}`),
		...[...searchPath(project, entry)].map((folder) => `-I${asOperand(folder)}`),
		...language,
		asOperand(entry.path)
	];
	if (words.some((word) => UNPRINTABLE.test(word))) return void 0;
	return words.map(quoted).join(" ") + (lists ? ` | grep -w ${quoted(macro)}` : "");
}
function witnessOf(project, found, outcome, macro) {
	const { profile, entry, defines } = found;
	return {
		toolchain: profile.id,
		file: entry.path,
		defines,
		outcome,
		command: commandFor(project, found, outcome, macro)
	};
}
const standardOfYear = (year, language = "c++") => `${language.toUpperCase()}${String(year).slice(2)}`;
function releasesOf(profile, alike) {
	const { toolchain, label, standard } = profile;
	if (!toolchain || !label.endsWith(` ${toolchain.release}`)) return label;
	const siblings = alike.filter((other) => other.toolchain?.family === toolchain.family && other.standard === standard);
	const releases = new Set(siblings.map((other) => other.toolchain.release));
	let [first, last] = [toolchain.release, toolchain.release];
	while (releases.has(first - 1)) first--;
	while (releases.has(last + 1)) last++;
	const name = label.slice(0, label.lastIndexOf(" "));
	return first === last ? label : `${name} ${first} ${last === first + 1 ? "and" : "to"} ${last}`;
}
function inWords({ profile, alike, defines, entry }, file) {
	const options = Object.entries(defines).map(([name, value]) => `-D${name}=${value}`);
	return [
		`${releasesOf(profile, alike)} in ${standardOfYear(profile.year, profile.language)} mode`,
		...options.length > 0 ? [`with ${code(options.join(" "))}`] : [],
		...file && entry !== file ? [`when ${code(entry.path)} is compiled`] : []
	].join(" ");
}
// src/rules/expansion-to-defined.ts
const CLANG_NAMES = ["__clang__", "__APPLE__"];
function whereMsvcDiffers(project, { body, parameters }, use) {
	const names = body.filter((_, at) => body[at - (body[at - 1]?.text === "(" ? 2 : 1)]?.text === "defined").filter(({ kind, text }) => kind === "identifier" && !parameters?.includes(text));
	return findCounterexample(project, {
		at: use,
		when: anyOf(names.map(({ text }) => conditionsOf(project).defaults.parse(`defined(${text})`, use))),
		on: profileSetsOf(project).where(({ toolchain }) => toolchain?.compiler === "msvc")
	});
}
function isObjectedTo(project, { parameters }) {
	const { profiles, origin, supportsMsvc } = toolchainsOf(project);
	const usesClang = profiles.some(({ toolchain }) => toolchain?.compiler.includes("clang")) && (origin !== "defaults" || CLANG_NAMES.some((name) => project.macros.tests(name).length > 0));
	return supportsMsvc || usesClang && !parameters && !project.build.disablesWarning("expansion-to-defined");
}
function decideInPlace(define) {
	const body = bodyOf(define);
	if (!body || define.parameters || body.kind === "ternary") return void 0;
	const { name, file, row, keyword } = define;
	const lead = leadOf$1(define);
	const lines = [
		`if ${textOf$1(define, body)}`,
		`define ${name} 1`,
		"else",
		`define ${name} 0`,
		"endif"
	];
	const changesLater = define.body.some(({ kind, text }) => kind === "identifier" && file.macroDirectivesNamed(text).some((other) => other.row > row));
	return {
		description: `Define ${name} as 1 or 0`,
		edits: [replace(define, {
			first: keyword,
			last: body.last
		}, lines.join(`\n${lead}`))],
		confident: !changesLater
	};
}
const expansionToDefined = {
	id: "expansion-to-defined",
	severity: "warning",
	summary: "A macro that expands to `defined` is used in a condition.",
	why: "The standards leave the result undefined. MSVC's traditional preprocessor expands the operand first and gets another answer than GCC and Clang, which do the same when the macro is an argument of another. The finding is on the definition, once for all of its uses. It is a note where none of the project's toolchains differs or warns: Clang warns of an object-like macro, unless the build turns that off.",
	silentOn: ["macros that no condition expands, such as those that only `#ifdef` reads"],
	fixable: true,
	example: {
		wrong: { "oak.h": "#define OAK_DECLSPEC (defined(__BORLANDC__) || defined(_MSC_VER))\n#if OAK_DECLSPEC\nint exported;\n#endif\n" },
		right: { "oak.h": "#if defined(__BORLANDC__) || defined(_MSC_VER)\n#define OAK_DECLSPEC 1\n#else\n#define OAK_DECLSPEC 0\n#endif\n#if OAK_DECLSPEC\nint exported;\n#endif\n" }
	},
	select: ({ project }) => expansionsOf(project).bodiesWith.get("defined") ?? [],
	check(define, { project, report }) {
		const { name, parameters, body } = define;
		const use = expansionsOf(project).expandedBy.get(define);
		const found = whereMsvcDiffers(project, define, use.branch);
		report({
			severity: isObjectedTo(project, define) ? void 0 : "note",
			witness: found && witnessOf(project, found, "silently-off"),
			at: define,
			span: body.find(({ text }) => text === "defined"),
			name,
			message: `${code(name)} expands to ${code("defined")} in the condition at ${placeOf$1(use.branch)}, which is undefined behaviour: ${found ? `on ${inWords(found)} it is false for a macro that is defined` : "Clang warns of it, and MSVC can take another branch"}`,
			help: parameters ? `move the ${code("defined")} test to an ${code("#if")} around the definition, and define the macro as 0 otherwise` : `test the condition with ${code("#if")}, and define ${code(name)} as 1 or 0`,
			fix: decideInPlace(define)
		});
	}
};
// src/analysis/spelling/relations.ts
const RETIRED = /\b(?:no longer|now|renamed|replaced|removed|deprecated|obsolete|misspel+ed|spel+(?:ed|t|ing)|typo|mean)\b/i;
function reads$1(expression, name, kind) {
	let found = false;
	require_reader.walk(expression, (node) => {
		found ||= node.kind === kind && node.token.text === name;
	});
	return found;
}
function guardsOther({ condition }, guarded, valued) {
	if (!condition || reads$1(condition, valued, "defined") || reads$1(condition, guarded, "name")) return false;
	let found = false;
	require_reader.walk(condition, (node) => {
		if (node.kind !== "and" && node.kind !== "or") return;
		const operands = require_reader.flatten(node, node.kind);
		const isGuard = (operand) => node.kind === "and" ? operand.kind === "defined" && operand.token.text === guarded : require_reader.negatedName(operand) === guarded;
		const next = operands.find((_, at) => at > 0 && isGuard(operands[at - 1]));
		found ||= next !== void 0 && reads$1(next, valued, "name");
	});
	return found;
}
function isPairedWith({ branch, name }, other) {
	return guardsOther(branch, name, other) || guardsOther(branch, other, name);
}
const isEquatedWithName = ({ parent }) => parent?.kind === "binary" && parent.operator === "==" && parent.left.kind === "name" && parent.right.kind === "name";
function isListedWith(test, other) {
	const { branch, form, parent } = test;
	const isAlike = (each) => parent?.kind !== "binary" && each.parent?.kind !== "binary" || parent === each.parent || isEquatedWithName(test) && isEquatedWithName(each);
	return require_reader.macroTestsOf(branch).some((each) => each.name === other && each.form === form && isAlike(each));
}
function isOneOfSpellings(test) {
	const plain = (name) => name.replaceAll("_", "").toLowerCase();
	const isSpelling = ({ name }) => name !== test.name && plain(name) === plain(test.name);
	return require_reader.macroTestsOf(test.branch).some((other) => isSpelling(other) && isListedWith(test, other.name));
}
function extendsNeighbour(project, { name, branch }) {
	return require_reader.macroTestsOf(branch).some((other) => name.startsWith(`${other.name}_`) && hasSource(project, other.name));
}
function refusesName({ branch, file, name }, successor) {
	if (branch.kind.endsWith("ndef") || branch.endRow === branch.row + 1) return false;
	const { kind, text } = file.directiveAt(branch.row + 1);
	if (kind !== "error" && kind !== "warning" && !/^\W*pragma\s+(?:GCC\s+)?(?:message|warning|error)/.test(text)) return false;
	const words = text.match(/\w+/g) ?? [];
	return RETIRED.test(text) || words.includes(name) && words.includes(successor);
}
function isToggle({ macros }, name) {
	const tests = macros.tests(name);
	return macros.directives(name).some((undef) => {
		const inFile = tests.filter(({ file }) => file === undef.file);
		return inFile.every(({ branch }) => branch.row > undef.row) && (inFile.length > 0 || undef.file.guard !== void 0);
	});
}
const conditionalsOf = (tests) => new Set(tests.map(({ branch }) => branch.conditional));
function areChained(tests, others) {
	const [conditionals, branches] = [conditionalsOf(tests), new Set(tests.map(({ branch }) => branch))];
	return others.some(({ branch }) => conditionals.has(branch.conditional) && !branches.has(branch));
}
function areNested(tests, others) {
	const isWithin = (inner, outer) => inner.some(({ branch }) => branch.ancestors.some(({ conditional }) => outer.has(conditional)));
	return isWithin(tests, conditionalsOf(others)) || isWithin(others, conditionalsOf(tests));
}
function requiresUndefined({ condition }, name) {
	return condition !== void 0 && require_reader.flatten(condition, "and").some((part) => require_reader.negatedName(part) === name);
}
function isDefaultFor({ ancestors }, name) {
	return ancestors.some((branch) => requiresUndefined(branch, name));
}
function feeds({ macros }, name, tests, other) {
	const conditionals = conditionalsOf(tests);
	const directives = macros.directives(other.name);
	const governed = directives.filter(({ ancestors }) => ancestors.some(({ conditional }) => conditionals.has(conditional)));
	const defaults = macros.definitions(other.name).filter((define) => isWordMistake(other) ? define.parent && requiresUndefined(define.parent, name) : isDefaultFor(define, name));
	return governed.length > defaults.length || directives.some(({ tokens }) => tokens.some(({ text }) => text === name));
}
function placementOf(directive, other) {
	const inFile = directive.file.macroDirectivesNamed(other);
	const around = directive.ancestors.filter((branch) => !branch.isGuard);
	const isBeside = ({ kind, parent }) => kind === directive.kind && (parent === directive.parent || around.includes(parent));
	if (inFile.some(isBeside)) return "beside";
	if (!(directive instanceof require_reader.Define)) return inFile.some(({ row }) => row < directive.row) && inFile.every(({ kind }) => kind === "define") ? "left-defined" : void 0;
	const conditionals = new Set(around.map(({ conditional }) => conditional));
	const isAlternative = ({ kind, ancestors }) => kind === "define" && ancestors.some((branch) => conditionals.has(branch.conditional) && !branch.contains(directive));
	if (inFile.some(isAlternative)) return "alternative";
	const isDerived = directive.file.macroDirectivesNamed(directive.name).some(isAlternative);
	return isDefaultFor(directive, other) && !isDerived ? "default" : void 0;
}
function isLineOfGuard(directive) {
	const { file, row } = directive;
	const branch = directive instanceof require_reader.Branch ? directive : directive.parent;
	if (!branch || branch.parent || branch.endRow !== file.rowCount - 1 || row > branch.row + 1) return false;
	const next = file.directiveAt(branch.row + 1);
	return next instanceof require_reader.Define && next.body.length === 0 && require_reader.negatedName(branch.condition) !== void 0 && branch.closingLine - branch.line > 2;
}
// src/analysis/structure/guard-pairs.ts
const MARKER = /^\s*#\s*define\s+(\w+)(?:\s+1)?\s*(?:$|\/[/*])/;
function pairAt(branch) {
	const { file, row, conditional } = branch;
	if (conditional.branches.length > 1 || !conditional.endif || branch.isGuard) return void 0;
	const tested = require_reader.negatedName(branch.condition);
	if (tested === void 0) return void 0;
	let next = file.directiveAt(row + 1);
	if (next.kind === "pragma") next = file.directiveAt(row + 2);
	if (!(next instanceof require_reader.Define)) return void 0;
	const defined = MARKER.exec(next.text)?.[1];
	return defined === void 0 || defined === tested ? void 0 : {
		file,
		branch,
		tested,
		define: next
	};
}
function wrapsHeader({ file, branch }) {
	const outside = file.rowCount - (branch.endRow - branch.row + 1);
	return !branch.parent && (outside <= 1 || branch.row <= 1 && 2 * outside < file.rowCount) && !file.guard && !require_reader.isTranslationUnit(file.path);
}
function isTestedOnPurpose(project, { branch, tested }) {
	const definitions = project.macros.definitions(tested);
	const definesIt = (include) => project.includes.targets(include).some((target) => definitions.some(({ file }) => file === target));
	return originOutsideSources(project, tested) !== void 0 || definitions.some((define) => branch.contains(define) || !isDefaultFor(define, tested)) || definitions.length > 0 && branch.contents.some((found) => found instanceof require_reader.Include && definesIt(found));
}
function isMeantAsGuard(project, pair) {
	const { file, branch, tested, define } = pair;
	const likeness = likenessOf(define.name, tested);
	const isNear = likeness !== void 0 && isAtLeast(likeness, "word");
	const holdsMore = branch.closingLine - define.endLine > 1;
	if (wrapsHeader(pair)) {
		const isHeaderName = (name) => looksLikeGuard(name) && !/(?:^|_)(?:HAVE|HAS|NO|USE)_/.test(name);
		if (isHeaderName(tested) && (isHeaderName(define.name) || fitOf(define.name, file.path) > 0)) return true;
		if (isNear && [tested, define.name].some(isHeaderName)) return true;
	}
	if (!likeness || !holdsMore || define.line - branch.line > 2) return false;
	const { macros } = project;
	if (macros.tested.has(define.name) || macros.isUsed(define.name) || originOutsideSources(project, define.name)) return false;
	if (macros.definitions(tested).length > 0) return isNear;
	if (isAtLeast(likeness, "letter") && !isWordMistake(likeness)) return true;
	const prefix = `${likeness.meantWord}_`;
	return likeness.kind === "word-dropped" && likeness.position === 0 && isNear && file.guard?.name.startsWith(prefix) === true;
}
const isBrokenGuard = (project, pair) => isMeantAsGuard(project, pair) && !isTestedOnPurpose(project, pair);
// src/analysis/structure/header-checks.ts
const HEADER_CHECK = /^(\w*HAVE_)\w+_H$/;
function loneInclude({ file, row, endRow, line, closingLine, conditional }) {
	const only = endRow === row + 2 && closingLine === line + 2 && conditional.branches.length === 1 ? file.directiveAt(row + 1) : void 0;
	return only instanceof require_reader.Include ? only : void 0;
}
function copiedHeaderChecks(project, name, tests) {
	const prefix = tests.length > 1 ? HEADER_CHECK.exec(name)?.[1] : void 0;
	if (prefix === void 0) return [];
	const guards = tests.flatMap((test) => {
		const include = test.leaf === test.branch.condition ? loneInclude(test.branch) : void 0;
		const meant = include?.header && prefix + include.header.name.replace(/\W/g, "_").toUpperCase();
		return include && meant ? {
			file: test.file,
			test,
			include,
			meant
		} : [];
	});
	const withModel = new Set(guards.filter(({ meant }) => meant === name).map(({ file }) => file));
	return guards.filter(({ file, meant }) => meant !== name && withModel.has(file) && hasSource(project, meant));
}
// src/rules/guard-mismatch.ts
const withGuard = (defined) => ({ "queue.h": `#ifndef OAK_QUEUE_H\n#define ${defined}\nstruct queue { int length; };\n#endif\n` });
function aboutCopiedCheck({ test: { branch, token, name }, include, meant }) {
	const help = `write ${code(meant)}`;
	return {
		at: branch,
		span: token,
		severity: "warning",
		name,
		suggestion: meant,
		message: `${code(name)} says nothing of ${code(include.header.name)}, which is then included where it is missing and skipped where it is needed`,
		help,
		fix: {
			description: help,
			edits: [replace(branch, token, meant)],
			confident: false
		}
	};
}
const guardMismatch = {
	id: "guard-mismatch",
	severity: "error",
	summary: "An include guard tests one name and defines another.",
	why: "Such a guard never closes, so a second `#include` defines everything again. If the tested name is another header's guard, this header is empty wherever that one comes first. The guard of a section, such as a forward declaration, is checked too. The finding is on the name that does not fit the file's, and is a warning where `#pragma once` does the work. `#ifdef HAVE_A_H` that was copied to guard `#include <b.h>` is a warning too.",
	silentOn: [
		"`#ifndef A` that supplies another macro on purpose, such as `#ifndef NDEBUG`",
		"a tested name that is defined further down, or by a header that the branch includes",
		"a conditional with an `#else`"
	],
	fixable: true,
	example: {
		wrong: withGuard("OAK_QEUEU_H"),
		right: withGuard("OAK_QUEUE_H")
	},
	*select({ project, focus }) {
		for (const [name, tests] of focus.tested) yield* copiedHeaderChecks(project, name, tests);
		for (const { branches } of focus.files) for (const branch of branches) {
			const pair = pairAt(branch);
			if (pair) yield pair;
		}
	},
	check(pair, { project, report }) {
		if ("meant" in pair) return report(aboutCopiedCheck(pair));
		const { file, branch, tested, define } = pair;
		if (!isBrokenGuard(project, pair) || isTestInput(file.path, void 0)) return;
		const owner = wrapsHeader(pair) ? project.macros.definitions(tested).find((other) => other.file !== file) : void 0;
		const [testedFit, definedFit] = [fitOf(tested, file.path), fitOf(define.name, file.path)];
		const isTestWrong = definedFit > testedFit || owner !== void 0 && definedFit === testedFit;
		const [at, token, suggestion] = isTestWrong ? [
			branch,
			branch.tokens.find(({ text }) => text === tested),
			define.name
		] : [
			define,
			define.nameToken,
			tested
		];
		const effect = owner ? `its contents vanish after ${placeOf$1(owner)}, and are otherwise read again by each \`#include\`` : "it does not keep its contents from being read twice";
		const isOnce = file.directivesOfKind("pragma").some(({ tokens }) => tokens[0]?.text === "once");
		report({
			at,
			span: token,
			alsoAt: isTestWrong ? define : branch,
			severity: isOnce && !owner && wrapsHeader(pair) ? "warning" : "error",
			name: token.text,
			suggestion,
			message: `this guard tests ${code(tested)} but defines ${code(define.name)}, so ${effect}`,
			help: `write ${code(suggestion)} in both lines`,
			fix: {
				description: `write ${code(suggestion)}`,
				edits: [replace(at, token, suggestion)],
				confident: project.macros.tests(token.text).every((test) => test.file === file || test.branch.isGuard) && project.macros.definitions(suggestion).every((other) => other.file === file)
			}
		});
	}
};
// src/analysis/features/feature-definitions.ts
const FEATURE_WORD = /__has_|__cpp_|__cplusplus|\(\s*<[a-z_]+>/;
const featureDefinitionsOf = memoize(({ macros }) => {
	const found = [];
	const expands = ({ form }) => form === "value" || form === "call";
	for (const [name, tests] of macros.expanded) {
		if (!tests.some(expands) || name.startsWith("__has_") || !macros.mayHaveDirective(name)) continue;
		for (const define of macros.definitions(name)) if (FEATURE_WORD.test(define.text)) found.push({
			define,
			expansions: tests.filter(expands)
		});
	}
	return found;
});
// src/analysis/features/probes.ts
const DEEPEST_WRAPPING = 4;
function forwardedBy({ body, parameters }, inner) {
	if (!parameters) return body.length === 1 ? [...inner(body[0].text)] : [];
	return body.flatMap(({ kind, text }, at) => {
		if (kind !== "identifier" || body[at + 1]?.text !== "(" || body[at - 1]?.text === "##") return [];
		return inner(text).flatMap(({ operator, position }) => {
			const argument = require_reader.readArguments(body, at + 1)?.arguments[position];
			const passed = argument?.length === 1 ? parameters.indexOf(argument[0].text) : -1;
			return passed < 0 ? [] : [{
				operator,
				position: passed
			}];
		});
	});
}
const forwardingFinder = memoize(({ macros }) => {
	let find = (name) => {
		const operator = probeOperator(name);
		return operator ? [{
			operator,
			position: 0
		}] : [];
	};
	for (let depth = 0; depth < DEEPEST_WRAPPING; depth++) {
		const inner = find;
		find = memoizeByKey((name) => {
			if (probeOperator(name) || !macros.mayHaveDirective(name)) return inner(name);
			const all = macros.definitions(name).flatMap((define) => forwardedBy(define, inner));
			return [...new Map(all.map((one) => [`${one.operator.name} ${one.position}`, one])).values()];
		});
	}
	return find;
});
const probesOf = memoize((project) => {
	const callees = new Set(PROBE_OPERATORS.map(({ name }) => name));
	for (const [name, tests] of project.macros.expanded) if (tests.some(({ form }) => form === "call")) callees.add(name);
	return [...callees].flatMap((callee) => {
		const forwardings = forwardingFinder(project)(callee);
		const position = forwardings[0]?.position;
		if (position === void 0) return [];
		const operators = forwardings.filter((one) => one.position === position).map(({ operator }) => operator);
		return project.macros.tests(callee).flatMap((test) => {
			const argument = test.form === "call" && test.leaf.kind === "call" ? test.leaf.arguments[position] : void 0;
			return argument?.length ? [{
				file: test.file,
				test,
				operators,
				argument
			}] : [];
		});
	});
});
// src/analysis/features/feature-branches.ts
const STANDARD_MACRO = /^(?:__cplusplus|_MSVC_LANG|_HAS_CXX\d\d)$/;
const featureBranchesOf = memoize((project) => {
	const { macros } = project;
	const branches = new Set();
	const defines = new Set();
	const add = ({ branch: tested }) => {
		if (branches.has(tested) || tested.isGuard) return;
		for (const branch of tested.conditional.branches) {
			branches.add(branch);
			if (branch.ancestors.some((outer) => branches.has(outer))) continue;
			for (const directive of branch.contents) if (directive instanceof require_reader.Define) defines.add(directive);
		}
	};
	for (const [name, tests] of macros.testedBeyondGuards) if (name.startsWith("__cpp_") || name.startsWith("__has_")) tests.forEach(add);
	else if (STANDARD_MACRO.test(name)) tests.filter(({ form }) => form !== "defined").forEach(add);
	for (const { test } of probesOf(project)) add(test);
	for (const { expansions } of featureDefinitionsOf(project)) expansions.forEach(add);
	const followed = new Set();
	for (const { name, file } of defines) {
		if (followed.has(name) || !macros.tested.has(name)) continue;
		followed.add(name);
		if (macros.definitions(name).every((other) => other.file === file || other.file.generated)) macros.tests(name).forEach(add);
	}
	return {
		branches,
		defines
	};
});
// src/analysis/features/feature-flags.ts
const CLAIM = /(?:^|_)(?:HAS|HAVE|USE|USES|WITH|SUPPORTS?|STD|STL|C(?:XX|PP)\d\d)_(.+?)(?:_(?:I_|SUPPORT(?:ED)?|AVAILABLE|ENABLED))?$/;
const QUALIFIERS$1 = /^(?:(?:STD|STL|LIB|STDLIB|C(?:XX|PP)\d*)_)*/;
const RECORDS_HEADER = /(?:^|_)(?:HEADER|HDR|INCLUDED?|NO)(?:_|$)|_H$/;
const SAYS_LIBRARY = /(?:^|_)(?:STD|STL|LIB|STDLIB)_/;
const namesByFeature = lazy(() => {
	return groupBy(standardNames().map((name) => standardName(name)), ({ feature }) => feature?.macro);
});
function firstNameOf(words) {
	const rank = ({ feature, header }) => 2 * feature.value + (header === words ? 0 : 1);
	return namesByFeature().get(`__cpp_lib_${words}`)?.reduce((first, name) => rank(name) < rank(first) ? name : first);
}
function nameFor(words) {
	const name = standardName(`std::${words}`) ?? firstNameOf(words);
	return name?.feature ? name : void 0;
}
function probedHeaderIn({ name, parent }) {
	return (parent?.conditional.branches.flatMap(({ text }) => text.match(/(?<=<)[a-z_]+(?=>)/g) ?? []))?.map((header) => header.toUpperCase()).find((header) => name.endsWith(`_${header}`));
}
function featureNamedBy(define) {
	const { name, parameters, parent } = define;
	const claim = parameters || RECORDS_HEADER.test(name) ? void 0 : CLAIM.exec(name)?.[1] ?? probedHeaderIn(define);
	if (claim === void 0) return void 0;
	const plural = claim.replace(/^(?:HAS|HAVE|USE)_/, "").replace(QUALIFIERS$1, "").toLowerCase();
	const words = nameFor(plural) ? plural : plural.replace(/s$/, "");
	const feature = nameFor(words);
	const isOfLanguage = [
		words,
		`${words}s`,
		`impl_${words}`
	].some((each) => featureMacro(`__cpp_${each}`));
	const meansLibrary = SAYS_LIBRARY.test(name) || parent?.text.includes(`<${feature?.header}>`) === true;
	return !isOfLanguage || meansLibrary ? feature : void 0;
}
// src/analysis/features/gate-kinds.ts
function standardAskedBy(atom) {
	const bound = atom.kind === "atLeast" ? atom.bound : 0;
	if (atom.variable === "__cplusplus" || atom.variable === "_MSVC_LANG") return bound > 1 ? require_reader.standardAt(bound) : void 0;
	const mode = /^_HAS_CXX(\d\d)$/.exec(atom.variable)?.[1];
	if (mode) return 2e3 + Number(mode);
	const first = atom.variable.startsWith("__cpp_") ? featureMacro(atom.variable)?.values[0] : void 0;
	return first === void 0 ? void 0 : require_reader.standardAt(Math.max(first, bound));
}
const asksForFeature = (formula) => atomsOf(formula).some((atom) => atom.variable.startsWith("__has_include(") || standardAskedBy(atom) !== void 0);
const sinceOf = ({ name, header }) => name?.since ?? standardHeader(header.replace("experimental/", "")).since;
function isNamesakeOf(macro, { header }) {
	return /^__cpp_(?:impl_)?(\w+?)s?$/.exec(macro)?.[1] === header.replace(/s$/, "");
}
function vouchesFor(project, atom, kind, use) {
	if (kind === "probe") return (use.name?.headers ?? [use.header]).some((header) => atom.variable === callVariable("__has_include", `<${header}>`));
	if (kind === "macro" && isNamesakeOf(atom.variable, use)) return true;
	const asked = atom.variable.startsWith("__cpp_") === (kind === "macro") ? standardAskedBy(atom) : void 0;
	const since = sinceOf(use);
	return asked !== void 0 && (asked >= since || asked >= since - 3 && asked > project.cxxStandard);
}
// src/analysis/features/library-uses.ts
const LINES_OF_A_CALL = 8;
const QUALIFIED_NAME = /\bstd\s*::\s*\w+(?:\s*::\s*\w+)*/g;
const MODULE_LINE = /^(?:export\s+)?(?:module\s*;|(?:module|import)\s+[\w.:]+\s*;)/m;
const NAMESPACES = new Map([["std::ranges", "std::ranges::range"], ["std::pmr", "std::pmr::memory_resource"]]);
const profilesLacking = memoize((project) => memoizeByKey((spelled) => {
	const { since, feature } = standardName(spelled);
	return profileSetsOf(project).where((profile) => profile.language === "c++" && (feature || profile.year <= since) && profile.declares(spelled) === false);
}));
function longestKnown(spelled) {
	if (NAMESPACES.has(spelled)) return standardName(NAMESPACES.get(spelled));
	const scope = spelled.slice(0, spelled.lastIndexOf("::"));
	return standardName(spelled) ?? (scope.includes("::") && !NAMESPACES.has(scope) ? longestKnown(scope) : void 0);
}
function namesIn(text) {
	return (text.match(QUALIFIED_NAME) ?? []).flatMap((spelled) => longestKnown(spelled.replace(/\s/g, "")) ?? []);
}
const namesOnly = (tokens) => tokens.map(({ kind, text }) => kind === "identifier" || text === "::" ? text : ";").join(" ");
const cxxProfilesOf = memoize((project) => profileSetsOf(project).where(({ language }) => language === "c++"));
function surelyCompiled({ macros }, tokens) {
	const drops = ({ parameters, body }) => parameters !== void 0 && !body.some(({ text }) => parameters.includes(text));
	const call = tokens.findIndex(({ kind, text }, at) => kind === "identifier" && tokens[at + 1]?.text === "(" && macros.mayHaveDirective(text) && macros.definitions(text).some(drops));
	return call < 0 ? tokens : tokens.slice(0, call);
}
function includeUse(project, include) {
	const { file, line, parent, header } = include;
	if (!header?.isAngled || header.name === "version" || standardHeader(header.name.replace("experimental/", ""))?.language !== "c++") return [];
	const lacking = profileSetsOf(project).rejecting(header.name) & cxxProfilesOf(project);
	return lacking === 0n || project.includes.targets(include).length > 0 ? [] : [{
		file,
		line,
		branch: parent,
		header: header.name,
		lacking
	}];
}
function findUses(file, context) {
	const { project } = context;
	const uses = file.includes.flatMap((include) => includeUse(project, include));
	const lacks = profilesLacking(project);
	const isWanted = ({ name, header }) => lacks(name) !== 0n && !project.includes.outside.has(`experimental/${header}`);
	const add = (text, line, define) => {
		for (const name of namesIn(text).filter(isWanted)) uses.push({
			file,
			line,
			branch: file.branchAtLine(line),
			header: name.header,
			name,
			define,
			lacking: lacks(name.name)
		});
	};
	if (!namesIn(context.codeOf(file)?.toString("latin1") ?? "").some(isWanted)) return uses;
	const lines = codeLinesOf(file, context);
	for (const [at, line] of lines.entries()) {
		if (!namesIn(line.text).some(isWanted)) continue;
		const earlier = lines.slice(Math.max(at - LINES_OF_A_CALL, 0), at).flatMap(tokensOf);
		const lead = earlier.slice(earlier.findLastIndex(({ text }) => /^[;{}]$/.test(text)) + 1);
		add(namesOnly(surelyCompiled(project, [...lead, ...tokensOf(line)]).slice(lead.length)), line.line);
	}
	for (const define of file.table.text.includes("std::") ? file.defines : []) add(namesOnly(define.body), define.line, define);
	return uses;
}
const usesByFile = memoize(() => new Map());
function libraryUsesIn(file, context) {
	return getOrCreate(usesByFile(context.project), file, () => findUses(file, context));
}
const isBare = ({ branch, define }) => !define && (!branch || branch.isGuard && !branch.parent);
function libraryUsesThrough(include, header, context) {
	return libraryUsesIn(header, context).filter(isBare).map((use) => ({
		...use,
		branch: include.parent
	}));
}
function unsupportedBy(file, context) {
	if (MODULE_LINE.test(context.codeOf(file)?.toString("latin1") ?? "")) return profileSetsOf(context.project).all;
	return libraryUsesIn(file, context).reduce((set, use) => isBare(use) ? set | use.lacking : set, 0n);
}
const takenForGrantedIn = memoize((project) => memoizeByKey((header) => {
	const own = project.includes.outside.get(header)?.filter(({ file }) => !require_reader.isTestOrExamplePath(file.path)) ?? [];
	const isAlways = (include) => isUnconditional(include) && project.includes.includers(include.file).every(isUnconditional);
	return 2 * own.filter(isAlways).length > own.length ? profileSetsOf(project).rejecting(header) : 0n;
}));
// src/analysis/features/faulty-gates.ts
const KINDS = [
	"probe",
	"macro",
	"standard"
];
const ON_TOKEN = /(?:^|_)(?:ON|TRUE|YES)$/i;
const without = (formula, isGone) => rewrite(formula, (atom) => !isGone(atom) ? void 0 : atom.kind === "atLeast" && atom.bound <= 0 ? TRUE : FALSE);
function whereUndone(project, { name, file, row }) {
	const later = file.macroDirectivesNamed(name).filter((other) => other.kind === "undef" && other.row > row);
	return anyOf(later.filter((undef) => !isUnconditional(undef)).map((undef) => conditionsOf(project).defaults.presence(undef)));
}
function whereOn(project, define) {
	const body = bodyOf(define);
	if (define.body.length === 0 || define.body.length === 1 && ON_TOKEN.test(define.body[0].text)) return TRUE;
	return body ? conditionsOf(project).defaults.truthOf(body, define) : FALSE;
}
function gateAround(project, { branch, define, name }) {
	const { defaults } = conditionsOf(project);
	const tests = branch ? [branch, ...branch.ancestors].map((each) => defaults.taken(each)) : [];
	const isFlag = define && name && featureNamedBy(define)?.name === name.name;
	return and(allOf(tests.filter(asksForFeature)), isFlag ? and(whereOn(project, define), not(whereUndone(project, define))) : TRUE);
}
function blame(project, start, use, kind, seen = new Set()) {
	const { defaults } = conditionsOf(project);
	const askedIn = (formula) => atomsOf(formula).find((atom) => vouchesFor(project, atom, kind, use))?.variable;
	const around = [start, ...start.ancestors].flatMap((each) => each instanceof require_reader.Branch ? each.conditional.branches.slice(0, each.position + 1).reverse() : [each]);
	for (const at of around) {
		const root = at instanceof require_reader.Branch ? at.condition : bodyOf(at);
		const asks = root && !seen.has(at) ? askedIn(defaults.truthOf(root, at)) : void 0;
		if (asks === void 0) continue;
		seen.add(at);
		const tokens = at instanceof require_reader.Branch ? at.tokens : at.body;
		const direct = tokens.find(({ text }) => text === asks || asks.endsWith(`(${text})`));
		if (direct) return {
			at,
			token: direct,
			asks
		};
		const flags = tokens.filter(({ kind, text }) => kind === "identifier" && project.macros.mayHaveDirective(text));
		for (const token of flags) for (const define of project.macros.definitions(token.text)) {
			const found = (kind === "probe" || featureNamedBy(define)?.header === use.header) && !define.file.generated ? blame(project, define, use, kind, seen) : void 0;
			if (found) return found;
		}
		return {
			at,
			token: flags[0] ?? tokens[0],
			asks
		};
	}
}
function misleadsReaders(project, flag, on, isGone) {
	const { macros } = project;
	const { defaults } = conditionsOf(project);
	const isDefault = (branch) => macros.definitions(flag.name).some((define) => branch.contains(define));
	const readers = macros.tests(flag.name).filter(({ branch }) => !isDefault(branch));
	const isMisled = (branch) => {
		const holdsOnlyIncludes = branch.closingLine - branch.line === branch.endRow - branch.row && branch.contents.length > 0 && branch.contents.every((each) => each instanceof require_reader.Include && each.header?.isAngled && project.includes.targets(each).length === 0);
		const misled = and(defaults.evaluated(branch), differs(defaults.of(branch), without(defaults.of(branch), isGone)));
		return !holdsOnlyIncludes && (profileSetsOf(project).possible(misled) & on) !== 0n;
	};
	return readers.length === 0 || macros.isUsed(flag.name) || readers.some(({ branch }) => isMisled(branch));
}
function suspect(project, use, unsupported) {
	const sets = profileSetsOf(project);
	const gate = gateAround(project, use);
	const passing = use.lacking & ~unsupported & sets.byDefault(gate);
	if (passing === 0n) return void 0;
	for (const kind of KINDS) {
		const isGone = (atom) => vouchesFor(project, atom, kind, use);
		const on = passing & ~sets.possible(without(gate, isGone)) & ~takenForGrantedIn(project)(use.header);
		const start = use.define && featureNamedBy(use.define) ? use.define : use.branch;
		const blamed = on !== 0n && start ? blame(project, start, use, kind) : void 0;
		if (blamed && (start === use.branch || misleadsReaders(project, use.define, on, isGone))) return {
			...blamed,
			kind,
			use,
			on
		};
	}
}
function suspicionsIn({ file, flags, headers }, context) {
	const { project } = context;
	const claims = flags.flatMap((define) => {
		const name = featureNamedBy(define);
		if (!name) return [];
		const lacking = profilesLacking(project)(name.name);
		return [{
			file,
			line: define.line,
			branch: define.parent,
			header: name.header,
			name,
			define,
			lacking
		}];
	});
	const uses = [...libraryUsesIn(file, context), ...headers.flatMap(([include, header]) => libraryUsesThrough(include, header, context))];
	const unsupported = uses.length + claims.length > 0 ? unsupportedBy(file, context) : 0n;
	return [...[...groupBy(uses, ({ branch, name, header, define }) => `${branch?.row} ${name?.name ?? header} ${!define}`).values()].map(([first]) => first), ...claims].flatMap((use) => suspect(project, use, unsupported) ?? []);
}
const weightOf = ({ use }) => (use.define ? 0 : 2) + (use.name?.feature ? 1 : 0);
function findFaultyGates(subject, context) {
	const { file, readers } = subject;
	return [...groupBy([...groupBy([subject, ...readers.map((reader) => ({
		file: reader,
		flags: [],
		headers: []
	}))].flatMap((each) => suspicionsIn(each, context)).sort((a, b) => a.at.row - b.at.row), ({ at }) => at)].flatMap(([at, ofGate]) => {
		if (at.file !== file) return [];
		const bySize = ofGate.toSorted((a, b) => weightOf(b) - weightOf(a) || bitCount(b.on) - bitCount(a.on));
		for (const { on, ...suspicion } of bySize) {
			const { define, branch } = suspicion.use;
			const found = findCounterexample(context.project, define ? {
				at: define,
				on
			} : {
				at: branch,
				isInside: true,
				on
			});
			if (found) return [{
				...suspicion,
				found,
				others: ofGate.map(({ use }) => use).filter((use) => use !== suspicion.use)
			}];
		}
		return [];
	}), ({ at, token, use }) => token.text.startsWith("_") || token.kind === "header" ? at : `${token.text} ${use.header}`).values()].map(([first]) => first);
}
const bitCount = (set) => set.toString(2).replaceAll("0", "").length;
const judged = new WeakMap();
const filesToRead$1 = ({ file, headers, readers }) => [
	file,
	...headers.map(([, header]) => header),
	...readers
];
function faultyGatesIn(subject, kind, context) {
	return getOrCreate(judged, subject, () => findFaultyGates(subject, context)).filter((gate) => gate.kind === kind);
}
const gatedFilesIn = memoize((focus) => {
	const { project } = focus;
	const { branches, defines } = featureBranchesOf(project);
	const inBodies = featureDefinitionsOf(project).map(({ define }) => define);
	const probes = ({ text }) => /<[a-z_]+>/.test(text);
	const flagsByFile = groupBy([...new Set([...defines, ...inBodies])].filter((define) => focus.has(define.file) && (featureNamedBy(define) ?? [define, ...define.ancestors].some(probes))), ({ file }) => file);
	return [...new Set([...branches, ...inBodies].map(({ file }) => file))].filter((file) => focus.has(file) && require_reader.languageOf(file.path) !== "c").map((file) => {
		const flags = flagsByFile.get(file) ?? [];
		const readers = new Set(flags.flatMap(({ name }) => project.macros.tests(name).map((test) => test.file)));
		return {
			file,
			flags,
			headers: file.includes.filter(({ parent }) => branches.has(parent)).flatMap((include) => {
				const [header, rival] = project.includes.targets(include);
				return header && !rival ? [[include, header]] : [];
			}),
			readers: [...readers].filter((reader) => reader !== file && !reader.generated)
		};
	});
});
// src/index/includes/header-resolver.ts
const NONE = [];
const NEEDS_NORMALIZING = /[./\\][/\\]/;
function sharedPrefixLength(a, b) {
	let length = 0;
	for (let at = 0; at < a.length && a[at] === b[at]; at++) if (a[at] === "/") length = at + 1;
	return length;
}
function preferExactCase(files, name) {
	const exact = files.length > 1 ? files.filter(({ path }) => require_reader.withoutTemplateSuffix(path).endsWith(name)) : files;
	return exact.length > 0 ? exact : files;
}
function isToolchainHeader(name) {
	return standardHeader(name) !== void 0 || isSystemHeader(name);
}
var HeaderResolver = class {
	constructor(files, includeDirectories = new Set()) {
		this.includeDirectories = includeDirectories;
		this.byPath = new Map();
		this.pathsByBaseName = new Map();
		this.angled = new Map();
		this.quoted = new Map();
		for (const file of files) append(this.byPath, require_reader.withoutTemplateSuffix(file.path).toLowerCase(), file);
		for (const path of this.byPath.keys()) append(this.pathsByBaseName, require_reader.baseName(path), path);
	}
	resolve({ name, isAngled }, fromPath) {
		const beside = isAngled ? void 0 : this.beside(name, fromPath);
		if (beside) return beside;
		const found = getOrCreate(isAngled ? this.angled : this.quoted, name, () => this.search(name, isAngled));
		if (found.length < 2) return found;
		const closeness = found.map(({ path }) => sharedPrefixLength(path, fromPath));
		const closest = closeness.reduce((a, b) => Math.max(a, b));
		return found.filter((_, at) => closeness[at] === closest);
	}
	beside(name, fromPath) {
		const path = (fromPath.slice(0, fromPath.lastIndexOf("/") + 1) + name).replaceAll("\\", "/").toLowerCase();
		const files = this.byPath.get(NEEDS_NORMALIZING.test(name) ? node_path.posix.normalize(path) : path);
		return files && preferExactCase(files, name);
	}
	search(name, isAngled) {
		let wanted = name.replaceAll("\\", "/").toLowerCase();
		if (NEEDS_NORMALIZING.test(name)) wanted = node_path.posix.normalize(wanted).replace(/^(?:\.\.\/)+/, "");
		const tail = `/${wanted}`;
		const paths = this.pathsByBaseName.get(require_reader.baseName(wanted))?.filter((path) => path === wanted || path.endsWith(tail));
		if (!paths?.length) return NONE;
		const rootOf = ({ path }) => require_reader.withoutTemplateSuffix(path).slice(0, -tail.length);
		const files = paths.flatMap((path) => this.byPath.get(path));
		const onSearchPath = (file) => this.includeDirectories.has(rootOf(file)) || rootOf(file) === "";
		if (isAngled ? isToolchainHeader(wanted) : standardHeader(wanted) !== void 0) return files.filter((file) => wanted.includes(".") && (onSearchPath(file) || require_reader.baseName(rootOf(file)) === "include"));
		const mayBeSearched = (file) => onSearchPath(file) || /^(?:inc|include|src)$/i.test(require_reader.baseName(rootOf(file)));
		const isSettled = files.some((file) => this.includeDirectories.has(rootOf(file)));
		const likely = files.filter((file) => isSettled ? mayBeSearched(file) : !/(?:^|\/)include\//.test(rootOf(file)));
		return preferExactCase(likely.length > 0 ? likely : files, name);
	}
};
// src/analysis/availability/unread-includes.ts
const unreadIncludesOf = memoize(({ includes }) => [...includes.outside].flatMap(([name, all]) => isToolchainHeader(name) && name !== "bits/stdc++.h" ? [] : all));
// src/analysis/features/version-header.ts
function profilesGiving(project, header, macro) {
	const sets = profileSetsOf(project);
	const recorded = header !== "version" && featureMacro(macro)?.headers.includes(header) ? sets.all : sets.giving(header, macro);
	const unrecorded = sets.all & ~sets.whereHeaderIs(header, "complete", "missing");
	return sets.having(macro) & (recorded & sets.whereHeaderIs(header, "complete") | unrecorded);
}
const versionHeaderOf = memoize((project) => {
	const { includes, macros } = project;
	const sets = profileSetsOf(project);
	const sure = lazy(() => [...includes.outside.get("version") ?? [], ...unreadIncludesOf(project)].map((directive) => ({
		directive,
		when: TRUE
	})));
	const giving = (macro) => {
		const testers = new Set(macros.tests(macro).map(({ file }) => file));
		const needsIt = (include) => {
			const presence = testers.has(include.file) ? conditionsOf(project).literal.presence(include) : TRUE;
			return variablesOf(presence).has(macro) && implies(presence, defined(macro));
		};
		return [...includes.outside].flatMap(([header, all]) => {
			const set = headerBit(header) === 0n ? 0n : profilesGiving(project, header, macro);
			const when = sets.formulaFor(set);
			return set === 0n ? [] : all.filter((include) => !needsIt(include)).map((directive) => ({
				directive,
				when
			}));
		});
	};
	return {
		itself: lazy(() => new Availability(project, { providers: sure() })),
		anyMacro: memoizeByKey((names) => new Availability(project, { providers: [...sure(), ...names.split(" ").flatMap(giving)] })),
		defining: memoizeByKey((name) => profilesGiving(project, "version", name))
	};
});
function guardedVersionInclude(like) {
	return [
		"ifdef __has_include",
		"if __has_include(<version>)",
		"include <version>",
		"endif",
		"endif"
	].map((line) => leadOf$1(like) + line);
}
function outermostIf(branch) {
	return (branch.ancestors.findLast(({ isGuard }) => !isGuard) ?? branch).conditional.branches[0];
}
function includeVersionAbove(branch, context) {
	const { project } = context;
	const { file } = branch;
	const first = outermostIf(branch);
	const sets = profileSetsOf(project);
	const readers = profilesReading(project, file);
	const [, probe, include, endif] = guardedVersionInclude(first);
	const lines = (readers & ~sets.regardless(defined("__has_include"))) !== 0n ? guardedVersionInclude(first) : [
		probe,
		include,
		endif
	];
	const code = codeLinesOf(file, context).filter(({ line }) => line < first.line);
	const marks = code.flatMap(tokensOf).map(({ text }) => text);
	const count = (mark) => marks.filter((text) => text === mark).length;
	if (count("{") === count("}") && /^[;}]$/.test(marks.at(-1) ?? ";")) return insertBefore(first, lines);
	const anchor = file.includes.findLast((each) => isUnconditional(each) && each.line < code[0].line);
	if (anchor) return insertAfter(anchor, lines);
	const around = file.branchAtLine(code[0].line);
	return insertBefore(around && !around.isGuard ? outermostIf(around) : code[0], lines);
}
// src/analysis/features/feature-advice.ts
const ONLY_ABOUT_FEATURES = /^(?:__cplusplus|_MSVC_LANG|_HAS_CXX\d\d|__has_include)/;
function rightTestFor({ name, header }) {
	const macro = name ? name.feature?.macro : standardHeader(header)?.featureMacros[0];
	if (macro === void 0) return void 0;
	const value = name?.feature?.value ?? 0;
	return {
		macro,
		condition: value <= (featureMacro(macro)?.values[0] ?? 0) ? `defined(${macro})` : `defined(${macro}) && ${macro} >= ${value}L`
	};
}
function lacksVersionHeader(project, at, macro) {
	const version = versionHeaderOf(project);
	return (version.defining(macro) & ~profileSetsOf(project).byDefault(version.itself().before(at))) !== 0n;
}
function fixFor$4({ at, asks, use, others, found }, macro, condition, context) {
	if (!(at instanceof require_reader.Branch) || !at.condition) return void 0;
	const { project } = context;
	const { defaults } = conditionsOf(project);
	const sets = profileSetsOf(project);
	const isNegative = (sets.byDefault(defaults.of(at)) & sets.of(found.profile)) === 0n;
	const right = !isNegative ? condition : condition.includes(" ") ? `!(${condition})` : `!${condition}`;
	const isReplaced = [...variablesOf(defaults.of(at))].every((name) => name === asks || ONLY_ABOUT_FEATURES.test(name));
	const written = at.kind.endsWith("def") ? `${at.kind.endsWith("ndef") ? "!" : ""}defined(${at.tokens[0].text})` : textOf$1(at, at.condition);
	const kept = at.condition.kind === "or" || at.condition.kind === "ternary" ? `(${written})` : written;
	const text = isReplaced ? right : isNegative ? `${kept} || ${right}` : `${kept} && ${right}`;
	const edit = replace(at, {
		first: at.keyword,
		last: at.tokens.at(-1)
	}, `${at.position === 0 ? "if" : "elif"} ${text}`);
	const passes = sets.byDefault(defaults.parse(condition));
	const passed = isNegative ? sets.all & ~sets.possible(defaults.of(at)) : sets.byDefault(defaults.of(at));
	const worked = [use, ...others].reduce((set, { lacking }) => set & ~lacking, passed);
	return {
		description: `test ${code(macro)}`,
		edits: [...lacksVersionHeader(project, at, macro) ? [includeVersionAbove(at, context)] : [], edit],
		confident: worked === (isReplaced ? passes : passes & passed) && (worked & ~versionHeaderOf(project).defining(macro)) === 0n
	};
}
const neededBy = ({ use }) => code(use.name?.name ?? `<${use.header}>`);
function effectOf$2({ at, use, found }) {
	const place = use.file === at.file ? `line ${use.line}` : code(`${use.file.path}:${use.line}`);
	const state = found.profile.header(use.header);
	const header = code(`<${use.header}>`);
	return `${state === "missing" ? `there is no ${header}` : state === "error" ? `${header} is an error` : `${header} does not declare it`}, so ${use.define ? `${code(use.define.name)} is defined as if it worked` : `${place} does not compile`}`;
}
function problemWith(gate, mistake, context) {
	const { at, token, use, found } = gate;
	const test = rightTestFor(use);
	const probe = `__has_include(<${use.header}>)`;
	const asFallback = found.profile.header(use.header) === "missing" ? `also require ${code(probe)}` : `require the standard that has it, ${standardOfYear(sinceOf(use))}`;
	return {
		at,
		span: gate.kind === "standard" && at instanceof require_reader.Branch ? at.condition : token,
		name: use.header,
		suggestion: test?.macro,
		message: `${mistake}: on ${inWords(found)} ${effectOf$2(gate)}`,
		help: test ? `test ${code(test.condition)} instead, after ${code("<version>")} where that exists` : asFallback,
		fix: test && fixFor$4(gate, test.macro, test.condition, context),
		witness: witnessOf(context.project, found, use.define ? "silently-on" : "does-not-compile")
	};
}
// src/analysis/features/idle-probes.ts
function idleProbesIn(project, file) {
	const sets = profileSetsOf(project);
	return file.includes.flatMap((include) => {
		const branch = include.parent;
		const token = branch?.tokens.find(({ text }) => text === `<${include.header?.name}>`);
		const header = token && standardHeader(include.header.name);
		if (!branch || !token || !header?.featureMacros.length) return [];
		if (header.featureMacros.some((macro) => project.macros.tests(macro).length > 0)) return [];
		return (sets.where(({ language, year }) => language === "c++" && year < header.since) & sets.byDefault(conditionsOf(project).defaults.inside(branch)) & profilesReading(project, file)) === 0n ? [] : [{
			branch,
			token,
			header
		}];
	});
}
// src/rules/has-include-as-feature.ts
const hasIncludeAsFeature = {
	id: "has-include-as-feature",
	severity: "warning",
	summary: "`__has_include` of a standard header alone turns a feature on.",
	why: "A library ships one set of headers for all language modes. In a mode that is too old, `<span>`, `<ranges>` and the rest are still found, and declare nothing. GCC's `<coroutine>` is an `#error`. Some releases ship a header before its contents, as Clang 14 does `<format>`. A probe that guards only the include is a note, since MSVC warns of it.",
	silentOn: [
		"a header that works on each of the project's toolchains that finds it and passes the rest of the test",
		"including the header and then testing its feature-test macro",
		"headers outside the C++ standard",
		"a macro that only records that the file exists"
	],
	fixable: true,
	example: {
		wrong: { "config.hpp": "#if __has_include(<span>)\n#include <span>\n#define OAK_HAS_SPAN 1\n#endif\n" },
		right: { "config.hpp": "#if __has_include(<version>)\n#include <version>\n#endif\n#ifdef __cpp_lib_span\n#include <span>\n#define OAK_HAS_SPAN 1\n#endif\n" }
	},
	select: ({ focus }) => gatedFilesIn(focus),
	needsCode: filesToRead$1,
	check(subject, context) {
		const gates = faultyGatesIn(subject, "probe", context);
		for (const gate of gates) {
			const mistake = `finding ${code(`<${gate.use.header}>`)} does not prove that ${gate.use.name ? neededBy(gate) : "it"} works`;
			context.report(problemWith(gate, mistake, context));
		}
		for (const { branch, token, header } of idleProbesIn(context.project, subject.file)) {
			if (gates.some(({ use }) => use.header === header.name)) continue;
			context.report({
				at: branch,
				span: token,
				severity: "note",
				name: header.name,
				suggestion: header.featureMacros[0],
				message: `${code(token.text)} is found and included before ${standardOfYear(header.since)} too, where it declares nothing and MSVC warns`,
				help: "include it only under a test of its feature-test macro or its standard"
			});
		}
	}
};
// src/analysis/availability/macro-state.ts
function holdsIn(scope, condition) {
	const verdict = decide(scope, expandIn(scope, require_reader.tokenize(condition)), "");
	return verdict.kind === "doubt" ? void 0 : verdict.kind === "integer" && verdict.value !== 0n;
}
// src/index/includes/reaching-each.ts
function includedFirst({ includers: { starts, values }, owners }, from) {
	const finished = [];
	const next = new Int32Array(starts.length).fill(-1);
	const path = [];
	const enter = (file) => {
		if (next[file] >= 0) return;
		next[file] = starts[file];
		path.push(file);
	};
	for (const start of from) {
		enter(start);
		while (path.length > 0) {
			const file = path[path.length - 1];
			if (next[file] === starts[file + 1]) finished.push(path.pop());
			else enter(owners[values[next[file]++]]);
		}
	}
	return finished.reverse();
}
function reachingEach(links, groups) {
	const { owners } = links;
	const { starts, values } = links.includers;
	const files = includedFirst(links, groups.flat());
	const width = groups.length + 31 >> 5;
	const bits = new Int32Array(starts.length * width);
	const changed = new Uint8Array(starts.length);
	for (const [group, members] of groups.entries()) for (const file of members) {
		bits[file * width + (group >> 5)] |= 1 << group;
		changed[file] = 1;
	}
	const filled = new Int32Array(width);
	const passOn = (from) => {
		changed[from] = 0;
		let count = 0;
		for (let word = 0; word < width; word++) if (bits[from * width + word] !== 0) filled[count++] = word;
		for (let at = starts[from]; at < starts[from + 1]; at++) {
			const to = owners[values[at]];
			for (let nth = 0; nth < count; nth++) {
				const word = filled[nth];
				const carried = bits[from * width + word];
				if ((carried & ~bits[to * width + word]) === 0) continue;
				bits[to * width + word] |= carried;
				changed[to] = 1;
			}
		}
	};
	while (changed.includes(1)) for (const file of files) if (changed[file]) passOn(file);
	return groups.map((_, group) => ({ has: (file) => (bits[file * width + (group >> 5)] & 1 << group) !== 0 }));
}
// src/analysis/availability/defining-headers.ts
function filesDefining(project, name) {
	const { macros, build } = project;
	const written = macros.mayHaveDirective(name) ? macros.definitions(name) : [];
	if (written.some(({ file, parent }) => file.guard?.name === name && parent?.isGuard)) return [];
	const templates = build.definitionsOf(name).flatMap(({ path }) => project.source(path) ?? []);
	return [...new Set([...written.map(({ file }) => file), ...templates])];
}
const WALKS_BEFORE_ONE_PASS = 40;
const definerFinder = memoize((project) => {
	const { includes, macros } = project;
	const byNumbers = new Map();
	const numbersOf = (files) => files.map((file) => includes.numberOf(file));
	const reachingAll = lazy(() => {
		for (const name of macros.testedBeyondGuards.keys()) find(name);
		const all = [...byNumbers.values()];
		const groups = all.map(({ files }) => numbersOf(files));
		return new Map(reachingEach(includes.links(), groups).map((reaching, at) => [all[at], reaching]));
	});
	let walks = 0;
	const availabilityOf = (definers) => new Availability(project, {
		files: definers.files,
		reaching: walks++ < WALKS_BEFORE_ONE_PASS ? void 0 : reachingAll().get(definers)
	});
	const find = memoizeByKey((name) => {
		const files = macros.tests(name).every(({ branch }) => branch.isGuard) ? [] : filesDefining(project, name);
		if (files.length === 0) return void 0;
		return getOrCreate(byNumbers, numbersOf(files).join(), () => {
			const definers = {
				files,
				availability: lazy(() => availabilityOf(definers))
			};
			return definers;
		});
	});
	return find;
});
function definersOf(project, name) {
	return definerFinder(project)(name);
}
const afterDefinitionOf = memoize((project) => memoizeByKey((name) => new Availability(project, { providers: project.macros.definitions(name).map((directive) => ({ directive })) })));
// src/analysis/availability/valued-macros.ts
const FLAG_NAME = /(?:^|_|[a-z])(?:HAS|HAVE|USE|USING|ENABLED?|EN|DISABLED?|WITH|IS|SUPPORTS?|SUPPORTED|DEBUG)(?:_|$)/;
const FEW_HEADERS = 3;
function kindOf$1(define) {
	const body = define.parameters ? void 0 : bodyOf(define);
	if (!body) return "other";
	if (body.kind === "name" && /^(?:true|false)$/i.test(body.token.text)) return /^t/i.test(body.token.text) ? "on" : "off";
	const value = evaluate(body)?.value;
	if (value !== void 0) return value === 0n ? "off" : value === 1n ? "on" : "number";
	return "operands" in body || "operator" in body && (body.operator === "!" || require_reader.isComparison(body.operator)) ? "truth" : "number";
}
const readsAsFlag = ({ form, parent }) => form === "value" && (parent?.kind !== "binary" || parent.operator === "==" && evaluate(parent.right)?.value === 1n);
const isDefault$2 = (define) => define.ancestors.some(({ tokens }) => tokens.some(({ text }) => text === define.name));
function suppliesDefault({ name, file, branch }) {
	const next = branch.row + 1 < branch.endRow ? file.directiveAt(branch.row + 1) : void 0;
	return next instanceof require_reader.Define && next.name === name;
}
const readsAsNumber = ({ parent }) => parent?.kind === "binary" && (evaluate(parent.right)?.value ?? 0n) > 1n;
function findFlag(project, name) {
	const definers = definersOf(project, name);
	if (!definers || originOutsideSources(project, name) === "toolchain") return void 0;
	const [definitions, tests] = [project.macros.definitions(name), project.macros.tests(name)];
	const kinds = new Set(definitions.map(kindOf$1));
	const isCount = kinds.has("number") && definers.files.length > FEW_HEADERS && !FLAG_NAME.test(name);
	if (kinds.has("other") || isCount) return void 0;
	const isCounted = tests.some(readsAsNumber);
	const reads = tests.filter((test) => readsAsFlag(test) && !(isCounted && test.parent?.kind === "binary"));
	const isPlain = reads.length > 0 || !kinds.has("number") && FLAG_NAME.test(name);
	const zeros = definitions.filter((define) => /^(?:off|truth)$/.test(kindOf$1(define)));
	const isBinary = kinds.has("truth") || kinds.has("off") && kinds.has("on") && !kinds.has("number") && !isCounted;
	if (!(isPlain || isBinary || zeros.some(isDefault$2))) return void 0;
	const isBare = ({ branch }) => require_reader.macroTestsOf(branch).every((other) => other.name !== name || other.form === "defined");
	const asks = tests.filter((test) => isBare(test) && !definers.files.includes(test.file));
	const mayOverride = name.startsWith("HAVE_") ? reads.length > asks.length : reads.length > 0 || definers.files.length === 1;
	const off = [...zeros, ...definitions.filter((one) => mayOverride && kindOf$1(one) === "on" && isDefault$2(one))];
	if (off.length === 0) return void 0;
	const files = [...new Set(off.map(({ file }) => file))];
	return {
		off,
		whereOff: files.length === definers.files.length ? definers.availability : lazy(() => new Availability(project, { files })),
		isPlain,
		isReadByValue: reads.length >= Math.max(1, asks.length)
	};
}
const flagsOf = memoize((project) => memoizeByKey((name) => findFlag(project, name)));
const isValuedFlag = (project, name) => flagsOf(project)(name) !== void 0;
const byFile = memoize((directives) => groupBy(directives, ({ file }) => file));
const whereTakenBack = memoize((project) => memoizeByKey((name) => {
	const files = [...byFile(project.macros.directives(name))].flatMap(([file, own]) => own.at(-1).kind === "undef" ? file : []);
	return files.length > 0 ? new Availability(project, { files }) : void 0;
}));
function alwaysDefines(project, file, name, branch) {
	const { literal } = conditionsOf(project);
	const isEarlier = ({ row }) => !branch || row < branch.row;
	const isDefined = (byFile(project.macros.directives(name)).get(file) ?? []).filter(isEarlier).reduce((before, one) => one instanceof require_reader.Define ? or(before, literal.presence(one)) : and(before, not(literal.presence(one))), defined(name));
	const stops = file.directivesOfKind("error").filter(isEarlier);
	return implies(branch ? literal.evaluated(branch) : TRUE, or(isDefined, anyOf(stops.map((error) => literal.presence(error)))));
}
function isAlwaysIncluded(project, { name, branch }, header, isPlain) {
	const { includes } = project;
	const availability = definersOf(project, name).availability();
	const isOnEveryBoard = () => includes.includers(header).every((include) => includes.targets(include).every((target) => availability.comesWith(target)));
	if (!alwaysDefines(project, header, name) || !(isPlain || isOnEveryBoard())) return false;
	return availability.mayPrecede(branch) ? implies(conditionsOf(project).defaults.evaluated(branch), availability.before(branch)) : availability.atStart === TRUE || availability.chainsTo(branch).startingWithout.length === 0;
}
function definitionHiddenFrom(project, test) {
	const { macros, includes } = project;
	const { name, file, branch } = test;
	const { off, whereOff, isPlain, isReadByValue } = flagsOf(project)(name);
	const directives = byFile(macros.directives(name));
	const own = directives.get(file)?.filter(({ row }) => row < branch.row) ?? [];
	if (own.length > 0) {
		const { literal } = conditionsOf(project);
		const define = off.find((one) => own.includes(one) && !implies(literal.evaluated(branch), not(literal.presence(one))));
		return !alwaysDefines(project, file, name, branch) && (!isReadByValue || own.at(-1).kind === "undef") ? void 0 : define;
	}
	if (directives.has(file) || whereTakenBack(project)(name)?.mayPrecede(branch)) return void 0;
	if (!whereOff().mayReach(branch)) return void 0;
	const define = off.find((one) => includes.reaches(file, one.file)) ?? off[0];
	const readsFirst = (include) => include.row < define.row && includes.targets(include).some((target) => includes.reaches(target, file));
	if (define.file.includes.some(readsFirst)) return void 0;
	if (kindOf$1(define) === "on" && !alwaysDefines(project, define.file, name)) return void 0;
	const isUndefinedAgain = directives.get(define.file).at(-1).kind === "undef";
	return isReadByValue && !isUndefinedAgain || isAlwaysIncluded(project, test, define.file, isPlain) ? define : void 0;
}
// src/analysis/availability/presence-tests.ts
const FAILS = /(?:assert|check|require|expect)\w*\s*\(\s*(?:false\b|0\s*[,)&]|!\s*")|\w*FAIL\w*\s*\(/i;
function isForAbsence(project, { name, branch }, other) {
	const { literal } = conditionsOf(project);
	return other?.conditional === branch.conditional && isSatisfiable(and(literal.taken(other), not(defined(name))));
}
function isMeantByDirectives(project, test) {
	const { name, file, branch } = test;
	if ([...testsWithin(branch), ...branch.ancestors.flatMap(require_reader.macroTestsOf)].some((other) => other.name === name && other.form !== "defined")) return true;
	if (project.macros.definitions(name).some((define) => define.file !== file && node_path.posix.dirname(define.file.path) === node_path.posix.dirname(file.path) && kindOf$1(define) === "on" && isUnconditional(define)) && require_reader.isTestOrExamplePath(file.path)) return true;
	const availability = definersOf(project, name)?.availability();
	const handles = (directive) => {
		if (directive instanceof require_reader.MacroDirective) return directive.tokens.some(({ text }) => text === name);
		const fetches = (include) => !availability?.mayPrecede(branch) && project.includes.targets(include).some((target) => availability?.comesWith(target));
		return (directive instanceof require_reader.Include ? fetches(directive) : /^(?:error|warning)$/.test(directive.kind)) && isForAbsence(project, test, directive.parent);
	};
	return wholeConditional(branch).some(handles);
}
function isMeantByCode(test, context) {
	const { name, file, branch } = test;
	const lines = codeLinesOf(file, context).filter(({ line }) => governsLine(branch, line));
	const isOnlyLine = (other) => lines.filter(({ line }) => file.branchAtLine(line) === other).length === 1;
	return linesWith(lines, name, () => true).length > 0 || lines.some(({ line, text }) => {
		const other = file.branchAtLine(line);
		return FAILS.test(text) && isOnlyLine(other) && isForAbsence(context.project, test, other);
	});
}
// src/analysis/conditions/stand-ins.ts
function replaceLeaves(node, replacer) {
	const visit = (operand) => replaceLeaves(operand, replacer);
	if ("token" in node) return replacer(node) ?? node;
	if ("operands" in node) return {
		...node,
		operands: node.operands.map(visit)
	};
	if (node.kind === "unary") return {
		...node,
		operand: visit(node.operand)
	};
	if (node.kind === "binary") return {
		...node,
		left: visit(node.left),
		right: visit(node.right)
	};
	if (node.kind === "number") return node;
	return {
		...node,
		test: visit(node.test),
		ifTrue: visit(node.ifTrue),
		ifFalse: visit(node.ifFalse)
	};
}
const numberFor = ({ first, last }, value) => ({
	kind: "number",
	value,
	unsigned: false,
	first,
	last
});
function conditionWith(conditions, branch, replacer) {
	return branch.condition ? conditions.truthOf(replaceLeaves(branch.condition, replacer), branch) : TRUE;
}
function whereChanged(conditions, branch, replacer) {
	return differs(conditions.of(branch), conditionWith(conditions, branch, replacer));
}
function whereDecides(conditions, branch, name) {
	return differs(conditionIf(conditions, branch, name, 0n), conditionIf(conditions, branch, name, 1n));
}
const conditionIf = (conditions, branch, name, value) => conditionWith(conditions, branch, (leaf) => leaf.token.text === name ? numberFor(leaf, value) : void 0);
// src/analysis/availability/valued-system-macros.ts
const ANSWER = /^TARGET_|^_+(?:\w+_)?HAS_|_ONLY__$/;
const BYTE_ORDER = /(?:BIG|LITTLE|PDP)_ENDIAN_*$/;
const isByteOrder = (name) => BYTE_ORDER.test(name);
const isValuedBySystem = ({ macros }, name) => (ANSWER.test(name) || isByteOrder(name)) && systemMacro(name) !== void 0 && macros.definitions(name).length === 0;
function whereDefinedAndOff(project, { name, branch }) {
	const sets = profileSetsOf(project);
	const orders = require_reader.macroTestsOf(branch).filter((other) => isByteOrder(other.name));
	if (new Set(orders.map((other) => other.name.includes("BIG"))).size > 1) return void 0;
	const isOff = isByteOrder(name) ? `defined ${name} && ${name} > 1` : `defined ${name} && !${name}`;
	const { defaults, literal } = conditionsOf(project);
	const on = name.includes("LITTLE") ? 0n : sets.regardless(literal.parse(isOff));
	const when = whereDecides(defaults, branch, name);
	return on === 0n ? void 0 : findCounterexample(project, {
		at: branch,
		on,
		when,
		shows: (scope) => holdsIn(scope, isOff)
	});
}
// src/analysis/build/build-scope.ts
const folderOf$2 = (path) => path.slice(0, path.lastIndexOf("/") + 1);
function speaksFor(buildPath, sourcePath) {
	const folder = folderOf$2(buildPath);
	return sourcePath.startsWith(folder) || !(require_reader.isTestOrExamplePath(folder) || require_reader.isVendoredPath(folder));
}
function isPartOf(system, builder) {
	return system === void 0 || system === "kconfig" || system === builder || builder === "make" || builder === "autoconf" && system === "make";
}
// src/analysis/build/valued-by-build.ts
function assignmentsFor({ build }, { variable, path, system }) {
	const all = variable === void 0 ? [] : build.variables.get(variable) ?? [];
	const own = all.filter((assignment) => assignment.path === path);
	return own.length > 0 ? own : all.filter((assignment) => system === void 0 || assignment.system === system);
}
function valuesOf(project, definition) {
	if (definition.alwaysValued) return ["0", "1"];
	if (definition.value !== void 0) return [definition.value];
	return assignmentsFor(project, definition).flatMap(({ value, isOption }) => {
		const mayBeOverridden = definition.system === "make" && value === "1";
		return isOption ? [value, "1"] : mayBeOverridden ? ["0", "1"] : [value];
	});
}
function isCompared({ macros }, name) {
	return macros.tests(name).some(({ parent }) => parent?.kind === "binary" && !(/^[=!]=$/.test(parent.operator) && evaluate(parent.right)));
}
function isSwitch(project, definition) {
	const isChosen = ({ isOption, system }) => isOption === true && system !== "make";
	return definition.alwaysValued === true || assignmentsFor(project, definition).some(isChosen);
}
function valuedByBuild(project, name, sourcePath = "") {
	const definitions = project.build.definitionsOf(name).filter(({ kind, path }) => (kind === "flag" || kind === "generated") && speaksFor(path, sourcePath));
	const values = definitions.map((definition) => valuesOf(project, definition));
	const at = values.findIndex((each) => each.some(require_reader.meansOff));
	if (at < 0 || !values.flat().every(require_reader.isTruthValue)) return void 0;
	if ((isCompared(project, name) || project.macros.isUsed(name)) && !definitions.some((definition) => isSwitch(project, definition))) return void 0;
	if (project.macros.directives(name).some(({ kind, file }) => kind === "undef" && !require_reader.isTemplatePath(file.path))) return;
	const { path, line, variable, value } = definitions[at];
	const off = values[at].find(require_reader.meansOff);
	const when = value === void 0 ? ` when ${variable === void 0 ? "it" : code(variable)} is off` : "";
	return {
		path,
		line,
		off,
		how: `the build defines it as ${code(off)}${when}`
	};
}
// src/rules/ifdef-on-valued.ts
function fixFor$3({ macros }, { name, branch, leaf, token }) {
	const { kind, keyword } = branch;
	const edit = kind.endsWith("def") ? replace(branch, {
		first: keyword,
		last: token
	}, `${kind.replace(/n?def$/, "")} ${kind.endsWith("ndef") ? "!" : ""}${name}`) : replace(branch, leaf, leaf.parenthesized ? `(${name})` : name);
	const isOneOperand = macros.definitions(name).every((define) => {
		const body = bodyOf(define);
		return !body || require_reader.precedenceOf(body) === 1e400;
	});
	return {
		description: `Test the value of ${name}`,
		edits: [edit],
		confident: isOneOperand || kind === "ifdef"
	};
}
const isNear = (project, buildPath, sourcePath) => buildPath.split("/").length <= 2 || sourcePath.startsWith(`${node_path.posix.dirname(buildPath)}/`) || project.source(buildPath) !== void 0;
function causeOf(project, test) {
	const { name, file, branch } = test;
	if (isValuedBySystem(project, name)) {
		const found = whereDefinedAndOff(project, test);
		if (!found) return void 0;
		const clause = `it is ${isByteOrder(name) ? "a constant that is defined" : "defined as 0"} on ${inWords(found, file)}`;
		const help = `compare the byte order with it, as in ${code(`${name.replace(/(?:ORDER_)?(?:BIG|PDP)_ENDIAN/, "BYTE_ORDER")} == ${name}`)}`;
		return {
			clause,
			find: () => found,
			...isByteOrder(name) && {
				help,
				fix: void 0
			}
		};
	}
	const shows = (scope) => holdsIn(scope, `defined ${name} && !${name}`);
	const { defaults } = conditionsOf(project);
	const decides = () => whereDecides(defaults, branch, name);
	const built = file.macroDirectivesNamed(name).every(({ row }) => row < branch.row) && valuedByBuild(project, name, file.path);
	if (built && isNear(project, built.path, file.path)) {
		const { how, path, line, off } = built;
		const find = () => findCounterexample(project, {
			at: branch,
			when: decides(),
			defines: { [name]: off }
		});
		const help = `have the build pass 0 or 1, and test the value with ${code("#if")}`;
		return {
			clause: `${how} (${code(`${path}:${line}`)})`,
			find,
			...off !== "0" && {
				help,
				fix: void 0
			}
		};
	}
	const define = isValuedFlag(project, name) ? definitionHiddenFrom(project, test) : void 0;
	if (!define) return void 0;
	const isDefault = kindOf$1(define) === "on";
	const defines = isDefault ? { [name]: "0" } : void 0;
	return {
		clause: `${isDefault ? "its default" : "its definition"} at ${placeOf$1(define)} ${isDefault ? "is overridden with" : "can make it"} 0`,
		find: () => findCounterexample(project, {
			at: branch,
			shows,
			defines,
			when: and(decides(), defaults.presence(define))
		})
	};
}
const causesOf = memoize((project) => memoizeByKey((test) => isMeantByDirectives(project, test) ? void 0 : causeOf(project, test)));
const isPlainDefinedTest = (test) => test.form === "defined" && !test.branch.isGuard && !suppliesDefault(test);
const ifdefOnValued = {
	id: "ifdef-on-valued",
	severity: "warning",
	summary: "`#ifdef` or `defined` reads a macro that stays defined when it is off.",
	why: "The macro is turned off by defining it as 0, which `#ifdef` cannot tell from 1, so the feature stays on. That holds for a `#define` on every branch, for a default that the user overrides, for a build that passes `-DX=0`, and for `#cmakedefine01`. System headers do the same: `TARGET_OS_IPHONE` is 0 on macOS, and `__BIG_ENDIAN` is 4321 on every machine.",
	silentOn: [
		"a test that supplies a default, guards an `#undef`, or fails the build or a unit test where the macro is missing",
		"`defined(X) && X`, and any conditional that goes on to read the value",
		"a test that no definition as 0 comes before",
		"macros that may also be undefined there, unless most conditions read their value",
		"numbers that happen to be 0, such as an index"
	],
	fixable: true,
	example: {
		wrong: { "oak.c": "#ifndef OAK_TRACE\n#define OAK_TRACE 0\n#endif\n\n#if OAK_TRACE\nint depth;\n#endif\n#ifdef OAK_TRACE\nvoid trace(void);\n#endif\n" },
		right: { "oak.c": "#ifndef OAK_TRACE\n#define OAK_TRACE 0\n#endif\n\n#if OAK_TRACE\nint depth;\n#endif\n#if OAK_TRACE\nvoid trace(void);\n#endif\n" }
	},
	*select({ project, focus }) {
		for (const [name, tests] of focus.tested) {
			if (!tests.some(isPlainDefinedTest)) continue;
			if (isValuedFlag(project, name) || isValuedBySystem(project, name) || project.build.definitions.has(name)) yield* tests.filter(isPlainDefinedTest);
		}
	},
	needsCode: (test, { project }) => causesOf(project)(test) ? [test.file] : [],
	check(test, context) {
		const { project, report } = context;
		const { name, branch, token } = test;
		const cause = causesOf(project)(test);
		if (!cause || isMeantByCode(test, context)) return;
		const { clause, find, ...advice } = cause;
		const found = find();
		const isNegated = branch.kind.endsWith("ndef") || test.parent?.kind === "unary";
		report({
			at: branch,
			span: token,
			name,
			message: `${code(name)} stays defined when it is off, so this test cannot tell off from on: ${clause}`,
			help: `test its value with ${code(`#if ${isNegated ? "!" : ""}${name}`)}`,
			fix: fixFor$3(project, test),
			witness: found && witnessOf(project, found, isNegated ? "silently-off" : "silently-on", name),
			slip: { branch },
			...advice
		});
	}
};
// src/analysis/conditions/comparisons.ts
function addsZero(node) {
	return node?.kind === "binary" && "+-".includes(node.operator) && evaluate(node.right)?.value === 0n;
}
function asComparison(reference) {
	const { leaf, around } = reference;
	const [operand, node] = addsZero(around[0]) ? around : [leaf, around[0]];
	if (leaf.kind !== "name" || node?.kind !== "binary" || !require_reader.isComparison(node.operator)) return void 0;
	const [operator, constant] = node.left === operand ? [node.operator, node.right] : [require_reader.MIRRORED[node.operator], node.left];
	const value = evaluate(constant)?.value;
	if (value === void 0) return void 0;
	return {
		...reference,
		name: leaf.token.text,
		node,
		operator,
		constant,
		value: Number(value)
	};
}
function comparisonsOf(focus, names) {
	return [...names].flatMap((name) => referencesTo(focus, name).flatMap((reference) => asComparison(reference) ?? []));
}
const isEquality = ({ operator }) => operator === "==" || operator === "!=";
function thresholdOf({ operator, value }) {
	return operator === ">" || operator === "<=" ? value + 1 : value;
}
// src/knowledge/compiler-versions.ts
const COMPILER_VERSIONS = new Map(Object.entries({
	MSVC: ["_MSC_VER", "_MSC_FULL_VER"],
	GCC: [
		"__GNUC__",
		"__GNUG__",
		"__GNUC_MINOR__",
		"__GNUC_PATCHLEVEL__"
	],
	Clang: [
		"__clang_major__",
		"__clang_minor__",
		"__clang_patchlevel__"
	],
	"Intel C++": [
		"__INTEL_COMPILER",
		"__ICL",
		"__ICC"
	]
}).flatMap(([compiler, macros]) => macros.map((macro) => [macro, compiler])));
const VERSION_BESIDE_FLAG = new Map([
	["__clang__", "__clang_major__"],
	["__PATHSCALE__", "__PATHCC__"],
	["__PGI", "__PGIC__"],
	["__CUDACC__", "__CUDACC_VER_MAJOR__"],
	["__NVCC__", "__CUDACC_VER_MAJOR__"],
	["__ICCARM__", "__VER__"],
	["__CC_ARM", "__ARMCC_VERSION"],
	["__MINGW32__", "__MINGW32_MAJOR_VERSION"],
	["__MINGW64__", "__MINGW64_VERSION_MAJOR"],
	["__ANDROID__", "__ANDROID_API__"],
	["__NetBSD__", "__NetBSD_Version__"],
	["_WIN32", "_WIN32_WINNT"]
]);
const VERSION_SCALES = new Map([
	["_MSC_VER", {
		lowest: 500,
		highest: 9999,
		form: "four digits, such as 1930"
	}],
	["_MSC_FULL_VER", {
		lowest: 1e7,
		highest: 999999999,
		form: "nine digits, such as 193030705"
	}],
	["__GNUC__", {
		lowest: 0,
		highest: 199,
		form: "the major version alone, such as 12"
	}],
	["__clang_major__", {
		lowest: 0,
		highest: 199,
		form: "the major version alone, such as 16"
	}]
]);
// src/rules/impossible-value.ts
const [FIRST_DATE, LAST_SETTLED_DATE, LAST_DATE] = [
	198900,
	202311,
	209912
];
const SANITY_BOUND = /^(?:-\d+|[012]|10{2,})$/;
const YEARS_OF_STANDARDS = /^(?:19|20)?(\d\d)$|^(?:19|20)(\d\d)/;
const isOffScale = (value) => !SANITY_BOUND.test(String(value)) && (value < FIRST_DATE || value > LAST_DATE);
function meantValue(macro, written) {
	const standards = require_reader.LANGUAGE_VERSIONS.get(macro)?.standards;
	const values = standards ? [...standards.keys()] : featureMacro(macro).values;
	const digits = String(written);
	const year = YEARS_OF_STANDARDS.exec(digits)?.slice(1).join("");
	const ofYear = values.filter((value) => (standards?.get(value)?.slice(-2) ?? String(value).slice(2, 4)) === year);
	const near = values.filter((value) => editDistance(String(value), digits, 1) <= 1);
	const [value, rival] = near.length === 1 ? near : ofYear.length > 0 ? ofYear : values;
	if (value === void 0 || rival !== void 0) return void 0;
	return {
		value,
		isSure: ofYear.includes(value) || near.length === 1 && ofYear.length === 0
	};
}
function aboutDate({ at }, macro, span, written) {
	const meant = meantValue(macro, written);
	const values = [...require_reader.LANGUAGE_VERSIONS.get(macro)?.standards.keys() ?? featureMacro(macro).values];
	if (!meant) return {
		at,
		span,
		name: macro,
		help: `compare with one of its values: ${values.join(", ")}`
	};
	const suggestion = `${meant.value}L`;
	const standard = require_reader.LANGUAGE_VERSIONS.get(macro)?.standards.get(meant.value);
	const edits = [replace(at, span, suggestion)];
	const fix = {
		description: `Compare with ${suggestion}`,
		edits,
		confident: meant.isSure
	};
	return {
		at,
		span,
		name: macro,
		suggestion,
		help: `write ${code(suggestion)}${standard ? ` for ${standard}` : ""}`,
		fix
	};
}
function always({ at, node, operator, value }, realValue) {
	return `${code(textOf$1(at, node))} is always ${compare(realValue, operator, value)}`;
}
function judgeDate(comparison, macro) {
	const { constant, value, operator } = comparison;
	const language = require_reader.LANGUAGE_VERSIONS.get(macro);
	const values = language ? [...language.interim, ...language.standards.keys()] : featureMacro(macro).values;
	const newest = values.at(-1);
	if (newest === void 0) return void 0;
	const threshold = thresholdOf(comparison);
	const problem = (reason) => ({
		...aboutDate(comparison, macro, constant, value),
		message: `${always(comparison, newest)} where ${code(macro)} is defined: ${reason}`
	});
	if (isOffScale(value)) return problem("its value is a year and a month, as in 201703");
	if (value > LAST_SETTLED_DATE || value < FIRST_DATE) return void 0;
	if (isEquality(comparison)) return values.includes(value) ? void 0 : problem(`it is never ${value}`);
	if (language || threshold <= newest) return void 0;
	const passed = problem(`its highest value in any standard is ${newest}`);
	if (value > newest) return passed;
	const help = `write ${code(operator === ">" ? ">=" : "<")}, unless the test is for a revision that is yet to come`;
	return {
		at: comparison.at,
		span: comparison.node,
		name: macro,
		severity: "warning",
		message: passed.message,
		help
	};
}
function judgeCompilerVersion(comparison) {
	const { at, name, leaf, constant, value } = comparison;
	const version = VERSION_BESIDE_FLAG.get(name);
	if (version !== void 0 && value > 1) {
		const message = `${always(comparison, 1)}: ${code(name)} is 1 in every version`;
		const fix = {
			description: `Compare ${version}`,
			edits: [replace(at, leaf.token, version)],
			confident: false
		};
		const help = `compare ${code(version)}`;
		return {
			at,
			span: leaf.token,
			name,
			suggestion: version,
			severity: "warning",
			message,
			help,
			fix
		};
	}
	const scale = VERSION_SCALES.get(name);
	if (!scale || SANITY_BOUND.test(String(value)) || /^9+$/.test(String(value))) return void 0;
	if (value >= scale.lowest && value <= scale.highest) return void 0;
	return {
		at,
		span: constant,
		name,
		severity: "warning",
		message: `${always(comparison, scale.highest)} where ${code(name)} is defined: the number is on another scale`,
		help: `write ${scale.form}`
	};
}
function judgeCall(project, reference, argument) {
	const written = Number(require_reader.literalValue(argument)?.value ?? 0);
	if (!isOffScale(written)) return void 0;
	const { at, leaf } = reference;
	const compared = atomsOf(conditionsOf(project).defaults.truthOf(leaf, at)).find((atom) => atom.kind === "atLeast" && require_reader.LANGUAGE_VERSIONS.has(atom.variable) && [0, 1].includes(atom.bound - written));
	if (!compared) return void 0;
	const message = `${code(textOf$1(at, leaf))} is the same in every standard: it compares ${written} with ${code(compared.variable)}, which is a year and a month`;
	return {
		...aboutDate(reference, compared.variable, argument, written),
		message
	};
}
function judge(reference, { project }) {
	const { at, leaf } = reference;
	if (leaf.kind === "call") return leaf.arguments.flat().flatMap((argument) => judgeCall(project, reference, argument) ?? [])[0];
	const comparison = asComparison(reference);
	if (!comparison) return void 0;
	const { name } = comparison;
	if (VERSION_BESIDE_FLAG.has(name) || VERSION_SCALES.has(name)) return judgeCompilerVersion(comparison);
	if (!featureMacro(name) && !isEquality(comparison) && !isOffScale(comparison.value)) return void 0;
	if (conditionsOf(project).defaults.valueOf(leaf, at).some(({ term }) => isInteger(term) && Number(term.value) === comparison.value)) return void 0;
	const [macro] = featureMacro(name) ? [name] : languageMacrosBehind(project, leaf, at).sort().reverse();
	return macro === void 0 ? void 0 : judgeDate(comparison, macro);
}
const impossibleValue = {
	id: "impossible-value",
	severity: "error",
	summary: "A version macro is compared with a number that it can never have or cross.",
	why: "`__cplusplus`, `__STDC_VERSION__` and the feature-test macros hold a year and a month, so `>= 2017` is true in every standard and `== 201700L` in none. A feature-test macro holds the date of its paper, which is earlier than that of its standard. A compiler's version on the wrong scale, such as `_MSC_VER >= 19` or `__clang__ >= 10`, is a warning.",
	silentOn: [
		"thresholds between real values, such as `> 201703L` and `< 201704`",
		"values that compilers reported for drafts",
		"plausible dates that are newer than the tables",
		"comparisons with 0 or 1, which ask whether the macro is defined"
	],
	fixable: true,
	example: {
		wrong: { "oak.hpp": "#if __cplusplus >= 2017\n#define OAK_NODISCARD [[nodiscard]]\n#endif\n" },
		right: { "oak.hpp": "#if __cplusplus >= 201703L\n#define OAK_NODISCARD [[nodiscard]]\n#endif\n" }
	},
	select({ project, focus }) {
		const features = [...focus.tested.keys(), ...expansionsOf(project).bodiesWith.keys()].filter((name) => name.startsWith("__cpp_") && featureMacro(name));
		const names = [
			...languageWrappers(project),
			...features,
			...VERSION_BESIDE_FLAG.keys(),
			...VERSION_SCALES.keys()
		];
		return [...new Set(names)].flatMap((name) => referencesTo(focus, name));
	},
	check(reference, context) {
		const { at } = reference;
		const problem = judge(reference, context);
		if (problem) context.report({
			...problem,
			slip: at instanceof require_reader.Branch ? { branch: at } : void 0
		});
	}
};
// src/analysis/switches/slips.ts
const SLIPS = new Set([
	"swap",
	"double",
	"inner",
	"edge",
	"replace",
	"case"
]);
function isSlipOf(written, meant) {
	const kind = likenessOf(written, meant)?.kind;
	return kind !== void 0 && SLIPS.has(kind);
}
// src/analysis/switches/options.ts
function isOnOffTest({ form, parent }) {
	if (form !== "value") return form === "defined";
	if (parent?.kind !== "binary") return true;
	return [parent.left, parent.right].some((side) => side.kind === "number" && side.value <= 1n);
}
function decidingBranches(definitions) {
	const around = new Set(definitions.flatMap(({ ancestors }) => ancestors.toReversed()));
	const holdsAll = (branch) => definitions.length > 1 && definitions.every((one) => branch.contains(one));
	const deciding = [...around].filter((branch) => !branch.isGuard && !holdsAll(branch));
	return [...new Set(deciding.map(({ conditional }) => conditional))].flatMap(({ branches }) => branches);
}
function isOptionOf(name, stem, isAskedFirst) {
	const [first, ...rest] = wordsOf$1(name);
	const words = wordsOf$1(stem);
	if (first !== words[0]) return wordsOf$1(name).at(-1) === words.at(-1) && foreignFamily(name) === void 0;
	return isAskedFirst || rest.some((word) => words.includes(word));
}
function findOptions(project, stem, definitions) {
	const branches = decidingBranches(definitions);
	const tests = branches.flatMap(require_reader.macroTestsOf);
	const [first] = branches;
	const isDedicated = first?.contents.every((found) => !(found instanceof require_reader.Define) || definitions.includes(found));
	const askedFirst = new Set(isDedicated ? require_reader.macroTestsOf(first).map(({ name }) => name) : []);
	const options = [...new Set(tests.filter(isOnOffTest).map(({ name }) => name))].filter((name) => originOutsideSources(project, name) !== "toolchain" && isOptionOf(name, stem, askedFirst.size === 1 && askedFirst.has(name)));
	return options.filter((name, at) => !isSlipOf(name, stem) && (stem.startsWith(name) || !options.slice(0, at).some((earlier) => isSlipOf(name, earlier))));
}
const PLAIN_DIRECTIVE = /#[ \t]*(?:define|undef)[ \t]+(\w+)(?:(\()|[ \t]*(?:1[ \t]*)?($|\/[/*])|)/my;
const PLACEHOLDER = /[1_][ \t]+[\w~ ]{0,12},/;
const definedNamesOf = memoize((file) => {
	const names = {
		all: [],
		flags: [],
		chosen: [],
		undefined: []
	};
	const { rows } = file.table;
	const guardRow = file.guard?.define.row;
	let depth = 0;
	let hasPlaceholder = false;
	for (let row = 0; row < file.rowCount && file.rowCount <= 3e3; row++) {
		const at = row * 6;
		const kind = rows[at + require_reader.COLUMN.kind];
		if (kind >= require_reader.KIND_CODE.if && kind <= require_reader.KIND_CODE.ifndef) depth++;
		if (kind === require_reader.KIND_CODE.endif || row === guardRow) depth--;
		if (kind !== require_reader.KIND_CODE.define && kind !== require_reader.KIND_CODE.undef || row === guardRow) continue;
		PLAIN_DIRECTIVE.lastIndex = 0;
		const match = PLAIN_DIRECTIVE.exec(file.table.text.slice(rows[at + require_reader.COLUMN.hash], rows[at + require_reader.COLUMN.end]));
		if (!match) continue;
		const name = match[1];
		if (kind === require_reader.KIND_CODE.undef) names.undefined.push(name);
		else {
			names.all.push(name);
			hasPlaceholder ||= (name.endsWith("1") || name.endsWith("_")) && PLACEHOLDER.test(match.input);
			if (match[3] !== void 0) names.flags.push(name);
			else if (depth > 0 && !match[2]) names.chosen.push(name);
		}
	}
	return {
		...names,
		hasPlaceholder
	};
});
// src/analysis/switches/testers.ts
const MARKED$1 = /^(\w*)\$(\d+)\$(\w*)$/;
const SAMPLE_VALUES = [
	"+",
	"== 1",
	"!"
].map((text) => require_reader.tokenize(text));
const MOST_TOKENS = 1e3;
const TESTER_SHAPE = /define[ \t]+\w+\([ \t]*[\w.]+[ \t]*\)[\s(!\\]{1,80}(?:\d\w*|true)\)?[ \t]+[A-Za-z_]/;
const isConstant$1 = (token) => token?.kind === "number" || token?.text === "true" || token?.text === "false";
function expandInTree(project, tokens, own) {
	try {
		return expand(tokens, (name) => name === own?.name ? own : project.macros.definitions(name)[0], MOST_TOKENS);
	} catch (error) {
		if (!(error instanceof require_reader.LimitError)) throw error;
		if (own) project.bounds.note("tester-expansion", own.file.path);
		return;
	}
}
function conditionFor({ expansion, slots }, value) {
	const isSlot = ({ text }) => slots.some(({ position }) => text.includes(`$${position}$`));
	try {
		const parsed = require_reader.parseExpression(expansion.flatMap((token) => isSlot(token) ? value : token));
		return parsed instanceof require_reader.ParseFailure ? void 0 : parsed;
	} catch (error) {
		if (error instanceof require_reader.LimitError) return void 0;
		throw error;
	}
}
function slotsIn(expansion) {
	const slots = new Map();
	for (const [at, { text }] of expansion.entries()) {
		const [, prefix = "", position, suffix = ""] = MARKED$1.exec(text) ?? [];
		const before = expansion[expansion[at - 1]?.text === ")" ? at - 2 : at - 1];
		if (position !== void 0 && (isConstant$1(before) || isConstant$1(expansion[at + 1]))) slots.set(text, {
			position: Number(position),
			prefix,
			suffix
		});
	}
	return [...slots.values()];
}
function asTester(project, definition) {
	const { name, parameters } = definition;
	if (!parameters?.length) return void 0;
	const expansion = expandInTree(project, require_reader.tokenize(`${name}(${parameters.map((_, position) => `$${position}$`).join(",")})`), definition) ?? [];
	const tester = {
		name,
		slots: slotsIn(expansion),
		definition,
		expansion
	};
	return tester.slots.length > 0 && SAMPLE_VALUES.some((value) => conditionFor(tester, value)) ? tester : void 0;
}
const mayDefineTester = memoize(({ rowCount, table }) => rowCount <= 3e3 && TESTER_SHAPE.test(table.text));
function findTesters(project, called) {
	const isPlainTester = (define) => TESTER_SHAPE.test(define.text) && asTester(project, define) !== void 0;
	for (const { rowCount, path } of project.sources) if (rowCount > 3e3) project.bounds.note("file-directives", path);
	const homes = project.sources.filter((file) => mayDefineTester(file) && file.defines.some(isPlainTester));
	const candidates = new Set([...homes.flatMap(({ defines }) => defines), ...called.flatMap((name) => project.macros.definitions(name))]);
	const testers = new Map();
	for (const definition of candidates) {
		const tester = testers.has(definition.name) ? void 0 : asTester(project, definition);
		if (tester) testers.set(tester.name, tester);
	}
	return testers;
}
function argumentFor({ slots }, switchName) {
	const { prefix, suffix } = slots[0];
	return slots.length === 1 && switchName.startsWith(prefix) && switchName.endsWith(suffix) && switchName.slice(prefix.length, switchName.length - suffix.length) || void 0;
}
// src/analysis/switches/values.ts
const LONGEST_ALIAS_CHAIN = 64;
const HOPS_TO_AN_OPERATOR = 8;
function aliasOf({ body, parameters }) {
	return !parameters && body.length === 1 && body[0].kind === "identifier" ? body[0].text : void 0;
}
function withoutArguments(body) {
	const call = body[0]?.kind === "identifier" && body[1]?.text === "(" ? require_reader.readArguments(body, 1) : void 0;
	return call?.close === body.length - 1 && call.arguments.length === 1 && body.length > 4 ? [body[0], ...require_reader.tokenize("(1)")] : body;
}
var SwitchValues = class {
	constructor(project, testers, outsideTokens) {
		this.project = project;
		this.testers = testers;
		this.byName = new Map();
		this.byDefinition = new Map();
		this.depth = 0;
		for (const token of outsideTokens) this.byName.set(token, true);
	}
	isValid(define) {
		return getOrCreate(this.byDefinition, define, () => {
			const alias = aliasOf(define);
			if (alias !== void 0 && require_reader.operatorOf(define.body[0]) === "") return this.hasValid(alias);
			if (define.parameters || !this.mayStartWithOperator(define)) return false;
			const value = expandInTree(this.project, withoutArguments(define.body));
			return value !== void 0 && this.testers.some((tester) => conditionFor(tester, value));
		});
	}
	mayStartWithOperator({ body: [first] }, hops = HOPS_TO_AN_OPERATOR) {
		if (first?.kind !== "identifier") return !first || first.kind === "punctuator" && first.text !== "(";
		const [inner] = this.project.macros.definitions(first.text);
		return inner ? hops > 0 && this.mayStartWithOperator(inner, hops - 1) : require_reader.operatorOf(first) !== "";
	}
	hasValid(name) {
		const known = this.byName.get(name);
		if (known !== void 0 || this.depth > LONGEST_ALIAS_CHAIN) return known ?? true;
		this.byName.set(name, false);
		this.depth++;
		const found = this.project.macros.definitions(name).some((define) => this.isValid(define));
		this.depth--;
		this.byName.set(name, found);
		return found;
	}
};
// src/analysis/switches/outside-testers.ts
function isSourceless(project, name) {
	return project.macros.definitions(name).length === 0 && originOutsideSources(project, name) !== "toolchain";
}
function outsideValuesOf(project, name) {
	const values = project.macros.definitions(name).flatMap((define) => aliasOf(define) ?? []);
	return [...new Set(values)].filter((value) => isSourceless(project, value));
}
function switchesNamedAfter(project, argument) {
	const nearby = project.macros.tests(argument).filter(({ form, branch }) => form === "defined" && !branch.isGuard).flatMap(({ branch }) => branch.contents).flatMap((directive) => directive instanceof require_reader.Define && directive.name.startsWith(argument) ? directive.name : []);
	return [...new Set([argument, ...nearby])].filter((name) => outsideValuesOf(project, name).length > 1);
}
function infer(project, name) {
	const given = project.macros.tests(name).flatMap(({ leaf }) => leaf.kind === "call" && leaf.arguments.flat().length === 1 ? leaf.arguments[0] : []);
	const [best] = [...groupBy([...new Set(given.map(({ text }) => text))].flatMap((argument) => switchesNamedAfter(project, argument).map((found) => ({
		found,
		suffix: found.slice(argument.length)
	}))), ({ suffix }) => suffix)].sort((a, b) => b[1].length - a[1].length);
	if (!best) return void 0;
	const [suffix, group] = best;
	const values = group.flatMap(({ found }) => outsideValuesOf(project, found));
	if (suffix === "" && values.length - new Set(values).size < 2) return void 0;
	return {
		name,
		slots: [{
			position: 0,
			prefix: "",
			suffix
		}],
		definition: void 0,
		expansion: []
	};
}
function inferOutsideTesters(project, called) {
	const inferred = called.filter((name) => isSourceless(project, name)).flatMap((name) => infer(project, name) ?? []);
	const calls = ({ name }) => project.macros.tests(name).length;
	return inferred.filter((tester) => !inferred.some((other) => calls(other) > calls(tester) && isSlipOf(tester.name, other.name)));
}
// src/analysis/switches/reads.ts
function readsIn(at, tokens, testers) {
	return tokens.flatMap(({ text }, position) => {
		const tester = testers.get(text);
		const call = tester && tokens[position + 1]?.text === "(" ? require_reader.readArguments(tokens, position + 1) : void 0;
		if (!tester || !call) return [];
		return tester.slots.flatMap((slot) => {
			const [argument, ...more] = call.arguments[slot.position] ?? [];
			if (argument?.kind !== "identifier" || more.length > 0) return [];
			return {
				name: slot.prefix + argument.text + slot.suffix,
				argument,
				tester,
				slot,
				at,
				file: at.file
			};
		});
	});
}
function readsInBody(define, testers) {
	return readsIn(define, define.body, testers).filter(({ argument }) => !define.parameters?.includes(argument.text));
}
function findReads(project, testers) {
	const names = [...testers.keys()];
	const branches = new Set(names.flatMap((name) => project.macros.tests(name).map(({ branch }) => branch)));
	const files = new Set(names.flatMap((name) => project.macros.filesUsing(name)));
	return [...[...branches].flatMap((branch) => readsIn(branch, branch.tokens, testers)), ...[...files].flatMap(({ defines }) => defines.flatMap((define) => readsInBody(define, testers)))];
}
// src/analysis/switches/switches.ts
var Switches = class {
	constructor(project) {
		this.project = project;
		this.tokens = new Set();
		this.names = new Set();
		this.mappings = lazy(() => this.mapOptions());
		const called = [];
		for (const [name, tests] of project.macros.expanded) if (tests.some(({ form }) => form === "call")) called.push(name);
		const testers = findTesters(project, called);
		const defined = [...testers.values()];
		for (const tester of inferOutsideTesters(project, called)) testers.set(tester.name, tester);
		this.testers = testers;
		this.reads = findReads(project, testers);
		this.readsByName = groupBy(this.reads, ({ name }) => name);
		for (const token of this.outsideTokens()) this.tokens.add(token);
		this.values = new SwitchValues(project, defined, this.tokens);
		this.classify(defined);
	}
	isSwitch(name) {
		return this.names.has(name);
	}
	isTester(name) {
		return this.testers.has(name);
	}
	readsOf(name) {
		return this.readsByName.get(name) ?? [];
	}
	optionsOf(name) {
		return this.mappings().bySwitch.get(name) ?? [];
	}
	get options() {
		return this.mappings().byOption;
	}
	stemOf(name) {
		return [...this.testers.values()].map((tester) => argumentFor(tester, name) ?? name).reduce((shortest, next) => next.length < shortest.length ? next : shortest, name);
	}
	outsideTokens() {
		const uses = [...groupBy([...new Set(this.reads.flatMap(({ tester, name }) => tester.definition ? [] : name))].flatMap((name) => outsideValuesOf(this.project, name)), (value) => value)];
		return uses.flatMap(([value, { length }]) => length === 1 && uses.some(([other, more]) => more.length > 1 && isSlipOf(value, other)) ? [] : value);
	}
	classify(testers) {
		const { macros } = this.project;
		const { values, tokens, names } = this;
		const homes = new Set(testers.map(({ definition }) => definition.file));
		const besideTesters = [...homes].flatMap((file) => file.defines.flatMap((define) => define.body.length > 0 && values.isValid(define) ? define.name : []));
		const found = new Set([
			...besideTesters,
			...this.readsByName.keys(),
			...tokens
		]);
		const searched = new Set();
		const isOperator = (define) => define.body.every(({ kind }) => kind !== "identifier");
		for (const name of found) {
			if (!values.hasValid(name)) continue;
			const valid = macros.definitions(name).filter((define) => values.isValid(define));
			(valid.every((define) => isOperator(define) && require_reader.spell(define.body) === require_reader.spell(valid[0].body)) && (!this.readsByName.has(name) || valid.every(({ file }) => homes.has(file))) || tokens.has(name) ? tokens : names).add(name);
			for (const define of valid) found.add(aliasOf(define) ?? name);
			for (const file of macros.filesUsing(name).filter((user) => !searched.has(user))) {
				searched.add(file);
				for (const define of file.defines) if (!isOperator(define) && values.isValid(define)) found.add(define.name);
			}
		}
	}
	mapOptions() {
		const bySwitch = new Map();
		const byOption = new Map();
		for (const name of this.names) for (const option of findOptions(this.project, this.stemOf(name), this.project.macros.definitions(name))) {
			if (this.names.has(option) || this.tokens.has(option) || this.isTester(option)) continue;
			append(bySwitch, name, option);
			append(byOption, option, name);
		}
		return {
			bySwitch,
			byOption
		};
	}
};
const switchesOf = memoize((project) => new Switches(project));
// src/analysis/switches/example.ts
const IDIOM = "#pragma once\n#define OAK_IS_ON(s) ((1 s 1) != 0)\n#define OAK_ON +\n#define OAK_OFF -\n";
const CONFIG$1 = `${IDIOM}#if defined(OAK_TLS) && OAK_TLS == 0
#define OAK_TLS_ OAK_OFF
#else
#define OAK_TLS_ OAK_ON
#endif
`;
function withTest$1(directive) {
	return {
		"config.h": CONFIG$1,
		"socket.c": `#include "config.h"\n${directive}\nint handshake;\n#endif\n`
	};
}
// src/analysis/switches/test-forms.ts
const NEGATIVE_WORDS = /(?:^|_)(?:OFF|NO|NOT|DISABLED?|FALSE|UNUSED|WITHOUT|LACKS)(?:_|$)/i;
const isNegative = (name) => NEGATIVE_WORDS.test(name);
function ranked(items, keysOf) {
	const keyed = [...items].map((item) => ({
		item,
		keys: keysOf(item)
	}));
	keyed.sort((a, b) => a.keys.map((key, at) => key - b.keys[at]).find((difference) => difference !== 0) ?? 0);
	return keyed.map(({ item }) => item);
}
function testerFor(project, name, isOn) {
	const switches = switchesOf(project);
	const families = new Set(switches.readsOf(name).map(({ tester }) => tester.definition?.file));
	return ranked([...switches.testers.values()].filter((tester) => argumentFor(tester, name) !== void 0), (tester) => [
		Number(!families.has(tester.definition?.file)),
		Number(wordsOf$1(tester.name)[0] !== wordsOf$1(name)[0]),
		argumentFor(tester, name).length,
		wordsOf$1(tester.name).filter((word) => word !== "NOT").length,
		Number(isNegative(tester.name) === isOn)
	])[0];
}
function testFor(project, name, isOn) {
	const tester = testerFor(project, name, isOn);
	return tester && `${isNegative(tester.name) === isOn ? "!" : ""}${tester.name}(${argumentFor(tester, name)})`;
}
function isOnAs(project, name, { body }) {
	const switches = switchesOf(project);
	const tester = testerFor(project, name, true);
	const words = body.filter(({ kind }) => kind === "identifier").map(({ text }) => text);
	if (!tester || words.some((word) => !switches.tokens.has(word) && !isFixed(project, word))) return void 0;
	if (!tester.definition) return words.length === 1 ? !isNegative(words[0]) : void 0;
	const condition = conditionFor(tester, expandInTree(project, body) ?? []);
	const result = condition && evaluate(condition);
	return result && result.value !== 0n !== isNegative(tester.name);
}
function isFixed(project, name) {
	const [only, ...others] = project.macros.definitions(name);
	return only !== void 0 && others.length === 0 && switchesOf(project).tokens.has(aliasOf(only) ?? "");
}
function tokenFor(project, { name, nameToken }, isOn) {
	const fitting = [...switchesOf(project).tokens].filter((text) => isOnAs(project, name, { body: [{
		...nameToken,
		text
	}] }) === isOn);
	const family = testerFor(project, name, true);
	return ranked(fitting, (token) => [
		Number(project.macros.definitions(token)[0]?.file !== family?.definition?.file),
		Number(wordsOf$1(token)[0] !== wordsOf$1(family?.name ?? "")[0]),
		wordsOf$1(token).length
	])[0];
}
// src/analysis/switches/surroundings.ts
const definitionsOf$1 = memoize((project) => [...switchesOf(project).names].flatMap((name) => project.macros.definitions(name)));
const aliasesByTarget = memoize((project) => groupBy(definitionsOf$1(project), aliasOf));
const decidingConditionals = memoize((project) => new Set(definitionsOf$1(project).flatMap(({ ancestors }) => ancestors.map(({ conditional }) => conditional))));
const complainingConditionals = memoize((file) => {
	const messages = file.directivesOfKind("pragma").filter(({ tokens }) => tokens[0]?.text === "message");
	const complaints = [
		...file.directivesOfKind("error"),
		...file.directivesOfKind("warning"),
		...messages
	];
	return new Set(complaints.map(({ parent }) => parent?.conditional));
});
function complains({ file, conditional }) {
	return complainingConditionals(file).has(conditional);
}
function changes(project, name, { conditional }) {
	return project.macros.directives(name).some(({ ancestors }) => ancestors.some((branch) => branch.conditional === conditional));
}
function decidesSwitch(project, { conditional }) {
	return decidingConditionals(project).has(conditional);
}
function validDefinitions(project, name) {
	return project.macros.definitions(name).filter((define) => switchesOf(project).values.isValid(define));
}
function aliasesOf(project, name) {
	return aliasesByTarget(project).get(name) ?? [];
}
function includesDefinition(project, directive, name) {
	const reachesOne = (from) => project.macros.definitions(name).some(({ file }) => project.includes.reaches(from, file));
	return directive instanceof require_reader.Include && project.includes.targets(directive).some(reachesOne);
}
function mayFollow(project, directive, definitions) {
	return new Availability(project, { providers: definitions.map((one) => ({ directive: one })) }).mayReach(directive);
}
// src/analysis/conditions/disabled-code.ts
const hasConstant = ({ condition }, run) => condition !== void 0 && require_reader.flatten(condition, run).some((part) => part.kind === "number" && part.value === 0n === (run === "and"));
const firstAlwaysTaken = memoize(({ branches }) => branches.findIndex((branch) => hasConstant(branch, "or")));
function followsIfOne({ conditional, position }) {
	const taken = position > 0 ? firstAlwaysTaken(conditional) : -1;
	return taken >= 0 && taken < position;
}
function isDisabled(directive) {
	const { parent } = directive;
	if (directive instanceof require_reader.Branch && followsIfOne(directive)) return true;
	return parent !== void 0 && (hasConstant(parent, "and") || isDisabled(parent));
}
function isDisabledLine(file, line) {
	const branch = file.branchAtLine(line);
	return branch !== void 0 && (hasConstant(branch, "and") || isDisabled(branch));
}
const isOverruled = memoize((branch) => hasConstant(branch, "and") || hasConstant(branch, "or"));
// src/analysis/switches/switch-gaps.ts
function hostOf({ macros, includes }, name) {
	const definers = [...new Set(macros.definitions(name).map(({ file }) => file))];
	const includersOf = (definer) => includes.includers(definer).map(({ file }) => file);
	if (definers.length < 2) return definers[0];
	return [...definers, ...includersOf(definers[0])].find((host) => definers.every((definer) => definer === host || includersOf(definer).includes(host)));
}
function waysPast(providers) {
	const providing = new Set(providers.flatMap(({ ancestors }) => ancestors));
	return [...new Set([...providing].flatMap((branch) => branch.isGuard ? [] : branch.conditional))].flatMap(({ branches }) => {
		const ways = branches.flatMap((branch) => providing.has(branch) ? [] : {
			branch,
			isMissingElse: false
		});
		const last = branches.at(-1);
		return last.kind === "else" ? ways : [...ways, {
			branch: last,
			isMissingElse: true
		}];
	});
}
function findGap(project, name, host, reads) {
	const conditions = conditionsOf(project).defaults;
	const sets = profileSetsOf(project);
	const providers = afterDefinitionOf(project)(name).providersIn(host).map(({ directive }) => directive);
	const stops = [...providers, ...host.directivesOfKind("error")];
	const isUndefined = allOf(stops.map((directive) => not(conditions.presence(directive))));
	const reachOf = ({ at, file }) => {
		const includers = project.includes.includers(file).map((include) => conditions.presence(include));
		return and(contextOf(conditions, at), includers.length > 0 ? anyOf(includers) : TRUE);
	};
	for (const { branch, isMissingElse } of waysPast(providers)) {
		const way = isMissingElse ? and(conditions.evaluated(branch), not(conditions.of(branch))) : conditions.inside(branch);
		const when = and(way, isUndefined);
		if (!isSatisfiable(when)) continue;
		const [read] = reads.filter((read) => !isDisabled(read.at) && isSatisfiable(and(when, reachOf(read)))).sort((a, b) => reachOf(a).size - reachOf(b).size);
		if (!read) continue;
		const shows = (scope) => holdsIn(scope, `!defined ${name}`);
		const found = findCounterexample(project, {
			at: read.at,
			when,
			shows
		});
		const isIntended = !isMissingElse || branch.position === 0;
		if (found || isIntended && sets.possible(reachOf(read)) === sets.all) return {
			branch,
			isMissingElse,
			read,
			found
		};
	}
}
// src/analysis/switches/misplaced-definitions.ts
function definingRows({ file, row: start, endRow }) {
	const found = [];
	for (let row = start + 1; row < endRow; row++) {
		const kind = file.table.rows[row * 6 + require_reader.COLUMN.kind];
		if (kind === require_reader.KIND_CODE.define) found.push(row);
		else if (kind >= require_reader.KIND_CODE.if && kind <= require_reader.KIND_CODE.ifndef) row = file.directiveAt(row).conditional.branches.at(-1).endRow;
	}
	return found;
}
function isRedefinition(project, define) {
	const { literal } = conditionsOf(project);
	const earlier = define.file.macroDirectivesNamed(define.name).filter(({ row }) => row < define.row);
	const isOther = (other) => other instanceof require_reader.Define && require_reader.spell(other.body) !== require_reader.spell(define.body);
	const kept = earlier.slice(earlier.findLastIndex((other) => !(other instanceof require_reader.Define)) + 1).filter(isOther);
	if (kept.length === 0 || !isSatisfiable(and(literal.presence(define), defined(define.name)))) return false;
	return implies(literal.presence(define), anyOf(kept.map((other) => literal.presence(other))));
}
function misplacedDefinitionsIn(project, file) {
	const hashAt = (row) => file.table.rows[row * 6 + require_reader.COLUMN.nameHash];
	const found = [];
	for (const last of file.branches) {
		if (last.position === 0 || last.endRow - last.row < 2 || last.kind !== "else") continue;
		const lists = last.conditional.branches.map(definingRows);
		if (lists.some(({ length }) => length !== lists[0].length)) continue;
		lists[0].forEach((_, at) => {
			const rows = lists.map((list) => list[at]);
			for (const row of rows) {
				const others = rows.filter((other) => hashAt(other) !== hashAt(row));
				if (others.length < rows.length - 1 || others.some((other) => hashAt(other) !== hashAt(others[0]))) continue;
				const [define, { name: meant }] = [row, others[0]].map((each) => file.directiveAt(each));
				if (!file.macroDirectivesNamed(meant).some((other) => define.parent.contains(other)) && isRedefinition(project, define)) found.push({
					define,
					meant
				});
			}
		});
	}
	return found;
}
// src/rules/incomplete-switch.ts
const withWindows = (lines) => ({
	"config.h": `${IDIOM}#ifdef _WIN32\n${lines}#else\n#define OAK_IOCP_ OAK_OFF\n#define OAK_FORK_ OAK_ON\n#endif\n`,
	"spawn.c": "#include \"config.h\"\n#if OAK_IS_ON(OAK_FORK_)\nint child;\n#endif\n"
});
function readsReaching(project, name) {
	const switches = switchesOf(project);
	return [name, ...aliasesOf(project, name).filter(({ parent }) => !parent || parent.isGuard).map((alias) => alias.name)].flatMap((one) => switches.readsOf(one));
}
function misspellingIn(project, branch, name) {
	const switches = switchesOf(project);
	return branch.contents.find((directive) => directive instanceof require_reader.Define && likenessOf(directive.name, name) !== void 0 && switches.isSwitch(directive.name) && switches.readsOf(directive.name).length === 0 && project.macros.definitions(directive.name).every((define) => branch.contains(define)));
}
function failureOf(project, { read, found }) {
	return {
		message: `so the test at ${placeOf$1(read.at)} does not compile ${found ? `on ${inWords(found)}` : "in that configuration"}`,
		witness: found && witnessOf(project, found, "does-not-compile")
	};
}
function asRedefinition({ define, meant }) {
	return {
		at: define,
		span: define.nameToken,
		name: meant,
		suggestion: meant,
		message: `this branch defines ${code(define.name)} a second time, and leaves out ${code(meant)}, which the others define`,
		help: `did you mean ${code(meant)}?`,
		fix: {
			description: `write ${code(meant)}`,
			edits: [replace(define, define.nameToken, meant)],
			confident: false
		}
	};
}
function asMisspelling(project, define, omission) {
	const { name } = omission;
	const { message, witness } = failureOf(project, omission);
	const edits = [replace(define, define.nameToken, name)];
	return {
		at: define,
		span: define.nameToken,
		name,
		suggestion: name,
		message: `this branch defines ${code(define.name)} where the others define ${code(name)}, ${message}`,
		witness,
		help: `did you mean ${code(name)}?`,
		fix: {
			description: `write ${code(name)}`,
			edits,
			confident: isOneSlip(likenessOf(define.name, name))
		}
	};
}
function asOmission(project, omissions) {
	const { branch, isMissingElse, name } = omissions[0];
	const { message, witness } = failureOf(project, omissions[0]);
	const names = omissions.map((omission) => code(omission.name)).join(", ");
	const off = tokenFor(project, project.macros.definitions(name)[0], false);
	const cure = off === void 0 ? `a definition of ${code(name)}` : code(`#define ${name} ${off}`);
	return {
		at: isMissingElse ? branch.conditional.endif ?? branch : branch,
		name,
		message: `${isMissingElse ? "with no `#else`, this conditional" : "this branch"} leaves ${names} undefined, ${message}`,
		witness,
		help: `add ${isMissingElse ? "an `#else` with " : ""}${cure}, or an \`#error\` if that configuration is not supported`
	};
}
const incompleteSwitch = {
	id: "incomplete-switch",
	severity: "warning",
	summary: "A detection chain leaves a tested switch undefined on some branch.",
	why: "A switch must be defined in both of its states, since a tester makes an undefined one a syntax error. A branch that forgets it, or a chain with no `#else`, breaks the build only on the platform that goes that way. For any macro, a branch is reported that redefines another in the place where all the other branches define this one.",
	silentOn: [
		"a branch that ends in `#error`",
		"a later default, in the same file or another",
		"a switch that is tested only under the conditions that define it, or not at all",
		"a switch that the build defines",
		"a chain with no `#else` that all of the project's toolchains enter"
	],
	fixable: false,
	example: {
		wrong: withWindows("#define OAK_IOCP_ OAK_ON\n"),
		right: withWindows("#define OAK_IOCP_ OAK_ON\n#define OAK_FORK_ OAK_OFF\n")
	},
	select({ project, focus }) {
		const byHost = groupBy([...switchesOf(project).names].filter((name) => !originOutsideSources(project, name)), (name) => hostOf(project, name));
		return focus.files.filter((file) => file.branches.length > 1 || byHost.has(file)).map((file) => ({
			file,
			switches: byHost.get(file) ?? []
		}));
	},
	check({ file, switches }, { project, report }) {
		const misplaced = misplacedDefinitionsIn(project, file);
		for (const each of misplaced) report(asRedefinition(each));
		const omissions = [];
		for (const name of switches) {
			const reads = misplaced.some(({ meant }) => meant === name) ? [] : readsReaching(project, name);
			const gap = reads.length > 0 ? findGap(project, name, file, reads) : void 0;
			if (!gap) continue;
			const misspelling = gap.isMissingElse ? void 0 : misspellingIn(project, gap.branch, name);
			if (misspelling) report(asMisspelling(project, misspelling, {
				...gap,
				name
			}));
			else omissions.push({
				...gap,
				name
			});
		}
		const byPlace = groupBy(omissions, ({ branch, isMissingElse }) => `${branch.row} ${isMissingElse}`);
		for (const together of byPlace.values()) report(asOmission(project, together));
	}
};
// src/knowledge/generated/selecting-macros.ts
const SELECTING_MACROS = `\
NOCOMM ucrt=3800000000000000000000000000000000000000000000000000000
NOCRYPT mingw-w64=3800000000000000000000000000000000000000000000000000000 ucrt=3800000000000000000000000000000000000000000000000000000
NOGDI mingw-w64=3800000000000000000000000000000000000000000000000000000 ucrt=3800000000000000000000000000000000000000000000000000000
NOIME mingw-w64=3800000000000000000000000000000000000000000000000000000 ucrt=3800000000000000000000000000000000000000000000000000000
NOMCX mingw-w64=3800000000000000000000000000000000000000000000000000000 ucrt=3800000000000000000000000000000000000000000000000000000
NOMINMAX ucrt=3800000000000000000000000000000000000000000000000000000
NOSERVICE mingw-w64=3800000000000000000000000000000000000000000000000000000 ucrt=3800000000000000000000000000000000000000000000000000000
NOUSER mingw-w64=3800000000000000000000000000000000000000000000000000000 ucrt=3800000000000000000000000000000000000000000000000000000
NTDDI_VERSION mingw-w64=3800000004000000000000000000000000000000000000000000000 ucrt=3800000004000000000000000000000000000000000000000000000
UNICODE mingw-w64=3800000000000000000000000000000000000000000000000000000 ucrt=3800000000000000000000000000000000000000000000000000000
WIN32_LEAN_AND_MEAN mingw-w64=3800000000000000000000000000000000000000000000000000000 ucrt=3800000000000000000000000000000000000000000000000000000
WIN32_NO_STATUS mingw-w64=3800000000000000000000000000000000000000000000000000000 ucrt=3800000000000000000000000000000000000000000000000000000
WINVER mingw-w64=3800000004000000000000000000000000000000000000000000000 ucrt=3800000004000000000000000000000000000000000000000000000
_ATFILE_SOURCE glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7
_BSD_SOURCE glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 mingw-w64=400000001000000000000000000104024080000000018000040 newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7 musl=201bf3fe000eef380000000000000e000000048000000000000379f7 wasi-libc=b83de0006e3b80000000000000c00000004000000000000037877
_CRT_NONSTDC_NO_DEPRECATE mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff ucrt=10000000000000000000000000000000000003e00017800
_CRT_NONSTDC_NO_WARNINGS ucrt=10000000000000000000000000000000000003e00017800
_CRT_RAND_S mingw-w64=38000000000008004000000000000015a462009e909da04181c1000 ucrt=400001000
_CRT_SECURE_NO_DEPRECATE ucrt=10000000000000000000000000000000000003e00017800
_CRT_SECURE_NO_WARNINGS mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff ucrt=10000000000000000000000000000000000003e00017800
_DARWIN_C_SOURCE macos=702ffffe3c0fff4142000226eaff617ffb67bebfdf3dfffe7e7f79f7
_DARWIN_UNLIMITED_SELECT macos=5004853e0004c1000000000000000000000000000008000000000000
_DARWIN_USE_64_BIT_INODE macos=702ffffe300fff4142000226eaff617ffb67bebfdf3dfffe7e7f79f7
_DEFAULT_SOURCE glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7 musl=201bf3fe000ecf380000000000000e000000048000000000000379f7 wasi-libc=b83de0006c3380000000000000c00000004000000000000037877
_FILE_OFFSET_BITS glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 mingw-w64=402800102c70004000000000008035ac62001e929fa2214090800
_FORTIFY_SOURCE glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 macos=300016201004254042000204683f20635a47b091df3ddffe543f7922 mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7
_GNU_SOURCE mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7 glibc=383ffffe000ffff80000000000000c00000006e000000000000379f7 musl=201bf3fe000eef380000000000000e000000048000000000000379f7 wasi-libc=b83de0006e3b80000000000000c00000004000000000000037877
_ISOC11_SOURCE glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7
_ISOC2X_SOURCE glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7
_ISOC99_SOURCE glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7
_LARGEFILE64_SOURCE glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 musl=102300000ac3000000000000000000000000000000000000001800 wasi-libc=300000243000000000000000000000000000000000000000800
_LARGEFILE_SOURCE glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7
_POSIX_C_SOURCE freebsd=782ffffe700fefb100004316eeff7d7ffbe7feffdf3dfffe7e7f79f7 glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 macos=702ffffe3c0fff4142000226eaff617ffb67bebfdf3dfffe7e7f79f7 mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7 musl=201bf3fe000eef380000000000000e000000048000000000000379f7 wasi-libc=b83de0006e3380000000000000c00000004000000000000037877
_POSIX_SOURCE freebsd=782ffffe700fefb100004316eeff7d7ffbe7feffdf3dfffe7e7f79f7 glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 macos=702ffffe300fff4142000226eaff617ffb67bebfdf3dfffe7e7f79f7 mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7 musl=201bf3fe000eef380000000000000e000000048000000000000379f7 wasi-libc=b83de0006e3380000000000000c00000004000000000000037877
_SVID_SOURCE glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7
_UNICODE mingw-w64=80000000000000000000000000000000000000000000000000000000 ucrt=80000000000000000000000000000000000000000000000000000000
_USE_32BIT_TIME_T mingw-w64=83840e800187e78104000000000008037ae7f6e9e929fb7f7eff7dff
_USE_MATH_DEFINES mingw-w64=104024080000000018000040 ucrt=8000040
_WIN32_WINNT mingw-w64=38000000040000004000000000000015a462001e909da0014080020 ucrt=3800000004000000000000000000000000000000000000000000000
_WINSOCK_DEPRECATED_NO_WARNINGS ucrt=3000000000000000000000000000000000000000000000000000000
_XOPEN_SOURCE freebsd=782ffffe700fefb100004316eeff7d7ffbe7feffdf3dfffe7e7f79f7 glibc=383ffffe000fffff07a9abe804000c7ffffffeffffffffffffff79f7 macos=702ffffe3c0fff4142000226eaff617ffb67bebfdf3dfffe7e7f79f7 mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7 musl=201bf3fe000eef380000000000000e000000048000000000000379f7 wasi-libc=b83de0006e3380000000000000c00000004000000000000037877
_XOPEN_SOURCE_EXTENDED mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff newlib=4fc802007e7c000000000000000035ac7a4a9e929fa7e7c7f79e7
__APPLE_USE_RFC_3542 macos=3c000000000000000000000000000000000000000000000000
__STDC_WANT_DEC_FP__ mingw-w64=104024080000000018800048
__STDC_WANT_IEC_60559_BFP_EXT__ mingw-w64=38000800000848004000000000000035a462009e929da041a9c1018 newlib=37a67b281e929da0012880018
__STDC_WANT_IEC_60559_DFP_EXT__ mingw-w64=800008
__STDC_WANT_IEC_60559_EXT__ mingw-w64=800008 newlib=800008
__STDC_WANT_IEC_60559_TYPES_EXT__ freebsd=800008 glibc=800008 macos=800008 mingw-w64=800008 newlib=800008 wasi-libc=8
__STDC_WANT_LIB_EXT1__ freebsd=782ffffe700fefb100004316eeff7d7ffbe7feffdf3dfffe7e7f79f7 macos=702ffffe300fff4142000226eaff617ffb67bebfdf3dfffe7e7f79f7
__USE_MINGW_ANSI_STDIO mingw-w64=83840e800197e78104000000000008037ae7f6e9e929fb7ffeff7fff
`;
// src/knowledge/selecting-macros.ts
function selectingMacro(name) {
	const row = lookUp(SELECTING_MACROS, name);
	if (row === void 0) return void 0;
	const lists = new Map(words$1(row).map((field) => {
		const [cLibrary, hexadecimal] = field.split("=");
		const bits = BigInt(`0x${hexadecimal}`);
		return [cLibrary, RECORDED_HEADERS.filter((_, position) => (bits >> BigInt(position) & 1n) === 1n)];
	}));
	return {
		name,
		tooLateAfter: (cLibrary) => lists.get(cLibrary) ?? []
	};
}
function selectingMacroNames() {
	return keysOf$1(SELECTING_MACROS);
}
// src/analysis/availability/late-definitions.ts
const orderOf = memoize((project) => memoizeByKey((name) => {
	const sets = profileSetsOf(project);
	const tooLateAfter = memoizeByKey((library) => selectingMacro(name).tooLateAfter(library));
	const libraries = new Set(sets.members(sets.all).flatMap(({ toolchain }) => toolchain?.cLibrary ?? []));
	return {
		read: new Availability(project, { providers: [...new Set([...libraries].flatMap(tooLateAfter))].flatMap((header) => {
			const reading = sets.where(({ toolchain }) => toolchain && tooLateAfter(toolchain.cLibrary).includes(header));
			const when = sets.formulaFor(reading);
			return project.includes.outside.get(header)?.map((directive) => ({
				directive,
				when
			})) ?? [];
		}) }),
		defined: afterDefinitionOf(project)(name)
	};
}));
function isForIncluders(project, { name, file, row }) {
	const { read } = orderOf(project)(name);
	if (require_reader.isTranslationUnit(file.path)) return false;
	return name.endsWith("_BITS") || read.providersIn(file).every(({ directive }) => directive.row < row);
}
function lateAt(project, define, at) {
	const { name, body } = define;
	const { read, defined } = orderOf(project)(name);
	if (!read.mayPrecede(at) || defined.mayPrecede(at)) return void 0;
	const sets = profileSetsOf(project);
	const on = sets.where((profile) => {
		const fact = profile.macro(name);
		return !fact || fact.headers !== 0n && body.length > 0 && fact.definition.trim() !== require_reader.spell(body);
	});
	const presence = assign(conditionsOf(project).defaults.presence(define), new Map([[name, void 0]]));
	const when = and(read.before(at), presence);
	const found = findCounterexample(project, {
		at,
		on: at === define ? on : on & sets.byDefault(presence),
		when,
		without: defined,
		absent: name
	});
	const isRead = (directive) => (sets.possible(read.before(at.file.directiveAt(directive.row + 1))) & sets.of(found.profile)) !== 0n;
	const early = found && read.providersIn(at.file, at.row).find(({ directive }) => isRead(directive));
	return early && {
		at,
		early: early.directive,
		found
	};
}
// src/analysis/build/passed-macros.ts
function isPassedByBuild({ build }, name) {
	return build.implicitFlags.has(name) || build.definitionsOf(name).some(({ kind }) => kind === "flag" || kind === "ci");
}
// src/rules/late-define.ts
const ONLY_SILENCES = /_NO_(?:WARNINGS|DEPRECATE)$/;
function moveUp$1({ at, early }) {
	if (!isUnconditional(at) && at.parent !== early.parent) return void 0;
	const first = at.parent === early.parent ? early : early.ancestors.findLast(({ isGuard }) => !isGuard);
	const above = "conditional" in first ? first.conditional.branches[0] : first;
	const edits = [insertBefore(above, [at.text.trim()]), remove(at)];
	return {
		description: `move it above line ${above.line}`,
		edits,
		confident: false
	};
}
function problemFor$1(project, define, late, blamed) {
	const { name } = define;
	const { at, early, found } = late;
	const header = code(early.tokens.map(({ text }) => text).join(""));
	const place = early.file === blamed.file ? `line ${early.line}` : placeOf$1(early);
	return {
		at: blamed,
		span: blamed === define ? define.nameToken : void 0,
		severity: ONLY_SILENCES.test(name) ? "note" : void 0,
		name,
		message: `${code(name)} is defined${blamed === define ? "" : ` at ${placeOf$1(define)},`} after ${header} (${place}), so on ${inWords(found, blamed.file)} the system's headers have already chosen what to declare without it`,
		help: at === define ? `define it above ${place}, or in the build` : `include its header above ${place}`,
		fix: at === blamed ? moveUp$1(late) : void 0,
		witness: witnessOf(project, found, "silently-off", name)
	};
}
const lateDefine = {
	id: "late-define",
	severity: "warning",
	summary: "A macro that selects what a system header declares is defined after that header.",
	why: "A C library reads `_GNU_SOURCE` or `_FILE_OFFSET_BITS` once, in the first of its headers, as `<windows.h>` does `NOMINMAX`. A later definition does nothing, so a function goes undeclared or two files disagree about `off_t`.",
	silentOn: [
		"a macro that the build passes too, or that an earlier line has defined",
		"earlier headers that do not read it, as `<stddef.h>` does not on glibc, or that leave it to be read again",
		"a header that sets it for the sake of its own includes, unless it changes the size of a type",
		"`_GNU_SOURCE` in C++, where the compiler defines it"
	],
	fixable: true,
	example: {
		wrong: { "field.c": "#include <stdio.h>\n#define _GNU_SOURCE\n#include <string.h>\n" },
		right: { "field.c": "#define _GNU_SOURCE\n#include <stdio.h>\n#include <string.h>\n" }
	},
	*select({ project }) {
		const { macros, includes, build } = project;
		for (const name of selectingMacroNames()) {
			const isBuilt = isPassedByBuild(project, name) || build.definitionsOf(name).length > 0;
			for (const define of isBuilt ? [] : macros.definitions(name).filter(({ body }) => body[0]?.text !== "0")) {
				const includers = isForIncluders(project, define) ? includes.includers(define.file) : [];
				for (const at of [define, ...includers.length > 1 ? includers : []]) yield {
					file: at.file,
					define,
					at
				};
			}
		}
	},
	check({ define, at }, { project, report }) {
		const [includer, other] = project.includes.includers(define.file);
		const late = lateAt(project, define, at) ?? (at === define && includer && !other && isForIncluders(project, define) && lateAt(project, define, includer));
		if (late) report(problemFor$1(project, define, late, at));
	}
};
// src/analysis/consequence/block-effect.ts
const NO_BRANCH = { kind: "only-diagnostics" };
const DIAGNOSTIC_PRAGMA = /^(?:(?:GCC |clang |TI )?(?:diagnostic|warning|system_header)|message|warn|(?:nv_)?diag_\w+|nv_diagnostic|(?:end)?region|mark)\b/;
const joined = (tokens) => tokens.map(({ text }) => text).join(" ");
const isDiagnostic = ({ kind, tokens }) => kind === "warning" || kind === "pragma" && DIAGNOSTIC_PRAGMA.test(joined(tokens));
const isConditional$1 = (directive) => directive instanceof require_reader.Branch || directive.kind === "endif";
function stopsTheBuild(branch) {
	return branch.contents.some(({ kind, parent }) => kind === "error" && parent === branch);
}
function effectOf$1(branch, context) {
	if (stopsTheBuild(branch)) return { kind: "stops-the-build" };
	const { file, contents, line: first, closingLine } = branch;
	if (!context.codeOf(file)) return { kind: "unknown" };
	const code = codeLinesOf(file, context).filter(({ line }) => line > first && line < closingLine);
	const directives = contents.filter((directive) => !isDiagnostic(directive));
	if (code.length === 0 && directives.every(isConditional$1)) return { kind: directives.length < contents.length ? "only-diagnostics" : "unknown" };
	return {
		kind: "code",
		lines: [...code.map((each) => ({
			line: each.line,
			text: joined(tokensOf(each))
		})), ...directives.map(({ line, kind, tokens }) => ({
			line,
			text: `#${kind} ${joined(tokens)}`
		}))].sort((a, b) => a.line - b.line).map(({ text }) => text)
	};
}
function isSameEffect(a, b) {
	if (a.kind === "code" && b.kind === "code") return a.lines.join(" ") === b.lines.join(" ");
	return a.kind === b.kind && a.kind !== "unknown";
}
function coversEffect(whole, part) {
	if (isSameEffect(whole, part)) return true;
	if (whole.kind !== "code" || part.kind !== "code") return false;
	const lines = new Set(whole.lines);
	return part.lines.every((line) => /^#(?:define|include) /.test(line) && lines.has(line));
}
// src/analysis/structure/repairs.ts
const MISTYPED_OPERATORS = new Map([
	["=", "=="],
	["===", "=="],
	["=>", ">="],
	["=<", "<="],
	["<>", "!="],
	["!==", "!="],
	["&&&", "&&"],
	["|||", "||"],
	["&&&&", "&&"],
	["||||", "||"]
]);
const LEFTOVER_KEYWORDS = new Map([
	["if", ""],
	["elif", ""],
	["ifdef", "defined "],
	["ifndef", "!defined "],
	["def", "defined "],
	["ndef", "!defined "]
]);
const LONGEST_REPAIRED = 200;
const LOGICAL = new Set(["&&", "||"]);
const BETWEEN_NAMES = new Set([
	"&&",
	"||",
	"!",
	"(",
	")"
]);
const BITWISE = new Set(["|", "&"]);
const parses = (tokens) => !(require_reader.parseExpression(tokens) instanceof require_reader.ParseFailure);
const isNearDefined = (word) => word !== "defined" && editDistance(word.toLowerCase(), "defined", 1) <= 1;
function withDefined(tokens, prefix = "") {
	const hasNumbers = tokens.some(({ kind }) => kind === "number");
	const separates = (next) => !next || BETWEEN_NAMES.has(require_reader.operatorOf(next)) || !hasNumbers && BITWISE.has(require_reader.operatorOf(next));
	const isAlone = (at) => separates(tokens[at - 1]) && separates(tokens[at + 1]) && tokens[at + 1]?.text !== "(" && !(tokens[at - 1]?.text === "(" && tokens[at - 2]?.kind === "identifier" && !require_reader.operatorOf(tokens[at - 2]));
	const isName = (token) => token.kind === "identifier" && token.text !== "defined" && !require_reader.operatorOf(token);
	return require_reader.spell(tokens.map((token, at) => isName(token) && isAlone(at) ? {
		...token,
		text: `${prefix}defined(${token.text})`
	} : token));
}
const splice = (tokens, start, end, text) => require_reader.spell([
	...tokens.slice(0, start),
	{
		...tokens[start],
		text
	},
	...tokens.slice(end)
]).trim();
function overfullDefined(tokens, at) {
	const call = tokens[at].text === "defined" && tokens[at + 1]?.text === "(" && require_reader.readArguments(tokens, at + 1);
	const inside = call && call.arguments.length === 1 ? call.arguments[0] : [];
	if (!call || inside.length < 2) return void 0;
	const isWhole = at === 0 && call.close === tokens.length - 1;
	return splice(tokens, at, call.close + 1, isWhole ? withDefined(inside) : `(${withDefined(inside)})`);
}
function editsAt(tokens, at) {
	const { text } = tokens[at];
	const joined = text + (tokens[at + 1]?.text ?? " ");
	return [
		MISTYPED_OPERATORS.has(joined) ? splice(tokens, at, at + 2, MISTYPED_OPERATORS.get(joined)) : void 0,
		joined === "=!" && !tokens[at + 1].spaceBefore ? splice(tokens, at, at + 2, "!=") : void 0,
		text === "=" ? require_reader.spell(tokens.map((token) => token.text === "=" ? {
			...token,
			text: "=="
		} : token)) : void 0,
		at === 0 && LEFTOVER_KEYWORDS.has(text) ? LEFTOVER_KEYWORDS.get(text) + require_reader.spell(tokens.slice(1)) : void 0,
		isNearDefined(text) ? splice(tokens, at, at + 1, "defined") : void 0,
		text === "defined" && tokens[at + 1]?.text === "defined" ? splice(tokens, at, at + 2, text) : void 0,
		overfullDefined(tokens, at),
		at === tokens.length - 1 && (text === ";" || text === ":") ? require_reader.spell(tokens.slice(0, -1)) : void 0
	].filter((candidate) => candidate !== void 0);
}
function guessesFor(tokens, failedAt) {
	const failed = tokens[failedAt];
	if (!failed) return [LOGICAL.has(tokens.at(-1).text) ? require_reader.spell(tokens.slice(0, -1)) : `${require_reader.spell(tokens)})`];
	if (failed.text === ")") return [splice(tokens, failedAt, failedAt + 1, "")];
	return failedAt > 0 ? [splice(tokens, failedAt - 1, failedAt, `${tokens[failedAt - 1].text})`)] : [];
}
function repairCondition({ kind, tokens, failure }) {
	if (tokens.length === 0) return kind === "elif" ? {
		keyword: "else",
		condition: "",
		confident: true
	} : void 0;
	if (tokens.length > LONGEST_REPAIRED) return void 0;
	const isValid = (condition) => parses(require_reader.tokenize(condition));
	const certain = tokens.flatMap((_, at) => editsAt(tokens, at)).find(isValid);
	const condition = certain ?? guessesFor(tokens, tokens.indexOf(failure.token)).find(isValid);
	return condition === void 0 ? void 0 : {
		keyword: kind,
		condition,
		confident: certain !== void 0
	};
}
function spellingOf({ keyword, condition }) {
	return `#${keyword} ${condition}`.trimEnd();
}
function isSafeDirective({ macros }, keyword, tokens, isLast) {
	if (keyword === "else") return isLast;
	if (keyword.endsWith("def")) return !keyword.startsWith("el") && tokens.length === 1 && tokens[0].kind === "identifier";
	const condition = require_reader.parseExpression(tokens);
	if (condition instanceof require_reader.ParseFailure) return false;
	let isSafe = true;
	require_reader.walk(condition, (node) => {
		if (node.kind === "name") isSafe &&= !probeOperator(node.token.text) && macros.definitions(node.token.text).every(bodyOf);
		else if (node.kind === "call") isSafe = false;
	});
	return isSafe;
}
function fixFor$2(project, branch, repair) {
	const edits = [replace(branch, {
		first: branch.keyword,
		last: branch.tokens.at(-1) ?? branch.keyword
	}, spellingOf(repair).slice(1))];
	const isLast = branch.conditional.branches.at(-1) === branch;
	const confident = repair.confident && isSafeDirective(project, repair.keyword, require_reader.tokenize(repair.condition), isLast);
	return {
		description: `write ${code(spellingOf(repair))}`,
		edits,
		confident
	};
}
// src/analysis/structure/branch-faults.ts
const STARTS_CONDITION = new Set([
	"if",
	"ifdef",
	"ifndef"
]);
const HEX_WITHOUT_ZERO = /^[oO]?x\d[\da-fA-F]{3,}[uUlL]*$/;
const BARE_ELSE = /^\s*#\s*else\s*(?:$|\/\/)/;
const spanOf$1 = (tokens) => tokens[0] && {
	first: tokens[0],
	last: tokens.at(-1)
};
function withRepair(project, branch, repair, otherwise) {
	return repair ? {
		help: `write ${code(spellingOf(repair))}`,
		fix: fixFor$2(project, branch, repair)
	} : { help: otherwise };
}
function faultOfElse(project, branch) {
	const tokens = branch.tokens.slice(branch.tokens[0].text === "#" ? 1 : 0);
	const [first, ...rest] = tokens;
	const isKeyword = STARTS_CONDITION.has(first?.text ?? "");
	if (!first || !(isKeyword ? rest.length > 0 : first.text === "defined")) return void 0;
	const repair = first.text.endsWith("def") ? repairIfdef(`el${first.text}`, rest) : {
		keyword: "elif",
		condition: require_reader.spell(isKeyword ? rest : tokens),
		confident: isKeyword
	};
	if (!first.text.endsWith("def") && !parses(require_reader.tokenize(repair.condition))) return void 0;
	return {
		at: branch,
		span: spanOf$1(branch.tokens),
		severity: isKeyword ? "error" : "warning",
		message: "`#else` takes no condition: this one is ignored, and the branch is taken whenever no earlier one is",
		...withRepair(project, branch, repair && {
			...repair,
			confident: false
		}, "write `#elif`, with `defined()` around each name")
	};
}
function repairIfdef(kind, tokens) {
	const keyword = kind.replace(/n?def$/, "");
	const [first, ...rest] = tokens;
	if (tokens.length === 3 && first.text === "(" && rest[0].kind === "identifier" && rest[1].text === ")") return {
		keyword: kind,
		condition: rest[0].text,
		confident: true
	};
	const names = withDefined(tokens);
	if (!parses(require_reader.tokenize(names)) || tokens.some(({ text }) => text === "," && !names.includes("("))) return void 0;
	if (!kind.endsWith("ndef")) return {
		keyword,
		condition: names,
		confident: true
	};
	const isBare = (token, at) => /^(?:&&|\|\|)$/.test(require_reader.operatorOf(rest[at - 1])) && names.includes(`defined(${token.text})`) && token.text !== first.text;
	if (rest.some(isBare)) return void 0;
	return {
		keyword,
		condition: names.startsWith("defined") || rest[0]?.text === "(" || first.text === "(" ? `!${names}` : `!(${names})`,
		confident: false
	};
}
function faultOfIfdef(project, branch) {
	const { kind, tokens, failure } = branch;
	const directive = code(`#${kind}`);
	if (failure) {
		const message = `${directive} takes a bare name, so this does not compile in a configuration that reaches it`;
		return {
			at: branch,
			span: spanOf$1(tokens),
			message,
			...withRepair(project, branch, repairIfdef(kind, tokens), "give it one name")
		};
	}
	const [name, ...rest] = tokens;
	const place = {
		at: branch,
		span: spanOf$1(rest),
		name: name.text
	};
	if (!rest[0].spaceBefore && /^[-.+]/.test(rest[0].text) || !(name.text === "defined" || require_reader.operatorOf(rest[0]) !== "" && rest.length > 1)) {
		const message = `${directive} reads only ${code(name.text)}, and compilers warn of what follows it`;
		return {
			...place,
			severity: "warning",
			message,
			help: "give it one name, and put any remark in a comment"
		};
	}
	const isSignature = rest[0].text === "(" && name.text !== "defined" && !name.text.startsWith("__has_");
	const repair = isSignature ? {
		keyword: kind,
		condition: name.text,
		confident: false
	} : repairIfdef(kind, tokens);
	return {
		...place,
		severity: isSignature ? "warning" : "error",
		message: `${directive} only asks whether ${code(name.text)} is defined, and ignores ${code(require_reader.spell(rest))}`,
		...withRepair(project, branch, repair, "use `#if`, with `defined()` or `!defined()` for each name")
	};
}
function failsOnceExpanded({ macros }, { tokens }) {
	let isOpen = false;
	const expanded = expand(tokens, (name) => {
		const definitions = macros.definitions(name);
		isOpen ||= definitions.length > 1 && definitions.some((define) => !bodyOf(define));
		return definitions[0];
	});
	const failure = require_reader.parseExpression(expanded);
	if (!(failure instanceof require_reader.ParseFailure)) return false;
	const at = failure.token ? expanded.indexOf(failure.token) : -1;
	const isCall = failure.token?.kind === "identifier" && expanded[at + 1]?.text === "(";
	return isOpen || isCall && !/^(?:defined$|__has_)/.test(failure.token.text) ? "open" : true;
}
function faultOfCondition(project, branch) {
	const { kind, tokens } = branch;
	const { token, reason } = branch.failure;
	if (token?.text === "#" && tokens[tokens.indexOf(token) + 2]?.text === "(") return void 0;
	if (token?.text === ";" && token !== tokens.at(-1)) return void 0;
	const repair = repairCondition(branch);
	const fails = failsOnceExpanded(project, branch);
	if (!fails || fails === "open" && !repair?.confident) return void 0;
	const mayBeOperator = token?.kind === "identifier" && token.text !== "defined" && !repair && !hasSource(project, token.text);
	const fault = tokens.length === 0 ? `${code(`#${kind}`)} has no condition` : `this condition does not parse (${reason})`;
	return {
		at: branch,
		span: token ?? tokens.at(-1),
		severity: mayBeOperator || tokens.length === 0 && stopsTheBuild(branch) ? "warning" : "error",
		message: `${fault}, which is an error in any configuration that evaluates it`,
		...withRepair(project, branch, repair, "write an integer expression, with `\\` at the end of each line that it continues from")
	};
}
function syntaxMeantBy({ name, form, parent }) {
	if (form === "call") return isNearDefined(name) ? "defined" : void 0;
	return form === "value" && parent?.kind === "binary" && require_reader.isComparison(parent.operator) && HEX_WITHOUT_ZERO.test(name) ? name.replace(/^[oO]?/, "0") : void 0;
}
function mayBeMistypedSyntax(name) {
	return HEX_WITHOUT_ZERO.test(name) || name.length <= 8 && isNearDefined(name);
}
function mistypedSyntax(project, test) {
	const { name, token, branch, form } = test;
	const suggestion = syntaxMeantBy(test);
	if (suggestion === void 0 || hasSource(project, name)) return [];
	const effect = form === "call" ? "this does not compile in a configuration that evaluates it" : "it counts as 0";
	const fix = {
		description: `write ${code(suggestion)}`,
		edits: [replace(branch, token, suggestion)],
		confident: true
	};
	return [{
		at: branch,
		span: token,
		name,
		suggestion,
		message: `${code(name)} is read as an undefined macro, so ${effect}`,
		help: fix.description,
		fix
	}];
}
function isMisshapen(branch) {
	const { kind, failure } = branch;
	if (kind === "else") return !BARE_ELSE.test(branch.text) && branch.tokens.length > 0;
	return failure !== void 0 || kind !== "if" && kind !== "elif" && branch.tokens.length > 1;
}
function faultsOf(project, branch) {
	if (!isMisshapen(branch)) return require_reader.macroTestsOf(branch).flatMap((test) => mistypedSyntax(project, test));
	const { kind } = branch;
	const fault = kind === "else" ? faultOfElse(project, branch) : kind.endsWith("def") ? faultOfIfdef(project, branch) : faultOfCondition(project, branch);
	return fault ? [fault] : [];
}
// src/analysis/structure/empty-macros.ts
const bareMarkersOf = memoize(({ sources }) => {
	const bare = sources.flatMap(({ unknownDirectives }) => unknownDirectives).filter(({ keyword, tokens }) => keyword?.text === "cmakedefine" && tokens.length === 1);
	return new Map(bare.map((marker) => [marker.tokens[0].text, marker]));
});
const isEmpty = (define) => !define.parameters && define.body.length === 0;
function testsOfEmptyMacros({ project, tested }) {
	const { macros } = project;
	const mayBeEmpty = (name) => macros.mayHaveDirective(name) ? macros.definitions(name).some(isEmpty) : bareMarkersOf(project).has(name);
	return [...macros.expanded.keys()].flatMap((name) => tested.has(name) && mayBeEmpty(name) ? tested.get(name).filter(({ form }) => form === "value") : []);
}
function emptyAt(project, { name, branch, file }) {
	const isSeen = (at) => !isDisabled(at) && (at.file === file ? at.row < branch.row : project.includes.reaches(file, at.file));
	const directives = project.macros.directives(name);
	if (directives.length === 0) {
		const marker = bareMarkersOf(project).get(name);
		return isSeen(marker) ? { where: `${placeOf$1(marker)} defines it as nothing wherever CMake turns it on` } : void 0;
	}
	const seen = directives.filter(isSeen);
	const isOnlySource = seen.every((each) => each.file === seen[0].file) && (seen[0]?.file === file || seen.length === directives.length);
	const define = seen.findLast((each) => each instanceof require_reader.Define && isEmpty(each));
	if (!define || !isOnlySource || seen.some(({ kind, row }) => kind === "undef" && row > define.row)) return void 0;
	const found = findCounterexample(project, {
		at: branch,
		when: conditionsOf(project).defaults.presence(define),
		shows(scope) {
			const binding = scope.lookUp(name);
			return binding.kind === "macro" && binding.macro.body.length === 0;
		}
	});
	if (!found) return void 0;
	return {
		where: `${placeOf$1(define)} defines it as nothing on ${inWords(found, file)}`,
		witness: witnessOf(project, found, "does-not-compile")
	};
}
function faultOfEmptyMacro(project, test) {
	const { name, token, branch, parent } = test;
	const empty = parses(branch.tokens.filter(({ text }) => text !== name)) ? void 0 : emptyAt(project, test);
	if (!empty) return void 0;
	const isFlag = parent?.kind !== "binary";
	const asked = `defined(${name})`;
	return {
		at: branch,
		span: token,
		name,
		severity: "warning",
		message: `this condition reads the value of ${code(name)} and does not compile, since ${empty.where}`,
		help: `define it as ${isFlag ? `1, or write ${code(asked)}` : "a number"}`,
		fix: isFlag ? {
			description: `write ${code(asked)}`,
			edits: [replace(branch, token, asked)],
			confident: false
		} : void 0,
		witness: empty.witness
	};
}
// src/analysis/structure/keywords.ts
const KEYWORDS = "ifdef ifndef endif elif else define undef include pragma error warning elifdef elifndef".split(" ");
const CONDITIONAL = /^(?:if|el|endif)/;
const OTHER_LANGUAGES = new Map(Object.entries({
	elif: "elseif elsif else_if elsef",
	elifdef: "elseifdef elsifdef elsedef elifdefined eldef",
	elifndef: "elseifndef elsifndef",
	"if defined": "ifdefined ifdefine",
	"if !defined": "ifndefined ifndefine ifnotdefined",
	ifndef: "ifnotdef ifundef ifnodef",
	endif: "end fi end_if endifdef",
	undef: "undefine",
	warning: "warn",
	if: "if iff"
}).flatMap(([meant, written]) => written.split(" ").map((word) => [word, meant])));
function keywordMeantBy({ keyword, tokens }) {
	if (keyword?.kind !== "identifier") return void 0;
	const written = keyword.text.toLowerCase();
	const near = KEYWORDS.filter((known) => editDistance(written, known, 1) <= 1);
	const fitting = near.filter((known) => (known === "else" || known === "endif") === (tokens.length === 0));
	return OTHER_LANGUAGES.get(written) ?? near.find((known) => known === written) ?? fitting[0];
}
function isConditionalKeyword(keyword) {
	return CONDITIONAL.test(keyword);
}
function portableSpelling(keyword) {
	return keyword.replace(/^elifdef$/, "elif defined").replace(/^elifndef$/, "elif !defined");
}
function isSafeKeyword(project, { file, parent, tokens }, spelling) {
	const [keyword = "", ...operator] = spelling.split(" ");
	if (!isConditionalKeyword(keyword)) return true;
	if (keyword === "endif") return unclosedIn(file) !== void 0;
	const fits = keyword.startsWith("if") ? file.strayDirectives.length > 0 : parent !== void 0 && parent.kind !== "else";
	const isLast = parent?.conditional.branches.at(-1) === parent;
	return fits && isSafeDirective(project, keyword, [...require_reader.tokenize(operator.join("")), ...tokens], isLast);
}
function misspelledKeyword(project, directive, meant) {
	const keyword = directive.keyword;
	const suggestion = meant === "elif" && directive.tokens.length === 0 ? "else" : portableSpelling(meant);
	const effect = meant.startsWith("el") ? "it is ignored where the branch above it is skipped, and an error where that is taken" : "it is an error in any configuration that reaches it";
	return {
		at: directive,
		span: keyword,
		severity: meant === "error" || meant === "warning" ? "warning" : "error",
		name: keyword.text,
		suggestion,
		message: `${code(`#${keyword.text}`)} is no directive: ${effect}`,
		help: `write ${code(`#${suggestion}`)}`,
		fix: {
			description: `write ${code(`#${suggestion}`)}`,
			edits: [replace(directive, keyword, suggestion)],
			confident: isSafeKeyword(project, directive, suggestion)
		}
	};
}
// src/rules/malformed-directive.ts
const withTest = (directive) => ({ "simd.h": `#pragma once\n${directive}\n#define OAK_X86 1\n#endif\n` });
function looksMalformed(file) {
	const { branches, unknownDirectives } = file;
	return unknownDirectives.length > 0 || isUnbalanced(file) || branches.some((branch) => isMisshapen(branch) || branch.conditional.branches[branch.position - 1]?.kind === "else");
}
const isCompiled = (directive) => !isDisabled(directive) && !hasPlaceholder(directive);
function isSlip(directive, meant) {
	if (!isCompiled(directive) || mayBeComment(directive)) return false;
	const { file, keyword } = directive;
	return require_reader.languageOf(file.path) !== "assembly" || /^(?:el|endi|if[dn])/.test(keyword.text) && isConditionalKeyword(meant);
}
function* faultsIn(project, file) {
	let isImbalanceExplained = file.strayDirectives.some(mayBeComment);
	for (const directive of file.unknownDirectives) {
		const meant = keywordMeantBy(directive);
		if (meant === void 0 || !isSlip(directive, meant)) continue;
		yield misspelledKeyword(project, directive, meant);
		isImbalanceExplained ||= isConditionalKeyword(meant);
	}
	for (const branch of file.branches.filter(isCompiled)) {
		const isComment = isMisshapen(branch) && mayBeComment(branch);
		const faults = isComment ? [] : faultsOf(project, branch);
		yield* faults;
		isImbalanceExplained ||= isComment || branch.kind === "else" && faults.length > 0;
	}
	if (!isImbalanceExplained && !(isUnbalanced(file) && isFragment(project, file))) yield* balanceFaultsOf(file);
}
const malformedDirective = {
	id: "malformed-directive",
	severity: "error",
	summary: "A directive is misspelled, does not parse, ignores part of its condition, or is unbalanced.",
	why: "Compilers read only the first name of `#ifdef A && B`, and ignore the condition of `#else if`. In a branch that they skip they ignore unknown directives such as `#elseif`, and do not parse conditions, so `=` for `==`, `#ifdef(A)` or an `#elif` with no condition waits for the platform that reaches it. So does `#if X` where `X` is defined as nothing, which is a warning. A missing or surplus `#endif` is reported on the line that the file's comments, indentation and definitions point to, not at the end of the file.",
	silentOn: [
		"`#` comments in assembly",
		"anything but balance under `#if 0`",
		"unknown directives that resemble no real one, such as `#using` and `#cmakedefine`",
		"a condition that parses once its macros are expanded, or whose expansion cannot be finished",
		"template placeholders, pieces that a script joins, and test inputs that are broken on purpose",
		"a file in a subfolder of the tests that nothing includes (a note)",
		"a label after `#else` or `#endif`"
	],
	fixable: true,
	example: {
		wrong: withTest("#ifdef __i386__ || __x86_64__"),
		right: withTest("#if defined(__i386__) || defined(__x86_64__)")
	},
	checksDisabledCode: true,
	select({ focus }) {
		const files = new Set(focus.files.filter(looksMalformed));
		for (const [name, tests] of focus.tested) if (mayBeMistypedSyntax(name)) for (const { file } of tests) files.add(file);
		return [...[...files].map((file) => ({ file })), ...testsOfEmptyMacros(focus)];
	},
	needsCode: ({ file }) => [file],
	check(subject, { project, report, codeOf }) {
		const { file } = subject;
		if (isTestInput(file.path, codeOf(file)) || "branch" in subject && !isCompiled(subject.branch)) return;
		for (const fault of "branch" in subject ? [faultOfEmptyMacro(project, subject) ?? []].flat() : faultsIn(project, file)) report(mayBeTestInput(project, file) ? {
			...fault,
			severity: "note"
		} : fault);
	}
};
// src/analysis/availability/meant-header.ts
const FEW_FILES = 3;
const isPublicHeader = (path) => /(?:^|\/)include\//.test(path) && !/\/(?:details?|internal|impl|private)\//.test(path) && !require_reader.isTranslationUnit(path) && !require_reader.isTestOrExamplePath(path);
function isParameter({ macros, includes }, { name, file }, { files }) {
	const last = macros.directives(name).at(-1);
	return last?.kind === "undef" && files.includes(last.file) && !last.parent?.conditional.branches[1] || files.some((definer) => includes.reaches(definer, file));
}
const filesOf$1 = (tests) => new Set(tests.map(({ file }) => file)).size;
const habitsOf = memoize((project) => memoizeByKey((name) => {
	const { files, availability } = definersOf(project, name);
	const groups = groupBy(project.macros.tests(name).filter(({ file }) => !files.includes(file)), ({ branch }) => availability().mayReach(branch));
	return {
		provided: groups.get(true) ?? [],
		lacking: groups.get(false) ?? []
	};
}));
const sourcesByFolder = memoize(({ sources }) => groupBy(sources, ({ path }) => node_path.posix.dirname(path)));
const isAlternative = (project, header) => isOptionalHeader(project, header) || project.includes.resolve({
	name: node_path.posix.basename(header.path),
	isAngled: true
}, "").length > 1;
function mayBeMeant(project, { name, file, form }, definers) {
	const { files, availability } = definers;
	if (!(availability().comesWith(file) || files.length === 1 && !isAlternative(project, files[0]) || files.some(({ path }) => require_reader.isTemplatePath(path)))) return false;
	if (!name.includes("_") || name.startsWith("_") || form !== "call" && isOffered(project, name)) return false;
	return require_reader.isTestOrExamplePath(file.path) || !files.every(({ path }) => require_reader.isTestOrExamplePath(path));
}
function isMeant(project, { name, file }, entry, definers) {
	const { files, availability } = definers;
	const { provided, lacking } = habitsOf(project)(name);
	if (filesOf$1(lacking) > filesOf$1(provided) + FEW_FILES) return false;
	const folder = node_path.posix.dirname(entry.path);
	const isBeside = sourcesByFolder(project).get(folder).some((neighbour) => availability().comesWith(neighbour));
	const isShared = ({ path }) => !path.includes("/") || path.startsWith("include/");
	if (!require_reader.isTranslationUnit(entry.path)) return isPublicHeader(entry.path) || files.some(({ path }) => node_path.posix.dirname(path) === folder);
	return isBeside || files.some(isShared) && !provided.some((test) => test.file === file);
}
function mayMeanAnother({ includes }, { file, branch }, availability) {
	const namesakes = (include) => {
		const isBeside = include.header && includes.targets(include)[0]?.path === node_path.posix.join(node_path.posix.dirname(file.path), include.header.name);
		return include.header && !isBeside ? includes.resolve(include.header, "") : [];
	};
	return file.includes.some((include) => include.row < branch.row && isUnconditional(include) && namesakes(include).some((one) => availability.comesWith(one)));
}
function isPart(project, file, definers) {
	const doesWithout = (header) => !require_reader.isTranslationUnit(header.path) && project.includes.includers(header).length === 0 && header.tests.some(({ name, branch }) => definersOf(project, name) === definers && !definers.availability().mayPrecede(branch));
	return doesWithout(file) && sourcesByFolder(project).get(node_path.posix.dirname(file.path)).filter(doesWithout).length >= FEW_FILES;
}
// src/analysis/availability/missing-header.ts
const unreadHeadersOf = memoize((project) => {
	const { outside, unresolved } = project.includes;
	return new Availability(project, { providers: [...[...outside.values()].flatMap((all) => project.includes.isOpaque(all[0]) ? all : []), ...unresolved].map((directive) => ({ directive })) });
});
const demandsContext = memoize(({ branches, path }) => branches.some((branch) => !require_reader.isTranslationUnit(path) && require_reader.negatedName(branch.condition) && stopsTheBuild(branch)));
const standsAlone$1 = (file) => (file.guard !== void 0 || /pragma[ \t]+once/.test(file.table.text)) && !demandsContext(file);
const readByUnits = memoize(({ sources, includes }) => includes.reachedFrom(sources.filter(({ path }) => require_reader.isTranslationUnit(path))));
function entriesWithout(project, test, ...all) {
	const { file, branch } = test;
	if (demandsContext(file)) return [];
	if (!readByUnits(project).has(file) && all.some((one) => one.isProvidedOnSome(branch))) return [];
	const chains = all.map((availability) => availability.chainsTo(branch));
	const starts = chains.map(({ startingWithout }) => startingWithout).reduce((some, others) => {
		const kept = new Set(others);
		return some.filter((start) => kept.has(start));
	});
	const isEverProvided = chains.some(({ isProvidedOnSome }) => isProvidedOnSome);
	const isStub = ({ path }) => isEverProvided && require_reader.isTestOrExamplePath(path) && !require_reader.isTestOrExamplePath(file.path);
	const units = starts.filter((start) => require_reader.isTranslationUnit(start.path) && !isStub(start));
	if (units.length > 0 || isEverProvided) return units;
	return starts.filter((start) => standsAlone$1(start) && isEntryFile(project, start));
}
function expectsAbsence(project, { name, branch }, ...late) {
	return wholeConditional(branch).some((directive) => {
		if (directive instanceof require_reader.MacroDirective) return directive.name === name;
		if (late.includes(directive)) return isSatisfiable(and(conditionsOf(project).literal.presence(directive), not(defined(name))));
		return /^(?:error|warning)$/.test(directive.kind) && directive.parent?.conditional === branch.conditional;
	});
}
const shownFrom = (project, test, entry, when = TRUE) => findCounterexample(project, {
	at: test.branch,
	when,
	startsAt: (start) => start === entry,
	shows: (scope) => holdsIn(scope, `!defined ${test.name}`)
});
function isConstant({ macros }, name) {
	const definitions = macros.definitions(name);
	return definitions.length > 0 && definitions.every((define) => isUnconditional(define) && kindOf$1(define) === "number");
}
function hasOnlyFallbacks({ macros }, name) {
	const definitions = macros.definitions(name);
	return definitions.length > 0 && definitions.every(({ parent }) => require_reader.negatedName(parent?.condition) === name);
}
function whereWrong$2(project, { name, branch, form, leaf }, definers) {
	if (form === "call") return TRUE;
	const { defaults } = conditionsOf(project);
	if (form === "defined" && (hasOnlyFallbacks(project, name) || isConstant(project, name) || !isSatisfiable(not(defaults.truthOf(leaf, branch)))) && !habitsOf(project)(name).provided.some((other) => other.form === "defined")) return void 0;
	const isAbsent = ({ token }) => definersOf(project, token.text) === definers;
	const wrong = whereChanged(defaults, branch, (other) => isAbsent(other) ? numberFor(other, 0n) : void 0);
	return isSatisfiable(and(wrong, defaults.evaluated(branch))) ? wrong : void 0;
}
function missingTreeHeader(project, test) {
	const { name, file, branch } = test;
	const definers = definersOf(project, name);
	const availability = definers.availability();
	const late = availability.providersIn(file).find(({ directive }) => directive.row > branch.row)?.directive;
	const isShown = late && (name.includes("_") || project.includes.targets(late).some((one) => definers.files.includes(one)));
	if (!(isShown || mayBeMeant(project, test, definers))) return void 0;
	const unread = unreadHeadersOf(project);
	const others = late && !hasOnlyFallbacks(project, name) ? [] : [unread];
	if (others.some((other) => other.mayPrecede(branch)) || expectsAbsence(project, test, late)) return void 0;
	if (isParameter(project, test, definers) || mayMeanAnother(project, test, availability)) return void 0;
	const isEntered = late && isPublicHeader(file.path) && standsAlone$1(file);
	const [entry] = [...entriesWithout(project, test, availability, ...others), ...isEntered ? [file] : []];
	if (!entry || isPart(project, file, definers)) return void 0;
	const when = isShown || isMeant(project, test, entry, definers) ? whereWrong$2(project, test, definers) : void 0;
	if (!when) return void 0;
	const [first, rival] = definers.files;
	return {
		header: (rival && late?.header?.name) ?? require_reader.withoutTemplateSuffix(first.path),
		late,
		entry,
		isElsewhere: !late && profileSetsOf(project).possible(when) === 0n,
		found: shownFrom(project, test, entry, when)
	};
}
// src/analysis/availability/missing-outside-header.ts
const CONFIG_HEADER = /conf(?:ig)?\.h\w*$/i;
const VERSION_NAME = /VERSION|VERNUM|_MAJOR|_MINOR/;
const firstWord = (name) => /^[a-z]*/i.exec(name)[0].toLowerCase();
const dependenciesOf = memoize(({ includes }) => {
	const named = [...includes.outside].filter(([, [first]]) => includes.isOpaque(first));
	return new Set(named.map(([name]) => firstWord(name)));
});
const isDependencyMacro = (project, name) => systemMacro(name)?.origin === "library" || name.includes("_") && dependenciesOf(project).has(firstWord(name));
const unreadIn = ({ includes }, file) => file.includes.filter((include) => include.header && includes.isOpaque(include));
function missing(project, test, home) {
	const late = home?.file === test.file ? home : void 0;
	if (!home || expectsAbsence(project, test, late)) return void 0;
	const [entry] = entriesWithout(project, test, unreadHeadersOf(project));
	const { name, isAngled } = home.header;
	return entry && {
		header: isAngled ? `<${name}>` : name,
		late,
		entry,
		found: shownFrom(project, test, entry)
	};
}
function missingConfigHeader(project, test) {
	return missing(project, test, unreadIn(project, test.file).find(({ header }) => CONFIG_HEADER.test(header.name)));
}
const homesOf = memoize((project) => {
	const finder = (isVersion) => memoizeByKey((name) => {
		const word = firstWord(name);
		const fits = ({ header }) => (isVersion || CONFIG_HEADER.test(header.name)) && firstWord(header.name) === word;
		const files = new Set(project.macros.tests(name).map(({ file }) => file));
		return {
			homes: [...files].flatMap((file) => unreadIn(project, file).find(fits) ?? []),
			files: files.size
		};
	});
	return {
		ofVersion: finder(true),
		ofSetting: finder(false)
	};
});
function missingDependencyHeader(project, test) {
	const { name, file, form } = test;
	if (isOffered(project, name)) return void 0;
	const isVersion = form === "value" && VERSION_NAME.test(name);
	const { homes, files } = homesOf(project)[isVersion ? "ofVersion" : "ofSetting"](name);
	const header = isVersion || homes.length > 1 && 2 * homes.length >= files ? missing(project, test, homes.find((home) => home.file === file) ?? homes[0]) : void 0;
	return header?.late || header?.found ? header : void 0;
}
// src/analysis/availability/missing-system-header.ts
const systemMacrosOf = memoize((project) => {
	const { includes, macros } = project;
	const sets = profileSetsOf(project);
	const shared = new Map();
	const availabilityOf = (name) => {
		const givers = [...sets.byDefiningHeaders(name)].filter(([headers]) => headers);
		const own = macros.definitions(name);
		const outside = (header) => headerBit(header) === 0n ? TRUE : sets.formulaFor(sets.giving(header, name) | sets.whereHeaderIs(header, "partial", "unknown"));
		return getOrCreate(shared, own.length > 0 ? name : givers.join(), () => {
			return new Availability(project, {
				providers: [...own, ...includes.unresolved].map((directive) => ({ directive })),
				outside
			});
		});
	};
	return memoizeByKey((name) => ({
		fromHeader: sets.having(name) & ~sets.predefining(name),
		absent: sets.all & ~sets.having(name),
		availability: lazy(() => availabilityOf(name))
	}));
});
const headersGiving = (profile, name) => RECORDED_HEADERS.filter((header) => ((profile.macro(name)?.headers ?? 0n) & headerBit(header)) !== 0n);
const isStandard = memoizeByKey((name) => {
	return [...new Map(BUILT_IN_TOOLCHAINS.map((one) => [one.source === "compiler" && one.cLibrary, one.id]))].every(([library, id]) => {
		const facts = library && recordedFacts(id, "c11");
		return !facts || headersGiving(facts, name).some((header) => standardHeader(header));
	});
});
function homeOf(profile, name) {
	const giving = headersGiving(profile, name);
	return "TargetConditionals.h Availability.h AvailabilityMacros.h limits.h stdint.h cstddef endian.h unistd.h".split(" ").find((header) => giving.includes(header)) ?? giving.find((header) => header.endsWith(".h")) ?? giving[0];
}
function whereWrong$1(project, { name, branch, file, form, parent }) {
	const macroOf = systemMacrosOf(project);
	const { fromHeader, absent } = macroOf(name);
	const isAlike = (other) => "token" in other && (macroOf(other.token.text).fromHeader & fromHeader) !== 0n;
	const asks = (other) => other.form === "defined" && (other.name === name || other.branch === branch && isAlike(other.leaf));
	if (file.tests.some(asks)) {
		const { defaults } = conditionsOf(project);
		const when = whereChanged(defaults, branch, (leaf) => isAlike(leaf) ? numberFor(leaf, 0n) : void 0);
		return {
			on: fromHeader & profileSetsOf(project).byDefault(when),
			when
		};
	}
	const isPair = parent?.kind === "binary" && isAlike(parent.left) && isAlike(parent.right);
	const isOwn = project.macros.definitions(name).some((define) => define.file !== file);
	const [read] = referencesIn(branch).get(name);
	const part = read.around.findLast(({ kind }) => kind === "binary") ?? read.leaf;
	const when = form !== "call" && whereDecisive(conditionsOf(project).defaults, read, part) || TRUE;
	return {
		on: isPair && isOwn ? fromHeader | absent : fromHeader,
		when
	};
}
function missingSystemHeader(project, test) {
	const { includes, macros } = project;
	const { name, branch, form } = test;
	const { fromHeader, availability } = systemMacrosOf(project)(name);
	const isFallback = macros.definitions(name).some((define) => branch.contains(define));
	if (fromHeader === 0n || form === "defined" && isStandard(name)) return void 0;
	if (branch.contents.some((inner) => inner instanceof require_reader.Define && systemMacro(inner.name)?.origin === "user") || !isFallback && definersOf(project, name)?.availability().mayPrecede(branch)) return void 0;
	const fetches = form === "defined" ? branch.file.includes.filter(({ row }) => row > branch.row) : [];
	if (!isFallback && expectsAbsence(project, test, ...fetches)) return void 0;
	const { on, when } = whereWrong$1(project, test);
	if (on === 0n) return void 0;
	const found = findCounterexample(project, {
		at: branch,
		on,
		when,
		without: availability(),
		absent: name,
		startsAt: (entry) => require_reader.isTranslationUnit(entry.path) || standsAlone$1(entry),
		shows: (scope) => holdsIn(scope, `!defined ${name}`)
	});
	if (!found) return void 0;
	const home = homeOf(found.profile, name);
	const later = home !== void 0 && standardHeader(home) ? includes.outside.get(home) : void 0;
	if (isFallback && !later?.some(({ file }) => includes.reaches(found.entry, file))) return void 0;
	const own = macros.definitions(name).find(({ file }) => file !== branch.file);
	const isElsewhere = form === "defined" && Object.keys(found.defines).length > 0 && availability().mayPrecede(branch);
	return {
		header: home ? `<${home}>` : own.file.path,
		entry: found.entry,
		found,
		isElsewhere
	};
}
// src/analysis/availability/early-tests.ts
function earlyTestsOf(project, name, all) {
	const { build, includes } = project;
	if (all.every(({ branch }) => branch.isGuard) || isPassedByBuild(project, name) || project.isKnownMacro(name)) return [];
	const early = (findHeader, mayBe) => all.filter((test) => test.form !== "argument" && mayBe(test)).map((test) => ({
		test,
		findHeader
	}));
	const isAfterNothingUnread = ({ branch }) => build.forcedIncludes.size === 0 && !unreadHeadersOf(project).mayPrecede(branch);
	const origin = systemMacro(name)?.origin;
	if (origin === "header") {
		const isUnknown = (header) => !isToolchainHeader(header.toLowerCase()) && includes.resolve({
			name: header,
			isAngled: true
		}, "").length === 0;
		const gives = (header) => isUnknown(header) || standardHeader(header) !== void 0;
		return [...build.forcedIncludes].some(gives) ? [] : early(missingSystemHeader, () => true);
	}
	if (origin !== "library" && originOutsideSources(project, name) === "toolchain") return [];
	const definers = definersOf(project, name);
	const built = build.definitionsOf(name);
	if (!definers) {
		if (built.some(({ kind }) => kind === "generated")) return early(missingConfigHeader, isAfterNothingUnread);
		return built.length === 0 && isDependencyMacro(project, name) ? early(missingDependencyHeader, isAfterNothingUnread) : [];
	}
	const { files, availability } = definers;
	const mayBePassed = built.length > 0 && !built.some(({ path }) => project.source(path)) || build.familyOf(name);
	const isOfferedElsewhere = commentOffersOf(project).get(name)?.some(({ file }) => !files.includes(file));
	if (mayBePassed || isOfferedElsewhere || files.some(({ path }) => require_reader.isTranslationUnit(path))) return [];
	const isSample = files.every((file) => includes.includers(file).length === 0);
	const isForcedInto = (file) => includes.forced().some((header) => availability().comesWith(header) && !(includes.precompiled().includes(header) && includes.includers(header).some((include) => include.file === file)));
	return early(isSample ? (_, test) => missingConfigHeader(project, test) ?? missingTreeHeader(project, test) : missingTreeHeader, ({ file, branch }) => !availability().mayPrecede(branch) && !files.includes(file) && !isForcedInto(file));
}
// src/rules/missing-config-include.ts
const EFFECTS = {
	defined: "it is undefined here",
	value: "it reads as 0 here",
	call: "this line does not compile"
};
function moveUp(late, branch) {
	if (!late.header || !(isUnconditional(late) || late.parent === branch)) return void 0;
	const outermost = [branch, ...branch.ancestors].findLast((each) => !each.isGuard) ?? branch;
	return {
		description: `Include ${late.header.name} first`,
		edits: [insertBefore(outermost.conditional.branches[0], [late.text.trim()]), remove(late)],
		confident: isUnconditional(late) && !late.file.includes.some((other) => other.row > outermost.row && other.row < late.row && isUnconditional(other))
	};
}
const isTakenWithout = ({ branch }) => evaluate(branch.condition, () => ZERO)?.value === 1n;
function problemFor(project, test, missing) {
	const { header, late, entry, found, isElsewhere } = missing;
	const { name, file, branch, token, form } = test;
	const where = late ? `is not included until line ${late.line}` : "is not included before this line";
	const when = found && systemMacro(name)?.origin === "header" ? ` on ${inWords(found, file)}` : entry === file ? "" : ` when ${code(entry.path)} is compiled`;
	const outcome = form === "call" ? "does-not-compile" : isTakenWithout(test) ? "silently-on" : "silently-off";
	return {
		at: branch,
		span: token,
		severity: isElsewhere ? "note" : void 0,
		name,
		message: `${code(name)} comes from ${code(header)}, which ${where}, so ${EFFECTS[form]}${when}`,
		help: late ? `move that ${code("#include")} above this test` : `include ${code(header)} above this test`,
		fix: late && moveUp(late, branch),
		witness: found && witnessOf(project, found, outcome, name),
		slip: form === "call" ? void 0 : { branch }
	};
}
const CONFIG = "#pragma once\n#ifdef __linux__\n#define OAK_HAS_EPOLL\n#endif\n";
const USE = "#ifdef OAK_HAS_EPOLL\nint epoll_fd;\n#endif\n";
const missingConfigInclude = {
	id: "missing-config-include",
	severity: "warning",
	summary: "A macro is tested before the header that defines it is included.",
	why: "The test is false in this file and true in others, so a feature is lost or two files disagree about a type. The header may be the tree's, one that the build writes, a dependency's or the system's: `__GLIBC__` and `TARGET_OS_IPHONE` only look predefined, and `__BYTE_ORDER == __BIG_ENDIAN` is 0 == 0 without `<endian.h>`. A header that comes later, or on another branch, supplies nothing. A file gets one finding for each header, on the first test that needs it.",
	silentOn: [
		"headers that the build forces in, and precompiled ones that the file does not include itself",
		"a header that is reached only through files that have included the definition",
		"a header of the tree that is included under some other option or platform",
		"names that the build passes as flags, and conditions that come out the same after the header",
		"a test that includes the header, supplies the macro or raises an `#error` if it is missing",
		"a macro that many files test without the header, or that only a test's header or another component's defines",
		"files that include an unknown header, unless they go on to include the right one"
	],
	fixable: true,
	example: {
		wrong: {
			"config.h": CONFIG,
			"loop.c": `${USE}#include "config.h"\n`
		},
		right: {
			"config.h": CONFIG,
			"loop.c": `#include "config.h"\n${USE}`
		}
	},
	select({ project, focus }) {
		return [...groupBy([...focus.tested].flatMap(([name, tests]) => earlyTestsOf(project, name, tests)), ({ test }) => test.file)].map(([file, tests]) => ({
			file,
			tests
		}));
	},
	check({ tests }, { project, report }) {
		const reported = new Set();
		const inOrder = tests.toSorted(({ test: a }, { test: b }) => a.branch.row - b.branch.row || a.token.start - b.token.start);
		for (const { test, findHeader } of inOrder) {
			const missing = isDisabled(test.branch) ? void 0 : findHeader(project, test);
			if (!missing || reported.has(missing.header)) continue;
			reported.add(missing.header);
			report(problemFor(project, test, missing));
		}
	}
};
// src/analysis/features/aliases.ts
const DECLARES = /^(?:class|struct|union|enum|typename|namespace|using|concept)$/;
const IDENTIFIER = /^[A-Za-z_]\w*$/;
const MOST_ALIASES = 200;
function aliasDeclaredBy(line) {
	const words = tokensOf(line).map(({ text }) => text);
	const at = words.findIndex((word) => word === "using" || word === "namespace" || word === "typedef");
	if (!(at >= 0 && words.indexOf(";") === words.length - 1 && !words.includes("{")) || words[at + 1] === "namespace") return void 0;
	const name = words[at + 2] === "=" ? words[at + 1] : words.at(-2);
	return name !== void 0 && IDENTIFIER.test(name) ? name : void 0;
}
function declares(tokens, at) {
	if (DECLARES.test(textAt(tokens, at - 1))) return true;
	return textAt(tokens, at + 1) === ";" && !tokens.some(({ text }) => text === "=") && tokens.some(({ text }) => text === "using" || text === "typedef");
}
function scopeOf$2(lines, declaration) {
	const start = lines.indexOf(declaration);
	const blocks = [""];
	let heading = [];
	const follow = (line) => {
		for (const { text } of tokensOf(line)) {
			if (text === "{") blocks.push(heading.includes("namespace") ? heading.at(-1) : void 0);
			else if (text === "}") blocks.pop();
			if (/^[{};]$/.test(text)) heading = [];
			else heading.push(text);
		}
	};
	lines.slice(0, start + 1).forEach(follow);
	const [depth, namespace] = [blocks.length, blocks.at(-1)];
	const after = lines.slice(start + 1);
	const end = after.findIndex((line) => {
		follow(line);
		return blocks.length < depth;
	});
	return {
		rest: end < 0 ? after : after.slice(0, end),
		namespace
	};
}
function aliasProvision(owner, ownLines, declaration, name) {
	const scope = lazy(() => scopeOf$2(ownLines, declaration));
	const startsType = (tokens, at) => /^(?:<|::|&)$/.test(textAt(tokens, at + 1)) || IDENTIFIER.test(textAt(tokens, at + 1));
	const isPlainUse = (tokens, at) => !/^(?:::|\.|->)$/.test(textAt(tokens, at - 1)) && startsType(tokens, at);
	const isQualifiedUse = (tokens, at) => textAt(tokens, at - 1) === "::" && textAt(tokens, at - 2) === scope().namespace && startsType(tokens, at);
	const usesIn = (file, context) => {
		const lines = codeLinesOf(file, context);
		const { rest, namespace } = scope();
		const qualified = namespace && namespace !== "std" ? linesWith(lines, name, isQualifiedUse) : [];
		if (file === owner) return [...linesWith(rest, name, isPlainUse), ...qualified];
		if (namespace === void 0 || linesWith(lines, name, declares).length > 0) return [];
		return namespace === "" || linesWith(lines, namespace, declares).length > 0 ? [...linesWith(lines, name, isPlainUse), ...qualified] : qualified;
	};
	const branches = linesWith(ownLines, name, declares).map(({ line }) => owner.branchAtLine(line));
	return {
		name,
		description: `${code(name)} is declared`,
		branches,
		usesIn
	};
}
function aliasProvisions(file, lines, branches) {
	const wanted = new Set(branches);
	const byName = new Map();
	for (const line of lines) {
		const name = line.text.includes("std::") && wanted.has(file.branchAtLine(line.line)) ? aliasDeclaredBy(line) : void 0;
		if (name !== void 0 && !byName.has(name)) byName.set(name, line);
	}
	if (byName.size > MOST_ALIASES) throw new require_reader.LimitError(`more than ${MOST_ALIASES} aliases hang on a feature with no fallback`);
	return [...byName].map(([name, line]) => aliasProvision(file, lines, line, name));
}
// src/analysis/features/provisions.ts
const isNewHeader = (name) => name !== "version" && !name.endsWith(".h") && (standardHeader(name)?.since ?? 0) > 2011;
const parentsOf = (directives) => directives.map(({ parent }) => parent);
function headerProvision(project, owner, header) {
	const all = project.includes.outside.get(header);
	return {
		name: header,
		description: `${code(`<${header}>`)} is included`,
		branches: parentsOf(all.filter(({ file }) => file === owner)),
		usesIn: (file, context) => all.some((include) => include.file !== owner && project.includes.reaches(file, include.file)) ? [] : libraryUsesIn(file, context).filter((use) => use.name && !use.define && use.header === header).map(({ line, lacking }) => ({
			line,
			lacking: lacking & ~takenForGrantedIn(project)(header)
		}))
	};
}
function isMacroArgument(tokens, at) {
	const open = tokens.slice(0, at).findLastIndex(({ text }) => text === "(");
	return /^[(,]$/.test(textAt(tokens, at - 1)) && /^[),]$/.test(textAt(tokens, at + 1)) && (open < 0 || require_reader.isMacroLike(textAt(tokens, open - 1)));
}
function macroProvision(project, define) {
	const { name, parameters, file: owner } = define;
	const isExpanded = (tokens, at) => parameters ? textAt(tokens, at + 1) === "(" : !isMacroArgument(tokens, at);
	return {
		name,
		description: `${code(name)} is defined`,
		branches: parentsOf(project.macros.definitions(name).filter(({ file }) => file === owner)),
		usesIn: (file, context) => linesWith(codeLinesOf(file, context), name, isExpanded)
	};
}
// src/analysis/features/unbacked-features.ts
const lacksElse = ({ conditional }) => conditional.branches.at(-1).kind !== "else";
function hasSubstitute(branch) {
	return branch.conditional.branches.some((other) => other !== branch && other.contents.some((directive) => directive instanceof require_reader.Include));
}
const namesFeature = ({ tokens }) => tokens.some(({ text }) => /^__(?:cpp_|cplusplus|has_include)/.test(text));
const isShort = ({ line, closingLine }) => closingLine - line <= 3;
function mayHoldAlias(branch) {
	return branch.closingLine - branch.line > branch.endRow - branch.row && require_reader.languageOf(branch.file.path) !== "c";
}
function whereProvided(project, branches) {
	return anyOf(branches.map((branch) => conditionsOf(project).defaults.inside(branch)));
}
function mayShareAliases({ includes }) {
	return includes.some((include) => !isUnconditional(include) && isNewHeader(include.header?.name ?? ""));
}
function isSoleSource(project, define) {
	const { name, file } = define;
	if (!project.macros.isUsed(name)) return false;
	const all = project.macros.definitions(name);
	return all.find((one) => one.file === file) === define && all.every((other) => other.file === file || other.file.generated) && originOutsideSources(project, name) === void 0;
}
function hasPlainFallback(project, { name, file }, features) {
	const all = project.macros.definitions(name).filter((define) => define.file === file);
	const asksForIt = new Set(project.macros.tests(name).map(({ branch }) => branch));
	const gatesOf = ({ ancestors }) => ancestors.filter((one) => features.has(one) && !asksForIt.has(one));
	const isComplete = (gate) => !lacksElse(gate) && gate.conditional.branches.every((branch) => all.some((define) => branch.contains(define)));
	const gates = all.map(gatesOf);
	return gates.some((around) => around.length === 0) || gates.flat().every(isComplete);
}
function* unbackedFeaturesIn(focus) {
	const { project } = focus;
	const { branches, defines } = featureBranchesOf(project);
	const hasNoFallback = (branch) => branch !== void 0 && branches.has(branch) && [branch, ...branch.ancestors].every((one) => lacksElse(one) || !branches.has(one));
	for (const header of standardHeaderNames().filter(isNewHeader)) for (const [file, all] of groupBy(project.includes.outside.get(header) ?? [], ({ file }) => file)) if (all.every(({ parent }) => hasNoFallback(parent) && !hasSubstitute(parent))) yield {
		file,
		header
	};
	for (const define of defines) if (focus.has(define.file) && isSoleSource(project, define) && !hasPlainFallback(project, define, branches)) yield {
		file: define.file,
		define
	};
	const withCode = [...branches].filter((branch) => focus.has(branch.file) && mayHoldAlias(branch) && hasNoFallback(branch));
	for (const [file, aliasesIn] of groupBy(withCode, ({ file }) => file)) if (mayShareAliases(file) || aliasesIn.some((branch) => namesFeature(branch) || isShort(branch))) yield {
		file,
		aliasesIn
	};
}
function usersOf(project, feature) {
	const { includes, macros } = project;
	const { file } = feature;
	if ("define" in feature) {
		const { name, branches } = macroProvision(project, feature.define);
		if (profileSetsOf(project).byDefault(not(whereProvided(project, branches))) === 0n) return [];
		return macros.filesUsing(name).filter((user) => includes.reaches(user, file));
	}
	return [file, ...("header" in feature || mayShareAliases(file) ? includes.includers(file) : []).map((include) => include.file)];
}
// src/rules/missing-feature-fallback.ts
function isDeclaredOtherwise(provision, owner, context) {
	const { project } = context;
	const provided = whereProvided(project, provision.branches);
	const first = provision.branches[0]?.line ?? 0;
	return provision.usesIn(owner, context).some(({ line }) => line < first || !isSatisfiable(and(provided, conditionsOf(project).defaults.inside(owner.branchAtLine(line)))));
}
function provisionsOf(feature, context) {
	const { file } = feature;
	if ("header" in feature) return [headerProvision(context.project, file, feature.header)];
	if ("aliasesIn" in feature) return aliasProvisions(file, codeLinesOf(file, context), feature.aliasesIn);
	return [macroProvision(context.project, feature.define)];
}
function unguardedUse(provision, users, context) {
	const { project } = context;
	const { defaults } = conditionsOf(project);
	const sets = profileSetsOf(project);
	const [provider] = provision.branches;
	const unprovided = sets.byDefault(not(whereProvided(project, provision.branches)));
	if (!provider || unprovided === 0n) return void 0;
	for (const user of users) for (const [around, [use]] of groupBy(provision.usesIn(user, context), ({ line }) => user.branchAtLine(line))) {
		const on = unprovided & (use.lacking ?? sets.all) & sets.byDefault(defaults.inside(around));
		const found = findCounterexample(project, around ? {
			at: around,
			isInside: true,
			on
		} : {
			at: user.directiveAt(0),
			on
		});
		const isOff = (branch) => (sets.byDefault(not(defaults.taken(branch))) & sets.of(found.profile)) !== 0n;
		const test = found && [provider, ...provider.ancestors].findLast(isOff);
		if (!test || !featureBranchesOf(project).branches.has(test)) continue;
		return {
			at: test,
			span: test.condition,
			name: provision.name,
			message: `${provision.description} only where this holds, but ${code(`${user.path}:${use.line}`)} needs it regardless, and so does not compile on ${inWords(found)}`,
			help: `give it a fallback in an ${code("#else")}, or put the uses under the same condition`,
			witness: witnessOf(project, found, "does-not-compile")
		};
	}
}
const missingFeatureFallback = {
	id: "missing-feature-fallback",
	severity: "warning",
	summary: "A header, a type alias or a macro is provided only if a feature exists, and is used regardless.",
	why: "The test says that toolchains without the feature are supported, and the use makes sure that they are not. The code builds wherever the feature exists, which is where its author works. The rule follows a macro to the files that use it, and a standard header or an alias to the files that include this one directly.",
	silentOn: [
		"an `#else` that has a fallback or an `#error`",
		"uses under the same condition, or under one that implies it",
		"features that the project's oldest standard has",
		"a macro that another header or the build also defines, or that stands in for a function or a constant"
	],
	fixable: false,
	example: {
		wrong: { "table.hpp": "#if __cpp_constinit\n#define OAK_CONSTINIT constinit\n#endif\nOAK_CONSTINIT int rows = 4;\n" },
		right: { "table.hpp": "#if __cpp_constinit\n#define OAK_CONSTINIT constinit\n#else\n#define OAK_CONSTINIT\n#endif\nOAK_CONSTINIT int rows = 4;\n" }
	},
	select: ({ focus }) => unbackedFeaturesIn(focus),
	needsCode(feature, { project }) {
		const users = usersOf(project, feature);
		return users.length > 0 ? [feature.file, ...users] : [];
	},
	check(feature, context) {
		const users = usersOf(context.project, feature);
		for (const provision of users.length > 0 ? provisionsOf(feature, context) : []) {
			const problem = unguardedUse(provision, users, context);
			if (problem && !("define" in feature && isDeclaredOtherwise(provision, feature.file, context))) context.report(problem);
		}
	}
};
// src/rules/missing-version-include.ts
function whereEarly(project, branch, macros) {
	const version = versionHeaderOf(project);
	const condition = conditionsOf(project).defaults.of(branch);
	const question = {
		at: branch,
		when: differs(condition, assign(condition, new Map(macros.map((macro) => [macro, void 0])))),
		on: version.defining(macros[0])
	};
	if (!isReachable(project, {
		...question,
		without: version.itself()
	})) return void 0;
	return findCounterexample(project, {
		...question,
		without: version.anyMacro(macros.join(" ")),
		shows(scope) {
			const kinds = macros.map((macro) => scope.lookUp(macro).kind);
			return kinds.includes("macro") ? false : kinds.includes("doubt") ? void 0 : true;
		}
	});
}
function whereTestIsEarly(project, test, all) {
	const { macro, branch } = test;
	const together = [...new Set(all.filter((other) => other.branch === branch).map((other) => other.macro))];
	const isFirstOfSeveral = together.length > 1 && together[0] === macro;
	return whereEarly(project, branch, [macro]) ?? (isFirstOfSeveral ? whereEarly(project, branch, together) : void 0);
}
const missingVersionInclude = {
	id: "missing-version-include",
	severity: "warning",
	summary: "A `__cpp_lib_*` macro is tested before `<version>` or another header that must define it.",
	why: "The library defines these macros, not the compiler. libc++ defines most of them through nearly any C++ header, while libstdc++ promises them only through `<version>` and the feature's own headers. So the code works on one library and silently takes its fallback on another, or differs between translation units with the order of their includes. Each macro is reported at its first test in a file that goes wrong.",
	silentOn: [
		"a config header, a forced include or every includer supplying it first",
		"a header that gives the macro on all of the project's toolchains, whether or not the standard promises it",
		"a header of a dependency that comes first, since it may supply it",
		"language macros such as `__cpp_concepts`, which need no header",
		"a condition that comes out the same without the macro"
	],
	fixable: true,
	example: {
		wrong: { "view.hpp": "#pragma once\n#include <cstddef>\n#ifdef __cpp_lib_ranges\n#include <ranges>\n#endif\n" },
		right: { "view.hpp": "#pragma once\n#include <cstddef>\n#ifdef __has_include\n#if __has_include(<version>)\n#include <version>\n#endif\n#endif\n#ifdef __cpp_lib_ranges\n#include <ranges>\n#endif\n" }
	},
	*select({ project, focus }) {
		const { macros, build, includes } = project;
		const mayGiveMacros = (name) => includes.resolve({
			name,
			isAngled: true
		}, "").length === 0 && !(name.endsWith(".h") && isToolchainHeader(name.toLowerCase()));
		if ([...build.forcedIncludes].some(mayGiveMacros)) return;
		const byFile = new Map();
		const add = (macro, tests) => {
			if (!macro.startsWith("__cpp_lib_") || macros.definitions(macro).length > 0) return;
			for (const { branch, token } of tests) append(byFile, branch.file, {
				macro,
				branch,
				token
			});
		};
		for (const [name, tests] of focus.tested) add(name, tests);
		for (const { define, expansions } of featureDefinitionsOf(project)) for (const { text } of define.body) add(text, expansions);
		for (const [file, tests] of byFile) yield {
			file,
			tests: tests.sort((a, b) => a.branch.row - b.branch.row || a.token.start - b.token.start)
		};
	},
	needsCode: ({ file }) => [file],
	check({ file, tests }, context) {
		const { project, report } = context;
		const reported = new Set();
		for (const test of tests) {
			const { macro, branch, token } = test;
			const found = reported.has(macro) ? void 0 : whereTestIsEarly(project, test, tests);
			if (!found) continue;
			const through = token.text === macro ? "" : `, through ${code(token.text)},`;
			const edits = reported.size === 0 ? [includeVersionAbove(branch, context)] : void 0;
			reported.add(macro);
			report({
				at: branch,
				span: token,
				name: macro,
				message: `${code(macro)} is tested${through} before any header that defines it: on ${inWords(found, file)} it is undefined here, though the library has the feature`,
				help: `include ${code("<version>")} above this test, where ${code("__has_include")} finds it`,
				fix: edits && {
					description: `include ${code("<version>")}`,
					edits,
					confident: true
				},
				witness: witnessOf(project, found, "silently-off", macro),
				slip: { branch }
			});
		}
	}
};
// src/analysis/switches/option-testers.ts
const SDK_TESTERS = new Set("IS_ENABLED IS_BUILTIN IS_MODULE IS_REACHABLE COND_CODE_0 COND_CODE_1 IF_ENABLED IF_DISABLED IS_ACTIVE IS_USED".split(" "));
const AS_IT_IS = {
	prefix: "",
	suffix: "",
	isHidden: true
};
const MARK = "$name$";
const MARKED = /^(\w*)\$name\$(\w*)$/;
const ON = ["1", ""].map((body) => ({
	parameters: void 0,
	isVariadic: false,
	body: require_reader.tokenize(body)
}));
const TOKENS_OF_A_TESTER = 1500;
function affixesOf(marked, isHidden) {
	const match = MARKED.exec(marked ?? "");
	return match ? {
		prefix: match[1],
		suffix: match[2],
		isHidden
	} : void 0;
}
function leftIn(expansion) {
	const callees = [];
	const found = [];
	for (const [at, { text }] of expansion.entries()) {
		const before = expansion[at - 1];
		if (text === "(") callees.push(before?.kind === "identifier" && before.text !== "defined" ? before.text : "");
		if (text === ")") callees.pop();
		const callee = callees.findLast((name) => name !== "");
		const tested = affixesOf(text, callee !== void 0);
		if (tested && (callee === void 0 || SDK_TESTERS.has(callee))) found.push(tested);
	}
	return found.find(({ prefix, suffix }) => prefix + suffix === "") ?? found[0];
}
function byExpansion({ macros, bounds }, { name, parameters, file }, position) {
	const call = require_reader.tokenize(`${name}(${parameters.map((_, at) => at === position ? MARK : `$${at}$`).join()})`);
	const lookedUp = new Set();
	const expandWith = (defined, as) => expand(call, (other) => {
		if (other.includes(MARK)) lookedUp.add(other);
		return other === defined ? as : other.includes("$") ? void 0 : macros.definitions(other)[0];
	}, TOKENS_OF_A_TESTER);
	try {
		const expansion = expandWith();
		if (expansion.some(({ text }) => text.includes(MARK))) return leftIn(expansion);
		const [first] = lookedUp;
		return first !== void 0 && ON.some((on) => require_reader.spell(expandWith(first, on)) !== require_reader.spell(expansion)) ? affixesOf(first, true) : void 0;
	} catch (error) {
		if (!(error instanceof require_reader.LimitError)) throw error;
		bounds.note("tester-expansion", file.path);
		return;
	}
}
const soleName = ([first, second]) => first?.kind === "identifier" && !second && /[A-Z]|^_/.test(first.text) ? first : void 0;
function isGivenMacros(project, callee) {
	const given = project.macros.tests(callee).flatMap(({ leaf }) => leaf.kind === "call" ? leaf.arguments : []);
	const names = [...new Set(given.flatMap((argument) => soleName(argument)?.text ?? []))];
	const known = names.filter((name) => hasSource(project, name) || isOffered(project, name));
	return known.length > 0 && 2 * known.length >= names.length;
}
function argumentsTestedBy(project, callee) {
	if (SDK_TESTERS.has(callee)) return (position) => position === 0 ? AS_IT_IS : void 0;
	if (probeOperator(callee) || switchesOf(project).isTester(callee)) return () => void 0;
	const [first] = project.macros.definitions(callee);
	const alias = first && aliasOf(first);
	const define = alias === void 0 ? first : project.macros.definitions(alias)[0];
	if (!define) {
		const tested = isGivenMacros(project, callee) ? AS_IT_IS : void 0;
		return () => tested;
	}
	const count = define.parameters?.length ?? 0;
	const ofParameter = memoizeByKey((at) => at < count ? byExpansion(project, define, at) : void 0);
	return (position) => ofParameter(define.isVariadic ? Math.min(position, count - 1) : position);
}
const testersOf = memoize((project) => memoizeByKey((callee) => argumentsTestedBy(project, callee)));
function testedArgument(project, callee, position) {
	return testersOf(project)(callee)(position);
}
function callsInConditions({ macros }) {
	return [...macros.expanded.values()].flatMap((tests) => tests.filter(({ form }) => form === "call"));
}
const argumentTestsOf = memoize((project) => {
	const tests = new Map();
	for (const call of callsInConditions(project)) for (const [position, argument] of call.leaf.kind === "call" ? call.leaf.arguments.entries() : []) {
		const token = soleName(argument);
		const tested = token && testedArgument(project, call.name, position);
		if (!tested) continue;
		const name = testedName(project, token.text, tested);
		append(tests, name, {
			...call,
			name,
			token,
			form: "argument"
		});
	}
	return tests;
});
function testedName(project, argument, { prefix, suffix }) {
	const pasted = prefix + argument + suffix;
	return hasSource(project, argument) && !hasSource(project, pasted) ? argument : pasted;
}
const hidingTestersOf = memoize((project) => {
	const homes = project.sources.filter((file) => definedNamesOf(file).hasPlaceholder);
	return [...new Set([
		...SDK_TESTERS,
		...callsInConditions(project).map(({ name }) => name),
		...homes.flatMap(({ defines }) => defines.flatMap(({ name, parameters }) => parameters ? name : []))
	])].filter((name) => project.macros.isUsed(name) && testedArgument(project, name, 0)?.isHidden);
});
// src/analysis/switches/tests-in-code.ts
const ARGUMENT = /[\s\\]*(\w+)[\s\\]*([,)])/gy;
const filesWithCodeTests = memoize((focus) => {
	const files = hidingTestersOf(focus.project).flatMap((tester) => focus.project.macros.filesUsing(tester));
	return new Set(files.filter((file) => focus.has(file)));
});
const callPatternOf = memoize((project) => new RegExp(String.raw`\b(${hidingTestersOf(project).join("|")})\s*\(([^(;]{1,2000})`, "g"));
function candidatesIn$1(project, text) {
	const found = [];
	const calls = callPatternOf(project);
	for (let call = calls.exec(text); call; call = calls.exec(text)) {
		const [, tester = "", list = ""] = call;
		const start = calls.lastIndex -= list.length;
		for (const [position, { 0: whole, 1: argument = "", 2: closer, index }] of [...list.matchAll(ARGUMENT)].entries()) {
			const tested = require_reader.isMacroLike(argument) ? testedArgument(project, tester, position) : void 0;
			const name = tested?.isHidden ? testedName(project, argument, tested) : void 0;
			const offset = start + index + whole.indexOf(argument);
			if (name !== void 0 && !hasSource(project, name)) found.push({
				name,
				argument,
				tester,
				offset
			});
			if (closer === ")") break;
		}
	}
	return found;
}
function isCodeAt(tokens, start, { argument, offset }) {
	if (!tokens.some((token) => token.start === offset - start)) return false;
	if (tokens[0].text !== "#") return true;
	const parameters = tokens[3]?.text === "(" && !tokens[3].spaceBefore ? tokens.slice(3, tokens.findIndex(({ text }) => text === ")")) : [];
	return tokens[1]?.text === "define" && !parameters.some(({ text }) => text === argument);
}
function rangeAt(bytes, text, from, { offset, argument }) {
	const line = from.line + (text.slice(from.at, offset).match(/\r\n|\r|\n/g)?.length ?? 0);
	let lineStart = offset;
	while (lineStart > 0 && !"\r\n".includes(text[lineStart - 1])) lineStart--;
	const column = bytes.toString("utf8", lineStart, offset).length + 1;
	return {
		line,
		column,
		endLine: line,
		endColumn: column + argument.length
	};
}
function unsourcedCodeTests(project, file, bytes) {
	const text = bytes.toString("latin1");
	const candidates = candidatesIn$1(project, text);
	const tests = [];
	const cursor = new require_reader.ByteCursor(bytes);
	for (let next = 0; next < candidates.length && cursor.at < bytes.length; cursor.skipNewline()) {
		cursor.skipSpace();
		const from = {
			at: cursor.at,
			line: cursor.line
		};
		cursor.skipLine(text[from.at] === "#");
		let tokens;
		for (; next < candidates.length && candidates[next].offset < cursor.at; next++) {
			const candidate = candidates[next];
			tokens ??= require_reader.tokenize(text.slice(from.at, cursor.at), 0, require_reader.LIMITS.expansionTokens);
			if (!isCodeAt(tokens, from.at, candidate) || isDisabledLine(file, from.line)) continue;
			const { name, argument, tester } = candidate;
			tests.push({
				name,
				argument,
				tester,
				file,
				range: rangeAt(bytes, text, from, candidate)
			});
		}
	}
	return tests;
}
// src/analysis/spelling/build-names.ts
const NAMES_OF_A_CONVENTION = 5;
const CONVENTION_RATIO = 3;
function isCheckOfAutoconf({ build, macros }, name) {
	const set = build.definitionsOf(name);
	return set.length > 0 && set.every(({ system }) => system === "autoconf") && macros.definitions(name).length === 0;
}
const configPrefixOf = memoize((project) => {
	const byPrefix = groupBy([...project.macros.testedBeyondGuards.keys()].filter((name) => name.includes("HAVE_")).filter((name) => isCheckOfAutoconf(project, name.slice(name.indexOf("HAVE_")))), (name) => name.slice(0, name.indexOf("HAVE_")));
	const least = Math.max(NAMES_OF_A_CONVENTION, CONVENTION_RATIO * (byPrefix.get("")?.length ?? 0));
	return [...byPrefix].find(([, names]) => names.length >= least)?.[0];
});
function prefixedByBuild(project, name) {
	const prefix = name.startsWith("HAVE_") && isCheckOfAutoconf(project, name) ? configPrefixOf(project) : void 0;
	const likeness = prefix ? likenessOf(name, prefix + name) : void 0;
	return likeness ? [{
		...likeness,
		name: prefix + name
	}] : [];
}
function isOnlyBuildName(project, name) {
	const set = project.build.definitionsOf(name);
	if (set.length === 0 || originOutsideSources(project, name) !== "build" || project.isKnownMacro(name)) return false;
	return set.every(({ kind }) => kind === "variable") && !name.startsWith("CONFIG_") ? project.macros.definitions(name).length === 0 : prefixedByBuild(project, name).length > 0;
}
function macroForBuildName(project, name, near) {
	if (prefixedByBuild(project, name)[0]?.name === near.name) return true;
	const isMacro = project.build.definitionsOf(near.name).some(({ kind }) => kind === "flag" || kind === "generated");
	const lacksPrefix = near.kind === "word-dropped" && near.position === 0;
	const isSameThing = near.kind === "case" || near.kind === "synonym" || near.grade === "filler" || lacksPrefix;
	return isMacro && isSameThing && !systemMacro(near.name) && (near.kind === "case" || !project.build.familyOf(name));
}
// src/analysis/spelling/suspects.ts
const LONGEST_NAME = 200;
const testFinder = memoize((project) => memoizeByKey((name) => [...project.macros.tests(name).filter(({ form }) => form !== "argument"), ...argumentTestsOf(project).get(name) ?? []].filter(({ branch }) => !isOverruled(branch) && !isDisabled(branch))));
const testsOf = (project, name) => testFinder(project)(name);
function filesOf(places) {
	return [...new Set(places.map(({ file }) => file))];
}
function lacksSource(project, name) {
	if (name.length > LONGEST_NAME || project.macros.tests(name)[0]?.branch.isGuard) return false;
	return !hasSource(project, name) || isOnlyBuildName(project, name);
}
const unsourcedNames = memoize((focus) => {
	const { project, tested } = focus;
	const names = new Map();
	const pasted = [...argumentTestsOf(project)].filter(([, tests]) => tests.some(({ file }) => focus.has(file)));
	for (const name of [...tested.keys(), ...pasted.map(([name]) => name)]) {
		const tests = lacksSource(project, name) ? testsOf(project, name) : [];
		if (tests.length > 0) names.set(name, tests);
	}
	return names;
});
function perFocus(compute) {
	const results = new WeakMap();
	return (context) => getOrCreate(results, context.focus, () => compute(context));
}
const unsourcedInCode = perFocus(({ project, focus, codeOf }) => {
	return groupBy([...filesWithCodeTests(focus)].flatMap((file) => {
		const code = codeOf(file);
		return code ? unsourcedCodeTests(project, file, code) : [];
	}), ({ name }) => name);
});
function onlyAvoidsRedefinition({ name, branch, file, form }) {
	if (form !== "defined" || branch.endRow !== branch.row + 2 || branch.closingLine - branch.endLine > 3) return false;
	return file.macroDirectivesNamed(name).some((directive) => branch.contains(directive));
}
function hasValue({ macros }, name) {
	return macros.definitions(name).some(({ body }) => body.length > 1 || ![
		"1",
		"0",
		void 0
	].includes(body[0]?.text));
}
function isRead(project, name) {
	const { macros } = project;
	return macros.isUsed(name) || !macros.tests(name).every(onlyAvoidsRedefinition) || argumentTestsOf(project).has(name);
}
function isUnread(project, name) {
	if (isRead(project, name) || !require_reader.isMacroLike(name) || project.documents.offered().has(name)) return false;
	if (switchesOf(project).isSwitch(name) || project.build.mentions(name)) return false;
	return originOutsideSources(project, name) === void 0;
}
function unreadNames(project, files) {
	const names = new Set();
	for (const file of files) {
		const defined = definedNamesOf(file);
		const undefinedOnly = defined.undefined.filter((name) => project.macros.definitions(name).length === 0);
		for (const group of [
			defined.flags,
			defined.chosen,
			undefinedOnly
		]) for (const name of group) if (isUnread(project, name)) names.add(name);
	}
	return [...names];
}
// src/analysis/spelling/descriptions.ts
function effectOf(test) {
	if (!("form" in test)) return `${code(test.tester)} takes it to be off`;
	if (test.form === "argument") return `${code(test.leaf.token.text)} sees an undefined name`;
	if (test.form === "call") return "this line does not compile where it is reached";
	if (test.form === "value") return "it counts as 0 here";
	return test.branch.kind.endsWith("ndef") ? "this test always passes" : "this test for it is always false";
}
function siteOf(test, meant) {
	const name = "form" in test ? test.token.text : test.argument;
	const start = test.name.indexOf(name);
	const [prefix, suffix] = [test.name.slice(0, start), test.name.slice(start + name.length)];
	const suggestion = meant?.startsWith(prefix) && meant.endsWith(suffix) && meant.slice(prefix.length, meant.length - suffix.length) || void 0;
	const range = "form" in test ? rangeOf$1(test.branch, test.token) : test.range;
	const edits = suggestion === void 0 ? void 0 : [{
		...range,
		text: suggestion
	}];
	if (!("form" in test)) return {
		place: {
			at: test.file.path,
			range,
			name,
			suggestion
		},
		edits
	};
	const slip = test.form === "defined" || test.form === "value" ? {
		branch: test.branch,
		rename: meant === void 0 ? void 0 : {
			from: name,
			to: meant
		}
	} : void 0;
	return {
		place: {
			at: test.branch,
			span: test.token,
			name,
			suggestion,
			slip
		},
		edits
	};
}
function originOf(project, name) {
	if (featureMacro(name)) return "a standard feature-test macro";
	if (probeOperator(name)) return "an operator of the preprocessor";
	const system = systemMacro(name);
	if (system) return `from ${system.owner}`;
	const [define] = project.macros.definitions(name);
	if (define) return `defined at ${placeOf$1(define)}`;
	const [set] = project.build.definitionsOf(name);
	if (set) return `set at ${code(`${set.path}:${set.line}`)}`;
	const [offer] = commentOffersOf(project).get(name) ?? [];
	if (offer) return `offered at ${code(`${offer.file.path}:${offer.line}`)}`;
	const document = project.documents.mentioned().get(name);
	return document === void 0 ? void 0 : `documented in ${code(document)}`;
}
function withStanding(project, name) {
	const tests = testsOf(project, name).length;
	const standing = [originOf(project, name) ?? [], tests > 0 ? `tested ${count(tests, "time")}` : []].flat();
	return standing.length > 0 ? `${code(name)} (${standing.join(", ")})` : code(name);
}
// src/index/hash-index.ts
var HashIndex = class {
	constructor(columns) {
		const total = columns.reduce((sum, { values, stride }) => sum + values.length / stride, 0);
		this.heads = new Int32Array(2 ** Math.ceil(Math.log2(total / 2 + 2))).fill(-1);
		this.next = new Int32Array(total);
		this.hashes = new Int32Array(total);
		this.starts = new Int32Array(columns.length);
		const { heads, next, hashes } = this;
		const mask = heads.length - 1;
		let entry = 0;
		for (const [owner, { values, offset, stride }] of columns.entries()) {
			this.starts[owner] = entry;
			for (let at = offset; at < values.length; at += stride, entry++) {
				const hash = values[at];
				if (hash === 0) continue;
				hashes[entry] = hash;
				next[entry] = heads[hash & mask];
				heads[hash & mask] = entry;
			}
		}
	}
	has(hash) {
		let entry = this.heads[hash & this.heads.length - 1];
		while (entry >= 0 && this.hashes[entry] !== hash) entry = this.next[entry];
		return entry >= 0;
	}
	find(hash, read) {
		const found = [];
		for (let entry = this.heads[hash & this.heads.length - 1]; entry >= 0; entry = this.next[entry]) {
			if (this.hashes[entry] !== hash) continue;
			const owner = this.ownerOf(entry);
			found.push(read(owner, entry - this.starts[owner]));
		}
		return found.reverse();
	}
	ownerOf(entry) {
		let low = 0;
		for (let high = this.starts.length; low < high;) {
			const middle = low + high >> 1;
			if (this.starts[middle] <= entry) low = middle + 1;
			else high = middle;
		}
		return low - 1;
	}
};
// src/analysis/spelling/name-index.ts
const UNDERSCORE$1 = 95;
const MOST_WORDS = 128;
const LARGEST_BUCKET = 200;
const FILTER_BITS = 1 << 20;
const SMALL_INTEGER = 0x3fffffff;
const keys = new Int32Array(389);
const wordHashes = new Int32Array(MOST_WORDS);
const firstLetters = new Int32Array(MOST_WORDS);
const lastLetters = new Int32Array(MOST_WORDS);
const mix = (hash) => Math.imul(hash ^ hash >>> 15, 739982445);
const AS_WHOLE = 1;
const AS_REMAINDER = 2;
const AS_TAIL = 3;
function fillKeys(name, isQuery) {
	let words = 0;
	let sum = 0;
	let letters = require_reader.HASH_SEED;
	for (let at = 0; at < name.length; at++) {
		if (name.charCodeAt(at) === UNDERSCORE$1) continue;
		if (words === MOST_WORDS) return 0;
		let hash = require_reader.HASH_SEED;
		firstLetters[words] = name.charCodeAt(at) | 32;
		for (; at < name.length && name.charCodeAt(at) !== UNDERSCORE$1; at++) {
			const letter = name.charCodeAt(at) | 32;
			hash = Math.imul(hash ^ letter, require_reader.HASH_PRIME);
			letters = Math.imul(letters ^ letter, require_reader.HASH_PRIME);
		}
		lastLetters[words] = name.charCodeAt(at - 1) | 32;
		sum = sum + (wordHashes[words++] = mix(hash)) | 0;
	}
	let count = 0;
	keys[count++] = letters;
	keys[count++] = sum;
	keys[count++] = sum + (isQuery ? AS_REMAINDER : AS_WHOLE);
	if (words > 2) keys[count++] = sum - wordHashes[0] + AS_TAIL;
	if (words > 4 && isQuery) keys[count++] = sum - wordHashes[0] - wordHashes[1] + AS_WHOLE;
	for (let word = 0; word < words; word++) {
		const others = sum - wordHashes[word];
		keys[count++] = others + (isQuery ? AS_WHOLE : AS_REMAINDER);
		keys[count++] = others + mix(firstLetters[word]);
		keys[count++] = others + mix(lastLetters[word] << 8);
	}
	return count;
}
var NameIndex = class {
	constructor(names) {
		this.crowded = new Set();
		this.buckets = new Map();
		this.filter = new Uint32Array(FILTER_BITS / 32);
		for (const name of names) {
			const count = fillKeys(name, false);
			for (let at = 0; at < count; at++) {
				const key = keys[at];
				this.filter[(key & 0xfffff) >> 5] |= 1 << key;
				append(this.buckets, key & SMALL_INTEGER, name);
			}
		}
	}
	candidatesFor(name) {
		let found;
		const count = fillKeys(name, true);
		for (let at = 0; at < count; at++) {
			const key = keys[at];
			if ((this.filter[(key & 0xfffff) >> 5] & 1 << key) === 0) continue;
			const bucket = this.buckets.get(key & SMALL_INTEGER);
			if (bucket && bucket.length > LARGEST_BUCKET) this.crowded.add(bucket);
			else for (const other of bucket ?? []) if (other !== name) (found ??= new Set()).add(other);
		}
		return found;
	}
};
// src/analysis/spelling/near-names.ts
const UNDERSCORE = 95;
function knownNames(project) {
	return (visit) => {
		for (const [name, tests] of project.macros.testedBeyondGuards) if (!tests[0].branch.isGuard) visit(name);
		for (const file of project.sources) {
			if (file.rowCount > 3e3) project.bounds.note("file-directives", file.path);
			definedNamesOf(file).all.forEach(visit);
		}
		for (const named of [
			project.build.definitions,
			project.documents.mentioned(),
			commentOffersOf(project)
		]) for (const name of named.keys()) visit(name);
		commonSystemMacros().forEach(visit);
		featureMacroNames().forEach(visit);
		for (const { name } of PROBE_OPERATORS) visit(name);
	};
}
const byGrade = (a, b) => GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade);
function search(written, names, has, project) {
	const found = new Map();
	if (written.length === 0) return found;
	const consider = (one, name) => {
		const likeness = likenessOf(one, name);
		if (likeness) append(found, one, {
			...likeness,
			name
		});
	};
	const variants = new Map(written.map((one) => [one, variantsOf(one).filter(has)]));
	variants.forEach((all, one) => all.forEach((name) => consider(one, name)));
	const index = new NameIndex(written);
	const compared = new Set();
	names((name) => {
		const candidates = compared.has(name) ? void 0 : index.candidatesFor(name);
		if (!candidates) return;
		compared.add(name);
		for (const one of candidates) if (!variants.get(one).includes(name)) consider(one, name);
	});
	for (const [name = ""] of index.crowded) {
		const at = project?.macros.tests(name)[0]?.branch ?? project?.macros.definitions(name)[0];
		if (at) project?.bounds.note("similar-names", at.file.path);
	}
	for (const near of found.values()) near.sort(byGrade);
	return found;
}
function nearNames(project, written) {
	const isKnown = (name) => project.macros.tested.has(name) || hasSource(project, name) || isOffered(project, name);
	return search(written, knownNames(project), isKnown, project);
}
function nearNamesAmong(written, names, project) {
	return search(written, (visit) => names.forEach(visit), (name) => names.has(name), project);
}
function indexByWord$1(project) {
	const owners = [];
	const hashes = new require_reader.IntList();
	knownNames(project)((name) => {
		let hash = require_reader.HASH_SEED;
		for (let at = 0; at <= name.length; at++) {
			const code = at < name.length ? name.charCodeAt(at) : UNDERSCORE;
			if (code !== UNDERSCORE) hash = Math.imul(hash ^ (code | 32), require_reader.HASH_PRIME);
			else if (hash !== -0x7ee3623b) {
				hashes.push(hash);
				owners.push(name);
				hash = require_reader.HASH_SEED;
			}
		}
	});
	const index = new HashIndex([{
		values: hashes.drain(),
		offset: 0,
		stride: 1
	}]);
	return (word) => index.find(require_reader.hashName(word.toLowerCase()), (_, at) => owners[at]);
}
const namesByWord = memoize((project) => {
	const index = lazy(() => indexByWord$1(project));
	return memoizeByKey((word) => index()(word));
});
function isWordOfOtherName(project, word, name) {
	return namesByWord(project)(word).some((other) => other !== name && other.toUpperCase().split("_").includes(word) && hasSource(project, other));
}
// src/analysis/spelling/name-families.ts
const FEWEST_MEMBERS = 4;
const FEW_NAMES = 30;
const MAIN_SHARE = .25;
const READ_SHARE = .75;
const CLOSED_SHARE = .85;
function prefixOf(name, words) {
	let end = name.search(/[^_]/);
	for (let word = 0; word < words && end >= 0; word++) end = name.indexOf("_", end + 1);
	return end < 0 ? void 0 : name.slice(0, end + 1);
}
const testedByPrefix = memoize((project) => {
	const members = new Map();
	const names = new Set(argumentTestsOf(project).keys());
	for (const [name, [first]] of project.macros.testedBeyondGuards) if (!first.branch.isGuard && first.form !== "argument") names.add(name);
	for (const name of names) for (const words of [
		1,
		2,
		3
	]) {
		const prefix = prefixOf(name, words);
		if (prefix !== void 0) append(members, prefix, name);
	}
	return members;
});
const censusTaker = memoize((project) => memoizeByKey((prefix) => {
	const members = testedByPrefix(project).get(prefix) ?? [];
	const isOwn = (name) => project.macros.mayHaveDirective(name) || project.build.definitions.has(name) || isOffered(project, name);
	const others = members.filter((name) => !isOwn(name));
	return {
		own: members.length - others.length,
		unsourced: others.filter((name) => !hasSource(project, name) && testsOf(project, name).length > 0).length
	};
}));
const censusOf = (project, prefix) => censusTaker(project)(prefix ?? "");
function familyOf(project, name, fewestWords = 1) {
	for (let words = 3; words >= fewestWords; words--) {
		const { own, unsourced } = censusOf(project, prefixOf(name, words));
		const others = Math.max(unsourced - 1, 0);
		if (own + others < FEWEST_MEMBERS) continue;
		if (own >= CLOSED_SHARE * (own + others)) return "closed";
		return others > own ? "open" : void 0;
	}
}
const outsidePrefixes = memoize((project) => {
	const words = [...[...project.includes.outside.keys()].filter((header) => !isToolchainHeader(header)), ...project.build.dependencies.map(({ name }) => name)].map((name) => /^(?:lib)?([a-z\d]*)/i.exec(name)[1].toUpperCase());
	return new Set(words.filter((word) => word.length > 2 && word !== "CONFIG"));
});
function isForeign(project, name) {
	const { own, unsourced } = censusOf(project, prefixOf(name, 1));
	if (foreignFamily(name) !== void 0) return own < FEWEST_MEMBERS || 2 * own < unsourced;
	return own === 0 && outsidePrefixes(project).has(wordsOf$1(name)[0]);
}
const isYoung = ({ macros }) => macros.testedBeyondGuards.size < FEW_NAMES;
function hasMainPrefix(project, name) {
	return (testedByPrefix(project).get(prefixOf(name, 1) ?? "") ?? []).length >= MAIN_SHARE * project.macros.testedBeyondGuards.size;
}
function isStrayPrefix(project, written, meant) {
	const namesLike = (name) => testedByPrefix(project).get(prefixOf(name, 1) ?? "")?.length ?? 0;
	const isInPrefix = meant.kind !== "prefix" && meant.position === 0 && meant.meantWord !== "";
	const isOwn = namesLike(meant.name) >= FEWEST_MEMBERS || isYoung(project) && isInPrefix && wordsOf$1(meant.name).length > 2 && hasSource(project, meant.name) && !systemMacro(meant.name);
	const isAdded = meant.kind === "word-added";
	return isOwn && !isAdded && namesLike(written) <= (isWordMistake(meant) ? 1 : 2);
}
const flagReader = memoize((project) => memoizeByKey((file) => {
	const { flags } = definedNamesOf(file);
	return flags.length >= FEWEST_MEMBERS && flags.filter((name) => isRead(project, name)).length >= READ_SHARE * flags.length;
}));
const areFlagsRead = (project, file) => flagReader(project)(file);
// src/analysis/spelling/signals.ts
const SAMPLE = 8;
const NEIGHBOURS = 40;
const LINES_OF_A_BODY = 12;
const isReserved = (name) => /^_[A-Z_]/.test(name);
const leadOf = (name) => name.search(/[^_]/);
const folderOf$1 = ({ path }) => path.slice(0, path.lastIndexOf("/") + 1);
const filesByFolder$1 = memoize(({ sources }) => groupBy(sources, folderOf$1));
const hasBuildName = ({ project, directive, name }) => !directive && hasSource(project, name);
const isClearSlip = ({ meant }) => meant.grade === "slip" && hasSlipInWord(meant);
function isWellKnown(name) {
	return (featureMacro(name) ?? probeOperator(name)) !== void 0 || systemMacro(name)?.common === true;
}
function otherTests({ project, meant }) {
	if (isWellKnown(meant.name)) return [];
	const guards = new Set(project.macros.definitions(meant.name).map(({ parent }) => parent));
	return testsOf(project, meant.name).filter(({ branch }) => !guards.has(branch));
}
function filesToRead({ project, directive, files, meant }) {
	if (!directive || !hasSlipInWord(meant)) return files.slice(0, SAMPLE);
	const beside = filesByFolder$1(project).get(folderOf$1(directive.file));
	return [
		directive.file,
		...beside.slice(0, NEIGHBOURS),
		...filesOf(testsOf(project, meant.name)).slice(0, 1)
	];
}
function isRealWord(guess, word, name, codeOf) {
	if (isWordOfOtherName(guess.project, word, name)) return true;
	if (!/^[A-Z\d]+$/.test(word)) return false;
	const capitalized = word[0] + word.slice(1).toLowerCase();
	const pattern = new RegExp(`(?<![A-Za-z])(?:${word}(?![A-Za-z])|${word.toLowerCase()}(?![a-z]))|${capitalized}(?![a-z])`);
	const spellings = new Set([
		name,
		...guess.tests.map(({ token }) => token.text),
		...guess.codeTests.map(({ argument }) => argument)
	]);
	const without = (code) => [...spellings].reduce((rest, spelling) => rest.replaceAll(spelling, " "), code);
	return filesToRead(guess).some((file) => pattern.test(without(codeOf(file))));
}
function hasRealWord(guess, codeOf) {
	const { project, name, meant } = guess;
	if (!codeOf || !hasSlipInWord(meant) || isReserved(name) && isWellKnown(meant.name)) return false;
	const isProjectName = meant.position === 0 && isStrayPrefix(project, name, meant) && hasMainPrefix(project, meant.name);
	if (meant.kind === "ending" || isProjectName) return false;
	return isRealWord(guess, meant.writtenWord, name, codeOf);
}
function guardsMeant({ project, tests, meant }, codeOf) {
	return tests.slice(0, SAMPLE).some(({ file, branch }) => {
		if (meant.kind === "word-added" || !project.macros.isUsedIn(file, meant.name)) return false;
		const end = Math.min(branch.closingLine - 1, branch.endLine + LINES_OF_A_BODY);
		return (codeOf?.(file).split("\n", end).slice(branch.endLine))?.some((line) => line.split(/\W+/).includes(meant.name)) ?? true;
	});
}
function isNearWellKnown({ name, meant }) {
	const isOtherName = isWordMistake(meant) && meant.grade !== "wording" && !(name.startsWith("__cpp_") && meant.kind === "word-dropped");
	return isWellKnown(meant.name) && !isOtherName && (name.startsWith("_") || wordsOf$1(name).length > 1);
}
function isInScope(guess) {
	const { project, directive, files, tests, meant, name } = guess;
	if (isWellKnown(meant.name)) return false;
	const definitions = project.macros.definitions(meant.name);
	if (directive) return filesOf(definitions).length > 1 && definitions.every(({ file }) => file !== directive.file);
	if (project.build.definitionsOf(meant.name).some(({ kind }) => kind === "flag" || kind === "generated")) return true;
	if (definitions.length === 0) return isOffered(project, meant.name) && !systemMacro(meant.name);
	const isTestable = tests.every(({ form }) => form !== "defined") || otherTests(guess).length > 0 || !hasValue(project, meant.name) || definitions.some((define) => isDefaultFor(define, name));
	const isSeenFrom = (file) => definitions.slice(0, SAMPLE).some((define) => project.includes.reaches(file, define.file));
	return isTestable && files.slice(0, SAMPLE).some(isSeenFrom);
}
function isLoneSibling({ project, name, meant }) {
	const mayBeOtherWord = meant.kind === "edge" || meant.kind === "replace";
	if (meant.grade === "word") return true;
	return mayBeOtherWord && project.macros.definitions(meant.name).length < 2 && !isStrayPrefix(project, name, meant);
}
function isSubOption(guess) {
	const { directive, meant } = guess;
	return !directive && meant.kind === "word-added" && meant.grade === "word" && otherTests(guess).length > 2;
}
function mayBeOutside$1(guess) {
	const { project, name, meant } = guess;
	if (isWellKnown(meant.name) || hasBuildName(guess)) return false;
	const isOwnGroup = meant.position > 1 && name.startsWith("CONFIG_") && project.build.definitionsOf(meant.name).some(({ kind }) => kind === "generated");
	if (!isOwnGroup && isForeign(project, name)) return true;
	return familyOf(project, name, isOwnGroup ? 2 : 1) === "open" || !!project.build.familyOf(name) || isReserved(name) !== isReserved(meant.name);
}
function saysTheSame({ name, meant }) {
	if (!isWordMistake(meant) || meant.kind === "synonym") return false;
	return !(meant.grade === "word" && meant.position > 0) || Math.min(substanceOf(name), substanceOf(meant.name)) >= 3;
}
function isPlainName(guess) {
	const { name, meant } = guess;
	if (name.startsWith("__cpp")) return false;
	if (systemMacro(meant.name) && (isReserved(name) || /^[A-Z]+$/.test(name))) return !isReserved(name);
	if (wordsOf$1(name).includes("DEBUG") && !isClearSlip(guess) && !isInScope(guess)) return true;
	return name.replaceAll("_", "").length < 8 || [name, meant.name].some((one) => /^[a-z][^A-Z]*$/.test(one));
}
function isUsedInCode({ project, name, tests, codeTests, files }, codeOf) {
	if (!codeOf) return false;
	if (/^[a-z]+_[a-z_]+$/.test(name)) return codeOf(files[0]).split(name).length - 1 > 2 * tests.length;
	return project.macros.filesUsing(name).some((file) => codeTests.every((test) => test.file !== file));
}
function isMentioned({ macros, build, documents }, name) {
	return macros.filesMentioning(name).length > 0 || build.mentions(name) || documents.mentioned().has(name);
}
function isVendorSpelling({ name, meant, tests }) {
	if (meant.grade !== "marks") return false;
	const stem = name.replace(/^_+|_+$/g, "");
	const spellings = [
		`_${stem}`,
		`__${stem}`,
		`__${stem}__`
	];
	const isOneOfMany = meant.name === stem || spellings.filter((spelling) => systemMacro(spelling)).length > 1;
	const isInLongList = tests.length > 0 && tests.every(({ parent }) => parent?.kind === "or" && parent.operands.length > 4);
	return spellings.includes(name) && isOneOfMany || isInLongList && !isWellKnown(meant.name);
}
function isInOutsideList({ project, name, tests }) {
	const words = wordsOf$1(name);
	const isAlike = ({ text }) => {
		const others = wordsOf$1(text);
		const differing = others.length === words.length ? others.filter((word, at) => word !== words[at]) : [];
		return words.length > 2 && differing.length === 1 && !hasSource(project, text);
	};
	return tests.length > 0 && tests.every(({ branch }) => branch.tokens.filter(isAlike).length > 1);
}
function mayBeRespelled({ project, tests, meant }) {
	const isAfterDependency = ({ branch }) => unreadHeadersOf(project).mayPrecede(branch);
	return meant.kind === "case" && isWellKnown(meant.name) && tests.length > 0 && tests.slice(0, SAMPLE).every(isAfterDependency);
}
const isNew = ({ base, name }) => base !== void 0 && testsOf(base, name).length === 0 && !base.macros.isUsed(name) && !hasSource(base, name);
function tookItsPlace(guess) {
	const { project, base, files, meant } = guess;
	const count = (side, path) => testsOf(side, meant.name).filter(({ file }) => file.path === path).length;
	return isNew(guess) && files.slice(0, SAMPLE).some(({ path }) => count(base, path) > count(project, path));
}
const SIGNALS = {
	definition: ({ directive, meant }) => directive !== void 0 && !isWellKnown(meant.name),
	wellKnown: isNearWellKnown,
	inScope: isInScope,
	established: (guess) => !isSubOption(guess) && otherTests(guess).length > Math.max(guess.tests.length, 2),
	sameFile: (guess) => otherTests(guess).some(({ file }) => guess.files.includes(file)),
	unread: ({ project, directive, meant }) => !directive && !isRead(project, meant.name) && !systemMacro(meant.name) && !isWellKnown(meant.name),
	inPlace: (guess, codeOf) => {
		const { project, directive, tests, name, meant } = guess;
		const placement = directive && placementOf(directive, meant.name);
		if (directive) return placement !== void 0 && (placement !== "alternative" || !isLoneSibling(guess));
		return project.macros.definitions(meant.name).some((define) => isDefaultFor(define, name)) || tests.some((test) => isPairedWith(test, meant.name)) || guardsMeant(guess, codeOf);
	},
	needsValue: ({ tests }) => tests.length > 0 && tests.every(({ form }) => form === "value" || form === "call"),
	closedFamily: ({ project, directive, name }) => name.startsWith("__cpp_") || familyOf(project, name) === "closed" || !!directive && areFlagsRead(project, directive.file),
	strayPrefix: ({ project, name, meant }) => isStrayPrefix(project, name, meant),
	longName: ({ name, meant }) => Math.min(wordsOf$1(name).length, wordsOf$1(meant.name).length) > 3,
	youngTree: (guess) => isYoung(guess.project) && saysTheSame(guess) && isInScope(guess),
	buildName: hasBuildName,
	newName: (guess) => isOneSlip(guess.meant) && isNew(guess),
	tookItsPlace: (guess, codeOf) => tookItsPlace(guess) && !hasRealWord(guess, codeOf),
	realWord: hasRealWord,
	usedInCode: isUsedInCode,
	mentioned: (guess) => !isClearSlip(guess) && !hasBuildName(guess) && isMentioned(guess.project, guess.name) && isMentioned(guess.base ?? guess.project, guess.name),
	foreign: mayBeOutside$1,
	sibling: ({ project, tests, meant }) => {
		const others = testsOf(project, meant.name);
		return !tests.every(({ form, parent }) => form === "call" || parent?.kind === "binary") && !isWellKnown(meant.name) && areChained(tests, others) || isWordMistake(meant) && areNested(tests, others);
	},
	lettered: ({ name, meant, near }) => {
		const placeOf = (other) => differingParts(name, other.name).start;
		return hasSlipInWord(meant) && near.some((other) => other !== meant && other.kind === "replace" && placeOf(other) === placeOf(meant));
	},
	ambiguous: ({ meant, near }) => isWordMistake(meant) && near.some((other) => other !== meant && other.kind === meant.kind && other.position === meant.position),
	subOption: isSubOption,
	otherPrefix: ({ project, name, meant }) => meant.kind === "prefix" ? !hasMainPrefix(project, meant.name) || !isStrayPrefix(project, name, meant) || isForeign(project, name) : meant.kind === "word-added" && meant.position === 0,
	twoMistakes: ({ name, meant }) => meant.kind !== "underscores" && meant.kind !== "junk" && leadOf(name) !== leadOf(meant.name),
	plainName: isPlainName,
	vendorSpelling: isVendorSpelling,
	outsideList: isInOutsideList,
	respelled: mayBeRespelled,
	value: ({ project, directive, name, meant }) => !!directive && hasValue(project, name) && !(meant.grade === "slip" && placementOf(directive, meant.name)),
	outOfScope: (guess) => !guess.directive && !originOutsideSources(guess.project, guess.meant.name) && hasSource(guess.project, guess.meant.name) && !isInScope(guess)
};
function signalsOf(guess, codeOf) {
	const names = Object.keys(SIGNALS);
	return [guess.meant.grade, ...names.filter((signal) => SIGNALS[signal](guess, codeOf))];
}
// src/analysis/spelling/guesses.ts
const COPIES_OF_A_CONVENTION = 50;
function isBetterKnown(project, { tests, codeTests }, meant) {
	if (hasSource(project, meant.name) || isOffered(project, meant.name)) return true;
	if (project.documents.mentioned().has(meant.name) && /^[A-Z\d]+(?:_[A-Z\d]+)+$/.test(meant.name)) return true;
	const others = testsOf(project, meant.name).length;
	if (others !== tests.length + codeTests.length) return others > tests.length + codeTests.length;
	if (hasSlipInWord(meant) && isWordOfOtherName(project, meant.meantWord, meant.name)) return true;
	return tests.some((test) => test.form === "defined" && isPairedWith(test, meant.name));
}
function differInForm({ macros }, { tests }, meant) {
	const definitions = macros.definitions(meant.name);
	const isCalled = tests.some(({ form }) => form === "call");
	return definitions.length > 0 && definitions.every(({ parameters }) => parameters !== void 0 !== isCalled) && (isCalled || !isAtLeast(meant, "marks"));
}
function areToldApart(project, { name, tests }, meant) {
	if (tests.some((test) => isPairedWith(test, meant.name))) return false;
	if (feeds(project, name, tests, meant)) return true;
	if (meant.kind === "underscores" && !isWellKnown(meant.name) && tests.every(({ form }) => form === "defined") && areChained(tests, testsOf(project, meant.name))) return true;
	if (isWordMistake(meant) && tests.length > 0 && tests.every((test) => extendsNeighbour(project, test))) return true;
	const listed = tests.filter((test) => isListedWith(test, meant.name));
	return listed.length > 0 && (listed.length === tests.length || !isWellKnown(meant.name));
}
function nearInBase(base, { name, files }) {
	if (!base || base.macros.tested.has(name)) return [];
	return [...new Set(files.flatMap(({ path }) => base.source(path)?.tests.map((test) => test.name) ?? []))].flatMap((other) => {
		const likeness = likenessOf(name, other);
		return likeness ? {
			...likeness,
			name: other
		} : [];
	});
}
function forTest({ project, base }, suspect, known) {
	const { name, tests } = suspect;
	if (tests.length > 0 && tests.every(isOneOfSpellings)) return [];
	const all = [
		...known,
		...nearInBase(base, suspect),
		...prefixedByBuild(project, name)
	];
	const near = [...new Map(all.map((one) => [one.name, one])).values()].filter(({ grade }) => grade !== "remote");
	if (near.some((meant) => tests.some((test) => refusesName(test, meant.name)))) return [];
	const guesses = near.map((meant) => ({
		...suspect,
		project,
		base,
		meant,
		near
	})).filter((guess) => {
		const { meant } = guess;
		if (hasSource(project, name)) return macroForBuildName(project, name, meant);
		if (meant.meantWord.includes("_") && !suspect.files.some((file) => project.macros.isUsedIn(file, meant.name))) return false;
		return (isOneSlip(meant) && meant.grade !== "marks" && tookItsPlace(guess) || isBetterKnown(project, suspect, meant)) && !differInForm(project, suspect, meant);
	});
	const apart = guesses.filter((guess) => areToldApart(project, suspect, guess.meant) && !(guess.meant.grade === "slip" && tookItsPlace(guess)));
	return guesses.filter(({ meant }) => !apart.some((other) => isAtLeast(other.meant, meant.grade)));
}
function guessesForTests(context, suspects) {
	const { project } = context;
	const doubted = suspects.filter(({ name }) => (hasSource(project, name) || !isOffered(project, name)) && !isToggle(project, name));
	const near = nearNames(project, doubted.map(({ name }) => name));
	return doubted.flatMap((suspect) => forTest(context, suspect, near.get(suspect.name) ?? []));
}
function namesThatMatter(project, unread) {
	const names = new Set(commonSystemMacros().filter((name) => systemMacro(name)?.origin === "user"));
	for (const tested of [project.macros.testedBeyondGuards, argumentTestsOf(project)]) for (const name of tested.keys()) names.add(name);
	const undefs = unread.flatMap((name) => project.macros.definitions(name).length > 0 ? [] : project.macros.directives(name));
	for (const file of filesOf(undefs)) for (const name of definedNamesOf(file).all) names.add(name);
	return names;
}
function hasReason(project, directive, meant) {
	const placement = placementOf(directive, meant.name);
	const standsForCode = directive instanceof require_reader.Define && directive.body.length > 1 && !bodyOf(directive);
	if (placement === "beside" || standsForCode && !(placement && meant.grade === "slip")) return false;
	const others = project.macros.definitions(meant.name);
	if (directive.kind === "undef") return placement !== void 0 || others.length >= 2;
	if (placement === "alternative" || systemMacro(meant.name)?.origin === "user") return true;
	if (others.some(({ file }) => file !== directive.file) || isOffered(project, meant.name)) return true;
	if (placement === "default" && (hasSource(project, meant.name) || project.macros.isUsed(meant.name))) return true;
	return hasSlipInWord(meant) && !hasSource(project, meant.name);
}
function guessesForDefinitions({ project, base }, files) {
	const unread = unreadNames(project, files);
	if (unread.length === 0) return [];
	return [...nearNamesAmong(unread, namesThatMatter(project, unread), project)].flatMap(([name, all]) => {
		const definitions = project.macros.definitions(name);
		if (definitions.length > COPIES_OF_A_CONVENTION) return [];
		const near = all.filter((meant) => meant.grade !== "remote" && /[A-Z]/.test(meant.name) && !isUnread(project, meant.name));
		const isValue = hasValue(project, name);
		return (definitions.length > 0 ? definitions : project.macros.directives(name)).flatMap((directive) => near.filter((meant) => (!isValue || !isWordMistake(meant)) && hasReason(project, directive, meant)).map((meant) => ({
			name,
			tests: [],
			codeTests: [],
			directive,
			files: [directive.file],
			project,
			base,
			meant,
			near
		})));
	});
}
// src/analysis/spelling/weights.ts
const WEIGHTS = {
	slip: 1.5,
	marks: .5,
	wording: .5,
	letter: -.75,
	filler: -2,
	short: -1.75,
	word: -2.25,
	remote: -1e400,
	wellKnown: 2,
	inScope: 1,
	established: 1.5,
	sameFile: .5,
	unread: .25,
	inPlace: 3,
	needsValue: 2,
	closedFamily: .5,
	strayPrefix: 1.5,
	longName: .5,
	youngTree: 1.5,
	buildName: 2,
	newName: 1,
	tookItsPlace: 3,
	definition: -1,
	realWord: -4,
	usedInCode: -3,
	mentioned: -2.75,
	foreign: -2,
	sibling: -2,
	lettered: -3,
	ambiguous: -1,
	subOption: -1.5,
	otherPrefix: -3,
	twoMistakes: -3.5,
	plainName: -1.75,
	vendorSpelling: -3,
	outsideList: -4,
	respelled: -1.5,
	value: -1.5,
	outOfScope: -.5
};
const WARNING_SCORE = .25;
function scoreOf(signals, weights = WEIGHTS) {
	return signals.reduce((sum, signal) => sum + weights[signal], 0);
}
// src/analysis/spelling/misspellings.ts
const LONG_NAME = 10;
const LONG_WORD = 8;
const guessesForConditions = perFocus((context) => {
	return groupBy(guessesForTests(context, [...unsourcedNames(context.focus)].map(([name, tests]) => ({
		name,
		tests,
		codeTests: [],
		files: filesOf(tests)
	}))), ({ name }) => name);
});
const HEAVIEST_FIRST = Object.keys(SIGNALS).sort((a, b) => WEIGHTS[b] - WEIGHTS[a]);
function mayWarn(guess) {
	let score = WEIGHTS[guess.meant.grade];
	for (const signal of HEAVIEST_FIRST) {
		if (WEIGHTS[signal] < 0 && score < .25) return false;
		if (SIGNALS[signal](guess, void 0)) score += WEIGHTS[signal];
	}
	return score >= WARNING_SCORE;
}
const likelyGuesses = perFocus((context) => {
	const { project, focus } = context;
	const inTests = [...guessesForConditions(context).values()].flat().filter(mayWarn);
	const rivals = filesOf(inTests.flatMap(({ meant }) => project.macros.directives(meant.name)));
	return [...inTests, ...guessesForDefinitions(context, new Set([...focus.files, ...rivals])).filter(mayWarn)];
});
const filesToCheck = perFocus((context) => {
	const needs = new Map();
	for (const guess of likelyGuesses(context)) {
		const blamed = guess.directive ? filesOf(testsOf(context.project, guess.meant.name)) : [];
		for (const read of filesToRead(guess)) for (const file of [...guess.files, ...blamed]) append(needs, file, read);
	}
	return needs;
});
function allGuesses(context) {
	const { project, focus } = context;
	const inCode = unsourcedInCode(context);
	const onlyInCode = [...inCode].flatMap(([name, codeTests]) => {
		const tests = testsOf(project, name);
		return unsourcedNames(focus).has(name) ? [] : {
			name,
			tests,
			codeTests,
			files: filesOf([...codeTests, ...tests])
		};
	});
	return [...likelyGuesses(context).map((guess) => ({
		...guess,
		codeTests: inCode.get(guess.name) ?? []
	})), ...guessesForTests(context, onlyInCode)];
}
function isUnproven(guess, codeOf) {
	const { project, directive, meant } = guess;
	if (!directive || hasSource(project, meant.name) || project.documents.offered().has(meant.name)) return false;
	if (placementOf(directive, meant.name) && project.macros.isUsed(meant.name)) return false;
	return !isRealWord(guess, meant.meantWord, meant.name, codeOf);
}
function mayBeOtherName({ directive, meant }) {
	const { kind, position, writtenWord, meantWord } = meant;
	if (kind === "inner") return directive ? !placementOf(directive, meant.name) : writtenWord.length > meantWord.length && writtenWord.length < LONG_WORD;
	return kind === "underscores" ? meant.grade === "marks" : position === 0 && (kind === "replace" || kind === "edge");
}
function isCertain({ guess, signals, score }) {
	const { project, name, meant } = guess;
	if (score < 2 || !isOneSlip(meant) || !hasSource(project, meant.name)) return false;
	if (project.macros.definitions(meant.name).some((define) => isDefaultFor(define, name))) return false;
	if (guess.directive && placementOf(guess.directive, meant.name) === "default") return false;
	if (signals.slice(1).some((signal) => WEIGHTS[signal] < 0 && signal !== "definition")) return false;
	return signals.includes("wellKnown") || name.length >= LONG_NAME && isAtLeast(meant, "letter") && !mayBeOtherName(guess);
}
function placesOf({ project, name, directive, tests, codeTests, meant }) {
	if (!directive) return [...tests.filter((test) => !isListedWith(test, meant.name) && !isLineOfGuard(test.branch)), ...codeTests];
	if (isLineOfGuard(directive)) return [];
	return [directive, ...project.macros.tests(name).filter(({ branch }) => branch === directive.parent)];
}
function guardsUnusedDefault({ place, guess: { project, meant } }) {
	const [only, other] = project.macros.definitions(meant.name);
	return "form" in place && only !== void 0 && !other && only.parent === place.branch && require_reader.isTranslationUnit(place.file.path) && !originOutsideSources(project, meant.name) && !isOffered(project, meant.name);
}
const misspellingsIn = perFocus((context) => {
	const codeOf = memoizeByKey((file) => context.codeOf(file)?.toString("latin1") ?? "");
	const likely = allGuesses(context).map((guess) => {
		const signals = signalsOf(guess, codeOf);
		return {
			guess,
			signals,
			score: scoreOf(signals)
		};
	}).filter(({ guess, score }) => score >= .25 && !isUnproven(guess, codeOf)).sort((a, b) => b.score - a.score || (a.guess.meant.name < b.guess.meant.name ? -1 : 1));
	const blamed = new Set(likely.flatMap(({ guess }) => guess.directive ? `${guess.meant.name} ${guess.name}` : []));
	return groupBy([...groupBy(likely, ({ guess }) => guess.directive ?? guess.name).values()].flatMap(([best, second]) => {
		const { guess, score } = best;
		if (blamed.has(`${guess.name} ${guess.meant.name}`)) return [];
		const verdict = {
			guess,
			isCertain: isCertain(best),
			isAmbiguous: second !== void 0 && score - second.score < 1
		};
		return placesOf(guess).map((place) => ({
			...verdict,
			place
		}));
	}), ({ place }) => place.file);
});
// src/rules/misspelled-macro.ts
const REASONS = {
	alternative: ", which another branch here defines",
	default: ", which the condition above tests",
	"left-defined": ", which this file defines and never undefines"
};
function explain({ place, guess: { project, directive, name, meant } }) {
	const question = `did you mean ${withStanding(project, meant.name)}`;
	if (directive || place instanceof require_reader.MacroDirective) {
		const placement = directive && placementOf(directive, meant.name);
		return {
			message: `nothing ${directive?.kind === "undef" ? "defines" : "reads"} ${code(name)}, so this line has no effect on any toolchain`,
			help: `${question}${(placement && REASONS[placement]) ?? ""}?`
		};
	}
	return {
		message: `${hasSource(project, name) ? `${code(name)} is the build's own name for it and never reaches the compiler` : `no source, build file or known toolchain defines ${code(name)}`}, so ${effectOf(place)}`,
		help: `${question}? If it is set from outside, add it to ${code("known-macros")}`
	};
}
function problemOf(misspelling) {
	const { place, guess, isCertain, isAmbiguous } = misspelling;
	const meant = guess.meant.name;
	const site = place instanceof require_reader.MacroDirective ? {
		place: {
			at: place,
			span: place.nameToken,
			name: guess.name,
			suggestion: meant
		},
		edits: [replace(place, place.nameToken, meant)]
	} : siteOf(place, meant);
	const { suggestion = meant } = site.place;
	return {
		...site.place,
		severity: isCertain ? "error" : guardsUnusedDefault(misspelling) ? "note" : "warning",
		...explain(misspelling),
		fix: site.edits && {
			description: `write ${code(suggestion)}`,
			edits: site.edits,
			confident: isCertain && !isAmbiguous
		}
	};
}
const misspelledMacro = {
	id: "misspelled-macro",
	severity: "error",
	summary: "A name that nothing defines is tested, or one that nothing reads is defined, and a near name was meant.",
	why: "An unknown name is 0 in `#if` and false in `#ifdef`, so a typo turns code off with no diagnostic. `-Wundef` does not see `#ifdef` or `defined()`. A near name differs by a letter, by underscores or case, or by a word that was dropped, added or moved. The argument of a tester such as `IS_ENABLED` is a test too, in a condition or in ordinary code. One slip in a long name is an error, and weaker evidence makes a warning.",
	silentOn: [
		"names that a build file, a toolchain or `known-macros` supplies, and those that a document or a comment offers to set",
		"real siblings, such as `HAVE_GETEUID` and `HAVE_GETEGID`: the word is in the code or in other names, or one conditional tests both",
		"numbered families and opposites, such as `UART2` and `UART3`, or `LIB_LOG` and `LIB_NO_LOG`",
		"an option beside the macro that it is mapped to",
		"names that the code also uses, since the compiler would then see the typo",
		"an old spelling that an `#error` refuses, and a toggle that the file declares with `#undef`",
		"code under `#if 0`"
	],
	fixable: true,
	example: {
		wrong: {
			"config.h": "#ifdef __linux__\n#define OAK_USE_THREADS\n#endif\n",
			"pool.c": "#include \"config.h\"\n#ifdef OAK_USE_THRAEDS\nint workers = 4;\n#endif\n"
		},
		right: {
			"config.h": "#ifdef __linux__\n#define OAK_USE_THREADS\n#endif\n",
			"pool.c": "#include \"config.h\"\n#ifdef OAK_USE_THREADS\nint workers = 4;\n#endif\n"
		}
	},
	select: (context) => [...new Set([...filesToCheck(context).keys(), ...filesWithCodeTests(context.focus)])].map((file) => ({ file })),
	screen: ({ file }, bytes, context) => filesToCheck(context).has(file) || unsourcedCodeTests(context.project, file, bytes).length > 0,
	needsCode: ({ file }, context) => [file, ...filesToCheck(context).get(file) ?? []],
	check({ file }, context) {
		for (const misspelling of misspellingsIn(context).get(file) ?? []) context.report(problemOf(misspelling));
	}
};
// src/analysis/spelling/near-arguments.ts
const SHORTEST_WORD = 4;
const SHORTEST_FOR_TWO_SLIPS = 10;
const BUILTIN_PREFIX = /^_*(?:builtin_)?/;
const TYPE_SUFFIX = /^(?:[dfglq]|ll|bf)?(?:\d+x?)?$/;
const withoutDigits = (name) => name.replace(/\d+/g, "");
function slipFor(written, word, known) {
	if (word.length < SHORTEST_WORD) return void 0;
	const near = nearestByEdits(written, [...known].filter((name) => withoutDigits(name) !== withoutDigits(written)), word.length >= SHORTEST_FOR_TWO_SLIPS ? 2 : 1);
	return near && {
		meant: near.name,
		isCertain: near.edits === 1
	};
}
function nearCxxHeader(name) {
	const lower = name.toLowerCase();
	if (lower !== name) return standardHeader(lower) ? {
		meant: lower,
		isCertain: true
	} : void 0;
	if (name.startsWith("__") || isSystemHeader(`experimental/${name}`)) return void 0;
	const candidates = (name.includes("/") ? systemHeaderNames() : standardHeaderNames()).filter((one) => !one.includes(".") && one.length >= SHORTEST_WORD && one !== name.slice(1));
	return slipFor(name, name.slice(name.lastIndexOf("/") + 1).padEnd(SHORTEST_WORD), candidates);
}
function nearCHeader(name) {
	const stem = name.slice(name.lastIndexOf("/") + 1, -2);
	const candidates = systemHeaderNames().filter((known) => {
		if (editDistance(name, known, 1) !== 1) return false;
		const { start, inA, inB } = differingParts(name, known);
		const isSwap = inA.length === 2;
		const isInside = start > name.length - stem.length - 2 && (inA === "" || start + inA.length < name.length - 2);
		return isSwap || isInside && (inA === "" || inB === "" || standardHeader(known) !== void 0);
	});
	const near = stem.length > SHORTEST_WORD || name.includes("/") ? slipFor(name, stem, candidates) : void 0;
	return near && {
		meant: near.meant,
		isCertain: standardHeader(near.meant) !== void 0 || near.meant === "unistd.h"
	};
}
function nearHeader(name) {
	if (!name.includes(".")) return nearCxxHeader(name);
	return name.endsWith(".h") && !isSystemHeader(name.toLowerCase()) ? nearCHeader(name) : void 0;
}
function withWordDropped(written, known) {
	if (!written.includes("_") || probeArguments("__has_builtin").has(`__${written}`)) return void 0;
	const longer = [...known].filter((name) => name.split("_").some((_, at, words) => words.toSpliced(at, 1).join("_") === written));
	return longer.length === 1 ? {
		meant: longer[0],
		isCertain: false
	} : void 0;
}
function nearBuiltin(written, known) {
	const word = written.replace(BUILTIN_PREFIX, "");
	const prefixed = [`__builtin_${word}`, `__${word}`].find((name) => known.has(name));
	if (prefixed !== void 0) return written.startsWith("__builtin_") ? void 0 : {
		meant: prefixed,
		isCertain: !written.startsWith("__")
	};
	const near = slipFor(written, word, known);
	if (!near) return void 0;
	const { start, inA, inB } = differingParts(written, near.meant);
	return TYPE_SUFFIX.test(written.slice(start)) && TYPE_SUFFIX.test(near.meant.slice(start)) || !near.isCertain && inA.length <= 2 && inB.length <= 2 ? void 0 : near;
}
function nearArgument({ name, argument }, written) {
	const known = probeArguments(name);
	if (argument === "builtin") return nearBuiltin(written, known);
	const plain = plainProbeArgument(name, written);
	if (known.has(plain.toLowerCase())) return {
		meant: plain.toLowerCase(),
		isCertain: true
	};
	const word = plain.replace(/^.*::|^(?:cxx|c|objc)_/, "");
	return slipFor(plain, word, [...known].filter((one) => one.replace(/^c(?:xx)?_/, "") !== word || !/^c(?:xx)?_/.test(plain))) ?? (argument === "feature" ? withWordDropped(plain, known) : void 0);
}
function operatorsKnowing(written) {
	return PROBE_OPERATORS.filter(({ name, argument }) => probeArguments(name).has(plainProbeArgument(name, written)) && (argument !== "builtin" || written.startsWith("__")));
}
// src/rules/misspelled-probe.ts
const LONGEST_ARGUMENT = 200;
const ARGUMENT_NAME = /^\w+(?:::\w+)?$/;
const spanOf = (tokens) => ({
	first: tokens[0],
	last: tokens.at(-1)
});
function typo({ branch }, span, name, near, message, text = near.meant) {
	return {
		at: branch,
		span,
		severity: near.isCertain ? "error" : "warning",
		name,
		suggestion: near.meant,
		slip: { branch },
		message,
		help: `did you mean ${code(text)}?`,
		fix: {
			description: `write ${code(text)}`,
			edits: [replace(branch, span, text)],
			confident: near.isCertain
		}
	};
}
function asksForBoth({ branch }, meant) {
	return branch.conditional.branches.some(({ tokens }) => tokens.some(({ text }) => text === meant || require_reader.parseHeaderName(text)?.name === meant));
}
function headerProblem(project, { test, argument }) {
	const written = require_reader.spell(argument);
	const header = require_reader.parseHeaderName(written);
	if (!header || isToolchainHeader(header.name) || project.includes.resolve(header, test.file.path).length > 0) return void 0;
	const { name, isAngled } = header;
	const joined = name.trim().replace(/\s*([/-])\s*/g, "$1");
	const hasSpaces = isAngled && joined !== name;
	const isInTree = () => project.paths.some((path) => path === name || path.endsWith(`/${name}`));
	const near = hasSpaces ? {
		meant: joined,
		isCertain: true
	} : isAngled || !name.includes(".") ? nearHeader(name) : void 0;
	if (!near || asksForBoth(test, near.meant) || isInTree()) return void 0;
	const fault = hasSpaces ? `the spaces in ${code(written)} are part of the file's name` : `no toolchain has ${code(written)}`;
	const outcome = near.meant === name.toLowerCase() ? "false wherever file names are case-sensitive" : "always false";
	const text = isAngled ? `<${near.meant}>` : `"${near.meant}"`;
	const problem = typo(test, spanOf(argument), name, near, `${fault}, so this probe is ${outcome}`, text);
	const edits = test.file.includes.filter((include) => include.header?.name === name).map((include) => replace(include, include.tokens[0], text));
	const isIncludedElsewhere = project.includes.outside.get(name)?.some(({ file }) => file !== test.file) ?? false;
	const isFirst = probesOf(project).find((other) => other.file === test.file && require_reader.spell(other.argument) === written)?.test === test;
	const { description, edits: own, confident } = problem.fix;
	return {
		...problem,
		fix: {
			description,
			edits: [...own, ...isFirst ? edits : []],
			confident: confident && !isIncludedElsewhere
		}
	};
}
function nameProblem(project, { test, operators, argument }) {
	const written = argument.map(({ text }) => text).join("");
	if (operators.some(({ name }) => probeArguments(name).has(plainProbeArgument(name, written))) || !ARGUMENT_NAME.test(written) || project.macros.definitions(written).length > 0) return void 0;
	const operator = operators[0];
	if (probeArguments(operator.name).size === 0) return void 0;
	const knowing = operatorsKnowing(written);
	if (knowing.some((other) => operators.some((one) => one.argument === other.argument))) return void 0;
	const near = nearArgument(operator, written);
	if (near && (knowing.length === 0 || operator.argument === "builtin")) {
		const message = `no known compiler has the ${operator.argument} ${code(written)}, so this probe is always false`;
		return asksForBoth(test, near.meant) ? void 0 : typo(test, spanOf(argument), written, near, message);
	}
	const [right] = knowing;
	const isAskedTwice = test.branch.conditional.branches.flatMap(({ tokens }) => tokens).filter(({ text }) => text === written).length > 1;
	if (!right || isAskedTwice) return void 0;
	return {
		at: test.branch,
		span: spanOf(argument),
		name: written,
		suggestion: right.name,
		slip: { branch: test.branch },
		message: `${code(written)} is no ${operator.argument}, so ${code(operator.name)} always says no to it`,
		help: `ask ${code(right.name)}, which knows this ${right.argument}`
	};
}
const misspelledProbe = {
	id: "misspelled-probe",
	severity: "error",
	summary: "A `__has_*` operator is asked for something that does not exist, and that is near something that does.",
	why: "The operators answer 0 for any name that they do not know, so a typo looks like a toolchain without the feature. The rule also reports spaces that a formatter put into a header's name, and a name that belongs to another operator. It sees through wrapper macros. The finding is a warning where the near name is more than one slip away, or is a header of one platform.",
	silentOn: [
		"the project's own headers, and third-party ones",
		"unknown arguments with no near name",
		"a sibling of a known builtin for another type or width",
		"a conditional that asks for both spellings, or asks both operators"
	],
	fixable: true,
	example: {
		wrong: { "hint.h": "#ifdef __has_builtin\n#if __has_builtin(__builtin_prefecth)\n#define OAK_PREFETCH 1\n#endif\n#endif\n" },
		right: { "hint.h": "#ifdef __has_builtin\n#if __has_builtin(__builtin_prefetch)\n#define OAK_PREFETCH 1\n#endif\n#endif\n" }
	},
	select: ({ project }) => probesOf(project).filter(({ argument }) => require_reader.spell(argument).length <= LONGEST_ARGUMENT),
	check(probe, { project, report }) {
		const problem = (probe.operators[0].argument === "header" ? headerProblem : nameProblem)(project, probe);
		if (problem) report(problem);
	}
};
// src/diagnostics/focus.ts
var Focus = class {
	constructor(project, reportsOn) {
		this.project = project;
		this.members = lazy(() => new Set(this.files));
		this.tests = lazy(() => this.findTests());
		this.files = project.sources.filter(({ path }) => reportsOn(path));
	}
	get tested() {
		return this.tests();
	}
	has(file) {
		return this.members().has(file);
	}
	findTests() {
		const { sources, macros } = this.project;
		if (2 * this.files.length > sources.length) return macros.testedBeyondGuards;
		const byName = new Map();
		for (const { tests } of this.files) for (const test of tests) append(byName, test.name, test);
		return byName;
	}
};
// src/analysis/features/msvc-mode.ts
const REPORTED_BY_MSVC = 199711;
const MSVC_MACROS = [
	"_MSVC_LANG",
	"_MSC_VER",
	"_MSC_FULL_VER",
	"_HAS_CXX17",
	"_HAS_CXX20",
	"_HAS_CXX23",
	"_CPPLIB_VER"
];
const FEATURE_TEST = /^__cpp_|^__has_cpp_attribute/;
const msvcNamesOf = memoize((project) => withWrappers(project, MSVC_MACROS));
const mindsMsvc = (project, { tokens }) => tokens.some(({ text }) => msvcNamesOf(project).has(text) || /MSV?C/.test(text));
const standardTestsIn = memoize((focus) => comparisonsOf(focus, languageWrappers(focus.project)).filter((each) => each.name !== "__STDC_VERSION__" && !isEquality(each) && thresholdOf(each) > REPORTED_BY_MSVC && !mindsMsvc(focus.project, each.at)));
const isHabitOf = memoize((project) => {
	const own = new Focus(project, (path) => !require_reader.isTestOrExamplePath(path) && !require_reader.isVendoredPath(path));
	return standardTestsIn(own).filter(({ file }) => !file.generated).length > 25;
});
const versionMacrosOf = memoize((project) => (expansionsOf(project).bodiesWith.get("_MSVC_LANG") ?? []).filter((define) => !define.parameters && bodyOf(define)?.kind === "name"));
function hasAlternative(project, { at, operator }) {
	const contents = at instanceof require_reader.Branch ? wholeConditional(at) : [at];
	const from = at instanceof require_reader.Branch && !operator.startsWith("<") ? at.endRow : at.row;
	const isOtherTest = (other) => other instanceof require_reader.Branch && other.row >= from && (mindsMsvc(project, other) || other.tokens.some(({ text }) => FEATURE_TEST.test(text)));
	if (contents.some((other) => other !== at && isOtherTest(other))) return true;
	const around = new Set(at.ancestors.map(({ conditional }) => conditional));
	const isForMsvc = ({ file, ancestors }) => file === at.file ? ancestors.some((outer) => !around.has(outer.conditional) && mindsMsvc(project, outer)) : at instanceof require_reader.Define && !file.generated;
	return [...new Set(contents.flatMap((directive) => directive instanceof require_reader.Define ? directive.name : []))].some((name) => project.macros.directives(name).some((other) => !contents.includes(other) && isForMsvc(other)));
}
const misreportingIn = memoize((project) => profileSetsOf(project).where((profile) => profile.macro("_MSVC_LANG") && parseInt(profile.macro("__cplusplus")?.definition ?? "") === REPORTED_BY_MSVC));
function whereMisreported(project, { at }) {
	const written = conditionsOf(project).defaults.truthOf(at instanceof require_reader.Branch ? at.condition : bodyOf(at), at);
	const meant = rewrite(written, (atom) => atom.variable === "__cplusplus" ? {
		...atom,
		variable: "_MSVC_LANG"
	} : void 0);
	const sets = profileSetsOf(project);
	const found = findCounterexample(project, {
		at,
		on: misreportingIn(project) & sets.byDefault(differs(written, meant))
	});
	return found && {
		...found,
		isTaken: (sets.byDefault(written) & sets.of(found.profile)) !== 0n
	};
}
// src/rules/msvc-cplusplus.ts
const gatesVaOpt = (at) => at instanceof require_reader.Branch && at.contents.some(({ text }) => text.includes("__VA_OPT__"));
function mindsMsvcMode(project, file) {
	const others = profileSetsOf(project).where(({ toolchain }) => toolchain?.library?.name !== "msvc-stl");
	const isTrueVersion = (name) => name === "_MSVC_LANG" || versionMacrosOf(project).some((cure) => cure.name === name);
	return others !== 0n && (profilesReading(project, file) & others) === 0n || file.tests.some(({ name }) => isTrueVersion(name));
}
const holdsOnlyCode = (at) => at instanceof require_reader.Branch && at.endRow === at.row + 1;
function onlyDropsCode(at, isTakenByMsvc, context) {
	if (!holdsOnlyCode(at)) return false;
	const isLast = at.conditional.branches.at(-1) === at;
	if (isTakenByMsvc || isLast) return isTakenByMsvc && isLast;
	return !codeLinesOf(at.file, context).some(({ line }) => line > at.line && line < at.closingLine);
}
function fixFor$1(comparison, cure) {
	const { at, node, leaf, operator, constant } = comparison;
	if (cure !== void 0) return {
		description: `Test ${cure}`,
		edits: [replace(at, leaf.token, cure)],
		confident: true
	};
	if (!(at instanceof require_reader.Branch)) return void 0;
	const same = `_MSVC_LANG ${operator} ${textOf$1(at, constant)}`;
	const added = operator.startsWith(">") ? `|| (defined(_MSVC_LANG) && ${same})` : `&& (!defined(_MSVC_LANG) || ${same})`;
	const both = `${textOf$1(at, node)} ${added}`;
	return {
		description: "Test _MSVC_LANG too",
		edits: [replace(at, node, node === at.condition ? both : `(${both})`)],
		confident: true
	};
}
function cureAt(project, at) {
	const reached = contextOf(conditionsOf(project).defaults, at);
	return versionMacrosOf(project).find(({ name }) => implies(reached, afterDefinitionOf(project)(name).before(at)))?.name;
}
const msvcCplusplus = {
	id: "msvc-cplusplus",
	severity: "warning",
	summary: "A project that supports MSVC tests `__cplusplus`, which is 199711 there in every standard.",
	why: `MSVC reports its language mode in \`__cplusplus\` only under \`/Zc:__cplusplus\`, which is off by default. Without it the code for the older standard is compiled, with no diagnostic. \`_MSVC_LANG\` always has the real value.

The finding is a note in tests and examples, where the newer standard's branch is empty, and in a project with more than 25 such tests, unless the same file gets it right elsewhere.`,
	silentOn: [
		"conditions and conditionals with an alternative on `_MSVC_LANG`, `_MSC_VER` or a feature-test macro",
		"projects whose build passes `/Zc:__cplusplus`",
		"branches and headers that MSVC does not reach",
		"projects whose toolchains do not include MSVC"
	],
	fixable: true,
	example: {
		wrong: {
			"CMakeLists.txt": "if(MSVC)\n  add_compile_options(/W4)\nendif()\n",
			"oak.hpp": "#if __cplusplus >= 201703L\n#define OAK_NODISCARD [[nodiscard]]\n#endif\n"
		},
		right: {
			"CMakeLists.txt": "if(MSVC)\n  add_compile_options(/W4)\nendif()\n",
			"oak.hpp": "#if __cplusplus >= 201703L || (defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)\n#define OAK_NODISCARD [[nodiscard]]\n#endif\n"
		}
	},
	select: ({ project, focus }) => misreportingIn(project) === 0n ? [] : standardTestsIn(focus),
	needsCode: ({ at, file }) => holdsOnlyCode(at) ? [file] : [],
	check(comparison, context) {
		const { project, report } = context;
		const { at, file, name, leaf } = comparison;
		const standard = require_reader.standardFrom(require_reader.LANGUAGE_VERSIONS.get("__cplusplus"), thresholdOf(comparison));
		const found = standard === void 0 || gatesVaOpt(at) || hasAlternative(project, comparison) ? void 0 : whereMisreported(project, comparison);
		if (!found) return;
		const cure = cureAt(project, at);
		const isTolerated = require_reader.isTestOrExamplePath(file.path) || !mindsMsvcMode(project, file) && isHabitOf(project) || onlyDropsCode(at, found.isTaken, context);
		report({
			at,
			span: leaf.token,
			name,
			suggestion: cure ?? "_MSVC_LANG",
			severity: isTolerated ? "note" : void 0,
			message: `MSVC reports ${code(name)} as 199711 unless it is given ${code("/Zc:__cplusplus")}: on ${inWords(found)} this takes it for older than ${standard}`,
			help: cure ? `test ${code(cure)}, which has the real value on MSVC` : `test ${code("_MSVC_LANG")} too, where it is defined`,
			fix: fixFor$1(comparison, cure),
			witness: witnessOf(project, found, found.isTaken ? "silently-on" : "silently-off"),
			slip: at instanceof require_reader.Branch ? { branch: at } : void 0
		});
	}
};
// src/knowledge/processor-names.ts
const PROCESSOR_NAMES = new Map([
	["x86-64", [
		"__x86_64__",
		"_M_X64",
		"__x86_64",
		"__amd64__",
		"__amd64",
		"_M_AMD64"
	]],
	["x86", [
		"__i386__",
		"_M_IX86",
		"__i386",
		"i386",
		"_X86_"
	]],
	["aarch64", [
		"__aarch64__",
		"_M_ARM64",
		"__arm64__",
		"__arm64"
	]],
	["arm", [
		"__arm__",
		"_M_ARM",
		"__arm"
	]]
]);
// src/analysis/platforms/narrow-names.ts
const OUTNUMBERED = 3;
const ABOUT_PROCESSOR = /ARCH|CPU|PROCESSOR|PLATFORM|X86|X64|AMD64|ARM|BITS?(?:_|$)|64|WORD/i;
const ABOUT_COMPILER = /ASM|GCC|GNU|MSV?C|HAS|HAVE|USE|ENABLE|SUPPORT/i;
const predefining = (project, name) => profileSetsOf(project).predefining(name);
const processorOf = (name) => [...PROCESSOR_NAMES].find(([, names]) => names.includes(name))?.[0];
function portableSpellingOf(project, name) {
	const word = /^_*([A-Za-z][A-Za-z\d]*)_*$/.exec(name)?.[1];
	if (word === void 0 || !/^(?:compiler|user)$/.test(systemMacro(name)?.origin ?? "")) return void 0;
	const isSystemOrProcessor = (other) => systemMacro(other)?.owner.startsWith("the target") === true;
	return [`_${word}`, `__${word}__`].find((other) => {
		if (other === name || !isSystemOrProcessor(other)) return false;
		const [own, theirs] = [predefining(project, name), predefining(project, other)];
		return (theirs & ~own) !== 0n && (own & ~theirs) === 0n;
	});
}
const headersDefining = memoize((project) => memoizeByKey((name) => {
	const sets = profileSetsOf(project);
	return new Availability(project, { providers: RECORDED_HEADERS.flatMap((header) => {
		const includes = (project.includes.outside.get(header) ?? []).filter(({ parent }) => !parent?.tokens.some(({ text }) => text === name));
		const giving = includes.length > 0 ? sets.giving(header, name) : 0n;
		return giving === 0n ? [] : includes.map((directive) => ({
			directive,
			when: sets.formulaFor(giving)
		}));
	}) });
}));
function failuresIn(project, branches) {
	const sets = profileSetsOf(project);
	return branches.flatMap(({ contents }) => contents).flatMap((directive) => {
		if (directive.kind === "error") return [[directive, sets.all]];
		return directive instanceof require_reader.Include && directive.header && project.includes.targets(directive).length === 0 ? [[directive, sets.rejecting(directive.header.name)]] : [];
	});
}
function misled(project, test, on, mustFail) {
	const { name, branch } = test;
	const sets = profileSetsOf(project);
	const { defaults } = conditionsOf(project);
	const when = whereDecides(defaults, branch, name);
	const wrong = on & sets.possible(when);
	if (wrong === 0n) return void 0;
	const lacking = {
		when,
		absent: name,
		without: headersDefining(project)(name)
	};
	for (const [failsAt, failing] of failuresIn(project, branch.conditional.branches.slice(branch.position))) {
		const found = (wrong & failing) !== 0n && findCounterexample(project, {
			...lacking,
			at: failsAt,
			on: wrong & failing
		});
		if (found) return {
			found,
			outcome: "does-not-compile",
			failsAt
		};
	}
	const found = mustFail ? void 0 : findCounterexample(project, {
		...lacking,
		at: branch,
		on: wrong
	});
	return found && {
		found,
		outcome: (sets.possible(and(when, conditionIf(defaults, branch, name, 0n))) & sets.of(found.profile)) !== 0n ? "silently-on" : "silently-off"
	};
}
const isTestedBeside = ({ branch }, name) => branch.conditional.branches.some((other) => other.tokens.some(({ text }) => text === name));
function bySpelling(project, test) {
	const { macros } = project;
	const { name, file } = test;
	const wider = portableSpellingOf(project, name);
	if (wider === void 0 || macros.definitions(name).length > 0 || isTestedBeside(test, wider)) return void 0;
	const isPublic = isPublicHeader(file.path);
	const isOdd = macros.tests(wider).length >= OUTNUMBERED * macros.tests(name).length;
	if (project.isKnownMacro(name) || isPassedByBuild(project, name) && !(isPublic && isOdd)) return void 0;
	const wrong = misled(project, test, predefining(project, wider) & ~predefining(project, name), false);
	return wrong && {
		kind: "spelling",
		wider,
		...wrong
	};
}
function byCompiler(project, test) {
	const others = predefining(project, "_WIN32") & ~predefining(project, test.name);
	const wrong = others === 0n || test.form !== "defined" && test.parent?.kind === "binary" ? void 0 : misled(project, test, others, true);
	return wrong?.failsAt instanceof require_reader.Include ? {
		kind: "compiler",
		wider: "_WIN32",
		...wrong
	} : void 0;
}
function byProcessor(project, test) {
	const { name, file, branch } = test;
	const processor = processorOf(name);
	const tests = require_reader.macroTestsOf(branch);
	if (tests.filter((other) => processorOf(other.name) === processor)[0].token !== test.token || !tests.every((other) => processorOf(other.name))) return void 0;
	const sets = profileSetsOf(project);
	const names = PROCESSOR_NAMES.get(processor);
	const covered = file.tests.reduce((set, other) => names.includes(other.name) ? set | sets.having(other.name) : set, 0n);
	const on = sets.where(({ toolchain }) => toolchain?.processor === processor) & ~covered;
	const own = branch.contents;
	const onlyNames = own.length > 0 && own.every((one) => one instanceof require_reader.Define && ABOUT_PROCESSOR.test(one.name) && !ABOUT_COMPILER.test(one.name));
	const wrong = on === 0n ? void 0 : misled(project, test, on, !onlyNames);
	const wider = wrong && names.find((other) => wrong.found.profile.macro(other)?.headers === 0n);
	return wrong && wider ? {
		kind: "processor",
		wider,
		...wrong
	} : void 0;
}
const mayBeNarrow = (project, name) => name === "_MSC_VER" || processorOf(name) !== void 0 || portableSpellingOf(project, name) !== void 0;
function findNarrowName(project, test) {
	if (test.name === "_MSC_VER") return byCompiler(project, test);
	return processorOf(test.name) ? byProcessor(project, test) : bySpelling(project, test);
}
// src/rules/nonportable-macro.ts
function fixFor({ name, branch, token, leaf, parent }, { kind, wider }) {
	const description = `test ${code(wider)}`;
	if (kind !== "processor") return {
		description,
		edits: [replace(branch, token, wider)],
		confident: false
	};
	const isKeyword = branch.kind.endsWith("def");
	const either = `${isKeyword ? `defined(${name})` : textOf$1(branch, leaf)} || defined(${wider})`;
	const opening = `${branch.position === 0 ? "if" : "elif"} ${branch.kind.endsWith("ndef") ? `!(${either})` : either}`;
	return {
		description,
		edits: [isKeyword ? replace(branch, {
			first: branch.keyword,
			last: token
		}, opening) : replace(branch, leaf, !parent || parent.kind === "or" ? either : `(${either})`)],
		confident: false
	};
}
const MISTAKES = {
	spelling: "is not predefined everywhere",
	compiler: "stands for Windows here, but names one compiler",
	processor: "is not every compiler's name for this processor"
};
const nap = (name) => ({
	"compat.h": "#pragma once\n#ifdef _MSC_VER\n#define OAK_INLINE __forceinline\n#endif\n",
	"nap.c": `#ifdef ${name}\n#include <windows.h>\n#else\n#include <unistd.h>\n#endif\n`
});
const nonportableMacro = {
	id: "nonportable-macro",
	severity: "warning",
	summary: "A platform is told by a name that some of the project's builds on it lack.",
	why: "`WIN32` comes from project files and not from MSVC, `linux` goes away in a strict mode, MinGW is Windows without `_MSC_VER`, and MSVC calls x86-64 `_M_X64`. The build that lacks the name silently takes another platform's branch.",
	silentOn: [
		"a portable spelling beside it",
		"a name that the tree defines or the build passes, as CMake does `WIN32`, unless it is the odd one out in a public header",
		"`_MSC_VER` where the other branch compiles on MinGW, or the project has no MinGW",
		"a processor's name around code that may be for one compiler, such as assembly"
	],
	fixable: true,
	example: {
		wrong: nap("WIN32"),
		right: nap("_WIN32")
	},
	*select({ project, focus }) {
		for (const [name, tests] of focus.tested) if (mayBeNarrow(project, name)) yield* tests.filter(({ form }) => form === "defined" || form === "value");
	},
	check(test, { project, report }) {
		const { name, file, branch, token } = test;
		const narrow = findNarrowName(project, test);
		if (!narrow) return;
		const { kind, wider, found, outcome, failsAt } = narrow;
		const effect = failsAt ? `line ${failsAt.line} stops the build` : `this branch is ${outcome === "silently-on" ? "taken" : "skipped"}`;
		report({
			at: branch,
			span: token,
			name,
			suggestion: wider,
			message: `${code(name)} ${MISTAKES[kind]}: on ${inWords(found, file)} it is undefined, so ${effect}`,
			help: `test ${code(wider)} ${kind === "processor" ? "too" : "instead"}`,
			fix: fixFor(test, narrow),
			witness: witnessOf(project, found, outcome, name),
			slip: failsAt ? void 0 : { branch }
		});
	}
};
// src/analysis/switches/rewrite-test.ts
function readsOnly(expression, name) {
	const names = new Set();
	require_reader.walk(expression, (node) => void ("token" in node && names.add(node.token.text)));
	return names.size === 1 && names.has(name);
}
function partsReading(expression, name) {
	if (readsOnly(expression, name)) return [expression];
	if (expression.kind !== "and" && expression.kind !== "or") return require_reader.operandsOf(expression).flatMap((operand) => partsReading(operand, name));
	const parts = [];
	let run = [];
	for (const operand of [...expression.operands, void 0]) {
		if (operand && readsOnly(operand, name)) {
			run.push(operand);
			continue;
		}
		if (run.length > 0) parts.push({
			kind: expression.kind,
			operands: run,
			first: run[0].first,
			last: run.at(-1).last
		});
		if (operand) parts.push(...partsReading(operand, name));
		run = [];
	}
	return parts;
}
function holdsWhenSet(part) {
	const [whenSet, whenZero, whenUndefined] = [
		evaluate(part, () => ONE),
		evaluate(part, ({ kind }) => kind === "defined" ? ONE : ZERO),
		evaluate(part, () => ZERO)
	].map((result) => result?.value !== 0n);
	return whenSet === whenZero && whenSet === whenUndefined ? void 0 : whenSet;
}
function rewriteTest(branch, name, testFor) {
	const edits = branch.kind.endsWith("def") ? [replace(branch, branch.keyword, branch.kind.replace(/n?def$/, ""))] : [];
	for (const part of partsReading(branch.condition, name)) {
		const sense = holdsWhenSet(part);
		const test = sense === void 0 ? void 0 : testFor(sense);
		if (test === void 0) return void 0;
		edits.push(replace(branch, part, part.first.start === branch.keyword.end ? ` ${test}` : test));
	}
	return edits;
}
// src/analysis/switches/option-states.ts
function stateWhenSet(project, option, switchName) {
	const states = new Set(validDefinitions(project, switchName).filter((define) => isSatisfiable(assign(conditionsOf(project).literal.presence(define), new Map([[option, 1]])))).map((define) => isOnAs(project, switchName, define)));
	return states.size === 1 ? [...states][0] : void 0;
}
function agreesWithSwitch(project, { name, branch }, switchName) {
	const conditions = conditionsOf(project).literal;
	const definitions = validDefinitions(project, switchName);
	const where = (state) => or(...definitions.filter((one) => isOnAs(project, switchName, one) === state).map((one) => conditions.presence(one)));
	if (isSatisfiable(where(void 0))) return false;
	const matches = (holds) => !isSatisfiable(or(and(holds, where(false)), and(not(holds), where(true))));
	return partsReading(branch.condition, name).map((part) => conditions.truthOf(part, branch)).every((holds) => matches(holds) || matches(not(holds)));
}
// src/rules/raw-option-check.ts
function configures(project, { name, branch }) {
	return decidesSwitch(project, branch) || changes(project, name, branch) || complains(branch);
}
const rawOptionCheck = {
	id: "raw-option-check",
	severity: "warning",
	summary: "An option that is mapped to a switch is tested again elsewhere.",
	why: "The mapping gives the option its default, and may overrule it on some platforms. A second test of the option knows neither, so this code and the code that tests the switch disagree whenever the user leaves it unset. A name counts as a switch's option if it decides the switch and is named after it, or has the same prefix and is asked first.",
	silentOn: [
		"the mapping itself, and the mappings of other switches",
		"a test that gives the option a default, or answers with `#error` or `#warning`",
		"a test that comes before the switch is defined",
		"a comparison with a level, such as `LIB_LOG > 2`",
		"compiler and system macros, such as `NDEBUG`",
		"a test that gives the switch's answer in every configuration (a note)",
		"projects with no switches"
	],
	fixable: true,
	example: {
		wrong: withTest$1("#if defined(OAK_TLS) && OAK_TLS"),
		right: withTest$1("#if OAK_IS_ON(OAK_TLS_)")
	},
	select({ project }) {
		return [...switchesOf(project).options.keys()].flatMap((option) => project.macros.tests(option).filter(isOnOffTest));
	},
	check(test, { project, report }) {
		const { name, branch, token } = test;
		if (configures(project, test)) return;
		const testsIn = (one) => one instanceof require_reader.Branch ? require_reader.macroTestsOf(one).filter((other) => other.name === name) : [];
		if (testsIn(branch).some((other) => other.form === "value" && !isOnOffTest(other))) return;
		if (testsIn(branch.parent).some((outer) => outer.form !== "argument" && !configures(project, outer))) return;
		const isNested = branch.contents.some((inner) => inner.parent === branch && testsIn(inner).length > 0);
		const mapped = switchesOf(project).options.get(name);
		const switchName = mapped.find((one) => one.startsWith(name)) ?? mapped[0];
		const definitions = validDefinitions(project, switchName);
		const seesSwitch = mayFollow(project, branch, definitions);
		const isLoose = !require_reader.isTranslationUnit(branch.file.path) && project.includes.includers(branch.file).length === 0;
		if (!seesSwitch && (!isLoose || definitions.some(({ file }) => file === branch.file))) return;
		const state = stateWhenSet(project, name, switchName);
		const edits = state === void 0 || isNested ? void 0 : rewriteTest(branch, name, (whenSet) => testFor(project, switchName, whenSet === state));
		const tester = testFor(project, switchName, state ?? true);
		const agrees = !isNested && agreesWithSwitch(project, test, switchName);
		report({
			at: branch,
			span: token,
			severity: agrees ? "note" : "warning",
			slip: { branch },
			name,
			message: `the option ${code(name)} is mapped to the switch ${code(switchName)} at ${placeOf$1(definitions[0])}, and this test ${agrees ? "repeats that mapping, with the same result so far" : "bypasses that mapping and its default"}`,
			help: `test the switch${tester === void 0 ? "" : `, as in ${code(tester)}`}`,
			fix: edits && {
				description: "test the switch",
				edits,
				confident: seesSwitch
			}
		});
	}
};
// src/analysis/removals/removals.ts
function definitionsOf(project, name) {
	const inBuild = project.build.definitionsOf(name).filter(({ kind }) => kind === "flag" || kind === "generated");
	const offers = commentOffersOf(project).get(name) ?? [];
	return [
		...project.macros.definitions(name).map((define) => ({
			name,
			path: define.file.path,
			line: define.line,
			define
		})),
		...inBuild.map(({ path, line, kind }) => ({
			name,
			path,
			line,
			isFlag: kind === "flag"
		})),
		...offers.flatMap(({ file, line, form }) => form === "directive" ? {
			name,
			path: file.path,
			line,
			isCommentedOut: true
		} : [])
	];
}
function isStillOffered(project, base, name) {
	const { documents, build } = project;
	if (documents.settable().has(name) || commentOffersOf(project).has(name) || build.familyOf(name)) return true;
	if (documents.offered().has(name) && !base.documents.offered().has(name)) return true;
	return build.mentions(name) && !name.startsWith("CONFIG_");
}
function isOutOfSight(project, base, path) {
	const file = project.source(path) ? void 0 : base.source(path);
	return (file ? base.includes.includers(file) : []).some(({ header }) => header !== void 0 && project.includes.outside.has(header.name));
}
function isRemoved(project, base, name) {
	const definitions = definitionsOf(base, name);
	if (definitions.length === 0 || hasSource(project, name) || isStillOffered(project, base, name)) return false;
	return (!isForeign(project, name) || definitions.some(({ define, isFlag, isCommentedOut }) => !define && !isFlag && !isCommentedOut)) && !definitions.some(({ path }) => isOutOfSight(project, base, path));
}
function isRefusal({ branch }) {
	const { kind } = branch.file.directiveAt(Math.min(branch.row + 1, branch.file.rowCount - 1));
	return branch.kind !== "ifndef" && (kind === "error" || kind === "warning" || kind === "undef");
}
const namesByFile = memoize((project) => {
	const inBuild = groupBy([...project.build.definitions.values()].flat(), ({ path }) => path);
	return memoizeByKey((path) => {
		const file = project.source(path);
		const offered = file?.table.offers.filter(({ form }) => form === "directive") ?? [];
		return [...new Set([
			...inBuild.get(path) ?? [],
			...file?.defines ?? [],
			...offered
		].map(({ name }) => name))];
	});
});
function successorOf(project, base, { name, path, define }) {
	const only = (side, other) => namesByFile(side)(path).filter((one) => !hasSource(other, one) && !commentOffersOf(other).has(one) && !one.endsWith("_MODULE"));
	const added = only(project, base);
	const isAlike = (one) => !define || project.macros.definitions(one).some(({ body }) => require_reader.spell(body) === require_reader.spell(define.body));
	const likely = added.length === 1 && only(base, project).length === 1 && isAlike(added[0]) ? added : added.filter((one) => likenessOf(name, one));
	return likely.length === 1 ? likely[0] : void 0;
}
function wasThere(base, test) {
	if (!("form" in test)) return base.macros.filesUsing(test.argument).some(({ path }) => path === test.file.path);
	const { kind, tokens } = test.branch;
	return testsOf(base, test.name).some(({ branch }) => branch.kind === kind && require_reader.spell(branch.tokens) === require_reader.spell(tokens));
}
function removalFor(project, base, test) {
	const { name, file } = test;
	const before = base.source(file.path);
	const speaksFor = ({ path }) => !require_reader.isTestOrExamplePath(path) || require_reader.isTestOrExamplePath(file.path);
	const couldSee = ({ path }) => !require_reader.isTranslationUnit(path) || !before || path === file.path || base.includes.reaches(base.source(path), before);
	const definitions = definitionsOf(base, name).filter((one) => speaksFor(one) && couldSee(one));
	const [definition] = definitions;
	if (!definition) return void 0;
	const wasOnlyDefault = definitions.every(({ define }) => define && isDefaultFor(define, name) && !define.parent.isGuard);
	const asksIfSet = "form" in test && test.form === "defined" && definitions.every(({ define }) => define?.body.length);
	if (wasOnlyDefault && asksIfSet) return void 0;
	const successor = successorOf(project, base, definition);
	const wasOnlyComment = definitions.every(({ isCommentedOut }) => isCommentedOut);
	if (wasOnlyComment && successor === void 0 && require_reader.isTranslationUnit(definition.path)) return void 0;
	const wasSetByUser = !require_reader.isTranslationUnit(file.path) && definitions.every(({ path, isFlag }) => isFlag ?? require_reader.isTranslationUnit(path));
	const mayStillBeOffered = wasOnlyComment || wasSetByUser || project.documents.offered().has(name);
	return {
		test,
		definition,
		successor,
		isCertain: wasThere(base, test) && !wasOnlyDefault && (!mayStillBeOffered || successor !== void 0)
	};
}
function filesWithRemovedNames({ project, focus, base }) {
	if (!base) return [];
	const tests = [...unsourcedNames(focus)].flatMap(([name, all]) => isRemoved(project, base, name) ? all : []);
	return [...new Set([...filesOf(tests), ...filesWithCodeTests(focus)])];
}
const removalsIn = perFocus((context) => {
	const { project, focus, base } = context;
	return groupBy([...unsourcedNames(focus), ...unsourcedInCode(context)].filter(([name]) => isRemoved(project, base, name)).flatMap(([, tests]) => tests).filter((test) => focus.has(test.file) && !("form" in test && isRefusal(test))).flatMap((test) => removalFor(project, base, test) ?? []), ({ test }) => test.file);
});
// src/rules/removed-macro.ts
const removedMacro = {
	id: "removed-macro",
	severity: "error",
	summary: "A change removes or renames the last definition of a macro that is still tested.",
	why: "The tests that remain still compile, and now take the other branch. They are often in files that the change does not touch, so nobody reads them. A Kconfig symbol and a commented-out `#define` count as definitions, and the argument of a tester as a test. The finding is a warning where the definition was only a default, where the test is new, and where a header tests what only a build flag or an including source had set. This rule needs a base to compare with, so `scan` never reports it.",
	silentOn: [
		"a name that the build files still have, or that a document or a comment tells users to set",
		"a `#define` that was commented out",
		"an option of the library that only a test, an example or a benchmark had set",
		"a definition whose header is still included but has left the tree",
		"a test that only refuses the old name with `#error`, `#warning` or `#undef`"
	],
	fixable: false,
	example: {
		base: {
			"config.h": "#ifdef __linux__\n#define OAK_FAST_COPY\n#endif\n",
			"copy.c": "#include \"config.h\"\n#ifdef OAK_FAST_COPY\nint fast;\n#endif\n"
		},
		wrong: { "config.h": "#ifdef __linux__\n#define OAK_SENDFILE\n#endif\n" },
		right: {
			"config.h": "#ifdef __linux__\n#define OAK_SENDFILE\n#endif\n",
			"copy.c": "#include \"config.h\"\n#ifdef OAK_SENDFILE\nint fast;\n#endif\n"
		}
	},
	select: (context) => filesWithRemovedNames(context).map((file) => ({ file })),
	needsCode: ({ file }) => [file],
	check({ file }, context) {
		for (const { test, definition, successor, isCertain } of removalsIn(context).get(file) ?? []) {
			const { place, edits } = siteOf(test, successor);
			const what = definition.isCommentedOut ? "the line that offered" : "the last definition of";
			context.report({
				...place,
				severity: isCertain ? "error" : "warning",
				message: `this change removes ${what} ${code(test.name)}, at ${code(`${definition.path}:${definition.line}`)}, so ${effectOf(test)}`,
				help: successor ? `test ${code(successor)}, which took its place` : "remove or update this test, or restore the definition",
				fix: edits && {
					description: `write ${code(place.suggestion)}`,
					edits,
					confident: false
				}
			});
		}
	}
};
// src/rules/standard-as-feature.ts
const standardAsFeature = {
	id: "standard-as-feature",
	severity: "warning",
	summary: "The language version alone stands for a library feature that one of the project's toolchains lacks.",
	why: "Compilers gain a language mode years before their libraries have all of it, and Clang is often paired with an older libstdc++. GCC 11 and 12 report C++20 and have no `<format>`. The rule looks at the standard includes and `std::` names that the test lets through. A flag that is named for a feature, as `LIB_HAS_FORMAT`, is reported where it is defined, and one that is named for a mode, as `LIB_CXX20`, where it is taken for more.",
	silentOn: [
		"features that all of the project's toolchains have in that mode, as they have `<optional>`",
		"a condition that also tests the feature's macro, or a release that has the feature",
		"a header that the file, or most of the project, includes with no test"
	],
	fixable: true,
	example: {
		wrong: { "text.hpp": "#if __cplusplus >= 202002L\n#include <format>\n#endif\n" },
		right: { "text.hpp": "#if __has_include(<version>)\n#include <version>\n#endif\n#ifdef __cpp_lib_format\n#include <format>\n#endif\n" }
	},
	select: ({ focus }) => gatedFilesIn(focus),
	needsCode: filesToRead$1,
	check(subject, context) {
		for (const gate of faultyGatesIn(subject, "standard", context)) {
			const mode = standardOfYear(gate.found.profile.year);
			context.report(problemWith(gate, `${mode} mode does not mean that the library has ${neededBy(gate)}`, context));
		}
	}
};
// src/rules/switch-misuse.ts
function asksForExistence(project, { name, branch }) {
	const { branches } = branch.conditional;
	return switchesOf(project).readsOf(name).some(({ at }) => branches.some((one) => one === at || one === at.parent)) || complains(branch) || changes(project, name, branch) || branches.some(({ contents }) => contents.some((directive) => includesDefinition(project, directive, name)));
}
function isPlainFlag(project, { name, branch }) {
	const valid = validDefinitions(project, name);
	if (mayFollow(project, branch, valid)) return false;
	const isUndefinedLater = project.macros.directives(name).some(({ kind, file, row }) => kind === "undef" && file === branch.file && row > branch.row);
	const hasOtherSource = originOutsideSources(project, name) ?? valid.length < project.macros.definitions(name).length;
	return isUndefinedLater || hasOtherSource !== false;
}
function isNumberHere(project, { leaf, branch }) {
	const conditions = conditionsOf(project).defaults;
	const cases = conditions.valueOf(leaf, branch).filter(({ when }) => isSatisfiable(and(when, conditions.evaluated(branch))));
	return cases.length > 0 && cases.every(({ term }) => isInteger(term)) && !changes(project, leaf.token.text, branch);
}
function isMistake(project, test) {
	const { name, switchName, form, branch } = test;
	if (name !== switchName) return !decidesSwitch(project, branch) && !complains(branch) && !project.documents.offered().has(name);
	return !(form === "defined" ? asksForExistence(project, test) : isNumberHere(project, test)) && !isPlainFlag(project, test);
}
function faultOf$1({ name, switchName, form }) {
	if (name !== switchName) return `${code(name)} is only the name that testers take for the switch ${code(switchName)}, and is itself never defined`;
	return form === "defined" ? `the switch ${code(name)} is defined whether it is on or off, so this test cannot tell which` : `the switch ${code(name)} is an operator, so this does not compile, or does not read its state`;
}
function cureFor$1(project, test) {
	const { name, switchName, branch, parent, leaf } = test;
	const [option] = switchesOf(project).optionsOf(name);
	if (option !== void 0 && changes(project, name, branch)) {
		const fix = {
			description: `write ${code(option)}`,
			edits: [replace(branch, test.token, option)],
			confident: true
		};
		return {
			suggestion: option,
			help: `test its option, ${code(option)}`,
			fix
		};
	}
	const tester = testFor(project, switchName, true);
	if (tester === void 0) return { help: "read it through a tester" };
	let edits = rewriteTest(branch, name, (isOn) => testFor(project, switchName, isOn));
	if (parent?.kind === "binary" && parent.left.kind === "name" === (parent.right.kind === "name")) {
		const isOn = isOnAs(project, switchName, { body: [(parent.left === leaf ? parent.right : parent.left).first] });
		const isEquality = parent.operator === "==" || parent.operator === "!=";
		const text = isOn !== void 0 && isEquality && testFor(project, switchName, isOn === (parent.operator === "=="));
		edits = text ? [replace(branch, parent, text)] : void 0;
	}
	return {
		help: `write ${code(tester)}`,
		fix: edits && {
			description: "use the tester",
			edits,
			confident: true
		}
	};
}
const switchMisuse = {
	id: "switch-misuse",
	severity: "error",
	summary: "`#ifdef`, `defined()` or a bare `#if` reads a switch.",
	why: "A switch is defined in both of its states, so `#ifdef` is true even when it is off, and the code compiles with no diagnostic. A bare `#if` sees only an operator. Where testers paste a suffix, a test of the name without it is always false, which is a warning.",
	silentOn: [
		"`#ifndef S` that supplies a default, or includes the header that defines it",
		"a test that guards an `#error` or an `#undef`",
		"`#ifdef S` directly around a tester's read of it",
		"a plain flag of the same name, in a file that never sees the switch"
	],
	fixable: true,
	example: {
		wrong: withTest$1("#ifdef OAK_TLS_"),
		right: withTest$1("#if OAK_IS_ON(OAK_TLS_)")
	},
	*select({ project }) {
		const switches = switchesOf(project);
		for (const switchName of switches.names) {
			const stem = switches.stemOf(switchName);
			const isMereSpelling = switchName.startsWith(stem) && !hasSource(project, stem) && !switches.options.has(stem);
			for (const name of isMereSpelling ? [switchName, stem] : [switchName]) for (const test of project.macros.tests(name)) if (test.form === "defined" || test.form === "value") yield {
				...test,
				switchName
			};
		}
	},
	check(test, { project, report }) {
		const { name, switchName, branch, token } = test;
		if (!isMistake(project, test)) return;
		report({
			at: branch,
			span: token,
			severity: name === switchName ? "error" : "warning",
			name,
			message: faultOf$1(test),
			...cureFor$1(project, test)
		});
	}
};
// src/analysis/switches/near-switches.ts
const SWITCHES_OF_A_GROUP = 3;
function nearAmong(written, names) {
	return nearNamesAmong([written], names).get(written) ?? [];
}
function keysOf(project, name) {
	const words = wordsOf$1(switchesOf(project).stemOf(name));
	return {
		group: words.slice(0, 2).join(),
		subject: words.length > 2 ? words.toSpliced(1, 1).join() : name
	};
}
const groupingOf = memoize((project) => {
	const { names } = switchesOf(project);
	return {
		groups: new Set([...names].map((name) => keysOf(project, name).group)),
		bySubject: groupBy(names, (name) => keysOf(project, name).subject)
	};
});
function inOtherGroup(project, written) {
	const { groups, bySubject } = groupingOf(project);
	const { group, subject } = keysOf(project, written);
	const matches = bySubject.get(subject);
	return matches?.length === 1 && groups.has(group) ? matches[0] : void 0;
}
const hasSourcesOutside = memoize(({ submodules, paths, build }) => submodules.length > 0 || paths.includes(".gitmodules") || build.dependencies.some(({ fetched }) => fetched));
const ownPrefixOf = memoize((project) => {
	const switches = switchesOf(project);
	const [first = "", ...others] = switches.names;
	const words = switches.stemOf(first).replace(/_+$/, "").split("_").slice(0, -1);
	return words.map((_, at) => `${words.slice(0, at + 1).join("_")}_`).findLast((prefix) => others.every((name) => name.startsWith(prefix))) ?? "";
});
function isOwnKind(project, { name, file, tester }) {
	const switches = switchesOf(project);
	const prefix = ownPrefixOf(project);
	if (!tester.definition) return wordsOf$1(prefix).length > 1 && name.startsWith(prefix);
	const { group } = keysOf(project, name);
	const inGroup = file.defines.filter((other) => switches.isSwitch(other.name) && keysOf(project, other.name).group === group);
	return new Set(inGroup.map((other) => other.name)).size >= SWITCHES_OF_A_GROUP;
}
// src/analysis/switches/meant-as-switch.ts
const TRUTHS = new Map([
	["", true],
	["1", true],
	["0", false],
	["true", true],
	["false", false],
	["on", true],
	["off", false]
]);
function truthMeantBy(body) {
	const text = body.map((token) => token.text).join("");
	return TRUTHS.get(text.replace(/^\((.+)\)$/, "$1").toLowerCase());
}
function isMeantAsSwitch(project, { name }) {
	const switches = switchesOf(project);
	if (switches.options.has(name)) return false;
	const isNamedAsSwitch = switches.stemOf(name) !== name || name.endsWith("_");
	return project.macros.definitions(name).some((define) => {
		const alias = aliasOf(define);
		if (truthMeantBy(define.body) !== void 0 && isNamedAsSwitch) return true;
		if (alias === void 0 || project.macros.definitions(alias).length > 0) return false;
		return isNamedAsSwitch || [switches.tokens, switches.names].some((names) => nearAmong(alias, names).length > 0);
	});
}
// src/rules/switch-value.ts
const withValue = (value) => ({ "config.h": `${IDIOM}#ifdef __linux__\n#define OAK_EPOLL_ ${value}\n#else\n#define OAK_EPOLL_ OAK_OFF\n#endif\n` });
function reachesTester(project, define) {
	const { name, file } = define;
	const switches = switchesOf(project);
	const valid = validDefinitions(project, name);
	const isReplaced = project.macros.directives(name).some((undef) => undef.kind === "undef" && (undef.file !== file || undef.row > define.row) && valid.some((later) => later.file === undef.file && later.row > undef.row));
	const meets = (other) => project.includes.reaches(file, other) || project.includes.reaches(other, file);
	const users = [...valid, ...switches.readsOf(name)].map((user) => user.file);
	return !isReplaced && (valid.length === 0 || users.some(meets));
}
function isTokenOfOtherLanguage(project, { name, body, parent }) {
	const switches = switchesOf(project);
	const isUnreadNumber = body[0]?.kind === "number" && switches.readsOf(name).length === 0;
	if (!parent || !isUnreadNumber || aliasesOf(project, name).length === 0) return false;
	return !parent.contents.some((other) => other instanceof require_reader.Define && switches.values.isValid(other));
}
function guessFor$1(project, define) {
	const switches = switchesOf(project);
	const truth = truthMeantBy(define.body);
	const token = truth === void 0 ? void 0 : tokenFor(project, define, truth);
	if (token !== void 0) return {
		value: token,
		confident: define.body.length > 0
	};
	const alias = aliasOf(define);
	if (alias === void 0) return void 0;
	const mapped = switches.options.get(alias)?.find((other) => other !== define.name);
	if (mapped !== void 0) return {
		value: mapped,
		confident: false
	};
	const [best, rival] = [...nearAmong(alias, switches.tokens), ...nearAmong(alias, switches.names)].filter(({ name }) => name !== define.name);
	if (best) return {
		value: best.name,
		confident: isOneSlip(best) && !(rival && isOneSlip(rival))
	};
	const state = alias.slice(alias.lastIndexOf("_") + 1);
	const [plainest] = [...switches.tokens].filter((name) => `_${name}`.endsWith(`_${state}`)).sort((a, b) => a.length - b.length);
	return plainest === void 0 ? void 0 : {
		value: plainest,
		confident: false
	};
}
function mayComeFromOutside(project, { name, body }) {
	const isOutsideFamily = switchesOf(project).readsOf(name).some(({ tester }) => !tester.definition);
	if (body[0]?.kind !== "identifier") return isOutsideFamily && body[0]?.kind === "punctuator";
	const { text } = body[0];
	return project.macros.definitions(text).length === 0 && !switchesOf(project).options.has(text) && (isOutsideFamily || hasSourcesOutside(project));
}
const switchValue = {
	id: "switch-value",
	severity: "error",
	summary: "A switch is defined as something other than an on or off token or another switch.",
	why: "A tester puts the switch between two numbers, where only an operator parses. Any other value compiles where it is defined, and breaks each test of the switch, but only in the configuration that takes this branch.",
	silentOn: [
		"a value that expands to an operator, such as `USE_IF(condition)`",
		"a value that a template fills in, or that a dependency may define",
		"a plain flag of the same name in a file that no tester meets, or that is undefined and turned into the switch"
	],
	fixable: true,
	example: {
		wrong: withValue("1"),
		right: withValue("OAK_ON")
	},
	select({ project }) {
		const { names, reads, values } = switchesOf(project);
		const meant = reads.filter((read) => !values.hasValid(read.name) && isMeantAsSwitch(project, read));
		return [...new Set([...names, ...meant.map(({ name }) => name)])].flatMap((name) => project.macros.definitions(name)).filter((define) => !values.isValid(define));
	},
	check(define, { project, report }) {
		const { name, body, nameToken, file } = define;
		if (require_reader.isTemplatePath(file.path) && /[@$]/.test(require_reader.spell(body)) || project.isKnownMacro(aliasOf(define) ?? "")) return;
		if (!reachesTester(project, define) || isTokenOfOtherLanguage(project, define)) return;
		const guess = define.parameters ? void 0 : guessFor$1(project, define);
		if (!guess && mayComeFromOutside(project, define)) return;
		const span = body.length > 0 ? {
			first: body[0],
			last: body.at(-1)
		} : nameToken;
		const tokens = [true, false].flatMap((isOn) => tokenFor(project, define, isOn) ?? []).map(code);
		report({
			at: define,
			span,
			name,
			suggestion: guess?.value,
			message: `the switch ${code(name)} is defined as ${body.length > 0 ? code(require_reader.spell(body)) : "nothing"}, which is no on or off token, so its tests do not compile where this line is reached`,
			help: guess ? `did you mean ${code(guess.value)}?` : `define it as ${tokens.join(" or ") || "a token"}, or as another switch`,
			fix: guess && {
				description: `write ${code(guess.value)}`,
				edits: [replace(define, span, body.length > 0 ? guess.value : `${name} ${guess.value}`)],
				confident: guess.confident
			}
		});
	}
};
// src/rules/undefined-switch.ts
const isClear = (near) => isAtLeast(near, "filler") || [
	"swap",
	"double",
	"inner"
].includes(near.kind);
function isSupplied(project, { name, at }) {
	if (project.isKnownMacro(name)) return true;
	if (switchesOf(project).options.has(name)) return false;
	const asks = project.macros.tests(name).filter(({ form }) => form === "defined");
	return project.build.definitionsOf(name).some(({ kind }) => kind !== "variable") || project.macros.definitions(name).length === 0 && asks.some(({ branch }) => branch.contains(at));
}
function mayBeOutside(project, { name, tester, file }) {
	if (project.macros.definitions(name).length > 0) return false;
	if (!tester.definition || hasSourcesOutside(project)) return true;
	return !name.startsWith(ownPrefixOf(project).replace(/_.*/, "_")) && file.includes.some((include) => project.includes.isOpaque(include));
}
const outsideSwitchesOf = memoize((project) => {
	const outside = switchesOf(project).reads.filter(({ tester }) => !tester.definition);
	return new Set(outside.map(({ name }) => name).filter((name) => !name.startsWith(ownPrefixOf(project))));
});
function nearDespiteOutside(project, { name, tester }) {
	const switches = switchesOf(project);
	const isOwn = name.startsWith(ownPrefixOf(project));
	const isSlip = (near) => isWordMistake(near) ? isOwn && tester.definition !== void 0 : near.position > 0 || near.writtenWord === "" || isAtLeast(near, "letter");
	const inside = nearAmong(name, switches.names).filter(isSlip);
	const isStale = ({ kind, position }) => isOwn && kind === "word-added" && position < wordsOf$1(ownPrefixOf(project)).length;
	return [...inside.filter((near) => tester.definition ?? isClear(near)), ...nearAmong(name, outsideSwitchesOf(project)).filter(isStale)];
}
function guessFor(project, read) {
	const switches = switchesOf(project);
	const { name, argument, tester } = read;
	const isReadable = (other) => argumentIn(read, other) !== void 0;
	if (switches.isSwitch(argument.text) && isReadable(argument.text)) return {
		name: argument.text,
		confident: true
	};
	const mapped = switches.options.get(argument.text)?.find(isReadable);
	if (mapped !== void 0) return {
		name: mapped,
		confident: mapped.startsWith(argument.text)
	};
	const [best, rival] = (mayBeOutside(project, read) ? nearDespiteOutside(project, read) : nearAmong(name, switches.names)).filter((other) => isReadable(other.name));
	if (!best) {
		const regrouped = tester.definition && inOtherGroup(project, name);
		return regrouped && isReadable(regrouped) ? {
			name: regrouped,
			confident: false
		} : void 0;
	}
	const isOnly = isClear(best) && rival?.grade !== best.grade;
	const isOutnumbered = switches.readsOf(name).length <= switches.readsOf(best.name).length + 1;
	return {
		name: best.name,
		confident: isOnly && isOutnumbered && switches.isSwitch(best.name)
	};
}
function argumentIn({ tester, slot }, switchName) {
	return argumentFor({
		...tester,
		slots: [slot]
	}, switchName);
}
function faultOf(project, { name, argument, tester }) {
	const [define] = project.macros.definitions(name);
	if (name !== argument.text) return `${code(tester.name)} makes ${code(name)} of ${code(argument.text)}, and that is no switch`;
	if (switchesOf(project).options.has(name)) return `${code(name)} is an option and not a switch`;
	return define ? `${code(name)} (defined at ${placeOf$1(define)}) is no switch` : `no switch is named ${code(name)}`;
}
const undefinedSwitch = {
	id: "undefined-switch",
	severity: "error",
	summary: "A tester is given a name that is no switch.",
	why: "A tester such as `#define LIB_IS_ON(s) ((1 s 1) != 0)` makes a misspelled switch a syntax error, but only in a configuration that reaches the line, and some compilers read it as off. Testers, switches and pasted suffixes are recognised from their definitions. Where a dependency defines the tester, it is inferred from the tree's own switches.",
	silentOn: [
		"a name with no near switch, where a submodule or a fetched dependency may define it (a note)",
		"a switch that the build defines, or that is read only under an `#ifdef` of it",
		"a switch whose definitions are at fault, which is `switch-value`"
	],
	fixable: true,
	example: {
		wrong: withTest$1("#if OAK_IS_ON(OAK_TSL_)"),
		right: withTest$1("#if OAK_IS_ON(OAK_TLS_)")
	},
	select({ project }) {
		const { reads, values } = switchesOf(project);
		return reads.filter(({ name }) => !values.hasValid(name));
	},
	check(read, { project, report }) {
		const { name, argument, tester, at } = read;
		if (isSupplied(project, read) || isMeantAsSwitch(project, read)) return;
		const place = {
			at,
			span: argument,
			name: argument.text
		};
		const guess = guessFor(project, read);
		if (!guess && mayBeOutside(project, read) && !isOwnKind(project, read)) {
			if (!tester.definition && switchesOf(project).readsOf(name)[0] !== read) return;
			const message = `no switch in this tree is named ${code(name)}, but a dependency may define it`;
			report({
				...place,
				severity: "note",
				message,
				help: "if one does, add the name to `known-macros`"
			});
			return;
		}
		const suggestion = guess && argumentIn(read, guess.name);
		const [define] = guess ? project.macros.definitions(guess.name) : [];
		report({
			...place,
			severity: mayBeOutside(project, read) && !guess?.confident ? "warning" : "error",
			suggestion,
			message: `${faultOf(project, read)}, so this does not compile in a configuration that reaches it`,
			help: suggestion ? `did you mean ${code(suggestion)}${define ? ` (defined at ${placeOf$1(define)})` : ""}?` : `define ${code(name)} as an on or off token on every branch, or test it without ${code(tester.name)}`,
			fix: suggestion ? {
				description: `write ${code(suggestion)}`,
				edits: [replace(at, argument, suggestion)],
				confident: guess.confident
			} : void 0
		});
	}
};
// src/analysis/features/missing-operators.ts
const FILES_OF_A_HABIT = 5;
const shimsOf = memoize((project) => {
	const shims = (withUnread) => memoizeByKey((operator) => {
		return new Availability(project, { providers: [...project.macros.definitions(operator), ...withUnread ? unreadIncludesOf(project) : []].map((directive) => ({
			directive,
			when: TRUE
		})) });
	});
	return {
		own: shims(false),
		ownOrUnread: shims(true)
	};
});
function isTakenForGranted({ macros }, operator) {
	if (macros.definitions(operator).length > 0) return false;
	const byFile = [...groupBy(macros.tests(operator), ({ file }) => file).values()];
	const bare = byFile.filter((tests) => tests.every(({ form }) => form === "call")).length;
	return bare >= FILES_OF_A_HABIT && 2 * bare > byFile.length;
}
const lackingIn = memoize((project) => memoizeByKey((operator) => project.build.definitions.has(operator) || project.isKnownMacro(operator) ? 0n : profileSetsOf(project).where((profile) => !profile.macro(operator))));
function whereOperatorIsMissing(project, { operator, branch, through, isGuardedInLine }) {
	const when = through ? conditionsOf(project).defaults.presence(through) : TRUE;
	const on = lackingIn(project)(operator) & profileSetsOf(project).possible(when);
	if (on === 0n || through && !project.includes.reaches(branch.file, through.file)) return void 0;
	const shims = shimsOf(project);
	return findCounterexample(project, {
		at: branch,
		on,
		when,
		absent: operator,
		without: (isGuardedInLine ? shims.own : shims.ownOrUnread)(operator),
		shows(scope) {
			const wrapper = through && scope.lookUp(through.name);
			if (wrapper?.kind === "doubt") return void 0;
			return scope.lookUp(operator).kind === "undefined" && (!wrapper || wrapper.kind === "macro" && wrapper.macro === through);
		}
	});
}
// src/analysis/features/operator-calls.ts
function bodyCallsOf(project) {
	return featureDefinitionsOf(project).flatMap(({ define, expansions }) => define.body.filter(({ text }, at, body) => probeOperator(text) && (body.length === 1 || body[at + 1]?.text === "(")).map((token) => ({
		define,
		token,
		expansions
	})));
}
function* operatorUsesOf(project) {
	const inBodies = groupBy(bodyCallsOf(project), ({ token }) => token.text);
	for (const operator of PROBE_OPERATORS) {
		const tests = groupBy(project.macros.tests(operator.name), ({ file }) => file);
		const bodyCalls = groupBy(inBodies.get(operator.name) ?? [], ({ define }) => define.file);
		for (const file of new Set([...tests.keys(), ...bodyCalls.keys()])) yield {
			file,
			operator,
			tests: tests.get(file) ?? [],
			bodyCalls: bodyCalls.get(file) ?? []
		};
	}
}
// src/analysis/features/operator-fixes.ts
function nestedGuard({ branch, name }) {
	const { condition, conditional } = branch;
	if (!condition || !conditional.endif || conditional.branches.at(-1) !== branch) return void 0;
	const isGuard = (part) => (part.kind === "defined" || part.kind === "name") && part.token.text === name;
	const parts = require_reader.flatten(condition, "and");
	const rest = parts.filter((part) => !isGuard(part)).map((part) => textOf$1(branch, part));
	if (rest.length === parts.length || rest.length === 0) return void 0;
	const lead = leadOf$1(branch);
	return {
		description: `test for ${code(name)} in a conditional of its own`,
		edits: [replace(branch, condition, `defined(${name})\n${lead}if ${rest.join(" && ")}`), insertAfter(conditional.endif, [`${leadOf$1(conditional.endif)}endif`])],
		confident: true
	};
}
function shim(project, { branch, name }) {
	const first = outermostIf(branch);
	const lines = [
		`ifndef ${name}`,
		`define ${name}(x) 0`,
		"endif"
	].map((line) => leadOf$1(first) + line);
	const isUnaffected = ({ form, parent }) => form !== "defined" || parent?.kind === "and" && parent.operands.some((part) => part.kind === "call" && part.token.text === name);
	return {
		description: `define ${code(name)} as 0 where it is missing`,
		edits: [insertBefore(first, lines)],
		confident: project.macros.tests(name).every(isUnaffected)
	};
}
// src/rules/unguarded-has-operator.ts
function missingOperand(test) {
	const { branch, token, name } = test;
	const isAlone = branch.condition === test.leaf;
	const asDefined = {
		description: `write ${code(`defined(${name})`)}`,
		edits: [replace(branch, token, `defined(${name})`)],
		confident: true
	};
	return {
		at: branch,
		span: token,
		name,
		message: `${code(name)} has no argument here, which is an error on the very compilers that have the operator`,
		help: `ask whether it exists with ${code(`#ifdef ${name}`)}, and nest any call under that`,
		fix: isAlone ? asDefined : nestedGuard(test)
	};
}
function evidence(project, found, call) {
	const outcome = found.profile.toolchain?.compiler === "msvc" ? "silently-off" : "does-not-compile";
	return {
		severity: !call.isGuardedInLine && isTakenForGranted(project, call.operator) ? "note" : "warning",
		witness: witnessOf(project, found, outcome)
	};
}
function callInCondition(project, call, isGuardedInLine) {
	const { branch, token, name } = call;
	const asked = {
		operator: name,
		branch,
		isGuardedInLine
	};
	const found = whereOperatorIsMissing(project, asked);
	const isUnshielded = () => project.macros.definitions(name).length === 0 && isSatisfiable(and(conditionsOf(project).literal.evaluated(branch), not(defined(name))));
	if (!found && !(isGuardedInLine && isUnshielded())) return void 0;
	return {
		at: branch,
		span: token,
		name,
		message: `${isGuardedInLine ? `${code(`defined(${name})`)} does not protect a call on the same line` : `${code(name)} is called where it may be undefined`}: ${found ? `on ${inWords(found)} there is no such operator, and the condition does not parse` : "a compiler that lacks the operator cannot parse it, though none of the project's does"}`,
		help: `nest the call under ${code(`#ifdef ${name}`)}, or call a wrapper macro that is 0 where the operator is missing`,
		fix: nestedGuard(call) ?? shim(project, call),
		...found ? evidence(project, found, asked) : { severity: "note" }
	};
}
function callInBody(project, { define, token, expansions }) {
	const operator = token.text;
	const isGuardedInLine = define.body.some(({ text }) => text === "defined");
	for (const { branch } of expansions) {
		const asked = {
			operator,
			branch,
			isGuardedInLine,
			through: define
		};
		const found = whereOperatorIsMissing(project, asked);
		if (!found) continue;
		return {
			at: define,
			span: token,
			name: operator,
			message: `${code(define.name)} calls ${code(operator)} even where that is undefined: on ${inWords(found)} the condition at ${placeOf$1(branch)} does not parse`,
			help: `define ${code(define.name)} this way under ${code(`#ifdef ${operator}`)}, and as 0 in the ${code("#else")}`,
			...evidence(project, found, asked)
		};
	}
}
const unguardedHasOperator = {
	id: "unguarded-has-operator",
	severity: "warning",
	summary: "A `__has_*` operator is called where it may be undefined.",
	why: "A compiler that lacks the operator reads `__has_feature(x)` as `0(x)`, and cannot parse the line. `defined(__has_feature) &&` in front does not help, because the whole line is parsed before any of it is evaluated. Each such one-line guard is reported, and so is a file's first call with no guard at all.\n\nThe finding is a note where the tree calls the operator bare in five files or more, and for a one-line guard that none of the project's toolchains needs.",
	silentOn: [
		"a call nested under `#ifdef` of the operator",
		"a shim that defines the operator first, in the file, a header or an includer",
		"a branch, or a whole project, for a compiler or a standard that has the operator",
		"a bare call after a dependency's header, which may hold a shim"
	],
	fixable: true,
	example: {
		wrong: { "pool.c": "#if defined(__has_feature) && __has_feature(memory_sanitizer)\nint zero_fill = 1;\n#endif\n" },
		right: { "pool.c": "#if defined(__has_feature)\n#if __has_feature(memory_sanitizer)\nint zero_fill = 1;\n#endif\n#endif\n" }
	},
	select: ({ project }) => operatorUsesOf(project),
	check({ tests, bodyCalls }, { project, report }) {
		let hasBareCall = false;
		for (const ofBranch of groupBy(tests, ({ branch }) => branch).values()) {
			const [bare, call, guard] = [
				"value",
				"call",
				"defined"
			].map((form) => ofBranch.find((test) => test.form === form));
			const problem = bare ? missingOperand(bare) : call && !(hasBareCall && !guard) && callInCondition(project, call, guard !== void 0);
			if (!problem) continue;
			hasBareCall ||= !bare && !guard;
			report(problem);
		}
		for (const call of bodyCalls) {
			const problem = callInBody(project, call);
			if (problem) report(problem);
		}
	}
};
// src/rules/unguarded-version-include.ts
const unguardedVersionInclude = {
	id: "unguarded-version-include",
	severity: "warning",
	summary: "`<version>` is included where it may not exist.",
	why: "The header is new in C++20. Current libraries have it in every mode, so the mistake passes CI and stops the build only for someone on an older one, such as GCC 8 or Visual Studio 2017. A test for C++17 does not prove that it exists. In a test, which is often built for one standard only, the finding is a note.",
	silentOn: [
		"a guard of `__has_include(<version>)` or of C++20, also through the project's macros or at every include of the file",
		"a guard of a compiler or library release that has it, or of a result from the build such as `HAVE_VERSION`",
		"projects whose toolchains all have it, such as those that need C++20",
		"a file that always needs another part of the C++20 library, or uses modules"
	],
	fixable: true,
	example: {
		wrong: { "config.hpp": "#pragma once\n#include <version>\n" },
		right: { "config.hpp": "#pragma once\n#ifdef __has_include\n#if __has_include(<version>)\n#include <version>\n#endif\n#endif\n" }
	},
	select: ({ project }) => project.includes.outside.get("version")?.filter(({ header }) => header?.isAngled) ?? [],
	needsCode: ({ file }) => [file],
	check(include, context) {
		const { project, report } = context;
		const { file } = include;
		const found = findCounterexample(project, {
			at: include,
			on: profileSetsOf(project).rejecting("version") & ~unsupportedBy(file, context)
		});
		if (!found) return;
		const guarded = guardedVersionInclude(include);
		report({
			at: include,
			span: include.tokens[0],
			severity: require_reader.isTestPath(file.path) && !(found.profile.isNamed && found.entry === file) ? "note" : "warning",
			name: "version",
			message: `${code("<version>")} is included where it may not exist: on ${inWords(found)} the build stops here`,
			help: `put it under ${code("#ifdef __has_include")} and ${code("#if __has_include(<version>)")}, or set ${code("cxx-standard: 20")}`,
			fix: {
				description: "include it only where it exists",
				edits: [insertBefore(include, guarded.slice(0, 2)), insertAfter(include, guarded.slice(3))],
				confident: true
			},
			witness: witnessOf(project, found, "does-not-compile")
		});
	}
};
// src/rules/unknown-macro.ts
const FILES_OF_AN_OPTION = 3;
function isAccountedFor(project, name, tests) {
	const { documents, build, macros } = project;
	if (filesOf(tests).length >= FILES_OF_AN_OPTION || documents.mentioned().has(name) || build.mentions(name)) return true;
	if (hasSource(project, name)) return true;
	if (switchesOf(project).options.has(name) || switchesOf(project).isTester(name)) return true;
	return build.familyOf(name) !== void 0 || isForeign(project, name) || macros.filesMentioning(name).length > 0;
}
const unknownMacro = {
	id: "unknown-macro",
	severity: "note",
	summary: "A tested name has no source, and no near name is likely enough to call it a typo.",
	why: "The name may be an option that nobody wrote down, a macro of a dependency, or what is left of a feature that was removed. Only its first test in a file is reported.",
	silentOn: [
		"names that a document, a comment or a build file mentions",
		"names that three or more files test",
		"names with the prefix of a well-known library",
		"an option that is mapped to a switch, and a dependency's tester",
		"arguments of a macro that is called in a condition"
	],
	fixable: false,
	example: {
		wrong: { "cache.c": "#ifdef OAK_TINY_CACHE\nint slots = 8;\n#endif\n" },
		right: {
			"README.md": "Define `OAK_TINY_CACHE` to keep the cache to eight slots.\n",
			"cache.c": "#ifdef OAK_TINY_CACHE\nint slots = 8;\n#endif\n"
		}
	},
	*select({ project, focus }) {
		for (const [name, all] of unsourcedNames(focus)) {
			const tests = all.filter(({ form }) => form !== "argument");
			if (!isAccountedFor(project, name, tests)) yield* tests.filter(({ file }, at) => file !== tests[at - 1]?.file);
		}
	},
	check(test, context) {
		const { name, branch, token } = test;
		const near = guessesForConditions(context).get(name)?.find(({ meant }) => isAtLeast(meant, "filler"));
		const hint = near ? `; the nearest name is ${code(near.meant.name)}` : "";
		context.report({
			at: branch,
			span: token,
			name,
			message: `no definition of ${code(name)} was found, so ${effectOf(test)} unless something outside the tree sets it`,
			help: `document it if it is an option, or add it to ${code("known-macros")}${hint}`
		});
	}
};
// src/rules/unused-ignore.ts
const ID = "unused-ignore";
const MOST_ENTRIES = 2e3;
function malformed(path, { kind, word, range, suggestion }) {
	const advice = kind === "form" ? "write `ifdefender-ignore` for one directive, or `ifdefender-ignore-file` for a file" : "name the rule as its finding does, and put `--` before a reason";
	return {
		at: path,
		range,
		name: word,
		suggestion,
		message: `${code(word)} is not ${kind === "form" ? "a kind of ignore comment" : "a rule"}, so it silences nothing`,
		help: suggestion === void 0 ? advice : `did you mean ${code(suggestion)}?`
	};
}
function idleRules(path, ignore, findings, { ruleIds, hasChecked }) {
	const silenced = findings.filter((finding) => silences(ignore, finding));
	return ignore.rules.filter((rule) => rule === "*" ? silenced.length === 0 && ruleIds.every((id) => hasChecked(id, path)) : rule !== ID && hasChecked(rule, path) && !silenced.some((finding) => finding.rule === rule));
}
function idle(path, { comment, isForFile, rules }, unused) {
	const which = unused.includes("*") ? "" : ` of ${unused.map(code).join(" or ")}`;
	const cure = unused.length < rules.length ? "take that out of the comment" : "delete the comment";
	return {
		at: path,
		range: rangeOfMark(comment),
		severity: "note",
		name: unused.join(", "),
		message: `this comment silences no finding${which}${isForFile ? " in this file" : ""}`,
		help: isForFile ? cure : `${cure}, or move it onto the line that it is meant for, or just above`
	};
}
const unusedIgnore = {
	id: ID,
	severity: "warning",
	summary: "An ignore comment is malformed, or silences nothing.",
	why: "A comment with a misspelled rule looks like a decision and has no effect. One that has outlived its finding is only a note, but it would hide the next mistake on its line.",
	silentOn: ["comments for rules that are off, or that were skipped in the file", "prose that only mentions the mark"],
	fixable: false,
	example: {
		wrong: { "oak.h": "// ifdefender-ignore: dead-brnach\n#ifdef __linux__\nint epoll;\n#endif\n" },
		right: { "oak.h": "#ifdef __linux__\nint epoll;\n#endif\n" }
	},
	select: ({ focus }) => focus.files.filter(({ table }) => table.ignoreComments.length > 0).map((file) => ({ file })),
	check({ file }, { run, report }) {
		const { path } = file;
		const findings = run.findingsIn(path);
		const ignores = ignoresIn(file, run.ruleIds);
		if (ignores.reduce((sum, { unknown }) => sum + Math.max(1, unknown.length), 0) > MOST_ENTRIES) throw new require_reader.LimitError(`it has more than ${MOST_ENTRIES} ignore comments, or unknown words in them`);
		for (const ignore of ignores) {
			for (const word of ignore.unknown) report(malformed(path, word));
			const unused = idleRules(path, ignore, findings, run);
			if (unused.length > 0) report(idle(path, ignore, unused));
		}
	}
};
// src/analysis/build/config-header.ts
const HAVE_CONFIG_H = "HAVE_CONFIG_H";
function passesIt({ build, paths }, { system: builder }) {
	if (builder === "autoconf" && paths.some((path) => /\.in$/.test(path) && /mak|mk|rules|defs|config\.in/i.test(require_reader.baseName(path)) && !require_reader.isBuildFile(path))) return true;
	return build.files.some(({ system, implicitFlags }) => isPartOf(system, builder) && implicitFlags.includes("HAVE_CONFIG_H")) || build.definitionsOf("HAVE_CONFIG_H").some(({ kind, system }) => kind === "flag" && isPartOf(system, builder));
}
function guardedHeader({ branch }) {
	const includes = wholeConditional(branch).filter((directive) => directive instanceof require_reader.Include);
	const isAlone = branch.position === 0 && require_reader.macroTestsOf(branch).length === 1;
	const [first] = includes;
	return isAlone && first?.header && branch.contains(first) ? require_reader.baseName(first.header.name) : void 0;
}
function isIncludedAnyway({ includes, build }, test, headers) {
	const isGuarded = ({ ancestors }) => ancestors.some((branch) => require_reader.macroTestsOf(branch).some(({ name }) => name === HAVE_CONFIG_H));
	const related = [...includes.reachedFrom([test.file, ...includes.includers(test.file).map(({ file }) => file)])];
	return [...build.forcedIncludes].some((path) => headers.includes(require_reader.baseName(path))) || related.some((file) => file.includes.some((each) => headers.includes(require_reader.baseName(each.header?.name ?? "")) && !isGuarded(each)));
}
function unreadConfigHeaderIn(focus) {
	const { project } = focus;
	const tests = (focus.tested.get("HAVE_CONFIG_H") ?? []).filter(({ file }) => focus.has(file) && !require_reader.isTestOrExamplePath(file.path));
	if (tests.length === 0 || project.macros.mayHaveDirective("HAVE_CONFIG_H") || project.isKnownMacro("HAVE_CONFIG_H")) return void 0;
	for (const writer of project.build.files) {
		const { generatedHeaders, path, system } = writer;
		if (generatedHeaders.length === 0 || require_reader.isVendoredPath(path) || passesIt(project, writer)) continue;
		const names = generatedHeaders.map(({ name }) => name);
		const test = tests.find((each) => names.includes(guardedHeader(each) ?? "") && speaksFor(path, each.file.path));
		const written = test && generatedHeaders.find(({ name }) => name === guardedHeader(test));
		if (!test || !written || isIncludedAnyway(project, test, [written.name])) continue;
		return {
			file: test.file,
			test,
			header: written.name,
			option: {
				name: written.name,
				line: written.line,
				kind: "result",
				path,
				system
			}
		};
	}
}
// src/build-files/occurrences.ts
const LONGEST_LINE = 600;
const CMAKE_READS = /^(?:(?:else|end)?if|else|while|message|mark_as_advanced|add_feature_info|cmake_print_variables)$/;
const CMAKE_SETS = /^(?:(?:un)?set|option|cmake_dependent_option)$/;
const LINE_READS = /^\s*(?:[.!]?(?:else\s+|el)?if(?:n?def|n?eq)?|else|endif)\b|\bAC_MSG_/;
const LINE_SETS = /\b(?:AM_CONDITIONAL|AC_SUBST)\(\[?$/;
var BuildText = class {
	#code;
	#commands;
	#starts;
	#conditionals;
	constructor(text, system) {
		this.#code = require_reader.blank(require_reader.withoutHashComments(require_reader.joinContinuations(require_reader.plainText(text))), /\bdnl\b.*/g);
		this.#commands = system === "cmake" ? require_reader.parseCMake(this.#code).filter(({ args }) => args.length > 0) : [];
		this.#starts = this.#commands.map(({ args }) => args[0].offset);
	}
	*occurrencesOf(word) {
		const code = this.#code;
		for (let at = code.indexOf(word); at >= 0; at = code.indexOf(word, at + word.length)) {
			const before = require_reader.lineBefore(code, at);
			const after = code.slice(at + word.length, at + word.length + LONGEST_LINE).replace(/\n[^]*/, "");
			if (/^\w\w/.test(word.slice(-1) + after) || /\w/.test(before.replace(/[-/]D$/, " ").slice(-1))) continue;
			const offset = at;
			yield {
				role: this.#roleOf(at, before, after),
				context: () => this.#contextOf(offset, before, after)
			};
		}
	}
	#roleOf(at, before, after) {
		if (/(?:\$[({]?|@)$/.test(before)) return "read";
		const command = this.#commands[require_reader.lastAtOrBefore(this.#starts, at)];
		if (!command) {
			if (LINE_READS.test(before)) return "read";
			return LINE_SETS.test(before) || /^\s*[:?+]?=/.test(after) && !/[-/]D$/.test(before) ? "set" : "data";
		}
		if (CMAKE_SETS.test(command.name) ? command.args[0].offset === at : command.name.startsWith("check_")) return "set";
		return CMAKE_READS.test(command.name) || command.name.endsWith("dependent_option") ? "read" : "data";
	}
	#contextOf(at, before, after) {
		const around = (this.#conditionals ??= new require_reader.Conditionals(this.#code)).wordsAround(at);
		const command = this.#commands[require_reader.lastAtOrBefore(this.#starts, at)];
		if (command?.name.endsWith("dependent_option")) return around?.concat(command.args.slice(2).flatMap(({ text }) => require_reader.variableWords(text)));
		const beside = /(?:[^\s=]*\s*[:+?]?=\s*)?\S*$/.exec(before.slice(-200))[0] + /^\S*/.exec(after)[0];
		const text = this.#roleOf(at, before, after) === "set" ? before + after : `${/^\s*\S*/.exec(before)[0]} ${beside}`;
		const read = Array.from(text.matchAll(/(?:\$[({]?|get_option\(')([\w-]+)/g), (match) => match[1]);
		return around?.concat(read, /\$<CONFIG/.test(beside) ? "CMAKE_BUILD_TYPE" : []);
	}
};
// src/analysis/build/build-text.ts
const texts = new WeakMap();
function occurrencesIn(files, word, { codeOf }) {
	const found = [];
	for (const file of files) {
		const bytes = codeOf(file);
		if (!bytes) return void 0;
		if (!bytes.includes(word)) continue;
		const text = getOrCreate(texts, bytes, () => new BuildText(bytes.toString(), file.system));
		for (const occurrence of text.occurrencesOf(word)) found.push(occurrence);
	}
	return found;
}
// src/analysis/build/unwired-options.ts
function optionsNamedLike(project, name) {
	const { words, options } = optionsSpelledLike(project, name) ?? {};
	if (!words || !options || !name.includes("_") || name.includes("HAVE_")) return [];
	if (originOutsideSources(project, name) || project.build.mentions(name)) return [];
	return [...project.build.definitions].some(([other, all]) => other.includes(words) && all.some(({ kind }) => kind === "flag" || kind === "generated")) ? [] : options;
}
function mayHandOver(project, builder, name, source) {
	const { build } = project;
	const isHere = ({ system }) => isPartOf(system, builder);
	if (build.definitionsOf(name).some((each) => isHere(each) && /flag|generated/.test(each.kind))) return true;
	const isComputed = build.families.some((family) => isHere(family) && name.startsWith(family.prefix) && name.endsWith(family.suffix));
	const mayBeAmongUnknown = (file) => file.definesUnknownNames && (file.system === builder || builder === "make") && speaksFor(file.path, source.path);
	const hasUnreadTemplate = ({ system, generatedHeaders }) => system === builder && generatedHeaders.some(({ template }) => template && !require_reader.isBuildFile(template) && !require_reader.isSourcePath(template));
	return isComputed || build.files.some(hasUnreadTemplate) || project.isKnownMacro(name) || build.files.some(mayBeAmongUnknown);
}
const isDefault$1 = ({ parent, name }) => parent !== void 0 && !parent.isGuard && (parent.parent?.isGuard ?? true) && require_reader.macroTestsOf(parent).every((test) => test.name === name);
const templatedNamesOf = memoize(({ sources }) => new Set(sources.flatMap(({ unknownDirectives }) => unknownDirectives).map(({ tokens }) => tokens[0]?.text)));
function hasOtherSource(project, name) {
	const { macros, build, submodules } = project;
	if (!macros.definitions(name).every(isDefault$1) || systemMacro(name) || foreignFamily(name)) return true;
	const prefix = name.split("_")[0].toLowerCase();
	return [...build.dependencies.map((each) => each.name), ...submodules.map((path) => path.replace(/.*\//, ""))].some((dependency) => dependency.toLowerCase() === prefix) || templatedNamesOf(project).has(name);
}
function hasWiredSubstitute(project, { branch, name, parent, file }, builder) {
	return [...parent && (parent.kind === "or" || parent.kind === "unary") ? require_reader.macroTestsOf(branch) : [], ...branch.contents.filter((directive) => directive instanceof require_reader.Define)].some((other) => other.name !== name && mayHandOver(project, builder, other.name, file));
}
function* unwiredOptionsIn(focus) {
	const { project } = focus;
	if (project.build.options.size === 0) return;
	for (const [name, tests] of focus.tested) {
		const options = project.build.options.get(name) ?? optionsNamedLike(project, name);
		if (options.length === 0 || hasOtherSource(project, name)) continue;
		const live = tests.filter(({ branch, file }) => focus.has(file) && !branch.isGuard && !isDisabled(branch));
		const rank = ({ branch, file }) => 2 * Number(require_reader.isTestOrExamplePath(file.path)) + Number(project.macros.definitions(name).some(({ parent }) => parent === branch));
		const [test] = live.sort((a, b) => rank(a) - rank(b));
		const option = options.find(({ path, system }) => test && !require_reader.isVendoredPath(path) && (project.build.options.has(name) ? speaksFor(path, test.file.path) : test.file.path.startsWith(folderOf$2(path))) && !mayHandOver(project, system, name, test.file) && !live.some((each) => hasWiredSubstitute(project, each, system)));
		if (test && option) yield {
			file: test.file,
			test,
			option
		};
	}
}
function buildFilesNaming({ build }, name, builder) {
	return build.filesMentioning(name).filter(({ system }) => system !== void 0 && isPartOf(system, builder));
}
function isPassedOn(name, builder, context) {
	return occurrencesIn(buildFilesNaming(context.project, name, builder), name, context)?.some(({ role }) => role === "data") ?? true;
}
// src/rules/unwired-option.ts
const SYSTEMS = {
	cmake: {
		label: "CMake",
		remedy: (name) => `${code("target_compile_definitions")} or ${code(`#cmakedefine ${name}`)}`
	},
	meson: {
		label: "Meson",
		remedy: (name) => `${code(`-D${name}`)} in the arguments, or the configuration data`
	},
	autoconf: {
		label: "autoconf",
		remedy: (name) => code(`AC_DEFINE([${name}], [1])`)
	},
	kconfig: {
		label: "Kconfig",
		remedy: () => "a symbol of that name"
	},
	make: {
		label: "Make",
		remedy: (name) => code(`CPPFLAGS += -D${name}`)
	}
};
const unwiredOption = {
	id: "unwired-option",
	severity: "warning",
	summary: "The source tests a build option that never reaches the compiler.",
	why: "An option of CMake, Meson, autoconf or Make is a variable of the build, and so is the result of a check. It becomes a macro only when the build passes it or writes it to a header. Until then, turning it on or off changes nothing, and no tool says so. The same holds for a generated `config.h` behind `HAVE_CONFIG_H`, which only autoconf passes by itself. Each build system is judged apart, and each name is reported once.",
	silentOn: [
		"options that are handed over in a loop or a function that cannot be followed",
		"a name that goes into a list, or into a call of the project's own",
		"a name that a source, a dependency or `compile_commands.json` defines",
		"a test whose effect the build gets through another macro",
		"`HAVE_CONFIG_H` where the build writes no such header, or the header is included anyway"
	],
	fixable: false,
	example: {
		wrong: {
			"CMakeLists.txt": "option(OAK_TRACE \"Log each call\" ON)\nadd_library(oak oak.c)\n",
			"oak.c": "#ifdef OAK_TRACE\nint depth;\n#endif\n"
		},
		right: {
			"CMakeLists.txt": "option(OAK_TRACE \"Log each call\" ON)\nadd_library(oak oak.c)\nif(OAK_TRACE)\n  target_compile_definitions(oak PRIVATE OAK_TRACE)\nendif()\n",
			"oak.c": "#ifdef OAK_TRACE\nint depth;\n#endif\n"
		}
	},
	*select({ focus }) {
		yield* unwiredOptionsIn(focus);
		const unread = unreadConfigHeaderIn(focus);
		if (unread) yield unread;
	},
	needsCode: ({ test, option }, { project }) => buildFilesNaming(project, test.name, option.system),
	check(subject, context) {
		const { project, report } = context;
		const { name, branch, token } = subject.test;
		const { option } = subject;
		if (isPassedOn(name, option.system, context)) return;
		const isUnset = not(defined(name));
		const found = findCounterexample(project, {
			at: branch,
			when: isUnset
		});
		const isTaken = isSatisfiable(and(isUnset, conditionsOf(project).defaults.of(branch)));
		const { label, remedy } = SYSTEMS[option.system];
		const place = code(`${option.path}:${option.line}`);
		report({
			at: branch,
			span: token,
			name,
			..."header" in subject ? {
				message: `the ${label} build writes ${code(subject.header)} (${place}) and does not pass ${code(name)}, so that header is never read`,
				help: `add ${code(`-D${name}`)} to that build's flags, or include the header unconditionally`
			} : {
				message: `the ${label} build ${option.kind === "option" ? "has the option" : "works out"} ${code(option.name)} (${place}) and never passes ${option.name === name ? "it" : code(name)} to the compiler, so this test does not follow it`,
				help: `hand it over when it is on, with ${remedy(name)}`
			},
			severity: found ? void 0 : "note",
			witness: found && witnessOf(project, found, isTaken ? "silently-on" : "silently-off", name),
			slip: { branch }
		});
	}
};
// src/analysis/declarations/settable-options.ts
const optionTest = memoize((project) => memoizeByKey((name) => {
	const state = statesOf(project, name);
	return state === "option" || state === "built" || name === "NDEBUG";
}));
const mayBeOption = (project, name) => optionTest(project)(name);
const isDefault = ({ name, parent, body }) => body.length > 0 && parent !== void 0 && !parent.isGuard && parent.conditional.branches.some((branch) => require_reader.macroTestsOf(branch).some((test) => test.name === name));
function isDerived({ macros, build }, name) {
	const definitions = macros.mayHaveDirective(name) ? macros.definitions(name) : [];
	return definitions.length > 0 && !definitions.some(isDefault) && !build.definitions.has(name);
}
const hasDefault = ({ macros }, name) => macros.definitions(name).some(isDefault);
// src/analysis/build/option-ties.ts
const KCONFIG_PREFIX = "CONFIG_";
const isKconfig = ({ system }) => system === "kconfig";
const isKconfigSymbol = ({ build }, name) => build.definitionsOf(name).some(isKconfig);
const tiedSymbolsOf = memoize(({ build }) => new Set(build.files.flatMap(({ tiedSymbols = [] }) => tiedSymbols)));
const usesKconfig = memoize(({ build }) => build.files.some((file) => isKconfig(file) || /(?:^|\/)(?:prj[^/]*\.conf|sdkconfig[^/]*)$/.test(file.path)));
const filesByFolder = memoize(({ build }) => groupBy(build.files.filter((file) => file.system !== void 0 && !isKconfig(file)), ({ path }) => path.endsWith(".cmake") ? "" : folderOf$2(path)));
function filesAbove(project, path) {
	return ["", ...Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1))].flatMap((folder) => filesByFolder(project).get(folder) ?? []);
}
const filesSetting = ({ build }, name, path) => build.filesMentioning(name).filter((file) => file.system !== void 0 && !isKconfig(file) && speaksFor(file.path, path));
function buildFilesBehind(project, names, path) {
	return [...filesAbove(project, path), ...names.flatMap((name) => filesSetting(project, name, path))];
}
function isTiedByKconfig(project, name) {
	if (!name.startsWith(KCONFIG_PREFIX) || !usesKconfig(project)) return false;
	return !isKconfigSymbol(project, name) || tiedSymbolsOf(project).has(name.slice(7));
}
function variablesBehind(files, word, context) {
	const found = new Set();
	for (const occurrence of occurrencesIn(files, word, context) ?? [void 0]) {
		const words = occurrence?.context();
		if (!words) return void 0;
		for (const each of words) if (isVariable(context.project, each)) found.add(each);
	}
	return found;
}
const isVariable = ({ build }, word) => build.options.has(word) || build.variables.has(word) || word === "CMAKE_BUILD_TYPE";
function followsOption(name, path, context) {
	const { build } = context.project;
	const isOption = (word) => word === "CMAKE_BUILD_TYPE" || (build.options.get(word)?.some(({ kind }) => kind === "option") ?? false);
	const definitions = build.definitionsOf(name).filter((each) => /flag|generated/.test(each.kind) && speaksFor(each.path, path));
	return definitions.every(({ path: buildPath, system, variable = name, alwaysValued }) => {
		if (require_reader.isTemplatePath(buildPath) && system !== "cmake" && definitions.length > 1) return true;
		const passed = occurrencesIn(filesSetting(context.project, name, path).filter((file) => file.path === buildPath), name, context)?.filter(({ role }) => role === "data") ?? [];
		if (passed.length === 0) return isOption(variable) || alwaysValued === true;
		return passed.every((each) => each.context()?.some(isOption));
	});
}
function isFreelySet(names, others, path, context) {
	const { project } = context;
	const behind = (name) => variablesBehind(filesSetting(project, name, path), name, context)?.add(name);
	const pathWords = [require_reader.baseName(path).replace(/\.\w+$/, "."), ...folderOf$2(path).split("/").filter(Boolean)];
	const choosers = lazy(() => pathWords.map((word) => variablesBehind(filesAbove(project, path), word, context)));
	if ([...names, ...others].some((name) => isTiedByKconfig(project, name))) return false;
	return names.every((name) => {
		if (isKconfigSymbol(project, name)) return !filesAbove(project, path).some(({ mentions }) => mentions.includes(name));
		if (!project.build.definitions.has(name) && project.build.familyOf(name)) return false;
		const own = followsOption(name, path, context) && behind(name);
		if (!own) return false;
		return [...choosers(), ...[...names, ...others].filter((other) => other !== name).map(behind)].every((each) => each && ![...own].some((word) => each.has(word)));
	});
}
// src/analysis/declarations/keywords.ts
const words = (list) => new Set(list.split(" "));
const STARTS_EXPRESSION = words("return else case goto do if while for switch sizeof throw new delete typeid co_return co_await co_yield and or not asm __asm__ __asm");
const NO_DECLARATION = words("using template friend namespace operator extern public private protected default");
const QUALIFIERS = words("static const volatile inline extern typedef register constexpr thread_local restrict __restrict");
const TAG_KEYWORDS = words("struct union enum class");
const BASIC_TYPES = words("void char short int long float double signed unsigned bool auto");
const ENDS_DECLARATOR = words("; , = ( [ {");
const POINTER = words("* & && const volatile restrict __restrict");
const isName = (token) => token?.kind === "identifier" && ![
	QUALIFIERS,
	TAG_KEYWORDS,
	BASIC_TYPES
].some((set) => set.has(token.text));
const isAttribute = (token) => /^(?:__|[A-Z][A-Z_]{3,}$|alignas$)/.test(token?.text ?? "");
// src/analysis/declarations/outline.ts
const LARGEST_FILE_MIB = 4;
const DEEPEST_BLOCK = 256;
const MOST_STEPS = 5e7;
const BYTES_IN_A_STEP = 50;
const LONGEST_HEAD = 400;
const COMMENT = String.raw`/\*[^]*?(?:\*/|$(?![^]))|//(?:.*\\\r?\n)*.*`;
const STRING = String.raw`"(?:[^"\\\r\n]+|\\[^]\n?)*"?`;
const PIECE = new RegExp([
	COMMENT,
	String.raw`"(?<=\b(?:u8|[uUL])?R")([^\s()\\]{0,16})\([^]*?(?:\)\1"|$(?![^]))`,
	STRING,
	String.raw`'(?<!\b\d[\w.]{0,20}')(?:[^'\\\r\n]|\\.)*'?`,
	String.raw`#[ \t]*(\w*)(?:[^\\/"\r\n]+|\\[ \t]*\r?\n?|${COMMENT}|${STRING}|/)*`,
	"[{}();]"
].join("|"), "g");
const isTooLarge = (bytes) => bytes.length > LARGEST_FILE_MIB * 2 ** 20;
function kindOf(head, parent) {
	if (parent.kind === "initializer" || /=\s*$/.test(head) && !head.includes("operator")) return "initializer";
	if (/\bnamespace\b[^()]*$|\bextern\s*$/.test(head)) return "namespace";
	const plain = head.replace(/\b(?:__\w+|alignas|[A-Z_]+)\s*\((?:[^()]|\([^()]*\))*\)/g, " ");
	if (/\benum\b[^()]*$/.test(plain)) return "enum";
	return /\b(?:struct|union|class)\b[^()=]*$/.test(plain) ? "record" : "code";
}
var Outline = class {
	constructor(bytes) {
		this.statements = [];
		this.starts = [];
		this.lineStarts = [0];
		this.lexed = new Map();
		this.steps = 0;
		if (isTooLarge(bytes)) throw new require_reader.LimitError(`it is over the limit of ${LARGEST_FILE_MIB} MiB for reading declarations`);
		const source = bytes.toString("latin1");
		const blanked = Buffer.from(bytes);
		const root = {
			kind: "namespace",
			parent: void 0,
			head: void 0,
			depth: 0,
			end: 1e400
		};
		const conditionals = [];
		let [block, depth, start, isSound] = [
			root,
			0,
			0,
			true
		];
		let follows;
		const endStatement = (end) => {
			const statement = {
				start,
				end,
				block,
				follows
			};
			this.statements.push(statement);
			this.starts.push(start);
			[start, follows] = [end, void 0];
			return statement;
		};
		for (const { 0: piece, 2: keyword, index } of source.matchAll(PIECE)) {
			const end = index + piece.length;
			if (piece === "(") depth++;
			else if (piece === ")") isSound &&= --depth >= 0;
			else if (piece !== ";" && piece !== "{" && piece !== "}") blanked.fill(32, index, end);
			else if (depth > 0) continue;
			else if (piece === ";") endStatement(end);
			else if (piece === "{") {
				const kind = kindOf(blanked.toString("latin1", Math.max(start, index - LONGEST_HEAD), index), block);
				const head = endStatement(end);
				block = head.opens = {
					kind,
					parent: block,
					head,
					depth: block.depth + 1,
					end: 1e400
				};
				if (block.depth > DEEPEST_BLOCK) throw new require_reader.LimitError(`braces are nested more than ${DEEPEST_BLOCK} deep`);
			} else {
				endStatement(end);
				isSound &&= block !== root;
				if (block.parent) [block.end, follows, block] = [
					end,
					block,
					block.parent
				];
			}
			if (keyword === void 0) continue;
			if (keyword.startsWith("if")) conditionals.push({
				block,
				depth
			});
			else if (keyword === "endif") conditionals.pop();
			else if (keyword.startsWith("el")) ({block, depth} = conditionals.at(-1) ?? {
				block,
				depth
			});
		}
		endStatement(source.length);
		this.text = blanked.toString("latin1");
		this.isSound = isSound && block === root && depth === 0;
		const lineBreak = source.includes("\n") ? "\n" : "\r";
		for (let at = source.indexOf(lineBreak); at >= 0; at = source.indexOf(lineBreak, at + 1)) this.lineStarts.push(at + 1);
	}
	lineAt(offset) {
		return require_reader.lastAtOrBefore(this.lineStarts, offset) + 1;
	}
	statementsOn(first, end) {
		const indexAt = (line) => require_reader.lastAtOrBefore(this.starts, this.lineStarts[line - 1] ?? 1e400);
		return this.statements.slice(indexAt(first), indexAt(end) + 1);
	}
	statementAt(offset) {
		return this.statements[require_reader.lastAtOrBefore(this.starts, offset)];
	}
	tokensOf(statement) {
		let tokens = this.lexed.get(statement);
		if (!tokens) {
			tokens = require_reader.tokenize(this.text.slice(statement.start, statement.end), 0, require_reader.LIMITS.expansionTokens);
			this.lexed.set(statement, tokens);
		}
		this.spend(tokens.length);
		return tokens;
	}
	*offsetsOf(name, from = 0, to = 1e400) {
		const text = this.text.slice(from, to);
		this.spend(text.length / BYTES_IN_A_STEP);
		for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
			this.spend(1);
			if (!/[\w$]/.test(text.charAt(at - 1) + text.charAt(at + name.length))) yield from + at;
		}
	}
	spend(steps) {
		this.steps += steps;
		if (this.steps > MOST_STEPS) throw new require_reader.LimitError(`matching uses to declarations takes more than ${MOST_STEPS} steps`);
	}
};
function encloses(outer, inner) {
	for (let block = inner; block; block = block.parent) if (block === outer) return true;
	return false;
}
function scopeOf$1(block) {
	return block.parent && block.kind !== "code" && block.kind !== "namespace" ? scopeOf$1(block.parent) : block;
}
const isFileScope = ({ kind }) => kind === "namespace";
// src/analysis/declarations/declarators.ts
function isInUnnamedNamespace(outline, { head, parent }) {
	if (!head || !parent) return false;
	return outline.tokensOf(head).at(-2)?.text === "namespace" || isInUnnamedNamespace(outline, parent);
}
function declaratorsIn(tokens, earlierWords) {
	const found = [];
	let [typeWords, depth, angles, isPast] = [
		earlierWords,
		0,
		0,
		false
	];
	for (const [at, token] of tokens.entries()) {
		const { text } = token;
		const next = tokens[at + 1];
		if (/^[([]$/.test(text)) {
			const isPointerToFunction = next?.text === "*" && tokens[at + 3]?.text === ")" && tokens[at + 4]?.text === "(";
			if (depth++ > 0 || isPast || isAttribute(tokens[at - 1])) continue;
			if (!isPointerToFunction || typeWords === 0 || !isName(tokens[at + 2])) break;
			found.push(at + 2);
			isPast = true;
		} else if (/^[)\]]$/.test(text)) depth--;
		else if (depth > 0) continue;
		else if (isPast) {
			if (text === "<" || text === ":") break;
			isPast = text !== ",";
		} else if (text === "<" || angles > 0) angles += text === "<" ? 1 : text === ">" ? -1 : text === ">>" ? -2 : 0;
		else if (token.kind !== "identifier") {
			if (!POINTER.has(text) && text !== "::") break;
		} else if (STARTS_EXPRESSION.has(text) || NO_DECLARATION.has(text)) return [];
		else if (isName(token) && typeWords > 0 && (ENDS_DECLARATOR.has(next?.text ?? "") || next?.text === "__attribute__")) {
			const previous = tokens[at - 1]?.text ?? "";
			if (previous === "::" || TAG_KEYWORDS.has(previous)) break;
			if (text.startsWith("__") || isAttribute(token) && isName(tokens[at - 1]) && typeWords > 1) continue;
			found.push(at);
			isPast = true;
		} else if (!QUALIFIERS.has(text)) typeWords++;
	}
	return found;
}
function declarationsIn(outline, statement) {
	const { block, opens, follows, start } = statement;
	if (block.kind === "record" || block.kind === "initializer") return [];
	const tokens = outline.tokensOf(statement);
	const scope = scopeOf$1(block);
	const declare = (token, kind, isShared = false) => {
		return {
			name: token.text,
			offset: start + token.start,
			kind,
			scope,
			isShared
		};
	};
	if (block.kind === "enum") {
		if (block.parent?.kind === "record" || outline.tokensOf(block.head).some(({ text }) => /^(?:class|struct)$/.test(text)) || tokens.some(({ text }) => text === "(")) return [];
		return tokens.flatMap((token, at) => isName(token) && (at === 0 || tokens[at - 1].text === ",") ? declare(token, "enumerator") : []);
	}
	if (opens?.kind === "record" || opens?.kind === "enum") {
		const at = tokens.findIndex(({ text }) => TAG_KEYWORDS.has(text));
		return isName(tokens[at + 1]) && /^[{:]$/.test(tokens[at + 2]?.text ?? "") && tokens[0].text !== "template" ? [declare(tokens[at + 1], "tag")] : [];
	}
	const typeHead = follows?.kind === "record" || follows?.kind === "enum" ? outline.tokensOf(follows.head) : [];
	const has = (word) => [typeHead, tokens].some((each) => each.some(({ text }) => text === word));
	if (tokens[0]?.text === "using" && tokens[2]?.text === "=") return [declare(tokens[1], "type")];
	const isShared = isFileScope(scope) && !has("static") && !isInUnnamedNamespace(outline, scope);
	return declaratorsIn(tokens, Math.min(typeHead.length, 1)).flatMap((at) => {
		if (has("typedef")) return declare(tokens[at], "type");
		if (tokens[at + 1]?.text !== "(") return declare(tokens[at], "variable", isShared);
		return isFileScope(scope) && (opens || !isShared) ? declare(tokens[at], "function", isShared) : [];
	});
}
// src/analysis/declarations/name-roles.ts
function openBrackets(tokens, end) {
	const open = [];
	for (let at = 0; at < end; at++) {
		const { text } = tokens[at];
		if (text === "(" || text === "[") open.push(at);
		else if (text === ")" || text === "]") open.pop();
	}
	return open.reverse();
}
function mayBeDeclarator(tokens, at, open, isCxx) {
	let before = at - 1;
	const next = tokens[at + 1];
	if (isName(next) && QUALIFIERS.has(tokens[before]?.text ?? "static") || /^(?:\*|&|::|\.|->)$/.test(next?.text ?? "")) return false;
	while (POINTER.has(tokens[before]?.text ?? "")) before--;
	const isPointer = before < at - 1;
	if (isPointer && tokens[before]?.text === "(" && tokens[at + 2]?.text === "(") before--;
	const previous = tokens[before];
	if (previous?.kind === "identifier") {
		if (STARTS_EXPRESSION.has(previous.text)) return false;
		const earlier = tokens[before - 1];
		return !isPointer || !earlier || earlier.kind === "identifier" || /^(?:[(,;{})]|::)$/.test(earlier.text);
	}
	const text = previous?.text ?? "";
	if (text === "," && (open.length === 0 || tokens[open[0] - 1]?.text === "for")) return true;
	if (!isCxx) return false;
	return tokens[open[0] ?? -1]?.text === "[" && !isName(tokens[open[0] - 1]) || text === "..." || /^>>?$/.test(text) && tokens.slice(0, before).some((token) => token.text === "<");
}
function mayBeDeclaredByMacro(tokens, at, [bracket = 0]) {
	const callee = tokens[bracket - 1];
	if (!(/^[(,]$/.test(tokens[at - 1]?.text ?? "") && /^[,)]$/.test(tokens[at + 1]?.text ?? "")) || !isName(callee)) return false;
	return tokens.at(-1).text === "{" && !tokens.slice(0, bracket).some(({ text }) => STARTS_EXPRESSION.has(text)) || !/[a-z]/.test(callee.text) && !tokens.slice(0, bracket).some(({ text }) => /^(?:=|\(|return)$/.test(text));
}
const OTHER = { is: "other" };
function roleAt(outline, offset, isTag, isCxx) {
	const statement = outline.statementAt(offset);
	const { block, opens, follows, start } = statement;
	const tokens = outline.tokensOf(statement);
	const at = tokens.findIndex((token) => start + token.start === offset);
	const [previous = "", next = ""] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
	if (at < 0 || /^(?:\.|->|goto|~)$/.test(previous)) return OTHER;
	const followsKeyword = TAG_KEYWORDS.has(previous);
	if (next === ":" && /^(?:|,)$/.test(previous) || !isCxx && isTag !== followsKeyword) return OTHER;
	const open = openBrackets(tokens, at);
	const declares = {
		is: "declares",
		scope: scopeOf$1(block)
	};
	const uses = {
		is: "uses",
		callees: open.map((bracket) => tokens[bracket - 1]).filter(isName).map(({ text }) => text)
	};
	if (previous === "::") return tokens[0].text === "using" ? declares : OTHER;
	if (followsKeyword) {
		const needsNoDefinition = next === ";" || next === "*" || tokens[0].text === "typedef";
		if (next === "{" || next === ":" || isCxx && needsNoDefinition) return declares;
		return needsNoDefinition ? OTHER : uses;
	}
	const isFirst = tokens.slice(0, at).every(({ text }) => POINTER.has(text));
	if (block.kind === "enum") return isFirst || previous === "," ? declares : uses;
	if (block.kind === "initializer") return uses;
	if (mayBeDeclaredByMacro(tokens, at, open)) return opens ? {
		is: "declares",
		scope: opens
	} : declares;
	const followsType = isFirst && (follows?.kind === "record" || follows?.kind === "enum");
	const isHead = block.kind === "namespace" && open.length === 0 && next === "(" && !tokens.slice(0, at).some(({ text }) => text === "=");
	if (!followsType && !isHead && !mayBeDeclarator(tokens, at, open, isCxx)) return uses;
	const isPointerToFunction = open.length === 1 && previous === "*" && tokens[at + 2]?.text === "(";
	if (open.length > 0 && !isPointerToFunction && block.kind !== "code") return opens ? {
		is: "declares",
		scope: opens
	} : OTHER;
	return block.kind === "record" && !isCxx ? OTHER : declares;
}
// src/analysis/declarations/wider-uses.ts
const isWithin = (inner, outer) => inner === outer || !!inner && outer.contains(inner);
function mayHoldCode({ line, row, endRow, closingLine }) {
	return closingLine - line > endRow - row;
}
function optionalBranchesOf(project, file) {
	const readsOption = (branch) => !branch.isGuard && require_reader.macroTestsOf(branch).some(({ name }) => mayBeOption(project, name) && !isTiedByKconfig(project, name));
	return file.branches.filter((branch) => mayHoldCode(branch) && readsOption(branch.kind === "else" ? branch.conditional.branches[0] : branch));
}
function repeatsGuardsOf(declared, used) {
	const around = used ? [used, ...used.ancestors] : [];
	const isSame = (a, b) => a === b || a.position + b.position === 0 && a.condition !== void 0 && a.condition === b.condition;
	return [declared, ...declared.ancestors].every((guard) => around.some((other) => isSame(guard, other)));
}
function mayDropArguments({ macros }, callee) {
	return !/[a-z]/.test(callee) || /assert|^__|^offsetof$|^alignof$/i.test(callee) || macros.mayHaveDirective(callee);
}
function widerUsesOf(project, file, outline, declaration) {
	const { name, kind, scope, offset, isShared } = declaration;
	const branchAt = (at) => file.branchAtLine(outline.lineAt(at));
	const home = branchAt(offset);
	const isOutside = (at) => !isWithin(branchAt(at), home);
	const later = [...outline.offsetsOf(name, offset, isFileScope(scope) ? 1e400 : scope.end)].filter(isOutside);
	if (later.length === 0) return [];
	const { literal } = conditionsOf(project);
	const isCovered = (used, declared) => declared.some((branch) => repeatsGuardsOf(branch, used)) || implies(literal.inside(used), anyOf(declared.map((branch) => literal.inside(branch))));
	const verdicts = new Map();
	const suspects = later.filter((at) => !getOrCreate(verdicts, branchAt(at), () => isCovered(branchAt(at), [home])));
	if (suspects.length === 0) return [];
	const isCxx = require_reader.languageOf(file.path) !== "c";
	const roles = new Map([...outline.offsetsOf(name)].map((at) => [at, roleAt(outline, at, kind === "tag", isCxx)]));
	const declarations = [...roles].flatMap(([at, role]) => role.is === "declares" ? {
		...role,
		branch: branchAt(at)
	} : []);
	const isVisible = (where, at) => {
		const { block, opens } = outline.statementAt(at);
		return isFileScope(where) || encloses(where, opens ?? block);
	};
	const found = new Map();
	for (const at of suspects) {
		const role = roles.get(at);
		const usedIn = branchAt(at);
		if (role.is !== "uses" || found.has(usedIn) || !isVisible(scope, at)) continue;
		if (role.callees.some((callee) => mayDropArguments(project, callee))) continue;
		const branches = [home, ...declarations.filter((each) => isVisible(each.scope, at)).map(({ branch }) => branch)];
		const declaredIn = [...new Set(branches)].filter((branch) => branch !== void 0);
		if (branches.includes(void 0) || isCovered(usedIn, declaredIn)) continue;
		found.set(usedIn, {
			name,
			kind,
			isShared,
			declaredIn,
			usedIn,
			line: outline.lineAt(at)
		});
	}
	return [...found.values()];
}
function widerUsesIn(project, file, branches, bytes) {
	const outline = new Outline(bytes);
	if (!outline.isSound) return [];
	const statements = new Set(branches.flatMap(({ line, closingLine }) => outline.statementsOn(line, closingLine)));
	const seen = new Map();
	return [...statements].flatMap((statement) => {
		const { block } = statement;
		const head = block.kind === "code" ? block.head : void 0;
		if (head && file.branchAtLine(outline.lineAt(head.end)) === file.branchAtLine(outline.lineAt(statement.end - 1))) return [];
		return declarationsIn(outline, statement).flatMap((declaration) => {
			const { name, scope, offset } = declaration;
			const home = file.branchAtLine(outline.lineAt(offset));
			const names = getOrCreate(seen, scope, () => new Set());
			if (!home || names.has(name) || project.macros.mayHaveDirective(name)) return [];
			names.add(name);
			return widerUsesOf(project, file, outline, declaration);
		});
	});
}
function mayDeclare(bytes, { name, kind }, isCxx) {
	if (!bytes.includes(name)) return false;
	if (isTooLarge(bytes)) return true;
	const outline = new Outline(bytes);
	return [...outline.offsetsOf(name)].some((offset) => {
		const role = roleAt(outline, offset, kind === "tag", isCxx);
		if (!outline.isSound) return true;
		return role.is === "declares" ? isFileScope(role.scope) : role.is === "uses" && outline.statementAt(offset).block.kind !== "code";
	});
}
// src/analysis/declarations/exposed-uses.ts
const chainOf = (branch) => branch ? [branch, ...branch.ancestors] : [];
function asUsersSetIt(project, formula) {
	const derived = [...variablesOf(formula)].filter((name) => isDerived(project, name) && mayBeOption(project, name));
	return assign(formula, new Map(derived.map((name) => [name, void 0])));
}
const presencesOf = memoize((project) => memoizeByKey((branch) => asUsersSetIt(project, conditionsOf(project).overridable.inside(branch))));
const presenceOf = (project, branch) => presencesOf(project)(branch);
function optionsOf$2(project, branches) {
	return [...variablesOf(asUsersSetIt(project, allOf(branches.map((branch) => conditionsOf(project).overridable.taken(branch)))))].filter((name) => mayBeOption(project, name));
}
function isPlainlyOption(project, name) {
	return name === "NDEBUG" || project.build.definitions.has(name) || hasDefault(project, name) || isOffered(project, name);
}
const headersOf = ({ includes }, file) => [...includes.reachedFrom([file, ...includes.forced()])].filter((other) => other !== file);
function isSelfContained(project, file) {
	const { includes, build } = project;
	const isOutside = (name) => includes.resolve({
		name,
		isAngled: true
	}, "").length === 0;
	return ![...build.forcedIncludes].some(isOutside) && ![file, ...headersOf(project, file)].some((each) => each.includes.some((include) => includes.isOpaque(include)));
}
function definesWhatItTests(branch) {
	return require_reader.macroTestsOf(branch).some(({ name }) => branch.file.macroDirectivesNamed(name).some((each) => branch.contains(each)));
}
function exposedUseOf(project, use) {
	const usedUnder = chainOf(use.usedIn);
	const guards = use.declaredIn.flatMap(chainOf).filter((branch) => !usedUnder.includes(branch));
	const useGuards = usedUnder.filter((branch) => !chainOf(use.declaredIn[0]).includes(branch));
	const [options, otherOptions] = [optionsOf$2(project, guards), optionsOf$2(project, useGuards)];
	const [used, declared] = [presenceOf(project, use.usedIn), anyOf(use.declaredIn.map((branch) => presenceOf(project, branch)))];
	if (options.length === 0 || guards.some(definesWhatItTests) || !isSatisfiable(and(used, not(declared)))) return void 0;
	const tested = new Set(useGuards.flatMap(require_reader.macroTestsOf).map(({ name }) => name));
	const isWidened = guards.flatMap(require_reader.macroTestsOf).some(({ name }) => tested.has(name));
	const isOneGuard = use.declaredIn.every((branch) => !isSatisfiable(and(declared, not(presenceOf(project, branch)))));
	if (!isWidened && !isOneGuard) return void 0;
	if (!isWidened && otherOptions.some((other) => options.some((name) => other.startsWith(`${name}_`)))) return void 0;
	const unoffered = options.filter((name) => !isPlainlyOption(project, name));
	const asBuilt = assign(and(used, not(declared)), new Map(unoffered.map((name) => [name, void 0])));
	if (!isWidened && !isSatisfiable(asBuilt)) return void 0;
	if ((use.isShared || unoffered.length > 0) && !isSelfContained(project, guards[0].file)) return void 0;
	const guard = chainOf(use.declaredIn[0]).findLast((branch) => !usedUnder.includes(branch));
	return {
		...use,
		guard,
		used,
		declared,
		options,
		otherOptions
	};
}
// src/analysis/declarations/undeclared-uses.ts
function filesBehind(project, file, uses) {
	const names = new Set(uses.flatMap(({ options, otherOptions }) => [...options, ...otherOptions]));
	return [...headersOf(project, file), ...buildFilesBehind(project, [...names], file.path)];
}
function bearingOn(project, formula, directives) {
	const variables = variablesOf(formula);
	const rest = new Set(directives.map(({ parent }) => presenceOf(project, parent)));
	const found = [];
	for (let count = -1; count < found.length;) {
		count = found.length;
		for (const presence of rest) {
			const own = [...variablesOf(presence)];
			if (!own.some((name) => variables.has(name) && mayBeOption(project, name))) continue;
			for (const name of own) variables.add(name);
			found.push(presence);
			rest.delete(presence);
		}
	}
	return found;
}
function usualValuesOf(project, { options, otherOptions, guard, declaredIn, usedIn }) {
	const tests = [...declaredIn, usedIn].flatMap(chainOf).flatMap(({ conditional }) => conditional.branches.flatMap(require_reader.macroTestsOf));
	return allOf([...options, ...otherOptions].map((name) => {
		const comparisons = tests.flatMap((test) => test.name === name && test.parent?.kind === "binary" ? test.parent : []);
		if (comparisons.some(({ operator, right }) => !/^[=!]=$/.test(operator) || (evaluate(right)?.value ?? 2n) > 1n)) return atLeast(name, 0);
		const isBit = and(atLeast(name, 0), not(atLeast(name, 2)));
		if (valuedByBuild(project, name, guard.file.path)) return and(isBit, defined(name));
		return hasDefault(project, name) || comparisons.length > 0 ? isBit : and(isBit, or(not(defined(name)), atLeast(name, 1)));
	}));
}
function leadsOutside(project, include) {
	const targets = project.includes.targets(include);
	return targets.length === 0 || !targets.every((target) => isSelfContained(project, target));
}
const readsAny = ({ branches }, names) => branches.flatMap(require_reader.macroTestsOf).some(({ name }) => names.has(name));
function counterexampleFor(file, use, context) {
	const { project, codeOf } = context;
	const { used, declared, usedIn, declaredIn } = use;
	if (!isFreelySet(use.options, use.otherOptions, file.path, context)) return void 0;
	const headers = headersOf(project, file);
	const isCxx = require_reader.languageOf(file.path) !== "c";
	const declares = (header) => {
		const bytes = codeOf(header);
		return !bytes || mayDeclare(bytes, use, isCxx);
	};
	if (headers.some(declares)) return void 0;
	const files = [file, ...headers];
	const broken = and(used, not(declared));
	const refusals = bearingOn(project, broken, files.flatMap((each) => each.directivesOfKind("error")));
	const demands = file.directivesOfKind("error").map(({ parent }) => presenceOf(project, parent)).filter((presence) => [...variablesOf(presence)].every((name) => mayBeOption(project, name)));
	const guardNames = new Set([...use.options, ...use.guard.conditional.branches.flatMap(require_reader.macroTestsOf).map(({ name }) => name)]);
	const standIns = files.flatMap(({ includes }) => includes).filter(({ ancestors }) => ancestors.some((branch) => readsAny(branch.conditional, guardNames))).filter((include) => !isSatisfiable(and(presenceOf(project, include.parent), declared))).filter((include) => leadsOutside(project, include)).map(({ parent }) => presenceOf(project, parent));
	const found = findCounterexample(project, {
		at: file.branches[0],
		on: profileSetsOf(project).possible(and(used, declared)),
		when: and(broken, usualValuesOf(project, use), not(anyOf([
			...refusals,
			...demands,
			...standIns
		]))),
		startsAt: (entry) => entry === file,
		shows: () => void 0
	});
	const isEntered = (branch) => tryOut(project, found, {
		at: branch,
		isInside: true
	}).isShown;
	if (!found || usedIn && isEntered(usedIn) === false || declaredIn.some((branch) => isEntered(branch))) return void 0;
	return found;
}
// src/rules/used-outside-guard.ts
function configurationOf({ defines }, { options }) {
	const flags = Object.entries(defines).map(([name, value]) => `-D${name}=${value}`);
	const unset = options.filter((name) => !Object.hasOwn(defines, name)).map(code);
	return [...flags.length > 0 ? [`with ${code(flags.join(" "))}`] : [], ...unset.length > 0 ? [`without ${unset.join(" or ")}`] : []].join(" and ");
}
function refusingImplicitCalls(witness) {
	const command = witness.command?.replace(" -fsyntax-only", "$& -Werror=implicit-function-declaration").replace(" /Zs", "$& /we4013");
	return {
		...witness,
		command
	};
}
const README = { "README.md": "Build with `-DOAK_TRACE`, `-DOAK_PROFILE` or both.\n" };
const usedOutsideGuard = {
	id: "used-outside-guard",
	severity: "note",
	summary: "A file's own function, variable or type is declared under one condition and used under a wider one.",
	why: "A helper under `#if A` that is called under `#if A || B` compiles for its author and for CI, which have `A`. It fails for the first user who picks `B` alone. The finding stands on the declaration's guard, and its witness is the set of `-D` flags that breaks the build.",
	silentOn: [
		"combinations that an `#error`, a header, Kconfig or the build rules out",
		"a name that a header, a macro or another branch also declares",
		"a use in the arguments of a macro, which may drop them",
		"conditions that only the platform or a check's result tells apart",
		"tests, and files that other files include",
		"members, parameters, labels, templates, and whatever a header declares"
	],
	fixable: false,
	example: {
		wrong: {
			...README,
			"oak.c": "#ifdef OAK_TRACE\nstatic int depth;\n#endif\n\nvoid enter(void) {\n#if defined(OAK_TRACE) || defined(OAK_PROFILE)\n  depth++;\n#endif\n}\n"
		},
		right: {
			...README,
			"oak.c": "#if defined(OAK_TRACE) || defined(OAK_PROFILE)\nstatic int depth;\n#endif\n\nvoid enter(void) {\n#if defined(OAK_TRACE) || defined(OAK_PROFILE)\n  depth++;\n#endif\n}\n"
		}
	},
	*select({ project, focus }) {
		for (const file of focus.files) {
			if (file.branches.length === 0 || !require_reader.isTranslationUnit(file.path) || require_reader.languageOf(file.path) === "assembly") continue;
			if (require_reader.isTestPath(file.path)) continue;
			const branches = optionalBranchesOf(project, file);
			if (branches.length > 0 && project.includes.includers(file).length === 0) yield {
				file,
				branches,
				uses: []
			};
		}
	},
	screen(unit, bytes, { project }) {
		unit.uses = widerUsesIn(project, unit.file, unit.branches, bytes).flatMap((use) => exposedUseOf(project, use) ?? []);
		return unit.uses.length > 0;
	},
	needsCode: ({ file, uses }, { project }) => filesBehind(project, file, uses),
	check({ file, uses }, context) {
		const reported = new Set();
		for (const use of uses) {
			const { name, kind, guard, line, usedIn } = use;
			const found = reported.has(guard) ? void 0 : counterexampleFor(file, use, context);
			if (!found) continue;
			reported.add(guard);
			const witness = witnessOf(context.project, found, "does-not-compile");
			context.report({
				at: guard,
				name,
				message: `${code(name)} is declared only under this condition, and line ${line} uses it outside it, so the file does not compile ${configurationOf(found, use)}`,
				help: usedIn ? `declare it wherever the condition at line ${usedIn.line} holds, or narrow that condition` : "move the declaration out of this conditional, or put the use under the same condition",
				witness: kind === "function" && found.profile.language === "c" ? refusingImplicitCalls(witness) : witness
			});
		}
	}
};
// src/analysis/versions/compiler-version.ts
const HABIT = 3;
function versionBehind(project, { leaf, at }) {
	const macros = [];
	for (const { term } of conditionsOf(project).defaults.valueOf(leaf, at)) {
		if (isInteger(term) ? term.value !== 0n : term.arithmetic && term.arithmetic.whenUndefined?.value !== 0n) return void 0;
		if (!isInteger(term)) macros.push(...term.arithmetic?.macros ?? [term.variable]);
	}
	const [compiler, other] = new Set(macros.map((macro) => COMPILER_VERSIONS.get(macro) ?? ""));
	return compiler && other === void 0 ? macros[0] : void 0;
}
const whereZero = (project, { leaf, at }) => profileSetsOf(project).byDefault(not(conditionsOf(project).defaults.truthOf(leaf, at)));
function guardedBy({ at, node }, guard) {
	const guarded = `${guard} && ${textOf$1(at, node)}`;
	const edits = [replace(at, node, at instanceof require_reader.Branch && at.condition === node ? guarded : `(${guarded})`)];
	return {
		description: `Test ${guard} first`,
		edits,
		confident: false
	};
}
const isUpperBound = ({ operator, value, around }) => operator.startsWith("<") && value > 1 && !around.some(({ kind }) => kind === "unary");
const guardOf = ({ name }) => COMPILER_VERSIONS.has(name) ? `defined(${name})` : name;
function suppliesStandIn({ at, name }) {
	if (!(at instanceof require_reader.Branch) || COMPILER_VERSIONS.get(name) !== "GCC") return false;
	const isLadder = at.conditional.branches.length > 1;
	return at.contents.some((directive) => directive instanceof require_reader.Define && (isLadder || directive.body.length === 0));
}
function judgeAbsentCompiler(project, comparison) {
	const { at, file, name, node, around } = comparison;
	if (!isUpperBound(comparison) || /minor|patch/i.test(name) || suppliesStandIn(comparison)) return void 0;
	if (around.flatMap((outer) => outer.kind === "and" ? outer.operands : []).some((operand) => operand.kind === "defined" && operand.token.text === name)) return void 0;
	const { defaults } = conditionsOf(project);
	const macro = versionBehind(project, comparison);
	const decisive = macro && whereDecisive(defaults, comparison, node);
	if (!macro || !decisive) return void 0;
	const on = whereZero(project, comparison);
	const found = findCounterexample(project, {
		at,
		isInside: at instanceof require_reader.Branch,
		when: decisive,
		on
	});
	if (!found) return void 0;
	const copies = file.branches.filter(({ text }) => text.trim() === at.text.trim());
	const guard = guardOf(comparison);
	return {
		at,
		span: node,
		severity: copies.length > HABIT && copies[0] !== at ? "note" : void 0,
		name,
		message: `${code(name)} reads as 0 on ${inWords(found, file)}, which therefore counts as an old ${COMPILER_VERSIONS.get(macro)} here`,
		help: `test ${code(guard)} first`,
		fix: at instanceof require_reader.Branch || guard === name ? guardedBy(comparison, guard) : void 0,
		witness: witnessOf(project, found, "silently-on", name),
		slip: at instanceof require_reader.Branch ? { branch: at } : void 0
	};
}
function judgeRefusal(project, comparison) {
	const { at, file, name, node } = comparison;
	if (!(at instanceof require_reader.Branch)) return void 0;
	const errors = at.conditional.branches.slice(at.position).flatMap((branch) => branch.contents.filter(({ kind, parent }) => kind === "error" && parent === branch));
	const macro = errors.length > 0 ? versionBehind(project, comparison) : void 0;
	const { defaults } = conditionsOf(project);
	const when = macro && whereDecisive(defaults, comparison, node);
	if (!macro || !when) return void 0;
	const sets = profileSetsOf(project);
	const absent = whereZero(project, comparison);
	const posing = COMPILER_VERSIONS.get(macro) === "GCC" ? sets.regardless(defined("__clang__")) & ~absent : 0n;
	const named = sets.where(({ isNamed }) => isNamed);
	const includers = project.includes.includers(file).map((include) => defaults.presence(include));
	const isRead = includers.length > 0 ? anyOf(includers) : TRUE;
	for (const error of errors) {
		const isAboutVersion = isUpperBound(comparison) && error.parent === at ? sets.all : ~absent;
		const on = (named | posing) & isAboutVersion & sets.byDefault(and(isRead, when, defaults.presence(error)));
		const found = on === 0n ? void 0 : findCounterexample(project, {
			at: error,
			on
		});
		if (!found) continue;
		const bit = sets.of(found.profile);
		const guard = bit & posing ? "!defined(__clang__)" : bit & absent ? guardOf(comparison) : void 0;
		return {
			at,
			span: node,
			name,
			message: `${bit & posing ? `Clang reports itself as GCC ${sets.stateOn(found.profile, "__GNUC__")}.${sets.stateOn(found.profile, "__GNUC_MINOR__")} in every release` : bit & absent ? `${code(name)} reads as 0 on other compilers than ${COMPILER_VERSIONS.get(macro)}` : "this test refuses a compiler that the project builds with"}, so the ${code("#error")} on line ${error.line} stops the build on ${inWords(found, file)}`,
			help: guard ? `apply this bound only where ${code(guard)}` : "correct the bound, or take that compiler out of CI and the settings",
			fix: guard !== void 0 && isUpperBound(comparison) && error.parent === at ? guardedBy(comparison, guard) : void 0,
			witness: witnessOf(project, found, "does-not-compile")
		};
	}
}
// src/analysis/versions/exact-standard.ts
const LATER_STANDARD = 209901;
const FEATURE_NAME = /(?:^|_)(?:HAS|HAVE|USE|ENABLED?|SUPPORTS?|SUPPORTED|FEATURES?|AVAILABLE|WITH|C(?:XX|PP)\d\d)(?:_|$)/;
const QUIRK_NAME = /(?:^|_)(?:NO|NOT|IS|NEEDS?|BUG|BROKEN|WORKAROUND|QUIRK|FALLBACK|LEGACY|OLD|OWN|COMPAT|ONLY|DEPRECATED)(?:_|$)/;
const NEWER_SYNTAX = /^\[\[|^(?:inline )?(?:if )?const(?:expr|eval|init)\b|^(?:noexcept|override|nullptr)\b|^_[A-Z][a-z]/;
function featureOf(directive, year) {
	if (directive instanceof require_reader.Include) {
		const { name = "" } = directive.header ?? {};
		return standardHeader(name)?.since === year ? `<${name}>` : void 0;
	}
	if (!(directive instanceof require_reader.Define) || QUIRK_NAME.test(directive.name)) return void 0;
	const body = require_reader.spell(directive.body);
	return FEATURE_NAME.test(directive.name) && [
		"",
		"1",
		"true"
	].includes(body) || NEWER_SYNTAX.test(body) ? directive.name : void 0;
}
function isInLadder(project, { at, file, name, value }) {
	const { literal } = conditionsOf(project);
	const { branches } = at.conditional;
	const isAbove = (branch, margin) => atomsOf(literal.of(branch)).some((atom) => atom.kind === "atLeast" && atom.variable === name && atom.bound > value + margin);
	const others = file.tests.filter((test) => test.name === name && test.branch !== at).map(({ branch }) => branch);
	const isEqualityStep = (branch) => branch.tokens.some(({ text }) => text === "==");
	return isAbove(at, 1) || others.some((other) => (branches.includes(other) || isEqualityStep(other)) && isAbove(other, 0));
}
function judgeExactStandard(project, comparison) {
	const { at, name, leaf, node, constant, value, operator } = comparison;
	if (!(at instanceof require_reader.Branch)) return void 0;
	const [macro] = languageMacrosBehind(project, leaf, at);
	const standards = require_reader.LANGUAGE_VERSIONS.get(macro ?? "")?.standards;
	const standard = standards?.get(value);
	if (standard === void 0 || value === 199711) return void 0;
	const { literal, defaults } = conditionsOf(project);
	const governed = operator === "==" ? at : at.conditional.branches[at.position + 1];
	if (!governed) return void 0;
	const takenAt = (version) => assign(literal.inside(governed), new Map([[name, version]]));
	if (!isSatisfiable(and(takenAt(value), not(takenAt(LATER_STANDARD))))) return void 0;
	const elsewhere = at.conditional.branches.flatMap((other) => other === governed ? [] : other.contents);
	const year = Math.floor(value / 100);
	const kept = new Set(elsewhere.map((directive) => featureOf(directive, year)));
	const feature = governed.contents.map((directive) => featureOf(directive, year)).find((found) => found && !kept.has(found));
	if (feature === void 0 || isInLadder(project, comparison)) return void 0;
	const sets = profileSetsOf(project);
	const previous = [...standards.keys()].findLast((other) => other < value) ?? value;
	const isDraftReported = sets.regardless(and(atLeast(macro, previous + 1), not(atLeast(macro, value)))) !== 0n;
	const [from, below, bound] = isDraftReported ? [
		">",
		"<=",
		`${previous}L`
	] : [
		">=",
		"<",
		textOf$1(at, constant)
	];
	const sign = operator === "==" ? from : below;
	const cure = constant === node.right ? `${textOf$1(at, node.left)} ${sign} ${bound}` : `${bound} ${require_reader.MIRRORED[sign]} ${textOf$1(at, node.right)}`;
	const decisive = whereDecisive(defaults, comparison, node);
	const found = decisive && findCounterexample(project, {
		at,
		when: and(decisive, atLeast(macro, value + 1))
	});
	return {
		at,
		span: node,
		name,
		message: `this test singles out ${standard}, so ${code(feature)} is lost again in every later standard${found ? `, as on ${inWords(found, at.file)}` : ""}`,
		help: `write ${code(cure)}`,
		fix: {
			description: `Allow standards after ${standard}`,
			edits: [replace(at, {
				first: node.left.first,
				last: node.right.last
			}, cure)],
			confident: !isDraftReported
		},
		witness: found && witnessOf(project, found, operator === "==" ? "silently-off" : "silently-on", macro)
	};
}
// src/analysis/versions/version-parts.ts
const PART_BEFORE = [
	[/MINOR/, "MAJOR"],
	[/minor/, "major"],
	[/Minor/, "Major"],
	[/(?<=VER(?:SION)?_)MIN(?![A-Z])/, "MAJ"],
	[/_?MINOR/, ""],
	[/PATCH(?:_?LEVEL)?|MICRO/, "MINOR"],
	[/patch(?:level)?/, "minor"]
];
const ANY_ARGUMENT = require_reader.tokenize("5");
const [LOWEST_PART, HIGHEST_PART] = [0, 9999];
function partsBefore(name) {
	return PART_BEFORE.flatMap(([pattern, text]) => pattern.test(name) ? name.replace(pattern, text) : []);
}
function conditionAt(project, at) {
	const { literal } = conditionsOf(project);
	if (at instanceof require_reader.Branch) return literal.of(at);
	return literal.parse(require_reader.spell(substitute$1(at, at.parameters?.map(() => ANY_ARGUMENT) ?? [])));
}
const boundsOf = (formula, variable) => atomsOf(formula).flatMap((atom) => atom.kind === "atLeast" && atom.variable === variable ? atom.bound : []);
function cureFor({ at, around }, major) {
	const [lesser, run] = around;
	if (lesser?.kind !== "binary" || !run || !("operands" in run)) return void 0;
	const greater = run.operands[run.operands.indexOf(lesser) - 1];
	if (greater?.kind !== "binary" || textOf$1(at, greater.left) !== major || !("token" in lesser.left)) return void 0;
	const [direction, inclusive] = greater.operator;
	const isSameWay = lesser.operator.startsWith(direction);
	if (!/^[<>]$/.test(direction) || !/^[<>]/.test(lesser.operator)) return void 0;
	if (run.kind === "and" ? inclusive !== "=" : inclusive === "=" || !isSameWay) return void 0;
	const bound = textOf$1(at, greater.right);
	const equal = `${major} == ${bound} && ${textOf$1(at, lesser)}`;
	const text = isSameWay ? `${major} ${direction} ${bound} || (${equal})` : equal;
	const isAlone = run.operands.length === 2 && (run.parenthesized || at instanceof require_reader.Branch && at.condition === run);
	const needsParentheses = isSameWay && run.kind === "and" && !isAlone;
	return {
		text,
		fix: {
			description: "Compare the lesser part only where the greater one is equal",
			edits: [replace(at, {
				first: greater.first,
				last: lesser.last
			}, needsParentheses ? `(${text})` : text)],
			confident: isSameWay
		}
	};
}
function judgeVersionParts(project, reference) {
	const { at, leaf, around } = reference;
	const minor = leaf.token.text;
	const own = conditionAt(project, at);
	const context = contextOf(conditionsOf(project).literal, at);
	const whole = and(context, own);
	const major = partsBefore(minor).find((name) => boundsOf(whole, name).length > 0);
	if (major === void 0) return void 0;
	if ([...variablesOf(whole)].some((variable) => variable !== major && variable !== minor && (variable.includes(major) || variable.includes(minor)))) return void 0;
	if (at.ancestors.some(({ tokens }) => tokens.some(({ text }) => text === minor))) return void 0;
	const later = at instanceof require_reader.Branch ? at.conditional.branches.slice(at.position + 1) : [];
	const bounds = boundsOf(whole, major);
	const [lowest, highest] = [Math.min(...bounds), Math.max(...bounds)];
	const boundsLater = later.flatMap((branch) => boundsOf(conditionsOf(project).literal.of(branch), major));
	const turnsFrom = (version) => {
		const at = (part) => assign(own, new Map(Object.entries({
			[major]: version,
			[minor]: part
		})));
		const reached = assign(context, new Map([[major, version]]));
		if (isSatisfiable(and(reached, at(LOWEST_PART), not(at(HIGHEST_PART))))) return true;
		return isSatisfiable(and(reached, not(at(LOWEST_PART)), at(HIGHEST_PART))) ? false : void 0;
	};
	const cure = cureFor(reference, major);
	const above = boundsLater.every((bound) => bound <= highest) ? turnsFrom(highest + 1) : void 0;
	const below = cure && around[1]?.kind === "and" && lowest > 2 && boundsLater.every((bound) => bound >= lowest) ? turnsFrom(lowest - 2) : void 0;
	if (above === void 0 && below === void 0) return void 0;
	const [truth, beyond, version] = above === void 0 ? [
		!below,
		"earlier",
		`${lowest - 2}.${Math.max(9, ...boundsOf(own, minor))}`
	] : [
		above,
		"later",
		`${highest + 1}.0`
	];
	const example = at instanceof require_reader.Define && at.parameters ? "" : `, such as ${partsBefore(major).length > 0 ? "x." : ""}${version}`;
	return {
		at,
		span: around[0],
		severity: above === void 0 && major.startsWith("__") ? "note" : void 0,
		name: minor,
		message: `${code(minor)} is compared whatever ${code(major)} is, so the condition is wrongly ${truth} for some ${beyond} versions${example}`,
		help: `compare ${code(minor)} only where ${code(major)} equals its bound${cure ? `: ${code(cure.text)}` : ""}`,
		fix: cure?.fix,
		slip: at instanceof require_reader.Branch ? { branch: at } : void 0
	};
}
// src/rules/version-comparison.ts
const LESSER_PART = /min|patch|micro/i;
function trials(project, references, judge) {
	return references.map((reference) => ({
		file: reference.file,
		judge: () => judge(project, reference)
	}));
}
const versionComparison = {
	id: "version-comparison",
	severity: "warning",
	summary: "A test of a version is wrong for later versions, or for other compilers.",
	why: "`MAJOR >= 4 && MINOR >= 6` is false for 5.0. `__cplusplus == 201703L` turns a feature off again in C++20. `GCC_VERSION < 409` is true on every compiler that is not GCC, where the macro is 0. `__GNUC__ < 9` around an `#error` turns away every Clang, which poses as GCC 4.2. An `#error` that a compiler's version leads to is also reported where CI or the settings name that compiler. Each is right on the day that it is written, on its author's toolchain.",
	silentOn: [
		"`MAJOR == a && MINOR >= b`, and tests whose context settles the major version",
		"an equality for one standard's quirk, or in a ladder of standards",
		"a compiler's version under that compiler's branch, or in a header that only it reads",
		"stand-ins for a GNU extension, which other compilers need too",
		"an upper bound that no other toolchain of the project reaches"
	],
	fixable: true,
	example: {
		wrong: { "oak.h": "#if __GNUC__ >= 4 && __GNUC_MINOR__ >= 5\n#define OAK_NEVER() __builtin_unreachable()\n#endif\n" },
		right: { "oak.h": "#if __GNUC__ > 4 || (__GNUC__ == 4 && __GNUC_MINOR__ >= 5)\n#define OAK_NEVER() __builtin_unreachable()\n#endif\n" }
	},
	select({ project, focus }) {
		const read = new Set([...focus.tested.keys(), ...expansionsOf(project).bodiesWith.keys()]);
		const lesserParts = [...read].filter((name) => LESSER_PART.test(name) && partsBefore(name).some((part) => read.has(part))).flatMap((name) => referencesTo(focus, name));
		const standards = comparisonsOf(focus, languageWrappers(project)).filter(isEquality);
		const compilers = comparisonsOf(focus, withWrappers(project, COMPILER_VERSIONS.keys()));
		return [
			...trials(project, lesserParts, judgeVersionParts),
			...trials(project, standards, judgeExactStandard),
			...trials(project, compilers, judgeRefusal),
			...trials(project, compilers, judgeAbsentCompiler)
		];
	},
	check({ judge }, { report }) {
		const problem = judge();
		if (problem) report(problem);
	}
};
// src/analysis/provenance/package-folders.ts
const LICENCE_FILE = /(?:^|\/)(?:(?:un)?licen[cs]e|copying|copyright)(?:[._-][\w.-]{1,20})?$/i;
const NOT_TEXT = /\.(?:[ch]\w{0,2}|py|sh|js|ts|json|ya?ml|pdf|doc|docx|png|in|cmake)$/i;
const VERSIONED = /^[a-z][\w+-]*?[a-z+][\d]?[-_]v?\d+(?:\.\d+)+[a-z]?$/i;
const SDK = /(?:^|[-_])(?:cmsis\d*|\w*sdk|hal_driver|ll_driver|stdperiph|std_?driver|peripheral_library|driverlib|nrfx|asf\d?)(?:$|[-_])/i;
const ARDUINO_LIBRARY = /(?:^|\/)lib(?:s|raries)?\/[^/]+\/library\.properties$/;
const folderOf = (path) => path.slice(0, Math.max(path.lastIndexOf("/"), 0));
const isLicencePath = (path) => LICENCE_FILE.test(path) && !NOT_TEXT.test(path);
function licencesByFolder(licences) {
	const byFolder = new Map();
	for (const [path, notice] of licences) append(byFolder, folderOf(path), notice);
	return byFolder;
}
function packageFoldersAround(paths, licences) {
	const withManifest = new Set(paths.filter((path) => path.endsWith(".properties") && ARDUINO_LIBRARY.test(path)).map(folderOf));
	const markOf = (path) => {
		const name = path.slice(path.lastIndexOf("/") + 1);
		if (SDK.test(name)) return "sdk";
		if (VERSIONED.test(name)) return "version";
		if (withManifest.has(path)) return "manifest";
		return licences.has(path) ? "licence" : void 0;
	};
	const known = new Map([["", []]]);
	return function around(path) {
		let found = known.get(path);
		if (!found) {
			const [outer, mark] = [around(folderOf(path)), markOf(path)];
			known.set(path, found = mark ? [...outer, {
				path,
				mark,
				licences: licences.get(path) ?? []
			}] : outer);
		}
		return found;
	};
}
// src/rules/version-shadow.ts
const VERSION_FILE = /(?:^|\/)version$/i;
const CXX_SHARE = .1;
function isCxx({ path, includes }) {
	return require_reader.languageOf(path) === "c++" || includes.some(({ header }) => standardHeader(header?.name ?? "")?.language === "c++");
}
function isCxxProject({ sources, statesCxxStandard }) {
	const cxx = sources.filter(isCxx).length;
	const c = sources.filter(({ path }) => require_reader.languageOf(path) === "c").length;
	return cxx === 0 ? c === 0 && statesCxxStandard : cxx >= CXX_SHARE * (cxx + c);
}
// src/analysis/features/strict-gates.ts
function strictGatesIn(project, flags) {
	const sets = profileSetsOf(project);
	return flags.flatMap((flag) => {
		const named = /C(?:XX|PP)_?\d\d/.test(flag.name) ? void 0 : featureNamedBy(flag);
		if (!named?.feature || !flag.parent || !flag.name.toLowerCase().endsWith(named.name.slice(5))) return [];
		const { macro, value } = named.feature;
		const [reference] = referencesIn(flag.parent).get(macro)?.filter(({ leaf }) => leaf.kind === "name") ?? [];
		const comparison = reference && asComparison(reference);
		if (comparison?.operator !== ">=" || require_reader.standardAt(comparison.value) <= named.since) return [];
		const ownMode = sets.where(({ language, year }) => language === "c++" && year === named.since);
		if ((ownMode & sets.possible(atLeast(macro, comparison.value))) !== 0n) return [];
		const on = ownMode & sets.byDefault(not(conditionsOf(project).defaults.of(flag.parent))) & sets.byDefault(atLeast(macro, value)) & ~profilesLacking(project)(named.name);
		const found = findCounterexample(project, {
			at: flag.parent,
			on
		});
		return found ? [{
			comparison,
			flag,
			name: named.name,
			value,
			found
		}] : [];
	});
}
// src/settings/rule-list.ts
const RULES = [
	malformedDirective,
	guardMismatch,
	duplicateGuard,
	undefinedSwitch,
	switchValue,
	switchMisuse,
	incompleteSwitch,
	rawOptionCheck,
	removedMacro,
	misspelledMacro,
	unwiredOption,
	misspelledProbe,
	unguardedHasOperator,
	missingVersionInclude,
	unguardedVersionInclude,
	missingFeatureFallback,
	hasIncludeAsFeature,
	{
		id: "wrong-feature-test",
		severity: "warning",
		summary: "The feature-test macro or value that is tested is not the one that the guarded code needs.",
		why: "A compiler and its library gain features apart, and a library gains them one at a time. `__cpp_concepts` promises the syntax and not `<concepts>`, and `__cpp_lib_ranges` does not promise `std::ranges::to`. The other way round, a later value of a macro turns a feature off in the very standard that has it.",
		silentOn: [
			"a test that implies the right one on all of the project's toolchains",
			"a later value, unless it decides a flag that is named for the plain feature",
			"a header that the file, or most of the project, includes with no test"
		],
		fixable: true,
		example: {
			wrong: { "bits.hpp": "#include <bit>\n#ifdef __cpp_lib_bitops\nauto swapped = std::byteswap(1);\n#endif\n" },
			right: { "bits.hpp": "#include <bit>\n#ifdef __cpp_lib_byteswap\nauto swapped = std::byteswap(1);\n#endif\n" }
		},
		select: ({ focus }) => gatedFilesIn(focus),
		needsCode: filesToRead$1,
		check(subject, context) {
			const { project, report } = context;
			for (const gate of faultyGatesIn(subject, "macro", context)) report(problemWith(gate, `${gate.asks === gate.use.name?.feature?.macro ? "this value of " : ""}${code(gate.asks)} does not promise ${neededBy(gate)}`, context));
			for (const { comparison, flag, name, value, found } of strictGatesIn(project, subject.flags)) {
				const { at, constant } = comparison;
				report({
					at,
					span: constant,
					name: comparison.name,
					suggestion: `${value}L`,
					message: `this asks for a later standard's revision of ${code(name)}: on ${inWords(found)} it works, and ${code(flag.name)} stays off`,
					help: `compare with ${code(`${value}L`)}, unless the code needs that revision`,
					fix: {
						description: `compare with ${code(`${value}L`)}`,
						edits: [replace(at, constant, `${value}L`)],
						confident: false
					},
					witness: witnessOf(project, found, "silently-off")
				});
			}
		}
	},
	standardAsFeature,
	{
		id: "version-shadow",
		severity: "warning",
		summary: "A file named `VERSION` on the include path hides `<version>`.",
		why: "macOS and Windows ignore case in file names, and the project's include directories are searched before the library's. `#include <version>` then reads the version number as C++. libc++ includes `<version>` from nearly every header, so the project need not include it at all. Linux builds never show it, unless the name is in lower case.",
		silentOn: [
			"a file in a directory that no build file puts on the include path",
			"C projects",
			"the `version` header of a standard library"
		],
		fixable: false,
		example: {
			wrong: {
				VERSION: "2.1.0\n",
				"CMakeLists.txt": "include_directories(.)\n",
				"main.cpp": "#include <vector>\n"
			},
			right: {
				"VERSION.txt": "2.1.0\n",
				"CMakeLists.txt": "include_directories(.)\n",
				"main.cpp": "#include <vector>\n"
			}
		},
		select: ({ project }) => project.paths.filter((path) => VERSION_FILE.test(path) && project.build.includeDirectories.has(folderOf(path))).map((path) => ({ file: { path } })),
		check({ file: { path } }, { project, report }) {
			const name = node_path.posix.basename(path);
			if (project.paths.includes(node_path.posix.join(folderOf(path), "cstddef")) || !isCxxProject(project)) return;
			const where = name === "version" ? "on every system" : "on macOS and Windows, which ignore case";
			report({
				at: path,
				name,
				message: `${code(path)} is on the include path, so it is read in place of the standard ${code("<version>")} header ${where}`,
				help: `rename it to ${code(`${name}.txt`)}, or take its directory off the include path`
			});
		}
	},
	impossibleValue,
	deadBranch,
	versionComparison,
	nonportableMacro,
	msvcCplusplus,
	ifdefOnValued,
	missingConfigInclude,
	lateDefine,
	expansionToDefined,
	usedOutsideGuard,
	unknownMacro,
	unusedIgnore
];
const RULE_IDS = RULES.map(({ id }) => id);
// src/diff/multiset.ts
function unmatched(after, before, keyOf) {
	const counts = new Map();
	for (const item of before) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
	return after.filter((item) => {
		const count = counts.get(keyOf(item)) ?? 0;
		counts.set(keyOf(item), count - 1);
		return count <= 0;
	});
}
function difference(a, b, keyOf) {
	return [...unmatched(a, b, keyOf), ...unmatched(b, a, keyOf)];
}
// src/diff/added-ignores.ts
function placedIgnores({ path, source }) {
	const working = source ? ignoresIn(source, RULE_IDS).filter(({ rules }) => rules.length > 0) : [];
	if (working.length === 0) return [];
	const { directives } = source;
	let next = 0;
	return working.map((ignore) => {
		while (next < directives.length && directives[next].endLine < ignore.comment.line) next++;
		const directive = ignore.isForFile ? void 0 : directives.slice(next, next + 2).find((one) => reaches(ignore, one));
		return {
			...ignore,
			path,
			directive: directive && directiveText(directive)
		};
	});
}
function addedIgnores(inBase, inHead) {
	const keyOf = ({ rules, directive, isForFile, path }) => `${rules.join()} ${isForFile} ${directive ?? path}`;
	const keyInFile = (ignore) => `${keyOf(ignore)} ${ignore.path}`;
	const [before, after] = [inBase.flatMap(placedIgnores), inHead.flatMap(placedIgnores)];
	return unmatched(unmatched(after, before, keyInFile), unmatched(before, after, keyInFile), keyOf);
}
function isSilenced({ rule, directive }, headPath, ignores) {
	return ignores.some((ignore) => namesRule(ignore, rule) && (ignore.isForFile || !directive ? ignore.path === headPath : ignore.directive === directive.text));
}
function waiverOf({ path, comment: { line }, rules, isForFile }) {
	return {
		kind: "ignore-comment",
		path,
		line,
		rules,
		scope: isForFile ? "file" : void 0
	};
}
// src/index/bounds.ts
var BoundLog = class {
	constructor() {
		this.paths = new Map();
	}
	note(bound, path) {
		getOrCreate(this.paths, bound, () => new Set()).add(path);
	}
	hits() {
		if (this.paths.size === 0) return void 0;
		return [...this.paths].map(([bound, paths]) => ({
			bound,
			count: paths.size,
			path: [...paths].sort()[0]
		})).sort((a, b) => a.bound < b.bound ? -1 : 1);
	}
};
// src/index/absolute-paths.ts
function rootOf(files, sources) {
	const votes = new Map();
	for (const file of files) for (let end = file.indexOf("/") + 1; end > 0; end = file.indexOf("/", end) + 1) if (sources.has(file.slice(end))) votes.set(file.slice(0, end), (votes.get(file.slice(0, end)) ?? 0) + 1);
	return [...votes].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length)[0]?.[0];
}
function withTreePaths(facts, sources) {
	const { absolutePaths } = facts;
	const root = absolutePaths && rootOf(absolutePaths.files, sources());
	if (!absolutePaths || root === void 0) return facts;
	const inTree = (paths) => paths.filter((path) => `${path}/`.startsWith(root)).map((path) => path.slice(root.length));
	return {
		...facts,
		includeDirectories: [...facts.includeDirectories, ...inTree(absolutePaths.includeDirectories)],
		forcedIncludes: [...facts.forcedIncludes, ...inTree(absolutePaths.forcedIncludes)]
	};
}
// src/index/build-index.ts
const SIDE_FOLDER$1 = /(?:^|\/)(?:examples?|samples?|demos?|bench(?:marks?)?|docs?|tools|contrib|subprojects|g(?:oogle)?test)\//i;
function oldestStandard(facts) {
	return facts.flatMap(({ cxxStandards }) => cxxStandards).sort((a, b) => a - b)[0];
}
var BuildIndex = class {
	constructor(files) {
		this.definitions = new Map();
		this.variables = new Map();
		this.options = new Map();
		this.files = [];
		this.families = [];
		this.mentioned = lazy(() => {
			const names = new Set();
			for (const { mentions } of this.files) for (const name of mentions) names.add(name);
			return names;
		});
		const all = [];
		const own = [];
		const main = [];
		const includeDirectories = new Set();
		const sources = lazy(() => new Set(files.filter(({ source }) => source).map(({ path }) => path)));
		for (const { path, build: facts } of files) {
			if (!facts) continue;
			const build = withTreePaths(facts, sources);
			const { system } = build;
			for (const { name, line, kind, alwaysValued, value, variable } of build.definitions) append(this.definitions, name, {
				name,
				line,
				kind,
				alwaysValued,
				value,
				variable,
				path,
				system
			});
			for (const variable of build.variables) append(this.variables, variable.name, {
				...variable,
				path,
				system
			});
			for (const option of build.options) append(this.options, option.name, {
				...option,
				path,
				system
			});
			this.files.push({
				...build,
				path
			});
			for (const family of build.families) this.families.push({
				...family,
				path,
				system
			});
			const isOwn = !require_reader.isVendoredPath(path);
			all.push(build);
			if (isOwn) own.push(build);
			if (isOwn && !SIDE_FOLDER$1.test(path)) main.push(build);
			for (const directory of build.includeDirectories) if (isOwn || directory !== "") includeDirectories.add(directory);
		}
		this.includeDirectories = includeDirectories;
		this.forcedIncludes = new Set(all.flatMap(({ forcedIncludes }) => forcedIncludes));
		this.precompiledHeaders = new Set(all.flatMap(({ precompiledHeaders }) => precompiledHeaders));
		this.dependencies = all.flatMap(({ dependencies }) => dependencies);
		this.cxxStandard = oldestStandard(main) ?? oldestStandard(own);
		this.implicitFlags = new Set(own.flatMap(({ implicitFlags }) => implicitFlags));
		this.disabledWarnings = new Set(main.flatMap(({ disabledWarnings }) => disabledWarnings));
		const pathOf = (facts) => facts && files.find(({ build }) => build === facts)?.path;
		this.cxxStandardFile = pathOf([...main, ...own].find(({ cxxStandards }) => cxxStandards.includes(this.cxxStandard)));
		this.msvcFile = pathOf(main.find(({ targetsMsvc }) => targetsMsvc));
	}
	definitionsOf(name) {
		return this.definitions.get(name) ?? [];
	}
	familyOf(name) {
		return this.families.find(({ prefix, suffix }) => name.startsWith(prefix) && name.endsWith(suffix));
	}
	disablesWarning(name) {
		return this.disabledWarnings.has(name);
	}
	filesMentioning(name) {
		return this.mentions(name) ? this.files.filter(({ mentions }) => mentions.includes(name)) : [];
	}
	mentions(name) {
		return this.mentioned().has(name);
	}
};
// src/index/compiler-index.ts
const SIDE_FOLDER = /(?:^|\/)(?:demos?|docs?|contrib|extras?|g(?:oogle)?test)\//i;
const CI_FILE = /\.(?:ya?ml|star|jsonnet)$/;
const CENTRAL = /^(?:[^/]+\/)?[^/]+$|^(?:[^/]+\/)?(?:\.?cmake|toolchains?|make|mk|cross|meson|ini)[^/]*\//i;
const PORTABLE_BUILD = /^(?:CMakeLists\.txt|(?:GNU)?[Mm]akefile|meson\.build|configure(?:\.ac)?)$/;
const isSide = (path) => require_reader.isTestOrExamplePath(path) || SIDE_FOLDER.test(path);
function answersTo({ path, compilers = [] }, reference) {
	if (reference.startsWith("/")) return reference.toLowerCase() === `/${path.toLowerCase()}` ? compilers.filter(({ role }) => role === "build") : [];
	return compilers.filter(({ preset }) => (preset ?? require_reader.baseName(path)) === reference);
}
var CompilerIndex = class {
	constructor(tree) {
		const files = tree.flatMap(({ path, compilers }) => compilers && !require_reader.isVendoredPath(path) ? {
			...compilers,
			path
		} : []);
		const main = files.filter(({ path }) => CI_FILE.test(path) || !isSide(path));
		const atTop = tree.filter(({ path, build }) => build && PORTABLE_BUILD.test(path));
		this.hasPortableBuild = atTop.length > 0;
		this.hasConfigureStep = atTop.some(({ path }) => !/makefile/i.test(path));
		this.named = this.namedIn(files, main);
		this.refusals = refusalsIn(main);
		const flags = main.flatMap(({ path, flags = [] }) => flags.map(({ flag, line }) => [flag, {
			path,
			line
		}]));
		this.flags = new Map(flags.toReversed());
		this.dialects = new Set(main.flatMap(({ dialects = [] }) => dialects));
		this.cStandard = main.flatMap(({ cStandard }) => cStandard ?? []).sort((a, b) => a - b)[0];
		this.cStandardFile = main.find(({ cStandard }) => cStandard && cStandard === this.cStandard)?.path;
		this.problems = files.flatMap(({ path, problem }) => problem ? {
			path,
			reason: problem
		} : []);
	}
	isCentral(path) {
		return CENTRAL.test(path) && !(this.hasConfigureStep && /\.mk$|.makefile|makefile./i.test(path.replace(/^GNU/, "")));
	}
	namedIn(files, main) {
		const withCompilers = files.filter(({ compilers }) => compilers?.length);
		const isFirmware = main.some(({ path, compilers }) => this.isCentral(path) && compilers?.some(({ system, role }) => system === "none" && role === "build"));
		const runByCi = new Set();
		const displaced = new Set();
		for (const job of withCompilers.flatMap(({ compilers = [] }) => compilers)) {
			const chosen = job.yieldsTo?.flatMap((reference) => withCompilers.flatMap((file) => answersTo(file, reference))) ?? [];
			for (const one of job.role === "ci" ? chosen : []) runByCi.add(one);
			const buildsFirmware = isFirmware && job.yieldsTo?.includes("/CMakeLists.txt") === false;
			if (chosen.length > 0 || buildsFirmware) displaced.add(job);
		}
		return withCompilers.flatMap((file) => file.compilers.flatMap((one) => {
			if (displaced.has(one) || !(runByCi.has(one) || main.includes(file))) return [];
			const isOnlyBuild = one.system === "none" && !this.hasPortableBuild && !CI_FILE.test(file.path);
			const isCentral = one.role === "build" && this.isCentral(file.path);
			const role = runByCi.has(one) || one.role === "ci" ? "ci" : isCentral || isOnlyBuild ? "build" : "extra";
			return {
				...one,
				role,
				path: file.path
			};
		}));
	}
};
function refusalsIn(files) {
	const reached = new Set(files.filter(({ path }) => /^(?:CMakeLists\.txt|meson\.build|configure\.\w+)$/.test(path)));
	const runs = new Set();
	for (const file of reached) {
		for (const name of file.runs ?? []) runs.add(name);
		for (const other of files) {
			const name = /([^/]+)(?:\/CMakeLists\.txt|\.cmake)$/.exec(other.path)?.[1];
			if (name && other.refusals?.length && runs.has(name.toLowerCase())) reached.add(other);
		}
	}
	return [...reached].flatMap(({ path, refusals = [] }) => refusals.flatMap((refusal) => refusal.within === void 0 || runs.has(refusal.within) ? {
		...refusal,
		path
	} : []));
}
// src/index/document-index.ts
var DocumentIndex = class {
	constructor(files) {
		this.files = files;
		this.mentioned = lazy(() => this.index("mentions"));
		this.offered = lazy(() => this.index("offered"));
		this.settable = lazy(() => this.index("settable"));
	}
	index(kind) {
		const paths = new Map();
		for (const { path, document } of this.files) for (const name of document?.[kind] ?? []) if (!paths.has(name)) paths.set(name, path);
		return paths;
	}
};
// src/index/includes/links.ts
var Links = class {
	constructor(firstIncludes, rows, targets) {
		this.firstIncludes = firstIncludes;
		this.rows = rows;
		this.targets = targets;
		const files = firstIncludes.length - 1;
		this.owners = new Int32Array(rows.length);
		for (let file = 0; file < files; file++) this.owners.fill(file, firstIncludes[file], firstIncludes[file + 1]);
		this.includers = inverted(targets, files);
	}
	reaching(files, follows) {
		const { owners } = this;
		const { starts, values } = this.includers;
		const seen = new Int32Array(starts.length + 31 >> 5);
		const pending = [...files];
		for (const file of pending) seen[file >> 5] |= 1 << file;
		while (pending.length > 0) {
			const file = pending.pop();
			for (let at = starts[file], end = starts[file + 1]; at < end; at++) {
				const including = owners[values[at]];
				if ((seen[including >> 5] & 1 << including) !== 0 || follows?.(values[at]) === false) continue;
				seen[including >> 5] |= 1 << including;
				pending.push(including);
			}
		}
		return { has: (file) => (seen[file >> 5] & 1 << file) !== 0 };
	}
	includeInto(set, file, from = this.firstIncludes[file]) {
		const { starts, values } = this.targets;
		for (let include = from, end = this.firstIncludes[file + 1]; include < end; include++) for (let at = starts[include]; at < starts[include + 1]; at++) if (set.has(values[at])) return include;
		return -1;
	}
};
function inverted({ starts, values }, count) {
	const result = {
		starts: new Int32Array(count + 1),
		values: new Int32Array(values.length)
	};
	for (let at = 0; at < values.length; at++) result.starts[values[at] + 1]++;
	for (let value = 0; value < count; value++) result.starts[value + 1] += result.starts[value];
	const free = result.starts.slice();
	for (let list = 0, at = 0; at < values.length; at++) {
		while (starts[list + 1] <= at) list++;
		result.values[free[values[at]]++] = list;
	}
	return result;
}
var LinksBuilder = class {
	constructor() {
		this.firstIncludes = new require_reader.IntList();
		this.rows = new require_reader.IntList();
		this.starts = new require_reader.IntList();
		this.targets = new require_reader.IntList();
	}
	addFile() {
		this.firstIncludes.push(this.rows.length);
	}
	addInclude(row) {
		this.rows.push(row);
		this.starts.push(this.targets.length);
	}
	addTarget(file) {
		this.targets.push(file);
	}
	copyIncludes({ firstIncludes, rows, targets: { starts, values } }, file) {
		for (let include = firstIncludes[file]; include < firstIncludes[file + 1]; include++) {
			this.addInclude(rows[include]);
			for (let at = starts[include]; at < starts[include + 1]; at++) this.addTarget(values[at]);
		}
	}
	finish() {
		this.addFile();
		this.starts.push(this.targets.length);
		const targets = {
			starts: this.starts.drain(),
			values: this.targets.drain()
		};
		return new Links(this.firstIncludes.drain(), this.rows.drain(), targets);
	}
};
// src/index/includes/include-graph.ts
const MACRO_HOPS = 4;
var IncludeGraph = class {
	constructor(sources, macros, build, earlier) {
		this.sources = sources;
		this.macros = macros;
		this.build = build;
		this.resolver = lazy(() => this.twin?.resolver() ?? new HeaderResolver(this.sources.map(({ path }, number) => ({
			path,
			number
		})), this.build.includeDirectories));
		this.numbers = lazy(() => this.numberFiles());
		this.outsideIncludes = lazy(() => this.findOutside());
		this.namedByMacro = new Map();
		this.computedPlaces = new Map();
		this.includersByFile = new Map();
		this.reachingFile = new Map();
		this.computing = new Set();
		this.links = lazy(() => this.link());
		this.forced = lazy(() => this.named(this.build.forcedIncludes));
		this.precompiled = lazy(() => this.named(this.build.precompiledHeaders));
		this.twin = earlier && this.resolvesLike(earlier) ? earlier : void 0;
	}
	numberOf(file) {
		return this.numbers().get(file);
	}
	fileAt(number) {
		return this.sources[number];
	}
	includeAt(number) {
		const { owners, firstIncludes } = this.links();
		return this.sources[owners[number]].includes[number - firstIncludes[owners[number]]];
	}
	resolve(header, fromPath) {
		return this.resolver().resolve(header, fromPath).map(({ number }) => this.sources[number]);
	}
	headers(include) {
		return include.header ? [include.header] : this.headersIn(include.tokens, MACRO_HOPS);
	}
	targets(include) {
		const { firstIncludes, targets } = this.links();
		const number = firstIncludes[this.numberOf(include.file)] + include.position;
		const found = [];
		for (let at = targets.starts[number]; at < targets.starts[number + 1]; at++) found.push(this.sources[targets.values[at]]);
		return found;
	}
	isOpaque(include) {
		return this.targets(include).length === 0 && !(include.header && isToolchainHeader(include.header.name));
	}
	includers(file) {
		return getOrCreate(this.includersByFile, file, () => {
			const { starts, values } = this.links().includers;
			const number = this.numberOf(file);
			const includers = [];
			for (let at = starts[number]; at < starts[number + 1]; at++) includers.push(this.includeAt(values[at]));
			return includers;
		});
	}
	get outside() {
		return this.outsideIncludes().named;
	}
	get unresolved() {
		return this.outsideIncludes().computed;
	}
	reaching(files) {
		const walk = () => this.links().reaching(files);
		return files.length === 1 ? getOrCreate(this.reachingFile, files[0], walk) : walk();
	}
	reaches(from, to) {
		return from === to || this.reaching([this.numberOf(to)]).has(this.numberOf(from));
	}
	reachedFrom(files) {
		const { firstIncludes, targets } = this.links();
		const reached = new Set([...files].map((file) => this.numberOf(file)));
		for (const file of reached) {
			const end = targets.starts[firstIncludes[file + 1]];
			for (let at = targets.starts[firstIncludes[file]]; at < end; at++) reached.add(targets.values[at]);
		}
		return new Set([...reached].map((number) => this.sources[number]));
	}
	named(headers) {
		return [...headers].flatMap((name) => this.resolve({
			name,
			isAngled: true
		}, ""));
	}
	placesOf(include) {
		const { header, file } = include;
		const resolver = this.resolver();
		if (header) return resolver.resolve(header, file.path);
		const key = `${file.path.slice(0, file.path.lastIndexOf("/") + 1)}\0${include.text}`;
		return getOrCreate(this.computedPlaces, key, () => this.headers(include).flatMap((one) => resolver.resolve(one, file.path)));
	}
	headersIn(tokens, hops) {
		const literal = require_reader.parseHeaderName(require_reader.spell(tokens));
		if (literal) return [literal];
		if (hops === 0 || tokens[0]?.kind !== "identifier") return [];
		const { text: name } = tokens[0];
		const defined = getOrCreate(this.namedByMacro, `${hops} ${name}`, () => {
			const all = this.macros.definitions(name).flatMap(({ body }) => this.headersIn(body, hops - 1));
			return [...new Map(all.map((header) => [header.name, header])).values()];
		});
		const given = tokens[1]?.text === "(" ? require_reader.readArguments(tokens, 1)?.arguments ?? [] : [];
		const path = given.map(require_reader.spell).findLast((argument) => /\w\.\w/.test(argument));
		if (path === void 0) return defined;
		const built = this.macros.definitions(name).flatMap((define) => define.parameters ? this.headersIn(substitute$1(define, given), hops - 1) : []).filter((header) => header.name !== path);
		return built.some((header) => this.resolver().resolve(header, "").length > 0) ? built : [...defined, require_reader.parseHeaderName(path) ?? {
			name: path,
			isAngled: true
		}];
	}
	resolvesLike({ sources, build }) {
		const directories = ({ includeDirectories }) => [...includeDirectories].join("\0");
		return sources.length === this.sources.length && sources.every(({ path }, number) => path === this.sources[number].path) && directories(build) === directories(this.build);
	}
	numberFiles() {
		const numbers = new Map();
		this.sources.forEach((file, number) => numbers.set(file, number));
		return numbers;
	}
	link() {
		const { twin, sources } = this;
		const known = twin?.links();
		const builder = new LinksBuilder();
		sources.forEach((file, number) => {
			builder.addFile();
			if (known && twin.sources[number] === file && !twin.computing.has(number)) return builder.copyIncludes(known, number);
			for (const include of file.includes) {
				if (!include.header) this.computing.add(number);
				builder.addInclude(include.row);
				for (const place of this.placesOf(include)) if (place.number !== number) builder.addTarget(place.number);
			}
		});
		return builder.finish();
	}
	findOutside() {
		const { starts } = this.links().targets;
		const named = new Map();
		const computed = [];
		for (let number = 0; number + 1 < starts.length; number++) {
			if (starts[number] !== starts[number + 1]) continue;
			const include = this.includeAt(number);
			if (!include.header) computed.push(include);
			for (const { name } of this.headers(include)) append(named, name, include);
		}
		return {
			named,
			computed
		};
	}
};
// src/index/macro-index.ts
function namesWithTest(all, fits) {
	const found = new Map();
	all.forEach((tests, name) => tests.some(fits) && found.set(name, tests));
	return found;
}
var MacroIndex = class {
	constructor(sources) {
		this.sources = sources;
		this.testsByName = new Map();
		this.directivesByName = new Map();
		this.definitionsByName = new Map();
		this.beyondGuards = lazy(() => namesWithTest(this.testsByName, ({ branch, file, name }) => !branch.isGuard || file.guard.name !== name));
		this.withValues = lazy(() => namesWithTest(this.beyondGuards(), ({ form }) => form !== "defined"));
		this.uses = lazy(() => this.indexWords("uses"));
		this.mentions = lazy(() => this.indexWords("mentions"));
		this.rows = new HashIndex(sources.map(({ table }) => ({
			values: table.rows,
			offset: require_reader.COLUMN.nameHash,
			stride: 6
		})));
		for (const { tests } of sources) for (const test of tests) append(this.testsByName, test.name, test);
	}
	get tested() {
		return this.testsByName;
	}
	get testedBeyondGuards() {
		return this.beyondGuards();
	}
	get expanded() {
		return this.withValues();
	}
	tests(name) {
		return this.testsByName.get(name) ?? [];
	}
	directives(name) {
		return getOrCreate(this.directivesByName, name, () => this.rows.find(require_reader.hashName(name), (file, row) => this.sources[file].directiveAt(row)).filter((directive) => directive.name === name));
	}
	definitions(name) {
		return getOrCreate(this.definitionsByName, name, () => this.directives(name).filter((found) => found instanceof require_reader.Define));
	}
	mayHaveDirective(name) {
		return this.rows.has(require_reader.hashName(name));
	}
	filesUsing(name) {
		return this.filesWith(this.uses(), name);
	}
	isUsed(name) {
		return this.uses().has(require_reader.hashName(name));
	}
	isUsedIn({ table }, name) {
		return table.uses.includes(require_reader.hashName(name));
	}
	filesMentioning(name) {
		return this.filesWith(this.mentions(), name);
	}
	filesWith(index, name) {
		return [...new Set(index.find(require_reader.hashName(name), (file) => this.sources[file]))];
	}
	indexWords(kind) {
		return new HashIndex(this.sources.map(({ table }) => ({
			values: table[kind],
			offset: 0,
			stride: 1
		})));
	}
};
// src/index/project.ts
const DEFAULT_CXX_STANDARD = 2011;
function asYear(standard) {
	return standard >= 100 ? standard : standard + (standard >= 98 ? 1900 : 2e3);
}
var Project = class {
	constructor({ files, paths, submodules = [], knownMacros = () => false, cxxStandard, settings = {}, earlier }) {
		this.bounds = new BoundLog();
		this.sourcesByPath = lazy(() => new Map(this.sources.map((source) => [source.path, source])));
		const sorted = files.toSorted((a, b) => a.path < b.path ? -1 : 1);
		this.sources = sorted.flatMap(({ source }) => source ?? []);
		this.paths = paths;
		this.submodules = submodules;
		this.isKnownMacro = knownMacros;
		this.settings = settings;
		this.macros = new MacroIndex(this.sources);
		this.build = new BuildIndex(sorted);
		this.compilers = new CompilerIndex(sorted);
		this.documents = new DocumentIndex(sorted);
		this.includes = new IncludeGraph(this.sources, this.macros, this.build, earlier?.includes);
		for (const { path, bounds } of sorted) bounds?.forEach((bound) => this.bounds.note(bound, path));
		const stated = cxxStandard ?? this.build.cxxStandard;
		this.statesCxxStandard = stated !== void 0;
		this.cxxStandard = asYear(stated ?? DEFAULT_CXX_STANDARD);
	}
	withToolchainsOf(other) {
		return Object.create(this, { judgedLike: { value: other } });
	}
	source(path) {
		return this.sourcesByPath().get(path);
	}
};
// src/analysis/consequence/consequence.ts
const note = (reason) => ({
	reason,
	atMost: "note"
});
const ONLY_DIAGNOSTICS = "only the compiler's warnings depend on it";
const SAME_ERROR = "an `#error` stops the build either way";
const ASKS = {
	ifdef: "defined",
	elifdef: "defined",
	ifndef: "!defined",
	elifndef: "!defined"
};
function whereWrong(conditions, { branch, rename }) {
	if (!rename) return TRUE;
	const tokens = branch.tokens.map((token) => token.text === rename.from ? {
		...token,
		text: rename.to
	} : token);
	const meant = conditions.parse(`${ASKS[branch.kind] ?? ""} ${require_reader.spell(tokens)}`, branch);
	const written = assign(conditions.of(branch), new Map([[rename.from, void 0]]));
	return or(and(written, not(meant)), and(not(written), meant));
}
function* alternativesTo(conditions, branch, where) {
	let rest = where;
	for (const later of branch.conditional.branches.slice(branch.position + 1)) {
		if (isSatisfiable(and(rest, conditions.of(later)))) yield later;
		rest = and(rest, not(conditions.of(later)));
	}
	if (isSatisfiable(rest)) yield void 0;
}
function ofDeadBranch(dead, live, context) {
	const effect = effectOf$1(dead, context);
	if (effect.kind === "only-diagnostics") return note(ONLY_DIAGNOSTICS);
	if (live === "none" || !coversEffect(effectOf$1(live, context), effect)) return void 0;
	return note(`the branch on line ${live.line} already does its job`);
}
function mitigationOf(slip, context) {
	const { branch, rename, takenInstead } = slip;
	if (takenInstead) return ofDeadBranch(branch, takenInstead, context);
	const conditions = conditionsOf(context.project).literal;
	const wrong = whereWrong(conditions, slip);
	if (rename && !isSatisfiable(wrong)) return note("another operand covers the case");
	const effect = effectOf$1(branch, context);
	const reached = and(conditions.evaluated(branch), wrong);
	if (!isSatisfiable(reached)) return void 0;
	for (const other of alternativesTo(conditions, branch, reached)) if (!isSameEffect(effect, other ? effectOf$1(other, context) : NO_BRANCH)) return void 0;
	if (effect.kind === "code") return note("the branches do the same");
	if (effect.kind === "stops-the-build") return note(SAME_ERROR);
	return {
		reason: ONLY_DIAGNOSTICS,
		atMost: rename ? "warning" : "note"
	};
}
// src/settings/rule-levels.ts
function ruleLevels(rules = {}, overrides = []) {
	const overridesOf = memoizeByKey((path) => overrides.filter(({ matches }) => matches(path)));
	const rulesAt = (rule, path) => overridesOf(path).findLast((override) => override.rules[rule])?.rules ?? rules;
	return {
		of: (rule, path) => (overrides.length === 0 ? rules : rulesAt(rule, path))[rule] ?? void 0,
		isOnAnywhere: (rule) => rules[rule] !== "off" || overrides.some((override) => (override.rules[rule] ?? "off") !== "off")
	};
}
async function ruleLevelsOf({ rules, overrides }) {
	if (!overrides?.length) return ruleLevels(rules ?? {});
	const { settingsMatcher } = await Promise.resolve().then(() => require("./globs.js"));
	return ruleLevels(rules ?? {}, overrides.map((override) => ({
		matches: settingsMatcher(override.paths),
		rules: override.rules ?? {}
	})));
}
// src/scan/one-per-mistake.ts
function endsBefore(a, b) {
	return a.endLine < b.line || a.endLine === b.line && a.endColumn <= b.column;
}
function isSameMistake(a, b) {
	return a.name !== void 0 && a.name === b.name || !(endsBefore(a, b) || endsBefore(b, a));
}
function onePerMistake(diagnostics) {
	return [...groupBy(diagnostics.toSorted((a, b) => Number(a.severity === "note") - Number(b.severity === "note")), ({ path, directive, rule, line }) => `${directive?.line ?? `${rule} ${line}`} ${path}`).values()].flatMap((group) => group.reduce((kept, next) => {
		if (!kept.some((earlier) => isSameMistake(earlier, next))) kept.push(next);
		return kept;
	}, []));
}
// src/scan/run-rules.ts
const RANK = {
	note: 0,
	warning: 1,
	error: 2
};
const SCREENED_AT_ONCE = 500;
const WHOLE_FILE = {
	line: 1,
	column: 1,
	endLine: 1,
	endColumn: 1
};
function severityOf(rule, { severity = rule.severity }, setting) {
	if (setting === void 0 || setting === "off") return severity;
	return RANK[severity] < RANK[rule.severity] && RANK[severity] < RANK[setting] ? severity : setting;
}
const summaryOf = memoize(({ keyword, tokens, line, endLine }) => ({
	line,
	endLine,
	text: [`#${keyword?.text ?? ""}`, ...tokens.map(({ text }) => text)].join(" ")
}));
const pathOf = ({ at }) => typeof at === "string" ? at : at.file.path;
function diagnosticOf(rule, problem, severity) {
	const { at, span, range = WHOLE_FILE, name, suggestion, message, help, fix, witness } = problem;
	const said = {
		name,
		suggestion,
		message,
		help,
		fix,
		witness
	};
	if (typeof at === "string") return {
		rule: rule.id,
		severity,
		path: at,
		...range,
		...said
	};
	return {
		rule: rule.id,
		severity,
		path: at.file.path,
		...rangeOf$1(at, span),
		...said,
		directive: summaryOf(at)
	};
}
function weighed(rule, problem, context) {
	const { slip, message, severity = rule.severity } = problem;
	const mitigation = slip && mitigationOf(slip, context);
	if (!mitigation || RANK[mitigation.atMost] >= RANK[severity]) return problem;
	return {
		...problem,
		severity: mitigation.atMost,
		message: `${message} (${mitigation.reason})`
	};
}
async function runRules(project, options) {
	const { base, levels = ruleLevels(), reportsOn = () => true, read } = options;
	const context = {
		project,
		focus: new Focus(project, reportsOn),
		base
	};
	const skipped = new Map();
	const attempt = (rule, path, work) => {
		const key = `${rule.id} ${path}`;
		try {
			if (skipped.size === 0 || !skipped.has(key)) work();
		} catch (error) {
			if (!(error instanceof require_reader.LimitError)) throw error;
			skipped.set(key, {
				path,
				reason: error.message,
				check: rule.id
			});
		}
	};
	const isOn = (rule, path) => levels.of(rule, path) !== "off";
	const wanted = new Set();
	const screened = async (rule, subjects) => {
		const kept = [];
		for (let start = 0; start < subjects.length; start += SCREENED_AT_ONCE) {
			const batch = subjects.slice(start, start + SCREENED_AT_ONCE);
			const contents = await read([...new Set(batch.map(({ file }) => file.path))]);
			for (const subject of batch) {
				const bytes = contents.get(subject.file.path);
				attempt(rule, subject.file.path, () => bytes && rule.screen(subject, bytes, context) && kept.push(subject));
			}
		}
		return kept;
	};
	const plans = [];
	for (const rule of RULES.filter(({ id }) => levels.isOnAnywhere(id))) {
		const selected = [...rule.select(context)].filter(({ file }) => reportsOn(file.path) && isOn(rule.id, file.path));
		const subjects = rule.screen ? await screened(rule, selected) : selected;
		for (const subject of rule.needsCode ? subjects : []) attempt(rule, subject.file.path, () => {
			for (const { path } of rule.needsCode(subject, context)) wanted.add(path);
		});
		plans.push({
			rule,
			subjects
		});
	}
	const code = new Map();
	const readCode = async (paths) => {
		const unread = [...new Set(paths)].filter((path) => !code.has(path)).sort();
		if (unread.length > 0) for (const [path, bytes] of await read(unread)) code.set(path, bytes);
	};
	await readCode(wanted);
	const reportedIn = new Map();
	const run = {
		ruleIds: RULE_IDS,
		hasChecked: (rule, path) => isOn(rule, path) && !skipped.has(`${rule} ${path}`),
		findingsIn: (path) => (reportedIn.get(path) ?? []).map(({ rule, problem }) => diagnosticOf(rule, problem, rule.severity))
	};
	const explained = new Set();
	for (const { rule, subjects } of plans) {
		const report = (problem) => {
			const { at, alsoAt } = problem;
			if (explained.has(at) || typeof at !== "string" && !rule.checksDisabledCode && isDisabled(at)) return;
			if (alsoAt) explained.add(alsoAt);
			append(reportedIn, pathOf(problem), {
				rule,
				problem,
				checkContext
			});
		};
		const checkContext = {
			...context,
			report,
			run,
			codeOf: ({ path }) => code.get(path)
		};
		for (const subject of subjects) attempt(rule, subject.file.path, () => rule.check(subject, checkContext));
	}
	const reported = [...reportedIn.values()].flat();
	await readCode(reported.flatMap(({ problem }) => problem.slip?.branch.file.path ?? []));
	const settled = onePerMistake(reported.map(({ rule, problem, checkContext }) => {
		if (problem.slip) attempt(rule, problem.slip.branch.file.path, () => problem = weighed(rule, problem, checkContext));
		return diagnosticOf(rule, problem, severityOf(rule, problem, levels.of(rule.id, pathOf(problem))));
	}));
	const diagnostics = settled.filter((diagnostic) => !isIgnored(diagnostic, project)).sort(byPosition);
	return {
		diagnostics,
		skipped: [...skipped.values()],
		ignored: settled.length - diagnostics.length
	};
}
function isIgnored(diagnostic, project) {
	const file = project.source(diagnostic.path);
	return file !== void 0 && ignoresIn(file, RULE_IDS).some((ignore) => silences(ignore, diagnostic));
}
function byPosition(a, b) {
	if (a.path !== b.path) return a.path < b.path ? -1 : 1;
	return a.line - b.line || a.column - b.column;
}
// src/settings/known-macros.ts
function matchesWildcards(pattern, name) {
	let [inPattern, star, starStart] = [
		0,
		-1,
		0
	];
	for (let inName = 0; inName < name.length;) if (pattern[inPattern] === "*") [star, starStart] = [inPattern++, inName];
	else if (pattern[inPattern] === name[inName] || pattern[inPattern] === "?") [inPattern, inName] = [inPattern + 1, inName + 1];
	else if (star >= 0) [inPattern, inName] = [star + 1, ++starStart];
	else return false;
	return !/[^*]/.test(pattern.slice(inPattern));
}
function knownMacroMatcher(patterns) {
	const exact = new Set(patterns);
	const wildcards = patterns.filter((pattern) => /[*?]/.test(pattern));
	return (name) => exact.has(name) || wildcards.some((pattern) => matchesWildcards(pattern, name));
}
function isSpecific(pattern) {
	return /[^*?_]/.test(pattern);
}
// src/scan/analysis.ts
function indexTree(tree, settings, earlier) {
	const { snapshot, files } = tree;
	const project = new Project({
		files: [...files.values()],
		paths: [...snapshot.files.keys(), ...snapshot.symlinks],
		submodules: snapshot.submodules,
		knownMacros: knownMacroMatcher(settings["known-macros"] ?? []),
		cxxStandard: settings["cxx-standard"] ?? void 0,
		settings,
		earlier: earlier?.project
	});
	return {
		...tree,
		project
	};
}
async function readUtf8(snapshot, paths) {
	const contents = new Map();
	await snapshot.read(paths, (path, bytes) => {
		const utf8 = bytes instanceof require_reader.Unreadable ? bytes : require_reader.toUtf8(bytes);
		if (!(utf8 instanceof require_reader.Unreadable)) contents.set(path, Buffer.from(utf8));
	});
	return contents;
}
function check({ project, snapshot }, levels, reportsOn, base) {
	return runRules(project, {
		base: base?.project,
		levels,
		reportsOn,
		read: (paths) => readUtf8(snapshot, paths)
	});
}
function statsOf$1({ project }, isLeftOut, { ignored }) {
	const { sources } = project;
	return {
		files: sources.length,
		leftOut: sources.filter(({ path }) => isLeftOut(path)).length,
		ignored
	};
}
function byPath(a, b) {
	return a.path === b.path ? 0 : a.path < b.path ? -1 : 1;
}
function skippedIn({ snapshot, unread, project }, { skipped }, isGated = () => false) {
	const files = [...unread].map(([path, { reason, isSource }]) => isSource && isGated(path) ? {
		path,
		reason,
		blocking: true
	} : {
		path,
		reason
	});
	const { compilers, settings } = project;
	const unreadCi = (settings.toolchains?.length ? [] : compilers.problems).map(({ path, reason }) => ({
		path,
		reason: `its compilers were not read, since ${reason}`
	}));
	return [
		...files,
		...unreadCi,
		...snapshot.unlisted,
		...skipped
	].sort(byPath);
}
// src/diff/causes.ts
const WORD = /[A-Za-z_$][\w$]*/g;
const DIRECTIVE = /^\W{0,3}?\s*(?:#|%:)\s*(\w*)/;
const DEFINED_NAME = /(?:#|%:)\s{0,80}(?:define|undef|cmakedefine(?:01)?|mesondefine)\s{1,80}([\w$]+)/;
function roleOf(text, isSource, isBuild) {
	if (DEFINED_NAME.test(text) && (isSource || isBuild)) return "definition";
	const keyword = isSource ? DIRECTIVE.exec(text)?.[1] : void 0;
	if (keyword !== void 0) return /^(include|import)/.test(keyword) ? "include" : "directive";
	return isBuild ? "build" : "other";
}
function candidatesIn(change, base, head) {
	return ["base", "head"].flatMap((side) => change.files.flatMap(({ path, basePath = path }) => {
		const file = side === "base" ? base.files.get(basePath) : head.files.get(path);
		return change.hunks(path).flatMap((hunk) => side === "base" ? hunk.deleted : hunk.added).map(({ line, text }) => ({
			path,
			line,
			side,
			text,
			role: roleOf(text, !!file?.source, !!file?.build)
		}));
	}));
}
function wordsOf({ name, suggestion, directive, message }) {
	const quoted = message.split("`").filter((_, index) => index % 2 === 1);
	const others = [directive?.text ?? "", ...quoted].flatMap((text) => text.match(WORD) ?? []);
	return {
		own: [name ?? [], suggestion ?? []].flat(),
		others: others.filter((word) => /[A-Z_]/.test(word))
	};
}
function indexByWord(candidates, words) {
	const index = new Map();
	for (const candidate of candidates) for (const word of candidate.text.match(WORD) ?? []) {
		const name = words.has(word) || candidate.role !== "build" ? word : word.replace(/^[DU]/, "");
		if (words.has(name)) append(index, name, candidate);
	}
	return index;
}
function nearest(candidates, line) {
	return candidates.reduce((best, next) => best && Math.abs(best.line - line) < Math.abs(next.line - line) ? best : next, void 0);
}
function explainer(diagnostics, change, base, head) {
	const candidates = candidatesIn(change, base, head);
	const byWord = indexByWord(candidates, new Set(diagnostics.map(wordsOf).flatMap(({ own, others }) => [...own, ...others])));
	const directivesByFile = groupBy(candidates.filter(({ role }) => role !== "build" && role !== "other"), ({ path }) => path);
	const naming = (words, accepts) => words.flatMap((word) => byWord.get(word)?.find((candidate) => accepts(candidate, word)) ?? [])[0];
	const defines = ({ role, text }, word) => role === "build" || role === "definition" && DEFINED_NAME.exec(text)?.[1] === word;
	const isLinked = (path, other) => [head, base].some(({ project }) => {
		const [a, b] = [project.source(path), project.source(other)];
		return !!a && !!b && (project.includes.reaches(a, b) || project.includes.reaches(b, a));
	});
	const inLinkedFile = memoizeByKey((path) => {
		const linked = [...directivesByFile].flatMap(([other, lines]) => isLinked(path, other) ? lines : []);
		return linked.find(({ role }) => role === "include") ?? linked[0];
	});
	return (diagnostic) => {
		const { rule, path, line, directive } = diagnostic;
		const { own, others } = wordsOf(diagnostic);
		const inFile = directivesByFile.get(path) ?? [];
		const inDirective = change.hunks(path).flatMap(({ added }) => added).find((added) => directive && added.line >= directive.line && added.line <= directive.endLine);
		const includes = rule.endsWith("-include") ? inFile.filter(({ role }) => role === "include") : [];
		return (inDirective && {
			...inDirective,
			path,
			side: "head",
			role: "directive"
		}) ?? nearest(includes, line) ?? naming(own, defines) ?? naming(others, defines) ?? naming(own, ({ role }) => role !== "other") ?? nearest(inFile, line) ?? naming(own, () => true) ?? inLinkedFile(path) ?? candidates.find(({ role }) => role === "build");
	};
}
async function findCauses(introduced, change, base, head) {
	const inOldFiles = introduced.filter(({ path }) => change.file(path)?.status !== "added");
	await change.loadHunks(inOldFiles.map(({ path }) => path));
	const addedLines = memoizeByKey((path) => new Set(change.hunks(path).flatMap(({ added }) => added.map(({ line }) => line))));
	const indirect = inOldFiles.filter(({ path, line }) => !addedLines(path).has(line));
	const causes = new Map();
	if (indirect.length === 0) return causes;
	await change.loadHunks(change.files.map(({ path }) => path));
	const explain = explainer(indirect, change, base, head);
	for (const diagnostic of indirect) {
		const cause = explain(diagnostic);
		if (cause) causes.set(diagnostic, {
			path: cause.path,
			line: cause.line,
			side: cause.side
		});
	}
	return causes;
}
// src/diff/change-levels.ts
const STRICTNESS = [
	"off",
	"note",
	"warning",
	"error"
];
function levelsFor(change, levels) {
	const inHead = (rule, path) => {
		const [before, after] = [levels.of(rule, change.basePathOf(path) ?? path), levels.of(rule, path)];
		if (before === after) return after;
		const { severity } = RULES.find(({ id }) => id === rule);
		return STRICTNESS.indexOf(before ?? severity) > STRICTNESS.indexOf(after ?? severity) ? before : after;
	};
	return {
		head: {
			...levels,
			of: inHead
		},
		base: {
			...levels,
			of: (rule, path) => inHead(rule, change.headPathOf(path))
		}
	};
}
// src/diff/diff-notices.ts
const MAX_LISTED = 5;
function listed$1(paths) {
	const more = paths.length > MAX_LISTED ? ` and ${paths.length - MAX_LISTED} more` : "";
	return paths.sort().slice(0, MAX_LISTED).map(code).join(", ") + more;
}
function unreadBaseNotices(base, head, change) {
	return [...base.unread].filter(([path]) => head.files.get(change.headPathOf(path))?.source).map(([path, { reason }]) => `In the base, ${code(path)} was skipped (${reason}), so its findings count as new.`);
}
function leftOutNotices(head, change, isLeftOut) {
	const paths = change.files.map(({ path }) => path).filter((path) => head.files.get(path)?.source && isLeftOut(path));
	return paths.length === 0 ? [] : [`Changed, but left out as vendored, generated or excluded: ${listed$1(paths)}.`];
}
// src/analysis/provenance/owners.ts
const COMMUNITY = 12;
const CHIP_MAKER = /semiconductor|microelectronics|sensortec|\b(?:arm|atmel|microchip|nxp|freescale|nordic|espressif|renesas|cypress|infineon|gigadevice|nuvoton|artery|bouffalo\w*|qinheng|ambiq|realtek|xilinx|semtech|invensense|texas instruments|silicon lab\w+|raspberry pi|analog devices|maxim integrated)\b/;
const isChipMaker = (holder) => CHIP_MAKER.test(holder);
function commonest(values) {
	const counts = new Map();
	for (const value of values) if (value !== void 0) counts.set(value, (counts.get(value) ?? 0) + 1);
	return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
function ownersOf(root, plain, inLibraries) {
	const isChipMakers = memoizeByKey(isChipMaker);
	const licences = new Set(root.flatMap(({ licence }) => licence ?? []));
	const usual = (notices) => commonest(notices.map(({ holders, licence }) => holders.some(isChipMakers) ? void 0 : licence));
	const implied = licences.size === 0 ? usual(plain) ?? usual(inLibraries) : void 0;
	if (implied !== void 0) licences.add(implied);
	const holders = new Map(root.flatMap((notice) => notice.holders.map((holder) => [holder, 1e400])));
	const ofNamed = usual(plain.filter((notice) => notice.holders.some((holder) => holders.has(holder))));
	if (ofNamed !== void 0) licences.add(ofNamed);
	const addSigners = (notices) => {
		for (const { licence, holders: signers } of notices) for (const signer of signers) if (licence ? licences.has(licence) : !isChipMakers(signer)) holders.set(signer, (holders.get(signer) ?? 0) + 1);
	};
	addSigners(plain);
	if (holders.size === 0 || holders.size >= COMMUNITY) addSigners(inLibraries);
	const most = Math.max(...holders.values());
	for (const [holder, files] of holders) if (files === most) holders.set(holder, 1e400);
	return {
		holders,
		licences,
		isCommunity: holders.size >= COMMUNITY
	};
}
// src/analysis/provenance/project-headers.ts
const CONFIGURATION = /conf(?:ig|iguration)?s?(?![a-z])|(?:opts|options|settings|port|platform|user|board|variant)\.\w+$/i;
const isConfiguration = (path) => CONFIGURATION.test(require_reader.baseName(path));
function dependenceOn(sources, isOwn) {
	const byBaseName = lazy(() => groupBy(sources, ({ path }) => require_reader.baseName(path)));
	const isOwnHeader = memoizeByKey((name) => {
		if (isConfiguration(name) || standardHeader(name) || name.startsWith("sys/")) return false;
		const suffix = `/${name.replace(/^(?:\.\.?\/)+/, "")}`;
		const namesakes = (byBaseName().get(require_reader.baseName(name)) ?? []).filter(({ path }) => `/${path}`.endsWith(suffix));
		return namesakes.length > 0 && namesakes.every(isOwn);
	});
	return memoize(({ includes }) => includes.some(({ header }) => header && isOwnHeader(header.name)));
}
// src/analysis/provenance/third-party.ts
const GLUE_SHARE = .25;
const SIGNED_SHARE = 2 / 3;
const DOMINANCE = {
	chipMakers: 20,
	others: 4
};
const LIBRARY_FOLDER = /(?:^|\/)(?:libs?|libraries|contrib|ext|tpls|components|middlewares?)(?:\/|$)/i;
const PACKAGE_REASONS = {
	licence: "it has a licence of its own",
	version: "it is a numbered release of another project",
	sdk: "it is an SDK with another copyright holder",
	manifest: "it is a packaged Arduino library"
};
const isHeldBy = ({ holders }, notice, leastFiles = 0) => notice.holders.some((holder) => (holders.get(holder) ?? -1) >= leastFiles);
const isSigned = ({ notice }) => notice.holders.length > 0;
const isProduct = ({ path }) => !require_reader.isTestOrExamplePath(path);
function leastFilesFor({ mark }, files, { isCommunity }) {
	return isCommunity && mark !== "sdk" ? 0 : GLUE_SHARE * files.length;
}
function isAnothersPackage(folder, files, owners) {
	const { mark, licences } = folder;
	const leastFiles = leastFilesFor(folder, files, owners);
	if (licences.some((licence) => isHeldBy(owners, licence, leastFiles))) return false;
	if (files.filter(({ notice }) => isHeldBy(owners, notice, leastFiles)).length > GLUE_SHARE * files.length) return false;
	const isOther = ({ holders, licence }) => holders.length > 0 || licence !== void 0 && !owners.licences.has(licence);
	return mark === "manifest" || licences.some(isOther) || 2 * files.filter(isSigned).length >= files.length;
}
function otherHolders(folders, owners) {
	const holderOf = ({ notice }) => isHeldBy(owners, notice) ? void 0 : notice.holders[0];
	const held = new Map();
	for (const files of folders) {
		const holders = files.map(holderOf).filter((holder) => holder !== void 0);
		const usual = holders.length >= SIGNED_SHARE * files.length ? commonest(holders) : void 0;
		for (const file of holders.length > 0 ? files : []) {
			const holder = isSigned(file) ? holderOf(file) : usual;
			if (holder !== void 0 && !isConfiguration(file.path)) append(held, holder, file);
		}
	}
	return held;
}
function suspectsByHolder(held, loose) {
	const suspected = new Set(held.flatMap(([, files]) => files));
	const rest = held.length > 0 ? loose.filter((file) => !suspected.has(file) && isProduct(file)).length : 0;
	return [true, false].flatMap((isMaker) => {
		const groups = held.filter(([holder]) => isChipMaker(holder) === isMaker);
		if (groups.flatMap(([, files]) => files.filter(isProduct)).length > rest * (isMaker ? DOMINANCE.chipMakers : DOMINANCE.others)) return [];
		const reason = isMaker ? "it is a chip maker's code" : "it has another copyright holder";
		return groups.map(([holder, files]) => ({
			files,
			reason: `${reason} (${code(holder)})`
		}));
	});
}
function findSuspects(folders, paths, licences) {
	const around = packageFoldersAround(paths, licences);
	const packages = new Map();
	let total = 0;
	for (const [path, files] of folders) {
		total += files.length;
		for (const folder of around(path)) for (const file of files) append(packages, folder, file);
	}
	const root = [...licences.get("") ?? []];
	for (const [folder, { length }] of packages) if ((folder.mark === "licence" && !folder.path.includes("/") && 2 * length > total || length === total) && packages.delete(folder)) root.push(...folder.licences);
	const outside = (chosen, isLibrary) => [...folders].flatMap(([path, files]) => LIBRARY_FOLDER.test(path) === isLibrary && !around(path).some((folder) => chosen.has(folder)) ? [files] : []);
	const [plain, inLibraries] = [outside(packages, false).flat(), outside(packages, true).flat()];
	const noticesOf = (files) => files.map(({ notice }) => notice);
	const owners = ownersOf(root, noticesOf(plain), noticesOf(inLibraries));
	const loose = [...plain, ...inLibraries];
	if (!loose.some(isProduct)) return {
		suspects: [],
		owners
	};
	const foreign = new Map([...packages].filter(([folder, files]) => isAnothersPackage(folder, files, owners)));
	const held = [false, true].flatMap((isLibrary) => [...otherHolders(outside(foreign, isLibrary), owners)]);
	return {
		suspects: [...[...foreign].map(([folder, files]) => ({
			leastFiles: leastFilesFor(folder, files, owners),
			files,
			reason: PACKAGE_REASONS[folder.mark],
			isPlain: folder.mark !== "sdk"
		})), ...suspectsByHolder(held, loose)],
		owners
	};
}
function thirdPartySources({ sources, paths }, licenceFiles) {
	const folders = groupBy(sources, ({ path }) => folderOf(path));
	for (const path of folders.keys()) if (require_reader.isVendoredPath(`${path}/`)) folders.delete(path);
	const { suspects, owners } = findSuspects(folders, paths, licencesByFolder(licenceFiles));
	const suspected = new Set(suspects.flatMap(({ files }) => files));
	const buildsOnProject = dependenceOn(sources, (file) => !suspected.has(file) && folders.has(folderOf(file.path)));
	const found = new Map();
	for (const { files, reason, isPlain, leastFiles } of suspects) {
		const others = files.filter(({ notice }) => notice.claim !== "skeleton" && !isHeldBy(owners, notice, leastFiles));
		const apart = new Set(others.filter((file) => !buildsOnProject(file)));
		const isLibrary = apart.size >= .75 * files.length;
		for (const file of others) if ((isLibrary && apart.has(file) || isPlain && isSigned(file)) && !found.has(file.path)) found.set(file.path, reason);
	}
	for (const { path, notice } of sources) if (notice.claim === "copy" && !found.has(path)) found.set(path, "it says that it is a copy from another project");
	return found;
}
// src/source/snapshot.ts
var Listing = class {
	constructor() {
		this.files = new Map();
		this.symlinks = [];
		this.submodules = [];
		this.unlisted = [];
	}
	addGitEntry(mode, path, id) {
		if (mode === "160000") this.submodules.push(path);
		else if (mode === "120000") this.symlinks.push(path);
		else this.files.set(path, id);
	}
};
async function readTexts(snapshot, paths) {
	const texts = new Map();
	await snapshot.read(paths, (path, bytes) => texts.set(path, bytes instanceof require_reader.Unreadable ? bytes : require_reader.decodeText(bytes)));
	return texts;
}
function cannotRead(path, why) {
	return new require_reader.UserError(`cannot read ${path}: ${why?.reason ?? "it does not exist"}`);
}
function requireText(path, text) {
	if (typeof text === "string") return text;
	throw cannotRead(path, text);
}
async function readRequired(snapshot, paths) {
	const contents = new Map();
	await snapshot.read(paths, (path, bytes) => {
		if (bytes instanceof require_reader.Unreadable) throw cannotRead(path, bytes);
		contents.set(path, Buffer.from(bytes));
	});
	return contents;
}
// src/source/patch.ts
const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const CONTROL_ESCAPES = "abtnvfr";
const BELL = 7;
function unescape(_, code) {
	if (code.length === 3) return String.fromCharCode(parseInt(code, 8));
	return CONTROL_ESCAPES.includes(code) ? String.fromCharCode(BELL + CONTROL_ESCAPES.indexOf(code)) : code;
}
function unquote(text) {
	return text.startsWith("\"") ? text.slice(1, -1).replace(/\\([0-7]{3}|.)/g, unescape) : text;
}
function headerPath(line) {
	return require_reader.decodePath(Buffer.from(unquote(line.slice(4).replace(/\t$/, "")), "latin1"));
}
function readHunk(header, lines) {
	const [baseLine, baseCount] = [Number(header[1]), Number(header[2] ?? 1)];
	const [headLine, headCount] = [Number(header[3]), Number(header[4] ?? 1)];
	const deleted = [];
	const added = [];
	let [base, head] = [baseLine, headLine];
	while (base < baseLine + baseCount || head < headLine + headCount) {
		const { value: line } = lines.next();
		if (line === void 0) break;
		const text = line.slice(1).replaceAll("\0", "");
		if (line.startsWith("-")) deleted.push({
			line: base++,
			text
		});
		else if (line.startsWith("+")) added.push({
			line: head++,
			text
		});
		else if (!line.startsWith("\\")) [base, head] = [base + 1, head + 1];
	}
	return {
		baseLine,
		baseCount,
		headLine,
		headCount,
		deleted,
		added
	};
}
function parsePatch(patch) {
	const files = new Map();
	const lines = patch.toString("latin1").split("\n").values();
	let path = "";
	for (const line of lines) {
		const header = HUNK_HEADER.exec(line);
		if (header) {
			const hunks = files.get(path) ?? [];
			hunks.push(readHunk(header, lines));
			files.set(path, hunks);
		} else if (/^(---|\+\+\+) (?!\/dev\/null$)/.test(line)) path = headerPath(line);
	}
	return files;
}
// src/settings/attributes.ts
const FILE_NAME = ".gitattributes";
const MACRO_PREFIX = "[attr]";
const PATTERN = /^(?:"(?:\\.|[^"\\])*"|\S+)/;
const LINGUIST = /^([-!]?)linguist-(vendored|generated)(?:=(.*))?$/;
const MAX_LINE = 2048;
function attributesIn(words, macros) {
	const attributes = {};
	for (const word of words) {
		const [, sign, name, value] = LINGUIST.exec(word) ?? [];
		if (name === void 0) Object.assign(attributes, macros.get(word));
		else attributes[name] = sign === "!" ? void 0 : sign === "" && value !== "false";
	}
	return attributes;
}
async function parseLines(files) {
	const { attributesMatcher } = await Promise.resolve().then(() => require("./globs.js"));
	const macros = new Map();
	const lines = [];
	for (const [path, text] of files) {
		const folder = path.slice(0, -14);
		for (const line of text.split(/[\r\n]/).map((untrimmed) => untrimmed.trim())) {
			const pattern = line.length < MAX_LINE ? PATTERN.exec(line)?.[0] : void 0;
			if (pattern === void 0 || pattern.startsWith("#")) continue;
			const attributes = attributesIn(line.slice(pattern.length).split(/\s/), macros);
			if (Object.keys(attributes).length === 0) continue;
			if (pattern.startsWith(MACRO_PREFIX)) macros.set(pattern.slice(6), attributes);
			else lines.push({
				folder,
				matches: attributesMatcher(unquote(pattern)),
				attributes
			});
		}
	}
	return lines;
}
async function linguistAttributesIn(snapshot) {
	const files = [...await readTexts(snapshot, [...snapshot.files.keys()].filter((path) => path === FILE_NAME || path.endsWith(`/${FILE_NAME}`)))].flatMap(([path, text]) => typeof text === "string" ? [[path, text]] : []).sort(([a], [b]) => a.length - b.length);
	const lines = files.some(([, text]) => text.includes("linguist-")) ? await parseLines(files) : [];
	return (path) => {
		const found = {};
		for (const { folder, matches, attributes } of lines) if (path.startsWith(folder) && matches(path.slice(folder.length))) Object.assign(found, attributes);
		return found;
	};
}
// src/settings/scope.ts
const GENERATED_FOLDER = /(?:^|\/)(?:(?:auto)?generated|amalgamat(?:ed|ion)|single[-_]include|cmakefiles)\//i;
async function matcherOf(patterns) {
	if (!patterns?.length) return () => false;
	const { settingsMatcher } = await Promise.resolve().then(() => require("./globs.js"));
	return settingsMatcher(patterns);
}
const evidenceIn = memoize(async ({ project, snapshot }) => {
	const licences = [...await readTexts(snapshot, [...snapshot.files.keys()].filter(isLicencePath))].flatMap(([path, text]) => typeof text === "string" ? [[path, require_reader.readNotice(Buffer.from(text))]] : []);
	const thirdParty = thirdPartySources(project, new Map(licences));
	return (path) => ({
		isGenerated: project.source(path)?.generated,
		thirdParty: thirdParty.get(path)
	});
});
async function scopeOf(settings, snapshot) {
	const isAlwaysReviewed = await matcherOf(settings["always-review"]);
	const isExcluded = await matcherOf(settings.exclude);
	const attributesOf = await linguistAttributesIn(snapshot);
	return (path, { isGenerated, thirdParty }) => {
		if (isAlwaysReviewed(path)) return void 0;
		if (isExcluded(path)) return {
			kind: "excluded",
			reason: "the settings exclude it"
		};
		const { vendored, generated } = attributesOf(path);
		if (vendored) return {
			kind: "vendored",
			reason: "`.gitattributes` marks it"
		};
		if (generated) return {
			kind: "generated",
			reason: "`.gitattributes` marks it"
		};
		if (vendored === void 0) {
			const reason = require_reader.isVendoredPath(path) ? "its folder's name says so" : thirdParty;
			if (reason !== void 0) return {
				kind: "vendored",
				reason
			};
		}
		if (generated === false) return void 0;
		if (GENERATED_FOLDER.test(path)) return {
			kind: "generated",
			reason: "its folder's name says so"
		};
		return isGenerated ? {
			kind: "generated",
			reason: "its text says that a program wrote or joined it"
		} : void 0;
	};
}
async function exclusionsIn(tree, settings) {
	const [leavesOut, evidenceOf] = await Promise.all([scopeOf(settings, tree.snapshot), evidenceIn(tree)]);
	return memoizeByKey((path) => leavesOut(path, evidenceOf(path)));
}
// src/diff/exclusions.ts
async function exclusionsOf({ base, head, change }, leavesOut) {
	const inBase = await evidenceIn(base);
	const baseFolders = lazy(() => groupBy(base.project.sources, ({ path }) => folderOf(path)));
	const isThirdPartyFolder = memoizeByKey((folder) => baseFolders().get(folder)?.every(({ path }) => inBase(path).thirdParty) ?? false);
	const inheritsEvidence = (path) => {
		const basePath = change.basePathOf(path);
		if (basePath === path || !head.files.get(path)?.source) return false;
		return basePath === void 0 ? isThirdPartyFolder(folderOf(path)) : inBase(basePath).thirdParty !== void 0;
	};
	const inHead = change.files.some(({ path }) => inheritsEvidence(path)) ? await evidenceIn(head) : void 0;
	return memoizeByKey((path) => {
		const basePath = change.basePathOf(path);
		const before = basePath === void 0 ? { isGenerated: true } : inBase(basePath);
		if (basePath !== void 0 && basePath !== path && !leavesOut(basePath, before)) return void 0;
		const after = head.files.get(path)?.source;
		return leavesOut(path, {
			isGenerated: after ? after.generated && before.isGenerated !== false : basePath === path && before.isGenerated,
			thirdParty: inheritsEvidence(path) ? inHead(path).thirdParty : before.thirdParty
		});
	});
}
// src/source/text-lines.ts
var TextLines = class {
	constructor(text) {
		this.text = text;
		this.starts = [0];
		for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) this.starts.push(index + ending.length);
	}
	get count() {
		return Math.max(1, this.starts.length - Number(this.starts.at(-1) === this.text.length));
	}
	offsetOf(line, column = 1) {
		return Math.min((this.starts[line - 1] ?? 1e400) + column - 1, this.text.length);
	}
	line(line) {
		return this.text.slice(this.offsetOf(line), this.offsetOf(line + 1) - (this.ownEnding(line)?.length ?? 0));
	}
	endingAt(line) {
		return this.ownEnding(Math.min(line, this.starts.length - 1)) ?? "\n";
	}
	ownEnding(line) {
		const next = this.starts[line];
		if (next === void 0 || line < 1) return void 0;
		if (this.text[next - 1] === "\r") return "\r";
		return this.text[next - 2] === "\r" ? "\r\n" : "\n";
	}
};
// src/scan/edits.ts
function splicesOf({ edits }, lines) {
	return edits.map(({ line, column, endLine, endColumn, text }) => ({
		start: lines.offsetOf(line, column),
		end: lines.offsetOf(endLine, endColumn),
		text: text.replaceAll("\n", lines.endingAt(line))
	})).sort((a, b) => a.start - b.start);
}
function replacementOf(fix, lines) {
	const line = Math.min(lines.count, ...fix.edits.map((edit) => edit.line));
	const endLine = Math.min(lines.count, Math.max(...fix.edits.map((edit) => edit.endLine)));
	let text = "";
	let kept = lines.offsetOf(line);
	for (const splice of splicesOf(fix, lines)) {
		text += lines.text.slice(kept, splice.start) + splice.text;
		kept = splice.end;
	}
	text += lines.text.slice(kept, lines.offsetOf(endLine + 1));
	const replaced = text.split(/\r\n?|\n/);
	if (replaced.at(-1) === "") replaced.pop();
	return {
		line,
		endLine,
		lines: replaced,
		lineEnding: lines.endingAt(line)
	};
}
// src/scan/findings.ts
const MAX_SOURCE_LINE = 1e3;
function excerptOf({ line, fix }, lines, bytes) {
	const sourceLine = lines.line(line).slice(0, MAX_SOURCE_LINE);
	const replacement = fix && replacementOf(fix, lines);
	return replacement && (!/[^\0-\x7f]/.test(replacement.lines.join("")) || (0, node_buffer.isUtf8)(bytes)) ? {
		sourceLine,
		replacement
	} : { sourceLine };
}
async function toFindings(diagnostics, snapshot, fingerprintOf) {
	const byFile = groupBy(diagnostics, ({ path }) => path);
	const excerpts = new Map();
	const paths = [...byFile.keys()].filter((path) => snapshot.files.has(path));
	await snapshot.read(paths, (path, bytes) => {
		if (bytes instanceof require_reader.Unreadable) return;
		const text = require_reader.decodeText(bytes);
		if (text instanceof require_reader.Unreadable) return;
		const lines = new TextLines(text);
		for (const diagnostic of byFile.get(path)) excerpts.set(diagnostic, excerptOf(diagnostic, lines, bytes));
	});
	return diagnostics.map((diagnostic) => {
		const { rule, severity, path, line, column, endLine, endColumn, name, suggestion, message, help } = diagnostic;
		const { fix, witness } = diagnostic;
		const place = {
			path,
			line,
			column,
			endLine,
			endColumn
		};
		const fingerprint = fingerprintOf(diagnostic);
		const excerpt = excerpts.get(diagnostic) ?? { sourceLine: "" };
		return {
			rule,
			severity,
			...place,
			name,
			suggestion,
			message,
			help,
			fingerprint,
			fix,
			witness,
			...excerpt
		};
	});
}
// src/scan/fingerprint.ts
function mistakeOf({ rule, name, directive }) {
	return `${rule} ${name ?? directive?.text ?? ""}`;
}
function hashOf(text) {
	let hash = 14695981039346656037n;
	for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 1099511628211n);
	return hash.toString(16).padStart(16, "0");
}
function fingerprinter() {
	const seen = new Map();
	return (diagnostic) => {
		const mistake = mistakeOf(diagnostic);
		const entry = seen.get(mistake) ?? {
			hash: hashOf(mistake),
			copies: 0
		};
		seen.set(mistake, entry);
		return `${entry.hash}:${++entry.copies}`;
	};
}
function mistakeIn(fingerprint) {
	return fingerprint.replace(/:\d+$/, "");
}
// src/settings/settings.ts
const SETTINGS_PATHS = [
	".github/ifdefender.yml",
	".github/ifdefender.yaml",
	".ifdefender.yml",
	".ifdefender.yaml"
];
async function parse(text, label) {
	const { parseSettings } = await Promise.resolve().then(() => require("./settings.js")).then((n) => n.settings_parser_exports);
	return parseSettings(text, label);
}
async function settingsIn(snapshot) {
	const link = SETTINGS_PATHS.find((path) => snapshot.symlinks.includes(path));
	if (link !== void 0) throw new require_reader.UserError(`${link} is a symlink, and those are never followed`);
	const [path, other] = SETTINGS_PATHS.filter((candidate) => snapshot.files.has(candidate));
	if (path === void 0) return {};
	if (other !== void 0) throw new require_reader.UserError(`${path} and ${other} both exist: keep one`);
	return parse(requireText(path, (await readTexts(snapshot, [path])).get(path)), path);
}
function settingsInFile({ start }, file) {
	let bytes;
	try {
		bytes = (0, node_fs.readFileSync)((0, node_path.resolve)(start, file));
	} catch (error) {
		throw new require_reader.UserError(`cannot read the settings file ${(0, node_path.resolve)(start, file)}: ${require_reader.causeOf(error)}`);
	}
	return parse(requireText(file, require_reader.decodeText(bytes)), file);
}
// src/diff/gate.ts
function settingsOrError(snapshot) {
	return settingsIn(snapshot).catch((error) => {
		if (error instanceof require_reader.UserError) return error;
		throw error;
	});
}
function haveSameSettings(committed, other) {
	return SETTINGS_PATHS.every((path) => committed.files.has(path) === other.files.has(path) && committed.files.get(path) === other.files.get(path) && committed.symlinks.includes(path) === other.symlinks.includes(path));
}
const orDefaults = (settings) => settings instanceof require_reader.UserError ? {} : settings;
const knownMacros = (settings) => settings["known-macros"] ?? [];
const otherSettings = (settings) => JSON.stringify({
	...settings,
	"known-macros": void 0
});
async function gateOf({ tip, mergeBase, head }) {
	if (tip === head) return {
		settings: await settingsIn(head),
		waivers: [],
		notices: []
	};
	const ofTip = await settingsOrError(tip);
	if (haveSameSettings(mergeBase, head) && !(ofTip instanceof require_reader.UserError)) return {
		settings: ofTip,
		waivers: [],
		notices: []
	};
	const proposed = await settingsIn(head);
	const inherited = orDefaults(await settingsOrError(mergeBase));
	const settings = orDefaults(ofTip);
	const old = new Set([...knownMacros(settings), ...knownMacros(inherited)]);
	const added = [...new Set(knownMacros(proposed))].filter((pattern) => !old.has(pattern));
	const honoured = added.filter(isSpecific);
	const notices = added.filter((pattern) => !isSpecific(pattern)).map((pattern) => `The \`known-macros\` pattern \`${pattern}\` names no macro, so it applies only once it is merged.`);
	if (ofTip instanceof require_reader.UserError) notices.push(`The settings of the base branch are invalid, so the defaults apply. ${ofTip.message}`);
	if (otherSettings(proposed) !== otherSettings(inherited)) notices.push("This change edits the settings. Apart from `known-macros`, the edits apply only once it is merged.");
	return {
		settings: {
			...settings,
			"known-macros": [...knownMacros(settings), ...honoured]
		},
		waivers: honoured.map((pattern) => ({
			kind: "known-macro",
			pattern
		})),
		notices
	};
}
// src/scan/left-out.ts
function foldersAbove(path) {
	return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
}
function leftOutIn({ sources }, exclusionOf, isListed) {
	const listed = sources.filter(({ path }) => isListed(path) && exclusionOf(path));
	if (listed.length === 0) return void 0;
	const reviewedFolders = new Set();
	for (const { path } of sources) if (!exclusionOf(path)) reviewedFolders.add(path.slice(0, path.lastIndexOf("/") + 1));
	const withReviewed = new Set([...reviewedFolders].flatMap(foldersAbove));
	const groups = new Map();
	for (const { path } of listed) {
		const exclusion = exclusionOf(path);
		getOrCreate(groups, `${foldersAbove(path).find((folder) => !withReviewed.has(folder)) ?? path}\0${exclusion.kind} ${exclusion.reason}`, () => ({
			exclusion,
			paths: []
		})).paths.push(path);
	}
	return [...groups.values()].map(({ exclusion, paths }) => {
		return {
			path: (paths.length > 1 ? foldersAbove(paths[0]).findLast((folder) => paths.at(-1).startsWith(folder)) : void 0) ?? paths[0],
			files: paths.length,
			...exclusion
		};
	});
}
// src/diff/macro-changes.ts
function numberBranches({ branches }, numbers) {
	const numbered = new Map([[void 0, -1]]);
	for (const branch of branches) {
		const previous = branch.conditional.branches[branch.position - 1];
		const outer = numbered.get(previous ?? branch.parent);
		const key = `${outer} ${directiveText(branch)}`;
		if (!numbers.has(key)) numbers.set(key, numbers.size);
		numbered.set(branch, branch.isGuard ? outer : numbers.get(key));
	}
	return numbered;
}
function definitionsIn({ source, build }, numbers) {
	const inBuild = (build?.definitions ?? []).filter(({ kind }) => kind !== "variable").map(({ name, kind, alwaysValued }) => ({
		name,
		signature: `${name} ${kind} ${alwaysValued}`
	}));
	if (!source) return inBuild;
	const conditions = numberBranches(source, numbers);
	const inSource = source.defines.flatMap((define) => {
		const text = directiveText(define);
		if (text === void 0 || define === source.guard?.define || define.name === "") return [];
		return {
			name: define.name,
			signature: `${conditions.get(define.parent)} ${define.parameters?.length} ${text}`
		};
	});
	return [...inBuild, ...inSource];
}
function isDefined({ macros, build }, name) {
	return macros.definitions(name).length > 0 || build.definitionsOf(name).some(({ kind }) => kind !== "variable");
}
function macroChanges(base, head) {
	const numbers = new Map();
	const definitionsOf = ({ files }) => files.flatMap((file) => definitionsIn(file, numbers));
	const differing = difference(definitionsOf(base), definitionsOf(head), ({ signature }) => signature);
	return [...new Set(differing.map(({ name }) => name))].sort().map((name) => {
		if (!isDefined(base.project, name)) return {
			name,
			change: "added"
		};
		return {
			name,
			change: isDefined(head.project, name) ? "changed" : "removed"
		};
	});
}
// src/source/staged-snapshot.ts
function withHookIndex(root) {
	const index = process.env.GIT_INDEX_FILE;
	return index && pathWithin(root, process.cwd()) !== void 0 ? { env: { GIT_INDEX_FILE: (0, node_path.resolve)(index) } } : {};
}
async function stagedSnapshot({ kind, root }) {
	if (kind !== "work-tree") throw new require_reader.UserError(`nothing can be staged: ${root} is ${kind === "bare" ? "a bare" : "not in a git"} repository`);
	const listing = new Listing();
	for (const record of require_reader.splitRecords(await require_reader.runGit(root, [
		"ls-files",
		"-z",
		"--stage"
	], withHookIndex(root)))) {
		const tab = record.indexOf("	");
		const path = record.slice(tab + 1);
		if (record[tab - 1] !== "0") throw new require_reader.UserError(`${path} has a merge conflict: resolve it, and stage the file`);
		listing.addGitEntry(record.slice(0, 6), path, record.slice(7, tab - 2));
	}
	return {
		...listing,
		blobRoot: root,
		read: (paths, visit) => require_reader.readBlobs(root, "HEAD", paths.map((path) => [path, listing.files.get(path)]), visit)
	};
}
// src/source/changes.ts
const PATHSPEC_BUDGET = 24e3;
const PLAIN_DIFF = [
	"--no-ext-diff",
	"--no-textconv",
	"--ignore-submodules=all",
	"-r"
];
const PATCH = [
	"--patch",
	"--text",
	"--unified=3",
	"--no-prefix",
	"--no-color"
];
async function differ({ directory, base, head, staged }) {
	const options = head === void 0 && !staged ? await require_reader.withoutFilters(directory) : staged ? withHookIndex(directory) : {};
	const command = head !== void 0 ? ["diff-tree"] : staged ? ["diff-index", "--cached"] : ["diff-index"];
	const revisions = head === void 0 ? [base] : [base, head];
	return (flags, paths = []) => require_reader.runGit(directory, [
		...command,
		...PLAIN_DIFF,
		...flags,
		"--end-of-options",
		...revisions,
		"--",
		...paths
	], options);
}
async function changedFiles$1(comparison) {
	const diff = await differ(comparison);
	const list = (renames) => diff([
		"--name-status",
		"-z",
		renames,
		"-l5000"
	]);
	const output = await list("-M").catch((error) => {
		if (error instanceof require_reader.GitError) return list("-M100%");
		throw error;
	});
	const records = require_reader.splitRecords(output);
	const files = [];
	for (let at = 0; at < records.length; at += 2) {
		const [status = "", path = "", renamedTo = ""] = records.slice(at, at + 3);
		if (status === "A") files.push({
			path,
			status: "added"
		});
		else if (!status.startsWith("R")) files.push({
			path,
			basePath: path,
			status: status === "D" ? "deleted" : "modified"
		});
		else {
			files.push({
				path: renamedTo,
				basePath: path,
				status: "renamed"
			});
			at++;
		}
	}
	return files;
}
function batches(files) {
	const all = [];
	let room = 0;
	for (const file of files) {
		const size = file.path.length + (file.basePath?.length ?? 0) + 6;
		if (size > room) {
			all.push([]);
			room = PATHSPEC_BUDGET;
		}
		all.at(-1)?.push(file);
		room -= size;
	}
	return all;
}
async function hunksOf(comparison, files) {
	const hunks = new Map();
	if (files.length === 0) return hunks;
	const diff = await differ(comparison);
	for (const batch of batches(files)) {
		const paths = new Set(batch.flatMap(({ path, basePath }) => [path, basePath ?? path]));
		for (const [path, found] of parsePatch(await diff([...PATCH, "-M"], [...paths]))) hunks.set(path, found);
	}
	return hunks;
}
// src/diff/change.ts
function wholeFileHunk(text) {
	const added = text.split(/\r\n?|\n/).map((line, index) => ({
		line: index + 1,
		text: line
	}));
	return {
		baseLine: 0,
		baseCount: 0,
		headLine: 1,
		headCount: added.length,
		deleted: [],
		added
	};
}
async function listFiles(comparison, base, head) {
	const [before, after] = [base.snapshot.files, head.snapshot.files];
	const files = [];
	const added = new Set();
	for (const [path, id] of after) {
		const baseId = before.get(path);
		if (baseId === void 0) added.add(path);
		else if (baseId !== id) files.push({
			path,
			basePath: path,
			status: "modified"
		});
	}
	const deleted = new Set([...before.keys()].filter((path) => !after.has(path)));
	for (const file of added.size > 0 && deleted.size > 0 ? await changedFiles$1(comparison) : []) {
		if (file.status !== "renamed" || !added.has(file.path) || !deleted.has(file.basePath)) continue;
		files.push(file);
		added.delete(file.path);
		deleted.delete(file.basePath);
	}
	for (const path of added) files.push({
		path,
		status: "added"
	});
	for (const path of deleted) files.push({
		path,
		basePath: path,
		status: "deleted"
	});
	return files;
}
var Change = class Change {
	constructor(files, comparison, base, head) {
		this.files = files;
		this.comparison = comparison;
		this.base = base;
		this.head = head;
		this.loaded = new Map();
		this.byPath = new Map(files.map((file) => [file.path, file]));
		this.byBasePath = new Map(files.map((file) => [file.basePath, file]));
	}
	static async between(comparison, base, head) {
		return new Change(await listFiles(comparison, base, head), comparison, base, head);
	}
	file(path) {
		return this.byPath.get(path);
	}
	basePathOf(path) {
		const file = this.byPath.get(path);
		return file ? file.basePath : path;
	}
	headPathOf(basePath) {
		return this.byBasePath.get(basePath)?.path ?? basePath;
	}
	hunks(path) {
		return this.loaded.get(path) ?? [];
	}
	async loadHunks(paths) {
		const files = [...new Set(paths)].flatMap((path) => this.loaded.has(path) ? [] : this.byPath.get(path) ?? []).filter(({ path, status }) => status === "deleted" || this.head.files.has(path)).filter(({ basePath }) => basePath === void 0 || this.base.files.has(basePath));
		const inHead = files.filter(({ status }) => status !== "deleted").map(({ path }) => path);
		const compared = files.filter(({ status }) => status !== "added");
		const [texts, hunks] = await Promise.all([readTexts(this.head.snapshot, inHead), hunksOf(this.comparison, compared)]);
		for (const { path, basePath } of files) {
			const text = texts.get(path);
			const own = typeof text === "string" ? await this.hunksUnknownToGit(path, basePath, text) : void 0;
			this.loaded.set(path, own ?? hunks.get(path) ?? []);
		}
	}
	async hunksUnknownToGit(path, basePath, text) {
		if (basePath === void 0) return [wholeFileHunk(text)];
		if (!this.head.snapshot.edited?.has(path) && !/\r(?!\n)/.test(text)) return void 0;
		const before = (await readTexts(this.base.snapshot, [basePath])).get(basePath);
		const { hunksBetween } = await Promise.resolve().then(() => require("./extras.js")).then((n) => n.text_hunks_exports);
		return typeof before === "string" ? hunksBetween(before, text) : void 0;
	}
};
function countUpTo(lines, line) {
	let low = 0;
	for (let high = lines.length; low < high;) {
		const middle = low + high >> 1;
		if (lines[middle] <= line) low = middle + 1;
		else high = middle;
	}
	return low;
}
function lineRanks(hunks, side) {
	const changed = hunks.flatMap((hunk) => hunk[side].map(({ line }) => line));
	return (line) => {
		const count = countUpTo(changed, line);
		return changed[count - 1] === line ? void 0 : line - count;
	};
}
// src/diff/match-findings.ts
const LIKENESSES = [
	({ path, rank }) => rank === void 0 ? void 0 : `${rank}\0${path}`,
	({ path, diagnostic }) => `${diagnostic.directive?.text}\0${path}`,
	({ path }) => path,
	({ isInChangedFile, diagnostic }) => isInChangedFile ? diagnostic.directive?.text : void 0
];
function place(diagnostics, change, side) {
	const ranksIn = memoizeByKey((path) => lineRanks(change.hunks(path), side));
	return diagnostics.map((diagnostic) => {
		const path = side === "added" ? diagnostic.path : change.headPathOf(diagnostic.path);
		const rank = ranksIn(path)(diagnostic.line);
		return {
			diagnostic,
			mistake: mistakeOf(diagnostic),
			path,
			rank,
			isInChangedFile: change.file(path) !== void 0
		};
	});
}
async function matchFindings(ofBase, ofHead, change) {
	const pathsInBase = new Set(ofBase.map(({ path }) => change.headPathOf(path)));
	await change.loadHunks(ofHead.map(({ path }) => path).filter((path) => pathsInBase.has(path)));
	const before = new Set(place(ofBase, change, "deleted"));
	const after = new Set(place(ofHead, change, "added"));
	for (const likeness of LIKENESSES) {
		const keyOf = (placed) => {
			const key = likeness(placed);
			return key === void 0 ? void 0 : `${placed.mistake}\0${key}`;
		};
		const candidates = groupBy([...before].reverse(), keyOf);
		candidates.delete(void 0);
		for (const placed of after) {
			const partner = candidates.get(keyOf(placed))?.pop();
			if (partner && before.delete(partner)) after.delete(placed);
		}
	}
	const diagnosticsOf = (left) => [...left].map(({ diagnostic }) => diagnostic);
	return {
		introduced: diagnosticsOf(after),
		fixed: diagnosticsOf(before)
	};
}
// src/analysis/toolchains/columns.ts
const RELEASE = /(?<= )\d[\d.]*(?= |$)/;
function listed(items) {
	return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
function runsOf(chosen, all) {
	const runs = [];
	all.forEach((item, at) => {
		if (!chosen.includes(item)) return;
		if (at > 0 && runs.at(-1)?.at(-1) === all[at - 1]) runs.at(-1).push(item);
		else runs.push([item]);
	});
	return runs.flatMap((run) => {
		if (run.length > 1 && run.at(-1) === all.at(-1)) return `${run[0]} and later`;
		return run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run;
	});
}
const standardLabel = (language, year) => language.toUpperCase() + String(year).slice(2);
function modesOf({ modes }) {
	const all = [...modes.values()].sort((a, b) => a.profile.year - b.profile.year);
	if (all.every(({ isChosen }) => isChosen)) return "";
	const dialects = new Set(all.flatMap(({ profile, isChosen }) => isChosen ? profile.isGnu : []));
	const isSplit = all.some((a) => a.isChosen && all.some((b) => !b.isChosen && b.profile.year === a.profile.year && b.profile.language === a.profile.language));
	const inDialect = (isGnu) => ["c", "c++"].flatMap((language) => {
		const own = all.filter(({ profile }) => profile.language === language && (isGnu ?? profile.isGnu) === profile.isGnu);
		const names = (some) => [...new Set(some.map(({ profile }) => standardLabel(language, profile.year)))];
		const chosen = names(own.filter(({ isChosen }) => isChosen));
		const parts = chosen.length > 0 && chosen.length === names(own).length ? [language.toUpperCase()] : runsOf(chosen, names(own));
		return isGnu === void 0 ? parts : parts.map((part) => `${isGnu ? "GNU" : "strict"} ${part}`);
	});
	return listed(isSplit ? [...dialects].flatMap(inDialect) : inDialect(void 0));
}
function toolchainsInWords(chosen, all, keepsReleases = false) {
	const releaseOf = (label) => RELEASE.exec(label)?.[0] ?? "";
	const isChosen = (label) => chosen.includes(label);
	return [...groupBy(all, (label) => label.split(RELEASE)[0].trim())].flatMap(([compiler, labels]) => {
		if (labels.length > 1 && !keepsReleases && labels.every(isChosen)) return compiler;
		return [...groupBy(labels, (label) => label.replace(RELEASE, "#").replace(RELEASE, "").trim())].flatMap(([pattern, family]) => {
			const own = family.filter(isChosen);
			if (own.length < 2) return own;
			const releases = family.map(releaseOf).sort((a, b) => Number(a) - Number(b));
			const runs = runsOf(own.map(releaseOf), keepsReleases ? [...releases, ""] : releases);
			return (pattern.endsWith("#") ? runs : [listed(runs)]).map((run) => pattern.replace("#", run));
		});
	});
}
function columnsOf(chosen, all) {
	const isChosen = new Set(chosen);
	const byToolchain = groupBy(all, ({ label }) => label);
	const groups = [];
	for (const [label, profiles] of [...byToolchain].sort((a, b) => b[1].length - a[1].length)) {
		if (!profiles.some((profile) => isChosen.has(profile))) continue;
		const modeOf = ({ language, year, isGnu }) => `${language} ${year} ${isGnu}`;
		const fits = ({ modes }) => profiles.every((one) => {
			return ((modes.get(modeOf(one)) ?? modes.get(modeOf({
				...one,
				isGnu: !one.isGnu
			})))?.isChosen ?? isChosen.has(one)) === isChosen.has(one);
		});
		let group = groups.find(fits);
		if (!group) groups.push(group = {
			labels: [],
			modes: new Map()
		});
		group.labels.push(label);
		for (const profile of profiles) group.modes.set(modeOf(profile), {
			profile,
			isChosen: isChosen.has(profile)
		});
	}
	const order = [...byToolchain.keys()];
	const first = ({ labels }) => order.findIndex((label) => labels.includes(label));
	const phrases = groups.sort((a, b) => first(a) - first(b)).map((group) => {
		return [order.length > 1 && group.labels.length === order.length ? "all toolchains" : listed(toolchainsInWords(group.labels, order)), modesOf(group)].filter(Boolean).join(", ");
	});
	return {
		profiles: chosen.map(({ id }) => id),
		where: phrases.join("; ")
	};
}
// src/diff/footprint.ts
function governedBy({ file, row, conditional }) {
	return file.directivesBetween(row, conditional.branches.at(-1).endRow);
}
function disturbedIn(before, after) {
	if (!before || !after || before.path !== after.path) return [before, after].flatMap((file) => file?.directives ?? []);
	const isSame = (a, b) => before.directiveAt(a).text === after.directiveAt(b).text;
	const shortest = Math.min(before.rowCount, after.rowCount);
	let [top, bottom] = [0, 0];
	while (top < shortest && isSame(top, top)) top++;
	while (top + bottom < shortest && isSame(before.rowCount - bottom - 1, after.rowCount - bottom - 1)) bottom++;
	return [before, after].flatMap((file) => {
		const end = file.directivesBetween(top, file.rowCount - bottom).reduce((row, one) => Math.max(row, one instanceof require_reader.Branch ? one.conditional.branches.at(-1).endRow : one.row + 1), top);
		return file.directivesBetween(top, end);
	});
}
function buildDefinitionsIn(file) {
	const { definitions = [], variables = [], options = [] } = file?.build ?? {};
	return [
		...definitions,
		...variables,
		...options
	].map((fact) => ({
		name: fact.name,
		key: JSON.stringify({
			...fact,
			line: 0
		})
	}));
}
function mentionsIn(file) {
	const { mentions, offered, settable } = file?.document ?? {};
	return [
		file?.build?.mentions,
		mentions,
		offered,
		settable
	].flatMap((names) => names ?? []);
}
function offersIn(file) {
	return file?.source?.table.offers ?? [];
}
function footprintOf(files) {
	const [redefined, named, expanded] = [
		new Set(),
		new Set(),
		new Set()
	];
	const rewired = new Set();
	for (const [before, after] of files) {
		for (const directive of disturbedIn(before?.source, after?.source)) {
			if (directive instanceof require_reader.MacroDirective) redefined.add(directive.name);
			else if (directive instanceof require_reader.Include) rewired.add(directive.file.path);
			for (const { name, form } of directive instanceof require_reader.Branch ? require_reader.macroTestsOf(directive) : []) {
				named.add(name);
				if (form !== "defined") expanded.add(name);
			}
		}
		if (before?.source?.path !== after?.source?.path) {
			for (const file of [before, after]) if (file?.source) rewired.add(file.path);
		}
		const inBuild = difference(buildDefinitionsIn(before), buildDefinitionsIn(after), ({ key }) => key);
		const inComments = difference(offersIn(before), offersIn(after), ({ name, form }) => `${name} ${form}`);
		for (const { name } of [...inBuild, ...inComments]) redefined.add(name);
		for (const name of difference(mentionsIn(before), mentionsIn(after), (mention) => mention)) named.add(name);
	}
	return {
		redefined,
		named,
		expanded,
		rewired
	};
}
// src/diff/narrowed-toolchains.ts
const LARGEST_COMPARED = 5e3;
function mayChangeToolchains({ base, head, change }) {
	const bearsOnThem = (directive) => directive instanceof require_reader.Include || directive.kind === "error" || directive.tokens.some(({ text }) => isBehindToolchains(base.project, text));
	return change.files.some(({ path, status }) => {
		const [before, after] = [base.files.get(path), head.files.get(path)];
		if (status !== "modified" || [before, after].some((file) => file?.build ?? file?.compilers)) return true;
		const [old, now] = [before?.source, after?.source];
		if (!old || !now) return old !== now;
		if (old.generated !== now.generated || old.guard?.name !== now.guard?.name) return true;
		if (old.table.text === now.table.text) return false;
		return Math.max(old.rowCount, now.rowCount) > LARGEST_COMPARED || disturbedIn(old, now).some(bearsOnThem);
	});
}
const judgedLike = (revision, other) => ({
	...revision,
	project: revision.project.withToolchainsOf(other.project)
});
function withSameToolchains(sides) {
	const { base, head } = sides;
	if (!mayChangeToolchains(sides)) return {
		...sides,
		head: judgedLike(head, base)
	};
	return signatureOf(base.project) === signatureOf(head.project) ? sides : {
		...sides,
		base: judgedLike(base, head)
	};
}
function narrowingNotices(base, head) {
	if (!base.judgedLike) return [];
	const keyOf = ({ label, language, year }) => `${label} ${language} ${year}`;
	const after = toolchainsOf(head).profiles;
	const kept = new Set(after.map(keyOf));
	const before = toolchainsWith(base, base.settings).profiles.filter(({ language }) => after.some((one) => one.language === language));
	const dropped = before.filter((profile) => !kept.has(keyOf(profile)));
	if (dropped.length === 0) return [];
	return [`This change narrows the project's toolchains. Neither side was checked on: ${columnsOf(dropped, before).where}.`];
}
// src/syntax/defines-using.ts
function hasWord(text, start, end, hashes) {
	let hash = require_reader.HASH_SEED;
	for (let at = start; at <= end; at++) {
		const code = at < end ? text.charCodeAt(at) : 0;
		if (require_reader.TRAITS[code] & 2) hash = Math.imul(hash ^ code, require_reader.HASH_PRIME);
		else if (code < 128 && hash !== -0x7ee3623b) {
			if (hashes.has(hash)) return true;
			hash = require_reader.HASH_SEED;
		}
	}
	return false;
}
function definesUsing(files, names) {
	const hashes = new Set([...names].map(require_reader.hashName));
	const found = [];
	for (const file of files) {
		const { rows, text } = file.table;
		for (let row = 0, at = 0; row < file.rowCount; row++, at += 6) {
			if (rows[at + require_reader.COLUMN.kind] !== require_reader.KIND_CODE.define) continue;
			if (!hasWord(text, rows[at + require_reader.COLUMN.hash], rows[at + require_reader.COLUMN.end], hashes)) continue;
			const define = file.directiveAt(row);
			if (define.body.some(({ text }) => names.has(text))) found.push(define);
		}
	}
	return found;
}
// src/diff/reach.ts
const HOPS = 3;
const MOST_NAMES = 2e3;
const MOST_DIRECTIVES$2 = 1e5;
const WELL_TESTED = 20;
function globalFacts({ cxxStandard, submodules, build }) {
	const { includeDirectories, forcedIncludes, families, dependencies } = build;
	const patterns = families.map(({ prefix, suffix }) => [prefix, suffix]);
	const paths = [
		[...includeDirectories],
		[...forcedIncludes],
		submodules
	];
	return JSON.stringify([
		cxxStandard,
		paths,
		patterns,
		dependencies
	]);
}
function dependents({ macros }, names) {
	const branches = new Set([...names].flatMap((name) => macros.tests(name).map(({ branch }) => branch)));
	const users = new Set([...names].flatMap((name) => macros.filesUsing(name)));
	return [...[...branches].flatMap((branch) => branch.isGuard ? [] : governedBy(branch)), ...definesUsing(users, names)].flatMap((directive) => directive instanceof require_reader.MacroDirective ? directive.name : []);
}
function withDependents(project, names) {
	const all = new Set(names);
	let fresh = names;
	for (let hop = 0; hop < HOPS && fresh.size > 0 && all.size <= MOST_NAMES; hop++) {
		fresh = new Set(dependents(project, fresh).filter((name) => !all.has(name)));
		for (const name of fresh) all.add(name);
	}
	if (all.size > MOST_NAMES) return void 0;
	for (const name of fresh) project.bounds.note("change-reach", project.macros.directives(name)[0].file.path);
	return all;
}
function nearToNovel(base, head, { redefined, named }) {
	const standing = ({ macros, build }, name) => [
		macros.tested.has(name),
		macros.definitions(name).length > 0,
		build.definitions.has(name)
	].join();
	return [...nearNames(head, [...new Set([...redefined, ...named])].filter((name) => standing(base, name) !== standing(head, name))).values()].flat().map(({ name }) => name);
}
function compiledWith(project, paths) {
	const rewired = [...paths].flatMap((path) => project.source(path) ?? []);
	if (rewired.length === 0) return [];
	const { includes, sources } = project;
	const above = includes.reaching(rewired.map((file) => includes.numberOf(file)));
	return [...includes.reachedFrom(sources.filter((_, number) => above.has(number)))];
}
function reachedFiles(base, head, footprint) {
	const redefined = withDependents(head, footprint.redefined);
	if (!redefined || footprint.named.size > MOST_NAMES) return void 0;
	const { macros } = head;
	const named = [...footprint.named, ...nearToNovel(base, head, footprint)];
	const unsourced = named.filter((name) => !macros.mayHaveDirective(name) && !originOutsideSources(head, name));
	const isWellTested = (name) => !footprint.expanded.has(name) && [base, head].every((side) => side.macros.tests(name).length >= WELL_TESTED);
	return [
		...[...redefined, ...named.filter((name) => !isWellTested(name))].flatMap((name) => macros.directives(name).map(({ file }) => file)),
		...[...redefined, ...unsourced].flatMap((name) => macros.tests(name).map(({ file }) => file)),
		...[...redefined].flatMap((name) => macros.filesUsing(name)),
		...[base, head].flatMap((project) => compiledWith(project, footprint.rewired))
	];
}
function reachOf(base, head, changed) {
	if (changed.flat().reduce((sum, file) => sum + (file?.source?.rowCount ?? 0), 0) > MOST_DIRECTIVES$2 || globalFacts(base) !== globalFacts(head)) return void 0;
	try {
		const files = reachedFiles(base, head, footprintOf(changed));
		return files && new Set(files.map(({ path }) => path));
	} catch (error) {
		if (error instanceof require_reader.LimitError) return void 0;
		throw error;
	}
}
// src/settings/settings-notices.ts
const MISPLACED = ["ifdefender", ".github/.ifdefender"].flatMap((name) => [`${name}.yml`, `${name}.yaml`]);
async function unmatchedGlobNotices(settings, snapshots) {
	const globsByKey = Object.entries({
		exclude: settings.exclude ?? [],
		"always-review": settings["always-review"] ?? [],
		overrides: settings.overrides?.flatMap(({ paths }) => paths) ?? []
	}).filter(([, globs]) => globs.length > 0);
	if (globsByKey.length === 0) return [];
	const { settingsMatcher } = await Promise.resolve().then(() => require("./globs.js"));
	const paths = snapshots.flatMap(({ files, symlinks, submodules }) => [
		...files.keys(),
		...symlinks,
		...submodules
	]);
	const submodules = snapshots.flatMap((snapshot) => snapshot.submodules);
	const isMatched = (glob) => {
		const matches = settingsMatcher([glob]);
		return submodules.some((folder) => glob.includes(`${folder}/`)) || paths.some((path) => matches(path));
	};
	return globsByKey.flatMap(([key, globs]) => [...new Set(globs)].filter((glob) => !isMatched(glob)).map((glob) => `${code(glob)} under \`${key}\` matches no file.`));
}
async function settingsNotices(settings, head, base) {
	return [...(Object.keys(settings).length > 0 ? [] : MISPLACED.filter((path) => head.files.has(path))).map((path) => `${code(path)} is not read: settings belong in ${code(SETTINGS_PATHS[0])}.`), ...await unmatchedGlobNotices(settings, base ? [head, base] : [head])];
}
// src/source/compile-databases.ts
const NAME = "compile_commands.json";
const BUILD_FOLDER = /^[._]?(?:cmake-)?(?:build|out)/i;
const DEEPEST_FOLDER = 3;
function entriesOf$1(folder) {
	try {
		return (0, node_fs.readdirSync)(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}
function databasesUnder(root, folders) {
	const entries = entriesOf$1((0, node_path.join)(root, ...folders));
	if (folders.length > 0 && entries.some((entry) => entry.name === NAME && entry.isFile())) return [[...folders, NAME].join("/")];
	const goesOn = folders.length === 0 || folders.length < DEEPEST_FOLDER && BUILD_FOLDER.test(folders[0]);
	return entries.flatMap((entry) => {
		if (entry.isDirectory()) return goesOn && entry.name !== ".git" ? databasesUnder(root, [...folders, entry.name]) : [];
		return entry.name === NAME && entry.isFile() ? [NAME] : [];
	});
}
function withCompileDatabases(snapshot, root) {
	const local = databasesUnder(root, []).filter((path) => snapshot.files.get(path) === void 0);
	if (local.length === 0) return snapshot;
	const files = new Map(snapshot.files);
	for (const path of local) {
		const stats = (0, node_fs.lstatSync)((0, node_path.join)(root, path), { throwIfNoEntry: false });
		files.set(path, `local ${stats?.size} ${stats?.mtimeMs}`);
	}
	return {
		...snapshot,
		files,
		local
	};
}
function withDatabasesOf(workTree, commit) {
	const local = (workTree.local ?? []).filter((path) => !commit.files.has(path));
	if (local.length === 0) return commit;
	return {
		...commit,
		blobRoot: void 0,
		files: new Map([...commit.files, ...local.map((path) => [path, workTree.files.get(path)])]),
		async read(paths, visit) {
			await workTree.read(paths.filter((path) => local.includes(path)), visit);
			await commit.read(paths.filter((path) => !local.includes(path)), visit);
		}
	};
}
// src/source/directory-snapshot.ts
const METADATA_FOLDERS = new Set([
	".git",
	".hg",
	".svn"
]);
function entriesOf(location) {
	const entries = (0, node_fs.readdirSync)(location, { withFileTypes: true });
	return entries.some(({ name }) => name.includes("�")) ? (0, node_fs.readdirSync)(location, {
		withFileTypes: true,
		encoding: "buffer"
	}) : entries;
}
function listFolder(root, folder, listing) {
	let entries;
	try {
		entries = require_reader.atPath(root, folder, entriesOf);
	} catch (error) {
		if (folder === "") throw new require_reader.UserError(`cannot list ${root}: ${require_reader.causeOf(error)}`);
		listing.unlisted.push({
			path: folder,
			reason: require_reader.causeOf(error)
		});
		return;
	}
	for (const entry of entries) {
		const name = typeof entry.name === "string" ? entry.name : require_reader.decodePath(entry.name);
		if (entry.isFile()) listing.files.set(folder + name, void 0);
		else if (entry.isSymbolicLink()) listing.symlinks.push(folder + name);
		else if (entry.isDirectory() && !METADATA_FOLDERS.has(name)) listFolder(root, `${folder}${name}/`, listing);
	}
}
function directorySnapshot(root) {
	const listing = new Listing();
	listFolder(root, "", listing);
	return {
		...listing,
		diskRoot: root,
		read: (paths, visit) => Promise.resolve(require_reader.readFromDisk(root, paths, visit))
	};
}
// src/source/revision-snapshot.ts
async function revisionSnapshot(root, commit) {
	const listing = new Listing();
	for (const record of require_reader.splitRecords(await require_reader.runGit(root, [
		"ls-tree",
		"-r",
		"-z",
		"--full-tree",
		commit
	]))) {
		const tab = record.indexOf("	");
		listing.addGitEntry(record.slice(0, 6), record.slice(tab + 1), record.slice(record.indexOf(" ", 7) + 1, tab));
	}
	return {
		...listing,
		blobRoot: root,
		read: (paths, visit) => require_reader.readBlobs(root, commit, paths.map((path) => [path, listing.files.get(path)]), visit)
	};
}
// src/source/work-tree-snapshot.ts
const TAG = {
	untracked: "?",
	tracked: "H",
	sparse: "S"
};
function statsOf(root, path) {
	try {
		return require_reader.atPath(root, path, (location) => (0, node_fs.lstatSync)(location));
	} catch {
		return;
	}
}
function inRealFolder(root) {
	const known = new Map([["", true]]);
	return function check(path) {
		const folder = path.slice(0, Math.max(0, path.lastIndexOf("/")));
		let isReal = known.get(folder);
		if (isReal === void 0) known.set(folder, isReal = check(folder) && !!statsOf(root, folder)?.isDirectory());
		return isReal;
	};
}
function addFromDisk(root, path, listing) {
	const stats = statsOf(root, path);
	if (stats?.isSymbolicLink()) listing.symlinks.push(path);
	else if (stats?.isFile()) listing.files.set(path, void 0);
}
async function listIndex(root) {
	const flags = [
		"-z",
		"-v",
		"--stage",
		"--modified",
		"--others",
		"--exclude-standard"
	];
	const tracked = new Map();
	const untracked = [];
	for (const record of require_reader.splitRecords(await require_reader.runGit(root, ["ls-files", ...flags], await require_reader.withoutFilters(root)))) {
		const tag = record.charAt(0);
		const tab = record.indexOf("	");
		if (tag === TAG.untracked) untracked.push(record.slice(2));
		else tracked.set(record.slice(tab + 1), {
			tag,
			mode: record.slice(2, 8),
			id: record.slice(9, tab - 2)
		});
	}
	return {
		tracked,
		untracked
	};
}
async function workTreeSnapshot(root, named = []) {
	const { tracked, untracked } = await listIndex(root);
	const isReachable = inRealFolder(root);
	const listing = new Listing();
	const sparse = new Map();
	for (const [path, { tag, mode, id }] of tracked) {
		const isOffDisk = tag.toUpperCase() === TAG.sparse && !(isReachable(path) && statsOf(root, path));
		if (isOffDisk) sparse.set(path, id);
		if (isOffDisk || mode === "160000") listing.addGitEntry(mode, path, id);
		else if (!isReachable(path)) continue;
		else if (tag === TAG.tracked) listing.addGitEntry(mode, path, id);
		else addFromDisk(root, path, listing);
	}
	for (const path of untracked) if (path.endsWith("/")) listing.submodules.push(path.slice(0, -1));
	else addFromDisk(root, path, listing);
	for (const path of named) {
		if (path === "" || listing.files.has(path) || !isReachable(path)) continue;
		if (!statsOf(root, path)?.isDirectory()) addFromDisk(root, path, listing);
		else if (![...listing.files.keys()].some((file) => file.startsWith(`${path}/`))) listFolder(root, `${path}/`, listing);
	}
	return {
		...listing,
		diskRoot: sparse.size === 0 ? root : void 0,
		read(paths, visit) {
			const onDisk = paths.filter((path) => !sparse.has(path));
			require_reader.readFromDisk(root, onDisk, visit);
			const blobs = paths.filter((path) => sparse.has(path)).map((path) => [path, sparse.get(path)]);
			return require_reader.readBlobs(root, "HEAD", blobs, visit);
		}
	};
}
// src/source/open-snapshot.ts
async function openSnapshot({ kind, root }, commit, named) {
	if (commit !== void 0) return revisionSnapshot(root, commit);
	return kind === "directory" ? directorySnapshot(root) : withCompileDatabases(await workTreeSnapshot(root, named), root);
}
function withEdits(snapshot, edited) {
	if (!edited?.size) return snapshot;
	const files = new Map(snapshot.files);
	for (const path of edited.keys()) files.set(path, void 0);
	return {
		...snapshot,
		diskRoot: void 0,
		blobRoot: void 0,
		files,
		edited: new Set(edited.keys()),
		read(paths, visit) {
			for (const path of paths) if (edited.has(path)) visit(path, edited.get(path));
			const unedited = paths.filter((path) => !edited.has(path));
			return snapshot.read(unedited, visit);
		}
	};
}
// src/source/revisions.ts
const USUAL_DEFAULTS = [
	"main",
	"master",
	"trunk",
	"develop"
];
const PLAIN_NAME = /^\w[\w./-]*$/;
var UnknownRevision = class extends require_reader.UserError {
	constructor(revision, root) {
		super(`unknown revision '${revision}': no commit of that name is in ${root}`);
		this.revision = revision;
	}
};
async function isShallow(root) {
	return await require_reader.gitText(root, ["rev-parse", "--is-shallow-repository"]) === "true";
}
async function commitNamed(root, revision) {
	const id = await require_reader.gitAnswer(root, [
		"rev-parse",
		"--verify",
		"--quiet",
		"--end-of-options",
		`${revision}^{commit}`
	]);
	return id !== void 0 && /^[0-9a-f]+$/.test(id) ? id : void 0;
}
async function fetchCommandFor(root, revision) {
	const remotes = (await require_reader.gitText(root, ["remote"])).split("\n").filter((name) => PLAIN_NAME.test(name));
	const name = revision.replace(/[~^].*/s, "");
	const isBranch = PLAIN_NAME.test(name) && !/^[0-9a-f]{7,}$/.test(name) && !await commitNamed(root, name);
	const owner = remotes.find((remote) => name.startsWith(`${remote}/`));
	const remote = owner ?? remotes.find((one) => one === "origin") ?? remotes[0];
	if (!isBranch || remote === void 0) return "git fetch --unshallow";
	if (/^v?\d/.test(name)) return "git fetch --unshallow --tags";
	return `git fetch --unshallow ${remote} ${owner === void 0 ? name : name.slice(owner.length + 1)}:refs/${owner === void 0 ? "heads" : "remotes"}/${name}`;
}
function requireRepository({ kind, root }, purpose) {
	if (kind === "directory") throw new require_reader.UserError(`cannot ${purpose}: ${root} is not in a git repository`);
}
async function hasCommits({ root }) {
	return await commitNamed(root, "HEAD") !== void 0;
}
async function resolveCommit(tree, revision) {
	const { root } = tree;
	requireRepository(tree, `read revision '${revision}'`);
	const id = await commitNamed(root, revision);
	if (id !== void 0) return id;
	const unknown = `unknown revision '${revision}'`;
	if (/\w\.\.|\.\.\w/.test(revision)) throw new require_reader.UserError(`${unknown}: one commit is wanted here, not a range`);
	if (!await isShallow(root)) throw new UnknownRevision(revision, root);
	throw new require_reader.UserError(`${unknown}: this clone is shallow, so run \`${await fetchCommandFor(root, revision)}\``);
}
async function commitToRead(tree, revision) {
	return revision === void 0 && tree.kind !== "bare" ? void 0 : resolveCommit(tree, revision ?? "HEAD");
}
async function findMergeBase({ root }, base, head) {
	const id = await require_reader.gitAnswer(root, [
		"merge-base",
		base,
		head
	]);
	if (id !== void 0) return id;
	const remedy = await isShallow(root) ? " in this shallow clone: run `git fetch --unshallow`" : "";
	throw new require_reader.UserError(`${base.slice(0, 12)} and ${head.slice(0, 12)} have no merge base${remedy}`);
}
function emptyTreeId({ root }) {
	return require_reader.gitText(root, [
		"hash-object",
		"-t",
		"tree",
		"--stdin"
	], { input: "" });
}
async function refsOf({ root }) {
	return (await require_reader.gitText(root, [
		"for-each-ref",
		"--format=%(refname) %(refname:short) %(symref:short)",
		"refs/heads",
		"refs/remotes",
		"refs/tags"
	])).split("\n").filter(Boolean).map((line) => {
		const [full = "", name = "", target = ""] = line.split(" ");
		return {
			name,
			kind: full.split("/")[1],
			target
		};
	});
}
async function defaultBranch(tree) {
	const { root } = tree;
	requireRepository(tree, "compare with the default branch");
	const refs = await refsOf(tree);
	const [remote, local] = ["remotes", "heads"].map((kind) => refs.filter((ref) => ref.kind === kind));
	const configured = await require_reader.gitAnswer(root, ["config", "init.defaultBranch"]);
	const usual = configured === void 0 ? USUAL_DEFAULTS : [...USUAL_DEFAULTS, configured];
	const candidates = [...new Set(["origin", ...remote.map(({ name }) => name.split("/")[0])])].flatMap((owner) => [...remote.flatMap(({ target }) => target.startsWith(`${owner}/`) ? target : []), ...usual.map((name) => `${owner}/${name}`)]);
	const branches = new Set([...remote, ...local].map(({ name }) => name));
	const found = [...candidates, ...usual].find((name) => branches.has(name));
	if (found !== void 0) return found;
	const isCut = await isShallow(root);
	if (local.length === 1 && remote.length === 0 && !isCut) return local[0].name;
	if (!await hasCommits(tree)) throw new require_reader.UserError("there is no commit to compare with yet: use `diff --staged` or `scan`");
	const fetch = isCut ? `. This clone is shallow, so fetch it first: \`${await fetchCommandFor(root, "origin/main")}\`` : "";
	throw new require_reader.UserError(`cannot tell which branch is the default: name it, as in \`ifdefender diff origin/main\`${fetch}`);
}
// src/index/included-paths.ts
const unusualIncludes = memoize(({ includes }) => includes.filter(({ header }) => header !== void 0 && !require_reader.isSourcePath(header.name)));
function includedPaths(files, paths) {
	const unusual = files.flatMap(({ source }) => source ? unusualIncludes(source) : []);
	const others = unusual.length > 0 ? paths.filter((path) => !require_reader.isSourcePath(path)).map((path) => ({ path })) : [];
	if (others.length === 0) return [];
	const resolver = new HeaderResolver(others);
	const found = new Set();
	for (const { header, file } of unusual) {
		const name = header.name.replace(/^.*[\\/]/, "");
		for (const { path } of resolver.resolve(header, file.path)) if (name.includes(".") || path.endsWith(name)) found.add(path);
	}
	return [...found].sort();
}
// src/scan/reading/read-facts.ts
const FILES_PER_THREAD = 3e3;
const MOST_THREADS = 3;
function threadsFor(files) {
	const script = new URL("reader-thread.js", require("url").pathToFileURL(__filename).href);
	const wanted = Math.floor(files / FILES_PER_THREAD);
	return {
		script,
		count: wanted > 0 && (0, node_fs.existsSync)(script) ? Math.min(wanted, MOST_THREADS, (0, node_os.availableParallelism)() - 1) : 0
	};
}
async function readFacts(snapshot, request, visit) {
	const { paths, asSource, threads = threadsFor(paths.length) } = request;
	const readHere = (some) => snapshot.read(some, (path, content) => visit(path, require_reader.factsOf(path, content, asSource)));
	const root = snapshot.diskRoot ?? snapshot.blobRoot;
	if (root === void 0 || threads.count === 0 || paths.length === 0) return readHere(paths);
	const { readBlobsInThreads, readInThreads } = await Promise.resolve().then(() => in_threads_exports);
	if (snapshot.diskRoot !== void 0) return readInThreads({
		root,
		paths,
		asSource
	}, threads, visit);
	return readHere(await readBlobsInThreads({
		root,
		paths,
		asSource
	}, snapshot.files, threads, visit));
}
// src/scan/parsed-tree.ts
async function parseTree(snapshot, options = {}) {
	const { cache, threads, onProgress, sibling, alsoSource = [] } = options;
	const files = new Map();
	const unread = new Map();
	function cacheKey(path, asSource) {
		const id = snapshot.files.get(path);
		return id === void 0 ? void 0 : `${id}${asSource ? "+" : " "}${path}`;
	}
	function parsedBefore(path, asSource) {
		const id = snapshot.files.get(path);
		if (id === void 0) return void 0;
		const shared = sibling?.snapshot.files.get(path) === id ? sibling.files.get(path) : void 0;
		if (shared && shared.source !== void 0 === (asSource || require_reader.isSourcePath(path))) return shared;
		return cache?.file(cacheKey(path, asSource));
	}
	async function load(paths, asSource) {
		const loaded = [];
		const toRead = [];
		for (const path of paths) {
			const file = parsedBefore(path, asSource);
			if (file) loaded.push(file);
			else toRead.push(path);
		}
		let done = 0;
		await readFacts(snapshot, {
			paths: toRead,
			asSource,
			threads
		}, (path, facts) => {
			const ownPath = cache ? structuredClone(path) : path;
			const file = facts instanceof require_reader.Unreadable ? facts : require_reader.withinLimits(path, () => require_reader.treeFileOf(ownPath, require_reader.withWholeText(facts)));
			if (file instanceof require_reader.Unreadable) unread.set(path, {
				reason: file.reason,
				isSource: asSource || require_reader.isSourcePath(path)
			});
			else {
				loaded.push(file);
				const key = cache && cacheKey(path, asSource);
				if (key) cache.addFile(key, file);
			}
			onProgress?.({
				phase: "reading",
				done: ++done,
				total: toRead.length
			});
		});
		for (const file of loaded) files.set(file.path, file);
		return loaded;
	}
	const paths = [...snapshot.files.keys()];
	let fresh = [...await load(paths.filter(require_reader.isWanted), false), ...await load(alsoSource, true)];
	while (fresh.length > 0) fresh = await load(includedPaths(fresh, paths).filter((path) => !files.get(path)?.source && !unread.has(path)), true);
	return {
		snapshot,
		files,
		unread
	};
}
// src/diff/sides.ts
async function firstCommitSides(tree, head) {
	const base = await emptyTreeId(tree);
	return {
		comparison: {
			directory: tree.root,
			base,
			staged: true
		},
		tip: head,
		mergeBase: await openSnapshot(tree, base),
		head
	};
}
async function openSides(tree, options) {
	const { staged, edited } = options;
	const index = staged ? await stagedSnapshot(tree) : void 0;
	if (index && options.base === "HEAD" && !await hasCommits(tree)) return firstCommitSides(tree, withEdits(index, edited));
	const commitOf = memoizeByKey((revision) => resolveCommit(tree, revision));
	const tipId = await commitOf(options.base);
	const headId = await commitToRead(tree, options.head);
	const baseId = await (options.mergeBase === void 0 ? findMergeBase(tree, tipId, headId ?? await commitOf("HEAD")) : commitOf(options.mergeBase));
	const snapshotOf = memoizeByKey((commit) => openSnapshot(tree, commit));
	const [tip, mergeBase, head] = await Promise.all([
		snapshotOf(tipId),
		snapshotOf(baseId),
		index ?? snapshotOf(headId)
	]);
	return {
		comparison: {
			directory: tree.root,
			base: baseId,
			head: headId,
			staged
		},
		tip,
		mergeBase: withDatabasesOf(head, mergeBase),
		head: withEdits(head, edited)
	};
}
function withoutUnreadInHead(base, head, change) {
	const kept = head.unread.size > 0 && [...base.files].filter(([path]) => !head.unread.has(change.headPathOf(path)));
	return kept && kept.length < base.files.size ? {
		...base,
		files: new Map(kept)
	} : void 0;
}
async function indexSides(sides, settings, options) {
	const { cache, threads, onProgress } = options;
	const key = JSON.stringify([
		sides.comparison.directory,
		sides.comparison.base,
		settings
	]);
	const cached = cache?.revision(key);
	const parsedHead = await parseTree(sides.head, {
		cache,
		threads,
		onProgress,
		sibling: cached
	});
	const parsedBase = cached ?? await parseTree(sides.mergeBase, {
		cache,
		threads,
		onProgress,
		sibling: parsedHead
	});
	const change = await Change.between(sides.comparison, parsedBase, parsedHead);
	onProgress?.({ phase: "checking" });
	const reduced = withoutUnreadInHead(parsedBase, parsedHead, change);
	const sidesOf = (base, head) => withSameToolchains({
		base,
		head,
		change
	});
	if (reduced) return sidesOf(indexTree(reduced, settings), indexTree(parsedHead, settings));
	const base = cached ?? indexTree(parsedBase, settings);
	if (!cached && ![...base.unread.values()].some(({ reason }) => reason === "its content is missing from this clone")) cache?.addRevision(key, base);
	return sidesOf(base, indexTree(parsedHead, settings, base));
}
// src/analysis/toolchains/macro-value.ts
const LONGEST_VALUE = 200;
const NOT_DEFINED = {
	cell: { state: "undefined" },
	key: "undefined"
};
function doubtful({ causes, signature }) {
	return {
		cell: {
			state: "unknown",
			dependsOn: causes
		},
		key: `unknown ${signature}`
	};
}
function asText(state, text, macro) {
	const value = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}...` : text;
	const key = require_reader.tokenize(text).map((token) => token.text);
	return {
		cell: text === "" ? { state } : {
			state,
			value
		},
		key: `${state} ${key.join(" ")}`,
		macro
	};
}
function isArithmetic({ project }, name, { tokens }) {
	if (project.macros.tests(name).some(({ form }) => form === "value")) return true;
	const names = tokens.flatMap(({ kind, text }) => kind === "identifier" ? text : []);
	if (names.length === 0) return tokens.every(({ kind, text }) => kind !== "character" && text !== ",");
	return names.some((text) => text === "defined" || probeOperator(text) || featureMacro(text));
}
function switchState({ project }, name, tokens) {
	const operator = tokens.length === 1 ? tokens[0].text : "";
	if (!require_reader.PRECEDENCE.has(operator) || /^[,?]$/.test(operator) || !switchesOf(project).isSwitch(name)) return void 0;
	if (operator === "&&" || operator === "||") return "on";
	return applyBinary(operator, ONE, ONE)?.value ? "on" : "off";
}
function readMacro(scope, name, fromPath) {
	if (scope.failure !== void 0) return {
		cell: {
			state: "error",
			value: scope.failure
		},
		key: "error"
	};
	const binding = scope.lookUp(name);
	if (binding.kind !== "macro") return binding.kind === "doubt" ? doubtful(binding) : NOT_DEFINED;
	const { macro } = binding;
	if (macro.parameters) return macro.body.length > 0 ? asText("value", definitionText(macro), macro) : {
		cell: { state: "defined" },
		key: `defined ${macro.parameters.length}`,
		macro
	};
	const use = require_reader.tokenize(name);
	const expansion = expandIn(scope, use);
	const verdict = isArithmetic(scope, name, expansion) ? decide(scope, expansion, fromPath) : void 0;
	if (verdict?.kind === "doubt") return doubtful(verdict);
	if (verdict?.kind === "integer") {
		const { value: integer } = verdict;
		return {
			cell: {
				state: integer === 0n ? "off" : integer === 1n ? "on" : "value",
				value: String(integer)
			},
			key: String(integer),
			macro,
			integer
		};
	}
	const { tokens, doubts } = binding.isToolchains ? expansion : expandIn(scope, use, false);
	if (doubts.size > 0) return doubtful(jointDoubt(require_reader.spell(tokens), [...doubts.values()]));
	return asText(switchState(scope, name, tokens) ?? (tokens.length > 0 ? "value" : "defined"), require_reader.spell(tokens), macro);
}
function cellsOf(values) {
	const counts = values.some(({ cell, integer }) => integer !== void 0 && cell.state === "value");
	const dependsOn = firstCauses(values.flatMap(({ cell }) => cell.dependsOn ?? []));
	return values.map(({ cell, integer }) => {
		if (cell.state === "unknown") return {
			...cell,
			dependsOn
		};
		return counts && integer !== void 0 ? {
			...cell,
			state: "value"
		} : cell;
	});
}
// src/analysis/toolchains/changed-cells.ts
function changedCells(profiles, before, after, isTouched) {
	const cells = cellsOf([...before, ...after]);
	const compiling = profiles.map((profile, at) => ({
		profile,
		before: cells[at],
		after: cells[profiles.length + at],
		differs: before[at].key !== after[at].key
	})).filter(({ before: { state }, after }) => after.state !== "error" || state !== "error" && state !== "undefined");
	const changed = compiling.filter((pair) => pair.differs && (isTouched || pair.before.state === "unknown" === (pair.after.state === "unknown")));
	const all = compiling.map(({ profile }) => profile);
	return [...groupBy(changed, (pair) => JSON.stringify([pair.before, pair.after])).values()].map((group) => ({
		before: group[0].before,
		after: group[0].after,
		...columnsOf(group.map(({ profile }) => profile), all)
	}));
}
function withoutRepeats(rows) {
	return [...groupBy(rows, ({ name, path, before, after, profiles, given }) => JSON.stringify(after.state === "error" ? [
		path,
		after,
		profiles,
		given
	] : [
		name,
		before,
		after,
		profiles,
		given
	])).values()].map(([first]) => first);
}
// src/analysis/toolchains/dependencies.ts
const MOST_FOLLOWED = 60;
const reads = (branch, name) => require_reader.macroTestsOf(branch).some((test) => test.name === name);
function isOption(project, name) {
	const origin = systemMacro(name)?.origin;
	if (origin !== void 0) return origin === "user";
	if (featureMacro(name) || /^_[_A-Z]/.test(name)) return false;
	const definitions = project.macros.definitions(name);
	if (definitions.some(({ file }) => require_reader.isVendoredPath(file.path))) return false;
	return definitions.every((define) => require_reader.isTranslationUnit(define.file.path) || decidingBranches$1(define).some((one) => reads(one, name)));
}
function inputsOf({ macros }, name) {
	const definers = new Set(macros.definitions(name).map(({ file }) => file));
	const directives = macros.directives(name).filter(({ file }) => definers.has(file)).slice(0, MOST_FOLLOWED);
	const tests = [...new Set(directives.flatMap(decidingBranches$1))].flatMap(require_reader.macroTestsOf);
	const bodies = directives.flatMap((directive) => directive instanceof require_reader.Define ? directive.body : []);
	return {
		tested: tests.flatMap(({ name, form }) => form === "defined" || form === "value" ? name : []),
		used: bodies.flatMap(({ kind, text }) => kind === "identifier" && macros.mayHaveDirective(text) ? text : [])
	};
}
function optionsOf$1(project, name) {
	const { tested, used } = inputsOf(project, name);
	const optionsAmong = (names) => [...new Set(names)].filter((one) => isOption(project, one));
	const direct = optionsAmong(tested);
	if (direct.length > 0) return direct;
	return optionsAmong([...new Set([...tested, ...used])].slice(0, MOST_FOLLOWED).flatMap((input) => inputsOf(project, input).tested));
}
function dependentsOf(project, name) {
	const throughTesters = switchesOf(project).readsOf(name);
	const branches = [...project.macros.tests(name).map(({ branch }) => branch), ...throughTesters.map(({ at }) => at)];
	const decided = [...new Set(branches)].filter((branch) => branch instanceof require_reader.Branch).filter(({ isGuard }) => !isGuard).slice(0, MOST_FOLLOWED).flatMap((branch) => branch.conditional.branches.slice(branch.position)).flatMap(({ contents }) => contents.filter((directive) => directive instanceof require_reader.MacroDirective));
	const files = project.macros.filesUsing(name);
	const using = files.slice(0, MOST_FOLLOWED).flatMap(({ defines }) => defines.filter(({ body }) => body.some(({ text }) => text === name)));
	return {
		directives: [...decided, ...using].filter((directive) => directive.name !== name),
		isComplete: Math.max(branches.length, files.length) <= MOST_FOLLOWED
	};
}
// src/analysis/toolchains/entry-header.ts
const MOST_INCLUDERS$1 = 8;
const MOST_LEVELS = 4;
const isConditional = ({ ancestors, header }) => !header || ancestors.some(({ isGuard }) => !isGuard);
function unmetNeeds(project, file) {
	const needs = [...new Set(file.tests.map(({ name }) => name))].filter((name) => originOutsideSources(project, name) !== "toolchain").map((name) => new Set(project.macros.definitions(name).map((define) => define.file))).filter((definers) => definers.size > 0 && !definers.has(file));
	const reached = needs.length > 0 ? project.includes.reachedFrom([file]) : void 0;
	return needs.filter((definers) => ![...definers].some((definer) => reached.has(definer)));
}
function meetsANeed(project, include, needs) {
	const earlier = include.file.includes.filter(({ row }) => row < include.row);
	const reached = project.includes.reachedFrom(earlier.flatMap((one) => project.includes.targets(one)));
	reached.add(include.file);
	return needs.some((definers) => [...definers].some((definer) => reached.has(definer)));
}
function wholeOf(project, file) {
	const all = project.includes.includers(file);
	const includes = all.filter((include) => !require_reader.isTranslationUnit(include.file.path));
	if (includes.length === 0 || includes.length > MOST_INCLUDERS$1) return void 0;
	const nearestFirst = includes.toSorted((a, b) => a.file.path.length - b.file.path.length);
	if (all.every(isConditional)) return nearestFirst[0].file;
	const needs = unmetNeeds(project, file);
	return needs.length > 0 ? nearestFirst.find((include) => meetsANeed(project, include, needs))?.file : void 0;
}
function entryHeaderFor(project, file) {
	const chain = [file];
	while (chain.length <= MOST_LEVELS) {
		const whole = wholeOf(project, chain.at(-1));
		if (!whole || chain.includes(whole)) break;
		chain.push(whole);
	}
	return chain.at(-1);
}
// src/analysis/toolchains/slice.ts
const LARGEST_UNIT = 6e4;
var Slice = class {
	constructor(project, entry, names, branches = []) {
		this.kept = new Map();
		this.nextRows = new Map();
		const files = project.includes.reachedFrom([entry]);
		this.names = new Set(names);
		if ([...files].reduce((rows, { rowCount }) => rows + rowCount, 0) > LARGEST_UNIT) {
			this.kept = void 0;
			return;
		}
		for (const branch of branches) this.keep(branch);
		for (const file of files) for (const directive of [
			...file.includes,
			...file.directivesOfKind("error"),
			...file.directivesOfKind("pragma")
		]) if (directive.kind !== "pragma" || /^(?:once|p\w+_macro)$/.test(directive.tokens[0]?.text ?? "")) this.keep(directive);
		for (const file of files) for (const { name } of /define\s+_/.test(file.table.text) ? file.defines : []) if (/^_.*(?:SOURCE|BITS|WANT)/.test(name)) this.names.add(name);
		for (const name of this.names) for (const directive of project.macros.mayHaveDirective(name) ? project.macros.directives(name) : []) {
			if (!files.has(directive.file)) continue;
			if (directive instanceof require_reader.Define && directive.body.some(({ text }) => text === "##")) {
				this.kept = void 0;
				return;
			}
			this.keep(directive);
		}
	}
	nextRow(file, row) {
		const { kept } = this;
		if (!kept) return row;
		return getOrCreate(this.nextRows, file, () => {
			const rows = new Int32Array(file.rowCount + 1).fill(file.rowCount);
			for (let at = file.rowCount - 1; at >= 0; at--) rows[at] = kept.get(file)?.has(at) ? at : rows[at + 1];
			return rows;
		})[row] ?? row;
	}
	read(tokens) {
		for (const { kind, text } of tokens) if (kind === "identifier") this.names.add(text);
	}
	keep(directive) {
		const rows = getOrCreate(this.kept, directive.file, () => new Set());
		if (rows.has(directive.row)) return;
		const whole = directive instanceof require_reader.Branch ? directive.conditional.branches : [directive];
		for (const one of whole) {
			rows.add(one.row);
			if (one.kind !== "error") this.read(one instanceof require_reader.Define ? one.body : one.tokens);
		}
		if (directive.parent) this.keep(directive.parent);
	}
};
// src/analysis/toolchains/evaluator.ts
const STEPS_IN_A_VALUE = 1;
const diffBudget = () => ({
	left: 6e5,
	eachRun: 3e3
});
const explainBudget = () => ({
	left: 3e6,
	eachRun: 3e4
});
function profilesFor(path, profiles) {
	const language = require_reader.languageOf(path);
	if (language !== "c" && language !== "c++") return profiles;
	return profiles.filter((profile) => profile.language === language);
}
function standsAlone({ macros }, file, name) {
	const isPlain = ({ parameters, body }) => parameters !== void 0 || body.every(({ kind }) => kind !== "identifier");
	return macros.directives(name).every((one) => one.file === file && one.ancestors.every(({ isGuard }) => isGuard)) && macros.definitions(name).every(isPlain);
}
var Evaluator = class {
	constructor(project, budget) {
		this.project = project;
		this.budget = budget;
		this.unreadHeaders = memoizeByKey((path) => new UnreadHeaders(this.project, this.project.source(path)));
	}
	evaluate(question, profiles) {
		const { entry, names } = question;
		const file = typeof entry === "object" ? entry : void 0;
		const followsIncludes = question.followsIncludes ?? !names.every((name) => standsAlone(this.project, file, name));
		try {
			const slice = file && new Slice(this.project, file, names);
			const columns = profiles.map((profile) => {
				const scope = this.run(question, profile, followsIncludes, slice);
				this.spend(names.length * STEPS_IN_A_VALUE);
				return names.map((name) => readMacro(scope, name, file?.path ?? ""));
			});
			return names.map((_, row) => columns.map((column) => column[row]));
		} catch (error) {
			if (error instanceof require_reader.LimitError) return void 0;
			throw error;
		}
	}
	run({ entry, given }, profile, followsIncludes, slice) {
		const scope = new Scope(this.project, profile, this.unreadHeaders(typeof entry === "object" ? entry.path : ""));
		const [option, value] = given?.split("=") ?? [];
		if (option !== void 0) scope.bind(option, parseBinding(option, ` ${value}`));
		if (typeof entry === "string") scope.includeRecorded(entry);
		if (typeof entry !== "object") return scope;
		this.spend(0);
		const preprocessor = new Preprocessor(scope, this.budget.eachRun, followsIncludes, void 0, slice);
		try {
			preprocessor.read(entry);
		} finally {
			this.budget.left -= preprocessor.steps;
		}
		return scope;
	}
	spend(steps) {
		if (this.budget.left < steps) throw new require_reader.LimitError("the toolchain table has used up its work");
		this.budget.left -= steps;
	}
};
// src/analysis/toolchains/worklist.ts
const MOST_FILES$1 = 40;
const MOST_NAMES_FOR_A_HEADER = 500;
var Worklist = class {
	constructor(entryOf) {
		this.entryOf = entryOf;
		this.isComplete = true;
		this.entries = new Map();
		this.added = new Map();
		this.waiting = new Map();
	}
	add(file, name) {
		if (name === file.guard?.name || require_reader.isTemplatePath(file.path)) return;
		if (this.entries.size < MOST_FILES$1) getOrCreate(this.entries, file, () => this.entryOf(file));
		const entry = this.entries.get(file);
		const added = entry && getOrCreate(this.added, entry, () => new Set());
		if (added?.has(name)) return;
		if (!entry || !added || added.size >= MOST_NAMES_FOR_A_HEADER) {
			this.isComplete = false;
			return;
		}
		added.add(name);
		append(this.waiting, entry, name);
	}
	*[Symbol.iterator]() {
		for (const batch of this.waiting) {
			this.waiting.delete(batch[0]);
			yield batch;
		}
	}
};
// src/analysis/toolchains/compare-macros.ts
const MOST_OPTIONS_TRIED = 4;
const MOST_OPTIONS_SHOWN$1 = 3;
const MOST_ROWS$1 = 200;
function sampleOf(profiles) {
	const newest = (modes) => modes.findLast(({ language }) => language === "c++") ?? modes[0];
	return [...groupBy(profiles, ({ toolchain, label }) => toolchain?.label === label ? toolchain.family : label).values()].map(newest);
}
function readSide(evaluator, other, { entry, names, given }, profiles) {
	const { project } = evaluator;
	const movedEntry = (name) => {
		const definitions = project.macros.definitions(name);
		const moved = other.macros.definitions(name).some(({ file }) => !project.source(file.path)?.macroDirectivesNamed(name).length) && definitions.find(({ file }) => !other.source(file.path)?.macroDirectivesNamed(name).length);
		return moved ? entryHeaderFor(project, moved.file) : void 0;
	};
	const alwaysRead = new Set(entry && [entry]);
	for (const read of alwaysRead) {
		const certain = read.includes.filter(({ ancestors }) => ancestors.every(({ isGuard }) => isGuard));
		for (const file of certain.flatMap((include) => project.includes.targets(include))) alwaysRead.add(file);
	}
	const isInReach = (name) => project.macros.definitions(name).some(({ file }) => alwaysRead.has(file));
	const values = new Map();
	for (const [file, group] of groupBy(names, (name) => isInReach(name) ? entry : movedEntry(name) ?? entry)) {
		const found = file ? evaluator.evaluate({
			entry: file,
			names: group,
			given
		}, profiles) : group.map(() => profiles.map(() => NOT_DEFINED));
		if (!found) return void 0;
		for (const [at, name] of group.entries()) values.set(name, found[at]);
	}
	return values;
}
var Comparer = class {
	constructor(comparison, profiles) {
		this.comparison = comparison;
		this.profiles = profiles;
		this.rows = [];
		const { base, head } = comparison;
		const budget = diffBudget();
		this.before = new Evaluator(base, budget);
		this.after = new Evaluator(head, budget);
		this.worklist = new Worklist((file) => entryHeaderFor(head.source(file.path) ? head : base, file));
	}
	run() {
		const { candidates, touched, head } = this.comparison;
		for (const { file, names } of candidates) for (const name of names) this.worklist.add(file, name);
		const listed = new Set(candidates.flatMap(({ names }) => names));
		const passesOn = (name) => !listed.has(name) && head.macros.tests(name).some(({ form }) => form === "call");
		const quiet = new Map();
		for (const [entry, names] of this.worklist) {
			const found = this.compare(entry, names, profilesFor(entry.path, this.profiles));
			if (!found) continue;
			const changed = new Set(found.map(({ name }) => name));
			this.record(found.filter((row) => !this.restatesTheDiff(row)));
			const isTold = (name) => found.some((row) => row.name === name && (row.before.state !== "undefined" || found.some((other) => other.name === name && other !== row)));
			getOrCreate(quiet, entry, () => []).push(...names.filter((name) => touched.has(name) && !isTold(name)));
			for (const name of names) if (changed.has(name) || passesOn(name)) this.addDependents(name);
		}
		for (const [entry, names] of quiet) this.tryOptions(entry, names);
	}
	restatesTheDiff({ name, before, after }) {
		const { base, head, touched } = this.comparison;
		const isPlain = ({ macros }) => {
			const [define, rival] = macros.definitions(name);
			if (!define || rival) return !rival;
			const isDefault = define.ancestors.every((branch) => branch.isGuard || require_reader.macroTestsOf(branch).every((test) => test.name === name));
			const isLiteral = define.parameters !== void 0 || define.body.every(({ kind, text }) => kind !== "identifier" || !macros.mayHaveDirective(text) && text[0] !== "_");
			return isDefault && isLiteral;
		};
		return touched.has(name) && before.state !== "error" && after.state !== "error" && isPlain(base) && isPlain(head);
	}
	addDependents(name) {
		if (this.rows.length > MOST_ROWS$1) return;
		const { directives, isComplete } = dependentsOf(this.comparison.head, name);
		this.worklist.isComplete &&= isComplete;
		for (const one of directives) if (this.comparison.isReviewed(one.file.path)) this.worklist.add(one.file, one.name);
	}
	tryOptions(entry, names) {
		const profiles = profilesFor(entry.path, this.profiles);
		const pairs = names.flatMap((name) => this.optionsOf(name).flatMap((option) => option === name ? [] : {
			name,
			option
		}));
		const shown = new Set();
		for (const [option, group] of [...groupBy(pairs, ({ option }) => option)].slice(0, MOST_OPTIONS_TRIED)) for (const given of [`${option}=1`, `${option}=0`]) {
			const left = group.flatMap(({ name }) => shown.has(name) ? [] : name);
			const isNews = (row) => {
				const key = (one) => JSON.stringify([
					one.name,
					one.before,
					one.after
				]);
				return !this.rows.some((other) => key(other) === key(row));
			};
			if (!this.compare(entry, left, sampleOf(profiles), given)?.some(isNews)) continue;
			const found = this.compare(entry, left, profiles, given)?.filter(isNews) ?? [];
			this.record(found);
			for (const { name, before } of found) if (before.state !== "undefined") shown.add(name);
		}
	}
	optionsOf(name) {
		const { base, head } = this.comparison;
		return [...new Set([head, base].flatMap((project) => optionsOf$1(project, name)))].slice(0, MOST_OPTIONS_SHOWN$1);
	}
	record(found) {
		const { macros } = this.comparison.head;
		for (const row of found) {
			const isUnset = (option) => option === row.name || macros.definitions(option).length === 0;
			const options = this.optionsOf(row.name).filter((option) => isUnset(option) && !row.given?.startsWith(`${option}=`));
			this.rows.push({
				...row,
				options
			});
		}
	}
	compare({ path }, names, profiles, given) {
		const { base, head, basePathOf, touched } = this.comparison;
		const basePath = basePathOf(path);
		const baseEntry = basePath === void 0 ? void 0 : base.source(basePath);
		const after = this.rows.length <= MOST_ROWS$1 && readSide(this.after, base, {
			entry: head.source(path),
			names,
			given
		}, profiles);
		const before = after && readSide(this.before, head, {
			entry: baseEntry,
			names,
			given
		}, profiles);
		if (!before) {
			this.worklist.isComplete = false;
			return;
		}
		return names.flatMap((name) => {
			return changedCells(profiles, before.get(name), after.get(name), touched.has(name)).map((row) => ({
				name,
				path,
				...row,
				...given && { given }
			}));
		});
	}
};
function compareMacros(comparison, profiles) {
	const comparer = new Comparer(comparison, profiles);
	comparer.run();
	const rows = withoutRepeats(comparer.rows);
	return {
		rows: rows.slice(0, MOST_ROWS$1),
		truncated: !comparer.worklist.isComplete || rows.length > MOST_ROWS$1
	};
}
// src/analysis/toolchains/changed-blocks.ts
const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.){0,2000}"/g;
const conditionOf = memoize(({ conditional, position }) => conditional.branches.slice(0, position + 1).map(({ kind, tokens }) => `${kind} ${require_reader.spell(tokens).replaceAll(" ", "")}`).join("\n"));
function codeLines(file, text) {
	const isCode = text.replace(/\r\n?/g, "\n").replace(COMMENT_OR_LITERAL, (found) => found[0] === "\"" ? "\"\"" : found.replace(/[^\n]/g, "")).split("\n").map((line) => /\S/.test(line));
	for (const { kind, line, endLine } of file.directives) isCode.fill(false, /^(?:include|import|pragma|error|warning)/.test(kind) ? line : line - 1, endLine);
	return isCode.flatMap((has, at) => has ? at + 1 : []);
}
function branchesAround(file, line) {
	const branch = file.branchAtLine(line);
	return branch ? [branch, ...branch.ancestors].filter(({ isGuard }) => !isGuard) : [];
}
function extentOf(branch, line) {
	return branch ? [branch.conditional.branches[0].line, branch.conditional.endif?.line ?? line] : [line, line];
}
function changedBlocks({ before, after, text, baseLineOf, isMoved }) {
	const blocks = [];
	const add = (block) => {
		const isSame = (one) => one.branch === block.branch && one.base?.branch === block.base?.branch && !one.base === !block.base;
		const known = (block.branch ?? block.base?.branch) && blocks.slice(-20).findLast(isSame);
		if (known) known.endLine = block.endLine;
		else blocks.push(block);
	};
	for (const line of codeLines(after, text)) {
		const around = branchesAround(after, line);
		const baseLine = baseLineOf(line);
		if (!before || baseLine === void 0) {
			const [branch] = around;
			if (branch && !(isMoved(line) && isMoved(branch.line))) add({
				line,
				endLine: line,
				branch,
				isNewCondition: branch.conditional.branches.slice(0, branch.position + 1).some((one) => baseLineOf(one.line) === void 0)
			});
			continue;
		}
		const wasAround = branchesAround(before, baseLine);
		let same = 0;
		while (around[same] && wasAround[same] && conditionOf(around[same]) === conditionOf(wasAround[same])) same++;
		if (same === around.length && same === wasAround.length) continue;
		const [first, endLine] = extentOf(around[same - 1], line);
		add({
			line: first,
			endLine,
			branch: around[same],
			base: {
				line: extentOf(wasAround[same - 1], baseLine)[0],
				branch: wasAround[same]
			}
		});
	}
	return blocks.filter((block) => block.base ?? !blocks.some((other) => other.base && other.branch === block.branch));
}
// src/analysis/toolchains/compiled-branches.ts
const SET_BY_BUILD_TYPE = /^(?:_?N?DEBUG|__OPTIMIZE\w*|__SANITIZE\w+|__NO_INLINE__|__pic__|__PIC__)$/;
var BranchTracer = class {
	constructor(project, file, branches, budget) {
		this.project = project;
		this.file = file;
		this.budget = budget;
		this.reached = lazy(() => this.project.includes.reachedFrom([this.entry]));
		this.forced = lazy(() => this.project.includes.reachedFrom(this.project.includes.forced()));
		this.mayBeDefined = memoizeByKey((name) => {
			const { macros, build } = this.project;
			if (/^HAVE_/.test(name) && macros.definitions(name).length === 0 || build.implicitFlags.has(name) || build.familyOf(name)) return true;
			if (build.definitionsOf(name).some(({ kind }) => kind === "generated")) return true;
			const mayPrecede = (file) => require_reader.isTranslationUnit(file.path) ? this.includers.has(file) : this.includers.size > 0 || this.forced().has(file);
			return macros.definitions(name).some(({ file }) => !this.reached().has(file) && !require_reader.isTestOrExamplePath(file.path) && mayPrecede(file));
		});
		this.entry = entryHeaderFor(project, file);
		this.unreadHeaders = new UnreadHeaders(project, this.entry);
		this.slice = new Slice(project, this.entry, [], branches);
		this.includers = new Set(project.includes.includers(this.entry).flatMap((one) => require_reader.isTestOrExamplePath(one.file.path) ? [] : one.file));
	}
	trace(profile, heedsBuild = false) {
		const { project, file, budget } = this;
		if (budget.left <= 0) throw new require_reader.LimitError("the table of blocks has used up its work");
		const isOpen = (name) => this.mayBeDefined(name) || this.includers.size > 0 && profile.macro(name) !== void 0 || (profile.toolchain?.system ?? "none") === "none" && !systemMacro(name) && !project.macros.mayHaveDirective(name) || heedsBuild && (isPassedByBuild(project, name) || project.macros.definitions(name).some((one) => !this.reached().has(one.file)) || SET_BY_BUILD_TYPE.test(name));
		const scope = new Scope(project, profile, this.unreadHeaders, isOpen);
		const entered = new Map();
		const note = (branch, isCertain) => void entered.set(branch, isCertain || !!entered.get(branch));
		const preprocessor = new Preprocessor(scope, budget.eachRun, true, {
			reaches: (one, isCertain) => one.file === file && note(void 0, isCertain),
			enters: note
		}, this.slice);
		if (file === this.entry) note(void 0, true);
		try {
			preprocessor.read(this.entry);
		} finally {
			budget.left -= preprocessor.steps;
		}
		const fails = scope.failure !== void 0;
		const compiles = (branch) => entered.has(branch) ? entered.get(branch) || void 0 : fails || !entered.has(void 0) ? void 0 : false;
		return {
			fails: fails || !entered.has(void 0),
			isCutShort: preprocessor.steps > budget.eachRun,
			compiles
		};
	}
};
// src/analysis/toolchains/compare-blocks.ts
const MOST_ROWS = 200;
const MOST_OPTIONS_SHOWN = 3;
function profilesOfFile(project, file) {
	const profiles = profilesFor(file.path, tableProfilesOf(project));
	const sets = profileSetsOf(project);
	const reading = profilesReadingDespiteErrors(project, file);
	const starting = profiles.filter((one) => sets.of(one) & reading & profilesStartingAt(project, file));
	return starting.length > 0 ? starting : profiles.filter((one) => sets.of(one) & reading);
}
function optionsOf(project, branches) {
	const deciding = branches.flatMap((branch) => branch ? [...decidingBranches$1(branch), ...branch.conditional.branches.slice(0, branch.position + 1)] : []);
	return [...new Set(deciding.flatMap(require_reader.macroTestsOf).flatMap(({ name, form }) => form === "defined" || form === "value" ? name : []))].filter((name) => project.macros.definitions(name).length === 0 && isOption(project, name)).slice(0, MOST_OPTIONS_SHOWN);
}
function extremesOf(profiles) {
	return [...groupBy(profiles, ({ toolchain, language }) => `${toolchain?.compiler} ${language}`).values()].flatMap((group) => [group[0], group.at(-1)]);
}
function mayGetRow({ branch, base, isNewCondition }, sample) {
	if (!base && !isNewCondition) return sample.every(({ now }) => now.compiles(branch) === false);
	return sample.length === 0 || sample.some(({ now }) => !now.isCutShort || now.compiles(branch) !== void 0);
}
function rowsOfFile(base, head, change, budget) {
	const { before, after } = change;
	const blocks = changedBlocks(change).filter(({ base, branch }) => base ?? !(isDisabled(branch) || isOverruled(branch)));
	const candidates = blocks.length > 0 ? profilesOfFile(head, after) : [];
	if (candidates.length === 0) return [];
	const tracer = new BranchTracer(head, after, blocks.flatMap(({ branch }) => branch ?? []), budget);
	const baseTracer = before && blocks.some((block) => block.base) && new BranchTracer(base, before, blocks.flatMap((block) => block.base?.branch ?? []), budget);
	const runOn = memoizeByKey((profile) => ({
		profile,
		now: tracer.trace(profile),
		was: baseTracer ? baseTracer.trace(profile) : void 0
	}));
	const runsOn = (profiles) => profiles.map(runOn).filter(({ now, was }) => !now.fails || was?.fails === false);
	const sample = runsOn(extremesOf(candidates));
	if (!blocks.some((block) => mayGetRow(block, sample))) return [];
	const runs = runsOn(candidates);
	const all = runs.map(({ profile }) => profile);
	const where = (holds) => columnsOf(runs.filter(holds).map(({ profile }) => profile), all);
	const compiled = (isCompiled) => ({
		...where((run) => isCompiled(run) === true),
		skipped: runs.flatMap((run) => isCompiled(run) === false ? run.profile.id : [])
	});
	let withBuild;
	return blocks.flatMap(({ line, endLine, branch, base: old, isNewCondition }) => {
		const now = (run) => run.now.compiles(branch);
		const was = (run) => run.was?.compiles(old?.branch);
		const isDecided = runs.length > 0 && runs.every((run) => now(run) !== void 0 && (!old || was(run) !== void 0));
		const row = {
			path: after.path,
			line,
			endLine,
			entry: tracer.entry.path,
			after: compiled(now),
			isDecided,
			options: optionsOf(head, [branch, old?.branch])
		};
		if (old) {
			const gained = where((run) => was(run) === false && now(run) === true);
			const lost = where((run) => was(run) === true && now(run) === false);
			return isDecided || gained.profiles.length + lost.profiles.length > 0 ? [{
				...row,
				baseLine: old.line,
				before: compiled(was),
				gained,
				lost
			}] : [];
		}
		if (row.after.profiles.length > 0) return isNewCondition && row.after.skipped.length > 0 ? [row] : [];
		if (!isDecided || branch.contents.some((one) => one.parent === branch && /^(?:error|warning)$/.test(one.kind))) return [];
		withBuild ??= all.map((profile) => tracer.trace(profile, true));
		return withBuild.every((trace) => trace.compiles(branch) === false) ? [row] : [];
	});
}
function withoutNested(rows) {
	const isNever = ({ before, after }) => !before && after.profiles.length === 0;
	return rows.filter((row) => !rows.some((outer) => isNever(outer) && outer.line < row.line && outer.endLine >= row.endLine));
}
function compareBlocks(base, head, changes) {
	const budget = diffBudget();
	const rows = [];
	let truncated = false;
	for (const change of changes) try {
		rows.push(...withoutNested(rowsOfFile(base, head, change, budget).slice(0, 201)));
	} catch (error) {
		if (!(error instanceof require_reader.LimitError)) throw error;
		truncated = true;
	}
	return {
		rows: rows.slice(0, MOST_ROWS),
		truncated: truncated || rows.length > MOST_ROWS
	};
}
// src/diff/block-changes.ts
const MOST_FILES = 40;
const MOST_DIRECTIVES$1 = 5e3;
const hasConditions = (file) => file?.branches.some(({ isGuard }) => !isGuard) ?? false;
function baseLinesOf(hunks, lineCount) {
	const changed = (side) => new Set(hunks.flatMap((hunk) => hunk[side].map(({ line }) => line)));
	const [added, deleted] = [changed("added"), changed("deleted")];
	const baseLines = [];
	for (let line = 1, baseLine = 1; line <= lineCount; line++) {
		while (deleted.has(baseLine)) baseLine++;
		baseLines[line] = added.has(line) ? void 0 : baseLine++;
	}
	return (line) => baseLines[line];
}
async function filesWithChangedBlocks({ base, head, change }, isReviewed) {
	const pairs = change.files.flatMap(({ path, basePath }) => {
		const [before, after] = [basePath === void 0 ? void 0 : base.project.source(basePath), head.project.source(path)];
		return after && (hasConditions(after) || hasConditions(before)) && !require_reader.isTemplatePath(path) && isReviewed(path) ? {
			before,
			after
		} : [];
	});
	const small = pairs.filter(({ after }) => after.rowCount <= MOST_DIRECTIVES$1).sort((a, b) => a.after.path < b.after.path ? -1 : 1);
	const conditionsIn = (file) => file?.branches.map(({ text }) => text).join() ?? "";
	const rank = ({ before, after }) => Number(conditionsIn(before) === conditionsIn(after));
	const chosen = small.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_FILES);
	const paths = chosen.map(({ after }) => after.path);
	const [texts] = await Promise.all([readTexts(head.snapshot, paths), change.loadHunks(paths)]);
	const deleted = new Set(paths.flatMap((path) => change.hunks(path).flatMap((hunk) => hunk.deleted.map(({ text }) => text.trim()))));
	return {
		files: chosen.flatMap(({ before, after }) => {
			const text = texts.get(after.path);
			if (typeof text !== "string") return [];
			const lines = text.split(/\r\n?|\n/);
			const isMoved = (line) => deleted.has(lines[line - 1].trim());
			return {
				before,
				after,
				text,
				baseLineOf: baseLinesOf(change.hunks(after.path), lines.length),
				isMoved
			};
		}),
		truncated: chosen.length < pairs.length
	};
}
// src/diff/toolchain-changes.ts
const MOST_DIRECTIVES = 5e3;
const MOST_INCLUDERS = 20;
function conditionalNames(file) {
	if (!file || file.rowCount > MOST_DIRECTIVES) return [];
	return file.directives.flatMap((directive) => {
		if (!(directive instanceof require_reader.MacroDirective)) return [];
		return directive.kind === "undef" || directive.ancestors.some(({ isGuard }) => !isGuard) ? directive.name : [];
	});
}
function otherDirectivesOf({ directives }, touched) {
	return directives.filter((directive) => !(directive instanceof require_reader.Define && touched.has(directive.name))).map(directiveText).join("\n");
}
function standardIncludesOf(file) {
	return file.includes.flatMap(({ header }) => header && standardHeader(header.name) ? header.name : []).join();
}
function featureTestsDownstream(project, file) {
	return project.includes.includers(file).map((include) => include.file).filter(({ tests }) => tests.some(({ name }) => name.startsWith("__cpp_lib_"))).slice(0, MOST_INCLUDERS).map((includer) => ({
		file: includer,
		names: conditionalNames(includer)
	}));
}
function candidatesOf({ base, head, change, isReviewed }, touched) {
	return change.files.flatMap(({ path, basePath }) => {
		const before = basePath === void 0 ? void 0 : base.project.source(basePath);
		const after = head.project.source(path);
		const file = after ?? before;
		if (!file || before?.table.text === after?.table.text || !isReviewed(path)) return [];
		const own = (touched.size === 0 ? [] : [after, before].flatMap((side) => side?.defines ?? [])).flatMap(({ name }) => touched.has(name) ? name : []);
		if (!before || !after) return {
			file,
			names: own
		};
		const conditional = [...conditionalNames(after), ...conditionalNames(before)];
		const names = conditional.length > 0 && otherDirectivesOf(before, touched) !== otherDirectivesOf(after, touched) ? [...own, ...conditional] : own;
		const hasSameIncludes = standardIncludesOf(before) === standardIncludesOf(after);
		return [{
			file,
			names
		}, ...hasSameIncludes ? [] : featureTestsDownstream(head.project, after)];
	});
}
async function toolchainChanges(trees) {
	const { base, head, change, changes, isReviewed } = trees;
	const profiles = tableProfilesOf(head.project);
	if (profiles.length === 0) return void 0;
	const touched = new Set(changes.map(({ name }) => name));
	const candidates = candidatesOf(trees, touched).filter(({ names }) => names.length > 0);
	const changed = await filesWithChangedBlocks(trees, isReviewed);
	const blocks = compareBlocks(base.project, head.project, changed.files);
	const blocksTruncated = changed.truncated || blocks.truncated;
	if (candidates.length + blocks.rows.length === 0 && !blocksTruncated) return void 0;
	const basePathOf = (path) => change.basePathOf(path);
	const comparison = {
		base: base.project,
		head: head.project,
		candidates,
		touched,
		basePathOf,
		isReviewed
	};
	const unprofiled = blocks.rows.length > 0 ? unprofiledCompilersOf(head.project) : [];
	return {
		...compareMacros(comparison, profiles),
		documented: documentedLabels(profiles),
		...blocks.rows.length > 0 && { blocks: blocks.rows },
		...blocksTruncated && { blocksTruncated },
		...unprofiled.length > 0 && { unprofiled }
	};
}
// src/diff/diff.ts
const WHOLE_TREE_LIMIT = 2e3;
function versionsOf({ base, head, change }, path) {
	const basePath = change.basePathOf(path);
	return [basePath === void 0 ? void 0 : base.files.get(basePath), head.files.get(path)];
}
function changedFiles(sides, accepts) {
	return sides.change.files.filter(({ path }) => accepts(path)).sort(byPath).map(({ path }) => versionsOf(sides, path));
}
function worthChecking(sides, wholeTreeLimit) {
	const { base, head, change } = sides;
	if (head.project.sources.length <= wholeTreeLimit) return () => true;
	const changed = changedFiles(sides, () => true);
	const reached = reachOf(base.project, head.project, changed);
	return (path) => !reached || reached.has(path) || change.file(path) !== void 0;
}
async function diffTrees(options) {
	const { directory, configFile } = options;
	const tree = options.tree ?? await openTree(directory);
	const snapshots = await openSides(tree, options);
	return compareSides(snapshots, configFile === void 0 ? await gateOf(snapshots) : {
		settings: await settingsInFile(tree, configFile),
		waivers: [],
		notices: []
	}, options);
}
async function compareSides(snapshots, gate, options) {
	const { wholeTreeLimit = WHOLE_TREE_LIMIT } = options;
	const { settings } = gate;
	const sides = await indexSides(snapshots, settings, options);
	const { base, head, change } = sides;
	const exclusionOf = await exclusionsOf(sides, await scopeOf(settings, snapshots.tip));
	const isLeftOut = (path) => exclusionOf(path) !== void 0;
	const isReviewed = (path) => !isLeftOut(path);
	const isWorthChecking = worthChecking(sides, wholeTreeLimit);
	const isChecked = (path) => isWorthChecking(path) && isReviewed(path);
	const levels = levelsFor(change, await ruleLevelsOf(settings));
	const headRun = await check(head, levels.head, isChecked, base);
	const bounds = head.project.bounds.hits();
	const { introduced, fixed } = await matchFindings((await check(base, levels.base, (path) => isChecked(change.headPathOf(path)))).diagnostics, headRun.diagnostics, change);
	const causes = await findCauses(introduced, change, base, head);
	const reviewed = changedFiles(sides, isReviewed);
	const [before, after] = [reviewed.flatMap(([file]) => file ?? []), reviewed.flatMap(([, file]) => file ?? [])];
	const changes = macroChanges({
		project: base.project,
		files: before
	}, {
		project: head.project,
		files: after
	});
	const ignores = addedIgnores(before, after);
	const trulyFixed = fixed.filter((diagnostic) => !isSilenced(diagnostic, change.headPathOf(diagnostic.path), ignores));
	const fingerprintOf = fingerprinter();
	return {
		version: 1,
		findings: (await toFindings(introduced, head.snapshot, fingerprintOf)).map((finding, index) => ({
			...finding,
			cause: causes.get(introduced[index])
		})),
		fixed: await toFindings(trulyFixed, base.snapshot, fingerprintOf),
		changes,
		toolchains: await toolchainChanges({
			base,
			head,
			change,
			changes,
			isReviewed
		}),
		waivers: [...gate.waivers, ...ignores.map(waiverOf)],
		skipped: skippedIn(head, headRun, (path) => change.file(path) !== void 0 && isReviewed(path)),
		leftOut: leftOutIn(head.project, exclusionOf, (path) => change.file(path) !== void 0),
		bounds,
		stats: statsOf$1(head, isLeftOut, headRun),
		failOn: options.failOn ?? settings["fail-on"] ?? "error",
		notices: [
			...gate.notices,
			...await settingsNotices(settings, snapshots.head, snapshots.tip),
			...unreadBaseNotices(base, head, change),
			...leftOutNotices(head, change, isLeftOut),
			...narrowingNotices(base.project, head.project)
		]
	};
}
// src/settings/level-words.ts
const LEVELS = [
	[/^(?:err(?:ors?)?|deny|2)$/i, "error"],
	[/^(?:warn(?:ings?)?|1)$/i, "warning"],
	[/^(?:notes?|notice|info|hint)$/i, "note"],
	[/^(?:off|false|no|none|never|disabled?|ignored?|allow|0)$/i, "off"]
];
const FAIL_ON_LEVELS = [
	"error",
	"warning",
	"never"
];
function levelOf(word) {
	return LEVELS.find(([pattern]) => pattern.test(word))?.[1];
}
function failOnLevelOf(word) {
	const level = /\d/.test(word) ? void 0 : levelOf(word);
	return level === "off" ? "never" : level === "note" ? void 0 : level;
}
// src/cli/review-flags.ts
const FORMATS$2 = [
	"text",
	"line",
	"json",
	"sarif",
	"markdown"
];
const formatOf = (word) => /^(?:gcc|concise|brief|compact|short|one-?line)$/.test(word) ? "line" : word === "md" ? "markdown" : word;
function choiceOption(flags, description, choices, meaningOf = String) {
	return new Option(flags, description).choices(choices).argParser((typed) => {
		const choice = choices.find((one) => one === meaningOf(typed.toLowerCase()));
		if (choice !== void 0) return choice;
		const near = nearestName(typed, choices);
		throw new InvalidArgumentError(near === void 0 ? `Allowed choices are ${choices.join(", ")}.` : `Did you mean '${near}'?`);
	});
}
function withReviewFlags(command) {
	const failOn = choiceOption("--fail-on <severity>", "the least severity that exits 1 (default: the settings, or error)", FAIL_ON_LEVELS, failOnLevelOf);
	return command.addOption(choiceOption("-f, --format <format>", "the form of the report", FORMATS$2, formatOf).default("text")).addOption(failOn).option("--config <file>", "settings to use in place of the tree's own").option("--notes", "show notes in the text and line formats").option("--fix", "apply the suggestions that rest on strong evidence, and report what is left").option("--dry-run", "print only the patch that --fix would apply");
}
// src/report/json.ts
var json_exports = require_rolldown_runtime.__exportAll({ renderJson: () => renderJson });
const unicodeEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
function renderJson(value) {
	return `${JSON.stringify(value, void 0, 2).replace(INVISIBLE, (character) => character === "\n" ? character : unicodeEscape(character)).replace(/(?<=##(?:vso)?)\[/gi, unicodeEscape)}\n`;
}
// src/report/text-options.ts
function located(message, locate) {
	return message.replace(/`([^`]*)`/g, (quoted, text) => {
		const [, path, line] = /^([^?]+):(\d+)$/.exec(text) ?? [];
		return path === void 0 ? quoted : `\`${locate(path)}:${line}\``;
	});
}
// src/report/wording.ts
function clip(text, limit) {
	return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
function withSeverity(findings, severity) {
	return findings.filter((finding) => finding.severity === severity);
}
function problemsOf(findings) {
	return [...withSeverity(findings, "error"), ...withSeverity(findings, "warning")];
}
function problemCounts(findings) {
	return ["error", "warning"].filter((severity) => findings.some((finding) => finding.severity === severity)).map((severity) => count(withSeverity(findings, severity).length, severity)).join(" and ");
}
function asSentence(message) {
	const text = message.replace(/^[a-z](?=[a-z]*[ ,])/, (letter) => letter.toUpperCase());
	return /[.?!…]$/.test(text) ? text : `${text}.`;
}
function namesByChange(changes) {
	return [
		"added",
		"removed",
		"changed"
	].flatMap((kind) => {
		const names = changes.filter(({ change }) => change === kind).map(({ name }) => name);
		return names.length > 0 ? [[kind, names]] : [];
	});
}
function waivedBy({ rules, scope }, quote) {
	return `ignores ${rules.includes("*") ? "every rule" : quote(rules.join(", "))}${scope ? " in the whole file" : ""}`;
}
function howToSilence(findings) {
	const finding = findings.find(({ rule }) => rule !== "unused-ignore");
	if (!finding) return [];
	return [finding.endLine === 1 && finding.endColumn === 1 ? `If a finding is intended, put \`// ifdefender-ignore-file: ${finding.rule}\` (with its rule) in the file.` : `If a finding is intended, put \`// ifdefender-ignore: ${finding.rule}\` (with its rule) on or above the line.`];
}
function skipReason({ reason, check }) {
	return check === void 0 ? reason : `${reason} (only the ${check} check was skipped)`;
}
const BOUNDS_TITLE = "Searches that were cut short, which may hide a finding";
function boundsText(bounds, quote) {
	return bounds.map(({ bound, count, path }) => `${bound} (${count > 1 ? `${count} files` : quote(path)})`).join(", ");
}
function leftOutReasons(leftOut = []) {
	return leftOut.toSorted((a, b) => b.files - a.files).map(({ path, files, kind, reason }) => [path, `${files > 1 ? `${files} files, ` : ""}${kind}: ${reason}`]);
}
function wellFormed(text) {
	return Buffer.from(text).toString();
}
function urlPath(path) {
	return wellFormed(path).split("/").map(encodeURIComponent).join("/");
}
// src/report/lines.ts
const asLines = (lines) => lines.map((line) => `${terminalText(line)}\n`).join("");
function renderLines({ findings }, { notes = false, locate = String } = {}) {
	return asLines(findings.filter(({ severity }) => notes || severity !== "note").map(({ path, line, column, severity, message, help, rule }) => {
		return `${locate(path)}:${line}:${column}: ${severity}: ${located(`${message}; ${help}`, locate)} [${rule}]`;
	}));
}
function renderRemarks({ applied = [], skipped, notices }, { locate = String } = {}) {
	const remarks = [
		...applied.map(({ path, line, description }) => `fixed line ${line} of ${locate(path)}: ${description}`),
		...skipped.map((file) => `skipped ${locate(file.path)}: ${skipReason(file)}`),
		...notices
	];
	return asLines(remarks.map((remark) => `ifdefender: ${remark}`));
}
// node_modules/picocolors/picocolors.js
var require_picocolors = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let p = process || {};
	let argv = p.argv || [];
	let env = p.env || {};
	let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
	let formatter = (open, close, replace = open) => (input) => {
		let string = "" + input, index = string.indexOf(close, open.length);
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
	};
	let replaceClose = (string, close, replace, index) => {
		let result = "", cursor = 0;
		do {
			result += string.substring(cursor, index) + replace;
			cursor = index + close.length;
			index = string.indexOf(close, cursor);
		} while (~index);
		return result + string.substring(cursor);
	};
	let createColors = (enabled = isColorSupported) => {
		let f = enabled ? formatter : () => String;
		return {
			isColorSupported: enabled,
			reset: f("\x1B[0m", "\x1B[0m"),
			bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
			dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
			italic: f("\x1B[3m", "\x1B[23m"),
			underline: f("\x1B[4m", "\x1B[24m"),
			inverse: f("\x1B[7m", "\x1B[27m"),
			hidden: f("\x1B[8m", "\x1B[28m"),
			strikethrough: f("\x1B[9m", "\x1B[29m"),
			black: f("\x1B[30m", "\x1B[39m"),
			red: f("\x1B[31m", "\x1B[39m"),
			green: f("\x1B[32m", "\x1B[39m"),
			yellow: f("\x1B[33m", "\x1B[39m"),
			blue: f("\x1B[34m", "\x1B[39m"),
			magenta: f("\x1B[35m", "\x1B[39m"),
			cyan: f("\x1B[36m", "\x1B[39m"),
			white: f("\x1B[37m", "\x1B[39m"),
			gray: f("\x1B[90m", "\x1B[39m"),
			bgBlack: f("\x1B[40m", "\x1B[49m"),
			bgRed: f("\x1B[41m", "\x1B[49m"),
			bgGreen: f("\x1B[42m", "\x1B[49m"),
			bgYellow: f("\x1B[43m", "\x1B[49m"),
			bgBlue: f("\x1B[44m", "\x1B[49m"),
			bgMagenta: f("\x1B[45m", "\x1B[49m"),
			bgCyan: f("\x1B[46m", "\x1B[49m"),
			bgWhite: f("\x1B[47m", "\x1B[49m"),
			blackBright: f("\x1B[90m", "\x1B[39m"),
			redBright: f("\x1B[91m", "\x1B[39m"),
			greenBright: f("\x1B[92m", "\x1B[39m"),
			yellowBright: f("\x1B[93m", "\x1B[39m"),
			blueBright: f("\x1B[94m", "\x1B[39m"),
			magentaBright: f("\x1B[95m", "\x1B[39m"),
			cyanBright: f("\x1B[96m", "\x1B[39m"),
			whiteBright: f("\x1B[97m", "\x1B[39m"),
			bgBlackBright: f("\x1B[100m", "\x1B[49m"),
			bgRedBright: f("\x1B[101m", "\x1B[49m"),
			bgGreenBright: f("\x1B[102m", "\x1B[49m"),
			bgYellowBright: f("\x1B[103m", "\x1B[49m"),
			bgBlueBright: f("\x1B[104m", "\x1B[49m"),
			bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
			bgCyanBright: f("\x1B[106m", "\x1B[49m"),
			bgWhiteBright: f("\x1B[107m", "\x1B[49m")
		};
	};
	module.exports = createColors();
	module.exports.createColors = createColors;
}));
// src/scan/result.ts
var import_picocolors = require_rolldown_runtime.__toESM(require_picocolors(), 1);
function hasFailingFindings({ findings, failOn }) {
	if (failOn === "never") return false;
	return findings.some(({ severity }) => severity === "error" || severity === failOn);
}
function isDiffResult(result) {
	return "changes" in result;
}
const ambiguousRanges = [
	161,
	161,
	164,
	164,
	167,
	168,
	170,
	170,
	173,
	174,
	176,
	180,
	182,
	186,
	188,
	191,
	198,
	198,
	208,
	208,
	215,
	216,
	222,
	225,
	230,
	230,
	232,
	234,
	236,
	237,
	240,
	240,
	242,
	243,
	247,
	250,
	252,
	252,
	254,
	254,
	257,
	257,
	273,
	273,
	275,
	275,
	283,
	283,
	294,
	295,
	299,
	299,
	305,
	307,
	312,
	312,
	319,
	322,
	324,
	324,
	328,
	331,
	333,
	333,
	338,
	339,
	358,
	359,
	363,
	363,
	462,
	462,
	464,
	464,
	466,
	466,
	468,
	468,
	470,
	470,
	472,
	472,
	474,
	474,
	476,
	476,
	593,
	593,
	609,
	609,
	708,
	708,
	711,
	711,
	713,
	715,
	717,
	717,
	720,
	720,
	728,
	731,
	733,
	733,
	735,
	735,
	768,
	879,
	913,
	929,
	931,
	937,
	945,
	961,
	963,
	969,
	1025,
	1025,
	1040,
	1103,
	1105,
	1105,
	8208,
	8208,
	8211,
	8214,
	8216,
	8217,
	8220,
	8221,
	8224,
	8226,
	8228,
	8231,
	8240,
	8240,
	8242,
	8243,
	8245,
	8245,
	8251,
	8251,
	8254,
	8254,
	8308,
	8308,
	8319,
	8319,
	8321,
	8324,
	8364,
	8364,
	8451,
	8451,
	8453,
	8453,
	8457,
	8457,
	8467,
	8467,
	8470,
	8470,
	8481,
	8482,
	8486,
	8486,
	8491,
	8491,
	8531,
	8532,
	8539,
	8542,
	8544,
	8555,
	8560,
	8569,
	8585,
	8585,
	8592,
	8601,
	8632,
	8633,
	8658,
	8658,
	8660,
	8660,
	8679,
	8679,
	8704,
	8704,
	8706,
	8707,
	8711,
	8712,
	8715,
	8715,
	8719,
	8719,
	8721,
	8721,
	8725,
	8725,
	8730,
	8730,
	8733,
	8736,
	8739,
	8739,
	8741,
	8741,
	8743,
	8748,
	8750,
	8750,
	8756,
	8759,
	8764,
	8765,
	8776,
	8776,
	8780,
	8780,
	8786,
	8786,
	8800,
	8801,
	8804,
	8807,
	8810,
	8811,
	8814,
	8815,
	8834,
	8835,
	8838,
	8839,
	8853,
	8853,
	8857,
	8857,
	8869,
	8869,
	8895,
	8895,
	8978,
	8978,
	9312,
	9449,
	9451,
	9547,
	9552,
	9587,
	9600,
	9615,
	9618,
	9621,
	9632,
	9633,
	9635,
	9641,
	9650,
	9651,
	9654,
	9655,
	9660,
	9661,
	9664,
	9665,
	9670,
	9672,
	9675,
	9675,
	9678,
	9681,
	9698,
	9701,
	9711,
	9711,
	9733,
	9734,
	9737,
	9737,
	9742,
	9743,
	9756,
	9756,
	9758,
	9758,
	9792,
	9792,
	9794,
	9794,
	9824,
	9825,
	9827,
	9829,
	9831,
	9834,
	9836,
	9837,
	9839,
	9839,
	9886,
	9887,
	9919,
	9919,
	9926,
	9933,
	9935,
	9939,
	9941,
	9953,
	9955,
	9955,
	9960,
	9961,
	9963,
	9969,
	9972,
	9972,
	9974,
	9977,
	9979,
	9980,
	9982,
	9983,
	10045,
	10045,
	10102,
	10111,
	11094,
	11097,
	12872,
	12879,
	57344,
	63743,
	65024,
	65039,
	65533,
	65533,
	127232,
	127242,
	127248,
	127277,
	127280,
	127337,
	127344,
	127373,
	127375,
	127376,
	127387,
	127404,
	917760,
	917999,
	983040,
	0xffffd,
	1048576,
	1114109
];
const fullwidthRanges = [
	12288,
	12288,
	65281,
	65376,
	65504,
	65510
];
const wideRanges = [
	4352,
	4447,
	8986,
	8987,
	9001,
	9002,
	9193,
	9196,
	9200,
	9200,
	9203,
	9203,
	9725,
	9726,
	9748,
	9749,
	9776,
	9783,
	9800,
	9811,
	9855,
	9855,
	9866,
	9871,
	9875,
	9875,
	9889,
	9889,
	9898,
	9899,
	9917,
	9918,
	9924,
	9925,
	9934,
	9934,
	9940,
	9940,
	9962,
	9962,
	9970,
	9971,
	9973,
	9973,
	9978,
	9978,
	9981,
	9981,
	9989,
	9989,
	9994,
	9995,
	10024,
	10024,
	10060,
	10060,
	10062,
	10062,
	10067,
	10069,
	10071,
	10071,
	10133,
	10135,
	10160,
	10160,
	10175,
	10175,
	11035,
	11036,
	11088,
	11088,
	11093,
	11093,
	11904,
	11929,
	11931,
	12019,
	12032,
	12245,
	12272,
	12287,
	12289,
	12350,
	12353,
	12438,
	12441,
	12543,
	12549,
	12591,
	12593,
	12686,
	12688,
	12773,
	12783,
	12830,
	12832,
	12871,
	12880,
	42124,
	42128,
	42182,
	43360,
	43388,
	44032,
	55203,
	63744,
	64255,
	65040,
	65049,
	65072,
	65106,
	65108,
	65126,
	65128,
	65131,
	94176,
	94180,
	94192,
	94198,
	94208,
	101594,
	101631,
	101664,
	101760,
	101874,
	101888,
	102801,
	102816,
	102866,
	110576,
	110579,
	110581,
	110587,
	110589,
	110590,
	110592,
	110888,
	110898,
	110898,
	110928,
	110930,
	110933,
	110933,
	110948,
	110952,
	110960,
	111355,
	119552,
	119638,
	119648,
	119670,
	126980,
	126980,
	127183,
	127183,
	127374,
	127374,
	127377,
	127386,
	127406,
	127406,
	127488,
	127490,
	127504,
	127547,
	127552,
	127560,
	127568,
	127569,
	127584,
	127589,
	127744,
	127776,
	127789,
	127797,
	127799,
	127868,
	127870,
	127891,
	127904,
	127946,
	127951,
	127955,
	127968,
	127984,
	127988,
	127988,
	127992,
	128062,
	128064,
	128064,
	128066,
	128252,
	128255,
	128317,
	128331,
	128334,
	128336,
	128359,
	128378,
	128378,
	128405,
	128406,
	128420,
	128420,
	128507,
	128591,
	128640,
	128709,
	128716,
	128716,
	128720,
	128722,
	128725,
	128729,
	128732,
	128735,
	128747,
	128748,
	128756,
	128764,
	128986,
	128986,
	128992,
	129003,
	129008,
	129008,
	129292,
	129338,
	129340,
	129349,
	129351,
	129535,
	129648,
	129660,
	129664,
	129734,
	129736,
	129736,
	129740,
	129757,
	129759,
	129771,
	129775,
	129786,
	131072,
	196605,
	196608,
	262141
];
// node_modules/get-east-asian-width/utilities.js
const isInRange = (ranges, codePoint) => {
	let low = 0;
	let high = Math.floor(ranges.length / 2) - 1;
	while (low <= high) {
		const mid = Math.floor((low + high) / 2);
		const i = mid * 2;
		if (codePoint < ranges[i]) high = mid - 1;
		else if (codePoint > ranges[i + 1]) low = mid + 1;
		else return true;
	}
	return false;
};
// node_modules/get-east-asian-width/lookup.js
const commonCjkCodePoint = 19968;
const [wideFastPathStart, wideFastPathEnd] = findWideFastPathRange(wideRanges);
function findWideFastPathRange(ranges) {
	let fastPathStart = ranges[0];
	let fastPathEnd = ranges[1];
	for (let index = 0; index < ranges.length; index += 2) {
		const start = ranges[index];
		const end = ranges[index + 1];
		if (commonCjkCodePoint >= start && commonCjkCodePoint <= end) return [start, end];
		if (end - start > fastPathEnd - fastPathStart) {
			fastPathStart = start;
			fastPathEnd = end;
		}
	}
	return [fastPathStart, fastPathEnd];
}
const isAmbiguous = (codePoint) => {
	if (codePoint < 161 || codePoint > 1114109) return false;
	return isInRange(ambiguousRanges, codePoint);
};
const isFullwidth = (codePoint) => {
	if (codePoint < 12288 || codePoint > 65510) return false;
	return isInRange(fullwidthRanges, codePoint);
};
const isWide = (codePoint) => {
	if (codePoint >= wideFastPathStart && codePoint <= wideFastPathEnd) return true;
	if (codePoint < 4352 || codePoint > 262141) return false;
	return isInRange(wideRanges, codePoint);
};
// node_modules/get-east-asian-width/index.js
function validate(codePoint) {
	if (!Number.isSafeInteger(codePoint)) throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
}
function eastAsianWidth(codePoint, { ambiguousAsWide = false } = {}) {
	validate(codePoint);
	if (isFullwidth(codePoint) || isWide(codePoint) || ambiguousAsWide && isAmbiguous(codePoint)) return 2;
	return 1;
}
// src/report/source-excerpt.ts
const MAX_BEFORE = 100;
const MAX_MARKED = 100;
const MAX_AFTER = 80;
const shown = (text) => terminalText(text.replaceAll("	", "    "));
function widthOf(text) {
	return [...text.replace(/\p{M}/gu, "")].reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0)), 0);
}
function sourceExcerpt(finding) {
	const { sourceLine, line, column, endLine, endColumn } = finding;
	const end = line === endLine ? endColumn - 1 : sourceLine.length;
	if (column > sourceLine.length || column === 1 && end === 0) return void 0;
	const lead = sourceLine.slice(0, column - 1);
	const before = lead.length > MAX_BEFORE ? `…${lead.slice(-100).replace(/^[\udc00-\udfff]/, "")}` : lead;
	const marked = sourceLine.slice(column - 1, end);
	const rest = marked.length > MAX_MARKED ? "" : clip(sourceLine.slice(end), MAX_AFTER);
	const upToEnd = before + clip(marked, MAX_MARKED);
	const [from, to] = [widthOf(shown(before)), widthOf(shown(upToEnd))];
	return {
		code: shown(upToEnd + rest).trimEnd(),
		marks: `${" ".repeat(from)}^`.padEnd(to, "~")
	};
}
// src/report/markdown-text.ts
function inertText(text) {
	return visibleText(text).replace(/(##(?:vso)?)\[/gi, "$1​[");
}
function longestBacktickRun(text) {
	return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
function escapeMarkdown(text) {
	return visibleText(text).trim().replace(/[\\`*_[\]|~$]/g, "\\$&").replace(/[&<>]/g, (character) => ({
		"&": "&amp;",
		"<": "&lt;"
	})[character] ?? "&gt;").replace(/@(?=\w)|#(?=\d)|:(?=[\w/:+-])|\bwww(?=\.)|\bGH(?=-\d)/gi, "$&&#8203;").replace(/^[#+=-]/, "\\$&").replace(/^(\d+)([.)])/, "$1\\$2");
}
function codeSpan(text) {
	const content = inertText(text) || " ";
	const ticks = "`".repeat(longestBacktickRun(content) + 1);
	const padding = /^[` ]|[` ]$/.test(content) && content.trim() !== "" ? " " : "";
	return `${ticks}${padding}${content}${padding}${ticks}`;
}
function tableCell(markdown) {
	return markdown.replace(/\\?\|/g, "\\|");
}
function fence(content, info = "") {
	const ticks = "`".repeat(Math.max(3, longestBacktickRun(content) + 1));
	return `${ticks}${info}\n${content}${content === "" ? "" : "\n"}${ticks}`;
}
function codeBlock(lines, info = "") {
	return fence(lines.map((line) => inertText(line).replace(/^(\s*:)(?=:)/, "$1​")).join("\n"), info);
}
function messageMarkdown(message) {
	return message.split(/`([^`]+)`/).map((part, index) => {
		if (index % 2 === 1) return codeSpan(part);
		const prose = escapeMarkdown(part);
		if (prose === "") return part === "" && index === 0 ? "" : " ";
		return `${part.startsWith(" ") ? " " : ""}${prose}${part.endsWith(" ") ? " " : ""}`;
	}).join("").trim();
}
function link(label, url) {
	const percentEncoded = (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
	return `[${label}](${url.replace(/[ \t\r\n()<>\\|`"[\]]/g, percentEncoded)})`;
}
// src/report/toolchain-table.ts
const MOST_LINES$1 = 50;
const MOST_UNFOLDED_ROWS$1 = 15;
function cellText({ state, value, dependsOn = [] }) {
	if (state === "unknown") return `depends on ${dependsOn.map(code).join(", ")}`;
	if (state === "error") return `does not compile (${code(value ?? "")})`;
	return state === "value" ? code(value ?? "") : state;
}
function changeText({ before, after }) {
	const [from, to] = [cellText(before), cellText(after)];
	if (from !== to) return `${from} → ${to}`;
	if (before.state === "unknown") return `may change: ${from}`;
	return before.state === "value" ? `${from} changes` : `${from} (${code(before.value)} → ${code(after.value)})`;
}
function optionsText({ given, options }) {
	const others = options.length > 0 ? `${options.map(code).join(", ")} not set` : "";
	return [given === void 0 ? "" : code(given), others].filter(Boolean).join(" and ");
}
function documentedNote(labels) {
	return labels.length > 0 ? `From documentation or settings, not from a compiler: ${toolchainsInWords(labels, labels, true).join(", ")}.` : void 0;
}
function notesOf$1({ rows, truncated, documented }) {
	return [...truncated ? ["The change reaches more macros than were evaluated."] : [], ...rows.length > 0 ? [documentedNote(documented) ?? []].flat() : []];
}
function inReadingOrder$1(rows) {
	const byName = [...groupBy(rows, ({ name }) => name).values()];
	const isUniform = (group) => Number(group[0].where === "all toolchains");
	return byName.sort((a, b) => isUniform(a) - isUniform(b)).flat();
}
function toolchainLines(changes) {
	const lines = inReadingOrder$1(changes.rows).map((row) => {
		const options = optionsText(row);
		return `${code(row.name)}: ${changeText(row)} for ${row.where}${options && ` (with ${options})`}`;
	});
	const more = lines.length > MOST_LINES$1 ? [`and ${lines.length - MOST_LINES$1} more, which the JSON report lists`] : [];
	return [
		...lines.slice(0, MOST_LINES$1),
		...more,
		...notesOf$1(changes)
	];
}
function markdownRow(messages) {
	return `| ${messages.map((message) => tableCell(messageMarkdown(message))).join(" | ")} |`;
}
function toolchainSection(changes) {
	const title = "On each toolchain";
	const notes = notesOf$1(changes).map(messageMarkdown);
	if (changes.rows.length === 0) return {
		title,
		items: notes
	};
	const hasOptions = changes.rows.some((row) => optionsText(row) !== "");
	const line = (cells) => markdownRow(hasOptions ? cells : cells.slice(0, -1));
	const head = `${line([
		"Macro",
		"Change",
		"Where",
		"With"
	])}\n|${" --- |".repeat(hasOptions ? 4 : 3)}`;
	return {
		title,
		lead: notes.length > 0 ? `<sub>${notes.join(" ")}</sub>\n\n${head}` : head,
		items: inReadingOrder$1(changes.rows).map((row) => line([
			code(row.name),
			changeText(row),
			row.where,
			optionsText(row)
		])),
		folded: changes.rows.length > MOST_UNFOLDED_ROWS$1
	};
}
// src/report/block-list.ts
const MOST_LINES = 50;
const MOST_UNFOLDED_ROWS = 15;
const MOST_COMPILERS = 5;
function rankOf({ before, after, gained, lost }) {
	if (lost?.profiles.length) return 0;
	if (!before) return after.profiles.length === 0 ? 1 : 3;
	return gained?.profiles.length ? 2 : 4;
}
function blockText({ before, after, gained, lost, isDecided, options }) {
	const unset = options.length > 0 ? ` (with ${options.map(code).join(", ")} not set)` : "";
	const isCompiled = after.profiles.length > 0;
	if (!before && !isCompiled) return `new code that none of the toolchains compiles${unset}`;
	if (!before) return `new code, compiled with ${after.where}${isDecided ? "" : ", and perhaps others"}${unset}`;
	const parts = [lost?.where && `no longer compiled with ${lost.where}`, gained?.where && `now compiled with ${gained.where}`].filter(Boolean);
	if (parts.length === 0) return `${isCompiled ? `still compiled with ${after.where}` : "still compiled with none of the toolchains"}${unset}`;
	return `${parts.join(". It is ")}${isDecided && !isCompiled && lost?.where !== "all toolchains" ? ", or any other" : ""}${unset}`;
}
function notesOf({ blocks = [], blocksTruncated, unprofiled = [], documented, rows }) {
	const named = unprofiled.length > MOST_COMPILERS ? [...unprofiled.slice(0, MOST_COMPILERS), `${unprofiled.length - MOST_COMPILERS} more`] : unprofiled;
	return [
		blocksTruncated && "The change has more conditional code than was evaluated.",
		named.length > 0 && `Not evaluated, for want of a profile: ${listed(named)}.`,
		blocks.length > 0 && rows.length === 0 && documentedNote(documented)
	].flatMap((note) => note || []);
}
const inReadingOrder = ({ blocks = [] }) => blocks.toSorted((a, b) => rankOf(a) - rankOf(b));
const rangeOf = ({ line, endLine }) => endLine > line ? `${line}-${endLine}` : String(line);
function blockLines(changes, locate = (path) => path) {
	const lines = inReadingOrder(changes).map((row) => `${locate(row.path)}:${rangeOf(row)}: ${blockText(row)}`);
	const more = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more, which the JSON report lists`] : [];
	return [
		...lines.slice(0, MOST_LINES),
		...more,
		...notesOf(changes)
	];
}
function blockSection(changes, place) {
	const items = inReadingOrder(changes).map((row) => `- ${place(row.path, row.line, row.endLine)}: ${messageMarkdown(blockText(row))}`);
	const notes = notesOf(changes).map(messageMarkdown);
	const title = "Which toolchains compile it";
	if (items.length === 0) return {
		title,
		items: notes
	};
	return {
		title,
		lead: notes.length > 0 ? `<sub>${notes.join(" ")}</sub>\n` : void 0,
		items,
		folded: items.length > MOST_UNFOLDED_ROWS
	};
}
// src/report/verdict.ts
function verdictOf(result) {
	const unread = result.skipped.filter(({ blocking }) => blocking).length;
	const problems = [problemCounts(result.findings), unread > 0 ? `${count(unread, "changed file")} could not be read` : ""];
	return {
		outcome: hasFailingFindings(result) ? "failed" : unread > 0 ? "incomplete" : "passed",
		title: problems.filter(Boolean).join("; ") || "No problems found"
	};
}
function coverageOf({ stats: { files, leftOut, ignored } }) {
	return [
		`Read ${count(files, "source file")}.`,
		leftOut > 0 ? `Left out ${leftOut} as vendored, generated or excluded.` : "",
		ignored > 0 ? `Ignore comments silenced ${count(ignored, "finding")}.` : ""
	].filter(Boolean).join(" ");
}
// src/report/text.ts
const SEVERITY_COLOUR = {
	error: "red",
	warning: "yellow",
	note: "cyan"
};
const MAX_NAMES = 50;
const MAX_LEFT_OUT = 20;
const shellWord = (text) => /^[\w./][\w./-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
function commandFromHere(command, root) {
	return root === "" ? command : `(cd -- ${shellWord(root)} && ${command})`;
}
function findingText(finding, colours, locate) {
	const { line, column, severity, rule, cause, witness } = finding;
	const [path, message, help] = [
		locate(finding.path),
		located(finding.message, locate),
		located(finding.help, locate)
	];
	const paint = colours[SEVERITY_COLOUR[severity]];
	const lines = [`${colours.bold(terminalText(`${path}:${line}:${column}:`))} ${paint(colours.bold(`${severity}:`))} ${terminalText(message)} ${colours.dim(`[${rule}]`)}`];
	const excerpt = sourceExcerpt(finding);
	if (excerpt) {
		const number = String(line).padStart(5);
		lines.push(`${colours.dim(`${number} |`)} ${excerpt.code}`);
		lines.push(`${colours.dim(`${" ".repeat(number.length)} |`)} ${paint(excerpt.marks)}`);
	}
	if (cause) {
		const what = cause.side === "base" ? "deleted" : "added";
		lines.push(`  ${colours.bold("cause:")} the line ${what} at ${terminalText(locate(cause.path))}:${cause.line}`);
	}
	if (witness?.command !== void 0) lines.push(`  ${colours.bold("to see it:")} ${terminalText(commandFromHere(witness.command, locate("")))}`);
	return [...lines, `  ${colours.green(colours.bold("help:"))} ${terminalText(help)}`].join("\n");
}
function list(title, items, colours) {
	if (items.length === 0) return [];
	return [[colours.bold(`${title}:`), ...items.map((item) => terminalText(`  ${item}`))].join("\n")];
}
function waiverText(waiver, locate) {
	if (waiver.kind === "known-macro") return `known-macros: ${waiver.pattern}`;
	return `${locate(waiver.path)}:${waiver.line}: ${waivedBy(waiver, String)}`;
}
function comparisonText(result, isShown, colours, locate) {
	const fixed = result.fixed.filter(isShown).map(({ path, line, rule, name }) => {
		return `${locate(path)}:${line}: ${name === void 0 ? "" : `${name} `}[${rule}]`;
	});
	const macros = namesByChange(result.changes).map(([change, names]) => {
		const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : "";
		return `${change}: ${names.slice(0, MAX_NAMES).join(", ")}${more}`;
	});
	return [
		...list("Fixed by this change", fixed, colours),
		...list("Macros", macros, colours),
		...list("Which toolchains compile it", result.toolchains ? blockLines(result.toolchains, locate) : [], colours),
		...list("On each toolchain", result.toolchains ? toolchainLines(result.toolchains) : [], colours),
		...list("Waived by this change", result.waivers.map((waiver) => waiverText(waiver, locate)), colours)
	];
}
function summaryText(result, notes, colours) {
	const { outcome, title } = verdictOf(result);
	const noteCount = withSeverity(result.findings, "note").length;
	const aboutNotes = noteCount === 0 ? "" : ` ${count(noteCount, "note")}${notes ? "" : " not shown"}.`;
	return `${colours[outcome === "passed" ? "green" : "red"](colours.bold(`${title}.`))}${aboutNotes} ${coverageOf(result)}`;
}
function renderText(result, { colour = false, notes = false, locate = String } = {}) {
	const colours = import_picocolors.default.createColors(colour);
	const isShown = ({ severity }) => notes || severity !== "note";
	const leftOut = leftOutReasons(result.leftOut).map(([path, reason]) => `${locate(path)}: ${reason}`);
	const unlisted = leftOut.splice(MAX_LEFT_OUT).length;
	if (unlisted > 0) leftOut.push(`and ${unlisted} more, which the JSON report lists`);
	const skipped = result.skipped.map((file) => `${locate(file.path)}: ${skipReason(file)}`);
	return `${[
		...list("Applied fixes", (result.applied ?? []).map(({ path, line, column, description, rule }) => `${locate(path)}:${line}:${column}: ${description} [${rule}]`), colours),
		...result.findings.filter(isShown).map((finding) => findingText(finding, colours, locate)),
		...isDiffResult(result) ? comparisonText(result, isShown, colours, locate) : [],
		...list("Left out", leftOut, colours),
		...list("Skipped", skipped, colours),
		...result.bounds ? [colours.dim(terminalText(`${BOUNDS_TITLE}: ${boundsText(result.bounds, locate)}.`))] : [],
		...result.notices.map(terminalText),
		...howToSilence(result.findings.filter(isShown)).map(colours.dim),
		summaryText(result, notes, colours)
	].join("\n\n")}\n`;
}
// src/cli/exit.ts
const EXIT = {
	clean: 0,
	findings: 1,
	failure: 2
};
function reportFailure(error) {
	if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.failure;
	const lines = error instanceof require_reader.UserError ? [error.message] : `internal error: ${(0, node_util.inspect)(error)}`.split("\n");
	process.stderr.write(`ifdefender: ${lines.map(terminalText).join("\n")}\n`);
	return EXIT.failure;
}
// src/cli/locator.ts
var locator_exports = require_rolldown_runtime.__exportAll({ locatorFor: () => locatorFor });
function locatorFor({ kind, root }) {
	const here = process.cwd();
	if (kind === "bare" || here === root) return (path) => path;
	const isNear = (pathWithin(root, here) ?? pathWithin(here, root)) !== void 0;
	return (path) => isNear ? (0, node_path.relative)(here, (0, node_path.join)(root, path)) : (0, node_path.join)(root, path);
}
// src/cli/output.ts
function print(output) {
	return new Promise((resolve, reject) => {
		if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => void 0);
		process.stdout.write(output, (error) => {
			if (!error || require_reader.errorCode(error) === "EPIPE") resolve();
			else reject(new require_reader.UserError(`cannot write the output: ${require_reader.causeOf(error)}`));
		});
	});
}
function isTerminal(descriptor) {
	return (0, node_tty.isatty)(descriptor) && process.env.TERM !== "dumb";
}
function wantsColour() {
	const { NO_COLOR, FORCE_COLOR } = process.env;
	if (NO_COLOR) return false;
	return FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isTerminal(1);
}
// src/cli/progress.ts
const QUIET_MILLISECONDS = 400;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = "\r\x1B[K";
var ProgressLine = class {
	constructor(write, now = () => performance.now()) {
		this.write = write;
		this.now = now;
		this.isDrawn = false;
		this.nextDraw = now() + QUIET_MILLISECONDS;
	}
	update(progress) {
		if (!(this.now() >= this.nextDraw || this.isDrawn && progress.phase === "checking")) return;
		const text = progress.phase === "reading" ? `Reading files: ${progress.done} of ${progress.total}` : "Checking…";
		this.write(ERASE_LINE + text);
		this.isDrawn = true;
		this.nextDraw = this.now() + REDRAW_MILLISECONDS;
	}
	clear() {
		if (this.isDrawn) this.write(ERASE_LINE);
		this.isDrawn = false;
	}
};
// src/cli/revision-hint.ts
async function withRevisionHint(error, tree) {
	if (!(error instanceof UnknownRevision) || error.revision === "") return error;
	const { revision } = error;
	const names = ["HEAD", ...(await refsOf(tree)).flatMap(({ name, target }) => target === "" ? name : [])];
	const swapped = revision.replace(/\bma(?:in|ster)$/, (word) => word === "main" ? "master" : "main");
	const near = [
		`origin/${revision}`,
		swapped,
		`origin/${swapped}`
	].find((name) => names.includes(name)) ?? (/[~^]|^HEAD$/.test(revision) ? void 0 : nearestName(revision, names));
	if ((0, node_fs.existsSync)((0, node_path.resolve)(tree.start, revision))) return new require_reader.UserError(`'${revision}' is a path, not a revision: to report on it, run \`ifdefender scan\` with it`);
	return near === void 0 ? error : new require_reader.UserError(`unknown revision '${revision}' (did you mean '${near}'?)`);
}
// src/cli/review.ts
async function render$1(result, { tree }, { format, notes }) {
	const options = {
		colour: wantsColour(),
		notes,
		locate: locatorFor(tree)
	};
	switch (format) {
		case "text": return { output: renderText(result, options) };
		case "line": return {
			output: renderLines(result, options),
			remarks: renderRemarks(result, options)
		};
		case "json": return { output: renderJson(result) };
		case "sarif": return { output: (await Promise.resolve().then(() => require("./extras.js")).then((n) => n.sarif_exports)).renderSarif(result) };
		case "markdown": return { output: (await Promise.resolve().then(() => require("./extras.js")).then((n) => n.markdown_exports)).renderMarkdown(result) };
	}
}
async function outcomeOf(subject, options, flags) {
	if (!flags.fix && !flags.dryRun) {
		const result = await subject.analyse(options);
		return {
			...await render$1(result, subject, flags),
			fails: hasFailingFindings(result)
		};
	}
	const { fix, patchOf } = await Promise.resolve().then(() => require("./extras.js")).then((n) => n.fix_exports);
	const plan = await fix(subject, options, flags.dryRun === true);
	const fails = hasFailingFindings(flags.dryRun || subject.staged ? plan.unfixed : plan.result);
	return flags.dryRun ? {
		output: patchOf(plan),
		fails
	} : {
		...await render$1(plan.result, subject, flags),
		fails
	};
}
async function review(subject, flags) {
	const { tree } = subject;
	const { directory, config: configFile, failOn } = flags;
	const progress = isTerminal(2) ? new ProgressLine((text) => process.stderr.write(text)) : void 0;
	const { output, remarks, fails } = await outcomeOf(subject, {
		directory,
		tree,
		configFile,
		failOn,
		onProgress: progress?.update.bind(progress)
	}, flags).catch(async (error) => {
		throw await withRevisionHint(error, tree);
	}).finally(() => progress?.clear());
	await print(output);
	if (remarks) process.stderr.write(remarks);
	process.exitCode = fails ? EXIT.findings : EXIT.clean;
}
// src/cli/diff-command.ts
const RANGE = /^([^:]*?)\.\.\.?(?![^{]*\})(.*)$/s;
function endsOf(first, second) {
	const range = second === void 0 && !/^\.+(?:\/|$)/.test(first ?? "") ? RANGE.exec(first ?? "") : null;
	return range ? [range[1] || "HEAD", range[2] || "HEAD"] : [first, second];
}
async function diff(first, second, flags) {
	const { staged } = flags;
	const [named, head] = endsOf(first, second);
	if (staged && head !== void 0) throw new require_reader.UserError("--staged compares the index with one revision, not with two");
	const tree = await openTree(flags.directory);
	const base = named ?? (staged ? "HEAD" : await defaultBranch(tree));
	const chosen = named === void 0 && !staged ? [`Compared with ${code(base)}.`] : [];
	const analyse = async (options) => {
		const result = await diffTrees({
			...options,
			base,
			head,
			staged
		});
		return {
			...result,
			notices: [...chosen, ...result.notices]
		};
	};
	await review({
		tree,
		revision: head,
		staged,
		analyse
	}, flags);
}
function addDiffCommand(program) {
	const command = program.command("diff").description("report what a change introduces and fixes").argument("[base]", "the branch that it would be merged into, or BASE...HEAD (default: the default branch)").argument("[head]", "the change (default: the work tree)").option("--staged", "judge the index, not the disk, and against HEAD by default").addOption(new Option("--cached").hideHelp().implies({ staged: true }));
	withReviewFlags(command).action((base, head) => diff(base, head, command.optsWithGlobals()));
}
// src/cli/explain-command.ts
const FORMATS$1 = [
	"text",
	"json",
	"markdown"
];
async function render(explanation, { format }) {
	if (format === "json") return (await Promise.resolve().then(() => json_exports)).renderJson(explanation);
	const { renderExplanationMarkdown, renderExplanationText } = await Promise.resolve().then(() => require("./extras.js")).then((n) => n.explanation_exports);
	return format === "text" ? renderExplanationText(explanation, wantsColour()) : renderExplanationMarkdown(explanation);
}
function addExplainCommand(program) {
	const command = program.command("explain").description("describe a macro, a header or a name of std on each toolchain, or a rule").argument("<name>", "a macro, a header as '<span>' or config.h, a name as std::format, or the id of a rule").option("--rev <revision>", "read this commit instead of the files on disk").addOption(choiceOption("--format <format>", "the form of the answer", FORMATS$1).default("text")).option("--config <file>", "settings to use in place of .github/ifdefender.yml");
	command.action(async (name) => {
		const flags = command.optsWithGlobals();
		const { explainName } = await Promise.resolve().then(() => require("./extras.js")).then((n) => n.explain_exports);
		const { directory, rev: revision, config: configFile } = flags;
		await print(await render(await explainName({
			name,
			directory,
			revision,
			configFile
		}), flags));
	});
}
// src/cli/header-command.ts
const STANDARD_OUTPUT = "-";
async function header(spec, { directory, output, check }) {
	const { checkHeader, generateHeader, writeHeader } = await Promise.resolve().then(() => require("./settings.js")).then((n) => n.files_exports);
	const generated = generateHeader((0, node_path.resolve)(directory, spec), spec);
	const path = output === void 0 ? generated.output : (0, node_path.resolve)(directory, output);
	if (path === void 0 || output === STANDARD_OUTPUT) {
		if (check) throw new require_reader.UserError("--check needs a file to compare: give --output FILE, or 'output' in the spec");
		return print(generated.text);
	}
	const before = (check ? checkHeader : writeHeader)(path, generated.text);
	const shown = terminalText((0, node_path.relative)(directory, path));
	if (before === "current") return print(`${shown} is up to date\n`);
	if (!check) return print(`wrote ${shown}\n`);
	process.exitCode = EXIT.findings;
	return print(`${shown} is ${before}: run this command without --check to write it\n`);
}
function addHeaderCommand(program) {
	const command = program.command("header").description("write a config header in which a misspelled switch does not compile").argument("<spec>", "a YAML file with a prefix, options, platforms and features").option("-o, --output <file>", "where to write it, or - to print it (default: the spec's output, or else -)").option("--check", "write nothing, and exit 1 if the file is stale or missing");
	command.action((spec) => header(spec, command.optsWithGlobals()));
}
// src/cli/init-command.ts
function addInitCommand(program) {
	const command = program.command("init").description("write a GitHub workflow, and settings with the project's toolchains; nothing is overwritten");
	command.action(async () => {
		const { initialize } = await Promise.resolve().then(() => require("./extras.js")).then((n) => n.init_exports);
		await print(await initialize(command.optsWithGlobals().directory));
	});
}
// src/scan/named-paths.ts
function namedPaths(tree, typed) {
	return new Map(typed.map((argument) => [treePath(tree, argument), argument]));
}
function selfAndFolders(path) {
	const all = [path];
	for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) all.push(path.slice(0, end));
	return [...all, ""];
}
function requireExisting(named, snapshot, tree, revision) {
	const others = [...named].filter(([path]) => path !== "" && !snapshot.files.has(path));
	if (others.length === 0) return;
	const entries = [
		...snapshot.files.keys(),
		...snapshot.symlinks,
		...snapshot.submodules
	];
	for (const [path, typed] of others) {
		if (entries.some((entry) => entry === path || entry.startsWith(`${path}/`))) continue;
		if (revision !== void 0) throw new require_reader.UserError(`${typed} does not exist in revision '${revision}'`);
		if (!(0, node_fs.existsSync)((0, node_path.join)(tree.root, path))) throw new require_reader.UserError(`${typed} does not exist in ${tree.start}`);
	}
}
function selectNamed(named, { project, unread }, isLeftOutByDefault) {
	const unreadSources = [...unread].filter(([, { isSource }]) => isSource).map(([path]) => path);
	const sources = [...project.sources.map(({ path }) => path), ...unreadSources];
	if (named.size === 0) return {
		isNamed: () => true,
		isLeftOut: isLeftOutByDefault,
		notices: sources.length === 0 ? ["The tree holds no C or C++ source."] : []
	};
	const namesOf = memoizeByKey((path) => selfAndFolders(path).filter((candidate) => named.has(candidate)));
	const withSources = new Set(sources.flatMap(namesOf));
	const withReviewed = new Set(sources.filter((path) => namesOf(path).length > 0 && !isLeftOutByDefault(path)).flatMap(namesOf));
	return {
		isNamed: (path) => namesOf(path).length > 0,
		isLeftOut: (path) => namesOf(path).every((name) => name === "" || withReviewed.has(name)) && isLeftOutByDefault(path),
		notices: [...named].flatMap(([path, typed]) => withSources.has(path) ? [] : `No C or C++ source was found at \`${typed}\`.`)
	};
}
// src/scan/scan.ts
const hasNoExtension = (path) => !path.slice(path.lastIndexOf("/") + 1).includes(".");
async function indexRevision(options) {
	const { directory, revision, paths = [], configFile, edited, cache, threads, onProgress } = options;
	const tree = options.tree ?? await openTree(directory);
	const named = namedPaths(tree, paths);
	const commit = await commitToRead(tree, revision);
	const snapshot = withEdits(await openSnapshot(tree, commit, [...named.keys()]), edited);
	requireExisting(named, snapshot, tree, commit && (revision ?? "HEAD"));
	const settings = await (configFile === void 0 ? settingsIn(snapshot) : settingsInFile(tree, configFile));
	const parsed = await parseTree(snapshot, {
		cache,
		threads,
		onProgress,
		alsoSource: [...named.keys()].filter((path) => snapshot.files.has(path) && hasNoExtension(path) && !require_reader.isWanted(path))
	});
	onProgress?.({ phase: "checking" });
	return {
		...indexTree(parsed, settings),
		settings,
		named
	};
}
async function scanTree(options) {
	const revision = await indexRevision(options);
	const { snapshot, settings, named, project } = revision;
	const exclusionOf = await exclusionsIn(revision, settings);
	const { isNamed, isLeftOut, notices } = selectNamed(named, revision, (path) => exclusionOf(path) !== void 0);
	const run = await check(revision, await ruleLevelsOf(settings), (path) => isNamed(path) && !isLeftOut(path));
	return {
		version: 1,
		findings: await toFindings(run.diagnostics, snapshot, fingerprinter()),
		skipped: skippedIn(revision, run),
		leftOut: leftOutIn(project, (path) => isLeftOut(path) ? exclusionOf(path) : void 0, isNamed),
		bounds: project.bounds.hits(),
		stats: statsOf$1(revision, (path) => isNamed(path) && isLeftOut(path), run),
		failOn: options.failOn ?? settings["fail-on"] ?? "error",
		notices: [...notices, ...await settingsNotices(settings, snapshot)]
	};
}
// src/cli/scan-command.ts
async function treeFor(directory, paths) {
	const tree = await openTree(directory);
	const typed = paths.map((path) => (0, node_path.resolve)(tree.start, path));
	if (typed.length === 0 || !typed.every((path) => (0, node_fs.existsSync)(path))) return tree;
	const first = node_fs.realpathSync.native(typed[0]);
	if ((pathWithin(tree.root, typed[0]) ?? pathWithin(tree.root, first)) !== void 0 || pathWithin(first, tree.root) !== void 0) return tree;
	return {
		...await openTree((0, node_fs.statSync)(first).isDirectory() ? first : (0, node_path.dirname)(first)),
		start: tree.start
	};
}
async function scan(paths, flags) {
	const { directory, rev: revision } = flags;
	await review({
		tree: await treeFor(directory, paths),
		revision,
		analyse: (options) => scanTree({
			...options,
			paths,
			revision
		})
	}, flags);
}
function addScanCommand(program) {
	const command = program.command("scan", { isDefault: true }).description("report on a tree, or on some of its paths (the default command)").argument("[path...]", "the files and folders to report on (default: all)").option("--rev <revision>", "read this commit instead of the files on disk");
	withReviewFlags(command).action((paths) => scan(paths, command.optsWithGlobals()));
}
// src/cli/serve-command.ts
const HELP = `
It is configured by environment variables. These are required:
  APP_ID            the App ID on the app's settings page
  PRIVATE_KEY       its private key, or PRIVATE_KEY_PATH for the .pem file
  WEBHOOK_SECRET    its webhook secret

HOST and PORT (localhost:3000) say where to listen, REDIS_URL shares the work
between instances, and GHE_HOST names a GitHub Enterprise Server. docs/app.md
has the rest.`;
function addServeCommand(program) {
	program.command("serve").description("run the GitHub App").addHelpText("after", HELP).action(async () => process.exit(await serve().then(() => 0, reportFailure)));
}
async function serve() {
	const { runApp } = await Promise.resolve().then(() => require("./app.js")).then((n) => n.main_exports).catch((error) => {
		if (require_reader.errorCode(error) === "ERR_REQUIRE_ESM") throw new require_reader.UserError("the app needs Node 20.19, 22.12 or a later one");
		if (require_reader.errorCode(error) !== "MODULE_NOT_FOUND") throw error;
		throw new require_reader.UserError(`the app's dependencies are not installed. Run "npm ci --omit=dev". ${error.message.split("\n")[0]}`);
	});
	await runApp();
}
// src/cli/toolchains-command.ts
const FORMATS = ["text", "json"];
function addToolchainsCommand(program) {
	const command = program.command("toolchains").description("list the project's toolchains, with the line behind each").option("--rev <revision>", "read this commit instead of the files on disk").addOption(choiceOption("--format <format>", "the form of the answer", FORMATS).default("text")).option("--config <file>", "settings to use in place of .github/ifdefender.yml");
	command.action(async () => {
		const { directory, format, rev: revision, config: configFile } = command.optsWithGlobals();
		const { reportToolchains } = await Promise.resolve().then(() => require("./extras.js")).then((n) => n.toolchain_report_exports$1);
		const tree = await (await Promise.resolve().then(() => tree_exports)).openTree(directory);
		const report = await reportToolchains({
			directory,
			tree,
			revision,
			configFile
		});
		if (format === "json") return print((await Promise.resolve().then(() => json_exports)).renderJson(report));
		const { locatorFor } = await Promise.resolve().then(() => locator_exports);
		const { renderToolchainReport } = await Promise.resolve().then(() => require("./extras.js")).then((n) => n.toolchain_report_exports);
		await print(renderToolchainReport(report, wantsColour(), locatorFor(tree)));
	});
}
// src/scan/engine-tuning.ts
function tuneEngine() {
	if (!process.versions.node.startsWith("20.")) return;
	(0, node_v8.setFlagsFromString)("--max-inlined-bytecode-size-cumulative=100");
	(0, node_v8.setFlagsFromString)("--always-sparkplug");
	(0, node_v8.setFlagsFromString)("--semi-space-growth-factor=16");
	(0, node_v8.setFlagsFromString)("--interrupt-budget=300000");
}
// src/scan/reading/in-threads.ts
var in_threads_exports = require_rolldown_runtime.__exportAll({
	readBlobsInThreads: () => readBlobsInThreads,
	readInThreads: () => readInThreads
});
async function readInThreads(files, { script, count }, visit) {
	const work = {
		...files,
		taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
	};
	const workers = Array.from({ length: count }, () => new node_worker_threads.Worker(script, { workerData: work }));
	const arrived = [];
	let failure;
	let wake = () => {};
	for (const worker of workers) {
		worker.on("message", (batch) => (arrived.push(batch), wake()));
		worker.on("error", (error) => (failure = error, wake()));
	}
	let remaining = work.paths.length;
	const deliver = (path, facts) => {
		remaining--;
		visit(path, facts);
	};
	try {
		while (remaining > 0) {
			if (failure) throw failure;
			const batch = arrived.shift();
			if (batch) {
				require_reader.visitBatch(batch, work.paths, deliver);
				if (arrived.length === 0) await new Promise(setImmediate);
			} else if (require_reader.readBatch(work, deliver) !== void 0) await new Promise(setImmediate);
			else await new Promise((resolve) => wake = resolve);
		}
	} finally {
		for (const worker of workers) worker.terminate();
	}
}
async function readBlobsInThreads({ root, paths, asSource }, ids, { script, count }, visit) {
	const workers = [];
	let isOver = false;
	const readShare = (share) => new Promise((resolve, reject) => {
		const work = {
			root,
			isMirror: require_reader.isMirror(root),
			paths: share,
			ids: share.map((path) => ids.get(path)),
			asSource
		};
		const worker = new node_worker_threads.Worker(script, { workerData: work });
		workers.push(worker);
		let delivered = 0;
		worker.on("message", (batch) => {
			try {
				if (!isOver) require_reader.visitBatch(batch, share, visit);
				if ((delivered += batch.files.length) === share.length) resolve([]);
			} catch (error) {
				reject(error instanceof Error ? error : new Error(String(error)));
			}
		});
		worker.on("error", reject).on("exit", () => resolve(share.slice(delivered)));
	});
	const shares = Array.from({ length: count }, (_, thread) => paths.filter((_path, at) => Math.floor(at / 128) % count === thread));
	try {
		return (await Promise.all(shares.map(readShare))).flat();
	} finally {
		isOver = true;
		for (const worker of workers) worker.terminate();
	}
}
Object.defineProperty(exports, "BOUNDS_TITLE", {
	enumerable: true,
	get: function() {
		return BOUNDS_TITLE;
	}
});
Object.defineProperty(exports, "BUILT_IN_TOOLCHAINS", {
	enumerable: true,
	get: function() {
		return BUILT_IN_TOOLCHAINS;
	}
});
Object.defineProperty(exports, "Command", {
	enumerable: true,
	get: function() {
		return Command;
	}
});
Object.defineProperty(exports, "Evaluator", {
	enumerable: true,
	get: function() {
		return Evaluator;
	}
});
Object.defineProperty(exports, "FAIL_ON_LEVELS", {
	enumerable: true,
	get: function() {
		return FAIL_ON_LEVELS;
	}
});
Object.defineProperty(exports, "RECORDED_HEADERS", {
	enumerable: true,
	get: function() {
		return RECORDED_HEADERS;
	}
});
Object.defineProperty(exports, "RULES", {
	enumerable: true,
	get: function() {
		return RULES;
	}
});
Object.defineProperty(exports, "SETTINGS_PATHS", {
	enumerable: true,
	get: function() {
		return SETTINGS_PATHS;
	}
});
Object.defineProperty(exports, "STANDARDS", {
	enumerable: true,
	get: function() {
		return STANDARDS;
	}
});
Object.defineProperty(exports, "TextLines", {
	enumerable: true,
	get: function() {
		return TextLines;
	}
});
Object.defineProperty(exports, "addDiffCommand", {
	enumerable: true,
	get: function() {
		return addDiffCommand;
	}
});
Object.defineProperty(exports, "addExplainCommand", {
	enumerable: true,
	get: function() {
		return addExplainCommand;
	}
});
Object.defineProperty(exports, "addHeaderCommand", {
	enumerable: true,
	get: function() {
		return addHeaderCommand;
	}
});
Object.defineProperty(exports, "addInitCommand", {
	enumerable: true,
	get: function() {
		return addInitCommand;
	}
});
Object.defineProperty(exports, "addScanCommand", {
	enumerable: true,
	get: function() {
		return addScanCommand;
	}
});
Object.defineProperty(exports, "addServeCommand", {
	enumerable: true,
	get: function() {
		return addServeCommand;
	}
});
Object.defineProperty(exports, "addToolchainsCommand", {
	enumerable: true,
	get: function() {
		return addToolchainsCommand;
	}
});
Object.defineProperty(exports, "asSentence", {
	enumerable: true,
	get: function() {
		return asSentence;
	}
});
Object.defineProperty(exports, "blockSection", {
	enumerable: true,
	get: function() {
		return blockSection;
	}
});
Object.defineProperty(exports, "boundsText", {
	enumerable: true,
	get: function() {
		return boundsText;
	}
});
Object.defineProperty(exports, "builtInToolchain", {
	enumerable: true,
	get: function() {
		return builtInToolchain;
	}
});
Object.defineProperty(exports, "byPath", {
	enumerable: true,
	get: function() {
		return byPath;
	}
});
Object.defineProperty(exports, "cellText", {
	enumerable: true,
	get: function() {
		return cellText;
	}
});
Object.defineProperty(exports, "cellsOf", {
	enumerable: true,
	get: function() {
		return cellsOf;
	}
});
Object.defineProperty(exports, "changedFiles", {
	enumerable: true,
	get: function() {
		return changedFiles$1;
	}
});
Object.defineProperty(exports, "check", {
	enumerable: true,
	get: function() {
		return check;
	}
});
Object.defineProperty(exports, "clip", {
	enumerable: true,
	get: function() {
		return clip;
	}
});
Object.defineProperty(exports, "code", {
	enumerable: true,
	get: function() {
		return code;
	}
});
Object.defineProperty(exports, "codeBlock", {
	enumerable: true,
	get: function() {
		return codeBlock;
	}
});
Object.defineProperty(exports, "codeSpan", {
	enumerable: true,
	get: function() {
		return codeSpan;
	}
});
Object.defineProperty(exports, "columnsOf", {
	enumerable: true,
	get: function() {
		return columnsOf;
	}
});
Object.defineProperty(exports, "commitToRead", {
	enumerable: true,
	get: function() {
		return commitToRead;
	}
});
Object.defineProperty(exports, "compareSides", {
	enumerable: true,
	get: function() {
		return compareSides;
	}
});
Object.defineProperty(exports, "count", {
	enumerable: true,
	get: function() {
		return count;
	}
});
Object.defineProperty(exports, "coverageOf", {
	enumerable: true,
	get: function() {
		return coverageOf;
	}
});
Object.defineProperty(exports, "dependentsOf", {
	enumerable: true,
	get: function() {
		return dependentsOf;
	}
});
Object.defineProperty(exports, "documentedLabels", {
	enumerable: true,
	get: function() {
		return documentedLabels;
	}
});
Object.defineProperty(exports, "documentedNote", {
	enumerable: true,
	get: function() {
		return documentedNote;
	}
});
Object.defineProperty(exports, "entryHeaderFor", {
	enumerable: true,
	get: function() {
		return entryHeaderFor;
	}
});
Object.defineProperty(exports, "exclusionsIn", {
	enumerable: true,
	get: function() {
		return exclusionsIn;
	}
});
Object.defineProperty(exports, "exclusionsOf", {
	enumerable: true,
	get: function() {
		return exclusionsOf;
	}
});
Object.defineProperty(exports, "explainBudget", {
	enumerable: true,
	get: function() {
		return explainBudget;
	}
});
Object.defineProperty(exports, "failOnLevelOf", {
	enumerable: true,
	get: function() {
		return failOnLevelOf;
	}
});
Object.defineProperty(exports, "featureMacro", {
	enumerable: true,
	get: function() {
		return featureMacro;
	}
});
Object.defineProperty(exports, "featureMacroNames", {
	enumerable: true,
	get: function() {
		return featureMacroNames;
	}
});
Object.defineProperty(exports, "fence", {
	enumerable: true,
	get: function() {
		return fence;
	}
});
Object.defineProperty(exports, "fingerprinter", {
	enumerable: true,
	get: function() {
		return fingerprinter;
	}
});
Object.defineProperty(exports, "foreignFamily", {
	enumerable: true,
	get: function() {
		return foreignFamily;
	}
});
Object.defineProperty(exports, "gateOf", {
	enumerable: true,
	get: function() {
		return gateOf;
	}
});
Object.defineProperty(exports, "groupBy", {
	enumerable: true,
	get: function() {
		return groupBy;
	}
});
Object.defineProperty(exports, "guardDefaultCommand", {
	enumerable: true,
	get: function() {
		return guardDefaultCommand;
	}
});
Object.defineProperty(exports, "headerBit", {
	enumerable: true,
	get: function() {
		return headerBit;
	}
});
Object.defineProperty(exports, "howToSilence", {
	enumerable: true,
	get: function() {
		return howToSilence;
	}
});
Object.defineProperty(exports, "hunksOf", {
	enumerable: true,
	get: function() {
		return hunksOf;
	}
});
Object.defineProperty(exports, "indexRevision", {
	enumerable: true,
	get: function() {
		return indexRevision;
	}
});
Object.defineProperty(exports, "indexSides", {
	enumerable: true,
	get: function() {
		return indexSides;
	}
});
Object.defineProperty(exports, "isDiffResult", {
	enumerable: true,
	get: function() {
		return isDiffResult;
	}
});
Object.defineProperty(exports, "isTerminal", {
	enumerable: true,
	get: function() {
		return isTerminal;
	}
});
Object.defineProperty(exports, "languagesOf", {
	enumerable: true,
	get: function() {
		return languagesOf;
	}
});
Object.defineProperty(exports, "lazy", {
	enumerable: true,
	get: function() {
		return lazy;
	}
});
Object.defineProperty(exports, "leftOutReasons", {
	enumerable: true,
	get: function() {
		return leftOutReasons;
	}
});
Object.defineProperty(exports, "levelOf", {
	enumerable: true,
	get: function() {
		return levelOf;
	}
});
Object.defineProperty(exports, "lineRanks", {
	enumerable: true,
	get: function() {
		return lineRanks;
	}
});
Object.defineProperty(exports, "link", {
	enumerable: true,
	get: function() {
		return link;
	}
});
Object.defineProperty(exports, "listed", {
	enumerable: true,
	get: function() {
		return listed;
	}
});
Object.defineProperty(exports, "locatorFor", {
	enumerable: true,
	get: function() {
		return locatorFor;
	}
});
Object.defineProperty(exports, "markdownRow", {
	enumerable: true,
	get: function() {
		return markdownRow;
	}
});
Object.defineProperty(exports, "messageMarkdown", {
	enumerable: true,
	get: function() {
		return messageMarkdown;
	}
});
Object.defineProperty(exports, "mistakeIn", {
	enumerable: true,
	get: function() {
		return mistakeIn;
	}
});
Object.defineProperty(exports, "name", {
	enumerable: true,
	get: function() {
		return name;
	}
});
Object.defineProperty(exports, "nameOf", {
	enumerable: true,
	get: function() {
		return nameOf;
	}
});
Object.defineProperty(exports, "namesByChange", {
	enumerable: true,
	get: function() {
		return namesByChange;
	}
});
Object.defineProperty(exports, "nearNames", {
	enumerable: true,
	get: function() {
		return nearNames;
	}
});
Object.defineProperty(exports, "nearestName", {
	enumerable: true,
	get: function() {
		return nearestName;
	}
});
Object.defineProperty(exports, "openSides", {
	enumerable: true,
	get: function() {
		return openSides;
	}
});
Object.defineProperty(exports, "openSnapshot", {
	enumerable: true,
	get: function() {
		return openSnapshot;
	}
});
Object.defineProperty(exports, "openTree", {
	enumerable: true,
	get: function() {
		return openTree;
	}
});
Object.defineProperty(exports, "optionsOf", {
	enumerable: true,
	get: function() {
		return optionsOf$1;
	}
});
Object.defineProperty(exports, "parsePatch", {
	enumerable: true,
	get: function() {
		return parsePatch;
	}
});
Object.defineProperty(exports, "probeOperator", {
	enumerable: true,
	get: function() {
		return probeOperator;
	}
});
Object.defineProperty(exports, "problemCounts", {
	enumerable: true,
	get: function() {
		return problemCounts;
	}
});
Object.defineProperty(exports, "problemsOf", {
	enumerable: true,
	get: function() {
		return problemsOf;
	}
});
Object.defineProperty(exports, "profilesFor", {
	enumerable: true,
	get: function() {
		return profilesFor;
	}
});
Object.defineProperty(exports, "readRequired", {
	enumerable: true,
	get: function() {
		return readRequired;
	}
});
Object.defineProperty(exports, "readTexts", {
	enumerable: true,
	get: function() {
		return readTexts;
	}
});
Object.defineProperty(exports, "removedMacro", {
	enumerable: true,
	get: function() {
		return removedMacro;
	}
});
Object.defineProperty(exports, "renderJson", {
	enumerable: true,
	get: function() {
		return renderJson;
	}
});
Object.defineProperty(exports, "renderText", {
	enumerable: true,
	get: function() {
		return renderText;
	}
});
Object.defineProperty(exports, "reportFailure", {
	enumerable: true,
	get: function() {
		return reportFailure;
	}
});
Object.defineProperty(exports, "requireText", {
	enumerable: true,
	get: function() {
		return requireText;
	}
});
Object.defineProperty(exports, "require_picocolors", {
	enumerable: true,
	get: function() {
		return require_picocolors;
	}
});
Object.defineProperty(exports, "ruleLevelsOf", {
	enumerable: true,
	get: function() {
		return ruleLevelsOf;
	}
});
Object.defineProperty(exports, "scanTree", {
	enumerable: true,
	get: function() {
		return scanTree;
	}
});
Object.defineProperty(exports, "scopeOf", {
	enumerable: true,
	get: function() {
		return scopeOf;
	}
});
Object.defineProperty(exports, "skipReason", {
	enumerable: true,
	get: function() {
		return skipReason;
	}
});
Object.defineProperty(exports, "splicesOf", {
	enumerable: true,
	get: function() {
		return splicesOf;
	}
});
Object.defineProperty(exports, "stagedSnapshot", {
	enumerable: true,
	get: function() {
		return stagedSnapshot;
	}
});
Object.defineProperty(exports, "standardHeader", {
	enumerable: true,
	get: function() {
		return standardHeader;
	}
});
Object.defineProperty(exports, "standardLabel", {
	enumerable: true,
	get: function() {
		return standardLabel;
	}
});
Object.defineProperty(exports, "standardName", {
	enumerable: true,
	get: function() {
		return standardName;
	}
});
Object.defineProperty(exports, "standardNames", {
	enumerable: true,
	get: function() {
		return standardNames;
	}
});
Object.defineProperty(exports, "switchesOf", {
	enumerable: true,
	get: function() {
		return switchesOf;
	}
});
Object.defineProperty(exports, "systemMacro", {
	enumerable: true,
	get: function() {
		return systemMacro;
	}
});
Object.defineProperty(exports, "tableProfilesOf", {
	enumerable: true,
	get: function() {
		return tableProfilesOf;
	}
});
Object.defineProperty(exports, "terminalText", {
	enumerable: true,
	get: function() {
		return terminalText;
	}
});
Object.defineProperty(exports, "toFindings", {
	enumerable: true,
	get: function() {
		return toFindings;
	}
});
Object.defineProperty(exports, "toolchainSection", {
	enumerable: true,
	get: function() {
		return toolchainSection;
	}
});
Object.defineProperty(exports, "toolchainsInWords", {
	enumerable: true,
	get: function() {
		return toolchainsInWords;
	}
});
Object.defineProperty(exports, "toolchainsOf", {
	enumerable: true,
	get: function() {
		return toolchainsOf;
	}
});
Object.defineProperty(exports, "toolchainsWith", {
	enumerable: true,
	get: function() {
		return toolchainsWith;
	}
});
Object.defineProperty(exports, "tuneEngine", {
	enumerable: true,
	get: function() {
		return tuneEngine;
	}
});
Object.defineProperty(exports, "urlPath", {
	enumerable: true,
	get: function() {
		return urlPath;
	}
});
Object.defineProperty(exports, "verdictOf", {
	enumerable: true,
	get: function() {
		return verdictOf;
	}
});
Object.defineProperty(exports, "version", {
	enumerable: true,
	get: function() {
		return version;
	}
});
Object.defineProperty(exports, "visibleText", {
	enumerable: true,
	get: function() {
		return visibleText;
	}
});
Object.defineProperty(exports, "waivedBy", {
	enumerable: true,
	get: function() {
		return waivedBy;
	}
});
Object.defineProperty(exports, "wellFormed", {
	enumerable: true,
	get: function() {
		return wellFormed;
	}
});
Object.defineProperty(exports, "withSeverity", {
	enumerable: true,
	get: function() {
		return withSeverity;
	}
});
