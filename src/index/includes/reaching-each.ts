import type { Links, NumberSet } from "./links.ts";

/** The files above these, each before those that include it, as far as cycles allow. */
function includedFirst({ includingFiles: { starts, values } }: Links, from: readonly number[]): number[] {
  const finished: number[] = [];
  const next = new Int32Array(starts.length).fill(-1);
  const path: number[] = [];
  const enter = (file: number): void => {
    if (next[file]! >= 0) return;
    next[file] = starts[file]!;
    path.push(file);
  };
  for (const start of from) {
    enter(start);
    while (path.length > 0) {
      const file = path[path.length - 1]!;
      if (next[file] === starts[file + 1]) finished.push(path.pop()!);
      else enter(values[next[file]!++]!);
    }
  }
  return finished.reverse();
}

/** `links.reaching` for thousands of groups at once: each file has a bit for each group, and passes it to its includers. */
export function reachingEach(links: Links, groups: readonly (readonly number[])[]): NumberSet[] {
  const { starts, values } = links.includingFiles;
  const files = includedFirst(links, groups.flat());
  const width = (groups.length + 31) >> 5;
  const bits = new Int32Array(starts.length * width);
  const changed = new Uint8Array(starts.length);
  for (const [group, members] of groups.entries()) {
    for (const file of members) {
      bits[file * width + (group >> 5)]! |= 1 << group;
      changed[file] = 1;
    }
  }

  // Most of a file's words are empty, so those that are not are picked out once for all of its includers.
  const filled = new Int32Array(width);
  const passOn = (from: number): void => {
    changed[from] = 0;
    let count = 0;
    for (let word = 0; word < width; word++) if (bits[from * width + word] !== 0) filled[count++] = word;
    for (let at = starts[from]!; at < starts[from + 1]!; at++) {
      const to = values[at]!;
      for (let nth = 0; nth < count; nth++) {
        const word = filled[nth]!;
        const carried = bits[from * width + word]!;
        if ((carried & ~bits[to * width + word]!) === 0) continue;
        bits[to * width + word]! |= carried;
        changed[to] = 1;
      }
    }
  };
  while (changed.includes(1)) for (const file of files) if (changed[file]) passOn(file);
  return groups.map((_, group) => ({ has: (file) => (bits[file * width + (group >> 5)]! & (1 << group)) !== 0 }));
}
