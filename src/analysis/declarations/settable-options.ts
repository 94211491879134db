import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import type { Define } from "../../syntax/directive.ts";
import { statesOf } from "../availability/variables.ts";

const optionTest = memoize((project: Project) =>
  memoizeByKey((name: string) => {
    const state = statesOf(project, name);
    return state === "option" || state === "built" || name === "NDEBUG";
  }),
);

/** Whether users may set the macro, or it may follow from what they set. It is quick. */
export const mayBeOption = (project: Project, name: string): boolean => optionTest(project)(name);

const isDefault = ({ name, parent, body }: Define): boolean =>
  body.length > 0 &&
  parent !== undefined &&
  !parent.isGuard &&
  parent.conditional.branches.some((branch) => branch.tests.some((test) => test.name === name));

/** Whether the sources work the macro out, and leave no room for a user's own value. */
export function isDerived({ macros, build }: Project, name: string): boolean {
  const definitions = macros.mayHaveDirective(name) ? macros.definitions(name) : [];
  return definitions.length > 0 && !definitions.some(isDefault) && !build.definitions.has(name);
}

export const hasDefault = ({ macros }: Project, name: string): boolean => macros.definitions(name).some(isDefault);
