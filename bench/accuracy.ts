// Prints the tables of docs/accuracy.md, and fails if a figure is under its bar.
import { parseArgs } from "node:util";
import { RULES } from "../src/settings/rule-list.ts";
import { scanTree } from "../src/scan/scan.ts";
import { cloneOf, isComment, readFixes } from "./accuracy/corpus.ts";
import { isLabelled, isRight, keyOf, type Comment } from "./accuracy/labels.ts";
import { replayMerged } from "./accuracy/noise.ts";
import { replayFixes, type Replayed } from "./accuracy/recall.ts";
import { sampleOverRules } from "./accuracy/sample.ts";
import { boostTree } from "./speed/trees.ts";

const USAGE =
  "usage: npm run bench:accuracy -- CLONES FIXES.jsonl [--held-out OWNER/NAME,...] [--boost DIR] [--seed S]";
const COMMITS_EACH = 20;
const SAMPLE_SIZE = 200;

const { positionals, values: options } = parseArgs({
  allowPositionals: true,
  options: { "held-out": { type: "string" }, boost: { type: "string" }, seed: { type: "string", default: "1" } },
});
const [clones, fixesFile] = positionals;
if (clones === undefined || fixesFile === undefined) throw new Error(USAGE);
const heldOut = new Set(options["held-out"]?.split(","));

async function commentsAt(repo: string, commit: string, directory: string, revision?: string): Promise<Comment[]> {
  const { findings } = await scanTree({ directory, revision });
  return findings.filter(isComment).map((finding) => ({ ...finding, repo, commit }));
}

const fixes = readFixes(fixesFile);
const replayed: Replayed[] = [];
const merged: { repo: string; comments: Comment[] }[] = [];
const atHeads = await commentsAt("boost", "1.81", options.boost ?? boostTree());
for (const repo of new Set(fixes.map((fix) => fix.repo))) {
  const clone = await cloneOf(clones, repo);
  console.error(`${repo} at ${clone.head}`);
  const own = fixes.filter((fix) => fix.repo === repo);
  replayed.push(...(await replayFixes(clone, own)));
  for (const comments of await replayMerged(clone, COMMITS_EACH)) merged.push({ repo, comments });
  atHeads.push(...(await commentsAt(repo, clone.head, clone.directory, clone.head)));
}
const sample = sampleOverRules(atHeads, SAMPLE_SIZE, options.seed);
const onMerged = merged.flatMap(({ comments }) => comments);

const isError = ({ severity }: Comment): boolean => severity === "error";
const isWrong = (comment: Comment): boolean => !isRight(comment);
const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

function printHeading(...cells: string[]): void {
  printRow(...cells);
  printRow(...cells.map(() => "---"));
}

/** One row of the overview. It fails the run where the share over all repositories is outside `least` and `most`. */
function printShare<T extends { repo: string }>(
  title: string,
  items: readonly T[],
  counts: (item: T) => boolean,
  { least = 0, most = 100 } = {},
): void {
  const percentOf = (some: readonly T[]): number => (100 * some.filter(counts).length) / Math.max(some.length, 1);
  const show = (some: readonly T[]): string =>
    `${some.filter(counts).length} of ${some.length} (${percentOf(some).toFixed(1)}%)`;
  const parts = [false, true].map((isHeldOut) => items.filter(({ repo }) => heldOut.has(repo) === isHeldOut));
  if (percentOf(items) < least || percentOf(items) > most) process.exitCode = 1;
  printRow(title, show(items), ...parts.map(show));
}

printHeading("Measure", "All", "Tuned on", "Set aside");
printShare("Real bugs caught", replayed, ({ caughtBy }) => caughtBy !== undefined, { least: 60 });
printShare("Merged commits with a comment", merged, ({ comments }) => comments.length > 0);
printShare("Merged commits with a wrong comment", merged, ({ comments }) => comments.some(isWrong), { most: 3 });
printShare("Merged commits blocked wrongly", merged, ({ comments }) => comments.filter(isError).some(isWrong), {
  most: 0,
});
printShare("Sampled comments that are right", sample, isRight, { least: 90 });
printShare("Sampled errors that are right", sample.filter(isError), isRight, { least: 98 });

console.log();
printHeading("Rule", "Real bugs caught", "Comments on the heads", "Right in the sample", "Right on merged commits");
for (const { id } of RULES) {
  const ofRule = (comments: readonly Comment[]): Comment[] => comments.filter(({ rule }) => rule === id);
  const rightOf = (some: Comment[]): string =>
    some.length > 0 ? `${some.filter(isRight).length} of ${some.length}` : "";
  const caught = replayed.filter(({ caughtBy }) => caughtBy === id).length;
  printRow(id, caught, ofRule(atHeads).length, rightOf(ofRule(sample)), rightOf(ofRule(onMerged)));
}

for (const { caughtBy, kind, repo, fix, path, line } of replayed) {
  if (caughtBy === undefined) console.error(`missed\t${kind}\t${repo}\t${fix.slice(0, 10)}\t${path}:${line}`);
}
for (const comment of [...sample, ...onMerged])
  if (!isLabelled(comment)) console.error(`unlabelled\t${keyOf(comment)}`);
