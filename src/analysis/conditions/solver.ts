import { LIMITS, LimitError } from "../../syntax/limits.ts";
import { append, groupBy } from "../../index/memo.ts";
import { fitsAtOnce } from "./first-fit.ts";
import { FALSE, TRUE, allOf, and, assign, atomsOf, not, variablesOf, type Formula } from "./formula.ts";

/** Values that make a formula true. Undefined stands for a macro that is not defined; one that is absent does not matter. */
export type Model = Map<string, number | undefined>;

/** The parts that must all hold, or the parts of which one must, with negations pushed inwards. */
function partsOf(formula: Formula, kind: "and" | "or"): Formula[] {
  const parts: Formula[] = [];
  const pending: (readonly [node: Formula, holds: boolean])[] = [[formula, true]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, holds] = next;
    if (node.kind === "not") pending.push([node.operand, !holds]);
    else if ("operands" in node && (node.kind === kind) === holds)
      for (const operand of node.operands) pending.push([operand, holds]);
    else parts.push(holds ? node : not(node));
  }
  return parts;
}

/** For each variable, the places of the parts that have it. */
function partsByVariable(variables: readonly ReadonlySet<string>[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const [at, names] of variables.entries()) for (const name of names) append(places, name, at);
  return places;
}

/** Numbers the parts so that those which share a variable, directly or through others, have the same number. */
function clustersOf(variables: readonly ReadonlySet<string>[], places: ReadonlyMap<string, number[]>): number[] {
  const clusters = variables.map(() => -1);
  for (const [start, names] of variables.entries()) {
    if (clusters[start]! >= 0) continue;
    const linked = new Set(names);
    for (const name of linked) {
      for (const at of places.get(name)!) {
        if (clusters[at]! < 0) for (const next of variables[at]!) linked.add(next);
        clusters[at] = start;
      }
    }
  }
  return clusters;
}

/** One value from each range that the parts can tell apart, less those that a bare comparison rules out. */
function candidateValues(parts: readonly Formula[], variable: string): (number | undefined)[] {
  const bounds = new Set<number>();
  let [lowest, tooHigh] = [-Infinity, Infinity];
  for (const part of parts) {
    for (const atom of atomsOf(part)) {
      if (atom.kind !== "atLeast" || atom.variable !== variable) continue;
      bounds.add(atom.bound);
      if (part === atom) lowest = Math.max(lowest, atom.bound);
      else if (part.kind === "not" && part.operand === atom) tooHigh = Math.min(tooHigh, atom.bound);
    }
  }
  const sorted = [...bounds].sort((a, b) => b - a);
  const values = [undefined, ...sorted, (sorted.at(-1) ?? 2) - 1];
  return values.filter((value = 0) => value >= lowest && value < tooHigh);
}

/** Solves unrelated parts apart. Otherwise it splits on a variable of the smallest part, which is the first to fail. */
class Search {
  private steps = 0;

  solve(formula: Formula): Model | undefined {
    if (formula === TRUE) return new Map();
    if (formula === FALSE) return undefined;
    const alternatives = partsOf(formula, "or");
    if (alternatives.length > 1) return this.solveAny(alternatives);

    const parts = partsOf(formula, "and");
    const variables = parts.map(variablesOf);
    const places = partsByVariable(variables);
    const clusters = clustersOf(variables, places);
    if (clusters.some((cluster) => cluster > 0)) {
      const groups = groupBy(parts.keys(), (at) => clusters[at]);
      return this.solveAll([...groups.values()].map((group) => allOf(group.map((at) => parts[at]!))));
    }
    const smallest = parts.reduce((best, { size }, at) => (size < parts[best]!.size ? at : best), 0);
    const busiest = [...variables[smallest]!].reduce((a, b) => (places.get(b)!.length > places.get(a)!.length ? b : a));
    return this.split(formula, busiest, candidateValues(parts, busiest));
  }

  private split(formula: Formula, variable: string, values: readonly (number | undefined)[]): Model | undefined {
    const failed: Formula[] = [];
    for (const value of values) {
      this.spend(formula.size);
      const rest = assign(formula, new Map([[variable, value]]));
      if (failed.some((earlier) => isSame(earlier, rest))) continue;
      const model = this.solve(rest);
      if (model) return model.set(variable, value);
      failed.push(rest);
    }
    return undefined;
  }

  private solveAny(alternatives: readonly Formula[]): Model | undefined {
    for (const alternative of alternatives) {
      const model = this.solve(alternative);
      if (model) return model;
    }
    return undefined;
  }

  private solveAll(unrelated: readonly Formula[]): Model | undefined {
    const whole: Model = new Map();
    for (const formula of unrelated) {
      const model = this.solve(formula);
      if (!model) return undefined;
      for (const [variable, value] of model) whole.set(variable, value);
    }
    return whole;
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > LIMITS.reasoningSteps) {
      throw new LimitError(`reasoning about a condition takes more than ${LIMITS.reasoningSteps} steps`);
    }
  }
}

function isSame(a: Formula, b: Formula): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || a.size !== b.size) return false;
  if (a.kind === "not" && b.kind === "not") return isSame(a.operand, b.operand);
  if (!("operands" in a && "operands" in b) || a.operands.length !== b.operands.length) return false;
  return a.operands.every((operand, at) => isSame(operand, b.operands[at]!));
}

/** Values that make the formula true, if there are any. Like all below, it throws a LimitError rather than guess. */
export function findModel(formula: Formula): Model | undefined {
  if (formula.size > LIMITS.formulaSize)
    throw new LimitError(`a line's condition has more than ${LIMITS.formulaSize} terms`);
  return new Search().solve(formula);
}

export function isSatisfiable(formula: Formula): boolean {
  return (formula.size <= LIMITS.formulaSize && fitsAtOnce(formula)) || findModel(formula) !== undefined;
}

/** False means only that the formulas do not prove it: see `isOpaque` before taking that for a bug. */
export function implies(premise: Formula, conclusion: Formula): boolean {
  return !isSatisfiable(and(premise, not(conclusion)));
}
