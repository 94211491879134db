import type { Branch } from "../../syntax/directive.ts";
import type { Expression, Leaf } from "../../syntax/expression.ts";
import type { Conditions } from "./conditions.ts";
import { differs, TRUE, type Formula } from "./formula.ts";

type Replacer = (leaf: Leaf) => Expression | undefined;

function replaceLeaves(node: Expression, replacer: Replacer): Expression {
  const visit = (operand: Expression): Expression => replaceLeaves(operand, replacer);
  if ("token" in node) return replacer(node) ?? node;
  if ("operands" in node) return { ...node, operands: node.operands.map(visit) };
  if (node.kind === "unary") return { ...node, operand: visit(node.operand) };
  if (node.kind === "binary") return { ...node, left: visit(node.left), right: visit(node.right) };
  if (node.kind === "number") return node;
  return { ...node, test: visit(node.test), ifTrue: visit(node.ifTrue), ifFalse: visit(node.ifFalse) };
}

export const numberFor = ({ first, last }: Leaf, value: 0n | 1n): Expression => ({
  kind: "number",
  value,
  unsigned: false,
  first,
  last,
});

/** A branch's condition with some of its leaves replaced. */
function conditionWith(conditions: Conditions, branch: Branch, replacer: Replacer): Formula {
  return branch.condition ? conditions.truthOf(replaceLeaves(branch.condition, replacer), branch) : TRUE;
}

/** Where a branch's condition would come out otherwise with some of its leaves replaced. */
export function whereChanged(conditions: Conditions, branch: Branch, replacer: Replacer): Formula {
  return differs(conditions.of(branch), conditionWith(conditions, branch, replacer));
}

/** Where a branch's condition hangs on whether a name holds. */
export function whereDecides(conditions: Conditions, branch: Branch, name: string): Formula {
  return differs(conditionIf(conditions, branch, name, 0n), conditionIf(conditions, branch, name, 1n));
}

/** A branch's condition, were all its tests of a name false or true. */
export const conditionIf = (conditions: Conditions, branch: Branch, name: string, value: 0n | 1n): Formula =>
  conditionWith(conditions, branch, (leaf) => (leaf.token.text === name ? numberFor(leaf, value) : undefined));
