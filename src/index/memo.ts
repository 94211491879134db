/** The value under a key, made and stored first if there is none. */
export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** `flat` is slower, which shows in a list of all files. */
export function concatenated<V>(lists: Iterable<readonly V[]>): V[] {
  const all: V[] = [];
  for (const list of lists) for (let at = 0; at < list.length; at++) all.push(list[at]!);
  return all;
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

/**
 * Remembers a function's result for as long as its argument lives. Keyed by a SourceFile or a directive, a result
 * outlives the project and serves the next revision too, so it must then depend on that file alone.
 */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as V;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** Defers a computation until its result is first needed. */
export function lazy<V extends object>(compute: () => V): () => V {
  let result: V | undefined;
  return () => (result ??= compute());
}

/** Remembers a function's result for each key, for as long as the returned function lives. */
export function memoizeByKey<K, V>(compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as V;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}
