import type { Project } from "../index/project.ts";
import type { TreeFile } from "../index/tree-file.ts";
import type { Snapshot } from "../source/snapshot.ts";

export interface UnreadFile {
  readonly reason: string;
  readonly isSource: boolean;
}

/** What a snapshot's sources, build files and documents say. */
export interface ParsedTree {
  readonly snapshot: Snapshot;
  readonly files: ReadonlyMap<string, TreeFile>;
  readonly unread: ReadonlyMap<string, UnreadFile>;
}

/** One revision, indexed. */
export interface Revision extends ParsedTree {
  readonly project: Project;
}
