import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";

interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
  items?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
}

interface Description {
  webhooks: Record<string, { post: { requestBody: { content: Record<string, { schema: Schema }> } } }>;
  components: { schemas: Record<string, Schema> };
}

const BLANKS: Record<string, unknown> = {
  string: "",
  integer: 1,
  number: 1,
  boolean: false,
  array: [],
  null: null,
  uri: "http://127.0.0.1/",
  "date-time": "2020-01-01T00:00:00Z",
};

// The package's index would load every edition of the description.
const file = createRequire(import.meta.url).resolve("@octokit/openapi-webhooks/generated/api.github.com.json");
const { webhooks, components } = JSON.parse(readFileSync(file, "utf8")) as Description;
const ajv = new Ajv2020({ strict: false, validateSchema: false, inlineRefs: false, code: { optimize: false } });
addFormats.default(ajv).addSchema({ components }, "webhooks");

/** Adds the fields that GitHub always sends, and throws unless the result fits GitHub's schema for the event. */
export function validPayload(event: string, action: string | undefined, fields: object): object {
  // The published webhooks lack `stacked`, which has the same fields as `unlocked`.
  if (action === "stacked") return { ...validPayload(event, "unlocked", fields), action };
  const name = (action ? `${event}-${action}` : event).replaceAll("_", "-");
  const schema = webhooks[name]?.post.requestBody.content["application/json"]?.schema;
  if (!schema) throw new Error(`GitHub has no webhook named ${name}`);
  const payload = complete(schema, JSON.parse(JSON.stringify({ action, ...fields }))) as object;
  if (!ajv.validate(`webhooks${schema.$ref}`, payload)) throw new Error(`${name}: ${ajv.errorsText()}`);
  return payload;
}

function complete(schema: Schema, given: unknown): unknown {
  if (schema.$ref) return complete(components.schemas[schema.$ref.split("/").at(-1)!]!, given);
  const parts = schema.allOf ?? (schema.oneOf ?? schema.anyOf)?.slice(0, 1) ?? [];
  let value = parts.reduce((partial, part) => complete(part, partial), given);
  if (value === undefined) value = blank(schema);
  if (Array.isArray(value)) return value.map((item) => complete(schema.items ?? {}, item));
  if (typeof value !== "object" || value === null) return value;
  const object: Record<string, unknown> = { ...value };
  for (const key of new Set([...Object.keys(object), ...(schema.required ?? [])])) {
    object[key] = complete(schema.properties?.[key] ?? {}, object[key]);
  }
  return object;
}

function blank({ type = [], format = "", enum: choices }: Schema): unknown {
  const types = [type].flat();
  if (choices) return choices[0];
  if (types.includes("null")) return null;
  return types[0] === "object" ? {} : (BLANKS[format] ?? BLANKS[types[0] ?? "string"]);
}
