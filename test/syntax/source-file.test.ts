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
