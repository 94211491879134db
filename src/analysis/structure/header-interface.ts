import type { SourceFile } from "../../syntax/directive.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { codeLinesOf, tokensOf } from "../code/code-lines.ts";

const NOT_A_DECLARATOR =
  /^(?:__\w+|_[A-Z]\w+|operator|decltype|noexcept|static_assert|sizeof|alignas|requires|throw|const|final|void|int|[A-Z][A-Z\d]*_[A-Z\d_]+)$/;
const ENDS_DECLARATOR = new Set(["(", ";", "=", "[", "{", ":"]);

/** The names that stand at file or namespace scope just before `(`, `{`, `;` or the like. Near enough to compare headers. */
function declaredNames(file: SourceFile, context: CheckContext): string[] {
  const names: string[] = [];
  /** For each open bracket, whether it hides what it holds. A namespace does not. */
  const open: boolean[] = [];
  let [previous, isScope, hidden] = ["", false, 0];
  for (const { kind, text } of codeLinesOf(file, context).flatMap(tokensOf)) {
    if (hidden === 0 && !isScope && previous !== "" && ENDS_DECLARATOR.has(text)) names.push(previous);
    if (text === "{" || text === "(") {
      open.push(!(isScope && text === "{"));
      hidden += Number(open.at(-1));
    } else if (text === "}" || text === ")") hidden -= Number(open.pop() ?? false);
    isScope = text === "namespace" || kind === "string" || (isScope && (kind === "identifier" || text === "::"));
    previous = kind === "identifier" && !NOT_A_DECLARATOR.test(text) ? text : "";
  }
  return names;
}

/** What a header gives its includers: its macros, and its declarations or, if it has none, the headers that it includes. */
function interfaceOf(file: SourceFile, declared: readonly string[]): Set<string> {
  const macros = file.defines.filter((define) => define !== file.guard?.define).map(({ name }) => name);
  return new Set([
    ...macros,
    ...(declared.length > 0 ? declared : file.includes.map(({ header }) => header?.name ?? "")),
  ]);
}

export interface Overlap {
  /** The share of the smaller header's names that the other has too. Copies and alternatives have much in common. */
  readonly share: number;
  /** Whether both only set macros and include others, as the header of a board does. */
  readonly isOnlySettings: boolean;
}

export function overlapOf(a: SourceFile, b: SourceFile, context: CheckContext): Overlap {
  const [inA, inB] = [declaredNames(a, context), declaredNames(b, context)];
  const [smaller, larger] = [interfaceOf(a, inA), interfaceOf(b, inB)].sort((x, y) => x.size - y.size);
  return {
    share: smaller!.size === 0 ? 0 : [...smaller!].filter((name) => larger!.has(name)).length / smaller!.size,
    isOnlySettings: inA.length + inB.length === 0 && a.defines.length > 1 && b.defines.length > 1,
  };
}
