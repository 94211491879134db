import type { Branch, Directive } from "../../syntax/directive.ts";
import { flatten } from "../../syntax/expression.ts";
import { memoize } from "../../index/memo.ts";

const hasConstant = ({ condition }: Branch, run: "and" | "or"): boolean =>
  condition !== undefined &&
  flatten(condition, run).some((part) => part.kind === "number" && (part.value === 0n) === (run === "and"));

/** Whether a directive stands under `#if 0` or `#if 0 && ...`, which is how code is parked. */
export function isParked({ parent }: Directive): boolean {
  return parent !== undefined && (hasConstant(parent, "and") || isParked(parent));
}

/** Whether `0 &&` or `|| 1` overrules the rest of a branch's own condition. */
export const isOverruled = memoize(
  (branch: Branch): boolean => hasConstant(branch, "and") || hasConstant(branch, "or"),
);
