import { ByteCursor, CR, HASH, LF, PERCENT, QUOTE, TRAITS, WORD } from "./byte-cursor.ts";
import { DIRECTIVE_KINDS, KIND_CODE, type DirectiveTable } from "./directive-table.ts";
import { IgnoreCommentReader } from "./ignore-comment-reader.ts";
import { IntList } from "./int-list.ts";
import { HASH_PRIME, HASH_SEED, hashName } from "./name-hash.ts";
import { WordSet } from "./word-set.ts";

const COLON = 58;
const LESS = 60;
const GREATER = 62;
/** Directives this close together are copied as one piece, with the bytes between them. */
const COPY_GAP = 4;
/** A loop copies this many bytes in the time that a call of `copy` takes to start. */
const LONGEST_LOOPED = 150;

const KIND_BY_HASH = new Map(DIRECTIVE_KINDS.map((kind, code) => [hashName(kind), code]));
KIND_BY_HASH.delete(hashName("empty"));

const rows = new IntList();
const uses = new WordSet();
const mentions = new WordSet();
const usualScratch = Buffer.allocUnsafeSlow(1 << 20);

class DirectiveScanner {
  private readonly cursor: ByteCursor;
  private readonly ignoreComments: IgnoreCommentReader;
  private readonly scratch: Buffer;
  /** The bytes still to be copied to `scratch`, and where they will go. */
  private pieceStart = 0;
  private pieceEnd = 0;
  private copied = 0;
  private inDirective = false;

  constructor(private readonly bytes: Buffer) {
    this.cursor = new ByteCursor(bytes);
    this.ignoreComments = new IgnoreCommentReader(bytes);
    this.cursor.onComment = (start, line) =>
      this.ignoreComments.read(start, this.cursor.at, line, this.cursor.line, this.inDirective);
    this.scratch = bytes.length > usualScratch.length ? Buffer.allocUnsafe(bytes.length) : usualScratch;
  }

  scan(): DirectiveTable {
    const { cursor } = this;
    // The comment after an #else or #endif repeats the condition, typo and all, and may run on for several lines.
    let inLabel = false;
    while (cursor.at < this.bytes.length) {
      const { comments } = cursor;
      cursor.proseWords = inLabel ? undefined : mentions;
      const first = cursor.skipSpace();
      if (first === HASH || (first === PERCENT && cursor.peek() === COLON)) {
        const kind = this.readDirective(first);
        inLabel = kind >= KIND_CODE.else && kind <= KIND_CODE.endif && cursor.comments > comments;
      } else if (first === LF || first === CR) {
        inLabel &&= cursor.comments > comments;
      } else {
        cursor.codeWords = uses;
        cursor.skipLine(false, !inLabel);
        inLabel = false;
      }
      cursor.skipNewline();
    }
    this.copyPiece();
    this.ignoreComments.endRun();
    const text = this.scratch.toString("latin1", 0, this.copied);
    return {
      text,
      rows: rows.drain(),
      uses: uses.drain(),
      mentions: mentions.drain(),
      offers: cursor.offers,
      ignoreComments: this.ignoreComments.found,
    };
  }

  private readDirective(first: number): number {
    const { cursor } = this;
    const { at: hash, line, lineStart } = cursor;
    this.inDirective = true;
    if (first === PERCENT) cursor.advance();
    cursor.at++;
    const next = cursor.skipSpace();
    const kind =
      next === LF || next === CR ? KIND_CODE.empty : (KIND_BY_HASH.get(this.readWord()) ?? KIND_CODE.unknown);

    const isProse = kind === KIND_CODE.error || kind === KIND_CODE.warning || kind === KIND_CODE.pragma;
    const isInclude = kind >= KIND_CODE.include && kind <= KIND_CODE.embed;
    cursor.codeWords = isProse ? mentions : isInclude || kind === KIND_CODE.define ? uses : undefined;
    cursor.proseWords = kind >= KIND_CODE.if && kind <= KIND_CODE.endif ? undefined : mentions;
    let nameHash = 0;
    if (kind === KIND_CODE.define || kind === KIND_CODE.undef) {
      cursor.skipSpace();
      nameHash = this.readWord();
    } else if (isInclude) {
      this.skipHeaderName();
    }
    cursor.skipLine(true);
    this.inDirective = false;

    if (lineStart - this.pieceEnd > COPY_GAP) {
      this.copyPiece();
      this.pieceStart = lineStart;
    }
    this.pieceEnd = cursor.at;
    const shift = this.copied - this.pieceStart;
    rows.push(kind);
    rows.push(line);
    rows.push(hash + shift);
    rows.push(cursor.at + shift);
    rows.push(nameHash);
    return kind;
  }

  /** Moves over an identifier, and returns the hash of its ASCII characters. */
  private readWord(): number {
    const { cursor, bytes } = this;
    let hash = HASH_SEED;
    do {
      let { at } = cursor;
      for (; at < bytes.length; at++) {
        const byte = bytes[at]!;
        if (TRAITS[byte]! & WORD) hash = Math.imul(hash ^ byte, HASH_PRIME);
        else if (byte < 0x80) break;
      }
      cursor.at = at;
    } while (cursor.skipSplices());
    return hash;
  }

  /** A header name has no escapes and no comments: `<a//b>`, `"dir\"`. */
  private skipHeaderName(): void {
    const { cursor } = this;
    const opener = cursor.skipSpace();
    if (opener === QUOTE) cursor.skipLiteral(QUOTE, false);
    if (opener !== LESS) return;
    let { at } = cursor;
    let byte = opener;
    while (byte !== GREATER && byte !== LF && byte !== CR) byte = cursor.byteAt(++at);
    if (byte === GREATER) cursor.at = at;
  }

  private copyPiece(): void {
    const { bytes, scratch, pieceStart, pieceEnd } = this;
    if (pieceEnd - pieceStart > LONGEST_LOOPED) this.copied += bytes.copy(scratch, this.copied, pieceStart, pieceEnd);
    else for (let at = pieceStart; at < pieceEnd && at < bytes.length; at++) scratch[this.copied++] = bytes[at]!;
  }
}

/** Finds the directives that a compiler would, in UTF-8 with no BOM. It never throws, and keeps no hold on `bytes`. */
export function scanDirectives(bytes: Buffer): DirectiveTable {
  return new DirectiveScanner(bytes).scan();
}
