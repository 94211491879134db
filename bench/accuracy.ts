// Prints the tables of docs/accuracy.md. Misses, and comments that have no label, go to standard error.
import { parseArgs } from "node:util";
import { groupBy } from "../src/index/memo.ts";
import { scanTree } from "../src/scan/scan.ts";
import { clonesIn, isComment, readFixes, type Clone } from "./accuracy/corpus.ts";
import { isLabelled, isRight, keyOf, type Comment } from "./accuracy/labels.ts";
import { replayMerged } from "./accuracy/noise.ts";
import { replayFixes, type Replayed } from "./accuracy/recall.ts";

const { positionals, values: options } = parseArgs({
  allowPositionals: true,
  options: { commits: { type: "string", default: "15" } },
});

const share = <T>(all: readonly T[], counts: (item: T) => unknown): string =>
  `${all.filter(counts).length} of ${all.length}`;
const isError = ({ severity }: Comment): boolean => severity === "error";
const isWrong = (comment: Comment): boolean => !isRight(comment);

function printTable(heading: readonly string[], rows: readonly (readonly string[])[]): void {
  console.log([heading, heading.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join(""));
}

function listUnlabelled(comments: readonly Comment[]): void {
  for (const comment of comments)
    if (!isLabelled(comment)) console.error(`unlabelled\t${keyOf(comment)}\t${comment.severity}\t${comment.message}`);
}

async function fixes(clones: readonly Clone[]): Promise<void> {
  const byRepo = groupBy(readFixes(), ({ repo }) => repo);
  const replayed: Replayed[] = [];
  for (const clone of clones) replayed.push(...(await replayFixes(clone, byRepo.get(clone.repo) ?? [])));
  const kinds = [...groupBy(replayed, ({ kind }) => kind), ["All", replayed] as const];
  printTable(
    ["Kind", "Caught"],
    kinds.map(([kind, some]) => [kind, share(some, ({ caughtBy }) => caughtBy)]),
  );
  for (const { caughtBy, kind, repo, fix, path, line } of replayed) {
    if (caughtBy === undefined) console.error(`missed\t${kind}\t${repo}\t${fix.slice(0, 10)}\t${path}:${line}`);
  }
}

async function merged(clones: readonly Clone[]): Promise<void> {
  const reviews: Comment[][] = [];
  for (const clone of clones) reviews.push(...(await replayMerged(clone, Number(options.commits))));
  printTable(
    ["Merged commits", "Share"],
    [
      ["With a comment", share(reviews, (comments) => comments.length > 0)],
      ["Blocked wrongly", share(reviews, (comments) => comments.filter(isError).some(isWrong))],
      ["Their comments that are right", share(reviews.flat(), isRight)],
    ],
  );
  listUnlabelled(reviews.flat());
}

async function heads(clones: readonly Clone[]): Promise<void> {
  const comments: Comment[] = [];
  for (const { repo, directory, head } of clones) {
    const { findings } = await scanTree({ directory, revision: head });
    comments.push(...findings.filter(isComment).map((finding) => ({ ...finding, repo, commit: head })));
  }
  const rules = [
    ...groupBy(comments, ({ rule }) => rule),
    ["Errors", comments.filter(isError)] as const,
    ["All", comments] as const,
  ];
  printTable(
    ["Rule", "Right"],
    rules.map(([rule, some]) => [rule, share(some, isRight)]),
  );
  listUnlabelled(comments);
}

const MEASURES: Readonly<Record<string, (folder: string) => Promise<void>>> = {
  fixes: (folder) => fixes(clonesIn(folder, "tuned")),
  merged: (folder) => merged(clonesIn(folder, "tuned")),
  heads: (folder) => heads(clonesIn(folder, "tuned")),
  unseen: (folder) => heads(clonesIn(folder, "unseen")),
};

const [folder, ...wanted] = positionals;
if (folder === undefined || wanted.some((name) => !Object.hasOwn(MEASURES, name))) {
  throw new Error(`usage: npm run bench:accuracy -- CLONES [${Object.keys(MEASURES).join(" ")}] [--commits N]`);
}
for (const name of wanted.length > 0 ? wanted : Object.keys(MEASURES)) await MEASURES[name]!(folder);
