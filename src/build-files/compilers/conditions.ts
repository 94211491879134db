import { BUILD_TERMS } from "./facts.ts";
import { pastBound } from "../reader-bounds.ts";

const LONGEST_CONDITION = 4000;
const { unknown } = BUILD_TERMS;

function joined(operator: string, conditions: readonly string[], ofNone: string): string {
  const text = conditions.join(operator);
  if (conditions.length < 2) return text || ofNone;
  return text.length > LONGEST_CONDITION ? pastBound("build-compilers", unknown) : `(${text})`;
}

export const allOf = (conditions: readonly string[]): string => joined(" && ", conditions, "1");
export const anyOf = (conditions: readonly string[]): string => joined(" || ", conditions, "0");
export const not = (condition: string): string => `!(${condition})`;
export const testsCompiler = (condition: string): boolean =>
  /IS_|COMPILER_VERSION|__GNUC__|__clang|_MSC_/.test(condition);

/** The `if`s that are open at one point of a build file. */
export class OpenBranches {
  private readonly open: { readonly passed: string[]; current: string }[] = [];
  /** What must hold for no `return` to have been run. */
  private readonly notReturned: string[] = [];

  get isUnconditional(): boolean {
    return this.open.length === 0;
  }

  get condition(): string {
    if (this.open.length + this.notReturned.length > 40) return unknown;
    return allOf([...this.notReturned, ...this.open.flatMap(({ passed, current }) => [...passed, current])]);
  }

  enter(condition: string): void {
    this.open.push({ passed: [], current: condition });
  }

  otherwise(condition = "1"): void {
    const last = this.open.at(-1);
    if (!last) return;
    last.passed.splice(0, Infinity, allOf([...last.passed, not(last.current)]));
    last.current = condition;
  }

  leave(): void {
    this.open.pop();
  }

  /** A `return` that does not hang on the compiler is taken for an include guard. */
  return(): void {
    if (testsCompiler(this.condition)) this.notReturned.push(not(this.condition));
  }
}

/** Turns words with parentheses and `and`, `or` and `not` into an `#if` expression. `atom` is given each run of other words. */
export function booleanExpression(words: readonly string[], atom: (words: readonly string[]) => string): string {
  const OPERATORS: Readonly<Record<string, string>> = { and: "&&", or: "||", not: "!", "(": "(", ")": ")" };
  const parts: string[] = [];
  let run: string[] = [];
  let calls = 0;
  for (const word of [...words, ")"]) {
    const isInCall = calls > 0 || (word === "(" && run.length > 0);
    const isOperator =
      !isInCall && Object.hasOwn(OPERATORS, word.toLowerCase()) && !(/^not$/i.test(word) && run.length > 0);
    if (isInCall) calls += Number(word === "(") - Number(word === ")");
    if (!isOperator) run.push(word);
    else {
      parts.push(...(run.length > 0 ? [atom(run)] : []), OPERATORS[word.toLowerCase()]!);
      run = [];
    }
  }
  return words.length > 200 || calls > 0 ? unknown : `(${parts.join(" ")}`;
}
