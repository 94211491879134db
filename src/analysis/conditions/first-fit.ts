import type { Atom, Formula } from "./formula.ts";

/** What a variable may still be: undefined, or defined as a value from `lowest` up to and not including `tooHigh`. */
interface Freedom {
  readonly mayBeUndefined: boolean;
  readonly lowest: number;
  readonly tooHigh: number;
}

const ANYTHING: Freedom = { mayBeUndefined: true, lowest: -Infinity, tooHigh: Infinity };

function narrowed({ mayBeUndefined, lowest, tooHigh }: Freedom, atom: Atom, holds: boolean): Freedom {
  if (atom.kind === "defined") {
    return holds ? { mayBeUndefined: false, lowest, tooHigh } : { mayBeUndefined, lowest, tooHigh: -Infinity };
  }
  return {
    mayBeUndefined: mayBeUndefined && 0 >= atom.bound === holds,
    lowest: holds ? Math.max(lowest, atom.bound) : lowest,
    tooHigh: holds ? tooHigh : Math.min(tooHigh, atom.bound),
  };
}

/**
 * Tries to make a formula true in one pass, taking the first alternative that fits and never revising a choice.
 * That settles nearly all real conditions. False means only that it takes a search.
 */
export function fitsAtOnce(formula: Formula): boolean {
  const freedoms = new Map<string, Freedom>();
  const trail: (readonly [variable: string, before: Freedom])[] = [];

  const fit = (node: Formula, holds: boolean): boolean => {
    if (node.kind === "constant") return node.value === holds;
    if (node.kind === "not") return fit(node.operand, !holds);
    if ("operands" in node) {
      if ((node.kind === "and") === holds) return node.operands.every((operand) => fit(operand, holds));
      const mark = trail.length;
      return node.operands.some((operand) => {
        while (trail.length > mark) freedoms.set(...trail.pop()!);
        return fit(operand, holds);
      });
    }
    const before = freedoms.get(node.variable) ?? ANYTHING;
    const after = narrowed(before, node, holds);
    trail.push([node.variable, before]);
    freedoms.set(node.variable, after);
    return after.mayBeUndefined || after.lowest < after.tooHigh;
  };
  return fit(formula, true);
}
