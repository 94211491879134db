import { MacroDirective, type Branch } from "../../syntax/directive.ts";
import { spell } from "../../syntax/lexer.ts";
import type { Severity } from "../../diagnostics/diagnostic.ts";
import type { CheckContext, Slip } from "../../diagnostics/rule.ts";
import { conditionsOf, type Conditions } from "../conditions/conditions.ts";
import { TRUE, and, assign, differs, not, type Formula } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { NO_BRANCH, coversEffect, effectOf, isSameEffect } from "./block-effect.ts";
import { whyIdle } from "./idle-lines.ts";
import { isNew } from "./novelty.ts";
import { isUnusedBy } from "./unit-uses.ts";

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

/** The condition with the name that was meant. */
function asMeant(conditions: Conditions, branch: Branch, { from, to }: NonNullable<Slip["rename"]>): Formula {
  const tokens = branch.tokens.map((token) => (token.text === from ? { ...token, text: to } : token));
  return conditions.parse(`${ASKS[branch.kind] ?? ""} ${spell(tokens)}`, branch);
}

/** Where the condition as written and the condition as meant disagree, and which way. */
function whereWrong(conditions: Conditions, slip: Slip): Pick<Slip, "wrongly" | "macro"> & { wrong: Formula } {
  const { branch, rename, wrongly, macro } = slip;
  if (!rename) return { wrong: TRUE, wrongly, macro };
  const meant = asMeant(conditions, branch, rename);
  const written = assign(conditions.of(branch), new Map([[rename.from, undefined]]));
  const mayBe = { taken: isSatisfiable(and(written, not(meant))), skipped: isSatisfiable(and(not(written), meant)) };
  const way = mayBe.taken === mayBe.skipped ? undefined : mayBe.taken ? "taken" : "skipped";
  return { wrong: differs(written, meant), wrongly: way, macro: rename.to };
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
  const [only, more] = dead.contents;
  const isCleanUp = only instanceof MacroDirective && only.kind === "undef" && !more;
  if (
    isCleanUp &&
    effect.kind === "code" &&
    effect.lines.length === 1 &&
    dead.tokens.some(({ text }) => text === only.name)
  )
    return note("there is nothing for it to undefine");
  if (live === "none" || !coversEffect(effectOf(live, context), effect)) return undefined;
  return note(`the branch on line ${live.line} already does its job`);
}

function ofSameEffects(
  slip: Slip,
  others: readonly (Branch | undefined)[],
  context: CheckContext,
): Mitigation | undefined {
  const effect = effectOf(slip.branch, context);
  if (!others.every((other) => isSameEffect(effect, other ? effectOf(other, context) : NO_BRANCH))) return undefined;
  if (effect.kind === "code") return note("the branches do the same");
  if (effect.kind === "stops-the-build") return note(SAME_ERROR);
  // Projects do fix a typo that lets a warning through, but it is no reason to block a change.
  return { reason: ONLY_DIAGNOSTICS, atMost: slip.rename ? "warning" : "note" };
}

/** Whether a slip changes anything. Undefined where it does, or may. The context must have the code of `filesBehind`. */
export function mitigationOf(slip: Slip, context: CheckContext): Mitigation | undefined {
  const { branch, rename, takenInstead, units, alike = [] } = slip;
  if (takenInstead) return ofDeadBranch(branch, takenInstead, context);
  if (!alike.every((other) => mitigationOf(other, context))) return undefined;

  const conditions = conditionsOf(context.project).literal;
  const { wrong, wrongly, macro } = whereWrong(conditions, slip);
  if (rename && !isSatisfiable(wrong)) return note("another operand covers the case");

  // What is harmless only by luck is still worth mending while it is new.
  const isOld = !slip.isGlaring && !isNew(branch, context.base);
  const where = and(conditions.evaluated(branch), wrong);
  if (!isSatisfiable(where)) {
    // The formulas do not see a name change on the way to the line.
    const isSteady = rename && branch.file.macroDirectivesNamed(rename.to).length === 0;
    const isSettled = isOld && isSteady && isSatisfiable(conditions.evaluated(branch));
    return isSettled ? note("an earlier test has already settled the case") : undefined;
  }
  const others = [...alternativesTo(conditions, branch, where)];
  const same = ofSameEffects(slip, others, context);
  if (same || !isOld) return same;
  if (units && isUnusedBy(units, branch, context))
    return note("the files that are compiled so use nothing that it decides");

  const [reason] = whyIdle({ branch, where, wrongly, macro }, context) ?? [];
  const opposite = wrongly && (wrongly === "taken" ? "skipped" : "taken");
  const isIdle = (other: Branch | undefined): boolean =>
    !other || whyIdle({ branch: other, where, wrongly: opposite, macro }, context) !== undefined;
  return reason !== undefined && others.every(isIdle) ? note(reason) : undefined;
}
