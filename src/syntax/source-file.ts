import { COLUMN, KIND_CODE, ROW_WIDTH, type DirectiveTable } from "./directive-table.ts";
import {
  Branch,
  Define,
  Directive,
  Include,
  MacroDirective,
  type Conditional,
  type IncludeGuard,
  type MacroTest,
  type Notice,
  type SourceFile,
} from "./directive.ts";
import { findIncludeGuard } from "./include-guard.ts";
import { LIMITS, LimitError } from "./limits.ts";
import { addMacroTests } from "./macro-tests.ts";
import { hashName } from "./name-hash.ts";

export class ParsedSourceFile implements SourceFile {
  readonly rowCount: number;
  branches: Branch[] = [];
  includes: Include[] = [];
  readonly unknownDirectives: Directive[] = [];
  readonly strayDirectives: Directive[] = [];
  readonly tests: readonly MacroTest[];
  readonly guard: IncludeGuard | undefined;
  generated = false;
  notice: Notice = { holders: [] };
  /** Those made so far, by row. Most `#define`s are never looked at, so they never become objects. */
  private readonly made: (Directive | undefined)[];

  /** Throws a LimitError where a conditional or a condition is too deep or too long. */
  constructor(
    readonly path: string,
    readonly table: DirectiveTable,
  ) {
    this.rowCount = table.rows.length / ROW_WIDTH;
    this.made = table.partWith ? [] : new Array<Directive | undefined>(this.rowCount);
    this.buildTree();
    // A list that grew has room for sixteen more, which a copy has not.
    this.branches = this.branches.slice();
    this.includes = this.includes.slice();
    const tests: MacroTest[] = [];
    for (const branch of this.branches) addMacroTests(branch, tests);
    this.tests = tests.slice();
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
        (directive): directive is MacroDirective => directive instanceof MacroDirective && directive.name === name,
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
      directive = new View(this, row, this.branchAtLine(this.table.rows[row * ROW_WIDTH + COLUMN.line]!));
      this.made[row] = directive;
    }
    return directive;
  }

  branchAtLine(line: number): Branch | undefined {
    let low = 0;
    for (let high = this.branches.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.branches[middle]!.line < line) low = middle + 1;
      else high = middle;
    }
    let branch = this.branches[low - 1];
    while (branch && branch.closingLine <= line) branch = branch.parent;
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
    const open: Branch[] = [];
    for (let row = 0; row < this.rowCount; row++) {
      const kind = this.kindAt(row);
      const current = open.at(-1);
      let directive: Directive;
      if (kind >= KIND_CODE.include && kind <= KIND_CODE.import) {
        directive = new Include(this, row, current);
        this.includes.push(directive as Include);
      } else if (kind === KIND_CODE.unknown) {
        this.unknownDirectives.push((directive = new Directive(this, row, current)));
      } else if (kind <= KIND_CODE.ifndef) {
        directive = this.openBranch(open, row, { branches: [], endif: undefined });
      } else if (kind > KIND_CODE.endif) {
        continue;
      } else if (!current) {
        this.strayDirectives.push((directive = new Directive(this, row, undefined)));
      } else {
        open.pop();
        current.endRow = row;
        const { conditional } = current;
        if (kind === KIND_CODE.endif) {
          directive = conditional.endif = new Directive(this, row, current.parent);
          conditional.branches = conditional.branches.slice();
        } else directive = this.openBranch(open, row, conditional);
      }
      this.made[row] = directive;
    }
  }

  private openBranch(open: Branch[], row: number, conditional: Conditional): Branch {
    if (open.length === LIMITS.conditionalNesting) {
      throw new LimitError(`#if is nested more than ${LIMITS.conditionalNesting} deep`);
    }
    if (conditional.branches.length === LIMITS.branches) {
      throw new LimitError(`a conditional has more than ${LIMITS.branches} branches`);
    }
    const branch = new Branch(this, row, open.at(-1), conditional);
    conditional.branches.push(branch);
    this.branches.push(branch);
    open.push(branch);
    return branch;
  }
}
