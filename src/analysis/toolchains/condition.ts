import { probeOperator } from "../../knowledge/probe-operators.ts";
import { evaluate, ONE, ZERO } from "../../syntax/evaluation.ts";
import { expand } from "../../syntax/expansion.ts";
import { type Expression, type Integer, type Leaf, walk } from "../../syntax/expression.ts";
import type { Token } from "../../syntax/lexer.ts";
import { ParseFailure, parseExpression } from "../../syntax/parser.ts";
import { type Doubt, doubtAbout, jointDoubt } from "./binding.ts";
import { probeOf } from "./probes.ts";
import type { Scope } from "./scope.ts";

/** `invalid` is a condition that the preprocessor rejects. */
export type Verdict = { readonly kind: "integer"; readonly value: bigint } | { readonly kind: "invalid" } | Doubt;

const INVALID: Verdict = { kind: "invalid" };

const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join(" ");

export interface Expansion {
  readonly tokens: readonly Token[];
  /** The macros met on the way that could not be expanded. */
  readonly doubts: ReadonlyMap<string, Doubt>;
}

export function expandIn(scope: Scope, tokens: readonly Token[], withToolchains = true): Expansion {
  const doubts = new Map<string, Doubt>();
  const expanded = expand(tokens, (name) => {
    const binding = withToolchains ? scope.lookUp(name) : scope.boundTo(name);
    if (binding?.kind === "doubt" && !probeOperator(name)) doubts.set(name, binding);
    return binding?.kind === "macro" ? binding.macro : undefined;
  });
  return { tokens: expanded, doubts };
}

function valueOfLeaf(scope: Scope, leaf: Leaf, fromPath: string): Integer | Doubt {
  const name = leaf.token.text;
  const binding = scope.lookUp(name);
  if (leaf.kind === "call") {
    const operator = binding.kind === "doubt" && binding.isDefined ? probeOperator(name) : undefined;
    const value = operator && scope.ask(probeOf(operator, leaf, fromPath));
    if (value !== undefined) return { value, unsigned: false };
    if (!operator && binding.kind === "doubt") return binding;
    const call = `${name}(${textOf(leaf.arguments.flat()).replaceAll(" ", "")})`;
    return doubtAbout(call, [call]);
  }
  if (binding.kind === "doubt") return leaf.kind === "defined" && binding.isDefined ? ONE : binding;
  return leaf.kind === "defined" && binding.kind === "macro" ? ONE : ZERO;
}

/** The value of a condition that has no macro left to expand. */
export function decideExpression(
  scope: Scope,
  expression: Expression,
  tokens: readonly Token[],
  from: string,
): Verdict {
  const doubts: Doubt[] = [];
  const result = evaluate(expression, (leaf) => {
    const value = valueOfLeaf(scope, leaf, from);
    if (!("causes" in value)) return value;
    doubts.push(value);
    return undefined;
  });
  if (result) return { kind: "integer", value: result.value };
  // With no leaf in doubt, it divides by zero.
  return doubts.length > 0 ? jointDoubt(textOf(tokens), doubts) : INVALID;
}

function callsNoMacro(scope: Scope, expression: Expression): boolean {
  let found = false;
  walk(expression, (node) => (found ||= node.kind === "call" && scope.lookUp(node.token.text).kind !== "doubt"));
  return found;
}

/** The value of tokens in an `#if` of the file at `fromPath`. It throws only a LimitError. */
export function decide(scope: Scope, { tokens, doubts }: Expansion, fromPath: string): Verdict {
  // A doubtful macro that has vanished was pasted or quoted, and the result has no trace of it.
  const hasLostDoubt = [...doubts.keys()].some((name) => !tokens.some(({ text }) => text === name));
  const isC = scope.profile.language === "c";
  const expression = parseExpression(
    isC ? tokens.map((token) => (token.text === "true" ? { ...token, text: "false" } : token)) : tokens,
  );
  if (hasLostDoubt || expression instanceof ParseFailure) {
    return doubts.size > 0 ? jointDoubt(textOf(tokens), [...doubts.values()]) : INVALID;
  }
  // MSVC only warns of such a call.
  if (scope.profile.wasProbed && callsNoMacro(scope, expression)) return INVALID;
  return decideExpression(scope, expression, tokens, fromPath);
}
