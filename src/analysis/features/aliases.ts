import { LimitError } from "../../syntax/limits.ts";
import type { Branch, SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import { lazy } from "../../index/memo.ts";
import { code } from "../../diagnostics/wording.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { codeLinesOf, linesWith, textAt, tokensOf, type CodeLine } from "../code/code-lines.ts";
import type { Provision } from "./provisions.ts";

const DECLARES = /^(?:class|struct|union|enum|typename|namespace|using|concept)$/;
const IDENTIFIER = /^[A-Za-z_]\w*$/;
/** Each one costs a pass over the file. */
const MOST_ALIASES = 200;

/** The name that a line declares with `using`, `typedef` or `namespace`. */
function aliasDeclaredBy(line: CodeLine): string | undefined {
  const words = tokensOf(line).map(({ text }) => text);
  const at = words.findIndex((word) => word === "using" || word === "namespace" || word === "typedef");
  const isOneDeclaration = at >= 0 && words.indexOf(";") === words.length - 1 && !words.includes("{");
  if (!isOneDeclaration || words[at + 1] === "namespace") return undefined;
  const name = words[at + 2] === "=" ? words[at + 1] : words.at(-2);
  return name !== undefined && IDENTIFIER.test(name) ? name : undefined;
}

function declares(tokens: readonly Token[], at: number): boolean {
  if (DECLARES.test(textAt(tokens, at - 1))) return true;
  const isLastWord = textAt(tokens, at + 1) === ";" && !tokens.some(({ text }) => text === "=");
  return isLastWord && tokens.some(({ text }) => text === "using" || text === "typedef");
}

/** The lines after a declaration as far as the end of its block, and the namespace that the block is: "" for the file. */
function scopeOf(
  lines: readonly CodeLine[],
  declaration: CodeLine,
): { rest: CodeLine[]; namespace: string | undefined } {
  const start = lines.indexOf(declaration);
  const blocks: (string | undefined)[] = [""];
  let heading: string[] = [];
  const follow = (line: CodeLine): void => {
    for (const { text } of tokensOf(line)) {
      if (text === "{") blocks.push(heading.includes("namespace") ? heading.at(-1) : undefined);
      else if (text === "}") blocks.pop();
      if (/^[{};]$/.test(text)) heading = [];
      else heading.push(text);
    }
  };
  lines.slice(0, start + 1).forEach(follow);
  const [depth, namespace] = [blocks.length, blocks.at(-1)];
  const after = lines.slice(start + 1);
  const end = after.findIndex((line) => {
    follow(line);
    return blocks.length < depth;
  });
  return { rest: end < 0 ? after : after.slice(0, end), namespace };
}

function aliasProvision(
  owner: SourceFile,
  ownLines: readonly CodeLine[],
  declaration: CodeLine,
  name: string,
): Provision {
  const scope = lazy(() => scopeOf(ownLines, declaration));
  const startsType = (tokens: readonly Token[], at: number): boolean =>
    /^(?:<|::|&)$/.test(textAt(tokens, at + 1)) || IDENTIFIER.test(textAt(tokens, at + 1));
  const isPlainUse = (tokens: readonly Token[], at: number): boolean =>
    !/^(?:::|\.|->)$/.test(textAt(tokens, at - 1)) && startsType(tokens, at);
  const isQualifiedUse = (tokens: readonly Token[], at: number): boolean =>
    textAt(tokens, at - 1) === "::" && textAt(tokens, at - 2) === scope().namespace && startsType(tokens, at);
  const usesIn = (file: SourceFile, context: CheckContext): CodeLine[] => {
    const lines = codeLinesOf(file, context);
    const { rest, namespace } = scope();
    const qualified = namespace && namespace !== "std" ? linesWith(lines, name, isQualifiedUse) : [];
    if (file === owner) return [...linesWith(rest, name, isPlainUse), ...qualified];
    if (namespace === undefined || linesWith(lines, name, declares).length > 0) return [];
    const seesIt = namespace === "" || linesWith(lines, namespace, declares).length > 0;
    return seesIt ? [...linesWith(lines, name, isPlainUse), ...qualified] : qualified;
  };
  const branches = linesWith(ownLines, name, declares).map(({ line }) => owner.branchAtLine(line));
  return { name, description: `${code(name)} is declared`, branches, usesIn };
}

/** The aliases for parts of the standard library that these branches of a file declare. */
export function aliasProvisions(
  file: SourceFile,
  lines: readonly CodeLine[],
  branches: readonly Branch[],
): Provision[] {
  const wanted = new Set<Branch | undefined>(branches);
  const byName = new Map<string, CodeLine>();
  for (const line of lines) {
    const name =
      line.text.includes("std::") && wanted.has(file.branchAtLine(line.line)) ? aliasDeclaredBy(line) : undefined;
    if (name !== undefined && !byName.has(name)) byName.set(name, line);
  }
  if (byName.size > MOST_ALIASES)
    throw new LimitError(`more than ${MOST_ALIASES} aliases hang on a feature with no fallback`);
  return [...byName].map(([name, line]) => aliasProvision(file, lines, line, name));
}
