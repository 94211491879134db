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

/** A directive or a line of code, less comments and spacing. */
export interface BlockLine {
  readonly line: number;
  readonly text: string;
  readonly directive?: Directive;
  /** Whether it is a line of an inner conditional. */
  readonly isConditional?: boolean;
}

/** A branch's lines in order, less diagnostics. Undefined if its file cannot be read. */
export function linesOf(branch: Branch, context: CheckContext): BlockLine[] | undefined {
  const { file, contents, line: first, closingLine } = branch;
  if (!context.codeOf(file)) return undefined;
  const code = codeLinesOf(file, context).filter(({ line }) => line > first && line < closingLine);
  const lines = [
    ...code.map((each) => ({ line: each.line, text: joined(tokensOf(each)) })),
    ...contents
      .filter((directive) => !isDiagnostic(directive))
      .map((directive) => {
        const { line, kind, tokens } = directive;
        return { line, text: `#${kind} ${joined(tokens)}`, directive, isConditional: isConditional(directive) };
      }),
  ];
  return lines.sort((a, b) => a.line - b.line);
}

export function effectOf(branch: Branch, context: CheckContext): BlockEffect {
  if (stopsTheBuild(branch)) return { kind: "stops-the-build" };
  const lines = linesOf(branch, context);
  if (!lines) return { kind: "unknown" };
  if (lines.every((line) => line.isConditional))
    return { kind: branch.contents.some(isDiagnostic) ? "only-diagnostics" : "unknown" };
  return { kind: "code", lines: lines.map(({ text }) => text) };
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
