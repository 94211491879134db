import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { EXAMPLE_SPEC, headerOf } from "./headers.ts";

const START = "version: 1\nprefix: KITE\n";

it("has a current header beside the example", () => {
  expect(readFileSync("examples/header/switches.h", "utf8")).toBe(headerOf(EXAMPLE_SPEC));
});

it.each([
  ["prefix: KITE\n", "1: the key 'version' is missing"],
  ["version: 2\nprefix: KITE\n", "1: 'version' must be 1, but is 2"],
  ["", "the key 'prefix' is missing"],
  ["version: 1\nprefix: my-lib\n", "2: 'prefix' must be a name such as"],
  [`${START}option: {}\n`, "3: unknown key 'option' (did you mean 'options'?)"],
  [`${START}platforms:\n  - linux\n  - beos\n`, "5: an entry of 'platforms' must be one of windows,"],
  [`${START}platforms: [linux, linux]\n`, "3: 'platforms': the header already uses the name KITE_PLATFORM_LINUX"],
  [`${START}options: [A]\n`, "3: 'options' must be a mapping from names to defaults, but is a list"],
  [`${START}options:\n  A: on\n  B:\n`, "5: 'options.B' must be on, off,"],
  [`${START}options:\n  A: linux\n`, "4: 'options.A': the default must be one of on, off, but is 'linux'"],
  [`${START}options:\n  A: on\n  A: off\n`, "5: invalid YAML: Map keys must be unique"],
  [`${START}options:\n  prototype: on\n`, "4: 'options.prototype': a name must be capitals"],
  [`${START}options:\n  "A */": on\n`, "4: 'options.A */': a name must be capitals"],
  [`${START}options:\n  A_: on\n`, "4: 'options.A_': a name must be capitals"],
  [`${START}options:\n  KITE_A: on\n`, "4: 'options.KITE_A': leave out the prefix"],
  [`${START}options:\n  IS_ON: on\n`, "4: 'options.IS_ON': the header already uses the name KITE_IS_ON"],
  [`${START}features: { A: __cpp_lib_span }\noptions:\n  HAS_A: on\n`, "5: 'options.HAS_A': the header already uses"],
  [
    `${START}features:\n  A: span\n`,
    "4: 'features.A': 'span' is no feature-test macro (did you mean '__cpp_lib_span'?)",
  ],
  [
    `${START}features:\n  A:\n    - __cpp_concepts\n    - __cpp_lib_range\n`,
    "6: 'features.A': '__cpp_lib_range' is no",
  ],
  [`${START}features:\n  A: []\n`, "4: 'features.A' must be one or more feature-test macros"],
  [`${START}features:\n  A: __cpp_concepts > 1\n`, "4: 'features.A' must be a feature-test macro, alone or with"],
  [`${START}features:\n  A: __cpp_concepts >= 201900\n`, "4: 'features.A': 201900 is no value of '__cpp_concepts'"],
  [`${START}features:\n  A: __cpp_lib_experimental_any\n`, "4: 'features.A': <version> does not define"],
  [`${START}options: {\n`, "invalid YAML"],
])("refuses %j", (spec, problem) => {
  expect(() => headerOf(spec)).toThrow(/^\d/.test(problem) ? `switches.yml:${problem}` : problem);
});

it.each([
  ["version: 1\nprefix: KITE_\noptions: { A: true, B: 0 }\n"],
  ['Version: "1"\nPrefix: kite\noptions:\n\tA: Yes\n\tB: “no”\n'],
  [`${START}platforms:\nfeatures:\noptions: { A: ON, B: false }\n`],
])("takes %j for the plain spelling", (spec) => {
  expect(headerOf(spec)).toBe(headerOf(`${START}options: { A: on, B: off }\n`));
});

it("takes a platform by its usual names", () => {
  expect(headerOf(`${START}platforms: Win32, macOS\noptions: { A: Windows }\n`)).toBe(
    headerOf(`${START}platforms: [windows, macos]\noptions: { A: windows }\n`),
  );
});

it("takes a value that is newer than its tables", () => {
  expect(headerOf(`${START}features: { A: __cpp_lib_span >= 203506L }\n`)).toContain("__cpp_lib_span >= 203506L");
});

it("includes <version> only for a library feature", () => {
  expect(headerOf(`${START}features: { A: __cpp_concepts }\n`)).not.toContain("<version>");
  expect(headerOf(`${START}features: { A: __cpp_lib_span }\n`)).toContain("include <version>");
});
