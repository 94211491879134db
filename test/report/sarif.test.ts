import { createRequire } from "node:module";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { renderSarif } from "../../src/report/sarif.ts";
import { fullDiff, HOSTILE, result } from "./results.ts";

const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

test.each([result(), fullDiff(), ...HOSTILE.map(fullDiff)])("the log is valid SARIF 2.1.0 (%#)", (input) => {
  validate(JSON.parse(renderSarif(input)));
  expect(validate.errors).toBeNull();
});

test("the schema would refuse a path that is not a URI", () => {
  expect(validate(JSON.parse(renderSarif(fullDiff("a b")).replaceAll("%20", " ")))).toBe(false);
});

test("a result has its rule, place, cause, fingerprint and fix, and skipped files are notifications", () => {
  const [{ tool, results, invocations }] = JSON.parse(renderSarif(fullDiff("a b"))).runs;
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(results.map(({ ruleId }) => ruleId));
  const region = { startLine: 3, startColumn: 8, endLine: 3, endColumn: 16 };
  expect(results).toMatchObject([
    {
      level: "warning",
      message: { text: "Nothing defines `OAK_LGOS`. Did you mean `OAK_LOGS`?" },
      locations: [{ physicalLocation: { artifactLocation: { uri: "a%20b.c" }, region } }],
      relatedLocations: [{ physicalLocation: { region: { startLine: 7 } } }],
      partialFingerprints: { "ifdefender/v1": "0123456789abcdef:1" },
      properties: { witness: { toolchain: "gcc-9/c++17", outcome: "silently-off" } },
    },
    { level: "error", fixes: [{ artifactChanges: [{ replacements: [{ insertedContent: { text: "a\r\n" } }] }] }] },
    { level: "note" },
  ]);
  expect(invocations[0].toolExecutionNotifications.map(({ level }) => level)).toEqual(["error", "warning", "note"]);
});
