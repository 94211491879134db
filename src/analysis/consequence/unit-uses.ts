import { MacroDirective, type Branch, type SourceFile } from "../../syntax/directive.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { governsLine, wholeConditional } from "../conditions/macro-references.ts";
import { declarationsIn } from "../declarations/declarators.ts";
import { isFileScope, isTooLarge, Outline, type Statement } from "../declarations/outline.ts";

/** Where more units than this go wrong, one of them surely minds. */
export const UNITS_SEARCHED = 100;

const ONLY_DECLARES = /^\s*(?:extern\b[^{=]*;|[^{=]*\)\s*;|}?\s*;?\s*)$/;

/** On how many lines outside a branch's conditional a file has a word. One that cannot be read may have it on any. */
export function mentionsIn(file: SourceFile, word: string, branch: Branch, { codeOf }: CheckContext): number {
  const bytes = codeOf(file);
  if (!bytes?.includes(word)) return bytes ? 0 : Infinity;
  const isOutside = (line: number): boolean => file !== branch.file || !governsLine(branch, line);
  const lines = bytes.toString("latin1").split("\n");
  return lines.filter((text, at) => text.includes(word) && text.split(/\W+/).includes(word) && isOutside(at + 1))
    .length;
}

/** The function or variable that a statement is part of. Undefined for a type, whose layout every file must agree on. */
function namesAround(outline: Outline, statement: Statement): string[] | undefined {
  const { block, start, end } = statement;
  if (!isFileScope(block)) return /record|enum/.test(block.kind) ? undefined : namesAround(outline, block.head!);
  // A declaration that is missing, or spare, changes no code.
  if (ONLY_DECLARES.test(outline.text.slice(start, end)) && !/\btypedef\b/.test(outline.text.slice(start, end)))
    return [];
  const declared = declarationsIn(outline, statement);
  return declared.length > 0 && !declared.some(({ kind }) => kind === "tag")
    ? declared.map(({ name }) => name)
    : undefined;
}

/** The names whose meaning a conditional decides. Undefined where that cannot be told. */
function namesDecidedBy(branch: Branch, { codeOf }: CheckContext): string[] | undefined {
  const bytes = codeOf(branch.file);
  const outline = bytes && !isTooLarge(bytes) ? new Outline(bytes) : undefined;
  if (!outline?.isSound) return undefined;
  const { branches } = branch.conditional;
  const hasCodeInside = ({ start, end }: Statement): boolean =>
    [...outline.text.slice(start, end).matchAll(/\S+/g)].some(({ index }) =>
      governsLine(branch, outline.lineAt(start + index)),
    );
  const statements = outline.statementsOn(branches[0]!.line, branches.at(-1)!.closingLine).filter(hasCodeInside);
  const inCode = statements.map((statement) => namesAround(outline, statement));
  const macros = wholeConditional(branch).flatMap((inner) => (inner instanceof MacroDirective ? inner.name : []));
  const hasPragma = wholeConditional(branch).some(({ kind }) => kind === "pragma" || kind === "error");
  return hasPragma || !inCode.every((names) => names !== undefined) ? undefined : [...macros, ...inCode.flat()];
}

/**
 * Whether these translation units use nothing that a header's conditional decides. An include or a prototype that they
 * needed would have stopped their build. The context must have their code and the header's.
 */
export function isUnusedBy(units: readonly SourceFile[], branch: Branch, context: CheckContext): boolean {
  const { macros, includes } = context.project;
  const names = units.length <= UNITS_SEARCHED ? namesDecidedBy(branch, context) : undefined;
  if (!names || units.includes(branch.file)) return false;
  const read = includes.reachedFrom(units);
  const isUsed = (name: string): boolean =>
    macros.tests(name).some(({ file }) => file !== branch.file && read.has(file)) ||
    units.some((file) => mentionsIn(file, name, branch, context) > 0) ||
    // The function around the conditional has its name on its own first line.
    mentionsIn(branch.file, name, branch, context) > (macros.mayHaveDirective(name) ? 0 : 1);
  return ![...new Set(names)].some(isUsed);
}
