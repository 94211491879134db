// Fits the weights of the spelling signals, prints them beside the committed ones, and fails if those are off.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type { Signal } from "../../src/analysis/spelling/signals.ts";
import { WARNING_SCORE, WEIGHTS, scoreOf } from "../../src/analysis/spelling/weights.ts";
import { groupBy } from "../../src/index/memo.ts";
import { seeded } from "./plant.ts";
import { fitWeights, type Observation } from "./regression.ts";
import { samplesOf, type Sample } from "./samples.ts";

const USAGE = "usage: npm run check:spelling -- TREE... [--seed N] [--save FILE], or --load FILE";
/** Planted typos are as many as we like. At this mass they are about as frequent as real ones. */
const MASS_OF_A_PLANT = 0.1;
/** A tree with more suspects than this counts for less each, so that one family of registers does not rule the fit. */
const SUSPECTS_IN_FULL = 80;
/** A committed weight fails the check if the fit is further than this on the other side of 0. */
const NOISE = 0.75;
const LEAST_PERCENT = { planted: 75, right: 80 };

const { positionals: trees, values: options } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, save: { type: "string" }, load: { type: "string" } },
});
if (trees.length === 0 && options.load === undefined) throw new Error(USAGE);

const samples: Sample[] =
  options.load === undefined ? [] : (JSON.parse(readFileSync(options.load, "utf8")) as Sample[]);
const random = seeded(Number(options.seed));
for (const tree of trees) samples.push(...(await samplesOf(tree, random)));
if (options.save !== undefined) writeFileSync(options.save, JSON.stringify(samples));

const realTypos = new Set(readFileSync(new URL("real-typos.txt", import.meta.url), "utf8").split("\n"));
const isTypo = ({ isPlanted, name }: Sample): boolean => isPlanted || realTypos.has(name);
const suspects = [...groupBy(samples, ({ tree, isPlanted, name }) => `${tree} ${isPlanted} ${name}`).values()];
const suspectsByTree = groupBy(suspects, ([first]) => (first!.isPlanted ? undefined : first!.tree));

const likeliest = (guesses: readonly Sample[], weights: typeof WEIGHTS): Sample =>
  guesses.reduce((best, next) => (scoreOf(next.signals, weights) > scoreOf(best.signals, weights) ? next : best));

function observationsOf(guesses: readonly Sample[]): Observation<Signal>[] {
  const first = guesses[0]!;
  // A suspect's guesses come with the nearest name first.
  if (isTypo(first))
    return [{ features: first.signals, isPositive: true, mass: first.isPlanted ? MASS_OF_A_PLANT : 1 }];
  const mass = Math.min(1, Math.sqrt(SUSPECTS_IN_FULL / suspectsByTree.get(first.tree)!.length)) / guesses.length;
  return guesses.map(({ signals }) => ({ features: signals, isPositive: false, mass }));
}

function measure(title: string, weights: typeof WEIGHTS): { planted: number; right: number; alarms: Sample[] } {
  const reported = suspects
    .map((guesses) => likeliest(guesses, weights))
    .filter(({ signals }) => scoreOf(signals, weights) >= WARNING_SCORE);
  const real = reported.filter(({ isPlanted }) => !isPlanted);
  const alarms = real.filter((sample) => !isTypo(sample));
  const [caught, plants] = [reported.length - real.length, suspectsByTree.get(undefined)?.length ?? 0];
  console.log(
    `${title}: ${caught} of ${plants} planted typos that have a guess; ${real.length} real names, ${alarms.length} of them not listed as typos`,
  );
  return { planted: (100 * caught) / plants, right: 100 - (100 * alarms.length) / Math.max(real.length, 1), alarms };
}

const fitted = fitWeights(suspects.flatMap(observationsOf));
console.log("| Signal | Committed | Fitted | Typos | Other names |\n| --- | --- | --- | --- | --- |");
for (const [signal, weight] of Object.entries(WEIGHTS) as [Signal, number][]) {
  const holding = suspects.filter((guesses) => guesses.some(({ signals }) => signals.includes(signal)));
  const typos = holding.filter(([first]) => isTypo(first!)).length;
  console.log(
    `| ${signal} | ${weight} | ${fitted.get(signal)?.toFixed(1) ?? ""} | ${typos} | ${holding.length - typos} |`,
  );
  if (Math.sign(weight) * (fitted.get(signal) ?? 0) < -NOISE) process.exitCode = 1;
}
measure("fitted", { ...WEIGHTS, ...Object.fromEntries(fitted) });
const { planted, right, alarms } = measure("committed", WEIGHTS);
for (const { tree, name, meant, signals } of alarms) console.error([tree, name, meant, signals.join()].join("\t"));
if (!(planted >= LEAST_PERCENT.planted && right >= LEAST_PERCENT.right)) process.exitCode = 1;
