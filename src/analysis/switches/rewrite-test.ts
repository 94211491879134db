import type { Branch } from "../../syntax/directive.ts";
import { ONE, ZERO, evaluate } from "../../syntax/evaluation.ts";
import { operandsOf, walk, type Expression } from "../../syntax/expression.ts";
import type { Edit } from "../../diagnostics/diagnostic.ts";
import { replace } from "../../diagnostics/ranges.ts";

function readsOnly(expression: Expression, name: string): boolean {
  const names = new Set<string>();
  walk(expression, (node) => void ("token" in node && names.add(node.token.text)));
  return names.size === 1 && names.has(name);
}

/** The largest parts of a condition that read this name and no other, such as `defined(X) && X != 0`. */
export function partsReading(expression: Expression, name: string): Expression[] {
  if (readsOnly(expression, name)) return [expression];
  if (expression.kind !== "and" && expression.kind !== "or") {
    return operandsOf(expression).flatMap((operand) => partsReading(operand, name));
  }
  const parts: Expression[] = [];
  let run: Expression[] = [];
  for (const operand of [...expression.operands, undefined]) {
    if (operand && readsOnly(operand, name)) {
      run.push(operand);
      continue;
    }
    if (run.length > 0)
      parts.push({ kind: expression.kind, operands: run, first: run[0]!.first, last: run.at(-1)!.last });
    if (operand) parts.push(...partsReading(operand, name));
    run = [];
  }
  return parts;
}

/** Whether the part holds with the name set to 1 and not otherwise, or the reverse. Undefined if it is neither. */
function holdsWhenSet(part: Expression): boolean | undefined {
  const [whenSet, whenZero, whenUndefined] = [
    evaluate(part, () => ONE),
    evaluate(part, ({ kind }) => (kind === "defined" ? ONE : ZERO)),
    evaluate(part, () => ZERO),
  ].map((result) => result?.value !== 0n);
  return whenSet === whenZero && whenSet === whenUndefined ? undefined : whenSet;
}

/** Edits that put a tester's call wherever a branch reads a name as a flag. Undefined where it reads it in another way. */
export function rewriteTest(
  branch: Branch,
  name: string,
  testFor: (holdsWhenSet: boolean) => string | undefined,
): Edit[] | undefined {
  const edits = branch.kind.endsWith("def") ? [replace(branch, branch.keyword, branch.kind.replace(/n?def$/, ""))] : [];
  for (const part of partsReading(branch.condition!, name)) {
    const sense = holdsWhenSet(part);
    const test = sense === undefined ? undefined : testFor(sense);
    if (test === undefined) return undefined;
    // `#if(X)` has nothing but its parenthesis between the keyword and the condition.
    edits.push(replace(branch, part, part.first.start === branch.keyword!.end ? ` ${test}` : test));
  }
  return edits;
}
