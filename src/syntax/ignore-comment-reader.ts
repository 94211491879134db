import type { IgnoreComment } from "./directive-table.ts";
import { isWordCharacter } from "./name-hash.ts";

const USUAL_MARK = Buffer.from("ifdefender-ignore");
const MARK = /ifdefender(?:-ignore|[-_: ] ?(?:ignore|disable)(?![a-z]))[\w-]*/gi;
const NEXT_LINE = /next(?:[-_]?line)?$/i;
const BLANKS = Buffer.from(" \t\f\v\0\x1a");
const LF = 10;
const CR = 13;
const COMMENT_WIDTH = 5;
const LOWER_CASE = 0x20;
const [I, F, D] = Buffer.from("ifd");
/** Enough for `/**<`, `//!` or `// @`. */
const LONGEST_OPENER = 12;

type Draft = { -readonly [Key in keyof IgnoreComment]: IgnoreComment[Key] };

/** Is told of each comment in a file, in order, and keeps those that address ifdefender. */
class IgnoreCommentReader {
  readonly found: Draft[] = [];
  private readonly hasUsualMark: boolean;
  /** The comments of the current run of comment lines, which all speak of the line after it. */
  private runStart = 0;
  private runEnd = 0;
  private lastMark = { offset: 0, column: 1 };

  constructor(private readonly bytes: Buffer) {
    this.hasUsualMark = bytes.includes(USUAL_MARK);
  }

  read(start: number, end: number, line: number, endLine: number, isOnDirective: boolean): void {
    if (this.runStart < this.found.length) {
      const isOwnLine = line === this.runEnd + 1 && this.startsLine(start);
      if (isOnDirective || !(isOwnLine || line === this.runEnd)) this.endRun();
    }
    if (this.hasUsualMark || this.mayStartWithMark(start)) this.readMarks(start, end, line, endLine);
    this.runEnd = endLine;
    if (isOnDirective) this.endRun(true);
  }

  /** A comment that trails one directive says nothing of the next, unless it is `-next-line`. */
  endRun(isOnDirective = false): void {
    for (; this.runStart < this.found.length; this.runStart++) {
      const comment = this.found[this.runStart]!;
      comment.lastLine = isOnDirective && !NEXT_LINE.test(comment.mark) ? this.runEnd : this.runEnd + 1;
    }
  }

  private startsLine(start: number): boolean {
    let at = start - 1;
    while (at >= 0 && BLANKS.includes(this.bytes[at]!)) at--;
    return at < 0 || this.bytes[at] === LF || this.bytes[at] === CR;
  }

  /** Other spellings of the mark count only at the start of a comment. */
  private mayStartWithMark(start: number): boolean {
    const { bytes } = this;
    const last = Math.min(start + LONGEST_OPENER, bytes.length - 3);
    let at = start + 2;
    while (at < last && !isWordCharacter(bytes[at]!)) at++;
    return (
      at < last &&
      (bytes[at]! | LOWER_CASE) === I &&
      (bytes[at + 1]! | LOWER_CASE) === F &&
      (bytes[at + 2]! | LOWER_CASE) === D
    );
  }

  private readMarks(start: number, end: number, firstLine: number, endLine: number): void {
    const text = this.bytes.toString("latin1", start, end);
    const marks = [...text.matchAll(MARK)];
    let line = firstLine;
    for (const [number, { 0: mark, index }] of marks.entries()) {
      const before = text.slice(marks[number - 1]?.index ?? 0, index).split(/\r\n?|\n/);
      line += before.length - 1;
      const rest = text.slice(index + mark.length, marks[number + 1]?.index).replace(/\*\/$/, "");
      this.found.push({
        mark,
        rest: Buffer.from(rest, "latin1").toString(),
        startsComment: !/\w/.test(
          before
            .at(-1)!
            .split(/\/\/|; /)
            .at(-1)!,
        ),
        line,
        column: this.columnOf(start + index),
        firstLine: NEXT_LINE.test(mark) ? endLine + 1 : firstLine,
        lastLine: endLine,
      });
    }
  }

  /** It counts on from the last mark, so that a line with many is read once. */
  private columnOf(offset: number): number {
    const { bytes, lastMark } = this;
    let from = offset;
    while (from > lastMark.offset && bytes[from - 1] !== LF && bytes[from - 1] !== CR) from--;
    const column = (from === lastMark.offset ? lastMark.column : 1) + bytes.toString("utf8", from, offset).length;
    this.lastMark = { offset, column };
    return column;
  }
}

/** Each comment is its start and end, its first and last line, and whether it is on a directive. */
export function ignoreCommentsAmong(bytes: Buffer, comments: Int32Array): IgnoreComment[] {
  const reader = new IgnoreCommentReader(bytes);
  for (let at = 0; at < comments.length; at += COMMENT_WIDTH) {
    reader.read(comments[at]!, comments[at + 1]!, comments[at + 2]!, comments[at + 3]!, comments[at + 4] === 1);
  }
  reader.endRun();
  return reader.found;
}
