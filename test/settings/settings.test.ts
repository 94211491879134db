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
  ["fail-on: error\nfailon: never\n", "f:2: unknown key 'failon' (the keys are version, fail-on, rules,"],
  ["rules:\n  misspelled-macro: off\n  mispelt: off\n", "f:3: unknown rule 'mispelt'"],
  ["\nrules:\n  misspelled-macro: false\n", "f:3: 'rules.misspelled-macro' must be one of error, warning, note, off"],
  ["\r\n\r\nfail-on: note\r\n", `f:3: 'fail-on' must be one of error, warning, never, but is "note"`],
  ["exclude: vendor\n", "f:1: 'exclude' must be a list"],
  ['exclude:\n  - a\n  - "!b"\n', "f:3: an entry of 'exclude' must be a glob"],
  ["known-macros: [A B]\n", "f:1: an entry of 'known-macros' must be a macro name"],
  ["cxx-standard: 18\n", "f:1: 'cxx-standard' must be one of 98, 3, 11, 14, 17, 20, 23, 26, but is 18"],
  ["version: 2\n", "f:1: 'version' must be 1, but is 2"],
  ["- fail-on: error\n", "f:1: the file must be a mapping of settings, but is a list"],
  ["constructor: 1\n", "f:1: unknown key 'constructor'"],
];

test.each(INVALID)("%j is refused with its key and line", (text, message) => {
  expect(() => parseSettings(text, "f")).toThrow(message);
});

test.each([
  ["fail-on: error\nfail-on: never\n", "f:2: invalid YAML"],
  ["rules:\n\tmisspelled-macro: off\n", "f:2: invalid YAML"],
  ["exclude:\n  - *.h\n", "needs quotes"],
  [`# ${"x".repeat(300_000)}`, "over the limit of 256 KiB"],
])("YAML that cannot be read is refused (%#)", (text, message) => {
  expect(() => parseSettings(text, "f")).toThrow(message);
});

test("the JSON Schema accepts what the program accepts", () => {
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
  await expect(scanWith({ [SETTINGS]: "", ".github/ifdefender.yaml": "" })).rejects.toThrow("both exist");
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
