import { Define, type Directive } from "../../syntax/directive.ts";
import { ZERO } from "../../syntax/evaluation.ts";
import { expand, substitute } from "../../syntax/expansion.ts";
import { PRECEDENCE, UNARY_PRECEDENCE, isComparison, precedenceOf } from "../../syntax/expression.ts";
import type { CallExpression, Expression, NameExpression, UnaryExpression } from "../../syntax/expression.ts";
import { spell, tokenize, type Token } from "../../syntax/lexer.ts";
import { LIMITS } from "../../syntax/limits.ts";
import { ParseFailure, parseExpression } from "../../syntax/parser.ts";
import { getOrCreate } from "../../index/memo.ts";
import { DEEPEST_EXPANSION, FREE, LARGEST_MACRO, type Binding, type Bindings, type Meaning } from "./bindings.ts";
import { FALSE, TRUE, allOf, and, anyOf, comparison, defined, not, opaque, type Formula } from "./formula.ts";
import { always, choose, combine, fromFormula, negate, sizeOf, truthOf, type Value } from "./value.ts";

const MOST_EXPANSIONS = 2000;

/** Where an expression is being read, and what its expansion has used up. */
interface Site {
  readonly at: Directive | undefined;
  readonly expanding: readonly string[];
  readonly whole: { expansionsLeft: number; variesByPlace: boolean };
  /** Of the innermost parentheses: whether a macro's body, such as `A || B` beside `&&`, regroups what they hold. */
  readonly group: { isBroken: boolean };
}

/** A token of an argument. The preprocessor expands those before it passes them on, and we do so only at the end. */
interface Deferred extends Token {
  /** The macros that were being expanded where the argument was written. Only those are hidden from it. */
  readonly within?: readonly string[];
}

function deferred({ kind, text, start, end, spaceBefore, within }: Deferred, here: readonly string[]): Deferred {
  return { kind, text, start, end, spaceBefore, within: within ?? here };
}

const defer = (argument: readonly Token[], within: readonly string[]): Deferred[] =>
  argument.map((token) => (token.kind === "identifier" ? deferred(token, within) : token));
const unknown = (text: string): Value => always({ variable: opaque(text) });
const newSite = (at: Directive | undefined): Site => ({
  at,
  expanding: [],
  whole: { expansionsLeft: MOST_EXPANSIONS, variesByPlace: false },
  group: { isBroken: false },
});

const inNewGroup = ({ at, expanding, whole }: Site): Site => ({ at, expanding, whole, group: { isBroken: false } });

const inExpansion = ({ at, whole, group }: Site, expanding: string[]): Site => ({ at, expanding, whole, group });

function isLogic(expression: Expression): boolean {
  const { kind } = expression;
  return kind === "defined" || kind === "and" || kind === "or" || (kind === "unary" && expression.operator === "!");
}

/** The variable for a call that is not seen through: `__has_include(<span>)`. */
export function callVariable(name: string, argument: string): string {
  return `${name}(${argument})`;
}

function pastes({ body, parameters = [] }: Define, position: number): boolean {
  const isBesidePaste = (at: number): boolean => body[at - 1]?.text === "##" || body[at + 1]?.text === "##";
  return body.some(({ text }, at) => text === parameters[position] && isBesidePaste(at));
}

/** Works out what an expression comes to in each configuration, expanding macros case by case. */
export class Lowering {
  private readonly unknowns = new Map<Directive | undefined, Map<Expression, Value>>();
  private unknownCount = 0;
  /** The conditions that mean the same at any line. Directives with the same text share their expression. */
  readonly sameEverywhere = new Map<Expression, Formula>();

  constructor(private readonly bindings: Bindings) {}

  ofExpression(expression: Expression, at: Directive | undefined): Value {
    return this.lowerGroup(expression, newSite(at));
  }

  /** The same as `truthOf(ofExpression(...))`. */
  truthOf(expression: Expression, at: Directive | undefined): Formula {
    const known = this.sameEverywhere.get(expression);
    if (known) return known;
    const site = newSite(at);
    const truth = this.lowerTruth(expression, 0, site);
    if (!site.whole.variesByPlace) this.sameEverywhere.set(expression, truth);
    return truth;
  }

  ofTokens(tokens: readonly Token[], at: Directive | undefined): Value {
    return this.lowerTokens(tokens, 0, newSite(at));
  }

  /** `tightness` is the precedence of the operator around the expression, which may break up a macro's body. */
  private lower(expression: Expression, tightness: number, site: Site): Value {
    if (expression.parenthesized || tightness === 0) return this.lowerGroup(expression, site);
    return this.lowerBare(expression, tightness, site);
  }

  /** Most conditions are only logic, which needs no cases. */
  private lowerTruth(expression: Expression, tightness: number, site: Site): Formula {
    if (!isLogic(expression))
      return this.plainComparison(expression, site) ?? truthOf(this.lower(expression, tightness, site));
    if (!expression.parenthesized && tightness > 0) return this.lowerLogic(expression, site);
    const inner = inNewGroup(site);
    const truth = this.lowerLogic(expression, inner);
    return inner.group.isBroken ? truthOf(this.unknownFor(expression, site)) : truth;
  }

  /** `NAME >= 3`, where the name is a variable of its own. Most other conditions are made of these. */
  private plainComparison(expression: Expression, site: Site): Formula | undefined {
    if (expression.kind !== "binary") return undefined;
    const { left, operator, right } = expression;
    if (left.kind !== "name" || right.kind !== "number" || !isComparison(operator)) return undefined;
    const value = Number(right.value);
    const isPlain = site.expanding.length === 0 && !this.bindings.variesByPlace(left.token.text);
    return isPlain && Number.isSafeInteger(value + 1) ? comparison(left.token.text, operator, value) : undefined;
  }

  /** For an expression that `isLogic`. */
  private lowerLogic(expression: Expression, site: Site): Formula {
    if (expression.kind === "defined") return this.isDefined(expression.token.text, site);
    if (expression.kind !== "and" && expression.kind !== "or") {
      return not(this.lowerTruth((expression as UnaryExpression).operand, UNARY_PRECEDENCE, site));
    }
    const around = PRECEDENCE.get(expression.kind === "and" ? "&&" : "||")! - 1;
    const operands = expression.operands.map((operand) => this.lowerTruth(operand, around, site));
    return expression.kind === "and" ? allOf(operands) : anyOf(operands);
  }

  private lowerGroup(expression: Expression, site: Site): Value {
    const inner = inNewGroup(site);
    const value = this.lowerBare(expression, 0, inner);
    return inner.group.isBroken ? this.unknownFor(expression, site) : value;
  }

  private lowerBare(expression: Expression, tightness: number, site: Site): Value {
    switch (expression.kind) {
      case "number":
        return always({ value: expression.value, unsigned: expression.unsigned });
      case "name":
      case "call":
        return this.lowerMacro(expression, tightness, site);
      case "defined":
      case "and":
      case "or":
        return fromFormula(this.lowerLogic(expression, site));
      case "unary": {
        const { operator } = expression;
        if (operator === "!") return fromFormula(this.lowerLogic(expression, site));
        const operand = this.lower(expression.operand, UNARY_PRECEDENCE, site);
        return operator === "+" ? operand : (negate(operator, operand) ?? this.unknownFor(expression, site));
      }
      case "binary": {
        const around = PRECEDENCE.get(expression.operator)!;
        const left = this.lower(expression.left, around - 1, site);
        const result = combine(expression.operator, left, this.lower(expression.right, around, site));
        if (result && sizeOf(result) <= LIMITS.formulaSize) return result;
        const mayDivideByZero = !result && (expression.operator === "/" || expression.operator === "%");
        const value = this.unknownFor(expression, site);
        return mayDivideByZero ? value : this.bindings.pastBound(site.at, value);
      }
      case "ternary": {
        const around = PRECEDENCE.get("?")!;
        const test = truthOf(this.lower(expression.test, around, site));
        const value = choose([
          [test, this.lower(expression.ifTrue, 0, site)],
          [not(test), this.lower(expression.ifFalse, around - 1, site)],
        ]);
        return sizeOf(value) <= LIMITS.formulaSize
          ? value
          : this.bindings.pastBound(site.at, this.unknownFor(expression, site));
      }
    }
  }

  private bindingOf(name: string, { at, whole }: Site): Binding | "opaque" {
    if (!this.bindings.variesByPlace(name)) return FREE;
    whole.variesByPlace = true;
    return this.bindings.of(name, at);
  }

  private isDefined(name: string, site: Site): Formula {
    const binding = this.bindingOf(name, site);
    if (binding === FREE) return defined(name);
    if (binding === "opaque") return defined(this.bindings.opaqueVariable(name, site.at));
    if (binding.every(({ to }) => to instanceof Define)) return TRUE;
    return anyOf(
      binding.map(({ when, to }) => and(when, to === "outside" ? defined(name) : to === "undefined" ? FALSE : TRUE)),
    );
  }

  private lowerMacro(use: NameExpression | CallExpression, tightness: number, site: Site): Value {
    const name = use.token.text;
    if (use.kind === "name" && this.bindings.view === "literal") return always({ variable: name });
    const given = use.kind === "call" ? use.arguments : undefined;
    const called = (callee: string): string => (given ? callVariable(callee, given.map(spell).join(",")) : callee);
    const unseen = (): Value => unknown(called(this.bindings.opaqueVariable(name, site.at)));
    const expanding = (use.token as Deferred).within ?? site.expanding;
    if (expanding.includes(name)) return given ? unseen() : always(ZERO);
    const binding = this.bindingOf(name, site);
    if (binding === "opaque") return unseen();
    if (expanding.length > DEEPEST_EXPANSION) return this.bindings.pastBound(site.at, unseen());

    const inner = inExpansion(site, [...expanding, name]);
    const valueAs = (to: Meaning): Value => {
      if (to === "outside") return always({ variable: called(name) });
      if (to === "undefined" || (to.parameters && !given)) return always(ZERO);
      if (!given) return this.lowerTokens(substitute(to, []), tightness, inner);
      if (to.parameters) {
        if (this.needsExpansion(to, given)) return unseen();
        const body = substitute(to, given, (argument) => defer(argument, expanding));
        return this.lowerTokens(body, tightness, inner);
      }
      // `#define HAS __has_include`, then `HAS(<span>)`.
      const [alias, more] = to.body;
      return alias?.kind === "identifier" && !more
        ? this.lowerMacro({ ...use, token: alias }, tightness, inner)
        : unseen();
    };
    const hadBudget = site.whole.expansionsLeft >= 0;
    const value = choose(binding.map(({ when, to }) => [when, valueAs(to)]));
    if (hadBudget && site.whole.expansionsLeft < 0 && site.expanding.length === 0) this.refuseRunaway(use, site);
    return sizeOf(value) > LARGEST_MACRO ? this.bindings.pastBound(site.at, unseen()) : value;
  }

  /** A macro with too many cases to follow is only opaque. One whose single expansion passes the limit is refused. */
  private refuseRunaway(use: NameExpression | CallExpression, { at }: Site): void {
    const text = use.token.text + (use.kind === "call" ? `(${use.arguments.map(spell).join(",")})` : "");
    expand(tokenize(text), (name) => {
      const binding = this.bindings.of(name, at);
      return binding === "opaque" ? undefined : binding.map(({ to }) => to).find((to) => to instanceof Define);
    });
  }

  /** Whether the call hangs on what an argument has already expanded to, as Linux's `IS_ENABLED` does. */
  private needsExpansion(macro: Define, given: readonly (readonly Deferred[])[]): boolean {
    return given.some((argument, position) =>
      argument.some(({ within, text }) => within && (pastes(macro, position) || this.bindings.mayHoldComma(text))),
    );
  }

  private lowerTokens(tokens: readonly Token[], tightness: number, site: Site): Value {
    site.whole.expansionsLeft -= 1 + (tokens.length >> 4);
    if (site.whole.expansionsLeft < 0) return this.bindings.pastBound(site.at, unknown(spell(tokens)));
    const parsed = parseExpression(tokens);
    if (parsed instanceof ParseFailure) return this.lowerOperatorMacro(tokens, parsed.token, tightness, site);
    if (precedenceOf(parsed) > tightness) return this.lower(parsed, tightness, site);
    site.group.isBroken = true;
    return unknown(spell(tokens));
  }

  /** Tokens that do not parse may do so once a macro has become an operator, as a switch does in `(1 SWITCH 1)`. */
  private lowerOperatorMacro(tokens: readonly Token[], token: Token | undefined, tightness: number, site: Site): Value {
    const binding = token?.kind === "identifier" ? this.bindingOf(token.text, site) : "opaque";
    if (!token || binding === "opaque" || site.expanding.length > DEEPEST_EXPANSION) return unknown(spell(tokens));
    const inner = inExpansion(site, [...site.expanding, token.text]);
    const valueAs = (to: Meaning): Value => {
      if (!(to instanceof Define) || to.parameters) return unknown(spell(tokens));
      const replaced = tokens.flatMap((each) => (each.text === token.text ? to.body : each));
      return this.lowerTokens(replaced, tightness, inner);
    };
    const value = choose(binding.map(({ when, to }) => [when, valueAs(to)]));
    return sizeOf(value) > LARGEST_MACRO ? this.bindings.pastBound(site.at, unknown(spell(tokens))) : value;
  }

  /** A variable that stands for this expression in this directive, and for no other. */
  private unknownFor(expression: Expression, { at, whole }: Site): Value {
    whole.variesByPlace = true;
    const ofDirective = getOrCreate(this.unknowns, at, () => new Map<Expression, Value>());
    return getOrCreate(ofDirective, expression, () => unknown(`${this.bindings.view} ${this.unknownCount++}`));
  }
}
