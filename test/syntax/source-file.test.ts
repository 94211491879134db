import { expect, it } from "vitest";
import { scanDirectives } from "../../src/syntax/scanner.ts";
import { ParsedSourceFile } from "../../src/syntax/source-file.ts";

const fileOf = (...lines) => new ParsedSourceFile("a.h", scanDirectives(Buffer.from(lines.join("\n"))));

it("puts each directive and each line of code under its branch", () => {
  const file = fileOf("#if A", "#ifdef B", "x", "#endif", "#define C", "#elif D", "y", "#else", "#endif", "z");
  expect([3, 5, 7, 10].map((line) => file.branchAtLine(line)?.line)).toEqual([2, 1, 6, undefined]);
  expect(file.defines[0].parent.conditional.branches.map(({ kind }) => kind)).toEqual(["if", "elif", "else"]);
});

it("keeps directives that do not balance", () => {
  const file = fileOf("#endif", "#else", "#if A");
  expect(file.strayDirectives.map(({ line }) => line)).toEqual([1, 2]);
  expect(file.branches[0].conditional.endif).toBeUndefined();
});

it("lists each name that a condition reads, and how", () => {
  const { tests } = fileOf("#if defined A && B > 1 && F(C, 2)", "#elifndef D", "#endif");
  expect(tests.map(({ name, form }) => `${name} ${form}`)).toEqual([
    "A defined",
    "B value",
    "F call",
    "C argument",
    "D defined",
  ]);
});

it.each([
  ["#define A (x) y", undefined, "( x ) y"],
  ["#define A() y", [], "y"],
  ["#define A(x, ...) y", ["x", "__VA_ARGS__"], "y"],
  ["#define A(rest...) y", ["rest"], "y"],
])("reads the parameters of %s", (text, parameters, body) => {
  const [define] = fileOf(text).defines;
  expect([define.parameters, define.body.map((token) => token.text).join(" ")]).toEqual([parameters, body]);
});

it("tells an include guard from a default", () => {
  expect(fileOf("#ifndef RING_H", "#define RING_H", "int a;", "#endif").guard.name).toBe("RING_H");
  expect(fileOf("#ifndef RING_SIZE", "#define RING_SIZE 1", "#endif").guard).toBeUndefined();
});

it("gives a directive its whole first line, however far the one before it is", () => {
  const lines = ["  #if A", "\t#define B", "int far_apart;", " /* c */ #undef B", "", "#endif"];
  expect(fileOf(...lines).directives.map(({ text }) => text)).toEqual(lines.filter((line) => line.includes("#")));
});

it.each([
  ["#define A ELM_B + 1", true],
  ["#define A ELM_\\\nB", true],
  ["#define A ELM_BB", false],
  ["#define A 1 // ELM_B", false],
  ["#define A \\\n  2", false],
])("finds a word among the tokens of %j: %s", (text, has) => {
  expect(fileOf(text).defines[0].hasToken("ELM_B")).toBe(has);
});

it.each([
  ["#define A", true],
  ["#define A /* nothing */", true],
  ["#define A \\\n", true],
  ["#define A 1", false],
  ["#define A +", false],
  ["#define A()", false],
])("tells whether %j stands for nothing: %s", (text, isEmpty) => {
  expect(fileOf(text, "int far_apart;", "#define B 1").defines[0].isEmpty).toBe(isEmpty);
});
