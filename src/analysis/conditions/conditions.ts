import type { Branch, Conditional, Directive } from "../../syntax/directive.ts";
import type { Expression } from "../../syntax/expression.ts";
import { tokenize } from "../../syntax/lexer.ts";
import { getOrCreate, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { Bindings, type View } from "./bindings.ts";
import { TRUE, allOf, and, not, type Formula } from "./formula.ts";
import { Lowering } from "./lowering.ts";
import { truthOf, type Value } from "./value.ts";

export type { View };
export { callVariable } from "./lowering.ts";

/** Turns conditions into formulas for the solver. */
export class Conditions {
  /** Of the conditions whose meaning hangs on their place. */
  private readonly own = new Map<Branch, Formula>();
  private readonly presences = new Map<Branch, Formula>();
  private readonly exclusions = new Map<Conditional, Formula[]>();
  private readonly lowering: Lowering;

  constructor(
    readonly project: Project,
    view: View,
  ) {
    this.lowering = new Lowering(new Bindings(project, view, (directive) => this.presence(directive)));
  }

  /** A branch's own condition. True for `#else` and for an include guard. */
  of(branch: Branch): Formula {
    if (branch.kind === "else" || branch.isGuard) return TRUE;
    const { condition } = branch;
    let formula = (condition && this.lowering.sameEverywhere.get(condition)) ?? this.own.get(branch);
    if (formula) return formula;
    formula = condition ? this.truthOf(condition, branch) : truthOf(this.lowering.ofTokens(branch.tokens, branch));
    if (!condition || !this.lowering.sameEverywhere.has(condition)) this.own.set(branch, formula);
    return formula;
  }

  /** That no earlier branch of its conditional is taken. */
  notEarlier({ conditional, position }: Branch): Formula {
    if (position === 0) return TRUE;
    if (position === 1) return not(this.of(conditional.branches[0]!));
    const negated = getOrCreate(this.exclusions, conditional, () => []);
    for (let at = negated.length; at < position; at++) negated[at] = not(this.of(conditional.branches[at]!));
    return allOf(negated.slice(0, position));
  }

  /** That the branch is taken, once its conditional is reached. */
  taken(branch: Branch): Formula {
    return and(this.notEarlier(branch), this.of(branch));
  }

  /** The presence condition of the lines that a branch governs, within their file. */
  inside(branch: Branch | undefined): Formula {
    if (!branch) return TRUE;
    if (branch.isGuard) return this.inside(branch.parent);
    let presence = this.presences.get(branch);
    if (!presence) this.presences.set(branch, (presence = and(this.inside(branch.parent), this.taken(branch))));
    return presence;
  }

  /** Where a directive takes effect, within its file. For a branch, see `evaluated` and `inside`. */
  presence(directive: Directive): Formula {
    return this.inside(directive.parent);
  }

  /** Where a branch's condition is evaluated. */
  evaluated(branch: Branch): Formula {
    return and(this.inside(branch.parent), this.notEarlier(branch));
  }

  /** Part of a condition, read at a directive. */
  truthOf(expression: Expression, at?: Directive): Formula {
    return this.lowering.truthOf(expression, at);
  }

  valueOf(expression: Expression, at?: Directive): Value {
    return this.lowering.ofExpression(expression, at);
  }

  /** A condition of the caller's own, such as `defined(_MSC_VER)`, read at a directive. */
  parse(condition: string, at?: Directive): Formula {
    return truthOf(this.lowering.ofTokens(tokenize(condition), at));
  }
}

export const conditionsOf = memoize((project: Project): Readonly<Record<View, Conditions>> => ({
  literal: new Conditions(project, "literal"),
  defaults: new Conditions(project, "defaults"),
  overridable: new Conditions(project, "overridable"),
}));
