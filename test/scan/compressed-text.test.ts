import { expect, test } from "vitest";
import { readFileFacts, treeFileOf } from "../../src/index/tree-file.ts";
import { compressed, withWholeText } from "../../src/scan/reading/compressed-text.ts";

const REGISTERS = Array.from({ length: 4000 }, (_, at) => `#define ELM_REG_${at}${" ".repeat(40)}${at} // é\n`).join(
  "",
);
const factsOf = (text) => readFileFacts("regs.h", Buffer.from(text), false);
const textsOf = (facts) => treeFileOf("regs.h", facts).source.directives.map(({ text }) => text);

test("a table of registers is kept small, and reads the same", () => {
  const facts = factsOf(`#ifndef ELM_REGS_H\n#define ELM_REGS_H\n${REGISTERS}#endif\n`);
  const small = compressed(facts);
  expect(small.table.text.length + small.compressedText.length).toBeLessThan(facts.table.text.length / 5);
  expect(textsOf(withWholeText(small))).toEqual(textsOf(facts));

  // Bytes that cannot be inflated show that building its tree does not try to.
  const unread = treeFileOf("regs.h", withWholeText({ ...small, compressedText: Uint8Array.of(255) }));
  expect(unread.source.guard.name).toBe("ELM_REGS_H");
  expect(unread.weight).toBe(treeFileOf("regs.h", facts).weight);
});

test("a file with a condition far down is left as it is", () => {
  const facts = factsOf(`${REGISTERS}#ifdef ELM_WIDE\n#endif\n`);
  expect(compressed(facts)).toBe(facts);
});
