import { groupBy } from "../index/memo.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";

function endsBefore(a: Diagnostic, b: Diagnostic): boolean {
  return a.endLine < b.line || (a.endLine === b.line && a.endColumn <= b.column);
}

function isSameMistake(a: Diagnostic, b: Diagnostic): boolean {
  return (a.name !== undefined && a.name === b.name) || !(endsBefore(a, b) || endsBefore(b, a));
}

/**
 * Of the findings on one directive that share a name or a token, keeps the first, which is the most specific rule's.
 * A note never hides an error or a warning.
 */
export function onePerMistake(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const ranked = diagnostics.toSorted((a, b) => Number(a.severity === "note") - Number(b.severity === "note"));
  const byDirective = groupBy(
    ranked,
    ({ path, directive, rule, line }) => `${directive?.line ?? `${rule} ${line}`} ${path}`,
  );
  return [...byDirective.values()].flatMap((group) =>
    group.reduce<Diagnostic[]>((kept, next) => {
      if (!kept.some((earlier) => isSameMistake(earlier, next))) kept.push(next);
      return kept;
    }, []),
  );
}
