import { marked } from "marked";
import { expect, test } from "vitest";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { finding, fullDiff, HOSTILE, result } from "./results.ts";

const permalink = (path, line) => `https://github.test/${encodeURIComponent(path)}#L${line}`;

test("a comparison", () => {
  expect(renderMarkdown(fullDiff(), { permalink })).toMatchInlineSnapshot(`
    "### Failed: 1 error and 1 warning; 1 changed file could not be read

    #### Introduced (2)

    - **Error** in [\`src/a.c:3\`](https://github.test/src%2Fa.c#L3): Nothing defines \`OAK_LGOS\`. Did you mean \`OAK_LOGS\`? Caused by deleting \`x.c:2\`. <sub>misspelled-macro</sub>
    - **Warning** in [\`x.c:3\`](https://github.test/x.c#L3): Nothing defines \`OAK_LGOS\`. Did you mean \`OAK_LOGS\`? Caused by [\`x.c:7\`](https://github.test/x.c#L7). To see it: \`g++ -c x.c\` <sub>misspelled-macro</sub>

    #### Fixed (1)

    - \`x.c:3\`: Nothing defines \`OAK_LGOS\`. <sub>misspelled-macro</sub>

    #### Macros added (1)

    \`x\`

    #### Macros removed (1)

    \`A\`

    #### Waived by this change (2)

    - \`x\` is added to \`known-macros\`
    - [\`x.c:5\`](https://github.test/x.c#L5) ignores \`dead-branch\`

    <details><summary>Notes (1)</summary>

    - [\`src/a.c:3\`](https://github.test/src%2Fa.c#L3): About \`x\`. See \`x\`. <sub>unknown-macro</sub>

    </details>

    #### Changed files that could not be read (1)

    They were not reviewed. To accept that, list them under \`exclude\` in the base branch's settings.

    - \`x.c\`: It is binary.

    #### Skipped (1)

    - \`x.c\`: It is too long (only the dead-branch check was skipped).

    #### About this run

    - Mind \`x\`.

    <sub>ifdefender · Read 9 source files. Left out 2 as vendored, generated or excluded. Ignore comments silenced 1 finding. If a finding is intended, put \`// ifdefender-ignore: misspelled-macro\` (with its rule) on or above the line.</sub>
    "
  `);
});

test.each([
  [{}, "Passed: no problems found"],
  [{ findings: [finding({ severity: "warning" })] }, "Passed: 1 warning"],
  [{ findings: [finding({ severity: "warning" })], failOn: "warning" }, "Failed: 1 warning"],
  [{ findings: [finding(), finding()], failOn: "never" }, "Passed: 2 errors"],
  [{ skipped: [{ path: "a.c", reason: "no", blocking: true }] }, "Incomplete: 1 changed file could not be read"],
])("the verdict comes first (%#)", (overrides, verdict) => {
  expect(renderMarkdown(result(overrides)).split("\n")[0]).toBe(`### ${verdict}`);
});

test.each(HOSTILE)("%j stays plain text", (text) => {
  const markdown = renderMarkdown(fullDiff(text), { permalink });
  const markupOf = (source) => marked.parse(source).match(/<(?!\/?code>)\/?\w+/g);
  expect(markupOf(renderMarkdown(fullDiff(text)))).toEqual(markupOf(renderMarkdown(fullDiff())));
  expect(marked.parse(markdown)).not.toMatch(/<a href="(?!https:\/\/github\.test\/)/);
  expect(marked.parse(markdown).replace(/<code>.*?<\/code>/g, "")).not.toMatch(/@\w|(?<!&)#\d/);
  expect(markdown.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]|##(vso)?\[/u);
  expect(markdown).not.toMatch(/^\s*::/m);
});

test("a flood is cut to size between items, with errors first and every part still there", () => {
  const full = fullDiff("é".repeat(5000));
  const flood = {
    ...full,
    findings: Array(2000).fill(full.findings).flat(),
    changes: Array(5000).fill(full.changes).flat(),
    notices: Array(500).fill(full.notices).flat(),
  };
  const markdown = renderMarkdown(flood, { permalink });
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(65_535);
  expect(markdown).toMatch(/Introduced \(4000\)\n\n- \*\*Error\*\*/);
  const shown = markdown.match(/^- \*\*Error/gm).length;
  for (const part of [
    `…and ${4000 - shown} more`,
    "is added to `known-macros`",
    "It is binary",
    "Read 9 source files",
  ]) {
    expect(markdown).toContain(part);
  }
  expect(markdown.match(/<details>/g)).toHaveLength(markdown.match(/<\/details>/g).length);
});

test("the room that there is gets used", () => {
  const size = Buffer.byteLength(
    renderMarkdown(result({ findings: Array(900).fill(finding()) }), { maxBytes: 20_000 }),
  );
  expect(20_000 - size).toSatisfy((spare) => spare >= 0 && spare < 200);
});
