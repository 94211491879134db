import { featureMacro, featureMacroNames } from "../knowledge/feature-macros.ts";
import { nearestName } from "../analysis/spelling/nearest-name.ts";
import { parseYamlFile } from "../settings/yaml/yaml-file.ts";
import { platformOf } from "./platforms.ts";
import { SPEC_SCHEMA } from "./spec-schema.ts";
import { type HeaderSpec, OWN_NAMES, type Requirement, switchOf } from "./spec.ts";

type Fail = (problem: string) => never;

/** Two underscores in a row would make a name that C++ reserves. */
const NAME = /^[A-Z\d]+(?:_[A-Z\d]+)*$/;
const MONTH = /^20\d\d(?:0[1-9]|1[0-2])$/;

function nearFeatureMacro(written: string): string | undefined {
  const names = featureMacroNames();
  const spellings = ["", "__cpp_lib_", "__cpp_"].map((start) => start + written.toLowerCase());
  return (
    spellings.find((name) => names.includes(name)) ?? nearestName(spellings[written.includes("cpp") ? 0 : 1]!, names)
  );
}

function parseRequirement(written: string, fail: Fail): Requirement {
  const [macro = "", value] = written.split(/ *>= */);
  const known = featureMacro(macro);
  if (!known) {
    const near = nearFeatureMacro(macro);
    fail(`'${macro}' is no feature-test macro${near === undefined ? "" : ` (did you mean '${near}'?)`}`);
  }
  if (macro.startsWith("__cpp_lib_experimental_")) fail(`<version> does not define '${macro}'`);
  if (value === undefined) return { macro };
  const atLeast = parseInt(value, 10);
  const isNewer = known.values.every((older) => older < atLeast) && MONTH.test(String(atLeast));
  if (!known.values.includes(atLeast) && !isNewer) {
    fail(`${atLeast} is no value of '${macro}' (its values are ${known.values.join(", ")})`);
  }
  return { macro, atLeast };
}

function parseDefault(written: string, switches: ReadonlyMap<string, string>, fail: Fail): string {
  if (/^(?:on|true|yes|enabled?|1)$/i.test(written)) return OWN_NAMES.on;
  if (/^(?:off|false|no|disabled?|0)$/i.test(written)) return OWN_NAMES.off;
  const accepted = ["on", "off", ...switches.keys()].join(", ");
  const named = switches.get(written) ?? switches.get(platformOf(written) ?? written.toUpperCase());
  return named ?? fail(`the default must be one of ${accepted}, but is '${written}'`);
}

/** Throws a UserError that names the key and the line of a problem. `label` names the file. */
export function parseSpec(text: string, label: string): HeaderSpec {
  const { data, errorAt } = parseYamlFile(text, label, SPEC_SCHEMA);
  const prefix = data.prefix.toUpperCase().replace(/_$/, "");
  const failAt =
    (...keys: (string | number)[]): Fail =>
    (problem) => {
      throw errorAt(keys, `'${keys.filter((key) => typeof key === "string").join(".")}': ${problem}`);
    };

  const taken = new Set<string>(Object.values(OWN_NAMES));
  const claim = (name: string, fail: Fail): string => {
    if (!NAME.test(name)) fail("a name must be capitals and digits, with single underscores between its words");
    if (taken.has(name)) fail(`the header already uses the name ${prefix}_${name}`);
    taken.add(name);
    return name;
  };
  /** What an option's default may name, and the switch of each. */
  const switches = new Map<string, string>();

  const platforms = (data.platforms ?? []).map((platform, index) => {
    const name = claim(`PLATFORM_${platform.toUpperCase()}`, failAt("platforms", index));
    switches.set(platform, switchOf(name));
    return { name, platform };
  });
  const features = Array.from(data.features ?? [], ([key, written]) => {
    const name = claim(`HAS_${key}`, failAt("features", key));
    switches.set(key, switchOf(name));
    return { name, requirements: written.map((each, index) => parseRequirement(each, failAt("features", key, index))) };
  });
  const options = Array.from(data.options ?? [], ([key, written]) => {
    const fail = failAt("options", key);
    if (key.startsWith(`${prefix}_`)) fail(`leave out the prefix, or the option would be ${prefix}_${key}`);
    return { name: claim(key, fail), byDefault: parseDefault(written, switches, fail) };
  });
  return { prefix, platforms, features, options, output: data.output ?? undefined };
}
