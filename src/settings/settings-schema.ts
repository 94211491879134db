import * as v from "valibot";
import { STANDARDS } from "../knowledge/toolchain-format.ts";
import { builtInToolchain } from "../knowledge/toolchains.ts";
import { FAIL_ON_LEVELS, failOnLevelOf, levelOf } from "./level-words.ts";
import { RULES } from "./rule-list.ts";
import {
  cxxStandardOf,
  languageModeOf,
  PROFILE_IDS,
  profileIdOf,
  TOOLCHAIN_IDS,
  TOOLCHAIN_RANGES,
  toolchainIdOf,
  whyNoProfile,
} from "./toolchain-names.ts";
import { isMapping, listOf, oneOf, withSpellings } from "./yaml/spellings.ts";

/** A key may be absent, or empty as it is once all of its entries are commented out. */
function setting<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.NullishSchema<Schema, undefined> {
  return v.pipe(v.nullish(schema), v.description(description));
}

function textsOf(
  pattern: RegExp,
  item: string,
  separator: RegExp,
  tidy = (text: string): string => text,
): v.GenericSchema<string[]> {
  // YAML reads a folder called 2019 as a number.
  const respell = (typed: unknown): unknown =>
    typeof typed === "string" ? tidy(typed) : Number.isInteger(typed) ? String(typed) : typed;
  const text = withSpellings(v.pipe(v.string(item), v.regex(pattern, item)), { respell });
  return listOf(text, `a list, each entry ${item}`, separator);
}

const BETWEEN_NAMES = /[\s,;]/;
const BETWEEN_GLOBS = /\n|,(?![^{}]{0,999}\})/;
const globs = textsOf(/^[^!].{0,999}$/, 'a glob such as "third_party/**", with no leading "!"', BETWEEN_GLOBS);

const ruleLevels = v.strictObject(
  Object.fromEntries(
    RULES.map(({ id, severity, summary }) => {
      const meaningOf = (word: string): unknown =>
        /^(?:on|true|yes|enabled?|default)$/.test(word) ? severity : levelOf(word);
      return [id, setting(oneOf(["error", "warning", "note", "off"], meaningOf), summary)];
    }),
  ),
  "a mapping from rule ids to severities",
);

const override = v.strictObject({ paths: globs, rules: v.nullable(ruleLevels) }, "a mapping with paths and rules");

function toolchainAmong(ids: readonly string[], idOf: typeof toolchainIdOf, accepted: string): v.GenericSchema<string> {
  return withSpellings(oneOf(ids, idOf, accepted), { objection: whyNoProfile });
}

const MACRO_NAME = /^[A-Za-z_]\w{0,199}$/;
// Ids with a release came later, and a custom toolchain may already have such a name.
const TOOLCHAIN_NAME = /^(?!(?:gcc|clang|apple-clang|msvc|mingw)$)\w[\w .+-]{0,39}$/;
const toolchainName = "a name of up to 40 letters, digits, spaces and ._+- that no built-in toolchain has";

function hasUsableMode(toolchain: { extends?: string | null; standards?: readonly string[] | null }): boolean {
  const modes: readonly string[] = builtInToolchain(toolchain.extends ?? "")?.standards ?? STANDARDS;
  return toolchain.standards?.some((mode) => modes.includes(mode)) ?? true;
}

/** Also `[A, B=2]`, as on a command line, and `true` or `false` for 1 or 0. */
function asDefinitions(typed: unknown): unknown {
  const flags: unknown = typeof typed === "string" ? typed.split(BETWEEN_NAMES).filter(Boolean) : typed;
  if (Array.isArray(flags)) {
    return Object.fromEntries(
      flags.map((flag) => {
        const [name = "", value = "1"] = String(flag).replace(/^-D/, "").split(/=(.*)/s);
        return [name, value];
      }),
    );
  }
  if (!isMapping(typed)) return typed;
  return Object.fromEntries(
    Object.entries(typed).map(([name, value]) => [name, typeof value === "boolean" ? Number(value) : value]),
  );
}

const definitions = v.record(
  v.pipe(v.string("a macro name"), v.regex(MACRO_NAME, "a macro name")),
  v.nullable(v.union([v.string(), v.number()], "a number or a text")),
  "a mapping from macro names to values",
);

const withoutBrackets = (header: string): string => header.replace(/^<(.*)>$/, "$1");

const customToolchain = v.strictObject(
  {
    name: v.pipe(v.string(toolchainName), v.regex(TOOLCHAIN_NAME, toolchainName)),
    extends: setting(
      toolchainAmong(TOOLCHAIN_IDS, toolchainIdOf, "a toolchain such as gcc or clang-14"),
      "The built-in toolchain that it starts from.",
    ),
    standards: setting(
      listOf(oneOf(STANDARDS, languageModeOf), "a list of language modes"),
      "Its modes. The default is all.",
    ),
    define: setting(withSpellings(definitions, { respell: asDefinitions }), "Macros that it predefines."),
    undefine: setting(textsOf(MACRO_NAME, "a macro name", BETWEEN_NAMES), "Macros that it never defines."),
    "missing-headers": setting(
      textsOf(/^[^<>"\s]+$/, "a header's name", BETWEEN_NAMES, withoutBrackets),
      "Headers that it lacks.",
    ),
  },
  "a mapping with a name",
);

/** Each message says what is accepted. */
export const SETTINGS_SCHEMA = v.strictObject(
  {
    version: setting(oneOf([1]), "The version of this format."),
    "fail-on": setting(oneOf(FAIL_ON_LEVELS, failOnLevelOf), "The least severity that fails the check."),
    rules: setting(ruleLevels, "A severity for each rule that should not have its default."),
    overrides: setting(
      listOf(override, "a list, each entry a mapping with paths and rules"),
      "Severities for some paths. A later entry outranks an earlier one.",
    ),
    exclude: setting(globs, "Files that get no findings. Their definitions still count."),
    "always-review": setting(globs, "Files that get findings even if they are vendored, generated or excluded."),
    "known-macros": setting(
      textsOf(/^[^\s!-#%-)+-/:->@[-^`{-~]{1,200}$/, 'a macro name, in which "*" and "?" are wildcards', BETWEEN_NAMES),
      "Macros that are defined outside this repository.",
    ),
    "cxx-standard": setting(
      oneOf([98, 3, 11, 14, 17, 20, 23, 26], cxxStandardOf),
      "The oldest supported C++ standard. The default is what the build files say, or else 11.",
    ),
    toolchains: setting(
      listOf(
        toolchainAmong(
          [...TOOLCHAIN_IDS, ...TOOLCHAIN_RANGES, ...PROFILE_IDS],
          profileIdOf,
          "a toolchain such as gcc, gcc-9, gcc-9+ or clang-14/c++20",
        ),
        "a list of toolchains",
      ),
      "The built-in toolchains that the project supports. The default is what its CI and build files say.",
    ),
    "custom-toolchains": setting(
      v.pipe(
        listOf(customToolchain, "a list of toolchains"),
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
