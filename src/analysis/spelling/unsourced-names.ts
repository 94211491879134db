import type { MacroTest } from "../../syntax/directive.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import { hasSource } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { switchesOf } from "../switches/switches.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import { isOverruled, isParked } from "../conditions/disabled-code.ts";

const LONGEST_NAME = 200;
const FEWEST_ARGUMENTS = 3;
const SOURCED_SHARE = 0.7;

/**
 * The macros whose first argument is a macro's name, as with `IS_ENABLED(CONFIG_X)`. Others paste theirs, or pass it to
 * an operator. It goes by the calls, since the definitions are often too clever to read.
 */
const callsOnNames = memoize((project: Project): ReadonlySet<string> => {
  const callees = new Set<string>();
  for (const [callee, tests] of project.macros.expanded) {
    if (tests.length < FEWEST_ARGUMENTS || !tests.some(({ form }) => form === "call")) continue;
    const given = new Set(
      tests.flatMap(({ leaf }) => (leaf.kind === "call" ? (soleName(leaf.arguments[0]!) ?? []) : [])),
    );
    const sourced = [...given].filter((name) => hasSource(project, name)).length;
    if (sourced >= FEWEST_ARGUMENTS && sourced >= SOURCED_SHARE * given.size) callees.add(callee);
  }
  return new Set([...callees].filter((callee) => project.macros.definitions(callee).length > 0));
});

function soleName(argument: readonly MacroTest["token"][]): string | undefined {
  return argument.length === 1 && argument[0]!.kind === "identifier" ? argument[0]!.text : undefined;
}

/** The tests that read a name as a macro, in code that is in use. */
function liveTests(project: Project, name: string): MacroTest[] {
  return project.macros.tests(name).filter((test) => {
    const { form, leaf, token } = test;
    if (isOverruled(test.branch)) return false;
    if (form !== "argument" || leaf.kind !== "call") return !isParked(test.branch);
    if (switchesOf(project).isTesterArgument(test)) return false;
    const isWhole = leaf.arguments[0]![0] === token && leaf.arguments[0]!.length === 1;
    return isWhole && callsOnNames(project).has(leaf.token.text) && !isParked(test.branch);
  });
}

const unsourcedFinder = memoize((project: Project) => memoizeByKey((name: string) => liveTests(project, name)));

/** All the tests of a name that nothing is known to define. Empty for any other name. */
export function unsourcedTests(project: Project, name: string): readonly MacroTest[] {
  if (project.macros.tests(name)[0]?.branch.isGuard || name.length > LONGEST_NAME || hasSource(project, name))
    return [];
  return unsourcedFinder(project)(name);
}

/** The names that the focus tests and that nothing is known to define, each with all of its tests. */
export const unsourcedNames = memoize(({ project, tested }: Focus): ReadonlyMap<string, readonly MacroTest[]> => {
  const names = new Map<string, readonly MacroTest[]>();
  for (const name of tested.keys()) {
    const tests = unsourcedTests(project, name);
    if (tests.length > 0) names.set(name, tests);
  }
  return names;
});

export function fileCount(tests: readonly MacroTest[]): number {
  return new Set(tests.map(({ file }) => file)).size;
}
