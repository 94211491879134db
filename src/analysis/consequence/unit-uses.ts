import { MacroDirective, type Branch, type SourceFile } from "../../syntax/directive.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { suppliesDefault } from "../availability/valued-macros.ts";
import { codeLinesOf, linesWith } from "../code/code-lines.ts";
import { governsLine, wholeConditional } from "../conditions/macro-references.ts";
import { declarationsIn } from "../declarations/declarators.ts";
import { isFileScope, isTooLarge, Outline, type Statement } from "../declarations/outline.ts";

/** Where more units than this go wrong, one of them surely minds. */
export const UNITS_SEARCHED = 100;

const ONLY_DECLARES = /^(?:extern\b[^{=]*;|[^{=]*\)\s*;|}?\s*;?)$/;

/** On how many lines a file's code has a word, outside a branch's conditional. One that cannot be read may have it on any. */
export function mentionsIn(file: SourceFile, word: string, branch: Branch, context: CheckContext): number {
  const bytes = context.codeOf(file);
  if (!bytes?.includes(word)) return bytes ? 0 : Infinity;
  const lines = linesWith(codeLinesOf(file, context), word, () => true);
  return lines.filter(({ line }) => file !== branch.file || !governsLine(branch, line)).length;
}

/** The function or variable that a statement is part of. Undefined for a type, whose layout every file must agree on. */
function namesAround(outline: Outline, statement: Statement): string[] | undefined {
  const { block, start, end } = statement;
  if (!isFileScope(block)) return /record|enum/.test(block.kind) ? undefined : namesAround(outline, block.head!);
  // A declaration that is missing, or spare, changes no code.
  const text = outline.text.slice(start, end).trim();
  if (ONLY_DECLARES.test(text) && !/\btypedef\b/.test(text)) return [];
  const declared = declarationsIn(outline, statement);
  return declared.length > 0 && !declared.some(({ kind }) => kind === "tag")
    ? declared.map(({ name }) => name)
    : undefined;
}

/** The functions and variables that the code in a conditional is part of. Undefined where that cannot be told. */
function codeNamesIn(branch: Branch, context: CheckContext): string[] | undefined {
  const bytes = context.codeOf(branch.file);
  if (!bytes || isTooLarge(bytes)) return undefined;
  const lines = codeLinesOf(branch.file, context).filter(({ line }) => governsLine(branch, line));
  if (lines.length === 0) return [];
  const outline = new Outline(bytes);
  if (!outline.isSound) return undefined;
  const hasCodeInside = ({ start, end }: Statement): boolean =>
    [...outline.text.slice(start, end).matchAll(/\S+/g)].some(({ index }) =>
      governsLine(branch, outline.lineAt(start + index)),
    );
  const statements = outline.statementsOn(lines[0]!.line, branch.conditional.branches.at(-1)!.closingLine);
  const names = statements.filter(hasCodeInside).map((statement) => namesAround(outline, statement));
  return names.every((each) => each !== undefined) ? names.flat() : undefined;
}

/** The names whose meaning a conditional decides, with the macros that are built on those. */
function namesDecidedBy(branch: Branch, units: readonly SourceFile[], context: CheckContext): Set<string> | undefined {
  const inside = wholeConditional(branch);
  const inCode = inside.some(({ kind }) => kind === "pragma" || kind === "error")
    ? undefined
    : codeNamesIn(branch, context);
  if (!inCode) return undefined;
  const names = new Set([...inCode, ...inside.flatMap((inner) => (inner instanceof MacroDirective ? inner.name : []))]);
  for (const { name, body } of [branch.file, ...units].flatMap(({ defines }) => defines)) {
    if (body.some(({ text }) => names.has(text))) names.add(name);
  }
  return names;
}

/**
 * Whether these translation units use nothing that a header's conditional decides. An include or a prototype that they
 * needed would have stopped their build. The context must have their code and the header's.
 */
export function isUnusedBy(units: readonly SourceFile[], branch: Branch, context: CheckContext): boolean {
  const { macros, includes } = context.project;
  const names = units.length <= UNITS_SEARCHED ? namesDecidedBy(branch, units, context) : undefined;
  if (!names || units.includes(branch.file)) return false;
  const read = includes.reachedFrom(units);
  const isUsed = (name: string): boolean =>
    macros.tests(name).some((test) => read.has(test.file) && !test.branch.contains(branch) && !suppliesDefault(test)) ||
    units.some((file) => mentionsIn(file, name, branch, context) > 0) ||
    // The function around the conditional has its name on its own first line.
    mentionsIn(branch.file, name, branch, context) > (macros.mayHaveDirective(name) ? 0 : 1);
  return ![...names].some(isUsed);
}
