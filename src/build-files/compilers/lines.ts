/** Gives the line of an offset. It is quick where the offsets that it is asked about increase. */
export function lineFinder(text: string): (offset: number) => number {
  let [from, line] = [0, 1];
  return (offset) => {
    if (offset < from) [from, line] = [0, 1];
    for (let end = text.indexOf("\n", from); end >= 0 && end < offset; end = text.indexOf("\n", from)) {
      from = end + 1;
      line++;
    }
    return line;
  };
}
