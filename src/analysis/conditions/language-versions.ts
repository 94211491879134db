import type { Directive } from "../../syntax/directive.ts";
import type { Expression } from "../../syntax/expression.ts";
import { isInteger } from "./value.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { withWrappers } from "./macro-references.ts";
import { conditionsOf } from "./conditions.ts";

export interface LanguageVersions {
  /** The value of each published standard, and its name. */
  readonly standards: ReadonlyMap<number, string>;
  /** What compilers report for drafts, and in modes that follow no standard. */
  readonly interim: readonly number[];
}

const CXX: LanguageVersions = {
  standards: new Map([
    [199711, "C++98"],
    [201103, "C++11"],
    [201402, "C++14"],
    [201703, "C++17"],
    [202002, "C++20"],
    [202302, "C++23"],
  ]),
  interim: [1, 199707, 201300, 201305, 201403, 201406, 201500, 201704, 201705, 201707, 201709, 202004, 202100, 202101],
};

const C: LanguageVersions = {
  standards: new Map([
    [199409, "C95"],
    [199901, "C99"],
    [201112, "C11"],
    [201710, "C17"],
    [202311, "C23"],
  ]),
  interim: [201000, 202000],
};

export const LANGUAGE_VERSIONS: ReadonlyMap<string, LanguageVersions> = new Map([
  ["__cplusplus", CXX],
  ["_MSVC_LANG", CXX],
  ["__STDC_VERSION__", C],
]);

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

/** The first published standard whose value is at least this. */
export function standardFrom({ standards }: LanguageVersions, threshold: number): string | undefined {
  return [...standards].find(([value]) => value >= threshold)?.[1];
}
