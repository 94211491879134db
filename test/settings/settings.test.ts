import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { scanTree } from "../../src/scan/scan.ts";
import { parseSettings } from "../../src/settings/settings-parser.ts";
import { PROJECT, SETTINGS, TYPO } from "../support/samples.ts";
import { temporaryTree } from "../support/trees.ts";

const scanWith = (files, options = {}) =>
  scanTree({ directory: temporaryTree({ ...PROJECT, "a.c": TYPO, ...files }), ...options });

const VALID = [
  "",
  "# all commented out\n",
  "---\n",
  "rules:\nexclude:\n",
  "version: 1\nfail-on: warning\ncxx-standard: 17\nrules: { misspelled-macro: off }\n",
  'exclude: ["third_party/**"]\nalways-review: [vendor/ours]\nknown-macros: ["VENDOR_*"]\n',
];

const INVALID = [
  ["fail-on: error\nknwon-macros: [A]\n", "f:2: unknown key 'knwon-macros' (did you mean 'known-macros'?)"],
  ["ignore: [a]\n", "f:1: unknown key 'ignore' (the keys are version, fail-on, rules,"],
  ["fail-on: error\nfail_on: never\n", "f:2: 'fail-on' is set twice"],
  ["rules:\ndead-branch: off\n", "f:2: unknown key 'dead-branch' (indent it under 'rules')"],
  ["rules:\n  exclude: [a]\n", "f:2: unknown rule 'exclude' (it belongs at the start of the line)"],
  ["rules:\n  mispelled-macro: off\n", /^f:2: unknown rule 'mispelled-macro' \(did you mean 'misspelled-macro'\?\)$/],
  ["overrides:\n  paths: a\n  rules: { dead-brnach: off }\n", "f:3: unknown rule 'dead-brnach' (did you mean"],
  ["\nRules:\n  dead_branch: loud\n", "f:3: 'rules.dead-branch' must be one of error, warning, note, off"],
  ["fail-on: eror\n", "f:1: 'fail-on': unknown value 'eror' (did you mean 'error'?)"],
  ["\r\n\r\nfail-on: note\r\n", `f:3: 'fail-on' must be one of error, warning, never, but is "note"`],
  ["toolchains:\n  - gcc\n  - clnag\n", /^f:3: 'toolchains': unknown value 'clnag' \(did you mean 'clang'\?\)$/],
  ["toolchains: gcc 99\n", "f:1: 'toolchains': 'gcc 99' is not built in (the releases of gcc are "],
  ["toolchains: [gcc-12/c++98]\n", "GCC 12 has no mode 'c++98' (it has c++11, "],
  ["toolchains: gc-9\n", "(did you mean 'gcc-9'?)"],
  ["toolchains: gcc-9+/c++17\n", "a range of releases takes no mode"],
  ["toolchains: [turbo]\n", "f:1: an entry of 'toolchains' must be a toolchain such as gcc,"],
  ["exclude: { a: b }\n", "f:1: an entry of 'exclude' must be a glob"],
  ['exclude:\n  - a\n  - "!b"\n', "f:3: an entry of 'exclude' must be a glob"],
  ["known-macros: [A B]\n", "f:1: an entry of 'known-macros' must be a macro name"],
  ["cxx-standard: 18\n", "f:1: 'cxx-standard' must be one of 98, 3, 11, 14, 17, 20, 23, 26, but is 18"],
  ["cxx-standard: c11\n", "f:1: 'cxx-standard' must be one of"],
  ["version: 2\n", "f:1: 'version' must be 1, but is 2"],
  ["- fail-on: error\n", "f:1: the file must be a mapping of settings, but is a list"],
  ["constructor: 1\n", "f:1: unknown key 'constructor'"],
];

const each = (key, spellings, plain) => spellings.map((typed) => [`${key}: ${typed}`, `${key}: ${plain}`]);

test.each([
  ...each("cxx-standard", ['"17"', "c++17", "C++17", "gnu++1z", "-std=c++17", "cxx_std_17", "2017", "201703L"], 17),
  ...each("cxx-standard", ["03", "c++03", '"03"'], 3),
  ...each("cxx-standard", ["C++98", "199711L"], 98),
  ...each("cxx-standard", ["20", "c++2a", "2020", "202002"], 20),
  ...each("rules:\n  dead-branch", ["false", "Off", "OFF", "no", "disabled", "0", "“off”"], "off"),
  ...each("rules:\n  dead-branch", ["warn", "Warning", "1"], "warning"),
  ...each("rules:\n  misspelled-macro", ["true", "on", "Error", "2"], "error"),
  ...each("fail-on", ["warn", "Warnings"], "warning"),
  ...each("fail-on", ["none", "false"], "never"),
  ...each("version", ['"1"', "1.0"], 1),
  ...each("toolchains", ["GCC", "[g++]", "gcc,"], "[gcc]"),
  ...each("toolchains", ["GCC 12", "g++-12", "gcc12", "gcc-12.2.0", "gcc@12"], "[gcc-12]"),
  ...each("toolchains", ["GCC/C++17", "g++ c++17", "gcc/17", "gcc / c++1z"], "[gcc/c++17]"),
  ...each("toolchains", ["GCC 12+", "gcc >= 12", "g++ 12 or later"], "[gcc-12+]"),
  ...each("toolchains", ["gcc/c17", "gcc/C"], "[gcc/c]"),
  ...each("toolchains", ["Visual Studio 2022", "Visual Studio 17 2022", "VS2022", "MSVC 2022"], "[msvc-2022]"),
  ...each("toolchains", ["AppleClang, clang++, MinGW-w64"], "[apple-clang, clang, mingw]"),
  ...each("exclude", ["vendor", "“vendor”"], "[vendor]"),
  ...each(
    "exclude",
    ["2019, gen/*.{c,h}", "|\n  2019\n  gen/*.{c,h}", '[2019, "gen/*.{c,h}"]'],
    '["2019", "gen/*.{c,h}"]',
  ),
  ...each("known-macros", ["A B_*", "A, B_*"], "[A, B_*]"),
  ["failOn: never\nKnown_Macros: [A]", "fail-on: never\nknown-macros: [A]"],
  ["exclude:\n    - a\n\t- b\n", "exclude: [a, b]"],
  ["rules:\n\tdead-branch: off\n", "rules:\n  dead-branch: off\n"],
  ["rules:\n\u00a0\u00a0dead-branch:\u00a0off\n", "rules:\n  dead-branch: off\n"],
  [
    "overrides: { paths: tests, rules: { dead_branch: no } }",
    "overrides: [{ paths: [tests], rules: { dead-branch: off } }]",
  ],
  [
    "custom-toolchains: { name: A, extends: GCC, standards: C++17, define: [-DX, Y=2], missing-headers: <span> }",
    'custom-toolchains: [{ name: A, extends: gcc, standards: [c++17], define: { X: "1", Y: "2" }, missing-headers: [span] }]',
  ],
])("%j means what it plainly says", (typed, plain) => {
  expect(parseSettings(typed, "f")).toEqual(parse(plain));
});

test.each(INVALID)("%j is refused with its key and line", (text, message) => {
  expect(() => parseSettings(text, "f")).toThrow(message);
});

test.each([
  ["fail-on: error\nfail-on: never\n", "f:2: invalid YAML"],
  ["rules:\n  dead-branch: off\n misspelled-macro: off\n", "f:3: invalid YAML"],
  ["exclude:\n  - *.h\n", "needs quotes"],
  [`# ${"x".repeat(300_000)}`, "over the limit of 256 KiB"],
])("YAML that cannot be read is refused (%#)", (text, message) => {
  expect(() => parseSettings(text, "f")).toThrow(message);
});

test("the JSON Schema accepts the plain spellings, and nothing that the program refuses", () => {
  const schema = JSON.parse(readFileSync(new URL("../../schema/ifdefender.schema.json", import.meta.url), "utf8"));
  const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
  for (const text of VALID)
    expect([parseSettings(text, "f"), validate(parse(text))]).toEqual([parse(text) ?? {}, true]);
  for (const [text] of INVALID) expect(validate(parse(text)), text).toBe(false);
});

describe("as an editor saves them", () => {
  const text = "fail-on: never\nrules:\n  misspelled-macro: warning\n";

  test.each([
    ["with a BOM", SETTINGS, `\ufeff${text}`],
    ["with CRLF", SETTINGS, text.replaceAll("\n", "\r\n")],
    ["with CR", SETTINGS, text.replaceAll("\n", "\r")],
    ["in UTF-16", SETTINGS, Buffer.from(`\ufeff${text}`, "utf16le")],
    ["with a Latin-1 comment", SETTINGS, Buffer.from(`# caf\xe9\n${text}`, "latin1")],
    ["named .yaml", ".github/ifdefender.yaml", text],
    ["at the root", ".ifdefender.yml", text],
  ])("%s", async (_, path, content) => {
    expect(await scanWith({ [path]: content })).toMatchObject({ failOn: "never", findings: [{ severity: "warning" }] });
  });

  test.each(["", "\ufeff", "\r\n"])("empty: %j", async (content) => {
    expect(await scanWith({ [SETTINGS]: content })).toMatchObject({
      failOn: "error",
      findings: [{ severity: "error" }],
    });
  });
});

test("two settings files, or a symlinked one, are refused", async () => {
  await expect(scanWith({ [SETTINGS]: "", ".ifdefender.yml": "" })).rejects.toThrow(
    `${SETTINGS} and .ifdefender.yml both exist`,
  );
  const directory = temporaryTree({ ".github/other.yml": "" });
  symlinkSync("other.yml", join(directory, SETTINGS));
  await expect(scanTree({ directory })).rejects.toThrow("is a symlink");
});

test("a named file replaces the tree's settings, and the flag outranks both", async () => {
  const files = { [SETTINGS]: "nonsense", "other.yml": "fail-on: never" };
  expect((await scanWith(files, { configFile: "other.yml" })).failOn).toBe("never");
  expect((await scanWith(files, { configFile: "other.yml", failOn: "warning" })).failOn).toBe("warning");
});

test.each([
  ["OAK_USE_THRAEDS", 0],
  ["OAK_*_THRA?DS", 0],
  ["*EDS", 0],
  ["OAK_USE", 1],
  ["*THRAED", 1],
])("known-macros %s leaves %d findings", async (pattern, count) => {
  expect((await scanWith({ [SETTINGS]: `known-macros: ["${pattern}"]` })).findings).toHaveLength(count);
});

test("what is set and has no effect gets a notice", async () => {
  const settings = "exclude: [a.c, lgeacy]\noverrides: { paths: tests, rules: { dead-branch: off } }";
  expect((await scanWith({ [SETTINGS]: settings })).notices).toEqual([
    "`lgeacy` under `exclude` matches no file.",
    "`tests` under `overrides` matches no file.",
  ]);
  expect((await scanWith({ "ifdefender.yml": "" })).notices).toEqual([expect.stringContaining("is not read")]);
});

test.each([
  ["overrides: [{ paths: [tests], rules: { misspelled-macro: off } }]", { "a.c": "error" }],
  [
    "rules: { misspelled-macro: off }\noverrides: [{ paths: [tests], rules: { misspelled-macro: on } }]",
    { "tests/b.c": "error" },
  ],
  [
    "overrides:\n- { paths: ['*.c'], rules: { misspelled-macro: warning } }\n- { paths: [tests], rules: { dead-branch: off } }\n- { paths: [a.c], rules: { misspelled-macro: note } }",
    { "a.c": "note", "tests/b.c": "warning" },
  ],
])("rules are set for paths, and the last entry that sets one wins (%#)", async (settings, expected) => {
  const { findings } = await scanWith({ [SETTINGS]: settings, "tests/b.c": TYPO });
  const typos = findings.filter(({ rule }) => rule === "misspelled-macro");
  expect(Object.fromEntries(typos.map(({ path, severity }) => [path, severity]))).toEqual(expected);
});
