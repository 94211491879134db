import { lastAtOrBefore } from "../../build-files/text.ts";
import { tokenize, type Token } from "../../syntax/lexer.ts";
import { LimitError, LIMITS } from "../../syntax/limits.ts";

/** What a pair of braces holds. The file itself is a `namespace`, and so is `extern "C" {`. */
export type BlockKind = "namespace" | "record" | "enum" | "code" | "initializer";

export class Block {
  readonly depth: number;
  end = Infinity;
  private knownKind: BlockKind | undefined = undefined;

  constructor(
    private readonly outline: Outline,
    readonly parent: Block | undefined,
    /** The statement that opens it. */
    readonly head: Statement | undefined,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** It is worked out when it is asked for, as it is of few blocks. */
  get kind(): BlockKind {
    const { outline, parent, head } = this;
    if (!parent || !head) return "namespace";
    const brace = head.end - 1;
    return (this.knownKind ??= kindOf(outline.text.slice(Math.max(head.start, brace - LONGEST_HEAD), brace), parent));
  }
}

/** The text up to a `;` or a brace that stands outside parentheses. */
export interface Statement {
  readonly start: number;
  readonly end: number;
  readonly block: Block;
  /** The block that its last character opens. */
  opens?: Block;
  /** The block whose `}` it follows. */
  readonly follows: Block | undefined;
}

const LARGEST_FILE_MIB = 4;
const DEEPEST_BLOCK = 256;
/** A step is a token that is looked at, or `BYTES_IN_A_STEP` that are searched. */
const MOST_STEPS = 50_000_000;
const BYTES_IN_A_STEP = 50;
const LONGEST_HEAD = 400;
const COMMENT = String.raw`/\*[^]*?(?:\*/|$(?![^]))|//(?:.*\\\r?\n)*.*`;
const STRING = String.raw`"(?:[^"\\\r\n]+|\\[^]\n?)*"?`;
/** What holds no structure and no names. */
const BLANKED = new RegExp(
  [
    COMMENT,
    String.raw`"(?<=\b(?:u8|[uUL])?R")([^\s()\\]{0,16})\([^]*?(?:\)\1"|$(?![^]))`,
    STRING,
    String.raw`'(?<!\b\d[\w.]{0,20}')(?:[^'\\\r\n]|\\.)*'?`,
    String.raw`#[ \t]*(\w*)(?:[^\\/"\r\n]+|\\[ \t]*\r?\n?|${COMMENT}|${STRING}|/)*`,
  ].join("|"),
  "y",
);
/** The bytes that may start that, and the marks that give the structure. */
const IS_NOTABLE = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number("/\"'#{}();".includes(String.fromCharCode(byte))),
);

function nextNotable(bytes: Buffer, from: number): number {
  let at = from;
  while (at < bytes.length && IS_NOTABLE[bytes[at]!] === 0) at++;
  return at;
}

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
  readonly statements: Statement[] = [];
  /** False where braces do not pair up, as when a macro holds one of them. */
  readonly isSound: boolean;
  private readonly starts: number[] = [];
  private readonly lineStarts = [0];
  private readonly lexed = new Map<Statement, readonly Token[]>();

  private steps = 0;

  constructor(bytes: Buffer) {
    if (isTooLarge(bytes))
      throw new LimitError(`it is over the limit of ${LARGEST_FILE_MIB} MiB for reading declarations`);
    const source = bytes.toString("latin1");
    const blanked = Buffer.from(bytes);
    const root = new Block(this, undefined, undefined);
    const conditionals: { block: Block; depth: number }[] = [];
    let [block, depth, start, isSound] = [root, 0, 0, true];
    let follows: Block | undefined;
    const endStatement = (end: number): Statement => {
      const statement = { start, end, block, follows, opens: undefined };
      this.statements.push(statement);
      this.starts.push(start);
      start = end;
      follows = undefined;
      return statement;
    };
    for (let index = nextNotable(bytes, 0), end: number; index < bytes.length; index = nextNotable(bytes, end)) {
      const piece = source[index];
      let keyword: string | undefined;
      end = index + 1;
      if (piece === "(") depth++;
      else if (piece === ")") isSound &&= --depth >= 0;
      else if (piece !== ";" && piece !== "{" && piece !== "}") {
        BLANKED.lastIndex = index;
        const match = BLANKED.exec(source);
        if (!match) continue;
        keyword = match[2];
        end = BLANKED.lastIndex;
        for (let at = index; at < end; at++) blanked[at] = 32;
      } else if (depth > 0) continue;
      else if (piece === ";") endStatement(end);
      else if (piece === "{") {
        const head = endStatement(end);
        block = head.opens = new Block(this, block, head);
        if (block.depth > DEEPEST_BLOCK) throw new LimitError(`braces are nested more than ${DEEPEST_BLOCK} deep`);
      } else {
        endStatement(end);
        isSound &&= block !== root;
        if (!block.parent) continue;
        block.end = end;
        follows = block;
        block = block.parent;
      }
      if (keyword === undefined) continue;
      if (keyword.startsWith("if")) conditionals.push({ block, depth });
      else if (keyword === "endif") conditionals.pop();
      // Each branch starts from where the `#if` did.
      else if (keyword.startsWith("el")) ({ block, depth } = conditionals.at(-1) ?? { block, depth });
    }
    endStatement(source.length);
    this.text = blanked.toString("latin1");
    this.isSound = isSound && block === root && depth === 0;
    const lineBreak = source.includes("\n") ? "\n" : "\r";
    for (let at = source.indexOf(lineBreak); at >= 0; at = source.indexOf(lineBreak, at + 1))
      this.lineStarts.push(at + 1);
  }

  lineAt(offset: number): number {
    return lastAtOrBefore(this.lineStarts, offset) + 1;
  }

  /** The statements that have some of the lines from `first` up to `end`. */
  statementsOn(first: number, end: number): Statement[] {
    const indexAt = (line: number): number => lastAtOrBefore(this.starts, this.lineStarts[line - 1] ?? Infinity);
    return this.statements.slice(indexAt(first), indexAt(end) + 1);
  }

  statementAt(offset: number): Statement {
    return this.statements[lastAtOrBefore(this.starts, offset)]!;
  }

  /** Their offsets count from the statement's start. */
  tokensOf(statement: Statement): readonly Token[] {
    let tokens = this.lexed.get(statement);
    if (!tokens) {
      tokens = tokenize(this.text.slice(statement.start, statement.end), 0, LIMITS.expansionTokens);
      this.lexed.set(statement, tokens);
    }
    this.spend(tokens.length);
    return tokens;
  }

  /** Where a name stands as a word. */
  *offsetsOf(name: string, from = 0, to = Infinity): Generator<number> {
    const text = this.text.slice(from, to);
    this.spend(text.length / BYTES_IN_A_STEP);
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
      this.spend(1);
      if (!/[\w$]/.test(text.charAt(at - 1) + text.charAt(at + name.length))) yield from + at;
    }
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
