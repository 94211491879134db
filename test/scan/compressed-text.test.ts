import { expect, test } from "vitest";
import { readFileFacts, treeFileOf } from "../../src/index/tree-file.ts";
import { compressed, withWholeText } from "../../src/scan/reading/compressed-text.ts";
import { definesUsing } from "../../src/syntax/defines-using.ts";

const REGISTERS = Array.from({ length: 4000 }, (_, at) => `#define ELM_REG_${at}${" ".repeat(40)}${at} // é\n`).join(
  "",
);
const factsOf = (text) => readFileFacts("regs.h", Buffer.from(text), false);
const textsOf = (facts) => treeFileOf("regs.h", facts).source.directives.map(({ text }) => text);

test("a table of registers is kept small, and reads the same", () => {
  const text = `#ifndef ELM_REGS_H\n#define ELM_REGS_H\n${REGISTERS}#endif\n`;
  const [facts, small] = [factsOf(text), compressed(factsOf(text))];
  const size = small.compressedParts.reduce((sum, { length }) => sum + length, small.table.text.length);
  expect(size).toBeLessThan(facts.table.text.length / 5);
  expect(textsOf(withWholeText(small))).toEqual(textsOf(facts));
  expect(withWholeText(small).table.text).toBe(facts.table.text);
});

test("only the part that holds a directive is inflated to read it", () => {
  const small = compressed(factsOf(`#ifndef ELM_REGS_H\n#define ELM_REGS_H\n${REGISTERS}#endif\n`));
  const compressedParts = small.compressedParts.map((part, at) => (at === 2 ? part : Uint8Array.of(255)));
  const { source } = treeFileOf("regs.h", withWholeText({ ...small, compressedParts }));
  expect(source.guard.name).toBe("ELM_REGS_H");
  expect(source.macroDirectivesNamed("ELM_REG_1500")[0].body[0].text).toBe("1500");
  expect(() => source.macroDirectivesNamed("ELM_REG_3000")).toThrow();
});

test("a macro's users are found in any part", () => {
  const facts = withWholeText(compressed(factsOf(`${REGISTERS}#define ELM_LAST ELM_BASE\n`)));
  const users = definesUsing([treeFileOf("regs.h", facts).source], new Set(["ELM_BASE"]));
  expect(users.map(({ name }) => name)).toEqual(["ELM_LAST"]);
});

test("a file with a condition far down is left as it is", () => {
  const facts = factsOf(`${REGISTERS}#ifdef ELM_WIDE\n#endif\n`);
  expect(compressed(facts)).toBe(facts);
});
