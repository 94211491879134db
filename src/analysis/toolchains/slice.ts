import { wholeText } from "../../syntax/compressed-text.ts";
import { getOrCreate } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { Branch, Define, type Directive, type SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";

/** Past this, working out what to skip costs more than the runs, which stop following includes long before. */
const LARGEST_UNIT = 60_000;

/**
 * The directives of a translation unit that can bear on some macros and branches, or make it fail. A set has hundreds of
 * profiles, and each run then skips the rest.
 */
export class Slice {
  /** Undefined where everything is kept. */
  private readonly kept: Map<SourceFile, Set<number>> | undefined = new Map();
  private readonly nextRows = new Map<SourceFile, Int32Array>();
  private readonly names: Set<string>;

  constructor(project: Project, entry: SourceFile, names: readonly string[], branches: readonly Branch[] = []) {
    const files = project.includes.reachedFrom([entry]);
    this.names = new Set(names);
    if ([...files].reduce((rows, { rowCount }) => rows + rowCount, 0) > LARGEST_UNIT) {
      this.kept = undefined;
      return;
    }
    for (const branch of branches) this.keep(branch);
    for (const file of files) {
      for (const directive of [
        ...file.includes,
        ...file.directivesOfKind("error"),
        ...file.directivesOfKind("pragma"),
      ]) {
        if (directive.kind !== "pragma" || /^(?:once|p\w+_macro)$/.test(directive.tokens[0]?.text ?? ""))
          this.keep(directive);
      }
    }
    // What selects the contents of the C library's headers is read by no directive of the tree.
    for (const file of files)
      for (const { name } of /define\s+_/.test(wholeText(file.table)) ? file.defines : [])
        if (/^_.*(?:SOURCE|BITS|WANT)/.test(name)) this.names.add(name);
    for (const name of this.names) {
      for (const directive of project.macros.mayHaveDirective(name) ? project.macros.directives(name) : []) {
        if (!files.has(directive.file)) continue;
        // A pasted name can be any.
        if (directive instanceof Define && directive.body.some(({ text }) => text === "##")) {
          this.kept = undefined;
          return;
        }
        this.keep(directive);
      }
    }
  }

  /** The first row from this one on that must be run. */
  nextRow(file: SourceFile, row: number): number {
    const { kept } = this;
    if (!kept) return row;
    return (
      getOrCreate(this.nextRows, file, () => {
        const rows = new Int32Array(file.rowCount + 1).fill(file.rowCount);
        for (let at = file.rowCount - 1; at >= 0; at--) rows[at] = kept.get(file)?.has(at) ? at : rows[at + 1]!;
        return rows;
      })[row] ?? row
    );
  }

  private read(tokens: readonly Token[]): void {
    for (const { kind, text } of tokens) if (kind === "identifier") this.names.add(text);
  }

  private keep(directive: Directive): void {
    const rows = getOrCreate(this.kept!, directive.file, () => new Set());
    if (rows.has(directive.row)) return;
    const whole = directive instanceof Branch ? directive.conditional.branches : [directive];
    for (const one of whole) {
      rows.add(one.row);
      if (one.kind !== "error") this.read(one instanceof Define ? one.body : one.tokens);
    }
    if (directive.parent) this.keep(directive.parent);
  }
}
