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

/** What a header gives its includers: its macros and declarations or, if it has none, the headers that it includes. */
function interfaceOf(file: SourceFile, context: CheckContext): Set<string> {
  const macros = file.defines.filter((define) => define !== file.guard?.define).map(({ name }) => name);
  const names = [...macros, ...declaredNames(file, context)];
  return new Set(names.length > 0 ? names : file.includes.map(({ header }) => header?.name ?? ""));
}

/** The share of the smaller header's names that the other has too. Copies and alternatives have much in common. */
export function sharedInterface(a: SourceFile, b: SourceFile, context: CheckContext): number {
  const [smaller, larger] = [interfaceOf(a, context), interfaceOf(b, context)].sort((x, y) => x.size - y.size);
  return smaller!.size === 0 ? 0 : [...smaller!].filter((name) => larger!.has(name)).length / smaller!.size;
}
