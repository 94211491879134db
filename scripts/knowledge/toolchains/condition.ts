// Evaluates the conditions of system headers, which are known to be well formed.
import { type Macro, tokensOf } from "./directives.ts";

export interface Environment {
  macro(name: string): Macro | undefined;
  /** Whether the compiler evaluates this name itself, as it does `__has_builtin`. */
  isOperator(name: string): boolean;
  answer(operator: string, argument: string): string;
}

/** Marks where the tokens of a macro end, after which it may be expanded again. */
interface End {
  readonly of: string;
}

function substitute({ parameters = [], body }: Macro, args: readonly string[][], environment: Environment): string[] {
  const tokens = tokensOf(body);
  const result: string[] = [];
  for (const [at, token] of tokens.entries()) {
    if (token === "##") continue;
    const position = parameters.indexOf(token === "__VA_ARGS__" ? "..." : token);
    const written =
      token === "__VA_ARGS__"
        ? args
            .slice(position)
            .flatMap((one) => [",", ...one])
            .slice(1)
        : args[position];
    const isPasted = tokens[at - 1] === "##" || tokens[at + 1] === "##";
    const [first = "", ...rest] = written ? (isPasted ? written : expand(written, environment)) : [token];
    result.push(tokens[at - 1] === "##" ? result.pop()! + first : first, ...rest);
  }
  return result.filter((token) => token !== "");
}

class Expander {
  private readonly pending: (string | End)[];
  private readonly active = new Set<string>();

  constructor(
    tokens: readonly string[],
    private readonly environment: Environment,
  ) {
    this.pending = tokens.toReversed();
  }

  all(): string[] {
    const { environment } = this;
    const result: string[] = [];
    for (let token = this.next(); token !== undefined; token = this.next()) {
      const macro = this.active.has(token) ? undefined : environment.macro(token);
      if (token === "defined") {
        const name = this.isCall() ? this.readArguments()[0]![0]! : this.next()!;
        result.push(environment.macro(name) ? "1" : "0");
      } else if (macro && environment.isOperator(token) && this.isCall()) {
        const [argument = []] = this.readArguments();
        const isComputed = token.startsWith("__has_include") && /^\w/.test(argument[0]!);
        result.push(environment.answer(token, (isComputed ? expand(argument, environment) : argument).join("")));
      } else if (macro && (!macro.parameters || this.isCall())) {
        const replacement = substitute(macro, macro.parameters ? this.readArguments() : [], environment);
        this.active.add(token);
        this.pending.push({ of: token }, ...replacement.reverse());
      } else {
        result.push(token);
      }
    }
    return result;
  }

  private next(): string | undefined {
    for (;;) {
      const token = this.pending.pop();
      if (typeof token !== "object") return token;
      this.active.delete(token.of);
    }
  }

  private isCall(): boolean {
    return this.pending.findLast((token) => typeof token === "string") === "(";
  }

  private readArguments(): string[][] {
    const args: string[][] = [[]];
    this.next();
    for (let depth = 0, token = this.next(); token && (depth > 0 || token !== ")"); token = this.next()) {
      depth += token === "(" ? 1 : token === ")" ? -1 : 0;
      if (token === "," && depth === 0) args.push([]);
      else args.at(-1)!.push(token);
    }
    return args;
  }
}

export function expand(tokens: readonly string[], environment: Environment): string[] {
  return new Expander(tokens, environment).all();
}

type Operation = (left: bigint, right: bigint) => bigint | boolean;

/** From the loosest to the tightest. A zero divisor only stands where the result is not used. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { "||": (a, b) => a !== 0n || b !== 0n },
  { "&&": (a, b) => a !== 0n && b !== 0n },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << b, ">>": (a, b) => a >> b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => b && a / b, "%": (a, b) => b && a % b },
];
const BINARY = new Map(
  LEVELS.flatMap((operations, level) => Object.entries(operations).map(([sign, apply]) => [sign, { level, apply }])),
);

/** These take what they read off the end of `tokens`, which is in reverse. */
function operand(tokens: string[]): bigint {
  const token = tokens.pop() ?? "";
  if (token === "!") return BigInt(operand(tokens) === 0n);
  if (token === "-") return -operand(tokens);
  if (token === "+") return operand(tokens);
  if (token === "~") return ~operand(tokens);
  if (/^\d/.test(token)) return BigInt(token.replace(/[ul]+$|'/gi, "").replace(/^0(?=\d)/, "0o"));
  if (/^[A-Za-z_]\w*$/.test(token)) return BigInt(token === "true");
  // musl asks whether char is signed, and wchar_t. They are on x86-64, where it is read.
  if (token === "'\\xff'") return -1n;
  if (token === "L'\\0'") return 0n;
  if (token !== "(") throw new Error(`Cannot evaluate "${token}" in a condition`);
  const value = choice(tokens);
  tokens.pop();
  return value;
}

function binary(tokens: string[], loosest: number): bigint {
  let value = operand(tokens);
  for (let found; (found = BINARY.get(tokens.at(-1) ?? "")) && found.level >= loosest;) {
    tokens.pop();
    value = BigInt(found.apply(value, binary(tokens, found.level + 1)));
  }
  return value;
}

function choice(tokens: string[]): bigint {
  const test = binary(tokens, 0);
  if (tokens.at(-1) !== "?") return test;
  tokens.pop();
  const first = choice(tokens);
  tokens.pop();
  const second = choice(tokens);
  return test === 0n ? second : first;
}

export function evaluate(condition: readonly string[], environment: Environment): boolean {
  return choice(expand(condition, environment).reverse()) !== 0n;
}
