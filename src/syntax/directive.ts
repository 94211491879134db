import { textWith } from "./compressed-text.ts";
import { COLUMN, DIRECTIVE_KINDS, ROW_WIDTH, type DirectiveKind, type DirectiveTable } from "./directive-table.ts";
import { detached, interned } from "./detached.ts";
import { readsOf, type NameRead } from "./name-reads.ts";
import type { Macro } from "./expansion.ts";
import type { Expression } from "./expression.ts";
import { matchEnd, tokenize, type Token } from "./lexer.ts";
import { LIMITS } from "./limits.ts";
import { ParseFailure, parseExpression } from "./parser.ts";
import { RecentResults } from "./recent-results.ts";
import { NONE } from "./trimmed.ts";

const NON_ASCII = /[\x80-\xff]/;
const SPLICE_IN_WORD = /\S\\[ \t\f\v]*[\r\n]+\S/;
const LINE_BREAK = /\r\n|\n|\r/g;

export interface Position {
  readonly line: number;
  readonly column: number;
}

const isLineBreak = (code: number): boolean => code === 10 || code === 13;
const decode = (bytes: string): string => (NON_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString() : bytes);

/** The last answer is kept, since one long directive can have many findings. */
let lastLines = { text: "", starts: [0] };

function lineStartsOf(text: string): readonly number[] {
  if (lastLines.text !== text) {
    lastLines = { text, starts: [0, ...[...text.matchAll(LINE_BREAK)].map((match) => match.index + match[0].length)] };
  }
  return lastLines.starts;
}

interface Lexed {
  readonly hash: Token;
  readonly keyword: Token | undefined;
  readonly tokens: readonly Token[];
}

/** A view of one row of a file's directive table. Its text and tokens are made when they are first asked for. */
export class Directive {
  readonly kind: DirectiveKind;
  protected lexed: Lexed | undefined = undefined;

  constructor(
    readonly file: SourceFile,
    /** Its place among the file's directives: a lower row comes earlier. */
    readonly row: number,
    /** The innermost branch that holds it. For `#elif`, `#else` and `#endif`, the one that holds their `#if`. */
    readonly parent: Branch | undefined,
  ) {
    this.kind = DIRECTIVE_KINDS[this.cell(COLUMN.kind)]!;
  }

  protected cell(column: number): number {
    return this.file.table.rows[this.row * ROW_WIDTH + column]!;
  }

  get line(): number {
    return this.cell(COLUMN.line);
  }

  get endLine(): number {
    return /[\r\n]/.test(this.bytes) ? this.positionAt(Infinity).line : this.line;
  }

  /** Its physical lines whole, with indentation and comments and without the last line break. Tokens index into this. */
  get text(): string {
    return decode(this.bytes);
  }

  /** Where its first line starts in the text: after a line break, or right after the row before it. */
  private get start(): number {
    const { row, file } = this;
    const text = textWith(file.table, row);
    const previousEnd = row > 0 ? file.table.rows[(row - 1) * ROW_WIDTH + COLUMN.end]! : 0;
    let at = this.cell(COLUMN.hash);
    while (at > 0 && at !== previousEnd && !isLineBreak(text.charCodeAt(at - 1))) at--;
    return at;
  }

  protected get bytes(): string {
    return this.kept(textWith(this.file.table, this.row).slice(this.start, this.cell(COLUMN.end)));
  }

  /** The `#`. */
  get hash(): Token {
    return this.lex().hash;
  }

  get keyword(): Token | undefined {
    return this.lex().keyword;
  }

  /** The tokens after the keyword. */
  get tokens(): readonly Token[] {
    return this.lex().tokens;
  }

  /** Whether one of `tokens` is this word. The text mostly shows that none is, with no need to make them. */
  hasToken(word: string): boolean {
    const text = this.lexed ? undefined : this.text;
    if (text !== undefined && !text.includes(word) && !SPLICE_IN_WORD.test(text)) return false;
    return this.tokens.some((token) => token.text === word);
  }

  /** The branches around it, innermost first. */
  get ancestors(): Branch[] {
    const branches: Branch[] = [];
    for (let branch = this.parent; branch; branch = branch.parent) branches.push(branch);
    return branches;
  }

  positionAt(offset: number): Position {
    const { text } = this;
    const starts = lineStartsOf(text);
    const end = Math.min(offset, text.length);
    const index = starts.findLastIndex((start) => start <= end);
    return { line: this.line + index, column: end - starts[index]! + 1 };
  }

  /** The group of a sticky pattern that matches at the `#`. The usual forms are read so, since tokens cost far more. */
  protected match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.cell(COLUMN.hash);
    const found = pattern.exec(textWith(this.file.table, this.row));
    return found && pattern.lastIndex <= this.cell(COLUMN.end) ? this.kept(found[1]!) : undefined;
  }

  /** An inflated part of the text must not outlive its reading. */
  private kept(piece: string): string {
    return this.file.table.laterParts ? detached(piece) : piece;
  }

  protected lex(): Lexed {
    if (this.lexed) return this.lexed;
    const { bytes } = this;
    const text = decode(bytes);
    const indentation = this.cell(COLUMN.hash) - this.start;
    const from = text === bytes ? indentation : decode(bytes.slice(0, indentation)).length;
    const tokens = tokenize(text, from, LIMITS.expansionTokens);
    return (this.lexed = { hash: tokens[0]!, keyword: tokens[1], tokens: tokens.slice(2) });
  }
}

const UP_TO_NAME = /#[ \t]*(?:define|undef)[ \t]+(?=[A-Za-z_])/y;
const ENDS_NAME = " \t(";
const PLAIN_MACRO_NAME = /#[ \t]*(?:define|undef)[ \t]+([A-Za-z_]\w*)(?![\w\\$\x80-\xff])/y;

/** A `#define` or an `#undef`. */
export class MacroDirective extends Directive {
  private macroName: string | undefined = undefined;

  /** Empty where the directive names nothing. */
  get name(): string {
    return (this.macroName ??=
      this.match(PLAIN_MACRO_NAME) ?? (this.tokens[0]?.kind === "identifier" ? this.tokens[0].text : ""));
  }

  /** `name === wanted`. Where that holds it keeps the caller's string, which is then not read out of the text. */
  isNamed(wanted: string): boolean {
    if (this.macroName === undefined && this.spellsName(wanted)) this.macroName = wanted;
    return this.name === wanted;
  }

  /** True only for the usual form: blanks, the keyword, blanks and the name. */
  private spellsName(name: string): boolean {
    const text = textWith(this.file.table, this.row);
    const start = matchEnd(UP_TO_NAME, text, this.cell(COLUMN.hash)) ?? Infinity;
    const end = start + name.length;
    const lineEnd = this.cell(COLUMN.end);
    return end <= lineEnd && text.startsWith(name, start) && (end === lineEnd || ENDS_NAME.includes(text[end]!));
  }

  get nameToken(): Token {
    return this.tokens[0] ?? this.hash;
  }
}

const OBJECT_LIKE = /#[ \t]*define[ \t]+[A-Za-z_]\w*()(?![\w\\$\x80-\xff(])/y;

const PLAIN_BODY = /#[ \t]*define[ \t]+\w+()(?:\(|[ \t]+[\w("-])/y;

export class Define extends MacroDirective implements Macro {
  private parts: Macro | undefined = undefined;

  get parameters(): readonly string[] | undefined {
    return !this.parts && this.match(OBJECT_LIKE) !== undefined ? undefined : this.split().parameters;
  }

  /** Whether it is object-like and stands for nothing. */
  get isEmpty(): boolean {
    return this.match(PLAIN_BODY) === undefined && !this.parameters && this.body.length === 0;
  }

  get isVariadic(): boolean {
    return this.split().isVariadic;
  }

  get body(): readonly Token[] {
    return this.split().body;
  }

  private split(): Macro {
    if (this.parts) return this.parts;
    const { tokens } = this;
    const close = tokens[1]?.text === "(" && !tokens[1].spaceBefore ? tokens.findIndex(({ text }) => text === ")") : -1;
    if (close < 0) return (this.parts = { parameters: undefined, isVariadic: false, body: tokens.slice(1) });
    const parameters = tokens
      .slice(2, close)
      .filter(({ kind }) => kind === "identifier")
      .map(({ text }) => text);
    const isVariadic = tokens[close - 1]!.text === "...";
    if (isVariadic && tokens[close - 2]!.kind !== "identifier") parameters.push("__VA_ARGS__");
    return (this.parts = { parameters, isVariadic, body: tokens.slice(close + 1) });
  }
}

export interface HeaderName {
  /** What stands between the quotes or the angle brackets. */
  readonly name: string;
  readonly isAngled: boolean;
}

/** Reads `<a.h>` or `"a.h"`. */
export function parseHeaderName(text: string): HeaderName | undefined {
  const isAngled = text.startsWith("<") && text.endsWith(">");
  const isQuoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
  return isAngled || isQuoted ? { name: text.slice(1, -1), isAngled } : undefined;
}

const PLAIN_INCLUDE = /#[ \t]*include[ \t]*(<[ -=?-[\]-~]*>|"[ !#-[\]-~]*")/y;

/** What all includes with the same text share. It has tokens where a macro names the header. */
interface IncludeLine {
  readonly header: HeaderName | undefined;
  readonly lexed: Lexed | undefined;
}

const includeLines = new RecentResults<IncludeLine>();

/** An `#include`, `#include_next` or `#import`. */
export class Include extends Directive {
  /** Undefined where a macro names the header. Includes with the same text have the same object. */
  readonly header: HeaderName | undefined;

  constructor(
    file: SourceFile,
    row: number,
    parent: Branch | undefined,
    /** Its place in `file.includes`. */
    readonly position: number,
  ) {
    super(file, row, parent);
    const { bytes } = this;
    const line = includeLines.find(bytes) ?? includeLines.add(bytes, this.readLine());
    this.header = line.header;
    this.lexed = line.lexed;
  }

  private readLine(): IncludeLine {
    const header = parseHeaderName(this.match(PLAIN_INCLUDE) ?? this.tokens[0]?.text ?? "");
    return { header: header && { name: interned(header.name), isAngled: header.isAngled }, lexed: this.lexed };
  }
}

/** An `#if` with its `#elif`s and `#else`. */
export class Conditional {
  branches: readonly Branch[] = NONE;

  /** Undefined where the file ends first. */
  get endif(): Directive | undefined {
    const { file, endRow } = this.branches.at(-1)!;
    return endRow < file.rowCount ? file.directiveAt(endRow) : undefined;
  }
}

/** What all branches with the same text share. */
interface BranchLine {
  readonly lexed: Lexed | undefined;
  readonly condition: Expression | undefined;
  readonly failure: ParseFailure | undefined;
  readonly reads: readonly NameRead[];
}

const ELSE: BranchLine = { lexed: undefined, condition: undefined, failure: undefined, reads: NONE };
const branchLines = new RecentResults<BranchLine>();

/** One directive of a conditional other than its `#endif`, with the lines that it governs. Branches with the same text share their tokens and their condition. */
export class Branch extends Directive {
  /** The row of the directive that ends it, or the number of rows if none does. */
  endRow = this.file.rowCount;
  /** Whether it is the file's include guard. */
  isGuard = false;
  /** Undefined for `#else` and where it does not parse. `#ifdef X` reads as `defined(X)`, and `#ifndef X` as `!defined(X)`. */
  readonly condition: Expression | undefined;
  private readonly shared: BranchLine;
  private readonly firstTest: number;

  /** It adds its tests to `tests`, which become the file's. */
  constructor(
    file: SourceFile,
    row: number,
    parent: Branch | undefined,
    readonly conditional: Conditional,
    /** Its place in `conditional.branches`. */
    readonly position: number,
    tests: MacroTest[],
  ) {
    super(file, row, parent);
    const bytes = this.kind === "else" ? undefined : this.bytes;
    const line = bytes === undefined ? ELSE : (branchLines.find(bytes) ?? branchLines.add(bytes, this.readLine()));
    this.lexed = line.lexed;
    this.condition = line.condition;
    this.shared = line;
    this.firstTest = tests.length;
    for (let at = 0; at < line.reads.length; at++) {
      const { name, token, form, leaf, parent } = line.reads[at]!;
      tests.push({ name, token, branch: this, file, form, leaf, parent });
    }
  }

  get failure(): ParseFailure | undefined {
    return this.shared.failure;
  }

  /** The names that its condition reads, from left to right. */
  get tests(): MacroTest[] {
    return this.file.tests.slice(this.firstTest, this.firstTest + this.shared.reads.length);
  }

  /** The line of the directive that ends it. Infinite if none does. */
  get closingLine(): number {
    const { rowCount, table } = this.file;
    return this.endRow < rowCount ? table.rows[this.endRow * ROW_WIDTH + COLUMN.line]! : Infinity;
  }

  /** The directives that it governs, at any depth. */
  get contents(): Directive[] {
    return this.file.directivesBetween(this.row + 1, this.endRow);
  }

  /** Whether a directive of the same file is among its contents. */
  contains({ file, row }: Directive): boolean {
    return file === this.file && row > this.row && row < this.endRow;
  }

  private readLine(): BranchLine {
    const lexed = this.lex();
    const parsed = this.parse();
    return parsed instanceof ParseFailure
      ? { lexed, condition: undefined, failure: parsed, reads: NONE }
      : { lexed, condition: parsed, failure: undefined, reads: readsOf(parsed) };
  }

  private parse(): Expression | ParseFailure {
    const { kind } = this;
    if (kind === "if" || kind === "elif") return parseExpression(this.tokens);
    const [token] = this.tokens;
    if (token?.kind !== "identifier") return new ParseFailure(`\`#${kind}\` needs a name`, token);
    const operand: Expression = { kind: "defined", token, first: token, last: token, parenthesized: false };
    return kind.endsWith("ndef")
      ? { kind: "unary", operator: "!", operand, first: token, last: token, parenthesized: false }
      : operand;
  }
}

export interface IncludeGuard {
  readonly name: string;
  readonly branch: Branch;
  readonly define: Define;
}

/** One place where a condition reads a name. */
export interface MacroTest extends NameRead {
  readonly branch: Branch;
  readonly file: SourceFile;
}

/** What the top of a source file, or a licence file, says about whose it is. */
export interface Notice {
  /** The copyright holders, each cut to two words in lower case so that its spellings agree. */
  readonly holders: readonly string[];
  /** The family of the first licence that it names. */
  readonly licence?: string;
  /** `copy`: it says that it is a copy from another project. `skeleton`: STM32CubeMX wrote it, to be filled in. */
  readonly claim?: "copy" | "skeleton";
}

/** The directives of one file and their `#if` tree. It depends on nothing but the file's path and bytes. */
export interface SourceFile {
  readonly path: string;
  readonly table: DirectiveTable;
  readonly rowCount: number;
  /** Every `#if`, `#elif` and `#else`, in order. */
  readonly branches: readonly Branch[];
  readonly includes: readonly Include[];
  /** Directives with a keyword that no standard has. */
  readonly unknownDirectives: readonly Directive[];
  /** An `#elif`, `#else` or `#endif` with no `#if`. */
  readonly strayDirectives: readonly Directive[];
  readonly tests: readonly MacroTest[];
  readonly guard: IncludeGuard | undefined;
  /** Whether the file says that a program wrote it, or is several files joined into one. */
  generated: boolean;
  notice: Notice;
  /** Its place among the sources of the project that last asked. Any other project must check it. */
  numberHint: number;
  /** All of them. Prefer `branches`, `includes` and the project's index: a file can have 200,000. */
  readonly directives: Directive[];
  readonly defines: Define[];
  directivesOfKind(kind: DirectiveKind): Directive[];
  /** The file's `#define`s and `#undef`s of one name. */
  macroDirectivesNamed(name: string): MacroDirective[];
  directivesBetween(startRow: number, endRow: number): Directive[];
  directiveAt(row: number): Directive;
  /** The innermost branch that governs a line of code. */
  branchAtLine(line: number): Branch | undefined;
}
