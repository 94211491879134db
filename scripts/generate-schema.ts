import { mkdirSync, writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import { SETTINGS_SCHEMA } from "../src/settings/settings-schema.ts";

// JSON Schema cannot say that names must differ.
const { $schema, ...schema } = toJsonSchema(SETTINGS_SCHEMA, { ignoreActions: ["check"] });
// An empty file is valid, and YAML reads it as null.
const document = { $schema, title: "ifdefender settings", ...schema, type: ["object", "null"] };

mkdirSync("schema", { recursive: true });
writeFileSync("schema/ifdefender.schema.json", `${JSON.stringify(document, undefined, 2)}\n`);
