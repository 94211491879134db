import { spawnSync } from "node:child_process";

const REPORT_PEAK = `data:text/javascript,import{writeSync}from"node:fs";import{isMainThread}from"node:worker_threads";isMainThread&&process.on("exit",()=>writeSync(3,""+process.resourceUsage().maxRSS))`;

// Where it is set, Node reads a file of certificates at start-up, which would flatter every ratio.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export interface Command {
  readonly program: string;
  readonly args: readonly string[];
}

export const node = (...args: string[]): Command => ({ program: process.execPath, args });

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

export function isInstalled(program: string): boolean {
  return !spawnSync(program, ["--version"]).error;
}

/** Exit code 1 is how these programs report findings. */
function run({ program, args }: Command): string {
  const { error, status, output } = spawnSync(program, args, { env, stdio: ["ignore", "ignore", "pipe", "pipe"] });
  if (error) throw error;
  if (status !== 0 && status !== 1) throw new Error(`${program} failed: ${String(output[2]).slice(-1000)}`);
  return String(output[3]);
}

export interface Cost {
  readonly seconds: number;
  /** The peak resident memory, for a command made by `withPeak`. */
  readonly mib: number;
}

/** A Node program that reports its peak memory. That adds a little to its start-up. */
export const withPeak = ({ args }: Command): Command => node("--import", REPORT_PEAK, ...args);

export function costOf(command: Command): Cost {
  const start = performance.now();
  const peakKiB = Number(run(command));
  return { seconds: (performance.now() - start) / 1000, mib: peakKiB / 1024 };
}

/** The median cost of each command. They are run in turn, so that a slow spell of the machine hits them alike. */
export function compare<Name extends string>(commands: Record<Name, Command>, runs: number): Record<Name, Cost> {
  const entries = Object.entries<Command>(commands);
  const rounds = Array.from({ length: runs }, () => entries.map(([, command]) => costOf(command)));
  const medianOf = (at: number, part: keyof Cost): number => median(rounds.map((costs) => costs[at]![part]));
  const costs = entries.map(([name], at) => [name, { seconds: medianOf(at, "seconds"), mib: medianOf(at, "mib") }]);
  return Object.fromEntries(costs) as Record<Name, Cost>;
}
