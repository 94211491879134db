import { headersAlwaysDefining } from "../../knowledge/always-defined.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import type { Branch, MacroTest } from "../../syntax/directive.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and } from "../conditions/formula.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { whereDecides } from "../conditions/stand-ins.ts";
import { Availability } from "./availability.ts";
import { findCounterexample, type Counterexample } from "./counterexample.ts";
import { holdsIn } from "./macro-state.ts";
import { profileSetsOf } from "./profile-sets.ts";

/** The names that answer a question. Other macros that are 0, such as `O_RDONLY`, are constants, and `#ifdef` suits them. */
const ANSWER = /^TARGET_|^_+(?:\w+_)?HAS_|_ONLY__$/;
/** The values that a byte-order macro is compared with, all of which are defined on every machine. */
const BYTE_ORDER = /(?:BIG|LITTLE|PDP)_ENDIAN_*$/;

export const isByteOrder = (name: string): boolean => BYTE_ORDER.test(name);

/** Whether a toolchain may define the macro where what it stands for does not hold. A quick test. */
export function isValuedBySystem({ macros }: Project, name: string): boolean {
  const isRecorded = (ANSWER.test(name) || isByteOrder(name)) && systemMacro(name) !== undefined;
  return (isRecorded || headersAlwaysDefining(name) !== undefined) && !macros.isDefined(name);
}

/** `defined(_BIG_ENDIAN) && !defined(_LITTLE_ENDIAN)` allows for the systems that define both. */
function asksBothOrders(branch: Branch): boolean {
  const orders = branch.tests.filter(({ name }) => isByteOrder(name));
  return new Set(orders.map(({ name }) => name.includes("BIG"))).size > 1;
}

const afterHeaderOf = memoize((project: Project) =>
  memoizeByKey((headers: RegExp) => {
    const includes = [...project.includes.outside].flatMap(([name, all]) => (headers.test(name) ? all : []));
    const providers = includes.map((directive) => ({ directive }));
    return { header: includes[0]?.header?.name, availability: new Availability(project, { providers }) };
  }),
);

/** The header, read before the test, that defines the flag even where it is off. The test is then wrong on any toolchain. */
export function headerDefiningAsOff(project: Project, { name, branch }: MacroTest): string | undefined {
  const headers = headersAlwaysDefining(name);
  if (!headers || asksBothOrders(branch)) return undefined;
  const { header, availability } = afterHeaderOf(project)(headers);
  const { literal } = conditionsOf(project);
  const decides = and(literal.evaluated(branch), whereDecides(literal, branch, name));
  return availability.mayPrecede(branch) && isSatisfiable(decides) ? header : undefined;
}

/** A configuration in which the macro is defined though it does not hold, and the condition goes the wrong way for that. */
export function whereDefinedAndOff(project: Project, { name, branch }: MacroTest): Counterexample | undefined {
  const sets = profileSetsOf(project);
  if (asksBothOrders(branch)) return undefined;
  const isOff = isByteOrder(name) ? `defined ${name} && ${name} > 1` : `defined ${name} && !${name}`;
  const { defaults, literal } = conditionsOf(project);
  // Every recorded target is little-endian.
  const on = name.includes("LITTLE") ? 0n : sets.regardless(literal.parse(isOff));
  const when = whereDecides(defaults, branch, name);
  return on === 0n
    ? undefined
    : findCounterexample(project, { at: branch, on, when, shows: (scope) => holdsIn(scope, isOff) });
}
