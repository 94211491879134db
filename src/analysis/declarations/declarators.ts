import type { Token } from "../../syntax/lexer.ts";
import {
  ENDS_DECLARATOR,
  isAttribute,
  isName,
  NO_DECLARATION,
  POINTER,
  QUALIFIERS,
  STARTS_EXPRESSION,
  TAG_KEYWORDS,
} from "./keywords.ts";
import { isFileScope, scopeOf, type Block, type Outline, type Statement } from "./outline.ts";

/** A name that a statement certainly declares. */
export interface Declaration {
  readonly name: string;
  readonly offset: number;
  readonly kind: "function" | "variable" | "type" | "tag" | "enumerator";
  /** Where the name is visible. */
  readonly scope: Block;
  /** Whether it has external linkage, so that a header from outside the tree may declare it too. */
  readonly isShared: boolean;
}

function isInUnnamedNamespace(outline: Outline, { head, parent }: Block): boolean {
  if (!head || !parent) return false;
  return outline.tokensOf(head).at(-2)?.text === "namespace" || isInUnnamedNamespace(outline, parent);
}

/** The places of the names in `static int a = 1, *b[2], (*c)(void), d(int)`, given how many words of its type came earlier. */
function declaratorsIn(tokens: readonly Token[], earlierWords: number): number[] {
  const found: number[] = [];
  let [typeWords, depth, angles, isPast] = [earlierWords, 0, 0, false];
  for (const [at, token] of tokens.entries()) {
    const { text } = token;
    const next = tokens[at + 1];
    if (/^[([]$/.test(text)) {
      const isPointerToFunction = next?.text === "*" && tokens[at + 3]?.text === ")" && tokens[at + 4]?.text === "(";
      if (depth++ > 0 || isPast || isAttribute(tokens[at - 1])) continue;
      if (!isPointerToFunction || typeWords === 0 || !isName(tokens[at + 2])) break;
      found.push(at + 2);
      isPast = true;
    } else if (/^[)\]]$/.test(text)) depth--;
    else if (depth > 0) continue;
    else if (isPast) {
      // After `<`, a comma may part a template's arguments, and after `:` a constructor's.
      if (text === "<" || text === ":") break;
      isPast = text !== ",";
    } else if (text === "<" || angles > 0) angles += text === "<" ? 1 : text === ">" ? -1 : text === ">>" ? -2 : 0;
    else if (token.kind !== "identifier") {
      if (!POINTER.has(text) && text !== "::") break;
    } else if (STARTS_EXPRESSION.has(text) || NO_DECLARATION.has(text)) return [];
    else if (
      isName(token) &&
      typeWords > 0 &&
      (ENDS_DECLARATOR.has(next?.text ?? "") || next?.text === "__attribute__")
    ) {
      const previous = tokens[at - 1]?.text ?? "";
      if (previous === "::" || TAG_KEYWORDS.has(previous)) break;
      if (text.startsWith("__") || (isAttribute(token) && isName(tokens[at - 1]) && typeWords > 1)) continue;
      found.push(at);
      isPast = true;
    } else if (!QUALIFIERS.has(text)) typeWords++;
  }
  return found;
}

/** Leaves out what it is unsure of, as well as members, parameters, templates and labels. */
export function declarationsIn(outline: Outline, statement: Statement): Declaration[] {
  const { block, opens, follows, start } = statement;
  if (block.kind === "record" || block.kind === "initializer") return [];
  const tokens = outline.tokensOf(statement);
  const scope = scopeOf(block);
  const declare = (token: Token, kind: Declaration["kind"], isShared = false): Declaration => {
    return { name: token.text, offset: start + token.start, kind, scope, isShared };
  };
  if (block.kind === "enum") {
    const isScoped =
      block.parent?.kind === "record" ||
      outline.tokensOf(block.head!).some(({ text }) => /^(?:class|struct)$/.test(text));
    if (isScoped || tokens.some(({ text }) => text === "(")) return [];
    return tokens.flatMap((token, at) =>
      isName(token) && (at === 0 || tokens[at - 1]!.text === ",") ? declare(token, "enumerator") : [],
    );
  }
  if (opens?.kind === "record" || opens?.kind === "enum") {
    const at = tokens.findIndex(({ text }) => TAG_KEYWORDS.has(text));
    const isPlain =
      isName(tokens[at + 1]) && /^[{:]$/.test(tokens[at + 2]?.text ?? "") && tokens[0]!.text !== "template";
    return isPlain ? [declare(tokens[at + 1]!, "tag")] : [];
  }
  const typeHead = follows?.kind === "record" || follows?.kind === "enum" ? outline.tokensOf(follows.head!) : [];
  const has = (word: string): boolean => [typeHead, tokens].some((each) => each.some(({ text }) => text === word));
  if (tokens[0]?.text === "using" && tokens[2]?.text === "=") return [declare(tokens[1]!, "type")];
  const isShared = isFileScope(scope) && !has("static") && !isInUnnamedNamespace(outline, scope);
  return declaratorsIn(tokens, Math.min(typeHead.length, 1)).flatMap((at) => {
    if (has("typedef")) return declare(tokens[at]!, "type");
    if (tokens[at + 1]?.text !== "(") return declare(tokens[at]!, "variable", isShared);
    // In a function, that may be a macro and then a call. A bare prototype is of someone else's function.
    return isFileScope(scope) && (opens || !isShared) ? declare(tokens[at]!, "function", isShared) : [];
  });
}
