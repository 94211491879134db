import { expect, it } from "vitest";
import { Outline } from "../../../src/analysis/declarations/outline.ts";

const outlineOf = (text) => new Outline(Buffer.from(text));
const depthOf = ({ parent }) => (parent ? depthOf(parent) + 1 : 0);

/** Each statement that has code, after the depth of its block. */
function statementsIn(text) {
  const outline = outlineOf(text);
  return outline
    .statementsOn(1, Infinity)
    .map(({ start, end, block }) => `${depthOf(block)} ${outline.text.slice(start, end)}`.replace(/\s+/g, " ").trim())
    .filter((statement) => statement.includes(" "));
}

it.each([
  ["a comment", "a /* ; { */ b; // }\nc;", ["0 a b;", "0 c;"]],
  ["a literal", `f(";", '{', R"x(})")x"); n = 1'0;`, ["0 f( , , R );", "0 n = 1'0;"]],
  ["a directive", "a\n#define OPEN { \\\n ;\nb;", ["0 a b;"]],
  ["parentheses", "for (;;) { f([] { a; }); }", ["0 for (;;) {", "1 f([] { a; });", "1 }"]],
])("takes no mark in %s for the end of a statement", (_title, text, statements) => {
  expect(statementsIn(text)).toEqual(statements);
  expect(outlineOf(text).isSound).toBe(true);
});

it("starts each branch in the block where its #if did", () => {
  const text = "#if A\nif (a) {\n#elif B\nif (b) {\n# /* c */ else\n{\n#endif\nx; }\ny;";
  expect(statementsIn(text)).toEqual(["0 if (a) {", "0 if (b) {", "0 {", "1 x;", "1 }", "0 y;"]);
  expect(outlineOf(text).isSound).toBe(true);
});

it.each(["{", "}", "f(", ") (", "{ } }"])("is not sound for %j", (text) => {
  expect(outlineOf(text).isSound).toBe(false);
});

it("ties a block to the statements before and after it", () => {
  const text = "struct s { int a; } b;";
  const outline = outlineOf(text);
  const { opens } = outline.statementAt(0);
  expect(opens).toMatchObject({ kind: "record", end: text.indexOf("}") + 1 });
  expect(opens.head).toBe(outline.statementAt(0));
  expect(outline.statementAt(text.indexOf("b;")).follows).toBe(opens);
});

it.each(["\n", "\r\n", "\r"])("counts the lines that end in %j", (ending) => {
  const text = ["a;", "/* b", "*/", "c;"].join(ending);
  expect(outlineOf(text).lineAt(text.indexOf("c"))).toBe(4);
});
