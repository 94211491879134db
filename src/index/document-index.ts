import type { DocumentFacts } from "../build-files/documents.ts";
import { lazy } from "./memo.ts";
import type { TreeFile } from "./tree-file.ts";

/** The names in the tree's documentation, each with the first document that has it. */
export class DocumentIndex {
  readonly mentioned = lazy(() => this.index("mentions"));
  /** Shown as something to set, or as an entry in a list of macros. */
  readonly offered = lazy(() => this.index("offered"));
  /** Shown as something to set. */
  readonly settable = lazy(() => this.index("settable"));

  constructor(private readonly files: readonly TreeFile[]) {}

  private index(kind: keyof DocumentFacts): ReadonlyMap<string, string> {
    const paths = new Map<string, string>();
    for (const { path, document } of this.files) {
      for (const name of document?.[kind] ?? []) if (!paths.has(name)) paths.set(name, path);
    }
    return paths;
  }
}
