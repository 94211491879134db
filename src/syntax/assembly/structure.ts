import { byteAt, CR, HASH, LF, SPACE, spells } from "./bytes";
import { CLOSE_BRACE, CLOSE_PARENTHESIS, OPEN_BRACE, OPEN_PARENTHESIS, SEMICOLON } from "./bytes";
import { Cursor } from "./cursor";
import { IntList } from "./lists";
import { nextByte, nextMark } from "./search";

const NONE = -1;
const FILE_BLOCK = 0;

/** The columns of a block. */
enum Block {
  Parent,
  Head,
  End,
  Depth,
  Width,
}

/** Where each line starts. A lone CR ends a line only in a file with no LF. */
export function lineStartsIn(start: usize, end: usize): IntList {
  const ending = nextByte(start, end, LF) < end ? LF : CR;
  const starts = new IntList();
  for (let at = start; at <= end; at = nextByte(at, end, ending) + 1) starts.push((at - start) as i32);
  return starts;
}

/** Finds the statements and the braces of all branches side by side, and blanks comments, literals and directives. */
export class StructureScanner {
  /** For each: its end, its block, the block that it opens, and the block whose `}` it follows. */
  readonly statements: IntList = new IntList();
  readonly blocks: IntList = new IntList();
  /** Whether braces and parentheses pair up. */
  isSound: bool = true;
  deepest: i32 = 0;
  /** For each open conditional, the block and the parentheses that it started in. */
  private readonly conditionals: IntList = new IntList();
  private block: i32 = FILE_BLOCK;
  private follows: i32 = NONE;
  private parentheses: i32 = 0;
  private statementCount: i32 = 0;

  constructor(private readonly cursor: Cursor) {}

  scan(): void {
    const cursor = this.cursor;
    this.addBlock(NONE, NONE, 0);
    while ((cursor.at = nextMark(cursor.at, cursor.end)) < cursor.end) {
      const start = cursor.at;
      const byte = byteAt(start);
      if (byte === HASH) this.readDirective();
      if (byte === HASH || (!this.readMark(byte) && cursor.skipElement(byte))) {
        memory.fill(start, SPACE as u8, min(cursor.at, cursor.end) - start);
      }
    }
    cursor.at = cursor.end;
    this.endStatement(NONE);
    if (this.block !== FILE_BLOCK || this.parentheses !== 0) this.isSound = false;
  }

  /** Moves over a parenthesis, a brace or a semicolon, and says whether it is one. */
  private readMark(byte: i32): bool {
    const isMark = byte === SEMICOLON || byte === OPEN_BRACE || byte === CLOSE_BRACE;
    if (!isMark && byte !== OPEN_PARENTHESIS && byte !== CLOSE_PARENTHESIS) return false;
    this.cursor.at++;
    if (byte === OPEN_PARENTHESIS) this.parentheses++;
    else if (byte === CLOSE_PARENTHESIS) this.isSound = this.isSound && --this.parentheses >= 0;
    else if (this.parentheses > 0) return true;
    else if (byte === SEMICOLON) this.endStatement(NONE);
    else if (byte === OPEN_BRACE) this.openBlock();
    else this.closeBlock();
    return true;
  }

  private readDirective(): void {
    const cursor = this.cursor;
    const conditionals = this.conditionals;
    cursor.at++;
    cursor.isInDirective = true;
    cursor.skipSpace();
    const keyword = cursor.at;
    cursor.skipLine(false);
    cursor.isInDirective = false;
    if (spells(keyword, "if")) {
      conditionals.push(this.block);
      conditionals.push(this.parentheses);
    } else if (conditionals.length > 0 && spells(keyword, "endif")) {
      conditionals.drop(2);
    } else if (conditionals.length > 0 && spells(keyword, "el")) {
      // Each branch starts from where the `#if` did.
      this.block = conditionals.get(conditionals.length - 2);
      this.parentheses = conditionals.get(conditionals.length - 1);
    }
  }

  private endStatement(opens: i32): void {
    this.statements.push(this.cursor.offsetOf(this.cursor.at));
    this.statements.push(this.block);
    this.statements.push(opens);
    this.statements.push(this.follows);
    this.statementCount++;
    this.follows = NONE;
  }

  private addBlock(parent: i32, head: i32, depth: i32): i32 {
    this.blocks.push(parent);
    this.blocks.push(head);
    this.blocks.push(NONE);
    this.blocks.push(depth);
    this.deepest = max(this.deepest, depth);
    return this.blocks.length / Block.Width - 1;
  }

  private openBlock(): void {
    const depth = this.blocks.get(this.block * Block.Width + Block.Depth) + 1;
    const opened = this.addBlock(this.block, this.statementCount, depth);
    this.endStatement(opened);
    this.block = opened;
  }

  private closeBlock(): void {
    this.endStatement(NONE);
    if (this.block === FILE_BLOCK) {
      this.isSound = false;
      return;
    }
    this.blocks.set(this.block * Block.Width + Block.End, this.cursor.offsetOf(this.cursor.at));
    this.follows = this.block;
    this.block = this.blocks.get(this.block * Block.Width + Block.Parent);
  }
}
