import { entriesOf, isText, type Value } from "./yaml-tree.ts";
import { pastBound } from "../reader-bounds.ts";

/** Undefined stands for a value that only a run can tell. */
type Result = string | boolean | undefined;

/** Looks up `matrix.config.cxx`, given as its lower-case parts. */
export type Contexts = (path: readonly string[]) => Value | undefined;

/** Stands in a text for an expression whose value is not known. */
export const UNRESOLVED = "$?";

const TOKEN = /'(?:[^']|'')*'|[\w.*-]+|[=!<>]=|&&|\|\||\S/g;
const LONGEST_EXPRESSION = 2000;

const isTrue = (value: Result): boolean | undefined =>
  value === undefined ? undefined : value !== "" && value !== false && value !== "false" && value !== "0";
const folded = (value: string | boolean): string => String(value).toLowerCase();

function call(name: string, args: readonly Result[]): Result {
  if (name === "success" || name === "always") return true;
  const [first, ...rest] = args;
  if (first === undefined || rest.includes(undefined)) return undefined;
  const [text, part] = [folded(first), folded(rest[0] ?? "")];
  if (name === "contains") return text.includes(part);
  if (name === "startswith") return text.startsWith(part);
  if (name === "endswith") return text.endsWith(part);
  if (name === "format") return String(first).replace(/\{(\d)\}/g, (_, at: string) => String(rest[Number(at)]));
  return name === "join" ? first : undefined;
}

function evaluate(expression: string, contexts: Contexts): Result {
  if (expression.length > LONGEST_EXPRESSION) return pastBound("build-compilers", undefined);
  const tokens = expression.match(TOKEN) ?? [];
  let at = 0;
  const accept = (token: string): boolean => tokens[at] === token && ++at > 0;

  function operand(): Result {
    const token = tokens[at++] ?? "";
    if (token === "!") {
      const holds = isTrue(operand());
      return holds === undefined ? undefined : !holds;
    }
    if (token === "(") return list()[0];
    if (accept("(")) return call(token.toLowerCase(), list());
    if (token.startsWith("'")) return token.slice(1, -1).replaceAll("''", "'");
    if (/^(?:\d|true$|false$)/.test(token)) return token;
    if (token === "null") return "";
    const value = contexts(token.toLowerCase().split("."));
    if (value === undefined || isText(value)) return value?.text;
    return entriesOf(value)
      .map(({ text }) => text)
      .join(" ");
  }

  function list(): Result[] {
    const values: Result[] = [];
    while (at < tokens.length && !accept(")")) if (!accept(",")) values.push(either());
    return values;
  }

  function comparison(): Result {
    const left = operand();
    const operator = /^(?:[=!]=|[<>]=?)$/.test(tokens[at] ?? "") ? tokens[at++] : undefined;
    if (operator === undefined) return left;
    const right = operand();
    if (left === undefined || right === undefined || /[<>]/.test(operator)) return undefined;
    return (folded(left) === folded(right)) === (operator === "==");
  }

  function both(): Result {
    let value = comparison();
    while (accept("&&")) {
      const right = comparison();
      if (value === undefined) value = isTrue(right) === false ? false : undefined;
      else if (isTrue(value)) value = right;
    }
    return value;
  }

  function either(): Result {
    let value = both();
    while (accept("||")) {
      const right = both();
      if (isTrue(value) === false) value = right;
    }
    return value;
  }

  const value = either();
  return at === tokens.length ? value : undefined;
}

/** Fills in each `${{ }}`. */
export function interpolate(text: string, contexts: Contexts): string {
  if (!text.includes("${{")) return text;
  return text.replace(/\$\{\{([^]{0,2000}?)\}\}/g, (_, inside: string) =>
    String(evaluate(inside, contexts) ?? UNRESOLVED),
  );
}

/** Whether an `if:` certainly keeps its step or job from running. */
export function isSkipped(condition: string | undefined, contexts: Contexts): boolean {
  return condition !== undefined && isTrue(evaluate(condition.replace(/\$\{\{|\}\}/g, ""), contexts)) === false;
}
