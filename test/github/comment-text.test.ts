import { lexer } from "marked";
import { expect, test } from "vitest";
import { findingComment } from "../../src/github/comment-text.ts";
import { finding } from "./setup.ts";

function blocksFor(command) {
  const witness = { toolchain: "gcc-9/c++17", file: "a.cpp", defines: {}, outcome: "silently-off", command };
  const tokens = lexer(
    findingComment(
      [finding("a.h", 2, { witness })],
      { path: "a.h", side: "RIGHT", startLine: 2, line: 2 },
      () => "http://127.0.0.1/a.h",
    ),
  );
  return tokens.filter(({ type }) => type === "code" || type === "heading").map(({ lang, text }) => [lang, text]);
}

test("a witness's command is shown as code", () => {
  const command = "g++-9 -std=c++17 -DKITE_SMALL=1 -fsyntax-only 'src/my file.cpp'";
  expect(blocksFor(command)).toEqual([["sh", command]]);
});

test("no path in the command can end its block", () => {
  expect(blocksFor("g++ 'a\n```\n# @everyone\r~~~````.cpp'")).toEqual([
    ["sh", "g++ 'a\\n```\\n# @everyone\\r~~~````.cpp'"],
  ]);
});

test.each([undefined, `g++ ${"-DA ".repeat(2000)}`])("a missing or overlong command gives no block %#", (command) => {
  expect(blocksFor(command)).toEqual([]);
});
