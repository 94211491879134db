import { isComparison, type BinaryOperator, type ComparisonOperator } from "./expression.ts";
import type { Expression, Integer, Leaf, UnaryOperator } from "./expression.ts";

export const ZERO: Integer = { value: 0n, unsigned: false };
export const ONE: Integer = { value: 1n, unsigned: false };

const truth = (holds: boolean): Integer => (holds ? ONE : ZERO);

function wrap(value: bigint, unsigned: boolean): Integer {
  return { value: unsigned ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value), unsigned };
}

export function compare<T extends bigint | number>(left: T, operator: ComparisonOperator, right: T): boolean {
  if (left === right) return operator.endsWith("=") && operator !== "!=";
  return operator === "!=" || operator.startsWith(left < right ? "<" : ">");
}

export function applyUnary(operator: UnaryOperator, { value, unsigned }: Integer): Integer {
  if (operator === "!") return truth(value === 0n);
  return wrap(operator === "~" ? ~value : operator === "-" ? -value : value, unsigned);
}

/** As in GCC, a negative count shifts the other way. */
function shiftLeft({ value, unsigned }: Integer, count: bigint): Integer {
  return wrap(value << (count > 64n ? 64n : count < -64n ? -64n : count), unsigned);
}

/** Undefined for a division by zero. */
export function applyBinary(operator: BinaryOperator, left: Integer, right: Integer): Integer | undefined {
  if (operator === ",") return right;
  if (operator === "<<" || operator === ">>") return shiftLeft(left, operator === "<<" ? right.value : -right.value);
  const unsigned = left.unsigned || right.unsigned;
  const a = wrap(left.value, unsigned).value;
  const b = wrap(right.value, unsigned).value;
  if (isComparison(operator)) return truth(compare(a, operator, b));
  switch (operator) {
    case "+":
      return wrap(a + b, unsigned);
    case "-":
      return wrap(a - b, unsigned);
    case "*":
      return wrap(a * b, unsigned);
    case "&":
      return wrap(a & b, unsigned);
    case "^":
      return wrap(a ^ b, unsigned);
    case "|":
      return wrap(a | b, unsigned);
    default:
      return b === 0n ? undefined : wrap(operator === "/" ? a / b : a % b, unsigned);
  }
}

/**
 * The value of an expression, or undefined where it hangs on a leaf whose value is unknown.
 * `unknown && 0` is still 0, and `unknown || 1` is still 1.
 */
export function evaluate(
  expression: Expression,
  valueOf: (leaf: Leaf) => Integer | undefined = () => undefined,
): Integer | undefined {
  switch (expression.kind) {
    case "number":
      return { value: expression.value, unsigned: expression.unsigned };
    case "unary": {
      const operand = evaluate(expression.operand, valueOf);
      return operand && applyUnary(expression.operator, operand);
    }
    case "binary": {
      const left = evaluate(expression.left, valueOf);
      const right = evaluate(expression.right, valueOf);
      return left && right && applyBinary(expression.operator, left, right);
    }
    case "and":
    case "or": {
      const decisive = expression.kind === "or";
      let known = true;
      for (const operand of expression.operands) {
        const result = evaluate(operand, valueOf);
        if (!result) known = false;
        else if ((result.value !== 0n) === decisive) return truth(decisive);
      }
      return known ? truth(!decisive) : undefined;
    }
    case "ternary": {
      const test = evaluate(expression.test, valueOf);
      const arms = [evaluate(expression.ifFalse, valueOf), evaluate(expression.ifTrue, valueOf)];
      const chosen = test && arms[Number(test.value !== 0n)];
      const unsigned = arms.some((arm) => arm?.unsigned);
      return chosen && wrap(chosen.value, unsigned);
    }
    default:
      return valueOf(expression);
  }
}
