import { describe, expect, it } from "vitest";
import { review } from "../support/review.ts";

const DEFINED = "#ifdef __linux__\n#define OAK_USE_SENDFILE\n#endif\n";
const STRONG = "#ifdef OAK_USE_SENDFIEL\n#endif\n";
const WEAK = "#ifdef OAK_SENDFILE_USE\n#endif\n";

const severitiesOf = async (setting) =>
  (await review(DEFINED + STRONG + WEAK, { severities: new Map([["misspelled-macro", setting]]) })).diagnostics
    .filter(({ rule }) => rule === "misspelled-macro")
    .map(({ severity }) => severity);

it.each([
  ["error", ["error", "warning"]],
  ["warning", ["warning", "warning"]],
  ["note", ["note", "note"]],
  ["off", []],
])("a rule set to %s never raises a finding on weak evidence", async (setting, expected) => {
  expect(await severitiesOf(setting)).toEqual(expected);
});

it("raises a rule above its default", async () => {
  const { diagnostics } = await review("#ifdef OAK_TINY\n#endif\n", {
    severities: new Map([["unknown-macro", "error"]]),
  });
  expect(diagnostics).toMatchObject([{ rule: "unknown-macro", severity: "error" }]);
});

it("gives one mistake one finding, and two mistakes on a line two", async () => {
  const { diagnostics } = await review(`${DEFINED}#if defined(OAK_USE_SENDFIEL) || defined(__GNUC_)\n#endif\n`);
  expect(diagnostics.map(({ rule, name }) => [rule, name])).toEqual([
    ["misspelled-macro", "OAK_USE_SENDFIEL"],
    ["misspelled-macro", "__GNUC_"],
  ]);
});

describe("code that a constant disables", () => {
  const rulesIn = async (text) => (await review(DEFINED + text)).diagnostics.map(({ rule }) => rule);
  const SLIPS = `${STRONG}#if __cplusplus > 17\n#endif\n#ifdef A || B\n#endif\n`;

  it.each(["#if 0", "#if 0 && __linux__", "#if false", "#if 1\n#else", "#if 1 || __linux__\n#elif __sun"])(
    "gets no finding after %j",
    async (opening) => expect(await rulesIn(`${opening}\n${SLIPS}#endif\n`)).toEqual([]),
  );

  it.each(["#if 1", "#if 0\n#else", "#if 0 || __linux__"])("does not follow %j", async (opening) => {
    expect(await rulesIn(`${opening}\n${SLIPS}#endif\n`)).toEqual([
      "misspelled-macro",
      "impossible-value",
      "malformed-directive",
    ]);
  });

  it("must still be balanced", async () => {
    expect(await rulesIn("#if 0\n#if 1\n#else\n#else\n#endif\n#endif\n")).toEqual(["malformed-directive"]);
  });
});
