import { Define, type Branch, type MacroTest, type SourceFile } from "../../syntax/directive.ts";
import { negatedName } from "../../syntax/include-guard.ts";
import { operatorOf } from "../../syntax/parser.ts";
import type { Project } from "../../index/project.ts";
import { IMPLIED_MACROS } from "../conditions/contradiction.ts";

/** Most conditions that have a name twice are `defined(X) && X > 1`, which cannot clash. */
function mayClash(first: MacroTest, second: MacroTest): boolean {
  return first.form === second.form || second.branch.tokens.some((token) => operatorOf(token) === "!");
}

function widestOf(name: string): string {
  const wider = IMPLIED_MACROS.get(name);
  return wider === undefined ? name : widestOf(wider);
}

/** Only a branch that tests a name again, or follows one that does, can be dead. */
export function branchesThatRepeat(file: SourceFile, versionNames: ReadonlySet<string>): Set<Branch> {
  const found = new Set<Branch>();
  // For each name, the last test of it, and the row where all the conditionals that test it have ended.
  const seen = new Map<string, { last: MacroTest; until: number }>();
  for (const test of file.tests) {
    const { name, branch, form } = test;
    if (form === "argument") continue;
    const key = versionNames.has(name) ? "__cplusplus" : widestOf(name);
    const { branches } = branch.conditional;
    const earlier = seen.get(key);
    const until = earlier ? earlier.until : -2;
    if (earlier?.last.branch === branch) {
      if (mayClash(earlier.last, test)) found.add(branch);
    } else if (until > branch.row) found.add(branch).add(branches[branch.position + 1] ?? branch);
    else if (until === branch.row - 1) found.add(branch);
    seen.set(key, { last: test, until: Math.max(until, branches.at(-1)!.endRow) });
  }
  return found;
}

/** The `#define` of an `#ifndef` that holds no other directive. */
function defaultIn({ file, row, endRow, conditional }: Branch): Define | undefined {
  const only = endRow === row + 2 && conditional.branches.length === 1 ? file.directiveAt(row + 1) : undefined;
  return only instanceof Define ? only : undefined;
}

/**
 * The `#define` that an `#ifndef` overlooks: that of the file's own guard, or that of the default just above, from which
 * this one was copied for another macro.
 */
export function overlookedDefinition({ macros }: Project, branch: Branch): Define | undefined {
  const { file, row, condition, parent } = branch;
  const name = negatedName(condition);
  if (name === undefined) return undefined;
  const { guard } = file;
  if (guard?.name === name && guard.branch.contains(branch) && guard.define.row < row) {
    const isAlwaysSet =
      guard.define.parent === guard.branch && macros.directives(name).every(({ kind }) => kind === "define");
    return isAlwaysSet ? guard.define : undefined;
  }
  const above = row >= 3 ? file.directiveAt(row - 2).parent : undefined;
  if (above?.row !== row - 3 || above.parent !== parent || negatedName(above.condition) !== name) return undefined;
  const [first, second] = [defaultIn(above), defaultIn(branch)];
  return first?.name === name && second && second.name !== name ? first : undefined;
}
