import type { ReaderBound } from "../build-files/reader-bounds.ts";
import { getOrCreate } from "./memo.ts";

/** Unlike a limit, a bound abandons no check: the search stops there, which may hide a finding. See docs/limits.md. */
export const ANALYSIS_BOUNDS = [
  "macro-directives",
  "macro-cases",
  "condition-operands",
  "availability-formula",
  "include-chain",
  "trial-steps",
  "entry-files",
  "common-includers",
  "file-directives",
  "similar-names",
  "tester-expansion",
  "change-reach",
] as const;

export type Bound = (typeof ANALYSIS_BOUNDS)[number] | ReaderBound;

export interface BoundHit {
  readonly bound: Bound;
  /** In how many files. */
  readonly count: number;
  /** The first of them, in order of path. */
  readonly path: string;
}

/** Where the searches in one project were cut short. Note nothing inside a result that is remembered for a file. */
export class BoundLog {
  private readonly paths = new Map<Bound, Set<string>>();

  note(bound: Bound, path: string): void {
    getOrCreate(this.paths, bound, () => new Set()).add(path);
  }

  /** In order of name. Undefined where there are none. */
  hits(): BoundHit[] | undefined {
    if (this.paths.size === 0) return undefined;
    return [...this.paths]
      .map(([bound, paths]) => ({ bound, count: paths.size, path: [...paths].sort()[0]! }))
      .sort((a, b) => (a.bound < b.bound ? -1 : 1));
  }
}
