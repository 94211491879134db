import type { MacroTest } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and, assign, not, or, type Formula } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { partsReading } from "./rewrite-test.ts";
import { validDefinitions } from "./surroundings.ts";
import { isOnAs } from "./test-forms.ts";

/** Whether setting the option to 1 turns the switch on, or off. Undefined where that hangs on more than the option. */
export function stateWhenSet(project: Project, option: string, switchName: string): boolean | undefined {
  const states = new Set(
    validDefinitions(project, switchName)
      .filter((define) => isSatisfiable(assign(conditionsOf(project).literal.presence(define), new Map([[option, 1]]))))
      .map((define) => isOnAs(project, switchName, define)),
  );
  return states.size === 1 ? [...states][0] : undefined;
}

/** Whether a test of an option gives the switch's answer, or the opposite one, in every configuration. */
export function agreesWithSwitch(project: Project, { name, branch }: MacroTest, switchName: string): boolean {
  const conditions = conditionsOf(project).literal;
  const definitions = validDefinitions(project, switchName);
  const where = (state: boolean | undefined): Formula =>
    or(
      ...definitions.filter((one) => isOnAs(project, switchName, one) === state).map((one) => conditions.presence(one)),
    );
  if (isSatisfiable(where(undefined))) return false;
  const matches = (holds: Formula): boolean =>
    !isSatisfiable(or(and(holds, where(false)), and(not(holds), where(true))));
  return partsReading(branch.condition!, name)
    .map((part) => conditions.truthOf(part, branch))
    .every((holds) => matches(holds) || matches(not(holds)));
}
