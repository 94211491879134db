import { COLUMN, KIND_CODE, ROW_WIDTH, type DirectiveTable } from "./directive-table.ts";
import {
  Branch,
  Conditional,
  Define,
  Directive,
  Include,
  MacroDirective,
  type IncludeGuard,
  type MacroTest,
  type Notice,
  type SourceFile,
} from "./directive.ts";
import { findIncludeGuard } from "./include-guard.ts";
import { LIMITS, LimitError } from "./limits.ts";
import { hashName } from "./name-hash.ts";
import { NONE, trimmed } from "./trimmed.ts";

const NO_NOTICE: Notice = { holders: NONE };

export class ParsedSourceFile implements SourceFile {
  readonly rowCount: number;
  branches: readonly Branch[] = NONE;
  includes: readonly Include[] = NONE;
  unknownDirectives: readonly Directive[] = NONE;
  strayDirectives: readonly Directive[] = NONE;
  tests: readonly MacroTest[] = NONE;
  readonly guard: IncludeGuard | undefined;
  generated = false;
  notice = NO_NOTICE;
  numberHint = 0;
  /** Those made so far, by row. Most `#define`s and `#endif`s are never looked at, so they never become objects. */
  private readonly made: (Directive | undefined)[];

  /** Throws a LimitError where a conditional or a condition is too deep or too long. */
  constructor(
    readonly path: string,
    readonly table: DirectiveTable,
  ) {
    this.rowCount = table.rows.length / ROW_WIDTH;
    this.made = table.laterParts ? [] : new Array<Directive | undefined>(this.rowCount);
    this.buildTree();
    this.guard = findIncludeGuard(this);
    if (this.guard) this.guard.branch.isGuard = true;
  }

  get directives(): Directive[] {
    return this.directivesBetween(0, this.rowCount);
  }

  get defines(): Define[] {
    return this.rowsWhere(COLUMN.kind, KIND_CODE.define).map((row) => this.directiveAt(row) as Define);
  }

  directivesOfKind(kind: keyof typeof KIND_CODE): Directive[] {
    return this.rowsWhere(COLUMN.kind, KIND_CODE[kind]).map((row) => this.directiveAt(row));
  }

  macroDirectivesNamed(name: string): MacroDirective[] {
    return this.rowsWhere(COLUMN.nameHash, hashName(name))
      .map((row) => this.directiveAt(row))
      .filter(
        (directive): directive is MacroDirective => directive instanceof MacroDirective && directive.isNamed(name),
      );
  }

  directivesBetween(startRow: number, endRow: number): Directive[] {
    const directives: Directive[] = [];
    for (let row = startRow; row < endRow; row++) directives.push(this.directiveAt(row));
    return directives;
  }

  directiveAt(row: number): Directive {
    let directive = this.made[row];
    if (!directive) {
      const kind = this.kindAt(row);
      const View = kind === KIND_CODE.define ? Define : kind === KIND_CODE.undef ? MacroDirective : Directive;
      directive = new View(this, row, this.branchAround(row));
      this.made[row] = directive;
    }
    return directive;
  }

  branchAtLine(line: number): Branch | undefined {
    const { rows } = this.table;
    let low = 0;
    for (let high = this.rowCount; low < high;) {
      const middle = (low + high) >> 1;
      if (rows[middle * ROW_WIDTH + COLUMN.line]! < line) low = middle + 1;
      else high = middle;
    }
    const isOnDirective = low < this.rowCount && rows[low * ROW_WIDTH + COLUMN.line] === line;
    return this.branchAround(low, isOnDirective ? low : low - 1);
  }

  /** The innermost branch that starts before one row and ends after another. */
  private branchAround(row: number, lastRow = row): Branch | undefined {
    let low = 0;
    for (let high = this.branches.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.branches[middle]!.row < row) low = middle + 1;
      else high = middle;
    }
    let branch = low > 0 ? this.branches[low - 1] : undefined;
    while (branch && branch.endRow <= lastRow) branch = branch.parent;
    return branch;
  }

  private kindAt(row: number): number {
    return this.table.rows[row * ROW_WIDTH + COLUMN.kind]!;
  }

  private rowsWhere(column: number, value: number): number[] {
    const { rows } = this.table;
    const found: number[] = [];
    for (let row = 0; row < this.rowCount; row++) if (rows[row * ROW_WIDTH + column] === value) found.push(row);
    return found;
  }

  private buildTree(): void {
    const branches: Branch[] = [];
    const includes: Include[] = [];
    const unknown: Directive[] = [];
    const stray: Directive[] = [];
    const tests: MacroTest[] = [];
    let current: Branch | undefined;
    let depth = 0;
    for (let row = 0; row < this.rowCount; row++) {
      const kind = this.kindAt(row);
      if (kind >= KIND_CODE.include && kind <= KIND_CODE.import) {
        includes.push((this.made[row] = new Include(this, row, current, includes.length)));
      } else if (kind > KIND_CODE.endif) {
        continue;
      } else if (kind === KIND_CODE.unknown) {
        unknown.push((this.made[row] = new Directive(this, row, current)));
      } else if (kind <= KIND_CODE.ifndef) {
        if (depth++ === LIMITS.conditionalNesting) {
          throw new LimitError(`#if is nested more than ${LIMITS.conditionalNesting} deep`);
        }
        branches.push((current = this.openBranch(row, current, new Conditional(), tests)));
      } else if (!current) {
        stray.push((this.made[row] = new Directive(this, row, undefined)));
      } else {
        current.endRow = row;
        if (kind !== KIND_CODE.endif) {
          branches.push((current = this.openBranch(row, current.parent, current.conditional, tests)));
          continue;
        }
        current = current.parent;
        depth--;
      }
    }
    this.branches = trimmed(branches);
    this.includes = trimmed(includes);
    this.unknownDirectives = trimmed(unknown);
    this.strayDirectives = trimmed(stray);
    this.tests = trimmed(tests);
  }

  private openBranch(row: number, parent: Branch | undefined, conditional: Conditional, tests: MacroTest[]): Branch {
    const earlier = conditional.branches;
    if (earlier.length === LIMITS.branches) {
      throw new LimitError(`a conditional has more than ${LIMITS.branches} branches`);
    }
    const branch = new Branch(this, row, parent, conditional, earlier.length, tests);
    conditional.branches = earlier.length === 0 ? [branch] : earlier.concat([branch]);
    return (this.made[row] = branch);
  }
}
