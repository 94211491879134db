import { Include, type Branch, type MacroTest, type SourceFile } from "../../syntax/directive.ts";
import { hasSource } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";

/** `#ifdef HAVE_A_H` around `#include <b.h>`. */
export interface CopiedCheck {
  readonly file: SourceFile;
  readonly test: MacroTest;
  readonly include: Include;
  /** The result of the check for the header that is included. */
  readonly meant: string;
}

const HEADER_CHECK = /^(\w*HAVE_)\w+_H$/;

/** The `#include` that is all that a conditional holds. */
function loneInclude({ file, row, endRow, line, closingLine, conditional }: Branch): Include | undefined {
  const isLone = endRow === row + 2 && closingLine === line + 2 && conditional.branches.length === 1;
  const only = isLone ? file.directiveAt(row + 1) : undefined;
  return only instanceof Include ? only : undefined;
}

/** The tests of one header's check that were copied, in the same file, for another header that has a check of its own. */
export function copiedHeaderChecks(project: Project, name: string, tests: readonly MacroTest[]): CopiedCheck[] {
  const prefix = tests.length > 1 ? HEADER_CHECK.exec(name)?.[1] : undefined;
  if (prefix === undefined) return [];
  const guards = tests.flatMap((test) => {
    const include = test.leaf === test.branch.condition ? loneInclude(test.branch) : undefined;
    const meant = include?.header && prefix + include.header.name.replace(/\W/g, "_").toUpperCase();
    return include && meant ? { file: test.file, test, include, meant } : [];
  });
  const withModel = new Set(guards.filter(({ meant }) => meant === name).map(({ file }) => file));
  return guards.filter(({ file, meant }) => meant !== name && withModel.has(file) && hasSource(project, meant));
}
