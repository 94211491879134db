import { Define, MacroDirective, type Branch, type Conditional, type Directive } from "../../syntax/directive.ts";
import { negatedName } from "../../syntax/include-guard.ts";

const LABEL_POINTS = 4;
const GUARD_POINTS = 2;
const INDENTATION_POINTS = 1;
const LABELLED_BRANCHES = 8;
const LONGEST_BRANCH = 40;

export const openerOf = ({ branches }: Conditional): Branch => branches[0]!;

/** Whether it is `#ifndef X` with `#define X` next, at the top level. The file's own guard needs a sound tree. */
export function opensGuard({ parent, condition, file, row }: Branch): boolean {
  const next = row + 1 < file.rowCount ? file.directiveAt(row + 1) : undefined;
  return !parent && row <= 1 && next instanceof Define && next.name === negatedName(condition);
}

/** The column of the keyword, since some indent before the `#` and some after it. */
export const indentationOf = ({ keyword }: Directive): number => keyword?.start ?? 0;

/** How much speaks for an `#endif` closing a conditional: its comment, its indentation, and its place in the file. */
export function affinity(conditional: Conditional, endif: Directive): number {
  const opener = openerOf(conditional);
  const label = new Set(endif.text.slice(endif.keyword!.end).match(/\w+/g));
  const shareInLabel = ({ tokens }: Branch): number => {
    const words = tokens.filter(({ kind, text }) => kind !== "punctuator" && text !== "defined");
    const named = words.filter(({ text }) => label.has(text));
    // A label often gives only the first name of a long condition.
    return named.some(({ kind }) => kind === "identifier") ? (1 + named.length / words.length) / 2 : 0;
  };
  const share = Math.max(...conditional.branches.slice(0, LABELLED_BRANCHES).map(shareInLabel));
  return (
    share * LABEL_POINTS +
    Number(opensGuard(opener) && endif.row === endif.file.rowCount - 1) * GUARD_POINTS +
    Number(indentationOf(opener) === indentationOf(endif)) * INDENTATION_POINTS
  );
}

/** The first branch that follows an `#else`. */
export function branchAfterElse({ branches }: Conditional): Branch | undefined {
  return branches.find((_, at) => branches[at - 1]?.kind === "else");
}

/** Whether an `#if` defines again what the branch around it has just defined, as the next branch of a chain would. */
export function continuesChain(opener: Branch): boolean {
  const { parent, file, row } = opener;
  if (!parent || parent.kind === "else" || parent.endRow < parent.conditional.branches.at(-1)!.endRow) return false;
  const next = row + 1 < file.rowCount ? file.directiveAt(row + 1) : undefined;
  if (!(next instanceof Define) || row - parent.row > LONGEST_BRANCH) return false;
  const earlier = file
    .directivesBetween(parent.row + 1, row)
    .findLast((found) => found instanceof MacroDirective && found.name === next.name && found.parent === parent);
  return earlier instanceof Define;
}
