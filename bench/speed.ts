// Prints the table of docs/performance.md, and fails if a ratio is over its limit.
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { AnalysisRequest } from "../src/app/analysis/protocol.ts";
import { WorkerProcess } from "../src/app/analysis/worker-process.ts";
import { BUILT_IN_TOOLCHAINS } from "../src/knowledge/toolchains.ts";
import { printHeading, printMemory, printNotMeasured, printTime } from "./speed/table.ts";
import { compare, costOf, isInstalled, median, node, withPeak, type Command, type Cost } from "./speed/timing.ts";
import { boostRepository, boostTree, filesUnder, linuxTree, pushesTo, sampleOf, settingsWith } from "./speed/trees.ts";

const WORKER = { script: "dist/analysis-worker.js", timeoutMs: 120_000, memoryBytes: 2 ** 31 };
const LINUX_MIB = 1280;
/** Of betaflight/betaflight. It moves the definitions of two targets into a header that they share. */
const FAR_REACHING_COMMIT = "80b0bceb2f";

const { values: options } = parseArgs({
  options: {
    boost: { type: "string" },
    linux: { type: "string" },
    "no-linux": { type: "boolean" },
    clone: { type: "string" },
    commit: { type: "string", default: FAR_REACHING_COMMIT },
    runs: { type: "string", default: "3" },
  },
});
const runs = Number(options.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a whole number from 1 up, not ${options.runs}`);
const longRuns = Math.ceil(runs / 3);

const cli = (...args: string[]): Command => node("dist/cli.js", ...args, "--format", "json");
const scan = (tree: string, ...args: string[]): Command => withPeak(cli("scan", "-C", tree, ...args));
const diff = (clone: string, base: string, head: string): Command => withPeak(cli("diff", base, head, "-C", clone));
const floor = (tree: string): Command => node("bench/speed/floor.js", tree);

function printBoth(work: string, cost: Cost, name: string, yardstick: Cost, time: number, memory: number): void {
  printTime(`${work}: time`, cost, name, yardstick, time);
  printMemory(`${work}: memory`, cost, name, yardstick, memory);
}

/** The median time that the app's own worker takes for a push, after it has analysed an earlier one. */
async function nextPush(repository: string, macro: string): Promise<{ seconds: number }> {
  const [base, ...heads] = pushesTo(repository, runs + 1, macro);
  // The worker takes a git directory, as the app's mirrors are bare.
  const directory = join(repository, ".git");
  const worker = new WorkerProcess<AnalysisRequest, unknown>(WORKER);
  const times: number[] = [];
  try {
    for (const head of heads) {
      const start = performance.now();
      await worker.ask({ kind: "diff", revisions: { directory, base: base!, head, mergeBase: base! } });
      times.push((performance.now() - start) / 1000);
    }
  } finally {
    worker.stop();
  }
  return { seconds: median(times.slice(1)) };
}

async function printBoost(tree: string): Promise<void> {
  const repository = boostRepository(tree);
  const [base, head] = pushesTo(repository, 1, "BOOST_NO_EXCEPTIONS");
  const tenth = sampleOf(tree, Math.round(filesUnder(tree).length / 10));
  costOf(floor(tree));
  const costs = compare(
    { floor: floor(tree), scan: scan(tree), diff: diff(repository, base!, head!), tenth: scan(tenth) },
    runs,
  );
  printTime("Cold scan of Boost 1.81", costs.scan, "floor", costs.floor, 4);
  printTime("Cold `diff` of one `#ifdef` in Boost", costs.diff, "floor", costs.floor, 4);
  printTime("The app's next push to Boost", await nextPush(repository, "BOOST_NO_EXCEPTIONS"), "floor", costs.floor, 1);
  const withTypo = await nextPush(repository, "BOOST_NO_EXCPETIONS");
  printTime("The same, with a misspelled macro", withTypo, "floor", costs.floor, 1);
  printBoth("Ten times the files", costs.scan, "a tenth of Boost", costs.tenth, 12, 12);
}

function printLinux(tree: string): void {
  costOf(floor(tree));
  const costs = compare({ floor: floor(tree), scan: scan(tree) }, longRuns);
  printTime("Cold scan of Linux 6.1", costs.scan, "floor", costs.floor, 4);
  printMemory("Peak memory of that scan", costs.scan, "the limit", { mib: LINUX_MIB }, 1);
}

function printFarReaching(clone: string, commit: string): void {
  const costs = compare({ scan: scan(clone, "--rev", commit), diff: diff(clone, `${commit}^`, commit) }, longRuns);
  printBoth("A far-reaching `diff`", costs.diff, "a scan of its tree", costs.scan, 2, 1.5);
}

function printSmallTree(tree: string): void {
  const small = cli("scan", "-C", tree);
  // It leaves the bundle's bytecode for all later runs.
  costOf(small);
  const costs = compare({ node: node("-e", "0"), small }, 5 * runs);
  printTime("Scan of 100 files, whole process", costs.small, "`node -e 0`", costs.node, 5);
}

function printToolchains(tree: string): void {
  const all = BUILT_IN_TOOLCHAINS.flatMap(({ id, standards }) => (standards.includes("c++17") ? `${id}/c++17` : []));
  const many = all.slice(all.length % 10);
  const few = many.filter((_, at) => at % 10 === 0);
  const scanWith = (toolchains: string[]): Command => scan(tree, "--config", settingsWith(toolchains));
  const costs = compare({ few: scanWith(few), many: scanWith(many) }, runs);
  printBoth("Ten times the toolchains", costs.many, `${few.length} toolchains`, costs.few, 12, 12);
}

function printOtherTools(tree: string): void {
  const headers = filesUnder(tree).map((path) => join(tree, path));
  const costs = compare({ floor: floor(tree), scan: scan(tree) }, runs);
  printTime("Scan of boost/asio", costs.scan, "floor", costs.floor);
  const scripts = {
    unifdef: 'for file; do unifdef -s "$file"; done 2>&1; true',
    cppcheck: 'cppcheck --quiet --language=c++ "$@" 2>&1',
  };
  for (const [name, script] of Object.entries(scripts)) {
    const work = `${name} on boost/asio`;
    const command = { program: "sh", args: ["-c", script, "sh", ...headers] };
    if (isInstalled(name)) printTime(work, costOf(command), "floor", costs.floor);
    else printNotMeasured(work, "it is not installed");
  }
}

async function main(): Promise<void> {
  const boost = options.boost ?? boostTree();
  const linux = options["no-linux"] ? undefined : (options.linux ?? linuxTree());
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  printHeading();
  printSmallTree(sampleOf(boost, 100));
  await printBoost(boost);
  if (linux) printLinux(linux);
  else printNotMeasured("Cold scan of Linux 6.1", "`--no-linux` is given");
  if (options.clone) printFarReaching(options.clone, options.commit);
  else printNotMeasured("A far-reaching `diff`", "it needs `--clone`");
  printToolchains(join(boost, "boost/asio"));
  printOtherTools(join(boost, "boost/asio"));
}

await main();
