import { parseYamlFile } from "./yaml/yaml-file.ts";
import { type Settings, SETTINGS_SCHEMA } from "./settings-schema.ts";

/** Throws a UserError that gives each problem with its line. `label` names the file. */
export function parseSettings(text: string, label: string): Settings {
  return parseYamlFile(text, label, SETTINGS_SCHEMA).data;
}
