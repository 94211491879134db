import { PRECEDENCE, type BinaryOperator, type Expression, type UnaryOperator } from "./expression.ts";
import type { Token } from "./lexer.ts";
import { LIMITS, LimitError } from "./limits.ts";
import { literalValue } from "./literals.ts";

/** Why tokens are no expression as they stand. They may still become one when their macros are expanded. */
export class ParseFailure {
  constructor(
    readonly reason: string,
    /** Undefined where the tokens end too soon. */
    readonly token: Token | undefined,
  ) {}
}

const ALTERNATIVE_SPELLINGS = new Map([
  ["and", "&&"],
  ["or", "||"],
  ["not", "!"],
  ["not_eq", "!="],
  ["bitand", "&"],
  ["bitor", "|"],
  ["xor", "^"],
  ["compl", "~"],
]);
const UNARY_OPERATORS = new Set(["!", "~", "-", "+"]);

/** The operator that a token spells, or "" if it is an operand. */
export function operatorOf(token: Token | undefined): string {
  if (token?.kind === "punctuator") return token.text;
  return token === undefined || token.text.length > 6 ? "" : (ALTERNATIVE_SPELLINGS.get(token.text) ?? "");
}

/** Splits what follows the `(` at `open` at its top-level commas. Undefined if the parenthesis is never closed. */
export function readArguments(
  tokens: readonly Token[],
  open: number,
): { arguments: Token[][]; close: number } | undefined {
  const found: Token[][] = [[]];
  let depth = 0;
  for (let at = open + 1; at < tokens.length; at++) {
    const token = tokens[at]!;
    if (token.text === "(") depth++;
    else if (token.text === ")" && depth-- === 0) return { arguments: found, close: at };
    if (token.text === "," && depth === 0) found.push([]);
    else found.at(-1)!.push(token);
  }
  return undefined;
}

class Parser {
  private at = 0;
  private depth = 0;
  private failure: ParseFailure | undefined;

  constructor(private readonly tokens: readonly Token[]) {}

  parse(): Expression | ParseFailure {
    const expression = this.operation(0);
    const rest = this.tokens[this.at];
    if (expression && rest) this.fail(rest.text === ")" ? "this parenthesis closes nothing" : "an operator is missing");
    return this.failure ?? expression!;
  }

  private fail(reason: string): undefined {
    this.failure ??= new ParseFailure(reason, this.tokens[this.at]);
    return undefined;
  }

  private deepen(): void {
    if (++this.depth <= LIMITS.expressionDepth) return;
    throw new LimitError(`a condition is nested more than ${LIMITS.expressionDepth} deep`);
  }

  private accept(text: string): Token | undefined {
    return operatorOf(this.tokens[this.at]) === text ? this.tokens[this.at++] : undefined;
  }

  /** An operand, and every operator after it that binds tighter than `floor`. */
  private operation(floor: number): Expression | undefined {
    const { depth } = this;
    let left = this.operand();
    while (left) {
      const operator = operatorOf(this.tokens[this.at]);
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence <= floor) break;
      this.deepen();
      if (operator === "&&" || operator === "||") left = this.logical(left, operator, precedence);
      else if (operator === "?") left = this.ternary(left, precedence);
      else left = this.binary(left, operator as BinaryOperator, precedence);
    }
    this.depth = depth;
    return left;
  }

  private logical(left: Expression, operator: "&&" | "||", precedence: number): Expression | undefined {
    const operands = [left];
    while (this.accept(operator)) {
      const operand = this.operation(precedence);
      if (!operand) return undefined;
      operands.push(operand);
    }
    return {
      kind: operator === "&&" ? "and" : "or",
      operands,
      first: left.first,
      last: operands.at(-1)!.last,
      parenthesized: false,
    };
  }

  private binary(left: Expression, operator: BinaryOperator, precedence: number): Expression | undefined {
    this.at++;
    const right = this.operation(precedence);
    return (
      right && { kind: "binary", operator, left, right, first: left.first, last: right.last, parenthesized: false }
    );
  }

  private ternary(test: Expression, precedence: number): Expression | undefined {
    this.at++;
    const ifTrue = this.operation(0);
    if (!ifTrue || !this.accept(":")) return this.fail("`?` has no `:`");
    const ifFalse = this.operation(precedence - 1);
    return (
      ifFalse && { kind: "ternary", test, ifTrue, ifFalse, first: test.first, last: ifFalse.last, parenthesized: false }
    );
  }

  private operand(): Expression | undefined {
    const first = this.tokens[this.at];
    const operator = operatorOf(first);
    if (first && (operator === "(" || UNARY_OPERATORS.has(operator))) {
      this.at++;
      this.deepen();
      const expression = operator === "(" ? this.group(first) : this.unary(first, operator as UnaryOperator);
      this.depth--;
      return expression;
    }
    if (first === undefined || operator !== "") return this.fail("an operand is missing");
    if (first.kind === "identifier") return first.text === "defined" ? this.defined(first) : this.nameOrCall(first);
    const integer = literalValue(first);
    if (!integer) return this.fail("only integers can be compared");
    this.at++;
    return {
      kind: "number",
      value: integer.value,
      unsigned: integer.unsigned,
      first,
      last: first,
      parenthesized: false,
    };
  }

  private group(first: Token): Expression | undefined {
    const inner = this.operation(0);
    const last = this.accept(")");
    // A copy would have a hidden class of its own.
    if (inner && last) return Object.assign(inner, { first, last, parenthesized: true });
    return this.fail(this.tokens[this.at] ? "an operator is missing" : "a parenthesis is not closed");
  }

  private unary(first: Token, operator: UnaryOperator): Expression | undefined {
    const operand = this.operand();
    return operand && { kind: "unary", operator, operand, first, last: operand.last, parenthesized: false };
  }

  private defined(first: Token): Expression | undefined {
    this.at++;
    const open = this.accept("(");
    const token = this.tokens[this.at];
    if (token?.kind !== "identifier") return this.fail("`defined` needs a name");
    this.at++;
    const last = open ? this.accept(")") : token;
    return last
      ? { kind: "defined", token, first, last, parenthesized: false }
      : this.fail("`defined(` takes one name and then `)`");
  }

  private nameOrCall(token: Token): Expression | undefined {
    this.at++;
    if (this.tokens[this.at]?.text !== "(") {
      if (token.text !== "true" && token.text !== "false")
        return { kind: "name", token, first: token, last: token, parenthesized: false };
      return {
        kind: "number",
        value: token.text === "true" ? 1n : 0n,
        unsigned: false,
        first: token,
        last: token,
        parenthesized: false,
      };
    }
    const call = readArguments(this.tokens, this.at);
    this.at = call ? call.close + 1 : this.tokens.length;
    if (!call) return this.fail("a parenthesis is not closed");
    return {
      kind: "call",
      token,
      arguments: call.arguments,
      first: token,
      last: this.tokens[call.close]!,
      parenthesized: false,
    };
  }
}

/** Parses the condition of an `#if`. It throws only a LimitError. */
export function parseExpression(tokens: readonly Token[]): Expression | ParseFailure {
  if (tokens.length > LIMITS.conditionTokens) {
    throw new LimitError(`a condition has more than ${LIMITS.conditionTokens} tokens`);
  }
  return new Parser(tokens).parse();
}
