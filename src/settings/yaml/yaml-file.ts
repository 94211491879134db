import * as v from "valibot";
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { causeOf, UserError } from "../../source/user-error.ts";
import { problemOf } from "./problems.ts";
import { plainKey, respelled, type SchemaNode } from "./spellings.ts";

const MAX_CHARACTERS = 256 * 1024;
const MAX_PROBLEMS = 10;

/** Where the key or the list entry at a path starts. If an alias hides it, where the alias is. */
function offsetOf(document: Document, keys: readonly unknown[]): number {
  let node: unknown = document.contents;
  let start = document.contents?.range?.[0] ?? 0;
  for (const key of keys) {
    // One entry may stand for a list.
    if (typeof key === "number" && !isSeq(node)) continue;
    const pairs = isMap(node) ? node.items : [];
    const written = pairs.map((item) => (isScalar(item.key) ? String(item.key.value) : ""));
    const pair = pairs[written.indexOf(key as string)] ?? pairs[written.map(plainKey).indexOf(key as string)];
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const marker = pair?.key ?? node;
    if (isNode(marker)) start = marker.range?.[0] ?? start;
  }
  return start;
}

/** The parser knows no lone CR, DOS editors end a file with Ctrl-Z, and text from a web page has no-break spaces. */
function withPlainBlanks(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replaceAll("\x1a", "")
    .replace(/(?<=^[ \u00a0]{0,80}|[:,-])\u00a0/gm, " ");
}

/** YAML forbids indenting with tabs. Each is taken for one step of the file's own indentation. */
function withoutTabs(text: string): string {
  const step = /^ {1,8}(?=[^\s#])/m.exec(text)?.[0] ?? "  ";
  return text.replace(/^[ \t]+/gm, (indentation) => indentation.replaceAll("\t", step));
}

export interface YamlFile<Data> {
  readonly data: Data;
  /** An error that points at the line of a key or a list entry, for a problem that the schema cannot see. */
  readonly errorAt: (keys: readonly unknown[], problem: string) => UserError;
}

/**
 * Throws a UserError that gives each problem with its line. `label` names the file, and each message of the schema
 * says what is accepted.
 */
export function parseYamlFile<Data>(
  text: string,
  label: string,
  schema: v.GenericSchema<unknown, Data>,
): YamlFile<Data> {
  if (text.length > MAX_CHARACTERS)
    throw new UserError(`${label}: it is over the limit of ${MAX_CHARACTERS / 1024} KiB`);
  const plain = withoutTabs(withPlainBlanks(text));
  const lineCounter = new LineCounter();
  const document = parseDocument(plain, { lineCounter, merge: true, prettyErrors: false, logLevel: "silent" });
  const at = (offset: number): string => `${label}:${lineCounter.linePos(offset).line}`;

  const [error] = document.errors;
  if (error) {
    const hint = plain[error.pos[0]] === "*" ? ' (a value that starts with "*" needs quotes)' : "";
    throw new UserError(`${at(error.pos[0])}: invalid YAML: ${error.message}${hint}`);
  }
  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch (cause) {
    throw new UserError(`${label}: invalid YAML: ${causeOf(cause)} (a value that starts with "*" needs quotes)`);
  }
  const placed = (keys: readonly unknown[], problem: string): string => `${at(offsetOf(document, keys))}: ${problem}`;
  const parsed = v.safeParse(schema, respelled(schema as SchemaNode, data));
  if (parsed.success) return { data: parsed.output, errorAt: (keys, problem) => new UserError(placed(keys, problem)) };
  const problems = parsed.issues.slice(0, MAX_PROBLEMS).map((issue) => {
    const keys = issue.path?.map(({ key }) => key) ?? [];
    return placed(keys, problemOf(schema as SchemaNode, issue, keys));
  });
  throw new UserError(problems.join("; "));
}
