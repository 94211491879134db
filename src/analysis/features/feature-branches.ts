import { Define, type Branch } from "../../syntax/directive.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { featureDefinitionsOf } from "./feature-definitions.ts";
import { probesOf } from "./probes.ts";

const STANDARD_MACRO = /^(?:__cplusplus|_MSVC_LANG|_HAS_CXX\d\d)$/;

/** The part of a tree that may hang on a language standard, a feature-test macro or a probe. */
export interface FeatureBranches {
  /** Every branch of each conditional that tests one, directly or through a macro of the tree. */
  readonly branches: ReadonlySet<Branch>;
  /** The definitions under them, at any depth. */
  readonly defines: ReadonlySet<Define>;
}

/** A filter by name, so that rules reason about few lines. It proves nothing. */
export const featureBranchesOf = memoize((project: Project): FeatureBranches => {
  const { macros } = project;
  const branches = new Set<Branch>();
  const defines = new Set<Define>();
  const add = ({ branch: tested }: { readonly branch: Branch }): void => {
    if (branches.has(tested) || tested.isGuard) return;
    for (const branch of tested.conditional.branches) {
      branches.add(branch);
      if (branch.ancestors.some((outer) => branches.has(outer))) continue;
      for (const directive of branch.contents) if (directive instanceof Define) defines.add(directive);
    }
  };

  for (const [name, tests] of macros.testedBeyondGuards) {
    if (name.startsWith("__cpp_") || name.startsWith("__has_")) tests.forEach(add);
    else if (STANDARD_MACRO.test(name)) tests.filter(({ form }) => form !== "defined").forEach(add);
  }
  for (const { test } of probesOf(project)) add(test);
  for (const { expansions } of featureDefinitionsOf(project)) expansions.forEach(add);
  // The set grows as it is read, which follows macros that are defined from others.
  const followed = new Set<string>();
  for (const { name, file } of defines) {
    if (followed.has(name) || !macros.tested.has(name)) continue;
    followed.add(name);
    // The reasoner cannot see through a macro that several headers define.
    if (macros.definitions(name).every((other) => other.file === file || other.file.generated))
      macros.tests(name).forEach(add);
  }
  return { branches, defines };
});
