import * as v from "valibot";
import { BUILT_IN_TOOLCHAINS, builtInToolchain } from "../knowledge/toolchains.ts";
import { USUAL_STANDARDS } from "../knowledge/toolchain-format.ts";
import { RULES } from "./rule-list.ts";

/** A key may be absent, or empty as it is once all of its entries are commented out. */
function setting<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.NullishSchema<Schema, undefined> {
  return v.pipe(v.nullish(schema), v.description(description));
}

function oneOf<const Options extends readonly (string | number)[]>(options: Options): v.GenericSchema<Options[number]> {
  return v.picklist(options, options.length === 1 ? String(options[0]) : `one of ${options.join(", ")}`);
}

function listOf(pattern: RegExp, item: string): v.GenericSchema<string[]> {
  return v.array(v.pipe(v.string(item), v.regex(pattern, item)), `a list, each entry ${item}`);
}

const globs = listOf(/^[^!].{0,999}$/, 'a glob such as "third_party/**", with no leading "!"');

const ruleLevels = Object.fromEntries(
  RULES.map(({ id, summary }) => [id, setting(oneOf(["error", "warning", "note", "off"]), summary)]),
);

const toolchainIds = BUILT_IN_TOOLCHAINS.flatMap(({ aliases }) => aliases);
const profileIds = toolchainIds.flatMap((id) =>
  USUAL_STANDARDS.filter((mode) => builtInToolchain(id)!.standards.includes(mode)).map((mode) => `${id}/${mode}`),
);
const profileChoice = `one of ${toolchainIds.join(", ")}, or one of their modes, such as gcc/c++17`;
const MACRO_NAME = /^[A-Za-z_]\w{0,199}$/;
const TOOLCHAIN_NAME = new RegExp(`^(?!(?:${toolchainIds.join("|")})$)\\w[\\w .+-]{0,39}$`);
const toolchainName = "a name of up to 40 letters, digits, spaces and ._+- that no built-in toolchain has";

function hasUsableMode(toolchain: { extends?: string | null; standards?: readonly string[] | null }): boolean {
  const modes: readonly string[] = builtInToolchain(toolchain.extends ?? "")?.standards ?? USUAL_STANDARDS;
  return toolchain.standards?.some((mode) => modes.includes(mode)) ?? true;
}

const customToolchain = v.strictObject(
  {
    name: v.pipe(v.string(toolchainName), v.regex(TOOLCHAIN_NAME, toolchainName)),
    extends: setting(oneOf(toolchainIds), "The built-in toolchain that it starts from."),
    standards: setting(v.array(oneOf(USUAL_STANDARDS), "a list of language modes"), "Its modes. The default is all."),
    define: setting(
      v.record(
        v.pipe(v.string("a macro name"), v.regex(MACRO_NAME, "a macro name")),
        v.nullable(v.union([v.string(), v.number()], "a number or a text")),
        "a mapping from macro names to values",
      ),
      "Macros that it predefines.",
    ),
    undefine: setting(listOf(MACRO_NAME, "a macro name"), "Macros that it never defines."),
    "missing-headers": setting(listOf(/^[^<>"\s]+$/, "a header's name without brackets"), "Headers that it lacks."),
  },
  "a mapping with a name",
);

/** Each message says what is accepted. */
export const SETTINGS_SCHEMA = v.strictObject(
  {
    version: setting(oneOf([1]), "The version of this format."),
    "fail-on": setting(oneOf(["error", "warning", "never"]), "The least severity that fails the check."),
    rules: setting(
      v.strictObject(ruleLevels, "a mapping from rule ids to severities"),
      "A severity for each rule that should not have its default.",
    ),
    overrides: setting(
      v.array(
        v.strictObject(
          { paths: globs, rules: v.strictObject(ruleLevels, "a mapping from rule ids to severities") },
          "a mapping with paths and rules",
        ),
        "a list, each entry a mapping with paths and rules",
      ),
      "Severities for some paths. A later entry outranks an earlier one.",
    ),
    exclude: setting(globs, "Files that get no findings. Their definitions still count."),
    "always-review": setting(globs, "Files that get findings even if they are vendored, generated or excluded."),
    "known-macros": setting(
      listOf(/^[^\s!-#%-)+-/:->@[-^`{-~]{1,200}$/, 'a macro name, in which "*" and "?" are wildcards'),
      "Macros that are defined outside this repository.",
    ),
    "cxx-standard": setting(
      oneOf([98, 3, 11, 14, 17, 20, 23, 26]),
      "The oldest supported C++ standard. The default is what the build files say, or else 11.",
    ),
    toolchains: setting(
      v.array(v.picklist([...toolchainIds, ...profileIds], profileChoice), `a list, each entry ${profileChoice}`),
      "The built-in toolchains that macros are evaluated on. The default is all.",
    ),
    "custom-toolchains": setting(
      v.pipe(
        v.array(customToolchain, "a list of toolchains"),
        v.maxLength(20, "at most 20 toolchains"),
        v.check((all) => all.every(hasUsableMode), "toolchains that each name a standard which their base has"),
        v.check((all) => new Set(all.map(({ name }) => name)).size === all.length, "toolchains with different names"),
      ),
      "Further toolchains to evaluate macros on.",
    ),
  },
  "a mapping of settings",
);

export type Settings = Readonly<v.InferOutput<typeof SETTINGS_SCHEMA>>;
