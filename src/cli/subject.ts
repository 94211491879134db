import type { AnalysisOptions } from "../scan/options.ts";
import type { ScanResult } from "../scan/result.ts";
import type { Tree } from "../source/tree.ts";

/** What `scan` or `diff` was asked to look at. */
export interface Subject {
  readonly tree: Tree;
  /** The findings are in the index. */
  readonly staged?: boolean;
  /** The revision that the findings are in, where the user named one. */
  readonly revision: string | undefined;
  readonly analyse: (options: AnalysisOptions) => Promise<ScanResult>;
}
