import { evaluate } from "../../syntax/evaluation.ts";
import { MIRRORED, isComparison } from "../../syntax/expression.ts";
import type { BinaryExpression, ComparisonOperator, Expression } from "../../syntax/expression.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import { referencesTo, type MacroReference } from "./macro-references.ts";

/** A macro compared with a constant. `operator` reads with the macro on the left, however it was written. */
export interface Comparison extends MacroReference {
  readonly name: string;
  readonly node: BinaryExpression;
  readonly operator: ComparisonOperator;
  readonly constant: Expression;
  readonly value: number;
}

/** `X + 0` and `X - 0` read a macro that may be defined as nothing. */
function addsZero(node: Expression | undefined): boolean {
  return node?.kind === "binary" && "+-".includes(node.operator) && evaluate(node.right)?.value === 0n;
}

export function asComparison(reference: MacroReference): Comparison | undefined {
  const { file, at, leaf, around } = reference;
  const [operand, node] = addsZero(around[0]) ? around : [leaf, around[0]];
  if (leaf.kind !== "name" || node?.kind !== "binary" || !isComparison(node.operator)) return undefined;
  const [operator, constant] =
    node.left === operand ? [node.operator, node.right] : [MIRRORED[node.operator], node.left];
  const value = evaluate(constant)?.value;
  if (value === undefined) return undefined;
  return { file, at, leaf, around, name: leaf.token.text, node, operator, constant, value: Number(value) };
}

export function comparisonsOf(focus: Focus, names: Iterable<string>): Comparison[] {
  return [...names].flatMap((name) => referencesTo(focus, name).flatMap((reference) => asComparison(reference) ?? []));
}

export const isEquality = ({ operator }: Comparison): boolean => operator === "==" || operator === "!=";

/** The lowest value on the upper side of an ordering: 5 for both `>= 5` and `<= 4`. */
export function thresholdOf({ operator, value }: Pick<Comparison, "operator" | "value">): number {
  return operator === ">" || operator === "<=" ? value + 1 : value;
}
