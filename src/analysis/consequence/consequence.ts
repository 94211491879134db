import type { Branch } from "../../syntax/directive.ts";
import { spell } from "../../syntax/lexer.ts";
import type { Severity } from "../../diagnostics/diagnostic.ts";
import type { CheckContext, Slip } from "../../diagnostics/rule.ts";
import { conditionsOf, type Conditions } from "../conditions/conditions.ts";
import { TRUE, and, assign, not, or, type Formula } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { NO_BRANCH, coversEffect, effectOf, isSameEffect } from "./block-effect.ts";

/** Why a slip matters less than its rule says, and the most that it may then be. */
export interface Mitigation {
  readonly reason: string;
  readonly atMost: Severity;
}

const note = (reason: string): Mitigation => ({ reason, atMost: "note" });

const ONLY_DIAGNOSTICS = "only the compiler's warnings depend on it";
const SAME_ERROR = "an `#error` stops the build either way";
const ASKS: Readonly<Record<string, string>> = {
  ifdef: "defined",
  elifdef: "defined",
  ifndef: "!defined",
  elifndef: "!defined",
};

/** Where the condition as written and the condition as meant disagree. */
function whereWrong(conditions: Conditions, { branch, rename }: Slip): Formula {
  if (!rename) return TRUE;
  const tokens = branch.tokens.map((token) => (token.text === rename.from ? { ...token, text: rename.to } : token));
  const meant = conditions.parse(`${ASKS[branch.kind] ?? ""} ${spell(tokens)}`, branch);
  const written = assign(conditions.of(branch), new Map([[rename.from, undefined]]));
  return or(and(written, not(meant)), and(not(written), meant));
}

/** The branches that may be taken where this one is not. Undefined stands for none of them. */
function* alternativesTo(conditions: Conditions, branch: Branch, where: Formula): Generator<Branch | undefined> {
  let rest = where;
  for (const later of branch.conditional.branches.slice(branch.position + 1)) {
    if (isSatisfiable(and(rest, conditions.of(later)))) yield later;
    rest = and(rest, not(conditions.of(later)));
  }
  if (isSatisfiable(rest)) yield undefined;
}

function ofDeadBranch(dead: Branch, live: Branch | "none", context: CheckContext): Mitigation | undefined {
  const effect = effectOf(dead, context);
  if (effect.kind === "only-diagnostics") return note(ONLY_DIAGNOSTICS);
  if (live === "none" || !coversEffect(effectOf(live, context), effect)) return undefined;
  return note(`the branch on line ${live.line} already does its job`);
}

/** Whether a slip changes anything. Undefined where it does, or may. The context must have the code of its file. */
export function mitigationOf(slip: Slip, context: CheckContext): Mitigation | undefined {
  const { branch, rename, takenInstead } = slip;
  if (takenInstead) return ofDeadBranch(branch, takenInstead, context);

  const conditions = conditionsOf(context.project).literal;
  const wrong = whereWrong(conditions, slip);
  if (rename && !isSatisfiable(wrong)) return note("another operand covers the case");

  const effect = effectOf(branch, context);
  const reached = and(conditions.evaluated(branch), wrong);
  // Nothing is said of lines that nothing reaches: their names may have changed on the way.
  if (!isSatisfiable(reached)) return undefined;
  for (const other of alternativesTo(conditions, branch, reached)) {
    if (!isSameEffect(effect, other ? effectOf(other, context) : NO_BRANCH)) return undefined;
  }
  if (effect.kind === "code") return note("the branches do the same");
  if (effect.kind === "stops-the-build") return note(SAME_ERROR);
  // Projects do fix a typo that lets a warning through, but it is no reason to block a change.
  return { reason: ONLY_DIAGNOSTICS, atMost: rename ? "warning" : "note" };
}
