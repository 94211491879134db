import { tokenizeCode, type Token } from "../../syntax/lexer.ts";
import { scanLines } from "../../syntax/scanner.ts";
import type { SourceFile } from "../../syntax/directive.ts";
import { memoize } from "../../index/memo.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";

/** A logical line that is neither a directive nor all comment. */
export interface CodeLine {
  readonly line: number;
  /** From its first token on. Comments and strings are still in it, so search its tokens. */
  readonly text: string;
}

const split = memoize((bytes: Buffer): readonly CodeLine[] => {
  const whole = bytes.toString("latin1");
  return scanLines(bytes, "code").map(({ line, start, end }) => ({ line, text: whole.slice(start, end) }));
});

/** Empty for a file that could not be read again. */
export function codeLinesOf(file: SourceFile, { codeOf }: CheckContext): readonly CodeLine[] {
  const bytes = codeOf(file);
  return bytes ? split(bytes) : [];
}

export const tokensOf = memoize(({ text }: CodeLine): readonly Token[] => tokenizeCode(text));

/** The lines that have a word as a token, in a place that fits. */
export function linesWith(
  lines: readonly CodeLine[],
  word: string,
  fits: (tokens: readonly Token[], at: number) => boolean,
): CodeLine[] {
  return lines.filter(
    (line) => line.text.includes(word) && tokensOf(line).some(({ text }, at, all) => text === word && fits(all, at)),
  );
}

export const textAt = (tokens: readonly Token[], at: number): string => tokens[at]?.text ?? "";
