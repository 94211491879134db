import { Branch, type Directive } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { codeLinesOf, tokensOf } from "../code/code-lines.ts";

/** What taking a branch does to the build. */
export type BlockEffect =
  | { readonly kind: "stops-the-build" | "only-diagnostics" }
  /** Its directives and lines of code, less comments, spacing and diagnostics. */
  | { readonly kind: "code"; readonly lines: readonly string[] }
  /** An empty block stands for code that is yet to come, so it is like no other. Nor is one that cannot be read. */
  | { readonly kind: "unknown" };

/** That of a conditional in which no branch is taken. */
export const NO_BRANCH: BlockEffect = { kind: "only-diagnostics" };

const DIAGNOSTIC_PRAGMA =
  /^(?:(?:GCC |clang |TI )?(?:diagnostic|warning|system_header)|message|warn|(?:nv_)?diag_\w+|nv_diagnostic|(?:end)?region|mark)\b/;

const joined = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join(" ");

const isDiagnostic = ({ kind, tokens }: Directive): boolean =>
  kind === "warning" || (kind === "pragma" && DIAGNOSTIC_PRAGMA.test(joined(tokens)));

const isConditional = (directive: Directive): boolean => directive instanceof Branch || directive.kind === "endif";

/** Whether the build fails wherever the branch is taken. */
export function stopsTheBuild(branch: Branch): boolean {
  return branch.contents.some(({ kind, parent }) => kind === "error" && parent === branch);
}

export function effectOf(branch: Branch, context: CheckContext): BlockEffect {
  if (stopsTheBuild(branch)) return { kind: "stops-the-build" };
  const { file, contents, line: first, closingLine } = branch;
  if (!context.codeOf(file)) return { kind: "unknown" };
  const code = codeLinesOf(file, context).filter(({ line }) => line > first && line < closingLine);
  const directives = contents.filter((directive) => !isDiagnostic(directive));
  if (code.length === 0 && directives.every(isConditional)) {
    return { kind: directives.length < contents.length ? "only-diagnostics" : "unknown" };
  }
  const lines = [
    ...code.map((each) => ({ line: each.line, text: joined(tokensOf(each)) })),
    ...directives.map(({ line, kind, tokens }) => ({ line, text: `#${kind} ${joined(tokens)}` })),
  ];
  return { kind: "code", lines: lines.sort((a, b) => a.line - b.line).map(({ text }) => text) };
}

export function isSameEffect(a: BlockEffect, b: BlockEffect): boolean {
  if (a.kind === "code" && b.kind === "code") return a.lines.join(" ") === b.lines.join(" ");
  return a.kind === b.kind && a.kind !== "unknown";
}

/** Whether the first does the second's job: the same, or its directives among others. Fewer statements do another job. */
export function coversEffect(whole: BlockEffect, part: BlockEffect): boolean {
  if (isSameEffect(whole, part)) return true;
  if (whole.kind !== "code" || part.kind !== "code") return false;
  const lines = new Set(whole.lines);
  return part.lines.every((line) => /^#(?:define|include) /.test(line) && lines.has(line));
}
