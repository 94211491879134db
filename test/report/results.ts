export function finding(overrides = {}) {
  return {
    ...{ rule: "misspelled-macro", severity: "error", path: "src/a.c", line: 3, column: 8, endLine: 3, endColumn: 16 },
    ...{ name: "OAK_LGOS", message: "nothing defines `OAK_LGOS`", help: "did you mean `OAK_LOGS`?" },
    ...{ fingerprint: "0123456789abcdef:1", sourceLine: "#ifdef OAK_LGOS" },
    ...overrides,
  };
}

export function result(overrides = {}) {
  const stats = { files: 9, leftOut: 0, ignored: 0 };
  return { version: 1, findings: [], skipped: [], stats, failOn: "error", notices: [], ...overrides };
}

/** A comparison with something in every part, and `text` wherever a repository chooses the words. */
export function fullDiff(text = "x") {
  const path = `${text}.c`;
  const fix = { description: "write it", edits: [{ line: 3, column: 1, endLine: 3, endColumn: 1, text: "a\n" }] };
  return result({
    findings: [
      finding({
        severity: "warning",
        path,
        sourceLine: `#ifdef OAK_LGOS ${text}`,
        cause: { path, line: 7, side: "head" },
        witness: {
          toolchain: "gcc-9/c++17",
          file: path,
          defines: {},
          outcome: "silently-off",
          command: `g++ -c ${path}`,
        },
      }),
      finding({ fix, replacement: { lineEnding: "\r\n" }, cause: { path, line: 2, side: "base" } }),
      finding({ severity: "note", rule: "unknown-macro", message: `about \`${text}\``, help: `see \`${text}\`` }),
    ],
    fixed: [finding({ path, name: text })],
    changes: [
      { name: "A", change: "removed" },
      { name: text, change: "added" },
    ],
    waivers: [
      { kind: "known-macro", pattern: text },
      { kind: "ignore-comment", path, line: 5, rules: ["dead-branch"] },
    ],
    skipped: [
      { path, reason: "it is binary", blocking: true },
      { path, reason: "it is too long", check: "dead-branch" },
    ],
    stats: { files: 9, leftOut: 2, ignored: 1 },
    notices: [`Mind \`${text}\`.`],
  });
}

export const HOSTILE = [
  "`` ` @octocat #12 <img src=x> [a](https://example.invalid) **b** | www.example.invalid",
  "\n::error::x\r::warning::y",
  "::error::x ##[error]y ##vso[task.complete]",
  "\x1b[2J\x1b]0;title\x07\x9b\u202e",
  "`</details>\n\n# heading {0}",
];
