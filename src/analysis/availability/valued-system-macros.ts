import { systemMacro } from "../../knowledge/system-macros.ts";
import type { MacroTest } from "../../syntax/directive.ts";
import { macroTestsOf } from "../../syntax/macro-tests.ts";
import type { Project } from "../../index/project.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { whereDecides } from "../conditions/stand-ins.ts";
import { findCounterexample, type Counterexample } from "./counterexample.ts";
import { holdsIn } from "./macro-state.ts";
import { profileSetsOf } from "./profile-sets.ts";

/** The names that answer a question. Other macros that are 0, such as `O_RDONLY`, are constants, and `#ifdef` suits them. */
const ANSWER = /^TARGET_|^_+(?:\w+_)?HAS_|_ONLY__$/;
/** The values that a byte-order macro is compared with, all of which are defined on every machine. */
const BYTE_ORDER = /(?:BIG|LITTLE|PDP)_ENDIAN_*$/;

export const isByteOrder = (name: string): boolean => BYTE_ORDER.test(name);

/** Whether a toolchain may define the macro where what it stands for does not hold. A quick test. */
export const isValuedBySystem = ({ macros }: Project, name: string): boolean =>
  (ANSWER.test(name) || isByteOrder(name)) && systemMacro(name) !== undefined && macros.definitions(name).length === 0;

/** A configuration in which the macro is defined though it does not hold, and the condition goes the wrong way for that. */
export function whereDefinedAndOff(project: Project, { name, branch }: MacroTest): Counterexample | undefined {
  const sets = profileSetsOf(project);
  // `defined(_BIG_ENDIAN) && !defined(_LITTLE_ENDIAN)` allows for the systems that define both.
  const orders = macroTestsOf(branch).filter((other) => isByteOrder(other.name));
  if (new Set(orders.map((other) => other.name.includes("BIG"))).size > 1) return undefined;
  const isOff = isByteOrder(name) ? `defined ${name} && ${name} > 1` : `defined ${name} && !${name}`;
  const { defaults, literal } = conditionsOf(project);
  // Every recorded target is little-endian.
  const on = name.includes("LITTLE") ? 0n : sets.regardless(literal.parse(isOff));
  const when = whereDecides(defaults, branch, name);
  return on === 0n
    ? undefined
    : findCounterexample(project, { at: branch, on, when, shows: (scope) => holdsIn(scope, isOff) });
}
