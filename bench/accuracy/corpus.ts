import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Finding } from "../../src/scan/result.ts";

/** A commit that fixed a bug, and the bug's place in that commit's parent. */
export interface KnownFix {
  readonly repo: string;
  readonly fix: string;
  readonly path: string;
  readonly line: number;
  readonly kind: string;
}

export interface Clone {
  readonly repo: string;
  readonly directory: string;
  readonly head: string;
}

/** Enough for the largest repository of the list. */
export const CACHE_BYTES = 2 ** 30;

/** Notes get no review comment, so they count neither for nor against. */
export const isComment = ({ severity }: Finding): boolean => severity !== "note";

/** The cells of a table in this folder. */
export function readTable(name: string): string[][] {
  const rows = readFileSync(new URL(name, import.meta.url), "utf8").split("\n");
  return rows.filter((row) => row !== "" && !row.startsWith("#")).map((row) => row.split("\t"));
}

export function readFixes(): KnownFix[] {
  return readTable("fixes.tsv").map(([repo = "", fix = "", path = "", line, kind = ""]) => ({
    repo,
    fix,
    path,
    line: Number(line),
    kind,
  }));
}

/** The listed repositories of a group, each found in a folder as `OWNER+NAME` or `OWNER+NAME/repo`. */
export function clonesIn(folder: string, group: "tuned" | "unseen"): Clone[] {
  const rows = readTable("repositories.tsv").filter((row) => row[2] === group);
  return rows.map(([repo = "", head = ""]) => {
    const home = join(folder, repo.replace("/", "+"));
    const directory = [join(home, "repo"), home].find((candidate) => existsSync(candidate));
    if (directory === undefined) throw new Error(`${repo} has no clone at ${home}`);
    return { repo, directory, head };
  });
}
