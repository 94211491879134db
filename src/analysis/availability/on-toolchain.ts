import { FALSE, TRUE, allOf, anyOf, not, type Atom, type Formula } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Toolchain } from "./sample-toolchains.ts";
import { factOf, type Fact } from "./toolchain-facts.ts";

const factsOf = memoize((toolchain: Toolchain) => memoizeByKey((variable: string) => factOf(variable, toolchain)));

function settleAtom(atom: Atom, fact: Fact): Formula {
  if (fact === "unknown" || fact === "free") return atom;
  if (atom.kind === "defined") return fact === "undefined" ? FALSE : TRUE;
  if (fact === "defined") return atom;
  return (fact === "undefined" ? 0 : fact) >= atom.bound ? TRUE : FALSE;
}

/** Conditions share their large parts, such as the definitions of a config macro, so each of those is settled once. */
const SIZE_WORTH_KEEPING = 12;

const settlerFor = memoize((toolchain: Toolchain) => {
  const facts = factsOf(toolchain);
  // Unlike `rewrite`, it stops at an operand that decides. Here one usually does, and the rest can be large.
  const settleRun = ({ kind, operands }: Extract<Formula, { kind: "and" | "or" }>): Formula => {
    const decisive = kind === "and" ? FALSE : TRUE;
    const left: Formula[] = [];
    for (const operand of operands) {
      const settled = settle(operand);
      if (settled === decisive) return decisive;
      left.push(settled);
    }
    return kind === "and" ? allOf(left) : anyOf(left);
  };
  const settleLargeRun = memoize(settleRun);
  const settle = (part: Formula): Formula => {
    if (part.kind === "constant") return part;
    if (part.kind === "not") return not(settle(part.operand));
    if (part.kind === "defined" || part.kind === "atLeast") return settleAtom(part, facts(part.variable));
    return part.size < SIZE_WORTH_KEEPING ? settleRun(part) : settleLargeRun(part);
  };
  return settle;
});

/** What is left of a formula once the toolchain has decided all that it is known to. */
export function onToolchain(formula: Formula, toolchain: Toolchain): Formula {
  return settlerFor(toolchain)(formula);
}

/** Decides each atom that is not free against the formula. */
function atWorst(formula: Formula, toolchain: Toolchain, wanted: boolean): Formula {
  if (formula.kind === "constant") return formula;
  if (formula.kind === "not") return not(atWorst(formula.operand, toolchain, !wanted));
  if ("operands" in formula) {
    const operands = formula.operands.map((operand) => atWorst(operand, toolchain, wanted));
    return formula.kind === "and" ? allOf(operands) : anyOf(operands);
  }
  if (factsOf(toolchain)(formula.variable) === "free") return formula;
  return wanted ? FALSE : TRUE;
}

/** Whether some platform and choice of options makes the formula true on the toolchain, whatever we do not know of it. */
export function canHold(formula: Formula, toolchain: Toolchain): boolean {
  return isSatisfiable(atWorst(onToolchain(formula, toolchain), toolchain, true));
}
