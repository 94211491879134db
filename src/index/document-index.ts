import { lazy } from "./memo.ts";
import type { TreeFile } from "./tree-file.ts";

/** The names in the tree's documentation, each with the first document that has it. */
export class DocumentIndex {
  readonly mentioned = lazy(() => this.index("mentions"));
  /** Shown as something to set. */
  readonly offered = lazy(() => this.index("offered"));

  constructor(private readonly files: readonly TreeFile[]) {}

  private index(kind: "mentions" | "offered"): ReadonlyMap<string, string> {
    const paths = new Map<string, string>();
    for (const { path, document } of this.files) {
      for (const name of document?.[kind] ?? []) if (!paths.has(name)) paths.set(name, path);
    }
    return paths;
  }
}
