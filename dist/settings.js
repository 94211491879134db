"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_engine = require("./engine.js");
const require_reader = require("./reader.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_crypto = require("node:crypto");
const DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
function getGlobalConfig(config$1) {
	if (!config$1 && true) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? void 0,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? void 0,
		abortPipeEarly: config$1?.abortPipeEarly ?? void 0
	};
}
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? (context.reference, issue.lang, void 0) ?? (isSchema ? (issue.lang, void 0) : null) ?? config$1.message ?? (issue.lang, void 0);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, getGlobalConfig())
	};
	return schema;
}
function check(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: check,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}
function description(description_) {
	return {
		kind: "metadata",
		type: "description",
		reference: description,
		description: description_
	};
}
function maxLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_length",
		reference: maxLength,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}
function nonEmpty(message$1) {
	return {
		kind: "validation",
		type: "non_empty",
		reference: nonEmpty,
		async: false,
		expects: "!0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === 0) _addIssue(this, "length", dataset, config$1, { received: "0" });
			return dataset;
		}
	};
}
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}
function safeInteger(message$1) {
	return {
		kind: "validation",
		type: "safe_integer",
		reference: safeInteger,
		async: false,
		expects: null,
		requirement: Number.isSafeInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "safe integer", dataset, config$1);
			return dataset;
		}
	};
}
function transform(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transform,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = this.operation(dataset.value);
			return dataset;
		}
	};
}
const ABORT_EARLY_CONFIG = { abortEarly: true };
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function custom(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: custom,
		expects: "unknown",
		async: false,
		check: check$1,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function lazy(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazy,
		expects: "unknown",
		async: false,
		getter,
		"~run"(dataset, config$1) {
			return this.getter(dataset.value)["~run"](dataset, config$1);
		}
	});
}
function literal(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal,
		expects: _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (_isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function map(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: map,
		expects: "Map",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = new Map();
				for (const [inputKey, inputValue] of input) {
					const keyDataset = this.key["~run"]({ value: inputKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function nullable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullable,
		expects: `(${wrapped.expects} | null)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function object(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: object,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (_isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function strictObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}
function union(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union,
		expects: _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}
function variant(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variant,
		expects: "Object",
		async: false,
		key,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}
// src/source/rewrite.ts
function prepare(location, temporary, { before, after }) {
	const { mode, uid, gid } = (0, node_fs.lstatSync)(location);
	if (before && !(0, node_fs.readFileSync)(location).equals(before)) throw new Error("it changed during the run");
	(0, node_fs.writeFileSync)(temporary, after, {
		flag: "wx",
		mode: 384,
		flush: true
	});
	if (process.getuid?.() === 0) (0, node_fs.chownSync)(temporary, uid, gid);
	(0, node_fs.chmodSync)(temporary, mode);
}
function rewriteFiles(root, rewrites) {
	const temporaries = rewrites.map(({ path }) => (0, node_path.join)(root, (0, node_path.dirname)(path), `.ifdefender-${(0, node_crypto.randomUUID)()}`));
	function forEach(step) {
		for (const [index, rewrite] of rewrites.entries()) try {
			require_reader.atPath(root, rewrite.path, (location) => step(location, temporaries[index], rewrite));
		} catch (error) {
			for (const temporary of temporaries) (0, node_fs.rmSync)(temporary, { force: true });
			throw new require_reader.UserError(`cannot write ${rewrite.path}: ${require_reader.causeOf(error)}`);
		}
	}
	forEach(prepare);
	forEach((location, temporary) => (0, node_fs.renameSync)(temporary, location));
}
function createFile(path, text) {
	try {
		(0, node_fs.mkdirSync)((0, node_path.dirname)(path), { recursive: true });
		(0, node_fs.writeFileSync)(path, text, { flag: "wx" });
	} catch (error) {
		throw new require_reader.UserError(`cannot write ${path}: ${require_reader.causeOf(error)}`);
	}
}
// src/settings/yaml/spellings.ts
var import_dist = require_reader.require_dist();
const CURLY_QUOTED = /^[“”„‘’](.*)[“”‘’]$/s;
function withSpellings(schema, hooks) {
	return Object.assign(schema, hooks);
}
function isMapping(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function plainKey(key) {
	return key.trim().replace(/(?<=[a-z])(?=[A-Z])|[\s_–]/g, "-").toLowerCase();
}
function plainText(value) {
	return typeof value === "string" ? value.trim().replace(CURLY_QUOTED, "$1") : value;
}
function oneOf(options, meaningOf = () => void 0, accepted = options.length === 1 ? String(options[0]) : `one of ${options.join(", ")}`) {
	const respell = (typed) => {
		if (typeof typed !== "string" && typeof typed !== "number" && typeof typed !== "boolean") return typed;
		const word = String(typed).toLowerCase();
		const number = /^\d+(?:\.0)?$/.test(word) ? Number(word) : void 0;
		return options.find((option) => option === word || option === number) ?? meaningOf(word) ?? typed;
	};
	return withSpellings(picklist(options, accepted), { respell });
}
function listOf(item, accepted, separator = /[,\n]/) {
	const respell = (typed) => {
		if (Array.isArray(typed)) return typed;
		return typeof typed === "string" ? typed.split(separator).filter((entry) => entry.trim() !== "") : [typed];
	};
	return withSpellings(array(item, accepted), { respell });
}
function respelled(node, typed) {
	if (typed === null) return typed;
	if (node.wrapped) return respelled(node.wrapped, typed);
	const value = node.respell ? node.respell(plainText(typed)) : plainText(typed);
	const { item, entries } = node;
	if (item && Array.isArray(value)) return value.map((entry) => respelled(item, entry));
	if (!entries || !isMapping(value)) return value;
	const taken = new Set(Object.keys(value));
	return Object.fromEntries(Object.entries(value).map(([written, entry]) => {
		const plain = plainKey(written);
		const key = Object.hasOwn(entries, plain) && !taken.has(plain) ? plain : written;
		taken.add(key);
		return [key, Object.hasOwn(entries, key) ? respelled(entries[key], entry) : entry];
	}));
}
// src/settings/yaml/problems.ts
const MAX_QUOTED = 60;
const MAX_LISTED = 12;
const clipped = (text) => text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text;
function describe(value) {
	if (value === null) return "nothing";
	if (typeof value === "object") return Array.isArray(value) ? "a list" : "a mapping";
	return clipped(JSON.stringify(value));
}
function nodeAt(node, path) {
	if (node.wrapped) return nodeAt(node.wrapped, path);
	return path.length === 0 ? node : nodeAt(node.item ?? node.entries?.[String(path[0])] ?? {}, path.slice(1));
}
function unknownKey(schema, path, key) {
	const keysAt = (at) => Object.keys(nodeAt(schema, at).entries ?? {});
	const keys = keysAt(path);
	if (keys.includes(plainKey(key))) return `'${plainKey(key)}' is set twice`;
	const unknown = `unknown ${path.at(-1) === "rules" ? "rule" : "key"} '${clipped(key)}'`;
	const parent = keys.find((one) => keysAt([...path, one]).includes(key));
	if (parent !== void 0) return `${unknown} (indent it under '${parent}')`;
	if (path.length > 0 && keysAt([]).includes(key)) return `${unknown} (it belongs at the start of the line)`;
	const near = require_engine.nearestName(key, keys);
	if (near !== void 0) return `${unknown} (did you mean '${near}'?)`;
	return keys.length > MAX_LISTED ? unknown : `${unknown} (the keys are ${keys.join(", ")})`;
}
function wrongValue(schema, path, value, accepted) {
	const name = path.filter((key) => typeof key === "string").join(".");
	const { objection, options = [] } = nodeAt(schema, path);
	const objected = objection?.(value);
	if (objected !== void 0) return `'${name}': ${objected}`;
	const words = options.filter((option) => typeof option === "string");
	const near = typeof value === "string" ? require_engine.nearestName(value, words) : void 0;
	if (near !== void 0) return `'${name}': unknown value '${clipped(value)}' (did you mean '${near}'?)`;
	return `${name === "" ? "the file" : typeof path.at(-1) === "number" ? `an entry of '${name}'` : `'${name}'`} must be ${accepted}, but is ${describe(value)}`;
}
function problemOf(schema, issue, keys) {
	const { expected, input, message, path } = issue;
	if (input === void 0) return `the key '${String(keys.at(-1))}' is missing`;
	if (expected !== "never") return wrongValue(schema, keys, input, message);
	const container = path?.at(-1)?.input;
	if (Array.isArray(container)) return wrongValue(schema, keys.slice(0, -1), container, message);
	return unknownKey(schema, keys.slice(0, -1), String(keys.at(-1)));
}
// src/settings/yaml/yaml-file.ts
const MAX_CHARACTERS = 262144;
const MAX_PROBLEMS = 10;
function offsetOf(document, keys) {
	let node = document.contents;
	let start = document.contents?.range?.[0] ?? 0;
	for (const key of keys) {
		if (typeof key === "number" && !(0, import_dist.isSeq)(node)) continue;
		const pairs = (0, import_dist.isMap)(node) ? node.items : [];
		const written = pairs.map((item) => (0, import_dist.isScalar)(item.key) ? String(item.key.value) : "");
		const pair = pairs[written.indexOf(key)] ?? pairs[written.map(plainKey).indexOf(key)];
		node = (0, import_dist.isSeq)(node) ? node.items[Number(key)] : pair?.value;
		const marker = pair?.key ?? node;
		if ((0, import_dist.isNode)(marker)) start = marker.range?.[0] ?? start;
	}
	return start;
}
function withPlainBlanks(text) {
	return text.replace(/\r\n?/g, "\n").replaceAll("", "").replace(/(?<=^[ \u00a0]{0,80}|[:,-])\u00a0/gm, " ");
}
function withoutTabs(text) {
	const step = /^ {1,8}(?=[^\s#])/m.exec(text)?.[0] ?? "  ";
	return text.replace(/^[ \t]+/gm, (indentation) => indentation.replaceAll("	", step));
}
function parseYamlFile(text, label, schema) {
	if (text.length > MAX_CHARACTERS) throw new require_reader.UserError(`${label}: it is over the limit of ${MAX_CHARACTERS / 1024} KiB`);
	const plain = withoutTabs(withPlainBlanks(text));
	const lineCounter = new import_dist.LineCounter();
	const document = (0, import_dist.parseDocument)(plain, {
		lineCounter,
		merge: true,
		prettyErrors: false,
		logLevel: "silent"
	});
	const at = (offset) => `${label}:${lineCounter.linePos(offset).line}`;
	const [error] = document.errors;
	if (error) {
		const hint = plain[error.pos[0]] === "*" ? " (a value that starts with \"*\" needs quotes)" : "";
		throw new require_reader.UserError(`${at(error.pos[0])}: invalid YAML: ${error.message}${hint}`);
	}
	let data;
	try {
		data = document.toJS() ?? {};
	} catch (cause) {
		throw new require_reader.UserError(`${label}: invalid YAML: ${require_reader.causeOf(cause)} (a value that starts with "*" needs quotes)`);
	}
	const placed = (keys, problem) => `${at(offsetOf(document, keys))}: ${problem}`;
	const parsed = safeParse(schema, respelled(schema, data));
	if (parsed.success) return {
		data: parsed.output,
		errorAt: (keys, problem) => new require_reader.UserError(placed(keys, problem))
	};
	const problems = parsed.issues.slice(0, MAX_PROBLEMS).map((issue) => {
		const keys = issue.path?.map(({ key }) => key) ?? [];
		return placed(keys, problemOf(schema, issue, keys));
	});
	throw new require_reader.UserError(problems.join("; "));
}
// src/header/platforms.ts
const PLATFORMS = {
	windows: "defined(_WIN32)",
	cygwin: "defined(__CYGWIN__)",
	linux: "defined(__linux__)",
	android: "defined(__ANDROID__)",
	apple: "defined(__APPLE__)",
	macos: "defined(__ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__)",
	ios: "defined(__ENVIRONMENT_IPHONE_OS_VERSION_MIN_REQUIRED__)",
	freebsd: "defined(__FreeBSD__)",
	netbsd: "defined(__NetBSD__)",
	openbsd: "defined(__OpenBSD__)",
	solaris: "defined(__sun)",
	aix: "defined(_AIX)",
	emscripten: "defined(__EMSCRIPTEN__)",
	wasi: "defined(__wasi__)",
	unix: "defined(__unix__) || defined(__APPLE__) || defined(_AIX)"
};
const OTHER_NAMES = new Map([
	["win", "windows"],
	["win32", "windows"],
	["mac", "macos"],
	["osx", "macos"],
	["macosx", "macos"],
	["darwin", "apple"],
	["sunos", "solaris"]
]);
function platformOf(word) {
	const name = word.toLowerCase();
	return Object.hasOwn(PLATFORMS, name) ? name : OTHER_NAMES.get(name);
}
// src/header/spec-schema.ts
const PLATFORM_NAMES = Object.keys(PLATFORMS);
function text(pattern, accepted) {
	return pipe(string(accepted), regex(pattern, accepted));
}
function mappingOf(value, accepted) {
	return pipe(custom(isMapping, accepted), transform((input) => new Map(Object.entries(input).map(([key, entry]) => [key, plainText(entry)]))), map(string(), value));
}
const requirement = text(/^\w+(?: *>= *\d{6}[Ll]?)?$/, "a feature-test macro, alone or with \">= YYYYMM\"");
const requirements = lazy((input) => Array.isArray(input) ? pipe(array(requirement), nonEmpty("one or more feature-test macros")) : pipe(requirement, transform((only) => [only])));
const byDefault = pipe(union([
	string(),
	boolean(),
	number()
], "on, off, or a platform or feature of this file"), transform((value) => String(value)));
const SPEC_SCHEMA = strictObject({
	version: oneOf([1]),
	prefix: text(/^[A-Z][A-Z\d]*(?:_[A-Z\d]+)*_?$/i, "a name such as MYLIB"),
	output: nullish(text(/^[^\0]+$/, "a path")),
	platforms: nullish(listOf(oneOf(PLATFORM_NAMES, platformOf), "a list", /[\s,]/)),
	features: nullish(mappingOf(requirements, "a mapping from names to feature-test macros")),
	options: nullish(mappingOf(byDefault, "a mapping from names to defaults"))
}, "a mapping with a version and a prefix");
// src/header/spec.ts
const OWN_NAMES = {
	guard: "SWITCHES_H",
	on: "ON",
	off: "OFF",
	isOn: "IS_ON",
	isOff: "IS_OFF",
	isZero: "IS_ZERO",
	pasteZero: "PASTE_ZERO",
	zero: "SPELLED_0"
};
function switchOf(name) {
	return `${name}_`;
}
// src/header/parse-spec.ts
const NAME = /^[A-Z\d]+(?:_[A-Z\d]+)*$/;
const MONTH = /^20\d\d(?:0[1-9]|1[0-2])$/;
function nearFeatureMacro(written) {
	const names = require_engine.featureMacroNames();
	const spellings = [
		"",
		"__cpp_lib_",
		"__cpp_"
	].map((start) => start + written.toLowerCase());
	return spellings.find((name) => names.includes(name)) ?? require_engine.nearestName(spellings[written.includes("cpp") ? 0 : 1], names);
}
function parseRequirement(written, fail) {
	const [macro = "", value] = written.split(/ *>= */);
	const known = require_engine.featureMacro(macro);
	if (!known) {
		const near = nearFeatureMacro(macro);
		fail(`'${macro}' is no feature-test macro${near === void 0 ? "" : ` (did you mean '${near}'?)`}`);
	}
	if (macro.startsWith("__cpp_lib_experimental_")) fail(`<version> does not define '${macro}'`);
	if (value === void 0) return { macro };
	const atLeast = parseInt(value, 10);
	const isNewer = known.values.every((older) => older < atLeast) && MONTH.test(String(atLeast));
	if (!known.values.includes(atLeast) && !isNewer) fail(`${atLeast} is no value of '${macro}' (its values are ${known.values.join(", ")})`);
	return {
		macro,
		atLeast
	};
}
function parseDefault(written, switches, fail) {
	if (/^(?:on|true|yes|enabled?|1)$/i.test(written)) return OWN_NAMES.on;
	if (/^(?:off|false|no|disabled?|0)$/i.test(written)) return OWN_NAMES.off;
	const accepted = [
		"on",
		"off",
		...switches.keys()
	].join(", ");
	return switches.get(written) ?? switches.get(platformOf(written) ?? written.toUpperCase()) ?? fail(`the default must be one of ${accepted}, but is '${written}'`);
}
function parseSpec(text, label) {
	const { data, errorAt } = parseYamlFile(text, label, SPEC_SCHEMA);
	const prefix = data.prefix.toUpperCase().replace(/_$/, "");
	const failAt = (...keys) => (problem) => {
		throw errorAt(keys, `'${keys.filter((key) => typeof key === "string").join(".")}': ${problem}`);
	};
	const taken = new Set(Object.values(OWN_NAMES));
	const claim = (name, fail) => {
		if (!NAME.test(name)) fail("a name must be capitals and digits, with single underscores between its words");
		if (taken.has(name)) fail(`the header already uses the name ${prefix}_${name}`);
		taken.add(name);
		return name;
	};
	const switches = new Map();
	return {
		prefix,
		platforms: (data.platforms ?? []).map((platform, index) => {
			const name = claim(`PLATFORM_${platform.toUpperCase()}`, failAt("platforms", index));
			switches.set(platform, switchOf(name));
			return {
				name,
				platform
			};
		}),
		features: Array.from(data.features ?? [], ([key, written]) => {
			const name = claim(`HAS_${key}`, failAt("features", key));
			switches.set(key, switchOf(name));
			return {
				name,
				requirements: written.map((each, index) => parseRequirement(each, failAt("features", key, index)))
			};
		}),
		options: Array.from(data.options ?? [], ([key, written]) => {
			const fail = failAt("options", key);
			if (key.startsWith(`${prefix}_`)) fail(`leave out the prefix, or the option would be ${prefix}_${key}`);
			return {
				name: claim(key, fail),
				byDefault: parseDefault(written, switches, fail)
			};
		}),
		output: data.output ?? void 0
	};
}
// src/header/render.ts
const BANNER = "Generated by `ifdefender header`";
const VERSION_HEADER = `/* The library's feature-test macros are in <version>, which C and older C++ libraries lack. */
#if defined(__cplusplus) && defined(__has_include)
#  if __has_include(<version>)
#    include <version>
#  endif
#endif`;
function testers({ on, off, isOn, isOff }) {
	return `/* A switch is defined as an operator. Any other name between two numbers is a syntax error. */
#define ${on} +
#define ${off} -
#define ${isOn}(s) ((1 s 1) != 0)
#define ${isOff}(s) ((1 s 1) == 0)`;
}
function zeroTest({ isZero, pasteZero, zero }) {
	return `/* A word such as ON or YES equals 0 in a condition. This tells it from a real 0. */
#define ${zero} 1
#define ${pasteZero}(value) ${zero.slice(0, -1)}##value
#define ${isZero}(value) ${pasteZero}(value)`;
}
function detected(name, condition, { on, off }) {
	return `#if ${condition}
#  define ${switchOf(name)} ${on}
#else
#  define ${switchOf(name)} ${off}
#endif`;
}
function mapped(option, byDefault, { on, off, isZero }) {
	return `/* Option: -D${option}=0 or -D${option}=1 */
#if !defined(${option})
#  define ${switchOf(option)} ${byDefault}
#elif ${option} == 1
#  define ${switchOf(option)} ${on}
#elif ${isZero}(${option})
#  define ${switchOf(option)} ${off}
#else
#  error "${option} must be 0 or 1"
#endif`;
}
function conditionOf({ macro, atLeast }) {
	return `defined(${macro})${atLeast === void 0 ? "" : ` && ${macro} >= ${atLeast}L`}`;
}
function declaration(prefix) {
	return `/* ISO C wants a declaration, even in a file that includes only this header. */
#if !defined(__cplusplus) && !defined(__ASSEMBLER__)
struct ${prefix.toLowerCase()}_switches;
#endif`;
}
function renderHeader({ prefix, platforms, features, options }, specName) {
	const full = (name) => `${prefix}_${name}`;
	const names = Object.fromEntries(Object.entries(OWN_NAMES).map(([role, name]) => [role, full(name)]));
	const needsVersion = features.some(({ requirements }) => requirements.some(({ macro }) => require_engine.featureMacro(macro)?.scope === "library"));
	return `${[
		`/* ${BANNER} from ${specName.replace(/[^\w.+-]/g, "_")}. Do not edit.
 * Test a switch with #if ${names.isOn}(...) or #if ${names.isOff}(...), and never with #ifdef. */
#ifndef ${names.guard}
#define ${names.guard}`,
		...needsVersion ? [VERSION_HEADER] : [],
		testers(names),
		...platforms.map(({ name, platform }) => detected(full(name), PLATFORMS[platform], names)),
		...features.map(({ name, requirements }) => detected(full(name), requirements.map(conditionOf).join(" && "), names)),
		...options.length > 0 ? [zeroTest(names)] : [],
		...options.map(({ name, byDefault }) => mapped(full(name), full(byDefault), names)),
		declaration(prefix),
		`#endif /* ${names.guard} */`
	].join("\n\n")}\n`;
}
// src/header/files.ts
var files_exports = require_rolldown_runtime.__exportAll({
	checkHeader: () => checkHeader,
	generateHeader: () => generateHeader,
	writeHeader: () => writeHeader
});
function readIfPresent(path) {
	let bytes;
	try {
		bytes = (0, node_fs.readFileSync)(path);
	} catch (error) {
		if (require_reader.errorCode(error) === "ENOENT") return void 0;
		throw new require_reader.UserError(`cannot read ${path}: ${require_reader.causeOf(error)}`);
	}
	return require_engine.requireText(path, require_reader.decodeText(bytes));
}
function generateHeader(specPath, label) {
	const text = readIfPresent(specPath);
	if (text === void 0) throw new require_reader.UserError(`cannot read ${specPath}: it does not exist`);
	const spec = parseSpec(text, label);
	return {
		text: renderHeader(spec, (0, node_path.basename)(specPath)),
		output: spec.output === void 0 ? void 0 : (0, node_path.resolve)((0, node_path.dirname)(specPath), spec.output)
	};
}
function freshnessOf(existing, text) {
	if (existing === void 0) return "missing";
	return existing.replaceAll("\r\n", "\n") === text ? "current" : "stale";
}
function checkHeader(path, text) {
	return freshnessOf(readIfPresent(path), text);
}
function writeHeader(path, text) {
	const existing = readIfPresent(path);
	const freshness = freshnessOf(existing, text);
	if (existing === void 0) createFile(path, text);
	else if (freshness === "stale") {
		if (existing.trim() !== "" && !existing.trimStart().startsWith(`/* Generated by \`ifdefender header\``)) throw new require_reader.UserError(`${path} does not start as a generated header does: delete it, or choose another output`);
		const target = (0, node_fs.realpathSync)(path);
		const content = existing.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
		rewriteFiles((0, node_path.dirname)(target), [{
			path: (0, node_path.basename)(target),
			after: Buffer.from(content)
		}]);
	}
	return freshness;
}
// src/settings/toolchain-names.ts
const STANDARD = /^(?:[-/]?std[=:])?(gnu|c)?(\+\+|xx|pp)?(?:_std_)?[ _-]?(?:19|20)?(\d[\da-z])(?:\d\dl?)?$/;
const SYNONYMS = [
	[/clang\+\+|^llvm/, "clang"],
	[/g\+\+|^gnu/, "gcc"],
	[/^(?:(?:microsoft )?visual[ -]?(?:studio|c\+\+)|vs|cl(?:\.exe)?$)/, "msvc"],
	[/^msvc \d\d (?=20)/, "msvc"],
	[/(?<=eabi)-gcc/, ""],
	[/^mingw-?(?:w64|64|32)/, "mingw"],
	[/(?<=\d)(?:\.[\dx]+)+/g, ""]
];
function standardIn(word) {
	const [, dialect, plus, year] = STANDARD.exec(word) ?? [];
	if (year === void 0) return void 0;
	return {
		dialect: dialect ?? "c",
		isCxx: plus !== void 0 || dialect === void 0,
		year: require_reader.DRAFT_YEARS[year] ?? year
	};
}
function cxxStandardOf(word) {
	const standard = standardIn(word.replace(/^1997/, "1998"));
	return standard?.isCxx ? Number(standard.year) : void 0;
}
function languageModeOf(word) {
	const standard = standardIn(word);
	const mode = standard ? `${standard.dialect}${standard.isCxx ? "++" : ""}${standard.year}` : word;
	return require_engine.STANDARDS.find((known) => known === (mode === "c17" ? "c" : mode));
}
function lettersOf(name) {
	return SYNONYMS.reduce((text, [pattern, word]) => text.replace(pattern, word), name.toLowerCase()).replace(/[\s_@-]/g, "");
}
const idsByLetters = require_engine.lazy(() => {
	const oldestFirst = require_engine.BUILT_IN_TOOLCHAINS.toSorted((a, b) => a.release - b.release);
	const named = [
		...oldestFirst.map(({ family, id }) => [family, id]),
		...oldestFirst.map(({ label, id }) => [label, id]),
		...TOOLCHAIN_IDS.map((id) => [id, id])
	];
	return new Map(named.map(([name, id]) => [lettersOf(name), id]));
});
const TOOLCHAIN_IDS = [...require_engine.BUILT_IN_TOOLCHAINS.map(({ id }) => id), ...require_engine.BUILT_IN_TOOLCHAINS.flatMap(({ aliases }) => aliases)];
const PROFILE_IDS = TOOLCHAIN_IDS.flatMap((id) => require_engine.builtInToolchain(id).standards.map((mode) => `${id}/${mode}`));
const TOOLCHAIN_RANGES = TOOLCHAIN_IDS.map((id) => `${id}+`);
function toolchainIdOf(word) {
	return idsByLetters().get(lettersOf(word));
}
function profileIdOf(word) {
	const oldest = /^(.*\d) ?(?:\+|(?:and|or) (?:later|newer))$/.exec(word)?.[1] ?? (word.includes(">=") ? word.replace(">=", "") : void 0);
	if (oldest !== void 0) return toolchainIdOf(oldest)?.concat("+");
	const [, name = word, written] = /^(.*)[/ ](\S+)$/.exec(word.replace(/ ?\/ ?/, "/")) ?? [];
	const [id, mode] = [toolchainIdOf(name), written === void 0 ? void 0 : languageModeOf(written)];
	const isMode = word.includes("/") || /^\D/.test(written ?? "");
	return toolchainIdOf(word) ?? (id && mode && isMode ? `${id}/${mode}` : void 0);
}
function whyNoProfile(value) {
	const [name = "", mode] = String(value).split("/");
	if (mode !== void 0 && /\d\+$/.test(name)) return "a range of releases takes no mode: set `cxx-standard` instead";
	const toolchain = require_engine.builtInToolchain(toolchainIdOf(name) ?? "");
	if (toolchain && mode !== void 0) return `${toolchain.label} has no mode '${mode.slice(0, 20)}' (it has ${toolchain.standards.join(", ")})`;
	const family = require_engine.builtInToolchain(toolchainIdOf(name.replace(/\d[\d.]*\+?$/, "")) ?? "")?.family;
	const releases = require_engine.BUILT_IN_TOOLCHAINS.filter((one) => one.family === family).map(({ release }) => release);
	if (releases.length === 0) return void 0;
	return `'${name.slice(0, 40)}' is not built in (the releases of ${family} are ${releases.sort((a, b) => a - b).join(", ")})`;
}
// src/settings/settings-schema.ts
function setting(schema, description$1) {
	return pipe(nullish(schema), description(description$1));
}
function textsOf(pattern, item, separator, tidy = (text) => text) {
	const respell = (typed) => typeof typed === "string" ? tidy(typed) : Number.isInteger(typed) ? String(typed) : typed;
	return listOf(withSpellings(pipe(string(item), regex(pattern, item)), { respell }), `a list, each entry ${item}`, separator);
}
const BETWEEN_NAMES = /[\s,;]/;
const globs = textsOf(/^[^!].{0,999}$/, "a glob such as \"third_party/**\", with no leading \"!\"", /\n|,(?![^{}]{0,999}\})/);
const ruleLevels = strictObject(Object.fromEntries(require_engine.RULES.map(({ id, severity, summary }) => {
	const meaningOf = (word) => /^(?:on|true|yes|enabled?|default)$/.test(word) ? severity : require_engine.levelOf(word);
	return [id, setting(oneOf([
		"error",
		"warning",
		"note",
		"off"
	], meaningOf), summary)];
})), "a mapping from rule ids to severities");
const override = strictObject({
	paths: globs,
	rules: nullable(ruleLevels)
}, "a mapping with paths and rules");
function toolchainAmong(ids, idOf, accepted) {
	return withSpellings(oneOf(ids, idOf, accepted), { objection: whyNoProfile });
}
const MACRO_NAME = /^[A-Za-z_]\w{0,199}$/;
const TOOLCHAIN_NAME = /^(?!(?:gcc|clang|apple-clang|msvc|mingw)$)\w[\w .+-]{0,39}$/;
const toolchainName = "a name of up to 40 letters, digits, spaces and ._+- that no built-in toolchain has";
function hasUsableMode(toolchain) {
	const modes = require_engine.builtInToolchain(toolchain.extends ?? "")?.standards ?? require_engine.STANDARDS;
	return toolchain.standards?.some((mode) => modes.includes(mode)) ?? true;
}
function asDefinitions(typed) {
	const flags = typeof typed === "string" ? typed.split(BETWEEN_NAMES).filter(Boolean) : typed;
	if (Array.isArray(flags)) return Object.fromEntries(flags.map((flag) => {
		const [name = "", value = "1"] = String(flag).replace(/^-D/, "").split(/=(.*)/s);
		return [name, value];
	}));
	if (!isMapping(typed)) return typed;
	return Object.fromEntries(Object.entries(typed).map(([name, value]) => [name, typeof value === "boolean" ? Number(value) : value]));
}
const definitions = record(pipe(string("a macro name"), regex(MACRO_NAME, "a macro name")), nullable(union([string(), number()], "a number or a text")), "a mapping from macro names to values");
const withoutBrackets = (header) => header.replace(/^<(.*)>$/, "$1");
const customToolchain = strictObject({
	name: pipe(string(toolchainName), regex(TOOLCHAIN_NAME, toolchainName)),
	extends: setting(toolchainAmong(TOOLCHAIN_IDS, toolchainIdOf, "a toolchain such as gcc or clang-14"), "The built-in toolchain that it starts from."),
	standards: setting(listOf(oneOf(require_engine.STANDARDS, languageModeOf), "a list of language modes"), "Its modes. The default is all."),
	define: setting(withSpellings(definitions, { respell: asDefinitions }), "Macros that it predefines."),
	undefine: setting(textsOf(MACRO_NAME, "a macro name", BETWEEN_NAMES), "Macros that it never defines."),
	"missing-headers": setting(textsOf(/^[^<>"\s]+$/, "a header's name", BETWEEN_NAMES, withoutBrackets), "Headers that it lacks.")
}, "a mapping with a name");
const SETTINGS_SCHEMA = strictObject({
	version: setting(oneOf([1]), "The version of this format."),
	"fail-on": setting(oneOf(require_engine.FAIL_ON_LEVELS, require_engine.failOnLevelOf), "The least severity that fails the check."),
	rules: setting(ruleLevels, "A severity for each rule that should not have its default."),
	overrides: setting(listOf(override, "a list, each entry a mapping with paths and rules"), "Severities for some paths. A later entry outranks an earlier one."),
	exclude: setting(globs, "Files that get no findings. Their definitions still count."),
	"always-review": setting(globs, "Files that get findings even if they are vendored, generated or excluded."),
	"known-macros": setting(textsOf(/^[^\s!-#%-)+-/:->@[-^`{-~]{1,200}$/, "a macro name, in which \"*\" and \"?\" are wildcards", BETWEEN_NAMES), "Macros that are defined outside this repository."),
	"cxx-standard": setting(oneOf([
		98,
		3,
		11,
		14,
		17,
		20,
		23,
		26
	], cxxStandardOf), "The oldest supported C++ standard. The default is what the build files say, or else 11."),
	toolchains: setting(listOf(toolchainAmong([
		...TOOLCHAIN_IDS,
		...TOOLCHAIN_RANGES,
		...PROFILE_IDS
	], profileIdOf, "a toolchain such as gcc, gcc-9, gcc-9+ or clang-14/c++20"), "a list of toolchains"), "The built-in toolchains that the project supports. The default is what its CI and build files say."),
	"custom-toolchains": setting(pipe(listOf(customToolchain, "a list of toolchains"), maxLength(20, "at most 20 toolchains"), check((all) => all.every(hasUsableMode), "toolchains that each name a standard which their base has"), check((all) => new Set(all.map(({ name }) => name)).size === all.length, "toolchains with different names")), "Further toolchains to evaluate macros on.")
}, "a mapping of settings");
// src/settings/settings-parser.ts
var settings_parser_exports = require_rolldown_runtime.__exportAll({ parseSettings: () => parseSettings });
function parseSettings(text, label) {
	return parseYamlFile(text, label, SETTINGS_SCHEMA).data;
}
Object.defineProperty(exports, "boolean", {
	enumerable: true,
	get: function() {
		return boolean;
	}
});
Object.defineProperty(exports, "createFile", {
	enumerable: true,
	get: function() {
		return createFile;
	}
});
Object.defineProperty(exports, "files_exports", {
	enumerable: true,
	get: function() {
		return files_exports;
	}
});
Object.defineProperty(exports, "literal", {
	enumerable: true,
	get: function() {
		return literal;
	}
});
Object.defineProperty(exports, "number", {
	enumerable: true,
	get: function() {
		return number;
	}
});
Object.defineProperty(exports, "object", {
	enumerable: true,
	get: function() {
		return object;
	}
});
Object.defineProperty(exports, "optional", {
	enumerable: true,
	get: function() {
		return optional;
	}
});
Object.defineProperty(exports, "picklist", {
	enumerable: true,
	get: function() {
		return picklist;
	}
});
Object.defineProperty(exports, "pipe", {
	enumerable: true,
	get: function() {
		return pipe;
	}
});
Object.defineProperty(exports, "regex", {
	enumerable: true,
	get: function() {
		return regex;
	}
});
Object.defineProperty(exports, "rewriteFiles", {
	enumerable: true,
	get: function() {
		return rewriteFiles;
	}
});
Object.defineProperty(exports, "safeInteger", {
	enumerable: true,
	get: function() {
		return safeInteger;
	}
});
Object.defineProperty(exports, "safeParse", {
	enumerable: true,
	get: function() {
		return safeParse;
	}
});
Object.defineProperty(exports, "settings_parser_exports", {
	enumerable: true,
	get: function() {
		return settings_parser_exports;
	}
});
Object.defineProperty(exports, "string", {
	enumerable: true,
	get: function() {
		return string;
	}
});
Object.defineProperty(exports, "variant", {
	enumerable: true,
	get: function() {
		return variant;
	}
});
