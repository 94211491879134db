import { LANGUAGE_VERSIONS } from "../../knowledge/language-standards.ts";
import type { Directive } from "../../syntax/directive.ts";
import type { Expression } from "../../syntax/expression.ts";
import { isInteger } from "./value.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { withWrappers } from "./macro-references.ts";
import { conditionsOf } from "./conditions.ts";

/** The language's version macros, and the tree's macros that are made of them. */
export const languageWrappers = memoize((project: Project) => withWrappers(project, LANGUAGE_VERSIONS.keys()));

/** The version macros that an expression stands for, each in some configuration. Empty if it can be anything else. */
export function languageMacrosBehind(project: Project, expression: Expression, at: Directive): string[] {
  const macros = new Set<string>();
  for (const { term } of conditionsOf(project).defaults.valueOf(expression, at)) {
    if (isInteger(term) ? term.value > 0n && term.value < 198_900n : !LANGUAGE_VERSIONS.has(term.variable)) return [];
    if (!isInteger(term)) macros.add(term.variable);
  }
  return new Set([...macros].map((name) => LANGUAGE_VERSIONS.get(name))).size === 1 ? [...macros] : [];
}
