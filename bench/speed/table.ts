import type { Cost } from "./timing.ts";

type Time = Pick<Cost, "seconds">;
type Memory = Pick<Cost, "mib">;

const inSeconds = ({ seconds }: Time): string => `${seconds.toFixed(seconds < 1 ? 3 : 2)} s`;
const inMiB = ({ mib }: Memory): string => `${Math.round(mib).toLocaleString("en")} MiB`;

/** A ratio over its limit fails the run. */
function printRow(work: string, measured: string, yardstick: string, ratio: number, limit?: number): void {
  const isMissed = limit !== undefined && !(ratio <= limit);
  if (isMissed) process.exitCode = 1;
  const verdict = `${limit ?? ""}${isMissed ? ", **missed**" : ""}`;
  console.log(`| ${work} | ${measured} | ${yardstick} | ${ratio.toFixed(2)} | ${verdict} |`);
}

export function printHeading(): void {
  console.log("| Work | Measured | Yardstick | Ratio | Limit |\n| --- | --- | --- | --- | --- |");
}

export function printTime(work: string, cost: Time, name: string, yardstick: Time, limit?: number): void {
  printRow(work, inSeconds(cost), `${name}, ${inSeconds(yardstick)}`, cost.seconds / yardstick.seconds, limit);
}

export function printMemory(work: string, cost: Memory, name: string, yardstick: Memory, limit: number): void {
  printRow(work, inMiB(cost), `${name}, ${inMiB(yardstick)}`, cost.mib / yardstick.mib, limit);
}

export function printNotMeasured(work: string, reason: string): void {
  console.log(`| ${work} | not measured: ${reason} | | | |`);
}
