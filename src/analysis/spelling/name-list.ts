export const LINE_FEED = 10;
/** A list is split whenever one of its words is asked about. */
const NAMES_IN_A_LIST = 100;
const EMPTY = Buffer.alloc(0);

/** Names in UTF-8, each with a line feed after it. As strings, the million of a large tree would take three times the memory. */
export type NameList = Buffer;

export const namesIn = (list: NameList): string[] => list.toString().split("\n").slice(0, -1);

export const listOf = (names: readonly string[]): NameList =>
  Buffer.from(names.length > 0 ? `${names.join("\n")}\n` : "");

export function listsOf(names: Iterable<string>): NameList[] {
  const all = [...names];
  const count = Math.ceil(all.length / NAMES_IN_A_LIST);
  return Array.from({ length: count }, (_, at) => listOf(all.slice(at * NAMES_IN_A_LIST, (at + 1) * NAMES_IN_A_LIST)));
}

/** Makes lists of ASCII names that stand in other texts, with no string for each. */
export class NameListBuilder {
  private bytes = Buffer.allocUnsafeSlow(2 ** 16);
  private length = 0;

  add(text: string, start: number, end: number): void {
    if (this.length + end - start >= this.bytes.length) {
      this.bytes = Buffer.concat([this.bytes], 2 * (this.length + end - start));
    }
    const { bytes } = this;
    let { length } = this;
    for (let at = start; at < end; at++) bytes[length++] = text.charCodeAt(at);
    bytes[length] = LINE_FEED;
    this.length = length + 1;
  }

  /** Returns the list and starts another. */
  drain(): NameList {
    if (this.length === 0) return EMPTY;
    const list = Buffer.allocUnsafe(this.length);
    this.bytes.copy(list, 0, 0, this.length);
    this.length = 0;
    return list;
  }
}
