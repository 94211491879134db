import { ONE, ZERO, applyBinary, applyUnary } from "../../syntax/evaluation.ts";
import { MIRRORED, isComparison, type BinaryOperator, type Integer } from "../../syntax/expression.ts";
import { FALSE, TRUE, and, anyOf, comparison, defined, nonZero, not, opaque, or, type Formula } from "./formula.ts";

/** An integer that the configuration decides. */
export interface Unknown {
  readonly variable: string;
  /** For arithmetic such as `MAJOR * 100 + MINOR`: its macros, and its value where none of them is defined. */
  readonly arithmetic?: { readonly macros: readonly string[]; readonly whenUndefined: Integer | undefined };
}

export type Term = Integer | Unknown;

/** What an expression comes to, case by case. Exactly one `when` holds. */
export type Value = readonly { readonly when: Formula; readonly term: Term }[];

const MOST_CASES = 64;
const LONGEST_VARIABLE = 400;

export const always = (term: Term): Value => [{ when: TRUE, term }];
const isFixed = (value: Value): boolean => value.length === 1 && value[0]!.when === TRUE;
export const isInteger = (term: Term): term is Integer => "value" in term;
export const sizeOf = (value: Value): number => value.reduce((sum, { when }) => sum + when.size, 0);

export function fromFormula(formula: Formula): Value {
  if (formula.kind === "constant") return always(formula.value ? ONE : ZERO);
  return [
    { when: formula, term: ONE },
    { when: not(formula), term: ZERO },
  ];
}

/** Joins values that each apply under a condition. The conditions must exclude each other and cover all. */
export function choose(choices: readonly (readonly [Formula, Value])[]): Value {
  const cases: Value[number][] = [];
  for (const choice of choices) {
    if (choice[0] !== FALSE) for (const { when, term } of choice[1]) cases.push({ when: and(choice[0], when), term });
  }
  return cases;
}

function termTruth(term: Term, test: (variable: string) => Formula, holds: (value: Integer) => boolean): Formula {
  if (isInteger(term)) return holds(term) ? TRUE : FALSE;
  if (!term.arithmetic?.whenUndefined) return test(term.variable);
  const anyDefined = anyOf(term.arithmetic.macros.map(defined));
  return holds(term.arithmetic.whenUndefined)
    ? or(not(anyDefined), test(term.variable))
    : and(anyDefined, test(term.variable));
}

/** Where `#if` takes the value as true. */
export function truthOf(value: Value): Formula {
  const truths = value.map(({ term }) => termTruth(term, nonZero, (integer) => integer.value !== 0n));
  if (truths.every((truth) => truth === TRUE)) return TRUE;
  return anyOf(value.map(({ when }, at) => and(when, truths[at]!)));
}

const label = (term: Term): string => (isInteger(term) ? String(term.value) : term.variable);
const macrosOf = (term: Term): readonly string[] =>
  isInteger(term) ? [] : (term.arithmetic?.macros ?? [term.variable]);
const baseOf = (term: Term): Integer | undefined =>
  isInteger(term) ? term : term.arithmetic ? term.arithmetic.whenUndefined : ZERO;

function unknownResult(operator: BinaryOperator, left: Term, right: Term): Unknown | undefined {
  const variable = opaque(`(${label(left)} ${operator} ${label(right)})`);
  if (variable.length > LONGEST_VARIABLE) return undefined;
  const [a, b] = [baseOf(left), baseOf(right)];
  const macros = [...new Set([...macrosOf(left), ...macrosOf(right)])];
  return { variable, arithmetic: { macros, whenUndefined: a && b && applyBinary(operator, a, b) } };
}

function combineTerms(operator: BinaryOperator, left: Term, right: Term): Value | undefined {
  if (isInteger(left) && isInteger(right)) {
    const result = applyBinary(operator, left, right);
    return result && always(result);
  }
  if (isInteger(left) && isComparison(operator)) return combineTerms(MIRRORED[operator], right, left);
  if (isInteger(right) && isComparison(operator) && Number.isSafeInteger(Number(right.value) + 1)) {
    const test = (variable: string): Formula => comparison(variable, operator, Number(right.value));
    return fromFormula(termTruth(left, test, (integer) => applyBinary(operator, integer, right)!.value !== 0n));
  }
  // `X + 0` is how code reads a macro that may be defined as nothing.
  if (isInteger(right) && right.value === 0n && (operator === "+" || operator === "-")) return always(left);
  const result = unknownResult(operator, left, right);
  return result && always(result);
}

/** Undefined where it divides by zero, or has too many cases to follow. */
export function combine(operator: BinaryOperator, left: Value, right: Value): Value | undefined {
  if (left.length * right.length > MOST_CASES) return undefined;
  if (isFixed(left) && isFixed(right)) return combineTerms(operator, left[0]!.term, right[0]!.term);
  const choices: [Formula, Value][] = [];
  for (const a of left) {
    for (const b of right) {
      const result = combineTerms(operator, a.term, b.term);
      if (!result) return undefined;
      choices.push([and(a.when, b.when), result]);
    }
  }
  const value = choose(choices);
  return isComparison(operator) && value.length > 2 ? fromFormula(truthOf(value)) : value;
}

export function negate(operator: "-" | "~", value: Value): Value | undefined {
  return combine("-", always(applyUnary(operator, ZERO)), value);
}
