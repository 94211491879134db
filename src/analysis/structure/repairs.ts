import { probeOperator } from "../../knowledge/probe-operators.ts";
import type { Branch } from "../../syntax/directive.ts";
import { walk } from "../../syntax/expression.ts";
import { spell, tokenize, type Token } from "../../syntax/lexer.ts";
import { ParseFailure, operatorOf, parseExpression, readArguments } from "../../syntax/parser.ts";
import { editDistance } from "../spelling/edit-distance.ts";
import type { Project } from "../../index/project.ts";
import { bodyOf } from "../conditions/macro-references.ts";
import type { Fix } from "../../diagnostics/diagnostic.ts";
import { replace, type Span } from "../../diagnostics/ranges.ts";
import { code } from "../../diagnostics/wording.ts";

/** A directive as it was probably meant. */
export interface Repair {
  readonly keyword: string;
  readonly condition: string;
  readonly confident: boolean;
}

const MISTYPED_OPERATORS = new Map([
  ["=", "=="],
  ["===", "=="],
  ["=>", ">="],
  ["=<", "<="],
  ["<>", "!="],
  ["!==", "!="],
  ["&&&", "&&"],
  ["|||", "||"],
  ["&&&&", "&&"],
  ["||||", "||"],
]);
const LEFTOVER_KEYWORDS = new Map([
  ["if", ""],
  ["elif", ""],
  ["ifdef", "defined "],
  ["ifndef", "!defined "],
  ["def", "defined "],
  ["ndef", "!defined "],
]);
const LONGEST_REPAIRED = 200;
const LOGICAL = new Set(["&&", "||"]);
const BETWEEN_NAMES = new Set(["&&", "||", "!", "(", ")"]);
const BITWISE = new Set(["|", "&"]);

export const parses = (tokens: readonly Token[]): boolean => !(parseExpression(tokens) instanceof ParseFailure);

export const isNearDefined = (word: string): boolean =>
  word !== "defined" && editDistance(word.toLowerCase(), "defined", 1) <= 1;

/** A list of names as `#ifdef` or `defined(...)` was wrongly given it: each that stands alone gets its own `defined`. */
export function withDefined(tokens: readonly Token[], prefix = ""): string {
  const hasNumbers = tokens.some(({ kind }) => kind === "number");
  const separates = (next: Token | undefined): boolean =>
    !next || BETWEEN_NAMES.has(operatorOf(next)) || (!hasNumbers && BITWISE.has(operatorOf(next)));
  const isAlone = (at: number): boolean =>
    separates(tokens[at - 1]) &&
    separates(tokens[at + 1]) &&
    tokens[at + 1]?.text !== "(" &&
    !(tokens[at - 1]?.text === "(" && tokens[at - 2]?.kind === "identifier" && !operatorOf(tokens[at - 2]));
  const isName = (token: Token): boolean =>
    token.kind === "identifier" && token.text !== "defined" && !operatorOf(token);
  return spell(
    tokens.map((token, at) =>
      isName(token) && isAlone(at) ? { ...token, text: `${prefix}defined(${token.text})` } : token,
    ),
  );
}

const splice = (tokens: readonly Token[], start: number, end: number, text: string): string =>
  spell([...tokens.slice(0, start), { ...tokens[start]!, text }, ...tokens.slice(end)]).trim();

/** `defined(A || B)` and `defined(A != 0)`. */
function overfullDefined(tokens: readonly Token[], at: number): string | undefined {
  const call = tokens[at]!.text === "defined" && tokens[at + 1]?.text === "(" && readArguments(tokens, at + 1);
  const inside = call && call.arguments.length === 1 ? call.arguments[0]! : [];
  if (!call || inside.length < 2) return undefined;
  const isWhole = at === 0 && call.close === tokens.length - 1;
  return splice(tokens, at, call.close + 1, isWhole ? withDefined(inside) : `(${withDefined(inside)})`);
}

/** Each condition that one edit at this token makes. */
function editsAt(tokens: readonly Token[], at: number): string[] {
  const { text } = tokens[at]!;
  const joined = text + (tokens[at + 1]?.text ?? " ");
  return [
    MISTYPED_OPERATORS.has(joined) ? splice(tokens, at, at + 2, MISTYPED_OPERATORS.get(joined)!) : undefined,
    joined === "=!" && !tokens[at + 1]!.spaceBefore ? splice(tokens, at, at + 2, "!=") : undefined,
    text === "=" ? spell(tokens.map((token) => (token.text === "=" ? { ...token, text: "==" } : token))) : undefined,
    at === 0 && LEFTOVER_KEYWORDS.has(text) ? LEFTOVER_KEYWORDS.get(text)! + spell(tokens.slice(1)) : undefined,
    isNearDefined(text) ? splice(tokens, at, at + 1, "defined") : undefined,
    text === "defined" && tokens[at + 1]?.text === "defined" ? splice(tokens, at, at + 2, text) : undefined,
    overfullDefined(tokens, at),
    at === tokens.length - 1 && (text === ";" || text === ":") ? spell(tokens.slice(0, -1)) : undefined,
  ].filter((candidate) => candidate !== undefined);
}

/** Where a parenthesis belongs is a guess. */
function guessesFor(tokens: readonly Token[], failedAt: number): string[] {
  const failed = tokens[failedAt];
  if (!failed) return [LOGICAL.has(tokens.at(-1)!.text) ? spell(tokens.slice(0, -1)) : `${spell(tokens)})`];
  if (failed.text === ")") return [splice(tokens, failedAt, failedAt + 1, "")];
  return failedAt > 0 ? [splice(tokens, failedAt - 1, failedAt, `${tokens[failedAt - 1]!.text})`)] : [];
}

/** The condition that one edit makes of an `#if` or `#elif` that does not parse. */
export function repairCondition({ kind, tokens, failure }: Branch): Repair | undefined {
  if (tokens.length === 0) return kind === "elif" ? { keyword: "else", condition: "", confident: true } : undefined;
  if (tokens.length > LONGEST_REPAIRED) return undefined;
  const isValid = (condition: string): boolean => parses(tokenize(condition));
  const certain = tokens.flatMap((_, at) => editsAt(tokens, at)).find(isValid);
  const condition = certain ?? guessesFor(tokens, tokens.indexOf(failure!.token!)).find(isValid);
  return condition === undefined ? undefined : { keyword: kind, condition, confident: certain !== undefined };
}

export function spellingOf({ keyword, condition }: Repair): string {
  return `#${keyword} ${condition}`.trimEnd();
}

/** Whether a directive parses in every configuration, and may stand where this one does. */
export function isSafeDirective(
  { macros }: Project,
  keyword: string,
  tokens: readonly Token[],
  isLast: boolean,
): boolean {
  if (keyword === "else") return isLast;
  if (keyword.endsWith("def"))
    return !keyword.startsWith("el") && tokens.length === 1 && tokens[0]!.kind === "identifier";
  const condition = parseExpression(tokens);
  if (condition instanceof ParseFailure) return false;
  let isSafe = true;
  walk(condition, (node) => {
    // What is called may be undefined, and what is read may be defined as nothing.
    if (node.kind === "name")
      isSafe &&= !probeOperator(node.token.text) && macros.definitions(node.token.text).every(bodyOf);
    else if (node.kind === "call") isSafe = false;
  });
  return isSafe;
}

export function fixFor(project: Project, branch: Branch, repair: Repair): Fix {
  const span: Span = { first: branch.keyword!, last: branch.tokens.at(-1) ?? branch.keyword! };
  const edits = [replace(branch, span, spellingOf(repair).slice(1))];
  const isLast = branch.conditional.branches.at(-1) === branch;
  const confident = repair.confident && isSafeDirective(project, repair.keyword, tokenize(repair.condition), isLast);
  return { description: `write ${code(spellingOf(repair))}`, edits, confident };
}
