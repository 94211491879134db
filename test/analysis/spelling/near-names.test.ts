import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { editDistance } from "../../../src/analysis/spelling/edit-distance.ts";
import { likenessOf } from "../../../src/analysis/spelling/likeness.ts";
import { NameIndex } from "../../../src/analysis/spelling/name-index.ts";
import { listOf } from "../../../src/analysis/spelling/name-list.ts";

/** The textbook table, with swaps of neighbours. */
function fullDistance(a, b) {
  const table = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        replaced,
        isSwap ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[a.length][b.length];
}

const words = fc.array(fc.stringMatching(/^[A-H]{3,7}$/), { minLength: 2, maxLength: 5 });
const MISTAKES = [
  (parts, at, letter) => parts.with(at, parts[at].slice(0, letter) + parts[at].slice(letter + 1)),
  (parts, at, letter) => parts.with(at, `${parts[at].slice(0, letter)}Z${parts[at].slice(letter)}`),
  (parts, at, letter) => parts.with(at, `${parts[at].slice(0, letter)}Z${parts[at].slice(letter + 1)}`),
  (parts, at) => parts.with(at, parts[at].toLowerCase()),
  (parts, at) => parts.toSpliced(at, 1),
  (parts, at) => parts.toSpliced(at, 0, "ZZZ"),
  (parts, at) => parts.toSpliced(at, 0, ""),
  (parts) => parts.toReversed(),
];

it("measures a distance as the full table does, up to its limit", () => {
  const short = fc.stringMatching(/^[abc]{0,7}$/);
  fc.assert(
    fc.property(short, short, fc.integer({ min: 1, max: 3 }), (a, b, limit) => {
      expect(editDistance(a, b, limit)).toBe(Math.min(fullDistance(a, b), limit + 1));
    }),
    { numRuns: 2000 },
  );
});

it("finds through the index each name that is one mistake away", () => {
  fc.assert(
    fc.property(words, fc.constantFrom(...MISTAKES), fc.nat(), fc.nat(), (parts, mistake, word, letter) => {
      const at = word % parts.length;
      const [meant, written] = [parts.join("_"), mistake(parts, at, letter % parts[at].length).join("_")];
      fc.pre(written !== meant);
      expect(likenessOf(written, meant)).toBeDefined();
      const found = [];
      new NameIndex([written, "OTHER_NAME"]).search(listOf([meant]), (...visited) => found.push(visited));
      expect(found).toEqual([[meant, new Set([written])]]);
    }),
    { numRuns: 1000 },
  );
});

describe("likenessOf", () => {
  it.each([
    ["OAK_UART1", "OAK_UART2"],
    ["OAK_V1_10", "OAK_V11_0"],
    ["OAK_UNALIGNED", "OAK_ALIGNED"],
    ["OAK_READ_FILES", "OAK_SEND_FILES"],
  ])("keeps %s and %s apart", (written, meant) => {
    expect(likenessOf(written, meant)).toBeUndefined();
  });
});
