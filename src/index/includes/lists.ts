/** Numbered lists of numbers in two arrays. List `n` is `values` from `starts[n]` up to `starts[n + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly values: Int32Array;
}

/** For each of `count` values, the lists that have it. */
export function inverted({ starts, values }: Lists, count: number): Lists {
  const ends = new Int32Array(count + 1);
  for (let at = 0; at < values.length; at++) ends[values[at]! + 1]!++;
  for (let value = 0; value < count; value++) ends[value + 1]! += ends[value]!;
  const result = { starts: ends.slice(), values: new Int32Array(values.length) };
  for (let list = 0, at = 0; at < values.length; at++) {
    while (starts[list + 1]! <= at) list++;
    result.values[ends[values[at]!]!++] = list;
  }
  return result;
}
