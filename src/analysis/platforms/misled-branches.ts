import { Include, type Branch, type Directive, type MacroTest } from "../../syntax/directive.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import type { Witness } from "../../diagnostics/diagnostic.ts";
import { Availability } from "../availability/availability.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { profileSetsOf, type ProfileSet } from "../availability/profile-sets.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and } from "../conditions/formula.ts";
import { conditionIf, whereDecides } from "../conditions/stand-ins.ts";

/** A test by a name that one of the project's toolchains lacks, though it is what the name stands for. */
export interface NarrowName {
  readonly kind: "spelling" | "compiler" | "processor";
  /** A name that it has. */
  readonly wider: string;
  readonly found: Counterexample;
  readonly outcome: Witness["outcome"];
  /** The line that then stops the build. */
  readonly failsAt?: Directive;
}

/** A platform's own header may define the name, as `<windows.h>` does `WIN32`. */
const headersDefining = memoize((project: Project) =>
  memoizeByKey((name: string) => {
    const sets = profileSetsOf(project);
    const testing = new Set(project.macros.tests(name).map(({ file }) => file));
    return new Availability(project, {
      outside: (header) => sets.formulaFor(sets.giving(header, name)),
      except: [...testing].flatMap(({ includes }) => includes.filter(({ parent }) => parent?.hasToken(name))),
    });
  }),
);

/** The lines of a conditional that stop the build, each with the profiles on which it does. */
function failuresIn(project: Project, branches: readonly Branch[]): [Directive, ProfileSet][] {
  const sets = profileSetsOf(project);
  return branches
    .flatMap(({ contents }) => contents)
    .flatMap((directive): [Directive, ProfileSet][] => {
      if (directive.kind === "error") return [[directive, sets.all]];
      const isOutside =
        directive instanceof Include && directive.header && project.includes.targets(directive).length === 0;
      return isOutside ? [[directive, sets.rejecting(directive.header.name)]] : [];
    });
}

/** A configuration in which the missing name sends the conditional the wrong way, with a failure if there is one. */
export function misled(
  project: Project,
  test: MacroTest,
  on: ProfileSet,
  mustFail: boolean,
): Omit<NarrowName, "kind" | "wider"> | undefined {
  const { name, branch } = test;
  const sets = profileSetsOf(project);
  const { defaults } = conditionsOf(project);
  const when = whereDecides(defaults, branch, name);
  const wrong = on & sets.possible(when);
  if (wrong === 0n) return undefined;
  const lacking = { when, absent: name, without: headersDefining(project)(name) };
  for (const [failsAt, failing] of failuresIn(project, branch.conditional.branches.slice(branch.position))) {
    const found =
      (wrong & failing) !== 0n && findCounterexample(project, { ...lacking, at: failsAt, on: wrong & failing });
    if (found) return { found, outcome: "does-not-compile", failsAt };
  }
  const found = mustFail ? undefined : findCounterexample(project, { ...lacking, at: branch, on: wrong });
  return (
    found && {
      found,
      outcome:
        (sets.possible(and(when, conditionIf(defaults, branch, name, 0n))) & sets.of(found.profile)) !== 0n
          ? "silently-on"
          : "silently-off",
    }
  );
}
