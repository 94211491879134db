import type * as v from "valibot";
import { nearestName } from "../../analysis/spelling/nearest-name.ts";
import { plainKey, type SchemaNode } from "./spellings.ts";

const MAX_QUOTED = 60;
/** More keys than this are no help in a message. */
const MAX_LISTED = 12;

const clipped = (text: string): string => (text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text);

function describe(value: unknown): string {
  if (value === null) return "nothing";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a mapping";
  return clipped(JSON.stringify(value));
}

function nodeAt(node: SchemaNode, path: readonly unknown[]): SchemaNode {
  if (node.wrapped) return nodeAt(node.wrapped, path);
  return path.length === 0 ? node : nodeAt(node.item ?? node.entries?.[String(path[0])] ?? {}, path.slice(1));
}

function unknownKey(schema: SchemaNode, path: readonly unknown[], key: string): string {
  const keysAt = (at: readonly unknown[]): string[] => Object.keys(nodeAt(schema, at).entries ?? {});
  const keys = keysAt(path);
  if (keys.includes(plainKey(key))) return `'${plainKey(key)}' is set twice`;
  const unknown = `unknown ${path.at(-1) === "rules" ? "rule" : "key"} '${clipped(key)}'`;
  const parent = keys.find((one) => keysAt([...path, one]).includes(key));
  if (parent !== undefined) return `${unknown} (indent it under '${parent}')`;
  if (path.length > 0 && keysAt([]).includes(key)) return `${unknown} (it belongs at the start of the line)`;
  const near = nearestName(key, keys);
  if (near !== undefined) return `${unknown} (did you mean '${near}'?)`;
  return keys.length > MAX_LISTED ? unknown : `${unknown} (the keys are ${keys.join(", ")})`;
}

function wrongValue(schema: SchemaNode, path: readonly unknown[], value: unknown, accepted: string): string {
  const name = path.filter((key) => typeof key === "string").join(".");
  const { objection, options = [] } = nodeAt(schema, path);
  const objected = objection?.(value);
  if (objected !== undefined) return `'${name}': ${objected}`;
  const words = options.filter((option) => typeof option === "string");
  const near = typeof value === "string" ? nearestName(value, words) : undefined;
  if (near !== undefined) return `'${name}': unknown value '${clipped(value as string)}' (did you mean '${near}'?)`;
  const subject = name === "" ? "the file" : typeof path.at(-1) === "number" ? `an entry of '${name}'` : `'${name}'`;
  return `${subject} must be ${accepted}, but is ${describe(value)}`;
}

/** A validation issue in words. `keys` lead to the key or the value at fault. */
export function problemOf(schema: SchemaNode, issue: v.BaseIssue<unknown>, keys: readonly unknown[]): string {
  const { expected, input, message, path } = issue;
  if (input === undefined) return `the key '${String(keys.at(-1))}' is missing`;
  if (expected !== "never") return wrongValue(schema, keys, input, message);
  // A list passes for a mapping whose keys are numbers.
  const container = path?.at(-1)?.input;
  if (Array.isArray(container)) return wrongValue(schema, keys.slice(0, -1), container, message);
  return unknownKey(schema, keys.slice(0, -1), String(keys.at(-1)));
}
