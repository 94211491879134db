import type { Finding } from "../../src/scan/result.ts";
import { readTable } from "./corpus.ts";

export interface Comment extends Finding {
  readonly repo: string;
  readonly commit: string;
}

/** The first columns of its row in labels.tsv. */
export function keyOf({ repo, commit, path, line, rule, name }: Comment): string {
  return [repo, commit.slice(0, 10), `${path}:${line}`, rule, name ?? "-"].join("\t");
}

const verdicts = new Map(readTable("labels.tsv").map((row) => [row.slice(0, 5).join("\t"), row[5]]));

export const isLabelled = (comment: Comment): boolean => verdicts.has(keyOf(comment));

/** Whether a maintainer would fix it. One with no label counts as wrong. */
export const isRight = (comment: Comment): boolean => verdicts.get(keyOf(comment)) === "right";
