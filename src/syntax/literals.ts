import type { Integer } from "./expression.ts";
import type { Token } from "./lexer.ts";

// The i64 suffixes are MSVC's, and wb is C23's.
const INTEGER = /^(0x[\da-f]+|0b[01]+|0o?[0-7]*|[1-9]\d*)(u?(?:ll?|z|wb|i(?:8|16|32|64))?|(?:ll?|z|wb)u)$/;
const PLAIN_DECIMAL = /^(?:0|[1-9]\d{0,8})$/;
const CHARACTER = /^(u8|[uUL])?'(?:\\x([\da-fA-F]+)|\\([0-7]{1,3})|\\(.)|([^\\']))(.*)'$/u;
const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
const LONGEST_NUMBER = 140;
const SIGNED_LIMIT = 1n << 63n;

function numberValue(text: string): Integer | undefined {
  if (PLAIN_DECIMAL.test(text)) return { value: BigInt(Number(text)), unsigned: false };
  const match = text.length > LONGEST_NUMBER ? null : INTEGER.exec(text.toLowerCase().replaceAll("'", ""));
  if (!match || match[1] === "0o") return undefined;
  const value = BigInt.asUintN(64, BigInt(match[1]!.replace(/^0(?=\d)/, "0o")));
  return { value, unsigned: match[2]!.includes("u") || value >= SIGNED_LIMIT };
}

/** A constant of several characters has a value that each compiler chooses: here, that of the first. */
function characterValue(text: string): Integer | undefined {
  const match = CHARACTER.exec(text);
  if (!match) return undefined;
  const [, prefix, hexadecimal, octal, escaped, plain] = match;
  let code: number;
  if (hexadecimal !== undefined) code = parseInt(hexadecimal.slice(-8), 16);
  else if (octal !== undefined) code = parseInt(octal, 8);
  else code = ESCAPES[escaped ?? ""] ?? (escaped ?? plain)!.codePointAt(0)!;
  return { value: prefix === undefined ? BigInt.asIntN(8, BigInt(code)) : BigInt(code), unsigned: false };
}

/** The value of an integer or character constant, or undefined if the token is neither. */
export function literalValue({ kind, text }: Token): Integer | undefined {
  if (kind === "number") return numberValue(text);
  return kind === "character" ? characterValue(text) : undefined;
}
