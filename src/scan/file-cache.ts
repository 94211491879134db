import type { TreeFile } from "../index/tree-file.ts";
import type { Revision } from "./revision.ts";

/** A revision keeps all of its files alive, and its indexes add about half as much again. */
const REVISION_WEIGHT = 1.5;

interface Entry {
  readonly file?: TreeFile;
  readonly revision?: Revision;
  readonly weight: number;
}

/** Parsed files and indexed revisions, kept between analyses. Past the budget, the one used longest ago goes first. */
export class FileCache {
  /** In order of last use. */
  private readonly entries = new Map<string, Entry>();
  private weight = 0;

  constructor(private readonly budgetBytes: number) {}

  /** About how much memory it holds, at most. */
  get bytes(): number {
    return this.weight;
  }

  file(key: string): TreeFile | undefined {
    return this.use(key)?.file;
  }

  revision(key: string): Revision | undefined {
    return this.use(key)?.revision;
  }

  addFile(key: string, file: TreeFile): void {
    if (file.weight <= this.budgetBytes) this.add(key, { file, weight: file.weight });
  }

  /** It is kept only if its files fit beside it, since those serve the revisions that follow. */
  addRevision(key: string, revision: Revision): void {
    const ofFiles = [...revision.files.values()].reduce((sum, { weight }) => sum + weight, 0);
    const weight = Math.ceil(ofFiles * REVISION_WEIGHT);
    if (weight + ofFiles <= this.budgetBytes) this.add(key, { revision, weight });
  }

  private use(key: string): Entry | undefined {
    const entry = this.entries.get(key);
    if (entry && this.entries.delete(key)) this.entries.set(key, entry);
    return entry;
  }

  private add(key: string, entry: Entry): void {
    this.remove(key);
    this.entries.set(key, entry);
    this.weight += entry.weight;
    while (this.weight > this.budgetBytes) this.remove(this.entries.keys().next().value!);
  }

  private remove(key: string): void {
    this.weight -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}
