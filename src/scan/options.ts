import type { Tree } from "../source/tree.ts";
import type { FileCache } from "./file-cache.ts";
import type { Threads } from "./reading/in-threads.ts";
import type { FailOn } from "./result.ts";

export type Progress =
  { readonly phase: "reading"; readonly done: number; readonly total: number } | { readonly phase: "checking" };

/** What `scanTree` and `diffTrees` both take. */
export interface AnalysisOptions {
  /** The tree is the git repository that holds it, which may be bare, or else the directory itself. */
  readonly directory: string;
  /** That tree, where the caller has opened it already. */
  readonly tree?: Tree;
  /** Takes the place of the tree's own settings. Relative to `directory`. */
  readonly configFile?: string;
  /** Overrides the settings. */
  readonly failOn?: FailOn;
  readonly cache?: FileCache;
  /** The default is to use threads for a large tree. */
  readonly threads?: Threads;
  /** Content that stands in for that of some files, by path. */
  readonly edited?: ReadonlyMap<string, Buffer>;
  readonly onProgress?: (progress: Progress) => void;
}

export interface DiffOptions extends AnalysisOptions {
  /** The base branch's tip. The settings and .gitattributes come from it. */
  readonly base: string;
  /** The default is the work tree, or HEAD in a bare repository. */
  readonly head?: string;
  /** The index is the head. */
  readonly staged?: boolean;
  /** With this given, the repository needs no history. */
  readonly mergeBase?: string;
  /** A tree with more source files than this is checked only where the change can reach. */
  readonly wholeTreeLimit?: number;
}
