import { describe, expect, it } from "vitest";
import { review, testRule } from "../support/review.ts";

const DEFINED = "#ifdef __linux__\n#define OAK_USE_SENDFILE\n#endif\n";
const TEST = "#ifdef OAK_USE_SENDFIEL";
const TYPO = `${TEST}\n#endif\n`;
const CLEAN = "#ifdef __linux__\n#endif\n";

describe("a comment that works", () => {
  const COMMENTS = [
    "ifdefender-ignore",
    "ifdefender-ignore:",
    "ifdefender-ignore -- the SDK sets it",
    "ifdefender-ignore: all",
    "ifdefender-ignore: *",
    "ifdefender-ignore misspelled-macro",
    "ifdefender-ignore:misspelled-macro",
    "ifdefender-ignore(misspelled-macro)",
    "ifdefender-ignore[misspelled-macro]: the SDK sets it",
    "ifdefender-ignore=misspelled-macro",
    "ifdefender-ignore: 'misspelled-macro'",
    "ifdefender-ignore: Misspelled_Macro",
    "ifdefender-ignore: misspelled-macro.",
    "ifdefender-ignore: misspelled-macro--the SDK sets it",
    "ifdefender-ignore: misspelled-macro third-party code sets it",
    "ifdefender-ignore: misspelled-macro, because the SDK sets it",
    "ifdefender-ignore: misspelled-macro (set by the SDK)",
    "ifdefender-ignore-line misspelled-macro",
    "IFDEFENDER-IGNORE: misspelled-macro",
    "ifdefender: ignore[misspelled-macro]",
    "ifdefender disable=misspelled-macro",
    "ifdefender_ignore",
    "NOLINT ifdefender-ignore: misspelled-macro",
    "the SDK sets it; ifdefender-ignore",
  ];
  it.each(COMMENTS)("%s", async (comment) => {
    for (const text of [`${TEST} // ${comment}\n#endif\n`, `/* ${comment} */\r\n${TYPO}`])
      expect(await review(DEFINED + text), text).toMatchObject({ diagnostics: [], ignored: 1 });
  });

  it.each([
    `// ifdefender-ignore-next-line\n${TYPO}`,
    `// ifdefender-disable-next-line misspelled-macro\n${TYPO}`,
    `#include <stddef.h> // ifdefender-ignore-next-line: misspelled-macro\n${TYPO}`,
    `// ifdefender-ignore: misspelled-macro\n  // The SDK\n/* sets it. */\n${TYPO}`,
    `/*\n * The SDK sets it.\n * ifdefender-ignore\n */\n${TYPO}`,
    `/* ifdefender-ignore:\n * misspelled-macro\n */\n${TYPO}`,
    `/* ifdefender-ignore */ ${TYPO}`,
    "#if defined(OAK_USE_SENDFIEL) || \\\n  defined(__sun) // ifdefender-ignore\n#endif\n",
    `// ifdefender-ignore-file: misspelled-macro\n\nint a;\n${TYPO}`,
    `${TYPO}\n// ifdefender-ignore-file\n`,
  ])("%j", async (text) => {
    expect(await review(DEFINED + text)).toMatchObject({ diagnostics: [], ignored: 1 });
  });

  it.each(["dead-branch misspelled-macro", "(dead-branch,misspelled-macro)"])("lists rules as %s", async (list) => {
    const { diagnostics, ignored } = await review(`${DEFINED}// ifdefender-ignore ${list}\n${TYPO}`);
    expect([diagnostics, ignored]).toMatchObject([[{ severity: "note", name: "dead-branch" }], 1]);
  });
});

it.each([
  `${TEST} // ifdefender-ignore-next-line\n#endif\n`,
  `// ifdefender-ignore\n\n${TYPO}`,
  `// ifdefender-ignore\nint a; // one\n${TYPO}`,
  `// ifdefender-ignore\n#include <stddef.h> // one\n${TYPO}`,
  `// ifdefender-ignore: mispelled-macro\n${TYPO}`,
  `// ifdefender-ignore: typo\n${TYPO}`,
  `// ifdefender-ignore: 意図的\n${TYPO}`,
  `// ifdefender-ignore-begin\n${TYPO}`,
  `// ifdefender-ignore-file: dead-branch\n${TYPO}`,
])("a comment that does not work is reported beside the finding: %j", async (text) => {
  const { diagnostics } = await review(DEFINED + text);
  expect(diagnostics.map(({ rule }) => rule).sort()).toEqual(["misspelled-macro", "unused-ignore"]);
});

it("takes no string for a comment", async () => {
  const { diagnostics } = await review(`${DEFINED}const char* text = "// ifdefender-ignore";\n${TYPO}`);
  expect(diagnostics).toMatchObject([{ rule: "misspelled-macro" }]);
});

it.each(["// ifdefender-ignore\n".repeat(2001), `// ifdefender-ignore: ${"a-b, ".repeat(2001)}\n`])(
  "past its limit the check is skipped, and comments still work (%#)",
  async (comments) => {
    const outcome = await review(`${DEFINED}${comments}// ifdefender-ignore\n${TYPO}`);
    expect(outcome).toMatchObject({ diagnostics: [], ignored: 1, skipped: [{ check: "unused-ignore" }] });
  },
);

testRule("unused-ignore", {
  "a misspelled rule": {
    files: `/* é */ // ifdefender-ignore: «dead-brnach», «no-such-thing»\n${CLEAN}`,
    finding: { severity: "warning" },
  },
  "the rule that was meant": {
    files: `#ifdef __linux__ // ifdefender-ignore(«mispelled-macro»)\n#endif\n`,
    finding: { suggestion: "misspelled-macro" },
  },
  "a misspelled form": {
    files: `// «ifdefender-ignore-fiel»\n${CLEAN}`,
    finding: { severity: "warning", suggestion: "ifdefender-ignore-file" },
  },
  "each comment with nothing to silence": {
    files: `// «ifdefender-ignore»\n${CLEAN}/*\n * «ifdefender-ignore»\n */\n// «ifdefender-ignore-file»\n`,
    finding: { severity: "note" },
  },
  "a rule that is off": {
    files: `// ifdefender-ignore: dead-branch\n${CLEAN}// ifdefender-ignore\n${CLEAN}`,
    severities: new Map([["dead-branch", "off"]]),
  },
  "a comment that waives this rule too": `// ifdefender-ignore: dead-branch, unused-ignore\n${CLEAN}`,
  prose: `// ifdefender ignores this.\n// We never write ifdefender-ignore here, or ifdefender-ignore.\n${CLEAN}`,
});
