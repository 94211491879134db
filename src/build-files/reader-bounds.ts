/** The bounds of the build readers, past which a value is unknown. See docs/limits.md. */
export const READER_BOUNDS = ["build-values", "build-compilers"] as const;

export type ReaderBound = (typeof READER_BOUNDS)[number];

/** For the file that is being read. A reader never waits, so there is one at a time. */
let hit: Set<ReaderBound> | undefined;

/** Notes that the reader hit a bound, and returns what it takes instead. */
export function pastBound<T>(bound: ReaderBound, instead: T): T {
  (hit ??= new Set()).add(bound);
  return instead;
}

/** Reads one file. The bounds that it hit join its facts, so that they are cached with them. */
export function withBounds<T extends object>(read: () => T): T & { readonly bounds?: readonly ReaderBound[] } {
  hit = undefined as typeof hit;
  const facts = read();
  return hit ? { ...facts, bounds: [...hit] } : facts;
}
