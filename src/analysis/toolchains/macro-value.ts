import { featureMacro } from "../../knowledge/feature-macros.ts";
import { probeOperator } from "../../knowledge/probe-operators.ts";
import { applyBinary, ONE } from "../../syntax/evaluation.ts";
import type { Macro } from "../../syntax/expansion.ts";
import { type BinaryOperator, PRECEDENCE } from "../../syntax/expression.ts";
import { spell, type Token, tokenize } from "../../syntax/lexer.ts";
import { switchesOf } from "../switches/switches.ts";
import { definitionText, type Doubt, firstCauses, jointDoubt } from "./binding.ts";
import { decide, expandIn, type Expansion } from "./condition.ts";
import type { Scope } from "./scope.ts";
import type { Cell } from "./table.ts";

const LONGEST_VALUE = 200;

/** A macro's value at the end of a translation unit. */
export interface MacroValue {
  readonly cell: Cell;
  /** Equal where the macro means the same. */
  readonly key: string;
  /** The definition in force, as it is written. */
  readonly macro?: Macro;
  /** What it comes to in an `#if`, where that is how the cell shows it. */
  readonly integer?: bigint;
}

export const NOT_DEFINED: MacroValue = { cell: { state: "undefined" }, key: "undefined" };

function doubtful({ causes, signature }: Doubt): MacroValue {
  return { cell: { state: "unknown", dependsOn: causes }, key: `unknown ${signature}` };
}

function asText(state: Cell["state"], text: string, macro: Macro): MacroValue {
  const value = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}...` : text;
  const key = tokenize(text).map((token) => token.text);
  return { cell: text === "" ? { state } : { state, value }, key: `${state} ${key.join(" ")}`, macro };
}

/** Whether a macro is a number or a condition. In any other, a name that is left over is code, and not 0. */
function isArithmetic({ project }: Scope, name: string, { tokens }: Expansion): boolean {
  if (project.macros.tests(name).some(({ form }) => form === "value")) return true;
  const names = tokens.flatMap(({ kind, text }) => (kind === "identifier" ? text : []));
  if (names.length === 0) return tokens.every(({ kind, text }) => kind !== "character" && text !== ",");
  return names.some((text) => text === "defined" || probeOperator(text) || featureMacro(text));
}

/** A switch is set to an operator, and is on if that makes `1 OP 1` true. */
function switchState({ project }: Scope, name: string, tokens: readonly Token[]): "on" | "off" | undefined {
  const operator = tokens.length === 1 ? tokens[0]!.text : "";
  if (!PRECEDENCE.has(operator) || /^[,?]$/.test(operator) || !switchesOf(project).isSwitch(name)) return undefined;
  if (operator === "&&" || operator === "||") return "on";
  return applyBinary(operator as BinaryOperator, ONE, ONE)?.value ? "on" : "off";
}

/** It throws only a LimitError. */
export function readMacro(scope: Scope, name: string, fromPath: string): MacroValue {
  if (scope.failure !== undefined) return { cell: { state: "error", value: scope.failure }, key: "error" };
  const binding = scope.lookUp(name);
  if (binding.kind !== "macro") return binding.kind === "doubt" ? doubtful(binding) : NOT_DEFINED;
  const { macro } = binding;
  if (macro.parameters)
    return macro.body.length > 0
      ? asText("value", definitionText(macro), macro)
      : { cell: { state: "defined" }, key: `defined ${macro.parameters.length}`, macro };

  const use = tokenize(name);
  const expansion = expandIn(scope, use);
  const verdict = isArithmetic(scope, name, expansion) ? decide(scope, expansion, fromPath) : undefined;
  if (verdict?.kind === "doubt") return doubtful(verdict);
  if (verdict?.kind === "integer") {
    const { value: integer } = verdict;
    const state = integer === 0n ? "off" : integer === 1n ? "on" : "value";
    return { cell: { state, value: String(integer) }, key: String(integer), macro, integer };
  }
  // What `NULL` or `assert` expands to is the toolchain's business.
  const { tokens, doubts } = binding.isToolchains ? expansion : expandIn(scope, use, false);
  if (doubts.size > 0) return doubtful(jointDoubt(spell(tokens), [...doubts.values()]));
  return asText(switchState(scope, name, tokens) ?? (tokens.length > 0 ? "value" : "defined"), spell(tokens), macro);
}

/**
 * One macro's values as cells that merge well. 1 and 0 are "on" and "off" only if it is no other number anywhere, and
 * each unknown cell names the same causes.
 */
export function cellsOf(values: readonly MacroValue[]): Cell[] {
  const counts = values.some(({ cell, integer }) => integer !== undefined && cell.state === "value");
  const dependsOn = firstCauses(values.flatMap(({ cell }) => cell.dependsOn ?? []));
  return values.map(({ cell, integer }) => {
    if (cell.state === "unknown") return { ...cell, dependsOn };
    return counts && integer !== undefined ? { ...cell, state: "value" } : cell;
  });
}
