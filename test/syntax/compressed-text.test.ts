import { expect, test } from "vitest";
import { wholeText } from "../../src/syntax/compressed-text.ts";
import { definesUsing } from "../../src/syntax/defines-using.ts";
import { scanDirectives } from "../../src/syntax/scanner.ts";
import { ParsedSourceFile } from "../../src/syntax/source-file.ts";

const REGISTERS = Array.from({ length: 4000 }, (_, at) => `#define ELM_REG_${at}${" ".repeat(40)}${at} // é\n`).join(
  "",
);
const HEADER = `#ifndef ELM_REGS_H\n#define ELM_REGS_H\n${REGISTERS}#endif`;
const tableOf = (text) => scanDirectives(Buffer.from(text));
const sourceOf = (table) => new ParsedSourceFile("regs.h", table);

test("a table of registers is kept small, and reads the same", () => {
  const table = tableOf(HEADER);
  const size = table.laterParts.reduce((sum, { length }) => sum + length, table.firstPart.length);
  expect(size).toBeLessThan(HEADER.length / 5);
  expect(sourceOf(table).directives.map(({ text }) => text)).toEqual(HEADER.split("\n"));
  expect(Buffer.from(wholeText(table), "latin1").toString()).toBe(HEADER);
});

test("only the part that holds a directive is inflated to read it", () => {
  const table = tableOf(HEADER);
  const laterParts = table.laterParts.map((part, at) => (at === 2 ? part : Uint8Array.of(255)));
  const source = sourceOf({ ...table, laterParts });
  expect(source.guard.name).toBe("ELM_REGS_H");
  expect(source.macroDirectivesNamed("ELM_REG_1500")[0].body[0].text).toBe("1500");
  expect(() => source.macroDirectivesNamed("ELM_REG_3000")).toThrow();
});

test("a macro's users are found in any part", () => {
  const users = definesUsing([sourceOf(tableOf(`${REGISTERS}#define ELM_LAST ELM_BASE\n`))], new Set(["ELM_BASE"]));
  expect(users.map(({ name }) => name)).toEqual(["ELM_LAST"]);
});

test("a file with a condition far down is left as it is", () => {
  expect(tableOf(`${REGISTERS}#ifdef ELM_WIDE\n#endif\n`).laterParts).toBeUndefined();
});
