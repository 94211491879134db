import { Define, type Branch, type Directive, type SourceFile, type IncludeGuard } from "./directive.ts";
import { flatten, type Expression } from "./expression.ts";

const HEADER_NAME = /_(?:H|HH|HPP|HXX|INCLUDED)_*$/i;

/** The X of `#ifndef X` or `!defined(X)`. */
export function negatedName(condition: Expression | undefined): string | undefined {
  if (condition?.kind !== "unary" || condition.operator !== "!") return undefined;
  return condition.operand.kind === "defined" ? condition.operand.token.text : undefined;
}

function guardOf(branch: Branch): IncludeGuard | undefined {
  // Boost.Preprocessor and Linux's trace headers add `|| defined(REREAD)`.
  const { condition } = branch;
  const name = negatedName(condition?.kind === "or" ? flatten(condition, "or")[0] : condition);
  if (name === undefined || branch.position > 0) return undefined;
  const definesIt = (found: Directive): boolean =>
    found instanceof Define && found.isNamed(name) && branch.contains(found);
  const next = branch.row + 1 < branch.endRow ? branch.file.directiveAt(branch.row + 1) : undefined;
  const define = next && definesIt(next) ? next : branch.file.macroDirectivesNamed(name).find(definesIt);
  if (!(define instanceof Define) || define.parameters) return undefined;
  if (HEADER_NAME.test(name)) return { name, branch, define };
  const isMarker = define.body.length === 0 || (define.body.length === 1 && define.body[0]!.text === "1");
  // With nothing else inside, `#ifndef X`, `#define X 1` supplies a default.
  const holdsMore = branch.endRow - branch.row > 2 || branch.closingLine - define.endLine > 2;
  return isMarker && holdsMore ? { name, branch, define } : undefined;
}

/** The `#ifndef X`, `#define X` that holds most of a file's directives, and that follows nothing but set-up. */
export function findIncludeGuard(file: SourceFile): IncludeGuard | undefined {
  let widest: Branch | undefined;
  for (const branch of file.branches) {
    if (!branch.parent && (!widest || branch.endRow - branch.row > widest.endRow - widest.row)) widest = branch;
  }
  if (!widest || 2 * (widest.endRow - widest.row + 1) < file.rowCount) return undefined;
  return guardOf(widest);
}
