import type { Branch, SourceFile } from "../syntax/directive.ts";
import { FALSE, and, assign, variablesOf, type Formula } from "../analysis/conditions/formula.ts";
import { isSatisfiable } from "../analysis/conditions/solver.ts";
import { onToolchain } from "../analysis/availability/on-toolchain.ts";
import type { Toolchain } from "../analysis/availability/sample-toolchains.ts";
import { findToolchain } from "../analysis/availability/supported-toolchains.ts";
import { isOption } from "../analysis/availability/toolchain-facts.ts";
import { groupBy, memoize } from "../index/memo.ts";
import type { CheckContext, Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { aliasProvisions } from "../analysis/availability/aliases.ts";
import { codeLinesOf } from "../analysis/code/code-lines.ts";
import { offersOf, usersOf, whereProvided, type Offer } from "../analysis/availability/offers.ts";
import { inMode } from "../analysis/availability/phrases.ts";
import { headerProvision, macroProvision, type Provision } from "../analysis/availability/provisions.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";

/** An option that guards a use may be one that only those with the feature set. */
function withOptionsUnset(formula: Formula): Formula {
  return assign(formula, new Map([...variablesOf(formula)].filter(isOption).map((name) => [name, undefined])));
}

/** A name that the file has before it is provided, or only where it is not, is declared there in some other way. */
function isDeclaredOtherwise(provision: Provision, owner: SourceFile, context: CheckContext): boolean {
  const { project } = context;
  const provided = whereProvided(project, provision.branches);
  const first = provision.branches[0]?.line ?? 0;
  return provision
    .usesIn(owner, codeLinesOf(owner, context))
    .some(
      ({ line }) =>
        line < first || !isSatisfiable(and(provided, conditionsOf(project).defaults.inside(owner.branchAtLine(line)))),
    );
}

function provisionsOf(offer: Offer, context: CheckContext): Provision[] {
  const { file } = offer;
  if ("header" in offer) return [headerProvision(context.project, file, offer.header)];
  if ("aliasesIn" in offer) return aliasProvisions(file, codeLinesOf(file, context), offer.aliasesIn);
  return [macroProvision(context.project, offer.define)];
}

function unguardedUse(provision: Provision, users: readonly SourceFile[], context: CheckContext): Problem | undefined {
  const { project } = context;
  const { defaults } = conditionsOf(project);
  const [provider] = provision.branches;
  if (!provider) return undefined;
  const provided = whereProvided(project, provision.branches);
  const lacksIt = memoize((toolchain: Toolchain) => onToolchain(provided, toolchain) === FALSE);
  const isOff = (branch: Branch, toolchain: Toolchain): boolean =>
    onToolchain(defaults.taken(branch), toolchain) === FALSE;
  for (const user of users) {
    // A project may well have left an old library behind, in all but this file.
    const isWanted = (one: Toolchain): boolean => lacksIt(one) && (one.age !== "lagging" || user === provider.file);
    const uses = groupBy(provision.usesIn(user, codeLinesOf(user, context)), ({ line }) => user.branchAtLine(line));
    for (const [around, [use]] of uses) {
      const reached = withOptionsUnset(defaults.inside(around));
      const toolchain = findToolchain(project, user, reached, isWanted);
      const test = toolchain && [provider, ...provider.ancestors].findLast((branch) => isOff(branch, toolchain));
      if (!test) continue;
      return {
        at: test,
        span: test.condition,
        name: provision.name,
        message:
          `${provision.description} only where this holds, but ${code(`${user.path}:${use!.line}`)} needs it regardless, ` +
          `and so does not compile on ${inMode(toolchain)}`,
        help: `give it a fallback in an ${code("#else")}, or put the uses under the same condition`,
      };
    }
  }
  return undefined;
}

export const missingFeatureFallback: Rule<Offer> = {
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

  select: ({ focus }) => offersOf(focus),

  needsCode(offer, { project }) {
    const users = usersOf(project, offer);
    return users.length > 0 ? [offer.file, ...users] : [];
  },

  check(offer, context) {
    const users = usersOf(context.project, offer);
    for (const provision of users.length > 0 ? provisionsOf(offer, context) : []) {
      const problem = unguardedUse(provision, users, context);
      if (problem && !("define" in offer && isDeclaredOtherwise(provision, offer.file, context)))
        context.report(problem);
    }
  },
};
