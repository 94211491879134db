import * as v from "valibot";

/** The parts of a valibot schema that say what it holds. */
export interface SchemaNode {
  readonly wrapped?: SchemaNode;
  readonly item?: SchemaNode;
  readonly entries?: Readonly<Record<string, SchemaNode>>;
  readonly options?: readonly unknown[];
  /** Turns another spelling of a value into the schema's own, and returns anything else as it is. */
  readonly respell?: (typed: unknown) => unknown;
  /** Why a value is refused, where more can be said than what is accepted. */
  readonly objection?: (value: unknown) => string | undefined;
}

/** Word processors and chat programs put these in place of quotes, and YAML takes them for text. */
const CURLY_QUOTED = /^[“”„‘’](.*)[“”‘’]$/s;

export function withSpellings<Schema extends v.GenericSchema>(
  schema: Schema,
  hooks: Pick<SchemaNode, "respell" | "objection">,
): Schema {
  return Object.assign(schema, hooks);
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `failOn`, `fail_on` and `Fail on` are all `fail-on`. */
export function plainKey(key: string): string {
  return key
    .trim()
    .replace(/(?<=[a-z])(?=[A-Z])|[\s_–]/g, "-")
    .toLowerCase();
}

export function plainText(value: unknown): unknown {
  return typeof value === "string" ? value.trim().replace(CURLY_QUOTED, "$1") : value;
}

/** One of a few words or numbers, in any case and with or without quotes. `meaningOf` knows their synonyms. */
export function oneOf<const Options extends readonly (string | number)[]>(
  options: Options,
  meaningOf: (word: string) => unknown = () => undefined,
  accepted = options.length === 1 ? String(options[0]) : `one of ${options.join(", ")}`,
): v.GenericSchema<Options[number]> {
  const respell = (typed: unknown): unknown => {
    if (typeof typed !== "string" && typeof typed !== "number" && typeof typed !== "boolean") return typed;
    const word = String(typed).toLowerCase();
    const number = /^\d+(?:\.0)?$/.test(word) ? Number(word) : undefined;
    return options.find((option) => option === word || option === number) ?? meaningOf(word) ?? typed;
  };
  return withSpellings(v.picklist(options, accepted), { respell });
}

/** One entry may stand for the list, and one text for the entries between its separators. */
export function listOf<Item>(
  item: v.GenericSchema<Item>,
  accepted: string,
  separator = /[,\n]/,
): v.GenericSchema<Item[]> {
  const respell = (typed: unknown): unknown => {
    if (Array.isArray(typed)) return typed as unknown[];
    return typeof typed === "string" ? typed.split(separator).filter((entry) => entry.trim() !== "") : [typed];
  };
  return withSpellings(v.array(item, accepted), { respell });
}

/** Data as it was typed, in the spellings of its schema. What fits none is left for validation to refuse. */
export function respelled(node: SchemaNode, typed: unknown): unknown {
  if (typed === null) return typed;
  if (node.wrapped) return respelled(node.wrapped, typed);
  const value = node.respell ? node.respell(plainText(typed)) : plainText(typed);
  const { item, entries } = node;
  if (item && Array.isArray(value)) return value.map((entry) => respelled(item, entry));
  if (!entries || !isMapping(value)) return value;
  const taken = new Set(Object.keys(value));
  return Object.fromEntries(
    Object.entries(value).map(([written, entry]) => {
      // A second spelling of a key stays as it is, so that it is refused and does not replace the first.
      const plain = plainKey(written);
      const key = Object.hasOwn(entries, plain) && !taken.has(plain) ? plain : written;
      taken.add(key);
      return [key, Object.hasOwn(entries, key) ? respelled(entries[key]!, entry) : entry];
    }),
  );
}
