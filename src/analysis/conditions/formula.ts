import type { ComparisonOperator } from "../../syntax/expression.ts";

/**
 * A statement about variables. A variable is a macro or a probe such as `__has_include(<span>)`: it is undefined, and
 * then 0, or it is defined as an integer. `size` counts nodes, and a shared one each time.
 */
export type Formula = { readonly size: number } & (
  | { readonly kind: "constant"; readonly value: boolean }
  | { readonly kind: "defined"; readonly variable: string }
  | { readonly kind: "atLeast"; readonly variable: string; readonly bound: number }
  | { readonly kind: "not"; readonly operand: Formula }
  | { readonly kind: "and" | "or"; readonly operands: readonly Formula[] }
);

export type Atom = Extract<Formula, { variable: string }>;

export const TRUE: Formula = { kind: "constant", value: true, size: 1 };
export const FALSE: Formula = { kind: "constant", value: false, size: 1 };

const OPAQUE_MARK = "?";

/** A variable for something that we could not see into. It may be tied to others in ways that the formula lacks. */
export const opaque = (text: string): string => (isOpaque(text) ? text : OPAQUE_MARK + text);
export const isOpaque = (variable: string): boolean => variable.startsWith(OPAQUE_MARK);

export const defined = (variable: string): Formula => ({ kind: "defined", variable, size: 1 });
export const atLeast = (variable: string, bound: number): Formula => ({ kind: "atLeast", variable, bound, size: 1 });

export function not(operand: Formula): Formula {
  if (operand.kind === "constant") return operand.value ? FALSE : TRUE;
  return operand.kind === "not" ? operand.operand : { kind: "not", operand, size: operand.size + 1 };
}

function join(kind: "and" | "or", parts: readonly Formula[]): Formula {
  const decisive = kind === "and" ? FALSE : TRUE;
  const neutral = kind === "and" ? TRUE : FALSE;
  let last = neutral;
  let count = 0;
  let size = 1;
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at]!;
    if (part === decisive) return decisive;
    if (part === neutral) continue;
    last = part;
    count++;
    size += part.size;
  }
  if (count < 2) return last;
  return { kind, operands: count === parts.length ? parts.slice() : parts.filter(isOpen), size };
}

const isOpen = ({ kind }: Formula): boolean => kind !== "constant";

export const allOf = (parts: readonly Formula[]): Formula => join("and", parts);
export const anyOf = (parts: readonly Formula[]): Formula => join("or", parts);
export const and = (...parts: Formula[]): Formula => join("and", parts);
export const or = (...parts: Formula[]): Formula => join("or", parts);
/** That one holds and the other does not. */
export const differs = (a: Formula, b: Formula): Formula => or(and(a, not(b)), and(not(a), b));

export function comparison(variable: string, operator: ComparisonOperator, value: number): Formula {
  switch (operator) {
    case ">=":
      return atLeast(variable, value);
    case ">":
      return atLeast(variable, value + 1);
    case "<":
      return not(atLeast(variable, value));
    case "<=":
      return not(atLeast(variable, value + 1));
    case "==":
      return and(atLeast(variable, value), not(atLeast(variable, value + 1)));
    case "!=":
      return or(not(atLeast(variable, value)), atLeast(variable, value + 1));
  }
}

/** `#if variable`. */
export const nonZero = (variable: string): Formula => comparison(variable, "!=", 0);

export function atomsOf(formula: Formula): Atom[] {
  const atoms: Atom[] = [];
  const seen = new Set([formula]);
  for (const node of seen) {
    if (node.kind === "not") seen.add(node.operand);
    else if ("operands" in node) for (const operand of node.operands) seen.add(operand);
    else if (node.kind !== "constant") atoms.push(node);
  }
  return atoms;
}

export function hasAtom(formula: Formula, fits: (atom: Atom) => boolean): boolean {
  if (formula.kind === "not") return hasAtom(formula.operand, fits);
  if (formula.kind === "constant") return false;
  if (formula.kind === "defined" || formula.kind === "atLeast") return fits(formula);
  for (let at = 0; at < formula.operands.length; at++) if (hasAtom(formula.operands[at]!, fits)) return true;
  return false;
}

export function variablesOf(formula: Formula): Set<string> {
  return new Set(atomsOf(formula).map(({ variable }) => variable));
}

/** Replaces atoms, and simplifies. `replace` is told whether one stands under a negation, and returns undefined to keep it. */
export function rewrite(
  formula: Formula,
  replace: (atom: Atom, isNegated: boolean) => Formula | undefined,
  isNegated = false,
): Formula {
  if (formula.kind === "constant") return formula;
  if (formula.kind === "not") {
    const operand = rewrite(formula.operand, replace, !isNegated);
    return operand === formula.operand ? formula : not(operand);
  }
  if (formula.kind === "defined" || formula.kind === "atLeast") return replace(formula, isNegated) ?? formula;
  let operands: Formula[] | undefined;
  for (let at = 0; at < formula.operands.length; at++) {
    const operand = rewrite(formula.operands[at]!, replace, isNegated);
    if (operand !== formula.operands[at]) (operands ??= formula.operands.slice())[at] = operand;
  }
  return operands ? join(formula.kind, operands) : formula;
}

/** Gives variables values, and simplifies. A value of undefined means that the macro is not defined. */
export function assign(formula: Formula, values: ReadonlyMap<string, number | undefined>): Formula {
  return rewrite(formula, (atom) => {
    if (!values.has(atom.variable)) return undefined;
    const value = values.get(atom.variable);
    return (atom.kind === "defined" ? value !== undefined : (value ?? 0) >= atom.bound) ? TRUE : FALSE;
  });
}
