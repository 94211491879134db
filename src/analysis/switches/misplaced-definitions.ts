import { COLUMN, KIND_CODE, ROW_WIDTH } from "../../syntax/directive-table.ts";
import { Define, type Branch, type SourceFile } from "../../syntax/directive.ts";
import { spell } from "../../syntax/lexer.ts";
import type { Project } from "../../index/project.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and, anyOf, defined } from "../conditions/formula.ts";
import { implies, isSatisfiable } from "../conditions/solver.ts";

/** A branch that defines one macro for the second time, and leaves out one that all the other branches define. */
export interface MisplacedDefinition {
  readonly define: Define;
  readonly meant: string;
}

/** The rows of the `#define`s that stand directly in a branch. It makes no objects for them. */
function definingRows({ file, row: start, endRow }: Branch): number[] {
  const found: number[] = [];
  for (let row = start + 1; row < endRow; row++) {
    const kind = file.table.rows[row * ROW_WIDTH + COLUMN.kind]!;
    if (kind === KIND_CODE.define) found.push(row);
    else if (kind >= KIND_CODE.if && kind <= KIND_CODE.ifndef)
      row = (file.directiveAt(row) as Branch).conditional.branches.at(-1)!.endRow;
  }
  return found;
}

function isRedefinition(project: Project, define: Define): boolean {
  const { literal } = conditionsOf(project);
  const earlier = define.file.macroDirectivesNamed(define.name).filter(({ row }) => row < define.row);
  const isOther = (other: unknown): boolean => other instanceof Define && spell(other.body) !== spell(define.body);
  const kept = earlier.slice(earlier.findLastIndex((other) => !(other instanceof Define)) + 1).filter(isOther);
  if (kept.length === 0 || !isSatisfiable(and(literal.presence(define), defined(define.name)))) return false;
  return implies(literal.presence(define), anyOf(kept.map((other) => literal.presence(other))));
}

/** Looks in the conditionals whose branches all define as many macros, as copies of each other do. */
export function misplacedDefinitionsIn(project: Project, file: SourceFile): MisplacedDefinition[] {
  const hashAt = (row: number): number => file.table.rows[row * ROW_WIDTH + COLUMN.nameHash]!;
  const found: MisplacedDefinition[] = [];
  for (const last of file.branches) {
    if (last.position === 0 || last.endRow - last.row < 2 || last.kind !== "else") continue;
    const lists = last.conditional.branches.map(definingRows);
    if (lists.some(({ length }) => length !== lists[0]!.length)) continue;
    lists[0]!.forEach((_, at) => {
      const rows = lists.map((list) => list[at]!);
      for (const row of rows) {
        const others = rows.filter((other) => hashAt(other) !== hashAt(row));
        if (others.length < rows.length - 1 || others.some((other) => hashAt(other) !== hashAt(others[0]!))) continue;
        const [define, { name: meant }] = [row, others[0]!].map((each) => file.directiveAt(each)) as [Define, Define];
        const isLeftOut = !file.macroDirectivesNamed(meant).some((other) => define.parent!.contains(other));
        if (isLeftOut && isRedefinition(project, define)) found.push({ define, meant });
      }
    });
  }
  return found;
}
