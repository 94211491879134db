import { spell, tokenize, type Token } from "./lexer.ts";
import { LIMITS, LimitError } from "./limits.ts";

export interface Macro {
  /** Undefined for an object-like macro. A variadic macro's last parameter takes the remaining arguments. */
  readonly parameters: readonly string[] | undefined;
  readonly isVariadic: boolean;
  readonly body: readonly Token[];
}

type Tokens = readonly Token[];

const COMMA: Token = { kind: "punctuator", text: ",", start: 0, end: 0, spaceBefore: false };
const LONGEST_PASTE = 1024;

const isPaste = (token: Token | undefined): boolean => token?.text === "##" || token?.text === "%:%:";

function paste(left: Token, right: Token): Token[] {
  const text = left.text + right.text;
  if (text.length > LONGEST_PASTE) throw new LimitError(`## makes a token of more than ${LONGEST_PASTE} characters`);
  return tokenize(text).map(({ kind, text }) => ({ ...left, kind, text }));
}

/** A macro's body with its arguments put in, and `#` and `##` applied. `prepare` expands an argument that neither touches. */
export function substitute(
  { parameters = [], isVariadic, body }: Macro,
  given: readonly Tokens[],
  prepare: (argument: Tokens) => Tokens = (argument) => argument,
): Token[] {
  const argumentFor = (token: Token | undefined): Tokens | undefined => {
    const position = token?.kind === "identifier" ? parameters.indexOf(token.text) : -1;
    if (position < 0) return undefined;
    if (!isVariadic || position < parameters.length - 1) return given[position] ?? [];
    return given.slice(position).flatMap((argument, at) => (at === 0 ? argument : [COMMA, ...argument]));
  };

  const result: Token[] = [];
  let previousWasEmpty = true;
  for (let at = 0; at < body.length; at++) {
    const token = body[at]!;
    if (isPaste(token)) continue;
    const pastesLeft = isPaste(body[at - 1]);
    const quoted = token.text === "#" ? argumentFor(body[at + 1]) : undefined;
    let piece = argumentFor(token);
    if (quoted) {
      piece = [{ ...token, kind: "string", text: JSON.stringify(spell(quoted)) }];
      at++;
    } else if (piece && !pastesLeft && !isPaste(body[at + 1])) {
      piece = prepare(piece);
    }
    piece ??= [token];
    for (const [position, next] of piece.entries()) {
      if (position > 0) result.push(next);
      else if (pastesLeft && !previousWasEmpty) result.push(...paste(result.pop()!, next));
      else result.push(next.spaceBefore === token.spaceBefore ? next : { ...next, spaceBefore: token.spaceBefore });
    }
    if (result.length > LIMITS.expansionTokens) throw tooManyTokens();
    previousWasEmpty = piece.length === 0 && (previousWasEmpty || !pastesLeft);
  }
  return result;
}

function tooManyTokens(): LimitError {
  return new LimitError(`a macro expands through more than ${LIMITS.expansionTokens} tokens`);
}

/** A token with the macros that it came out of, which it may not expand to again. */
interface Painted extends Token {
  readonly hidden?: ReadonlySet<string>;
}

/** Takes a call's arguments off a stack of pending tokens, whose top is the `(`. Undefined if they are not closed. */
function popArguments(pending: Painted[]): { given: Painted[][]; close: Painted } | undefined {
  const given: Painted[][] = [[]];
  let depth = 0;
  for (let at = pending.length - 2; at >= 0; at--) {
    const token = pending[at]!;
    if (token.text === "(") depth++;
    else if (token.text === ")" && depth-- === 0) {
      pending.length = at;
      return { given, close: token };
    }
    if (token.text === "," && depth === 0) given.push([]);
    else given.at(-1)!.push(token);
  }
  return undefined;
}

/** Expands the macros of a condition, leaving the operand of `defined` alone. It throws only a LimitError. */
export function expand(
  tokens: Tokens,
  lookUp: (name: string) => Macro | undefined,
  limit: number = LIMITS.expansionTokens,
): Token[] {
  let budget = limit;

  const expandAll = (input: Tokens, depth: number): Painted[] => {
    if (depth > LIMITS.expressionDepth)
      throw new LimitError(`macro calls nest more than ${LIMITS.expressionDepth} deep`);
    const pending: Painted[] = input.toReversed();
    const output: Painted[] = [];
    for (let token = pending.pop(); token; token = pending.pop()) {
      const isProtected = output.at(output.at(-1)?.text === "(" ? -2 : -1)?.text === "defined";
      const macro = token.kind === "identifier" && !isProtected && !token.hidden?.has(token.text) && lookUp(token.text);
      const call = macro && macro.parameters && pending.at(-1)?.text === "(" ? popArguments(pending) : undefined;
      if (!macro || (macro.parameters && !call)) {
        output.push(token);
        continue;
      }
      const inherited = [...(token.hidden ?? [])].filter((name) => !call || call.close.hidden?.has(name));
      const hidden = new Set([...inherited, token.text]);
      const body: Painted[] = substitute(macro, call?.given ?? [], (argument) => expandAll(argument, depth + 1));
      budget -= body.length + hidden.size;
      if (budget < 0) throw tooManyTokens();
      if (body[0]) body[0] = { ...body[0], spaceBefore: token.spaceBefore };
      for (const next of body.toReversed()) {
        pending.push({ ...next, hidden: next.hidden ? new Set([...next.hidden, ...hidden]) : hidden });
      }
    }
    return output;
  };
  return expandAll(tokens, 0);
}
