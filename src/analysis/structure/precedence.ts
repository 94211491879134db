import { PROCESSOR_NAMES } from "../../knowledge/processor-names.ts";
import type { Branch } from "../../syntax/directive.ts";
import { walk, type Expression } from "../../syntax/expression.ts";
import { replace, textOf } from "../../diagnostics/ranges.ts";
import type { Problem } from "../../diagnostics/rule.ts";
import { code } from "../../diagnostics/wording.ts";

/** The compilers that take the same code on every processor, and so are listed together. */
const PORTABLE_COMPILERS = ["__clang__", "__GNUC__"];

const PROCESSORS = [...PROCESSOR_NAMES.values()].flat();

function has(expression: Expression, names: readonly string[]): boolean {
  let isThere = false;
  walk(expression, (node) => {
    isThere ||= "token" in node && names.includes(node.token.text);
  });
  return isThere;
}

/** Finds `CLANG || GCC && X86`, where the test of the processor is meant for both compilers. */
export function faultOfPrecedence(branch: Branch): Problem | undefined {
  const { condition } = branch;
  const [first, second, more] = condition?.kind === "or" ? condition.operands : [];
  if (!first || second?.kind !== "and" || second.parenthesized || more) return undefined;
  const [rival, ...rest] = second.operands as [Expression, ...Expression[]];
  const isCompiler = (operand: Expression): boolean =>
    operand.kind !== "unary" && has(operand, PORTABLE_COMPILERS) && !has(operand, PROCESSORS);
  const processor = rest.find((operand) => operand.kind !== "unary" && has(operand, PROCESSORS));
  if (!processor || !isCompiler(first) || !isCompiler(rival) || has(processor, PORTABLE_COMPILERS)) return undefined;
  const span = { first: first.first, last: rival.last };
  const description = "put the compilers in parentheses";
  return {
    at: branch,
    // Over the compilers it would hide other findings on their tests.
    span: processor,
    severity: "warning",
    message: `${code("&&")} binds tighter than ${code("||")}, so the first compiler takes this branch on every processor`,
    help: description,
    fix: { description, edits: [replace(branch, span, `(${textOf(branch, span)})`)], confident: false },
  };
}
