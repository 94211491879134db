import { operandsOf, type Expression, type Leaf } from "./expression.ts";
import type { Token } from "./lexer.ts";
import { trimmed } from "./trimmed.ts";

/** One place in an expression that reads a name. */
export interface NameRead {
  readonly name: string;
  readonly token: Token;
  /**
   * - `defined`: `#ifdef X` or `defined(X)`
   * - `value`: `#if X`
   * - `call`: `#if X(...)`
   * - `argument`: `#if F(X)`, where `leaf` is the call
   */
  readonly form: "defined" | "value" | "call" | "argument";
  readonly leaf: Leaf;
  /** The expression that has `leaf` as an operand. */
  readonly parent: Expression | undefined;
}

function addReads(node: Expression, parent: Expression | undefined, reads: NameRead[]): void {
  if (node.kind === "unary") return addReads(node.operand, node, reads);
  if (node.kind !== "defined" && node.kind !== "name" && node.kind !== "call") {
    for (const operand of operandsOf(node)) addReads(operand, node, reads);
    return;
  }
  const form = node.kind === "name" ? "value" : node.kind;
  reads.push({ name: node.token.text, token: node.token, form, leaf: node, parent });
  if (node.kind !== "call") return;
  for (const argument of node.arguments) {
    for (const token of argument) {
      if (token.kind !== "identifier" || token.text === "defined") continue;
      reads.push({ name: token.text, token, form: "argument", leaf: node, parent });
    }
  }
}

/** From left to right. */
export function readsOf(expression: Expression): readonly NameRead[] {
  const reads: NameRead[] = [];
  addReads(expression, undefined, reads);
  return trimmed(reads);
}
