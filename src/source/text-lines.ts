export type LineEnding = "\n" | "\r\n" | "\r";

/** A text's physical lines, numbered from 1. LF, CRLF and CR each end one. */
export class TextLines {
  private readonly starts = [0];

  constructor(readonly text: string) {
    for (const ending = /\r\n?|\n/g; ending.test(text);) this.starts.push(ending.lastIndex);
  }

  get count(): number {
    return Math.max(1, this.starts.length - Number(this.starts.at(-1) === this.text.length));
  }

  offsetOf(line: number, column = 1): number {
    return Math.min((this.starts[line - 1] ?? Infinity) + column - 1, this.text.length);
  }

  /** Without its ending. */
  line(line: number): string {
    return this.text.slice(this.offsetOf(line), this.offsetOf(line + 1) - (this.ownEnding(line)?.length ?? 0));
  }

  /** The ending that new lines here should have. The last line may have none, and borrows that of the one above. */
  endingAt(line: number): LineEnding {
    return this.ownEnding(Math.min(line, this.starts.length - 1)) ?? "\n";
  }

  private ownEnding(line: number): LineEnding | undefined {
    const next = this.starts[line];
    if (next === undefined || line < 1) return undefined;
    if (this.text[next - 1] === "\r") return "\r";
    return this.text[next - 2] === "\r" ? "\r\n" : "\n";
  }
}
