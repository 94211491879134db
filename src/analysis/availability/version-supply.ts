import { featureMacro, type FeatureMacro } from "../../knowledge/feature-macros.ts";
import type { Branch, Include, SourceFile } from "../../syntax/directive.ts";
import { and, defined } from "../conditions/formula.ts";
import { implies, isSatisfiable } from "../conditions/solver.ts";
import { Supply } from "../../index/includes/supply.ts";
import { lazy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { foreignIncludesOf } from "./foreign-includes.ts";
import { conditionsOf } from "../conditions/conditions.ts";

/** The headers that the standard's synopses make include each of these. */
const INCLUDED_BY: Readonly<Record<string, string>> = {
  compare:
    "array chrono coroutine deque filesystem forward_list iterator list map memory optional queue ranges regex set stack " +
    "string string_view system_error thread tuple typeindex unordered_map unordered_set utility variant vector",
  concepts: "iterator ranges",
  iosfwd: "bitset ios iostream",
  istream: "iostream",
  iterator: "ranges",
  ostream: "iostream syncstream",
  string: "bitset",
};

/** A technical specification's macro comes only with its own header. */
export const isInVersionHeader = ({ name }: FeatureMacro): boolean => !name.includes("_experimental_");

function headersDefining(macro: FeatureMacro): string[] {
  const indirect = macro.headers.flatMap((header) => INCLUDED_BY[header]?.split(" ") ?? []);
  return [...macro.headers, ...indirect, ...(isInVersionHeader(macro) ? ["version", "bits/stdc++.h"] : [])];
}

const suppliesOf = memoize((project: Project) => {
  const { includes } = project;
  const conditions = conditionsOf(project);
  const includesOf = (header: string): readonly Include[] => includes.outside.get(header) ?? [];
  return {
    version: lazy(() => new Supply(includes, includesOf("version"))),
    ofMacro: memoizeByKey((name: string) => {
      // `#if __cpp_lib_span`, `#include <span>` cannot be what first defines the macro.
      const needsIt = (include: Include): boolean => implies(conditions.literal.presence(include), defined(name));
      const own = headersDefining(featureMacro(name)!).flatMap(includesOf);
      const testers = new Set(project.macros.tests(name).map(({ file }) => file));
      const usable = own.filter((include) => !testers.has(include.file) || !needsIt(include));
      return new Supply(includes, [...usable, ...foreignIncludesOf(project)]);
    }),
  };
});

function comesBefore(project: Project, supply: Supply, branch: Branch): boolean {
  if (!supply.precedes(branch)) return false;
  const { literal } = conditionsOf(project);
  return supply
    .providersIn(branch.file)
    .some((one) => one.row < branch.row && isSatisfiable(and(literal.presence(one), literal.evaluated(branch))));
}

/**
 * The file from which the branch is reached with no header that must define the macro: its own, or one that includes
 * it. Undefined if every way to it has such a header.
 */
export function unsuppliedEntry(project: Project, macro: FeatureMacro, branch: Branch): SourceFile | undefined {
  const { includes, build } = project;
  const conditions = conditionsOf(project);
  const { file } = branch;
  const { version, ofMacro } = suppliesOf(project);
  // One supply answers for most macros, and each further one costs a walk of the include graph.
  if (isInVersionHeader(macro) && comesBefore(project, version(), branch)) return undefined;
  const supply = ofMacro(macro.name);
  if (supply.isForced || headersDefining(macro).some((header) => build.forcedIncludes.has(header))) return undefined;
  if (comesBefore(project, supply, branch)) return undefined;
  const isForeignAndCertain = (include: Include): boolean =>
    includes.isOpaque(include) && implies(conditions.literal.evaluated(branch), conditions.literal.presence(include));
  if (file.includes.some((include) => include.row < branch.row && isForeignAndCertain(include))) return undefined;
  const { supplied, unsuppliedRoots } = supply.entries(file);
  return supplied ? unsuppliedRoots[0] : file;
}
