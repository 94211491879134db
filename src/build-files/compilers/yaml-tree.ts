import { isAlias, isMap, isScalar, isSeq, LineCounter, parseAllDocuments } from "yaml";
import { LimitError } from "../../syntax/limits.ts";

export interface Scalar {
  readonly text: string;
  /** Of its first line of text. */
  readonly line: number;
}

export type Mapping = ReadonlyMap<string, Value>;
export type Value = Scalar | readonly Value[] | Mapping;

/** A scalar with the key that it stands under, and the key above that. */
export interface Entry extends Scalar {
  readonly key: string;
  readonly section: string;
}

const LONGEST_FILE = 512 * 1024;
/** Aliases let a small file stand for a huge tree. */
const MOST_ENTRIES = 20_000;
const EMPTY: Mapping = new Map();

export const isMapping = (value: Value | undefined): value is Mapping => value instanceof Map;
export const isText = (value: Value | undefined): value is Scalar => value !== undefined && "text" in value;
export const mappingOf = (value: Value | undefined): Mapping => (isMapping(value) ? value : EMPTY);
export const textOf = (value: Value | undefined): string | undefined => (isText(value) ? value.text : undefined);

/** One value counts as a list of one. */
export function listOf(value: Value | undefined): readonly Value[] {
  if (value === undefined) return [];
  return isMapping(value) || isText(value) ? [value] : value;
}

export function without(mapping: Mapping, isDropped: (key: string) => boolean): Mapping {
  return new Map([...mapping].filter(([key]) => !isDropped(key)));
}

/** All the scalars below a value, in order. */
export function entriesOf(root: Value | undefined, rootKey = ""): Entry[] {
  const entries: Entry[] = [];
  let visits = 0;
  const visit = (value: Value, key: string, section: string): void => {
    if (++visits > MOST_ENTRIES) throw new LimitError(`a job has more than ${MOST_ENTRIES} values`);
    if (isText(value)) entries.push({ text: value.text, line: value.line, key, section });
    else if (isMapping(value)) for (const [name, child] of value) visit(child, name, key);
    else for (const item of value) visit(item, key, section);
  };
  if (root) visit(root, rootKey, "");
  return entries;
}

/** The documents of a YAML or JSON file, with aliases and merge keys resolved. Throws a LimitError if it cannot be read. */
export function parseYaml(text: string): Mapping[] {
  if (text.length > LONGEST_FILE) throw new LimitError(`it is over ${LONGEST_FILE / 1024} KiB`);
  const lineCounter = new LineCounter();
  const anchors = new Map<string, Value>();
  const build = (node: unknown): Value => {
    if (isSeq(node)) return node.items.map(convert);
    if (isScalar(node)) {
      const { line } = lineCounter.linePos(node.range?.[0] ?? 0);
      return { text: String(node.value), line: node.type?.startsWith("BLOCK") ? line + 1 : line };
    }
    const mapping = new Map<string, Value>();
    for (const pair of isMap(node) ? node.items : []) {
      const [key, value] = [textOf(convert(pair.key)) ?? "", convert(pair.value)];
      if (key !== "<<") mapping.set(key, value);
      for (const [name, merged] of key === "<<" ? listOf(value).flatMap((one) => [...mappingOf(one)]) : []) {
        if (!mapping.has(name)) mapping.set(name, merged);
      }
    }
    return mapping;
  };
  const convert = (node: unknown): Value => {
    if (isAlias(node)) return anchors.get(node.source) ?? EMPTY;
    const value = build(node);
    if ((isScalar(node) || isMap(node) || isSeq(node)) && node.anchor) anchors.set(node.anchor, value);
    return value;
  };
  const documents = parseAllDocuments(text, {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });
  // The services accept some indentation that the standard does not, and the parser reads on past it.
  const error = documents.flatMap(({ errors }) => errors).find(({ code }) => code !== "BAD_INDENT");
  if (error) throw new LimitError(`line ${lineCounter.linePos(error.pos[0]).line} is not valid YAML`);
  return documents.map(({ contents }) => mappingOf(convert(contents)));
}
