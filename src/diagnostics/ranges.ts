import type { Directive } from "../syntax/directive.ts";
import type { Token } from "../syntax/lexer.ts";
import type { Edit, Range } from "./diagnostic.ts";

/** A token, an expression, or any run of a directive's own tokens. */
export type Span = Token | { readonly first: Token; readonly last: Token };

/** The range of a span or, by default, of the directive from its `#` to its last token. */
export function rangeOf(directive: Directive, span?: Span): Range {
  const whole = { first: directive.hash, last: directive.tokens.at(-1) ?? directive.keyword ?? directive.hash };
  const { first, last } = span === undefined ? whole : "first" in span ? span : { first: span, last: span };
  const end = directive.positionAt(last.end);
  return { ...directive.positionAt(first.start), endLine: end.line, endColumn: end.column };
}

/** The source text of a span, with any comments and splices inside it. */
export function textOf(directive: Directive, span: Span): string {
  const { first, last } = "first" in span ? span : { first: span, last: span };
  return directive.text.slice(first.start, last.end).replace(/\r\n?/g, "\n");
}

/** All that stands before the keyword, such as `#  `, for writing a new directive in the same style. */
export function leadOf({ text, hash, keyword }: Directive): string {
  const lead = text.slice(0, keyword?.start ?? hash.end);
  return /^[ \t]*#[ \t]*$/.test(lead) ? lead : "#";
}

export function replace(directive: Directive, span: Span | undefined, text: string): Edit {
  return { ...rangeOf(directive, span), text };
}

/** Adds whole lines above a directive. */
export function insertBefore({ line }: { readonly line: number }, lines: readonly string[]): Edit {
  return { line, column: 1, endLine: line, endColumn: 1, text: `${lines.join("\n")}\n` };
}

/** Adds whole lines below a directive. */
export function insertAfter(directive: Directive, lines: readonly string[]): Edit {
  const { line, column } = directive.positionAt(Infinity);
  return { line, column, endLine: line, endColumn: column, text: `\n${lines.join("\n")}` };
}

/** Takes a directive out, with its line break where another line is sure to follow. */
export function remove(directive: Directive): Edit {
  const { file, row, line, endLine } = directive;
  const whole = { line, column: 1, endLine: endLine + 1, endColumn: 1 };
  return { ...(row + 1 < file.rowCount ? whole : rangeOf(directive)), text: "" };
}
