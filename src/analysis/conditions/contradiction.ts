import { MacroDirective, type Branch } from "../../syntax/directive.ts";
import { LIMITS } from "../../syntax/limits.ts";
import type { Conditions } from "./conditions.ts";
import {
  FALSE,
  TRUE,
  allOf,
  and,
  comparison,
  defined,
  hasAtom,
  nonZero,
  not,
  or,
  rewrite,
  variablesOf,
  type Atom,
  type Formula,
} from "./formula.ts";
import { isSatisfiable } from "./solver.ts";
import type { Project } from "../../index/project.ts";

/** What an earlier directive says about every configuration that gets as far as a branch. */
export interface Premise {
  readonly from: Branch;
  /** False where the branch is reached only if `from` is not taken. */
  readonly holds: boolean;
  readonly formula: Formula;
}

/** Wherever the first is set, so is the second. */
export const IMPLIED_MACROS: ReadonlyMap<string, string> = new Map([
  ["_WIN64", "_WIN32"],
  ["__MINGW64__", "__MINGW32__"],
  ["__ANDROID__", "__linux__"],
  ["__AVX512F__", "__AVX2__"],
  ["__AVX2__", "__AVX__"],
  ["TARGET_OS_IOS", "TARGET_OS_IPHONE"],
  ["TARGET_OS_TV", "TARGET_OS_IPHONE"],
  ["TARGET_OS_WATCH", "TARGET_OS_IPHONE"],
  ["TARGET_IPHONE_SIMULATOR", "TARGET_OS_IPHONE"],
  ["TARGET_OS_IPHONE", "TARGET_OS_MAC"],
]);
const isOne = (name: string): Formula => comparison(name, "==", 1);
/** Apple's macros are defined as 0 where they are not set. */
const TOOLCHAIN_FACTS = [...IMPLIED_MACROS].map(([narrow, wide]) => ({
  narrow,
  formula: or(not(narrow.startsWith("TARGET_") ? nonZero(narrow) : defined(narrow)), isOne(wide)),
}));

const isImplying = ({ variable }: Atom): boolean => IMPLIED_MACROS.has(variable);

function isPossibleOnToolchains(formula: Formula): boolean {
  if (formula.size <= LIMITS.formulaSize && !hasAtom(formula, isImplying)) return isSatisfiable(formula);
  const names = variablesOf(formula);
  for (const name of names) if (IMPLIED_MACROS.has(name)) names.add(IMPLIED_MACROS.get(name)!);
  const facts = TOOLCHAIN_FACTS.flatMap((fact) => (names.has(fact.narrow) ? fact.formula : []));
  return isSatisfiable(and(formula, ...facts));
}

const MAY_CHANGE_ANYTHING = /^(?:include|import)/;

/** The names that the lines between a branch and a conditional inside it define or undefine. */
function changesBefore(inner: Branch, outer: Branch): string[] | "anything" {
  const names: string[] = [];
  for (const directive of outer.file.directivesBetween(outer.row + 1, inner.conditional.branches[0]!.row)) {
    if (MAY_CHANGE_ANYTHING.test(directive.kind)) return "anything";
    if (directive.kind === "pragma" && directive.tokens[0]?.text === "pop_macro") return "anything";
    if (directive instanceof MacroDirective) names.push(directive.name);
  }
  return names;
}

/** The tests on the way to a branch, innermost first, less what the lines between may have changed. */
function premisesOf({ macros }: Project, conditions: Conditions, branch: Branch): Premise[] {
  const premises: Premise[] = [];
  const changed = new Set<string>();
  const expandsToNames = (name: string): boolean =>
    macros.definitions(name).some(({ body }) => body.some(({ kind }) => kind === "identifier"));
  const add = (from: Branch, holds: boolean): void => {
    const formula = rewrite(conditions.of(from), (atom) => {
      if (changed.size === 0) return undefined;
      const names = atom.variable.match(/\w+/g) ?? [];
      const isStale = names.some((name) => changed.has(name) || (atom.kind !== "defined" && expandsToNames(name)));
      return isStale ? { ...atom, variable: `${atom.variable} at ${from.row}` } : undefined;
    });
    premises.push({ from, holds, formula: holds ? formula : not(formula) });
  };
  for (let inner: Branch | undefined = branch; inner; inner = inner.parent) {
    if (inner !== branch) add(inner, true);
    for (let at = inner.position - 1; at >= 0; at--) add(inner.conditional.branches[at]!, false);
    const changes = inner.parent ? changesBefore(inner, inner.parent) : [];
    if (changes === "anything") break;
    for (const name of changes) changed.add(name);
  }
  return premises;
}

const isPossible = (premises: readonly Premise[], own: Formula): boolean =>
  isPossibleOnToolchains(and(own, allOf(premises.map(({ formula }) => formula))));

/**
 * Why no configuration takes a branch: the furthest test that the contradiction needs, or `itself`.
 * Undefined if one may take it, if it is switched off by a constant, or if the fault is further out.
 */
export function findContradiction(
  project: Project,
  conditions: Conditions,
  branch: Branch,
): Premise | "itself" | undefined {
  const own = conditions.of(branch);
  const evaluated = conditions.evaluated(branch);
  if (own === FALSE || evaluated === FALSE || isPossibleOnToolchains(and(own, evaluated))) return undefined;
  const premises = premisesOf(project, conditions, branch);
  // The first branch that nothing reaches is at fault, and those after it or inside it are not.
  if (isPossible(premises, own) || !isPossible(premises.slice(branch.position > 0 ? 1 : 0), TRUE)) return undefined;
  // The cause is usually near, so the search doubles outwards before it halves.
  let [possible, impossible] = [-1, 0];
  while (isPossible(premises.slice(0, impossible), own)) [possible, impossible] = [impossible, 2 * impossible + 1];
  while (impossible - possible > 1) {
    const middle = (possible + impossible) >> 1;
    if (isPossible(premises.slice(0, middle), own)) possible = middle;
    else impossible = middle;
  }
  return premises[impossible - 1] ?? "itself";
}
