import type { SourceFile } from "../../syntax/directive.ts";
import { append, getOrCreate } from "../../index/memo.ts";
import { isTemplatePath } from "../../index/source-paths.ts";

const MOST_FILES = 40;
const MOST_NAMES_FOR_A_HEADER = 500;

/** The macros that wait to be evaluated, by entry header. Each comes once, and more may be added while it is read. */
export class Worklist {
  /** False once a macro has been left out. */
  isComplete = true;
  private readonly entries = new Map<SourceFile, SourceFile>();
  private readonly added = new Map<SourceFile, Set<string>>();
  private readonly waiting = new Map<SourceFile, string[]>();

  constructor(private readonly entryOf: (file: SourceFile) => SourceFile) {}

  /** `file` has a directive for the macro. */
  add(file: SourceFile, name: string): void {
    if (name === file.guard?.name || isTemplatePath(file.path)) return;
    if (this.entries.size < MOST_FILES) getOrCreate(this.entries, file, () => this.entryOf(file));
    const entry = this.entries.get(file);
    const added = entry && getOrCreate(this.added, entry, () => new Set());
    if (added?.has(name)) return;
    if (!entry || !added || added.size >= MOST_NAMES_FOR_A_HEADER) {
      this.isComplete = false;
      return;
    }
    added.add(name);
    append(this.waiting, entry, name);
  }

  *[Symbol.iterator](): Iterator<[entry: SourceFile, names: string[]]> {
    for (const batch of this.waiting) {
      this.waiting.delete(batch[0]);
      yield batch;
    }
  }
}
