import { createHash } from "node:crypto";
import { groupBy } from "../../src/index/memo.ts";
import { keyOf, type Comment } from "./labels.ts";

/**
 * Takes a comment of each rule in turn, in a random order within the rule. The order is that of a seeded hash, so a
 * comment keeps its place when others come and go.
 */
export function sampleOverRules(comments: readonly Comment[], size: number, seed: string): Comment[] {
  const drawn = comments.map((comment) => ({
    comment,
    lot: createHash("sha256")
      .update(`${seed}\t${keyOf(comment)}`)
      .digest("hex"),
  }));
  const byRule = groupBy(
    drawn.sort((a, b) => (a.lot < b.lot ? -1 : 1)),
    ({ comment }) => comment.rule,
  );
  const inTurns = [...byRule.values()].flatMap((ofRule) => ofRule.map(({ comment }, turn) => ({ comment, turn })));
  return inTurns
    .sort((a, b) => a.turn - b.turn)
    .slice(0, size)
    .map(({ comment }) => comment);
}
