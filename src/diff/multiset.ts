/** The items of `after` that are left once each item of `before` has cancelled one with the same key. */
export function unmatched<T>(after: readonly T[], before: readonly T[], keyOf: (item: T) => string): T[] {
  const counts = new Map<string, number>();
  for (const item of before) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  return after.filter((item) => {
    const count = counts.get(keyOf(item)) ?? 0;
    counts.set(keyOf(item), count - 1);
    return count <= 0;
  });
}

/** The items that either side has and the other lacks. */
export function difference<T>(a: readonly T[], b: readonly T[], keyOf: (item: T) => string): T[] {
  return [...unmatched(a, b, keyOf), ...unmatched(b, a, keyOf)];
}
