import { likenessOf, type LikenessKind } from "../spelling/likeness.ts";

const SLIPS: ReadonlySet<LikenessKind> = new Set(["swap", "double", "inner", "edge", "replace", "case"]);

/** Whether two names differ by one slip of a letter, as real siblings rarely do. */
export function isSlipOf(written: string, meant: string): boolean {
  const kind = likenessOf(written, meant)?.kind;
  return kind !== undefined && SLIPS.has(kind);
}
