import type { Token } from "./lexer.ts";

export type UnaryOperator = "!" | "~" | "-" | "+";
export type ComparisonOperator = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type BinaryOperator = ComparisonOperator | "*" | "/" | "%" | "+" | "-" | "<<" | ">>" | "&" | "^" | "|" | ",";

/** An integer as the preprocessor has it: 64 bits, signed or not. */
export interface Integer {
  readonly value: bigint;
  readonly unsigned: boolean;
}

/** The first and last tokens of an expression, with any parentheses around it. */
interface Extent {
  readonly first: Token;
  readonly last: Token;
  readonly parenthesized?: boolean;
}

export interface NumberExpression extends Extent, Integer {
  readonly kind: "number";
}

/** `NAME`, or `defined(NAME)`. `token` is the name. */
export interface NameExpression extends Extent {
  readonly kind: "name" | "defined";
  readonly token: Token;
}

/** A function-like macro or an operator such as `__has_include`. Arguments stay tokens: they need not be expressions. */
export interface CallExpression extends Extent {
  readonly kind: "call";
  readonly token: Token;
  readonly arguments: readonly (readonly Token[])[];
}

export interface UnaryExpression extends Extent {
  readonly kind: "unary";
  readonly operator: UnaryOperator;
  readonly operand: Expression;
}

export interface BinaryExpression extends Extent {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** A whole run of `&&`, or of `||`. */
export interface LogicalExpression extends Extent {
  readonly kind: "and" | "or";
  readonly operands: readonly Expression[];
}

export interface TernaryExpression extends Extent {
  readonly kind: "ternary";
  readonly test: Expression;
  readonly ifTrue: Expression;
  readonly ifFalse: Expression;
}

export type Leaf = NameExpression | CallExpression;
export type Expression =
  NumberExpression | Leaf | UnaryExpression | BinaryExpression | LogicalExpression | TernaryExpression;

export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  [",", "?", "||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %"].flatMap((row, rank) =>
    row.split(" ").map((operator) => [operator, rank + 1] as const),
  ),
);
export const UNARY_PRECEDENCE = 13;

/** How tightly the outermost operator binds. Infinite for what no neighbour can break up. */
export function precedenceOf(expression: Expression): number {
  if (expression.parenthesized) return Infinity;
  if (expression.kind === "binary") return PRECEDENCE.get(expression.operator)!;
  if (expression.kind === "and") return PRECEDENCE.get("&&")!;
  if (expression.kind === "or") return PRECEDENCE.get("||")!;
  return expression.kind === "ternary" ? PRECEDENCE.get("?")! : Infinity;
}

/** The comparison that holds with the operands swapped. */
export const MIRRORED: Readonly<Record<ComparisonOperator, ComparisonOperator>> = {
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
  "==": "==",
  "!=": "!=",
};

const COMPARISONS: ReadonlySet<string> = new Set(Object.keys(MIRRORED));

export function isComparison(operator: string): operator is ComparisonOperator {
  return COMPARISONS.has(operator);
}

export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "and":
    case "or":
      return expression.operands;
    case "ternary":
      return [expression.test, expression.ifTrue, expression.ifFalse];
    default:
      return [];
  }
}

/** Visits an expression and all that it contains, outermost first and left to right. */
export function walk(
  expression: Expression,
  visit: (node: Expression, parent: Expression | undefined) => void,
  parent?: Expression,
): void {
  visit(expression, parent);
  if (expression.kind === "defined" || expression.kind === "name") return;
  if (expression.kind === "unary") return walk(expression.operand, visit, expression);
  for (const operand of operandsOf(expression)) walk(operand, visit, expression);
}

/** The operands of `&&` or `||`, also through parentheses. Any other expression is its own only operand. */
export function flatten(expression: Expression, kind: LogicalExpression["kind"]): Expression[] {
  if (expression.kind !== kind) return [expression];
  const { operands } = expression;
  const isFlat = operands.every((operand) => operand.kind !== kind);
  return isFlat ? operands.slice() : operands.flatMap((operand) => flatten(operand, kind));
}
