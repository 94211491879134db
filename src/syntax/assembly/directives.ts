import { byteAt, COLON, HASH, HASH_PRIME, HASH_SEED, isNewline, isWord, PERCENT, QUOTE } from "./bytes";
import { Cursor } from "./cursor";
import { IntList, WordSet } from "./lists";

const LESS = 60;
const GREATER = 62;
const LAST_ASCII = 0x7f;
const ROW_WIDTH = 5;
/** Directives this close together are kept as one piece, with the bytes between them. */
const KEPT_GAP: usize = 4;

/** The codes of `DIRECTIVE_KINDS`. */
enum Kind {
  Unknown,
  If,
  Else = 7,
  Endif,
  Define,
  Undef,
  Include,
  Embed = 14,
  Error,
  Pragma = 17,
  Empty = 19,
}

/** The hash of each kind's keyword, which the host supplies. */
const KEYWORDS = memory.data(Kind.Empty * sizeof<i32>(), sizeof<i32>());

export function setKeyword(kind: i32, hash: i32): void {
  if (kind < Kind.Empty) store<i32>(KEYWORDS + kind * sizeof<i32>(), hash);
}

function kindOf(keyword: i32): i32 {
  for (let kind: i32 = Kind.If; kind < Kind.Empty; kind++) {
    if (load<i32>(KEYWORDS + kind * sizeof<i32>()) === keyword) return kind;
  }
  return Kind.Unknown;
}

/** Makes the rows of a `DirectiveTable`. It gathers their text at the start of the file, over what it has passed. */
export class DirectiveScanner {
  readonly rows: IntList = new IntList();
  readonly uses: WordSet = new WordSet(null);
  readonly mentions: WordSet = new WordSet(new IntList());
  textLength: usize = 0;
  /** The bytes that are still to be gathered. */
  private pieceStart: usize;
  private pieceEnd: usize;

  constructor(private readonly cursor: Cursor) {
    this.pieceStart = this.pieceEnd = cursor.start;
  }

  /** It stops once it has more than `mostRows`. */
  scan(mostRows: i32): void {
    const cursor = this.cursor;
    // The comment after an #else or #endif repeats the condition, typo and all, and may run on for several lines.
    let inLabel = false;
    while (cursor.at < cursor.end && this.rows.length <= mostRows * ROW_WIDTH) {
      const comments = cursor.commentCount;
      cursor.proseWords = inLabel ? null : this.mentions;
      const first = cursor.skipSpace();
      if (first === HASH || (first === PERCENT && cursor.peek() === COLON)) {
        const kind = this.readDirective(first);
        inLabel = (kind === Kind.Else || kind === Kind.Endif) && cursor.commentCount > comments;
      } else if (isNewline(first)) {
        inLabel = inLabel && cursor.commentCount > comments;
      } else {
        cursor.codeWords = this.uses;
        cursor.skipLine(!inLabel);
        inLabel = false;
      }
      cursor.skipNewline();
    }
    this.gatherPiece();
  }

  private readDirective(first: i32): i32 {
    const cursor = this.cursor;
    const hash = cursor.at;
    const line = cursor.line;
    const lineStart = cursor.lineStart;
    cursor.isInDirective = true;
    if (first === PERCENT) cursor.advance();
    cursor.at++;
    const kind = isNewline(cursor.skipSpace()) ? Kind.Empty : kindOf(this.readWord());

    const isProse = kind >= Kind.Error && kind <= Kind.Pragma;
    const isInclude = kind >= Kind.Include && kind <= Kind.Embed;
    cursor.codeWords = isProse ? this.mentions : isInclude || kind === Kind.Define ? this.uses : null;
    cursor.proseWords = kind >= Kind.If && kind <= Kind.Endif ? null : this.mentions;
    let nameHash = 0;
    if (kind === Kind.Define || kind === Kind.Undef) {
      cursor.skipSpace();
      nameHash = this.readWord();
    } else if (isInclude) {
      this.skipHeaderName();
    }
    cursor.skipLine(false);
    cursor.isInDirective = false;

    if (lineStart - this.pieceEnd > KEPT_GAP) {
      this.gatherPiece();
      this.pieceStart = lineStart;
    }
    this.pieceEnd = cursor.at;
    const shift = this.pieceStart - this.textLength;
    this.rows.push(kind);
    this.rows.push(line);
    this.rows.push((hash - shift) as i32);
    this.rows.push((cursor.at - shift) as i32);
    this.rows.push(nameHash);
    return kind;
  }

  /** Moves over an identifier, and returns the hash of its ASCII characters. */
  private readWord(): i32 {
    const cursor = this.cursor;
    let hash = HASH_SEED;
    do {
      let at = cursor.at;
      for (let byte = byteAt(at); isWord(byte) || byte > LAST_ASCII; byte = byteAt(++at)) {
        if (byte <= LAST_ASCII) hash = (hash ^ byte) * HASH_PRIME;
      }
      cursor.at = at;
    } while (cursor.skipSplices());
    return hash;
  }

  /** A header name has no escapes and no comments: `<a//b>`, `"dir\"`. */
  private skipHeaderName(): void {
    const cursor = this.cursor;
    const opener = cursor.skipSpace();
    if (opener === QUOTE) cursor.skipLiteral(QUOTE, false);
    if (opener !== LESS) return;
    let at = cursor.at;
    while (byteAt(at) !== GREATER && !isNewline(byteAt(at))) at++;
    if (byteAt(at) === GREATER) cursor.at = at;
  }

  private gatherPiece(): void {
    memory.copy(this.cursor.start + this.textLength, this.pieceStart, this.pieceEnd - this.pieceStart);
    this.textLength += this.pieceEnd - this.pieceStart;
  }
}
