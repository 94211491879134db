import { Branch, type Directive, type SourceFile } from "../../syntax/directive.ts";
import { flatten } from "../../syntax/expression.ts";
import { memoize } from "../../index/memo.ts";

const hasConstant = ({ condition }: Branch, run: "and" | "or"): boolean =>
  condition !== undefined &&
  flatten(condition, run).some((part) => part.kind === "number" && (part.value === 0n) === (run === "and"));

const firstAlwaysTaken = memoize(({ branches }: Branch["conditional"]): number =>
  branches.findIndex((branch) => hasConstant(branch, "or")),
);

function followsIfOne({ conditional, position }: Branch): boolean {
  const taken = position > 0 ? firstAlwaysTaken(conditional) : -1;
  return taken >= 0 && taken < position;
}

/**
 * Whether a constant keeps every compiler from reading a directive: it is under `#if 0` or `#if 0 && ...`, or in the
 * `#else` of `#if 1`. The runner drops findings there, so a rule asks only to weigh evidence.
 */
export function isDisabled(directive: Directive): boolean {
  const { parent } = directive;
  if (directive instanceof Branch && followsIfOne(directive)) return true;
  return parent !== undefined && (hasConstant(parent, "and") || isDisabled(parent));
}

/** Like `isDisabled`, for a line of code. */
export function isDisabledLine(file: SourceFile, line: number): boolean {
  const branch = file.branchAtLine(line);
  return branch !== undefined && (hasConstant(branch, "and") || isDisabled(branch));
}

/** Whether `0 &&` or `|| 1` overrules the rest of a branch's own condition. */
export const isOverruled = memoize(
  (branch: Branch): boolean => hasConstant(branch, "and") || hasConstant(branch, "or"),
);
