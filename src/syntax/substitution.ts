import { tokenize, type Token } from "./lexer.ts";
import { LIMITS, LimitError } from "./limits.ts";

export interface Macro {
  /** Undefined for an object-like macro. A variadic macro's last parameter takes the remaining arguments. */
  readonly parameters: readonly string[] | undefined;
  readonly isVariadic: boolean;
  readonly body: readonly Token[];
}

type Tokens = readonly Token[];

const COMMA: Token = { kind: "punctuator", text: ",", start: 0, end: 0, spaceBefore: false };
/** Stands for an empty argument until `##` has been applied. */
const PLACEMARKER: Token = { ...COMMA, text: "" };
const LONGEST_PASTE = 1024;

const isPaste = (token: Token | undefined): boolean => token?.text === "##" || token?.text === "%:%:";

export function tooManyTokens(): LimitError {
  return new LimitError(`a macro expands through more than ${LIMITS.expansionTokens} tokens`);
}

export const withSpace = <T extends Token>(token: T, spaceBefore: boolean): T =>
  token.spaceBefore === spaceBefore ? token : { ...token, spaceBefore };

/** Tokens that make no single one stay apart. */
function paste(left: Token, right: Token): Token[] {
  if (right.text === "") return [left];
  if (left.text === "") return [withSpace(right, left.spaceBefore)];
  const text = left.text + right.text;
  if (text.length > LONGEST_PASTE) throw new LimitError(`## makes a token of more than ${LONGEST_PASTE} characters`);
  const [pasted] = tokenize(text);
  const { start, end, spaceBefore } = left;
  return pasted?.text === text ? [{ ...pasted, start, end, spaceBefore }] : [left, right];
}

function stringize(hash: Token, tokens: Tokens): Token {
  const spellings = tokens.map(({ kind, text, spaceBefore }, at) => {
    const escaped = kind === "string" || kind === "character" ? text.replace(/["\\]/g, "\\$&") : text;
    return at > 0 && spaceBefore ? ` ${escaped}` : escaped;
  });
  const text = `"${spellings.join("")}"`;
  if (text.length > LIMITS.expansionTokens) throw tooManyTokens();
  return { ...hash, kind: "string", text };
}

function withoutPlacemarkers(tokens: Tokens): Token[] {
  const kept: Token[] = [];
  let hasSpace = false;
  for (const token of tokens) {
    if (token.text !== "") kept.push(hasSpace ? withSpace(token, true) : token);
    hasSpace = token.text === "" && (hasSpace || token.spaceBefore);
  }
  return kept;
}

/** The place of the `)` that closes the `(` at a place. */
function closeOf(tokens: Tokens, open: number): number | undefined {
  if (tokens[open]?.text !== "(") return undefined;
  for (let at = open, depth = 0; at < tokens.length; at++) {
    if (tokens[at]!.text === "(") depth++;
    else if (tokens[at]!.text === ")" && --depth === 0) return at;
  }
  return undefined;
}

/**
 * A macro's body with its arguments put in, and `#`, `##` and `__VA_OPT__` applied. `prepare` expands an argument that
 * neither `#` nor `##` touches.
 */
export function substitute(
  { parameters, isVariadic, body }: Macro,
  given: readonly Tokens[],
  prepare: (argument: Tokens) => Tokens = (argument) => argument,
): Token[] {
  const rest = isVariadic ? parameters!.length - 1 : undefined;
  const written = (position: number): Tokens =>
    position === rest
      ? given.slice(rest).flatMap((argument, at) => (at === 0 ? argument : [COMMA, ...argument]))
      : (given[position] ?? []);
  const prepared: Tokens[] = [];
  const expanded = (position: number): Tokens => (prepared[position] ??= prepare(written(position)));
  const positionAt = (at: number): number => (body[at] && parameters ? parameters.indexOf(body[at].text) : -1);
  const lacksRest = (): boolean => given.length <= rest! || (rest === 0 && written(0).length === 0);

  const replaced = (start: number, end: number, mayHaveOptional: boolean): Token[] => {
    const result: Token[] = [];
    for (let at = start; at < end; at++) {
      const token = body[at]!;
      if (isPaste(token)) continue;
      let pastesLeft = isPaste(body[at - 1]) && result.length > 0;
      const isQuote = (token.text === "#" || token.text === "%:") && parameters !== undefined;
      const operand = isQuote ? at + 1 : at;
      const position = positionAt(operand);
      const close = mayHaveOptional && body[operand]?.text === "__VA_OPT__" ? closeOf(body, operand + 1) : undefined;

      let piece: Tokens;
      if (close !== undefined) piece = expanded(rest!).length > 0 ? replaced(operand + 2, close, false) : [];
      else if (position < 0) piece = [token];
      else piece = isQuote || pastesLeft || isPaste(body[at + 1]) ? written(position) : expanded(position);
      if (isQuote && (close !== undefined || position >= 0)) piece = [stringize(token, withoutPlacemarkers(piece))];
      // GNU's `, ## __VA_ARGS__` pastes nothing, and drops the comma where there are no such arguments.
      if (pastesLeft && !isQuote && position === rest && body[at - 2]?.text === ",") {
        if (lacksRest()) result.pop();
        pastesLeft = false;
      }
      at = close ?? (position < 0 ? at : operand);

      const first = piece[0] ?? PLACEMARKER;
      if (pastesLeft) result.push(...paste(result.pop()!, first));
      else result.push(withSpace(first, token.spaceBefore));
      for (let next = 1; next < piece.length; next++) result.push(piece[next]!);
      if (result.length > LIMITS.expansionTokens) throw tooManyTokens();
    }
    return result;
  };
  return withoutPlacemarkers(replaced(0, body.length, isVariadic));
}
