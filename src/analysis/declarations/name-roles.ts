import type { Token } from "../../syntax/lexer.ts";
import { isName, POINTER, QUALIFIERS, STARTS_EXPRESSION, TAG_KEYWORDS } from "./keywords.ts";
import { scopeOf, type Block, type Outline } from "./outline.ts";

/** What one place does with a name. It errs towards `declares`. */
export type Role =
  | { readonly is: "other" }
  | { readonly is: "declares"; readonly scope: Block }
  | { readonly is: "uses"; readonly callees: readonly string[] };

/** The places of the brackets that are open at a token, innermost first. */
function openBrackets(tokens: readonly Token[], end: number): number[] {
  const open: number[] = [];
  for (let at = 0; at < end; at++) {
    const { text } = tokens[at]!;
    if (text === "(" || text === "[") open.push(at);
    else if (text === ")" || text === "]") open.pop();
  }
  return open.reverse();
}

function mayBeDeclarator(tokens: readonly Token[], at: number, open: readonly number[], isCxx: boolean): boolean {
  let before = at - 1;
  const next = tokens[at + 1];
  const isType = isName(next) && QUALIFIERS.has(tokens[before]?.text ?? "static");
  if (isType || /^(?:\*|&|::|\.|->)$/.test(next?.text ?? "")) return false;
  while (POINTER.has(tokens[before]?.text ?? "")) before--;
  const isPointer = before < at - 1;
  if (isPointer && tokens[before]?.text === "(" && tokens[at + 2]?.text === "(") before--;
  const previous = tokens[before];
  if (previous?.kind === "identifier") {
    if (STARTS_EXPRESSION.has(previous.text)) return false;
    // `x = a * name` multiplies.
    const earlier = tokens[before - 1];
    return !isPointer || !earlier || earlier.kind === "identifier" || /^(?:[(,;{})]|::)$/.test(earlier.text);
  }
  const text = previous?.text ?? "";
  if (text === "," && (open.length === 0 || tokens[open[0]! - 1]?.text === "for")) return true;
  if (!isCxx) return false;
  const isBinding = tokens[open[0] ?? -1]?.text === "[" && !isName(tokens[open[0]! - 1]);
  return (
    isBinding || text === "..." || (/^>>?$/.test(text) && tokens.slice(0, before).some((token) => token.text === "<"))
  );
}

/** As in `LIST_HEAD(name);` or `FOR_EACH(type, name) {`. */
function mayBeDeclaredByMacro(tokens: readonly Token[], at: number, [bracket = 0]: readonly number[]): boolean {
  const callee = tokens[bracket - 1];
  const isWholeArgument = /^[(,]$/.test(tokens[at - 1]?.text ?? "") && /^[,)]$/.test(tokens[at + 1]?.text ?? "");
  if (!isWholeArgument || !isName(callee)) return false;
  const isLoop =
    tokens.at(-1)!.text === "{" && !tokens.slice(0, bracket).some(({ text }) => STARTS_EXPRESSION.has(text));
  return (
    isLoop ||
    (!/[a-z]/.test(callee.text) && !tokens.slice(0, bracket).some(({ text }) => /^(?:=|\(|return)$/.test(text)))
  );
}

const OTHER: Role = { is: "other" };

/** `isTag` is for a `struct` or an `enum`, whose names C keeps apart from all others. */
export function roleAt(outline: Outline, offset: number, isTag: boolean, isCxx: boolean): Role {
  const statement = outline.statementAt(offset);
  const { block, opens, follows, start } = statement;
  const tokens = outline.tokensOf(statement);
  const at = tokens.findIndex((token) => start + token.start === offset);
  const [previous = "", next = ""] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
  if (at < 0 || /^(?:\.|->|goto|~)$/.test(previous)) return OTHER;
  const followsKeyword = TAG_KEYWORDS.has(previous);
  const isLabel = next === ":" && /^(?:|,)$/.test(previous);
  if (isLabel || (!isCxx && isTag !== followsKeyword)) return OTHER;

  const open = openBrackets(tokens, at);
  const declares: Role = { is: "declares", scope: scopeOf(block) };
  const uses: Role = {
    is: "uses",
    callees: open
      .map((bracket) => tokens[bracket - 1])
      .filter(isName)
      .map(({ text }) => text),
  };
  if (previous === "::") return tokens[0]!.text === "using" ? declares : OTHER;
  if (followsKeyword) {
    const needsNoDefinition = next === ";" || next === "*" || tokens[0]!.text === "typedef";
    if (next === "{" || next === ":" || (isCxx && needsNoDefinition)) return declares;
    return needsNoDefinition ? OTHER : uses;
  }
  const isFirst = tokens.slice(0, at).every(({ text }) => POINTER.has(text));
  if (block.kind === "enum") return isFirst || previous === "," ? declares : uses;
  if (block.kind === "initializer") return uses;
  if (mayBeDeclaredByMacro(tokens, at, open)) return opens ? { is: "declares", scope: opens } : declares;
  const followsType = isFirst && (follows?.kind === "record" || follows?.kind === "enum");
  // Outside functions, only an initializer uses a value. Each branch may have its own head for one body.
  const isHead =
    block.kind === "namespace" &&
    open.length === 0 &&
    next === "(" &&
    !tokens.slice(0, at).some(({ text }) => text === "=");
  if (!followsType && !isHead && !mayBeDeclarator(tokens, at, open, isCxx)) return uses;
  const isPointerToFunction = open.length === 1 && previous === "*" && tokens[at + 2]?.text === "(";
  const isParameter = open.length > 0 && !isPointerToFunction && block.kind !== "code";
  if (isParameter) return opens ? { is: "declares", scope: opens } : OTHER;
  return block.kind === "record" && !isCxx ? OTHER : declares;
}
