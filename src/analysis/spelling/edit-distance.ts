/** What is left of two strings without the start and the end that they share, and how long that start is. */
export function differingParts(a: string, b: string): { start: number; inA: string; inB: string } {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shorter && a[start] === b[start]) start++;
  while (end < shorter - start && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return { start, inA: a.slice(start, a.length - end), inB: b.slice(start, b.length - end) };
}

/**
 * How many letters must be added, dropped, replaced or swapped with a neighbour, or `limit + 1` if more than `limit`.
 * It is written for limits of one to three, where trying each edit beats filling a table.
 */
export function editDistance(a: string, b: string, limit: number): number {
  if (a === b) return 0;
  if (limit === 0 || Math.abs(a.length - b.length) > limit) return limit + 1;
  const { inA, inB } = differingParts(a, b);
  if (inA === "" || inB === "") return inA.length + inB.length;
  const after = (skipA: number, skipB: number): number => editDistance(inA.slice(skipA), inB.slice(skipB), limit - 1);
  const swapped = inA[0] === inB[1] && inA[1] === inB[0] ? after(2, 2) : limit;
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), swapped);
}
