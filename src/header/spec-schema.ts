import * as v from "valibot";
import { isMapping, listOf, oneOf, plainText } from "../settings/yaml/spellings.ts";
import { type Platform, platformOf, PLATFORMS } from "./platforms.ts";

const PLATFORM_NAMES = Object.keys(PLATFORMS) as Platform[];

function text(pattern: RegExp, accepted: string): v.GenericSchema<unknown, string> {
  return v.pipe(v.string(accepted), v.regex(pattern, accepted));
}

/** A Map, because valibot's records take a list for a mapping and drop keys such as `prototype`. */
function mappingOf<Value>(
  value: v.GenericSchema<unknown, Value>,
  accepted: string,
): v.GenericSchema<unknown, Map<string, Value>> {
  return v.pipe(
    v.custom<object>(isMapping, accepted),
    v.transform((input) => new Map(Object.entries(input).map(([key, entry]) => [key, plainText(entry)]))),
    v.map(v.string(), value),
  );
}

const requirement = text(/^\w+(?: *>= *\d{6}[Ll]?)?$/, 'a feature-test macro, alone or with ">= YYYYMM"');
const requirements = v.lazy((input) =>
  Array.isArray(input)
    ? v.pipe(v.array(requirement), v.nonEmpty("one or more feature-test macros"))
    : v.pipe(
        requirement,
        v.transform((only) => [only]),
      ),
);

const byDefault = v.pipe(
  v.union([v.string(), v.boolean(), v.number()], "on, off, or a platform or feature of this file"),
  v.transform((value) => String(value)),
);

/** Each message says what is accepted. */
export const SPEC_SCHEMA = v.strictObject(
  {
    version: oneOf([1]),
    prefix: text(/^[A-Z][A-Z\d]*(?:_[A-Z\d]+)*_?$/i, "a name such as MYLIB"),
    output: v.nullish(text(/^[^\0]+$/, "a path")),
    platforms: v.nullish(listOf(oneOf(PLATFORM_NAMES, platformOf), "a list", /[\s,]/)),
    features: v.nullish(mappingOf(requirements, "a mapping from names to feature-test macros")),
    options: v.nullish(mappingOf(byDefault, "a mapping from names to defaults")),
  },
  "a mapping with a version and a prefix",
);
