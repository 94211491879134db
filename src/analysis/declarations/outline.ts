import { lastAtOrBefore } from "../../build-files/text.ts";
import { tokenizeCode, type Token } from "../../syntax/lexer.ts";
import { LimitError } from "../../syntax/limits.ts";
import { isWordCharacter } from "../../syntax/name-hash.ts";
import { BLOCK, scanStructure, STATEMENT, type Structure } from "../../syntax/structure.ts";

/** What a pair of braces holds. The file itself is a `namespace`, and so is `extern "C" {`. */
export type BlockKind = "namespace" | "record" | "enum" | "code" | "initializer";

export class Block {
  private knownKind: BlockKind | undefined = undefined;

  constructor(
    private readonly outline: Outline,
    readonly parent: Block | undefined,
    private readonly headNumber: number,
    /** After its `}`. */
    readonly end: number,
  ) {}

  /** The statement that opens it. */
  get head(): Statement | undefined {
    return this.parent && this.outline.statement(this.headNumber);
  }

  /** It is worked out when it is asked for, as it is of few blocks. */
  get kind(): BlockKind {
    const { outline, parent, knownKind } = this;
    if (!parent || knownKind) return knownKind ?? "namespace";
    const { start, end } = this.head!;
    return (this.knownKind = kindOf(outline.text.slice(Math.max(start, end - 1 - LONGEST_HEAD), end - 1), parent));
  }
}

/** The text up to a `;` or a brace that stands outside parentheses. */
export interface Statement {
  readonly start: number;
  readonly end: number;
  readonly block: Block;
  /** The block that its last character opens. */
  readonly opens: Block | undefined;
  /** The block whose `}` it follows. */
  readonly follows: Block | undefined;
}

const LARGEST_FILE_MIB = 4;
const DEEPEST_BLOCK = 256;
/** A step is a token that is looked at, or `BYTES_IN_A_STEP` that are searched. */
const MOST_STEPS = 50_000_000;
const BYTES_IN_A_STEP = 50;
const LONGEST_HEAD = 400;

const isWordAt = (text: string, at: number): boolean =>
  at >= 0 && at < text.length && isWordCharacter(text.charCodeAt(at));

export const isTooLarge = (bytes: Buffer): boolean => bytes.length > LARGEST_FILE_MIB * 2 ** 20;

function kindOf(head: string, parent: Block): BlockKind {
  if (parent.kind === "initializer" || (/=\s*$/.test(head) && !head.includes("operator"))) return "initializer";
  if (/\bnamespace\b[^()]*$|\bextern\s*$/.test(head)) return "namespace";
  const plain = head.replace(/\b(?:__\w+|alignas|[A-Z_]+)\s*\((?:[^()]|\([^()]*\))*\)/g, " ");
  if (/\benum\b[^()]*$/.test(plain)) return "enum";
  return /\b(?:struct|union|class)\b[^()=]*$/.test(plain) ? "record" : "code";
}

/** The braces and statements of a file, with the code of all its branches side by side. No macro is expanded. */
export class Outline {
  /** The file with its comments, literals and directives blanked. */
  readonly text: string;
  /** False where braces do not pair up, as when a macro holds one of them. */
  readonly isSound: boolean;
  private readonly structure: Structure;
  /** Those made so far, by number. Few of a file's are looked at. */
  private readonly statements = new Map<number, Statement>();
  private readonly blocks = new Map<number, Block>();
  private readonly lexed = new Map<Statement, readonly Token[]>();

  private steps = 0;

  constructor(bytes: Buffer) {
    if (isTooLarge(bytes))
      throw new LimitError(`it is over the limit of ${LARGEST_FILE_MIB} MiB for reading declarations`);
    this.structure = scanStructure(bytes);
    if (this.structure.depth > DEEPEST_BLOCK) throw new LimitError(`braces are nested more than ${DEEPEST_BLOCK} deep`);
    this.text = this.structure.text;
    this.isSound = this.structure.isSound;
  }

  lineAt(offset: number): number {
    return lastAtOrBefore(this.structure.lineStarts, offset) + 1;
  }

  /** The statements that have some of the lines from `first` up to `end`. */
  statementsOn(first: number, end: number): Statement[] {
    const numberOn = (line: number): number => this.numberAt(this.structure.lineStarts[line - 1] ?? Infinity);
    const statements: Statement[] = [];
    for (let number = numberOn(first), last = numberOn(end); number <= last; number++)
      statements.push(this.statement(number));
    return statements;
  }

  statementAt(offset: number): Statement {
    return this.statement(this.numberAt(offset));
  }

  statement(number: number): Statement {
    let statement = this.statements.get(number);
    if (statement) return statement;
    const { statements } = this.structure;
    const at = number * STATEMENT.width;
    statement = {
      start: number > 0 ? statements[at - STATEMENT.width + STATEMENT.end]! : 0,
      end: statements[at + STATEMENT.end]!,
      block: this.block(statements[at + STATEMENT.block]!)!,
      opens: this.block(statements[at + STATEMENT.opens]!),
      follows: this.block(statements[at + STATEMENT.follows]!),
    };
    this.statements.set(number, statement);
    return statement;
  }

  /** Their offsets count from the statement's start. */
  tokensOf(statement: Statement): readonly Token[] {
    let tokens = this.lexed.get(statement);
    if (!tokens) {
      tokens = tokenizeCode(this.text.slice(statement.start, statement.end));
      this.lexed.set(statement, tokens);
    }
    this.spend(tokens.length);
    return tokens;
  }

  /** Where a name stands as a word. */
  offsetsOf(name: string, from = 0, to = Infinity): number[] {
    const found: number[] = [];
    const text = this.text.slice(from, to);
    this.spend(text.length / BYTES_IN_A_STEP);
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
      this.spend(1);
      if (!isWordAt(text, at - 1) && !isWordAt(text, at + name.length)) found.push(from + at);
    }
    return found;
  }

  /** The first statement that ends after an offset, or else the last. */
  private numberAt(offset: number): number {
    const { statements } = this.structure;
    let low = 0;
    for (let high = statements.length / STATEMENT.width - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (statements[middle * STATEMENT.width + STATEMENT.end]! <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private block(number: number): Block | undefined {
    let block = this.blocks.get(number);
    if (block || number < 0) return block;
    const { blocks } = this.structure;
    const at = number * BLOCK.width;
    const end = blocks[at + BLOCK.end]!;
    block = new Block(
      this,
      this.block(blocks[at + BLOCK.parent]!),
      blocks[at + BLOCK.head]!,
      end < 0 ? this.text.length : end,
    );
    this.blocks.set(number, block);
    return block;
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MOST_STEPS)
      throw new LimitError(`matching uses to declarations takes more than ${MOST_STEPS} steps`);
  }
}

export function encloses(outer: Block, inner: Block | undefined): boolean {
  for (let block = inner; block; block = block.parent) if (block === outer) return true;
  return false;
}

/** The scope of what a block declares: enumerators and C's nested tags belong to the one around it. */
export function scopeOf(block: Block): Block {
  return block.parent && block.kind !== "code" && block.kind !== "namespace" ? scopeOf(block.parent) : block;
}

/** A namespace may be opened again, and its names may be brought into another, so all count as one. */
export const isFileScope = ({ kind }: Block): boolean => kind === "namespace";
