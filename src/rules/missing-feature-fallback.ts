import type { Branch, SourceFile } from "../syntax/directive.ts";
import { groupBy } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { isTestOrExamplePath } from "../index/source-paths.ts";
import type { CheckContext, Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { findCounterexample } from "../analysis/availability/counterexample.ts";
import { profileSetsOf } from "../analysis/availability/profile-sets.ts";
import { inWords, witnessOf } from "../analysis/availability/witness.ts";
import { codeLinesOf } from "../analysis/code/code-lines.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";
import { and, assign, not, variablesOf } from "../analysis/conditions/formula.ts";
import { isSatisfiable } from "../analysis/conditions/solver.ts";
import { aliasProvisions } from "../analysis/features/aliases.ts";
import { featureBranchesOf } from "../analysis/features/feature-branches.ts";
import { headerProvision, macroProvision, type Provision } from "../analysis/features/provisions.ts";
import {
  unbackedFeaturesIn,
  usersOf,
  whereProvided,
  type UnbackedFeature,
} from "../analysis/features/unbacked-features.ts";

/** A name that the file has before it is provided, or only where it is not, is declared there in some other way. */
function isDeclaredOtherwise(provision: Provision, owner: SourceFile, context: CheckContext): boolean {
  const { project } = context;
  const provided = whereProvided(project, provision.branches);
  const first = provision.branches[0]?.line ?? 0;
  return provision
    .usesIn(owner, context)
    .some(
      ({ line }) =>
        line < first || !isSatisfiable(and(provided, conditionsOf(project).defaults.inside(owner.branchAtLine(line)))),
    );
}

/** What is provided where no probed header is found stands in for what those headers declare. */
function isItselfFallback(project: Project, { branches }: Provision): boolean {
  const provided = whereProvided(project, branches);
  const probes = [...variablesOf(provided)].filter((name) => name.startsWith("__has_include("));
  const sets = profileSetsOf(project);
  return probes.length > 0 && sets.byDefault(assign(provided, new Map(probes.map((name) => [name, 0])))) === sets.all;
}

function provisionsOf(feature: UnbackedFeature, context: CheckContext): Provision[] {
  const { file } = feature;
  if ("header" in feature) return [headerProvision(context.project, file, feature.header)];
  if ("aliasesIn" in feature) return aliasProvisions(file, codeLinesOf(file, context), feature.aliasesIn);
  return [macroProvision(context.project, feature.define)];
}

function unguardedUse(provision: Provision, users: readonly SourceFile[], context: CheckContext): Problem | undefined {
  const { project } = context;
  const { defaults } = conditionsOf(project);
  const sets = profileSetsOf(project);
  const [provider] = provision.branches;
  const unprovided = sets.byDefault(not(whereProvided(project, provision.branches)));
  if (!provider || unprovided === 0n || isItselfFallback(project, provision)) return undefined;
  for (const user of users) {
    for (const [around, [use]] of groupBy(provision.usesIn(user, context), ({ line }) => user.branchAtLine(line))) {
      // An option that guards a use may be one that only those with the feature set.
      const on = unprovided & (use!.lacking ?? sets.all) & sets.byDefault(defaults.inside(around));
      const found = findCounterexample(
        project,
        around ? { at: around, isInside: true, on } : { at: user.directiveAt(0), on },
      );
      const isOff = (branch: Branch): boolean =>
        (sets.byDefault(not(defaults.taken(branch))) & sets.of(found!.profile)) !== 0n;
      const test = found && [provider, ...provider.ancestors].findLast(isOff);
      if (!test || !featureBranchesOf(project).branches.has(test)) continue;
      return {
        at: test,
        span: test.condition,
        severity: isTestOrExamplePath(test.file.path) && !found.profile.isNamed ? "note" : undefined,
        name: provision.name,
        message:
          `${provision.description} only where this holds, but ${code(`${user.path}:${use!.line}`)} needs it regardless, ` +
          `and so does not compile on ${inWords(found)}`,
        help: `give it a fallback in an ${code("#else")}, or put the uses under the same condition`,
        witness: witnessOf(project, found, "does-not-compile"),
      };
    }
  }
  return undefined;
}

export const missingFeatureFallback: Rule<UnbackedFeature> = {
  id: "missing-feature-fallback",
  severity: "warning",
  summary: "A header, a type alias or a macro is provided only if a feature exists, and is used regardless.",
  why:
    "The test says that toolchains without the feature are supported, and the use makes sure that they are not. The code " +
    "builds wherever the feature exists, which is where its author works. The rule follows a macro to the files that use it, and a " +
    "standard header or an alias to the files that include this one directly.",
  silentOn: [
    "an `#else` that has a fallback or an `#error`",
    "uses under the same condition, or under one that implies it",
    "uses in tests and examples, which the build may compile in newer modes only",
    "a stand-in for what a probed header declares",
    "features that the project's oldest standard has",
    "a macro that another header or the build also defines, or that stands in for a function or a constant",
  ],
  fixable: false,
  example: {
    wrong: {
      "table.hpp": "#if __cpp_constinit\n#define OAK_CONSTINIT constinit\n#endif\nOAK_CONSTINIT int rows = 4;\n",
    },
    right: {
      "table.hpp":
        "#if __cpp_constinit\n#define OAK_CONSTINIT constinit\n#else\n#define OAK_CONSTINIT\n#endif\nOAK_CONSTINIT int rows = 4;\n",
    },
  },

  select: ({ focus }) => unbackedFeaturesIn(focus),

  needsCode(feature, { project }) {
    const users = usersOf(project, feature);
    return users.length > 0 ? [feature.file, ...users] : [];
  },

  check(feature, context) {
    const users = usersOf(context.project, feature);
    for (const provision of users.length > 0 ? provisionsOf(feature, context) : []) {
      const problem = unguardedUse(provision, users, context);
      if (problem && !("define" in feature && isDeclaredOtherwise(provision, feature.file, context)))
        context.report(problem);
    }
  },
};
