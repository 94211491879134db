import type { CheckContext, Subject } from "../../diagnostics/rule.ts";
import type { Project } from "../../index/project.ts";
import { languageOf } from "../../index/source-paths.ts";
import type { Branch, Conditional, Directive, Include, SourceFile } from "../../syntax/directive.ts";
import { evaluate } from "../../syntax/evaluation.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { tryOut } from "../availability/trial-run.ts";
import { buildFilesBehind, isFreelySet } from "../build/option-ties.ts";
import { valuedByBuild } from "../build/valued-by-build.ts";
import { allOf, and, anyOf, atLeast, defined, not, or, variablesOf, type Formula } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { hasDefault, mayBeOption } from "./settable-options.ts";
import { mayDeclare } from "./wider-uses.ts";
import { chainOf, headersOf, isSelfContained, presenceOf, type ExposedUse } from "./exposed-uses.ts";

/** What `counterexampleFor` reads. */
export function filesBehind(project: Project, file: SourceFile, uses: readonly ExposedUse[]): Subject["file"][] {
  const names = new Set(uses.flatMap(({ options, otherOptions }) => [...options, ...otherOptions]));
  return [...headersOf(project, file), ...buildFilesBehind(project, [...names], file.path)];
}

/** Those of the directives whose conditions share a variable with the formula, directly or through each other. */
function bearingOn(project: Project, formula: Formula, directives: readonly Directive[]): Formula[] {
  const variables = variablesOf(formula);
  const rest = new Set(directives.map(({ parent }) => presenceOf(project, parent)));
  const found: Formula[] = [];
  for (let count = -1; count < found.length;) {
    count = found.length;
    for (const presence of rest) {
      const own = [...variablesOf(presence)];
      if (!own.some((name) => variables.has(name) && mayBeOption(project, name))) continue;
      for (const name of own) variables.add(name);
      found.push(presence);
      rest.delete(presence);
    }
  }
  return found;
}

/** Users give a flag no value but 0 or 1, and 0 only where leaving it out is not the way to turn it off. */
function usualValuesOf(project: Project, { options, otherOptions, guard, declaredIn, usedIn }: ExposedUse): Formula {
  const tests = [...declaredIn, usedIn]
    .flatMap(chainOf)
    .flatMap(({ conditional }) => conditional.branches.flatMap(({ tests }) => tests));
  return allOf(
    [...options, ...otherOptions].map((name) => {
      const comparisons = tests.flatMap((test) =>
        test.name === name && test.parent?.kind === "binary" ? test.parent : [],
      );
      const isLevel = comparisons.some(
        ({ operator, right }) => !/^[=!]=$/.test(operator) || (evaluate(right)?.value ?? 2n) > 1n,
      );
      if (isLevel) return atLeast(name, 0);
      const isBit = and(atLeast(name, 0), not(atLeast(name, 2)));
      if (valuedByBuild(project, name, guard.file.path)) return and(isBit, defined(name));
      const mayBeZero = hasDefault(project, name) || comparisons.length > 0;
      return mayBeZero ? isBit : and(isBit, or(not(defined(name)), atLeast(name, 1)));
    }),
  );
}

function leadsOutside(project: Project, include: Include): boolean {
  const targets = project.includes.targets(include);
  return targets.length === 0 || !targets.every((target) => isSelfContained(project, target));
}

const readsAny = ({ branches }: Conditional, names: ReadonlySet<string>): boolean =>
  branches.flatMap(({ tests }) => tests).some(({ name }) => names.has(name));

/** Options with which the file uses the name, and nothing has declared it. */
export function counterexampleFor(
  file: SourceFile,
  use: ExposedUse,
  context: CheckContext,
): Counterexample | undefined {
  const { project, codeOf } = context;
  const { used, declared, usedIn, declaredIn } = use;
  if (!isFreelySet(use.options, use.otherOptions, file.path, context)) return undefined;
  const headers = headersOf(project, file);
  const isCxx = languageOf(file.path) !== "c";
  const declares = (header: SourceFile): boolean => {
    const bytes = codeOf(header);
    return !bytes || mayDeclare(bytes, use, isCxx);
  };
  if (headers.some(declares)) return undefined;

  const files = [file, ...headers];
  const broken = and(used, not(declared));
  const refusals = bearingOn(
    project,
    broken,
    files.flatMap((each) => each.directivesOfKind("error")),
  );
  // The witness must also meet what the file demands of other options.
  const demands = file
    .directivesOfKind("error")
    .map(({ parent }) => presenceOf(project, parent))
    .filter((presence) => [...variablesOf(presence)].every((name) => mayBeOption(project, name)));
  // A header from outside that stands in for the guarded code may declare the same names.
  const guardNames = new Set([
    ...use.options,
    ...use.guard.conditional.branches.flatMap(({ tests }) => tests).map(({ name }) => name),
  ]);
  const standIns = files
    .flatMap(({ includes }) => includes)
    .filter(({ ancestors }) => ancestors.some((branch) => readsAny(branch.conditional, guardNames)))
    .filter((include) => !isSatisfiable(and(presenceOf(project, include.parent), declared)))
    .filter((include) => leadsOutside(project, include))
    .map(({ parent }) => presenceOf(project, parent));
  const found = findCounterexample(project, {
    at: file.branches[0]!,
    on: profileSetsOf(project).possible(and(used, declared)),
    when: and(broken, usualValuesOf(project, use), not(anyOf([...refusals, ...demands, ...standIns]))),
    startsAt: (entry) => entry === file,
    // That the run gets here says nothing of the declaration, so the formulas must prove it.
    shows: () => undefined,
  });
  const isEntered = (branch: Branch): boolean | undefined =>
    tryOut(project, found!, { at: branch, isInside: true }).isShown;
  if (!found || (usedIn && isEntered(usedIn) === false) || declaredIn.some((branch) => isEntered(branch)))
    return undefined;
  return found;
}
